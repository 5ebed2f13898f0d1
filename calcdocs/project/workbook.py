"""A sheet of an .xlsx workbook as a grid."""

import io
import math
import re
from collections.abc import Iterator
from contextlib import contextmanager

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from calcdocs.calc import Text
from calcdocs.calc.errors import BadValueError

from . import limits, number_formats
from .grid import At, Grid, Span, column_letters
from .workbook_parts import Marks, Parts

_CONDITIONAL = Text(
    "条件付き書式（表示形式か取り消し線）のため、見えている値がセルの値と異なるおそれがあります。そのルールを削除します",
    "a conditional format may show this cell as another value, or struck through; remove that rule",
)


@contextmanager
def _refusing_damage(name: str) -> Iterator[None]:
    try:
        yield
    except (BadValueError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # zipfile, zlib, expat and calamine each have their own, and a Rust panic is no Exception
        text = Text(
            "「{n}」をブックとして読めません。Excel で開き、.xlsx 形式で保存し直します",
            "“{n}” cannot be read as a workbook; open it in Excel and save it as .xlsx",
        )
        raise BadValueError(text.format(n=name)) from None


class Workbook:
    def __init__(self, data: bytes, name: str) -> None:
        self._name = name
        with _refusing_damage(name):
            self._parts = Parts(data)
            self._book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = [sheet for sheet in self._book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
        self.sheets = [sheet.name for sheet in sheets]
        self.visible = [sheet.name for sheet in sheets if sheet.visible == SheetVisibleEnum.Visible]

    def grid(self, sheet: str) -> Grid:
        with _refusing_damage(self._name):
            marks = self._parts.marks(sheet)
            content = self._book.get_sheet_by_name(sheet)
            values = content.to_python(skip_empty_area=False)
            merges = content.merged_cell_ranges or []
        faults = marks.faults
        height = max(len(values), *(row + 1 for row, _ in faults), 0)
        width = max(len(values[0]) if values else 0, *(column + 1 for _, column in faults), 0)
        rows = [[""] * width for _ in range(height)]
        for row, line in enumerate(values):
            for column, value in enumerate(line):
                try:
                    if value != "":
                        rows[row][column] = _seen(value, (row, column), marks)
                except BadValueError as error:
                    rows[row][column] = str(value)
                    faults.setdefault((row, column), error.text)
        for row, column in faults:
            rows[row][column] = rows[row][column] or "#"
        name = f"{self._name}:{sheet}"
        grid = Grid(rows, name, lambda row, column: f"{name}!{column_letters(column)}{row + 1}", faults)
        _spread(grid, merges)
        return grid


def _seen(value: object, at: At, marks: Marks) -> str:
    """Which conditional format holds is not always known, so each that may must agree with the cell's own format."""
    value = marks.texts.get(at, value)
    text = _text(value, marks.formats.get(at, ""))
    unseen = value == 0 and not isinstance(value, bool) and not marks.shows_zeros
    for rule in (rule for rule in marks.conditionals if text and rule.may_apply(*at, value)):
        other = _text(value, rule.look.code)
        if rule.look.struck or _unpadded(other) != _unpadded(text):
            raise BadValueError(_CONDITIONAL)
        unseen |= isinstance(other, number_formats.UnseenZero)
    return number_formats.UnseenZero(text) if unseen else text


def _unpadded(text: str) -> str:
    return re.sub(r"\s|^\+", "", re.sub(r"\d+(?:\.\d+)?", lambda number: repr(float(number[0])), text))


def _text(value: object, code: str) -> str:
    if isinstance(value, str | bool):
        return (text := str(value).strip()) and number_formats.shown_text(text, code)
    if not isinstance(value, int | float):
        raise BadValueError(number_formats.DATE)
    return number_formats.shown(value, code) if math.isfinite(value) else str(value)


def _spread(grid: Grid, merges: list[tuple[At, At]]) -> None:
    """Give each cell under a merged one its text. Anything hidden beneath is not what the engineer sees."""
    covered = 0
    for (top, left), (bottom, right) in merges:
        if top >= len(grid.rows) or left >= len(grid.rows[top]):
            continue
        span = Span(range(top, min(bottom + 1, len(grid.rows))), range(left, min(right + 1, len(grid.rows[top]))))
        if (covered := covered + len(span.rows) * len(span.columns)) > limits.CELLS:
            raise BadValueError(Text("結合セルが重なっています", "merged cells overlap"))
        text, fault = grid.rows[top][left], grid.faults.get((top, left))
        for row in span.rows:
            for column in span.columns:
                grid.rows[row][column], grid.merged[row, column] = text, span
                grid.faults.pop((row, column), None)
                if fault:
                    grid.faults[row, column] = fault
