"""Markdown to LaTeX, and through Typst to PDF."""

import datetime
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from .errors import BuildError
from .markup import DIALECT, span
from .pandoc import run_pandoc

# PDF/A needs a date, and today's would change the bytes.
_UNDATED = datetime.date(2000, 1, 1)


def find(templates: Sequence[Path], name: str) -> Path:
    return next(folder / name for folder in templates if (folder / name).is_file())


def convert(markdown: str, to: str, templates: Sequence[Path], metadata: Mapping[str, str]) -> str:
    """A volume as `latex` or `typst`."""
    layout = find(templates, {"latex": "book.tex", "typst": "book.typ"}[to])
    # Pandoc heeds the widths of a table's columns only when its lines are longer than --columns.
    options = ["--columns", "20", "--wrap", "none", "--syntax-highlighting", "none"]
    options += ["--template", str(layout), "--lua-filter", str(find(templates, "book.lua"))]
    # Not as arguments, which pandoc decodes by the locale. book.lua takes them out of the text.
    fields = " ".join(span(value, key) for key, value in metadata.items())
    return run_pandoc(f"{fields}\n\n{markdown}", "--from", DIALECT, "--to", to, *options)


@cache
def _fonts() -> Any:
    import pylopdf_fonts_jp
    import typst

    # The machine's own fonts are left out, so that every machine gives the same pages.
    return typst.Fonts(include_system_fonts=False, font_paths=[str(pylopdf_fonts_jp.serif_path().parent)])


def compile_typst(source: str, root: Path, date: datetime.date | None) -> bytes:
    """A PDF/A, in which a missing glyph is an error. Nothing outside `root` can be read."""
    import typst

    stamp = datetime.datetime.combine(date or _UNDATED, datetime.time(), datetime.UTC)
    try:
        compiler = typst.Compiler(source.encode("utf-8"), root=str(root), font_paths=_fonts(), ignore_system_fonts=True)
        pdf = compiler.compile(format="pdf", pdf_standards=["a-2b"], timestamp=stamp, pdf_tags=False)
    except typst.TypstError as error:
        raise BuildError(f"typst: {error.message}") from None
    assert isinstance(pdf, bytes)
    return pdf


def svg_to_pdf(name: str, root: Path, date: datetime.date | None) -> bytes:
    """A figure in the form that LaTeX can include."""
    page = f'#set page(width: auto, height: auto, margin: 0pt)\n#set text(font: "Noto Sans JP")\n#image("/{name}")'
    return compile_typst(page, root, date)
