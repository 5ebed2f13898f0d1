"""Drawings as plain data: shapes in the member's millimetres, y upwards, at a stated scale."""

from dataclasses import dataclass, field
from typing import Literal

from .numbers import to_plain
from .text import Text

Point = tuple[float, float]
Pen = Literal["outline", "thin", "centre", "dashed", "bar", "heavy"]
Fill = Literal["none", "white", "light", "grey", "black"]
Anchor = Literal["start", "middle", "end"]

_SCALES = (5, 10, 15, 20, 25, 30, 40, 50, 60, 75, 100, 150, 200, 300, 500, 1000)
TEXT_HEIGHT = 2.65


@dataclass(frozen=True, slots=True)
class Path:
    points: tuple[Point, ...]
    pen: Pen
    fill: Fill = "none"
    closed: bool = False


@dataclass(frozen=True, slots=True)
class Circle:
    centre: Point
    radius: float
    pen: Pen
    fill: Fill = "none"


@dataclass(frozen=True, slots=True)
class Label:
    at: Point
    text: Text
    anchor: Anchor = "middle"
    upright: bool = False
    """It reads from the bottom up."""


def scale_to_fit(width: float, height: float, paper_width: float, paper_height: float) -> int:
    """The largest usual scale, 1/n, at which something of this size fits that much paper."""
    return next((n for n in _SCALES if width / n <= paper_width and height / n <= paper_height), _SCALES[-1])


@dataclass
class Drawing:
    caption: Text
    scale: int = 1
    shapes: list[Path | Circle | Label] = field(default_factory=list)
    to_scale: bool = True
    """False for a diagram, whose caption then names no scale."""

    def paper(self, length: float) -> float:
        """A length on paper, in the member's millimetres."""
        return length * self.scale

    def line(self, *points: Point, pen: Pen = "thin") -> None:
        self.shapes.append(Path(points, pen))

    def polygon(self, *points: Point, pen: Pen = "outline", fill: Fill = "none") -> None:
        self.shapes.append(Path(points, pen, fill, closed=True))

    def rectangle(self, corner: Point, opposite: Point, pen: Pen = "outline", fill: Fill = "none") -> None:
        self.polygon(corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1]), pen=pen, fill=fill)

    def circle(self, centre: Point, radius: float, pen: Pen = "outline", fill: Fill = "none") -> None:
        self.shapes.append(Circle(centre, radius, pen, fill))

    def label(self, at: Point, text: Text | str, anchor: Anchor = "middle", upright: bool = False) -> None:
        """Text whose middle line passes through `at`."""
        self.shapes.append(Label(at, text if isinstance(text, Text) else Text.same(text), anchor, upright))

    def leader(self, target: Point, at: Point, text: Text | str) -> None:
        """A label to the right of `at`, with a line to what it names."""
        self.line(target, (at[0] - self.paper(3), at[1]), at)
        self.label((at[0] + self.paper(0.8), at[1]), text, "start")

    def dimension(self, start: float, end: float, at: float, name: str = "", vertical: bool = False) -> None:
        """The distance from `start` to `end`, along x at the height `at`, or along y."""

        def point(along: float, across: float) -> Point:
            return (at - across, along) if vertical else (along, at + across)

        self.line(point(start, 0), point(end, 0))
        for along in (start, end):
            self.line(point(along, -self.paper(1.2)), point(along, self.paper(1.2)))
            self.circle(point(along, 0), self.paper(0.35), "thin", "black")
        length = to_plain(round(abs(end - start), 1))
        self.label(point((start + end) / 2, self.paper(1.9)), f"{name}={length}" if name else length, upright=vertical)
