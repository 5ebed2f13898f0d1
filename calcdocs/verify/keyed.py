"""The proof of an equation whose substitution is bare numbers of one system of units, and of a comparison."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace

from .arithmetic import Amount, MismatchError, Powers, close, order
from .latex import Figure, Operation, Tree, evaluate, figure, number, parse, symbols
from .lines import ALLOWS, LAYOUT, no_symbols, ratio_of, read_units, show
from .rich import Rich
from .statuses import only

Lookup = Callable[[str], Amount]
_SIGN = re.compile(r"(\\leqq|\\geqq|\\neq|[<>])")
_SCRIPT = re.compile(r"(?<=_\{)[^{}]*")
# The units of force and of length, in N and mm.
_SYSTEMS = ((1, 1), (1e3, 1e3), (1e3, 1), (1, 1e3), (1, 10), (1e3, 10))
_SEVEN_DIGITS = 5.01e-7


def _is_number(latex: str) -> bool:
    try:
        number(latex)
    except MismatchError:
        return False
    return True


def _tags(symbol: str) -> list[str]:
    return [tag for script in _SCRIPT.findall(symbol) for tag in script.split(",")]


def _units(note: Rich, result: str) -> dict[str, Amount]:
    powers = only([name for name in note.names if name.startswith("gives_")]).split("_")[1:]
    return {result: Amount(1, tuple(map(float, powers)))} | read_units(note.maths)


@dataclass(frozen=True)
class Form:
    """symbol = symbols."""

    symbol: str
    tree: Tree
    units: Mapping[str, Amount] | None
    """For an empirical equation, that of its result, and those of its operands that are not in N and mm."""
    names: Mapping[str, str] = field(default_factory=dict)
    """What its symbols stand for in one row of a table of repeated steps."""

    @property
    def result(self) -> str:
        return self.names.get(self.symbol, self.symbol)

    def giving(self, symbol: str) -> "Form":
        """For another side or layer: the subscripts in which `symbol` differs from the result change throughout."""
        if symbol == self.result:
            return self
        changed = dict(zip(_tags(self.result), _tags(symbol), strict=False))

        def read(name: str) -> str:
            return _SCRIPT.sub(lambda script: ",".join(changed.get(tag, tag) for tag in script[0].split(",")), name)

        if read(self.result) != symbol:
            raise MismatchError(f"the equation that is referred to does not give {symbol}")
        return replace(self, names={own: read(self.names.get(own, own)) for own in (self.symbol, *symbols(self.tree))})

    def operand(self, symbol: str, lookup: Lookup) -> Amount:
        value = lookup(self.names.get(symbol, symbol))
        if self.units is None:
            return value
        return Amount((value / self.units[symbol]).pure() if symbol in self.units else value.size)

    def value(self, lookup: Lookup, powers: Powers) -> Amount:
        """`powers` are those of the unit that the result is printed in."""
        found = evaluate(self.tree, lambda symbol: self.operand(symbol, lookup))
        if self.units is not None:
            return found * self.units[self.symbol]
        return Amount(0, powers) if found == Amount(0) else found


@dataclass(frozen=True)
class Equation:
    form: Form
    substituted: Tree | None
    results: tuple[Figure, ...]
    test: str
    """The result and the rest of a verdict on it, if one follows."""

    @classmethod
    def read(cls, line: Rich) -> "Equation":
        latex, *rest = _SIGN.split(LAYOUT.sub(" ", only(line.without("units", "rows").maths)))
        name, symbolic, *sides = (side.strip() for side in latex.split("="))
        if not isinstance(symbol := parse(name), str):
            raise MismatchError("an equation is symbol = symbols = numbers = result")
        substituted = parse(sides.pop(0)) if sides and not _is_number(sides[0]) else None
        units = _units(only(note), symbol) if (note := line.find("units")) else None
        form = Form(symbol, parse(symbolic), units)
        if (units or {}).keys() - {symbol, *symbols(form.tree)}:
            raise MismatchError("the note on units names a symbol that is not in the equation")
        test = f"{name} = {(sides or [symbolic])[-1]} {' '.join(rest)}" if rest else ""
        return cls(form, substituted, tuple(map(number, sides)), test)

    def value(self, lookup: Lookup) -> Amount:
        return self.form.value(lookup, self.results[0].unit.powers if self.results else (0, 0, 0))

    def renamed(self, names: Mapping[str, str]) -> "Equation":
        return replace(self, form=replace(self.form, names=names))

    def prove(self, lookup: Lookup) -> None:
        """Each number put in is its symbol's, and both the printed numbers and the unrounded ones give the result."""
        exact = self.value(lookup)
        if symbols(self.form.tree) and not self.results:
            raise MismatchError(f"{self.form.symbol} has no result")
        self._gives(exact, "inputs")
        if self.substituted is None:
            return
        leaves = [
            (leaf, self.form.operand(leaf, lookup) if isinstance(leaf, str) else leaf.amount, printed)
            for leaf, printed in _paired(self.form.tree, self.substituted)
        ]
        faults = []
        for system in _SYSTEMS if self.form.units is None else _SYSTEMS[:1]:
            try:
                self._prove_in(system, leaves, exact)
                return
            except MismatchError as error:
                faults.append((sum(_is_put_in(system, *leaf) for leaf in leaves), error))
        raise max(faults, key=lambda fault: fault[0])[1]

    def _prove_in(
        self, system: tuple[float, float], leaves: list[tuple[Figure | str, Amount, Figure]], exact: Amount
    ) -> None:
        for leaf, value, printed in leaves:
            if not _is_put_in(system, leaf, value, printed):
                what = leaf if isinstance(leaf, str) else "a constant"
                raise MismatchError(
                    f"{printed.number:g} is put in for {what}, which is {_bare(value, system).size:.8g}"
                )
        assert self.substituted is not None
        unit = self.form.units.get(self.form.symbol) if self.form.units else None
        keyed = Amount(evaluate(self.substituted, no_symbols).pure()) * (unit or _unit(exact.powers, system))
        # No number has more than seven digits, which a difference of nearly equal ones may need.
        whole = ((_bare(value, system).size, printed.amount.size) for _, value, printed in leaves)
        if not all(abs(value - printed) <= _SEVEN_DIGITS * abs(value) for value, printed in whole):
            self._gives(keyed, "printed numbers", fractions=False)

    def _gives(self, value: Amount, what: str, fractions: bool = True) -> None:
        for result in self.results:
            if (fractions or result.place) and not result.rounds(value):
                raise MismatchError(
                    f"{self.form.symbol} is printed as {result.number:g}, but the {what} give {show(value, result)}"
                )


