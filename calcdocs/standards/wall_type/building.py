"""4.1.1 and 4.2: the walls of the whole building against the rules of its time, and how it may be analysed."""

# ruff: noqa: E741

from typing import Annotated

from calcdocs.calc import Kind, Provision, Result, Rule, Text, const, formula
from calcdocs.calc.sources import Source
from calcdocs.calc.units import Area, Force, Length, Moment, N_mm2, Ratio, Stress, Unit, kN, kN_m, m, mm, one

from ..plausibility import OWN_LIMIT
from . import REBUILT, WALL_TYPE
from .eras import TABLE

_RULES, _METHOD, _MODEL = WALL_TYPE.clause("4.1.1"), WALL_TYPE.clause("4.2.2の1"), WALL_TYPE.clause("4.1.2.1")
# The guideline names these quantities and does not write them out.
_DEFINED, _PLAN = WALL_TYPE.clause("4.1.1", REBUILT), WALL_TYPE.clause("3.3の2", REBUILT)
_STATICS = WALL_TYPE.clause("4.1.2.1", REBUILT)

m2, cm_m2 = Unit("m**2"), Unit("cm/m**2")
Quantity = Annotated[float, cm_m2]

OLD_COEFFICIENT = 0.2
NEW_CODE_ERA = "1983"
"""The one column of table 4.1 whose buildings were designed by the Ai distribution."""
EVEN_COEFFICIENT_HEIGHT = const(16, m)
DOORWAY_PIER = const(600, mm)


def _confirm(key: str, source: Source, ja: str, en: str) -> Provision:
    return Provision(key, source, Text(ja, en))


WALL_QUANTITY = Rule("wall_quantity", TABLE, Text("壁量", "Wall quantity"), Kind.DETAILING, ">=")
MEAN_SHEAR = Rule("mean_shear_stress", TABLE, Text("平均せん断応力度", "Mean shear stress"), Kind.STRENGTH, "<=")
THICKNESS = Rule(
    "thickness", WALL_TYPE.clause("3.2(3)"), Text("耐力壁の厚さ", "Thickness of the walls"), Kind.DETAILING, ">="
)
CONCRETE = Rule(
    "era_concrete", TABLE, Text("コンクリートの設計基準強度", "Specified strength of concrete"), Kind.DETAILING, ">="
)
COEFFICIENT = Rule(
    "seismic_coefficient",
    _MODEL,
    Text("建設当時の水平震度", "Seismic coefficient of the time"),
    Kind.DETAILING,
    ">=",
    OLD_COEFFICIENT,
)
OPENING_WIDTH = Rule(
    "opening_width", _RULES, Text("新設開口の幅", "Width of the new opening"), Kind.SCOPE, "<=", const(2000, mm)
)
WALL_LEFT = Rule(
    "wall_left", _RULES, Text("開口横に残る壁の長さ", "Wall left beside the opening"), Kind.SCOPE, ">=", const(450, mm)
)
CONTINUOUS = Rule(
    "continuous_walls",
    _STATICS,
    Text("直下に壁のない壁の数", "Walls with no wall below them"),
    Kind.SCOPE,
    "<=",
    0,
)
BALANCE = Rule(
    "equilibrium",
    _STATICS,
    Text("釣合いの誤差（最大）", "Greatest error of equilibrium"),
    Kind.SCOPE,
    "<=",
    0.001,
)
ANALYSIS = _confirm("analysis", _MODEL, "架構の解析", "Analysis of the frames")
ECCENTRICITY = _confirm("eccentricity", WALL_TYPE.eq("4.3.2"), "偏心率と形状係数", "Eccentricity and the shape factor")
IN_SCOPE = _confirm("building", _RULES, "住棟の検討", "The check of the building")

