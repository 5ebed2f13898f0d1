"""A section as a check describes it, and the printed tables of its rectangles and bars."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from calcdocs.calc import Text, Value, Worksheet, const
from calcdocs.calc.numbers import ceil, holds
from calcdocs.calc.units import mm
from calcdocs.mechanics import sections as mechanics
from calcdocs.standards.aij_rc import section_geometry as f
from calcdocs.standards.aij_rc.sections import E_S, STEEL_MODULUS

LEFT_RIGHT = (Text("左縁", "left edge"), Text("右縁", "right edge"))
TOP_BOTTOM = (Text("上縁", "top edge"), Text("下縁", "bottom edge"))
ZERO = const(0, mm)
# Strips along the whole depth. Lumping elastic bars at a strip's middle keeps their force, and loses a little moment.
_INNER_STRIPS = 10


@dataclass(frozen=True)
class Block:
    """A rectangle of concrete. Blocks follow one another from the first edge; one of no width is an opening."""

    label: Text
    length: Value
    width: Value


@dataclass(frozen=True)
class Row:
    """`count` bars at `offset` from the start of the block with this index, or back from its end."""

    label: Text
    steel: str
    """The name under which an analysis is given these bars' stress."""
    block: int | None
    """None measures from the section's first edge."""
    offset: Value
    count: Value
    bar_area: Value
    from_end: bool = False


@dataclass(frozen=True)
class Spread:
    """`count` bars every `pitch` along a block, but for the margins at its start and end."""

    label: Text
    steel: str
    block: int
    count: Value
    bar_area: Value
    pitch: Value
    margins: tuple[Value, Value] = (ZERO, ZERO)


@dataclass(frozen=True)
class Rectangle:
    number: int
    label: Text
    start: Value
    end: Value
    length: Value
    width: Value


@dataclass(frozen=True)
class Layer:
    number: int
    label: Text
    steel: str
    position: Value
    area: Value


@dataclass(frozen=True)
class Section:
    """The printed section. `rectangles` leaves out the openings."""

    rectangles: tuple[Rectangle, ...]
    layers: tuple[Layer, ...]
    edges: tuple[Text, Text]
    depth: Value
    area: Value
    centroid: Value
    bar_area: Value
    bar_centroid: Value
    modulus: Value

    def model(self, limits: Mapping[str, Value]) -> mechanics.Section:
        return mechanics.Section(
            tuple(mechanics.Rectangle(r.start.base, r.end.base, r.width.base) for r in self.rectangles),
            tuple(mechanics.Bar(b.position.base, b.area.base, limits[b.steel].base) for b in self.layers),
        )


def describe(
    s: Worksheet, blocks: Sequence[Block], bars: Sequence[Row | Spread], edges: tuple[Text, Text] = LEFT_RIGHT
) -> Section:
    """Print the section. The caller sees to it that there are bars, and that they lie inside the concrete."""
    with s.scope("section"):
        rectangles, areas, moments = _rectangles(s, blocks, edges[0])
        depth = s.total(f.DEPTH, [block.length for block in blocks])
        area = s.total(f.AREA, areas)
        centroid = s.calc(f.centroid, s.total(f.MOMENT_OF_AREA, moments), area)
        table = _BarTables(s, rectangles)
        table.rows([row for row in bars if isinstance(row, Row)])
        table.spreads([spread for spread in bars if isinstance(spread, Spread)])
        bar_area = s.total(f.BAR_AREA, [layer.area for layer in table.layers])
        bar_centroid = s.calc(f.bar_centroid, s.total(f.MOMENT_OF_BARS, table.moments), bar_area)
        modulus = s.adopt(E_S, STEEL_MODULUS)
    solid = tuple(rectangle for rectangle in rectangles if rectangle.width.base > 0)
    layers = tuple(sorted(table.layers, key=lambda layer: layer.position.base))
    return Section(solid, layers, edges, depth, area, centroid, bar_area, bar_centroid, modulus)


