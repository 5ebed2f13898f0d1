"""One member's check from a script or a notebook, with no project folder."""

import base64
import json
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from calcdocs.calc import Check, Number, Status, Text
from calcdocs.calc.errors import BadValueError, InputError, Problem
from calcdocs.calc.records import OpenItem, Sheet
from calcdocs.calc.text import Lang
from calcdocs.project import Chapter, Project, results_json
from calcdocs.project.catalogue import find_check
from calcdocs.project.evaluation import evaluate
from calcdocs.project.folder import Folder
from calcdocs.project.members import Draft, gather
from calcdocs.project.rows import Place, Row
from calcdocs.project.settings import ChapterSettings, Settings, unknown

__all__ = ["Calculation", "calculate"]

_STYLE = """
.calcdocs .line, .calcdocs .parts, .calcdocs .pictures { display: flex; align-items: baseline; column-gap: .5em; }
.calcdocs .parts, .calcdocs .pictures { flex: 1; flex-wrap: wrap; min-width: 0; }
.calcdocs .number { flex: 0 0 2.2em; }
.calcdocs .name { min-width: 13em; }
.calcdocs .body { flex: 1 1 min-content; overflow: auto hidden; padding: .2em 0; }
.calcdocs math { width: max-content; white-space: nowrap; }
.calcdocs .body > math { display: inline math; }
.calcdocs mtable { math-style: normal; }
.calcdocs .whole { display: inline-block; }
.calcdocs .continued thead { display: none; }
.calcdocs .clause, .calcdocs .clauses, .calcdocs .units, .calcdocs .aside { font-size: .85em; opacity: .75; }
.calcdocs .verdict { padding: 0 .3em; border: 1px solid; white-space: nowrap; }
.calcdocs .failed { background: #b3261e; color: #fff; }
.calcdocs .flagged { background: #ffe2a8; color: #111; }
"""


@dataclass(frozen=True, repr=False)
class Calculation:
    """A computed member. In Jupyter it shows as its sheet in the book."""

    project: Project
    """The member, after those that it uses. `calcdocs.book.build` makes a book of it."""
    _drafts: tuple[Draft, ...] = field(compare=False)

    @property
    def sheet(self) -> Sheet:
        return self.project.chapters[-1].members[0].sheet

    @property
    def status(self) -> Status:
        return self.sheet.status

    @property
    def ratio(self) -> float | None:
        return self.sheet.ratio

    @property
    def results(self) -> dict[str, Any]:
        """The member's entry in `results.json`."""
        entry: dict[str, Any] = json.loads(results_json(self.project))["members"][-1]
        return entry

    def __getitem__(self, key: str) -> Any:
        """A result or a numeric input, as a pint quantity."""
        if key not in self.sheet.quotable:
            raise KeyError(unknown(Text("値", "value"), key, self.sheet.quotable).en)
        value = self.sheet.quotable[key][1]
        return value.magnitude * value.unit

    def __repr__(self) -> str:
        return f"<{self.sheet.check} {self.sheet.id}: {self.status}>"

    def _repr_html_(self) -> str:
        from calcdocs.book.building import render, writer_for
        from calcdocs.book.formats.conversion import OPTIONS, with_variables
        from calcdocs.book.formats.pandoc import run_pandoc
        from calcdocs.book.markdown.markup import escape
        from calcdocs.book.markdown.trace import unmarked

        writer = writer_for(self.project)
        book = "\n".join(map(unmarked, render(writer)))
        *_, heading = re.finditer(r"^## [\d.]+ (?=.*\.member\}$)", book, re.MULTILINE)
        sheet = book[heading.end() :].partition("\n# ")[0]  # without the appendices
        # The book lists the items to confirm in its summary, which is not shown here.
        items = [part.within_case(item.text) for part, item in self.sheet.entries(OpenItem) if not item.not_checked]
        listed = "".join(f"\n- {escape(item(self.project.lang))}" for item in items)
        sheet = re.sub(r"(?m)^\[(要確認事項|To confirm:).*", lambda m: f"{m[1]}\n{listed}", sheet)
        sheet = re.sub(r"(?<!\\)\]\(#[\w-]+\)(?=\{\.)", "]", sheet)  # a notebook has no place for links to lead to
        options = ("--to", "html5", "--mathml", *writer.templates.filters("html.lua"))
        html = run_pandoc(with_variables(f"## {sheet}", {"heading": self.sheet.id}), *OPTIONS, *options)
        for name, data in writer.files.items():
            html = html.replace(f'src="{name}"', f'src="data:image/svg+xml;base64,{base64.b64encode(data).decode()}"')
        return f'<style>{_STYLE}</style>\n<div class="calcdocs">\n{html}</div>'


