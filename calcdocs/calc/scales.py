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
from .units import Unit, deg, kN, kN_m, percent
from .values import Value

Scale = Literal["", "radians", "degrees", "ratio", "of radians", "of ratio"]
"""What a number counts. `ratio` is a percentage that has been divided by 100. The last two are multiples that may no
longer be angles or percentages: any number may stand beside them, but they may not be converted again."""

_TRIGONOMETRY, _INVERSES = ("sin", "cos", "tan"), ("asin", "acos", "atan")
# No formula in radians holds a bare angle beyond a right angle, or divides an angle by one of these.
_RIGHT_ANGLE, _DEGREES = 1.6, (30, 45, 60, 90, 180, 360)
_PER_DEGREE = math.pi / 180
# π, 3π/2, 2π and Prandtl's 2 + π, which are often written as decimals.
_IN_RADIANS = (math.pi, 1.5 * math.pi, math.tau, 2 + math.pi)
# An angle or a percentage times more than this is a factor, as in 2 − 50R; one times less than that is per degree.
_LARGE, _SMALL = 4, 0.2
_ARAKAWA = 0.23
_FROM_NEWTONS = {kN: 1e3, kN_m: 1e6}
_CONVERTED = "the angle is converted to radians for you; leave the conversion out"
_BARE = "{0:g} would be taken in radians; write `({0:g} * deg)`, with deg from calcdocs.calc.units"
_PERCENT = "a percentage is computed as a plain ratio, 0.8 % as 0.008; {}, or declare the formula empirical=True"
_IN_UNIT = "the result is converted to {} for you; leave the division by {:.0f} out, or declare it empirical=True"
_AS_NUMBER = "the angle is taken in radians; for its number of degrees write `degrees(…)`"


def scale_of(unit: Unit, empirical: bool) -> Scale:
    if unit.is_angle:
        return "degrees" if empirical and unit == deg else "radians"
    return "ratio" if unit == percent and not empirical else ""


def in_scale(lines: Sequence[Line], known: Mapping[str, Scale], returns: Unit, empirical: bool) -> tuple[Line, ...]:
    """The lines with `radians` and `degrees` written out, or a `FormulaError` that gives the mend."""
    reader, written = _Reader(dict(known)), []
    for line in lines:
        try:
            expression = _Conversions(reader).visit(deepcopy(line.expression)) if _converts(line) else line.expression
            found = reader.read(line.name, expression)
            if line is lines[-1]:
                reader.check_result(expression, found, returns, empirical)
        except FormulaError as error:
            raise FormulaError(f"`{line.text}`: {error}") from None
        written.append(line if expression is line.expression else replace(line, expression=expression))
    return tuple(written)


def _converts(line: Line) -> bool:
    return "radians(" in line.text or "degrees(" in line.text


def plain_angles(lines: Sequence[Line], known: Mapping[str, Scale]) -> frozenset[str]:
    """The plain numbers that trigonometry takes as they are. Only their values can show that they are degrees."""
    reader = _Reader(dict(known))
    for line in lines:
        reader.read(line.name, line.expression)
    taken: dict[str, set[str]] = {name: set() for name in (*_TRIGONOMETRY, "exp")}
    for node in (node for line in lines for node in ast.walk(line.expression)):
        if isinstance(node, ast.Call) and (name := ast.unparse(node.func)) in taken:
            taken[name].update(reader.plain(node.args[0]))
    # What also decays, as βx does along a pile, is a phase and may be of any size.
    phases = taken.pop("exp")
    return frozenset().union(*taken.values()) - phases


def check_angle(name: str, value: Value) -> None:
    """Refuse what can only be a number of degrees: more than a turn, or a whole number given beyond a right angle."""
    size = abs(value.base)
    if size > 1.001 * math.tau or (value.exact and size > _RIGHT_ANGLE and size % 1 == 0):
        raise FormulaError(
            f"{name} = {value.base:.4g} would be taken in radians; give it in deg, or convert it with `radians(…)`"
        )


def _near(number: float, *others: float) -> bool:
    return any(math.isclose(abs(number), other, rel_tol=0.005) for other in others)


