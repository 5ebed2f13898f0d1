"""`foundation_beam`: an existing foundation beam under altered forces, with side beams if it needs them (5.7)."""

from collections.abc import Mapping
from typing import Annotated, ClassVar

from calcdocs.calc import Check, Choice, Drawing, Text, Value, Worksheet
from calcdocs.checks.steps.beam_inputs import force, moment
from calcdocs.checks.steps.beams import FACE_NAMES, Face
from calcdocs.standards.wall_type import EDITIONS, side_beams

from ._strengthened import design, drawings, joint
from ._strengthened.inputs import StrengthenedBeam
from ._strengthened.parts import describe


class FoundationBeamInputs(StrengthenedBeam):
    IS_FOUNDATION: ClassVar[bool] = True

    M_L: Annotated[Value, moment("長期荷重時の端部曲げモーメント", "Long-term moment at the ends")]
    Q_L: Annotated[Value, force("長期荷重時のせん断力", "Long-term shear")]
    tension_face: Annotated[
        Face,
        Choice(
            "長期荷重時の端部の引張側（地反力では下端）",
            "Face in tension at the ends in the long term",
            FACE_NAMES,
            shown=Text("長期荷重時の端部の引張側", "Long-term tension at the ends"),
        ),
    ]


def procedure(m: FoundationBeamInputs, s: Worksheet) -> None:
    existing, side = describe(m, s)
    s.heading("長期荷重時の検討", "Long term")
    Q_A1 = design.both_terms(m, s, design.Beam(existing, side, m.tension_face), design.Gravity(m.M_L, m.M_Lc, m.Q_L))
    if side:
        joint.check(m, s, existing, side, m.Q_L, Q_A1)
        s.to_confirm(side_beams.GROUND_FLOOR)
    s.to_confirm(side_beams.BEARING)


def draw(m: FoundationBeamInputs, values: Mapping[str, Value]) -> list[Drawing]:
    return drawings.draw(m, values, None)


CHECK = Check(
    name="foundation_beam",
    title=Text("基礎梁の補強", "Strengthening a foundation beam"),
    inputs=FoundationBeamInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example={
        "id": "FG1",
        "b": "240 mm",
        "D": "1100 mm",
        "l_0": "5400 mm",
        "Fc": "16.1 N/mm2",
        "main_grade": "SR235",
        "top_1": "2-16φ",
        "bottom_1": "2-16φ",
        "dt_top_1": "70 mm",
        "dt_bottom_1": "70 mm",
        "stirrups": "2-13φ@250",
        "stirrup_grade": "SR235",
        "b_2": "240 mm",
        "D_2": "800 mm",
        "Fc_new": "21 N/mm2",
        "new_grade": "SD295A",
        "side_top": "2-D13",
        "side_bottom": "2-D13",
        "dt_side_top": "70 mm",
        "dt_side_bottom": "70 mm",
        "side_stirrups": "2-D10@200",
        "side_stirrup_grade": "SD295A",
        "l_j": "900 mm",
        "l_c": "450 mm",
        "l_1": "700 mm",
        "anchorage": "straight",
        "l_a": "520 mm",
        "confined": True,
        "rotation_dowels": "2-D19",
        "shear_dowels": "2-D19",
        "dowel_grade": "SD345",
        "tension_face": "bottom",
        "M_L": "25 kN*m",
        "M_Lc": "12.5 kN*m",
        "Q_L": "30 kN",
        "M_E": "131 kN*m",
        "Q_E": "48 kN",
    },
)
