"""A column cast as one with its wing walls: flexure by plastic theory, shear, and F."""

from calcdocs.calc import Kind, Provenance, Provision, Result, Rule, Text, formula
from calcdocs.calc.maths import sqrt
from calcdocs.calc.units import (
    Area,
    Ductility,
    Force,
    ForcePerLength,
    Length,
    Moment,
    N_mm2,
    Percent,
    Ratio,
    Stress,
    ductility,
    kN,
)
from calcdocs.standards.retrofit import overturning, slits

from . import column, topic, walls

# Given the stress block, flexure is equilibrium and geometry.
_BLOCK = topic("袖壁付柱の曲げ", "wing walls, flexure")
_FLEXURE = topic("袖壁付柱の曲げ", "wing walls, flexure", Provenance.RECONSTRUCTED)
_SHEAR = topic("袖壁付柱のせん断", "wing walls, shear")
_SECTION = topic("袖壁付柱の断面", "wing walls, section", Provenance.RECONSTRUCTED)
_DUCTILITY = topic("袖壁付柱の靭性指標", "wing walls, ductility")

AXIAL_MAX = Rule(
    "axial_max",
    _FLEXURE,
    Text("圧縮域が柱の中心を越えない軸方向力", "Axial force whose compression zone ends before the column's centre"),
    Kind.SCOPE,
    "<=",
)
ZONE = Rule(
    "compression_zone",
    _FLEXURE,
    Text("圧縮域が引張側の袖壁に達しないこと", "The compression zone ends within the column"),
    Kind.SCOPE,
    "<=",
)
AXIAL_MIN = Rule(
    "axial_min", _FLEXURE, Text("軸方向力が引張でないこと", "The axial force is not tension"), Kind.SCOPE, ">=", 0
)
WEAKER_MOMENT = Result(_FLEXURE, "M_u0", ja="弱い方の曲げ終局耐力", en="As one piece, the weaker way")
STRONGER_MOMENT = Result(_FLEXURE, "M_u0_max", ja="強い方の曲げ終局耐力", en="As one piece, the stronger way")
SHORT_DUCTILITY = Result(_DUCTILITY, "F", ja="靭性指標", en="Ductility index", lowers_only=True, unit=ductility)
UNCONFIRMED = Provision(
    "F_recalled",
    _DUCTILITY,
    Text(
        "靭性指標は未照合の式による。その式を原典と照合すること",
        "F rests on recalled formulas; they agree with the standard itself",
    ),
)
F_MAX = Rule(
    "F_max",
    _DUCTILITY,
    Text("直接入力した靭性指標の上限", "Greatest F that can be entered"),
    Kind.SCOPE,
    "<=",
    lowers_only=True,
)
F_LIMITS = {"flexural": 1.5, "shear": 1.0, "extremely_brittle": 0.8}
SRC_F_LIMIT = 2.5
SHORT_BY_DEPTH, SHORT_BY_HEIGHT = 2, 0.75


@formula(_BLOCK, ja="圧縮域の応力度", en="Stress in the compression zone")
def block_stress(F_c: Stress) -> Stress:
    sigma_c = 0.85 * F_c
    return sigma_c


@formula(_SECTION, ja="袖壁を含む全せい", en="Overall depth with the wing walls")
def overall_depth(L_1: Length, D: Length, L_2: Length) -> Length:
    L = L_1 + D + L_2
    return L


@formula(_SECTION, ja="曲げ補強筋の断面積", en="Area of the end bars")
def end_area(N_r: Ratio, n_s: Ratio, a_0: Area) -> Area:
    a_tw = N_r * n_s * a_0
    return a_tw


@formula(_FLEXURE, ja="曲げ補強筋の引張耐力", en="Tensile strength of the end bars")
def end_force(N_r: Ratio, n_s: Ratio, T_a: Force) -> Force:
    T_ye = N_r * n_s * T_a
    return T_ye


face_force = walls.chord_force.named(
    "T_yt", ja="柱の片側の主筋の引張耐力", en="Tensile strength of the bars in one face of the column", source=_FLEXURE
)


@formula(_FLEXURE, ja="柱の中間主筋の引張耐力", en="Tensile strength of the column's middle bars")
def middle_force(a_g: Area, a_t: Area, sigma_y: Stress) -> Force:
    T_ym = (a_g - 2 * a_t) * sigma_y
    return T_ym


