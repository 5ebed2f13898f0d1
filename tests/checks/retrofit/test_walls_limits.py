"""The rules, ranges and refusals of the anchors and the walls."""

import pytest

from calcdocs.calc.errors import InputError

from .wall_members import (
    DOOR,
    END_BARS,
    EXPANSION,
    OPENING_BARS,
    TALL,
    WINDOW,
    failed,
    in_base_units,
    open_items,
    run,
)

NO_FOOTING = {"footing_depth": None, "N_footing": None, "R_pile": None}
SRC = {"left_column": "src", "right_column": "src", "M_u_SRC": "60000 kN*m"}
HEAVY = {"vertical_bars": "2-D16@200", "horizontal_bars": "2-D16@200"}
DOUBLE = {"vertical_bars": "2-9φ@200", "horizontal_bars": "2-9φ@200"}


@pytest.mark.parametrize(
    ("check", "setting", "field", "on_limit", "beyond", "rule"),
    [
        ("anchor", {}, "anchor_embedment", "209 mm", "208 mm", "anchor_embedment"),
        ("anchor", {"use": "external_shear"}, "anchor_embedment", "247 mm", "246 mm", "anchor_embedment"),
        ("anchor", {}, "anchor_anchorage", "570 mm", "569 mm", "anchor_anchorage"),
        ("anchor", {"anchor_nut": None}, "anchor_anchorage", "760 mm", "759 mm", "anchor_anchorage"),
        ("anchor", {"use": "shear"}, "anchor_anchorage", "380 mm", "379 mm", "anchor_anchorage"),
        ("anchor", {"use": "shear", "anchor_nut": False}, "anchor_anchorage", "570 mm", "569 mm", "anchor_anchorage"),
        ("anchor", {}, "anchors", "D16@120", "D16@119", "anchor_pitch"),
        ("anchor", {"anchors": "2-D19@200"}, "anchor_gauge", "104.5 mm", "104 mm", "anchor_gauge"),
        ("anchor", {}, "anchor_edge", "47.5 mm", "47 mm", "anchor_edge"),
        ("anchor", {"Ec": "18000 N/mm2"}, "Fc", "10 N/mm2", "9.9 N/mm2", "concrete_min"),
        # 0.7 × 345 × 286.5 = 69.19 kN an anchor
        ("anchor", {"n": 10}, "Q_D", "691 kN", "693 kN", "anchor_shear"),
        ("infill_wall", {}, "t", "150 mm", "149 mm", "thickness"),
        ("infill_wall", HEAVY, "t", "600 mm", "601 mm", "within_columns"),
        ("infill_wall", {"left_column": "short"}, "Fc", "21 N/mm2", "20 N/mm2", "new_concrete"),
        ("infill_wall", {"phi": 0.9}, "anchor_sides", "all", "beams", "anchor_sides"),
        ("infill_wall", {}, "splitting_bars", "spiral", "なし", "splitting_bars"),
        ("infill_wall", {"anchor_embedment": "152 mm"}, "anchor_tension", False, True, "anchor_embedment"),
        ("infill_wall", {"anchors": "D13@300"}, "no_slip", False, True, "joint_slip"),
        ("infill_wall", WINDOW | OPENING_BARS, "opening_vertical", "6-D19", "2-D13", "opening_vertical"),
        ("infill_wall", WINDOW | OPENING_BARS, "opening_horizontal", "6-D22", "4-D13", "opening_horizontal"),
        ("thickened_wall", {"anchor_sides": "beams"}, "phi", 0.95, 1, "phi"),
        ("thickened_wall", {}, "added_Fc", "21 N/mm2", "18 N/mm2", "new_concrete"),
        (
            "closed_opening",
            DOUBLE | {"joint": "anchors", "anchor": "AN"},
            "vertical_bars",
            "2-9φ@200",
            "9φ@200",
            "double_layer",
        ),
    ],
)
def test_a_rule_passes_on_its_limit_and_fails_beyond(check, setting, field, on_limit, beyond, rule):
    assert run(check, **setting | {field: on_limit})["status"] == "OK"
    assert failed(run(check, **setting | {field: beyond})) == {rule}


