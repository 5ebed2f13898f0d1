"""Where the capacity is read on a pushover (4.3.2.1 and 4.3.2.3). Nothing here is printed.

The first run is the guideline's model. A further run leaves out the short beams that have failed in shear or the
restraints in compression, or lowers the bending strength of walls that have lost compression or gained too much.
The capacity is the least of all runs.
"""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from calcdocs.calc import Text
from calcdocs.mechanics import frames

from .._model import Model, Slot, increments

MECHANISM_DRIFT = 1 / 25
"""The push gives up on a mechanism here."""
MOST_RUNS = 40
_FLAT = 0.002
_NO_FORCE = 1.0  # N
# As shares of a wall's bending strength: what it may exceed its lowered strength by, and the least that it keeps.
TOLERANCE, _LEAST_KEPT = 0.015, 0.01
_UNSETTLED = Text(
    "変動軸力による曲げ終局強度の低減が収束しない",
    "the bending strengths did not settle under the changing axial forces",
)


class NotConvergedError(Exception):
    def __init__(self, reason: Text) -> None:
        self.reason = reason


def share_used(wall: frames.Wall, found: frames.Forces) -> float:
    """Of the bending strength at the long-term load."""
    branches = ((abs(M), wall.bending.branch(1 if M > 0 else -1)) for M in (found.start, found.end))
    return max(M / branch.strength for M, branch in branches if branch)


def share_left(wall: frames.Wall, found: frames.Forces) -> float:
    """The true N-M curve is convex, so the line from the long-term load to pure tension lies inside it."""
    return 1 + found.axial / (wall.axial.preload + wall.axial.strength)


@dataclass(frozen=True)
class Rules:
    collapses: Callable[[Slot], bool]
    """Whether a floor falls when this member fails."""
    is_short: Callable[[Slot], bool]
    drift_limit: float
    interaction: bool


@dataclass(frozen=True)
class Run:
    model: Model
    rules: Rules
    analysis: frames.Analysis
    dropped: frozenset[str]
    """Beams and restraints."""
    kept: Mapping[str, float]
    _states: dict[float, dict[str, frames.Forces]] = field(default_factory=dict, compare=False, repr=False)

    def increments(self, at: float) -> dict[str, frames.Forces]:
        if at not in self._states:
            self._states[at] = increments(self.analysis, at)
        return self._states[at]

    @cached_property
    def hinges(self) -> dict[str, dict[str, int]]:
        """By member and end, the sign in which it yields on the way to the mechanism."""
        found: dict[str, dict[str, int]] = {}
        for event in self.analysis.events:
            if event.kind == "yield" and event.spring in ("start", "end") and event.step <= self.end:
                found.setdefault(event.member, {})[event.spring] = event.sign
        return found

    @cached_property
    def peak_steps(self) -> dict[str, tuple[int, int]]:
        """The steps of each wall's greatest shear and compression on the way to the mechanism."""
        states = [self.analysis.forces(step) for step in range(self.end + 1)]
        found = {}
        for slot, _ in self.model.walls():
            shears, axials = [abs(one[slot.id].shear) for one in states], [one[slot.id].axial for one in states]
            found[slot.id] = shears.index(max(shears)), axials.index(max(axials))
        return found

    @property
    def dropped_beams(self) -> dict[str, Slot]:
        return {name: self.model.slots[name] for name in sorted(self.dropped) if name in self.model.slots}

    def failures(self, until: float) -> Iterator[tuple[int, Slot]]:
        events = (event for event in self.analysis.events if event.kind == "shear_failure" and event.step <= until)
        yield from ((event.step, self.model.slots[event.member]) for event in events)

    @cached_property
    def _mechanism(self) -> int | None:
        """A large frame goes on forming idle hinges, so a load that stays flat while the drift doubles counts too."""
        if self.analysis.mechanism_step is not None:
            return self.analysis.mechanism_step
        steps = self.analysis.steps
        flat = next(n for n, step in enumerate(steps) if step.factor >= (1 - _FLAT) * steps[-1].factor)
        return flat if max(map(abs, steps[flat].drifts)) <= MECHANISM_DRIFT / 2 else None

    @property
    def _last(self) -> int:
        return len(self.analysis.steps) - 1 if self._mechanism is None else self._mechanism

    @cached_property
    def collapse(self) -> tuple[int, Slot] | None:
        return next(((step, slot) for step, slot in self.failures(self._last) if self.rules.collapses(slot)), None)

    @property
    def end(self) -> int:
        """The step that counts as the mechanism."""
        return self.collapse[0] if self.collapse else self._last

    @property
    def has_mechanism(self) -> bool:
        return self._mechanism is not None

    @cached_property
    def reading(self) -> tuple[float, str, Slot | None]:
        """The step at which the capacity is read, why, and the member that decides it."""
        candidates: list[tuple[float, str, Slot | None]] = []
        if self.collapse:
            candidates.append((self.end, "local_collapse", self.collapse[1]))
        candidates += [(step, "wall_shear", slot) for step, slot in self.failures(self.end) if slot.piece.is_wall][:1]
        if self.has_mechanism:
            candidates.append((self._last, "mechanism", None))
        return min([*candidates, (self._at_drift_limit(), "drift_limit", None)], key=lambda found: found[0])

    def _at_drift_limit(self) -> float:
        steps, limit = self.analysis.steps, self.rules.drift_limit
        for n in range(1, len(steps)):
            pairs = zip(map(abs, steps[n - 1].drifts), map(abs, steps[n].drifts), strict=True)
            if parts := [(limit - before) / (after - before) for before, after in pairs if after > limit]:
                return n - 1 + min(parts)
        return len(steps) - 1

    def step(self, at: float) -> frames.Step:
        part = at % 1
        low, high = self.analysis.steps[int(at)], self.analysis.steps[int(at) + (part > 0)]

        def between(first: Sequence[float], second: Sequence[float]) -> tuple[float, ...]:
            return tuple(a + part * (b - a) for a, b in zip(first, second, strict=True))

        factor = low.factor + part * (high.factor - low.factor)
        return frames.Step(factor, between(low.shears, high.shears), between(low.drifts, high.drifts))

    @property
    def factor(self) -> float:
        return self.step(self.reading[0]).factor

    def reaches(self, factor: float) -> float:
        """The step at which the load first has this factor, or else the end."""
        steps = self.analysis.steps
        for n in range(1, self.end + 1):
            if steps[n].factor >= factor > steps[n - 1].factor:
                return n - (steps[n].factor - factor) / (steps[n].factor - steps[n - 1].factor)
        return self.end

    def props(self) -> set[str]:
        """The restraints in compression.

        The guideline's are elastic without limit. A wall that rocks on one resists with its load and bars a second
        time, since Mu already has them turning about that end.
        """
        forces = self.increments(self.reading[0])
        return {name for name in self.model.restraints if name in forces and forces[name].axial > _NO_FORCE}

    def lowered(self) -> dict[str, float]:
        """Smaller shares of bending strength, if any wall has a moment that its axial force can no longer hold."""
        forces, shares, exceeded = self.increments(self.reading[0]), {}, False
        for slot, wall in self.model.walls():
            found = forces[slot.id]
            used, allowed = share_used(wall, found), min(share_left(wall, found), self._crushed(slot, wall, found))
            exceeded |= used > max(allowed, 0) + TOLERANCE
            # Half the way at first: a weaker wall draws less load, and then loses less compression.
            share = max(allowed if used - allowed < 0.15 else (used + allowed) / 2, _LEAST_KEPT)
            # Walls still within their strength are lowered too, or each would need a run of its own.
            if share < self.kept.get(slot.id, 1) - TOLERANCE / 3:
                shares[slot.id] = share
        return shares if exceeded else {}

    def _crushed(self, slot: Slot, wall: frames.Wall, found: frames.Forces) -> float:
        """The share of Mu that is left to a wall compressed beyond the summit of its N-M curve."""
        section, copies, shares = self.model.sections[slot.piece.member], slot.frame.copies, [math.inf]
        axial = (wall.axial.preload + found.axial) / copies
        for moment in (found.start, found.end) if found.axial > 0 else ():
            branch, sense = wall.bending.branch(1 if moment > 0 else -1), slot.sense(moment)
            if branch and section.is_past_summit(sense, axial):
                shares.append(section.moment(sense, axial) * copies / branch.strength)
        return min(shares)


