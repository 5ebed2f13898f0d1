"""What a reviewer finds on the pages: numbers, references, the summary and the findings."""

import re

import pytest
from pypdf import PdfReader

from calcdocs.book.pages.book import Book
from calcdocs.book.pages.numbers import column_of
from calcdocs.calc import Value
from calcdocs.calc.errors import InputError
from calcdocs.calc.units import drift, ductility, index, kN
from calcdocs.project import load_project

from ..own_projects import book_of, own_project, post, posts
from ..support import beam, beams
from .test_books import squeezed


def plain(markdown):
    return re.sub(r"<[^<>]*>", "", markdown).replace("\N{NO-BREAK SPACE}", " ")


def rows(book, name):
    table = book.partition(f'<div class="{name}">')[2].partition("</div>")[0]
    return [[cell.strip() for cell in plain(row).split("|")[1:-1]] for row in table.strip().split("\n")[2:]]


@pytest.mark.parametrize(
    ("magnitudes", "unit", "expected"),
    [
        ((1005.4, 956.07, 12.34), kN, ["1005.4", "956.1", "12.3"]),
        ((600.0, 550.0), kN, ["600", "550"]),
        ((0.5996, 0.6), index, ["0.599", "0.600"]),
        ((1.2698, 3.2), ductility, ["1.27", "3.20"]),
        ((1 / 217.3, 0.004), drift, ["1/217", "1/250"]),
    ],
)
def test_a_column_has_one_number_of_decimals(magnitudes, unit, expected):
    assert column_of([Value("x", "x", x, unit) for x in magnitudes], unit) == expected


def test_inserting_a_member_changes_no_other_members_blocks(tmp_path):
    members = [post("A", N="1 kN"), post("B", N="2 kN")]
    pair = {"check": "pair", "member": [{"id": "W", "left": "B", "other": "@A.N_u"}]}
    before, after = (
        Book(load_project(own_project(tmp_path, posts(*own), pair), trust=True)).sections
        for own in (members, [post("Z"), *members])
    )
    assert [before[number] for number in ("3.1", "3.2", "4.1")] == [after[number] for number in ("3.2", "3.3", "4.1")]


def test_a_value_from_elsewhere_says_where(tmp_path):
    chapters = (
        posts(post("A"), post("B"), detail="governing"),
        {"check": "pair", "member": [{"id": "W", "left": "A", "other": "@B.N_u"}]},
    )
    page = plain(book_of(own_project(tmp_path, *chapters)).partition("## 4.1")[2])
    assert "A → 3.1 (2)" in page
    assert "B → 表3.2-1" in page


def test_a_ratio_stands_only_beside_its_own_verdict(tmp_path):
    members = (post("A", N="2000 kN", h="1 m"), post("B", N="2000 kN", b="2 m", h="1 m"), post("C", N="2000 kN"))
    book = book_of(own_project(tmp_path, posts(*members)))
    assert [row[3:6] for row in rows(book, "summary")] == [
        ["耐力", "0.86", "OK"],
        ["寸法", "", "範囲外"],
        ["未検討の事項がある", "", "未検討"],
    ]
    (failure,) = rows(book, "failures")
    assert failure[2].startswith(r"$b = 2000\,\mathrm{mm} > b_{max} = 1000\,\mathrm{mm}$")


def test_items_are_ranked_and_take_the_projects_answers(tmp_path):
    members = (post("A", N="1 kN", **{"checked_elsewhere.buckling": "別紙"}), post("B", N="1 kN"))
    folder = own_project(tmp_path, beams(beam()), posts(*members))
    with (folder / "project.toml").open("a", encoding="utf-8") as file:
        file.write('[[project.answer]]\nitem = "buckling"\nmember = "A"\ntext = "確認した"\ndrawing = "S-3"\n')
    found = rows(book_of(folder), "findings")
    kinds = [row[1] for row in found]
    assert kinds == sorted(kinds, key=["未検討", "注意", "本件", "一般"].index)
    assert [(row[2], *row[4:]) for row in found if row[1] == "本件"] == [("A", "確認した", "S-3")]
    assert "buckling" not in str(found)
    with (folder / "project.toml").open("a", encoding="utf-8") as file:
        file.write('[[project.answer]]\nitem = "bucking"\n')
    with pytest.raises(InputError, match=r"answer\[2\].*buckling"):
        load_project(folder, trust=True)


def test_a_checked_formula_is_confirmed_with_its_edition(tmp_path):
    folder = own_project(tmp_path, posts(post(Q="1 kN")))
    assert "［未照合］" in book_of(folder)
    with (folder / "project.toml").open("a", encoding="utf-8") as file:
        file.write('[project.checked]\n"notes.shear" = "2017年版 式(4)"\n')
    book = book_of(folder)
    assert rows(book, "overall")[0][-1] == "OK"
    assert "| notes.shear | 照合済 | 2017年版 式(4) |" in book
    assert "未照合" not in book


def test_the_markdown_has_nothing_that_a_plain_viewer_would_show_as_code(example_book):
    assert re.findall(r"(?m)^:::|\]\{|\{[#.]\w+[ }]", re.sub(r"\$.*?\$", "", example_book)) == []


def test_ids_and_remarks_are_printed_as_they_were_typed(tmp_path):
    name, remark = "RG12-A3-1234567890", "a-?b ... 差は -1"
    book_of(own_project(tmp_path, posts(post(name, remark=remark), post("B"), detail="governing")), ["pdf"])
    pages = [page.extract_text() for page in PdfReader(tmp_path / "out" / "book.pdf").pages]
    assert sum(page.count(name) for page in pages) >= 3
    assert remark.replace(" ", "") in "".join(map(squeezed, PdfReader(tmp_path / "out" / "book.pdf").pages))
