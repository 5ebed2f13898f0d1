"""1.3 and 1.4: the performance that a retrofit, or the first stage of one, must reach."""

from dataclasses import replace

from calcdocs.calc import Kind, Provenance, Provision, Result, Rule, Text, formula
from calcdocs.calc.units import Index, Ratio, index
from calcdocs.standards.diagnosis import topic
from calcdocs.standards.plausibility import OWN_LIMIT

from . import MANUAL

_TARGET = MANUAL.clause("1.3.1")
_JUDGEMENT = MANUAL.clause("1.3.6")
_STAGED = MANUAL.clause("1.4.3")
_STAGED_PLAN = MANUAL.clause("1.4.4")
_STRENGTH = topic("耐震性の判定", "judgement", Provenance.REFERENCED)

STRUCTURES = {
    "RC": Text("RC造", "RC"),
    "SRC_full_web": Text("SRC造（充腹型）", "SRC, full web"),
    "SRC_lattice": Text("SRC造（非充腹型）", "SRC, lattice"),
    "S": Text("S造", "steel"),
}
STRENGTH_LEVELS = {"RC": 0.3, "SRC_full_web": 0.25, "SRC_lattice": 0.28}
STAGED_LEVELS = {"RC": 0.15, "SRC_full_web": 0.125, "SRC_lattice": 0.14}

STEEL_I_SO = Result(
    MANUAL.clause("3.2.4"), "I_so", ja="鉄骨造の構造耐震判定指標", en="Demand index for steel", unit=index
)
STEEL_FLOOR = Result(_STAGED, "I_s_min", ja="段階的改修の目標下限", en="Least target of a staged retrofit", unit=index)
STEEL_Q = Result(
    MANUAL.clause("1.3.6", Provenance.REFERENCED),
    "q_o",
    ja="q の目標値",
    en="Target for q",
)
STAGED_Q = Result(_STAGED, "q_o", ja="q の目標値", en="Target for q")
TARGET = Result(_TARGET, "RI_s", ja="補強目標性能", en="Target of the retrofit", symbol="R__I_s", unit=index)
LEAST_INDEX = Result(_JUDGEMENT, "I_s", ja="構造耐震指標の最小値", en="Least seismic index", unit=index)
LEAST_STRENGTH = Result(_JUDGEMENT, "C_TU_S_D", ja="CTU・SD の最小値", en="Least CTU SD", symbol="C_TU S_D", unit=index)
LEAST_Q = Result(_JUDGEMENT, "q", ja="q の最小値", en="Least q", unit=index)
WEAKEST = Result(MANUAL.clause("2.1(2)"), "sigma_B_min", ja="診断採用強度の最小値", en="Least concrete strength")
CARRIED = Result(MANUAL.clause("2.2.8"), "Sigma_W", ja="支える重量", en="Weight carried")

TARGET_MIN = Rule("target", _TARGET, Text("補強目標性能の下限", "Least target"), Kind.DETAILING, ">=")
STAGED_MIN = Rule(
    "target",
    _STAGED,
    Text("段階的耐震改修の補強目標性能の下限", "Least target of a staged retrofit"),
    Kind.DETAILING,
    ">=",
)
INDEX = Rule("I_s", _JUDGEMENT, Text("構造耐震指標", "Seismic index"), Kind.STRENGTH, ">=")
STRENGTH = Rule(
    "C_TU_S_D",
    _JUDGEMENT,
    Text("累積強度×形状指標", "Strength times irregularity"),
    Kind.STRENGTH,
    ">=",
)
Q_INDEX = Rule("q", _JUDGEMENT, Text("保有水平耐力に係る指標", "Strength index q"), Kind.STRENGTH, ">=")
SHAPE_KEPT = Rule(
    "S_D_kept",
    _STAGED_PLAN,
    Text("段階的耐震改修：形状指標が低下しないこと", "Staged retrofit: SD does not fall"),
    Kind.DETAILING,
    ">=",
)
FES_KEPT = Rule(
    "F_es_kept",
    _STAGED_PLAN,
    Text("段階的耐震改修：形状特性係数が増大しないこと", "Staged retrofit: Fes does not rise"),
    Kind.DETAILING,
    "<=",
)
STAGED_CONSENT = Provision(
    "staged_consent",
    MANUAL.clause("1.4.2"),
    Text(
        "段階的耐震改修：本来の目標までの補強案、残る危険性および行政上の扱いを建築主に説明し、その意思を確認したこと",
        "Staged retrofit: the owner chose it after seeing a full scheme, the risk that remains and how the "
        "authority treats it",
    ),
)
STAGED_MARGIN = Provision(
    "staged_margin",
    _STAGED,
    Text(
        "段階的耐震改修：補強目標が望ましい値（下限の 1.5 倍程度）に満たない。これ以上の補強が困難であること",
        "Staged retrofit: the target is below the desirable 1.5 times the least, and no more can be done",
    ),
)
ADDED_WEIGHT = Provision(
    "added_weight", MANUAL.clause("2.2.8"), Text("補強による重量の増加", "Weight added by the retrofit")
)
STOREY_HEIGHT = Provision(
    "storey_height", OWN_LIMIT, Text("建物の高さと階数の整合", "The height agrees with the storeys")
)
SAME_CONCRETE = Provision(
    "member_concrete",
    MANUAL.clause("2.1(2)"),
    Text("部材と階のコンクリート強度の整合", "The members are computed on the storey's concrete"),
)
WEAK_CONCRETE = Provision(
    "k_r",
    MANUAL.clause("2.1(2)"),
    Text("直接入力した部材の低強度コンクリートによる低減", "Reduction of the entered members for weak concrete"),
)


@formula(_TARGET, ja="構造耐震判定指標", en="Seismic demand index")
def demand_index(Z: Ratio, R_t: Ratio, G: Ratio, U: Ratio) -> Index:
    I_so = 0.6 * Z * R_t * G * U
    return I_so


@formula(_STRENGTH, ja="CTU・SD の目標値", en="Target for CTU SD", symbol="C_To")
def strength_demand(c: Ratio, Z: Ratio, R_t: Ratio, G: Ratio, U: Ratio) -> Index:
    C_To = c * Z * R_t * G * U
    return C_To


@formula(_STAGED, ja="段階的改修の目標下限", en="Least target of a staged retrofit")
def staged_index(Z: Ratio, R_t: Ratio) -> Index:
    I_s_min = 0.3 * Z * R_t
    return I_s_min


@formula(_STAGED, ja="CTU・SD の目標値", en="Target for CTU SD")
def staged_strength(c: Ratio, Z: Ratio, R_t: Ratio) -> Index:
    C_To = c * Z * R_t
    return C_To


@formula(_STAGED, ja="望ましい補強目標", en="Desirable target")
def desirable(I_s_min: Ratio) -> Index:
    I_s_des = 1.5 * I_s_min
    return I_s_des


# 0.28 was not seen in print. It is twice the staged value of 1.4.3, as the other two levels are.
LATTICE_DEMAND = replace(strength_demand, source=MANUAL.clause("1.4.3", Provenance.RECONSTRUCTED))
