"""Degrees and percentages in a formula. To pint both are pure numbers, so no dimension shows a slip in them.

A formula computes on radians and plain ratios, unless it is empirical. What is written as if it did not is refused.
"""

import ast
import math
from collections.abc import Iterator, Mapping, Sequence
from copy import deepcopy
from dataclasses import replace
from typing import Literal

from .body import Line, Measure
from .errors import FormulaError
from .units import Unit, deg, percent

Scale = Literal["", "radians", "degrees", "ratio"]
"""What a number counts; `ratio` is a percentage that has been divided by 100."""

_TRIGONOMETRY, _INVERSES = ("sin", "cos", "tan"), ("asin", "acos", "atan")
# No formula in radians holds a bare angle beyond a right angle, or divides an angle by one of these.
_RIGHT_ANGLE, _DEGREES = 1.6, (30, 45, 60, 90, 180, 360)
_PER_DEGREE = math.pi / 180
_CONVERTED = "the angle is converted to radians for you; leave the conversion out"
_BARE = "{0:g} would be taken in radians; write `({0:g} * deg)`, with deg from calcdocs.calc.units"
_PERCENT = "a percentage is computed as a plain ratio, 0.8 % as 0.008; {}, or declare the formula empirical=True"


def scale_of(unit: Unit, empirical: bool) -> Scale:
    if unit.is_angle:
        return "degrees" if empirical and unit == deg else "radians"
    return "ratio" if unit == percent and not empirical else ""


def in_scale(lines: Sequence[Line], known: Mapping[str, Scale], result: Scale) -> tuple[Line, ...]:
    """The lines with `radians` and `degrees` written out, or a `FormulaError` that gives the mend."""
    reader, written = _Reader(dict(known)), []
    for line in lines:
        try:
            expression = _Conversions(reader).visit(deepcopy(line.expression)) if _converts(line) else line.expression
            reader.known[line.name] = found = reader.scale(expression)
            if (number := reader.number(expression)) is not None:
                reader.numbers[line.name] = number
            if line is lines[-1]:
                _check_result(expression, found, result)
        except FormulaError as error:
            raise FormulaError(f"`{line.text}`: {error}") from None
        written.append(line if expression is line.expression else replace(line, expression=expression))
    return tuple(written)


def _converts(line: Line) -> bool:
    return "radians(" in line.text or "degrees(" in line.text


def _check_result(expression: ast.expr, found: Scale, wanted: Scale) -> None:
    if (found, wanted) == ("degrees", "radians"):
        raise FormulaError("an angle is converted to degrees where it is printed; leave the conversion out")
    if (found, wanted) == ("radians", "degrees"):
        raise FormulaError("this is in radians, but the result is declared in degrees; write `degrees(…)` round it")
    if wanted == "ratio" and any(
        ast.unparse(node) in ("100", "100.0") and power > 0 for node, power in _factors(expression)
    ):
        raise FormulaError(_PERCENT.format("leave the factor 100 out"))


def _factors(node: ast.expr, power: int = 1) -> Iterator[tuple[ast.expr, int]]:
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult | ast.Div):
        yield from _factors(node.left, power)
        yield from _factors(node.right, -power if isinstance(node.op, ast.Div) else power)
    else:
        yield node, power


def _terms(node: ast.expr) -> Iterator[ast.expr]:
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub):
        yield from _terms(node.left)
        yield from _terms(node.right)
    else:
        yield node


