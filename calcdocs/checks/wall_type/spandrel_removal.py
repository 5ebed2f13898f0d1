"""`spandrel_removal`: a window made into a doorway (5.4). The piers grow taller, and the beam below shallower."""

from collections.abc import Mapping
from typing import Annotated

from calcdocs.calc import Check, Drawing, Text, Value, Worksheet
from calcdocs.calc.drawing import scale_to_fit
from calcdocs.calc.numbers import holds
from calcdocs.checks.steps import allowable, anchorage, bar_limits
from calcdocs.checks.steps.anchorage import form_field
from calcdocs.checks.steps.beam_drawings import callouts
from calcdocs.checks.steps.beam_inputs import Problems, length, main_bars, moment, needs, of_grade, together, unused
from calcdocs.checks.steps.beams import Section, Tension, concrete_limit
from calcdocs.materials.bars import Bars, BarsField
from calcdocs.materials.grades import Grade, GradeField
from calcdocs.standards.aij_rc import beams
from calcdocs.standards.wall_type import EDITIONS, foundation_beams, opening_rules, side_beams, wall_openings

from . import _era, _placing
from ._opening import edge_bars, piers
from ._opening.inputs import Piers
from ._strengthened import design, drawings, joint
from ._strengthened.inputs import WallBeam
from ._strengthened.parts import Part, describe


class SpandrelInputs(WallBeam, Piers):
    D: Annotated[Value, length("腰壁撤去後の壁梁のせい", "Depth of the beam once the spandrel is gone", 150, 3000)]
    h_0: Annotated[Value, length("腰壁撤去後の開口の内法高さ", "Clear height of the doorway", 1000, 4000)]
    end_bars: Annotated[Bars, main_bars("既存の端部縦補強筋（片側）", "Existing end bars, each side", "e")]
    added_bars: Annotated[
        Bars | None, BarsField("追加する端部縦補強筋（片側）", "End bars added, each side", symbol="v", removable=True)
    ] = None
    added_grade: Annotated[Grade | None, GradeField("追加する鉄筋の種類", "Their grade", symbol="sigma_y_v")] = None
    vertical_anchorage: Annotated[str | None, form_field("追加する鉄筋の定着方法", "How they are anchored")] = None
    l_av: Annotated[Value | None, length("追加する鉄筋の定着長さ", "Their anchorage", 50, 3000)] = None
    M_w1: Annotated[
        Value | None,
        moment(
            "ラーメン解法による左側の壁の曲げモーメント",
            "Left pier's moment, by a frame",
            shown=Text("左壁の曲げモーメント（解析値）", "Left pier's moment, by a frame"),
        ),
    ] = None
    M_w2: Annotated[
        Value | None,
        moment(
            "ラーメン解法による右側の壁の曲げモーメント",
            "Right pier's moment, by a frame",
            shown=Text("右壁の曲げモーメント（解析値）", "Right pier's moment, by a frame"),
        ),
    ] = None

    def problems(self) -> Problems:
        yield from super().problems()
        yield from self.pier_problems()
        yield from of_grade(self, "main_grade", "end_bars")
        yield from of_grade(self, "added_grade", "added_bars")
        yield from needs(self, "added_bars", "added_grade")
        yield from together(self, "vertical_anchorage", "l_av")
        yield from needs(self, "l_av", "added_bars")
        yield from together(self, "M_w1", "M_w2")
        if self.l_j and self.l_j.base > min(self.l_w1.base, self.l_w2.base):
            yield "l_j", Text("耐力壁の長さを超えています", "is longer than a pier")
        if self.M_w1:
            yield from unused(self, Text("M_w1 を入力した場合は用いません", "is not used once M_w1 is given"), "y_0")


