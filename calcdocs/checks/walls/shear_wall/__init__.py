"""`shear_wall`: walls, columns with wing walls and beams with spandrel walls, by article 19 of the AIJ standard."""

from calcdocs.calc import Check, Text
from calcdocs.standards.aij_rc import ARTICLE_19

from .drawings import draw
from .inputs import WallInputs
from .procedure import procedure

CHECK = Check(
    name="shear_wall",
    title=Text("耐震壁・壁部材", "Shear wall or wall member"),
    inputs=WallInputs,
    procedure=procedure,
    editions={"2008-draft": ARTICLE_19},
    draw=draw,
    example={
        "id": "EW1",
        "t": "180 mm",
        "l": "6000 mm",
        "h": "3500 mm",
        "h_clear": "2800 mm",
        "Fc": "24 N/mm2",
        "vertical_bars": "2-D10@200",
        "horizontal_bars": "2-D10@200",
        "wall_grade": "SD295A",
        "b": "700 mm",
        "D": "700 mm",
        "d": "630 mm",
        "hoops": "2-D13@100",
        "hoop_grade": "SD295A",
        "main_bars": "12-D25",
        "face_bars": 4,
        "main_grade": "SD345",
        "beam_b": "450 mm",
        "beam_D": "700 mm",
        "beam_bars": "6-D25",
        "beam_stirrups": "2-D13@200",
        "l_0": "1800 mm",
        "h_0": "1200 mm",
        "opening_vertical": "4-D16",
        "opening_horizontal": "4-D16",
        "opening_diagonal": "2-D13",
        "opening_grade": "SD295A",
        "Q_D": "1200 kN",
        "M_D": "6000 kN*m",
        "N": "1800 kN",
    },
)
