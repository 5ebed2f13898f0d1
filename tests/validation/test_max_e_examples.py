"""The three worked examples of the MAX-E guideline (appendix 2), and its table of angles (appendix 3).

Each figure is as printed, in the unit of results.json. The guideline rounds at every step, so a printed figure holds
to 1 % or to its last digit. A second figure is the model-computed recomputation without rounding, good to 5 digits.
"""

import math
from functools import cache

import pytest

from tests.support import EXAMPLES, beam, by_id, result_of, results_of

RECOMPUTED = {
    "4G1": [
        ("top.M_u", "1410.2", 1411.2),
        ("bottom.M_u", "1059.0", 1059.3),
        ("Q_mu", "477.6", 477.85),
        ("tau_0_Fc", "0.069", 0.068792),
        ("tau_e_Fc", "0.193", 0.19262),
        ("lamb", "0.849", 0.84873),
        ("Q_su01", "1458.8", 1449.6),
        ("Q_su02", "1020.1", 1018),
        ("Q_su03", "1074.3", 1073.9),
        ("Q_D0", "625.4", 625.64),
        ("Q_D1", "673.1", 673.42),
        ("top.1.tau_f", "1.706", 1.7055),
        ("top.1.tau_bu", "4.572", 4.5521),
        ("xi_1", "0.321", 0.31913),
        ("C_2", "275", 275),
        ("C_e", "525", 525),
        ("p_v", "0.0111", 0.011057),
        ("p_d", "0.0078", 0.0078188),
        ("p_sigma", "7.955", 7.9532),
        ("Q_su1", "732.9", 732.69),
        ("p_b_sigma", "2.006", 1.9975),
        ("L_b_required", "495", 495),
        ("theta_b_exact", "70.0", 70.017),
    ],
    "7G1": [
        ("top.M_u", "3086.3", 3085.5),
        ("bottom.M_u", "2438.3", 2438.4),
        ("Q_mu", "944.4", 944.25),
        ("tau_0_Fc", "0.056", 0.055783),
        ("tau_e_Fc", "0.167", 0.16714),
        ("Q_D1", "1233.3", 1233.1),
        ("xi_1", "0.204", 0.20204),
        ("C_2", "358", 358),
        ("C_e", "638", 638),
        ("p_v", "0.0065", 0.0065337),
        ("p_d", "0.0062", 0.0061601),
        ("p_sigma", "9.970", 9.9646),
        ("Q_su1", "1293.6", 1293.3),
        ("p_b_sigma", "2.174", 2.1637),
        ("L_b_required", "568", 568),
        ("theta_b_exact", "74.4", 74.393),
    ],
    "10G1": [
        ("top.M_u", "3164.9", 3165.2),
        ("bottom.M_u", "2395.5", 2395.5),
        ("Q_mu", "1011.0", 1011),
        ("tau_0_Fc", "0.049", 0.048742),
        ("tau_e_Fc", "0.127", 0.12748),
        ("lamb", "0.816", 0.81581),
        ("Q_su01", "2884.1", 2885.7),
        ("Q_su02", "1978.0", 1978),
        ("Q_su03", "2065.8", 2065.3),
        ("Q_D0", "1232.1", 1232.2),
        ("Q_D1", "1333.2", 1333.3),
        ("top.1.tau_f", "2.433", 2.4328),
        ("top.1.tau_bu", "2.845", 2.8447),
        ("xi_1", "0.149", 0.14874),
        ("C_2", "345", 345),
        ("C_e", "645", 645),
        ("p_v", "0.0068", 0.0067799),
        ("p_d", "0.0064", 0.0063922),
        ("p_sigma", "10.36", 10.34),
        ("Q_su1", "1374.1", 1373),
        ("p_b_sigma", "2.243", 2.2452),
        ("L_b_required", "602", 601.5),
        ("theta_b_exact", "73.8", 73.836),
    ],
}

