"""The members that stand for a column, and what each of them lets another member take.

Every one gives `b`, `D`, `Fc`, `N`, `sigma_y`, `h_0`, `H_0`, `a_g`, `a_t` and the conclusion `mode`, with `M_u`,
`Q_mu`, `Q_su`, `Q_u`, `pQ_c`, `F` and `R_my`. A jacketed column's `b`, `D`, `a_g`, `a_t` and `pQ_c` are those of the
existing section. Ask `s.has` first: a column outside its formulas' range of axial force has no strengths, and an SRC
column has only those that were entered.
"""

from dataclasses import dataclass
from typing import Annotated, Any

from calcdocs.calc import Number, Text, Value, Worksheet
from calcdocs.calc.errors import BadValueError
from calcdocs.calc.units import kN
from calcdocs.checks.steps.notations import take_part
from calcdocs.standards.retrofit import jackets

COLUMN_CHECKS = ("existing_column", "slit_column", "column_jacket")

MODE = Text("破壊形式", "Failure mode")
MODES = {
    "flexural": Text("曲げ柱", "flexural column"),
    "shear": Text("せん断柱", "shear column"),
    "extremely_brittle": Text("極脆性柱", "extremely brittle column"),
}
SRC_MODES = MODES | {"extremely_brittle": Text("脆性柱", "brittle column")}

SeismicForce = Annotated[
    Value | None,
    Number(
        "地震時の圧縮軸力（常時荷重を含む）",
        "Compression in the earthquake, gravity included",
        kN,
        0,
        100000,
        symbol="N_E",
        shown=Text("地震時の圧縮軸力", "Seismic compression"),
    ),
]


@dataclass(frozen=True, slots=True)
class Hoops:
    count: Value
    area: Value
    pitch: Value
    sigma_wy: Value


@dataclass(frozen=True, slots=True)
class Column:
    """An existing section at one clear height and axial force. `d_b` is the size of its thinnest main bar.

    The strengths are those at `N`. `N_seismic` serves only the axial ratio, and so the drift limit.
    """

    b: Value
    D: Value
    d_t: Value
    Fc: Value
    sigma_y: Value
    a_g: Value
    a_t: Value
    d_b: Value
    hoops: Hoops
    H_0: Value
    h_0: Value
    N: Value
    N_seismic: Value | None = None
    winged: bool = False
    """A wing wall stays on it, and is in none of these numbers."""


def existing_id(s: Worksheet, member: str) -> str:
    """The `existing_column` that a column member is, or is a retrofit of."""
    while inner := getattr(s.inputs_of(member), "column", None):
        member = inner
    return member


def existing_inputs(s: Worksheet, member: str) -> Any:
    """That column's inputs, to choose or to draw by."""
    return s.inputs_of(existing_id(s, member))


def is_winged(s: Worksheet, member: str) -> bool:
    """Whether the column is, or is a retrofit of, one whose slit leaves a wing wall."""
    inputs = s.inputs_of(member)
    inner = getattr(inputs, "column", None)
    return bool(getattr(inputs, "wing_wall", False) or (inner and is_winged(s, inner)))


def is_src(s: Worksheet, member: str) -> bool:
    return bool(existing_inputs(s, member).structure == "SRC")


def confirm_jacket_bars(s: Worksheet, *members: str) -> None:
    """For a wall or a brace, whose flexural strength counts only the existing section of its columns."""
    if any(s.has(member, "a_g2") for member in members):
        s.to_confirm(jackets.BARS_LEFT_OUT)


def take_if_any(s: Worksheet, member: str, key: str) -> Value | None:
    return s.take(member, key) if s.has(member, key) else None


def _in_this_case(s: Worksheet, member: str, key: str) -> None:
    if not s.has(member, key):
        text = Text(
            "column: 部材 {id} の軸方向力は荷重ケースごとに異なります。この部材にも同じ名前のケースを与えます",
            "column: the axial force of {id} differs by load case; give this member cases of the same names",
        )
        raise BadValueError(text.format(id=member))


def _seismic_force(s: Worksheet, member: str) -> Value | None:
    """That of the latest stage of the column that gives one."""
    inputs, cases = s.inputs_of(member), s.context.inputs[member]
    if any(case.N_seismic for case in ([inputs] if s.context.case in cases else cases.values())):
        _in_this_case(s, member, "N_seismic")
        return s.take(member, "N_seismic", symbol="N_E")
    return _seismic_force(s, inner) if (inner := getattr(inputs, "column", None)) else None


def take_column(
    s: Worksheet, member: str, *, N: Value | None = None, h_0: Value | None = None, N_seismic: Value | None = None
) -> Column:
    """The section of the column that an input names, at its own axial force and height unless others are given."""
    root, bars = existing_id(s, member), existing_inputs(s, member).main_bars
    if not N:
        _in_this_case(s, root, "N")
    return Column(
        b=s.take(root, "b"),
        D=s.take(root, "D"),
        d_t=s.take(root, "d_t"),
        H_0=s.take(root, "H_0"),
        h_0=h_0 or s.take(member, "h_0"),
        Fc=s.take(root, "Fc", symbol="F_c"),
        N=N or s.take(root, "N"),
        N_seismic=N_seismic or _seismic_force(s, member),
        winged=is_winged(s, member),
        sigma_y=s.take(root, "sigma_y"),
        a_g=s.take(root, "a_g"),
        a_t=s.take(root, "a_t"),
        d_b=s.take(root, bars.least_diameter.key, "d_b", label=Text("主筋の最小径", "Thinnest main bar")),
        hoops=Hoops(
            take_part(s, root, "hoops.count", "N_w"),
            take_part(s, root, "hoops.area", "a_0_w"),
            take_part(s, root, "hoops.pitch", "s_w"),
            s.take(root, "sigma_wy"),
        ),
    )
