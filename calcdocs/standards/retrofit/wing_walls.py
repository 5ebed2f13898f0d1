"""2.3.7, 2.3.8 and table 1 of the preface: added and thickened wing walls."""

from calcdocs.calc import Kind, Provision, Result, Rule, Text, const, formula
from calcdocs.calc.numbers import Relation
from calcdocs.calc.sources import Source
from calcdocs.calc.units import Area, Force, ForcePerLength, Length, Moment, Ratio, Stress, mm
from calcdocs.calc.values import Value
from calcdocs.standards.diagnosis import walls

from . import MANUAL, REBUILT
from .anchors import Use

_ADDED = MANUAL.clause("2.3.7(2)")
_CHANGES = MANUAL.table("-1")
_THICKENED = MANUAL.clause("2.3.8(1)")
_AS_ONE = MANUAL.clause("2.3.8(2)")
_SRC = {"added": MANUAL.clause("2.3.7(3)"), "thickened": MANUAL.clause("2.3.8(3)")}


def _detail(name: str, source: Source, ja: str, en: str, relation: Relation, limit: Value | None = None) -> Rule:
    return Rule(name, source, Text(ja, en), Kind.DETAILING, relation, limit)


SYMMETRY = _detail("symmetry", _ADDED, "袖壁を対称に設けること", "The wing walls are symmetric", "==")
ASYMMETRY = Provision(
    "symmetry",
    _ADDED,
    Text(
        "袖壁は原則として対称に設ける。非対称とする理由と、柱・梁への影響",
        "Wing walls are symmetric as a rule: why these are not, and the effect on the column and beams",
    ),
)
LENGTH_MIN = _detail("length_min", _ADDED, "袖壁長さの下限", "Least length of a wing wall", ">=")
LENGTH_MAX = _detail("length_max", _CHANGES, "袖壁長さの上限", "Greatest length of a wing wall", "<=")
THICKNESS = _detail("thickness", _ADDED, "袖壁の厚さ", "Thickness of the wing wall", ">=")
DOUBLE = _detail("double_layer", _ADDED, "ダブル配筋であること", "The bars are in two layers", ">=", const(2))
JOINT_BARS = _detail(
    "joint_bars", _ADDED, "接合筋が壁筋量より多いこと", "There are more joint bars than wall bars", ">"
)
WITHIN_COLUMN = Rule(
    "within_column",
    MANUAL.clause("2.3.7(2)", REBUILT),
    Text("袖壁の厚さが柱幅以下であること", "The wall is no thicker than the column"),
    Kind.SCOPE,
    "<=",
)

ADDED_THICKNESS = _detail("thickness", _THICKENED, "増打ち袖壁の厚さ", "Thickness added", ">=", const(150, mm))
WITHIN_BEAM = _detail(
    "within_beam", _THICKENED, "袖壁が既存梁幅に納まること", "The wall is within the beam's width", "<="
)
THICKENED_DOUBLE = Rule(DOUBLE.id, _THICKENED, DOUBLE.label, DOUBLE.kind, DOUBLE.relation, DOUBLE.limit)
BAR_RATIO = _detail("bar_ratio", _THICKENED, "壁筋比", "Wall bar ratio", ">=", const(0.004))
KEY_SIZE = _detail("key_size", _THICKENED, "シアーキーの径", "Size of the shear keys", ">=", const(9, mm))
KEY_PITCH = _detail("key_pitch", _THICKENED, "シアーキーの間隔", "Pitch of the shear keys", "<=", const(500, mm))
NEW_CONCRETE = _detail("new_concrete", _AS_ONE, "打設するコンクリートの強度", "Strength of the new concrete", ">=")
# 2.3.8 gives no anchorage without a nut, so that is table 2.3-1's.
THICKENED_FLEXURE = Use(Text("曲げ補強用（2.3.8(1)⑤）", "flexural, by 2.3.8(1)⑤"), 13, 30, 40)
THICKENED_SHEAR = Use(Text("せん断補強用（2.3.8(1)⑥）", "shear, by 2.3.8(1)⑥"), 7, 20, 30)
THICKENED_PLACE = Provision(
    "wall_place",
    _THICKENED,
    Text(
        "既存袖壁の位置を考慮しても、増打ち部が既存梁と柱の幅からはみ出さないこと",
        "Given where the existing wall stands, the new concrete is within the width of the beams and the column",
    ),
)

