"""`wall_sleeve`: a service sleeve through a bearing wall (5.8), taken as a small square opening."""

from collections.abc import Mapping
from typing import Annotated

from calcdocs.calc import Check, Choice, Drawing, Inputs, Text, Value, Worksheet
from calcdocs.calc.drawing import scale_to_fit
from calcdocs.calc.numbers import holds
from calcdocs.checks.steps import ages, allowable, anchorage, bar_limits
from calcdocs.checks.steps.anchorage import form_field
from calcdocs.checks.steps.beam_drawings import callouts
from calcdocs.checks.steps.beam_inputs import Problems, force, length, of_grade, strength, together
from calcdocs.materials.bars import Bars, BarsField
from calcdocs.materials.grades import Grade, GradeField
from calcdocs.standards.wall_type import EDITIONS, opening_rules, plausibility, sleeves, wall_openings

from . import _era, _placing
from ._opening import edge_bars
from ._opening.inputs import stress

SQUARES = {"inscribed": Text("内接", "inscribed"), "circumscribed": Text("外接", "circumscribed")}


class WallSleeveInputs(Inputs):
    t: Annotated[Value, length("壁厚", "Thickness of the wall", 100, 500)]
    l_w: Annotated[Value, length("耐力壁の長さ", "Length of the wall", 450, 20000)]
    h: Annotated[Value, length("階高", "Storey height", 2000, 6000)]
    Fc: Annotated[Value, strength("既存コンクリート", "Existing concrete", "F_c")]
    tau: Annotated[Value | None, stress("当該階の平均せん断応力度", "Mean shear stress of the storey")] = None
    Q_E: Annotated[
        Value | None,
        force(
            "この壁の水平荷重時せん断力（τ に代えて）",
            "This wall's shear, in place of τ",
            shown=Text("壁の水平荷重時せん断力", "The wall's seismic shear"),
        ),
    ] = None
    H: Annotated[Value, length("スリーブの径", "Diameter of the sleeve", 10, 1000)]
    x: Annotated[
        Value,
        length(
            "近い側の壁の端面から孔の中心までの距離",
            "From the nearer end to its centre",
            10,
            10000,
            shown=Text("壁の端面から孔の中心まで", "End to the sleeve's centre"),
        ),
    ]
    spacing: Annotated[
        Value | None, length("隣のスリーブとの中心間隔", "Distance to the next sleeve", 10, 20000, "s_H")
    ] = None
    square: Annotated[str, Choice("置換する正方形", "The square that stands for it", SQUARES, default="inscribed")]
    new_grade: Annotated[Grade, GradeField("補強筋の種類", "Grade of the new bars", symbol="sigma_y")]
    vertical_bars: Annotated[Bars, BarsField("縦補強筋（片側）", "Vertical bars, each side", symbol="v")]
    horizontal_bars: Annotated[Bars, BarsField("横補強筋（1 辺）", "Horizontal bars, each edge", symbol="h")]
    diagonal_bars: Annotated[
        Bars | None, BarsField("斜め補強筋（1 隅）", "Diagonal bars, each corner", symbol="d", removable=True)
    ] = None
    anchorage: Annotated[str | None, form_field("補強筋の定着方法", "How the bars are anchored")] = None
    l_a: Annotated[Value | None, length("補強筋の定着長さ", "Their anchorage", 50, 3000)] = None

    def problems(self) -> Problems:
        yield from of_grade(self, "new_grade", "vertical_bars", "horizontal_bars", "diagonal_bars")
        yield from together(self, "anchorage", "l_a")
        if (self.tau is None) == (self.Q_E is None):
            yield "tau", Text("tau と Q_E の一方を入力します", "enter either tau or Q_E")
        if not self.H.base / 2 < self.x.base <= self.l_w.base / 2:
            yield "x", Text("孔の半径を超え、壁の長さの 1/2 以下とします", "must be from its radius to half the wall")
        if self.spacing and self.spacing.base <= self.H.base:
            yield "spacing", Text("孔が重なります", "the sleeves overlap")


