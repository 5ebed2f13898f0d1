"""A sheet: all that is printed for one member, as plain data."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import TypeVar

from .agreement import Agreement
from .drawing import Drawing
from .equation import Comparison, Equation
from .formulas import Formula
from .plots import Plot
from .rules import Kind, ListRule, Rule, Status, worst
from .sources import Source
from .tables import Table
from .text import Text
from .values import Doubt, Value

T = TypeVar("T")


@dataclass(frozen=True, slots=True)
class Lookup:
    """The row of a published table that a notation was read with, such as the area of a D32."""

    name: str
    source: Source
    values: tuple[Value, ...]


@dataclass(frozen=True, slots=True)
class Reference:
    member: str
    key: str


@dataclass(frozen=True, slots=True)
class Given:
    """One input: a number, or a notation with the numbers that it stands for."""

    name: str
    label: Text
    value: Value | None = None
    text: Text | None = None
    stored: str = ""
    """The notation as `results.json` holds it."""
    facts: tuple[Value, ...] = ()
    lookups: tuple[Lookup, ...] = ()
    note: Text | None = None
    reference: Reference | None = None
    material: Text | None = None
    """The material whose strength this is, for the materials table."""
    entered: Value | None = None
    """The number as it was typed, if that was in another unit."""
    concluded: Reference | None = None
    """The other member's conclusion that this repeats."""

    @property
    def values(self) -> tuple[Value, ...]:
        return (self.value,) if self.value else self.facts


@dataclass(frozen=True, slots=True)
class Heading:
    text: Text
    minor: bool = False


@dataclass(frozen=True, slots=True)
class Note:
    text: Text


@dataclass(frozen=True, slots=True)
class Row:
    """The place of a step in a table of repeated steps."""

    table: Text
    tag: str
    label: Text | None


# Not frozen, which would double the cost of making one.
@dataclass(slots=True, unsafe_hash=True)
class Step:
    formula: Formula = field(compare=False)
    label: Text
    result: Value
    equation: Equation | None
    """None where the engineer entered the result directly, or an analysis gave it."""
    material: str = ""
    row: Row | None = None
    method: Text | None = None
    """How an analysis found the result."""
    basis: tuple[Value, ...] = ()
    """What that analysis was given."""

    @property
    def direct(self) -> bool:
        return not (self.equation or self.method)

    @property
    def operands(self) -> tuple[Value, ...]:
        return self.equation.operands if self.equation else self.basis


@dataclass(frozen=True, slots=True)
class Conclusion:
    """A result in words, such as a failure mode. `outcome` is the same in every language."""

    key: str
    label: Text
    outcome: str
    text: Text
    doubts: frozenset[Doubt]
    basis: tuple[Value, ...]
    """What the branches before it compared."""


@dataclass(frozen=True, slots=True)
class Headline:
    """One of a member's main results."""

    label: Text
    value: Value


@dataclass(frozen=True, slots=True)
class Decider:
    """Another member that decides this one's result, and so is worked in full wherever `governing` chooses."""

    member: str


@dataclass(frozen=True, slots=True)
class Figure:
    figure: Drawing | Plot


@dataclass(frozen=True, slots=True)
class Branch:
    comparison: Comparison
    consequence: Text


@dataclass(frozen=True, slots=True)
class Membership:
    item: Text
    allowed: tuple[Text, ...]

    @property
    def holds(self) -> bool:
        return self.item in self.allowed


@dataclass(frozen=True, slots=True)
class Verdict:
    id: str
    rule: Rule | ListRule
    context: Text | None
    test: Comparison | Membership
    status: Status
    doubted: bool = False

    @property
    def label(self) -> Text:
        return self.rule.label.within(self.context)

    @property
    def ratio(self) -> float | None:
        return self.test.ratio if self.rule.kind is Kind.STRENGTH and isinstance(self.test, Comparison) else None


@dataclass(frozen=True, slots=True)
class OpenItem:
    """A provision that was not evaluated."""

    id: str
    source: Source | None
    not_checked: bool
    text: Text
    warning: bool = False
    """It follows from this member's numbers, where other items to confirm stand for any member of the method."""
    reason: str = ""
    """The project's word that it was checked elsewhere."""

    @property
    def kind(self) -> str:
        return "not_checked" if self.not_checked else "to_confirm"


Entry = (
    Heading | Note | Step | Branch | Verdict | OpenItem | Conclusion | Headline | Decider | Figure | Table | Agreement
)


def in_case(text: Text, case: str) -> Text:
    return text.within(Text("ケース {c}", "case {c}").format(c=case) if case else None)


@dataclass(frozen=True)
class Part:
    """The inputs and entries that all load cases share, or those of one case."""

    givens: tuple[Given, ...]
    entries: tuple[Entry, ...]
    case: str = ""

    @cached_property
    def loose_givens(self) -> tuple[Given, ...]:
        """The inputs that no table among the entries prints."""
        tables = (entry for entry in self.entries if isinstance(entry, Table))
        listed = {cell.key for table in tables for cell in table.cells() if isinstance(cell, Value)}
        return tuple(given for given in self.givens if given.name not in listed)

    def qualify(self, key: str) -> str:
        return f"{self.case}.{key}" if self.case else key

    def within_case(self, text: Text) -> Text:
        return in_case(text, self.case)


@dataclass(frozen=True)
class Sheet:
    id: str
    check: str
    title: Text
    edition: str
    role: str
    remark: str
    parts: tuple[Part, ...]

    def entries(self, kind: type[T]) -> Iterator[tuple[Part, T]]:
        return iter([(part, entry) for part in self.parts for entry in part.entries if isinstance(entry, kind)])

    @cached_property
    def values(self) -> dict[str, Value]:
        """Every result, by its key."""
        return {part.qualify(step.result.key): step.result for part, step in self.entries(Step)}

    @cached_property
    def quotable(self) -> dict[str, tuple[Text, Value]]:
        """The results and numeric inputs that `@id.key` can name, with their labels."""
        given = {
            part.qualify(g.name if g.value else value.key): (g.label, value)
            for part in self.parts
            for g in part.givens
            for value in g.values
        }
        return given | {part.qualify(step.result.key): (step.label, step.result) for part, step in self.entries(Step)}

    @cached_property
    def conclusions(self) -> dict[str, Conclusion]:
        return {part.qualify(conclusion.key): conclusion for part, conclusion in self.entries(Conclusion)}

    @cached_property
    def status(self) -> Status:
        statuses = [verdict.status for _, verdict in self.entries(Verdict)]
        return worst(statuses + [Status.INCOMPLETE for _, item in self.entries(OpenItem) if item.not_checked])

    @cached_property
    def governing(self) -> tuple[Part, Verdict] | None:
        """The strength verdict with the largest ratio. One that fails with no capacity at all has the largest."""
        rated = [
            (part, verdict)
            for part, verdict in self.entries(Verdict)
            if verdict.ratio is not None or (verdict.rule.kind is Kind.STRENGTH and not verdict.test.holds)
        ]
        return max(rated, key=lambda found: math.inf if found[1].ratio is None else found[1].ratio, default=None)

    @property
    def ratio(self) -> float | None:
        return self.governing[1].ratio if self.governing else None
