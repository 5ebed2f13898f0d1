"""Members printed only in tables, side by side."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby

from calcdocs.calc import Text, Value
from calcdocs.calc.equation import number_latex
from calcdocs.calc.records import Given, Part, Sheet, Step
from calcdocs.calc.tables import Table

from ..markdown import markup
from ..markdown.markup import Markdown, join, math, span
from .sheets import SheetPrinter
from .tables import table_markdown

_LONG = 5
_ABREAST = 4
_LONG_TEXT = 40


class ColumnPrinter(SheetPrinter):
    def columns(self, sheets: Sequence[Sheet], width: int) -> list[tuple[str, str, int, str]]:
        """One or two members leave some of the width to the labels."""
        each = width // (len(sheets) if any(map(self._is_wordy, sheets)) else max(len(sheets), 3))
        return [(span(sheet.id, "id"), span(sheet.id, "id"), each, "r") for sheet in sheets]

    def batches(self, sheets: Sequence[Sheet]) -> list[list[Sheet]]:
        """The members of each table of inputs. One with a long list among its inputs has a table to itself."""
        found: list[list[Sheet]] = []
        for wordy, run in groupby(sheets, self._is_wordy):
            members, size = list(run), 1 if wordy else _ABREAST
            found += [members[n : n + size] for n in range(0, len(members), size)]
        return found

    def _is_wordy(self, sheet: Sheet) -> bool:
        texts = (given.text(self.lang) for part in sheet.parts for given in part.givens if given.text)
        return any(len(text) > _LONG_TEXT and ";" in text for text in texts)

    def matrix(self, sheets: Sequence[Sheet]) -> list[tuple[Text, Markdown]]:
        """The inputs of several members: each row's label and its cells."""
        return _aligned([dict(self._inputs(sheet)) for sheet in sheets])

    def input_lists(self, sheet: Sheet) -> list[Markdown]:
        """A member's own tables of inputs, whose rows no other member shares."""
        return [table_markdown(self, table, sheet, part, False) for part in sheet.parts for table in _lists(part)]

    def headline_matrix(self, sheets: Sequence[Sheet]) -> list[tuple[Text, Markdown]]:
        return _aligned([self.headlines(sheet) for sheet in sheets])

    def _inputs(self, sheet: Sheet) -> Iterator[tuple[str, tuple[Text, str, Markdown]]]:
        for part in sheet.parts:
            for given in _entered(part):
                if given.value:
                    # The unit may go to a second line, as a narrow cell cannot break mathematics.
                    number, _, unit = number_latex(given.value).partition(r"\,")
                    long = unit and len(number) > _LONG
                    cell = join((math(number), math(unit))) if long else math(number_latex(given.value))
                else:
                    cell = markup.escape(given.text(self.lang) if given.text else "—")
                name = math(given.value.symbol) if given.value else ""
                yield part.qualify(given.name), (part.within_case(given.label), name, cell)

    def quoted(self, sheet: Sheet) -> list[tuple[Markdown, str, str]]:
        """Label, symbol and unrounded value of each result that is quoted from a member printed only in tables."""
        found = [(key, *sheet.quotable[key]) for key in self.plan.quoted.get(sheet.id, {})]
        return [
            (self.label(label, sheet, key), value.symbol, number_latex(value, whole=True))
            for key, label, value in found
        ]


def _aligned(columns: Sequence[Mapping[str, tuple[Text, str, Markdown]]]) -> list[tuple[Text, Markdown]]:
    """Members share a row only where its key, label and symbol are all the same."""
    cells = [{(key, label, name): cell for key, (label, name, cell) in column.items()} for column in columns]
    keys: list[str] = []
    for column in columns:
        place = len(keys)
        for key in reversed(list(column)):  # a row that the earlier members lack stays with its neighbours
            if key in keys:
                place = keys.index(key)
            else:
                keys.insert(place, key)
    order = {key: n for n, key in enumerate(keys)}
    rows = sorted(dict.fromkeys(row for column in cells for row in column), key=lambda row: order[row[0]])
    return [(row[1], join((row[2], *(column.get(row, "—") for column in cells)), " | ")) for row in rows]


def _lists(part: Part) -> list[Table]:
    tables = (entry for entry in part.entries if isinstance(entry, Table) and entry.tags)
    return [table for table in tables if all(isinstance(cell, Text | Value | None) for cell in table.cells())]


def _entered(part: Part) -> Iterator[Given]:
    """The inputs that no list of its own holds, and the results that were entered directly."""
    listed = {cell.key for table in _lists(part) for cell in table.cells() if isinstance(cell, Value)}
    yield from (given for given in part.givens if given.name not in listed)
    for step in part.entries:
        if isinstance(step, Step) and step.direct:
            yield Given(step.result.key, step.label.within(Text("直接入力", "entered directly")), step.result)
