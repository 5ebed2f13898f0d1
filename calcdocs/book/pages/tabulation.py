"""The 算定表: a column for each member and load case, with every input and result beside its formula's number."""

import re
from collections.abc import Callable, Collection, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import TypeVar

from calcdocs.calc import Kind, Status, Text, Value
from calcdocs.calc.equation import Comparison
from calcdocs.calc.keyed import condition, general
from calcdocs.calc.layout import word
from calcdocs.calc.records import Conclusion, Given, Part, Sheet, Step, Verdict
from calcdocs.calc.tables import Table as Listing
from calcdocs.calc.text import Lang

from . import anchors, inputs, lines, listings, numbers
from .blocks import (
    TEXT_WIDTH,
    Column,
    Heading,
    Inline,
    Math,
    Paragraph,
    Place,
    Section,
    Span,
    Table,
    Where,
    badge,
    joined,
    listed,
    name_of,
)
from .forms import Forms, form_key
from .printed import Printed, key_of
from .results import deciding_ratio

T = TypeVar("T")
# In mm: the first column with a formula's number alone, with an input's label, and with a step's label too.
_NUMBER, _LABEL, _LABELLED = 14, 34, 50
_MOST_COLUMNS = 9
# A taller table may run over a page, so its rows go across and not down.
_DOWN = 18
# In characters.
_WORDY = 40


@dataclass(frozen=True)
class _Run:
    """One column: a member under one load case."""

    member: Printed
    parts: tuple[Part, ...]
    first: bool

    def items(self, kind: type[T]) -> Iterator[tuple[Part, T]]:
        """Without the inputs that a list prints."""
        return ((p, item) for p in self.parts for item in (*p.loose_givens, *p.entries) if isinstance(item, kind))

    def owns(self, part: Part) -> bool:
        """What all cases share has its anchors in the first."""
        return self.first or bool(part.case)

    def title(self, changed: Collection[str]) -> Inline:
        case, role = self.parts[-1].case, self.member.sheet.role == "reference"
        return (
            name_of(self.member.id),
            Span(case, "case") if case else "",
            Span(Text("（参考）", "(ref.)"), "reference") if role else "",
            Span(Text("変更", "changed"), "revised") if self.member.id in changed else "",
        )


# The first cell, the label that may follow it there, and the other cells.
_Row = tuple[Inline, Inline, list[Inline]]
# For each row, what each column that has it holds.
_Rows = list[dict[int, tuple[Part, T]]]


def _aligned(runs: Sequence[_Run], kind: type[T], key: Callable[[T], Hashable]) -> _Rows[T]:
    """A row that the earlier columns lack stays with its neighbours."""
    rows: dict[Hashable, dict[int, tuple[Part, T]]] = {}
    after: dict[Hashable, list[Hashable]] = {None: []}
    for n, run in enumerate(runs):
        previous: Hashable = None
        for part, item in run.items(kind):
            if (own := key(item)) not in rows:
                after[previous].insert(0, own)
                after[own] = []
            rows.setdefault(own, {})[n], previous = (part, item), own
    order, waiting = [], after[None][::-1]
    while waiting:
        order.append(waiting.pop())
        waiting += after[order[-1]][::-1]
    return [rows[own] for own in order]


def _given_key(given: Given) -> Hashable:
    if given.value:
        return given.name, _unplaced(given.label), given.value.symbol, given.value.unit
    return given.name, given.label


def _unplaced(label: Text) -> Text:
    """Without the brackets at its end, which for a borrowed value may name each column's own storey."""
    return Text(re.sub("（[^（）]*）$", "", label.ja), re.sub(r" \([^()]*\)$", "", label.en))


def _step_key(step: Step) -> Hashable:
    return form_key(step) if step.equation else (step.result.symbol, step.method, step.label), step.result.unit


def _verdict_key(verdict: Verdict) -> Hashable:
    test = verdict.test
    return verdict.id, verdict.label, condition(test) if isinstance(test, Comparison) else test.allowed


