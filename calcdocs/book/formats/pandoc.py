"""Runs the pandoc that pypandoc ships."""

import os
import subprocess
from functools import cache
from importlib.resources import files
from pathlib import Path

from ..errors import BuildError


@cache
def executable() -> str:
    # pypandoc would prefer any newer pandoc on the PATH, and the book's bytes would then vary by machine.
    shipped = Path(str(files("pypandoc"))) / "files" / ("pandoc.exe" if os.name == "nt" else "pandoc")
    if shipped.is_file():
        return str(shipped)
    import pypandoc

    return str(pypandoc.get_pandoc_path())


def run_pandoc(source: str, *arguments: str, folder: Path | None = None) -> str:
    """Convert `source`. A warning is an error, since pandoc prints what it cannot convert as raw text."""
    command = [executable(), "--fail-if-warnings", "--eol", "lf", *arguments]
    done = subprocess.run(command, input=source.encode("utf-8"), capture_output=True, check=False, cwd=folder)
    if done.returncode:
        raise BuildError(f"pandoc: {done.stderr.decode('utf-8', 'replace').strip()}")
    return done.stdout.decode("utf-8")
