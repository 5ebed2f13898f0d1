"""2.3.11: what braces, plate walls and frames set in an RC bay share: the mortar joint, flexure and table 2.3-8."""

from calcdocs.calc import Kind, ListRule, Provision, Result, Rule, Text, const, formula
from calcdocs.calc.maths import pi
from calcdocs.calc.numbers import Relation
from calcdocs.calc.units import Area, Ductility, Force, Length, Moment, Percent, Ratio, Stress, ductility, mm, percent
from calcdocs.standards.diagnosis import walls

from . import MANUAL, REBUILT, anchors

_DESIGN = MANUAL.clause("2.3.11(2)")
_GEOMETRY = MANUAL.clause("2.3.11(2)", REBUILT)
_JOINT = MANUAL.eq("2.3-16", REBUILT)
_FLEXURE = MANUAL.eq("2.3-17")
_TABLE = MANUAL.table("2.3-8")
# Figure 2.3-19 keeps its figures but not the lines that they measure.
_FIGURE = MANUAL.clause("2.3.11(1)", REBUILT)


def _detail(name: str, item: str, ja: str, en: str, relation: Relation, limit: float | None = None) -> Rule:
    source = MANUAL.clause(f"2.3.11(1){item}") if item else _FIGURE
    bound = None if limit is None else const(limit, mm)
    return Rule(name, source, Text(ja, en), Kind.DETAILING, relation, bound)


GREATEST_PITCH = 250
MORTAR = ListRule(
    "mortar", MANUAL.clause("2.3.11(1)②"), Text("接合部のモルタルの種類", "Mortar of the joint"), Kind.DETAILING
)
ANCHOR_DIAMETER = _detail("anchor_diameter", "③", "あと施工アンカーの直径", "Anchor diameter", ">=", 16)
ANCHOR_PITCH = _detail("anchor_pitch_max", "③", "アンカーのピッチの上限", "Greatest anchor pitch", "<=", GREATEST_PITCH)
STUD_DIAMETER = _detail("stud_diameter", "④", "頭付きスタッドの直径", "Stud diameter", ">=", 16)
STUD_PITCH = Rule(
    "stud_pitch",
    STUD_DIAMETER.source,
    Text("スタッドのピッチ", "The studs have the anchors' pitch"),
    Kind.DETAILING,
    "==",
)
LAP = _detail("lap", "⑤", "ラップ長さ", "Lap of the anchors and the studs", ">=")
SPLITTING = Rule(
    "splitting_ratio",
    MANUAL.clause("2.3.11(1)⑥"),
    Text("割裂防止筋の鉄筋比", "Ratio of the bars against splitting"),
    Kind.DETAILING,
    ">=",
    const(0.4, percent),
)
NUT = ListRule("anchor_nut", _FIGURE, Text("アンカー筋先端のナット", "Nut on the anchors"), Kind.DETAILING)
ANCHOR_NECK = _detail("anchor_neck", "", "アンカーの首下長さ", "Length of an anchor under its nut", ">=")
STUD_NECK = _detail("stud_neck", "", "スタッドの首下長さ", "Length of a stud under its head", ">=")
JOINT_WIDTH_MIN = _detail("joint_width_min", "", "モルタル接合部のせいの下限", "Least depth of the joint", ">=", 200)
JOINT_WIDTH_MAX = _detail("joint_width_max", "", "モルタル接合部のせいの上限", "Greatest depth of the joint", "<=", 250)
SPARSE = Provision(
    "connector_count",
    ANCHOR_PITCH.source,
    Text(
        "梁下の接合材の本数が、ピッチ 250 mm で配置した場合より少ない。本数とピッチを確かめること",
        "There are fewer connectors under the beam than a pitch of 250 mm gives; see to their number and pitch",
    ),
)
JOINT_WORK = Provision(
    "joint_work",
    MANUAL.clause("2.3.11(1)"),
    Text(
        "モルタル接合部を鉄骨枠の四周に同じ仕様で設け、施工状態を管理すること",
        "The mortar joint runs alike round all four sides, and the workmanship is supervised",
    ),
)
SRC_PUNCHING = Provision(
    "src_punching",
    _JOINT,
    Text(
        "SRC 柱に入力したパンチングシア耐力が、この接合部のせん断スパンに対する SRC 耐震改修設計指針の値であること",
        "The punching strength entered for an SRC column is the SRC guidelines' value for this joint's shear span",
    ),
)
UPLIFT = Provision(
    "uplift",
    MANUAL.clause("2.2.10"),
    Text(
        "基礎の浮上りが先行しないこと（回転耐力は算定していない）",
        "The foundation does not lift first; the strength at uplift was not worked out",
    ),
)
COLUMN_STRENGTHS = Provision("column_strengths", _DESIGN, Text("補強架構の耐力", "Strength of the strengthened frame"))
COMPRESSION_LEFT = Rule(
    "compression_left",
    _FLEXURE,
    Text("柱の圧縮抵抗力", "The column has compressive strength left"),
    Kind.SCOPE,
    ">",
    0,
)
TENSION_LEFT = Rule(
    "tension_left",
    _FLEXURE,
    Text("柱の引張抵抗力", "The column has tensile strength left"),
    Kind.SCOPE,
    ">",
    0,
)
BAY = Rule(
    "clear_span", _GEOMETRY, Text("鉄骨が柱の内法に納まること", "The steel fits between the columns"), Kind.SCOPE, "<="
)
CONNECTORS_FIT = Rule(
    "connectors_fit",
    _GEOMETRY,
    Text("梁下の接合材の納まり", "The connectors under the beam fit between the columns"),
    Kind.SCOPE,
    "<",
)

