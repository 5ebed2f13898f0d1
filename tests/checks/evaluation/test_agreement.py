"""Nothing leaves the count, and members, storeys and the building do not contradict each other."""

import pytest

from tests.support import by_id, results_of

from .support import book, building, evaluated, row, run, storey, unchecked, write
from .test_stages import BRACE, COLUMN, OTHER, example

TEN, WALL = row("c", member="C1", count=10), row("w", "wall", 9000, 1)
TWO = building(height="8 m", W="5000 kN; 5000 kN")
BALANCED = {"R_e": 0.05, "R_s": 1}


def held(*members):
    return unchecked(run(*members)["S"])


def test_a_computed_member_in_no_storey_holds_the_storeys_back(tmp_path):
    members = building(), COLUMN, TEN, WALL
    assert run(*members, storey())["S"]["status"] == "OK"
    assert held(*members, OTHER, storey()) == ["all_members"]
    assert "no storey counts C2" in book(tmp_path, *members, OTHER, storey(), lang="en")
    assert held(*members, OTHER, row("y", member="C2", direction="Y"), storey()) == ["all_members"]
    assert held(*members, OTHER, row("y", member="C2", direction="Y"), storey(), storey(id="Y", direction="Y")) == []
    assert held(*members, OTHER, row("q", "shear_column", 500, 1) | {"Q_u": "@C2.Q_u"}, storey()) == []
    assert held(*members, OTHER, storey() | {"checked_elsewhere.all_members": "別棟"}) == []


def test_what_is_for_reference_or_in_no_evaluated_storey_is_listed():
    others = OTHER | {"role": "reference"}, row("y", "wall", 900, 1, direction="Y")
    found = run(building(), WALL, *others, storey())["S"]
    assert (found["status"], {"all_members", "all_rows"} <= set(found["open_items"])) == ("OK", True)


def test_members_without_a_storey_are_left_alone():
    assert run(building(), COLUMN)["C1"]["status"] == "COMPUTED"


@pytest.mark.parametrize(("role", "items"), [({}, ["all_members"]), ({"role": "reference"}, [])])
def test_a_member_that_quotes_a_storey_is_in_none(role, items):
    assert held(building(W="1000 kN"), COLUMN | {"N": "@S.existing.Sigma_W"} | role, WALL, storey()) == items


@pytest.mark.parametrize(("case", "items"), [("heavy", ["all_members"]), ("light", [])])
def test_a_row_cannot_choose_only_the_better_load_case(case, items, tmp_path):
    folder = write(tmp_path, [building(), WALL, row("c", member="C1", load_case=case), storey(), COLUMN])
    with (folder / "project.toml").open("a", encoding="utf-8") as file:
        for name, N in (("light", 700), ("heavy", 1300)):
            file.write(f'[[chapter.case]]\nid = "C1"\ncase = "{name}"\nN = "{N} kN"\n')
    found = by_id(results_of(folder)["members"])["S"]["open_items"]
    assert [item["id"] for item in found if item["kind"] == "not_checked"] == items


@pytest.mark.parametrize(
    ("of", "column", "rows", "item"),
    [
        (building(Fc="14 N/mm2"), {}, [TEN], "member_concrete"),
        (building(W="8000 kN"), {}, [TEN, WALL], "axial_forces"),  # 10,060 kN
        (building(W="21000 kN"), {}, [TEN], "axial_forces"),
        (building(), {"building_height": "3.5 m"}, [TEN], "member_building"),
        (building(), {"H_0": "4500 mm"}, [TEN], "member_storey"),
        (TWO, {}, [TEN, row("u", member="C1", storey=2)], "member_storey"),
    ],
)
def test_a_member_of_another_storey_or_building(of, column, rows, item):
    assert held(of, COLUMN | column, *rows, storey()) == [item]


@pytest.mark.parametrize(("loads", "items"), [("3.6 m", []), ("9 m", ["member_storey"])])
def test_a_bay_of_a_lower_storey_is_not_counted_at_the_top(loads, items):
    rows = row("b", member="BR", storey=2), WALL | {"storey": 2}
    assert held(TWO, COLUMN, BRACE | {"load_heights": loads}, *rows, storey(storey=2)) == items


@pytest.mark.parametrize(("height", "n", "items"), [(44, 20, 1), (44, 14, 0), (44, 4, 1), (8, 1, 0)])
def test_a_buildings_height_against_its_storeys(height, n, items):
    found = run(building(height=f"{height} m", W=["1000 kN"] * n))["B"]
    assert unchecked(found) == ["storey_height"] * items


