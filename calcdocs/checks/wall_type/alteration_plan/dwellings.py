"""The rules between dwellings: floor openings, 3.3(5)① and ③, and floor openings with doorways, (6)."""

from itertools import combinations, pairwise

from calcdocs.calc import Text, Worksheet
from calcdocs.standards.wall_type import planning, slab_openings

from .members import SlabOpening, WallOpening, pair


def between_floor_openings(s: Worksheet, openings: list[SlabOpening]) -> None:
    dwellings: dict[tuple[int, int], list[SlabOpening]] = {}
    for opening in sorted(openings, key=lambda opening: (opening.storey, opening.place)):
        dwellings.setdefault((opening.storey, opening.place), []).append(opening)
    for (floor, bay), together in dwellings.items():
        if len(together) > 1:
            areas = [opening.take(s, "A_0")[0] for opening in together]
            (A_d,) = min(together, key=lambda opening: opening.m.A_d.base).take(s, "A_d")
            label = Text(f"{floor} 階床・住戸 {bay}", f"floor {floor}, dwelling {bay}")
            with s.scope(f"floor.{floor}.bay.{bay}", label, tag=f"{floor}F{bay}"):
                share = s.calc(slab_openings.opening_share, s.total(planning.OPENED_AREA, areas), A_d)
                s.require(slab_openings.OPENING_SHARE, share)
    neighbours = [(a, b) for (a, *_), (b, *_) in pairwise(dwellings.values()) if a.storey == b.storey]
    if not neighbours:
        s.note("同じ階の床で、複数の住戸に開口を設ける箇所はない。", "No floor is opened in more than one dwelling.")
    for a, b in neighbours:
        bays = (*a.take(s, "bay"), *b.take(s, "bay"))
        with pair(s, a, b):
            s.require(planning.NEXT_DWELLING, s.calc(planning.bays_apart, *bays))
    if any(abs(a.storey - b.storey) == abs(a.place - b.place) == 1 for a, b in combinations(openings, 2)):
        s.warn(planning.STEPPED_OPENINGS)


def floors_and_doorways(s: Worksheet, floors: list[SlabOpening], doors: list[WallOpening]) -> None:
    s.note(
        "床開口ごとに、最も近い戸境壁の開口（同一住戸にあれば、そのすべて）との隔たりを示す。",
        "Each floor opening is set against the nearest doorway, or against all that share its dwellings.",
    )
    for floor in floors:
        assert floor.m.bay
        apart = [planning.dwellings_apart.trial(d.m.storey, d.m.line, floor.m.floor, floor.m.bay) for d in doors]
        clashing = [door for door, distance in zip(doors, apart, strict=True) if distance < 1]
        for door in clashing or [doors[apart.index(min(apart))]]:
            places = (*door.take(s, "storey", "line"), *floor.take(s, "floor", "bay"))
            with pair(s, door, floor):
                s.require(planning.SAME_DWELLING, s.calc(planning.dwellings_apart, *places))
    s.to_confirm(planning.BALANCE)
