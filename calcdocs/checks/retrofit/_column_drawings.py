"""The parts that the drawings of columns and their retrofits share. Sections are centred on the origin, D upwards."""

from typing import Any

from calcdocs.calc import Drawing, Text
from calcdocs.calc.drawing import Point, scale_to_fit
from calcdocs.calc.numbers import to_plain

Callout = tuple[Point, Text]
BEAM = 450
"""The depth at which beams are drawn; it is no input."""


def spread(start: float, end: float, count: int) -> list[float]:
    return [start + (end - start) * n / (count - 1) for n in range(count)] if count > 1 else [(start + end) / 2] * count


def callouts(drawing: Drawing, x: float, top: float, labels: list[Callout]) -> None:
    """Labels down the right side, each as near its target's height as the one above allows."""
    y = top + drawing.paper(4.5)
    for target, text in sorted(labels, key=lambda label: -label[0][1]):
        y = min(target[1], y - drawing.paper(4.5))
        drawing.leader(target, (x, y), text)


def _short_dimension(
    drawing: Drawing, start: float, end: float, at: float, name: str = "", vertical: bool = False
) -> None:
    """One with no room for its figure between its ends, which therefore follows it."""

    def point(along: float, across: float = 0) -> Point:
        return (at + across, along) if vertical else (along, at + across)

    text, tick = name + to_plain(round(end - start, 1)), drawing.paper(1.2)
    drawing.line(point(start), point(end))
    for along in (start, end):
        drawing.line(point(along, -tick), point(along, tick))
        drawing.circle(point(along), drawing.paper(0.35), "thin", "black")
    drawing.label(point(end + drawing.paper(1.2 + 0.8 * len(text))), text, upright=vertical)


def box(drawing: Drawing, width: float, depth: float, **style: Any) -> None:
    drawing.rectangle((-width / 2, -depth / 2), (width / 2, depth / 2), **style)


def cage(drawing: Drawing, x: float, y: float, total: int, on_face: int, size: float, legs: int = 2) -> list[Point]:
    """Bars with their corners at ±x, ±y inside a hoop, and their places: the top face first."""
    wrap = size / 2 + 5
    box(drawing, 2 * (x + wrap), 2 * (y + wrap), pen="bar")
    for leg in spread(-x, x, legs)[1:-1]:
        drawing.line((leg + wrap, -y - wrap), (leg + wrap, y + wrap), pen="bar")
    places = [(across, side * y) for side in (1, -1) for across in spread(-x, x, on_face)]
    left = total - 2 * on_face
    for side, count in ((-1, left // 2), (1, left - left // 2)):
        places += [(side * x, along) for along in spread(-y, y, count + 2)[1:-1]]
    for place in places:
        drawing.circle(place, size / 2, "thin", "black")
    return places


def existing_section(drawing: Drawing, m: Any) -> list[Callout]:
    """The section of an `existing_column`, and what to label on it."""
    b, D, d_t = m.b.base, m.D.base, m.d_t.base
    x, y, size = b / 2 - min(d_t, b / 4), D / 2 - d_t, m.main_bars.diameter.base
    box(drawing, b, D, fill="light")
    if m.structure == "SRC":
        drawing.label((0, 0), Text("内蔵鉄骨", "Steel core"))
    cage(drawing, x, y, int(m.main_bars.count.base), int(m.tension_bars.count.base), size, int(m.hoops.count.base))
    return [
        ((x, y), Text("主筋 {n}", "Main {n}").format(n=m.main_bars.notation)),
        ((x + size / 2 + 5, y / 4), Text("帯筋 {n}", "Hoops {n}").format(n=m.hoops.notation)),
        ((x, -y), Text("引張側 {n}", "Face {n}").format(n=m.tension_bars.notation)),
    ]


def section(m: Any) -> Drawing:
    b, D = m.b.base, m.D.base
    drawing = Drawing(Text("断面（加力は D の方向）", "Section, loaded along D"), scale_to_fit(b, D, 21, 30))
    gap = drawing.paper(4.5)
    callouts(drawing, b / 2 + gap, D / 2, existing_section(drawing, m))
    drawing.dimension(-b / 2, b / 2, -D / 2 - gap, "b")
    drawing.dimension(-D / 2, D / 2, -b / 2 - 1.5 * gap, "D", vertical=True)
    _short_dimension(drawing, -D / 2, -D / 2 + m.d_t.base, -b / 2 - gap / 2, vertical=True)
    return drawing


def storey(caption: Text, D: float, H_0: float) -> tuple[Drawing, float]:
    """A column from y = 0 to H_0 between its beams, and how far these reach to each side."""
    reach = D / 2 + max(400, D / 2)
    drawing = Drawing(caption, scale_to_fit(2 * reach, H_0 + 2 * BEAM, 40, 40))
    for low in (-BEAM, H_0):
        drawing.rectangle((-reach, low), (reach, low + BEAM), pen="thin", fill="light")
    drawing.rectangle((-D / 2, -BEAM), (D / 2, H_0 + BEAM), fill="light")
    _short_dimension(drawing, -D / 2, D / 2, -BEAM - drawing.paper(2.5), "D=")
    return drawing, reach


def spandrels(drawing: Drawing, D: float, reach: float, height: float, gap: float = 0) -> None:
    """Walls that shorten the column, all drawn below the opening since only their total height is known."""
    if height > 0:
        for side in (-1, 1):
            drawing.rectangle((side * (D / 2 + gap), 0), (side * reach, height), pen="thin", fill="grey")


def heights(drawing: Drawing, reach: float, H_0: float, *clear: tuple[str, float]) -> None:
    """Dimensions down from the soffit, on the left, with H_0 outermost."""
    for n, (name, height) in enumerate((*clear, ("H0", H_0)), 1):
        drawing.dimension(H_0 - height, H_0, -reach - drawing.paper(4.5 * n - 2.5), name, vertical=True)
