"""Steel storeys and the parts of 2.6, against statics worked out apart from the code."""

from math import sqrt

import pytest

from calcdocs.checks import built_in

from .support import book, building, member, refusal, run, unchecked

approx = pytest.approx
HALL = building(structure="S", height="9 m", W="1500 kN", Z=0.9, Fc=None, T=None)
AFTER = {"Q_u_retrofitted": "700 kN", "F_retrofitted": 1.8, "F_es_retrofitted": 1, "methods": "braces; 柱脚の補強"}


def part(check, **changes):
    return member({"check": check, **built_in(check).example, "id": "P"}, changes)


def checked(check, **changes):
    return run(part(check, **changes))["P"]


def steel(of=HALL, **changes):
    return run(of, part("steel_storey", building="B", **changes))["P"]


def test_a_steel_storey_before_and_after(tmp_path):
    heavier = HALL | {"W_added": "50 kN"}
    found = steel(heavier, Q_u="400 kN", F=1.3, F_es=1.2, R_N=0.008, **AFTER)
    before, after = 400 * 1.3 / (1500 * 1.2 * 0.9), 700 * 1.8 / (1550 * 0.9)
    expected = {
        "existing.I_s": before,
        "Delta_Q": 1.2 * (0.6 * 1500 * 0.9 / 1.3 - 400),  # with Fes = 1 once retrofitted
        "I_s": after,
        "q": 700 / (0.25 * 1550 * 0.9),
        "R_resp": (1 / 115 + 1 / 80) / 2 * 0.6 / after,
    }
    assert {key: found["values"][key] for key in expected} == approx(expected)
    assert (found["status"], found["open_items"]["method_bases"]) == ("OK", "to_confirm")
    summary = {"id": "T", "check": "seismic_summary", "building": "B"}
    assert "added braces" in book(tmp_path, heavier, part("steel_storey", building="B", **AFTER), summary, lang="en")


def test_q_can_govern_a_ductile_steel_storey():
    found = steel(Q_u="300 kN", F=3.2)
    assert found["verdicts"] == {"I_s": "OK", "q": "NG"}
    assert found["values"]["Delta_Q"] == approx(1.2 * (0.25 * 1500 * 0.9 - 300))
    assert steel(HALL | {"staged": True}, Q_u="300 kN", F=1.5)["status"] == "OK"


@pytest.mark.parametrize(("F", "R_u"), [(1, 1 / 250), (1.27, 1 / 150), (2.3, 0.01625), (2.6, 1 / 50), (3.2, 1 / 30)])
def test_table_3_3_1(F, R_u):
    assert steel(F=F)["values"]["R_u"] == approx(R_u)


def test_the_drift_is_not_read_beyond_the_table():
    assert steel(F=3.3)["open_items"]["cladding"] == "not_checked"


def test_the_gap_of_an_expansion_joint():
    assert checked("expansion_joint", e="114 mm")["status"] == "OK"
    assert checked("expansion_joint", e="113 mm")["status"] == "NG"
    found = checked("expansion_joint", F_1=2, F_2=2)
    assert (found["values"]["e_u"], found["open_items"]["wider_gap"]) == (approx(11400 / 40), "to_confirm")


def test_a_tank_from_its_bolts_to_its_plinth():
    values = checked("roof_tank", Z=0.8, k=1.5)["values"]
    T_bolt = (1.2 * 66 * 0.8 - 0.4 * 66 * 1) / (2 * 4)
    M_stand = 1.2 * (66 * 2.3 + 8 * 0.75)
    T_anchor = (M_stand - 0.4 * 74 * 1) / (2 * 4)
    expected = {
        "tank.sigma": sqrt(T_bolt**2 + 3 * (1.2 * 66 / 12) ** 2) * 1000 / 157,
        "stand.Q": 1.2 * 74,
        "r_a": (T_anchor / 30) ** 1.5 + (1.2 * 74 / 8 / 24) ** 1.5,
        "plinth.M": 1.2 * (66 * 2.8 + 8 * 1.25 + 20 * 0.25),
        "M_R": 0.4 * 94 * 1.2 + 120 * 2.4,
    }
    assert {key: values[key] for key in expected} == approx(expected)


def test_a_loose_plinth_fails_and_a_part_left_out_is_not_checked():
    found = checked("roof_tank", T_f="0 kN", Q_f="0 kN", Q_s=None, h_G="300 mm")
    assert [found["verdicts"][key] for key in ("overturning", "sliding")] == ["NG", "NG"]
    assert (found["open_items"]["stand"], found["values"]["tank.T"]) == ("not_checked", 0)


def test_a_chimney_in_a_jacket_and_in_carbon():
    values = checked("chimney")["values"]
    W, j = (24 * (1.14**2 - 0.6**2) + 1.5) * 4.5, 7 / 8 * 1080
    expected = {
        "M": W * 2.25,
        "M_A": 6 * 198.6 * 295 * j / 1e6,
        "sigma_c": 2 * (W * 2250 / j + W) * 1000 / (1140 * 120),
        "Q_A": 1.5 * 0.73 * 240 * j / 1000,
    }
    assert {key: values[key] for key in expected} == approx(expected, rel=3e-3)  # the bar's area is rounded
    wrapped = checked("chimney", jacket="carbon", t_j=None, bars=None, grade=None, t_f="0.2 mm", f_f="1500 N/mm2")
    assert wrapped["values"]["M_A"] == approx(0.2 * 900 * 1500 * 7 / 8 * 825 / 1e6)


