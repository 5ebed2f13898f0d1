"""5.6: replacing a floor slab, with its planning rules, 3.3(7)."""

from calcdocs.calc import Kind, ListRule, Provision, Result, Rule, Text, const, formula
from calcdocs.calc.maths import ceil, pi, sqrt
from calcdocs.calc.sources import Source
from calcdocs.calc.units import Area, Force, ForcePerLength, Length, Moment, Ratio, Stress, mm
from calcdocs.standards.plausibility import OWN_LIMIT

from . import REBUILT, WALL_TYPE

_TABLE = Source(WALL_TYPE, "解説表5.6.1", Text("解説表5.6.1", "commentary table 5.6.1"), WALL_TYPE.mark)
_EXAMPLE = WALL_TYPE.clause("5.6.2")
_REBUILT = WALL_TYPE.clause("5.6.2", REBUILT)

REPLACED = ListRule(
    "replaced", WALL_TYPE.clause("3.3(7)①"), Text("付け替える床", "The floor that is replaced"), Kind.DETAILING
)
SUPPORT = Rule(
    "support_thickness",
    WALL_TYPE.clause("3.3(7)②"),
    Text("スラブを設ける壁・基礎梁の厚さ", "Thickness of the supporting wall or beam"),
    Kind.DETAILING,
    ">=",
    const(180, mm),
)
WEIGHT = Rule("weight", _TABLE, Text("付け替えで重量が増えないこと", "The floor gets no heavier"), Kind.DETAILING, "<=")
FOUNDATION = Provision(
    "foundation", _TABLE, Text("1 階床の重量増に対する基礎構造の検討", "The foundations under a heavier ground floor")
)
FOUNDATION_LOADS = Provision(
    "foundation_loads",
    _TABLE,
    Text(
        "基礎の検討に用いた荷重が、1 階床の重量増を含んでいること",
        "The loads on the foundations checked include the ground floor's added weight",
    ),
)
ECCENTRICITY = Provision(
    "eccentricity",
    _TABLE,
    Text(
        "付け替えにより偏心率・剛性率が変わり得る場合、それらが悪化しないこと",
        "Where the new slab could change the eccentricity or the stiffness ratio, neither gets worse",
    ),
)
ROUGHENING = Provision(
    "roughening",
    WALL_TYPE.clause("5.6.1"),
    Text(
        "スラブが接する既存コンクリートを十分に目粗しすること",
        "The existing concrete that the slab meets is well roughened",
    ),
)
BOTTOM_ANCHORAGE = Provision(
    "bottom_anchorage",
    _TABLE,
    Text(
        "下端筋の定着と、上端筋の折曲げ部の形状・余長が RC 規準に適合すること",
        "The bottom bars' anchorage and the top bars' hooks are as the AIJ standard asks",
    ),
)
REDUNDANCY = Provision(
    "redundancy",
    _TABLE,
    Text(
        "あと施工アンカーで接合するスラブに、枠梁などにより冗長性を確保し、アンカー筋とスラブ筋を継ぐこと",
        "A slab held by anchors has redundancy, from an edge beam or the like, and its bars are spliced to the anchors",
    ),
)
SHORT_SPAN = Rule(
    "anchored_short_span",
    _EXAMPLE,
    Text("アンカー接合の適用範囲（短辺）", "Short span covered for an anchored slab"),
    Kind.SCOPE,
    "<=",
    const(4300, mm),
)
LONG_SPAN = Rule(
    "anchored_long_span",
    _EXAMPLE,
    Text("アンカー接合の適用範囲（長辺）", "Long span covered for an anchored slab"),
    Kind.SCOPE,
    "<=",
    const(7000, mm),
)
ANCHOR_TENSION = Rule(
    "anchor_tension", _EXAMPLE, Text("アンカー筋の長期引張力", "Long-term tension in an anchor"), Kind.STRENGTH, "<="
)
ANCHOR_SHEAR = Rule(
    "anchor_shear", _EXAMPLE, Text("アンカー筋の長期せん断力", "Long-term shear on the anchors"), Kind.STRENGTH, "<="
)
TENSION_VALUES = Provision(
    "anchor_tension_values", OWN_LIMIT, Text("アンカー筋の許容引張力の入力値", "The allowable tensions entered")
)
SHEAR_VALUES = Provision(
    "anchor_shear_values",
    OWN_LIMIT,
    Text("アンカー筋の本数と許容せん断力の入力値", "The number of anchors, and the allowable shear entered"),
)
T_A = Result(_EXAMPLE, "T_A", ja="アンカー筋の長期許容引張力", en="Long-term allowable tension of an anchor")
WHOLE_CONE = Result(_REBUILT, "r_c", ja="有効水平投影面積比率", en="Share of a lone cone")


