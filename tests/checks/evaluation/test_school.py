"""`projects/school-retrofit`, and the proof of its tables."""

import re

import pytest

from calcdocs.book import build
from calcdocs.calc.records import Branch, Decider
from calcdocs.calc.tables import Table
from calcdocs.project import load_project
from calcdocs.verify import verify
from tests.support import ROOT

from .reference import seismic_index
from .support import book, building, row, storey, write


def test_the_school_goes_from_short_to_ok():
    project = load_project(ROOT / "projects" / "school-retrofit")
    sheets = project.sheets
    assert project.status == "OK"
    assert [sheets[f"{n}X"].conclusions["existing.outcome"].outcome for n in (1, 2, 3)] == ["short"] * 3
    assert [sheets[f"{n}X"].conclusions["basic.outcome"].outcome for n in (1, 2, 3)] == ["short", "short", "meets"]

    def like(name, count, kind):
        values = {key: value.magnitude for key, value in sheets[name].values.items() if key in ("Q_u", "F", "R_my")}
        return values | {"count": count, "kind": kind, "second_class": kind == "flexural_column"}

    rows = [like(name, count, "flexural_column") for name, count in (("1CA", 7), ("1CB", 7), ("1SL", 11))]
    rows += [like("1BR", 2, "brace"), like("1NW", 2, "wall")]
    rows += [{"Q_u": 250, "F": 1, "count": 3, "kind": "wall", "second_class": False}]
    assert sheets["1X"].values["I_s"].magnitude == pytest.approx(seismic_index(rows, 19230, 1, 0.95, 0.97)[0])
    # Of the rows at F = 1.0 the infill walls carry most, and 1CA is the prime element that fails first.
    assert [entry.member for _, entry in sheets["1X"].entries(Decider)] == ["1NW", "1CA"]


def test_the_school_shows_what_chose_each_formula():
    sheets = load_project(ROOT / "projects" / "school-retrofit").sheets
    (groups,) = [table for _, table in sheets["1X"].entries(Table) if table.caption.en.startswith("Groups")]
    assert [[cell and cell.en for cell in line] for line in groups.rows] == [
        ["G1", "0.80", "1/500 = 0.002", "M3", None],
        ["G2", "1.00", "1/250 = 0.004", "M4, M7", None],
        ["G3", "1.06", "1/218", "M1", "M4, M7"],  # 1CA yields at 2000/2900 of 1/150
    ]

    def compared(name):
        return {v.key for _, b in sheets[name].entries(Branch) for v in (b.comparison.left, b.comparison.right)}

    assert {"R_e", "R_s", "retrofitted.group.2.C_T_S_D"} <= compared("2Y")
    assert "N_b" in compared("1CA")
    assert sheets["1SL"].values["h_0_D"].symbol == "{h'_{0}/D}"


def test_a_storey_in_tables_keeps_its_member_list(tmp_path):
    project = write(tmp_path / "project", [building(), row("W", "wall", 4321, 1), storey()], lang="en")
    file = tmp_path / "project" / "project.toml"
    file.write_text(file.read_text("utf-8").replace('"seismic_storey"', '"seismic_storey"\ndetail = "table"'), "utf-8")
    build(load_project(project), tmp_path / "out", ["md"])
    text = (tmp_path / "out" / "book.md").read_text("utf-8")
    assert "Member list" in text
    (line,) = [line for line in text.splitlines() if "$4321" in line]
    assert line.startswith('| <span class="tag">M1</span> | W |')


@pytest.fixture(scope="module")
def tables(tmp_path_factory):
    rows = row("W", "wall", 4321, 1), row("N", "wall", 3000, 1, stage="basic")
    summary = {"id": "T", "check": "seismic_summary", "building": "B"}
    return book(
        tmp_path_factory.mktemp("tables"), summary, building(W_basic="0 kN"), *rows, storey(S_D_basic=1), lang="en"
    )


@pytest.mark.parametrize(
    ("printed", "forged"),
    [
        (r"\| \$4321\$ \|", "| $4521$ |"),  # an input
        (r">\$0\.432\$</a>", ">$0.532$</a>"),  # a quoted value
        (r'("taken"><a [^>]+>)\$0\.732\$', r"\1$0.832$"),  # an input taken from another member
        (r"<a [^>]+>\$0\.432\$</a>", "$0.432$"),  # a value from nowhere
        (r'(class="quote"><b class="verdict">)OK', r"\1NG"),
        (r'<a [^>]+>(<b class="verdict">OK</b>)</a>', r"\1"),
    ],
)
def test_verify_catches_a_forged_cell(tables, printed, forged):
    text, count = re.subn(printed, forged, tables, count=1)
    assert (count, verify(tables).failures) == (1, [])
    assert verify(text).failures


def test_the_answer_comes_before_the_list_of_members(tables):
    before, _, _ = tables.partition('<span class="id">T</span> | Summary')
    (line,) = [line for line in before.splitlines() if line.startswith("| 1X |")]
    # 7321 kN, and 4321 before, over a weight of 10000 kN, cut to three decimals, against 0.6 and 0.3.
    assert re.findall(r"\$([\d.]+)\$", line) == ["0.732", "0.600", "0.732", "0.300", "0.432"]
