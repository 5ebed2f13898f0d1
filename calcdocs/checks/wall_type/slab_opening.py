"""`slab_opening`: the size, the place and the edge bars of a new opening in a floor (3.3(5) and 5.5).

x runs along the building and y across it, both from the faces of the walls round the slab.
"""

from collections.abc import Mapping
from typing import Annotated

from calcdocs.calc import Check, Choice, Count, Drawing, Inputs, MemberId, MemberIds, Number, Text, Value, Worksheet
from calcdocs.calc.drawing import scale_to_fit
from calcdocs.calc.numbers import holds
from calcdocs.calc.units import mm
from calcdocs.checks.steps import ages, anchorage, bar_limits
from calcdocs.checks.steps import allowable as today
from calcdocs.checks.steps.facts import EXISTING_FC, STOREYS, Problems, absent, low_rise, needs
from calcdocs.materials.bars import Bars, BarsField
from calcdocs.materials.grades import Grade, GradeField
from calcdocs.standards.wall_type import EDITIONS, planning, plausibility
from calcdocs.standards.wall_type import slab_openings as openings

from . import _beside_opening, _era, remaining_slab

BALCONY = {
    "none": Text("なし", "none"),
    "y_1": Text("y1 の側", "on the side of y1"),
    "y_2": Text("y2 の側", "on the side of y2"),
}
_ALONG = {"x": Text("けた行方向", "along the building"), "y": Text("張り間方向", "across the building")}
_WIDEST_PITCH = plausibility.WIDEST_SLAB_PITCH
_TOO_FEW = Text(
    f"開口の長さに対して少なく、間隔 {_WIDEST_PITCH} mm の本数では補強筋が不足する",
    f"they are few for the opening's length, and the edge bars fall short of a bar every {_WIDEST_PITCH} mm",
)


def _length(ja: str, en: str, least: float = 100, *, shown: Text | None = None) -> Number:
    return Number(ja, en, mm, least, 20000, shown=shown)


