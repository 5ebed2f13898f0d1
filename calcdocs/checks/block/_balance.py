"""The equilibrium that follows every printed result of an analysis."""

from collections.abc import Mapping, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass

from calcdocs.calc import Text, Value, Worksheet, const
from calcdocs.calc.tables import Column
from calcdocs.calc.units import N, N_mm, kN, mm
from calcdocs.checks.steps.seismic import storey
from calcdocs.mechanics.frames import Forces
from calcdocs.standards.wall_type import building

from ._fields import Tags
from ._layout import Building, key_of
from ._model import Model

HEIGHTS = Column(Text("階高", "Height"), 12, "h", mm)
GREAT_SHEARS = Column(Text("地震層せん断力", "Seismic shear"), 16, "Q_ud", kN)


@dataclass(frozen=True)
class Shears:
    frames: Mapping[tuple[str, int], Value]
    totals: Mapping[int, Value]
    """The sum of each storey's, as they are printed."""


def take_by_storey(s: Worksheet, member: str, b: Building, key: str, name: str) -> list[Value]:
    """A result of the building, such as `after.storey.{}.Q_i`, from storey 1 up."""
    found = []
    for n in b.storeys:
        with storey(s, n):
            found.append(s.take(member, key.format(n), name))
    return found


def take_list(s: Worksheet, member: str, b: Building, name: str) -> list[Value]:
    """An input of the building, from storey 1 up."""
    if len(values := getattr(b.m, name)) == 1:
        return [s.take(member, name)] * len(b.storeys)
    return take_by_storey(s, member, b, key_of(name, values, "{}"), name)


def table(s: Worksheet) -> AbstractContextManager[None]:
    """Steps by storey just before `show` join its table."""
    return s.table("層せん断力と構面のせん断力の釣合い", "Each storey's shear against its frames'")


def show(
    s: Worksheet,
    model: Model,
    forces: Mapping[str, Forces],
    shears: Sequence[Value],
    heights: Sequence[Value],
    method: Text,
    sign: int = 1,
) -> Shears:
    """Each frame's shear against the storey's, and its base against the overturning moment. Gives the shears."""
    tags, of = Tags("frame", [frame.id for frame in model.frames]), (model.basis, *shears)
    found, totals, errors = {}, {}, []
    with table(s):
        for n in reversed(model.building.storeys):
            with storey(s, n):
                standing = [frame for frame in model.frames if frame.row(n)]
                for frame in standing:
                    with tags.scope(s, frame.id):
                        shear = const(sign * model.frame_shear(forces, frame, n), N)
                        found[frame.id, n] = s.solved(building.FRAME_SHEAR, shear, method, of)
                totals[n] = s.sum_of(building.frames_shear, [(frame.copies, found[frame.id, n]) for frame in standing])
                errors.append(s.calc(building.shear_error, totals[n], shears[n - 1]))
    moments = []
    with s.table("壁脚の曲げモーメントと軸力による転倒抵抗", "Overturning resisted at the feet of the walls"):
        for frame in model.frames:
            with tags.row(s, frame.id):
                moment = const(sign * model.frame_moment(forces, frame), N_mm)
                moments.append((frame.copies, s.solved(building.FRAME_MOMENT, moment, method, of)))
    resisted = s.sum_of(building.frames_moment, moments)
    applied = s.sum_of(building.overturning, zip(shears, heights, strict=True))
    errors.append(s.calc(building.moment_error, resisted, applied))
    s.require(building.BALANCE, max(errors, key=lambda error: error.base))
    return Shears(found, totals)
