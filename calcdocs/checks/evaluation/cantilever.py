"""`cantilever`: a long RC cantilever beam or slab under a vertical 1.0 G (2.6.5)."""

from collections.abc import Iterator, Mapping
from typing import Annotated

from calcdocs.calc import Check, Drawing, Inputs, Number, Text, Value, Worksheet
from calcdocs.calc.numbers import holds
from calcdocs.calc.units import N_mm2, kN, mm, mm2
from calcdocs.checks.steps import allowable
from calcdocs.checks.steps.placing import check_layer
from calcdocs.checks.steps.scope import in_scope
from calcdocs.materials.bars import Bars, BarsField
from calcdocs.materials.grades import Grade, GradeField
from calcdocs.standards.aij_rc import beams
from calcdocs.standards.retrofit import MANUAL
from calcdocs.standards.retrofit import non_structural as std

from ._parts import CONCRETE_FIELD, arrow, only_with, sketch

_COVER = 30
"""A second layer is possible only where the centroid is deeper than this and one bar."""


class CantileverInputs(Inputs):
    L: Annotated[
        Value,
        Number(
            "はね出し寸法（フェイスから）",
            "Projection from the face",
            mm,
            300,
            10000,
            shown=Text("はね出し寸法", "Projection"),
        ),
    ]
    b: Annotated[
        Value,
        Number(
            "梁幅（スラブは検討幅）",
            "Width of the beam, or of the strip of slab",
            mm,
            150,
            3000,
            shown=Text("梁幅・検討幅", "Width"),
        ),
    ]
    D: Annotated[Value, Number("元端のせい", "Depth at the root", mm, 80, 2500)]
    d_t: Annotated[Value, Number("上端から上端筋の重心まで", "Top face to the top bars' centroid", mm, 15, 300)]
    w: Annotated[
        Value,
        Number(
            "自重と地震用積載荷重（等分布）",
            "Uniform dead and seismic live load",
            std.kN_per_m,
            0.5,
            300,
            shown=Text("地震用の等分布荷重", "Uniform seismic load"),
        ),
    ]
    P: Annotated[Value, Number("先端の集中荷重", "Load at the tip", kN, 0, 2000)]
    Fc: Annotated[Value, CONCRETE_FIELD]
    top_bars: Annotated[Bars, BarsField("幅 b の中の上端筋", "Top bars within b", symbol="t", mixed=True)]
    grade: Annotated[Grade, GradeField("上端筋の種類", "Their grade", symbol="sigma_y")]
    D_h: Annotated[
        Value | None, Number("ハンチ補強後の元端のせい", "Depth at the root with a new haunch", mm, 100, 4000)
    ] = None
    a_p: Annotated[
        Value | None, Number("上面に接着する鋼板の断面積", "Area of the plates bonded on top", mm2, 50, 20000)
    ] = None
    F_p: Annotated[Value | None, Number("鋼板の基準強度", "Standard strength of the plates", N_mm2, 200, 400)] = None

    def problems(self) -> Iterator[tuple[str, Text]]:
        yield from only_with(self, ["a_p", "F_p"], bool(self.a_p or self.F_p), Text("鋼板接着", "bonded plates"))
        if 2 * self.d_t.base > self.D.base:
            yield "d_t", Text("上端筋がせいの中央より下にあります", "puts the top bars below mid-depth")
        if self.D_h and self.D_h.base <= self.D.base:
            yield "D_h", Text("D より大きい値とします", "must exceed D")


