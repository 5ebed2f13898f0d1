"""(4.1.2.15) to (4.1.2.19): κ of a wall with cross walls, by the stress method and by the energy method.

The text at hand shows α and β as one letter. Each formula is fixed by its derivation.
"""

# ruff: noqa: E741

from calcdocs.calc import Formula, Text, formula
from calcdocs.calc.units import Area, Length, Ratio, one

from .. import REBUILT
from . import IMPLIED, eq, result

RECTANGLE_ENERGY, RECTANGLE_STRESS = 1.2, 1.5
_FOR_STIFFNESS = Text("形状係数（剛性用）", "Shape factor by energy, for stiffness")
_FOR_CRACKING = Text("形状係数（ひび割れ用）", "Shape factor by stress, for cracking")
PLAIN_ENERGY = result(eq(14), "kappa_e", "形状係数（剛性用）", "Shape factor for stiffness", unit=one)
PLAIN_STRESS = result(eq(24), "kappa_s", "形状係数（ひび割れ用）", "Shape factor for cracking", unit=one)


@formula(IMPLIED, ja="直交壁の協力部分の長さ", en="Effective length of the cross wall")
def flange_length(t: Length, b_a: Length) -> Length:
    B = t + b_a
    return B


@formula(IMPLIED, ja="直交壁の平均厚さ", en="Mean thickness of the two cross walls")
def mean_thickness(D_1: Length, D_2: Length) -> Length:
    D_m = (D_1 + D_2) / 2
    return D_m


@formula(IMPLIED, ja="直交壁の平均長さ", en="Mean length of the two cross walls, at equal area")
def mean_length(B_1: Length, D_1: Length, B_2: Length, D_2: Length) -> Length:
    B_m = (B_1 * D_1 + B_2 * D_2) / (D_1 + D_2)
    return B_m


@formula(IMPLIED, ja="壁板の内法長さ", en="Clear length of the panel")
def panel_length(l: Length, k: Ratio, D: Length) -> Length:
    l_w = l - k * D
    return l_w


@formula(IMPLIED, ja="せん断剛性用の断面積", en="Area for the shear stiffness")
def flanged_area(t: Length, l_w: Length, k: Ratio, B: Length, D: Length) -> Area:
    A_s = t * l_w + k * B * D
    return A_s


@formula(IMPLIED, ja="せん断剛性用の断面積", en="Area for the shear stiffness")
def web_area(t: Length, l: Length) -> Area:
    A_s = t * l
    return A_s


@formula(eq(15), ja="寸法の比", en="Ratio of sizes")
def size_ratio(a: Length, b: Length) -> Ratio:
    ratio = a / b
    return ratio


def _ratio(key: str, number: int, ja: str, en: str) -> Formula:
    return size_ratio.named(key, ja=ja, en=en, source=eq(number))


panel_share = _ratio("u", 15, "壁板長さ／全長", "Panel over the whole length")
thinness = _ratio("v", 15, "壁厚／直交壁長さ", "Thickness over the cross wall's length")
two_alpha = _ratio("alpha", 16, "直交壁長さ／壁厚", "Cross wall's length over the thickness")
two_beta = _ratio("beta", 16, "直交壁厚／壁板長さ", "Cross wall's thickness over the panel's length")
one_alpha = _ratio("alpha", 17, "壁厚／直交壁長さ", "Thickness over the cross wall's length")
one_beta = _ratio("beta", 17, "壁板長さ／直交壁厚", "Panel's length over the cross wall's thickness")


@formula(eq(15), ja=_FOR_CRACKING.ja, en=_FOR_CRACKING.en)
def two_flange_stress(u: Ratio, v: Ratio) -> Ratio:
    kappa_s = 3 * (1 + u) * (1 - u**2 * (1 - v)) / (4 * (1 - u**3 * (1 - v)))
    return kappa_s


@formula(eq(16, REBUILT), ja=_FOR_STIFFNESS.ja, en=_FOR_STIFFNESS.en)
def two_flange_energy(alpha: Ratio, beta: Ratio) -> Ratio:
    c = beta + 1 / 2
    k_1 = 8 / 15 * alpha * c**5 - alpha * (1 - alpha) * c**4 / 2
    k_2 = alpha * (1 - alpha) * c**2 / 4 + (1 - alpha) / 4 * (1 / 15 - alpha / 8)
    k_3 = 1 + 2 * alpha * beta**3 + 6 * alpha * beta * (1 + beta) ** 2
    kappa_e = 72 * (1 + 2 * alpha * beta) * (k_1 + k_2) / k_3**2
    return kappa_e


@formula(
    eq(17, REBUILT),
    ja="図心の偏心／直交壁厚",
    en="Offset of the centroid over the cross wall's thickness",
)
def eccentricity(alpha: Ratio, beta: Ratio) -> Ratio:
    e_1 = alpha * beta * (1 + beta) / (2 * (1 + alpha * beta))
    return e_1


@formula(eq(17, REBUILT), ja="せん断形状係数の分母", en="Denominator of the shape factors")
def denominator(alpha: Ratio, beta: Ratio) -> Ratio:
    k_d = (1 + alpha * beta) * (1 + alpha * beta**3) + 3 * alpha * beta * (1 + beta) ** 2
    return k_d


@formula(eq(17, REBUILT), ja=_FOR_CRACKING.ja, en=_FOR_CRACKING.en)
def stress_in_flange(alpha: Ratio, beta: Ratio, e_1: Ratio, k_d: Ratio) -> Ratio:
    kappa_s = 6 * (1 + alpha * beta) ** 2 * (e_1 + 1 / 2) ** 2 / k_d
    return kappa_s


@formula(eq(18, REBUILT), ja=_FOR_CRACKING.ja, en=_FOR_CRACKING.en)
def stress_in_panel(alpha: Ratio, beta: Ratio, e_1: Ratio, k_d: Ratio) -> Ratio:
    kappa_s = 6 * (1 + alpha * beta) ** 2 * (1 / 2 + beta - e_1) ** 2 / k_d
    return kappa_s


@formula(eq(19, REBUILT), ja=_FOR_STIFFNESS.ja, en=_FOR_STIFFNESS.en)
def one_flange_energy(alpha: Ratio, beta: Ratio, e_1: Ratio, k_d: Ratio) -> Ratio:
    y_1 = 1 / 2 - e_1
    y_2 = 1 / 2 + beta - e_1
    y_3 = -(1 / 2 + e_1)
    k_1 = (1 - alpha) * y_1**5 / 5 + 8 / 15 * alpha * y_2**5 - 8 / 15 * y_3**5
    k_2 = y_1 * (y_3**4 - alpha * y_2**4) + 2 / 3 * y_1**3 * (alpha * y_2**2 - y_3**2)
    kappa_e = 36 * (1 + alpha * beta) ** 3 * (k_1 + k_2) / k_d**2
    return kappa_e
