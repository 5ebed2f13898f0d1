"""The shear at flexural yield (3.3.1), the design shears, and the limits on shear stress (3.1)."""

from calcdocs.calc import Kind, Provision, Rule, Text, formula
from calcdocs.calc.units import Area, Force, Length, Moment, Ratio, Stress

from . import LEGIBLE, MAX_E

_SYMBOLS = MAX_E.clause("1.3")
_MOMENT = MAX_E.eq("3.3.2")

FACE_STRESS = Rule(
    "face_stress",
    MAX_E.eq("3.1.9", LEGIBLE),
    Text("柱面のせん断応力度レベル", "Shear stress level at the column face"),
    Kind.STRENGTH,
    "<=",
    0.07,
)
EDGE_STRESS = Rule(
    "edge_stress",
    MAX_E.eq("3.1.10", LEGIBLE),
    Text("へりあきのせん断応力度レベル", "Shear stress level beside the opening"),
    Kind.STRENGTH,
    "<=",
    0.21,
)
RELAXED_EDGE_STRESS = Rule("edge_stress", MAX_E.eq("3.2.3"), EDGE_STRESS.label, Kind.STRENGTH, "<=")
MID_STRESS = Rule("edge_stress", MAX_E.eq("3.3.14", LEGIBLE), EDGE_STRESS.label, Kind.STRENGTH, "<=", 0.21)

NO_SLAB_BARS = Provision(
    "no_slab_bars",
    MAX_E.clause("3.3.1", LEGIBLE),
    Text(
        "スラブ筋の入力がない。梁の片側各 1 m 以内にスラブ筋がないこと",
        "No slab bars were entered: there are none within 1 m of either side",
    ),
)


@formula(_SYMBOLS, ja="引張鉄筋断面積", en="Area of the tension bars")
def bar_area(N: Ratio, a_0: Area) -> Area:
    a_t = N * a_0
    return a_t


@formula(_SYMBOLS, ja="引張鉄筋断面積", en="Area of the tension bars")
def two_layer_area(N_1: Ratio, a_01: Area, N_2: Ratio, a_02: Area) -> Area:
    a_t = N_1 * a_01 + N_2 * a_02
    return a_t


@formula(_SYMBOLS, ja="有効せい", en="Effective depth")
def effective_depth(D: Length, d_t: Length) -> Length:
    d = D - d_t
    return d


@formula(_SYMBOLS, ja="有効せい", en="Effective depth")
def two_layer_depth(
    D: Length, N_1: Ratio, a_01: Area, d_t1: Length, N_2: Ratio, a_02: Area, d_t2: Length, a_t: Area
) -> Length:
    d = D - (N_1 * a_01 * d_t1 + N_2 * a_02 * d_t2) / a_t
    return d


slab_area = bar_area.named("a_s", ja="スラブ筋の断面積", en="Area of the slab bars")
slab_depth = effective_depth.named("d_s", ja="スラブ筋の有効せい", en="Effective depth of the slab bars")


@formula(_MOMENT, ja="終局モーメント", en="Ultimate moment")
def ultimate_moment(a_t: Area, sigma_yu: Stress, d: Length) -> Moment:
    M_u = 0.9 * a_t * sigma_yu * d
    return M_u


@formula(_MOMENT, ja="終局モーメント", en="Ultimate moment with the slab bars")
def ultimate_moment_with_slab(
    a_t: Area, sigma_yu: Stress, d: Length, a_s: Area, sigma_yu_s: Stress, d_s: Length
) -> Moment:
    M_u = 0.9 * (a_t * sigma_yu * d + a_s * sigma_yu_s * d_s)
    return M_u


@formula(MAX_E.eq("3.3.1"), ja="両端のモーメントの和", en="Sum of the end moments", symbol="Sigma_M_u")
def moment_sum(M_u_T: Moment, M_u_B: Moment) -> Moment:
    M_u_sum = M_u_T + M_u_B
    return M_u_sum


@formula(
    MAX_E.eq("3.3.1"),
    ja="両端のモーメントの和",
    en="Sum of the end moments",
    symbol="Sigma_M_u",
)
def greater_moment_sum(L__M_u_T: Moment, L__M_u_B: Moment, R__M_u_T: Moment, R__M_u_B: Moment) -> Moment:
    M_u_sum = max(L__M_u_T + R__M_u_B, L__M_u_B + R__M_u_T)
    return M_u_sum


@formula(MAX_E.eq("3.3.1"), ja="曲げ終局時せん断力", en="Shear at flexural yield")
def yield_shear(Sigma_M_u: Moment, L: Length) -> Force:
    Q_mu = Sigma_M_u / L
    return Q_mu


@formula(MAX_E.eq("3.1.1", LEGIBLE), ja="一般部設計用せん断力", en="Design shear of the general region")
def general_demand(Q_L: Force, Q_mu: Force) -> Force:
    Q_D0 = Q_L + 1.1 * Q_mu
    return Q_D0


@formula(MAX_E.eq("3.1.3", LEGIBLE), ja="開孔部設計用せん断力", en="Design shear at an end opening")
def end_demand(Q_L: Force, Q_mu: Force) -> Force:
    Q_D1 = Q_L + 1.2 * Q_mu
    return Q_D1


@formula(MAX_E.eq("3.3.13", LEGIBLE), ja="中央部開孔の設計用せん断力", en="Design shear at a mid-span opening")
def mid_demand(Q_L: Force, Q_mu: Force) -> Force:
    Q_Di = Q_L + 1.1 * Q_mu
    return Q_Di


@formula(
    MAX_E.eq("3.1.9", LEGIBLE),
    ja="柱面のせん断応力度レベル",
    en="Shear stress level at the column face",
    symbol="tau_0/F_c",
)
def face_stress(Q_L: Force, Q_mu: Force, b: Length, D: Length, F_c: Stress) -> Ratio:
    tau_0_Fc = (Q_L + Q_mu) / (b * D * F_c)
    return tau_0_Fc


_BESIDE = {"ja": "へりあきのせん断応力度レベル", "en": "Shear stress level beside the opening"}
edge_stress = face_stress.named("tau_e_Fc", symbol="tau_e/F_c", source=MAX_E.eq("3.1.10", LEGIBLE), **_BESIDE)
mid_stress = face_stress.named("tau_i_Fc", symbol="tau_i/F_c", source=MAX_E.eq("3.3.14", LEGIBLE), **_BESIDE)


@formula(
    MAX_E.eq("3.2.3"),
    ja="せん断応力度レベルの上限（補間）",
    en="Stress limit, interpolated by the edge distance",
    symbol="tau_eu/F_c",
)
def relaxed_stress_limit(D_e: Length, D: Length) -> Ratio:
    tau_eu_Fc = 0.18 + (0.21 - 0.18) * min(max((D_e - D / 3.5) / (D / 3 - D / 3.5), 0), 1)
    return tau_eu_Fc
