"""The rules between the openings of one wall: in one storey, 3.3(2)②, and in adjacent storeys, ④ and ⑤."""

from collections import Counter
from itertools import combinations

from calcdocs.calc import Text, Worksheet
from calcdocs.calc.numbers import equal
from calcdocs.standards.wall_type import planning

from . import drawings
from .members import WallOpening, pair

_STACKED = Text("上下に連続する開口である", "the openings are one over the other")


def between_openings(s: Worksheet, openings: list[WallOpening]) -> None:
    pairs = [(a, b) for a, b in combinations(openings, 2) if a.place == b.place and abs(a.storey - b.storey) <= 1]
    if not pairs:
        s.note(
            "同じ壁の同じ階、または隣り合う階にある開口の組はない。",
            "No two openings are in one wall in the same or adjacent storeys.",
        )
    for line in sorted({a.place for a, _ in pairs}):
        s.figure(drawings.wall([opening for opening in openings if opening.place == line]))
    lintels: dict[str, WallOpening] = {}
    for a, b in pairs:
        places = (*a.take(s, "x", "l_0"), *b.take(s, "x", "l_0"))
        stacked = equal(a.m.x.base, b.m.x.base) and equal(a.m.l_0.base, b.m.l_0.base)
        if a.storey != b.storey and stacked:
            with pair(s, a, b):
                s.branch(s.calc(planning.misalignment, *places), "<=", 0, _STACKED, None)
            lintels |= {a.id: a, b.id: b}
        elif a.storey == b.storey and a.m.kind == "gable_window":
            with pair(s, a, b):
                s.require(planning.WINDOW_SPACING, s.calc(planning.clear_distance, *places))
        else:
            heights = (*a.take(s, "h_0"), *b.take(s, "h_0"))
            rule, least = (
                (planning.DOOR_SPACING, planning.least_spacing)
                if a.storey == b.storey
                else (planning.STAGGER, planning.least_stagger)
            )
            with pair(s, a, b):
                s.require(rule, s.calc(planning.clear_distance, *places), s.calc(least, *heights))
    for opening in lintels.values():
        (D_b,) = opening.take(s, "D_b")
        with s.scope(opening.key, Text.same(opening.id)):
            s.require(planning.LINTEL, D_b)
    if lintels:
        s.to_confirm(planning.LINTEL_BARS)
    if any(count > 2 for count in Counter((o.place, o.storey) for o in openings if o.m.kind == "party_door").values()):
        s.warn(planning.MANY_DOORS)
    s.to_confirm(planning.FLOOR_TRANSFER)
