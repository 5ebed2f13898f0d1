"""Limits on the bars that only these checks take. As in `steps.bar_limits`, each is printed only where it is broken."""

from collections.abc import Iterable

from calcdocs.calc import Rule, Value, Worksheet, const
from calcdocs.calc.numbers import holds
from calcdocs.calc.units import mm
from calcdocs.checks.steps import bar_limits
from calcdocs.materials.bars import Bars
from calcdocs.standards.aij_rc import placing

_NO_TIES = const(0, mm)


def guard(s: Worksheet, rule: Rule, value: Value, limit: Value) -> None:
    if not holds(value.base, rule.relation, limit.base):
        s.require(rule, value, limit)


def bars_fit(s: Worksheet, groups: Iterable[Bars | None], width: Value, ties: Bars | None = None) -> None:
    """Each group may stand in two layers. The one that needs most width is judged."""
    d_w = ties.diameter if ties else _NO_TIES
    if given := [bars for bars in groups if bars]:
        bars = max(given, key=lambda bars: placing.two_layer_width.trial(bars.count, bars.diameter, d_w))
        with s.scope("placing", tag="p"):
            bar_limits.layer(s, bars.count, bars.diameter, width, ties, two_layers=True)
