"""Inputs that contradict each other, and bars that make no reinforced member."""

import pytest

from .blocks import PLAIN, alteration, analysis, building, changed, frame, opening, run, wall
from .test_analyses import beam, model, pushed
from .test_entered import capacity, compare
from .test_second_level import storey


def unchecked(found):
    return {name for name, kind in found.open.items() if kind == "not_checked"}


@pytest.mark.parametrize(
    ("changes", "items"),
    [
        ({"x_g": "5 m", "y_g": "3 m", "H": "10.4 m"}, set()),
        ({"x_g": "5 m", "y_g": "6.5 m"}, {"centre_of_mass"}),
        ({"x_g": ["5 m", "5 m", "-1 m"], "y_g": "3 m"}, {"centre_of_mass"}),
        ({"H": "10.5 m"}, {"heights"}),
        ({"W_0": "400 kN"}, {"weights"}),  # its walls weigh 281 kN, and a thin slab 144
        ({"Delta_W": "-230 kN"}, {"weights"}),
        ({"alterations": None}, {"alterations"}),
    ],
)
def test_the_building_against_its_frames(changes, items):
    assert unchecked(run(changed(PLAIN, "B", **changes))["B"]) == items


@pytest.mark.parametrize(("depth", "items"), [(6.5, set()), (8, {"floor_area"})])
def test_a_floor_area_less_than_the_plan_matters_once_it_decides(depth, items):
    """10.2 m of wall serves 68 m²."""
    members = changed(changed(PLAIN, "Y1", position=["0 m", f"{depth} m"]), "B", A_f="50 m2")
    assert unchecked(run(members)["B"]) == items


def test_a_doorway_sheds_no_more_than_it_weighed():
    found = run(changed(PLAIN, "A1", Delta_W="-80 kN"))
    assert found["A1"].status == found["B"].status == "INCOMPLETE"


def test_the_zone_factor_of_the_design_is_not_above_the_buildings():
    assert "zone_factor" in unchecked(storey(changed(PLAIN, "B", Z=0.8), direction="x", storey=1))


@pytest.mark.parametrize(("h", "item"), [(2700, None), (3000, "not_checked")])
def test_a_model_of_a_higher_storey(h, item):
    assert pushed([model("A", 3000, h=f"{h} mm")], [frame("F", "x", [0], "A")])["U"].open.get("heights") == item


@pytest.mark.parametrize(("height", "item"), [(2000, None), (1000, "not_checked")])
def test_a_pier_too_short_for_any_opening(height, item):
    parts = [model("A", 2000, height=height), opening("O", 900)]
    assert pushed(parts, [frame("F", "x", [0], "A; O; A")])["U"].open.get("rigid_heads") == item


@pytest.mark.parametrize(
    ("cross", "row", "sides", "item"),
    [
        (wall("X", 1300), "A", 1, None),
        (wall("X", 900), "A", 1, "not_checked"),
        (wall("X", 1300, t=150), "A", 1, "not_checked"),
        (wall("X", 6000), "A", 2, "not_checked"),  # a T where the frames make an L
        (wall("X", 6000), "~A", 1, "not_checked"),  # no wall at that end
    ],
)
def test_a_flange_is_no_longer_than_its_wall(cross, row, sides, item):
    flange = {"left_t": "180 mm", "left_a": ["5000 mm"] * sides, "left_l_f": ["3000 mm"] * sides}
    parts = [model("A", 3000, left_flange_bars="2-9φ@250", **flange), cross]
    found = pushed(parts, [frame("F", "x", [0.09], row), frame("G", "y", [0.09], "X")])
    assert found["U"].open.get("flanges") == item


@pytest.mark.parametrize(
    ("beams", "row", "at", "item"),
    [
        ("G", "T; G; T", 0.09, None),
        ("G; G", "T; G; T", 0.09, "not_checked"),  # a beam on one side only
        ("strong", "T; G; T", 0.09, "not_checked"),
        ("G", "T; strong; T", 0.09, None),
        ("G", "T; O; T", 0.09, "not_checked"),
        ("G", "T; G; T", 2.9, "not_checked"),  # the cross wall is at the other end
    ],
)
def test_a_restraint_holds_no_more_than_what_stands_there(beams, row, at, item):
    held = {"id": "R", "check": "transverse_restraint", "wall": "T", "beams": beams}
    parts = [model("A", 3000), model("T", 1500), beam("G", 2000), beam("strong", 2000, "2-19φ"), held]
    frames = [frame("F", "x", [0.09], "A", left_restraints="R"), frame("X", "y", [at], row)]
    assert pushed([*parts, opening("O", 2000, False)], frames)["U"].open.get("restraints") == item


