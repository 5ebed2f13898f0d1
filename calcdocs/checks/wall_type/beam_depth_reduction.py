"""`beam_depth_reduction`: a wall beam cut shallower, or left between stacked openings, with side beams (5.1)."""

from collections.abc import Mapping
from typing import Annotated

from calcdocs.calc import Check, Choice, Count, Drawing, Flag, Text, Value, Worksheet, const
from calcdocs.calc.numbers import holds
from calcdocs.calc.units import N as newton
from calcdocs.checks.steps import beams as steps
from calcdocs.checks.steps.beam_inputs import Problems, length
from calcdocs.checks.steps.beams import FACES, Tension
from calcdocs.standards.aij_rc import beams
from calcdocs.standards.wall_type import EDITIONS, side_beams

from . import _statics
from ._strengthened import design, drawings, joint
from ._strengthened.design import Beam, Gravity
from ._strengthened.inputs import WallBeam
from ._strengthened.parts import Part, describe

METHODS = {
    "1": Text("工法1", "method 1"),
    "2": Text("工法2", "method 2"),
}


class DepthReductionInputs(WallBeam):
    D: Annotated[Value, length("補強後の壁梁のせい", "Depth of the strengthened beam", 150, 3000)]
    method: Annotated[
        str,
        Choice(
            "工法（1：せい低減、2：連層開口間の外付け）",
            "Method: 1 cuts a beam, 2 is between stacked openings",
            METHODS,
            shown=Text("工法", "Method"),
        ),
    ]
    slab_sides: Annotated[Value, Count("スラブの付く側面の数", "Sides with a slab", least=0, most=2, symbol="n_s")]
    D_1: Annotated[Value, length("斫り後（施工時）の壁梁のせい", "Depth once the concrete is broken out", 100, 3000)]
    d_t: Annotated[
        Value | None,
        length(
            "施工時とせん断の検討に用いる上端筋の位置（省略時は重心）",
            "Top bars' depth for shear and the work",
            10,
            500,
            shown=Text("上端筋の縁距離（施工時・せん断）", "Face to top bars: work, shear"),
        ),
    ] = None
    bottom_counts: Annotated[
        bool,
        Flag(
            "残した既存の横筋を下端の曲げに算入する",
            "The existing bars left at the bottom count",
            default=False,
            shown=Text("既存の横筋を下端筋に算入", "Old bottom bars count"),
        ),
    ]
    few_shallow: Annotated[
        bool,
        Flag(
            "せい 450 mm 未満を認める一部の壁梁",
            "One of the few beams allowed under 450 mm",
            default=False,
            shown=Text("せい 450 mm 未満の特例", "One of a few under 450 mm"),
        ),
    ]

    def problems(self) -> Problems:
        yield from super().problems()
        if self.b_2 is None:
            yield "b_2", Text("増打ち梁の諸元が必要です", "the side beams must be described")
        if holds(self.D_1.base, ">", self.D.base):
            yield "D_1", Text("補強後のせい以下とします", "must be at most the strengthened depth")
        elif self.D.base - self.dt_bottom_1.base >= self.D_1.base:
            text = Text(
                "下端筋が斫り後の断面の外にあります。切断せずに残す横筋を、補強後の下端からの距離で入力します",
                "these bars lie below the cut: enter those that remain, measured from the strengthened soffit",
            )
            yield "dt_bottom_1", text
        if self.d_t and not self.dt_top_1.base <= self.d_t.base < self.D_1.base / 2:
            yield "d_t", Text("dt_top_1 以上、D_1 の 1/2 未満とします", "must be from dt_top_1 to under half of D_1")


