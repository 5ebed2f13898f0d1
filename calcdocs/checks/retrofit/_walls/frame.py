"""A wall's columns, spans and openings, and the directions in which it is loaded."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from dataclasses import dataclass, field

from calcdocs.calc import Text, Value, Worksheet
from calcdocs.calc.errors import BadValueError
from calcdocs.calc.numbers import holds
from calcdocs.checks.steps.scope import in_scope
from calcdocs.standards.diagnosis import walls as std
from calcdocs.standards.retrofit import bays, wall_details

from .._bay_columns import check_columns, outer_depth
from .._column_src import src_fields
from .._column_table import tabulate_columns
from .._columns import is_src
from .._guards import guard
from .inputs import Opening, WallInputs

Scope = AbstractContextManager[None]
_TAKEN = {"b": "b", "D": "D", "Fc": "F_c", "N": "N", "a_g": "a_g", "sigma_y": "sigma_y"}


def refusal(name: str, ja: str, en: str) -> BadValueError:
    """Bad input that only the columns' dimensions show."""
    return BadValueError(Text(f"{name}: {ja}", f"{name}: {en}"))


@dataclass(frozen=True)
class Place:
    """Where repeated steps belong. One without a key is the whole member, and qualifies nothing."""

    key: str = ""
    label: Text | None = None
    tag: str = ""

    def on(self, s: Worksheet) -> Scope:
        return s.scope(self.key, self.label, tag=self.tag) if self.key else nullcontext()


@dataclass(frozen=True)
class Column:
    id: str
    place: Place
    b: Value
    D: Value
    Fc: Value
    N: Value
    a_g: Value
    sigma_y: Value
    jacket: Value | None
    """The depth over its jacket."""
    results: Mapping[str, Value] = field(compare=False)
    """Those of the results asked for that it has."""


@dataclass(frozen=True)
class Span:
    place: Place
    L: Value
    clear: Value
    openings: tuple[Opening, ...]
    start: float
    end: float
    """Where the faces of its existing columns are."""


@dataclass(frozen=True)
class Direction:
    """The columns and the spans run from the tension end, where the load comes from, to the compression end."""

    place: Place
    columns: tuple[Column | None, ...]
    spans: tuple[Span, ...]

    @property
    def tension(self) -> Column | None:
        return self.columns[0]

    @property
    def compression(self) -> Column | None:
        return self.columns[-1]

    @contextmanager
    def steps(self, s: Worksheet) -> Iterator[None]:
        """Its strengths, from the shear on. The first of two directions stands under the heading of both."""
        with self.place.on(s):
            if self.place.key != "positive":
                s.heading("せん断耐力", "Shear strength")
            yield


@dataclass(frozen=True)
class Frame:
    m: WallInputs
    src: bool
    stations: tuple[Column | None, ...]
    """What stands at each end of each span, from the left."""
    spans: tuple[Span, ...]
    L: Value
    clear: Value
    length: Value

    @property
    def columns(self) -> list[Column]:
        return [column for column in self.stations if column]

    @property
    def bounded(self) -> bool:
        return all(self.stations)

    def directions(
        self, s: Worksheet, more: Callable[[Column], tuple[float, ...]] = lambda column: ()
    ) -> list[Direction]:
        """One where the wall is symmetric in its section and in `more` of each column, or where the inputs say."""
        alike = [c and (*(v.base for v in (c.b, c.D, c.Fc, c.N, c.a_g, c.sigma_y)), *more(c)) for c in self.stations]
        lengths = [(span.L.base, span.clear.base) for span in self.spans]
        if self.m.direction == "negative":
            return [Direction(Place(), self.stations[::-1], self.spans[::-1])]
        symmetric = self.m.direction == "both" and alike == alike[::-1] and lengths == lengths[::-1]
        if symmetric:
            s.note(
                "柱と壁板が左右対称であるため、正加力（左端が引張側）で代表する。周辺の梁の効果は正負で同じとする。",
                "The columns and panel are symmetric, so the positive direction, with the left end in tension, stands "
                "for both. Any beams restrain it alike in each.",
            )
        if symmetric or self.m.direction == "positive":
            return [Direction(Place(), self.stations, self.spans)]
        return [
            Direction(Place("positive", Text("正加力", "positive"), "P"), self.stations, self.spans),
            Direction(Place("negative", Text("負加力", "negative"), "N"), self.stations[::-1], self.spans[::-1]),
        ]


