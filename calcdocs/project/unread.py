"""What a table's file holds besides the rows that are read. Whatever looks like members there is refused."""

import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache

from calcdocs.calc import Text
from calcdocs.calc.errors import Problem
from calcdocs.calc.fields import Number
from calcdocs.calc.quantities import normalise

from .grid import Grid
from .headers import Header, HeaderReader, is_data
from .spellings import narrow

_ID_WORD = re.compile(
    r"(?:符号|部材|(?:部材|柱|梁|壁)(?:名称?|記号|番号|no\.?)|(?<![a-z])id|mark|member)$", re.IGNORECASE
)
_MARK = r"[0-9A-Za-z][-0-9A-Za-z_']{0,30}"
_NAME_WORD = re.compile(r"名称|名前|記号|name", re.IGNORECASE)
_SAME_AS = re.compile(
    rf"[0-9A-Za-z] ?(?:の\w{{1,8}}?)?(?:(?:は|も|[:=→…])[、, ]*|(?= same| as)| is)"
    rf"(?: ?(?:the )?(?:same )?as )?({_MARK})"
    r" ?(?:[にと](?:同|準|なら|倣|よる)|を?参照|の\w{1,8}とする|[.。]?$)"
)
_SECTION = re.compile(r"\d{2} ?[×x] ?\d{2}|\d-(?:D\d|\d+φ)")
_DESCRIBES = re.compile(rf"同[上左じ様A-Z\d]|〃|準ず|準じ|same as|\b[bD] ?= ?\d|{_SECTION.pattern}")
_WITHDRAWN = re.compile(r"(?:取り?[止や]め|欠番|中止|廃止)(?:とする)?[)。]?$")
# What leads a row of a title block or of extremes, and what names a rolled section.
_NO_MEMBER = re.compile(
    r"番号|年度|日付|棟$|^(?:工事|物件|作成|最大|最小|平均|rev\b|rev\d|ver\b|ver\d)|^(?:[A-Z]{1,2}|[□○\[])-\d+[×x]\d",
    re.IGNORECASE,
)
_MATERIAL = re.compile(r"f_?c|強度|コンクリート|鉄筋$|材[料質種]|鋼材|かぶり|種[別類]|スランプ|備考", re.IGNORECASE)
_HEADER_DEPTH = 5


def _key(text: str) -> str:
    return "".join(normalise(text).split())


def _is_mark(text: str) -> bool:
    return len(text) <= 12 and bool(re.fullmatch(r"(?!Fc|S[DRSN]\d|D\d)\d*[A-Z]\w*\d[-\w']*", normalise(text)))


def _cells(grid: Grid, row: int) -> dict[int, str]:
    """A row's texts by column, each merged one once."""
    cells = {n: text for n, text in enumerate(grid.rows[row]) if text}
    return {n: text for n, text in cells.items() if grid.span(row, n).columns.start == n} if grid.merged else cells


@dataclass
class Unread:
    """Takes what one chapter's tables do not read."""

    rows: Iterable[str] = ()
    """The chapter's `ignore_rows`."""
    sheets: Iterable[str] = ()
    notes: list[Problem] = field(default_factory=list)

    def __post_init__(self) -> None:
        self._rows, self._sheets = ({_key(text) for text in texts} for texts in (self.rows, self.sheets))

    def leaves_sheet(self, title: str) -> bool:
        return _key(title) in self._sheets

    def leaves_row(self, grid: Grid, row: int, id_column: int) -> bool:
        """A row goes by its id or its first text."""
        leads = (grid.text(row, id_column), next(filter(None, grid.rows[row]), "")) if self._rows else ()
        return any(lead and _key(lead) in self._rows for lead in leads)

    def note(self, grid: Grid, row: int) -> None:
        if cells := _cells(grid, row):
            text = " ".join(" | ".join(cells.values()).split())
            quoted = Text.same(text if len(text) <= 60 else f"{text[:59]}…")
            self.notes.append(Problem(quoted, grid.place(row, min(cells))))


