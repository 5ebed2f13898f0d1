"""A member's inputs as a compact grid, with its drawings beside or below."""

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import groupby

from calcdocs.calc import Drawing, Plot, Text
from calcdocs.calc.layout import word
from calcdocs.calc.records import Given
from calcdocs.calc.text import Lang

from ..figures.drawings import to_svg
from ..figures.plots import plot_to_svg
from .blocks import TEXT_WIDTH, Block, Column, Inline, Picture, Pictures, Section, Span, Table, joined, listed
from .lines import as_printed, input_text, origin, stated
from .numbers import text_width

# In mm: the room beside the inputs, the gap between pictures, a caption, and a line of the grid.
_BESIDE, _GAP, _CAPTION, _ROW = 86, 3, 8, 4.5
_TALLEST_BESIDE = 150
# A narrower picture still needs this for its caption.
_NARROWEST = 34
# In em.
_WIDE = 20
_TITLES = (Text("項目", "Item"), Text("入力値", "Input"))


@dataclass(frozen=True)
class Row:
    label: Text
    content: Inline
    worded: str
    """The label in the book's language."""
    width: float = 0
    """That of the content, in em, where it is more than one value."""

    @property
    def lines(self) -> int:
        return math.ceil(max(text_width(self.worded) / 16.5, self.width / 15))


def input_rows(givens: Sequence[Given], define: Callable[[Given], Inline], lang: Lang) -> list[Row]:
    """The numbers of a list share a row."""
    rows = []
    for label, run in groupby(givens, lambda given: given.label):
        own = list(run)
        items = [Span(joined(define(given), _content(given)), "input") for given in own]
        texts = sum(text_width(given.text(lang)) for given in own if given.text)
        values = sum(word(stated(value).latex).width + 1.5 for given in own for value in given.values)
        rows.append(Row(label, listed(items), label(lang), texts + values + 5 * sum(bool(origin(g)) for g in own)))
    return rows


def _content(given: Given) -> Inline:
    if given.value:
        return stated(as_printed(given)), origin(given)
    return input_text(given), Span(listed([*map(stated, given.facts)]), "facts") if given.facts else "", origin(given)


def _table(names: str, rows: Sequence[Row], *widths: float) -> Table:
    return Table(names, [*map(Column, _TITLES, widths)], [(row.label, row.content) for row in rows])


def input_tables(rows: Sequence[Row]) -> list[Block]:
    """Two abreast, and below them across the page those that would need three lines."""
    wide = [row for row in rows if row.width > _WIDE]
    narrow = [row for row in rows if row.width <= _WIDE]
    if len(narrow) < 3:
        narrow, wide = [], list(rows)
    tables = ((narrow, "inputs fold2", 47, 40), (wide, "inputs" + " continued" * bool(narrow), 47, 127))
    return [_table(names, own, *widths) for own, names, *widths in tables if own]


def picture(figure: Drawing | Plot, lang: Lang, section: Section) -> Picture:
    section.pictures += 1
    if isinstance(figure, Plot):
        return Picture(plot_to_svg(figure, lang)[0], *figure.size, figure.caption, section.pictures)
    (svg, width), caption = to_svg(figure, lang), figure.caption
    if figure.to_scale:
        caption = Text("{c}　1/{n}", "{c}, 1:{n}").format(c=caption, n=figure.scale)
    return Picture(svg, width, float(re.findall(r'height="([\d.]+)mm"', svg)[0]), caption, section.pictures)


def rows_of(pictures: Sequence[Picture], width: float = TEXT_WIDTH) -> list[list[Picture]]:
    rows: list[list[Picture]] = []
    for one in pictures:
        if rows and sum(max(own.width, _NARROWEST) + _GAP for own in (*rows[-1], one)) <= width + _GAP:
            rows[-1].append(one)
        else:
            rows.append([one])
    return rows


def _height(rows: Sequence[Sequence[Picture]]) -> float:
    return sum(max(one.height for one in row) + _CAPTION for row in rows)


def with_pictures(rows: Sequence[Row], pictures: Sequence[Picture]) -> list[Block]:
    """Whichever takes less room: some of the pictures beside one column of inputs, or all of them below two."""
    tall = _ROW * (1 + sum(0.25 + 0.75 * row.lines for row in rows))

    def height(count: int) -> float:
        beside = max(tall, _height(rows_of(pictures[:count], _BESIDE))) if count else tall / 2 + _ROW
        fits = not count or (rows and beside <= _TALLEST_BESIDE and all(p.width <= _BESIDE for p in pictures[:count]))
        return beside + _height(rows_of(pictures[count:])) if fits else math.inf

    count = min(range(len(pictures) + 1), key=height)
    blocks = [_table("inputs", rows, 45, 41)] if count else input_tables(rows)
    beside = [Pictures(row, beside=True) for row in rows_of(pictures[:count], _BESIDE)]
    return [*blocks, *beside, *map(Pictures, rows_of(pictures[count:]))]
