"""Article 19, clause 4: the lengths of a wall member, and the reduction of its shear strength for openings."""

# ruff: noqa: E741

from calcdocs.calc import Kind, Provenance, Provision, Result, Rule, Text, const, formula
from calcdocs.calc.maths import sqrt
from calcdocs.calc.units import Force, Length, Ratio, mm
from calcdocs.standards.plausibility import OWN_LIMIT

from . import ARTICLE_19

_CLAUSE = ARTICLE_19.clause("4")
_EQUATION = ARTICLE_19.eq("25")
_GEOMETRY = ARTICLE_19.clause("4", Provenance.RECONSTRUCTED)
_LAYOUT = ARTICLE_19.clause("解説5(4)")

# A column with no more wall than this between it and an opening is beside the opening.
SHORT_WING = const(300, mm)

WALL_LIMIT = Rule(
    "opening_limit", _CLAUSE, Text("開口低減率の適用範囲", "Range of the opening factors"), Kind.SCOPE, ">=", 0.6
)
WING_LIMIT = Rule("opening_limit", _CLAUSE, WALL_LIMIT.label, Kind.SCOPE, ">=", 0.8)
SHEAR = Rule("shear", _EQUATION, Text("せん断（開口低減後）", "Shear, reduced for openings"), Kind.STRENGTH, "<=")

FRAME_MODEL = Provision(
    "frame_model",
    ARTICLE_19.clause("解説4(1)"),
    Text(
        "骨組としてモデル化し、開口の左右と上下の部材を、袖壁付き柱や腰壁・垂壁付き梁などとしてそれぞれ検討すること",
        "Model the member as a frame, and check the parts round the openings as columns and beams with their walls",
    ),
)
CENTRAL = Provision(
    "central_opening",
    _CLAUSE,
    Text(
        "位置の入力がない開口は壁板の中央にあるとした。これが構造図と一致すること",
        "The opening, whose position was not entered, is at the centre of the panel",
    ),
)
LAYOUT = Provision(
    "opening_layout",
    _LAYOUT,
    Text(
        "開口の配置（壁脚の隅、近接する開口の間の方立て壁、大開口の横の小開口）に応じた配筋詳細とすること",
        "The details suit the layout: openings at the foot's corners, narrow mullions, small openings by large ones",
    ),
)
STOREY_HEIGHT = Provision(
    "storey_height", OWN_LIMIT, Text("梁中心間距離と内法高さの整合", "The height agrees with the clear height")
)
MULLION = Provision(
    "mullion", OWN_LIMIT, Text("近接する開口の間の方立て壁", "The wall between openings close together")
)
STOREYS = Provision(
    "storeys",
    ARTICLE_19.clause("解説4(5)"),
    Text(
        "r3 と水平縁張力は上階までの和による。縦長の開口が下階に偏っていないこと、"
        "および上階の開口上下の部材も当該階の水平縁張力を負担できること",
        "r3 and Th are sums over the storeys above: tall openings are not concentrated low down, "
        "and the members over the upper openings also carry this storey's Th",
    ),
)

CLEAR_LENGTHS = Result(_CLAUSE, "Sigma_l_prime", ja="壁板の内法長さの和", en="Sum of the clear lengths")
SPANS = Result(_CLAUSE, "Sigma_l", ja="低減率用の長さの和", en="Sum of the lengths for the opening factors")
OVERALL = Result(_CLAUSE, "L", ja="断面の全せい", en="Overall depth of the section")
PANEL_START = Result(_GEOMETRY, "x_p", ja="壁板の始端の位置", en="Start of the panel")
LENGTHS = Result(_CLAUSE, "Sigma_l_0", ja="開口の投影長さの和", en="Projected length of the openings")
HEIGHTS = Result(_CLAUSE, "Sigma_h_0", ja="開口の投影高さの和", en="Projected height of the openings")
ALL_HEIGHTS = Result(
    _CLAUSE, "Sigma_h_0_all", ja="当該階以上の開口高さの和", en="Projected height, this storey and above"
)
STOREY_HEIGHTS = Result(_CLAUSE, "Sigma_h", ja="当該階から上の高さの和", en="Height of this storey and those above")
IN_A_ROW = Result(ARTICLE_19.clause("5"), "N_h", ja="水平方向に並ぶ開口の数", en="Openings side by side")
IN_A_COLUMN = Result(ARTICLE_19.clause("5"), "N_v", ja="鉛直方向に並ぶ開口の数", en="Openings one above another")
FACTOR = Result(_EQUATION, "r", ja="開口による低減率", en="Opening factor")


