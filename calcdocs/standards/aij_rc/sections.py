"""Article 19, clause 2: a section of rectangles and bars under axial force and bending, with plane sections.

The section itself is in `section_geometry`. Compression is positive.
`x` runs from the section's first edge, and `d`, `y` and `g` from the compressed one.
"""

from typing import Annotated

from calcdocs.calc import Kind, Provenance, Provision, Result, Rule, Text, const, formula
from calcdocs.calc.maths import sqrt
from calcdocs.calc.units import Area, Force, Length, Moment, N_mm2, Ratio, Stress, Unit, kN, kN_m

from . import ARTICLE_19, article

_CLAUSE = ARTICLE_19.clause("2")
# The draft states the assumptions and leaves the statics to the reader.
STATICS = ARTICLE_19.clause("解説2(1)", Provenance.RECONSTRUCTED)
# Figure 19-1 gives the forces; the root of their equilibrium is derived.
_ROOT = ARTICLE_19.clause("解説2(3)", Provenance.RECONSTRUCTED)

Curvature = Annotated[float, Unit("mm**-1")]

STEEL_MODULUS = const(205000, N_mm2)
E_S = Result(article(5), "E_s", ja="鉄筋のヤング係数", en="Young's modulus of the bars")


def result(key: str, ja: str, en: str, symbol: str = "", unit: Unit | None = None) -> Result:
    return Result(STATICS, key, ja=ja, en=en, symbol=symbol, unit=unit)


# One state of the section

NEUTRAL_AXIS = result("x_n", "中立軸位置", "Depth of the neutral axis")
CURVATURE = result("phi", "曲率", "Curvature")
CONCRETE_FORCE = result("C_c", "コンクリートの合力", "Compression in the concrete", unit=kN)
COMPRESSED_BARS = result("C_s", "圧縮鉄筋の合力", "Force in the compressed bars", unit=kN)
STRETCHED_BARS = result("T_s", "引張鉄筋の合力", "Force in the stretched bars", unit=kN)
CONCRETE_MOMENT = result("M_c", "コンクリートの負担曲げ", "Moment of the concrete", unit=kN_m)
BARS_MOMENT = result("M_s", "鉄筋によるモーメント", "Moment of the bars")
MOMENT = result("M", "図心まわりのモーメントの合計", "Total moment about the centroid")


@formula(STATICS, ja="圧縮縁からの距離", en="Depth")
def bar_depth(D: Length, x: Length) -> Length:
    """With the far edge compressed. With the first, a position is its own depth."""
    d = D - x
    return d


centroid_depth = bar_depth.named("g", ja="圧縮縁から図心まで", en="Depth of the centroid")
bars_depth = bar_depth.named("d_g", ja="鉄筋の重心まで", en="Depth of the centroid of all bars")
outer_depth = bar_depth.named("d_w1", ja="限界に達する鉄筋まで", en="Depth of the governing bars")
face_depth = bar_depth.named("y_a", ja="圧縮域の始端", en="Start of the compressed part")
FACE_DEPTH = result("y_a", face_depth.label.ja, face_depth.label.en)


@formula(STATICS, ja="圧縮域の終端", en="End of the compressed part")
def compressed_end(y_a: Length, l_r: Length, x_n: Length) -> Length:
    y_b = min(y_a + l_r, x_n)
    return y_b


@formula(STATICS, ja="ひずみ度", en="Strain", symbol="epsilon_s")
def bar_strain(phi: Curvature, x_n: Length, d: Length) -> Ratio:
    epsilon = phi * (x_n - d)
    return epsilon


@formula(STATICS, ja="鉄筋の軸方向力", en="Force")
def bar_force(a_s: Area, sigma_s: Stress) -> Force:
    F = a_s * sigma_s
    return F


@formula(STATICS, ja="モーメント", en="Moment")
def bar_moment(F_s: Force, g: Length, d: Length) -> Moment:
    M = F_s * (g - d)
    return M


@formula(STATICS, ja="軸力の釣合い", en="Axial equilibrium")
def balance_in_compression(C_c: Force, C_s: Force, T_s: Force, N: Force) -> Ratio:
    eta = (C_c + C_s) / (N - T_s)
    return eta


