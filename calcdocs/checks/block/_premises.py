"""What a block's strength presumes of its description."""

import math
from collections.abc import Iterable, Sequence
from itertools import product

from calcdocs.calc import Text, Worksheet
from calcdocs.calc.numbers import holds
from calcdocs.calc.records import Verdict
from calcdocs.calc.rules import Status
from calcdocs.checks.wall_type._models.wall_inputs import CrossWall
from calcdocs.standards.wall_type.building import (
    APPLIES,
    AXIAL_FORCES,
    FLANGES,
    HEIGHTS,
    JOINTS,
    MEAN_SHEAR,
    OVERHANG,
    RESTRAINTS,
    RIGID_HEADS,
    WALL_QUANTITY,
)

from ._fields import BEAM_MODEL, WALL_MODEL
from ._layout import SLACK, Building, Frame, Piece, size
from ._model import Slot

_LIVE_LOAD = 1.05
"""The seismic weight leaves out part of the live load, and the lower half of the storey's walls."""
_LIGHT = 0.7
"""The share of the weight below which the walls' loads are understated. Cross walls hold the rest of it."""
_HEIGHT_SLACK = _STRENGTH_SLACK = 1.05
_NEAR = 600
"""In mm: how far a cross wall may be described from the flange that stands for it."""
_LOWEST_HEAD = 1700
"""In mm over the floor: no door or window ends lower."""


def check_rules(s: Worksheet, member: str, state: str) -> None:
    """4.1.1 sends an altered block that lacks its wall quantity to the current notification instead."""
    verdicts = (verdict for _, verdict in s.context.sheets[member].entries(Verdict))
    if state == "after" and any(v.rule in (WALL_QUANTITY, MEAN_SHEAR) and v.status is Status.NG for v in verdicts):
        why = Text(
            "{b} は壁量または平均せん断応力度の規定を満たさないため、現行の告示または限界耐力計算による",
            "{b} fails the rule on wall quantity or mean shear stress, so the current notification or the limit "
            "strength method applies",
        )
        s.not_checked(APPLIES, why.format(b=member))


def check_loads(s: Worksheet, member: str, b: Building, state: str, axis: str, storeys: Iterable[int]) -> None:
    """Strength grows with load, so a lower storey's model that is used again further up overrates it."""
    for n in storeys:
        N, W, why = _loads(s, member, b, state, axis, n)
        if holds(N, ">", _LIVE_LOAD * W + b.wall_weight(s, state, n) / 2):
            s.not_checked(AXIAL_FORCES, why)
            return


def light_loads(s: Worksheet, member: str, b: Building, state: str, axis: str) -> Text | None:
    """Why the walls may yield too early, and so be classed too well."""
    # The top storey's weight is largely its own walls and parapets, which its models may leave out.
    found = (_loads(s, member, b, state, axis, n) for n in b.storeys[:-1] or b.storeys)
    return next((why for N, W, why in found if holds(N, "<", _LIGHT * W)), None)


def _loads(s: Worksheet, member: str, b: Building, state: str, axis: str, n: int) -> tuple[float, float, Text]:
    N = sum(count * size(s, wall, "N") for wall, count in b.walls(state, axis, n).items() if s.has(wall, "N"))
    W = size(s, member, f"{state}.storey.{n}.Sigma_W")
    text = Text(
        "{n} 階の壁の軸力の和 {N:.0f} kN が、その階が支える重量 {W:.0f} kN の {k:.2f} 倍である",
        "the walls of storey {n} have {N:.0f} kN in all, {k:.2f} times the {W:.0f} kN that it carries",
    )
    return N, W, text.format(n=n, N=N / 1e3, W=W / 1e3, k=N / W)


def check_joints(s: Worksheet, b: Building, state: str, axis: str) -> None:
    """Walls that overlap across a floor are taken as one, which a narrow overlap cannot make them."""
    for frame in b.frames(state, axis):
        for n in range(1, len(frame.rows)):
            below, above = frame.walls(n), frame.walls(n + 1)
            for low, high in product(below, above):
                overlap = min(low.end, high.end) - max(low.start, high.start)
                shorter = min(low.length, high.length)
                if not SLACK < overlap < shorter - SLACK:
                    continue
                # Between staggered openings, the overlap is all that ties the walls on either side of each.
                ties = sum(map(low.overlaps, above)) > 1 or sum(map(high.overlaps, below)) > 1
                needed = max(size(s, wall.member, "L") for wall in (low, high)) if ties else shorter / 2
                if overlap < needed - SLACK:
                    why = Text(
                        "構面 {f} の {n} 階の {a} と直上の {b} の重なりが {d:.0f} mm で、{r:.0f} mm に満たない",
                        "in the frame {f}, {a} of storey {n} and {b} above it overlap by {d:.0f} mm, not {r:.0f} mm",
                    )
                    why = why.format(f=frame.id, n=n, a=low.member, b=high.member, d=overlap, r=needed)
                    s.not_checked(JOINTS if ties else OVERHANG, why)
                    return


