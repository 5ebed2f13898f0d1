"""(4.1.2.37) to (4.1.2.60): the springs of a wall beam, with or without a strengthening part."""

# ruff: noqa: E741

from calcdocs.calc import Kind, Rule, Text, formula
from calcdocs.calc.units import Area, Force, Length, Moment, Ratio, Stress, kN, mm, mm2, one
from calcdocs.standards.aij_rc import beams

from .. import REBUILT, WALL_TYPE, side_beams
from . import IMPLIED, FirstMoment, Inertia, elastic, eq, result, walls

_COMPOSITE = WALL_TYPE.clause("4.2.2", REBUILT)
TEE, RECTANGLE = 1.2, 1.5

STIFF_WIDTH = result(eq(40), "b_a", "スラブの協力幅の合計", "Effective widths of slab together", "Sigma_b_a", mm)
STRONG_WIDTH = result(eq(48), "b_u", "スラブの有効範囲の合計", "Widths of slab for strength together", "Sigma_b_u", mm)
DEPTH = result(IMPLIED, "D_all", "全せい", "Overall depth", "D_t", mm)
KAPPA = result(eq(41), "kappa", "せん断形状係数", "Shape factor", unit=one)
WEB_AREA = result(eq(41), "A_s", "せん断剛性用の断面積", "Area for the shear stiffness", unit=mm2)
TENSION_BARS = result(eq(44), "a_t", "引張鉄筋の断面積", "Area of the tension bars", unit=mm2)
ULTIMATE_MOMENT = result(eq(58), "M_u", "曲げ終局強度の和", "Ultimate moment of both parts", "Sigma_M_u")
SHEAR_STRENGTH = result(IMPLIED, "Q_su", "せん断終局強度の和", "Shear strength of both parts", "Sigma_Q_su", kN)

BOTTOM_BARS = Rule(
    "bottom_bars", eq(44), Text("正曲げの引張鉄筋があること", "There are bars for positive bending"), Kind.SCOPE, ">", 0
)

young_modulus = elastic.young_modulus.named(
    "E_c", ja=elastic.young_modulus.label.ja, en=elastic.young_modulus.label.en, source=eq(38, REBUILT)
)
new_modulus = young_modulus.named("E_c2", ja="補強部のヤング係数", en="Young's modulus of the new concrete")
equivalent_inertia = elastic.equivalent_inertia.named(
    "I_e", ja="等価断面二次モーメント", en="Equivalent second moment", source=eq(39)
)
bending_stiffness = elastic.double_curvature.named(
    "K_f", ja="曲げばねの初期剛性", en="Bending stiffness for a radian", source=eq(37)
)
shear_stiffness = elastic.shear_stiffness.named(
    "K_s",
    ja="せん断ばねの初期剛性",
    en="Shear stiffness, over the clear span",
    source=eq(41, REBUILT),
)
slab_bars = walls.flange_bars.named("N_sl", ja="有効なスラブ筋の本数", en="Slab bars within the width for strength")
strong_slab = walls.strong_flange.named("B_u", ja="有効範囲を含む幅", en="Width of the flange, for strength")
below_slab = walls.end_panel.named("D_w", ja="スラブ下のせい", en="Depth below the slab")
slab_middle = walls.left_centre.named("x_sl", ja="スラブ筋の位置", en="Middle of the slab, where its bars are")


@formula(eq(40), ja="協力幅", en="Effective width")
def near_width(a: Length, l: Length) -> Length:
    b_a = (0.5 - 0.6 * a / l) * a
    return b_a


@formula(eq(40), ja="協力幅", en="Effective width")
def far_width(l: Length) -> Length:
    b_a = 0.1 * l
    return b_a


@formula(eq(40), ja="協力幅", en="Effective width")
def simple_near_width(a: Length, l_0: Length) -> Length:
    b_a = (0.5 - 0.3 * a / l_0) * a
    return b_a


@formula(eq(40, REBUILT), ja="協力幅", en="Effective width")
def simple_far_width(l_0: Length) -> Length:
    """The text has 0.1, which does not meet the other branch."""
    b_a = 0.2 * l_0
    return b_a


@formula(eq(40), ja="梁間隔／スパン", en="Clear width of the slab over the span", symbol="a/l")
def slab_ratio(a: Length, l: Length) -> Ratio:
    a_l = a / l
    return a_l


@formula(eq(48, REBUILT), ja="有効範囲", en="Width for strength")
def slab_width(a: Length) -> Length:
    """The next beam has the other half of a narrow slab."""
    b_u = min(1000 * mm, a / 2)
    return b_u


@formula(eq(46), ja="協力幅内のスラブ筋の断面積", en="Area of the slab bars in the effective width")
def slab_steel(N: Ratio, a_0: Area, b_a: Length, s: Length) -> Area:
    a_sl = N * a_0 * b_a / s
    return a_sl


@formula(IMPLIED, ja="全せい", en="Overall depth", symbol="D_t")
def overall_depth(D: Length, e_2: Length, D_2: Length) -> Length:
    D_all = max(D, e_2 + D_2)
    return D_all


@formula(_COMPOSITE, ja="補強部の換算幅", en="Width of the new part, as existing concrete")
def transformed_width(b_2: Length, E_c2: Stress, E_c: Stress) -> Length:
    b_2e = b_2 * E_c2 / E_c
    return b_2e


@formula(IMPLIED, ja="補強部の図心の位置", en="Centre of the new part")
def new_centre(e_2: Length, D_2: Length) -> Length:
    x_2 = e_2 + D_2 / 2
    return x_2


