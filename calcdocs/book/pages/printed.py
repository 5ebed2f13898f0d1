"""A sheet as it is printed: without the steps that only rename a value, and with an anchor for each of its keys."""

import ast
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from calcdocs.calc import Kind, Status, Text, Value
from calcdocs.calc.agreement import Agreement, uncovered
from calcdocs.calc.equation import Comparison, Mark
from calcdocs.calc.numbers import ratio_text
from calcdocs.calc.records import Branch, Conclusion, Entry, Given, Headline, Part, Step, Verdict
from calcdocs.calc.tables import Table
from calcdocs.project.evaluation import Member

from ..markdown import trace
from . import anchors


class Printed:
    def __init__(self, member: Member) -> None:
        self.sheet = sheet = member.sheet
        self.id, self.fields = sheet.id, member.check.fields
        self._aliases: dict[str, list[str]] = {}
        common: dict[str, Value] = {}
        self.parts = [self._without_renamings(part, dict(common) if part.case else common) for part in sheet.parts]

    def entries(self) -> Iterator[tuple[Part, Entry]]:
        return ((part, entry) for part in self.parts for entry in part.entries)

    @cached_property
    def equations(self) -> list[tuple[Part, Step]]:
        steps = ((part, entry) for part in self.parts for entry in uncovered(part.entries) if isinstance(entry, Step))
        return [(part, step) for part, step in steps if step.equation]

    def key(self, part: Part, key: str) -> str:
        """The key under which the sheet knows a value that this part uses."""
        return part.qualify(key) if part.qualify(key) in self.sheet.quotable else key

    def anchor(self, part: Part, value: Value) -> str:
        return anchors.value(self.id, self.key(part, value.key))

    def anchors(self, part: Part, key: str) -> list[str]:
        """Those of a value that this part defines, and of each renaming of it."""
        own = part.qualify(key)
        return [anchors.value(self.id, name) for name in (own, *self._aliases.get(own, ()))]

    def traced(self, part: Part) -> Mark:
        return lambda value: trace.use(self.anchor(part, value)) if value.key else ""

    def as_printed(self, part: Part, verdict: Verdict) -> Verdict:
        """A verdict of the sheet, in the symbols of its page."""
        (own,) = (own for own in self.parts if own.case == part.case)
        return next(entry for entry in own.entries if isinstance(entry, Verdict) and entry.id == verdict.id)

    def is_material(self, part: Part, step: Step) -> bool:
        """Whether the book's table of materials derives it, so that the member only states it."""
        inputs = self._input_keys(part)
        return bool(step.material and step.equation and not step.row) and all(v.key in inputs for v in step.operands)

    def _input_keys(self, part: Part) -> set[str]:
        return {"", *(v.key for own in (self.parts[0], part) for given in own.givens for v in given.values)}

    @cached_property
    def lists(self) -> list[Table]:
        """Its tables of inputs, which a 算定表 prints above its columns."""
        return [e for _, e in self.entries() if isinstance(e, Table) and any(isinstance(c, Value) for c in e.cells())]

    @cached_property
    def fits_a_column(self) -> bool:
        """Published figures do not, nor a list of inputs under several load cases."""
        return not (self.lists and self.parts[1:]) and not any(isinstance(e, Agreement) for _, e in self.entries())

    @cached_property
    def main_results(self) -> list[tuple[Part, Headline]]:
        found = {(p.case, e.value.key): (p, e) for p, e in self.entries() if isinstance(e, Headline)}
        return list(found.values())

    @cached_property
    def conclusions(self) -> list[tuple[Part, Conclusion]]:
        return list(self.sheet.entries(Conclusion))

    @cached_property
    def deciding(self) -> tuple[Part, Verdict] | None:
        """The verdict that the member's status rests on: its worst failure, or else its largest ratio."""
        status = self.sheet.status
        if status in (Status.NG, Status.OUT_OF_SCOPE):
            failing = [(p, v) for p, v in self.sheet.entries(Verdict) if not v.test.holds and v.status is status]
            return max(failing, key=lambda f: (f[1].rule.kind is Kind.STRENGTH, f[1].ratio is None, f[1].ratio or 0))
        rated = [(p, v) for p, v in self.sheet.entries(Verdict) if v.ratio is not None and v.status is status]
        largest = max(rated, key=lambda found: found[1].ratio or 0, default=None)
        # A verdict of another status may have a larger ratio, which matters only if it prints as larger.
        same = largest and ratio_text(largest[1].ratio or 0) == ratio_text(self.sheet.ratio or 0)
        return largest if same else None

    def _without_renamings(self, part: Part, renamed: dict[str, Value]) -> Part:
        if any(isinstance(entry, Agreement) for entry in part.entries):  # it counts the entries that it covers
            return part
        reported = {entry.value.key for _, entry in self.sheet.entries(Headline)}
        uses = Counter(value.key for own in self.sheet.parts for entry in own.entries for value in _used(entry))
        entries: list[Entry] = []
        steps: dict[str, int] = {}
        for entry in part.entries:
            entry = _with(entry, renamed) if renamed else entry
            # After a condition, a renaming says which value was chosen.
            chosen = entries and isinstance(entries[-1], Branch | Conclusion)
            if isinstance(entry, Step) and not chosen and (source := _renamed_by(entry)):
                own, at = entry.result, steps.get(source.key)
                if own.key in reported and at is not None and uses[source.key] == 1:
                    source = replace(source, symbol=own.symbol, unit=own.unit)
                    entries[at] = _with(entries[at], {source.key: source})
                if own.key not in reported or source.symbol == own.symbol:
                    renamed[own.key] = source
                    uses[source.key] += uses[own.key] - 1
                    self._aliases.setdefault(self.key(part, source.key), []).append(part.qualify(own.key))
                    continue
            if isinstance(entry, Step) and not (entry.row or entry.material):
                steps[entry.result.key] = len(entries)
            entries.append(entry)
        return replace(part, entries=tuple(entries))


