"""Equations and comparisons, printed with just the digits that let a reviewer reproduce them."""

import ast
import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from operator import mul

from . import numbers
from .body import Line
from .digits import Shown, fewest_digits, shown
from .layout import Box, constant, set_equation, set_node, word
from .numbers import DIGITS, INPUT_DIGITS, MAX_DIGITS, Relation
from .template import template
from .units import Unit, one
from .values import Value

RELATIONS = {"<": "<", "<=": r"\leqq", "==": "=", ">=": r"\geqq", ">": ">"}
OPPOSITES = {"<": r"\geqq", "<=": ">", "==": r"\neq", ">=": "<", ">": r"\leqq"}
_ALIKE = str.maketrans("123456789", "000000000")

# What to put after an operand's number, for a format that links it to its origin.
Mark = Callable[[Value], str]


def no_mark(value: Value) -> str:
    return ""


def number_latex(value: Value, whole: bool = False) -> str:
    """A value as it is printed where it stands alone, or with all of its digits."""
    return with_unit(shown(value.magnitude, INPUT_DIGITS if value.exact or whole else DIGITS)[1], value.unit)


def with_unit(number: str, unit: Unit) -> str:
    # A degree sign is a superscript, and so is a power of ten.
    return number + ("{}" if number[-1] == "}" and unit.latex.startswith("^") else "") + unit.latex


@dataclass(frozen=True, slots=True)
class Scale:
    """The factors from a line's operands into the units that it is computed in, and from those to its result."""

    factors: tuple[float, ...]
    out: float
    per: float
    holds_in: tuple[Unit, ...] | None
    """For an empirical line, the unit of each operand and, last, of the result."""

    @classmethod
    def of(cls, operands: Sequence[Unit], result: Unit, holds_in: tuple[Unit, ...] | None) -> "Scale":
        factors = (unit.factor / (holds_in[n].factor if holds_in else 1) for n, unit in enumerate(operands))
        return cls(tuple(factors), holds_in[-1].factor if holds_in else 1, result.factor, holds_in)

    def evaluate(self, line: Line, magnitudes: Sequence[float], converted: bool = False) -> float:
        """The result's magnitude; NaN where it has none."""
        try:
            raw = line.evaluate(*(magnitudes if converted else map(mul, magnitudes, self.factors)))
            return raw * self.out / self.per + 0.0
        except (ArithmeticError, ValueError):
            return math.nan


# Not frozen, which would double the cost of making one.
@dataclass(slots=True, unsafe_hash=True)
class Equation:
    """One line of a formula, with the values that it was given and the value that it gave."""

    line: Line
    operands: tuple[Value, ...]
    result: Value
    scale: Scale

    def latex(self, mark: Mark = no_mark) -> str:
        """symbols = substituted values = result, broken to fit the page."""
        figures, result = self._figures()
        marks = [mark(value) for value in self.operands]
        if not self._has_three_sides():
            return set_equation(word(self.result.symbol), self._sides(figures, result, marks))
        # The layout depends on the numbers' lengths and not on their digits, so members share it.
        shapes = tuple([text.translate(_ALIKE) for text in (*figures, result)])
        texts = [*map(str.__add__, figures, marks), result]
        return _layout(self.line, self.result.symbol, self._symbols(), shapes).format(*texts)

    def inline_latex(self) -> str:
        """The same on one line."""
        sides = self._sides(*self._figures(), [""] * len(self.operands))
        return " = ".join((self.result.symbol, *(side.latex for side in sides)))

    def general_latex(self) -> str:
        """symbol = symbols, with no numbers put in."""
        return set_equation(word(self.result.symbol), [_in_symbols(self.line, self._symbols())])

    def unit_groups(self) -> dict[Unit, list[str]]:
        """For an empirical line, the symbols that are to be taken in each unit."""
        groups: dict[Unit, list[str]] = {}
        for value, unit in zip((*self.operands, self.result), self.scale.holds_in or (), strict=False):
            if value.symbol and unit != one and value.symbol not in groups.setdefault(unit, []):
                groups[unit].append(value.symbol)
        return groups

    def _has_three_sides(self) -> bool:
        computes = not isinstance(self.line.expression, ast.Name | ast.UnaryOp)
        return computes and any(value.symbol for value in self.operands)

    def _symbols(self) -> tuple[str, ...]:
        return tuple([value.symbol or self._constant(n) for n, value in enumerate(self.operands)])

    def _constant(self, index: int) -> str:
        value = self.operands[index]
        if self.scale.holds_in:
            value = replace(value, magnitude=value.magnitude * self.scale.factors[index], unit=one)
        return constant(value).latex

    def _sides(self, figures: list[str], result: str, marks: list[str]) -> list[Box]:
        sides = [_in_symbols(self.line, self._symbols())]
        if any(value.symbol for value in self.operands):
            sides.append(_in_numbers(self.line, list(map(word, figures, marks))))
        return sides if sides[-1].latex in (result, result + "".join(marks)) else [*sides, word(result)]

    def _figures(self) -> tuple[list[str], str]:
        """Each operand and the result, with its unit. An empirical line takes bare numbers."""
        magnitudes, bare = [value.magnitude for value in self.operands], bool(self.scale.holds_in)
        chosen, result = self._digits(list(map(mul, magnitudes, self.scale.factors)) if bare else magnitudes, bare)
        figures = [
            text if bare else with_unit(text, v.unit) for (_, text), v in zip(chosen, self.operands, strict=True)
        ]
        return figures, with_unit(result[1], self.result.unit)

    def _digits(self, magnitudes: list[float], bare: bool) -> tuple[list[Shown], Shown]:
        def reproduces(printed: list[float]) -> bool:
            again = self.scale.evaluate(self.line, printed, bare)
            return math.isfinite(again) and shown(again, digits) == result

        # A result that sits on a rounding boundary gains a digit, rather than its operands gaining ten.
        for digits, most in ((DIGITS, DIGITS + 3), (DIGITS + 1, DIGITS + 4), (DIGITS, MAX_DIGITS)):
            result = shown(self.result.magnitude, digits)
            if (chosen := fewest_digits(self.operands, magnitudes, reproduces, most)) is not None:
                return chosen, result
        return [shown(x, MAX_DIGITS) for x in magnitudes], result


