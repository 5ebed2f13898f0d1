"""What a 算定表 claims. Each cell is recomputed from its column's inputs, by the equation that its row refers to."""

from dataclasses import dataclass
from functools import partial

from .arithmetic import Amount, MismatchError
from .claims import Claims, Definition, Member, Scope, Spot, cell_number, check_rounding, is_among
from .inputs import define_notation, define_number, inputs_in, read_input
from .keyed import judge
from .latex import Figure, read_unit
from .rich import Rich
from .statuses import expect, only


@dataclass(frozen=True)
class _Column:
    member: Member
    case: str
    scope: Scope


def _named(cell: Rich) -> list[tuple[str, str, bool]]:
    """Each member's id, its load case, and whether it is for reference only."""
    found: list[tuple[str, str, bool]] = []
    for one in cell.find("id", "case", "reference"):
        name, case, reference = (one.text, "", False) if "id" in one.names else found.pop()
        found.append((name, one.text if "case" in one.names else case, reference or "reference" in one.names))
    return found


class Tabulated:
    def __init__(self, claims: Claims, caption: Rich) -> None:
        self.claims, self.named, self.where = claims, _named(caption), claims.at_table()
        names = dict.fromkeys(name for name, _, _ in self.named)
        for name, anchor in zip(names, caption.anchors, strict=True):
            claims.add_member(name, anchor, self.where)
        self.columns = [_Column(claims.members[name], case, Scope()) for name, case, _ in self.named]
        for column, (_, _, reference) in zip(self.columns, self.named, strict=True):
            column.member.scopes.append(column.scope)
            column.member.reference = reference
        self.scope: Scope | None = None
        """That of the member whose list of inputs is being read."""
        self._notations: dict[tuple[str, str], list[tuple[Scope, list[Definition]]]] = {}

    def header(self, cells: list[Rich]) -> None:
        expect("the table's members", [found for cell in cells for found in _named(cell)], self.named)

    def start_list(self, name: str) -> None:
        self.scope = only([column.scope for column in self.columns if column.member.id == name])

    def shared_input(self, cells: list[Rich]) -> None:
        for one in inputs_in(cells):
            found = [(column, read_input(self.claims, column.scope, one)) for column in self.columns]
            for anchor in one.anchors:
                own = [d for column, own in found if column.member is self.claims.owner(anchor) for d in own]
                self.claims.mark([anchor], Spot(self.where, own))

    def row(self, cells: list[Rich]) -> None:
        first, symbol, units, *own = cells
        unit = read_unit(only(units.maths)) if units.maths else Amount(1)
        for column, cell in zip(self.columns, own, strict=True):
            if cell.text == "—":
                continue
            spot = Spot(self.where)
            self.claims.mark(cell.anchors, spot)
            if any(self.claims.owner(anchor) is not column.member for anchor in cell.anchors):
                raise MismatchError("a value stands in another member's column")
            if symbol.maths:
                spot.definitions.append(self._value(column.scope, first, only(symbol.maths), cell, unit))
            else:
                column.scope.texts.append(text := only(cell.find("notation", "same")).text)
                self._notations.setdefault((first.text, text), []).append((column.scope, spot.definitions))

    def _value(self, scope: Scope, first: Rich, symbol: str, cell: Rich, unit: Amount) -> Definition:
        claims, printed = self.claims, cell_number(cell, unit)
        if not (link := first.find("by")):
            claims.report.analysed += bool(first.find("solved"))
            return define_number(claims, scope, symbol, printed, cell, True)
        compute = partial(self._by, only(link).target, symbol, scope, printed)
        claims.claim("equations", lambda: check_rounding(cell, printed, symbol, compute()))
        return scope.define(symbol, compute, printed.amount)

    def _by(self, anchor: str, symbol: str, scope: Scope, printed: Figure) -> Amount:
        if not (form := self.claims.spot(anchor).form):
            raise MismatchError(f"the equation that is referred to does not give {symbol}")
        return form.giving(symbol).value(scope.lookup, printed.unit.powers)

    def notation(self, cells: list[Rich]) -> None:
        label, cell = cells
        for scope, definitions in self._notations.pop((label.text, cell.one("notation"))):
            definitions += define_notation(self.claims, scope, cell.one("notation"), cell.maths)

    def met(self, cells: list[Rich]) -> None:
        label, required, outcome = cells
        for column in self.columns:
            self._verdict(column, label, required, required.one("item"), outcome)

    def judged(self, cells: list[Rich]) -> None:
        label, required, *own = cells
        for column, cell in zip(self.columns, own, strict=True):
            if label.find("total"):
                self.claims.claim("verdicts", partial(_check_total, column.member, cell), 2)
            elif cell.find("outcome"):
                self.claims.mark(cell.anchors, Spot(self.where, words=cell.one("outcome")))
            elif cell.text != "—":
                self._verdict(column, label, required, cell.one("item"), cell)

    def _verdict(self, column: _Column, label: Rich, required: Rich, item: str, outcome: Rich) -> None:
        verdict = self.claims.verdict(label, outcome, column.scope)
        self.claims.mark(outcome.anchors, Spot(self.where, verdict=verdict))
        if item:
            self.claims.judged(column.member, verdict, partial(is_among, item, required.find("allowed"), column.scope))
        else:
            self.claims.judged(column.member, verdict, partial(judge, only(required.maths), column.scope.lookup))


def _check_total(member: Member, cell: Rich) -> None:
    expect(f"the ratio of {member.id}", cell.one("ratio"), member.deciding_ratio)
    expect(f"the status of {member.id}", cell.status, member.status)
