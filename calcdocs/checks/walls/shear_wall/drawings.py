"""The elevation with its openings and bars, and the cross-section."""

import math
from collections.abc import Iterable, Iterator, Mapping
from itertools import pairwise

from calcdocs.calc import Drawing, Text, Value
from calcdocs.calc.drawing import Fill, Pen, Point, scale_to_fit
from calcdocs.calc.numbers import to_plain
from calcdocs.materials.bars import Bars

from .inputs import WallInputs
from .layout import Column, Extent, Layout, Opening, Panel, overlapping

# Only for drawing, in mm: the cover, and how far the opening bars are shown past a corner.
_COVER, _ANCHORAGE_SIZES = 40, 30
# On paper, in mm: the room for the member without its dimensions, and for one of several spans.
_ROOM, _WIDE = (68, 44), 150


def draw(m: WallInputs, values: Mapping[str, Value]) -> list[Drawing]:
    wall = Layout(m)
    return [_Elevation(wall).draw(), _Section(wall).draw()]


def _named(ja: str, en: str, bars: Bars) -> Text:
    return Text(f"{ja} {bars.notation}", f"{en} {bars.notation}")


def _listed(named: Iterable[tuple[str, str, Bars | None]]) -> Text:
    texts = [_named(ja, en, bars) for ja, en, bars in named if bars]
    return Text("、".join(text.ja for text in texts), ", ".join(text.en for text in texts))


def _spread(start: float, end: float, count: int) -> list[float]:
    return [(start + end) / 2] if count == 1 else [start + (end - start) * n / (count - 1) for n in range(count)]


def _pitched(start: float, end: float, pitch: float) -> list[float]:
    count = max(int((end - start) / pitch), 1)
    return [(start + end) / 2 + (n - (count - 1) / 2) * pitch for n in range(count)]


def _projected(extents: Iterable[Extent]) -> list[tuple[float, float]]:
    return [(run[0].start, max(extent.end for extent in run)) for run in overlapping(extents)]


def _clear_of(start: float, end: float, gaps: list[tuple[float, float]]) -> Iterator[tuple[float, float]]:
    for low, high in sorted(gaps):
        if low > start:
            yield start, low
        start = max(start, high)
    if end > start:
        yield start, end


class _View:
    """Draws in `along` and `across`, which are y and x for a beam."""

    drawing: Drawing

    def __init__(self, wall: Layout) -> None:
        self.wall, self.m = wall, wall.m
        self.start, self.end = wall.parts[0].start, wall.parts[-1].end

    def at(self, along: float, across: float) -> Point:
        return (across, along) if self.wall.is_beam else (along, across)

    def line(self, *points: Point, pen: Pen = "thin") -> None:
        self.drawing.line(*(self.at(*point) for point in points), pen=pen)

    def box(self, corner: Point, opposite: Point, pen: Pen = "outline", fill: Fill = "none") -> None:
        self.drawing.rectangle(self.at(*corner), self.at(*opposite), pen, fill)

    def chain(self, stops: list[float], at: float, along: bool = True, name: str = "") -> None:
        """Dimensions between neighbouring stops. One too short for its figure is left to the inputs."""
        for start, end in pairwise(sorted(set(stops))):
            if end - start >= self.drawing.paper(1.5 * len(to_plain(round(end - start)))):
                self.drawing.dimension(start, end, at, name, vertical=along == self.wall.is_beam)

    def scale(self, along: float, across: float) -> int:
        """To stand beside the inputs or another drawing, unless that would be too small to read."""
        size = self.at(along, across)
        return min(scale_to_fit(*size, *_ROOM), max(scale_to_fit(*size, _WIDE, _ROOM[1]), 100))

    def free_ends(self, panel: Panel) -> list[float]:
        d_t = self.m.end_dt.base if self.m.end_bars and self.m.end_dt else None
        if d_t is None:
            return []
        return [u for u, column in ((panel.start + d_t, panel.before), (panel.end - d_t, panel.after)) if not column]