def _in_symbols(line: Line, symbols: Sequence[str]) -> Box:
    return set_node(template(line), dict(zip(line.operands, map(word, symbols), strict=True)), r"\cdot")


def _in_numbers(line: Line, figures: Sequence[Box]) -> Box:
    return set_node(template(line), dict(zip(line.operands, figures, strict=True)), r"\times")


@lru_cache(maxsize=1 << 14)
def _layout(line: Line, name: str, symbols: tuple[str, ...], shapes: tuple[str, ...]) -> str:
    """The equation as a format string, with a field for each operand's number and for the result's."""
    # A slot starts as its number does, since a sign or a digit decides the brackets and the operator before it.
    slots = [replace(word(shape), latex=f"{shape[0]}\0{n}\0") for n, shape in enumerate(shapes)]
    latex = set_equation(word(name), [_in_symbols(line, symbols), _in_numbers(line, slots[:-1]), slots[-1]])
    return re.sub(r"[-0]\0(\d+)\0", r"{\1}", latex.replace("{", "{{").replace("}", "}}"))


@dataclass(frozen=True, slots=True)
class Comparison:
    """`left relation right`, as a rule or a branch asks it."""

    left: Value
    relation: Relation
    right: Value

    @property
    def holds(self) -> bool:
        return numbers.holds(self.left.base, self.relation, self.right.base)

    @property
    def demand(self) -> Value:
        """The side that must be the smaller."""
        return self.right if ">" in self.relation else self.left

    @property
    def capacity(self) -> Value:
        return self.left if ">" in self.relation else self.right

    @property
    def ratio(self) -> float | None:
        return self.demand.base / self.capacity.base if self.capacity.base > 0 else None

    def symbols_latex(self, as_found: bool = False) -> str:
        """The comparison in symbols: as it is required, or as it turned out."""
        left, right = (value.symbol or constant(value).latex for value in (self.left, self.right))
        return f"{left} {(RELATIONS if self.holds or not as_found else OPPOSITES)[self.relation]} {right}"

    def numbers_latex(self, with_ratio: bool = False, mark: Mark = no_mark) -> str:
        """The comparison as it turned out, with the digits that show its outcome and, if asked, its ratio."""

        def outcome(magnitudes: list[float]) -> tuple[bool, str | None]:
            left, right = magnitudes[0] * self.left.unit.factor, magnitudes[1] * self.right.unit.factor
            demand, capacity = (right, left) if ">" in self.relation else (left, right)
            ratio = numbers.ratio_text(demand / capacity) if with_ratio and capacity > 0 else None
            return numbers.holds(left, self.relation, right), ratio

        sides, exact = (self.left, self.right), [self.left.magnitude, self.right.magnitude]
        found = outcome(exact)
        chosen = fewest_digits(sides, exact, lambda printed: outcome(printed) == found, MAX_DIGITS)
        left, right = (
            with_unit(text, value.unit) + mark(value)
            for (_, text), value in zip(chosen or [shown(x, MAX_DIGITS) for x in exact], sides, strict=True)
        )
        return f"{left} {(RELATIONS if found[0] else OPPOSITES)[self.relation]} {right}"
