"""External braces, their joints, floors and foundations, against the manual's equations in plain floats."""

from math import pi, sqrt

import pytest

from calcdocs.calc.errors import InputError

from .support import ADDED, D13, D22, GROUND, Q_A, UPPER, arakawa, floor, pipe_brace, run, starter, verdict

CHECK = "external_brace"
B_C, B_T, COS, SIN = pipe_brace()
PAIR = (B_C + B_T) * COS
H390 = 2 * 300 * 16 + 358 * 10 + (4 - pi) * 13**2
FRAMED = {**ADDED, "columns": None, "n_crossing": None, "M_L": "20 kN*m"}
SRC = {"b": "600 mm", "D": "600 mm", "Fc": "24 N/mm2", "main_bars": "8-D22", "sigma_y": "345 N/mm2"}
STUDS = {"n_studs": 30, "stud_diameter": "19 mm", "sigma_max": "400 N/mm2"}


def stacked(top, **changes):
    shared = {k: v for k, v in changes.items() if k in ("basis", "building_storeys", "self_standing")}
    return run(CHECK, starter(CHECK, id="UP", brace=top, **UPPER, **shared), tier=2, above="UP", **changes)


def test_attached_brace():
    m = run(CHECK)
    column = m.others["C1"]
    assert m["Q_f"] == pytest.approx(PAIR)
    assert m["Q_u"] == pytest.approx(PAIR + 2 * column["Q_u"])
    assert (m.status, m.mode, m["F"], m["alpha_500"], m["alpha_250"]) == ("OK", "brace_yield", 2, 0.7, 1)
    V = B_T * SIN
    for name, expected in {
        "top.beam_joint": (1.4 * PAIR, 40 * Q_A),
        "base.beam_joint": (1.4 * PAIR, 40 * Q_A),
        "end_joint.column_joint": (1.4 * V, 24 * Q_A),
        "tie_O.out_of_plane": (1.4 * 60, 500),
        "tie_G.beam_eccentricity": (1.4 * PAIR * 0.3 / 6, 250),
        "tie_C.column_eccentricity": (1.4 * V * 0.3 / 3.6, 250),
        "crossing.brace_crossing": (1.4 * (B_T - B_C) * SIN, 4 * Q_A),
        "beam.beam_axial": (B_T * COS, 0.235 * H390),
        "column_tension": (V, 0.235 * H390),
        "foot_compression": (V + 40, 1500),
        "ultimate_bearing": (1200 + V, 4200),
        "uplift": (0.7 * V, 1200),
    }.items():
        assert verdict(m, name) == pytest.approx(expected), name
    assert m["lamb_BB"] == pytest.approx(58, abs=0.1)  # the manual's figure for ordinary steel
    assert (m["column.flange.r_t"], m["column.web.r_t"], m["column.web.r_FB"]) == pytest.approx((150 / 16, 35.8, 45))
    T_u = 1006 + 0.294 * column["a_g"] + 1200 + 40
    N_u = 0.8 * (18 * 360 + 0.294 * column["a_g"]) - 1006 + 1500 - 40
    assert m["Q_mu"] == pytest.approx(min(T_u, N_u) * 6 / 3.6)


@pytest.mark.parametrize(("D", "t"), [(267.4, 6.6), (216.3, 4.5), (114.3, 2.3), (355.6, 16)])
def test_joint_between_storeys(D, t):
    m = stacked(f"○-{D}×{t}")
    above = m.others["UP"]
    lower, upper = sorted((PAIR, above["Q_f"]), reverse=True)
    assert m["top.Q_D"] == pytest.approx(min(lower, max(1.5 * (lower - upper), lower / 2)))
    assert m["base.Q_D"] == pytest.approx(PAIR)
    assert m["N_E"] == pytest.approx((B_T + pipe_brace(D, t)[1]) * SIN)
    assert m["h_e"] == pytest.approx(3600 * (PAIR + above["Q_f"]) / PAIR)


@pytest.mark.parametrize("top", ["○-267.4×6.6", "○-355.6×16"])
def test_external_retrofit_manual(top):
    m = stacked(top, basis="external_manual", building_storeys=3)
    assert verdict(m, "top.beam_joint") == pytest.approx((max(PAIR, m.others["UP"]["Q_f"] - PAIR), 0.7 * 40 * Q_A))


def test_leaning_frame_and_inner_columns():
    m = stacked("○-267.4×6.6", self_standing=False, spans=2, columns="C1; C2; C1", n_inner=12, n_transfer=7)
    assert verdict(m, "column_tension")[0] == pytest.approx(B_T * SIN)
    assert verdict(m, "foot_tension") == pytest.approx((2 * B_T * SIN, 1200 + 5 * Q_A + 0.294 * m.others["C1"]["a_g"]))
    assert verdict(m, "inner_joint.column_joint")[0] == pytest.approx(0.7 * B_T * SIN)
    assert verdict(m, "base.beam_joint") == pytest.approx((2.8 * PAIR, 80 * Q_A))


