"""project.toml as Notepad saves it and as people type it."""

import datetime

import pytest

from calcdocs.calc.errors import BadValueError, InputError
from calcdocs.calc.quantities import read_quantity
from calcdocs.calc.units import N_mm2, kN, kN_m, mm, mm2, one, rad
from calcdocs.checks import built_in
from calcdocs.interactive import calculate
from calcdocs.project import load_project
from calcdocs.project.dates import read_date
from calcdocs.project.toml_text import TomlText

from ..own_projects import own_project, post, posts

TEXT = (
    'format = 1\n[project]\ntitle　=　"柱　①"\nlang = "en"\ndate = "令和8年12月21日"\n'
    '[[chapter]]\ntitle = "章"\ntext = "文"\n'
)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp932"])
def test_every_encoding_of_notepad_in_a_japanese_folder(tmp_path, encoding):
    folder = tmp_path / "構造 計算（案）"
    folder.mkdir()
    mark = "\ufeff" * (encoding == "utf-16-be")
    (folder / "project.toml").write_bytes((mark + TEXT.replace("\n", "\r\n")).encode(encoding))
    settings = load_project(folder).settings
    assert (settings.title, settings.date) == ("柱　①", datetime.date(2026, 12, 21))


def test_notepads_extension_is_pointed_out(tmp_path):
    (tmp_path / "project.toml.txt").write_text(TEXT, "utf-8")
    with pytest.raises(InputError, match=r"project\.toml\.txt"):
        load_project(tmp_path)


@pytest.mark.parametrize(
    ("written", "date"),
    [
        *((text, "2026-12-21") for text in ("2026/12/21", "2026.12.21", "２０２６年１２月２１日（月）", "R8.12.21")),
        ("㋿ 8年 1月 5日", "2026-01-05"),
        ("令和元年5月1日", "2019-05-01"),
        ("平成31年4月30日", "2019-04-30"),
        ("昭和56年6月1日", "1981-06-01"),
    ],
)
def test_dates(written, date):
    assert read_date(written).isoformat() == date


@pytest.mark.parametrize(
    "written", ["12/21/2026", "26/12/21", "2026/2/30", "令和0年1月1日", "平成38年1月1日", "0", 46377]
)
def test_dates_that_are_unclear_or_do_not_exist(written):
    with pytest.raises(BadValueError):
        read_date(written)


@pytest.mark.parametrize(
    ("written", "unit", "value"),
    [
        ("６００㎜", mm, 600),
        ("127㎟", mm2, 127),
        ("24 N/㎟", N_mm2, 24),
        ("24Mpa", N_mm2, 24),
        ("210 ㎏/㎠", N_mm2, 20.593965),
        *((f"5 {text}", kN_m, 5) for text in ("kN・m", "kN･m", "kN-m", "kN.m", "KNm", "kNm")),
        *((f"1{text}", kN_m, 9.80665) for text in ("t·m", "tm", "t-m", "tf・m")),
        ("2 ton", kN, 19.6133),
        ("4本", one, 4),
        ("1/250", one, 0.004),
        ("1/250 rad", rad, 0.004),
    ],
)
def test_spellings_of_quantities(written, unit, value):
    assert read_quantity(written, unit) == pytest.approx(value, rel=1e-12)


@pytest.mark.parametrize(
    "written", ["1 mN", "1 mn", "1① kN", "1₂ kN", "1½ kN", "▲-1 kN", "1,5 kN", "1 000 kN", "1e308 MN"]
)
def test_quantities_that_could_be_misread(written):
    with pytest.raises(BadValueError):
        read_quantity(written, kN)


@pytest.mark.parametrize(
    ("line", "says"),
    [
        ("number = 2026/12/21", "quote the date"),
        ("number = “A”", "plain signs"),
        ('number ＝ "A"', "plain signs"),
        ("number = 600 mm", "quote text and quantities"),
        ('number = "図面\\a.csv"', "backslash"),
        ('番号 = "A"', "needs quotes"),
        ('title = "A"', "given twice"),
        ("number = " + "[" * 5000, "nested more than 20 deep"),
        ("a." * 5000 + "a = 1", "nested more than 20 deep"),
    ],
    ids=range(9),
)
def test_slips_in_toml_are_explained(tmp_path, line, says):
    (tmp_path / "project.toml").write_text(TEXT.replace("date =", f"{line}\ndate ="), "utf-8")
    with pytest.raises(InputError, match=f"line 5.*{says}|line 5 is {says}"):
        load_project(tmp_path)


def test_a_fault_has_the_line_of_its_field_its_default_or_its_member(tmp_path):
    chapter = posts(post(), {"id": "P2", "b": "3 mm"}, defaults={"h": "1 kN"}, case=[{"id": "P9", "case": "L"}])
    lines = (own_project(tmp_path, chapter) / "project.toml").read_text("utf-8").splitlines()
    with pytest.raises(InputError) as error:
        load_project(tmp_path, trust=True)
    assert {problem.field: lines[problem.line - 1] for problem in error.value.problems} == {
        "h": '"h" = "1 kN"',
        "b": '"b" = "3 mm"',
        "F_c": "[[chapter.member]]",
        "id": '"id" = "P9"',
    }
    assert f"（{lines.index('[chapter.defaults]') + 2} 行目）" in str(error.value)


def test_lines_are_not_confused_by_what_strings_and_comments_hold():
    text = '[[c]] # [[c]]\nt = """\n[[c]]\na = 1\n"""\nl = [\n 1,\n]\n[[c]]\n[[c.m]]\n[[c.m]]\n"a=b".x = \'#\'\n'
    toml = TomlText(text)
    assert [toml.line("c", 0, "l"), toml.line("c", 0, "a"), toml.line("c", 1, "m", 1, "a=b", "x")] == [6, 1, 12]


def test_an_opening_outside_its_wall_is_bad_input():
    example = built_in("shear_wall").example
    with pytest.raises(InputError, match=r"EW1: [xl]_0: "):
        calculate("shear_wall", **{**example, "x_0": "25 m", "y_0": "0.5 m"})
