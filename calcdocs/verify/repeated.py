"""The proof of steps that repeat: equations with an index, and the tables of their rows."""

import re
from dataclasses import dataclass, field
from functools import partial

from .arithmetic import Amount, MismatchError
from .claims import Claims, Scope, Spot, cell_number, check_rounding
from .keyed import Equation
from .latex import Figure, read_unit
from .rich import Rich
from .statuses import expect, only


def heading_unit(latex: str) -> Amount:
    return read_unit(latex.removeprefix("(").removesuffix(")"))


def with_tag(symbol: str, index: str, tag: str) -> str:
    """The last part of a subscript that is the index, replaced. A prescript follows `{}`."""
    found = list(re.finditer(rf"(?:(?<=,)|(?<=_\{{)(?<!\{{\}}_\{{)){re.escape(index)}(?=[,}}])", symbol))
    return symbol[: found[-1].start()] + tag + symbol[found[-1].end() :] if found else symbol


@dataclass(frozen=True)
class _Step:
    line: int
    number: int
    equation: Equation
    solved: bool
    tags: list[str]
    """The rows that it holds for; none means all."""
    shown: str


@dataclass
class Repeated:
    claims: Claims
    scope: Scope
    shown: str
    table: tuple[str, ...]
    steps: list[_Step] = field(default_factory=list)
    columns: list[tuple[str, Amount]] = field(default_factory=list)
    index: str = ""
    cells: dict[str, dict[str, tuple[int, Rich, Figure]]] = field(default_factory=dict)
    names: dict[str, dict[str, str]] = field(default_factory=dict)

    def step(self, line: Rich, number: int) -> None:
        tags, shown = [tag.text for tag in line.find("tag")], line.one("shown") or self.shown
        self.steps.append(_Step(self.claims.line, number, Equation.read(line), bool(line.find("solved")), tags, shown))

    def header(self, cells: list[Rich]) -> None:
        self.index, self.columns = only(cells[0].maths), []
        for cell in cells[1:]:
            name, *unit = cell.maths
            self.columns.append((name, heading_unit(only(unit)) if unit else Amount(1)))
            own = "".join(f"({step.number})" for step in self.steps if step.equation.form.symbol == name)
            expect(f"the equation of {name}", cell.one("steps"), own)

    def row(self, cells: list[Rich]) -> None:
        tag = only(cells[0].find("tag")).text
        for (name, unit), cell in zip(self.columns, cells[1:], strict=True):
            if cell.text != "—":
                self.names.setdefault(tag, {})[name] = cell.one("own") or with_tag(name, self.index, tag)
                self.cells.setdefault(tag, {})[name] = self.claims.line, cell, cell_number(cell, unit)

    def finish(self) -> None:
        claims, line = self.claims, self.claims.line
        for tag, cells in self.cells.items():
            for name, (claims.line, cell, printed) in cells.items():
                with claims.report.proving(claims.line):
                    self._cell(tag, name, cell, printed)
        for step in self.steps:
            claims.line = step.line
            claims.claim("" if step.solved else "equations", partial(self._prove_shown, step))
        claims.line = line

    def _cell(self, tag: str, name: str, cell: Rich, printed: Figure) -> None:
        claims, scope, own = self.claims, self.scope, self.names[tag][name]
        steps = [s for s in self.steps if s.equation.form.symbol == name and (tag in s.tags or not s.tags)]
        if steps:
            step = only(steps)
            form = None if step.solved else step.equation.renamed(self.names[tag]).form

            def compute() -> Amount:
                return form.value(scope.lookup, printed.unit.powers) if form else printed.amount

            definition = scope.define(own, compute, printed.amount)
            claims.mark(cell.anchors, Spot(self.table, [definition], form, claims.at_step(step.number)))
            claims.report.analysed += step.solved
            claims.claim("equations" if form else "", lambda: check_rounding(cell, printed, own, compute()))
        else:
            claims.claim("repeats", lambda: check_rounding(cell, printed, own, scope.lookup(own)))

    def _prove_shown(self, step: _Step) -> None:
        symbol = step.equation.form.symbol
        if any(symbol not in self.names.get(tag, ()) for tag in (*(step.tags or self.names), step.shown)):
            raise MismatchError(f"the table lacks a value of {symbol}")
        equation = step.equation.renamed(self.names[step.shown])
        if not step.solved:
            equation.prove(self.scope.lookup)
        elif not self.cells[step.shown][symbol][2].rounds(equation.value(self.scope.lookup)):
            raise MismatchError(f"the table has another value of {symbol}")
