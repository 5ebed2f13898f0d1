"""Drawings as SVG at their size on paper."""

import unicodedata
from collections.abc import Iterator

import drawsvg

from calcdocs.calc import Drawing
from calcdocs.calc.drawing import TEXT_HEIGHT, Circle, Label, Point
from calcdocs.calc.text import Lang

from ..markdown.markup import one_line

_PENS: dict[str, dict[str, object]] = {
    "outline": {"stroke_width": 0.3},
    "thin": {"stroke_width": 0.13},
    "centre": {"stroke_width": 0.13, "stroke_dasharray": "2.4 0.6 0.4 0.6"},
    "dashed": {"stroke_width": 0.35, "stroke_dasharray": "1.2 0.6"},
    "bar": {"stroke_width": 0.35},
    "heavy": {"stroke_width": 0.7},
}
_FILLS = {"none": "none", "white": "white", "light": "#f0f0f0", "grey": "#c4c4c4", "black": "black"}


def to_svg(drawing: Drawing, lang: Lang) -> tuple[str, float]:
    """The SVG, and its width in mm."""

    def on_paper(point: Point) -> Point:
        return round(point[0] / drawing.scale, 3), round(-point[1] / drawing.scale, 3)

    elements = []
    corners: list[Point] = []
    for shape in drawing.shapes:
        if isinstance(shape, Label):
            (x, y), text = on_paper(shape.at), one_line(shape.text(lang))
            turn = {"transform": f"rotate(-90 {x} {y})"} if shape.upright else {}
            baseline = round(y + 0.36 * TEXT_HEIGHT, 3)
            font = {"font_family": "Noto Sans JP, sans-serif", "text_anchor": shape.anchor}
            elements.append(drawsvg.Text(text, TEXT_HEIGHT, x, baseline, **font, **turn))
            corners += _extent(shape, text, x, y)
            continue
        style = {"stroke": "black", "fill": _FILLS[shape.fill], **_PENS[shape.pen]}
        if isinstance(shape, Circle):
            (x, y), radius = on_paper(shape.centre), round(shape.radius / drawing.scale, 3)
            elements.append(drawsvg.Circle(x, y, radius, **style))
            corners += [(x - radius, y - radius), (x + radius, y + radius)]
        else:
            points = [on_paper(point) for point in shape.points]
            elements.append(drawsvg.Lines(*(n for point in points for n in point), close=shape.closed, **style))
            corners += points
    xs, ys = zip(*corners, strict=True)
    width, height = round(max(xs) - min(xs) + 2, 1), round(max(ys) - min(ys) + 2, 1)
    svg = drawsvg.Drawing(width, height, origin=(round(min(xs) - 1, 1), round(min(ys) - 1, 1)))
    svg.set_render_size(f"{width}mm", f"{height}mm")
    svg.extend(elements)
    return svg.as_svg(), width


def _extent(label: Label, text: str, x: float, y: float) -> Iterator[Point]:
    length = TEXT_HEIGHT * sum(1 if unicodedata.east_asian_width(c) in "WFA" else 0.6 for c in text)
    start = {"start": 0, "middle": -length / 2, "end": -length}[label.anchor]
    for along, across in ((start, -TEXT_HEIGHT / 2), (start + length, TEXT_HEIGHT / 2)):
        yield (x + across, y - along) if label.upright else (x + along, y + across)
