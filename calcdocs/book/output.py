"""Puts a finished book in place of the previous one."""

import re
import tempfile
from collections.abc import Callable, Mapping
from pathlib import Path

from .errors import BuildError
from .writer import FIGURES

_OWN = re.compile(rf"book(-\d+)?\.(md|tex|pdf)|results\.json|{FIGURES}/[0-9a-f]{{12}}\.\w+")


def replace_output(folder: Path, files: Mapping[str, bytes], is_input: Callable[[Path], bool]) -> None:
    """Write `files`, and remove those of an earlier build, which would no longer agree with them.

    The earlier files are moved aside first and put back on any failure, such as a PDF locked by a viewer.
    """
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".calcdocs-", dir=folder, ignore_cleanup_errors=True) as staging:
            new, old = Path(staging, "new"), Path(staging, "old")
            write_files(new, files)
            present = (
                path.relative_to(folder).as_posix() for path in (*folder.glob("*"), *folder.glob(f"{FIGURES}/*"))
            )
            moves = [
                (folder / name, old / name) for name in present if _OWN.fullmatch(name) and (folder / name).is_file()
            ]
            if inputs := [path for path, _ in moves if is_input(path)]:
                raise BuildError(f"{inputs[0]} is one of the project's own files; choose another --out")
            _move_all(moves + [(new / name, folder / name) for name in files])
    except OSError as error:
        hint = "; if it is open in a viewer, close it" if isinstance(error, PermissionError) else ""
        raise BuildError(
            f"cannot write {error.filename2 or error.filename or folder}: {error.strerror}{hint}"
        ) from None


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
