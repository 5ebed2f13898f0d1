"""2.6: expansion joints, tanks, chimneys, block walls and cantilevers.

The manual gives the seismic coefficients and asks for short-term allowable stresses. The rest is statics.
"""

from typing import Annotated

from calcdocs.calc import Kind, Provenance, Provision, Result, Rule, Text, Value, const, formula
from calcdocs.calc.maths import sqrt
from calcdocs.calc.units import Area, Force, ForcePerLength, Length, Moment, Ratio, Stress, Unit, m, mm2
from calcdocs.standards.plausibility import OWN_LIMIT

from . import MANUAL, REBUILT, concrete

kN_per_m, kN_m2, kN_m3 = Unit("kN/m"), Unit("kN/m**2"), Unit("kN/m**3")
Density = Annotated[float, Unit("N/mm**3")]
Modulus = Annotated[float, Unit("mm**3")]

_JOINT, _TANK, _CHIMNEY, _BLOCKS, _OVERHANG = (MANUAL.clause(f"2.6.{n}") for n in range(1, 6))
_TANK_STATICS, _CHIMNEY_STATICS, _BLOCK_STATICS, _OVERHANG_STATICS = (
    MANUAL.clause(f"2.6.{n}", REBUILT) for n in range(2, 6)
)


def _rule(name: str, clause: int, ja: str, en: str) -> Rule:
    return Rule(name, MANUAL.clause(f"2.6.{clause}"), Text(ja, en), Kind.STRENGTH, "<=")


def _item(name: str, clause: int, ja: str, en: str) -> Provision:
    return Provision(name, MANUAL.clause(f"2.6.{clause}"), Text(ja, en))


CONCRETE_MIN = Rule(
    "concrete_min",
    MANUAL.clause("2.1(2)"),
    Text("許容応力度を用いるコンクリートの強度の下限", "Least concrete strength for allowable stresses"),
    Kind.SCOPE,
    ">=",
    concrete.FULL_STRENGTH,
)

CONCRETE_WEIGHT = const(24, kN_m3)


def _least_steel(limit: Value | float, basis: Text | None = None) -> Rule:
    """The manual sets none. Each is half of what new work would have, so that only a part with next to none fails."""
    label = Text("鉄筋量の下限", "Least steel").within(basis or Text("新設の場合の 1/2", "half that of new work"))
    return Rule("least_steel", OWN_LIMIT, label, Kind.DETAILING, ">=", limit, lowers_only=True)


@formula(_OVERHANG_STATICS, ja="引張鉄筋比", en="Ratio of the tension bars")
def tension_ratio(a_t: Area, b: Length, D: Length) -> Ratio:
    p_t = a_t / (b * D)
    return p_t


# Expansion joints

GAP = Rule("gap", _JOINT, Text("構造体の離間寸法", "Gap between the structures"), Kind.STRENGTH, ">=")
WIDER_GAP = _item(
    "wider_gap",
    1,
    "靭性を大きく期待する建物では、高さの 1/100 より大きな離間寸法とすることが望ましい",
    "A building that relies on much ductility had better have a gap wider than 1/100 of the height",
)
CUT_EDGES = _item(
    "cut_edges",
    1,
    "拡幅で切断した小口の防錆とかぶり、丸鋼のスラブ筋の抜け出し防止、パラペット筋の溶接（片面 10d）、折曲げ筋の復旧",
    "Where the joint is widened: cut edges are protected and covered, round slab bars anchored again, parapet bars "
    "welded over 10 d, and bent bars restored",
)


@formula(_JOINT, ja="必要な離間寸法", en="Gap required")
def least_gap(h: Length) -> Length:
    e_min = h / 100
    return e_min


@formula(MANUAL.clause("2.6.1", REBUILT), ja="限界変形時の接近量", en="Closure with both at their limits")
def closure(R_1: Ratio, R_2: Ratio, h: Length) -> Length:
    e_u = (R_1 + R_2) * h
    return e_u


# Tanks

