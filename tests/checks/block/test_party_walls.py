"""A five-storey block of seven party walls, with doorways. Expected values are model-computed apart from the code."""

import pytest

from .blocks import ai_shears, alteration, analysis, building, changed, frame, opening, run, wall
from .test_analyses import model

WEIGHTS = [2150, 2150, 2150, 2100, 1600]
LINES = [0, 4.8, 9.6, 14.4, 19.2, 24, 28.8]
BARS = {"M_Ql": 1.4, "end_bars": "2-16φ", "vertical_bars": "2-9φ@200", "horizontal_bars": "2-13φ@200"}
CAPACITY = analysis("capacity", "C", direction="y", F_es=1, Q_L="0 kN", local_collapse="walls")
STRENGTHS = [analysis("strength", state, state, direction="y", storey=1, Z_0=1) for state in ("before", "after")]


def block(doorways=None, share=0.8, altered=7, **bars):
    """`doorways` gives, by storey, the wall left of a 900 mm doorway. The walls carry `share` of the weight."""
    members, cuts, rows = [opening("O", 900), wall("SX", 14000)], [], [f"S{n}" for n in range(1, 6)]
    for n in range(1, 6):
        load = share * sum(WEIGHTS[n - 1 :]) / 7
        members.append(model(f"S{n}", 6600, load, 2480, **BARS | bars))
        if left := (doorways or {}).get(n):
            for name, length in ((f"L{n}", left), (f"R{n}", 5700 - left)):
                members.append(model(name, length, load * length / 5700, 2000, coupled=True, **BARS | bars))
            cuts.append(alteration(f"A{n}", "doorway", "F", n, f"S{n}", f"L{n}; O; R{n}"))
    frames = [frame("F", "y", LINES[:altered], *rows), frame("FX", "x", [0, 3, 6.6], *["SX"] * 5)]
    frames += [frame("G", "y", LINES[altered:], *rows)] * (altered < 7)
    names = [[one["id"] for one in group] or None for group in (frames, cuts)]
    return [*members, *frames, *cuts, building(names[0], WEIGHTS, 190, H="13.9 m", alterations=names[1])]


def test_one_lintel_couples_nothing():
    found = run([*block({1: 2850}), *STRENGTHS])
    assert found["before"]["Q_u"] == pytest.approx(5473, abs=1)
    assert found["after"]["Q_u"] == pytest.approx(14 * found["L1"]["positive.M_u"] / (2 / 3 * 13))


def test_doorways_on_every_floor_leave_no_more_than_the_whole_wall():
    found = run([*block(dict.fromkeys(range(1, 6), 2850)), *STRENGTHS])
    assert 7 * found["after"]["positive.cut.1.Q_r"] == pytest.approx(7643, abs=1)
    assert found["after"]["Q_u"] == pytest.approx(found["before"]["Q_u"])


def pier_moment(N):
    """In kN and m, of the 1,200 mm pier with its axis in the stress block of (4.1.2.33)."""
    bars = [(60, 402), (1140, 402), *((160 + 110 * (k + 0.5), 127.2 * 110 / 200) for k in range(8))]

    def state(x):
        forces = [(a * max(-235, min(235, 615 * (x - d) / x)), d) for d, a in bars]
        forces.append((15.3 * 180 * 0.85 * x, 0.425 * x))
        return sum(F for F, _ in forces) / 1e3, sum(F * (600 - d) for F, d in forces) / 1e6

    return max(M for force, M in map(state, range(50, 1400)) if force <= N)


def test_a_pier_is_classed_under_the_compression_that_it_gains():
    C = run([*block({1: 1200}, share=1, altered=3), CAPACITY])["C"]
    assert C["N_max"] == pytest.approx(2264, abs=1)
    assert C["negative.storey.1.wall.L1.Q_m"] == pytest.approx(2 * pier_moment(2264) / 2.0, rel=0.005)
    assert "L1: WD" in C.says("negative.storey.1.wall_classes")
    assert C["storey.1.D_s"] == 0.55


