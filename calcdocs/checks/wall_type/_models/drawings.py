"""The sections of a wall and of a wall beam, with the widths that count."""

# ruff: noqa: E741

from collections.abc import Mapping, Sequence

from calcdocs.calc import Drawing, Text, Value
from calcdocs.calc.drawing import Anchor, scale_to_fit
from calcdocs.materials.bars import Bars

from .beam_inputs import BeamInputs
from .wall_inputs import CrossWall, WallInputs


def draw_wall(m: WallInputs, values: Mapping[str, Value]) -> Sequence[Drawing]:
    l, half = m.l.base, m.t.base / 2
    reaches = {wall.place: _reaches(wall, "b_u", values) for wall in m.cross_walls}
    up, down = (half + max((sides[n] for sides in reaches.values()), default=0) for n in (0, 1))
    caption = Text("水平断面（直交壁は bu まで、濃色は ba）", "Plan section; cross walls to bu, dark to ba")
    d = Drawing(caption if reaches else Text("水平断面", "Plan section"), scale_to_fit(l, up + down, 50, 32))
    d.rectangle((0, -half), (l, half), fill="light")
    for wall in m.cross_walls:
        t = wall.t.base
        start = {"left": 0, "right": l - t}.get(wall.place, (m.middle_x.base if m.middle_x else 0) - t / 2)
        side: Anchor = "end" if wall.place == "right" else "start"
        beside = start - d.paper(1) if side == "end" else start + t + d.paper(1)
        for sign, strong, stiff in zip((1, -1), reaches[wall.place], _reaches(wall, "b_a", values), strict=True):
            if strong:
                d.rectangle((start, sign * half), (start + t, sign * (half + stiff)), "thin", "grey")
                d.rectangle((start, sign * half), (start + t, sign * (half + strong)))
                d.label((beside, sign * (half + max(strong - d.paper(1), d.paper(2)))), f"bu={strong:.0f}", side)
    pitch, (left, right) = m.vertical_bars.pitch.base, m.ends
    for n in range(1, int((l - left.d_t.base - right.d_t.base) / pitch + 0.5)):
        d.circle((left.d_t.base + n * pitch, 0), d.paper(0.25), "thin", "black")
    for end, x in ((left, left.d_t.base), (right, l - right.d_t.base)):
        d.line((x, -0.7 * half), (x, 0.7 * half), pen="heavy")
        at, anchor = (-d.paper(2), "end") if end is left else (l + d.paper(2), "start")
        for line, name in enumerate([Text.same(end.bars.notation), *[Text("新設", "new")] * end.new]):
            d.label((at, d.paper(3.5 * line)), name, "end" if anchor == "end" else "start")
    if "x_g" in values:
        x_g = values["x_g"].base
        d.line((x_g, -half - d.paper(2)), (x_g, up + d.paper(6)), pen="centre")
        d.dimension(0, x_g, up + d.paper(5), "xG")
    d.dimension(0, l, -down - d.paper(8), "l")
    mesh = Text("t={t}　縦筋 {v}　横筋 {h}", "t={t}, vertical {v}, horizontal {h}")
    text = mesh.format(t=f"{m.t.base:g}", v=m.vertical_bars.notation, h=m.horizontal_bars.notation)
    d.label((l / 2, -down - d.paper(12)), text)
    return [d]


def _reaches(wall: CrossWall, key: str, values: Mapping[str, Value]) -> list[float]:
    found = (values.get(f"{wall.place}.{n}.{key}") for n in (1, 2))
    return [value.base if value else 0 for value in found]


def draw_beam(m: BeamInputs, values: Mapping[str, Value]) -> Sequence[Drawing]:
    b, D = m.b.base, m.D.base
    new_b, new_D, top = (value.base if value else 0 for value in (m.new_b, m.new_D, m.new_top))
    beside = new_b > 0 and top < D
    half, depth = (b + new_b if beside else max(b, new_b)) / 2, max(D, top + new_D)
    caption = Text("断面（灰色は補強部）", "Section; the new part is grey")
    d = Drawing(caption if new_b else Text("断面", "Section"), scale_to_fit(2 * half, depth, 30, 35))
    d.rectangle((-b / 2, 0), (b / 2, -D))
    edge = half + (d.paper(6) if m.slab_t else 0)
    for sign, _ in zip((1, -1), m.slab_a or (), strict=False):
        t = m.slab_t.base if m.slab_t else 0
        d.line((sign * edge, 0), (sign * b / 2, 0), pen="outline")
        d.line((sign * edge, -t), (sign * b / 2, -t), pen="outline")
    rows = [(m.top_bars, -m.d_t.base, [(-b / 2, b / 2)])]
    if m.bottom_bars:
        rows.append((m.bottom_bars, (m.bottom_d_t or m.d_t).base - D, [(-b / 2, b / 2)]))
    if m.new_top_bars and m.new_bottom_bars and m.new_d_t:
        spans = [(-half, -b / 2), (b / 2, half)] if beside else [(-new_b / 2, new_b / 2)]
        for start, end in spans:
            d.rectangle((start, -top), (end, -top - new_D), fill="light")
        rows += [
            (m.new_top_bars, -top - m.new_d_t.base, spans),
            (m.new_bottom_bars, m.new_d_t.base - top - new_D, spans),
        ]
        d.dimension(-top - new_D, -top, -edge - d.paper(12), "D2", vertical=True)
        d.dimension(-half, half, -depth - d.paper(7)) if beside else d.dimension(*spans[0], -depth - d.paper(7), "b2")
    _bars(d, rows, edge)
    d.dimension(-b / 2, b / 2, d.paper(4), "b")
    d.dimension(-D, 0, -edge - d.paper(5), "D", vertical=True)
    return [d]


def _bars(d: Drawing, rows: Sequence[tuple[Bars, float, list[tuple[float, float]]]], edge: float) -> None:
    free = d.paper(4)
    for bars, y, spans in sorted(rows, key=lambda row: -row[1]):
        count = int(bars.count.base)
        places = [
            start + (end - start) * (n + 0.5) / share
            for k, (start, end) in enumerate(spans)
            for share in [(count + k) // len(spans)]
            for n in range(share)
        ]
        for x in places:
            d.circle((x, y), max(bars.diameter.base / 2, d.paper(0.4)), "thin", "black")
        free = min(y, free - d.paper(4))
        d.leader((places[-1], y), (edge + d.paper(8), free), bars.notation)
