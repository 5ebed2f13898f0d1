"""The capacity presumes fixed feet. This shows whether the block's own weight could hold them down."""

from collections.abc import Sequence

from calcdocs.calc import Text, Value, Worksheet, const
from calcdocs.calc.numbers import holds
from calcdocs.calc.units import mm
from calcdocs.standards.wall_type import building, capacity

from .._layout import Building
from .inputs import CapacityInputs

_WHY = Text(
    "保有水平耐力時の転倒モーメントが、自重による抵抗モーメントの {r:.2f} 倍である",
    "at the capacity, the overturning moment is {r:.2f} times that which the weight resists",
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
    s.report(ratio)
    if holds(ratio.base, ">", 1):
        s.warn(capacity.OVERTURNING, _WHY.format(r=ratio.base))
