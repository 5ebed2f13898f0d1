"""The section, the elevation at each end opening, and the whole span where it has several openings."""

import math
from collections.abc import Mapping
from itertools import pairwise

from calcdocs.calc import Drawing, Text, Value
from calcdocs.calc.drawing import Point, scale_to_fit
from calcdocs.calc.numbers import to_plain

from .beam import RIGHT, Beam, EndOpening, Section
from .inputs import BeamInputs

# In mm on paper: from one dimension line to the next, and from one label to the next.
_DIMENSION, _LABEL = 4, 3.6


def draw(m: BeamInputs, values: Mapping[str, Value]) -> list[Drawing]:
    beam = Beam(m)
    drawings = [_span(beam)] if m.right_A or m.mid_x else []
    drawings += [_section(beam, section) for section in beam.sections]
    return drawings + [_elevation(beam, opening, values) for opening in beam.end_openings]


def _spread(start: float, end: float, count: float) -> list[float]:
    if count == 1:
        return [(start + end) / 2]
    return [start + (end - start) * index / (count - 1) for index in range(int(count))]


def _height(m: BeamInputs, name: str, dt: Value) -> float:
    return m.D.base - dt.base if name.startswith("top") else dt.base


def _callouts(drawing: Drawing, x: float, top: float, callouts: list[tuple[Point, Text]]) -> None:
    """Labels down the right side, each as near its target's height as the one above allows."""
    y = top + drawing.paper(_LABEL)
    for target, text in sorted(callouts, key=lambda callout: -callout[0][1]):
        y = min(target[1], y - drawing.paper(_LABEL))
        drawing.leader(target, (x, y), text)


def _section(beam: Beam, section: Section) -> Drawing:
    m = beam.m
    b, D, side = m.b.base, m.D.base, m.d_cs.base
    drawing = Drawing(Text("梁断面", "Section").within(section.place.label), scale_to_fit(b, D, 30, 32))
    gap = drawing.paper(_DIMENSION)
    drawing.rectangle((0, 0), (b, D), fill="light")
    top, bottom = section.top.outer, section.bottom.outer
    wrap = (top.bars.diameter.base + m.stirrups.diameter.base) / 2
    low, high = bottom.dt.base - wrap, D - top.dt.base + wrap
    drawing.rectangle((side - wrap, low), (b - side + wrap, high), pen="bar")
    corners = _spread(side, b - side, top.bars.count.magnitude)
    for x in _spread(side, b - side, m.stirrups.count.magnitude)[1:-1]:
        # An inner leg runs beside the nearest main bar, if there is one for it.
        near = min(corners, key=lambda bar: abs(bar - x)) if len(corners) >= m.stirrups.count.magnitude else x
        x = near + math.copysign(wrap, near - b / 2)
        drawing.line((x, low), (x, high), pen="bar")
    stirrups = m.mid_stirrups if section is not beam.left and section is beam.mid and m.mid_stirrups else m.stirrups
    callouts = [((b - side + wrap, D / 2), Text.same(stirrups.notation))]
    for name, layer in section.layers.items():
        y = _height(m, name, layer.dt)
        positions = _spread(side, b - side, layer.bars.count.magnitude)
        for x in positions:
            drawing.circle((x, y), layer.bars.diameter.base / 2, "thin", "black")
        callouts.append(((positions[-1], y), Text.same(layer.bars.notation)))
    _callouts(drawing, b + gap, D, callouts)
    drawing.dimension(0, b, -1.2 * gap, "b")
    drawing.dimension(0, side, D + gap / 2)
    drawing.dimension(b - side, b, D + gap / 2)
    # A layer's figure is longer than its dimension, and must clear the ticks of the next.
    columns = [-gap / 2 - n * drawing.paper(4.8) for n in range(max(len(face.layers) for face in section.faces) + 1)]
    drawing.dimension(0, D, columns[-1], "D", vertical=True)
    for face, edge in ((section.top, D), (section.bottom, 0.0)):
        for x, layer in zip(columns, face.layers, strict=False):
            drawing.dimension(edge, _height(m, layer.name, layer.dt), x, vertical=True)
    return drawing


def _elevation(beam: Beam, opening: EndOpening, values: Mapping[str, Value]) -> Drawing:
    m = beam.m
    D, A, radius = m.D.base, opening.position.base, opening.H.base / 2
    centre = D / 2 + opening.e.base
    length = A + 0.75 * D
    caption = Text("開孔部の側面（補強筋は模式）", "Elevation, bars schematic")
    if opening.place is not RIGHT and (len(beam.ends) > 1 or len(beam.openings) > 1):
        caption = Text("左端開孔部の側面（補強筋は模式）", "Left opening, bars schematic")
    elif opening.place is RIGHT:
        caption = Text("右端開孔部の側面（左右反転、補強筋は模式）", "Right opening, mirrored, bars schematic")
    drawing = Drawing(caption, scale_to_fit(length, D, 36, 34))
    gap = drawing.paper(_DIMENSION)
    drawing.rectangle((0, 0), (length, D), pen="thin", fill="light")
    drawing.rectangle((-gap, -gap / 2), (0, D + gap / 2), fill="grey")
    drawing.label((-gap / 2, D / 2), Text("柱", "Column"), upright=True)
    for y in (0.0, D):
        drawing.line((0, y), (length, y), pen="outline")
    for name, layer in opening.section.layers.items():
        y = _height(m, name, layer.dt)
        drawing.line((0, y), (length, y), pen="heavy")
    drawing.circle((A, centre), radius, fill="white")
    drawing.line((A, -gap / 2), (A, D + gap / 2), pen="centre")
    drawing.line((A - 1.2 * radius, centre), (A + 1.2 * radius, centre), pen="centre")
    drawing.dimension(0, A, D + gap, "A")
    drawing.dimension(0, centre, -1.5 * gap, vertical=True)
    drawing.dimension(centre, D, -1.5 * gap, vertical=True)
    callouts = [
        ((A + 0.6 * radius, centre + 0.2 * radius), Text("開孔 H={h}", "Opening H={h}").format(h=to_plain(2 * radius)))
    ]
    prefix = "right." if opening.place is RIGHT else ""
    C_1, C_2, C_e, L_b = (values.get(prefix + key) for key in ("C_1", "C_2", "C_e", "L_b_required"))
    if C_1 and C_2 and C_e and L_b:
        callouts += _reinforcement(drawing, m, opening, C_1.base, C_2.base, (m.L_b or L_b).base, length)
        drawing.dimension(A, A + C_1.base, D + gap, "C1")
        drawing.dimension(A, A + C_2.base, -1.2 * gap, "C2")
        drawing.dimension(A + C_2.base - C_e.base, A, -1.2 * gap)
        total = Text("計 Ce={n}", "total Ce={n}").format(n=to_plain(round(C_e.base, 1)))
        drawing.label((A + C_2.base + gap / 2, -1.2 * gap), total, "start")
    _callouts(drawing, length + gap, D, callouts)
    return drawing