TANK_BOLTS = _rule("tank_bolts", 2, "水槽の取付けボルト", "Bolts that hold the tank")
STAND = _rule("stand", 2, "架台", "Stand")
ANCHOR_BOLTS = _rule("anchor_bolts", 2, "アンカーボルト", "Anchor bolts")
OVERTURNING = _rule("overturning", 2, "基礎の転倒", "Overturning of the plinth")
SLIDING = _rule("sliding", 2, "基礎の移動", "Sliding of the plinth")
TANK_SURVEY = _item(
    "tank_survey",
    2,
    "水槽の重心がボルト配置の中央にあり、クリップ止めや著しい劣化がなく、基礎を受ける床・梁が反力に耐えること",
    "The tank stands centrally on its bolts, with no clips and no serious decay, and the roof can take the reactions",
)
WEIGHT = Result(_TANK_STATICS, "Sigma_W", ja="この面より上の重量", en="Weight above this level")


@formula(_TANK, ja="設計用水平震度", en="Horizontal seismic coefficient")
def coefficient(k: Ratio, Z: Ratio) -> Ratio:
    k_H = k * Z
    return k_H


@formula(MANUAL.clause("2.6.2", Provenance.RECALLED), ja="設計用鉛直震度", en="Vertical coefficient", lowers_only=True)
def vertical_coefficient(k_H: Ratio) -> Ratio:
    k_V = k_H / 2
    return k_V


@formula(_TANK_STATICS, ja="地震時のせん断力", en="Seismic shear")
def inertia(k_H: Ratio, W: Force) -> Force:
    Q = k_H * W
    return Q


@formula(_TANK_STATICS, ja="転倒モーメント", en="Overturning moment")
def overturning(Q: Force, h: Length) -> Moment:
    M = Q * h
    return M


@formula(_TANK_STATICS, ja="転倒モーメント", en="Overturning moment")
def lower_overturning(M_0: Moment, Q_0: Force, k_H: Ratio, W: Force, H: Length) -> Moment:
    """Under a part of weight W and height H, whose centre of gravity is at half its height."""
    M = M_0 + (Q_0 + k_H * W / 2) * H
    return M


@formula(_TANK_STATICS, ja="ボルト 1 本の引張力", en="Tension in one bolt")
def bolt_tension(M: Moment, k_V: Ratio, W: Force, L: Length, n_t: Ratio) -> Force:
    T = (M - min(M, (1 - k_V) * W * L / 2)) / (L * n_t)
    return T


@formula(_TANK_STATICS, ja="ボルト 1 本のせん断力", en="Shear in one bolt")
def bolt_shear(Q: Force, n: Ratio) -> Force:
    q = Q / n
    return q


@formula(_TANK_STATICS, ja="ボルトの組合せ応力度", en="Combined stress in a bolt")
def bolt_stress(T: Force, q: Force, A: Area) -> Stress:
    sigma = sqrt((T / A) ** 2 + 3 * (q / A) ** 2)
    return sigma


@formula(_TANK_STATICS, ja="抵抗モーメント", en="Moment that resists overturning")
def restoring_moment(k_V: Ratio, W: Force, T_f: Force, L: Length) -> Moment:
    M_R = ((1 - k_V) * W / 2 + T_f) * L
    return M_R


# Chimneys

CHIMNEY_BENDING = _rule("bending", 3, "曲げ（引張材）", "Bending, by the tension side")
CHIMNEY_COMPRESSION = _rule("compression", 3, "曲げ（圧縮側コンクリート）", "Bending, by the concrete")
CHIMNEY_SHEAR = _rule("shear", 3, "せん断力", "Shear")
CHIMNEY_STEEL = _least_steel(0.001)
CHIMNEY_ACROSS = _item("other_direction", 3, "直交方向の検討", "The other direction")
CHIMNEY_BASE = _item(
    "chimney_base",
    3,
    "煙突の劣化を補修し、引張材を脚部で躯体に定着し、その反力に躯体が耐えること。直交方向も確かめること",
    "Decay is repaired, the tension bars or sheets are anchored at the foot, the structure there can take the "
    "reactions, and the other direction holds too",
)


chimney_coefficient = coefficient.named("k_H", ja=coefficient.label.ja, en=coefficient.label.en, source=_CHIMNEY)
chimney_ratio = tension_ratio.named("p_t", ja="壁の縦筋比", en="Ratio of the wall's bars", source=_CHIMNEY_STATICS)
chimney_shear = inertia.named("Q", ja="脚部のせん断力", en="Shear at the foot", source=_CHIMNEY_STATICS)


@formula(_CHIMNEY_STATICS, ja="巻立て後のせい", en="Depth with the jacket")
def jacketed(D: Length, t_j: Length) -> Length:
    D_2 = D + 2 * t_j
    return D_2


