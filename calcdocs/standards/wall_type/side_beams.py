"""An existing beam with a new beam cast against each side: 5.1, 5.4 and 5.7. Subscript 1 is the old, 2 one new."""

from calcdocs.calc import Kind, Provision, Result, Rule, Text, const, formula
from calcdocs.calc.maths import sqrt
from calcdocs.calc.units import Area, Force, Length, Moment, N_mm, Percent, Ratio, Stress, mm
from calcdocs.standards.aij_rc import beams
from calcdocs.standards.max_e import shear

from . import REBUILT, WALL_TYPE

_DEPTH = WALL_TYPE.clause("3.3(1)")
_METHODS = WALL_TYPE.clause("5.1.1")
_EXAMPLE = WALL_TYPE.clause("5.1.2 解説")
_TOGETHER = WALL_TYPE.clause("5.1.2(2), 5.4.2(2)")
_SHORTFALL = WALL_TYPE.clause("5.7.2 解説")
_GUARANTEE = WALL_TYPE.clause("5.1.1の2 工法2")

SEISMIC_SHEAR_FACTOR = 2
USUAL_DEPTH = const(450, mm)

DEPTH = Rule("beam_depth", _DEPTH, Text("壁梁のせい", "Depth of the wall beam"), Kind.DETAILING, ">=", USUAL_DEPTH)
EXCEPTIONAL_DEPTH = Rule(
    "beam_depth", WALL_TYPE.clause("3.3(1)② 解説"), DEPTH.label, Kind.DETAILING, ">=", const(350, mm)
)
SLAB_SIDES = Rule(
    "slab_sides", _METHODS, Text("壁梁の両側にスラブが接続", "A slab on both sides of the beam"), Kind.SCOPE, ">=", 2
)
SIDE_WIDTH = Rule(
    "side_width",
    WALL_TYPE.clause("5.4.1の2(3)"),
    Text("増打ち梁の幅が既存壁梁の幅以上", "Each side beam as wide as the existing beam"),
    Kind.DETAILING,
    ">=",
)
WALL_LEFT = Rule(
    "joint_length", _EXAMPLE, Text("定着部の残存壁長さ", "Length of wall left for the joint"), Kind.DETAILING, ">=",
    const(450, mm),
)  # fmt: skip
YIELDS_FIRST = Rule(
    "yields_first", _GUARANTEE, Text("曲げ降伏がせん断破壊に先行", "It yields before it fails in shear"),
    Kind.STRENGTH, "<=",
)  # fmt: skip

FEW_SHALLOW = Provision(
    "few_shallow_beams",
    EXCEPTIONAL_DEPTH.source,
    Text("せい 450 mm 未満の壁梁は一部に限られること", "Only a few wall beams are less than 450 mm deep"),
)
FEW_REDUCED = Provision(
    "reduced_beams",
    _DEPTH,
    Text(
        "せいを低減する壁梁が各階各方向の 1/2 以下であり、入力した応力が改造後の剛性を反映していること",
        "At most half the wall beams of a storey and direction are reduced, and the forces entered allow for the "
        "altered stiffness",
    ),
)
SLAB_SHORED = Provision(
    "slab_shored",
    WALL_TYPE.clause("5.1.2(1)"),
    Text("施工中のスラブの荷重は支保工で支持すること", "The slab's load is carried by props during the work"),
)
BEAM_SHORED = Provision(
    "beam_shored",
    WALL_TYPE.clause("5.1.2(1)"),
    Text(
        "施工時の検討は行っていない。壁梁の自重とスラブの荷重をともに支保工で支持すること",
        "The work stage was not calculated: props carry both the beam's own weight and the slab's load",
    ),
)
ULTIMATE = Provision(
    "ultimate_design",
    _EXAMPLE,
    Text(
        "終局強度設計と、長期たわみ・ひび割れの検討の要否", "Whether ultimate strength, deflection or cracking matters"
    ),
)
MARGIN = Provision(
    "shear_margin",
    _GUARANTEE,
    Text(
        "指針はせん断余裕度の値を定めていない。曲げ降伏先行の検定比に十分な余裕があること",
        "The guideline names no margin against shear failure: the ratios for yielding first leave enough",
    ),
)
CUT_BARS = Provision(
    "cut_bars",
    _METHODS,
    Text(
        "切断した縦筋はフレア溶接で閉鎖形とし、切断した鉄筋の端面のかぶり厚さを確保すること",
        "The stirrups that are cut are closed again by flare welds, and every cut end has its cover",
    ),
)
SPAN_DOWELS = Provision(
    "span_dowels",
    _METHODS,
    Text(
        "既存梁と増打ち梁は、面粗しと、梁の全長に配置する接合筋（通し筋）で一体化し、ずれを生じないこと",
        "Roughening and through bars along the whole span keep the side beams from slipping on the existing beam",
    ),
)
VENTS = Provision(
    "vents",
    _METHODS,
    Text(
        "スラブに空気抜き孔（工法2 では打設孔と確認孔）を 500 mm 程度の間隔で設け、充填を確認すること",
        "The slab has vents (in method 2, pouring and inspection holes) about 500 mm apart, to prove the filling",
    ),
)
MID_SPAN = Provision(
    "mid_bending", WALL_TYPE.clause("5.7.2(2)"), Text("長期の中央部の曲げ", "Long-term bending at mid-span")
)
BEARING = Provision(
    "bearing",
    WALL_TYPE.clause("5.7.2(5)"),
    Text(
        "荷重増に対する接地圧・基礎スラブ、または杭の鉛直支持力（4.4）",
        "The bearing pressure and the footing, or the piles' capacity, under any added load (4.4)",
    ),
)
GROUND_FLOOR = Provision(
    "ground_floor",
    WALL_TYPE.clause("5.7.1の2"),
    Text(
        "既存基礎梁のせいを減じないこと。土間コンクリートを設ける場合は、その鉄筋を基礎梁に定着しないこと",
        "The existing beam keeps its depth, and the bars of any slab on grade are not anchored in it",
    ),
)

