"""All that needs the engineer's attention, ranked: what fails or was computed first, a method's standing notes last."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum

from calcdocs.calc import Status, Text
from calcdocs.calc.records import OpenItem, Part, Sheet, Verdict
from calcdocs.calc.sources import Source
from calcdocs.project import Project
from calcdocs.project.answers import answer_to

from .lines import plain, runs_of


@dataclass(frozen=True)
class Finding:
    """Something that needs the engineer's attention. Without a status it is an item to confirm."""

    status: Status | None
    text: Text
    source: Source | None


def findings_of(sheet: Sheet) -> Iterator[Finding]:
    for part, verdict in sheet.entries(Verdict):
        if not verdict.test.holds:
            yield Finding(verdict.status, part.within_case(verdict.label), verdict.rule.source)
    for part, item in sheet.entries(OpenItem):
        yield Finding(Status.INCOMPLETE if item.not_checked else None, part.within_case(item.text), item.source)


class Rank(IntEnum):
    NOT_CHECKED = 0
    WARNING = 1
    OF_THE_PROJECT = 2
    STANDING = 3


@dataclass(frozen=True)
class Item:
    rank: Rank
    text: Text
    source: Source | None
    answer: str
    drawing: str


class Findings:
    def __init__(self, project: Project) -> None:
        sheets = project.sheets.values()
        failures = [(sheet, p, v) for sheet in sheets for p, v in sheet.entries(Verdict) if not v.test.holds]
        self.failures: list[tuple[Sheet, Part, Verdict]] = sorted(
            failures, key=lambda found: (found[0].role == "reference", found[2].status.rank)
        )
        fields = {m.sheet.id: m.check.fields for chapter in project.chapters for m in chapter.members}
        members = Counter(sheet.check for sheet in sheets)
        having = Counter((s.check, text) for s in sheets for text in {item.text for _, item in s.entries(OpenItem)})
        found: dict[tuple[Text, Source | None, str, str], tuple[Rank, dict[str, None]]] = {}
        for sheet in sheets:
            for part, item in sheet.entries(OpenItem):
                answer = None if item.not_checked else answer_to(project.settings, sheet.id, item.id)
                # One that every member of its check has says nothing about this project.
                standing = having[sheet.check, item.text] == members[sheet.check] and not item.reason
                rank = _rank(item, standing)
                text = plain(part.within_case(item.text) if rank <= Rank.WARNING else item.text, fields[sheet.id])
                key = (text, item.source, answer.text if answer else "", answer.drawing if answer else "")
                earlier, ids = found.get(key, (rank, {}))
                ids[sheet.id] = None
                found[key] = min(rank, earlier), ids
        ranked = sorted(found.items(), key=lambda row: row[1][0])
        self.items = {Item(rank, *key): list(ids) for key, (rank, ids) in ranked}
        self._numbers: dict[str, list[int]] = {}
        for number, (listed, names) in enumerate(self.items.items(), 1):
            for member in names if listed.rank is not Rank.NOT_CHECKED else ():
                self._numbers.setdefault(member, []).append(number)

    def to_confirm(self, member: str) -> list[str]:
        """The numbers of its items, with neighbours as a range."""
        runs = runs_of(self._numbers.get(member, ()))
        return [f"{run[0]}–{run[-1]}" if run[1:] else str(run[0]) for run in runs]


def _rank(item: OpenItem, standing: bool) -> Rank:
    if item.not_checked or item.warning:
        return Rank.NOT_CHECKED if item.not_checked else Rank.WARNING
    return Rank.STANDING if standing else Rank.OF_THE_PROJECT
