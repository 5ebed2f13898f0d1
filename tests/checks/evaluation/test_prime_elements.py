"""What limits a storey's F, and what a row inherits. The expected values are the standard's sums, written out."""

import pytest

from .support import book, building, evaluated, row, run, storey, unchecked
from .test_external_rows import NEW, SAFE, SHAPE, starters

approx = pytest.approx
HEAVIER = building(W="9000 kN", W_added="100 kN")
DUCTILE = row("d", "flexural_column", 250, 2.6, count=12)
SHORT = {"h_0": "1100 mm"}


def behind(check, name, column, **changes):
    members = [one | column if one["check"] == "existing_column" else one for one in starters(check, **changes)]
    rows = row("a", member="C1"), row("b", member="C2"), DUCTILE, row("n", member=name, replaces="a; b", **NEW)
    return HEAVIER, *members, *rows, storey(**SHAPE)


def test_an_attached_wall_leaves_its_columns_brittle_and_second_class(tmp_path):
    members = behind("attached_wall", "EW1", SHORT)
    found = run(*members)
    assert found["S"]["values"]["I_s"] == approx((found["EW1"]["values"]["Q_u"] + 0.51 * 3000) / 9100 * 0.8)
    assert (found["S"]["status"], found["S"]["conclusions"]["weaknesses"]) == ("NG", "brittle_columns")
    assert "old column" in book(tmp_path, *members, lang="en")


@pytest.mark.parametrize(("column", "F_u"), [(SHORT, 0.8), ({}, 1.0)])
def test_external_braces_stop_at_the_F_of_the_columns_behind(column, F_u, tmp_path):
    members = behind("external_brace", "EB1", column)
    found = run(*members)
    assert found["EB1"]["values"]["F"] > F_u == found["S"]["values"]["F_u"]
    assert "old column" in book(tmp_path, *members, lang="en")


@pytest.mark.parametrize(
    ("kind", "changes", "F_lim", "brittle"),
    [
        ("external", {}, 0.8, True),
        ("external", SAFE, 2.6, True),
        ("brace", {}, 1.5, True),
        ("wall", {}, 1.5, False),
        ("flexural_column", {}, 1.5, False),
    ],
)
def test_an_entered_row_inherits_by_its_kind(kind, changes, F_lim, brittle):
    old, new = row("e", "brittle_column", 300, 0.8), row("n", kind, 900, 1.5, replaces="e", **NEW, **changes)
    found = evaluated(old, new, DUCTILE, of=HEAVIER, **SHAPE)
    assert found["values"]["retrofitted.F_lim"] == F_lim
    assert ("brittle_columns" in found["conclusions"]["weaknesses"]) == brittle


def test_what_is_inherited_is_handed_on():
    first = row("x", "external", 900, 2, replaces="e", stage="basic")
    rows = row("y", "external", 1500, 2, replaces="x", **NEW), first, row("e", "brittle_column", 300, 0.8)
    assert evaluated(*rows, of=HEAVIER, **SHAPE)["values"]["I_s"] == approx(0.7 * 1500 / 9100 * 0.8)


def test_columns_that_only_the_member_names_are_inherited_too(tmp_path):
    *parts, _, _, ductile, _, index = behind("attached_wall", "EW1", SHORT)
    members = *parts, ductile, row("n", member="EW1"), index
    assert run(*members)["S"]["values"]["F_u"] == 0.8
    assert "old column" in book(tmp_path, *members, lang="en")


def test_a_member_cannot_mend_a_column_that_it_does_not_include():
    *parts, slit = starters("slit_column", id="SL")
    rows = row("c", member="C1"), row("e", member="C9"), row("n", member="SL", replaces="c; e", **NEW)
    found = run(HEAVIER, *parts, parts[0] | SHORT | {"id": "C9"}, slit, DUCTILE, *rows, storey(**SHAPE))
    assert found["S"]["values"]["F_u"] == 0.8


