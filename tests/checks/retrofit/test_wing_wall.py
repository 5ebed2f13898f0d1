from math import pi, sqrt

import pytest

from calcdocs.calc.errors import InputError

from . import steel_reference as reference
from .steel_support import SRC, run

CONFIRMED = [
    f"diagnosis.{name}"
    for name in "block_stress equivalent_width equivalent_hoops wing_span_ratio wing_axial_stress "
    "wing_shear part_depth wall_part_shear column_part_shear divided_shear wing_index".split()
]
THICKENED = {
    "work": "thickened",
    "t": "150 mm",
    "t_1": "120 mm",
    "beam_width": "350 mm",
    "shear_keys": "9φ@500",
    "end_edge": "100 mm",
}
ENTERED = {"M_u_SRC": "3000 kN*m", "Q_su_SRC": "1500 kN", "F_SRC": 1.27}
# The starter: the AP column, walls of 2-D10@200, and D16 anchors.
A_T, BAR_FORCE, D16 = 5 * 380.1, 2 * 71.33 * 295 / 200, 198.6 * 295


def wall(*columns, **changes):
    return run("wing_wall", columns, confirmed=CONFIRMED, **changes)


def moment(L_c, L_t, N=1006e3, t=200, end=2 * D16, q_v=None, Fc=18):
    bars = [(L_c + 50, A_T * 294), (L_c + 300, 6 * 380.1 * 294), (L_c + 550, A_T * 294)]
    if L_t:
        bars += [(L_c + 600 + L_t - 160, end), (L_c + 600 + (L_t - 320) / 2, q_v * (L_t - 320))]
    return reference.plastic_moment([(L_c, t), (600, 600), (L_t, t)], bars, N, L_c + 300, Fc) / 1e6


@pytest.mark.parametrize(("length", "N"), [(800, 0), (1500, 1006), (800, 1006), (400, 2500), (400, 3900)])
def test_flexure_by_plastic_theory(length, N):
    found = wall({"N": f"{N} kN"}, L_1=f"{length} mm", L_2=f"{length} mm")
    q_v = min(BAR_FORCE, found["T_a"] * 1e3 / 200)
    assert found["M_u0"] == pytest.approx(moment(length, length, N * 1e3, q_v=q_v))
    assert found["Q_mu"] == pytest.approx(found["n"] * found["M_u0"] / 1.5)


@pytest.mark.parametrize("other", [0, 500])
def test_unequal_walls_take_the_weaker_way_for_strength_and_the_stronger_for_f(other):
    found = wall(L_2=f"{other} mm", h_cw0="4 m")
    q_v = found["T_a"] * 1e3 / 200
    both = sorted([moment(other, 800, q_v=q_v), moment(800, other, q_v=q_v)])
    assert [found["M_u0"], found["M_u0_max"]] == pytest.approx(both)
    assert found["F"] == pytest.approx(min(max(1 + (found["Q_su"] / (found["n"] * both[1] / 4) - 1) / 0.6, 1), 1.5))
    assert "symmetry" in found.to_confirm


@pytest.mark.parametrize(("span", "Fc"), [(1000, 18), (1500, 18), (5000, 12)])
def test_shear(span, Fc):
    found = wall({"Fc": f"{Fc} N/mm2"}, h_cw0=f"{span} mm")
    k_r = 1 if Fc > 13.5 else 0.916
    b_e = (360000 + 1600 * 200) / 2200
    hoops, axial = (2 * 63.62 * 294 / 200 + BAR_FORCE) / b_e, 1006e3 / (b_e * 0.875 * 1350)
    Q_su1 = k_r * reference.arakawa(A_T, b_e, 1350, Fc, span, (1, 2), hoops, axial) / 1e3
    parts = reference.arakawa(2 * 198.6, 200, 2090, Fc, span, (0.5, 2), BAR_FORCE / 200)
    Q_su2 = k_r * (parts + reference.arakawa(A_T, 400, 570, Fc, span, (1, 3)) + 100.6e3) / 1e3
    assert (found["Q_su1"], found["Q_su2"]) == pytest.approx((Q_su1, Q_su2))
    assert found["Q_su"] == pytest.approx(max(0.8 * Q_su1, 0.8 * Q_su2, found.others[0]["Q_su"]))


def test_the_entered_separate_strength_is_a_candidate_and_is_not_reduced():
    assert wall(Q_su4="1200 kN")["Q_su"] == 1200


@pytest.mark.parametrize(("edge", "n"), [(175, 0.8), (185, 0.9)])
def test_n_is_raised_where_the_cone_is_a_fifth_stronger_than_the_bar(edge, n):
    cone = 0.23 * sqrt(18) * (200 * 2 * edge - pi * 64)
    assert (cone >= 1.2 * D16) == (n == 0.9)
    assert wall(end_edge=f"{edge} mm")["n"] == n


