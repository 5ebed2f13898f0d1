"""A table that sets results beside published figures, and prints in one row the steps and the verdict of each."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from typing import TypeVar

from .rules import Status
from .tables import Quote
from .text import Text
from .units import Unit
from .values import Value

T = TypeVar("T")


@dataclass(frozen=True, slots=True)
class Compared:
    """One row. Its figures are in `unit`, and keep the digits that they were published with."""

    id: str
    quote: Quote
    label: Text
    unit: Unit
    published: Decimal
    recomputed: Decimal | None
    erratum: bool
    """The published figure is a slip, so the recomputed one is judged."""
    noted: bool
    difference: Value
    tolerance: Value
    by_last_digit: bool
    """The tolerance is half of the judged figure's last digit."""
    status: Status


@dataclass(frozen=True, slots=True)
class Agreement:
    rows: tuple[Compared, ...]
    covers: int
    """How many of the entries just before it are printed by its rows, and so not on their own."""


def verdict_label(row_id: str, member: str, label: Text) -> Text:
    """What a row's verdict is called elsewhere in the book. `verify` reads it from the row's first three cells."""
    return Text("No.{n} {m} {l}", "No.{n} {m} {l}").format(n=row_id, m=member, l=label)


def uncovered(entries: Iterable[T]) -> list[T]:
    """The entries, without the steps and verdicts that the rows of a table print."""
    kept: list[T] = []
    for entry in entries:
        if isinstance(entry, Agreement):
            del kept[len(kept) - entry.covers :]
        kept.append(entry)
    return kept