def _reinforcement(
    drawing: Drawing, m: BeamInputs, opening: EndOpening, C_1: float, C_2: float, L_b: float, length: float
) -> list[tuple[Point, Text]]:
    A, centre = opening.position.base, m.D.base / 2 + opening.e.base
    high, low = m.D.base - opening.section.top.outer.dt.base, opening.section.bottom.outer.dt.base
    first = opening.H.base / 2 + m.edge_offset.base
    sets = opening.edge_sets.magnitude
    last = first + (sets - 1) * m.edge_pitch.base if m.edge_pitch else max(C_1 - drawing.paper(1), first)
    span_side = [A + offset for offset in _spread(first, last, sets) if A + offset < length]
    column_side = _spread(first, min(last, A - drawing.paper(1)), opening.column_side_sets.magnitude)
    overhang = drawing.paper(1.2)
    for x in (*span_side, *(A - offset for offset in column_side if offset < A)):
        drawing.line((x, low - overhang), (x, high + overhang), pen="bar")
    pitch = m.stirrups.pitch.base
    general = [x for n in range(1, int(length / pitch) + 1) if (x := A + last + n * pitch) < length]
    general += [x for n in range(1, int(A / pitch) + 1) if (x := A - last - n * pitch) > 0]
    for x in general:
        drawing.line((x, low - overhang), (x, high + overhang))
    for y in (high, low):
        drawing.line((A, centre), (A + abs(y - centre), y), pen="centre")
    room = 0.95 * min(C_1, A)
    reaches = _spread(min(first * math.sqrt(2), 0.82 * room), room, opening.web_rings.count.magnitude)
    for r in reaches:
        drawing.polygon((A - r, centre), (A, centre + r), (A + r, centre), (A, centre - r), pen="bar")
    for y in (high, low):
        for side in (-1, 1):
            # Each leg starts a third of the way across and meets the first edge stirrup at the opening's height.
            run, rise = side * 2 * first / 3, centre - y
            along = L_b / math.hypot(run, rise)
            start = A + side * first / 3
            drawing.line((start, y), (start + run * along, y + rise * along), pen="dashed")
    # On the last leg drawn, level with the opening, where no main bar can be taken for the leader.
    on_leg = (start + run * (1 + 0.4 * opening.H.base / rise), centre + 0.4 * opening.H.base)
    texts = {
        "edge": Text("孔際補強筋 {b}×{n}組", "Edge stirrups {b}×{n}").format(
            b=opening.edge_stirrups.notation, n=int(sets)
        ),
        "rings": Text("開孔補強筋 {b}×{n}枚", "Web rings {b}×{n}").format(
            b=opening.web_rings.notation, n=int(opening.web_sheets.magnitude)
        ),
        "buckling": Text("座屈補強筋 {b}（破線）", "U-bars {b} (dashed)").format(b=opening.buckling_bars.notation),
    }
    callouts = [(on_leg, texts["buckling"]), ((A + 0.7 * reaches[-1], centre - 0.3 * reaches[-1]), texts["rings"])]
    callouts += [((x, centre - 0.55 * C_1), texts["edge"]) for x in span_side[-1:]]
    stirrups = Text("あばら筋 {b}", "Stirrups {b}").format(b=m.stirrups.notation)
    return callouts + [((x, low + overhang), stirrups) for x in general[:1]]


def _span(beam: Beam) -> Drawing:
    m = beam.m
    L, D = m.L.base, m.D.base
    drawing = Drawing(Text("梁の全体と開孔の位置", "The span and its openings"), scale_to_fit(L, D, 145, 15))
    gap = drawing.paper(_DIMENSION)
    drawing.rectangle((0, 0), (L, D), fill="light")
    for x in (-gap, L):
        drawing.rectangle((x, -gap / 2), (x + gap, D + gap / 2), fill="grey")
    stops = [0.0, L]
    for opening in beam.openings:
        x = L - opening.position.base if opening.place is RIGHT else opening.position.base
        drawing.circle((x, D / 2 + opening.e.base), opening.H.base / 2, fill="white")
        drawing.line((x, -gap), (x, D + gap / 2), pen="centre")
        drawing.label((x, D + gap), f"φ{to_plain(opening.H.base)}")
        stops.append(x)
    stops.sort()
    for start, end in pairwise(stops):
        drawing.dimension(start, end, -1.6 * gap)
    drawing.dimension(0, L, -2.7 * gap, "L")
    return drawing
