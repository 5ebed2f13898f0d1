"""The frames as assembled, against closed forms. The members' springs are taken as their own sheets give them."""

import pytest

from calcdocs.calc.units import Unit
from calcdocs.checks.block.block_capacity import reading
from calcdocs.mechanics.frames import stepping

from .blocks import ai_shears, alteration, analysis, building, changed, frame, opening, run

H = 2.6


def model(name, length, load=100, height=2600, **more):
    return {
        "id": name, "check": "wall_model", "l": f"{length} mm", "t": "180 mm", "L": f"{height} mm", "h": "2600 mm",
        "N": f"{load} kN", "Fc": "18 N/mm2", "coupled": False, "M_Ql": 1.0, "end_bars": "2-13φ", "d_t": "60 mm",
        "vertical_bars": "9φ@250", "horizontal_bars": "2-9φ@200", "grade": "SR235", **more,
    }  # fmt: skip


def beam(name, span, bars="2-13φ", **more):
    return {
        "id": name, "check": "wall_beam_model", "b": "180 mm", "D": "600 mm", "L": f"{span} mm", "Fc": "18 N/mm2",
        "top_bars": bars, "bottom_bars": bars, "d_t": "50 mm", "stirrups": "2-9φ@250", "grade": "SR235", **more,
    }  # fmt: skip


def pushed(parts, frames, weights=(400,), **fields):
    names = [one["id"] for one in frames]
    changes = [one["id"] for one in parts if one["check"] == "block_alteration"] or None
    capacity = analysis("capacity", "U", **{"direction": "x", "F_es": 1, "Q_L": "0 kN", "R_u": 0.02, **fields})
    return run([*parts, *frames, building(names, weights, alterations=changes), capacity])


def base(found, key):
    """In N and mm."""
    return found[key] * Unit(found.entry["values"][key]["unit"]).factor


def cantilever(wall):
    return 1 / (2600**3 / (3 * base(wall, "EI")) + 1 / base(wall, "K_s"))


@pytest.fixture(scope="module")
def eccentric():
    frames = [frame("Y1", "x", [0], "A"), frame("Y2", "x", [6], "C"), frame("X1", "y", [0, 10], "C")]
    block = building("Y1; Y2; X1", [600], x_g="5 m", y_g="3 m")
    capacity = analysis("capacity", "U", direction="x", elastic="E", Q_u="900 kN")
    return run([model("A", 5000), model("C", 2500), *frames, block, analysis("elastic", "E", frames="Y2"), capacity])


def test_drift_and_eccentricity(eccentric):
    E, k_A, k_C = eccentric["E"], cantilever(eccentric["A"]), cantilever(eccentric["C"])
    assert E["x.storey.1.R"] == pytest.approx(120e3 / (k_A + k_C) / 2600, rel=1e-5)
    centre = 6 * k_C / (k_A + k_C)
    torsion = k_A * centre**2 + k_C * (6 - centre) ** 2 + 2 * k_C * 5**2
    R_e = (3 - centre) / (torsion / (k_A + k_C)) ** 0.5
    assert R_e > 0.3
    assert E["x.storey.1.R_e"] == pytest.approx(R_e, rel=1e-5)
    assert E["y.storey.1.R_e"] == 0
    assert eccentric["U"]["storey.1.Q_un"] == pytest.approx(0.55 * 1.5 * 600)


def test_member_forces(eccentric):
    k_A, k_C = cantilever(eccentric["A"]), cantilever(eccentric["C"])
    Q = 120 * k_C / (k_A + k_C)
    assert eccentric["E"]["frame.Y2.storey.1.member.1.Q_E"] == pytest.approx(Q, rel=1e-5)
    assert eccentric["E"]["frame.Y2.storey.1.member.1.M_E"] == pytest.approx(Q * H, rel=1e-5)


def test_stiffness_ratio_and_the_forces_at_an_alteration():
    parts = [model("A", 5000), model("P", 2000, height=2000), beam("G", 1000)]
    cut = alteration("A1", "doorway", "F", 2, "A", "P; G; P")
    block = building("F", [500, 400], alterations="A1")
    E = run([*parts, frame("F", "x", [0, 6], "A", "A"), cut, block, analysis("elastic", "E")])["E"]
    inverse = [1 / E[f"x.storey.{n}.R"] for n in (1, 2)]
    assert E["x.storey.2.R_s"] == pytest.approx(2 * inverse[1] / sum(inverse))
    assert E["alteration.A1.storey.2.Q_w"] == pytest.approx(0.2 * 400 / 2)
    assert E["alteration.A1.storey.2.M_E"] == pytest.approx(E["alteration.A1.storey.2.Q_E"] * 0.5, rel=1e-5)
    assert E.open["eccentricity"] == "not_checked"


