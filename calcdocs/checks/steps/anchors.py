"""Post-installed anchors in one or two rows: the fields, and the steps that any member can run on them.

row = anchor_row(m, s)                  # m is an AnchorInputs; prints l_e
if not detailing(row, "shear", s): ...  # verdicts; False outside the range of the formulas
q_a = shear(row, sigma_B, s)            # also q_a1 to q_a3
T_a = tension(row, sigma_B, s).T_a      # also T_a1 to T_a3 and A_c
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

from calcdocs.calc import Choice, Flag, Inputs, Number, Rule, Text, Value, Worksheet, const
from calcdocs.calc.units import N_mm2, mm, mm2
from calcdocs.materials.bars import Bars, BarsField
from calcdocs.standards.aij_rc.modulus import kN_m3, young_modulus
from calcdocs.standards.retrofit import anchors as std

from .notations import take_part

TYPES = {"bonded": Text("接着系", "bonded"), "expansion": Text("金属系", "expansion")}
_HEAVIEST = const(24, kN_m3)


class AnchorInputs(Inputs):
    """Inherit these fields, and yield from `super().problems()`."""

    anchor_type: Annotated[str, Choice("あと施工アンカーの種類", "Type of the anchors", TYPES)]
    anchors: Annotated[
        Bars,
        BarsField(
            "アンカー筋（列数-呼び名@ピッチ）",
            "Anchor bars (rows-size@pitch)",
            symbol="a",
            spaced=True,
            lone=True,
            shown=Text("アンカー筋", "Anchor bars"),
        ),
    ]
    anchor_sigma_y: Annotated[
        Value,
        Number(
            "アンカーの降伏点強度（金属系は本体と接合筋の小さい方）",
            "Yield strength of the anchors (expansion: the lesser of body and bar)",
            N_mm2,
            200,
            700,
            Text("あと施工アンカー", "Anchors"),
            symbol="sigma_ya",
            shown=Text("アンカーの降伏点強度", "Yield strength of the anchors"),
        ),
    ]
    anchor_diameter: Annotated[
        Value | None,
        Number("金属系アンカー本体の外径", "Diameter of an expansion anchor's body", mm, 6, 60, symbol="d_a"),
    ] = None
    anchor_area: Annotated[
        Value | None,
        Number("アンカーの最小断面積", "Least section of an anchor", mm2, 10, 2500, symbol="a_e"),
    ] = None
    anchor_embedment: Annotated[
        Value, Number("アンカーの埋込み深さ", "Embedment of the anchors", mm, 20, 1500, symbol="l_a")
    ]
    anchor_anchorage: Annotated[
        Value | None,
        Number(
            "アンカー筋の補強部への定着長さ",
            "Anchorage of the bars in the new work",
            mm,
            20,
            3000,
            symbol="l_n",
            shown=Text("アンカー筋の定着長さ", "Anchorage in the new work"),
        ),
    ] = None
    anchor_nut: Annotated[bool, Flag("アンカー筋先端のナット", "Nut at the end of the anchor bar", default=False)]
    anchor_edge: Annotated[
        Value,
        Number(
            "アンカーのへりあき（小さい側）",
            "Edge distance, on the nearer side",
            mm,
            10,
            5000,
            symbol="c_a",
            shown=Text("アンカーの最小へりあき", "Least edge distance"),
        ),
    ]
    anchor_gauge: Annotated[
        Value | None,
        Number(
            "アンカーのゲージ（2列の間隔）",
            "Gauge between two rows",
            mm,
            10,
            2000,
            symbol="g_a",
            shown=Text("アンカーのゲージ", "Gauge between two rows"),
        ),
    ] = None
    Ec: Annotated[
        Value,
        Number(
            "既存コンクリートのヤング係数", "Young's modulus of the existing concrete", N_mm2, 8000, 45000, symbol="E_c"
        ),
    ]

    def problems(self) -> Iterator[tuple[str, Text]]:
        yield from super().problems()
        bars, rows = self.anchors, self.anchors.count.magnitude
        d_a = (self.anchor_diameter or bars.diameter).base
        if rows > 2:
            yield "anchors", Text("アンカーは1列または2列とします", "the anchors stand in one row or two")
        if (rows == 2) != bool(self.anchor_gauge):
            yield "anchor_gauge", Text("2列配置のときに、そのときだけ入力します", "give it for two rows, and only then")
        if self.anchor_type == "expansion":
            needed = Text("金属系アンカーでは必須です", "required for expansion anchors")
            yield from ((name, needed) for name in ("anchor_diameter", "anchor_area") if not getattr(self, name))
            if d_a < bars.diameter.base:
                yield "anchor_diameter", Text("本体が接合筋より細くなっています", "the body is thinner than the bar")
        elif self.anchor_diameter:
            yield (
                "anchor_diameter",
                Text("接着系アンカーの径は呼び名によります", "a bonded anchor's diameter is its bar's"),
            )
        # Published areas are rounded, as 287 mm² for D19.
        most = 0.7854 * d_a**2 if self.anchor_diameter else bars.area.base
        if self.anchor_area and self.anchor_area.base > 1.005 * most:
            yield "anchor_area", Text("アンカーの全断面積を超えています", "this exceeds the anchor's whole section")
        for name, length in (
            ("anchor_embedment", self.anchor_embedment.base),
            ("anchors", bars.pitch.base),
            ("anchor_edge", 2 * self.anchor_edge.base),
            ("anchor_gauge", self.anchor_gauge.base if self.anchor_gauge else 2 * d_a),
        ):
            if length <= d_a:
                yield name, Text("アンカーの径に対して小さすぎます", "too small for the anchor's diameter")


@dataclass(frozen=True)
class AnchorRow:
    """Anchors as printed values. `d_a` is the anchor's diameter and `d` its bar's, which differ only if not bonded."""

    bonded: bool
    nut: bool
    rows: Value
    pitch: Value
    d: Value
    d_a: Value
    a_0: Value
    a_e: Value
    sigma_y: Value
    embedment: Value
    l_e: Value
    anchorage: Value | None
    edge: Value
    gauge: Value | None
    E_c: Value


@dataclass(frozen=True)
class Tension:
    steel: Value
    cone: Value
    bond: Value | None
    T_a: Value


def anchor_row(m: AnchorInputs, s: Worksheet) -> AnchorRow:
    bars = m.anchors
    d_a = m.anchor_diameter or bars.diameter
    return AnchorRow(
        bonded=m.anchor_type == "bonded",
        nut=m.anchor_nut,
        rows=bars.count,
        pitch=bars.pitch,
        d=bars.diameter,
        d_a=d_a,
        a_0=bars.area,
        a_e=m.anchor_area or bars.area,
        sigma_y=m.anchor_sigma_y,
        embedment=m.anchor_embedment,
        l_e=s.calc(std.effective_embedment, m.anchor_embedment, d_a),
        anchorage=m.anchor_anchorage,
        edge=m.anchor_edge,
        gauge=m.anchor_gauge,
        E_c=m.Ec,
    )


def taken_row(member: str, s: Worksheet) -> AnchorRow:
    """The anchors of an `anchor` member, printed among this member's inputs."""
    m: AnchorInputs = s.inputs_of(member)

    def take(value: Value, name: str) -> Value:
        return take_part(s, member, value.key, name)

    d, a_0 = take(m.anchors.diameter, "d_b_a"), take(m.anchors.area, "a_0_a")
    return AnchorRow(
        bonded=m.anchor_type == "bonded",
        nut=m.anchor_nut,
        rows=take(m.anchors.count, "N_a"),
        pitch=take(m.anchors.pitch, "s_a"),
        d=d,
        d_a=take(m.anchor_diameter, "d_a") if m.anchor_diameter else d,
        a_0=a_0,
        a_e=take(m.anchor_area, "a_e") if m.anchor_area else a_0,
        sigma_y=take(m.anchor_sigma_y, "sigma_ya"),
        embedment=take(m.anchor_embedment, "l_a"),
        l_e=s.take(member, "l_e"),
        anchorage=m.anchor_anchorage and take(m.anchor_anchorage, "l_n"),
        edge=take(m.anchor_edge, "c_a"),
        gauge=m.anchor_gauge and take(m.anchor_gauge, "g_a"),
        E_c=take(m.Ec, "E_c"),
    )


