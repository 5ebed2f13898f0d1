"""Articles 13 and 15: the allowable moment and the allowable shear of a rectangular beam, or of a strip of slab."""

from typing import Annotated

from calcdocs.calc import Kind, Provenance, Provision, Rule, Text, const, formula
from calcdocs.calc.maths import sqrt
from calcdocs.calc.units import Area, Force, Length, Moment, Ratio, Stress, Unit, mm

from . import article

Inertia = Annotated[float, Unit("mm**4")]
_BENDING = article(13)
_SHEAR = article(15)
# These follow from the assumptions of article 12: plane sections, and no tension in the concrete.
_CRACKED = article(12, mark=Provenance.RECONSTRUCTED)

LEAST_STIRRUP_RATIO = 0.002
# Stirrups count up to these ratios.
STIRRUP_CAPS = {"long": 0.006, "short": 0.012}

BENDING = Rule("bending", _BENDING, Text("曲げモーメント", "Bending"), Kind.STRENGTH, "<=")
COMPRESSION = Rule("bending_concrete", _BENDING, Text("圧縮縁の曲げ", "Bending, by the concrete"), Kind.STRENGTH, "<=")
SHEAR = Rule("shear", _SHEAR, Text("せん断力", "Shear"), Kind.STRENGTH, "<=")
SHEAR_SPAN = Provision(
    "shear_span",
    _SHEAR,
    Text("梁の最大応力によるせん断スパン比", "The shear span ratio, from the member's greatest forces"),
)
SEISMIC_SHEAR = Provision("seismic_shear", _SHEAR, Text("水平荷重時のせん断力", "The seismic shear"))
STIRRUP_RATIO = Rule(
    "stirrup_ratio", _SHEAR, Text("あばら筋比", "Stirrup ratio"), Kind.DETAILING, ">=", LEAST_STIRRUP_RATIO
)
STIRRUP_PITCH = Rule("stirrup_pitch", _SHEAR, Text("あばら筋の間隔", "Pitch of the stirrups"), Kind.DETAILING, "<=")
MAIN_BAR_SIZE = Rule(
    "main_bar_size", _BENDING, Text("主筋の最小径", "Smallest main bar"), Kind.DETAILING, ">=", const(13, mm)
)
LEAST_STEEL = Rule(
    "least_steel", _BENDING, Text("長期荷重時の最小引張鉄筋量", "Least long-term tension steel"), Kind.DETAILING, ">="
)
COVER = Rule("cover", article(21), Text("かぶり厚さ", "Cover"), Kind.DETAILING, ">=", const(30, mm))
BOND = Provision(
    "bond",
    article(16),
    Text("主筋の付着、カットオフ筋の長さおよび継手", "The main bars' bond, cut-off lengths and splices"),
)
SERVICE = Provision(
    "deflection",
    _BENDING,
    Text(
        "長期たわみが使用上の支障とならず、ねじり・軸力を無視できること",
        "Long-term deflection does no harm, and torsion and axial force are negligible",
    ),
)


@formula(_BENDING, ja="引張鉄筋の断面積", en="Area of the tension bars")
def bar_area(N: Ratio, a_0: Area) -> Area:
    a_t = N * a_0
    return a_t


@formula(_BENDING, ja="引張鉄筋の断面積", en="Area of the tension bars")
def two_layer_area(N_1: Ratio, a_01: Area, N_2: Ratio, a_02: Area) -> Area:
    a_t = N_1 * a_01 + N_2 * a_02
    return a_t


@formula(_BENDING, ja="有効せい", en="Effective depth")
def effective_depth(D: Length, d_t: Length) -> Length:
    d = D - d_t
    return d


@formula(_BENDING, ja="有効せい", en="Effective depth, to the bars' centroid")
def two_layer_depth(
    D: Length, N_1: Ratio, a_01: Area, d_t1: Length, N_2: Ratio, a_02: Area, d_t2: Length, a_t: Area
) -> Length:
    d = D - (N_1 * a_01 * d_t1 + N_2 * a_02 * d_t2) / a_t
    return d


@formula(_BENDING, ja="応力中心間距離", en="Lever arm")
def lever_arm(d: Length) -> Length:
    j = 7 / 8 * d
    return j


@formula(_BENDING, ja="必要鉄筋断面積", en="Steel required")
def required_steel(M: Moment, f_t: Stress, j: Length) -> Area:
    a_t_req = M / (f_t * j)
    return a_t_req


@formula(_BENDING, ja="許容曲げモーメント", en="Allowable moment")
def allowable_moment(a_t: Area, f_t: Stress, j: Length) -> Moment:
    M_A = a_t * f_t * j
    return M_A