@formula(_TABLE, ja="スラブの全荷重", en="Weight of the slab, with its live load")
def slab_weight(w: Stress, l_x: Length, l_y: Length) -> Force:
    W = w * l_x * l_y
    return W


old_weight = slab_weight.named("W_0", ja="付け替え前の全重量", en="Weight before the work")


@formula(
    _REBUILT,
    ja="スラブと枠梁の全荷重",
    en="Weight of the slab and its edge beam, with the live load",
)
def framed_weight(w: Stress, l_x: Length, l_y: Length, w_f: ForcePerLength, b_f: Length) -> Force:
    W = w * l_x * l_y + 2 * w_f * (l_x + l_y - 2 * b_f)
    return W


@formula(_TABLE, ja="重量の増分", en="Gain in weight")
def weight_gain(W: Force, W_0: Force) -> Force:
    Delta_W = W - W_0
    return Delta_W


@formula(_REBUILT, ja="アンカー筋 1 本の引張力", en="Tension in one anchor")
def anchor_tension(M: Moment, j: Length, a: Length, B: Length) -> Force:
    T = M * a / (j * B)
    return T


@formula(_EXAMPLE, ja="鋼材で決まる許容引張力", en="Allowable tension by the steel")
def steel_tension(f_t: Stress, a_0: Area) -> Force:
    T_m = f_t * a_0
    return T_m


@formula(_REBUILT, ja="コーン状破壊面の半径", en="Radius of the cone")
def cone_radius(l_e: Length, d_a: Length) -> Length:
    R = l_e + d_a / 2
    return R


@formula(_REBUILT, ja="コーン状破壊面の直径", en="Diameter of the cone")
def cone_diameter(R: Length) -> Length:
    D_c = 2 * R
    return D_c


@formula(_REBUILT, ja="隣のコーンと交わる高さ", en="Height at which neighbouring cones meet")
def cone_overlap(R: Length, a: Length) -> Length:
    h_c = sqrt(R**2 - (a / 2) ** 2)
    return h_c


@formula(_REBUILT, ja="1 本の有効水平投影面積", en="Projected area of one anchor")
def row_area(a: Length, R: Length, h_c: Length) -> Area:
    S_1 = 2 * a * h_c + a * (R - h_c)
    return S_1


@formula(_REBUILT, ja="算入する幅", en="Width counted")
def counted_width(a: Length, R: Length) -> Length:
    """Past √2·R a wider rectangle in the cone is a smaller one."""
    a_e = min(a, sqrt(2) * R)
    return a_e


@formula(
    _REBUILT,
    ja="縁で欠ける 1 本の投影面積",
    en="Projected area of one anchor, a rectangle alone towards the edge",
)
def edge_row_area(a: Length, R: Length, h_c: Length, c_a: Length) -> Area:
    S_1 = a * (R + h_c) / 2 + a * min(h_c, c_a)
    return S_1


@formula(_REBUILT, ja="有効水平投影面積比率", en="Share of a lone cone")
def cone_share(S_1: Area, l_e: Length, d_a: Length) -> Ratio:
    r_c = min(S_1 / (pi * l_e * (l_e + d_a)), 1)
    return r_c


@formula(_REBUILT, ja="コーンで決まる許容引張力", en="Allowable tension by the cone")
def cone_tension(r_c: Ratio, T_c0: Force) -> Force:
    T_c = r_c * T_c0
    return T_c


@formula(_EXAMPLE, ja="せん断用の必要本数", en="Anchors needed for shear")
def shear_anchors(W: Force, Q_a: Force) -> Ratio:
    n_req = ceil(W / Q_a)
    return n_req


@formula(_EXAMPLE, ja="許容せん断力の合計", en="Allowable shear of all the anchors")
def anchors_shear(n_q: Ratio, Q_a: Force) -> Force:
    Sigma_Q_a = n_q * Q_a
    return Sigma_Q_a
