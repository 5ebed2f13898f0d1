"""What a release offered and computed, as plain data. `make released` renews it; it also runs under the release itself.

The interface, projects, books and templates come from the release's commit. The results are today's, under the
release's keys, so the diff of a renewal shows each result that was corrected.
"""

import inspect
import io
import json
import lzma
import os
import pkgutil
import shutil
import subprocess
import sys
import tarfile
import tempfile
from importlib import import_module
from pathlib import Path

from calcdocs import checks, standards
from calcdocs.book import build
from calcdocs.calc import Formula, Provision
from calcdocs.project import load_project, results_json

RELEASE, COMMIT = "0.2.0", "1a1cf51"
FOLDER = Path(__file__).parent / RELEASE
# Between them they hold every kind of block that the release printed.
BOOKS = ("ap-infill-wall", "max-e-floor", "school-retrofit", "validation")
PUBLIC = "project project.changes book verify interactive calc calc.maths calc.units".split()


def fields():
    """By `check.field`."""
    found = {}
    for check in map(checks.built_in, checks.NAMES):
        found[check.name] = {"editions": list(check.editions)}
        for name, spec in check.fields.items():
            facts = {"kind": type(spec).__name__, "required": check.requires(name), "default": spec.default}
            if hasattr(spec, "unit"):
                facts |= {"unit": spec.unit.name, "range": [spec.least, spec.most]}
            facts["choices"] = list(getattr(spec, "options", None) or getattr(spec, "checks", ()))
            found[f"{check.name}.{name}"] = {key: fact for key, fact in facts.items() if fact not in (None, [])}
    return found


def formulas():
    """By import path: a formula's id and parameters, or a provision's id."""
    found = {}
    for module in pkgutil.walk_packages(standards.__path__, "calcdocs.standards."):
        text = Path(inspect.getfile(loaded := import_module(module.name))).read_text("utf-8")
        for name, value in vars(loaded).items():
            if name.startswith("_") or not (f"\ndef {name}(" in text or f"\n{name} = " in text):
                continue
            path = f"{module.name.removeprefix('calcdocs.standards.')}.{name}"
            if isinstance(value, Formula):
                found[path] = describe(value)
            elif isinstance(value, Provision):
                found[path] = value.confirmation_id
    return found


def describe(value):
    if isinstance(value, Provision):
        return value.confirmation_id
    parameters = ", ".join(f"{name}: {unit.name or 1}" for name, unit in value.parameters.items())
    return f"{value.id}({parameters})"


def names():
    """The parameters of what the manual calls public; null for what cannot be called."""
    found = {}
    for path in PUBLIC:
        module = import_module(f"calcdocs.{path}")
        for name, value in vars(module).items():
            own = getattr(value, "__module__", "") == module.__name__ or path == "calc.units"
            if name in getattr(module, "__all__", ()) or (own and not hasattr(module, "__all__") and name[0] != "_"):
                if inspect.isfunction(value):
                    found[f"{path}.{name}"] = list(inspect.signature(value).parameters)
                elif not inspect.ismodule(value) and getattr(value, "__module__", "") not in ("functools", "builtins"):
                    found[f"{path}.{name}"] = None
    return {path: facts for path, facts in found.items() if path.rpartition(".")[2] not in ("Any", "Annotated")}


def load(project):
    return load_project(project, trust=any(project.glob("*.py")))


def results(project):
    """Each member's status, values, conclusions and verdicts, by `member key`."""
    whole = json.loads(results_json(project))
    found = {"project": whole["status"]}
    for member in whole["members"]:
        own = {"status": member["status"]} | member["conclusions"]
        own |= {key: f"{v['value']:.7g} {v['unit']}".strip() for key, v in member["values"].items()}
        own |= {f"?{verdict['id']}": verdict["status"] for verdict in member["verdicts"]}
        found |= {f"{member['id']}\t{key}": text for key, text in own.items()}
    return found


def read_results(path):
    return dict(line.rsplit("\t", 1) for line in path.read_text("utf-8").splitlines())


def _write_results(path, found):
    path.write_text("".join(f"{key}\t{text}\n" for key, text in found.items()), "utf-8")


def _write_json(path, data):
    lines = (f"{json.dumps(key)}: {json.dumps(value, ensure_ascii=False)}" for key, value in sorted(data.items()))
    path.write_text("{\n" + ",\n".join(lines) + "\n}\n", "utf-8")


def _record(tree):
    """Runs under the release."""
    shutil.rmtree(FOLDER, ignore_errors=True)
    shutil.copytree(tree / "projects", FOLDER / "projects", ignore=shutil.ignore_patterns("Makefile", "*.mk"))
    shutil.copytree(tree / "calcdocs" / "templates", FOLDER / "templates")
    for made in (fields, formulas, names):
        _write_json(FOLDER / f"{made.__name__}.json", made())
    for kind in ("books", "results"):
        (FOLDER / kind).mkdir()
    for folder in sorted((FOLDER / "projects").iterdir()):
        _write_results(FOLDER / "results" / f"{folder.name}.tsv", results(project := load(folder)))
        if folder.name in BOOKS:
            build(project, tree / "book", ["md"])
            book = (tree / "book" / "book.md").read_bytes()
            (FOLDER / "books" / f"{folder.name}.md.xz").write_bytes(lzma.compress(book))


def renew():
    with tempfile.TemporaryDirectory() as tree:
        archive = subprocess.run(["git", "archive", COMMIT], capture_output=True, check=True).stdout
        with tarfile.open(fileobj=io.BytesIO(archive)) as tar:
            tar.extractall(tree, filter="data")
        subprocess.run([sys.executable, "-P", __file__, tree], env=os.environ | {"PYTHONPATH": tree}, check=True)
    for path in sorted((FOLDER / "results").iterdir()):
        now = results(load(FOLDER / "projects" / path.stem))
        _write_results(path, {key: now.get(key, "gone") for key in read_results(path)})


if __name__ == "__main__":
    _record(Path(sys.argv[1])) if sys.argv[1:] else renew()