def test_a_cantilever_yields_at_its_foot():
    found = pushed([model("A", 2000)], [frame("F", "x", [0, 3, 6], "A", "A")], (400, 300))
    U, Q = found["U"], ai_shears([400, 300], 5.8)
    assert U["storey.1.Q_u"] == pytest.approx(3 * found["A"]["negative.M_u"] / (H * sum(Q)) * Q[0], rel=1e-4)
    assert (U.says("positive.limit"), U.says("positive.storey.1.group")) == ("mechanism", "A")
    assert U["storey.1.Q_un"] == pytest.approx(0.45 * 700)
    assert U.verdicts["storey.1.lateral_capacity"] == "NG"


@pytest.mark.parametrize(("row", "face"), [("A", "negative"), ("~A", "positive")])
def test_a_mirrored_wall_swaps_its_senses(row, face):
    found = pushed([model("A", 1500, left_bars="2-19φ")], [frame("F", "x", [0], row)])
    assert found["A"]["negative.M_u"] > 1.2 * found["A"]["positive.M_u"]  # its left end in tension
    assert found["U"]["positive.storey.1.Q"] == pytest.approx(found["A"][f"{face}.M_u"] / H, rel=1e-4)
    assert found["U"]["storey.1.Q_u"] == pytest.approx(found["A"]["positive.M_u"] / H, rel=1e-4)


def test_the_capacity_is_read_no_later_than_the_drift_limit():
    found = pushed([model("A", 800, load=20)], [frame("F", "x", [0], "A")], R_u=0.001)
    assert found["U"].says("positive.limit") == "drift_limit"
    assert found["U"]["storey.1.Q_u"] < found["A"]["negative.M_u"] / H


SQUAT = model("S", 6000, load=1500, end_bars="4-22φ")
MIXED = [frame("F1", "x", [0], "S"), frame("F2", "x", [6], "A")]


@pytest.mark.parametrize(
    ("fields", "limit", "group"),
    [
        ({}, "local_collapse", "D"),
        ({"local_collapse": "walls"}, "local_collapse", "D"),
        ({"local_collapse": "none"}, "wall_shear", "A"),
        ({"local_collapse": "none", "critical": "S"}, "local_collapse", "D"),
    ],
)
def test_the_capacity_is_read_where_a_wall_first_fails_in_shear(fields, limit, group):
    found = pushed([SQUAT, model("A", 600, load=10)], MIXED, **fields)
    U = found["U"]
    assert (U.says("positive.limit"), U.says("positive.storey.1.group")) == (limit, group)
    assert U["positive.storey.1.frame.F1.Q"] == pytest.approx(found["S"]["Q_su"], rel=1e-5)
    assert U["positive.storey.1.frame.F2.Q"] < 0.99 * found["A"]["negative.M_u"] / H
    if group == "A":
        assert U.says("positive.storey.1.wall_classes") == "S: WD, A: WA"
        assert U["positive.mechanism.storey.1.frame.F2.Q"] == pytest.approx(found["A"]["negative.M_u"] / H, rel=1e-4)


@pytest.mark.parametrize(
    ("ratio", "copies", "classes", "group", "D_s"),
    [
        (0.099, 1, "WA", "A", 0.45),
        (0.124, 1, "WB", "A", 0.45),
        (0.124, 9, "WB", "B", 0.5),
        (0.149, 1, "WC", "A", 0.45),
        (0.149, 3, "WC", "B", 0.5),
        (0.149, 9, "WC", "C", 0.55),
        (0.151, 9, "WD", "A", 0.45),
    ],
)
def test_classes(ratio, copies, classes, group, D_s):
    """The long-term shear brings the short walls to a stress ratio, and leaves the long one in class WA."""
    parts = [model("A", 3000), model("C", 1000)]
    frames = [frame("F1", "x", [-1], "A"), frame("F2", "x", range(copies), "C")]
    walls = run(parts)
    Q_A, Q_C = (walls[name]["negative.M_u"] / H for name in "AC")
    U = pushed(parts, frames, Q_L=f"{ratio * 18 * 180 - Q_C} kN", local_collapse="none")["U"]
    assert U["positive.storey.1.wall.C.r_tau"] == pytest.approx(ratio, rel=1e-4)
    assert U.says("positive.storey.1.wall_classes") == f"A: WA, C: {classes}"
    if classes == "WC":
        assert U["positive.storey.1.gamma_C"] == pytest.approx(copies * Q_C / (copies * Q_C + Q_A), rel=1e-4)
    assert (U.says("positive.storey.1.group"), U["storey.1.D_s"]) == (group, D_s)