def test_crossed_braces_load_a_column_with_both():
    C, T, _, sin = pipe_brace(run=6000)
    m = run(CHECK, brace_type="X", n_crossing=None, column_steel="○-318.5×9", frame_grade="SN490B")
    assert m["N_E"] == pytest.approx((C + T) * sin)
    assert verdict(m, "column.tube.column_class") == pytest.approx((318.5 / 9, 70 * 235 / 325))
    assert m["N_CA"] == pytest.approx(pipe_brace(318.5, 9, run=0, F=325)[0])


@pytest.mark.parametrize(("count", "mode", "F"), [(18, "joint", 1), (24, "brace_yield", 1.5), (28, "brace_yield", 2)])
def test_weak_joint(count, mode, F):
    m = run(CHECK, n_beam=count)
    assert (m.status, m.mode, m["F"]) == ("NG", mode, F)
    assert m["Q_u"] == pytest.approx(min(PAIR, count * Q_A) + 2 * m.others["C1"]["Q_u"])


def test_added_frame_and_its_floor():
    new = {"new_foundation": True, "W_added": "500 kN", "Z": 0.9, "Q_pa": "200 kN"}
    m = run(CHECK, *floor(**STUDS, cast_together=True), **FRAMED, **SRC, **new)
    slab, N_T = m.others["S1"], PAIR * 1.5 / 6
    assert (m["Q_u"], m["N_Cu"], m["N_Tu"]) == pytest.approx((PAIR, B_T * SIN, B_C * SIN))
    assert m["beam.M_b"] == pytest.approx((B_T - B_C) * SIN * 1.5 + 20)
    # JIS tables give the section a modulus of 1940 cm³.
    assert m["beam.sigma"] == pytest.approx(B_T * COS * 1e3 / H390 + m["beam.M_b"] * 1e6 / 1.94e6, rel=2e-3)
    for name, expected in {
        "column_compression": (B_T * SIN + 40, 0.8 * (24 * 360 + 0.235 * H390)),
        "column_tension": ((B_T + B_C) / 2 * SIN - 40, 0.235 * H390 + 0.345 * 8 * D22),
        "top.slab_stress": (PAIR / 1200, 2.4),
        "top.slab_bars": (PAIR, 2 * D13 * 30 * 0.295),
        "top.slab_anchors": (1.4 * PAIR, 40 * Q_A),
        "top.studs.studs": (PAIR, 30 * 0.64 * 0.4 * pi * 19**2 / 4),
        "top.tie_bars": (N_T, 8 * D22 * 0.345),
        "top.tie_anchors": (1.4 * N_T, 8 * m.others["J4"]["T_u"]),
        "pile_lateral": (90, 200),
    }.items():
        assert verdict(m, name) == pytest.approx(expected), name
    Q_y = 0.9 * 4 * D22 * 0.345 * 740 / 1200
    assert slab["eta"] == pytest.approx((120 / slab["T_A"]) ** 1.5 + (Q_y / 8 / Q_A) ** 1.5)
    tau = arakawa(0.053, 400 * D22 / 400e3, 24, 1200 / 740, 2 * D13 / 75e3, 295, -0.3)
    assert verdict(slab, "beam_shear") == pytest.approx((Q_y, tau * 320))
    assert "Q_DV" not in m


@pytest.mark.parametrize(
    ("changes", "name", "expected"),
    [
        # Nine in two rows need five places, as ten do.
        ({"n_tie": 9}, "tie.depth.ties_fit", (800, 680)),
        ({"b": "300 mm"}, "tie.width.ties_fit", (200, 180)),
        ({"n": 58}, "connectors_fit", (5600, 5500)),
    ],
)
def test_a_floors_anchors_must_fit(changes, name, expected):
    m = run("external_floor", **changes)
    assert (m.status, verdict(m, name)) == ("OUT_OF_SCOPE", pytest.approx(expected))


@pytest.mark.parametrize(("check", "clear"), [(CHECK, 5610), ("external_frame", 5200), ("analysed_frame", 5600)])
def test_beam_connectors_lie_between_the_columns(check, clear):
    m = run(check, n_beam=60)
    assert (m.status, verdict(m, "top.connectors_fit")) == ("OUT_OF_SCOPE", pytest.approx((5800, clear)))


