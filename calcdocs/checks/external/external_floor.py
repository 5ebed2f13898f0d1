"""`external_floor`: one span of the new floor of an added frame, and its transverse beams (2.4.7(4)(d), (e))."""

from collections.abc import Mapping
from typing import Annotated

from calcdocs.calc import Check, Choice, Count, Drawing, Flag, Inputs, MemberId, Number, Text, Value, Worksheet, const
from calcdocs.calc.drawing import scale_to_fit
from calcdocs.calc.units import N_mm2, kN, mm, one
from calcdocs.materials.bars import Bars, BarsField
from calcdocs.standards.aij_rc import beams, slabs
from calcdocs.standards.diagnosis import column
from calcdocs.standards.retrofit import anchors, bays, beam_jackets, framed_steel
from calcdocs.standards.retrofit.external import EDITIONS, joints, reinforcement
from calcdocs.standards.retrofit.external import floors as std

from ..retrofit._column_drawings import callouts
from ..retrofit._column_strength import positive_shear
from . import _bars, _examples
from . import _connectors as connectors
from ._shared import CONNECTORS, SLAB_EDGE, Problems, at_least, available, need, only_when, require_sound

STRUCTURES = {"slab": Text("RC スラブ", "RC slab"), "bracing": Text("S 造の水平ブレース", "steel bracing")}
_NEW = Text("新設コンクリート", "New concrete")


