"""Markdown to LaTeX and Typst. Sections are converted side by side, and kept by their content."""

import os
import re
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

from calcdocs.calc.cache import digest, keep, recall, remembered, stamp

from ..markdown.markup import DIALECT, span
from ..templates import Templates
from .pandoc import run_pandoc

# Pandoc heeds the widths of a table's columns only when its lines are longer than --columns.
OPTIONS = ("--from", DIALECT, "--columns", "20", "--wrap", "none", "--syntax-highlighting", "none")
_CUT, _CUT_OUT = "\n\n[]{.cut}\n\n", "\x01"
# Characters. Smaller runs keep pandoc's memory down, and larger ones spare its start.
_BATCH = 150_000


def with_variables(markdown: str, variables: Mapping[str, str]) -> str:
    """The layout's variables as the first paragraph. Pandoc would decode them by the locale if they were arguments."""
    return " ".join(span(value, key) for key, value in variables.items() if value) + "\n\n" + markdown


def without_dead_links(markdown: str) -> str:
    """A link into another volume is plain text."""
    anchors = set(re.findall(r"(?<!\\)\{#([\w-]+)", markdown))
    return re.sub(r"(?<!\\)\]\(#([\w-]+)\)(?=\{\.)", lambda m: m[0] if m[1] in anchors else "]", markdown)


@dataclass(frozen=True)
class Converted:
    before: str
    sections: Sequence[str] = ()
    after: str = ""

    @property
    def text(self) -> str:
        return self.before + "\n\n".join(self.sections) + self.after


def convert(markdown: str, to: str, templates: Templates, variables: Mapping[str, str]) -> Converted:
    """A volume as `latex` or `typst`."""
    layout, lua = templates.find({"latex": "book.tex", "typst": "book.typ"}[to]), templates.find("book.lua")
    options = (*OPTIONS, "--to", to, *templates.filters("book.lua"))
    if any(
        map(templates.is_own, ("book.tex", "book.typ", "book.lua", "fold.lua"))
    ):  # a project's own may need to see the whole
        return Converted(run_pandoc(with_variables(markdown, variables), *options, "--template", str(layout)))
    version = digest(
        stamp("pypandoc", __name__), DIALECT, to, lua.read_bytes(), templates.find("fold.lua").read_bytes()
    )
    frame = with_variables(_CUT, variables)
    before, after = (
        remembered(
            (version, layout.read_bytes(), frame),
            lambda: run_pandoc(frame, *options, "--template", str(layout)).encode(),
        )
        .decode()
        .split(_CUT_OUT)
    )
    # The contents, in the first section, are deeper in a book of few members.
    members = f"members={markdown.count('.member}')}"
    sections = list(_sections(without_dead_links(markdown)))
    keys = [digest(version, section, "" if n else members) for n, section in enumerate(sections)]
    done = {key: found.decode() for key in keys if (found := recall(key)) is not None}

    def run(batch: dict[str, str]) -> None:
        text = run_pandoc(with_variables(_CUT.join(batch.values()), {"part": "yes"}), *options, "--metadata", members)
        for key, converted in zip(batch, text.split(_CUT_OUT), strict=True):
            done[key] = converted.strip("\n")
            keep(key, done[key].encode())

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        list(pool.map(run, _batches({k: s for k, s in zip(keys, sections, strict=True) if k not in done})))
    return Converted(before, [done[key] for key in keys], after)


def _sections(markdown: str) -> Iterator[str]:
    """The text, cut before each chapter and member."""
    start, in_div = 0, False
    for match in re.finditer(r"^(?:::: |:::$|##? )", markdown, re.MULTILINE):
        if match[0].startswith(":"):
            in_div = match[0] != ":::"
        elif not in_div:
            yield markdown[start : match.start()]
            start = match.start()
    yield markdown[start:]


def _batches(sections: Mapping[str, str]) -> Iterator[dict[str, str]]:
    batch, size = {}, 0
    for key, section in sections.items():
        batch[key], size = section, size + len(section)
        if size > _BATCH:
            yield batch
            batch, size = {}, 0
    if batch:
        yield batch