def test_a_prime_element_cannot_just_be_removed():
    gone = row("e", "brittle_column", 300, 0.8, count=2, removed="retrofitted")
    assert unchecked(evaluated(gone, DUCTILE, of=HEAVIER)) == ["removed_columns"]
    new = row("n", "flexural_column", 200, 2.6, count=2, **NEW)
    assert evaluated(gone, DUCTILE, new, of=HEAVIER, **SHAPE)["status"] == "OK"


def test_a_wall_with_one_column_is_second_class():
    free = {"right_column": None, "end_bars": "4-D19", "end_dt": "100 mm", "end_sigma_y": "343 N/mm2"}
    column, *_, wall = starters("existing_wall", id="W1", load_heights="1800 mm", load_ratios=None, **free)
    members = building(), column, wall, row("d", "flexural_column", 250, 2.6, count=14)
    found = run(*members, row("w", member="W1"), storey())
    assert found["S"]["values"]["F_u"] == found["W1"]["values"]["F"] < 2.6
    assert run(*members, row("w", member="W1", **SAFE), storey())["S"]["values"]["F_u"] == 2.6


def test_an_entered_F_below_one_is_that_of_an_extremely_brittle_column():
    found = evaluated(row("w", "wall", 900, 0.8), DUCTILE)
    assert (found["values"]["F_u"], found["conclusions"]["weaknesses"]) == (0.8, "brittle_columns")


@pytest.mark.parametrize(("kind", "most"), [("wall", 2.0), ("wing_wall_column", 1.5)])
def test_an_entered_F_stops_where_the_second_level_does(kind, most):
    assert evaluated(row("w", kind, 5000, most))["status"] == "OK"
    assert evaluated(row("w", kind, 5000, most + 0.1))["status"] == "OUT_OF_SCOPE"


@pytest.mark.parametrize("U", [1, 1.25, 2])
def test_a_higher_target_never_raises_the_index(U):
    found = evaluated(row("w", "wall", 1900, 1), row("c", "flexural_column", 2000, 2), of=building(U=U))
    assert found["values"]["I_s"] == approx((1900 + 0.72 * 2000) / 10000)


@pytest.mark.parametrize("other", [1.27, 1 / (0.75 * 1.05)])
def test_the_F_at_a_drift_of_one_in_150_is_1_27(other):
    rows = row("a", "flexural_column", 2000, 1 / (0.75 * 1.05)), row("b", "flexural_column", 1500, other)
    values = evaluated(*rows, F_r=1.27)["values"]
    assert (values["I_s"], values["I_sF"]) == approx((0.35 * 1.27, 0.35 * 1.27))
    assert [key for key in values if key.startswith("group.") and key.endswith(".F")] == ["group.1.F"]


@pytest.mark.parametrize("up_to", [None, "existing"])
def test_the_strength_needed_reaches_the_target_with_the_new_SD_and_T(up_to, tmp_path):
    members = building(T=0.9, T_retrofitted=0.95), row("w", "wall", 4000, 1)
    members += (storey(F_r=1, S_D_retrofitted=0.85, up_to=up_to),)
    values = run(*members)["S"]["values"]
    assert (values["I_sF"], values["Delta_Q"]) == approx((0.36, 1.2 * (0.6 / (0.85 * 0.95) * 10000 - 4000)))
    assert "Is with the new SD and T" in book(tmp_path, *members, lang="en")


def test_a_plan_on_much_ductility_is_warned_of_CTU_SD():
    assert "planned_strength" in evaluated(row("c", "flexural_column", 1000, 3), F_r=3)["open_items"]
    assert "planned_strength" not in evaluated(row("c", "flexural_column", 1000, 3), F_r=2)["open_items"]


@pytest.mark.parametrize("kind", ["wall", "brace"])
def test_work_outside_that_a_row_only_quotes_leaves_its_columns_as_they_were(kind, tmp_path):
    *others, _, last = behind("external_brace", "EB1", SHORT)
    quoting = row("n", kind, 1, "@EB1.F", replaces="a; b", **NEW) | {"Q_u": "@EB1.Q_u"}
    found = run(*others, quoting, last)
    assert found["EB1"]["values"]["F"] > 0.8 == found["S"]["values"]["F_u"]
    assert "old column" in book(tmp_path, *others, quoting, last, lang="en")
