"""SRC columns: the manual classes them and leaves their strengths to the SRC standard, so those are entered."""

from dataclasses import replace
from typing import Annotated

from calcdocs.calc import Inputs, Number, Result, Text, Value, Worksheet, const
from calcdocs.calc.errors import BadValueError
from calcdocs.calc.units import Unit, kN, kN_m, one
from calcdocs.standards.diagnosis import column
from calcdocs.standards.retrofit import columns, concrete

from ._column_strength import Strength, failure
from ._columns import SRC_MODES


def entered(ja: str, en: str, unit: Unit, least: float, most: float) -> Number:
    label = f"{ja}（SRC の規準による直接入力）", f"{en}, entered from the SRC standard"
    return Number(*label, unit, least, most, shown=Text(f"{ja}（直接入力）", f"{en}, entered"))


SrcMoment = Annotated[Value | None, entered("曲げ終局強度", "Flexural strength", kN_m, 1, 100000)]
SrcShear = Annotated[Value | None, entered("kr を乗じる前のせん断終局強度", "Shear strength before kr", kN, 1, 50000)]
SrcPunching = Annotated[
    Value | None, entered("kr を乗じる前のパンチングシア耐力", "Punching strength before kr", kN, 1, 50000)
]
SrcDrift = Annotated[Value | None, entered("曲げ降伏時の層間変形角", "Storey drift at yield", one, 0.002, 0.02)]
SrcIndex = Annotated[Value | None, entered("靭性指標", "Ductility index", one, 1, 3.5)]

ONLY_RC = Text(
    "RC 柱の場合だけ入力します。SRC 柱では、直接入力する値に地震時の軸力を考慮します",
    "is only for an RC column; the values entered for an SRC column allow for it",
)
ONLY_SRC = Text("SRC 柱の場合だけ入力します", "is only for an SRC column")


def src_fields(m: Inputs) -> list[str]:
    return [name for name, value in m if name.endswith("_SRC") and value is not None]


def refuse_src_fields(m: Inputs) -> None:
    """For a retrofit of an RC column, which its own inputs cannot show it to be."""
    for name in src_fields(m):
        raise BadValueError(Text("{name}: {why}", "{name}: {why}").format(name=name, why=ONLY_SRC))


def refuse_misfits(m: Inputs, steel_core: bool) -> None:
    """The fields of a slit or a jacket that its kind of column would ignore."""
    if not steel_core:
        refuse_src_fields(m)
    elif dict(m)["N_seismic"]:
        raise BadValueError(Text("N_seismic: {why}", "N_seismic: {why}").format(why=ONLY_RC))


def entered_shear(s: Worksheet, result: Result, key: str, value: Value, k_r: Value | None) -> Value:
    if k_r is None:
        return s.adopt(result, value)
    return s.calc(concrete.reduced.named(key, ja="低減後の耐力", en="Reduced strength"), k_r, value)


def strength(
    s: Worksheet, M_u: Value | None, Q_su: Value | None, h_0: Value, D: Value, k_r: Value | None
) -> Strength | None:
    """`M_u` is already on the sheet under that key; `Q_su` is as it was entered."""
    if M_u is None or Q_su is None:
        missing = "Q_su_SRC" if M_u else "M_u_SRC"
        s.not_checked(columns.SRC_STRENGTH, Text(f"{missing} の入力がない", f"{missing} is not given"))
        return None
    s.to_confirm(columns.SRC_VALUES)
    Q_mu = s.calc(column.flexural_shear, M_u, h_0)
    return failure(s, Q_mu, entered_shear(s, columns.SRC_SHEAR, "Q_su", Q_su, k_r), h_0, D, SRC_MODES)


def index(s: Worksheet, mode: str, F: Value | None, R_my: Value | None, h_0: Value, H_0: Value) -> Value | None:
    s.heading("靭性指標", "Ductility index")
    if R_my:
        s.adopt(columns.SRC_DRIFT, R_my)
    if mode == "extremely_brittle":
        if F:
            s.note("脆性柱のため、入力した靭性指標は用いない。", "The column is brittle, so the F entered is not used.")
        return s.adopt(replace(columns.INDEX, ja="脆性柱の靭性指標", en="F of a brittle column"), columns.SRC_BRITTLE_F)
    if mode == "shear":
        if F:
            return s.least(columns.INDEX, [F, const(columns.SRC_SHEAR_F)])
        if h_0.base < H_0.base:
            s.to_confirm(columns.SRC_STANDARD_HEIGHT)
        return s.adopt(replace(columns.INDEX, ja="せん断柱の靭性指標", en="F of a shear column"), columns.SRC_SHEAR_F)
    if F:
        return s.adopt(columns.SRC_INDEX, F)
    s.not_checked(columns.SRC_FLEXURAL_INDEX, Text("F_SRC の入力がない", "F_SRC is not given"))
    return None
