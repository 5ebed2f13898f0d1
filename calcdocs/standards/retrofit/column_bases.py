"""2.3.14: tension bars added beside the base of an SRC column, so that the base does not rupture."""

from calcdocs.calc import Kind, Provision, Result, Rule, Text, formula
from calcdocs.calc.maths import asin, pi, sqrt
from calcdocs.calc.units import Area, Force, Length, Ratio, Stress

from . import MANUAL, REBUILT, anchors, discontinued_walls

_BASE = MANUAL.clause("2.3.14")
_DERIVED = MANUAL.clause("2.3.14", REBUILT)
_MARGIN = MANUAL.clause("2.3.3(3)②")

CONE = Rule(
    "cone",
    _BASE,
    Text("コーン破壊耐力が増設引張主筋の破断耐力以上であること", "The cone outlasts the rupture of the added bars"),
    Kind.STRENGTH,
    "<=",
)
BOND = Rule(
    "bond",
    _DERIVED,
    Text("付着耐力が増設引張主筋の破断耐力以上であること", "The bond outlasts the rupture of the added bars"),
    Kind.STRENGTH,
    "<=",
)
TENSION = Rule(
    "tension", _MARGIN, Text("柱脚の引張破断耐力", "Strength of the base against rupture"), Kind.STRENGTH, "<="
)
PERFORMANCE = Provision(
    "base_rupture_index",
    _BASE,
    Text(
        "補強後の柱脚の引張破断時の性能（EOB による Is）を SRC 耐震診断基準により確認すること",
        "Is at the rupture of the strengthened base (by EOB) is checked by the SRC evaluation standard",
    ),
)
TRANSFER = Provision(
    "transfer",
    _BASE,
    Text(
        "増設引張主筋の破断耐力を、増設袖壁とあと施工アンカーが既存柱へ、基礎梁が基礎へ伝達できること",
        "The added wall and its anchors carry the bars' rupture force to the column, and the foundation beam carries "
        "it to the foundation",
    ),
)
ADDED_STRENGTH = Result(_DERIVED, "T_add", ja="増設主筋の引張耐力", en="Tensile strength that the bars add")
DUCTILITY = Result(_BASE, "F", ja="靭性指標（直接入力）", en="Ductility index, entered directly")

cone_strength = anchors.tension_by_cone.named("T_c", ja="コーン破壊耐力", en="Strength of the cone")
bond_strength = anchors.group_tension.named("T_b", ja="全数の付着耐力", en="Bond strength of all the bars")


@formula(_BASE, ja="増設引張主筋の本数", en="Number of added bars")
def bar_count(N_r: Ratio, n_s: Ratio) -> Ratio:
    n = N_r * n_s
    return n


@formula(_BASE, ja="増設引張主筋の破断耐力", en="Rupture strength of the added bars")
def rupture(n: Ratio, a_0: Area, sigma_u: Stress) -> Force:
    T_r = n * a_0 * sigma_u
    return T_r


@formula(_DERIVED, ja="ピッチの半分", en="Half the pitch")
def half_pitch(s: Length) -> Length:
    x = s / 2
    return x


@formula(_DERIVED, ja="コーン内に入る半幅", en="Half-width over which the share's end is inside the cone")
def covered_width(r: Length, x: Length, c: Length) -> Length:
    y_0 = min(sqrt(r**2 - min(x, r) ** 2), c)
    return y_0


@formula(_DERIVED, ja="コーンの有効な半幅", en="Half-width of the cone that counts")
def cone_width(r: Length, c: Length) -> Length:
    y_1 = min(r, c)
    return y_1


@formula(_DERIVED, ja="円弧で切られる面積", en="Projected area of a share that the circle cuts")
def clipped_circle(r: Length, x: Length, y_0: Length, y_1: Length) -> Area:
    """The part of a circle of radius r that lies within ±x along the beam and ±y_1 across it."""
    S_0 = y_0 * sqrt(r**2 - y_0**2) + r**2 * asin(y_0 / r)
    S_1 = y_1 * sqrt(r**2 - y_1**2) + r**2 * asin(y_1 / r)
    A = 4 * x * y_0 + 2 * (S_1 - S_0)
    return A


@formula(_DERIVED, ja="負担範囲の投影面積", en="Projected area within the share")
def covered_rectangle(x: Length, y_0: Length) -> Area:
    """What `clipped_circle` comes to where the circle covers the whole share."""
    A = 4 * x * y_0
    return A


@formula(_DERIVED, ja="梁方向に合計した投影面積", en="Projected area, added along the beam")
def row_area(n_s: Ratio, A_p: Area, A_e: Area) -> Area:
    """The spaces between the bars, and the two ends together."""
    A_r = (n_s - 1) * A_p + A_e
    return A_r


ROWS_AREA = Result(_DERIVED, "A_r", ja="投影面積の和", en="Sum of the projected areas")


@formula(_DERIVED, ja="有効水平投影面積", en="Effective projected area of the cone")
def group_area(A_r: Area, n: Ratio, d_a: Length) -> Area:
    A_c = A_r - n * pi * d_a**2 / 4
    return A_c


@formula(_MARGIN, ja="柱脚の引張破断耐力", en="Strength of the strengthened base against rupture")
def base_strength(T_0: Force, T_add: Force) -> Force:
    T_u = T_0 + T_add
    return T_u


tension_needed = discontinued_walls.required_rupture.named(
    "T_req", ja="必要な引張破断耐力", en="Strength needed against rupture", source=_MARGIN
)
