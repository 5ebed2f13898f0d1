"""`plan_beam`: the planning rules for a wall beam of reduced depth, 3.3(1), or a strengthened foundation beam, (8)."""

from collections.abc import Mapping
from typing import Annotated

from calcdocs.calc import Check, Choice, Count, Drawing, Flag, Inputs, Number, Text, Value, Worksheet
from calcdocs.calc.drawing import scale_to_fit
from calcdocs.calc.numbers import holds
from calcdocs.calc.units import mm
from calcdocs.checks.steps.anchorage import form_field
from calcdocs.checks.steps.facts import Problems, absent, needs, require_fact
from calcdocs.standards.wall_type import EDITIONS, planning, plausibility

KINDS = {
    "wall_beam": Text("せいを低減する壁梁", "wall beam of reduced depth"),
    "foundation_beam": Text("補強する基礎梁", "strengthened foundation beam"),
}
DIRECTIONS = {"x": Text("けた行方向", "along the building"), "y": Text("張り間方向", "across the building")}


class BeamPlanInputs(Inputs):
    kind: Annotated[str, Choice("梁の種類", "Kind of beam", KINDS)]
    storey: Annotated[
        Value | None, Count("壁梁が頂部にある階", "Storey at whose top the wall beam is", most=5, symbol="i_F")
    ] = None
    direction: Annotated[str | None, Choice("壁梁の方向", "Direction of the wall beam", DIRECTIONS)] = None
    count: Annotated[
        Value | None,
        Count(
            "その階・方向で同じ改造をする壁梁の数",
            "Wall beams so altered in that storey and direction",
            symbol="n_b",
            shown=Text("同じ階・方向で改造する壁梁の数", "Beams so altered in the storey"),
        ),
    ] = None
    D_0: Annotated[Value, Number("改造前のせい", "Depth before the work", mm, 200, 4000)]
    D: Annotated[Value, Number("改造後のせい", "Depth after the work", mm, 100, 4000)]
    few: Annotated[
        bool | None,
        Flag(
            "せい 450 mm 未満を一部の壁梁に限って用いる",
            "One of only a few beams under 450 mm deep",
            shown=Text("せい 450 mm 未満の特例", "One of a few under 450 mm"),
        ),
    ] = None
    d_b: Annotated[Value | None, Number("新設する横筋の最大の呼び径", "Largest new longitudinal bar", mm, 6, 41)] = None
    anchorage: Annotated[str | None, form_field("横筋の定着方法", "Anchorage of those bars")] = None
    l_a: Annotated[
        Value | None,
        Number(
            "定着長さ（折曲げ定着では直線部）",
            "Their anchorage; if hooked, its straight part",
            mm,
            50,
            5000,
            shown=Text("定着長さ（直線部）", "Anchorage, straight part"),
        ),
    ] = None
    l_ab: Annotated[
        Value | None, Number("計算による必要直線定着長さ", "Straight anchorage required by calculation", mm, 100, 5000)
    ] = None
    both_sides: Annotated[bool | None, Flag("接合部の両側を増し打ちする", "The joint is thickened on both sides")] = (
        None
    )
    dowels: Annotated[bool | None, Flag("面粗しを施し接合筋を設ける", "The joint is roughened and dowelled")] = None

    def problems(self) -> Problems:
        if self.kind == "wall_beam":
            yield from needs("kind = wall_beam", storey=self.storey, direction=self.direction, count=self.count)
            if self.D.base >= self.D_0.base:
                yield "D", Text("せいが低減されていません", "the depth is not reduced")


def procedure(m: BeamPlanInputs, s: Worksheet) -> None:
    s.heading("構造規定", "Planning rules")
    required = _anchorage(s, m.d_b, m.anchorage, m.l_ab) if m.d_b and m.anchorage else None
    if m.kind == "foundation_beam":
        s.require(planning.FOUNDATION_DEPTH, m.D, m.D_0)
    else:
        s.require(planning.EXCEPTIONAL_DEPTH if m.few else planning.DEPTH, m.D)
        s.to_confirm(planning.BETWEEN_OPENINGS)
        if m.few:
            s.to_confirm(planning.FEW_SHALLOW)
    if required and m.l_a:
        if s.require(planning.ANCHORAGE[m.kind], m.l_a, required) and m.l_ab and m.anchorage == "straight":
            _credible(m, s, m.l_a)
    else:
        absent(s, planning.ANCHORAGE[m.kind], *(name for name in ("d_b", "anchorage", "l_a") if not getattr(m, name)))
    require_fact(s, planning.BOTH_SIDES[m.kind], m.both_sides, "both_sides")
    require_fact(s, planning.DOWELS[m.kind], m.dowels, "dowels")
    s.to_confirm(planning.SIZED[m.kind])


def _credible(m: BeamPlanInputs, s: Worksheet, l_a: Value) -> None:
    assert m.d_b
    least = max(plausibility.SHORTEST_ANCHORAGE, plausibility.SHORTEST_DIAMETERS * m.d_b.base)
    if holds(l_a.base, "<", min(least, planning.straight_anchorage.trial(m.d_b))):
        why = Text("定着長さが {n} mm に満たない", "the anchorage is under {n} mm, the least that a calculation gives")
        s.not_checked(plausibility.CALCULATED_ANCHORAGE, why.format(n=f"{least:g}"))


def _anchorage(s: Worksheet, d_b: Value, form: str, l_ab: Value | None) -> Value:
    if form == "hooked":
        return s.calc(planning.hooked_anchorage, d_b)
    by_rule = s.calc(planning.straight_anchorage, d_b)
    return s.least(planning.REQUIRED_ANCHORAGE, [by_rule, l_ab]) if l_ab else by_rule


def draw(m: BeamPlanInputs, values: Mapping[str, Value]) -> list[Drawing]:
    D_0, D, l_a = m.D_0.base, m.D.base, m.l_a.base if m.l_a else 0
    deepest = max(D_0, D)
    wall, span = max(l_a + 150, 600), 1200
    caption = Text("梁端部の側面（破線は改造前）", "Elevation of the beam's end; dashed, before the work")
    drawing = Drawing(caption, scale_to_fit(wall + span, deepest, 62, 26))
    gap = drawing.paper(5)
    drawing.rectangle((-wall, -deepest - gap / 2), (0, gap / 2), fill="grey")
    drawing.rectangle((0, -D), (span, 0), fill="light")
    drawing.line((0, -D_0), (span, -D_0), (span, 0), pen="dashed")
    drawing.dimension(-D, 0, span + gap, "D", vertical=True)
    drawing.dimension(-D_0, 0, span + 2 * gap, "D0", vertical=True)
    if l_a:
        for y, turn in ((-0.15 * D, -1), (-0.85 * D, 1)):
            hook = [(-l_a, y + turn * 0.25 * D)] if m.anchorage == "hooked" else []
            drawing.line((span, y), (-l_a, y), *hook, pen="bar")
        drawing.dimension(-l_a, 0, gap, "la")
    return [drawing]


EXAMPLE = {
    "id": "PG1",
    "kind": "wall_beam",
    "storey": 2,
    "direction": "x",
    "count": 2,
    "D_0": "750 mm",
    "D": "450 mm",
    "d_b": "19 mm",
    "anchorage": "straight",
    "l_a": "760 mm",
    "both_sides": True,
    "dowels": True,
}
CHECK = Check(
    name="plan_beam",
    title=Text("梁の改造の構造計画", "Planning of an altered beam"),
    inputs=BeamPlanInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example=EXAMPLE,
)