PRINTED = {
    "4G1": """
        L_D=7.39 D_e=250 H_max=200 top.d=596.7 bottom.d=608.0 mu=1.6 nu=0.348 p_we=0.0102 p_w=0.0102 sigma_wy=295
        b_s=166.7 Q_su0=1020.1 s_max=125 Q_su0_prime=583.1 top.alpha_t=0.81 top.1.Delta_sigma=975 top.1.b_si=2.906
        top.1.b_ci=5.629 top.1.k_st=3.944 top.2.Delta_sigma=731.3 top.2.tau_f=1.279 top.2.b_si=6.813 top.2.k_st=7.890
        top.2.tau_bu=5.451 top.Q_sub=1415.1 p_t=1.306 M_Qd=3.0 C_1=275 a_v1=1524 a_v2=1524 a_d=760.2 sigma_vy=295
        sigma_dy=600 p_b_sigma_required=1.656 a_b=762 theta_b=75 p_b=0.0068 x=100 x_max=192 N_vA=12 N_vA_required=11
    """,
    "7G1": """
        L_D=7.31 D_e=267 H_max=229 top.d=687.5 bottom.d=696.4 p_t=1.763 M_Qd=3.0 C_1=292 a_v1=1524 a_v2=1524 p_w=0.0052
        a_d=1013.6 sigma_vy=785 sigma_dy=785 p_b_sigma_required=2.016 a_b=1194 theta_b=75 p_b=0.0063 N_vA=12
        N_vA_required=10
    """,
    "10G1": """
        L_D=6.47 D_e=325 H_max=243 top.d=751.7 bottom.d=705.0 mu=1.6 nu=0.294 p_we=0.0056 p_w=0.0052 sigma_wy=785
        b_s=201.0 Q_su0=1978.0 Q_su0_prime=1134.7 top.alpha_t=0.855 top.1.Delta_sigma=1127 top.1.b_si=2.171
        top.1.b_ci=4.346 top.1.k_st=1.484 top.2.Delta_sigma=845.3 top.2.tau_f=1.825 top.2.b_si=14.85 top.2.k_st=8.160
        top.2.tau_bu=8.715 bottom.alpha_t=1.0 bottom.1.Delta_sigma=1127 bottom.1.tau_f=2.409 bottom.1.b_si=2.171
        bottom.1.b_ci=6.588 bottom.1.k_st=1.484 bottom.1.tau_bu=3.328 p_t=1.462 M_Qd=3.0 C_1=280 a_v1=1520.4
        a_v2=1520.4 a_d=1013.6 sigma_vy=785 sigma_dy=785 p_b_sigma_required=2.058 a_b=1194 theta_b=75 p_b=0.0065
        N_vA=12 N_vA_required=11
    """,
}

# Table 付3.1: for each depth, the angles for H = 50, 100, … mm. Its column for H = 0 is no opening.
ANGLES = {
    500: (76, 69),
    600: (80, 76, 71),
    700: (82, 79, 75, 71),
    800: (83, 81, 78, 74),
    900: (84, 82, 79, 77, 74),
    1000: (85, 83, 81, 78, 76),
    1100: (85, 84, 82, 80, 78, 75),
    1200: (86, 84, 83, 81, 79, 77),
}


@cache
def members():
    return by_id(results_of(EXAMPLES)["members"])


def value(example, key):
    return members()[example]["values"][key]["value"]


def as_printed(figure):
    return pytest.approx(float(figure), rel=0.01, abs=10 ** -len(figure.partition(".")[2]) / 2)


@pytest.mark.parametrize(
    ("example", "key", "printed", "recomputed"), [(name, *row) for name, rows in RECOMPUTED.items() for row in rows]
)
def test_a_main_figure_matches_the_print_and_the_recomputation(example, key, printed, recomputed):
    assert value(example, key) == as_printed(printed)
    fifth_digit = 10 ** (math.floor(math.log10(recomputed)) - 4)
    assert value(example, key) == pytest.approx(recomputed, abs=fifth_digit / 2)


@pytest.mark.parametrize(
    ("example", "key", "printed"), [(name, *row.split("=")) for name, rows in PRINTED.items() for row in rows.split()]
)
def test_an_intermediate_figure_matches_the_print(example, key, printed):
    assert value(example, key) == as_printed(printed)


