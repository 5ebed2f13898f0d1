"""Inputs that contradict one another, bars that cannot be placed, and next to no steel."""

import pytest

from .support import ADDED, GROUND, UPPER, floor, run, starter, verdict

BRACE, FRAME = "external_brace", "external_frame"
SRC = {"b": "600 mm", "D": "600 mm", "Fc": "24 N/mm2", "sigma_y": "345 N/mm2"}
BELOW = {"tier": 2, "above": "UP"}
HUNG = {**ADDED, **GROUND, "support": "mid_storey", "connector": "J3", "n_column": 24, "Q_A_wing": "900 kN"}


def connector(**changes):
    return starter("external_connector", **changes)


@pytest.mark.parametrize(
    ("check", "more", "changes", "field"),
    [
        (BRACE, [], {"H": "2000 mm"}, "H"),
        (BRACE, [connector(sigma_B="30 N/mm2"), connector(id="JC")], {"column_connector": "JC"}, "connector"),
        (BRACE, [starter("proved_connector", sigma_B="30 N/mm2")], {}, "tie"),
        (BRACE, [connector(anchors="4-D19@200", studs="4-19φ@200")], {}, "n_beam"),
        (BRACE, [], {"e": "100 mm"}, "e"),
        (BRACE, [], {"n_transfer": 200}, "n_transfer"),
        (BRACE, [], {"n_crossing": 100}, "n_crossing"),
        (BRACE, [], {"new_foundation": True, "W_added": "10 kN", "Q_pa": "5 kN"}, "W_added"),
        (BRACE, [starter(BRACE, id="UP", N_L="90 kN", **UPPER)], BELOW, "N_L"),
        (BRACE, [starter(BRACE, id="UP", spans=2, columns="C1; C2; C1", n_inner=12, **UPPER)], BELOW, "spans"),
        (FRAME, [], {"e": "100 mm"}, "e"),
        (FRAME, [starter(FRAME, id="UP", lower_beam="EG1", N_L_inner="200 kN", **UPPER)], BELOW, "N_L_inner"),
        ("analysed_frame", floor(), {**HUNG, "D_c": None, "D_L": "0 kN"}, "D_L"),
        ("mid_storey", [], {"Q_existing": "100 kN"}, "Q_existing"),
        ("mid_storey", [], {"N_0": "500 kN"}, "N_0"),
        ("buttress", [], {"N": "2000 kN"}, "N"),
        ("buttress", [starter("buttress_rotation", L="9000 mm")], {}, "L_bottom"),
        ("attached_wall", [], {"h_clear": "2000 mm"}, "h_clear"),
        (
            "attached_wall",
            [starter("existing_column", id="C1", h_0="3000 mm", hoops="2-13φ@100")],
            {"alpha": 1},
            "alpha",
        ),
    ],
)
def test_a_contradiction_is_left_open(check, more, changes, field):
    m = run(check, *more, **changes)
    assert f"agrees_{field}" in m.unchecked
    assert m.status != "OK"


@pytest.mark.parametrize(
    ("check", "changes", "name"),
    [
        ("external_beam", {"top_bars": "22-D16"}, "top.layer_fits"),
        ("external_beam", {"bottom_bars": "10-D25"}, "bottom.second_layer"),
        ("external_beam", {"stirrups": "2-D13@30"}, "stirrups.pitch_fits"),
        ("external_beam", {"stirrups": "20-D13@150"}, "stirrups.layer_fits"),
        ("external_beam", {"foundation": True, "top_bars": "2-D13"}, "least_steel"),
        (FRAME, {"tension_bars": "26-D13"}, "layer_fits"),
        (FRAME, {"main_bars": "60-D25"}, "side.layer_fits"),
        (FRAME, {"hoops": "3-D13@25"}, "hoops.pitch_fits"),
        (BRACE, {**SRC, "main_bars": "100-D25"}, "column.side.layer_fits"),
        ("external_connector", {"splitting_bars": "2-6φ@20"}, "splitting.pitch_fits"),
        ("external_floor", {"slab_bars": "D10@300"}, "steel_ratio"),
        ("external_floor", {"slab_bars": "6-D13@200"}, "slab.layer_fits"),
        ("external_floor", {"bottom_bars": "2-D10"}, "least_steel"),
        ("external_floor", {"top_bars": "26-D13"}, "top.layer_fits"),
        ("buttress", {"wall_bars": "D10@300"}, "ratio"),
        ("buttress", {"rib_bars": "8-D16", "rib_face_bars": "4-D16"}, "main_bar_ratio"),
        ("buttress", {"rib_bars": "44-D19", "rib_face_bars": "22-D19"}, "rib.layer_fits"),
        ("buttress", {"chord_bars": "20-D19"}, "slab.layer_fits"),
        ("buttress", {"wall_bars": "2-D13@30"}, "wall.pitch_fits"),
        ("attached_wall", {"wall_bars": "D10@1000"}, "ratio"),
        ("attached_wall", {"wall_bars": "6-D13@200"}, "wall.layer_fits"),
    ],
)
def test_bars_fit_and_are_enough(check, changes, name):
    assert name in run(check, **changes).failed


