"""`diff`, `build --since` and `watch`."""

import json
import re

import pytest
from pypdf import PdfReader

from calcdocs.cli import watching
from calcdocs.verify import verify

from ..own_projects import own_project, post, posts
from .test_commands import run

FIRST = (post("A", N="2000 kN", h="1 m"), post("B", N="10 kN", h="1 m"), post("C", N="10 kN", h="1 m"))


def results(folder, *members):
    own_project(folder, posts(*members))
    (folder / "results.json").write_text(run("check", folder, "--json", "--trust").stdout, "utf-8")
    return folder / "results.json"


def test_the_same_members_in_other_units_and_order_are_no_change(tmp_path):
    again = (FIRST[2], FIRST[1], post("A", N="2 MN", h="100 cm"))
    done = run("diff", results(tmp_path / "a", *FIRST), results(tmp_path / "b", *again))
    assert (done.exit_code, done.stdout) == (0, "no changes\n")


def test_changed_inputs_values_verdicts_and_members(tmp_path):
    second = (post("A", b="250 mm", N="2000 kN", h="1 m"), post("B", N="10 kN"), post("D"))
    done = run("diff", results(tmp_path / "a", *FIRST), results(tmp_path / "b", *second))
    assert done.exit_code == 1
    assert {
        "A: input b: 300 mm -> 250 mm",
        "A: value N_u: 2340 kN -> 1625 kN",
        "A: verdict strength: OK (0.86) -> NG (1.24)",
        "B: input h: 1000 mm -> (none)",
        "B: open item buckling: (none) -> not_checked",
        "C: member: OK (0.01) -> (none)",
        "D: member: (none) -> COMPUTED",
        "project: status: OK -> NG",
    } <= set(done.stdout.splitlines())


def test_a_change_past_the_printed_digits_is_shown(tmp_path):
    done = run("diff", results(tmp_path / "a", post(F_c="26 N/mm2")), results(tmp_path / "b", post(F_c="26.001 MPa")))
    assert "P1: value N_u: 2340 kN -> 2340.1 kN" in done.stdout


@pytest.mark.parametrize("text", ["", "[]", '{"format": 2, "status": "OK", "members": []}', "[" * 5000, None])
def test_what_is_no_results_file_is_exit_2(tmp_path, text):
    if text is not None:
        (tmp_path / "old.json").write_text(text)
    done = run("diff", tmp_path / "old.json", results(tmp_path, post()))
    assert (done.exit_code, "old.json" in done.stderr) == (2, True)


def test_a_unit_in_a_results_file_never_reaches_pint(tmp_path):
    stored = json.loads((file := results(tmp_path, post())).read_text("utf-8"))
    stored["members"][0]["inputs"]["b"]["unit"] = "mm**9**9**9"
    file.write_text(json.dumps(stored))
    assert run("diff", file, file).exit_code == 2


def test_since_lists_and_marks_the_changes_even_against_the_book_that_it_replaces(tmp_path):
    out = tmp_path / "out"
    assert run("build", own_project(tmp_path, posts(*FIRST)), "--trust", "--out", out, "--to", "md").exit_code == 0
    own_project(tmp_path, posts(post("A", b="250 mm", N="2000 kN", h="1 m"), FIRST[1]))
    assert run("build", tmp_path, "--trust", "--out", out, "--to", "pdf", "--since", out).exit_code == 0
    book = (out / "book.md").read_text("utf-8")
    assert "| A | 入力 | 幅 | 300 mm | 250 mm |" in book
    assert "| A | 判定 | 耐力 | OK (0.86) | NG (1.24) |" in book
    assert "| C | 部材 | 削除 | OK (0.01) | — |" in book
    assert set(re.findall(r'class="changed">変更</span><span class="id">(\w)<', book)) == {"A"}
    assert not verify(book).failures
    assert "変更A" in re.sub(r"\s", "", "".join(page.extract_text() for page in PdfReader(out / "book.pdf").pages))


def test_watch_marks_a_draft_and_survives_bad_input(tmp_path, monkeypatch):
    out, seen = tmp_path / "out", []

    def saves(folder, _):
        for load in ("1 kN", "1 kilo", "2 kN"):
            own_project(folder, posts(post(N=load, h="1 m")))
            yield
            seen.append(re.sub(r"\s", "", "".join(p.extract_text() for p in PdfReader(out / "preview.pdf").pages)))
        raise KeyboardInterrupt

    monkeypatch.setattr(watching, "saves", saves)
    done = run("watch", tmp_path, "--trust", "--out", out)
    assert (done.exit_code, done.stdout.count("out of date"), "kilo" in done.stderr) == (0, 1, True)
    assert ["=2kN≦" in text for text in seen] == [False, False, True]
    assert all("DRAFT" in text for text in seen)
    assert [path.name for path in out.iterdir()] == ["preview.pdf"]


def test_a_save_is_noticed_and_the_previews_own_is_not(tmp_path, monkeypatch):
    edits = [tmp_path / "preview.pdf", tmp_path / "~$list.xlsx", tmp_path / "list.xlsx"]
    monkeypatch.setattr(watching.time, "sleep", lambda seconds: seconds and edits and edits.pop(0).write_text("x"))
    saves = watching.saves(tmp_path, tmp_path)
    next(saves)
    next(saves)
    assert edits == []
