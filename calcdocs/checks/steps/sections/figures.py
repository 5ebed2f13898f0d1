"""The section, its strains and stresses, and its N–M curve."""

from collections.abc import Sequence
from dataclasses import replace

from calcdocs.calc import Drawing, Plot, Text
from calcdocs.calc.drawing import Anchor, Fill, scale_to_fit
from calcdocs.calc.numbers import to_plain
from calcdocs.mechanics import sections as mechanics
from calcdocs.mechanics.sections import Analysis

from .geometry import Section

# On paper, in mm: the room for the section, and the length and height of a diagram.
_ROOM, _LENGTH, _HEIGHT = (140, 28), 44, 8


def draw_section(section: Section) -> Drawing:
    """The rectangles with their sizes, and each layer of bars with its number in the tables."""
    depth, widest = section.depth.base, max(r.width.base for r in section.rectangles)
    drawing = Drawing(
        Text("解析する断面と鉄筋の番号", "The section analysed, with its bars' numbers"),
        scale_to_fit(depth, widest, *_ROOM),
    )
    paper, half = drawing.paper, widest / 2
    rectangles = [mechanics.Rectangle(r.start.base, r.end.base, r.width.base) for r in section.rectangles]
    _outline(drawing, rectangles, [layer.position.base for layer in section.layers])
    free = [-depth, -depth, -depth]
    for layer in section.layers:
        # Numbers that would touch go on a higher line.
        x = layer.position.base
        line = next((n for n, end in enumerate(free) if x >= end), free.index(min(free)))
        free[line] = x + paper(4)
        drawing.label((x, half + paper(2.5 + 3.2 * line)), str(layer.number))
    for rectangle in rectangles:
        # One too short for its figure is left to the table.
        if rectangle.end - rectangle.start >= paper(4.5):
            drawing.dimension(rectangle.start, rectangle.end, -half - paper(5))
    for n, width in enumerate(sorted({r.width for r in rectangles})):
        drawing.dimension(-width / 2, width / 2, depth + paper(6 + 5 * n), vertical=True)
    drawing.line((section.centroid.base, -half - paper(1.5)), (section.centroid.base, half), pen="centre")
    drawing.label((-paper(2), 0), section.edges[0], "end")
    return drawing


def draw_state(analysis: Analysis, neutral_axis: float, title: Text, edge: Text) -> Drawing:
    """Strain, concrete stress and bar stress under the section, seen with its compressed edge on the left."""
    section, state = analysis.section, analysis.state(neutral_axis)
    depth, widest = section.depth, max(r.width for r in section.rectangles)
    caption = Text(
        "{t}のひずみ度と応力度（左が{e}、上が圧縮、N/mm²）",
        "Strain and stress (N/mm²) {t}; {e} on the left, compression upwards",
    )
    drawing = Drawing(caption.format(t=title, e=edge), max(1, round(depth / _LENGTH)), to_scale=False)
    paper = drawing.paper
    squeeze = min(1, paper(_HEIGHT - 2) / widest)
    widest *= squeeze
    _outline(
        drawing,
        [replace(r, width=r.width * squeeze) for r in section.rectangles],
        [bar.position for bar in section.bars],
    )
    diagrams = _Diagrams(drawing, depth, -widest / 2 - paper(2))

    ends = [(x, state.strain(x)) for x in (0, depth)]
    diagrams.area("ε", ends, "none")
    reach, stress, fall = analysis.concrete_stresses(neutral_axis)
    if reach > 0:
        block = [(x, stress - fall * x) for x in (0, min(reach, depth))]
        diagrams.area("σc", block, "light")
    bars = sorted((bar.position, analysis.bar_stress(bar, state.strain(bar.position))) for bar in section.bars)
    diagrams.sticks("σs", bars)

    if 0 < neutral_axis < depth:
        top = widest / 2 + paper(4)
        drawing.line((neutral_axis, top), (neutral_axis, diagrams.bottom), pen="centre")
        drawing.line((0, widest / 2), (0, top), (neutral_axis, top))
        drawing.label((neutral_axis + paper(1), top), f"xn={to_plain(neutral_axis, 4)} mm", "start")
    return drawing


