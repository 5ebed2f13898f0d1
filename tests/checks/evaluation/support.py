"""Small buildings for tests. Forces are plain numbers in kN."""

import tempfile
from itertools import groupby
from pathlib import Path

import pytest

from calcdocs.book import build
from calcdocs.calc.errors import InputError
from calcdocs.project import load_project
from tests.checks.retrofit.column_support import CONFIRMED as COLUMNS
from tests.support import by_id, results_of, write_project

CONFIRMED = [*COLUMNS, *(f"diagnosis.{name}" for name in ("contributed", "whole", "two_groups", "three_groups"))]
CONFIRMED += ["retrofit.strength_needed", "steel_diagnosis.seismic_index", "steel_diagnosis.strength_index"]


def member(base, changes):
    return {name: value for name, value in (base | changes).items() if value is not None}


def building(**changes):
    base = {"id": "B", "check": "seismic_building", "structure": "RC", "height": "4 m", "W": "10000 kN"}
    return member(base | {"Fc": "18 N/mm2", "Z": 1, "soil": "2", "T": 1}, changes)


def row(name, kind=None, Q_u=None, F=None, **changes):
    base = {"id": name, "check": "storey_member", "building": "B", "storey": 1, "direction": "X", "kind": kind}
    fields = member(base | {"Q_u": Q_u, "F": F}, changes)
    return fields | {force: f"{fields[force]} kN" for force in ("Q_u", "Q_mu") if force in fields}


def storey(**changes):
    base = {"id": "S", "check": "seismic_storey", "building": "B", "storey": 1, "direction": "X", "S_D": 1}
    return member(base, changes)


def write(folder, members, confirmed=CONFIRMED, **settings):
    chapters = [
        {"check": check, "member": [{k: v for k, v in one.items() if k != "check"} for one in group]}
        for check, group in groupby(members, lambda one: one["check"])
    ]
    return write_project(Path(folder), *chapters, confirmed=confirmed, **settings)


def run(*members, confirmed=CONFIRMED):
    """The members' results by id, with values as plain numbers."""
    with tempfile.TemporaryDirectory() as folder:
        found = by_id(results_of(write(folder, members, confirmed))["members"])
    for one in found.values():
        one["values"] = {key: value["value"] for key, value in one["values"].items()}
        one["verdicts"] = {verdict["id"]: verdict["status"] for verdict in one["verdicts"]}
        one["open_items"] = {item["id"]: item["kind"] for item in one["open_items"]}
    return found


def evaluated(*rows, of=None, **changes):
    return run(of or building(), *rows, storey(**changes))["S"]


def unchecked(found):
    return [name for name, kind in found["open_items"].items() if kind == "not_checked"]


def refusal(*members):
    with tempfile.TemporaryDirectory() as folder, pytest.raises(InputError) as caught:
        load_project(write(folder, members), lang="en")
    return str(caught.value)


def book(folder, *members, **settings):
    """A build proves its own book.md."""
    build(load_project(write(folder / "project", members, **settings)), folder / "out", ["md"])
    return (folder / "out" / "book.md").read_text("utf-8")
