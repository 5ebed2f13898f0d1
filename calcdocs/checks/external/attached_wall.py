"""`attached_wall`: a wall cast against the outside of an existing bay (2.4.10)."""

from collections.abc import Mapping
from math import inf
from typing import Annotated

from calcdocs.calc import Check, Count, Drawing, Flag, Inputs, MemberId, MemberIds, Number, Text, Value, Worksheet
from calcdocs.calc.drawing import scale_to_fit
from calcdocs.calc.fields import YES
from calcdocs.calc.units import N_mm2, kN, mm, one
from calcdocs.calc.units import m as metre
from calcdocs.materials.bars import Bars, BarsField
from calcdocs.standards.aij_rc import wall_detailing
from calcdocs.standards.diagnosis import walls as wall_std
from calcdocs.standards.retrofit import walls
from calcdocs.standards.retrofit.external import EDITIONS, planning
from calcdocs.standards.retrofit.external import attached_walls as std

from ..retrofit._column_drawings import BEAM, callouts
from ..retrofit._columns import COLUMN_CHECKS, existing_inputs, is_src
from ..retrofit._overturning import MODES
from . import _bars, _examples
from . import _connectors as connectors
from ._shared import (
    MODE,
    Problems,
    answer,
    at_least,
    available,
    only_when,
    refuse,
    require_sound,
    result_of,
    same_concrete,
)

# Ribs may be somewhat deeper than the beams that they cover.
_REACH = 0.9


class WallInputs(Inputs):
    building_height: Annotated[Value, Number("建物の高さ", "Height of the building", metre, 2, 200, symbol="H_b")]
    last_resort: Annotated[
        bool,
        Flag(
            "既存フーチングなどで拘束でき、他に補強方法がない",
            "It is confined, and no other method serves",
            shown=Text("拘束があり、他に方法がない", "Confined, and the only way"),
        ),
    ]
    existing: Annotated[
        tuple[str, ...],
        MemberIds(
            "壁が取り付く既存の柱、または耐震壁",
            "The existing columns, or wall, behind it",
            (*COLUMN_CHECKS, "existing_wall"),
            shown=Text("既存の柱・耐震壁", "Existing columns or wall"),
        ),
    ]
    alpha: Annotated[
        Value | None, Number("既存柱の強度寄与係数", "Contribution factor of the existing columns", one, 0.1, 1)
    ] = None
    l_prime: Annotated[Value, Number("壁板の内法長さ", "Clear length of the panel", mm, 500, 20000)]
    h_clear: Annotated[Value, Number("壁板の内法高さ", "Clear height of the panel", mm, 500, 10000, symbol="h_0")]
    t: Annotated[Value, Number("壁厚", "Thickness", mm, 50, 1000)]
    Fc: Annotated[
        Value,
        Number(
            "壁のコンクリートの設計基準強度",
            "Concrete of the wall",
            N_mm2,
            10,
            60,
            Text("新設コンクリート", "New concrete"),
            symbol="F_cw",
        ),
    ]
    wall_bars: Annotated[
        Bars,
        BarsField("壁筋（少ない方向）", "Wall bars, the lighter way", symbol="w", spaced=True, lone=True, mixed=True),
    ]
    sigma_wy: Annotated[
        Value, Number("壁筋の降伏点強度", "Yield strength of the wall bars", N_mm2, 200, 490, Text("壁筋", "Wall bars"))
    ]
    connector: Annotated[str, MemberId("シアーキー", "Anchors", ("external_connector",))]
    n: Annotated[
        Value,
        Count(
            "水平接合部の本数（頂部と下部の少ない方）",
            "Their number at the top or bottom, the fewer",
            most=500,
            shown=Text("水平接合部の本数", "Anchors along the top or foot"),
        ),
    ]
    four_sides: Annotated[bool, Flag("シアーキーを四周に配置する", "The anchors run round all four sides")]
    Q_mu: Annotated[
        Value | None,
        Number(
            "曲げまたは回転で決まる耐力（直接入力）",
            "Strength in flexure or uplift, as entered",
            kN,
            1,
            200000,
            shown=Text("曲げ・回転で決まる耐力", "Strength in flexure or uplift"),
        ),
    ] = None

    def includes(self) -> tuple[str, ...]:
        return self.existing

    def problems(self) -> Problems:
        if len(self.existing) > 2:
            yield (
                "existing",
                Text("両側の柱 2 本、または耐震壁 1 枚とします", "name the bay's two columns, or its one wall"),
            )
        yield from only_when(self, len(self.existing) == 2, Text("柱 2 本に取り付く", "two columns are named"), "alpha")