class _Reader:
    def __init__(self, known: dict[str, Scale]) -> None:
        self.known = known
        self.numbers: dict[str, float] = {}

    def number(self, node: ast.expr) -> float | None:
        """The value of a bare constant. One with π is an angle in radians by its own word."""
        for part in ast.walk(node):
            if isinstance(part, Measure) or (isinstance(part, ast.Name) and part.id not in self.numbers):
                return None
        try:
            return Line("", node, tuple(self.numbers), "").evaluate(*self.numbers.values())
        except (ArithmeticError, ValueError):
            return None

    def scale(self, node: ast.expr) -> Scale:
        match node:
            case Measure():
                return "radians" if node.unit.is_angle else ""
            case ast.Name(id=name):
                return self.known.get(name, "")
            case ast.UnaryOp(operand=operand) | ast.Call(ast.Name(id="abs"), [operand]):
                return self.scale(operand)
            case ast.BinOp(op=ast.Add() | ast.Sub()):
                return self.alike(list(_terms(node)))
            case ast.Call(ast.Name(id="min" | "max"), terms):
                return self.alike(terms)
            case ast.BinOp(op=ast.Mult() | ast.Div()):
                return self.product(list(_factors(node)))
            case ast.Call(ast.Name(id=name), [angle]) if name in _TRIGONOMETRY:
                if self.scale(angle) == "degrees":
                    raise FormulaError(f"{name} takes radians, and is given degrees; write `{name}(radians(…))`")
                self.no_bare_angle(list(_terms(angle)))
            case ast.Call(ast.Name(id=name), operands):
                self.scale(operands[0])
                return "radians" if name in _INVERSES else ""
            case ast.BinOp(left, _, right):
                self.scale(left), self.scale(right)
        return ""

    def no_bare_angle(self, terms: Sequence[ast.expr]) -> None:
        for number in filter(None, map(self.number, terms)):
            if abs(number) > _RIGHT_ANGLE:
                raise FormulaError(_BARE.format(abs(number)))

    def alike(self, terms: Sequence[ast.expr]) -> Scale:
        found = {self.scale(term) for term in terms} - {""}
        if found >= {"radians", "degrees"}:
            raise FormulaError("degrees and radians are added or compared; convert one with `radians(…)`")
        if "radians" in found:
            self.no_bare_angle(terms)
        for number in filter(None, map(self.number, terms)) if "ratio" in found else ():
            if abs(number) >= 0.1 and abs(number) != 1:
                raise FormulaError(_PERCENT.format(f"write {abs(number):g} % as `({abs(number):g} * percent)`"))
        return min(found, default="")

    def product(self, factors: Sequence[tuple[ast.expr, int]]) -> Scale:
        numbers = [(number, power) for node, power in factors if (number := self.number(node))]
        pi = sum(power for node, power in factors if isinstance(node, ast.Name) and node.id == "pi")
        coefficient = abs(math.prod(number**power for number, power in numbers)) * math.pi**pi
        divisors = [number for number, power in numbers if power < 0]
        scaled = [(scale, power) for node, power in factors if (scale := self.scale(node))]
        if len(scaled) != 1 or scaled[0][1] < 0:
            return ""
        scale, alone = scaled[0][0], len(factors) == 1 + len(numbers) + abs(pi)
        to_radians = math.isclose(coefficient, _PER_DEGREE, rel_tol=0.005) or (pi > 0 and bool(divisors))
        if scale == "ratio":
            if 100 in divisors:
                raise FormulaError(_PERCENT.format("leave the division by 100 out"))
        elif scale == "degrees":
            if to_radians:
                return "radians" if alone else ""
            if {*divisors} & {*_DEGREES}:
                return ""
        elif math.isclose(coefficient, 1 / _PER_DEGREE, rel_tol=0.005):
            return "degrees" if alone else ""
        elif math.isclose(coefficient, _PER_DEGREE, rel_tol=0.005) or (pi > 0 and {*divisors} & {*_DEGREES}):
            raise FormulaError(_CONVERTED)
        elif not pi and (bare := {*divisors} & {*_DEGREES}):
            raise FormulaError(_BARE.format(min(bare)))
        # A multiple of degrees is in degrees whatever the multiplier, as in k·φ.
        return scale if alone or scale == "degrees" else ""


class _Conversions(ast.NodeTransformer):
    def __init__(self, reader: _Reader) -> None:
        self.reader = reader

    def visit_Call(self, node: ast.Call) -> ast.expr:
        self.generic_visit(node)
        name, angle, pi = ast.unparse(node.func), node.args[0], ast.Name("pi")
        if name not in ("radians", "degrees"):
            return node
        if self.reader.scale(angle) == name:
            return angle
        above, below = (pi, ast.Constant(180)) if name == "radians" else (ast.Constant(180), pi)
        return ast.BinOp(ast.BinOp(angle, ast.Mult(), above), ast.Div(), below)