def _rectangles(s: Worksheet, blocks: Sequence[Block], edge: Text) -> tuple[list[Rectangle], list[Value], list[Value]]:
    rectangles, areas, moments = [], [], []
    with s.scope("", edge):
        end = s.adopt(f.ORIGIN, ZERO)
    with s.table("コンクリート断面の分割", "Rectangles of concrete"):
        for number, block in enumerate(blocks, 1):
            with s.scope(f"block.{number}", block.label, tag=f"r{number}"):
                start, end = end, s.calc(f.rectangle_end, end, block.length)
                areas.append(s.calc(f.rectangle_area, block.width, block.length))
                moments.append(s.calc(f.rectangle_moment, areas[-1], end, block.length))
            rectangles.append(Rectangle(number, block.label, start, end, block.length, block.width))
    return rectangles, areas, moments


class _BarTables:
    def __init__(self, s: Worksheet, rectangles: Sequence[Rectangle]) -> None:
        self.s = s
        self.rectangles = rectangles
        self.layers: list[Layer] = []
        self.moments: list[Value] = []

    def rows(self, rows: Sequence[Row]) -> None:
        s = self.s
        with s.table("鉄筋の位置と断面積", "Positions and areas of the bars"):
            for row in rows:
                number = len(self.layers) + 1
                with s.scope(f"bar.{number}", row.label, tag=str(number)):
                    if row.block is None:
                        position = s.adopt(f.POSITION, row.offset)
                    elif row.from_end:
                        position = s.calc(f.before_face, self.rectangles[row.block].end, row.offset)
                    else:
                        position = s.calc(f.after_face, self.rectangles[row.block].start, row.offset)
                    self._add(row.label, row.steel, position, s.calc(f.row_area, row.count, row.bar_area))

    def spreads(self, spreads: Sequence[Spread]) -> None:
        s, divided = self.s, [self._divide(n, spread) for n, spread in enumerate(spreads, 1)]
        with s.table(
            "分布する鉄筋の要素中央への集約。添字 e は当該要素、p は一つ前",
            "Spread bars, lumped at the middle of each strip; e is the strip, and p the one before",
        ):
            for spread, (start, lengths) in zip(spreads, divided, strict=True):
                for n, length in enumerate(lengths):
                    number = len(self.layers) + 1
                    with s.scope(f"bar.{number}", spread.label, tag=str(number)):
                        if n == 0:
                            position = s.calc(f.first_strip, start, length)
                        else:
                            position = s.calc(f.next_strip, position, lengths[n - 1], length)
                        area = s.calc(f.strip_area, spread.count, spread.bar_area, length, spread.pitch)
                        self._add(spread.label, spread.steel, position, area)

    def _divide(self, index: int, spread: Spread) -> tuple[Value, list[Value]]:
        """Their start, and the strips. One of a pitch at each end holds the outermost bars, whose stress may govern."""
        s, rectangle = self.s, self.rectangles[spread.block]
        start, end = rectangle.start, rectangle.end
        with s.scope(f"spread.{index}", spread.label, tag=f"w{index}"):
            if spread.margins[0].base:
                start = s.calc(f.spread_start, start, spread.margins[0])
            if spread.margins[1].base:
                end = s.calc(f.spread_end, end, spread.margins[1])
            pitches = (end.base - start.base) / spread.pitch.base
            if holds(pitches, "<=", 2):
                lengths = [s.calc(f.half_strip, start, end)] * 2
            else:
                share = (end.base - start.base) / self.rectangles[-1].end.base
                inner = min(ceil(pitches - 2), ceil(_INNER_STRIPS * share))
                lengths = [
                    spread.pitch,
                    *[s.calc(f.inner_strip, start, end, spread.pitch, inner)] * inner,
                    spread.pitch,
                ]
        return start, lengths

    def _add(self, label: Text, steel: str, position: Value, area: Value) -> None:
        self.moments.append(self.s.calc(f.row_moment, area, position))
        self.layers.append(Layer(len(self.layers) + 1, label, steel, position, area))
