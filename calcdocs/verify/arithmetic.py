"""Numbers with dimensions, in N, mm, s and rad."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

TOLERANCE = 1e-9

Powers = tuple[float, ...]
PURE: Powers = (0, 0, 0)


class MismatchError(Exception):
    """A line cannot be read, or does not say what its numbers give."""


@dataclass(frozen=True, slots=True)
class Amount:
    size: float
    powers: Powers = PURE
    """Of force, length and time."""

    def __mul__(self, other: "Amount") -> "Amount":
        return Amount(self.size * other.size, _mix(self.powers, other.powers, 1))

    def __truediv__(self, other: "Amount") -> "Amount":
        return Amount(self.size / other.size, _mix(self.powers, other.powers, -1))

    def __neg__(self) -> "Amount":
        return Amount(-self.size, self.powers)

    def __add__(self, other: "Amount") -> "Amount":
        return Amount(0.0 if close(self.size, -other.size) else self.size + other.size, common_powers((self, other)))

    def __sub__(self, other: "Amount") -> "Amount":
        return self + -other

    def __pow__(self, other: "Amount") -> "Amount":
        return Amount(math.pow(self.size, other.pure()), _mix(PURE, self.powers, other.size))

    def pure(self) -> float:
        if self.powers != PURE:
            raise MismatchError("a value with a unit stands where a pure number must")
        return self.size


def _mix(a: Powers, b: Powers, times: float) -> Powers:
    return a if b == PURE else tuple(round(x + times * y, 6) for x, y in zip(a, b, strict=True))


def close(a: float, b: float) -> bool:
    return abs(a - b) <= TOLERANCE * max(abs(a), abs(b))


def common_powers(amounts: Sequence[Amount]) -> Powers:
    """The one dimension of values that are added or compared. A bare zero goes with any."""
    found = {amount.powers for amount in amounts if amount != Amount(0)}
    if len(found) > 1:
        raise MismatchError("values of different dimensions are added or compared")
    return found.pop() if found else PURE


def order(a: Amount, b: Amount) -> int:
    common_powers((a, b))
    return 0 if close(a.size, b.size) else -1 if a.size < b.size else 1


def round_up(x: float) -> int:
    nearest = round(x)
    return nearest if nearest > x or close(nearest, x) else nearest + 1


def round_down(x: float) -> int:
    return -round_up(-x)


def _of_number(function: Callable[[float], float]) -> Callable[..., Amount]:
    def apply(x: Amount) -> Amount:
        return Amount(function(x.pure()))

    return apply


def _extreme(choose: Callable[[list[float]], float]) -> Callable[..., Amount]:
    def apply(*amounts: Amount) -> Amount:
        return Amount(choose([amount.size for amount in amounts]), common_powers(amounts))

    return apply


FUNCTIONS: dict[str, Callable[..., Amount]] = {
    "min": _extreme(min),
    "max": _extreme(max),
    "lvert": lambda x: Amount(abs(x.size), x.powers),
    "lceil": _of_number(round_up),
    "lfloor": _of_number(round_down),
    "sin": _of_number(math.sin),
    "cos": _of_number(math.cos),
    "tan": _of_number(math.tan),
    "sin^{-1}": _of_number(math.asin),
    "cos^{-1}": _of_number(math.acos),
    "tan^{-1}": _of_number(math.atan),
    "exp": _of_number(math.exp),
    "ln": _of_number(math.log),
    "log_{10}": _of_number(math.log10),
}

_FORCE, _LENGTH, _STRESS = (1, 0, 0), (0, 1, 0), (1, -2, 0)
UNITS = {
    "mm": Amount(1, _LENGTH),
    "cm": Amount(10, _LENGTH),
    "m": Amount(1000, _LENGTH),
    "N": Amount(1, _FORCE),
    "kN": Amount(1e3, _FORCE),
    "MN": Amount(1e6, _FORCE),
    "kgf": Amount(9.80665, _FORCE),
    "tf": Amount(9806.65, _FORCE),
    "Pa": Amount(1e-6, _STRESS),
    "kPa": Amount(1e-3, _STRESS),
    "MPa": Amount(1, _STRESS),
    "GPa": Amount(1e3, _STRESS),
    "s": Amount(1, (0, 0, 1)),
    "rad": Amount(1),
}
