"""The size and place of an opening (1.2, 3.2 and the commentary on 3.3)."""

from calcdocs.calc import Kind, Provision, Rule, Text, formula
from calcdocs.calc.units import Length, Ratio, mm

from . import LEGIBLE, MAX_E

_LIMITS = MAX_E.table("3.2.1", LEGIBLE)
_COMMENTARY = MAX_E.clause("3.2 解説(2)", LEGIBLE)
_MID = MAX_E.clause("3.3 解説(5)", LEGIBLE)
_TERMS = MAX_E.clause("1.2")

SPAN_RATIO = Rule("span_ratio", _LIMITS, Text("梁内法スパン比", "Clear span ratio"), Kind.SCOPE, ">=", 4)
DIAMETER = Rule("diameter", _LIMITS, Text("開孔径", "Opening diameter"), Kind.SCOPE, "<=")
POSITION_MIN = Rule(
    "position_min",
    _LIMITS,
    Text("開孔位置の下限", "Least distance from the column"),
    Kind.SCOPE,
    ">=",
)
POSITION_MAX = Rule(
    "position_max",
    _LIMITS,
    Text("開孔位置の上限", "Greatest distance from the column"),
    Kind.SCOPE,
    "<",
)
EDGE_DISTANCE = Rule("edge_distance", _LIMITS, Text("へりあき寸法", "Edge distance"), Kind.SCOPE, ">=")
RELAXED_EDGE_DISTANCE = Rule("edge_distance", _COMMENTARY, EDGE_DISTANCE.label, Kind.SCOPE, ">=")
CLEAR_OF_BARS = Rule(
    "clear_of_bars",
    MAX_E.clause("3.2 解説(2)"),
    Text("開孔と主筋のあき", "The opening clears the main bars"),
    Kind.DETAILING,
    ">",
    0,
)
MID_DIAMETER = Rule("diameter", _MID, Text("開孔径", "Opening diameter"), Kind.SCOPE, "<=")
MID_EDGE_DISTANCE = Rule("edge_distance", _MID, Text("へりあき寸法", "Edge distance"), Kind.SCOPE, ">=")
OUTSIDE_HINGE = Rule(
    "outside_hinge",
    MAX_E.clause("設計ダイジェスト", LEGIBLE),
    Text("ヒンジ領域外", "The centre is outside the hinge regions"),
    Kind.SCOPE,
    ">=",
)
END_SPACING = Rule("end_spacing", _MID, Text("端部開孔との間隔", "Distance to an end opening"), Kind.SCOPE, ">=")
MID_SPACING = Rule(
    "mid_spacing", _MID, Text("中央部開孔の間隔", "Distance between mid-span openings"), Kind.SCOPE, ">="
)

ONE_CIRCLE = Provision(
    "circular_opening",
    _LIMITS,
    Text(
        "開孔は円形で、1 つの梁端部につき 1 箇所であり、入力した以外の開孔がないこと",
        "Each opening is circular, an end has one at most, and the beam has none but those entered",
    ),
)
SECONDARY_WALLS = Provision(
    "secondary_walls",
    MAX_E.clause("付録4", LEGIBLE),
    Text(
        "袖壁などの二次壁による内法スパンの減少と、方立て壁による付加せん断力を入力値に反映していること",
        "The inputs allow for wing walls that shorten the clear span, and for shear added by mullion walls",
    ),
)
DESIGN_CHANGE = Provision(
    "design_change",
    MAX_E.clause("付録4", LEGIBLE),
    Text(
        "設計変更により本工法を採用する場合は、建物の構造設計者に補強要領と計算書を提出して承諾を得ること",
        "Where the method comes in as a change of design, the building's engineer has approved it and this book",
    ),
)
QUALIFIED_DESIGNER = Provision(
    "qualified_designer",
    MAX_E.clause("1.5", LEGIBLE),
    Text(
        "設計・監理は、梁端開孔補強研究会の構成各社、またはその技術指導を受けた建築士登録事務所が行うこと",
        "Design and supervision are by a member of the method's research group, or by an office that one has trained",
    ),
)


@formula(_LIMITS, ja="梁内法スパン比", en="Clear span ratio", symbol="L/D")
def span_ratio(L: Length, D: Length) -> Ratio:
    L_D = L / D
    return L_D


