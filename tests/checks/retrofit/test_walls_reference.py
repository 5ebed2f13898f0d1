"""Every branch of the anchors and the walls against the plain-float reference, and the books that they print."""

import pytest

from . import wall_reference as reference
from .wall_members import (
    DOOR,
    END_BARS,
    EXPANSION,
    FOOTING,
    OPENING_BARS,
    TALL,
    WINDOW,
    fields,
    in_base_units,
    run_all,
)

ANCHORS = {
    "cones apart": {"anchors": "D13@400", "anchor_embedment": "150 mm"},
    "cones overlap": {"anchor_edge": "300 mm"},
    "edges cut the circle": {"anchors": "D19@350", "anchor_edge": "150 mm"},
    "edges leave a rectangle": {"anchor_edge": "60 mm"},
    "two rows": {"anchors": "2-D19@300", "anchor_gauge": "110 mm", "anchor_edge": "400 mm"},
    "bond governs": {"anchors": "D22@900", "anchor_edge": "900 mm", "anchor_embedment": "300 mm", "Fc": "14 N/mm2"},
    "stress limit": {"anchor_sigma_y": "490 N/mm2", "Fc": "36 N/mm2", "Ec": "27000 N/mm2"},
    "threaded": {"anchor_area": "225 mm2"},
    "shallow expansion": EXPANSION | {"anchor_embedment": "150 mm"},
    "deep expansion": EXPANSION | {"anchor_embedment": "200 mm"},
}
BEAMS = {
    "beam_M_left": ["400 kN*m", "300 kN*m"], "beam_M_right": ["250 kN*m", "0 kN*m"], "beam_Q": ["120 kN", "90 kN"],
    "transverse_Q": ["150 kN", "140 kN"], "footing_M_left": "500 kN*m", "footing_Q": "170 kN",
    "footing_transverse_Q": "210 kN",
}  # fmt: skip
SPANS = {"middle_columns": ["short", "A"], "right_column": "small", "L": ["4000 mm", "6500 mm", "5000 mm"]}
TWO_WINDOWS = {
    "l_0": ["800 mm", "1000 mm"],
    "h_0": ["900 mm", "600 mm"],
    "y_0": ["0 mm", "2300 mm"],
    "x_0": ["1500 mm", "7000 mm"],
}
FLOORS = {"load_heights": [f"{3600 * n} mm" for n in range(1, 7)], "load_ratios": [1, 2, 3, 4, 5, 6]}
SHEAR_ANCHORS = {"anchor_tension": False, "anchor_embedment": "152 mm"}
NO_COLUMNS = END_BARS | {"left_column": None, "right_column": None, "L": "3000 mm"}
# Each with the mode that it is there to reach.
WALLS = {
    "plain": ("existing_wall", {}, "shear"),
    "window": ("existing_wall", WINDOW, "shear"),
    "slot": ("existing_wall", {"l_0": "2200 mm", "h_0": "300 mm", "y_0": "2000 mm"}, "shear"),
    "two openings": ("existing_wall", TWO_WINDOWS | {"x_0": ["1500 mm", "4000 mm"]}, "shear"),
    "tall": ("existing_wall", TALL, "flexural"),
    "barely flexural": ("existing_wall", TALL | {"load_heights": "12000 mm"}, "flexural"),
    "four floors": ("existing_wall", FLOORS, "flexural"),
    "long shear span": ("existing_wall", FLOORS | {"shear_span": "16000 mm"}, "flexural"),
    "short shear span": ("existing_wall", TALL | {"shear_span": "13000 mm"}, "flexural"),
    "infill under floors": ("infill_wall", FLOORS | {"left_column": "small", "R_pile": "9000 kN"}, "flexural"),
    "thickened under floors": ("thickened_wall", FLOORS | {"anchor_sides": "beams", "R_pile": "9000 kN"}, "flexural"),
    "closed under floors": ("closed_opening", FLOORS | {"R_pile": "9000 kN"}, "flexural"),
    "stubby": ("existing_wall", {"L": "1800 mm"}, "flexural"),
    "heavy bars": ("existing_wall", {"t": "300 mm", "horizontal_bars": "2-D19@100"}, "flexural"),
    "heavy load": ("existing_wall", {"left_column": "loaded", "right_column": "loaded", "L": "2400 mm"}, "shear"),
    "weak concrete": ("existing_wall", {"left_column": "weak", "N_w": "300 kN"} | FOOTING, "shear"),
    "one column": ("existing_wall", END_BARS | {"right_column": None, "L": "4500 mm"} | FOOTING, "flexural"),
    "column on the right": ("existing_wall", END_BARS | {"left_column": None, "direction": "negative"}, "shear"),
    "no column": ("existing_wall", NO_COLUMNS, "flexural"),
    "existing spans": ("existing_wall", SPANS | TWO_WINDOWS, "shear"),
    "infill 2017": ("infill_wall", {}, "shear"),
    "infill 2001": ("infill_wall", {"edition": "2001"} | BEAMS, "shear"),
    "door": ("infill_wall", DOOR | OPENING_BARS | {"opening_diagonal": "2-D13", "edition": "2001"}, "shear"),
    "unequal columns": ("infill_wall", WINDOW | OPENING_BARS | BEAMS | {"left_column": "short"}, "shear"),
    "bars govern the panel": (
        "infill_wall",
        {"vertical_bars": "2-D16@100", "horizontal_bars": "2-D16@100", "edition": "2001"},
        "shear",
    ),
    "beams only": ("infill_wall", {"anchor_sides": "beams", "phi": 0.8, "beam_Fc": "15 N/mm2"}, "shear"),
    "rocks": ("infill_wall", {"R_pile": None}, "uplift"),
    "infill bends": ("infill_wall", TALL | {"load_heights": "9000 mm"}, "flexural"),
    "anchors left out": ("infill_wall", TALL | SHEAR_ANCHORS | {"load_heights": "9000 mm"}, "flexural"),
    "favourable choices": (
        "infill_wall",
        {"j": "6000 mm", "monolithic_concrete": "panel", "shear_span": "5000 mm"},
        "shear",
    ),
    "two rows": (
        "infill_wall",
        {"anchors": "2-D16@250", "anchor_gauge": "90 mm", "anchors_top": 42, "anchors_base": 30},
        "flexural",
    ),
    "short expansion anchors": ("infill_wall", EXPANSION | SHEAR_ANCHORS | {"phi": 0.9}, "shear"),
    "weak frame": ("infill_wall", {"left_column": "weak", "right_column": "weak"}, "shear"),
    "spans 2017": ("infill_wall", SPANS | TWO_WINDOWS | OPENING_BARS, "shear"),
    "spans 2001": ("infill_wall", SPANS | {"edition": "2001"}, "shear"),
    "thickened 2017": ("thickened_wall", {}, "uplift"),
    "thickened 2001": ("thickened_wall", {"edition": "2001", "phi": 1} | DOOR | OPENING_BARS, "shear"),
    "thickened on beams": ("thickened_wall", {"anchor_sides": "beams", "right_column": "small"}, "flexural"),
    "thickened bends": ("thickened_wall", TALL | SHEAR_ANCHORS, "flexural"),
    "closed": ("closed_opening", {}, "shear"),
    "closed, once wide": (
        "closed_opening",
        {"l_0": "4000 mm", "added_t": "120 mm", "added_horizontal_bars": "9φ@300"},
        "shear",
    ),
    "closed, small margin": ("closed_opening", TALL | {"load_heights": "14000 mm"}, "flexural"),
    "closed, large margin": (
        "closed_opening",
        TALL | DOOR | {"anchor": "AN", "left_column": "small", "L": "4000 mm"},
        "flexural",
    ),
}