def _renamed_by(step: Step) -> Value | None:
    if step.equation and isinstance(step.equation.line.expression, ast.Name) and not (step.row or step.material):
        (source,) = step.operands
        same = source.unit == step.result.unit and source.magnitude == step.result.magnitude
        return source if source.symbol and same else None
    return None


def _used(entry: Entry) -> tuple[Value, ...]:
    match entry:
        case Step():
            return entry.operands
        case Headline():
            return (entry.value,)
        case Branch(comparison=test) | Verdict(test=Comparison() as test):
            return test.left, test.right
    return ()


def _with(entry: Entry, renamed: dict[str, Value]) -> Entry:
    def own(value: Value) -> Value:
        return renamed.get(value.key, value)

    def both(test: Comparison) -> Comparison:
        return replace(test, left=own(test.left), right=own(test.right))

    match entry:
        case Step() if any(value.key in renamed for value in (entry.result, *entry.operands)):
            result, equation = own(entry.result), entry.equation
            equation = equation and replace(equation, operands=tuple(map(own, equation.operands)), result=result)
            return replace(entry, result=result, equation=equation, basis=tuple(map(own, entry.basis)))
        case Headline():
            return replace(entry, value=own(entry.value))
        case Branch():
            return replace(entry, comparison=both(entry.comparison))
        case Verdict(test=Comparison() as test):
            return replace(entry, test=both(test))
    return entry


def key_of(given: Given, value: Value) -> str:
    return given.name if given.value else value.key


def without_place(label: Text, heading: Text | None) -> Text:
    """A label without those parts of the place, in brackets at its end, that the heading above it names."""

    def shortened(text: str, above: str, pattern: str, separator: str, form: str) -> str:
        if not (found := re.fullmatch(pattern, text)):
            return text
        named = re.split(r"[（）・　]|[(),:] ?| (?=\()", above.lower())
        kept = [part for part in found[2].split(separator) if part.lower() not in named]
        return form.format(found[1], separator.join(kept)) if kept else found[1]

    if heading is None:
        return label
    return Text(
        shortened(label.ja, heading.ja, "(.+)（([^（）]+)）", "・", "{}（{}）"),
        shortened(label.en, heading.en, r"(.+) \(([^()]+)\)", ", ", "{} ({})"),
    )
