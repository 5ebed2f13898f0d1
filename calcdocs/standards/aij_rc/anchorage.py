"""Articles 16 and 17: the laps and the anchorage of deformed bars."""

from calcdocs.calc import Kind, Provenance, Rule, Text, formula
from calcdocs.calc.units import Length, N_mm2, Ratio, Stress, mm

from . import article

_LAPS = article(16)
_ANCHORAGE = article(17)

# The factor S, by whether the bar is hooked. Seismic members and cantilevers take the first.
SEISMIC_FACTORS = {False: 1.25, True: 0.7}
OTHER_FACTORS = {False: 1.0, True: 0.5}
# The factor α, by whether the bar is anchored in a confined core.
CONFINEMENT = {True: 1.0, False: 1.25}

ANCHORAGE = Rule("anchorage", _ANCHORAGE, Text("定着長さ", "Anchorage length"), Kind.DETAILING, ">=")
LAP = Rule("lap", _LAPS, Text("重ね継手の付着応力度", "Bond stress in the lap"), Kind.STRENGTH, "<=")
LAP_LENGTH = Rule("lap_length", _LAPS, Text("重ね継手の最小長さ", "Least length of the lap"), Kind.DETAILING, ">=")


@formula(_ANCHORAGE, ja="付着割裂の基準となる強度", en="Basic strength against bond splitting")
def splitting_strength(F_c: Stress) -> Stress:
    f_b = F_c / 40 + 0.9 * N_mm2
    return f_b


@formula(_ANCHORAGE, ja="必要定着長さ", en="Anchorage length required")
def required_length(alpha: Ratio, S: Ratio, sigma_t: Stress, d_b: Length, f_b: Stress) -> Length:
    l_ab = alpha * S * sigma_t * d_b / (10 * f_b)
    return l_ab


@formula(
    article(17, mark=Provenance.RECALLED), ja="直線定着長さの下限", en="Shortest straight anchorage", lowers_only=True
)
def least_straight(l_ab: Length) -> Length:
    l_ab_min = max(l_ab, 300 * mm)
    return l_ab_min


@formula(
    article(17, mark=Provenance.RECALLED), ja="投影定着長さの下限", en="Shortest hooked anchorage", lowers_only=True
)
def least_hooked(l_ab: Length, d_b: Length) -> Length:
    l_ab_min = max(l_ab, 8 * d_b, 150 * mm)
    return l_ab_min


@formula(_LAPS, ja="あき・かぶりで決まる寸法", en="Length that spacing and cover give")
def splitting_cover(c: Length, a: Length, d_b: Length) -> Length:
    C = min(a, 3 * c, 5 * d_b)
    return C


@formula(_LAPS, ja="かぶりで決まる寸法", en="Length that the cover gives")
def lone_splitting_cover(c: Length, d_b: Length) -> Length:
    C = min(3 * c, 5 * d_b)
    return C


@formula(_LAPS, ja="修正係数（横補強筋なし）", en="Factor for the bars' layout, without ties")
def layout_factor(C: Length, d_b: Length) -> Ratio:
    K = min(0.3 * C / d_b + 0.4, 2.5)
    return K


@formula(_LAPS, ja="重ね継手の平均付着応力度", en="Mean bond stress in the lap")
def lap_stress(sigma_y: Stress, d_b: Length, l_s: Length) -> Stress:
    tau_y = sigma_y * d_b / (4 * l_s)
    return tau_y


@formula(_LAPS, ja="重ね継手の付着割裂強度", en="Splitting strength of the lap")
def lap_strength(K: Ratio, f_b: Stress) -> Stress:
    tau_bu = K * f_b
    return tau_bu


@formula(article(16, mark=Provenance.RECALLED), ja="重ね継手長さの下限", en="Shortest lap", lowers_only=True)
def least_lap(d_b: Length) -> Length:
    l_min = max(20 * d_b, 200 * mm)
    return l_min
