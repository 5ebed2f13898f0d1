"""Numbers with units, as people type them. No text of the user's reaches pint's parser unchecked."""

import math
import re
import unicodedata
from functools import lru_cache

from .errors import BadValueError
from .numbers import tidy
from .text import Text
from .units import NO_DIMENSION, Unit, is_unit

# Commas count only between groups of three digits: 1,5 could be a decimal or a slip.
NUMBER = r"[-+]?(?:[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?|\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,3})?"
# A drift angle or a ratio such as 1/250. Other fractions are more likely two values in one cell.
FRACTION = r"1\s*/\s*[1-9]\d{1,4}"
_QUANTITY = re.compile(rf"({NUMBER})\s*([^\d\s.,+-].*)?")
_LONGEST = 100
# Old drawings write kg and t for forces. The case of a letter is let go only where no other unit is spelt so.
_ALIASES = (
    dict.fromkeys(("kg", "Kg", "KG", "Kgf", "KGF"), "kgf")
    | dict.fromkeys(("t", "ton", "tonf", "TF", "トン"), "tf")
    | dict.fromkeys(("KN", "kn", "Kn"), "kN")
    | dict.fromkeys(("Mpa", "MPA", "mpa"), "MPa")
    | dict.fromkeys(("°", "度", "DEG"), "deg")
    | {"n": "N", "MM": "mm", "CM": "cm", "M": "m", "KNM": "kN*m", "knm": "kN*m", "RAD": "rad"}
    | {"ミリ": "mm", "センチ": "cm", "メートル": "m", "パーセント": "%"}
)
_COUNTERS = ("本", "組", "枚", "個", "面", "段", "階", "層", "箇所", "か所")
# Dashes, and the characters without width that come with pasted text.
_PLAIN = str.maketrans("−‐‑‒–—―", "-------", "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff")
_SMALL_DIGIT = r"[¹²³¼-¾⁰⁴-⁹⁻₀-₉⅐-⅟①-⒛⓪㉑-㉟㊱-㊿]"
_MINUS = re.compile(r"^[▲△] *(?=\.?\d)")
_RUN_TOGETHER = re.compile(rf"(?<=[\d.,])(?={_SMALL_DIGIT})|(?<={_SMALL_DIGIT})(?=[\d①-⒛])")


def normalise(text: str) -> str:
    """Full-width and squared characters as their ASCII forms, without surrounding space. ▲300 and △300 are -300."""
    if text.isascii():
        return text.strip()
    # NFKC would turn 10³ into 103, and 600 with the footnote mark ① into 6001.
    text = _RUN_TOGETHER.sub("^", text.translate(_PLAIN).replace("．", ".").replace("，", ","))
    return _MINUS.sub("-", unicodedata.normalize("NFKC", text).replace("∕", "/").translate(_PLAIN).strip())


@lru_cache(maxsize=1024)
def read_unit(text: str) -> Unit:
    name = re.sub(r"\s*([/·・⋅∙•*×])\s*", r"\1", normalise(text[:_LONGEST]))
    name = re.sub(r"(?<=[A-Za-z])(?:\^|\*\*)?(\d)", r"**\1", name)
    name = re.sub(r"[·・⋅∙•×\s]|(?<=[A-Za-z])[-.](?=[cm]?m\b)|(?<=[Nft])(?=[cm]?m(?![A-Za-z]))", "*", name)
    name = (
        "" if name in _COUNTERS else re.sub(r"[A-Za-z°度ァ-ンー]+", lambda word: _ALIASES.get(word[0], word[0]), name)
    )
    if len(text) > _LONGEST or not is_unit(name):
        raise BadValueError(Text("単位「{u}」は読めません", "the unit “{u}” is not known").format(u=text))
    return Unit(name)


def split_quantity(raw: object) -> tuple[float, Unit]:
    """The number and the unit as they were written."""
    huge = isinstance(raw, int) and abs(raw) > 10**_LONGEST
    text = "…" if huge else str(raw)
    written = normalise(text) if len(text) <= _LONGEST and not isinstance(raw, bool) else ""
    if match := re.fullmatch(rf"({FRACTION})\s*(rad)?", written):
        return 1 / int(match[1].partition("/")[2]), read_unit(match[2] or "")
    match = _QUANTITY.fullmatch(written)
    if not match or not math.isfinite(number := float(match[1].replace(",", ""))):
        raise BadValueError(Text("「{v}」は数値として読めません", "“{v}” is not a number").format(v=text))
    try:
        return number, read_unit(match[2] or "")
    except BadValueError as error:
        raise BadValueError(Text("「{v}」：{e}", "“{v}”: {e}").format(v=text, e=error.text)) from None


def convert(number: float, given: Unit, unit: Unit, written: object) -> float:
    """`number` in `unit`; an error if its own unit is missing or of another kind."""
    if given.dimension != unit.dimension or given.is_angle != unit.is_angle or (unit.name and not given.name):
        if not given.name:
            text = Text("「{v}」に単位がありません（例：{v} {u}）", "“{v}” has no unit (write, say, {v} {u})")
        elif unit.dimension == NO_DIMENSION and not unit.is_angle:
            text = Text("「{v}」は単位のない数で指定します", "“{v}” must be a pure number")
        else:
            text = Text("「{v}」は {u} に換算できません", "“{v}” cannot be converted to {u}")
        raise BadValueError(text.format(v=written, u=unit.text))
    return number * (given.factor / unit.factor)


def read_quantity(raw: object, unit: Unit) -> float:
    """The magnitude of `raw` in `unit`."""
    magnitude = tidy(convert(*split_quantity(raw), unit, raw))
    if not math.isfinite(magnitude):
        raise BadValueError(Text("「{v}」は大きすぎます", "“{v}” is too large").format(v=raw))
    return magnitude