@formula(ARTICLE_19.clause("3"), ja="壁板の内法長さ", en="Clear length of the panel")
def clear_length(l: Length, D_1: Length, D_2: Length) -> Length:
    l_prime = l - (D_1 + D_2) / 2
    return l_prime


@formula(_GEOMETRY, ja="想定柱型の間の壁板の長さ", en="Length of the panel between the end zones")
def length_between_zones(L: Length, D_1: Length, D_2: Length) -> Length:
    l_prime = L - D_1 - D_2
    return l_prime


@formula(_GEOMETRY, ja="想定柱型の中心間距離", en="Distance between the centres of the end zones")
def span_between_zones(L: Length, D_1: Length, D_2: Length) -> Length:
    l = L - (D_1 + D_2) / 2
    return l


@formula(_CLAUSE, ja="低減率用の長さ", en="Length for the opening factors")
def wing_span(D: Length, l_prime: Length, t: Length) -> Length:
    l = D / 2 + l_prime - t / 2
    return l


@formula(_GEOMETRY, ja="低減率用の長さ", en="Length for the opening factors")
def plain_span(L: Length, t: Length) -> Length:
    """A free end stands t/2 in from the edge, as that of a wing wall does."""
    l = L - t
    return l


@formula(_GEOMETRY, ja="重なる開口の投影長さ", en="Projection of overlapping openings")
def projection(x_last: Length, l_last: Length, x_first: Length) -> Length:
    l_p = x_last + l_last - x_first
    return l_p


@formula(_GEOMETRY, ja=PANEL_START.ja, en=PANEL_START.en)
def start_at_face(D: Length) -> Length:
    x_p = D / 2
    return x_p


@formula(_GEOMETRY, ja=PANEL_START.ja, en=PANEL_START.en)
def start_of_left_wing(D: Length, l_prime: Length) -> Length:
    x_p = -D / 2 - l_prime
    return x_p


@formula(_GEOMETRY, ja=PANEL_START.ja, en=PANEL_START.en)
def start_of_hanging_wall(D: Length, l_prime: Length) -> Length:
    x_p = -D - l_prime
    return x_p


@formula(_GEOMETRY, ja="開口の両側の壁板の長さ", en="Wall on each side of the opening")
def central_strip(l_prime: Length, l_0: Length) -> Length:
    l_s = (l_prime - l_0) / 2
    return l_s


@formula(_GEOMETRY, ja="開口横の壁板の長さ", en="Wall beside the opening")
def first_strip(x_0: Length, x_p: Length) -> Length:
    l_s = x_0 - x_p
    return l_s


@formula(_GEOMETRY, ja="開口の間の壁板の長さ", en="Wall between the openings")
def middle_strip(x_next: Length, x_0: Length, l_0: Length) -> Length:
    l_s = x_next - (x_0 + l_0)
    return l_s


@formula(_GEOMETRY, ja="開口横の壁板の長さ", en="Wall beside the opening")
def last_strip(x_p: Length, l_prime: Length, x_0: Length, l_0: Length) -> Length:
    l_s = x_p + l_prime - (x_0 + l_0)
    return l_s


@formula(_EQUATION, ja="開口の長さによる低減率", en="Factor for the openings' length")
def length_factor(Sigma_l_0: Length, Sigma_l: Length) -> Ratio:
    r_1 = 1 - Sigma_l_0 / Sigma_l
    return r_1


@formula(_EQUATION, ja="開口面積による低減率", en="Factor for the openings' area")
def area_factor(Sigma_h_0: Length, Sigma_l_0: Length, h: Length, Sigma_l: Length) -> Ratio:
    r_2 = 1 - sqrt(Sigma_h_0 * Sigma_l_0 / (h * Sigma_l))
    return r_2


@formula(_EQUATION, ja="開口の高さによる低減率", en="Factor for the openings' height")
def height_factor(Sigma_h_0: Length, Sigma_h: Length) -> Ratio:
    r_3 = 1 - Sigma_h_0 / Sigma_h
    return r_3


@formula(_EQUATION, ja="開口による低減率", en="Opening factor")
def opening_factor(r_1: Ratio, r_2: Ratio, r_3: Ratio) -> Ratio:
    r = min(r_1, r_2, r_3)
    return r


@formula(_EQUATION, ja="低減後の許容せん断力", en="Short-term allowable shear with the openings")
def reduced_shear(r: Ratio, Q_A: Force) -> Force:
    Q_AO = r * Q_A
    return Q_AO
