"""Weakening a wall, a steel bay or an anchor never raises its strength or turns it OK.

F is not among the strengths: less flexural steel, a weaker brace or a weaker column leaves a greater margin against
shear or slip, which is what F measures.
"""

import random

import pytest

from ..checks.retrofit.wall_members import TALL, in_base_units, run
from .walk import example, fewer, higher, improvements, lower, one_less, wider

HELD = dict.fromkeys(("beam_M_left", "beam_Q", "transverse_Q", "N_footing", "R_pile", "footing_M_left"), lower)
ANCHORS = dict.fromkeys(("anchor_sigma_y", "anchor_embedment", "anchor_anchorage", "anchor_edge", "Ec"), lower)
PANEL = dict.fromkeys(("t", "Fc", "sigma_wy"), lower) | dict.fromkeys(("vertical_bars", "horizontal_bars"), wider)
ADDED = {f"added_{name}": way for name, way in PANEL.items()}
WALL = PANEL | HELD | {"l_0": higher, "h_0": higher}
JOINED = WALL | ANCHORS | {"anchors": wider, "opening_vertical": fewer, "opening_sigma_y": lower}
BAY = ANCHORS | HELD | {"n_1": one_less, "n_2": one_less, "sigma_max": lower, "load_heights": higher}
WAYS = {
    "AN1": ANCHORS | {"Fc": lower, "n": one_less, "Q_D": higher, "T_D": higher},
    "W1": WALL,
    "W2": WALL | {"end_bars": fewer, "end_sigma_y": lower},
    "W8": WALL,
    "W4": JOINED,
    "W5": JOINED,
    "W10": JOINED | ADDED,
    "W7": WALL | ADDED,
    "BR1": BAY | {"l_ky": higher},
    "BR2": BAY,
    "SP1": BAY | dict.fromkeys(("t_s", "L_1", "L_2"), lower),
    "SF1": BAY | {"n_s": one_less, "phi_1": lower, "h_0": higher},
}
STRENGTHS = ("Q_u", "Q_su", "Q_mu", "Q_ru", "sQ_Bu", "sQ_Bj", "q_a", "T_A", "Q_A")
EXCUSED = [
    # Overlapping cones fill the same strip at any pitch, so only the rounding of the anchors' count is left.
    ("anchors", "Q_mu"),
    # A lower modulus ends its contradiction with a concrete that the walk has weakened.
    ("Ec", "status"),
]


@pytest.mark.parametrize("member", WAYS)
def test_weakening_never_improves(member):
    project = example("retrofit-members")
    inputs = next(iter(project.members[member].inputs.values()))
    ways = {name: way for name, way in WAYS[member].items() if getattr(inputs, name)}
    assert [
        gain for seed in range(2) for gain in improvements(project, member, ways, STRENGTHS, excused=EXCUSED, seed=seed)
    ] == []


@pytest.mark.parametrize("check", ["existing_wall", "infill_wall", "thickened_wall"])
@pytest.mark.parametrize("seed", range(3))
def test_a_doorway_raises_neither_strength_nor_ductility(check, seed):
    rng = random.Random(seed)
    wall = TALL | {"load_heights": f"{rng.randrange(7000, 20000)} mm"}
    wall |= {"footing_depth": "1500 mm", "R_pile": "20000 kN"}
    found, sill, width = [in_base_units(run(check, **wall))], rng.choice((0, 10, 300)), 0
    for _ in range(3):
        width += rng.randrange(100, 550)
        found.append(in_base_units(run(check, **wall, l_0=f"{width} mm", h_0="2000 mm", y_0=f"{sill} mm")))
    for key in ("Q_u", "F"):
        assert [one[key] for one in found] == sorted((one[key] for one in found), reverse=True)
