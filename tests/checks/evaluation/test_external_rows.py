"""External work as rows of the member list: what it contributes, and what it must stand on."""

import pytest

from calcdocs.checks import built_in
from tests.checks.external.support import UPPER

from .support import book, building, member, refusal, row, run, storey, unchecked

approx = pytest.approx
ONE = building(W_added="0 kN")
TWO = building(height="8 m", W="5000 kN; 5000 kN", W_added="0 kN; 0 kN")
NEW = {"stage": "retrofitted"}
SAFE = {"second_class": False}
SHAPE = {"S_D_retrofitted": 1}


def starters(check, **changes):
    return [*map(dict, built_in(check).example_members), member({"check": check, **built_in(check).example}, changes)]


def walls(*numbers):
    return [row(f"w{i}", "wall", 9000, 1, storey=i) for i in numbers]


@pytest.mark.parametrize(("F", "carried"), [(1.0, 400), (1.27, 500), (1.5, 500), (1.6, 650), (2.0, 750)])
def test_a_frame_rated_by_pushover_gives_only_its_shear_at_the_storeys_drift(F, carried, tmp_path):
    frame = starters("analysed_frame", F=2, Q_R="200 kN; 400 kN; 500 kN; 650 kN; 750 kN")
    members = ONE, *frame, row("c", "flexural_column", 7000, F), row("e", member="ES1", **NEW), storey(**SHAPE)
    assert run(*members)["S"]["values"]["I_s"] == approx((7000 + carried) / 10000 * F)
    if F == 1.6:
        assert "F = 1.6" in book(tmp_path, *members)


def test_braces_keep_the_share_that_their_pushover_gave():
    braces = starters("external_brace", phi_08=0.3, phi_10=0.6)
    rows = [row("a", member="C1", **SAFE), row("b", member="C2", **SAFE), row("c", "flexural_column", 7000, 1.5)]
    found = run(ONE, *braces, *rows, row("e", member="EB1", replaces="a; b", **NEW), storey(**SHAPE))
    assert found["S"]["values"]["I_s"] == approx((7000 + 0.6 * found["EB1"]["values"]["Q_u"]) / 10000 * 1.5)


@pytest.mark.parametrize(("F", "share"), [(0.8, 0.7), (1.0, 1.0)])
def test_attached_braces_give_the_manuals_share_and_replace_their_columns(F, share):
    rest = row("c", "brittle_column" if F < 1 else "wall", 70000, F)
    rows = row("a", member="C1"), row("b", member="C2"), rest, row("e", member="EB1", replaces="a; b", **NEW)
    found = run(ONE, *starters("external_brace"), *rows, storey(**SHAPE))
    assert found["S"]["values"]["I_s"] == approx((70000 + share * found["EB1"]["values"]["Q_u"]) / 10000 * F)


def test_a_failed_connector_for_reference_holds_back_its_frame_and_the_storey():
    joint, *rest = starters("analysed_frame")
    joint |= {"anchor_embedment": "200 mm", "role": "reference"}
    found = run(ONE, joint, *rest, *walls(1), row("e", member="ES1", **NEW), storey(**SHAPE))
    assert [found[name]["status"] for name in ("J1", "ES1", "S")] == ["NG", "INCOMPLETE", "INCOMPLETE"]
    assert found["S"]["open_items"]["sound_members"] == "not_checked"


@pytest.mark.parametrize(
    ("lower", "rows", "item"),
    [
        ({}, {"UP": 2, "ES1": 1}, None),
        ({"R_u": "1500 kN", "role": "reference"}, {"UP": 2, "ES1": 1}, "sound_members"),
        ({"R_u": None}, {"UP": 2, "ES1": 1}, "sound_members"),
        ({}, {"UP": 2}, "continuous_frames"),
        ({}, {"ES1": 2}, "continuous_frames"),
    ],
)
def test_an_upper_storey_stands_on_the_foundation_of_the_lowest(lower, rows, item):
    upper = starters("analysed_frame", id="UP", **UPPER)[-1]
    frames = *starters("analysed_frame", tier=2, above="UP", **lower), upper
    listed = [row(f"e{i}", member=name, storey=i, **NEW) for name, i in rows.items()]
    found = run(TWO, *frames, *walls(1, 2), *listed, storey(storey=2, **SHAPE))["S"]
    uncounted = ["all_members"] if len(rows) == 1 and "UP" in rows else []
    assert unchecked(found) == [*filter(None, [item]), *uncounted]


