"""The capacity presumes fixed feet. This shows whether the block's own weight could hold them down."""

from collections.abc import Sequence

from calcdocs.calc import Text, Value, Worksheet, const
from calcdocs.calc.numbers import holds
from calcdocs.calc.units import mm
from calcdocs.standards.wall_type import building, capacity

from .._fields import of_storey
from .._layout import SLACK, Building
from .inputs import CapacityInputs

_WHY = Text(
    "保有水平耐力時の転倒モーメントが、自重による抵抗モーメントの {r:.2f} 倍である",
    "at the capacity, the overturning moment is {r:.2f} times that which the weight resists",
)
_OFF_CENTRE = Text(
    "重心の偏りを考慮すると、保有水平耐力時の転倒モーメントが自重による抵抗モーメントの {r:.2f} 倍となる",
    "with the weight off centre, the overturning moment at the capacity is {r:.2f} times that which it resists",
)


def check(m: CapacityInputs, s: Worksheet, b: Building, Q_u: Sequence[Value], heights: Sequence[Value]) -> None:
    """`Q_u` runs from storey 1 up."""
    if m.direction not in b.axes:
        return
    s.heading("転倒", "Overturning")
    low, high = b.extent(m.direction)
    length = s.adopt(capacity.BASE_LENGTH, const(high - low, mm))
    weight = s.take(m.building, f"{m.state}.storey.1.Sigma_W", "Sigma_W")
    applied = s.sum_of(building.overturning, zip(Q_u, heights, strict=True))
    ratio = s.calc(capacity.overturning_ratio, applied, s.calc(capacity.resisting_moment, weight, length))
    if holds(ratio.base, ">", 1):
        s.warn(capacity.OVERTURNING, _WHY.format(r=ratio.base))
    elif centres := getattr(b.m, f"{m.direction}_g"):
        weights = {n: of_storey(b.m.W_0, n).base for n in b.storeys}
        centre = sum(W * of_storey(centres, n).base for n, W in weights.items()) / sum(weights.values())
        arm = max(min(centre - low, high - centre), SLACK)
        if holds(off_centre := ratio.base * (high - low) / 2 / arm, ">", 1):
            s.warn(capacity.OVERTURNING, _OFF_CENTRE.format(r=off_centre))
