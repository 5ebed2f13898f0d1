"""That a wall has steel enough, and that it can be placed. Limits far from ordinary work print only on failing."""

from calcdocs.calc import Text, Value, Worksheet, const
from calcdocs.calc.numbers import holds
from calcdocs.calc.units import mm
from calcdocs.checks.steps.anchors import AnchorRow
from calcdocs.checks.steps.placing import check_layer, check_pitch
from calcdocs.materials.bars import Bars
from calcdocs.standards.aij_rc import placing
from calcdocs.standards.retrofit import wall_details as std

from .inputs import Panel


def check_new(panel: Panel, s: Worksheet, faces: int = 2) -> None:
    """`faces` need cover: one only, against an old wall."""
    p_min, t_req = s.calc(std.lesser_ratio, *_steel(panel)), s.calc(std.thickness_for_bars, *_layers(panel, faces))
    s.require(std.RATIO, p_min)
    s.require(std.PITCH, max(panel.vertical.pitch, panel.horizontal.pitch, key=lambda pitch: pitch.base))
    s.require(std.LAYERS_FIT, t_req, panel.t)
    _check_gaps(panel, s)


def check_old(panel: Panel, s: Worksheet) -> None:
    """An existing wall is what it is, so only what cannot be a reinforced wall gets a verdict."""
    if holds(std.lesser_ratio.trial(*_steel(panel)), "<", std.LEAST_OLD_RATIO.base):
        s.require(std.REINFORCED, s.calc(std.lesser_ratio, *_steel(panel)))
    if holds(std.thickness_for_bars.trial(*_layers(panel, 0)), ">", panel.t.base):
        s.require(std.LAYERS_FIT, s.calc(std.thickness_for_bars, *_layers(panel, 0)), panel.t)
    _check_gaps(panel, s)


def check_anchors(row: AnchorRow, s: Worksheet) -> None:
    s.require(std.ANCHOR_DIAMETER, row.d)
    s.require(std.ANCHOR_PITCH, row.pitch)


def check_beside_opening(panel: Panel, bars: Bars, strips: list[float], s: Worksheet) -> None:
    """Opening bars lie in the panel's layers, near the opening, and within each of the `strips` that there is."""
    width = const(min([std.OPENING_ZONE.base, *(strip for strip in strips if strip >= 1)]), mm)
    double = panel.vertical.count.base > 1
    needed = placing.two_layer_width if double else placing.layer_width
    if holds(needed.trial(bars.count, bars.diameter, const(0, mm)), ">", width.base):
        check_layer(s, bars.count, bars.diameter, width, two_layers=double)


def _steel(panel: Panel) -> tuple[Value, ...]:
    v, h = panel.vertical, panel.horizontal
    return v.count, v.area, v.pitch, h.count, h.area, h.pitch, panel.t


def _layers(panel: Panel, faces: int) -> tuple[Value, ...]:
    v, h = panel.vertical, panel.horizontal
    return v.count, v.diameter, h.count, h.diameter, const(faces), std.COVER


def _check_gaps(panel: Panel, s: Worksheet) -> None:
    for key, label, tag, bars in (
        ("vertical", Text("縦筋", "vertical bars"), "v", panel.vertical),
        ("horizontal", Text("横筋", "horizontal bars"), "h", panel.horizontal),
    ):
        if holds(bars.pitch.base, "<", placing.least_pitch.trial(bars.diameter)):
            with s.scope(key, label, tag=tag):
                check_pitch(s, bars)
