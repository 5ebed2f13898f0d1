"""Buttresses (2.4-16 to 2.4-22) and attached walls (2.4-23), against the manual's equations in plain floats."""

import pytest

from .support import D13, D19, D22, Q_A, arakawa, run, starter, verdict

HEIGHTS = (5.1, 8.5, 11.9)
SQUARES = sum(h**2 for h in HEIGHTS)
PULLED, PUSHED = 2400 * 5, 2800 * 5


def test_triangular_load():
    m = run("buttress_rotation")
    slope = max(1200 / 25.5, 950 / 20.4, 500 / 11.9)
    assert verdict(m, "pulled.rotation") == pytest.approx((slope * SQUARES, PULLED))
    assert m["pulled.storey.2.P_D"] == pytest.approx(PULLED * 8.5 / SQUARES)
    assert m["pushed.storey.2.Q_Ru"] == pytest.approx(PUSHED * 20.4 / SQUARES)
    assert verdict(m, "pulled.ultimate_bearing") == (4600, 7500)
    assert verdict(m, "pushed.ultimate_bearing") == (3400, 6000)
    assert verdict(m, "foundation_beam_moment") == pytest.approx((2760, 4000))


def test_load_as_required_may_reverse():
    changes = {"distribution": "required", "reqQ": "600 kN; 900 kN; 300 kN"}
    m = run("buttress", starter("buttress_rotation", **changes))
    reqM = -300 * 5.1 + 600 * 8.5 + 300 * 11.9
    assert (m.others["BR1"]["reqM_RU"], m["Q_u"]) == pytest.approx((reqM, 600 * PULLED / reqM))
    assert verdict(m, "existing_floor")[0] == pytest.approx(300 * PUSHED / reqM)


def test_a_storey():
    m = run("buttress")
    h_e = SQUARES / 25.5 - 1.5
    b_e = (2 * 500**2 + 200 * 4000) / 5000
    tau = arakawa(0.053, 800 * D22 / (b_e * 5000), 24, h_e / 5, 2 * D13 / 200 / b_e, 295, 450e3 / (b_e * 5000))
    M_u = (8 * D22 * 0.345 + 0.5 * 45 * D13 * 0.295 + 225) * 5
    assert (m["Q_su"], m["Q_mu"]) == pytest.approx((2 * tau * b_e * 4, 2 * M_u / h_e))
    assert (m["Q_u"], m.mode) == (pytest.approx(PULLED * 25.5 / SQUARES), "uplift")
    # F is judged at half the wall's 10.4 m, where the shear margin is less than under the triangular load.
    tau = arakawa(0.053, 800 * D22 / (b_e * 5000), 24, 5.2 / 5, 2 * D13 / 200 / b_e, 295, 450e3 / (b_e * 5000))
    assert m["F"] == pytest.approx(1 + (tau * b_e * 4 / (M_u / 5.2) - 1) / 0.3)
    assert m["F"] < 2 < 1 + (m["Q_su"] / m["Q_mu"] - 1) / 0.3
    pull, push = (M * 5.1 / SQUARES for M in (PULLED, PUSHED))
    for name, expected in {
        "wall_joint": (1.4 * PUSHED * 25.5 / SQUARES * 3.6 / 4.75, 48 * Q_A),
        "slab.slab_joint": (1.4 * pull, 28 * m.others["J5"]["T_u"]),
        "existing_floor": (pull, 5600 * 0.294),
        "slab.slab_bending": (push * 6 / 8, 3 * D19 * 0.345 * 7 / 8 * 1.85),
        "slab.slab_stress": (push / 2 / 360, 2.4),
        "slab.slab_bars": (push / 2, 20 * 71.33 * 0.295),
        "rib_bending": (30 * 3.6, 3 * D22 * 0.345 * 0.385),
        "rib_shear": (30, 1.5 * 0.73 * 500 * 0.385),
    }.items():
        assert verdict(m, name) == pytest.approx(expected), name


def test_rotation_does_not_hide_a_panel_that_would_shear():
    m = run("buttress", rib_bars="12-D29")
    assert 1.3 * PUSHED * 25.5 / SQUARES < m["Q_su"] < m["Q_mu"]
    assert (m.mode, m["F"]) == ("uplift", 1)


def test_a_weak_wall_governs_and_lowers_the_loads():
    m = run("buttress", walls=1, t="120 mm", wall_bars="D10@300", rib_bars="12-D29", N="100 kN", L_top="3000 mm")
    assert (m.mode, m["F"], m["Q_u"]) == ("shear", 1, m["Q_su"])
    assert m["P_D"] == pytest.approx(m["Q_su"] * 5.1 / 25.5)
    assert "required_strength" in m.failed


def test_attached_wall():
    m = run("attached_wall", n=40)
    existing = 0.7 * 2 * m.others["C1"]["Q_u"]
    assert m["Q_u"] == pytest.approx(existing + 0.7 * 40 * Q_A)
    steel = 2 * 71.33 / 40000 * 295
    thin = run("attached_wall", wall_bars="2-D10@200")
    assert thin["Q_u"] == pytest.approx(existing + max(steel, 1.2 + steel / 2) * 1080)
    assert run("attached_wall", last_resort=False).status == "OUT_OF_SCOPE"
    assert run("attached_wall", four_sides=False, t="140 mm").failed == {"four_sides", "thickness"}


def test_a_buttress_takes_no_more_f_than_a_wall():
    assert run("buttress", **{"direct.F": 2}).status == "OK"
    assert run("buttress", **{"direct.F": 2.6}).status == "OUT_OF_SCOPE"
    assert run("buttress", rib_bars="12-D29", **{"direct.F": 2}).status == "OUT_OF_SCOPE"


def test_a_buttress_a_storey_short_of_the_roof_is_seen_to_be():
    def items(**changes):
        return {item["id"] for item in run("buttress_rotation", **changes).entry["open_items"]}

    assert items(building_height="20 m") - items() == {"lower_storeys_only"}


def test_a_panel_adds_nothing_to_a_wall_that_yields_or_lifts():
    old = starter(
        "existing_wall", id="OLD", left_column="C1", right_column="C1", load_heights="20000 mm", load_ratios=None
    )
    behind = {"existing": "OLD", "alpha": None}
    m = run("attached_wall", old, **behind)
    assert m.others["OLD"]["Q_mu"] < m["Q_su"]
    assert m.unchecked == {"overturning"}
    assert run("attached_wall", old, **behind, Q_mu="1000 kN").status == "OK"
    assert "agrees_l_prime" in run("attached_wall", old, **behind, l_prime="9000 mm").unchecked
    assert "agrees_connector" in run("attached_wall", old | {"Fc": "15 N/mm2"}, **behind).unchecked
