"""Bars and grades as old drawings give them, and their proof in the book."""

import pytest

from calcdocs.book import build
from calcdocs.calc.errors import BadValueError, InputError
from calcdocs.materials.bars import BarsField
from calcdocs.materials.grades import GradeField
from calcdocs.project import load_project
from calcdocs.verify import verify
from calcdocs.verify.arithmetic import MismatchError
from calcdocs.verify.notations import prove_notation

from ..support import beam, beams, result_of, write_project

MAIN = BarsField("主筋", "Main bars", symbol="t", mixed=True, bonded=True)
WALL = BarsField("壁筋", "Wall bars", symbol="w", spaced=True, mixed=True)
SLAB = BarsField("スラブ筋", "Slab bars", symbol="s", spaced=True, mixed=True, lone=True)
HOOPS = BarsField("帯筋", "Hoops", symbol="w", spaced=True, legs=True)


@pytest.mark.parametrize(
    ("field", "written", "notation", "count", "area", "diameters"),
    [
        (MAIN, "2-16φ+2-19φ", "2-16φ+2-19φ", 4, 2 * 201.1 + 2 * 283.5, (16, 19)),
        (MAIN, "３－Ｄ２５ ＋ １－Ｄ２２", "3-D25+1-D22", 4, 3 * 506.7 + 387.1, (22, 25)),
        (MAIN, "4-φ22", "4-22φ", 4, 4 * 380.1, (22, 22)),
        (WALL, "D13@200ダブル", "2-D13@200", 2, 2 * 126.7, (13, 13)),
        (WALL, "D13-@200 (ﾀﾞﾌﾞﾙ)", "2-D13@200", 2, 2 * 126.7, (13, 13)),
        (WALL, "9Φ＠250シングル", "1-9φ@250", 1, 63.62, (9, 9)),
        (WALL, "D10・D13@200ダブル", "2-D10D13@200", 2, 71.33 + 126.7, (10, 13)),
        (WALL, "2-D13@100+1-D10@100", "2-D13+1-D10@100", 3, 2 * 126.7 + 71.33, (10, 13)),
        (SLAB, "D10@200", "1-D10@200", 1, 71.33, (10, 10)),
        (SLAB, "D10D13@200", "1-D10D13@200", 1, (71.33 + 126.7) / 2, (10, 13)),
        (SLAB, "9φ13φ@200", "1-9φ13φ@200", 1, (63.62 + 132.7) / 2, (9, 13)),
    ],
)
def test_count_times_area_is_the_whole_area(field, written, notation, count, area, diameters):
    bars = field.read("bars", written)
    assert (bars.notation, bars.count.magnitude) == (notation, count)
    assert count * bars.area.magnitude == pytest.approx(area, rel=1e-12)
    assert (bars.least_diameter.magnitude, bars.diameter.magnitude) == diameters


def test_the_perimeter_is_the_mean_too():
    assert MAIN.read("bars", "3-D25+1-D22").perimeter.magnitude == (3 * 80 + 70) / 4


@pytest.mark.parametrize(
    ("field", "written", "says"),
    [
        (WALL, "D10D13@200", "lacks the number of bars"),
        (WALL, "2-D13@200ダブル", "leaves the number of bars in a set open"),
        (HOOPS, "D13@200ダブル", "leaves the number of bars in a set open"),
        (HOOPS, "2-D10D13@200", "cannot be mixed"),
        (WALL, "2-D13@100+2-D10@200", "is not count-size@pitch"),
        (MAIN, "4-D22D25", "how many bars are of each size"),
        (MAIN, "2-D22+2-19φ", "differ in grade"),
        (MAIN, "2-D22+D19", "is not count-size"),
        (MAIN, "2-D22+0-D19", "is not count-size"),
        (MAIN, "D22ダブル", "is not count-size"),
        (MAIN, "4/2-D22", "is not count-size"),
        (SLAB, "D10@200①", "is not count-size"),
        (SLAB, "0-D10@200", "is not count-size"),
    ],
)
def test_what_could_mean_two_things_is_refused(field, written, says):
    with pytest.raises(BadValueError, match=says):
        field.read("bars", written)


@pytest.mark.parametrize(
    ("written", "family", "strength"),
    [("SR24", "SR235", 235), ("ＳＤ３０", "SD295", 295), ("SD-35", "SD345", 345), ("SD40", "SD390", 390)],
)
def test_an_old_grade_is_its_successor(written, family, strength):
    grade = GradeField("種類", "Grade", symbol="sigma_y").read("grade", written)
    assert (grade.family, grade.yield_point.magnitude, grade.high_strength) == (family, strength, False)


def test_a_beam_mixes_only_its_slab_bars():
    assert result_of(beam(slab_bars="4-D10+3-D13"))["values"]["a_s"]["value"] == pytest.approx(4 * 71.33 + 3 * 126.7)
    with pytest.raises(InputError, match=r"top_1: .*径の混用"):
        result_of(beam(top_1="2-D32+2-D29"))


def test_the_book_shows_and_proves_the_total_and_the_mean(tmp_path):
    write_project(tmp_path, beams(beam(slab_bars="4-D10+3-D13", main_grade="SD40")))
    build(load_project(tmp_path), tmp_path / "out", ["md"])
    book = (tmp_path / "out" / "book.md").read_text("utf-8")
    assert "（旧規格の SD40 を読み替え）" in book.partition(">SD390<")[2].partition("\n")[0]
    for true, false in (
        ("N_{s} = 7$", "N_{s} = 8$"),
        ("N_{s,2} = 3$", "N_{s,2} = 4$"),
        ("a_{0,s} = 95.06", "a_{0,s} = 99.02"),
        ("d_{b,s,min} = 10", "d_{b,s,min} = 13"),
        ("4-D10+3-D13", "3-D10+4-D13"),
    ):
        assert true in book
        assert any("does not follow from" in fault.message for fault in verify(book.replace(true, false)).failures)


def test_verify_takes_sizes_that_alternate_in_equal_shares():
    def facts(mean):
        area, length = r"\,\mathrm{mm^{2}}", r"\,\mathrm{mm}"
        numbers = [f"a_{{0,1}} = 71.33{area}", f"a_{{0,2}} = 126.7{area}", "N_{w} = 2", f"d_{{b}} = 13{length}"]
        numbers += [f"d_{{b,min}} = 10{length}", f"a_{{0}} = {mean}{area}", f"s_{{w}} = 200{length}"]
        return ", ".join(f"${number}$" for number in numbers)

    sizes = {"D10": {71.33, 30}, "D13": {126.7, 40}}
    assert dict(prove_notation("2-D10D13@200", facts(99.02), sizes))["a_{0}"].size == pytest.approx(99.015)
    with pytest.raises(MismatchError):
        list(prove_notation("2-D10D13@200", facts(126.7), sizes))
