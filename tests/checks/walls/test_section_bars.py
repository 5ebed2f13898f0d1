"""That `rc_section` passes no section whose bars cannot be placed, or are next to none."""

import pytest

from tests.checks.wall_type.beam_members import member, run, without

BEAM = without("wall_bars", "wall_grade", "wall_in", "wall_margin")
BEAM |= {"lengths": "700 mm", "widths": "400 mm", "positions": "65 mm; 635 mm", "N": "0 kN", "M": "1 kN*m"}


@pytest.mark.parametrize(
    ("verdict", "inside", "past"),
    [
        ("row.2.layer_fits", BEAM | {"bars": "2-D25; 6-D25"}, BEAM | {"bars": "2-D25; 7-D25"}),
        (
            "row.1.layer_fits",
            BEAM | {"bars": "4-D25; 4-D25; 4-D25", "positions": "65 mm; 130 mm; 635 mm"},
            BEAM | {"bars": "4-D25; 4-D25; 4-D25", "positions": "65 mm; 80 mm; 635 mm"},
        ),
        (
            "row.1.layer_fits",
            BEAM | {"bars": "4-D25; 4-D25; 4-D25", "positions": "65 mm; 115 mm; 635 mm"},
            BEAM | {"bars": "4-D25; 4-D25; 4-D25", "positions": "65 mm; 95 mm; 635 mm"},
        ),
        (
            "row.2.embedded",
            BEAM | {"bars": "4-D25; 4-D25", "positions": "65 mm; 677 mm"},
            BEAM | {"bars": "4-D25; 4-D25", "positions": "65 mm; 678 mm"},
        ),
        ("reinforced", BEAM | {"bars": "1-D10; 1-D10"}, BEAM | {"bars": "1-D10; 1-D6"}),
        ("wall.pitch_fits", {"wall_bars": "2-D10@35"}, {"wall_bars": "2-D10@34"}),
        ("wall.layer_fits", {"wall_bars": "4-D10@200"}, {"wall_bars": "5-D10@200"}),
    ],
)
def test_a_limit_on_the_bars(verdict, inside, past):
    assert run(member("rc_section", inside)).status == "OK"
    assert verdict in run(member("rc_section", past)).failed
