"""What needs more than Python: a package index to install from."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from pypdf import PdfReader

from ..support import ROOT

pytestmark = pytest.mark.validate


def call(*command, **where):
    done = subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace", check=False, **where)
    assert done.returncode == 0, done.stdout[-3000:] + done.stderr[-3000:]
    return done.stdout


def text_of(path):
    return re.sub(r"\s", "", "".join(page.extract_text() for page in PdfReader(path).pages))


def newer_python():
    """The newest Python to be had on the PATH or from pyenv; failing that, this one."""
    found = [shutil.which(f"python3.{minor}") for minor in range(20, sys.version_info.minor, -1)]
    found += sorted(Path(os.environ.get("PYENV_ROOT", Path.home() / ".pyenv")).glob("versions/3.1[2-9]*/bin/python"))[
        ::-1
    ]
    works = (p for p in found if p and subprocess.run([p, "-V"], capture_output=True, check=False).returncode == 0)
    return next(works, sys.executable)


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_installed_calcdocs_builds_a_book_outside_the_checkout(tmp_path, source):
    """The wheel on this Python with the pinned packages; the repository on a newer one with what pip chooses."""
    if source == "wheel":
        call(sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path, cwd=ROOT)
        python, install = sys.executable, ("-c", ROOT / "constraints.txt", *tmp_path.glob("*.whl"))
    else:
        python, install = newer_python(), (f"git+{repository(tmp_path / 'repository').as_uri()}",)
    call(python, "-m", "venv", "env", cwd=tmp_path)
    scripts = tmp_path / "env" / ("Scripts" if os.name == "nt" else "bin")
    call(scripts / "python", "-m", "pip", "install", "--no-compile", *install, cwd=tmp_path)
    # With no UTF-8 locale, and an empty cache.
    plain = {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0", "CALCDOCS_CACHE": str(tmp_path / "cache")}
    for check, member in (("beam_opening", "G1"), ("rc_section", "")):
        call(scripts / "calcdocs", "new", check, "--check", check, cwd=tmp_path, env=os.environ | plain)
        formats = ("--to", "md,tex,pdf,docx,html,xlsx")
        call(scripts / "calcdocs", "build", check, "--strict", *formats, cwd=tmp_path, env=os.environ | plain)
        contents = PdfReader(tmp_path / "build" / check / "book.pdf").pages[1].extract_text()
        assert re.search(rf"3\.1\s*\S.*{member}", contents)


def repository(folder):
    """The source as a repository of its own, since a checkout may be an export without one."""
    for name in ("calcdocs", "templates"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(ROOT / name, folder)
    identity = ("-c", "user.name=test", "-c", "user.email=test@example.invalid")
    for command in (("init",), ("add", "."), (*identity, "commit", "-m", "source")):
        call("git", *command, cwd=folder)
    return folder
