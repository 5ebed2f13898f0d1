"""What a worksheet takes from other members, and the doubts that come with it."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from .errors import BadValueError
from .ledger import BORROWED, Ledger
from .records import (
    Given,
    OpenItem,
    Reference,
    Sheet,
)
from .rules import Status
from .text import Text
from .values import Doubt, Value


def _missing(sheet: Sheet, key: str) -> BadValueError:
    text = Text("部材 {id} に {key} はありません", "member {id} has no {key}")
    return BadValueError(text.format(id=sheet.id, key=key))


def quoted(sheet: Sheet, key: str) -> Value:
    """Another member's value. It carries its doubts, and one more if that member is out of scope or unchecked."""
    if key not in sheet.quotable:
        raise _missing(sheet, key)
    value = sheet.quotable[key][1]
    return Value(value.key, value.symbol, value.magnitude, value.unit, False, value.doubts | _doubts_of(sheet))


def _doubts_of(sheet: Sheet) -> frozenset[Doubt]:
    if sheet.status.passes:
        return frozenset()
    if sheet.status is Status.OUT_OF_SCOPE:
        text = Text("適用範囲外の部材 {id} の値を用いている", "a value is taken from {id}, which is out of scope")
    elif any(item.not_checked for _, item in sheet.entries(OpenItem)):
        text = Text(
            "未検討の事項がある部材 {id} の値を用いている", "a value is taken from {id}, which is not fully checked"
        )
    else:
        return frozenset()
    return frozenset([Doubt(BORROWED + sheet.id, text.format(id=sheet.id))])


def _placed(label: Text, place: Text | None) -> Text:
    """A borrowed label in its new place, less the parts of the place, such as a storey, that it names already."""
    if place is None:
        return label
    ja = "・".join(part for part in place.ja.split("・") if part not in re.split("[（・）]", label.ja))
    en = ", ".join(part for part in place.en.split(", ") if part not in re.split(r"[()]|, ", label.en))
    placed = label.within(Text(ja, en))
    return Text(placed.ja if ja else label.ja, placed.en if en else label.en)


class Borrower(Ledger):
    def has(self, member: str, key: str) -> bool:
        """Whether the member has that value or conclusion."""
        sheet = self.context.sheets[member]
        return any(self._in_case(key, found) in found for found in (sheet.quotable, sheet.conclusions))

    def inputs_of(self, member: str) -> Any:
        """The member's `Inputs`, to choose a branch or to draw with. A number to compute with comes by `take`."""
        cases = self.context.inputs[member]
        return cases.get(self.context.case) or next(iter(cases.values()))

    def take(self, member: str, key: str, name: str = "", symbol: str = "", label: Text | None = None) -> Value:
        """A value of the member that an input names, printed among the inputs as `name`, or as `symbol`.

        It keeps its own label unless it is given one.
        """
        sheet = self.context.sheets[member]
        own_key, latex = self._name(name or key, symbol or name or key)
        key = self._in_case(key, sheet.quotable)
        value = replace(quoted(sheet, key), key=own_key, symbol=latex)
        label = _placed(label or sheet.quotable[key][0], self._scope.label)
        self._give(Given(own_key, label, value, reference=Reference(member, key)))
        return value

    def take_conclusion(self, member: str, key: str) -> str:
        """The outcome of another member's conclusion. Whatever follows rests on it, as on a branch."""
        sheet = self.context.sheets[member]
        source = Reference(member, self._in_case(key, sheet.conclusions))
        if not (found := sheet.conclusions.get(source.key)):
            raise _missing(sheet, key)
        label = found.label.within(self._scope.label)
        note = Text("{m} による", "from {m}").format(m=member)
        name = self._key(key if self._scope.path else f"{member}.{key}")
        self.givens.append(Given(name, label, text=found.text, stored=found.outcome, note=note, concluded=source))
        self._branch_doubts |= found.doubts | _doubts_of(sheet)
        self._open_borrowed(found.doubts | _doubts_of(sheet))
        return found.outcome

    def take_input(self, member: str, name: str, symbol: str = "") -> Value:
        """A number of a row that a `Gathered` field absorbs, as this member's own input."""
        given = next(given for given in self.context.sheets[member].parts[0].givens if given.name == name)
        assert given.value
        key, latex = self._name(name, symbol or name)
        value = replace(given.value, key=key, symbol=latex)
        self._give(replace(given, name=key, label=given.label.within(self._scope.label), value=value))
        return value

    def _in_case(self, key: str, keys: Mapping[str, object]) -> str:
        """The key of another member's result under this run's load case, if it has one."""
        return qualified if self.context.case and (qualified := f"{self.context.case}.{key}") in keys else key
