"""Weakening a beam, a slab, a section, a wall member or a beam with openings never improves it."""

import random
from itertools import pairwise

import pytest

from calcdocs.checks import built_in
from calcdocs.project import load_project
from tests.checks.walls.shear_wall_members import NO_OPENING, ONE_COLUMN, PLAIN, QUICK, WALL, check_all, openings
from tests.support import write_project

from .walk import example, fewer, higher, improvements, lower, one_less, scaled, wider

SEEDS = range(3)


def ways(**fields):
    known = {"lower": lower, "higher": higher, "fewer": fewer, "wider": wider, "one_less": one_less}
    known["shaved"] = scaled(0.93, 0.99)
    return {name: known[way] for way, names in fields.items() for name in names.split()}


def pairs(fields, keys):
    return [(field, key) for field in fields.split() for key in keys.split()]


def starter(folder, check, **changes):
    fields = {name: raw for name, raw in (built_in(check).example | changes).items() if raw is not None}
    return load_project(write_project(folder, {"check": check, "member": [fields | {"id": "X"}]}))


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("changes", [{}, {"M_E": "60 kN*m", "Q_E": "90 kN"}, {"stresses": "as_built"}])
def test_a_beam(tmp_path, changes, seed):
    weaker = ways(
        lower="Fc l_a",
        shaved="b D",
        higher="M_L Q_L M_E Q_E dt_top_1 dt_bottom_1",
        fewer="top_1 bottom_1",
        wider="stirrups",
    )
    # A greater shear shortens the shear span and so raises α, though less than the shear itself.
    excused = pairs("Q_L Q_E", "long.Q_A short.Q_A")
    keys = ("long.M_A", "long.Q_A", "short.top.M_A", "short.bottom.M_A", "short.Q_A")
    assert improvements(starter(tmp_path, "rc_beam", **changes), "X", weaker, keys, excused=excused, seed=seed) == []


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("changes", [{"support": "one_way"}, {"support": "cantilever", "l_x": "1100 mm"}, {}])
def test_a_slab(tmp_path, changes, seed):
    weaker = ways(lower="Fc", shaved="t", higher="w_p l_x dt_x", wider="top_x bottom_x top_y bottom_y")
    keys = ("x1.M_A", "x2.M_A", "y1.M_A", "y2.M_A", "Q_A")
    assert improvements(starter(tmp_path, "rc_slab", **changes), "X", weaker, keys, seed=seed) == []


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("state", ["short", "yield", "ultimate"])
def test_a_section(tmp_path, state, seed):
    weaker = ways(lower="Fc", shaved="widths", higher="M wall_margin", wider="wall_bars")
    keys = [f"{side}.{key}" for side in ("positive", "negative") for key in ("M_A", "M_y", "M_u")]
    assert improvements(starter(tmp_path, "rc_section", state=state), "X", weaker, keys, seed=seed, steps=6) == []


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("member", ["2EW18", "1EW18H", "EW20P", "EW18C", "EW30", "W15", "CW2", "GW2"])
def test_a_wall_member(member, seed):
    weaker = ways(
        lower="Fc",
        shaved="t",
        higher="Q_D M_D Q_E M_E l_0 h_0",
        fewer="main_bars end_bars top_bars opening_vertical opening_horizontal opening_diagonal beam_bars",
        wider="vertical_bars horizontal_bars hoops beam_stirrups",
    )
    keys = ("Q_A", "Q_AO", "notification.Q_AO", "M_A", "positive.M_A", "negative.M_A", "N_c", "N_t", "T_dA", "T_hA")
    excused = {
        # A storey borrows only lengths, with the doubt of any unchecked item above. An item that turns NG is checked.
        "2EW18": pairs("hoops beam_stirrups", "status"),
        # The frame that is recommended for a panel is in proportion to its thickness.
        "1EW18H": pairs("t", "status"),
        # The column's middle bars are compressed, yet lie beyond the centroid, and so work against the moment.
        "CW2": pairs("main_bars", "negative.M_A"),
        # A larger opening divides the wall bars into finer strips, which lose less by being lumped.
        "GW2": pairs("h_0", "positive.M_A negative.M_A"),
    }.get(member, ())
    assert improvements(example("shear-walls"), member, weaker, keys, excused=excused, seed=seed, steps=6) == []


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("member", [QUICK, WALL, ONE_COLUMN, PLAIN], ids=["columns", "section", "one column", "plain"])
def test_an_opening_cut(member, seed):
    rng, cut = random.Random(seed), []
    for x in (500, 1600):
        cut.append((x + rng.randrange(200), rng.choice((0, 900)), rng.randrange(200, 600), rng.randrange(300, 1500)))
    walls = [member | NO_OPENING, member | openings(cut[0]), member | openings(*cut)]
    results = check_all(*(wall | {"id": f"W{n}", "moment_axis": "centre"} for n, wall in enumerate(walls)))
    for before, after in pairwise(each for each in results if each.status != "OUT_OF_SCOPE"):
        assert before.status == "OK" or after.status != "OK"
        assert after.verdicts["shear"]["ratio"] >= before.verdicts["shear"]["ratio"]
        # M_A is about the centroid, which an opening moves, so the margins are compared. An opening also divides the
        # wall bars into finer strips, which lose less of the 1 % that lumping them may cost.
        for key in before.verdicts.keys() & {"positive.bending", "negative.bending", "column_tension"}:
            (M, M_A), (M_cut, M_A_cut) = (
                [each.verdicts[key][side]["value"] for side in ("demand", "capacity")] for each in (before, after)
            )
            assert M_A_cut - M_cut <= 1.01 * M_A - M


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("member", ["4G1", "7G1", "10G1"])
def test_a_beam_with_an_opening(member, seed):
    # The main bars are not weakened: they set the design shear, which rightly falls with them.
    weaker = ways(
        lower="Fc",
        higher="Q_L H",
        fewer="edge_stirrups buckling_bars",
        wider="stirrups",
        one_less="edge_sets web_sheets",
    )
    keys = ("Q_su0", "Q_su1", "p_sigma", "p_b_sigma", "top.1.tau_bu", "bottom.1.tau_bu")
    assert improvements(example("max-e-examples"), member, weaker, keys, seed=seed) == []
