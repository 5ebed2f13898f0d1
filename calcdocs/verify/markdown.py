"""The blocks of a `book.md`: headings, equations, table rows and other lines, each with the div that it is in."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

_MATH = re.compile(r"(?<!\\)\$((?:\\.|[^$\\])+)\$")
_DIV = re.compile(r'<div class="([\w ]+)">|</div>')
_RULE = re.compile(r"\|(\s*:?-+:?\s*\|)+")


@dataclass(frozen=True, slots=True)
class Block:
    kind: Literal["heading", "equation", "row", "text"]
    line: int
    text: str
    div: str

    @property
    def cells(self) -> list[str]:
        return [cell.strip() for cell in re.split(r"(?<!\\)\|", self.text)[1:-1]]

    @property
    def level(self) -> int:
        return len(self.text) - len(self.text.lstrip("#"))


def read_blocks(markdown: str) -> Iterator[Block]:
    """Every line that is not blank, a div's fence, or a table's rule. A table's header is text."""
    lines = [line.rstrip() for line in re.split(r"\r\n|\r|\n", markdown)]
    div, index = "", 0
    while index < len(lines):
        line = lines[index]
        index += 1
        if line.startswith(":::"):
            div = line.strip(": ")
        elif fence := _DIV.fullmatch(line):
            div = fence[1] or ""
        elif div == "prose":
            yield Block("text", index, line, div)
        elif line == "$$":
            start = index
            while index < len(lines) and lines[index] not in ("$$", ""):
                index += 1
            yield Block("equation", start + 1, "\n".join(lines[start:index]), div)
            index += 1
        elif line.startswith("|") and not _RULE.fullmatch(line):
            is_header = index < len(lines) and _RULE.fullmatch(lines[index])
            yield Block("text" if is_header else "row", index, line, div)
        elif line and not _RULE.fullmatch(line):
            yield Block("heading" if re.match("#+ ", line) else "text", index, line, div)


def maths(text: str) -> list[str]:
    return _MATH.findall(text)
