"""(4.1.2.13) and (4.1.2.20) to (4.1.2.36): the springs of a bearing wall."""

# ruff: noqa: E741

from calcdocs.calc import Kind, Provenance, Provision, Rule, Text, formula
from calcdocs.calc.maths import floor, sqrt
from calcdocs.calc.units import Area, Force, ForcePerLength, Length, Moment, Percent, Ratio, Stress, kN, mm, mm2, one
from calcdocs.standards.aij_rc import beams, sections
from calcdocs.standards.notifications import openings

from .. import REBUILT, stress_block
from . import CLAUSE, IMPLIED, FirstMoment, Inertia, eq, kN_per_mm, result

# The row of bars, counted from the stretched end, whose yield fixes the stiffness.
ROW_AT_NEW_EDGE, ROW_ELSEWHERE = 3, 2

STIFF_WIDTH = result(eq(13), "b_a", "協力幅の合計", "Effective widths together", "Sigma_b_a", mm)
STRONG_WIDTH = result(eq(34), "b_u", "有効範囲の合計", "Widths for strength together", "Sigma_b_u", mm)
AXIS = result(IMPLIED, "x_g", "線材置換の位置", "Axis of the column, from the left end", "x_G")
END_BARS = result(eq(22), "a_e", "両端の端部筋の断面積", "Area of the bars at both ends", "Sigma_a_t", mm2)
TENSION_BARS = result(eq(34), "a_t", "引張鉄筋の断面積", "End bars and cross wall's bars in tension", unit=mm2)
ROW = result(eq(26), "k_row", "降伏を判定する縦筋の列", "Row of bars that yields", "k_r", one)
YIELD_MOMENT = result(eq(26), "M_wy", "縦筋降伏時のモーメント", "Moment at which that row yields")
SAME_RATIO = result(eq(26), "alpha_y", "曲げ剛性低下率", "Stiffness ratio at yield", unit=one)

COMPRESSION = Rule("compression", eq(36), Text("長期軸力と軸圧縮強度", "Long-term axial force"), Kind.STRENGTH, "<=")
YIELDS_IN_BENDING = Rule(
    "yield_moment",
    eq(26),
    Text("縦筋の降伏時に曲げモーメントが正であること", "The row yields under a positive moment"),
    Kind.SCOPE,
    ">",
    0,
)
ASSUMED_FORCES = Provision(
    "assumed_forces",
    eq(34),
    Text(
        "入力したシアスパン比と軸力が、メカニズム時の応力に対して強度を過大にしないこと（変動軸力は考慮していない）",
        "The shear span ratio and axial force entered do not overrate the strength at the mechanism; the axial force "
        "is taken as constant",
    ),
)
OPENING_BARS = Provision(
    "opening_in_bending",
    CLAUSE,
    Text(
        "小開口が曲げの圧縮域になく、開口で切れる縦筋に見合う補強筋があること（曲げと軸方向のばねは低減していない）",
        "The opening is clear of the compressed zone, and bars round it replace those that it cuts; the bending and "
        "axial springs are not reduced",
    ),
)


# The text has no l_f: a width cannot exceed the wall that there is.
@formula(eq(13, REBUILT), ja="協力幅（梁付きの壁）", en="Effective width, coupled wall")
def coupled_width(h: Length, a: Length, l_f: Length) -> Length:
    b_a = min(0.1 * h, a / 4, l_f)
    return b_a


@formula(eq(13, REBUILT), ja="協力幅（独立壁）", en="Effective width, lone wall")
def lone_width(h: Length, a: Length, l_f: Length) -> Length:
    b_a = min(0.1 * 2 * h, a / 4, l_f)
    return b_a


@formula(eq(34), ja="有効範囲", en="Width for strength")
def strength_width(t_f: Length, a: Length, l_f: Length) -> Length:
    b_u = min(6 * t_f, a / 4, l_f)
    return b_u


@formula(IMPLIED, ja="直交壁の有効長さ", en="Length of the cross wall, for strength")
def strong_flange(t: Length, b_u: Length) -> Length:
    B_u = t + b_u
    return B_u


@formula(IMPLIED, ja="有効範囲内の縦筋の本数", en="Number of bars within that width")
def flange_bars(N: Ratio, b_u: Length, s: Length) -> Ratio:
    N_f = N * b_u / s
    return N_f


@formula(IMPLIED, ja="直交壁の芯の位置", en="Centre of the cross wall", symbol="x_f")
def left_centre(t_f: Length) -> Length:
    x = t_f / 2
    return x


