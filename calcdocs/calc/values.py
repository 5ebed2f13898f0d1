"""A number as the book knows it: with its key, symbol and unit."""

from dataclasses import dataclass

from .text import Text
from .units import Unit, one


@dataclass(frozen=True, slots=True)
class Doubt:
    """A reason why a verdict that rests on a value may not be shown as OK."""

    id: str
    text: Text


@dataclass(frozen=True, slots=True)
class Value:
    """An input, a result or a constant. A constant has no key and no symbol."""

    key: str
    symbol: str
    magnitude: float
    unit: Unit
    exact: bool = False
    """Given, not computed: it is printed with all of its digits."""
    doubts: frozenset[Doubt] = frozenset()

    @property
    def base(self) -> float:
        """The magnitude in N, mm, s and rad."""
        return self.magnitude * self.unit.factor


def const(magnitude: float, unit: Unit = one) -> Value:
    """A constant of a standard, printed as a number wherever it is used."""
    return Value("", "", magnitude, unit, exact=True)


def as_value(value: Value | float) -> Value:
    return value if isinstance(value, Value) else const(value)
