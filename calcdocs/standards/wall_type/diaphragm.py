"""Reference 1: the in-plane shear in what is left of a floor beside an opening, in a great earthquake."""

from typing import Annotated

from calcdocs.calc import Kind, Provision, Rule, Text, formula
from calcdocs.calc.sources import Source
from calcdocs.calc.units import Area, Force, Length, Stress, Unit

from . import REBUILT, WALL_TYPE, wall_openings

mm_m2 = Unit("mm/m**2")
WallQuantity = Annotated[float, mm_m2]


def _equation(number: int, rebuilt: bool = False) -> Source:
    place = Text(f"参考資料1 式({number})", f"reference 1, eq. ({number})")
    return Source(WALL_TYPE, f"参考資料1({number})", place, REBUILT if rebuilt else WALL_TYPE.mark)


_EXAMPLE = Source(WALL_TYPE, "参考資料1", Text("参考資料1", "reference 1"), WALL_TYPE.mark)
_LIMIT = WALL_TYPE.clause("4.3.1")

ULTIMATE_COEFFICIENT = 1.0
SPAN = Rule(
    "span_direction",
    _LIMIT,
    Text("面内せん断応力度（張り間方向）", "In-plane shear, across the building"),
    Kind.STRENGTH,
    "<=",
)
RIDGE = Rule(
    "ridge_direction",
    _equation(3),
    Text("面内せん断応力度（けた行方向）", "In-plane shear, along the building"),
    Kind.STRENGTH,
    "<=",
)
ABOVE_ALLOWABLE = Provision(
    "above_allowable",
    _EXAMPLE,
    Text(
        "張り間方向の面内せん断応力度は Fc/15 以下であるが短期許容せん断応力度を超える。これを許容してよいこと",
        "Across the building the in-plane stress is within Fc/15 but above the short-term allowable stress: "
        "that is acceptable",
    ),
)
LAYOUT = Provision(
    "diaphragm_layout",
    _EXAMPLE,
    Text(
        "開口の両隅の耐力壁が隣の住戸の無開口スラブと直交壁に接続し、算入したスラブと壁梁が連続していること",
        "The walls at the opening's corners join the next dwellings' whole slabs and cross walls, "
        "and the slabs and beam counted are continuous",
    ),
)


@formula(_equation(2), ja="有効断面積", en="Area of the slabs and the wall beam")
def shear_area(a: Length, t_s1: Length, b: Length, t_s2: Length, b_b: Length, D_b: Length) -> Area:
    A_s = a * t_s1 + b * t_s2 + b_b * D_b
    return A_s


@formula(_equation(2), ja="有効断面積", en="Area of the slab and the wall beam")
def shear_area_without_balcony(a: Length, t_s1: Length, b_b: Length, D_b: Length) -> Area:
    A_s = a * t_s1 + b_b * D_b
    return A_s


@formula(_EXAMPLE, ja="耐力壁 W2 の負担重量", en="Seismic weight on the wall W2")
def wall_weight(Sigma_W: Stress, A_w2: Area) -> Force:
    N_ES = Sigma_W * A_w2
    return N_ES


@formula(
    _equation(1, rebuilt=True), ja="面内せん断応力度（張り間方向）", en="In-plane shear stress, across the building"
)
def span_stress(N_ES: Force, A_s: Area) -> Stress:
    tau_Y = N_ES / (2 * A_s)
    return tau_Y


@formula(_LIMIT, ja="伝達できる面内せん断応力度", en="In-plane shear stress that can be passed on")
def stress_limit(F_c: Stress) -> Stress:
    tau_u = F_c / 15
    return tau_u


@formula(_EXAMPLE, ja="耐力壁の平均せん断応力度", en="Mean shear stress in the walls")
def mean_stress(Q_i: Stress, t_w: Length, L_w: WallQuantity) -> Stress:
    tau = Q_i / (t_w * L_w)
    return tau


wall_shear = wall_openings.pier_shear.named("Q_w", ja="耐力壁のせん断力", en="Shear in the wall", source=_EXAMPLE)


WALL_SHEARS = [
    wall_shear.named(f"Q_w{n}", ja=f"耐力壁 W{n} のせん断力", en=f"Shear in the wall W{n}") for n in (1, 2, 3)
]


@formula(_equation(4), ja="残存スラブの面内せん断力", en="In-plane shear in the remaining slab")
def ridge_shear(Q_w1_1: Force, Q_w1_2: Force, Q_w2_1: Force, Q_w2_2: Force, Q_w3_1: Force, Q_w3_2: Force) -> Force:
    """The second subscript is 1 under the floor and 2 above it."""
    Q_X = (Q_w1_1 - Q_w1_2) / 3 + (Q_w2_1 - Q_w2_2) + (Q_w3_1 - Q_w3_2) / 3
    return Q_X


@formula(_equation(3), ja="面内せん断応力度（けた行方向）", en="In-plane shear stress, along the building")
def ridge_stress(Q_X: Force, A_s: Area) -> Stress:
    tau_X = abs(Q_X) / A_s
    return tau_X
