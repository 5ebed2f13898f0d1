"""The blocks of a `book.md`: headings, equations, table rows and other lines, each with the div that it is in."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

_MATH = re.compile(r"(?<!\\)\$((?:\\.|[^$\\])+)\$")
_SPAN = re.compile(r"(?<!\\)\[((?:\\.|[^\[\]\\])*)\]\{([^{}]*)\}")
_LINK = re.compile(r"(?<!\\)\[((?:\\.|[^\[\]\\]|\[[^\[\]]*\])*)\]\(#([\w-]+)\)\{\.([\w-]+)\}")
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


def spans(text: str, name: str) -> list[str]:
    """The text of each span of the class `name`."""
    return [match[1] for match in _SPAN.finditer(text) if f".{name}" in match[2].split()]


def anchors(text: str) -> list[str]:
    """The ids of the spans, and of the heading, in `text`."""
    return re.findall(r"(?<!\\)\{#([\w-]+)", text)


def links(text: str, name: str) -> list[tuple[str, str]]:
    """The text and the target of each link of the class `name`."""
    return [(match[1], match[2]) for match in _LINK.finditer(text) if match[3] == name]


def without_links(text: str) -> str:
    return _LINK.sub("", text)


def without_spans(text: str) -> str:
    return _SPAN.sub("", text).strip()
