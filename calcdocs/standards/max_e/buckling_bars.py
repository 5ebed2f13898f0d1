"""The U-bars that keep the main bars from buckling: amount (3.1.2), angle (appendix 3) and detailing (3.2)."""

from calcdocs.calc import Kind, Provision, Rule, Text, const, formula
from calcdocs.calc.maths import atan, cos, floor, sin
from calcdocs.calc.units import Angle, Area, Length, N_mm2, Ratio, Stress, deg

from . import LEGIBLE, MAX_E

_RATIO = MAX_E.eq("1.2.4")
_DETAILS = MAX_E.clause("3.2(3)", LEGIBLE)
_LENGTH = MAX_E.eq("3.2.2", LEGIBLE)

# With this many bars in an outer layer, two overlapping U-bars are needed.
WIDE_LAYER = 3

AMOUNT = Rule(
    "buckling_amount",
    MAX_E.clause("3.1.2(3)", LEGIBLE),
    Text("座屈補強筋量", "Amount of buckling bars"),
    Kind.STRENGTH,
    ">=",
)
AMOUNT_MIN = Rule(
    "buckling_min",
    MAX_E.eq("3.2.1", LEGIBLE),
    Text("座屈補強筋量の下限", "Least amount of buckling bars"),
    Kind.DETAILING,
    ">=",
    const(1.2, N_mm2),
)
LEGS = Rule(
    "buckling_legs",
    _DETAILS,
    Text("座屈補強筋の足数", "At least as many legs as the edge stirrups"),
    Kind.DETAILING,
    ">=",
)
LEGS_WIDE = Rule(
    "buckling_legs_wide",
    _DETAILS,
    Text("座屈補強筋の最小足数", "Legs for three or more main bars"),
    Kind.DETAILING,
    ">=",
    4,
)
WHOLE_U_BARS = Rule(
    "buckling_pairs",
    MAX_E.clause("3.2(3)"),
    Text("脚部がU型筋の対", "Every leg belongs to a U-bar"),
    Kind.DETAILING,
    "==",
)
SPACING = Rule(
    "buckling_spacing", _DETAILS, Text("座屈補強筋の間隔", "Spacing of the buckling bars"), Kind.DETAILING, "<="
)
LENGTH = Rule(
    "buckling_length", _LENGTH, Text("座屈補強筋の定着", "Anchorage of the buckling bars"), Kind.DETAILING, ">="
)

LENGTH_OPEN = Provision(
    "buckling_length",
    _LENGTH,
    Text(
        "座屈補強筋の脚部（直線部分）の長さを、算定した必要定着長さ以上として図面に示すこと"
        "（投影長さは、これに折曲げ内法半径と鉄筋径を加える）",
        "The drawings give the buckling bars straight legs at least as long as the anchorage calculated; "
        "the projected length adds the bend's inner radius and the bar size",
    ),
)
PLACING = Provision(
    "buckling_placing",
    _DETAILS,
    Text(
        "座屈補強筋は上下とも側主筋を含む1段目主筋の2本以上に掛けて結部を重ね、開孔中心の高さ付近で孔際補強筋と交差させること",
        "Each buckling bar spans two or more outer bars, the corner bars included, overlaps its neighbour, "
        "and crosses the edge stirrups near the opening's centre line",
    ),
)


@formula(
    MAX_E.eq("3.1.11"), ja="必要座屈補強筋量（領域Ⅰ）", en="Amount required in region I", symbol="req__p_b sigma_by"
)
def amount_region_1(level_0: Ratio, level_e: Ratio, F_c: Stress) -> Stress:
    p_b_sigma_required = max(level_0, level_e / 3) * F_c
    return p_b_sigma_required


@formula(
    MAX_E.eq("3.1.12"), ja="必要座屈補強筋量（領域Ⅱ）", en="Amount required in region II", symbol="req__p_b sigma_by"
)
def amount_region_2(level_0: Ratio, F_c: Stress) -> Stress:
    p_b_sigma_required = level_0 * F_c
    return p_b_sigma_required


@formula(
    MAX_E.eq("3.1.13"), ja="必要座屈補強筋量（領域Ⅲ）", en="Amount required in region III", symbol="req__p_b sigma_by"
)
def amount_region_3(level_e: Ratio, F_c: Stress) -> Stress:
    p_b_sigma_required = level_e / 3 * F_c
    return p_b_sigma_required


amount_region_4 = amount_region_1.named(
    amount_region_1.key,
    symbol=amount_region_1.symbol,
    ja="必要座屈補強筋量（領域Ⅳ）",
    en="Amount required in region IV",
    source=MAX_E.eq("3.1.14"),
)


@formula(
    MAX_E.eq("付3.4"),
    ja="座屈補強筋の間隔",
    en="Spacing of the buckling bars",
)
def spacing(H: Length, c: Length) -> Length:
    x = (H + 2 * c) / 3
    return x


@formula(MAX_E.eq("付3.6"), ja="脚部の角度の精算値", en="Exact angle of the legs", unit=deg, symbol="theta_b0")
def exact_angle(C_2: Length, x: Length) -> Angle:
    theta_b_exact = atan(C_2 / x)
    return theta_b_exact


@formula(
    MAX_E.clause("付録3"),
    ja="脚部の角度の採用値",
    en="Angle used",
    unit=deg,
)
def design_angle(theta_b0: Angle) -> Angle:
    theta_b = max(75 * deg, theta_b0)
    return theta_b


@formula(_RATIO, ja="座屈補強筋の断面積", en="Area of one set")
def area(N_b: Ratio, a_0: Area) -> Area:
    a_b = N_b * a_0
    return a_b


@formula(_RATIO, ja="座屈補強筋比", en="Buckling bar ratio")
def ratio(a_b: Area, theta_b: Angle, b: Length, C_2: Length) -> Ratio:
    p_b = a_b * (sin(theta_b) + cos(theta_b)) / (b * C_2)
    return p_b


@formula(
    MAX_E.eq("3.2.1", LEGIBLE),
    ja="座屈補強筋量",
    en="Amount of buckling bars",
    symbol="p_b sigma_by",
)
def amount(p_b: Ratio, sigma_by: Stress) -> Stress:
    p_b_sigma = p_b * sigma_by
    return p_b_sigma


@formula(MAX_E.clause("1.2"), ja="対になる脚部の本数", en="Legs that pair into U-bars")
def paired_legs(N_b: Ratio) -> Ratio:
    N_U = 2 * floor(0.5 * N_b)
    return N_U


@formula(_DETAILS, ja="間隔の上限", en="Greatest spacing")
def greatest_spacing(d_b: Length) -> Length:
    x_max = 6 * d_b
    return x_max


@formula(_LENGTH, ja="脚部の必要定着長さ", en="Anchorage required of the legs", symbol="req__L_b")
def anchorage(D: Length, d_b: Length) -> Length:
    L_b_required = 0.67 * D + 2 * d_b
    return L_b_required
