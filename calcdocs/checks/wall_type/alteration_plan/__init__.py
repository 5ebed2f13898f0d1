"""`alteration_plan`: the planning rules of 3.3 that concern a whole building, or two alterations at once."""

from calcdocs.calc import Check, Text, Value, Worksheet
from calcdocs.checks.steps.facts import absent, by_storey, low_rise
from calcdocs.checks.steps.seismic import storey
from calcdocs.standards.wall_type import EDITIONS, planning

from .. import plan_beam, plan_wall_opening
from . import drawings, dwellings, listing, members, walls
from .inputs import PlanInputs, misfit


def procedure(m: PlanInputs, s: Worksheet) -> None:
    in_walls, in_floors = members.wall_openings(m, s), members.slab_openings(m, s)
    s.heading("住棟と重量", "The building and its weight")
    if not low_rise(s, m.storeys):
        return
    _weights(m, s)
    listing.check(m, s)
    s.figure(drawings.building(m, in_walls, in_floors))
    s.heading("せいを低減する壁梁の数", "How many wall beams are reduced")
    _beams(m, s)
    if in_walls:
        s.heading("壁の開口どうしの関係", "Between openings in a wall")
        walls.between_openings(s, in_walls)
    if in_floors:
        s.heading("床開口どうしの関係", "Between openings in floors")
        dwellings.between_floor_openings(s, in_floors)
    if in_floors and (doors := [opening for opening in in_walls if opening.m.kind == "party_door"]):
        s.heading("戸境壁の開口と床開口の関係", "Between doorways and openings in floors")
        dwellings.floors_and_doorways(s, in_floors, doors)


def _weights(m: PlanInputs, s: Worksheet) -> None:
    if not (m.W and m.W_0):
        absent(s, planning.WEIGHT, *(name for name in ("W_0", "W") if not getattr(m, name)))
        return
    for n, (W, W_0) in enumerate(zip(by_storey(m.W, m.storeys), by_storey(m.W_0, m.storeys), strict=True), 1):
        with storey(s, n):
            s.require(planning.WEIGHT, W, W_0)


def _beams(m: PlanInputs, s: Worksheet) -> None:
    groups: dict[tuple[int, str], list[Value]] = {}
    for n, member in enumerate(m.beams, 1):
        beam: plan_beam.BeamPlanInputs = s.inputs_of(member)
        if beam.kind == "wall_beam" and beam.storey and beam.direction:
            if beam.storey.base > m.storeys.base:
                raise misfit(member, "この階はありません", "there is no such storey")
            with s.scope(f"beam.{n}", Text.same(member), tag=f"G{n}"):
                groups.setdefault((int(beam.storey.base), beam.direction), []).append(
                    s.take(member, "count", symbol="n_b")
                )
    if not groups:
        s.note("せいを低減する壁梁はない。", "No wall beam is reduced.")
    for (n, axis), counts in sorted(groups.items()):
        with storey(s, n), s.scope(axis, plan_beam.DIRECTIONS[axis], tag=axis):
            if totals := getattr(m, f"N_{axis}"):
                reduced = s.total(planning.REDUCED_COUNT, counts)
                s.require(
                    planning.REDUCED_SHARE, s.calc(planning.reduced_share, reduced, by_storey(totals, m.storeys)[n - 1])
                )
            else:
                absent(s, planning.REDUCED_SHARE, f"N_{axis}")


_DOOR = {**plan_wall_opening.EXAMPLE, "check": "plan_wall_opening"}
CHECK = Check(
    name="alteration_plan",
    title=Text("住棟の構造計画", "Structural planning of the building"),
    inputs=PlanInputs,
    procedure=procedure,
    editions=EDITIONS,
    example={
        "id": "B1",
        "storeys": 5,
        "bays": 4,
        "W_0": "2400 kN",
        "W": "2390 kN",
        "N_x": 24,
        "beams": ["PG1"],
        "wall_openings": ["PW1", "PW2"],
    },
    example_members=[
        {**plan_beam.EXAMPLE, "check": "plan_beam"},
        _DOOR,
        {**_DOOR, "id": "PW2", "storey": 2, "x": "4300 mm"},
    ],
)
