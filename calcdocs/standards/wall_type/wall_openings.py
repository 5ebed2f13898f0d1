"""A new opening in a bearing wall (5.2 to 5.4): forces by the mean shear stress method, and its bars."""

from calcdocs.calc import Result, formula
from calcdocs.calc.units import Area, Force, Length, Moment, N_mm2, Ratio, Stress
from calcdocs.standards.aij_rc import opening_bars
from calcdocs.standards.notifications import openings

from . import REBUILT, WALL_TYPE

_MEAN = WALL_TYPE.clause("4.2.2の1")
_EXAMPLE = WALL_TYPE.clause("5.2.2 解説")
# The examples have y0 = 0.5 and one storey; these follow from the same statics.
_STATICS = WALL_TYPE.clause("5.2.2 解説", REBUILT)
_ANCHORAGE = WALL_TYPE.clause("5.2.2(2)")

INFLECTION = Result(_EXAMPLE, "y_0", ja="反曲点高さ比", en="Height of the point of contraflexure")
ASSUMED_STRESS = Result(
    _EXAMPLE, "tau", ja="平均せん断応力度（規定値を採用）", en="Mean shear stress, taken at its limit"
)
UPPER_STRESS = Result(
    _EXAMPLE,
    "tau_above",
    symbol="tau_up",
    ja="直上階の平均せん断応力度（当該階と同じとする）",
    en="Mean shear stress above, taken as here",
)
RATIO = Result(_EXAMPLE, "r", ja="開口による低減率", en="Opening ratio")
ANCHORAGE_LENGTH = Result(_ANCHORAGE, "l_a_req", ja="所要の定着長さ", en="Anchorage needed, by either")
ANCHOR_STRESS = Result(
    WALL_TYPE.clause("4.2.3の2"), "f_tv", ja="縦補強筋の短期許容引張応力度", en="Allowable tension of the vertical bars"
)
ROOM = Result(
    WALL_TYPE.clause("5.3.2 解説"), "h_a", ja="腰壁と壁梁の小さい方のせい", en="The lesser of spandrel and beam"
)


@formula(_EXAMPLE, ja="開口を含む壁の全長", en="Length of the wall with its opening")
def wall_length(l_w1: Length, l_0: Length, l_w2: Length) -> Length:
    L = l_w1 + l_0 + l_w2
    return L


@formula(_EXAMPLE, ja="開口上部の壁のせい", en="Depth of the wall above the opening")
def depth_above(h: Length, h_0: Length) -> Length:
    D = h - h_0
    return D


@formula(_EXAMPLE, ja="開口上部の壁のせい", en="Depth of the wall above the opening")
def depth_above_window(h: Length, h_s: Length, h_0: Length) -> Length:
    D = h - h_s - h_0
    return D


stacked_depth = depth_above.named("D_b", ja="上下の開口の間の壁梁のせい", en="Depth of the beam between the openings")


@formula(_MEAN, ja="壁の長さと開口の高さの比", en="Length of the pier over the opening's height", symbol="l_w/h_0")
def proportion(l_w: Length, h_0: Length) -> Ratio:
    l_h = l_w / h_0
    return l_h


@formula(_EXAMPLE, ja="平均せん断応力度", en="Mean shear stress")
def mean_stress(Q_E: Force, t: Length, l_w1: Length, l_w2: Length) -> Stress:
    tau = Q_E / (t * (l_w1 + l_w2))
    return tau


@formula(_EXAMPLE, ja="負担せん断力", en="Shear in the pier")
def pier_shear(t: Length, l_w: Length, tau: Stress) -> Force:
    Q_w = t * l_w * tau
    return Q_w


upper_shear = pier_shear.named("Q_wa", ja="上階の耐力壁の負担せん断力", en="Shear in the pier of the storey above")


@formula(_EXAMPLE, ja="有開口耐力壁のせん断力", en="Shear in the wall")
def wall_shear(Q_w1: Force, Q_w2: Force) -> Force:
    Q_E = Q_w1 + Q_w2
    return Q_E


@formula(WALL_TYPE.eq("解5.2.4"), ja="開口補強の設計用せん断力", en="Design shear for the opening's bars")
def design_shear(Q_E: Force) -> Force:
    Q_D = 2 * Q_E
    return Q_D


@formula(_STATICS, ja="壁の曲げモーメント", en="Moment in the pier at the opening's edge")
def pier_moment(Q_w: Force, h_0: Length, y_0: Ratio) -> Moment:
    M_wF = Q_w * h_0 * max(y_0, 1 - y_0)
    return M_wF


@formula(_EXAMPLE, ja="耐力壁の芯々間距離", en="Distance between the piers' centres")
def centre_span(l_w1: Length, l_0: Length, l_w2: Length) -> Length:
    l_s = l_w1 / 2 + l_0 + l_w2 / 2
    return l_s


