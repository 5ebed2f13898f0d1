"""What the book's first two chapters collect from all of the sheets."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from calcdocs.calc import Document, Kind, Provenance, Status, Text
from calcdocs.calc.equation import number_latex
from calcdocs.calc.records import Lookup, Sheet, Step, Verdict
from calcdocs.calc.rules import worst
from calcdocs.calc.sources import Source

from ..pages.findings import Finding, findings_of


@dataclass(frozen=True)
class Material:
    name: Text
    use: Text
    latex: str
    source: Source | None


@dataclass
class Condition:
    """One rule of scope, over every member that it was applied to."""

    source: Source
    statuses: dict[str, Status] = field(default_factory=dict)

    @property
    def status(self) -> Status:
        return worst(self.statuses.values())

    @property
    def passed(self) -> int:
        return sum(status is Status.OK for status in self.statuses.values())


class Overview:
    """Each table maps a row to the members that it holds for, in the order of the book."""

    def __init__(self, sheets: Iterable[Sheet]) -> None:
        findings: dict[Finding, dict[str, None]] = {}
        materials: dict[Material, dict[str, None]] = {}
        self.conditions: dict[Text, Condition] = {}
        self.sizes: dict[str, Lookup] = {}
        self.places: dict[Document, dict[Provenance, dict[Text, None]]] = {}
        self.recalled: dict[str, Text] = {}
        for sheet in sheets:
            for finding in findings_of(sheet):
                findings.setdefault(finding, {})[sheet.id] = None
            for material in _materials(sheet):
                materials.setdefault(material, {})[sheet.id] = None
            self._note_sources(sheet)
        last = len(Status)
        self.findings = dict(sorted(findings.items(), key=lambda row: row[0].status.rank if row[0].status else last))
        self.numbers = {finding: number for number, finding in enumerate(self.findings, 1)}
        self.materials = dict(sorted(materials.items(), key=lambda row: (row[0].source is not None, row[0].name.en)))
        self.sizes = dict(
            sorted(self.sizes.items(), key=lambda row: (row[0].startswith("D"), row[1].values[0].magnitude))
        )

    def _note_sources(self, sheet: Sheet) -> None:
        for _, step in sheet.entries(Step):
            self._cite(step.formula.source)
            if not step.direct and step.formula.source.mark is Provenance.RECALLED and not step.formula.lowers_only:
                self.recalled[step.formula.id] = step.formula.label
        for _, verdict in sheet.entries(Verdict):
            rule = verdict.rule
            self._cite(rule.source)
            if rule.source.mark is Provenance.RECALLED and not rule.lowers_only:
                self.recalled[rule.confirmation_id] = rule.label
            if rule.kind is Kind.SCOPE:
                statuses = self.conditions.setdefault(rule.label, Condition(rule.source)).statuses
                statuses[sheet.id] = worst((statuses.get(sheet.id, Status.OK), verdict.status))
        for lookup in (lookup for part in sheet.parts for given in part.givens for lookup in given.lookups):
            self._cite(lookup.source)
            self.sizes[lookup.name] = lookup

    def _cite(self, source: Source) -> None:
        self.places.setdefault(source.document, {}).setdefault(source.mark, {})[source.place] = None


def _materials(sheet: Sheet) -> Iterator[Material]:
    for given in (given for part in sheet.parts for given in part.givens):
        if given.material and given.value:
            yield Material(given.material, given.label, f"{given.value.symbol} = {number_latex(given.value)}", None)
    for _, step in sheet.entries(Step):
        if step.material and step.equation:
            yield Material(Text.same(step.material), step.label, step.equation.inline_latex(), step.formula.source)
