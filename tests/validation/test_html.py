"""The HTML in Chromium."""

import html
import json
import os
import re
import shutil

import pytest

from calcdocs.book import build
from calcdocs.project import load_project

from ..own_projects import book_of, own_project, post, posts
from ..support import FLOOR, ROOT
from .test_installed import call

pytestmark = pytest.mark.validate

_QUIET = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync"  # noqa: E501
_FRAME = """<script>
const $ = (selector) => document.querySelector(selector), $$ = (selector) => [...document.querySelectorAll(selector)];
const shown = (selector) => $$(selector).filter((one) => one.checkVisibility());
const texts = (parts) => parts.map((part) => part.textContent.replace(/\\s/g, ""));
const press = (part) => part.dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true }));
const pause = () => new Promise((done) => setTimeout(done, 300));
const back = () => new Promise((done) => { addEventListener("popstate", () => pause().then(done)); history.back(); });
const inView = (part) => part.getBoundingClientRect().top >= 0 && part.getBoundingClientRect().top < innerHeight;
addEventListener("load", () => pause().then(async () => { BODY }).catch(String)
  .then((seen) => { document.title = JSON.stringify(seen); }));
</script>"""


def in_chromium(folder, script, width=1400):
    """What the script returns, when it is run in the folder's book."""
    page = folder / "used.html"
    text = (folder / "book.html").read_text("utf-8")
    page.write_text(text.replace("</body>", _FRAME.replace("BODY", script) + "</body>"), "utf-8")
    options = [*_QUIET.split(), f"--user-data-dir={folder / 'profile'}", f"--window-size={width},800"]
    options += ["--virtual-time-budget=20000", *["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0)]
    dom = call(shutil.which("chromium") or "chrome", *options, "--dump-dom", page.as_uri(), cwd=folder)
    return json.loads(html.unescape(re.search("<title>(.*)</title>", dom)[1]))


@pytest.fixture(scope="module")
def small(tmp_path_factory):
    """A and B are worked in full, C and D are columns, and so is E alone. B and D fail."""
    loads = {"A": 1, "B": 3000, "C": 2, "D": 2500, "E": 3}
    a, b, c, d, e = (post(name, N=f"{load} kN", h="1 m") for name, load in loads.items())
    chapters = posts(a, b, detail="full"), posts(c, d, detail="table"), posts(e, detail="table", new_volume=True)
    folder = own_project(tmp_path_factory.mktemp("small"), *chapters)
    book_of(folder, ["html"])
    return folder / "out"


@pytest.fixture(scope="module", params=[FLOOR, ROOT / "projects" / "school-retrofit"], ids=lambda path: path.name)
def example(request, tmp_path_factory):
    out = tmp_path_factory.mktemp("example")
    build(load_project(request.param), out, ["html"])
    return out


def test_a_number_leads_to_its_definition_and_back_returns_to_the_equation(small):
    script = """
    press($('nav a[href="#m-B"]'));
    const seen = [];
    for (const number of $$("#m-B math[display=block] .traced").slice(0, 3)) {
      number.scrollIntoView({ block: "end" });
      const place = scrollY;
      await pause();
      press(number.querySelector("mn"));
      await pause();
      seen.push([number.textContent, location.hash, inView($(".found")), scrollY !== place]);
      await back();
      seen.at(-1).push(scrollY === place);
    }
    return seen;"""
    jumps = [("300", "#m-B-b"), ("90000", "#m-B-A_c"), ("26", "#m-B-F_c")]
    assert in_chromium(small, script) == [[*jump, True, True, True] for jump in jumps]


def test_the_filter_hides_all_of_a_passing_member_and_says_so(small):
    script = """
    const ids = (within) => [...new Set(texts(shown(within + " .id")))].join("");
    const seen = { before: [ids("nav"), ids("main th"), shown("#hidden").length] };
    $("#only-failing").click();
    seen.after = [ids("nav"), ids(".summary"), ids("h2"), ids("main th"), texts(shown("#hidden b"))];
    seen.chapters = shown("section.level1[id^=chapter]").map((chapter) => chapter.id);
    seen.inputs = shown(".inputs").map((table) => table.closest("section:is(.member, .tabulation)").id);
    seen.loads = texts(shown(".values td")).filter((text) => ["2", "2500"].includes(text));
    seen.empty = shown("main table").filter((table) => ![...table.tBodies[0].rows].some((row) => row.offsetHeight));
    press($('#chapter-4 a[href^="#m-A"]'));
    seen.followed = [$("#only-failing").checked, inView($(".found"))];
    await back();
    seen.followed.push($("#only-failing").checked);
    return seen;"""
    seen = in_chromium(small, script)
    assert set(seen.pop("inputs")) == {"m-B", "chapter-4-table"}
    assert seen == {
        "before": ["ABCDE", "CDE", 0],
        "after": ["BD", "BD", "B", "D", ["3"]],
        "chapters": ["chapter-3", "chapter-4"],
        "loads": ["2500"],
        "empty": [],
        "followed": [False, True, True],
    }


def test_nothing_speaks_of_paper(small):
    assert re.findall("頁|分冊", (small / "book.html").read_text("utf-8")) == []


def test_the_navigation_has_every_member_and_a_failure_leads_to_its_verdict(example):
    script = """
    const target = (link) => document.getElementById(link.hash.slice(1));
    const entries = $$("nav li").map((entry) => entry.querySelector(":scope > details > summary") ?? entry);
    const badge = (entry) => entry.querySelector(":scope > .verdict");
    return {
      members: entries.filter(badge).map((entry) => texts([entry.querySelector(".id"), badge(entry)])),
      dead: texts(entries.filter((entry) => !entry.querySelector(":scope > a"))),
      lost: texts($$("a").filter((link) => !target(link))),
      whole: $$(".member").filter((member) => member.querySelectorAll(".level3").length > 2)
        .filter((member) => !$(`nav summary > a[href="#${member.id}"]`)).map((member) => member.id),
      failures: $$(".failures a.fails")
        .map((link) => !!target(link).closest(".line, tr").querySelector(".failed, .flagged")),
    };"""
    seen = in_chromium(example, script)
    members = json.loads((example / "results.json").read_text("utf-8"))["members"]
    assert sorted(name for name, _ in seen["members"]) == sorted(re.sub(r"\s", "", one["id"]) for one in members)
    assert {name for name, badge in seen["members"] if badge == "NG"} == {
        one["id"] for one in members if one["status"] == "NG"
    }
    assert (seen["dead"], seen["lost"], seen["whole"], set(seen["failures"])) == ([], [], [], {True})


@pytest.mark.parametrize("width", [820, 1024, 1400])
def test_no_mathematics_overprints_a_cell_or_is_cut_off(example, width):
    script = """
    const edge = $("main").getBoundingClientRect().right, all = $$("main math");
    const over = all.filter((math) => {
      const room = math.closest("td, th, .body, .name, p, li, div").getBoundingClientRect();
      const right = Math.min(room.right, edge, math.closest("div:has(> table)")?.getBoundingClientRect().right ?? edge);
      return [...math.querySelectorAll("mi, mn, mo, mtext")].map((part) => part.getBoundingClientRect())
        .some((box) => box.width && (box.right > right + 1 || box.left < room.left - 1));
    });
    const small = $$("[style*=zoom]").filter((part) => part.style.zoom < 0.75);
    const fits = document.documentElement.scrollWidth <= innerWidth;
    return [innerWidth, all.length > 1000, texts(over), texts(small), fits];"""
    assert in_chromium(example, script, width) == [width, True, [], [], True]
