"""From a project's folder to its chapters of computed members."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from calcdocs.calc import Check, Status, Text
from calcdocs.calc.errors import BadValueError, InputError, Problem
from calcdocs.calc.records import Sheet
from calcdocs.calc.rules import worst
from calcdocs.calc.text import Lang

from . import catalogue
from .answers import unanswerable
from .evaluation import Member, evaluate
from .folder import Folder
from .gathering import absorbed, fill_gathered
from .members import COMMON_FIELDS, Draft, flatten, gather
from .names import IGNORED, Names
from .own_checks import load_checks
from .rows import Place, Row
from .settings import KEYS, MISSING, ChapterSettings, ProjectFile, Settings, explain, unknown
from .style import Attachment, Style
from .table_files import TableFiles
from .toml_text import KeyPath, TomlText
from .unread import Unread


@dataclass(frozen=True)
class Chapter:
    settings: ChapterSettings
    text: str
    text_file: str
    """The file that the text stands in, relative to the project's folder."""
    members: tuple[Member, ...]


@dataclass(frozen=True)
class Project:
    folder: Folder
    settings: Settings
    lang: Lang
    chapters: tuple[Chapter, ...]
    style: Style = Style()  # noqa: RUF009 (it is frozen)
    attachments: tuple[Attachment, ...] = ()
    drafts: tuple[Draft, ...] = field(default=(), compare=False, repr=False)
    """What was written for each member, to run it again with changes."""
    members: Mapping[str, Member] = field(default_factory=dict, compare=False, repr=False)
    """By id, with those that no chapter prints."""
    unread: tuple[Problem, ...] = field(default=(), compare=False, repr=False)
    """The rows and sheets of its tables' files that were passed over."""
    headings: tuple[tuple[Place, str, str], ...] = field(default=(), compare=False, repr=False)
    """The project file's printed texts other than its members', each after its place and its key."""

    @cached_property
    def sheets(self) -> dict[str, Sheet]:
        return {member.sheet.id: member.sheet for chapter in self.chapters for member in chapter.members}

    @property
    def status(self) -> Status:
        return worst(sheet.status for sheet in self.sheets.values() if sheet.role != "reference")


def load_project(path: Path | str, *, lang: Lang | None = None, trust: bool = False) -> Project:
    """Read and compute a project, given its folder or its `project.toml`.

    Raises:
        InputError: With every fault that could be found in one run.
    """
    loader = _Loader(Path(path), lang)
    project = loader.load(trust)
    if project is None or loader.problems:
        raise InputError(loader.problems, loader.lang or "ja")
    return project


def own_checks_of(path: Path | str, *, lang: Lang | None = None, trust: bool = False) -> dict[str, Check[Any]]:
    """The checks in a project's own Python files, whatever the state of its members."""
    loader = _Loader(Path(path), lang)
    file = loader.read_file()
    own = loader.own_checks(file, trust) if file else {}
    if loader.problems:
        raise InputError(loader.problems, loader.lang or "ja")
    return own


