"""The wall's elevation with its new bars, and the moment diagrams of the piers and a beam."""

from collections.abc import Mapping

from calcdocs.calc import Drawing, Text, Value
from calcdocs.calc.drawing import scale_to_fit
from calcdocs.checks.steps.beam_drawings import callouts, figure_of

from .inputs import OpeningInputs


def draw(m: OpeningInputs, values: Mapping[str, Value]) -> list[Drawing]:
    return [_elevation(m), *(_moments(m, values, key) for key in ("lintel", "foundation") if f"{key}.M_E" in values)]


def _elevation(m: OpeningInputs) -> Drawing:
    left, h, sill = m.l_w1.base, m.h.base, m.sill.base if m.sill else 0
    right, head = left + m.l_0.base, sill + m.h_0.base
    L = right + m.l_w2.base
    base = -(m.h_g.base + m.D_g.base) if m.h_g and m.D_g else 0
    drawing = Drawing(
        Text("耐力壁の立面と補強筋", "Elevation of the wall, with the new bars"), scale_to_fit(L, h - base, 60, 40)
    )
    gap = drawing.paper(4.5)
    drawing.rectangle((0, 0), (L, h), fill="light")
    if m.h_g and m.D_g:
        drawing.rectangle((0, -m.h_g.base), (L, 0), "thin", "light")
        drawing.rectangle((0, base), (L, -m.h_g.base), fill="grey")
        drawing.label((L / 2, base + m.D_g.base / 2), Text("基礎梁", "Foundation beam"))
        drawing.dimension(base, -m.h_g.base, -gap / 2, vertical=True)
    drawing.rectangle((left, sill), (right, head), fill="white")
    edge = max(m.d_tw.base, drawing.paper(1))
    up = m.l_av.base if m.l_av else 40 * m.vertical_bars.diameter.base
    along = m.l_ah.base if m.l_ah else 40 * m.horizontal_bars.diameter.base
    down = m.anchor_l_e.base if m.anchor_l_e else up
    hook_v, hook_h = (
        drawing.paper(1.5) * (form == "hooked") for form in (m.vertical_anchorage, m.horizontal_anchorage)
    )
    for x, out in ((left - edge, -1), (right + edge, 1)):
        tip, foot = x + out * hook_v, sill - down
        drawing.line((x if m.anchor_l_e else tip, foot), (x, foot), (x, head + up), (tip, head + up), pen="heavy")
    for y, out in ((head + edge, 1), (sill - edge, -1))[: 2 if m.sill else 1]:
        tip, x_1, x_2 = y + out * hook_h, left - along, right + along
        drawing.line((x_1, tip), (x_1, y), (x_2, y), (x_2, tip), pen="heavy")
    vertical = Text("縦 {n}", "V: {n}").format(n=m.vertical_bars.notation)
    horizontal = Text("横 {n}", "H: {n}").format(n=m.horizontal_bars.notation)
    notes = [((right + edge, (sill + head) / 2), vertical), ((right + along, head + edge), horizontal)]
    if m.diagonal_bars:
        reach, off = along / 2, 2 * edge
        for x, dx in ((left, -1), (right, 1)):
            for y, dy in ((head, 1), (sill, -1)) if m.sill else ((head, 1),):
                centre = (x + dx * off, y + dy * off)
                ends = [(centre[0] + k * dx * reach, centre[1] - k * dy * reach) for k in (-1, 1)]
                drawing.line(*ends, pen="bar")
        text = Text("斜め {n}", "D: {n}").format(n=m.diagonal_bars.notation)
        notes.append(((right + off + reach, head + off - reach), text))
    callouts(drawing, L + drawing.paper(3), h, notes)
    low = min(base, sill - down) - gap
    for start, end in ((0, left), (left, right), (right, L)):
        drawing.dimension(start, end, low)
    for start, end in ((0, sill), (sill, head), (head, h)):
        if end > start:
            drawing.dimension(start, end, -gap / 2, vertical=True)
    drawing.dimension(0, h, -1.5 * gap, "h", vertical=True)
    return drawing


def _moments(m: OpeningInputs, values: Mapping[str, Value], key: str) -> Drawing:
    """On the tension side, under a load from the left. The beam is a straight line between the nodes' moments."""
    name = Text("壁梁", "the beam above") if key == "lintel" else Text("基礎梁", "the foundation beam")
    caption = Text("耐力壁と{b}の水平荷重時曲げモーメント（kN·m）", "Seismic moments: piers and {b} (kN·m)")
    drawing = Drawing(caption.format(b=name), to_scale=False)
    nodes = [values[f"{key}.{side}.M_w"] for side in ("left", "right")]
    faces = [values[f"{key}.{side}.M_F"] for side in ("left", "right")]
    width, height = 56.0, 20.0
    k, span = 11 / (max(node.base for node in nodes) or 1), values["l_s"].base
    out = -1 if key == "lintel" else 1  # the side of the beam on which the piers stand
    start, end = -k * nodes[0].base, k * nodes[1].base

    def ordinate(x: float) -> float:
        return start + (end - start) * x / width

    drawing.polygon((0, 0), (0, start), (width, end), (width, 0), pen="thin", fill="light")
    for x, node in zip((0, width), nodes, strict=True):
        reach = -out * k * node.base
        drawing.polygon((x, 0), (x + reach, 0), (x, out * height), pen="thin")
        drawing.line((x, 0), (x, out * height), pen="heavy")
        drawing.circle((x, out * height), 0.6, "thin", "white")
    drawing.line((0, 0), (width, 0), pen="heavy")
    for x, node, side in ((0, nodes[0], -1), (width, nodes[1], 1)):
        drawing.label((x + side * 1.5, ordinate(x) + side * 2.2), figure_of(node), "end" if side < 0 else "start")
    places = (width * m.l_w1.base / 2 / span, width * (1 - m.l_w2.base / 2 / span))
    for x, moment in zip(places, faces, strict=True):
        y = ordinate(x)
        drawing.line((x, 0), (x, y), pen="dashed")
        drawing.label((x, y + (3.5 if y > 0 else -3.5)), f"({figure_of(moment)})")
    legend = Text("（ ）はフェイスモーメント、○は反曲点", "( ) at the pier's face; ○ contraflexure")
    drawing.label((width / 2, out * (height + 3)), legend)
    if key == "lintel" and m.opening_above:
        drawing.label((width / 2, out * (height - 1)), Text("耐力壁の値は上下階の和", "Piers: both storeys added"))
    return drawing
