"""Shear strength of the general region (3.3.2) and at an opening (3.3.4)."""

from calcdocs.calc import Kind, Provision, Rule, Text, formula
from calcdocs.calc.maths import sqrt
from calcdocs.calc.units import Area, Force, Length, Moment, Percent, Ratio, Stress
from calcdocs.standards.plausibility import OWN_LIMIT

from . import LEGIBLE, MAX_E

_TRUSS = MAX_E.clause("3.3.2")
_OPENING = MAX_E.eq("3.3.11")
_COMMENTARY = MAX_E.clause("3.3 解説(2)", LEGIBLE)
_EXAMPLES = MAX_E.clause("付録2")
_PRACTICE = MAX_E.clause("付録4", LEGIBLE)

GENERAL_SHEAR = Rule(
    "general_shear",
    MAX_E.eq("3.1.1", LEGIBLE),
    Text("一般部のせん断終局強度", "Shear strength of the general region"),
    Kind.STRENGTH,
    ">=",
)
OPENING_SHEAR = Rule(
    "opening_shear",
    MAX_E.eq("3.1.3", LEGIBLE),
    Text("開孔部のせん断終局強度", "Shear strength at the opening"),
    Kind.STRENGTH,
    ">=",
)
MID_SHEAR = Rule(
    "opening_shear",
    MAX_E.eq("3.3.13", LEGIBLE),
    Text("開孔部のせん断終局強度", "Shear strength at the opening"),
    Kind.STRENGTH,
    ">=",
)
NON_HINGE_STIRRUPS = Rule(
    "non_hinge_stirrups",
    _COMMENTARY,
    Text("非ヒンジ領域のあばら筋比", "Stirrup ratio outside the hinges"),
    Kind.DETAILING,
    ">=",
)

ORDINARY_SHEAR = Provision(
    "ordinary_shear",
    _PRACTICE,
    Text(
        "一般部のあばら筋が、本工法を用いない梁と同じ設計方針・強度式も満足すること",
        "The general region also passes the shear design used for the building's other beams",
    ),
)
ORDINARY_SHEAR_SHORT = Provision(
    "ordinary_shear",
    _PRACTICE,
    Text(
        "参考に求めた荒川 min 式の強度が設計用せん断力に達しない。"
        "本工法を用いない梁と同じ設計方針・強度式で一般部を検討し、不足する場合はあばら筋を増すこと",
        "Arakawa's lower-bound strength, given for reference, falls short of the design shear. "
        "Check the general region by the shear design used for the building's other beams, "
        "and add stirrups if it fails",
    ),
)
TRUSS_DEPTH = Provision("truss_depth", _TRUSS, Text("あばら筋芯々間距離", "Depth between the stirrups' centres"))
TRUSS_WIDTH = Provision("truss_width", OWN_LIMIT, Text("トラス機構の有効幅", "Effective width of the truss"))
MAKERS_FORMULA = Provision(
    "makers_shear",
    _COMMENTARY,
    Text(
        "高強度せん断補強筋を用いる一般部は、その製品の設計指針式でもせん断終局強度を検討すること",
        "With high-strength stirrups, the general region also passes their maker's own formula",
    ),
)


@formula(
    MAX_E.clause("3.1", LEGIBLE),
    ja="目標塑性変形角（rad）",
    en="Target plastic rotation, in rad",
)
def plastic_rotation() -> Ratio:
    R_p = 0.02
    return R_p


@formula(_TRUSS, ja="トラス角度の係数", en="Truss angle factor")
def truss_angle(R_p: Ratio) -> Ratio:
    mu = 2 * (1 - 10 * R_p)
    return mu


@formula(_TRUSS, ja="側面からあばら筋芯まで", en="From the side face to the stirrups' centre")
def stirrup_inset_by_cover(t_c: Length, d_b_w: Length) -> Length:
    d_w = t_c + 0.5 * d_b_w
    return d_w


@formula(_TRUSS, ja="側面からあばら筋芯まで", en="From the side face to the stirrups' centre")
def stirrup_inset_by_bars(d_cs: Length, d_b: Length, d_b_w: Length) -> Length:
    d_w = d_cs - 0.5 * (d_b + d_b_w)
    return d_w


@formula(_TRUSS, ja="トラス機構の有効幅", en="Effective width of the truss")
def truss_width(b: Length, n_s: Ratio, d_w: Length) -> Length:
    b_e = b - (2 - n_s) * d_w
    return b_e


@formula(_EXAMPLES, ja="あばら筋芯々間距離", en="Depth between the stirrups' centres")
def truss_depth(D: Length, d_t_T: Length, d_t_B: Length, d_b_T: Length, d_b_B: Length, d_b_w: Length) -> Length:
    j_e = D - d_t_T - d_t_B + 0.5 * (d_b_T + d_b_B) + d_b_w
    return j_e


@formula(MAX_E.clause("1.3"), ja="あばら筋の断面積", en="Area of one set of stirrups")
def stirrup_area(N_w: Ratio, a_0: Area) -> Area:
    a_w = N_w * a_0
    return a_w


@formula(MAX_E.clause("1.3"), ja="あばら筋比", en="Stirrup ratio")
def stirrup_ratio(a_w: Area, b: Length, s: Length) -> Ratio:
    p_w = a_w / (b * s)
    return p_w


effective_stirrup_ratio = stirrup_ratio.named("p_we", ja="有効あばら筋比", en="Effective stirrup ratio", source=_TRUSS)


