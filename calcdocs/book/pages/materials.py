"""The book's materials: the strengths that were entered, and each allowable stress derived once."""

from collections.abc import Collection, Iterable

from calcdocs.calc import Text
from calcdocs.calc.keyed import general, value_latex, worked
from calcdocs.calc.records import Lookup, Step
from calcdocs.calc.text import Lang

from . import anchors, lines
from .blocks import Column, Heading, Inline, Math, Place, Section, Span, Table, listed, name_of
from .forms import form_key
from .printed import Printed

# A cell cannot run over a page.
MOST_NAMES = 40


def anchor(step: Step) -> str:
    return anchors.form(step.material, form_key(step), [value.magnitude for value in step.operands])


def steps_of(members: Iterable[Printed]) -> Iterable[Step]:
    return (step for one in members for part, step in one.equations if step.material and one.is_material(part, step))


def derived(worked_in_full: Iterable[Printed], others: Iterable[Printed]) -> dict[str, tuple[Step, bool]]:
    """By anchor, with whether it is substituted. A 算定表 needs only the equation, since it holds the numbers."""
    found = {anchor(step): (step, True) for step in steps_of(worked_in_full)}
    found |= {anchors.form("materials", form_key(step)): (step, False) for step in steps_of(others)}
    return dict(sorted(found.items(), key=lambda row: (not row[1][1], row[1][0].material)))


def names(ids: Collection[str], total: int) -> list[Inline]:
    """The cells of one or more rows."""
    if len(ids) == total > 1:
        return [Span(Text("全部材", "all"), "all")]
    every = list(map(name_of, ids))
    return [listed(every[n : n + MOST_NAMES]) for n in range(0, len(every), MOST_NAMES)]


def materials_section(
    members: Collection[Printed], steps: dict[str, tuple[Step, bool]], confirmed: Collection[str], lang: Lang
) -> Section:
    section = Section()
    strengths: dict[tuple[Text, str], dict[str, None]] = {}
    sizes: dict[str, Lookup] = {}
    for member in members:
        for given in (given for part in member.parts for given in part.givens):
            sizes |= {lookup.name: lookup for lookup in given.lookups}
            if given.material and given.value:
                strengths.setdefault((given.material, value_latex(lines.as_printed(given))), {})[member.id] = None
    if strengths:
        rows = [
            (material, Math(latex), cell)
            for (material, latex), ids in sorted(strengths.items(), key=lambda row: row[0][0].en)
            for cell in names(ids, len(members))
        ]
        few = all(len(one.id) <= 12 for one in members) and all(
            len(ids) <= 6 or len(ids) == len(members) for ids in strengths.values()
        )
        columns = (
            Column(Text("材料", "Material"), 36),
            Column(Text("強度", "Strength"), 22, "r"),
            Column(Text("部材", "Members"), 29 if few else 117),
        )
        title = Text("材料の強度", "Strengths")
        section.blocks.append(Table("strengths" + " fold2" * few, columns, rows, title, section.next_table()))
    if sizes:
        section.blocks.append(_sizes(sizes, section.next_table()))
    numbered = [(section.next_step(), step) for step, _ in steps.values()]
    if numbered:
        title = Text("許容応力度と材料強度", "Allowable stresses and design strengths")
        section.blocks.append(Heading(title, 3, clauses=lines.clauses(numbered, confirmed)))
    for (name, (step, substituted)), (number, _) in zip(steps.items(), numbered, strict=True):
        assert step.equation
        setting = (worked if substituted else general)(step.equation, lines.EQUATION)
        title = Text("{m}　{l}", "{m}: {l}").format(m=step.material, l=step.formula.label)
        title, kind = (title, "") if substituted else (step.formula.label, "general")
        marks = section.define([name], Place(number))
        section.blocks.append(lines.equation_line(number, marks, title, setting, step.equation, lang, kind))
    return section


def _sizes(sizes: dict[str, Lookup], number: int) -> Table:
    lookups = sorted(sizes.values(), key=lambda lookup: (lookup.name.startswith("D"), lookup.values[0].magnitude))
    columns = (
        Column(Text("呼び名", "Size"), 16),
        Column(Text("断面積", "Area"), 23, "r"),
        Column(Text("周長", "Perimeter"), 19, "r"),
    )
    rows: list[tuple[Inline, ...]] = [
        (lookup.name, *(Math(value_latex(value)) for value in lookup.values)) for lookup in lookups
    ]
    sources = listed([*dict.fromkeys(lookup.source.citation for lookup in lookups)])
    return Table("sizes fold3", columns, rows, (Text("鉄筋の公称寸法", "Bar sizes"), Span(sources, "clause")), number)
