"""2.3.11 and 2.2.11: the strength of a pair of steel braces, and the RC wall that is as stiff."""

from calcdocs.calc import Kind, Provenance, Provision, Result, Rule, Text, formula
from calcdocs.calc.maths import atan, cos, pi, sin, sqrt
from calcdocs.calc.units import Angle, Area, Force, Length, Ratio, Stress, deg

from . import MANUAL, REBUILT

_YIELD = MANUAL.eq("2.3-15", REBUILT)
_SHAPE = MANUAL.clause("2.2.11(3)", REBUILT)
_STIFFNESS = MANUAL.eq("2.2-2")

SLENDERNESS_LIMIT = 58
SLENDERNESS = Rule(
    "slenderness",
    MANUAL.clause("2.3.11(1)①"),
    Text("ブレース材の有効細長比", "Effective slenderness of the brace"),
    Kind.DETAILING,
    "<=",
    SLENDERNESS_LIMIT,
)
FILLETS = Provision(
    "slenderness_with_fillets",
    SLENDERNESS.source,
    Text("フィレットを含めた有効細長比", "Effective slenderness with the fillets"),
)
BUCKLING_LENGTH = Provision(
    "buckling_length",
    SLENDERNESS.source,
    Text(
        "入力した座屈長さが、材端の拘束と座屈止めの剛性・耐力によって確保されること",
        "The end restraint and the buckling stays are stiff and strong enough for the buckling lengths entered",
    ),
)
STEELWORK = Provision(
    "steelwork",
    MANUAL.clause("2.3.11(1)"),
    Text(
        "鉄骨枠とブレース端部の接合部が、ブレースの降伏・座屈（K 型・V 型では交点の不釣合い力を含む）まで壊れないこと",
        "The steel frame and the brace connections hold until the braces yield and buckle, with the unbalanced force "
        "where K or V braces meet",
    ),
)
ROOM = Rule("room", _SHAPE, Text("鉄骨枠が架構の内法に納まること", "The steel frame fits the bay"), Kind.SCOPE, ">", 0)
GREATEST_SLENDERNESS = Result(_YIELD, "lamb", ja="有効細長比（大きい方）", en="Effective slenderness, the greater")


@formula(_SHAPE, ja="ブレースの角度", en="Angle of a K or V brace", unit=deg)
def half_span_angle(H: Length, L_0: Length) -> Angle:
    theta = atan(2 * H / L_0)
    return theta


@formula(_SHAPE, ja="ブレースの角度（X 型）", en="Angle of an X brace", unit=deg)
def full_span_angle(H: Length, L_0: Length) -> Angle:
    theta = atan(H / L_0)
    return theta


@formula(_SHAPE, ja="ブレースの節点間距離", en="Length of the brace between its nodes")
def brace_length(H: Length, theta: Angle) -> Length:
    l_B = H / sin(theta)
    return l_B


@formula(_YIELD, ja="有効細長比", en="Effective slenderness")
def slenderness(l_k: Length, i: Length) -> Ratio:
    lamb = l_k / i
    return lamb


strong_slenderness = slenderness.named("lamb_x", ja="強軸まわりの有効細長比", en="Slenderness about the strong axis")
weak_slenderness = slenderness.named("lamb_y", ja="弱軸まわりの有効細長比", en="Slenderness about the weak axis")


@formula(_YIELD, ja="限界細長比", en="Critical slenderness")
def critical_slenderness(E: Stress, F: Stress) -> Ratio:
    Lambda = sqrt(pi**2 * E / (0.6 * F))
    return Lambda


@formula(_YIELD, ja="限界圧縮応力度", en="Buckling stress")
def inelastic_buckling(lamb: Ratio, Lambda: Ratio, F: Stress) -> Stress:
    f_cr = (1 - 0.4 * (lamb / Lambda) ** 2) * F
    return f_cr


@formula(_YIELD, ja="限界圧縮応力度", en="Buckling stress")
def elastic_buckling(lamb: Ratio, Lambda: Ratio, F: Stress) -> Stress:
    f_cr = 0.6 * F / (lamb / Lambda) ** 2
    return f_cr


