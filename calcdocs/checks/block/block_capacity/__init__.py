"""`block_capacity`: Qu ≥ Qun on every storey, in one state and direction of a block (4.3.2)."""

from calcdocs.calc import Check, Plot, Text, Value, Worksheet
from calcdocs.calc.numbers import holds
from calcdocs.calc.tables import Column
from calcdocs.checks.steps.facts import absent
from calcdocs.checks.steps.seismic import storey
from calcdocs.standards.notifications.shape import WALL_TYPE_DS
from calcdocs.standards.wall_type import EDITIONS, building, capacity

from .. import _balance, _example, _listings
from .._fields import fit_storeys, of_storey, refusal, weakest
from .._layout import Building, building_of
from .._premises import check_rules, light_loads
from . import overturning, pushed
from .inputs import CapacityInputs
from .pushed import Found


def procedure(m: CapacityInputs, s: Worksheet) -> None:
    if not (b := building_of(s, m.building)):
        return
    if m.Q_u and len(m.Q_u) != len(b.storeys):
        raise refusal("Q_u", "1 階から順に {n} 個の値を並べます", "give {n} values, from storey 1 up", n=len(b.storeys))
    fit_storeys(len(b.storeys), D_s=m.D_s, F_es=m.F_es)
    check_rules(s, m.building, m.state)
    Q_ud = _balance.take_by_storey(s, m.building, b, m.state + ".storey.{}.Q_i", "Q_ud")
    F_es = _shape_factors(m, s, b)
    heights = _balance.take_list(s, m.building, b, "h")
    columns = {
        _balance.HEIGHTS: heights,
        _balance.GREAT_SHEARS: Q_ud,
        Column(Text("形状係数", "Shape factor"), 12, "F_es"): [] if m.F_es else F_es,
    }
    caption = Text("各階の地震力と形状係数", "Seismic shear and shape factor of each storey")
    _listings.of_storeys(s, caption, {column: _listings.upwards(values) for column, values in columns.items()})
    senses = [_entered(m, s, b)] if m.Q_u else pushed.analyse(m, s, b, Q_ud, heights)
    if m.state == "after" and any(piece.alteration for _, _, piece in b.pieces("after", m.direction)):
        s.to_confirm(capacity.ANCHORS)
    if not senses:
        s.not_checked(capacity.CAPACITY, Text("解析結果がない", "the analysis gave no result"))
    elif F_es:
        _judge(m, s, b, senses, F_es, Q_ud)
    elif m.elastic:
        s.not_checked(capacity.CAPACITY, Text("弾性解析で Fes が求まっていない", "the elastic analysis gave no Fes"))
    else:
        absent(s, capacity.CAPACITY, "elastic", "F_es")
    if senses:
        strongest = max(senses, key=lambda found: found.Q_u[1].base)
        overturning.check(m, s, b, [strongest.Q_u[n] for n in b.storeys], heights)


def _shape_factors(m: CapacityInputs, s: Worksheet, b: Building) -> list[Value]:
    if m.F_es:
        s.to_confirm(capacity.ENTERED_SHAPE)
        return [of_storey(m.F_es, n) for n in b.storeys]
    if not m.elastic:
        return []
    other = s.inputs_of(m.elastic)
    if (other.building, other.state) != (m.building, m.state):
        raise refusal("elastic", "{e} は別の住棟か状態の解析です", "{e} is of another building or state", e=m.elastic)
    key = m.direction + ".storey.{}.F_es"
    return _balance.take_by_storey(s, m.elastic, b, key, "F_es") if s.has(m.elastic, key.format(1)) else []


def _entered(m: CapacityInputs, s: Worksheet, b: Building) -> Found:
    s.to_confirm(capacity.OTHER_PROGRAM)
    if m.D_s:
        factors = m.D_s
    else:
        s.note("Ds の入力がないため、最も大きい値とする。", "With no Ds entered, the greatest is taken.")
        factors = (s.adopt(capacity.STRUCTURAL_FACTOR, max(WALL_TYPE_DS.values())),)
    return Found({n: m.Q_u[n - 1] for n in b.storeys}, {n: of_storey(factors, n) for n in b.storeys})


def _judge(
    m: CapacityInputs, s: Worksheet, b: Building, senses: list[Found], F_es: list[Value], Q_ud: list[Value]
) -> None:
    s.heading("必要保有水平耐力との比較", "Against the capacity required")
    if len(senses) > 1:
        s.note(
            "各階とも、正負の加力のうち Qu/Qun が小さい方を示す。", "Each storey takes the sense with the lower Qu/Qun."
        )
    if not m.Q_u:
        s.note(
            "Qu は全階に共通の荷重倍率によるため、Ds と Fes が同じ階の Qu/Qun は等しい。",
            "One load factor gives Qu on all storeys, so those of the same Ds and Fes have the same Qu/Qun.",
        )
    rows = {}
    with s.table("保有水平耐力と必要保有水平耐力", "Capacity, and that required"):
        for n in reversed(b.storeys):
            worse = min(senses, key=lambda found: found.Q_u[n].base / found.D_s[n].base)
            with storey(s, n):
                Q_u = s.adopt(capacity.LATERAL_CAPACITY, worse.Q_u[n])
                D_s = s.adopt(capacity.STRUCTURAL_FACTOR, worse.D_s[n])
                Q_un = s.calc(capacity.required_capacity, D_s, F_es[n - 1], Q_ud[n - 1])
                rows[n] = Q_u, Q_un, s.calc(capacity.margin, Q_u, Q_un)
    for n, (Q_u, Q_un, _) in rows.items():
        with storey(s, n):
            s.require(capacity.CAPACITY, Q_un, Q_u)
    r_u = s.least(capacity.LEAST_MARGIN, [row[2] for row in rows.values()])
    s.report(*rows[weakest({n: row[2].base for n, row in rows.items()})][:2], r_u)
    # Were a wall to fail in shear after all, its group could be of class D.
    least = {n: min(found.Q_u[n].base for found in senses) for n in rows}
    worst = max(WALL_TYPE_DS.values())
    safe = all(holds(least[n], ">=", worst * F_es[n - 1].base * Q_ud[n - 1].base) for n in rows)
    decides = not safe and all(holds(Q_u.base, ">=", Q_un.base) for Q_u, Q_un, _ in rows.values())
    if thin := senses[0].thin:
        (s.not_checked if decides else s.warn)(capacity.SHEAR_MARGIN, thin)
    if decides and not m.Q_u and (light := light_loads(s, m.building, b, m.state, m.direction)):
        s.not_checked(building.LIGHT_LOADS, light)
    if len(m.Q_u) > 1:
        caption = Text("保有水平耐力と必要保有水平耐力", "Capacity, and that required")
        plot = Plot(caption, Text("層せん断力 (kN)", "Storey shear (kN)"), Text("階", "Storey"), size=(86, 45))
        plot.y_ticks = [(n, Text.same(str(n))) for n in rows]
        plot.line([(row[0].base / 1e3, n) for n, row in rows.items()], Text.same("Qu"), marked=True)
        plot.line([(row[1].base / 1e3, n) for n, row in rows.items()], Text.same("Qun"), "dashed", marked=True)
        s.figure(plot)


CHECK = Check(
    name="block_capacity",
    title=Text("住棟の保有水平耐力", "Lateral capacity of a block"),
    inputs=CapacityInputs,
    procedure=procedure,
    editions=EDITIONS,
    noun=Text("解析ケース", "Analysis"),
    example=_example.fields(_example.CAPACITY),
    example_members=[*_example.MODELLED, _example.ELASTIC],
)
