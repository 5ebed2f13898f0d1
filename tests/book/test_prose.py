"""The engineer's own chapters, and any other text of a project: it stays text."""

import re

import pytest
from pypdf import PdfReader

from calcdocs.book.formats.pandoc import run_pandoc
from calcdocs.calc.errors import InputError
from calcdocs.verify import verify

from ..own_projects import book_of, own_project, post, posts

SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="20mm" height="10mm">{}</svg>'
MARKUP = r'#panic("x") $x$ \input{x} <script>a</script> [OK]{.verdict} *b* `c` a|b ~ ^^5c % & @d // ]; = 1. -- "q"'


def with_text(folder, text, formats=("md",)):
    return book_of(own_project(folder, {"text": text}, posts(post(N="1170 kN", h="1 m"))), formats)


def test_results_are_quoted_by_member_id(tmp_path):
    text = '耐力は@P1.N_u、{{ members.P1.ratio }}、{{ members["P1"].status }}。'
    text += "{{ project.title }} D13@100.Then a@P1.jp $a^2$"
    book = with_text(tmp_path, text)
    prose = re.sub("<[^<>]+>", "", prose_of(book))
    assert prose == r"耐力は$2340\,\mathrm{kN}$、0.50、OK。試験 D13@100.Then a@P1.jp $a^2$"
    assert verify(book).unproved_prose == 1


def test_a_text_file_with_headings_tables_lists_and_images(tmp_path):
    (tmp_path / "docs").mkdir()
    (tmp_path / "docs" / "図 1.svg").write_text(SVG.format('<circle r="5"/>'), "utf-8")
    text = "## 方針\n\n- 一\n- **二**\n\n> 引用\n\n---\n\n```c\ncode\n```\n\n"
    text += "| a | b |\n|---|---|\n| 1 | @P1.b |\n\n$$\n\\frac{a}{b}\n$$\n\n![伏図](<図 1.svg>)\n"
    (tmp_path / "docs" / "policy.md").write_text(text, "utf-8")
    book = with_text(tmp_path, "docs/policy.md", ["pdf", "tex"])
    assert "\n## 方針\n" in book
    assert "<circle" in (tmp_path / "out" / re.search(r"!\[伏図\]\((.*?)\)", book)[1]).read_text("utf-8")
    printed = re.sub(r"\s", "", "".join(page.extract_text() for page in PdfReader(tmp_path / "out" / "book.pdf").pages))
    assert all(word in printed for word in ("方針", "引用", "code", "1300mm", "伏図"))


@pytest.mark.parametrize(
    "text",
    [
        "@P1.N_x",
        "@P2.N_u",
        "@大梁2.N_u",
        "{{ members.P1.ratio | float }}",
        "{{ '%.2f' % members.P1.N_u }}",
        "{{ members.P1.status == '適合' }}",
        "{{ members.P1.N_u > 100 }}",
        r"{{ '\ud800' }}",
        pytest.param("> " * 3000 + "x", id="deep quotes"),
        "$x^$",
        "{{ members.P2.N_u }}",
        "{{ nothing }}",
        "{% if %}",
        "{{ ''.__class__.__mro__ }}",
        "{{ members.P1._sheet }}",
        "{% include 'project.toml' %}",
        "{{ 9 ** (9 ** 9) }}",
        "{{ 'a' * 9999999999 }}",
        r"$\input{project.toml}$",
        r"$^^5cinput x$",
        r"$$\bookfailed{b}$$",
        "$x = {{ members.P1.N_u }}$",
        "![](../outside.svg)",
        "![](link.svg)",
        "![](https://example.invalid/a.png)",
        "![](project.toml)",
    ],
)
def test_what_a_chapter_may_not_do(tmp_path, text):
    (tmp_path / "outside.svg").write_text(SVG.format(""), "utf-8")
    (tmp_path / "project").mkdir()
    (tmp_path / "project" / "link.svg").symlink_to(tmp_path / "outside.svg")
    with pytest.raises(InputError, match=r"project\.toml: text: "):
        with_text(tmp_path / "project", text)


