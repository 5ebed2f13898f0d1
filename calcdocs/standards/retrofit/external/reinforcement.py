"""What new RC members weigh, and whether their bars can be placed. The limits can only lower a verdict."""

from calcdocs.calc import Kind, Provenance, Rule, Text, const, formula
from calcdocs.calc.maths import pi
from calcdocs.calc.units import Area, Force, Length, Ratio, mm, percent
from calcdocs.standards.aij_rc import article
from calcdocs.standards.aij_rc.modulus import UnitWeight, kN_m3
from calcdocs.standards.plausibility import OWN_LIMIT

from . import statics

_SPACING = article(21, mark=Provenance.RECALLED)

UNIT_WEIGHT = const(24, kN_m3)

LEAST_STEEL = Rule(
    "least_steel",
    OWN_LIMIT,
    Text("引張鉄筋比の下限", "Least tension bar ratio"),
    Kind.DETAILING,
    ">=",
    const(0.1, percent),
    lowers_only=True,
)
SLAB_PITCH = Rule(
    "pitch",
    article(18, mark=Provenance.RECALLED),
    Text("スラブ筋の間隔", "Pitch of the slab bars"),
    Kind.DETAILING,
    "<=",
    const(300, mm),
    lowers_only=True,
)
CORNER_BARS = Rule(
    "corner_bars",
    OWN_LIMIT,
    Text("SRC 柱の主筋の本数", "Number of main bars of an SRC column"),
    Kind.DETAILING,
    ">=",
    4,
    lowers_only=True,
)
CENTRE = Rule(
    "second_layer",
    _SPACING,
    Text("2 段筋の重心位置", "Centre of bars that need two layers"),
    Kind.DETAILING,
    ">=",
    lowers_only=True,
)


@formula(_SPACING, ja="2 段筋の重心までの距離の下限", en="Least depth to the centre of two layers", lowers_only=True)
def layered_centre(N: Ratio, d_b: Length, d_w: Length, b: Length) -> Length:
    """The first layer is as full as its gaps allow."""
    s_b = d_b + max(1.5 * d_b, 25 * mm)
    N_out = (b - 2 * (30 * mm + d_w) - d_b) / s_b + 1
    d_t_min = 30 * mm + d_w + d_b / 2 + (1 - N_out / N) * s_b
    return d_t_min


@formula(statics("2.4.2(4)"), ja="最大径に換算した本数", en="Number of bars, as of the largest size")
def equivalent_bars(N: Ratio, a_0: Area, d_b: Length) -> Ratio:
    N_e = N * a_0 / (pi * d_b**2 / 4)
    return N_e


@formula(statics("2.4.5(4)(a)"), ja="部材の自重（入力した W を上回る）", en="Own weight, which exceeds the W entered")
def own_weight(
    gamma: UnitWeight, b_1: Length, D_1: Length, l_1: Length, b_2: Length, D_2: Length, l_2: Length
) -> Force:
    W_s = gamma * (b_1 * D_1 * l_1 + b_2 * D_2 * l_2)
    return W_s
