"""The plan section of the column with its wing walls, wall 1 to the left."""

from collections.abc import Mapping

from calcdocs.calc import Drawing, Text, Value
from calcdocs.calc.drawing import scale_to_fit

from .._column_drawings import Callout
from .inputs import WingWallInputs


def draw(m: WingWallInputs, values: Mapping[str, Value]) -> list[Drawing]:
    b, D, t = values["b"].base, values["D"].base, m.t.base
    t_1 = m.t_1.base if m.t_1 else 0
    left, right = -D / 2 - m.L_1.base, D / 2 + m.L_2.base
    caption = Text(
        "水平断面（壁の柱幅方向の位置は模式）", "Plan section; the walls' place across the column is schematic"
    )
    drawing = Drawing(caption, scale_to_fit(right - left, b, 70, 22))
    gap, low = drawing.paper(4.5), -(t + t_1) / 2
    drawing.rectangle((-D / 2, -b / 2), (D / 2, b / 2), fill="light")
    drawing.label((0, b / 4), m.column)
    labels: list[Callout] = []
    for side, length in zip((-1, 1), m.wings, strict=False):
        face, tip = side * D / 2, side * (D / 2 + length.base)
        if t_1:
            drawing.rectangle((face, low + t), (tip, -low), fill="light")
        drawing.rectangle((face, low), (tip, low + t), fill="grey")
        labels = labels or _bars(drawing, m, side, face, tip, low + t / 2)
        if side == 1:
            _bars(drawing, m, side, face, tip, low + t / 2)
        drawing.dimension(min(face, tip), max(face, tip), -b / 2 - gap, "L1" if side < 0 else "L2")
    drawing.dimension(-D / 2, D / 2, -b / 2 - gap, "D")
    drawing.dimension(-b / 2, b / 2, right + 1.5 * gap, "b", vertical=True)
    drawing.dimension(low, low + t, left - gap, "t", vertical=True)
    if t_1:
        drawing.dimension(low + t, -low, left - 2 * gap, "t1", vertical=True)
    for n, (target, text) in enumerate(reversed(labels)):
        y = max(b / 2, -low) + drawing.paper(3 + 3.8 * n)
        drawing.line(target, (target[0], y), (target[0] + drawing.paper(2), y))
        drawing.label((target[0] + drawing.paper(2.8), y), text, "start")
    return [drawing]


def _bars(drawing: Drawing, m: WingWallInputs, side: int, face: float, tip: float, middle: float) -> list[Callout]:
    """One wall's bars, and what to label, from its tip to the column."""

    def across(rows: float, spacing: float) -> list[float]:
        return [middle - spacing / 2, middle + spacing / 2] if rows == 2 else [middle]

    inside, ends, offset = 0.6 * m.t.base, m.end_anchors, m.end_offset.base
    layers = across(m.horizontal_bars.count.base, inside + 20)
    for y in layers:
        drawing.line((face + side * 20, y), (tip - side * 30, y), pen="bar")
    centre, sets = tip - side * offset, int(m.end_sets.base)
    end_places = [centre + side * ((sets - 1) / 2 - n) * ends.pitch.base for n in range(sets)]
    end_rows = across(ends.count.base, m.end_gauge.base if m.end_gauge else 0)
    for x in end_places:
        for y in end_rows:
            drawing.circle((x, y), 0.7 * ends.diameter.base, "outline", "white")
    pitch, length = m.vertical_bars.pitch.base, abs(end_places[-1] - face)
    places = [end_places[-1] - side * n * pitch for n in range(1, int((length - 30) // pitch) + 1)]
    for x in places:
        for y in across(m.vertical_bars.count.base, inside):
            drawing.circle((x, y), m.vertical_bars.diameter.base / 2, "thin", "black")
    embedded = face - side * m.anchor_embedment.base
    reach = min((m.anchor_anchorage or m.anchor_embedment).base, abs(tip - face) - 30)
    for y in (rows := across(m.anchors.count.base, m.anchor_gauge.base if m.anchor_gauge else 0)):
        drawing.line((embedded, y), (face + side * reach, y), pen="heavy")
    bars = Text("縦筋 {v}、横筋 {h}", "Vertical {v}, horizontal {h}")
    flexural = Text("曲げ補強用アンカー {n}（各列 {k} 本）", "Flexural anchors {n}, {k} a row")
    return [
        ((end_places[0], end_rows[-1]), flexural.format(n=ends.notation, k=sets)),
        (
            (places[0] if places else (end_places[-1] + face) / 2, layers[-1]),
            bars.format(v=m.vertical_bars.notation, h=m.horizontal_bars.notation),
        ),
        (
            ((face + embedded) / 2, rows[-1]),
            Text("接合用アンカー {n}", "Joint anchors {n}").format(n=m.anchors.notation),
        ),
    ]
