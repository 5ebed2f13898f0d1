"""`block_opening`: a gap between two walls, with no beam that an analysis would count."""

from typing import Annotated

from calcdocs.calc import Check, Drawing, Flag, Inputs, Text, Value, Worksheet
from calcdocs.calc.drawing import scale_to_fit
from calcdocs.checks.steps.beam_inputs import length
from calcdocs.standards.wall_type import EDITIONS

from . import _example


class OpeningInputs(Inputs):
    L: Annotated[Value, length("開口の内法長さ", "Clear length of the opening", 50, 50000)]
    beam: Annotated[bool, Flag("両側の壁を壁梁がつなぐ", "A wall beam joins the walls beside it", default=False)]


def procedure(m: OpeningInputs, s: Worksheet) -> None:
    s.note("フレーム解析では、この開口の上の梁を無視する。", "A frame analysis ignores any beam over this opening.")
    s.report(m.L)


def draw(m: OpeningInputs, values: object) -> list[Drawing]:
    d = Drawing(Text("開口の平面", "Plan of the opening"), scale_to_fit(m.L.base, 0, 50, 1))
    for edge, side in ((0, -1), (m.L.base, 1)):
        d.rectangle((edge, 0), (edge + side * d.paper(12), d.paper(4)), fill="grey")
    if m.beam:
        d.rectangle((0, 0), (m.L.base, d.paper(4)), "dashed")
    d.dimension(0, m.L.base, -d.paper(7), "L")
    return [d]


CHECK = Check(
    name="block_opening",
    title=Text("住棟の開口（寸法のみ）", "Opening of a block, by its size"),
    inputs=OpeningInputs,
    procedure=procedure,
    editions=EDITIONS,
    noun=Text("開口", "Opening"),
    draw=draw,
    example=_example.fields(_example.OPENING),
)
