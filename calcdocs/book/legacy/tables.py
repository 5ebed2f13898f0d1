"""The Markdown of a `Table`."""

from dataclasses import replace

from calcdocs.calc import Text, Value
from calcdocs.calc.equation import number_latex
from calcdocs.calc.records import Part, Reference, Sheet
from calcdocs.calc.symbols import symbol
from calcdocs.calc.tables import INDEX, Cell, Column, Quote, StatusOf, Table
from calcdocs.calc.units import one

from ..markdown import markup
from ..markdown.markup import Markdown, join, link, math, span
from .printing import Printer


def table_markdown(w: Printer, table: Table, sheet: Sheet, part: Part, in_full: bool = True) -> Markdown:
    """Among the inputs of a member printed only in tables, it has no links and carries the member's id."""
    sources = {given.name: given.reference for own in (sheet.parts[0], part) for given in own.givens}

    def heading(n: int, column: Column) -> tuple[str, int, str]:
        cells = [row[n] for row in table.rows]
        words = [column.title(w.lang)]
        if column.symbol:
            is_input = any(isinstance(cell, Value) for cell in cells)
            words.append(math(symbol(column.symbol, tags=(INDEX,) if is_input else ())))
        if column.unit != one:
            words.append(math("(" + column.unit.latex.removeprefix(r"\,") + ")"))
        align = "r" if column.symbol else "c" if any(isinstance(cell, StatusOf) for cell in cells) else "l"
        return join(filter(None, words)), column.width, align

    def number(value: Value, column: Column) -> Markdown:
        magnitude = value.magnitude if value.unit == column.unit else value.base / column.unit.factor
        return math(number_latex(replace(value, magnitude=magnitude, unit=one)))

    def printed(cell: Cell, column: Column) -> str:
        match cell:
            case Text():
                return cell(w.lang)
            case StatusOf():
                return link(w.badge(w.project.sheets[cell.member].status), w.plan.member_anchors[cell.member], "quote")
            case Quote():
                value = w.project.sheets[cell.member].quotable[cell.key][1]
                quote = link(number(value, column), w.plan.quote(Reference(cell.member, cell.key)), "quote")
                return join((quote, "※" if value.doubts else ""), "")
            case Value() if not in_full:
                return number(cell, column)
            case Value():
                shown, source = number(cell, column), sources.get(cell.key)
                place = w.anchored(Markdown(), sheet, part.qualify(cell.key))
                return join((link(shown, w.plan.quote(source), "from") if source else shown, place), "")
        return "—"

    titles = [table.tag_title(w.lang)] if table.tag_title else []
    first = [(join((*titles, math(INDEX))), 9 if titles else 6, "l")] if table.tags else []
    lines: list[str] = [markup.table_head([*first, *(heading(n, column) for n, column in enumerate(table.columns))])]
    for n, row in enumerate(table.rows):
        cells = [printed(cell, column) for cell, column in zip(row, table.columns, strict=True)]
        lines.append(f"| {join([span(table.tags[n], 'tag'), *cells] if table.tags else cells, ' | ')} |")
    caption = span(table.caption(w.lang), "total .newpage" if table.new_page else "total")
    if not in_full:
        caption = span(join((span(sheet.id, "id"), part.within_case(table.caption)(w.lang))), "total")
    return Markdown("\n".join((caption, "", "::: listing" if in_full else "::: matrix", *lines, ":::")))
