"""Walls and steel bays that must not pass: contradictions, missing steel, and defaults that would decide F.

The figures are model-computed apart from the code.
"""

from math import sqrt

import pytest

from . import steel_support as steel
from . import wall_members as walls
from .wall_members import DOOR, OPENING_BARS, TALL, WINDOW, failed, in_base_units, open_items

PANEL = {"t": "180 mm", "vertical_bars": "2-D10@200", "horizontal_bars": "2-D10@200", "sigma_wy": "343 N/mm2"}
BRITTLE = {"h_0": "1100 mm"}
RC_JACKET = {
    "id": "J", "column": "C1", "purpose": "axial", "method": "rc", "t_c": "120 mm", "slit": "0 mm",
    "hoops_2": "2-D13@100", "sigma_wy2": "343 N/mm2", "main_bars_2": "8-D19", "tension_bars_2": "3-D19",
    "sigma_y2": "394 N/mm2", "d_t2": "60 mm",
}  # fmt: skip


def floors(count, height=3600):
    return {
        "load_heights": [f"{height * n} mm" for n in range(1, count + 1)],
        "load_ratios": list(range(1, count + 1)),
    }


@pytest.mark.parametrize(("count", "Q_u", "F"), [(3, 2396, 1.0), (4, 1863, 1.26)])
def test_a_walls_f_is_judged_at_half_its_height_and_its_strength_at_the_resultant(count, Q_u, F):
    values = walls.run("existing_wall", **PANEL, **floors(count))["values"]
    assert (round(values["Q_u"]["value"]), round(values["F"]["value"], 2)) == (Q_u, F)


def test_an_entered_f_needs_flexure_first_at_half_the_height():
    # 20,000 kN·m gives 1,852 kN at the resultant of four floors, and 2,778 kN at half their height.
    src = {"left_column": "src", "right_column": "src", "M_u_SRC": "20000 kN*m", "F_SRC": 2.5} | floors(4)
    found = [in_base_units(walls.run("existing_wall", **src, Q_su_SRC=f"{Q} kN"))["F"] for Q in (2770, 2790)]
    assert found == [1.27, 2.5]


@pytest.mark.parametrize(("n_2", "columns", "F"), [(35, [], 2.0), (12, [], 1.5), (5, [], 1.0), (35, [BRITTLE], 1.0)])
def test_a_braced_bays_f_is_judged_at_half_its_height(n_2, columns, F):
    # M_u is 16,764 kN·m: 1,960 kN at the resultant, and 2,941 kN at half the height, where the braces yield first.
    found = steel.run("steel_brace", columns, n_2=n_2, **floors(3, 3800))
    assert (found.mode, found["F"]) == ("flexural", F)


@pytest.mark.parametrize("n_2", [8, 10, 12, 14, 35])
@pytest.mark.parametrize(("L", "H"), [(6000, 3000), (3600, 4200)])
def test_a_frame_without_dimensions_is_no_better_than_with_them(L, H, n_2):
    bay = {"L": f"{L} mm", "H": f"{H} mm", "n_1": 40, "n_2": min(n_2, 20), "uplift_Q": "9000 kN"}
    bay |= {"load_heights": f"{H // 2} mm"}
    frame = {"L_s": f"{L - 600 - 575} mm", "H_s": f"{H - 575} mm"}
    vague, exact = (steel.run("steel_brace", [{"H_0": f"{H} mm"}], **bay, **more) for more in ({}, frame))
    assert vague["Q_u"] <= exact["Q_u"] * (1 + 1e-9)
    assert vague["F"] <= exact["F"]


def test_the_joints_margin_is_judged_on_the_frames_centres():
    found = steel.run("steel_brace", n_2=12)
    assert (found["frame.L_s"], found["frame.H_s"], found["F"]) == (4825, 2425, 1.5)


