"""A volume's appendix: the derivations of just the formulas that its members use."""

from collections.abc import Iterator

from calcdocs.calc import Text
from calcdocs.calc.derivations import Derivation, declared_for
from calcdocs.calc.layout import Setting
from calcdocs.calc.records import Step
from calcdocs.calc.text import Lang
from calcdocs.project.derivations import derivations_of

from ..markdown.markup import Markdown, link
from .blocks import Derived, Inline, Line, listed
from .lines import equation_math, label_span
from .plan import Volume


class Appendix:
    """Each derivation is worked here, so one that does not reach its formula stops the build."""

    def __init__(self, volume: Volume, lang: Lang, letter: str) -> None:
        self.lang = lang
        self.title = Text(f"付録{letter}　式の誘導", f"Appendix{letter and ' '}{letter}. Derivations")(lang)
        self.letter = letter or "A"
        self.anchor = f"derivations-{volume.number}"
        self.derivations: dict[Derivation, str] = {}
        """With the number of each."""
        steps = (step for sheet in volume.sheets for _, step in sheet.entries(Step) if step.equation)
        for derivation in derivations_of(step.formula for step in steps):
            self._add(derivation)

    def anchor_of(self, derivation: Derivation) -> str:
        return f"{self.anchor}-{self.derivations[derivation].partition('.')[2]}"

    def refer(self, derivation: Derivation) -> Markdown:
        text = Text("（誘導は付録 {n}）", "(derived in {n})").format(n=self.derivations[derivation])
        return link(text(self.lang), self.anchor_of(derivation), "derivation")

    def clauses(self, derivation: Derivation) -> Inline:
        """Those of the formulas that it arrives at."""
        return listed([*dict.fromkeys(formula.source.citation for formula, _ in derivation.worked.formulas)])

    def lines(self, derivation: Derivation) -> Iterator[Line]:
        for number, statement in enumerate(derivation.worked.statements, 1):
            setting = Setting(statement.latex, statement.width)
            used = Derived(statement.uses) if statement.uses else ""
            label = label_span(statement.text, self.lang, setting.width + 8 * bool(used))
            yield Line(number, label, (equation_math(setting), used))

    def link(self, step: Step) -> Markdown:
        """The link beside a step, with the space after it; on the last line only of a formula of several."""
        derivation = declared_for(step.formula)
        if not (derivation and step.equation and step.equation.line is step.formula.lines[-1]):
            return Markdown()
        return Markdown(f"{self.refer(derivation)} ")

    def _add(self, derivation: Derivation) -> None:
        """After the derivations that it uses."""
        if derivation in self.derivations:
            return
        for statement in derivation.worked.statements:
            if statement.uses:
                self._add(statement.uses)
        self.derivations[derivation] = f"{self.letter}.{len(self.derivations) + 1}"
