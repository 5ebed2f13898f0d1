"""What goes where: the members worked in full, those of a 算定表, and the chapters of each volume."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

from calcdocs.calc.records import Decider, Sheet
from calcdocs.project import Chapter, Project
from calcdocs.project.evaluation import Member

from .forms import Forms
from .printed import Printed

# The book's own two chapters come before the project's.
FIRST_CHAPTER = 3
# Rough figures from the example books; they only decide where volumes break.
_ENTRIES_A_PAGE, _CELLS_A_PAGE, _CHARACTERS_A_PAGE = 35, 400, 1500
# A member is worked in full if more than this share of its equations, and this many, stand nowhere else.
_NEW_SHARE, _NEW_COUNT = 0.5, 3


@dataclass
class PlannedChapter:
    number: int
    chapter: Chapter
    full: list[Member]
    tabled: list[Sheet]
    prose: str = ""

    @property
    def anchor(self) -> str:
        return f"chapter-{self.number}"

    @property
    def pages(self) -> float:
        def size(sheet: Sheet) -> int:
            return sum(len(part.entries) for part in sheet.parts)

        return (
            sum(size(member.sheet) for member in self.full) / _ENTRIES_A_PAGE
            + sum(map(size, self.tabled)) / _CELLS_A_PAGE
            + len(self.chapter.text) / _CHARACTERS_A_PAGE
        )


@dataclass
class Volume:
    number: int
    chapters: list[PlannedChapter] = field(default_factory=list)

    @property
    def sheets(self) -> list[Sheet]:
        return [member.sheet for planned in self.chapters for member in planned.chapter.members]


class Plan:
    def __init__(self, project: Project, full: Collection[str]) -> None:
        self.chapters = [
            PlannedChapter(
                number,
                chapter,
                [member for member in chapter.members if member.sheet.id in full],
                [member.sheet for member in chapter.members if member.sheet.id not in full],
            )
            for number, chapter in enumerate(project.chapters, FIRST_CHAPTER)
        ]
        self.volumes = _split(self.chapters, project.settings.volume_pages)
        self.volume_of = {sheet.id: volume.number for volume in self.volumes for sheet in volume.sheets}


def severity(sheet: Sheet) -> tuple[bool, int, float]:
    return sheet.role != "reference", -sheet.status.rank, sheet.ratio or 0


def asked_for(project: Project) -> set[str]:
    """The members that a chapter's `detail` puts in full: for `governing`, the worst of each mode and any decider."""
    deciders = {entry.member for sheet in project.sheets.values() for _, entry in sheet.entries(Decider)}
    found: set[str] = set()
    for chapter in project.chapters:
        sheets = [member.sheet for member in chapter.members]
        if chapter.settings.detail == "full":
            found.update(sheet.id for sheet in sheets)
        elif chapter.settings.detail == "governing":
            modes: dict[str, list[Sheet]] = {}
            for sheet in sheets:
                modes.setdefault(mode.outcome if (mode := sheet.conclusions.get("mode")) else "", []).append(sheet)
            found.update(sheet.id for sheet in sheets if sheet.id in deciders)
            found.update(max(own, key=lambda s: (*severity(s), s.id in deciders)).id for own in modes.values())
    return found


def needed(project: Project, printed: Mapping[str, Printed], full: Collection[str]) -> set[str]:
    """The other members that must be worked, since a column could not hold them or their formulas stand nowhere."""
    forms = Forms((step, name) for name in full for _, step in printed[name].equations)
    found = set()
    for chapter in project.chapters:
        for sheet in sorted((member.sheet for member in chapter.members), key=severity, reverse=True):
            if sheet.id not in full:
                one = printed[sheet.id]
                own, before = (
                    [step for part, step in one.equations if not one.is_material(part, step)],
                    len(forms.printed),
                )
                for step in own:
                    if not forms.find(step):
                        forms.add(step, sheet.id)
                if not one.fits_a_column or len(forms.printed) - before > max(_NEW_SHARE * len(own), _NEW_COUNT):
                    found.add(sheet.id)
    return found


def _split(chapters: Sequence[PlannedChapter], most_pages: int) -> list[Volume]:
    volumes, pages = [Volume(1)], 0.0
    for chapter in chapters:
        if volumes[-1].chapters and (chapter.chapter.settings.new_volume or pages + chapter.pages > most_pages):
            volumes.append(Volume(len(volumes) + 1))
            pages = 0
        volumes[-1].chapters.append(chapter)
        pages += chapter.pages
    return volumes
