"""Headers, rows and cells as people write them. Each gives the clean table's result, or names its fault."""

import re

import pytest

from calcdocs.calc.errors import InputError
from calcdocs.checks import NAMES, built_in
from calcdocs.project import load_project
from calcdocs.project.grid import Grid
from calcdocs.project.headers import HeaderReader
from calcdocs.project.names import Names

from ..own_projects import own_project, posts
from ..support import results_of
from .sheets import read, refusals, saved

CLEAN = {"P1": {"b": 300, "F_c": 24, "N": 1006}, "P2": {"b": 400, "F_c": 24, "N": 500}}
BODY = "P1,300,24,1006\nP2,400,24,500\n"
HEAD = "id,b [mm],F_c [N/mm2],N [kN]\n"


@pytest.mark.parametrize(
    "table",
    [
        *(
            f"id,b{a}mm{z},F_c{a}N/mm2{z},N{a}kN{z}\n{BODY}"
            for a, z in ("()", "（）", "［］", "【】", "〔〕", "<>", "{}")
        ),
        "符号,幅(㎜),強度(N/㎟),軸力(kN)\n" + BODY,
        "符 号,幅 b (mm),Fc (MPa),軸方向力 N（ｋＮ）\n" + BODY,
        'Member,Width mm,"Strength\n(N/mm²)",Load / KN\n' + BODY,
        "ID,B [MM],FC [Mpa],n [kn]\n" + BODY,
        "ｉｄ,ｂ（単位：ｍｍ）,Ｆｃ［Ｎ／ｍｍ２］,Ｎ［ｋＮ］\n" + BODY,
        "id,b,F_c,N\n,mm,N/mm2,kN\n" + BODY,
        "id,b,F_c,N\n単位,[mm],[N/mm2],[kN]\n" + BODY,
        "id,b,F_c,N\n-,mm,N/mm2,N\nP1,300,24,1006000\nP2,400,24,500000",
        ",mm,N/mm2,kN\nid,b,F_c,N\n" + BODY,
        "符号,柱の幅,強度,長期\n,b,Fc,N\n,(mm),(N/mm2),(kN)\n" + BODY,
        "柱リスト\nID,A-1234\n\n" + HEAD + "\n" + BODY + ",,,\n※ 軸力は長期\n以上\n",
        "sep=;\n" + (HEAD + BODY).replace(",", ";"),
        ",No.,id,,b [mm],F_c [MPa],N [kN],階\n,1,P1,,300,24,1006,\n,2,P2,,400,24,500,\n,3,,,,,,\n",
        HEAD + "P1,300,24,1006\n" + HEAD + "P2,400,〃,500\n",
        HEAD + 'Ｐ１,３００,Fc24,"１，００６"\n="P2",\u200b40cm ,Ｆｃ＝２４,5e2\n',
        "符号,,P1,P2\nb,mm,300,400\nFc,N/mm2,24,24\n軸力,kN,1006,500\n",
        "id,b [mm],F_c [MPa],N [kN],Q [kN]\nP1,300,24,1006,-\nP2,400,24,500,－\n",
    ],
)
def test_the_same_members_however_the_table_is_laid_out(tmp_path, table):
    assert read(tmp_path, table) == CLEAN


@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be"])
def test_utf_16_without_its_mark(tmp_path, encoding):
    (saved(tmp_path, "") / "posts.csv").write_bytes((HEAD + BODY).encode(encoding))
    assert list(load_project(tmp_path, trust=True).sheets) == ["P1", "P2"]


def test_the_units_of_old_drawings(tmp_path):
    found = read(tmp_path, "id,b (cm),Fc (kg/㎠),N (t)\nP1,30,Fc210,100\nP2,30,180 kgf/cm²,100 tf")
    assert found["P1"] == pytest.approx({"b": 300, "F_c": 210 * 0.0980665, "N": 980.665})
    assert found["P2"] == pytest.approx({"b": 300, "F_c": 180 * 0.0980665, "N": 980.665})


