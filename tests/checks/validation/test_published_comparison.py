"""Published figures against a post whose squash load is 300² × 26 = 2340 kN."""

import pytest

from calcdocs.calc.errors import InputError
from calcdocs.verify import verify

from ...own_projects import book_of, own_project, post, posts
from ...support import by_id, results_of

ERRATUM = {"erratum": True, "note": "誤植。", "note_en": "A misprint."}


def project(folder, *figures, **options):
    rows = [{"id": n, "published": "2340 kN", **fields} for n, fields in enumerate(figures, 1)]
    defaults = {"example": "A", "member": "P1", "key": "N_u", "tolerance": "1 %"}
    return own_project(
        folder,
        {"check": "published_comparison", "member": [{"id": "V"}], **options},
        {"check": "published_figure", "member": rows, "defaults": defaults},
        posts(post(role="reference")),
    )


def compared(folder, *figures):
    return by_id(results_of(project(folder, *figures), trust=True)["members"])


@pytest.mark.parametrize(
    ("fields", "difference", "tolerance", "status"),
    [
        ({}, 0, 1, "OK"),
        ({"published": "2317 kN"}, 2300 / 2317, 1, "OK"),
        ({"published": "2316 kN"}, 2400 / 2316, 1, "NG"),
        ({"published": "2,400 kN", "tolerance": "2.5 %"}, -2.5, 2.5, "OK"),
        ({"published": "2400 kN", "tolerance": "2.49 %"}, -2.5, 2.49, "NG"),
        ({"published": "2.3 MN"}, 4 / 2.3, 5 / 2.3, "OK"),
        ({"published": "2.30 MN"}, 4 / 2.3, 1, "NG"),
        ({"published": "2.3e3 kN"}, 4 / 2.3, 1, "NG"),
        ({"published": "-2340 kN"}, 200, 1, "NG"),
        ({"published": "3240 kN", "recomputed": "2340 kN"}, -90000 / 3240, 1, "NG"),
        ({"published": "3240 kN", "recomputed": "2340 kN", **ERRATUM}, 0, 1, "OK"),
        ({"recomputed": "2000 kN", **ERRATUM}, 17, 1, "NG"),
    ],
)
def test_a_figure_is_judged(tmp_path, fields, difference, tolerance, status):
    found = compared(tmp_path, fields)
    assert list(found) == ["V", "P1"]
    assert [found["V"]["values"][key]["value"] for key in ("1.delta", "1.t")] == pytest.approx([difference, tolerance])
    assert found["V"]["status"] == status


@pytest.mark.parametrize(
    ("fields", "says"),
    [
        ({"published": "2340"}, "no unit"),
        ({"published": "2340 mm"}, "cannot be converted"),
        ({"published": "0 kN"}, "other than 0"),
        ({"published": "1/250"}, "other than 0"),
        ({"published": "many"}, "not a number"),
        ({"key": "N_x"}, "has no N_x"),
        ({"member": "P2"}, "no member"),
        ({"tolerance": "50 %"}, "outside the range"),
        ({"recomputed": "2.34 MN"}, "unit of published"),
        (ERRATUM, "recomputed: is needed"),
        ({"erratum": True, "recomputed": "2340 kN"}, "note: is needed"),
        ({"note_en": "Alone."}, "needed with note_en"),
    ],
)
def test_bad_input_is_refused(tmp_path, fields, says):
    with pytest.raises(InputError) as raised:
        results_of(project(tmp_path, fields), trust=True, lang="en")
    assert says in str(raised.value)


def test_a_comparison_has_no_load_cases(tmp_path):
    with pytest.raises(InputError, match="no load cases"):
        results_of(project(tmp_path, {}, case=[{"id": "V", "case": "a"}]), trust=True, lang="en")


ROWS = (
    {"published": "2330.0 kN"},
    {"published": "2.3 MN", "note": "丸め。"},
    {"published": "3240 kN", "recomputed": "2341 kN", **ERRATUM},
    {"published": "2400 kN", "example": "B"},
)


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    return book_of(project(tmp_path_factory.mktemp("book"), *ROWS), lang="en")


def test_the_book_prints_a_row_a_figure_and_lists_the_failure(book):
    assert book.count('<div class="agreement">') == 2
    assert "No.3 (A): 3240 kN should be 2341 kN. A misprint." in book
    assert "No.2: 丸め。" in book
    assert book.count("No.4 P1 Squash load") == 3  # among the failures, in the summary and in the heading
    assert "Difference" not in book


@pytest.mark.parametrize(
    ("printed", "forged"),
    [
        ("$2330.0$", "$2339.0$"),
        ("$0.43$", "$0.42$"),
        ("$-2.50$", "$2.50$"),
        (">$2.34$<", ">$2.31$<"),
        (r"$\mathrm{MN}$", r"$\mathrm{kN}$"),
        ("$2.18$", "$3.18$"),
        (r'<span class="digit">\*</span>$2.18$', "$1$"),
        ('<span class="erratum">(slip)</span>', ""),
        ('$-2.50$ | $1$ | <b class="verdict">NG', '$-2.50$ | $1$ | <b class="verdict">OK'),
    ],
)
def test_verify_finds_a_forged_row(book, printed, forged):
    assert book.count(printed) == 1
    assert verify(book.replace(printed, forged)).failures


def test_a_comparison_in_tables_alone_still_shows_its_failure(tmp_path):
    assert "No.4 P1 Squash load" in book_of(project(tmp_path, *ROWS, detail="table"), lang="en")