LOADS = _confirm(
    "loads",
    _MODEL,
    "重量と軸力が、屋根の外断熱など過去の改修と、改造後の仕上げ・用途を含む実況によっており、長期荷重時の重量も増えないこと",
    "Weights and axial forces are as built, with earlier work such as roof insulation and the new finishes and use, "
    "and the long-term weight does not grow either",
)
TALL = _confirm(
    "tall_coefficient",
    _MODEL,
    "高さ 16 m を超える部分の水平震度が、建設当時の規定どおりであること",
    "The seismic coefficient above a height of 16 m is that of the time",
)
FEWER_STOREYS = _confirm(
    "era_table",
    TABLE,
    "解説表4.1 は 5 階建ての規定であり、最上階から数えて同じ階の値を準用した。"
    "この階数に対する建設当時の規定も満たすこと",
    "Table 4.1 is for five storeys and was read from the top down: the rules of the time for this height are met",
)
LOW_ZONE = _confirm(
    "zone_factor",
    WALL_TYPE.clause("4.3.2.2"),
    "指針は Z = 1.0 としており、これより小さい地震地域係数を用いてよいこと",
    "The guideline takes Z = 1.0: a smaller zone factor may be used here",
)
END_BARS = _confirm(
    "end_bars",
    TABLE,
    "既存の耐力壁の端部曲げ補強筋と、壁梁のせん断力の割増し係数が、建設当時の規定を満たすこと",
    "The end bars of existing walls, and the factor on the shear of wall beams, meet the rules of the time",
)
MEMBERS = _confirm(
    "member_stresses",
    WALL_TYPE.clause("4.2.3"),
    "耐力壁・梁・スラブ・基礎の長期および短期の応力が許容耐力以下であることを、部材ごとに確かめていること",
    "Each wall, beam, slab and foundation is shown to be within its long- and short-term capacity",
)
SAFETY = _confirm(
    "great_earthquake",
    _RULES,
    "大地震動時の安全性を、各階・両方向について耐震診断または保有水平耐力計算で確かめていること",
    "Safety in a great earthquake is shown for every storey, both ways, by an evaluation or by the lateral capacity",
)
SIMILAR_BEAMS = _confirm(
    "similar_beams",
    _METHOD,
    "平均せん断応力度法による場合、改造後の壁梁・基礎梁の剛性が改造前とほぼ同等であること",
    "Where the mean shear stress method is used, the altered beams are about as stiff as they were",
)
FIXED_BASE = _confirm(
    "fixed_base",
    _MODEL,
    "1 階の壁脚を固定としてよいこと（基礎梁の変形・降伏と基礎の浮上りを考えていない）",
    "The walls may be fixed at their feet: the foundation beams neither deform nor yield, and nothing lifts",
)
RIGID_FLOORS = _confirm(
    "rigid_floors",
    _MODEL,
    "各階を剛床とみなせ、開口付き耐力壁の分け方が実況に合っていること",
    "The floors are rigid, and walls with openings are divided into members as they really behave",
)
SMALL_OPENINGS = _confirm(
    "small_openings",
    _RULES,
    "小開口のある壁は開口の長さを除いて算入した。"
    "開口の両側に残る壁が、それぞれ 450 mm 以上かつ開口の高さの 0.3 倍以上であること",
    "A wall counts without the length of its small opening: what is left on each side is at least 450 mm and 0.3 "
    "times the opening's height",
)
APPLIES = _confirm("guideline_applies", _RULES, "本指針による安全性の検証", "Verification by this guideline")
AXIAL_FORCES = _confirm("axial_forces", _MODEL, "壁の長期軸力と建物重量の整合", "The walls' loads against the weight")
JOINTS = _confirm("stagger", WALL_TYPE.clause("3.3(2)④"), "上下階の壁の重なり部の応力伝達", "Walls that barely overlap")
OVERHANG = _confirm(JOINTS.id, OWN_LIMIT, JOINTS.label.ja, JOINTS.label.en)
LIGHT_LOADS = _confirm("light_loads", OWN_LIMIT, "壁の長期軸力の過小評価", "Walls that carry too little of the weight")
RESTRAINTS = _confirm("restraints", OWN_LIMIT, "直交壁の曲げ戻しと構面の整合", "Restraints against the frames")
SAME_WALLS = _confirm("same_walls", OWN_LIMIT, "改造前後の壁の整合", "The walls after the work against those before")
HEIGHTS = _confirm("heights", OWN_LIMIT, "高さの整合", "The heights against each other")
FLANGES = _confirm("flanges", OWN_LIMIT, "直交壁の有効範囲と構面の整合", "Flanges against the frames")
RIGID_HEADS = _confirm("rigid_heads", OWN_LIMIT, "壁の剛域と開口の高さの整合", "Rigid zones against the openings")
CENTRE = _confirm("centre_of_mass", OWN_LIMIT, "重心位置と平面形状の整合", "Centre of mass against the plan")
WEIGHTS = _confirm("weights", OWN_LIMIT, "重量と躯体寸法の整合", "Weights against the sizes")
FLOOR_AREA = _confirm("floor_area", OWN_LIMIT, "床面積と平面形状の整合", "Floor area against the plan")
LEFT_OUT = _confirm("alterations", _RULES, "改造箇所の算入", "Every alteration is counted")
NO_RESTRAINT = _confirm(
    "transverse_restraint",
    WALL_TYPE.clause("4.1.2.1(3)"),
    "直交壁の曲げ戻しを入力していない構面で、これを無視しても壁のせん断力を小さく見ることにならないこと",
    "Where a frame has no restraint from transverse walls, leaving it out does not underrate the walls' shears",
)

