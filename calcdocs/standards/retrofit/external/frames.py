"""2.4.6 and 2.4.8: the beam-yield mechanism of an RC frame, and the capacity design of its columns and joints."""

from calcdocs.calc import Document, Provenance, Result, Text, const, formula
from calcdocs.calc.maths import sqrt
from calcdocs.calc.sources import Source
from calcdocs.calc.units import (
    Area,
    Drift,
    Force,
    Length,
    Moment,
    N_mm2,
    Percent,
    Ratio,
    Stress,
    ductility,
    kN,
    mm,
    percent,
)
from calcdocs.standards.aij_rc import article
from calcdocs.standards.diagnosis import contribution, topic, walls

from .. import MANUAL
from . import detail, item, scope, statics, strength

COMMENTARY = Document(
    key="technical_commentary",
    title=Text("建築物の構造関係技術基準解説書", "Commentary on the Structural Regulations of Buildings"),
    short=Text("技術基準解説書", "Technical commentary"),
    publisher=Text("国土交通省 監修", "supervised by the Ministry of Land, Infrastructure, Transport and Tourism"),
    edition=Text("版を特定しない", "no particular edition"),
    mark=Provenance.REFERENCED,
    note=Text(
        "原典は参照しておらず、式番号に代えて項目名を示す。",
        "Not consulted itself, so topics stand for equation numbers.",
    ),
)
_MEAN = Source(COMMENTARY, "荒川mean式", Text("荒川mean式", "Arakawa's mean formula"), COMMENTARY.mark)
_PANEL = Source(COMMENTARY, "柱梁接合部", Text("柱梁接合部", "beam-column joints"), COMMENTARY.mark)
_MECHANISM = statics("2.4.6(4)(c)")
_MARGINS = MANUAL.clause("2.4.8(4)(a)")
_INDEX = topic("靭性指標", "ductility index")

# κ by whether the joint has a column on both sides, and a beam on both sides.
SHAPE_FACTORS = {(True, True): 1.0, (True, False): 0.7, (False, True): 0.7, (False, False): 0.4}
# A frame outside the building has a transverse beam on one side at most.
UNCONFINED = 0.85

STRONG_COLUMN = strength("strong_column", MANUAL.clause("2.4.8(4)(c)"), "柱の曲げ", "The column does not yield")
COLUMN_SHEAR = strength("column_shear", _MARGINS, "柱のせん断", "Column in shear")
PANEL_SHEAR = strength("panel_shear", _MARGINS, "柱梁接合部", "Joint in shear")
BEAM_YIELDS = strength(
    "beam_yields", MANUAL.clause("2.4.8(4)(b)"), "梁の曲げ降伏の先行", "The beam yields before it shears"
)
BASE_BEAM_HOLDS = strength("base_beam_moment", _MECHANISM, "基礎梁の曲げ", "The foundation beam does not yield")
BASE_BEAM = strength("base_beam_shear", _MECHANISM, "基礎梁のせん断", "Foundation beam in shear")
CONCRETE_MIN = scope(
    "new_concrete_min", _MEAN, "新設コンクリートの強度の下限", "Least new concrete", ">=", const(18, N_mm2)
)
CONCRETE_MAX = scope(
    "new_concrete_max", _MEAN, "新設コンクリートの強度の上限", "Greatest new concrete", "<=", const(60, N_mm2)
)
MAIN_RATIO = detail(
    "main_bar_ratio", article(14), "柱の主筋比", "Main bar ratio of the column", ">=", const(0.8, percent)
)
HOOP_RATIO = detail("hoop_ratio", article(15), "帯筋比", "Hoop ratio", ">=", 0.002)
HOOP_PITCH = detail("hoop_pitch", article(15), "帯筋の間隔", "Pitch of the hoops", "<=", const(100, mm))
SLENDER = detail("column_width", article(14), "柱の内法高さと最小径の比", "Clear height over the least width", "<=", 15)
BEAM_RATIO = detail("tension_ratio_min", article(13), "梁の引張鉄筋比", "Tension bar ratio", ">=", const(0.4, percent))

