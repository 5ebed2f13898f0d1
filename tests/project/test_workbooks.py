"""Workbooks, and above all what calamine alone would read in silence as something else."""

import re

import pytest

from calcdocs.calc.errors import BadValueError
from calcdocs.project import limits
from calcdocs.project.number_formats import shown

from ..support import ROOT, results_of
from .sheets import edited, merging, read, refusals, workbook

HEAD = ["id", "b [mm]", "F_c [N/mm2]", "N [kN]"]
ROW = ["P1", 300, 24, 1006]
CLEAN = {"P1": {"b": 300, "F_c": 24, "N": 1006}}
SHEET = "xl/worksheets/sheet1.xml"


def with_load(cell, prepare=None):
    return workbook({"柱": [HEAD, [*ROW[:3], cell]]}, prepare)


@pytest.mark.parametrize(
    "cell",
    [
        1006,
        "１，００６",
        1005.9999999999999,
        ("=B2+706", {}, 1006),
        ('="1006"', {}, "1006 kN"),
        (1006, {"num_format": '#,##0.0_ ;[Red]"▲ "#,##0.0'}),
        (1.006, {"num_format": '0" MN"'}),
    ],
)
def test_a_cell_is_read_as_it_shows_but_unrounded(tmp_path, cell):
    assert read(tmp_path, with_load(cell)) == CLEAN


@pytest.mark.parametrize(
    ("number", "code", "text"),
    [
        (0.0125, "0%", "1.25%"),
        (0.5, '0.0"%"', "0.5%"),
        (7, "000", "007"),
        (1.1, "0.00", "1.10"),
        (24, '"Fc"0', "Fc24"),
        (60, r"General\ \c\m", "60 cm"),
        (-5, r"0_);\(0\)", "-5"),
        (100, "0.00E+00", "1.00E+02"),
        (123456, "0.0E+00", "1.23456E+05"),
        (0.004, "# ?/???", "0.004"),
        (12.5, "G/標準", "12.5"),
        (300, '[=0]"-";#,##0', "300"),
        (-300, '[=0]"-";#,##0', "-300"),
        (0, '[=0]"-";#,##0', "0"),
        (1200, '[<1000]0" kN";0" tf"', "1200 tf"),
        (999, '[Blue][<1000]0" kN";0" tf"', "999 kN"),
        (-5, '0" kN";-0" tf"', "-5 tf"),
        (-5, '0;"△ "0', "-5"),
        (-5, '[>=0]0;"▲"0', "-5"),
        (-5, '0" kN";(0" kN")', "-5 kN"),
        (-5, "0;@", "-5"),
        (5, '"▲"0', "▲5"),
        (0, '"+"0;-0;"±"0', "0"),
        (0, '0" tf";-0" tf";"-"', "0 tf"),
        (5, "0[$ tf-411]", "5 tf"),
        (1.5, "# ?/8", "1.5"),
        (12.5, '_ * #,##0_ ;_ * \\-#,##0_ ;_ * "-"_ ;_ @_ ', "12.5"),
    ],
)
def test_number_formats(number, code, text):
    assert shown(number, code) == text


@pytest.mark.parametrize(
    "code",
    [
        "#,##0,",
        "0,.0",
        '0"-D"00',
        'm"月"d"日"',
        "[$-411]ge.m.d",
        "[h]:mm",
        '0"000"',
        '"1"0',
        '0".5"',
        ";;;",
        '"なし"',
        "[White]0",
        "[<5]0;[<9]0",
        '[>999]0,"t";0',
    ],
)
def test_a_format_that_shows_another_value_is_refused(code):
    with pytest.raises(BadValueError):
        shown(1234, code)


@pytest.mark.parametrize("code", ["0;0", "0;[Red]0", "[<0]0;0", "0;", '0;"引張"0'])
def test_a_negative_number_shown_without_its_sign_is_refused(code):
    with pytest.raises(BadValueError):
        shown(-300, code)


@pytest.mark.parametrize(
    ("text", "code", "load"),
    [("100", '@" tf"', 980.665), ("100", '0;-0;0;@" tf"', 980.665), ("100", '0" tf"', 100), ("100", '"▲"@', -100)],
)
def test_text_takes_the_section_for_text(tmp_path, text, code, load):
    assert read(tmp_path, with_load((text, {"num_format": code})))["P1"]["N"] == pytest.approx(load)


def rich(cell, *runs):
    """Each run is text, or (text, 1) for a superscript and (text, 2) for a subscript."""

    def prepare(book, sheet):
        parts = ([book.add_format({"font_script": r[1]}), r[0]] if isinstance(r, tuple) else [r] for r in runs)
        sheet.write_rich_string(cell, *(piece for part in parts for piece in part))

    return prepare


@pytest.mark.parametrize(
    "runs", [("850", ("1", 1)), ("850", ("1", 2)), (("1", 1), "850"), ("10", ("3", 1)), ("85", ("t", 1))]
)
def test_small_digits_never_join_a_number(tmp_path, runs):
    (message,) = refusals(tmp_path, with_load(1, rich("D2", *runs)))
    assert message.startswith("posts.xlsx:柱!D2: member P1: N: ")


