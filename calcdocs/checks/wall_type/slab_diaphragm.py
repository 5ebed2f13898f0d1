"""`slab_diaphragm`: in-plane shear in the floor that is left between an opening and the facade (reference 1)."""

from collections.abc import Mapping
from typing import Annotated

from calcdocs.calc import Check, Count, Drawing, Inputs, Number, Numbers, Text, Value, Worksheet
from calcdocs.calc.drawing import scale_to_fit
from calcdocs.calc.units import m as metre
from calcdocs.calc.units import mm
from calcdocs.checks.steps import ages, bar_limits, seismic
from calcdocs.checks.steps.facts import EXISTING_FC, STOREYS, Problems, by_storey, low_rise, needs, storey_lists
from calcdocs.standards.notifications.seismic import C_0, kN_m2
from calcdocs.standards.wall_type import EDITIONS, diaphragm, plausibility, slab_openings


def _wall(ja: str, en: str, least: float = 300, *, shown: Text | None = None) -> Number:
    return Number(ja, en, mm, least, 15000, shown=shown)


class DiaphragmInputs(Inputs):
    storeys: Annotated[Value, STOREYS]
    floor: Annotated[Value, Count("開口を設ける床の階", "Storey whose floor is opened", most=61, symbol="i_F")]
    H: Annotated[Value, Number("建物の高さ", "Height of the building", metre, 2, 200)]
    Z: Annotated[Value, seismic.ZONE_FIELD]
    soil: Annotated[str | None, seismic.SOIL_FIELD] = None
    w: Annotated[
        tuple[Value, ...],
        Numbers("各階の地震力算定用単位重量", "Seismic weight of each storey on unit area", kN_m2, 3, 40),
    ]
    t_w: Annotated[
        tuple[Value, ...],
        Numbers("各階のけた行方向耐力壁の厚さ", "Thickness of each storey's lengthwise walls", mm, 100, 500),
    ]
    L_w: Annotated[
        tuple[Value, ...],
        Numbers("各階のけた行方向の壁量", "Each storey's lengthwise wall quantity", diaphragm.mm_m2, 50, 600),
    ]
    Fc: Annotated[Value, EXISTING_FC]
    l_w1: Annotated[Value, _wall("開口の左の耐力壁 W1 の長さ", "Wall W1, left of the opening")]
    l_w2: Annotated[
        Value,
        _wall(
            "開口横の中間の耐力壁 W2 の長さ（なければ 0）",
            "Wall W2, beside the opening, or 0",
            0,
            shown=Text("開口横の耐力壁 W2 の長さ", "Wall W2, beside the opening"),
        ),
    ]
    l_w3: Annotated[Value, _wall("開口の右の耐力壁 W3 の長さ", "Wall W3, right of the opening")]
    A_w2: Annotated[
        Value,
        Number(
            "W2（なければ開口横の部分）の支配面積",
            "Floor area that W2, or the strip beside the opening, carries",
            slab_openings.m2,
            0.5,
            200,
            shown=Text("開口横の部分（W2）の支配面積", "Floor area carried at W2"),
        ),
    ]
    a: Annotated[
        Value,
        Number(
            "開口と耐力壁の間の残存スラブの幅",
            "Slab left between the opening and the wall",
            mm,
            0,
            10000,
            shown=Text("残存スラブの幅", "Width of the slab left"),
        ),
    ]
    t_s1: Annotated[Value, Number("残存スラブの厚さ", "Thickness of that slab", mm, 50, 400)]
    b: Annotated[
        Value | None,
        Number(
            "バルコニーの有効幅（排水溝の内側まで）",
            "Width of the balcony, up to its gutter",
            mm,
            100,
            4000,
            shown=Text("バルコニーの有効幅", "Width of the balcony"),
        ),
    ] = None
    t_s2: Annotated[Value | None, Number("バルコニーの平均厚さ", "Mean thickness of the balcony", mm, 50, 400)] = None
    b_b: Annotated[Value, Number("壁梁の幅", "Width of the wall beam", mm, 100, 1000)]
    D_b: Annotated[Value, Number("壁梁のせい", "Depth of the wall beam", mm, 200, 2000)]

    def problems(self) -> Problems:
        yield from storey_lists(self.storeys, w=self.w, t_w=self.t_w, L_w=self.L_w)
        if self.b or self.t_s2:
            yield from needs("b / t_s2", b=self.b, t_s2=self.t_s2)
        if self.floor.base > self.storeys.base + 1:
            yield "floor", Text("屋根より上になります", "this is above the roof")
        if self.H.base < 2000 * self.storeys.base:
            yield "H", Text("階数に対して低すぎます", "too low for this many storeys")


