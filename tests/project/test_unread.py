"""Rows, tables and sheets that are not read: refused if they look like members, and otherwise listed once."""

import pytest

from calcdocs.project import load_project

from ..own_projects import own_project, posts
from .sheets import merging, read, refusals, saved, workbook

HEAD = ["符号", "b [mm]", "F_c [N/mm2]", "N [kN]"]
TABLE = [HEAD, ["P1", 300, 24, 1006]]
OTHERS = {
    "another id": [["間柱符号", *HEAD[1:]], ["Q1", 300, 24, 9000]],
    "unknown id": [["名称", *HEAD[1:]], ["", "mm", "MPa", "kN"], ["Q1", 300, 24, 9000]],
    "another check": [["杭符号", "径", "長さ"], ["K1", 600, 12]],
    "side by side": [["間柱符号", "Q1", "Q2"], ["b [mm]", 300, 300], ["N [kN]", 9000, 10]],
}


def listed(folder, table, **chapter):
    notes = load_project(saved(folder, table, **chapter), trust=True).unread
    return [(note.file.rpartition("posts.")[2], note.text.en) for note in notes]


@pytest.mark.parametrize(
    "other", [*OTHERS.values(), [["Q1", 300, "〃", "〃"]], [["P2 は P1 に同じ"]]], ids=[*OTHERS, "row", "note"]
)
@pytest.mark.parametrize("gap", [[], [[]]])
def test_members_above_the_header(tmp_path, other, gap):
    data = workbook({"柱": [*other, *gap, *TABLE]})
    (message,) = refusals(tmp_path, data)
    assert message.startswith(f"posts.xlsx:柱!A1: “{other[0][0]}” looks like members")
    assert list(read(tmp_path, data, ignore_rows=[other[0][0]])) == ["P1"]
    assert len(listed(tmp_path, data, ignore_rows=[other[0][0]])) == len(other)


@pytest.mark.parametrize("other", [*list(OTHERS.values())[:3], [["合計", "", "", 1006]]])
def test_rows_below_the_members(tmp_path, other):
    data = workbook({"柱": [*TABLE, [], *other]})
    assert refusals(tmp_path, data)
    assert list(read(tmp_path, data, ignore_rows=[other[0][0]])) == ["P1"]


@pytest.mark.parametrize(
    "other",
    [*OTHERS.values(), TABLE, [[]] * 150 + TABLE, TABLE[1:], [["符号", "備考"], ["P2", "隅"]]],
    ids=[*OTHERS, "alike", "far down", "no header", "ids alone"],
)
def test_a_visible_sheet_of_members_that_no_chapter_reads(tmp_path, other):
    data = workbook({"1階": TABLE, "2階": other})
    (message,) = refusals(tmp_path, data, sheet="1階")
    assert message.startswith("posts.xlsx:2階: this sheet looks like members")
    assert listed(tmp_path, data, ignore_sheets=["２階"]) == [("xlsx:2階", "the whole sheet")]
    hidden = workbook({"1階": TABLE, "2階": other}, lambda book, first, second: second.hide())
    assert listed(tmp_path, hidden) == [("xlsx:2階", "the whole sheet")]


@pytest.mark.parametrize(
    "other",
    [
        [["記号", "断面"], ["Q1", "300×300"]],
        [["間柱", "Q1"], ["断面", "300×300"]],
        [["名称", "幅", "せい"], ["Q1", 3, 6]],
    ],
)
def test_a_sheet_of_sections_under_headers_of_its_own(tmp_path, other):
    assert "this sheet looks like members" in refusals(tmp_path, workbook({"柱": TABLE, "間柱": other}))[0]


@pytest.mark.parametrize(
    "other",
    [
        [["部材", "Fc", "鉄筋"], ["柱", 24, "SD345"], ["梁", 24, "SD345"]],
        [["版", "部材", "内容"], [1, "P1", "配筋変更"]],
        [["柱符号", "負担面積", "単位重量"], ["P1", 36, 12]],
        [["部材", "Ix", "Zx"], ["H-200x100", 1810, 181]],
    ],
)
def test_a_sheet_of_something_else_is_only_listed(tmp_path, other):
    assert listed(tmp_path, workbook({"柱": TABLE, "他": other}), sheet="柱") == [("xlsx:他", "the whole sheet")]


