"""The Markdown that `book.md` is written in, and how text gets into it as text."""

import re
from collections.abc import Iterable

# No raw HTML, TeX or Typst, and no metadata block.
DIALECT = "+".join(
    (
        "markdown_strict-raw_html-spaced_reference_links",
        "all_symbols_escapable",
        "bracketed_spans",
        "escaped_line_breaks",
        "fenced_divs",
        "header_attributes",
        "implicit_figures",
        "link_attributes",
        "pipe_tables",
        "startnum",
        "tex_math_dollars",
    )
)


FIGURES = "book-figures"


class Markdown(str):
    """A string that is already Markdown, and so is not escaped again."""

    __slots__ = ()


def one_line(text: str, trimmed: bool = True) -> str:
    line = re.sub(r"[ \x00-\x1f\x7f-\x9f\u2028\u2029]+", " ", text)
    return line.strip() if trimmed else line


def shortened(text: str, most: int) -> str:
    """For a place with one line's room. The middle goes, since names tend to differ at their ends."""
    return text if len(text) <= most else f"{text[: most // 2]}…{text[-((most - 1) // 2) :]}"


def escape(text: str, trimmed: bool = True) -> Markdown:
    """Text that stays text anywhere but at the very start of a line."""
    if isinstance(text, Markdown):
        return text
    return Markdown(re.sub(r"([\\`*_{}\[\]<>#|$&])", r"\\\1", one_line(text, trimmed)))


def math(latex: str) -> Markdown:
    return Markdown(f"${latex}$")


def span(text: str, name: str = "", anchor: str = "") -> Markdown:
    attributes = " ".join(filter(None, (anchor and f"#{anchor}", name and f".{name}")))
    return Markdown(f"[{escape(text)}]{{{attributes}}}") if attributes else escape(text)


def link(text: str, anchor: str, name: str) -> Markdown:
    return Markdown(f"[{escape(text)}](#{anchor}){{.{name}}}")


def join(parts: Iterable[str], separator: str = " ") -> Markdown:
    return Markdown(separator.join(map(escape, parts)))


def table_head(columns: Iterable[tuple[str, int, str]]) -> Markdown:
    """The header of a table from each column's title, share of the width, and alignment (`l`, `c` or `r`)."""
    columns = list(columns)
    rules = (
        (":" if align in "lc" else "-") + "-" * max(width - 2, 1) + (":" if align in "cr" else "-")
        for _, width, align in columns
    )
    return Markdown(f"| {join((title for title, *_ in columns), ' | ')} |\n|{'|'.join(rules)}|")
