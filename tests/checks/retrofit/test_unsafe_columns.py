"""Columns, jackets and wing walls that must not pass: what is left out, contradicts itself or cannot be built."""

import pytest

from . import steel_support
from .column_support import CONTINUOUS, beam, column, discontinued, jacket, run, run_all, slit, src_column, tall
from .test_wing_wall import ENTERED, THICKENED, wall

CORE = 600 * 600 * 18
AXIAL = {"purpose": "axial", "F_0": None}
SPANDRELS = column(h_0=1100, H_0=2900, N=800e3, main_bars="8-22φ", tension_bars="3-22φ", hoops="2-9φ@100")


def test_a_slit_that_leaves_a_wing_wall_is_not_rated_as_a_bare_column():
    bare, winged = (run(SPANDRELS, slit(h_s=1800, wing_wall=stays)) for stays in (False, True))
    assert (bare.status, bare["F"]) == ("OK", 3.2)
    assert (winged.status, winged.open["wing_wall"], winged["F"]) == ("INCOMPLETE", "not_checked", 1)


def test_the_wing_wall_holds_F_down_even_when_it_is_checked_elsewhere():
    rated = slit(h_s=1800, wing_wall=True, **{"checked_elsewhere.wing_wall": "別紙"})
    _, slitted, jacketed = run_all(SPANDRELS, rated, jacket("steel", column="S"))
    assert (slitted.status, slitted["F"], jacketed.failing()) == ("OK", 1, {"target_F"})
    assert [run(SPANDRELS, rated | {"direct.F": F}).status for F in (1.5, 1.6)] == ["OK", "OUT_OF_SCOPE"]


def test_the_plates_count_in_the_axial_limit_only_within_the_cap_on_shear_steel():
    outcome = run(tall(N=3750e3), jacket("steel", **AXIAL))
    assert (outcome["eta"], outcome["eta_H"]) == pytest.approx((0.5787, 0.5297), abs=1e-4)
    assert outcome.failing() == {"axial"}


def test_a_jacket_that_would_be_short_on_its_own_section_is_not_a_plain_ok():
    short, long = (run(tall(h_0=h_0, H_0=h_0), jacket("rc", F_0=1.5)) for h_0 in (1680, 1690))
    assert (short.status, short.open["short_jacket"], long.status) == ("INCOMPLETE", "not_checked", "OK")


def test_a_jacket_with_slits_does_not_dilute_the_bars_at_the_hinge():
    """3,927 mm² are 1.09 % of the column and 0.56 % of the jacket; 2,661 mm² are 1.09 % of the beam."""
    heavy = tall(h_0=3000, H_0=3000, main_bars="20-25φ", tension_bars="8-25φ")
    for outcome in run(heavy, jacket("rc")), run(beam("rc", top_bars="7-22φ", F_0=2.0)):
        assert (outcome["F"], outcome.failing()) == (1, {"target_F"})


@pytest.mark.parametrize("entered", [{"direct.F": 1.3}, {"direct.R_su": 1 / 100}])
def test_what_is_entered_cannot_make_a_shear_column_ductile(entered):
    assert run(column(**entered)).failing("OUT_OF_SCOPE") == {"F_max"}


@pytest.mark.parametrize(("h_cw0", "most"), [("1.5 m", 1.0), ("4 m", 1.5)])
def test_the_F_entered_for_a_wing_wall_stops_at_that_of_its_mode(h_cw0, most):
    found = [wall(h_cw0=h_cw0, **{"direct.F": F}).failed for F in (most, most + 0.01)]
    assert ["F_max" in failed for failed in found] == [False, True]


