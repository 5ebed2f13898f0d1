"""Every section of a project's book, and the number of each place in them."""

from collections.abc import Collection, Iterable, Iterator

from calcdocs.calc import Text
from calcdocs.calc.records import Step
from calcdocs.project import Project

from . import materials
from .blocks import Section
from .findings import Findings
from .forms import Forms
from .member import member_section
from .plan import Plan, PlannedChapter, asked_for, needed
from .printed import Printed
from .tabulation import tabulation_section

MATERIALS = "2.3"


class Book:
    def __init__(self, project: Project, changed: Collection[str] = ()) -> None:
        """`changed` are the members that differ from an earlier submission."""
        self.project, self.changed = project, changed
        self.printed = printed = {m.sheet.id: Printed(m) for chapter in project.chapters for m in chapter.members}
        drawn = asked_for(project)
        full = drawn | needed(project, printed, drawn)
        self.plan = Plan(project, full)
        self.findings = Findings(project)
        confirmed, lang = project.settings.all_confirmed, project.lang
        worked = [one for one in printed.values() if one.id in full]
        derived = materials.derived(worked, (one for one in printed.values() if one.id not in full))
        self.sections: dict[str, Section] = {
            MATERIALS: materials.materials_section(printed.values(), derived, confirmed, lang)
        }
        """By their numbers."""
        forms = Forms([*((step, anchor) for anchor, (step, own) in derived.items() if not own), *_steps(worked)])
        for planned in self.plan.chapters:
            for n, member in enumerate(planned.full, 1):
                drawings = member.drawings() if member.sheet.id in drawn else {}
                section = member_section(printed[member.sheet.id], drawings, project.sheets, confirmed, lang)
                self.sections[f"{planned.number}.{n}"] = section
            if planned.tabled:
                # A chapter's own worked members come first, since they are a page away.
                near = Forms([*_steps(printed[member.sheet.id] for member in planned.full), *forms.printed])
                tabled = [printed[sheet.id] for sheet in planned.tabled]
                self.sections[self.tabulated(planned)] = tabulation_section(
                    tabled, near, confirmed, changed, project.sheets, lang
                )
                forms = Forms([*forms.printed, *near.printed])
        self._homes = {anchor: number for number, section in self.sections.items() for anchor in section.places}
        self.verdicts = {name: n for section in self.sections.values() for name, n in section.verdicts.items()}

    def tabulated(self, planned: PlannedChapter) -> str:
        return f"{planned.number}.{len(planned.full) + 1}"

    def where(self, anchor: str, equation: bool = False) -> Text:
        """That of the value, or of its `equation`."""
        number = self._homes[anchor]
        place = self.sections[number].places[anchor]
        if place.table and not (equation and place.step):
            return table_name(number, place.table)
        return Text.same(f"{number}\N{NO-BREAK SPACE}({place.step})" if place.step else number)


def table_name(section: str, number: int) -> Text:
    return Text(f"表{section}-{number}", f"Table\N{NO-BREAK SPACE}{section}-{number}")


def _steps(worked: Iterable[Printed]) -> Iterator[tuple[Step, str]]:
    """Each step that their pages print, with its anchor."""
    for one in worked:
        yield from ((s, one.anchor(part, s.result)) for part, s in one.equations if not one.is_material(part, s))
