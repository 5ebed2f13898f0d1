"""Any change to what a book says must fail its proof."""

import lzma
import random
import re

import pytest

from calcdocs.book import build
from calcdocs.checks import built_in
from calcdocs.project import load_project
from calcdocs.verify import verify

from ..own_projects import book_of, own_project, post, posts
from ..released.pinning import FOLDER
from ..support import beam, beams, write_project

COLUMN = {"b": "600 mm", "D": "600 mm", "Fc": "210 kgf/cm2", "H_0": "3000 mm", "main_bars": "16-22φ"}
COLUMN |= {"tension_bars": "5-22φ", "hoops": "2-9φ@200", "sigma_y": "294 N/mm2", "sigma_wy": "294 N/mm2"}


@pytest.fixture(scope="module")
def one_beam(tmp_path_factory):
    return book_of(write_project(tmp_path_factory.mktemp("beam"), beams(beam())))


@pytest.fixture(scope="module")
def columns(tmp_path_factory):
    """Two failure modes in full, and a 算定表 of three columns."""
    members = [
        {"id": f"C{n}", "h_0": f"{height} mm", "N": f"{100 * n} kN", **more}
        for n, (height, more) in enumerate(
            [(1300, {"N": "1000 kN"}), (2900, {}), (1350, {"N": "1100 kN"}), (2800, {"hoops": "2-9φ@100"}), (2700, {})],
            1,
        )
    ]
    chapter = {"check": "existing_column", "detail": "governing", "defaults": COLUMN, "member": members}
    return book_of(write_project(tmp_path_factory.mktemp("columns"), chapter))


@pytest.fixture(scope="module")
def mixed(tmp_path_factory):
    """A small book with every status, a table of members, load cases, references and quotations."""
    members = [
        post("A", N="1 kN", h="1 m"),
        post("B", N="9999 kN"),
        post("C", N="1 kN", b="2 m"),
        post("D", Q="1 kN"),
        post("E"),
        post("F", h="1 m"),
    ]

    def cases(name):
        return [{"id": name, "case": case, "N": load} for case, load in (("L", "100 kN"), ("S", "2500 kN"))]

    chapters = (
        {"text": "@A.N_u、@B2.status、@B.ratio"},
        posts(*members, case=cases("F")),
        posts(*(member | {"id": member["id"] + "2"} for member in members), case=cases("F2"), detail="table"),
        {"check": "pair", "member": [{"id": "W", "left": "A", "other": "@A2.N_u", "N": "1 kN"}]},
    )
    return book_of(own_project(tmp_path_factory.mktemp("mixed"), *chapters))


def fails(book):
    return bool(verify(book).failures)


def tables(book, *names):
    """The span of each table of these classes, from its first row."""
    pattern = rf'(?s)<div class="(?:{"|".join(names)})\b[^"]*">\n\n[^\n]*\n[^\n]*\n(.*?)\n\n</div>'
    return [match.span(1) for match in re.finditer(pattern, book)]


def changed_digits(book, spans):
    """Each number with another last digit. What is in a tag or a subscript is a name."""
    for start, end in spans:
        for found in re.finditer(r"<[^<>]*>|_\{[^{}]*\}|(\d+(?:\.\d+)?)", book[start:end]):
            if found[1]:
                at = start + found.end() - 1
                yield book[:at] + str((int(book[at]) + 3) % 10) + book[at + 1 :], book[max(at - 60, start) : at + 20]


def missed(changes, most=None):
    changes = list(changes)
    assert len(changes) >= (most or 10)
    return [where for book, where in random.Random(1).sample(changes, most or len(changes)) if not fails(book)]


