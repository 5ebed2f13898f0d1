"""Article 19, clause 2: bending of a wall member, and the commentary's short method for walls between columns."""

# ruff: noqa: E741

from calcdocs.calc import Kind, Provenance, Provision, Rule, Text, formula
from calcdocs.calc.units import Area, Force, Length, Moment, Ratio, Stress, kN
from calcdocs.standards.plausibility import OWN_LIMIT

from . import ARTICLE_19

CLAUSE = ARTICLE_19.clause("2")
_COLUMNS = ARTICLE_19.clause("解説2(2)")
_STATICS = ARTICLE_19.clause("解説2(2)", Provenance.RECONSTRUCTED)
_SECTION = ARTICLE_19.clause("解説2(1)", Provenance.RECONSTRUCTED)

AXIAL = Rule("axial", CLAUSE, Text("軸方向力", "Axial force"), Kind.STRENGTH, "<=")
BENDING = Rule("bending", CLAUSE, Text("曲げ", "Bending"), Kind.STRENGTH, "<=")
COLUMN_COMPRESSION = Rule(
    "column_compression", _COLUMNS, Text("付帯柱の圧縮軸力", "Compression in the boundary column"), Kind.STRENGTH, "<="
)
COLUMN_TENSION = Rule(
    "column_tension", _COLUMNS, Text("付帯柱の引張軸力", "Tension in the boundary column"), Kind.STRENGTH, "<="
)
EQUILIBRIUM = Provision(
    "moment_and_shear", OWN_LIMIT, Text("曲げモーメントとせん断力の釣合い", "The moment balances the shear")
)
PANEL_STRESSES = Provision(
    "panel_stresses",
    _COLUMNS,
    Text(
        "簡略法は壁板の縦筋とコンクリートの曲げ応力度を確認しないので、これを省略してよいこと",
        "The short method leaves the bending stresses of the panel unchecked, and this is acceptable",
    ),
)
OTHER_BENDING = Provision(
    "other_bending",
    ARTICLE_19.clause("解説2(1)"),
    Text(
        "長期応力、面外曲げとその座屈、セットバック部などの鉛直断面の曲げは、必要に応じて別途検討すること",
        "Long-term forces, out-of-plane bending and buckling, and vertical sections at setbacks are checked as needed",
    ),
)


@formula(_COLUMNS, ja="主筋の全断面積", en="Area of all the main bars")
def main_area(N: Ratio, a_0: Area) -> Area:
    a_g = N * a_0
    return a_g


@formula(_COLUMNS, ja="付帯柱の許容圧縮耐力", en="Allowable compression of the boundary column")
def allowable_compression(f_c: Stress, b: Length, D: Length, n: Ratio, a_g: Area) -> Force:
    N_c = f_c * (b * D + n * a_g)
    return N_c


@formula(_COLUMNS, ja="付帯柱の許容引張耐力", en="Allowable tension of the boundary column")
def allowable_tension(f_t: Stress, a_g: Area) -> Force:
    N_t = f_t * a_g
    return N_t


@formula(_STATICS, ja="圧縮側の柱の圧縮力", en="Compression in the one column")
def column_compression(M_D: Moment, l: Length, N: Force) -> Force:
    N_Dc = max(M_D / l + N / 2, 0 * kN)
    return N_Dc


@formula(_STATICS, ja="引張側の柱の引張力", en="Tension in the other column")
def column_tension(M_D: Moment, l: Length, N: Force) -> Force:
    N_Dt = max(M_D / l - N / 2, 0 * kN)
    return N_Dt


@formula(_SECTION, ja="縁から主筋重心まで", en="Face to the main bars")
def bar_depth(D: Length, d: Length) -> Length:
    d_t = D - d
    return d_t


@formula(_SECTION, ja="中段の主筋の本数", en="Number of bars between the faces", symbol="n_m")
def middle_bars(N: Ratio, n_t: Ratio) -> Ratio:
    n_middle = N - 2 * n_t
    return n_middle


@formula(_SECTION, ja="中段の主筋の位置", en="Where the bars between the faces are lumped")
def half_depth(D: Length) -> Length:
    d_m = D / 2
    return d_m


_AXIS = Text("応力を求めた材軸の位置", "Position of the axis of the analysis")
axis_at_middle = half_depth.named("x_N", ja=_AXIS.ja, en=_AXIS.en)


@formula(_SECTION, ja=_AXIS.ja, en=_AXIS.en)
def axis_between_columns(D: Length, l: Length) -> Length:
    x_N = (D + l) / 2
    return x_N


@formula(_SECTION, ja=_AXIS.ja, en=_AXIS.en)
def axis_past_wall(l_prime: Length, D: Length) -> Length:
    x_N = l_prime + D / 2
    return x_N


@formula(_SECTION, ja="図心での曲げ", en="Design moment about the centroid")
def positive_about_centroid(M_D: Moment, N: Force, x_g: Length, x_N: Length) -> Moment:
    M_g = M_D + N * (x_g - x_N)
    return M_g


@formula(_SECTION, ja="図心での曲げ", en="Design moment about the centroid")
def negative_about_centroid(M_D: Moment, N: Force, x_g: Length, x_N: Length) -> Moment:
    M_g = M_D - N * (x_g - x_N)
    return M_g


@formula(_SECTION, ja="偏心で逆向きとなる曲げ", en="Moment reversed by the eccentric axial force")
def reversed_moment(M_g: Moment) -> Moment:
    M_gr = -M_g
    return M_gr
