"""A finished book kept on disk, so that a build with nothing changed only copies it."""

import io
import json
import zipfile
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict
from functools import cache
from pathlib import Path

from calcdocs.calc.cache import remembered, stamp
from calcdocs.project import Project
from calcdocs.verify import Report

from .templates import TEMPLATES

Made = tuple[Mapping[str, bytes], Report]
_LIBRARIES = "drawsvg handcalcs jinja2 matplotlib numpy pylopdf_fonts_jp pypandoc scipy sympy typst xlsxwriter".split()


@cache
def _program() -> str:
    package = Path(__file__).parent.parent
    files = sorted({path for folder in (package, TEMPLATES) for path in folder.rglob("*.*") if path.suffix != ".pyc"})
    return stamp(*_LIBRARIES) + " ".join(f"{p}:{(found := p.stat()).st_size}:{found.st_mtime_ns}" for p in files)


def made_once(project: Project, options: Sequence[str | bytes], make: Callable[[], Made]) -> Made:
    """What `make` gives. By now the project's folder must have read every file that the book depends on."""
    checks = {member.check.procedure.__module__ for chapter in project.chapters for member in chapter.members}
    if not all(module.startswith("calcdocs.") for module in checks):  # other code may have changed unseen
        return make()
    settings = (project.lang, project.settings, project.style, project.attachments)
    chapters = [(chapter.settings, chapter.text) for chapter in project.chapters]
    inputs = (_program(), project.folder.digest(), repr((settings, chapters)), *options)
    with zipfile.ZipFile(io.BytesIO(remembered(inputs, lambda: _packed(*make())))) as packed:
        files = {name: packed.read(name) for name in packed.namelist()}
    report = json.loads(files.pop("proof"))
    return files, Report(**report | {"proved": Counter(report["proved"])})


def _packed(files: Mapping[str, bytes], proof: Report) -> bytes:
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as packed:
        for name, data in files.items():
            packed.writestr(name, data)
        packed.writestr("proof", json.dumps(asdict(proof) | {"proved": dict(proof.proved)}))
    return out.getvalue()
