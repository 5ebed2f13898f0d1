"""Verdicts that are printed only where they fail: on data that contradict each other or describe no real member."""

from calcdocs.calc import Formula, Rule, Value, Worksheet
from calcdocs.calc.numbers import holds
from calcdocs.calc.values import as_value


def _base(rule: Rule, limit: Value | float | None) -> float:
    limit = rule.limit if limit is None else limit
    assert limit is not None
    return as_value(limit).base


def guard(s: Worksheet, rule: Rule, value: Value, limit: Value | float | None = None) -> None:
    if not holds(value.base, rule.relation, _base(rule, limit)):
        s.require(rule, value, limit)


def guard_result(s: Worksheet, rule: Rule, formula: Formula, *args: Value, limit: Value | None = None) -> None:
    """`guard`, for a value that nothing else needs."""
    if not holds(formula.trial(*args), rule.relation, _base(rule, limit)):
        s.require(rule, s.calc(formula, *args), limit)
