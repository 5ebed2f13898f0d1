"""The proof of one printed equation or comparison."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from .arithmetic import Amount, MismatchError, order, round_up
from .latex import Figure, Tree, evaluate, figure, parse, read_unit, substitutions, symbols

LAYOUT = re.compile(r"\\(?:begin|end)\{aligned\}|\\\\\s|&(?:\\quad)?")
RELATION = re.compile(r"(\\leqq|\\geqq|\\neq|[<>=])")
# The orders of two values that each sign allows.
ALLOWS = {r"\leqq": (-1, 0), r"\geqq": (0, 1), r"\neq": (-1, 1), "<": (-1,), ">": (1,), "=": (0,)}

# Each symbol's unrounded value, recomputed from the inputs; None where the book does not print the inputs.
Known = Mapping[str, Amount] | None


def no_symbols(symbol: str) -> Amount:
    raise MismatchError(f"{symbol} stands in the line with numbers")


def _trace(pairs: list[tuple[str, Figure]], known: Known) -> dict[str, Amount]:
    """The exact value behind each substituted number."""
    if known is None:
        return {symbol: printed.amount for symbol, printed in pairs}
    for symbol, printed in pairs:
        if symbol not in known:
            raise MismatchError(f"{symbol} is neither an input nor an earlier result")
        if not printed.rounds(known[symbol]):
            raise MismatchError(f"{printed.number:g} is put in for {symbol}, which is {show(known[symbol], printed)}")
    return {symbol: known[symbol] for symbol, _ in pairs}


def show(amount: Amount, like: Figure) -> str:
    return f"{amount.size / like.unit.size:.8g}" if amount.powers == like.unit.powers else "of another dimension"


def read_units(declarations: list[str]) -> dict[str, Amount]:
    """The units of an empirical equation, from notes such as `b ,\\ j\\ (\\mathrm{mm})`."""
    units: dict[str, Amount] = {}
    for declaration in declarations:
        names, _, unit = declaration.rpartition(r"\ (")
        units |= {name.strip(): read_unit(unit.removesuffix(")")) for name in names.split(r",\ ")}
    return units


def sides_of(latex: str) -> list[Tree]:
    return [parse(side.strip()) for side in LAYOUT.sub(" ", latex).split("=")]


def prove_equation(latex: str, known: Known, units: Mapping[str, Amount] | None = None) -> tuple[str, Amount]:
    """Check `symbol = symbols = numbers = result`, and give the symbol with its unrounded value."""
    name, *sides = sides_of(latex)
    if not isinstance(name, str) or not 1 <= len(sides) <= 3:
        raise MismatchError("an equation is symbol = symbols = numbers = result")
    symbolic, result = sides[0], figure(sides[-1])
    substituted = sides[1] if len(sides) == 3 or (symbols(symbolic) and len(sides) == 2) else symbolic
    pairs = substitutions(symbolic, substituted)
    scale = Amount(1)
    if units:
        if units.keys() - {name, *symbols(symbolic)}:
            raise MismatchError("the note on units names a symbol that is not in the equation")
        scale = units.get(name, scale)
        if known is not None:
            known = {s: Amount((known[s] / units.get(s, Amount(1))).pure()) for s, _ in pairs if s in known}
    exact = evaluate(symbolic, _trace(pairs, known).__getitem__) * scale
    for value, what in ((evaluate(substituted, no_symbols) * scale, "printed numbers"), (exact, "inputs")):
        if not result.rounds(value):
            raise MismatchError(f"{name} is printed as {result.number:g}, but the {what} give {show(value, result)}")
    return name, Amount(exact.size, result.unit.powers)


@dataclass(frozen=True)
class Outcome:
    holds: bool
    ratio: str
    """Demand over capacity, rounded up; empty if there is no capacity."""
    printed_ratio: str
    """The same from the printed numbers."""


def _sides(latex: str) -> tuple[Tree, str, Tree]:
    parts = RELATION.split(latex)
    if len(parts) != 3:
        raise MismatchError("a comparison has two sides")
    return parse(parts[0].strip()), parts[1], parse(parts[2].strip())


def ratio_of(left: Amount, sign: str, right: Amount) -> str:
    demand, capacity = (right, left) if sign in (r"\geqq", ">") else (left, right)
    return f"{round_up(100 * demand.size / capacity.size) / 100:.2f}" if capacity.size > 0 else ""


def prove_comparison(in_symbols: str, in_numbers: str, known: Known) -> Outcome:
    """Check a comparison's numbers and their sign, and say whether the relation in symbols holds."""
    left, required, right = _sides(in_symbols)
    left_number, found, right_number = _sides(in_numbers)
    lookup = _trace(substitutions(left, left_number) + substitutions(right, right_number), known).__getitem__
    exact = evaluate(left, lookup), evaluate(right, lookup)
    printed = figure(left_number).amount, figure(right_number).amount
    if any(order(*pair) not in ALLOWS[found] for pair in (exact, printed)):
        raise MismatchError("the sign between the numbers is false")
    holds = order(*exact) in ALLOWS[required]
    if holds != (order(*printed) in ALLOWS[required]):
        raise MismatchError("the printed numbers do not show how the comparison turns out")
    return Outcome(holds, ratio_of(exact[0], required, exact[1]), ratio_of(printed[0], required, printed[1]))