def calculate(
    check: str | Check[Any],
    /,
    *,
    id: str = "M1",
    uses: Iterable[Calculation] = (),
    cases: Mapping[str, Mapping[str, Any]] | None = None,
    confirmed: Iterable[str] = (),
    lang: Lang = "ja",
    **fields: Any,
) -> Calculation:
    """Check one member.

    Args:
        check: A `Check`, or the name of a built-in or an installed one.
        id: The member's id.
        uses: The members that `fields` quote, as in `"@C1.Q_su"`, or name by their ids.
        cases: The fields that each load case changes.
        confirmed: As in a project file. What the members that it uses confirmed holds too.
        lang: Of the sheet and the messages.
        fields: As in a project file. A number may also be a pint quantity, and a member its `Calculation`.

    Raises:
        InputError: With every fault in the fields.
    """
    try:
        found = find_check(check) if isinstance(check, str) else check
    except BadValueError as error:
        raise InputError([Problem(error.text)], lang) from None
    used = [*uses, *(named for given in (fields, *(cases or {}).values()) for named in _calculations(given))]

    def row(given: Mapping[str, Any]) -> Row:
        return Row({name: _written(found, name, raw) for name, raw in given.items() if raw is not None}, Place(""))

    problems: list[Problem] = []
    case_rows = [row({**changes, "id": id, "case": case}) for case, changes in (cases or {}).items()]
    drafts: list[Draft] = []
    for draft in (draft for other in used for draft in other._drafts):
        if draft not in drafts:
            drafts.append(draft)
    drafts += gather(found, row({}), [row({**fields, "id": id})], case_rows, problems)
    confirmed = {*confirmed, *(name for other in used for name in other.project.settings.confirmed)}
    members = evaluate(drafts, frozenset(confirmed), problems)
    if problems:
        raise InputError(problems, lang)
    chapters = (Chapter(ChapterSettings(title=d.check.title(lang)), "", "", (members[d.id],)) for d in drafts)
    settings = Settings(title=found.title(lang), lang=lang, confirmed=tuple(sorted(confirmed)))
    return Calculation(Project(Folder(Path()), settings, lang, tuple(chapters)), tuple(drafts))


def _calculations(fields: Mapping[str, Any]) -> Iterator[Calculation]:
    for raw in fields.values():
        yield from (item for item in (raw if isinstance(raw, list | tuple) else [raw]) if isinstance(item, Calculation))


def _written(check: Check[Any], name: str, raw: Any) -> Any:
    """`raw` as a project file would have it."""
    if isinstance(raw, Calculation):
        return raw.sheet.id
    if isinstance(raw, list | tuple):
        return [_written(check, name, item) for item in raw]
    if isinstance(raw, dict):
        return {key: _written(check, f"{name}.{key}", item) for key, item in raw.items()}
    if not hasattr(raw, "m_as"):
        return raw
    spec = check.fields.get(name)
    # To pint an angle is a pure number, so a quantity without dimension keeps the unit that it came with.
    if isinstance(spec, Number) and not raw.dimensionless and raw.is_compatible_with(spec.unit.name):
        return f"{float(raw.m_as(spec.unit.name))!r} {spec.unit.name}"
    if raw.dimensionless and f"{raw.units:~C}" not in ("deg", "rad", "%"):
        return float(raw.m_as(""))
    return f"{float(raw.magnitude)!r} {raw.units:~C}"
