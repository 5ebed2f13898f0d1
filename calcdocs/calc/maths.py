"""The functions that a formula's body may call, on plain numbers. Angles are in radians."""

from collections.abc import Callable
from math import acos, asin, atan, cos, degrees, exp, log, log10, pi, radians, sin, sqrt, tan

from .numbers import ceil, floor

__all__ = [
    "acos",
    "asin",
    "atan",
    "ceil",
    "cos",
    "degrees",
    "exp",
    "floor",
    "log",
    "log10",
    "pi",
    "radians",
    "sin",
    "sqrt",
    "tan",
]

# These take and give pure numbers.
PURE: dict[str, Callable[..., float]] = {
    function.__name__: function for function in (sin, cos, tan, asin, acos, atan, exp, log, log10, floor, ceil)
}
FUNCTIONS: dict[str, Callable[..., float]] = {**PURE, "sqrt": sqrt, "abs": abs, "min": min, "max": max}
# Written out when a formula is read, since what they do depends on what they are given.
CONVERSIONS = ("radians", "degrees")
