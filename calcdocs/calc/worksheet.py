"""What a check writes on: every number that it computes, compares or leaves open goes through here."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache

from .body import SUM
from .borrowing import Borrower
from .drawing import Drawing
from .equation import Comparison
from .errors import BadValueError, DomainError, FormulaError
from .formulas import Formula
from .ledger import Context
from .numbers import Relation, rounded
from .plots import Plot
from .quantities import read_quantity
from .records import (
    Branch,
    Conclusion,
    Decider,
    Figure,
    Heading,
    Headline,
    Membership,
    Note,
    OpenItem,
    Step,
    Verdict,
)
from .rules import Kind, ListRule, Provision, Rule, Status
from .series import Result, summed
from .sources import Provenance
from .tables import Table
from .text import Text
from .units import deg, percent
from .values import Doubt, Value, as_value, const

__all__ = ["Context", "Worksheet"]

_SOLVED_DIGITS = 7


@cache
def _recalled(name: str, label: Text) -> frozenset[Doubt]:
    text = Text("「{label}」（{id}）は原典と未照合である", "“{label}” ({id}) is recalled and not confirmed")
    return frozenset([Doubt(name, text.format(label=label, id=name))])


class Worksheet(Borrower):
    """Records one run of a check on one member."""

    def heading(self, ja: str, en: str, *, minor: bool = False) -> None:
        self.entries.append(Heading(Text(ja, en).within(self._scope.label), minor))

    def note(self, ja: str, en: str) -> None:
        self.entries.append(Note(Text(ja, en)))

    def calc(self, formula: Formula, *args: Value | float, material: str = "", **kwargs: Value | float) -> Value:
        """Evaluate a formula and print it. `material` also lists the step in the materials table."""
        if not isinstance(formula, Formula):
            name = getattr(formula, "__name__", formula)
            raise FormulaError(f"{name} is not a formula; decorate it with @formula, or pass it through from_handcalc")
        if self.context.direct and self._is_entered(formula, self._key(formula.key)):
            return self._enter_directly(formula, *self._name(formula.key, formula.symbol))
        arguments = formula.values(args, kwargs)
        label, doubts = formula.label.within(self._scope.label), self._branch_doubts
        if formula.source.mark is Provenance.RECALLED:
            doubts |= self._doubt_in(formula)
        for equation in formula.run(arguments, self._name, doubts):
            result = equation.result
            if not equation.operands and equation.line is not formula.lines[-1]:
                if result in self._constants:  # a named constant that another formula has printed
                    continue
                self._constants.add(result)
            self._claim(result, label)
            self.entries.append(Step(formula, label, result, equation, material, self._scope.row))
        return result

    def total(self, result: Result, terms: Iterable[Value | float]) -> Value:
        """The sum of any number of terms. With none it is zero, and `result` must name its unit."""
        return self._series(result, SUM, list(terms) or ([const(0, result.unit)] if result.unit else []))

    def least(self, result: Result, terms: Iterable[Value | float]) -> Value:
        return self._series(result, "min", terms)

    def greatest(self, result: Result, terms: Iterable[Value | float]) -> Value:
        return self._series(result, "max", terms)

    def adopt(self, result: Result, value: Value | float) -> Value:
        """Another value, or a constant out of a table, under the result's name."""
        return self._series(result, SUM, [value])

    def sum_of(self, formula: Formula, rows: Iterable[Sequence[Value | float]]) -> Value:
        """A formula of one line, added up over rows of its arguments."""
        rows = list(rows)
        if not rows:
            zero = Result(formula.source, formula.key, ja=formula.label.ja, en=formula.label.en, symbol=formula.symbol)
            return self.adopt(zero, const(0, formula.units[-1]))
        return self.calc(summed(formula, len(rows)), *(v for row in rows for v in formula.bind(row, {}).values()))

    def solved(self, result: Result, value: Value | float, method: Text, of: Iterable[Value] = ()) -> Value:
        """What an analysis `of` some values found. It is used as it is printed; follow it with its equilibrium."""
        value, basis = as_value(value), tuple(of)
        formula = result.over(SUM, [value])
        key, latex = self._name(formula.key, formula.symbol)
        if self._is_entered(formula, key):
            return self._enter_directly(formula, key, latex)
        if not math.isfinite(value.magnitude):
            raise DomainError(formula.function_name, formula.label)
        doubts = self._branch_doubts.union(self._doubt_in(formula), *(given.doubts for given in basis))
        magnitude = float(rounded(formula.trial(value) / formula.returns.factor, _SOLVED_DIGITS))
        found = Value(key, latex, magnitude, formula.returns, exact=True, doubts=doubts)
        self._claim(found, label := formula.label.within(self._scope.label))
        self.entries.append(Step(formula, label, found, None, "", self._scope.row, method, basis))
        return found

    def conclude(self, key: str, label: Text, outcome: str, text: Text) -> None:
        """Record a result in words, which follows from the branches before it."""
        self._reserve("conclusion", key := self._key(key))
        label = label.within(self._scope.label)
        self.entries.append(Conclusion(key, label, outcome, text, self._branch_doubts, tuple(self._compared)))

    def report(self, *values: Value) -> None:
        """Mark the member's main results."""
        self.entries += [Headline(self._labels[value.key], value) for value in values]

    def decided_by(self, *members: str) -> None:
        """Name the members that decide this result, so that the book works them in full."""
        self.entries += map(Decider, members)

    def figure(self, figure: Drawing | Plot) -> None:
        self.entries.append(Figure(figure))

    def tabulate(self, table: Table) -> None:
        self.entries.append(table)

    def rest_on(self, *values: Value) -> None:
        """Whatever follows rests on these values, as on a branch: for those that only sort or choose."""
        self._branch_doubts = self._branch_doubts.union(*(value.doubts for value in values))

    def branch(
        self, left: Value, relation: Relation, right: Value | float, then: Text | None, otherwise: Text | None
    ) -> bool:
        """Whether `left relation right`, printed with what follows from it. None is an outcome that changes nothing."""
        comparison = self._compare(left, relation, right)
        self._branch_doubts |= left.doubts | comparison.right.doubts
        self._compared += (left, comparison.right)
        if consequence := then if comparison.holds else otherwise:
            self.entries.append(Branch(comparison, consequence))
        return comparison.holds

    def require(self, rule: Rule, value: Value, limit: Value | float | None = None) -> bool:
        """Give the verdict on `value` against the rule's limit, or against `limit`."""
        limit = rule.limit if limit is None else limit
        if limit is None:
            raise FormulaError(f"rule {rule.id} needs a limit")
        comparison = self._compare(value, rule.relation, limit)
        return self._judge(rule, comparison, value.doubts | comparison.right.doubts)

    def require_in(self, rule: ListRule, item: str | Text, allowed: Iterable[str | Text]) -> bool:
        """Give the verdict on whether an input is one of those allowed."""
        item, *choices = (text if isinstance(text, Text) else Text.same(text) for text in (item, *allowed))
        return self._judge(rule, Membership(item, tuple(choices)), frozenset())

    def to_confirm(self, provision: Provision) -> None:
        """Leave to the engineer a provision that cannot be computed."""
        self._open(self._key(provision.id), provision, False, provision.label.within(self._scope.label))

    def warn(self, provision: Provision, why: Text | None = None) -> None:
        """An item to confirm that the numbers gave rise to. The book lists it before the others."""
        label = provision.label.within(self._scope.label)
        text = Text("{label}：{why}", "{label}: {why}").format(label=label, why=why) if why else label
        self._reserve("open item", key := self._key(provision.id))
        self.entries.append(OpenItem(key, provision.source, False, text, warning=True))

    def not_checked(self, provision: Provision, why: Text) -> None:
        """Record that a provision could not be evaluated. The member cannot then be OK."""
        key, label = self._key(provision.id), provision.label.within(self._scope.label)
        if reason := self.context.checked_elsewhere.get(key):
            text = Text("{label}：別途検討による（{reason}）", "{label}: checked elsewhere ({reason})")
            self._reserve("open item", key)
            worded = text.format(label=label, reason=reason)
            self.entries.append(OpenItem(key, provision.source, False, worded, reason=reason))
        else:
            text = Text("{label}：{why}［{key}］", "{label}: {why} [{key}]")
            self._open(key, provision, True, text.format(label=label, why=why, key=key))

    def _series(self, result: Result, operation: str, terms: Iterable[Value | float]) -> Value:
        if not (values := [as_value(term) for term in terms]):
            raise FormulaError(f"{result.key} is given no terms")
        unit = result.unit or next((v.unit for v in values if v.symbol or v.magnitude), values[0].unit)
        values = [v if v.symbol or v.magnitude else replace(v, unit=unit) for v in values]
        return self.calc(result.over(operation, values), *values)

    def _is_entered(self, formula: Formula, key: str) -> bool:
        unseen = formula.source.mark in (Provenance.REFERENCED, Provenance.RECALLED)
        return key in self.context.direct and (unseen or formula.enterable)

    def _open(self, key: str, provision: Provision, not_checked: bool, text: Text) -> None:
        self._reserve("open item", key)
        self.entries.append(OpenItem(key, provision.source, not_checked, text))

    def _judge(self, rule: Rule | ListRule, test: Comparison | Membership, doubts: frozenset[Doubt]) -> bool:
        key = self._key(rule.id)
        self._reserve("verdict", key)
        doubts |= self._branch_doubts
        if rule.source.mark is Provenance.RECALLED and not rule.lowers_only:
            doubts |= self._unconfirmed(rule.confirmation_id, rule.label)
        if not test.holds:
            status = Status.OUT_OF_SCOPE if rule.kind is Kind.SCOPE else Status.NG
        else:
            status = Status.INCOMPLETE if doubts else Status.OK
        verdict = Verdict(key, rule, self._scope.label, test, status, bool(doubts))
        self.entries.append(verdict)
        if doubts:
            reasons = [doubt.text for doubt in sorted(doubts, key=lambda doubt: doubt.id)]
            why = Text("。".join(r.ja for r in reasons), "; ".join(r.en for r in reasons))
            self._open(key, rule, True, Text("{label}：{why}", "{label}: {why}").format(label=verdict.label, why=why))
        return test.holds

    def _doubt_in(self, formula: Formula) -> frozenset[Doubt]:
        if formula.source.mark is not Provenance.RECALLED or formula.lowers_only:
            return frozenset()
        return self._unconfirmed(formula.id, formula.label)

    def _unconfirmed(self, name: str, label: Text) -> frozenset[Doubt]:
        return frozenset() if name in self.context.confirmed else _recalled(name, label)

    def _enter_directly(self, formula: Formula, key: str, latex: str) -> Value:
        unit = formula.units[-1]
        try:
            magnitude = read_quantity(self.context.direct[key], unit)
        except BadValueError as error:
            raise BadValueError(
                Text("direct.{key}: {why}", "direct.{key}: {why}").format(key=key, why=error.text)
            ) from None
        value = Value(key, latex, magnitude, unit, exact=True)
        self._claim(value, formula.label.within(self._scope.label))
        self.entered_directly.add(key)
        self.entries.append(Step(formula, formula.label.within(self._scope.label), value, None))
        return value

    def _compare(self, left: Value, relation: Relation, right: Value | float) -> Comparison:
        # Against degrees or a percentage, a bare 45 or 0.2 was surely not meant as radians or as 20 %.
        if not isinstance(right, Value) and (
            (left.unit == deg and abs(right) > math.pi / 2) or (left.unit == percent and 0.1 <= abs(right) != 1)
        ):
            unit = "deg" if left.unit == deg else "percent"
            raise FormulaError(f"{left.key} is compared with a bare {right}; write const({right}, {unit})")
        right = as_value(right)
        if not right.symbol and right.magnitude == 0:
            right = replace(right, unit=left.unit)
        if left.unit.dimension != right.unit.dimension:
            raise FormulaError(f"{left.key} is compared with a value of another dimension")
        return Comparison(left, relation, right)
