"""The joint of a side beam with the wall: the anchorage of its bars, and the dowels against rotation and shear."""

from calcdocs.calc import Kind, Provision, Result, Rule, Text, formula
from calcdocs.calc.maths import sqrt
from calcdocs.calc.units import Area, Force, Length, Moment, Ratio, Stress
from calcdocs.standards.max_e import flexure
from calcdocs.standards.retrofit import anchors

from . import REBUILT, WALL_TYPE, wall_openings

_TRANSFER = WALL_TYPE.clause("5.1.2(4)")
_EXAMPLE = WALL_TYPE.clause("5.1.2 解説")
_DERIVED = WALL_TYPE.clause("5.1.2 解説", REBUILT)
_STRENGTH = WALL_TYPE.eq("解5.1.8")

ROTATION = Rule(
    "rotation_dowels", _TRANSFER, Text("回転防止用接合筋のせん断", "Dowels against rotation"), Kind.STRENGTH, "<="
)
SHEAR = Rule("shear_dowels", _TRANSFER, Text("せん断抵抗用接合筋のせん断", "Dowels against shear"), Kind.STRENGTH, "<=")
STRAIGHT_PART = Rule(
    "straight_part",
    WALL_TYPE.clause("3.3(1)③ 解説"),
    Text("フック付き定着の直線部の長さ", "Straight part of a hooked anchorage"),
    Kind.DETAILING,
    ">=",
)
DOWELS = Provision("dowels", _TRANSFER, Text("接合部の接合筋", "The dowels of the joint"))
GROUP_EFFECT = Provision(
    "dowel_group",
    _EXAMPLE,
    Text(
        "群効果による低減係数の入力がない。接合筋の間隔とへりあきが、強度の低下を生じない大きさであること",
        "No factor for the group effect was entered: the dowels are far enough apart, and from edges, to need none",
    ),
)
OTHER_BARS = Provision(
    "joint_details",
    WALL_TYPE.clause("5.1.2(3)"),
    Text(
        "中間部横筋も接合部に定着し、接合面を面粗し（凹凸 5 mm 程度）すること。40d に満たない直線定着は、"
        "令第73条のただし書きによること",
        "The intermediate bars are anchored in the joint too, and its face is roughened by about 5 mm. A straight "
        "anchorage shorter than 40d rests on the proviso to article 73 of the Enforcement Order",
    ),
)

SHEAR_DEMAND = Result(_TRANSFER, "Q_Dq", ja="接合筋の設計用せん断力", en="Design shear of the shear dowels")
STRENGTH = Result(_STRENGTH, "Q_sa", ja="接合筋 1 本のせん断強度", en="Shear strength of one dowel")


@formula(_EXAMPLE, ja="主筋の材料強度", en="Material strength of the main bars")
def bar_strength(sigma_y: Stress) -> Stress:
    sigma_u = 1.1 * sigma_y
    return sigma_u


ultimate_moment = flexure.ultimate_moment.named("M_u", ja="曲げ強度", en="Ultimate moment", source=_EXAMPLE)


@formula(_EXAMPLE, ja="曲げ強度時のせん断力", en="Shear at flexural yield")
def yield_shear(M_u_T: Moment, M_u_B: Moment, l_0: Length) -> Force:
    Q_u = (M_u_T + M_u_B) / l_0
    return Q_u


@formula(_DERIVED, ja="メカニズム時のせん断力", en="Design shear of the mechanism")
def mechanism_shear(Q_L: Force, Q_u1: Force, Q_u2: Force) -> Force:
    Q_M = Q_L + Q_u1 + 2 * Q_u2
    return Q_M


@formula(_DERIVED, ja="既存梁の負担の残り（片側）", en="What the existing beam leaves to one side")
def remaining_shear(Q_M: Force, Q_A1: Force) -> Force:
    bQ_u = (Q_M - Q_A1) / 2
    return bQ_u


@formula(_EXAMPLE, ja="回転中心のモーメント", en="Moment at the centre of rotation")
def centre_moment(M_u_T: Moment, M_u_B: Moment, Q_u: Force, l_c: Length) -> Moment:
    M_u_prime = max(M_u_T, M_u_B) + Q_u * l_c
    return M_u_prime


@formula(_EXAMPLE, ja="回転防止用 1 本の負担", en="Shear on one dowel against rotation")
def rotation_shear(M_u_prime: Moment, N_R: Ratio, l_1: Length) -> Force:
    Q_DR = M_u_prime / (N_R * l_1)
    return Q_DR


steel_strength = anchors.shear_by_steel.named(
    "Q_sa1", ja="鋼材で決まるせん断強度", en="Dowel strength by the steel", source=_STRENGTH
)


@formula(WALL_TYPE.eq("解5.1.8", REBUILT), ja="支圧で決まるせん断強度", en="Dowel strength by bearing")
def bearing_strength(F_c: Stress, E_c: Stress, a_s: Area) -> Force:
    Q_sa2 = 0.5 * sqrt(F_c * E_c) * a_s
    return Q_sa2


@formula(_DERIVED, ja="1 本のせん断強度（群効果）", en="Shear strength of one dowel in its group")
def grouped_strength(phi_g: Ratio, Q_sa1: Force, Q_sa2: Force) -> Force:
    Q_sa = phi_g * min(Q_sa1, Q_sa2)
    return Q_sa


all_dowels = anchors.group_shear.named(
    "Q_Aq", ja="せん断抵抗用の強度", en="Strength of the shear dowels", source=_TRANSFER
)


least_straight_part = wall_openings.hooked_anchorage.named(
    "l_s_min", ja="直線部の長さの下限", en="Shortest straight part", source=STRAIGHT_PART.source
)
