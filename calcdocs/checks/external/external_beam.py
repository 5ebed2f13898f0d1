"""`external_beam`: an RC beam of an external frame, with what the frame's mechanism takes from it."""

from collections.abc import Mapping
from typing import Annotated

from calcdocs.calc import Check, Drawing, Flag, Inputs, Number, Text, Value, Worksheet, const
from calcdocs.calc.drawing import scale_to_fit
from calcdocs.calc.units import N_mm2, kN, mm
from calcdocs.materials.bars import Bars, BarsField
from calcdocs.standards.aij_rc import beams
from calcdocs.standards.diagnosis import column
from calcdocs.standards.retrofit import beam_jackets
from calcdocs.standards.retrofit.external import EDITIONS, reinforcement
from calcdocs.standards.retrofit.external import frames as std

from ..retrofit._column_drawings import box, callouts, spread
from ..retrofit._column_ductility import Confinement, Hinge, index
from ..retrofit._column_strength import failure
from ..retrofit.beam_jacket.procedure import MODES
from . import _bars, _examples
from ._shared import Problems, stop

FACES = {"top": Text("上端引張", "top in tension"), "bottom": Text("下端引張", "bottom in tension")}


class BeamInputs(Inputs):
    L: Annotated[Value, Number("スパン（柱の芯間）", "Span between the column centres", mm, 1500, 20000)]
    D_c: Annotated[
        Value,
        Number(
            "梁の下の柱のせい（最下部は上の柱）",
            "Depth of the column below, or else above",
            mm,
            200,
            3000,
            shown=Text("柱のせい", "Depth of the column"),
        ),
    ]
    b: Annotated[Value, Number("梁幅", "Width", mm, 150, 2000)]
    D: Annotated[Value, Number("梁せい", "Depth", mm, 250, 4000)]
    d_t: Annotated[Value, Number("引張縁から主筋重心までの距離", "From the face to the bars' centre", mm, 30, 400)]
    Fc: Annotated[
        Value,
        Number(
            "コンクリートの設計基準強度",
            "Concrete",
            N_mm2,
            10,
            80,
            Text("新設コンクリート", "New concrete"),
            symbol="F_c",
        ),
    ]
    top_bars: Annotated[
        Bars,
        BarsField(
            "上端筋（協力するスラブ筋を含む）",
            "Top bars, with any slab bars",
            symbol="T",
            mixed=True,
            shown=Text("上端筋（スラブ筋を含む）", "Top bars, with slab bars"),
        ),
    ]
    bottom_bars: Annotated[Bars, BarsField("下端筋", "Bottom bars", symbol="B", mixed=True)]
    sigma_y: Annotated[
        Value, Number("主筋の降伏点強度", "Yield strength of the main bars", N_mm2, 200, 550, Text("主筋", "Main bars"))
    ]
    stirrups: Annotated[Bars, BarsField("あばら筋", "Stirrups", symbol="w", spaced=True, legs=True)]
    sigma_wy: Annotated[
        Value,
        Number("あばら筋の降伏点強度", "Yield strength of the stirrups", N_mm2, 200, 490, Text("あばら筋", "Stirrups")),
    ]
    Q_L: Annotated[Value, Number("長期せん断力", "Long-term shear", kN, 0, 5000)]
    foundation: Annotated[bool, Flag("降伏を想定しない基礎梁", "A foundation beam, not meant to yield", default=False)]

    def problems(self) -> Problems:
        if 2 * self.d_t.base >= self.D.base:
            yield "d_t", Text("せいの半分未満とします", "must be less than half the depth")
        if self.D_c.base >= self.L.base:
            yield "D_c", Text("スパン L 未満とします", "must be less than the span L")


