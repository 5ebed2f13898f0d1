"""The proof of a table that lists inputs, or repeats values from other members."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace

from ..arithmetic import Amount, MismatchError
from ..latex import figure, parse, read_unit
from ..markdown import maths
from .markup import links, spans, without_links


@dataclass
class ListingProof:
    columns: list[tuple[str, Amount]] = field(default_factory=list)
    """Each column's symbol, if it has one, and its unit."""

    def header(self, cells: list[str]) -> None:
        self.columns = []
        for cell in cells:
            found = maths(cell)
            unit = read_unit(found.pop()[1:-1]) if found and found[-1].startswith("(") else Amount(1)
            self.columns.append((found[0] if found else "", unit))

    def row(
        self,
        cells: list[str],
        source: Callable[[str], tuple[str, Amount]],
        status: Callable[[str, str], None],
        define: Callable[[str, Amount, str], None],
    ) -> None:
        """`status` proves a status against the member at an anchor."""
        tags, index = spans(cells[0], "tag"), self.columns[0][0]
        for (name, unit), cell in zip(self.columns, cells, strict=True):
            if spans(without_links(cell), "verdict"):
                raise MismatchError("this verdict is quoted from no member")
            quoted = links(cell, "quote")
            for text, anchor in quoted:
                if not maths(text):
                    status(text, anchor)
            if not maths(cell):
                continue
            (latex,) = maths(cell)
            bare = figure(parse(latex))
            if bare.unit != Amount(1):
                raise MismatchError("a cell's unit is in its column's header")
            printed = replace(bare, unit=unit)
            value = printed.amount
            for _, anchor in quoted or links(cell, "from"):
                value = source(anchor)[1]
                if not printed.rounds(value):
                    raise MismatchError(f"{latex} is not the value that it is quoted from")
            if not quoted:
                if not (tags and name):
                    raise MismatchError(f"{latex} is neither an input nor quoted from a member")
                define(re.sub(rf"(?<=[,{{]){re.escape(index)}(?=\}})", lambda _: tags[0], name), value, cell)