class SlabOpeningInputs(Inputs):
    storeys: Annotated[Value, STOREYS]
    floor: Annotated[Value, Count("開口を設ける床の階", "Storey whose floor is opened", most=61, symbol="i_F")]
    bay: Annotated[
        Value | None,
        Count(
            "住戸の位置（妻側から 1, 2, …）",
            "Dwelling, counted from one gable",
            symbol="k_D",
            shown=Text("妻側からの住戸の位置", "Dwelling, from the gable"),
        ),
    ] = None
    A_d: Annotated[Value, Number("1 住戸の内法面積", "Clear area of the dwelling", openings.m2, 5, 500)]
    L_x: Annotated[
        Value, _length("スラブの内法長さ（けた行方向）", "Clear length of the slab, along the building", 500)
    ]
    L_y: Annotated[
        Value, _length("スラブの内法長さ（張り間方向）", "Clear length of the slab, across the building", 500)
    ]
    a: Annotated[Value, _length("開口の長さ（けた行方向）", "Opening, along the building")]
    b: Annotated[Value, _length("開口の長さ（張り間方向）", "Opening, across the building")]
    x_1: Annotated[
        Value,
        _length(
            "戸境・妻側の壁面から開口までの距離",
            "From the party or gable wall to the opening",
            0,
            shown=Text("残存幅（けた行方向）", "Margin, along the building"),
        ),
    ]
    y_1: Annotated[
        Value,
        _length(
            "けた行方向の壁・壁梁の側面から開口までの距離",
            "From the lengthwise wall or beam to the opening",
            0,
            shown=Text("残存幅（張り間方向）", "Margin, across the building"),
        ),
    ]
    balcony: Annotated[str, Choice("このスラブに接するバルコニー", "Balcony next to this slab", BALCONY)]
    Fc: Annotated[Value, EXISTING_FC]
    grade: Annotated[Grade, GradeField("既存スラブ筋の種類", "Grade of the existing slab bars", symbol="sigma_y")]
    cut_x: Annotated[
        Bars | None,
        BarsField(
            "切断する鉄筋（けた行方向、上下の合計）",
            "Bars cut that run along the building, top and bottom",
            symbol="cx",
            mixed=True,
            shown=Text("切断する鉄筋（けた行、上下計）", "Bars cut, along; both faces"),
        ),
    ] = None
    cut_y: Annotated[
        Bars | None,
        BarsField(
            "切断する鉄筋（張り間方向、上下の合計）",
            "Bars cut that run across the building, top and bottom",
            symbol="cy",
            mixed=True,
            shown=Text("切断する鉄筋（張り間、上下計）", "Bars cut, across; both faces"),
        ),
    ] = None
    edge_x: Annotated[
        Bars | None,
        BarsField(
            "けた行方向の開口補強筋（各辺の上下それぞれ）",
            "Edge bars along the building, in each face of each edge",
            symbol="ex",
            mixed=True,
            shown=Text("補強筋（けた行、各辺の上下各）", "Edge bars along, each face"),
        ),
    ] = None
    edge_y: Annotated[
        Bars | None,
        BarsField(
            "張り間方向の開口補強筋（各辺の上下それぞれ）",
            "Edge bars across the building, in each face of each edge",
            symbol="ey",
            mixed=True,
            shown=Text("補強筋（張り間、各辺の上下各）", "Edge bars across, each face"),
        ),
    ] = None
    edge_grade: Annotated[
        Grade | None, GradeField("開口補強筋の種類", "Grade of the edge bars", symbol="sigma_y_e")
    ] = None
    l_edge: Annotated[
        Value | None,
        Number(
            "開口補強筋の定着長さ（折曲げ後の直線部）",
            "Straight anchorage of the edge bars, after their bend",
            mm,
            10,
            5000,
            symbol="l_e",
            shown=Text("補強筋の定着長さ（直線部）", "Anchorage of the edge bars"),
        ),
    ] = None
    d_through: Annotated[
        Value | None,
        Number(
            "このスラブに定着する隣接スラブ筋の最大径（なければ 0）",
            "Largest bar of the next slabs that anchors in this one, or 0",
            mm,
            0,
            25,
            symbol="d_b",
            shown=Text("定着する隣接スラブ筋の最大径", "Largest bar of the next slabs"),
        ),
    ] = None
    l_through: Annotated[
        Value | None,
        Number(
            "切断後に残るその鉄筋の投影定着長さ",
            "Its projected anchorage once it is cut",
            mm,
            0,
            10000,
            symbol="l_a",
            shown=Text("隣接スラブ筋に残る定着長さ", "Anchorage left to that bar"),
        ),
    ] = None
    remaining_slabs: Annotated[tuple[str, ...], MemberIds("残存スラブ", "Remaining slabs", ("remaining_slab",))] = ()
    diaphragm: Annotated[str | None, MemberId("面内せん断の検討", "Check of in-plane shear", ("slab_diaphragm",))] = (
        None
    )

    def problems(self) -> Problems:
        outside = Text("開口がスラブの外に出ます", "the opening runs past the slab")
        if holds(self.x_1.base + self.a.base, ">", self.L_x.base):
            yield "a", outside
        if holds(self.y_1.base + self.b.base, ">", self.L_y.base):
            yield "b", outside
        if holds(self.L_x.base * self.L_y.base, ">", 1.1 * self.A_d.base):
            yield "A_d", Text("住戸がこのスラブより小さくなります", "the dwelling would be smaller than this slab")
        if self.floor.base > self.storeys.base + 1:
            yield "floor", Text("屋根より上になります", "this is above the roof")
        if self.edge_x or self.edge_y:
            yield from needs("edge_x / edge_y", edge_grade=self.edge_grade)


