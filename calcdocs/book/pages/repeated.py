"""Steps that repeat for sides, layers or storeys: each equation once, substituted for one row, and a table of all."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from calcdocs.calc import Text, Value
from calcdocs.calc.equation import Comparison, Mark
from calcdocs.calc.keyed import value_latex
from calcdocs.calc.layout import word
from calcdocs.calc.numbers import equal
from calcdocs.calc.records import Entry, Row, Step, Verdict
from calcdocs.calc.text import Lang

from . import lines, numbers
from .blocks import (
    TEXT_WIDTH,
    Block,
    Column,
    Inline,
    Line,
    Math,
    Place,
    Section,
    Span,
    Table,
    joined,
    listed,
)
from .grids import Column as Quantity
from .grids import Form, Grid


def saves_room(grid: Grid) -> bool:
    """Whether its tables are shorter than the steps that they stand for, in lines of a short step."""

    def height(step: Step) -> float:
        text = step.equation.line.text if step.equation else ""
        return (1.5 if "/" in text else 1) * (1 + len(text) // 60)

    saved = sum(map(height, grid.steps)) - sum(height(form.step) for form in grid.forms)
    return saved > 0.8 * (len(grid.rows) + 1.5) * -(-len(grid.columns) // 11) + 1


def governing(grid: Grid, entries: Sequence[Entry]) -> Row:
    """The row with the largest ratio in a verdict, or else the last whose value a later step takes."""
    rows = {step.result.key: step.row for step in grid.steps if step.row}
    rated = [
        (entry.test.ratio or 0, rows[value.key])
        for entry in entries
        if isinstance(entry, Verdict) and isinstance(entry.test, Comparison) and entry.ratio is not None
        for value in (entry.test.left, entry.test.right)
        if value.key in rows
    ]
    taken = (
        rows[value.key]
        for entry in reversed(entries)
        if isinstance(entry, Step) and not entry.row
        for value in entry.operands
        if value.key in rows and value.magnitude and equal(value.base, entry.result.base)
    )
    return max(rated, key=lambda found: found[0])[1] if rated else next(taken, grid.rows[0])


def grid_blocks(
    grid: Grid,
    numbered: Sequence[tuple[int, Form]],
    shown: Row,
    section: Section,
    define: Callable[[Value, Place], Inline],
    mark: Mark,
    lang: Lang,
) -> list[Block]:
    row = joined(Math(grid.index), " = ", Span(shown.tag, "shown"), _label(shown))
    lead = joined(shown.table, Text("　代入は ", ", substituted for "), row, Text("、各行の値は", ", with all rows in"))
    blocks: list[Block] = [Table("repeated", (), (), lead, table := section.next_table())]
    blocks += [_line(grid, number, form, shown, mark, lang) for number, form in numbered]
    steps = {(form.symbol, row): number for number, form in numbered for row in form.rows}
    tags = [joined(Span(row.tag, "tag"), _label(row)) for row in grid.rows]
    longest = max(numbers.text_width(row.tag + (f"（{row.label(lang)}）" if row.label else "")) for row in grid.rows)
    first = Column(Math(grid.index), min(longest * numbers.MM_AN_EM + 3, 36))
    made = [_column(grid, quantity, steps, lambda v, n: define(v, Place(n, table))) for quantity in grid.columns]
    for band in _bands(made, TEXT_WIDTH - first.width):
        rows = list(zip(tags, *(cells for _, cells in band), strict=True))
        blocks.append(Table("grid", [first, *(column for column, _ in band)], rows))
    return blocks


def _label(row: Row) -> Inline:
    return (
        Text("（{t}）", " ({t})").format(t=row.label)
        if row.label and row.label.ja.replace(" 階", "F") != row.tag
        else ""
    )


def _line(grid: Grid, number: int, form: Form, shown: Row, mark: Mark, lang: Lang) -> Line:
    row = shown if shown in form.rows else form.rows[0]
    step = form.steps[row]
    only: Inline = ""
    if len(form.rows) < len(grid.rows):
        others = listed([Span(own.tag, "tag") for own in form.rows if own != row])
        rest = joined(Text("。", "; likewise "), others, Text(" も同式", "")) if others.items else ""
        named = joined(Math(grid.index), " = ", Span(row.tag, "tag shown"), rest)
        only = Span(joined(Text("（", "("), named, Text("）", ")")), "rows")
    if not (form.equation and step.equation):
        body = (Math(f"{form.symbol} = {value_latex(step.result)}"), lines.method_note(step), only)
        return Line(number, lines.label_span(step.formula.label, lang, lines.EQUATION), body)
    pairs = zip(step.operands, form.equation.operands, strict=True)
    operands = tuple(replace(value, symbol=general.symbol) for value, general in pairs)
    equation = replace(step.equation, operands=operands, result=replace(step.result, symbol=form.symbol))
    setting = lines.substituted(equation, step.formula.label, lang, mark)
    line = lines.equation_line(
        number,
        "",
        step.formula.label,
        replace(setting, width=max(min(setting.width + 8, lines.EQUATION), setting.width)) if only else setting,
        equation,
        lang,
    )
    return replace(line, body=(line.body, only))


def _column(
    grid: Grid, quantity: Quantity, steps: dict[tuple[str, Row], int], define: Callable[[Value, int], Inline]
) -> tuple[Column, list[Inline]]:
    unit = next(iter(quantity.values.values())).unit
    texts = dict(zip(quantity.values, numbers.column_of(list(quantity.values.values()), unit), strict=True))
    cells: list[Inline] = []
    named = 0.0
    for row in grid.rows:
        if (value := quantity.values.get(row)) is None:
            cells.append("—")
            continue
        number = steps.get((quantity.symbol, row))
        own = "" if grid.is_plain(quantity, row) else Span(Math(value.symbol), "own")
        named = max(named, (word(value.symbol).width + 0.5) * numbers.MM_AN_EM if own else 0)
        cells.append(joined(define(value, number) if number else "", (own, numbers.cell(texts[row], value))))
    own_steps = dict.fromkeys(number for (symbol, _), number in steps.items() if symbol == quantity.symbol)
    title = (Span("".join(f"({n})" for n in own_steps), "steps") if own_steps else "", Math(quantity.symbol))
    widths = (word(quantity.symbol).width, word(unit.latex).width + 0.6)
    width = max(numbers.number_width(list(texts.values())) + named, max(widths) * numbers.MM_AN_EM + 2.6, 9)
    return Column((*title, numbers.unit_math(unit, brackets=True)), width, "r"), cells


def _bands(
    columns: Sequence[tuple[Column, list[Inline]]], room: float
) -> Iterator[Sequence[tuple[Column, list[Inline]]]]:
    """The fewest tables that fit the page, of about one width."""
    left = sum(column.width for column, _ in columns)
    band: list[tuple[Column, list[Inline]]] = []
    share = left / -(-left // room)
    for column in columns:
        used = sum(own.width for own, _ in band)
        if band and (used + column[0].width > room or used >= share):
            yield band
            band = []
        band.append(column)
    yield band
