"""Characters that the book could not print, or would print as others."""

import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen

from calcdocs.book.characters import _refused_by_typst, check_characters, is_ordinary
from calcdocs.calc.errors import InputError
from calcdocs.project import load_project

from ..own_projects import own_project, post, posts

OWN, EMOJI = "\ue000", "\U0001f44d"


def refusals(folder, more=""):
    with (folder / "project.toml").open("a", encoding="utf-8") as file:
        file.write(more)
    try:
        check_characters(load_project(folder, trust=True, lang="en"))
    except InputError as error:
        return [(p.file.removeprefix(str(folder))[1:], p.member, p.field) for p in error.problems]
    return []


@pytest.mark.parametrize("bad", [OWN, EMOJI, "\U000f0000"], ids=ascii)
def test_every_place_is_named(tmp_path, bad):
    member = post(**{"checked_elsewhere.buckling": bad, "N": "1 kN"})
    members = posts(member, table="p.csv", case=[{"id": "P1", "case": bad}], title=bad, text="t.md")
    own_project(tmp_path, members, {"text": f"&#{ord(bad)};"}, engineer=f"{bad}田")
    (tmp_path / "p.csv").write_text(f"id,b [mm],Fc [MPa],備考\nP2,300,24,済{bad}\nP{bad},300,24,", "utf-8")
    (tmp_path / "t.md").write_text(f"{{# {bad}\n#}}\n本文{bad}", "utf-8")
    more = f'[style]\napprovals = ["{bad}"]\n[[attachment]]\ntitle = "{bad}"\nfile = "{bad}.pdf"\n'
    keys = "project.engineer chapter[1].title chapter[2].text style.approvals[1] attachment[1].title".split()
    assert set(refusals(tmp_path, more)) == {
        *(("project.toml", "", key) for key in keys),
        ("project.toml", "P1", "checked_elsewhere.buckling"),
        ("project.toml", "P1", f"case.{bad}"),
        ("p.csv:2", "P2", "remark"),
        ("p.csv:3", f"P{bad}", "id"),
        ("t.md:3", "", ""),
    }


def test_a_control_code_is_a_space_in_a_remark_but_stays_in_a_text(tmp_path):
    own_project(tmp_path, posts(post(remark="a\x1bb"), text="a\x1bb\tc"))
    assert refusals(tmp_path) == [("project.toml", "", "chapter[1].text")]


def test_rare_characters_that_do_print(tmp_path):
    assert not refusals(own_project(tmp_path, posts(post(remark="𠮷 葛\U000e0100 ⌀ ő ㎟ a\u200bb"))))


def test_the_offices_own_font_may_have_a_private_character(tmp_path):
    font = FontBuilder(1000)
    font.setupGlyphOrder([".notdef", "own"])
    font.setupCharacterMap({ord(OWN): "own"})
    font.setupGlyf({name: TTGlyphPen(None).glyph() for name in (".notdef", "own")})
    font.setupHorizontalMetrics(dict.fromkeys((".notdef", "own"), (1000, 0)))
    font.setupHorizontalHeader()
    font.setupPost()
    own_project(tmp_path, posts(post(remark=OWN), post("P2", remark="\ue001")))
    font.save(tmp_path / "own.ttf")
    assert refusals(tmp_path, '[style]\nserif = "own.ttf"\n') == [("project.toml", "P2", "remark")]


def test_what_is_taken_for_ordinary_does_print():
    assert not _refused_by_typst([c for c in map(chr, range(0x20, 0x10000)) if is_ordinary(c) and c.isprintable()])
