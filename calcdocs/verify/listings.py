"""The proof of a table that lists inputs, or repeats values from other members."""

import re
from dataclasses import dataclass, field
from functools import partial

from .arithmetic import Amount, MismatchError
from .claims import Claims, Scope, Spot, cell_number
from .inputs import define_number
from .latex import Figure
from .repeated import heading_unit
from .rich import Rich
from .statuses import expect, only


@dataclass
class Listing:
    claims: Claims
    scope: Scope | None
    """None outside a member, where a table can only repeat."""
    columns: list[tuple[str, Amount, list[str]]] = field(default_factory=list)
    """Each column's symbol, if it has one, its unit, and the keys that its heading says it quotes."""

    def header(self, cells: list[Rich]) -> None:
        for cell in cells:
            found, keys = cell.maths, [name[3:] for one in cell.walk() for name in one.names if name.startswith("of_")]
            unit = heading_unit(found.pop()) if found and found[-1].startswith("(") else Amount(1)
            self.columns.append((found[0] if found else "", unit, keys))

    def row(self, cells: list[Rich]) -> None:
        claims, tag = self.claims, cells[0].one("tag")
        targets = {link.target for cell in cells for link in cell.find("quote")}
        if any(link.target not in targets for link in cells[-1].find("see")):
            raise MismatchError("the row refers to a place that it takes nothing from")
        claims.claim("", partial(self._check_sources, targets, [link.target for link in cells[-1].find("see")]))
        for (name, unit, keys), cell in zip(self.columns, cells, strict=True):
            links = cell.find("quote")
            if cell.find("verdict"):
                claims.claim("repeats", partial(self._check_status, only(links)), 2)
            elif links and not cell.find("taken"):
                printed = cell_number(only(links), unit)
                if keys and links[0].target.split("-", 2)[-1] not in keys:
                    raise MismatchError(f"{printed.number:g} stands in the column of another value")
                claims.claim("repeats", partial(claims.source, links[0].target, printed, links[0].names))
            elif cell.maths:
                self._input(name, tag, cell_number(cell, unit), cell)

    def _check_sources(self, quoted: set[str], cited: list[str]) -> None:
        claims = self.claims
        places = {claims.spot(anchor).where for anchor in cited}
        values = quoted - claims.by_anchor.keys()
        # A member's status needs no reference of its own beside one to any of its values.
        statuses = {own for own in quoted - values if all(claims.owner(own) is not claims.owner(v) for v in values)}
        if any(claims.spot(anchor).where not in places for anchor in values | statuses):
            raise MismatchError("the row takes a value from a place that it does not refer to")

    def _check_status(self, link: Rich) -> None:
        expect("the quoted status", link.status, self.claims.owner(link.target).status)

    def _input(self, name: str, tag: str, printed: Figure, cell: Rich) -> None:
        if not (self.scope and tag and name):
            raise MismatchError(f"{printed.number:g} is neither an input nor quoted from a member")
        symbol = re.sub(rf"(?<=[,{{]){re.escape(self.columns[0][0])}(?=\}})", lambda _: tag, name)
        definition = define_number(self.claims, self.scope, symbol, printed, cell, True)
        self.claims.mark(cell.anchors, Spot(self.claims.at_table(), [definition]))
