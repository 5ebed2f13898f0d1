from math import pi, sqrt

import pytest

from calcdocs.calc.errors import InputError

from .steel_support import SRC, run


def test_a_plate_wall_adds_its_plates_to_its_columns():
    wall = run("steel_plate_wall", L_2="900 mm")
    assert wall["Q_u"] == pytest.approx(6 * 2100 * 235 / sqrt(3) / 1e3 + 2 * wall.others[0]["Q_u"])
    assert (wall.status, wall.mode, wall["F"]) == ("OK", "plate_yield", 2)


def test_a_solid_plate_is_held_by_its_joint():
    wall = run("steel_plate_wall", L_1="5000 mm", L_2=None, h_0="2600 mm", frame="H-250×250×9×14", n_2=20)
    assert wall["Q_s"] == pytest.approx(6 * 5000 * 235 / sqrt(3) / 1e3)
    assert (wall.mode, wall["Q_u"], wall["F"]) == ("joint", wall["sQ_Bj"], 1)


def test_flexural_columns_do_not_raise_a_plate_walls_f():
    assert run("steel_plate_wall", [{"h_0": "3000 mm", "N": "500 kN", "hoops": "2-13φ@100"}])["F"] == 2


@pytest.mark.parametrize(("t", "status"), [(6, "OK"), (9, "NG")])
def test_the_edge_frame_carries_the_plates_moment(t, status):
    wall = run("steel_plate_wall", t_s=f"{t} mm", frame="BH-150×100×6×12")
    assert wall["plate.1.M_y"] == pytest.approx(t * 1200 * 235 / sqrt(3) * 700 / 1e6)
    assert wall["plate.1.M_f"] == pytest.approx((2400 + 126 * 6) * 235 * 1200 / 1e6)
    assert wall.status == status


def test_a_plate_wall_without_its_frame_is_incomplete():
    wall = run("steel_plate_wall", frame=None, frame_grade=None)
    assert (wall.status, wall.unchecked) == ("INCOMPLETE", {"edge_frame"})
    assert "ribs" in wall.to_confirm


@pytest.mark.parametrize(
    ("changes", "Z", "A_w"),
    [
        ({"post": "BH-300×200×12×16"}, (200 * 300**3 - 188 * 268**3) / 12 / 150, 268 * 12),
        ({"post": "BH-300×200×12×16", "axis": "弱軸"}, (32 * 200**3 + 268 * 12**3) / 12 / 100, 6400 / 1.5),
        ({"post": "□-300×200×12×0", "axis": "weak"}, (300 * 200**3 - 276 * 176**3) / 12 / 100, 2 * 176 * 12),
        ({"post": "○-300×10", "axis": None}, pi * (300**4 - 280**4) / 64 / 150, pi * (300**2 - 280**2) / 8),
    ],
)
def test_a_frame_adds_a_share_of_its_posts(changes, Z, A_w):
    frame = run("steel_frame", **changes)
    assert frame["Q_u"] == pytest.approx(0.6 * 4 * 2 * Z * 235 / 2000 / 1e3 + 2 * frame.others[0]["Q_u"])
    assert frame["Q_y"] == pytest.approx(A_w * 235 / sqrt(3) / 1e3)
    assert (frame.status, frame.mode, frame["F"]) == ("OK", "frame_yield", 1)


def test_an_src_frame_belongs_to_a_drift_of_1_in_150():
    assert run("steel_frame", [SRC])["F"] == 1.27


@pytest.mark.parametrize(
    ("check", "changes", "rule"),
    [
        ("steel_plate_wall", {"L_1": "4000 mm"}, "clear_span"),
        ("steel_frame", {"n_s": 17}, "clear_span"),
        ("steel_frame", {"h_0": "1000 mm"}, "post_shear"),
    ],
)
def test_out_of_scope(check, changes, rule):
    found = run(check, **changes)
    assert (found.status, found.failed) == ("OUT_OF_SCOPE", {rule})


@pytest.mark.parametrize(
    ("check", "changes"),
    [
        ("steel_plate_wall", {"grade": "BCR295"}),
        ("steel_plate_wall", {"h_0": "2700 mm"}),
        ("steel_plate_wall", {"frame_grade": None}),
        ("steel_frame", {"axis": None}),
        ("steel_frame", {"phi_1": 1.2}),
    ],
)
def test_bad_input_is_refused(check, changes):
    with pytest.raises(InputError):
        run(check, **changes)


@pytest.mark.parametrize(
    ("check", "name", "values"),
    [("steel_plate_wall", "t_s", ["4.5 mm", "0.6 cm", "12 mm", "22 mm"]), ("steel_frame", "n_s", [2, 4, 8, 16])],
)
def test_more_steel_never_weakens(check, name, values):
    strengths = [run(check, **{name: value})["Q_u"] for value in values]
    assert strengths == sorted(strengths)
    assert strengths[0] < strengths[-1]


def test_a_frame_beside_an_extremely_brittle_column_says_so():
    assert "brittle_column" in run("steel_frame", [{"h_0": "1100 mm"}]).unchecked
