"""Every verdict of `beam_opening` on both sides of its limit, its open items, and the inputs that it refuses."""

import pytest

from calcdocs.calc.errors import InputError
from tests.checks.max_e_reference import Reference, with_units
from tests.support import by_id, result_of

# A light beam with room on every limit, so that one can be crossed at a time. Units are mm, N/mm² and kN.
BASE = {"b": 500, "D": 900, "L": 7200, "Fc": 30, "Q_L": 100, "main_grade": "SD345", "d_cs": 75}
BASE |= {"top_1": "4-D25", "bottom_1": "4-D25", "dt_top_1": 75, "dt_bottom_1": 75, "slab_sides": 0}
BASE |= {"stirrups": "4-D10@150", "stirrup_grade": "SD295A", "H": 200, "A": 400, "edge_stirrups": "4-D13"}
BASE |= {"edge_sets": 3, "web_rings": "2-S13", "web_sheets": 3, "buckling_bars": "4-D16", "buckling_grade": "SD345"}

HIGH = {"Fc": 42, "stirrup_grade": "KSS785", "stirrups": "4-S10@150", "edge_stirrups": "4-S13"}
STRONG = {"stirrups": "4-D13@125", "edge_sets": 4, "web_sheets": 6, "buckling_bars": "6-D19"}
THICK = HIGH | {"main_grade": "SD390", "top_1": "5-D32", "bottom_1": "5-D32", "buckling_bars": "6-D19"}
HEAVY = THICK | {"b": 505, "top_1": "5-D38", "bottom_1": "5-D38", "edge_sets": 2, "stirrups": "4-S13@200"}
SHALLOW = {"D": 600, "H": 150, "edge_sets": 2}
TWO_LAYERS = {"top_2": "2-D25", "dt_top_2": 150}
SLAB = {"slab_bars": "10-D10", "slab_grade": "SD295A", "dt_slab": 35}
RIGHT = {"right_A": 400}
MID = {"mid_x": [3000]}
# The top bars fail in bond, under a shear that Qsub carries.
SLIPPING = HIGH | {"main_grade": "SD490", "top_1": "2-D41", "bottom_1": "4-D19", "L": 3600, "Q_L": 10}
# The second layer is cut off too short for its bond, though the first gives enough Qsub.
SHORT_CUT = HIGH | {"top_2": "4-D25", "dt_top_2": 150, "cutoff_top_2": 1700, "buckling_bars": "6-D19"}


def fields_of(changes):
    return {name: value for name, value in (BASE | changes).items() if value is not None}


def check(changes):
    return result_of(with_units(fields_of(changes)))


def failures(result):
    """An out-of-scope member marks its passing verdicts OUT_OF_SCOPE too; those are not failures."""
    verdicts = result["verdicts"]
    return {v["id"] for v in verdicts if v["status"] == "NG" or (v["kind"] == "scope" and v["status"] != "OK")}


def open_items(result, kind):
    return {item["id"] for item in result["open_items"] if item["kind"] == kind}


def solved(verdict, changes, field, passing, failing, demand, capacity, *also):
    """A row whose limit is where the model-computed reference has `demand` equal to `capacity`."""

    def passes(x):
        values = Reference(fields_of(changes | {field: x})).values
        return values.get(demand, demand) <= values.get(capacity, capacity)

    assert passes(passing)
    assert not passes(failing)
    step = 0.01 if failing > passing else -0.01
    for _ in range(50):
        middle = (passing + failing) / 2
        passing, failing = (middle, failing) if passes(middle) else (passing, middle)
    return verdict, changes, field, passing, step, *also


