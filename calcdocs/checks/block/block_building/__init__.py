"""`block_building`: one description of a block, and the rules of 4.1.1 before and after its alterations."""

from calcdocs.calc import Check, Text, Value, Worksheet
from calcdocs.calc.tables import Column
from calcdocs.checks.steps import seismic
from calcdocs.checks.steps.seismic import storey
from calcdocs.standards.notifications.seismic import C_0, R_T
from calcdocs.standards.wall_type import EDITIONS, building, eras, planning, scope

from .. import _drawings, _example, _listings
from .._fields import STATES, Tags, of_storey, refusal, state
from .._layout import Building
from . import agreement, walls
from .inputs import BuildingInputs, check_parts

ByState = dict[str, list[Value]]

_TITLES = {
    "h": Text("階高", "Height"),
    "A_f": Text("床面積", "Floor area"),
    "W_0": Text("改造前の重量", "Weight before"),
    "Delta_W": Text("仕上げ等の増減", "Other weight gained"),
    "k": Text("水平震度", "Coefficient"),
    "t_0": Text("壁厚の規定値", "Least thickness"),
    "x_g": Text("重心", "Centre"),
    "y_g": Text("重心", "Centre"),
}


def procedure(m: BuildingInputs, s: Worksheet) -> None:
    _list_storeys(m, s)
    s.heading("住棟の形状", "The building")
    if not s.require(scope.STOREYS, m.storeys):
        return
    b = check_parts(m, s)
    agreement.check(m, s, b)
    _draw(s, b)
    s.heading("重量", "Weights")
    weights = _weights(m, s, b)
    s.heading("Ai 分布による地震層せん断力（大地震時）", "Storey shears by the Ai distribution, in a great earthquake")
    great = _great_earthquake(m, s, weights)
    s.heading("建設当時の地震層せん断力", "Storey shears of the time")
    shears = _era_shears(m, s, b, weights, great)
    walls.check(m, s, b, shears)
    if len(b.storeys) < eras.STOREYS:
        s.to_confirm(building.FEWER_STOREYS)
    for provision in (building.LOADS, building.END_BARS, building.MEMBERS, building.SAFETY):
        s.to_confirm(provision)


def _list_storeys(m: BuildingInputs, s: Worksheet) -> None:
    lists = {name: values for name in _TITLES if (values := _listings.upwards(getattr(m, name)))}
    columns = {Column(_TITLES[name], 14, name, values[1].unit): values for name, values in lists.items()}
    _listings.of_storeys(s, Text("各階の入力値", "Inputs of each storey"), columns, suffix="")


def _draw(s: Worksheet, b: Building) -> None:
    s.note(
        "黒と太線は改造箇所、伏図の破線は壁梁である。軸組図では、壁梁の符号を直下の開口内に示す。",
        "Alterations are black and bold. Beams are dashed in the plan, and named in the opening below in a frame.",
    )
    most_altered = max(b.storeys, key=lambda n: sum(b.count(name, n) for name in b.alterations))
    s.figure(_drawings.plan(s, b, most_altered))
    for frame in b.frames("after"):
        s.figure(_drawings.elevation(s, b, frame, "after"))


def _weights(m: BuildingInputs, s: Worksheet, b: Building) -> ByState:
    tags, changes = Tags("alteration", m.alterations), {}
    for name in m.alterations:
        with tags.scope(s, name):
            changes[name] = s.take(name, "Delta_W")
    before, after = [of_storey(m.W_0, n) for n in b.storeys], []
    for n, W_0 in enumerate(before, 1):
        with storey(s, n):
            made = [(count, changes[name]) for name in changes if (count := b.count(name, n))]
            terms = [W_0, *([s.sum_of(building.weight_change, made)] if made else [])]
            after.append(s.total(building.WEIGHT_AFTER, [*terms, *([of_storey(m.Delta_W, n)] if m.Delta_W else [])]))
        if after[-1].base < W_0.base / 2:
            raise refusal(
                "Delta_W", "{n} 階の重量が半分未満になります", "storey {n} would lose over half its weight", n=n
            )
    for n in reversed(b.storeys):
        with storey(s, n):
            s.require(planning.WEIGHT, after[n - 1], before[n - 1])
    return {"before": before, "after": after}


def _great_earthquake(m: BuildingInputs, s: Worksheet, weights: ByState) -> ByState:
    s.note(
        "躯体改造指針 4.3.2.2 により、地盤種別によらず Rt = 1.0、C0 = 1.0 とし、"
        "固有周期の式の鉄骨造部分の高さの比は 0 とする。",
        "By 4.3.2.2 of the guideline, Rt = 1.0 on any soil and C0 = 1.0. In the period, the share of the height "
        "that is of steel is 0.",
    )
    T = seismic.period(s, m.H)
    R_t, standard = s.adopt(R_T, 1), s.adopt(C_0, 1)
    if m.Z.base < 1:
        s.to_confirm(building.LOW_ZONE)
    shears = {}
    for name in STATES:
        with state(s, name):
            shears[name] = [row.Q_i for row in seismic.storey_shears(s, weights[name], T, m.Z, R_t, standard)]
    return shears


def _era_shears(m: BuildingInputs, s: Worksheet, b: Building, weights: ByState, great: ByState) -> ByState:
    s.require(building.COEFFICIENT, min(m.k, key=lambda k: k.base))
    new_code = m.era == building.NEW_CODE_ERA
    if new_code:
        s.note(
            "新耐震基準の建物であり、Ai 分布による。",
            "The building is of the new code, so the Ai distribution applies.",
        )
    elif m.H.base > building.EVEN_COEFFICIENT_HEIGHT.base:
        s.to_confirm(building.TALL)
    shears: ByState = {name: [] for name in STATES}
    for name, found in shears.items():
        with state(s, name), s.table("建設当時の地震層せん断力", "Storey shears of the time"):
            for n in reversed(b.storeys):
                with storey(s, n):
                    k = of_storey(m.k, n)
                    if new_code:
                        found.insert(0, s.calc(building.scaled_shear, k, great[name][n - 1]))
                    else:
                        P = s.calc(building.era_force, k, weights[name][n - 1])
                        found.insert(0, s.total(building.ERA_SHEAR, [P, *found[:1]]))
    return shears


CHECK = Check(
    name="block_building",
    title=Text("住棟の壁量とせん断応力度", "Wall quantity and shear stress of a block"),
    inputs=BuildingInputs,
    procedure=procedure,
    editions=EDITIONS,
    noun=Text("建物", "Building"),
    example=_example.fields(_example.BUILDING),
    example_members=_example.PARTS,
)
