"""2.3.9 and 2.3.10: the strengths of jacketed columns and beams, and the shear strength that a target F needs."""

from calcdocs.calc import Kind, Provenance, Provision, Result, Rule, Text, const, formula
from calcdocs.calc.maths import pi, sqrt
from calcdocs.calc.units import Area, Force, Length, Moment, N_mm2, Percent, Ratio, Stress, mm
from calcdocs.standards.diagnosis import column, ductility, topic, walls

from . import MANUAL, REBUILT

_TARGET = MANUAL.eq("2.3-9", REBUILT)
_FLEXURE = MANUAL.eq("2.3-10", REBUILT)
# The manual gives the middle range alone. The one above it follows the pattern of the plain column's.
_OTHER_RANGES = MANUAL.clause("2.3.9(2)", Provenance.RECALLED)
_RC = MANUAL.clause("2.3.9(2)")
# The manual leaves the symbols of the jacketed section to its figures and to the guidelines.
_SECTION = MANUAL.clause("2.3.9", REBUILT)
_RATIOS = MANUAL.eq("2.3-12")
_SHEET = MANUAL.eq("2.3-14")

WEB_CAP = 0.012
SHEETS = {"200": const(0.111, mm), "300": const(0.167, mm)}
SHEET_STRENGTH = const(3400, N_mm2)
SLIT_LIMIT = 0.6
# By whether the hoops are at 100 mm or less; for SRC, by whether the steel has a full web.
AXIAL_LIMITS = {True: 0.5, False: 0.4}
SRC_AXIAL_LIMITS = {True: 0.55, False: 0.5}

TARGET_SHEAR = Rule(
    "target_shear",
    _TARGET,
    Text("目標の靭性指標に必要なせん断耐力", "Shear strength for the target F"),
    Kind.STRENGTH,
    "<=",
)
TARGET_INDEX = Rule("target_F", MANUAL.clause("2.3.9(1)"), Text("靭性指標", "Ductility index"), Kind.STRENGTH, "<=")
AXIAL_SLIT = Rule(
    "axial_slit", _RC, Text("スリット部の軸力比", "Axial ratio at the slit"), Kind.STRENGTH, "<=", SLIT_LIMIT
)
AXIAL_RC = Rule("axial_jacket", _RC, Text("巻立て部の軸力比", "Axial ratio in the jacket"), Kind.STRENGTH, "<=", 0.5)
AXIAL = Rule("axial", MANUAL.eq("2.3-13"), Text("軸力比", "Axial ratio"), Kind.STRENGTH, "<=")
SHEAR_FIRST = Provision(
    "shear_first",
    MANUAL.clause("2.3.9(1)"),
    Text(
        "補強後の柱はせん断破壊型である。補強により柱の変形能力が低下していないこと",
        "The jacketed column fails in shear; the retrofit has not lessened its deformation capacity",
    ),
)
SHORT_JACKET = Provision(
    "short_jacket",
    _SECTION,
    Text("巻立て部の断面では短柱となる柱の靭性指標", "F of a column that is short on its jacketed section"),
)
SLIT_2001 = Provision(
    "axial_slit",
    _RC,
    Text(
        "スリット部の軸力比が 2017年版の制限値 0.6 を超える。スリット部が圧壊しないこと",
        "The axial ratio at the slit is above the 0.6 of the 2017 edition; the column does not crush there",
    ),
)
BARS_LEFT_OUT = Provision(
    "jacket_bars",
    _RC,
    Text(
        "柱の巻立て部の増設主筋は、架構の曲げ耐力に算入していない。算入しても破壊形式が変わらず、靭性指標が下がらないこと",
        "The bars added in a column's jacket are left out of the frame's flexural strength; counting them would "
        "neither change the mode nor lower F",
    ),
)
BEYOND_RANGE = Provision(
    "flexure_range",
    _FLEXURE,
    Text("式(2.3-10) の範囲を超える曲げ終局強度", "Flexural strength beyond the range of eq. (2.3-10)"),
)
WIDER_RANGE = Provision(
    "flexure_range",
    _FLEXURE,
    Text(
        "式(2.3-10) の適用範囲 0.4·b·D·Fc1 を補強後の断面で評価している（既存断面で評価すると範囲を超える）",
        "The range 0.4·b·D·Fc1 of eq. (2.3-10) is read on the jacketed section; on the existing one it is exceeded",
    ),
)

