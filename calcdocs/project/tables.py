"""Members or load cases from a table: one a row (or one a column), under a header that names their fields."""

import re
from itertools import pairwise

from calcdocs.calc import Text
from calcdocs.calc.errors import Problem
from calcdocs.calc.fields import Number
from calcdocs.calc.quantities import normalise

from . import limits
from .grid import Grid, column_letters
from .headers import Column, Header, HeaderReader
from .names import Names
from .opposites import turns_sign
from .rows import Cell, Place, Row
from .spellings import narrow
from .unread import Unread, above_header, refusal, stands_for_member, tables_in

_TOTALS = ("計", "小計", "合計", "総計", "total", "subtotal", "sum")
_ABOVE = ("同上", "仝上", "上に同じ", "上と同じ", "↑")
_LEFT = ("同左", "左に同じ", "左と同じ", "←")
_DITTO = ("〃", "仝", "々", "″", "”", '"', "同", "同じ", "ditto")
_NOTHING = Text("「{v}」の指す欄が空です", "the cell that this “{v}” points to is empty")
_UNLIKE = Text(
    "「{v}」の指す欄は別の種類の値です。値を書きます", "this “{v}” points to another kind of value; write it out"
)
_SIGN = Text(
    "注記「{v}」は、{l}の符号の向きと逆です。値と注記を直します（この表に関係しなければ章の ignore_rows に挙げます）",
    "the note “{v}” reverses the sign of {l}; correct the values and the note, or list it in the chapter's "
    "`ignore_rows` if it is not about them",
)
_EITHER = Text(
    "部材を横に並べた表では、「{v}」が上と左のどちらを指すか判別できません。同上、同左か、値を書きます",
    "with members side by side, “{v}” could mean the cell above or that to the left; write 同上, 同左 or the value",
)
_FOOTNOTE = re.compile(r"※|\(?(?:注記?|備考|notes?)\s*\d*[):.\s]|(?:以上|以下余白)$", re.IGNORECASE)


def locate(grid: Grid, names: Names) -> tuple[Grid, Header] | None:
    """The header, and the grid turned so that members are rows: a list of sections often has them side by side."""
    reader = HeaderReader(names)
    if (across := reader.find(grid)) is None:
        return None
    if len(grid.rows) <= limits.COLUMNS and 2 * across.known < sum(bool(column.title) for column in across.columns):
        turned = grid.transposed()
        if (down := reader.find(turned)) and down.known > across.known:
            return turned, down
    return grid, across


def read_rows(grid: Grid, header: Header, names: Names, problems: list[Problem], unread: Unread) -> list[Row]:
    """The rows under the header, without their empty cells. Faults are appended to `problems`."""
    return _Table(grid, header, names, problems, unread).rows()


