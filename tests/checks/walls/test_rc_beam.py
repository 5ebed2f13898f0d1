"""`rc_beam` against plain-float arithmetic, in N and mm."""

import pytest

from calcdocs.calc.errors import InputError
from tests.checks.wall_type.beam_members import AREA, member, run, without


def beam(*changes, **more):
    return run(member("rc_beam", *changes, **more))


def cracked_moment(f_c, n, b, d, a_t, a_c, d_c):
    """The moment at which the edge reaches fc, with the neutral axis found by bisection."""
    low, high = 1, d
    for _ in range(80):
        x = (low + high) / 2
        forces = [(b * x / 2, x / 3), ((n - 1) * a_c * (x - d_c) / x, d_c), (-n * a_t * (d - x) / x, d)]
        low, high = (x, high) if sum(force for force, _ in forces) < 0 else (low, x)
    return -f_c * sum(force * depth for force, depth in forces)


def test_the_starter():
    r = beam()
    j, p_w = 585 * 7 / 8, 2 * AREA["D10"] / (350 * 150)
    expected = {
        "long.M_A": 4 * AREA["D22"] * 215 * j / 1e6,
        "long.Q_A": 4 / (95 / (85 * 0.585) + 1) * 0.73 * 350 * j / 1e3,
        "long.a_t_min": 0.004 * 350 * 585,
        "short.bottom.M_D": 45,
        "short.bottom.M_A": 3 * AREA["D22"] * 345 * j / 1e6,
        "short.Q_D": 85 + 2 * 52,
        "short.Q_A": (4 / (235 / (137 * 0.585) + 1) * 1.095 + 147.5 * (p_w - 0.002)) * 350 * j / 1e3,
        "l_ab": 0.7 * 345 * 22 / 15,
        "c": 44,
        "s_max": 250,
    }
    assert {key: r[key] for key in expected} == pytest.approx(expected)
    assert r.status == "OK"


def test_above_the_balanced_ratio_the_concrete_governs():
    r = beam(top_2="4-D22", dt_top_2="125 mm", M_L="260 kN*m")
    M_Ac = cracked_moment(8, 15, 350, 555, 8 * AREA["D22"], 3 * AREA["D22"], 65) / 1e6
    assert r["long.M_Ac"] == pytest.approx(M_Ac)
    assert (r.verdicts["long.bending"], r.verdicts["long.bending_concrete"]) == ("OK", "NG")


def test_bars_below_the_neutral_axis_are_not_compression_bars():
    r = beam(top_1="6-D22", dt_bottom_1="400 mm")
    assert r["long.M_Ac"] == pytest.approx(cracked_moment(8, 15, 350, 585, 6 * AREA["D22"], 0, 0) / 1e6)


def test_stirrups_count_up_to_their_caps():
    r = beam(stirrups="4-D13@100", shear_cracks=True, M_L="160 kN*m", Q_L="50 kN")
    bj = 350 * 585 * 7 / 8e3
    assert (r["long.Q_A"], r["short.Q_A"]) == pytest.approx(((0.73 + 97.5 * 0.004) * bj, (1.095 + 147.5 * 0.01) * bj))


def test_a_short_anchorage_is_held_at_the_standard_s_least():
    small = {"top_1": "4-D13", "bottom_1": "4-D13", "main_grade": "SD295", "Fc": "42 N/mm2"}
    assert (beam(small, anchorage="straight")["l_ab_min"], beam(small)["l_ab_min"]) == (300, 150)


def test_an_existing_beam_takes_the_stresses_of_its_time():
    bars = {"top_1": "4-22φ", "bottom_1": "3-22φ", "stirrups": "2-9φ@150"}
    r = beam(bars, stresses="as_built", main_grade="SR24", stirrup_grade="SR24", Fc="180 kgf/cm2")
    assert (r["existing.f_t_L"], r["existing.f_s_L"]) == pytest.approx((235 / 1.5, 6 * 0.0980665))
    assert r.unchecked == {"anchorage"}


