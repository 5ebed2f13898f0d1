"""`seismic_storey`: the seismic index of one RC or SRC storey in one direction, before and after its retrofit."""

from calcdocs.calc import Check, Text
from calcdocs.standards.retrofit import EDITIONS

from .. import seismic_building, storey_member
from .inputs import StoreyInputs
from .procedure import procedure

EXAMPLE = {"id": "1X", "building": "B1", "storey": 1, "direction": "X", "S_D": 0.95, "R_e": 0.06, "R_s": 0.9}
_WALL = {"id": "1X-W1", "count": 2, "kind": "wall", "Q_u": "1900 kN", "F": 1.0}
EXAMPLE_MEMBERS = [
    {"check": "seismic_building", **seismic_building.EXAMPLE},
    {"check": "storey_member", **storey_member.EXAMPLE},
    {"check": "storey_member", **storey_member.EXAMPLE, **_WALL},
]

CHECK = Check(
    name="seismic_storey",
    title=Text("各階の構造耐震指標", "Seismic index of a storey"),
    noun=Text("階・方向", "Storey"),
    inputs=StoreyInputs,
    procedure=procedure,
    editions=EDITIONS,
    example=EXAMPLE,
    example_members=EXAMPLE_MEMBERS,
)
