"""The grouping that gives the greatest E0, found on plain numbers before any of it is printed."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from math import hypot

from calcdocs.calc.numbers import holds

from .contribution import level_of
from .members import Item

_MOST_PRINTED = 8


@dataclass(frozen=True)
class Choice:
    """Groups are named by their F."""

    shears: dict[float, float]
    """The shear carried at each F, in N, also beyond the limit."""
    usable: tuple[float, ...]
    """Those within the prime elements' limit that are strong enough for CTU SD, or else the strongest."""
    strength: float
    """The best of them by the strength-dominant formula."""
    root: tuple[float, ...]
    """The best two or three groups by the ductility-dominant formula, if there are such."""
    by_root: bool
    printed: tuple[float, ...]

    @property
    def ultimate(self) -> float:
        return self.root[-1] if self.by_root else self.strength


def choose(
    counts: Mapping[Item, int], factor: Callable[[Item, float], float], least_shear: float, ductile_from: float
) -> Choice:
    """`least_shear` meets the target for CTU SD. The root formula counts no member below `ductile_from`."""
    own = {level_of(item.F) for item in counts}
    # The limit may be the F of a column behind other work, which is in no group.
    limit = min([max(own), *(level_of(item.limit) for item in counts if item.limit)])
    levels = sorted({*own, limit})
    # parts[a][b]: what the members of F = b carry at the drift of F = a.
    parts = {a: dict.fromkeys(levels[n:], 0.0) for n, a in enumerate(levels)}
    for item, n in counts.items():
        for a in levels[: levels.index(b := level_of(item.F)) + 1]:
            parts[a][b] += factor(item, a) * n * item.Q_u.base
    shears = {a: sum(carried.values()) for a, carried in parts.items()}
    allowed = [F for F in levels if limit >= F]
    # Where no point is strong enough the strongest is taken, or else raising the target could raise Is.
    enough = min(least_shear, max(shears[F] for F in allowed))
    usable = [F for F in allowed if holds(shears[F], ">=", enough)]
    strength = max(usable, key=lambda F: shears[F] * F)

    ductile = [F for F in allowed if ductile_from <= F]
    # below[b]: the best one or two groups that end just under F = b, by how many they are.
    below: dict[float, dict[int, tuple[float, tuple[float, ...]]]] = {F: {} for F in ductile}
    for n, a in enumerate(ductile):
        carried = 0.0
        for last, b in zip(ductile[n:], ductile[n + 1 :], strict=False):
            carried += parts[a][last]
            for E, lower in ((0.0, ()), *([below[a][1]] if below[a] else [])):
                found = (hypot(E, carried * a), (*lower, a))
                below[b][len(found[1])] = max(below[b].get(len(found[1]), found), found)
    roots = [
        (hypot(E, shears[top] * top), (*lower, top))
        for top in ductile
        if top in usable
        for E, lower in below[top].values()
    ]
    E_root, root = max(roots, default=(0.0, ()))

    printed = {strength, *root, *allowed[:1], *ductile[:1], max(allowed, key=lambda F: shears[F] * F)}
    others = sorted(set(allowed) - printed, key=lambda F: -shears[F] * F)
    printed.update(others[: max(_MOST_PRINTED - len(printed), 0)])
    by_root = holds(E_root, ">", shears[strength] * strength)
    return Choice(shears, tuple(usable), strength, root, by_root, tuple(sorted(printed)))
