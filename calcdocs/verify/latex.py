"""A parser for the mathematics that the book prints. Anything else is unreadable, and so a failure."""

import math
import operator
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache, reduce

from .arithmetic import FUNCTIONS, TOLERANCE, UNITS, Amount, MismatchError, common_powers

_UNIT = r"\\,\\mathrm\{(?:[A-Za-z/]|\^\{-?\d\}|\{\\cdot\})+\}|\\,\\%|(?:\{\})?\^\{\\circ\}"
_NUMBER = re.compile(rf"(\d+)(?:\.(\d+))?(?:\{{\\times\}}10\^\{{(-?\d{{1,3}})\}})?({_UNIT})?", re.ASCII)
_SYMBOL = re.compile(r"(?:\\mathit\{\w+\}|\\[A-Za-z]+|[A-Za-z])'*(?:_\{[^{}]*\})?")
_HEAD = re.compile(r"\\(min|max|exp|ln|log_\{10\}|(?:sin|cos|tan)(?:\^\{-1\})?)(?=\\(?:left|Bigl))")
_OPEN = re.compile(r"\\(?:left|Bigl)(\(|\[|\\\{|\\lvert|\\lfloor|\\lceil)")
_CLOSERS = {"(": ")", "[": "]", r"\{": r"\}", r"\lvert": r"\rvert", r"\lfloor": r"\rfloor", r"\lceil": r"\rceil"}
_CLOSE = re.compile(r"\\(?:right|Bigr)(\)|\]|\\\}|\\rvert|\\rfloor|\\rceil)")
_SUM = re.compile(r"[-+]")
_PRODUCT = re.compile(r"\\cdot\b|\\times\b|/")
_OPERATORS: dict[str, Callable[..., Amount]] = {
    "+": lambda *terms: reduce(operator.add, terms),
    "-": operator.neg,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
    "negative": operator.neg,
    "pi": lambda: Amount(math.pi),
    **FUNCTIONS,
}


@dataclass(frozen=True, slots=True)
class Figure:
    """A printed number. `place` is the value of its last digit."""

    number: float
    place: float
    unit: Amount

    @property
    def amount(self) -> Amount:
        return Amount(self.number) * self.unit

    def rounds(self, exact: Amount, fixed: bool = False, cut: bool = False) -> bool:
        """Whether this is `exact`, correctly rounded. Zeros are dropped after four digits, never before.

        A `fixed` figure has the decimals of its column, and one that is `cut` is rounded down to them.
        """
        if exact == Amount(0):
            return self.number == 0
        if exact.powers != self.unit.powers:
            return False
        size = exact.size / self.unit.size
        if size == 0:
            return self.number == 0
        place = self.place if fixed or cut else min(self.place, 10.0 ** (math.floor(math.log10(abs(size))) - 3))
        return abs(size - self.number - cut * place / 2) <= place / 2 + TOLERANCE * abs(size)


@dataclass(frozen=True, slots=True)
class Reciprocal(Figure):
    """A drift angle printed as 1/217."""

    def rounds(self, exact: Amount, fixed: bool = False, cut: bool = False) -> bool:
        return exact.size > 0 and abs(1 / exact.pure() - 1 / self.number) <= 0.5 + TOLERANCE / exact.size


@dataclass(frozen=True, slots=True)
class Operation:
    name: str
    operands: tuple["Tree", ...]


# A string is a symbol.
Tree = Figure | Operation | str
_HALF = Operation("/", (Figure(1, 1, Amount(1)), Figure(2, 1, Amount(1))))


@lru_cache(maxsize=256)
def read_unit(latex: str) -> Amount:
    if latex.endswith(r"\%"):
        return Amount(0.01)
    if latex.endswith(r"^{\circ}"):
        return Amount(math.pi / 180)
    above, _, below = latex.removeprefix(r"\,").removeprefix(r"\mathrm{").removesuffix("}").partition("/")
    unit = Amount(1)
    for factor, sign in [(part, 1) for part in above.split(r"{\cdot}")] + ([(below, -1)] if below else []):
        match = re.fullmatch(r"([A-Za-z]+)(?:\^\{(-?\d)\})?", factor)
        if not match or match[1] not in UNITS:
            raise MismatchError(f"cannot read the unit {latex}")
        unit *= UNITS[match[1]] ** Amount(sign * int(match[2] or 1))
    return unit


@lru_cache(maxsize=8192)
def parse(latex: str) -> Tree:
    parser = _Parser(latex)
    try:
        tree = parser.sum()
    except RecursionError:
        raise MismatchError("the expression is nested too deeply") from None
    if latex[parser.at :].strip():
        raise parser.unreadable()
    return tree


def figure(tree: Tree) -> Figure:
    """`tree` as the one signed number that it must be."""
    match tree:
        case Figure():
            return tree
        case Operation("negative", (Figure() as positive,)):
            return Figure(-positive.number, positive.place, positive.unit)
    raise MismatchError("a single number was expected")


