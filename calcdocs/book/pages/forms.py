"""The equations that a book prints, for a 算定表 to refer to."""

import re
from collections.abc import Iterable

from calcdocs.calc.keyed import general, special_units
from calcdocs.calc.records import Step

FormKey = tuple[str, str, str]
_SCRIPT = re.compile(r"(?<=_\{)[^{}]*")


def form_key(step: Step) -> FormKey:
    """Steps with one key compute by one equation, in the same symbols."""
    assert step.equation
    return general(step.equation).latex, repr(special_units(step.equation)), step.formula.source.citation.en


def _tags(symbol: str) -> list[str]:
    return [tag for script in _SCRIPT.findall(symbol) for tag in script.split(",")]


def _reads_as(printed: Step, step: Step) -> bool:
    """Whether changing the subscripts in which the two results differ, wherever they stand, gives `step`."""
    changed = dict(zip(_tags(printed.result.symbol), _tags(step.result.symbol), strict=False))

    def read(symbol: str) -> str:
        return _SCRIPT.sub(lambda script: ",".join(changed.get(tag, tag) for tag in script[0].split(",")), symbol)

    return all(
        (read(old.symbol), old.symbol or old.base) == (new.symbol, old.symbol or new.base)
        for old, new in zip((printed.result, *printed.operands), (step.result, *step.operands), strict=True)
    )


class Forms:
    """The first to be added is preferred."""

    def __init__(self, printed: Iterable[tuple[Step, str]] = ()) -> None:
        self.printed: list[tuple[Step, str]] = []
        self._same: dict[FormKey, str] = {}
        self._alike: dict[object, list[tuple[Step, str]]] = {}
        for step, anchor in printed:
            self.add(step, anchor)

    def add(self, step: Step, anchor: str) -> None:
        if (key := form_key(step)) not in self._same:
            self._same[key] = anchor
            self.printed.append((step, anchor))
            self._alike.setdefault(_formula(step), []).append((step, anchor))

    def find(self, step: Step) -> str | None:
        """The anchor of its equation, or of that for another side or layer."""
        alike = (anchor for printed, anchor in self._alike.get(_formula(step), ()) if _reads_as(printed, step))
        return self._same.get(form_key(step)) or next(alike, None)


def _formula(step: Step) -> object:
    assert step.equation
    return (
        step.equation.line,
        step.equation.scale.holds_in,
        step.formula.source,
        step.formula.label,
        step.result.unit.dimension,
    )
