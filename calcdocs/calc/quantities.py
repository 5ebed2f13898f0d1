"""Numbers with units, as people type them. No text of the user's reaches pint's parser unchecked."""

import math
import re
import unicodedata

from .errors import BadValueError
from .numbers import tidy
from .text import Text
from .units import NO_DIMENSION, Unit, is_unit

# Commas count only between groups of three digits: 1,5 could be a decimal or a slip.
NUMBER = r"[-+]?(?:[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?|\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,3})?"
_QUANTITY = re.compile(rf"({NUMBER})\s*([^\d\s.,+-].*)?")
# Old drawings write kg and t for forces.
_ALIASES = {"kg": "kgf", "t": "tf", "KN": "kN", "°": "deg", "度": "deg"}
_DASHES = str.maketrans("−‐‑‒–—―", "-------")


def normalise(text: str) -> str:
    """Full-width and squared characters as their ASCII forms, without surrounding space."""
    # NFKC would turn 10³ into 103.
    text = re.sub(r"(?<=\d)(?=[⁰¹²³⁴-⁹⁻])", "^", text)
    return unicodedata.normalize("NFKC", text).translate(_DASHES).strip()


def read_unit(text: str) -> Unit:
    name = re.sub(r"\s*([/·・⋅*×])\s*", r"\1", normalise(text))
    name = re.sub(r"(?<=[A-Za-z])(?:\^|\*\*)?(\d)", r"**\1", name)
    name = re.sub(r"[·・⋅×\s]|(?<=[Nft])(?=[cm]?m(?![A-Za-z]))", "*", name)
    name = re.sub(r"[A-Za-z°度]+", lambda match: _ALIASES.get(match[0], match[0]), name)
    if not is_unit(name):
        raise BadValueError(Text("単位「{u}」は読めません", "the unit “{u}” is not known").format(u=text))
    return Unit(name)


def split_quantity(raw: object) -> tuple[float, Unit]:
    """The number and the unit as they were written."""
    match = None if isinstance(raw, bool) else _QUANTITY.fullmatch(normalise(str(raw)))
    if not match or not math.isfinite(number := float(match[1].replace(",", ""))):
        raise BadValueError(Text("「{v}」は数値として読めません", "“{v}” is not a number").format(v=raw))
    return number, read_unit(match[2] or "")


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
    return tidy(convert(*split_quantity(raw), unit, raw))
