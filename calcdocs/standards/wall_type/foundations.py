"""4.4: the pressure under a footing and the load on piles. The guideline states the limits; the rest is statics."""

from calcdocs.calc import Kind, Provision, Rule, Text, formula
from calcdocs.calc.units import Force, Length, Moment, Ratio, Stress
from calcdocs.standards.aij_rc import beams
from calcdocs.standards.aij_rc.modulus import UnitWeight
from calcdocs.standards.aij_rc.slabs import kN_m2

from . import REBUILT, WALL_TYPE

_FOOTING, _PILES = WALL_TYPE.clause("4.4の2"), WALL_TYPE.clause("4.4の3")
_FOOTING_STATICS, _PILE_STATICS = WALL_TYPE.clause("4.4の2", REBUILT), WALL_TYPE.clause("4.4の3", REBUILT)

PRESSURE = Rule("pressure", _FOOTING, Text("接地圧", "Bearing pressure"), Kind.STRENGTH, "<=")
BEARS = Rule(
    "bears", _FOOTING_STATICS, Text("基礎が浮き上がらないこと", "The footing does not lift off"), Kind.STRENGTH, "<"
)
STANDS = Rule(
    "overturning",
    _FOOTING_STATICS,
    Text("合力が基礎底面の内側にあること", "The resultant falls within the base"),
    Kind.STRENGTH,
    "<",
    0.5,
)
PILE_LOAD = Rule("pile_load", _PILES, Text("杭の鉛直支持力", "Load on a pile"), Kind.STRENGTH, "<=")
PILE_UPLIFT = Rule("pile_uplift", _PILES, Text("杭の引抜き抵抗力", "Uplift on a pile"), Kind.STRENGTH, "<=")
MEMBERS = Provision(
    "foundation_members",
    WALL_TYPE.clause("4.4の1"),
    Text(
        "基礎梁と基礎スラブの長期・短期の応力が許容耐力以下であること。特に、"
        "曲げ戻しをしていた壁梁のせいを低減する場合、"
        "1 階の壁に開口を設ける場合、杭が開口に近い場合は必ず検討すること",
        "Foundation beams and slabs are within their long- and short-term capacities, "
        "above all where a reduced wall beam "
        "had its moment carried back, where a ground-storey wall is opened, and where a pile is near an opening",
    ),
)
GROUND = Provision(
    "ground",
    WALL_TYPE.clause("4.3.1"),
    Text(
        "液状化やがけ崩れなど、地盤の地震時の安定性を別途検討すること",
        "The ground's stability in an earthquake, against liquefaction and landslip, is checked apart",
    ),
)
EQUAL_PILES = Provision(
    "equal_piles",
    _PILES,
    Text(
        "軸方向力を各杭が均等に負担するとみなせること（杭体の水平力に対する検討は、指針により通常は行わない）",
        "The piles can be taken to share the load equally; by the guideline their lateral load is not usually checked",
    ),
)


@formula(_FOOTING_STATICS, ja="基礎と埋戻し土の重量", en="Weight of the footing and the soil on it")
def footing_weight(gamma_f: UnitWeight, D_f: Length, B: Length, L: Length) -> Force:
    W_f = gamma_f * D_f * B * L
    return W_f


@formula(_FOOTING_STATICS, ja="長期の鉛直力の合計", en="Whole long-term vertical force")
def dead_load(N_L: Force, W_f: Force) -> Force:
    N_0 = N_L + W_f
    return N_0


@formula(_FOOTING_STATICS, ja="鉛直力", en="Vertical force")
def pressed(N_0: Force, N_E: Force) -> Force:
    N = N_0 + N_E
    return N


@formula(_FOOTING_STATICS, ja="鉛直力", en="Vertical force")
def relieved(N_0: Force, N_E: Force) -> Force:
    N = N_0 - N_E
    return N


short_moment = beams.moment_with_gravity.named(
    "M_S", ja="短期の曲げモーメント", en="Short-term moment", source=_FOOTING_STATICS
)


@formula(_FOOTING_STATICS, ja="偏心距離と長さの比", en="Eccentricity over the footing's length", symbol="e/L")
def eccentricity(M: Moment, N: Force, L: Length) -> Ratio:
    e_L = M / (N * L)
    return e_L


@formula(_FOOTING_STATICS, ja="偏心距離と核の比", en="Eccentricity over the kern")
def kern_ratio(e_L: Ratio) -> Ratio:
    k_e = 6 * e_L
    return k_e


@formula(_FOOTING_STATICS, ja="接地圧係数", en="Pressure factor")
def trapezium_factor(k_e: Ratio) -> Ratio:
    alpha = 1 + k_e
    return alpha


@formula(_FOOTING_STATICS, ja="接地圧係数", en="Pressure factor")
def triangle_factor(e_L: Ratio) -> Ratio:
    alpha = 2 / (3 * (0.5 - e_L))
    return alpha


@formula(_FOOTING_STATICS, ja="最大接地圧", en="Greatest bearing pressure", unit=kN_m2)
def pressure(alpha: Ratio, N: Force, B: Length, L: Length) -> Stress:
    sigma = alpha * N / (B * L)
    return sigma


@formula(_PILE_STATICS, ja="杭 1 本の軸方向力", en="Load on one pile")
def long_pile_load(N_L: Force, W_f: Force, n: Ratio) -> Force:
    R = (N_L + W_f) / n
    return R


@formula(_PILE_STATICS, ja="杭 1 本の軸方向力", en="Load on one pile")
def short_pile_load(N_L: Force, W_f: Force, N_E: Force, n: Ratio) -> Force:
    R = (N_L + W_f + N_E) / n
    return R


@formula(_PILE_STATICS, ja="杭 1 本の引抜き力", en="Uplift on one pile")
def pile_uplift(N_L: Force, W_f: Force, N_E: Force, n: Ratio) -> Force:
    T = (N_E - N_L - W_f) / n
    return T
