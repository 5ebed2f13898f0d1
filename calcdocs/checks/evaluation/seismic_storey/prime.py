"""Second-class prime elements, and what a row inherits from the columns that it takes the place of."""

from collections.abc import Mapping
from dataclasses import replace
from graphlib import TopologicalSorter
from math import inf

from calcdocs.calc import Text, Value, Worksheet
from calcdocs.standards.diagnosis import seismic_index as std

from ..storey_member import COLUMNS, RowInputs
from .contribution import level_of
from .members import Item, is_prime, key_of
from .tally import Rows, count_of, included, roots

_OUTSIDE = ("attached_wall", "external_brace", "external_frame", "analysed_frame", "buttress", "external")
_STEEL_BAYS = ("steel_brace", "steel_frame", "steel_plate_wall", "brace")
_MODES = {"brittle_column": "extremely_brittle", "shear_column": "shear"}
_Behind = tuple[Value | None, bool]
"""The F at which an old member stops carrying its floor, if it does, and whether it is extremely brittle."""


def _work(row: RowInputs, s: Worksheet) -> str:
    return s.context.sheets[row.member].check if row.member else str(row.kind)


def inherit(items: Mapping[str, Item], rows: Rows, s: Worksheet) -> dict[str, Item]:
    found = dict(items)
    for name in TopologicalSorter({name: rows[name].replaces for name in items}).static_order():
        if name in items:
            replaced = [found[other] for other in rows[name].replaces if other in found]
            found[name] = _inheriting(items[name], replaced, rows, s)
    return found


def _inheriting(item: Item, replaced: list[Item], rows: Rows, s: Worksheet) -> Item:
    row = rows[item.id]
    work = _work(row, s)
    bare = [(old.limit, old.brittle) for old in _left_out(row, replaced, rows, s)]
    framed: list[_Behind] = []
    if work in _OUTSIDE:
        bare += _behind(item, replaced, rows, s)
    elif work in _STEEL_BAYS:
        framed = _behind(item, replaced, rows, s)
    elif work == "wall":
        # It may have one column or two. Cast between them, it leaves neither of them short.
        framed = [(old.limit, False) for old in replaced]
    # A column stands as long as the bay that is built into it, but work outside does nothing for it.
    limits = [item.limit, *(F for F, _ in bare), *(max(item.F, F, key=level_of) for F, _ in framed if F)]
    limit = None if row.second_class is False else min(filter(None, limits), key=level_of, default=None)
    return replace(item, limit=limit, brittle=item.brittle or any(brittle for _, brittle in (*bare, *framed)))


def _left_out(row: RowInputs, replaced: list[Item], rows: Rows, s: Worksheet) -> list[Item]:
    """The replaced rows that a computed member does not include, and so cannot have mended."""
    if not row.member:
        return []
    held = roots(s, row.member)
    others = [old for old in replaced if (member := rows[old.id].member) and not roots(s, member) & held]
    # Entered columns are taken for its own, unless there are more of them than it has.
    entered = [old for old in replaced if rows[old.id].kind in COLUMNS]
    return others + (entered if len(entered) > held.total() else [])


def _behind(item: Item, replaced: list[Item], rows: Rows, s: Worksheet) -> list[_Behind]:
    """What a computed member names is what stands behind it, though the row may replace an earlier state of that."""
    row = rows[item.id]
    if not (row.member and (members := included(s, row.member))):
        return [(old.limit, old.brittle) for old in replaced]
    found = [(old.limit, old.brittle) for old in replaced if rows[old.id].member in (None, *members)]
    listed = {rows[old.id].member for old in replaced}
    for n, member in enumerate(dict.fromkeys(member for member in members if member not in listed), 1):
        F, mode = key_of(s, row, member, "F"), key_of(s, row, member, "mode")
        if F and mode:
            brittle = s.context.sheets[member].conclusions[mode].outcome == "extremely_brittle"
            with item.scope(s), s.scope(f"behind.{n}", Text.same(member), tag=str(n)):
                found.append((s.take(member, F, "F") if is_prime(s, member) else None, brittle))
    return found


def require_brace_indices(items: Mapping[str, Item], rows: Rows, src: bool, s: Worksheet) -> None:
    """Table 2.3-8, for an entered bay and the columns that it replaces. A computed one has applied it."""

    def most(name: str) -> float:
        old = rows[name]
        key = old.member and items[name].behaviour == "column" and key_of(s, old, old.member, "mode")
        mode = s.context.sheets[str(old.member)].conclusions[key].outcome if key else _MODES.get(old.kind or "")
        return std.BRACE_F_MAX[mode][src] if mode in std.BRACE_F_MAX else inf

    if above := [
        name
        for name, row in rows.items()
        if row.kind == "brace" and any(level_of(items[name].F) > most(old) for old in row.replaces if old in items)
    ]:
        why = Text("行 {r} の F が、置き換える柱による上限を超える", "the F of {r} is above what its columns allow")
        s.not_checked(std.BRACE_INDEX, why.format(r=", ".join(above)))


def require_support(items: Mapping[str, Item], rows: Rows, stage: str, s: Worksheet) -> None:
    """A prime element that is removed must have something new in its place."""
    gone = [name for name, row in rows.items() if items[name].limit and not row.stands_at(stage)]
    taken = sum(count_of(row) for row in rows.values() for name in row.replaces if name in gone)
    room = sum(
        count_of(row) * (1 if items[name].limit else 2)
        for name, row in rows.items()
        if row.stage != "existing" and row.stands_at(stage) and not row.replaces and _work(row, s) not in _OUTSIDE
    )
    if sum(count_of(rows[name]) for name in gone) > taken + room:
        why = Text("行 {r} を撤去するが、代わる部材が足りない", "{r} is removed, with too few new members in its place")
        s.not_checked(std.REMOVED, why.format(r=", ".join(gone)))
