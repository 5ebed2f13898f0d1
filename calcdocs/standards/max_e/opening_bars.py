"""Edge stirrups and web rings: their amounts (1.2), the amount required (3.1.2) and their detailing (3.2)."""

from calcdocs.calc import Kind, Provision, Rule, Text, formula
from calcdocs.calc.maths import ceil, floor, sqrt
from calcdocs.calc.units import Area, Length, Ratio, Stress

from . import LEGIBLE, MAX_E

_EDGE = MAX_E.eq("1.2.2")
_RINGS = MAX_E.eq("1.2.3")
_DETAILS = MAX_E.clause("3.2(2)", LEGIBLE)
_BOUNDS = MAX_E.table("3.2.3", LEGIBLE)
_INSIDE_A = MAX_E.clause("1.2 解説(2)", LEGIBLE)

# Figure 3.1.1 divides its four regions at these levels of shear stress.
LOW_FACE_STRESS = 0.05
LOW_EDGE_STRESS = 0.15

INDEX = Rule(
    "reinforcement_index",
    MAX_E.clause("3.1.2(2)", LEGIBLE),
    Text("開孔部補強筋指標", "Reinforcement index"),
    Kind.STRENGTH,
    ">=",
)
EDGE_RATIO_MIN = Rule(
    "edge_ratio_min", _BOUNDS, Text("孔際補強筋比の下限", "Least edge stirrup ratio"), Kind.DETAILING, ">=", 0.005
)
EDGE_RATIO_MAX = Rule(
    "edge_ratio_max", _BOUNDS, Text("孔際補強筋比の上限", "Greatest edge stirrup ratio"), Kind.DETAILING, "<=", 0.012
)
RING_RATIO_MIN = Rule(
    "ring_ratio_min", _BOUNDS, Text("開孔補強筋比の下限", "Least web ring ratio"), Kind.DETAILING, ">=", 0.004
)
RING_RATIO_MAX = Rule(
    "ring_ratio_max", _BOUNDS, Text("開孔補強筋比の上限", "Greatest web ring ratio"), Kind.DETAILING, "<=", 0.012
)
EDGE_OVER_STIRRUPS = Rule(
    "edge_over_stirrups",
    _DETAILS,
    Text("孔際補強筋比", "Edge stirrup ratio at least the stirrups'"),
    Kind.DETAILING,
    ">=",
)
EDGE_DIAMETER = Rule(
    "edge_diameter",
    _DETAILS,
    Text("孔際補強筋の径", "Edge stirrups no thinner than the stirrups"),
    Kind.DETAILING,
    ">=",
)
EDGE_SETS = Rule("edge_sets", _DETAILS, Text("孔際補強筋の組数", "Sets of edge stirrups"), Kind.DETAILING, ">=", 2)
COLUMN_SIDE_SETS = Rule(
    "column_side_sets",
    _DETAILS,
    Text("柱側孔際補強筋の組数", "Sets of edge stirrups on the column side"),
    Kind.DETAILING,
    ">=",
    2,
)
COLUMN_SIDE_LEGS = Rule(
    "column_side_legs",
    _INSIDE_A,
    Text("柱側孔際補強筋", "Legs of edge stirrups on the column side"),
    Kind.DETAILING,
    ">=",
)
COLUMN_SIDE_FIT = Rule(
    "column_side_fit",
    MAX_E.clause("1.2 解説(2)"),
    Text("柱側の配置長さ", "Room for the sets on the column side"),
    Kind.DETAILING,
    "<=",
)
RING_SHEETS = Rule("ring_sheets", _DETAILS, Text("開孔補強筋の枚数", "Sheets of web rings"), Kind.DETAILING, ">=", 2)

EDGE_PLACING = Provision(
    "edge_placing",
    _EDGE,
    Text(
        "孔際補強筋の間隔の入力がない。算入した組数が開孔中心から C1 の範囲に納まること",
        "The pitch of the edge stirrups was not entered: every set counted lies within C1 of the opening's centre",
    ),
)
COLUMN_SIDE = Provision(
    "column_side",
    MAX_E.clause("付録5", LEGIBLE),
    Text(
        "柱面に第1あばら筋を配置し（孔際補強筋と兼用できる）、柱側の孔際補強筋が柱面と開孔の間に納まること",
        "There is a stirrup at the column face, which may be an edge stirrup, and the column side's sets fit before it",
    ),
)
RING_DIRECTION = Provision(
    "ring_direction",
    MAX_E.clause("4.1", LEGIBLE),
    Text(
        "開孔補強筋は180°フックを柱面側に向けて取り付けること",
        "The web rings are set with their 180° hooks towards the column",
    ),
)
BARS_FIT = Provision(
    "bars_fit",
    MAX_E.clause("付録4, 3.2 解説", LEGIBLE),
    Text(
        "梁幅と主筋間隔に対して開孔補強筋・座屈補強筋が納まり、開孔面を含めて各鉄筋のかぶり厚さを確保できること",
        "The rings and buckling bars fit between the main bars, and every bar has its cover, at the opening too",
    ),
)


