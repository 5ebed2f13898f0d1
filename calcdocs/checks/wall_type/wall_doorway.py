"""`wall_doorway`: a doorway cut in a party wall, on the top storey, a middle one or the ground storey (5.2)."""

from calcdocs.calc import Check, Text, Worksheet
from calcdocs.standards.wall_type import EDITIONS, opening_rules

from ._opening.drawings import draw
from ._opening.inputs import OpeningInputs
from ._opening.procedure import run


def procedure(m: OpeningInputs, s: Worksheet) -> None:
    run(m, s, [(opening_rules.DOORWAY_WIDTH, m.l_0)])
    s.to_confirm(opening_rules.THRESHOLD)


CHECK = Check(
    name="wall_doorway",
    title=Text("戸境壁の出入り口", "A doorway in a party wall"),
    inputs=OpeningInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example={
        "id": "W3",
        "era": "1965",
        "storeys": 5,
        "storey": 3,
        "opening_above": False,
        "t": "150 mm",
        "h": "2600 mm",
        "l_w1": "915 mm",
        "l_w2": "3965 mm",
        "l_0": "900 mm",
        "h_0": "2150 mm",
        "a_c": "735 mm",
        "d_tw": "60 mm",
        "Fc": "165 kgf/cm2",
        "Fc_new": "21 N/mm2",
        "new_grade": "SD295A",
        "vertical_bars": "2-D16",
        "horizontal_bars": "4-D16",
        "vertical_anchorage": "straight",
        "l_av": "640 mm",
        "horizontal_anchorage": "straight",
        "l_ah": "640 mm",
    },
)
