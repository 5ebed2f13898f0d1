"""The fields that the checks of a block share."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass, replace
from typing import Any

from calcdocs.calc import Choice, MemberId, MemberIds, Text, Value, Worksheet
from calcdocs.calc.errors import BadValueError
from calcdocs.calc.numbers import holds
from calcdocs.calc.records import Given

Problems = Iterator[tuple[str, Text]]
Values = tuple[Value, ...]
Ids = tuple[str, ...]

WALL_MODEL, BEAM_MODEL = "wall_model", "wall_beam_model"
WALLS, OPENINGS = (WALL_MODEL, "block_wall"), (BEAM_MODEL, "block_opening")

NEW_OPENINGS = ("doorway", "window")

STATES = {"before": Text("改造前", "before"), "after": Text("改造後", "after")}
DIRECTIONS = {"x": Text("けた行方向", "along"), "y": Text("張り間方向", "across")}
SENSES = {"positive": Text("正加力", "positive loading"), "negative": Text("負加力", "negative loading")}

BUILDING = MemberId("住棟", "Building", ("block_building",))
STATE = Choice("建物の状態", "State of the building", STATES)
DIRECTION = Choice(
    "方向（x：けた行、y：張り間）",
    "Direction: x along the building, y across it",
    DIRECTIONS,
    shown=Text("方向", "Direction"),
)

_MIRROR = "~～〜"
_MIRRORED = ("（反転）", " (mirrored)")


@dataclass(frozen=True)
class Use:
    """A member in a row, as it was described or turned end for end."""

    member: str
    mirrored: bool = False

    def __str__(self) -> str:
        return "~" * self.mirrored + self.member


Row = tuple[Use, ...]


@dataclass(frozen=True)
class RowField(MemberIds):
    """Walls and openings from left to right. `~W1` is W1 turned end for end."""

    checks: tuple[str, ...] = (*WALLS, *OPENINGS)

    @property
    def form(self) -> Text:
        return Text("{f}。左右を反転する部材は ~ を前に付ける", "{f}; ~ before an id mirrors it").format(f=super().form)

    def read(self, name: str, raw: Any) -> Any:
        return tuple(Use(item.lstrip(_MIRROR).strip(), item[0] in _MIRROR) for item in super().read(name, raw))

    def named(self, raw: Any) -> tuple[str, ...]:
        return tuple(use.member for use in self.read("", raw))

    def givens(self, name: str, value: Any, raw: Any) -> list[Given]:
        # In print a tilde passes for a minus.
        text = Text(*("; ".join(use.member + mark * use.mirrored for use in value) for mark in _MIRRORED))
        return [replace(given, text=text) for given in super().givens(name, [str(use) for use in value], raw)]


def state(s: Worksheet, name: str) -> AbstractContextManager[None]:
    return s.scope(name, STATES[name], prefix=name[0])


def direction(s: Worksheet, axis: str) -> AbstractContextManager[None]:
    return s.scope(axis, DIRECTIONS[axis], tag=axis)


class Tags(dict[str, str]):
    """Subscripts for members: their ids if all can be set in a formula, or else numbers."""

    def __init__(self, key: str, members: Sequence[str]) -> None:
        members = list(dict.fromkeys(members))
        self._key = key
        self.are_ids = all(re.fullmatch(r"(?=.*\d)(?=.*[A-Z])[A-Za-z0-9]{2,8}(?<!F)", member) for member in members)
        self.update({member: member if self.are_ids else f"{key[0]}{n}" for n, member in enumerate(members, 1)})

    def scope(self, s: Worksheet, member: str) -> AbstractContextManager[None]:
        return s.scope(f"{self._key}.{member}", Text.same(member), tag=self[member])

    def row(self, s: Worksheet, member: str) -> AbstractContextManager[None]:
        """For a table, whose first column shows the subscript anyway."""
        return s.scope(f"{self._key}.{member}", None if self.are_ids else Text.same(member), tag=self[member])


def refusal(field: str, ja: str, en: str, **fields: object) -> BadValueError:
    """A fault that shows only once the members that a field names are known."""
    return BadValueError(Text(f"{field}: {ja}", f"{field}: {en}").format(**fields))


def whole_numbers(**lists: Values) -> Problems:
    for name, values in lists.items():
        if any(value.base % 1 for value in values) or len({value.base for value in values}) < len(values):
            yield name, Text("互いに異なる整数で指定します", "these must be whole numbers, none of them twice")


def named_once(**lists: Ids) -> Problems:
    for name, ids in lists.items():
        if len(set(ids)) < len(ids):
            yield name, Text("同じ部材が 2 回あります", "a member is named twice")


def fit_storeys(count: int, **lists: Values) -> None:
    """Each list that is given has a value for every storey, or one for all."""
    for name, values in lists.items():
        if len(values) not in (0, 1, count):
            raise refusal(name, "1 階から順に {n} 個の値を並べます", "give {n} values, from storey 1 up", n=count)


def weakest(ratios: Mapping[int, float]) -> int:
    """The storey of the least ratio. One load factor often gives them all the same, and then it is the lowest."""
    return min(n for n, ratio in ratios.items() if holds(ratio, "<=", min(ratios.values())))


def of_storey(values: Values, number: int) -> Value:
    return values[number - 1 if len(values) > 1 else 0]
