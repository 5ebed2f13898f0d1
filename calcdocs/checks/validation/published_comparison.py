"""`published_comparison`: the project's published figures beside its results, a table for each worked example."""

from dataclasses import replace
from typing import Annotated

from calcdocs.calc import Check, Inputs, Kind, Rule, Status, Text, Worksheet, const
from calcdocs.calc.agreement import Agreement, Compared, verdict_label
from calcdocs.calc.fields import Gathered
from calcdocs.calc.numbers import holds
from calcdocs.calc.tables import Quote
from calcdocs.calc.units import one
from calcdocs.standards import validation

from . import published_figure
from .published_figure import FigureInputs


class ComparisonInputs(Inputs):
    figures: Annotated[tuple[str, ...], Gathered("公表値", "Published figures", ("published_figure",), absorbs=True)]


def procedure(m: ComparisonInputs, s: Worksheet) -> None:
    published_figure.refuse_cases(s)
    figures: dict[str, FigureInputs] = {name: s.inputs_of(name) for name in m.figures}
    _explain(s)
    if errata := {name: figure for name, figure in figures.items() if figure.erratum}:
        s.heading("正誤", "Errata")
        for name, figure in errata.items():
            lead = Text("No.{n}（{e}）　誤 {p}、正 {r}。", "No.{n} ({e}): {p} should be {r}. ")
            _note(s, lead.format(n=name, e=figure.example, p=figure.published, r=figure.recomputed), figure)
    tags = {name: str(n) for n, name in enumerate(figures, 1)}
    for example in dict.fromkeys(figure.example for figure in figures.values()):
        s.heading(example, example)
        own = {name: figure for name, figure in figures.items() if figure.example == example}
        start = len(s.entries)
        rows = tuple(_compare(s, name, tags[name], figure) for name, figure in own.items())
        s.entries.append(Agreement(rows, covers=len(s.entries) - start))
        for name, figure in own.items():
            _note(s, Text(f"No.{name}　", f"No.{name}: "), figure)


def _explain(s: Worksheet) -> None:
    s.note(
        "差は、計算値から公表値を引いて公表値の大きさで除し、小数第 3 位を切り上げた値である。"
        "差の大きさが許容差以下のとき OK とする。"
        "許容差は、公表値の末位の半分を下回らないものとし、これで決まるものに * を付す。"
        "（誤）と記した行では、公表値に代えて再計算値と照合する。",
        "The difference is the program's value less the published figure, over that figure's size, rounded up to two "
        "places. A row is OK if it is within the tolerance. The tolerance is at least half of the figure's last digit, "
        "and is marked * where that governs. A row marked (slip) is judged against the figure redone instead.",
    )
    s.note(
        "この判定は数値の一致だけを表し、部材の安全性を表さない。部材の判定は、それぞれの部材の計算による。",
        "These verdicts say only that two numbers agree. Whether a member is safe is on that member's own pages.",
    )


def _note(s: Worksheet, lead: Text, figure: FigureInputs) -> None:
    if figure.note:
        s.note(lead.ja + figure.note, lead.en + (figure.note_en or figure.note))


def _compare(s: Worksheet, name: str, tag: str, figure: FigureInputs) -> Compared:
    judged, label = figure.judged, s.context.sheets[figure.member].quotable[figure.key][0]
    rule = Rule("agrees", validation.AGREEMENT, verdict_label(name, figure.member, label), Kind.DETAILING, "<=")
    with s.scope(name, tag=tag):
        # Both are in one unit, so their numbers alone are compared.
        x = replace(s.adopt(validation.COMPUTED, published_figure.computed(figure, s)), unit=one)
        x_0 = replace(s.adopt(validation.JUDGED, const(float(judged.number), judged.unit)), unit=one)
        difference = s.calc(validation.difference, x, x_0)
        tolerance = s.calc(validation.tolerance, figure.tolerance, judged.last_digit, x_0)
        agrees = s.require(rule, s.calc(validation.difference_size, difference), tolerance)
    return Compared(
        id=name,
        quote=Quote(figure.member, figure.key),
        label=label,
        unit=judged.unit,
        published=figure.published.number,
        recomputed=figure.recomputed.number if figure.recomputed else None,
        erratum=bool(figure.erratum),
        noted=bool(figure.note),
        difference=difference,
        tolerance=tolerance,
        by_last_digit=holds(tolerance.base, ">", figure.tolerance.base),
        status=Status.OK if agrees else Status.NG,
    )


CHECK = Check(
    name="published_comparison",
    title=Text("公表値との照合", "Comparison with published figures"),
    inputs=ComparisonInputs,
    procedure=procedure,
    editions=validation.EDITIONS,
    example={"id": "V1"},
    example_members=[
        *published_figure.CHECK.example_members,
        {"check": "published_figure", **published_figure.EXAMPLE},
    ],
)
