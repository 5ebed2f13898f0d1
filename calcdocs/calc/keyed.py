"""Equations and comparisons as the book prints them: bare numbers of one system of units, ready for a calculator."""

import ast
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache, partial
from operator import mul

from . import numbers
from .body import SUM, Line, Measure
from .digits import Shown, fewest_digits, shown
from .equation import OPPOSITES, RELATIONS, Comparison, Equation, Mark, no_mark, with_unit
from .layout import Box, Setting, set_node, set_sides, word
from .numbers import DIGITS, INPUT_DIGITS, MAX_DIGITS
from .template import template
from .units import NO_DIMENSION, Dimension, Unit, deg, one
from .values import Value, const

MOST_DIGITS = 7
_LONG_SUM = 8
_SYSTEMS = (("N", "mm"), ("kN", "m"), ("kN", "mm"), ("N", "m"), ("N", "cm"), ("kN", "cm"))
_ALIKE = str.maketrans("123456789", "000000000")


@lru_cache(maxsize=1024)
def _coherent(dimension: Dimension, system: tuple[str, str]) -> Unit | None:
    """The system's unit of this dimension, if it has a name."""
    if any(power % 1 or abs(power) > 9 for power in dimension):
        return None
    powers = [(name, int(power)) for name, power in zip((*system, "s"), dimension, strict=True) if power]
    under = powers.pop() if len(powers) > 1 and powers[-1][1] < 0 else None
    above = "*".join(name if power == 1 else f"{name}**{power}" for name, power in powers)
    return Unit(above + (f"/{under[0]}" + (f"**{-under[1]}" if under[1] < -1 else "") if under else ""))


def _within(unit: Unit, system: tuple[str, str]) -> Unit:
    found = unit if unit.is_angle else _coherent(unit.dimension, system) or unit
    return unit if found.factor == unit.factor else found


@lru_cache(maxsize=4096)
def _system(line: Line, operands: tuple[Unit, ...], result: Unit) -> tuple[str, str]:
    """That in which the fewest numbers differ from those printed before. Stresses and areas are the last to change."""
    units = {*operands, *(node.unit for node in ast.walk(line.expression) if isinstance(node, Measure))}

    def cost(system: tuple[str, str]) -> float:
        weights = [(unit, 3 if abs(unit.dimension[1]) > 1 else 1) for unit in units]
        changed = sum(weight for unit, weight in weights if _within(unit, system) != unit)
        return changed + (1.5 + 2 * (abs(result.dimension[1]) > 1)) * (_within(result, system) != result)

    return min(_SYSTEMS, key=cost)


def _shift(unit: Unit, into: Unit) -> int | None:
    """The power of ten from one unit to the other, if it is one."""
    power = math.log10(unit.factor / into.factor)
    return round(power) if abs(power - round(power)) < 1e-9 else None


def _shifted(text: str, power: int) -> str:
    """The same digits in another unit. 326.3 kN·m stays recognisable as 326.3×10⁶."""
    if not power or text == "0":
        return text
    digits, _, own = text.removesuffix("}").partition(r"{\times}10^{")
    if (power := power + int(own or 0)) <= 0:
        return numbers.to_latex(Decimal(digits).scaleb(power).normalize())
    return rf"{digits}{{\times}}10^{{{power}}}"


def _constant(value: Value) -> Box:
    """A constant such as 1/150 is a fraction, since no decimal of seven digits is."""
    ratio = Fraction(value.magnitude).limit_denominator(1000)
    if value.unit == one and not is_short(value.magnitude) and numbers.equal(float(ratio), value.magnitude):
        sign = "-" * (ratio < 0)
        return Box(rf"{sign}\frac{{{abs(ratio.numerator)}}}{{{ratio.denominator}}}", 2.2, signed=ratio < 0)
    return word(with_unit(shown(value.magnitude, 15)[1], value.unit))


