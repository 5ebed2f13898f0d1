"""Grades of reinforcing steel. The number in a grade's name is its specified yield point."""

import re
from dataclasses import dataclass
from typing import Any

from calcdocs.calc import Text, Value
from calcdocs.calc.errors import BadValueError
from calcdocs.calc.fields import Field
from calcdocs.calc.quantities import normalise
from calcdocs.calc.records import Given
from calcdocs.calc.symbols import symbol
from calcdocs.calc.units import N_mm2

JIS_GRADES = ("SR235", "SR295", "SD295", "SD295A", "SD295B", "SD345", "SD390", "SD490")
# The names in kgf/mm² that JIS G 3112 used before SI, each with the grade that took its place.
OLD_GRADES = {
    "SR24": "SR235",
    "SR30": "SR295",
    "SD30": "SD295",
    "SD30A": "SD295A",
    "SD30B": "SD295B",
    "SD35": "SD345",
    "SD40": "SD390",
    "SD50": "SD490",
}
# Certified products carry their class after the maker's letters: KSS785, SBPD1275/1420, or just 785級.
_HIGH_STRENGTH = re.compile(r"[A-Z]{0,6}(685|785|1275)(?:/1420)?級?")


@dataclass(frozen=True, slots=True)
class Grade:
    name: str
    family: str
    """The JIS grade (an old one's successor), or the class of a high-strength product: `685`, `785` or `1275`."""
    yield_point: Value

    @property
    def high_strength(self) -> bool:
        return self.family not in JIS_GRADES


@dataclass(frozen=True)
class GradeField(Field):
    """`symbol` names the yield point."""

    @property
    def form(self) -> Text:
        text = Text(
            "{jis}、旧規格の {old}、または 685・785・1275 級の製品名（例：KSS785）",
            "{jis}, the old {old}, or a 685, 785 or 1275 class product such as KSS785",
        )
        return text.format(jis=", ".join(JIS_GRADES), old=", ".join(OLD_GRADES))

    def read(self, name: str, raw: Any) -> Grade:
        written = normalise(str(raw)).upper().replace(" ", "")
        written = re.sub(r"^(S[DR])-", r"\1", written)
        if (family := OLD_GRADES.get(written, written)) in JIS_GRADES:
            strength = family[2:5]
        elif match := _HIGH_STRENGTH.fullmatch(written):
            family = strength = match[1]
        else:
            text = Text("鉄筋の種類「{v}」は読めません（{f}）", "“{v}” is not a known grade ({f})")
            raise BadValueError(text.format(v=raw, f=self.form))
        return Grade(written, family, Value(f"{name}.sigma_y", symbol(self.symbol), float(strength), N_mm2, exact=True))

    def givens(self, name: str, value: Any, raw: Any) -> list[Given]:
        text, note = Text.same(value.name), None
        if value.name in OLD_GRADES:
            text = Text.same(value.family)
            note = Text("旧規格の {g} を読み替え", "successor of the old {g}").format(g=value.name)
        return [Given(name, self.printed, text=text, stored=value.name, facts=(value.yield_point,), note=note)]
