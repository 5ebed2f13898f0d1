"""Article 19, clause 3: the short-term allowable shear of a wall member, its design shear, and its ultimate shear."""

from calcdocs.calc import Kind, Provenance, Provision, Result, Rule, Text, const, formula
from calcdocs.calc.maths import sqrt
from calcdocs.calc.units import Area, Force, Length, Moment, Percent, Ratio, Stress, percent

from . import ARTICLE_19
from .allowable import short_shear_tension

_CLAUSE = ARTICLE_19.clause("3")
_ROUTES = ARTICLE_19.clause("解説1(3)")
# The draft gives the factors, and does not say that they apply to the seismic part alone.
_FACTORED = ARTICLE_19.clause("解説1(3)", Provenance.RECONSTRUCTED)
_ULTIMATE = ARTICLE_19.eq("付19-1")

ALPHA_FRAMED, ALPHA_ALONE = 1.5, 1.0
# The factors on the seismic shear and moment by calculation route. Where the table is silent, 1.
ROUTE_FACTORS = {"1": (2, 1), "2-1": (2, 1), "2-2": (2, 1), "2-3": (1.5, 1.5), "3": (1, 1)}
TESTED_WING_RATIO = const(0.6, percent)

SHEAR = Rule("shear", ARTICLE_19.eq("22"), Text("せん断", "Shear"), Kind.STRENGTH, "<=")
FACTORED = Provision(
    "design_forces",
    _ROUTES,
    Text(
        "入力した設計用応力が、計算ルートに応じた割増しを含んでいること",
        "The design forces entered include the factor of the calculation route",
    ),
)
HEAVY_WING_BARS = Provision(
    "wing_bar_ratio",
    ARTICLE_19.clause("解説3(3)"),
    Text(
        "袖壁・腰壁・垂壁の補強筋比が、実験の裏付けのある 0.6% 程度を超えており、これを算入してよいこと",
        "The wall bars may be counted beyond about 0.6 %, where tests of such members are few",
    ),
)

COLUMN_AREAS = Result(
    _CLAUSE, "Sigma_bD", symbol="Sigma_A_c", ja="柱（梁）の断面積の和", en="Area of the columns or beam, ΣbD"
)
COLUMN_SHEARS = Result(_CLAUSE, "Sigma_Q_c", ja="柱（梁）の負担の和", en="Allowable shear of the columns or beam")
EFFECTIVE_AREAS = Result(_ULTIMATE, "Sigma_A_ce", ja="柱の有効な断面積の和", en="Effective area of the columns")


@formula(_ROUTES, ja="せん断力の割増し係数", en="Factor on the seismic shear")
def shear_factor(n_table: Ratio) -> Ratio:
    n_Q = n_table
    return n_Q


moment_factor = shear_factor.named("n_M", ja="曲げモーメントの割増し係数", en="Factor on the seismic moment")


@formula(_FACTORED, ja="設計用せん断力", en="Design shear")
def design_shear(Q_L: Force, n_Q: Ratio, Q_E: Force) -> Force:
    Q_D = Q_L + n_Q * Q_E
    return Q_D


@formula(_FACTORED, ja="設計用曲げモーメント", en="Design moment")
def design_moment(M_L: Moment, n_M: Ratio, M_E: Moment) -> Moment:
    M_D = M_L + n_M * M_E
    return M_D


@formula(_CLAUSE, ja="せん断補強筋比", en="Shear bar ratio", unit=percent)
def bar_ratio(N: Ratio, a_0: Area, b: Length, s: Length) -> Ratio:
    p = N * a_0 / (b * s)
    return p


wall_bar_stress = short_shear_tension.named(
    "f_t", ja="壁筋の短期許容引張応力度", en="Short-term allowable tension of the wall bars"
)
vertical_ratio = bar_ratio.named("p_sv", ja="壁縦筋の補強筋比", en="Ratio of the vertical wall bars")
horizontal_ratio = bar_ratio.named("p_sh", ja="壁横筋の補強筋比", en="Ratio of the horizontal wall bars")
hoop_ratio = bar_ratio.named("p_w", ja="せん断補強筋比", en="Ratio of the hoops or stirrups")


@formula(_CLAUSE, ja="算定用の壁筋比", en="Wall bar ratio to calculate with", unit=percent)
def counted_wall_ratio(p_sv: Ratio, p_sh: Ratio) -> Ratio:
    p_s = min(p_sv, p_sh, 0.012)
    return p_s


@formula(_CLAUSE, ja="算定用の補強筋比", en="Hoop ratio to calculate with", unit=percent, symbol="p_prime_w")
def counted_hoop_ratio(p_w: Ratio) -> Ratio:
    p_w_counted = min(p_w, 0.012)
    return p_w_counted


@formula(_CLAUSE, ja="応力中心間距離", en="Lever arm")
def lever_arm(d: Length) -> Length:
    j = 7 / 8 * d
    return j


