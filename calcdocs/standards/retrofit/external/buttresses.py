"""2.4.9: buttresses."""

from dataclasses import replace

from calcdocs.calc import Kind, ListRule, Result, Text, formula
from calcdocs.calc.units import Area, Force, ForcePerLength, Length, Moment, Ratio, Stress, ductility

from .. import MANUAL
from . import frames, item, joints, scope, statics, strength

_LOADS = MANUAL.clause("2.4.9(4)(a)")
_STATICS = statics("2.4.9(4)(a)")
_AT_ROTATION = MANUAL.eq("2.4-20")

WALL_GRADE = ListRule(
    "wall_grade",
    _LOADS,
    Text("壁筋・スラブ筋が JIS の鉄筋であること", "The wall and slab bars are JIS bars"),
    Kind.SCOPE,
)
RIB_HOLDS = scope(
    "rib_compression",
    _STATICS,
    "リブの圧縮合力",
    "The rib takes the whole compression",
    "<=",
)
RIB_RATIO = replace(frames.MAIN_RATIO, label=Text("リブ（付帯柱）の主筋比", "Main bar ratio of a rib"))
ROTATION = strength("rotation", MANUAL.eq("2.4-17"), "基礎の回転耐力", "Rotation of the foundation")
BEARING = strength("ultimate_bearing", _LOADS, "基礎の極限支持力", "Ultimate bearing")
BEAM_SHEAR = strength("foundation_beam_shear", _LOADS, "基礎梁のせん断", "Foundation beam in shear")
BEAM_MOMENT = strength("foundation_beam_moment", _LOADS, "基礎梁の曲げ", "Foundation beam in bending")
NEEDED = strength("required_strength", _LOADS, "必要補強耐力", "Strength required")
WALL_JOINT = strength("wall_joint", MANUAL.eq("2.4-21"), "壁板のシアーコネクター", "Connectors of the wall")
SLAB_JOINT = strength("slab_joint", MANUAL.eq("2.4-22"), "床スラブのシアーコネクター", "Connectors of the slab")
FLOOR = strength("existing_floor", MANUAL.clause("2.4.9(3)(c)"), "既存床面の引張", "The existing floor in tension")
SLAB_BENDING = strength("slab_bending", _LOADS, "床スラブの曲げ（短期）", "Slab in bending, short-term")
RIB_BENDING = strength("rib_bending", _LOADS, "先端リブの面外曲げ（短期）", "End rib bent out of plane, short-term")
RIB_SHEAR = strength("rib_shear", _LOADS, "先端リブの面外せん断（短期）", "End rib sheared out of plane, short-term")

HEIGHT = Result(MANUAL.eq("2.4-19"), "h", ja="杭頭から外力までの高さ", en="Height of the load above the pile heads")
HEIGHT_SUM = Result(_STATICS, "Sigma_h", ja="その階以上の高さの和", en="Sum of the heights from this floor up")
SLOPE = Result(_STATICS, "k", ja="三角形分布の傾き", en="Slope of the triangular load")
TOP_LOAD = Result(_LOADS, "P", ja="必要耐力時の外力", en="Load at the required strength")
SHEAR = Result(_STATICS, "Q", ja="必要耐力時の層せん断力", en="Storey shear at the required strength")
ROTATION_SHEAR = Result(_AT_ROTATION, "Q_Ru", ja="回転耐力時のせん断力", en="Shear at rotation")
REACTION = Result(_STATICS, "R_c", ja="回転時の圧縮側の基礎軸力", en="Compression on the foundation at rotation")
GREATEST_REACTION = Result(_STATICS, "Q_f", ja="基礎梁のせん断力", en="Shear in the foundation beam")
STRENGTH = Result(MANUAL.eq("2.4-16"), "Q_u", ja="終局耐力", en="Ultimate strength")
WEAKER = Result(MANUAL.eq("2.4-16"), "Q_u", ja="終局耐力（小さい向き）", en="Strength in the weaker direction")
DESIGN_SHEAR = Result(_LOADS, "Q_D", ja="設計用せん断力", en="Shear at the mechanism, the greater")
DESIGN_LOAD = Result(_LOADS, "P_D", ja="設計用外力", en="Load at the mechanism, the greater")
WALL_HEIGHT = Result(_STATICS, "h_w", ja="壁の頂部までの高さ", en="From this floor to the wall's top")
SHEAR_INDEX = Result(_STATICS, "F", ja="靭性指標", en="Ductility index", unit=ductility)

ONE_END = item(
    "one_end",
    "2.4.9(3)(a)",
    "片側妻面のみの配置：建物が小規模で、基礎の回転耐力と接合部の引張耐力に十分な余力があること",
    "Buttresses at one end only: the building is small, and rotation and the joints in tension have ample reserve",
)
STOPS_SHORT = item(
    "lower_storeys_only",
    "2.4.9(3)(b)",
    "下層階のみの配置：バットレスのない階の Is と CTU·SD が目標に対して十分な余裕をもつこと",
    "The buttress stops below the roof: Is and CTU·SD of the storeys above have ample reserve",
)
HOLD_DOWN = item(
    "hold_down",
    "2.4.9(3)(d)",
    "引抜き抵抗杭（できなければカウンターウェイト）を配し、既存基礎に過大な圧縮力を与えず、"
    "剛強な基礎梁をアンカー筋で既存基礎に緊結すること",
    "Tension piles, or else a counterweight, hold it down without overloading the old foundation, to which a stiff "
    "foundation beam is anchored",
)
STOREYS = item(
    "buttress_storeys",
    "2.4.9(4)(a)",
    "各階の壁板、床スラブおよびコネクターを、この回転耐力に基づいて検討していること",
    "The wall, slab and connectors of every storey are checked as a buttress on this foundation",
)
DETAILS = item(
    "buttress_details",
    "2.4.9(4)(b)",
    "頂部と要所に脱落防止材を配し、接合部の詳細を設計図書に明示し、配筋は JASS 5 によること。"
    "既存床面の引張耐力には余裕をみること",
    "Ties against falling stand at the top and other key places, the drawings detail the joints, the bars follow "
    "JASS 5, and the existing floor has a reserve in tension",
)


