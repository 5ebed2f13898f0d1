"""The commands. Each imports what it needs when it runs, so that the others start quickly."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, NoReturn

import typer

if TYPE_CHECKING:
    from calcdocs.calc import Check
    from calcdocs.calc.text import Lang
    from calcdocs.project import Project

app = typer.Typer(
    help="Calculation books in which what is printed is what was computed. `calcdocs --version` gives the version.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
)


class Language(StrEnum):
    ja = "ja"
    en = "en"

    @property
    def code(self) -> "Lang":
        return "ja" if self is Language.ja else "en"


class Members(StrEnum):
    xlsx = "xlsx"
    csv = "csv"
    toml = "toml"


ProjectPath = Annotated[Path, typer.Argument(metavar="PROJECT", help="A project's folder, or its project.toml.")]
LangOption = Annotated[Language | None, typer.Option(help="The language, if not the project's own.")]
TrustOption = Annotated[bool, typer.Option("--trust", help="Run the project's own Python and use its own templates.")]
OutOption = Annotated[Path | None, typer.Option(help="Where to write; by default build/<folder name>.")]
_MOST_MESSAGES = 100


def _refuse(*messages: str) -> NoReturn:
    for message in messages[:_MOST_MESSAGES]:
        print(f"error: {message}", file=sys.stderr)
    if len(messages) > _MOST_MESSAGES:
        print(f"… and {len(messages) - _MOST_MESSAGES} more", file=sys.stderr)
    raise typer.Exit(2)


@contextmanager
def _refusing_bad_input() -> Iterator[None]:
    from calcdocs.calc.errors import BadValueError, FormulaError, InputError

    from .display import messages_of

    try:
        yield
    except InputError as error:
        _refuse(*messages_of(error, _MOST_MESSAGES))
    except (BadValueError, FormulaError, OSError) as error:
        _refuse(str(error))


def _load(path: Path, lang: Language | None, trust: bool) -> "Project":
    from calcdocs.project import load_project

    from .display import progress

    with _refusing_bad_input(), progress("computing"):
        return load_project(path, lang=lang.code if lang else None, trust=trust)


def _load_for_book(path: Path, lang: Language | None, trust: bool) -> "Project":
    """As `_load`, but refuses what could not be printed."""
    from calcdocs.book.characters import check_characters

    project = _load(path, lang, trust)
    with _refusing_bad_input():
        check_characters(project)
    return project


def _find_check(name: str, lang: "Lang", project: Path | None = None, trust: bool = False) -> "Check[Any]":
    from calcdocs.calc.errors import BadValueError
    from calcdocs.project.catalogue import find_check
    from calcdocs.project.loading import own_checks_of

    with _refusing_bad_input():
        own = own_checks_of(project, lang=lang, trust=trust) if project else {}
    try:
        return find_check(name, own)
    except BadValueError as error:
        _refuse(f"{error.text(lang)} (calcdocs list)")


@app.command()
def build(
    path: ProjectPath,
    out: OutOption = None,
    to: Annotated[
        str, typer.Option(help="Any of md, tex, pdf, docx, html and xlsx. book.md and results.json are always written.")
    ] = "md,tex,pdf",
    lang: LangOption = None,
    strict: Annotated[bool, typer.Option("--strict", help="Exit as `check` does.")] = False,
    trust: TrustOption = False,
    since: Annotated[
        Path | None, typer.Option(metavar="OLD", help="An earlier results.json: list and mark what changed.")
    ] = None,
) -> None:
    """Write a project's calculation book."""
    from calcdocs import book
    from calcdocs.project.changes import read_results

    from .display import print_proof, print_statuses, progress

    formats = [name.strip().lower() for name in to.split(",")]
    if unknown := [name for name in formats if name not in book.ALL_FORMATS]:
        _refuse(f"--to: cannot write “{unknown[0]}”; the formats are {', '.join(book.ALL_FORMATS)}")
    project = _load_for_book(path, lang, trust)
    if not trust and (project.folder.path / "templates").is_dir():
        print("note: the project's own templates are used only with --trust", file=sys.stderr)
    with _refusing_bad_input():
        earlier, out = read_results(since) if since else None, out or Path("build", project.folder.name)
        try:
            with progress("reading") as stage:
                built = book.build(project, out, formats, trust=trust, since=earlier, progress=stage)
        except book.BuildError as error:
            _refuse(str(error))
    print_statuses(project)
    print_proof(built.proof)
    print(*(f"wrote {file}" for file in built.files), sep="\n")
    raise typer.Exit(int(strict and not project.status.passes))


@app.command()
def check(
    path: ProjectPath,
    json: Annotated[bool, typer.Option("--json", help="Print results.json.")] = False,
    lang: LangOption = None,
    trust: TrustOption = False,
) -> None:
    """Give the verdicts alone. Exits with 1 unless the project is OK or COMPUTED."""
    from calcdocs.project import results_json

    from .display import print_statuses, print_unread

    project = _load_for_book(path, lang, trust)
    if json:
        print_unread(project, sys.stderr)
        sys.stdout.buffer.write(results_json(project).encode("utf-8"))  # JSON is UTF-8 whatever the console is
    else:
        print_statuses(project)
    raise typer.Exit(int(not project.status.passes))