def procedure(m: SlabOpeningInputs, s: Worksheet) -> None:
    s.heading("開口の大きさと位置", "Size and place of the opening")
    A_0 = s.calc(openings.opening_area, m.a, m.b)
    share = s.calc(openings.opening_share, A_0, m.A_d)
    x_2, y_2 = s.calc(openings.far_margin_x, m.L_x, m.x_1, m.a), s.calc(openings.far_margin_y, m.L_y, m.y_1, m.b)
    low_rise(s, m.storeys)
    s.require(openings.LOWEST_FLOOR, m.floor)
    s.require(openings.HIGHEST_FLOOR, m.floor, m.storeys)
    s.require(openings.OPENING_SHARE, share)
    margins = {"x_1": m.x_1, "x_2": x_2, "y_1": m.y_1, "y_2": y_2}
    for side, margin in margins.items():
        with s.scope(
            side, Text("バルコニー側", "balcony side") if side == m.balcony else Text.same(side.replace("_", ""))
        ):
            s.require(openings.MARGIN, margin, openings.BALCONY_MARGIN if side == m.balcony else openings.OTHER_MARGIN)
    if any(holds(margin.base, "<", openings.BALCONY_MARGIN.base) for margin in margins.values()):
        s.warn(openings.NEAR_MARGIN)

    s.heading("開口補強筋と隣接スラブ筋の定着", "Edge bars, and anchorage of the next slab's bars")
    _edge_bars(m, s)
    _through_bars(m, s, min(margin.base for margin in margins.values()))

    _beside_opening.remaining_slabs(m, s, margins)
    _beside_opening.in_plane_shear(m, s, margins)
    if m.balcony != "none":
        s.to_confirm(openings.TORSION)
    s.to_confirm(openings.WORKMANSHIP)
    s.to_confirm(planning.BETWEEN_OPENINGS)
    s.report(A_0, share)


def _edge_bars(m: SlabOpeningInputs, s: Worksheet) -> None:
    for axis, cut, edge, across in (("x", m.cut_x, m.edge_x, m.b), ("y", m.cut_y, m.edge_y, m.a)):
        with s.scope(axis, _ALONG[axis], tag=axis):
            if cut and edge:
                a_cut = s.calc(openings.cut_area, cut.count, cut.area)
                a_e, fewest = s.calc(openings.edge_area, edge.count, edge.area), across.base // _WIDEST_PITCH
                if s.require(openings.CUT_BARS, a_e, a_cut) and holds(fewest * cut.area.base, ">", a_e.base):
                    s.not_checked(openings.CUT_COUNT, _TOO_FEW)
            else:
                absent(s, openings.CUT_BARS, f"{'edge' if cut else 'cut'}_{axis}")
            if edge:
                s.require(openings.EDGE_BAR_SIZE, edge.least_diameter)
                bar_limits.layer(s, edge.count, edge.diameter, openings.BROKEN_OUT)
            else:
                absent(s, openings.EDGE_BAR_SIZE, f"edge_{axis}")
    edges = [bars for bars in (m.edge_x, m.edge_y) if bars]
    if edges and m.edge_grade:
        _era.new_bars(s, m.edge_grade, edges)
    if not (edges and m.edge_grade and m.l_edge):
        absent(s, openings.EDGE_ANCHORAGE, "l_edge" if edges else "edge_x")
        return
    d_b = max((bars.diameter for bars in edges), key=lambda diameter: diameter.base)
    with ages.new(s):
        f_t = today.bar_tension(s, m.edge_grade)
    with s.scope("edge", tag="e"):
        l_ab = anchorage.required_length(
            s, f_t, d_b, anchorage.splitting_strength(s, m.Fc), hooked=False, confined=False
        )
        required = s.least(openings.EDGE_LENGTH, [s.calc(openings.ruled_anchorage, d_b), l_ab])
    s.require(openings.EDGE_ANCHORAGE, m.l_edge, required)