def refusal(grid: Grid, row: int) -> Problem:
    column, first = next(iter(_cells(grid, row).items()))
    text = Text(
        "「{v}」は部材のようですが、表の行として読めません。表の 1 行として書くか、別のシート・ファイルの表に"
        "します（読まないものは章の ignore_rows に「{v}」を挙げます）",
        "“{v}” looks like members, but is not read as a row of the table; give each a row of it, or a table on "
        "another sheet or file (to leave it out, list “{v}” in the chapter's `ignore_rows`)",
    )
    return Problem(text.format(v=first), grid.place(row, column))


def stands_for_member(text: str, ids: set[str]) -> bool:
    """A note such as 「G2 は G1 に同じ」 or 「G2 350×650」, where G1 is one of `ids` and G2 is not."""
    text = narrow(normalise(text[:300]))
    for found in _SAME_AS.finditer(text):
        subjects = re.findall(r"\d*[A-Za-z][-0-9A-Za-z_']*", text[: found.start() + 1])
        if found[1] in ids and {*subjects} - ids:
            return True
    if _WITHDRAWN.search(text):
        return False
    marks = {mark for mark in re.findall(r"\d*[A-Z]+\d+[A-Za-z]?", text) if _is_mark(mark)} - ids
    if _SECTION.search(text) and any(re.match(rf"※? ?{mark}(?! ?通)\b", text) for mark in marks):
        return True
    return bool(marks and _DESCRIBES.search(text) and {*map(_stem, marks)} & {*map(_stem, ids)})


def _stem(mark: str) -> str:
    """The G of 2G1a."""
    return re.sub(r"^\d+|\d.*", "", mark)


def fits(grid: Grid, row: int, header: Header, reader: HeaderReader) -> bool:
    """Whether a row would pass for a member under the header: it has numbers where they belong, and no words."""
    lead = _key(grid.text(row, header.id_column))
    asides = (_is_aside(grid, range(top, row + 1), header.id_column, reader, ()) for top in range(row)[-10:])
    if _NO_MEMBER.search(lead) or any(asides):
        return False
    numeric = [
        text
        for n, text in _cells(grid, row).items()
        if n < len(header.columns)
        and any(isinstance(reader.names.fields.get(name), Number) for name in header.columns[n].fields)
    ]
    figures = [text for text in numeric if is_data(text)]
    if figures and _is_mark(grid.text(row, header.id_column)):
        return True
    numbering = all(text.isdecimal() and len(text) < 3 for text in _cells(grid, row).values())
    enough = len(figures) >= 2 or (header.known <= 2 and grid.text(row, header.id_column) and len(numeric) == 1)
    return bool(enough) and 4 * len(figures) >= 3 * len(numeric) and not numbering


def tables_in(grid: Grid, rows: range, reader: HeaderReader, read: Collection[str] = ()) -> Iterator[range]:
    """The rows of each list of members, whatever its check or the header of its ids. `read` are ids that are read."""
    names_field = cache(reader.names_field)
    end = 0
    for top in rows:
        if top < end or len(cells := _cells(grid, top)) < 2 or any(map(is_data, cells.values())):
            continue
        named = {n for n, text in cells.items() if names_field(text)}
        ids = [
            n for n, text in cells.items() if len(text) <= 20 and (_ID_WORD.search(_key(text)) or reader.is_id(text))
        ]
        titled = [n for n, text in cells.items() if _NAME_WORD.fullmatch(_key(text))]
        if not (ids or titled) and len(named) < 2:
            continue
        for row in range(top + 1, min(top + 1 + _HEADER_DEPTH, rows.stop)):
            below = _cells(grid, row)
            figures = {n for n, text in below.items() if n in cells and is_data(text)}
            # With no header for ids, a mark such as G1 tells members from a block of common values.
            marked = any(n not in named and _is_mark(text) for n, text in below.items())
            listed = ids and (figures & named or len(figures) >= 2 or _is_mark(below.get(ids[0], "")))
            sized = figures & named or any(re.fullmatch("幅|せい|成|厚さ?", _key(cells[n])) for n in figures)
            listed = listed or (titled and _is_mark(below.get(titled[0], "")) and len(figures) > 1 and sized)
            if listed or len(figures & named) >= (2 if marked else 5):
                end = next((n for n in range(row, rows.stop) if not any(grid.rows[n])), rows.stop)
                if not (ids and _is_aside(grid, range(top, end), ids[0], reader, read)):
                    yield range(top, end)
                break