@pytest.mark.parametrize(
    "svg",
    [
        SVG.format('<image href="../secret.png"/>'),
        SVG.format('<use xmlns:x="http://www.w3.org/1999/xlink" x:href="other.svg#a"/>'),
        SVG.format("<script>1</script>"),
        SVG.format('<rect onclick="1"/>'),
        SVG.format("<style>rect { fill: url(other.svg#a) }</style>"),
        '<!DOCTYPE svg [<!ENTITY a SYSTEM "secret">]>' + SVG.format("&a;"),
        "<html/>",
    ],
)
def test_an_svg_must_stand_alone(tmp_path, svg):
    (tmp_path / "a.svg").write_text(svg, "utf-8")
    with pytest.raises(InputError, match=r"a\.svg"):
        with_text(tmp_path, "![](a.svg)")


def test_markup_in_any_text_is_printed_as_it_was_typed(tmp_path):
    prose = "\n\n".join(
        (
            r"\input{x} <b>html</b>",
            "```{=typst}\n#panic()\n```",
            "<div>\nblock\n</div>",
            ":::\n::: verdicts",
            "# A {{ '{' }}#m .member}",
            "[OK]{.verdict} [x](y)",
        )
    )
    member = post(MARKUP[:60], remark=MARKUP + "\n\n# line", N="1 kN", **{"checked_elsewhere.buckling": MARKUP})
    folder = own_project(tmp_path, posts(member, title=MARKUP, text=prose), title=MARKUP, name=MARKUP, engineer=MARKUP)
    book = book_of(folder, ["pdf", "tex"])
    # As a Markdown viewer reads it.
    shown = run_pandoc(book, "--from", "gfm", "--to", "html")
    assert {*re.findall(r"<(\w+)", shown)} & {"script", "img"} == set()
    assert [shown.count(f'<div class="{name}') for name in ("prose", "provisions", "verdicts")] == [1, 1, 0]
    assert r"\input" not in (folder / "out" / "book.tex").read_text("utf-8")
    printed = re.sub(r"\s", "", "".join(page.extract_text() for page in PdfReader(folder / "out" / "book.pdf").pages))
    assert "所見：" + MARKUP.replace(" ", "") + "#line" in printed
    assert r"\input{x}<b>html</b>#panic()<div>block</div>::::::verdictsA{#m.member}[OK]{.verdict}x(y)" in printed


def prose_of(book):
    return book.partition('<div class="prose">\n\n')[2].partition("\n\n</div>\n")[0]


def test_a_template_can_branch_on_a_status_or_a_ratio(tmp_path):
    text = "{{ members.P1.status == 'NG' }} {{ members.P1.status in ['OK'] }} {{ members.P1.ratio >= 0.5 }}"
    assert prose_of(with_text(tmp_path, text)) == "False True True"


def test_a_result_of_a_load_case_is_quoted_by_the_cases_name(tmp_path):
    chapter = posts(post(h="1 m"), case=[{"id": "P1", "case": "住戸", "N": "5 kN"}], text="注意!@P1.住戸.Nである")
    book = book_of(own_project(tmp_path, chapter))
    assert (
        re.sub("_[0-9a-f]{8}", "_ANCHOR", prose_of(book))
        == r'注意\!<a href="#m-P1-_ANCHOR" class="quote">$5\,\mathrm{kN}$</a>である'
    )


@pytest.mark.parametrize(
    "text",
    [
        "```\n$\\input{x}$ ![](x.png) [OK]{.verdict}\n```\n",
        "$a$1`\\input{x}`$b$",
        "- ```\n  $\\input{x}$\n  ```",
    ],
)
def test_code_never_becomes_markup(tmp_path, text):
    with_text(tmp_path, text, ["tex"])
    latex = (tmp_path / "out" / "book.tex").read_text("utf-8").partition(r"\begin{bookprose}")[2]
    live = latex.partition(r"\end{bookprose}")[0]
    assert "input" in latex
    assert not re.search(r"\\input|includegraphics|bookpassed", live)