@pytest.mark.parametrize(
    "top",
    [
        [["物件番号", 2026, 12, 25]],
        [["R6年度", 2024]],
        [["部材", "Fc", "かぶり"], ["柱", 24, 40]],
        [["※ 旧P2(400×400)は取止め"]],
        [["注) ケース1はP1"]],
    ],
)
def test_a_title_block_is_only_listed(tmp_path, top):
    assert len(listed(tmp_path, workbook({"柱": [*top, [], *TABLE]}))) == len(top)


def test_chapters_share_a_workbook_however_they_spell_it(tmp_path):
    own_project(tmp_path, posts(table="p.xlsx", sheet="1"), posts(table="./p.xlsx", sheet="2"))
    (tmp_path / "p.xlsx").write_bytes(workbook({"1": TABLE, "2": [HEAD, ["P2", 300, 24, 1]], "空": []}))
    project = load_project(tmp_path, trust=True)
    assert (list(project.sheets), project.unread) == (["P1", "P2"], ())


@pytest.mark.parametrize(
    "note",
    [
        "P2 は P1 に同じ",
        "※Ｐ２、Ｐ３はＰ１と同様",
        "P2の配筋はP1に準ずる",
        "P2 same as P1",
        "P2 = P1",
        "P2 同上",
        "P2（P1と同じ）",
        "P2 400×400",
        "FP1 400×400",
        "P2 b=400",
        "P2 は P1 に同じ、P3 は欠番",
        "P2はP1参照",
        "P2：P1による",
    ],
)
def test_a_caption_that_stands_for_a_member(tmp_path, note):
    data = workbook({"柱": [*TABLE, [note]]}, merging((2, 0, 2, 3)))
    assert "looks like members" in refusals(tmp_path, data)[0]
    assert listed(tmp_path, data, ignore_rows=[note]) == [("xlsx:柱!A3", note)]


def test_titles_captions_and_notes_are_listed_once(tmp_path):
    top = [["柱リスト"], ["工事番号", 1234, "担当", "山田"], [], [1, 2, 3, 4], [], [*HEAD, "通り"]]
    rows = [*top, ["1階"], TABLE[1], ["", "", "", "", "X2"], ["※ P1 は原設計に同じ"]]
    cover = [["部材リスト", "年", "版"], ["A 棟", 2026, 2], [], ["件名", "A 棟"], ["Fc", 24], ["幅", 300]]
    data = workbook({"柱": rows, "表紙": cover}, lambda book, sheet, _: sheet.merge.append((6, 0, 6, 3)))
    assert listed(tmp_path, data, ignore_columns=["通り"]) == [
        ("xlsx:柱!A1", "柱リスト"),
        ("xlsx:柱!A2", "工事番号 | 1234 | 担当 | 山田"),
        ("xlsx:柱!A4", "1 | 2 | 3 | 4"),
        ("xlsx:柱!A7", "1階"),
        ("xlsx:柱!E9", "X2"),
        ("xlsx:柱!A10", "※ P1 は原設計に同じ"),
        ("xlsx:表紙", "the whole sheet"),
    ]


def test_titles_and_notes_around_members_side_by_side(tmp_path):
    table = "柱リスト,\n符号,P1\nb [mm],300\nFc [MPa],24\n※ 長期,\n"
    assert listed(tmp_path, table) == [("csv:1", "柱リスト"), ("csv:5", "※ 長期")]
    assert "looks like members" in refusals(tmp_path, table + "P2 は P1 に同じ,")[0]


def test_a_note_that_reverses_the_sign_of_a_column(tmp_path):
    assert "reverses the sign" in refusals(tmp_path, workbook({"柱": [*TABLE, ["※ 軸力は引張を正とする"]]}))[0]
    assert read(tmp_path, workbook({"柱": [*TABLE, ["※ 軸力は引張を負とする"]]}))["P1"]["N"] == 1006


def test_a_ditto_mark_under_a_row_that_is_left_out(tmp_path):
    data = workbook({"柱": [*TABLE, ["P2", 400, 24, 5], ["P3", "〃", 24, 5]]})
    assert {name: m["b"] for name, m in read(tmp_path, data, ignore_rows=["P2"]).items()} == {"P1": 300, "P3": 400}
