"""Typst to PDF, and figures to the forms that LaTeX and Word can include."""

import datetime
import json
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from calcdocs.calc.cache import remembered, stamp

from ..errors import BuildError

# PDF/A needs a date, and today's would change the bytes.
_UNDATED = datetime.date(2000, 1, 1)
_ALONE = '#set page(width: auto, height: auto, margin: 0pt)\n#set text(font: "Noto Sans JP")\n#image("/{}", page: {})'


def timestamp(date: datetime.date | None) -> datetime.datetime:
    return datetime.datetime.combine(date or _UNDATED, datetime.time(), datetime.UTC)


def shipped_fonts() -> list[Path]:
    import pylopdf_fonts_jp

    return sorted(pylopdf_fonts_jp.serif_path().parent.glob("*.otf"))


def _find_fonts(*folders: Path) -> Any:
    import typst

    # The machine's own fonts are left out, so that every machine gives the same pages.
    paths = [str(folder) for folder in (*folders, shipped_fonts()[0].parent)]
    return typst.Fonts(include_system_fonts=False, font_paths=paths)


_usual_fonts = cache(_find_fonts)


class Typesetter:
    """Nothing outside `root` can be read. Given one book after another, it lays out again only what changed."""

    def __init__(self, root: Path, own_fonts: Path | None = None) -> None:
        import typst

        self.root = root
        fonts = _find_fonts(own_fonts) if own_fonts else _usual_fonts()
        self._compiler = typst.Compiler(root=str(root), font_paths=fonts, ignore_system_fonts=True)

    def pdf(self, source: str, date: datetime.date | None, inputs: Mapping[str, str], archival: bool = True) -> bytes:
        """In a PDF/A, a missing glyph is an error. One that binds in other PDFs cannot be a PDF/A."""
        standards = ["a-2b"] if archival else []
        options = {"pdf_standards": standards, "timestamp": timestamp(date), "pdf_tags": False}
        # One input, since several would arrive in a random order and make every compilation new.
        return self._compile(source, format="pdf", sys_inputs={"book": json.dumps(inputs)}, **options)

    def figure_pdf(self, name: str, date: datetime.date | None) -> bytes:
        return self._figure(name, 1, format="pdf", pdf_standards=["a-2b"], timestamp=timestamp(date), pdf_tags=False)

    def figure_png(self, name: str, page: int = 1, ppi: float = 250) -> bytes:
        return self._figure(name, page, format="png", ppi=ppi)

    def _figure(self, name: str, page: int, **options: Any) -> bytes:
        fonts = sorted(path.name for path in (self.root / name).parent.glob("*.[ot]t[cf]"))
        inputs = (stamp("typst", __name__), (self.root / name).read_bytes(), repr((page, options, fonts)))
        return remembered(inputs, lambda: self._compile(_ALONE.format(name, page), **options))

    def _compile(self, source: str, **options: Any) -> bytes:
        import typst

        main = self.root / "main.typ"
        main.write_bytes(source.encode("utf-8"))
        try:
            made, warnings = self._compiler.compile_with_warnings(str(main), root=str(self.root), **options)
        except typst.TypstError as error:
            raise BuildError(f"typst: {error.message}") from None
        # Typst only warns of this, and the page numbers would be wrong.
        if unsettled := [warning.message for warning in warnings if "converge" in warning.message]:
            raise BuildError(f"typst: {unsettled[0]}")
        assert isinstance(made, bytes)
        return made
