"""Bonded anchors as the vertical bars beside a new opening, (5.2.1) to (5.2.8), which must yield first."""

from calcdocs.calc import Kind, Provision, Rule, Text, formula
from calcdocs.calc.maths import acos, asin, cos, pi, sqrt
from calcdocs.calc.units import Angle, Area, Force, Length, Moment, Ratio, Stress, deg
from calcdocs.standards.retrofit import anchors

from . import REBUILT, WALL_TYPE

_YIELDS = WALL_TYPE.clause("5.2.1の2(6)")
_SECTION = WALL_TYPE.eq("5.2.1", REBUILT)
_BOND = WALL_TYPE.eq("5.2.5")

BEFORE_CONE = Rule(
    "anchor_cone", _YIELDS, Text("アンカー筋の降伏がコーン状破壊に先行", "The anchor yields before a cone fails"),
    Kind.STRENGTH, "<=",
)  # fmt: skip
BEFORE_BOND = Rule(
    "anchor_bond", _YIELDS, Text("アンカー筋の降伏が付着破壊に先行", "The anchor yields before its bond fails"),
    Kind.STRENGTH, "<=",
)  # fmt: skip
SECTION = Rule("bending", _SECTION, Text("曲げモーメント", "Bending"), Kind.STRENGTH, "<=")
IN_TENSION = Rule(
    "in_tension", _SECTION, Text("アンカー筋が中立軸より引張側にあること", "The anchors are on the side of tension"),
    Kind.SCOPE, "<=",
)  # fmt: skip
SOLID_CONE = Provision(
    "solid_cone",
    WALL_TYPE.eq("5.2.7"),
    Text(
        "下階の壁厚の外に出る部分をすべて除いた投影面積では、コーン状破壊が降伏に先行する。指針の式による面積を用いてよいこと",
        "Without all of the cone that misses the wall below, it fails before the anchor yields: "
        "the guideline's area may be used",
    ),
)
PRODUCT = Provision(
    "anchor_product",
    WALL_TYPE.clause("4.2.1の5"),
    Text(
        "あと施工アンカーは告示第1024号による接着系（注入方式カートリッジ型）で、入力した許容応力度・付着強度と、"
        "へりあき・ピッチがその強度指定に適合すること",
        "The anchors are bonded, of the injected cartridge type under notification 1024, and the stresses entered, "
        "the edge distances and the pitch agree with their certificate",
    ),
)


@formula(WALL_TYPE.eq("5.2.3"), ja="鋼材で決まる耐力", en="Tensile strength by the steel")
def steel_strength(sigma_y: Stress, a_e: Area) -> Force:
    T_mu = 1.1 * sigma_y * a_e
    return T_mu


cone_strength = anchors.tension_by_cone.named(
    "T_cc", ja="コーン状破壊で決まる耐力", en="Tensile strength by the cone", source=WALL_TYPE.eq("5.2.4")
)


@formula(_BOND, ja="付着強度信頼値", en="Reliable bond strength", empirical=True)
def bond_stress(k: Ratio, sigma_B: Stress) -> Stress:
    """`k` is 10 or 15."""
    tau_a = k * sqrt(sigma_B / 21)
    return tau_a


@formula(_BOND, ja="付着破壊で決まる耐力", en="Tensile strength by bond")
def bond_strength(tau_a: Stress, d_a: Length, l_e: Length) -> Force:
    T_cb = tau_a * pi * d_a * l_e
    return T_cb


tensile_strength = anchors.tensile_strength.named(
    "T_mc", ja="アンカー筋の終局引張耐力", en="Tensile strength of one anchor", source=WALL_TYPE.eq("5.2.2")
)


@formula(WALL_TYPE.eq("5.2.8", REBUILT), ja="スラブ下面のコーン半径", en="Radius of the cone under the slab")
def radius_under_slab(l_e: Length, t_s: Length) -> Length:
    r_c = l_e - t_s
    return r_c


@formula(WALL_TYPE.eq("5.2.8", REBUILT), ja="下階の壁厚の 1/2", en="Half the thickness of the wall below")
def half_wall(t_w: Length) -> Length:
    c_w = t_w / 2
    return c_w


half_pitch = half_wall.named("c_p", ja="ピッチ合計の 1/2", en="Half the total pitch")


