"""2.4.3(1) and figure 2.4-38: the kinds of joint between the new work and the building, and their details."""

from calcdocs.calc import Kind, ListRule, Result, Text, const, formula
from calcdocs.calc.units import Area, Force, Length, Ratio, Stress, mm

from .. import MANUAL, REBUILT
from ..concrete import reduced
from . import detail, item, statics

_KINDS = MANUAL.table("2.4-2")
_FRAME = MANUAL.clause("2.4.6(4)(d)")
_STUDS = MANUAL.eq("2.3-16", REBUILT)

RELIABLE = ListRule(
    "joint_method",
    MANUAL.clause("2.4.5(4)(a)"),
    Text("接合方法（直接接合は用いない）", "Kind of joint; a direct one is not used"),
    Kind.DETAILING,
)
PITCH_MAX = detail("anchor_pitch_max", _FRAME, "アンカーのピッチの上限", "Greatest anchor pitch", "<=", const(250, mm))
GAUGE_MAX = detail("anchor_gauge_max", _FRAME, "アンカーのゲージの上限", "Greatest anchor gauge", "<=", const(250, mm))
EDGE_MIN = detail("anchor_edge_min", _FRAME, "へりあきの下限", "Least edge distance", ">=", const(100, mm))
EDGE_MAX = detail("anchor_edge_max", _FRAME, "へりあきの上限", "Greatest edge distance", "<=", const(200, mm))
ANCHORAGE = detail("anchor_anchorage", _FRAME, "シアー筋の定着長さ", "Anchorage in the new member", ">=")
DEPTH = detail(
    "external_embedment", MANUAL.clause("2.4.2(5)(e)"), "外側補強の有効埋込み深さ", "Effective embedment", ">="
)

SHEAR = Result(_KINDS, "q_u", ja="1 本のせん断耐力", en="Shear strength of one connector")
TENSION = Result(_KINDS, "T_u", ja="1 本の引張耐力", en="Tensile strength of one connector")

SURFACE = item(
    "joint_surface",
    "2.4.2(5)(c)",
    "接合面は仕上げ材を除いて目荒しし、設計用応力でずれ変形を生じさせないこと",
    "The finish is removed and the face roughened, so that the joint does not slip under its design force",
)
GROUT = item(
    "joint_grout",
    "2.4.3(4)(b)",
    "間接接合部に 50 N/mm² 程度のグラウトモルタルを充填すること",
    "The indirect joint is filled with grout of about 50 N/mm²",
)
STUD_TENSION = item(
    "stud_tension",
    "2.4.5(4)(a)",
    "アンカーの引張力を、スタッドとの重ねまたは直接の定着によって鉄骨枠へ伝達できること",
    "The anchors' tension reaches the steel frame, by their lap with the studs or by a direct fixing",
)
SHORT_TIE = item(
    "tie_anchorage",
    "2.4.6(4)(a)",
    "引張用アンカー筋の補強部材への定着（表2.3-1 の長さに満たない場合は定着板など）が、その引張耐力を保持できること",
    "The tie's anchorage in the new member, by an end plate if it is shorter than table 2.3-1, holds its strength",
)
FLOWING_CONCRETE = item(
    "joint_concrete",
    "2.4.6(4)(d)",
    "コネクターを接合面全体に均等に配置し、ブリーディングの少ない高流動コンクリートなどを打設すること",
    "The connectors are spread evenly over the face, and the concrete is high-flow or otherwise bleeds little",
)
SPLITTING = item(
    "joint_splitting",
    "2.4.7(4)(b)",
    "アンカー筋のまわりに割裂防止筋を配すること",
    "Bars against splitting surround the anchors",
)
PROVED = item(
    "joint_proved",
    "2.4.3(1)",
    "入力した耐力は、実験などで安全性が確認された方法と既存コンクリートの強度によるものであること",
    "The strengths entered are those of a method proved by test, on this existing concrete",
)
CAUTIONS = {
    "prestressed": item(
        "joint_prestress",
        "2.4.3(1)",
        "既存コンクリートの品質による緊張力の減退を見込んでいること",
        "The loss of prestress in the existing concrete is allowed for",
    ),
    "base_plate": item(
        "joint_slip",
        "2.4.3(1)",
        "PC 鋼材に初期張力を与えるなどして、ずれ変形を防いでいること",
        "Slip is prevented, for instance by tensioning the bars",
    ),
    "welded": item(
        "joint_bleeding",
        "2.4.3(1)",
        "ブリーディングで打継ぎ部の耐力が低下しない良質のコンクリートを打設すること",
        "The concrete is good enough that bleeding does not weaken the cold joint",
    ),
}


@formula(_FRAME, ja="必要な定着長さ", en="Anchorage required")
def frame_anchorage(d: Length, b: Length) -> Length:
    l_n_min = max(12 * d, 2 * b / 3)
    return l_n_min


@formula(statics("2.4.6(4)(d)"), ja="大きい側のへりあき", en="Edge distance on the farther side")
def far_edge(D_j: Length, c_a: Length, N_a: Ratio, g_a: Length) -> Length:
    c_max = D_j - c_a - (N_a - 1) * g_a
    return c_max


@formula(_STUDS, ja="アンカー 1 本分のスタッド耐力", en="Shear strength of the studs, for each anchor")
def studs_per_anchor(sigma_max: Stress, a_s: Area, N_s: Ratio, s_s: Length, N_a: Ratio, s_a: Length) -> Force:
    q_s = 0.64 * sigma_max * a_s * (N_s * s_a / (N_a * s_s))
    return q_s


weak_connector = reduced.named("q_u", ja="低減したせん断耐力", en="Shear strength in weak concrete")
