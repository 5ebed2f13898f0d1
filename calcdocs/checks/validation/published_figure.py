"""`published_figure`: one figure of a worked example, and the result to compare it with. A comparison prints it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Annotated, Any

from calcdocs.calc import Check, Flag, Inputs, MemberId, Number, Text, Value, Worksheet
from calcdocs.calc.borrowing import quoted
from calcdocs.calc.errors import BadValueError
from calcdocs.calc.fields import Field, Name
from calcdocs.calc.quantities import NUMBER, convert, normalise, split_quantity
from calcdocs.calc.records import Given
from calcdocs.calc.units import Unit, percent
from calcdocs.checks import built_in
from calcdocs.standards.validation import EDITIONS

_LONGEST_NOTE = 300


@dataclass(frozen=True)
class Printed:
    number: Decimal
    unit: Unit

    @property
    def last_digit(self) -> float:
        return 10.0 ** int(self.number.as_tuple().exponent)

    def __str__(self) -> str:
        return f"{self.number:f} {self.unit.text}".strip()


@dataclass(frozen=True)
class PrintedField(Field):
    """A quantity in any unit, which keeps its digits: 3.0 is not 3."""

    @property
    def form(self) -> Text:
        return Text(
            "0 でない数値と単位（印字された桁のまま）", "a number other than 0, digits as printed, and its unit"
        )

    def read(self, name: str, raw: Any) -> Any:
        magnitude, unit = split_quantity(raw)
        digits = re.match(NUMBER, normalise(str(raw)))
        number = Decimal(digits[0].replace(",", "")) if digits else Decimal(0)
        # A fraction such as 1/250 has no last digit, and no difference is relative to zero.
        if float(number) != magnitude or not 1e-9 <= abs(magnitude) <= 1e15:
            raise BadValueError(Text("「{v}」は読めません（{f}）", "“{v}” is not {f}").format(v=raw, f=self.form))
        return Printed(Decimal(f"{number:f}"), unit)

    def givens(self, name: str, value: Any, raw: Any) -> list[Given]:
        return [Given(name, self.printed, text=Text.same(str(value)), stored=str(value))]


@dataclass(frozen=True)
class NoteField(Name):
    @property
    def form(self) -> Text:
        return Text(f"{_LONGEST_NOTE} 文字までの文", f"text of up to {_LONGEST_NOTE} characters")

    def read(self, name: str, raw: Any) -> Any:
        if not isinstance(raw, str) or not 0 < len(raw.strip()) <= _LONGEST_NOTE:
            raise BadValueError(Text("{f}で指定します", "must be {f}").format(f=self.form))
        return raw.strip()


class FigureInputs(Inputs):
    example: Annotated[str, Name("出典（表の見出し）", "Where it is published; the heading of its table")]
    member: Annotated[str, MemberId("計算した部材", "Member computed in the project", ())]
    key: Annotated[str, Name("計算結果のキー", "Key of its result")]
    published: Annotated[Printed, PrintedField("公表値", "Published figure")]
    recomputed: Annotated[Printed | None, PrintedField("再計算値", "Figure recomputed apart from the program")] = None
    tolerance: Annotated[Value, Number("許容差", "Tolerance", percent, 0, 10, symbol="t_0")]
    erratum: Annotated[bool | None, Flag("公表値は誤りで、再計算値と照合する", "A slip: judge by the recomputed")] = (
        None
    )
    note: Annotated[str | None, NoteField("注記", "Note")] = None
    note_en: Annotated[str | None, NoteField("英文の注記", "Note in English")] = None

    def problems(self) -> Iterator[tuple[str, Text]]:
        for name in ("recomputed", "note") if self.erratum else ():
            if not getattr(self, name):
                yield name, Text("erratum の行では必要です", "is needed for an erratum")
        if self.note_en and not self.note:
            yield "note", Text("note_en とともに必要です", "is needed with note_en")
        if self.recomputed and self.recomputed.unit != self.published.unit:
            yield "recomputed", Text("published と同じ単位で書きます", "must be in the unit of published")

    @property
    def judged(self) -> Printed:
        return self.recomputed if self.erratum and self.recomputed else self.published


def computed(m: FigureInputs, s: Worksheet) -> Value:
    """The result in the figure's unit. Whether two numbers agree rests on none of the member's doubts."""
    value, unit = quoted(s.context.sheets[m.member], m.key), m.published.unit
    convert(1, unit, value.unit, f"published = {m.published}")
    return Value(m.key, value.symbol, value.base / unit.factor, unit)


def refuse_cases(s: Worksheet) -> None:
    if s.context.case:
        text = Text(
            "照合に荷重ケースは与えられません。key の前にケース名を付けます",
            "a comparison has no load cases; put the case's name before the key",
        )
        raise BadValueError(text)


def procedure(m: FigureInputs, s: Worksheet) -> None:
    refuse_cases(s)
    computed(m, s)  # so that a wrong key or unit is reported against its own row


EXAMPLE = {"id": "1", "example": "A", "member": "RS1", "key": "w", "published": "5.08 kN/m2", "tolerance": "1 %"}
CHECK = Check(
    name="published_figure",
    title=Text("公表値", "Published figure"),
    inputs=FigureInputs,
    procedure=procedure,
    editions=EDITIONS,
    example=EXAMPLE,
    example_members=[{"check": "remaining_slab", **(built_in("remaining_slab").example or {})}],
)