WORKMANSHIP = Provision(
    "wall_details",
    _ADDED,
    Text(
        "接合用アンカーを柱と上下の梁に同じ仕様で設け、曲げ補強用アンカーと同等以上の曲げ補強筋を袖壁端部に通し、"
        "閉鎖型フープなどで拘束すること",
        "The joint anchors are alike in the column and both beams, and end bars at least as strong as the flexural "
        "anchors run the wall's height, confined by closed hoops or the like",
    ),
)
BEAMS = Provision(
    "beams",
    MANUAL.clause("2.3.7(1)"),
    Text(
        "袖壁により内法が短くなる梁の耐力と破壊形式、および反曲点高さの妥当性",
        "The strength and failure mode of the beams that the walls shorten, and the height of the inflection point",
    ),
)
AXIAL_SUPPORT = Provision(
    "axial_support",
    MANUAL.clause("2.3.3"),
    Text(
        "軸力補強では、袖壁を含む断面の軸力比と、変形能力に配慮した仕様を下階壁抜け柱として確認すること",
        "For axial support, the axial ratio with the walls and their detailing for ductility are checked as for a "
        "column under a discontinued wall",
    ),
)
STRENGTHS = Provision("strengths", _ADDED, Text("袖壁付柱の耐力", "Strength of the column with its wing walls"))
GAIN = Rule(
    "strength_gain",
    MANUAL.clause("2.3.7(1)", REBUILT),
    Text("補強により柱の耐力が増すこと", "The wing walls add to the column's strength"),
    Kind.STRENGTH,
    "<=",
)

NO_GAIN = Provision(
    "strength_lost",
    GAIN.source,
    Text(
        "軸力補強の袖壁により、算定上の水平耐力が既存柱を下回る。低下後の耐力で建物を評価すること",
        "With these walls for axial support the lateral strength is below the column's; the building is rated with it",
    ),
)

_FACTOR = Text("耐力の低減係数の下限", "Least reduction factor")
FACTOR_2001 = Rule("phi_min", _ADDED, _FACTOR, Kind.SCOPE, ">=", 0.8)
SRC_FACTOR = {
    "added": Rule("phi_min", _SRC["added"], _FACTOR, Kind.SCOPE, ">=", 0.8),
    "thickened": Rule("phi_min", _SRC["thickened"], _FACTOR, Kind.SCOPE, ">=", 0.9),
}
SRC_DETAILS = {
    work: Provision(
        "src_details",
        source,
        Text(
            "補強詳細が柱・梁の鉄骨の形状に適し（鉄筋のスタッド溶接などを含む）、低減係数 φ がその信頼性に見合うこと",
            "The details suit the steel in the column and beams, with stud welding if need be, and φ reflects how "
            "reliable they are",
        ),
    )
    for work, source in _SRC.items()
}
SRC_INDEX = Provision("ductility", _SRC["added"], Text("SRC 耐震診断基準による靭性指標", "F by the SRC standard"))
SRC_DUCTILITY = {
    work: Result(source, "F", ja="靭性指標（直接入力）", en="Ductility index, entered directly")
    for work, source in _SRC.items()
}

REDUCTION = Result(_ADDED, "n", ja="耐力の低減係数", en="Reduction factor")
SRC_REDUCTION = {work: Result(source, "n", ja="耐力の低減係数", en="Reduction factor") for work, source in _SRC.items()}
NO_REDUCTION = Result(_AS_ONE, "n", ja="低減係数（一体扱い）", en="Reduction factor, as one piece")
SHEAR_STRENGTH = Result(MANUAL.eq("2.3-8"), "Q_su", ja="せん断終局強度", en="Shear strength")
MONOLITHIC_SHEAR = Result(_CHANGES, "Q_su0", ja="一体打ち袖壁のせん断耐力", en="Shear strength if cast as one")
CONCRETE = Result(_ADDED, "sigma_B", ja="計算用の圧縮強度", en="Concrete strength used")

