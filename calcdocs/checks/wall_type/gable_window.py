"""`gable_window`: a window cut in a gable wall (5.3), which is calculated as the doorway of 5.2."""

from typing import Annotated

from calcdocs.calc import Check, Text, Value, Worksheet
from calcdocs.calc.numbers import holds
from calcdocs.checks.steps.beam_inputs import length
from calcdocs.standards.wall_type import EDITIONS, opening_rules

from ._opening.drawings import draw
from ._opening.inputs import OpeningInputs
from ._opening.procedure import run


class WindowInputs(OpeningInputs):
    h_s: Annotated[Value, length("腰壁の高さ", "Height of the wall under the window", 100, 3000)]

    @property
    def sill(self) -> Value:
        return self.h_s


def procedure(m: WindowInputs, s: Worksheet) -> None:
    run(m, s, [(opening_rules.WINDOW_WIDTH, m.l_0), (opening_rules.WINDOW_HEIGHT, m.h_0)])
    if holds(m.h_s.base, "<", opening_rules.USUAL_SILL.base):
        s.warn(opening_rules.LOW_SILL)


CHECK = Check(
    name="gable_window",
    title=Text("妻壁の窓", "A window in a gable wall"),
    inputs=WindowInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example={
        "id": "GW3",
        "era": "1965",
        "storeys": 5,
        "storey": 3,
        "opening_above": False,
        "t": "180 mm",
        "h": "2600 mm",
        "l_w1": "1200 mm",
        "l_w2": "4100 mm",
        "l_0": "1200 mm",
        "h_0": "740 mm",
        "h_s": "910 mm",
        "a_c": "1020 mm",
        "d_tw": "60 mm",
        "Fc": "165 kgf/cm2",
        "Fc_new": "21 N/mm2",
        "new_grade": "SD295A",
        "vertical_bars": "2-D16",
        "horizontal_bars": "2-D16",
        "vertical_anchorage": "hooked",
        "l_av": "480 mm",
        "horizontal_anchorage": "hooked",
        "l_ah": "480 mm",
    },
)