def test_uplift_between_the_bounds_of_the_braces_gives_its_f():
    usual = steel.run("steel_brace")
    found = steel.run("steel_brace", uplift_Q=f"{(usual['sQ_Bu'] + usual['sQ_Bu_max']) / 2:.0f} kN")
    assert (found.mode, found["F"]) == ("brace_yield", 1)


@pytest.mark.parametrize(
    ("check", "changes", "rule"),
    [
        ("infill_wall", {"vertical_bars": "1-D6@1000", "horizontal_bars": "1-D6@1000"}, "bar_ratio"),
        ("infill_wall", {"t": "300 mm"}, "bar_ratio"),
        ("infill_wall", {"vertical_bars": "2-D19@400"}, "bar_pitch"),
        ("infill_wall", {"vertical_bars": "3-D16@200"}, "layers_fit"),
        ("infill_wall", {"horizontal_bars": "D10@30"}, "horizontal.pitch_fits"),
        ("infill_wall", {"anchors": "D19@350"}, "anchor_pitch_max"),
        ("infill_wall", {"anchors": "D10@200"}, "anchor_diameter"),
        ("infill_wall", {"anchors_base": 16}, "base.anchor_count"),
        ("infill_wall", WINDOW | OPENING_BARS | {"opening_vertical": "30-D22"}, "opening_vertical.layer_fits"),
        ("infill_wall", WINDOW | OPENING_BARS | {"x_0": "1100 mm"}, "opening_vertical.layer_fits"),
        ("thickened_wall", {"added_horizontal_bars": "D6@300"}, "added.bar_ratio"),
        ("thickened_wall", {"added_t": "90 mm"}, "added.layers_fit"),
        ("thickened_wall", {"vertical_bars": "6φ@600"}, "existing.bar_ratio"),
        ("closed_opening", {"added_vertical_bars": "D6@300"}, "added.bar_ratio"),
        ("closed_opening", {"joint": "anchors", "anchor": "AN", "t": "90 mm"}, "holds_anchors"),
        ("existing_wall", {"horizontal_bars": "6φ@600"}, "bar_ratio"),
        ("existing_wall", {"vertical_bars": "9φ@25"}, "vertical.pitch_fits"),
        ("existing_wall", {"vertical_bars": "4-9φ@200", "t": "100 mm"}, "layers_fit"),
    ],
)
def test_too_little_steel_or_too_much_fails(check, changes, rule):
    assert rule in failed(walls.run(check, **changes))


def test_ordinary_old_detailing_is_only_computed():
    old = {"t": "200 mm", "vertical_bars": "9φ@300", "horizontal_bars": "9φ@300"}
    assert walls.run("existing_wall", **old)["status"] == "COMPUTED"


@pytest.mark.parametrize(
    ("check", "changes", "item"),
    [
        *((check, {"h_clear": "2400 mm"}, "clear_height") for check in walls.USUAL if check != "anchor"),
        ("existing_wall", {"h_clear": "3300 mm"}, "clear_height"),
        ("existing_wall", WINDOW | {"H": "4200 mm"}, "storey_height"),
        ("existing_wall", WINDOW | TALL | {"H": "6000 mm"}, "storey_height"),
        ("existing_wall", TALL | {"shear_span": "7000 mm"}, "shear_span"),
        ("existing_wall", DOOR | {"h_0": "2850 mm"}, "opening_strip"),
        ("infill_wall", {"anchor_edge": "310 mm"}, "anchors_fit"),
        ("infill_wall", {"Ec": "30000 N/mm2", "left_column": "weak"}, "concrete_modulus"),
        ("infill_wall", WINDOW | {"y_0": "100 mm", "anchors_base": 26}, "base.anchors_fit"),
        ("infill_wall", WINDOW | {"y_0": "100 mm", "anchor_end": "1000 mm"}, "base.anchors_fit"),
        ("anchor", {"Fc": "14 N/mm2", "Ec": "25000 N/mm2"}, "concrete_modulus"),
        ("closed_opening", {"x_0": "1050 mm"}, "closing_anchors"),
    ],
)
def test_a_contradiction_holds_a_wall_back(check, changes, item):
    assert item in open_items(walls.run(check, **changes), "not_checked")


