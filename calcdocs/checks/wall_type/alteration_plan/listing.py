"""That the plan leaves out no alteration of the project, and that those it lists agree and pass."""

from itertools import combinations

from calcdocs.calc import Text, Worksheet
from calcdocs.calc.numbers import equal
from calcdocs.checks.steps.facts import rests_on
from calcdocs.standards.wall_type import planning

from ..plan_beam import BeamPlanInputs
from ..plan_wall_opening import WallOpeningInputs
from ..slab_opening import SlabOpeningInputs
from .inputs import PlanInputs

Alteration = BeamPlanInputs | WallOpeningInputs | SlabOpeningInputs


def check(m: PlanInputs, s: Worksheet) -> None:
    listed, sheets = (*m.beams, *m.wall_openings, *m.slab_openings), s.context.sheets
    # The project's status leaves a reference member out, though the plan adopts it.
    rests_on(s, planning.LISTED, [member for member in listed if sheets[member].role == "reference"])
    left = [
        member
        for member in m.alterations
        if member not in listed and sheets[member].role != "reference" and _could_belong(m, s.inputs_of(member))
    ]
    found: dict[str, Alteration] = {member: s.inputs_of(member) for member in (*listed, *left)}
    near = [one for one in left if any(other != one and _meet(found[one], found[other]) for other in found)]
    near += [one for one in left if one not in near and _too_many(m, found[one])]
    if named := near or left:
        why = Text("{ja} を挙げていない", "not listed: {en}").format(ja="、".join(named), en=", ".join(named))
        (s.not_checked if near else s.warn)(planning.ALL_LISTED, why)
    else:
        s.to_confirm(planning.ALL_LISTED)
    walls: dict[str, WallOpeningInputs] = {member: s.inputs_of(member) for member in m.wall_openings}
    for (first, a), (second, b) in combinations(walls.items(), 2):
        if a.storey.base == b.storey.base and not equal(a.h.base, b.h.base):
            why = Text("{a} と {b} で階高が異なる", "{a} and {b} differ in it").format(a=first, b=second)
            s.not_checked(planning.ONE_HEIGHT, why)
            break


def _could_belong(m: PlanInputs, one: Alteration) -> bool:
    if isinstance(one, BeamPlanInputs):
        return one.kind == "wall_beam" and one.storey is not None and one.storey.base <= m.storeys.base
    place = one.line if isinstance(one, WallOpeningInputs) else one.bay
    return one.storeys.base == m.storeys.base and (place is None or place.base <= m.bays.base)


def _too_many(m: PlanInputs, one: Alteration) -> bool:
    """Whether a beam could break the limit of a half on its own."""
    if not (isinstance(one, BeamPlanInputs) and one.count):
        return False
    return 2 * one.count.base > min((total.base for total in getattr(m, f"N_{one.direction}")), default=0)


def _meet(a: Alteration, b: Alteration) -> bool:
    """Whether any rule of 3.3 concerns the two together."""
    if isinstance(a, BeamPlanInputs) and isinstance(b, BeamPlanInputs):
        return bool(a.storey and b.storey and a.storey.base == b.storey.base and a.direction == b.direction)
    if isinstance(a, WallOpeningInputs) and isinstance(b, WallOpeningInputs):
        return a.line.base == b.line.base and abs(a.storey.base - b.storey.base) <= 1
    if isinstance(a, SlabOpeningInputs) and isinstance(b, SlabOpeningInputs):
        return bool(a.bay and b.bay and a.floor.base == b.floor.base and abs(a.bay.base - b.bay.base) <= 1)
    for door, floor in ((a, b), (b, a)):
        if isinstance(door, WallOpeningInputs) and isinstance(floor, SlabOpeningInputs) and floor.bay:
            apart = planning.dwellings_apart.trial(door.storey, door.line, floor.floor, floor.bay)
            return door.kind == "party_door" and apart < 1
    return False