@formula(_STATICS, ja="その階の必要耐力を満たす傾き", en="Slope that meets this storey's need")
def slope_needed(reqQ: Force, Sigma_h: Length) -> ForcePerLength:
    k = reqQ / Sigma_h
    return k


@formula(_STATICS, ja="必要耐力時の外力", en="Load at the required strength")
def triangular_load(k: ForcePerLength, h: Length) -> Force:
    P = k * h
    return P


@formula(_LOADS, ja="必要耐力時の外力", en="Load at the required strength")
def load_from_needs(reqQ_1: Force, reqQ_2: Force) -> Force:
    P = reqQ_1 - reqQ_2
    return P


@formula(MANUAL.eq("2.4-19"), ja="必要回転耐力", en="Rotation strength required")
def rotation_needed(P: Force, h: Length) -> Moment:
    reqM_RU = P * h
    return reqM_RU


@formula(_STATICS, ja="層の脚部のモーメント", en="Moment at the foot of the storey")
def foot_moment(Q: Force, H: Length, M_1: Moment) -> Moment:
    M = Q * H + M_1
    return M


@formula(_STATICS, ja="層の脚部のモーメント", en="Moment at the foot of the storey")
def top_moment(Q: Force, H: Length) -> Moment:
    M = Q * H
    return M


@formula(MANUAL.eq("2.4-18"), ja="基礎の回転抵抗モーメント", en="Moment resisting rotation")
def rotation_strength(R_U: Force, N_L: Force, L: Length) -> Moment:
    M_RU = (R_U + N_L) * L
    return M_RU


@formula(_AT_ROTATION, ja="回転時の外力", en="Load at rotation")
def load_at_rotation(P: Force, M_RU: Moment, reqM_RU: Moment) -> Force:
    P_D = P * M_RU / reqM_RU
    return P_D


@formula(_STATICS, ja="基礎梁の曲げモーメント", en="Moment in the foundation beam")
def pile_moment(Q_f: Force, a: Length) -> Moment:
    M_f = Q_f * a
    return M_f


@formula(_STATICS, ja="壁板の枚数分のせん断耐力", en="Shear strength of all the walls")
def walls_shear(n_w: Ratio, Q_w0: Force) -> Force:
    Q_su = n_w * Q_w0
    return Q_su


@formula(_STATICS, ja="曲げ強度時のせん断力", en="Shear at flexural strength")
def walls_flexural_shear(n_w: Ratio, M_u: Moment, h_e: Length) -> Force:
    Q_mu = n_w * M_u / h_e
    return Q_mu


@formula(_STATICS, ja="メカニズム時の外力の大きさ", en="Size of the load at the mechanism")
def load_at_mechanism(P_R: Force, Q_u: Force, Q_Ru: Force) -> Force:
    """Where the wall gives way before the foundation turns, every load is smaller in proportion."""
    P_D = abs(P_R) * Q_u / Q_Ru
    return P_D


@formula(_LOADS, ja="壁の平均長さ", en="Mean length of the wall")
def mean_length(L_w1: Length, L_w2: Length) -> Length:
    L_w = (L_w1 + L_w2) / 2
    return L_w


@formula(MANUAL.eq("2.4-21"), ja="コネクターのせん断力", en="Shear on the wall's connectors")
def vertical_shear(Q_D: Force, h: Length, L_w: Length) -> Force:
    Q_v = Q_D * h / L_w
    return Q_v


@formula(MANUAL.clause("2.4.9(3)(c)"), ja="既存床面の引張降伏耐力", en="Yield force of the existing floor")
def floor_yield(a_f: Area, sigma_y: Stress) -> Force:
    T_f = a_f * sigma_y
    return T_f


@formula(_LOADS, ja="床スラブの分布荷重", en="Load along the slab")
def slab_load(P_D: Force, B: Length) -> ForcePerLength:
    w = P_D / B
    return w


@formula(_STATICS, ja="床スラブのせん断力", en="Shear in the slab")
def slab_end_shear(w: ForcePerLength, B: Length) -> Force:
    Q_o = w * B / 2
    return Q_o


@formula(_STATICS, ja="床スラブの曲げモーメント", en="Moment in the slab")
def slab_span_moment(w: ForcePerLength, B: Length) -> Moment:
    M_o = w * B**2 / 8
    return M_o


@formula(_STATICS, ja="曲げ補強筋を配する幅", en="Width of the band that holds the chord bars")
def chord_width(d_ts: Length) -> Length:
    b_c = 2 * d_ts
    return b_c


@formula(_LOADS, ja="先端リブの直交方向地震力", en="Transverse seismic force on the end rib")
def rib_force(A_i: Ratio, Sigma_W: Force) -> Force:
    Q_r = 0.2 * A_i * Sigma_W
    return Q_r


@formula(_STATICS, ja="先端リブの曲げモーメント", en="Moment in the end rib")
def rib_moment(Q_r: Force, H: Length) -> Moment:
    """The slabs hold the rib in place but hardly against turning, so one end takes it all."""
    M_r = Q_r * H
    return M_r


all_walls = joints.all_spans.named("n", ja="全壁板の本数", en="Number over all the walls", source=_STATICS)
