"""What calamine does not tell about an .xlsx file, read from its XML.

calamine gives an error cell, and a formula that was never calculated, as empty. It drops number formats, fonts and
conditional formats. It also lays out a whole sheet at once, so that the sheet's extent must be known first.
"""

import io
import posixpath
import re
import zipfile
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from xml.parsers import expat

from calcdocs.calc import Text
from calcdocs.calc.errors import BadValueError

from . import limits
from .cell_styles import Attributes, Conditional, Look, Run, is_on, joined, note_run
from .grid import At
from .number_formats import BUILT_IN

_UNCALCULATED = Text(
    "数式の計算結果が保存されていません。Excel で開いて再計算し、保存し直します",
    "this formula has no saved result; open the workbook in Excel, recalculate and save it",
)
_STRUCK = Text(
    "取り消し線のある値は、有効かどうか判別できません。値か取り消し線を削除します",
    "this value is struck through, so it may no longer hold; remove the value or the line",
)
ERROR = Text("セルがエラー値（{e}）です", "the cell holds the error {e}")
_DEEPEST = 100


@dataclass
class Marks:
    """Of one sheet's cells."""

    formats: dict[At, str] = field(default_factory=dict)
    faults: dict[At, Text] = field(default_factory=dict)
    texts: dict[At, str] = field(default_factory=dict)
    """Of those with raised or lowered runs."""
    conditionals: list[Conditional] = field(default_factory=list)
    """Those that set a number format or strike a cell through."""
    shows_zeros: bool = True