class _Elevation(_View):
    def draw(self) -> Drawing:
        wall, m = self.wall, self.m
        self.top = top = wall.clear_height.base
        spare = wall.height.base - top
        upper = m.beam_D.base if m.beam_D and m.beam_D.base < 2 * spare else spare
        lower = 2 * spare - upper
        caption = Text("立面（補強筋は模式）", "Elevation; the bars are schematic")
        self.drawing = drawing = Drawing(caption, self.scale(self.end - self.start, top + 2 * spare))
        gap = drawing.paper(4.5)
        for panel in wall.panels:
            self._panel(panel)
        if not wall.is_beam:
            self.box((self.start, -lower), (self.end, 0), fill="light")
            self.box((self.start, top), (self.end, top + upper), fill="light")
        low, high = -lower, top + upper
        for column in wall.columns:
            if m.wall_class:
                self.box((column.start, 0), (column.end, top), "dashed", "light")
                continue
            self.box((column.start, low), (column.end, high), fill="light")
            centre = (column.start + column.end) / 2
            self.line((centre, low - gap / 3), (centre, high + gap / 3), pen="centre")
        if m.wall_class:
            self.box((self.start, 0), (self.end, top))
        for opening in wall.openings:
            self._opening_bars(opening)
        for n, opening in enumerate(wall.openings, 1):
            u, v = opening.along, opening.across
            self.box((u.start, v.start), (u.end, v.end), fill="white")
            if len(wall.openings) > 1:
                drawing.label(self.at((u.start + u.end) / 2, (v.start + v.end) / 2), str(n))

        edges = [u for part in wall.parts for u in (part.start, part.end)]
        self.chain(edges, low - 1.2 * gap)
        if m.form == "two_columns":
            self.chain([(column.start + column.end) / 2 for column in wall.columns], low - 2.2 * gap, name="l")
        elif len(wall.parts) > 1:
            self.chain([self.start, self.end], low - 2.2 * gap, name="L")
        side = self.start - (1.1 if wall.is_beam else 0.5) * gap
        if wall.is_beam:
            self.chain([0, top], side, along=False, name="l")
        else:
            self.chain([0, top], side, along=False, name="h′")
            self.chain([-lower / 2, top + upper / 2], side - gap, along=False, name="h")
        if wall.openings:
            origin = 0.0 if wall.is_beam or wall.panels[0].start >= 0 else self.start
            stops = [u for run in _projected(o.along for o in wall.openings) for u in run]
            self.chain([origin, 0, *stops], high + (1.2 if wall.is_beam else 0.7) * gap)
            levels = [v for run in _projected(o.across for o in wall.openings) for v in run]
            self.chain([0, top, *levels], self.end + (0.7 if wall.is_beam else 1.2) * gap, along=False)
        return drawing

    def _panel(self, panel: Panel) -> None:
        m, top = self.m, self.top
        crossing = m.vertical_bars if self.wall.is_beam else m.horizontal_bars
        for u in _pitched(panel.start, panel.end, self.wall.axial_bars.pitch.base):
            self.line((u, 0), (u, top))
        for v in _pitched(0, top, crossing.pitch.base):
            self.line((panel.start, v), (panel.end, v))
        self.box((panel.start, 0), (panel.end, top))
        for u in self.free_ends(panel):
            self.line((u, 0), (u, top), pen="heavy")

    def _opening_bars(self, opening: Opening) -> None:
        m, u, v = self.m, opening.along, opening.across
        off = max(1.5 * _COVER, self.drawing.paper(0.9))
        spare = (self.wall.height.base - self.top) / 2

        def bar(*ends: Point) -> None:
            inside = [(min(max(a, self.start), self.end), min(max(b, -spare), self.top + spare)) for a, b in ends]
            self.line(*inside, pen="heavy" if self.drawing.scale <= 60 else "bar")

        axial, crossing = (m.opening_vertical, m.opening_horizontal)[:: -1 if self.wall.is_beam else 1]
        for a, b, out in ((u.start, v.start, -off), (u.end, v.end, off)):
            if axial:
                reach = _ANCHORAGE_SIZES * axial.diameter.base
                bar((a + out, v.start - reach), (a + out, v.end + reach))
            if crossing:
                reach = _ANCHORAGE_SIZES * crossing.diameter.base
                bar((u.start - reach, b + out), (u.end + reach, b + out))
        if m.opening_diagonal:
            for a, da in ((u.start, -1), (u.end, 1)):
                for b, db in ((v.start, -1), (v.end, 1)):
                    x, y = a + 1.6 * da * off, b + 1.6 * db * off
                    room = min(x - self.start, self.end - x, y + spare, self.top + spare - y)
                    reach = min(_ANCHORAGE_SIZES * m.opening_diagonal.diameter.base / math.sqrt(2), room)
                    if reach > 0:
                        bar((x - da * reach, y + db * reach), (x + da * reach, y - db * reach))