@pytest.mark.parametrize(
    ("check", "changes", "rule"),
    [
        ("anchor", {"anchor_embedment": "151 mm"}, "anchor_range"),
        ("anchor", EXPANSION | {"anchor_embedment": "124 mm"}, "anchor_range"),
        ("infill_wall", {"anchor_embedment": "151 mm"}, "anchor_range"),
        ("existing_wall", WINDOW | {"l_0": "2410 mm"}, "opening_ratio"),
        ("infill_wall", WINDOW | {"l_0": "2000 mm", "h_0": "1800 mm"}, "opening_ratio"),
        ("thickened_wall", DOOR | {"h_0": "2900 mm"}, "opening_height"),
        ("existing_wall", {"left_column": "pulled", "right_column": "pulled"}, "axial_force"),
        ("existing_wall", END_BARS | {"right_column": None, "L": "1500 mm"}, "positive.compression_zone"),
        ("infill_wall", {"left_column": "pulled", "R_pile": None}, "positive.uplift_resistance"),
    ],
)
def test_out_of_scope_gives_no_strength(check, changes, rule):
    member = run(check, **changes)
    assert member["status"] == "OUT_OF_SCOPE"
    assert rule in failed(member)
    assert not ({"q_a", "T_a"} if check == "anchor" else {"Q_u", "F"}) & member["values"].keys()


def test_opening_bars_need_their_share_of_the_diagonal_tension():
    door = {"l_0": "300 mm", "h_0": "2000 mm", "y_0": "0 mm", "opening_sigma_y": "345 N/mm2", "edition": "2001"}
    bars = {"opening_vertical": "3-D19", "opening_horizontal": "2-D13"}
    assert failed(run("infill_wall", **door, **bars)) == {"opening_diagonal"}
    assert failed(run("infill_wall", **door, **bars, opening_diagonal="2-D13")) == set()


def test_expansion_anchors_in_a_wall_need_eight_bar_diameters():
    anchors = EXPANSION | {"anchor_tension": False, "phi": 0.9}
    assert failed(run("infill_wall", **anchors, anchor_embedment="152 mm")) == set()
    assert failed(run("infill_wall", **anchors, anchor_embedment="151 mm")) == {"wall_anchor_embedment"}


def test_tension_and_shear_that_pass_alone_can_fail_together():
    # 0.7 × 345 × 286.5 = 69.19 kN in shear; the cone is a 200 × 300 rectangle, 62.94 kN. Each is used to 80 %.
    assert failed(run("anchor", n=10, Q_D="553 kN", T_D="503 kN")) == {"anchor_combined"}


def test_an_existing_wall_is_only_computed():
    assert run("existing_wall", **WINDOW | {"l_0": "2400 mm"}, footing_depth="1 m")["status"] == "COMPUTED"
    assert run("existing_wall", left_column="rotten")["status"] == "OUT_OF_SCOPE"


@pytest.mark.parametrize(
    ("check", "changes", "item"),
    [
        ("anchor", {"anchor_anchorage": None}, "anchor_anchorage"),
        ("anchor", EXPANSION | {"n": 4, "Q_D": "10 kN"}, "anchor_range"),
        ("infill_wall", {"splitting_bars": None}, "splitting_bars"),
        ("infill_wall", NO_FOOTING, "uplift"),
        ("infill_wall", WINDOW, "opening_bars"),
        ("infill_wall", {"anchor_sides": "beams"}, "phi"),
        ("infill_wall", {"left_column": "crushed"}, "column_values"),
        ("infill_wall", SRC | {"left_column": "src_bare"}, "column_values"),
        (
            "infill_wall",
            OPENING_BARS
            | {name: [value] * 2 for name, value in DOOR.items()}
            | {"l_0": ["500 mm"] * 2, "x_0": ["2 m", "4 m"]},
            "opening_bars",
        ),
        ("closed_opening", DOOR, "closing_anchors"),
        ("closed_opening", DOUBLE | {"joint": "anchors"}, "closing_anchors"),
    ],
)
def test_what_is_not_checked_is_never_ok(check, changes, item):
    member = run(check, **changes)
    assert item in open_items(member, "not_checked")
    assert member["status"] not in ("OK", "COMPUTED")


