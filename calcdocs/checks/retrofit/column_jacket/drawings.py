"""The section and the elevation of a jacketed column."""

from typing import Any

from calcdocs.calc import Drawing, Text
from calcdocs.calc.drawing import scale_to_fit
from calcdocs.calc.numbers import to_plain
from calcdocs.standards.retrofit.jacket_details import METHODS

from .. import _column_drawings as parts
from .._column_drawings import Callout
from .._columns import Column
from .._jackets import SHEETS
from .inputs import SHAPES, JacketInputs


def outline(m: JacketInputs, b: float, D: float) -> tuple[float, float]:
    if m.diameter:
        return m.diameter.base, m.diameter.base
    cover = m.t_c or m.gap
    return (b + 2 * cover.base, D + 2 * cover.base) if cover else (b, D)


def section(m: JacketInputs, existing: Any) -> Drawing:
    b, D = existing.b.base, existing.D.base
    b_2, D_2 = outline(m, b, D)
    caption = Text("補強後の断面（加力は D の方向）", "Jacketed section, loaded along D")
    drawing = Drawing(caption, scale_to_fit(b_2, D_2, 32, 32))
    gap = drawing.paper(4.5)
    labels = _rc(drawing, m, b_2, D_2) if m.method == "rc" else _skin(drawing, m, b_2, D_2)
    parts.callouts(drawing, b_2 / 2 + 1.5 * gap, D_2 / 2, labels + parts.existing_section(drawing, existing))
    drawing.dimension(-b / 2, b / 2, -D_2 / 2 - gap, "b")
    drawing.dimension(-D / 2, D / 2, -b_2 / 2 - gap, "D", vertical=True)
    if m.method != "carbon":
        drawing.dimension(-b_2 / 2, b_2 / 2, -D_2 / 2 - 2 * gap, "Dc" if m.diameter else "b2")
    if m.method != "carbon" and not m.diameter:
        drawing.dimension(-D_2 / 2, D_2 / 2, -b_2 / 2 - 2 * gap, "D2", vertical=True)
    return drawing


def _rc(drawing: Drawing, m: JacketInputs, b_2: float, D_2: float) -> list[Callout]:
    assert m.t_c
    assert m.hoops_2
    parts.box(drawing, b_2, D_2, fill="grey")
    inset = m.d_t2.base if m.continuous and m.d_t2 else m.t_c.base * 0.6
    x, y, size = b_2 / 2 - inset, D_2 / 2 - inset, m.main_bars_2.diameter.base if m.main_bars_2 else 0
    total = int(m.main_bars_2.count.base) if m.main_bars_2 else 0
    on_face = int(m.tension_bars_2.count.base) if m.tension_bars_2 else total and total // 4 + 1
    parts.cage(drawing, x, y, total, on_face, size)
    labels = [((x + size / 2 + 5, -y / 3), Text("補強帯筋 {n}", "Added hoops {n}").format(n=m.hoops_2.notation))]
    if m.main_bars_2:
        labels.append(((x, y), Text("補強軸方向筋 {n}", "Added bars {n}").format(n=m.main_bars_2.notation)))
    return labels


def _skin(drawing: Drawing, m: JacketInputs, b_2: float, D_2: float) -> list[Callout]:
    if m.sheet and m.layers:
        clear = drawing.paper(0.8)
        parts.box(drawing, b_2 + 2 * clear, D_2 + 2 * clear, pen="heavy")
        text = Text("炭素繊維シート {w}、{n} 層", "Carbon sheet, {w}, {n} layers")
        return [((b_2 / 2 + clear, -D_2 / 6), text.format(w=SHEETS[m.sheet], n=to_plain(m.layers.base)))]
    assert m.shape
    assert m.t
    if m.diameter:
        drawing.circle((0, 0), b_2 / 2, "heavy", "grey")
    else:
        parts.box(drawing, b_2, D_2, pen="heavy", fill="grey")
    text = Text("{s} t={t}", "Steel {s}, t={t}").format(s=SHAPES[m.shape], t=to_plain(m.t.base))
    return [((b_2 / 2, 0), text)]


def elevation(m: JacketInputs, c: Column) -> Drawing:
    D, H_0, foot = c.D.base, c.H_0.base, c.H_0.base - c.h_0.base
    half = outline(m, c.b.base, D)[1] / 2
    caption = Text("補強範囲（壁は模式）", "Extent; walls are schematic")
    drawing, reach = parts.storey(caption, D, H_0)
    parts.spandrels(drawing, D, reach, foot)
    # A slit is too thin to see at this scale, so it is drawn wider.
    head, base = (drawing.paper(1) if slit and slit.base else 0 for slit in (m.slit, m.slit_base or m.slit))
    low, high = (-parts.BEAM, H_0 + parts.BEAM) if m.continuous else (foot + base, H_0 - head)
    if m.strap_width and m.strap_pitch:
        while low + m.strap_width.base <= high:
            drawing.rectangle((-half, low), (half, low + m.strap_width.base), pen="thin", fill="grey")
            low += m.strap_pitch.base
    else:
        drawing.rectangle((-half, low), (half, high), fill="grey")
    labels: list[Callout] = [((half, (foot + H_0) / 2), METHODS[m.method])]
    for slit, y in ((m.slit, H_0 - head / 2), (m.slit_base or m.slit, foot + base / 2)):
        if slit and slit.base:
            labels.append(((D / 2, y), Text("スリット {w}", "Slit {w}").format(w=to_plain(slit.base))))
    parts.callouts(drawing, reach + drawing.paper(5), H_0 - drawing.paper(3), labels)
    parts.heights(drawing, reach, H_0, ("h0", c.h_0.base))
    return drawing