SHEET_THICKNESS = Result(MANUAL.table("2.3-6"), "t_f", ja="炭素繊維シートの設計厚さ", en="Design thickness of a sheet")
SHEET_TENSILE = Result(
    MANUAL.table("2.3-6"), "sigma_f", ja="シートの規格引張強度", en="Specified strength of the sheet"
)
AXIAL_LIMIT = Result(MANUAL.eq("2.3-13"), "eta_H0", ja="補強前の軸力比の制限値", en="Axial limit before the retrofit")
CONTINUOUS_LIMIT = Result(
    topic("柱の変形角の上限", "limits on column drift"),
    "cR_max",
    ja="変形角の上限（連続巻立て）",
    en="Drift limit, with none by hoop pitch since the jacket is continuous",
)


@formula(_TARGET, ja="目標の F に対する塑性率", en="Ductility factor for the target F")
def target_ductility(F_0: Ratio) -> Ratio:
    """F_0 = √(2μ − 1)/(0.75 (1 + 0.05 μ)) solved for μ."""
    k_F = (0.75 * F_0) ** 2
    mu_0 = max(2 * (k_F + 1) / (2 - 0.1 * k_F + sqrt(4 - 0.41 * k_F)), 1)
    return mu_0


@formula(_TARGET, ja="必要せん断耐力", en="Shear strength needed")
def required_shear(mu: Ratio, Q_mu: Force) -> Force:
    reqQ_su = (mu / 10 + 1) * Q_mu
    return reqQ_su


@formula(_SECTION, ja="補強後の幅", en="Width after the retrofit")
def jacketed_width(b: Length, t: Length) -> Length:
    b_2 = b + 2 * t
    return b_2


jacketed_depth = jacketed_width.named("D_2", ja="補強後のせい", en="Depth after the retrofit")
filled_width = jacketed_width.named("b_2", ja="補強後の幅（鋼板の内法）", en="Width inside the plates", source=_SECTION)
filled_depth = jacketed_width.named("D_2", ja="鋼板の内法せい", en="Depth inside the plates", source=_SECTION)


@formula(
    MANUAL.clause("2.3.9(3)", Provenance.RECALLED),
    ja="等断面積の正方形の辺",
    en="Side of the square of the circle's area",
)
def equivalent_square(D_c: Length) -> Length:
    b_2 = sqrt(pi) / 2 * D_c
    return b_2


SQUARE_DEPTH = Result(_SECTION, "D_2", ja="補強後のせい", en="Depth after the retrofit")


@formula(_SECTION, ja="柱の隅と円形鋼板の隙間", en="Gap between the column's corners and the tube")
def corner_gap(D_c: Length, b: Length, D: Length) -> Length:
    t_m = (D_c - sqrt(b**2 + D**2)) / 2
    return t_m


@formula(_SECTION, ja="既存筋までの有効せい", en="Effective depth, to the existing bars")
def depth_to_existing_bars(D: Length, D_2: Length, d_t: Length) -> Length:
    d_2 = (D + D_2) / 2 - d_t
    return d_2


depth_to_new_bars = column.effective_depth.named(
    "d_2", ja="補強後の有効せい", en="Effective depth after the retrofit", source=_SECTION
)
added_tension_area = column.bar_area.named(
    "a_t2", ja="増設した引張鉄筋の断面積", en="Area of the added tension bars", source=_SECTION
)
added_area = column.bar_area.named("a_g2", ja="増設した主筋の全断面積", en="Area of all added bars", source=_SECTION)
jacketed_ratio = ductility.axial_ratio.named(
    "eta_2", ja="補強後の軸力比", en="Axial ratio on the jacketed section", source=_SECTION
)


