"""The steps that walls and beams share: their fields, the senses of bending, and the uncracked section."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Annotated, TypeVar

from calcdocs.calc import Formula, Inputs, Number, Text, Value, Worksheet
from calcdocs.calc.fields import Field
from calcdocs.calc.units import one
from calcdocs.checks.steps.beam_inputs import strength
from calcdocs.checks.steps.sections import Capacity
from calcdocs.materials.grades import Grade
from calcdocs.standards.aij_rc.modulus import kN_m3
from calcdocs.standards.wall_type.member_models import elastic as f
from calcdocs.standards.wall_type.member_models import skeleton

F = TypeVar("F", bound=Field)


def shown(field: F, ja: str, en: str) -> F:
    return replace(field, shown=Text(ja, en))


class ModelInputs(Inputs):
    Fc: Annotated[Value, strength("既存コンクリート", "Existing concrete", "F_c")]
    gamma: Annotated[
        Value,
        Number(
            "鉄筋コンクリートの単位体積重量",
            "Unit weight of the reinforced concrete",
            kN_m3,
            17,
            26,
            default="24 kN/m3",
            shown=Text("単位体積重量", "Unit weight"),
        ),
    ]
    k_y: Annotated[
        Value | None,
        Number(
            "曲げ・軸方向の鉄筋の材料強度の割増し率",
            "Material strength over yield point, for the main bars",
            one,
            1,
            1.1,
            shown=Text("主筋の材料強度の割増し率", "Strength factor of the main bars"),
        ),
    ] = None


@dataclass(frozen=True)
class Sense:
    """Positive bending compresses the edge that positions are measured from."""

    key: str
    tag: str
    label: Text

    @property
    def positive(self) -> bool:
        return self.key == "positive"

    def of(self, capacity: Capacity) -> Value:
        return capacity.positive if self.positive else capacity.negative

    @contextmanager
    def scope(self, s: Worksheet) -> Iterator[None]:
        with s.scope(self.key, self.label, tag=self.tag):
            yield


SENSES = (
    Sense("positive", "+", Text("正曲げ", "positive bending")),
    Sense("negative", "-", Text("負曲げ", "negative bending")),
)


@dataclass(frozen=True)
class Part:
    """A rectangle of the uncracked section."""

    key: str
    label: Text
    width: Value
    depth: Value
    centre: Value


@dataclass(frozen=True)
class Steel:
    label: Text
    area: Value
    position: Value


@dataclass(frozen=True)
class Uncracked:
    areas: Mapping[str, Value]
    area: Value
    centroid: Value
    plain_inertia: Value
    inertia: Value


def steel_strengths(s: Worksheet, k_y: Value | None, grades: Mapping[str, Grade | None]) -> dict[str, Value]:
    """The stress at which each grade yields in bending or in tension."""
    found: dict[str, Value] = {}
    for grade in grades.values():
        if grade and grade.name not in found:
            with s.scope(f"steel.{len(found) + 1}", Text.same(grade.family), tag=f"m{len(found) + 1}"):
                found[grade.name] = s.calc(f.material_strength, k_y, grade.yield_point) if k_y else grade.yield_point
    return {name: found[grade.name] for name, grade in grades.items() if grade}


def uncracked(s: Worksheet, parts: Sequence[Part], bars: Sequence[Steel], n: Value, equivalent: Formula) -> Uncracked:
    areas, moments, inertias, bar_inertias = {}, [], [], []
    with s.table("剛性算定用の断面", "The section for stiffness"):
        for number, part in enumerate(parts, 1):
            with s.scope(f"part.{part.key}", part.label, tag=str(number)):
                areas[part.key] = s.calc(f.part_area, part.width, part.depth)
                moments.append(s.calc(f.part_moment, areas[part.key], part.centre))
    area = s.total(f.AREA, areas.values())
    centroid = s.calc(f.centroid, s.total(f.FIRST_MOMENT, moments), area)
    with s.table("コンクリートの断面二次モーメント", "Second moments of the concrete"):
        for number, part in enumerate(parts, 1):
            with s.scope(f"part.{part.key}", part.label, tag=str(number)):
                inertias.append(s.calc(f.part_inertia, areas[part.key], part.depth, part.centre, centroid))
    plain = s.total(f.PLAIN_INERTIA, inertias)
    with s.table("鉄筋の断面二次モーメント", "Second moments of the bars"):
        for number, steel in enumerate(bars, 1):
            with s.scope(f"part.bar.{number}", steel.label, tag=str(number)):
                bar_inertias.append(s.calc(f.bar_inertia, steel.area, steel.position, centroid))
    return Uncracked(areas, area, centroid, plain, s.calc(equivalent, plain, n, s.total(f.BARS_INERTIA, bar_inertias)))


def section_modulus(s: Worksheet, sense: Sense, section: Uncracked, depth: Value) -> Value:
    """For the edge in tension."""
    if sense.positive:
        return s.calc(f.far_modulus, section.inertia, depth, section.centroid)
    return s.calc(f.near_modulus, section.inertia, section.centroid)


def both_senses(s: Worksheet, capacity: Capacity) -> dict[Sense, Value]:
    """`positive.M_u` and `negative.M_u`, also for a symmetric section."""
    if capacity.positive is not capacity.negative:
        return {sense: sense.of(capacity) for sense in SENSES}
    moments = {}
    for sense in SENSES:
        with sense.scope(s):
            moments[sense] = s.adopt(skeleton.ULTIMATE_MOMENT, capacity.positive)
    return moments