@pytest.mark.parametrize(
    ("Q_u", "changes", "items"),
    [
        (8000, {"S_D": 0.8, "R_e": 0.6}, ["eccentricity_exception"]),
        (20000, {"S_D": 0.8, "R_e": 0.6}, ["eccentricity_exception"]),
        (8000, {"S_D": 0.8}, ["eccentricity_exception"]),
        (8000, {"S_D": 0.8, "R_e": 0.1}, []),
        (7100, {"R_e": 0.21}, ["eccentricity_exception"]),  # Fe = 1.2
        (7300, {"R_e": 0.21}, []),
        (9000, {"S_D": None, "S_D_0": 1, "F_es": 1.5, "R_e": 0.6}, []),
        (9000, {"S_D": None, "S_D_0": 1, "F_es": 1.2, "R_e": 0.6}, ["shape_index"]),
        (8000, {"R_s": 0.3}, ["shape_index"]),  # Fs = 1.5
        (8000, {"R_s": 0.3, "S_D": 0.8, "R_e": 0.1}, []),
    ],
)
def test_SD_against_the_eccentricity_and_the_stiffness_ratio(Q_u, changes, items):
    found = evaluated(row("w", "wall", Q_u, 1), **changes)
    assert (found["verdicts"]["I_s"], unchecked(found)) == ("OK", items)


@pytest.mark.parametrize(
    ("of", "changes", "outcome"),
    [
        (building(), BALANCED, "none"),
        (building(), {"R_e": 0.05}, "not_examined"),
        (TWO, BALANCED, "not_examined"),
        (TWO, BALANCED | {"walls_continue": True}, "none"),
    ],
)
def test_no_weakness_is_said_only_of_what_was_examined(of, changes, outcome):
    assert evaluated(WALL, of=of, **changes)["conclusions"]["weaknesses"] == outcome


def test_a_failing_column_under_a_wall_is_found_without_being_named():
    weak = example("discontinued_wall_column", id="D", column="C1", N_c="5000 kN", role="reference")
    assert held(building(), COLUMN, weak, TEN, WALL, storey()) == ["discontinued_walls"]


def test_a_wall_of_the_basic_retrofit_needs_its_weight_and_SD():
    assert unchecked(evaluated(WALL, row("n", "wall", 900, 1, stage="basic"))) == ["added_weight", "S_D_retrofitted"]


def quoting(kind, F, key="Q_u"):
    return row("q", kind, 1, F, count=10) | {"Q_u": f"@C1.{key}"}


@pytest.mark.parametrize(
    ("of", "column", "entered", "items"),
    [
        (building(), {}, quoting("shear_column", "@C1.F"), []),
        (building(), {"h_0": "1100 mm"}, quoting("flexural_column", 3.2), ["quoted_members"]),
        (building(), {}, quoting("shear_column", 1, "Q_mu"), ["quoted_members"]),
        (building(), {}, quoting("wall", 1), ["quoted_members"]),
        (building(Fc="14 N/mm2"), {}, quoting("shear_column", 1), ["member_concrete"]),
        (building(), {"H_0": "4500 mm"}, quoting("shear_column", 1), ["member_storey"]),
    ],
)
def test_a_row_that_quotes_a_member_answers_for_it(of, column, entered, items):
    assert held(of, COLUMN | column, entered, WALL, storey()) == items


@pytest.mark.parametrize(
    ("kind", "own", "F", "items"),
    [
        ("shear_column", 1, 2, 0),
        ("shear_column", 1, 2.6, 1),
        ("brittle_column", 0.8, 1, 0),
        ("brittle_column", 0.8, 2, 1),
        ("flexural_column", 3.2, 3.2, 0),
    ],
)
def test_an_entered_brace_has_the_F_that_table_2_3_8_gives_with_its_columns(kind, own, F, items):
    found = evaluated(row("c", kind, 300, own, count=2), row("b", "brace", 7000, F, replaces="c; c"))
    assert unchecked(found) == ["brace_F"] * items


@pytest.mark.parametrize(("N_c", "items"), [("1500 kN", []), ("3150 kN", ["discontinued_F"])])
def test_a_column_under_a_wall_is_not_counted_with_its_F_at_the_long_term_force(N_c, items):
    """The axial ratios are 0.23 and 0.49, where the drift limit falls from 1/30 at 0.25 to 1/250 at 0.5."""
    ductile = COLUMN | {"h_0": "3000 mm", "hoops": "2-D13@100"}
    under = example("discontinued_wall_column", id="D", column="C1", N_c=N_c)
    assert held(building(), ductile, under, TEN, storey()) == items


def test_a_storey_whose_Is_rises_as_its_wall_weakens_is_short_of_strength_either_way():
    columns = row("c", "flexural_column", 100, 2.6, count=14, R_my=0.0066)
    found = [evaluated(row("w", "wall", Q_u, 1), columns) for Q_u in (1500, 100)]
    assert [(one["values"]["F_u"], one["verdicts"]["C_TU_S_D"]) for one in found] == [(1, "NG"), (2.6, "NG")]