def detailing(row: AnchorRow, use: str | std.Use, s: Worksheet, *, anchorage: bool = True) -> bool:
    """Tables 2.3-1 and 2.3-2(a), and whether the strength formulas hold.

    `use` is a key of `USES`, or a member's own depths. `anchorage=False` is for a joint with its own rule for that.
    """
    use = std.USES[use] if isinstance(use, str) else use
    s.note(
        f"埋込み深さと定着長さの区分は「{use.label.ja}」とする。",
        f"Embedment and anchorage are those for the class “{use.label.en}”.",
    )
    ratio = s.calc(std.embedment_ratio, row.l_e, row.d_a)
    limits: list[tuple[Rule, Value, Value]] = []
    if row.bonded:
        limits.append((std.EMBEDMENT, row.l_e, s.calc(std.least_embedment, use.effective, row.d_a)))
    else:
        s.to_confirm(std.EXPANSION_DEPTH)
    if anchorage:
        required = s.calc(std.least_anchorage, use.with_nut if row.nut else use.without_nut, row.d)
        if row.anchorage:
            limits.append((std.ANCHORAGE, row.anchorage, required))
        else:
            s.not_checked(std.ANCHORAGE, Text("anchor_anchorage の入力がない", "anchor_anchorage is not given"))
    limits.append((std.PITCH, row.pitch, s.calc(std.least_pitch, std.PITCH_DIAMETERS, row.d_a)))
    if row.gauge:
        limits.append((std.GAUGE, row.gauge, s.calc(std.least_gauge, std.GAUGE_DIAMETERS, row.d_a)))
    limits.append((std.EDGE, row.edge, s.calc(std.least_edge, std.EDGE_DIAMETERS, row.d_a)))
    in_range = s.require(std.BONDED_RANGE if row.bonded else std.EXPANSION_RANGE, ratio)
    for rule, value, limit in limits:
        s.require(rule, value, limit)
    s.to_confirm(std.PRODUCT)
    s.to_confirm(std.PLACING)
    return in_range


