"""The members' forces under the earthquake of the time, for the checks of chapter 5 to quote."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from calcdocs.calc import Result, Text, Value, Worksheet, const
from calcdocs.calc.units import N, N_mm
from calcdocs.checks.steps.seismic import storey
from calcdocs.mechanics import frames
from calcdocs.mechanics.frames import Forces
from calcdocs.standards.wall_type import building

from .. import _balance
from .._fields import Ids, Tags, direction
from .._layout import Building
from .._model import Model, Slot, increments, lateral_forces
from .shape import METHOD


def show(
    s: Worksheet, b: Building, wanted: Ids, models: Mapping[str, Model], shears: list[Value], heights: list[Value]
) -> None:
    needed = {
        axis: model
        for axis, model in models.items()
        if any(slot.piece.alteration or slot.frame.id in wanted for slot in model.slots.values())
    }
    for axis, model in needed.items():
        analysis = frames.elastic(model.structure(), lateral_forces(shears))
        with s.scope("era", prefix="e"), direction(s, axis):
            s.heading("建設当時の地震力による応力", "Forces in the earthquake of the time")
            if not analysis.converged:
                s.not_checked(building.ANALYSIS, analysis.reason)
                continue
            forces = increments(analysis, 1)
            _balance.show(s, model, forces, shears, heights, METHOD)
        printer = _Printer(s, forces, (model.basis, *shears))
        printer.alterations(b, list(model.slots.values()))
        for frame in model.frames:
            if frame.id in wanted:
                printer.frame(frame.id, b.m.frames, [slot for slot in model.slots.values() if slot.frame is frame])


class _Printer:
    def __init__(self, s: Worksheet, forces: Mapping[str, Forces], basis: Sequence[Value]) -> None:
        self._s, self._forces, self._basis = s, forces, basis

    def _print(self, result: Result, found: float) -> None:
        self._s.solved(result, const(found, N_mm if result is building.MEMBER_MOMENT else N), METHOD, self._basis)

    def _shear(self, slot: Slot) -> float:
        return self._forces[slot.id].shear / slot.frame.copies

    def _moment(self, slot: Slot) -> float:
        return max(abs(self._forces[slot.id].start), abs(self._forces[slot.id].end)) / slot.frame.copies

    def alterations(self, b: Building, slots: Sequence[Slot]) -> None:
        """On each storey, the greatest over the places where an alteration is made."""
        tags = Tags("alteration", list(b.alterations))
        for name in b.alterations:
            rows: dict[int, list[Slot]] = defaultdict(list)
            for slot in slots:
                if slot.piece.alteration == name:
                    rows[slot.storey].append(slot)
            with (
                tags.scope(self._s, name),
                self._s.table("改造箇所の応力（最大の箇所）", "Greatest forces at the alteration"),
            ):
                for n in sorted(rows, reverse=True):
                    with storey(self._s, n):
                        self._greatest(rows[n], len(b.alterations[name].by))

    def _greatest(self, slots: Sequence[Slot], run: int) -> None:
        row = slots[0].frame.row(slots[0].storey)
        numbers = [n for n, piece in enumerate(row, 1) if piece.alteration == slots[0].piece.alteration]
        places = [numbers[first : first + run] for first in range(0, len(numbers), run)]
        if walls := [slot for slot in slots if slot.piece.is_wall]:
            sums = (abs(sum(self._shear(slot) for slot in walls if slot.number in place)) for place in places)
            self._print(building.WALL_SHEAR, max(sums))
        if beams := [slot for slot in slots if not slot.piece.is_wall]:
            self._print(building.BEAM_SHEAR, max(abs(self._shear(slot)) for slot in beams))
            self._print(building.MEMBER_MOMENT, max(map(self._moment, beams)))

    def frame(self, name: str, everyone: Ids, slots: Sequence[Slot]) -> None:
        s = self._s
        with (
            Tags("frame", everyone).scope(s, name),
            s.table("各部材の応力（正加力）", "Forces in each member, loaded to the right"),
        ):
            for slot in sorted(slots, key=lambda slot: (-slot.storey, slot.number)):
                key, tag = f"storey.{slot.storey}.member.{slot.number}", f"{slot.storey}F{slot.number}"
                with s.scope(key, Text.same(slot.piece.member), tag=tag):
                    self._print(building.MEMBER_SHEAR, abs(self._shear(slot)))
                    self._print(building.MEMBER_MOMENT, self._moment(slot))
                    if slot.piece.is_wall:
                        # To the newton: less is the solver's rounding.
                        self._print(building.MEMBER_AXIAL, round(self._forces[slot.id].axial / slot.frame.copies))