@pytest.mark.parametrize(
    ("example", "b", "printed"), [("4G1", 500, "261.1"), ("7G1", 650, "391.0"), ("10G1", 650, "401.0")]
)
def test_the_lever_arm_takes_the_smaller_depth(example, b, printed):
    # Example 2 also prints 396.1, from the larger depth, but its final strength uses 391.0.
    assert b * value(example, "j") / 1e3 == as_printed(printed)


@pytest.mark.parametrize(
    ("example", "printed", "its_d"), [("4G1", "3.516", 608.0), ("7G1", "3.798", 696.4), ("10G1", "3.270", 751.7)]
)
def test_the_shear_span_ratio_differs_only_by_the_depth_taken(example, printed, its_d):
    # The examples divide by the larger depth and the check by the smaller, which never raises the strength.
    assert value(example, "d") < its_d
    assert value(example, "M_Qd_actual") * value(example, "d") / its_d == pytest.approx(float(printed), abs=0.001)


@pytest.mark.parametrize(
    ("example", "Fc", "printed"), [("4G1", 24, "7.704"), ("7G1", 36, "7.344"), ("10G1", 42, "6.258")]
)
def test_the_amount_that_the_index_requires(example, Fc, printed):
    assert value(example, "xi_1") * Fc == as_printed(printed)


def test_the_margin_of_example_1():
    assert (value("4G1", "Q_su1") - 100) / value("4G1", "Q_mu") == as_printed("1.33")


def test_example_3_rounds_its_reduced_pitch_down_to_a_step_of_25():
    assert value("10G1", "s_max") // 25 * 25 == 175


def test_example_3_derives_its_truss_size():
    values = result_of(beam("10G1", b_e=None, j_e=None, slab_sides=1, cover="40 mm"))["values"]
    # The example takes a 13 mm stirrup as 14 mm over its ribs, and prints 603 and 680.
    assert (values["b_e"]["value"], values["j_e"]["value"]) == pytest.approx((603 + 0.5, 680 - 1))


@pytest.mark.parametrize(
    ("D", "H", "printed"), [(D, 50 * n, angle) for D, row in ANGLES.items() for n, angle in enumerate(row, 1)]
)
def test_an_angle_of_appendix_3(D, H, printed):
    # The table puts the opening at its greatest eccentricity, and the bars 80 mm inside the faces.
    e = D / 2 - max(D / 3, 200) - H / 2
    sizes = {"D": D, "H": H, "e": e, "A": D / 2, "dt_top_1": 80, "dt_bottom_1": 80}
    values = result_of(beam(j_e=None, **{name: f"{size} mm" for name, size in sizes.items()}))["values"]
    assert round(values["theta_b_exact"]["value"]) == printed
    assert values["theta_b"]["value"] == pytest.approx(max(75, values["theta_b_exact"]["value"]))


EVERY_BEAM = {
    *("circular_opening", "secondary_walls", "qualified_designer", "normal_concrete", "certified_bars"),
    *("ordinary_shear", "through_bars", "edge_placing", "buckling_length", "buckling_placing", "bars_fit"),
    *("column_side", "ring_direction", "design_change"),
}


@pytest.mark.parametrize(
    ("example", "more"),
    [
        ("4G1", set()),
        ("7G1", {"makers_shear", "edge_form"}),
        ("10G1", {"makers_shear", "edge_form", "sd490_upper_strength"}),
    ],
)
def test_an_example_is_ok_with_its_items_to_confirm(example, more):
    member = members()[example]
    assert member["status"] == "OK"
    assert {verdict["status"] for verdict in member["verdicts"]} == {"OK"}
    assert {item["id"]: item["kind"] for item in member["open_items"]} == dict.fromkeys(EVERY_BEAM | more, "to_confirm")


@pytest.mark.parametrize("example", ["4G1", "10G1"])
def test_the_shortfall_by_arakawas_formula_is_reported(example):
    assert value(example, "Q_su0_prime") < value(example, "Q_D0")
    assert "荒川" in by_id(members()[example]["open_items"])["ordinary_shear"]["text"]
