"""A slab's plan with its supports and its section, and the diagram of its moments."""

from collections.abc import Mapping

from calcdocs.calc import Drawing, Plot, Text, Value
from calcdocs.calc.drawing import Point, scale_to_fit
from calcdocs.calc.units import kN_m

from .slab_inputs import EDGES, LAYERS, SlabInputs
from .slabs import solved_plate

_POINTS = [n / 40 for n in range(41)]
_LAYER_NAMES = {
    "x1": Text("上端 x", "Top, x"),
    "x2": Text("下端 x", "Bottom, x"),
    "y1": Text("上端 y", "Top, y"),
    "y2": Text("下端 y", "Bottom, y"),
}


def draw(m: SlabInputs, values: Mapping[str, Value]) -> list[Drawing | Plot]:
    return [_plan(m), *([_moments(m, values)] if "M_x1" in values else [])]


def _plan(m: SlabInputs) -> Drawing:
    """y runs across the page, so that the long side usually does."""
    l_x, t = m.l_x.base, m.t.base
    l_y = m.l_y.base if m.l_y else 2 * l_x
    caption = Text("スラブの平面と x 方向の断面（灰色は固定辺）", "Plan, and section along x; fixed edges are grey")
    drawing = Drawing(caption, scale_to_fit(l_y + t, l_x, 37, 32))
    band, gap = drawing.paper(1.5), drawing.paper(4)
    (near, far), (left, right) = EDGES[m.support]
    drawing.rectangle((0, 0), (l_y, l_x), pen="thin", fill="light")
    section = l_y + 2 * gap
    for edge, corner, opposite in (
        (near, (0, 0), (l_y, -band)),
        (far, (0, l_x), (l_y, l_x + band)),
        (left, (0, 0), (-band, l_x)),
        (right, (l_y, 0), (l_y + band, l_x)),
        (near, (section - band, 0), (section + t + band, -band)),
        (far, (section - band, l_x), (section + t + band, l_x + band)),
    ):
        if edge == "fixed":
            drawing.rectangle(corner, opposite, fill="grey")
    if far == "free":
        drawing.label((l_y / 2, l_x + gap / 2), Text("自由辺", "Free edge"))
    drawing.dimension(0, l_x, -gap, "lx", vertical=True)
    if m.l_y:
        drawing.dimension(0, l_y, -1.5 * gap, "ly")
    drawing.rectangle((section, 0), (section + t, l_x), fill="light")
    drawing.label((section + t / 2, -1.5 * gap), f"t={t:g}")
    drawing.label((section - gap / 2, l_x / 2), Text("上面", "Top"), upright=True)
    for row, (key, (bars, d_t)) in enumerate(m.layers.items()):
        if key[0] == "x":
            across = section + (d_t.base if LAYERS[key].startswith("top") else t - d_t.base)
            drawing.line((across, 0), (across, l_x), pen="bar")
        text = Text("{name} {bars}", "{name}: {bars}").format(
            name=_LAYER_NAMES[key], bars=bars.notation.removeprefix("1-")
        )
        drawing.label((section + t + 2 * band, l_x / 2 + drawing.paper(5.4 - 3.6 * row)), text, "start")
    return drawing


def _moments(m: SlabInputs, values: Mapping[str, Value]) -> Plot:
    plot = Plot(
        Text(
            "曲げモーメント図（幅 1 m、割増し前、上端引張が正）",
            "Moments on a 1 m strip, before any factor; hogging is drawn upwards",
        ),
        Text("固定端からの位置（スパンに対する比）", "Position from the fixed edge, over the span"),
        Text("M（kN·m）", "M (kN·m)"),
        size=(76, 45),
    )
    plot.line([(0, 0), (1, 0)], style="thin")
    for axis in "xy":
        if f"M_{axis}1" in values:
            plot.line(
                _curve(m, values, axis), Text(f"{axis} 方向", f"along {axis}"), "solid" if axis == "x" else "dashed"
            )
    return plot


def _curve(m: SlabInputs, values: Mapping[str, Value], axis: str) -> list[Point]:
    end = values[f"M_{axis}1"].base / kN_m.factor
    if m.support == "cantilever":
        tip = m.tip_load.base * values["B"].base * m.l_x.base / kN_m.factor if m.tip_load else 0
        return [(x, (end - tip) * (1 - x) ** 2 + tip * (1 - x)) for x in _POINTS]
    if m.support in ("four_edge", "one_way"):
        mid = values[f"M_{axis}2"].base / kN_m.factor
        return [(x, end - 4 * (end + mid) * x * (1 - x)) for x in _POINTS]
    # Along the strip whose hogging is greatest, with the cusp at a corner cut down to the design value.
    import numpy as np

    plate, at = solved_plate(m.support, values["lamb"].base), np.array(_POINTS)
    grid = -(plate.moment_x(at, at) if axis == "x" else plate.moment_y(at, at).T)
    strip = grid[:, int(grid[0].round(6).argmax())] * values["w"].base * values["B"].base * m.l_x.base**2 / kN_m.factor
    return [(x, round(min(float(M), end), 4)) for x, M in zip(_POINTS, strip, strict=True)]
