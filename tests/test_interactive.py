"""A check called from Python, and shown in a notebook."""

import pytest

from calcdocs.book import build
from calcdocs.calc.errors import InputError
from calcdocs.calc.units import N_mm2, Unit, kN, m
from calcdocs.interactive import calculate

from .own_checks import PAIR, POST, squash
from .support import beam, result_of


def test_a_call_gives_what_a_project_gives():
    found = calculate("beam_opening", **beam(b=0.5 * m, edge_sets=beam()["edge_sets"] * Unit("")))
    assert found.results == result_of(beam())
    html = found._repr_html_()
    assert ("<math" in html, 'src="data:image/svg+xml' in html, "book-figures" in html) == (True, True, False)
    assert ('class="line"' in html, 'class="verdict passed"' in html, "href" in html) == (True, True, False)
    assert html.count("<li>") == len(found.results["open_items"]) > 0


def test_members_are_passed_to_members(tmp_path):
    post = calculate(POST, id="<b>", b=0.3 * m, F_c=26 * N_mm2)
    pair = calculate(PAIR, left=post, other="@<b>.N_u", cases={"L": {"N": 2340 * kN}, "E": {"N": "4.68 MN"}}, lang="en")
    assert (pair["N_sum"].m_as("kN"), pair.ratio, repr(pair)) == (
        pytest.approx(4680),
        pytest.approx(1),
        "<pair M1: OK>",
    )
    assert "<b>" not in pair._repr_html_()
    assert not build(pair.project, tmp_path, ["md"]).proof.failures
    with pytest.raises(KeyError, match="did you mean N_sum"):
        pair["N_sun"]


@pytest.mark.parametrize(("b", "says"), [(300, "has no unit"), (3 * kN, "cannot be converted"), (None, "required")])
def test_bad_fields_are_refused_as_in_a_project(b, says):
    with pytest.raises(InputError, match=f"member M1: b: .*{says}"):
        calculate(POST, b=b, F_c="26 MPa", lang="en")


def test_a_formula_shows_its_lines():
    assert squash._repr_latex_() == r"$$A_{c} = b^{2}$$" + "\n" + r"$$N_{u} = A_{c} \cdot F_{c}$$"