class FloorInputs(Inputs):
    structure: Annotated[str, Choice("床面架構の構造", "Structure of the floor", STRUCTURES, default="slab")]
    L: Annotated[Value, Number("スパン長（直交梁の芯間）", "Span between the transverse beams", mm, 1500, 20000)]
    h: Annotated[
        Value,
        Number(
            "突出長さ（既存面から補強架構の芯まで）",
            "Projection, to the frame's centre",
            mm,
            300,
            8000,
            shown=Text("架構の芯までの突出長さ", "Reach to the frame's centre"),
        ),
    ]
    Fc: Annotated[Value, Number("新設コンクリートの設計基準強度", "New concrete", N_mm2, 18, 60, _NEW, symbol="F_c")]
    t: Annotated[Value | None, Number("スラブ厚さ", "Thickness of the slab", mm, 80, 1000)] = None
    t_edge: Annotated[Value | None, SLAB_EDGE] = None
    slab_bars: Annotated[
        Bars | None,
        BarsField(
            "スラブ筋（少ない方向）", "Slab bars, the lighter way", symbol="s", spaced=True, lone=True, mixed=True
        ),
    ] = None
    sigma_ys: Annotated[
        Value | None,
        Number(
            "スラブ筋の降伏点強度", "Yield strength of the slab bars", N_mm2, 200, 550, Text("スラブ筋", "Slab bars")
        ),
    ] = None
    Q_AB: Annotated[
        Value | None,
        Number(
            "水平ブレース 1 スパンの短期許容せん断力",
            "Short-term allowable shear of one span's bracing",
            kN,
            1,
            50000,
            symbol="Q_AB",
            shown=Text("ブレースの短期許容せん断力", "Allowable shear of the bracing"),
        ),
    ] = None
    connector: Annotated[str, MemberId("既存建物との間のコネクター", "Connector to the building", CONNECTORS)]
    n: Annotated[
        Value,
        Count(
            "床面のコネクター本数（1 スパン）",
            "Connectors in one span",
            most=500,
            symbol="n_a",
            shown=Text("床面のコネクター本数／スパン", "Connectors in one span"),
        ),
    ]
    n_studs: Annotated[
        Value | None,
        Count(
            "鉄骨梁の頭付きスタッドの本数（1 スパン）",
            "Studs on a steel beam, in one span",
            most=500,
            symbol="n_st",
            shown=Text("スタッドの本数／スパン", "Studs in one span"),
        ),
    ] = None
    stud_diameter: Annotated[
        Value | None, Number("スタッドの軸径", "Diameter of the studs", mm, 10, 25, symbol="d_st")
    ] = None
    sigma_max: Annotated[
        Value | None,
        Number(
            "スタッドの引張強度（通常 400）",
            "Tensile strength of the studs, usually 400",
            N_mm2,
            300,
            550,
            shown=Text("スタッドの引張強度", "Tensile strength of the studs"),
        ),
    ] = None
    cast_together: Annotated[
        bool,
        Flag(
            "直交梁を補強架構の柱と同時打ちする",
            "The transverse beams are cast with the columns",
            default=False,
            shown=Text("直交梁と柱の同時打ち", "Beams cast with the columns"),
        ),
    ]
    b: Annotated[Value, Number("直交梁の幅", "Width of a transverse beam", mm, 150, 2000)]
    D: Annotated[Value, Number("直交梁のせい", "Its depth", mm, 200, 3000)]
    d_t: Annotated[Value, Number("引張縁から主筋重心までの距離", "From its face to the bars' centre", mm, 30, 300)]
    l_0: Annotated[Value, Number("直交梁の内法長さ", "Its clear length", mm, 200, 8000)]
    top_bars: Annotated[Bars, BarsField("直交梁の上端筋", "Its top bars", symbol="T", mixed=True)]
    bottom_bars: Annotated[Bars, BarsField("直交梁の下端筋", "Its bottom bars", symbol="B", mixed=True)]
    sigma_y: Annotated[
        Value, Number("主筋の降伏点強度", "Yield strength of the main bars", N_mm2, 200, 550, Text("主筋", "Main bars"))
    ]
    stirrups: Annotated[Bars, BarsField("直交梁のあばら筋", "Its stirrups", symbol="w", spaced=True, legs=True)]
    sigma_wy: Annotated[
        Value,
        Number("あばら筋の降伏点強度", "Yield strength of the stirrups", N_mm2, 200, 490, Text("あばら筋", "Stirrups")),
    ]
    tie: Annotated[str, MemberId("直交梁の引張用コネクター", "Tension connector of a transverse beam", CONNECTORS)]
    n_tie: Annotated[Value, Count("直交梁 1 本のコネクター本数", "Connectors in one beam", symbol="n_t")]
    W: Annotated[
        Value,
        Number(
            "直交梁 1 本が負担する補強架構と床の重量",
            "Weight of frame and floor on one beam",
            kN,
            1,
            5000,
            shown=Text("直交梁 1 本の負担重量", "Weight on one beam"),
        ),
    ]
    exponent: Annotated[
        Value,
        Number(
            "組合せの指数 n", "Exponent n of the interaction", one, 1, 2, symbol="n_c", default=anchors.USUAL_EXPONENT
        ),
    ]

    def problems(self) -> Problems:
        slab = self.structure == "slab"
        yield from only_when(
            self, slab, Text("RC スラブの", "the floor is a slab"), "t slab_bars sigma_ys", "n_studs t_edge"
        )
        yield from only_when(self, not slab, Text("水平ブレースの", "the floor is braced"), "Q_AB")
        yield from only_when(
            self, bool(self.n_studs), Text("n_studs がある", "n_studs is given"), "stud_diameter sigma_max"
        )
        if 2 * self.d_t.base >= self.D.base:
            yield "d_t", Text("せいの半分未満とします", "must be less than half the depth")
        if self.l_0.base > self.h.base:
            yield "l_0", Text("突出長さ h を超えています", "exceeds the projection h")


