"""The building's long section with every opening, and the elevation of each wall whose openings are near each other."""

from calcdocs.calc import Drawing, Text
from calcdocs.calc.drawing import scale_to_fit

from .inputs import PlanInputs
from .members import SlabOpening, WallOpening


def building(m: PlanInputs, walls: list[WallOpening], floors: list[SlabOpening]) -> Drawing:
    drawing = Drawing(
        Text("住棟の改造箇所（けた行方向の模式断面）", "The alterations, on a schematic long section"), to_scale=False
    )
    storeys, bays = int(m.storeys.base), int(m.bays.base)
    width, height = min(28, 135 / bays), 8
    for i in range(storeys):
        drawing.label((-4, (i + 0.5) * height), f"{i + 1}F", "end")
        for k in range(bays):
            drawing.rectangle((k * width, i * height), ((k + 1) * width, (i + 1) * height), fill="light")
    for k in range(bays + 1):
        drawing.label((k * width, -3), str(k))
    drawing.label(
        (bays * width / 2, -7.5),
        Text("壁の通り（住戸 k は通り k−1 と k の間）", "Walls; dwelling k is between k−1 and k"),
    )
    for (storey, line), ids in _together(walls).items():
        x, y = line * width, (storey - 1) * height
        drawing.rectangle((x - 1.2, y + 1), (x + 1.2, y + 6), fill="black")
        drawing.label((x + 2, y + 5.4), ids, "start")
    for (floor, bay), ids in _together(floors).items():
        x, y = (bay - 0.5) * width, (floor - 1) * height
        drawing.rectangle((x - width / 5, y - 0.9), (x + width / 5, y + 0.9), fill="black")
        drawing.label((x, y + 2.5), ids)
    return drawing


def _together(openings: list[WallOpening] | list[SlabOpening]) -> dict[tuple[int, int], str]:
    places = [((opening.storey, opening.place), opening.id) for opening in openings]
    return {place: ", ".join(name for other, name in places if other == place) for place, _ in places}


def wall(openings: list[WallOpening]) -> Drawing:
    """The storeys from the lowest opening to the highest. One with no opening is drawn as high as the first."""
    first = openings[0]
    heights = {opening.storey: opening.m.h.base for opening in openings}
    storeys = range(min(heights), max(heights) + 1)
    levels = {storeys.start - 1: 0.0}
    for storey in storeys:
        levels[storey] = levels[storey - 1] + heights.get(storey, first.m.h.base)
    L = first.m.L.base
    caption = Text("通り {k} の壁の立面", "Elevation of wall {k}").format(k=first.place)
    drawing = Drawing(caption, scale_to_fit(L, levels[storeys[-1]], 40, 45))
    for storey in storeys:
        drawing.rectangle((0, levels[storey - 1]), (L, levels[storey]), fill="light")
        drawing.label((-drawing.paper(2), (levels[storey - 1] + levels[storey]) / 2), f"{storey}F", "end")
    for opening in openings:
        x, sill = opening.m.x.base, levels[opening.storey - 1] + opening.m.sill.base
        drawing.rectangle((x, sill), (x + opening.m.l_0.base, sill + opening.m.h_0.base), fill="white")
    for storey in heights:
        own = [opening for opening in openings if opening.storey == storey]
        texts = [f"{o.id} x={o.m.x.base:g} {o.m.l_0.base:g}×{o.m.h_0.base:g}" for o in own]
        for row, text in enumerate(texts, 1):
            drawing.label((L + drawing.paper(1.5), levels[storey] - drawing.paper(4 * row)), text, "start")
    drawing.dimension(0, L, -drawing.paper(6), "L")
    return drawing