@pytest.mark.parametrize(
    ("members", "rule"),
    [
        ([tall(main_bars="28-22φ", tension_bars="12-22φ")], "tension_bars.layer_fits"),
        ([tall(main_bars="60-22φ")], "side_bars.layer_fits"),
        ([tall(main_bars="4-9φ", tension_bars="2-9φ")], "tension_bars.ratio_min"),
        ([tall(hoops="2-9φ@700")], "hoops.pitch_max"),
        ([tall(hoops="2-6φ@500")], "hoops.ratio_min"),
        ([tall(hoops="2-13φ@20")], "hoops.least_pitch"),
        ([tall(hoops="20-9φ@200")], "hoops.layer_fits"),
        ([tall(building_height=2300)], "within_building"),
        ([beam("carbon", top_bars="14-19φ")], "top_bars.layer_fits"),
        ([beam("carbon", bottom_bars="2-9φ")], "bottom_bars.ratio_min"),
        ([beam("carbon", stirrups="2-9φ@900")], "stirrups.pitch_max"),
        ([src_column(), slit(Q_su_SRC=900e3, F_SRC=2)], "src_shear"),
        ([src_column(), jacket("rc", M_u_SRC=800e6, Q_su_SRC=1500e3, F_SRC=2, **CONTINUOUS)], "src_moment"),
        (
            [src_column(), discontinued(column="C", N_s_SRC=2500e3, base="embedded", A_s=5000, sigma_us=400)],
            "core.steel_share",
        ),
    ],
)
def test_what_is_no_real_member_is_out_of_scope(members, rule):
    assert run(*members).verdicts[rule] == "OUT_OF_SCOPE"


@pytest.mark.parametrize(
    "changes",
    [{"hoops": "2-9φ@300"}, {"hoops": "2-6φ@300"}, {"main_bars": "28-22φ", "tension_bars": "12-22φ", "d_t": 80}],
)
def test_ordinary_old_detailing_gets_no_verdict(changes):
    assert run(tall(**changes)).verdicts == {}


@pytest.mark.parametrize(
    ("members", "rule"),
    [
        ([tall(), jacket("rc", hoops_2="2-D16@200")], "hoops_2.pitch_max"),
        ([tall(), jacket("rc", hoops_2="2-D13@30")], "hoops_2.least_pitch"),
        ([tall(), jacket("rc", hoops_2="2-D6@100")], "web_ratio_min"),
        ([tall(), jacket("steel", shape="straps", R=None, strap_width=100, strap_pitch=400)], "strap_pitch_max"),
        (
            [tall(), jacket("rc", **CONTINUOUS | {"main_bars_2": "40-D19", "tension_bars_2": "18-D19"})],
            "tension_bars_2.layer_fits",
        ),
        (
            [tall(), jacket("rc", **CONTINUOUS | {"main_bars_2": "8-D10", "tension_bars_2": "3-D10"})],
            "tension_bars_2.bar_size_min",
        ),
        ([tall(), jacket("rc", main_bars_2="80-D25")], "main_bars_2.layer_fits"),
        ([tall(), jacket("rc", hoops_2="20-D13@100")], "hoops_2.layer_fits"),
        ([beam("rc", hoops_2="2-D16@300")], "hoops_2.pitch_max"),
        ([beam("rc", slit=0, bottom_bars_2="12-D19", sigma_y2=394, d_t2=60)], "bottom_bars_2.layer_fits"),
    ],
)
def test_a_jacket_needs_steel_that_can_be_placed(members, rule):
    assert rule in run(*members).failing()


@pytest.mark.parametrize(
    ("members", "item"),
    [
        ([tall(tension_bars="2-22φ")], "side_bars"),
        ([tall(), jacket("steel", gap=150)], "wide_gap"),
        ([tall(), jacket("rc", hoops_2="4-D13@100")], "inner_legs"),
        ([tall(N=0.61 * CORE), jacket("rc", edition="2001", **AXIAL)], "axial_slit"),
    ],
)
def test_an_unusual_member_is_pointed_out(members, item):
    assert run(*members).open[item] == "to_confirm"


