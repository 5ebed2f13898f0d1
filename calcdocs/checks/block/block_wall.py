"""`block_wall`: a wall known by its size alone, for a block whose frames are not analysed here."""

# ruff: noqa: E741

from typing import Annotated

from calcdocs.calc import Check, Drawing, Inputs, Number, Text, Value, Worksheet
from calcdocs.calc.drawing import scale_to_fit
from calcdocs.calc.units import kN, kN_m
from calcdocs.checks.steps.beam_inputs import length
from calcdocs.checks.steps.facts import EXISTING_FC
from calcdocs.standards.wall_type import EDITIONS, building

from . import _example


class WallInputs(Inputs):
    l: Annotated[Value, length("壁の全長", "Overall length", 100, 30000)]
    t: Annotated[Value, length("壁厚", "Thickness", 80, 600)]
    L: Annotated[Value, length("同一の実長を有する部分の高さ", "Height over which it has this length", 200, 6000)]
    Fc: Annotated[Value, EXISTING_FC]
    N: Annotated[
        Value | None, Number("負担軸力（直交壁の分を含む）", "Load carried, with the cross walls' share", kN, 0, 20000)
    ] = None
    M_u: Annotated[
        Value | None, Number("壁脚の曲げ終局強度（小さい方）", "Lesser bending strength at the foot", kN_m, 0.1, 200000)
    ] = None
    Q_su: Annotated[Value | None, Number("せん断終局強度（小さい方）", "Lesser shear strength", kN, 1, 50000)] = None


def procedure(m: WallInputs, s: Worksheet) -> None:
    s.report(s.calc(building.wall_area, m.t, m.l))


def draw(m: WallInputs, values: object) -> list[Drawing]:
    d = Drawing(Text("壁の立面", "Elevation of the wall"), scale_to_fit(m.l.base, m.L.base, 60, 25))
    d.rectangle((0, 0), (m.l.base, m.L.base), fill="light")
    d.dimension(0, m.l.base, -d.paper(7), "l")
    d.dimension(0, m.L.base, -d.paper(4), "L", vertical=True)
    return [d]


CHECK = Check(
    name="block_wall",
    title=Text("住棟の壁（寸法のみ）", "Wall of a block, by its size"),
    inputs=WallInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example=_example.fields(_example.WALL),
)
