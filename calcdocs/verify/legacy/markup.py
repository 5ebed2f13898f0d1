"""The spans and links of pandoc's Markdown."""

import re

_SPAN = re.compile(r"(?<!\\)\[((?:\\.|[^\[\]\\])*)\]\{([^{}]*)\}")
_LINK = re.compile(r"(?<!\\)\[((?:\\.|[^\[\]\\]|\[[^\[\]]*\])*)\]\(#([\w-]+)\)\{\.([\w-]+)\}")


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