def test_the_chapter_names_the_columns_that_only_its_office_knows(tmp_path):
    table = "階,符号,通り,柱径 (mm),Fc (MPa),備考,所見\n2,C1,X1,300,24,隅柱,良好\n"
    with (saved(tmp_path, table, ignore_columns=["通り"]) / "project.toml").open("a", encoding="utf-8") as file:
        file.write('columns = { "階" = "id", "柱径" = "b" }\n')
    (member,) = results_of(tmp_path, trust=True)["members"]
    assert (member["id"], member["inputs"]["b"]["value"], member["remark"]) == ("2C1", 300, "隅柱 / 良好")


def test_two_sizes_in_one_column(tmp_path):
    found = read(tmp_path, "id,b×h (mm),Fc (MPa)\nP1,300×2500,24\nP2,40 x 300cm,24\n")
    assert [(member["b"], member["h"]) for member in found.values()] == [(300, 2500), (400, 3000)]


def test_load_cases_under_japanese_headers(tmp_path):
    (tmp_path / "loads.csv").write_text("符号,荷重ケース,軸力 (kN),備考\nＰ１,長期,10,a\n〃,地震,20,b\n", "cp932")
    found = read(tmp_path, "id,b [mm],Fc [MPa]\nP1,300,24", cases="loads.csv")
    assert found == {"P1": {"b": 300, "F_c": 24, "長期.N": 10, "地震.N": 20}}


def test_ids_in_full_width_are_the_same_members(tmp_path):
    pair = {"check": "pair", "member": [{"id": "X", "left": "Ｐ１", "other": "＠Ｐ１．Ｎ＿ｕ"}]}
    own_project(tmp_path, posts({"id": "P1", "b": "300 mm", "F_c": "Fc26"}), pair)
    assert results_of(tmp_path, trust=True)["members"][1]["values"]["N_sum"]["value"] == pytest.approx(4680)


@pytest.mark.parametrize(
    ("table", "says"),
    [
        (HEAD.replace("F_c", "F_cc") + BODY, "posts.csv:1: F_cc: .*did you mean F_c"),
        ("id,b [mm],Fc [MPa],H [mm]\nP1,300,24,2500", "posts.csv:1: H: .*case changes its meaning"),
        ("id,b [mm],Fc [MPa],N (×10³kN)\nP1,300,24,1", "posts.csv:1: .*factor"),
        ("id,b [mm],Fc [MPa],高さ N [kN]\nP1,300,24,1", "posts.csv:1: .*could be any of N, h"),
        ("id,b [mm],Fc [MPa]\n,cm,MPa\nP1,300,24", "posts.csv:1: b: .*several units"),
        ("id,b [mm],幅 [mm],Fc [MPa]\nP1,300,300,24", "posts.csv:1: b: two columns"),
        ("id,b [mm],Fc [MPa],\nP1,300,24,9", "posts.csv:2: D: a column without a header"),
        ("id,b [mm],Fc [MPa],軸力(N)\nP1,300,24,9", "posts.csv:2: member P1: N: .*no unit"),
        ("id,b [mm],Fc [MPa],N [kN],備考\nP1,300,24,9,\nP2,300,24,1,006,", "posts.csv:3: .*needs quotes"),
        ("id,b [mm],Fc\nP1,300,Fc180", "posts.csv:2: member P1: F_c: .*kgf/cm²"),
        ("id,b (inch),Fc [MPa]\nP1,30,24", "posts.csv:1: .*the unit “inch” is not known"),
        (",寸法 (mm),\nid,b (寸),Fc [MPa]\nP1,30,24", "posts.csv:3: member P1: b: .*no unit"),
        ("id,b,Fc,N\n,300 mm,24 MPa,-\nP1,300 mm,24 MPa,-", "posts.csv:2: id: .*required"),
        ("階," + HEAD + "2,P1,300,24,1", "posts.csv:1: 階: .*ignore_columns"),
        (HEAD + "P1,300,24,100①", "posts.csv:2: member P1: N: “100①"),
        (HEAD + "P1,300,24,#REF!", "posts.csv:2: member P1: N: .*error #REF!"),
        (HEAD + "P1,300,〃,1", "posts.csv:2: member P1: F_c: .*is empty"),
        (HEAD + "1月2日,300,24,1", "posts.csv:2: id: .*1-2"),
        (HEAD + "2-Jan,300,24,1", "posts.csv:2: id: .*1-2"),
        (HEAD + "1.00E+02,300,24,1", "posts.csv:2: id: .*1E2"),
        (HEAD + ",300,24,1\nP1,300,24,1", "posts.csv:2: id: .*required"),
        (HEAD + "P1,300,24,1\nＰ１,300,24,1", "posts.csv:3: member P1: id: .*twice"),
        (HEAD + "P1,300,24,1\nid,b [cm],F_c [MPa],N [kN]", "posts.csv:3: .*another table"),
        ("id,b×h [mm],Fc [MPa]\nP1,300,24", "posts.csv:2: member P1: b: .*b×h"),
        *((f"{HEAD}P1,{size},24,1", "posts.csv:2: member P1: b: ") for size in ("0", "-300", "NaN", "inf", "1e999")),
        *((f"{HEAD}P1,{size},24,1", "posts.csv:2: member P1: b: ") for size in ("600 m", "300/400", "3 mm**9**9**9")),
    ],
)
def test_what_is_unclear_is_refused_with_its_place(tmp_path, table, says):
    first, *others = refusals(tmp_path, table)
    assert re.match(says, first)
    assert not [message for message in others if "required" in message]