class _Loader:
    def __init__(self, path: Path, lang: Lang | None) -> None:
        is_file = path.is_file() or (path.suffix == ".toml" and not path.is_dir())
        self.folder = Folder(path.parent if is_file else path)
        self.name = path.name if is_file else "project.toml"
        self.origin = self.folder.shown(self.name)
        self.lang = self.asked = lang
        self.problems: list[Problem] = []
        self.toml = TomlText("")
        self.tables = TableFiles(self.folder)
        self.notes: list[Problem] = []

    def place(self, *key: str | int) -> Place:
        return Place(self.origin, self.toml.line(*key))

    def refuse(self, text: Text, *key: str | int) -> None:
        self.problems.append(self.place(*key).problem(text, name=_path(key)))

    @contextmanager
    def reading(self, *key: str | int) -> Iterator[None]:
        """Note a fault and go on, so that one run reports as many as it can."""
        try:
            yield
        except BadValueError as error:
            self.refuse(error.text, *key)
        except InputError as error:
            self.problems += error.problems

    def load(self, trust: bool) -> Project | None:
        if (file := self.read_file()) is None:
            return None
        own = self.own_checks(file, trust)
        if self.problems:
            return None
        texts, drafts = [], []
        for index, chapter in enumerate(file.chapter):
            texts.append(self.text(chapter, ("chapter", index)))
            drafts.append(self.drafts(chapter, ("chapter", index), own))
        if not self.problems:  # a chapter with a fault may not have got to its sheet
            self.problems += self.tables.other_sheets(self.notes)
        every = [draft for group in drafts for draft in group]
        fill_gathered(every, self.problems)
        members = self.evaluate(every, file.project)
        sheets = {member_id: member.sheet for member_id, member in members.items()}
        for n, text in () if self.problems else unanswerable(file.project, sheets):
            self.refuse(text, "project", "answer", n)
        if self.problems:
            return None
        rows = absorbed(members)
        chapters = (
            Chapter(chapter, *text, printed)
            for chapter, text, group in zip(file.chapter, texts, drafts, strict=True)
            if (printed := tuple(members[draft.id] for draft in group if draft.id not in rows)) or chapter.text
        )
        lang = self.lang or file.project.lang
        return Project(
            self.folder,
            file.project,
            lang,
            tuple(chapters),
            file.style,
            file.attachment,
            tuple(every),
            members,
            tuple(dict.fromkeys(self.notes)),
            tuple(self.headings(file)),
        )

    def headings(self, file: ProjectFile) -> Iterator[tuple[Place, str, str]]:
        printed: Any = {"project": True, "style": {"approvals"}, "attachment": {"__all__": {"title"}}}
        printed["chapter"] = {"__all__": {"title", "text"}}
        for key, text in _strings(file.model_dump(include=printed, exclude={"project": {"python"}})):
            if key[-1] != "text" or not _names_file(text):
                yield self.place(*key), _path(key), text

    def read_file(self) -> ProjectFile | None:
        with self.reading():
            text = self.folder.read_text(self.name)
            # Looked for before the parse, so that a fault in the syntax is told in the project's language too.
            if not self.lang and re.search(r"""^[ \t]*lang[ \t]*=[ \t]*["']en["']""", text, re.MULTILINE):
                self.lang = "en"
            self.toml = TomlText(text)
        if self.problems:
            return None
        try:
            file = ProjectFile.model_validate(self.toml.data)
        except ValidationError as error:
            for found in error.errors():
                # A list whose only item is faulty is also reported as too short.
                if found["type"] != "too_short" or not found["input"]:
                    self.refuse(explain(found, KEYS), *found["loc"])
            return None
        self.lang = self.asked or file.project.lang
        return file

    def own_checks(self, file: ProjectFile, trust: bool) -> dict[str, Check[Any]]:
        own: dict[str, Check[Any]] = {}
        for name in file.project.python:
            with self.reading("project", "python"):
                for check in load_checks(self.folder, name, trust):
                    if own.setdefault(check.name, check) is not check:
                        text = Text("検討「{c}」が 2 回定義されています", "the check “{c}” is defined twice")
                        raise BadValueError(text.format(c=check.name))
        return own

    def evaluate(self, drafts: list[Draft], settings: Settings) -> dict[str, Member]:
        found: list[Problem] = []
        members = evaluate(drafts, settings.all_confirmed, found)
        by_id = {draft.id: draft for draft in drafts}
        for problem in found:
            draft = by_id.get(problem.member)
            if draft and problem.file == self.origin and not problem.line:
                problem = replace(problem, line=draft.line)
            if not (draft and problem.field in draft.unread and problem.text == MISSING):
                self.problems.append(problem)
        return members

    def text(self, chapter: ChapterSettings, key: KeyPath) -> tuple[str, str]:
        """The chapter's Markdown and its file: `text` is either the name of a file or the Markdown itself."""
        if _names_file(chapter.text):
            with self.reading(*key, "text"):
                return self.folder.read_text(chapter.text), chapter.text
        return chapter.text, self.name

    def drafts(self, chapter: ChapterSettings, key: KeyPath, own: Mapping[str, Check[Any]]) -> list[Draft]:
        check = None
        with self.reading(*key, "check"):
            check = _find_check(chapter, own)
        if check is None:
            return []
        faults = len(self.problems)
        columns = self.columns(chapter, check, key)
        unread = Unread(chapter.ignore_rows, chapter.ignore_sheets, self.notes)
        members = [self.row(fields, *key, "member", n) for n, fields in enumerate(chapter.member)]
        if chapter.table or chapter.sheet:
            members += self.table(chapter.table, chapter.sheet, Names(check, columns), unread, *key, "table")
        if not members:
            if len(self.problems) == faults:
                self.refuse(Text("部材がありません", "the chapter has no members"), *key, "member")
            return []
        cases = [self.row(fields, *key, "case", n) for n, fields in enumerate(chapter.case)]
        faults = len(self.problems)
        if chapter.cases or chapter.cases_sheet:
            # A case has no remark of its own, so notes beside the loads stay in the office's table.
            of_cases = Names(check, {"備考": IGNORED, "摘要": IGNORED} | columns)
            cases += self.table(chapter.cases, chapter.cases_sheet, of_cases, unread, *key, "cases")
        cases_refused = len(self.problems) > faults
        drafts = gather(check, self.row(chapter.defaults, *key, "defaults"), members, cases, self.problems)
        for draft in drafts if cases_refused else ():
            draft.unread |= set(check.fields)
        return drafts

    def columns(self, chapter: ChapterSettings, check: Check[Any], key: KeyPath) -> dict[str, str]:
        known = (*check.fields, *COMMON_FIELDS, "case")
        columns = dict.fromkeys(chapter.ignore_columns, IGNORED)
        for header, names in chapter.columns.items():
            if wrong := [name for name in names.split("×") if name.partition(".")[0] not in known]:
                self.refuse(unknown(Text("項目", "field"), wrong[0], known), *key, "columns", header)
            columns[header] = IGNORED if wrong else names
        return columns

    def row(self, fields: dict[str, Any], *key: str | int) -> Row:
        places = {
            name: self.place(*key, *((name,) if name in fields else name.split("."))) for name, _ in flatten(fields)
        }
        return Row(fields, self.place(*key), places)

    def table(self, name: str, sheet: str, names: Names, unread: Unread, *key: str | int) -> list[Row]:
        with self.reading(*key):
            if name:
                return self.tables.read(name, sheet, names, self.problems, unread)
            if sheet:
                text = Text(
                    "シート「{s}」のあるブックの指定がありません", "the workbook of the sheet “{s}” is not named"
                )
                raise BadValueError(text.format(s=sheet))
        return []


def _find_check(chapter: ChapterSettings, own: Mapping[str, Check[Any]]) -> Check[Any] | None:
    if chapter.check:
        return catalogue.find_check(chapter.check, own)
    if not chapter.text or chapter.member or chapter.table or chapter.defaults or chapter.case or chapter.cases:
        raise BadValueError(
            Text("章には check と部材、または text が必要です", "a chapter needs a check with members, or text")
        )
    return None


def _names_file(text: str) -> bool:
    return "\n" not in text and text.lower().endswith((".md", ".markdown", ".txt"))


def _strings(node: object, key: KeyPath = ()) -> Iterator[tuple[KeyPath, str]]:
    if isinstance(node, str):
        yield key, node
    elif isinstance(node, dict | tuple):
        for part, child in node.items() if isinstance(node, dict) else enumerate(node):
            yield from _strings(child, (*key, part))


def _path(location: tuple[int | str, ...]) -> str:
    return "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in location).lstrip(".")
