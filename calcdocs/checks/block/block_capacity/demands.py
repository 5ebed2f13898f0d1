"""What a pushover asks of each wall, against its strengths under the forces found. Nothing here is printed.

A spring keeps the strength of the long-term load and of an assumed M/(Ql). But a pier that gains compression yields
later and so draws more shear, and one that loses it is weaker in shear.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from calcdocs.calc import Text
from calcdocs.calc.numbers import holds
from calcdocs.mechanics import frames

from .._model import Slot
from .reading import MECHANISM_DRIFT, TOLERANCE, NotConvergedError, Outcome, Run, share_left, share_used

METHOD = Text("増分解析による", "by pushover")
FIRST = Text("初回の増分解析による", "by the first pushover")
_LAST = Text("最終回の増分解析による", "by the last pushover")
_RAISED = Text("強度を上げた増分解析による", "by the pushover with raised strengths")


@dataclass(frozen=True)
class Demand:
    """One wall at one step."""

    slot: Slot
    axial: float
    shear: float
    span: float
    strength: float
    sense: str
    """Of bending, in which the shear strength is the lesser."""
    origin: Text = METHOD
    """The run that gives it."""
    as_modelled: bool = False
    """Whether the strength is the model's own, and not that under the forces found."""

    @property
    def fails(self) -> bool:
        return holds(self.shear, ">", self.strength)


class Demands:
    """Those that class the walls, in one sense of loading."""

    def __init__(self, outcome: Outcome, forces: Sequence[float]) -> None:
        self.raised = _raised(outcome.runs[-1], forces)
        self.everyone = _of_run(outcome.governing, METHOD)
        if outcome.runs[-1] is not outcome.governing:
            self.everyone += _of_run(outcome.runs[-1], _LAST)
        if self.raised:
            self.everyone += _of_run(self.raised, _RAISED)
        if (first := outcome.runs[0]) is not outcome.governing:
            self.everyone += [_as_modelled(first, one) for one in _of_run(first, FIRST)]
            for slot, wall in first.model.walls():
                self.everyone += _while_held(first, slot, wall, first.end)
        self.greatest: dict[str, Demand] = {}
        """Each wall's, in shear."""
        for one in self.everyone:
            if holds(one.shear, ">", self.greatest.setdefault(one.slot.id, one).shear):
                self.greatest[one.slot.id] = one
        late = self.raised.failures(self.raised.end) if self.raised else ()
        hidden = [
            *(slot for _, slot in late),
            *(one.slot for one in self.everyone if one.fails and not one.as_modelled),
        ]
        self.hidden = {slot.id: slot for slot in hidden if slot.piece.is_wall and slot.id not in outcome.failed}
        """The walls that fail in shear only under the forces found."""


def overrated(outcome: Outcome) -> Iterator[Demand]:
    """The walls that would have failed in shear before the capacity is read, or before the mechanism."""
    run, first = outcome.governing, outcome.runs[0]
    limit = first.reaches(run.factor)
    for slot, wall in run.model.walls():
        found = [_demand(run, slot, wall, at) for at in sorted({run.reading[0], run.end})]
        if first is not run:
            found += _while_held(first, slot, wall, limit)
        yield from (one for one in found if one.fails)


def _raised(last: Run, forces: Sequence[float]) -> Run | None:
    """The last run again, with the strengths that added compression gives to the walls that yield."""
    model, bending, shear = last.model, {}, {}
    for slot, wall in model.walls():
        section, copies = model.sections[slot.piece.member], slot.frame.copies
        axial = (wall.axial.preload + last.increments(last.peak_steps[slot.id][1])[slot.id].axial) / copies
        shares = [
            section.greatest_moment(slot.sense(sign), axial) * copies / branch.strength
            for sign in last.hinges.get(slot.id, {}).values()
            if (branch := wall.bending.branch(sign))
        ]
        if max(shares, default=0) > 1 + TOLERANCE and wall.shear.positive:
            bending[slot.id] = max(shares)
            shear[slot.id] = section.shear(axial, 0)[0] * copies / wall.shear.positive.strength
    if not bending:
        return None
    kept = {**last.kept, **bending}
    analysis = frames.pushover(model.structure(last.dropped, kept, shear), forces, MECHANISM_DRIFT)
    if not analysis.converged:
        raise NotConvergedError(analysis.reason)
    # It goes on past any failure, so that every wall is classed.
    return Run(model, replace(last.rules, collapses=lambda _: False), analysis, last.dropped, kept)


def _of_run(run: Run, origin: Text) -> list[Demand]:
    return [replace(one, origin=origin) for slot, wall in run.model.walls() for one in _along(run, slot, wall)]


def _as_modelled(run: Run, one: Demand) -> Demand:
    """A superseded run's walls bend as under their long-term load, so they keep that load's strength in shear too."""
    section = run.model.sections[one.slot.piece.member]
    axial = max(one.axial, section.long_term_load)
    return Demand(one.slot, axial, one.shear, 0, *section.shear(axial, 0), one.origin, as_modelled=True)


def _while_held(first: Run, slot: Slot, wall: frames.Wall, limit: float) -> list[Demand]:
    """The forces found in a superseded first run, up to step `limit` or until the wall cannot hold its moments.

    A wall does pass through these, as before a short beam fails, though no later run shows them.
    """
    until, before = limit, -1.0
    for step in range(1, math.ceil(limit) + 1):
        found = first.increments(step)[slot.id]
        excess = share_used(wall, found) - share_left(wall, found) - TOLERANCE
        if excess > 0:
            until = min(step - excess / (excess - before), limit)
            break
        before = excess
    failure = next((step for step, _ in first.failures(until)), until)
    steps = {min(step, until) for step in (*first.peak_steps[slot.id], failure, until)}
    return [replace(_demand(first, slot, wall, at), origin=FIRST) for at in sorted(steps)]


def _along(run: Run, slot: Slot, wall: frames.Wall) -> list[Demand]:
    found = [_demand(run, slot, wall, at) for at in sorted({*run.peak_steps[slot.id], run.end})]
    signs = run.hinges.get(slot.id, {})
    pressed = max(found, key=lambda one: one.axial)
    if len(signs) == 2 and signs["start"] != signs["end"] and pressed.axial > wall.axial.preload / slot.frame.copies:
        # A pier that hinges at both ends is taken to do so under that compression too, however far it must sway.
        section = run.model.sections[slot.piece.member]
        moments = [section.greatest_moment(sign, pressed.axial) for sign in (1, -1)]
        shear = sum(moments) / (slot.clear[1] - slot.clear[0])
        span = max(moments) / shear / slot.piece.length if shear else 0
        found.append(Demand(slot, pressed.axial, shear, span, *section.shear(pressed.axial, span)))
    return found


def _demand(run: Run, slot: Slot, wall: frames.Wall, at: float) -> Demand:
    forces, copies = run.increments(at)[slot.id], slot.frame.copies
    axial, shear = (wall.axial.preload + forces.axial) / copies, abs(forces.shear) / copies
    span = max(abs(forces.start), abs(forces.end)) / abs(forces.shear) / slot.piece.length if shear else 0
    return Demand(slot, axial, shear, span, *run.model.sections[slot.piece.member].shear(axial, span))
