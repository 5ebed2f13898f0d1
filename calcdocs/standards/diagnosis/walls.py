"""Walls: section, openings, and shear and flexural strength."""

# ruff: noqa: E741

from calcdocs.calc import Kind, Provenance, Provision, Result, Rule, Text, formula
from calcdocs.calc.maths import sqrt
from calcdocs.calc.units import Area, Ductility, Force, Length, Moment, Percent, Ratio, Stress

from . import column, topic

_SECTION = topic("壁の断面", "wall section", Provenance.REFERENCED)
_SHEAR = topic("壁のせん断終局強度", "shear strength of walls", Provenance.REFERENCED)
_FLEXURE = topic("壁の曲げ終局強度", "flexural strength of walls", Provenance.RECONSTRUCTED)
_CRUSHING = topic("壁の曲げ終局強度", "flexural strength of walls")
_OPENING = topic("壁の開口", "openings in walls", Provenance.RECONSTRUCTED)
_OPENING_LIMITS = topic("壁の開口", "openings in walls")
_KINDS = topic("壁の区分", "kinds of wall")
_DUCTILITY = topic("壁の靭性指標", "ductility of walls")

SPAN = Result(_SECTION, "L_w", ja="両端の柱の中心間距離", en="Distance between the end columns")
CLEAR_LENGTH = Result(_SECTION, "l_prime", ja="壁板の内法長さ", en="Clear length of the panel")
CLEAR_TOTAL = Result(_SECTION, "Sigma_l_prime", ja="壁板の内法長さの和", en="Total clear length of the panels")
LENGTH = Result(_SECTION, "l", ja="壁の全長", en="Overall length")
AXIAL = Result(_SECTION, "N", ja="壁全体の軸力", en="Axial force on the whole wall")
END_AXIAL = Result(_FLEXURE, "N_e", ja="両端の柱と壁板の軸力の和", en="Axial force on the end columns and the panel")
EXISTING_CONCRETE = Result(_SECTION, "sigma_B", ja="既存コンクリート強度", en="Least strength of the existing concrete")
CONCRETE = Result(_SHEAR, "F_c_e", ja="一体壁のコンクリート強度", en="Concrete strength of the monolithic wall")
OPENING_LENGTH = Result(_OPENING, "Sigma_l_0", ja="開口長さの和", en="Total length of the openings")
OPENING_HEIGHT = Result(_OPENING, "h_0_max", ja="開口高さの最大値", en="Height of the tallest opening")
LEAST_REDUCTION = Result(
    _OPENING, "gamma", ja="開口低減率（各スパンの最小値）", en="Opening factor, least of the spans"
)
BASE_GAP = Result(_FLEXURE, "l_0_b", ja="脚部に達する開口の長さの和", en="Length of the openings that reach the base")
SHEAR = Result(_SHEAR, "Q_su", ja="せん断耐力", en="Shear strength")
COMPRESSION = Result(_FLEXURE, "C", ja="曲げ終局時の圧縮合力", en="Compression at the flexural limit")
LEVER = Result(_FLEXURE, "x_c", ja="圧縮端からの距離", en="Distance from the compression end")

OPENING_RATIO = Rule(
    "opening_ratio",
    _OPENING_LIMITS,
    Text("耐震壁とみなせる開口の大きさ", "Opening size of a shear wall"),
    Kind.SCOPE,
    "<=",
    0.4,
)
UNDIVIDED = Rule(
    "opening_height",
    _OPENING_LIMITS,
    Text("開口が壁を分断しないこと", "No opening runs from beam to beam"),
    Kind.SCOPE,
    "<",
)
COMPRESSED = Rule(
    "axial_force", _SHEAR, Text("壁の軸力が引張でないこと", "The wall is not in tension"), Kind.SCOPE, ">=", 0
)
COMPRESSION_ZONE = Rule(
    "compression_zone",
    _FLEXURE,
    Text("圧縮域が壁板の半分以内", "The compression zone is within half the panel"),
    Kind.SCOPE,
    "<=",
)
BENDS = Rule(
    "flexural_strength",
    _FLEXURE,
    Text("曲げ終局モーメントが正であること", "The flexural strength is positive"),
    Kind.SCOPE,
    ">",
    0,
)
ROTATION = Provision(
    "uplift",
    _KINDS,
    Text(
        "第2次診断として基礎の浮上りを考慮していない。回転壁となるおそれがある場合は別に検討すること",
        "As a second-level evaluation this ignores uplift; a wall that may rock is examined separately",
    ),
)
UNCONFIRMED = Provision(
    "wall_ductility",
    _DUCTILITY,
    Text(
        "曲げ壁の靭性指標の式（diagnosis.wall_index）は原典と未照合である",
        "The formula for a flexural wall's F (diagnosis.wall_index) is recalled and not confirmed",
    ),
)
LONG_WING = Provision(
    "wing_wall",
    _KINDS,
    Text(
        "片側柱付壁として扱っている。壁板が短いものは袖壁付柱として検討すること",
        "This is taken as a wall with one column; one with a short panel is a column with a wing wall instead",
    ),
)


