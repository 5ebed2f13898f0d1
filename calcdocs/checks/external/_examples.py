"""The starter members, which name one another."""

from collections.abc import Mapping
from typing import Any

from ..retrofit.existing_column import EXAMPLE

Member = Mapping[str, Any]


def starter(member: Member) -> Member:
    return {name: value for name, value in member.items() if name != "check"}


COLUMNS = tuple({**EXAMPLE, "id": name, "check": "existing_column"} for name in ("C1", "C2"))
_ANCHORS = {
    "check": "external_connector",
    "use": "shear",
    "sigma_B": "18 N/mm2",
    "anchor_type": "bonded",
    "anchors": "2-D19@200",
    "anchor_sigma_y": "345 N/mm2",
    "anchor_embedment": "250 mm",
    "anchor_nut": True,
    "anchor_edge": "150 mm",
    "anchor_gauge": "200 mm",
    "Ec": "19700 N/mm2",
}
INDIRECT = {
    "id": "J1",
    "joint": "indirect",
    **_ANCHORS,
    "anchor_anchorage": "140 mm",
    "h_j": "200 mm",
    "studs": "2-19φ@200",
    "stud_length": "140 mm",
    "sigma_max": "400 N/mm2",
    "splitting_bars": "2-6φ@50",
}
IN_FRAME = {"id": "J2", "joint": "frame", **_ANCHORS, "anchor_anchorage": "340 mm", "b": "500 mm", "D_j": "550 mm"}
CAST = {"id": "J3", "joint": "cast", **_ANCHORS, "anchor_anchorage": "380 mm"}
TIE = {**CAST, "id": "J4", "use": "tension", "anchor_embedment": "300 mm", "anchor_anchorage": "570 mm"}
SLAB_TIE = {name: value for name, value in {**TIE, "id": "J5", "anchors": "D19@200"}.items() if name != "anchor_gauge"}
PRESTRESSED = {
    "id": "PC1",
    "check": "proved_connector",
    "method": "prestressed",
    "sigma_B": "18 N/mm2",
    "q": "150 kN",
    "T": "250 kN",
}
FLOOR = {
    "id": "S1",
    "check": "external_floor",
    "L": "6000 mm",
    "h": "1500 mm",
    "Fc": "24 N/mm2",
    "t": "200 mm",
    "t_edge": "500 mm",
    "slab_bars": "2-D13@200",
    "sigma_ys": "295 N/mm2",
    "connector": "J3",
    "n": 40,
    "b": "500 mm",
    "D": "800 mm",
    "d_t": "60 mm",
    "l_0": "1200 mm",
    "top_bars": "4-D22",
    "bottom_bars": "4-D22",
    "sigma_y": "345 N/mm2",
    "stirrups": "2-D13@150",
    "sigma_wy": "295 N/mm2",
    "tie": "J4",
    "n_tie": 8,
    "W": "120 kN",
}

_PLACE = {
    "mounting": "attached",
    "support": "foundation",
    "building_height": "11 m",
    "strength_type_across": True,
    "tier": 1,
    "lowest": True,
    "spans": 1,
    "H": "3600 mm",
    "N_L": "40 kN",
}
_TIES = {"tie": "PC1", "W": "60 kN", "n_out": 2, "e": "300 mm", "n_beam_end": 1, "n_column_end": 1}
_GROUND = {
    "foot_compression": "1500 kN",
    "foot_tension": "1200 kN",
    "new_foundation": False,
    "N_F": "1200 kN",
    "R_a": "1400 kN",
    "R_u": "4200 kN",
    "R_t": "0 kN",
}
_BRACE = {
    "id": "EB1",
    "check": "external_brace",
    **_PLACE,
    "L": "6000 mm",
    "columns": "C1; C2",
    "brace_type": "K",
    "brace": "○-267.4×6.6",
    "grade": "STKN400B",
    "beam_steel": "H-390×300×10×16",
    "column_steel": "H-390×300×10×16",
    "frame_grade": "SN400B",
    "connector": "J1",
    "n_beam": 40,
    "n_base": 40,
    "n_column": 24,
    "n_crossing": 4,
    **_TIES,
}
BRACE = {**_BRACE, **_GROUND}
HUNG_BRACE = {**_BRACE, "support": "mid_storey", "n_transfer": 24}
BRACE_MEMBERS: tuple[Member, ...] = (*COLUMNS, INDIRECT, PRESTRESSED)

