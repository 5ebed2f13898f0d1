"""Projects of the checks in own_checks.py, and their books."""

import shutil
from pathlib import Path

from calcdocs.book import build
from calcdocs.project import load_project

from .support import write_project


def post(name="P1", **fields):
    """A 300 mm post of Fc 26, whose squash load is 2340 kN and whose shear strength is 72 kN."""
    return {"id": name, "b": "300 mm", "F_c": "26 N/mm2", **fields}


def posts(*members, **more):
    return {"check": "post", "member": members, **more}


def own_project(folder, *chapters, **settings):
    write_project(folder, *chapters, python=["checks.py"], **settings)
    shutil.copy(Path(__file__).with_name("own_checks.py"), folder / "checks.py")
    return folder


def book_of(folder, formats=("md",), trust=True, **options):
    """Builds the project into its `out` folder and gives its book.md."""
    build(load_project(folder, trust=True, **options), folder / "out", formats, trust=trust)
    return (folder / "out" / "book.md").read_text("utf-8")