def procedure(m: WallSleeveInputs, s: Worksheet) -> None:
    s.heading("スリーブの大きさと位置", "Size and place of the sleeve")
    x_e = s.calc(sleeves.edge_distance, m.x, m.H)
    side = s.calc(sleeves.inscribed_side, m.H) if m.square == "inscribed" else s.adopt(sleeves.SIDE, m.H)
    ratios = [s.calc(wall_openings.length_ratio, side, m.l_w), s.calc(wall_openings.area_ratio, side, side, m.h, m.l_w)]
    s.require(opening_rules.SMALL_OPENING, s.greatest(wall_openings.RATIO, ratios))
    s.require(sleeves.DIAMETER, m.H)
    s.require(sleeves.WALL_END, x_e)
    if not m.spacing:
        s.to_confirm(sleeves.ALONE)
    elif holds(m.spacing.base, ">=", (least := s.calc(sleeves.least_spacing, m.H)).base):
        s.require(sleeves.SPACING, m.spacing, least)
    else:
        # The guideline gives no figure, and the beam's rule cannot fail a wall.
        why = Text(
            "近接するため、両方を包絡する開口としての検討を要する", "so near, the two must be checked as one opening"
        )
        s.not_checked(sleeves.SPACING, why)

    s.heading("使用材料と許容応力度", "Materials and allowable stresses")
    with ages.existing(s):
        f_s = ages.concrete_shear(s, m.Fc)
    with ages.new(s):
        f_t = allowable.bar_tension(s, m.new_grade)
    bars = [group for group in (m.vertical_bars, m.horizontal_bars, m.diagonal_bars) if group]
    _era.new_bars(s, m.new_grade, bars)
    bar_limits.limit(s, plausibility.SLEEVE_BAR_SIZE, min((group.diameter for group in bars), key=lambda d_b: d_b.base))
    _placing.bars_fit(s, bars, m.t)

    s.heading("縁張力と付加斜張力", "Edge and diagonal tensions")
    Q_E = s.calc(wall_openings.pier_shear, m.t, m.l_w, m.tau) if m.tau else m.Q_E
    assert Q_E
    passes = s.require(opening_rules.WALL_SHEAR, s.calc(sleeves.net_stress, Q_E, m.t, m.l_w, m.H), f_s)
    if passes and m.spacing and holds(Q_E.base, ">", f_s.base * m.t.base * (m.l_w.base - 2 * m.H.base)):
        why = Text(
            "隣のスリーブが同じ高さにあると許容せん断応力度を超える",
            "it is over the allowable stress if the next sleeve is at the same height",
        )
        s.not_checked(sleeves.BOTH_SLEEVES, why)
    Q_D = s.calc(wall_openings.design_shear, Q_E)
    a_v, a_h = edge_bars.area(s, "v", m.vertical_bars), edge_bars.area(s, "h", m.horizontal_bars)
    edge_bars.vertical_tension(s, side, side, m.l_w, Q_D, a_v, f_t)
    edge_bars.horizontal_tension(s, side, side, m.h, m.l_w, Q_D, a_h, f_t)
    T_d = s.calc(wall_openings.diagonal_tension, side, side, m.l_w, Q_D)
    edge_bars.diagonal_tension(s, T_d, a_v, a_h, m.diagonal_bars, f_t)

    s.heading("補強筋の定着", "Anchorage of the new bars")
    f_b = anchorage.splitting_strength(s, m.Fc)
    edge_bars.check_anchorage(s, edge_bars.thickest(*bars), m.anchorage, m.l_a, f_t, f_b)
    if m.l_a:
        s.require(opening_rules.PIER_ROOM, m.l_a, x_e)
    s.to_confirm(sleeves.WORK)
    s.to_confirm(sleeves.WALL_STANDARD)


def draw(m: WallSleeveInputs, values: Mapping[str, Value]) -> list[Drawing]:
    x, radius = m.x.base, m.H.base / 2
    off, reach = radius + 50, radius + (m.l_a.base if m.l_a else 400)
    end, half = min(m.l_w.base, x + reach + 100), reach + 100
    caption = Text("スリーブ周囲の立面（破線は置換する正方形）", "Elevation at the sleeve; the square is dashed")
    drawing = Drawing(caption, scale_to_fit(end, 2 * half, 45, 40))
    gap = drawing.paper(4.5)
    drawing.rectangle((0, -half), (end, half), "thin", "light")
    drawing.line((0, -half), (0, half), pen="outline")
    drawing.circle((x, 0), radius, fill="white")
    corner = values["l_0"].base / 2
    drawing.rectangle((x - corner, -corner), (x + corner, corner), "dashed")
    for sign in (-1, 1):
        drawing.line((x + sign * off, -reach), (x + sign * off, reach), pen="heavy")
        drawing.line((x - reach, sign * off), (x + reach, sign * off), pen="heavy")
    notes = [
        ((x + off, 0.8 * reach), Text("縦補強筋 {n}", "Vertical {n}").format(n=m.vertical_bars.notation)),
        ((x + reach, -off), Text("横補強筋 {n}", "Horizontal {n}").format(n=m.horizontal_bars.notation)),
        ((x + radius, 0), Text("スリーブ φ{h}", "Sleeve, {h} mm").format(h=f"{m.H.base:g}")),
    ]
    if m.diagonal_bars:
        r = 2 * off
        drawing.polygon((x - r, 0), (x, r), (x + r, 0), (x, -r), pen="bar")
        notes.append(
            ((x + r / 4, -0.75 * r), Text("斜め補強筋 {n}", "Diagonal {n}").format(n=m.diagonal_bars.notation))
        )
    callouts(drawing, end + gap, half, notes)
    drawing.dimension(0, x, -half - gap, "x")
    if m.l_a:
        drawing.dimension(radius, reach, -gap, "la", vertical=True)
    return [drawing]


CHECK = Check(
    name="wall_sleeve",
    title=Text("耐力壁のスリーブ", "A service sleeve in a wall"),
    inputs=WallSleeveInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example={
        "id": "SL2",
        "t": "180 mm",
        "l_w": "1800 mm",
        "h": "2600 mm",
        "Fc": "165 kgf/cm2",
        "tau": "3.33 kgf/cm2",
        "H": "150 mm",
        "x": "700 mm",
        "new_grade": "SD295A",
        "vertical_bars": "1-D13",
        "horizontal_bars": "1-D13",
        "anchorage": "hooked",
        "l_a": "390 mm",
    },
)
