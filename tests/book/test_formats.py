"""Word, HTML and the workbook hold what book.md holds, and a project's text stays text in each."""

import html
import re
import tempfile
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest
from python_calamine import CalamineWorkbook

from calcdocs.book.formats.omml import mended
from calcdocs.book.formats.pandoc import run_pandoc
from calcdocs.book.markdown.markup import DIALECT
from calcdocs.book.pages import anchors
from calcdocs.book.templates import TEMPLATES

from ..own_projects import book_of, own_project, post, posts

AWKWARD = "=1+1 #x $y$ \\input{z} <script>alert(1)</script> @m-A-b@ \x01a\x02 &amp;"
KEPT = AWKWARD.replace(" \x01a\x02 ", " a ")
PLAN = '<svg xmlns="http://www.w3.org/2000/svg" width="170mm" height="20mm"><rect width="9" height="9"/></svg>'


def project(folder):
    members = post("=A1", N="2000 kN", h="1 m", remark=AWKWARD), post("<b>", N="3000 kN", h="1 m")
    (folder / "plan.svg").write_text(PLAN)
    return own_project(folder, posts(*members, text="![plan](plan.svg)"), name="<i>&", date="2026-12-21")


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    folder = project(tmp_path_factory.mktemp("formats"))
    book_of(folder, ["docx", "html", "xlsx"])
    return folder / "out"


def test_word_has_native_equations_figures_and_styles(out):
    with zipfile.ZipFile(out / "book.docx") as file:
        parts = {name: file.read(name) for name in file.namelist()}
    trees = {name: ElementTree.fromstring(data) for name, data in parts.items() if name.endswith((".xml", ".rels"))}
    document = trees["word/document.xml"]
    equations = ["".join(found.itertext()).replace("\u2009", "") for found in document.findall(".//{*}oMathPara")]
    assert any(equation.endswith("=2340kN") for equation in equations)
    assert KEPT in "".join(document.itertext())
    assert "<i>&" in "".join(trees["word/header.xml"].itertext())
    assert any(data.startswith(b"\x89PNG") for data in parts.values())
    assert int(document.find(".//{*}extent").get("cx")) == pytest.approx(170 * 36000, rel=0.01)  # not shrunk
    blocks = [block.tag.partition("}")[2] for block in document[0] if "bookmark" not in block.tag]
    assert "tbl tbl" not in " ".join(blocks)
    used = set(re.findall(r'<w:[pr]Style w:val="(\w+)"', parts["word/document.xml"].decode()))
    assert {"Failed", "Passed", "Step", "Heading2"} <= used
    assert used <= set(re.findall(r'w:styleId="(\w+)"', parts["word/styles.xml"].decode()))
    pages = set(re.findall(r"PAGEREF (\S+)", parts["word/document.xml"].decode()))
    assert (
        {"general", anchors.member("<b>")}
        < pages
        <= set(re.findall(r'w:name="([^"]+)"', parts["word/document.xml"].decode()))
    )


def word_math(latex, width):
    """The rows that an equation becomes in a line of so many mm, with plain text in quotes."""
    with tempfile.TemporaryDirectory() as folder:
        run_pandoc(latex, "--from", DIALECT, "--output", "a.docx", folder=Path(folder))
        with zipfile.ZipFile(Path(folder, "a.docx")) as file:
            document = ElementTree.fromstring(mended(file.read("word/document.xml"), width))
    runs = (paragraph.findall(".//{*}r") for paragraph in document.findall(".//{*}p"))
    return [
        "".join(('"{}"' if run.find(".//{*}nor") is not None else "{}").format(run.findtext("{*}t")) for run in row)
        for row in runs
    ]


@pytest.mark.parametrize(
    ("latex", "width", "rows"),
    [
        (r"$$x_{n,+} = -2\mathrm{kN}$$", 175, ['xn",""+"=−2"kN"']),
        (r"$$x_{-} = a - b$$", 175, ['x"−"=a−b']),
        (r"$$x = 1111111 + 2222222 = 3333333$$", 62, ["x=1111111+2222222", '"　"=3333333']),
        (r"$$\frac{1111111 + 2222222 + 3333333}{4}$$", 62, ['"(""("1111111+2222222', '"　"+3333333")"/4")"']),
        (r"$Q_{u} \geqq 5\,\mathrm{kN}$", 175, ["Qu ≧ 5\u00a0kN"]),
    ],
)
def test_an_equation_is_mended_for_libreoffice(latex, width, rows):
    assert word_math(latex, width) == rows


def test_latex_defines_every_macro_that_the_pdf_does():
    typst, latex = ((TEMPLATES / name).read_text("utf-8") for name in ("book.typ", "book.tex"))
    names = set(re.findall(r"book-([a-z]+)", typst)) - {"tall", "whole", "beside", "page"}  # called for Typst alone
    defined = re.findall(r"(?:\\newcommand\{\\|\\let\\|\\newenvironment\{)book([a-z]+)", latex)
    assert (len(names) > 30, names - set(defined)) == (True, set())


def test_html_is_one_file_whose_links_all_land(out):
    page = (out / "book.html").read_text("utf-8")
    assert {
        address[0] if address[0] == "#" else address[:5] for address in re.findall(r'(?:src|href)="(.*?)"', page)
    } == {
        "#",
        "data:",
    }
    targets = set(re.findall(r'(?:data-from="|href="#)([\w-]+)"', page))
    assert anchors.value("<b>", "b") in targets
    assert targets <= set(re.findall(r' id="([\w-]+)"', page))
    assert page.count("<script") == 1
    assert KEPT in html.unescape(page)


def test_the_workbook_is_unrounded_and_has_no_formula(out):
    book = CalamineWorkbook.from_path(out / "book.xlsx")
    rows = {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}
    assert [(row[0], row[4], row[5]) for row in rows["総括"][1:]] == [
        ("=A1", pytest.approx(2000 / 2340, rel=1e-12), "OK"),
        ("<b>", pytest.approx(3000 / 2340, rel=1e-12), "NG"),
    ]
    assert ["=A1", "N_u", "圧縮耐力", 2340, "kN"] in [row[:5] for row in rows["算定値"]]
    with zipfile.ZipFile(out / "book.xlsx") as file:
        assert not any(b"<f>" in file.read(name) for name in file.namelist())


def test_every_format_gives_the_same_bytes_again(out, tmp_path):
    book_of(project(tmp_path), ["docx", "html", "xlsx"])
    for name in ("book.md", "book.docx", "book.html", "book.xlsx"):
        assert (tmp_path / "out" / name).read_bytes() == (out / name).read_bytes()
    assert book_of(tmp_path) == (out / "book.md").read_text("utf-8")
    assert not (tmp_path / "out" / "book.docx").exists()