def _bare_constant(value: Value, system: tuple[str, str]) -> Box:
    if value.unit in (one, deg):
        return _constant(value)
    into = _within(value.unit, system)
    if (power := _shift(value.unit, into)) is None:
        return word(shown(value.base / into.factor, MOST_DIGITS)[1])
    return word(_shifted(shown(value.magnitude, 15)[1], power))


def is_short(x: float) -> bool:
    return shown(x, MOST_DIGITS)[0] == shown(x, INPUT_DIGITS)[0]


def reciprocal(x: float) -> str:
    """A drift angle as 1/217, or nothing if it is too large or small for that."""
    return f"1/{numbers.rounded(1 / x, 1):f}" if 1e-5 < x <= 0.1 else ""


def _padded(text: str, unit: Unit) -> str:
    """An index has two decimals at least."""
    whole, _, decimals = text.partition(".")
    return f"{whole}.{decimals:0<2}" if unit.style in ("index", "ductility") and "{" not in text else text


def value_latex(value: Value) -> str:
    """A value where it stands alone. An input keeps all of its digits."""
    if value.exact and value.unit == one and (fraction := reciprocal(value.magnitude)):
        whole = numbers.equal(1 / int(fraction[2:]), value.magnitude)
        if whole and (value.unit.style == "drift" or not is_short(value.magnitude)):
            return fraction
    text = shown(value.magnitude, INPUT_DIGITS if value.exact else DIGITS)[1]
    return with_unit(_padded(text, value.unit), value.unit)


def _symbols(equation: Equation) -> tuple[str | Value, ...]:
    """Each operand's symbol, or the constant that stands for it."""
    factors, empirical = equation.scale.factors, equation.scale.holds_in
    return tuple(
        value.symbol or (const(value.magnitude * factor) if empirical else const(value.magnitude, value.unit))
        for value, factor in zip(equation.operands, factors, strict=True)
    )


@lru_cache(maxsize=1 << 13)
def _in_symbols(line: Line, name: str, symbols: tuple[str | Value, ...]) -> Box:
    """A result that is named L/D is not followed by L/D again."""
    boxes = (word(own) if isinstance(own, str) else _constant(own) for own in symbols)
    return set_node(
        template(line), dict(zip(line.operands, boxes, strict=True)), r"\cdot", _constant, flat="/" not in name
    )


def general(equation: Equation, width: float = math.inf) -> Setting:
    """symbol = symbols."""
    return set_sides(
        word(equation.result.symbol), [_in_symbols(equation.line, equation.result.symbol, _symbols(equation))], width
    )


def special_units(equation: Equation) -> dict[Unit, list[str]] | None:
    """For an empirical line, its symbols that are not taken in N and mm. None for any other line."""
    groups = equation.unit_groups()
    return {unit: names for unit, names in groups.items() if unit.factor != 1} if groups else None


def worked(equation: Equation, width: float, mark: Mark = no_mark) -> Setting:
    """symbol = symbols = numbers = result, and the result again where its own unit is another."""
    line, operands, result, symbols = equation.line, equation.operands, equation.result, _symbols(equation)
    system = _system(line, tuple(value.unit for value in operands), result.unit)
    if not _substitutes(equation):
        text = value_latex(replace(result, exact=False))
        first = _in_symbols(line, result.symbol, symbols)
        if result.unit.style == "drift" and re.fullmatch(r"1 / \d+|\\frac\{1\}\{\d+\}", first.latex):
            return set_sides(word(result.symbol), [first], width)
        same = first.latex == with_unit(shown(result.magnitude)[1], result.unit)
        whole = not any(value.symbol for value in operands) and re.fullmatch(r"-?[\d.]+(\\,\S+)?", first.latex)
        sides = [word(text)] if same else [first] if whole and first.latex.endswith(result.unit.latex) else []
        return set_sides(word(result.symbol), sides or [first, word(text)], width)
    holds_in = equation.scale.holds_in or (*(_within(value.unit, system) for value in (*operands, result)),)
    figures, results = _figures(equation, holds_in)
    if result.unit.style == "drift" and (fraction := reciprocal(result.magnitude)):
        results.append(fraction)
    texts = [*(text + mark(value) for text, value in zip(figures, operands, strict=True)), *results]
    # The layout depends on the numbers' lengths and not on their digits, so members share it.
    shapes = tuple(text.translate(_ALIKE) for text in (*figures, *results))
    setting = _layout(line, result.symbol, symbols, shapes, system, width)
    return replace(setting, latex=setting.latex.format(*texts))


