"""The parts that steps, inputs and verdicts are printed with, wherever they stand."""

import math
import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace

from calcdocs.calc import Kind, Provenance, Text, Value
from calcdocs.calc.derivations import declared_for
from calcdocs.calc.digits import shown
from calcdocs.calc.equation import RELATIONS, Comparison, Equation, Mark, no_mark
from calcdocs.calc.fields import Field
from calcdocs.calc.keyed import compared, special_units, value_latex, worked
from calcdocs.calc.layout import Setting
from calcdocs.calc.numbers import ratio_text
from calcdocs.calc.records import Given, Membership, Step, Verdict
from calcdocs.calc.sources import Source
from calcdocs.calc.text import Lang

from . import anchors, words
from .blocks import Derived, Inline, Line, Link, Math, Run, Span, Where, joined, listed, name_of
from .numbers import text_width, unit_math

# In em of the equations' type: the whole line after the number, and a label's column in it.
LINE, LABEL = 53.5, 11.3
EQUATION = LINE - LABEL
_NARROW = 7.6
_STOPS = {"": LABEL, "long": 16.8, "longer": 22.8}
_IDENTIFIER = re.compile(r"［[\w.]+］$| \[[\w.]+\]$|（[a-z]\w*\.\w+）| \([a-z]\w*\.\w+\)")


def plain(text: Text, fields: Mapping[str, Field]) -> Text:
    """Without the identifiers that the terminal gives for a project file. A field goes by its label."""

    def worded(lang: Lang) -> str:
        def label(word: re.Match[str]) -> str:
            # A short name is also a symbol, and in English a word.
            named = word[0] in fields and (re.search("[a-z]{3}_|_[a-z]{3}", word[0]) or (lang == "ja" and word[0][3:]))
            return ("「{}」" if lang == "ja" else "“{}”").format(fields[word[0]].printed(lang)) if named else word[0]

        return re.sub(r"[A-Za-z][A-Za-z0-9_]*", label, _IDENTIFIER.sub("", text(lang))).replace("」 ", "」")

    return Text(worded("ja"), worded("en"))


def label_span(label: Text, lang: Lang, used: float, names: str = "") -> Span:
    """A long label takes a wider column, if the rest of the line, which is `used`, leaves the room."""
    stops = [name for name, width in _STOPS.items() if width <= max(LINE - used, LABEL)]
    stop = next((name for name in stops if text_width(label(lang)) + 0.7 <= _STOPS[name]), stops[-1])
    return Span(label, " ".join(filter(None, ("label", stop, names))))


def substituted(equation: Equation, label: Text, lang: Lang, mark: Mark) -> Setting:
    """Beside a narrower label, where that saves a row and the label is no taller for it."""
    usual = worked(equation, EQUATION, mark)
    if usual.rows > 1 and (wider := worked(equation, LINE - _NARROW - 1, mark)).rows < usual.rows:
        lines = math.ceil(text_width(label(lang)) / (_NARROW - 0.5)) + bool(equation.scale.holds_in)
        return wider if lines <= wider.rows + ("frac" in wider.latex) else usual
    return usual


def equation_line(
    number: int, marks: Inline, label: Text, setting: Setting, equation: Equation, lang: Lang, names: str = ""
) -> Line:
    """The note on units follows the equation, or stands under the label where there is no room."""
    groups, note = special_units(equation), units_note(equation)
    used = setting.width + (0 if groups is None else 4.5 + 6 * sum(map(len, groups.values())))
    title = joined(marks, label_span(label, lang, used, names))
    if EQUATION < setting.width <= LINE - _NARROW - 1:
        title = joined(marks, Span(label, f"label narrow {names}"))
    if used > EQUATION:
        return Line(number, (title, Span(note, "under")) if note else title, equation_math(setting))
    return Line(number, title, (equation_math(setting), note))


def equation_math(setting: Setting, tail: str = "") -> Inline:
    latex = setting.latex.replace("\n", " ")
    head, end, _ = latex.rpartition(r" \end{aligned}")
    whole = Math(f"{head}{tail}{end}" if end else latex + tail)
    return Span(whole, "wide") if setting.width > EQUATION - 1 else whole


def units_note(equation: Equation) -> Inline:
    """The units that an empirical equation holds in."""
    groups = special_units(equation)
    if groups is None:
        return ""
    special = []
    for unit, symbols in groups.items():
        printed = unit_math(unit, brackets=True)
        assert isinstance(printed, Math)
        special.append(Math(r" ,\ ".join(symbols) + rf"\ {printed.latex}"))
    # The powers of force, length and time in the result, which no arithmetic on bare numbers would show.
    names = "units gives_" + "_".join(f"{power:g}" for power in equation.result.unit.dimension)
    others = any(unit.factor == 1 for unit in equation.unit_groups())
    rest = [Text("他は N・mm", "others in N, mm") if special else Text("N・mm", "in N, mm")] if others else []
    return Span(joined(Text("［", "["), listed([*special, *rest]), Text("］", "]")), names)


