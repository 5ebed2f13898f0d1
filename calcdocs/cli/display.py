"""What the commands print on the terminal."""

import sys
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, TextIO

if TYPE_CHECKING:
    from calcdocs.calc.errors import InputError
    from calcdocs.project import Project
    from calcdocs.project.changes import Change
    from calcdocs.verify import Report


def messages_of(error: "InputError", room: int) -> list[str]:
    """A line a fault. Where they are too many, one that every member repeats must not crowd out the others."""
    if len(error.problems) <= room:
        return [problem.describe(error.lang) for problem in error.problems]
    counts = Counter((problem.field, problem.text) for problem in error.problems)
    messages = []
    for problem in error.problems:
        if count := counts.pop((problem.field, problem.text), 0):
            more = f"（ほか {count - 1} 件も同じ）" if error.lang == "ja" else f" (and {count - 1} more like it)"
            messages.append(problem.describe(error.lang) + more * (count > 1))
    return messages


@contextmanager
def progress(first: str) -> Iterator[Callable[[str], object]]:
    """Shows the stage of the work and the time that it has taken, on a terminal only."""
    if not sys.stderr.isatty():
        yield lambda stage: None
        return
    from rich.console import Console
    from rich.progress import Progress, SpinnerColumn, TimeElapsedColumn

    columns = SpinnerColumn("line"), TimeElapsedColumn(), "{task.description}"
    with Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as shown:
        task = shown.add_task(first, total=None)
        yield lambda stage: shown.update(task, description=stage, refresh=True)


def print_changes(changes: Sequence["Change"]) -> None:
    from calcdocs.book.markdown.markup import one_line

    for change in changes:
        old, new = ("(none)" if side is None else side for side in (change.old, change.new))
        what = " ".join(filter(None, (change.what.replace("_", " "), change.key)))
        print(one_line(f"{change.member or 'project'}: {what}: {old} -> {new}"))
    print(f"changes: {len(changes)}" if changes else "no changes")


def print_unread(project: "Project", stream: TextIO) -> None:
    for note in project.unread:
        print(f"not read: {note.describe(project.lang)}", file=stream)


def print_statuses(project: "Project") -> None:
    """A line a member, and under it whatever keeps it from being OK."""
    from rich.cells import cell_len, set_cell_size

    from calcdocs.book.markdown.markup import one_line
    from calcdocs.book.pages.findings import findings_of
    from calcdocs.calc.numbers import ratio_text

    print_unread(project, sys.stdout)
    width = max(map(cell_len, project.sheets), default=0)
    for sheet in project.sheets.values():
        findings = list(findings_of(sheet))
        ratio = "-" if sheet.ratio is None else ratio_text(sheet.ratio)
        role = "  (reference)" if sheet.role == "reference" else ""
        to_confirm = sum(not finding.status for finding in findings)
        name = set_cell_size(one_line(sheet.id), width)
        print(f"{name}  {sheet.status:<12}  ratio {ratio:>5}  {to_confirm} to confirm{role}")
        for finding in findings:
            if finding.status:
                print(f"    {finding.status}: {one_line(finding.text(project.lang))}")
    print(f"project: {project.status}")


def print_proof(report: "Report") -> None:
    sorts = ", ".join(f"{count} {sort}" for sort, count in sorted(report.proved.items()))
    print(f"{report.proved.total()} lines proved ({sorts or 'none'}), {len(report.failures)} failed")
    if report.untraced:
        print(
            f"{report.untraced} members are printed only in tables, so their verdicts were not traced to their inputs"
        )
    if report.unproved_prose:
        print(f"{report.unproved_prose} formulas in the engineer's own text are not the program's, and were not proved")
    if report.derived:
        print(f"{report.derived} lines of algebra in the appendix of derivations were not recomputed by verify")