def _is_pi(node: ast.expr) -> bool:
    return isinstance(node, ast.Name) and node.id == "pi"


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
        self.earlier: dict[str, ast.expr] = {}

    def read(self, name: str, expression: ast.expr) -> Scale:
        self.known[name], self.earlier[name] = self.scale(expression), expression
        if (number := self.number(expression)) is not None:
            self.numbers[name] = number
        return self.known[name]

    def check_result(self, expression: ast.expr, found: Scale, returns: Unit, empirical: bool) -> None:
        wanted, terms = scale_of(returns, empirical), list(self.parts(expression))
        if (found, wanted) == ("degrees", "radians"):
            raise FormulaError("an angle is converted to degrees where it is printed; leave the conversion out")
        if (found, wanted) == ("radians", "degrees"):
            raise FormulaError("this is in radians, but the result is declared in degrees; write `degrees(…)` round it")
        if wanted == "radians":
            self.no_bare_angle(terms)
        elif wanted == "ratio":
            if any(self.multiplies(term, 100) for term in terms):
                raise FormulaError(_PERCENT.format("leave the factor 100 out"))
            self.no_bare_percentage(terms, 1)
        elif not empirical and (per := _FROM_NEWTONS.get(returns)) and any(self.multiplies(t, 1 / per) for t in terms):
            raise FormulaError(_IN_UNIT.format(returns.text, per))

    def parts(self, node: ast.expr) -> Iterator[ast.expr]:
        """Whatever is added or compared to give `node`, through earlier lines too."""
        match node:
            case ast.BinOp(left, ast.Add() | ast.Sub(), right):
                inner = [left, right]
            case ast.Call(ast.Name(id="min" | "max" | "abs"), operands):
                inner = operands
            case ast.UnaryOp(operand=operand):
                inner = [operand]
            case _:
                yield node
                inner = [self.earlier[node.id]] if isinstance(node, ast.Name) and node.id in self.earlier else []
        for part in inner:
            yield from self.parts(part)

    def factors(self, node: ast.expr) -> list[tuple[ast.expr, int]]:
        """With a constant that an earlier line makes of π, such as π/180, as its own factors."""
        found = []
        for factor, power in _factors(node):
            named = self.earlier.get(factor.id) if isinstance(factor, ast.Name) else None
            own = list(_factors(named, power)) if named else []
            of_pi = any(_is_pi(part) for part, _ in own) and all(_is_pi(part) or self.number(part) for part, _ in own)
            found += own if of_pi else [(factor, power)]
        return found

    def split(self, node: ast.expr) -> tuple[list[float], list[tuple[ast.expr, int]]]:
        """A product's bare multipliers, with a divisor as its reciprocal, and its other factors."""
        factors = [(factor, power, self.number(factor)) for factor, power in self.factors(node)]
        return [n**power for _, power, n in factors if n], [(factor, power) for factor, power, n in factors if not n]

    def multiplies(self, node: ast.expr, by: float) -> bool:
        numbers, others = self.split(node)
        return bool(others) and any(math.isclose(number, by) for number in numbers)

    def plain(self, node: ast.expr) -> Iterator[str]:
        for part in self.parts(node):
            numbers, others = self.split(part)
            if isinstance(part, ast.Name) and part.id in self.known and not self.known[part.id]:
                yield part.id
            elif numbers and [power for _, power in others] == [1] and abs(math.prod(numbers)) >= _SMALL:
                yield from self.plain(others[0][0])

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
                return self.product(node)
            case ast.Call(ast.Name(id=name), [angle]) if name in _TRIGONOMETRY:
                if self.scale(angle) == "degrees":
                    raise FormulaError(f"{name} takes radians, and is given degrees; write `{name}(radians(…))`")
                self.no_bare_angle(list(_terms(angle)))
            case ast.Call(ast.Name(id=name), operands):
                if self.scale(operands[0]) == "radians" and name == "exp":
                    self.not_per_degree(list(_terms(operands[0])))
                return "radians" if name in _INVERSES else ""
            case ast.BinOp(left, _, right):
                if self.scale(left) == "ratio" and self.number(right) == _ARAKAWA:
                    raise FormulaError(_PERCENT.format(f"write `(100 * {ast.unparse(left)})`"))
                self.scale(right)
        return ""

    def no_bare_angle(self, terms: Sequence[ast.expr]) -> None:
        most = math.tau if any(map(_is_pi, terms)) else _RIGHT_ANGLE
        for number in filter(None, map(self.number, terms)):
            if abs(number) > most and not _near(number, *_IN_RADIANS):
                raise FormulaError(_BARE.format(abs(number)))

    def no_bare_percentage(self, terms: Sequence[ast.expr], least: float) -> None:
        for number in filter(None, map(self.number, terms)):
            if abs(number) >= least and abs(number) != 1:
                raise FormulaError(_PERCENT.format(f"write {abs(number):g} % as `({abs(number):g} * percent)`"))

    def not_per_degree(self, terms: Sequence[ast.expr]) -> None:
        for numbers, others in (self.split(term) for term in terms if self.scale(term) == "radians"):
            if len(others) == 1 and abs(math.prod(numbers)) < _SMALL:
                raise FormulaError(_AS_NUMBER)

    def alike(self, terms: Sequence[ast.expr]) -> Scale:
        found = {self.scale(term) for term in terms} - {""}
        if found >= {"radians", "degrees"}:
            raise FormulaError("degrees and radians are added or compared; convert one with `radians(…)`")
        if "radians" in found:
            self.no_bare_angle(terms)
            if any(abs(number) >= _SMALL for number in filter(None, map(self.number, terms))):
                self.not_per_degree(terms)
        if "ratio" in found:
            self.no_bare_percentage(terms, 0.1)
        return min(found, key=lambda scale: (scale.startswith("of"), scale), default="")

    def product(self, node: ast.expr) -> Scale:
        numbers, others = self.split(node)
        pi = sum(power for factor, power in others if _is_pi(factor))
        coefficient = abs(math.prod(numbers)) * math.pi**pi
        scaled = [(scale, power) for factor, power in others if (scale := self.scale(factor))]
        alone = len(others) == 1 + abs(pi)
        divisors = [n for n in _DEGREES if any(math.isclose(number, 1 / n) for number in numbers)]
        to_radians = any(_near(n, _PER_DEGREE) for n in (coefficient, *numbers)) or (pi > 0 and bool(divisors))
        to_degrees = _near(coefficient, 1 / _PER_DEGREE)
        if not scaled and alone and pi:
            return "radians" if _near(coefficient, _PER_DEGREE) else "degrees" if to_degrees else ""
        if scaled == [("radians", 1)] * 2 and any(_is_one_degree(factor) for factor, _ in others):
            raise FormulaError(_CONVERTED)
        mixed = {scale for scale, _ in scaled} == {"radians", "degrees"} and not sum(power for _, power in scaled)
        if mixed and not (pi or numbers):
            raise FormulaError("degrees and radians are divided by each other; convert one with `radians(…)`")
        if len(scaled) != 1 or scaled[0][1] < 0:
            return ""
        scale, kept = scaled[0][0], alone and coefficient <= _LARGE
        if scale.endswith("ratio"):
            if self.multiplies(node, 0.01) and not self.multiplies(node, 100):
                raise FormulaError(_PERCENT.format("leave the division by 100 out"))
            return scale if kept else ""
        if scale == "degrees":
            if to_radians or (pi > 0 and coefficient < 1):
                return "radians" if alone else ""
            # A multiple of degrees is in degrees whatever the multiplier, as in k·φ.
            return "" if divisors else scale
        if to_degrees or any(_near(number, 1 / _PER_DEGREE) for number in numbers) or (pi < 0 and 180 in numbers):
            return "degrees" if alone else ""
        if to_radians:
            raise FormulaError(_CONVERTED)
        if scale == "radians" and not pi and divisors and (alone or divisors[-1] >= 90):
            raise FormulaError(_BARE.format(divisors[-1]))
        return scale if kept else "" if coefficient > _LARGE else "of radians"


def _is_one_degree(node: ast.expr) -> bool:
    return isinstance(node, Measure) and (node.number, node.unit) == (1, deg)


class _Conversions(ast.NodeTransformer):
    def __init__(self, reader: _Reader) -> None:
        self.reader = reader

    def visit_Call(self, node: ast.Call) -> ast.expr:
        self.generic_visit(node)
        name, angle, pi = ast.unparse(node.func), node.args[0], ast.Name("pi")
        if name not in ("radians", "degrees"):
            return node
        if self.reader.scale(angle).removeprefix("of ") == name:
            return angle
        above, below = (pi, ast.Constant(180)) if name == "radians" else (ast.Constant(180), pi)
        return ast.BinOp(ast.BinOp(angle, ast.Mult(), above), ast.Div(), below)