@formula(_CRACKED, ja="中立軸の位置", en="Depth of the neutral axis")
def neutral_axis(n: Ratio, a_t: Area, b: Length, d: Length) -> Length:
    x_n = n * a_t / b * (sqrt(1 + 2 * b * d / (n * a_t)) - 1)
    return x_n


@formula(_CRACKED, ja="圧縮縁の許容曲げ", en="Allowable moment by the concrete")
def concrete_moment(f_c: Stress, b: Length, x_n: Length, d: Length) -> Moment:
    M_Ac = f_c * b * x_n / 2 * (d - x_n / 3)
    return M_Ac


@formula(_CRACKED, ja="複筋断面の中立軸", en="Depth of the neutral axis, with compression bars")
def doubly_neutral_axis(n: Ratio, a_t: Area, a_c: Area, b: Length, d: Length, D: Length, d_2: Length) -> Length:
    """`d_2` is the effective depth of the other face's bars, which are now in compression."""
    A_e = (n - 1) * a_c + n * a_t
    S_e = (n - 1) * a_c * (D - d_2) + n * a_t * d
    x_n = (sqrt(A_e**2 + 2 * b * S_e) - A_e) / b
    return x_n


@formula(_CRACKED, ja="断面二次モーメント", en="Second moment of the cracked section")
def cracked_inertia(
    n: Ratio, a_t: Area, a_c: Area, b: Length, d: Length, D: Length, d_2: Length, x_n: Length
) -> Inertia:
    I_cr = b * x_n**3 / 3 + (n - 1) * a_c * (x_n - D + d_2) ** 2 + n * a_t * (d - x_n) ** 2
    return I_cr


@formula(_CRACKED, ja="圧縮縁の許容曲げ", en="Allowable moment by the concrete")
def doubly_concrete_moment(f_c: Stress, I_cr: Inertia, x_n: Length) -> Moment:
    M_Ac = f_c * I_cr / x_n
    return M_Ac


@formula(_BENDING, ja="設計用曲げモーメント", en="Short-term design moment")
def moment_with_gravity(M_L: Moment, M_E: Moment) -> Moment:
    M_D = M_L + M_E
    return M_D


@formula(_BENDING, ja="設計用曲げモーメント", en="Short-term design moment")
def moment_against_gravity(M_L: Moment, M_E: Moment) -> Moment:
    M_D = M_E - M_L
    return M_D


@formula(_SHEAR, ja="短期荷重時のせん断力", en="Short-term shear")
def short_term_shear(Q_L: Force, Q_E: Force) -> Force:
    Q_S = Q_L + Q_E
    return Q_S


@formula(_SHEAR, ja="設計用せん断力", en="Short-term design shear")
def design_shear(Q_L: Force, n: Ratio, Q_E: Force) -> Force:
    Q_D = Q_L + n * Q_E
    return Q_D


@formula(_SHEAR, ja="割増し係数", en="Shear span factor, held between 1 and 2")
def shear_span_factor(M: Moment, Q: Force, d: Length) -> Ratio:
    alpha = min(max(4 / (M / (Q * d) + 1), 1), 2)
    return alpha


@formula(_SHEAR, ja="あばら筋比", en="Stirrup ratio")
def stirrup_ratio(N_w: Ratio, a_0: Area, b: Length, s: Length) -> Ratio:
    p_w = N_w * a_0 / (b * s)
    return p_w


@formula(_SHEAR, ja="許容せん断力", en="Allowable shear of the concrete alone")
def concrete_shear(alpha: Ratio, f_s: Stress, b: Length, j: Length) -> Force:
    Q_A = alpha * f_s * b * j
    return Q_A


@formula(_SHEAR, ja="許容せん断力", en="Allowable shear")
def allowable_shear(alpha: Ratio, f_s: Stress, wf_t: Stress, p_w: Ratio, b: Length, j: Length) -> Force:
    Q_A = (alpha * f_s + 0.5 * wf_t * (p_w - 0.002)) * b * j
    return Q_A


@formula(_SHEAR, ja="あばら筋間隔の上限", en="Greatest pitch of the stirrups")
def greatest_pitch(D: Length) -> Length:
    s_max = min(D / 2, 250 * mm)
    return s_max


@formula(_BENDING, ja="最小引張鉄筋量", en="Least tension steel")
def least_steel(b: Length, d: Length, a_t_req: Area) -> Area:
    a_t_min = min(0.004 * b * d, 4 / 3 * a_t_req)
    return a_t_min


@formula(article(21), ja="あばら筋のかぶり厚さ", en="Cover to the stirrups")
def cover(d_t: Length, d_b: Length, d_w: Length) -> Length:
    c = d_t - d_b / 2 - d_w
    return c
