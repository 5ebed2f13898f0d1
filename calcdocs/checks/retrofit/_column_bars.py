"""That the bars of an existing column or beam could be real. Nothing is printed where they could."""

from calcdocs.calc import Text, Value, Worksheet, const
from calcdocs.calc.units import mm
from calcdocs.materials.bars import Bars
from calcdocs.standards.aij_rc import placing
from calcdocs.standards.diagnosis import column
from calcdocs.standards.retrofit import sanity

from ._guards import guard, guard_result


def face_fits(s: Worksheet, count: Value, size: Value, width: Value, ties: Bars, *, two_layers: bool = True) -> None:
    needed = placing.two_layer_width if two_layers else placing.layer_width
    guard_result(s, sanity.LAYER_FITS, needed, count, size, ties.diameter, limit=width)


def sides_fit(s: Worksheet, every: Bars, face: Bars, D: Value, ties: Bars) -> None:
    """The bars that the two faces leave over, with the corner bars, along the depth."""
    with s.scope("side_bars", Text("側面の主筋", "bars along the side"), tag="s"):
        count = (every.count.base - 2 * face.count.base + 1) // 2 + 2
        face_fits(s, const(count), every.least_diameter, D, ties)


def enough_bars(s: Worksheet, a_t: Value, b: Value, D: Value) -> None:
    guard_result(s, sanity.TENSION_BARS, column.tension_ratio, a_t, b, D)


def shear_bars(s: Worksheet, bars: Bars, b: Value, D: Value) -> None:
    """Beyond a pitch of the member's depth, a diagonal crack can pass between two of them."""
    guard_result(s, sanity.SHEAR_BARS, column.hoop_ratio, bars.count, bars.area, b, bars.pitch)
    guard(s, sanity.SHEAR_PITCH, bars.pitch, max(D, sanity.OLD_PITCH, key=lambda length: length.base))
    guard_result(s, sanity.PITCH_FITS, placing.least_pitch, bars.least_diameter, limit=bars.pitch)
    guard_result(s, sanity.LAYER_FITS, placing.layer_width, bars.count, bars.least_diameter, const(0, mm), limit=b)
