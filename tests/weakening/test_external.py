"""Weakening never improves external or mid-storey work."""

import pytest

from .walk import example, fewer, higher, improvements, lower, one_less, wider


def ways(**by_way):
    kinds = {"lower": lower, "higher": higher, "one_less": one_less, "fewer": fewer, "wider": wider}
    return {field: kinds[way] for way, fields in by_way.items() for field in fields.split()}


def excuses(fields, keys):
    return {(field, key) for field in fields.split() for key in keys.split()}


JOINED = "n_beam n_base n_column n_inner n_out n_transfer"
GROUND = "foot_compression foot_tension R_a R_u R_t Q_pa Q_A_wing"
LOADS = "W e D_L building_height"
BEAM = ways(lower="Fc sigma_y sigma_wy b", higher="Q_L d_t", fewer="top_bars bottom_bars", wider="stirrups")
FRAME = ways(
    lower=f"Fc sigma_y sigma_wy b l_dh {GROUND}",
    higher=f"d_t {LOADS}",
    fewer="main_bars tension_bars",
    wider="hoops",
    one_less=JOINED,
)
BRACE = ways(lower=f"{GROUND} Fc sigma_y phi_08", higher=f"{LOADS} M_L l_kx l_ky", one_less=f"{JOINED} n_crossing")
CONNECTOR = ways(lower="sigma_B Ec anchor_sigma_y anchor_embedment anchor_anchorage", wider="anchors")
FLOOR = ways(
    lower="Fc t sigma_ys sigma_y sigma_wy",
    higher="W h",
    fewer="top_bars bottom_bars",
    wider="slab_bars stirrups",
    one_less="n n_tie n_studs",
)
BUTTRESS = ways(
    lower="t Fc t_s a_floor",
    higher="W_rib",
    fewer="rib_bars rib_face_bars chord_bars",
    wider="wall_bars slab_bars",
    one_less="n_wall n_slab",
)
NONE = frozenset()
# Cones overlap less as the anchors spread, so each takes more. A member counts the anchors apart.
SPREAD = excuses("anchors", "T_u T_A")
# Less flexural strength under the same shear strength is more ductile, and asks less of whatever must outlast it.
# A frame that shears or slips first keeps its weakest part's share of a mechanism, which these redistribute.
YIELDS_SOONER = excuses("top_bars bottom_bars tension_bars sigma_y d_t", "F Q_u status")
# The same bars in a narrower or thinner member come up to their least ratio.
DENSER = excuses("b t t_s", "status")
# A buttress that yields sooner is more ductile, and loads its connectors and slab less.
WALL_YIELDS_SOONER = excuses("wall_bars rib_bars", "F status")
# The transverse beam's anchors are designed for its shear at yield.
TIE_YIELDS_SOONER = excuses("top_bars bottom_bars sigma_y", "status")
# A buttress that rotates sooner loads its foundation, connectors and slab less.
TURNS_SOONER = excuses("R_U R_U_inner N_L footing_depth", "status")
# Fewer anchors may fit where more did not.
ROOMIER = excuses("n", "status")
WALKS = {
    "J1": (CONNECTOR, NONE),
    "J5": (CONNECTOR, SPREAD),
    "PC1": (ways(lower="sigma_B q T"), NONE),
    "EG1": (BEAM, YIELDS_SOONER | DENSER),
    "EF1": (FRAME, YIELDS_SOONER | DENSER),
    "MF2": (FRAME, YIELDS_SOONER | DENSER),
    "EB1": (BRACE, NONE),
    "EA1": (BRACE, NONE),
    "MB1": (BRACE, NONE),
    "ES1": (ways(lower=GROUND, higher=f"{LOADS} Q_f N_E Q_G_upper", one_less=JOINED), NONE),
    "S1": (FLOOR, TIE_YIELDS_SOONER | DENSER),
    "BR1": (ways(lower="R_U R_U_inner N_L R_b Q_fu M_fu", higher="footing_depth pile_offset"), TURNS_SOONER),
    "BT1": (BUTTRESS, WALL_YIELDS_SOONER | DENSER),
    "EW1": (ways(lower="t Fc sigma_wy l_prime alpha", wider="wall_bars", one_less="n"), DENSER | ROOMIER),
    "MS2": (ways(lower="C_lower Q_lower Q_diverted N_R T_R R_u A_j", higher="C_upper Q_existing N_F W"), NONE),
}
CAPACITIES = ("Q_u", "F", "q_u", "T_u", "T_A", "pulled.M_RU")


@pytest.mark.parametrize("member", WALKS)
def test_weakening(member):
    fields, excused = WALKS[member]
    assert not improvements(example("external-methods"), member, fields, CAPACITIES, excused=excused)