def procedure(m: DepthReductionInputs, s: Worksheet) -> None:
    s.heading("適用条件", "Conditions of use")
    if m.method == "1":
        s.require(side_beams.SLAB_SIDES, m.slab_sides)
        s.to_confirm(side_beams.FEW_REDUCED)
    elif m.l_j:
        s.require(side_beams.WALL_LEFT, m.l_j)
    s.require(side_beams.EXCEPTIONAL_DEPTH if m.few_shallow else side_beams.DEPTH, m.D)
    if m.few_shallow:
        s.to_confirm(side_beams.FEW_SHALLOW)
    existing, side = describe(m, s)
    assert side
    # What is left at the bottom was a side bar: table 5.1.1 counts it in bending, and (解5.1.5) does not.
    beam = Beam(existing, side, "top", counted=FACES if m.bottom_counts else ("top",))
    top = existing.section.faces["top"]
    if m.d_t:
        with s.scope("shear", Text("せん断の検討用", "for shear"), tag="Q"):
            top = _top_bars(s, top, m.D, m.d_t)

    _during_work(m, s, existing)
    s.heading("長期荷重時の検討", "Long term")
    gravity = design.floor_load(m, s)
    with steps.term(s, "long"):
        s.calc(side_beams.existing_steel, gravity.M_L, existing.f("long").f_t, top.j)
        design.long_bending(s, beam, gravity)
        _long_shear(s, existing, side, gravity, top, m.l_0)
    s.heading("短期荷重時の検討", "Short term")
    Q_E = design.seismic_shear(m, s)
    with steps.term(s, "short"):
        Q_A1 = _short_term(m, s, beam, gravity, Q_E, top)

    mechanism = joint.check(m, s, existing, side, gravity.Q_L, Q_A1)
    if m.method == "2":
        s.heading("曲げ降伏先行の確認（保証設計）", "Yielding before shear failure")
        _yields_first(s, existing, side, mechanism)
    s.to_confirm(side_beams.MARGIN if m.method == "2" else side_beams.ULTIMATE)
    s.to_confirm(side_beams.CUT_BARS)
    s.to_confirm(side_beams.VENTS)


def _top_bars(s: Worksheet, bars: Tension, D: Value, d_t: Value) -> Tension:
    d = s.calc(beams.effective_depth, D, d_t)
    return Tension(bars.a_t, d, s.calc(beams.lever_arm, d))


def _during_work(m: DepthReductionInputs, s: Worksheet, existing: Part) -> None:
    if m.shored:
        s.to_confirm(side_beams.BEAM_SHORED)
        return
    s.heading("施工時（斫り後）の検討", "During the work, once the concrete is broken out")
    with design.work_stage(s):
        bars = existing.section.faces["top"]
        top = _top_bars(s, bars, m.D_1, m.d_t) if m.d_t else steps.tension_bars(s, m.D_1, m.layers("top"))
        design.during_work(m, s, existing, m.D_1, top, None)


def _long_shear(s: Worksheet, existing: Part, side: Part, gravity: Gravity, top: Tension, l_0: Value) -> None:
    """(解5.1.4): all the concrete, and the existing stirrups only."""
    alpha = design.shear_factor(s, gravity.M_L, gravity.M_Lc, gravity.Q_L, top.d)
    with existing.on(s):
        Q_A1 = steps.allowable_shear(s, existing.section.b, top.j, alpha, existing.f("long"), existing.section.p_w)
    with side.on(s):
        Q_A2 = steps.allowable_shear(s, side.section.b, side.section.faces["top"].j, alpha, side.f("long"))
    Q_A = s.calc(side_beams.joint_shear, Q_A1, Q_A2)
    s.require(beams.SHEAR, gravity.Q_L, Q_A)
    _statics.long_moment(s, alpha, gravity.Q_L, l_0, top.d, Q_A)