def coupled(link, **fields):
    parts = [model("A", 2000, load=200, height=2000), link]
    return pushed(parts, [frame("F", "x", [0], "A; G; A")], **fields)


def test_coupled_walls_reach_the_mechanism_of_virtual_work():
    found = coupled(beam("G", 2000), constant_axial=True)
    shear = (found["G"]["positive.M_u"] + found["G"]["negative.M_u"]) / 2
    assert found["U"]["storey.1.Q_u"] == pytest.approx((2 * found["A"]["negative.M_u"] + shear * 4) / H, rel=1e-4)
    assert found["U"].open["constant_axial_force"] == "to_confirm"


def test_the_wall_that_loses_compression_loses_bending_strength():
    found = coupled(beam("G", 2000))
    A, shear = found["A"], (found["G"]["positive.M_u"] + found["G"]["negative.M_u"]) / 2
    kept = 1 - shear / (200 + A["N_ut"])
    assert found["U"]["storey.1.Q_u"] == pytest.approx(((1 + kept) * A["negative.M_u"] + shear * 4) / H, rel=1e-3)


def test_a_short_beam_that_fails_in_shear():
    link = beam("G", 700, "2-22φ")
    dropped = coupled(link, local_collapse="walls", constant_axial=True)
    M_u, Q_su = dropped["A"]["negative.M_u"], dropped["G"]["Q_su"]
    assert dropped["U"]["storey.1.Q_u"] == pytest.approx(2 * M_u / H, rel=1e-4)
    assert dropped["U"].open["short_beams"] == "to_confirm"
    held = coupled(link, local_collapse="walls", constant_axial=True, short_span=1)["U"]
    assert held["storey.1.Q_u"] == pytest.approx((2 * M_u + Q_su * 2.7) / H, rel=1e-4)
    collapsed = coupled(link, constant_axial=True)["U"]
    assert (collapsed.says("positive.limit"), collapsed["storey.1.D_s"]) == ("local_collapse", 0.55)


@pytest.mark.parametrize("constant", [False, True])
def test_a_wall_does_not_rock_on_its_restraint(constant):
    """It yields at its foot, held down by what the beam delivers. On the compressed column Mu would count twice."""
    held = {"id": "R", "check": "transverse_restraint", "wall": "T", "beams": "G"}
    parts = [model("A", 3000), model("T", 1500), beam("G", 2000), held]
    frames = [frame("F", "x", [0], "A", "A", "A", left_restraints="R", right_restraints="R")]
    found, Q = pushed(parts, frames, (300, 300, 300), constant_axial=constant), ai_shears([300] * 3, 8.4)
    resisted = found["A"]["negative.M_u"] + found["R"]["N_ut"] * 1.5
    assert found["U"]["storey.1.Q_u"] == pytest.approx(resisted * Q[0] / (H * sum(Q)), rel=1e-4)
    assert found["U"]["positive.storey.1.wall.A.Q_m"] > 1.5 * found["U"]["storey.1.Q_u"]  # the guideline's model


@pytest.mark.parametrize("bars", ["2-9φ@200", "2-13φ@125"])
def test_the_margin_in_shear_is_for_the_shear_that_classes_the_wall(bars):
    """Only the guideline's model, in which the wall rocks on its restraint, brings it near its strength."""
    held = {"id": "R", "check": "transverse_restraint", "wall": "T", "beams": "G"}
    parts = [model("A", 3000, 1000, horizontal_bars=bars), model("T", 1500), beam("G", 2000), held]
    found = pushed(parts, [frame("F", "x", [0], "A", "A", left_restraints="R", right_restraints="R")], (500, 500))
    U, margin = found["U"], found["A"]["Q_su"] / found["U"]["positive.storey.1.wall.A.Q_m"]
    assert found["A"]["Q_su"] / U["storey.1.Q_u"] > 1.25
    assert U["margin.n_s"] == pytest.approx(margin, rel=1e-5)
    assert ("shear_margin" in U.open) == (margin < 1.25)


