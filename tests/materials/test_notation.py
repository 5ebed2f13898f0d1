import math

import pytest

from calcdocs.calc.errors import BadValueError
from calcdocs.materials.bars import SIZES, BarsField
from calcdocs.materials.grades import GradeField

HOOPS = BarsField("帯筋", "Hoops", symbol="w", spaced=True)
GRADE = GradeField("種類", "Grade", symbol="sigma_y")
# JIS G 3112 derives the area and perimeter from the nominal diameter.
DIAMETERS = {
    6: 6.35,
    10: 9.53,
    13: 12.7,
    16: 15.9,
    19: 19.1,
    22: 22.2,
    25: 25.4,
    29: 28.6,
    32: 31.8,
    35: 34.9,
    38: 38.1,
    41: 41.3,
    51: 50.8,
}


@pytest.mark.parametrize(("name", "diameter"), DIAMETERS.items())
def test_sizes_follow_from_their_nominal_diameters(name, diameter):
    size = SIZES[f"D{name}"]
    assert size.area == float(f"{math.pi * diameter**2 / 4:.4g}")
    assert size.perimeter == round(math.pi * diameter)


@pytest.mark.parametrize(
    ("written", "notation", "numbers"),
    [
        ("4-D13@100", "4-D13@100", [4, 13, 126.7, 100]),
        ("４－ｄ１３ ＠ １００", "4-D13@100", [4, 13, 126.7, 100]),
        ("2-9Φ@250", "2-9φ@250", [2, 9, 63.62, 250]),
        ("2-9φ@250", "2-9φ@250", [2, 9, 63.62, 250]),
        ("4-U12.6(125)@87.5", "4-U12.6(125)@87.5", [4, 12.6, 125, 87.5]),
    ],
)
def test_bars(written, notation, numbers):
    bars = HOOPS.read("hoops", written)
    assert (bars.notation, [fact.magnitude for fact in bars.facts]) == (notation, numbers)


@pytest.mark.parametrize(
    "written",
    [
        "D13@100",
        "4-D13",
        "0-D13@100",
        "4-D14@100",
        "4-D13@0",
        "4-D13@10",
        "4-D13(200)@100",
        "4-U12.6@100",
        "4-U12.6(1250)@100",
        "4 4-D13@100",
        "なし",
        4,
    ],
)
def test_bars_that_are_unclear_are_refused(written):
    with pytest.raises(BadValueError):
        HOOPS.read("hoops", written)


@pytest.mark.parametrize(
    ("written", "family", "strength"),
    [
        ("SD295A", "SD295A", 295),
        ("ｓｄ３９０", "SD390", 390),
        ("KSS785", "785", 785),
        ("685級", "685", 685),
        ("SBPD1275/1420", "1275", 1275),
    ],
)
def test_grades(written, family, strength):
    grade = GRADE.read("grade", written)
    assert (grade.family, grade.yield_point.magnitude) == (family, strength)


@pytest.mark.parametrize("written", ["SD400", "SD", "390", "KSS"])
def test_an_unknown_grade_is_refused(written):
    with pytest.raises(BadValueError):
        GRADE.read("grade", written)
