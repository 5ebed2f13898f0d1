"""4.3.2: the lateral capacity of the building."""

from calcdocs.calc import Kind, Provenance, Provision, Result, Rule, Text, formula
from calcdocs.calc.sources import Source
from calcdocs.calc.units import Area, Force, Index, Length, Moment, N_mm2, Ratio, Stress, index, kN, m, one

from ..notifications import NOTIFICATION_594
from . import REBUILT, WALL_TYPE

_POLICY, _CLASSES = WALL_TYPE.clause("4.3.2.1"), WALL_TYPE.clause("4.3.2.3")
_GROUPS = WALL_TYPE.table("4.3.2")

WALL_CLASSES = {"WA": 0.1, "WB": 0.125, "WC": 0.15}
"""Table 4.3.1: the greatest τu/Fc of each class. Any other wall, and one that fails in shear, is WD."""
LEAST_A_SHARE, GREATEST_C_SHARE, C_GROUP_SHARE = 0.5, 0.2, 0.5
LEAST_SHEAR_MARGIN = 1.25
"""For a wall that is to yield before it fails in shear."""
_MARGIN = Source(NOTIFICATION_594, "第4", Text("第4", "part 4"), Provenance.RECALLED)
_STATICS = WALL_TYPE.clause("4.3.2.1", REBUILT)


def _confirm(key: str, source: Source, ja: str, en: str) -> Provision:
    return Provision(key, source, Text(ja, en))


CAPACITY = Rule(
    "lateral_capacity", WALL_TYPE.eq("4.3.2"), Text("保有水平耐力", "Lateral capacity"), Kind.STRENGTH, "<="
)
CRUSHING = Rule(
    "axial_capacity",
    _CLASSES,
    Text("軸圧縮強度", "Axial strength"),
    Kind.STRENGTH,
    "<=",
)
OTHER_PROGRAM = _confirm(
    "other_program",
    _POLICY,
    "直接入力した保有水平耐力と Ds が、この建物・状態・方向について、4.1.2 のモデル、Ai 分布、4.3.2 の規定により、"
    "正負の加力のうち不利な方で求めた値であること",
    "The capacities and Ds entered are for this building, state and direction, by the models of 4.1.2, "
    "the Ai distribution and the rules of 4.3.2, in the worse sense of loading",
)
ENTERED_SHAPE = _confirm(
    "entered_shape_factor",
    WALL_TYPE.eq("4.3.2"),
    "直接入力した Fes が、この建物・状態・方向の剛性率と偏心率によっていること",
    "The Fes entered follows from the stiffness ratios and eccentricities of this building, state and direction",
)
NO_COLLAPSE = _confirm(
    "no_local_collapse",
    _CLASSES,
    "局部崩壊を生じないとした部材は、せん断破壊しても近くの部材が鉛直荷重を支えられること",
    "Where a member is said to bring no local collapse, others nearby carry its load once it has failed in shear",
)
SHORT_BEAMS = _confirm(
    "short_beams",
    _POLICY,
    "せん断破壊する壁梁が、せん断補強筋比を上限としても避けられない短スパン梁か、耐力を保てる変形性能をもつこと",
    "A beam that fails in shear is too short for any stirrups to save it, or can deform and keep its strength",
)
ALTERED_FIRST = _confirm(
    "altered_fails_first",
    WALL_TYPE.clause("4.3.2.1(4)"),
    "改造した部材がせん断破壊する。改造前に崩壊形を決めていた部材より先行する場合、保有水平耐力が著しく低下しないこと",
    "An altered member fails in shear: if it does so before those that used to govern, capacity does not fall much",
)
ANCHORS = _confirm(
    "anchors_yield",
    WALL_TYPE.clause("4.3.2.1(4)"),
    "改造に用いるあと施工アンカーの耐力が、鉄筋の降伏で決まること",
    "Any bonded anchor of the alterations yields before its bond or the concrete fails",
)
ASSUMED_FORCES = _confirm(
    "assumed_forces",
    WALL_TYPE.clause("4.1.2.2"),
    "壁梁の長期応力を無視してよいこと",
    "The beams' long-term forces may be ignored",
)
SHEAR_SPAN = _confirm(
    "shear_span",
    WALL_TYPE.eq("4.1.2.34"),
    "せん断終局強度に用いたシアスパン比と軸力",
    "The shear span and axial force of the shear strengths",
)
SHEAR_MARGIN = _confirm(
    "shear_margin", _MARGIN, "曲げ降伏型とした壁のせん断余裕度", "Margin in shear of the walls classed as yielding"
)
OVERTURNING = _confirm(
    "overturning",
    _STATICS,
    "杭の引抜き抵抗などで浮上りを防げるか、浮上りを考慮しても安全であること",
    "Piles or the like hold the block down, or it is safe though it lifts",
)
CONSTANT_MOMENT = _confirm(
    "constant_axial_force",
    WALL_TYPE.clause("4.1.2.1(1)③"),
    "変動軸力による曲げ終局強度の低下を無視してよいこと",
    "The loss of bending strength in walls that lose compression may be ignored",
)
RIGID_FEET = _confirm(
    "rigid_feet",
    WALL_TYPE.clause("4.1.2.1"),
    "脚部に剛域をもつ壁に、その高さの腰壁があること（ない場合は L が過小で、耐力を過大に評価する）",
    "A wall with a rigid foot has a spandrel of that height; if not, its L is too short and overstates the capacity",
)

