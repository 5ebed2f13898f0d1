"""Marks that tie each substituted number to the place that defines it.

The book is rendered once, with the marks. `book.md` is that text without them, and the HTML turns them into links.
They are control characters, which no text of a project can hold.
"""

import re
from collections.abc import Collection

_USE, _DEFINITION, _END = "\x01", "\x03", "\x02"
_MARK = re.compile(f"[{_USE}{_DEFINITION}][^{_END}]*{_END}")
_UNIT = r"\\,\\mathrm\{(?:[^{}]|\{[^{}]*\})*\}|\\,\\%|(?:\{\})?\^\{\\circ\}"
_USED = re.compile(rf"((?<![\d.])\d[\d.]*(?:\{{\\times\}}10\^\{{-?\d+\}})?(?:{_UNIT})?){_USE}([\w-]+){_END}")


def use(anchor: str) -> str:
    """Follows a number in mathematics."""
    return f"{_USE}{anchor}{_END}"


def definition(anchor: str) -> str:
    return f"{_DEFINITION}{anchor}{_END}"


def with_anchors(markdown: str, names: Collection[str]) -> str:
    """The places with these names become anchors of the text itself."""
    return re.sub(f"{_DEFINITION}([^{_END}]*){_END}", lambda m: f"[]{{#{m[1]}}}" if m[1] in names else m[0], markdown)


def unmarked(markdown: str) -> str:
    return _MARK.sub("", markdown)


def free_of_marks(text: str) -> str:
    return re.sub(f"[{_USE}{_DEFINITION}{_END}]", "", text)


def for_html(markdown: str) -> str:
    """Pandoc's MathML has no links, so a use becomes a word that `linked` finds again."""
    markdown = re.sub(f"{_DEFINITION}([^{_END}]*){_END}", r"[]{#\1}", markdown)
    return unmarked(_USED.sub(r"{\1\\text{@\2@}}", markdown))


def linked(html: str) -> str:
    return re.sub(r"<mtext[^>]*>@(m(?:ember)?-[\w-]+)@</mtext>", r'<mspace data-from="\1"></mspace>', html)