@dataclass(frozen=True)
class Outcome:
    runs: tuple[Run, ...]

    @cached_property
    def governing(self) -> Run:
        """The latest of those that give the least capacity."""
        least = min(run.factor for run in self.runs)
        return next(run for run in reversed(self.runs) if run.factor <= least * (1 + 1e-6))

    @property
    def judged(self) -> list[Run]:
        """The runs that class the walls. Those between them are only steps on the way."""
        return [run for run in self.runs if any(run is one for one in (self.runs[0], self.governing, self.runs[-1]))]

    @cached_property
    def failed(self) -> dict[str, Slot]:
        """Every member that fails in shear before a mechanism."""
        found = {slot.id: slot for run in self.judged for _, slot in run.failures(run.end)}
        return found | self.runs[-1].dropped_beams

    @property
    def collapse(self) -> Slot | None:
        return next((run.collapse[1] for run in self.judged if run.collapse), None)


def push(model: Model, forces: Sequence[float], rules: Rules) -> Outcome:
    runs: list[Run] = []
    dropped: frozenset[str] = frozenset()
    kept: dict[str, float] = {}
    while len(runs) < MOST_RUNS:
        analysis = frames.pushover(model.structure(dropped, kept), forces, MECHANISM_DRIFT)
        if not analysis.converged:
            raise NotConvergedError(analysis.reason)
        runs.append(run := Run(model, rules, analysis, dropped, kept))
        beams = (slot for _, slot in run.failures(run.reading[0]) if not slot.piece.is_wall)
        if short := {slot.id for slot in beams if rules.is_short(slot) and not rules.collapses(slot)}:
            dropped |= short
        elif props := run.props():
            dropped |= props
        elif rules.interaction and (shares := run.lowered()):
            kept = kept | shares
        else:
            return Outcome(tuple(runs))
    raise NotConvergedError(_UNSETTLED)
