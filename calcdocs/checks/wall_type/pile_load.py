"""`pile_load`: the axial load on a group of piles after the work (4.4)."""

from collections.abc import Mapping
from typing import Annotated

from calcdocs.calc import Check, Count, Drawing, Inputs, Number, Text, Value, Worksheet
from calcdocs.calc.numbers import holds
from calcdocs.calc.units import kN
from calcdocs.checks.steps.beams import term
from calcdocs.checks.steps.facts import absent
from calcdocs.standards.wall_type import EDITIONS, foundations, plausibility


class PileInputs(Inputs):
    n: Annotated[Value, Count("杭の本数", "Number of piles", most=500)]
    R_a_L: Annotated[Value, Number("杭 1 本の長期許容支持力", "Long-term allowable load of a pile", kN, 10, 20000)]
    R_a_S: Annotated[
        Value | None, Number("杭 1 本の短期許容支持力", "Short-term allowable load of a pile", kN, 10, 40000)
    ] = None
    R_t: Annotated[
        Value | None, Number("杭 1 本の短期許容引抜き抵抗力", "Short-term allowable uplift of a pile", kN, 0, 20000)
    ] = None
    N_L: Annotated[Value, Number("改造後の長期軸方向力", "Long-term axial force after the work", kN, 0, 200000)]
    W_f: Annotated[Value, Number("基礎と埋戻し土の重量", "Weight of the pile cap and the soil on it", kN, 0, 50000)]
    N_E: Annotated[Value | None, Number("地震時の変動軸力", "Seismic change in axial force", kN, 0, 200000)] = None


def procedure(m: PileInputs, s: Worksheet) -> None:
    s.heading("杭の支持力", "Load on the piles")
    with term(s, "long"):
        R = s.calc(foundations.long_pile_load, m.N_L, m.W_f, m.n)
        s.require(foundations.PILE_LOAD, R, m.R_a_L)
        s.report(R)
    with term(s, "short"):
        if m.N_E:
            _short_term(m, s, m.N_E)
        else:
            absent(s, foundations.PILE_LOAD, "N_E")
    for provision in (foundations.EQUAL_PILES, foundations.MEMBERS, foundations.GROUND):
        s.to_confirm(provision)


def _short_term(m: PileInputs, s: Worksheet, N_E: Value) -> None:
    R = s.calc(foundations.short_pile_load, m.N_L, m.W_f, N_E, m.n)
    s.report(R)
    most = plausibility.SHORT_TERM_FACTOR * m.R_a_L.base
    if not m.R_a_S:
        absent(s, foundations.PILE_LOAD, "R_a_S")
    elif s.require(foundations.PILE_LOAD, R, m.R_a_S) and holds(R.base, ">", most):
        s.not_checked(plausibility.SHORT_TERM, plausibility.OVER_TWICE)
    T = s.calc(foundations.pile_uplift, m.N_L, m.W_f, N_E, m.n)
    if s.branch(
        T, ">", 0, Text("引抜きを検討する", "uplift is checked"), Text("引抜きは生じない", "there is no uplift")
    ):
        if m.R_t:
            s.require(foundations.PILE_UPLIFT, T, m.R_t)
        else:
            absent(s, foundations.PILE_UPLIFT, "R_t")


def draw(m: PileInputs, values: Mapping[str, Value]) -> list[Drawing]:
    drawing = Drawing(Text("杭基礎に作用する力（模式）", "Forces on the piles, schematically"), to_scale=False)
    shown = min(int(m.n.base), 6)
    width = 12 * shown
    drawing.rectangle((0, 0), (width, 7), fill="light")
    for n in range(shown):
        drawing.rectangle((12 * n + 4, -10), (12 * n + 8, 0), fill="grey")
    drawing.line((width / 2, 17), (width / 2, 7), pen="heavy")
    drawing.polygon((width / 2, 7), (width / 2 - 1, 10), (width / 2 + 1, 10), fill="black")
    seismic = f" ± {m.N_E.magnitude:g}" if m.N_E else ""
    drawing.label((width / 2 + 2, 14), f"N = {m.N_L.magnitude:g}{seismic} kN", "start")
    drawing.label((width + 3, 3.5), f"Wf = {m.W_f.magnitude:g} kN", "start")
    drawing.label((width + 3, -5), Text("杭 {n} 本", "{n} piles").format(n=int(m.n.base)), "start")
    return [drawing]


CHECK = Check(
    name="pile_load",
    title=Text("杭の支持力", "Load on piles"),
    inputs=PileInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example={"id": "P1", "n": 4, "R_a_L": "30 tf", "R_a_S": "60 tf", "N_L": "950 kN", "W_f": "90 kN", "N_E": "420 kN"},
)