AXIAL = Result(_MECHANISM, "N_E", ja="側柱の変動軸力", en="Axial force of an end column at the mechanism")
COLUMN_AXIAL = Result(_MECHANISM, "N", ja="メカニズム時の軸力", en="Axial force at the mechanism")
BASE_AXIAL = Result(_MECHANISM, "N_EF", ja="最下部の梁を含む変動軸力", en="Axial force with the lowest beam's shear")
STRENGTH = Result(MANUAL.clause("2.4.6(4)(g)"), "Q_u", ja="終局耐力", en="Ultimate strength")
INDEX = Result(_INDEX, "F", ja="靭性指標", en="Ductility index", unit=ductility, lowers_only=True)
SHEAR_INDEX = Result(statics("2.4.6(4)(g)"), "F", ja="靭性指標", en="Ductility index", unit=ductility)

DETAILING = item(
    "frame_details",
    "2.4.6(4)(c)",
    "主筋の定着・付着・継手、接合部内の帯筋、かぶり厚さが現行の規定を満たすこと",
    "Anchorage, bond and splices of the main bars, the joints' hoops and the cover meet today's rules",
)
SHEARS_WHEN_PUSHED = item(
    "shear_at_mechanism",
    "2.2.11(1)",
    "メカニズム時の軸力では、圧縮側柱は第 2 次診断でせん断破壊型となる。梁降伏が確実に先行すること",
    "Under the mechanism's axial force the compression column fails in shear at the second level, so the beams must "
    "surely yield first",
)


@formula(_MECHANISM, ja="内法スパン", en="Clear span")
def beam_clear_span(L: Length, D_c: Length) -> Length:
    L_0 = L - D_c
    return L_0


@formula(_MECHANISM, ja="節点モーメント", en="Moment at the node")
def node_moment(M_u: Moment, Q_G: Force, D_c: Length) -> Moment:
    M_n = M_u + Q_G * D_c / 2
    return M_n


@formula(_MECHANISM, ja="柱の内法高さ", en="Clear height of the column")
def column_clear_height(H: Length, D_G1: Length, D_G2: Length) -> Length:
    h_0 = H - (D_G1 + D_G2) / 2
    return h_0


@formula(_MECHANISM, ja="メカニズム時の軸力", en="Axial force at the mechanism")
def lifted_axial(N_L: Force, N_E: Force) -> Force:
    N = N_L - N_E
    return N


@formula(_MECHANISM, ja="柱頭の節点モーメント", en="Node moment at the head")
def outer_share(k: Ratio, M_n: Moment) -> Moment:
    """`k` is 1/2 where the node has two columns, and else 1."""
    M_T = k * M_n
    return M_T


@formula(_MECHANISM, ja="柱頭の節点モーメント", en="Node moment at the head")
def inner_share(k: Ratio, M_n1: Moment, M_n2: Moment) -> Moment:
    M_T = k * (M_n1 + M_n2)
    return M_T


outer_foot_share = outer_share.named("M_B", ja="柱脚の節点モーメント", en="Node moment at the foot")
inner_foot_share = inner_share.named("M_B", ja="柱脚の節点モーメント", en="Node moment at the foot")


@formula(_MECHANISM, ja="柱のせん断力", en="Column's shear at the mechanism")
def mechanism_shear(M_T: Moment, M_B: Moment, M_u: Moment, H: Length, D_G1: Length, D_G2: Length, h_0: Length) -> Force:
    """Each end hinges in its beams or in the column, and the least of the four cases forms."""
    Q_GG = (M_T + M_B) / H
    Q_GC = (M_T + M_u) / (H - D_G2 / 2)
    Q_CG = (M_u + M_B) / (H - D_G1 / 2)
    Q_CC = 2 * M_u / h_0
    Q_c = min(Q_GG, Q_GC, Q_CG, Q_CC)
    return Q_c


