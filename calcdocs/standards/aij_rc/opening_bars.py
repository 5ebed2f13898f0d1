"""Article 19, clause 5: the forces round an opening, and the bars that carry them."""

# ruff: noqa: E741

from calcdocs.calc import Kind, Provenance, Provision, Result, Rule, Text, formula
from calcdocs.calc.maths import sqrt
from calcdocs.calc.units import Area, Force, Length, Moment, N, Ratio, Stress

from . import ARTICLE_19

_CLAUSE = ARTICLE_19.clause("5")
_COMMENTARY = ARTICLE_19.clause("解説5(3)")
# The clause says in words which bars count.
_COUNTED = ARTICLE_19.clause("5", Provenance.RECONSTRUCTED)
# Rearranged from the commentary's derivation of the edge tensions.
_REARRANGED = ARTICLE_19.clause("解説5(3)", Provenance.RECONSTRUCTED)
_SHARES = ARTICLE_19.clause("解説5(1)", Provenance.RECONSTRUCTED)

PLACING = Provision(
    "opening_bar_placing",
    _CLAUSE,
    Text(
        "算入した開口補強筋は、開口の縁から壁厚の 2 倍以内に配筋して有効に定着し、隅角部のかぶりとあきを確保すること",
        "The opening bars counted lie within twice the thickness of the edge, are anchored, and fit at the corners",
    ),
)
PIER_LENGTH = Result(_COMMENTARY, "l_s", symbol="l_ws", ja="壁板の長さ", en="Length of wall")
PIER_DEPTH = Result(_COMMENTARY, "l_w", ja="部材せい", en="Depth")
PIER_COLUMNS = Result(_COMMENTARY, "Sigma_A_c", ja="柱の断面積の和", en="Area of its columns")
PIER_AREAS = Result(_COMMENTARY, "Sigma_A_w", ja="開口横部材の断面積の和", en="Area of the members beside the openings")

DIAGONAL = Rule(
    "diagonal_tension",
    ARTICLE_19.eq("26"),
    Text("開口隅角部の付加斜張力", "Diagonal tension at the opening's corners"),
    Kind.STRENGTH,
    "<=",
)
VERTICAL = Rule(
    "vertical_tension",
    ARTICLE_19.eq("29"),
    Text("開口隅角部の鉛直縁張力", "Vertical edge tension at the opening"),
    Kind.STRENGTH,
    "<=",
)
HORIZONTAL = Rule(
    "horizontal_tension",
    ARTICLE_19.eq("30"),
    Text("開口隅角部の水平縁張力", "Horizontal edge tension at the opening"),
    Kind.STRENGTH,
    "<=",
)
PIER_MOMENT = Rule(
    "pier_moment", ARTICLE_19.eq("27"), Text("開口横部材の曲げ", "Bending beside the opening"), Kind.STRENGTH, "<="
)
BEAM_MOMENT = Rule(
    "beam_moment",
    ARTICLE_19.eq("28"),
    Text("開口上下部材の曲げ", "Bending above and below the opening"),
    Kind.STRENGTH,
    "<=",
)


@formula(ARTICLE_19.eq("26"), ja="開口隅角部の付加斜張力", en="Additional diagonal tension at a corner")
def diagonal_tension(h_0: Length, l_0: Length, l: Length, Q_D: Force) -> Force:
    T_d = (h_0 + l_0) / (2 * sqrt(2) * l) * Q_D
    return T_d


@formula(_COMMENTARY, ja="開口隅角部の鉛直縁張力", en="Vertical edge tension")
def plain_vertical_tension(h_0: Length, l_0: Length, l: Length, Q_D: Force) -> Force:
    """The traditional form: one central opening in a wall `l` long, and nothing carried by the wall bars."""
    T_v = h_0 / (2 * (l - l_0)) * Q_D
    return T_v


@formula(_COMMENTARY, ja="開口隅角部の水平縁張力", en="Horizontal edge tension")
def plain_horizontal_tension(h_0: Length, l_0: Length, h: Length, l: Length, Q_D: Force) -> Force:
    """The traditional form: one central opening, and nothing carried by the wall bars."""
    T_h = l_0 / (2 * (h - h_0)) * (h / l) * Q_D
    return T_h


@formula(ARTICLE_19.eq("29"), ja="鉛直縁張力", en="Vertical edge tension, less the wall bars' share")
def vertical_tension(
    h_0: Length, Sigma_l_w: Length, Q_D: Force, t: Length, N_h: Ratio, p_sv: Ratio, f_t: Stress
) -> Force:
    T_v = h_0 / (2 * Sigma_l_w) * Q_D - t * Sigma_l_w / (4 * (N_h + 1)) * p_sv * f_t
    return T_v