# The verdict, the beam, the field, its value on the limit, a step past it, and the verdicts that must fail with it.
SCOPE_LIMITS = [
    ("span_ratio", {}, "L", 3600, -1),
    ("diameter", {"D": 875}, "H", 250, 1),
    ("diameter", {"D": 1200, "A": 500}, "H", 300, 1),
    ("right.diameter", RIGHT | {"D": 875}, "right_H", 250, 1),
    ("position_min", {}, "A", 300, -1),
    ("right.position_min", {}, "right_A", 300, -1),
    ("edge_distance", {"D": 875}, "e", 87.5, 1),
    ("edge_distance", {"D": 875}, "e", -87.5, -1),
    ("edge_distance", SHALLOW, "e", 25, 1),
    ("right.edge_distance", RIGHT | {"D": 875}, "right_e", 87.5, 1),
    ("concrete_min", {}, "Fc", 21, -0.1),
    ("concrete_max", HIGH, "Fc", 54, 0.1),
    ("stirrups.concrete", {}, "Fc", 36, 0.1),
    ("stirrups.concrete", HIGH, "Fc", 36, -0.1),
    ("mid.1.diameter", MID | {"D": 875}, "mid_H", 250, 1),
    # Mid-span has no relaxed edge distance.
    ("mid.1.edge_distance", MID, "mid_e", -50, -1),
    ("mid.1.edge_distance", MID | SHALLOW, "mid_e", 25, 1),
    ("mid.1.outside_hinge", {}, "mid_x", 7200 - 1350, 1),
    ("mid.1.end_spacing", {}, "mid_x", 400 + 1800, -1),
    ("mid.1.end_spacing", {"right_A": 500}, "mid_x", 7200 - 500 - 1800, 1),
]
LIMITS = [
    solved("face_stress", STRONG, "Q_L", 0, 2000, "tau_0_Fc", 0.07),
    # With De = D/3, the only edge distance that can reach 0.21, the column face reaches 0.07 at the same shear.
    solved("edge_stress", STRONG | {"H": 250, "e": 25}, "Q_L", 0, 2000, "tau_e_Fc", 0.21, "face_stress"),
    solved("mid.1.edge_stress", STRONG | MID | {"mid_e": [50]}, "Q_L", 0, 2000, "mid.1.tau_i_Fc", 0.21, "face_stress"),
    solved("edge_stress", STRONG | {"D": 840, "H": 240, "e": 60}, "Q_L", 0, 2000, "tau_e_Fc", 0.18),
    solved("edge_stress", STRONG | {"D": 840, "H": 240, "e": 40}, "Q_L", 0, 2000, "tau_e_Fc", 0.195),
    solved("general_shear", {"buckling_bars": "6-D16"}, "Q_L", 0, 2000, "Q_D0", "Q_su0"),
    solved("opening_shear", HEAVY | {"L": 6000, "Fc": 48}, "Q_L", 0, 700, "Q_D1", "Q_su1"),
    solved(
        "mid.1.opening_shear",
        HEAVY | MID | {"L": 6000, "Fc": 48, "edge_sets": 4, "web_sheets": 6, "mid_edge_sets": 2, "mid_web_sheets": 3},
        *("Q_L", 0, 760, "Q_D0", "mid.1.Q_sui"),
    ),
    solved("reinforcement_index", STRONG | {"web_sheets": 3}, "Q_L", 0, 760, "xi_1", "xi_1_provided"),
    solved("buckling_amount", STRONG | {"buckling_bars": "4-D16"}, "Q_L", 0, 760, "p_b_sigma_required", "p_b_sigma"),
    solved("top.1.bond", THICK, "L", 7200, 3600, "top.1.tau_f", "top.1.tau_bu", "top.bond_shear"),
    solved(
        "bottom.1.bond",
        THICK | {"top_1": "4-D25", "bottom_1": "5-D35", "Q_L": 250},
        *("L", 7200, 3600, "bottom.1.tau_f", "bottom.1.tau_bu"),
        "top.bond_shear",
    ),
    solved(
        "top.2.bond",
        THICK | TWO_LAYERS | {"L": 4800},
        *("cutoff_top_2", 2400, 900, "top.2.tau_f", "top.2.tau_bu"),
    ),
    solved("top.bond_shear", SLIPPING, "Q_L", 0, 2000, "Q_D0", "top.Q_sub", "top.1.bond"),
    solved("edge_ratio_min", {"web_sheets": 5, "buckling_bars": "6-D16"}, "b", 500, 1000, 0.005, "p_v"),
    solved("edge_ratio_max", {}, "b", 500, 300, "p_v", 0.012),
    solved("ring_ratio_min", {}, "b", 500, 1000, 0.004, "p_d"),
    solved("ring_ratio_max", {"web_sheets": 6}, "b", 500, 400, "p_d", 0.012),
    solved("buckling_min", {"buckling_bars": "4-D13"}, "b", 400, 600, 1.2, "p_b_sigma"),
    ("buckling_spacing", {"top_1": "4-D19"}, "H", 3 * 6 * 19 - 100, 1),
    ("buckling_spacing", {"top_2": "2-D19", "dt_top_2": 150}, "edge_offset", (3 * 6 * 19 - 200) / 2, 1),
    ("buckling_length", {}, "L_b", 0.67 * 900 + 2 * 16, -1),
    # Three sets in place of four are enough up to A = 3/4 C2.
    ("column_side_legs", {"edge_sets": 4, "edge_sets_A": 3, "e": 45}, "A", 315, 1),
]
# The verdict, the beam, the field, the values that pass, and those that do not.
SCOPE_CHOICES = [
    ("position_max", {}, "A", [899], [900, 901]),
    ("right.position_max", {}, "right_A", [899], [900]),
    ("mid.2.mid_spacing", {}, "mid_x", [[3000, 3901], [3000, 3900]], [[3000, 3899]]),
    ("main_grade", {}, "main_grade", ["SD295A", "SD295B", "SD490"], ["SR295", "KSS785"]),
    ("slab_grade", SLAB, "slab_grade", ["SD345"], ["SR235"]),
    ("stirrups.grade", {}, "stirrup_grade", ["SD295B", "SD345"], ["SR295", "SD390"]),
    ("stirrups.grade", HIGH, "stirrup_grade", ["685級", "SBPD1275/1420"], []),
    ("edge.grade", {}, "edge_grade", ["SD345"], ["SD390"]),
    ("edge.concrete", {}, "edge_grade", ["SD345"], ["KSS785"]),
    ("edge.concrete", HIGH | {"edge_stirrups": "4-D13"}, "edge_grade", ["KSS785"], ["SD345"]),
    ("D13.main_size", {"H": 125, "dt_top_2": 150}, "top_2", ["2-D13"], []),
    ("D10.main_size", {"dt_top_2": 150}, "top_2", [], ["2-D10"]),
    ("D41.main_size", {}, "top_1", ["2-D41"], []),
    ("D51.main_size", {}, "top_1", [], ["2-D51"]),
    ("stirrups.size", {"edge_stirrups": "4-D16", "edge_sets": 2}, "stirrups", ["2-D16@150"], ["4-D6@50", "2-D19@200"]),
    ("mid.stirrups.size", {}, "mid_stirrups", ["4-D10@150"], ["4-D6@50"]),
    ("edge.size", {"edge_sets": 2}, "edge_stirrups", ["4-D16"], ["3-D19"]),
    ("stirrups.size_min", HIGH, "stirrups", ["4-S6@75"], ["4-U5.9(27)@75"]),
    ("stirrups.size_max", HIGH | {"edge_stirrups": "3-S16"}, "stirrups", ["2-S16@150"], ["2-U17(227)@150"]),
    ("edge.size_min", HIGH, "edge_stirrups", ["4-S13"], ["4-U5.9(27)"]),
    ("edge.size_max", HIGH, "edge_stirrups", ["3-S16"], ["3-U17(227)"]),
    ("ring_size", {}, "web_rings", ["2-S16"], ["2-D13"]),
    ("buckling_grade", {}, "buckling_grade", ["SD295A", "SD295B"], ["SD390", "KSS785"]),
    ("buckling_size", {}, "buckling_bars", ["8-D10", "4-D19"], ["8-D6", "4-D22"]),
]
CHOICES = [
    # An opening that touches a bar fails.
    ("clear_of_bars", TWO_LAYERS, "dt_top_2", [250], [337.5, 338]),
    ("non_hinge_stirrups", {"stirrups": "4-D10@100"}, "mid_stirrups", ["4-D10@124", "4-D10@125"], ["4-D10@126"]),
    ("edge_over_stirrups", {}, "stirrups", ["4-D13@126", "4-D13@125"], ["4-D13@124"]),
    ("edge_diameter", {}, "stirrups", ["2-D13@150"], ["2-D16@150"]),
    ("edge_sets", {"edge_stirrups": "5-D16", "buckling_bars": "6-D16"}, "edge_sets", [2], [1]),
    # The second set lies on C2 at a pitch of 225.
    ("edge_sets", {"edge_stirrups": "5-D16", "buckling_bars": "6-D16"}, "edge_pitch", [224, 225], [226]),
    ("column_side_legs", {"edge_sets": 4}, "edge_sets_A", [4], [3]),
    # The last of 20 sets of D13 would lie 397 mm from the opening's centre.
    ("column_side_fit", {}, "edge_sets_A", [20], [21]),
    ("mid.1.edge_diameter", MID | {"mid_edge_stirrups": "4-D13"}, "mid_stirrups", ["2-D13@150"], ["2-D16@150"]),
    ("mid.1.edge_over_stirrups", MID, "mid_stirrups", ["4-D13@125"], ["4-D13@124"]),
    ("mid.1.edge_ratio_max", MID, "mid_edge_sets", [4], [5]),
    ("ring_sheets", {"web_rings": "3-S16"}, "web_sheets", [2], [1]),
    # The bound is on the rings as placed: 2 pv is 1.08 % here.
    ("ring_ratio_max", {"edge_sets": 2}, "web_sheets", [6], [7]),
    ("ring_type", {"web_rings": "2-S16"}, "H", [200, 176], [175]),
    ("edge_form", HIGH, "edge_form", ["welded", "hooked"], ["cap_tie"]),
    ("edge_form", HIGH | {"stirrup_grade": "1275級"}, "edge_form", [], ["cap_tie"]),
    ("buckling_legs", {}, "edge_stirrups", ["3-D13", "4-D13"], ["5-D13"]),
    (
        "buckling_legs_wide",
        {"top_1": "3-D25", "bottom_1": "2-D25", "edge_stirrups": "2-D16"},
        *("buckling_bars", ["4-D19"], ["2-D19"]),
    ),
    ("buckling_pairs", {}, "buckling_bars", ["4-D16", "6-D16"], ["5-D16"]),
    ("right.ring_sheets", RIGHT | {"right_web_rings": "3-S16"}, "right_web_sheets", [2], [1]),
    ("right.buckling_pairs", RIGHT, "right_buckling_bars", ["6-D16"], ["5-D16"]),
    ("mid.1.edge_sets", MID | {"mid_edge_stirrups": "5-D16"}, "mid_edge_sets", [2], [1]),
    ("mid.1.ring_sheets", MID | {"mid_web_rings": "3-S16"}, "mid_web_sheets", [2], [1]),
    ("mid.1.ring_type", MID | {"mid_web_rings": "2-S6", "mid_web_sheets": 9}, "mid_H", [200], [201]),
]