LOAD_FACTOR = Result(_POLICY, "lamb", ja="荷重倍率", en="Load factor on Qud", unit=one)
WALL_FORCE = Result(WALL_TYPE.eq("4.3.8"), "Q_m", ja="最大せん断力", en="Greatest shear reached", unit=kN)
WALLS_FORCE = Result(_GROUPS, "Q_w", ja="同符号の壁の耐力和", en="Strength of all such walls", unit=kN)
COMPRESSION = Result(_CLASSES, "N_max", ja="最大圧縮軸力", en="Greatest compression reached", unit=kN)
AXIAL_FORCE = Result(_CLASSES, "N", ja="軸力（長期＋変動）", en="Axial force, long-term and added", unit=kN)
SPAN_RATIO = Result(
    _CLASSES,
    "M_Ql",
    ja="シアスパン比",
    en="Shear span ratio, at least that entered",
    symbol="r_M",
    unit=one,
)
MESH_YIELD = Result(
    WALL_TYPE.eq("4.1.2.34"), "sigma_wh", ja="横筋の降伏点", en="Yield point of the horizontal bars", unit=N_mm2
)
BASE_LENGTH = Result(_STATICS, "B", ja="1 階の全長", en="From end to end of storey 1's walls", unit=m)
OF_CLASS = {
    name: Result(_GROUPS, f"Q_{name}", ja=f"{name} の壁の水平耐力", en=f"Strength of the {name} walls", unit=kN)
    for name in WALL_CLASSES
}
STRUCTURAL_FACTOR = Result(WALL_TYPE.table("4.3.3"), "D_s", ja="構造特性係数", en="Structural factor", unit=one)
LATERAL_CAPACITY = Result(_POLICY, "Q_u", ja="保有水平耐力", en="Lateral capacity", unit=kN)
LEAST_MARGIN = Result(_POLICY, "r_u", ja="Qu/Qun の最小値", en="Least Qu/Qun", unit=index)


@formula(_POLICY, ja="層せん断力", en="Storey shear")
def reached_shear(lamb: Ratio, Q_ud: Force) -> Force:
    Q = lamb * Q_ud
    return Q


@formula(WALL_TYPE.eq("4.3.7"), ja="平均せん断応力度", en="Mean shear stress at the mechanism")
def mechanism_stress(Q_m: Force, Q_L: Force, A_w: Area) -> Stress:
    tau_u = (Q_m + Q_L) / A_w
    return tau_u


@formula(WALL_TYPE.eq("4.3.7"), ja="せん断応力度（開口考慮）", en="Mean shear stress, with the opening")
def pierced_mechanism_stress(Q_m: Force, Q_L: Force, r: Ratio, A_w: Area) -> Stress:
    tau_u = (Q_m + Q_L) / (r * A_w)
    return tau_u


@formula(WALL_TYPE.table("4.3.1"), ja="応力度比 τu/Fc", en="Stress ratio τu/Fc")
def stress_ratio(tau_u: Stress, F_c: Stress) -> Ratio:
    r_tau = tau_u / F_c
    return r_tau


# The text at hand has γG for the first; its own legend makes it the share of class WA.
@formula(WALL_TYPE.table("4.3.2", REBUILT), ja="WA の壁の耐力の割合", en="Share of the WA walls")
def share_of_a(Q_WA: Force, Q_WB: Force, Q_WC: Force) -> Ratio:
    gamma_A = Q_WA / (Q_WA + Q_WB + Q_WC)
    return gamma_A


@formula(_GROUPS, ja="WC の壁の耐力の割合", en="Share of the WC walls")
def share_of_c(Q_WA: Force, Q_WB: Force, Q_WC: Force) -> Ratio:
    gamma_C = Q_WC / (Q_WA + Q_WB + Q_WC)
    return gamma_C


@formula(WALL_TYPE.eq("4.3.2"), ja="必要保有水平耐力", en="Required lateral capacity")
def required_capacity(D_s: Ratio, F_es: Ratio, Q_ud: Force) -> Force:
    Q_un = D_s * F_es * Q_ud
    return Q_un


@formula(_POLICY, ja="耐力比 Qu/Qun", en="Capacity over that required, Qu/Qun")
def margin(Q_u: Force, Q_un: Force) -> Index:
    r_u = Q_u / Q_un
    return r_u


@formula(_MARGIN, ja="せん断余裕度", en="Margin in shear", lowers_only=True)
def shear_margin(Q_su: Force, Q_L: Force, Q_m: Force) -> Ratio:
    n_s = (Q_su - Q_L) / Q_m
    return n_s


@formula(_STATICS, ja="自重の抵抗モーメント", en="Moment that the weight resists")
def resisting_moment(Sigma_W: Force, B: Length) -> Moment:
    M_W = Sigma_W * B / 2
    return M_W


@formula(_STATICS, ja="転倒／抵抗", en="Overturning over resisting moment")
def overturning_ratio(M_OT: Moment, M_W: Moment) -> Ratio:
    r_OT = M_OT / M_W
    return r_OT
