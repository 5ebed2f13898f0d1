"""What walls and beams share: the materials, the uncracked section and the initial stiffnesses."""

from calcdocs.calc import formula
from calcdocs.calc.maths import sqrt
from calcdocs.calc.units import Area, ForcePerLength, Length, Moment, Ratio, Stress, mm2
from calcdocs.standards.aij_rc import modulus

from .. import REBUILT
from . import IMPLIED, FirstMoment, Inertia, Rigidity, eq, kN_m2, kN_per_mm, result

plain_weight = modulus.plain_weight.named(
    "gamma_c", ja="気乾単位体積重量", en="Unit weight of the plain concrete", source=eq(11)
)
young_modulus = modulus.young_modulus.named(
    "E_c", ja="ヤング係数", en="Young's modulus of the existing concrete", source=eq(11, REBUILT)
)

AREA = result(IMPLIED, "A_0", "協力幅を含む断面積", "Area, with the effective widths", unit=mm2)
FIRST_MOMENT = result(IMPLIED, "S_0", "断面一次モーメント", "First moment of area")
PLAIN_INERTIA = result(eq(12), "I_0", "無筋の断面二次モーメント", "Second moment of the plain concrete")
BARS_INERTIA = result(eq(12), "I_s", "鉄筋の断面二次モーメント", "Second moment of the bars")


@formula(IMPLIED, ja="鉄筋の材料強度", en="Material strength of the bars")
def material_strength(k_y: Ratio, sigma_y0: Stress) -> Stress:
    sigma_y = k_y * sigma_y0
    return sigma_y


@formula(eq(12), ja="ヤング係数比", en="Modular ratio")
def modular_ratio(E_s: Stress, E_c: Stress) -> Ratio:
    n = E_s / E_c
    return n


@formula(eq(14), ja="せん断弾性係数", en="Shear modulus, with a Poisson's ratio of 0.2")
def shear_modulus(E_c: Stress) -> Stress:
    G = E_c / (2 * (1 + 0.2))
    return G


@formula(IMPLIED, ja="図心の位置", en="Centre", symbol="x_p")
def middle_of(D_p: Length) -> Length:
    x = D_p / 2
    return x


@formula(IMPLIED, ja="断面積", en="Area", symbol="A_p")
def part_area(b_p: Length, D_p: Length) -> Area:
    A = b_p * D_p
    return A


@formula(IMPLIED, ja="断面一次モーメント", en="First moment", symbol="S_p")
def part_moment(A_p: Area, x_p: Length) -> FirstMoment:
    S = A_p * x_p
    return S


@formula(IMPLIED, ja="剛性算定用断面の図心", en="Centroid of the section for stiffness")
def centroid(S_0: FirstMoment, A_0: Area) -> Length:
    x_e = S_0 / A_0
    return x_e


@formula(IMPLIED, ja="断面二次モーメント", en="Second moment", symbol="I_p")
def part_inertia(A_p: Area, D_p: Length, x_p: Length, x_e: Length) -> Inertia:
    I_0 = A_p * (D_p**2 / 12 + (x_p - x_e) ** 2)
    return I_0


@formula(eq(12), ja="断面二次モーメント", en="Second moment", symbol="I_b")
def bar_inertia(a_s: Area, x_s: Length, x_e: Length) -> Inertia:
    I_s = a_s * (x_s - x_e) ** 2
    return I_s


@formula(eq(12), ja="等価断面二次モーメント", en="Equivalent second moment")
def equivalent_inertia(I_0: Inertia, n: Ratio, I_s: Inertia) -> Inertia:
    I_e = I_0 + (n - 1) * I_s
    return I_e


@formula(IMPLIED, ja="曲げ剛性", en="Flexural rigidity", unit=kN_m2, symbol="E I")
def rigidity(E_c: Stress, I_e: Inertia) -> Rigidity:
    EI = E_c * I_e
    return EI


@formula(
    eq(9),
    ja="曲げばねの初期剛性",
    en="Bending stiffness for a radian",
)
def double_curvature(E_c: Stress, I_e: Inertia, L: Length) -> Moment:
    K_f = 6 * E_c * I_e / L
    return K_f


@formula(eq(10), ja="曲げばねの初期剛性", en="Bending stiffness for a radian")
def single_curvature(E_c: Stress, I_e: Inertia, L: Length) -> Moment:
    K_f = 3 * E_c * I_e / L
    return K_f


@formula(eq(14, REBUILT), ja="せん断ばねの初期剛性", en="Initial stiffness in shear", unit=kN_per_mm)
def shear_stiffness(G: Stress, A: Area, kappa: Ratio, L: Length) -> ForcePerLength:
    K_s = G * A / (kappa * L)
    return K_s


@formula(IMPLIED, ja="等価断面係数", en="Equivalent section modulus")
def near_modulus(I_e: Inertia, x_e: Length) -> FirstMoment:
    """For the edge that positions are measured from."""
    Z_e = I_e / x_e
    return Z_e


@formula(IMPLIED, ja="等価断面係数", en="Equivalent section modulus")
def far_modulus(I_e: Inertia, D: Length, x_e: Length) -> FirstMoment:
    Z_e = I_e / (D - x_e)
    return Z_e


@formula(eq(23), ja="曲げ引張強度", en="Flexural tensile strength of the concrete", empirical=True)
def rupture_modulus(sigma_B: Stress) -> Stress:
    sigma_t = 0.56 * sqrt(sigma_B)
    return sigma_t


@formula(eq(25), ja="コンクリートの引張強度", en="Tensile strength of the concrete", empirical=True)
def tensile_strength(sigma_B: Stress) -> Stress:
    sigma_T = 0.31 * sqrt(sigma_B)
    return sigma_T