def test_a_verdict_on_an_unconfirmed_column_drift_is_withheld():
    member = run("infill_wall", confirmed=[], **WINDOW, **OPENING_BARS)
    assert "opening_vertical" in open_items(member, "not_checked")


@pytest.mark.parametrize(
    ("check", "changes", "item"),
    [
        ("anchor", {"structure": "SRC"}, "anchor_encased_steel"),
        ("anchor", {"Fc": "12 N/mm2"}, "low_strength_concrete"),
        ("existing_wall", {}, "uplift"),
        ("existing_wall", TALL, "wall_ductility"),
        ("infill_wall", DOOR | OPENING_BARS, "base_joint"),
        ("infill_wall", WINDOW | {"x_0": "1500 mm"}, "opening_position"),
        ("infill_wall", {"edition": "2001", "middle_columns": ["A"], "L": ["5 m", "5 m"]}, "several_spans"),
        ("thickened_wall", {"added_t": "120 mm"}, "added_thickness"),
        ("thickened_wall", TALL, "effect_of_thickening"),
        ("closed_opening", {"edition": "2001"}, "edition_2001"),
    ],
)
def test_what_is_left_to_the_engineer(check, changes, item):
    assert item in open_items(run(check, **changes), "to_confirm")


@pytest.mark.parametrize(
    ("changes", "mechanism"),
    [
        ({}, "joint"),
        ({"edition": "2001"}, "panel"),
        ({"anchors": "D22@170", "anchor_embedment": "250 mm"}, "monolithic"),
    ],
)
def test_the_governing_mechanism_is_named(changes, mechanism):
    member = run("infill_wall", **changes)
    values = in_base_units(member)
    assert member["conclusions"]["mechanism"] == mechanism
    assert values["Q_su"] == values[{"monolithic": "wQ_su0", "joint": "wQ_su1", "panel": "wQ_su2"}[mechanism]]


def test_a_jacket_shortens_the_panel():
    values = in_base_units(run("infill_wall", left_column="jacket", l_clear="5150 mm"))
    assert (values["l_prime"], values["n_j"]) == (5150, 24)


def test_an_uplift_strength_can_be_entered():
    member = run("infill_wall", **NO_FOOTING, uplift_Q="900 kN")
    assert (member["status"], member["conclusions"]["mode"], member["values"]["Q_u"]["value"]) == ("OK", "uplift", 900)


def test_src_infill_takes_the_entered_strengths():
    values = in_base_units(run("infill_wall", **SRC, F_SRC=2.5))
    # The column yields at 2 × 900/2.9 kN, and gives 0.3 + 0.7 × 0.004/0.005 = 0.86 of that.
    assert values["Q_cj"] == pytest.approx(2000e3 + 0.86 * 1800e3 / 2.9)
    assert (values["M_u"], values["F"]) == (60000e6, 1.27)
    assert in_base_units(run("infill_wall", **SRC | {"M_u_SRC": "9000 kN*m"}, F_SRC=2.5))["F"] == 2.5


def test_src_existing_walls():
    values = in_base_units(run("existing_wall", **SRC, **WINDOW, Q_su_SRC="5000 kN"))
    assert values["Q_su"] == pytest.approx(5000e3 * (1 - (1400 * 1000 / 3600 / 6000) ** 0.5))
    partition = run("existing_wall", **END_BARS, left_column=None, right_column=None, structure="SRC")
    assert partition["values"]["F"]["value"] == 1.27


