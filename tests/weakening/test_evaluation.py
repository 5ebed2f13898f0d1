"""Weakening a member list, a building or a non-structural part never improves it."""

import os

import pytest

from calcdocs.project import load_project
from tests.checks.evaluation.support import building, row, storey, write
from tests.checks.evaluation.test_other_parts import AFTER, HALL, POSTS, part

from .walk import fewer, higher, improvements, lower, one_less, scaled, wider

SEEDS = range(int(os.environ.get("WEAKENING_SEEDS", "3")))
RAISED = scaled(1.01, 1.1)


def ways(less="", more="", **others):
    return dict.fromkeys(less.split(), lower) | dict.fromkeys(more.split(), higher) | others


# The sizes of a chimney and the tank's own weight are left out: each is a load as well as a resistance.
PARTS = [
    ("expansion_joint", {}, ways("e", "h F_1 F_2"), ()),
    (
        "roof_tank",
        {},
        ways("L_b A_b F_b Q_s L_a T_a q_a L_f T_f Q_f", "Z k h_G H_s H_f", n_b=one_less, n_bt=one_less, n_at=one_less),
        ("M_R",),
    ),
    ("chimney", {}, ways("Fc", "Z k H w", bars=fewer), ("M_A", "Q_A")),
    ("masonry_wall", {}, ways("f_m R_a", "H w s_f", bars=wider), ("M_A",)),
    ("masonry_wall", POSTS, ways("Z_p f_b", "H w s_p", bars=wider), ("M_A",)),
    ("cantilever", {}, ways("b D Fc", "L w P d_t", top_bars=fewer), ("Q_A",)),
]


@pytest.mark.parametrize(("check", "changes", "how", "capacities"), PARTS)
def test_a_non_structural_part(check, changes, how, capacities, tmp_path):
    project = load_project(write(tmp_path, [part(check, **changes)]))
    assert [found for seed in SEEDS for found in improvements(project, "P", how, capacities, seed=seed)] == []


def test_a_steel_storey(tmp_path):
    project = load_project(write(tmp_path, [HALL | {"W_added": "50 kN"}, part("steel_storey", building="B", **AFTER)]))
    walks = {"P": ways("Q_u_retrofitted F_retrofitted", "F_es_retrofitted"), "B": ways("", "W W_added Z")}
    for name, how in walks.items():
        assert [found for seed in SEEDS for found in improvements(project, name, how, ("I_s", "q"), seed=seed)] == []


@pytest.mark.parametrize("wall", [1900, 5000])
def test_a_storey(wall, tmp_path):
    rows = (
        row("w", "wall", wall, 1),
        row("c", "flexural_column", 200, 2.6, count=16, R_my=0.006),
        row("v", "shear_column", 300, 1.2, count=2, R_my=0.005, second_class=False),
        row("x", "external", 900, 2, replaces="v; v", stage="retrofitted"),
    )
    members = building(W_added="100 kN", U=1, G=1), *rows, storey(S_D_retrofitted=1, R_e=0.12, R_s=0.7)
    project = load_project(write(tmp_path, members))
    walks = [
        ("B", {"Z": RAISED, "U": RAISED, "G": RAISED, "T": lower}, ("I_s",)),
        ("B", ways("", "W W_added"), ("I_s",)),
        ("S", ways("R_s S_D_retrofitted", "R_e"), ("I_s",)),
        # Is is not watched here. In a storey short of CTU SD it is read at the greatest CT, which can move to a
        # greater F as a stiff member weakens; such a storey is NG at either point.
        ("w", ways("Q_u"), ()),
        ("c", ways("Q_u F", count=one_less), ()),
        ("x", ways("Q_u F"), ()),
    ]
    for name, how, capacities in walks:
        assert [one for seed in SEEDS for one in improvements(project, name, how, capacities, seed=seed)] == []