@formula(_FLEXURE, ja="既存主筋間の距離", en="Distance between the existing faces' bars")
def bar_distance(D: Length, d_t: Length) -> Length:
    g = D - 2 * d_t
    return g


added_distance = bar_distance.named("g_2", ja="増設主筋間の距離", en="Distance between the added faces' bars")


@formula(_FLEXURE, ja="曲げ終局強度", en="Flexural strength")
def jacketed_moment(
    a_t: Area,
    sigma_y: Stress,
    g: Length,
    a_t2: Area,
    sigma_y2: Stress,
    g_2: Length,
    N: Force,
    b_2: Length,
    D_2: Length,
    F_c1: Stress,
) -> Moment:
    M_u = a_t * sigma_y * g + a_t2 * sigma_y2 * g_2 + 0.5 * N * D_2 * (1 - N / (b_2 * D_2 * F_c1))
    return M_u


@formula(_OTHER_RANGES, ja="曲げ終局強度（高軸力）", en="Flexural strength in high compression")
def jacketed_moment_in_high_compression(
    a_t: Area,
    sigma_y: Stress,
    g: Length,
    a_t2: Area,
    sigma_y2: Stress,
    g_2: Length,
    N: Force,
    b_2: Length,
    D_2: Length,
    F_c1: Stress,
    N_max: Force,
    N_b: Force,
) -> Moment:
    M_u = (a_t * sigma_y * g + a_t2 * sigma_y2 * g_2 + 0.12 * b_2 * D_2**2 * F_c1) * ((N_max - N) / (N_max - N_b))
    return M_u


@formula(_OTHER_RANGES, ja="中心圧縮時の終局強度", en="Strength in pure compression", lowers_only=True)
def jacketed_squash_load(
    b_2: Length, D_2: Length, F_c1: Stress, a_g: Area, sigma_y: Stress, a_g2: Area, sigma_y2: Stress
) -> Force:
    N_max = b_2 * D_2 * F_c1 + a_g * sigma_y + a_g2 * sigma_y2
    return N_max


COMPRESSION = Rule(
    "compression", _FLEXURE, Text("軸方向力が圧縮であること", "The column is in compression"), Kind.SCOPE, ">=", 0
)

existing_tension_ratio = column.tension_ratio.named(
    "p_t2", ja="補強後の引張鉄筋比", en="Tension bar ratio on the jacketed section", source=_RATIOS
)


@formula(_SECTION, ja="補強後の引張鉄筋比", en="Tension bar ratio on the jacketed section")
def joint_tension_ratio(a_t: Area, a_t2: Area, b_2: Length, D_2: Length) -> Percent:
    p_t2 = (a_t + a_t2) / (b_2 * D_2)
    return p_t2


web_ratio = walls.bar_ratio.named(
    "p_w",
    ja="既存のせん断補強筋比",
    en="Existing shear bars on the jacketed section",
    source=_RATIOS,
)


added_web_ratio = web_ratio.named(
    "p_w2", ja="巻立て部のせん断補強筋比", en="Shear bar ratio of the jacket", source=_SECTION
)


@formula(_RATIOS, ja="鋼板によるせん断補強筋比", en="Shear bar ratio of the plates")
def plate_ratio(t: Length, b_2: Length) -> Ratio:
    p_w2 = 2 * t / b_2
    return p_w2


@formula(MANUAL.eq("2.3-12", REBUILT), ja="帯板によるせん断補強筋比", en="Shear bar ratio of the straps")
def strap_ratio(t: Length, b_2: Length, w_s: Length, x_s: Length) -> Ratio:
    p_w2 = 2 * t * w_s / (b_2 * x_s)
    return p_w2


@formula(_RATIOS, ja="せん断補強筋比の合計", en="Total shear bar ratio")
def total_ratio(p_w: Ratio, p_w2: Ratio) -> Ratio:
    Sigma_p_w = p_w + p_w2
    return Sigma_p_w


