"""The loads and the fixed-end forces of the beams of 5.1 and 5.2, as their examples work them."""

from typing import Annotated

from calcdocs.calc import formula
from calcdocs.calc.units import Area, Force, ForcePerLength, Length, Moment, Ratio, Unit, mm

from . import REBUILT, WALL_TYPE

kN_per_m = Unit("kN/m")
kN_per_m2 = Unit("kN/m**2")
kN_per_m3 = Unit("kN/m**3")
Pressure = Annotated[float, kN_per_m2]

_REDUCED = WALL_TYPE.clause("5.1.2 解説")
_LINTEL = WALL_TYPE.clause("5.2.2 解説")
# The example's load diagram is lost; a rectangle under a triangle gives all six of its figures.
_SHAPE = WALL_TYPE.clause("5.2.2 解説", REBUILT)


@formula(_REDUCED, ja="有効スパン", en="Effective span")
def effective_span(l_0: Length, D: Length) -> Length:
    l_e = l_0 + D / 2
    return l_e


@formula(_REDUCED, ja="梁の自重", en="Weight of the beam", unit=kN_per_m)
def beam_weight(b: Length, D: Length) -> ForcePerLength:
    w_b = (24 * kN_per_m3) * b * D
    return w_b


@formula(_REDUCED, ja="梁の自重と梁上の荷重", en="Weight of the strengthened beam and its load", unit=kN_per_m)
def strengthened_weight(b: Length, D: Length, b_2: Length, D_2: Length, w_f: Pressure) -> ForcePerLength:
    w_b = (24 * kN_per_m3) * (b * D + 2 * b_2 * D_2) + w_f * b
    return w_b


@formula(_REDUCED, ja="梁の自重と梁上の荷重", en="Weight of the beam and its load", unit=kN_per_m)
def loaded_weight(b: Length, D: Length, w_f: Pressure) -> ForcePerLength:
    w_b = (24 * kN_per_m3) * b * D + w_f * b
    return w_b


@formula(_REDUCED, ja="スラブの等分布荷重", en="Load of the slab, taken as uniform", unit=kN_per_m)
def slab_load(t_s: Length, w_f: Pressure, A_s: Area, l_e: Length) -> ForcePerLength:
    w_s = ((24 * kN_per_m3) * t_s + w_f) * A_s / l_e
    return w_s


@formula(_REDUCED, ja="等分布荷重", en="Uniform load", unit=kN_per_m)
def total_load(w_b: ForcePerLength, w_s: ForcePerLength) -> ForcePerLength:
    w = w_b + w_s
    return w


@formula(_REDUCED, ja="端部の曲げモーメント", en="Moment at the ends")
def end_moment(w: ForcePerLength, l_e: Length) -> Moment:
    M_L = w * l_e**2 / 12
    return M_L


@formula(_REDUCED, ja="中央部の曲げモーメント", en="Moment at mid-span")
def mid_moment(w: ForcePerLength, l_e: Length) -> Moment:
    M_Lc = w * l_e**2 / 24
    return M_Lc


@formula(_REDUCED, ja="せん断力", en="Shear")
def end_shear(w: ForcePerLength, l_e: Length) -> Force:
    Q_L = w * l_e / 2
    return Q_L


@formula(_REDUCED, ja="水平荷重時のせん断力", en="Seismic shear")
def seismic_shear(M_E: Moment, l_0: Length) -> Force:
    Q_E = 2 * M_E / l_0
    return Q_E


@formula(_LINTEL, ja="斫り後の内法長さ", en="Clear length once the concrete is broken out")
def widened(l_0: Length, c: Length) -> Length:
    l_0c = l_0 + 2 * c
    return l_0c


@formula(_LINTEL, ja="斫り後の梁せい", en="Depth once the concrete is broken out")
def cut_depth(D: Length, c: Length) -> Length:
    D_c = D - c
    return D_c


@formula(_LINTEL, ja="梁の自重と仕上げ", en="Weight of the beam below the slab", unit=kN_per_m)
def lintel_weight(t: Length, w_f: Pressure, D: Length, t_s: Length) -> ForcePerLength:
    w_b = ((24 * kN_per_m3) * t + w_f) * max(D - t_s, 0 * mm)
    return w_b


@formula(_SHAPE, ja="スラブの荷重", en="Load of the slabs", unit=kN_per_m)
def uniform_slab_load(n_s: Ratio, w: Pressure, B: Length) -> ForcePerLength:
    w_1 = n_s * w * B
    return w_1


@formula(_SHAPE, ja="スラブの三角形荷重", en="Load of the slabs, the triangle's peak", unit=kN_per_m)
def peak_load(n_s: Ratio, w: Pressure, B: Length, l_e: Length) -> ForcePerLength:
    w_2 = n_s * w * min(B, l_e / 2)
    return w_2


@formula(_SHAPE, ja="スラブの等分布荷重", en="Load of the slabs, the uniform part", unit=kN_per_m)
def base_load(n_s: Ratio, w: Pressure, B: Length, l_e: Length) -> ForcePerLength:
    w_1 = n_s * w * max(B - l_e / 2, 0 * mm)
    return w_1


@formula(_SHAPE, ja="端部の曲げモーメント C", en="Moment at the ends, C")
def peaked_end_moment(w: ForcePerLength, w_2: ForcePerLength, l_e: Length) -> Moment:
    M_L = w * l_e**2 / 12 + 5 * w_2 * l_e**2 / 96
    return M_L


@formula(_SHAPE, ja="中央部の曲げモーメント M0−C", en="Moment at mid-span, M0 − C")
def peaked_mid_moment(w: ForcePerLength, w_2: ForcePerLength, l_e: Length) -> Moment:
    M_Lc = w * l_e**2 / 24 + w_2 * l_e**2 / 32
    return M_Lc


@formula(_SHAPE, ja="せん断力", en="Shear")
def peaked_shear(w: ForcePerLength, w_2: ForcePerLength, l_e: Length) -> Force:
    Q_L = w * l_e / 2 + w_2 * l_e / 4
    return Q_L


@formula(_SHAPE, ja="上下を斫った後の梁せい", en="Depth once the concrete is broken out above and below")
def twice_cut_depth(D: Length, c: Length) -> Length:
    D_c = D - 2 * c
    return D_c
