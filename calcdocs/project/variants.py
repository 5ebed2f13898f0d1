"""Members of a loaded project, run again with some of their fields changed. No file is touched."""

from collections import ChainMap
from collections.abc import Iterator, Mapping
from dataclasses import replace
from graphlib import TopologicalSorter

from calcdocs.calc.worksheet import Context

from .evaluation import Member, needs_of, quotation_in, run_draft
from .loading import Project
from .members import Draft, Written
from .rows import Place


class Variants:
    """A working copy of a project's members. Running one raises `InputError` where its fields are refused."""

    def __init__(self, project: Project) -> None:
        self.drafts = {draft.id: draft for draft in project.drafts}
        self.members = dict(project.members)
        self._confirmed = project.settings.all_confirmed
        self._needs = {draft.id: set(needs_of(draft, self.drafts)) for draft in project.drafts}
        self.order = list(TopologicalSorter(self._needs).static_order())
        """Each member after those that it refers to."""
        self._sheets = {member_id: member.sheet for member_id, member in self.members.items()}
        self._inputs = {member_id: member.inputs for member_id, member in self.members.items()}

    def tied_fields(self, member_id: str) -> frozenset[str]:
        """Those that a load case gives or that quote another member, which one new value could not replace."""
        draft = self.drafts[member_id]
        quoting = (name for name, written in draft.fields.items() if quotation_in(draft, name, written))
        return frozenset(quoting).union(*draft.cases.values())

    def run(self, member_id: str, changes: Mapping[str, object]) -> Member:
        """`changes` are written as in the project file, and None leaves a field out."""
        return run_draft(self._changed(member_id, changes), self._context({}), {})

    def followers(self, member: Member) -> Iterator[Member]:
        """Every member that refers to this one, directly or through others, run with it in the place of its own."""
        changed = {member.sheet.id: member}
        for member_id in self.order:
            if not self._needs[member_id].isdisjoint(changed):
                changed[member_id] = run_draft(self.drafts[member_id], self._context(changed), {})
                yield changed[member_id]

    def adopt(self, member_id: str, changes: Mapping[str, object]) -> None:
        member = self.run(member_id, changes)
        for each in (member, *self.followers(member)):
            own = each.sheet.id
            self.members[own], self._sheets[own], self._inputs[own] = each, each.sheet, each.inputs
        self.drafts[member_id] = self._changed(member_id, changes)

    def _changed(self, member_id: str, changes: Mapping[str, object]) -> Draft:
        draft = self.drafts[member_id]
        fields = draft.fields | {name: Written(raw, Place(draft.origin)) for name, raw in changes.items()}
        return replace(draft, fields={name: written for name, written in fields.items() if written.raw is not None})

    def _context(self, members: Mapping[str, Member]) -> Context:
        return Context(
            confirmed=self._confirmed,
            sheets=ChainMap({key: member.sheet for key, member in members.items()}, self._sheets),
            inputs=ChainMap({key: member.inputs for key, member in members.items()}, self._inputs),
        )
