"""Post-installed anchors: 2.3.1, tables 2.3-1 and 2.3-2(a), and the tension formulas of the AP example."""

from dataclasses import dataclass

from calcdocs.calc import Kind, Provenance, Provision, Rule, Text, formula
from calcdocs.calc.maths import acos, pi, sin, sqrt
from calcdocs.calc.units import Angle, Area, Force, Length, N_mm2, Ratio, Stress, rad
from calcdocs.standards.plausibility import OWN_LIMIT

from . import AP, MANUAL
from .concrete import reduced

_GENERAL = MANUAL.clause("2.3.1", Provenance.SOURCE)
_SHEAR = MANUAL.eq("2.3-1", Provenance.RECONSTRUCTED)
_DEPTHS = MANUAL.table("2.3-1", Provenance.SOURCE)
_LAYOUT = MANUAL.table("2.3-2", Provenance.SOURCE)
_TENSION = AP.clause("参考(a)", Provenance.RECONSTRUCTED)
_COMBINED = MANUAL.eq("2.4-15", Provenance.RECONSTRUCTED)
# The manual leaves these to the retrofit guideline, whose text is not at hand.
_GUIDELINE = MANUAL.clause("2.3.1", Provenance.RECALLED)


@dataclass(frozen=True, slots=True)
class Use:
    """A row of table 2.3-1, in diameters: the effective embedment, and the anchorage with and without a nut."""

    label: Text
    effective: float
    with_nut: float
    without_nut: float


USES = {
    "shear": Use(Text("一般（せん断用）", "general, in shear"), 7, 20, 30),
    "tension": Use(Text("引張りが作用する部分", "where tension acts"), 10, 30, 40),
    "external_shear": Use(Text("外付け補強（せん断用）", "external retrofit, in shear"), 12, 20, 30),
    "external_tension": Use(Text("外付け補強（引張り用）", "external retrofit, in tension"), 12, 30, 40),
}
PITCH_DIAMETERS, GAUGE_DIAMETERS, EDGE_DIAMETERS = 7.5, 5.5, 2.5
USUAL_EXPONENT = 1.5
# How far a measured modulus may exceed the RC standard's before it is questioned.
MODULUS_TOLERANCE = 1.1

_RANGE = Text("耐力式の適用範囲", "Effective embedment for which the shear formula holds")
BONDED_RANGE = Rule("anchor_range", _GENERAL, _RANGE, Kind.SCOPE, ">=", 7)
EXPANSION_RANGE = Rule("anchor_range", _GUIDELINE, _RANGE, Kind.SCOPE, ">=", 4)
EMBEDMENT = Rule(
    "anchor_embedment", _DEPTHS, Text("アンカーの有効埋込み深さ", "Effective embedment"), Kind.DETAILING, ">="
)
ANCHORAGE = Rule(
    "anchor_anchorage", _DEPTHS, Text("アンカー筋の定着長さ", "Anchorage of the anchor bar"), Kind.DETAILING, ">="
)
PITCH = Rule("anchor_pitch", _LAYOUT, Text("アンカーのピッチ", "Pitch of the anchors"), Kind.DETAILING, ">=")
GAUGE = Rule("anchor_gauge", _LAYOUT, Text("アンカーのゲージ", "Gauge of the anchors"), Kind.DETAILING, ">=")
EDGE = Rule("anchor_edge", _LAYOUT, Text("アンカーのへりあき", "Edge distance of the anchors"), Kind.DETAILING, ">=")
SHEAR = Rule("anchor_shear", _SHEAR, Text("アンカーのせん断", "Anchors in shear"), Kind.STRENGTH, "<=")
TENSION = Rule("anchor_tension", _TENSION, Text("アンカーの引張", "Anchors in tension"), Kind.STRENGTH, "<=")
COMBINED = Rule(
    "anchor_combined", _COMBINED, Text("引張とせん断の組合せ", "Tension with shear"), Kind.STRENGTH, "<=", 1
)

