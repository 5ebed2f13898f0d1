"""The pages that one member takes. The examples' lengths are in tests/test_examples.py."""

import pytest

from ..own_projects import book_of
from ..support import beam, beams, write_project
from .lengths import sections_of

COLUMN = {"b": "600 mm", "D": "600 mm", "h_0": "1500 mm", "H_0": "3000 mm", "Fc": "18 N/mm2", "N": "1006 kN"}
COLUMN |= {"main_bars": "16-22φ", "tension_bars": "5-22φ", "hoops": "2-9φ@200", "sigma_y": "294 N/mm2"}
COLUMN |= {"sigma_wy": "294 N/mm2"}
WALL = {
    "t": "180 mm",
    "l": "6000 mm",
    "h": "3500 mm",
    "h_clear": "2800 mm",
    "b": "700 mm",
    "D": "700 mm",
    "d": "630 mm",
}
WALL |= {"Fc": "24 N/mm2", "vertical_bars": "2-D10@200", "horizontal_bars": "2-D10@200", "wall_grade": "SD295A"}
WALL |= {"hoops": "2-D13@100", "hoop_grade": "SD295A", "l_0": "1800 mm", "h_0": "1200 mm", "Q_D": "1200 kN"}
WALL |= {
    "opening_vertical": "4-D16",
    "opening_horizontal": "4-D16",
    "opening_diagonal": "2-D13",
    "opening_grade": "SD295A",
}


def columns(*members, **more):
    return {"check": "existing_column", "defaults": COLUMN, "member": members, **more}


@pytest.mark.parametrize(
    ("chapter", "most"),
    [
        (columns({"id": "M1"}), 2),
        (beams(beam(id="M1")), 4),
        ({"check": "shear_wall", "member": [{"id": "M1", **WALL}]}, 3),
    ],
    ids=["column", "beam", "wall"],
)
def test_a_member_in_full(tmp_path, chapter, most):
    book_of(write_project(tmp_path, chapter), ["pdf"])
    assert most / 3 < sections_of(tmp_path / "out" / "book.pdf")["M1"] <= most


def test_a_calculation_table_holds_eight_columns_a_page(tmp_path):
    members = [{"id": f"C{n}", "h_0": f"{1300 + 60 * n} mm", "N": f"{200 + 35 * n} kN"} for n in range(29)]
    book = book_of(write_project(tmp_path, columns(*members, detail="governing")), ["pdf"])
    tabled = len(members) - book.count('class="member"')
    assert tabled / sections_of(tmp_path / "out" / "book.pdf")["算定表"] >= 8
