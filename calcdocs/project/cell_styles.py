"""What changes the look of a workbook's cell besides its number format: its font, its runs and conditional formats."""

import re
from dataclasses import dataclass, field

from .number_formats import TESTS

Attributes = dict[str, str]

_DIGITS = "0123456789０１２３４５６７８９"
_RAISED = str.maketrans(_DIGITS + "-−", "⁰¹²³⁴⁵⁶⁷⁸⁹" * 2 + "⁻⁻")
_LOWERED = str.maketrans(_DIGITS, "₀₁₂₃₄₅₆₇₈₉" * 2)
_OPERATORS = {"lessThan": "<", "lessThanOrEqual": "<=", "equal": "=", "notEqual": "<>"}
_OPERATORS |= {"greaterThanOrEqual": ">=", "greaterThan": ">"}


def is_on(value: str) -> bool:
    return value not in ("0", "false")


@dataclass
class Look:
    code: str = ""
    """The number format."""
    struck: bool = False
    shift: str = ""
    """`superscript` or `subscript`."""

    def note(self, tag: str, attributes: Attributes) -> None:
        if tag == "strike":
            self.struck = is_on(attributes.get("val", "1"))
        elif tag == "vertAlign":
            self.shift = attributes.get("val", "").removeprefix("baseline")
        elif tag == "numFmt":
            self.code = attributes.get("formatCode", "")


@dataclass
class Run:
    """A part of a cell's text. Without a look of its own it has the cell's."""

    text: str = ""
    look: Look | None = None


def note_run(runs: list[Run], path: list[str], attributes: Attributes) -> None:
    if path[-1] == "r":
        runs.append(Run())
    elif path[-2:] == ["r", "rPr"]:
        runs[-1].look = Look()
    elif path[-3:-1] == ["r", "rPr"] and (look := runs[-1].look):
        look.note(path[-1], attributes)


def joined(runs: list[Run], cell: Look) -> str:
    """The text with its small digits as such, so that 850 with the footnote mark 1 is not 8501. F over c stays Fc."""
    text = ""
    for n, run in enumerate(runs):
        shift, part = (run.look or cell).shift, run.text
        following = runs[n + 1].text[:1] if n + 1 < len(runs) else ""
        after_number = bool(re.search(r"\d[.,]?$", text[-2:]))
        if shift == "superscript":
            part = part.translate(_RAISED)
            part = "^" * (after_number and bool(re.match(r"[.,A-Za-z]", part))) + part
        elif shift and (after_number or following.isdecimal()):
            part = part.translate(_LOWERED)
        text += part
    return text.replace("_x000D_", "")


@dataclass
class Conditional:
    """One rule of conditional formatting."""

    look: Look
    operator: str
    """Empty unless the rule compares the cell's own value."""
    formulas: list[str] = field(default_factory=list)
    areas: list[tuple[range, range]] = field(default_factory=list)

    def may_apply(self, row: int, column: int, value: object) -> bool:
        """Only a comparison with constants is worked out."""
        if not any(row in rows and column in columns for rows, columns in self.areas):
            return False
        try:
            bounds = [float(formula) for formula in self.formulas]
        except ValueError:
            return True
        if not bounds or not isinstance(value, int | float):
            return not (bounds and self.operator in ("equal", "between", "lessThan", "lessThanOrEqual"))
        if self.operator in ("between", "notBetween"):
            return (min(bounds) <= value <= max(bounds)) == (self.operator == "between")
        return self.operator not in _OPERATORS or TESTS[_OPERATORS[self.operator]](value, bounds[0])
