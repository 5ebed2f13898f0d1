"""Statuses, open items, provenance, load cases and references, as results.json holds them."""

import pint
import pytest

from calcdocs.calc.errors import InputError

from ..own_projects import book_of, own_project, post, posts
from ..support import EXAMPLES, by_id, results_of

PASSING = {"N": "1170 kN", "h": "3 m"}


@pytest.fixture
def run(tmp_path):
    """The project's results, after its book has been built and so verified."""

    def run(*chapters, **settings):
        folder = own_project(tmp_path, *chapters, **settings)
        run.book = book_of(folder)
        results = results_of(folder, trust=True)
        return results | {"members": by_id(results["members"])}

    return run


def test_the_shape_of_results():
    results = results_of(EXAMPLES)
    member = results["members"][0]
    assert (results["format"], results["status"]) == (1, "OK")
    assert [member[key] for key in ("id", "check", "role", "status", "edition")] == [
        "4G1",
        "beam_opening",
        "design",
        "OK",
        "2002",
    ]
    assert member["ratio"] == pytest.approx(0.068792 / 0.07, rel=1e-4)
    assert (member["inputs"]["b"], member["inputs"]["top_1"]) == ({"value": 500, "unit": "mm"}, "4-D32")
    assert member["values"]["xi_1"] == {"value": pytest.approx(0.31913, rel=1e-4), "unit": ""}
    assert member["values"]["top.1.tau_f"]["value"] == pytest.approx(1.7055, rel=1e-4)
    assert by_id(member["verdicts"])["opening_shear"] == {
        "id": "opening_shear",
        "clause": "3.1.3",
        "kind": "strength",
        "status": "OK",
        "ratio": pytest.approx(673.42 / 732.69, rel=1e-4),
        "demand": {"value": pytest.approx(673.42, rel=1e-4), "unit": "kN"},
        "capacity": {"value": pytest.approx(732.69, rel=1e-4), "unit": "kN"},
    }
    item = by_id(member["open_items"])["ordinary_shear"]
    assert (item["clause"], item["kind"]) == ("付録4", "to_confirm")
    registry = pint.UnitRegistry()
    assert all(registry.Quantity(value["value"], value["unit"]) is not None for value in member["values"].values())


def test_keys_and_numbers_are_the_same_in_every_language():
    def without_texts(results):
        return [member | {"open_items": [item["id"] for item in member["open_items"]]} for member in results["members"]]

    assert without_texts(results_of(EXAMPLES, lang="en")) == without_texts(results_of(EXAMPLES))


@pytest.mark.parametrize(
    ("fields", "status", "ratio"),
    [
        ({}, "COMPUTED", None),
        (PASSING, "OK", 0.5),
        ({"N": "2340 kN", "h": "3 m"}, "OK", 1),
        ({"N": "1170 kN"}, "INCOMPLETE", 0.5),
        ({"N": "4680 kN"}, "NG", 2),
        ({"N": "18000 kN", "b": "1001 mm"}, "OUT_OF_SCOPE", 2),
    ],
)
def test_a_member_takes_the_first_status_that_applies(run, fields, status, ratio):
    results = run(posts(post(**fields, remark="NG ではない")))
    assert (results["status"], results["members"]["P1"]["status"]) == (status, status)
    assert results["members"]["P1"]["ratio"] == pytest.approx(ratio)


def test_nothing_out_of_scope_passes(run):
    member = run(posts(post(b="1001 mm", **PASSING)))["members"]["P1"]
    assert [verdict["status"] for verdict in member["verdicts"]] == ["OUT_OF_SCOPE", "OUT_OF_SCOPE"]
    assert "[OK]" not in run.book[run.book.index("# 2. ") :]


def test_a_reference_member_does_not_count(run):
    results = run(posts(post("before", N="9999 kN", role="reference"), post("after", **PASSING), post("other")))
    assert (results["status"], results["members"]["before"]["status"]) == ("OK", "NG")


def test_a_provision_checked_elsewhere_is_to_be_confirmed(run):
    member = run(posts(post(N="1 kN", **{"checked_elsewhere.buckling": "別冊の第3章"})))["members"]["P1"]
    assert (member["status"], member["open_items"][0]["kind"]) == ("OK", "to_confirm")
    assert "別冊の第3章" in run.book


def test_a_formula_without_a_value_leaves_the_member_incomplete(run):
    member = run(posts(post(F_c="9 N/mm2", Q="1 kN", **{"checked_elsewhere.stopped": "a reason"})))["members"]["P1"]
    assert (member["status"], member["open_items"][0]["id"]) == ("INCOMPLETE", "stopped")