def test_the_2001_edition_reduces_both_strengths_alike():
    found = wall(edition="2001", end_edge="250 mm")
    assert (found["M_u"], found["Q_su"]) == pytest.approx((0.8 * found["M_u0"], 0.8 * found["Q_su1"]))
    assert "Q_su2" not in found
    assert wall(edition="2001", phi=1)["Q_su"] == pytest.approx(found["Q_su1"])


def test_a_thickened_wall_is_one_piece_with_end_bars_held_to_their_cone():
    found = wall(**THICKENED, existing_bars="1-9φ@250", existing_sigma_y="294 N/mm2")
    cone = 0.23 * sqrt(18) * (200 * 200 - pi * 64)
    q_v = found["T_a"] * 1e3 / 200 + 63.62 * 294 / 250
    assert found["M_u"] == pytest.approx(moment(800, 800, t=270, end=2 * cone, q_v=q_v))
    assert (found.status, found["n"]) == ("OK", 1)


def test_weaker_new_concrete_governs():
    found = wall({"Fc": "24 N/mm2"}, Fc_w="21 N/mm2")
    assert found["M_u0"] == pytest.approx(moment(800, 800, q_v=BAR_FORCE, Fc=21))


@pytest.mark.parametrize(
    ("h_0", "changes", "mode", "F"),
    [
        (3000, {}, "shear", 1.0),
        (3000, {"h_cw0": "4 m"}, "flexural", 1.5),
        (1200, {}, "extremely_brittle", 0.8),
        (1200, {"h_cw0": "4 m"}, "flexural", 1.0),
        (2250, {}, "shear", 1.0),
        (2250, {"edition": "2001"}, "extremely_brittle", 0.8),
    ],
)
def test_mode_and_f(h_0, changes, mode, F):
    found = wall({"h_0": f"{h_0} mm"}, **changes)
    assert (found.mode, found["F"]) == (mode, F)


def test_f_is_linear_between_its_limits():
    found = wall(h_cw0="2600 mm")
    assert 1 < found["F"] < 1.5
    assert found["F"] == pytest.approx(1 + (found["Q_su"] / found["Q_mu"] - 1) / 0.6)


def lengths(mm):
    return {"L_1": f"{mm} mm", "L_2": f"{mm} mm"}


OLD = {"edition": "2001"}


@pytest.mark.parametrize(
    ("changes", "failed"),
    [
        ({"t": "150 mm"}, set()),
        ({"t": "140 mm"}, {"thickness"}),
        ({"t": "180 mm", "work": "added_axial"}, {"thickness"}),
        (OLD | {"t": "180 mm"}, {"thickness"}),
        (lengths(450), set()),
        (OLD | lengths(450), {"wing.1.length_min", "wing.2.length_min"}),
        (OLD | {"L_1": "1250 mm"}, {"wing.1.length_max"}),
        ({"vertical_bars": "1-D13@200"}, {"vertical.double_layer"}),
        (OLD | {"horizontal_bars": "2-D13@200"}, {"horizontal.joint_bars"}),
        ({"end_embedment": "170 mm"}, {"end.anchor_embedment"}),
        ({"end_anchorage": "470 mm"}, {"end.anchor_anchorage"}),
        ({"anchor_anchorage": "310 mm"}, {"anchor_anchorage"}),
        ({"h_cw0": "9 m"}, {"strength_gain"}),
        (THICKENED | {"t": "140 mm"}, {"thickness"}),
        (THICKENED | {"beam_width": "250 mm", "anchor_edge": "125 mm"}, {"within_beam"}),
        (THICKENED | {"t": "200 mm"}, {"vertical.bar_ratio", "horizontal.bar_ratio"}),
        (THICKENED | {"shear_keys": "D6@600"}, {"key_size", "key_pitch"}),
        (THICKENED | {"Fc_w": "21 N/mm2"}, {"new_concrete"}),
        (THICKENED | {"Fc_w": "21.6 N/mm2", "end_embedment": "224 mm"}, set()),
        (THICKENED | {"end_embedment": "220 mm"}, {"end.anchor_embedment"}),
    ],
)
def test_each_rule(changes, failed):
    found = wall(**changes)
    assert (found.failed, found.status) == (failed, "NG" if failed else "OK")


def test_a_wall_is_at_least_half_the_columns_depth_and_a_quarter_of_its_width():
    found = wall({"b": "900 mm", "D": "900 mm"}, **lengths(440))
    assert {"wing.1.length_min", "thickness"} <= found.failed
    assert (found["L_min"], found["t_min"]) == (450, 225)


HEAVY_ENDS = {"end_anchors": "2-D51@60", "end_gauge": "100 mm", "end_sets": 10, "end_offset": "350 mm"}


