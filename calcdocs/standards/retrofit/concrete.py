"""2.1: the buildings and the existing concrete that the manual covers."""

from calcdocs.calc import Kind, Provision, Rule, Text, const, formula
from calcdocs.calc.units import Force, N_mm2, Ratio, Stress, m

from . import MANUAL

_LOW = MANUAL.clause("2.1(2)")
_HEIGHT = MANUAL.clause("2.1(1)")

FULL_STRENGTH = const(13.5, N_mm2)
CONCRETE_MIN = Rule(
    "concrete_min",
    MANUAL.clause("2.1(3)"),
    Text("診断採用強度の下限", "Least strength of the existing concrete"),
    Kind.SCOPE,
    ">=",
    const(10, N_mm2),
)
LOW_STRENGTH = Provision(
    "low_strength_concrete",
    _LOW,
    Text(
        "低強度コンクリート：建替えを含む対策を検討したこと、有害なひび割れや大たわみがないこと、"
        "補強がバランスよく Iso に対して余裕をもつこと、外付け工法は自立型とすること",
        "Weak concrete: rebuilding was considered, there is no harmful cracking or deflection, the retrofit is "
        "balanced and has a margin over Iso, and any external frame stands on its own foundations",
    ),
)
HEIGHT = Rule("building_height", _HEIGHT, Text("建物の高さ", "Height of the building"), Kind.SCOPE, "<=", const(45, m))
HEIGHT_OPEN = Provision(
    "building_height", _HEIGHT, Text("建物の高さが 45 m 以下であること", "The building is at most 45 m high")
)


@formula(_LOW, ja="低強度による低減係数", en="Shear reduction for weak concrete", empirical=True)
def shear_reduction(sigma_B: Stress) -> Ratio:
    k_r = 0.244 + 0.056 * sigma_B
    return k_r


@formula(_LOW, ja="低減後のせん断耐力", en="Reduced shear strength")
def reduced(k_r: Ratio, Q_su0: Force) -> Force:
    Q_su = k_r * Q_su0
    return Q_su
