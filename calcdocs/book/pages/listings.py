"""The tables that compute nothing: lists of inputs, other members' values, and published figures."""

from collections.abc import Callable, Mapping

from calcdocs.calc import Text, Value
from calcdocs.calc.agreement import Agreement, Compared
from calcdocs.calc.numbers import ratio_text, rounded, to_latex, to_plain
from calcdocs.calc.records import Given, Sheet
from calcdocs.calc.symbols import symbol
from calcdocs.calc.tables import INDEX, Cell, Quote, StatusOf
from calcdocs.calc.tables import Column as Listed
from calcdocs.calc.tables import Table as Listing

from . import anchors, numbers
from .blocks import Column, Inline, Link, Math, Places, Span, Table, Where, badge, joined
from .lines import as_printed, entered

_DIGITS, _MOST_KEYS = 5, 4
_NO_GIVENS: Mapping[str, Given] = {}


def listing(
    table: Listing,
    sheets: Mapping[str, Sheet],
    number: int,
    givens: Mapping[str, Given] = _NO_GIVENS,
    define: Callable[[Given], Inline] = lambda given: "",
    new_page: bool = True,
) -> Table:
    """A last column says where the values of each row come from."""
    sources: list[dict[str, list[str]]] = [{} for _ in table.rows]

    def value_of(cell: Cell) -> Value | None:
        if isinstance(cell, Quote):
            return sheets[cell.member].quotable[cell.key][1]
        return as_printed(givens[cell.key]) if isinstance(cell, Value) else None

    def printed(cell: Cell, text: str, row: int) -> Inline:
        value = value_of(cell)
        if isinstance(cell, StatusOf):
            sources[row].setdefault(cell.member, [anchors.member(cell.member)])
            return Link(badge(sheets[cell.member].status), anchors.member(cell.member), "quote")
        if value is None:
            return cell if isinstance(cell, Text) else "—"
        given = givens[cell.key] if isinstance(cell, Value) else None
        source = cell if isinstance(cell, Quote) else given and given.reference
        if not source:
            assert given
            return joined(define(given), (Math(text), entered(given)))
        sources[row].setdefault(source.member, []).append(anchor := anchors.value(source.member, source.key))
        link = numbers.quoted(text, value, anchor)
        return joined(define(given), Span(link, "taken")) if given else joined(link, "※" if value.doubts else "")

    columns, cells = [], []
    for column, own in zip(table.columns, zip(*table.rows, strict=True), strict=False):
        values = [value_of(cell) for cell in own]
        texts = iter(numbers.column_of([value for value in values if value], column.unit))
        cells.append(
            [printed(c, next(texts) if v else "", n) for n, (c, v) in enumerate(zip(own, values, strict=True))]
        )
        columns.append(_heading(column, own))
    if table.tags:
        columns.insert(0, Column((table.tag_title or "", Math(INDEX)), 9 if table.tag_title else 6))
        cells.insert(0, [Span(tag, "tag") for tag in table.tags])
    if any(sources):
        places = [[anchor for own in row.values() for anchor in own] for row in sources]
        share = sum(column.width for column in columns) * (0.07 + 0.055 * min(max(map(len, places)), 5))
        columns.append(Column(Text("参照", "See"), share))
        cells.append([Places(tuple(row)) for row in places])
    return Table("listing", columns, list(zip(*cells, strict=True)), table.caption, number, new_page and table.new_page)


def _heading(column: Listed, cells: tuple[Cell, ...]) -> Column:
    tags = (INDEX,) if any(isinstance(cell, Value) for cell in cells) else ()
    name: Inline = Math(symbol(column.symbol, tags=tags)) if column.symbol else ""
    # The heading names the keys that stand under it, so that `verify` misses no two columns that are swapped.
    keys = sorted({anchors.key_name(cell.key) for cell in cells if isinstance(cell, Quote)})
    if name and 0 < len(keys) <= _MOST_KEYS:
        name = Span(name, " ".join(f"of_{key}" for key in keys))
    title = (column.title, name, numbers.unit_math(column.unit, brackets=True))
    if column.symbol:
        return Column(title, column.width, "r")
    return Column(title, column.width, "c" if any(isinstance(cell, StatusOf) for cell in cells) else "l")


_AGREEMENT = (
    Column("No.", 5, "r"),
    Column(Text("部材", "Id"), 7),
    Column(Text("項目", "Quantity"), 27),
    Column(Text("記号", "Symbol"), 11, "c"),
    Column(Text("単位", "Unit"), 8, "c"),
    Column(Text("公表値", "Published"), 10, "r"),
    Column(Text("再計算値", "Redone"), 10, "r"),
    Column(Text("計算値", "Program"), 10, "r"),
    Column(Text("差 %", "Diff. %"), 7, "r"),
    Column(Text("許容 %", "Tol. %"), 7, "r"),
    Column(Text("判定", "Status"), 6, "c"),
    Column(Text("参照", "See"), 10),
)


def agreement(table: Agreement, sheets: Mapping[str, Sheet], marks: list[Inline], number: int) -> Table:
    """`marks` are the anchors of each row's steps and verdict."""
    rows = [_compared(row, sheets, mark) for row, mark in zip(table.rows, marks, strict=True)]
    return Table("agreement", _AGREEMENT, rows, Text("公表値との比較", "Against the published figures"), number)


def _compared(row: Compared, sheets: Mapping[str, Sheet], mark: Inline) -> list[Inline]:
    value, anchor = sheets[row.quote.member].quotable[row.quote.key][1], anchors.value(row.quote.member, row.quote.key)
    tolerance = _rounded_up(row.tolerance) if row.by_last_digit else to_plain(row.tolerance.magnitude)
    return [
        joined(mark, row.id),
        row.quote.member,
        (row.label, Span(Text("注記あり", "see the note"), "clause") if row.noted else ""),
        Math(value.symbol),
        numbers.unit_math(row.unit) or "—",
        (Math(f"{row.published:f}"), Span(Text("（誤）", "(slip)"), "erratum") if row.erratum else ""),
        "—" if row.recomputed is None else Math(f"{row.recomputed:f}"),
        Link(Math(to_latex(rounded(value.base / row.unit.factor, _DIGITS))), anchor, "quote"),
        Math(_rounded_up(row.difference)),
        joined(Span("*", "digit") if row.by_last_digit else "", Math(tolerance)),
        badge(row.status),
        Where(anchor, "see", False),
    ]


def _rounded_up(value: Value) -> str:
    """To two places and away from zero, so that a difference never looks smaller than it is."""
    size = ratio_text(abs(value.magnitude))
    return f"-{size}" if value.magnitude < 0 else size