def procedure(m: SpandrelInputs, s: Worksheet) -> None:
    s.heading("適用条件", "Conditions of use")
    if not piers.within_table(m, s):
        return
    # A pier under 600 mm long is allowed if a frame analysis gives its moment (commentary on 3.3).
    piers.check_shapes(m, s, mean_stress_method=m.M_w1 is None)
    s.require(side_beams.DEPTH, m.D)
    if m.b_2:
        s.require(side_beams.SIDE_WIDTH, m.b_2, m.b)
    existing, side = describe(m, s)
    _end_bars(m, s, existing)

    if m.shored:
        s.to_confirm(side_beams.BEAM_SHORED)
    else:
        s.heading("壁梁の施工時（腰壁撤去後）の検討", "The beam during the work, once the spandrel is gone")
        with design.work_stage(s):
            design.during_work(m, s, existing, m.D, None, existing.section.p_w)
    s.heading("長期荷重時の検討", "Long term")
    gravity = design.floor_load(m, s)
    Q_A1 = design.both_terms(m, s, design.Beam(existing, side, "top"), gravity)
    if side:
        joint.check(m, s, existing, side, gravity.Q_L, Q_A1)
        s.to_confirm(side_beams.VENTS)
    if m.on_ground:
        why = Text(
            "1 階では地反力・杭頭反力を受ける基礎梁としての検討を要する",
            "on the ground storey it must be checked under the reaction of the ground or the piles",
        )
        s.not_checked(foundation_beams.FOUNDATION, why)
    for provision in (side_beams.CUT_BARS, side_beams.ULTIMATE, opening_rules.SPANDREL, opening_rules.FAR_ENDS):
        s.to_confirm(provision)


def _end_bars(m: SpandrelInputs, s: Worksheet, existing: Part) -> None:
    s.heading("開口際の端部縦補強筋", "End bars beside the doorway")
    f = existing.f("short")
    _placing.bars_fit(s, [m.end_bars], m.t)
    rows = [(m.end_bars.count, m.end_bars.area, f.f_t)]
    if m.added_bars and m.added_grade:
        with s.scope("added", Text("追加筋", "added bars"), tag="v"):
            f_t = allowable.bar_tension(s, m.added_grade)
            _era.new_bars(s, m.added_grade, [m.added_bars])
            s.require(opening_rules.VERTICAL_SIZE, m.added_bars.diameter)
            _placing.bars_fit(s, [m.added_bars], m.t)
            bar_limits.cover(s, m.d_tw, m.added_bars)
            f_b = anchorage.splitting_strength(s, m.Fc)
            edge_bars.check_anchorage(s, m.added_bars.diameter, m.vertical_anchorage, m.l_av, f_t, f_b)
            if not m.Fc_new:
                s.to_confirm(opening_rules.PATCH)
        rows.append((m.added_bars.count, m.added_bars.area, f_t))
    a_t = s.sum_of(beams.bar_area, [row[:2] for row in rows])
    T_A = s.sum_of(wall_openings.end_bar_tension, rows)
    a_t0 = piers.least_end_bars(m, s)
    piers.check_end_bars(m, s, s.calc(wall_openings.equivalent_end_bars, T_A), a_t0)
    tau = piers.mean_stress(m, s, m.tau)
    s.require(opening_rules.WALL_SHEAR, tau, f.f_s)
    y_0 = None if m.M_w1 else piers.contraflexure(m, s)
    with s.table("耐力壁の曲げ", "Bending of the piers"):
        for pier, entered in zip(piers.piers_of(m), (m.M_w1, m.M_w2), strict=True):
            with s.scope(pier.key, pier.label, tag=f"w{pier.tag}"):
                M = entered
                if y_0:
                    Q_w = s.calc(wall_openings.pier_shear, m.t, pier.l_w, tau)
                    M = s.calc(wall_openings.pier_moment, Q_w, m.h_0, y_0)
                else:
                    _frame_shear(m, s, pier, M, f.f_s)
                assert M
                d = s.calc(beams.effective_depth, pier.l_w, m.d_tw)
                bars = Tension(a_t, d, s.calc(beams.lever_arm, d))
                M_A = s.calc(wall_openings.end_bar_moment, T_A, bars.j)
                M_Ac = concrete_limit(s, Section(m.t, pier.l_w, {"top": bars}), "top", f, M_A)
                s.require(beams.BENDING, M, M_A)
                if M_Ac:
                    s.require(beams.COMPRESSION, M, M_Ac)