BEAM = {
    "id": "EG1",
    "check": "external_beam",
    "L": "6000 mm",
    "D_c": "800 mm",
    "b": "450 mm",
    "D": "800 mm",
    "d_t": "70 mm",
    "Fc": "30 N/mm2",
    "top_bars": "4-D25",
    "bottom_bars": "4-D25",
    "sigma_y": "345 N/mm2",
    "stirrups": "2-D13@150",
    "sigma_wy": "295 N/mm2",
    "Q_L": "25 kN",
}
FRAME = {
    "id": "EF1",
    "check": "external_frame",
    **_PLACE,
    "spans": 2,
    "N_L_inner": "80 kN",
    "upper_beam": "EG1",
    "lower_beam": "FG1",
    "b": "500 mm",
    "D": "800 mm",
    "d_t": "70 mm",
    "Fc": "30 N/mm2",
    "main_bars": "14-D25",
    "tension_bars": "5-D25",
    "sigma_y": "345 N/mm2",
    "hoops": "3-D13@100",
    "sigma_wy": "295 N/mm2",
    "l_dh": "650 mm",
    "connector": "J2",
    "n_beam": 40,
    "n_base": 40,
    "n_column": 24,
    "n_inner": 24,
    **_TIES,
    **_GROUND,
}
FRAME_MEMBERS = (BEAM, {**BEAM, "id": "FG1", "D": "1400 mm", "foundation": True}, IN_FRAME, PRESTRESSED)
ANALYSED = {
    "id": "ES1",
    "check": "analysed_frame",
    **_PLACE,
    "kind": "frame",
    "L": "6000 mm",
    "D_c": "400 mm",
    "F": 1.27,
    "Q_R": "210 kN; 420 kN; 640 kN",
    "Q_f": "760 kN",
    "N_E": "460 kN",
    "Q_G_upper": "230 kN",
    "Q_G_lower": "230 kN",
    "connector": "J1",
    "n_beam": 40,
    "n_base": 40,
    "n_column": 24,
    **_TIES,
    **_GROUND,
}
MID_STOREY = {
    "id": "MS1",
    "frame": "EB1",
    "C_upper": 0.62,
    "C_lower": "0.60; 0.66",
    "Q_existing": "3200 kN",
    "Q_lower": "4400 kN",
    "N_0": "1300 kN",
    "N_R": "3200 kN",
    "T_R": "1700 kN",
    "N_F": "1900 kN",
    "R_u": "6000 kN",
    "weight_path": "bond",
    "W": "60 kN",
    "A_j": "6 m2",
}

ROTATION = {
    "id": "BR1",
    "check": "buttress_rotation",
    "building_height": "11 m",
    "both_ends": True,
    "full_height": True,
    "strength_type_across": True,
    "storey_heights": "3600 mm; 3400 mm; 3400 mm",
    "footing_depth": "1500 mm",
    "reqQ": "1200 kN; 950 kN; 500 kN",
    "L": "5000 mm",
    "R_U": "1800 kN",
    "N_L": "600 kN",
    "R_b": "6000 kN",
    "R_U_inner": "600 kN",
    "N_L_inner": "2200 kN",
    "R_b_inner": "7500 kN",
    "pile_offset": "600 mm",
    "Q_fu": "5200 kN",
    "M_fu": "4000 kN*m",
}
BUTTRESS = {
    "id": "BT1",
    "rotation": "BR1",
    "storey": 1,
    "walls": 2,
    "L_top": "4500 mm",
    "L_bottom": "5000 mm",
    "t": "200 mm",
    "Fc": "24 N/mm2",
    "wall_bars": "2-D13@200",
    "wall_grade": "SD295",
    "b": "500 mm",
    "D": "500 mm",
    "d_t": "60 mm",
    "rib_bars": "8-D22",
    "rib_face_bars": "3-D22",
    "grade": "SD345",
    "N": "450 kN",
    "A_i": 1.0,
    "W_rib": "150 kN",
    "connector": "J3",
    "n_wall": 24,
    "B": "6000 mm",
    "t_s": "180 mm",
    "l_s": "2000 mm",
    "slab_bars": "2-D10@200",
    "chord_bars": "3-D19",
    "d_ts": "150 mm",
    "tie": "J5",
    "n_slab": 28,
    "a_floor": "5600 mm2",
    "sigma_y_floor": "294 N/mm2",
}
WALL = {
    "id": "EW1",
    "building_height": "11 m",
    "last_resort": True,
    "existing": "C1; C2",
    "alpha": 0.7,
    "l_prime": "5400 mm",
    "h_clear": "3000 mm",
    "t": "200 mm",
    "Fc": "24 N/mm2",
    "wall_bars": "2-D13@200",
    "sigma_wy": "295 N/mm2",
    "connector": "J3",
    "n": 52,
    "four_sides": True,
}