@pytest.mark.parametrize(("overlap", "item"), [(10, "not_checked"), (1990, "not_checked"), (2000, None), (-10, None)])
def test_staggered_doorways_stand_their_height_apart(overlap, item):
    found = run([*block({1: 1200, 2: 2100 + overlap}), CAPACITY, STRENGTHS[1]])
    assert found["C"].open.get("stagger") == found["after"].open.get("stagger") == item


@pytest.mark.parametrize(("share", "status"), [(1, "OK"), (1.15, "INCOMPLETE"), (1.49, "INCOMPLETE")])
def test_the_walls_carry_no_more_than_the_weight(share, status):
    C = run([*block(share=share, horizontal_bars="2-9φ@200"), CAPACITY])["C"]
    assert C.status == status
    assert share > 1 or C["storey.1.Q_u"] == pytest.approx(6036, abs=1)


THIN = {"end_bars": "4-25φ", "horizontal_bars": "9φ@300", "vertical_bars": "2-13φ@125", "k_y": 1.1}


@pytest.mark.parametrize(("F_es", "status", "item"), [(1, "OK", "to_confirm"), (2.5, "INCOMPLETE", "not_checked")])
def test_a_thin_margin_in_shear(F_es, status, item):
    """Qu/Qun is 2.73 at Ds = 0.45, so with Fes = 2.5 it passes only while the walls are WA."""
    found = run([*block(**THIN), CAPACITY | {"F_es": F_es}])
    C, arm = found["C"], 2.6 * sum(ai_shears(WEIGHTS, 13.9)) / sum(WEIGHTS)
    assert C["margin.n_s"] == pytest.approx(found["S1"]["Q_su"] * arm / found["S1"]["positive.M_u"], rel=1e-4)
    assert C["margin.n_s"] == pytest.approx(1.04, abs=0.005)
    assert (C.status, C.open["shear_margin"]) == (status, item)


@pytest.mark.parametrize(("factor", "item"), [(0.35, None), (0.6, "to_confirm")])
def test_overturning(factor, item):
    shears = [factor * Q for Q in ai_shears(WEIGHTS, 13.9)]
    C = run([*block(), analysis("capacity", "C", direction="y", F_es=1, Q_u=[f"{Q} kN" for Q in shears])])["C"]
    assert C["r_OT"] == pytest.approx(2.6 * sum(shears) / (10150 * 3.3))
    assert C.open.get("overturning") == item


@pytest.mark.parametrize(("y_g", "item"), [(3.1, None), (2.5, "to_confirm"), (4.1, "to_confirm")])
def test_overturning_with_the_weight_off_centre(y_g, item):
    """The moment is 0.9 of what the weight resists on an arm of 3.3 m."""
    Q = ai_shears(WEIGHTS, 13.9)
    shears = [f"{0.9 * 10150 * 3.3 / (2.6 * sum(Q)) * one} kN" for one in Q]
    members = changed(block(), "B", x_g="14.4 m", y_g=f"{y_g} m")
    C = run([*members, analysis("capacity", "C", direction="y", F_es=1, Q_u=shears)])["C"]
    assert (C["r_OT"], C.open.get("overturning")) == (pytest.approx(0.9), item)


def test_loads_left_out_do_not_earn_a_lower_ds():
    """Under the whole weight these walls fail in shear. Under half of it they yield first, and are WA."""
    full, light, ample = (
        run([*block(share=share, **THIN | {"vertical_bars": "2-13φ@110"}), CAPACITY | {"F_es": F_es}])["C"]
        for share, F_es in ((1, 2.4), (0.5, 2.4), (0.5, 1))
    )
    assert (full["storey.1.D_s"], light["storey.1.D_s"]) == (0.55, 0.45)
    assert light.open["light_loads"] == "not_checked"
    assert "light_loads" not in ample.open


def test_a_second_level_shear_span_that_hides_a_shear_failure():
    """The inflection at 2H/3 gives M/(Ql) = 1.31, at which the wall has less than its Qmu."""
    heavy = block(**THIN | {"vertical_bars": "2-13φ@100"})
    found = [run([*changed(heavy, "S1", M_Ql=ratio), STRENGTHS[0]])["before"] for ratio in (1, 1.32)]
    assert [one.open.get("shear_span") for one in found] == ["not_checked", None]