def tabulation_section(
    members: Sequence[Printed],
    forms: Forms,
    confirmed: Collection[str],
    changed: Collection[str],
    sheets: Mapping[str, Sheet],
    lang: Lang,
) -> Section:
    """The equations that `forms` lacks are printed here, and added to it."""
    section, numbered = Section(), []
    for step in (step for one in members for _, step in one.equations):
        if step.equation and not forms.find(step):
            forms.add(step, anchor := anchors.form(form_key(step)))
            numbered.append((number := section.next_step(), step))
            marks, setting = section.define([anchor], Place(number)), general(step.equation, lines.EQUATION)
            section.blocks.append(
                lines.equation_line(number, marks, step.label, setting, step.equation, lang, "general")
            )
    if numbered:
        title = Text("算定表に用いるその他の式", "Further equations of the table")
        section.blocks.insert(0, Heading(title, 3, clauses=lines.clauses(numbered, confirmed)))
    runs = [
        _Run(one, (one.parts[0], part) if part.case else (part,), n == 0)
        for one in members
        for n, part in enumerate(one.parts[1:] or one.parts)
    ]
    for batch in _batches(runs):
        _Batch(batch, section, forms, changed, sheets, lang).write()
    for one in members:
        if one.sheet.remark:
            section.blocks.append(Paragraph((name_of(one.id), joined(Text("の所見：", "remark: "), one.sheet.remark))))
    return section


