"""Figures and attached pages as PNG, for the formats that cannot show them as they are."""

import re

from ..markdown.markup import FIGURES
from .typeset import Typesetter

_FIGURE = re.compile(rf"(?<!\\)\]\(({FIGURES}/\w+\.svg)\)(?:\{{([^{{}}]*)\}})?")
_PAGE = re.compile(rf"(?<!\\)\]\(({FIGURES}/\w+\.pdf)\)\{{page=(\d+) width=([\d.]+)mm height=([\d.]+)mm\}}")
_TEXT_AREA = (170, 225)
_PAGE_PIXELS, _FIGURE_PPI = 2400, 250


def figures_as_png(markdown: str, typesetter: Typesetter) -> str:
    def replace(match: re.Match[str]) -> str:
        (typesetter.root / f"{match[1]}.png").write_bytes(png := typesetter.figure_png(match[1], ppi=_FIGURE_PPI))
        own_size = f"width={int.from_bytes(png[16:20]) * 25.4 / _FIGURE_PPI:.1f}mm"
        return f"]({match[1]}.png){{{match[2] or own_size}}}"

    return _FIGURE.sub(replace, markdown)


def pages_as_png(markdown: str, typesetter: Typesetter) -> str:
    """Each attached page, shrunk to the text area."""

    def replace(match: re.Match[str]) -> str:
        name, width, height = f"{match[1]}.{match[2]}.png", float(match[3]), float(match[4])
        ppi = _PAGE_PIXELS * 25.4 / max(width, height)
        (typesetter.root / name).write_bytes(typesetter.figure_png(match[1], int(match[2]), ppi))
        return f"]({name}){{width={min(width, _TEXT_AREA[0], _TEXT_AREA[1] * width / height):.1f}mm}}"

    return _PAGE.sub(replace, markdown)