@formula(_FLEXURE, ja="縦筋を算入する長さ", en="Length of the tension wall whose vertical bars count")
def web_length(L_t: Length, d_e: Length) -> Length:
    l_v = L_t - 2 * d_e
    return l_v


@formula(_FLEXURE, ja="袖壁の縦筋の引張耐力", en="Tensile strength of the tension wall's vertical bars")
def web_force(q_v: ForcePerLength, l_v: Length) -> Force:
    T_yv = q_v * l_v
    return T_yv


@formula(_SECTION, ja="圧縮縁から曲げ補強筋まで", en="Compression edge to the end bars")
def end_position(L: Length, d_e: Length) -> Length:
    x_e = L - d_e
    return x_e


@formula(_SECTION, ja="袖壁の縦筋の位置", en="Compression edge to the middle of the wall's bars")
def web_position(L_c: Length, D: Length, l_v: Length) -> Length:
    x_v = L_c + D + l_v / 2
    return x_v


@formula(_SECTION, ja="柱の引張側主筋の位置", en="Compression edge to the column's far bars")
def far_position(L_c: Length, d: Length) -> Length:
    x_t = L_c + d
    return x_t


far_face = far_position.named("x_D", ja="柱の引張側の面の位置", en="Compression edge to the column's far face")


@formula(_SECTION, ja="圧縮縁から柱の中心まで", en="Compression edge to the column's centre")
def centre_position(L_c: Length, D: Length) -> Length:
    x_m = L_c + D / 2
    return x_m


@formula(_SECTION, ja="柱の圧縮側主筋の位置", en="Compression edge to the column's near bars")
def near_position(L_c: Length, D: Length, d: Length) -> Length:
    x_c = L_c + D - d
    return x_c


@formula(_FLEXURE, ja="鉄筋位置までの圧縮耐力", en="Compression that the concrete up to the bars can carry")
def compression_up_to(sigma_c: Stress, t: Length, x: Length, b: Length, L_c: Length, D: Length) -> Force:
    C = sigma_c * (t * x + (b - t) * min(x - L_c, D))
    return C


greatest_axial_force = compression_up_to.named(
    "N_max", ja="柱の中心までの圧縮耐力", en="Compression that the concrete up to the column's centre can carry"
)
zone_limit = compression_up_to.named(
    "P_max", ja="圧縮合力の上限", en="Compression that the concrete up to the column's far face can carry"
)
wing_depth = far_position.named("d_e", ja="等価長方形断面の有効せい", en="Effective depth of the equivalent rectangle")


@formula(_FLEXURE, ja="鉄筋の引張力", en="Tension in the bars")
def bar_tension(T_y: Force, C: Force, P_0: Force) -> Force:
    """Bars yield unless the compression zone would then pass them; those within it are neglected."""
    T = max(min(T_y, C - P_0), (0 * kN))
    return T


@formula(_FLEXURE, ja="圧縮合力（累計）", en="Compression so far")
def running_compression(P_0: Force, T: Force) -> Force:
    P = P_0 + T
    return P


@formula(_FLEXURE, ja="引張鉄筋のモーメント", en="Moment of the bars about the compression edge")
def bar_moment(T: Force, x: Length) -> Moment:
    M_T = T * x
    return M_T


@formula(_FLEXURE, ja="圧縮域の面積", en="Area of the compression zone")
def compression_area(P: Force, sigma_c: Stress) -> Area:
    A_cc = P / sigma_c
    return A_cc


@formula(_SECTION, ja="圧縮側袖壁の断面積", en="Area of the wall in compression")
def wing_area(t: Length, L_c: Length) -> Area:
    A_w = t * L_c
    return A_w


@formula(_FLEXURE, ja="圧縮域の図心位置", en="Centroid of the compression zone")
def centroid_in_wall(A_cc: Area, t: Length) -> Length:
    L_cc = A_cc / (2 * t)
    return L_cc


@formula(_FLEXURE, ja="圧縮域の図心位置", en="Centroid of the compression zone")
def centroid_in_column(A_cc: Area, A_w: Area, L_c: Length, b: Length) -> Length:
    L_cc = (A_w * L_c / 2 + (A_cc - A_w) * (L_c + (A_cc - A_w) / (2 * b))) / A_cc
    return L_cc


@formula(_FLEXURE, ja="一体打ちの曲げ終局耐力", en="Flexural strength if cast as one")
def plastic_moment(M_T: Moment, N: Force, x_m: Length, P: Force, L_cc: Length) -> Moment:
    M_u0 = M_T + N * x_m - P * L_cc
    return M_u0


