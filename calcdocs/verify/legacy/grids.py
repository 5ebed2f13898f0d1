"""The proof of a table whose columns follow from equations in general form."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

from ..arithmetic import Amount, MismatchError
from ..latex import Figure, Tree, evaluate, figure, parse, read_unit, symbols
from ..lines import sides_of
from ..markdown import maths
from .markup import spans


@dataclass(frozen=True)
class Form:
    tree: Tree | None
    """None for the result of an analysis, which is stated and not recomputed."""
    units: Mapping[str, Amount]
    tags: list[str]
    """The rows that it holds for; none means all."""

    def value(self, name: str, lookup: Callable[[str], Amount]) -> Amount:
        assert self.tree
        if not self.units:
            return evaluate(self.tree, lookup)
        bare = evaluate(self.tree, lambda s: Amount((lookup(s) / self.units.get(s, Amount(1))).pure()))
        return bare * self.units.get(name, Amount(1))


@dataclass
class GridProof:
    forms: dict[str, list[Form]] = field(default_factory=dict)
    index: str = ""
    columns: list[tuple[str, Amount]] = field(default_factory=list)

    def form(self, latex: str, label: str, units: Mapping[str, Amount]) -> None:
        name, *sides = sides_of(latex)
        if not isinstance(name, str) or len(sides) != (0 if spans(label, "solved") else 1):
            raise MismatchError("an equation in general form is symbol = symbols")
        self.forms.setdefault(name, []).append(Form(sides[0] if sides else None, units, spans(label, "tag")))

    def header(self, cells: list[str]) -> None:
        (self.index,) = maths(cells[0])
        for cell in cells[1:]:
            name, *unit = maths(cell)
            self.columns.append((name, read_unit(unit[0].removeprefix("(").removesuffix(")")) if unit else Amount(1)))

    def row(self, cells: list[str], known: Mapping[str, Amount], define: Callable[[str, Amount, str], None]) -> None:
        (tag,) = spans(cells[0], "tag")
        printed: dict[str, tuple[str, Figure, str]] = {}
        for (name, unit), cell in zip(self.columns, cells[1:], strict=True):
            if cell != "—":
                (latex,) = maths(cell)
                own, _, number = latex.rpartition(" = ")
                bare = figure(parse(number))
                if bare.unit != Amount(1):
                    raise MismatchError("a cell's unit is in its column's header")
                own = own or re.sub(rf"(?:(?<=,)|(?<=_\{{)(?<!\{{\}}_\{{)){self.index}(?=[,}}])", lambda _: tag, name)
                printed[name] = own, replace(bare, unit=unit), cell
        exact: dict[str, Amount] = {}

        def lookup(name: str) -> Amount:
            if name not in printed:
                if name not in known:
                    raise MismatchError(f"{name} is neither an input nor an earlier result")
                return known[name]
            if name not in exact:
                exact[name] = self._cell(name, tag, *printed[name], known, lookup, define)
            return exact[name]

        for name in printed:
            lookup(name)

    def _cell(
        self,
        name: str,
        tag: str,
        own: str,
        printed: Figure,
        cell: str,
        known: Mapping[str, Amount],
        lookup: Callable[[str], Amount],
        define: Callable[[str, Amount, str], None],
    ) -> Amount:
        form = next((form for form in self.forms.get(name, ()) if tag in form.tags or not form.tags), None)
        if form and form.tree and name in symbols(form.tree):
            raise MismatchError(f"{name} is defined by itself")
        if form:
            value = form.value(name, lookup) if form.tree else printed.amount
        elif own in known:
            value = known[own]
        else:
            raise MismatchError(f"{own} is neither an input nor an earlier result")
        if not printed.rounds(value):
            raise MismatchError(f"{own} is printed as {printed.number:g}, not {value.size / printed.unit.size:.8g}")
        value = Amount(value.size, printed.unit.powers)
        if form:
            define(own, value, cell)
        return value
