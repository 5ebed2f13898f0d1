"""`slab_replacement`: a new slab in place of a timber floor or of an existing slab (3.3(7) and 5.6)."""

from calcdocs.calc import Check, Text, Value, Worksheet
from calcdocs.calc.numbers import holds
from calcdocs.checks.steps import ages
from calcdocs.checks.steps import slabs as steps
from calcdocs.checks.steps.facts import absent, require_option, rests_on
from calcdocs.checks.steps.slab_detailing import check_detailing
from calcdocs.checks.steps.slab_drawing import draw
from calcdocs.standards.wall_type import EDITIONS, plausibility, slab_openings
from calcdocs.standards.wall_type import slab_replacement as rules

from .. import _era
from . import joint
from .inputs import REPLACED, ReplacementInputs


def procedure(m: ReplacementInputs, s: Worksheet) -> None:
    s.heading("構造計画と使用材料", "Planning and materials")
    ground_floor = m.floor.base == 1
    require_option(s, rules.REPLACED, REPLACED, m.replaces, ("rc_slab", "timber") if ground_floor else ("rc_slab",))
    s.require(rules.SUPPORT, m.t_w)
    _era.new_concrete(s, m.Fc_new, m.Fc)
    _era.new_bars(s, m.grade, [bars for bars, _ in m.layers.values()])
    with ages.new(s):
        f = steps.todays_stresses(s, m, m.Fc_new)
    if not (acting := steps.forces(s, m)):
        return
    if holds(m.w_p.base, "<", plausibility.USUAL_FLOOR_LOAD):
        s.warn(plausibility.LIGHT_FLOOR)
    sections = steps.check_sections(s, m, acting, f)
    delta = steps.check_deflection(s, m, acting, m.Fc_new)
    check_detailing(s, m, acting, double=m.double)

    s.heading("重量の変化", "Change in weight")
    W = _weight(m, s, acting.w, ground_floor)
    s.heading("接合部の検討", "The joint")
    if m.joint == "anchors":
        joint.anchors(m, s, acting, sections, f.f_t, W)
    else:
        joint.bent_bars(m, s, acting)
    s.to_confirm(rules.ROUGHENING)
    s.to_confirm(rules.ECCENTRICITY)
    if not ground_floor:
        s.to_confirm(slab_openings.SOUND)
    s.report(acting.moments["x1"], delta)


def _weight(m: ReplacementInputs, s: Worksheet, w: Value, ground_floor: bool) -> Value:
    W = (
        s.calc(rules.framed_weight, w, m.l_x, m.l_y, m.w_f, m.b_f)
        if m.w_f and m.b_f
        else s.calc(rules.slab_weight, w, m.l_x, m.l_y)
    )
    if not m.w_0:
        absent(s, rules.WEIGHT, "w_0")
        return W
    W_0 = s.calc(rules.old_weight, m.w_0, m.l_x, m.l_y)
    gain = s.calc(rules.weight_gain, W, W_0)
    if not ground_floor:
        s.require(rules.WEIGHT, W, W_0)
    elif s.branch(
        gain,
        ">",
        0,
        Text("1 階床の重量増に対して基礎構造を検討する", "the foundations are checked for the added weight"),
        Text("基礎の荷重は増えない", "the foundations carry no more"),
    ):
        if not m.foundations:
            absent(s, rules.FOUNDATION, "foundations")
        elif rests_on(s, rules.FOUNDATION, m.foundations):
            s.to_confirm(rules.FOUNDATION_LOADS)
    return W


CHECK = Check(
    name="slab_replacement",
    title=Text("床スラブの付け替え", "Replacement of a floor slab"),
    inputs=ReplacementInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example={
        "id": "NS1",
        "support": "four_edge",
        "l_x": "3000 mm",
        "l_y": "4500 mm",
        "t": "130 mm",
        "w_p": "2.1 kN/m2",
        "Fc_new": "24 N/mm2",
        "Fc": "180 kgf/cm2",
        "grade": "SD295",
        "top_x": "D10@200",
        "bottom_x": "D10@200",
        "top_y": "D10@250",
        "bottom_y": "D10@250",
        "dt_x": "35 mm",
        "dt_y": "45 mm",
        "floor": 3,
        "replaces": "rc_slab",
        "w_0": "5.4 kN/m2",
        "t_w": "180 mm",
        "joint": "bent_bars",
        "l_a": "150 mm",
    },
)
