"""Where each wall and opening stands, before and after the alterations. Nothing here is printed."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

from calcdocs.calc import Text, Worksheet
from calcdocs.standards.wall_type.building import IN_SCOPE
from calcdocs.standards.wall_type.eras import STOREYS

from ._fields import BEAM_MODEL, WALL_MODEL, WALLS, Row, Use, Values, of_storey, refusal

SLACK = 1.0
"""In mm: lengths that differ by no more are the same."""
CONCRETE = 24e-6
"""The weight of reinforced concrete, in N/mm³, for testing inputs against each other."""


@dataclass(frozen=True)
class Piece:
    """A wall, or an opening with the beam over it."""

    member: str
    mirrored: bool
    check: str
    start: float
    length: float
    alteration: str = ""

    @property
    def end(self) -> float:
        return self.start + self.length

    @property
    def is_wall(self) -> bool:
        return self.check in WALLS

    @property
    def is_model(self) -> bool:
        return self.check in (WALL_MODEL, BEAM_MODEL)

    def overlaps(self, other: "Piece") -> bool:
        return min(self.end, other.end) - max(self.start, other.start) > SLACK


@dataclass(frozen=True)
class Place:
    """A run of a row that an alteration replaces."""

    first: int
    count: int
    mirrored: bool


@dataclass(frozen=True)
class Frame:
    id: str
    m: Any
    rows: tuple[tuple[Piece, ...], ...]
    """From storey 1 up."""

    @property
    def copies(self) -> int:
        return len(self.m.position)

    def row(self, storey: int) -> tuple[Piece, ...]:
        return self.rows[storey - 1] if 1 <= storey <= len(self.rows) else ()

    def walls(self, storey: int) -> list[Piece]:
        return [piece for piece in self.row(storey) if piece.is_wall]

    def floating(self) -> list[Piece]:
        """The walls that stand on no wall."""
        return [
            wall
            for storey in range(2, len(self.rows) + 1)
            for wall in self.walls(storey)
            if not any(map(wall.overlaps, self.walls(storey - 1)))
        ]


def size(s: Worksheet, member: str, key: str) -> float:
    """Another member's number, for an analysis or a drawing: it is printed on that member's sheet only."""
    if not (found := s.context.sheets[member].quotable.get(key)):
        raise refusal(member, "{k} が 1 つに定まりません", "has no single value of {k}", k=key)
    return found[1].base


def lay(s: Worksheet, row: Row, start: float, alteration: str = "") -> tuple[Piece, ...]:
    pieces = []
    for use in row:
        check = s.context.sheets[use.member].check
        length = size(s, use.member, "l" if check in WALLS else "L")
        pieces.append(Piece(use.member, use.mirrored, check, start, length, alteration))
        start += length
    return tuple(pieces)


def check_row(field: str, pieces: Sequence[Piece]) -> None:
    if not any(piece.is_wall for piece in pieces):
        raise refusal(field, "壁がありません", "there is no wall")
    for left, right in pairwise(pieces):
        if left.is_wall and right.is_wall:
            ja, en = "壁 {a} と {b} の間に開口がありません", "the walls {a} and {b} have no opening between them"
            raise refusal(field, ja, en, a=left.member, b=right.member)
    for n, piece in enumerate(pieces):
        between_walls = 0 < n < len(pieces) - 1 and pieces[n - 1].is_wall and pieces[n + 1].is_wall
        if piece.check == BEAM_MODEL and not between_walls:
            raise refusal(
                field, "壁梁 {g} の両端に壁が要ります", "the beam {g} needs a wall at each end", g=piece.member
            )


def as_built(s: Worksheet, frame: str) -> Frame:
    m = s.inputs_of(frame)
    return Frame(frame, m, tuple(lay(s, row, m.start.base) for row in m.rows))


def _turned(row: Row) -> Row:
    return tuple(Use(use.member, not use.mirrored) for use in reversed(row))


def places(alteration: Any, row: Sequence[Piece]) -> list[Place]:
    """Where the run stands in a row, as it is written or turned end for end."""
    run, found, n = alteration.replaces, [], 0
    while n < len(row):
        here = row[n : n + len(run)]
        # A run's first member says which way round it stands; the rest need only be the same members.
        for way in sorted((run, _turned(run)), key=lambda way: way[0].mirrored != here[0].mirrored):
            if [use.member for use in way] == [piece.member for piece in here]:
                found.append(Place(n, len(run), way is not run))
                n += len(run) - 1
                break
        n += 1
    wanted = [int(number.base) for number in alteration.occurrence] or range(1, len(found) + 1)
    if not found or max(wanted) > len(found):
        field = "occurrence" if found else "replaces"
        ja, en = (
            "構面 {f} の指定した階に「{r}」は {n} 箇所です",
            "“{r}” stands {n} times in that storey of the frame {f}",
        )
        raise refusal(field, ja, en, f=alteration.frame, r="; ".join(map(str, run)), n=len(found))
    return [found[number - 1] for number in wanted]


def altered(s: Worksheet, frame: Frame, alterations: dict[str, Any]) -> Frame:
    rows = []
    for storey, row in enumerate(frame.rows, 1):
        slots: dict[int, tuple[Piece, ...]] = {}
        for name, m in alterations.items():
            if m.frame == frame.id and storey in m.storey_numbers:
                for place in places(m, row):
                    run = range(place.first, place.first + place.count)
                    if any(n in slots for n in run):
                        ja, en = "{a} は他の改造と同じ部材を置き換えます", "{a} replaces a member that another does"
                        raise refusal("alterations", ja, en, a=name)
                    slots |= dict.fromkeys(run, ())
                    slots[place.first] = lay(s, _turned(m.by) if place.mirrored else m.by, row[place.first].start, name)
        rows.append(tuple(new for n, piece in enumerate(row) for new in slots.get(n, (piece,))))
        check_row("by", rows[-1])
    return replace(frame, rows=tuple(rows))


class Building:
    def __init__(self, s: Worksheet, m: Any) -> None:
        self.m = m
        self.storeys = range(1, int(m.storeys.base) + 1)
        self.alterations = {name: s.inputs_of(name) for name in m.alterations}
        before = [as_built(s, frame) for frame in m.frames]
        self._frames = {"before": before, "after": [altered(s, frame, self.alterations) for frame in before]}

    def frames(self, state: str, axis: str = "") -> list[Frame]:
        return [frame for frame in self._frames[state] if axis in ("", frame.m.direction)]

    @property
    def axes(self) -> list[str]:
        return [axis for axis in "xy" if self.frames("before", axis)]

    @property
    def heights(self) -> list[float]:
        return [of_storey(self.m.h, storey).base for storey in self.storeys]

    def extent(self, axis: str) -> tuple[float, float]:
        """From end to end of the walls of storey 1 that run along an axis."""
        walls = [wall for frame in self.frames("before", axis) for wall in frame.walls(1)]
        return min(wall.start for wall in walls), max(wall.end for wall in walls)

    def level(self, floor: int) -> float:
        """The height of the top of a storey."""
        return sum(self.heights[:floor])

    def pieces(self, state: str, axis: str = "", storey: int = 0) -> Iterator[tuple[Frame, int, Piece]]:
        for number in [storey] if storey else self.storeys:
            for frame in self.frames(state, axis):
                yield from ((frame, number, piece) for piece in frame.row(number))

    def walls(self, state: str, axis: str = "", storey: int = 0) -> Counter[str]:
        """How often each wall stands."""
        found: Counter[str] = Counter()
        for frame, _, piece in self.pieces(state, axis, storey):
            if piece.is_wall:
                found[piece.member] += frame.copies
        return found

    def wall_weight(self, s: Worksheet, state: str, storey: int) -> float:
        """Of a storey's walls in both directions, from floor to floor."""
        area = sum(n * size(s, wall, "l") * size(s, wall, "t") for wall, n in self.walls(state, "", storey).items())
        return CONCRETE * area * self.heights[storey - 1]

    def frame(self, state: str, name: str) -> Frame:
        return next(frame for frame in self._frames[state] if frame.id == name)

    def is_cut(self, frame: Frame, storey: int, piece: Piece) -> bool:
        """Whether this is an opening where a wall stood."""
        return not piece.is_wall and any(map(piece.overlaps, self.frame("before", frame.id).walls(storey)))

    def count(self, alteration: str, storey: int) -> int:
        """How often an alteration is made on a storey."""
        m = self.alterations[alteration]
        frame = self.frame("before", m.frame)
        return frame.copies * len(places(m, frame.row(storey))) if storey in m.storey_numbers else 0

    def clear_part(self, s: Worksheet, frame: Frame, storey: int, n: int) -> tuple[float, float]:
        """The heights, over the storey's floor, of the foot and the head of a wall between its rigid zones."""
        row, h = frame.row(storey), self.heights[storey - 1]
        clear = size(s, row[n].member, "L")
        beams = [piece.member for piece in row[max(n - 1, 0) : n + 2] if piece.check == BEAM_MODEL]
        under_beams = h - max((beam_depth(s, beam) for beam in beams), default=h)
        head = min(max(frame.m.h_head.base if frame.m.h_head else under_beams, clear), h)
        return head - clear, head


def beam_depth(s: Worksheet, beam: str) -> float:
    """With any side beams. A model that stopped early has only its existing depth."""
    return size(s, beam, "D_all" if s.has(beam, "D_all") else "D")


def key_of(name: str, values: Values, number: int | str) -> str:
    """The key of one value of a list."""
    return f"{name}.{number}" if len(values) > 1 else name


def building_of(s: Worksheet, member: str) -> Building | None:
    """None, with the reason on the sheet, for a building too tall to have been described."""
    if s.inputs_of(member).storeys.base > STOREYS:
        s.not_checked(IN_SCOPE, Text("{b} は適用範囲外である", "{b} is out of scope").format(b=member))
        return None
    return Building(s, s.inputs_of(member))
