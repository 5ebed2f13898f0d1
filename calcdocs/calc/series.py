"""Formulas made to measure: a sum, a least or a greatest of however many terms a member has."""

import ast
from collections.abc import Sequence
from copy import deepcopy
from dataclasses import KW_ONLY, dataclass, replace
from functools import cache, cached_property

from .body import SUM, Line
from .errors import FormulaError
from .formulas import Formula
from .sources import Source
from .text import Text
from .units import Unit
from .values import Value

TERM = "v_"


@dataclass(frozen=True)
class Result:
    """A quantity that has no formula of its own: see `Worksheet.total`, `least`, `greatest`, `adopt` and `solved`."""

    source: Source
    key: str
    _: KW_ONLY
    ja: str
    en: str
    symbol: str = ""
    unit: Unit | None = None
    """The unit to print it in, if not that of its first term."""
    lowers_only: bool = False

    def over(self, operation: str, terms: Sequence[Value]) -> Formula:
        unit = self.unit or terms[0].unit
        if (key := (operation, len(terms), unit.name + unit.style)) not in self._formulas:
            line, label = _series(operation, len(terms)), Text(self.ja, self.en)
            self._formulas[key] = Formula(
                self.key, self.source, label, dict.fromkeys(line.operands, unit), (line,), (unit,), unit,
                self.key, self.symbol or self.key, False, self.lowers_only,
            )  # fmt: skip
        return self._formulas[key]

    @cached_property
    def _formulas(self) -> dict[tuple[str, int, str], Formula]:
        return {}


@cache
def _series(operation: str, count: int) -> Line:
    names = tuple(f"{TERM}{n}" for n in range(count))
    terms: list[ast.expr] = [ast.Name(name) for name in names]
    return Line("result", ast.Call(ast.Name(operation), terms, []) if count > 1 else terms[0], names, operation)


def summed(formula: Formula, count: int) -> Formula:
    """`formula` added up over `count` sets of arguments, which follow one another."""
    if len(formula.lines) != 1:
        raise FormulaError(f"{formula.function_name}: only a formula of one line can be summed")
    parameters = {f"{name}_{n}": unit for n in range(count) for name, unit in formula.parameters.items()}
    return replace(formula, parameters=parameters, lines=(_repeated(formula.lines[0], count),))


@cache
def _repeated(line: Line, count: int) -> Line:
    terms = [deepcopy(line.expression) for _ in range(count)]
    for n, term in enumerate(terms):
        for node in ast.walk(term):
            if isinstance(node, ast.Name) and node.id in line.operands:
                node.id = f"{node.id}_{n}"
    operands = tuple(f"{name}_{n}" for n in range(count) for name in line.operands)
    return Line(line.name, ast.Call(ast.Name(SUM), terms, []) if count > 1 else terms[0], operands, line.text)
