"""The seismic index Is of a storey, by the second-level method."""

from calcdocs.calc import Kind, Provenance, Provision, Result, Rule, Text, formula
from calcdocs.calc.maths import sqrt
from calcdocs.calc.units import Drift, Force, Index, Ratio, ductility, index, kN
from calcdocs.standards.plausibility import OWN_LIMIT
from calcdocs.standards.retrofit import MANUAL, REBUILT

from . import topic

_BASIC = topic("保有性能基本指標", "basic seismic index")
_INDEX = topic("構造耐震指標", "seismic index", Provenance.REFERENCED)
_STOREY = topic("外力分布による補正係数", "storey factor", Provenance.REFERENCED)
_CURVE = MANUAL.clause("2.2.7", REBUILT)
_STAGES = MANUAL.clause("2.2.5", REBUILT)

WALL_SHARE = 0.65
EXTERNAL_SHARE = 0.7
ELASTIC_SHARE = 0.5
YIELD_INDEX = 1.27
"""From this F on, at a drift of 1/150, every column and wall that still stands gives its whole strength."""

GROUP_F = Result(_CURVE, "F", ja="グループの靭性指標", en="Ductility index of the group", unit=ductility)
WALL_FACTOR = Result(
    topic("強度寄与係数", "strength contribution"),
    "alpha",
    ja="壁・ブレースの寄与係数（1/500 時）",
    en="Factor of a wall or braced bay at 1/500",
    lowers_only=True,
)
EXTERNAL_FACTOR = Result(
    MANUAL.clause("2.4.5(4)(h)"),
    "alpha",
    ja="外側ブレースの寄与係数（1/500 時）",
    en="Factor of external bracing at 1/500",
)
ELASTIC_FACTOR = Result(
    MANUAL.clause("2.3.13(2)", REBUILT),
    "alpha",
    ja="鉄骨フレームの寄与係数（1/500 時）",
    en="Factor of a steel frame at 1/500",
)
STOREYS = Result(_STOREY, "n", ja="階数", en="Number of storeys")
STOREY = Result(_STOREY, "i", ja="その階までの階数", en="Storeys up to it", symbol="n")
F_LIMIT = Result(
    topic("第2種構造要素", "second-class prime elements"),
    "F_lim",
    ja="F の上限",
    en="Limit on F",
    unit=ductility,
    lowers_only=True,
)
E_0 = Result(_CURVE, "E_0", ja="保有性能基本指標", en="Basic seismic index", unit=index)
F_U = Result(_CURVE, "F_u", ja="終局時の靭性指標", en="Ultimate ductility index", unit=ductility)
C_TU = Result(_CURVE, "C_TU", ja="終局時の累積強度指標", en="Ultimate cumulative strength", unit=index)
I_S = Result(_INDEX, "I_s", ja="構造耐震指標", en="Seismic index", unit=index)
C_TU_S_D = Result(
    _CURVE, "C_TU_S_D", ja="累積強度×形状指標", en="Strength times irregularity", symbol="C_TU S_D", unit=index
)
F_MAX = Rule(
    "F_max",
    topic("靭性指標", "ductility index", Provenance.REFERENCED),
    Text("RC 造の靭性指標の上限", "Greatest F in an RC storey"),
    Kind.SCOPE,
    "<=",
    3.2,
)


def _greatest_index(name: str, ja: str, en: str) -> Rule:
    label = Text(f"{ja}の靭性指標の上限（第2次診断）", f"Greatest F of {en} at the second level")
    return Rule(f"F_max_{name}", topic("靭性指標", "ductility index"), label, Kind.SCOPE, "<=", lowers_only=True)


