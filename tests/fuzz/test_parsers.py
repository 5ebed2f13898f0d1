"""The project's own parsers give the right value or a refusal, and never another exception.

The usual run is short and seeded. `make fuzz` sets FUZZ_EXAMPLES, and tries other inputs each time.
"""

import csv
import io
import math
import os
import re
import tomllib
import zipfile
from contextlib import suppress
from functools import cache

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from calcdocs.calc.errors import BadValueError, InputError
from calcdocs.calc.quantities import read_quantity
from calcdocs.calc.units import kN, mm
from calcdocs.materials.bars import SIZES, BarsField
from calcdocs.project.dates import read_date
from calcdocs.project.evaluation import evaluate
from calcdocs.project.folder import Folder
from calcdocs.project.members import gather
from calcdocs.project.names import Names
from calcdocs.project.number_formats import shown
from calcdocs.project.rows import Place, Row
from calcdocs.project.table_files import TableFiles
from calcdocs.project.toml_text import TomlText
from calcdocs.project.unread import Unread
from calcdocs.verify import verify

from ..own_checks import POST
from ..own_projects import book_of, own_project, post, posts
from ..project.sheets import merging, workbook

EXAMPLES = int(os.environ.get("FUZZ_EXAMPLES", 0))
fuzz = settings(
    max_examples=EXAMPLES or 40,
    derandomize=not EXAMPLES,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
BARS = [BarsField("筋", "Bars", symbol="w", mixed=True, spaced=spaced, lone=spaced) for spaced in (False, True)]
ANY = (st.integers(0, 0x33FF) | st.integers(0xFE00, 0xFFFF)).map(chr)
WIDE = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}


def soup(tokens, most=10):
    """Text that is nearly valid finds more than random characters do."""
    known = st.sampled_from([*tokens.split(), " "])
    return st.lists(st.integers(0, 5).flatmap(lambda n: known if n else ANY), max_size=most).map("".join)


def mutated(draw, text, pieces):
    for _ in range(draw(st.integers(1, 3))):
        start = draw(st.integers(0, len(text)))
        text = text[:start] + draw(pieces) + text[start + draw(st.integers(0, 6)) :]
    return text


@fuzz
@given(soup("0 1 9 006 999 , . - + e E ３ ² ① / * ** ^ · mm m kN t kg % ㎜ 本 rad"))
def test_any_quantity(text):
    for unit in (mm, kN):
        with suppress(BadValueError):
            assert math.isfinite(read_quantity(text, unit))


@fuzz
@given(
    st.decimals(-(10**7), 10**7, places=3),
    st.sampled_from(["{:f}", "{:,f}", "{:+f} ", "{:E}"]),
    st.sampled_from([("mm", 1), ("㎜", 1), ("cm", 10), ("ｍ", 1000)]),
    st.sampled_from([{}, WIDE]),
)
def test_a_quantity_is_what_was_written(number, form, unit, width):
    assert read_quantity(form.format(number).translate(width) + unit[0], mm) == pytest.approx(float(number) * unit[1])


@fuzz
@given(soup("0 2 12 - + D10 D13 D 9φ Φ @ @200 U12.6 (125) ( ) . ・ ダブル シングル ４ なし"))
def test_any_bars_read_the_same_from_their_printed_notation(text):
    for field in BARS:
        try:
            bars = field.read("bars", text)
        except BadValueError:
            continue
        assert field.read("bars", bars.notation) == bars
        assert all(fact.magnitude > 0 for fact in bars.facts)


@fuzz
@given(
    st.lists(st.tuples(st.integers(1, 99), st.sampled_from([s for s in SIZES if "D" in s])), min_size=1, max_size=4),
    st.sampled_from([{}, WIDE]),
)
def test_bars_are_what_was_written(groups, width):
    bars = BARS[0].read("bars", " + ".join(f"{count}-{size}" for count, size in groups).translate(width))
    assert bars.count.magnitude * bars.area.magnitude == pytest.approx(sum(n * SIZES[size].area for n, size in groups))


@fuzz
@given(
    soup("令和 R H 元 0 8 12 31 2026 年 月 日 / . - ９"), st.floats(allow_nan=False, allow_infinity=False), st.data()
)
def test_any_date_and_any_number_format(date, number, data):
    with suppress(BadValueError):
        assert read_date(date).year > 0
    with suppress(BadValueError):
        assert re.search(r"\d", shown(number, data.draw(soup('0 # , . % " \\ ; [ ] E+0 _ ? / General m @'))))


TOML = 'a = 1\n[[c]] # x\nt = """\n"y" [\n"""\n"k.1".b = [1.5, {d = \'#\'}]\n[[c.m]]\ne = "\\""\n[ f . g ]\n'


