"""2.4.7(4)(b), (d) and (e): the new floor between an added frame and the building, and its transverse beams."""

from calcdocs.calc import Provision, Text, formula
from calcdocs.calc.units import Area, Force, Length, Moment, Ratio, Stress
from calcdocs.standards.diagnosis import column, walls
from calcdocs.standards.plausibility import OWN_LIMIT

from .. import MANUAL, REBUILT, anchors, beam_jackets
from . import item, joints, scope, statics, strength

_STRESS = MANUAL.eq("2.4-11")
_BARS = MANUAL.eq("2.4-12")
_TIE = MANUAL.eq("2.4-14")
_ACROSS = MANUAL.clause("2.4.7(4)(e)")

STUDS = strength("studs", MANUAL.eq("2.4-9"), "梁材の頭付きスタッド", "Studs on the frame's beam")
THICKNESS = strength("slab_stress", _STRESS, "床スラブのせん断応力度", "Shear stress in the slab")
BARS = strength("slab_bars", _BARS, "床スラブの配筋", "Bars of the slab")
ANCHORS = strength("slab_anchors", MANUAL.eq("2.4-13"), "床面のアンカー", "Anchors of the new floor")
BRACING = strength(
    "floor_bracing", MANUAL.clause("2.4.7(4)(d)"), "床面の水平ブレース（短期）", "Floor bracing, short-term"
)
TIE_BARS = strength("tie_bars", _TIE, "直交梁の主筋", "Transverse beam's bars, for the eccentric moment")
TIE_ANCHORS = strength("tie_anchors", _TIE, "直交梁のアンカー", "Transverse beam's anchors, for the eccentric moment")
BEAM_TENSION = strength("beam_tension", _ACROSS, "直交梁の引張（面外地震力）", "Transverse beam in tension at 1.0 G")
BEAM_SHEAR = strength("beam_shear", _ACROSS, "直交梁のせん断", "Transverse beam in shear")
TIES_FIT = scope(
    "ties_fit",
    statics("2.4.7(4)(e)"),
    "アンカーの納まり",
    "The anchors fit within the transverse beam's bars",
    "<=",
)

SLAB_ANCHORAGE = item(
    "slab_anchorage",
    "2.4.8(4)(d)",
    "新設スラブの鉄筋を補強架構の梁に定着し、一体に打設すること",
    "The new slab's bars are anchored in the frame's beam and cast with it",
)
THICKENED_EDGE = Provision(
    "slab_edge", OWN_LIMIT, Text("アンカーがスラブの厚さに納まること", "The anchors fit the slab's thickness")
)
STIFF_BRACING = item(
    "floor_stiffness",
    "2.4.7(4)(d)",
    "床面の水平ブレースとその接合部の変形が、補強効果を低下させないこと",
    "The floor bracing and its connections deform too little to weaken the retrofit",
)


@formula(_STRESS, ja="新設床面架構の総長さ", en="Overall length of the new floor")
def floor_length(n_s: Ratio, L: Length) -> Length:
    L_s = n_s * L
    return L_s


@formula(_STRESS, ja="床スラブのせん断応力度", en="Shear stress in the slab")
def slab_stress(Q_D: Force, t: Length, L: Length) -> Stress:
    tau_s = Q_D / (t * L)
    return tau_s


@formula(_STRESS, ja="せん断応力度の上限", en="Limit on the shear stress")
def slab_stress_limit(F_c: Stress) -> Stress:
    tau_max = 0.1 * F_c
    return tau_max


slab_bar_ratio = walls.bar_ratio.named("p_s", ja="スラブ筋の鉄筋比", en="Ratio of the slab bars", source=_BARS)


@formula(_BARS, ja="スラブ筋によるせん断耐力", en="Shear strength of the slab bars")
def slab_bar_strength(p_w: Ratio, sigma_y: Stress, t: Length, L: Length) -> Force:
    Q_s = p_w * sigma_y * t * L
    return Q_s


@formula(_TIE, ja="1 スパンのせん断力", en="Design shear of one span")
def span_shear_share(Q_D: Force, n: Ratio) -> Force:
    Q_D1 = Q_D / n
    return Q_D1


@formula(_TIE, ja="直交梁の引張軸力", en="Tension in a transverse beam")
def tie_force(Q_D1: Force, h: Length, L_1: Length) -> Force:
    N_T = Q_D1 * h / L_1
    return N_T


@formula(statics("2.4.7(4)(e)"), ja="直交梁主筋の引張降伏耐力", en="Yield force of the transverse beam's bars")
def tie_yield(a_top: Area, a_bottom: Area, sigma_y: Stress) -> Force:
    N_y = (a_top + a_bottom) * sigma_y
    return N_y


@formula(statics("2.4.7(4)(e)"), ja="アンカーを配置できる範囲", en="Room for the anchors")
def tie_room(D: Length, d_t: Length) -> Length:
    l_t = D - 2 * d_t
    return l_t


@formula(MANUAL.eq("2.4-15", REBUILT), ja="曲げ降伏時のせん断力", en="Shear at flexural yield")
def yield_shear(M_y: Moment, l_0: Length) -> Force:
    Q_y = M_y / l_0
    return Q_y


@formula(statics("2.4.7(4)(e)"), ja="軸方向応力度（引張）", en="Axial stress, in tension")
def tie_stress(T: Force, b: Length, D: Length) -> Stress:
    sigma_0 = -T / (b * D)
    return sigma_0


span_ratio = walls.shear_span_ratio.named(
    "M_Qd", ja="せん断スパン比", en="Shear span ratio", symbol="M/Qd", source=column.shear_span_ratio.source
)
yield_moment = beam_jackets.beam_moment.named("M_y", ja="曲げ降伏モーメント", en="Yield moment at the beam's end")
span_anchors = anchors.group_shear.named(
    "Q_a1", ja="1 スパンのせん断耐力", en="Shear strength of one span's connectors", source=ANCHORS.source
)
stud_strength = anchors.group_shear.named(
    "Q_ju", ja="スタッドのせん断耐力", en="Shear strength of the studs", source=STUDS.source
)
studs_needed = joints.shear_needed.named("Q_req", ja="必要せん断耐力", en="Shear strength needed", source=STUDS.source)
