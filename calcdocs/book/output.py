"""Puts a finished book in place of the previous one."""

import re
import shutil
import signal
import tempfile
import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from calcdocs.calc.text import Lang, Text

from .errors import BuildError
from .locking import locked
from .markdown.markup import FIGURES

_OWN = re.compile(rf"book(-\d+)?\.(md|tex|pdf|docx|html|xlsx)|results\.json|{FIGURES}/[0-9a-f]{{12}}\.\w+")
_STAGING = ".calcdocs-"


def replace_output(
    folder: Path, files: Mapping[str, bytes], is_input: Callable[[Path], bool], lang: Lang = "en"
) -> None:
    """Write `files`, and remove those of an earlier build, which would no longer agree with them.

    The earlier files are moved aside first and put back on any failure, such as a PDF locked by a viewer.
    """
    try:
        folder.mkdir(parents=True, exist_ok=True)
        if (folder / FIGURES).is_symlink():
            raise BuildError(f"{folder / FIGURES} is a link, and nothing is written through one; remove it")
        with locked(folder):
            _replace(folder, files, is_input)
    except OSError as error:
        # The staging folder is gone by now, and means nothing to the user.
        names = (name for name in (error.filename, error.filename2) if name and _STAGING not in str(name))
        text = Text("{f} に書き込めません（{e}）{h}", "cannot write {f}: {e}{h}")
        hint = Text("。ビューアーで開いていれば閉じてください", "; if it is open in a viewer, close it")
        text = text.format(
            f=next(names, folder), e=error.strerror, h=hint if isinstance(error, PermissionError) else ""
        )
        raise BuildError(text(lang)) from None


def _replace(folder: Path, files: Mapping[str, bytes], is_input: Callable[[Path], bool]) -> None:
    present = [path.relative_to(folder).as_posix() for path in (*folder.glob("*"), *folder.glob(f"{FIGURES}/*"))]
    earlier = [name for name in present if _OWN.fullmatch(name) and (folder / name).is_file()]
    if inputs := [folder / name for name in earlier if is_input(folder / name)]:
        raise BuildError(f"{inputs[0]} is one of the project's own files; choose another --out")
    with tempfile.TemporaryDirectory(prefix=_STAGING, dir=folder, ignore_cleanup_errors=True) as staging:
        new, old = Path(staging, "new"), Path(staging, "old")
        write_files(new, files)
        with _uninterrupted():
            _move_all([(folder / name, old / name) for name in earlier] + [(new / n, folder / n) for n in files])
    for name in present:
        if re.fullmatch(rf"{re.escape(_STAGING)}\w{{8}}", name):  # left by a build that was killed
            shutil.rmtree(folder / name, ignore_errors=True)


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Hold back Ctrl-C and a request to terminate until the moves, or their undoing, are complete."""
    numbers = (signal.SIGINT, signal.SIGTERM) if threading.current_thread() is threading.main_thread() else ()
    held: list[int] = []
    handlers = {
        n: signal.signal(n, lambda got, _: held.append(got)) for n in numbers if signal.getsignal(n) is not None
    }
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        for got in held[:1]:
            signal.raise_signal(got)


def write_files(folder: Path, files: Mapping[str, bytes]) -> None:
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)


def _move_all(moves: list[tuple[Path, Path]]) -> None:
    done = []
    try:
        for source, target in moves:
            target.parent.mkdir(parents=True, exist_ok=True)
            source.replace(target)
            done.append((source, target))
    except BaseException:
        for source, target in reversed(done):
            target.replace(source)
        raise