def test_a_verdict_on_a_recalled_formula_waits_for_confirmation(run):
    member = run(posts(post(Q="36 kN", **{"checked_elsewhere.shear.strength": "no"})))["members"]["P1"]
    assert (member["status"], member["verdicts"][0]["status"]) == ("INCOMPLETE", "INCOMPLETE")
    assert member["open_items"][0]["kind"] == "not_checked"
    assert run(posts(post(Q="73 kN")))["status"] == "NG"
    assert run(posts(post(Q="36 kN")), confirmed=["notes.shear"])["status"] == "OK"
    assert ("照合済" in run.book, "未照合" in run.book) == (True, False)


def test_a_recalled_or_referenced_value_can_be_entered_directly(run):
    member = run(posts(post(Q="36 kN", **{"direct.shear.Q_u": "40000 N", "direct.N_u": "500 kN"})))["members"]["P1"]
    assert (member["status"], member["ratio"], member["values"]["N_a"]["value"]) == ("OK", pytest.approx(0.9), 500)
    assert run.book.count("直接入力") == 2


@pytest.mark.parametrize(("key", "value"), [("b_max", "9 m"), ("Q_uu", "1 kN"), ("N_u", "1 mm")])
def test_nothing_else_can_be_entered_directly(run, key, value):
    with pytest.raises(InputError, match=f"P1: direct.{key}"):
        run(posts(post(**PASSING, **{f"direct.{key}": value})))


def test_load_cases_share_what_does_not_depend_on_them(run, tmp_path):
    (tmp_path / "loads.csv").write_text("id,case,N [kN]\nP1,L,1170\nP1,L+E,2574\nP2,L,234\n", "utf-8")
    members = run(posts(post(h="3 m"), post("P2", h="3 m"), post("P3", **PASSING), cases="loads.csv"))["members"]
    assert {v["id"]: v["status"] for v in members["P1"]["verdicts"]} == {
        "size": "OK",
        "L.strength": "OK",
        "L+E.strength": "NG",
    }
    assert (members["P1"]["cases"], members["P1"]["ratio"]) == (["L", "L+E"], pytest.approx(1.1))
    assert members["P1"]["inputs"]["L+E.N"]["value"] == 2574
    assert list(members["P2"]["values"]) == ["A_c", "N_u", "N_a", "b_max"]
    assert [members[name]["status"] for name in ("P1", "P2", "P3")] == ["NG", "OK", "OK"]


def test_one_case_out_of_scope_puts_the_member_out_of_scope(run):
    cases = [{"id": "P1", "case": "a", "b": "300 mm"}, {"id": "P1", "case": "b", "b": "2 m"}]
    member = run(posts(post(**PASSING), case=cases))["members"]["P1"]
    assert by_id(member["verdicts"])["a.strength"]["status"] == "OUT_OF_SCOPE"
    assert member["values"]["b.N_u"]["value"] == pytest.approx(104000)


def pairs(**fields):
    return {"check": "pair", "member": [{"id": "W1", "left": "C.1", "other": "@C.1.N_u", **fields}]}


@pytest.mark.parametrize("detail", ["full", "table"])
def test_results_flow_between_members_in_any_order(run, detail):
    members = run(pairs(N="1 kN"), posts(post("C.1", b="333.3 mm"), detail=detail))["members"]
    assert members["W1"]["values"]["N_sum"]["value"] == pytest.approx(2 * 333.3**2 * 0.026)
    assert (members["W1"]["status"], members["W1"]["inputs"]["left"]) == ("OK", "C.1")


@pytest.mark.parametrize("fields", [{}, {"N": "1 kN"}])
@pytest.mark.parametrize("source", [{"b": "2 m", **PASSING}, {"N": "1 kN"}, {"F_c": "5 N/mm2", "Q": "1 kN"}])
def test_a_value_from_a_member_out_of_scope_or_unchecked_is_not_passed(run, fields, source):
    results = run(pairs(**fields), posts(post("C.1", role="reference", **source)))
    assert results["status"] == "INCOMPLETE"
    assert all(verdict["status"] != "OK" for verdict in results["members"]["W1"]["verdicts"])


def test_an_unconfirmed_value_stays_unconfirmed_in_another_member(run):
    results = run(pairs(N="1 kN", other="@C.1.shear.Q_u"), posts(post("C.1", Q="1 kN", role="reference")))
    assert results["status"] == "INCOMPLETE"


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"left": "C.2"}, "W1: left: .*C.1"),
        ({"left": "W1"}, "W1: left: .*post"),
        ({"other": "@C.2.N_u"}, "W1: other: .*@C.2.N_u"),
        ({"other": "@C.1.N_x"}, "W1: other: .*N_x"),
        ({"other": "@C.1.A_c"}, "W1: other: .*kN"),
        ({"other": "@W1.N_sum"}, "W1 → W1"),
    ],
)
def test_bad_references(run, fields, message):
    with pytest.raises(InputError, match=message):
        run(pairs(**fields), posts(post("C.1")))
