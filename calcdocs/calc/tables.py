"""A table that computes nothing: it lists inputs, or sets values that are printed elsewhere side by side."""

from collections.abc import Iterator
from dataclasses import dataclass

from .text import Text
from .units import Unit, one
from .values import Value

INDEX = "j"
"""Stands for a row's tag in the symbol of a column of inputs."""


@dataclass(frozen=True, slots=True)
class Quote:
    """Another member's result or input, as its own pages print it."""

    member: str
    key: str


@dataclass(frozen=True, slots=True)
class StatusOf:
    member: str


Cell = Text | Value | Quote | StatusOf | None
"""A `Value` is an input that was taken in a scope with the row's tag. It is printed here, not among the inputs."""


@dataclass(frozen=True, slots=True)
class Column:
    title: Text
    width: int
    """Its share of the table's width."""
    symbol: str = ""
    """The symbol's name, for a column of numbers."""
    unit: Unit = one


@dataclass(frozen=True, slots=True)
class Table:
    caption: Text
    columns: tuple[Column, ...]
    rows: tuple[tuple[Cell, ...], ...]
    tags: tuple[str, ...] = ()
    """One for each row of a table of inputs. They make its first column."""
    tag_title: Text | None = None
    new_page: bool = False
    """It starts a page, so that it and what follows can be handed on as one sheet."""
    answer: bool = False
    """It answers the book's question, as a building's Is does, and is repeated on the first page. It holds no input."""

    def cells(self) -> Iterator[Cell]:
        for row in self.rows:
            yield from row
