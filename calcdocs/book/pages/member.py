"""A member worked in full."""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby

from calcdocs.calc import Drawing, Kind, Plot, Status, Text, Value, records
from calcdocs.calc.agreement import Agreement, uncovered
from calcdocs.calc.equation import Comparison
from calcdocs.calc.keyed import compared
from calcdocs.calc.layout import word
from calcdocs.calc.records import Branch, Conclusion, Entry, Figure, Given, Note, OpenItem, Part, Sheet, Step, Verdict
from calcdocs.calc.tables import Table as Listing
from calcdocs.calc.text import Lang

from . import anchors, inputs, lines, listings, materials, numbers, repeated
from .blocks import (
    Column,
    Heading,
    Inline,
    Line,
    Math,
    Paragraph,
    Pictures,
    Place,
    Section,
    Span,
    Table,
    Where,
    joined,
    listed,
)
from .grids import Grid, grid_of
from .printed import Printed, key_of, without_place
from .results import MOST_RESULTS

_FLIPPED = {r"\leqq": r"\geqq", r"\geqq": r"\leqq", "<": ">", ">": "<"}
# In em: a ratio and its status, and the note on an empirical equation's units.
_OUTCOME, _NOTE = 5.0, 4.5
_ALLOWABLE = Text("許容応力度・材料強度", "Allowable stresses and strengths")


def member_section(
    printed: Printed,
    drawings: Mapping[str, Sequence[Drawing | Plot]],
    sheets: Mapping[str, Sheet],
    confirmed: Collection[str],
    lang: Lang,
) -> Section:
    """`sheets` are those that it may quote; `drawings` are by load case."""
    section = Section(places={anchors.member(printed.id): Place()})
    section.verdicts[printed.id] = sum(1 for _ in printed.sheet.entries(Verdict))
    for part in printed.parts:
        _PartPage(printed, part, section, sheets, confirmed, lang).write(drawings.get(part.case, ()))
    if len(printed.main_results) > MOST_RESULTS:
        rows = [
            (part.within_case(main.label), numbers.result(main.value, printed.anchor(part, main.value)))
            for part, main in printed.main_results
        ]
        columns = (Column(Text("算定結果", "Result"), 50), Column(Text("値", "Value"), 37))
        section.blocks.append(Table("results fold2", columns, rows, Text("算定結果", "Results"), section.next_table()))
    for part, item in printed.sheet.entries(OpenItem):
        if item.not_checked or item.warning:
            mark = Span(Text("未検討", "INCOMPLETE"), "verdict") if item.not_checked else Text("注意：", "Warning:")
            text = lines.plain(part.within_case(item.text), printed.fields)
            section.blocks.append(Paragraph((mark, Span(text, "open"), lines.cite(item.source))))
    return section


