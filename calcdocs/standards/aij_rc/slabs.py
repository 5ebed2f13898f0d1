"""Articles 10 and 18: the forces in a rectangular slab, and its detailing. Forces are those in a strip `B` wide."""

from typing import Annotated

from calcdocs.calc import Kind, ListRule, Provenance, Provision, Result, Rule, Text, const, formula
from calcdocs.calc.units import Area, Force, ForcePerLength, Length, Moment, Ratio, Stress, Unit, mm
from calcdocs.mechanics.plates import MOST_ASPECT

from . import article
from .allowable import TABLED_GRADES
from .beams import Inertia
from .modulus import UnitWeight

kN_m2 = Unit("kN/m**2")
FloorLoad = Annotated[float, kN_m2]

_FOUR_EDGES = article(10)
# The standard gives other supports as charts; these are the theory of beams and of thin plates.
_ELASTIC = article(10, mark=Provenance.RECONSTRUCTED)
_SLABS = article(18)

STRIP_WIDTH = const(1000, mm)
STRIP = Result(_ELASTIC, "B", ja="検討する帯の幅", en="Width of the strip considered")
PLATE_METHOD = Text("薄板のリッツ法解析", "thin plate, by the Ritz method")
# The four design sections: the bars' direction, then 1 for a fixed edge or 2 for the span.
SECTIONS = {
    "x1": Text("x 方向固定端", "fixed edge, x"),
    "x2": Text("x 方向中央", "span, x"),
    "y1": Text("y 方向固定端", "fixed edge, y"),
    "y2": Text("y 方向中央", "span, y"),
}
MOMENT_COEFFICIENTS = {
    key: Result(_ELASTIC, f"k_{key}", ja=f"曲げモーメント係数（{name.ja}）", en=f"Moment coefficient ({name.en})")
    for key, name in SECTIONS.items()
}
DEFLECTION_COEFFICIENT = Result(_ELASTIC, "k_delta", ja="最大たわみの係数", en="Coefficient of the greatest deflection")

ASPECT = Rule(
    "aspect",
    _ELASTIC,
    Text("板の解析ができる辺長比", "Sides for which the plate is solved"),
    Kind.SCOPE,
    "<=",
    MOST_ASPECT,
)
LEAST_THICKNESS = Rule(
    "least_thickness",
    _SLABS,
    Text("スラブ厚さの下限", "Least thickness of any slab"),
    Kind.DETAILING,
    ">=",
    const(80, mm),
)
THICKNESS = Rule("thickness", _SLABS, Text("スパンに応じたスラブ厚さ", "Thickness for the span"), Kind.DETAILING, ">=")
DEFORMED_GRADES = tuple(grade for grade in TABLED_GRADES if grade.startswith("SD"))
BAR_KIND = ListRule("bar_kind", _SLABS, Text("スラブ筋は異形鉄筋", "Slab bars are deformed"), Kind.DETAILING)
BAR_SIZE = Rule("bar_size", _SLABS, Text("スラブ筋の最小径", "Smallest slab bar"), Kind.DETAILING, ">=", const(10, mm))
PITCH = Rule("pitch", _SLABS, Text("引張鉄筋の間隔", "Pitch of the tension bars"), Kind.DETAILING, "<=")
SHORT_PITCH = const(200, mm)
STEEL_RATIO = Rule(
    "steel_ratio", _SLABS, Text("全断面に対する鉄筋比", "Steel ratio of the whole section"), Kind.DETAILING, ">=", 0.002
)
COVER = Rule("cover", article(21), Text("かぶり厚さ", "Cover"), Kind.DETAILING, ">=", const(20, mm))
UNTABLED = Provision(
    "cracks_and_vibration",
    _SLABS,
    Text(
        "厚さの規定がない支持条件であり、有害なひび割れと振動障害を生じないこと",
        "No thickness is tabled for these supports: neither cracking nor vibration does harm",
    ),
)
DETAILS = Provision(
    "slab_details",
    _SLABS,
    Text(
        "スラブ筋の付着・継手・カットオフ位置が適切で、土に接する面などには環境に応じたかぶり厚さがあること",
        "The bars' bond, splices and cut-offs are sound, and faces against soil or weather have the cover they need",
    ),
)
MODEL = Provision(
    "slab_model",
    _FOUR_EDGES,
    Text(
        "固定とした辺が実際に回転を拘束され、入力した荷重のほかに集中荷重がないこと",
        "The edges taken as fixed are held against rotation, and no concentrated load acts beyond those entered",
    ),
)
CROSSING = Provision("crossing", _SLABS, Text("交差するスラブ筋の有効せい", "Effective depth of bars that cross"))
END_ANCHORAGE = Provision(
    "anchorage", article(17), Text("スラブ筋の支持部材への定着", "Anchorage of the bars in the supports")
)
# Recalled practice for a slab with a free edge. It only raises a doubt.
USUAL_FACTOR = 1.5
VERTICAL_MOTION = Provision(
    "vertical_motion",
    _SLABS,
    Text(
        "自由辺のあるスラブの、上下動などに対する応力の割増しが十分であること",
        "The forces in a slab with a free edge are raised enough for vertical shaking and the like",
    ),
)