@formula(IMPLIED, ja="直交壁の芯の位置", en="Centre of the cross wall", symbol="x_f")
def right_centre(l: Length, t_f: Length) -> Length:
    x = l - t_f / 2
    return x


@formula(IMPLIED, ja="壁板の長さ", en="Length of the panel")
def whole_panel(l: Length, t_1: Length, t_2: Length) -> Length:
    l_p = l - t_1 - t_2
    return l_p


@formula(IMPLIED, ja="壁板の長さ", en="Length of the panel")
def end_panel(l: Length, t_f: Length) -> Length:
    l_p = l - t_f
    return l_p


@formula(IMPLIED, ja="左側の壁板の長さ", en="Panel to the left of the middle cross wall")
def left_panel(x_f: Length, t_f: Length, t_1: Length) -> Length:
    l_p1 = x_f - t_f / 2 - t_1
    return l_p1


@formula(IMPLIED, ja="右側の壁板の長さ", en="Panel to the right of the middle cross wall")
def right_panel(l: Length, x_f: Length, t_f: Length, t_2: Length) -> Length:
    l_p2 = l - x_f - t_f / 2 - t_2
    return l_p2


@formula(IMPLIED, ja="縦筋のない範囲", en="From the panel's end to the spread bars")
def bar_margin(d_t: Length, s: Length, t_f: Length) -> Length:
    c_w = max(d_t + s / 2 - t_f, 0 * mm)
    return c_w


@formula(eq(20), ja="軸引張剛性", en="Axial stiffness in tension", unit=kN_per_mm)
def tension_stiffness(E_s: Stress, a_g: Area, L: Length) -> ForcePerLength:
    K_t = E_s * a_g / L
    return K_t


@formula(eq(22), ja="等価断面積", en="Equivalent area")
def equivalent_area(A_0: Area, n: Ratio, a_e: Area) -> Area:
    A_e = A_0 + (n - 1) * a_e
    return A_e


@formula(eq(21, REBUILT), ja="軸圧縮剛性", en="Axial stiffness in compression", unit=kN_per_mm)
def compression_stiffness(E_c: Stress, A_e: Area, L: Length) -> ForcePerLength:
    K_c = E_c * A_e / L
    return K_c


@formula(IMPLIED, ja="初期剛性（開口考慮）", en="Shear stiffness with the opening", unit=kN_per_mm)
def pierced_stiffness(r_1: Ratio, G: Stress, A: Area, kappa: Ratio, L: Length) -> ForcePerLength:
    K_s = r_1 * G * A / (kappa * L)
    return K_s


opening_factor = openings.strength_factor.named(
    "r", ja="開口による耐力の低減率", en="Factor on strength for the opening"
)


@formula(eq(34), ja="平均軸方向応力度", en="Mean axial stress")
def axial_stress(N: Force, A: Area) -> Stress:
    sigma_0 = N / A
    return sigma_0


@formula(eq(23), ja="曲げひび割れモーメント", en="Cracking moment")
def cracking_moment(Z_e: FirstMoment, sigma_t: Stress, sigma_0: Stress) -> Moment:
    M_c = Z_e * (sigma_t + sigma_0)
    return M_c


@formula(eq(25), ja="せん断ひび割れ応力度", en="Shear stress at cracking")
def cracking_stress(sigma_T: Stress, sigma_0: Stress) -> Stress:
    tau_scr = sqrt(sigma_T**2 + sigma_T * sigma_0)
    return tau_scr


@formula(eq(24), ja="せん断ひび割れ強度", en="Cracking shear")
def cracking_shear(tau_scr: Stress, t: Length, l: Length, kappa: Ratio) -> Force:
    Q_c = tau_scr * t * l / kappa
    return Q_c


@formula(IMPLIED, ja="開口を考慮した強度", en="Strength with the opening")
def pierced_strength(r: Ratio, Q: Force) -> Force:
    Q_r = r * Q
    return Q_r


solid_cracking = cracking_shear.named("Q_c0", ja="せん断ひび割れ強度（無開口）", en="Cracking shear with no opening")
pierced_cracking = pierced_strength.named("Q_c", ja="せん断ひび割れ強度", en="Cracking shear")


@formula(IMPLIED, ja="降伏を判定する縦筋位置", en="From the stretched end to the row that yields")
def yielding_row(d_t: Length, k: Ratio, l: Length, s: Length) -> Length:
    """Row `k`, or in a short wall the last row in the stretched half."""
    x_y = d_t + min(k - 1, floor((l / 2 - d_t) / s)) * s
    return x_y


