"""The table that a chapter names: a CSV or TSV file, or one sheet of a workbook."""

import os
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from calcdocs.calc import Text
from calcdocs.calc.errors import BadValueError, InputError, Problem
from calcdocs.calc.quantities import normalise

from .delimited import read_delimited
from .folder import Folder, decode
from .grid import Grid
from .headers import Header, HeaderReader
from .names import Names
from .rows import Row
from .tables import locate, read_rows
from .unread import Unread, continues, holds_members, ids_in

if TYPE_CHECKING:
    from .workbook import Workbook

_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_SHEET = Text("シート全体", "the whole sheet")
_UNREAD_SHEET = Text(
    "部材の表のあるシートですが、どの章も読んでいません。章の sheet で指定します",
    "this sheet looks like members, and no chapter reads it; name it as a chapter's `sheet`",
)
_TO_LEAVE = Text(
    "（読まないシートは章の ignore_sheets に挙げます）", "(to leave it out, list it in the chapter's `ignore_sheets`)"
)


@dataclass
class _Opened:
    """A workbook, with the sheets that have been read and the chapters that read them."""

    book: "Workbook"
    shown: str
    read: dict[str, tuple[Grid, Header] | None] = field(default_factory=dict)
    readers: list[tuple[Names, Unread]] = field(default_factory=list)


class TableFiles:
    """Opens each workbook once, however many chapters take their members from it."""

    def __init__(self, folder: Folder) -> None:
        self._folder = folder
        self._workbooks: dict[str, _Opened] = {}

    def read(self, name: str, sheet: str, names: Names, problems: list[Problem], unread: Unread) -> list[Row]:
        """Faults in rows and columns are appended to `problems`; one that leaves nothing to read is raised."""
        shown, faults = self._folder.shown(name), len(problems)
        found = self._open(name, sheet, names, unread)
        if found is None:
            text = Text(
                "id の列（見出しは id または 符号）をもつ見出し行がありません",
                "no header row has an id column (headed id or 符号)",
            )
            raise InputError([Problem(text, f"{shown}:{sheet}" if sheet else shown)])
        rows = read_rows(*found, names, problems, unread)
        if not rows and len(problems) == faults:
            raise BadValueError(Text("「{n}」にデータの行がありません", "“{n}” has no rows").format(n=name))
        return rows

    def other_sheets(self, notes: list[Problem]) -> Iterator[Problem]:
        """Once every chapter has been read: refuse each visible sheet of members that none read, and note the rest."""
        for opened in self._workbooks.values():
            readers = [HeaderReader(names) for names, _ in opened.readers]
            read = {name for table in opened.read.values() if table for name in ids_in(*table)}
            for title in (title for title in opened.book.sheets if title not in opened.read):
                place, visible = f"{opened.shown}:{title}", title in opened.book.visible
                if any(unread.leaves_sheet(title) for _, unread in opened.readers):
                    notes.append(Problem(_SHEET, place))
                    continue
                try:
                    grid = opened.book.grid(title)
                except BadValueError as error:
                    if visible:
                        yield Problem(Text("{t}{h}", "{t} {h}").format(t=error.text, h=_TO_LEAVE), place)
                    continue
                members = any(holds_members(grid, reader, read) for reader in readers)
                members = members or any(continues(grid, *table) for table in opened.read.values() if table)
                if members and visible:
                    yield Problem(Text("{t}{h}", "{t} {h}").format(t=_UNREAD_SHEET, h=_TO_LEAVE), place)
                elif members or (visible and any(map(any, grid.rows))):
                    notes.append(Problem(_SHEET, place))

    def _open(self, name: str, sheet: str, names: Names, unread: Unread) -> tuple[Grid, Header] | None:
        key = os.path.normcase(os.path.normpath(name.replace("\\", "/")))
        if key in self._workbooks:
            return self._sheet(self._workbooks[key], name, sheet, names, unread)
        data, shown = self._folder.read_bytes(name), self._folder.shown(name)
        if data.startswith(_COMPOUND) or name.lower().endswith((".xlsb", ".ods", ".numbers")):
            text = Text(
                "「{n}」は読めない形式（.xls など）か、パスワード付きです。パスワードなしの .xlsx で保存します",
                "“{n}” is in a format that is not read, such as .xls, or has a password; save it as plain .xlsx",
            )
            raise BadValueError(text.format(n=name))
        if data.startswith(_ZIP) or name.lower().endswith((".xlsx", ".xlsm")):
            from .workbook import Workbook

            self._workbooks[key] = _Opened(Workbook(data, shown), shown)
            return self._sheet(self._workbooks[key], name, sheet, names, unread)
        if sheet:
            text = Text(
                "「{n}」はブックではないため、シートを指定できません", "“{n}” is no workbook, so it has no sheets"
            )
            raise BadValueError(text.format(n=name))
        return locate(read_delimited(decode(data, name), shown, HeaderReader(names).is_id), names)

    def _sheet(
        self, opened: _Opened, name: str, sheet: str, names: Names, unread: Unread
    ) -> tuple[Grid, Header] | None:
        book = opened.book
        opened.readers.append((names, unread))
        if not sheet:
            titles = (title for title in book.visible if not unread.leaves_sheet(title))
            found = {title: table for title in titles if (table := locate(book.grid(title), names))}
            opened.read.update(found)
            if len(found) > 1:
                text = Text(
                    "「{n}」には表のあるシートが複数あります（{s}）。sheet（荷重ケースは cases_sheet）で指定します",
                    "several sheets of “{n}” hold a table ({s}); name one with `sheet`, or `cases_sheet` for cases",
                )
                raise BadValueError(text.format(n=name, s=", ".join(found)))
            return next(iter(found.values()), None)
        alike = [title for title in book.sheets if normalise(title).lower() == normalise(sheet).lower()]
        if sheet not in book.sheets and len(alike) != 1:
            text = Text("「{n}」にシート「{s}」はありません（{all}）", "“{n}” has no sheet “{s}” (it has {all})")
            raise BadValueError(text.format(n=name, s=sheet, all=", ".join(book.sheets)))
        title = sheet if sheet in book.sheets else alike[0]
        opened.read[title] = locate(book.grid(title), names)
        return opened.read[title]