def procedure(m: WallInputs, s: Worksheet) -> None:
    connectors.expect(s, "connector", m.connector, "cast")
    if any(hasattr(s.inputs_of(member), "load_heights") == bool(m.alpha) for member in m.existing):
        raise refuse(
            "existing", "両側の柱 2 本、または耐震壁 1 枚とします", "name the bay's two columns, or its one wall"
        )
    same_concrete(s, "connector", m.connector, m.existing if m.alpha else ())
    if not available(s, {m.connector: "q_u", **dict.fromkeys(m.existing, "Q_u")}):
        return
    require_sound(s, m.connector, *m.existing)
    s.heading("適用範囲と構造詳細", "Scope and detailing")
    anchors = connectors.in_shear(s, m.connector, "a")
    l_a_min = s.calc(
        std.key_embedment, s.take(m.connector, "anchors.diameter", "d_a", label=Text("アンカーの径", "Anchor diameter"))
    )
    s.require(planning.HEIGHT, m.building_height)
    s.require_in(std.LAST_RESORT, answer(m.last_resort), [YES])
    s.require_in(std.FOUR_SIDES, answer(m.four_sides), [YES])
    s.require(std.EMBEDMENT, s.take(m.connector, "anchor_embedment", "l_a"), l_a_min)
    s.require(std.THICKNESS, m.t)
    s.require(std.EXISTING_CONCRETE, sigma_B := s.take(m.connector, "sigma_B"))
    s.require(std.CONCRETE, m.Fc, sigma_B)
    anchors.fits(s, "n", m.n, m.l_prime)
    s.to_confirm(std.CONCRETING)

    s.heading("せん断耐力", "Shear strength")
    s.note(
        "耐力は既存骨組を含む。層の耐力にこれを重ねて加えない。",
        "The strength includes the existing frame; do not add it to the storey again.",
    )
    shears, modes = [], []
    for n, member in enumerate(m.existing, 1):
        with s.scope(f"existing.{n}", Text.same(member), tag=str(n)):
            shears.append(s.take(member, "Q_u", "Q_e"))
            modes.append(s.take_conclusion(member, "mode"))
    Q_su0 = s.calc(std.existing_share, m.alpha or 1, s.total(std.EXISTING, shears))
    Q_j = s.calc(std.key_strength, m.n, anchors.q_u)
    p_w = s.calc(wall_std.bar_ratio, m.wall_bars.count, m.wall_bars.area, m.t, m.wall_bars.pitch)
    s.require(wall_detailing.RATIO, p_w)
    _bars.mesh(s, "wall", Text("壁筋", "wall bars"), m.wall_bars, m.t)
    panel = (p_w, m.sigma_wy, m.t, m.l_prime, 1)
    Q_w = s.calc(walls.panel, s.calc(walls.panel_by_bars, *panel), s.calc(walls.panel_by_concrete, m.Fc, *panel))
    Q_su = s.calc(std.attached_wall_strength, Q_su0, Q_j, Q_w)
    Q_u = s.least(std.STRENGTH, filter(None, (Q_su, m.Q_mu)))
    if not m.Q_mu and Q_su.base > _overturning_shear(m, s):
        why = Text(
            "既存部材の曲げ耐力または回転耐力を上回るが、Q_mu の入力がない",
            "the existing members give way first, and Q_mu is not given",
        )
        s.not_checked(std.OVERTURNING, why)
    elif not m.Q_mu:
        s.to_confirm(std.OVERTURNING)
    mode = "shear" if not m.Q_mu or s.branch(Q_su, "<=", m.Q_mu, MODES["shear"], MODES["flexural"]) else "flexural"
    s.conclude("mode", MODE, mode, MODES[mode])
    # The wall stands beside the columns and does not confine them. A brittle SRC column has F = 1.0 anyway.
    brittle = any(
        mode == "extremely_brittle" and not is_src(s, member) for member, mode in zip(m.existing, modes, strict=True)
    )
    if brittle:
        s.note(
            "マニュアルに靭性指標の規定はないため、既存の極脆性柱の値とする。",
            "The manual gives no F, so that of the extremely brittle column behind it is taken.",
        )
    else:
        s.note(
            "マニュアルに靭性指標の規定はないため、せん断壁の値とする。",
            "The manual gives no F, so that of a wall failing in shear is taken.",
        )
    s.report(Q_u, s.adopt(std.INDEX, 0.8 if brittle else 1.0), Q_j, Q_w)
    if m.alpha:
        _agrees_with_columns(m, m.alpha, "500" if brittle else "250", s)
    else:
        _agrees_with_wall(m, s)


