"""What the book holds, in Markdown and as a PDF."""

import re
import shutil

import pytest
from pypdf import PdfReader

from calcdocs import __version__
from calcdocs.book import BuildError, build
from calcdocs.book.templates import TEMPLATES
from calcdocs.project import load_project
from calcdocs.verify import verify

from ..own_projects import book_of, own_project, post, posts
from ..support import FLOOR, beam, beams, write_project

COVER = {
    "name": "建物甲",
    "number": "K-12",
    "revision": "改2",
    "engineer": "設計者名",
    "office": "事務所名",
    "licence": "第0号",
}


def squeezed(page):
    return re.sub(r"\s", "", page.extract_text())


def test_the_pdf(tmp_path):
    folder = write_project(tmp_path / "計算 書", beams(beam()), date="2026-12-21", **COVER)
    book = book_of(folder, ["pdf", "tex"])
    pdf = PdfReader(folder / "out" / "book.pdf")
    pages = [squeezed(page) for page in pdf.pages]
    digest = re.search("[0-9a-f]{16}", book)[0]
    for number, (page, text) in enumerate(zip(pdf.pages, pages, strict=True), 1):
        assert [round(float(side)) for side in page.mediabox.upper_right] == [595, 842]
        assert f"calcdocs{__version__}入力ハッシュ{digest}{number}/{len(pages)}" in text
        assert number == 1 or text.startswith("建物甲試験")
        for font in page["/Resources"]["/Font"].values():
            assert {"/FontFile2", "/FontFile3"} & set(font["/DescendantFonts"][0].get_object()["/FontDescriptor"])
    assert all(entry in pages[0] for entry in (*COVER.values(), "2026年12月21日", "分冊1/1"))
    assert "大臣認定を受けておらず" in "".join(pages)
    assert b"pdfaid:part" in pdf.trailer["/Root"]["/Metadata"].get_data()
    sections = (entry for level in pdf.outline if isinstance(level, list) for entry in level)
    (page,) = (pdf.get_destination_page_number(entry) + 1 for entry in sections if entry.title.endswith("4G1"))
    assert re.search(rf"0\.99OK\d+3\.1{page}", pages[2])
    assert all(
        (folder / "out" / name).is_file()
        for name in re.findall(r"book-figures/\w+\.pdf", (folder / "out" / "book.tex").read_text("utf-8"))
    )


def test_the_same_input_gives_the_same_bytes_and_another_input_another_hash(tmp_path, monkeypatch):
    def built(name, load):
        folder = own_project(tmp_path / name, posts(post(N=load)))
        book_of(folder, ["pdf", "tex"])
        return {path.relative_to(folder): path.read_bytes() for path in (folder / "out").rglob("*.*")}

    def digest(files):
        return re.search(b"[0-9a-f]{16}", next(data for path, data in files.items() if path.name == "book.md"))[0]

    first = built("a", "1 kN")
    monkeypatch.setenv("LC_ALL", "C")  # pandoc would garble any Japanese among its arguments
    assert first == built("b", "1 kN")
    assert digest(first) != digest(built("c", "2 kN"))


def test_the_japanese_book_has_no_english(example_book):
    visible = re.sub(r"(?s)\$\$.*?\$\$|\$.*?\$|<[^<>]*>|\]\([^)]*\)|[0-9a-f]{16}", " ", example_book)
    assert set(re.findall(r"[a-z]{3,}", visible)) == {"calcdocs", "min", "rad", "sympy", "verify"}


def test_the_english_book_has_no_japanese_but_the_projects_and_the_documents_own(tmp_path):
    shutil.copytree(FLOOR, tmp_path, dirs_exist_ok=True)
    book = book_of(tmp_path, lang="en")
    drawings = "".join(path.read_text("utf-8") for path in (tmp_path / "out" / "book-figures").iterdir())
    own = "".join(path.read_text("utf-8").replace("\n", "") for path in FLOOR.glob("*.*"))
    own += "工法 設計指針"
    assert [run for run in re.findall("[　-鿿＀-￯]+", book + drawings) if run not in own] == []


@pytest.mark.parametrize(("detail", "in_full"), [("full", ["A", "B", "C"]), ("governing", ["B"]), ("table", ["B"])])
def test_detail_by_chapter(tmp_path, detail, in_full):
    members = [
        post("A", N="2000 kN", h="1 m"),
        post("B", N="10 kN"),
        post("C", N="9999 kN", role="reference", remark="既存"),
    ]
    book = book_of(own_project(tmp_path, posts(*members, detail=detail)))
    assert re.findall(r'<a id="m-(\w)" class="member">', book) == in_full
    assert all(text in book for text in ("2000", ">0.86<", "高さの入力がない", "所見：既存"))
    assert verify(book).untraced == 0