def method_note(step: Step) -> Span:
    if step.method:
        return Span(Text("（{m}）", "({m})").format(m=step.method), "solved")
    return Span(Text("（直接入力）", "(entered directly)"), "solved")


def is_unconfirmed(step: Step, confirmed: Collection[str]) -> bool:
    formula = step.formula
    recalled = formula.source.mark is Provenance.RECALLED and not formula.lowers_only
    return recalled and not step.direct and formula.id not in confirmed


def clauses(steps: Sequence[tuple[int, Step]], confirmed: Collection[str]) -> Inline:
    """Each clause once, with the numbers of the steps that follow it."""
    cited: dict[Text, dict[Text, list[int]]] = {}
    derived = {}
    for number, step in steps:
        source, formula = step.formula.source, step.formula
        mark = Text("［未照合］", " [recalled]") if is_unconfirmed(step, confirmed) else ""
        place = Text("{p}{m}", "{p}{m}").format(p=source.place, m=mark)
        cited.setdefault(source.document.short, {}).setdefault(place, []).append(number)
        if step.equation and step.equation.line is formula.lines[-1] and (derivation := declared_for(formula)):
            derived[derivation] = Derived(derivation)
    several = sum(map(len, cited.values())) > 1
    documents: list[Inline] = [
        (
            joined(Text("［", "["), document, Text("］", "]")) if several else document,
            listed([joined(_ranges(numbers) + ": " if several else "", place) for place, numbers in places.items()]),
        )
        for document, places in cited.items()
    ]
    return (Run(tuple(documents), Text("；", "; ")), *derived.values()) if cited else ""


def runs_of(numbers: Iterable[int]) -> list[list[int]]:
    runs: list[list[int]] = []
    for number in numbers:
        if runs and number == runs[-1][-1] + 1:
            runs[-1].append(number)
        else:
            runs.append([number])
    return runs


def _ranges(numbers: Iterable[int]) -> str:
    return "".join(f"({run[0]})" + (f"–({run[-1]})" if run[1:] else "") for run in runs_of(numbers))


def cite(source: Source | None, beside: Text | None = None) -> Inline:
    """A clause; without its document where that is the one cited `beside` it."""
    if source is None:
        return ""
    return Span(source.place if source.document.short == beside else source.citation, "clause")


def entered(given: Given) -> Inline:
    """What was typed, where the value in the field's own unit is too long to print."""
    long = given.value and given.entered and shown(given.value.magnitude, 5)[0] != given.value.magnitude
    return Span(Math(value_latex(given.entered)), "entered") if long and given.entered else ""


def as_printed(given: Given) -> Value:
    assert given.value
    return replace(given.value, exact=False) if entered(given) else given.value


def origin(given: Given) -> Inline:
    """Where an input comes from."""
    if source := given.reference:
        return (name_of(source.member), Where(anchors.value(source.member, source.key)))
    if source := given.concluded:
        return (name_of(source.member), Where(anchors.conclusion(source.member, source.key), "see"))
    return entered(given) or (Span(Text("", "").within(given.note), "aside") if given.note else "")


def input_text(given: Given) -> Inline:
    assert given.text
    if source := given.concluded:
        return Link(given.text, anchors.conclusion(source.member, source.key), "same")
    return Span(given.text, "notation")


def stated(value: Value) -> Math:
    return Math(f"{value.symbol} = {value_latex(value)}")


def found_in(verdict: Verdict, mark: Mark = no_mark) -> Inline:
    """The comparison as it turned out, and what was required if that is otherwise."""
    test = verdict.test
    if isinstance(test, Membership):
        return (Span(test.item, "item"), allowed(test))
    found = Math(compared(test, verdict.rule.kind is Kind.STRENGTH, mark).latex)
    return found if test.holds else (found, _required(test))


def allowed(test: Membership) -> Inline:
    choices = Run(tuple(Span(choice, "allowed") for choice in test.allowed), Text.same(", "))
    return joined(Text("（規定：", "(allowed: "), choices, Text("）", ")"))


def _required(test: Comparison) -> Span:
    return Span(joined(Text("（条件は ", "(required: "), Math(RELATIONS[test.relation]), Text("）", ")")), "required")


def outcome_of(verdict: Verdict) -> Inline:
    """The ratio and the status."""
    ratio = Span(ratio_text(verdict.ratio), "ratio") if verdict.ratio is not None else ""
    return (ratio, Span("※", "doubted") if verdict.doubted else "", Span(words.status_of(verdict), "verdict"))
