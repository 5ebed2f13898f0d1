"""A table's header: where it is, and the field and unit of each column. It may take several rows."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import islice, takewhile

from calcdocs.calc import Text
from calcdocs.calc.errors import BadValueError
from calcdocs.calc.fields import Number
from calcdocs.calc.quantities import normalise, read_unit

from .delimited import HEADER_ROWS
from .grid import Grid
from .names import IGNORED, Names
from .opposites import contradicts

_OPENING, _CLOSING = "[{<【〔〈《「［", "]}>】〕〉》」］"
_BRACKETS = str.maketrans(_OPENING + _CLOSING, "(" * len(_OPENING) + ")" * len(_CLOSING))
_LAST_BRACKET = re.compile(r"(.*)\(([^()]*)\)")
_NO_UNIT = ("-", "ー", "無次元")
_UNITS_ROW = ("単位", "unit", "units")
# A quantity, a bar notation or a quotation is never part of a header; 1段 may be.
_DATA = re.compile(r"[-+]?[\d.,]+(?:-.*| ?[A-Za-z%°].*)?|.*@.*")
_LABEL_AND_SYMBOL = tuple(
    re.compile(pattern)
    for pattern in (
        r"(?P<label>.+)\((?P<symbol>[^()]+)\)",
        r"(?P<label>.*[^ -~Α-ω](?:[ -~]*\))?) ?(?P<symbol>[A-Za-zΑ-ω][A-Za-z0-9Α-ω_.]*)",
        r"(?P<symbol>[A-Za-zΑ-ω][A-Za-z0-9Α-ω_.]*) ?(?P<label>\(?[^ -~].*)",
    )
)
_MOST_ROWS = 4
_TIMES = "[×*xX]"


@dataclass(frozen=True)
class Column:
    title: str
    fields: tuple[str, ...] = ()
    """Two for a column such as b×D, and none for one that is not read."""
    unit: str = ""
    shared_unit: str = ""
    """From a heading over several columns, so it holds only for those of numbers."""
    chosen: bool = False
    """The chapter names its field."""
    fault: Text | None = None
    """Why it cannot be read. That matters only if it holds anything."""
    likely: tuple[str, ...] = ()
    """The fields that it may have been meant for."""


@dataclass(frozen=True)
class Header:
    rows: range
    id_column: int
    columns: list[Column]
    above: tuple[int, ...] = ()
    """The rows over it that may hold headings or units."""

    @property
    def known(self) -> int:
        return sum(bool(column.fields) and column.fields != ("id",) for column in self.columns)


@lru_cache(maxsize=4096)
def _is_unit(text: str) -> bool:
    try:
        read_unit(text)
    except BadValueError:
        return text in _NO_UNIT
    return bool(text)


@lru_cache(maxsize=4096)
def _tidied(cell: str) -> str:
    return " ".join(normalise(cell[:200]).translate(_BRACKETS).split())


def is_data(cell: str) -> bool:
    """Whether a cell holds a figure or bars, and so is no header."""
    return bool(_DATA.fullmatch(text := _tidied(cell)) or re.fullmatch(r"(?:Fc ?)?[\d.]+(?: ?[×*] ?[\d.]+)?", text))


def _is_units_row(cells: list[str]) -> bool:
    texts = (_tidied(cell).strip("() ") for cell in cells if cell)
    return all(_is_unit(text) or text.lower() in _UNITS_ROW for text in texts)


def _to_the_left(grid: Grid, rows: tuple[int, ...], column: int) -> list[str]:
    """The headings that may reach over a column: saved as CSV, a merged cell keeps its text only in its first."""
    blank = takewhile(lambda row: not grid.text(row, column), rows)
    return [next(filter(None, reversed(grid.rows[row][:column])), "")[:200] for row in blank]


def _undecided(title: str, names: set[str]) -> BadValueError:
    text = Text("見出し「{h}」は一つの項目に決まりません（{n}）", "the header “{h}” could be any of {n}")
    return BadValueError(text.format(h=title, n=", ".join(sorted(names))))


class HeaderReader:
    def __init__(self, names: Names) -> None:
        self.names = names

    def is_id(self, cell: str) -> bool:
        return self.names.may_be_id(cell) and self._fields_of(self._split(_tidied(cell))[0]) == {"id"}

    def names_field(self, cell: str) -> bool:
        words = self._split(_tidied(cell))[0] if len(cell) <= 100 else ""
        return bool(self._fields_of(words) & self.names.fields.keys() or self._pair(words))

    def find(self, grid: Grid) -> Header | None:
        """The first header that names a field besides the id; failing that, the first with an id."""
        first = None
        ids = (
            (row, column)
            for row, cells in enumerate(grid.rows[:HEADER_ROWS])
            for column in islice((n for n, cell in enumerate(cells[:HEADER_ROWS]) if self.is_id(cell)), 1)
        )
        for row, column in islice(ids, 4):
            header = self._read(grid, row, column)
            if header.known:
                return header
            first = first or header
        return first

    def _read(self, grid: Grid, top: int, id_column: int) -> Header:
        end = top + 1
        while end < min(len(grid.rows), top + _MOST_ROWS) and self._continues(grid, end, id_column):
            end += 1
        above: list[int] = []
        for row in range(top - 1, max(top - 3, -1), -1):
            # A row that begins over the id column is a title, unless it is the labels or the units.
            lead = grid.text(row, id_column)
            if not any(grid.rows[row]) or (lead and not self._is_caption(lead)):
                break
            above.insert(0, row)
        width = max(len(grid.rows[row]) for row in range(top, end))
        of_units = {row for row in (*above, *range(top, end)) if _is_units_row(grid.rows[row])}
        columns = [self._column(grid, above, range(top, end), of_units, column) for column in range(width)]
        return Header(range(top, end), id_column, columns, tuple(above))

    def _is_caption(self, cell: str) -> bool:
        return _tidied(cell).strip("() ").lower() in (*_UNITS_ROW, *_NO_UNIT, "", "記号", "項目") or self.is_id(cell)

    def _continues(self, grid: Grid, row: int, id_column: int) -> bool:
        """Whether a row is more of the header. One that might be a member without its id is not."""
        cells = [_tidied(cell) for cell in grid.rows[row] if cell]
        lead = grid.text(row, id_column)
        if grid.span(row, id_column).rows.start < row:
            return True
        if not self._is_caption(lead) or any(map(_DATA.fullmatch, cells)):
            return False
        if all(cell.lower() in _UNITS_ROW for cell in cells):  # blank, or a row of units with none in it
            return True
        stacked = (_tidied(f"{grid.text(row - 1, n)} {cell}") for n, cell in enumerate(grid.rows[row]) if cell)
        named = any(self._fields_of(self._split(text)[0]) for text in (*cells, *stacked))
        return named or any(_is_unit(cell.strip("() ")) for cell in cells)

    def _split(self, text: str) -> tuple[str, str]:
        """A header's words and its unit: `b (mm)`, `b 単位:mm`, `b mm`, `b/mm`, `b_mm`."""
        if (self.names.candidates(text) and not text.endswith(")")) or (
            "/" in text and " " not in text and _is_unit(text)
        ):
            return text, ""
        if match := _LAST_BRACKET.fullmatch(text):
            inside = re.sub(r"^(?:単位|unit)\s*:?", "", match[2].strip()).strip()
            # In 軸力(N) the bracket may hold the symbol or the unit; newtons are not assumed.
            symbol = self.names.candidates(inside) and self.names.candidates(inside) == self.names.candidates(match[1])
            if not inside or (_is_unit(inside) and not (symbol and match[1].strip() != inside)):
                return match[1].strip(), inside
        for gap in re.finditer(r" ?(?:単位 ?:?|[ /_,:]) ?", text):
            words, unit = text[: gap.start()], text[gap.end() :]
            if _is_unit(unit) and self._fields_of(words) and not self._fields_of(words) & self._fields_of(unit):
                return words, unit
        return text, ""

    def _pieces(self, words: str) -> list[str]:
        """`梁幅 b`, `b 梁幅` and `梁幅(b)` as the label and the symbol."""
        if not self.names.candidates(words) and self.names.chosen(words) is None:
            for pattern in _LABEL_AND_SYMBOL:
                if (match := pattern.fullmatch(words)) and self.names.candidates(match["symbol"].strip()):
                    return [match["label"].strip(), match["symbol"].strip()]
        return [words]

    def _fields_of(self, words: str) -> set[str]:
        return set(self.names.candidates(self._pieces(words)[-1])) if words else set()

    def _column(self, grid: Grid, above: list[int], rows: range, of_units: set[int], column: int) -> Column:
        own: list[str] = []
        groups: list[str] = []
        units: list[str] = []
        shared_unit = ""
        for row in (*above, *rows):
            if not (text := _tidied(grid.text(row, column))) or (row > rows.start and text.lower() in _UNITS_ROW):
                continue
            words, unit = self._split(text)
            # Alone in its cell, N is the axial force, unless its row is one of units.
            if not unit and _is_unit(text) and ((any(own) and not self._fields_of(text)) or row in of_units):
                words, unit = "", text
            if row in above or len(grid.span(row, column).columns) > 1:
                groups, shared_unit = [*groups, words], unit or shared_unit
            else:
                own, units = [*own, words], [*units, unit]
        own, groups = (list(dict.fromkeys(filter(None, texts))) for texts in (own, groups))
        if not own:
            own, groups = groups[-1:], groups[:-1]
        units = list(dict.fromkeys(unit for unit in units if unit and unit not in _NO_UNIT))
        title = " ".join((*groups, *own))
        found = Column(title, (), units[0] if units else "", "" if shared_unit in _NO_UNIT else shared_unit)
        try:
            fields, chosen = self._meaning(groups, own, _to_the_left(grid, (*above, *rows), column))
            if fields and len({read_unit(unit) for unit in units}) > 1:
                why = Text("見出し「{h}」に単位が複数あります（{u}）", "the header “{h}” has several units ({u})")
                raise BadValueError(why.format(h=title, u=", ".join(units)))
            if fault := next((grid.faults[row, column] for row in rows if (row, column) in grid.faults), None):
                raise BadValueError(fault)
        except BadValueError as error:
            pieces = [piece for words in own for piece in self._pieces(words.partition("(")[0].strip())]
            likely = [name for piece in pieces for name in (*self.names.candidates(piece), self.names.near(piece))]
            return replace(found, fault=error.text, likely=tuple(likely))
        # Unknown words at the end may be a unit of the column's own, which the shared one must not override.
        ending = own[-1].endswith(self._pieces(own[-1])[-1] + ")" * own[-1].endswith(")"))
        if not (chosen or len(fields) > 1 or self.names.candidates(own[-1]) or (ending and self._fields_of(own[-1]))):
            found = replace(found, shared_unit="")
        return replace(found, fields=fields, chosen=chosen)

    def _meaning(self, groups: list[str], own: list[str], beside: list[str]) -> tuple[tuple[str, ...], bool]:
        title = " ".join((*groups, *own))
        if not title:
            raise BadValueError(Text("見出しのない列に値があります", "a column without a header holds values"))
        for words in (title, " ".join(own), *reversed(own), *groups):
            if (chosen := self.names.chosen(words)) is not None and (words not in groups or chosen == IGNORED):
                return tuple(filter(None, chosen.split("×"))), True
        if any(re.search(r"[×xX*] ?10", words) for words in (*groups, *own)):
            raise BadValueError(
                Text("見出し「{h}」の倍率は読めません", "the factor in the header “{h}” is not read").format(h=title)
            )
        if pairs := set(filter(None, map(self._pair, own))):
            if len(pairs) > 1:
                raise _undecided(title, {"×".join(pair) for pair in pairs})
            return pairs.pop(), False
        written, own = " ".join(own), [piece for words in own for piece in self._pieces(words)]
        meanings = [set(found) for words in own if (found := self.names.candidates(words))]
        agreed = {name for found in meanings for name in found if all(self.names.suits(words, name) for words in own)}
        names = next(self._qualified(groups, own, agreed), agreed)
        if len(names) == 1:
            names |= self.names.rivals(next(iter(names)), [*groups, *own], beside)
        if len(names) == 1:
            self._agree(title, [*groups, *own], *names)
            return tuple(names - {IGNORED}), False
        if names or meanings:
            raise _undecided(title, names or set.union(*meanings))
        if (match := _LAST_BRACKET.fullmatch(written)) and match[2].isascii() and self._fields_of(match[1].strip()):
            read_unit(match[2])  # if the field is known, the fault is the unit's
        raise self.names.unknown(written)

    def _agree(self, title: str, pieces: list[str], name: str) -> None:
        """Refuse 引張力 N where N is a compression."""
        field = self.names.fields.get(name)
        for words in pieces:
            if field and name not in self.names.candidates(words) and contradicts(words, field.ja):
                text = Text(
                    "見出し「{h}」の「{w}」は、{n}（{l}）と食い違います。見出しか値を直します"
                    "（このまま読むときは章の columns で指定します）",
                    "in the header “{h}”, “{w}” contradicts {n} ({l}); correct the header or the values "
                    "(to read it as it is, name its field in the chapter's `columns`)",
                )
                raise BadValueError(text.format(h=title, w=words, n=name, l=field.label))

    def _qualified(self, groups: list[str], own: list[str], agreed: set[str]) -> Iterator[set[str]]:
        """Under 右端, both 開孔径 and H are the field labelled 右端 開孔径."""
        labels = [self.names.fields[name].label for name in sorted(agreed) if name in self.names.fields]
        leaves = [*own, *(text for label in labels for text in (label.ja, label.en))]
        phrases = [" ".join((*groups, *own))] if len(groups) + len(own) > 1 else []
        for lead in (*groups, *own):
            phrases += [f"{lead} {leaf}" for leaf in leaves if leaf != lead]
        return (set(found) for phrase in phrases if (found := self.names.candidates(phrase)))

    def _pair(self, words: str) -> tuple[str, ...]:
        """`b×D`, or `断面 b×D`."""
        match = re.fullmatch(rf"(?:断面(?:寸法)? ?)?\(?([^()]+?) ?{_TIMES} ?([^()]+)\)?", words)
        found = [self.names.candidates(part) for part in match.groups()] if match else []
        if all(len(names) == 1 and isinstance(self.names.fields.get(names[0]), Number) for names in found):
            return tuple(names[0] for names in found)
        return ()