def procedure(m: BeamInputs, s: Worksheet) -> None:
    s.heading("曲げ終局強度と節点モーメント", "Flexural strength and node moments")
    L_0, d = s.calc(std.beam_clear_span, m.L, m.D_c), s.calc(column.effective_depth, m.D, m.d_t)
    areas, moments, ratios = {}, {}, []
    with s.table("上端と下端", "Top and bottom"):
        for face, bars in (("top", m.top_bars), ("bottom", m.bottom_bars)):
            with s.scope(face, FACES[face], tag=face[0].upper()):
                areas[face] = s.calc(column.tension_area, bars.count, bars.area)
                ratios.append(s.calc(beam_jackets.flexural_ratio, areas[face], m.b, d))
                s.calc(std.bar_force, areas[face], m.sigma_y)
                moments[face] = s.calc(beam_jackets.beam_moment, areas[face], m.sigma_y, d)
    least, most = sorted(ratios, key=lambda ratio: ratio.base)
    limits = ((std.CONCRETE_MIN, m.Fc), (std.CONCRETE_MAX, m.Fc), (beam_jackets.UNDER_REINFORCED, most))
    if not all([s.require(rule, value) for rule, value in limits]):  # noqa: C419 (every verdict is printed)
        stop(s)
        return
    Q_mu = s.calc(beam_jackets.beam_flexural_shear, moments["top"], moments["bottom"], L_0)
    for face, moment in moments.items():
        with s.scope(face, FACES[face], tag=face[0].upper()):
            s.calc(std.node_moment, moment, Q_mu, m.D_c)

    s.heading("せん断終局強度", "Shear strength")
    s.note(
        "柱の式で軸方向力を 0 とし、引張鉄筋比は小さい側をとる。",
        "The column's formula applies, with no axial force and the lesser bar ratio.",
    )
    light, heavy = sorted(areas.values(), key=lambda area: area.base)
    p_t = s.calc(column.tension_ratio, light, m.b, m.D)
    M_Qd = s.calc(beam_jackets.beam_span_ratio, max(moments.values(), key=lambda M: M.base), Q_mu, d)
    p_w = s.calc(column.hoop_ratio, m.stirrups.count, m.stirrups.area, m.b, m.stirrups.pitch)
    Q_su = s.calc(column.shear_strength, p_t, m.Fc, M_Qd, p_w, m.sigma_wy, const(0, N_mm2), m.b, m.D)
    d_b = min((m.top_bars.least_diameter, m.bottom_bars.least_diameter), key=lambda size: size.base)
    s_max = s.calc(beams.greatest_pitch, m.D)
    s.require(beams.STIRRUP_RATIO, p_w)
    s.require(beams.STIRRUP_PITCH, m.stirrups.pitch, s_max)
    s.require(beams.MAIN_BAR_SIZE, d_b)
    s.require(reinforcement.LEAST_STEEL if m.foundation else std.BEAM_RATIO, least)
    _bars.beam_faces(s, m.top_bars, m.bottom_bars, m.b, m.d_t, m.stirrups)
    s.report(Q_mu, Q_su)
    s.to_confirm(std.DETAILING)
    if not s.require(beam_jackets.GRAVITY, m.Q_L, Q_su):
        return
    Q_se = s.calc(beam_jackets.net_shear, Q_su, m.Q_L)
    if m.foundation:
        s.note(
            "メカニズム時に曲げ降伏もせん断破壊もしないことの判定は、最下階で行う。",
            "The lowest storey checks that it neither yields nor shears at the mechanism.",
        )
        return
    s.require(std.BEAM_YIELDS, Q_mu, Q_se)
    strength = failure(s, Q_mu, Q_se, L_0, m.D, MODES)
    s.heading("変形角", "Drift")
    s.note(
        "内法スパンを内法高さとする、軸方向力のない柱として求める。",
        "The beam is taken as a column with no axial force, whose clear height is its span.",
    )
    with s.scope("heavier", Text("大きい側", "heavier face"), tag="max"):
        p_t = s.calc(column.tension_ratio, heavy, m.b, m.D)
    hinge = Hinge(L_0, L_0, m.b, m.D, m.Fc, p_t, None, Confinement(0, 0, 1.1), m.stirrups.pitch, d_b)
    s.report(index(s, hinge, strength, factors=False))


def draw(m: BeamInputs, values: Mapping[str, Value]) -> list[Drawing]:
    b, D, d_t = m.b.base, m.D.base, m.d_t.base
    caption = Text("梁断面（主筋は重心位置に示す）", "Section, with the bars at their centre")
    drawing = Drawing(caption, scale_to_fit(b, D, 35, 38))
    gap, x, y = drawing.paper(6), b / 2 - min(65, b / 4), D / 2 - d_t
    box(drawing, b, D)
    box(drawing, 2 * x + 40, max(D - 90, 2 * y), pen="bar")
    for across in spread(-x - 20, x + 20, int(m.stirrups.count.base))[1:-1]:
        drawing.line((across, -max(D / 2 - 45, y)), (across, max(D / 2 - 45, y)), pen="bar")
    for level, bars in ((y, m.top_bars), (-y, m.bottom_bars)):
        for across in spread(-x, x, int(bars.count.base)):
            drawing.circle((across, level), bars.diameter.base / 2, "thin", "black")
    labels = [
        ((x, y), Text("上端筋 {n}", "Top {n}").format(n=m.top_bars.notation)),
        ((x + 20, 0.0), Text("あばら筋 {n}", "Stirrups {n}").format(n=m.stirrups.notation)),
        ((x, -y), Text("下端筋 {n}", "Bottom {n}").format(n=m.bottom_bars.notation)),
    ]
    callouts(drawing, b / 2 + 1.5 * gap, D / 2, labels)
    drawing.dimension(-b / 2, b / 2, -D / 2 - gap, "b")
    drawing.dimension(-D / 2, D / 2, -b / 2 - gap, "D", vertical=True)
    return [drawing]


CHECK = Check(
    name="external_beam",
    title=Text("外側フレームの梁", "Beam of an external frame"),
    inputs=BeamInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example=_examples.starter(_examples.BEAM),
)
