"""Where the templates are: the built-in ones, and before them a trusted project's own."""

from dataclasses import dataclass
from pathlib import Path

from calcdocs.calc.errors import BadValueError, InputError, Problem
from calcdocs.project import Project

_PACKAGE = Path(__file__).parent.parent
# A wheel holds them in the package, and a checkout beside it.
TEMPLATES = _PACKAGE / "templates" if (_PACKAGE / "templates" / "book.typ").is_file() else _PACKAGE.parent / "templates"
_LEGACY = TEMPLATES / "0.2.0"
_MARK = b"calcdocs layout 2"


@dataclass(frozen=True)
class Templates:
    folders: tuple[Path, ...] = (TEMPLATES,)

    @property
    def legacy(self) -> bool:
        return _LEGACY in self.folders

    def find(self, name: str) -> Path:
        return next(folder / name for folder in self.folders if (folder / name).is_file())

    def is_own(self, name: str) -> bool:
        return self.find(name).parent not in (TEMPLATES, _LEGACY)

    def filters(self, name: str) -> list[str]:
        """Pandoc's options for a format's filter, after the one that all formats share."""
        return [option for own in ("fold.lua", name) for option in ("--lua-filter", str(self.find(own)))]


def templates_of(project: Project, trust: bool) -> Templates:
    """A copy that lacks the mark of today's layout is of 0.2.0, and gets the rest of that layout with it."""
    if not trust:
        return Templates()
    legacy = False
    try:
        folder = project.folder.locate("templates")
        for path in sorted(folder.rglob("*.*")):
            if not path.is_dir():  # confines it, and adds it to the input hash
                name = path.relative_to(folder).as_posix()
                legacy |= _MARK not in project.folder.read_bytes(f"templates/{name}") and (_LEGACY / name).is_file()
    except BadValueError as error:
        raise InputError([Problem(error.text, project.folder.shown("templates"))], project.lang) from None
    return Templates((folder, *[_LEGACY] * legacy, TEMPLATES))