def _through_bars(m: SlabOpeningInputs, s: Worksheet, narrowest: float) -> None:
    if not m.d_through:
        absent(s, openings.THROUGH_ANCHORAGE, "d_through")
        return
    if m.d_through.base == 0:
        s.note("このスラブに定着する隣接スラブ筋はない。", "No bar of the next slabs anchors in this one.")
        return
    round_bars = m.grade.family.startswith("SR")
    with ages.existing(s):
        f_t = ages.bar_tension(s, m.grade, "long" if round_bars else "short")
        bond = s.calc(openings.round_bond, m.Fc) if round_bars else anchorage.splitting_strength(s, m.Fc)
    if round_bars:
        required = s.calc(openings.round_anchorage, f_t, m.d_through, bond)
    else:
        required = anchorage.required_length(s, f_t, m.d_through, bond, hooked=False, confined=False)
    if not m.l_through:
        absent(s, openings.THROUGH_ANCHORAGE, "l_through")
    elif s.require(openings.THROUGH_ANCHORAGE, m.l_through, required) and holds(required.base, ">", narrowest):
        why = Text("必要定着長さが最も狭い残存幅を超える", "the length required is more than the narrowest margin")
        s.not_checked(openings.THROUGH_ROOM, why)


def draw(m: SlabOpeningInputs, values: Mapping[str, Value]) -> list[Drawing]:
    L_x, L_y, x, y = m.L_x.base, m.L_y.base, m.x_1.base, m.y_1.base
    right, top = x + m.a.base, y + m.b.base
    caption = Text("床開口の平面（破線は開口できる範囲）", "Plan of the opening; it may lie within the dashed line")
    drawing = Drawing(caption, scale_to_fit(L_x, L_y, 60, 40))
    wall, gap = drawing.paper(1.5), drawing.paper(4.5)
    drawing.rectangle((-wall, -wall), (L_x + wall, L_y + wall), fill="grey")
    drawing.rectangle((0, 0), (L_x, L_y), fill="light")
    drawing.rectangle((x, y), (right, top), fill="white")
    drawing.line((x, y), (right, top), pen="centre")
    drawing.line((x, top), (right, y), pen="centre")
    side = openings.OTHER_MARGIN.base
    low, high = (openings.BALCONY_MARGIN.base if m.balcony == key else side for key in ("y_1", "y_2"))
    if L_x > 2 * side and L_y > low + high:
        drawing.rectangle((side, low), (L_x - side, L_y - high), pen="dashed")
    if m.balcony != "none":
        drawing.label((L_x / 2, -2.4 * wall if m.balcony == "y_1" else L_y + 2.4 * wall), Text("バルコニー", "Balcony"))
    for stops, name, whole, vertical in (((0, x, right, L_x), "a", "Lx", False), ((0, y, top, L_y), "b", "Ly", True)):
        for n in range(3):
            if stops[n + 1] > stops[n]:
                drawing.dimension(stops[n], stops[n + 1], -2 * gap, name if n == 1 else "", vertical)
        drawing.dimension(0, stops[3], -3 * gap, whole, vertical)
    return [drawing]


EXAMPLE = {
    "id": "SO1",
    "storeys": 5,
    "floor": 3,
    "bay": 1,
    "A_d": "42 m2",
    "L_x": "4200 mm",
    "L_y": "2600 mm",
    "a": "2600 mm",
    "b": "1000 mm",
    "x_1": "800 mm",
    "y_1": "800 mm",
    "balcony": "none",
    "Fc": "180 kgf/cm2",
    "grade": "SR24",
    "cut_x": "4-9φ",
    "cut_y": "13-9φ",
    "edge_x": "1-D13",
    "edge_y": "2-D13",
    "edge_grade": "SD295",
    "l_edge": "520 mm",
    "d_through": "13 mm",
    "l_through": "750 mm",
    "remaining_slabs": ["RS1"],
}
CHECK = Check(
    name="slab_opening",
    title=Text("床スラブの開口", "Opening in a floor slab"),
    inputs=SlabOpeningInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example=EXAMPLE,
    example_members=[{**remaining_slab.EXAMPLE, "check": "remaining_slab"}],
)