def test_every_step_is_proved_and_every_member_traced(example_book, columns):
    for book in (example_book, columns):
        report = verify(book)
        steps = book.count('<span class="no">(') - report.derived - book.count("label general")
        assert (report.failures, report.untraced) == ([], 0)
        assert report.proved["equations"] >= steps > 50
        assert verify(book.replace("\n", "\r\n")).proved == report.proved


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (r"= 732.7\,\mathrm{kN}", r"= 732.8\,\mathrm{kN}"),
        (r"= 732.7\,\mathrm{kN}", r"= 733\,\mathrm{kN}"),
        (r"= 732.7\,\mathrm{kN}", r"= 732.7\,\mathrm{N}"),
        (r"= 732.7\,\mathrm{kN}", r"= 732.7\,\mathrm{mm}"),
        (r"732.7{\times}10^{3}", r"732.7{\times}10^{4}"),
        (r"0.053 \cdot", r"0.054 \cdot"),
        (r"0.053 \times", r"0.0530001 \times"),
        ("0.053", "0.068"),
        (r"1.2 \cdot Q_{mu}", r"1.2 \cdot Q_{L}"),
        (r"1.2 \cdot Q_{mu}", r"1.2 \cdot Q_{x}"),
        (r"Q_{su0} = \min", r"Q_{su0} = \max"),
        (r"Q_{L} + 1.2", r"Q_{L} - 1.2"),
        (r"\sqrt{2}", r"\surd{2}"),
        ("R_{p} = 0.02", "R_{p} = 0.01"),
        (r"$b = 500\,", r"$b = 501\,"),
        (">4-D32<", ">5-D32<"),
        (">4-D13@100<", ">4-D13@150<"),
        ('notation">SD390<', 'notation">SD345<'),
        (r"| D32 | $794.2", r"| D32 | $800"),
        (r" \leqq ", r" \geqq "),
        (">0.92<", ">0.91<"),
        (r"(\%)", r"(\mathrm{kN})"),
        ('class="provisions', 'class="plain'),
        ('class="inputs', 'class="prose'),
        ('class="steps', 'class="plain'),
        (' class="member"', ""),
        ("<!-- calcdocs book, layout 2 -->", ""),
        ("## 1.2", "$$\nx = 1\n$$\n\n## 1.2"),
        ("## 2.2", "$Q = 2 \\times 3 = 7$\n\n## 2.2"),
    ],
)
def test_one_change_fails(one_beam, old, new):
    assert old in one_beam
    assert fails(one_beam.replace(old, new))


def test_the_last_digit_of_any_number_in_an_equation_counts(one_beam):
    # The algebra in the appendix is not recomputed, and `verify` says so.
    body = one_beam.partition('class="derivations"')[0]
    spans = [match.span(1) for match in re.finditer(r'(?m)^<span class="no">\(.*? \$(.*?)\$', body)]
    assert missed(changed_digits(one_beam, spans), 60) == []


def test_the_last_digit_of_any_result_in_a_calculation_table_counts(columns):
    start, end = tables(columns, "values")[-1]
    cells = [(start + m.start(), start + m.end()) for m in re.finditer(r"(?<=[|>] )[\d./]+(?= \|)", columns[start:end])]
    # The 1 of a drift angle too.
    assert missed(changed_digits(columns, cells), 70) == []


def test_an_input_of_a_calculation_table_counts(columns):
    assert "| 2800 |" in columns
    assert fails(columns.replace("| 2800 |", "| 2810 |"))
    assert fails(columns.replace(r"$210\,\mathrm{kgf", r"$211\,\mathrm{kgf"))
    assert fails(columns.replace(">2-9φ@100<", ">2-9φ@110<", 1))


def test_a_wrong_reference_fails(columns, mixed):
    for book, most in ((columns, 25), (mixed, 25)):
        links = list(re.finditer(r'<a href="#([\w-]+)" class="(?:from|see|by)">([^<]*)</a>', book))
        assert missed(changed_digits(book, [link.span(2) for link in links]), most) == []
        others = ((link, next(other for other in links if other[2] != link[2])) for link in links)
        moved = ((book[: link.start(1)] + other[1] + book[link.end(1) :], link[0]) for link, other in others)
        assert missed(moved, 15) == []


def test_a_row_that_refers_to_another_equation_fails(columns):
    first, *_, second = re.findall(r'(?m)^\| (<a href="#[\w-]+" class="by">[^<]*</a>)', columns)
    assert fails(columns.replace(first, second))


def test_a_failure_mode_that_differs_between_two_places_fails(columns):
    modes = list(re.finditer(r'class="(?:same|outcome)">(せん断柱|曲げ柱)<', columns))
    other = {"せん断柱": "曲げ柱", "曲げ柱": "せん断柱"}
    assert missed((columns[: m.start(1)] + other[m[1]] + columns[m.end(1) :], m[0]) for m in modes) == []


def test_every_verdict_counts_wherever_it_is_printed(mixed):
    badges = list(re.finditer(r'<b class="verdict">([^<]+)</b>', mixed))
    assert {badge[1] for badge in badges} == {"OK", "NG", "範囲外", "未検討", "算定のみ", "参考値"}
    changes = (
        (mixed[: b.start(1)] + ("NG" if b[1] == "OK" else "OK") + mixed[b.end(1) :], mixed[b.start() - 80 : b.end()])
        for b in badges
    )
    assert missed(changes) == []


def test_every_ratio_quoted_value_and_failing_number_counts(mixed):
    spans = [match.span(1) for match in re.finditer(r'class="(?:ratio|quote)">([^<]+)<', mixed)]
    spans += [
        m.span()
        for m in re.finditer(r"\$[^$]*\$", mixed)
        if any(a < m.start() < b for a, b in tables(mixed, "failures"))
    ]
    assert missed(changed_digits(mixed, spans)) == []