@contextmanager
def side_by_side(ways: Sequence[Direction], s: Worksheet) -> Iterator[None]:
    """The steps of two directions share their equations and one table."""
    if len(ways) == 1:
        yield
        return
    s.heading("正負の加力に対する耐力", "Strength in each direction")
    with s.table("加力方向ごとの耐力", "Strengths by direction"):
        yield


def read_frame(m: WallInputs, s: Worksheet, parts: Sequence[str] = (), results: Sequence[str] = ()) -> Frame:
    """`parts` are the members that it names beside its columns, and `results` what else it takes from each column."""
    ids = (m.left_column, *m.middle_columns, m.right_column)
    src = _is_src(m, s, [member for member in ids if member])
    stations = tuple(
        _column(s, member, place, results) if member else None
        for member, place in zip(ids, _places(len(ids)), strict=True)
    )
    rows = {
        c.place.tag: {name: getattr(c, key) for key, name in _TAKEN.items()} | {"D_o": c.jacket, **c.results}
        for c in filter(None, stations)
    }
    inner = Text("M：中間、", "M inner, ") if m.middle_columns else ""
    tabulate_columns(
        s, Text("付帯柱（L：左、{m}R：右）", "Boundary columns (L left, {m}R right)").format(m=inner), rows
    )
    if not m.l_clear and any(s.context.sheets[member].check == "column_jacket" for member in ids if member):
        raise refusal("l_clear", "巻き立てた柱に接する壁では必須です", "required beside a jacketed column")
    check_columns(m, [member for member in ids if member], m.h_clear, s, parts)
    if m.l_0:
        _check_heights(m, s)
    spans = tuple(_span(m, s, stations, index) for index in range(len(m.L)))
    L = s.total(std.SPAN, m.L) if len(spans) > 1 else m.L[0]
    clear = s.total(std.CLEAR_TOTAL, [span.clear for span in spans]) if len(spans) > 1 else spans[0].clear
    match [column.D for column in (stations[0], stations[-1]) if column]:
        case [left, right]:
            length = s.calc(std.overall_length, L, left, right)
        case [depth]:
            length = s.calc(std.overall_length_with_column, L, depth)
        case _:
            length = s.adopt(std.LENGTH, L)
    if m.j and holds(m.j.base, ">", max(L.base if all(stations) else 0, 0.8 * length.base)):
        raise refusal(
            "j",
            "0.8l と両端の柱の中心間距離のどちらも超えています",
            "exceeds both 0.8 l and the distance between the end columns",
        )
    return Frame(m, src, stations, spans, L, clear, length)


def _check_heights(m: WallInputs, s: Worksheet) -> None:
    """A storey height that is too great shrinks the opening ratio."""
    floor = m.load_heights[0].base if len(m.load_heights) > 1 else m.H.base
    if holds(m.H.base, ">", min(1.5 * m.h_clear.base, 1.1 * floor)):
        why = Text(
            "H が、h_clear の 1.5 倍、または load_heights の最初の値の 1.1 倍を超えている",
            "H exceeds 1.5 times h_clear, or 1.1 times the first of load_heights",
        )
        s.not_checked(bays.STOREY_HEIGHT, why)


def _is_src(m: WallInputs, s: Worksheet, ids: list[str]) -> bool:
    kinds = {is_src(s, member) for member in ids} | ({m.structure == "SRC"} if m.structure else set())
    if len(kinds) > 1:
        raise refusal(
            "structure", "壁と柱の構造種別が一致しません", "the wall and its columns are not of one structure"
        )
    src = True in kinds
    if not (src and ids) and (given := src_fields(m)):
        raise refusal(given[0], "SRC 柱に付く壁の場合だけ入力します", "is only for a wall with SRC columns")
    if src and ids and not m.M_u_SRC:
        raise refusal("M_u_SRC", "SRC 柱に付く壁では必須です", "required for a wall with SRC columns")
    return src


def _places(count: int) -> Iterator[Place]:
    yield Place("left", Text("左柱", "left column"), "L")
    for n in range(1, count - 1):
        yield Place(f"middle.{n}", Text(f"中間柱{n}", f"inner column {n}"), f"M{n}")
    yield Place("right", Text("右柱", "right column"), "R")


