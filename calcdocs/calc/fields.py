"""The kinds of input field. Each reads what the user wrote and says how it is printed."""

import re
from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, replace
from functools import lru_cache
from typing import Any

from pydantic_core import core_schema

from .errors import BadValueError
from .numbers import holds, to_plain
from .quantities import convert, normalise, read_quantity, split_quantity
from .records import Given
from .symbols import symbol
from .text import Text
from .units import Unit, one
from .values import Value

YES, NO = Text("はい", "yes"), Text("いいえ", "no")
_YES = ("true", "yes", "はい", "あり", "有", "有り")
_NO = ("false", "no", "いいえ", "なし", "無", "無し")


@dataclass(frozen=True)
class Field(ABC):
    """Annotates a field of a check's inputs: `b: Annotated[Value, Number("梁幅", "Width", mm, 100, 3000)]`."""

    ja: str
    en: str
    _: KW_ONLY
    symbol: str = ""
    """The symbol's name, where it is not the field's."""
    default: object = None
    """What stands for the field when it is left out, written as a user would write it."""
    shown: Text | None = None
    """The book's label, where the field's own is long or helps with the input. A table's header keeps the field's."""

    @property
    def label(self) -> Text:
        return Text(self.ja, self.en)

    @property
    def printed(self) -> Text:
        return self.shown or self.label

    @property
    @abstractmethod
    def form(self) -> Text:
        """What to write in the field."""

    @abstractmethod
    def read(self, name: str, raw: Any) -> Any:
        """The field's value for the check, or a `BadValueError`."""

    @abstractmethod
    def givens(self, name: str, value: Any, raw: Any) -> list[Given]:
        """The rows that print `value`, which was read from `raw`."""

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        read_text = lru_cache(maxsize=4096)(self.read)  # a column of a table repeats itself

        def read(raw: Any, info: Any) -> Any:
            return (read_text if type(raw) is str else self.read)(info.field_name or "", raw)

        return core_schema.with_info_plain_validator_function(read)


@dataclass(frozen=True)
class Number(Field):
    """A quantity. `least` and `most` catch slips; a method's own range is a rule, not an input error."""

    unit: Unit
    least: float
    most: float
    material: Text | None = None
    """The material whose strength this is, to list it in the materials table."""

    @property
    def form(self) -> Text:
        low, high = to_plain(self.least), f"{to_plain(self.most)} {self.unit.text}".strip()
        return Text(f"{low}～{high}", f"{low} to {high}")

    def read(self, name: str, raw: Any) -> Any:
        return self.value(name, symbol(self.symbol or name), raw)

    def value(self, key: str, latex: str, raw: Any) -> Value:
        if isinstance(raw, Value):  # quoted from another member
            magnitude = convert(raw.magnitude, raw.unit, self.unit, f"{to_plain(raw.magnitude, 4)} {raw.unit.text}")
            value = replace(raw, key=key, symbol=latex, magnitude=magnitude, unit=self.unit)
        else:
            value = Value(key, latex, read_quantity(raw, self.unit), self.unit, exact=True)
        if not (holds(value.magnitude, ">=", self.least) and holds(value.magnitude, "<=", self.most)):
            text = Text("{v} は入力できる範囲（{r}）にありません", "{v} is outside the range that can be entered ({r})")
            raise BadValueError(text.format(v=f"{to_plain(value.magnitude)} {self.unit.text}".strip(), r=self.form))
        return value

    def givens(self, name: str, value: Any, raw: Any) -> list[Given]:
        note = entered = None
        if not isinstance(raw, Value):
            number, unit = split_quantity(raw)
            if unit.factor != self.unit.factor:
                note = Text("入力値 {v}", "entered as {v}").format(v=f"{to_plain(number)} {unit.text}".strip())
                entered = Value("", "", number, unit, exact=True)
        return [Given(name, self.printed, value, note=note, material=self.material, entered=entered)]


@dataclass(frozen=True)
class Count(Number):
    unit: Unit = one
    least: float = 1
    most: float = 100

    @property
    def form(self) -> Text:
        return Text("{r} の整数", "a whole number, {r}").format(r=super().form)

    def value(self, key: str, latex: str, raw: Any) -> Value:
        value = super().value(key, latex, raw)
        if value.magnitude % 1:
            raise BadValueError(Text("{v} は整数ではありません", "{v} is not a whole number").format(v=value.magnitude))
        return value


@dataclass(frozen=True)
class Numbers(Number):
    """Several quantities: a TOML list, or one cell with semicolons between them."""

    @property
    def form(self) -> Text:
        return Text("{r}（複数は ; で区切る）", "{r}; several are separated by semicolons").format(r=super().form)

    @staticmethod
    def items(raw: Any) -> list[Any]:
        return raw if isinstance(raw, list) else normalise(raw).split(";") if isinstance(raw, str) else [raw]

    def read(self, name: str, raw: Any) -> Any:
        if not (items := self.items(raw)):
            raise BadValueError(Text("値がありません", "the list is empty"))
        if len(items) == 1:
            return (super().read(name, items[0]),)
        return tuple(
            self.value(f"{name}.{n}", symbol(self.symbol or name, tags=(str(n),)), item)
            for n, item in enumerate(items, 1)
        )

    def givens(self, name: str, value: Any, raw: Any) -> list[Given]:
        pairs = zip(value, self.items(raw), strict=True)
        return [given for one_value, item in pairs for given in Number.givens(self, one_value.key, one_value, item)]


