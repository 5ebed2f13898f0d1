"""Weakening a member of an altered wall-type building improves nothing, except where mechanics says that it does."""

import pytest

from calcdocs.project import load_project

from ..checks.wall_type.beam_members import ANCHORED, BARE, SLEEVE_FORMULAS, SPREAD, TOP, member
from ..checks.wall_type.results import write
from ..checks.wall_type.test_slabs import ANCHORED as ANCHORED_SLAB
from .walk import fewer, higher, improvements, lower, one_less, wider

SEEDS = 4


def ways(down="", up="", **more):
    return dict.fromkeys(down.split(), lower) | dict.fromkeys(up.split(), higher) | more


def excuse(fields, keys="status"):
    return {(name, key) for name in fields.split() for key in keys.split()}


BARS = {"top_1": fewer, "bottom_1": fewer, "stirrups": wider}
SIDES = {
    "side_top": fewer,
    "side_bottom": fewer,
    "side_stirrups": wider,
    "rotation_dowels": fewer,
    "shear_dowels": fewer,
}
BEAM = ways("Fc Fc_new b_2 D_2 l_a l_1", "M_E dt_top_1 dt_side_top dt_side_bottom", **BARS, **SIDES)
BEAM_KEYS = ("short.top.M_A", "short.bottom.M_A", "short.Q_A", "long.Q_A", "short.existing.Q_A", "Q_sa", "Q_Aq")
# The dowels and the anchorage carry what the beam yields at, and in 5.1 each part takes shear as it takes moment.
YIELD = excuse("top_1 bottom_1 side_top side_bottom D_2 dt_top_1 dt_side_top dt_side_bottom")
# α = 4/(M/Qd + 1) rises with the shear.
ALPHA = "short.Q_A long.Q_A short.existing.Q_A"
# New concrete may be no weaker than the old.
CONCRETE = excuse("Fc")
EDGES = {"vertical_bars": fewer, "horizontal_bars": fewer}
OPENING = ways("Fc Fc_new l_av l_ah a_c", "tau d_tw l_0", **EDGES)
SLAB_KEYS = ("x1.M_A", "y1.M_A", "Q_A")