def shear(row: AnchorRow, sigma_B: Value, s: Worksheet) -> Value:
    """The shear strength of one anchor in concrete of strength `sigma_B`."""
    steel = s.calc(std.shear_by_steel, row.sigma_y, row.a_e)
    if row.bonded:
        deep, bearing = True, s.calc(std.shear_by_bearing, row.E_c, sigma_B, row.a_e)
    else:
        deep = s.branch(
            row.l_e,
            ">=",
            s.calc(std.deep_embedment, 7, row.d_a),
            Text("支圧の係数を 0.4 とする", "the bearing factor is 0.4"),
            Text("支圧の係数を 0.3 とする", "the bearing factor is 0.3"),
        )
        bearing = s.calc(std.expansion_bearing, 0.4 if deep else 0.3, row.E_c, sigma_B, row.a_e)
    limit = s.calc(std.shear_limit if deep else std.shallow_shear_limit, row.a_e)
    q_a = s.calc(std.shear_strength, steel, bearing, limit)
    usual = young_modulus.trial(_HEAVIEST, sigma_B)
    # Bearing goes as the root of the modulus, so this is whether the excess could raise the strength.
    if (excess := row.E_c.base / (std.MODULUS_TOLERANCE * usual)) > 1 and bearing.base < q_a.base * excess**0.5:
        why = Text(
            "Ec が、この強度に対する RC 規準の値 {e} N/mm² を 1 割以上上回る",
            "Ec is over a tenth above the RC standard's {e} N/mm² for this strength",
        )
        s.not_checked(std.MODULUS, why.format(e=f"{usual:.0f}"))
    return q_a


def tension(row: AnchorRow, sigma_B: Value, s: Worksheet) -> Tension:
    """The tensile strength of one anchor within a row, whose cone its neighbours and the edges cut."""
    if row.a_e is row.a_0:
        steel = s.calc(std.tension_by_steel, row.sigma_y, row.a_0)
    else:
        steel = s.calc(std.tension_by_least_section, row.sigma_y, row.a_0, row.a_e)
    cone = s.calc(std.tension_by_cone, sigma_B, _cone_area(row, s))
    if not row.bonded:
        return Tension(steel, cone, None, s.calc(std.expansion_tensile_strength, steel, cone))
    bond = s.calc(std.tension_by_bond, sigma_B, row.d_a, row.l_e)
    return Tension(steel, cone, bond, s.calc(std.tensile_strength, steel, cone, bond))


def _cone_area(row: AnchorRow, s: Worksheet) -> Value:
    D_a = s.calc(std.cone_diameter, row.l_e, row.d_a)
    theta = s.calc(std.overlap_angle, row.pitch, D_a)
    if not row.gauge and s.branch(
        s.calc(std.cone_radius, D_a),
        "<=",
        row.edge,
        Text("コーンはへりに掛からない", "the cone does not reach the edge"),
        Text("両側ともへりあきの位置でコーンが欠けるものとする", "the cone is cut at the edge distance on both sides"),
    ):
        return s.calc(std.cone_area, theta, D_a, row.d_a)

    if theta.base > 0:
        overlaps = Text(
            "隣のコーンと重なり、負担幅はピッチとなる", "the cones overlap, so each has the width of a pitch"
        )
        s.branch(theta, ">", 0, overlaps, None)

    def side(key: str, label: Text, tag: str, width: Value) -> Value:
        with s.scope(key, label, tag=tag):
            if s.branch(
                s.calc(std.share_diagonal, row.pitch, width),
                "<=",
                D_a,
                Text("負担範囲の長方形はすべてコーンの内側にある", "the anchor's whole rectangle lies within the cone"),
                Text("円から弓形を差し引く", "segments are taken from the circle"),
            ):
                return s.calc(std.rectangular_side, row.pitch, width)
            return s.calc(std.rounded_side, theta, s.calc(std.side_angle, width, D_a), D_a)

    outer = inner = side("edge", Text("へり側", "edge side"), "1", row.edge)
    if row.gauge:
        inner = side("inner", Text("隣の列の側", "side of the other row"), "2", s.calc(std.half_gauge, row.gauge))
    return s.calc(std.clipped_cone_area, outer, inner, row.d_a)