@formula(_TRUSS, ja="中子筋の間隔（均等）", en="Spacing of the legs, taken as even")
def leg_spacing(b_e: Length, N_w: Ratio) -> Length:
    b_s = b_e / (N_w - 1)
    return b_s


@formula(_TRUSS, ja="トラス機構の有効係数", en="Truss effectiveness factor")
def truss_effectiveness(s: Length, b_s: Length, j_e: Length) -> Ratio:
    lamb = 1 - s / (2 * j_e) - b_s / (4 * j_e)
    return lamb


@formula(_TRUSS, ja="圧縮強度の有効係数", en="Effectiveness factor of the concrete", empirical=True)
def concrete_effectiveness(R_p: Ratio, F_c: Stress) -> Ratio:
    nu = (1 - 20 * R_p) * (0.7 - F_c / 200)
    return nu


@formula(MAX_E.eq("3.3.5"), ja="あばら筋降伏時の強度", en="Truss strength at yield of the stirrups")
def truss_yield(mu: Ratio, p_we: Ratio, sigma_wy: Stress, b_e: Length, j_e: Length) -> Force:
    Q_su01 = mu * p_we * sigma_wy * b_e * j_e
    return Q_su01


@formula(MAX_E.eq("3.3.6"), ja="圧壊時の強度", en="Truss strength at crushing")
def truss_crushing(
    lamb: Ratio, nu: Ratio, F_c: Stress, p_we: Ratio, sigma_wy: Stress, b_e: Length, j_e: Length
) -> Force:
    Q_su02 = (lamb * nu * F_c + p_we * sigma_wy) * b_e * j_e / 3
    return Q_su02


@formula(MAX_E.eq("3.3.7"), ja="トラス強度の上限", en="Upper bound of the truss strength")
def truss_bound(lamb: Ratio, nu: Ratio, F_c: Stress, b_e: Length, j_e: Length) -> Force:
    Q_su03 = 0.5 * lamb * nu * F_c * b_e * j_e
    return Q_su03


@formula(MAX_E.eq("3.3.4"), ja="一般部せん断終局強度", en="Shear strength of the general region")
def general_strength(Q_su01: Force, Q_su02: Force, Q_su03: Force) -> Force:
    Q_su0 = min(Q_su01, Q_su02, Q_su03)
    return Q_su0


@formula(_COMMENTARY, ja="非ヒンジ領域の必要あばら筋比", en="Least stirrup ratio outside the hinges")
def reduced_stirrup_ratio(R_p: Ratio, p_w: Ratio) -> Ratio:
    p_w_min = (1 - 10 * R_p) * p_w
    return p_w_min


@formula(_EXAMPLES, ja="非ヒンジ領域の間隔の上限", en="Greatest pitch outside the hinges")
def reduced_stirrup_pitch(s: Length, R_p: Ratio) -> Length:
    s_max = s / (1 - 10 * R_p)
    return s_max


@formula(_EXAMPLES, ja="引張鉄筋比", en="Tension bar ratio")
def tension_ratio(a_t_T: Area, d_T: Length, a_t_B: Area, d_B: Length, b: Length) -> Percent:
    p_t = min(a_t_T / (b * d_T), a_t_B / (b * d_B))
    return p_t


@formula(_EXAMPLES, ja="せん断用の有効せい", en="Effective depth for shear")
def shear_depth(d_T: Length, d_B: Length) -> Length:
    d = min(d_T, d_B)
    return d


@formula(MAX_E.clause("1.3"), ja="応力中心間距離", en="Lever arm")
def lever_arm(d: Length) -> Length:
    j = 0.875 * d
    return j


@formula(_EXAMPLES, ja="せん断スパン比", en="Shear span ratio", symbol="M_0/Qd")
def shear_span(Sigma_M_u: Moment, Q_L: Force, Q_mu: Force, d: Length) -> Ratio:
    M_Qd_actual = Sigma_M_u / (2 * (Q_L + Q_mu) * d)
    return M_Qd_actual


@formula(
    MAX_E.clause("3.3.4", LEGIBLE),
    ja="せん断スパン比採用値",
    en="Shear span ratio used",
    symbol="M/Qd",
)
def held_shear_span(actual: Ratio) -> Ratio:
    M_Qd = min(max(actual, 1), 3)
    return M_Qd


@formula(_EXAMPLES, ja="荒川 min 式（参考）", en="Arakawa's lower bound, for reference", empirical=True)
def arakawa_strength(
    p_t: Percent, F_c: Stress, M_Qd: Ratio, p_w: Ratio, sigma_wy: Stress, b: Length, j: Length
) -> Force:
    Q_su0_prime = (0.053 * p_t**0.23 * (F_c + 18) / (M_Qd + 0.12) + 0.85 * sqrt(p_w * sigma_wy)) * b * j
    return Q_su0_prime


@formula(
    _OPENING,
    ja="開孔部せん断終局強度",
    en="Shear strength at the opening",
    empirical=True,
)
def opening_strength(
    p_t: Percent, F_c: Stress, M_Qd: Ratio, H: Length, D: Length, p_sigma: Stress, b: Length, j: Length
) -> Force:
    Q_su1 = (0.053 * p_t**0.23 * (F_c + 18) / (M_Qd + 0.12) * (1 - 1.61 * (H / D)) + 0.85 * sqrt(p_sigma)) * b * j
    return Q_su1


mid_opening_strength = opening_strength.named(
    "Q_sui",
    ja="開孔部せん断終局強度",
    en="Shear strength at the opening",
    source=MAX_E.eq("3.3.15"),
)
