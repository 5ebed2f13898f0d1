"""Projects for tests, written to a folder as a user would write them."""

import json
import tempfile
import tomllib
from pathlib import Path

from calcdocs.project import load_project, results_json

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "projects" / "max-e-examples"
FLOOR = ROOT / "projects" / "max-e-floor"

_CHAPTER = tomllib.loads((EXAMPLES / "project.toml").read_text("utf-8"))["chapter"][1]


def beam(example="4G1", **changes):
    """The fields of one of the guideline's beams. A change to None leaves the field out."""
    member = next(member for member in _CHAPTER["member"] if member["id"] == example)
    return {name: value for name, value in (_CHAPTER["defaults"] | member | changes).items() if value is not None}


def _table(header, fields):
    plain = {name: value for name, value in fields.items() if name not in ("member", "case", "defaults")}
    if header != "[[chapter]]":
        plain = fields
    return [header, *(f"{json.dumps(name)} = {json.dumps(value, ensure_ascii=False)}" for name, value in plain.items())]


def write_project(folder, *chapters, **settings):
    """A project.toml from each chapter's dictionary and the [project] table's keys."""
    lines = ["format = 1", *_table("[project]", {"title": "試験", **settings})]
    for chapter in chapters:
        lines += _table("[[chapter]]", {"title": "章", **chapter})
        lines += _table("[chapter.defaults]", chapter["defaults"]) if "defaults" in chapter else []
        for kind in ("member", "case"):
            lines += [line for row in chapter.get(kind, ()) for line in _table(f"[[chapter.{kind}]]", row)]
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "project.toml").write_text("\n".join(lines) + "\n", "utf-8")
    return folder


def beams(*members, **more):
    return {"check": "beam_opening", "member": members, **more}


def results_of(folder, **options):
    return json.loads(results_json(load_project(folder, **options)))


def result_of(member):
    """One beam's entry in results.json."""
    with tempfile.TemporaryDirectory() as folder:
        return results_of(write_project(Path(folder), beams(member)))["members"][0]


def by_id(items):
    return {item["id"]: item for item in items}
