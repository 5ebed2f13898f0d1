"""A worksheet's bookkeeping: its entries, its scopes, and the keys and symbols that are in use."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any

from .errors import FormulaError
from .records import (
    Entry,
    Given,
    OpenItem,
    Row,
    Sheet,
)
from .symbols import symbol
from .text import Text
from .values import Doubt, Value

BORROWED = "taken_from."


@dataclass(frozen=True)
class Context:
    """What the project says about a member, beyond its inputs."""

    edition: str = ""
    confirmed: frozenset[str] = frozenset()
    direct: Mapping[str, object] = field(default_factory=dict)
    checked_elsewhere: Mapping[str, str] = field(default_factory=dict)
    sheets: Mapping[str, Sheet] = field(default_factory=dict)
    inputs: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    """Those of the other members, by id and load case."""
    case: str = ""


@dataclass(frozen=True)
class _Scope:
    path: str = ""
    prefix: str = ""
    tags: tuple[str, ...] = ()
    label: Text | None = None
    table: Text | None = None
    row: Row | None = None


def _twice(what: str, name: str) -> FormulaError:
    return FormulaError(f"the {what} {name} is used twice on one sheet; repeat steps inside `scope`")


class Ledger:
    def __init__(self, givens: Iterable[Given], context: Context) -> None:
        self.context = context
        self.givens: list[Given] = []
        self.entries: list[Entry] = []
        self.entered_directly: set[str] = set()
        self._scope = _Scope()
        self._labels: dict[str, Text] = {}
        self._symbols: set[str] = set()
        self._constants: set[Value] = set()
        self._taken: set[tuple[str, str]] = set()
        # Whatever follows a branch rests on what the branch compared.
        self._branch_doubts: frozenset[Doubt] = frozenset()
        self._compared: list[Value] = []
        for given in givens:
            self._give(given)

    @property
    def edition(self) -> str:
        return self.context.edition

    @contextmanager
    def scope(self, key: str, label: Text | None = None, *, tag: str = "", prefix: str = "") -> Iterator[None]:
        """Repeat steps: `key` qualifies their keys, and `tag` (a subscript) or `prefix` (a prescript) their symbols."""
        outer = self._scope
        row = outer.row or (Row(outer.table, tag, label) if outer.table else None)
        if outer.label and label:
            label = Text("{a}・{b}", "{a}, {b}").format(a=outer.label, b=label)
        path, tags = f"{outer.path}{key}." if key else outer.path, (*outer.tags, tag) if tag else outer.tags
        with self._within(_Scope(path, outer.prefix + prefix, tags, label or outer.label, outer.table, row)):
            yield

    @contextmanager
    def table(self, ja: str, en: str) -> Iterator[None]:
        """Print the steps inside as one table. Each `scope` with a tag of its own is a row."""
        with self._within(replace(self._scope, table=Text(ja, en).within(self._scope.label), row=None)):
            yield

    @contextmanager
    def _within(self, scope: _Scope) -> Iterator[None]:
        outer, self._scope = self._scope, scope
        try:
            yield
        finally:
            self._scope = outer

    def _key(self, key: str) -> str:
        return self._scope.path + key

    def _name(self, key: str, name: str) -> tuple[str, str]:
        scope = self._scope
        return scope.path + key, symbol(name, scope.prefix, scope.tags)

    def _give(self, given: Given) -> None:
        self.givens.append(given)
        for value in given.values:
            self._claim(value, given.label)
            if given.reference:
                self._open_borrowed(value.doubts)

    def _open_borrowed(self, doubts: frozenset[Doubt]) -> None:
        # Even with no verdict resting on it, such a value must not pass in silence.
        for doubt in sorted(doubts, key=lambda doubt: doubt.id):
            item = OpenItem(doubt.id, None, True, doubt.text)
            if doubt.id.startswith(BORROWED) and item not in self.entries:
                self.entries.append(item)

    def _claim(self, value: Value, label: Text) -> None:
        if value.key in self._labels:
            raise _twice("key", value.key)
        if value.symbol in self._symbols:
            raise _twice("symbol", value.symbol)
        self._labels[value.key] = label
        self._symbols.add(value.symbol)

    def _reserve(self, what: str, name: str) -> None:
        if (what, name) in self._taken:
            raise _twice(what, name)
        self._taken.add((what, name))
