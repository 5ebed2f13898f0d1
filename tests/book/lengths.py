"""How long a book and its members are on paper, and whether anything leaves the text area."""

import re
import subprocess

from pypdf import PdfReader

# In points, on A4.
_TOP, _BOTTOM, _LEFT, _RIGHT = (mm * 72 / 25.4 for mm in (297 - 18, 15, 20, 210 - 15))
# Japanese brackets and stops hang by half a character.
_HANG = 6


def pages_of(folder):
    return sum(len(PdfReader(path).pages) for path in folder.glob("book*.pdf"))


def sections_of(path):
    """The pages from each heading to the next, by the heading's last word."""
    pdf, found = PdfReader(path), []

    def walk(entries):
        for entry in entries:
            if isinstance(entry, list):
                walk(entry)
            else:
                down = min(max((_TOP - float(entry.top)) / (_TOP - _BOTTOM), 0), 1)
                found.append((entry.title.split()[-1], pdf.get_destination_page_number(entry) + down))

    walk(pdf.outline)
    return {title: end - start for (title, start), (_, end) in zip(found, found[1:], strict=False)}  # noqa: RUF007


def outside_the_margins(path):
    """Each word that stands beyond the text's width, with its page."""
    boxes = subprocess.run(["pdftotext", "-bbox", path, "-"], capture_output=True, check=True, encoding="utf-8").stdout
    word = re.compile(r'xMin="([-\d.]+)" yMin="[^"]*" xMax="([-\d.]+)" yMax="[^"]*">([^<]*)<')
    return [
        (number, text)
        for number, page in enumerate(boxes.split("<page ")[1:], 1)
        for left, right, text in word.findall(page)
        if float(left) < _LEFT - _HANG or float(right) > _RIGHT + _HANG
    ]