class Parts:
    """Raises `BadValueError` past a limit, and whatever zipfile or expat raise for a damaged file."""

    def __init__(self, data: bytes) -> None:
        self._zip = zipfile.ZipFile(io.BytesIO(data))
        parts = self._zip.infolist()
        if len(parts) > limits.PARTS or sum(part.file_size for part in parts) > limits.UNPACKED_BYTES:
            text = Text(
                "ブックが大きすぎます（上限は展開後 {mb} MB、{n:,} ファイル）",
                "the workbook is too large (at most {mb} MB and {n:,} parts, unpacked)",
            )
            raise BadValueError(text.format(mb=limits.UNPACKED_BYTES // 10**6, n=limits.PARTS))
        self._names = {part.filename.replace("\\", "/").lower(): part for part in parts}
        # Reading every part through shows that the sizes above are true.
        if len(self._names) < len(parts) or self._zip.testzip():
            raise zipfile.BadZipFile
        self._sheets: dict[str, str] = {}
        self._placeholders = self._stale = False
        self._read_workbook()
        self._styles, self._conditional_looks = self._read_styles()
        self._rich_strings = self._read_strings()

    def _walk(
        self,
        name: str,
        start: Callable[[list[str], Attributes], None],
        end: Callable[[list[str], str], None] = lambda path, text: None,
    ) -> None:
        """`start` gets the path of tags to each element, and `end` that path and its text; all without namespaces."""
        path: list[str] = []
        pieces: list[str] = []

        def opened(tag: str, attributes: Attributes) -> None:
            path.append(tag.rpartition(":")[2])
            if len(path) > _DEEPEST:
                raise ValueError("nested too deeply")
            pieces.clear()
            start(path, attributes)

        def closed(_: str) -> None:
            end(path, "".join(pieces))
            path.pop()

        def doctype(*_: object) -> None:
            raise ValueError("no workbook declares entities")

        parser = expat.ParserCreate()
        parser.StartElementHandler = opened
        parser.EndElementHandler = closed
        parser.CharacterDataHandler = pieces.append
        parser.StartDoctypeDeclHandler = doctype
        if part := self._names.get(name.lower()):
            parser.Parse(self._zip.read(part), True)

    def _read_workbook(self) -> None:
        targets = {}

        def relation(path: list[str], attributes: Attributes) -> None:
            if path[-1] == "Relationship":
                target = attributes["Target"]
                full = target if target.startswith("xl/") else posixpath.join("xl", target)
                targets[attributes["Id"]] = posixpath.normpath(full).lstrip("/")

        def element(path: list[str], attributes: Attributes) -> None:
            if path[-2:] == ["sheets", "sheet"]:
                (key,) = (value for name, value in attributes.items() if name.endswith(":id"))
                if self._sheets.setdefault(attributes["name"], targets[key]) != targets[key]:
                    raise ValueError("two sheets have one name")
            elif path[-1] == "calcPr":
                # A library that cannot calculate writes 0 for each formula, and asks Excel to do so on opening.
                self._placeholders = is_on(attributes.get("fullCalcOnLoad", "0"))
                unsaved = attributes.get("calcMode") == "manual" and not is_on(attributes.get("calcOnSave", "1"))
                self._stale = unsaved or not is_on(attributes.get("calcCompleted", "1"))

        self._walk("xl/_rels/workbook.xml.rels", relation)
        self._walk("xl/workbook.xml", element)
        if not self._sheets:
            raise ValueError("no sheets")

    def _read_styles(self) -> tuple[list[Look], list[Look]]:
        """The looks of cells, and those that conditional formats give."""
        codes, styles = dict(BUILT_IN), []
        fonts: list[Look] = []
        conditional: list[Look] = []

        def element(path: list[str], attributes: Attributes) -> None:
            if path[-2:] == ["numFmts", "numFmt"]:
                codes[int(attributes["numFmtId"])] = attributes["formatCode"]
            elif path[-2:] == ["fonts", "font"]:
                fonts.append(Look())
            elif path[-3:-1] == ["fonts", "font"]:
                fonts[-1].note(path[-1], attributes)
            elif path[-2:] == ["cellXfs", "xf"]:
                styles.append((int(attributes.get("numFmtId", 0)), int(attributes.get("fontId", 0))))
            elif path[1:] == ["dxfs", "dxf"]:
                conditional.append(Look())
            elif path[1:3] == ["dxfs", "dxf"]:
                conditional[-1].note(path[-1], attributes)

        self._walk("xl/styles.xml", element)
        looks = [replace(fonts[font] if font < len(fonts) else Look(), code=codes.get(n, "")) for n, font in styles]
        return looks, conditional

    def _read_strings(self) -> dict[str, list[Run]]:
        """The shared strings that are made of runs, by their number."""
        rich: dict[str, list[Run]] = {}
        runs: list[Run] = []
        count = 0

        def end(path: list[str], text: str) -> None:
            nonlocal count
            if path[-2:] == ["r", "t"]:
                runs[-1].text = text
            elif path[-1] == "si":
                if runs:
                    rich[str(count)] = runs.copy()
                runs.clear()
                count += 1

        self._walk("xl/sharedStrings.xml", lambda path, attributes: note_run(runs, path, attributes), end)
        return rich

    def marks(self, sheet: str) -> Marks:
        marks, conditionals = Marks(), _Conditionals(self._conditional_looks)
        row = column = -1
        height = width = 0
        cell: Attributes = {}
        found: dict[str, str] = {}
        inline: list[Run] = []

        def start(path: list[str], attributes: Attributes) -> None:
            nonlocal row, column, cell
            if "conditionalFormatting" in path:
                conditionals.start(path, attributes)
            elif path[-1] == "row":
                row, column = int(attributes.get("r", row + 2)) - 1, -1
            elif path[-1] == "c":
                row, column = _position(attributes["r"]) if "r" in attributes else (row, column + 1)
                cell = attributes
                found.clear()
                inline.clear()
            elif path[-1] == "sheetView":
                marks.shows_zeros = is_on(attributes.get("showZeros", "1"))
            elif "is" in path:
                note_run(inline, path, attributes)

        def end(path: list[str], text: str) -> None:
            nonlocal height, width
            if "conditionalFormatting" in path:
                marks.conditionals += conditionals.end(path, text)
            elif path[-1] in ("f", "v", "is"):
                found[path[-1]] = text.strip()
            elif path[-3:] == ["is", "r", "t"]:
                inline[-1].text = text
            elif path[-1] == "c" and found:
                if row >= height or column >= width:
                    height, width = max(height, row + 1), max(width, column + 1)
                    limits.check_extent(height, width)
                style, kind = int(cell.get("s", 0)), cell.get("t", "n")
                look = self._styles[style] if style < len(self._styles) else Look()
                runs = self._rich_strings.get(found.get("v", ""), []) if kind == "s" else inline
                if look.code:
                    marks.formats[row, column] = look.code
                if any((run.look or look).shift for run in runs):
                    marks.texts[row, column] = joined(runs, look)
                struck = look.struck or any(run.look and run.look.struck for run in runs)
                if fault := self._fault(kind, found, struck):
                    marks.faults[row, column] = fault

        if self._sheets[sheet].lower() not in self._names:
            raise ValueError("the sheet is missing")
        self._walk(self._sheets[sheet], start, end)
        return marks

    def _fault(self, kind: str, found: dict[str, str], struck: bool) -> Text | None:
        value = found.get("v")
        if kind == "e":
            return ERROR.format(e=value or "")
        if "f" in found:
            # Only a formula that gives text can give nothing.
            absent = "is" not in found and (value is None or (not value and kind != "str"))
            if absent or self._stale or (self._placeholders and value == "0"):
                return _UNCALCULATED
        return _STRUCK if struck and (value or "is" in found) else None


class _Conditionals:
    """Reads a sheet's conditional formats. The later kind holds its look itself, and gives its cells last."""

    def __init__(self, looks: list[Look]) -> None:
        self._looks = looks
        self._rules: list[Conditional] = []
        self._cells = ""

    def start(self, path: list[str], attributes: Attributes) -> None:
        if path[-1] == "conditionalFormatting":
            self._rules, self._cells = [], attributes.get("sqref", "")
        elif path[-1] == "cfRule":
            number = int(attributes.get("dxfId", -1))
            look = self._looks[number] if 0 <= number < len(self._looks) else Look()
            operator = attributes.get("operator", "") if attributes.get("type") == "cellIs" else ""
            self._rules.append(Conditional(look, operator))
        elif "dxf" in path:
            self._rules[-1].look.note(path[-1], attributes)

    def end(self, path: list[str], text: str) -> list[Conditional]:
        if path[-2] == "cfRule" and path[-1] in ("formula", "f"):
            self._rules[-1].formulas.append(text)
        elif path[-1] == "sqref":
            self._cells = text
        elif path[-1] == "conditionalFormatting":
            rules = (rule for rule in self._rules if rule.look.code or rule.look.struck)
            return [replace(rule, areas=[_area(cells) for cells in self._cells.split()]) for rule in rules]
        return []


def _area(reference: str) -> tuple[range, range]:
    """B2:D9, B2, B:D or 2:9, as its rows and columns."""
    first, _, last = reference.replace("$", "").partition(":")
    if first.isalpha():
        first, last = f"{first}1", f"{last}{limits.ROWS}"
    elif first.isdecimal():
        first, last = f"A{first}", f"XFD{last}"
    (top, left), (bottom, right) = _position(first), _position(last or first)
    return range(top, bottom + 1), range(left, right + 1)


def _position(reference: str) -> At:
    match = re.fullmatch(r"([A-Z]{1,3})([1-9]\d{0,6})", reference.upper())
    if not match:
        raise ValueError("not a cell's name")
    column = 0
    for letter in match[1]:
        column = 26 * column + ord(letter) - ord("A") + 1
    return int(match[2]) - 1, column - 1
