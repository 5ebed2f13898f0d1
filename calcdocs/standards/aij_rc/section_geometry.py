"""The areas, positions and centroids of a section's rectangles and bars. `x` runs from its first edge."""

from typing import Annotated

from calcdocs.calc import formula
from calcdocs.calc.units import Area, Length, Ratio, Unit

from .sections import STATICS, result

FirstMoment = Annotated[float, Unit("mm**3")]

ORIGIN = result("x_0", "位置の原点", "Origin of positions", "x_b_r0")
DEPTH = result("D", "断面の全せい", "Overall depth", "D_all")
AREA = result("A", "全断面積", "Area of concrete", "A_all")
BAR_AREA = result("a", "鉄筋の全断面積", "Area of all bars", "a_all")
POSITION = result("x", "位置", "Position", "x_s")
MOMENT_OF_AREA = result("S", "断面一次モーメント", "First moment of the concrete", "S_all")
MOMENT_OF_BARS = result("S_s", "鉄筋の一次モーメント", "First moment of the bars", "S_s_all")


@formula(STATICS, ja="終端の位置", en="End")
def rectangle_end(x_a: Length, l_r: Length) -> Length:
    x_b = x_a + l_r
    return x_b


@formula(STATICS, ja="断面積", en="Area")
def rectangle_area(b_r: Length, l_r: Length) -> Area:
    A = b_r * l_r
    return A


@formula(STATICS, ja="断面一次モーメント", en="First moment")
def rectangle_moment(A_r: Area, x_b: Length, l_r: Length) -> FirstMoment:
    S = A_r * (x_b - l_r / 2)
    return S


@formula(STATICS, ja="図心の位置", en="Centroid of the concrete")
def centroid(S: FirstMoment, A: Area) -> Length:
    x_g = S / A
    return x_g


bar_centroid = centroid.named("x_sg", ja="鉄筋の重心の位置", en="Centroid of all bars")


@formula(STATICS, ja="位置", en="Position", symbol="x_s")
def after_face(x_a: Length, d_t: Length) -> Length:
    x = x_a + d_t
    return x


@formula(STATICS, ja="位置", en="Position", symbol="x_s")
def before_face(x_b: Length, d_t: Length) -> Length:
    x = x_b - d_t
    return x


@formula(STATICS, ja="断面積", en="Area", symbol="a_s")
def row_area(N: Ratio, a_0: Area) -> Area:
    a = N * a_0
    return a


@formula(STATICS, ja="断面一次モーメント", en="First moment", symbol="S_s")
def row_moment(a_s: Area, x_s: Length) -> FirstMoment:
    S = a_s * x_s
    return S


spread_start = after_face.named("x_from", symbol="x_wa", ja="分布の始端", en="Start of the spread bars")
spread_end = before_face.named("x_to", symbol="x_wb", ja="分布の終端", en="End of the spread bars")


@formula(STATICS, ja="両端の要素長", en="Length of each end strip", symbol="l_we")
def half_strip(x_wa: Length, x_wb: Length) -> Length:
    l_end = (x_wb - x_wa) / 2
    return l_end


@formula(STATICS, ja="中間の要素長", en="Length of each inner strip", symbol="l_wm")
def inner_strip(x_wa: Length, x_wb: Length, s: Length, k: Ratio) -> Length:
    l_inner = (x_wb - x_wa - 2 * s) / k
    return l_inner


@formula(STATICS, ja="位置", en="Position", symbol="x_s")
def first_strip(x_wa: Length, l_e: Length) -> Length:
    x = x_wa + l_e / 2
    return x


@formula(STATICS, ja="位置", en="Position", symbol="x_s")
def next_strip(x_p: Length, l_p: Length, l_e: Length) -> Length:
    x = x_p + (l_p + l_e) / 2
    return x


@formula(STATICS, ja="断面積", en="Area", symbol="a_s")
def strip_area(N: Ratio, a_0: Area, l_e: Length, s: Length) -> Area:
    a = N * a_0 * l_e / s
    return a
