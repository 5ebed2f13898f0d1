"""`plan_wall_opening`: the planning rules for one doorway in a party wall, 3.3(2), or window in a gable wall, (3)."""

from collections.abc import Mapping
from typing import Annotated

from calcdocs.calc import Check, Choice, Count, Drawing, Inputs, Number, Numbers, Text, Value, Worksheet, const
from calcdocs.calc.drawing import scale_to_fit
from calcdocs.calc.numbers import holds
from calcdocs.calc.units import mm
from calcdocs.checks.steps.facts import EDGE_BAR, STOREYS, Problems, absent, analysis_method, low_rise, needs
from calcdocs.standards.wall_type import EDITIONS, planning

KINDS = {
    "party_door": Text("戸境壁の出入り口", "doorway in a party wall"),
    "gable_window": Text("妻壁の窓", "window in a gable wall"),
}


class WallOpeningInputs(Inputs):
    kind: Annotated[str, Choice("開口の種類", "Kind of opening", KINDS)]
    storeys: Annotated[Value, STOREYS]
    storey: Annotated[Value, Count("開口を設ける階", "Storey of the opening", most=60, symbol="i_F")]
    line: Annotated[
        Value,
        Count(
            "壁の通り（妻壁を 0 として 1, 2, …）",
            "Wall, counted from one gable as 0",
            least=0,
            symbol="k_W",
            shown=Text("壁の通り（妻壁が 0）", "Wall line; a gable is 0"),
        ),
    ]
    h: Annotated[Value, Number("階高", "Storey height", mm, 2000, 6000)]
    L: Annotated[Value, Number("壁の全長", "Whole length of the wall", mm, 1000, 30000)]
    cross_walls: Annotated[
        tuple[Value, ...],
        Numbers(
            "壁の始端から直交壁の芯までの距離",
            "From the wall's start to the centre of each cross wall",
            mm,
            0,
            30000,
            symbol="x_c",
            shown=Text("壁の始端から直交壁の芯まで", "Start to each cross wall"),
        ),
    ]
    t_c: Annotated[Value, Number("直交壁の厚さ", "Thickness of the cross walls", mm, 80, 600)]
    x: Annotated[Value, Number("壁の始端から開口の縁までの距離", "From the wall's start to the opening", mm, 0, 30000)]
    l_0: Annotated[Value, Number("開口の内法長さ", "Clear length of the opening", mm, 100, 10000)]
    h_0: Annotated[Value, Number("開口の内法高さ", "Clear height of the opening", mm, 100, 6000)]
    h_s: Annotated[
        Value | None,
        Number(
            "スラブ天端から開口の下端までの高さ",
            "Height of the sill over the slab",
            mm,
            0,
            6000,
            shown=Text("床から開口の下端まで", "Height of the sill"),
        ),
    ] = None
    d_b: Annotated[Value | None, EDGE_BAR] = None

    @property
    def sill(self) -> Value:
        return self.h_s or const(0, mm)

    def problems(self) -> Problems:
        if self.kind == "gable_window":
            yield from needs("kind = gable_window", h_s=self.h_s)
        elif self.line.base == 0:
            yield "line", Text("通り 0 は妻壁です", "wall 0 is a gable")
        if self.storey.base > self.storeys.base:
            yield "storey", Text("この階はありません", "there is no such storey")
        if holds(self.x.base + self.l_0.base, ">", self.L.base):
            yield "l_0", Text("開口が壁の外に出ます", "the opening runs past the wall")
        if holds(self.sill.base + self.h_0.base, ">=", self.h.base):
            yield "h_0", Text("開口が上階の床に達します", "the opening reaches the floor above")
        if any(x_c.base > self.L.base for x_c in self.cross_walls):
            yield "cross_walls", Text("直交壁が壁の外にあります", "a cross wall is beyond the wall")


def procedure(m: WallOpeningInputs, s: Worksheet) -> None:
    s.heading("開口の大きさと位置", "Size and place of the opening")
    distances = []
    with s.table("直交壁の面までの距離", "Distance to each cross wall"):
        for n, x_c in enumerate(m.cross_walls, 1):
            with s.scope(f"cross_wall.{n}", Text(f"直交壁 {n}", f"cross wall {n}"), tag=str(n)):
                distances.append(s.calc(planning.to_cross_wall, m.x, m.l_0, x_c, m.t_c))
    c = s.least(planning.NEAREST_WALL, distances)
    l_w = s.calc(planning.shorter_pier, m.x, m.l_0, m.L)
    D_b = s.calc(planning.lintel_depth, m.h, m.sill, m.h_0)

    low_rise(s, m.storeys)
    if m.kind == "party_door":
        s.require(planning.DOOR_WIDTH, m.l_0)
    else:
        s.require(planning.WINDOW_HEIGHT, m.h_0)
        s.require(planning.WINDOW_WIDTH, m.l_0)
    s.require(planning.CROSS_WALL, c)
    s.require(planning.END_PIER, l_w)
    if m.storey.base == m.storeys.base:
        with s.scope("", Text("最上階", "top storey")):
            s.require(planning.LINTEL, D_b)
        s.to_confirm(planning.LINTEL_BARS)
    elif holds(D_b.base, "<", planning.BEAM_DEPTH.base):
        s.warn(planning.SHALLOW_LINTEL)
    if m.d_b:
        s.require(planning.EDGE_BARS, m.d_b)
    else:
        absent(s, planning.EDGE_BARS, "d_b")
    analysis_method(s, l_w, m.h_0)
    s.to_confirm(planning.OPENING_BARS)
    s.to_confirm(planning.BETWEEN_OPENINGS)
    s.report(c, D_b)


def draw(m: WallOpeningInputs, values: Mapping[str, Value]) -> list[Drawing]:
    L, h, x, sill, t_c = m.L.base, m.h.base, m.x.base, m.sill.base, m.t_c.base
    right, top = x + m.l_0.base, sill + m.h_0.base
    drawing = Drawing(
        Text("壁の立面（灰色は直交壁）", "Elevation of the wall; cross walls are grey"), scale_to_fit(L, h, 66, 30)
    )
    gap = drawing.paper(5)
    drawing.rectangle((0, 0), (L, h), fill="light")
    for x_c in m.cross_walls:
        drawing.rectangle((x_c.base - t_c / 2, 0), (x_c.base + t_c / 2, h), pen="thin", fill="grey")
    drawing.rectangle((x, sill), (right, top), fill="white")
    for start, end in ((0, x), (x, right), (right, L)):
        drawing.dimension(start, end, -gap)
    drawing.dimension(0, L, -2 * gap, "L")
    drawing.dimension(sill, top, -gap, "h0", vertical=True)
    drawing.dimension(top, h, -gap, vertical=True)
    drawing.dimension(0, h, -2 * gap, "h", vertical=True)
    return [drawing]


EXAMPLE = {
    "id": "PW1",
    "kind": "party_door",
    "storeys": 5,
    "storey": 1,
    "line": 1,
    "h": "2600 mm",
    "L": "6500 mm",
    "cross_walls": ["90 mm", "3200 mm", "6410 mm"],
    "t_c": "180 mm",
    "x": "1000 mm",
    "l_0": "900 mm",
    "h_0": "2000 mm",
    "d_b": "16 mm",
}
CHECK = Check(
    name="plan_wall_opening",
    title=Text("壁開口の構造計画", "Planning of an opening in a party or gable wall"),
    inputs=WallOpeningInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example=EXAMPLE,
)