def procedure(m: FloorInputs, s: Worksheet) -> None:
    connectors.expect(s, "connector", m.connector, *(["cast"] if m.structure == "slab" else ["cast", "indirect"]))
    connectors.expect(s, "tie", m.tie, "cast", tension=True)
    if not (available(s, {m.connector: "q_u"}) and available(s, {m.tie: "T_u"})):
        return
    require_sound(s, m.connector, m.tie)
    s.heading("床面架構", "The floor")
    s.note(
        "設計用せん断力と偏心モーメントに対する判定は、この床を用いる補強架構の各階で行う。",
        "Each storey of a frame that uses this floor judges it against the design shear and the eccentric moment.",
    )
    s.take(m.connector, "sigma_B")
    along = connectors.in_shear(s, m.connector, "a", Text("床面", "floor"))
    along.fits(s, "n", m.n, m.L, m.b)
    s.report(s.calc(std.span_anchors, m.n, along.q_u))
    if bars := m.slab_bars:
        p_s = s.calc(std.slab_bar_ratio, bars.count, bars.area, need(m.t), bars.pitch)
        s.calc(std.slab_stress_limit, m.Fc)
        s.require(slabs.STEEL_RATIO, p_s)
        _bars.mesh(s, "slab", Text("スラブ筋", "slab bars"), bars, m.t, slab=True)
        connectors.fit_slab(s, m.connector, m.t_edge or need(m.t))
    else:
        s.to_confirm(std.STIFF_BRACING)
    if m.n_studs:
        in_a_row = m.L.base // (bays.STUD_PITCH * need(m.stud_diameter).base)
        ja, en = "の本数は 1 スパンの梁に 4 列でも納まらない", "does not fit on one span's beam, even in four rows"
        at_least(s, "n_studs", 4 * in_a_row, m.n_studs.base, ja, en)
        a_s = s.calc(framed_steel.stud_area, need(m.stud_diameter))
        s.calc(framed_steel.stud_shear, m.n_studs, need(m.sigma_max), a_s)
    _transverse_beam(m, s)


def _transverse_beam(m: FloorInputs, s: Worksheet) -> None:
    s.heading("直交梁（直交方向地震力）", "Transverse beam, for the earthquake across the frame")
    areas = []
    for key, label, bars in (
        ("top", Text("上端", "top"), m.top_bars),
        ("bottom", Text("下端", "bottom"), m.bottom_bars),
    ):
        with s.scope(key, label, tag=key[0].upper()):
            areas.append(s.calc(column.tension_area, bars.count, bars.area))
    light, heavy = sorted(areas, key=lambda area: area.base)
    N_y = s.calc(std.tie_yield, *areas, m.sigma_y)
    d = s.calc(column.effective_depth, m.D, m.d_t)
    Q_y = s.calc(std.yield_shear, s.calc(std.yield_moment, heavy, m.sigma_y, d), m.l_0)
    W = _bars.weight(s, m.W, m.b, m.D, m.l_0, m.L, m.t or const(0, mm), m.l_0)
    T = s.calc(joints.out_of_plane_force, W)
    with s.scope("tie", Text("直交梁", "transverse beam"), tag="t"):
        T_u, q_u = s.take(m.tie, "T_u"), s.take(m.tie, "q_u")
        _ties_fit(m, s)
    T_A, Q_A = s.calc(anchors.group_tension, m.n_tie, T_u), s.calc(anchors.group_shear, m.n_tie, q_u)
    eta = s.calc(anchors.interaction, T, T_A, Q_y, Q_A, m.exponent)
    s.require(anchors.COMBINED, eta)
    s.require(std.BEAM_TENSION, T, N_y)
    s.report(T_A, N_y)

    ratio = s.calc(beam_jackets.flexural_ratio, heavy, m.b, d)
    p_t, M_Qd = s.calc(column.tension_ratio, light, m.b, m.D), s.calc(std.span_ratio, m.l_0, d)
    p_w = s.calc(column.hoop_ratio, m.stirrups.count, m.stirrups.area, m.b, m.stirrups.pitch)
    sigma_0, s_max = s.calc(std.tie_stress, T, m.b, m.D), s.calc(beams.greatest_pitch, m.D)
    Q_su = positive_shear(s, sigma_0, None, column.shear_strength, p_t, m.Fc, M_Qd, p_w, m.sigma_wy, sigma_0, m.b, m.D)
    if Q_su:
        s.require(std.BEAM_SHEAR, Q_y, Q_su)
    s.require(beam_jackets.UNDER_REINFORCED, ratio)
    s.require(beams.STIRRUP_RATIO, p_w)
    s.require(beams.STIRRUP_PITCH, m.stirrups.pitch, s_max)
    s.require(reinforcement.LEAST_STEEL, p_t)
    _bars.beam_faces(s, m.top_bars, m.bottom_bars, m.b, m.d_t, m.stirrups)


