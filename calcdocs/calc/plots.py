"""Plots as plain data. Coordinates are in the units that the axes' labels name."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal

from .drawing import Point
from .text import Text

Style = Literal["solid", "dashed", "dotted", "thin", "chain"]


@dataclass(frozen=True, slots=True)
class Series:
    points: tuple[Point, ...]
    label: Text | None
    style: Style | None
    """None for points that are not joined."""
    marked: bool


@dataclass
class Plot:
    """Books are printed in black and white, so series differ by their line and their marker."""

    caption: Text
    x_label: Text
    y_label: Text
    size: tuple[float, float] = (86, 60)
    """Width and height on paper, in mm."""
    y_ticks: Sequence[tuple[float, Text]] = ()
    """Names in place of numbers on the upright axis, such as storeys."""
    series: list[Series] = field(default_factory=list)
    notes: list[tuple[Point, Text]] = field(default_factory=list)
    x_range: tuple[float, float] | None = None
    """The ends of the level axis, if not those of the series."""

    def line(
        self, points: Iterable[Point], label: Text | None = None, style: Style = "solid", marked: bool = False
    ) -> None:
        self.series.append(Series(tuple(points), label, style, marked))

    def points(self, points: Iterable[Point], label: Text | None = None) -> None:
        self.series.append(Series(tuple(points), label, None, True))

    def annotate(self, at: Point, text: Text | str) -> None:
        self.notes.append((at, text if isinstance(text, Text) else Text.same(text)))
