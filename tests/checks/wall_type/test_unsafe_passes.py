"""Members that pass every formula and are not OK: they cannot be built, or their inputs contradict each other."""

import math

import pytest

from calcdocs.book import build
from calcdocs.calc.records import OpenItem
from calcdocs.project import load_project

from .beam_members import ANCHORED, AREA, BARE, SLEEVE_FORMULAS, SPREAD, TOP, member, project
from .results import first_of
from .test_slabs import ANCHORED as ANCHORED_SLAB

REDUCE, DOOR, WINDOW = "beam_depth_reduction", "wall_doorway", "gable_window"
SPANDREL, FOOTING, BEAM, WALL = "spandrel_removal", "foundation_beam", "beam_sleeve", "wall_sleeve"
OPENING, LEFT, FLOOR, NEW_SLAB = "slab_opening", "remaining_slab", "slab_diaphragm", "slab_replacement"
STRONG_FOOTING = SPREAD | {"foundation_top": "3-22φ", "foundation_bottom": "3-22φ", "foundation_stirrups": "2-13φ@150"}
STRIP = {"support": "three_edge", "bottom_x": "9φ@200", "top_y": "13φ@200", "bottom_y": "9φ@200", "dt_y": "40 mm"}


def run(check, changes, *others):
    named = [member(LEFT)] if check == OPENING else []
    return first_of(member(check, changes), *others, *named, confirmed=SLEEVE_FORMULAS)


def warnings(found):
    return {item.id for _, item in found.sheet.entries(OpenItem) if item.warning}


NG = [
    (FOOTING, {"top_1": "12-16φ"}, "existing.top.1.layer_fits"),
    (FOOTING, {"stirrups": "1-9φ@1000"}, "existing.stirrups.tied"),
    (SPANDREL, {"end_bars": "12-13φ"}, "placing.layer_fits"),
    (DOOR, SPREAD | {"foundation_top": "14-16φ"}, "foundation.top.1.layer_fits"),
    (BEAM, {"stirrups": "1-6φ@600", "edge_stirrups": "なし"}, "stirrups.tied"),
    (LEFT, {"l_x": "250 mm", "top_x": "9φ@1000"}, "x1.widest_pitch"),
    (FOOTING, {"dt_top_1": "27 mm"}, "existing.top.embedded"),
    (REDUCE, {"dt_side_top": "20 mm"}, "side.top.embedded"),
    (REDUCE, {"side_top": "8-D13"}, "side.placing.layer_fits"),
    (REDUCE, {"dt_side_bottom": "45 mm"}, "side.cover"),
    (REDUCE, {"side_stirrups": "2-D22@600"}, "side.stirrup_pitch"),
    (REDUCE, {"side_stirrups": "2-D13@30"}, "side.stirrups.pitch_fits"),
    (REDUCE, {"side_stirrups": "6-D13@200"}, "side.stirrups.layer_fits"),
    (REDUCE, {"rotation_dowels": "20-D22"}, "dowels.placing.layer_fits"),
    (FOOTING, {"side_top": "4-D10"}, "side.main_bar_size"),
    (SPANDREL, {"added_bars": "12-D13"}, "added.placing.layer_fits"),
    (DOOR, {"horizontal_bars": "12-D16"}, "placing.layer_fits"),
    (DOOR, {"d_tw": "25 mm"}, "vertical.bar_cover"),
    (DOOR, ANCHORED | {"anchor_p": "600 mm"}, "anchor_spread"),
    (WINDOW, {"vertical_bars": "10-D16"}, "placing.layer_fits"),
    (BEAM, {"diagonal_bars": "12-D13"}, "placing.layer_fits"),
    (WALL, {"vertical_bars": "12-D13"}, "placing.layer_fits"),
    (WALL, {"vertical_bars": "2-D6"}, "sleeve_bar_size"),
    (OPENING, {"edge_y": "10-D13"}, "y.layer_fits"),
]
OUT_OF_SCOPE = [
    (REDUCE, {"stirrups": "2-13φ@600"}, "existing.widest_stirrups"),
    (BEAM, {"edge_stirrups": "2-16φ"}, "edge_stirrup_size"),
    (DOOR, TOP | {"lintel_stirrups": "2-19φ@1000"}, "lintel.widest_stirrups"),
    (FLOOR, {"H": "60 m"}, "height"),
]
UNCHECKED = [
    (FOOTING, {"M_E": "10 kN*m", "Q_E": "100 kN"}, "short.seismic_moment"),
    (FOOTING, BARE | {"M_L": "0 kN*m", "M_Lc": "0 kN*m", "Q_L": "250 kN", "l_0": "12000 mm"}, "long.greatest_moment"),
    (BEAM, {"M_L": "0 kN*m", "Q_L": "90 kN", "l_0": "9000 mm"}, "long.greatest_moment"),
    (
        REDUCE,
        {"l_0": "900 mm", "Q_E": "10 kN", "rotation_dowels": "3-D22", "shear_dowels": "3-D22"},
        "short.seismic_shear",
    ),
    (SPANDREL, BARE | {"l_0": "400 mm", "M_E": "32 kN*m", "Q_E": "5 kN"}, "short.seismic_shear"),
    (REDUCE, {"Fc": "10 N/mm2", "E_c": "40000 N/mm2", "phi_g": 0.9}, "modulus"),
    (SPANDREL, {"M_w1": "170 kN*m", "M_w2": "50 kN*m", "added_bars": "4-D16", "l_av": "640 mm"}, "left.wall_shear"),
    (DOOR, SPREAD | {"foundation_top": "3-16φ", "foundation_bottom": "3-16φ"}, "foundation.seismic_pressure"),
    (BEAM, {"top_1": "1-9φ", "bottom_1": "1-9φ"}, "beam"),
    (WALL, {"tau": "0.72 N/mm2", "spacing": "500 mm"}, "both_sleeves"),
    (OPENING, {"cut_y": "1-13φ", "edge_y": "1-D13"}, "y.cut_count"),
    (OPENING, {"d_through": "22 mm", "y_1": "1100 mm", "L_y": "2600 mm"}, "through_room"),
    (OPENING, {"Fc": "150 kgf/cm2"}, "remaining_slabs"),
    (NEW_SLAB, ANCHORED_SLAB | {"l_e": "50 mm"}, "x1.anchor_tension_values"),
    (NEW_SLAB, ANCHORED_SLAB | {"n_q": 2, "Q_a": "60 kN"}, "anchor_shear_values"),
    (NEW_SLAB, ANCHORED_SLAB | {"n_q": 800, "Q_a": "0.1 kN"}, "anchor_shear_values"),
    ("pile_load", {"R_a_S": "120 tf", "N_E": "1500 kN", "R_t": "200 kN"}, "short.allowable_bearing"),
    ("bearing_pressure", {"f_e_S": "4000 kN/m2", "M_E": "2500 kN*m"}, "short.allowable_bearing"),
    ("plan_beam", {"l_ab": "100 mm", "l_a": "150 mm"}, "calculated_anchorage"),
]


