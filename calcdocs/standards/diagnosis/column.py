"""The flexural and shear strengths of a rectangular column."""

from calcdocs.calc import Kind, Provenance, Rule, Text, formula
from calcdocs.calc.maths import sqrt
from calcdocs.calc.units import Area, Force, Length, Moment, N_mm2, Percent, Ratio, Stress

from . import topic

# What the AP example reproduces is reconstructed; the other axial ranges and the limits are referenced.
_SECTION = topic("柱の断面", "column section", Provenance.RECONSTRUCTED)
_FLEXURE = topic("柱の曲げ", "column flexure", Provenance.RECONSTRUCTED)
_RANGES = topic("柱の曲げ", "column flexure", Provenance.REFERENCED)
_SHEAR = topic("柱のせん断", "column shear", Provenance.RECONSTRUCTED)
_LIMITS = topic("柱のせん断", "column shear", Provenance.REFERENCED)

AXIAL_MAX = Rule("axial_max", _RANGES, Text("軸方向力の上限", "Greatest axial force"), Kind.SCOPE, "<")
AXIAL_MIN = Rule("axial_min", _RANGES, Text("軸方向力の下限", "Least axial force"), Kind.SCOPE, ">=")
TENSION_MAX = Rule(
    "tension_max",
    _RANGES,
    Text("曲げ終局強度が得られる軸方向力", "Axial force that leaves a flexural strength"),
    Kind.SCOPE,
    ">",
)
SHEAR_LEFT = Rule(
    "shear_positive",
    _LIMITS,
    Text("引張軸力下でせん断終局強度が正であること", "Shear strength is left in tension"),
    Kind.SCOPE,
    ">",
    0,
)


@formula(_SECTION, ja="主筋の全断面積", en="Area of all main bars")
def bar_area(n: Ratio, a_0: Area) -> Area:
    a_g = n * a_0
    return a_g


tension_area = bar_area.named("a_t", ja="引張鉄筋の断面積", en="Area of the tension bars")


@formula(_SECTION, ja="有効せい", en="Effective depth")
def effective_depth(D: Length, d_t: Length) -> Length:
    d = D - d_t
    return d


@formula(_FLEXURE, ja="釣合い軸力", en="Balanced axial force")
def balance_force(b: Length, D: Length, F_c: Stress) -> Force:
    N_b = 0.4 * b * D * F_c
    return N_b


@formula(_RANGES, ja="中心圧縮時の終局強度", en="Strength in pure compression")
def squash_load(b: Length, D: Length, F_c: Stress, a_g: Area, sigma_y: Stress) -> Force:
    N_max = b * D * F_c + a_g * sigma_y
    return N_max


@formula(_RANGES, ja="中心引張時の終局強度", en="Strength in pure tension")
def tension_load(a_g: Area, sigma_y: Stress) -> Force:
    N_min = -a_g * sigma_y
    return N_min


@formula(_RANGES, ja="曲げ強度が 0 の軸力", en="Force leaving no moment")
def tension_limit(a_t: Area, sigma_y: Stress) -> Force:
    """The root of `moment_in_tension`, which a column with side bars reaches before N_min."""
    N_0 = -2 * a_t * sigma_y
    return N_0


@formula(_FLEXURE, ja="曲げ終局強度", en="Flexural strength")
def moment(a_t: Area, sigma_y: Stress, D: Length, N: Force, b: Length, F_c: Stress) -> Moment:
    M_u = 0.8 * a_t * sigma_y * D + 0.5 * N * D * (1 - N / (b * D * F_c))
    return M_u


@formula(_RANGES, ja="曲げ終局強度", en="Flexural strength")
def moment_in_high_compression(
    a_t: Area, sigma_y: Stress, D: Length, N: Force, b: Length, F_c: Stress, N_max: Force, N_b: Force
) -> Moment:
    M_u = (0.8 * a_t * sigma_y * D + 0.12 * b * D**2 * F_c) * ((N_max - N) / (N_max - N_b))
    return M_u


@formula(_RANGES, ja="曲げ終局強度", en="Flexural strength")
def moment_in_tension(a_t: Area, sigma_y: Stress, D: Length, N: Force) -> Moment:
    M_u = 0.8 * a_t * sigma_y * D + 0.4 * N * D
    return M_u


@formula(_FLEXURE, ja="曲げ終局時せん断力", en="Shear at flexural strength")
def flexural_shear(M_u: Moment, h_0: Length) -> Force:
    Q_mu = 2 * M_u / h_0
    return Q_mu


@formula(_SHEAR, ja="引張鉄筋比", en="Tension bar ratio")
def tension_ratio(a_t: Area, b: Length, D: Length) -> Percent:
    p_t = a_t / (b * D)
    return p_t


@formula(_LIMITS, ja="せん断スパン比", en="Shear span ratio", symbol="M/Qd")
def shear_span_ratio(h_0: Length, d: Length) -> Ratio:
    M_Qd = min(max(h_0 / (2 * d), 1), 3)
    return M_Qd


@formula(_LIMITS, ja="せん断補強筋比", en="Shear bar ratio")
def hoop_ratio(n: Ratio, a_0: Area, b: Length, s: Length) -> Ratio:
    p_w = min(n * a_0 / (b * s), 0.012)
    return p_w


@formula(_LIMITS, ja="軸方向応力度", en="Axial stress")
def axial_stress(N: Force, b: Length, D: Length) -> Stress:
    sigma_0 = min(N / (b * D), (8 * N_mm2))
    return sigma_0


@formula(_SHEAR, ja="せん断終局強度", en="Shear strength", empirical=True)
def shear_strength(
    p_t: Percent, F_c: Stress, M_Qd: Ratio, p_w: Ratio, sigma_wy: Stress, sigma_0: Stress, b: Length, D: Length
) -> Force:
    Q_su = (0.053 * p_t**0.23 * (18 + F_c) / (M_Qd + 0.12) + 0.85 * sqrt(p_w * sigma_wy) + 0.1 * sigma_0) * b * 0.8 * D
    return Q_su


@formula(_SHEAR, ja="終局耐力", en="Strength")
def strength(Q_mu: Force, Q_su: Force) -> Force:
    Q_u = min(Q_mu, Q_su)
    return Q_u