@pytest.mark.parametrize(
    ("column", "changes", "rule"),
    [
        ({"N": "-100 kN"}, {}, "axial_min"),
        ({"N": "5300 kN"}, {}, "axial_max"),
        ({}, {"t": "650 mm"}, "within_column"),
        ({}, HEAVY_ENDS | {"end_embedment": "600 mm"}, "compression_zone"),
        ({}, OLD | {"phi": 0.7}, "phi_min"),
        (SRC, THICKENED | ENTERED | {"phi": 0.85}, "phi_min"),
    ],
)
def test_out_of_scope(column, changes, rule):
    found = wall(column, **changes)
    assert found.status == "OUT_OF_SCOPE"
    assert rule in found.failed


def test_a_wall_as_thick_as_the_column_has_no_column_part():
    found = wall(t="600 mm")
    assert found["Q_su2"] == pytest.approx(found["wall_part.Q_su"] + 100.6)


@pytest.mark.parametrize(("changes", "phi"), [({}, 0.8), (THICKENED, 0.9), ({"phi": 0.95}, 0.95)])
def test_src_reduces_the_entered_strengths(changes, phi):
    found = wall(SRC | {"F_SRC": 2}, **ENTERED, **changes)
    assert (found["M_u"], found["Q_u"], found["F"]) == pytest.approx((3000 * phi, 1500 * phi, 1.27))
    assert (found.status, found.mode) == ("OK", "shear")


@pytest.mark.parametrize(("span", "F"), [("1500 mm", 1.27), ("3000 mm", 2)])
def test_an_src_wall_that_fails_in_shear_is_held_to_1_27(span, F):
    assert wall(SRC, **ENTERED | {"F_SRC": 2}, h_cw0=span)["F"] == F


@pytest.mark.parametrize(
    ("column", "changes", "item"),
    [
        (SRC | {"F_SRC": 2}, {}, "strengths"),
        (SRC | {"F_SRC": 2}, ENTERED | {"F_SRC": None}, "ductility"),
        ({}, THICKENED | {"shear_keys": None}, "key_pitch"),
        ({}, THICKENED | {"beam_width": None}, "within_beam"),
        ({"N": "9000 kN"}, {}, "strengths"),
    ],
)
def test_what_is_missing_is_not_passed(column, changes, item):
    found = wall(column, **changes)
    assert found.status == "INCOMPLETE"
    assert item in found.unchecked


def test_an_unconfirmed_f_is_left_to_confirm():
    assert "F_recalled" in run("wing_wall", confirmed=CONFIRMED[:-1]).to_confirm - wall().to_confirm


def test_an_entered_f_has_its_range():
    assert wall(**{"direct.F": 15}).failed == {"F_max"}


def test_a_column_that_stays_extremely_brittle_is_left_to_confirm():
    found = wall({"h_0": "1100 mm"}, h_cw0="550 mm")
    assert (found.mode, found["F"]) == ("extremely_brittle", 0.8)
    assert "extremely_brittle" in found.to_confirm


def test_walls_for_axial_support_need_not_add_lateral_strength():
    tall = {"h_cw0": "9000 mm"}
    assert wall(**tall).failed == {"strength_gain"}
    found = wall(work="added_axial", **tall)
    assert (found.status, "strength_lost" in found.to_confirm) == ("OK", True)
    assert "strengths" in run("wing_wall", work="added_axial", **tall).unchecked


def test_recalled_formulas_must_be_confirmed():
    assert (run("wing_wall").status, wall().status) == ("INCOMPLETE", "OK")


@pytest.mark.parametrize(
    "changes",
    [
        {"t_1": "120 mm"},
        {"work": "thickened"},
        {"phi": 0.9},
        OLD | {"Q_su4": "900 kN"},
        {"F_SRC": 1.27},
        {"end_offset": "90 mm"},
        {"end_offset": "450 mm"},
        {"end_anchors": "2-D16@200"},
        {"anchor_anchorage": "800 mm"},
    ],
)
def test_bad_input_is_refused(changes):
    with pytest.raises(InputError):
        wall(**changes)


@pytest.mark.parametrize("span", ["1500 mm", "3500 mm"])
def test_more_bars_never_weaken(span):
    steps = [{}, {"horizontal_bars": "2-D13@200"}, {"anchors": "D16@125"}, {"vertical_bars": "2-D13@100"}]
    steps += [{"end_sets": 3, "end_offset": "260 mm"}, {"end_anchors": "D19@200"}]
    changes, strengths = {"h_cw0": span}, []
    for step in steps:
        changes |= step
        strengths.append(wall(**changes)["Q_u"])
    assert strengths == sorted(strengths)
    assert strengths[0] < strengths[-1]


def test_units_never_change_a_result():
    usual, other = wall(), wall(L_1="0.8 m", L_2="80 cm", t="20 cm", h_cw0="1.5 m", sigma_sy="29.5 kN/cm2")
    assert {key: other[key] for key in usual.entry["values"]} == pytest.approx(
        {k: usual[k] for k in usual.entry["values"]}
    )