@formula(_CLAUSE, ja="応力中心間距離", en="Lever arm")
def lever_arm_from_depth(D: Length) -> Length:
    j = 0.8 * D
    return j


@formula(_CLAUSE, ja="拘束による割増し係数", en="Factor on the concrete's allowable shear")
def concrete_factor(alpha_table: Ratio) -> Ratio:
    alpha = alpha_table
    return alpha


@formula(_CLAUSE, ja="断面積", en="Area of the section")
def column_area(b: Length, D: Length) -> Area:
    A_c = b * D
    return A_c


@formula(ARTICLE_19.eq("22"), ja="コンクリートによる値", en="Allowable shear of the concrete alone")
def concrete_shear(t: Length, l_prime: Length, Sigma_bD: Area, f_s: Stress) -> Force:
    Q_1 = (t * l_prime + Sigma_bD) * f_s
    return Q_1


@formula(ARTICLE_19.eq("22"), ja="コンクリートによる値", en="Allowable shear of the concrete alone")
def concrete_shear_of_panel(t: Length, l_prime: Length, f_s: Stress) -> Force:
    Q_1 = t * l_prime * f_s
    return Q_1


@formula(ARTICLE_19.eq("23"), ja="壁筋の負担せん断力", en="Allowable shear of the wall bars")
def panel_shear(p_s: Ratio, t: Length, l_prime: Length, f_t: Stress) -> Force:
    Q_w = p_s * t * l_prime * f_t
    return Q_w


@formula(ARTICLE_19.eq("24"), ja="柱（梁）1本の負担", en="Allowable shear of one column or beam")
def column_shear(b: Length, j: Length, alpha: Ratio, f_s: Stress, w__f_t: Stress, p_w: Ratio) -> Force:
    Q_c = b * j * (alpha * f_s + 0.5 * w__f_t * (p_w - 0.002))
    return Q_c


@formula(ARTICLE_19.eq("22"), ja="壁筋と柱（梁）による値", en="Allowable shear of the wall bars and the frame")
def reinforced_shear(Q_w: Force, Sigma_Q_c: Force) -> Force:
    Q_2 = Q_w + Sigma_Q_c
    return Q_2


@formula(ARTICLE_19.eq("22"), ja="壁筋による許容せん断力", en="Allowable shear with no columns")
def reinforced_shear_of_panel(Q_w: Force) -> Force:
    Q_2 = Q_w
    return Q_2


@formula(ARTICLE_19.eq("22"), ja="無開口の許容せん断力", en="Short-term allowable shear with no opening")
def allowable_shear(Q_1: Force, Q_2: Force) -> Force:
    Q_A = max(Q_1, Q_2)
    return Q_A


@formula(ARTICLE_19.eq("付19-1", Provenance.RECONSTRUCTED), ja="有効な断面積", en="Effective area")
def effective_column_area(b: Length, D: Length) -> Area:
    A_ce = min(b, 3 * D) * D
    return A_ce


@formula(_ULTIMATE, ja="等価壁厚", en="Equivalent thickness")
def equivalent_thickness(t: Length, l_prime: Length, Sigma_A_ce: Area, L: Length) -> Length:
    b_e = (t * l_prime + Sigma_A_ce) / L
    return b_e


@formula(
    ARTICLE_19.eq("付19-1", Provenance.RECONSTRUCTED),
    ja="引張側柱の等価主筋比",
    en="Equivalent ratio of the tension column's bars",
    unit=percent,
)
def equivalent_main_ratio(N: Ratio, a_0: Area, b_e: Length, L: Length) -> Ratio:
    p_te = N * a_0 / (b_e * L)
    return p_te


equivalent_shear_ratio = bar_ratio.named(
    "p_se", ja="壁横筋の等価帯筋比", en="Equivalent ratio of the horizontal bars", source=_ULTIMATE
)


@formula(_ULTIMATE, ja="軸力による応力度", en="Axial stress")
def axial_stress(N: Force, b_e: Length, j_e: Length) -> Stress:
    sigma_0 = N / (b_e * j_e)
    return sigma_0


@formula(_ULTIMATE, ja="せん断スパン比", en="Shear span ratio, at least 1", symbol="M/Ql")
def shear_span_ratio(M: Moment, Q: Force, j_e: Length) -> Ratio:
    M_Ql = max(M / (Q * j_e), 1)
    return M_Ql


@formula(_ULTIMATE, ja="せん断終局強度", en="Ultimate shear strength", empirical=True)
def ultimate_shear(
    r: Ratio,
    p_te: Percent,
    F_c: Stress,
    M_Ql: Ratio,
    p_se: Ratio,
    sigma_wy: Stress,
    sigma_0: Stress,
    b_e: Length,
    j_e: Length,
) -> Force:
    Q_su = (
        r
        * (0.068 * p_te**0.23 * (F_c + 18) / sqrt(M_Ql + 0.12) + 0.85 * sqrt(p_se * sigma_wy) + 0.1 * sigma_0)
        * b_e
        * j_e
    )
    return Q_su
