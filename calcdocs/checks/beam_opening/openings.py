"""Steps I to M at an end opening, and the strength of a mid-span opening."""

from dataclasses import dataclass, field

from calcdocs.calc import Text, Value, Worksheet, const
from calcdocs.calc.numbers import equal
from calcdocs.calc.units import mm
from calcdocs.standards.aij_rc.placing import least_pitch
from calcdocs.standards.max_e import buckling_bars, flexure, geometry, materials, opening_bars, products, shear

from .beam import Beam, EndOpening, Opening
from .forces import ShearSection, StressLevels
from .general_region import Stirrups
from .inputs import EDGE_FORMS
from .scope import Strengths

_NO_REGION = Text(
    "せん断応力度レベルが制限値を超え、必要量を定める領域がない",
    "the shear stress is past its limit, where no region gives the amount required",
)
_TOUCHING = Text(
    "鉄筋のあきを確保すると納まらないため、あきのとれる間隔（edge_pitch）を入力する",
    "they would not with a proper gap between them, so give an edge_pitch that leaves one",
)


@dataclass(frozen=True)
class Amounts:
    C_2: Value
    sets: Value
    p_v: Value
    p_d: Value
    total: Value


@dataclass(frozen=True)
class OpeningCheck:
    beam: Beam
    strengths: Strengths
    s: Worksheet
    regions: dict[StressLevels, int] = field(default_factory=dict)
    """Found in step I, and used again in step L."""

    def amounts(self) -> dict[Opening, Amounts]:
        found = {}
        with self.s.table("各開孔の補強筋量", "Reinforcement of each opening"):
            for opening in self.beam.openings:
                with opening.place.on(self.s):
                    found[opening] = self._amounts(opening)
        return found

    def at_end(
        self, opening: EndOpening, amounts: Amounts, levels: StressLevels, section: ShearSection, Q_mu: Value
    ) -> tuple[Value, Value]:
        """Steps I and J. Returns the shear strength and the design shear."""
        m, s = self.beam.m, self.s
        required = self._required_index(levels) if levels.within_limits else None
        provided = s.calc(opening_bars.provided_index, amounts.total, m.Fc)
        if required:
            s.require(opening_bars.INDEX, provided, required)
        else:
            s.not_checked(opening_bars.INDEX, _NO_REGION)
        demand = s.calc(flexure.end_demand, m.Q_L, Q_mu)
        strength = s.calc(shear.opening_strength, *self._shear_arguments(opening, section, amounts))
        s.require(shear.OPENING_SHEAR, strength, demand)
        return strength, demand

    def at_mid_span(
        self, opening: Opening, amounts: Amounts, D_i: Value, section: ShearSection | None, Q_mu: Value, demand: Value
    ) -> None:
        m, s = self.beam.m, self.s
        s.require(flexure.MID_STRESS, s.calc(flexure.mid_stress, m.Q_L, Q_mu, m.b, D_i, m.Fc))
        if section:
            strength = s.calc(shear.mid_opening_strength, *self._shear_arguments(opening, section, amounts))
            s.require(shear.MID_SHEAR, strength, demand)
        else:
            why = Text("中央部の主筋（{f}）の入力がない", "the main bars at mid-span ({f}) are not given")
            s.not_checked(shear.MID_SHEAR, why.format(f=", ".join(self.beam.unknown_at_mid_span())))

    def buckling(self, opening: EndOpening, amounts: Amounts, levels: StressLevels) -> None:
        """Steps L and M."""
        m, s = self.beam.m, self.s
        x = s.calc(buckling_bars.spacing, opening.H, m.edge_offset)
        angle = s.calc(buckling_bars.design_angle, s.calc(buckling_bars.exact_angle, amounts.C_2, x))
        a_b = s.calc(buckling_bars.area, opening.buckling_bars.count, opening.buckling_bars.area)
        p_b = s.calc(buckling_bars.ratio, a_b, angle, m.b, amounts.C_2)
        required = self._required_buckling_bars(levels) if levels.within_limits else None
        amount = s.calc(buckling_bars.amount, p_b, self.strengths.buckling)
        if required:
            s.require(buckling_bars.AMOUNT, amount, required)
        else:
            s.not_checked(buckling_bars.AMOUNT, _NO_REGION)
        self._buckling_details(opening, amount, x)

    def _amounts(self, opening: Opening) -> Amounts:
        m, s = self.beam.m, self.s
        reach = (m.D, opening.e, opening.section.top.outer.dt, opening.section.bottom.outer.dt)
        C_1, C_2 = s.calc(geometry.shorter_reach, *reach), s.calc(geometry.longer_reach, *reach)
        n_1 = n_2 = opening.edge_sets
        edge, rings = opening.edge_stirrups, opening.web_rings
        pitch = m.edge_pitch
        close, apart = (
            opening_bars.sets_within_c1.trial(opening.edge_sets, C_1, opening.H, m.edge_offset, step)
            for step in (pitch or edge.diameter, const(least_pitch.trial(edge.diameter), mm))
        )
        if apart < close:
            s.not_checked(opening_bars.EDGE_PLACING, _TOUCHING)
        elif not pitch:
            s.to_confirm(opening_bars.EDGE_PLACING)
        # Sets that would lie outside C1 even if they touched each other cannot be counted there.
        if not pitch and close < opening.edge_sets.base:
            pitch = edge.diameter
        if pitch:
            placing = (opening.H, m.edge_offset, pitch)
            n_1 = s.calc(opening_bars.sets_within_c1, opening.edge_sets, C_1, *placing)
            n_2 = s.calc(opening_bars.sets_within_c2, opening.edge_sets, C_2, *placing)
        a_v1 = s.calc(opening_bars.edge_area_c1, n_1, edge.count, edge.area)
        a_v2 = s.calc(opening_bars.edge_area_c2, n_2, edge.count, edge.area)
        p_v = s.calc(opening_bars.edge_ratio, a_v1, a_v2, m.b, C_1, C_2)
        a_d = s.calc(opening_bars.ring_area, opening.web_sheets, rings.count, rings.area)
        p_d = s.calc(opening_bars.ring_ratio, a_d, m.b, C_2)
        counted = s.calc(opening_bars.counted_ring_ratio, p_d, p_v)
        total = s.calc(opening_bars.reinforcement_amount, p_v, self.strengths.edge, counted, self.strengths.rings)
        if isinstance(opening, EndOpening):
            s.calc(geometry.reinforced_length, C_2, opening.position)
        return Amounts(C_2, n_2, p_v, p_d, total)

    def _shear_arguments(self, opening: Opening, section: ShearSection, amounts: Amounts) -> tuple[Value, ...]:
        m = self.beam.m
        return section.p_t, m.Fc, section.M_Qd, opening.H, m.D, amounts.total, m.b, section.j

    def _region(self, levels: StressLevels) -> int:
        """The region of figure 3.1.1, from 1 to 4."""
        names = [Text(f"領域{ja}", f"region {en}") for ja, en in zip("ⅠⅡⅢⅣ", ("I", "II", "III", "IV"), strict=True)]
        either = Text("{a}または{b}", "{a} or {b}")
        low, high = (either.format(a=names[n], b=names[n + 2]) for n in (0, 1))
        first = 0 if self.s.branch(levels.face, "<=", opening_bars.LOW_FACE_STRESS, low, high) else 1
        low_edge = self.s.branch(levels.edge, "<=", opening_bars.LOW_EDGE_STRESS, names[first], names[first + 2])
        return first + (1 if low_edge else 3)

    def _required_index(self, levels: StressLevels) -> Value:
        region = self.regions[levels] = self._region(levels)
        rule = (
            opening_bars.index_region_1,
            opening_bars.index_region_2,
            opening_bars.index_region_3,
            opening_bars.index_region_4,
        )[region - 1]
        return self.s.calc(rule, *_governing(region, levels))

    def _required_buckling_bars(self, levels: StressLevels) -> Value:
        region = self.regions[levels]
        rule = (
            buckling_bars.amount_region_1,
            buckling_bars.amount_region_2,
            buckling_bars.amount_region_3,
            buckling_bars.amount_region_4,
        )[region - 1]
        return self.s.calc(rule, *_governing(region, levels), self.beam.m.Fc)

    def column_side(self, opening: EndOpening, amounts: Amounts) -> None:
        m, s, edge, sets = self.beam.m, self.s, opening.edge_stirrups, opening.column_side_sets
        required = s.calc(
            opening_bars.column_side_legs_required, amounts.sets, edge.count, opening.position, amounts.C_2
        )
        provided = s.calc(opening_bars.column_side_legs, sets, edge.count)
        length = s.calc(opening_bars.column_side_length, opening.H, m.edge_offset, sets, edge.diameter)
        s.require(opening_bars.COLUMN_SIDE_LEGS, provided, required)
        s.require(opening_bars.COLUMN_SIDE_FIT, length, opening.position)
        if sets is not opening.edge_sets:
            s.require(opening_bars.COLUMN_SIDE_SETS, sets)

    def details(self, opening: Opening, amounts: Amounts, stirrups: Stirrups) -> None:
        m, s = self.beam.m, self.s
        s.require(opening_bars.EDGE_RATIO_MIN, amounts.p_v)
        s.require(opening_bars.EDGE_RATIO_MAX, amounts.p_v)
        s.require(opening_bars.EDGE_OVER_STIRRUPS, amounts.p_v, stirrups.p_w)
        s.require(opening_bars.EDGE_DIAMETER, opening.edge_stirrups.diameter, stirrups.bars.diameter)
        s.require(opening_bars.RING_RATIO_MIN, amounts.p_d)
        s.require(opening_bars.RING_RATIO_MAX, amounts.p_d)
        s.require(opening_bars.EDGE_SETS, amounts.sets)
        s.require(opening_bars.RING_SHEETS, opening.web_sheets)
        diameter = products.standard_diameter(opening.H.base)
        if diameter:
            s.require_in(products.RING_TYPE, opening.web_rings.notation, products.RING_TYPES[diameter])
            if not equal(diameter, opening.H.base):
                s.to_confirm(products.ODD_DIAMETER)
        else:
            s.not_checked(products.RING_TYPE, Text("この開孔径の標準品はない", "no standard ring is this large"))
        if (m.edge_grade or m.stirrup_grade).family in ("785", "1275"):
            if m.edge_form:
                s.require_in(materials.EDGE_FORM, EDGE_FORMS[m.edge_form], (EDGE_FORMS["welded"], EDGE_FORMS["hooked"]))
            else:
                s.to_confirm(materials.EDGE_FORM_OPEN)

    def _buckling_details(self, opening: EndOpening, amount: Value, x: Value) -> None:
        m, s, bars = self.beam.m, self.s, opening.buckling_bars
        layers = opening.section.layers.values()
        thinnest = min((layer.bars.diameter for layer in layers), key=lambda diameter: diameter.base)
        x_max = s.calc(buckling_bars.greatest_spacing, thinnest)
        length = s.calc(buckling_bars.anchorage, m.D, bars.diameter)
        paired = s.calc(buckling_bars.paired_legs, bars.count)
        wide = s.branch(
            max((layer.bars.count for layer in layers), key=lambda count: count.base),
            ">=",
            buckling_bars.WIDE_LAYER,
            Text("脚部を4本以上とし、結部を重ねる", "four or more legs are needed, with the U-bars overlapping"),
            None,
        )
        s.require(buckling_bars.AMOUNT_MIN, amount)
        s.require(buckling_bars.LEGS, bars.count, opening.edge_stirrups.count)
        if wide:
            s.require(buckling_bars.LEGS_WIDE, bars.count)
        s.require(buckling_bars.WHOLE_U_BARS, bars.count, paired)
        s.require(buckling_bars.SPACING, x, x_max)
        if m.L_b:
            s.require(buckling_bars.LENGTH, m.L_b, length)
        else:
            s.to_confirm(buckling_bars.LENGTH_OPEN)


def _governing(region: int, levels: StressLevels) -> tuple[Value, ...]:
    return {2: (levels.face,), 3: (levels.edge,)}.get(region, (levels.face, levels.edge))
