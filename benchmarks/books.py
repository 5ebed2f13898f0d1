"""Whole books: cold, against pandoc and typst alone; rebuilt; and ten times as long."""

import os
import subprocess
import sys
import time
from pathlib import Path

from pypdf import PdfReader

from calcdocs.book.building import render, writer_for
from calcdocs.book.formats.conversion import OPTIONS, with_variables
from calcdocs.book.formats.pandoc import executable
from calcdocs.book.markdown.trace import unmarked
from calcdocs.book.templates import Templates
from calcdocs.project import load_project

from .columns import write_columns
from .measure import CALCDOCS, Cost, row, run

_TYPST = """
import sys, typst, pylopdf_fonts_jp
fonts = typst.Fonts(include_system_fonts=False, font_paths=[str(pylopdf_fonts_jp.serif_path().parent)])
typst.compile(sys.argv[1], sys.argv[2], font_paths=fonts, pdf_standards=["a-2b"], pdf_tags=False, timestamp=0)
"""


def _columns(folder: Path, count: float, more_load: float = 0) -> Path:
    return write_columns(folder, round(count), 50, more_load)


def _build(project: Path) -> Cost:
    return run(CALCDOCS, "build", project, "--to", "pdf", "--out", project / "out", cache=project.with_suffix(".cache"))


def _pages(project: Path) -> int:
    return sum(len(PdfReader(path).pages) for path in (project / "out").glob("*.pdf"))


def _tools_alone(out: Path) -> Cost:
    variables = {"language": "ja", "heading": "計算書", "stamp": "calcdocs"}
    markdown = unmarked(render(writer_for(load_project(out.parent)))[0])
    (out / "alone.md").write_text(with_variables(markdown, variables), "utf-8")
    layout = ("--template", Templates().find("book.typ"), *Templates().filters("book.lua"))
    pandoc = run(executable(), out / "alone.md", *OPTIONS, *layout, "--output", out / "alone.typ")
    typst = run(sys.executable, "-c", _TYPST, out / "alone.typ", out.parent / "alone.pdf")
    return Cost(pandoc.seconds + typst.seconds, max(pandoc.megabytes, typst.megabytes))


def _watched(project: Path, count: float) -> Cost:
    """From a save to the new preview."""
    command = [CALCDOCS, "watch", str(project), "--out", str(project.with_suffix(".preview"))]
    environment = os.environ | {"CALCDOCS_CACHE": str(project.with_suffix(".cache"))}
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8", env=environment) as process:
        assert process.stdout
        ready = (line for line in process.stdout if " watching " in line)
        next(ready)
        _columns(project, count, more_load=20)
        start = time.perf_counter()
        next(ready)
        process.terminate()
    return Cost(time.perf_counter() - start)


def rebuilds(folder: Path, count: float) -> None:
    cold = _build(project := _columns(folder / "book", count))
    row(
        f"A cold build of {count:,.0f} columns in full, {_pages(project):,} pages, against pandoc and typst",
        cold,
        _tools_alone(project / "out"),
        1.3,
    )
    verdict = "met" if cold.megabytes < 2000 else "missed"
    print(f"| Its peak memory | {cold.megabytes:.0f} MB | | | under 2000 MB | {verdict} |")
    row("A rebuild with nothing changed, against the cold build", _build(project), cold, 0.1)
    row("A rebuild after one member changed", _build(_columns(project, count, more_load=10)), cold, 0.6)
    row("The same under `watch`", _watched(project, count), cold, 0.25)


def scaling(folder: Path, count: float) -> None:
    small, large = _columns(folder / "small", count / 10), _columns(folder / "large", count)
    costs = _build(large), _build(small)
    row(f"{_pages(large):,} pages, against {_pages(small):,}: time, memory", *costs, 11, memory=True)