ENTERED_F_MAX = {
    "wall": (_greatest_index("wall", "壁", "a wall"), 2.0, 2.5),
    "wing_wall_column": (_greatest_index("wing_wall", "袖壁付柱", "a column with wing walls"), 1.5, 2.5),
}
"""By the kind of an entered row: the rule, and its limit in an RC and in an SRC storey."""
SECOND_CLASS = Provision(
    "second_class",
    F_LIMIT.source,
    Text(
        "第2種構造要素でないとした部材は、破壊後もその軸力を残存軸耐力または周囲の部材で支持できること",
        "Where a member is said not to be a second-class prime element, its load is still carried once it has failed",
    ),
)
ENTERED = Provision(
    "entered_members",
    MANUAL.clause("2.2.11"),
    Text(
        "直接入力した終局耐力と靭性指標が診断の出力と一致し、壁やブレース架構に含めた柱を別の行で重ねて数えていないこと",
        "The entered strengths and F agree with the diagnosis, and no column within a wall or a braced bay is also "
        "counted in another row",
    ),
)
MEMBERS = Provision("members", _BASIC, Text("保有性能基本指標", "Basic seismic index"))
SOUND_MEMBERS = Provision(
    "sound_members", MANUAL.clause("2.2.11"), Text("算入した部材の耐力", "The strength of the members counted")
)
_EFFECT = MANUAL.clause("2.2.11")
ALL_MEMBERS = Provision("all_members", _EFFECT, Text("計算した部材の算入", "Every computed member is counted"))
ALL_ROWS = Provision("all_rows", _EFFECT, Text("部材リストの行の算入", "Every row of the member list is counted"))
REMOVED = Provision(
    "removed_columns", F_LIMIT.source, Text("撤去する柱の軸力の支持", "What carries the load of the columns removed")
)
SAME_MEMBER = Provision(
    "quoted_members", OWN_LIMIT, Text("行と引用した部材の整合", "The rows agree with the members that they quote")
)
BRACE_INDEX = Provision(
    "brace_F", MANUAL.table("2.3-8"), Text("付帯柱に応じたブレースの靭性指標", "F of a braced bay, by its columns")
)
BRACE_F_MAX = {"extremely_brittle": (1.0, 1.27), "shear": (2.0, 3.5)}
"""By the mode of its columns: in an RC storey and in an SRC one, where a shear column sets no limit."""
UNDER_WALL_INDEX = Provision(
    "discontinued_F",
    MANUAL.clause("2.3.3"),
    Text("下階壁抜け柱の軸方向力による靭性指標の低下", "The lower F of a column under a discontinued wall"),
)
SAME_BUILDING = Provision(
    "member_building", OWN_LIMIT, Text("部材と建物諸元の整合", "The members are of this building")
)
SAME_STOREY = Provision("member_storey", OWN_LIMIT, Text("部材と階の整合", "The members are of this storey"))
SAME_WEIGHT = Provision("axial_forces", OWN_LIMIT, Text("軸力と重量の整合", "The axial forces agree with the weight"))
SAME_SHAPE = Provision("shape_index", OWN_LIMIT, Text("形状指標と偏心率・剛性率の整合", "SD agrees with Re and Rs"))
EXCEPTION = Provision(
    "eccentricity_exception",
    topic("保有性能基本指標の例外事項", "exception in the basic seismic index", Provenance.REFERENCED),
    Text("偏心が大きい場合の保有性能基本指標の例外事項", "The exception in E0 for a large eccentricity"),
)
CONTINUOUS = Provision(
    "continuous_frames",
    MANUAL.clause("2.4.2(2)(d)"),
    Text("外側補強架構の下階への連続", "External work runs on through the storeys below"),
)
SRC = Provision(
    "src_evaluation",
    MANUAL.clause("2.2.7"),
    Text(
        "SRC 造の階は F = 0.8、1.0 を 1.0、1.27 に読み替えて評価した。SRC 耐震診断基準による値（柱脚の引張破断を含む）と照合すること",  # noqa: E501
        "An SRC storey is evaluated with F = 1.0 and 1.27 for 0.8 and 1.0. Compare it with the SRC standard, the "
        "rupture of column bases included",
    ),
)


