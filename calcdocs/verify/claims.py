"""What a book claims, gathered before any of it is proved, since a table may use an equation of a later page."""

import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, field, replace

from .arithmetic import Amount, MismatchError
from .keyed import Equation, Form, Outcome
from .latex import Figure, number
from .report import Report
from .rich import Rich
from .statuses import expect, first_of, only, status_of


@dataclass
class Definition:
    """A value, recomputed from the inputs when it is first needed."""

    symbol: str
    scope: "Scope"
    compute: Callable[[], Amount]
    printed: Amount | None
    """Stands in where the line fails, so that later lines are still judged on their own."""
    _value: Amount | None = None
    _busy: bool = False

    def value(self) -> Amount:
        if self._value is None:
            if self._busy:
                raise MismatchError(f"{self.symbol} is defined by itself")
            self._busy = True
            try:
                self._value = self.compute()
            finally:
                self._busy = False
        return self._value


class Scope:
    """The values of one member, or of one of its load cases."""

    def __init__(self, common: "Scope | None" = None) -> None:
        self.common = common
        self.definitions: dict[str, Definition] = {}
        self.texts: list[str] = list(common.texts) if common else []
        self._settled = False

    def find(self, symbol: str) -> Definition | None:
        return self.definitions.get(symbol) or (self.common.find(symbol) if self.common else None)

    def define(self, symbol: str, compute: Callable[[], Amount], printed: Amount | None = None) -> Definition:
        if self.find(symbol):
            raise MismatchError(f"{symbol} is defined twice")
        self.definitions[symbol] = Definition(symbol, self, compute, printed)
        return self.definitions[symbol]

    def lookup(self, symbol: str) -> Amount:
        if not (found := self.find(symbol)):
            raise MismatchError(f"{symbol} is neither an input nor a result")
        try:
            return found.value()
        except MismatchError:
            if found.printed is None:
                raise
            found._value = found.printed
            return found.printed

    def settle(self) -> None:
        """Compute in the printed order, which keeps a long chain of steps from running out of stack."""
        if not self._settled:
            self._settled = True
            if self.common:
                self.common.settle()
            for symbol in self.definitions:
                with suppress(MismatchError):
                    self.lookup(symbol)


@dataclass
class Verdict:
    line: int
    label: str
    """Empty where it stands on a step's line, under that step's label."""
    kind: str
    doubted: bool
    printed: str
    ratio: str
    scope: Scope
    holds: bool = True


@dataclass
class Member:
    id: str
    line: int
    reference: bool = False
    not_checked: bool = False
    scopes: list[Scope] = field(default_factory=list)
    verdicts: list[Verdict] = field(default_factory=list)

    def status_of(self, verdict: Verdict) -> str:
        out_of_scope = any(own.kind == "scope" and not own.holds for own in self.verdicts)
        return status_of(verdict.kind, verdict.holds, verdict.doubted, out_of_scope)

    @property
    def status(self) -> str:
        return first_of([*map(self.status_of, self.verdicts), *["INCOMPLETE"] * self.not_checked], "COMPUTED")

    @property
    def ratio(self) -> str:
        if any(verdict.kind == "strength" and not (verdict.holds or verdict.ratio) for verdict in self.verdicts):
            return ""
        return max((verdict.ratio for verdict in self.verdicts if verdict.ratio), key=float, default="")

    @property
    def deciding_ratio(self) -> str:
        """That of a verdict with the member's own status, so that the two are never of different items."""
        rated = [v for v in self.verdicts if v.kind == "strength" and self.status_of(v) == self.status]
        return self.ratio if any(verdict.ratio == self.ratio for verdict in rated) else ""


@dataclass
class Spot:
    """What stands at an anchor, and the numbers by which the book refers to it."""

    where: tuple[str, ...]
    definitions: list[Definition] = field(default_factory=list)
    form: Form | None = None
    form_at: tuple[str, ...] = ()
    """Where its equation is, if the value is in a table."""
    equation: Equation | None = None
    """One with numbers that belongs to no member, and is proved for each that refers to it."""
    verdict: Verdict | None = None
    words: str | None = None