def named(case):
    return f"{case[0]}-{case[2]}"


@pytest.mark.parametrize("case", NG, ids=named)
def test_bars_that_do_not_fit_or_are_next_to_none(case):
    assert case[2] in run(*case[:2]).failed


@pytest.mark.parametrize("case", OUT_OF_SCOPE, ids=named)
def test_no_real_existing_member(case):
    assert run(*case[:2]).outside == {case[2]}


@pytest.mark.parametrize("case", UNCHECKED, ids=named)
def test_a_pass_that_rests_on_a_doubtful_input(case):
    assert case[2] in run(*case[:2]).unchecked


@pytest.mark.parametrize(
    ("check", "changes"),
    [
        (FOOTING, {"Q_E": "0 kN"}),
        (FOOTING, {"stirrups": "2-9φ@300"}),
        (REDUCE, {"E_c": "40000 N/mm2"}),
        (DOOR, STRONG_FOOTING),
        (OPENING, {"cut_y": "1-9φ"}),
        ("pile_load", {"R_a_S": "120 tf"}),
        ("plan_beam", {"l_ab": "500 mm", "l_a": "500 mm"}),
    ],
)
def test_a_doubt_that_cannot_matter(check, changes):
    assert run(check, changes).status == "OK"


def test_alpha_belongs_to_the_greatest_moment():
    pinned = BARE | {
        "top_1": "4-22φ",
        "M_L": "0 kN*m",
        "M_Lc": "200 kN*m",
        "Q_L": "180 kN",
        "M_E": "0 kN*m",
        "Q_E": "0 kN",
    }
    found, alpha = run(FOOTING, pinned), 4 / (200 / (180 * 1.03) + 1)
    assert (found["long.alpha"], found["short.alpha"]) == pytest.approx((alpha, alpha))
    entered = {"A_s": None, "w_f": None, "M_L": "5 kN*m", "M_Lc": "30 kN*m", "Q_L": "40 kN"}
    d = 450 - (2 * AREA["19φ"] * 50 + 2 * AREA["16φ"] * 95) / (2 * AREA["19φ"] + 2 * AREA["16φ"])
    assert run(REDUCE, entered)["long.alpha"] == pytest.approx(4 / (30000 / (40 * d) + 1))


def test_alpha_is_one_without_the_mid_span_moment():
    found = run(FOOTING, BARE | {"M_Lc": None, "stirrups": "2-9φ@300"})
    assert found["long.existing.Q_A"] == pytest.approx(16.1 / 30 * 240 * 7 / 8 * 1.03)