def _is_aside(grid: Grid, rows: range, id_column: int, reader: HeaderReader, read: Collection[str]) -> bool:
    """A table of materials by kind of member, of rolled sections, or of something else about members that are read."""
    across = list(_beside(grid, rows.start, id_column))
    down = [lead for row in rows[1:] if (lead := grid.text(row, id_column))]
    described = any(_SECTION.search(text) for row in rows[1:] for text in _beside(grid, row, id_column))
    for heads, leads in ((across, down), (down, across)) if across and down and not described else ():
        if all(map(_MATERIAL.search, heads)) and not any(re.search("[0-9A-Za-z]", _key(lead)) for lead in leads):
            return True
        known = all(lead in read or _NO_MEMBER.search(lead) for lead in map(_key, leads))
        if known and not any(map(reader.names_field, heads)):
            return True
    return False


def _beside(grid: Grid, row: int, column: int) -> Iterator[str]:
    return (normalise(text[:100]) for n, text in _cells(grid, row).items() if n != column)


def _lists_sections(grid: Grid, read: Collection[str]) -> bool:
    """Whether a row, under whatever header, is a new mark with its section or bars: B1, 300×600, 3-D22."""
    return any(
        _is_mark(text)
        and _key(text) not in read
        and any(is_data(other) and _SECTION.search(other) for other in _beside(grid, row, n))
        for row in range(len(grid.rows))
        for n, text in list(_cells(grid, row).items())[:2]
    )


def _shape(grid: Grid, row: int) -> frozenset[tuple[int, bool]]:
    return frozenset((n, is_data(text)) for n, text in _cells(grid, row).items())


def continues(grid: Grid, table: Grid, header: Header) -> bool:
    """Whether a sheet without a header has a row laid out like one of the first rows of `table`."""
    shapes = {_shape(table, row) for row in range(header.rows.stop, len(table.rows))[:20]}
    marked = (row for row in range(len(grid.rows)) if _is_mark(grid.text(row, header.id_column)))
    return any(len(shape := _shape(grid, row)) > 2 and shape in shapes for row in marked)


def holds_members(grid: Grid, reader: HeaderReader, read: Collection[str]) -> bool:
    """Whether a list of members stands anywhere in the grid, either way round."""
    both = (grid, grid.transposed())
    return any(
        any(tables_in(each, range(len(each.rows)), reader, read)) or _lists_sections(each, read) for each in both
    )


def ids_in(table: Grid, header: Header) -> set[str]:
    return {_key(table.text(row, header.id_column)) for row in range(header.rows.stop, len(table.rows))}


def above_header(grid: Grid, header: Header, reader: HeaderReader) -> Iterator[tuple[int, int | None]]:
    """Each row that is no part of the header and, if it looks like members, the row that they start at."""
    rows = range(header.rows.start)
    tables = {row: table for table in tables_in(grid, rows, reader) for row in table}
    if not tables:
        turned = Grid(grid.rows[: rows.stop], grid.name, grid.place).transposed()
        for table in tables_in(turned, range(len(turned.rows)), reader):
            filled = [row for row in rows if grid.text(row, table.start) and len(_cells(grid, row)) > 1] or [0]
            tables |= dict.fromkeys(filled, range(filled[0], filled[-1] + 1))
    for row in (row for row in rows if _cells(grid, row)):
        if row in tables or fits(grid, row, header, reader):
            yield row, tables[row].start if row in tables else row
        elif row not in header.above or len(_cells(grid, row)) < 2:
            yield row, None