def piers(length, load, bars, *others):
    """Two piers with a beam that fails in shear. Without it they are cantilevers, and yield under a low shear."""
    steel = {"grade": "SD345", "mesh_grade": "SR235", "end_bars": bars, "horizontal_bars": "9φ@250", "d_t": "100 mm"}
    link = beam("G", 1500, "4-D29", stirrups="2-D10@100", grade="SD345")
    parts = [model("A", length, load, 2000, Fc="27 N/mm2", **steel), link, *others]
    frames = [frame("F", "x", [0], "A; G; A"), *(frame("F2", "x", range(6, 21), one["id"]) for one in others)]
    return pushed(parts, frames, (2 * load,), local_collapse="walls")


def test_the_margin_of_a_pier_that_a_short_beam_lifts_before_it_fails():
    """At the long-term load and the M/(Ql) entered, the margin would be above 1.25."""
    found = piers(800, 400, "4-D25")
    A, U = found["A"], found["U"]
    assert A["Q_su"] / U["positive.storey.1.wall.A.Q_m"] > 1.25
    assert U["margin.N"] == pytest.approx(400 - found["G"]["Q_su"], rel=1e-4)
    concrete = 0.068 * (100 * 4 * 506.7 / (180 * 700)) ** 0.23 * (27 + 18) / (U["margin.M_Ql"] + 0.12) ** 0.5
    stress = concrete + 0.85 * (63.6 / (180 * 250) * 235) ** 0.5 + 0.1 * U["margin.N"] / 144
    assert U["margin.n_s"] == pytest.approx(stress * 0.18 * 7 / 8 * 700 / U["margin.Q_m"], rel=1e-3)
    assert "shear_margin" in U.open


def test_a_pier_that_fails_in_shear_before_its_short_beam_is_wd():
    U = piers(1000, 300, "4-D29")["U"]
    assert U["positive.storey.1.wall.A.r_tau"] < 0.1
    assert "A: WD" in U.says("positive.storey.1.wall_classes")
    assert U["storey.1.D_s"] == 0.55
    assert U["positive.first.lamb"] > U["positive.lamb"]
    assert "shear_span" not in U.open


def test_no_capacity_is_read_beyond_such_a_failure():
    """Other frames carry the load on, past that at which the pier fails."""
    bars = {"end_bars": "4-D22", "vertical_bars": "D10@200", "horizontal_bars": "2-D13@100", "grade": "SD345"}
    U = piers(800, 300, "4-D29", model("S", 700, 10, 2000, Fc="27 N/mm2", d_t="100 mm", **bars))["U"]
    assert U.open["shear_span"] == "not_checked"


def test_a_doorway_under_a_whole_wall_has_no_beam():
    parts = [model("A", 5000), model("P", 2000, height=2000), alteration("A1", "doorway", "F", 1, "A", "P; G; P")]
    frames = [frame("F", "x", [0], "A", "A")]
    with_beam, without = (
        pushed([*parts, link], frames, (400, 300))["U"] for link in (beam("G", 1000), opening("G", 1000))
    )
    assert with_beam["storey.1.Q_u"] == without["storey.1.Q_u"]


def test_a_wall_on_no_wall_is_out_of_scope():
    found = pushed([model("A", 2000), opening("O", 2500)], [frame("F", "x", [0], "A", "O; A")], (400, 300))
    assert found["U"].status == "OUT_OF_SCOPE"


@pytest.mark.parametrize(("module", "name", "value"), [(stepping, "SWITCHES", 0), (reading, "MOST_RUNS", 1)])
def test_an_analysis_that_does_not_converge_leaves_the_building_incomplete(monkeypatch, module, name, value):
    monkeypatch.setattr(module, name, value)
    U = coupled(beam("G", 2000))["U"]
    assert U.status == "INCOMPLETE"
    assert U.open["analysis"] == U.open["lateral_capacity"] == "not_checked"


def test_no_capacity_rests_on_a_member_that_gave_no_springs():
    parts = changed([model("A", 2000)], "A", N="20000 kN")
    assert pushed(parts, [frame("F", "x", [0], "A")])["U"].status == "INCOMPLETE"


def test_a_small_opening_raises_the_stress():
    found = pushed([model("A", 3000, l_0="600 mm", h_0="600 mm")], [frame("F", "x", [0], "A")], Q_L="10 kN")
    Q = found["A"]["negative.M_u"] / H + 10
    assert found["U"]["positive.storey.1.wall.A.tau_u"] == pytest.approx(Q / (found["A"]["r"] * 540), rel=1e-4)