def test_the_cap_on_a_sleeve_s_bars_is_for_all_together():
    found = run(BEAM, {"diagonal_bars": "4-D13", "edge_stirrups": "2-9φ"})
    assert found["p_s"] == pytest.approx((2 * AREA["9φ"] + math.sqrt(2) * 4 * AREA["D13"]) / (180 * 275))
    assert found["capped.p_sigma"] == pytest.approx(0.012 * 295)


@pytest.mark.parametrize(
    ("slab", "covered"),
    [
        (STRIP | {"l_y": "4200 mm"}, True),
        (STRIP | {"l_y": "2600 mm"}, False),
        (STRIP | {"support": "two_edge", "l_y": "800 mm"}, False),
        (STRIP | {"support": "two_edge", "l_y": "2100 mm"}, True),
    ],
)
def test_a_remaining_slab_is_as_long_as_the_strip_that_it_stands_for(slab, covered):
    found = run(OPENING, {"remaining_slabs": ["RS2"]}, member(LEFT, slab, id="RS2"))
    assert found.status == ("OK" if covered else "INCOMPLETE")


@pytest.mark.parametrize(
    ("floor", "settled"),
    [
        ({}, True),
        ({"A_w2": "12 m2"}, False),  # 48 × 12/(2 × 204) = 1.41 N/mm² without the balcony, on Fc/15 = 1.18
        ({"A_w2": "12 m2", "b": None, "t_s2": None, "a": "3000 mm"}, False),
        ({"A_w2": "12 m2", "b": None, "t_s2": None, "a": "800 mm", "Fc": "30 N/mm2"}, False),
        ({"storeys": 3}, False),
    ],
)
def test_the_diaphragm_named_is_the_opening_s_own(floor, settled):
    found = run(OPENING, {"diaphragm": "DP1"}, member(FLOOR, floor))
    assert found.unchecked == (set() if settled else {"diaphragm"})


def test_a_diaphragm_on_a_higher_floor_does_not_answer_for_a_lower_opening():
    # Across the building: 12 kN/m² × 12 m² a storey, halved, on 204,000 mm², against 1.18 N/mm².
    floor = {"floor": 4, "A_w2": "12 m2", "a": "800 mm", "b": None, "t_s2": None, "l_w2": "300 mm"}
    found = [run(OPENING, {"diaphragm": "DP1", "floor": n}, member(FLOOR, floor)).unchecked for n in (4, 2)]
    assert found == [set(), {"diaphragm"}]


def plan(*others, **changes):
    doors = member("plan_wall_opening"), member("plan_wall_opening", id="PW2", storey=2, x="4300 mm")
    return first_of(member("alteration_plan", changes), member("plan_beam"), *doors, member(LEFT), *others)


@pytest.mark.parametrize(
    ("other", "status", "warned"),
    [
        (member("plan_wall_opening", id="X", storey=3), "INCOMPLETE", False),
        (member("plan_wall_opening", id="X", storey=5), "OK", True),
        (member("plan_wall_opening", id="X", storey=3, role="reference"), "OK", False),
        (member("plan_wall_opening", id="X", storey=3, storeys=4), "OK", False),
        (member("plan_beam", id="X"), "INCOMPLETE", False),
        (member(OPENING, floor=2), "INCOMPLETE", False),
        (member(OPENING, floor=5), "OK", True),
    ],
)
def test_an_alteration_that_the_plan_leaves_out(other, status, warned):
    found = plan(other)
    assert (found.status, "all_listed" in warnings(found)) == (status, warned)


def test_a_plan_rests_on_what_it_lists():
    wide = member("plan_wall_opening", id="X", line=3, l_0="2050 mm", role="reference")
    assert plan(wide, wall_openings=["PW1", "PW2", "X"]).unchecked == {"listed_members"}
    tall = member("plan_wall_opening", id="X", line=3, h="3000 mm")
    assert plan(tall, wall_openings=["PW1", "PW2", "X"]).unchecked == {"storey_height"}


@pytest.mark.parametrize(
    ("check", "changes", "item"),
    [
        (DOOR, SPREAD | {"y_0": 0.3}, "contraflexure"),
        (DOOR, TOP | {"y_0": 0.8}, "contraflexure"),
        (LEFT, {"w_p": "0.5 kN/m2"}, "light_floor"),
        (NEW_SLAB, {"w_p": "0.5 kN/m2"}, "light_floor"),
    ],
)
def test_a_favourable_input_is_warned_of(check, changes, item):
    assert item in warnings(run(check, changes))


def test_these_branches_verify(tmp_path):
    members = [member(*case[:2]) for case in (*NG, *OUT_OF_SCOPE) if case[0] != OPENING]
    members += [member(BEAM, diagonal_bars="4-D13"), member(FOOTING, M_Lc=None)]
    build(load_project(project(tmp_path / "project", members, lang="en")), tmp_path / "out", ["md"])
    assert "The bars fit the width" in (tmp_path / "out" / "book.md").read_text("utf-8")
