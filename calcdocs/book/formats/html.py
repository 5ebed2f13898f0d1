"""The whole book as one HTML file that needs no network."""

import base64
import re
from collections.abc import Mapping

from ..markdown import trace
from ..markdown.markup import FIGURES
from ..templates import Templates
from .conversion import OPTIONS, with_variables
from .pandoc import run_pandoc
from .rasters import pages_as_png
from .typeset import Typesetter

_TYPES = {"svg": "image/svg+xml", "png": "image/png", "jpg": "image/jpeg"}


def to_html(marked: str, templates: Templates, variables: Mapping[str, str], typesetter: Typesetter) -> bytes:
    options = ["--to", "html5", "--mathml", "--section-divs", *["--toc", "--toc-depth", "2"] * templates.legacy]
    options += ["--template", str(templates.find("book.html")), *templates.filters("html.lua")]
    html = run_pandoc(with_variables(pages_as_png(trace.for_html(marked), typesetter), variables), *OPTIONS, *options)

    def embed(match: re.Match[str]) -> str:
        data = base64.b64encode((typesetter.root / match[1]).read_bytes()).decode()
        return f'{match[0].partition("src=")[0]}src="data:{_TYPES[match[2]]};base64,{data}"'

    html = re.sub(r"<annotation\b.*?</annotation>", "", html, flags=re.DOTALL)
    return re.sub(rf'<img [^<>]*?src="({FIGURES}/[\w.]+\.(svg|png|jpg))"', embed, trace.linked(html)).encode("utf-8")
