"""Reading a project's files, and refusing them."""

import codecs

import pytest

from calcdocs.calc.errors import InputError
from calcdocs.project import load_project

from ..own_projects import own_project, post, posts
from ..support import beam, beams, results_of, write_project


def refusal(folder, **options):
    with pytest.raises(InputError) as error:
        load_project(folder, **options)
    return str(error.value)


@pytest.mark.parametrize(
    ("changes", "field", "says"),
    [
        ({"b": None}, "b", "required"),
        ({"Q_LL": "100 kN"}, "Q_LL", "did you mean Q_L?"),
        ({"b": "500 kN"}, "b", "cannot be converted to mm"),
        ({"b": 500}, "b", "has no unit"),
        ({"b": "500 m"}, "b", "100 to 3000 mm"),
        ({"Fc": "240 N/mm2"}, "Fc", "5 to 200"),
        ({"D": "-700 mm"}, "D", "outside the range"),
        ({"edge_sets": 2.5}, "edge_sets", "whole number"),
        ({"top_1": "4-D33"}, "top_1", "D33"),
        ({"main_grade": "SD391"}, "main_grade", "SD391"),
        ({"H": "800 mm", "A": "600 mm"}, "H", "does not fit"),
        ({"dt_top_2": None}, "dt_top_2", "required when top_2"),
        ({"right_H": "150 mm"}, "right_A", "required when right_H"),
        ({"b": "500 mm**0"}, "b", "not known"),
        ({"checked_elsewhere.top.2.bnd": "a reason"}, "checked_elsewhere.top.2.bnd", "did you mean top.2.bond?"),
        ({"role": "old"}, "role", "design, reference"),
        ({"edition": "2010"}, "edition", "2002"),
        ({"checked_elsewhere": "yes"}, "checked_elsewhere", "give a reason"),
    ],
)
def test_a_bad_field_is_named_with_its_file_and_member(tmp_path, changes, field, says):
    message = refusal(write_project(tmp_path, beams(beam(**changes)), lang="en"))
    assert message.startswith(f"{tmp_path / 'project.toml'}: member 4G1: {field}: ")
    assert says in message


def test_one_run_reports_every_member_in_the_projects_language(tmp_path):
    lines = refusal(write_project(tmp_path, beams(beam(b=None, D="7 kN"), beam("7G1", L=None), beam()))).splitlines()
    assert sorted(line.split(": ")[1:3] for line in lines) == [
        ["部材 4G1", "D"],
        ["部材 4G1", "b"],
        ["部材 4G1", "id"],
        ["部材 7G1", "L"],
    ]


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("format = ", "TOML"),
        ('format = 2\n[project]\ntitle = "a"\n[[chapter]]\ntitle = "b"\ntext = "c"', "format"),
        ('format = 1\n[project]\ntitle = "a"', "chapter"),
        ('format = 1\n[project]\ntitel = "a"\n[[chapter]]\ntitle = "b"\ntext = "c"', "project.titel: .*title"),
        ('format = 1\n[project]\ntitle = "a"\ndate = 20261221\n[[chapter]]\ntitle = "b"\ntext = "c"', "project.date"),
        ('format = 1\n[project]\ntitle = "a"\n[[chapter]]\ntitle = "b"', r"chapter\[1\].check"),
        (
            'format = 1\n[project]\ntitle = "a"\n[[chapter]]\ntitle = "b"\ncheck = "beam_openings"',
            "beam_opening の誤り",
        ),
        ('format = 1\n[project]\ntitle = "a"\n[[chapter]]\ntitle = "b"\ncheck = "beam_opening"', "部材がありません"),
        ('format = 1\n[project]\ntitle = "a"\n[[chapter]]\ntitle = "b"\ntext = "none.md"', "none.md"),
    ],
)
def test_a_bad_project_file(tmp_path, text, says):
    (tmp_path / "project.toml").write_text(text, "utf-8")
    with pytest.raises(InputError, match=f"project.toml: .*{says}"):
        load_project(tmp_path / "project.toml")


CLEAN = "id,b [mm],F_c [N/mm2],remark\n007,300,26,柱\n1-2,1200,,\n"


