"""A member in full: its inputs, steps, tables of steps and verdicts."""

from dataclasses import replace
from functools import cached_property
from itertools import groupby
from typing import Any

from calcdocs.calc import Kind, Status, Text
from calcdocs.calc.agreement import Agreement, uncovered
from calcdocs.calc.equation import Comparison, Equation, number_latex
from calcdocs.calc.records import Conclusion, Decider, Given, Headline, OpenItem, Part, Row, Sheet, Step, Verdict
from calcdocs.calc.tables import Table
from calcdocs.calc.units import Unit, one

from ..markdown import markup
from ..markdown.markup import Markdown, join, link, math, span
from ..pages import words
from ..pages.findings import findings_of
from ..pages.grids import Form, Grid, grid_of
from .agreement import agreement_markdown
from .printing import Printer
from .tables import table_markdown

_DOUBTED = Text("※未確認の式・値による", "rests on an unconfirmed formula or value")


class SheetPrinter(Printer):
    @cached_property
    def _has_grids(self) -> bool:
        """A template of 0.1.0 prints every step on its own."""
        return b"Grid" in self.templates.find("member.md.j2").read_bytes()

    def origin(self, given: Given) -> str:
        if not given.reference:
            return given.note(self.lang) if given.note else ""
        member = given.reference.member
        symbol = math(self.project.sheets[member].quotable[given.reference.key][1].symbol)
        return link(join((member, self.t("の", ":"), symbol)), self.plan.quote(given.reference), "from")

    def facts(self, given: Given, sheet: Sheet | None = None, part: Part | None = None) -> Markdown:
        facts = {fact.key: math(f"{fact.symbol} = {number_latex(fact)}") for fact in given.facts}
        return self.listed(
            self.anchored(text, sheet, part.qualify(key)) if sheet and part else text for key, text in facts.items()
        )

    def runs(self, part: Part) -> list[tuple[str, list[Any]]]:
        """The entries to print, by the name of their type; neighbouring verdicts share a table."""
        printed = (entry for entry in uncovered(part.entries) if not isinstance(entry, OpenItem | Headline | Decider))
        runs: list[tuple[str, list[Any]]] = []
        for (kind, table), run in groupby(printed, lambda e: (type(e), isinstance(e, Step) and e.row and e.row.table)):
            entries: list[Any] = list(run)
            grid = grid_of(entries, most_columns=11) if table and self._has_grids else None
            runs.append(("Grid", [grid]) if grid else (kind.__name__, entries))
        return runs

    def method(self, step: Step) -> str:
        return span(self.t("（{}）", "({})").format(step.method(self.lang)), "solved") if step.method else ""

    def units(self, equation: Equation) -> str:
        """The note that says which units an empirical equation holds in."""
        groups = [
            math(r" ,\ ".join(symbols) + rf"\ ({_unit_latex(unit)})")
            for unit, symbols in equation.unit_groups().items()
        ]
        lead = self.t("経験式。次の単位の数値による：", "Empirical; it holds for numbers in these units:")
        return span(join((lead, self.listed(groups))), "units") if groups else ""

    def branch(self, comparison: Comparison, sheet: Sheet | None = None, part: Part | None = None) -> Markdown:
        numbers = comparison.numbers_latex(mark=self.traced(sheet, part))
        both = (math(comparison.symbols_latex(as_found=True)), math(numbers))
        return span(Markdown(self.t("{}（{}）", "{} ({})").format(*both)), "branch")

    def rows_of(self, grid: Grid, form: Form) -> str:
        """The rows that an equation holds for, unless that is all of them."""
        tags = self.listed(span(row.tag, "tag") for row in form.rows)
        return "" if len(form.rows) == len(grid.rows) else Markdown(f"(${grid.index}$: {tags})")

    def grid_head(self, grid: Grid) -> Markdown:
        columns = [(math(grid.index), 14 if any(row.label for row in grid.rows) else 5, "l")]
        for column in grid.columns:
            unit = next(iter(column.values.values())).unit
            title = join((math(column.symbol), *([math(f"({_unit_latex(unit)})")] if unit != one else [])))
            # Mathematics cannot wrap, so a column is as wide as its longest number or its unit.
            numbers = (number_latex(replace(value, unit=one)) for value in column.values.values())
            longest = max(len(number.replace(r"{\times}", "")) for number in numbers)
            width = max(8, min(longest + 3, 14), len(unit.text) + 7 * (len(unit.text) > 3), len(column.symbol) // 2)
            columns.append((title, width + 8 * (not all(grid.is_plain(column, row) for row in column.values)), "r"))
        return markup.table_head(columns)

    def grid_cells(self, grid: Grid, row: Row, sheet: Sheet, part: Part) -> Markdown:
        label = row.label(self.lang) if row.label else ""
        cells = [join((span(row.tag, "tag"), *([self.t("（{}）", "({})").format(label)] if label else [])), "")]
        for column in grid.columns:
            if not (value := column.values.get(row)):
                cells.append(Markdown("—"))
                continue
            name = "" if grid.is_plain(column, row) else f"{value.symbol} = "
            cell = name + number_latex(replace(value, unit=one))
            if column.computed:
                cells.append(self.anchored(math(cell), sheet, part.qualify(value.key)))
            else:
                cells.append(math(cell + self.traced(sheet, part)(value)))
        return join(cells, " | ")

    def table(self, table: Table, sheet: Sheet, part: Part) -> Markdown:
        return table_markdown(self, table, sheet, part)

    def agreement(self, table: Agreement) -> Markdown:
        return agreement_markdown(self, table)

    def verdict_cells(self, part: Part, verdict: Verdict, sheet: Sheet | None = None) -> Markdown:
        test, rule = verdict.test, verdict.rule
        label = [part.within_case(verdict.label)(self.lang), span(self.cite(rule.source, marked=True), "clause")]
        if verdict.doubted:
            label.append(span(_DOUBTED(self.lang), "doubted"))
        if isinstance(test, Comparison):
            sides = [
                math(test.symbols_latex()),
                math(test.numbers_latex(rule.kind is Kind.STRENGTH, self.traced(sheet, part))),
            ]
        else:
            sides = [
                join((math(r"\in"), ", ".join(item(self.lang) for item in test.allowed))),
                markup.escape(test.item(self.lang)),
            ]
        kind = words.KIND[rule.kind](self.lang)
        return join((join(label), kind, *sides, self.ratio(verdict.ratio), self.verdict_badge(verdict)), " | ")

    def headlines(self, sheet: Sheet) -> dict[str, tuple[Text, str, Markdown]]:
        """The label, symbol and printed value of each main result, by its key."""
        rows: dict[str, tuple[Text, str, Markdown]] = {}
        for part in sheet.parts:
            for entry in part.entries:
                if isinstance(entry, Headline):
                    key, doubts = entry.value.key, entry.value.doubts
                    name, shown = math(entry.value.symbol), math(number_latex(entry.value))
                elif isinstance(entry, Conclusion):
                    key, doubts, name, shown = entry.key, entry.doubts, Markdown(), markup.escape(entry.text(self.lang))
                else:
                    continue
                mark = [span(_DOUBTED(self.lang), "doubted")]
                rows[part.qualify(key)] = part.within_case(entry.label), name, join((shown, *(mark if doubts else ())))
        return rows

    def notable(self, sheet: Sheet, at_least_one: bool = True) -> list[tuple[Part, Verdict]]:
        """The verdicts that a summary shows: those on strength and all that do not pass.

        A member printed only in tables needs one at least, to show that it is OK and not merely computed.
        """
        verdicts = list(sheet.entries(Verdict))
        found = [(part, v) for part, v in verdicts if v.rule.kind is Kind.STRENGTH or v.doubted or not v.test.holds]
        verdicts.sort(key=lambda pair: (pair[1].rule.kind is Kind.SCOPE, not isinstance(pair[1].test, Comparison)))
        return found or verdicts[:at_least_one]

    def unchecked(self, sheet: Sheet) -> list[Any]:
        return [finding for finding in findings_of(sheet) if finding.status is Status.INCOMPLETE]

    def to_confirm(self, sheet: Sheet) -> list[str]:
        """The numbers, in the list of findings, of a member's items to confirm."""
        return [str(n) for n in sorted({self.overview.numbers[f] for f in findings_of(sheet) if not f.status})]


def _unit_latex(unit: Unit) -> str:
    return "{}" * unit.latex.startswith("^") + unit.latex.removeprefix(r"\,")