def _batches(runs: Sequence[_Run]) -> Iterator[Sequence[_Run]]:
    """The fewest tables that fit the page, of about one size. A member with a long list in words has its own."""
    for wordy, run in groupby(runs, lambda run: any(g.text and len(g.text.ja) > _WORDY for _, g in run.items(Given))):
        own = list(run)
        widest = max(numbers.id_width(run.member.id) for run in own)  # an id is never broken
        most = 1 if wordy else min(max(int(120 / widest), 1), _MOST_COLUMNS)
        size = -(-len(own) // -(-len(own) // most))
        yield from (own[n : n + size] for n in range(0, len(own), size))


class _Batch:
    def __init__(
        self,
        runs: Sequence[_Run],
        section: Section,
        forms: Forms,
        changed: Collection[str],
        sheets: Mapping[str, Sheet],
        lang: Lang,
    ) -> None:
        self.sheets = sheets
        self.runs, self.section, self.forms, self.lang = runs, section, forms, lang
        self.titles = [run.title(changed) for run in runs]
        self.number = section.next_table()
        self.place = Place(table=self.number)
        self.widths: list[float] = []
        self.symbol_width = self.unit_width = 0.0

    def write(self) -> None:
        runs, blocks = self.runs, self.section.blocks
        marks = self.section.define([anchors.member(run.member.id) for run in runs if run.first], self.place)
        title = joined(marks, Text("算定表　", "Calculation table: "), listed(self.titles))
        blocks.append(Table("tabulated", (), (), title, self.number))
        shared: _Rows[Given] = []
        own: _Rows[Given] = []
        for row in _aligned(runs, Given, _given_key):
            alike = len(row) == len(runs) and len({given for _, given in row.values()}) == 1
            (shared if alike else own).append(row)
        notations = dict.fromkeys((g.label, g.text, g.facts) for row in own for _, g in row.values() if g.facts)
        common = {self.first(row): joined(*(self.define_input(n, *at) for n, at in row.items())) for row in shared}
        blocks += inputs.input_tables(inputs.input_rows([*common], common.__getitem__, self.lang))
        blocks += self.values(own, self.input_row, _LABEL)
        blocks += [self.listing(n, table) for n, run in enumerate(runs) for table in run.member.lists if table.rows]
        results = _aligned(runs, Step, _step_key)
        blocks += self.values([row for row in results if not self.first(row).equation], self.step_row, _LABEL)
        blocks += self.values([row for row in results if self.first(row).equation], self.step_row, _NUMBER)
        if notations:
            legend = [
                (label, (Span(text or "", "notation"), listed([*map(lines.stated, facts)])))
                for label, text, facts in notations
            ]
            columns = (Column(Text("項目", "Item"), 22), Column(Text("表記と数値", "Notation and numbers"), 65))
            blocks.append(Table("notations" + " fold2" * (len(legend) > 1), columns, legend))
        self.verdicts()

    def listing(self, n: int, table: Listing) -> Table:
        member, (part,) = self.runs[n].member, self.runs[n].parts
        givens = {given.name: given for given in part.givens}
        made = listings.listing(table, self.sheets, 0, givens, lambda given: self.define_input(n, part, given), False)
        return replace(made, caption=Span((name_of(member.id), table.caption), "listed"))

    def first(self, row: Mapping[int, tuple[Part, T]]) -> T:
        return next(iter(row.values()))[1]

    def define(self, n: int, part: Part, key: str) -> Inline:
        run = self.runs[n]
        return self.section.define(run.member.anchors(part, key), self.place) if run.owns(part) else ""

    def define_input(self, n: int, part: Part, given: Given) -> Inline:
        return joined(*(self.define(n, part, key_of(given, value)) for value in given.values))

    def cells(self, found: Mapping[int, Inline]) -> list[Inline]:
        return [found.get(n, "—") for n in range(len(self.runs))]

    def numbers(self, values: Mapping[int, Value]) -> tuple[list[Inline], dict[int, Inline]]:
        """The cells of the symbol and the unit, and of each number."""
        first = next(iter(values.values()))
        texts = dict(zip(values, numbers.column_of(list(values.values()), first.unit), strict=True))
        for n, text in texts.items():
            self.widths[n] = max(self.widths[n], numbers.number_width([text]))
        self.symbol_width = max(self.symbol_width, word(first.symbol).width * numbers.MM_AN_EM + 1.2)
        self.unit_width = max(self.unit_width, word(first.unit.latex).width * numbers.MM_AN_EM + 1.2)
        cells = {n: numbers.cell(text, values[n]) for n, text in texts.items()}
        return [Math(first.symbol), numbers.unit_math(first.unit)], cells

    def input_row(self, row: Mapping[int, tuple[Part, Given]]) -> _Row:
        first = self.first(row)
        head: list[Inline] = ["", ""]
        if first.value:
            head, cells = self.numbers({n: lines.as_printed(given) for n, (_, given) in row.items()})
        else:
            cells = {n: lines.input_text(given) for n, (_, given) in row.items()}
            for n, (_, given) in row.items():
                longest = numbers.text_width(given.text(self.lang) if given.text else "")
                room = (TEXT_WIDTH - _LABEL - 22) / len(self.runs)
                self.widths[n] = max(
                    self.widths[n], min(longest * numbers.MM_AN_EM + 2.4, 26 if given.facts else 18, room)
                )
        for n, (part, given) in row.items():
            source = given.reference and Where(anchors.value(given.reference.member, given.reference.key))
            self.widths[n] = max(self.widths[n], 17 * bool(source))
            cells[n] = joined(self.define_input(n, part, given), (cells[n], source or lines.entered(given)))
        alike = all(given.label == first.label for _, given in row.values())
        return first.label if alike else _unplaced(first.label), "", [*head, *self.cells(cells)]

    def step_row(self, row: Mapping[int, tuple[Part, Step]]) -> _Row:
        first = self.first(row)
        head, cells = self.numbers({n: step.result for n, (_, step) in row.items()})
        cells = {n: joined(self.define(n, part, step.result.key), cells[n]) for n, (part, step) in row.items()}
        if not first.equation:
            return (first.label, lines.method_note(first)), "", [*head, *self.cells(cells)]
        label = first.label if all(step.label == first.label for _, step in row.values()) else first.formula.label
        return Where(self.forms.find(first) or "", "by", False), label, [*head, *self.cells(cells)]

    def conclusion_row(self, row: Mapping[int, tuple[Part, Conclusion]]) -> tuple[Inline, ...]:
        cells: dict[int, Inline] = {}
        for n, (part, conclusion) in row.items():
            run = self.runs[n]
            names = [anchors.conclusion(run.member.id, part.qualify(conclusion.key))] * run.owns(part)
            cells[n] = joined(self.section.define(names, self.place), Span(conclusion.text, "outcome"))
        return self.first(row).label, "", *self.cells(cells)

    def values(
        self, found: _Rows[T], row_of: Callable[[Mapping[int, tuple[Part, T]]], _Row], least: float
    ) -> list[Table]:
        """A narrow table is set two or three abreast. A step's label is left to its formula where there is no room."""
        self.widths = [max(numbers.id_width(run.member.id), 10) for run in self.runs]
        self.symbol_width, self.unit_width = 8.0, 7.0
        rows = list(map(row_of, found))
        fixed = self.symbol_width + self.unit_width + sum(self.widths)
        panels = max(min(int((TEXT_WIDTH + 2) / (fixed + least)), 3, len(rows) // 3), 1)
        room = max(TEXT_WIDTH / panels - fixed, _NUMBER)
        columns = [
            Column(Text("式", "Equation") if least == _NUMBER else Text("項目", "Item"), min(room, 75)),
            Column(Text("記号", "Symbol"), self.symbol_width, "c"),
            Column(Text("単位", "Unit"), self.unit_width, "c"),
            *(Column(title, width, "r") for title, width in zip(self.titles, self.widths, strict=True)),
        ]
        printed = [((first, label if room >= _LABELLED else ""), *cells) for first, label, cells in rows]
        return (
            [
                Table(
                    "values" + f" fold{panels}" * (panels > 1) + " down" * (1 < panels >= len(rows) / _DOWN),
                    columns,
                    printed,
                )
            ]
            if rows
            else []
        )

    def verdicts(self) -> None:
        runs, section = self.runs, self.section
        for run in runs:
            section.verdicts[run.member.id] = section.verdicts.get(run.member.id, 0) + len([*run.items(Verdict)])
        documents = [verdict.rule.source.document.short for run in runs for _, verdict in run.items(Verdict)]
        main = max(documents, key=documents.count, default=None)
        cited = Span(main, "clause") if main else ""
        met: list[tuple[Inline, ...]] = []
        rows = [self.conclusion_row(row) for row in _aligned(runs, Conclusion, lambda one: (one.key, one.label))]
        for row in _aligned(runs, Verdict, _verdict_key):
            first, verdicts = self.first(row), [verdict for _, verdict in row.values()]
            test, label = first.test, (Span(first.label, first.rule.kind), lines.cite(first.rule.source, main))
            required = Math(condition(test)) if isinstance(test, Comparison) else lines.allowed(test)
            items = {
                n: "" if isinstance(v.test, Comparison) else Span(v.test.item, "item") for n, (_, v) in row.items()
            }
            alike = len(row) == len(runs) and len({*items.values()}) == 1
            if alike and first.rule.kind is not Kind.STRENGTH and all(v.status is Status.OK for v in verdicts):
                met.append((label, (items[0], required), badge(Status.OK)))
                continue
            cells: dict[int, Inline] = {}
            for n, (part, verdict) in row.items():
                names = [anchors.verdict(runs[n].member.id, part.qualify(verdict.id))] * runs[n].owns(part)
                cells[n] = joined(section.define(names, self.place), (items[n], lines.outcome_of(verdict)))
            rows.append((label, required, *self.cells(cells)))
        if met:
            title = Text("全部材が満たす規定", "Met by all") if len(runs) > 1 else Text("規定", "Provision")
            columns = (Column((title, cited), 48), Column(Text("条件", "Required"), 31), Column("", 8, "c"))
            section.blocks.append(Table("met" + " fold2" * (len(met) > 1), columns, met))
        if not (rows or met or any(run.member.sheet.status is not Status.COMPUTED for run in runs)):
            return
        totals = [(deciding_ratio(run.member), badge(run.member.sheet.status)) for run in runs]
        width = max(min(100 / len(runs), 18), 13.2, *(numbers.id_width(run.member.id) for run in runs))
        head = [
            Column((Text("検討項目", "Provision"), cited), TEXT_WIDTH - 24 - width * len(runs)),
            Column(Text("条件", "Required"), 24),
        ]
        head += [Column(title, width, "c") for title in self.titles]
        section.blocks.append(Table("judged", head, [*rows, (Span(Text("総合判定", "Status"), "total"), "", *totals)]))
