"""What the manual itself says of columns: brittle ones (2.2.5, 2.2.7), and SRC."""

from calcdocs.calc import Kind, Provision, Result, Rule, Text
from calcdocs.calc.units import Unit, drift, ductility

from . import MANUAL, REBUILT

_CLASSES = MANUAL.clause("2.2.7")
_WEAKNESS = MANUAL.clause("2.2.5")
_SRC_STANDARD = MANUAL.clause("1.1.2")

BRITTLE_F = 0.8
SRC_BRITTLE_F = 1.0
SRC_SHEAR_F = 1.27
INDEX = Result(_CLASSES, "F", ja="靭性指標", en="Ductility index", unit=ductility)

BRITTLE = Provision(
    "extremely_brittle",
    _WEAKNESS,
    Text(
        "極脆性柱（SRC 造では脆性柱）は、耐震性能が不足する階・方向では原則として解消すること",
        "An extremely brittle column (in SRC, a brittle one) is as a rule remedied where its storey falls short",
    ),
)
REMEDIED = Rule(
    "not_extremely_brittle",
    MANUAL.clause("2.2.5", REBUILT),  # the limit of 2 follows from figure 2.3-1 and 2.2.2(3)
    Text("極脆性部材とならないこと", "A shear failure is not extremely brittle"),
    Kind.DETAILING,
    ">",
    2,
)


def _entered(key: str, ja: str, en: str, unit: Unit | None = None) -> Result:
    return Result(_SRC_STANDARD, key, ja=f"{ja}（直接入力）", en=f"{en}, entered directly", unit=unit)


SRC_MOMENT = _entered("M_u", "曲げ終局強度", "Flexural strength")
SRC_SHEAR = _entered("Q_su", "せん断終局強度", "Shear strength")
SRC_PUNCHING = _entered("pQ_c", "パンチングシア耐力", "Punching shear strength")
SRC_DRIFT = _entered("R_my", "曲げ降伏層間変形角", "Storey drift at flexural yield", drift)
SRC_INDEX = _entered("F", "靭性指標", "Ductility index", ductility)

SRC_VALUES = Provision(
    "src_values",
    _SRC_STANDARD,
    Text(
        "直接入力した値が、この柱の内法高さと軸方向力に対して SRC耐震診断基準・改修設計指針により算定されていること",
        "The values entered follow the SRC standard and guidelines, for this column's clear height and axial force",
    ),
)
SRC_STRENGTH = Provision("src_strength", _SRC_STANDARD, Text("SRC 柱の終局強度", "Strength of the SRC column"))
SRC_FLEXURAL_INDEX = Provision("src_index", _SRC_STANDARD, Text("SRC 曲げ柱の靭性指標", "F of a flexural SRC column"))
SRC_STANDARD_HEIGHT = Provision(
    "src_standard_height",
    MANUAL.clause("2.2.2(3)"),
    Text(
        "F = 1.27 は、内法高さを標準梁下高さとみなした値である。この扱いによらない場合は F_SRC を入力すること",
        "F = 1.27 takes the clear height as the standard height; enter F_SRC if that is not intended",
    ),
)