@pytest.mark.parametrize(
    ("check", "changes", "field"),
    [
        ("anchor", {"anchors": "3-D19@200"}, "anchors"),
        ("anchor", {"anchors": "2-D19@200"}, "anchor_gauge"),
        ("anchor", {"anchor_gauge": "120 mm"}, "anchor_gauge"),
        ("anchor", {"anchor_type": "expansion"}, "anchor_diameter"),
        ("anchor", {"anchor_area": "300 mm2"}, "anchor_area"),
        ("anchor", {"Q_D": "10 kN"}, "n"),
        ("anchor", {"use": "shear", "n": 2, "T_D": "10 kN"}, "use"),
        ("existing_wall", {"Fc": "240 N/mm2"}, "Fc"),
        ("existing_wall", {"L": "600 mm"}, "L"),
        ("existing_wall", {"L": ["3 m", "3 m"]}, "L"),
        ("existing_wall", {"l_clear": "5500 mm"}, "l_clear"),
        ("existing_wall", {"h_clear": "3700 mm"}, "h_clear"),
        ("existing_wall", {"j": "6100 mm"}, "j"),
        ("existing_wall", {"right_column": None}, "end_bars"),
        ("existing_wall", END_BARS, "end_bars"),
        ("existing_wall", {"load_ratios": None}, "load_ratios"),
        ("existing_wall", {"load_heights": ["7 m", "3 m"]}, "load_heights"),
        ("existing_wall", {"load_heights": ["1 m", "3 m"]}, "load_heights"),
        ("existing_wall", {"beam_Q": "100 kN"}, "beam_Q"),
        ("existing_wall", {"R_pile": "100 kN"}, "footing_depth"),
        ("existing_wall", {"l_0": "1 m"}, "h_0"),
        ("existing_wall", WINDOW | {"y_0": "2 m"}, "h_0"),
        ("existing_wall", WINDOW | {"x_0": "900 mm"}, "x_0"),
        ("existing_wall", {name: [value] * 2 for name, value in WINDOW.items()} | {"x_0": ["2 m", "3 m"]}, "x_0"),
        ("existing_wall", {"vertical_bars": "2-D22@100"}, "vertical_bars"),
        ("existing_wall", {"left_column": "src"}, "structure"),
        ("existing_wall", {"F_SRC": 2}, "F_SRC"),
        ("existing_wall", SRC, "Q_su_SRC"),
        ("infill_wall", SRC | {"M_u_SRC": None}, "M_u_SRC"),
        ("infill_wall", {"left_column": "jacket"}, "l_clear"),
        ("infill_wall", {"left_column": None}, "left_column"),
        ("infill_wall", {"anchors_base": 28}, "anchors_base"),
        ("infill_wall", {"anchors_top": 20.5}, "anchors_top"),
        ("infill_wall", {"anchor_embedment": "700 mm"}, "anchor_embedment"),
        ("infill_wall", {"anchors": "2-D19@200", "anchor_gauge": "170 mm"}, "anchor_gauge"),
        ("infill_wall", OPENING_BARS, "l_0"),
        ("thickened_wall", {"monolithic_concrete": "panel"}, "monolithic_concrete"),
        ("closed_opening", dict.fromkeys(WINDOW), "l_0"),
    ],
)
def test_no_real_member(check, changes, field):
    with pytest.raises(InputError) as caught:
        run(check, **changes)
    assert any(f" {field}: " in problem.describe("en") for problem in caught.value.problems)


def test_an_infill_wall_says_that_its_columns_drift_is_recalled():
    unconfirmed, confirmed = run("infill_wall", confirmed=[]), run("infill_wall")
    assert open_items(unconfirmed, "to_confirm") - open_items(confirmed, "to_confirm") == {"columns_recalled"}
