import json
import os
import subprocess
import sys

import pytest
from typer.testing import CliRunner

from calcdocs import __version__
from calcdocs.cli.commands import app
from calcdocs.verify import verify

from ..support import beam, beams, write_project


def run(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)


@pytest.mark.parametrize(
    ("changes", "status", "code"),
    [
        ({}, "OK", 0),
        ({"web_sheets": 1}, "NG", 1),
        ({"Fc": "18 N/mm2"}, "OUT_OF_SCOPE", 1),
        ({"right_top_2": "なし"}, "INCOMPLETE", 1),
    ],
)
def test_exit_codes(tmp_path, monkeypatch, changes, status, code):
    folder = write_project(tmp_path / "my beams", beams(beam(**changes)))
    monkeypatch.chdir(tmp_path)
    assert (run("check", folder).exit_code, run("build", folder, "--to", "md", "--strict").exit_code) == (code, code)
    assert run("build", folder / "project.toml", "--to", "md").exit_code == 0
    printed = run("check", folder, "--json")
    assert printed.stdout == (tmp_path / "build" / "my beams" / "results.json").read_text("utf-8")
    assert (printed.exit_code, json.loads(printed.stdout)["status"]) == (code, status)


def test_check_and_build_both_name_a_character_that_cannot_be_printed(tmp_path):
    write_project(tmp_path, beams(beam(remark="確認済\U0001f44d")))
    for command in (("check", tmp_path), ("build", tmp_path, "--out", tmp_path / "out")):
        result = run(*command)
        assert result.exit_code == 2
        assert "部材 4G1: remark: 文字「\U0001f44d」（U+1F44D）" in result.stderr


def test_rows_that_are_passed_over_are_listed_once(tmp_path):
    fields = beam()
    write_project(tmp_path, beams(table="m.csv", defaults={name: fields[name] for name in fields.keys() - {"id"}}))
    (tmp_path / "m.csv").write_text("梁リスト\n符号\nG1\n", "utf-8")
    for command in (("check", tmp_path), ("build", tmp_path, "--out", tmp_path / "out", "--to", "md")):
        assert run(*command).stdout.count("m.csv:1: 梁リスト") == 1
    printed = run("check", tmp_path, "--json")
    assert ("not read: " in printed.stderr, json.loads(printed.stdout)["status"]) == (True, "OK")


def test_bad_input_is_exit_2_and_leaves_the_previous_book(tmp_path):
    out = tmp_path / "out"
    assert run("build", write_project(tmp_path, beams(beam())), "--out", out, "--to", "md").exit_code == 0
    before = {path: path.read_bytes() for path in out.rglob("*.*")}
    write_project(tmp_path, beams(beam(D="700 kN")))
    for command in (("build", tmp_path, "--out", out), ("check", tmp_path, "--json")):
        result = run(*command)
        assert (result.exit_code, result.stdout) == (2, "")
        assert "project.toml: 部材 4G1: D: " in result.stderr
    assert {path: path.read_bytes() for path in out.rglob("*.*")} == before


@pytest.mark.parametrize(
    "arguments",
    [
        ("check", "nowhere"),
        ("verify", "none.md"),
        ("describe", "beam"),
        ("new", "x", "--check", "beam"),
        ("build", ".", "--to", "rtf"),
        ("check", ".", "--lang", "fr"),
    ],
)
def test_bad_arguments_are_exit_2(tmp_path, monkeypatch, arguments):
    monkeypatch.chdir(write_project(tmp_path, beams(beam())))
    assert run(*arguments).exit_code == 2


def test_verify(tmp_path, example_book):
    book = tmp_path / "book.md"
    book.write_text(example_book, "utf-8")
    result = run("verify", book)
    report = verify(example_book)
    assert (result.exit_code, f"{report.proved['equations']} equations" in result.stdout) == (0, True)
    assert f"{report.derived} lines of algebra" in result.stdout
    book.write_text(example_book.replace("= 477.9", "= 477.8"), "utf-8")
    result = run("verify", book)
    assert (result.exit_code, result.stdout.startswith(f"{book}:")) == (1, True)


def test_a_new_project_passes_and_is_never_overwritten(tmp_path):
    assert "beam_opening" in run("list").stdout
    assert run("new", tmp_path / "a", "--check", "beam_opening").exit_code == 0
    assert run("check", tmp_path / "a").exit_code == 0
    assert run("new", tmp_path / "a", "--check", "beam_opening").exit_code == 2


def test_the_command_works_on_a_console_that_is_not_utf_8(tmp_path):
    def command(*arguments):
        environment = os.environ | {"PYTHONIOENCODING": "ascii"}
        return subprocess.run(
            [sys.executable, "-m", "calcdocs", *arguments], capture_output=True, env=environment, check=False
        )

    assert command("--version").stdout.decode().strip() == f"calcdocs {__version__}"
    result = command("check", write_project(tmp_path, beams(beam(b=None))))
    assert (result.returncode, b"4G1" in result.stderr, b"Traceback" in result.stderr) == (2, True, False)
