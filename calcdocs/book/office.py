"""The files that a project's `[style]` and `[[attachment]]` tables name, read and checked."""

import io
import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from calcdocs.calc import Text
from calcdocs.calc.errors import BadValueError, Problem
from calcdocs.project import Project

from .figures.images import image_suffix

MOST_PAGES = 2000
_MM_A_POINT = 25.4 / 72


@dataclass(frozen=True)
class Font:
    file: str
    family: str


@dataclass(frozen=True)
class Attached:
    title: str
    file: str
    pages: tuple[tuple[float, float], ...]
    """The width and height of each, in mm."""


class Office:
    """`store` keeps a file and gives its path in the book. Faults are appended to `problems`."""

    def __init__(self, project: Project, store: Callable[[bytes, str], str], problems: list[Problem]) -> None:
        self.logo = ""
        self.fonts: dict[str, Font] = {}
        self.attached: list[Attached] = []
        read, style = project.folder.read_bytes, project.style

        @contextmanager
        def reading(field: str) -> Iterator[None]:
            try:
                yield
            except BadValueError as error:
                problems.append(Problem(error.text, project.folder.shown("project.toml"), field=field))

        if style.logo:
            with reading("style.logo"):
                self.logo = store(data := read(style.logo), image_suffix(style.logo, data))
        for role, name in (("serif", style.serif), ("sans", style.sans)):
            if name:
                with reading(f"style.{role}"):
                    family, suffix = _font(name, data := read(name))
                    self.fonts[role] = Font(store(data, suffix), family)
        for number, attachment in enumerate(project.attachments, 1):
            with reading(f"attachment[{number}].file"):
                pages = _pages(attachment.file, data := read(attachment.file))
                self.attached.append(Attached(attachment.title, store(data, ".pdf"), pages))


def _font(name: str, data: bytes) -> tuple[str, str]:
    """The family, as Typst names it, and the suffix."""
    import tempfile
    from pathlib import Path

    import typst

    suffix = {b"OTTO": ".otf", b"ttcf": ".ttc"}.get(data[:4], ".ttf")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        Path(folder, "font" + suffix).write_bytes(data)
        fonts = typst.Fonts(include_system_fonts=False, include_embedded_fonts=False, font_paths=[folder]).fonts()
    if not fonts:
        text = Text("「{n}」は TrueType・OpenType のフォントではありません", "“{n}” is not a TrueType or OpenType font")
        raise BadValueError(text.format(n=name))
    return min(fonts, key=lambda font: font.index).family, suffix


def _pages(name: str, data: bytes) -> tuple[tuple[float, float], ...]:
    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        reader = PdfReader(io.BytesIO(data))
        pages = [] if reader.is_encrypted or len(reader.pages) > MOST_PAGES else list(reader.pages)
        sizes = [(abs(float(p.cropbox.width)), abs(float(p.cropbox.height)), p.rotation % 180) for p in pages]
    except Exception:  # pypdf raises many kinds for a damaged file
        sizes = []
    if not sizes or not all(72 <= side <= 14_400 for size in sizes for side in size[:2]):
        text = Text(
            "「{n}」は、暗号化されていない {p} 頁以内の PDF として読めません",
            "“{n}” cannot be read as an unencrypted PDF of up to {p} pages",
        )
        raise BadValueError(text.format(n=name, p=MOST_PAGES))
    upright = ((height, width) if turned else (width, height) for width, height, turned in sizes)
    return tuple((round(width * _MM_A_POINT, 2), round(height * _MM_A_POINT, 2)) for width, height in upright)