@formula(_SECTION, ja="壁板の内法長さ", en="Clear length of the panel")
def clear_length(L: Length, D_1: Length, D_2: Length) -> Length:
    l_prime = L - (D_1 + D_2) / 2
    return l_prime


@formula(_SECTION, ja="壁板の内法長さ", en="Clear length of the panel")
def clear_length_beside_column(L: Length, D: Length) -> Length:
    l_prime = L - D / 2
    return l_prime


@formula(_SECTION, ja="壁の全長", en="Overall length")
def overall_length(L: Length, D_1: Length, D_2: Length) -> Length:
    l = L + (D_1 + D_2) / 2
    return l


@formula(_SECTION, ja="壁の全長", en="Overall length")
def overall_length_with_column(L: Length, D: Length) -> Length:
    l = L + D / 2
    return l


@formula(_SECTION, ja="柱の断面積の和", en="Total section of the columns")
def column_area(b: Length, D: Length) -> Area:
    A_col = b * D
    return A_col


@formula(_SECTION, ja="等価壁厚", en="Equivalent thickness")
def equivalent_thickness(A_col: Area, t: Length, l_prime: Length, l: Length) -> Length:
    b_e = (A_col + t * l_prime) / l
    return b_e


@formula(_SECTION, ja="壁横筋比", en="Ratio of the horizontal bars")
def bar_ratio(n: Ratio, a_0: Area, t: Length, s: Length) -> Ratio:
    p_h = n * a_0 / (t * s)
    return p_h


vertical_bar_ratio = bar_ratio.named("p_v", ja="壁縦筋比", en="Ratio of the vertical bars")


@formula(_OPENING, ja="開口面積の和", en="Total area of the openings")
def opening_area(h_0: Length, l_0: Length) -> Area:
    A_0 = h_0 * l_0
    return A_0


@formula(_OPENING, ja="等価開口周比", en="Equivalent opening ratio")
def opening_ratio(A_0: Area, H: Length, L: Length) -> Ratio:
    r_0 = sqrt(A_0 / (H * L))
    return r_0


@formula(
    _OPENING_LIMITS,
    ja="低減に用いる開口比",
    en="The greater of that and the length ratio",
    lowers_only=True,
)
def governing_opening_ratio(r_0: Ratio, l_0: Length, L: Length) -> Ratio:
    eta = max(r_0, l_0 / L)
    return eta


@formula(_OPENING, ja="開口低減率", en="Opening factor")
def opening_factor(eta: Ratio) -> Ratio:
    gamma = 1 - eta
    return gamma


@formula(_SHEAR, ja="等価横筋比", en="Equivalent ratio of horizontal bars")
def equivalent_bar_ratio(p_h: Ratio, t: Length, b_e: Length) -> Ratio:
    p_se = min(p_h * t / b_e, 0.012)
    return p_se


axial_stress = column.axial_stress.named("sigma_0e", ja="軸方向応力度", en="Axial stress", source=_SHEAR)


@formula(_SHEAR, ja="せん断スパン比", en="Shear span ratio", symbol="M/Q l")
def shear_span_ratio(a: Length, l: Length) -> Ratio:
    M_Ql = min(max(a / l, 1), 3)
    return M_Ql


@formula(_SHEAR, ja="応力中心間距離", en="Lever arm")
def lever_arm(l: Length) -> Length:
    j_e = 0.8 * l
    return j_e


@formula(_SHEAR, ja="応力中心間距離", en="Lever arm")
def lever_arm_between_columns(l: Length, L: Length) -> Length:
    j_e = min(0.8 * l, L)
    return j_e


end_bar_area = column.bar_area.named("a_te", ja="端部縦筋の断面積", en="Area of the end bars", source=_SECTION)


tension_bar_ratio = column.tension_ratio.named(
    "p_te", ja="等価引張鉄筋比", en="Equivalent ratio of tension bars", source=_SHEAR
)


@formula(_SHEAR, ja="無開口の一体壁のせん断耐力", en="Shear strength of the solid monolithic wall", empirical=True)
def solid_shear(
    p_te: Percent, F_c: Stress, M_Ql: Ratio, p_se: Ratio, sigma_wy: Stress, sigma_0e: Stress, b_e: Length, j_e: Length
) -> Force:
    Q_w0 = (0.053 * p_te**0.23 * (18 + F_c) / (M_Ql + 0.12) + 0.85 * sqrt(p_se * sigma_wy) + 0.1 * sigma_0e) * b_e * j_e
    return Q_w0


