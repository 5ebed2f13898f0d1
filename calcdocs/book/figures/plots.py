"""Plots as SVG, by matplotlib."""

import io
import re
from functools import cache
from itertools import cycle
from typing import Any

from calcdocs.calc import Plot
from calcdocs.calc.cache import remembered, stamp
from calcdocs.calc.text import Lang

from ..markdown.markup import one_line

_LINES = {"solid": ("-", 1.1), "dashed": ("--", 1.0), "dotted": (":", 1.1), "thin": ("-", 0.45), "chain": ("-.", 0.7)}
_MARKERS = (("o", "black"), ("s", "white"), ("^", "0.6"), ("D", "white"), ("v", "black"), ("o", "white"))
_SETTINGS: dict[Any, Any] = {
    "font.family": "Noto Sans JP",
    "font.size": 7.5,
    "text.parse_math": False,
    "svg.fonttype": "none",
    "svg.hashsalt": "calcdocs",  # ids are otherwise random, and the book's bytes with them
    "axes.linewidth": 0.5,
    "axes.formatter.useoffset": False,
    "axes.formatter.limits": (-5, 7),
}


@cache
def _add_font() -> None:
    import pylopdf_fonts_jp
    from matplotlib import font_manager

    font_manager.fontManager.addfont(pylopdf_fonts_jp.sans_path())


def plot_to_svg(plot: Plot, lang: Lang) -> tuple[str, float]:
    """The SVG, and its width in mm."""
    inputs = (stamp("matplotlib", "pylopdf_fonts_jp", __name__), repr(plot), lang)
    return remembered(inputs, lambda: _svg(plot, lang).encode()).decode(), plot.size[0]


def _svg(plot: Plot, lang: Lang) -> str:
    import matplotlib
    from matplotlib.figure import Figure

    _add_font()
    with matplotlib.rc_context():
        matplotlib.rcdefaults()  # a user's own settings would change the book
        matplotlib.rcParams.update(_SETTINGS)
        figure = Figure(figsize=(plot.size[0] / 25.4, plot.size[1] / 25.4), layout="constrained")
        _draw(figure.add_subplot(), plot, lang)
        out = io.StringIO()
        figure.savefig(out, format="svg", metadata=dict.fromkeys(("Creator", "Date", "Format", "Type")))
    return re.sub(r"<!DOCTYPE[^>]*>", "", out.getvalue())


def _draw(axes: Any, plot: Plot, lang: Lang) -> None:
    markers = cycle(_MARKERS)
    for series in plot.series:
        dashes, width = _LINES[series.style] if series.style else ("none", 0)
        marker, face = next(markers) if series.marked else ("none", "none")
        axes.plot(
            [x for x, _ in series.points], [y for _, y in series.points], color="black", linestyle=dashes,
            linewidth=width, marker=marker, markerfacecolor=face, markersize=4, markeredgewidth=0.6,
            label=one_line(series.label(lang)) if series.label else None,
        )  # fmt: skip
    for at, text in plot.notes:
        axes.annotate(one_line(text(lang)), at, xytext=(4, 3), textcoords="offset points", fontsize=7.5)
    if plot.notes:
        axes.margins(0.09)  # a note at the last point would lie on the frame
    if plot.x_range:
        axes.set_xlim(*plot.x_range)
    if plot.y_ticks:
        axes.set_yticks([at for at, _ in plot.y_ticks], [one_line(text(lang)) for _, text in plot.y_ticks])
    axes.set(xlabel=plot.x_label(lang), ylabel=plot.y_label(lang))
    axes.grid(color="0.85", linewidth=0.3)
    axes.tick_params(width=0.5, length=2)
    if any(series.label for series in plot.series):
        axes.legend(fontsize=7.5, fancybox=False, framealpha=1, edgecolor="0.7")
