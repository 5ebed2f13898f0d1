"""Each branch of a member that prints or draws differently, in one book, which is written only if it verifies."""

from calcdocs.book import build
from calcdocs.project import load_project
from tests.support import write_project

from . import column_support as columns
from . import steel_support as steel
from . import test_beam_jacket as beams
from . import test_column_jacket as jackets
from . import test_discontinued_wall_column as discontinued
from . import test_existing_column as existing
from . import test_slit_column as slits
from . import wall_members as walls
from .column_support import CONTINUOUS, jacket, tall
from .test_walls_reference import ANCHORS, WALLS

WEAK = [{"Fc": "12 N/mm2"}]
NAMING = ("id", "column", "left_column", "right_column", "middle_columns", "anchor")


def numbered(*members):
    return [member | {"id": f"M{n}"} for n, member in enumerate(members)]


COLUMNS = [
    numbered(
        *map(existing.CASES.get, ("extremely brittle", "high compression", "tension", "mixed sizes, deep bars")),
        columns.src_column(F_SRC=1.2, R_my_SRC=0.005),
        tall(N=-1800e3),
    ),
    [slits.BRITTLE, columns.slit(**slits.PARTIAL, edition="2001")],
    [tall(Fc=12), *numbered(jacket("steel", **jackets.CIRCULAR), jacket("steel", **jackets.STRAPS), jacket("carbon"))],
    [tall(), jacket("rc", **CONTINUOUS), columns.discontinued(N_t=500e3, sigma_u=380)],
    [discontinued.SRC, jacket("steel", Q_su_SRC=1300e3), columns.discontinued(N_t=0)],
    numbered(*map(beams.CASES.get, ("rc, bars at both faces", "steel", "extremely brittle"))),
]
STEEL = [
    ("steel_brace", WEAK, {"brace": "□-250×150×9", "brace_type": "X", "mortar": "other", "anchor_nut": False}),
    ("steel_brace", [steel.SRC], {"brace": "BH-400×400×20×45", "sN_y": "900 kN", "footing_depth": "1 m"}),
    ("steel_brace", [{"N": "9000 kN"}], {"splitting_bars": None}),
    ("steel_plate_wall", [], {"L_1": "5000 mm", "L_2": None, "frame": "H-250×250×9×14×16"}),
    ("steel_frame", [], {"post": "○-165.2×5", "h_0": "700 mm", "n_s": 6}),
    ("src_column_base", [], {"Fc": "12 N/mm2", "embedment": "300 mm", "edge": "400 mm"}),
    ("wing_wall", WEAK, {"L_2": "400 mm"}),
]
WALL_VARIANTS = {
    "anchor": [ANCHORS["two rows"], ANCHORS["cones apart"], ANCHORS["shallow expansion"]],
    "existing_wall": [WALLS["one column"][1]],
    "infill_wall": [WALLS["spans 2017"][1] | {"left_column": "weak"}, WALLS["anchors left out"][1]],
    "thickened_wall": [WALLS["thickened 2001"][1]],
    "closed_opening": [WALLS["closed, large margin"][1]],
}


def apart(chapters, suffix):
    """The chapters with ids of their own."""

    def renamed(name):
        return [item + suffix for item in name] if isinstance(name, list) else name + suffix

    return [
        chapter | {"member": [m | {key: renamed(m[key]) for key in NAMING if key in m} for m in chapter["member"]]}
        for chapter in chapters
    ]


def tabled(chapters):
    """The columns that a wall or steel names are printed in full elsewhere in the book."""
    return [*(chapter | {"detail": "table"} for chapter in chapters[:-1]), chapters[-1]]


def test_the_book_draws_and_verifies(tmp_path):
    groups = [columns.chapters(members) for members in COLUMNS]
    groups += [tabled(steel.chapters(check, named, **changes)) for check, named, changes in STEEL]
    groups += [
        tabled(walls.chapters(check, *(walls.fields(check, **changes) for changes in variants)))
        for check, variants in WALL_VARIANTS.items()
    ]
    chapters = [chapter for n, group in enumerate(groups) for chapter in apart(group, f"-{n}")]
    project = load_project(write_project(tmp_path, *chapters, confirmed=columns.CONFIRMED))
    assert not build(project, tmp_path / "out", ["md"]).proof.failures
    text = (tmp_path / "out" / "book.md").read_text("utf-8")
    for word in ("極脆性柱", "kr を乗じる前", "残り厚さ", "炭素繊維", "下階壁抜け柱", "曲げ梁", "（梁下）　1/"):
        assert word in text
