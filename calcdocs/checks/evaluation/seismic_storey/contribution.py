"""The share of its strength that a member gives when a less ductile group reaches its limit."""

from collections.abc import Iterable, Mapping
from contextlib import AbstractContextManager
from dataclasses import dataclass, field

from calcdocs.calc import Formula, Result, Text, Value, Worksheet, const
from calcdocs.calc.numbers import rounded
from calcdocs.calc.tables import Column, Table
from calcdocs.calc.values import as_value
from calcdocs.standards.diagnosis import contribution
from calcdocs.standards.diagnosis import seismic_index as std
from calcdocs.standards.retrofit import drift

from .members import SHARES, Item

_SHARES = {
    "wall": (std.WALL_FACTOR, std.WALL_SHARE),
    "external": (std.EXTERNAL_FACTOR, std.EXTERNAL_SHARE),
    "elastic": (std.ELASTIC_FACTOR, std.ELASTIC_SHARE),
}
_DRIFT = drift.limit_drift.named("R_1", ja="終局時の層間変形角", en="Storey drift at the limit")
_COLUMNS = (
    Column(Text("グループ", "Group"), 10),
    Column(Text("靭性指標 F", "F"), 12),
    Column(Text("層間変形角", "Storey drift"), 20),
    Column(Text("属する部材", "Its members"), 29),
    Column(Text("限界を超え、算入しない部材", "Past their limit, and not counted"), 29),
)


def level_of(F: Value) -> float:
    """Indices that differ only by rounding make one group. At 1/150 the formula gives 1.2698, the standard's 1.27."""
    level = round(F.magnitude, 9)
    return std.YIELD_INDEX if 1.2698 <= level < std.YIELD_INDEX else level


def index_of(F: Value) -> Value:
    """The F of its group."""
    return F if level_of(F) == round(F.magnitude, 9) else const(level_of(F))


def _step(s: Worksheet | None, step: Formula | Result, *args: Value | float) -> Value:
    """Printed if there is a sheet, and else only tried."""
    if isinstance(step, Result):
        return s.adopt(step, args[0]) if s else as_value(args[0])
    return s.calc(step, *args) if s else const(step.trial(*map(as_value, args)))


def _drift(s: Worksheet | None, F: Value, src: bool) -> Value:
    if level_of(F) >= std.YIELD_INDEX:
        return const(1 / 150)  # no column's factor looks further
    # In an SRC storey 1.0 stands for 0.8, and 1.27 for 1.0 (2.2.7).
    if src or level_of(F) == 0.8:
        return const(1 / 500)
    return const(1 / 250) if level_of(F) == 1 else _step(s, _DRIFT, F, *drift.interval(F.magnitude))


def _factor(s: Worksheet | None, item: Item, F: Value, R_1: Value, src: bool) -> Value | None:
    """None for the whole strength."""
    if level_of(F) >= level_of(item.F):
        return None
    if level_of(F) >= std.YIELD_INDEX:
        # A frame rated by pushover may still be short of its strength; the last share that it states holds.
        reached = zip(item.shares, SHARES.values(), strict=True)
        return next(
            (own for own, start in reversed(list(reached)) if own and std.YIELD_INDEX <= start <= level_of(F)), None
        )
    early = src or level_of(F) < 1
    if own := item.shares[0 if early else 1]:
        return own
    if item.behaviour != "column":
        return _step(s, *_SHARES[item.behaviour]) if early else None
    alpha_m = _step(s, contribution.flexural_factor, R_1, item.R_my or _step(s, std.latest_yield, item.F))
    return _step(s, contribution.shear_factor, alpha_m, item.Q_mu, item.Q_u) if item.Q_mu else alpha_m


def trial_factor(item: Item, F: Value, src: bool) -> float:
    alpha = _factor(None, item, F, _drift(None, F, src), src)
    return alpha.base if alpha else 1


@dataclass
class Group:
    """The members of one F, with the factors of the more ductile ones at its drift."""

    number: int
    F: Value
    factors: dict[Item, Value] = field(default_factory=dict)

    @property
    def tag(self) -> str:
        return f"G{self.number}"

    def scope(self, s: Worksheet, labelled: bool = True) -> AbstractContextManager[None]:
        return s.scope(f"group.{self.number}", Text.same(self.tag) if labelled else None, tag=self.tag)


def _tabulate(found: Mapping[float, Group], beside: Mapping[float, Iterable[Item]], src: bool, s: Worksheet) -> None:
    def tags(items: Iterable[Item]) -> Text | None:
        names = [item.tag for item in items]
        return Text("、".join(names), ", ".join(names)) if names else None

    rows = []
    for level, group in found.items():
        R_1 = _drift(None, group.F, src).base
        # The two drifts that the factors' equations show as decimals.
        angle = Text.same(f"1/{rounded(1 / R_1, 3):.0f}" + (f" = {R_1}" if R_1 in (1 / 500, 1 / 250) else ""))
        rows.append((
            Text.same(group.tag),
            Text.same(f"{rounded(group.F.base, 3):.2f}"),
            Text("1/150 以上", "1/150 or more") if level >= std.YIELD_INDEX else angle,
            tags(item for item in beside[level] if level_of(item.F) == level),
            tags(item for item in beside[level] if level_of(item.F) < level),
        ))  # fmt: skip
    s.tabulate(
        Table(Text("終局限界として検討するグループ", "Groups tried as the ultimate limit"), _COLUMNS, tuple(rows))
    )


def groups(indices: Iterable[tuple[Value, Iterable[Item]]], src: bool, s: Worksheet) -> dict[float, Group]:
    """From the least F up: each with the members that stand beside it at some stage."""
    indices, found = list(indices), {}
    for number, (F, _) in enumerate(indices, 1):
        with Group(number, F).scope(s, labelled=False):
            found[level_of(F)] = Group(number, s.adopt(std.GROUP_F, F))
    _tabulate(found, {level_of(F): items for F, items in indices}, src, s)
    reduced: dict[Item, list[tuple[Group, Value]]] = {}
    for F, items in indices:
        group = found[level_of(F)]
        if own := [item for item in items if trial_factor(item, F, src) < 1 or _is_column_before_yield(item, F)]:
            with group.scope(s):
                R_1 = _drift(s, group.F, src)
            for item in own:
                reduced.setdefault(item, []).append((group, R_1))

    def work(item: Item) -> None:
        for group, R_1 in reduced[item]:
            # The member is the table's row, though its key is under the group's.
            with s.scope("", tag=item.tag), group.scope(s, labelled=False), s.scope(f"member.{item.id}"):
                if alpha := _factor(s, item, group.F, R_1, src):
                    group.factors[item] = alpha

    in_order = sorted(reduced, key=lambda item: int(item.tag[1:]))
    with s.table("柱の強度寄与係数", "Contribution factors of the columns"):
        for item in (item for item in in_order if item.behaviour == "column"):
            work(item)
    for item in (item for item in in_order if item.behaviour != "column"):
        work(item)
    return found


def _is_column_before_yield(item: Item, F: Value) -> bool:
    return item.behaviour == "column" and level_of(F) < min(level_of(item.F), std.YIELD_INDEX)