@pytest.mark.parametrize(
    "prepare",
    [rich("C1", "F", ("c", 2), " [N/mm", ("2", 1), "]"), rich("C2", "24 N/mm", ("2", 1)), rich("A2", "P", ("1", 2))],
)
def test_symbols_and_units_may_have_small_letters(tmp_path, prepare):
    assert read(tmp_path, with_load(1006, prepare)) == CLEAN


def conditional(look, **rule):
    rule = {"type": "cell", **rule} if rule else {"type": "formula", "criteria": '=$A2="P1"'}
    return lambda book, sheet: sheet.conditional_format("B2:D9", rule | {"format": book.add_format(look)})


@pytest.mark.parametrize(
    "prepare",
    [
        conditional({"num_format": "#,##0.00"}),
        conditional({"bg_color": "red"}),
        conditional({"num_format": '0" tf"'}, criteria=">", value=2000),
        conditional({"font_strikeout": True}, criteria="between", minimum=1, maximum=9),
    ],
)
def test_a_conditional_format_that_changes_no_value(tmp_path, prepare):
    assert read(tmp_path, with_load(1006, prepare)) == CLEAN


@pytest.mark.parametrize("look", [{"num_format": '0" tf"'}, {"num_format": "0,"}, {"font_strikeout": True}])
@pytest.mark.parametrize("rule", [{}, {"criteria": ">", "value": 1000}])
def test_a_conditional_format_that_shows_another_value(tmp_path, look, rule):
    assert refusals(tmp_path, with_load(1006, conditional(look, **rule)))[-1].startswith("posts.xlsx:柱!D2: ")


@pytest.mark.parametrize(
    "data",
    [
        *(with_load((0, {"num_format": code})) for code in ("#,###", "0;-0;", '0;-0;"-"')),
        with_load(0, lambda _, sheet: sheet.hide_zero()),
    ],
    ids=range(4),
)
def test_a_zero_that_is_not_shown_never_overrides_a_default(tmp_path, data):
    assert read(tmp_path, data)["P1"]["N"] == 0
    assert "a 0 that it does not show" in refusals(tmp_path, data, defaults={"N": "5 kN"})[0]


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        (
            b"><v>850</v>",
            b' t="inlineStr"><is><r><t>850</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>1</t></r></is>',
            "850¹",
        ),
        (
            b"</worksheet>",
            b'<extLst><ext xmlns:x14="a" xmlns:xm="b"><x14:conditionalFormattings><x14:conditionalFormatting>'
            b'<x14:cfRule type="expression"><xm:f>A1</xm:f><x14:dxf><font><strike/></font></x14:dxf></x14:cfRule>'
            b"<xm:sqref>D2:D9</xm:sqref></x14:conditionalFormatting></x14:conditionalFormattings></ext></extLst>"
            b"</worksheet>",
            "conditional format",
        ),
    ],
    ids=["inline runs", "later conditional format"],
)
def test_the_other_ways_in_which_a_workbook_keeps_them(tmp_path, old, new, says):
    (message,) = refusals(tmp_path, edited(with_load(850), SHEET, old, new))
    assert re.match(f"posts.xlsx:柱!D2: .*{says}", message)


def test_ids_stay_as_they_show(tmp_path):
    rows = [[name, *ROW[1:]] for name in ("1-2", "007", 12, (8, {"num_format": "000"}))]
    assert list(read(tmp_path, workbook({"柱": [HEAD, *rows]}))) == ["1-2", "007", "12", "008"]


@pytest.mark.parametrize("style", [14, 56, 'm"月"d"日"', "d-mmm"])
def test_an_id_that_excel_made_into_a_date(tmp_path, style):
    (message,) = refusals(tmp_path, workbook({"柱": [HEAD, [(46024, {"num_format": style}), *ROW[1:]]]}))
    assert re.match("posts.xlsx:柱!A2: id: .*date.*1-2", message)


def partly_struck(book, sheet):
    sheet.write_rich_string("D2", book.add_format({"font_strikeout": True}), "10", "20")


@pytest.mark.parametrize(
    ("cell", "prepare", "says"),
    [
        (("=B2*2", {}, ""), None, "no saved result"),
        ("=B2*2", None, "no saved result"),
        (("=1/0", {}, "#DIV/0!"), None, "error #DIV/0!"),
        ((5, {"font_strikeout": True}), None, "struck through"),
        (5, partly_struck, "struck through"),
        ((0.5, {"num_format": 9}), None, "“50%” cannot be converted to kN"),
        (True, None, "not a number"),
        (("5", {"num_format": ";;;"}), None, "shows another value"),
    ],
)
def test_a_cell_without_a_sure_value_never_takes_the_default(tmp_path, cell, prepare, says):
    (message,) = refusals(tmp_path, with_load(cell, prepare), defaults={"N": "1 kN"})
    assert re.match(f"posts.xlsx:柱!D2: member P1: N: .*{says}", message)