def cases(limits, choices):
    for verdict, changes, field, limit, step, *also in limits:
        for side, value in (("inside", limit - step), ("on", limit), ("past", limit + step)):
            failing = {verdict, *also} if side == "past" else set()
            yield pytest.param(verdict, changes | {field: value}, failing, id=f"{verdict}-{field}-{side}")
    for verdict, changes, field, passing, failing in choices:
        for value in (*passing, *failing):
            expected = {verdict} if value in failing else set()
            yield pytest.param(verdict, changes | {field: value}, expected, id=f"{verdict}-{field}-{value}")


@pytest.mark.parametrize(("verdict", "changes", "failing"), list(cases(SCOPE_LIMITS, SCOPE_CHOICES)))
def test_a_limit_of_the_methods_range(verdict, changes, failing):
    result = check(changes)
    expected = "OUT_OF_SCOPE" if failing else "OK"
    found = by_id(result["verdicts"])[verdict]
    assert (found["kind"], found["status"], result["status"]) == ("scope", expected, expected)
    assert {v["id"] for v in result["verdicts"] if v["kind"] == "scope"} & failures(result) == failing
    if failing:
        # No strength or detail of such a beam may be read as passed.
        assert not [v["id"] for v in result["verdicts"] if v["kind"] != "scope" and v["status"] == "OK"]


