"""One storey of a frame in elevation, with the origin at the foot of its left column, and its mounting in section."""

from calcdocs.calc import Drawing, Text
from calcdocs.calc.drawing import Fill, scale_to_fit

from .inputs import StoreyInputs

_MOST_SPANS = 2


def elevation(
    m: StoreyInputs, L: float, column: float, upper: float, lower: float, fill: Fill = "light"
) -> tuple[Drawing, int]:
    """The frame with members of these depths, and the number of spans drawn."""
    spans, H = min(int(m.spans.base), _MOST_SPANS), m.H.base
    caption = Text("この階の立面", "Elevation of this storey")
    if spans < m.spans.base:
        text = Text("この階の立面（{n} スパン中 {k} スパン）", "This storey, {k} of its {n} spans")
        caption = text.format(n=f"{m.spans.base:g}", k=spans)
    drawing = Drawing(caption, scale_to_fit(spans * L + column, H + upper + lower, 66, 36))
    gap = drawing.paper(4)
    for y, depth in ((0.0, lower), (H, upper)):
        drawing.rectangle((0, y - depth / 2), (spans * L, y + depth / 2), fill=fill)
    top = H + upper / 2 + (gap / 2 if m.above else 0)
    bottom = -lower / 2 - (0 if m.lowest else gap / 2)
    for n in range(spans + 1):
        drawing.rectangle((n * L - column / 2, bottom), (n * L + column / 2, top), fill=fill)
    if m.above:
        drawing.label((spans * L / 2, top + gap / 2), Text("上階 {id}", "{id} above").format(id=m.above))
    for n in range(spans):
        drawing.dimension(n * L, (n + 1) * L, bottom - gap, "L")
    drawing.dimension(0, H, -column / 2 - gap, "H", vertical=True)
    return drawing, spans


def mounting(m: StoreyInputs) -> Drawing:
    drawing = Drawing(Text("接合の模式図", "Mounting"), to_scale=False)
    out = 23 if m.attached else 30
    drawing.rectangle((13, -4), (20, 26), pen="thin", fill="light")
    drawing.label((15.5, 11), Text("既存建物", "Building"), upright=True)
    drawing.rectangle((out - 2, 0 if m.lowest else -4), (out + 2, 26 if m.above else 23), fill="grey")
    drawing.label((out - 3, 28.5), Text("補強架構", "New frame"), "start")
    upper = Text("① {c}：{n} 本", "① {c} × {n}")
    levels = [(21.0, m.floor, m.n_beam), *([(2.0, m.base_floor, m.n_base)] if m.lowest else [])]
    for y, floor, count in levels:
        if floor:
            drawing.rectangle((20, y - 1.5), (out - 2, y + 1.5))
            drawing.leader((26, y), (out + 6, y + 3), Text("床面架構 {id}", "Floor {id}").format(id=floor))
        elif count:
            drawing.leader((out, y), (out + 6, y + 3), upper.format(c=m.connector, n=f"{count.base:g}"))
        drawing.line((17, y), (24, y), pen="heavy")
    if m.n_column:
        if not m.attached:
            drawing.rectangle((20, 3.5), (out - 2, 19.5), pen="dashed")
        for y in (7, 10, 13, 16):
            drawing.line((18, y), (24, y), pen="bar")
        text = Text("② {c}：{n} 本", "② {c} × {n}")
        drawing.leader(
            (23, 13), (out + 6, 14), text.format(c=m.column_connector or m.connector, n=f"{m.n_column.base:g}")
        )
    return drawing
