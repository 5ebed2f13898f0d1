"""Typed blocks as Markdown."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import groupby

from calcdocs.calc import Text
from calcdocs.calc.keyed import is_short, value_latex
from calcdocs.calc.records import Reference

from ..pages import anchors, results
from ..pages.blocks import Anchor, Block, Derived, Line, Link, Math, Picture, Places, Run, Span, Table, Where
from ..pages.book import MATERIALS, Book, table_name
from ..pages.provenance import Sources
from ..pages.summary import Summary
from . import markup, trace
from .markup import Markdown, link, math, span
from .portable import portable
from .writer import Writer


class BlockWriter(Writer):
    appendix_letter = "B"
    book: Book

    def prepare(self) -> Mapping[str, object]:
        self.book = Book(self.project, self.revision.members if self.revision else ())
        self.plan = self.book.plan
        given = {"book": self.book, "summary": Summary(self.book), "sources": Sources(self.project)}
        return given | {"anchor_of": anchors.member, "total": results.total, "MATERIALS": MATERIALS}

    def marked_volumes(self) -> list[str]:
        """An anchor is printed only where something links to it."""
        volumes = super().marked_volumes()
        targets = {target for volume in volumes for target in re.findall(r"(?<!\\)\]\(#([\w-]+)\)", volume)}
        return [trace.with_anchors(volume, targets) for volume in volumes]

    def stored(self, markdown: str) -> str:
        return portable(markdown)

    def quote(self, reference: Reference) -> str:
        sheet = self.project.sheets[reference.member]
        if reference.key in sheet.quotable:
            value = sheet.quotable[reference.key][1]
            latex = value_latex(replace(value, exact=value.exact and is_short(value.magnitude)))
            return link(math(latex), anchors.value(sheet.id, reference.key), "quote")
        text = self.badge(sheet.status) if reference.key == "status" else self.ratio(sheet.ratio)
        return link(text, anchors.member(sheet.id), "quote")

    def printed(self, value: object) -> Markdown:
        match value:
            case Markdown():
                return value
            case str() | Text():
                return markup.escape(value if isinstance(value, str) else value(self.lang), trimmed=False)
            case Math():
                return math(value.latex)
            case Span():
                return span(self.printed(value.content), " .".join(value.names.split()))
            case Anchor():
                return Markdown(trace.definition(value.name))
            case Link():
                return link(self.printed(value.content), value.target, " .".join(value.names.split()))
            case Where():
                arrow = "→\N{NO-BREAK SPACE}" * value.arrow
                return link(
                    arrow + self.book.where(value.target, value.names == "by")(self.lang), value.target, value.names
                )
            case Places():
                return self._places(value.targets)
            case Derived():
                return self.appendix.refer(value.derivation)
            case Run():
                return Markdown(value.separator(self.lang).join(filter(None, map(self.printed, value.items))))
            case tuple():
                return Markdown(" ".join(filter(None, map(self.printed, value))))
        return markup.escape(str(value))

    def _places(self, targets: Sequence[str]) -> Markdown:
        first = {self.book.where(target)(self.lang): target for target in reversed(targets)}
        links, before = [], ""
        for where in dict.fromkeys(self.book.where(target)(self.lang) for target in targets):
            section, _, step = where.partition("\N{NO-BREAK SPACE}(")
            links.append(link(f"({step}" if step and section == before else where, first[where], "see"))
            before = section
        return Markdown(" ".join(links))

    def runs(self, blocks: Sequence[Block]) -> list[tuple[str, list[Block]]]:
        """By the name of their type. Neighbouring lines are set together."""
        return [(kind.__name__, list(run)) for kind, run in groupby(blocks, type)]

    def line(self, line: Line) -> Markdown:
        return self.printed(
            (Span(f"({line.number})", "no") if line.number else "", line.label, line.body, line.outcome)
        )

    def caption(self, table: Table, section: str) -> Markdown:
        names = "caption" + f" {table.names}" * (not table.columns) + " newpage" * table.new_page
        parts = (Span(table_name(section, table.number or 0), "no"), table.caption)
        # Equations stand between this caption and its table, so it reads as their title.
        return self.printed(Span(parts[::-1] if table.names == "repeated" else parts, names))

    def fence(self, names: str) -> Markdown:
        return Markdown("::: {" + " ".join(f".{name}" for name in names.split()) + "}")

    def rows(self, table: Table) -> Markdown:
        head = markup.table_head((self.printed(c.title), round(c.width), c.align) for c in table.columns)
        return Markdown("\n".join((head, *(f"| {' | '.join(map(self.printed, row))} |" for row in table.rows))))

    def picture(self, picture: Picture, section: str) -> Markdown:
        name = self.t(f"図{section}-{picture.number}　", f"Figure {section}-{picture.number}. ")
        caption, file = markup.escape(name + picture.caption(self.lang)), self.store(picture.svg.encode(), ".svg")
        return Markdown(f"![{caption}]({file}){{width={picture.width}mm}}")