@formula(_YIELD, ja="圧縮側ブレースの水平耐力", en="Lateral strength of the brace in compression")
def compression_share(f_cr: Stress, A_B: Area, theta: Angle) -> Force:
    Q_BC = f_cr * A_B * cos(theta)
    return Q_BC


tension_share = compression_share.named(
    "Q_BT", ja="引張側ブレースの水平耐力", en="Lateral strength of the brace in tension"
)


@formula(_YIELD, ja="ブレース 1 対の水平耐力", en="Lateral strength of the pair of braces")
def pair_strength(Q_BC: Force, Q_BT: Force) -> Force:
    Q_Bu = Q_BC + Q_BT
    return Q_Bu


@formula(_SHAPE, ja="鉄骨枠の高さ", en="Height of the steel frame")
def frame_height(H: Length, h_j: Length, d: Length) -> Length:
    H_s = H - 2 * h_j - d
    return H_s


frame_length = frame_height.named("L_s", ja="鉄骨枠の長さ", en="Length of the steel frame")


@formula(_YIELD, ja="有効細長比", en="Effective slenderness")
def governing_slenderness(l_kx: Length, i_x: Length, l_ky: Length, i_y: Length) -> Ratio:
    lamb = max(l_kx / i_x, l_ky / i_y)
    return lamb


@formula(_YIELD, ja="ブレース 1 対の水平耐力", en="Lateral strength of the pair of braces")
def whole_pair(f_cr: Stress, F: Stress, A_B: Area, theta: Angle) -> Force:
    Q_Bu = (f_cr + F) * A_B * cos(theta)
    return Q_Bu


@formula(_YIELD, ja="鉄骨ブレース降伏時の耐力", en="Strength at brace yield")
def frame_strength(Q_c1: Force, Q_Bu: Force, Q_c2: Force) -> Force:
    sQ_Bu = Q_c1 + Q_Bu + Q_c2
    return sQ_Bu


@formula(MANUAL.eq("2.2-2", Provenance.REFERENCED), ja="せん断弾性係数", en="Shear modulus of the concrete")
def shear_modulus(E_c: Stress) -> Stress:
    """The manual gives no Poisson's ratio; 0.2 is the RC standard's."""
    G_c = E_c / (2 * (1 + 0.2))
    return G_c


SHAPE_FACTOR = 1.2
USUAL_ALPHA = 3.5
USUAL_BETA = 0.5
LOW_BETA = Provision(
    "beta",
    _STIFFNESS,
    Text(
        "剛性低下率 β を、望ましい範囲（1.0～0.5 程度）より小さくする根拠",
        "Why β is below the range that is advised, about 1.0 to 0.5",
    ),
)


@formula(_STIFFNESS, ja="ブレースの等価 RC 壁厚", en="Thickness of an RC wall as stiff as the braces")
def equivalent_thickness(
    kappa: Ratio, E_s: Stress, A_B: Area, theta: Angle, beta: Ratio, G_c: Stress, L_0: Length
) -> Length:
    t_e = 2 * kappa * E_s * A_B * cos(theta) ** 2 * sin(theta) / (beta * G_c * L_0)
    return t_e


@formula(
    MANUAL.eq("2.2-3", REBUILT), ja="付帯柱の断面積（両側の平均）", en="Area of a boundary column, the mean of the two"
)
def column_area(b_1: Length, D_1: Length, b_2: Length, D_2: Length) -> Area:
    A_c = (b_1 * D_1 + b_2 * D_2) / 2
    return A_c


@formula(MANUAL.eq("2.2-3"), ja="補強架構の等価壁厚", en="Equivalent wall thickness of the braced frame")
def frame_thickness(t_e: Length, L_0: Length, A_c: Area, alpha: Ratio, L: Length) -> Length:
    t_eF = (t_e * L_0 + 2 * A_c / alpha) / L
    return t_eF
