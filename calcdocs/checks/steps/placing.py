"""That a member's bars can be placed. Call each inside a `scope` where a member has several sets of bars."""

from calcdocs.calc import Value, Worksheet, const
from calcdocs.calc.units import mm
from calcdocs.materials.bars import Bars
from calcdocs.standards.aij_rc import placing


def check_layer(
    s: Worksheet, count: Value, diameter: Value, width: Value, ties: Bars | None = None, *, two_layers: bool = False
) -> bool:
    """`count` bars across `width`. `two_layers` is for an input that gives all the bars of a face as one number."""
    needed = placing.two_layer_width if two_layers else placing.layer_width
    b_req = s.calc(needed, N=count, d_b=diameter, d_w=ties.diameter if ties else const(0, mm))
    return s.require(placing.LAYER_FITS, b_req, width)


def check_pitch(s: Worksheet, bars: Bars) -> bool:
    """Spaced bars, such as hoops or those of a wall or a slab."""
    return s.require(placing.PITCH_FITS, bars.pitch, s.calc(placing.least_pitch, d_b=bars.diameter))