@pytest.mark.parametrize(("verdict", "changes", "failing"), list(cases(LIMITS, CHOICES)))
def test_a_limit_on_strength_or_detailing(verdict, changes, failing):
    result = check(changes)
    expected = "NG" if failing else "OK"
    assert failures(result) == failing
    assert (by_id(result["verdicts"])[verdict]["status"], result["status"]) == (expected, expected)


@pytest.mark.parametrize(("sets", "status"), [(2, "OK"), (1, "NG")])
def test_the_column_side_needs_two_sets(sets, status):
    # Apart from the table, because one set is too few legs as well.
    result = check({"edge_sets": 2, "edge_sets_A": sets})
    assert (by_id(result["verdicts"])["column_side_sets"]["status"], result["status"]) == (status, status)


@pytest.mark.parametrize(("cutoff", "status"), [(826, "OK"), (825, "NG"), (824, "NG")])
def test_a_bond_length_must_exceed_the_effective_depth(cutoff, status):
    # (3.3.8) divides by Ld - d, and just above d the bond itself fails.
    result = check({"cutoff_top_1": cutoff})
    assert by_id(result["verdicts"])["top.1.bond_length"]["status"] == status
    assert result["status"] == "NG"


def test_two_main_bars_need_only_one_u_bar():
    result = check(
        {"b": 400, "top_1": "2-D25", "bottom_1": "2-D25", "edge_stirrups": "2-D16", "buckling_bars": "2-D19"}
    )
    assert result["status"] == "OK"
    assert "buckling_legs_wide" not in by_id(result["verdicts"])