def _substitutes(equation: Equation) -> bool:
    """Whether the numbers would say more than the symbols and the result do, as min(600, 600) would not."""
    expression, operands = equation.line.expression, equation.operands
    if not any(value.symbol for value in operands) or isinstance(expression, ast.Name):
        return False
    match expression:
        case ast.UnaryOp(operand=ast.Name()):
            return False
        case ast.Call(ast.Name(id=name), terms) if name == SUM and len(terms) > _LONG_SUM:
            return not all(isinstance(term, ast.Name) for term in terms)  # a column of a table, added up
        case ast.Call(ast.Name(id="min" | "max"), terms) if all(isinstance(term, ast.Name) for term in terms):
            return not all(numbers.equal(value.base, operands[0].base) for value in operands)
    return True


@lru_cache(maxsize=1 << 14)
def _layout(
    line: Line,
    name: str,
    symbols: tuple[str | Value, ...],
    shapes: tuple[str, ...],
    system: tuple[str, str],
    width: float,
) -> Setting:
    """The equation as a format string, with a field for each operand's number and for each result."""
    # A slot starts as its number does, since a sign or a digit decides the brackets and the operator before it.
    slots = [replace(word(shape), latex=f"{shape[0]}\0{n}\0") for n, shape in enumerate(shapes)]
    boxes = (
        _bare_constant(own, system) if isinstance(own, Value) else slot
        for own, slot in zip(symbols, slots, strict=False)
    )
    numbered = set_node(
        template(line),
        dict(zip(line.operands, boxes, strict=True)),
        r"\times",
        partial(_bare_constant, system=system),
        flat=True,
    )
    setting = set_sides(word(name), [_in_symbols(line, name, symbols), numbered, *slots[len(symbols) :]], width)
    escaped = setting.latex.replace("{", "{{").replace("}", "}}")
    return replace(setting, latex=re.sub(r"[-0]\0(\d+)\0", r"{\1}", escaped))


def _least_digits(value: Value) -> int:
    """An index shows a fourth decimal, so that it never seems to differ from the three that a table cuts it to."""
    return DIGITS + (value.unit.style == "index" and abs(value.magnitude) >= 1)


def _figures(equation: Equation, units: Sequence[Unit]) -> tuple[list[str], list[str]]:
    """The operands in `units`, and the result in the last of them and then in its own."""
    operands, result, scale = equation.operands, equation.result, equation.scale
    shifts = [_shift(value.unit, unit) for value, unit in zip((*operands, result), units, strict=True)]
    ratios = [value.unit.factor / unit.factor for value, unit in zip((*operands, result), units, strict=True)]
    # Digits are chosen before a change of unit that only moves the point, and after any other.
    before = [1 if shift is not None else ratio for shift, ratio in zip(shifts, ratios, strict=True)]
    magnitudes = [value.magnitude * factor for value, factor in zip(operands, before, strict=False)]
    back = [1 / factor for factor in before]
    ends = [1.0] if shifts[-1] is not None else [ratios[-1], 1.0]

    def outcome(x: float) -> list[Shown]:
        return [shown(x * factor, digits) for factor in ends]

    def reproduces(printed: list[float]) -> bool:
        again = scale.evaluate(equation.line, list(map(mul, printed, back)))
        return math.isfinite(again) and outcome(again) == outcome(result.magnitude)

    # A result that sits on a rounding boundary gains a digit, rather than its operands gaining ten.
    for digits in (least := _least_digits(result), least + 1):  # noqa: B007 (`outcome` reads it)
        if (chosen := fewest_digits(operands, magnitudes, reproduces, MOST_DIGITS)) is not None:
            break
    else:  # a difference of nearly equal numbers
        digits, chosen = least, [shown(x, MOST_DIGITS) for x in magnitudes]
    figures = [
        with_unit(_shifted(text, shift or 0), deg if unit == deg and not scale.holds_in else one)
        for (_, text), shift, unit in zip(chosen, shifts, units, strict=False)
    ]
    found = [text for _, text in outcome(result.magnitude)]
    own = with_unit(_padded(found[-1], result.unit), result.unit)
    return figures, [own] if shifts[-1] == 0 else [with_unit(_shifted(found[0], shifts[-1] or 0), units[-1]), own]