SHARE = Result(WALL_TYPE.eq("解5.1.6"), "Q_D", ja="短期設計用せん断力", en="Short-term design shear")

existing_steel = beams.required_steel.named(
    "a_t_req", ja="既存梁のみの必要鉄筋量", en="Steel required of the existing bars alone"
)


@formula(_SHORTFALL, ja="増打ち梁の必要鉄筋量（両側）", en="Steel required of the side beams, both together")
def added_steel(M: Moment, M_A1: Moment, f_t: Stress, j: Length) -> Area:
    Delta_a_t = max(M - M_A1, 0 * N_mm) / (f_t * j)
    return Delta_a_t


sole_steel = beams.required_steel.named("Delta_a_t", ja=added_steel.label.ja, en=added_steel.label.en)


@formula(_TOGETHER, ja="補強後の許容曲げ", en="Allowable moment of the strengthened beam")
def joint_moment(M_A1: Moment, M_A2: Moment) -> Moment:
    M_A = M_A1 + 2 * M_A2
    return M_A


@formula(_TOGETHER, ja="補強後の許容曲げ（新設のみ）", en="Allowable moment of the new bars")
def side_moment(M_A2: Moment) -> Moment:
    M_A = 2 * M_A2
    return M_A


_JA, _EN = "補強後の圧縮縁の許容曲げ", "Allowable moment of the strengthened beam by the concrete"
_BY_CONCRETE = WALL_TYPE.clause("5.1.2(2), 5.4.2(2)", REBUILT)
joint_concrete_moment = joint_moment.named("M_Ac", source=_BY_CONCRETE, ja=_JA, en=_EN)
side_concrete_moment = side_moment.named("M_Ac", source=_BY_CONCRETE, ja=_JA, en=_EN)


@formula(_TOGETHER, ja="補強後の許容せん断力", en="Allowable shear of the strengthened beam")
def joint_shear(Q_A1: Force, Q_A2: Force) -> Force:
    Q_A = Q_A1 + 2 * Q_A2
    return Q_A


@formula(WALL_TYPE.eq("解5.1.6"), ja="既存梁の負担せん断力", en="The existing beam's share of the shear")
def existing_share(Q_D: Force, M_A1: Moment, M_A2: Moment) -> Force:
    Q_D1 = Q_D * M_A1 / (M_A1 + 2 * M_A2)
    return Q_D1


@formula(WALL_TYPE.eq("解5.1.7"), ja="増打ち梁（片側）の負担せん断力", en="One side beam's share of the shear")
def side_share(Q_D: Force, M_A1: Moment, M_A2: Moment) -> Force:
    Q_D2 = Q_D * M_A2 / (M_A1 + 2 * M_A2)
    return Q_D2


lighter_ratio = shear.tension_ratio.named(
    "p_t",
    ja="引張鉄筋比",
    en="Tension ratio of the lighter face",
    source=WALL_TYPE.eq("4.1.2.59"),
)


@formula(
    WALL_TYPE.eq("4.1.2.59", REBUILT),
    ja="せん断スパン比",
    en="Shear span ratio, held to 1…3",
    symbol="M/Qd",
)
def hinged_shear_span(M_u1: Moment, M_u2: Moment, Q_u: Force, d: Length) -> Ratio:
    M_Qd = min(max(max(M_u1, M_u2) / (Q_u * d), 1), 3)
    return M_Qd


@formula(WALL_TYPE.eq("4.1.2.59", REBUILT), ja="せん断終局強度", en="Ultimate shear strength", empirical=True)
def shear_strength(p_t: Percent, F_c: Stress, M_Qd: Ratio, p_w: Ratio, sigma_wy: Stress, b: Length, j: Length) -> Force:
    Q_su = (0.068 * p_t**0.23 * (F_c + 18) / (M_Qd + 0.12) + 0.85 * sqrt(min(p_w, 0.01) * sigma_wy)) * b * j
    return Q_su


joint_strength = joint_shear.named(
    "Q_su",
    ja="補強後のせん断終局強度",
    en="Ultimate shear of the strengthened beam",
    source=WALL_TYPE.clause("5.1.1の2 工法2", REBUILT),
)