class _PartPage:
    """The blocks of what all load cases share, or of one case."""

    def __init__(
        self,
        printed: Printed,
        part: Part,
        section: Section,
        sheets: Mapping[str, Sheet],
        confirmed: Collection[str],
        lang: Lang,
    ) -> None:
        self.printed, self.part, self.section = printed, part, section
        self.sheets, self.confirmed, self.lang = sheets, confirmed, lang
        self.mark = printed.traced(part)
        self.level = 4 if part.case else 3
        self.titles: list[records.Heading] = []
        """The headings that wait for something to stand under them."""
        self.title: Text | None = None
        self.cited: list[tuple[Heading, list[tuple[int, Step]]]] = []
        self.provisions: list[Verdict] = []

    def write(self, drawings: Sequence[Drawing | Plot]) -> None:
        part, section = self.part, self.section
        if part.case:
            section.blocks.append(Heading((Text("荷重ケース", "Load case"), part.case), 3, case=True))
        entries = uncovered(part.entries)
        stated = [entry for entry in entries if isinstance(entry, Step) and self.printed.is_material(part, entry)]
        rows = inputs.input_rows(part.loose_givens, self.define_input, self.lang)
        if stated:
            rows.append(inputs.Row(_ALLOWABLE, listed([*map(self.stated, stated)]), "", 16 * len(stated)))
        pictures = [inputs.picture(drawing, self.lang, section) for drawing in drawings]
        section.blocks += inputs.with_pictures(rows, pictures)
        moved = {id(step) for step in stated}
        items = list(_with_grids([entry for entry in entries if id(entry) not in moved]))
        judged = None
        for item, following in zip(items, [*items[1:], None], strict=False):
            if isinstance(item, Step):
                judged = self.step(item, following)
            elif item is not judged:
                self.entry(item)
        for heading, steps in self.cited:
            heading.clauses = lines.clauses(steps, self.confirmed)
        self.list_provisions()

    def stated(self, step: Step) -> Inline:
        """An allowable stress, which the book's table of materials names and derives."""
        source = (lines.stated(replace(step.result, exact=False)), Where(materials.anchor(step), "by"))
        return Span(joined(self.define(step.result, Place()), source), "input")

    def define(self, value: Value, place: Place) -> Inline:
        return self.section.define(self.printed.anchors(self.part, value.key), place)

    def define_input(self, given: Given, table: int | None = None) -> Inline:
        names = [name for value in given.values for name in self.printed.anchors(self.part, key_of(given, value))]
        return self.section.define(names, Place(table=table))

    def define_verdict(self, verdict: Verdict, place: Place) -> Inline:
        return self.section.define([anchors.verdict(self.printed.id, self.part.qualify(verdict.id))], place)

    def begin(self) -> None:
        """Print the headings that wait. A major one with only a minor one under it shares its line."""
        if self.titles:
            texts = [title.text for title in self.titles]
            self.title = Text("　".join(text.ja for text in texts), ": ".join(text.en for text in texts))
            self.cited.append((Heading(self.title, self.level + self.titles[0].minor), []))
            self.section.blocks.append(self.cited[-1][0])
            self.titles = []

    def number(self, step: Step) -> int:
        if not (self.cited or self.titles):
            self.titles.append(records.Heading(Text("算定", "Calculation")))
        self.begin()
        self.cited[-1][1].append((number := self.section.next_step(), step))
        return number

    def add(self, block: Line | Paragraph | Table | Pictures) -> None:
        self.begin()
        self.section.blocks.append(block)

    def step(self, step: Step, following: object) -> Verdict | None:
        """Gives the verdict that follows it, if that went on its line."""
        number = self.number(step)
        label, anchor = without_place(step.label, self.title), self.define(step.result, Place(number))
        if not step.equation:
            body: Inline = (lines.stated(step.result), lines.method_note(step))
            self.add(Line(number, joined(anchor, lines.label_span(label, self.lang, lines.EQUATION - 8)), body))
            return None
        setting, note = lines.substituted(step.equation, label, self.lang, self.mark), lines.units_note(step.equation)
        used = setting.width + _NOTE * bool(note)
        tail = self.judging(step, following, setting.latex) if isinstance(following, Verdict) else ""
        if tail and isinstance(following, Verdict) and used + word(tail).width + _OUTCOME <= lines.EQUATION:
            named = joined(anchor, self.define_verdict(following, Place(number)))
            title = lines.label_span(label, self.lang, used + word(tail).width + _OUTCOME, "strength")
            body = (lines.equation_math(setting, tail), note)
            self.add(Line(number, joined(named, title), body, lines.outcome_of(following)))
            return following
        self.add(lines.equation_line(number, anchor, label, setting, step.equation, self.lang))
        return None

    def judging(self, step: Step, verdict: Verdict, latex: str) -> str:
        """The rest of a verdict on the step's result, if its number needs no more digits than the step gave."""
        test = verdict.test
        if not (isinstance(test, Comparison) and test.holds and verdict.rule.kind is Kind.STRENGTH):
            return ""
        if test.relation == "==" or verdict.rule.source.document != step.formula.source.document:
            return ""
        plain, marked = compared(test, True), compared(test, True, self.mark)
        end = step.result.symbol + latex.removesuffix("\n\\end{aligned}").rpartition("=")[2].replace(" ", " = ", 1)
        if plain.left == end:
            return f" {marked.sign} {marked.right}"
        return f" {_FLIPPED[marked.sign]} {marked.left}" if plain.right == end else ""

    def entry(self, entry: Entry | Grid) -> None:
        section, part = self.section, self.part
        match entry:
            case records.Heading():
                self.titles = [*(title for title in self.titles if entry.minor and not title.minor), entry]
            case Note():
                self.add(Paragraph(Span(entry.text, "note")))
            case Branch():
                found = Math(compared(entry.comparison, mark=self.mark).latex)
                self.add(Line(None, "", Span(joined(found, Text(" より、", ": "), entry.consequence), "branch")))
            case Conclusion():
                anchor = section.define([anchors.conclusion(self.printed.id, part.qualify(entry.key))], Place())
                title = lines.label_span(without_place(entry.label, self.title), self.lang, 25)
                self.add(Line(None, joined(anchor, title), Span(entry.text, "outcome")))
            case Verdict() if entry.rule.kind is Kind.STRENGTH or not entry.test.holds:
                title = lines.label_span(entry.label, self.lang, 36, entry.rule.kind)
                body = (lines.found_in(entry, self.mark), lines.cite(entry.rule.source))
                self.add(Line(None, joined(self.define_verdict(entry, Place()), title), body, lines.outcome_of(entry)))
            case Verdict():
                self.provisions.append(entry)
            case Figure():
                self.begin()
                last, new = section.blocks[-1], inputs.picture(entry.figure, self.lang, section)
                if isinstance(last, Pictures) and not last.beside and len(inputs.rows_of([*last.items, new])) == 1:
                    section.blocks[-1] = Pictures([*last.items, new])
                else:
                    self.add(Pictures([new]))
            case Listing() if entry.rows:
                givens = {given.name: given for own in (self.printed.parts[0], part) for given in own.givens}
                number = section.next_table()
                self.add(listings.listing(entry, self.sheets, number, givens, lambda g: self.define_input(g, number)))
            case Agreement():
                self.agreement(entry)
            case Grid():
                self.grid(entry)

    def agreement(self, entry: Agreement) -> None:
        at, number = self.part.entries.index(entry), self.section.next_table()
        marks: list[Inline] = []
        steps: list[Inline] = []
        for own in self.part.entries[at - entry.covers : at]:  # each row's steps, and then its verdict
            if isinstance(own, Step):
                steps.append(self.define(own.result, Place(table=number)))
            elif isinstance(own, Verdict):
                marks.append(joined(*steps, self.define_verdict(own, Place(table=number))))
                steps = []
        self.add(listings.agreement(entry, self.sheets, marks, number))

    def grid(self, grid: Grid) -> None:
        shown = repeated.governing(grid, self.part.entries)
        numbered = [(self.number(form.step), form) for form in grid.forms]
        blocks = repeated.grid_blocks(grid, numbered, shown, self.section, self.define, self.mark, self.lang)
        self.section.blocks += blocks

    def list_provisions(self) -> None:
        if not self.provisions:
            return
        number = self.section.next_table()
        documents = [verdict.rule.source.document.short for verdict in self.provisions]
        main = max(documents, key=documents.count)
        rows = [
            (
                (
                    joined(self.define_verdict(verdict, Place(table=number)), Span(verdict.label, verdict.rule.kind)),
                    lines.cite(verdict.rule.source, main),
                ),
                lines.found_in(verdict, self.mark),
                lines.outcome_of(verdict),
            )
            for verdict in self.provisions
        ]
        caption = (Text("適用範囲と構造規定", "Scope and detailing"), Span(main, "clause"))
        sizes = [_size(verdict, self.lang) for verdict in self.provisions]
        halves = [max(math.ceil(label / 14.5), math.ceil(found / 14.5)) for label, found in sizes]
        folded = sum(map(max, zip(halves[::2], [*halves[1::2], 0], strict=False))) + 0.2 * len(rows)
        whole = sum(max(math.ceil(label / 31), math.ceil(found / 30)) + 0.4 for label, found in sizes)
        names, scale = ("provisions fold2", 1) if folded < whole and len(rows) > 1 else ("provisions", 2.1)
        status = 8 if self.lang == "ja" and all(v.status is Status.OK for v in self.provisions) else 18
        titles = (Text("規定", "Provision"), Text("確認", "Found"))
        columns = (Column(titles[0], 37 * scale), Column(titles[1], 44 * scale), Column("", status, "c"))
        self.section.blocks.append(Table(names, columns, rows, caption, number))


