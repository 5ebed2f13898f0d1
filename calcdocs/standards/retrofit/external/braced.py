"""2.4.5 and 2.4.7: the beams and columns round external braces, and the strength of the braced storey."""

from calcdocs.calc import Provenance, Result, formula
from calcdocs.calc.maths import sin, sqrt
from calcdocs.calc.units import Angle, Area, Force, Length, Moment, Ratio, Stress, kN
from calcdocs.standards.steel import Modulus

from .. import MANUAL
from . import detail, item, scope, statics, strength

_VERTICAL = MANUAL.eq("2.4-2")
_AXIAL = MANUAL.eq("2.4-10")
_POSTS = MANUAL.clause("2.4.5(4)(e)")
_BEAMS = statics("2.4.7(4)(b)")
_RATING = MANUAL.clause("2.4.5(4)(h)")
# The manual names the classes of Notification 1792 of 1980, which has the limits.
_CLASS_BB = MANUAL.clause("2.4.5(4)(c)", Provenance.REFERENCED)
_CLASS_FB = MANUAL.clause("2.4.5(4)(e)", Provenance.REFERENCED)

# Class FB at F = 235: a pipe's limit goes with 235/F, the others' with its root.
FLANGE_FB, WEB_FB, BOX_FB, PIPE_FB = 12, 45, 37, 70

CLASS_BB = detail("brace_class", _CLASS_BB, "ブレースの種別（BB 以上）", "The brace is of class BB or better", "<=")
CLASS_FB = detail("column_class", _CLASS_FB, "柱枠の幅厚比（FB 以上）", "The column is of class FB or better", "<=")
COMPRESSION = strength("column_compression", _AXIAL, "柱の圧縮", "Column in compression")
TENSION = strength("column_tension", _AXIAL, "柱の引張", "Column in tension")
BEAM_AXIAL = strength("beam_axial", MANUAL.clause("2.4.5(4)(d)"), "梁枠の軸力", "Beam under axial force")
BEAM_STRESS = strength("beam_stress", _BEAMS, "梁材の軸力と曲げ", "Beam under axial force and bending")
BENDS = scope(
    "flexural_strength", _RATING, "曲げ終局モーメントが正であること", "The flexural strength is positive", ">", 0
)

CROSSED = Result(
    statics("2.4.5(4)(e)"), "V_X", ja="X 型の 1 層分の変動軸力", en="One storey's axial force under X braces"
)
PUSHING = Result(_AXIAL, "N_Cu", ja="メカニズム時の圧縮軸力", en="Compression at the mechanism, ΣBT sin θ")
PULLING = Result(_AXIAL, "N_Tu", ja="メカニズム時の引張軸力", en="Tension at the mechanism, ΣBC sin θ")
SELF_STANDING = Result(_POSTS, "N_E", ja="全ブレース降伏時の変動軸力", en="Axial force when all the braces yield")
DESIGN_COMPRESSION = Result(_AXIAL, "N_CD", ja="柱の設計用圧縮軸力", en="Design compression of the column")
DESIGN_TENSION = Result(_POSTS, "N_TD", ja="柱の設計用引張軸力", en="Design tension of the column")
BEAM_FORCE = Result(_BEAMS, "N_b", ja="梁の軸力", en="Axial force in the beam")
OVERTURNING = Result(statics("2.4.5(4)(h)"), "M_f", ja="転倒モーメント", en="Overturning moment at brace yield")
SHEAR = Result(_RATING, "Q_su", ja="終局せん断耐力", en="Shear strength")
TENSION_SIDE = Result(statics("2.4.5(4)(h)"), "T_R", ja="引張側の抵抗力", en="Resistance of the tension side")
COMPRESSION_SIDE = Result(statics("2.4.5(4)(h)"), "N_R", ja="圧縮側の抵抗力", en="Resistance of the compression side")
STRENGTH = Result(_RATING, "Q_u", ja="終局耐力", en="Ultimate strength")

STEELWORK = item(
    "steelwork",
    "2.4.7(4)(a)",
    "ブレース端部と柱の継手が保有耐力接合であり、梁が横座屈・局部座屈しないこと",
    "The brace ends and column splices are full-strength connections, and the beams do not buckle",
)
STEEL_COLUMNS = item(
    "steel_columns",
    "2.4.7(4)(c)",
    "外端の柱は SRC 造が原則である。S 造としても架構全体の曲げ変形が補強効果を損なわないこと",
    "End columns are SRC as a rule; with steel ones, overall bending does not weaken the retrofit",
)
FACTORS = item(
    "contribution",
    "2.4.7(4)(g)",
    "柱を S 造とする鉄骨ブレース架構の、荷重増分解析による強度寄与係数",
    "Contribution factors, by pushover, of an added braced frame with steel columns",
)


@formula(_RATING, ja="補強架構の保有水平耐力", en="Lateral strength of the new frame")
def braced_strength(n_s: Ratio, Q_Bu: Force) -> Force:
    Q_f = n_s * Q_Bu
    return Q_f


