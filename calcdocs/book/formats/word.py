"""A volume as a Word file. Pandoc makes the text and the equations; the styles and the page are put in after."""

import datetime
import io
import re
import zipfile
from collections.abc import Mapping

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from ..markdown.markup import one_line
from ..pages.blocks import TEXT_WIDTH
from ..templates import Templates
from .conversion import OPTIONS, without_dead_links
from .omml import mended
from .pandoc import run_pandoc
from .rasters import figures_as_png, pages_as_png
from .typeset import Typesetter, timestamp

_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml"
_RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_GAP = '<w:p><w:pPr><w:pStyle w:val="Gap"/></w:pPr></w:p>'
_PAGE = (
    '<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"><w:body><w:sectPr>'
    f'<w:pgSz w:w="{round(TEXT_WIDTH * 1440 / 25.4)}"/><w:pgMar w:left="0" w:right="0"/>'
    "</w:sectPr></w:body></w:document>"
)


def to_word(
    markdown: str,
    templates: Templates,
    variables: Mapping[str, str],
    typesetter: Typesetter,
    date: datetime.date | None,
) -> bytes:
    markdown = pages_as_png(figures_as_png(without_dead_links(markdown), typesetter), typesetter)
    options = ["--to", "docx", *templates.filters("word.lua"), "--output", "plain.docx"]
    # Pandoc shrinks a drawing to the page that it knows of, and the drawing would lose its scale.
    with zipfile.ZipFile(typesetter.root / "page.docx", "w") as page:
        page.writestr("word/document.xml", _PAGE)
    options += [] if templates.legacy else ["--reference-doc", "page.docx"]
    run_pandoc(markdown, *OPTIONS, *options, folder=typesetter.root)
    with zipfile.ZipFile(typesetter.root / "plain.docx") as plain:
        parts = {name: plain.read(name) for name in plain.namelist()}
    environment = Environment(loader=FileSystemLoader(templates.folders), undefined=StrictUndefined, autoescape=True)
    layout = environment.get_template("word.xml.j2").make_module({k: one_line(v) for k, v in variables.items()})

    def part(name: str) -> str:
        return str(getattr(layout, name)()).strip()

    def edit(name: str, pattern: str, replacement: str) -> None:
        parts[name] = re.sub(pattern, lambda _: replacement, parts[name].decode(), flags=re.DOTALL).encode()

    for name in ("styles", "settings", "header", "footer"):
        parts[f"word/{name}.xml"] = part(name).encode()
    for name in ("header", "footer"):
        kind = f'<Override PartName="/word/{name}.xml" ContentType="{_TYPE}.{name}+xml"/>'
        link = f'<Relationship Id="book-{name}" Type="{_RELATION}/{name}" Target="{name}.xml"/>'
        edit("[Content_Types].xml", "</Types>", kind + "</Types>")
        edit("word/_rels/document.xml.rels", "</Relationships>", link + "</Relationships>")
    edit("word/document.xml", r"<w:sectPr\s*/>|<w:sectPr>.*</w:sectPr>", part("section"))
    edit("word/document.xml", r'<m:jc m:val="center"', '<m:jc m:val="left"')
    if not templates.legacy:
        # Tables that touch would become one, under the first one's header.
        edit("word/document.xml", r"<w:p />|(?<=</w:tbl>)(?=(?:\s|<w:bookmark[^>]*>)*<w:tbl>)", _GAP)
        # LibreOffice does not take this from the table's style.
        edit("word/document.xml", r"<w:tr>(?!<w:trPr)", "<w:tr><w:trPr><w:cantSplit/></w:trPr>")
        parts["word/document.xml"] = mended(parts["word/document.xml"], TEXT_WIDTH)
    edit("docProps/core.xml", r"\d{4}-\d\d-\d\dT[\d:]+Z", f"{timestamp(date):%Y-%m-%d}T00:00:00Z")
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as packed:
        for name, data in parts.items():
            packed.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)  # undated, for the same bytes
    return out.getvalue()
