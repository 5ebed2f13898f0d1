"""What an earlier release wrote still opens. Each folder here holds a project and that release's output for it."""

import json
import shutil
from pathlib import Path

import pytest

from calcdocs.book import build
from calcdocs.book.templates import TEMPLATES
from calcdocs.project import load_project, results_json
from calcdocs.project.changes import Results, compare, read_results
from calcdocs.verify import verify

pytestmark = pytest.mark.parametrize("release", sorted(Path(__file__).parent.glob("0.1.*")), ids=lambda p: p.name)


def test_its_project_gives_the_same_results_under_the_same_keys(release):
    now = results_json(load_project(release / "project"))
    assert compare(read_results(release / "results.json"), Results.model_validate_json(now)) == []
    then = json.loads((release / "results.json").read_text("utf-8"))
    assert then["members"][0].keys() <= json.loads(now)["members"][0].keys()


def test_its_book_verifies(release):
    report = verify((release / "book.md").read_text("utf-8"))
    assert (report.failures, report.proved["equations"] > 50) == ([], True)


@pytest.mark.parametrize("pattern", ["*.j2", "book.lua", "book.t*"])
def test_its_templates_serve_as_a_projects_own(release, pattern, tmp_path):
    shutil.copytree(release / "project", tmp_path, dirs_exist_ok=True)
    for path in (tmp_path / "templates").iterdir():
        assert any((folder / path.name).is_file() for folder in (TEMPLATES, TEMPLATES / "0.2.0"))
        if not path.match(pattern):
            path.unlink()
    built = build(load_project(tmp_path), tmp_path / "out", ["pdf"], trust=True)
    assert (tmp_path / "out" / "book.pdf") in built.files
