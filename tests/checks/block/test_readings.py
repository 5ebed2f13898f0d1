"""Descriptions that would pass for stronger than they are."""

import pytest

from .blocks import PLAIN, alteration, analysis, building, changed, frame, opening, refusal, run, wall
from .test_analyses import beam, model, pushed
from .test_second_level import flexural, storey

WINDOW = model("P", 6000, l_0="1200 mm", h_0="1000 mm")


def gable(kind, by=WINDOW):
    cut = alteration("A1", kind, "F", 1, "A", "P")
    return [model("A", 6000), by, frame("F", "y", [0, 9], "A"), cut, building("F", [500], alterations="A1")]


def test_a_small_opening_is_no_wall():
    found = run(gable("window"))
    B = found["B"]
    assert (B["before.y.storey.1.L_w"], B["after.y.storey.1.L_w"]) == pytest.approx((1200 / 60, 960 / 60))
    assert B["after.y.storey.1.tau"] == pytest.approx(100e3 / (2 * 4800 * 180))
    assert B.open["small_openings"] == "to_confirm"
    assert found["A1"].status == found["P"].status == "COMPUTED"


@pytest.mark.parametrize(
    ("depth", "more", "item"), [(600, {}, None), (400, {}, "to_confirm"), (400, {"h_head": "2200 mm"}, None)]
)
def test_a_wall_shorter_than_the_height_under_its_beam(depth, more, item):
    parts = [model("A", 2000, height=2000), beam("G", 2000, D=f"{depth} mm")]
    assert pushed(parts, [frame("F", "x", [0], "A; G; A", **more)])["U"].open.get("rigid_feet") == item


def test_a_small_opening_is_a_new_opening():
    assert "a doorway or a window" in refusal(gable("strengthening"))
    assert run(gable("window", WINDOW | {"l_0": "2100 mm"}))["A1"].status == "OUT_OF_SCOPE"


def test_a_wide_opening_is_found_however_it_is_written():
    parts = [wall("A", 6000), wall("P", 1800), opening("O", 2400), opening("D", 1200), frame("F", "x", [0], "P; O; A")]
    again = alteration("A1", "doorway", "F", 1, "P; O; A", "P; O; P; O; P")
    assert run([*parts, again])["A1"].status == "OUT_OF_SCOPE"
    assert "as one opening" in refusal([*parts, alteration("A1", "doorway", "F", 1, "A", "P; D; D; P")])
    assert "a doorway or a window" in refusal([*parts, again | {"kind": "strengthening", "by": "A; O; P"}])


def test_a_wd_wall_does_not_take_the_wc_walls_of_its_id_out_of_the_shares():
    """Of three coupled walls, the middle one takes the greatest shear."""
    parts = [model("A", 1000, load=200, height=2000), beam("G", 1500), model("L", 1500, height=2000)]
    frames = [frame("F", "x", [0, 3, 6], "A; G; A; G; A"), frame("F2", "x", [9], "L")]
    plain = pushed(parts, frames, (2000,), local_collapse="none")["U"]
    Q_L = 0.151 * 18 * 180 - plain["positive.storey.1.wall.A.Q_m"]
    U = pushed(parts, frames, (2000,), local_collapse="none", Q_L=f"{Q_L} kN")["U"]
    assert 0.125 < U["positive.storey.1.wall.A*.r_tau"] < 0.15 < U["positive.storey.1.wall.A.r_tau"]
    assert (U.says("positive.storey.1.group"), U["storey.1.D_s"]) == ("C", 0.55)


@pytest.mark.parametrize(("load", "found"), [(331, None), (332, "not_checked")])
def test_walls_cannot_claim_more_load_than_there_is(load, found):
    """The top storey: 1.05 × 300 kN, and half of the wall's 33.7 kN."""
    U = pushed([model("A", 3000, load=load)], [frame("F", "x", [0], "A", "A")], (400, 300))["U"]
    assert U.open.get("axial_forces") == found


def test_nor_at_the_second_level():
    assert [storey(direction="x", storey=n).status for n in (1, 3)] == ["COMPUTED", "INCOMPLETE"]


def test_only_bearing_walls_have_a_second_level_strength():
    found = storey(changed(PLAIN, "W1", L="2600 mm", l="770 mm"), direction="x", storey=1)
    assert found["Q_u"] == pytest.approx(2 * min(flexural(1000, 7.8, 3, 300, 3, 1.5), 450))
    members = [wall("A", 400), frame("F", "x", [0], "A"), building("F", [400])]
    assert storey(members, direction="x", storey=1)["Q_u"] == 0


def test_one_beam_does_not_stand_for_those_of_every_floor():
    members = [opening("O2", 1500, beam=None), *changed(PLAIN, "Y1", storey_3="W1; O2; W2; O2; W1")]
    found = storey(members, direction="x", storey=1)
    assert found["Q_u"] == pytest.approx(2 * (2 * flexural(500, 7.8, 3) + flexural(1000, 7.8, 3)))


NEW_PART = {
    "new_b": "300 mm", "new_D": "450 mm", "new_top": "0 mm", "Fc_new": "24 N/mm2", "new_top_bars": "2-D13",
    "new_bottom_bars": "2-D13", "new_d_t": "50 mm", "new_stirrups": "4-D10@200", "new_grade": "SD295A",
}  # fmt: skip


@pytest.mark.parametrize(
    ("member", "status"),
    [
        (beam("G", 2000, **NEW_PART | {"Fc_new": "20 N/mm2"}), "NG"),
        (beam("G", 2000, **NEW_PART | {"new_top_bars": "2-D25"}), "NG"),
        (beam("G", 2000, **NEW_PART | {"new_top_bars": "2-D25", "foundation": True}), "OK"),
        (model("G", 2000, left_new_bars="2-D16", new_grade="SD390"), "NG"),
    ],
)
def test_new_materials_of_a_model(member, status):
    assert run([member])["G"].status == status


@pytest.mark.parametrize(("area", "status"), [(60, "OK"), (100, "INCOMPLETE")])
def test_the_guideline_verifies_no_block_that_lacks_its_wall_quantity(area, status):
    capacity = analysis("capacity", "U", direction="x", F_es=1, Q_u="1500 kN; 1500 kN; 1500 kN")
    assert run([*changed(PLAIN, "B", A_f=f"{area} m2"), capacity])["U"].status == status


@pytest.mark.parametrize(("M_Ql", "item"), [(1, "not_checked"), (2.6 / 1.5, None)])
def test_a_shear_span_that_hides_a_shear_failure(M_Ql, item):
    """The cantilever yields under a shear that (4.1.2.34) allows at M/(Ql) = 1, but not at its own."""
    bars = {"end_bars": "4-D29", "grade": "SD345", "mesh_grade": "SR235", "horizontal_bars": "9φ@450"}
    pier = model("A", 1500, load=300, d_t="100 mm", M_Ql=M_Ql, **bars)
    U = pushed([pier], [frame("F", "x", [0, 3], "A")])["U"]
    assert U.open.get("shear_span") == item
    assert U.says("positive.limit") == ("mechanism" if item else "local_collapse")