@pytest.mark.parametrize(
    "data",
    [
        CLEAN.encode(),
        codecs.BOM_UTF8 + CLEAN.replace("\n", "\r\n").encode(),
        CLEAN.encode("cp932"),
        CLEAN.replace(",", "\t").encode("utf-16"),
        CLEAN.replace(",", ";").encode(),
        ("柱リスト,,,\n\n" + CLEAN + ",,,\n").encode(),
        'ID, b（ｍｍ）, F_c [N/㎟], remark,\n007, ３００, 26, 柱,\n1-2, "1,200", , ,\n'.encode(),
        "id,b,F_c [kN/m2],remark\n007,30 cm,26000,柱\n1-2,1.2 m,,\n".encode(),
    ],
)
def test_a_table_reads_the_same_however_it_was_saved(tmp_path, data):
    own_project(tmp_path, posts(table="posts.csv", defaults={"F_c": "10 N/mm2"}))
    (tmp_path / "posts.csv").write_bytes(data)
    members = results_of(tmp_path, trust=True)["members"]
    found = [(member["id"], member["values"]["N_u"]["value"], member["remark"]) for member in members]
    assert found == [("007", pytest.approx(2340), "柱"), ("1-2", pytest.approx(14400), "")]


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("id,b,F_c [MPa]\nP1,300,26", "posts.csv:2: 部材 P1: b: .*単位がありません"),
        ("id,b [mm],F_c [MPa]\nP1,1,200,26", "posts.csv:2: "),
        ("id,b [mm],F_c [MPa],N [kN]\nP1,26,30", "posts.csv:2: "),
        ("id;b [mm];F_c [MPa]\nP1;1,200;26", "posts.csv:2: 部材 P1: b: .*コンマ"),
        ("id,b [mm],b [cm]\nP1,300,30", "posts.csv:1: b: "),
        ("id,b [mm],F_c [MPa]\n,300,26", "posts.csv:2: id: "),
        ("id,b [mm],F_c [MPa]\nP1,300,26\n合計,300,26", "posts.csv:3: 合計"),
        ("id,b [mm],F_c [MPa],remark [cm]\nP1,300,26,4-D13@20", "posts.csv:2: 部材 P1: remark: .*cm"),
        ("id,b [mm]\n", "posts.csv.*行がありません"),
        ("name,b [mm]\nP1,300", "posts.csv: id の列"),
        ('id,b [mm]\nP1,"300', "CSV"),
    ],
)
def test_an_unclear_table_is_refused(tmp_path, text, says):
    own_project(tmp_path, posts(table="posts.csv"))
    (tmp_path / "posts.csv").write_text(text, "utf-8")
    with pytest.raises(InputError, match=says):
        load_project(tmp_path, trust=True)


@pytest.mark.parametrize(
    ("cases", "says"),
    [
        ([{"id": "P2", "case": "L"}], "P2"),
        ([{"id": "P1"}], "case"),
        ([{"id": "P1", "case": "L", "N": "1 m"}], "（ケース L）"),
        ([{"id": "P1", "case": "L", "remark": "a"}], "ケースごと"),
        ([{"id": "P1", "case": "L"}] * 2, "重複"),
        ([{"id": "P1", "case": "L", "M": "1 kN"}], "P1: M"),
    ],
)
def test_bad_load_cases(tmp_path, cases, says):
    assert says in refusal(own_project(tmp_path, posts(post(), case=cases)), trust=True)


@pytest.mark.parametrize("key", ["table", "cases", "text"])
@pytest.mark.parametrize("route", ["parent", "absolute", "link", "backslash"])
def test_nothing_outside_the_folder_is_read(tmp_path, key, route):
    secret = tmp_path / "secret.md"
    secret.write_text("id,case\n4G1,a\n", "utf-8")
    name = {"parent": "../secret.md", "absolute": str(secret), "link": "link.md", "backslash": r"..\secret.md"}[route]
    folder = write_project(tmp_path / "project", beams(beam(), **{key: name}))
    (folder / "link.md").symlink_to(secret)
    assert "フォルダの外" in refusal(folder)


def test_a_projects_python_runs_only_when_trusted(tmp_path):
    write_project(tmp_path, beams(beam()), python=["checks.py"])
    (tmp_path / "checks.py").write_text(f"open({str(tmp_path / 'ran')!r}, 'w').close()", "utf-8")
    assert "--trust" in refusal(tmp_path)
    assert not (tmp_path / "ran").exists()
    load_project(tmp_path, trust=True)
    assert (tmp_path / "ran").exists()