@dataclass(frozen=True)
class Compared:
    """Each side as `symbol = number`, and the sign between them as it turned out."""

    left: str
    sign: str
    right: str

    @property
    def latex(self) -> str:
        return f"{self.left} {self.sign} {self.right}"


def condition(test: Comparison) -> str:
    """What is required, in symbols."""
    left, right = (value.symbol or _limit(value, test.left.unit) for value in (test.left, test.right))
    return f"{left} {RELATIONS[test.relation]} {right}"


def _limit(value: Value, unit: Unit) -> str:
    own = replace(value, magnitude=value.base / unit.factor, unit=unit) if _shares(value.unit, unit) else value
    text = value_latex(replace(own, exact=True))
    return text if is_short(own.magnitude) or "/" in text.partition("\\")[0] else _constant(own).latex


def _shares(unit: Unit, other: Unit) -> bool:
    """Whether a value in `unit` is printed in `other` when it is compared with one in that."""
    return unit.is_angle == other.is_angle and (unit.dimension == NO_DIMENSION or _shift(unit, other) is not None)


def compared(test: Comparison, with_ratio: bool = False, mark: Mark = no_mark) -> Compared:
    """Both sides in one unit, with the digits that show the outcome and, if asked, the ratio."""
    sides = (test.left, test.right)
    lead = test.left.unit if test.left.symbol else test.right.unit
    units = [lead if _shares(value.unit, lead) else value.unit for value in sides]

    def outcome(magnitudes: Sequence[float]) -> tuple[bool, str | None]:
        left, right = (x * unit.factor for x, unit in zip(magnitudes, units, strict=True))
        demand, capacity = (right, left) if ">" in test.relation else (left, right)
        ratio = numbers.ratio_text(demand / capacity) if with_ratio and capacity > 0 else None
        return numbers.holds(left, test.relation, right), ratio

    def shows(printed: list[float]) -> bool:
        # Not by a hair: 2 / 0.333333333 is on the edge of what counts as 6, and other arithmetic may fall outside.
        return all(outcome([printed[0] * (1 + hair), printed[1]]) == found for hair in (-1e-12, 1e-12))

    exact = [value.base / unit.factor for value, unit in zip(sides, units, strict=True)]
    found, fractions = outcome(exact), [reciprocal(x) if lead.style == "drift" else "" for x in exact]
    if all(fractions) and outcome([1 / int(text[2:]) for text in fractions]) == found:
        texts = fractions
    else:
        chosen = fewest_digits(sides, exact, shows, MAX_DIGITS)
        figures = chosen or [shown(x, MAX_DIGITS) for x in exact]
        longer = [shown(x, _least_digits(value)) for x, value in zip(exact, sides, strict=True)]
        longer = [max(pair, key=lambda figure: len(figure[1])) for pair in zip(figures, longer, strict=True)]
        figures = longer if outcome([x for x, _ in longer]) == found else figures
        texts = [with_unit(_padded(text, unit), unit) for (_, text), unit in zip(figures, units, strict=True)]
    left, right = (
        f"{value.symbol} = {text}{mark(value)}" if value.symbol else _limit(value, unit)
        for value, text, unit in zip(sides, texts, units, strict=True)
    )
    return Compared(left, (RELATIONS if found[0] else OPPOSITES)[test.relation], right)
