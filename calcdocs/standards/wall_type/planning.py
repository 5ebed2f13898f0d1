"""3.3: the planning rules for beams and wall openings, and between alterations. A slab's own are with 5.5 and 5.6."""

from calcdocs.calc import Kind, ListRule, Provision, Result, Rule, Text, Value, const, formula
from calcdocs.calc.numbers import Relation
from calcdocs.calc.units import Length, Ratio, mm

from . import REBUILT, WALL_TYPE, wall_openings


def _rule(key: str, clause: str, ja: str, en: str, relation: Relation, limit: Value | float | None = None) -> Rule:
    return Rule(key, WALL_TYPE.clause(clause), Text(ja, en), Kind.DETAILING, relation, limit)


def _fact(key: str, clause: str, ja: str, en: str) -> ListRule:
    return ListRule(key, WALL_TYPE.clause(clause), Text(ja, en), Kind.DETAILING)


def _confirm(key: str, clause: str, ja: str, en: str) -> Provision:
    return Provision(key, WALL_TYPE.clause(clause), Text(ja, en))


BEAM_DEPTH, _PIER = const(450, mm), const(600, mm)

WEIGHT = _rule("weight", "3.3の2", "重量が増えない", "The seismic weight does not grow", "<=")
ALL_LISTED = _confirm(
    "all_listed",
    "3.3の1",
    "住棟の躯体改造をすべて挙げており、各階の長期荷重時の重量も増えないこと",
    "Every alteration of the building is listed, and no storey's long-term weight grows either",
)
LISTED = _confirm("listed_members", "3.3", "計画に挙げた各改造箇所の構造規定", "The rules for each alteration listed")
ONE_HEIGHT = _confirm("storey_height", "3.3", "同じ階の開口の階高", "The height of a storey, as its openings give it")
BETWEEN_OPENINGS = _confirm(
    "building_plan",
    "3.3",
    "他の改造箇所との関係（階・住戸をまたぐ規定）を、住棟の構造計画で検討すること",
    "The rules between alterations, across storeys and dwellings, are checked in the building's plan",
)

# (1) and (8): beams

REDUCED_SHARE = _rule("reduced_share", "3.3(1)①", "せいを低減する壁梁の割合", "Share of wall beams reduced", "<=", 0.5)
REDUCED_COUNT = Result(WALL_TYPE.clause("3.3(1)①"), "n_r", ja="せいを低減する壁梁の数", en="Wall beams reduced")
DEPTH = _rule("depth", "3.3(1)②", "低減後の壁梁のせい", "Depth of the reduced wall beam", ">=", BEAM_DEPTH)
EXCEPTIONAL_DEPTH = _rule(
    "depth",
    "3.3(1)② 解説",
    "低減後の壁梁のせい（一部の壁梁に限る場合）",
    "Depth of one of a few shallower wall beams",
    ">=",
    const(350, mm),
)
FEW_SHALLOW = _confirm(
    "few_shallow",
    "3.3(1)② 解説",
    "せいが 450 mm 未満の壁梁は、一部の壁梁に限ること",
    "Only a few of the wall beams are under 450 mm deep",
)
ANCHORAGE = {
    "wall_beam": _rule("anchorage", "3.3(1)③", "新設する横筋の定着長さ", "Anchorage of the new bars", ">="),
    "foundation_beam": _rule("anchorage", "3.3(8)②", "新設する横筋の定着長さ", "Anchorage of the new bars", ">="),
}
_BOTH_SIDES = ("接合部の両側を増し打ちする", "The joint is thickened on both sides")
_DOWELS = (
    "面粗しを施し、ずれと回転を防ぐ接合筋を設ける",
    "The joint is roughened, and dowelled against slip and rotation",
)
BOTH_SIDES = {
    "wall_beam": _fact("both_sides", "3.3(1)③", *_BOTH_SIDES),
    "foundation_beam": _fact("both_sides", "3.3(8)②", *_BOTH_SIDES),
}
DOWELS = {"wall_beam": _fact("dowels", "3.3(1)④", *_DOWELS), "foundation_beam": _fact("dowels", "3.3(8)③", *_DOWELS)}
_SIZED = (
    "増し打ちする断面、曲げ・せん断補強筋および接合筋の量を、計算により定めること",
    "The added concrete, bars, stirrups and dowels are sized by calculation",
)
SIZED = {"wall_beam": _confirm("sized", "3.3(1)④", *_SIZED), "foundation_beam": _confirm("sized", "3.3(8)①", *_SIZED)}
FOUNDATION_DEPTH = _rule("depth", "5.7.1", "基礎梁のせいを減じないこと", "The foundation beam loses no depth", ">=")
REQUIRED_ANCHORAGE = Result(
    WALL_TYPE.clause("3.3(1)③ 解説"), "l_req", ja="所要の定着長さ（短い方）", en="Anchorage required, the shorter"
)


@formula(WALL_TYPE.clause("3.3(1)①"), ja="せいを低減する壁梁の割合", en="Share of wall beams reduced")
def reduced_share(n_r: Ratio, N: Ratio) -> Ratio:
    r_b = n_r / N
    return r_b