@formula(_STATICS, ja="節点曲げモーメント", en="Moment at the node")
def top_node_moment(Q_w: Force, h_0: Length, y_0: Ratio, D: Length) -> Moment:
    M_w = Q_w * (h_0 * (1 - y_0) + D / 2)
    return M_w


@formula(
    _STATICS,
    ja="節点曲げモーメント（上下階の和）",
    en="Moment at the node, of both storeys",
)
def stacked_node_moment(Q_w: Force, h_0: Length, y_0: Ratio, D: Length, Q_wa: Force) -> Moment:
    M_w = Q_w * (h_0 * (1 - y_0) + D / 2) + Q_wa * (h_0 / 2 + D / 2)
    return M_w


@formula(_EXAMPLE, ja="節点曲げモーメント", en="Moment at the node")
def base_node_moment(Q_w: Force, h_0: Length, y_0: Ratio, h_g: Length, D: Length) -> Moment:
    M_w = Q_w * (h_0 * y_0 + h_g + D / 2)
    return M_w


@formula(_EXAMPLE, ja="水平荷重時せん断力", en="Seismic shear in the beam")
def beam_shear(M_w1: Moment, M_w2: Moment, l_s: Length) -> Force:
    Q_E = (M_w1 + M_w2) / l_s
    return Q_E


@formula(_EXAMPLE, ja="フェイスモーメント", en="Moment in the beam at the pier's face")
def face_moment(M_w: Moment, Q_E: Force, l_w: Length) -> Moment:
    M_F = M_w - Q_E * l_w / 2
    return M_F


@formula(_EXAMPLE, ja="水平荷重時曲げモーメント", en="Seismic moment in the beam")
def beam_moment(M_F1: Moment, M_F2: Moment) -> Moment:
    M_E = max(abs(M_F1), abs(M_F2))
    return M_E


@formula(_EXAMPLE, ja="開口の長さの比", en="The opening's share of the length")
def length_ratio(l_0: Length, L: Length) -> Ratio:
    r_1 = l_0 / L
    return r_1


area_ratio = openings.opening_ratio.named("r_2", ja="開口周比", en="Root of its share of the area", source=_EXAMPLE)
vertical_tension = opening_bars.plain_vertical_tension.named(
    "T_v", ja="鉛直縁張力", en="Vertical edge tension", source=WALL_TYPE.eq("解5.2.3", REBUILT)
)
horizontal_tension = opening_bars.plain_horizontal_tension.named(
    "T_h", ja="水平縁張力", en="Horizontal edge tension", source=WALL_TYPE.eq("解5.2.6", REBUILT)
)
diagonal_tension = opening_bars.diagonal_tension.named(
    "T_d", ja="付加斜張力", en="Additional diagonal tension", source=WALL_TYPE.eq("解5.2.8", REBUILT)
)
_DIAGONAL_CAPACITY = ("付加斜張力に対する許容引張力", "Allowable diagonal tension")
edge_bar_capacity = opening_bars.diagonal_capacity_of_edge_bars.named(
    "T_dA", ja=_DIAGONAL_CAPACITY[0], en=_DIAGONAL_CAPACITY[1], source=WALL_TYPE.eq("解5.2.7", REBUILT)
)


@formula(WALL_TYPE.eq("解5.2.2", REBUILT), ja="縦補強筋の必要断面積", en="Vertical steel required")
def vertical_steel(T_v: Force, f_t: Stress) -> Area:
    a_tv = T_v / f_t
    return a_tv


horizontal_steel = vertical_steel.named(
    "a_th", ja="横補強筋の必要断面積", en="Horizontal steel required", source=WALL_TYPE.eq("解5.2.5", REBUILT)
)


@formula(_ANCHORAGE, ja="規定の直線定着長さ", en="Straight anchorage by the specification")
def straight_anchorage(d_b: Length) -> Length:
    L_2 = 40 * d_b
    return L_2


@formula(_ANCHORAGE, ja="規定のフック付き定着長さ", en="Hooked anchorage by the specification", symbol="L_2h")
def hooked_anchorage(d_b: Length) -> Length:
    L_2 = 30 * d_b
    return L_2


@formula(WALL_TYPE.eq("解5.2.1"), ja="SR235 に換算した端部縦補強筋量", en="End bars as an area of SR235")
def equivalent_end_bars(T_A: Force) -> Area:
    a_t_eq = T_A / (235 * N_mm2)
    return a_t_eq


@formula(WALL_TYPE.clause("5.4.2(1)", REBUILT), ja="端部縦補強筋の許容引張力", en="Allowable tension of the end bars")
def end_bar_tension(N: Ratio, a_0: Area, f_t: Stress) -> Force:
    T_A = N * a_0 * f_t
    return T_A


@formula(WALL_TYPE.clause("5.4.2(1)", REBUILT), ja="許容曲げモーメント", en="Allowable moment")
def end_bar_moment(T_A: Force, j: Length) -> Moment:
    M_A = T_A * j
    return M_A