def procedure(m: DiaphragmInputs, s: Worksheet) -> None:
    s.heading("適用範囲と断面", "Scope and section")
    within = [
        low_rise(s, m.storeys),
        s.require(slab_openings.LOWEST_FLOOR, m.floor),
        s.require(slab_openings.HIGHEST_FLOOR, m.floor, m.storeys),
    ]
    if not all(within):
        return
    # A greater height would lengthen the period, and so lower Rt.
    bar_limits.limit(s, plausibility.HEIGHT, m.H)
    if m.b and m.t_s2:
        A_s = s.calc(diaphragm.shear_area, m.a, m.t_s1, m.b, m.t_s2, m.b_b, m.D_b)
    else:
        A_s = s.calc(diaphragm.shear_area_without_balcony, m.a, m.t_s1, m.b_b, m.D_b)
    with ages.existing(s):
        f_s = ages.concrete_shear(s, m.Fc)

    s.heading("終局時の地震力", "Seismic forces at the ultimate state")
    T = seismic.period(s, m.H)
    R_t = seismic.vibration_factor(s, T, m.soil)
    shears = seismic.storey_shears(
        s, by_storey(m.w, m.storeys), T, m.Z, R_t, s.adopt(C_0, diaphragm.ULTIMATE_COEFFICIENT)
    )
    below = int(m.floor.base) - 1

    s.heading("張り間方向の地震時", "Earthquake across the building")
    tau_Y = s.calc(diaphragm.span_stress, s.calc(diaphragm.wall_weight, shears[below - 1].Sigma_W, m.A_w2), A_s)
    above = s.branch(
        tau_Y,
        ">",
        f_s,
        Text("短期許容せん断応力度を超える", "this exceeds the short-term allowable stress"),
        None,
    )
    if s.require(diaphragm.SPAN, tau_Y, s.calc(diaphragm.stress_limit, m.Fc)) and above:
        s.warn(diaphragm.ABOVE_ALLOWABLE)

    s.heading("けた行方向の地震時", "Earthquake along the building")
    storeys = []
    with s.table("開口の上下の階の耐力壁のせん断力", "Shear in the walls under and over the opening"):
        for n in (below, below + 1):
            t_w, L_w = by_storey(m.t_w, m.storeys)[n - 1], by_storey(m.L_w, m.storeys)[n - 1]
            with seismic.storey(s, n):
                tau = s.calc(diaphragm.mean_stress, shears[n - 1].Q_i, t_w, L_w)
                walls = zip(diaphragm.WALL_SHEARS, (m.l_w1, m.l_w2, m.l_w3), strict=True)
                storeys.append([s.calc(shear, t_w, l_w, tau) for shear, l_w in walls])
    Q_X = s.calc(diaphragm.ridge_shear, *(Q for pair in zip(*storeys, strict=True) for Q in pair))
    tau_X = s.calc(diaphragm.ridge_stress, Q_X, A_s)
    s.require(diaphragm.RIDGE, tau_X, f_s)
    s.to_confirm(diaphragm.LAYOUT)
    s.report(tau_Y, tau_X)


def draw(m: DiaphragmInputs, values: Mapping[str, Value]) -> list[Drawing]:
    a, b_b, D_b, b = m.a.base, m.b_b.base, m.D_b.base, m.b.base if m.b else 0
    drawing = Drawing(
        Text("面内せん断力を伝える断面", "The section that carries the in-plane shear"),
        scale_to_fit(a + b_b + b, D_b, 62, 24),
    )
    gap = drawing.paper(5)
    drawing.rectangle((a, -D_b), (a + b_b, 0), fill="grey")
    drawing.dimension(a, a + b_b, -D_b - gap, "bb")
    drawing.dimension(-D_b, 0, a + b_b + b + 1.5 * gap, "Db", vertical=True)
    drawing.label((-gap / 2, gap / 2), Text("開口", "Opening"), "end")
    if a:
        drawing.rectangle((0, -m.t_s1.base), (a, 0), fill="light")
        drawing.dimension(0, a, gap / 2, "a")
        drawing.label((a / 2, -m.t_s1.base - gap / 2), f"ts1={m.t_s1.base:g}")
    if m.t_s2:
        drawing.rectangle((a + b_b, -m.t_s2.base), (a + b_b + b, 0), fill="light")
        drawing.dimension(a + b_b, a + b_b + b, gap / 2, "b")
        drawing.label((a + b_b + b / 2, -m.t_s2.base - gap / 2), f"ts2={m.t_s2.base:g}")
        drawing.label((a + b_b + b / 2, -m.t_s2.base - 1.2 * gap), Text("バルコニー", "Balcony"))
    return [_plan(m), drawing]


def _plan(m: DiaphragmInputs) -> Drawing:
    """The windows between the walls, and the opening's size, are not inputs and are only suggested."""
    window, depth, wall = 1200, 1200, m.b_b.base
    starts = (0, m.l_w1.base + window, m.l_w1.base + m.l_w2.base + 2 * window)
    length, a, b = starts[2] + m.l_w3.base, m.a.base, m.b.base if m.b else 0
    caption = Text("開口と耐力壁の配置（模式）", "The opening and the walls, schematically")
    drawing = Drawing(caption, scale_to_fit(length, a + b + depth + 600, 80, 36), to_scale=False)
    drawing.rectangle((0, -wall - b), (length, a + depth + 400), pen="thin", fill="light")
    drawing.rectangle((0, -wall), (length, 0), pen="dashed")
    drawing.rectangle((0.7 * m.l_w1.base, a), (length - 0.7 * m.l_w3.base, a + depth), fill="white")
    drawing.label((length / 2, a + depth / 2), Text("開口", "Opening"))
    for n, (start, l_w) in enumerate(zip(starts, (m.l_w1.base, m.l_w2.base, m.l_w3.base), strict=True), 1):
        if l_w:
            drawing.rectangle((start, -wall), (start + l_w, 0), fill="black")
            drawing.dimension(start, start + l_w, -wall - b - drawing.paper(5), f"W{n}")
    return drawing


CHECK = Check(
    name="slab_diaphragm",
    title=Text("床の面内せん断", "In-plane shear beside a slab opening"),
    inputs=DiaphragmInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example={
        "id": "DP1",
        "storeys": 5,
        "floor": 3,
        "H": "14 m",
        "Z": 1.0,
        "soil": "2",
        "w": "12 kN/m2",
        "t_w": "180 mm",
        "L_w": "150 mm/m2",
        "Fc": "180 kgf/cm2",
        "l_w1": "1500 mm",
        "l_w2": "900 mm",
        "l_w3": "1500 mm",
        "A_w2": "7.5 m2",
        "a": "1000 mm",
        "t_s1": "120 mm",
        "b": "900 mm",
        "t_s2": "120 mm",
        "b_b": "180 mm",
        "D_b": "600 mm",
    },
)