def _size(verdict: Verdict, lang: Lang) -> tuple[float, float]:
    """The widths of a provision's label and of its test, in em."""
    test, label = verdict.test, numbers.text_width(verdict.label(lang) + verdict.rule.source.place(lang))
    if isinstance(test, Comparison):
        return label, word(compared(test).latex).width + 3
    return label, 5 + sum(numbers.text_width(text(lang)) + 1 for text in (test.item, *test.allowed))


def _with_grids(entries: Sequence[Entry]) -> Iterator[Entry | Grid]:
    """The entries, with the steps of each `Worksheet.table` as one grid. What stands among them follows it."""
    tables = [entry.row.table if isinstance(entry, Step) and entry.row else None for entry in entries]
    within, open_table, last = [], None, {table: n for n, table in enumerate(tables)}
    for n, (entry, table) in enumerate(zip(entries, tables, strict=True)):
        if isinstance(entry, Step) or n > last.get(open_table, -1):
            open_table = table
        within.append(open_table)
    for table, run in groupby(zip(within, entries, strict=True), lambda pair: pair[0]):
        own = [entry for _, entry in run]
        grid = grid_of([entry for entry in own if isinstance(entry, Step)], most_columns=None) if table else None
        if grid and repeated.saves_room(grid):
            yield grid
            notes = {entry: None for entry in own if isinstance(entry, Note)}
            yield from (entry for entry in own if not isinstance(entry, Step | records.Heading | Note))
            yield from notes
        else:
            yield from own