def number(latex: str) -> Figure:
    """The one number, or fraction of one, that `latex` must be."""
    if fraction := re.fullmatch(r"\s*1/([1-9]\d{0,5})\s*", latex):
        return Reciprocal(1 / int(fraction[1]), 0, Amount(1))
    return figure(parse(latex.strip()))


def symbols(tree: Tree) -> set[str]:
    if isinstance(tree, Operation):
        return {symbol for operand in tree.operands for symbol in symbols(operand)}
    return {tree} if isinstance(tree, str) else set()


def evaluate(tree: Tree, lookup: Callable[[str], Amount]) -> Amount:
    if isinstance(tree, str):
        return lookup(tree)
    if isinstance(tree, Figure):
        return tree.amount
    operands = [evaluate(operand, lookup) for operand in tree.operands]
    try:
        result = _OPERATORS[tree.name](*operands)
    except (ArithmeticError, ValueError, TypeError):
        raise MismatchError(f"“{tree.name}” has no value here") from None
    if not math.isfinite(result.size):
        raise MismatchError("the value is not finite")
    return result


def substitutions(symbolic: Tree, substituted: Tree) -> list[tuple[str, Figure]]:
    """The number put in for each symbol. Everything else must be the same in both."""
    if isinstance(symbolic, str):
        return [(symbolic, figure(substituted))]
    if isinstance(symbolic, Operation) and isinstance(substituted, Operation):
        if (symbolic.name, len(symbolic.operands)) == (substituted.name, len(substituted.operands)):
            return [
                found
                for pair in zip(symbolic.operands, substituted.operands, strict=True)
                for found in substitutions(*pair)
            ]
    elif isinstance(symbolic, Figure) and isinstance(substituted, Figure):
        common_powers((symbolic.amount, substituted.amount))
        if symbolic.amount.size == substituted.amount.size:
            return []
    raise MismatchError("the line with numbers is not the line with symbols")


class _Parser:
    def __init__(self, text: str) -> None:
        self.text = text
        self.at = 0

    def unreadable(self) -> MismatchError:
        return MismatchError(f"cannot read the mathematics at “{self.text[self.at : self.at + 30].strip()}”")

    def skip_space(self) -> None:
        while self.text[self.at : self.at + 1].isspace():
            self.at += 1

    def take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        self.skip_space()
        if match := pattern.match(self.text, self.at):
            self.at = match.end()
        return match

    def accept(self, word: str) -> bool:
        self.skip_space()
        found = self.text.startswith(word, self.at)
        self.at += len(word) * found
        return found

    def sum(self) -> Tree:
        terms = [Operation("negative", (self.product(),)) if self.accept("-") else self.product()]
        while sign := self.take(_SUM):
            terms.append(self.product() if sign[0] == "+" else Operation("-", (self.product(),)))
        return Operation("+", tuple(terms)) if len(terms) > 1 else terms[0]

    def product(self) -> Tree:
        tree = self.power()
        while sign := self.take(_PRODUCT):
            tree = Operation("/" if sign[0] == "/" else "*", (tree, self.power()))
        return tree

    def power(self) -> Tree:
        base = self.atom()
        return Operation("^", (base, self.group())) if self.accept("^") else base

    def group(self) -> Tree:
        if self.accept("{"):
            tree = self.sum()
            if self.accept("}"):
                return tree
        raise self.unreadable()

    def atom(self) -> Tree:
        if match := self.take(_NUMBER):
            decimals, power = match[2] or "", int(match[3] or 0)
            number, place = float(f"{match[1]}.{decimals}e{power}"), float(f"1e{power - len(decimals)}")
            if not math.isfinite(number):
                raise self.unreadable()
            return Figure(number, place, read_unit(match[4]) if match[4] else Amount(1))
        if self.accept(r"\frac"):
            return Operation("/", (self.group(), self.group()))
        if self.accept(r"\sqrt"):
            return Operation("^", (self.group(), _HALF))
        head = self.take(_HEAD)
        if opening := self.take(_OPEN):
            return self.brackets(opening[1], head[1] if head else "")
        if match := self.take(_SYMBOL):
            return Operation("pi", ()) if match[0] == r"\pi" else match[0]
        return self.braced_symbol()

    def brackets(self, opening: str, head: str) -> Tree:
        operands = [self.sum()]
        while head and self.accept(",\\ "):
            operands.append(self.sum())
        closing = self.take(_CLOSE)
        fence = opening[1:] if opening[1:].isalpha() else ""
        if not closing or closing[1] != _CLOSERS[opening] or (head and fence):
            raise self.unreadable()
        return Operation(head or fence, tuple(operands)) if head or fence else operands[0]

    def braced_symbol(self) -> str:
        depth = 0
        for index in range(self.at, len(self.text)):
            depth += {"{": 1, "}": -1}.get(self.text[index], 0)
            if depth <= 0:
                symbol = self.text[self.at : index + 1]
                if len(symbol) > 2:
                    self.at = index + 1
                    return symbol
                break
        raise self.unreadable()
