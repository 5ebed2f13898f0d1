"""The bars within which the strengths of 4.1.2.2 hold. The guideline gives no range; these only lower a result."""

from calcdocs.calc import Kind, Provenance, Result, Rule, Text, const
from calcdocs.calc.units import mm, one

from ...plausibility import OWN_LIMIT
from .. import WALL_TYPE
from . import CLAUSE

_RANGE = WALL_TYPE.clause("4.1.2.2", Provenance.RECALLED)

# Half of the usual 0.2 %, so that a thinly reinforced old member stays within them.
WALL_BARS = Rule(
    "least_bars", OWN_LIMIT, Text("壁筋比の下限", "Least ratio of wall bars"), Kind.SCOPE, ">=", 0.001, True
)
STIRRUPS = Rule("least_bars", OWN_LIMIT, Text("あばら筋比の下限", "Least stirrup ratio"), Kind.SCOPE, ">=", 0.001, True)
MAIN_BARS = Rule(
    "least_size",
    OWN_LIMIT,
    Text("曲げ補強筋の径の下限", "Least size of main bars"),
    Kind.SCOPE,
    ">=",
    const(12, mm),
    True,
)
# Over a new doorway, the guideline's own example has one horizontal bar of the wall as the bottom bar.
LINTEL_BARS = Rule(MAIN_BARS.id, OWN_LIMIT, MAIN_BARS.label, Kind.SCOPE, ">=", const(9, mm), True)
GREATEST_RATIO = 0.012

NO_BARS = Result(CLAUSE, "p_w", ja="あばら筋比", en="Stirrup ratio", unit=one)
COUNTED = Result(
    _RANGE, "p_max", ja="算入するせん断補強筋比", en="Ratio of shear bars that counts", unit=one, lowers_only=True
)
