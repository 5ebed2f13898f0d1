"""Limits on bars that every sound member meets. Each is tried unprinted, and printed only where it is broken.

Call each inside a `scope` where a member has several sets of bars.
"""

from calcdocs.calc import Formula, Rule, Value, Worksheet, const
from calcdocs.calc.numbers import floor, holds
from calcdocs.calc.units import mm
from calcdocs.materials.bars import Bars
from calcdocs.standards.aij_rc import bar_limits as f
from calcdocs.standards.aij_rc import placing

from .placing import check_layer, check_pitch

_NO_TIE = const(0, mm)


def _broken(rule: Rule, value: float) -> bool:
    assert rule.limit is not None
    return not holds(value, rule.relation, rule.limit.base if isinstance(rule.limit, Value) else rule.limit)


def limit(s: Worksheet, rule: Rule, value: Value) -> None:
    if _broken(rule, value.base):
        s.require(rule, value)


def computed_limit(s: Worksheet, rule: Rule, formula: Formula, *arguments: Value) -> None:
    if _broken(rule, formula.trial(*arguments)):
        s.require(rule, s.calc(formula, *arguments))


def layer(
    s: Worksheet, count: Value, diameter: Value, width: Value, ties: Bars | None = None, *, two_layers: bool = False
) -> None:
    needed = placing.two_layer_width if two_layers else placing.layer_width
    if not holds(needed.trial(count, diameter, ties.diameter if ties else _NO_TIE), "<=", width.base):
        check_layer(s, count, diameter, width, ties, two_layers=two_layers)


def layers_about(d_t: Value, bars: Bars) -> int:
    """How many layers can have their centroid this far from the face."""
    room = f.bar_cover.trial(d_t, bars.diameter, _NO_TIE) - f.LEAST_COVER.base
    return 1 + max(floor(2 * room / placing.least_pitch.trial(bars.diameter)), 0)


def pitch(s: Worksheet, bars: Bars) -> None:
    if not holds(bars.pitch.base, ">=", placing.least_pitch.trial(bars.diameter)):
        check_pitch(s, bars)


def spaced(s: Worksheet, bars: Bars, width: Value) -> None:
    """The legs of ties, or the layers of a wall, across `width`; and their pitch."""
    layer(s, bars.count, bars.diameter, width)
    pitch(s, bars)


def layer_gap(s: Worksheet, outer: tuple[Bars, Value], inner: tuple[Bars, Value]) -> None:
    """Each is the bars of a layer, with their distance from the face."""
    d_b = min(outer[0].diameter, inner[0].diameter, key=lambda size: size.base)
    if not holds(f.layer_distance.trial(inner[1], outer[1]), ">=", placing.least_pitch.trial(d_b)):
        s.require(f.LAYER_GAP, s.calc(f.layer_distance, inner[1], outer[1]), s.calc(placing.least_pitch, d_b))


def cover(s: Worksheet, d_t: Value, bars: Bars) -> None:
    computed_limit(s, f.COVER, f.bar_cover, d_t, bars.diameter, _NO_TIE)


def embedded(s: Worksheet, d_t: Value, bars: Bars, rule: Rule = f.EMBEDDED_IN_BEAM) -> None:
    """For bars that need not have today's cover, but still cannot lie at the face."""
    computed_limit(s, rule, f.embedment, d_t, bars.diameter, _NO_TIE)


def closed(s: Worksheet, b: Value, rule: Rule, count: Value) -> None:
    """The corner bars or the legs of a new beam."""
    if b.base > f.SINGLE_BAR_WIDTH:
        limit(s, rule, count)


def tension_steel(s: Worksheet, rule: Rule, a_t: Value, b: Value, d: Value) -> None:
    if _broken(rule, a_t.base / f.area.trial(b, d)):
        s.require(rule, s.calc(f.steel_ratio, a_t, s.calc(f.area, b, d)))