def test_two_layers_lie_deeper():
    # 450 mm holds 6.424 D25 at 62.5 mm, inside D13 stirrups with 30 mm of cover.
    least = 55.5 + (10 - 6.424) / 10 * 62.5
    m = run("external_beam", top_bars="10-D25", d_t="80 mm", stirrups="4-D13@100")
    assert (m.status, verdict(m, "top.second_layer")) == ("OK", pytest.approx((least, 80)))


def test_slab_bars_do_not_crowd_a_beam():
    assert run("external_beam", top_bars="4-D25+8-D13").status == "OK"


PROVED = starter("proved_connector")
STUDS = {"stud_diameter": "19 mm", "sigma_max": "400 N/mm2"}


@pytest.mark.parametrize(
    ("check", "more", "changes", "field", "most", "item"),
    [
        # Four rows of ⌊6000 / (7.5 × 19)⌋.
        ("external_floor", [], STUDS, "n_studs", 168, "agrees_n_studs"),
        # Two rows at 100 mm along 5,500 mm; 4 × 7 within 380 × 680 mm; two rows along 1,800 mm.
        ("external_floor", [PROVED], {"connector": "PC1"}, "n", 112, "agrees_n"),
        ("external_floor", [PROVED], {"tie": "PC1"}, "n_tie", 28, "tie.agrees_n_tie"),
        (BRACE, [], {}, "n_column_end", 38, "agrees_n_column_end"),
        ("buttress", [PROVED], {"tie": "PC1"}, "n_slab", 112, "slab.agrees_n_slab"),
    ],
)
def test_studs_and_entered_connectors_need_room(check, more, changes, field, most, item):
    assert [run(check, *more, **changes, **{field: n}).unchecked for n in (most, most + 1)] == [set(), {item}]


def test_a_slab_holds_its_anchors():
    # Two rows 200 mm apart, with 2.5 × 19 mm above and below.
    found = [run("external_floor", t_edge=t).unchecked for t in (None, "290 mm", "295 mm")]
    assert found == [{"slab_edge"}, {"slab_edge"}, set()]
    assert "slab.slab_edge" in run("buttress", *floor()[:2], tie="J4").unchecked


@pytest.mark.parametrize(
    ("changes", "rule"),
    [({"brace": "○-400×3.2"}, "width_thickness"), ({"beam_steel": "BH-600×400×6×9"}, "beam.width_thickness")],
)
def test_thin_plates_are_out_of_scope(changes, rule):
    assert rule in run(BRACE, **changes).failed


@pytest.mark.parametrize(
    ("check", "field", "rule"),
    [
        ("buttress", "wall_bars", "wall.pitch"),
        ("buttress", "slab_bars", "slab_bars.pitch"),
        ("attached_wall", "wall_bars", "wall.pitch"),
        ("external_floor", "slab_bars", "slab.pitch"),
    ],
)
def test_a_mesh_is_no_wider_than_300_mm(check, field, rule):
    assert [run(check, **{field: f"2-D16@{pitch}"}).failed for pitch in (300, 310)] == [set(), {rule}]


def test_an_src_column_has_a_bar_in_each_corner():
    assert [run(BRACE, **SRC, main_bars=f"{n}-D22").failed for n in (4, 3)] == [set(), {"column.corner_bars"}]