@pytest.mark.parametrize(
    ("changes", "items"),
    [({"N": "420 kN"}, set()), ({"N": "450 kN"}, {"same_walls"}), ({"Fc": "24 N/mm2"}, {"same_walls"})],
)
def test_what_is_left_of_a_wall_is_no_better_than_it_was(changes, items):
    """The wall had 500 kN, and the other pier has 100."""
    assert unchecked(run(changed(PLAIN, "P2", **changes))["A1"]) == items


@pytest.mark.parametrize(
    ("n_sb", "n_wb", "item"), [(4, 12, None), (0, 1, None), (4, 4, "not_checked"), (12, 12, "not_checked")]
)
def test_spandrels_against_the_frames(n_sb, n_wb, item):
    """Two frames have two openings on each of the two storeys above."""
    assert storey(direction="x", storey=1, n_sb=n_sb, n_wb=n_wb).open.get("spandrels") == item


def test_a_wall_that_stands_on_a_sliver():
    parts = [model("A", 2000), opening("O", 1900)]
    assert pushed(parts, [frame("F", "x", [0], "A", "O; A")], (400, 300))["U"].open["stagger"] == "not_checked"


def test_cutting_the_wall_over_an_opening_couples_nothing():
    piers = [wall("P", 2000, N="100 kN", M_u="500 kN*m", Q_su="900 kN"), opening("O", 1000), wall("W", 5000)]
    cut = alteration("A1", "doorway", "F", 2, "W", "P; O; P")
    members = [*piers, frame("F", "x", [0], "P; O; P", "W"), cut, building("F", [400, 400], alterations="A1")]
    found = run([*members, analysis("strength", "S", direction="x", storey=1, Z_0=1)])["S"]
    assert found["Q_u"] == pytest.approx(2 * 500 / (2 / 3 * 5.2))


@pytest.mark.parametrize(("D_s", "item"), [(None, "not_checked"), (0.45, None)])
def test_the_default_ds_does_not_excuse_a_shortfall(D_s, item):
    pair = capacity("U0", "before", share=0.44, D_s=D_s), capacity(share=0.4, D_s=0.45)
    assert compare(*pair, capacities="U0; U").open.get("y.same_terms") == item


@pytest.mark.parametrize(
    ("member", "status"),
    [
        (model("M", 2000, horizontal_bars="9φ@300", end_bars="4-25φ"), "COMPUTED"),
        (model("M", 2000, horizontal_bars="9φ@450"), "OUT_OF_SCOPE"),
        (model("M", 2000, vertical_bars="9φ@450"), "OUT_OF_SCOPE"),
        (model("M", 2000, end_bars="1-9φ"), "OUT_OF_SCOPE"),
        (model("M", 2000, end_bars="12-25φ"), "NG"),
        (model("M", 2000, vertical_bars="2-13φ@30"), "NG"),
        (model("M", 2000, horizontal_bars="6-13φ@200"), "NG"),
        (beam("M", 2000, "4-19φ"), "COMPUTED"),
        (beam("M", 2000, "8-19φ"), "NG"),
        (beam("M", 900, "1-13φ", bottom_bars="1-9φ"), "COMPUTED"),  # the guideline's lintel, in 5.2
        (beam("M", 2000, "2-9φ"), "OUT_OF_SCOPE"),
        (beam("M", 2000, stirrups="なし"), "OUT_OF_SCOPE"),
        (beam("M", 2000, stirrups="2-9φ@30"), "NG"),
    ],
)
def test_bars(member, status):
    assert run([member])["M"].status == status


def test_shear_bars_count_up_to_a_limit():
    """Both have over 1.2 %."""
    walls = [model(f"W{pitch}", 2000, horizontal_bars=f"2-13φ@{pitch}") for pitch in (100, 60)]
    beams = [beam(f"G{pitch}", 2000, stirrups=f"2-13φ@{pitch}") for pitch in (100, 60)]
    found = run([*walls, *beams])
    assert [found[f"{name}100"]["Q_su"] for name in "WG"] == [found[f"{name}60"]["Q_su"] for name in "WG"]
