"""Members or load cases from a CSV file: one a row, under a header that may give each column's unit."""

import csv
import io
import re
from dataclasses import dataclass

from calcdocs.calc import Text
from calcdocs.calc.errors import BadValueError, InputError, Problem
from calcdocs.calc.quantities import NUMBER, normalise

from .folder import Folder

_TOTALS = ("計", "小計", "合計", "総計", "total", "sum")
_HEADER = re.compile(r"(.*?)\s*(?:\[\s*(.*?)\s*\]|\(\s*(.*?)\s*\))?", re.DOTALL)


@dataclass(frozen=True)
class Row:
    """The fields of one member or one case, and where they were written."""

    fields: dict[str, object]
    origin: str


@dataclass(frozen=True)
class Cell:
    """What a cell holds under a header with a unit, or in a file where a comma may be a decimal point."""

    text: str
    unit: str
    decimal_comma: bool

    def quantity(self) -> str:
        """The cell with the header's unit after each bare number."""
        items = [item.strip() for item in normalise(self.text).split(";")]
        if self.decimal_comma and "," in self.text:
            text = Text(
                "「{v}」のコンマは小数点か桁区切りか判別できません", "the comma in “{v}” could be a decimal point"
            )
            raise BadValueError(text.format(v=self.text))
        return ";".join(f"{item} {self.unit}".strip() if re.fullmatch(NUMBER, item) else item for item in items)


def read_table(folder: Folder, name: str) -> list[Row]:
    """The rows under the first row that has an `id` column. Empty cells are left out."""
    if name.lower().endswith((".xlsx", ".xlsm", ".xls")):
        raise BadValueError(
            Text("ブックは読めません。CSV で保存してください", "workbooks are not read; save the sheet as CSV")
        )
    text, shown = folder.read_text(name), folder.shown(name)
    delimiter, start = _find_header(text, shown)
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, strict=True, skipinitialspace=True)
    try:
        lines = [(f"{shown}:{reader.line_num}", [cell.strip() for cell in cells]) for cells in reader][start:]
    except csv.Error as error:
        text_of_error = Text("CSV として読めません（{e}）", "this is not valid CSV ({e})").format(e=error)
        raise InputError([Problem(text_of_error, f"{shown}:{reader.line_num}")]) from None
    columns = [_column(cell) for cell in lines[0][1]]
    names = [column for column, _ in columns]
    problems = [
        Problem(Text("同じ見出しの列が複数あります", "two columns have this header"), lines[0][0], field=column)
        for column in names
        if column and names.count(column) > 1
    ]
    rows = []
    for origin, cells in lines[1:]:
        if not any(cells):
            continue
        stray = any(cell and not column for cell, column in zip(cells, names + [""] * len(cells), strict=False))
        if stray or any(names[len(cells) :]):
            problems.append(
                Problem(
                    Text("この行の欄は見出しの列と対応しません", "this row's cells do not match the header's"), origin
                )
            )
        fields = {
            key: Cell(cell, unit, delimiter == ";") for (key, unit), cell in zip(columns, cells, strict=False) if cell
        }
        if "id" in fields and fields["id"].text.lower() in _TOTALS:
            problems.append(
                Problem(
                    Text("合計の行は部材として読みません。削除します", "a row of totals is no member; remove it"),
                    origin,
                )
            )
        rows.append(Row(dict(fields), origin))
    if problems:
        raise InputError(problems)
    return rows


def _column(header: str) -> tuple[str, str]:
    match = _HEADER.fullmatch(normalise(header))
    assert match
    unit = match[2] or match[3] or ""
    return "id" if match[1].lower() == "id" else match[1], "" if unit == "-" else unit


def _find_header(text: str, shown: str) -> tuple[str, int]:
    """The delimiter, and the index of the header among the rows."""
    found = []
    for delimiter in ",\t;":
        try:
            for index, cells in enumerate(csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)):
                if any(_column(cell)[0] == "id" for cell in cells):
                    found.append((len(cells), delimiter, index))
                    break
        except csv.Error:
            continue
    if not found:
        raise InputError([Problem(Text("id の列をもつ見出し行がありません", "no header row has an id column"), shown)])
    return max(found)[1:]