def test_a_contradiction_that_cannot_matter_does_not():
    assert walls.run("anchor", Ec="40000 N/mm2", anchor_sigma_y="235 N/mm2")["status"] == "OK"
    assert walls.run("infill_wall", H="6000 mm", h_clear="2800 mm")["status"] == "OK"


@pytest.mark.parametrize("check", ["steel_brace", "steel_plate_wall", "steel_frame"])
def test_a_bay_is_as_high_as_its_columns(check):
    assert steel.run(check, [{}, {"H_0": "3150 mm"}]).status == "OK"
    found = steel.run(check, [{}, {"H_0": "3200 mm"}])
    assert (found.status, found.unchecked) == ("INCOMPLETE", {"clear_height"})


def test_a_frame_fills_its_bay():
    assert steel.run("steel_brace", L_s="4825 mm", H_s="1500 mm").unchecked == {"frame_size"}


def test_a_failing_column_holds_back_what_rests_on_it():
    slit = {"id": "SL", "column": "C2", "slit": "full", "h_s": "900 mm", "w_s": "5 mm"}
    found = steel.run("steel_brace", more=[{"check": "slit_column", "member": [slit]}], right_column="SL")
    assert (found.others[2].status, found.unchecked) == ("NG", {"sound_parts"})


def test_a_jackets_bars_and_faces_count():
    more = [{"check": "column_jacket", "member": [RC_JACKET]}]
    assert "jacket_bars_index" not in steel.run("steel_brace", more=more, left_column="J").unchecked
    assert "jacket_bars_index" in steel.run("steel_brace", more=more, left_column="J", load_heights="9 m").unchecked
    # The jacket is 840 mm deep, which leaves 6000 − (840 + 600)/2.
    found = [steel.run("infill_wall", more=more, left_column="J", l_clear=f"{n} mm").unchecked for n in (5280, 5290)]
    assert found[1] - found[0] == {"clear_length"}


@pytest.mark.parametrize("key", ["n_b", "n_j"])
def test_a_sliver_of_wall_beside_a_beam_holds_no_anchors(key):
    def count(strip):
        sill = strip if key == "n_b" else 1900 - strip
        return in_base_units(walls.run("infill_wall", **WINDOW | {"y_0": f"{sill} mm"}))[key]

    # The anchors need 30 × 19 mm. With 100 mm at each end, 5,400 mm holds 26, and the 4,000 mm beside the window 18.
    assert [count(strip) for strip in (0, 10, 560, 570)] == [18, 18, 18, 26]


@pytest.mark.parametrize(
    ("changes", "ratio"),
    [
        ({"brace": "BH-400×400×9×9"}, 200 / 9 / (0.53 * sqrt(205000 / 235))),
        ({"brace": "BH-400×200×6×16"}, 368 / 6 / (1.6 * sqrt(205000 / 235))),
        ({"brace": "□-300×300×4.5"}, 291 / 4.5 / (1.6 * sqrt(205000 / 235))),
        ({"brace": "○-400×3.2"}, 125 / (0.114 * 205000 / 235)),
    ],
)
def test_thin_plates_are_out_of_scope(changes, ratio):
    found = steel.run("steel_brace", **changes)
    assert (found.failed, found["r_bt"]) == ({"width_thickness"}, pytest.approx(ratio))


def test_a_solid_plate_is_as_high_as_its_frame():
    wall = steel.run("steel_plate_wall", L_1="5000 mm", L_2=None, h_0="300 mm")
    assert wall["plate.1.M_y"] == pytest.approx(6 * 5000 * 235 / sqrt(3) * (3000 - 400 - 300) / 2 / 1e6)