@formula(_CHIMNEY_STATICS, ja="煙突の重量", en="Weight of the chimney")
def chimney_weight(
    gamma: Density, B_2: Length, D_2: Length, B: Length, D: Length, t: Length, w: ForcePerLength, H: Length
) -> Force:
    W = (gamma * (B_2 * D_2 - (B - 2 * t) * (D - 2 * t)) + w) * H
    return W


@formula(_CHIMNEY_STATICS, ja="脚部の曲げモーメント", en="Moment at the foot")
def chimney_moment(Q: Force, H: Length) -> Moment:
    M = Q * H / 2
    return M


@formula(_CHIMNEY_STATICS, ja="応力中心間距離", en="Lever arm")
def box_lever(D: Length, t: Length) -> Length:
    """The bars lie in the middle of one wall, and the compression within the opposite one."""
    j = min(D - t, 7 / 8 * (D - t / 2))
    return j


@formula(_CHIMNEY_STATICS, ja="壁の最大圧縮応力度", en="Peak stress in the compressed wall")
def wall_compression(M: Moment, j: Length, W: Force, B: Length, t: Length) -> Stress:
    sigma_c = 2 * (M / j + W) / (B * t)
    return sigma_c


@formula(_CHIMNEY_STATICS, ja="許容せん断力", en="Allowable shear")
def box_shear(f_s: Stress, t: Length, j: Length) -> Force:
    Q_A = f_s * 2 * t * j
    return Q_A


@formula(_CHIMNEY_STATICS, ja="炭素繊維シートの断面積", en="Area of the carbon sheet")
def sheet_area(t_f: Length, b: Length) -> Area:
    a_f = t_f * b
    return a_f


# Block walls

STRIP = const(1, m)
STOREY_COEFFICIENT = Result(
    _BLOCKS, "k_H", ja="面外方向の震度（一般階）", en="Out-of-plane coefficient within a storey"
)
roof_coefficient = coefficient.named(
    "k_H", ja="屋上突出物の面外震度", en="Out-of-plane coefficient on a roof", source=_BLOCKS
)
block_sheet_area = sheet_area.named("a_f", ja=sheet_area.label.ja, en=sheet_area.label.en, source=_BLOCK_STATICS)
BLOCK_BENDING = _rule("bending", 4, "壁版の面外曲げ（引張材）", "Bending of the wall, by the tension side")
BLOCK_COMPRESSION = _rule("compression", 4, "壁版の面外曲げ（圧縮側）", "Bending of the wall, by the masonry")
POSTS = _rule("posts", 4, "補強鉄骨の曲げ", "Bending of the steel posts")
FIXINGS = _rule("fixings", 4, "頂部の留付け材", "Fixings at the head")
BLOCK_STEEL = _least_steel(const(39, mm2), Text("9φ@1600 相当", "as 9φ at 1600"))
"""In a strip of 1 m: 9φ at 1600, where new work has it at 800."""
BLOCK_WEIGHT = Provision("own_weight", OWN_LIMIT, Text("壁の重量と壁厚の整合", "The weight agrees with the thickness"))
BLOCK_SURVEY = _item(
    "block_survey",
    4,
    "壁の配筋、鉄筋の定着と周辺の支持状況を調査で確かめ、補強材の端部と接合ボルトが反力を伝達できること",
    "A survey confirms the bars, their anchorage and the supports, and the ends and bolts of any new parts hold",
)


@formula(_BLOCK_STATICS, ja="面外の地震力", en="Out-of-plane load", unit=kN_per_m)
def strip_load(k_H: Ratio, w: Stress, b: Length) -> ForcePerLength:
    p = k_H * w * b
    return p


@formula(_BLOCK_STATICS, ja="両端支持の曲げ", en="Moment between two supports")
def span_moment(p: ForcePerLength, L: Length) -> Moment:
    M = p * L**2 / 8
    return M


@formula(_BLOCK_STATICS, ja="曲げモーメント（片持ち）", en="Moment of a cantilever")
def free_moment(p: ForcePerLength, L: Length) -> Moment:
    M = p * L**2 / 2
    return M


@formula(_BLOCK_STATICS, ja="振止め付きの曲げ", en="Moment with a stay below the head")
def stayed_moment(p: ForcePerLength, H: Length, h_s: Length) -> Moment:
    """The overhang is not counted on to relieve the span."""
    M = p * max(h_s**2 / 8, (H - h_s) ** 2 / 2)
    return M