@formula(_EDGE, ja="C2 内の孔際補強筋組数", en="Sets of edge stirrups within C2")
def sets_within_c2(n_v: Ratio, C: Length, H: Length, c: Length, s_v: Length) -> Ratio:
    n_v2 = min(n_v, max(floor((C - 0.5 * H - c) / s_v) + 1, 0))
    return n_v2


sets_within_c1 = sets_within_c2.named("n_v1", ja="C1 内の孔際補強筋組数", en="Sets of edge stirrups within C1")


@formula(_EDGE, ja="C2 内の孔際補強筋断面積", en="Area of the edge stirrups within C2")
def edge_area_c2(n_v: Ratio, N_v: Ratio, a_0: Area) -> Area:
    a_v2 = n_v * N_v * a_0
    return a_v2


edge_area_c1 = edge_area_c2.named("a_v1", ja="C1 内の孔際補強筋断面積", en="Area of the edge stirrups within C1")
ring_area = edge_area_c2.named("a_d", ja="開孔補強筋の断面積", en="Area of the web rings", source=_RINGS)


@formula(_EDGE, ja="孔際補強筋比", en="Edge stirrup ratio")
def edge_ratio(a_v1: Area, a_v2: Area, b: Length, C_1: Length, C_2: Length) -> Ratio:
    p_v = min(a_v1 / (b * C_1), a_v2 / (b * C_2))
    return p_v


@formula(_RINGS, ja="開孔補強筋比", en="Web ring ratio")
def ring_ratio(a_d: Area, b: Length, C_2: Length) -> Ratio:
    p_d = sqrt(2) * a_d / (b * C_2)
    return p_d


@formula(
    _DETAILS,
    ja="開孔補強筋比の採用値",
    en="Web ring ratio counted",
)
def counted_ring_ratio(p_d: Ratio, p_v: Ratio) -> Ratio:
    p_de = min(p_d, 2 * p_v)
    return p_de


@formula(
    MAX_E.eq("3.1.8"),
    ja="補強筋量の和",
    en="Amount of edge stirrups and web rings",
    symbol="Sigma_p sigma_y",
)
def reinforcement_amount(p_v: Ratio, sigma_vy: Stress, p_d: Ratio, sigma_dy: Stress) -> Stress:
    p_sigma = p_v * sigma_vy + p_d * sigma_dy
    return p_sigma


@formula(MAX_E.eq("3.1.8"), ja="開孔部補強筋指標", en="Reinforcement index", symbol="xi_1")
def provided_index(p_sigma: Stress, F_c: Stress) -> Ratio:
    xi_1_provided = p_sigma / F_c
    return xi_1_provided


@formula(
    MAX_E.eq("3.1.4"),
    ja="必要補強筋指標（領域Ⅰ）",
    en="Reinforcement index required in region I",
    symbol="req__xi_1",
)
def index_region_1(level_0: Ratio, level_e: Ratio) -> Ratio:
    xi_1 = max(level_0 + 0.1, level_e / 3 + 0.1)
    return xi_1


@formula(
    MAX_E.eq("3.1.5"),
    ja="必要補強筋指標（領域Ⅱ）",
    en="Reinforcement index required in region II",
    symbol="req__xi_1",
)
def index_region_2(level_0: Ratio) -> Ratio:
    xi_1 = 9 * level_0 - 0.3
    return xi_1


@formula(
    MAX_E.eq("3.1.6"),
    ja="必要補強筋指標（領域Ⅲ）",
    en="Reinforcement index required in region III",
    symbol="req__xi_1",
)
def index_region_3(level_e: Ratio) -> Ratio:
    xi_1 = 3 * level_e - 0.3
    return xi_1


@formula(
    MAX_E.eq("3.1.7"),
    ja="必要補強筋指標（領域Ⅳ）",
    en="Reinforcement index required in region IV",
    symbol="req__xi_1",
)
def index_region_4(level_0: Ratio, level_e: Ratio) -> Ratio:
    xi_1 = max(9 * level_0 - 0.3, 3 * level_e - 0.3)
    return xi_1


@formula(
    _INSIDE_A,
    ja="柱側の孔際補強筋の必要本数",
    en="Legs of edge stirrups required on the column side",
    symbol="req__N_vA",
)
def column_side_legs_required(n_v: Ratio, N_v: Ratio, A: Length, C_2: Length) -> Ratio:
    N_vA_required = ceil(n_v * N_v * min(A / C_2, 1))
    return N_vA_required


@formula(_INSIDE_A, ja="柱側の孔際補強筋の本数", en="Legs of edge stirrups on the column side")
def column_side_legs(n_vA: Ratio, N_v: Ratio) -> Ratio:
    N_vA = n_vA * N_v
    return N_vA


@formula(
    COLUMN_SIDE_FIT.source,
    ja="柱側に要する配置長さ",
    en="Reach of those sets if they touch",
)
def column_side_length(H: Length, c: Length, n_vA: Ratio, d_b: Length) -> Length:
    l_vA = 0.5 * H + c + (n_vA - 1) * d_b
    return l_vA
