"""The section of a jacketed beam. The top of the slab is at y = 0."""

from collections.abc import Mapping

from calcdocs.calc import Drawing, Text, Value
from calcdocs.calc.drawing import scale_to_fit
from calcdocs.calc.numbers import to_plain
from calcdocs.materials.bars import Bars

from .._column_drawings import Callout, callouts, spread
from .._jackets import SHEETS
from .inputs import BeamJacketInputs

_SLAB, _REACH = 120, 120


def draw(m: BeamJacketInputs, values: Mapping[str, Value]) -> list[Drawing]:
    b, D, d_t, t_c = m.b.base, m.D.base, m.d_t.base, m.t_c.base if m.t_c else 0
    edge = b / 2 + t_c + _REACH
    caption = Text("補強後の梁端部の断面（スラブは模式）", "Section at the beam's end; the slab is schematic")
    drawing = Drawing(caption, scale_to_fit(2 * edge, D + t_c, 36, 36))
    gap = drawing.paper(4.5)
    if t_c:
        drawing.rectangle((-b / 2 - t_c, -D - t_c), (b / 2 + t_c, -_SLAB), fill="grey")
    right = [(edge, 0.0), (edge, -_SLAB), (b / 2, -_SLAB), (b / 2, -D)]
    drawing.polygon(*right, *((-x, y) for x, y in reversed(right)), fill="light")
    x, wrap = b / 2 - min(d_t, b / 4, 60), m.top_bars.diameter.base / 2 + 5
    drawing.rectangle((-x - wrap, -D + d_t - wrap), (x + wrap, -d_t + wrap), pen="bar")
    labels = [
        _row(drawing, m.top_bars, x, -d_t, Text("上端筋 {n}", "Top bars {n}")),
        _row(drawing, m.bottom_bars, x, d_t - D, Text("下端筋 {n}", "Bottom bars {n}")),
        ((x + wrap, -0.45 * D), Text("あばら筋 {n}", "Stirrups {n}").format(n=m.stirrups.notation)),
        *(_rc(drawing, m, t_c) if t_c else _skin(drawing, m)),
    ]
    callouts(drawing, edge + gap, 0, labels)
    drawing.dimension(-b / 2, b / 2, -D - t_c - gap, "b")
    drawing.dimension(-D, 0, -edge - gap / 2, "D", vertical=True)
    if t_c:
        drawing.dimension(-b / 2 - t_c, b / 2 + t_c, -D - t_c - 2 * gap, "b2")
        drawing.dimension(-D - t_c, 0, -edge - 1.5 * gap, "D2", vertical=True)
    return [drawing]


def _row(drawing: Drawing, bars: Bars, x: float, y: float, name: Text) -> Callout:
    for across in spread(-x, x, int(bars.count.base)):
        drawing.circle((across, y), bars.diameter.base / 2, "thin", "black")
    return (x, y), name.format(n=bars.notation)


def _rc(drawing: Drawing, m: BeamJacketInputs, t_c: float) -> list[Callout]:
    assert m.hoops_2
    inset = m.d_t2.base if m.d_t2 else 0.6 * t_c
    x, y = m.b.base / 2 + t_c - inset, inset - m.D.base - t_c
    leg = x + 15
    drawing.line((-leg, 0), (-leg, y - 15), (leg, y - 15), (leg, 0), pen="bar")
    if m.closed:
        drawing.line((-leg - 30, 0), (leg + 30, 0), pen="heavy")
    labels = [((leg, -0.65 * m.D.base), Text("補強あばら筋 {n}", "Added stirrups {n}").format(n=m.hoops_2.notation))]
    if m.bottom_bars_2:
        labels.append(_row(drawing, m.bottom_bars_2, x, y, Text("増設下端筋 {n}", "Added bottom bars {n}")))
    if m.top_bars_2 and m.d_t2_top:
        # They lie beside the beam, one above another.
        count, size = int(m.top_bars_2.count.base), m.top_bars_2.diameter.base
        for n in range(count):
            rise = (n // 2 - (count - 1) // 2 / 2) * 2.5 * size
            drawing.circle((x if n % 2 else -x, rise - m.d_t2_top.base), size / 2, "thin", "black")
        labels.append(
            ((x, -m.d_t2_top.base), Text("増設上端筋 {n}", "Added top bars {n}").format(n=m.top_bars_2.notation))
        )
    return labels


def _skin(drawing: Drawing, m: BeamJacketInputs) -> list[Callout]:
    clear = drawing.paper(0.8)
    x, y = m.b.base / 2 + clear, -m.D.base - clear
    if m.t:
        for side in (-x, x):
            drawing.line((side, -_SLAB), (side, -m.D.base), pen="heavy")
        return [((x, -0.65 * m.D.base), Text("鋼板 t={t}", "Plates, t={t}").format(t=to_plain(m.t.base)))]
    assert m.sheet
    assert m.layers
    drawing.line((-x, -_SLAB), (-x, y), (x, y), (x, -_SLAB), pen="heavy")
    text = Text("炭素繊維シート {w}、{n} 層", "Carbon sheet, {w}, {n} layers")
    return [((x, -0.65 * m.D.base), text.format(w=SHEETS[m.sheet], n=to_plain(m.layers.base)))]