@formula(_STOREY, ja="外力分布の補正係数", en="Storey factor")
def storey_factor(n: Ratio, i: Ratio) -> Ratio:
    k_s = (n + 1) / (n + i)
    return k_s


@formula(_STOREY, ja="外力分布の補正係数", en="Storey factor")
def inverse_distribution(A_i: Ratio) -> Ratio:
    k_s = 1 / A_i
    return k_s


@formula(MANUAL.clause("2.2.2(1)", REBUILT), ja="形状指標", en="Irregularity index")
def shape_index(S_D_0: Ratio, F_es: Ratio) -> Ratio:
    S_D = S_D_0 / F_es
    return S_D


@formula(_STAGES, ja="補強する本数", en="Number replaced", symbol="Delta_n")
def replaced(k: Ratio, n: Ratio) -> Ratio:
    n_r = k * n
    return n_r


@formula(_STAGES, ja="残る本数", en="Number left")
def remaining(n_0: Ratio, n_r: Ratio) -> Ratio:
    n = n_0 - n_r
    return n


@formula(_STAGES, ja="共有する柱を除く耐力", en="Strength less the shared column")
def unshared(Q_u: Force, Q_c: Force) -> Force:
    Q_n = Q_u - Q_c
    return Q_n


@formula(
    topic("強度寄与係数", "strength contribution", REBUILT),
    ja="降伏変形角の安全側の値",
    en="Yield drift, on the safe side",
)
def latest_yield(F: Ratio) -> Drift:
    """A column has its whole strength at its own F, and at 1/150 at the latest."""
    R_my = 1 / 250 + (1 / 150 - 1 / 250) * min(max(F - 1, 0) / 0.27, 1)
    return R_my


@formula(_BASIC, ja="負担せん断力", en="Shear carried", unit=kN)
def contributed(alpha: Ratio, n: Ratio, Q_u: Force) -> Force:
    Q_T = alpha * n * Q_u
    return Q_T


@formula(_BASIC, ja="負担せん断力", en="Shear carried", unit=kN)
def whole(n: Ratio, Q_u: Force) -> Force:
    Q_T = n * Q_u
    return Q_T


@formula(_CURVE, ja="強度指標", en="Strength index")
def strength_index(Q_T: Force, Sigma_W: Force) -> Index:
    C = Q_T / Sigma_W
    return C


@formula(_CURVE, ja="累積強度指標", en="Cumulative strength index")
def cumulative_index(k_s: Ratio, C: Ratio) -> Index:
    C_T = k_s * C
    return C_T


@formula(_CURVE, ja="強度型の基本指標", en="Basic index, strength-dominant")
def strength_dominant(C_T: Ratio, F: Ratio) -> Index:
    E_0 = C_T * F
    return E_0


@formula(_BASIC, ja="靭性型の基本指標", en="Basic index, ductility-dominant")
def two_groups(k_s: Ratio, C_1: Ratio, F_1: Ratio, C_2: Ratio, F_2: Ratio) -> Index:
    E_0 = k_s * sqrt((C_1 * F_1) ** 2 + (C_2 * F_2) ** 2)
    return E_0


@formula(_BASIC, ja="靭性型の基本指標", en="Basic index, ductility-dominant")
def three_groups(k_s: Ratio, C_1: Ratio, F_1: Ratio, C_2: Ratio, F_2: Ratio, C_3: Ratio, F_3: Ratio) -> Index:
    E_0 = k_s * sqrt((C_1 * F_1) ** 2 + (C_2 * F_2) ** 2 + (C_3 * F_3) ** 2)
    return E_0


@formula(_INDEX, ja="構造耐震指標", en="Seismic index")
def seismic_index(E_0: Ratio, S_D: Ratio, T: Ratio) -> Index:
    I_s = E_0 * S_D * T
    return I_s


@formula(_CURVE, ja="累積強度×形状指標", en="Strength times irregularity", symbol="C_T S_D")
def strength_level(C_T: Ratio, S_D: Ratio) -> Index:
    C_T_S_D = C_T * S_D
    return C_T_S_D
