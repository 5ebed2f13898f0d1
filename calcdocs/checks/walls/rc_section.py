"""`rc_section`: the allowable, yield or ultimate moment of any section of rectangles and bars under axial force."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise
from typing import Annotated, Any

from calcdocs.calc import Check, Choice, Flag, Inputs, Number, Numbers, Text, Value, Worksheet, const
from calcdocs.calc.errors import BadValueError
from calcdocs.calc.numbers import holds
from calcdocs.calc.records import Given
from calcdocs.calc.units import N_mm2, kN, kN_m, mm, one
from calcdocs.checks.steps import allowable, bar_limits, sections
from calcdocs.checks.steps.sections.geometry import ZERO
from calcdocs.materials.bars import Bars, BarsField
from calcdocs.materials.grades import Grade, GradeField
from calcdocs.standards.aij_rc import ARTICLE_19
from calcdocs.standards.aij_rc import allowable as stresses
from calcdocs.standards.aij_rc import sections as provisions
from calcdocs.standards.aij_rc.bar_limits import EMBEDDED, MAIN_STEEL, steel_ratio

from ._limits import screen

_STATES = {
    "long": Text("長期許容", "long-term allowable"),
    "short": Text("短期許容", "short-term allowable"),
    "yield": Text("降伏", "yield"),
    "ultimate": Text("終局", "ultimate"),
}
_ORIGINS = {"left": Text("左縁", "the left edge"), "top": Text("上縁", "the top edge")}
_WALL_BARS = Text("壁筋", "Wall bars")
_LEAST_GAP = 25  # mm


@dataclass(frozen=True, kw_only=True)
class Layers(BarsField):
    """Several notations, numbered from 1: a TOML list, or one cell with semicolons between them."""

    @property
    def form(self) -> Text:
        return Text("{f}。複数は ; で区切る", "{f}; several are separated by semicolons").format(f=super().form)

    def read(self, name: str, raw: Any) -> Any:
        if not (items := Numbers.items(raw)):
            raise BadValueError(Text("値がありません", "the list is empty"))
        return tuple(BarsField.read(self._nth(n), f"{name}.{n}", item) for n, item in enumerate(items, 1))

    def givens(self, name: str, value: Any, raw: Any) -> list[Given]:
        rows = enumerate(zip(value, Numbers.items(raw), strict=True), 1)
        return [given for n, row in rows for given in BarsField.givens(self._nth(n), f"{name}.{n}", *row)]

    def _nth(self, n: int) -> BarsField:
        return replace(self, ja=f"{self.ja} {n}", en=f"{self.en} {n}", symbol=str(n))


class SectionInputs(Inputs):
    state: Annotated[str, Choice("求める曲げ耐力", "Moment to find", _STATES)]
    origin: Annotated[str, Choice("位置を測る縁", "Positions are measured from", _ORIGINS, default="left")]
    lengths: Annotated[tuple[Value, ...], Numbers("長方形の長さ", "Length of the rectangle", mm, 10, 50000, symbol="l")]
    widths: Annotated[
        tuple[Value, ...],
        Numbers("長方形の幅（開口は 0）", "Width of the rectangle; 0 for an opening", mm, 0, 20000, symbol="b"),
    ]
    Fc: Annotated[
        Value,
        Number(
            "コンクリートの設計基準強度",
            "Specified strength of the concrete",
            N_mm2,
            9,
            150,
            Text("コンクリート", "Concrete"),
            symbol="F_c",
        ),
    ]
    bars: Annotated[tuple[Bars, ...], Layers("鉄筋", "Bars")]
    positions: Annotated[tuple[Value, ...], Numbers("鉄筋の位置", "Position of the bars", mm, 10, 100000, symbol="x")]
    grade: Annotated[Grade, GradeField("鉄筋の種類", "Grade of the bars", symbol="sigma_y")]
    wall_bars: Annotated[Bars | None, BarsField("壁筋", "Wall bars", symbol="w", spaced=True, mixed=True)] = None
    wall_grade: Annotated[Grade | None, GradeField("壁筋の種類", "Grade of the wall bars", symbol="sigma_wy")] = None
    wall_in: Annotated[
        tuple[Value, ...] | None,
        Numbers("壁筋を配する長方形の番号", "Number of a rectangle with wall bars", one, 1, 100, symbol="k_w"),
    ] = None
    wall_margin: Annotated[
        Value | None,
        Number(
            "壁の自由端で壁筋を算入しない長さ",
            "Length without wall bars at a free end",
            mm,
            0,
            5000,
            symbol="l_m",
            shown=Text("自由端の壁筋を除く長さ", "Free end without wall bars"),
        ),
    ] = None
    N: Annotated[Value, Number("軸方向力（圧縮が正）", "Axial force, compression positive", kN, -1e6, 1e6)]
    M: Annotated[
        Value | None,
        Number(
            "設計用曲げモーメント（図心まわり）",
            "Design moment about the centroid",
            kN_m,
            -1e7,
            1e7,
            shown=Text("図心まわりの設計用曲げ", "Moment about the centroid"),
        ),
    ] = None
    reversible: Annotated[bool, Flag("曲げは正負両方向に作用する", "The moment acts in both directions", default=True)]

    def margins(self, block: int) -> tuple[Value, Value]:
        """The wall bars stop short of an edge or an opening, where the end bars stand."""
        widths = [0, *(width.base for width in self.widths), 0]
        start, end = (ZERO if widths[n] else self.wall_margin or ZERO for n in (block, block + 2))
        return start, end

    def problems(self) -> Iterator[tuple[str, Text]]:
        if len(self.widths) != len(self.lengths):
            yield "widths", Text("lengths と同じ個数にします", "must have as many values as lengths")
        elif len(self.positions) != len(self.bars):
            yield "positions", Text("bars と同じ個数にします", "must have as many values as bars")
        elif not (self.widths[0].base and self.widths[-1].base) or any(0 < w.base < 50 for w in self.widths):
            yield (
                "widths",
                Text("幅は 50 mm 以上とし、0（開口）は両端に置けません", "a width is 50 mm or more, or 0 inside"),
            )
        else:
            yield from self._bar_problems()
            yield from self._wall_problems()
        # A round bar under a deformed bar's grade would take that grade's stress.
        pairs = [("bars", bars, self.grade) for bars in self.bars]
        pairs += [("wall_bars", self.wall_bars, self.wall_grade)] if self.wall_bars and self.wall_grade else []
        for name, bars, grade in pairs:
            if not grade.high_strength and bars.size.endswith("φ") != grade.family.startswith("SR"):
                text = Text("丸鋼（φ）と異形鉄筋の別が {g} と合いません", "round (φ) or deformed, it does not suit {g}")
                yield name, text.format(g=grade.name)

    def width_at(self, x: float) -> Value:
        found = zip(accumulate(length.base for length in self.lengths), self.lengths, self.widths, strict=True)
        widths = (width for end, length, width in found if end - length.base <= x <= end)
        return max(widths, key=lambda width: width.base, default=ZERO)

    def to_edge(self, x: float) -> float:
        """The distance to the nearest end of the section, or edge of an opening."""
        widths = [0, *(width.base for width in self.widths), 0]
        stops = accumulate((length.base for length in self.lengths), initial=0.0)
        return min(abs(stop - x) for stop, sides in zip(stops, pairwise(widths), strict=True) if not all(sides))

    def bars_near(self, x: float, reach: float) -> list[Bars]:
        return [bars for bars, at in zip(self.bars, self.positions, strict=True) if abs(at.base - x) < reach]

    def _bar_problems(self) -> Iterator[tuple[str, Text]]:
        for n, (bars, position) in enumerate(zip(self.bars, self.positions, strict=True), 1):
            x, size = position.base, bars.diameter.base
            if not all(self.width_at(x + side * size / 2).base for side in (-1, 0, 1)):
                yield "positions", Text(f"鉄筋 {n} がコンクリートの外にあります", f"bars {n} lie outside the concrete")
                continue
            if sum(b.count.base * b.diameter.base for b in self.bars_near(x, size / 2)) > self.width_at(x).base:
                yield "bars", Text(f"鉄筋 {n} がその位置の幅に並びません", f"bars {n} do not fit the width there")

    def _wall_problems(self) -> Iterator[tuple[str, Text]]:
        given = {"wall_bars": self.wall_bars, "wall_grade": self.wall_grade, "wall_in": self.wall_in}
        if not (self.wall_bars and self.wall_grade and self.wall_in):
            together = Text(
                "wall_bars、wall_grade、wall_in は揃えて入力します", "wall_bars, wall_grade and wall_in go together"
            )
            if any(given.values()) or self.wall_margin:
                yield from ((name, together) for name, value in given.items() if not value)
            return
        numbers = [number.base for number in self.wall_in]
        solid = [n for n, width in enumerate(self.widths, 1) if width.base]
        if len(set(numbers)) != len(numbers) or not set(numbers) <= set(solid):
            yield (
                "wall_in",
                Text("開口でない長方形の番号を 1 回ずつ書きます", "must number solid rectangles, each once"),
            )
            return
        for block in (int(number) - 1 for number in numbers):
            if holds(sum(margin.base for margin in self.margins(block)), ">=", self.lengths[block].base):
                yield "wall_margin", Text("壁筋を配する長さが残りません", "leaves no length for the wall bars")
            if self.wall_bars.count.base * self.wall_bars.diameter.base > self.widths[block].base:
                yield "wall_bars", Text("壁筋が壁厚に並びません", "the wall bars do not fit the thickness")


def procedure(m: SectionInputs, s: Worksheet) -> None:
    grades = {"main": m.grade} | ({"wall": m.wall_grade} if m.wall_grade else {})
    s.heading("断面と材料", "Section and materials")
    section = _describe(m, s)
    s.figure(sections.draw_section(section))
    _place_bars(m, s, section)

    yield_points = {name: grade.yield_point for name, grade in grades.items()}
    if m.state in ("long", "short"):
        screen(s, stresses.CONCRETE_MIN, m.Fc, stresses.LEAST_CONCRETE)
    # With no moment to check, a limit that is met gives no verdict, so that the member does not read as OK.
    if m.M or not holds(m.Fc.base, "<=", stresses.MODULAR_RATIOS[-1][0]):
        s.require(stresses.CONCRETE_MAX, m.Fc)
    if m.state == "ultimate":
        s.heading("曲げ終局モーメント", "Ultimate moment")
        capacity = sections.ultimate_moment(s, section, m.N, m.Fc, yield_points)
    else:
        n = allowable.modular_ratio(s, m.Fc)
        if m.state == "yield":
            s.heading("降伏曲げモーメント", "Yield moment")
            capacity = sections.yield_moment(s, section, m.N, m.Fc, n, yield_points)
        else:
            term: allowable.Term = "long" if m.state == "long" else "short"
            f_c, f_t = allowable.concrete_compression(s, m.Fc, term), _allowable_tension(m, s, grades, term)
            s.heading("許容曲げモーメント", "Allowable moment")
            capacity = sections.allowable_moment(s, section, m.N, f_c, n, f_t)
    if capacity:
        s.report(*dict.fromkeys((capacity.positive, capacity.negative)))
    sections.judge(s, capacity, m.M, m.reversible)
    s.to_confirm(provisions.SECTION_ONLY)


def _describe(m: SectionInputs, s: Worksheet) -> sections.Section:
    blocks = [
        sections.Block(Text("RC部", "solid") if width.base else Text("開口", "opening"), length, width)
        for length, width in zip(m.lengths, m.widths, strict=True)
    ]
    bars: list[sections.Row | sections.Spread] = [
        sections.Row(Text.same(row.notation), "main", None, position, row.count, row.area)
        for row, position in zip(m.bars, m.positions, strict=True)
    ]
    if wall := m.wall_bars:
        bars += [
            sections.Spread(_WALL_BARS, "wall", block, wall.count, wall.area, wall.pitch, m.margins(block))
            for block in sorted(int(number.base) - 1 for number in m.wall_in or ())
        ]
    return sections.describe(s, blocks, bars, sections.LEFT_RIGHT if m.origin == "left" else sections.TOP_BOTTOM)


def _place_bars(m: SectionInputs, s: Worksheet, section: sections.Section) -> None:
    rows = list(zip(m.bars, m.positions, strict=True))
    for n, (bars, position) in enumerate(rows, 1):
        # Rows without a gap between them share the width.
        reach = bars.diameter.base + _LEAST_GAP
        row = [each for each, at in rows if position.base <= at.base and holds(at.base - position.base, "<", reach)]
        count = bars.count if len(row) == 1 else const(sum(each.count.base for each in row))
        diameter = min((each.diameter for each in row), key=lambda size: size.base)
        with s.scope(f"row.{n}", Text(f"鉄筋 {n}", f"bars {n}"), tag=str(n)):
            bar_limits.layer(s, count, diameter, m.width_at(position.base))
            bar_limits.embedded(s, const(m.to_edge(position.base), mm), bars, EMBEDDED)
    if m.wall_bars and m.wall_in:
        thinnest = min((m.widths[int(number.base) - 1] for number in m.wall_in), key=lambda width: width.base)
        with s.scope("wall", _WALL_BARS, tag="w"):
            bar_limits.spaced(s, m.wall_bars, thinnest)
    if m.M:
        bar_limits.computed_limit(s, MAIN_STEEL, steel_ratio, section.bar_area, section.area)


def _allowable_tension(
    m: SectionInputs, s: Worksheet, grades: dict[str, Grade], term: allowable.Term
) -> dict[str, Value]:
    # The long-term stress falls with the size, so the thickest bars set it for all.
    thickest = {"main": max(m.bars, key=lambda bars: bars.diameter.base), "wall": m.wall_bars}
    found = {}
    for name, grade in grades.items():
        with s.scope("wall", _WALL_BARS, tag="w") if name == "wall" else s.scope(""):
            if m.M or grade.high_strength:
                allowable.tabled_grade(s, grade)
            found[name] = allowable.bar_tension(s, grade, term, thickest[name])
    return found


CHECK = Check(
    name="rc_section",
    title=Text("RC断面の曲げ解析", "Bending analysis of an RC section"),
    inputs=SectionInputs,
    procedure=procedure,
    editions={"2008-draft": ARTICLE_19},
    example={
        "id": "C1",
        "state": "short",
        "lengths": "600 mm; 900 mm",
        "widths": "600 mm; 180 mm",
        "Fc": "24 N/mm2",
        "bars": "4-D22; 2-D22; 4-D22; 2-D16",
        "positions": "60 mm; 300 mm; 540 mm; 1450 mm",
        "grade": "SD345",
        "wall_bars": "2-D10@200",
        "wall_grade": "SD295A",
        "wall_in": 2,
        "wall_margin": "150 mm",
        "N": "900 kN",
        "M": "400 kN*m",
    },
)