def _column(s: Worksheet, member: str, place: Place, results: Sequence[str]) -> Column:
    with place.on(s):
        taken = {key: s.take(member, key, symbol=name) for key, name in _TAKEN.items()}
        found = {key: s.take(member, key) for key in results if s.has(member, key)}
        return Column(member, place, **taken, jacket=outer_depth(s, member), results=found)


def _span(m: WallInputs, s: Worksheet, stations: tuple[Column | None, ...], index: int) -> Span:
    n, L = index + 1, m.L[index]
    place = Place(f"span.{n}", Text(f"スパン{n}", f"span {n}"), f"S{n}") if len(m.L) > 1 else Place()
    left, right = (column.D.base / 2 if column else 0 for column in stations[index : index + 2])
    room = L.base - left - right
    if room <= 0:
        raise refusal("L", "柱の間に壁板の入る長さがありません", "leaves no room for a panel between the columns")
    if m.l_clear and holds(m.l_clear[index].base, ">", room):
        raise refusal("l_clear", "柱面の間の長さを超えています", "exceeds the distance between the columns' faces")
    with place.on(s):
        between = L.base - sum((c.jacket or c.D).base / 2 for c in stations[index : index + 2] if c)
        if m.l_clear and holds(m.l_clear[index].base, ">", between):
            why = Text("l_clear が巻立て面の間の {l} mm を超えている", "l_clear exceeds the {l} mm between the faces")
            s.not_checked(bays.CLEAR_LENGTH, why.format(l=f"{between:.0f}"))
        depths = [column.D for column in stations[index : index + 2] if column]
        if m.l_clear or not depths:
            clear = s.adopt(std.CLEAR_LENGTH, m.l_clear[index] if m.l_clear else L)
        else:
            clear = s.calc(std.clear_length if len(depths) == 2 else std.clear_length_beside_column, L, *depths)
    openings = tuple(opening for opening in m.openings if opening.span == index)
    start, end = m.stations[index] + left, m.stations[index + 1] - right
    if any(holds(o.left, "<", start) or holds(o.right, ">", end) for o in openings):
        raise refusal("l_0, x_0", "開口が壁板の外に出ています", "an opening lies outside the panel")
    return Span(place, L, clear, openings, start, end)


def opening_factors(frame: Frame, s: Worksheet, *, limited: bool = True) -> list[Value | None] | None:
    """Each span's γ, which is None without an opening. None where `limited` openings leave no shear wall."""
    m, factors, within = frame.m, list[Value | None](), True
    for span in frame.spans:
        if not span.openings:
            factors.append(None)
            continue
        with span.place.on(s):
            r_0 = s.calc(
                std.opening_ratio, s.sum_of(std.opening_area, [(o.h_0, o.l_0) for o in span.openings]), m.H, span.L
            )
            first, *others = span.openings
            l_0 = s.total(std.OPENING_LENGTH, [o.l_0 for o in span.openings]) if others else first.l_0
            eta = s.calc(std.governing_opening_ratio, r_0, l_0, span.L)
            guard(s, wall_details.ENTERED_OPENING, eta, r_0)
            if limited:
                h_0 = s.greatest(std.OPENING_HEIGHT, [o.h_0 for o in span.openings]) if others else first.h_0
                within &= in_scope(s, std.OPENING_RATIO, eta) & in_scope(s, std.UNDIVIDED, h_0, m.h_clear)
                if within and holds(
                    m.h_clear.base - h_0.base, "<", wall_details.BAR_ANCHORAGE * m.vertical_bars.diameter.base
                ):
                    why = Text(
                        "開口の上下に残る壁が壁筋の定着長さに満たない",
                        "the wall left above and below it cannot anchor a bar",
                    )
                    s.not_checked(wall_details.UNDIVIDED, why)
            if within:
                factors.append(s.calc(std.opening_factor, eta))
    if not within:
        s.note(
            "開口が大きく耐震壁として扱えないため、耐力は算定しない。袖壁付柱として検討する。",
            "With such an opening this is no shear wall and gets no strength; treat it as columns with wing walls.",
        )
    return factors if within else None


def wall_factor(frame: Frame, factors: list[Value | None], s: Worksheet) -> Value | None:
    """γ of the whole wall."""
    given = [gamma for gamma in factors if gamma]
    if not given:
        return None
    return s.least(std.LEAST_REDUCTION, given) if len(frame.spans) > 1 else given[0]
