"""The LaTeX book in lualatex."""

import re
import shutil
import subprocess

import pytest
from pypdf import PdfReader

from calcdocs.book import build
from calcdocs.project import load_project

from ..book.test_office import office
from ..own_projects import book_of, own_project, post, posts
from ..support import EXAMPLES, FLOOR
from .test_installed import call, text_of

pytestmark = pytest.mark.validate

LUALATEX = ("lualatex", "-interaction=nonstopmode", "-halt-on-error")


@pytest.mark.parametrize(
    ("project", "lang", "stem", "says"), [(EXAMPLES, "ja", "book", "732.7"), (FLOOR, "en", "book-2", "5G15")]
)
def test_it_compiles_with_its_figures_inside_the_margins(tmp_path, project, lang, stem, says):
    settings = shutil.copytree(project, tmp_path / "project") / "project.toml"
    # The floor's tabled beams become a second volume, with one of them in full.
    in_volumes = settings.read_text("utf-8").replace('detail = "table"', 'detail = "governing"\nnew_volume = true')
    settings.write_text(in_volumes, "utf-8")
    build(load_project(settings.parent, lang=lang), tmp_path, ["tex"])
    for _ in range(2):
        call(*LUALATEX, f"{stem}.tex", cwd=tmp_path)
    log = (tmp_path / f"{stem}.log").read_text("utf-8", "replace")
    assert re.findall(r"Missing character.*|Overfull \\[hv]box.*|.*undefined references.*", log) == []
    assert all(float(to) / float(was) > 0.8 for was, to in re.findall(r"Shrunk from ([\d.]+)pt to ([\d.]+)pt", log))
    text = text_of(tmp_path / f"{stem}.pdf")
    assert says in text
    assert min(len(page.extract_text()) for page in PdfReader(tmp_path / f"{stem}.pdf").pages[2:-1]) > 300
    assert "Ce=" in text  # a dimension inside a drawing


def test_it_binds_in_the_attachment(tmp_path):
    book_of(office(tmp_path), ["tex"])
    for _ in range(3):
        call(*LUALATEX, "book.tex", cwd=tmp_path / "out")
    text, last = text_of(tmp_path / "out" / "book.pdf"), 40 + len(PdfReader(tmp_path / "out" / "book.pdf").pages)
    assert all(found in text for found in ("承認", "軸力を訂正", "S-02", f"41/{last}"))
    assert re.search(rf"添付資料1構造図\.*{last - 1}", text)


def test_a_rare_sign_is_printed_and_one_that_no_font_has_stops_tex(tmp_path):
    book_of(own_project(tmp_path, posts(post("P₂", N="1 kN", remark="径⌀22、CO₂、☑済"))), ["tex"])
    out = tmp_path / "out"
    call(*LUALATEX, "book.tex", cwd=out)
    assert "径⌀22、CO₂、☑済" in text_of(out / "book.pdf")
    for lacking in ("\u0e01", "\U0002a6a5"):  # of the Western fonts, and of the Japanese
        (out / "lacking.tex").write_text((out / "book.tex").read_text("utf-8").replace("☑", lacking), "utf-8")
        done = subprocess.run([*LUALATEX, "lacking.tex"], cwd=out, capture_output=True, check=False)
        assert (done.returncode, b"Missing character" in done.stdout) == (1, True)
