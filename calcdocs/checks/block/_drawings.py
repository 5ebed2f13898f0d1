"""The plan and the elevations of a block. Walls are light, and whatever is altered is dark."""

from collections.abc import Sequence
from itertools import pairwise

from calcdocs.calc import Drawing, Text, Worksheet
from calcdocs.calc.drawing import Pen, scale_to_fit

from ._fields import BEAM_MODEL, STATES
from ._layout import Building, Frame, Piece, beam_depth, size

_WIDTH, _FEW, _LARGEST_SCALE = 150, 3, 150


def _chain(d: Drawing, row: Sequence[Piece], at: float) -> float:
    """Each piece's length, on two lines if the figures would run together. Returns the height of the next line."""
    if len(row) == 1:
        return at
    spare = [piece.length - d.paper(1.5 * len(f"{piece.length:g}")) for piece in row]
    lines = 2 if any(one + other < d.paper(1) for one, other in pairwise(spare)) else 1
    for n, piece in enumerate(row):
        d.dimension(piece.start, piece.end, at - d.paper(5 * (n % lines)))
    return at - d.paper(5 * lines + 1)


def _dimensions(d: Drawing, frame: Frame) -> None:
    """The pieces of each storey that is not laid out like the one below, and the whole."""
    layouts = [[(piece.start, piece.end) for piece in row] for row in frame.rows]
    at, first = -d.paper(7), frame.rows[0]
    for storey, row in enumerate(frame.rows, 1):
        if len(row) > 1 and (storey == 1 or layouts[storey - 1] != layouts[storey - 2]):
            if any(layout != layouts[0] for layout in layouts):
                d.label((row[0].start - d.paper(2), at), Text(f"{storey}階", f"{storey}F"), "end")
            at = _chain(d, row, at)
    d.dimension(first[0].start, first[-1].end, at)


def strips(caption: Text, rows: Sequence[tuple[Text, Sequence[Piece]]]) -> Drawing:
    """Rows in plan, the first lowest."""
    left = min(row[0].start for _, row in rows)
    d = Drawing(caption, scale_to_fit(max(row[-1].end for _, row in rows) - left, 0, _WIDTH - 10, 1))
    for n, (name, row) in enumerate(rows):
        y = d.paper(12 * n)
        crowded = any(piece.length < d.paper(1.8 * len(piece.member)) for piece in row)
        d.label((left - d.paper(2), y + d.paper(1)), name, "end")
        for piece in row:
            corners = (piece.start, y), (piece.end, y + d.paper(2))
            if piece.is_wall:
                d.rectangle(*corners, fill="grey")
            elif piece.check == BEAM_MODEL:
                d.rectangle(*corners, "dashed")
            d.label(
                ((piece.start + piece.end) / 2, y + d.paper(7 if crowded and not piece.is_wall else 4)), piece.member
            )
    lowest = rows[0][1]
    d.dimension(lowest[0].start, lowest[-1].end, _chain(d, lowest, -d.paper(6)))
    return d


def plan(s: Worksheet, b: Building, storey: int) -> Drawing:
    frames = [frame for frame in b.frames("after") if frame.row(storey)]

    def point(frame: Frame, along: float, across: float) -> tuple[float, float]:
        return (along, across) if frame.m.direction == "x" else (across, along)

    corners = [
        point(frame, along, position.base)
        for frame in frames
        for position in frame.m.position
        for along in (frame.row(storey)[0].start, frame.row(storey)[-1].end)
    ]
    (left, right), (near, far) = ((min(axis), max(axis)) for axis in zip(*corners, strict=True))
    caption = Text("{n} 階の壁伏図（改造後）", "Walls of storey {n} after the work")
    d = Drawing(caption.format(n=storey), scale_to_fit(right - left, far - near, _WIDTH, 50))
    for frame in frames:
        for across in (position.base for position in frame.m.position):
            row = frame.row(storey)
            for piece in row:
                half = size(s, piece.member, "t") / 2 if piece.is_wall else d.paper(0.7 if piece.alteration else 0.3)
                box = point(frame, piece.start, across - half), point(frame, piece.end, across + half)
                if piece.is_wall:
                    d.rectangle(*box, "thin", "grey")
                elif piece.alteration:
                    d.rectangle(*box, "thin", "black")
                    at = point(frame, (piece.start + piece.end) / 2, across + d.paper(3.2))
                    d.label(at, piece.alteration, upright=frame.m.direction == "y")
                elif piece.check == BEAM_MODEL:
                    d.rectangle(*box, "dashed")
            if frame.m.direction == "x":
                d.label((right + d.paper(3), across), frame.id, "start")
            else:
                d.label((across, far + d.paper(7)), frame.id)
    for direction, low, high, edge in (("y", left, right, near), ("x", near, far, left)):
        lines = sorted({p.base for frame in frames if frame.m.direction == direction for p in frame.m.position})
        bays, at = list(pairwise(lines)), edge - d.paper(6)
        if len(bays) > 1 and all(end - start >= d.paper(7) for start, end in bays):
            for bay in bays:
                d.dimension(*bay, at, vertical=direction == "x")
            at -= d.paper(6)
        if high > low:
            d.dimension(low, high, at, vertical=direction == "x")
    return d