def test_the_tables_leave_out_no_verdict():
    rich = SLAB | RIGHT | {"mid_x": [3000, 4000], "mid_stirrups": "4-D10@150", "edge_sets_A": 3, "L_b": 700}
    results = [check(rich), check(SHORT_CUT | {"edge_form": "welded"}), check(SLIPPING)]
    tested = {row[0] for row in (*SCOPE_LIMITS, *LIMITS, *SCOPE_CHOICES, *CHOICES)} | {
        "column_side_sets",
        "bond_length",
    }
    rules = {verdict["id"].rpartition(".")[2] for result in results for verdict in result["verdicts"]}
    assert rules == {verdict.rpartition(".")[2] for verdict in tested}


def test_qsub_waives_a_failing_bond():
    result = check(SLIPPING)
    values, verdicts = result["values"], by_id(result["verdicts"])
    assert values["top.1.tau_f"]["value"] > values["top.1.tau_bu"]["value"]
    assert "top.1.bond" not in verdicts
    assert (verdicts["top.bond_shear"]["status"], verdicts["bottom.bond_shear"]["status"]) == ("OK", "OK")
    assert result["status"] == "OK"


@pytest.mark.parametrize(
    ("changes", "failing"),
    [
        (SLIPPING | {"top_1": "2-D19", "bottom_1": "3-D41", "Q_L": 100}, {"bottom.1.bond", "top.bond_shear"}),
        (SHORT_CUT, {"top.2.bond"}),
        (HIGH | {"cutoff_top_1": 1700}, {"top.1.bond"}),
    ],
    ids=["the other face is short", "the layer is cut off", "the outer layer does not run through"],
)
def test_qsub_waives_nothing_unless_every_face_has_enough_and_the_bars_run_through(changes, failing):
    result = check(changes)
    assert (result["status"], failures(result)) == ("NG", failing)