bar_ratio = walls.bar_ratio.named("p", ja="壁筋比", en="Wall bar ratio", source=_ADDED)
anchor_ratio = walls.bar_ratio.named("p_a", ja="接合筋の鉄筋比", en="Ratio of the joint bars", source=_ADDED)


@formula(_ADDED, ja="袖壁長さの下限", en="Least length of a wing wall")
def least_length(D: Length) -> Length:
    L_min = D / 2
    return L_min


@formula(_CHANGES, ja="袖壁長さの下限", en="Least length of a wing wall")
def least_length_2001(D: Length) -> Length:
    L_min = max(D / 2, (500 * mm))
    return L_min


@formula(_CHANGES, ja="袖壁長さの上限", en="Greatest length of a wing wall")
def greatest_length_2001(D: Length) -> Length:
    L_max = 2 * D
    return L_max


@formula(_ADDED, ja="袖壁厚さの下限", en="Least thickness of a wing wall")
def least_thickness(b: Length) -> Length:
    t_min = max(b / 4, (150 * mm))
    return t_min


@formula(_ADDED, ja="袖壁厚さの下限", en="Least thickness of a wing wall")
def least_thickness_stout(b: Length) -> Length:
    """For a wall that takes axial force, and for any wall in the 2001 edition."""
    t_min = max(b / 3, (200 * mm))
    return t_min


@formula(_THICKENED, ja="増打ち後の袖壁の厚さ", en="Thickness of the thickened wall")
def total_thickness(t_1: Length, t_2: Length) -> Length:
    t_w = t_1 + t_2
    return t_w


@formula(_AS_ONE, ja="必要な設計基準強度", en="Concrete strength needed")
def concrete_needed(F_c: Stress) -> Stress:
    F_c_req = 1.2 * F_c
    return F_c_req


@formula(_ADDED, ja="必要なコーン耐力", en="1.2 times the anchor's yield strength")
def cone_needed(T_a1: Force) -> Force:
    T_req = 1.2 * T_a1
    return T_req


@formula(MANUAL.clause("2.3.7(2)", REBUILT), ja="壁筋の単位耐力", en="Strength of the bars per length")
def anchored_bars(p: Ratio, t: Length, sigma_y: Stress, N_a: Ratio, T_a: Force, s_a: Length) -> ForcePerLength:
    """Wall bars carry no more than the anchors that continue them, nor count beyond a ratio of 1.2 %."""
    q = min(min(p, 0.012) * t * sigma_y, N_a * T_a / s_a)
    return q


@formula(MANUAL.clause("2.3.8(2)", REBUILT), ja="既存壁筋を含む耐力", en="With the bars of the existing wall")
def with_existing_bars(q: ForcePerLength, n: Ratio, a_0: Area, sigma_y: Stress, s: Length) -> ForcePerLength:
    q_t = q + n * a_0 * sigma_y / s
    return q_t


@formula(_ADDED, ja="曲げ終局耐力", en="Flexural strength")
def reduced_moment(n: Ratio, M_u0: Moment) -> Moment:
    M_u = n * M_u0
    return M_u


@formula(_ADDED, ja="せん断終局強度", en="Shear strength")
def reduced_shear(n: Ratio, Q_su0: Force) -> Force:
    Q_su = n * Q_su0
    return Q_su


reduced_wing_shear = reduced_shear.named(
    "Q_su1_n",
    symbol="n Q_su1",
    ja="低減した袖壁式の耐力",
    en="Wing wall formula, reduced",
    source=SHEAR_STRENGTH.source,
)
reduced_divided_shear = reduced_shear.named(
    "Q_su2_n",
    symbol="n Q_su2",
    ja="低減した分割累加式の耐力",
    en="Sum of the parts, reduced",
    source=SHEAR_STRENGTH.source,
)
