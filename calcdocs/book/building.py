"""From a computed project to the files of its book."""

import tempfile
from collections.abc import Callable, Collection, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from jinja2 import TemplateError

from calcdocs import __version__
from calcdocs.project import Project, results_json
from calcdocs.project.changes import Results
from calcdocs.verify import Report, verify

from .characters import check_characters
from .errors import BuildError
from .formats.conversion import convert
from .formats.html import to_html
from .formats.typeset import Typesetter
from .formats.word import to_word
from .formats.workbook import to_workbook
from .markdown import trace
from .markdown.blocks import BlockWriter
from .markdown.markup import FIGURES, shortened
from .markdown.writer import Writer
from .memo import Made, made_once
from .output import replace_output, write_files
from .pages.revision import Revision
from .templates import templates_of

FORMATS = ("md", "tex", "pdf")
"""Those written unless others are asked for."""
ALL_FORMATS = (*FORMATS, "docx", "html", "xlsx")
Progress = Callable[[str], object]


@dataclass(frozen=True)
class Built:
    files: list[Path]
    """The books and the results; figures are not listed."""
    proof: Report


def build(
    project: Project,
    out: Path,
    formats: Collection[str] = FORMATS,
    *,
    trust: bool = False,
    since: Results | None = None,
    progress: Progress = lambda stage: None,
) -> Built:
    """Write the book into `out`, once it has passed `verify`. `book.md` and `results.json` are always written.

    With `trust`, a file in the project's `templates` folder replaces the built-in one of that name.
    With `since`, the book lists and marks what differs from those results. `progress` is told each stage.
    """
    writer, results = writer_for(project, trust, since), results_json(project).encode("utf-8")
    options = (repr((sorted(formats), trust)), since.model_dump_json() if since else "", results)
    files, proof = made_once(project, options, lambda: _make(writer, formats, progress))
    files = {**files, "results.json": results}
    replace_output(out, files, project.folder.has_read, project.lang)
    return Built([out / name for name in sorted(files) if "/" not in name], proof)


def writer_for(project: Project, trust: bool = False, since: Results | None = None) -> Writer:
    check_characters(project)
    templates, revision = templates_of(project, trust), Revision(project, since) if since else None
    if templates.legacy:
        from .legacy.writer import LegacyWriter

        return LegacyWriter(project, templates, revision)
    return BlockWriter(project, templates, revision)


def render(writer: Writer) -> list[str]:
    """Each volume's Markdown, with the marks of `trace`."""
    try:
        return writer.marked_volumes()
    except TemplateError as error:
        where = f"{getattr(error, 'name', None) or 'templates'}:{getattr(error, 'lineno', '')}"
        raise BuildError(f"{where.rstrip(':')}: {error}") from None


def prove(markdown: str) -> Report:
    proof = verify(markdown)
    if proof.failures:
        lines = markdown.split("\n")
        shown = (f"  {failure.message}\n    {lines[failure.line - 1][:200]}" for failure in proof.failures[:10])
        raise BuildError("the book does not pass verification, so it was not written:\n" + "\n".join(shown))
    return proof


def volume_name(stem: str, number: int, suffix: str) -> str:
    return f"{stem}{f'-{number}' if number > 1 else ''}.{suffix}"


def _make(writer: Writer, formats: Collection[str], progress: Progress) -> Made:
    progress("writing")
    marked = render(writer)
    markdown = writer.stored("\n".join(map(trace.unmarked, marked)))
    # Only LaTeX reads a font from the output folder.
    fonts = [] if "tex" in formats else [font.file for font in writer.office.fonts.values()]
    files = {name: data for name, data in writer.files.items() if name not in fonts} | {"book.md": markdown.encode()}
    if not {*formats} - {"md"}:
        return files, prove(markdown)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder, ThreadPoolExecutor(1) as pool:
        write_files(Path(folder), writer.files)
        # pandoc and Typst leave Python idle, so the book is verified meanwhile.
        proof = pool.submit(prove, markdown)
        try:
            for name, make in _documents(writer, marked, formats, typesetter_for(writer, Path(folder))):
                progress(f"writing {name}")
                files[name] = make()
        finally:
            proof.result()  # its fault is the one to tell
    return files, proof.result()


def _documents(
    writer: Writer, marked: list[str], formats: Collection[str], typesetter: Typesetter
) -> Iterator[tuple[str, Callable[[], bytes]]]:
    """The name of each file of these formats, and what makes it."""
    date, templates = writer.project.settings.date, writer.templates

    def tex(volume: str, number: int) -> bytes:
        return convert(volume, "latex", templates, variables(writer, number)).text.encode("utf-8")

    def pdf(volume: str, number: int) -> bytes:
        return to_pdf(writer, number, convert(volume, "typst", templates, variables(writer, number)).text, typesetter)

    def docx(volume: str, number: int) -> bytes:
        return to_word(volume, templates, variables(writer, number), typesetter, date)

    for make in (make for make in (tex, pdf, docx) if make.__name__ in formats):
        for number, volume in enumerate(marked, 1):
            yield volume_name("book", number, make.__name__), partial(make, trace.unmarked(volume), number)
    for name in writer.files if "tex" in formats else ():
        if name.endswith(".svg"):
            yield name.removesuffix(".svg") + ".pdf", partial(typesetter.figure_pdf, name, date)
    if "html" in formats:
        yield "book.html", partial(to_html, "\n".join(marked), templates, variables(writer, 0), typesetter)
    if "xlsx" in formats:
        yield "book.xlsx", partial(to_workbook, writer.project, variables(writer, 0)["stamp"])


def typesetter_for(writer: Writer, root: Path) -> Typesetter:
    return Typesetter(root, root / FIGURES if writer.office.fonts else None)


def to_pdf(writer: Writer, volume: int, source: str, typesetter: Typesetter, draft: str = "") -> bytes:
    date, inputs = writer.project.settings.date, variables(writer, volume, stamped=False) | {"draft": draft}
    if not (writer.office.attached and volume == len(writer.plan.volumes)):
        return typesetter.pdf(source, date, inputs)
    typesetter.pdf(source, date, inputs | {"attached": "no"})  # as a PDF/A, for its check of the glyphs
    return typesetter.pdf(source, date, inputs, archival=False)


def variables(writer: Writer, volume: int, stamped: bool = True) -> dict[str, str]:
    """What the layouts are given beside the text. Volume 0 is the whole book."""
    settings, style, volumes = writer.project.settings, writer.project.style, len(writer.plan.volumes)
    part = writer.t(f"第{volume}分冊 / 全{volumes}冊", f"volume {volume}/{volumes}") if volumes > 1 and volume else ""
    digest = writer.t("入力ハッシュ", "input hash") + " " + writer.project.folder.digest() if stamped else ""
    fonts = writer.office.fonts
    return {
        "language": writer.lang,
        "english": "yes" * (writer.lang == "en"),
        "heading": writer.t("　", " – ").join(
            filter(None, (shortened(settings.name, 24), shortened(settings.title, 24), part))
        ),
        "stamp": writer.t("　", " – ").join(filter(None, (f"calcdocs {__version__}", digest))),
        "wide": "yes" * (style.paper == "A3"),
        "firstpage": str(style.first_page),
        "attachments": "yes" * bool(writer.office.attached),
        **{role: fonts[role].family if role in fonts else "" for role in ("serif", "sans")},
        **{f"{role}file": font.file.partition("/")[2] for role, font in fonts.items()},
    }