@formula(_MECHANISM, ja="柱頭のフェイスモーメント", en="Moment at the head's face when the beams yield")
def face_moment(M_n: Moment, Q_c: Force, D_G: Length) -> Moment:
    M_fT = abs(M_n - Q_c * D_G / 2)
    return M_fT


foot_face_moment = face_moment.named(
    "M_fB", ja="柱脚のフェイスモーメント", en="Moment at the foot's face when the beams yield"
)


@formula(_MECHANISM, ja="柱脚降伏時の節点モーメント", en="Node moment when the column's foot yields")
def foot_yield_moment(M_u: Moment, Q_c: Force, D_G: Length) -> Moment:
    M_Fy = M_u + Q_c * D_G / 2
    return M_Fy


@formula(_MECHANISM, ja="梁に伝わるモーメント", en="Moment from the foot into the lowest beam")
def base_moment(M_B: Moment, M_Fy: Moment) -> Moment:
    M_F = min(M_B, M_Fy)
    return M_F


@formula(_MECHANISM, ja="最下部の梁のせん断力", en="Shear of the lowest beam at the mechanism")
def base_beam_shear(M_F1: Moment, M_F2: Moment, L: Length) -> Force:
    Q_GF = (M_F1 + M_F2) / L
    return Q_GF


@formula(_MECHANISM, ja="最下部の梁のせん断力", en="Shear of the lowest beam at the mechanism")
def end_span_shear(M_F1: Moment, M_F2: Moment, M_F3: Moment, L: Length) -> Force:
    """The end span takes half of the inner column's moment `M_F3`."""
    Q_GF = (max(M_F1, M_F2) + M_F3 / 2) / L
    return Q_GF


@formula(_MECHANISM, ja="補強架構の保有水平耐力", en="Lateral strength of the new frame")
def bay_strength(Q_c1: Force, Q_c2: Force) -> Force:
    Q_f = Q_c1 + Q_c2
    return Q_f


@formula(_MECHANISM, ja="補強架構の保有水平耐力", en="Lateral strength of the new frame")
def spans_strength(Q_c1: Force, Q_c2: Force, n_s: Ratio, Q_c3: Force) -> Force:
    Q_f = Q_c1 + Q_c2 + (n_s - 1) * Q_c3
    return Q_f


@formula(
    statics("2.4.6(4)(g)"), ja="せん断耐力で頭打ちとした水平耐力", en="Lateral strength, held to the shear strength"
)
def sheared_strength(gamma_s: Ratio, Q_f: Force) -> Force:
    Q_fs = gamma_s * Q_f
    return Q_fs


@formula(statics("2.4.6(4)(g)"), ja="せん断余裕度の最小値", en="Least shear margin")
def least_shear_margin(Q_su: Force, Q_c: Force) -> Ratio:
    gamma_s = Q_su / Q_c
    return gamma_s


@formula(_MARGINS, ja="柱の必要せん断耐力", en="Shear strength needed by the column")
def column_shear_needed(Q_c: Force) -> Force:
    Q_req = 1.25 * Q_c
    return Q_req


@formula(_MEAN, ja="引張鉄筋比（対 b·d）", en="Tension bar ratio, on the effective depth")
def mean_tension_ratio(a_t: Area, b: Length, d: Length) -> Percent:
    p_td = a_t / (b * d)
    return p_td


@formula(_MEAN, ja="せん断スパン比", en="Shear span ratio", symbol="M/Qd")
def mechanism_span_ratio(M_T: Moment, M_B: Moment, M_u: Moment, Q_c: Force, d: Length) -> Ratio:
    M_Qd = min(max(min(max(M_T, M_B), M_u) / (Q_c * d), 1), 3)
    return M_Qd


