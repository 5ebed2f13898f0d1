"""Every build verifies its own book, so the pages and the proof must agree on any project that loads."""

import pytest

from calcdocs.book import build
from calcdocs.calc import Value
from calcdocs.calc.equation import Comparison
from calcdocs.calc.keyed import compared
from calcdocs.calc.units import one
from calcdocs.checks import NAMES, built_in
from calcdocs.project import load_project
from calcdocs.verify import verify
from calcdocs.verify.arithmetic import Amount
from calcdocs.verify.keyed import prove_test

from ..own_projects import book_of, own_project, post, posts
from ..support import write_project
from .random_projects import IDS, random_project


# Every third check, some of each family, keeps this short.
@pytest.mark.parametrize("name", [name for name in NAMES if "block" not in name][::3])
def test_a_changed_starter_builds(tmp_path, name):
    proof = build(random_project(tmp_path, built_in(name), 0, changes=4), tmp_path / "out", ["md"]).proof
    assert (proof.failures, proof.untraced) == ([], 0)


@pytest.mark.parametrize("detail", ["full", "table"])
def test_any_id_builds(tmp_path, detail):
    folder = own_project(tmp_path, posts(*(post(name, N="9999 kN") for name in IDS), detail=detail))
    assert book_of(folder, ("md", "pdf")).count('class="fails"') == len(IDS)


def test_every_value_of_a_tabulated_member_can_be_quoted(tmp_path):
    example = built_in("existing_column").example
    chapter = {"check": "existing_column", "detail": "table", "member": [example | {"id": name} for name in "AB"]}
    keys = load_project(write_project(tmp_path, chapter)).sheets["B"].quotable
    book = book_of(write_project(tmp_path, chapter, {"text": "、".join(f"@B.{key}" for key in keys)}))
    assert book.partition('class="prose"')[2].count('class="quote') == len(keys) > 40


def test_an_input_with_a_unit_is_no_fraction_in_a_table(tmp_path):
    members = post("A", N=f"{1 / 150} kN"), post("B", N="1 kN")
    book = book_of(own_project(tmp_path, posts(*members, detail="table")))
    assert "0.00666666666667" in book
    assert "1/150" not in book


def test_a_doubted_verdict_decides_where_a_sure_one_prints_the_same_ratio(tmp_path):
    # 1169 / 2340 = 0.4996 passes, and 35.7 / 72 = 0.4958 rests on a recalled formula.
    book = book_of(own_project(tmp_path, posts(post(N="1169 kN", Q="35.7 kN", h="1 m"))))
    (row,) = (line for line in book.split("\n") if 'class="page"' in line)
    assert all(text in row for text in ("耐力（せん断）", ">0.50<", ">未検討<"))


def test_the_steps_of_a_published_figure_can_be_quoted(tmp_path):
    check = built_in("published_comparison")
    members = map(dict, (*check.example_members, {"check": check.name, **check.example}))
    chapters = [{"check": one.pop("check"), "member": [one]} for one in members]
    book = book_of(write_project(tmp_path, *chapters, {"text": "@V1.1.x @V1.1.x_0 @V1.1.delta @V1.1.Delta @V1.1.t"}))
    tolerance = r'class="quote">$1\,\%$'
    assert tolerance in book
    assert verify(book.replace(tolerance, tolerance.replace("1", "2"))).failures


def test_a_whole_ratio_to_a_recurring_decimal_is_shown_by_its_printed_numbers():
    test = Comparison(Value("c", "c", 2.0, one), "<=", Value("d", "d", 1 / 3, one))
    known = {"c": Amount(2), "d": Amount(1 / 3)}
    assert prove_test(compared(test, with_ratio=True).latex, r"\leqq", known.__getitem__, rated=True).ratio == "6.00"