@pytest.mark.parametrize("check", NAMES)
def test_every_label_names_its_own_field(check):
    fields = built_in(check).fields
    reader = HeaderReader(Names(built_in(check), {}))
    for lang in ("ja", "en"):
        grid = Grid([["id", *(field.label(lang) for field in fields.values())]], "", None)
        assert [column.fields for column in reader.find(grid).columns[1:]] == [(name,) for name in fields]


def test_a_heading_that_may_reach_over_a_column_is_not_passed_over():
    grid = Grid([["符号", "右端", "", ""], ["", "H", "A", "b"]], "", None)
    columns = HeaderReader(Names(built_in("beam_opening"), {})).find(grid).columns
    assert [column.fields for column in columns] == [("id",), ("right_H",), (), ("b",)]
    assert "A, right_A" in columns[2].fault.en


@pytest.mark.parametrize("load", ["▲300", "△300", "▲ ３００", "△0.3 MN"])
def test_a_triangle_is_a_minus_sign(tmp_path, load):
    assert read(tmp_path, f"{HEAD}P1,300,24,{load}")["P1"]["N"] == -300
    assert read(tmp_path, f"{HEAD}P1,300,24,", defaults={"N": "▲1,006.5 kN"})["P1"]["N"] == -1006.5


def test_a_ditto_mark_points_as_the_sheet_is_seen(tmp_path):
    sideways = read(tmp_path, "符号,P1,P2\nFc [MPa],24,同左\nb [cm],30,40\nh [mm],2500,同上")
    assert sideways["P2"] == {"b": 400, "F_c": 24, "h": 400}
    assert read(tmp_path, "符号,Fc [MPa],b [cm],h [mm]\nP1,24,30,2500\nP2,同上,40,同左") == sideways


@pytest.mark.parametrize(("last", "says"), [("h [mm],2500,〃", "could mean"), ("N [kN],5,同上", "another kind")])
def test_a_doubtful_ditto_mark_among_members_side_by_side(tmp_path, last, says):
    (message,) = refusals(tmp_path, f"符号,P1,P2\nFc [MPa],24,24\nb [mm],300,400\n{last}")
    assert re.match(f"posts.csv:4: member P2: .*{says}", message)


def test_a_dash_over_a_default_could_mean_either(tmp_path):
    (message,) = refusals(tmp_path, HEAD + "P1,300,24,-", defaults={"N": "5 kN"})
    assert message.startswith("posts.csv:2: member P1: N: a dash could mean")