# The shear span of the column's head, where the joint slips along the studs and along the anchors.
STUD_SHEAR_SPAN = const(250, mm)
ANCHOR_SHEAR_SPAN = const(50, mm)
MARGIN_NEEDED = 1.1

clear_span = walls.clear_length.named("L_0", ja="柱の内法スパン", en="Clear span between the columns", source=_GEOMETRY)

JOINT_SHEAR = Result(_JOINT, "Q_j", ja="接合材のせん断耐力", en="Shear strength of the connectors")
SLIP_SPAN = Result(_JOINT, "a_c", ja="すべり面で定まるせん断スパン", en="Shear span set for the plane")
JOINT_FAILURE = Result(_JOINT, "sQ_Bj", ja="接合部破壊時の耐力", en="Strength at joint failure")
SHEAR_STRENGTH = Result(_DESIGN, "Q_su", ja="せん断耐力", en="Shear strength")
STRENGTH = Result(_DESIGN, "Q_u", ja="終局耐力", en="Ultimate strength")
GREATEST_SHEAR = Result(_TABLE, "Q_F", ja="架構が負担しうる最大のせん断力", en="Most that the bay may carry")
DUCTILITY = Result(_TABLE, "F", ja="靭性指標", en="Ductility index", unit=ductility)
LIGHTER_LOAD = Result(
    _DESIGN, "N_t", ja="引張側柱の長期軸力（小さい方）", en="Load on the column that lifts, the lighter"
)
WEAKER_CONCRETE = Result(
    MANUAL.clause("2.1"), "sigma_B", ja="既存コンクリート強度", en="Existing concrete, the weakest"
)


@formula(_FIGURE, ja="接合部を除く内法スパン", en="Clear span inside the mortar joints")
def inner_span(L_0: Length, h_j: Length) -> Length:
    L_in = L_0 - 2 * h_j
    return L_in


@formula(_GEOMETRY, ja="梁下の接合材の配置長さ", en="Length that the connectors take up")
def row_length(n_1: Ratio, N_s: Ratio, s_s: Length, n_2: Ratio, N_a: Ratio, s_a: Length) -> Length:
    l_j = max((n_1 / N_s - 1) * s_s, (n_2 / N_a - 1) * s_a)
    return l_j


@formula(_JOINT, ja="頭付きスタッドの断面積", en="Area of a stud")
def stud_area(d: Length) -> Area:
    a_s = pi * d**2 / 4
    return a_s


@formula(_JOINT, ja="スタッドの耐力の和", en="Shear strength of the studs")
def stud_shear(n_1: Ratio, sigma_max: Stress, a_s: Area) -> Force:
    Q_js = n_1 * 0.64 * sigma_max * a_s
    return Q_js