def test_a_formula_that_excel_calculated_may_give_zero_or_nothing(tmp_path):
    data = edited(with_load("=B2*0"), "xl/workbook.xml", b' fullCalcOnLoad="1"', b"")
    assert read(tmp_path, data)["P1"]["N"] == 0
    data = edited(data, SHEET, b"><f>B2*0</f><v>0</v>", b' t="str"><f>""</f><v></v>')
    assert "N" not in read(tmp_path, data)["P1"]


def test_results_that_were_not_brought_up_to_date(tmp_path):
    data = with_load(("=B2*2", {}, 600), lambda book, _: book.set_calc_mode("manual"))
    assert "recalculate" in refusals(tmp_path, data)[0]


def test_merged_cells(tmp_path):
    rows = [
        ["柱リスト"],
        ["符号", "寸法 (cm)", "", "Fc", "軸力", ""],
        ["", "b", "h", "(MPa)", "(kN)", ""],
        ["1階"],
        ["P1", 30, 250, 24, 10],
        ["P2", 40, 250, 99, 20],
        [],
    ]
    merges = [(0, 0, 0, 5), (1, 0, 2, 0), (1, 1, 1, 2), (3, 0, 3, 5), (4, 3, 6, 3)]
    merges += [(row, 4, row, 5) for row in (1, 2, 4, 5)]
    found = read(tmp_path, workbook({"柱": rows}, merging(*merges)), defaults={"F_c": "10 MPa"})
    assert found == {"P1": {"b": 300, "h": 2500, "F_c": 24, "N": 10}, "P2": {"b": 400, "h": 2500, "F_c": 24, "N": 20}}


def test_hidden_rows_and_columns_are_read(tmp_path):
    def hide(book, sheet):
        sheet.set_row(1, options={"hidden": True})
        sheet.set_column("D:D", options={"hidden": True})

    assert read(tmp_path, with_load(1006, hide)) == CLEAN


def test_the_sheet_is_the_one_named_or_the_only_visible_table(tmp_path):
    sheets = {"表紙": [["計算書"]], "旧": [HEAD, ["P0", *ROW[1:]]], "柱 1": [HEAD, ROW]}
    hidden = workbook(sheets, lambda book, cover, old, new: old.hide())
    assert read(tmp_path, hidden) == read(tmp_path, workbook(sheets), sheet="柱　１", ignore_sheets=["旧"]) == CLEAN
    assert list(read(tmp_path, hidden, sheet="旧", ignore_sheets=["柱 1"])) == ["P0"]
    assert "several sheets of “posts.xlsx” hold a table (旧, 柱 1)" in refusals(tmp_path, workbook(sheets))[0]
    assert "no sheet “梁” (it has 表紙, 旧, 柱 1)" in refusals(tmp_path, hidden, sheet="梁")[0]


def test_cases_on_another_sheet(tmp_path):
    data = workbook({"柱": [HEAD[:3], ROW[:3]], "荷重": [["id", "case", "N [kN]"], ["P1", "L", 7]]})
    assert read(tmp_path, data, sheet="柱", cases="posts.xlsx", cases_sheet="荷重")["P1"]["L.N"] == 7


@pytest.mark.parametrize(
    ("change", "says"),
    [
        (lambda data: b"", "cannot be read as a workbook"),
        (lambda data: data[:-200], "cannot be read as a workbook"),
        (lambda data: b"\xd0\xcf\x11\xe0" + data, "such as .xls, or has a password"),
        (lambda data: edited(data, SHEET, b"<worksheet", b"<!DOCTYPE a><worksheet"), "cannot be read as a workbook"),
        (lambda data: edited(data, SHEET, b'r="D2"', b'r="XFD1048576"'), "too large"),
        (lambda data: edited(data, SHEET, b"<sheetData>", b"<sheetData>" + b" " * 200_000), "unpacked"),
    ],
)
def test_a_damaged_or_oversized_workbook(tmp_path, monkeypatch, change, says):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 100_000)
    (message,) = refusals(tmp_path, change(with_load(1)))
    assert says in message


def test_the_office_workbook_gives_what_its_sheet_shows():
    members = {
        member["id"]: member["inputs"] for member in results_of(ROOT / "projects" / "office-workbook")["members"]
    }
    assert list(members) == ["3C1", "3C2", "2C1", "2C2", "1C1", "1C2"]
    found = {name: given["value"] if isinstance(given, dict) else given for name, given in members["1C2"].items()}
    expected = {"b": 600, "D": 600, "h_0": 3000, "H_0": 3000, "sigma_y": 294, "sigma_wy": 294, "hoops": "2-9φ@200"}
    expected |= {"Fc": 210 * 0.0980665, "N": 31.5 * 1.2 * 3 * 9.80665, "main_bars": "16-22φ", "tension_bars": "5-22φ"}
    assert {name: found[name] for name in expected} == pytest.approx(expected)