WEIGHT_AFTER = Result(_PLAN, "W", ja="改造後の重量", en="Weight after the work", unit=kN)
ERA_CONCRETE = Result(TABLE, "F_c0", ja="建設当時の設計基準強度", en="Strength asked for at the time", unit=N_mm2)
ERA_QUANTITY = Result(TABLE, "L_0", ja="壁量の規定値", en="Wall quantity asked for", unit=cm_m2)
ERA_SHEAR = Result(_MODEL, "Q_E", ja="建設当時の地震層せん断力", en="Storey shear of the time", unit=kN)
TALLER_DOORWAY = Result(WALL_TYPE.clause("3.3(2)②"), "h_d", ja="高い方の開口の高さ", en="Height of the taller doorway")
FLOATING = Result(_MODEL, "n_0", ja="直下に壁のない壁の数", en="Walls with no wall below them", unit=one)

FRAME_SHEAR = Result(_MODEL, "Q", ja="構面のせん断力", en="Shear in one frame", unit=kN)
FRAME_MOMENT = Result(_MODEL, "M", ja="構面の転倒抵抗", en="Overturning resisted by one frame", unit=kN_m)
DRIFT = Result(_METHOD, "delta", ja="層間変位", en="Storey drift", unit=mm)
MEMBER_SHEAR = Result(_METHOD, "Q_E", ja="水平荷重時のせん断力", en="Seismic shear", unit=kN)
BEAM_SHEAR = Result(_METHOD, "Q_E", ja="壁梁のせん断力", en="Shear in the beam", unit=kN)
WALL_SHEAR = Result(_METHOD, "Q_w", ja="壁のせん断力の和", en="Shear in the walls together", unit=kN)
MEMBER_MOMENT = Result(_METHOD, "M_E", ja="フェイスモーメント", en="Greater face moment", unit=kN_m)
MEMBER_AXIAL = Result(_METHOD, "N_E", ja="水平荷重時の圧縮軸力", en="Seismic axial compression", unit=kN)


@formula(_PLAN, ja="改造による増減", en="Change of weight from the alterations")
def weight_change(n: Ratio, Delta_W: Force) -> Force:
    Delta_W_a = n * Delta_W
    return Delta_W_a


