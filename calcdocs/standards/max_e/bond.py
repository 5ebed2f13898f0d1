"""Bond of the main bars (3.3.3), and the shear strength that may stand in for it (3.3.12)."""

from calcdocs.calc import Kind, Provision, Rule, Text, formula
from calcdocs.calc.maths import sqrt
from calcdocs.calc.units import Area, Force, Length, Ratio, Stress

from . import LEGIBLE, MAX_E

_RANGE = MAX_E.clause("3.3.3(1)", LEGIBLE)
_STRESS = MAX_E.eq("3.3.8")
_OUTER = MAX_E.eq("3.3.9")
_INNER = MAX_E.eq("3.3.10")
_SHEAR = MAX_E.eq("3.3.12")

BOND = Rule("bond", MAX_E.eq("3.1.2", LEGIBLE), Text("主筋の付着", "Bond of the main bars"), Kind.STRENGTH, "<=")
BOND_LENGTH = Rule(
    "bond_length",
    _STRESS,
    Text("付着長さ", "The bond length exceeds the effective depth"),
    Kind.DETAILING,
    ">",
)
BOND_SHEAR = Rule(
    "bond_shear",
    _SHEAR,
    Text("付着によるせん断信頼強度", "Shear strength allowing for bond failure"),
    Kind.STRENGTH,
    ">=",
)

THROUGH_BARS = Provision(
    "through_bars",
    _RANGE,
    Text(
        "カットオフ長さを入力していない主筋は、すべて通し筋であること",
        "Every main bar without a cut-off length runs through the span",
    ),
)
CUT_OFF = Provision(
    "cut_off",
    MAX_E.clause("1.4", LEGIBLE),
    Text(
        "カットオフ位置は、本指針に定めがないため RC 規準などの関連規準によること",
        "The cut-off points, which the guideline does not cover, follow the related standards",
    ),
)


@formula(_RANGE, ja="両端の応力度差", en="Stress difference between the ends")
def outer_stress_range(sigma_yu: Stress) -> Stress:
    Delta_sigma = 2.0 * sigma_yu
    return Delta_sigma


@formula(_RANGE, ja="通し筋の応力度差", en="Stress difference in through bars")
def inner_stress_range(sigma_yu: Stress) -> Stress:
    Delta_sigma = 1.5 * sigma_yu
    return Delta_sigma


@formula(_RANGE, ja="カットオフ筋の応力度差", en="Stress difference in cut-off bars")
def cut_off_stress_range(sigma_yu: Stress) -> Stress:
    Delta_sigma = 1.0 * sigma_yu
    return Delta_sigma


@formula(_STRESS, ja="設計用付着応力度", en="Design bond stress")
def bond_stress(d_b: Length, Delta_sigma: Stress, L_d: Length, d: Length) -> Stress:
    tau_f = d_b * Delta_sigma / (4 * (L_d - d))
    return tau_f


@formula(_OUTER, ja="付着強度低減係数", en="Bond reduction factor", empirical=True)
def top_bar_factor(F_c: Stress) -> Ratio:
    alpha_t = 0.75 + F_c / 400
    return alpha_t


@formula(_OUTER, ja="付着強度低減係数", en="Bond reduction factor")
def bottom_bar_factor() -> Ratio:
    alpha_t = 1
    return alpha_t


@formula(MAX_E.clause("3.3.3"), ja="全割裂線長さ比", en="Splitting length ratio across the layer")
def side_splitting(b: Length, N: Ratio, d_b: Length) -> Ratio:
    b_si = (b - N * d_b) / (N * d_b)
    return b_si


# Eq. (3.3.10) defines the ratio as eq. (3.3.9) does, so a book prints it once.
inner_splitting = side_splitting


@formula(_OUTER, ja="隅角部割裂線長さ比", en="Splitting length ratio at the corner")
def corner_splitting(d_cs: Length, d_ct: Length, d_b: Length) -> Ratio:
    b_ci = (sqrt(2) * (d_cs + d_ct) - d_b) / d_b
    return b_ci


@formula(_OUTER, ja="あばら筋の効果（全割裂）", en="Effect of the stirrups, splitting across", empirical=True)
def side_confinement(N_w: Ratio, N_1: Ratio, b_si: Ratio, p_w: Ratio) -> Stress:
    k_st = (54 + 45 * (N_w / N_1)) * (b_si + 1) * p_w
    return k_st


@formula(_OUTER, ja="あばら筋の効果（隅角部割裂）", en="Effect of the stirrups, corner splitting", empirical=True)
def corner_confinement(a_w: Area, N_w: Ratio, d_b: Length, s: Length) -> Stress:
    k_st = 140 * a_w / (N_w * d_b * s)
    return k_st


@formula(_OUTER, ja="付着信頼強度", en="Reliable bond strength", empirical=True)
def outer_bond_strength(alpha_t: Ratio, b_i: Ratio, F_c: Stress, k_st: Stress) -> Stress:
    tau_bu = alpha_t * ((0.085 * b_i + 0.10) * sqrt(F_c) + k_st)
    return tau_bu


@formula(_INNER, ja="あばら筋の効果", en="Effect of the stirrups", empirical=True)
def inner_confinement(b_si2: Ratio, p_w: Ratio) -> Stress:
    k_st = 99 * (b_si2 + 1) * p_w
    return k_st


@formula(_INNER, ja="付着信頼強度", en="Reliable bond strength", empirical=True)
def inner_bond_strength(alpha_t: Ratio, b_si2: Ratio, F_c: Stress, k_st2: Stress) -> Stress:
    tau_bu = 0.6 * alpha_t * ((0.085 * b_si2 + 0.10) * sqrt(F_c) + k_st2)
    return tau_bu


@formula(_SHEAR, ja="せん断信頼強度", en="Shear strength allowing for bond failure")
def one_layer_bond_shear(R_p: Ratio, tau_bu: Stress, N_1: Ratio, psi_1: Length, j_e: Length) -> Force:
    Q_sub = (1 - 10 * R_p) * tau_bu * N_1 * psi_1 * j_e
    return Q_sub


@formula(_SHEAR, ja="せん断信頼強度", en="Shear strength allowing for bond failure")
def two_layer_bond_shear(
    R_p: Ratio, tau_bu: Stress, N_1: Ratio, psi_1: Length, tau_bu2: Stress, N_2: Ratio, psi_2: Length, j_e: Length
) -> Force:
    Q_sub = (1 - 10 * R_p) * (tau_bu * N_1 * psi_1 + tau_bu2 * N_2 * psi_2) * j_e
    return Q_sub