def procedure(m: CantileverInputs, s: Worksheet) -> None:
    s.heading("元端の応力と断面", "Forces and section at the root")
    if not s.branch(m.L, ">", std.LONG_OVERHANG, None, Text("検討の対象外", "no check is asked for")):
        return
    in_scope(s, std.CONCRETE_MIN, m.Fc)
    allowable.tabled_grade(s, m.grade)
    # A member that tapers to nothing still weighs half of its root section.
    if holds(m.w.base, "<", std.CONCRETE_WEIGHT.base * m.b.base * m.D.base / 2):
        s.not_checked(std.OVERHANG_WEIGHT, Text("等分布荷重が自重に満たない", "w is less than its own weight"))
    M_L = s.calc(std.gravity_moment, m.w, m.P, m.L)
    M_E = s.calc(std.vertical_moment, M_L)
    M_D, Q_D = s.calc(beams.moment_with_gravity, M_L, M_E), s.calc(std.vertical_shear, m.w, m.P, m.L)

    a_t = s.calc(beams.bar_area, m.top_bars.count, m.top_bars.area)
    bars = m.top_bars
    check_layer(s, bars.count, bars.least_diameter, m.b, two_layers=m.d_t.base > _COVER + bars.diameter.base)
    s.require(std.OVERHANG_STEEL, s.calc(std.tension_ratio, a_t, m.b, m.D))
    d = s.calc(beams.effective_depth, m.D, m.d_t)
    j = lever = s.calc(beams.lever_arm, d)
    if m.D_h or m.a_p:
        s.note("常時の応力は補強前の断面が負担する。", "The section as it was carries the gravity load.")
    if m.D_h:
        with s.scope("haunch", Text("ハンチ", "haunch"), tag="H"):
            d = s.calc(beams.effective_depth, m.D_h, m.d_t)
            lever = s.calc(beams.lever_arm, d)
        s.to_confirm(std.HAUNCH_END)
    steel = s.total(std.STEEL, [a_t, m.a_p]) if m.a_p else a_t
    sigma_E = s.calc(std.shaking_stress, M_E, steel, lever)
    sigma_t, f_t = s.calc(std.staged_stress, M_L, a_t, j, sigma_E), allowable.bar_tension(s, m.grade)
    # The bars alone fix the neutral axis, which understates what the concrete allows.
    x_n = s.calc(beams.neutral_axis, allowable.modular_ratio(s, m.Fc), a_t, m.b, d)
    M_c = s.calc(beams.concrete_moment, allowable.concrete_compression(s, m.Fc), m.b, x_n, d)
    Q_A = s.calc(beams.concrete_shear, 1, allowable.concrete_shear(s, m.Fc), m.b, j)
    s.require(std.BARS, sigma_t, f_t)
    if m.F_p:
        s.require(std.PLATE, s.calc(std.plate_stress, sigma_E, d, m.d_t, x_n), m.F_p)
    s.require(std.OVERHANG_COMPRESSION, M_D, M_c)
    s.require(std.OVERHANG_SHEAR, Q_D, Q_A)
    s.to_confirm(std.OVERHANG_ROOT)


def draw(m: CantileverInputs, values: Mapping[str, Value]) -> list[Drawing]:
    L, D, root = m.L.base, m.D.base, (m.D_h or m.D).base
    drawing = sketch(
        Text("立面（補強の範囲は模式）", "Elevation; the extent of any new work is schematic"), 1.2 * L, 2 * root
    )
    step = drawing.paper(6)
    drawing.rectangle((-step, -root - step / 2), (0, step), fill="light")
    drawing.rectangle((0, -D), (L, 0))
    drawing.line((-step / 2, -m.d_t.base), (L - m.d_t.base, -m.d_t.base), pen="bar")
    if m.D_h:
        drawing.polygon((0, -D), (0, -root), (0.6 * L, -D), fill="grey")
        haunch = Text("ハンチ Dh={d}", "Haunch, Dh={d}").format(d=f"{root:g}")
        drawing.leader((0.2 * L, (-3 * D - root) / 4), (0.6 * L, -root - step / 3), haunch)
    if m.a_p:
        drawing.line((0, drawing.paper(0.4)), (0.8 * L, drawing.paper(0.4)), pen="heavy")
        drawing.leader((0.45 * L, drawing.paper(0.4)), (0.45 * L + step, step), Text("補強鋼板", "Steel plate"))
    bars = Text("上端筋 {n}", "Top bars {n}").format(n=m.top_bars.notation)
    drawing.leader((0.15 * L, -m.d_t.base), (0.15 * L + step, 1.8 * step), bars)
    arrow(drawing, (L, 0), "P", down=True)
    drawing.dimension(0, L, -root - 1.3 * step, "L")
    drawing.leader((L, -D / 2), (L + step, -D / 2), f"D={D:g}")
    return [drawing]


CHECK = Check(
    name="cantilever",
    title=Text("はね出し梁・スラブ", "Cantilever beam or slab"),
    inputs=CantileverInputs,
    procedure=procedure,
    editions={"2017": MANUAL},
    draw=draw,
    example={
        "id": "CG1", "L": "2600 mm", "b": "300 mm", "D": "550 mm", "d_t": "60 mm", "w": "14 kN/m", "P": "12 kN",
        "Fc": "18 N/mm2", "top_bars": "4-D22", "grade": "SD295",
    },
)  # fmt: skip