@formula(_ELASTIC, ja="単位面積当りの全荷重", en="Whole load on unit area", unit=kN_m2)
def load(w_p: FloorLoad, gamma: UnitWeight, t: Length) -> FloorLoad:
    w = w_p + gamma * t
    return w


@formula(_FOUR_EDGES, ja="辺長比", en="Ratio of the sides")
def aspect(l_y: Length, l_x: Length) -> Ratio:
    lamb = l_y / l_x
    return lamb


@formula(_ELASTIC, ja="長辺と短辺の比", en="Longer side over the shorter")
def slenderness(lamb: Ratio) -> Ratio:
    lamb_max = max(lamb, 1 / lamb)
    return lamb_max


@formula(_FOUR_EDGES, ja="短辺方向が負担する荷重", en="Load carried along the short span", unit=kN_m2)
def short_span_load(l_x: Length, l_y: Length, w: FloorLoad) -> FloorLoad:
    w_x = l_y**4 / (l_x**4 + l_y**4) * w
    return w_x


@formula(_FOUR_EDGES, ja="短辺方向の端部曲げモーメント", en="End moment of the short span")
def short_end_moment(w_x: FloorLoad, B: Length, l_x: Length) -> Moment:
    M_x1 = w_x * B * l_x**2 / 12
    return M_x1


@formula(_FOUR_EDGES, ja="短辺方向の中央曲げモーメント", en="Mid-span moment of the short span")
def short_mid_moment(w_x: FloorLoad, B: Length, l_x: Length) -> Moment:
    M_x2 = w_x * B * l_x**2 / 18
    return M_x2


@formula(_FOUR_EDGES, ja="長辺方向の端部曲げモーメント", en="End moment of the long span")
def long_end_moment(w: FloorLoad, B: Length, l_x: Length) -> Moment:
    M_y1 = w * B * l_x**2 / 24
    return M_y1


@formula(_FOUR_EDGES, ja="長辺方向の中央曲げモーメント", en="Mid-span moment of the long span")
def long_mid_moment(w: FloorLoad, B: Length, l_x: Length) -> Moment:
    M_y2 = w * B * l_x**2 / 36
    return M_y2


one_way_end_moment = short_end_moment.named("M_x1", ja="端部曲げモーメント", en="End moment", source=_ELASTIC)


@formula(_ELASTIC, ja="中央曲げモーメント", en="Mid-span moment")
def one_way_mid_moment(w: FloorLoad, B: Length, l_x: Length) -> Moment:
    M_x2 = w * B * l_x**2 / 24
    return M_x2


@formula(_ELASTIC, ja="固定端曲げモーメント", en="Moment at the fixed edge")
def cantilever_moment(w: FloorLoad, B: Length, l_x: Length) -> Moment:
    M_x1 = w * B * l_x**2 / 2
    return M_x1


@formula(_ELASTIC, ja="固定端曲げモーメント", en="Moment at the fixed edge")
def loaded_cantilever_moment(w: FloorLoad, P: ForcePerLength, B: Length, l_x: Length) -> Moment:
    M_x1 = w * B * l_x**2 / 2 + P * B * l_x
    return M_x1


@formula(_ELASTIC, ja="曲げモーメント", en="Moment")
def plate_moment(k: Ratio, w: FloorLoad, B: Length, l_x: Length) -> Moment:
    M = k * w * B * l_x**2
    return M


PLATE_MOMENTS = {
    key: plate_moment.named(f"M_{key}", ja=f"曲げモーメント（{name.ja}）", en=f"Moment ({name.en})")
    for key, name in SECTIONS.items()
}


# A plate's shear is that of the deepest part of its load, shared between the fixed edges at 45°.
@formula(_ELASTIC, ja="せん断力", en="Shear")
def span_shear(w: FloorLoad, B: Length, l_x: Length) -> Force:
    Q = w * B * l_x / 2
    return Q


@formula(_ELASTIC, ja="せん断力", en="Shear")
def cantilever_shear(w: FloorLoad, B: Length, l_x: Length) -> Force:
    Q = w * B * l_x
    return Q


@formula(_ELASTIC, ja="せん断力", en="Shear")
def loaded_cantilever_shear(w: FloorLoad, P: ForcePerLength, B: Length, l_x: Length) -> Force:
    Q = w * B * l_x + P * B
    return Q


@formula(_ELASTIC, ja="せん断力（45° 分配）", en="Shear, the load shared at 45°")
def three_edge_shear(w: FloorLoad, B: Length, l_x: Length, l_y: Length) -> Force:
    Q = w * B * min(l_x, l_y / 2)
    return Q


