"""What holds for all of the example projects together. One worker runs these tests, and loads each project once."""

import re
from dataclasses import replace
from functools import cache

import pytest

from calcdocs.book import build
from calcdocs.book.pages.provenance import Sources
from calcdocs.calc.fields import Name
from calcdocs.cli.formula_index import entries, load_examples, pages

from .book.lengths import outside_the_margins, pages_of
from .support import ROOT

PROJECTS = ROOT / "projects"
NAMES = sorted(path.parent.name for path in PROJECTS.glob("*/project.toml"))
# With the full-width punctuation, which is as much out of place in English.
JAPANESE = re.compile("[\u3000-\u9fff\uff00-\uffef]+")

pytestmark = pytest.mark.xdist_group("examples")


@cache
def projects():
    return load_examples(PROJECTS)


@cache
def formulas():
    return entries(projects())


def test_every_formula_is_in_an_example_book():
    assert len(formulas()) > 800
    assert [entry.name for entry in formulas() if not entry.used_in] == []


@pytest.mark.parametrize(
    ("name", "falling_short"),
    [
        ("shear-walls", {"EW18N": "NG", "EW18X": "OUT_OF_SCOPE"}),
        ("retrofit-members", {"BR4": "NG"} | dict.fromkeys(("WW1", "WW2", "WW4"), "INCOMPLETE")),
        ("wall-type-alteration", dict.fromkeys(("PL-2", "WG1-当初", "WD5", "WD1-直接", "WD1-杭", "NS-1-指針"), "NG")),
    ],
)
def test_only_the_members_that_show_a_failure_fall_short(name, falling_short):
    assert {key: s.status for key, s in projects()[name].sheets.items() if not s.status.passes} == falling_short


def test_the_retrofits_and_alterations_pass():
    names = "school-retrofit staged-retrofit apartment-external-frame external-methods wall-type-alteration".split()
    assert {projects()[name].status for name in (*names, "wall-type-block", "validation")} == {"OK"}


def test_the_formula_index_is_up_to_date():
    written = {path.name: path.read_text("utf-8") for path in (ROOT / "docs" / "formulas").glob("*.md")}
    wanted = pages(formulas())
    stale = sorted(name for name in written | wanted if written.get(name) != wanted.get(name))
    assert stale == [], "run `make formulas`"


def test_a_formula_counts_under_another_name_and_only_where_it_is_computed():
    only = {"max-e-examples": projects()["max-e-examples"]}
    books = {entry.name: entry.used_in for entry in entries(only)}
    assert books["max_e.opening_bars.index_region_1"] == {"max-e-examples"}
    assert books["max_e.opening_bars.index_region_2"] == set()
    assert pages(entries(only)) != pages(formulas())
    assert any(len(entry.books) > 1 for entry in formulas())


def own_words(project):
    """Each whole run of Japanese that the project wrote outside its chapters' text, or that titles a document."""
    words = [repr(project.settings), repr(project.style), repr(project.attachments)]
    words += [chapter.settings.title for chapter in project.chapters]
    for draft in project.drafts:
        words += [draft.id, draft.remark, *draft.cases, *draft.checked_elsewhere.values()]
        for fields in (draft.fields, *draft.cases.values()):
            free = (name for name in fields if isinstance(draft.check.fields[name], Name))
            words += [str(fields[name].raw) for name in free]
    words += [document.title.en for document in Sources(project).documents]
    return set(JAPANESE.findall("\n".join(words).replace(r"\u3000", "\u3000")))


@pytest.mark.validate
@pytest.mark.parametrize("name", NAMES)
def test_the_book_verifies_in_both_languages_and_the_english_one_is_english(tmp_path, name):
    project = projects()[name]
    for lang in ("ja", "en"):
        proof = build(replace(project, lang=lang), tmp_path / lang, ["md"]).proof
        assert proof.proved.total() > 0
        assert (proof.failures, proof.untraced) == ([], 0)
    book = re.sub(r'(?ms)^<div class="prose">$.*?^</div>$', "", (tmp_path / "en" / "book.md").read_text("utf-8"))
    own_images = {path.read_bytes() for path in (PROJECTS / name).rglob("*.svg")}
    figures = [path.read_bytes() for path in (tmp_path / "en").rglob("*.svg")]
    drawn = [figure.decode() for figure in figures if figure not in own_images]
    assert set(JAPANESE.findall("\n".join((book, *drawn)))) - own_words(project) == set()


@pytest.mark.validate
def test_the_books_are_short_and_stay_inside_their_margins(tmp_path):
    for name in NAMES:
        build(projects()[name], tmp_path / name, ["pdf"])
    assert pages_of(tmp_path / "ap-infill-wall") <= 13
    assert sum(pages_of(tmp_path / name) for name in NAMES) <= 700
    outside = {f"{path.parent.name}/{path.name}": outside_the_margins(path) for path in tmp_path.glob("*/book*.pdf")}
    assert {name: words for name, words in outside.items() if words} == {}
