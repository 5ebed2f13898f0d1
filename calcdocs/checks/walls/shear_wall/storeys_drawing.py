"""A wall of several storeys in outline, with the heights that r3 adds up."""

from collections.abc import Sequence

from calcdocs.calc import Drawing, Text
from calcdocs.calc.drawing import scale_to_fit

from .layout import Layout, overlapping


def draw_storeys(walls: Sequence[Layout]) -> Drawing:
    """`walls` run upwards. Each is drawn between its beams' centres, on the same left column."""
    left, right = min(wall.parts[0].start for wall in walls), max(wall.parts[-1].end for wall in walls)
    total = sum(wall.height.base for wall in walls)
    caption = Text("連層耐震壁（当該階から上）", "The wall from this storey up")
    drawing = Drawing(caption, scale_to_fit(right - left, total, 66, min(18 * len(walls), 120)))
    gap, base = drawing.paper(4.5), 0.0
    for wall in walls:
        height, clear = wall.height.base, wall.clear_height.base
        floor = base + (height - clear) / 2
        drawing.rectangle((wall.parts[0].start, base), (wall.parts[-1].end, base + height), "thin", "grey")
        for panel in wall.panels:
            drawing.rectangle((panel.start, floor), (panel.end, floor + clear), fill="light")
        for opening in wall.openings:
            u, v = opening.along, opening.across
            drawing.rectangle((u.start, floor + v.start), (u.end, floor + v.end), fill="white")
        for run in overlapping(opening.across for opening in wall.openings):
            drawing.dimension(floor + run[0].start, floor + max(v.end for v in run), right + 1.2 * gap, vertical=True)
        drawing.dimension(base, base + height, left - gap, vertical=True)
        base += height
    drawing.dimension(0, total, left - 2 * gap, "Σh", vertical=True)
    return drawing
