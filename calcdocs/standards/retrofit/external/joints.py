"""2.4.3, 2.4.5(4)(a) and 2.5: the forces on the joints of an external frame, and their margins."""

from calcdocs.calc import Result, formula
from calcdocs.calc.maths import ceil
from calcdocs.calc.units import Force, Length, Ratio

from .. import MANUAL
from . import frames, item, scope, statics, strength

_BEAM = MANUAL.eq("2.4-1")
_OUTER = MANUAL.eq("2.4-5")
_COLUMN = MANUAL.eq("2.4-2")
_MARGIN = MANUAL.clause("2.4.2(5)(b)")
_KINDS = statics("2.4.5(4)(a)")

MARGIN = 1.4

_JA, _EN = "設計用せん断力", "Design shear"
END_SHEAR = Result(_BEAM, "Q_D", ja=_JA, en=_EN)
OUTER_SHEAR = Result(_OUTER, "Q_D", ja=_JA, en=_EN)
OUTER_COLUMN_SHEAR = Result(_COLUMN, "Q_DV", ja="柱接合部の設計用せん断力", en="Design shear of the column joint")
LEAST_MARGIN = Result(MANUAL.table("2.3-8"), "gamma_j", ja="接合部耐力の余力", en="Margin of the joints")

BEAM = strength("beam_joint", MANUAL.eq("2.4-3"), "①梁シアーコネクター", "① Beam connectors")
OUTER_BEAM = strength("beam_joint", MANUAL.eq("2.4-7"), "①梁シアーコネクター", "① Beam connectors")
COLUMN = strength("column_joint", MANUAL.eq("2.4-4"), "②柱シアーコネクター", "② Column connectors")
OUT_OF_PLANE = strength("out_of_plane", _KINDS, "③面外地震用コネクター", "③ Out-of-plane ties")
BEAM_ECCENTRICITY = strength("beam_eccentricity", _KINDS, "④梁枠偏心処理用コネクター", "④ Ties at the beam ends")
COLUMN_ECCENTRICITY = strength("column_eccentricity", _KINDS, "⑤柱枠偏心処理用コネクター", "⑤ Ties at the column ends")
CROSSING = strength("brace_crossing", _KINDS, "⑥ブレース交差部のコネクター", "⑥ Connectors where the braces meet")
TRANSFER = strength(
    "transfer",
    MANUAL.clause("2.5.3(2)(d)"),
    "変動軸力伝達用アンカー",
    "Anchors that pass the axial force to the column below",
)
WING = strength(
    "wing_wall", MANUAL.clause("2.5.5(2)(d)"), "直交袖壁・方杖（短期）", "Transverse wing wall or strut, short-term"
)
FITS = scope("connectors_fit", _KINDS, "コネクターの納まり", "Room for the connectors", "<")

FALLING = item(
    "falling",
    "2.4.2(5)(d)",
    "既存架構や接合部が損傷しても補強架構が脱落しない処置"
    "（PC 圧着、深いアンカー、溶接、直角方向のアンカー）を講じること",
    "The frame cannot fall off if the building or the joint is damaged: prestressed bars, deep or crosswise anchors, "
    "or welds hold it",
)
CLOSE = item(
    "close_fitting",
    "2.4.5(4)(a)",
    "補強架構を既存架構にできるだけ近接させ、①～⑥のコネクターを兼用せずに配置できる断面とすること",
    "The frame stands as close as it can, with sections that hold each kind of connector without sharing any",
)
LONG_TERM = item(
    "long_term_tension",
    "2.5.5(3)",
    "直交梁・直交袖壁の接合部で常時に生じる引張力は、あと施工アンカーでなく溶接接合または PC 圧着接合で負担すること",
    "Lasting tension at the transverse beams and wing walls is carried by welds or prestress, not by anchors",
)
MID_STOREY = item(
    "mid_storey",
    "2.5.2",
    "下層部で補強を取り止める 3 条件と既存基礎を、「中間階補強の条件」で検討していること",
    "The three conditions for mid-storey strengthening, and the existing foundation, are checked for this frame",
)


@formula(_BEAM, ja=_JA, en=_EN)
def middle_shear(Q_l: Force, Q_h: Force) -> Force:
    """`Q_l` is the stronger of the two storeys, which is normally the lower."""
    Q_D = min(max(1.5 * (Q_l - Q_h), 0.5 * Q_l), Q_l)
    return Q_D