def test_one_run_reports_the_header_the_rows_and_the_cells(tmp_path):
    table = 'id,b [mm],Fc [MPa],Lod [kN],remark\nP1,3,24,1,"two\nlines"\nP2,300\nP3,300,240,1,\nP4,#N/A,,1,\n'
    found = sorted(
        re.match(r"posts.csv:(\d): (?:member \w+: )?(\w+)", line).groups() for line in refusals(tmp_path, table)
    )
    assert found == [("1", "Lod"), ("2", "b"), ("4", "this"), ("5", "F_c"), ("6", "F_c"), ("6", "b")]


def test_a_message_is_one_line_without_escape_codes(tmp_path):
    (message,) = refusals(tmp_path, HEAD + 'P1,"\x1b[2J\n' + "9" * 5000 + '",24,1')
    assert "\x1b" not in message
    assert len(message) < 1200


def test_a_table_past_the_limit_is_refused(tmp_path):
    with pytest.raises(InputError, match="100,000 rows"):
        read(tmp_path, HEAD + "P1,300,24,1\n" * 100_000)


@pytest.mark.parametrize(
    ("check", "rows", "meaning"),
    [
        ("beam_opening", ["梁幅"], "b"),
        ("beam_opening", ["梁成"], "D"),
        ("beam_opening", ["スターラップ"], "stirrups"),
        ("beam_opening", ["コンクリート強度"], "Fc"),
        ("beam_opening", ["QL"], "Q_L"),
        ("beam_opening", ["上端", "1段筋"], "top_1"),
        ("beam_opening", ["右端", "開孔径"], "right_H"),
        ("beam_opening", ["右端", "H"], "right_H"),
        ("beam_opening", ["右端 H"], "right_H"),
        ("beam_opening", ["左端 H"], "H"),
        ("beam_opening", ["右側 H"], None),
        ("beam_opening", ["d"], None),
        ("existing_column", ["σwy"], "sigma_wy"),
        ("existing_column", ["主筋 σy"], "sigma_y"),
        ("existing_column", ["帯筋 σy"], None),
        ("existing_column", ["h0"], "h_0"),
        ("existing_column", ["H0"], "H_0"),
        *(
            ("existing_column", [f"{label} N"], None)
            for label in ("引張力", "引抜力", "軸力（引張を正）", "軸力（圧縮を負）")
        ),
        *(
            ("existing_column", [f"{label} N"], "N")
            for label in ("圧縮力", "引張側柱の軸力", "軸力（引張を負）", "長期")
        ),
        ("existing_column", ["軸力（圧縮＋、引張－） N"], "N"),
        ("existing_column", ["軸力（引張＋、圧縮－） N"], None),
        ("existing_column", ["Tension", "N [kN]"], None),
        ("existing_column", ["N（引張）"], None),
        ("existing_column", ["階高 h0"], None),
        ("existing_column", ["せい b"], None),
        ("existing_column", ["有効せい D"], None),
        ("existing_column", ["圧縮鉄筋", "tension_bars"], None),
        ("existing_column", ["D×b", "b×D"], None),
        ("rc_beam", ["下端筋 top_1"], None),
        ("rc_beam", ["上", "bottom_1"], None),
        ("rc_beam", ["上端筋 top_1"], "top_1"),
        ("rc_beam", ["上端2段目 top_1"], None),
        ("rc_beam", ["短期 M_L"], None),
        ("rc_beam", ["Short-term", "Q_L"], None),
        ("rc_beam", ["常時 M_E"], None),
        ("rc_beam", ["短期 M_E"], "M_E"),
        ("rc_beam", ["せん断力 M_L"], None),
        ("beam_opening", ["左側 right_H"], None),
    ],
)
def test_the_field_of_a_header(check, rows, meaning):
    grid = Grid([["" if n else "符号", text] for n, text in enumerate(rows)], "", None)
    column = HeaderReader(Names(built_in(check), {})).find(grid).columns[1]
    assert (column.fields, bool(column.fault)) == (((meaning,), False) if meaning else ((), True))