def test_a_short_qsub_is_no_verdict_while_the_bond_holds():
    result = check(THICK | {"L": 4200})
    assert result["values"]["top.Q_sub"]["value"] < result["values"]["Q_D0"]["value"]
    assert result["status"] == "OK"


@pytest.mark.parametrize(
    ("changes", "unchecked", "remedy"),
    [
        (TWO_LAYERS | {"right_top_2": "なし"}, {"top.2.bond"}, {"cutoff_top_2": 2400}),
        (TWO_LAYERS | {"right_top_2": "3-D25"}, {"right.top.2.bond"}, {"right_cutoff_top_2": 2400}),
        ({"right_top_1": "4-D29"}, {"top.1.bond", "right.top.1.bond"}, {"right_top_1": "4-D25"}),
        (TWO_LAYERS | {"mid_top_2": "なし"}, {"top.2.bond"}, {"cutoff_top_2": 2400}),
        (TWO_LAYERS | {"right_cutoff_top_2": 2400}, {"top.2.bond"}, {"cutoff_top_2": 2400}),
        (TWO_LAYERS | MID | {"cutoff_top_2": 2400}, {"mid.1.opening_shear"}, {"mid_top_2": "なし"}),
        # Stirrups that touch the bars give 785, and one bar more is allowed.
        ({"j_e": 811}, {"truss_depth"}, {"j_e": 810}),
        # Without a slab the stirrups are 385 apart, and one bar more is allowed.
        ({"b_e": 411}, {"truss_width"}, {"b_e": 410}),
        # The fourth set lies 264 mm from the centre if each has its gap, and C1 is 255.
        ({"e": 50, "dt_top_1": 145, "edge_sets": 4}, {"edge_placing"}, {"edge_pitch": 38}),
        # Within D/3.5, but larger than any ring.
        (MID | {"D": 1200, "A": 500, "mid_H": 301}, {"mid.1.ring_type"}, {"mid_H": 300}),
    ],
)
def test_a_provision_that_cannot_be_checked_leaves_the_member_incomplete(changes, unchecked, remedy):
    result = check(changes)
    assert (result["status"], open_items(result, "not_checked")) == ("INCOMPLETE", unchecked)
    assert not unchecked & set(by_id(result["verdicts"]))
    assert check(changes | remedy)["status"] == "OK"


@pytest.mark.parametrize(
    ("changes", "ends"),
    [
        (RIGHT | {"Q_L": 800}, ("", "right.")),
        (RIGHT | {"Q_L": 600, "right_e": 90}, ("right.",)),
    ],
    ids=["at the column face", "beside one opening"],
)
def test_a_stress_level_past_its_limit_has_no_required_amounts(changes, ends):
    result = check(STRONG | changes)
    unchecked = {end + name for end in ends for name in ("reinforcement_index", "buckling_amount")}
    assert (result["status"], open_items(result, "not_checked")) == ("NG", unchecked)
    assert not unchecked & set(by_id(result["verdicts"]))


@pytest.mark.parametrize(
    ("item", "listed", "unlisted"),
    [
        ("no_slab_bars", {}, SLAB),
        ("edge_placing", {}, {"edge_pitch": 75}),
        ("right.edge_placing", RIGHT, RIGHT | {"edge_pitch": 75}),
        ("buckling_length", {}, {"L_b": 700}),
        ("edge_form", HIGH, HIGH | {"edge_form": "hooked"}),
        ("edge_form", HIGH | {"stirrup_grade": "1275級"}, HIGH | {"stirrup_grade": "685級", "edge_form": "cap_tie"}),
        ("edge_form", {"Fc": 36, "edge_grade": "KSS785"}, {"Fc": 36}),
        ("makers_shear", HIGH | {"stirrup_grade": "685級"}, {}),
        ("sd490_upper_strength", {"main_grade": "SD490"}, {"main_grade": "SD390"}),
        ("sd490_upper_strength", SLAB | {"slab_grade": "SD490"}, SLAB),
        ("cut_off", TWO_LAYERS | {"cutoff_top_2": 2400}, TWO_LAYERS),
        ("ring_diameter", {"H": 180}, {"H": 175}),
    ],
)
def test_an_item_to_confirm_follows_its_input(item, listed, unlisted):
    results = [check(listed), check(unlisted)]
    assert [item in open_items(result, "to_confirm") for result in results] == [True, False]
    assert [result["status"] for result in results] == ["OK", "OK"]


