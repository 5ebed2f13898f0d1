"""Parts of the drawings of beams: a section with its bars, callouts, and a moment diagram."""

from collections.abc import Sequence

from calcdocs.calc import Drawing, Text, Value
from calcdocs.calc.drawing import Fill, Point, scale_to_fit
from calcdocs.calc.numbers import to_plain

from .beam_inputs import BeamSection
from .beams import FACES, Layer

Callout = tuple[Point, Text]
BARS = {"top": Text("上端筋 {n}", "top {n}"), "bottom": Text("下端筋 {n}", "bottom {n}")}


def spread(start: float, end: float, count: float) -> list[float]:
    if count == 1:
        return [(start + end) / 2]
    return [start + (end - start) * index / (count - 1) for index in range(int(count))]


def callouts(drawing: Drawing, x: float, top: float, items: Sequence[Callout]) -> None:
    """Labels down the right side, each as near its target's height as the one above allows."""
    y = top + drawing.paper(3.8)
    for target, text in sorted(items, key=lambda item: -item[0][1]):
        y = min(target[1], y - drawing.paper(3.8))
        drawing.leader(target, (x, y), text)


def reinforced(
    drawing: Drawing, corner: Point, b: float, D: float, top: Sequence[Layer], bottom: Sequence[Layer], fill: Fill
) -> list[Point]:
    """A section from its lower left corner. It gives the right end of each layer, top then bottom, and of the tie."""
    x, y = corner
    drawing.rectangle(corner, (x + b, y + D), fill=fill)
    edge = min(top[0][1].base, bottom[0][1].base, b / 4)
    wrap = top[0][0].diameter.base / 2 + 5
    low = min(bottom[0][1].base, 1.5 * top[0][1].base)
    drawing.rectangle((x + edge - wrap, y + low - wrap), (x + b - edge + wrap, y + D - top[0][1].base + wrap), "bar")
    ends = []
    for bars, height in (*((n, D - d.base) for n, d in top), *((n, d.base) for n, d in bottom)):
        for along in (places := spread(x + edge, x + b - edge, bars.count.magnitude)):
            drawing.circle((along, y + height), bars.diameter.base / 2, "thin", "black")
        ends.append((places[-1], y + height))
    return [*ends, (x + b - edge + wrap, y + 0.62 * D)]


def bar_callouts(m: BeamSection, points: Sequence[Point]) -> list[Callout]:
    texts = [BARS[face].format(n=bars.notation) for face in FACES for bars, _ in m.layers(face)]
    texts.append(Text("あばら筋 {n}", "stirrups {n}").format(n=m.stirrups.notation))
    return list(zip(points, texts, strict=True))


def section(m: BeamSection) -> Drawing:
    b, D = m.b.base, m.D.base
    drawing = Drawing(Text("梁断面", "Section"), scale_to_fit(b, D, 32, 36))
    gap = drawing.paper(5)
    points = reinforced(drawing, (0, 0), b, D, m.layers("top"), m.layers("bottom"), "light")
    callouts(drawing, b + gap, D, bar_callouts(m, points))
    drawing.dimension(0, b, -gap, "b")
    columns = max(len(m.layers(face)) for face in FACES)
    drawing.dimension(0, D, -(columns + 0.6) * gap, "D", vertical=True)
    for column, (_, d_t) in enumerate(m.layers("top")):
        drawing.dimension(D - d_t.base, D, -(column + 0.6) * gap, vertical=True)
    for column, (_, d_t) in enumerate(m.layers("bottom")):
        drawing.dimension(0, d_t.base, -(column + 0.6) * gap, vertical=True)
    return drawing


def figure_of(value: Value) -> str:
    """A moment's size as a diagram labels it."""
    size = abs(value.magnitude)
    return to_plain(round(size, 2 if size < 10 else 1))


def gravity_diagram(caption: Text, M_end: Value, M_mid: Value, span: Value) -> Drawing:
    """The moments of a fixed-ended beam, drawn on the tension side."""
    drawing = Drawing(Text(f"{caption.ja}（kN·m）", f"{caption.en} (kN·m)"), to_scale=False)
    width, swing = 35.0, M_end.base + M_mid.base
    end, rise = 9 * M_end.base / (swing or 1), 9 if swing else 0
    curve = [(width * k / 24, end - rise * 4 * k * (24 - k) / 24**2) for k in range(25)]
    drawing.polygon((0, 0), *curve, (width, 0), pen="thin", fill="light")
    drawing.line((0, 0), (width, 0), pen="heavy")
    for x in (0, width):
        drawing.label((x, end + 2.5), figure_of(M_end))
    drawing.label((width / 2, end - rise - 2.5), figure_of(M_mid))
    drawing.label((width / 2, 2.5), f"{to_plain(round(span.base))} mm")
    return drawing