@formula(IMPLIED, ja="梁上端からの位置", en="Depth from the top of the beam", symbol="x_t")
def lowered(e_2: Length, x: Length) -> Length:
    x_top = e_2 + x
    return x_top


@formula(_COMPOSITE, ja="等価な梁幅", en="Equivalent width over the whole depth")
def mean_width(A_s: Area, D: Length) -> Length:
    b_m = A_s / D
    return b_m


@formula(eq(42), ja="曲げひび割れモーメント", en="Cracking moment")
def beam_cracking_moment(sigma_t: Stress, Z_e: FirstMoment) -> Moment:
    M_c = sigma_t * Z_e
    return M_c


rupture_modulus = elastic.rupture_modulus.named(
    "sigma_t", ja=elastic.rupture_modulus.label.ja, en=elastic.rupture_modulus.label.en, source=eq(42)
)
cracking_stress = elastic.tensile_strength.named(
    "tau_scr", ja="せん断ひび割れ応力度", en="Shear stress at cracking", source=eq(43)
)
cracking_shear = walls.cracking_shear.named("Q_c", ja="せん断ひび割れ強度", en="Cracking shear", source=eq(43))


@formula(IMPLIED, ja="断面一次モーメント", en="First moment of the tension bars about the top")
def bars_moment(a_s: Area, x_s: Length) -> FirstMoment:
    S_t = a_s * x_s
    return S_t


@formula(IMPLIED, ja="有効せい", en="Effective depth")
def sagging_depth(S_t: FirstMoment, a_t: Area) -> Length:
    d = S_t / a_t
    return d


@formula(IMPLIED, ja="有効せい", en="Effective depth")
def hogging_depth(D: Length, S_t: FirstMoment, a_t: Area) -> Length:
    d = D - S_t / a_t
    return d


@formula(eq(44), ja="有効幅", en="Width with the slab")
def flange_width(b: Length, b_a: Length) -> Length:
    B = b + b_a
    return B


@formula(eq(44), ja="引張鉄筋比", en="Tension ratio")
def gross_ratio(a_t: Area, B: Length, D: Length) -> Ratio:
    p_t = a_t / (B * D)
    return p_t


hogging_ratio = gross_ratio.named("p_t", ja="引張鉄筋比", en="Tension ratio, with the slab's bars", source=eq(46))


@formula(IMPLIED, ja="シアスパン比", en="Shear span ratio in double curvature", symbol="a/D")
def span_ratio(L: Length, D: Length) -> Ratio:
    a_D = L / (2 * D)
    return a_D


@formula(eq(44), ja="曲げ剛性低下率", en="Stiffness ratio at yield")
def beam_yield_ratio(n: Ratio, p_t: Ratio, a_D: Ratio, eta: Ratio, d: Length, D: Length) -> Ratio:
    alpha_y = (0.043 + 1.64 * n * p_t + 0.043 * a_D + 0.33 * eta) * (d / D) ** 2
    return alpha_y


@formula(eq(45), ja="矩形梁の断面二次モーメント", en="Second moment of the rectangular beam")
def rectangle_inertia(b: Length, D: Length) -> Inertia:
    I_r = b * D**3 / 12
    return I_r


@formula(eq(45), ja="曲げ剛性低下率", en="Stiffness ratio at yield")
def hogging_yield_ratio(
    n: Ratio, p_t: Ratio, a_D: Ratio, eta: Ratio, d: Length, D: Length, I_r: Inertia, I_t: Inertia
) -> Ratio:
    alpha_y = (0.043 + 1.64 * n * p_t + 0.043 * a_D + 0.33 * eta) * (d / D) ** 2 * I_r / I_t
    return alpha_y


@formula(eq(47), ja="ひび割れ時の変形角", en="Shear strain at cracking")
def cracking_strain(Q_c: Force, G: Stress, A: Area) -> Ratio:
    gamma_cr = Q_c / (G * A)
    return gamma_cr


@formula(eq(47), ja="せん断終局時の変形角", en="Shear strain at the shear strength")
def ultimate_strain(gamma_c: Ratio) -> Ratio:
    gamma_u = 10 * gamma_c
    return gamma_u


@formula(eq(47), ja="せん断剛性低下率", en="Stiffness ratio at the shear strength")
def beam_shear_ratio(Q_su: Force, gamma_u: Ratio, Q_c: Force, gamma_c: Ratio) -> Ratio:
    beta_s = Q_su * gamma_c / (Q_c * gamma_u)
    return beta_s


@formula(
    WALL_TYPE.clause("4.1.2.1"),
    ja="曲げ終局時のせん断力",
    en="Shear with both ends at their ultimate moments",
)
def hinged_shear(M_u1: Moment, M_u2: Moment, L: Length) -> Force:
    Q_mu = (M_u1 + M_u2) / L
    return Q_mu


@formula(eq(59), ja="等価長方形幅", en="Width of the equivalent rectangle")
def equivalent_width(A: Area, D: Length, b: Length) -> Length:
    b_e = min(A / D, 1.2 * b)
    return b_e


stirrup_ratio = beams.stirrup_ratio.named("p_we", ja="等価せん断補強筋比", en="Equivalent stirrup ratio", source=eq(59))
tension_ratio = walls.tension_ratio.named("p_te", ja="等価引張鉄筋比", en="Equivalent tension ratio", source=eq(59))
lever_arm = beams.lever_arm.named("j", ja="応力中心間距離", en="Lever arm", source=eq(59))
shear_span = side_beams.hinged_shear_span
sagging_shear = side_beams.shear_strength
hogging_shear = sagging_shear.named("Q_su", ja="せん断終局強度", en="Ultimate shear strength", source=eq(60, REBUILT))
