"""The appendix of derivations: what a book gets, what stops a build, and what `verify` lets stand there."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from calcdocs.book import build
from calcdocs.calc.derivations import DerivationError
from calcdocs.project import load_project
from calcdocs.verify import verify

from ..derived_checks import DERIVATIONS
from ..own_projects import book_of, own_project, post, posts
from ..support import EXAMPLES, beam, beams, write_project

WRONG = """
from calcdocs.calc.derivations import derivation

@derivation(squash, ja="圧縮", en="Squash")
def wrong(d):
    d.assume("一様", "Uniform.")
    d.conclude(squash, d.let("N", 2 * d.symbol("b", "", "") ** 2 * d.symbol("F_c", "", ""), "", ""))
"""


def all_derived(folder):
    write_project(folder, {"check": "derived", "member": [{"id": "A", "size": "1 mm"}]}, python=["checks.py"])
    shutil.copy(Path(__file__).parent.parent / "derived_checks.py", folder / "checks.py")
    return folder


def titles(book):
    return re.findall(r"^### (B\.\d+ .*) <a id", book, re.MULTILINE)


def test_a_book_derives_just_the_formulas_that_it_uses_and_links_to_them(example_book):
    assert sorted(title[4:] for title in titles(example_book)) == [
        "座屈補強筋の間隔と脚部の角度",
        "開孔補強筋比と座屈補強筋比",
    ]
    (anchor,) = re.findall(r'開孔補強筋比と座屈補強筋比 <a id="([\w-]+)"', example_book)
    assert example_book.count(f'<a href="#{anchor}" class="derivation">') >= 3


@pytest.mark.parametrize("lang", ["ja", "en"])
def test_every_derivation_prints_and_passes_verify(tmp_path, lang):
    book = book_of(all_derived(tmp_path), lang=lang)
    assert len(titles(book)) == len(DERIVATIONS)
    assert verify(book).derived == book.partition('class="derivations"')[2].count('class="no"')


def test_only_a_volume_that_needs_an_appendix_has_one(tmp_path):
    chapters = (beams(beam()), posts(post(N="1 kN"), new_volume=True), beams(beam("7G1"), new_volume=True))
    book = book_of(own_project(tmp_path, *chapters))
    assert re.findall(r'id="([\w-]+)" class="derivations"', book) == ["derivations-1", "derivations-3"]


def test_a_wrong_derivation_stops_the_build_and_not_the_check(tmp_path):
    folder = own_project(tmp_path, posts(post(N="1 kN")))
    with (folder / "checks.py").open("a", encoding="utf-8") as file:
        file.write(WRONG)
    project = load_project(folder, trust=True)
    with pytest.raises(DerivationError, match=r"notes\.squash computes"):
        build(project, tmp_path / "out", ["md"])
    assert not (tmp_path / "out").exists()


def test_check_does_not_import_sympy():
    script = (
        "import sys\nfrom calcdocs.cli.commands import app\n"
        f"app(['check', {str(EXAMPLES)!r}], standalone_mode=False)\nassert 'sympy' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", script], check=True, capture_output=True)


@pytest.mark.parametrize(
    "added",
    [
        "$$\nQ_{su} = 999\\,\\mathrm{kN}\n$$",
        "$$\nQ_{su} = 999 kN\n$$",
        "$$\nQ_{su} = 999 \\, k N\n$$",
        "$$\nr = \\frac{a}{b} = 0.52\n$$",
        "$$\nQ_{D} \\leqq Q_{A}\n$$",
        "$$\nQ_{D} < Q_{A}\n$$",
        "$$\nQ = \\text{fine}\n$$",
        "$Q_{su} = 999$",
        '<b class="verdict">OK</b>',
        '<div class="steps">\n\n$Q = 2 \\times 3 = 7$\n\n</div>',
        "4G1 は OK である。",
        '<span class="id">4G1</span> は適合する。',
        "| a | b |\n|---|---|\n| $Q$ | 999 |",
        "::: verdicts\n| a | b |\n|---|---|\n| $Q$ | 999 |\n:::",
        "::: symbols\n| a | b |\n|---|---|\n| $Q$ | $999$ |\n:::",
        '## 3.9 部材 <span class="id">9G1</span> <a id="m-9G1" class="member"></a>',
    ],
)
def test_no_result_or_verdict_hides_in_the_appendix(small_book, added):
    assert verify(f"{small_book}\n{added}\n").failures


def test_algebra_is_counted_as_not_recomputed(small_book):
    before, after = verify(small_book), verify(small_book + "\n$$\na = b^{2}\n$$\n")
    assert (after.failures, after.proved, after.derived) == ([], before.proved, before.derived + 1)


def test_a_member_cannot_be_passed_off_as_an_appendix(small_book):
    assert verify(small_book.replace('id="chapter-3"', 'id="chapter-3" class="derivations"')).failures


def test_a_link_must_lead_to_a_derivation(small_book):
    assert verify(small_book.replace('id="derivations-1-1"', 'id="elsewhere"')).failures


@pytest.fixture(scope="module")
def small_book(tmp_path_factory):
    """A book of one small member, followed by a real appendix."""
    folder = tmp_path_factory.mktemp("small")
    beam = {"id": "4G1", "state": "short", "lengths": "700 mm", "widths": "400 mm", "Fc": "24 N/mm2", "N": "0 kN"}
    beam |= {"bars": "3-D22; 3-D22", "positions": "60 mm; 640 mm", "grade": "SD345"}
    book = book_of(write_project(folder, {"check": "rc_section", "member": [beam]}))
    assert titles(book)
    return book


@pytest.mark.validate
@pytest.mark.parametrize("lang", ["ja", "en"])
def test_every_derivation_typesets_inside_the_margins(tmp_path, lang):
    book_of(all_derived(tmp_path), ("pdf", "tex"), lang=lang)
    for _ in range(2):
        command = ["lualatex", "-interaction=nonstopmode", "-halt-on-error", "book.tex"]
        subprocess.run(command, cwd=tmp_path / "out", check=True, capture_output=True)
    log = (tmp_path / "out" / "book.log").read_text("utf-8", "replace")
    assert re.findall(r"Missing character.*|Overfull \\hbox.*|.*undefined references.*", log) == []
