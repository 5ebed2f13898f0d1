"""A joint of post-installed anchors: its section beside its plan, which shows the failure cones.

Both edges are drawn at the nearer distance, as the cone's area takes them.
"""

from calcdocs.calc import Drawing, Text
from calcdocs.calc.drawing import scale_to_fit

from .anchors import AnchorInputs

_SHOWN = 3


def anchor_detail(m: AnchorInputs) -> Drawing:
    d = m.anchors.diameter.base
    d_a = m.anchor_diameter.base if m.anchor_diameter else d
    depth, pitch, edge = m.anchor_embedment.base, m.anchors.pitch.base, m.anchor_edge.base
    gauge = m.anchor_gauge.base if m.anchor_gauge else 0.0
    above = m.anchor_anchorage.base if m.anchor_anchorage else 8 * d
    width, radius = 2 * edge + gauge, depth - d_a / 2
    rows = [edge, edge + gauge] if gauge else [edge]
    caption = Text("アンカーと破壊面（破線）", "Anchors, with their cones dashed")
    height = max(1.4 * depth + above, _SHOWN * pitch)
    drawing = Drawing(caption, scale_to_fit(width + max(width, 2 * radius), height, 40, 38))
    gap = drawing.paper(4.5)

    drawing.rectangle((0, -1.4 * depth), (width, 0), fill="grey")
    for x in rows:
        drawing.rectangle((x - d_a / 2, -depth), (x + d_a / 2, 0), "thin", "black")
        drawing.rectangle((x - d / 2, 0), (x + d / 2, above), "thin", "black")
        if m.anchor_nut:
            drawing.rectangle((x - d, above - d), (x + d, above), "thin", "black")
        for side, room in ((-1, x), (1, width - x)):
            run = min(radius, room) - d_a / 2
            drawing.line(
                (x + side * d_a / 2, d_a - depth), (x + side * (d_a / 2 + run), d_a - depth + run), pen="dashed"
            )
    drawing.dimension(-depth, 0, -1.5 * gap, "la", vertical=True)
    if m.anchor_anchorage:
        drawing.dimension(0, above, -gap / 2, "ln", vertical=True)
    drawing.dimension(0, edge, -1.4 * depth - gap, "ca")
    if gauge:
        drawing.dimension(edge, edge + gauge, -1.4 * depth - 2 * gap, "ga")
    drawing.label((width / 2, above + gap / 2), m.anchors.notation)

    left, bottom = width + gap / 2 + max(radius - edge, 0), -1.4 * depth
    drawing.rectangle((left, bottom), (left + width, bottom + _SHOWN * pitch), "thin", "light")
    for x in rows:
        for index in range(_SHOWN):
            centre = (left + x, bottom + (index + 0.5) * pitch)
            drawing.circle(centre, d_a / 2, "thin", "black")
            drawing.circle(centre, radius, "dashed")
    right = left + width + max(radius - edge, 0) + gap
    drawing.dimension(bottom + pitch / 2, bottom + 1.5 * pitch, right, "sa", vertical=True)
    return drawing
