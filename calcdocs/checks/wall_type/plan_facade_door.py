"""`plan_facade_door`: the planning rules for a doorway made out of a window in the facade, 3.3(4)."""

from collections.abc import Mapping
from typing import Annotated

from calcdocs.calc import Check, Drawing, Flag, Inputs, Number, Text, Value, Worksheet
from calcdocs.calc.drawing import scale_to_fit
from calcdocs.calc.units import mm
from calcdocs.checks.steps.facts import EDGE_BAR, absent, analysis_method, require_fact
from calcdocs.standards.wall_type import EDITIONS, planning


class FacadeDoorInputs(Inputs):
    spandrel: Annotated[bool, Flag("既存の窓の腰壁を撤去して設ける", "Made by removing the spandrel under a window")]
    l_0: Annotated[Value, Number("開口の内法長さ", "Clear length of the doorway", mm, 300, 6000)]
    h_0: Annotated[Value, Number("改造後の開口の内法高さ", "Clear height after the work", mm, 1000, 4000)]
    l_w1: Annotated[Value, Number("左の耐力壁の長さ", "Length of the wall on the left", mm, 50, 15000)]
    l_w2: Annotated[Value, Number("右の耐力壁の長さ", "Length of the wall on the right", mm, 50, 15000)]
    D_top: Annotated[
        Value, Number("改造後の上の壁梁のせい", "Depth of the beam over it, after the work", mm, 100, 3000)
    ]
    D_bottom: Annotated[
        Value, Number("改造後の下の梁のせい", "Depth of the beam under it, after the work", mm, 100, 4000)
    ]
    d_b: Annotated[Value | None, EDGE_BAR] = None
    frame_analysis: Annotated[
        bool | None, Flag("応力をラーメン解法で求める", "The forces come from a frame analysis")
    ] = None


def procedure(m: FacadeDoorInputs, s: Worksheet) -> None:
    s.heading("構造規定", "Planning rules")
    l_w = s.least(planning.SHORTER_PIER, [m.l_w1, m.l_w2])
    require_fact(s, planning.SPANDREL, m.spandrel, "spandrel")
    s.require(planning.FRAMED_PIER if m.frame_analysis else planning.FACADE_PIER, l_w)
    for key, label, D in (("top", Text("上", "over"), m.D_top), ("bottom", Text("下", "under"), m.D_bottom)):
        with s.scope(key, label):
            s.require(planning.FACADE_BEAM, D)
    if m.d_b:
        s.require(planning.FACADE_BARS, m.d_b)
    else:
        absent(s, planning.FACADE_BARS, "d_b")
    if m.frame_analysis:
        s.to_confirm(planning.FRAME_ANALYSIS)
    else:
        analysis_method(s, l_w, m.h_0)
    s.to_confirm(planning.FACADE_DESIGN)
    s.report(l_w)


def draw(m: FacadeDoorInputs, values: Mapping[str, Value]) -> list[Drawing]:
    left, h_0, under = m.l_w1.base, m.h_0.base, m.D_bottom.base
    right, top = left + m.l_0.base, h_0 + m.D_top.base
    length = right + m.l_w2.base
    drawing = Drawing(Text("出入り口開口の立面", "Elevation of the doorway"), scale_to_fit(length, top + under, 70, 34))
    gap = drawing.paper(5)
    drawing.rectangle((0, -under), (length, top), fill="light")
    drawing.rectangle((left, 0), (right, h_0), fill="white")
    for start, end, name in ((0, left, ""), (left, right, "l0"), (right, length, "")):
        drawing.dimension(start, end, -under - gap, name)
    for start, end, name in ((-under, 0, ""), (0, h_0, "h0"), (h_0, top, "")):
        drawing.dimension(start, end, -gap, name, vertical=True)
    return [drawing]


CHECK = Check(
    name="plan_facade_door",
    title=Text("けた行開口の計画", "Planning of a doorway in the facade"),
    inputs=FacadeDoorInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example={
        "id": "PD1",
        "spandrel": True,
        "l_0": "1200 mm",
        "h_0": "2000 mm",
        "l_w1": "900 mm",
        "l_w2": "1350 mm",
        "D_top": "600 mm",
        "D_bottom": "550 mm",
        "d_b": "16 mm",
    },
)
