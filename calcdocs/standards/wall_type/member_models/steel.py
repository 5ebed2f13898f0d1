"""The bars within which the strengths of 4.1.2.2 hold. The guideline gives no range; these only lower a result."""

from calcdocs.calc import Kind, Provenance, Result, Rule, Text, const
from calcdocs.calc.units import mm, one

from .. import WALL_TYPE
from . import CLAUSE

_RANGE = WALL_TYPE.clause("4.1.2.2", Provenance.RECALLED)

# Half of the usual 0.2 %, so that a thinly reinforced old member stays within them.
WALL_BARS = Rule("least_bars", _RANGE, Text("壁筋比の下限", "Least ratio of wall bars"), Kind.SCOPE, ">=", 0.001, True)
STIRRUPS = Rule("least_bars", _RANGE, Text("あばら筋比の下限", "Least stirrup ratio"), Kind.SCOPE, ">=", 0.001, True)
MAIN_BARS = Rule(
    "least_size", _RANGE, Text("曲げ補強筋の径の下限", "Least size of main bars"), Kind.SCOPE, ">=", const(12, mm), True
)
GREATEST_RATIO = 0.012

NO_BARS = Result(CLAUSE, "p_w", ja="あばら筋比", en="Stirrup ratio", unit=one)
COUNTED = Result(
    _RANGE, "p_max", ja="算入するせん断補強筋比", en="Ratio of shear bars that counts", unit=one, lowers_only=True
)