def plot_curve(
    title: Text,
    analysis: Analysis,
    edges: tuple[Text, Text],
    axial: float,
    design: Sequence[float],
    capacity: Sequence[float],
) -> Plot:
    """Both directions as one closed curve, with the design moments and the capacities under this axial force."""
    plot = Plot(
        Text("{t}の N–M 相関曲線", "N–M curve {t}").format(t=title),
        Text("曲げモーメント M（kN·m、{e}の圧縮が正）", "Moment M (kN·m), positive with the {e} compressed").format(
            e=edges[0]
        ),
        Text("軸方向力 N（kN、圧縮が正）", "N (kN), compression positive"),
        (80, 50),
    )
    other = replace(analysis, section=analysis.section.mirrored())
    outline = [*analysis.curve(axial), *((force, -moment) for force, moment in reversed(other.curve(axial)))]
    plot.line([(moment / 1e6, force / 1e3) for force, moment in (*outline, outline[0])], Text("耐力", "Capacity"))
    for moments, label in (
        (capacity, Text("設計軸力時", "At the design N")),
        (design, Text("設計用応力", "Design forces")),
    ):
        if moments:
            plot.points([(moment / 1e6, axial / 1e3) for moment in moments], label)
    return plot


def _outline(drawing: Drawing, rectangles: Sequence[mechanics.Rectangle], bars: Sequence[float]) -> None:
    for r in rectangles:
        drawing.rectangle((r.start, -r.width / 2), (r.end, r.width / 2))
    for x in bars:
        half = 0.35 * min((r.width for r in rectangles if r.start <= x <= r.end), default=0)
        drawing.line((x, -half), (x, half), pen="bar")


class _Diagrams:
    """Diagrams one below another, each to its own scale."""

    def __init__(self, drawing: Drawing, depth: float, top: float) -> None:
        self.drawing, self.depth, self.bottom = drawing, depth, top

    def area(self, name: str, ends: Sequence[tuple[float, float]], fill: Fill) -> None:
        axis, (first, last) = self._place(name, ends)
        self.drawing.polygon((first[0], axis), first, last, (last[0], axis), pen="outline", fill=fill)
        self._figures(ends, (first, last))

    def sticks(self, name: str, values: Sequence[tuple[float, float]]) -> None:
        axis, tips = self._place(name, values)
        for tip in tips:
            self.drawing.line((tip[0], axis), tip, pen="bar")
        self._figures((values[0], values[-1]), (tips[0], tips[-1]))

    def _place(self, name: str, values: Sequence[tuple[float, float]]) -> tuple[float, list[tuple[float, float]]]:
        paper, sizes = self.drawing.paper, [0, *(value for _, value in values)]
        unit = paper(_HEIGHT) / ((max(sizes) - min(sizes)) or 1)
        self.bottom -= paper(_HEIGHT + 4)
        axis = self.bottom + paper(1) - min(sizes) * unit
        self.drawing.line((0, axis), (self.depth, axis))
        self.drawing.label((-paper(16), axis), name, "end")
        return axis, [(x, axis + value * unit) for x, value in values]

    def _figures(self, values: Sequence[tuple[float, float]], tips: Sequence[tuple[float, float]]) -> None:
        """The first value on the left, and the last on the right where it says something more."""
        (_, first), (_, last) = values
        paper = self.drawing.paper
        shown = 1 if abs(last - first) < 1e-4 * abs(first) or abs(last) < 1e-6 * abs(first) else 2
        places: tuple[tuple[float, Anchor], ...] = ((-paper(1), "end"), (self.depth + paper(1), "start"))
        for value, (_, y), (x, anchor) in list(zip((first, last), tips, places, strict=True))[:shown]:
            self.drawing.label((x, y), to_plain(value, 4), anchor)
