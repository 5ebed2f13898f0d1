"""2.3.2: seismic slits between a column and the walls that shorten it."""

from calcdocs.calc import Kind, Provision, Rule, Text, const, formula
from calcdocs.calc.units import Force, Length, Ratio, mm

from . import MANUAL, REBUILT

_PLAN = MANUAL.clause("2.3.2(1)")
_EVALUATION = MANUAL.clause("2.3.2(2)")
_DETAILS = MANUAL.clause("2.3.2(3)")

USUAL_ALPHA = 0.5
THIN_ALPHA = 0.8
THIN = const(50, mm)

LENGTH = Rule(
    "slit_length",
    _EVALUATION,
    Text("スリットの範囲", "The slit lies between floor and soffit"),
    Kind.SCOPE,
    "<=",
)
ALPHA_MIN = Rule(
    "alpha_min", _EVALUATION, Text("部分スリットの係数の下限", "Least factor of a partial slit"), Kind.SCOPE, ">=", 0.5
)
ALPHA_MAX = Rule(
    "alpha_max", _EVALUATION, Text("部分スリットの係数の上限", "Greatest factor of a partial slit"), Kind.SCOPE, "<="
)
HEIGHT = Rule(
    "slit_height",
    _DETAILS,
    Text("有効内法高さ（図2.3-1）", "Effective clear height (figure 2.3-1)"),
    Kind.DETAILING,
    ">=",
)
HEIGHT_RATIO = Rule(
    "slit_height_ratio",
    _DETAILS,
    Text("有効内法高さと標準内法高さの比（図2.3-1、2001年版）", "Effective over standard height (figure 2.3-1, 2001)"),
    Kind.DETAILING,
    ">",
    0.75,
)
WIDTH_MIN = Rule(
    "slit_width_min", _DETAILS, Text("スリット幅の下限", "Least slit width"), Kind.DETAILING, ">=", const(30, mm)
)
WIDTH_MAX = Rule(
    "slit_width_max",
    _DETAILS,
    Text("スリット幅の上限（図2.3-2）", "Greatest slit width (figure 2.3-2)"),
    Kind.DETAILING,
    "<=",
    const(100, mm),
)
NO_CONTACT = Rule(
    "slit_contact",
    _DETAILS,
    Text("1/100 で接触しない幅", "No contact at a storey drift of 1/100"),
    Kind.DETAILING,
    ">=",
)
REMAINING = Rule(
    "remaining_thickness",
    _DETAILS,
    Text("部分スリットの残り厚さ", "Wall left at a partial slit"),
    Kind.DETAILING,
    "<=",
    THIN,
)

PARTIAL = Provision(
    "partial_slit",
    _PLAN,
    Text(
        "部分スリットは、直交耐震壁がある場合、または大地震時のスリット周辺の損傷を許容できる場合に限ること",
        "A partial slit is used only with a transverse shear wall, or where damage around it can be accepted",
    ),
)
PLACING = Provision(
    "slit_placing",
    _PLAN,
    Text(
        "スリットを設ける階を Is と Iso の関係から定め、開口のある袖壁付柱では開口際に設けること",
        "The storeys that get slits follow from Is and Iso, and beside a wing wall the slit is at the opening",
    ),
)
BEAMS = Provision(
    "slit_beams",
    _EVALUATION,
    Text(
        "スリットにより内法長さや断面が変わる梁の耐力を見直すこと",
        "Beams whose span or section the slit changes are evaluated again",
    ),
)
WORKS = Provision(
    "slit_works",
    _DETAILS,
    Text(
        "スリット内の横筋は切断し（転倒のおそれがある腰壁では 1 本程度を残す）、サッシ際のコンクリートとモルタルも"
        "撤去して、耐火・止水の処理を行うこと",
        "Bars across the slit are cut (about one stays where a spandrel could topple), concrete and mortar by the sash "
        "are removed, and the slit is sealed against fire and water",
    ),
)
WING_WALL = Provision(
    "wing_wall",
    _DETAILS,
    Text("袖壁付柱としての耐力、破壊形式と靭性（図2.3-1）", "Strength, mode and F with the wing wall (figure 2.3-1)"),
)
WEAKER = Provision(
    "strength_lost",
    MANUAL.clause("2.2.5"),
    Text(
        "スリットにより柱の終局耐力が低下する。スリットが必要以上に長くないこと",
        "The slit lowers the column's strength; it is no longer than it need be",
    ),
)


@formula(MANUAL.eq("2.3-2A"), ja="有効内法高さ", en="Effective clear height", symbol="h_0_prime")
def full_height(h: Length, h_s: Length) -> Length:
    h_0 = h + h_s
    return h_0


@formula(MANUAL.eq("2.3-2B"), ja="有効内法高さ", en="Effective clear height", symbol="h_0_prime")
def partial_height(h: Length, h_s: Length, alpha: Ratio) -> Length:
    h_0 = h + h_s * alpha
    return h_0


cut_height = full_height.named(
    "h_cut", ja="スリットを含む内法高さ", en="Clear height with the whole slit", source=_EVALUATION
)


@formula(_DETAILS, ja="必要な有効内法高さ", en="Effective clear height needed")
def least_height(D: Length) -> Length:
    h_req = 2 * D
    return h_req


@formula(_DETAILS, ja="標準内法高さに対する比", en="Ratio to the standard height")
def height_ratio(h_0: Length, H_0: Length) -> Ratio:
    r_h = h_0 / H_0
    return r_h


@formula(
    MANUAL.clause("2.3.2(3)", REBUILT),
    ja="1/100 時のスリット変位",
    en="Movement at the slit's end at 1/100",
)
def closing(H_0: Length, h_s: Length, h_cut: Length) -> Length:
    """The storey's drift falls on the freed length of the column, and the slit closes by its share of that."""
    delta_s = H_0 / 100 * (h_s / h_cut)
    return delta_s


@formula(
    MANUAL.clause("2.2.5", REBUILT),
    ja="設置前との耐力比",
    en="Strength over that before",
)
def strength_ratio(Q_u: Force, Q_u0: Force) -> Ratio:
    r_Q = Q_u / Q_u0
    return r_Q