class _Table:
    def __init__(self, grid: Grid, header: Header, names: Names, problems: list[Problem], unread: Unread) -> None:
        self.grid = grid
        self.header = header
        self.names = names
        self.problems = problems
        self.reader = HeaderReader(names)
        self.unread = unread
        self.above: dict[int, Cell] = {}
        """The latest cell of each column: this row's up to the one being read, and the row's before from there on."""
        self.doubled: set[int] = set()

    def place(self, row: int, column: int) -> Place:
        return Place(self.grid.place(row, column))

    def rows(self) -> list[Row]:
        grid, lead = self.grid, self.header.id_column
        body, others = self.body()
        left_out = self.left_out([*body, *others])
        kept = [row for row in body if row not in left_out]
        unread = self.check_columns(kept)
        shortest = min((len(grid.rows[row]) for row in kept), default=0)
        rows = []
        for row in body:
            origin = self.place(row, lead)
            if row in left_out:
                self.row(row, origin, unread)  # a ditto mark may point to it
            elif fault := self.row_fault(row, shortest):
                self.problems.append(origin.problem(fault))
            else:
                rows.append(self.row(row, origin, unread))
        ids = {narrow(grid.text(row, lead)) for row in kept}
        for row, first in above_header(grid, self.header, self.reader):
            meant = self.unread.leaves_row(grid, row if first is None else first, lead)
            if first is None or meant:
                self.pass_over(grid, row, ids, meant)
            else:
                self.problems.append(refusal(grid, first))
        for row in sorted({*others, *left_out}):
            self.pass_over(grid, row, ids, row in left_out)
        # With members side by side, a title or a note stands among the headers, with no values beside it.
        notes = [n for n, column in enumerate(self.header.columns) if grid.turned and column.fault]
        seen = grid.transposed() if notes else grid
        for n in notes:
            if not any(grid.text(row, n) for row in kept):
                self.pass_over(seen, n, ids, self.unread.leaves_row(seen, n, 0))
        return rows

    def pass_over(self, grid: Grid, row: int, ids: set[str], meant: bool) -> None:
        texts = set() if meant else set(grid.rows[row])
        fields = (self.names.fields.get(name) for column in self.header.columns for name in column.fields)
        if any(stands_for_member(text, ids) for text in texts):
            self.problems.append(refusal(grid, row))
        elif found := next(((t, f) for f in fields for t in texts if f and turns_sign(t, f.ja)), None):
            self.problems.append(Problem(_SIGN.format(v=found[0], l=found[1].label), grid.place(row, 0)))
        else:
            self.unread.note(grid, row)

    def left_out(self, rows: list[int]) -> set[int]:
        """The rows that the chapter names, and with the header of another table the rows under it."""
        named = {row for row in rows if self.unread.leaves_row(self.grid, row, self.header.id_column)}
        below = range(min(named, default=len(self.grid.rows)), len(self.grid.rows))
        return named.union(*(table for table in tables_in(self.grid, below, self.reader) if table.start in named))

    def body(self) -> tuple[list[int], list[int]]:
        """The rows of members, and those of notes and captions. The header again on a new page is neither."""
        grid, columns = self.grid, self.header.columns
        repeated = [grid.rows[row] for row in self.header.rows]
        body, others = [], []
        for row in range(self.header.rows.stop, len(grid.rows)):
            filled = [column for column, text in enumerate(grid.rows[row]) if text]
            # A row may only continue merged cells.
            fresh = [n for n in filled if grid.span(row, n).rows.start == row]
            if not fresh or grid.rows[row] in repeated:
                continue
            across = grid.span(row, filled[0]).columns
            if filled[-1] in across and (
                _FOOTNOTE.match(normalise(grid.text(row, filled[0])))
                or (self.header.id_column in across and len(across) >= max(len(columns) / 2, 3))
            ):
                others.append(row)
            elif any(n >= len(columns) or columns[n].fields or columns[n].fault for n in fresh):
                body.append(row)
            elif len(fresh) > 1 or not grid.text(row, fresh[0]).isdecimal():  # more than a running number
                others.append(row)
        return body, others

    def check_columns(self, body: list[int]) -> frozenset[str]:
        """Report the columns that hold values and cannot be read, and give the fields that they may be."""
        seen: dict[str, Column] = {}
        unread: set[str] = set()
        for n, column in enumerate(self.header.columns):
            place = self.place(self.header.rows.start, n)
            if column.fault and (used := next((row for row in body if self.grid.text(row, n)), None)) is not None:
                where = place if column.title else self.place(used, n)
                self.problems.append(where.problem(column.fault, name=column.title or column_letters(n)))
                unread.update(column.likely)
            for name in column.fields:
                other = seen.setdefault(name, column)
                joined = name == "remark" or (name == "id" and (column.chosen or other.chosen))
                if other is not column and not joined and not self.widens(self.header.rows[-1], n):
                    text = Text("同じ項目の列が複数あります（{a}、{b}）", "two columns give this field ({a}, {b})")
                    if twins := self.names.twins(name):
                        text = Text(
                            "同じ項目の列が複数あります。{t} とは大文字・小文字で区別します",
                            "two columns give this field; only letter case tells it from {t}",
                        )
                    text = text.format(a=other.title, b=column.title, t=", ".join(twins))
                    self.problems.append(place.problem(text, name=name))
                    self.doubled.add(n)
                    unread.update((name, *twins))
        return frozenset(unread)

    def widens(self, row: int, column: int) -> bool:
        """Whether the cell is merged with the one to its left, as on a sheet ruled like graph paper."""
        return self.grid.span(row, column).columns.start < column

    def row_fault(self, row: int, shortest: int) -> Text | None:
        cells, columns = self.grid.rows[row], self.header.columns
        # An unquoted 1,200 pushes the later cells along, which an empty last column would hide.
        split = len(cells) > max(len(columns), shortest) and any(
            re.fullmatch(r"-?\d{1,3},\d{3}(?:\.\d*)?", f"{a},{b}") for a, b in pairwise(cells)
        )
        if split or any(cells[len(columns) :]) or any(column.title for column in columns[len(cells) :]):
            text = Text(
                "この行の欄（{n} 個）は見出しの列（{m} 個）と対応しません。1,200 のような値は引用符で囲みます",
                "this row's {n} cells do not match the header's {m}; a value with a comma, such as 1,200, needs quotes",
            )
            return text.format(n=len(cells), m=len(columns))
        lead = self.grid.text(row, self.header.id_column)
        if "".join(normalise(lead).lower().split()) in _TOTALS:
            return Text(
                "合計の行は部材として読みません。削除するか、章の ignore_rows に挙げます",
                "a row of totals is no member; remove it, or list it in the chapter's `ignore_rows`",
            )
        if self.reader.is_id(lead):
            return Text(
                "別の表の見出しがあります。1 つのシート・ファイルには 1 つの表を置きます",
                "this is the header of another table; keep one table to a sheet or a file",
            )
        return None

    def row(self, row: int, origin: Place, unread: frozenset[str]) -> Row:
        fields: dict[str, Cell] = {}
        places = {}
        for n, column in enumerate(self.header.columns):
            cell = self.cell(row, n, column)
            if not cell or (self.widens(row, n) and self.header.columns[n - 1].fields == column.fields):
                continue
            for name, part in zip(column.fields, _parts(cell, column), strict=True):
                if before := fields.get(name):
                    fault = before.fault or part.fault
                    if name in ("id", "remark"):
                        part = Cell(("" if name == "id" else " / ").join((before.text, part.text)), fault=fault)
                    else:
                        part = Cell(part.text, fault=Text("値が複数あります", "this field has several values"))
                fields[name], places[name] = part, self.place(row, n)
        return Row(fields, origin, places, unread)

    def cell(self, row: int, n: int, column: Column) -> Cell | None:
        text, above = self.grid.text(row, n), self.above.pop(n, None)
        if not text or not column.fields or n in self.doubled:
            return None
        numeric = isinstance(self.names.fields.get(column.fields[0]), Number)
        unit = column.unit or (column.shared_unit if numeric else "")
        cell = Cell(text, unit, self.grid.decimal_comma, self.grid.faults.get((row, n)))
        if text.lower() in (*_ABOVE, *_LEFT, *_DITTO) and not cell.fault:
            cell = self.ditto(text, n, above)
        self.above[n] = cell
        return cell

    def ditto(self, mark: str, n: int, of_last_member: Cell | None) -> Cell:
        """The cell that a mark points to, as the sheet is seen."""
        turned, columns = self.grid.turned, self.header.columns
        before = self.grid.span(self.header.rows[-1], n).columns.start - 1
        of_last_field = self.above.get(before)
        alike = before >= 0 and self.kind(columns[before]) == self.kind(columns[n])
        if mark in (_ABOVE if turned else _LEFT):
            found, fault = (of_last_field, _NOTHING) if alike else (None, _UNLIKE)
        elif turned and mark not in _LEFT:
            found, fault = (of_last_member if of_last_member == of_last_field else None), _EITHER
        else:
            found, fault = of_last_member, _NOTHING
        return found or Cell(mark, fault=fault.format(v=mark))

    def kind(self, column: Column) -> list[object]:
        fields = (self.names.fields.get(name) for name in column.fields)
        return [field.unit.dimension if isinstance(field, Number) else type(field) for field in fields]


def _parts(cell: Cell, column: Column) -> list[Cell]:
    """A cell such as 600×700, as one for each of its column's fields."""
    count = len(column.fields)
    texts = re.split(r"\s*[×*xX]\s*", normalise(cell.text)) if count > 1 else [cell.text]
    if len(texts) == count and all(texts):
        # In 60×70cm the unit belongs to both numbers.
        own = re.search(r"(?<=\d)\s*([a-z]+)$", texts[-1]) if count > 1 else None
        return [Cell(text, own[1] if own else cell.unit, cell.decimal_comma, cell.fault) for text in texts]
    fault = Text("「{v}」は {f} の形ではありません", "“{v}” is not of the form {f}")
    return [Cell(cell.text, fault=cell.fault or fault.format(v=cell.text, f="×".join(column.fields)))] * count