@formula(
    MANUAL.eq("2.3-12", REBUILT), ja="算入するせん断補強筋比（強度の高い方）", en="Ratio counted of the stronger steel"
)
def first_share(p: Ratio) -> Ratio:
    p_e = min(p, 0.012)
    return p_e


@formula(MANUAL.eq("2.3-12", REBUILT), ja="算入するせん断補強筋比（残り）", en="Ratio counted of the other steel")
def remaining_share(p_e: Ratio) -> Ratio:
    p_r = 0.012 - p_e
    return p_r


@formula(MANUAL.eq("2.3-11", REBUILT), ja="せん断終局強度", en="Shear strength", empirical=True)
def rc_jacket_shear(
    p_t2: Percent,
    F_c1: Stress,
    M_Qd: Ratio,
    p_w: Ratio,
    sigma_wy: Stress,
    p_w2: Ratio,
    sigma_wy2: Stress,
    sigma_0: Stress,
    b_2: Length,
    D_2: Length,
) -> Force:
    Q_su = (
        (
            0.053 * p_t2**0.23 * (18 + F_c1) / (M_Qd + 0.12)
            + 0.85 * sqrt(p_w * sigma_wy + p_w2 * sigma_wy2)
            + 0.1 * sigma_0
        )
        * 0.8
        * b_2
        * D_2
    )
    return Q_su


steel_jacket_shear = rc_jacket_shear.named(
    "Q_su", ja="せん断終局強度", en="Shear strength", source=MANUAL.eq("2.3-12", REBUILT)
)


@formula(
    MANUAL.eq("2.3-13", REBUILT),
    ja="算入する等価帯筋比",
    en="Ratio of the plates counted in the axial limit",
)
def confining_ratio(p_w2: Ratio, p_w: Ratio) -> Ratio:
    """The p_w2 of (2.3-12), and so within its p_w + p_w2 ≤ 0.012."""
    p_w2H = min(p_w2, max(0.012 - p_w, 0))
    return p_w2H


@formula(MANUAL.eq("2.3-13"), ja="補強後の軸力比の制限値", en="Axial limit after the retrofit", empirical=True)
def plated_axial_limit(eta_H0: Ratio, p_w2: Ratio, sigma_wy2: Stress) -> Ratio:
    eta_H = min(eta_H0 + p_w2 * sigma_wy2 / 20, 0.7)
    return eta_H


@formula(MANUAL.eq("2.3-14", REBUILT), ja="シートの補強筋比", en="Shear bar ratio of the sheets")
def sheet_ratio(n: Ratio, t_f: Length, b: Length) -> Ratio:
    p_wf = 2 * n * t_f / b
    return p_wf


@formula(_SHEET, ja="シートの設計用強度", en="Design strength of the sheets")
def sheet_strength(E_fd: Stress, sigma_f: Stress) -> Stress:
    sigma_fd = min(0.007 * E_fd, 2 / 3 * sigma_f)
    return sigma_fd


@formula(_SHEET, ja="せん断補強量", en="Shear reinforcement", symbol="Sigma_p_w sigma_w")
def wrapped_web(p_w: Ratio, sigma_wy: Stress, p_wf: Ratio, sigma_fd: Stress) -> Stress:
    p_sigma = min(p_w * sigma_wy + p_wf * sigma_fd, (9.8 * N_mm2))
    return p_sigma


@formula(_SHEET, ja="軸方向応力度", en="Axial stress")
def wrapped_axial_stress(N: Force, b: Length, D: Length) -> Stress:
    sigma_0 = min(N / (b * D), (7.8 * N_mm2))
    return sigma_0


@formula(MANUAL.eq("2.3-14", REBUILT), ja="せん断終局強度", en="Shear strength", empirical=True)
def wrapped_shear(
    p_t: Percent, F_c1: Stress, M_Qd: Ratio, p_sigma: Stress, sigma_0: Stress, b: Length, D: Length
) -> Force:
    Q_su = (0.053 * p_t**0.23 * (18 + F_c1) / (M_Qd + 0.12) + 0.85 * sqrt(p_sigma) + 0.1 * sigma_0) * b * 0.8 * D
    return Q_su
