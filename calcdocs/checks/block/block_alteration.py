"""`block_alteration`: a run of walls and openings in a frame, and what stands there afterwards."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Annotated

from calcdocs.calc import Check, Choice, Inputs, MemberId, Number, Numbers, Text, Value, Worksheet
from calcdocs.calc.numbers import holds
from calcdocs.calc.units import kN, one
from calcdocs.checks.steps.scope import in_scope
from calcdocs.standards.wall_type import EDITIONS, building
from calcdocs.standards.wall_type.eras import STOREYS

from . import _drawings, _example
from ._fields import NEW_OPENINGS, STATES, Problems, Row, RowField, Tags, Values, refusal, whole_numbers
from ._layout import CONCRETE, SLACK, Piece, as_built, lay, places, size

KINDS = {
    "doorway": Text("出入り口開口", "doorway"),
    "window": Text("窓開口", "window"),
    "beam_reduction": Text("壁梁せい低減", "reduced beam"),
    "spandrel_removal": Text("腰壁撤去", "spandrel removed"),
    "strengthening": Text("補強", "strengthening"),
}
# The most that a millimetre of opening can take out of each millimetre of thickness: 3 m of finished wall, in N.
_HEAVIEST = 3000 * 1.25 * CONCRETE
_MARGIN = 1.05  # for rounding
_THICKEST = 300  # mm, where only openings are replaced


class AlterationInputs(Inputs):
    kind: Annotated[str, Choice("改造項目", "Kind of alteration", KINDS)]
    frame: Annotated[str, MemberId("構面", "Frame", ("block_frame",))]
    storey: Annotated[Values, Numbers("改造する階", "Storeys altered", one, 1, 5, symbol="i")]
    replaces: Annotated[Row, RowField("改造前の壁と開口", "Walls and openings before")]
    by: Annotated[Row, RowField("改造後の壁と開口", "Walls and openings after")]
    occurrence: Annotated[
        Values,
        Numbers(
            "左から何箇所目か（省略時はすべて）",
            "Which places from the left, if not all",
            one,
            1,
            99,
            symbol="j",
            shown=Text("左からの箇所", "Places from the left"),
        ),
    ] = ()
    Delta_W: Annotated[
        Value,
        Number(
            "1 箇所当りの重量の増減（増加が正）",
            "Weight gained at one place",
            kN,
            -1000,
            1000,
            shown=Text("1 箇所の重量の増減", "Weight gained at one place"),
        ),
    ]

    @property
    def storey_numbers(self) -> list[int]:
        return [int(storey.base) for storey in self.storey]

    def problems(self) -> Problems:
        yield from whole_numbers(storey=self.storey, occurrence=self.occurrence)
        if self.by == self.replaces:
            yield "by", Text("改造前と同じです", "is the same as before")


def procedure(m: AlterationInputs, s: Worksheet) -> None:
    frame = as_built(s, m.frame)
    for storey in m.storey_numbers:
        places(m, frame.row(storey))
    before, after = lay(s, m.replaces, 0), lay(s, m.by, 0, "new")
    _fits(m, s, before, after)
    caption = Text("改造前後の壁と開口", "The walls and openings, before and after")
    s.figure(_drawings.strips(caption, [(STATES["after"], after), (STATES["before"], before)]))
    if m.kind in NEW_OPENINGS:
        _opening(s, before, after)
    _weight(m, s, before, after)
    _same_walls(m, s, before, after)
    s.report(m.Delta_W)


def _same_walls(m: AlterationInputs, s: Worksheet, before: Sequence[Piece], after: Sequence[Piece]) -> None:
    """More load or better concrete in what is left of a wall would make up for what the work takes away."""
    old, new = ([piece.member for piece in pieces if piece.is_wall] for pieces in (before, after))
    if m.kind == "strengthening" or not (old and new):
        return
    if max(size(s, wall, "Fc") for wall in new) > _MARGIN * max(size(s, wall, "Fc") for wall in old):
        why = Text("改造後の壁の Fc が改造前の壁より大きい", "a wall has a greater Fc after the work than any before")
        s.not_checked(building.SAME_WALLS, why)
    elif all(s.has(wall, "N") for wall in old):
        N_0, N = (sum(size(s, wall, "N") for wall in walls if s.has(wall, "N")) for walls in (old, new))
        # The same work may be done on every storey above.
        gained = (STOREYS + 1 - min(m.storey_numbers)) * max(m.Delta_W.base, 0)
        if holds(N, ">", _MARGIN * N_0 + gained):
            why = Text(
                "壁の軸力の和が、改造前の {a:.0f} kN から {b:.0f} kN に増えている",
                "the walls' loads grow from {a:.0f} kN to {b:.0f} kN",
            )
            s.not_checked(building.SAME_WALLS, why.format(a=N_0 / 1e3, b=N / 1e3))


def _weight(m: AlterationInputs, s: Worksheet, before: Sequence[Piece], after: Sequence[Piece]) -> None:
    widths = [size(s, p.member, key) for p in before for key in ("t", "b") if s.has(p.member, key)]
    most = _HEAVIEST * max(widths, default=_THICKEST) * (after[-1].end - _solid_length(s, after))
    if -m.Delta_W.base > most + SLACK:
        why = Text(
            "重量の減少が、開口部分の壁の自重の上限 {W:.1f} kN を超える",
            "more weight is lost than the {W:.1f} kN that a wall in the openings could weigh",
        )
        s.not_checked(building.WEIGHTS, why.format(W=most / 1e3))


def _solid_length(s: Worksheet, pieces: Sequence[Piece]) -> float:
    walls = [piece for piece in pieces if piece.is_wall]
    return sum(wall.length - (size(s, wall.member, "l_0") if s.has(wall.member, "l_0") else 0) for wall in walls)


def _cuts(piece: Piece, before: Sequence[Piece]) -> bool:
    """Whether this is an opening where a wall stood."""
    return not piece.is_wall and any(old.is_wall and old.overlaps(piece) for old in before)


def _fits(m: AlterationInputs, s: Worksheet, before: Sequence[Piece], after: Sequence[Piece]) -> None:
    if abs(before[-1].end - after[-1].end) > SLACK:
        ja, en = "全長 {a:g} mm が改造前の {b:g} mm と違います", "is {a:g} mm long in all, but replaces {b:g} mm"
        raise refusal("by", ja, en, a=after[-1].end, b=before[-1].end)
    added = sum(not piece.is_wall for piece in after) - sum(not piece.is_wall for piece in before)
    lost = _solid_length(s, before) - _solid_length(s, after)
    if m.kind in NEW_OPENINGS and not (lost > SLACK and after[0].is_wall and after[-1].is_wall):
        raise refusal("by", "新設開口とその両側の壁を並べます", "list the new opening and the wall on each side of it")
    if m.kind not in NEW_OPENINGS and (added > 0 or lost > SLACK or any(_cuts(piece, before) for piece in after)):
        ja, en = (
            "壁を切り欠く改造は doorway か window とします",
            "an alteration that cuts a wall is a doorway or a window",
        )
        raise refusal("kind", ja, en)
    if any(not (a.is_wall or b.is_wall) and (_cuts(a, before) or _cuts(b, before)) for a, b in pairwise(after)):
        raise refusal("by", "隣り合う開口は 1 つの開口として入力します", "give openings that adjoin as one opening")


def _opening(s: Worksheet, before: Sequence[Piece], after: Sequence[Piece]) -> None:
    """The conditions on which 4.1.1 lets the walls over a new opening count in full."""
    old = {piece.member for piece in before}
    near = {k for n, piece in enumerate(after) if _cuts(piece, before) for k in (n - 1, n, n + 1)}
    walls = {piece.member: piece.is_wall for n, piece in enumerate(after) if n in near or piece.member not in old}
    tags = Tags("member", list(walls))
    for member, is_wall in walls.items():
        with tags.scope(s, member):
            rule, key = (building.WALL_LEFT, "l") if is_wall else (building.OPENING_WIDTH, "L")
            in_scope(s, rule, s.take(member, key))
            if is_wall and member not in old and s.has(member, "l_0"):
                in_scope(s, building.OPENING_WIDTH, s.take(member, "l_0"))


CHECK = Check(
    name="block_alteration",
    title=Text("住棟の改造箇所", "Alteration of a block"),
    inputs=AlterationInputs,
    procedure=procedure,
    editions=EDITIONS,
    noun=Text("改造箇所", "Alteration"),
    example=_example.fields(_example.ALTERATION),
    example_members=[_example.WALL, _example.OPENING, _example.SOLID, _example.FRAMES[1]],
)