def test_a_secondary_beam_says_so_with_zeros():
    assert beam(M_E="0 kN*m", Q_E="0 kN", Q_L="0 kN", anchorage="continuous", l_a=None).status == "OK"
    assert beam(without("M_E", "Q_E", "anchorage", "l_a")).unchecked == {"short", "anchorage"}


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"M_L": "175 kN*m", "M_E": "10 kN*m"}, "long.bending"),
        ({"tension_face": "bottom"}, "short.bottom.bending"),
        ({"Q_E": "120 kN"}, "short.shear"),
        ({"stirrups": "2-D10@210"}, "stirrup_ratio"),
        ({"stirrups": "2-D13@260"}, "stirrup_pitch"),
        ({"bottom_1": "8-D10"}, "main_bar_size"),
        ({"dt_bottom_1": "50 mm"}, "cover"),
        ({"top_1": "2-D13", "M_L": "25 kN*m"}, "long.least_steel"),
        ({"l_a": "350 mm"}, "anchorage"),
        ({"top_1": "6-D22"}, "top.1.layer_fits"),
        ({"top_1": "6-D22", "dt_top_1": "100 mm"}, "top.1.layer_fits"),
        ({"top_2": "6-D22", "dt_top_2": "125 mm"}, "top.2.layer_fits"),
        ({"top_2": "2-D22", "dt_top_2": "119 mm"}, "top.layer_gap"),
        ({"bottom_1": "1-D22"}, "bottom.corner_bars"),
        ({"stirrups": "1-D13@100"}, "stirrups.legs"),
        ({"stirrups": "2-D10@30"}, "stirrups.pitch_fits"),
        ({"stirrups": "10-D10@150"}, "stirrups.layer_fits"),
        ({"bottom_1": "1-D13", "D": "800 mm"}, "bottom.reinforced"),
    ],
)
def test_ng(changes, rule):
    assert rule in beam(changes).failed


@pytest.mark.parametrize("changes", [{"Fc": "70 N/mm2"}, {"main_grade": "KSS785"}])
def test_materials_without_allowable_stresses_are_out_of_scope(changes):
    assert beam(changes).status == "OUT_OF_SCOPE"


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"top_2": "2-D22"}, "dt_top_2"),
        ({"top_2": "2-D22", "dt_top_2": "60 mm"}, "dt_top_2"),
        ({"dt_top_1": "600 mm"}, "D"),
        ({"top_1": "16-D22"}, "top_1"),
        ({"Q_E": None}, "Q_E"),
        ({"l_a": None}, "l_a"),
    ],
)
def test_no_real_beam(changes, field):
    with pytest.raises(InputError) as refusal:
        beam(changes)
    assert field in {problem.field for problem in refusal.value.problems}


PINNED = {
    "b": "400 mm",
    "D": "750 mm",
    "Fc": "27 N/mm2",
    "top_1": "5-D25",
    "bottom_1": "5-D25",
    "bottom_2": "2-D25",
    "dt_bottom_2": "130 mm",
    "stirrups": "2-D13@200",
    "tension_face": "bottom",
    "anchorage": "continuous",
    "l_a": None,
    "M_L": "0 kN*m",
    "Q_L": "240 kN",
    "M_E": "0 kN*m",
    "Q_E": "0 kN",
}


def test_a_pass_that_needs_alpha_needs_the_members_greatest_moment():
    d = 750 - (5 * 65 + 2 * 130) / 7
    alone = 0.76 * 400 * 7 / 8 * d / 1e3
    assert beam(PINNED).unchecked == {"long.shear_span"}
    assert beam(PINNED, Q_L=f"{alone - 0.01} kN").status == "OK"
    long_span = beam(PINNED, M_L_max="360 kN*m")
    assert long_span["long.Q_A"] == pytest.approx(4 / (360e3 / (240 * d) + 1) * alone)
    assert (long_span.failed, beam(PINNED, M_L_max="200 kN*m").status) == ({"long.shear"}, "OK")


def test_so_does_one_in_the_short_term():
    stocky = {"M_E": "60 kN*m", "Q_E": "90 kN"}
    assert beam(stocky).unchecked == {"short.shear_span"}
    assert beam(stocky, M_S_max="155 kN*m").status == "OK"
    assert beam(stocky, M_S_max="300 kN*m").failed == {"short.shear"}
    with pytest.raises(InputError, match="M_S_max"):
        beam(stocky, M_S_max="154 kN*m")


def test_a_greatest_moment_that_cannot_be_does_not_raise_alpha():
    assert beam(PINNED, M_L_max="0 kN*m").unchecked == {"long.shear_span"}
    r = beam(M_E="60 kN*m", Q_E="90 kN", M_L_max="300 kN*m", M_S_max="155 kN*m")
    assert r["short.alpha"] == pytest.approx(4 / (300 / (175 * 0.585) + 1))


def test_a_seismic_moment_has_a_shear():
    assert beam(Q_E="0 kN").unchecked == {"short.seismic_shear"}


def test_eleven_bars_do_not_fit_one_layer():
    r = beam(PINNED, bottom_1="11-D25", Q_L="0 kN")
    assert (r.failed, r["bottom.1.b_req"]) == ({"bottom.1.layer_fits"}, 11 * 25 + 10 * 37.5 + 2 * 43)


def test_an_existing_beams_bars_may_be_two_layers_about_their_centroid():
    old = {"stresses": "as_built", "top_1": "8-D22", "M_L": "50 kN*m"}
    assert beam(old, dt_top_1="90 mm").status == "OK"
    assert "top.1.layer_fits" in beam(old).failed
    assert "stirrups.tied" in beam(old, stirrups="2-D6@400").failed


def test_a_new_beam_is_not_of_weak_concrete():
    assert beam(Fc="17 N/mm2").verdicts["concrete_min"] == "OUT_OF_SCOPE"
