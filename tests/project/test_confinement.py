"""A project from someone else reaches nothing outside its folder. tests/book/test_prose.py has its chapters."""

import json

import pytest

from calcdocs.book.formats.pandoc import run_pandoc
from calcdocs.book.markdown.markup import DIALECT
from calcdocs.calc.errors import InputError
from calcdocs.project import load_project

from ..own_projects import book_of, own_project, post, posts
from .sheets import saved, workbook

TABLE = [["id", "b [mm]", "F_c [MPa]"], ["P1", 300, 24]]


@pytest.mark.parametrize(
    ("link", "target", "chapter"),
    [
        ("posts.xlsx", "posts.xlsx", {"table": "posts.xlsx"}),
        ("lists", ".", {"table": "lists/posts.xlsx"}),
        ("checks.py", "checks.py", {}),
        ("project.toml", "project.toml", {}),
        ("templates", ".", {}),
        ("templates/cover.md.j2", "project.toml", {}),
        ("loop.csv", "../project/loop.csv", {"table": "loop.csv"}),
    ],
)
def test_no_link_leads_out_even_with_trust(tmp_path, link, target, chapter):
    outside = own_project(tmp_path / "outside", posts(post("P0")))
    (outside / "posts.xlsx").write_bytes(workbook({"柱": TABLE}))
    path = own_project(tmp_path / "project", posts(post("P0"), **chapter)) / link
    path.parent.mkdir(exist_ok=True)
    path.unlink(missing_ok=True)
    path.symlink_to(outside / target)
    with pytest.raises(InputError, match="フォルダの外"):
        book_of(tmp_path / "project")


@pytest.mark.parametrize("name", ["C:/lists/posts.csv", "posts.csv:stream", "a/../../posts.csv", "posts\0.csv"])
def test_names_that_leave_the_folder(tmp_path, name):
    with pytest.raises(InputError, match="フォルダの外"):
        load_project(own_project(tmp_path, posts(table=name)), trust=True)


def test_a_workbooks_text_stays_text_and_its_formulas_are_not_run(tmp_path):
    remark = r"<script>a</script> \input{x} #panic() $x$ [OK]{.verdict}"
    row = [("=[1]other!A1", {}, "=#$<b>"), 300, 24, remark]
    book = book_of(saved(tmp_path, workbook({"柱": [[*TABLE[0], "備考"], row]})))
    assert json.loads((tmp_path / "out" / "results.json").read_text("utf-8"))["members"][0]["id"] == "=#$<b>"
    assert "Raw" not in run_pandoc(book, "--from", DIALECT, "--to", "json")
    assert r"\<script\>a\</script\> \\input\{x\} \#panic() \$x\$ \[OK\]\{.verdict\}" in book


def test_a_file_past_the_limit_is_not_read(tmp_path):
    with (saved(tmp_path, "") / "posts.csv").open("wb") as file:
        file.truncate(50_000_001)
    with pytest.raises(InputError, match="larger than 50 MB"):
        load_project(tmp_path, trust=True)
