"""The bars and the weight of new RC members. What a sound design meets with ease is printed only where it fails."""

from math import ceil

from calcdocs.calc import Text, Value, Worksheet, const, numbers
from calcdocs.calc.units import mm
from calcdocs.materials.bars import Bars
from calcdocs.standards.aij_rc import placing, wall_detailing
from calcdocs.standards.retrofit.external import reinforcement as std

from ..retrofit._guards import guard
from ..steps.placing import check_layer, check_pitch


def _crowded(count: Value, bars: Bars, width: Value, ties: Bars | None = None, *, two_layers: bool = False) -> bool:
    needed = placing.two_layer_width if two_layers else placing.layer_width
    return numbers.holds(needed.trial(count, bars.diameter, ties.diameter if ties else const(0, mm)), ">", width.base)


def face(s: Worksheet, bars: Bars, width: Value, d_t: Value, ties: Bars | None = None) -> None:
    """All the bars of one face: in one layer, or else in two, whose centre must then be `d_t` deep."""
    count = bars.count
    if len(bars.sizes) > 1 and _crowded(count, bars, width, ties):
        count = s.calc(std.equivalent_bars, count, bars.area, bars.diameter)
    layered = _crowded(count, bars, width, ties)
    if check_layer(s, count, bars.diameter, width, ties, two_layers=layered) and layered:
        d_w = ties.diameter if ties else const(0, mm)
        s.require(std.CENTRE, d_t, s.calc(std.layered_centre, count, bars.diameter, d_w, width))


def beam_faces(s: Worksheet, top: Bars, bottom: Bars, width: Value, d_t: Value, stirrups: Bars) -> None:
    for key, label, bars in (("top", Text("上端", "top"), top), ("bottom", Text("下端", "bottom"), bottom)):
        if key == "top" or bottom.notation != top.notation:
            with s.scope(key, label if bottom.notation != top.notation else None, tag=key[0].upper()):
                face(s, bars, width, d_t, stirrups)
    spaced(s, "stirrups", Text("あばら筋", "stirrups"), stirrups, width)


def sides(s: Worksheet, bars: Bars, in_tension: float, depth: Value, ties: Bars | None = None) -> None:
    """A side face has its corners, and half of what two faces of `in_tension` bars leave."""
    count = const(ceil(bars.count.base / 2 - in_tension + 2))
    if _crowded(count, bars, depth, ties, two_layers=True):
        with s.scope("side", Text(f"側面の {count.base:g} 本", f"{count.base:g} on a side face"), tag="s"):
            check_layer(s, count, bars.diameter, depth, ties, two_layers=True)


def spaced(s: Worksheet, key: str, label: Text, bars: Bars, width: Value | None) -> None:
    """The pitch of hoops or of a mesh, and the room for its legs or layers across `width`."""
    with s.scope(key, label, tag=key[0] + "p"):
        if numbers.holds(bars.pitch.base, "<", placing.least_pitch.trial(bars.diameter)):
            check_pitch(s, bars)
        if width and _crowded(bars.count, bars, width):
            check_layer(s, bars.count, bars.diameter, width)


def mesh(s: Worksheet, key: str, label: Text, bars: Bars, t: Value | None, *, slab: bool = False) -> None:
    """The bars of a wall or a slab, which a ratio alone would let stand far apart."""
    spaced(s, key, label, bars, t)
    with s.scope(key, label, tag=key[0] + "p"):
        guard(s, std.SLAB_PITCH if slab else wall_detailing.PITCH, bars.pitch)


def weight(s: Worksheet, W: Value, *sizes: Value) -> Value:
    """The weight entered, or that of two prisms of concrete if they alone weigh more."""
    operands = (std.UNIT_WEIGHT, *sizes)
    return s.calc(std.own_weight, *operands) if std.own_weight.trial(*operands) > W.base else W
