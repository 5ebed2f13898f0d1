"""`rc_slab` against plain arithmetic written apart from the check."""

import pytest

from calcdocs.calc.errors import InputError
from tests.checks.wall_type.plans import run

E_C = 33500 * (23 / 24) ** 2 * (24 / 60) ** (1 / 3)
W = 2.6 + 24 * 0.15
CANTILEVER = {"support": "cantilever", "l_x": "900 mm", "l_y": None}


def test_four_edges():
    found, w_x = run("rc_slab"), W * 5.4**4 / (3.6**4 + 5.4**4)
    assert found.status == "OK"
    assert [found[f"M_{key}"] for key in ("x1", "x2", "y1", "y2")] == pytest.approx(
        [k * 3.6**2 for k in (w_x / 12, w_x / 18, W / 24, W / 36)]
    )
    assert found["x1.M_A"] == pytest.approx((71.33 + 126.7) / 2 * 5 * 195 * 7 / 8 * 113 / 1e6)
    assert (found["Q"], found["Q_A"]) == pytest.approx((W * 1.8, 0.73 * 7 / 8 * 102))
    # Timoshenko's 0.00220 q a^4/D at an aspect of 1.5.
    assert found["delta_L"] == pytest.approx(16 * 0.00220 * 12 * W / 1000 * 3600**4 / (E_C * 150**3), rel=0.003)
    assert found["delta_a"] == pytest.approx(14.4)
    assert found["t_min"] == pytest.approx(0.02 * 0.8 / 0.9 * (1 + 0.26 + 0.36) * 3600)
    assert (found["x.p_g"], found["x.c"]) == pytest.approx((71.33 / 200 / 150, 37 - 6.5))


def test_one_way():
    found = run("rc_slab", support="one_way")
    assert (found["M_x1"], found["M_x2"]) == pytest.approx((W * 3.6**2 / 12, W * 3.6**2 / 24))
    assert found["delta"] == pytest.approx(W * 3600**4 / (384 * E_C * 1000 * 150**3 / 12))
    assert found["t_min"] == pytest.approx(0.02 * 1.62 * 3600)


def test_cantilever_with_a_tip_load_and_a_factor():
    found, stiffness = run("rc_slab", **CANTILEVER, P="2 kN/m", k_v=1.5), E_C * 1000 * 150**3 / 12
    assert found["x1.M_D"] == pytest.approx(1.5 * (W * 0.9**2 / 2 + 2 * 0.9))
    assert found["Q_D"] == pytest.approx(1.5 * (W * 0.9 + 2))
    assert found["delta"] == pytest.approx(W * 900**4 / (8 * stiffness) + 2000 * 900**3 / (3 * stiffness))
    assert found["t_min"] == 90
    assert "vertical_motion" in found.to_confirm


@pytest.mark.parametrize(
    ("support", "l_y", "depth", "span"),
    [("three_edge", 3000, 1.2, 1200), ("three_edge", 1000, 0.5, 1000), ("two_edge", 1000, 1.0, 1000)],
)
def test_plates_take_their_shear_at_45_degrees_and_their_limit_from_the_shorter_side(support, l_y, depth, span):
    found = run("rc_slab", support=support, l_x="1200 mm", l_y=f"{l_y} mm")
    assert (found["Q"], found["delta_a"]) == pytest.approx((W * depth, span / 250))
    assert "cracks_and_vibration" in found.to_confirm


def test_a_square_corner_slab_is_symmetric():
    found = run("rc_slab", support="two_edge", l_x="1000 mm", l_y="1000 mm")
    assert (found["M_x1"], found["M_x2"]) == pytest.approx((found["M_y1"], found["M_y2"]))