@formula(_ELASTIC, ja="せん断力（45° 分配）", en="Shear, the load shared at 45°")
def two_edge_shear(w: FloorLoad, B: Length, l_x: Length, l_y: Length) -> Force:
    Q = w * B * min(l_x, l_y)
    return Q


@formula(_ELASTIC, ja="設計用曲げモーメント", en="Design moment")
def raised_moment(k_v: Ratio, M: Moment) -> Moment:
    M_D = k_v * M
    return M_D


@formula(_ELASTIC, ja="設計用せん断力", en="Design shear")
def raised_shear(k_v: Ratio, Q: Force) -> Force:
    Q_D = k_v * Q
    return Q_D


@formula(article(13), ja="引張鉄筋の断面積", en="Area of the tension bars")
def strip_steel(a_0: Area, B: Length, s: Length) -> Area:
    a_t = a_0 * B / s
    return a_t


@formula(_ELASTIC, ja="断面二次モーメント", en="Second moment of area, without the bars", unit=Unit("mm**4"))
def inertia(B: Length, t: Length) -> Inertia:
    I_c = B * t**3 / 12
    return I_c


@formula(_ELASTIC, ja="弾性たわみ", en="Elastic deflection")
def one_way_deflection(w: FloorLoad, B: Length, l_x: Length, E_c: Stress, I_c: Inertia) -> Length:
    delta = w * B * l_x**4 / (384 * E_c * I_c)
    return delta


@formula(_ELASTIC, ja="先端の弾性たわみ", en="Elastic deflection of the tip")
def cantilever_deflection(w: FloorLoad, B: Length, l_x: Length, E_c: Stress, I_c: Inertia) -> Length:
    delta = w * B * l_x**4 / (8 * E_c * I_c)
    return delta


@formula(_ELASTIC, ja="先端の弾性たわみ", en="Elastic deflection of the tip")
def loaded_cantilever_deflection(
    w: FloorLoad, P: ForcePerLength, B: Length, l_x: Length, E_c: Stress, I_c: Inertia
) -> Length:
    delta = w * B * l_x**4 / (8 * E_c * I_c) + P * B * l_x**3 / (3 * E_c * I_c)
    return delta


@formula(_ELASTIC, ja="弾性たわみの最大値", en="Greatest elastic deflection")
def plate_deflection(k_delta: Ratio, w: FloorLoad, l_x: Length, E_c: Stress, t: Length) -> Length:
    delta = k_delta * w * l_x**4 / (E_c * t**3)
    return delta


@formula(_SLABS, ja="スラブ厚さの最小値", en="Least thickness of a slab fixed all round", empirical=True)
def four_edge_thickness(lamb: Ratio, w_p: FloorLoad, l_x: Length) -> Length:
    t_min = 0.02 * (lamb - 0.7) / (lamb - 0.6) * (1 + w_p / 10 + l_x / 10000) * l_x
    return t_min


@formula(
    article(18, mark=Provenance.RECONSTRUCTED),
    ja="厚さの最小値（辺長比 ∞）",
    en="Least thickness, as of an endless slab fixed all round",
    empirical=True,
)
def one_way_thickness(w_p: FloorLoad, l_x: Length) -> Length:
    t_min = 0.02 * (1 + w_p / 10 + l_x / 10000) * l_x
    return t_min


@formula(_SLABS, ja="スラブ厚さの最小値", en="Least thickness of a cantilever")
def cantilever_thickness(l_x: Length) -> Length:
    t_min = l_x / 10
    return t_min


@formula(_SLABS, ja="長辺方向の鉄筋間隔の上限", en="Greatest pitch along the long span")
def long_pitch(t: Length) -> Length:
    s_max = min(300 * mm, 3 * t)
    return s_max


@formula(_SLABS, ja="鉄筋比", en="Steel ratio")
def steel_ratio(a_0: Area, s: Length, t: Length) -> Ratio:
    p_g = a_0 / (s * t)
    return p_g


@formula(_SLABS, ja="鉄筋比（少ない方の面）", en="Steel ratio of the lighter face")
def lighter_steel_ratio(a_01: Area, s_1: Length, a_02: Area, s_2: Length, t: Length) -> Ratio:
    p_g = min(a_01 / (s_1 * t), a_02 / (s_2 * t))
    return p_g


@formula(_SLABS, ja="鉄筋比（上下の合計）", en="Steel ratio of both faces")
def double_steel_ratio(a_01: Area, s_1: Length, a_02: Area, s_2: Length, t: Length) -> Ratio:
    p_g = a_01 / (s_1 * t) + a_02 / (s_2 * t)
    return p_g


@formula(article(21), ja="かぶり厚さ", en="Cover")
def cover(d_t: Length, d_b: Length) -> Length:
    c = d_t - d_b / 2
    return c
