"""Sums of any length, tables of steps, analyses and conclusions, from the project to the proof of its book."""

import re
import shutil

import pytest

from calcdocs.verify import verify

from ..own_projects import book_of
from ..support import ROOT, by_id, results_of, write_project

# One D13 of 126.7 mm2 in Fc 25: 126.7 × 25 N if shallow, else 126.7 × 5 × d / 10 N.
FORCES = (3.1675, 12.67, 19.005, 28.5075)


def stack(name="S1", d=(100, 200, 300, 450), **fields):
    return {"id": name, "bars": "3-D13", "F_c": "25 N/mm2", "d": [f"{x} mm" for x in d], **fields}


def project(folder, *stacks, groups=(), detail="full", **settings):
    chapters = [{"check": "stack", "member": stacks, "detail": detail}]
    chapters += [{"check": "group", "member": groups}] if groups else []
    write_project(folder, *chapters, python=["checks.py"], **settings)
    shutil.copy(ROOT / "tests" / "repeated_checks.py", folder / "checks.py")
    return folder


def members(folder):
    return by_id(results_of(folder, trust=True)["members"])


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    group = {"id": "G", "stacks": ["S1", "S2"], "T": "50 kN"}
    return book_of(project(tmp_path_factory.mktemp("grid"), stack(), stack("S2", [200]), groups=[group]))


def test_sums_and_extremes(tmp_path):
    values = {key: found["value"] for key, found in members(project(tmp_path, stack()))["S1"]["values"].items()}
    assert values["x_n"] == 33.33333
    assert [values[f"layer.{n}.T"] for n in (1, 2, 3, 4)] == pytest.approx(FORCES)
    assert (values["T_u"], values["T_min"], values["T_max"]) == pytest.approx((63.35, 3.1675, 28.5075))
    arms = (d - 33.33333 for d in (100, 200, 300, 450))
    assert values["M"] == pytest.approx(sum(T * arm for T, arm in zip(FORCES, arms, strict=True)) / 1000)


def test_a_sum_of_hundreds_of_terms_is_printed_and_proved(tmp_path):
    assert not verify(book_of(project(tmp_path, stack(d=range(200, 600))))).failures


def test_a_list_that_breaks_over_lines_converts_to_every_format(tmp_path):
    book = book_of(project(tmp_path, stack(d=range(200, 230))), ["docx", "html", "tex"])
    assert re.search(r",\\ +\\\\ &", book)
    assert (tmp_path / "out" / "book.docx").is_file()


def test_repeated_steps_are_one_table_and_a_single_row_is_not(book):
    assert book.count('<div class="grid">') == 1
    assert verify(book).analysed == (1 + 4) + (1 + 1)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("| 19.01 |", "| 19.02 |"),
        ("| 300 |", "| 310 |"),
        (r"\cdot d_{i}}{10}", r"\cdot d_{i}}{11}"),
        (r"$T_{i}$ $(\mathrm{kN})$", r"$T_{i}$ $(\mathrm{N})$"),
        (r"$T_{u} = 63.35\,\mathrm{kN}$", r"$T_{u} = 64.35\,\mathrm{kN}$"),
        ('"tag">4</span>（', '"tag">3</span>（'),
        ('"steps">(2)', '"steps">(3)'),
    ],
)
def test_a_changed_table_fails(book, old, new):
    assert old in book
    assert verify(book.replace(old, new, 1)).failures


@pytest.mark.parametrize("detail", ["full", "table"])
def test_a_result_on_a_recalled_formula_is_marked(tmp_path, detail):
    folder = project(tmp_path, stack(tied="あり"), detail=detail)
    member = members(folder)["S1"]
    assert (member["conclusions"], member["unconfirmed"]) == ({"mode": "ductile"}, ["F", "mode"])
    assert "$F = 1.5$</a> ※" in book_of(folder)


@pytest.mark.parametrize(("confirmed", "status"), [([], "INCOMPLETE"), (["notes.F"], "OK")])
def test_a_verdict_after_a_taken_conclusion_rests_on_it(tmp_path, confirmed, status):
    group = {"id": "G", "stacks": "S1; S2", "T": "50 kN", "by_mode": True}
    found = members(project(tmp_path, stack(), stack("S2", [200]), groups=[group], confirmed=confirmed))["G"]
    assert found["status"] == status
    assert found["values"]["T_u"]["value"] == pytest.approx(63.35 + 12.67)
    assert found["inputs"]["stack.1.N"]["value"] == 3