@dataclass(frozen=True)
class Choice(Field):
    """One of a few options, written as its key or as its Japanese name. The check gets the key."""

    options: Mapping[str, Text]

    @property
    def form(self) -> Text:
        return Text("、".join(f"{key}（{text.ja}）" for key, text in self.options.items()), ", ".join(self.options))

    def read(self, name: str, raw: Any) -> Any:
        written = normalise(str(raw)).lower()
        for key, text in self.options.items():
            if written in (key.lower(), normalise(text.ja).lower()):
                return key
        text = Text("「{v}」は選択肢（{o}）にありません", "“{v}” is not one of {o}")
        raise BadValueError(text.format(v=raw, o=self.form))

    def givens(self, name: str, value: Any, raw: Any) -> list[Given]:
        return [Given(name, self.printed, text=self.options[value], stored=value)]


@dataclass(frozen=True)
class Flag(Field):
    """Yes or no. The check gets a bool."""

    @property
    def form(self) -> Text:
        return Text("true（はい・あり）または false（いいえ・なし）", "true or false")

    def read(self, name: str, raw: Any) -> Any:
        written = normalise(str(raw)).lower()
        if written not in (*_YES, *_NO):
            raise BadValueError(Text("「{v}」は読めません（{f}）", "“{v}” is not {f}").format(v=raw, f=self.form))
        return written in _YES

    def givens(self, name: str, value: Any, raw: Any) -> list[Given]:
        return [Given(name, self.printed, text=YES if value else NO, stored=str(value).lower())]


@dataclass(frozen=True)
class MemberId(Field):
    """The id of another member, whose results the check reads with `Worksheet.take`."""

    checks: tuple[str, ...]
    """Those that the member may be of. With none named, any will do."""

    @property
    def form(self) -> Text:
        if not self.checks:
            return Text("部材の符号", "the id of a member")
        return Text("{c} の部材の符号", "the id of a {c} member").format(c=" / ".join(self.checks))

    def read(self, name: str, raw: Any) -> Any:
        return read_id(raw)

    def named(self, raw: Any) -> tuple[str, ...]:
        """The members that the field names."""
        return (read_id(raw),)

    def givens(self, name: str, value: Any, raw: Any) -> list[Given]:
        return [Given(name, self.printed, text=Text.same(value), stored=value)]


@dataclass(frozen=True)
class MemberIds(MemberId):
    """Several ids: a TOML list, or one cell with semicolons between them."""

    @property
    def form(self) -> Text:
        return Text("{f}（複数は ; で区切る）", "{f}; several are separated by semicolons").format(f=super().form)

    def read(self, name: str, raw: Any) -> Any:
        items = raw if isinstance(raw, list) else re.split("[;；]", raw) if isinstance(raw, str) else [raw]
        if not items:
            raise BadValueError(Text("値がありません", "the list is empty"))
        return tuple(map(read_id, items))

    def named(self, raw: Any) -> tuple[str, ...]:
        return tuple(self.read("", raw))

    def givens(self, name: str, value: Any, raw: Any) -> list[Given]:
        return super().givens(name, "; ".join(value), raw)


@dataclass(frozen=True)
class Gathered(MemberIds):
    """Left out, it names every member of its checks. It is not printed: the check lists those that concern it."""

    absorbs: bool = False
    """They are rows of data that the check prints, so they get no pages and no entry in `results.json`."""
    whole: bool = False
    """It cannot be entered, since a list that left one out would overstate the result."""
    independent: bool = False
    """It leaves out those that rest on a member of the gathering check, which would close a circle."""
    dependent: bool = False
    """It names only those, unless they are for reference. They come later, so the check gets just their ids."""
    unmatched: tuple[str, ...] = ()
    """It names only those that agree in these fields with no member of the gathering check."""

    @property
    def form(self) -> Text:
        if self.whole:
            return Text("入力しない。該当するすべてを集める", "not entered; all that apply are gathered")
        return Text("{f}。省略すると該当するすべて", "{f}; by default, all that apply").format(f=super().form)

    def named(self, raw: Any) -> tuple[str, ...]:
        return () if self.dependent else super().named(raw)

    def givens(self, name: str, value: Any, raw: Any) -> list[Given]:
        return []


@dataclass(frozen=True)
class Name(Field):
    """A short text, such as the name of another member's load case."""

    @property
    def form(self) -> Text:
        return Text("1～60 文字の文字列", "text of 1 to 60 characters")

    def read(self, name: str, raw: Any) -> Any:
        return read_id(raw)

    def givens(self, name: str, value: Any, raw: Any) -> list[Given]:
        return [Given(name, self.printed, text=Text.same(value), stored=value)]


def read_id(raw: object) -> str:
    """An id is text; a whole number in TOML is taken as its digits."""
    if isinstance(raw, bool) or not isinstance(raw, str | int) or not 0 < len(str(raw).strip()) <= 60:
        raise BadValueError(Text("1～60 文字の文字列で指定します", "must be text of 1 to 60 characters"))
    return re.sub(r"\s+", " ", str(raw).strip())
