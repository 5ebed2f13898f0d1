"""Numbers outside equations: a column of them with one number of decimals, and a result on its own."""

import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import replace
from decimal import ROUND_FLOOR, ROUND_HALF_UP, Decimal

from calcdocs.calc import Text, Value
from calcdocs.calc.digits import shown
from calcdocs.calc.equation import with_unit
from calcdocs.calc.keyed import MOST_DIGITS, is_short, reciprocal, value_latex
from calcdocs.calc.numbers import DIGITS, INPUT_DIGITS
from calcdocs.calc.units import Unit, one

from .blocks import TEXT_WIDTH, Column, Inline, Link, Math, Span

_DECIMALS = {"ductility": 2, "index": 3}
# In the type of a table.
MM_AN_EM, _MM_A_CHARACTER = 2.65, 1.45


def _decimal(x: float) -> Decimal:
    return Decimal(f"{x:.{INPUT_DIGITS}g}")


def _places(number: Decimal) -> int:
    return max(-int(number.normalize().as_tuple().exponent), 0)


def is_cut(value: Value) -> bool:
    """An index is cut and not rounded, so that a shortfall never reads as its target."""
    return value.unit.style == "index" and not value.exact


def column_of(values: Sequence[Value], unit: Unit) -> list[str]:
    """Bare numbers in `unit`, as LaTeX. An input keeps all of its digits."""
    own = [v if v.unit == unit else replace(v, magnitude=v.base / unit.factor, unit=unit) for v in values]
    # Fractions, and inputs of many digits, stand as they are.
    alone = [_alone(value) for value in own]
    numbers = [(_decimal(value.magnitude), value) for value, text in zip(own, alone, strict=True) if not text]
    computed = [abs(number) for number, value in numbers if number and not value.exact]
    places = 0
    if computed:
        most, least = max(computed).adjusted(), min(computed).adjusted()
        if most >= MOST_DIGITS or most < -4:
            return [value_latex(replace(value, unit=one)) for value in own]
        places = max(min(max(DIGITS - 1 - most, 2 - least), MOST_DIGITS - 1 - max(most, 0)), 0)
        places = min(places, max(map(_places, computed)))
    if style := next((value.unit.style for value in own if value.unit.style in _DECIMALS), ""):
        places = _DECIMALS[style]
    places = max([places, *(_places(number) for number, value in numbers if value.exact)])
    step = Decimal(1).scaleb(-places)

    def fixed(value: Value) -> str:
        return f"{_decimal(value.magnitude).quantize(step, ROUND_FLOOR if is_cut(value) else ROUND_HALF_UP) + 0:f}"

    return [text or fixed(value) for value, text in zip(own, alone, strict=True)]


def _alone(value: Value) -> str:
    if value.exact:
        # Only a pure number is ever a fraction.
        text = value_latex(value) if value.unit == one else shown(value.magnitude, INPUT_DIGITS)[1]
        return text if "/" in text or "{" in text or not is_short(value.magnitude) else ""
    return reciprocal(value.magnitude) if value.unit.style == "drift" else ""


def cell(text: str, value: Value) -> Inline:
    """A number of `column_of`, as text where it can be."""
    number: Inline = Math(text) if "{" in text else text.replace("-", "−")
    return Span(number, "cut") if is_cut(value) else number


def quoted(text: str, value: Value, anchor: str) -> Link:
    """A number of `column_of` that repeats the value at `anchor`."""
    return Link(Math(text), anchor, "quote cut" if is_cut(value) else "quote fixed")


def result(value: Value, anchor: str) -> Link:
    """symbol = value, as a heading or a summary repeats it."""
    if value.unit.style:
        return quoted(f"{value.symbol} = {column_of([value], value.unit)[0]}", value, anchor)
    return Link(Math(f"{value.symbol} = {with_unit(shown(value.magnitude)[1], value.unit)}"), anchor, "quote")


def unit_math(unit: Unit, brackets: bool = False) -> Inline:
    latex = "{}" * unit.latex.startswith("^") + unit.latex.removeprefix(r"\,")
    return Math(f"({latex})" if brackets else latex) if latex else ""


def number_width(texts: Sequence[str]) -> float:
    """That of a column of these numbers, in mm."""
    return 1.9 + _MM_A_CHARACTER * max((len(text.replace(r"{\times}10^{", "x1")) for text in texts), default=1)


def text_width(text: str) -> float:
    """In em."""
    return sum(1 if unicodedata.east_asian_width(c) in "WFA" else 0.55 for c in text)


def id_width(member_id: str) -> float:
    """That of a cell that holds it unbroken, in mm."""
    return text_width(member_id) * 3 + 1.8


def id_column(title: Text, ids: Iterable[str], least: float, others: float) -> Column:
    """Wide enough on paper for its longest id, beside `others` of a table that is scaled to the page."""
    needed = min(max(map(id_width, ids), default=0), 56)
    return Column(title, max(least, needed * others / (TEXT_WIDTH - needed)))