MODULUS = Provision(
    "concrete_modulus",
    OWN_LIMIT,
    Text("既存コンクリートのヤング係数と強度の整合", "Young's modulus agrees with the strength"),
)
PRODUCT = Provision(
    "anchor_product",
    _GENERAL,
    Text(
        "アンカーは、接着系ではカプセル型、金属系では本体打込み式であるか、性能確認試験で性能を確かめたものであること。"
        "低騒音工法で穿孔する場合は設計図書に明記すること",
        "Bonded anchors are of the capsule type and expansion anchors of the driven-body type, or they are proved by "
        "test; the drawings say so where holes must be drilled by a low-noise method",
    ),
)
PLACING = Provision(
    "anchor_placing",
    _LAYOUT,
    Text(
        "アンカーは、せん断面がねじ切り部とならない形状とし、既存鉄筋で拘束された部位に打ち込むこと",
        "No thread of an anchor lies in the shear plane, and the anchors are set where existing bars confine them",
    ),
)
EXPANSION_DEPTH = Provision(
    "anchor_embedment",
    _DEPTHS,
    Text(
        "表2.3-1 の埋込み深さは接着系アンカーの値である。金属系アンカーの埋込み深さと用途は耐震改修設計指針によること",
        "Table 2.3-1 gives embedments of bonded anchors; the embedment and use of these expansion anchors follow the "
        "retrofit guideline",
    ),
)
ENCASED_STEEL = Provision(
    "anchor_encased_steel",
    _GENERAL,
    Text(
        "SRC造の柱・梁では、内蔵鉄骨のかぶり厚さと形状に対して埋込み深さを確保できること"
        "（できない場合はスタッド溶接などに変更するか、耐力を低減する）",
        "In SRC members the embedment fits the cover and shape of the encased steel; if not, studs are welded instead "
        "or the strength is reduced",
    ),
)
EXTERNAL = Provision(
    "anchor_external",
    MANUAL.clause("2.4"),
    Text(
        "外付け補強の接合部は、2.4 節の適用範囲と耐力の低減（本計算には含まない）を満たすこと",
        "An external retrofit's joint meets the scope and strength reductions of 2.4, which are not applied here",
    ),
)


@formula(MANUAL.table("2.3-1", Provenance.RECONSTRUCTED), ja="有効埋込み深さ", en="Effective embedment")
def effective_embedment(l_a: Length, d_a: Length) -> Length:
    l_e = l_a - d_a
    return l_e


@formula(_GENERAL, ja="有効埋込み深さ比", en="Effective embedment in diameters", symbol="l_e/d_a")
def embedment_ratio(l_e: Length, d_a: Length) -> Ratio:
    l_e_ratio = l_e / d_a
    return l_e_ratio


@formula(_DEPTHS, ja="必要な有効埋込み深さ", en="Effective embedment required")
def least_embedment(k: Ratio, d_a: Length) -> Length:
    l_e_min = k * d_a
    return l_e_min


least_anchorage = least_embedment.named("l_n_min", ja="必要な定着長さ", en="Anchorage required")
deep_embedment = least_embedment.named(
    "l_e_7", ja="支圧の係数が変わる深さ", en="Embedment at which the bearing factor changes", source=_GENERAL
)
least_pitch = least_embedment.named("s_a_min", ja="ピッチの下限", en="Least pitch", source=_LAYOUT)
least_gauge = least_embedment.named("g_a_min", ja="ゲージの下限", en="Least gauge", source=_LAYOUT)
least_edge = least_embedment.named("c_a_min", ja="へりあきの下限", en="Least edge distance", source=_LAYOUT)


@formula(_SHEAR, ja="鋼材で決まるせん断耐力", en="Shear strength by the steel")
def shear_by_steel(sigma_y: Stress, a_e: Area) -> Force:
    q_a1 = 0.7 * sigma_y * a_e
    return q_a1


@formula(_SHEAR, ja="支圧で決まるせん断耐力", en="Shear strength by bearing")
def shear_by_bearing(E_c: Stress, sigma_B: Stress, a_e: Area) -> Force:
    q_a2 = 0.4 * sqrt(E_c * sigma_B) * a_e
    return q_a2


@formula(_GUIDELINE, ja="せん断耐力の上限", en="Shear strength at the stress limit", lowers_only=True)
def shear_limit(a_e: Area) -> Force:
    q_a3 = (294 * N_mm2) * a_e
    return q_a3


@formula(_GUIDELINE, ja="支圧で決まる耐力", en="Shear strength by bearing, expansion anchor")
def expansion_bearing(k: Ratio, E_c: Stress, sigma_B: Stress, a_e: Area) -> Force:
    """`k` is 0.4 from an effective embedment of 7 diameters, and 0.3 below it."""
    q_a2 = k * sqrt(E_c * sigma_B) * a_e
    return q_a2


@formula(_GUIDELINE, ja="せん断耐力の上限", en="Shear strength at the stress limit", lowers_only=True)
def shallow_shear_limit(a_e: Area) -> Force:
    q_a3 = (245 * N_mm2) * a_e
    return q_a3


@formula(_SHEAR, ja="アンカー1本のせん断耐力", en="Shear strength of one anchor")
def shear_strength(q_a1: Force, q_a2: Force, q_a3: Force) -> Force:
    q_a = min(q_a1, q_a2, q_a3)
    return q_a


reduced_shear_strength = reduced.named(
    "q_ar", ja="低強度で低減したせん断耐力", en="Shear strength of one anchor in weak concrete"
)


