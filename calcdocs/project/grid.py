"""A sheet or a CSV file as rows of text, before any cell has a meaning."""

from collections.abc import Callable
from dataclasses import dataclass, field

from calcdocs.calc import Text

At = tuple[int, int]
"""A row and a column, each counted from 0."""


@dataclass(frozen=True)
class Span:
    """A merged cell. Every cell under it holds its text."""

    rows: range
    columns: range


@dataclass(frozen=True)
class Grid:
    rows: list[list[str]]
    """In a CSV file they may differ in length."""
    name: str
    place: Callable[[int, int], str]
    """A cell's position for a message."""
    faults: dict[At, Text] = field(default_factory=dict)
    """Why a cell cannot be used, whatever its text."""
    merged: dict[At, Span] = field(default_factory=dict)
    decimal_comma: bool = False
    """The file is of a kind in which a comma may be a decimal point."""
    turned: bool = False
    """Its rows are the file's columns."""

    def text(self, row: int, column: int) -> str:
        return self.rows[row][column] if column < len(self.rows[row]) else ""

    def span(self, row: int, column: int) -> Span:
        return self.merged.get((row, column)) or Span(range(row, row + 1), range(column, column + 1))

    def transposed(self) -> "Grid":
        width = max(map(len, self.rows), default=0)
        return Grid(
            [[self.text(row, column) for row in range(len(self.rows))] for column in range(width)],
            self.name,
            lambda row, column: self.place(column, row),
            {(column, row): fault for (row, column), fault in self.faults.items()},
            {(column, row): Span(span.columns, span.rows) for (row, column), span in self.merged.items()},
            self.decimal_comma,
            not self.turned,
        )


def column_letters(column: int) -> str:
    before, last = divmod(column, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)
