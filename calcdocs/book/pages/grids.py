"""Steps that repeat for many items, set as their equations in general form and one table of numbers."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from calcdocs.calc import Value
from calcdocs.calc.equation import Equation
from calcdocs.calc.records import Row, Step
from calcdocs.calc.series import TERM
from calcdocs.calc.symbols import symbol


@dataclass
class Column:
    symbol: str
    values: dict[Row, Value] = field(default_factory=dict)
    computed: bool = False


@dataclass
class Form:
    """A step with the index in place of a row's subscript, and the rows that it holds for."""

    step: Step
    symbol: str
    equation: Equation | None
    steps: dict[Row, Step] = field(default_factory=dict)

    @property
    def rows(self) -> list[Row]:
        return list(self.steps)


class _IrregularError(Exception):
    """The steps do not line up as a table, and are printed one by one."""


def _component(name: str) -> str:
    """One part of a subscript. A prescript follows `{}`."""
    return rf"(?:(?<=,)|(?<=_\{{)(?<!\{{\}}_\{{)){re.escape(name)}(?=[,}}])"


class Grid:
    def __init__(self, steps: Sequence[Step]) -> None:
        self.steps = steps
        self._steps = [(step.row, step) for step in steps if step.row]
        self.rows = list(dict.fromkeys(row for row, _ in self._steps))
        used = " ".join(value.symbol for step in steps for value in (step.result, *step.operands))
        self.index = next((x for x in "ijknmpqr" if not re.search(_component(x), used)), "z")
        self._columns: dict[str, Column] = {}
        self._forms: dict[object, Form] = {}
        self._results = {(row, step.result.symbol) for row, step in self._steps}
        alike: dict[object, list[tuple[Row, Step]]] = {}
        for row, step in self._steps:
            result = self._general(step.result.symbol, row)
            if not result:
                raise _IrregularError
            self._put(result, row, step.result).computed = True
            alike.setdefault((result, step.equation and step.equation.line, step.method), []).append((row, step))
        for group in alike.values():
            self._add_forms(group)
        self.columns = sorted(self._columns.values(), key=lambda column: column.computed)
        self.forms = list(self._forms.values())

    def is_plain(self, column: Column, row: Row) -> bool:
        """Whether the cell's symbol is the column's, with the row's subscript for the index."""
        return self._general(column.values[row].symbol, row) == column.symbol

    def _general(self, latex: str, row: Row) -> str:
        found = list(re.finditer(_component(row.tag), latex)) if row.tag else []
        return latex[: found[-1].start()] + self.index + latex[found[-1].end() :] if found else ""

    def _put(self, name: str, row: Row, value: Value) -> Column:
        column = self._columns.setdefault(name, Column(name))
        first = next(iter(column.values.values()), value)
        if column.values.setdefault(row, value).symbol != value.symbol or first.unit != value.unit:
            raise _IrregularError
        return column

    def _add_forms(self, group: list[tuple[Row, Step]]) -> None:
        first = group[0][1]
        names = first.equation.line.operands if first.equation else ()
        general = [self._operand(name, [(r, s.operands[n]) for r, s in group]) for n, name in enumerate(names)]
        for position, (row, step) in enumerate(group):
            operands = tuple(column[position] for column in general)
            name = self._general(step.result.symbol, row)
            equation = step.equation and replace(
                step.equation, operands=operands, result=replace(step.result, symbol=name)
            )
            key = (name, equation.general_latex() if equation else step.method, step.formula.source, step.formula.label)
            self._forms.setdefault(key, Form(step, name, equation)).steps[row] = step

    def _operand(self, parameter: str, found: list[tuple[Row, Value]]) -> list[Value]:
        """One operand of each row, under its column's symbol unless all of the rows share it."""
        names = [self._general(value.symbol, row) for row, value in found]
        own = [(row, value.symbol) in self._results for row, value in found]
        if not any(own) and len({value.symbol for _, value in found}) == 1:
            (row, value), name = found[0], names[0]
            if not (len(found) == 1 and name in self._columns and not self._columns[name].computed):
                return [value for _, value in found]
        # Values under unlike names, such as those of other members, are listed with their own symbols.
        alias = symbol("x" if parameter.startswith(TERM) else parameter, tags=(self.index,))
        while alias in self._columns and self._columns[alias].computed:
            alias = alias.replace("_{", "'_{", 1) if not alias.startswith("{") else f"{{{alias}'}}"
        operands = []
        for (row, value), name in zip(found, names, strict=True):
            if value.symbol:
                self._put(name or alias, row, value)
            operands.append(replace(value, symbol=name or alias) if value.symbol else value)
        return operands


def grid_of(steps: Sequence[Step], most_columns: int | None) -> Grid | None:
    """The table of these steps, if they make one."""
    try:
        grid = Grid(steps)
    except _IrregularError:
        return None
    distinct = len({row.tag for row in grid.rows}) == len(grid.rows) > 1
    direct = any(step.direct for step in steps)
    return grid if distinct and not direct and len(grid.columns) <= (most_columns or len(grid.columns)) else None
