"""Each limit of shear_wall from both sides, what it leaves open, and what it refuses."""

import pytest

from calcdocs.calc.drawing import Label
from calcdocs.calc.errors import InputError
from calcdocs.checks.walls.shear_wall import CHECK

from .shear_wall_members import (
    ONE_COLUMN,
    PILOTI,
    PLAIN,
    QUICK,
    SOLID,
    SPANDREL,
    WALL,
    WINGS,
    ZONED,
    check,
    check_all,
    openings,
)

# With no axial force the section is not analysed, which these tests have no need of.
UNBENT = {"N": None}
LIGHT = SOLID | {"Q_D": "100 kN"}


def bars(notation):
    return {"vertical_bars": notation, "horizontal_bars": notation}


@pytest.mark.parametrize("member", [WALL, ONE_COLUMN, WINGS, SPANDREL, ZONED, PLAIN, PILOTI])
def test_each_form_can_pass(member):
    assert check(member).status == "OK"


@pytest.mark.parametrize(
    ("member", "rule", "passing", "failing"),
    [
        (SOLID, "shear", {"Q_D": "2567 kN"}, {"Q_D": "2568 kN"}),
        (QUICK, "shear", {"Q_D": "1687 kN"}, {"Q_D": "1688 kN"}),
        (QUICK, "horizontal_tension", {}, {"opening_horizontal": "3-D16"}),
        (QUICK | {"Q_D": "1680 kN"}, "vertical_tension", {"opening_vertical": "3-D13"}, {"opening_vertical": "2-D13"}),
        (
            QUICK | {"opening_vertical": "2-D13", "opening_horizontal": "3-D16"},
            "diagonal_tension",
            {},
            {"opening_diagonal": "なし"},
        ),
        (QUICK | {"opening_method": "moment"}, "beam_moment", {}, {"opening_horizontal": "3-D16"}),
        (SOLID, "column_tension", {"M_D": "17900 kN*m"}, {"M_D": "18100 kN*m"}),
        (SOLID, "column_compression", {"N": "16500 kN"}, {"N": "16700 kN"}),
        (LIGHT | bars("D10@200"), "thickness", {"t": "120 mm"}, {"t": "119 mm"}),
        (LIGHT | {"h": "6500 mm"}, "slenderness", {"h_clear": "5400 mm"}, {"h_clear": "5401 mm"}),
        (LIGHT, "vertical.ratio", {"vertical_bars": "D10@158"}, {"vertical_bars": "D10@159"}),
        (LIGHT, "bar_balance", {"vertical_bars": "2-D10@100"}, {"vertical_bars": "2-D10@99"}),
        (LIGHT | bars("D13@200"), "horizontal.double_layer", {"t": "199 mm"}, {"t": "200 mm"}),
        (LIGHT, "horizontal.size", {"horizontal_bars": "2-D10D13@200"}, {"horizontal_bars": "2-D6@100"}),
        (LIGHT, "vertical.pitch", bars("2-D13@300"), bars("2-D13@301")),
        (LIGHT | {"staggered": True}, "vertical.pitch", bars("2-D13@450"), bars("2-D13@451")),
        (LIGHT, "wall.deformed", {}, bars("2-13φ@200") | {"wall_grade": "SR235"}),
        (QUICK, "opening.diagonal.size", {}, {"opening_diagonal": "2-D10"}),
        (QUICK, "opening.diagonal.size", bars("2-D13@200"), bars("2-D13D16@200")),
        (LIGHT, "main_ratio", {"main_bars": "8-D25"}, {"main_bars": "10-D22"}),
        (LIGHT | {"face_bars": None}, "main_count", {"main_bars": "4-D41"}, {"main_bars": "3-D41"}),
        (LIGHT, "main_size", {"main_bars": "40-D13"}, {"main_bars": "60-D10"}),
        (LIGHT | {"hoops": "2-D10@100"}, "tie_ratio", {"b": "713 mm"}, {"b": "714 mm"}),
        (LIGHT, "tie_pitch", {"hoops": "4-D10@100"}, {"hoops": "4-D10@101"}),
        (LIGHT, "tie_pitch", {"hoops": "4-D13@200"}, {"hoops": "4-D13@201"}),
        (ZONED | UNBENT, "tie_pitch", {}, {"hoops": "3-D13@101"}),
        (WINGS | UNBENT, "hoops_by_opening", {"left_wing": "301 mm"}, {"left_wing": "300 mm"}),
        (LIGHT, "tie_size", {"hoops": "2-D10@100"}, {"hoops": "6-D6@50"}),
        (LIGHT, "beam.tie_pitch", {"beam_stirrups": "4-D10@250"}, {"beam_stirrups": "4-D10@251"}),
        (LIGHT, "beam.tie_pitch", {"beam_stirrups": "4-D13@350"}, {"beam_stirrups": "4-D13@351"}),
        (LIGHT, "beam.tie_ratio", {"beam_stirrups": "2-D10@150"}, {"beam_stirrups": "2-D10@200"}),
        (WINGS | UNBENT, "vertical.double_layer", {}, {"vertical_bars": "D13@200"}),
        (WINGS | UNBENT, "end.size", {"end_bars": "4-D13"}, {"end_bars": "6-D10"}),
        (SPANDREL | UNBENT, "tie_pitch", {"hoops": "4-D10@250"}, {"hoops": "4-D10@260"}),
        (ZONED | UNBENT, "class_thickness", {}, {"t": "299 mm"}),
        (ZONED | UNBENT, "zone_area", {}, {"D": "1399 mm"}),
        (ZONED | UNBENT | {"h": "6000 mm"}, "zone_width", {"h_clear": "4500 mm"}, {"h_clear": "4501 mm"}),
        (ZONED | UNBENT, "zone_hoops", {"hoops": "3-D10@100"}, {"hoops": "2-D10@100"}),
        (ZONED | UNBENT, "cross_tie_size", {}, {"cross_ties": "D10@200"}),
        (ZONED | UNBENT, "cross_tie_spacing", {"cross_ties": "D13@300"}, {"cross_ties": "D13@301"}),
        (ZONED | UNBENT | {"wall_class": "3", "d": None}, "zone_length", {"D": "300 mm"}, {"D": "299 mm"}),
        (LIGHT, "face.layer_fits", {"main_bars": "24-D25", "face_bars": 10}, {"main_bars": "24-D25", "face_bars": 11}),
        (LIGHT, "side.layer_fits", {"main_bars": "24-D25"}, {"main_bars": "26-D25"}),
        (LIGHT | {"face_bars": None}, "layer_fits", {"main_bars": "36-D25"}, {"main_bars": "40-D25"}),
        (LIGHT, "bar_cover", {"d": "657 mm"}, {"d": "658 mm"}),
        (LIGHT, "ties.pitch_fits", {"hoops": "2-D13@38"}, {"hoops": "2-D13@37"}),
        (LIGHT, "beam.layer_fits", {"beam_bars": "24-D25"}, {"beam_bars": "26-D25"}),
        (LIGHT, "beam.ties.layer_fits", {"beam_stirrups": "10-D13@200"}, {"beam_stirrups": "11-D13@200"}),
        (LIGHT, "vertical.layer_fits", bars("3-D13@200"), bars("4-D13@200")),
        (LIGHT, "horizontal.pitch_fits", bars("2-D10@35"), bars("2-D10@34")),
        (QUICK, "opening.vertical.layer_fits", {"opening_vertical": "8-D25"}, {"opening_vertical": "10-D25"}),
        (
            QUICK | {"opening_vertical": "12-D25"},
            "opening.vertical.layer_fits",
            openings((350, 500, 900, 1000)),
            openings((1350, 500, 900, 1000)),
        ),
        (WINGS | UNBENT | {"end_bars": "6-D22"}, "end.layer_fits", {"end_dt": "100 mm"}, {"end_dt": "60 mm"}),
        (WINGS | UNBENT, "end.bar_cover", {"end_dt": "38 mm"}, {"end_dt": "37 mm"}),
        (SPANDREL | UNBENT, "top.layer_fits", {"top_bars": "12-D22"}, {"top_bars": "13-D22"}),
        (PILOTI, "piloti.area", {"lower_beam_D": "636 mm"}, {"lower_beam_D": "635 mm"}),
        (PILOTI, "piloti.tie", {"lower_beam_bars": "4-D25"}, {"lower_beam_bars": "3-D25"}),
        (PILOTI, "piloti.flexure", {"piloti_M_column": "1599 kN*m"}, {"piloti_M_column": "1600 kN*m"}),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_rules(member, rule, passing, failing):
    good, bad = check_all(member | passing | {"id": "good"}, member | failing | {"id": "bad"})
    assert rule not in good.failed
    assert rule in bad.failed
    assert bad.status == "NG"


@pytest.mark.parametrize(
    ("member", "rule", "short"),
    [
        (LIGHT, "frame_area", {"b": "500 mm", "D": "500 mm", "d": None}),
        (LIGHT, "tie_pitch", {"hoops": "4-D13@150"}),
        (LIGHT, "beam.tie_pitch", {"beam_stirrups": "4-D13@300"}),
        (LIGHT, "beam.frame_width", {"beam_b": "400 mm"}),
        (LIGHT, "beam.main_ratio", {"beam_bars": "4-D25"}),
        (WINGS, "wing_thickness", {"t": "170 mm"}),
        (WINGS, "wing_end_area", {"end_bars": "2-D13"}),
        (PILOTI, "piloti.column_area", {"piloti_b": "850 mm"}),
        (PILOTI, "piloti.column_bars", {"piloti_bars": "20-D25"}),
        (
            PILOTI,
            "piloti.depth",
            {"lower_beam_b": "700 mm", "lower_beam_D": "500 mm", "lower_beam_stirrups": "4-D13@200"},
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_shortfall_against_a_recommendation_needs_a_study(member, rule, short):
    study = {"id": "studied", f"checked_elsewhere.{rule}": "別紙"}
    unstudied, studied = check_all(member | short, member | short | study)
    assert (unstudied.status, unstudied.unchecked) == ("INCOMPLETE", {rule})
    assert (studied.status, studied.items[rule]["kind"]) == ("OK", "to_confirm")
    assert rule not in studied.verdicts


@pytest.mark.parametrize(("x", "beside"), [(350, 1), (650, 1), (651, None), (4449, None), (4450, 2)])
def test_a_column_within_300_mm_of_an_opening(x, beside):
    wall = check(QUICK, **openings((x, 500, 900, 1000)))
    assert [wall[f"column.{n}.alpha"] for n in (1, 2)] == [1 if n == beside else 1.5 for n in (1, 2)]
    assert wall.failed == ({f"column.{beside}.hoops_by_opening"} if beside else set())


def test_a_wide_central_opening_is_beside_both_columns():
    wall = check(QUICK, l_0="4700 mm", h_0="400 mm", hoops="3-D13@100")
    assert (wall["alpha"], wall.verdicts["hoops_by_opening"]["status"]) == (1, "OK")


@pytest.mark.parametrize(
    ("member", "rule", "inside", "outside"),
    [
        (QUICK | {"h_0": "1400 mm"}, "opening_limit", {"l_0": "2400 mm"}, {"l_0": "2401 mm"}),
        (ONE_COLUMN | UNBENT | {"h_0": "700 mm"}, "opening_limit", {"l_0": "652 mm"}, {"l_0": "653 mm"}),
        (
            WALL | UNBENT | {"l": "6000 mm; 6000 mm"},
            "span.2.opening_limit",
            openings((7000, 500, 2400, 1400)),
            openings((7000, 500, 2401, 1400)),
        ),
        (
            QUICK | {"notification_594": True, "l_0": "800 mm"},
            "notification.full_height",
            {"h_0": "2799 mm"},
            {"h_0": "2800 mm"},
        ),
        (SOLID, "concrete_max", {"Fc": "60 N/mm2"}, {"Fc": "61 N/mm2"}),
        (SOLID, "concrete_min", {"Fc": "18 N/mm2"}, {"Fc": "17 N/mm2"}),
        (SOLID, "hoops.grade", {"hoop_grade": "SD490"}, {"hoop_grade": "KSS785"}),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_scope(member, rule, inside, outside):
    within, beyond = check_all(member | inside | {"id": "within"}, member | outside | {"id": "beyond"})
    assert within.status != "OUT_OF_SCOPE"
    assert beyond.status == beyond.verdicts[rule]["status"] == "OUT_OF_SCOPE"
    if rule.endswith("opening_limit"):
        assert "frame_model" in beyond.items
        assert "Q_AO" not in beyond.values


def test_a_storey_under_one_that_is_out_of_scope_does_not_pass():
    _, lower = check_all(QUICK | {"id": "2", "l_0": "4000 mm"}, QUICK | {"id": "1", "above": "2"})
    assert lower.status == "INCOMPLETE"


def test_recalled_limits_that_are_met_are_printed_too():
    wall = check(QUICK, notification_594=True)
    keys = ("F_c_min", "d_bg_min", "d_bw_min", "beam.d_bw_min", "notification.h_0_lim")
    assert ([wall[key] for key in keys], wall.status) == ([18, 13, 9, 9, 2800], "OK")


def test_a_beam_between_two_walls():
    hidden = {"above": "2", "beam_b": "180 mm", "beam_bars": "4-D25"}
    _, thin, light, single = check_all(
        LIGHT | {"id": "2"},
        LIGHT | hidden | {"id": "thin"},
        LIGHT | hidden | {"id": "light", "beam_bars": "4-D22"},
        LIGHT | hidden | bars("D13@200") | {"id": "single"},
    )
    assert (thin.status, thin["beam.a_g_min"]) == ("OK", pytest.approx(0.008 * 252000))
    assert "beam.hidden_beam" in thin.items
    assert light.unchecked == {"beam.main_area"}
    assert single.failed == {"beam.double_layer"}


def test_a_sliver_does_not_make_a_beam_stand_out():
    walls = (LIGHT | {"id": b, "above": "2", "beam_b": f"{b} mm", "beam_bars": "4-D22"} for b in ("181", "280"))
    _, barely, clearly = check_all(LIGHT | {"id": "2"}, *walls)
    assert (barely.unchecked, clearly.status) == ({"beam.main_area"}, "OK")


@pytest.mark.parametrize(
    ("member", "absent", "unchecked"),
    [
        (WALL, ["M_D"], {"bending"}),
        (WALL, ["N"], {"bending"}),
        (WALL, ["face_bars"], {"bending"}),
        (QUICK, ["main_bars"], {"bending", "column_bars"}),
        (QUICK, ["Q_D"], {"shear", "diagonal_tension", "vertical_tension", "horizontal_tension"}),
        (QUICK, ["opening_vertical"], {"opening_bars", "diagonal_tension", "vertical_tension", "horizontal_tension"}),
        (QUICK, ["beam_b", "beam_D", "beam_bars", "beam_stirrups"], {"beam.frame"}),
        (WINGS, ["end_bars"], {"end_bars"}),
        (WINGS | {"N": "500 kN"}, [], {"bending"}),
        (SPANDREL, ["top_bars", "bottom_bars"], {"bending", "beam_bars"}),
        (ZONED, ["cross_ties"], {"cross_ties"}),
        (PILOTI, ["piloti_bars", "piloti_M_beam"], {"piloti.depth", "piloti.column_bars", "piloti.flexure"}),
    ],
)
def test_what_is_not_given_is_not_checked(member, absent, unchecked):
    wall = check(member | dict.fromkeys(absent))
    assert (wall.status, wall.unchecked) == ("INCOMPLETE", unchecked)


DOORWAY = QUICK | {"l_0": "900 mm", "h_0": "2100 mm", "above": "2", "opening_vertical": "4-D19", "Q_D": "1400 kN"}


def test_a_wall_that_would_fail_under_the_notification_says_whether_it_applies():
    # Q_A is 2567 kN. The draft takes 1 − 2100/7000 of it, and the notification 1 − 2100/3500.
    changes = ({}, {"notification_594": False}, {"notification_594": True}, {"Q_D": "1026 kN"}, {"Q_D": "1028 kN"})
    walls = (DOORWAY | change | {"id": f"W{n}"} for n, change in enumerate(changes))
    _, silent, exempt, applied, light, heavier = check_all(LIGHT | {"id": "2"}, *walls)
    assert (silent.unchecked, heavier.unchecked) == ({"notification_594"}, {"notification_594"})
    assert (exempt.status, light.status, applied.failed) == ("OK", "OK", {"notification.shear"})
    assert check(QUICK, l_0="800 mm", h_0="2800 mm", Q_D="100 kN").unchecked == {"notification_594"}


@pytest.mark.parametrize(
    ("member", "item", "sound", "doubtful"),
    [
        (LIGHT, "storey_height", {"h": "4650 mm"}, {"h": "4651 mm"}),
        (PILOTI, "storey_height", {"h": "3600 mm"}, {"h": "3601 mm"}),
        (
            QUICK | {"Q_D": "600 kN"},
            "mullion",
            openings((2000, 800, 900, 1200), (3080, 800, 900, 1200)),
            openings((2000, 800, 900, 1200), (3079, 800, 900, 1200)),
        ),
        (
            PLAIN | {"L": "1500 mm", "M_D": "10 kN*m", "N": "-300 kN"},
            "moment_and_shear",
            {"Q_D": "100 kN"},
            {"Q_D": "295 kN"},
        ),
        # The columns hold 2098 kN each, so 2000 kN of tension on each leaves 587 kN·m.
        (SOLID | {"N": "-4000 kN", "M_D": "0 kN*m"}, "moment_and_shear", {"Q_D": "830 kN"}, {"Q_D": "840 kN"}),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_inputs_that_together_would_overrate_the_wall(member, item, sound, doubtful):
    good, bad = check_all(member | sound | {"id": "good"}, member | doubtful | {"id": "bad"})
    assert (good.status, bad.status, bad.unchecked) == ("OK", "INCOMPLETE", {item})


def test_bending_fails_in_the_weak_direction_only():
    member = WINGS | {"left_wing": None, "M_D": "900 kN*m"}
    both, one = check_all(member, member | {"id": "one way", "moment_direction": "negative"})
    assert both.failed == {"positive.bending"}
    assert one.status == "OK"


@pytest.mark.parametrize("N", ["60000 kN", "-9000 kN"])
def test_an_axial_force_beyond_the_section_fails(N):
    assert check(WALL, N=N).status == "NG"


def test_load_cases():
    cases = [{"id": "EW1", "case": case, "Q_D": Q} for case, Q in (("X+", "1200 kN"), ("X-", "1700 kN"))]
    wall = check_all(
        SOLID | {"Q_D": None, "t": "120 mm", **bars("D10@200")},
        case=[*cases, {**cases[0], "case": "Y", "Q_D": "2100 kN"}],
    )[0]
    assert wall.failed == {"Y.shear"}


@pytest.mark.parametrize(
    ("member", "changes", "field"),
    [
        (WALL, {"l": None}, "l"),
        (WALL, {"l": "700 mm"}, "l"),
        (WALL, {"h_clear": "3500 mm"}, "h_clear"),
        (WALL, {"d": "700 mm"}, "d"),
        (WALL, {"b": "150 mm"}, "b"),
        (WALL, {"beam_b": "150 mm"}, "beam_b"),
        (WALL, {"beam_bars": "70-D25"}, "beam_bars"),
        (WALL, {"face_bars": 7}, "face_bars"),
        (WALL, {"main_bars": "120-D25"}, "main_bars"),
        (WALL, {"hoops": "1-D13@100"}, "hoops"),
        (WALL, {"vertical_bars": "20-D10@200"}, "vertical_bars"),
        (WALL, {"wall_grade": "SR235"}, "vertical_bars"),
        (WALL, {"staggered": True, "vertical_bars": "D13@400"}, "staggered"),
        (WALL, {"h_0": None}, "h_0"),
        (WALL, {"l_0": "5301 mm"}, "l_0"),
        (WALL, {"h_0": "2801 mm"}, "h_0"),
        (WALL, {"l_0": "500 mm; 500 mm", "h_0": "500 mm; 500 mm"}, "x_0"),
        (WALL, {"l": "6000 mm; 6000 mm"}, "x_0"),
        (WALL, openings((349, 500, 500, 500)), "x_0"),
        (WALL, openings((1000, -1, 500, 500)), "y_0"),
        (WALL, openings((1000, 500, 500, 500), (1400, 900, 500, 500)), "x_0"),
        (WALL, openings((1000, 500, 500, 500)) | {"y_0": ["1 mm", "2 mm"]}, "y_0"),
        (WALL, openings((1000, 500, 500, 500), (1500, 700, 500, 500)), "x_0"),
        (WALL, {"route": "1"}, "Q_D"),
        (WALL, {"Q_D": None, "M_D": None, "route": "1", "Q_E": "500 kN"}, "Q_L"),
        (WALL, {"left_wing": "500 mm"}, "left_wing"),
        (WALL, {"mid_b": "500 mm"}, "mid_b"),
        (WALL, {"piloti_bars": "16-D25"}, "piloti"),
        (WALL, {"beam_bars": None}, "beam_bars"),
        (WINGS, {"left_wing": None, "right_wing": None}, "left_wing"),
        (WINGS, {"bending_method": "columns"}, "bending_method"),
        (WINGS, {"end_dt": "900 mm"}, "end_dt"),
        (WINGS, openings((1400, 500, 400, 400)), "x_0"),
        (SPANDREL, openings((2000, -300, 400, 400)), "y_0"),
        (ZONED, {"L": "2800 mm"}, "L"),
        (ZONED, {"wall_class": "4"}, "D"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refused(member, changes, field):
    with pytest.raises(InputError) as refusal:
        check(member | changes)
    assert field in {problem.field for problem in refusal.value.problems}


@pytest.mark.parametrize("upper", [SPANDREL | UNBENT, SOLID | {"l": "5000 mm"}], ids=["a beam", "set back"])
def test_the_storey_above_continues_the_wall(upper):
    with pytest.raises(InputError, match="above"):
        check_all(upper | {"id": "2"}, SOLID | {"above": "2"})


@pytest.mark.parametrize(
    ("member", "lengths"),
    [
        (QUICK | openings((1000, 500, 900, 1200)), {"l=6000", "h=3500", "5300", "1000", "900", "1200", "t=180"}),
        (WINGS | UNBENT, {"900", "1500", "L=3100", "b=700"}),
        (SPANDREL | UNBENT | openings((2000, 200, 600, 300)), {"l=6000", "1100", "400", "2000", "600", "b=400"}),
        (ZONED | UNBENT, {"1400", "3200", "L=6000", "t=300"}),
    ],
)
def test_the_drawings_are_dimensioned(member, lengths):
    fields = {name: raw for name, raw in member.items() if raw is not None and name != "id"}
    inputs = CHECK.inputs.model_validate({"form": "two_columns"} | fields)
    shapes = [shape for drawing in CHECK.draw(inputs, {}) for shape in drawing.shapes]
    assert lengths <= {shape.text.en for shape in shapes if isinstance(shape, Label)}


def test_a_storey_that_is_ng_still_passes_its_doubtful_height_down():
    upper = SOLID | {"id": "W2", "h": "6500 mm", "Q_D": "90000 kN"}
    failing, below = check_all(upper, SOLID | {"id": "W1", "above": "W2"})
    assert (failing.status, "storey_height" in failing.unchecked, below.status) == ("NG", True, "INCOMPLETE")


def test_a_frame_beam_has_a_bar_in_each_corner():
    assert check(QUICK, beam_bars="2-D41").failed == {"beam.corner_bars"}