@formula(_BLOCK_STATICS, ja="留付け材 1 箇所の反力", en="Reaction at one fixing")
def fixing_force(k_H: Ratio, w: Stress, s_f: Length, H: Length, h_s: Length) -> Force:
    R = k_H * w * s_f * H**2 / (2 * h_s)
    return R


@formula(_BLOCK_STATICS, ja="検討幅の鉄筋断面積", en="Area of the bars in the strip")
def strip_bars(a_0: Area, b: Length, s: Length) -> Area:
    a_t = a_0 * b / s
    return a_t


@formula(_BLOCK_STATICS, ja="有効せい", en="Effective depth, to bars in the middle")
def middle_depth(t: Length) -> Length:
    d = t / 2
    return d


@formula(_BLOCK_STATICS, ja="圧縮縁の応力度", en="Stress at the compressed face")
def face_stress(M: Moment, b: Length, d: Length, j: Length) -> Stress:
    """A triangle of stress whose resultant has the lever j."""
    sigma_c = 2 * M / (3 * b * (d - j) * j)
    return sigma_c


@formula(_BLOCK_STATICS, ja="補強鉄骨の曲げ応力度", en="Bending stress in a post")
def post_stress(M: Moment, Z_p: Modulus) -> Stress:
    sigma_b = M / Z_p
    return sigma_b


# Cantilevers

LONG_OVERHANG = const(2, m)
BARS = _rule("bars", 5, "上端筋の引張応力度", "Stress in the top bars")
PLATE = _rule("plate", 5, "補強鋼板の引張応力度", "Stress in the bonded plates")
OVERHANG_COMPRESSION = _rule("compression", 5, "曲げ（圧縮縁コンクリート）", "Bending, by the concrete")
OVERHANG_SHEAR = _rule("shear", 5, "せん断力", "Shear")
OVERHANG_STEEL = _least_steel(0.001)
OVERHANG_WEIGHT = Provision("own_weight", OWN_LIMIT, Text("荷重と断面の整合", "The load agrees with the section"))
OVERHANG_ROOT = _item(
    "overhang_root",
    5,
    "上端筋の位置と定着、支持側の部材、および補強した場合はハンチや鋼板と既存部の一体性を確かめること",
    "The top bars' place and anchorage, the supporting member, and the bond of any haunch or plate are confirmed",
)
HAUNCH_END = _item(
    "haunch_end",
    5,
    "ハンチの先端の断面も、そこから先をはね出しとして検討すること",
    "The section where the haunch ends is also checked, as the root of what lies beyond",
)
STEEL = Result(_OVERHANG_STATICS, "a_tp", ja="上端筋と補強鋼板の断面積", en="Area of the top bars and the plates")


@formula(_OVERHANG_STATICS, ja="常時のフェイスモーメント", en="Gravity moment at the face")
def gravity_moment(w: ForcePerLength, P: Force, L: Length) -> Moment:
    M_L = w * L**2 / 2 + P * L
    return M_L


@formula(_OVERHANG, ja="上下動による曲げ", en="Moment from a vertical 1.0 G")
def vertical_moment(M_L: Moment) -> Moment:
    M_E = 1.0 * M_L
    return M_E


@formula(_OVERHANG, ja="上下動時のせん断力", en="Shear with a vertical 1.0 G")
def vertical_shear(w: ForcePerLength, P: Force, L: Length) -> Force:
    Q_D = 2 * (w * L + P)
    return Q_D


@formula(_OVERHANG_STATICS, ja="上下動による応力度", en="Stress in the top bars from the shaking")
def shaking_stress(M_E: Moment, a_t: Area, j: Length) -> Stress:
    sigma_E = M_E / (a_t * j)
    return sigma_E


@formula(_OVERHANG_STATICS, ja="補強鋼板の引張応力度", en="Stress in the bonded plates")
def plate_stress(sigma_E: Stress, d: Length, d_t: Length, x_n: Length) -> Stress:
    sigma_p = sigma_E * (d + d_t - x_n) / (d - x_n)
    return sigma_p


@formula(_OVERHANG_STATICS, ja="上端筋の引張応力度", en="Stress in the top bars")
def staged_stress(M_L: Moment, a_t: Area, j: Length, sigma_E: Stress) -> Stress:
    """The gravity load is on the bars before any strengthening is added."""
    sigma_t = M_L / (a_t * j) + sigma_E
    return sigma_t