def assert_matches(found, expected):
    # The reference's cone is a sum of strips, good to about six digits.
    assert {key: found[key] for key in expected} == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize("name", ANCHORS)
def test_anchor(name):
    member = fields("anchor", **ANCHORS[name])
    expected = reference.anchor(member, reference.number(member["Fc"]))
    assert_matches(in_base_units(run_all("anchor", member)["W0"]), expected)


def test_anchors_together_in_weak_concrete():
    member = fields("anchor", Fc="12 N/mm2", n=8, Q_D="200 kN", T_D="150 kN")
    one = reference.anchor(member, 12)
    Q_A, T_A = 8 * 0.916 * one["q_a"], 8 * one["T_a"]
    expected = {"Q_A": Q_A, "T_A": T_A, "eta": (150e3 / T_A) ** 1.5 + (200e3 / Q_A) ** 1.5}
    assert_matches(in_base_units(run_all("anchor", member)["W0"]), expected)


@pytest.mark.parametrize("name", WALLS)
def test_wall(name):
    check, changes, mode = WALLS[name]
    member = fields(check, **changes)
    results = run_all(check, member)
    numbers = {key: in_base_units(result) for key, result in results.items()}
    expected, expected_mode, ways = reference.Wall(check, member, numbers).results()
    found = numbers["W0"]
    assert_matches(found, expected)
    assert results["W0"]["conclusions"]["mode"] == expected_mode == mode
    for prefix, way in zip(("positive.", "negative.") if "positive.Q_u" in found else ("", ""), ways, strict=False):
        # The panel's mechanism of an infill wall is the same both ways, and stands once.
        assert_matches({key: found.get(prefix + key, found.get(key)) for key in way}, way)