def _frame_shear(m: SpandrelInputs, s: Worksheet, pier: piers.Pier, M: Value | None, f_s: Value) -> None:
    """A frame analysis can load one pier far above the storey's mean stress. Its shear is up to 2M/h0."""
    if M and holds(2 * M.base / (m.h_0.base * m.t.base * pier.l_w.base), ">", f_s.base):
        why = Text(
            "入力した曲げモーメントが上下端に生じると、短期許容せん断応力度を超える",
            "with the moment entered at both its ends, it is over the short-term allowable stress",
        )
        s.not_checked(opening_rules.WALL_SHEAR, why)


def draw(m: SpandrelInputs, values: Mapping[str, Value]) -> list[Drawing]:
    left, D, h_0 = m.l_w1.base, m.D.base, m.h_0.base
    right = left + m.l_0.base
    L, top = right + m.l_w2.base, h_0 + D
    drawing = Drawing(
        Text("腰壁撤去後の立面と端部縦補強筋", "Elevation, with the end bars"), scale_to_fit(L, top + D, 43, 40)
    )
    gap = drawing.paper(4.5)
    drawing.rectangle((0, -D), (L, top), fill="light")
    drawing.rectangle((left, 0), (right, h_0), fill="white")
    joint_length = m.l_j.base if m.l_j else 0
    drawing.rectangle((left - joint_length, -D), (right + joint_length, 0), "thin", "grey")
    for x in (left - m.d_tw.base, right + m.d_tw.base):
        drawing.line((x, -D), (x, top), pen="heavy")
    bars = m.end_bars.notation + (f" + {m.added_bars.notation}" if m.added_bars else "")
    notes = [
        ((right + m.d_tw.base, h_0 / 2), Text.same(bars)),
        ((right, -D / 2), Text("検討する壁梁", "Beam checked")),
    ]
    callouts(drawing, L + gap, top, notes)
    for start, end in ((0, left), (left, right), (right, L)):
        drawing.dimension(start, end, -D - gap)
    drawing.dimension(-D, 0, -gap / 2, vertical=True)
    drawing.dimension(0, h_0, -gap / 2, "h0", vertical=True)
    return [drawing, *drawings.draw(m, values, m.t_s, 1)]


CHECK = Check(
    name="spandrel_removal",
    title=Text("腰壁の撤去", "A doorway made by removing a spandrel"),
    inputs=SpandrelInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example={
        "id": "SP3",
        "era": "1965",
        "storeys": 5,
        "storey": 3,
        "t": "180 mm",
        "l_w1": "1100 mm",
        "l_w2": "1500 mm",
        "h_0": "1950 mm",
        "d_tw": "60 mm",
        "tau": "0.30 N/mm2",
        "end_bars": "2-13φ",
        "added_bars": "2-D13",
        "added_grade": "SD295A",
        "vertical_anchorage": "straight",
        "l_av": "520 mm",
        "b": "180 mm",
        "D": "600 mm",
        "l_0": "1600 mm",
        "Fc": "165 kgf/cm2",
        "main_grade": "SR235",
        "top_1": "2-16φ",
        "bottom_1": "2-16φ",
        "dt_top_1": "50 mm",
        "dt_bottom_1": "50 mm",
        "stirrups": "2-9φ@250",
        "stirrup_grade": "SR235",
        "b_2": "180 mm",
        "D_2": "490 mm",
        "Fc_new": "24 N/mm2",
        "new_grade": "SD295A",
        "side_top": "2-D13",
        "side_bottom": "2-D13",
        "dt_side_top": "60 mm",
        "dt_side_bottom": "60 mm",
        "side_stirrups": "2-D10@200",
        "side_stirrup_grade": "SD295A",
        "l_j": "800 mm",
        "l_c": "400 mm",
        "l_1": "600 mm",
        "anchorage": "straight",
        "l_a": "520 mm",
        "confined": True,
        "rotation_dowels": "2-D16",
        "shear_dowels": "2-D16",
        "dowel_grade": "SD345",
        "t_s": "110 mm",
        "A_s": "0.9 m2",
        "w_f": "2.4 kN/m2",
        "M_E": "78 kN*m",
    },
)
