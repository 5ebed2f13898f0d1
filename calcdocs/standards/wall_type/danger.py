"""Table 3.1.3: the structural danger does not grow. Each measure is no worse than before, or within its limit."""

from dataclasses import replace

from calcdocs.calc import Kind, Provenance, Provision, Rule, Text, formula
from calcdocs.calc.sources import Source
from calcdocs.calc.units import Drift, Index, Ratio, Stress

from . import WALL_TYPE

_TABLE = Source(WALL_TYPE, "解説表3.1.3", Text("解説表3.1.3", "commentary table 3.1.3"), WALL_TYPE.mark)
_ORDER = replace(_TABLE, mark=Provenance.REFERENCED)

STRESS = Rule("stress", _TABLE, Text("平均せん断応力度", "Mean shear stress"), Kind.STRENGTH, "<=")
CAPACITY = Rule("capacity", _TABLE, Text("保有水平耐力比", "Lateral capacity ratio"), Kind.STRENGTH, "<=")
INDEX = Rule("index", _TABLE, Text("構造耐震指標", "Seismic index"), Kind.STRENGTH, "<=")
DRIFT = Rule("drift", _TABLE, Text("層間変形角", "Drift angle"), Kind.DETAILING, "<=")
STIFFNESS = Rule("stiffness_ratio", _TABLE, Text("剛性率", "Stiffness ratio"), Kind.DETAILING, ">=")
ECCENTRICITY = Rule("eccentricity", _TABLE, Text("偏心率", "Eccentricity ratio"), Kind.DETAILING, "<=")
GREAT_EARTHQUAKE = Provision(
    "great_earthquake", _TABLE, Text("大規模の地震に対する安全性", "Safety in a great earthquake")
)
SAME_TERMS = Provision("same_terms", _TABLE, Text("改造前後の計算条件の一致", "The same terms before and after"))
MEMBER_STRESSES = Provision(
    "member_stresses",
    _TABLE,
    Text(
        "各部材の断面に生ずる応力度が、改造前以下または許容応力度以下であること",
        "The stresses in each member are no greater than before, or within the allowable stresses",
    ),
)
AUTHORITY = Provision(
    "authority",
    WALL_TYPE.clause("3.1"),
    Text(
        "危険性が増大しないことの確認方法を、特定行政庁と協議すること",
        "The authority accepts this way of showing that the danger does not grow",
    ),
)


@formula(_TABLE, ja="応力度の上限", en="Greatest mean shear stress")
def stress_limit(tau: Stress, tau_0: Stress) -> Stress:
    tau_lim = max(tau, tau_0)
    return tau_lim


@formula(_TABLE, ja="Qu/Qun の下限", en="Least Qu/Qun")
def capacity_limit(r_u: Ratio) -> Index:
    r_u_lim = min(r_u, 1)
    return r_u_lim


@formula(_TABLE, ja="構造耐震指標の下限", en="Least seismic index")
def index_limit(I_s: Ratio) -> Index:
    I_s_lim = min(I_s, 0.6)
    return I_s_lim


# The table says only "within the limits"; these are those of the Enforcement Order.
@formula(_ORDER, ja="層間変形角の上限", en="Greatest drift angle")
def drift_limit(R: Ratio, R_0: Ratio) -> Drift:
    R_lim = max(R, R_0)
    return R_lim


@formula(_ORDER, ja="剛性率の下限", en="Least stiffness ratio")
def stiffness_limit(R_s: Ratio, R_s0: Ratio) -> Ratio:
    R_s_lim = min(R_s, R_s0)
    return R_s_lim


@formula(_ORDER, ja="偏心率の上限", en="Greatest eccentricity ratio")
def eccentricity_limit(R_e: Ratio, R_e0: Ratio) -> Ratio:
    R_e_lim = max(R_e, R_e0)
    return R_e_lim