def test_the_ordinary_shear_item_names_arakawas_formula_only_when_it_is_short():
    results = [check(HEAVY | {"Q_L": Q_L}) for Q_L in (100, 600)]
    short = [result["values"]["Q_su0_prime"]["value"] < result["values"]["Q_D0"]["value"] for result in results]
    assert short == ["荒川" in by_id(result["open_items"])["ordinary_shear"]["text"] for result in results]
    assert short == [False, True]


def test_out_of_scope_outranks_ng_and_ng_outranks_incomplete():
    incomplete = TWO_LAYERS | {"right_top_2": "なし"}
    failing = incomplete | {"buckling_bars": "5-D16"}
    assert [check(each)["status"] for each in (failing, failing | {"A": 900})] == ["NG", "OUT_OF_SCOPE"]


@pytest.mark.parametrize(
    ("field", "changes"),
    [
        ("A", {"A": 100}),
        ("A", {"A": 7100}),
        ("right_A", {"right_A": 100}),
        ("mid_x", {"mid_x": 7100}),
        ("mid_x", {"mid_x": [4000, 3000]}),
        ("H", {"H": 750, "A": 800}),
        ("e", {"e": 275}),
        ("right_e", RIGHT | {"right_e": -275}),
        ("mid_e", MID | {"mid_e": 275}),
        ("mid_H", {"mid_x": [3000, 4000, 5000], "mid_H": [200, 150]}),
        ("top_1", {"top_1": "1-D25"}),
        ("top_1", {"top_1": "16-D25"}),
        ("right_bottom_1", {"right_bottom_1": "16-D25"}),
        ("d_cs", {"d_cs": 22}),
        ("dt_top_1", {"dt_top_1": 22}),
        ("dt_top_2", TWO_LAYERS | {"dt_top_2": 99}),
        ("D", TWO_LAYERS | {"dt_top_2": 825}),
        ("cutoff_top_1", {"cutoff_top_1": 7200}),
        ("stirrups", {"stirrups": "1-D13@100"}),
        ("edge_stirrups", {"edge_stirrups": "39-D13"}),
        ("edge_pitch", {"edge_pitch": 12}),
        ("b_s", {"b_s": 116}),
        ("L_b", {"L_b": 900}),
        ("b_e", {"b_e": 501}),
        ("b_s", {"b_s": 501}),
        ("j_e", {"j_e": 900}),
        ("cover", {"cover": 75}),
        ("dt_slab", SLAB | {"dt_slab": 900}),
        # A field that another one needs.
        ("dt_top_2", {"top_2": "2-D25"}),
        ("top_2", {"cutoff_top_2": 2400}),
        ("slab_grade", SLAB | {"slab_grade": None}),
        ("slab_bars", {"slab_sides": 2}),
        ("right_A", {"right_H": 150}),
        ("mid_x", {"mid_web_sheets": 2}),
    ],
)
def test_an_impossible_beam_is_refused_by_its_field(field, changes):
    with pytest.raises(InputError) as refusal:
        check(changes)
    assert {problem.field for problem in refusal.value.problems} == {field}


def test_sets_that_cannot_lie_within_c1_are_not_counted():
    # C1 = C2 = 375, and sets of D13 that touch lie 360, 373 and 386 mm from the centre.
    values = check({"edge_offset": 260})["values"]
    assert (values["n_v1"]["value"], values["a_v2"]["value"]) == (2, pytest.approx(8 * 126.7))