@formula(STATICS, ja="軸力の釣合い", en="Axial equilibrium")
def balance_in_tension(C_c: Force, C_s: Force, T_s: Force, N: Force) -> Ratio:
    eta = (C_c + C_s - N) / abs(T_s)
    return eta


@formula(STATICS, ja="引張軸力", en="Axial tension")
def tension(N: Force) -> Force:
    N_T = -N
    return N_T


@formula(STATICS, ja="設計用曲げモーメントの大きさ", en="Size of the design moment")
def moment_size(M: Moment) -> Moment:
    M_abs = abs(M)
    return M_abs


# The cracked elastic section

LEAST_LIMIT = result("f_min", "鉄筋の限界応力度", "Least limit on the bars' stress", "f_t_min")


@formula(STATICS, ja="圧縮軸耐力", en="Axial capacity under uniform compression")
def elastic_compression(f_c: Stress, f_t: Stress, n: Ratio, A: Area, a: Area) -> Force:
    N_max = min(f_c, f_t / n) * (A + n * a)
    return N_max


@formula(STATICS, ja="引張軸耐力", en="Axial capacity under uniform tension")
def elastic_tension(f_t: Stress, a: Area) -> Force:
    N_Tmax = f_t * a
    return N_Tmax


# Elastic bars act as one at their centroid, so any section has just the two groups of figure 19-1.


@formula(STATICS, ja="その他の鉄筋の断面積", en="Area of the other bars")
def other_area(a: Area, a_w1: Area) -> Area:
    a_w2 = a - a_w1
    return a_w2


@formula(STATICS, ja="その他の鉄筋の重心", en="Depth of the centroid of the other bars")
def other_depth(a: Area, d_g: Length, a_w1: Area, d_w1: Length, a_w2: Area) -> Length:
    d_w2 = (a * d_g - a_w1 * d_w1) / a_w2
    return d_w2


@formula(_ROOT, ja="中立軸（図19-1(a)）", en="Neutral axis, figure 19-1(a)")
def neutral_axis_in_column(
    b: Length, n: Ratio, N: Force, f_t: Stress, a_w1: Area, d_w1: Length, a_w2: Area, d_w2: Length
) -> Length:
    """The wing's end bars are at ft, and only the column is compressed."""
    A_n = n * (N / f_t + a_w1 + a_w2)
    S_n = n * ((N / f_t + a_w1) * d_w1 + a_w2 * d_w2)
    x_n = (sqrt(A_n**2 + 2 * b * S_n) - A_n) / b
    return x_n


@formula(_ROOT, ja="中立軸（図19-1(b)）", en="Neutral axis, figure 19-1(b)")
def neutral_axis_past_column(
    b: Length, D: Length, t: Length, n: Ratio, N: Force, f_t: Stress, a_w1: Area, d_w1: Length, a_w2: Area, d_w2: Length
) -> Length:
    """The wing's end bars are at ft, and the column and part of the wing are compressed."""
    A_n = n * (N / f_t + a_w1 + a_w2) + (b - t) * D
    S_n = n * ((N / f_t + a_w1) * d_w1 + a_w2 * d_w2) + (b - t) * D**2 / 2
    x_n = (sqrt(A_n**2 + 2 * t * S_n) - A_n) / t
    return x_n


@formula(_ROOT, ja="中立軸（図19-1(c)）", en="Neutral axis, figure 19-1(c)")
def neutral_axis_in_wing(t: Length, n: Ratio, N: Force, f_c: Stress, a_s: Area, d_s: Length) -> Length:
    """The wing's tip is at fc, and only the wing is compressed."""
    A_n = n * a_s - N / f_c
    x_n = (sqrt(A_n**2 + 2 * t * n * a_s * d_s) - A_n) / t
    return x_n


@formula(STATICS, ja="圧縮縁で決まる曲率", en="Curvature by the concrete")
def concrete_curvature(n: Ratio, f_c: Stress, E_s: Stress, x_n: Length) -> Curvature:
    phi_c = n * f_c / (E_s * x_n)
    return phi_c


