"""Inputs, wherever they are printed: typed, converted, taken from another member, or read from a notation."""

from collections.abc import Sequence

from .arithmetic import Amount, MismatchError
from .claims import Claims, Definition, Scope
from .latex import Figure, number
from .notations import prove_notation
from .rich import Rich
from .statuses import expect, only


def define_number(claims: Claims, scope: Scope, symbol: str, printed: Figure, cell: Rich, fixed: bool) -> Definition:
    def compute() -> Amount:
        names = ("fixed",) * fixed + ("cut",) * bool(cell.find("cut"))
        if link := cell.find("from", "quote"):
            if name := cell.one("id"):
                expect("the member", name, claims.owner(only(link).target).id)
            return claims.source(only(link).target, printed, names)
        if link := cell.find("by"):
            spot = claims.spot(only(link).target)
            if not (spot.form and spot.form.result == symbol):
                raise MismatchError(f"the equation that is referred to does not give {symbol}")
            value = spot.form.value(scope.lookup, printed.unit.powers)
            if spot.equation:
                spot.equation.prove(scope.lookup)
        else:
            value = number(only(entered[0].maths)).amount if (entered := cell.find("entered")) else printed.amount
        if not printed.rounds(value, fixed):
            raise MismatchError(f"{symbol} is printed as {printed.number:g}, not {value.size / printed.unit.size:.8g}")
        return value

    claims.claim("repeats" if cell.find("from", "quote", "by") else "", compute)
    return scope.define(symbol, compute, printed.amount)


def define_notation(claims: Claims, scope: Scope, text: str, facts: Sequence[str]) -> list[Definition]:
    def values() -> dict[str, Amount]:
        return dict(prove_notation(text, " ".join(f"${latex}$" for latex in facts), claims.sizes))

    def define(latex: str) -> Definition:
        symbol, _, printed = (side.strip() for side in latex.partition("="))
        return scope.define(symbol, lambda: values()[symbol], number(printed).amount)

    scope.texts.append(text)
    if facts:
        claims.claim("", values)
    return list(map(define, facts))


def inputs_in(cells: list[Rich]) -> list[Rich]:
    label, values = cells
    if label.maths or values.without("input").text.strip("、, "):
        raise MismatchError("this line cannot be traced to a member's calculation")
    return values.find("input")


def read_input(claims: Claims, scope: Scope, cell: Rich) -> list[Definition]:
    """`symbol = value`, or a notation or other words with the numbers that they stand for."""
    if words := cell.find("notation", "same"):
        return define_notation(claims, scope, only(words).text, cell.maths)
    symbol, value = only(cell.without("entered").maths).split("=")
    return [define_number(claims, scope, symbol.strip(), number(value), cell, False)]
