"""The strengthened section, the joint with the wall, and the moment diagrams."""

from collections.abc import Mapping

from calcdocs.calc import Drawing, Text, Value
from calcdocs.calc.drawing import scale_to_fit
from calcdocs.checks.steps import beam_drawings as parts

from .inputs import StrengthenedBeam


def draw(m: StrengthenedBeam, values: Mapping[str, Value], t_s: Value | None, slab_sides: int = 2) -> list[Drawing]:
    drawings = [_section(m, t_s, slab_sides) if m.b_2 else parts.section(m)]
    if m.l_j:
        drawings.append(_joint(m))
    stages = {
        "work.": Text("施工時の M 図", "M, work stage"),
        "": Text("長期の M 図", "M, long term"),
    }
    for prefix, caption in stages.items():
        if prefix + "l_e" in values:
            M_L, M_Lc, l_e = (values[prefix + key] for key in ("M_L", "M_Lc", "l_e"))
            drawings.append(parts.gravity_diagram(caption, M_L, M_Lc, l_e))
    return drawings


def _section(m: StrengthenedBeam, t_s: Value | None, slab_sides: int) -> Drawing:
    assert m.b_2
    assert m.D_2
    assert m.side_top
    assert m.side_bottom
    assert m.side_stirrups
    b, D, b_2, D_2 = m.b.base, m.D.base, m.b_2.base, m.D_2.base
    caption = Text("補強後の断面（濃い部分が増打ち梁）", "The strengthened section; the side beams are darker")
    drawing = Drawing(caption, scale_to_fit(b + 2 * b_2, D, 32, 36))
    gap, top = drawing.paper(4.5), D - (t_s.base if t_s else 0)
    for start, end in ((-b_2 - gap / 3, 0), (b, b + b_2 + gap / 3))[: slab_sides if t_s else 0]:
        drawing.rectangle((start, top), (end, D), fill="light")
    old = parts.reinforced(drawing, (0, 0), b, D, m.layers("top"), m.layers("bottom"), "light")
    upper, lower = m.side_layers("top"), m.side_layers("bottom")
    for x in (-b_2, b):
        new = parts.reinforced(drawing, (x, top - D_2), b_2, D_2, upper, lower, "grey")
    texts = (
        parts.BARS["top"].format(n=m.side_top.notation),
        parts.BARS["bottom"].format(n=m.side_bottom.notation),
        Text("縦補強筋 {n}", "stirrups {n}").format(n=m.side_stirrups.notation),
    )
    notes = [(at, Text("既存{t}", "Old {t}").format(t=text)) for at, text in parts.bar_callouts(m, old)]
    notes += [(at, Text("新設{t}", "New {t}").format(t=text)) for at, text in zip(new, texts, strict=True)]
    parts.callouts(drawing, b + b_2 + 1.4 * gap, D, notes)
    for start, end in ((-b_2, 0), (0, b), (b, b + b_2)):
        drawing.dimension(start, end, -gap)
    drawing.dimension(top - D_2, top, -b_2 - 0.7 * gap, "D2", vertical=True)
    drawing.dimension(0, D, -b_2 - 1.7 * gap, "D", vertical=True)
    return drawing


def _joint(m: StrengthenedBeam) -> Drawing:
    assert m.l_j
    assert m.l_c
    assert m.l_1
    assert m.D_2
    assert m.dt_side_top
    assert m.dt_side_bottom
    l_j, l_c, l_1, D = m.l_j.base, m.l_c.base, m.l_1.base, m.D_2.base
    stub = 0.2 * l_j
    drawing = Drawing(Text("接合部の側面", "Elevation of the joint"), scale_to_fit(l_j + stub, D, 40, 24))
    gap, lip = drawing.paper(4.5), drawing.paper(1.5)
    drawing.rectangle((-l_j, -lip), (0, D + lip), "thin", "light")
    drawing.rectangle((-l_j, 0), (stub, D), fill="grey")
    drawing.line((0, -lip), (0, D + lip), pen="dashed")
    first = -(l_c - l_1 / 2)
    end = first - m.l_a.base if m.l_a else -l_j + gap / 3
    for y, turn in ((D - m.dt_side_top.base, -1), (m.dt_side_bottom.base, 1)):
        hook = [(end, y + turn * D / 6)] if m.anchorage == "hooked" else []
        drawing.line((stub, y), (end, y), *hook, pen="bar")
    notes = []
    groups = (
        (m.rotation_dowels, (first - l_1, first), Text("回転防止用 各 {n}", "Rotation, {n} each")),
        (m.shear_dowels, (-l_c,), Text("せん断抵抗用 {n}", "Shear, {n}")),
    )
    low, high = m.dt_side_bottom.base, D - m.dt_side_top.base
    for index, (bars, places, text) in enumerate(groups):
        if bars:
            heights = parts.spread(low, high, bars.count.magnitude + 2)[1:-1]
            for x in places:
                for y in heights:
                    drawing.circle((x, y), bars.diameter.base / 2, "thin", "black")
            notes.append(((places[-1], heights[index - 1]), text.format(n=bars.notation)))
    parts.callouts(drawing, stub + gap, D, notes)
    drawing.dimension(first - l_1, first, -lip - gap, "l1")
    drawing.dimension(-l_c, 0, -lip - 2 * gap, "lc")
    drawing.dimension(-l_j, 0, -lip - 3 * gap, "lj")
    if m.l_a:
        drawing.dimension(end, first, D + 2 * lip, "la")
    drawing.dimension(0, D, -l_j - 2 * lip, "D2", vertical=True)
    return drawing
