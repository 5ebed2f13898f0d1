"""The fields of an `alteration_plan` member. Dwelling k lies between the walls k - 1 and k."""

from typing import Annotated

from calcdocs.calc import Count, Inputs, MemberIds, Numbers, Text, Value
from calcdocs.calc.errors import BadValueError
from calcdocs.calc.fields import Gathered
from calcdocs.calc.units import kN, one
from calcdocs.checks.steps.facts import STOREYS, Problems, storey_lists

Values = tuple[Value, ...]
Ids = tuple[str, ...]


class PlanInputs(Inputs):
    storeys: Annotated[Value, STOREYS]
    bays: Annotated[Value, Count("1 つの階の住戸数", "Dwellings on a storey", most=40, symbol="n_D")]
    W_0: Annotated[
        Values,
        Numbers("改造前の各階の地震力算定用重量", "Seismic weight of each storey before the work", kN, 50, 200000),
    ] = ()
    W: Annotated[
        Values,
        Numbers("改造後の各階の地震力算定用重量", "Seismic weight of each storey after the work", kN, 50, 200000),
    ] = ()
    N_x: Annotated[
        Values, Numbers("各階のけた行方向の壁梁の数", "Wall beams along the building in each storey", one, 1, 500)
    ] = ()
    N_y: Annotated[
        Values, Numbers("各階の張り間方向の壁梁の数", "Wall beams across the building in each storey", one, 1, 500)
    ] = ()
    beams: Annotated[Ids, MemberIds("改造する梁", "Altered beams", ("plan_beam",))] = ()
    wall_openings: Annotated[
        Ids, MemberIds("戸境壁・妻壁の開口", "Openings in party and gable walls", ("plan_wall_opening",))
    ] = ()
    slab_openings: Annotated[Ids, MemberIds("床開口", "Openings in floors", ("slab_opening",))] = ()
    alterations: Annotated[
        Ids,
        Gathered(
            "プロジェクト内の改造箇所",
            "The project's alterations",
            ("plan_beam", "plan_wall_opening", "slab_opening"),
            whole=True,
        ),
    ] = ()

    def problems(self) -> Problems:
        yield from storey_lists(self.storeys, W_0=self.W_0, W=self.W, N_x=self.N_x, N_y=self.N_y)
        for name in ("N_x", "N_y"):
            if any(count.base % 1 for count in getattr(self, name)):
                yield name, Text("整数で指定します", "these must be whole numbers")
        for name in ("beams", "wall_openings", "slab_openings"):
            if len(set(ids := getattr(self, name))) < len(ids):
                yield name, Text("同じ部材が 2 回あります", "a member is named twice")


def misfit(member: str, ja: str, en: str) -> BadValueError:
    """A member that cannot be part of this building."""
    return BadValueError(Text("部材 {id}：{why}", "member {id}: {why}").format(id=member, why=Text(ja, en)))