@pytest.mark.parametrize("name", ["summary", "failures", "findings", "overall", "provisions", "judged"])
def test_any_row_that_is_removed_is_missed(mixed, name):
    rows = [row for start, end in tables(mixed, name) for row in re.compile(".+").finditer(mixed, start, end)]
    # A table's own total is in the summary too.
    rows = [row for row in rows if "総合判定" not in row[0]]
    assert rows
    assert [row[0] for row in rows if not fails(mixed[: row.start()] + mixed[row.end() + 1 :])] == []


def test_a_deleted_passing_verdict_is_missed(one_beam):
    lines = [line for line in one_beam.partition('class="member"')[2].split("\n") if '"verdict">OK' in line]
    assert missed(((one_beam.replace(line + "\n", "", 1), line) for line in lines), 30) == []


def test_a_deleted_step_is_missed(columns):
    lines = [line for line in columns.split("\n") if line.startswith('<span class="no">(')]
    assert missed(((columns.replace(line + "\n", "", 1), line) for line in lines), 20) == []


HEAD = "<!-- calcdocs book, layout 2 -->\n"


@pytest.mark.parametrize("head", ["", HEAD])
@pytest.mark.parametrize(
    "text",
    [
        "",
        "# A title\n",
        "$$\n",
        "::: verdicts\n| a |\n:::\n",
        "## [A]{.id} {#m .member}\n$$\n" + "{" * 5000,
        '## 3.1 <span class="id">A</span> <a id="m-A" class="member"></a>\n' + "<span>" * 5000 + "</span>" * 5000,
        '<div class="summary">\n| a |\n</div>\n',
    ],
)
def test_what_is_not_a_book_fails_without_a_crash(head, text):
    assert fails(head + text)


def test_a_failure_gives_its_line(one_beam):
    book = one_beam.replace(r"= 477.9\,\mathrm{kN}", r"= 487.9\,\mathrm{kN}")
    assert any("487.9" in f.message and "Q_{mu} " in book.split("\n")[f.line - 1] for f in verify(book).failures)


def test_a_design_strength_is_traced_to_each_member(example_book):
    head, mark, rest = example_book.partition('class="member"')
    changed = head.replace("1.3 \\", "1.2 \\").replace("= 383.5", "= 354")
    assert changed != head
    assert fails(changed + mark + rest)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (r"= 536.9\,\mathrm{kN}", r"= 536.8\,\mathrm{kN}"),
        (r"| $600\,\mathrm{mm}$ |", r"| $601\,\mathrm{mm}$ |"),
        ("| 16-22φ |", "| 18-22φ |"),
        ("[NG]{.verdict}", "[OK]{.verdict}"),
        ("::: verdicts", "::: plain"),
    ],
)
def test_a_book_of_0_2_0_is_held_to_its_proof_too(old, new):
    book = lzma.decompress((FOLDER / "books" / "ap-infill-wall.md.xz").read_bytes()).decode()
    assert old in book
    assert fails(book.replace(old, new))


def test_a_list_of_a_tabulated_member_counts(tmp_path):
    build(load_project(FOLDER / "projects" / "apartment-external-frame"), tmp_path, ["md"])
    book = (tmp_path / "book.md").read_text("utf-8")
    start, end = tables(book, "listing")[-1]
    assert 'class="listed"' in book[start - 2000 : start]
    # The strength of the storey's last row.
    *_, strength = re.finditer(r"\| \$(\d{3,4})\$ \|", book[start:end])
    at = start + strength.start(1)
    assert fails(book[:at] + "1" + book[at:])


def test_a_quoted_value_in_another_column_or_of_another_member_fails(tmp_path):
    check = built_in("seismic_summary")
    members = map(dict, (*check.example_members, {"check": check.name, **check.example}))
    book = book_of(write_project(tmp_path, *({"check": one.pop("check"), "member": [one]} for one in members)))
    start, end = tables(book, "listing")[0]
    quotes = list(re.compile(r'<a href="#([\w-]+)" class="quote cut">.*?</a>').finditer(book, start, end))
    pairs = ((own, other) for own in quotes for other in quotes if own[1] != other[1])
    assert missed((book[: a.start()] + b[0] + book[a.end() :], (a[1], b[1])) for a, b in pairs) == []
    uncited = re.sub(r'<a href="#m-B1-[\w-]+" class="see">.*?</a>', "", book[start:end])
    assert fails(book[:start] + uncited + book[end:])
