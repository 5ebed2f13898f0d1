"""`rc_slab`: a rectangular reinforced concrete slab under long-term load, by the AIJ standard."""

from typing import Annotated

from calcdocs.calc import Check, Number, Text, Value, Worksheet
from calcdocs.calc.numbers import holds
from calcdocs.calc.records import Verdict
from calcdocs.calc.units import N_mm2, one
from calcdocs.checks.steps import slabs as steps
from calcdocs.checks.steps.slab_detailing import DOUBLE_FIELD, check_detailing
from calcdocs.checks.steps.slab_drawing import draw
from calcdocs.checks.steps.slab_inputs import EDGES, TIP_LOAD, SlabInputs
from calcdocs.standards.aij_rc import AIJ_RC, beams, slabs
from calcdocs.standards.aij_rc.allowable import CONCRETE_MIN, LEAST_CONCRETE

from ._limits import screen_quietly


class PlainSlabInputs(SlabInputs):
    Fc: Annotated[
        Value,
        Number(
            "コンクリートの設計基準強度",
            "Specified concrete strength",
            N_mm2,
            9,
            120,
            Text("コンクリート", "Concrete"),
            symbol="F_c",
        ),
    ]
    P: Annotated[Value | None, TIP_LOAD] = None
    k_v: Annotated[Value | None, Number("応力の割増し係数", "Factor on the forces", one, 1, 3)] = None
    double: Annotated[bool, DOUBLE_FIELD]


def procedure(m: PlainSlabInputs, s: Worksheet) -> None:
    s.heading("許容応力度", "Allowable stresses")
    screen_quietly(s, CONCRETE_MIN, m.Fc, LEAST_CONCRETE)
    f = steps.todays_stresses(s, m, m.Fc)
    if not (acting := steps.forces(s, m)):
        return
    steps.check_sections(s, m, acting, f, m.k_v)
    delta = steps.check_deflection(s, m, acting, m.Fc)
    check_detailing(s, m, acting, double=m.double)
    s.to_confirm(slabs.END_ANCHORAGE)
    if "free" in EDGES[m.support][0]:
        _vertical_motion(m, s)
    s.report(acting.moments["x1"], delta)


def _vertical_motion(m: PlainSlabInputs, s: Worksheet) -> None:
    """Without a factor, a pass must have room for the usual one."""
    rules = (beams.BENDING, beams.COMPRESSION, beams.SHEAR)
    ratio = max(entry.ratio or 0 for entry in s.entries if isinstance(entry, Verdict) and entry.rule in rules)
    if m.k_v or not holds(ratio, "<=", 1) or holds(ratio * slabs.USUAL_FACTOR, "<=", 1):
        s.to_confirm(slabs.VERTICAL_MOTION)
        return
    why = Text(
        "割増し係数（k_v）の入力がなく、{k} 倍とすると断面が不足する",
        "k_v is not given, and the section would fail with a factor of {k}",
    )
    s.not_checked(slabs.VERTICAL_MOTION, why.format(k=slabs.USUAL_FACTOR))


CHECK = Check(
    name="rc_slab",
    title=Text("RC スラブ", "Reinforced concrete slab"),
    inputs=PlainSlabInputs,
    procedure=procedure,
    editions={"general": AIJ_RC},
    draw=draw,
    example={
        "id": "S1",
        "support": "four_edge",
        "l_x": "3600 mm",
        "l_y": "5400 mm",
        "t": "150 mm",
        "w_p": "2.6 kN/m2",
        "Fc": "24 N/mm2",
        "grade": "SD295",
        "top_x": "D10D13@200",
        "bottom_x": "D10@200",
        "top_y": "D10@200",
        "bottom_y": "D10@200",
        "dt_x": "37 mm",
        "dt_y": "48 mm",
    },
)