def _unit(powers: Powers, system: tuple[float, float]) -> Amount:
    return Amount(system[0] ** powers[0] * system[1] ** powers[1], powers)


def _bare(value: Amount, system: tuple[float, float]) -> Amount:
    return Amount(value.size / _unit(value.powers, system).size)


def _is_put_in(system: tuple[float, float], leaf: Figure | str, value: Amount, printed: Figure) -> bool:
    if isinstance(leaf, Figure) and leaf.unit == Amount(1):
        return close(leaf.number, printed.amount.pure())
    return printed.rounds(_bare(value, system))


def _paired(symbolic: Tree, substituted: Tree) -> Iterator[tuple[Figure | str, Figure]]:
    """The number put in for each symbol and constant. Everything else must be the same in both."""
    if not isinstance(symbolic, Operation):
        yield symbolic, figure(substituted)
        return
    shape = (substituted.name, len(substituted.operands)) if isinstance(substituted, Operation) else None
    if not isinstance(substituted, Operation) or shape != (symbolic.name, len(symbolic.operands)):
        raise MismatchError("the line with numbers is not the line with symbols")
    for pair in zip(symbolic.operands, substituted.operands, strict=True):
        yield from _paired(*pair)


@dataclass(frozen=True)
class Outcome:
    holds: bool
    ratio: str
    """Demand over capacity, rounded up; empty if there is no capacity."""


def _sides(latex: str) -> tuple[str, str, str]:
    parts = _SIGN.split(latex)
    if len(parts) == 1:
        sides = latex.split("=")
        cut = 1 if len(sides) == 2 or _is_number(sides[0]) else 2
        parts = ["=".join(sides[:cut]), "=", "=".join(sides[cut:])]
    left, sign, right = parts
    return left, sign, right


def prove_test(latex: str, required: str, lookup: Lookup, rated: bool) -> Outcome:
    """`symbol = number sign symbol = number`, as it turned out. `required` is the sign asked for, if another."""
    left, sign, right = _sides(latex)
    exact, printed = [], []
    for side in (left, right):
        name, _, text = side.partition("=")
        exact.append(evaluate(parse(name.strip()), lookup if text else no_symbols))
        printed.append(number(text).amount if text else exact[-1])
        if text and not number(text).rounds(exact[-1]):
            raise MismatchError(
                f"{text.strip()} is put in for {name.strip()}, which is {show(exact[-1], number(text))}"
            )
    if any(order(*pair) not in ALLOWS[sign] for pair in (exact, printed)):
        raise MismatchError("the sign between the numbers is false")
    outcome, again = (_outcome(pair[0], required or sign, pair[1]) for pair in (exact, printed))
    if outcome.holds != again.holds or (rated and outcome.ratio != again.ratio):
        raise MismatchError("the printed numbers do not show how the comparison turns out")
    return outcome


def judge(latex: str, lookup: Lookup) -> Outcome:
    """How a requirement in symbols turns out."""
    left, sign, right = _sides(latex)
    return _outcome(evaluate(parse(left.strip()), lookup), sign, evaluate(parse(right.strip()), lookup))


def _outcome(left: Amount, sign: str, right: Amount) -> Outcome:
    return Outcome(order(left, right) in ALLOWS[sign], ratio_of(left, sign, right))
