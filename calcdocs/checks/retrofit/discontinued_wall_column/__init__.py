"""`discontinued_wall_column`: a column under a wall that stops above it, at that wall's mechanism (2.3.3)."""

from calcdocs.calc import Check, Drawing, Text, Value, Worksheet
from calcdocs.calc.errors import BadValueError
from calcdocs.calc.numbers import holds, to_plain
from calcdocs.standards.retrofit import EDITIONS
from calcdocs.standards.retrofit import discontinued_walls as rules

from .. import _column_drawings as parts
from .._column_src import ONLY_SRC
from .._columns import Column, existing_inputs, is_src, take_column
from .._concrete import concrete_factor
from .._jackets import Jacket
from ..column_jacket import COLUMN, JACKET, drawings
from ..column_jacket.analysis import JacketedColumn
from ..column_jacket.inputs import JacketInputs
from . import steps
from .inputs import SRC_ONLY, DiscontinuedInputs


def procedure(m: DiscontinuedInputs, s: Worksheet) -> None:
    existing, named, steel_core = existing_inputs(s, m.column), s.inputs_of(m.column), is_src(s, m.column)
    _refuse_misfits(m, existing.N, steel_core)
    c = take_column(s, m.column, N=m.N_c)
    jacket = Jacket(s, named, m.column) if isinstance(named, JacketInputs) else None
    s.figure(_frame(m, c))
    s.figure(drawings.section(named, existing) if jacket else parts.section(existing))
    s.heading("断面と引張力", "Section and tension")
    k_r = concrete_factor(s, c.Fc)
    s.to_confirm(rules.FORCES)
    if jacket:
        s.to_confirm(rules.PLAN)
    jacketed = JacketedColumn(s, c, jacket) if jacket else None
    steps.tension(m, s, c, jacketed, steel_core)
    if steel_core:
        steps.src(m, s, c, jacketed)
    elif jacketed:
        steps.with_jacket(jacketed, k_r)
    else:
        steps.without_jacket(s, c, k_r)


def _refuse_misfits(m: DiscontinuedInputs, gravity: Value, steel_core: bool) -> None:
    for name in () if steel_core else SRC_ONLY:
        if getattr(m, name):
            raise BadValueError(Text("{name}: {why}", "{name}: {why}").format(name=name, why=ONLY_SRC))
    if holds(m.N_c.base, "<", gravity.base):
        raise BadValueError(
            Text(
                "N_c: 既存柱の軸方向力 N より小さい値です。長期軸力を含めた値を入力します",
                "N_c: is less than the column's own N; it must include the gravity load",
            )
        )


def _frame(m: DiscontinuedInputs, c: Column) -> Drawing:
    """The wall above and its two columns. Only the column is to scale, so the drawing names none."""
    D, H_0 = c.D.base, c.H_0.base
    span, top = 2.4 * H_0, 1.55 * H_0 + parts.BEAM
    drawing = Drawing(
        Text("メカニズム時の軸方向力", "Forces at the mechanism"),
        round(top / 32),
        to_scale=False,
    )
    gap = drawing.paper(6)
    drawing.rectangle((0, H_0), (span, top), pen="thin", fill="grey")
    drawing.label((span / 2, (H_0 + top) / 2), Text("上階の耐震壁", "Shear wall above"))
    drawing.line((-D - gap, 0), (span + D + gap, 0), pen="outline")
    for x in (0, span):
        drawing.rectangle((x - D / 2, 0), (x + D / 2, top), fill="light")
    for x, name, force, down in ((span, "Nc", m.N_c, 1), (0, "Nt", m.N_t, -1)):
        if force and force.base:
            at, tip, head = x - down * (D / 2 + gap / 2), H_0 / 2 - down * gap, drawing.paper(1)
            drawing.line((at, H_0 / 2 + down * gap), (at, tip), pen="bar")
            drawing.polygon(
                (at, tip), (at - head, tip + 2 * down * head), (at + head, tip + 2 * down * head), fill="black"
            )
            text = f"{name}={to_plain(force.magnitude, 4)} kN"
            drawing.label((at - down * gap / 4, H_0 / 2 + down * gap / 2), text, "end" if down > 0 else "start")
    drawing.dimension(H_0 - c.h_0.base, H_0, span + D / 2 + gap, "h0", vertical=True)
    drawing.dimension(span - D / 2, span + D / 2, -gap, "D")
    return drawing


CHECK = Check(
    name="discontinued_wall_column",
    title=Text("下階壁抜け柱", "Column under a discontinued wall"),
    inputs=DiscontinuedInputs,
    procedure=procedure,
    editions=EDITIONS,
    example={"id": "PC1", "column": "J1", "N_c": "3200 kN"},
    example_members=[COLUMN, JACKET | {"check": "column_jacket"}],
)