def _overturning_shear(m: WallInputs, s: Worksheet) -> float:
    """What the existing members resist in flexure or uplift, to which a panel outside them adds nothing."""
    if not m.alpha:
        return min(result_of(s, m.existing[0], key, otherwise=inf) for key in ("Q_mu", "Q_ru"))
    shears = []
    for member in m.existing:
        c = existing_inputs(s, member)
        if c.structure == "RC":
            pull = c.N.base + c.main_bars.count.base * c.main_bars.area.base * c.sigma_y.base
            # As a wall of one storey, which is the most that it can be.
            shears.append(pull * (m.l_prime.base + c.D.base) / c.H_0.base)
    return min(shears, default=inf)


def _agrees_with_columns(m: WallInputs, alpha: Value, drift: str, s: Worksheet) -> None:
    heights = [existing_inputs(s, member).H_0.base for member in m.existing]
    ja, en = "が既存柱の標準内法高さに届かない", "falls short of the columns' clear height"
    at_least(s, "h_clear", m.h_clear.base, _REACH * min(heights), ja, en)
    shears = [result_of(s, member, "Q_u", otherwise=0) for member in m.existing]
    factors = [result_of(s, member, f"alpha_s_{drift}", f"alpha_m_{drift}", otherwise=1) for member in m.existing]
    given = sum(Q * factor for Q, factor in zip(shears, factors, strict=True)) / sum(shears)
    ja, en = "が既存柱の強度寄与係数 {a} を超える", "exceeds the columns' own contribution, {a}"
    at_least(s, "alpha", round(given, 2), alpha.base, ja, en, a=f"{given:.2f}")


def _agrees_with_wall(m: WallInputs, s: Worksheet) -> None:
    wall = s.inputs_of(name := m.existing[0])
    at_least(
        s,
        "l_prime",
        sum(L.base for L in wall.L),
        m.l_prime.base,
        "が {id} の長さを超える",
        "is longer than {id}",
        id=name,
    )
    ja, en = "のコンクリート強度が {id} の値を超える", "is rated on stronger concrete than that of {id}"
    sigma_B = result_of(s, name, "sigma_B", otherwise=wall.Fc.base)
    at_least(s, "connector", sigma_B, s.inputs_of(m.connector).sigma_B.base, ja, en, id=name)


def draw(m: WallInputs, values: Mapping[str, Value]) -> list[Drawing]:
    length, height = m.l_prime.base, m.h_clear.base
    caption = Text("立面（リブとアンカーは模式）", "Elevation; ribs and anchors are schematic")
    drawing = Drawing(caption, scale_to_fit(length + 2 * BEAM, height + 2 * BEAM, 47, 40))
    gap = drawing.paper(4)
    drawing.rectangle((-BEAM, -BEAM), (length + BEAM, height + BEAM), fill="light")
    drawing.rectangle((0, 0), (length, height), fill="white")
    count = min(int(m.n.base), 26)
    places = [(length * (n + 0.5) / count, y) for n in range(count) for y in (-BEAM / 2, height + BEAM / 2)]
    upright = max(round(count * height / length), 1) if m.four_sides else 0
    places += [(x, height * (n + 0.5) / upright) for n in range(upright) for x in (-BEAM / 2, length + BEAM / 2)]
    for place in places:
        drawing.circle(place, drawing.paper(0.35), "thin", "black")
    labels = [
        (places[2 * count - 1], Text("{c}：{n} 本", "{c} × {n}").format(c=m.connector, n=f"{m.n.base:g}")),
        (
            (0.8 * length, height / 2),
            Text("t={t} {n}", "t={t} {n}").format(t=f"{m.t.base:g}", n=m.wall_bars.notation),
        ),
    ]
    callouts(drawing, length + BEAM + gap, height + BEAM, labels)
    drawing.dimension(0, length, -BEAM - gap, "l'")
    drawing.dimension(0, height, -BEAM - gap, "h0", vertical=True)
    return [drawing]


CHECK = Check(
    name="attached_wall",
    title=Text("外付け壁", "Attached wall"),
    inputs=WallInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example=_examples.starter(_examples.WALL),
    example_members=(*_examples.COLUMNS, _examples.CAST),
)
