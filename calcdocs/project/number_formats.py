"""A workbook's cell as its number format shows it, but unrounded: a format can add a unit, a prefix or a sign."""

import math
import operator
import re
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from calcdocs.calc import Text
from calcdocs.calc.errors import BadValueError
from calcdocs.calc.quantities import normalise

# The formats that a workbook gives only by number. Those from 27 are the East Asian dates, such as 1月2日.
_DATES = (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59))
BUILT_IN = {9: "0%", 10: "0.00%", 11: "0.00E+00"} | dict.fromkeys(_DATES, "yyyy/m/d")

DATE = Text(
    "このセルは日付・時刻になっています（Excel は 1-2 や 1/2 を日付に変えます）。書式を文字列にして入力し直します",
    "this cell is a date or a time (Excel makes one out of 1-2 or 1/2); format it as text and type it again",
)
_ANOTHER = Text(
    "表示形式「{c}」のため、見えている値とセルの値（{v}）が異なります。表示形式を標準にします",
    "the number format “{c}” shows another value than the cell's own ({v}); set it to General",
)
_TOKEN = re.compile(
    r'"(?P<quoted>[^"]*)"|\\(?P<escaped>.)|[_*].|\[\$(?P<currency>[^\]-]*)[^\]]*\]'
    r"|\[(?P<test><[=>]?|>=?|=) *(?P<bound>[-+]?(?:\d+\.?\d*|\.\d+)(?:E[-+]?\d+)?) *\]|\[(?P<bracket>[^\]]*)\]"
    r"|(?P<number>General|G/標準|@|\.?[0#?][0#?,.]*(?:E[-+]0+)?(?:(?: [0#?]+)?/(?:[#?]+|(?<=\?/)\d+))?)|(?P<other>.)",
    re.IGNORECASE | re.DOTALL,
)
TESTS: dict[str, Callable[[float, float], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    "=": operator.eq,
    "<>": operator.ne,
    ">=": operator.ge,
    ">": operator.gt,
}


class UnseenZero(str):
    """A zero that its cell shows as a dash or as nothing."""

    __slots__ = ()


@dataclass
class _Section:
    """One of the parts between a format's semicolons."""

    before: str = ""
    pattern: str = ""
    after: str = ""
    condition: tuple[str, float] | None = None
    percent: bool = False
    date: bool = False
    white: bool = False
    split: bool = False
    """Its digits stand in several places, as in 0"-D"00."""

    @property
    def alters(self) -> bool:
        """A comma that no digit follows divides by a thousand, and a literal digit runs into the number."""
        joined = re.search(r"\d[.,]?\0|\0[.,]?\d", f"{self.before}\0{self.after}")
        return bool(self.split or joined or re.search(r",(?![0#?,])", self.pattern))


@lru_cache(maxsize=1024)
def _sections(code: str) -> list[_Section]:
    sections = [_Section()]
    for token in _TOKEN.finditer(code[:255] or "General"):
        section, other, bracket = sections[-1], token["other"] or "", (token["bracket"] or "").lower()
        if other == ";":
            sections.append(_Section())
        elif token["test"]:
            section.condition = token["test"], float(token["bound"])
        elif token["number"]:
            section.split, section.pattern = bool(section.pattern), token["number"]
        else:
            section.date |= bool(re.fullmatch("[ymdhsge]", other.lower()) or re.fullmatch("h+|m+|s+", bracket))
            section.white |= bracket in ("white", "白", "color2", "color 2", "色2")
            section.percent |= other == "%"
            literal = token["quoted"] or token["escaped"] or token["currency"] or other
            if section.pattern:
                section.after += literal
            else:
                section.before += literal
    return sections


def _chosen(number: float, sections: list[_Section]) -> _Section | None:
    usual = {1: [], 2: [(">=", 0)], 3: [(">", 0), ("<", 0)]}[len(sections)]
    for n, section in enumerate(sections):
        condition = section.condition or (usual[n] if n < len(usual) else None)
        if condition is None or TESTS[condition[0]](number, condition[1]):
            return section
    return None


def _takes_positives(section: _Section, sections: list[_Section]) -> bool:
    """If not, Excel writes no minus sign of its own."""
    bounds = [0, *(other.condition[1] for other in sections if other.condition)]
    trials = (x for bound in bounds for x in (math.nextafter(bound, -math.inf), bound, math.nextafter(bound, math.inf)))
    return any(x > 0 and _chosen(x, sections) is section for x in trials)


def shown(number: float, code: str) -> str:
    """`number` under the format `code`."""
    sections = _sections(code)
    sections = (sections[:-1] if len(sections) > 1 and sections[-1].pattern == "@" else sections)[:3]
    section = _chosen(number, sections)
    if section and section.date:
        raise BadValueError(DATE)
    if section and number == 0:
        unseen = section.white or not re.search("[0@G]", section.pattern, re.IGNORECASE)
        if unseen and normalise(section.before + section.after) in ("", "-", "ー", "─", "0"):
            zero = "0" + next((other.after.rstrip(" )") for other in sections if other.pattern), "")
            return zero if "0" in section.before else UnseenZero(zero)
    if section and section.pattern and not section.alters and not section.white:
        # Excel keeps 15 digits; what lies beyond is the noise of its arithmetic.
        value = Decimal(f"{abs(number):.15g}").scaleb(2 * section.percent).normalize()
        before = section.before if number else section.before.replace("±", "")
        text = (before + _digits(value, section.pattern) + section.after).strip()
        if number >= 0 or _takes_positives(section, sections):
            return "-" * (number < 0) + text
        # Brackets are the accountant's minus sign. A colour alone is none.
        if signed := re.fullmatch(r"(?:-|(?=\(.*\)))\s*(.*)", normalise(text)):
            return "-" + re.sub(r"[()]", "", signed[1]).strip().removeprefix("-")
    raise BadValueError(_ANOTHER.format(c=code, v=f"{number:.15g}"))


def shown_text(text: str, code: str) -> str:
    """`text` under the format `code`, of which only the section for text applies."""
    sections = _sections(code)
    section = sections[-1]
    if section.pattern != "@" and len(sections) < 4:
        return text
    if section.pattern != "@" or section.split or section.white:
        raise BadValueError(_ANOTHER.format(c=code, v=text))
    return (section.before + text + section.after).strip()


def _digits(value: Decimal, pattern: str) -> str:
    """With the zeros that the pattern adds, since an id may be 007 or 1.10."""
    if re.search("E[-+]", pattern, re.IGNORECASE) or abs(value.adjusted()) > 20:
        mantissa = f"{value.scaleb(-value.adjusted()):f}"
        return f"{mantissa if '.' in mantissa else mantissa + '.00'}E{value.adjusted():+03d}"
    whole, _, decimals = f"{value:f}".partition(".")
    whole_pattern, _, decimal_pattern = pattern.partition(".")
    decimals = decimals.ljust(decimal_pattern.count("0"), "0")
    return whole.zfill(whole_pattern.count("0")) + (decimals and f".{decimals}")