class _Section(_View):
    def draw(self) -> Drawing:
        wall, m = self.wall, self.m
        half = max([m.t.base, *(profile.b.base for profile in wall.profiles)]) / 2
        caption = (
            Text("断面（開口は投影長さ）", "Section, with the openings' projections")
            if wall.openings
            else Text("断面", "Section")
        )
        self.drawing = drawing = Drawing(caption, self.scale(self.end - self.start, 2 * half))
        gap = drawing.paper(4.5)
        for panel in wall.panels:
            self._panel(panel)
        for column in wall.columns:
            self._column(column)
        self.chain([u for part in wall.parts for u in (part.start, part.end)], -half - 1.1 * gap)
        widths = [("t", m.t.base)] + [
            ("b", b) for b in dict.fromkeys(p.b.base for p in wall.profiles if not m.wall_class)
        ]
        if not wall.is_beam and m.t.base < drawing.paper(9):
            # Too thin for its figure to stand between the ticks.
            name, width = widths.pop(0)
            drawing.label(
                (wall.panels[0].start + drawing.paper(2), width / 2 + drawing.paper(2.2)),
                f"{name}={to_plain(width)}",
                "start",
            )
        for n, (name, width) in enumerate(widths):
            drawing.dimension(-width / 2, width / 2, self.end + (1.2 + n) * gap, name, vertical=not wall.is_beam)
        x, y = (half + gap, self.end - gap) if wall.is_beam else (self.start, -half - 2 * gap)
        for n, text in enumerate(self._bars()):
            drawing.label((x, y - drawing.paper(3.6) * n), text, "start")
        return drawing

    def _bars(self) -> list[Text]:
        m, ties = self.m, ("あばら筋", "stirrups") if self.wall.is_beam else ("帯筋", "hoops")
        faces = [("上端筋", "top", m.top_bars), ("下端筋", "bottom", m.bottom_bars)]
        texts = [_listed(faces)]
        for profile in self.wall.profiles:
            texts.append(
                _listed([("主筋", "main", profile.main_bars), (*ties, profile.hoops)]).within(profile.place.label)
            )
        texts.append(_listed([("壁縦筋", "vertical", m.vertical_bars), ("壁横筋", "horizontal", m.horizontal_bars)]))
        texts.append(_listed([("端部補強筋", "end bars", m.end_bars)]))
        if self.wall.openings:
            upright, level = (
                ("開口縦筋", "openings: vert.", m.opening_vertical),
                ("横筋", "horiz.", m.opening_horizontal),
            )
            texts.append(_listed([upright, level, ("斜め筋", "diag.", m.opening_diagonal)]))
        return [text for text in texts if text.ja]

    def _dot(self, along: float, across: float, bars: Bars) -> None:
        radius = max(bars.diameter.base / 2, self.drawing.paper(0.2))
        self.drawing.circle(self.at(along, across), radius, "thin", "black")

    def _panel(self, panel: Panel) -> None:
        m, bars = self.m, self.wall.axial_bars
        half = m.t.base / 2
        face = max(half - _COVER, half / 3)
        gaps = _projected(opening.along for opening in self.wall.openings_in(panel))
        for start, end in gaps:
            self.box((start, -half), (end, half), "dashed")
        for start, end in _clear_of(panel.start, panel.end, gaps):
            self.box((start, -half), (end, half), fill="light")
            for u in _pitched(start, end, bars.pitch.base):
                for n, w in enumerate(_spread(-face, face, int(bars.count.magnitude))):
                    shifted = u + (n - 0.5) * bars.pitch.base / 2 if m.staggered else u
                    if start < shifted < end:
                        self._dot(shifted, w, bars)
        if m.end_bars:
            count = int(m.end_bars.count.magnitude)
            for u in self.free_ends(panel):
                rows, reach = math.ceil(count / 2), min(u - panel.start, panel.end - u) / 2
                places = [(a, w) for a in _spread(u - reach, u + reach, rows) for w in (-face, face)]
                for a, w in places[:count]:
                    self._dot(a, w, m.end_bars)

    def _column(self, column: Column) -> None:
        m, profile = self.m, column.profile
        half = profile.b.base / 2
        self.box((column.start, -half), (column.end, half), fill="light")
        d_t = profile.D.base - profile.d.base if profile.d else min(1.5 * _COVER, profile.D.base / 4)
        first, last, side = column.start + d_t, column.end - d_t, max(half - d_t, half / 3)
        wrap = min(d_t / 3, (half - side) / 2)
        self.box((first - wrap, -side - wrap), (last + wrap, side + wrap), "bar")
        for w in _spread(-side - wrap, side + wrap, int(profile.hoops.count.magnitude))[1:-1]:
            self.line((first - wrap, w), (last + wrap, w), pen="bar")
        if m.cross_ties:
            for u in _pitched(first, last, m.cross_ties.pitch.base):
                self.line((u, -side - wrap), (u, side + wrap))
        if m.top_bars and m.bottom_bars:
            for u, bars in ((last, m.top_bars), (first, m.bottom_bars)):
                for w in _spread(-side, side, int(bars.count.magnitude)):
                    self._dot(u, w, bars)
        elif profile.main_bars and profile.face_bars:
            face = int(profile.face_bars.magnitude)
            between = int(profile.main_bars.count.magnitude) - 2 * face
            places = [(u, w) for u in (first, last) for w in _spread(-side, side, face)]
            inner = _spread(first, last, math.ceil(between / 2) + 2)[1:-1]
            for u, w in places + [(u, w) for u in inner for w in (-side, side)][:between]:
                self._dot(u, w, profile.main_bars)
