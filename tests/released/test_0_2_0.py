"""Release 0.2.0 keeps working: its fields, formulas, projects, books and templates. `make released` renews the data."""

import inspect
import json
import lzma
import shutil
from importlib import import_module

import pytest

from calcdocs.book import ALL_FORMATS, build
from calcdocs.verify import verify

from . import pinning
from .pinning import FOLDER


def pinned(name):
    return json.loads((FOLDER / f"{name}.json").read_text("utf-8"))


def imported(path):
    module, _, name = path.rpartition(".")
    return getattr(import_module(module), name, "gone")


def accepts(now, then):
    """Whether all that could be entered still can be, and means the same."""
    least, most = then.get("range", (0, 0))
    return (
        now.get("range", (0, 0))[0] <= least <= most <= now.get("range", (0, 0))[1]
        and now.get("unit") == then.get("unit")
        and now.get("required", False) <= then.get("required", False)
        and set(then.get("choices", ())) <= set(now.get("choices", ()))
        and now.get("editions", [])[: len(then.get("editions", ()))] == then.get("editions", [])
    )


def test_every_field_accepts_what_it_did():
    now, then = pinning.fields(), pinned("fields")
    assert len([name for name in then if "." not in name]) == 76
    assert [name for name, facts in then.items() if name not in now or not accepts(now[name], facts)] == []
    added = (name for name in now.keys() - then.keys() if name.partition(".")[0] in then)
    assert [name for name in added if now[name]["required"]] == []


def test_only_these_defaults_were_corrected():
    now = pinning.fields()
    changed = {name for name, facts in pinned("fields").items() if facts.get("default") != now[name].get("default")}
    assert changed == set()


def test_every_formula_and_provision_keeps_its_path_id_and_parameters():
    then = pinned("formulas")
    now = {path: imported(f"calcdocs.standards.{path}") for path in then}
    assert {path: found if found == "gone" else pinning.describe(found) for path, found in now.items()} == then


def test_every_public_name_keeps_its_parameters():
    for path, parameters in pinned("names").items():
        assert (found := imported(f"calcdocs.{path}")) != "gone", path
        if parameters:
            assert list(inspect.signature(found).parameters)[: len(parameters)] == parameters, path


def agree(now, then):
    (a, _, unit), (b, _, other) = now.partition(" "), then.partition(" ")
    try:
        # An analysis may differ in its last digit from one machine to another.
        return unit == other and float(a) == pytest.approx(float(b), rel=1e-5, abs=1e-9)
    except ValueError:
        return now == then


@pytest.mark.parametrize("path", sorted((FOLDER / "results").iterdir()), ids=lambda path: path.stem)
def test_its_projects_give_the_pinned_results(path):
    now, then = pinning.results(pinning.load(FOLDER / "projects" / path.stem)), pinning.read_results(path)
    changed = {key: (text, now.get(key)) for key, text in then.items() if not agree(now.get(key, "gone"), text)}
    assert changed == {}, "if these are corrections, run `make released` and explain its diff in the commit"


@pytest.mark.parametrize("name", pinning.BOOKS)
def test_its_books_verify(name):
    report = verify(lzma.decompress((FOLDER / "books" / f"{name}.md.xz").read_bytes()).decode())
    assert (report.failures, report.proved["equations"] > 50) == ([], True)


@pytest.mark.parametrize(
    ("name", "pattern", "formats"),
    [
        ("ap-infill-wall", "*", ALL_FORMATS),
        ("school-retrofit", "*.j2", ["md"]),
        ("validation", "*.j2", ["md"]),
        ("max-e-floor", "*.j2", ["md"]),
        *(("own-check", path.name, ALL_FORMATS) for path in sorted((FOLDER / "templates").iterdir())),
    ],
)
def test_its_templates_serve_as_a_projects_own(name, pattern, formats, tmp_path):
    shutil.copytree(FOLDER / "projects" / name, tmp_path, dirs_exist_ok=True)
    (tmp_path / "templates").mkdir()
    for path in (FOLDER / "templates").glob(pattern):
        shutil.copy(path, tmp_path / "templates")
    built = build(pinning.load(tmp_path), tmp_path / "out", formats, trust=True)
    assert {f"book.{suffix}" for suffix in formats} <= {path.name for path in built.files}