@formula(WALL_TYPE.eq("5.2.8", REBUILT), ja="コーンが壁面と交わる角度", en="Angle at which it meets the wall", unit=deg)
def wall_angle(c_w: Length, r_c: Length) -> Angle:
    theta_w = asin(c_w / r_c)
    return theta_w


@formula(WALL_TYPE.eq("5.2.7", REBUILT), ja="壁面に沿うコーンの長さ", en="Reach of the cone along the wall's face")
def reach(r_c: Length, theta_w: Angle) -> Length:
    l_c = r_c * cos(theta_w)
    return l_c


@formula(WALL_TYPE.eq("5.2.6", REBUILT), ja="有効水平投影面積の合計", en="Projected area of all the anchors")
def whole_area(l_e: Length, p: Length) -> Area:
    Sigma_A_c = pi * l_e**2 + 2 * l_e * p
    return Sigma_A_c


@formula(WALL_TYPE.eq("5.2.7", REBUILT), ja="有効水平投影面積の合計", en="Projected area of all the anchors")
def clipped_area(l_e: Length, p: Length, l_c: Length, c_p: Length, r_c: Length, c_w: Length) -> Area:
    Sigma_A_c = pi * l_e**2 + 2 * l_e * p - 2 * (l_c - c_p) * (sqrt(r_c**2 - c_p**2) - c_w)
    return Sigma_A_c


@formula(WALL_TYPE.eq("5.2.7", REBUILT), ja="有効水平投影面積の合計", en="Projected area of all the anchors")
def solid_area(l_e: Length, p: Length, t_s: Length, t_w: Length) -> Area:
    """The row runs along the wall. Under the slab, a strip and a segment on each side are in the air."""
    r = l_e - t_s
    A_0 = p * (r - t_w / 2) + r**2 * acos(t_w / (2 * r)) - t_w / 2 * sqrt(r**2 - t_w**2 / 4)
    Sigma_A_c = pi * l_e**2 + 2 * l_e * p - 2 * A_0
    return Sigma_A_c


@formula(
    WALL_TYPE.eq("5.2.6", REBUILT),
    ja="1 本の有効水平投影面積",
    en="Its share, at most a lone cone",
)
def area_of_one(Sigma_A_c: Area, n: Ratio, l_e: Length) -> Area:
    A_c = min(Sigma_A_c / n, pi * l_e**2)
    return A_c


@formula(_SECTION, ja="引張側で決まる中立軸", en="Neutral axis, the anchors at their limit")
def axis_by_anchors(n: Ratio, a_t: Area, N: Force, f_t: Stress, t: Length, d: Length) -> Length:
    A_e = n * (a_t + N / f_t)
    x_n = (sqrt(A_e**2 + 2 * t * d * A_e) - A_e) / t
    return x_n


@formula(_SECTION, ja="圧縮縁の応力度", en="Stress at the compressed edge")
def edge_stress(f_t: Stress, n: Ratio, x_n: Length, d: Length) -> Stress:
    sigma_c = f_t * x_n / (n * (d - x_n))
    return sigma_c


@formula(_SECTION, ja="圧縮縁で決まる中立軸", en="Neutral axis, the concrete at its limit")
def axis_by_concrete(n: Ratio, a_t: Area, N: Force, f_c: Stress, t: Length, d: Length) -> Length:
    A_e2 = n * a_t - N / f_c
    x_n2 = (sqrt(A_e2**2 + 2 * t * d * n * a_t) - A_e2) / t
    return x_n2


@formula(_SECTION, ja="アンカー筋の応力度", en="Stress in the anchors")
def anchor_stress(f_c: Stress, n: Ratio, x_n: Length, d: Length) -> Stress:
    sigma_st = n * f_c * (d - x_n) / x_n
    return sigma_st


@formula(_SECTION, ja="短期許容曲げモーメント", en="Moment at the short-term allowable stress")
def section_moment(
    a_t: Area, sigma_st: Stress, d: Length, sigma_c: Stress, t: Length, x_n: Length, N: Force, l_w: Length
) -> Moment:
    """The wall's other bars are left out, so the guideline's term for compression bars is too."""
    M_A = a_t * sigma_st * d - sigma_c * t * x_n**2 / 6 + N * l_w / 2
    return M_A
