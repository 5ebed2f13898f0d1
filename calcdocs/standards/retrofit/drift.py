"""Table 3.3-1: the storey drift that goes with a ductility index."""

from itertools import pairwise

from calcdocs.calc import formula
from calcdocs.calc.units import Drift, Ratio

from . import MANUAL

DRIFTS = ((0.8, 500), (1.0, 250), (1.27, 150), (1.6, 115), (2.0, 80), (2.6, 50), (3.2, 30))
"""F, and the reciprocal of its drift."""


def interval(F: float) -> tuple[float, float, float, float]:
    """The table's entries on either side of F, as the last arguments of `limit_drift`."""
    low, high = next((pair for pair in pairwise(DRIFTS) if pair[1][0] > F), DRIFTS[-2:])
    return (*low, *high)


@formula(MANUAL.table("3.3-1"), ja="限界変形角", en="Limit drift")
def limit_drift(F: Ratio, F_a: Ratio, r_a: Ratio, F_b: Ratio, r_b: Ratio) -> Drift:
    R_u = 1 / r_a + (1 / r_b - 1 / r_a) * ((F - F_a) / (F_b - F_a))
    return R_u


@formula(MANUAL.eq("3.3-1"), ja="大地震時の層間変形角", en="Storey drift in a great earthquake")
def response_drift(R_u: Ratio, I_so: Ratio, I_s: Ratio) -> Drift:
    R_resp = R_u * I_so / I_s
    return R_resp