@pytest.mark.parametrize(
    ("changes", "item"),
    [
        ({"load_heights": "2 m"}, "load_height"),
        ({"load_heights": "9 m"}, "inflection_height"),
        ({"n_2": 19}, "connector_count"),
    ],
)
def test_warnings(changes, item):
    assert steel.run("steel_brace", **changes).to_confirm - steel.run("steel_brace").to_confirm == {item}


FREE = walls.END_BARS | {"left_column": None, "right_column": None}


@pytest.mark.parametrize("check", ["existing_wall", "infill_wall", "thickened_wall", "closed_opening"])
def test_an_entered_f_stops_at_two(check):
    wall = TALL | walls.FOOTING | {"R_pile": "20000 kN"}
    assert [failed(walls.run(check, **wall, **{"direct.F": F})) for F in (2, 2.1)] == [set(), {"F_max"}]


@pytest.mark.parametrize(
    ("changes", "key", "most"), [(TALL | FREE, "F", 1.5), (TALL | FREE, "F_0", 2), (PANEL | floors(3), "F", 1)]
)
def test_an_entered_f_stops_lower_with_a_free_end_or_shear_first(changes, key, most):
    found = [failed(walls.run("existing_wall", **changes, **{f"direct.{key}": F})) for F in (most, most + 0.1)]
    assert found == [set(), {"F_max"}]


def test_other_entered_values_keep_their_meaning():
    # The window's ratio by area is √(1400 × 1000 / (3600 × 6000)) = 0.255.
    found = [failed(walls.run("existing_wall", **WINDOW, **{"direct.eta": eta})) for eta in (0.26, 0.25)]
    assert found == [set(), {"entered_opening_ratio"}]
    found = [failed(walls.run("infill_wall", **{"direct.left.alpha": alpha})) for alpha in (1, 1.1)]
    assert found == [set(), {"left.entered_share"}]
    found = [steel.run("steel_brace", **{"direct.F_y": f"{F} N/mm2"}).unchecked for F in (258.5, 260)]
    assert found == [set(), {"entered_strength"}]


@pytest.mark.parametrize(
    ("columns", "changes", "item"),
    [
        ([], {"anchor_edge": "310 mm"}, "anchors_fit"),
        ([], {"anchor_embedment": "600 mm"}, "anchors_fit"),
        ([], {"anchors": "2-D19@150", "anchor_gauge": "400 mm"}, "anchors_fit"),
        ([{"b": "400 mm"}], {"studs": "4-22φ@150"}, "studs_fit"),
        ([], {"l_ky": "700 mm"}, "short_buckling_length"),
    ],
)
def test_a_bay_has_room_for_its_joint_and_a_real_buckling_length(columns, changes, item):
    assert steel.run("steel_brace", columns, **changes).unchecked == {item}


def test_two_rows_of_anchors_need_cover():
    # 110 + 19 + 2 × 30 mm.
    rows = {"anchors": "2-D19@150", "anchor_gauge": "110 mm"}
    found = [open_items(walls.run("infill_wall", **rows, t=f"{t} mm"), "not_checked") for t in (189, 188)]
    assert found == [set(), {"anchors_fit"}]


def test_a_post_has_the_web_of_a_member_in_bending():
    found = steel.run("steel_frame", post="H-600×200×11×17", n_s=2, h_0="2600 mm")
    assert (found.failed, found["r_bt"]) == (set(), pytest.approx(566 / 11 / (2.4 * sqrt(205000 / 235))))


def test_an_src_walls_f_is_questioned_above_that_of_a_braced_bay():
    src = {"left_column": "src", "right_column": "src", "M_u_SRC": "9000 kN*m", "Q_su_SRC": "9000 kN"}
    found = [open_items(walls.run("existing_wall", **src, F_SRC=F), "not_checked") for F in (2.5, 2.6)]
    assert found == [set(), {"src_index"}]
