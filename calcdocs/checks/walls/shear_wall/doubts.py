"""Inputs that are each possible, but that together would overrate the member."""

from itertools import combinations

from calcdocs.calc import Text, Value, Worksheet
from calcdocs.calc.numbers import holds
from calcdocs.standards.aij_rc import wall_flexure, wall_openings

from .layout import Extent, Layout

# A beam that is not entered may be a foundation beam, and as deep as this.
_DEEPEST_BEAM = 3000


def heights(wall: Layout, s: Worksheet) -> None:
    """h − h′ is the beams' mean depth, or the upper one's where h is the storey height. More would raise r2 and r3."""
    m = wall.m
    upper, lower = (depth.base if depth else _DEEPEST_BEAM for depth in (m.beam_D, m.lower_beam_D))
    if not holds(wall.height.base - wall.clear_height.base, "<=", max(upper, (upper + lower) / 2)):
        why = Text("h と h_clear の差が上下の梁せいに比べて大きい", "h exceeds h_clear by more than the beams can fill")
        s.not_checked(wall_openings.STOREY_HEIGHT, why)


def mullions(wall: Layout, s: Worksheet) -> None:
    """A sliver of wall would halve the forces at the corners, and holds no bars."""
    for (i, one), (k, other) in combinations(enumerate(wall.openings, 1), 2):
        gaps = _gap(one.along, other.along), _gap(one.across, other.across)
        if holds(max(gaps), "<", wall.m.t.base):
            why = Text(
                "開口{i}と開口{k}の間の壁が壁厚より狭い。包絡する 1 個の開口として検討する",
                "the wall between openings {i} and {k} is narrower than it is thick; enter the one that envelops them",
            )
            s.not_checked(wall_openings.MULLION, why.format(i=i, k=k))
            return


def _gap(one: Extent, other: Extent) -> float:
    return max(one.start - other.end, other.start - one.end)


def least_moment(wall: Layout, Q_D: Value | None) -> float:
    """The greater end moment is at least Q·h′/2, and the shear alone may have been doubled.

    A beam's shear includes that of gravity, so it bounds nothing.
    """
    return Q_D.base * wall.clear_height.base / 4 if Q_D and not wall.is_beam else 0


def moment_too_small(s: Worksheet) -> None:
    why = Text(
        "入力した曲げモーメントがせん断力に比べて小さく、釣り合う大きさでは曲げを満足しない",
        "the moment is too small for the shear, and bending would fail at one that balances it",
    )
    s.not_checked(wall_flexure.EQUILIBRIUM, why)