POSTS = {"method": "posts", "s_p": "1600 mm", "Z_p": "80 cm3", "f_b": "200 N/mm2"}
FREE = {"head": "free", "s_f": None, "R_a": None}


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, {"M": 1.2 * 2.9**2 / 8, "R": 1.2 * 0.8 * 2.9 / 2, "a_t": 71.33 / 0.8, "j": 65.625}),
        ({}, {"sigma_c": 2 * 1.2 * 2900**2 / 8 / 65.625 / (1000 * 3 * 75 / 8)}),
        (FREE | {"place": "roof", "Z": 0.9}, {"M": 0.9 * 2.4 * 2.9**2 / 2}),
        ({"h_s": "1500 mm"}, {"M": 1.2 * 1.4**2 / 2, "R": 1.2 * 0.8 * 2.9 * 1.45 / 1.5}),
        (POSTS, {"M": 1.2 * 1.6**2 / 8, "sigma_b": 1.2 * 1.6 * 2900**2 / 8 / 80000}),
    ],
)
def test_a_block_wall(changes, expected):
    values = checked("masonry_wall", **changes)["values"]
    assert {key: values[key] for key in expected} == approx(expected, rel=5e-3 if "a_t" in expected else 1e-9)


def test_a_cantilever_bare_and_strengthened():
    M = (14 * 2.6**2 / 2 + 12 * 2.6) * 1e6
    bare = checked("cantilever")["values"]
    a_t = bare["a_t"]
    assert (a_t, bare["Q_D"]) == approx((1548, 2 * (14 * 2.6 + 12)), rel=1e-3)
    assert bare["sigma_t"] == approx(2 * M / (a_t * 428.75))
    values = checked("cantilever", D_h="860 mm", a_p="600 mm2", F_p="235 N/mm2")["values"]
    shaking = M / ((a_t + 600) * 700)
    x_n = (sqrt((15 * a_t) ** 2 + 2 * 300 * 15 * a_t * 800) - 15 * a_t) / 300
    assert values["sigma_t"] == approx(M / (a_t * 428.75) + shaking)
    assert values["sigma_p"] == approx(shaking * (860 - x_n) / (800 - x_n))
    assert checked("cantilever", L="2000 mm")["status"] == "COMPUTED"
    assert checked("cantilever", Fc="12 N/mm2")["status"] == "OUT_OF_SCOPE"


@pytest.mark.parametrize(
    ("check", "changes", "rule"),
    [
        ("cantilever", {"top_bars": "40-D22"}, "layer_fits"),
        ("cantilever", {"top_bars": "6-D22", "d_t": "45 mm"}, "layer_fits"),  # 357 mm in one layer
        ("cantilever", {"top_bars": "1-D10", "w": "3 kN/m", "P": "0 kN"}, "least_steel"),
        ("chimney", {"bars": "30-D16"}, "layer_fits"),
        ("chimney", {"bars": "1-D10", "H": "600 mm"}, "least_steel"),
        ("masonry_wall", {"bars": "D22@30"}, "pitch_fits"),
        ("masonry_wall", {"bars": "D6@900", "H": "1000 mm"}, "least_steel"),
    ],
)
def test_bars_that_do_not_fit_or_are_next_to_none(check, changes, rule):
    assert checked(check)["status"] == "OK"
    assert checked(check, **changes)["verdicts"][rule] == "NG"


@pytest.mark.parametrize(
    ("check", "changes", "item"),
    [
        ("cantilever", {"w": "1.5 kN/m"}, "own_weight"),  # its root section weighs 3.96 kN/m
        ("masonry_wall", {"w": "0.6 kN/m2"}, "own_weight"),
        # M = 297 kN m, against 461 along D and 209 along B.
        ("chimney", {"B": "500 mm", "D": "1320 mm", "H": "5000 mm"}, "other_direction"),
    ],
)
def test_a_part_is_not_ok_on_a_load_or_a_direction_that_flatters_it(check, changes, item):
    assert unchecked(checked(check, **changes)) == [item]


@pytest.mark.parametrize(
    ("check", "changes", "message"),
    [
        ("roof_tank", {"n_bt": 7}, "at most half"),
        ("roof_tank", {"T_a": None}, "T_a: give it with anchor bolts"),
        ("chimney", {"t": "450 mm"}, "leaves no flue"),
        ("chimney", {"jacket": "none"}, "t_j: give it with RC jacket"),
        ("masonry_wall", {"place": "roof"}, "Z: is needed"),
        ("masonry_wall", {"h_s": "3000 mm"}, "at most H"),
        ("cantilever", {"D_h": "500 mm"}, "must exceed D"),
        ("steel_storey", {"building": "B", "F_retrofitted": 2}, "Q_u_retrofitted: is needed"),
    ],
)
def test_a_part_that_cannot_exist_is_refused(check, changes, message):
    assert message in refusal(HALL, part(check, **changes))