class Claims:
    def __init__(self) -> None:
        self.report = Report()
        self.members: dict[str, Member] = {}
        self.by_anchor: dict[str, Member] = {}
        self.spots: dict[str, Spot] = {}
        self.sizes: dict[str, set[float]] = {}
        self.line = 1
        self.section, self.step, self.table = "", 0, 0
        self._waiting: list[tuple[int, int, str, Callable[[], object]]] = []

    def claim(self, sort: str, proof: Callable[[], object], stage: int = 0) -> None:
        """Prove this once the book is read. What rests on verdicts comes in a later stage than they."""
        self._waiting.append((stage, self.line, sort, proof))

    def prove(self) -> None:
        for _, line, sort, proof in sorted(self._waiting, key=lambda claim: claim[0]):
            with self.report.proving(line, sort):
                proof()

    def add_member(self, name: str, anchor: str, where: tuple[str, ...]) -> Member:
        if name in self.members:
            raise MismatchError(f"the member {name} is printed twice")
        self.members[name] = self.by_anchor[anchor] = Member(name, self.line)
        self.mark([anchor], Spot(where))
        return self.members[name]

    def owner(self, anchor: str) -> Member:
        if not (member := self.by_anchor.get("-".join(anchor.split("-")[:2]))):
            raise MismatchError("the member that is referred to is not in the book")
        return member

    def spot(self, anchor: str) -> Spot:
        if anchor not in self.spots:
            raise MismatchError("what is referred to is not in the book")
        return self.spots[anchor]

    def mark(self, anchors: Iterable[str], spot: Spot) -> None:
        for anchor in anchors:
            if self.spots.setdefault(anchor, spot) is not spot:
                raise MismatchError("two places have one name")

    def at_step(self, step: int) -> tuple[str, ...]:
        return self.section, f"({step})"

    def at_table(self) -> tuple[str, ...]:
        return (f"{self.section}-{self.table}",)

    def next_step(self, printed: str) -> int:
        self.step += 1
        wanted, self.step = self.step, int(printed.strip("()"))
        if wanted != self.step:
            self.claim("", lambda: expect("the equation's number", printed, f"({wanted})"))
        return self.step

    def source(self, anchor: str, printed: Figure, names: Iterable[str] = (), symbol: str = "") -> Amount:
        """The value at an anchor, which `printed` must be. A notation's anchors stand for any of its numbers."""
        for definition in self.spot(anchor).definitions:
            definition.scope.settle()
            value = definition.scope.lookup(definition.symbol)
            if printed.rounds(value, "fixed" in names, "cut" in names) and symbol in ("", definition.symbol):
                return value
        raise MismatchError(f"{printed.number:g} is not the value that it is quoted from")

    def judged(self, member: Member, verdict: Verdict, outcome: Callable[[], Outcome]) -> None:
        def prove() -> None:
            found = outcome()
            printed, verdict.holds = verdict.ratio, found.holds
            verdict.ratio = found.ratio if verdict.kind == "strength" else ""
            expect("the ratio", printed, verdict.ratio)

        member.verdicts.append(verdict)
        self.claim("", prove)
        self.claim("verdicts", lambda: expect("the verdict", verdict.printed, member.status_of(verdict)), 1)

    def verdict(self, label: Rich, outcome: Rich, scope: Scope) -> Verdict:
        kind = only(label.find("strength", "detailing", "scope"))
        name = only([name for name in kind.names if name in ("strength", "detailing", "scope")])
        return Verdict(
            self.line, kind.text, name, bool(outcome.find("doubted")), outcome.status, outcome.one("ratio"), scope
        )


def cell_number(cell: Rich, unit: Amount) -> Figure:
    """The bare number of a table's cell, in its row's or column's unit."""
    found = number(cell.without("own", "entered", "from").text.replace("−", "-"))
    if found.unit != Amount(1):
        raise MismatchError("a cell's unit is in its heading")
    return replace(found, unit=unit)


def check_rounding(cell: Rich, printed: Figure, symbol: str, value: Amount) -> None:
    if not printed.rounds(value, fixed=True, cut=bool(cell.find("cut"))):
        raise MismatchError(f"{symbol} is printed as {printed.number:g}, not {value.size / printed.unit.size:.8g}")


def is_among(item: str, allowed: Iterable[Rich], scope: Scope) -> Outcome:
    if not any(re.search(rf"{re.escape(item)}(?!\d)", text) for text in scope.texts):
        raise MismatchError(f"{item} is not among the inputs")
    return Outcome(item in [choice.text for choice in allowed], "")