@formula(_MEAN, ja="荒川mean式の強度", en="Shear strength by the mean formula", empirical=True)
def mean_shear(
    p_t: Percent, F_c: Stress, M_Qd: Ratio, p_w: Ratio, sigma_wy: Stress, sigma_0: Stress, b: Length, j: Length
) -> Force:
    Q_mean = (0.068 * p_t**0.23 * (F_c + 18) / (M_Qd + 0.12) + 0.85 * sqrt(p_w * sigma_wy) + 0.1 * sigma_0) * b * j
    return Q_mean


@formula(_MEAN, ja="軸方向応力度", en="Axial stress")
def mean_axial_stress(N: Force, b: Length, D: Length, F_c: Stress) -> Stress:
    """The commentary's limit is 0.4 Fc, and the evaluation standard's 8 N/mm²."""
    sigma_0 = min(N / (b * D), 0.4 * F_c, (8 * N_mm2))
    return sigma_0


@formula(_PANEL, ja="接合部の有効幅", en="Effective width of the joint")
def panel_width(b_G: Length, b: Length, D: Length) -> Length:
    """The beam is flush with one side of the column, as against the building, which gives the least width."""
    b_j = min(b_G + min((b - b_G) / 2, D / 4), b)
    return b_j


@formula(_PANEL, ja="せん断強度の基準値", en="Basic shear strength of the joint", empirical=True)
def panel_stress(F_c: Stress) -> Stress:
    F_j = 0.8 * F_c**0.7
    return F_j


@formula(_PANEL, ja="せん断終局強度", en="Shear strength of the joint")
def panel_strength(kappa: Ratio, phi: Ratio, F_j: Stress, b_j: Length, D_j: Length) -> Force:
    V_ju = kappa * phi * F_j * b_j * D_j
    return V_ju


@formula(_PANEL, ja="設計用せん断力", en="Design shear of the joint")
def inner_panel_shear(T_1: Force, T_2: Force, Q_cu: Force) -> Force:
    V_j = max(T_1 + T_2 - Q_cu, (0 * kN))
    return V_j


@formula(_PANEL, ja="設計用せん断力", en="Design shear of the joint")
def outer_panel_shear(T: Force, Q_cu: Force) -> Force:
    V_j = max(T - Q_cu, (0 * kN))
    return V_j


@formula(_PANEL, ja="柱せん断力の平均", en="Mean shear of the columns above and below")
def mean_column_shear(Q_c1: Force, Q_c2: Force) -> Force:
    Q_cu = (Q_c1 + Q_c2) / 2
    return Q_cu


@formula(_PANEL, ja="柱せん断力の平均", en="Mean column shear, with a column on one side")
def lone_column_shear(Q_c: Force) -> Force:
    Q_cu = Q_c / 2
    return Q_cu


@formula(_MARGINS, ja="必要せん断耐力", en="Shear strength needed by the joint")
def panel_shear_needed(V_j: Force) -> Force:
    V_req = 1.1 * V_j
    return V_req


@formula(article(14), ja="主筋比", en="Main bar ratio")
def main_bar_ratio(a_g: Area, b: Length, D: Length) -> Percent:
    p_g = a_g / (b * D)
    return p_g


@formula(article(14), ja="内法高さと最小径の比", en="Clear height over the least width")
def width_ratio(h_0: Length, b: Length, D: Length) -> Ratio:
    lamb_c = h_0 / min(b, D)
    return lamb_c


@formula(
    topic("柱の変形角", "column drift"),
    ja="降伏変形角（上限値）",
    en="Drift at yield, at its greatest",
    lowers_only=True,
)
def frame_yield_drift() -> Drift:
    """Beams that yield make a frame softer than its columns alone, so the largest value stands."""
    R_my = 1 / 150
    return R_my


bar_force = walls.chord_force.named("T", ja="主筋の降伏引張力", en="Yield force of the bars", source=_PANEL)
CONTRIBUTIONS = tuple(
    (R_1, flexural.named(flexural.key.replace("_m_", "_"), ja=flexural.label.ja, en=flexural.label.en))
    for R_1, flexural, _ in contribution.AT_DRIFTS
)