@formula(statics("2.4.3(4)(a)"), ja=_JA, en=_EN)
def returning_shear(Q_l: Force, Q_h: Force) -> Force:
    """(2.4-5), but no less than what a stronger storey above must give back."""
    Q_D = max(Q_l, Q_h - Q_l)
    return Q_D


@formula(_COLUMN, ja="設計用せん断力", en="Design shear of an inner column's joint")
def inner_column_shear(Q_left: Force, Q_right: Force) -> Force:
    Q_DV = max(abs(Q_left - Q_right), 0.5 * Q_left, 0.5 * Q_right)
    return Q_DV


@formula(MANUAL.eq("2.4-8"), ja="柱接合部の設計用せん断力", en="Design shear of the column joint")
def frame_column_shear(Q_G1: Force, Q_G2: Force) -> Force:
    Q_DV = (Q_G1 + Q_G2) / 2
    return Q_DV


@formula(MANUAL.clause("2.4.6(4)(d)"), ja="設計用せん断力", en="Design shear of an inner column's joint")
def inner_frame_shear(Q_DV0: Force) -> Force:
    Q_DV = Q_DV0 / 2
    return Q_DV


@formula(MANUAL.eq("2.5-1"), ja="上下動を考慮した設計用せん断力", en="Design shear with vertical motion")
def hung_brace_shear(Q_DV: Force, D_L: Force) -> Force:
    Q_DV1 = Q_DV + 2.0 * D_L
    return Q_DV1


hung_frame_shear = hung_brace_shear.named(
    "Q_DV2", ja="上下動を考慮した設計用せん断力", en="Design shear with vertical motion", source=MANUAL.eq("2.5-2")
)


@formula(MANUAL.eq("2.4-6"), ja="必要せん断耐力", en="Shear strength needed")
def shear_needed(alpha: Ratio, Q_D: Force) -> Force:
    Q_req = alpha * Q_D
    return Q_req


tension_needed = shear_needed.named("T_req", ja="必要引張耐力", en="Tensile strength needed", source=_MARGIN)


@formula(MANUAL.eq("2.4-6"), ja="接合部のせん断耐力", en="Shear strength of the joint")
def row_strength(n: Ratio, q_u: Force) -> Force:
    Q_ju = n * q_u
    return Q_ju


@formula(MANUAL.eq("2.4-7"), ja="接合部のせん断耐力", en="Shear strength of the joint")
def reduced_row_strength(n: Ratio, q_u: Force) -> Force:
    Q_ju = 0.7 * n * q_u
    return Q_ju


tie_strength = row_strength.named("T_ju", ja="引張耐力の和", en="Tensile strength of the ties", source=_MARGIN)


@formula(_KINDS, ja="全スパンの本数", en="Number over all the spans")
def all_spans(n_s: Ratio, n_1: Ratio) -> Ratio:
    n = n_s * n_1
    return n


@formula(_KINDS, ja="コネクターの配置長さ", en="Length that the connectors take up")
def connector_length(n: Ratio, N_a: Ratio, s_a: Length) -> Length:
    l_j = (ceil(n / N_a) - 1) * s_a
    return l_j


clear_length = frames.beam_clear_span.named(
    "l_j0", ja="接合面の内法長さ", en="Clear length of the joint", source=_KINDS
)


@formula(statics("2.4.7(4)(e)"), ja="面外方向の地震力（1.0G）", en="Out-of-plane force at 1.0 G")
def out_of_plane_force(W: Force) -> Force:
    T_D = 1.0 * W
    return T_D


@formula(_KINDS, ja="偏心による引張力", en="Tension from the eccentric moment")
def beam_end_tension(Q_D: Force, e: Length, n_s: Ratio, L: Length) -> Force:
    """As (2.4-14): a couple between the two ends of each span."""
    T_D = Q_D * e / (n_s * L)
    return T_D


@formula(_KINDS, ja="偏心による引張力", en="Tension from the eccentric moment")
def column_end_tension(Q_DV: Force, e: Length, H: Length) -> Force:
    T_D = Q_DV * e / H
    return T_D


@formula(MANUAL.table("2.3-8"), ja="接合部耐力の余力", en="Margin of the joint")
def joint_reserve(Q_ju: Force, Q_D: Force) -> Ratio:
    gamma = Q_ju / Q_D
    return gamma


@formula(statics("2.4.3(3)"), ja="接合部で決まる補強架構の耐力", en="Strength of the frame at joint failure")
def slipping_strength(gamma_j: Ratio, Q_f: Force) -> Force:
    Q_fj = gamma_j * Q_f
    return Q_fj