def check_models(s: Worksheet, b: Building, state: str, axis: str, storeys: Sequence[int]) -> None:
    """What each wall model says of its storey and its cross walls, against the building."""
    models = [(frame, n, wall) for frame, n, wall in b.pieces(state, axis) if wall.check == WALL_MODEL and n in storeys]
    if taller := [(n, w) for _, n, w in models if size(s, w.member, "h") > _HEIGHT_SLACK * b.heights[n - 1]]:
        n, wall = taller[0]
        why = Text(
            "{w} の階高 h が、住棟の {n} 階の階高 {h:.0f} mm より大きい",
            "the h of {w} exceeds the building's {h:.0f} mm for storey {n}",
        )
        s.not_checked(HEIGHTS, why.format(w=wall.member, n=n, h=b.heights[n - 1]))
    across = [frame for frame in b.frames(state) if frame.m.direction != axis]
    for frame, n, wall in models if across else ():
        if not all(_has_flange(s, frame, n, wall, cross, across) for cross in s.inputs_of(wall.member).cross_walls):
            why = Text(
                "構面 {f}・{n} 階の {w} が見込む長さと厚さの直交壁が、直交方向の構面にない",
                "{w} of {f}, storey {n}, counts a longer or thicker cross wall than the frames across it have there",
            )
            s.not_checked(FLANGES, why.format(f=frame.id, n=n, w=wall.member))
            return


def _has_flange(s: Worksheet, frame: Frame, n: int, wall: Piece, cross: CrossWall, across: Sequence[Frame]) -> bool:
    """Whether every copy of the frame meets a wall that reaches as far, on each side, as the strength counts."""
    centre = size(s, wall.member, "middle_x" if cross.place == "middle" else f"{cross.place}.x")
    centre = wall.end - centre if wall.mirrored else wall.start + centre
    widths = [size(s, wall.member, f"{cross.place}.{k}.b_u") for k in range(1, len(cross.sides) + 1)]
    others = [
        other
        for one in across
        if any(abs(position.base - centre) <= _NEAR for position in one.m.position)
        for other in one.walls(n)
        if size(s, other.member, "t") >= cross.t.base - SLACK
    ]

    def reaches(other: Piece, at: float) -> bool:
        # Measured from the frame's line, since a position may be that of a wall's face or of its centre.
        sides = sorted((at - other.start, other.end - at), reverse=True)
        enough = all(side >= width - SLACK for side, width in zip(sides, sorted(widths, reverse=True), strict=False))
        return enough and sides[1] >= -_NEAR and other.length - size(s, wall.member, "t") / 2 >= sum(widths) - SLACK

    return all(any(reaches(other, position.base) for other in others) for position in frame.m.position)


def check_restraints(s: Worksheet, b: Building, state: str, axis: str, slots: Iterable[Slot]) -> None:
    """A restraint may name any wall and beams, so long as those that stand there hold as much."""
    across = [frame for frame in b.frames(state) if frame.m.direction != axis]
    for slot in slots if across else ():
        rows = [one.row(slot.storey) for one in across if any(abs(p.base - slot.x) <= _NEAR for p in one.m.position)]
        held = min(max((_hold(s, row, p.base) for row in rows), default=0) for p in slot.frame.m.position)
        if holds(N_ut := size(s, slot.piece.member, "N_ut"), ">", _STRENGTH_SLACK * held):
            why = Text(
                "{m} の引張終局耐力 {N:.0f} kN が、その位置の直交壁と壁梁による {H:.0f} kN を超える",
                "{m} holds {N:.0f} kN, but the cross wall and beams that stand there hold {H:.0f} kN",
            )
            s.not_checked(RESTRAINTS, why.format(m=slot.name, N=N_ut / 1e3, H=held / 1e3))
            return


def _hold(s: Worksheet, row: Sequence[Piece], at: float) -> float:
    """What the wall of a row at a coordinate can hold down. What has no model sets no limit."""

    def beam(piece: Piece) -> float:
        if piece.check != BEAM_MODEL:
            return math.inf if s.inputs_of(piece.member).beam else 0
        return min(size(s, piece.member, key) if s.has(piece.member, key) else 0 for key in ("Q_mu", "Q_su"))

    found = [0.0]
    for k, wall in enumerate(row):
        if wall.is_wall and wall.start - _NEAR <= at <= wall.end + _NEAR:
            beams = sum(beam(row[n]) for n in (k - 1, k + 1) if 0 <= n < len(row))
            found.append(min(beams, size(s, wall.member, "N_ut")) if s.has(wall.member, "N_ut") else math.inf)
    return max(found)


def check_heads(s: Worksheet, slots: Iterable[Slot]) -> None:
    """A pier's shear at yield is its moments over its L, so too short an L overrates it."""
    for slot in slots:
        row = slot.frame.row(slot.storey)
        if len(row) > 1 and slot.clear[1] < _LOWEST_HEAD - SLACK:
            why = Text(
                "{m} は床から {h:.0f} mm より上が剛域となる。L または h_head を見直す必要がある",
                "{m} is rigid from {h:.0f} mm over the floor; revise its L or the frame's h_head",
            )
            s.not_checked(RIGID_HEADS, why.format(m=slot.name, h=slot.clear[1]))
            return