def _ties_fit(m: FloorInputs, s: Worksheet) -> None:
    """The rows run down the beam's end, and stand side by side across its width."""
    if not s.has(m.tie, "anchors.pitch"):
        across = (m.b.base - 2 * m.d_t.base) // connectors.ENTERED_PITCH + 1
        connectors.entered_room(s, "n_tie", m.n_tie, m.D.base - 2 * m.d_t.base, max(across, 1))
        return
    rows, pitch = connectors.layout(s, m.tie)
    with s.scope("depth", Text("せい方向", "down the depth"), tag="D"):
        s.require(std.TIES_FIT, s.calc(joints.connector_length, m.n_tie, rows, pitch), s.calc(std.tie_room, m.D, m.d_t))
    if s.inputs_of(m.tie).anchor_gauge:
        gauge = s.take(m.tie, "anchor_gauge", "g_a")
        with s.scope("width", Text("幅方向", "across the width"), tag="b"):
            s.require(std.TIES_FIT, gauge, s.calc(std.tie_room, m.b, m.d_t))


def draw(m: FloorInputs, values: Mapping[str, Value]) -> list[Drawing]:
    L, h, b, l_0 = m.L.base, m.h.base, m.b.base, m.l_0.base
    caption = Text("1 スパンの平面（補強架構の幅は模式）", "Plan of one span; the frame is schematic")
    drawing = Drawing(caption, scale_to_fit(L + 2 * b, h + 1000, 47, 40))
    gap, half = drawing.paper(4), max(h - l_0, 100)
    drawing.rectangle((-b, 0), (L + b, 600), pen="thin", fill="light")
    drawing.label((L / 2, 600 + gap / 2), Text("既存建物", "Existing building"))
    drawing.rectangle((0, -h), (L, 0), pen="thin")
    drawing.rectangle((-b, -h - half), (L + b, -h + half), fill="grey")
    for x in (0, L):
        drawing.rectangle((x - b / 2, -h + half), (x + b / 2, 0), fill="white")
    count = min(int(m.n.base), 30)
    for n in range(count):
        x = b / 2 + (L - b) * (n + 0.5) / count
        drawing.line((x, 250), (x, -min(400, l_0 / 2)), pen="bar")
    if m.slab_bars and m.t:
        floor = Text("t={t} {n}", "t={t} {n}").format(t=f"{m.t.base:g}", n=m.slab_bars.notation)
    else:
        floor = STRUCTURES[m.structure]
        drawing.line((b / 2, 0), (L / 2, -h + half), (L - b / 2, 0), pen="heavy")
    labels = [
        ((x, 200), Text("{c}：{n} 本", "{c} × {n}").format(c=m.connector, n=f"{m.n.base:g}")),
        ((L, -l_0 / 3), Text("直交梁 {b}×{D}", "Beam {b}×{D}").format(b=f"{b:g}", D=f"{m.D.base:g}")),
        ((0.85 * L, -0.75 * l_0), floor),
        ((L + b / 2, -h), Text("補強架構", "New frame")),
    ]
    callouts(drawing, L + b + gap, 600, labels)
    drawing.dimension(0, L, -h - half - gap, "L")
    drawing.dimension(-h, 0, -b - gap, "h", vertical=True)
    return [drawing]


CHECK = Check(
    name="external_floor",
    title=Text("床面架構", "New floor"),
    inputs=FloorInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example=_examples.starter(_examples.FLOOR),
    example_members=(_examples.CAST, _examples.TIE),
)