def test_uplift_under_70_percent_leaves_the_strength_whole():
    N_t = max(B_T, B_C) * SIN  # 2.4.5(4)(e)(ii)
    held, barely = run(CHECK), run(CHECK, N_F=f"{0.71 * N_t} kN")
    assert verdict(barely, "uplift") == pytest.approx((0.7 * N_t, 0.71 * N_t))
    assert (barely.status, barely["Q_u"]) == ("OK", held["Q_u"])


def test_mid_storey_added_frame():
    hung = {"support": "mid_storey", "connector": "J3", "n_column": 24, "D_L": "50 kN", "Q_A_wing": "900 kN"}
    m = run(CHECK, *floor(**STUDS, cast_together=True), **{**FRAMED, **GROUND, **hung})
    assert verdict(m, "wing_wall") == pytest.approx((B_T * SIN + 100, 900))
    assert verdict(m, "end_joint.column_joint")[0] == pytest.approx(1.4 * (B_T * SIN + 100))
    assert verdict(m, "top.studs.studs")[0] == pytest.approx(1.4 * PAIR)
    assert "contribution" in m.unchecked


def test_mid_storey_conditions():
    m = run("mid_storey", C_lower="0.55; 0.52", Q_lower="3000 kN", N_0="500 kN")
    V = B_T * SIN
    for name, expected in {
        "next_storey": (0.558, 0.55),
        "lower_storeys": (0.527, 0.52),
        "lower_frame": (0.85 * (3200 + PAIR), 3000),
        "support_compression": (540 + V, 3200),
        "support_tension": (V - 540, 1700),
        "ultimate_bearing": (1900 + V, 6000),
        "weight_by_bond": (0.01, 0.6),
    }.items():
        assert verdict(m, name) == pytest.approx(expected), name
    assert m.failed == {"next_storey", "lower_storeys", "lower_frame"}
    assert verdict(m.others["EB1"], "foot.transfer") == pytest.approx((1.4 * (V + 40), 24 * Q_A))
    diverted = run("mid_storey", Q_lower="3000 kN", Q_diverted="2000 kN")
    assert verdict(diverted, "diverted_shear") == pytest.approx((200 + PAIR, 2000))


def test_connectors():
    m = run("external_connector", sigma_B="12 N/mm2", studs="16φ@200")
    assert m["q_ar"] == pytest.approx(0.916 * 0.4 * sqrt(19700 * 12) * 0.2865)
    assert m["q_u"] == pytest.approx(0.64 * 0.4 * pi * 64 / 2)
    assert run("external_connector", anchor_embedment="240 mm").failed == {"anchor_embedment"}
    bare = dict.fromkeys(("h_j", "studs", "stud_length", "sigma_max", "splitting_bars"))
    assert run("external_connector", joint="direct", **bare).failed == {"joint_method"}
    m = run("external_connector", joint="frame", b="450 mm", D_j="800 mm", anchors="3-D19@300", **bare)
    assert (m["l_n_min"], m["c_max"]) == pytest.approx((300, 250))
    assert m.failed == {"anchor_anchorage", "anchor_pitch_max", "anchor_edge_max"}


@pytest.mark.parametrize(
    ("changes", "status", "item"),
    [
        ({"building_height": "46 m"}, "OUT_OF_SCOPE", "building_height"),
        ({"basis": "external_manual", "building_storeys": 6}, "OUT_OF_SCOPE", "low_rise"),
        ({"n_column": 40}, "OUT_OF_SCOPE", "end_joint.connectors_fit"),
        ({"grade": "STKN490B"}, "NG", "brace_class"),
        ({"N_F": "600 kN"}, "NG", "uplift"),
        ({"new_foundation": True, "W_added": "1000 kN", "Q_pa": "199 kN"}, "NG", "pile_lateral"),
        ({"n_out": None}, "INCOMPLETE", "out_of_plane"),
        ({"R_u": None}, "INCOMPLETE", "ultimate_bearing"),
    ],
)
def test_limits(changes, status, item):
    m = run(CHECK, **changes)
    assert m.status == status
    assert item in m.failed | m.unchecked


@pytest.mark.parametrize(
    ("changes", "field"),
    [({"tier": 2}, "above"), ({"columns": "C1"}, "columns"), ({"tie": "J1"}, "tie"), ({"D_L": "5 kN"}, "D_L")],
)
def test_refusals(changes, field):
    with pytest.raises(InputError) as error:
        run(CHECK, **changes)
    assert field in repr(vars(error.value)) + str(error.value)


def test_overall_flexure_does_not_save_a_brittle_column():
    short = starter("existing_column", id="C1", h_0="1000 mm")
    tall = [starter(CHECK, id="UP", brace="○-355.6×16", H="8000 mm", building_height="20 m", **UPPER)]
    m = run(CHECK, short, *tall, tier=2, above="UP")
    assert (m.mode, m["F"]) == ("flexural", 1)