@formula(STATICS, ja="鉄筋で決まる曲率", en="Curvature by the farthest bars")
def bar_curvature(f_t: Stress, E_s: Stress, d: Length, x_n: Length) -> Curvature:
    phi_s = f_t / (E_s * abs(d - x_n))
    return phi_s


@formula(STATICS, ja=bar_curvature.label.ja, en=bar_curvature.label.en)
def mirrored_bar_curvature(f_t: Stress, E_s: Stress, D: Length, x: Length, x_n: Length) -> Curvature:
    phi_s = f_t / (E_s * abs(D - x - x_n))
    return phi_s


@formula(STATICS, ja="応力度", en="Stress", symbol="sigma_s")
def elastic_stress(E_s: Stress, epsilon_s: Ratio) -> Stress:
    sigma = E_s * epsilon_s
    return sigma


@formula(STATICS, ja="圧縮縁の応力度", en="Stress at the compressed edge")
def edge_stress(E_s: Stress, n: Ratio, phi: Curvature, x_n: Length) -> Stress:
    sigma_c = E_s / n * phi * x_n
    return sigma_c


@formula(ARTICLE_19.clause("解説2(3)"), ja=CONCRETE_FORCE.ja, en=CONCRETE_FORCE.en)
def triangle_force(b: Length, x_n: Length, sigma_c: Stress) -> Force:
    C_c = b * x_n * sigma_c / 2
    return C_c


@formula(STATICS, ja=CONCRETE_MOMENT.ja, en=CONCRETE_MOMENT.en)
def triangle_moment(C: Force, g: Length, x_n: Length) -> Moment:
    M_c = C * (g - x_n / 3)
    return M_c


@formula(STATICS, ja="始端の応力度", en="Stress at the start")
def concrete_stress(E_s: Stress, n: Ratio, phi: Curvature, x_n: Length, y: Length) -> Stress:
    sigma_a = E_s / n * phi * (x_n - y)
    return sigma_a


end_stress = concrete_stress.named("sigma_b", ja="終端の応力度", en="Stress at the end")


@formula(STATICS, ja="圧縮力", en="Force")
def trapezium_force(b: Length, y_a: Length, y_b: Length, sigma_a: Stress, sigma_b: Stress) -> Force:
    C = b * (y_b - y_a) * (sigma_a + sigma_b) / 2
    return C


@formula(STATICS, ja="モーメント", en="Moment")
def trapezium_moment(C: Force, g: Length, y_a: Length, y_b: Length, sigma_a: Stress, sigma_b: Stress) -> Moment:
    M = C * (g - y_a - (y_b - y_a) * (sigma_a + 2 * sigma_b) / (3 * (sigma_a + sigma_b)))
    return M


M_A = Result(_CLAUSE, "M_A", ja="許容曲げモーメント", en="Allowable moment")
M_Y = result("M_y", "降伏曲げモーメント", "Yield moment")

# The two sides of the equilibrium may differ by this much.
BALANCE = (0.999, 1.001)
EQUILIBRIUM = Provision("equilibrium", STATICS, Text("断面の曲げ耐力", "Bending capacity of the section"))
AXIAL = Rule("axial", _CLAUSE, Text("軸方向力", "Axial force"), Kind.STRENGTH, "<=")
BENDING = Rule("bending", _CLAUSE, Text("曲げモーメント", "Bending moment"), Kind.STRENGTH, "<=")
CENTRED = Rule(
    "axial_at_centroid",
    _CLAUSE,
    Text("図心に作用する軸方向力だけで限界を超えないこと", "The axial force alone, at the centroid, exceeds no limit"),
    Kind.STRENGTH,
    ">=",
    0,
)
SECTION_ONLY = Provision(
    "section_only",
    _CLAUSE,
    Text(
        "断面の一軸曲げのみの検討である。せん断、付着・定着、座屈、直交方向の曲げおよび構造規定は別途検討すること",
        "Only bending of the section about one axis is analysed: shear, bond and anchorage, buckling, bending about "
        "the other axis and detailing are checked separately",
    ),
)
