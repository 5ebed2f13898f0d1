"""Columns, their slits, jackets and wing walls, beam jackets and column bases of `projects/retrofit-members`."""

import pytest

from .walk import example, fewer, higher, improvements, lower, one_less, wider

STRENGTHS = ("M_u", "Q_mu", "Q_su", "Q_u", "pQ_c")
COLUMN = {
    "b": lower,
    "Fc": lower,
    "sigma_y": lower,
    "sigma_wy": lower,
    "hoops": wider,
    "d_t": higher,
    "main_bars": fewer,
    "tension_bars": fewer,
    "Q_su_SRC": lower,
    "M_u_SRC": lower,
}
SLIT = {"h_s": lower, "w_s": lower, "t_r": higher}
JACKET = {
    "F_0": higher,
    "t_c": lower,
    "t": lower,
    "hoops_2": wider,
    "sigma_wy2": lower,
    "sigma_y2": lower,
    "layers": one_less,
    "E_fd": lower,
    "lap": lower,
}
COLUMN_JACKET = JACKET | {
    "N_seismic": higher,
    "tension_bars_2": fewer,
    "strap_width": lower,
    "strap_pitch": higher,
    "gap": lower,
    "Q_su_SRC": lower,
    "F_SRC": lower,
}
BEAM = JACKET | {"Fc": lower, "Q_L": higher, "stirrups": wider, "sigma_wy": lower, "b": lower}
UNDER_WALL = {"N_c": higher, "N_t": higher, "sigma_u": lower, "N_s_SRC": lower, "eta_u_SRC": lower, "A_s": lower}
WING = {
    "t": lower,
    "Fc_w": lower,
    "vertical_bars": wider,
    "horizontal_bars": wider,
    "sigma_sy": lower,
    "end_sigma_y": lower,
    "end_embedment": lower,
    "end_edge": lower,
    "anchors": wider,
    "anchor_embedment": lower,
    "anchor_sigma_y": lower,
    "Q_su_SRC": lower,
}
BASE = {
    "Fc": lower,
    "embedment": lower,
    "edge": lower,
    "end_distance": lower,
    "N_t": higher,
    "T_0": lower,
    "sigma_u": lower,
    "sets": one_less,
}
WALKS = [
    *((name, COLUMN, (*STRENGTHS, "F", "eta_H")) for name in "C11 C12 C13 C14 C15 C16 C17 C18 C21".split()),
    *((name, SLIT, ("F",)) for name in ("SL1", "SL2")),
    *((f"J{n}", COLUMN_JACKET, (*STRENGTHS, "F", "eta_H")) for n in range(1, 8)),
    *((f"BJ{n}", BEAM, (*STRENGTHS, "F")) for n in range(1, 5)),
    *((f"PC{n}", UNDER_WALL, ("F", "T_u")) for n in range(1, 4)),
    *((f"WW{n}", WING, (*STRENGTHS, "F")) for n in range(1, 5)),
    ("CB1", BASE, ("T_add", "T_u")),
]
EXCUSED = {
    # Less flexural strength asks less shear of the member, which then yields sooner and further.
    *(
        (name, what)
        for name in ("sigma_y", "sigma_y2", "tension_bars", "tension_bars_2", "d_t")
        for what in ("F", "status")
    ),
    ("Fc", "F"),
    # The hoops and the plates share the 0.012 of (2.3-12), and (2.3-13) counts only the plates' share.
    ("hoops", "eta_H"),
    ("gap", "eta_H"),
    # 2.3.7 rewards anchors that yield before their cones fail with n = 0.9.
    *(("end_sigma_y", key) for key in STRENGTHS),
}
# An SRC column that turns from flexure to shear has the manual's F, and lacks no input.
EXCUSED_SRC = {("Fc", "status"), ("Q_su_SRC", "status")}
# Through the axial limit above, which the drift of a plated column depends on.
EXCUSED_PLATED = {("hoops", "F")}


@pytest.mark.parametrize(("name", "ways", "capacities"), WALKS, ids=[walk[0] for walk in WALKS])
def test_weakening_never_improves(name, ways, capacities):
    excused = EXCUSED | {"C21": EXCUSED_SRC, "C14": EXCUSED_PLATED}.get(name, set())
    for seed in range(4):
        assert not improvements(example("retrofit-members"), name, ways, capacities, excused=excused, seed=seed)