straight_anchorage = wall_openings.straight_anchorage.named(
    "L_2", ja="直線定着の長さ", en="Length of a straight anchorage", source=REQUIRED_ANCHORAGE.source
)


hooked_anchorage = wall_openings.hooked_anchorage.named(
    "L_2h",
    ja="折曲げ定着の直線部に要する長さ",
    en="Straight part that a hooked anchorage needs",
    source=REQUIRED_ANCHORAGE.source,
)


# (2), (3) and (4): openings in walls

DOOR_WIDTH = _rule("width", "3.3(2)①", "出入り口開口の幅", "Width of the doorway", "<=", const(2000, mm))
DOOR_SPACING = _rule("spacing", "3.3(2)②", "同じ壁の開口どうしの距離", "Between openings in one wall", ">=")
CROSS_WALL = _rule(
    "cross_wall", "3.3(2)③", "直交壁の面から開口までの距離", "From a cross wall to the opening", ">=", _PIER
)
END_PIER = _rule("pier", "3.3(2)③ 解説", "開口横に残る壁の長さ", "Wall left beside the opening", ">=", _PIER)
STAGGER = _rule(
    "stagger", "3.3(2)④", "上下階の開口の水平投影縁間距離", "Between openings of adjacent storeys, in plan", ">="
)
LINTEL = _rule("lintel", "3.3(2)⑤", "開口上部の壁梁のせい", "Depth of the beam over the opening", ">=", BEAM_DEPTH)
EDGE_BARS = _rule(
    "edge_bars", "3.3(2)⑥", "開口周囲の補強筋の径", "Size of the bars round the opening", ">=", const(12, mm)
)
WINDOW_HEIGHT = _rule("height", "3.3(3)①", "窓開口の内法高さ", "Clear height of the window", "<=", const(1000, mm))
WINDOW_WIDTH = _rule("width", "3.3(3)②", "窓開口の内法長さ", "Clear length of the window", "<=", const(1200, mm))
WINDOW_SPACING = _rule("spacing", "5.3.1", "窓開口の間の壁の長さ", "Wall between two windows", ">=", _PIER)
SPANDREL = _fact(
    "spandrel", "3.3(4)①", "既存の窓の腰壁を撤去して設ける", "Made by removing the spandrel under a window"
)
FACADE_PIER = _rule("pier", "3.3(4)②", "開口の左右の耐力壁の長さ", "Wall on either side of the doorway", ">=", _PIER)
FRAMED_PIER = _rule(
    "pier",
    "3.3(4)② 解説",
    "開口の左右の耐力壁の長さ（ラーメン解法による場合）",
    "Wall on either side, with a frame analysis",
    ">=",
    const(450, mm),
)
FACADE_BARS = _rule(
    "edge_bars", "3.3(4)④", "鉛直縁の曲げ補強筋の径", "Size of the bars at the jambs", ">=", const(12, mm)
)
FACADE_BEAM = _rule(
    "beam_depth", "3.3(1)②", "開口の上下の壁梁のせい", "Depth of the wall beams over and under it", ">=", BEAM_DEPTH
)
SHORTER_PIER = Result(
    WALL_TYPE.clause("4.2.2の1"), "l_w", ja="開口横の壁の長さ（短い方）", en="The shorter wall beside the opening"
)
NEAREST_WALL = Result(
    WALL_TYPE.clause("3.3(2)③"), "c", ja="最も近い直交壁の面までの距離", en="To the face of the nearest cross wall"
)

OPENING_BARS = _confirm(
    "opening_bars",
    "3.3(2)⑥",
    "開口周囲の曲げ補強筋の量を、計算と建設当時の規定により定めること",
    "The bars round the opening are sized by calculation and by the rules of the time",
)
LINTEL_BARS = _confirm(
    "lintel_bars",
    "3.3(2)⑤",
    "開口上部の壁梁の横筋と縦筋を、許容応力度設計により定めること",
    "The bars and stirrups of the beam over the opening are designed by allowable stress",
)
SHALLOW_LINTEL = _confirm(
    "shallow_lintel",
    "5.2.2",
    "開口の上に残る壁は 450 mm 未満である。解説図5.2.9 は階を問わず 450 mm 以上を求めており、支障がないこと",
    "Less than 450 mm of wall is left over the opening, where figure 5.2.9 asks for that on any storey: "
    "this does no harm",
)
FACADE_DESIGN = _confirm(
    "facade_bars",
    "3.3(4)③",
    "開口上下の壁梁の横筋・縦筋と鉛直縁の曲げ補強筋の量を、計算と建設当時の規定により定めること",
    "The bars of the beams over and under the doorway and of its jambs are sized by calculation and by the rules of "
    "the time",
)
FRAME_ANALYSIS = _confirm(
    "frame_analysis",
    "4.2.2の1",
    "水平荷重時の応力を、平均せん断応力度法ではなくフレーム解析により求めていること",
    "Lateral forces come from a frame analysis, not from the mean shear stress method",
)
MANY_DOORS = _confirm(
    "many_doors",
    "3.3(2)②",
    "規定は 1 枚の壁に開口 2 つまでを想定しており、3 つ以上としてよいこと",
    "The rule has two doorways in a wall in mind; more do no harm",
)
FLOOR_TRANSFER = _confirm(
    "floor_transfer",
    "3.3(2) 解説",
    "開口を設けた後も壁量が規定値以上で、床スラブが無開口の構面へ地震力を伝達できること",
    "With the openings the wall quantity still suffices, and the floors can pass the seismic force to the whole walls",
)
MEAN_SHEAR_PIER, MEAN_SHEAR_RATIO = const(450, mm), 0.3


