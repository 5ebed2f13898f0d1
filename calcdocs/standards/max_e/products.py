"""Chapter 5: the bars and the standard types of the web ring, MAXウエブレンE."""

from calcdocs.calc import Kind, ListRule, Provision, Text
from calcdocs.calc.numbers import holds
from calcdocs.materials.bars import Size

from . import LEGIBLE, MAX_E

_BARS = MAX_E.table("5.5", LEGIBLE)
RING_BARS = {
    "S6": Size(6, 31.67, 20, _BARS),
    "S8": Size(8, 49.51, 25, _BARS),
    "S10": Size(10, 71.33, 30, _BARS),
    "S13": Size(13, 126.7, 40, _BARS),
    "S16": Size(16, 198.6, 50, _BARS),
}

# The table's opening column is detached from its rows; they were matched by the ring's dimension A.
_TYPES = MAX_E.table("5.2")
_SMALL = ("2-S6", "2-S8", "2-S10", "2-S13")
_LARGE = ("2-S8", "2-S10", "2-S13", "2-S16", "3-S16")
RING_TYPES = {100: _SMALL, 125: _SMALL, 150: _SMALL, 175: _SMALL, 200: ("2-S6", *_LARGE), 250: _LARGE, 300: _LARGE}

RING_TYPE = ListRule("ring_type", _TYPES, Text("開孔補強筋のタイプ", "Standard ring for the opening"), Kind.DETAILING)
ODD_DIAMETER = Provision(
    "ring_diameter",
    _TYPES,
    Text(
        "開孔径が標準径でないため、直近上位の標準径用の開孔補強筋が納まること",
        "The opening is not of a standard diameter: the ring for the next larger one fits",
    ),
)


def standard_diameter(H: float) -> int | None:
    """The smallest standard opening, in mm, that holds one of diameter `H`."""
    return next((diameter for diameter in RING_TYPES if holds(H, "<=", diameter)), None)