# Each is a member, the ways to weaken it, the results that must not rise, and the exceptions.
WALKS = {
    "depth": (member("beam_depth_reduction"), BEAM | ways("D_1", "A_s w_f"), BEAM_KEYS, YIELD | CONCRETE),
    "spandrel": (
        member("spandrel_removal"),
        BEAM | ways("l_av", "tau h_0 d_tw", end_bars=fewer, added_bars=fewer),
        (*BEAM_KEYS, "left.M_A"),
        YIELD | CONCRETE,
    ),
    "footing": (
        member("foundation_beam"),
        BEAM | ways(up="M_L M_Lc Q_L Q_E"),
        BEAM_KEYS,
        YIELD | CONCRETE | excuse("Q_L Q_E", ALPHA),
    ),
    "bare footing": (
        member("foundation_beam", BARE, M_E="50 kN*m", Q_E=None),
        ways("Fc b D", "M_L M_Lc M_E", **BARS),
        BEAM_KEYS,
        set(),
    ),
    "doorway": (member("wall_doorway", tau="0.3 N/mm2"), OPENING | ways(up="h_0"), ("T_dA",), CONCRETE),
    "anchored doorway": (
        member("wall_doorway", ANCHORED, tau="0.3 N/mm2"),
        OPENING | ways("anchor_l_e anchor_f_t anchor_p l_lap c_lap t_w"),
        ("T_cb",),
        CONCRETE,
    ),
    "top doorway": (
        member("wall_doorway", TOP, tau="0.04 N/mm2", work_bottom="2-9φ"),
        OPENING | ways("d_work", "w_s B_s"),
        ("lintel.short.top.M_A",),
        CONCRETE,
    ),
    "ground doorway": (
        member("wall_doorway", SPREAD, foundation_top="3-22φ", foundation_bottom="3-22φ", q_E="30 kN/m2"),
        OPENING | ways("b_g", "q_E h_g", foundation_top=fewer, foundation_stirrups=wider),
        ("foundation.short.top.M_A",),
        CONCRETE,
    ),
    "window": (member("gable_window", tau="0.3 N/mm2"), OPENING | ways(up="h_0"), ("T_dA",), CONCRETE),
    # Fewer main bars yield at a lower shear, and gravity offsets the seismic moment on one face.
    "beam sleeve": (
        member("beam_sleeve"),
        ways("Fc l_a", "H M_L M_E", diagonal_bars=fewer, edge_stirrups=fewer, **BARS),
        ("long.Q_A0", "short.Q_A0", "Q_su0"),
        excuse("top_1 bottom_1 M_L"),
    ),
    # A shorter anchorage can come to fit between the sleeve and the end of the wall.
    "wall sleeve": (member("wall_sleeve"), ways("Fc l_a x", "tau H"), ("T_dA",), excuse("l_a")),
    "slab opening": (
        member("slab_opening"),
        ways("l_edge l_through A_d Fc", "d_through", edge_y=fewer),
        ("y.a_e",),
        set(),
    ),
    "remaining slab": (member("remaining_slab"), ways("Fc t", "w_p l_x dt_x", top_x=wider), SLAB_KEYS, set()),
    "diaphragm": (member("slab_diaphragm"), ways("Fc a t_s1 b D_b", "w A_w2 l_w2"), ("A_s", "tau_u"), set()),
    # The floor may get no heavier, so a thinner slab can come to pass.
    "new slab": (
        member("slab_replacement"),
        ways("Fc Fc_new t l_a w_0 t_w", "w_p", top_x=wider, bottom_x=wider),
        SLAB_KEYS,
        CONCRETE | excuse("t"),
    ),
    "anchored slab": (
        member("slab_replacement", ANCHORED_SLAB),
        ways("Fc l_e c_a T_c0 T_b Q_a", "w_p", top_x=wider, n_q=one_less),
        SLAB_KEYS,
        CONCRETE,
    ),
    "footing pressure": (member("bearing_pressure"), ways("B f_e_L f_e_S", "M_E"), (), set()),
    "piles": (member("pile_load"), ways("R_a_L R_a_S", "N_E", n=one_less), (), set()),
    "planned beam": (member("plan_beam"), ways("D l_a", "d_b"), (), set()),
    "planned opening": (member("plan_wall_opening"), ways("d_b h", "l_0 h_0 t_c"), ("c", "D_b"), set()),
    "planned door": (member("plan_facade_door"), ways("l_w1 l_w2 D_top D_bottom d_b", "h_0"), ("l_w",), set()),
    "plan": (member("alteration_plan"), ways("W_0", "W"), (), set()),
    "materials": (member("alteration_materials"), ways("Fc_new", "d_b"), ("new.f_s",), set()),
    "selection": (
        member("building_selection", dict.fromkeys(f"cores_{n}" for n in range(1, 6)), storeys=1, sigma_BD="21 N/mm2"),
        ways("sigma_BD", "Fc"),
        (),
        set(),
    ),
    "scope": (member("alteration_scope", A_add="30 m2"), ways("A", "A_add"), ("A_max",), set()),
}
NAMED = {
    "slab opening": [member("remaining_slab")],
    "plan": [
        member("plan_beam"),
        member("plan_wall_opening"),
        member("plan_wall_opening", id="PW2", storey=2, x="4300 mm"),
    ],
}


@pytest.mark.parametrize("name", WALKS)
def test_weakening_improves_nothing(tmp_path, name):
    one, how, capacities, excused = WALKS[name]
    project = load_project(write(tmp_path, one, *NAMED.get(name, ()), confirmed=SLEEVE_FORMULAS))
    assert project.sheets[one[1]["id"]].status == "OK"
    found = [improvements(project, one[1]["id"], how, capacities, excused=excused, seed=seed) for seed in range(SEEDS)]
    assert [gain for walk in found for gain in walk] == []
