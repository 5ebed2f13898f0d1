"""`remaining_slab`: what is left of an existing slab beside a new opening (5.5), with the stresses of its time."""

from typing import Annotated

from calcdocs.calc import Check, Text, Value, Worksheet
from calcdocs.calc.numbers import holds
from calcdocs.checks.steps import ages
from calcdocs.checks.steps import allowable as today
from calcdocs.checks.steps import slabs as steps
from calcdocs.checks.steps.beams import Stresses
from calcdocs.checks.steps.facts import EXISTING_FC
from calcdocs.checks.steps.slab_drawing import draw
from calcdocs.checks.steps.slab_inputs import TIP_LOAD, SlabInputs, support_field
from calcdocs.standards.aij_rc.allowable import CONCRETE_MAX, NORMAL_CONCRETE
from calcdocs.standards.wall_type import EDITIONS, plausibility, slab_openings


class RemainingSlabInputs(SlabInputs):
    support: Annotated[str, support_field("cantilever", "three_edge", "two_edge")]
    Fc: Annotated[Value, EXISTING_FC]
    P: Annotated[Value | None, TIP_LOAD] = None


def procedure(m: RemainingSlabInputs, s: Worksheet) -> None:
    s.heading("建設当時の許容応力度", "Allowable stresses of the time")
    with ages.existing(s):
        s.require(CONCRETE_MAX, m.Fc)
        today.tabled_grade(s, m.grade)
        f_c, f_s = today.concrete_compression(s, m.Fc, "long"), ages.concrete_shear(s, m.Fc, "long")
        f = Stresses("long", f_c, f_s, ages.bar_tension(s, m.grade, "long"), None, today.modular_ratio(s, m.Fc))
    if not (acting := steps.forces(s, m)):
        return
    steps.check_sections(s, m, acting, f, factor=s.adopt(slab_openings.K_V, slab_openings.VERTICAL_MOTION))
    if holds(m.w_p.base, "<", plausibility.USUAL_FLOOR_LOAD):
        s.warn(plausibility.LIGHT_FLOOR)
    delta = steps.check_deflection(s, m, acting, m.Fc)
    for provision in (NORMAL_CONCRETE, slab_openings.FIXITY, slab_openings.VIBRATION):
        s.to_confirm(provision)
    s.report(acting.moments["x1"], delta)


EXAMPLE = {
    "id": "RS1",
    "support": "cantilever",
    "l_x": "800 mm",
    "t": "120 mm",
    "w_p": "2.2 kN/m2",
    "Fc": "180 kgf/cm2",
    "grade": "SR24",
    "top_x": "9φ13φ@200",
    "dt_x": "30 mm",
}
CHECK = Check(
    name="remaining_slab",
    title=Text("床開口の残存スラブ", "Slab remaining beside an opening"),
    inputs=RemainingSlabInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example=EXAMPLE,
)