@formula(_TENSION, ja="鋼材で決まる引張耐力", en="Tensile strength by the steel")
def tension_by_steel(sigma_y: Stress, a_0: Area) -> Force:
    T_a1 = sigma_y * a_0
    return T_a1


@formula(_TENSION, ja="鋼材で決まる引張耐力", en="Tensile strength by the steel")
def tension_by_least_section(sigma_y: Stress, a_0: Area, a_e: Area) -> Force:
    T_a1 = sigma_y * min(a_0, a_e)
    return T_a1


@formula(_TENSION, ja="コーン状破壊面の直径", en="Diameter of the failure cone")
def cone_diameter(l_e: Length, d_a: Length) -> Length:
    D_a = 2 * l_e + d_a
    return D_a


@formula(_TENSION, ja="コーン状破壊面の半径", en="Radius of the failure cone")
def cone_radius(D_a: Length) -> Length:
    r_a = D_a / 2
    return r_a


@formula(_TENSION, ja="コーンの重なりの中心角", en="Angle of the overlap with the next cone", unit=rad)
def overlap_angle(s_a: Length, D_a: Length) -> Angle:
    theta_a = 2 * acos(min(s_a / D_a, 1))
    return theta_a


@formula(_TENSION, ja="有効水平投影面積", en="Effective projected area of the cone")
def cone_area(theta_a: Angle, D_a: Length, d_a: Length) -> Area:
    A_c = (pi - theta_a + sin(theta_a)) * D_a**2 / 4 - pi * d_a**2 / 4
    return A_c


@formula(_TENSION, ja="隣の列との中間までの距離", en="Distance to midway between the rows")
def half_gauge(g_a: Length) -> Length:
    c_g = g_a / 2
    return c_g


@formula(_TENSION, ja="負担範囲の対角線の長さ", en="Diagonal of the anchor's share")
def share_diagonal(s_a: Length, c: Length) -> Length:
    D_s = sqrt(s_a**2 + 4 * c**2)
    return D_s


@formula(_TENSION, ja="片側の投影面積", en="Projected area on one side")
def rectangular_side(s_a: Length, c: Length) -> Area:
    A_s = s_a * c
    return A_s


@formula(_TENSION, ja="側方で欠ける部分の中心角", en="Angle of the part cut off at the side", unit=rad)
def side_angle(c: Length, D_a: Length) -> Angle:
    theta_s = 2 * acos(min(2 * c / D_a, 1))
    return theta_s


@formula(_TENSION, ja="片側の投影面積", en="Projected area on one side")
def rounded_side(theta_a: Angle, theta_s: Angle, D_a: Length) -> Area:
    A_s = (pi - theta_a + sin(theta_a) - theta_s + sin(theta_s)) * D_a**2 / 8
    return A_s


@formula(_TENSION, ja="有効水平投影面積", en="Effective projected area of the cone")
def clipped_cone_area(A_s1: Area, A_s2: Area, d_a: Length) -> Area:
    A_c = A_s1 + A_s2 - pi * d_a**2 / 4
    return A_c


@formula(_TENSION, ja="コーン状破壊の引張耐力", en="Tensile strength by the cone", empirical=True)
def tension_by_cone(sigma_B: Stress, A_c: Area) -> Force:
    T_a2 = 0.23 * sqrt(sigma_B) * A_c
    return T_a2


@formula(_TENSION, ja="付着で決まる引張耐力", en="Tensile strength by bond", empirical=True)
def tension_by_bond(sigma_B: Stress, d_a: Length, l_e: Length) -> Force:
    T_a3 = 10 * sqrt(sigma_B / 21) * pi * d_a * l_e
    return T_a3


@formula(_TENSION, ja="アンカー1本の引張耐力", en="Tensile strength of one anchor")
def tensile_strength(T_a1: Force, T_a2: Force, T_a3: Force) -> Force:
    T_a = min(T_a1, T_a2, T_a3)
    return T_a


@formula(_GUIDELINE, ja="アンカー1本の引張耐力（金属系）", en="Tensile strength of one expansion anchor")
def expansion_tensile_strength(T_a1: Force, T_a2: Force) -> Force:
    T_a = min(T_a1, T_a2)
    return T_a


@formula(_GENERAL, ja="アンカー全数のせん断耐力", en="Shear strength of all the anchors")
def group_shear(n: Ratio, q_a: Force) -> Force:
    Q_A = n * q_a
    return Q_A


group_tension = group_shear.named("T_A", ja="アンカー全数の引張耐力", en="Tensile strength of all the anchors")


@formula(_COMBINED, ja="引張とせん断の組合せ", en="Tension with shear")
def interaction(T_D: Force, T_A: Force, Q_D: Force, Q_A: Force, n_c: Ratio) -> Ratio:
    eta = (T_D / T_A) ** n_c + (Q_D / Q_A) ** n_c
    return eta
