"""`beam_opening`: a reinforced concrete beam with web openings at its ends, by the MAX-E guideline."""

from calcdocs.calc import Check, Text
from calcdocs.standards.max_e import MAX_E

from .drawings import draw
from .inputs import BeamInputs
from .procedure import procedure

CHECK = Check(
    name="beam_opening",
    title=Text("梁端部開孔（MAX-E工法）", "Beam end openings (MAX-E method)"),
    inputs=BeamInputs,
    procedure=procedure,
    editions={"2002": MAX_E},
    draw=draw,
    example={
        "id": "G1",
        "b": "550 mm",
        "D": "800 mm",
        "L": "6200 mm",
        "Fc": "30 N/mm2",
        "Q_L": "110 kN",
        "main_grade": "SD390",
        "top_1": "4-D29",
        "top_2": "2-D29",
        "bottom_1": "4-D29",
        "dt_top_1": "75 mm",
        "dt_top_2": "155 mm",
        "dt_bottom_1": "75 mm",
        "d_cs": "70 mm",
        "slab_bars": "10-D10",
        "slab_grade": "SD295A",
        "dt_slab": "35 mm",
        "slab_sides": 2,
        "stirrups": "4-D13@150",
        "stirrup_grade": "SD295A",
        "H": "200 mm",
        "A": "350 mm",
        "e": "0 mm",
        "edge_stirrups": "4-D13",
        "edge_sets": 3,
        "web_rings": "2-S13",
        "web_sheets": 3,
        "buckling_bars": "4-D16",
        "buckling_grade": "SD345",
    },
)
