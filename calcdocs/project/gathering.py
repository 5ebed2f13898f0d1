"""Fields that name every member of a check without listing them."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from contextlib import suppress

from calcdocs.calc.errors import BadValueError, InputError, Problem
from calcdocs.calc.fields import Gathered

from .evaluation import Member, needs_of
from .members import Draft, Written
from .rows import Place


def fill_gathered(drafts: Sequence[Draft], problems: list[Problem]) -> None:
    """Write the ids into each such field that was left out."""
    by_id: dict[str, Draft] = {}
    for draft in drafts:
        by_id.setdefault(draft.id, draft)  # an id used twice is reported once, elsewhere
    wanted = [
        (draft, name, spec)
        for draft in drafts
        for name, spec in draft.check.fields.items()
        if isinstance(spec, Gathered)
    ]
    found: dict[tuple[str, str], list[str]] = {}
    # What rests on what is known only once the other fields are filled.
    for draft, name, spec in sorted(wanted, key=lambda one: one[2].independent or one[2].dependent):
        if spec.whole and any(name in fields for fields in (draft.fields, *draft.cases.values())):
            problems.append(draft.problem(name, spec.form))
        elif name not in draft.fields:
            if (key := (draft.check.name, name)) not in found:
                found[key] = _gathered(spec, draft.check.name, by_id)
            if ids := [other for other in found[key] if other != draft.id]:
                draft.fields[name] = Written(ids, Place(draft.origin, draft.line))


def _gathered(spec: Gathered, check: str, by_id: Mapping[str, Draft]) -> list[str]:
    found = [draft for draft in by_id.values() if draft.check.name in spec.checks]
    gatherers = [draft for draft in by_id.values() if draft.check.name == check]
    if spec.unmatched:
        places = {_read(draft, spec.unmatched) for draft in gatherers}
        found = [] if None in places else [d for d in found if _read(d, spec.unmatched) not in (None, *places)]
    resting = _resting_on(gatherers, by_id) if spec.independent or spec.dependent else set()
    if spec.dependent:
        return [draft.id for draft in found if draft.id in resting and draft.role != "reference"]
    return [draft.id for draft in found if draft.id not in resting]


def _read(draft: Draft, names: Sequence[str]) -> tuple[object, ...] | None:
    """None where one is quoted, differs by load case or is faulty, which is reported elsewhere."""
    try:
        return tuple(draft.check.fields[name].read(name, draft.fields[name].raw) for name in names)
    except (KeyError, BadValueError):
        return None


def _resting_on(drafts: Sequence[Draft], by_id: Mapping[str, Draft]) -> set[str]:
    followers = defaultdict(list)
    for draft in by_id.values():
        with suppress(InputError):  # reported when it is evaluated
            for needed in needs_of(draft, by_id):
                followers[needed].append(draft.id)
    found, waiting = set(), [draft.id for draft in drafts]
    while waiting:
        if (member := waiting.pop()) not in found:
            found.add(member)
            waiting += followers[member]
    return found


def absorbed(members: Mapping[str, Member]) -> set[str]:
    """The rows that another member prints. One that is quoted, or has anything to report, keeps its own pages."""
    rows = {
        row
        for member in members.values()
        for name, spec in member.check.fields.items()
        if isinstance(spec, Gathered) and spec.absorbs
        for inputs in member.inputs.values()
        for row in getattr(inputs, name)
    }
    givens = (given for member in members.values() for part in member.sheet.parts for given in part.givens)
    quoted = {given.reference.member for given in givens if given.reference}
    return {row for row in rows - quoted if not any(part.entries for part in members[row].sheet.parts)}