@formula(_LIMITS, ja="開孔径の上限", en="Greatest opening diameter")
def greatest_diameter(D: Length) -> Length:
    H_max = min(D / 3.5, 300 * mm)
    return H_max


@formula(_LIMITS, ja="開孔位置の下限", en="Least distance from the column face")
def least_position(D: Length) -> Length:
    A_min = D / 3
    return A_min


@formula(_TERMS, ja="最小へりあき寸法", en="Least edge distance")
def edge_distance(D: Length, H: Length, e: Length) -> Length:
    D_e = 0.5 * (D - H) - abs(e)
    return D_e


mid_edge_distance = edge_distance.named("D_i", ja="最小へりあき寸法", en="Least edge distance")


@formula(_LIMITS, ja="へりあき寸法の下限", en="Edge distance required")
def least_edge_distance(D: Length) -> Length:
    D_e_min = max(D / 3, 200 * mm)
    return D_e_min


least_mid_edge_distance = least_edge_distance.named(
    "D_i_min", ja="中央部のへりあき寸法の下限", en="Edge distance required at mid-span", source=_MID
)


@formula(_COMMENTARY, ja="緩和したへりあき寸法の下限", en="Relaxed edge distance required")
def relaxed_edge_distance(D: Length) -> Length:
    D_e_min_prime = max(D / 3.5, 200 * mm)
    return D_e_min_prime


@formula(_TERMS, ja="開孔と主筋のあき", en="Clearance to the main bars")
def clearance(D: Length, H: Length, e: Length, d_t_T: Length, d_b_T: Length, d_t_B: Length, d_b_B: Length) -> Length:
    c_0 = 0.5 * (D - H) - max(d_t_T + 0.5 * d_b_T + e, d_t_B + 0.5 * d_b_B - e)
    return c_0


@formula(_TERMS, ja="近い側の主筋までの距離", en="To the nearer outer bars")
def shorter_reach(D: Length, e: Length, d_t_T: Length, d_t_B: Length) -> Length:
    C_1 = 0.5 * D - max(d_t_T + e, d_t_B - e)
    return C_1


@formula(_TERMS, ja="遠い側の主筋までの距離", en="To the farther outer bars")
def longer_reach(D: Length, e: Length, d_t_T: Length, d_t_B: Length) -> Length:
    C_2 = 0.5 * D - min(d_t_T + e, d_t_B - e)
    return C_2


@formula(MAX_E.eq("1.2.1", LEGIBLE), ja="梁端部開孔補強範囲", en="Reinforced length at the end opening")
def reinforced_length(C_2: Length, A: Length) -> Length:
    C_e = min(C_2, A) + C_2
    return C_e


@formula(_MID, ja="中央部の開孔径の上限", en="Greatest diameter at mid-span")
def greatest_mid_diameter(D: Length) -> Length:
    H_i_max = D / 3.5
    return H_i_max


@formula(MAX_E.clause("1.2", LEGIBLE), ja="降伏ヒンジ領域の長さ", en="Length of a hinge region")
def hinge_length(D: Length) -> Length:
    l_p = 1.5 * D
    return l_p


@formula(_MID, ja="端部開孔との間隔の下限", en="Distance required to an end opening")
def least_end_spacing(D: Length) -> Length:
    l_e_min = 2.0 * D
    return l_e_min


@formula(_TERMS, ja="柱面からの距離", en="From the nearer column face to the centre")
def distance_to_column(x: Length, L: Length) -> Length:
    l_c = min(x, L - x)
    return l_c


@formula(_TERMS, ja="端部開孔との間隔", en="Distance to the end opening")
def distance_to_end_opening(x: Length, A: Length) -> Length:
    l_e = x - A
    return l_e


distance_to_previous = distance_to_end_opening.named(
    "l_i", ja="左隣の開孔との間隔", en="Distance to the previous opening"
)


@formula(_TERMS, ja="端部開孔との間隔", en="Distance to the nearer end opening")
def distance_to_end_openings(x: Length, A: Length, R__A: Length, L: Length) -> Length:
    l_e = min(x - A, L - R__A - x)
    return l_e