@formula(_OPENING, ja="せん断耐力", en="Shear strength")
def shear_with_openings(gamma: Ratio, Q_w0: Force) -> Force:
    Q_su = gamma * Q_w0
    return Q_su


@formula(_FLEXURE, ja="縦筋が脚部に達する壁板の長さ", en="Length of panel whose bars reach the base")
def base_length(l_prime: Length, l_0_b: Length) -> Length:
    l_b = l_prime - l_0_b
    return l_b


@formula(_FLEXURE, ja="壁縦筋の降伏引張力", en="Yield force of the vertical wall bars")
def wall_bar_force(n: Ratio, a_0: Area, l_b: Length, s: Length, sigma_wy: Stress) -> Force:
    T_wy = n * a_0 * (l_b / s) * sigma_wy
    return T_wy


@formula(_FLEXURE, ja="引張側の主筋の降伏引張力", en="Yield force of the tension bars")
def chord_force(a_t: Area, sigma_y: Stress) -> Force:
    T_t = a_t * sigma_y
    return T_t


@formula(_FLEXURE, ja="中間柱の降伏引張力と軸力", en="Yield force and axial force of an inner column")
def inner_column_force(a_g: Area, sigma_y: Stress, N: Force) -> Force:
    T_m = a_g * sigma_y + N
    return T_m


@formula(_FLEXURE, ja="中間柱によるモーメント", en="Moment of the inner columns")
def inner_column_moment(T_m: Force, x_c: Length) -> Moment:
    M_m = T_m * x_c
    return M_m


@formula(_FLEXURE, ja="曲げ終局モーメント", en="Flexural strength")
def moment(T_t: Force, T_w: Force, N: Force, L: Length) -> Moment:
    M_u = T_t * L + 0.5 * T_w * L + 0.5 * N * L
    return M_u


@formula(_FLEXURE, ja="曲げ終局モーメント", en="Flexural strength")
def moment_of_spans(T_t: Force, T_w: Force, N: Force, L: Length, M_m: Moment) -> Moment:
    M_u = T_t * L + 0.5 * T_w * L + 0.5 * N * L + M_m
    return M_u


@formula(_FLEXURE, ja="圧縮端から端部縦筋までの距離", en="From the compression end to the end bars")
def end_bar_lever(L: Length, d_t: Length) -> Length:
    l_t = L - d_t
    return l_t


@formula(_FLEXURE, ja="圧縮端から壁板中央までの距離", en="From the compression end to the middle of the panel")
def middle_lever(L: Length) -> Length:
    x_w = L / 2
    return x_w


@formula(_FLEXURE, ja="圧縮端から壁板中央までの距離", en="From the compression end to the middle of the panel")
def panel_lever(D_c: Length, l_prime: Length) -> Length:
    x_w = (D_c + l_prime) / 2
    return x_w


@formula(_FLEXURE, ja="曲げ終局モーメント", en="Flexural strength")
def moment_with_free_end(T_t: Force, N_t: Force, l_t: Length, T_w: Force, N_w: Force, x_w: Length) -> Moment:
    """The statics of `moment`, about the centre of the compression column or about the free edge."""
    M_u = (T_t + N_t) * l_t + (T_w + N_w) * x_w
    return M_u


column_capacity = column.squash_load.named(
    "N_max", ja="圧縮側柱の軸圧縮耐力", en="Axial strength of the compression column"
)


@formula(_FLEXURE, ja="壁板が負担する圧縮力", en="Compression left to the panel")
def panel_compression(C: Force, N_max: Force) -> Force:
    C_w = C - N_max
    return C_w


@formula(_CRUSHING, ja="壁板の圧縮域の長さ", en="Length of the panel's compression zone", lowers_only=True)
def compression_zone(C_w: Force, F_c: Stress, t: Length) -> Length:
    x_n = C_w / (0.85 * F_c * t)
    return x_n


@formula(_FLEXURE, ja="圧縮域の長さの上限", en="Longest compression zone")
def longest_compression_zone(l_prime: Length) -> Length:
    x_n_max = l_prime / 2
    return x_n_max


@formula(_FLEXURE, ja="曲げ終局モーメント", en="Flexural strength")
def moment_with_panel_compression(M_u0: Moment, C_w: Force, D_c: Length, x_n: Length) -> Moment:
    M_u = M_u0 - C_w * (D_c + x_n) / 2
    return M_u


@formula(_DUCTILITY, ja="靭性指標（柱のない端部）", en="Ductility index of a wall with a free end", lowers_only=True)
def free_end_index(F_0: Ratio) -> Ductility:
    F = 1 + (F_0 - 1) / 2
    return F
