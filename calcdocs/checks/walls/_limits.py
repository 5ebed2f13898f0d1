"""Limits that are recalled, on which a failure may rest but no pass."""

from calcdocs.calc import Result, Rule, Text, Value, Worksheet
from calcdocs.calc.numbers import holds


def screen(s: Worksheet, rule: Rule, value: Value, name: Result, limit: Value | None = None) -> bool:
    """A verdict where the limit is broken, and else a mere condition. Its step shows the book that it is recalled."""
    recalled = limit or rule.limit
    assert recalled is not None
    bound = s.adopt(name, recalled)
    if not holds(value.base, rule.relation, bound.base):
        return s.require(rule, value, bound)
    met = Text("この制限を満足する", "this limit is met")
    return s.branch(value, rule.relation, bound, met, met)


def screen_quietly(s: Worksheet, rule: Rule, value: Value, name: Result) -> None:
    """As `screen`, but a limit that is met is not printed."""
    assert isinstance(rule.limit, Value)
    if not holds(value.base, rule.relation, rule.limit.base):
        screen(s, rule, value, name)