@app.command()
def design(
    path: ProjectPath,
    member: Annotated[list[str] | None, typer.Option(metavar="ID", help="Only this member; repeat for more.")] = None,
    lang: LangOption = None,
    trust: TrustOption = False,
) -> None:
    """Print the lightest standard reinforcement that passes, as input to paste. Exits with 1 where none does."""
    from .designing import print_designs

    project = _load(path, lang, trust)
    with _refusing_bad_input():
        found = print_designs(project, member or [])
    raise typer.Exit(int(not found))


@app.command()
def verify(book: Annotated[Path, typer.Argument(metavar="BOOK.md")]) -> None:
    """Recompute every printed line and verdict from a book.md alone. Exits with 1 on any mismatch."""
    from calcdocs.verify import verify as prove

    from .display import print_proof

    try:
        report = prove(book.read_text(encoding="utf-8-sig"))
    except (OSError, UnicodeDecodeError) as error:
        _refuse(f"{book}: {error.strerror if isinstance(error, OSError) else 'this is not UTF-8 text'}")
    for failure in report.failures:
        print(f"{book}:{failure.line}: {failure.message}")
    print_proof(report)
    raise typer.Exit(int(bool(report.failures)))


@app.command()
def diff(
    old: Annotated[Path, typer.Argument(metavar="OLD", help="The earlier results.json.")],
    new: Annotated[Path, typer.Argument(metavar="NEW", help="The later one.")],
) -> None:
    """List the inputs, values and verdicts that changed. Exits with 1 if any did."""
    from calcdocs.project.changes import compare, read_results

    from .display import print_changes

    with _refusing_bad_input():
        changes = compare(read_results(old), read_results(new))
    print_changes(changes)
    raise typer.Exit(int(bool(changes)))


@app.command()
def watch(path: ProjectPath, out: OutOption = None, lang: LangOption = None, trust: TrustOption = False) -> None:
    """Rebuild preview.pdf, a draft, whenever a file of the project is saved. Ctrl-C stops it."""
    import time

    from calcdocs.book import BuildError
    from calcdocs.book.preview import Preview

    from .display import print_statuses
    from .watching import saves

    folder = path.parent if path.is_file() else path
    if not folder.is_dir():
        _refuse(f"{path}: there is no such folder")
    out = out or Path("build", folder.resolve().name)
    with Preview(out, trust) as preview, suppress(KeyboardInterrupt):
        for _ in saves(folder, out):
            try:
                with _refusing_bad_input():
                    files = preview.update(project := _load_for_book(path, lang, trust)).files
                print_statuses(project)
                print(*(f"wrote {file}" for file in files), sep="\n")
            except Exception as error:  # whatever a half-edited project does, the next save may mend it
                if not isinstance(error, typer.Exit):
                    kind = "" if isinstance(error, BuildError) else f"{type(error).__name__}: "
                    print(f"error: {kind}{error}", file=sys.stderr)
                print("the preview is out of date")
            print(f"{time.strftime('%H:%M:%S')} watching {folder}", flush=True)


@app.command()
def springs(
    path: ProjectPath,
    out: Annotated[Path | None, typer.Option(metavar="FILE.csv", help="Write this file, and print nothing.")] = None,
    trust: TrustOption = False,
) -> None:
    """Give the member models' springs as CSV. Exits with 1 unless each model is OK or COMPUTED."""
    from .springs import spring_table

    if not (found := spring_table(_load(path, None, trust))):
        _refuse(f"{path}: there is no wall_model, wall_beam_model or transverse_restraint")
    table, sound = found
    with _refusing_bad_input():
        if out:
            out.write_bytes(table.encode("utf-8-sig"))  # Excel takes UTF-8 only with its mark
        else:
            sys.stdout.buffer.write(table.encode("utf-8"))
    raise typer.Exit(int(not sound))


@app.command("list")
def list_checks(lang: LangOption = None) -> None:
    """List the checks: the built-in ones, then those of installed packages."""
    from calcdocs.calc.errors import BadValueError
    from calcdocs.project.catalogue import check_names, find_check

    code = (lang or Language.ja).code
    for name in check_names():
        try:
            print(f"{name}  {find_check(name).title(code)}")
        except BadValueError as error:  # one broken package must not hide the other checks
            print(f"warning: {name}: {error.text(code)}", file=sys.stderr)


@app.command()
def describe(
    name: Annotated[str, typer.Argument(metavar="CHECK")],
    lang: LangOption = None,
    project: Annotated[Path | None, typer.Option(help="A project that has the check among its own.")] = None,
    trust: TrustOption = False,
) -> None:
    """List a check's inputs."""
    from .reference import description

    code = (lang or Language.ja).code
    print(description(_find_check(name, code, project, trust), code))


@app.command()
def new(
    folder: Annotated[Path, typer.Argument(metavar="DIR")],
    name: Annotated[str, typer.Option("--check", metavar="CHECK", help="One of `calcdocs list`.")],
    lang: LangOption = None,
    members: Annotated[Members, typer.Option(help="Where the members are kept.")] = Members.xlsx,
) -> None:
    """Write a starter project with an example member, in a workbook that is ready to fill in."""
    from .starter import starter_files

    code = (lang or Language.ja).code
    with _refusing_bad_input():
        files = starter_files(_find_check(name, code), code, members.value)
        if taken := [str(folder / file) for file in files if (folder / file).exists()]:
            _refuse(f"{taken[0]} already exists")
        folder.mkdir(parents=True, exist_ok=True)
        for file, data in files.items():
            (folder / file).write_bytes(data)
            print(f"wrote {folder / file}")
