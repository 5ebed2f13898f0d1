"""Whether bars can be placed. These limits can only lower a verdict."""

from calcdocs.calc import Kind, Provenance, Rule, Text, formula
from calcdocs.calc.units import Length, Ratio, mm

from . import article

_SPACING = article(21, mark=Provenance.RECALLED)

LAYER_FITS = Rule(
    "layer_fits", _SPACING, Text("鉄筋の納まり", "The bars fit the width"), Kind.DETAILING, "<=", lowers_only=True
)
PITCH_FITS = Rule(
    "pitch_fits", _SPACING, Text("鉄筋のあき", "The gap between the bars"), Kind.DETAILING, ">=", lowers_only=True
)


@formula(_SPACING, ja="鉄筋が納まる最小幅", en="Least width that holds the bars", lowers_only=True)
def layer_width(N: Ratio, d_b: Length, d_w: Length) -> Length:
    """Gaps of 1.5 diameters and 25 mm, inside a tie of diameter `d_w` with 30 mm of cover."""
    b_req = N * d_b + (N - 1) * max(1.5 * d_b, 25 * mm) + 2 * (30 * mm + d_w)
    return b_req


@formula(_SPACING, ja="鉄筋が 2 段で納まる最小幅", en="Least width that holds the bars in two layers", lowers_only=True)
def two_layer_width(N: Ratio, d_b: Length, d_w: Length) -> Length:
    b_req = N / 2 * d_b + (N / 2 - 1) * max(1.5 * d_b, 25 * mm) + 2 * (30 * mm + d_w)
    return b_req


@formula(_SPACING, ja="鉄筋間隔の下限", en="Least pitch of the bars", lowers_only=True)
def least_pitch(d_b: Length) -> Length:
    s_min = d_b + max(1.5 * d_b, 25 * mm)
    return s_min