def _short_term(m: DepthReductionInputs, s: Worksheet, beam: Beam, gravity: Gravity, Q_E: Value, top: Tension) -> Value:
    existing, side = beam.existing, beam.side
    assert side
    demands = steps.short_term_moments(s, "top", gravity.M_L, m.M_E)
    counted, moments = design.bending(s, beam, demands, "short"), {}
    s.report(demands["top"], counted["top"].whole)
    for face in FACES:
        with steps.face(s, face):
            own = counted.get(face)
            moments[face] = (
                (own and own.existing) or design.allowable(s, existing, face, "short"),
                own.side if own else design.allowable(s, side, face, "short"),
            )
    s.heading("せん断力（許容曲げモーメントの比で分担、α = 1）", "Shear, shared as the moments, with α = 1", minor=True)
    Q_D = s.calc(beams.design_shear, gravity.Q_L, side_beams.SEISMIC_SHEAR_FACTOR, Q_E)
    found, limits = [], []
    for part, formula, j in (
        (existing, side_beams.existing_share, top.j),
        (side, side_beams.side_share, side.section.shallower.j),
    ):
        shares = []
        for face in FACES:
            with steps.face(s, face):
                shares.append(s.calc(formula, Q_D, *moments[face]))
        with part.on(s):
            share = s.greatest(side_beams.SHARE, shares)
            found.append(steps.allowable_shear(s, part.section.b, j, const(1), part.f("short"), part.section.p_w))
            s.require(beams.SHEAR, share, found[-1])
        limits += [found[-1].base / formula.trial(const(1, newton), *moments[face]) for face in FACES]
    design.check_balance(m, s, beam, gravity, Q_D, min(limits))
    return found[0]


def _yields_first(s: Worksheet, existing: Part, side: Part, mechanism: joint.Mechanism) -> None:
    found = []
    for part, hinged in ((existing, mechanism.existing), (side, mechanism.side)):
        with part.on(s):
            section, (top, bottom) = part.section, (part.section.faces[face] for face in FACES)
            assert section.p_w
            p_t = s.calc(side_beams.lighter_ratio, top.a_t, top.d, bottom.a_t, bottom.d, section.b)
            M_Qd = s.calc(side_beams.hinged_shear_span, *hinged.M_u.values(), hinged.Q_u, section.shallower.d)
            steel = (section.p_w, part.stirrup_grade.yield_point)
            found.append(s.calc(side_beams.shear_strength, p_t, part.F_c, M_Qd, *steel, section.b, section.shallower.j))
    Q_su = s.calc(side_beams.joint_strength, *found)
    with side.on(s):
        s.require(side_beams.YIELDS_FIRST, mechanism.side.Q_u, found[1])
    s.require(side_beams.YIELDS_FIRST, mechanism.Q_M, Q_su)


def draw(m: DepthReductionInputs, values: Mapping[str, Value]) -> list[Drawing]:
    return drawings.draw(m, values, m.t_s, int(m.slab_sides.base))


CHECK = Check(
    name="beam_depth_reduction",
    title=Text("壁梁せい低減補強", "Reducing a wall beam's depth"),
    inputs=DepthReductionInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example={
        "id": "WG1",
        "method": "1",
        "slab_sides": 2,
        "b": "180 mm",
        "D": "450 mm",
        "D_1": "350 mm",
        "l_0": "4800 mm",
        "Fc": "150 kgf/cm2",
        "main_grade": "SR235",
        "top_1": "2-19φ",
        "top_2": "2-16φ",
        "bottom_1": "2-9φ",
        "dt_top_1": "50 mm",
        "dt_top_2": "95 mm",
        "dt_bottom_1": "250 mm",
        "stirrups": "2-9φ@250",
        "stirrup_grade": "SR235",
        "b_2": "180 mm",
        "D_2": "340 mm",
        "Fc_new": "24 N/mm2",
        "new_grade": "SD345",
        "side_top": "4-D19",
        "side_bottom": "2-D16",
        "dt_side_top": "80 mm",
        "dt_side_bottom": "65 mm",
        "side_stirrups": "2-D13@200",
        "side_stirrup_grade": "SD295A",
        "l_j": "900 mm",
        "l_c": "450 mm",
        "l_1": "700 mm",
        "anchorage": "straight",
        "l_a": "760 mm",
        "confined": True,
        "rotation_dowels": "2-D22",
        "shear_dowels": "2-D22",
        "dowel_grade": "SD345",
        "t_s": "110 mm",
        "A_s": "12.34 m2",
        "w_f": "2.4 kN/m2",
        "M_E": "93.9 kN*m",
    },
)
