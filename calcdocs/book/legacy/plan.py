"""The members printed in full, and anchors that count members and values."""

from collections.abc import Iterator

from calcdocs.calc.agreement import Agreement
from calcdocs.calc.records import Reference
from calcdocs.calc.tables import Quote, Table
from calcdocs.project import Project

from ..pages.plan import Plan, asked_for


class NumberedPlan(Plan):
    def __init__(self, project: Project) -> None:
        super().__init__(project, asked_for(project))
        self.member_anchors = {member_id: f"member-{n}" for n, member_id in enumerate(project.sheets, 1)}
        self.quoted: dict[str, dict[str, str]] = {}
        for reference in self._references():
            self.quote(reference)

    def quote(self, reference: Reference) -> str:
        """The anchor of a value, which from now on is printed whatever its chapter's detail."""
        anchors = self.quoted.setdefault(reference.member, {})
        return anchors.setdefault(reference.key, f"{self.member_anchors[reference.member]}-value-{len(anchors) + 1}")

    def _references(self) -> Iterator[Reference]:
        for chapter in self.chapters:
            for member in chapter.full:
                yield from (given.reference for part in member.sheet.parts for given in part.givens if given.reference)
                for _, table in member.sheet.entries(Table):
                    yield from (Reference(cell.member, cell.key) for cell in table.cells() if isinstance(cell, Quote))
                for _, agreement in member.sheet.entries(Agreement):
                    yield from (Reference(row.quote.member, row.quote.key) for row in agreement.rows)