def sheet_for(b: Building, frame: Frame, caption: Text, gap: float = 2) -> Drawing:
    """A drawing at the scale of the frame, with its storeys named `gap` mm to its left."""
    left, right = min(row[0].start for row in frame.rows), max(row[-1].end for row in frame.rows)
    # A frame of few walls is drawn small, so that several stand abreast.
    paper = (50, 45) if max(map(len, frame.rows)) <= _FEW else (_WIDTH, 70)
    d = Drawing(caption, max(scale_to_fit(right - left, b.level(len(frame.rows)), *paper), _LARGEST_SCALE))
    d.line((left - d.paper(3), 0), (right + d.paper(3), 0), pen="heavy")
    for storey in range(1, len(frame.rows) + 1):
        middle = (b.level(storey - 1) + b.level(storey)) / 2
        d.label((left - d.paper(gap), middle), Text(f"{storey}階", f"{storey}F"), "end")
    return d


def _opening_box(s: Worksheet, b: Building, frame: Frame, storey: int, n: int) -> tuple[float, float]:
    """The heights of an opening's sill and head over its floor, from the walls beside it."""
    row, h = frame.row(storey), b.heights[storey - 1]
    beside = [b.clear_part(s, frame, storey, k) for k in (n - 1, n + 1) if 0 <= k < len(row) and row[k].is_wall]
    sill, head = min((foot for foot, _ in beside), default=0), max((top for _, top in beside), default=h)
    if row[n].check == BEAM_MODEL and not frame.m.h_head:
        head = max(h - beam_depth(s, row[n].member), min(top for _, top in beside))
    if row[n].alteration:
        # A shallower beam lifts the clear parts of the walls beside it, but not the sill.
        built = next(other for other in b.frames("before") if other.id == frame.id)
        for k, piece in enumerate(built.row(storey)):
            if piece.check == BEAM_MODEL and (piece.start, piece.end) == (row[n].start, row[n].end):
                sill = min(sill, _opening_box(s, b, built, storey, k)[0])
    return sill, head


def _outline(d: Drawing, s: Worksheet, b: Building, frame: Frame) -> None:
    for storey, row in enumerate(frame.rows, 1):
        floor = b.level(storey - 1)
        d.rectangle((row[0].start, floor), (row[-1].end, b.level(storey)), "thin", "light")
        for n, piece in enumerate(row):
            if not piece.is_wall:
                sill, head = _opening_box(s, b, frame, storey, n)
                if piece.alteration:
                    d.rectangle((piece.start, floor + head), (piece.end, b.level(storey)), "thin", "black")
                pen: Pen = "heavy" if piece.alteration else "thin"
                d.rectangle((piece.start, floor + sill), (piece.end, floor + head), pen, "white")


def elevation(s: Worksheet, b: Building, frame: Frame, state: str) -> Drawing:
    changed = any(piece.alteration for row in frame.rows for piece in row)
    caption = Text("構面 {f}（{s}）", "Frame {f}, {s}")
    if not changed:
        caption = Text("構面 {f}（改造なし）", "Frame {f}, not altered")
    d = sheet_for(b, frame, caption.format(f=frame.id, s=STATES[state]))
    _outline(d, s, b, frame)
    right = max(row[-1].end for row in frame.rows)
    for storey, row in enumerate(frame.rows, 1):
        floor, h = b.level(storey - 1), b.heights[storey - 1]
        d.dimension(floor, floor + h, right + d.paper(7), vertical=True)
        for n, piece in enumerate(row):
            sill, head = b.clear_part(s, frame, storey, n) if piece.is_wall else _opening_box(s, b, frame, storey, n)
            narrow = piece.length < d.paper(1.8 * len(piece.member) + 1)
            d.label(((piece.start + piece.end) / 2, floor + (sill + head) / 2), piece.member, upright=narrow)
    _dimensions(d, frame)
    return d