@fuzz
@given(st.data())
def test_any_toml_is_read_as_tomllib_reads_it(data):
    text = mutated(data.draw, TOML, st.sampled_from([*"[]{}\"'\\#=.,\n a1\t", '"""', "'''", "[[c]]\n", ""]))
    try:
        expected = tomllib.loads(text)
    except tomllib.TOMLDecodeError:
        with pytest.raises(BadValueError):
            TomlText(text)
    else:
        assert TomlText(text).data == expected


class OneFile(Folder):
    def __init__(self, data):
        self.read_bytes, self.shown = (lambda name: data), str


def members_of(data):
    """The inputs of each member, or None if the table is refused."""
    problems = []
    try:
        rows = TableFiles(OneFile(data)).read("posts", "", Names(POST, {}), problems, Unread())
    except (BadValueError, InputError):
        return None
    members = evaluate(gather(POST, Row({}, Place("")), rows, [], problems), frozenset(), problems)
    assert all(problem.describe("ja") and problem.describe("en") for problem in problems)
    return None if problems else {name: member.inputs[""] for name, member in members.items()}


CELLS = soup('id 符号 b 幅 Fc N h × ( ) [mm] mm kN MPa 単位 備考 direct. P1 300 24 - 〃 @P1.b ※ 合計 " ;', 3)


@fuzz
@given(st.lists(st.lists(CELLS, max_size=5), max_size=5), st.booleans(), st.binary(max_size=3))
def test_any_table(rows, headed, tail):
    text = "\n".join(map(",".join, [["id", "b [mm]", "Fc"]] * headed + rows))
    assert members_of(text.encode() + tail) != {}


@fuzz
@given(
    st.lists(st.tuples(st.integers(10, 5000), st.integers(1, 100), st.integers(-9999, 9999)), min_size=1, max_size=3),
    st.permutations(range(4)),
    st.sampled_from([["id", "b", "F_c", "N"], ["符号", "幅", "強度", "軸力"], ["ID", "幅 b", "Fc", "Load"]]),
    st.sampled_from([",", "\t", ";", "xlsx"]),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp932"]),
    st.tuples(*[st.booleans()] * 4),
)
def test_a_table_is_what_was_written(members, order, names, form, encoding, options):
    own_row, titled, turned, wide = options
    units = ["", "(mm)", "(N/mm2)", "(kN)"]
    rows = [names, units] if own_row else [list(map(str.__add__, names, units))]
    rows += [[f"1-{n}", *(str(v).translate(WIDE) if wide else v for v in member)] for n, member in enumerate(members)]
    rows = [[row[n] for n in ([0, *filter(None, order)] if turned else order)] for row in rows]
    rows = [["柱リスト"], []] * titled + (list(zip(*rows, strict=True)) if turned else rows)
    text = io.StringIO()
    csv.writer(text, delimiter=form[0]).writerows(rows)
    found = members_of(workbook({"柱": rows}) if form == "xlsx" else text.getvalue().encode(encoding))
    assert {name: (m.b.magnitude, m.F_c.magnitude, m.N.magnitude) for name, m in found.items()} == {
        f"1-{n}": member for n, member in enumerate(members)
    }


@cache
def workbook_parts():
    rows = [["id", "b [mm]", "Fc [MPa]"], ["P1", ("=1+299", {"num_format": "0.0"}, 300), 24], ["P2", 400]]
    with zipfile.ZipFile(io.BytesIO(workbook({"柱": rows}, merging((1, 2, 2, 2))))) as book:
        return {name: book.read(name).decode() for name in book.namelist() if "theme" not in name}


@fuzz
@given(st.data())
def test_any_damage_to_a_workbook(data):
    parts = dict(workbook_parts())
    name = data.draw(st.sampled_from([name for name in parts if name.startswith("xl/")]))
    values = list(re.finditer(r'(?<==")[^"]*|(?<=>)[^<>]+(?=<)', parts[name]))
    old = data.draw(st.sampled_from(values))
    new = data.draw(soup("0 1 9 99999 - . e s str b d inlineStr A1 C3 XFD : E+308 NaN", 4))
    parts[name] = parts[name][: old.start()] + new + parts[name][old.end() :]
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as book:
        for part, text in parts.items():
            book.writestr(part, text)
    assert members_of(packed.getvalue()) != {}


@pytest.fixture(scope="module")
def small_book(tmp_path_factory):
    return book_of(own_project(tmp_path_factory.mktemp("fuzz"), posts(post(N="100 kN", Q="10 kN", h="3 m"))))


@fuzz
@given(st.data())
def test_any_latex_in_a_book_is_proved_or_reported(small_book, data):
    old = data.draw(st.sampled_from(list(re.finditer(r"(?<=\$\$\n)[^$]+=[^$]+(?=\n\$\$)|\$[^$\n]+\$", small_book))))
    pieces = soup(r"{ } ( ) ^ _ = - + , 0 9 999 . \frac \sqrt \left( \right) \min \times \, \mathrm{mm} \leqq b", 4)
    book = small_book[: old.start()] + mutated(data.draw, old[0], pieces) + small_book[old.end() :]
    assert all(failure.message for failure in verify(book).failures)