def test_a_column_under_a_wall_must_yield_first_on_the_way_to_the_mechanism():
    """Mu is 734.8 kN·m at N = 0.4 b D Fc and 659.3 at 0.49: Qmu is 1,130 and 1,014 kN, and Qsu lies between."""
    members = (
        tall(h_0=1300, H_0=1300, hoops="2-9φ@100"),
        jacket("steel", shape="straps", R=None, strap_width=100, strap_pitch=300, **AXIAL),
    )
    outcome = run(*members, discontinued(N_c=0.49 * CORE, N_t=0))
    assert outcome.failing() == {"flexural_mode_peak"}


def test_tension_under_a_wall_is_asked_for_where_it_could_break_the_bars():
    """The bars yield at 1,788 kN, and the wall's other column is pulled by about N_c − 2 N."""
    kinds = [run(tall(), jacket("rc"), discontinued(N_c=N_c)).open["tension"] for N_c in (3400e3, 3600e3)]
    assert kinds == ["to_confirm", "not_checked"]


def test_an_extremely_brittle_column_under_a_wall_is_not_ok_on_its_axial_ratio_alone():
    assert run(column(h_0=1100), discontinued(column="C", N_c=2000e3)).status == "INCOMPLETE"


@pytest.mark.parametrize(
    ("existing", "changes", "rule"),
    [
        ({}, {"h_cw0": "1400 mm"}, "inflection_min"),
        ({"building_height": "7 m"}, {"h_cw0": "8 m"}, "within_building"),
        ({}, {"anchor_edge": "320 mm"}, "joint.anchor_room"),
        ({}, {"anchor_embedment": "600 mm"}, "anchor_depth"),
        ({}, {"horizontal_bars": "2-D10@400"}, "horizontal.bar_ratio"),
        ({}, {"vertical_bars": "2-D13@30"}, "vertical.least_pitch"),
        ({}, {"vertical_bars": "2-D19@1000"}, "vertical.pitch_max"),
        ({}, THICKENED | {"existing_bars": "2-D13@20", "existing_sigma_y": "295 N/mm2"}, "existing_bars.least_pitch"),
        ({}, THICKENED | {"existing_bars": "6-D13@200", "existing_sigma_y": "295 N/mm2"}, "existing_bars.layers_max"),
        (steel_support.SRC, ENTERED | {"h_cw0": "4 m", "F_SRC": 2.6}, "F_max"),
        ({}, {"Fc_w": "15 N/mm2"}, "new_concrete"),
    ],
)
def test_wing_walls(existing, changes, rule):
    assert rule in wall(existing, **changes).failed


@pytest.mark.parametrize(
    ("N_seismic", "changes", "status"), [(1500, {}, "OK"), (2500, {}, "INCOMPLETE"), (2500, {"direct.F": 1}, "OK")]
)
def test_a_wing_walls_F_is_doubted_under_a_great_seismic_force(N_seismic, changes, status):
    """The axial ratios are 0.23 and 0.39. They allow drifts of 1/42 and 1/215, and F = 1.5 needs 1/124."""
    assert wall({"N_seismic": f"{N_seismic} kN"}, h_cw0="3 m", **changes).status == status


def test_wing_walls_leave_a_short_column_short():
    short = {"h_0": "1200 mm", "H_0": "1200 mm"}
    rc, src = wall(short, edition="2001", h_cw0="600 mm"), wall(short | steel_support.SRC, h_cw0="600 mm", **ENTERED)
    assert [(found.mode, found["F"]) for found in (rc, src)] == [("extremely_brittle", 0.8), ("extremely_brittle", 1)]


def test_a_column_base_needs_more_than_token_bars():
    assert "bar_size_min" in steel_support.run("src_column_base", bars="2-D10@200", N_t=None, T_0=None).failed


def test_the_ductility_factor_can_be_entered_though_the_manual_fixes_its_formula():
    outcome = run(tall(hoops="2-D13@100", **{"direct.mu": 2.5}))
    assert outcome["F"] == pytest.approx(2 / (0.75 * 1.125))
