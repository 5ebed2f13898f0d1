"""That the members which a floor opening names describe what this opening leaves, and pass."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING

from calcdocs.calc import Text, Value, Worksheet
from calcdocs.calc.numbers import holds
from calcdocs.checks.steps.facts import absent, rests_on
from calcdocs.standards.wall_type import slab_openings as openings

from .remaining_slab import RemainingSlabInputs
from .slab_diaphragm import DiaphragmInputs

if TYPE_CHECKING:
    from .slab_opening import SlabOpeningInputs

Margins = Mapping[str, Value]
"""By side: `x_1`, `x_2`, `y_1` and `y_2`."""

# 150 kgf/cm² is also written 14.7 or 15 N/mm², and SR24 as SR235.
_ROUNDING = 1.025


def remaining_slabs(m: "SlabOpeningInputs", s: Worksheet, margins: Margins) -> None:
    slabs: dict[str, RemainingSlabInputs] = {member: s.inputs_of(member) for member in m.remaining_slabs}
    stronger = [
        member
        for member, slab in slabs.items()
        if slab.Fc.base > _ROUNDING * m.Fc.base or slab.grade.yield_point.base > _ROUNDING * m.grade.yield_point.base
    ]
    edges = {"x": m.L_y.base, "y": m.L_x.base}
    bare = [
        side
        for side, margin in margins.items()
        if not any(any(_covers(slab, margin.base, edges[side[0]])) for slab in slabs.values())
    ]
    if not slabs:
        absent(s, openings.REMAINING, "remaining_slabs")
    elif bare:
        why = Text(
            "{ja} の側の残存部分（出と長さ）に当たる残存スラブがない",
            "none of those named is as large as what is left on the side of {en}",
        )
        names = [side.replace("_", "") for side in bare]
        s.not_checked(openings.REMAINING, why.format(ja="、".join(names), en=", ".join(names)))
    elif stronger:
        why = Text("{ja} の材料強度がこのスラブより高い", "{en}: of stronger materials than this slab")
        s.not_checked(openings.REMAINING, why.format(ja="、".join(stronger), en=", ".join(stronger)))
    elif rests_on(s, openings.REMAINING, m.remaining_slabs):
        s.to_confirm(openings.ALL_REMAINING)


def _covers(slab: RemainingSlabInputs, margin: float, edge: float) -> Iterator[bool]:
    """A strip is fixed at its ends only by the walls, `edge` apart. Two corner slabs make up one strip."""
    l_x, l_y = slab.l_x.base, slab.l_y.base if slab.l_y else 0
    ways = {"cantilever": [(l_x, edge)], "three_edge": [(l_x, l_y)], "two_edge": [(l_x, 2 * l_y), (l_y, 2 * l_x)]}
    return (holds(reach, ">=", margin) and holds(length, ">=", edge) for reach, length in ways[slab.support])


def in_plane_shear(m: "SlabOpeningInputs", s: Worksheet, margins: Margins) -> None:
    floor: DiaphragmInputs | None = s.inputs_of(m.diaphragm) if m.diaphragm else None
    if m.diaphragm and floor and rests_on(s, openings.DIAPHRAGM, [m.diaphragm]):
        if floor.storeys.base < m.storeys.base:
            why = Text("{id} の地上階数がこの住棟より少ない", "{id} has fewer storeys than this building")
            s.not_checked(openings.DIAPHRAGM, why.format(id=m.diaphragm))
        elif holds(_own_ratio(m, s, m.diaphragm, margins), ">", 1):
            why = Text(
                "{id} の階、断面またはコンクリート強度がこの開口と異なり、この開口の値では満たさない",
                "{id} has another floor, margin, slab, balcony or concrete, and fails on this opening's",
            )
            s.not_checked(openings.DIAPHRAGM, why.format(id=m.diaphragm))
    if not floor or floor.floor.base != m.floor.base:
        s.to_confirm(openings.IN_PLANE)


def _own_ratio(m: "SlabOpeningInputs", s: Worksheet, member: str, margins: Margins) -> float:
    """The diaphragm's ratio on the opening's floor, with no more concrete than it has.

    Its stresses go as 1/As, its limits as Fc.
    """
    floor: DiaphragmInputs = s.inputs_of(member)
    sheet = s.context.sheets[member]
    balcony = floor.b.base * floor.t_s2.base if floor.b and floor.t_s2 else 0
    beam = floor.b_b.base * floor.D_b.base
    if balcony and m.balcony != "none":
        margin, own_balcony = margins[m.balcony].base, balcony
    else:
        margin, own_balcony = max(margins["y_1"].base, margins["y_2"].base), 0
    thickest = max((s.inputs_of(slab).t.base for slab in m.remaining_slabs), default=floor.t_s1.base)
    own = min(floor.a.base, margin) * min(floor.t_s1.base, thickest) + own_balcony + beam
    counted = floor.a.base * floor.t_s1.base + balcony + beam
    # The weight is that of the storey under the floor and all above it.
    carried, own_carried = (each.storeys.base - each.floor.base + 2 for each in (floor, m))
    return (sheet.ratio or 0) * max(own_carried / carried, 1) * counted / own * max(floor.Fc.base / m.Fc.base, 1)
