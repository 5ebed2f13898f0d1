"""(4.1.2.26): a wall's stiffness ratio, from the moment at which its second or third row of bars yields."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from calcdocs.calc import Text, Value, Worksheet
from calcdocs.calc.numbers import equal
from calcdocs.checks.steps.sections import Section
from calcdocs.checks.steps.sections.capacity import Direction, Method, State
from calcdocs.checks.steps.sections.elastic import _Cracked
from calcdocs.checks.steps.sections.geometry import Layer
from calcdocs.mechanics.row_yield import RowYield
from calcdocs.mechanics.sections import Analysis
from calcdocs.standards.wall_type import stress_block
from calcdocs.standards.wall_type.member_models import walls as f

from .common import SENSES, Sense
from .wall_inputs import End, WallInputs
from .wall_section import end_steel


def stretched_end(m: WallInputs, sense: Sense) -> End:
    return m.ends[sense.positive]


def yield_ratios(
    m: WallInputs, s: Worksheet, section: Section, sigma_y: Mapping[str, Value], n: Value, E_c: Value, I_e: Value
) -> dict[Sense, Value] | None:
    s.note(
        "引張縁が開口補強端部のときは 3 列目、その他は 2 列目の縦筋が降伏するときの曲げモーメントを用いる。"
        "端部の鉄筋を 1 列目とし、その列が壁の引張側半分にないときは、その範囲の最後の列とする。"
        "コンクリートは引張を負担しない弾性体とする。",
        "The moment is that at which the third row of bars yields, from a strengthened edge, or else the second. The "
        "end bars are the first row; a short wall takes its last row in the stretched half. The concrete is elastic, "
        "and takes no tension.",
    )
    left, right = m.ends
    symmetric = left.new == right.new and section.model(sigma_y).symmetric
    senses = SENSES[:1] if symmetric else SENSES
    methods, states = [], []
    for sense in senses:
        end = stretched_end(m, sense)
        s.heading(f"{sense.label.ja}の中立軸", f"Neutral axis in {sense.label.en}", minor=True)
        with s.scope(sense.key, tag=sense.tag):
            row = s.adopt(f.ROW, f.ROW_AT_NEW_EDGE if end.new else f.ROW_ELSEWHERE)
            x_y = s.calc(f.yielding_row, end.d_t, row, m.l, m.vertical_bars.pitch)
            steel = end_steel(end) if equal(x_y.base, end.d_t.base) else "mesh"
            depth, strain = s.calc(f.row_depth, m.l, x_y), s.calc(f.yield_strain, sigma_y[steel], section.modulus)
        methods.append(_RowYield(s, section, m, sigma_y, n, depth, strain))
        if not (state := methods[-1].state(sense)):
            return None
        states.append(state)
    s.heading("縦筋降伏時の断面力", "Forces as the row yields", minor=True)
    methods[0].forces(states)
    ratios: dict[Sense, Value] = {}
    for sense, method, state in zip(senses, methods, states, strict=True):
        if not (parts := method.moments(state)):
            return None
        with sense.scope(s):
            moment = s.total(f.YIELD_MOMENT, parts)
            if moment.base <= 0:
                s.require(f.YIELDS_IN_BENDING, moment)
                return None
            ratios[sense] = s.calc(f.yield_ratio, moment, method.lever, E_c, I_e, method.strain)
    if symmetric:
        with SENSES[1].scope(s):
            ratios[SENSES[1]] = s.adopt(f.SAME_RATIO, ratios[SENSES[0]])
    return ratios


class _RowYield(_Cracked):
    key, prefix, result = "yield", "y", f.YIELD_MOMENT
    title = Text("縦筋の降伏時", "as the row yields")
    lever: Value

    def __init__(
        self,
        s: Worksheet,
        section: Section,
        m: WallInputs,
        limits: Mapping[str, Value],
        n: Value,
        row: Value,
        strain: Value,
    ) -> None:
        super().__init__(s, section, m.N, limits, m.Fc, n)
        self.row, self.strain = row, strain

    def state(self, sense: Sense) -> State | None:
        analysis = self.analysis()
        seen = analysis if sense.positive else replace(analysis, section=analysis.section.mirrored())
        direction = Direction(self.s, self.section, not sense.positive, sense.label, sense.key, sense.tag)
        with self.s.scope(self.key, prefix=self.prefix):
            return self._solve(direction, seen)

    def forces(self, states: Sequence[State]) -> None:
        """Of both senses in one table: they differ only in their states."""
        with self.s.scope(self.key, prefix=self.prefix):
            self._forces(states)

    def moments(self, state: State) -> tuple[Value, Value] | None:
        """Of the concrete and of the bars."""
        with self.s.scope(self.key, prefix=self.prefix), state.direction.scope():
            return self._resultants(state)

    @property
    def basis(self) -> list[Value]:
        return [*super().basis, self.n, self.row, self.strain]

    def analysis(self) -> Analysis:
        model = self.section.model(self.limits)
        return RowYield(model, self.section.modulus.base, self.n.base, self.row.base, self.strain.base)

    def neutral_axis(self, direction: Direction, analysis: Analysis, found: float) -> Value:
        """Some bars have yielded, so the elastic section's closed forms do not hold."""
        return Method.neutral_axis(self, direction, analysis, found)

    def curvature(self, direction: Direction, x_n: Value) -> Value:
        self.lever = self.s.calc(f.row_lever, self.row, x_n)
        return self.s.calc(f.yield_curvature, self.strain, self.lever)

    def bar_stress(self, layer: Layer, strain: Value) -> Value:
        return self.s.calc(stress_block.yielding_stress, self.section.modulus, strain, self.limits[layer.steel])