@formula(_STATICS, ja="建設当時の地震力", en="Seismic force of the time")
def era_force(k: Ratio, W: Force) -> Force:
    P = k * W
    return P


@formula(_STATICS, ja="地震層せん断力", en="Storey shear")
def scaled_shear(C_0: Ratio, Q: Force) -> Force:
    """`Q` is the storey's shear at a standard coefficient of 1."""
    Q_E = C_0 * Q
    return Q_E


@formula(_DEFINED, ja="壁の水平断面積", en="Horizontal area of the wall", unit=m2)
def wall_area(t: Length, l: Length) -> Area:
    A_w = t * l
    return A_w


@formula(_DEFINED, ja="小開口を除いた壁の長さ", en="Length of the wall without its small opening")
def net_length(l: Length, l_0: Length) -> Length:
    l_n = l - l_0
    return l_n


net_area = wall_area.named("A_n", ja="小開口を除いた水平断面積", en="Horizontal area without the small opening")


@formula(_METHOD, ja="壁の長さと高さの比", en="Length of the wall over its height")
def wall_proportion(l: Length, h_0: Length) -> Ratio:
    r_w = l / h_0
    return r_w


@formula(WALL_TYPE.clause("3.3(2)②"), ja="開口間の壁を算入できる長さ", en="Least length between two doorways")
def between_doorways(h_d: Length) -> Length:
    l_req = 1.5 * h_d
    return l_req


@formula(_DEFINED, ja="壁長の和", en="Length of the bearing walls", unit=m)
def counted_length(n: Ratio, l: Length) -> Length:
    Sigma_l = n * l
    return Sigma_l


@formula(_DEFINED, ja="壁断面積の和", en="Area of the bearing walls", unit=m2)
def counted_area(n: Ratio, A_w: Area) -> Area:
    Sigma_A = n * A_w
    return Sigma_A


@formula(_DEFINED, ja="壁量", en="Wall quantity", unit=cm_m2)
def wall_quantity(Sigma_l: Length, A_f: Area) -> Quantity:
    L_w = Sigma_l / A_f
    return L_w


@formula(_DEFINED, ja="平均せん断応力度", en="Mean shear stress")
def mean_shear_stress(Q_E: Force, Sigma_A: Area) -> Stress:
    tau = Q_E / Sigma_A
    return tau


@formula(_METHOD, ja="改造後／前の曲げ剛性", en="Bending stiffness of the beam, after over before")
def beam_stiffness_ratio(K_after: Moment, K_before: Moment) -> Ratio:
    r_K = K_after / K_before
    return r_K


@formula(_STATICS, ja="構面のせん断力の和", en="Shear in all the frames")
def frames_shear(n: Ratio, Q: Force) -> Force:
    Sigma_Q = n * Q
    return Sigma_Q


@formula(_STATICS, ja="壁脚の転倒抵抗の和", en="Overturning resisted at the feet of the walls")
def frames_moment(n: Ratio, M: Moment) -> Moment:
    M_R = n * M
    return M_R


@formula(_STATICS, ja="外力の転倒モーメント", en="Overturning moment of the loads")
def overturning(Q: Force, h: Length) -> Moment:
    M_OT = Q * h
    return M_OT


@formula(_STATICS, ja="釣合いの誤差", en="Error of equilibrium")
def shear_error(Sigma_Q: Force, Q: Force) -> Ratio:
    epsilon = abs(Sigma_Q / Q - 1)
    return epsilon


@formula(_STATICS, ja="転倒の釣合いの誤差", en="Error of equilibrium in overturning")
def moment_error(M_R: Moment, M_OT: Moment) -> Ratio:
    epsilon_M = abs(M_R / M_OT - 1)
    return epsilon_M


@formula(WALL_TYPE.eq("4.3.4", REBUILT), ja="地震層せん断力", en="Storey shear")
def drift_shear(Q_ud: Force) -> Force:
    Q = 0.2 * Q_ud
    return Q