row_depth = sections.bar_depth.named("d_y", ja="圧縮縁から当該縦筋まで", en="Depth of that row", source=IMPLIED)


@formula(eq(26), ja="当該縦筋の降伏ひずみ", en="Yield strain of that row")
def yield_strain(sigma_y: Stress, E_s: Stress) -> Ratio:
    epsilon_y = sigma_y / E_s
    return epsilon_y


@formula(eq(26), ja="中立軸から縦筋まで", en="From the elastic neutral axis to that row")
def row_lever(d_y: Length, x_n: Length) -> Length:
    C_n = d_y - x_n
    return C_n


yield_curvature = stress_block.ultimate_curvature.named("phi", ja="曲率", en="Curvature", source=IMPLIED)


@formula(eq(26), ja="曲げ剛性低下率", en="Stiffness ratio at yield")
def yield_ratio(M_wy: Moment, C_n: Length, E_c: Stress, I_e: Inertia, epsilon_y: Ratio) -> Ratio:
    alpha_y = M_wy * C_n / (E_c * I_e * epsilon_y)
    return alpha_y


web_ratio = beams.stirrup_ratio.named("p_w", ja="壁横筋比", en="Ratio of the horizontal bars", source=eq(27))


@formula(eq(27), ja="せん断剛性低下率", en="Stiffness ratio at the shear strength")
def shear_ratio(p_w: Ratio, sigma_y: Stress, F_c: Stress) -> Ratio:
    beta_s = 0.46 * p_w * sigma_y / F_c + 0.14
    return beta_s


@formula(eq(34), ja="等価厚さ", en="Equivalent thickness")
def equivalent_thickness(A: Area, l: Length, t: Length) -> Length:
    t_e = min(A / l, 1.5 * t)
    return t_e


@formula(IMPLIED, ja="有効せい", en="Effective depth")
def flanged_depth(l: Length, d_t: Length, t_f: Length) -> Length:
    """To the end bars or to the middle of the cross wall, whichever is nearer."""
    d = l - max(d_t, t_f / 2)
    return d


@formula(eq(34, Provenance.RECALLED), ja="有効せい", en="Effective depth", lowers_only=True)
def plain_wall_depth(l: Length, d_t: Length) -> Length:
    d = min(l - d_t, 0.95 * l)
    return d


lever_arm = beams.lever_arm.named("j", ja="応力中心間距離", en="Lever arm", source=eq(34))
equivalent_web_ratio = beams.stirrup_ratio.named(
    "p_wh", ja="等価横補強筋比", en="Ratio of the horizontal bars to that thickness", source=eq(34)
)


@formula(eq(34), ja="等価引張鉄筋比", en="Equivalent tension ratio")
def tension_ratio(a_t: Area, t_e: Length, d: Length) -> Percent:
    p_te = a_t / (t_e * d)
    return p_te


@formula(eq(34), ja="シアスパン比の採用値", en="Shear span ratio, held to 1…3", symbol="lamb_s")
def held_span(M_Ql: Ratio) -> Ratio:
    shear_span = min(max(M_Ql, 1), 3)
    return shear_span


@formula(eq(34, REBUILT), ja="せん断終局強度", en="Ultimate shear strength", empirical=True)
def wall_shear_strength(
    p_te: Percent, F_c: Stress, M_Ql: Ratio, p_wh: Ratio, sigma_wh: Stress, sigma_0: Stress, t_e: Length, j: Length
) -> Force:
    Q_su = (
        (0.068 * p_te**0.23 * (F_c + 18) / sqrt(M_Ql + 0.12) + 0.85 * sqrt(p_wh * sigma_wh) + 0.1 * sigma_0) * t_e * j
    )
    return Q_su


solid_strength = wall_shear_strength.named("Q_su0", ja="せん断終局強度（無開口）", en="Shear strength with no opening")
pierced_shear = pierced_strength.named("Q_su", ja="せん断終局強度", en="Ultimate shear strength")


@formula(eq(35), ja="降伏時の力", en="Force at yield", unit=kN, symbol="T_y")
def bar_strength(a: Area, sigma_y: Stress) -> Force:
    T = a * sigma_y
    return T


TENSION = result(eq(35), "N_ut", "軸引張強度", "Axial strength in tension", unit=kN)


@formula(eq(36), ja="軸圧縮強度", en="Axial strength in compression")
def compression_strength(A: Area, F_c: Stress, N_ut: Force) -> Force:
    N_uc = A * F_c + N_ut
    return N_uc


one_steel_tension = bar_strength.named("N_ut", ja=TENSION.ja, en=TENSION.en)