@pytest.mark.parametrize(
    ("changes", "failed"),
    [
        ({"w_p": "9 kN/m2"}, {"x1.bending", "x2.bending", "y1.bending"}),
        ({"bottom_x": "D13@201"}, {"x2.pitch"}),
        ({"top_y": "D13@301"}, {"y1.pitch"}),
        ({"bottom_y": "D10@250"}, {"y.steel_ratio"}),
        ({"bottom_y": "D10@250", "double": True}, set()),
        ({"dt_x": "26 mm"}, {"x.cover"}),
        ({"top_y": "D6@100"}, {"bar_size"}),
        ({"t": "100 mm", "dt_x": "27 mm", "dt_y": "38 mm"}, {"thickness", "deflection"}),
        (CANTILEVER | {"l_x": "1500 mm", "top_x": "D13@150"}, {"deflection"}),
        ({"grade": "SR235", **dict.fromkeys(("top_x", "bottom_x", "top_y", "bottom_y"), "13φ@200")}, {"bar_kind"}),
    ],
)
def test_each_rule_fails_on_its_own(changes, failed):
    assert run("rc_slab", **changes).failed == failed


def test_heavy_bars_do_not_hide_crushing_concrete():
    found = run("rc_slab", support="one_way", top_x="D22@75", bottom_x="D22@75", w_p="24 kN/m2")
    assert "x1.bending_concrete" in found.failed
    assert "x1.bending" not in found.failed


def test_missing_bars_are_not_checked():
    found = run("rc_slab", top_y=None, bottom_y=None)
    assert (found.status, found.unchecked) == ("INCOMPLETE", {"y1.bending", "y2.bending", "y.steel_ratio"})


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"l_x": "300 mm"}, "aspect"),
        ({"support": "three_edge", "l_y": "200 mm"}, "aspect"),
        ({"Fc": "70 N/mm2"}, "concrete_max"),
    ],
)
def test_out_of_scope(changes, rule):
    assert run("rc_slab", **changes).outside == {rule}


@pytest.mark.parametrize(
    "changes",
    [
        {"l_y": None},
        {"l_y": "3000 mm"},
        {"dt_y": None},
        {"P": "1 kN/m"},
        {"top_x": "D10@200ダブル"},
        {"top_x": "9φ@200"},
        {"dt_x": "149 mm"},
        {"dt_x": "90 mm"},
    ],
)
def test_no_real_slab(changes):
    with pytest.raises(InputError):
        run("rc_slab", **changes)


def test_a_cantilever_without_a_factor_needs_room_for_one():
    heavy = CANTILEVER | {"l_x": "800 mm", "w_p": "20 kN/m2"}  # 7.55 kN·m against 9.54
    assert run("rc_slab", **CANTILEVER).status == "OK"
    assert run("rc_slab", **heavy).unchecked == {"vertical_motion"}
    assert run("rc_slab", **heavy, k_v=1.2).status == "OK"


def test_bars_that_cross_cannot_share_a_depth():
    assert run("rc_slab", dt_y="37 mm").status == "OK"
    # 6.48 kN·m, against 6.88 at that depth and 6.27 one bar further in.
    assert run("rc_slab", dt_y="37 mm", w_p="8.4 kN/m2").unchecked == {"y1.crossing"}


def test_bars_have_gaps_and_are_not_next_to_none():
    assert run("rc_slab", top_x="D13@37").failed == {"x1.pitch_fits"}
    assert run("rc_slab", support="one_way", top_y="D10@20").failed == {"y1.pitch_fits"}
    assert "x1.reinforced" in run("remaining_slab", t="150 mm", top_x="6φ@600").failed


def test_an_old_slab_with_sparse_bars_is_judged_on_its_strength():
    old = {"t": "150 mm", "l_x": "300 mm"}
    assert run("remaining_slab", **old, top_x="9φ@600").status == "OK"
    assert run("remaining_slab", **old, top_x="13φ@900").failed == {"x1.widest_pitch"}
    assert run("remaining_slab", **old, top_x="9φ@200", dt_x="14 mm").failed == {"x1.embedded"}
