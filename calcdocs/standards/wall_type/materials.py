"""What new parts are made of (4.2.1)."""

from calcdocs.calc import Kind, ListRule, Provision, Rule, Text, const
from calcdocs.calc.units import N_mm2, mm

from . import WALL_TYPE

_CONCRETE = WALL_TYPE.clause("4.2.1の1")
_BARS = WALL_TYPE.clause("4.2.1の2")

# SD295 is what JIS has called both SD295A and SD295B since 2020.
NEW_GRADES = ("SD295", "SD295A", "SD295B", "SD345")
GREATEST_BAR = const(22, mm)
GREATEST_FOUNDATION_BAR = const(25, mm)

NEW_CONCRETE = Rule(
    "new_concrete",
    _CONCRETE,
    Text("新設コンクリートの強度", "Strength of the new concrete"),
    Kind.DETAILING,
    ">=",
    const(21, N_mm2),
)
NEW_OVER_EXISTING = Rule(
    "new_over_existing",
    _CONCRETE,
    Text("新設の強度が既存以上", "New concrete at least as strong as the existing"),
    Kind.DETAILING,
    ">=",
)
NEW_GRADE = ListRule("new_grade", _BARS, Text("新設鉄筋の種類", "Grade of the new bars"), Kind.DETAILING)
NEW_BAR_SIZE = Rule("new_bar_size", _BARS, Text("新設鉄筋の最大径", "Largest new bar"), Kind.DETAILING, "<=")
FLOWING_CONCRETE = Provision(
    "flowing_concrete",
    _CONCRETE,
    Text(
        "新設コンクリートは充填性に優れた普通コンクリートとし、打継ぎ面には十分な面粗しを施すこと",
        "The new concrete is of normal weight and flows well, and every face that it meets is well roughened",
    ),
)