def test_a_buttress_counts_only_in_its_own_storey():
    members = *starters("buttress"), *walls(1, 2), row("e", member="BT1", storey=2, **NEW)
    assert run(TWO, *members, storey(storey=2, **SHAPE))["S"]["open_items"]["continuous_frames"] == "not_checked"


def test_the_summary_wants_the_mid_storey_conditions_on_its_own_figures():
    *parts, conditions = starters("mid_storey", C_lower=0.9)
    columns = [row(name.lower(), member=name, storey=2) for name in ("C1", "C2")]
    rows = *walls(1), row("w2", "wall", 3000, 1, storey=2), *columns
    members = TWO, *parts, *rows, row("e", member="EB1", storey=2, replaces="c1; c2", **NEW)
    storeys = (
        storey(**SHAPE),
        storey(id="S2", storey=2, **SHAPE),
        {"id": "T", "check": "seismic_summary", "building": "B"},
    )
    found = run(*members, *storeys)
    level = round(found["S2"]["values"]["C_TU_S_D"], 2)
    assert found["T"]["open_items"]["mid_storeys"] == "not_checked"
    assert "mid_storeys" not in run(*members, conditions | {"C_upper": level}, *storeys)["T"]["open_items"]
    assert "mid_storeys" in run(*members, conditions | {"C_upper": level - 0.1}, *storeys)["T"]["open_items"]


def test_the_summary_of_a_retrofit_takes_no_storey_of_an_earlier_stage():
    rows = row("x", "wall", 7000, 1), row("y", "wall", 7000, 1, direction="Y")
    storeys = storey(), storey(id="Y", direction="Y", up_to="existing")
    found = run(
        building(W_added="3000 kN", target=0.5, Z=0.8),
        *rows,
        *storeys,
        {"id": "T", "check": "seismic_summary", "building": "B"},
    )
    assert (found["T"]["status"], found["T"]["open_items"]["all_storeys"]) == ("INCOMPLETE", "not_checked")


def test_a_weak_storey_takes_no_member_computed_on_sound_concrete():
    found = run(
        building(Fc="12 N/mm2"), *starters("existing_column", id="C1"), row("c", member="C1", count=20), storey()
    )
    assert found["S"]["open_items"]["member_concrete"] == "not_checked"


def attached_wall(column=(), joint=()):
    left, right, anchors, wall = starters("attached_wall")
    return left | dict(column), right, anchors | dict(joint), wall


def test_an_attached_wall_does_not_mend_a_brittle_column_or_stand_on_weak_concrete():
    assert run(*attached_wall({"h_0": "1000 mm"}))["EW1"]["values"]["F"] == 0.8
    weak = run(*attached_wall(joint={"sigma_B": "12 N/mm2"}))["EW1"]
    assert (weak["status"], weak["verdicts"]["concrete_min"]) == ("OUT_OF_SCOPE", "OUT_OF_SCOPE")


def test_anchors_are_not_rated_on_better_concrete_than_their_columns():
    assert "exceeds the Fc of C1" in refusal(*attached_wall({"Fc": "12 N/mm2"}))
    left, *rest = starters("external_brace")
    assert "exceeds the Fc of C1" in refusal(left | {"Fc": "12 N/mm2"}, *rest)


def test_a_wall_attached_to_an_old_one_must_replace_it():
    *parts, wall = starters("attached_wall", existing="OLD", alpha=None)
    old = starters("existing_wall", id="OLD", left_column="C1", right_column="C1")[-1]
    members = ONE, *parts, old, wall, row("c", member="C1", count=6), row("w", member="OLD", replaces="c; c")
    assert "includes the old panel" in refusal(*members, row("n", member="EW1", replaces="c; c", **NEW), storey())
    found = run(*members, row("n", member="EW1", replaces="w", **NEW), storey())
    Q_c, Q_w = (found[name]["values"]["Q_u"] for name in ("C1", "EW1"))
    assert found["S"]["values"]["C_TU"] == approx((4 * Q_c + Q_w) / 10000)
