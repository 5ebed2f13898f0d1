"""The documents and clauses that a book cites, and the recalled formulas that it rests on."""

import re
from collections.abc import Iterator

from calcdocs.calc import Document, Provenance, Text
from calcdocs.calc.records import Sheet, Step, Verdict
from calcdocs.calc.sources import Source
from calcdocs.project import Project

from .blocks import Column, Inline, Run, Span, Table, listed


def _natural(text: Text) -> list[str]:
    return [part.zfill(4) for part in re.split(r"(\d+)", text.ja)]


def _cited(sheet: Sheet) -> Iterator[tuple[Source, str, Text | None]]:
    """Each source, with the name and label of what must be confirmed if it is recalled."""
    for _, step in sheet.entries(Step):
        formula = step.formula
        if not step.direct:
            yield formula.source, formula.id, None if formula.lowers_only else formula.label
    for _, verdict in sheet.entries(Verdict):
        yield (
            verdict.rule.source,
            verdict.rule.confirmation_id,
            None if verdict.rule.lowers_only else verdict.rule.label,
        )
    for part in sheet.parts:
        yield from ((lookup.source, "", None) for given in part.givens for lookup in given.lookups)


class Sources:
    def __init__(self, project: Project) -> None:
        self.settings = project.settings
        self.documents: dict[Document, dict[Provenance, dict[Text, None]]] = {}
        self.recalled: dict[str, tuple[Text, Source]] = {}
        for member in (member for chapter in project.chapters for member in chapter.members):
            self.documents.setdefault(member.check.editions[member.sheet.edition], {})
            for source, name, label in _cited(member.sheet):
                marks = self.documents.setdefault(source.document, {})
                if source.mark is Provenance.RECALLED and label:
                    self.recalled.setdefault(name, (label, source))
                else:
                    marks.setdefault(source.mark, {})[source.place] = None

    def clauses(self, mark: Provenance) -> Inline:
        """For `RECALLED`, only the limits that need no confirming."""
        found = [
            (document.short, listed([*sorted(marks[mark], key=_natural)]))
            for document, marks in self.documents.items()
            if mark in marks
        ]
        return Run(tuple(found), Text("。", "; ")) if found else ""

    def to_confirm(self) -> Table | None:
        """The sheet on which the engineer confirms each recalled formula."""
        columns = (
            Column(Text("式・規定", "Formula or provision"), 62),
            Column(Text("入力ファイルでの名称", "Name in the project file"), 55),
            Column(Text("設計者の照合", "Checked"), 19, "c"),
            Column(Text("照合した版・条項", "Edition and clause"), 39),
        )
        checked, confirmed = self.settings.checked, self.settings.all_confirmed
        rows = [
            (
                (label, Span(source.citation, "clause")),
                name,
                Text("照合済", "confirmed") if name in confirmed else Text("□ 未照合", "□ not yet"),
                checked.get(name) or (checked.get(source.document.key, "") if name in confirmed else ""),
            )
            for name, (label, source) in self.recalled.items()
        ]
        return Table("plain", columns, rows) if rows else None