@formula(_SHEAR, ja="等価長方形断面の幅", en="Width of the equivalent rectangle")
def equivalent_width(b: Length, D: Length, t: Length, L: Length) -> Length:
    b_e = (b * D + t * (L - D)) / L
    return b_e


@formula(_SHEAR, ja="せん断スパン比", en="Shear span ratio", symbol="M/Qd")
def wing_span_ratio(h_cw0: Length, d: Length, k_1: Ratio, k_2: Ratio) -> Ratio:
    M_Qd = min(max(h_cw0 / d, k_1), k_2)
    return M_Qd


equivalent_span_ratio = wing_span_ratio.named("M_Qd", symbol="M/Q d_e", ja="せん断スパン比", en="Shear span ratio")
equivalent_tension_ratio = column.tension_ratio.named(
    "p_t", symbol="p_te", ja="等価引張鉄筋比", en="Equivalent tension bar ratio", source=_SECTION
)


@formula(_SHEAR, ja="等価せん断補強量", en="Shear bar ratio times strength", symbol="p_we sigma_wy")
def equivalent_hoops(p_w: Ratio, sigma_wy: Stress, b: Length, q_h: ForcePerLength, b_e: Length) -> Stress:
    p_we_sigma_wy = (p_w * sigma_wy * b + q_h) / b_e
    return p_we_sigma_wy


@formula(_SHEAR, ja="軸方向応力度", en="Axial stress")
def wing_axial_stress(N: Force, b_e: Length, d_e: Length) -> Stress:
    sigma_0e = min(N / (b_e * (7 / 8) * d_e), (8 * N_mm2))
    return sigma_0e


@formula(_SHEAR, ja="袖壁式によるせん断耐力", en="Shear strength by the wing wall formula", empirical=True)
def wing_shear(p_t: Percent, F_c: Stress, M_Qd: Ratio, tau_w: Stress, sigma_0: Stress, b: Length, d: Length) -> Force:
    Q_su1 = (0.053 * p_t**0.23 * (18 + F_c) / (M_Qd + 0.12) + 0.85 * sqrt(tau_w) + 0.1 * sigma_0) * b * (7 / 8) * d
    return Q_su1


@formula(_SHEAR, ja="有効せい", en="Effective depth")
def part_depth(D: Length) -> Length:
    d = 0.95 * D
    return d


@formula(_SECTION, ja="柱要素の幅", en="Width of the column part")
def column_part_width(b: Length, t: Length) -> Length:
    b_ce = b - t
    return b_ce


@formula(_SHEAR, ja="壁要素のせん断耐力", en="Shear strength of the wall part", empirical=True)
def wall_part_shear(p_t: Percent, F_c: Stress, M_Qd: Ratio, q_h: ForcePerLength, t: Length, d: Length) -> Force:
    Q_su = (0.053 * p_t**0.23 * (18 + F_c) / (M_Qd + 0.12) + 0.85 * sqrt(q_h / t)) * t * (7 / 8) * d
    return Q_su


@formula(_SHEAR, ja="柱要素のせん断耐力", en="Shear strength of the column part", empirical=True)
def column_part_shear(p_t: Percent, F_c: Stress, M_Qd: Ratio, b: Length, d: Length) -> Force:
    """Without the hoops, which carry the wall bars' force across the column."""
    Q_su = 0.053 * p_t**0.23 * (18 + F_c) / (M_Qd + 0.12) * b * (7 / 8) * d
    return Q_su


@formula(_SHEAR, ja="分割累加式の耐力", en="Shear strength as the sum of the parts")
def divided_shear(Q_suw: Force, Q_suc: Force, N: Force) -> Force:
    Q_su2 = Q_suw + Q_suc + 0.1 * N
    return Q_su2


flexural_shear = overturning.free_flexural_shear.named(
    "Q_mu", ja="曲げ終局時のせん断力", en="Shear at flexural strength", source=_FLEXURE
)


height_ratio = slits.height_ratio.named(
    "h_0_H_0", symbol="h_0/H_0", ja="標準内法高さとの比", en="Clear over standard height", source=_SECTION
)


@formula(_DUCTILITY, ja="靭性指標", en="Ductility index")
def wing_index(Q_su: Force, Q_mu: Force) -> Ductility:
    F = min(max(1 + 0.5 * (Q_su / Q_mu - 1) / 0.3, 1), 1.5)
    return F
