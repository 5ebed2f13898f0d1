"""A project as the Markdown of each volume, through the jinja2 templates. What any layout's templates print with."""

import hashlib
import re
from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping

from jinja2 import BytecodeCache, Environment, FileSystemLoader, StrictUndefined, Undefined
from jinja2.bccache import Bucket

from calcdocs import __version__
from calcdocs.calc import Provenance, Status, Text
from calcdocs.calc.cache import digest, keep, recall, stamp
from calcdocs.calc.equation import number_latex
from calcdocs.calc.errors import BadValueError, InputError, Problem
from calcdocs.calc.numbers import ratio_text
from calcdocs.calc.records import Reference
from calcdocs.calc.sources import Source
from calcdocs.project import Project
from calcdocs.project.settings import Revised

from ..office import Office
from ..pages import words
from ..pages.appendix import Appendix
from ..pages.plan import Plan
from ..pages.revision import Revision
from ..prose.rewriting import Prose
from ..templates import Templates
from . import markup, trace
from .markup import FIGURES, Markdown, join, link, math, span


class _CompiledTemplates(BytecodeCache):
    """jinja2 itself drops an entry whose template or Python has changed."""

    def load_bytecode(self, bucket: Bucket) -> None:
        if data := recall(self._key(bucket)):
            bucket.bytecode_from_string(data)

    def dump_bytecode(self, bucket: Bucket) -> None:
        keep(self._key(bucket), bucket.bytecode_to_string())

    def _key(self, bucket: Bucket) -> str:
        return digest(stamp("jinja2", __name__), bucket.key, bucket.checksum)


class Writer(ABC):
    """The templates know it as `w`. Whatever they print that is not `Markdown` is escaped."""

    plan: Plan
    appendix: Appendix
    """That of the volume that is being written."""
    appendix_letter = ""

    def __init__(self, project: Project, templates: Templates, revision: Revision | None) -> None:
        self.project, self.lang, self.templates, self.revision = project, project.lang, templates, revision
        self.files: dict[str, bytes] = {}
        self._problems: list[Problem] = []
        self.office = Office(project, self.store, self._problems)
        self._prose = [self._read_prose(n) for n in range(len(project.chapters))]
        if self._problems:
            raise InputError(self._problems, self.lang)

    @abstractmethod
    def prepare(self) -> Mapping[str, object]:
        """Whatever the templates are given beside the usual."""

    @abstractmethod
    def quote(self, reference: Reference) -> str:
        """A result in the engineer's own text."""

    def stored(self, markdown: str) -> str:
        """The text of `book.md`."""
        return markdown

    def marked_volumes(self) -> list[str]:
        given = self.prepare()
        for planned, prose in zip(self.plan.chapters, self._prose, strict=True):
            planned.prose = Markdown(trace.free_of_marks(prose.markdown(self.quote))) if prose else ""
        environment = Environment(
            loader=FileSystemLoader(self.templates.folders),
            bytecode_cache=_CompiledTemplates(),
            undefined=StrictUndefined,
            finalize=lambda value: value if isinstance(value, Undefined) else self.printed(value),
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
            comment_start_string="{##",  # `{#` starts a Markdown anchor
        )
        environment.globals.update(
            {function.__name__: function for function in (span, math, join, link, number_latex, Status, Provenance)},
            w=self,
            t=self.t,
            raw=Markdown,
            words=words,
            project=self.project,
            plan=self.plan,
            revision=self.revision,
            program=f"calcdocs {__version__}",
            digest=self.project.folder.digest(),
            **given,
        )
        template, volumes = environment.get_template("volume.md.j2"), []
        for volume in self.plan.volumes:
            self.appendix = Appendix(volume, self.lang, self.appendix_letter)
            volumes.append(re.sub(r"\n{3,}", "\n\n", template.render(volume=volume, appendix=self.appendix)).strip())
        return [volume + "\n" for volume in volumes]

    def printed(self, value: object) -> Markdown:
        return markup.escape(
            value(self.lang) if isinstance(value, Text) else value if isinstance(value, str) else str(value)
        )

    def _read_prose(self, n: int) -> Prose | None:
        chapter = self.project.chapters[n]
        try:
            return Prose(self.project, chapter, self.store) if chapter.text.strip() else None
        except BadValueError as error:
            self._problems.append(Problem(error.text, self.project.folder.shown(chapter.text_file), field="text"))
            return None

    def store(self, data: bytes, suffix: str) -> str:
        name = f"{FIGURES}/{hashlib.sha256(data).hexdigest()[:12]}{suffix}"
        self.files[name] = data
        return name

    def t(self, ja: str, en: str) -> str:
        return ja if self.lang == "ja" else en

    def head(self, *columns: tuple[str, str, int, str]) -> Markdown:
        """A table's header, from each column's two titles, share of the width and alignment."""
        return markup.table_head((self.t(ja, en), width, align) for ja, en, width, align in columns)

    def listed(self, items: Iterable[str | Text]) -> Markdown:
        return join((item(self.lang) if isinstance(item, Text) else item for item in items), self.t("、", ", "))

    def date(self, of: Revised | None = None) -> str:
        date = (of or self.project.settings).date
        return self.t(f"{date.year}年{date.month}月{date.day}日", date.isoformat()) if date else ""

    def badge(self, status: Status) -> Markdown:
        return span(words.STATUS[status](self.lang), "verdict")

    def ratio(self, ratio: float | None) -> str:
        return "—" if ratio is None else ratio_text(ratio)

    def cite(self, source: Source | None, marked: bool = False) -> str:
        if source is None:
            return "—"
        mark = words.MARK[source.mark](self.lang)
        return source.citation(self.lang) + (self.t(f"［{mark}］", f" [{mark}]") if marked else "")

    def display(self, latex: str) -> Markdown:
        return Markdown(f"$$\n{latex}\n$$")
