"""Inputs by storey or by member, as a table with a column for each property."""

from collections.abc import Mapping, Sequence
from typing import TypeVar

from calcdocs.calc import Text, Value, Worksheet
from calcdocs.calc.tables import Cell, Column, Table

from ._fields import Tags

Key = TypeVar("Key")
ByStorey = Mapping[Column, Mapping[int, Value]]

ID, STOREY = Text("符号", "Id"), Text("階", "Storey")


def _tabulate(
    s: Worksheet, caption: Text, title: Text, tags: Mapping[Key, str], columns: Mapping[Column, Mapping[Key, Cell]]
) -> None:
    if filled := {column: cells for column, cells in columns.items() if cells}:
        rows = tuple(tuple(cells.get(key) for cells in filled.values()) for key in tags)
        s.tabulate(Table(caption, tuple(filled), rows, tuple(tags.values()), title))


def upwards(values: Sequence[Value]) -> dict[int, Value]:
    """A list from storey 1 up. One value that stands for all stays among the inputs."""
    return dict(enumerate(values, 1)) if len({value.key for value in values}) > 1 else {}


def of_storeys(s: Worksheet, caption: Text, columns: ByStorey, suffix: str = "F") -> None:
    """`suffix` follows the storey's number in the symbols: a typed list has none."""
    numbers = sorted({n for cells in columns.values() for n in cells}, reverse=True)
    _tabulate(s, caption, STOREY, {n: f"{n}{suffix}" for n in numbers}, columns)


def of_members(s: Worksheet, caption: Text, tags: Tags, columns: Mapping[Column, Mapping[str, Cell]]) -> None:
    names = {} if tags.are_ids else {member: Text.same(member) for member in tags}
    _tabulate(s, caption, ID if tags.are_ids else Text("添字", "Tag"), tags, {Column(ID, 12): names, **columns})