@formula(WALL_TYPE.clause("3.3(2)③", REBUILT), ja="直交壁の面までの距離", en="To the face of the cross wall")
def to_cross_wall(x: Length, l_0: Length, x_c: Length, t_c: Length) -> Length:
    c = max(x - x_c, x_c - x - l_0) - t_c / 2
    return c


@formula(
    WALL_TYPE.clause("3.3(2)③", REBUILT), ja="開口横の壁の長さ（短い方）", en="The shorter wall beside the opening"
)
def shorter_pier(x: Length, l_0: Length, L: Length) -> Length:
    l_w = min(x, L - x - l_0)
    return l_w


pier_ratio = wall_openings.proportion.named(
    "r_w", symbol="l_w/h_0", ja="壁の長さと開口の高さの比", en="Length of the wall over the opening's height"
)


lintel_depth = wall_openings.depth_above_window.named(
    "D_b",
    ja="開口上部のせい",
    en="Depth over the opening, to the top of the slab",
    source=WALL_TYPE.clause("3.3(2)⑤", REBUILT),
)


@formula(WALL_TYPE.clause("3.3(2)②", REBUILT), ja="開口の水平縁間距離", en="Clear distance between the openings")
def clear_distance(x_1: Length, l_01: Length, x_2: Length, l_02: Length) -> Length:
    L_c = max(x_2 - x_1 - l_01, x_1 - x_2 - l_02)
    return L_c


@formula(WALL_TYPE.clause("3.3(2)⑤", REBUILT), ja="上下の開口の位置と幅の差", en="Difference in place and width")
def misalignment(x_1: Length, l_01: Length, x_2: Length, l_02: Length) -> Length:
    e = abs(x_1 - x_2) + abs(l_01 - l_02)
    return e


@formula(WALL_TYPE.clause("3.3(2)②"), ja="所要の水平縁間距離", en="Clear distance required")
def least_spacing(h_01: Length, h_02: Length) -> Length:
    L_min = 1.5 * max(h_01, h_02)
    return L_min


@formula(WALL_TYPE.clause("3.3(2)④"), ja="所要の水平投影縁間距離", en="Clear distance required in plan")
def least_stagger(h_01: Length, h_02: Length) -> Length:
    L_min = max(h_01, h_02)
    return L_min


# (5) and (6): between dwellings

NEXT_DWELLING = _rule(
    "next_dwelling",
    "3.3(5)③",
    "隣接する住戸に床開口を設けないこと",
    "No floor openings in neighbouring dwellings",
    ">=",
    2,
)
SAME_DWELLING = _rule(
    "same_dwelling",
    "3.3(6)①",
    "同一住戸に壁開口と床開口を設けないこと",
    "No wall and floor opening in one dwelling",
    ">=",
    1,
)
OPENED_AREA = Result(
    WALL_TYPE.clause("3.3(5)①"),
    "A_0",
    symbol="Sigma_A_0",
    ja="住戸の床開口の面積の合計",
    en="Area of all the dwelling's floor openings",
)
STEPPED_OPENINGS = _confirm(
    "stepped_openings",
    "3.3(5)③",
    "隣接する住戸の 1 階違いの床に開口がある。床の面内の力の伝達に支障がないこと",
    "Neighbouring dwellings have floor openings one storey apart: the floors still pass on their in-plane forces",
)
BALANCE = _confirm(
    "balance",
    "3.3(6)②",
    "戸境壁の開口と床開口を、平面・立面とも釣合いよく配置すること",
    "The wall and floor openings are well balanced in plan and in elevation",
)


@formula(WALL_TYPE.clause("3.3(5)③", REBUILT), ja="住戸の位置の差", en="Dwellings apart")
def bays_apart(k_1: Ratio, k_2: Ratio) -> Ratio:
    n_k = abs(k_1 - k_2)
    return n_k


@formula(
    WALL_TYPE.clause("3.3(6)①", REBUILT),
    ja="住戸の隔たり（0 は同一住戸）",
    en="Storeys plus dwellings apart; 0 is the same dwelling",
)
def dwellings_apart(i_w: Ratio, k_w: Ratio, i_s: Ratio, k_s: Ratio) -> Ratio:
    """A doorway on line k joins the dwellings k and k + 1; an opening in floor i, the storeys i - 1 and i."""
    n_d = max(i_w - i_s, i_s - 1 - i_w) + max(k_w - k_s, k_s - 1 - k_w)
    return n_d