def test_bond_takes_the_stirrups_that_confine_least_even_if_they_are_heavier():
    # pw is 0.571 % against 0.636 %, but two legs confine four bars less than four do; bsi is 4.
    result = check(HIGH | {"stirrups": "4-S10@100", "mid_stirrups": "2-S16@125"})
    assert result["values"]["top.1.k_st"]["value"] == pytest.approx((54 + 45 * 2 / 4) * 5 * 397.2 / (500 * 125))


def test_a_strength_below_zero_leaves_the_member_without_a_ratio():
    result = check({"j_e": 100, "stirrups": "4-D13@300"})
    assert result["values"]["Q_su0"]["value"] < 0
    assert (result["status"], result["ratio"]) == ("NG", None)


@pytest.mark.parametrize(("e", "limit"), [(10, 0.21), (50, 0.18)])
def test_the_relaxed_stress_limit_is_never_extrapolated(e, limit):
    # De is 195 and 155: both under 200 mm, one above D/3 and one below D/3.5.
    result = check(SHALLOW | {"D": 560, "e": e})
    assert (result["status"], result["values"]["tau_eu_Fc"]["value"]) == ("OUT_OF_SCOPE", pytest.approx(limit))


@pytest.mark.parametrize(
    ("verdict", "inside", "past"),
    [
        ("top.1.layer_fits", {"top_1": "7-D25"}, {"top_1": "8-D25"}),
        ("top.layer_gap", TWO_LAYERS | {"dt_top_2": 138}, TWO_LAYERS | {"dt_top_2": 137}),
        ("top.bar_cover", {"dt_top_1": 43}, {"dt_top_1": 42}),
        ("bottom.reinforced", {"bottom_1": "2-D13"}, {"bottom_1": "2-D10"}),
        ("stirrups.stirrup_ratio", {"stirrups": "2-D10@142"}, {"stirrups": "2-D10@143"}),
        ("stirrups.pitch_fits", {"stirrups": "2-D10@35"}, {"stirrups": "2-D10@34"}),
        ("stirrups.layer_fits", {"stirrups": "13-D10@200"}, {"stirrups": "14-D10@200"}),
        ("mid.stirrups.stirrup_pitch", {"mid_stirrups": "4-D16@450"}, {"mid_stirrups": "4-D16@451"}),
        ("edge.embedded", {"edge_offset": 27}, {"edge_offset": 26}),
        ("buckling.layer_fits", {"buckling_bars": "11-D16"}, {"buckling_bars": "12-D16"}),
        ("side.bar_cover", {"d_cs": 43}, {"d_cs": 42}),
        ("side.cover", {"cover": 30}, {"cover": 29}),
        ("edge.layer_fits", {"edge_stirrups": "12-D13"}, {"edge_stirrups": "13-D13"}),
    ],
)
def test_the_limits_on_any_beam_are_printed_only_where_they_are_broken(verdict, inside, past):
    assert verdict not in by_id(check(inside)["verdicts"])
    assert verdict in failures(check(past))


def test_edge_stirrups_are_not_counted_by_entering_a_pitch_without_a_gap():
    assert "edge_placing" in open_items(check({"edge_sets": 8, "edge_pitch": 16}), "not_checked")
    assert "edge_placing" not in open_items(check({"edge_sets": 8, "edge_pitch": 50}), "not_checked")


def test_a_beam_that_is_silent_about_its_slab_needs_room_for_one():
    # With this load 4-D16 buckling bars are just enough, and so too few with a slab.
    tight = STRONG | {"buckling_bars": "4-D16", "slab_sides": None}
    reference = Reference(fields_of(tight | {"slab_sides": 0})).values
    Q = (100 + reference["Q_mu"]) * reference["p_b_sigma"] / reference["p_b_sigma_required"]
    tight["Q_L"] = round(Q - reference["Q_mu"]) - 5
    assert check(tight | SLAB)["status"] == "NG"
    assert open_items(check(tight), "not_checked") == {"no_slab_bars"}
    assert [check(tight | answer)["status"] for answer in ({"slab_bars": "なし"}, {"slab_sides": 0})] == ["OK", "OK"]
    assert check(tight | {"Q_L": 100})["status"] == "OK"
