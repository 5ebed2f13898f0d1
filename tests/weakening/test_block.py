"""Member models and whole blocks of wall-type housing."""

import os
import random

import pytest

from calcdocs.project import load_project

from ..checks.block.blocks import PLAIN, alteration, analysis, building, changed, frame, opening, run, write
from ..checks.block.test_analyses import beam, model
from ..checks.block.test_entered import capacity
from ..checks.block.test_second_level import WALL
from .walk import example, fewer, higher, improvements, lower, wider

SEEDS = range(int(os.environ.get("SEEDS", "1")))
MOMENTS = ("positive.M_u", "negative.M_u")
WALL_WAYS = {
    "Fc": lower, "t": lower, "M_Ql": higher, "horizontal_bars": wider, "vertical_bars": wider, "end_bars": fewer,
}  # fmt: skip
BEAM_WAYS = {"Fc": lower, "b": lower, "D": lower, "top_bars": fewer, "bottom_bars": fewer, "stirrups": wider}


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("member", ["W1", "W2", "W2a", "W2b"])
def test_walls(member, seed):
    ways = WALL_WAYS | {"l_0": higher, "h_0": higher, "left_l_f": lower, "right_l_f": lower}
    # Mu is about the concrete's centroid, which moves. With te capped, a smaller flange only raises σ0.
    excused = {(name, key) for name in ("left_l_f", "right_l_f", "t") for key in MOMENTS}
    excused |= {("left_l_f", "Q_su"), ("right_l_f", "Q_su")}
    keys = (*MOMENTS, "Q_su", "N_ut", "N_uc")
    assert improvements(example("wall-type-models"), member, ways, keys, excused=excused, seed=seed, steps=6) == []


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("member", ["G1", "G1r", "G2"])
def test_beams_and_their_restraint(member, seed):
    ways = BEAM_WAYS | {"Fc_new": lower, "new_stirrups": wider, "new_bottom_bars": fewer}
    # Fewer bars in the stronger face shorten the shear span. A face's bars or depth matter by 0.01 % when they lie at
    # the other sense's neutral axis.
    excused = {(face, key) for face in ("top_bars", "bottom_bars") for key in ("Q_su", "N_ut")}
    excused |= {("bottom_bars", "negative.M_u"), ("D", "positive.M_u")}
    keys = (*MOMENTS, "Q_su", "N_ut")
    assert improvements(example("wall-type-models"), member, ways, keys, excused=excused, seed=seed, steps=6) == []


@pytest.fixture(scope="module")
def plain(tmp_path_factory):
    pair = capacity("U0", "before", D_s=0.5), capacity(D_s=0.5)
    strengths = [analysis("strength", f"S{axis}", direction=axis, storey=2, Z_0=1) for axis in "xy"]
    comparison = {"id": "D", "check": "block_comparison", "building": "B", "capacities": "U0; U"}
    members = [*changed(PLAIN, "A1", storey=[2, 3]), *pair, *strengths, WALL, comparison]
    return load_project(write(tmp_path_factory.mktemp("plain"), members))


ENTERED = {"M_u": lower, "Q_su": lower, "t": lower, "Fc": lower, "L": higher}


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(
    ("member", "ways"),
    [
        *((name, ENTERED) for name in ("W1", "W3", "P1")),
        ("B", {"W_0": higher, "A_f": higher, "t_0": higher}),
        ("U", {"Q_u": lower, "D_s": higher, "F_es": higher}),
        ("W", {"M_u": lower, "Q_su": lower, "N_0": lower, "l": lower, "l_s": higher, "H": higher}),
    ],
)
def test_a_block_by_its_sizes(plain, member, ways, seed):
    excused = {("W_0", "status")}  # the weight comes to match the walls' loads
    assert improvements(plain, member, ways, ("Q_u", "r_u"), excused=excused, seed=seed, steps=6) == []


@pytest.fixture(scope="module")
def coupled(tmp_path_factory):
    parts = [model("A", 2500, 120, 2000, end_bars="3-16φ"), beam("G", 1500, "3-13φ"), model("C", 5000, 200)]
    frames = [frame("F", "x", [0, 6], *["A; G; A"] * 2), frame("X", "y", [0, 6.5], "C", "C")]
    analyses = [
        analysis("elastic", "E"),
        analysis("capacity", "U", direction="x", elastic="E", Q_L="0 kN"),
        analysis("strength", "S", direction="x", storey=1, Z_0=1),
    ]
    members = [*parts, *frames, building("F; X", [600, 500], 39, x_g="3.25 m", y_g="3 m"), *analyses]
    return load_project(write(tmp_path_factory.mktemp("coupled"), members))


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(("member", "ways"), [("A", WALL_WAYS), ("G", BEAM_WAYS)])
def test_a_pushed_block(coupled, member, ways, seed):
    excused = {("D", "r_u")}  # under a shallower beam, a wall of the same L has a rigid foot, which is reported
    assert improvements(coupled, member, ways, ("Q_u", "r_u"), excused=excused, seed=seed, steps=6) == []


@pytest.mark.parametrize("seed", range(3 * len(SEEDS)))
def test_cutting_doorways(seed):
    """Each is cut in one more storey of a party wall, anywhere along it or over the last."""
    rng, storeys = random.Random(seed), (1, 2, 3)
    loads = {n: 150 * (4 - n) for n in storeys}
    members = [opening("O", 900), *(model(f"S{n}", 6000, loads[n], 2480, M_Ql=1.3) for n in storeys)]
    members.append(frame("F", "y", [0, 4, 8], "S1", "S2", "S3"))
    results = [analysis("strength", f"Q{n}", direction="y", storey=n, Z_0=1) for n in storeys]
    results.append(analysis("capacity", "U", direction="y", F_es=1, Q_L="0 kN"))
    cuts, left = [], 2500

    def strengths():
        found = run([*members, building("F", [500] * 3, 48, alterations=cuts or None), *results])
        return [found["U"]["storey.1.Q_u"], *(found[f"Q{n}"]["Q_u"] for n in storeys)]

    whole = strengths()
    for n in rng.sample(storeys, 3):
        left = rng.choice([left, rng.randrange(600, 4500, 100)])
        for name, length in ((f"L{n}", left), (f"R{n}", 5100 - left)):
            members.append(model(name, length, loads[n] * length / 5100, 2000, coupled=True))
        members.append(alteration(f"A{n}", "doorway", "F", n, f"S{n}", f"L{n}; O; R{n}"))
        cuts.append(f"A{n}")
        assert all(now <= 1.0001 * was for now, was in zip(strengths(), whole, strict=True)), (cuts, whole, strengths())