@formula(_VERTICAL, ja="引張材の鉛直成分", en="Vertical force of the brace in tension")
def tension_lift(F: Stress, A_B: Area, theta: Angle) -> Force:
    V_T = F * A_B * sin(theta)
    return V_T


compression_lift = tension_lift.named("V_C", ja="圧縮材の鉛直成分", en="Vertical force of the brace in compression")


@formula(_BEAMS, ja="ブレースの不釣合い力", en="Unbalanced force of the braces")
def unbalanced_force(V_T: Force, V_C: Force) -> Force:
    V_u = V_T - V_C
    return V_u


@formula(_BEAMS, ja="梁の曲げモーメント（単純梁）", en="Moment in the beam, simply supported")
def unbalanced_moment(V_u: Force, L: Length, M_L: Moment) -> Moment:
    M_b = V_u * L / 4 + M_L
    return M_b


@formula(_BEAMS, ja="梁の縁応力度", en="Extreme stress in the beam")
def beam_edge_stress(N_b: Force, A: Area, M_b: Moment, Z: Modulus) -> Stress:
    sigma = N_b / A + M_b / Z
    return sigma


@formula(_BEAMS, ja="降伏軸力", en="Axial force at yield")
def squash(F: Stress, A: Area) -> Force:
    N_y = F * A
    return N_y


steel_tension = squash.named("N_TA", ja="終局時の許容引張耐力", en="Tensile capacity", source=statics("2.4.5(4)(e)"))
steel_compression = squash.named(
    "N_CA", ja="終局時の許容圧縮耐力", en="Compressive capacity", source=statics("2.4.5(4)(e)")
)


@formula(_AXIAL, ja="終局時の許容圧縮耐力", en="Compressive capacity")
def encased_compression(F_c: Stress, b: Length, D: Length, sigma_y: Stress, A_g: Area) -> Force:
    N_CA = 0.8 * (F_c * b * D + sigma_y * A_g)
    return N_CA


@formula(_AXIAL, ja="終局時の許容引張耐力", en="Tensile capacity")
def encased_tension(sigma_y: Stress, A_g: Area, sigma_yr: Stress, A_gr: Area) -> Force:
    N_TA = sigma_y * A_g + sigma_yr * A_gr
    return N_TA


@formula(statics("2.4.7(4)(c)"), ja="不釣合い力を含む引張軸力", en="Tension with the unbalanced force")
def balanced_tension(N_Cu: Force, N_Tu: Force) -> Force:
    """With no existing beam to take it, half of each unbalanced force goes to either column."""
    N_Et = N_Tu + (N_Cu - N_Tu) / 2
    return N_Et


@formula(_AXIAL, ja="柱の設計用引張軸力", en="Design tension of the column")
def net_tension(N_Tu: Force, N_L: Force) -> Force:
    N_TD = max(N_Tu - N_L, (0 * kN))
    return N_TD


@formula(_CLASS_BB, ja="BB 材の細長比の上限", en="Greatest slenderness of class BB", empirical=True)
def class_bb_limit(F: Stress) -> Ratio:
    lamb_BB = 890 / sqrt(F)
    return lamb_BB


@formula(_CLASS_FB, ja="幅厚比", en="Width over thickness")
def plate_ratio(B: Length, t: Length) -> Ratio:
    r_t = B / t
    return r_t


@formula(_CLASS_FB, ja="幅厚比", en="Width over thickness")
def flange_ratio(B: Length, t_f: Length) -> Ratio:
    r_t = B / (2 * t_f)
    return r_t


@formula(_CLASS_FB, ja="幅厚比", en="Width over thickness")
def web_ratio(H: Length, t_f: Length, t_w: Length) -> Ratio:
    r_t = (H - 2 * t_f) / t_w
    return r_t


@formula(_CLASS_FB, ja="FB の幅厚比の上限", en="Greatest ratio of class FB", empirical=True)
def plate_limit(k: Ratio, F: Stress) -> Ratio:
    r_FB = k * sqrt(235 / F)
    return r_FB


@formula(_CLASS_FB, ja="FB の径厚比の上限", en="Greatest ratio of class FB", empirical=True)
def pipe_limit(k: Ratio, F: Stress) -> Ratio:
    r_FB = k * (235 / F)
    return r_FB


@formula(statics("2.4.5(4)(h)"), ja="この層のモーメント", en="Moment of this storey's shear")
def storey_moment(Q_f: Force, H: Length) -> Moment:
    Delta_M = Q_f * H
    return Delta_M


@formula(statics("2.4.5(4)(h)"), ja="外力の合力の高さ", en="Height of the resultant load")
def resultant_height(M: Moment, Q: Force) -> Length:
    h_e = M / Q
    return h_e


@formula(statics("2.4.5(4)(h)"), ja="柱枠に残る圧縮抵抗力", en="Compression left in the new column")
def compression_left(N_CA: Force, N_L: Force) -> Force:
    N_uf = N_CA - N_L
    return N_uf


@formula(MANUAL.eq("2.3-17"), ja="曲げ終局モーメント", en="Flexural strength")
def braced_moment(T_u: Force, N_u: Force, n_s: Ratio, L: Length) -> Moment:
    M_u = min(T_u, N_u) * n_s * L
    return M_u