@formula(ARTICLE_19.eq("30"), ja="水平縁張力", en="Horizontal edge tension, less the wall bars' share")
def horizontal_tension(
    l_0: Length,
    Sigma_h_w: Length,
    Sigma_h: Length,
    Sigma_l: Length,
    Q_D: Force,
    t: Length,
    N_v: Ratio,
    p_sh: Ratio,
    f_t: Stress,
) -> Force:
    T_h = l_0 / (2 * Sigma_h_w) * (Sigma_h / Sigma_l) * Q_D - t * Sigma_h_w / (4 * (N_v + 1)) * p_sh * f_t
    return T_h


@formula(_COUNTED, ja="縦筋の負担引張力", en="Tension left to the vertical opening bars")
def vertical_demand(T_v: Force) -> Force:
    T_vD = max(T_v, 0 * N)
    return T_vD


horizontal_demand = vertical_demand.named(
    "T_hD", ja="横筋の負担引張力", en="Tension left to the horizontal opening bars"
)


@formula(ARTICLE_19.eq("27"), ja="開口横部材の曲げの和", en="Sum of the end moments beside the opening")
def pier_moments(h_0: Length, Q_D: Force) -> Moment:
    Sigma_M_C = h_0 * Q_D
    return Sigma_M_C


@formula(ARTICLE_19.eq("28"), ja="開口上下部材の曲げの和", en="Sum of the end moments above and below it")
def beam_moments(l_0: Length, Sigma_h: Length, Sigma_l: Length, Q_D: Force) -> Moment:
    Sigma_M_B = l_0 * (Sigma_h / Sigma_l) * Q_D
    return Sigma_M_B


@formula(_CLAUSE, ja="開口横部材のせいの和", en="Total depth of the members beside the openings")
def pier_depths(L: Length, Sigma_l_0: Length) -> Length:
    Sigma_l_w = L - Sigma_l_0
    return Sigma_l_w


beam_depths = pier_depths.named(
    "Sigma_h_w", ja="開口上下部材のせいの和", en="Total depth of the members above and below the openings"
)


@formula(_COMMENTARY, ja="開口上下部材の平均せい", en="Mean depth of the members above and below")
def mean_beam_depth(Sigma_h_w: Length, N_v: Ratio) -> Length:
    h_wave = Sigma_h_w / (N_v + 1)
    return h_wave


@formula(_REARRANGED, ja="設計用曲げモーメント", en="Design moment at the end of the member")
def beam_moment(Sigma_M_B: Moment, N_v: Ratio) -> Moment:
    M_B = Sigma_M_B / (2 * (N_v + 1))
    return M_B


@formula(_COMMENTARY, ja="断面積", en="Area")
def pier_area(t: Length, l_s: Length, A_c: Area) -> Area:
    A_w = t * l_s + A_c
    return A_w


@formula(_SHARES, ja="設計用曲げモーメント", en="Design moment at the end of the member")
def pier_moment(Sigma_M_C: Moment, A_w: Area, Sigma_A_w: Area) -> Moment:
    M_C = Sigma_M_C / 2 * (A_w / Sigma_A_w)
    return M_C


@formula(_REARRANGED, ja="許容曲げモーメント", en="Allowable moment at the end of the member")
def member_moment(T_A: Force, l_w: Length, t: Length, p_s: Ratio, f_t: Stress) -> Moment:
    M_A = T_A * l_w + t * l_w**2 / 4 * p_s * f_t
    return M_A


@formula(_COUNTED, ja="斜め方向の許容引張力", en="Allowable diagonal tension")
def diagonal_capacity(a_d: Area, a_v: Area, a_h: Area, f_t: Stress) -> Force:
    T_dA = (a_d + (a_v + a_h) / sqrt(2)) * f_t
    return T_dA


@formula(_COUNTED, ja="斜め方向の許容引張力", en="Allowable diagonal tension")
def diagonal_capacity_of_edge_bars(a_v: Area, a_h: Area, f_t: Stress) -> Force:
    T_dA = (a_v + a_h) / sqrt(2) * f_t
    return T_dA


@formula(_COUNTED, ja="縁張力に対する許容引張力", en="Allowable edge tension")
def edge_capacity(a: Area, f_t: Stress) -> Force:
    T_A = a * f_t
    return T_A


@formula(_COUNTED, ja="縁張力に対する許容引張力", en="Allowable edge tension")
def edge_capacity_with_diagonals(a: Area, a_d: Area, f_t: Stress) -> Force:
    T_A = (a + a_d / sqrt(2)) * f_t
    return T_A


@formula(_CLAUSE, ja="開口補強筋の断面積", en="Area of the opening bars")
def bar_area(N: Ratio, a_0: Area) -> Area:
    a = N * a_0
    return a
