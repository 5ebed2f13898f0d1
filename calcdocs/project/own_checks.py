"""Checks that are not built in. A project's own come from the Python files that it lists, and only with `--trust`."""

import os
import posixpath
import runpy
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from importlib.abc import MetaPathFinder, SourceLoader
from importlib.machinery import ModuleSpec
from importlib.util import spec_from_loader
from pathlib import Path
from typing import Any

import calcdocs
from calcdocs.calc import Check, DomainError, FormulaError, Text
from calcdocs.calc.errors import BadValueError
from calcdocs.calc.fields import Field

from .folder import Folder
from .members import COMMON_FIELDS


def load_checks(folder: Folder, name: str, trust: bool) -> list[Check[Any]]:
    if not trust:
        text = Text(
            "「{n}」はこのプロジェクトのプログラムです。信頼できる場合に限り --trust を付けて実行します",
            "“{n}” is the project's own program; add --trust only if you trust it",
        )
        raise BadValueError(text.format(n=name))
    folder.read_bytes(name)
    path = str(folder.locate(name))
    try:
        with _modules_beside(folder, name):
            namespace = runpy.run_path(path)
    except BadValueError:
        raise
    except (Exception, SystemExit) as error:
        raise BadValueError(Text.same(failure(error, path))) from error
    return [value for value in namespace.values() if isinstance(value, Check)]


class _Beside(MetaPathFinder, SourceLoader):  # type: ignore[misc]
    """Finds the modules beside a project's file. They are read through its folder, which confines and hashes them."""

    def __init__(self, folder: Folder, parent: str) -> None:
        self.folder, self.parent = folder, parent
        self.found: dict[str, str] = {}

    def find_spec(self, fullname: str, path: object = None, target: object = None) -> ModuleSpec | None:
        stem = posixpath.join(self.parent, *fullname.split("."))
        for name in (f"{stem}/__init__.py", f"{stem}.py"):
            if (self.folder.path / name).is_file():
                self.found[fullname] = name
                return spec_from_loader(fullname, self)
        if (self.folder.path / stem).is_dir() and any((self.folder.path / stem).glob("*.py")):
            self.found[fullname] = stem
            return ModuleSpec(fullname, None, is_package=True)
        return None

    def get_filename(self, fullname: str) -> str:
        return str(self.folder.locate(self.found[fullname]))

    def get_data(self, path: str) -> bytes:
        return self.folder.read_bytes(os.path.relpath(path, self.folder.locate(".")))


@contextmanager
def _modules_beside(folder: Folder, name: str) -> Iterator[None]:
    """Installed modules come first. Those found here are forgotten after, so that the next load reads them anew."""
    sys.meta_path.append(finder := _Beside(folder, posixpath.dirname(name.replace("\\", "/"))))
    # Under `python -m` in the project's folder, Python itself would find them, and they would miss the hash.
    path, beside = sys.path[:], folder.locate(name).parent
    sys.path[:] = [entry for entry in path if Path(entry).resolve() != beside or (beside / "calcdocs").is_dir()]
    try:
        yield
    finally:
        sys.path[:] = path
        sys.meta_path.remove(finder)
        for module in finder.found:
            sys.modules.pop(module, None)


def failure(error: BaseException, file: str = "") -> str:
    """An exception as `checks.py:12: NameError: …`, at the last line that is in `file`, or else outside calcdocs."""
    frames = [
        f"{Path(frame.filename).name}:{frame.lineno}: "
        for frame in traceback.extract_tb(error.__traceback__)
        if frame.filename == file or not (file or frame.filename.startswith(("<", *calcdocs.__path__)))
    ]
    kind = "" if isinstance(error, FormulaError) else f"{type(error).__name__}: "
    return "".join((*frames[-1:], kind, str(error)))


@contextmanager
def _located(function: object, raised: type[BadValueError | FormulaError]) -> Iterator[None]:
    try:
        yield
    except (BadValueError, DomainError):
        raise
    except Exception as error:
        message = failure(error, getattr(getattr(function, "__code__", None), "co_filename", ""))
        raise (BadValueError(Text.same(message)) if raised is BadValueError else FormulaError(message)) from error


def guarded(check: Check[Any]) -> Check[Any]:
    """The same check, whose slips in programming are told with their file and line instead of a traceback."""
    _check_shape(check)

    class Guarded(check.inputs):  # type: ignore[name-defined,misc]
        def problems(self) -> Iterator[tuple[str, Text]]:
            try:
                yield from super().problems()
            except Exception as error:
                yield "", Text.same(failure(error))

    def procedure(*arguments: Any) -> None:
        with _located(check.procedure, BadValueError):
            check.procedure(*arguments)

    def draw(*arguments: Any) -> Any:
        with _located(check.draw, FormulaError):
            return list(check.draw(*arguments)) if check.draw else []

    return replace(check, inputs=Guarded, procedure=procedure, draw=draw)


def _check_shape(check: Check[Any]) -> None:
    if not check.editions:
        raise BadValueError(Text("{c}: editions が空です", "{c}: editions is empty").format(c=check.name))
    for name, info in check.inputs.model_fields.items():
        if name in (*COMMON_FIELDS, "case"):
            text = Text("{c}: {n} は全部材に共通の項目名です", "{c}: {n} is a field that every member has already")
            raise BadValueError(text.format(c=check.name, n=name))
        if not any(isinstance(extra, Field) for extra in info.metadata):
            text = Text(
                "{c}: 項目 {n} は Annotated[Value, Number(…)] の形で宣言します",
                "{c}: declare the field {n} as Annotated[Value, Number(…)] or the like",
            )
            raise BadValueError(text.format(c=check.name, n=name))