@pytest.mark.parametrize(("settings", "more"), [({"volume_pages": 1}, {}), ({}, {"new_volume": True})])
def test_volumes(tmp_path, settings, more):
    first, second = ([post(f"{letter}{n}", N="1 kN") for n in range(3)] for letter in "AB")
    folder = own_project(tmp_path, posts(*first, text="@B0.N_u"), posts(*second, **more), **settings)
    book = book_of(folder, ["pdf"])
    one, two = ("".join(map(squeezed, PdfReader(folder / "out" / name).pages)) for name in ("book.pdf", "book-2.pdf"))
    assert all(text in one for text in ("分冊1/2", "柱A1", "第2分冊", "2340kN"))
    assert all(text in two for text in ("分冊2/2", "柱B1"))
    assert ("柱B1" in one, "柱A1" in two) == (False, False)
    assert verify(book).proved["equations"] == 24


def test_a_rebuild_leaves_nothing_stale_and_nothing_else_is_touched(tmp_path):
    folder = own_project(tmp_path, posts(post(N="1 kN")))
    (folder / "out").mkdir()
    for name in ("book.pdf", "book-2.pdf", "notes.txt"):
        (folder / "out" / name).write_text("old")
    book_of(folder)
    assert sorted(path.name for path in (folder / "out").iterdir()) == [
        "book.md",
        "notes.txt",
        "results.json",
    ]


def test_a_failure_to_write_puts_the_previous_book_back(tmp_path):
    before = book_of(own_project(tmp_path, posts(post())))
    (tmp_path / "out" / "results.json").unlink()
    (tmp_path / "out" / "results.json").mkdir()
    with pytest.raises(BuildError, match=r"results\.json"):
        book_of(own_project(tmp_path, posts(post("P2"))))
    assert (tmp_path / "out" / "book.md").read_text("utf-8") == before


def test_own_templates_need_trust_and_are_held_to_the_proof(tmp_path):
    folder = own_project(tmp_path, posts(post(N="9999 kN")))
    (folder / "templates").mkdir()
    member = (TEMPLATES / "member.md.j2").read_text("utf-8")
    forged = member.replace("{{ total(book.printed[sheet.id]) }}", "{{ w.badge(Status.OK) }}")
    (folder / "templates" / "member.md.j2").write_text(forged, "utf-8")
    assert ">OK<" not in book_of(folder, trust=False).partition('class="member"')[2].partition("###")[0]
    with pytest.raises(BuildError, match="status of P1 is printed as OK"):
        book_of(folder, trust=True)


def test_a_missing_glyph_is_an_error_not_a_blank(tmp_path):
    folder = own_project(tmp_path, posts(post(remark="\U0001f600")))
    with pytest.raises(BuildError, match="\U0001f600"):
        build(load_project(folder, trust=True), folder / "out")
    assert not (folder / "out").exists()


def test_load_cases_may_change_bars_grades_and_the_drawings(tmp_path):
    changes = {"A": {"top_1": "4-D29", "main_grade": "SD390"}, "B": {"top_1": "3-D29", "H": "150 mm"}}
    cases = [{"id": "4G1", "case": case, **fields} for case, fields in changes.items()]
    parts = book_of(write_project(tmp_path, beams(beam(), case=cases))).split('<a class="case">')
    assert [len(re.findall(r"!\[図[\d.-]+　梁?断面", part)) for part in parts] == [0, 1, 1]
    assert ['"item">D29<' in part for part in parts[1:]] == [True, True]


def test_a_direct_entry_shows_even_in_tables_alone(tmp_path):
    book = book_of(own_project(tmp_path, posts(post(**{"direct.N_u": "500 kN"}), detail="table")))
    assert re.search(r"\| 圧縮耐力 .*（直接入力）.* \| \$N_\{u\}\$ \| .*kN.* \| 500 \|", book)


def test_the_book_never_replaces_a_file_of_the_project(tmp_path):
    (write_project(tmp_path, {"text": "book.md"}) / "book.md").write_text("mine")
    with pytest.raises(BuildError, match="own files"):
        build(load_project(tmp_path), tmp_path, ["md"])
    assert (tmp_path / "book.md").read_text() == "mine"


def test_a_broken_template_is_named(tmp_path):
    (own_project(tmp_path, posts(post())) / "templates").mkdir()
    (tmp_path / "templates" / "cover.md.j2").write_text("{% if %}")
    with pytest.raises(BuildError, match=r"cover\.md\.j2:1"):
        book_of(tmp_path)
