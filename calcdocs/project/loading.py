"""From a project's folder to its chapters of computed members."""

import tomllib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from calcdocs import checks
from calcdocs.calc import Check, Status, Text
from calcdocs.calc.errors import BadValueError, InputError, Problem
from calcdocs.calc.records import Sheet
from calcdocs.calc.rules import worst
from calcdocs.calc.text import Lang

from .evaluation import Member, evaluate
from .folder import Folder
from .members import Draft, gather
from .own_checks import load_checks
from .settings import KEYS, ChapterSettings, ProjectFile, Settings, explain, unknown
from .tables import Row, read_table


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
    path = Path(path)
    is_file = path.is_file() or (path.suffix == ".toml" and not path.is_dir())
    loader = _Loader(Folder(path.parent if is_file else path), path.name if is_file else "project.toml", lang)
    project = loader.load(trust)
    if project is None or loader.problems:
        raise InputError(loader.problems, loader.lang or "ja")
    return project


class _Loader:
    def __init__(self, folder: Folder, name: str, lang: Lang | None) -> None:
        self.folder = folder
        self.name = name
        self.origin = folder.shown(name)
        self.lang = lang
        self.problems: list[Problem] = []

    @contextmanager
    def reading(self, field: str = "") -> Iterator[None]:
        """Note a fault and go on, so that one run reports as many as it can."""
        try:
            yield
        except BadValueError as error:
            self.problems.append(Problem(error.text, self.origin, field=field))
        except InputError as error:
            self.problems += error.problems

    def load(self, trust: bool) -> Project | None:
        file = None
        with self.reading():
            file = self.read_file()
        if file is None:
            return None
        own: dict[str, Check[Any]] = {}
        for name in file.project.python:
            with self.reading("project.python"):
                own |= {check.name: check for check in load_checks(self.folder, name, trust)}
        if self.problems:
            return None
        texts, drafts = [], []
        for number, chapter in enumerate(file.chapter, 1):
            texts.append(self.text(chapter, f"chapter[{number}]"))
            drafts.append(self.drafts(chapter, f"chapter[{number}]", own))
        members = evaluate(
            [draft for group in drafts for draft in group], frozenset(file.project.confirmed), self.problems
        )
        if self.problems:
            return None
        chapters = (
            Chapter(chapter, *text, tuple(members[draft.id] for draft in group))
            for chapter, text, group in zip(file.chapter, texts, drafts, strict=True)
        )
        return Project(self.folder, file.project, self.lang or file.project.lang, tuple(chapters))

    def read_file(self) -> ProjectFile:
        try:
            raw = tomllib.loads(self.folder.read_text(self.name))
        except (ValueError, RecursionError) as error:
            if isinstance(error, BadValueError):
                raise
            raise BadValueError(
                Text("TOML として読めません（{e}）", "this is not valid TOML ({e})").format(e=error)
            ) from None
        if not self.lang and isinstance(raw.get("project"), dict) and raw["project"].get("lang") == "en":
            self.lang = "en"
        try:
            return ProjectFile.model_validate(raw)
        except ValidationError as error:
            # A list whose only item is faulty is also reported as too short.
            errors = [e for e in error.errors() if e["type"] != "too_short" or not e["input"]]
            raise InputError(Problem(explain(e, KEYS), self.origin, field=_path(e["loc"])) for e in errors) from None

    def text(self, chapter: ChapterSettings, field: str) -> tuple[str, str]:
        """The chapter's Markdown and its file: `text` is either the name of a file or the Markdown itself."""
        if "\n" not in chapter.text and chapter.text.lower().endswith((".md", ".markdown", ".txt")):
            with self.reading(f"{field}.text"):
                return self.folder.read_text(chapter.text), chapter.text
        return chapter.text, self.name

    def drafts(self, chapter: ChapterSettings, field: str, own: Mapping[str, Check[Any]]) -> list[Draft]:
        check = None
        with self.reading(f"{field}.check"):
            check = _find_check(chapter, own)
        if check is None:
            return []
        faults = len(self.problems)
        members = self.rows(chapter.member, chapter.table, f"{field}.table")
        cases = self.rows(chapter.case, chapter.cases, f"{field}.cases")
        if len(self.problems) > faults:
            return []
        if not members:
            self.problems.append(
                Problem(Text("部材がありません", "the chapter has no members"), self.origin, field=f"{field}.member")
            )
        return gather(check, Row(chapter.defaults, self.origin), members, cases, self.problems)

    def rows(self, inline: tuple[dict[str, Any], ...], table: str, field: str) -> list[Row]:
        rows = [Row(fields, self.origin) for fields in inline]
        if table:
            with self.reading(field):
                if not (tabled := read_table(self.folder, table)):
                    raise BadValueError(Text("「{n}」にデータの行がありません", "“{n}” has no rows").format(n=table))
                rows += tabled
        return rows


def _find_check(chapter: ChapterSettings, own: Mapping[str, Check[Any]]) -> Check[Any] | None:
    if chapter.check in checks.NAMES:
        if own.get(chapter.check, checks.built_in(chapter.check)) is not checks.built_in(chapter.check):
            raise BadValueError(
                Text("組込みの検討と同じ名前は使えません", "a project's own check cannot take a built-in one's name")
            )
        return checks.built_in(chapter.check)
    if chapter.check in own:
        return own[chapter.check]
    if chapter.check:
        raise BadValueError(unknown(Text("検討", "check"), chapter.check, (*checks.NAMES, *own)))
    if not chapter.text or chapter.member or chapter.table or chapter.defaults or chapter.case or chapter.cases:
        raise BadValueError(
            Text("章には check と部材、または text が必要です", "a chapter needs a check with members, or text")
        )
    return None


def _path(location: tuple[int | str, ...]) -> str:
    return "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in location).lstrip(".")