anchor_shear = anchors.group_shear.named(
    "Q_ja", ja="アンカーの耐力の和", en="Shear strength of the anchors", source=_JOINT
)


@formula(_JOINT, ja="すべり破壊時の耐力", en="Strength at slip")
def slip_strength(pQ_c1: Force, Q_c2: Force, pQ_c2: Force, Q_c1: Force, Q_j: Force) -> Force:
    """Either column may be the one in tension, whose head is punched."""
    sQ_Bj = min(pQ_c1 + Q_c2, pQ_c2 + Q_c1) + Q_j
    return sQ_Bj


@formula(MANUAL.clause("2.3.11(1)⑤", REBUILT), ja="ラップ長さ", en="Lap of the anchors and the studs")
def lap_length(l_n: Length, l_s: Length, h_j: Length) -> Length:
    l_lap = l_n + l_s - h_j
    return l_lap


@formula(LAP.source, ja="必要なラップ長さ", en="Lap needed")
def lap_needed(l_n: Length, l_s: Length) -> Length:
    l_lap_req = max(l_n, l_s) / 2
    return l_lap_req


@formula(_FIGURE, ja="アンカーの首下長さの下限", en="Least length of an anchor under its nut")
def anchor_neck_needed(d: Length) -> Length:
    l_n_req = 6 * d
    return l_n_req


stud_neck_needed = anchor_neck_needed.named(
    "l_s_req", ja="スタッドの首下長さの下限", en="Least length of a stud under its head"
)


@formula(MANUAL.clause("2.3.11(1)⑥", REBUILT), ja="割裂防止筋の鉄筋比", en="Ratio of the bars against splitting")
def splitting_ratio(n: Ratio, a_0: Area, h_j: Length, s: Length) -> Percent:
    p_s = n * a_0 / (h_j * s)
    return p_s


@formula(_FLEXURE, ja="引張抵抗力", en="Resistance in tension")
def tension_resistance(N: Force, sigma_y: Stress, A_g: Area) -> Force:
    T_u = N + sigma_y * A_g
    return T_u


@formula(_FLEXURE, ja="圧縮抵抗力", en="Resistance in compression")
def compression_resistance(sigma_B: Stress, b: Length, D: Length, sigma_y: Stress, A_g: Area, N: Force) -> Force:
    N_u = 0.8 * (sigma_B * b * D + sigma_y * A_g) - N
    return N_u


@formula(_FLEXURE, ja="引張抵抗力（内蔵鉄骨を含む）", en="Resistance in tension, with the encased steel")
def src_tension_resistance(N: Force, sigma_y: Stress, A_g: Area, sT_y: Force) -> Force:
    T_u = N + sigma_y * A_g + sT_y
    return T_u


@formula(_FLEXURE, ja="圧縮抵抗力（内蔵鉄骨を含む）", en="Resistance in compression, with the encased steel")
def src_compression_resistance(
    sigma_B: Stress, b: Length, D: Length, sigma_y: Stress, A_g: Area, N: Force, sN_y: Force
) -> Force:
    N_u = 0.8 * (sigma_B * b * D + sigma_y * A_g) - N + sN_y
    return N_u


@formula(_FLEXURE, ja="曲げ終局モーメント", en="Flexural strength, in the weaker direction")
def frame_moment(T_u1: Force, N_u2: Force, T_u2: Force, N_u1: Force, L: Length) -> Moment:
    M_u = min(T_u1, N_u2, T_u2, N_u1) * L
    return M_u


@formula(MANUAL.table("2.3-8", REBUILT), ja="終局耐力に対する接合部の余力", en="Margin of the joint over Qu")
def joint_margin(sQ_Bj: Force, Q_u: Force) -> Ratio:
    gamma_j = sQ_Bj / Q_u
    return gamma_j


@formula(MANUAL.table("2.3-8", REBUILT), ja="靭性指標", en="Ductility index")
def index_from_columns(F_1: Ratio, F_2: Ratio) -> Ductility:
    F = min(max(min(F_1, F_2), 2), 3.2)
    return F
