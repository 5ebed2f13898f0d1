"""How a block reads in the book."""

import re

import pytest

from calcdocs.book import build
from calcdocs.calc.records import Decider
from calcdocs.calc.tables import Quote, Table
from calcdocs.checks.block import _example
from calcdocs.project import load_project
from tests.support import write_project

from .blocks import frame, opening, wall, write


def markdown(folder):
    build(load_project(folder), folder / "out", ["md"])
    return (folder / "out" / "book.md").read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    folder = tmp_path_factory.mktemp("block")
    write(folder, [*_example.MODELLED, *_example.ANALYSES, _example.COMPARISON])
    return markdown(folder)


def test_a_building_is_not_headed_as_a_member(book):
    (heading,) = re.findall(r"^## .*B1.*", book, re.MULTILINE)
    assert "住棟" in heading
    assert "部材" not in heading


def test_a_borrowed_label_names_its_storey_once(book):
    assert "地震層せん断力（改造後・1 階）" in book
    assert "1 階）（1 階）" not in book


def test_the_first_page_has_the_capacity_of_each_direction_before_and_after(book):
    first = book[: book.index("検討結果の一覧")]
    assert re.findall(r"^\| (けた行|張り間)方向 \| (改造.) \| \dF ", first, re.MULTILINE) == [
        (way, state) for way in ("けた行", "張り間") for state in ("改造前", "改造後")
    ]


def test_a_capacity_quotes_the_strength_of_every_model_and_names_the_one_that_decides(tmp_path):
    capacity = _example.CAPACITY
    sheets = load_project(write(tmp_path, [*_example.MODELLED, _example.ELASTIC, capacity])).sheets
    sheet = sheets[capacity["id"]]
    cells = (cell for _, table in sheet.entries(Table) for cell in table.cells())
    quoted = {cell.member for cell in cells if isinstance(cell, Quote) and cell.key == "Q_su"}
    assert quoted == {"W1", "W2"}
    assert [decider.member for _, decider in sheet.entries(Decider)] == ["W1"]  # the only wall of storey 1


def test_the_source_of_the_classing_shear_is_stated_wherever_there_are_several_runs(book):
    assert book.count("メカニズム図のせん断力より大きい") == book.count("耐力が最小のものを示す") > 0


def test_a_tabled_frame_with_long_rows_has_a_table_to_itself(tmp_path):
    def chapter(*members):
        fields = [{name: value for name, value in one.items() if name != "check"} for one in members]
        return {"check": members[0]["check"], "detail": "table", "member": fields}

    rows = {"F1": "W; O; " * 8 + "W", "F2": "W", "F3": "W"}
    frames = [frame(name, "x", [n], row) for n, (name, row) in enumerate(rows.items())]
    write_project(tmp_path, chapter(wall("W", 900)), chapter(opening("O", 900)), chapter(*frames))
    heads = [re.findall(r">(F\d)<", line) for line in markdown(tmp_path).splitlines() if "caption tabulated" in line]
    assert [head for head in heads if head] == [["F1"], ["F2", "F3"]]
