"""Clause 5: the bars round the openings, against the diagonal tension and the bending of the members beside them."""

from collections.abc import Callable
from dataclasses import dataclass

from calcdocs.calc import Formula, Result, Text, Value, Worksheet, const
from calcdocs.calc.units import mm2
from calcdocs.materials.bars import Bars
from calcdocs.standards.aij_rc import opening_bars as f
from calcdocs.standards.aij_rc import wall_openings

from .geometry import Geometry, in_line, summed
from .layout import Column, Layout, Opening
from .materials import Stresses
from .shear import NO_SHEAR, Shear

_NO_BARS = Text(
    "開口補強筋の縦筋または横筋の入力がない",
    "opening_vertical or opening_horizontal is not given",
)
_VERTICAL = Text("縦筋の許容引張力", "Allowable tension of the vertical bars")
_HORIZONTAL = Text("横筋の許容引張力", "Allowable tension of the horizontal bars")


@dataclass(frozen=True)
class Capacities:
    diagonal: Value
    vertical: Value
    horizontal: Value


@dataclass
class Pier:
    """What stands between two openings, or between one and the end of the member."""

    strips: list[Value]
    columns: list[Column]


class OpeningBars:
    def __init__(self, wall: Layout, g: Geometry, stress: Stresses, shear: Shear, s: Worksheet) -> None:
        assert g.storeys
        assert g.l_0
        self.wall, self.g, self.stress, self.shear, self.s = wall, g, stress, shear, s
        self.storeys, self.l_0 = g.storeys, g.l_0
        # In a beam, "vertical" means along its axis.
        self.p_v, self.p_h = (shear.p_sh, shear.p_sv) if wall.is_beam else (shear.p_sv, shear.p_sh)
        self.labels = (_HORIZONTAL, _VERTICAL) if wall.is_beam else (_VERTICAL, _HORIZONTAL)

    def run(self, Q_D: Value | None) -> None:
        s, by_moments = self.s, self.wall.m.opening_method == "moment"
        rules = (f.DIAGONAL, *((f.PIER_MOMENT, f.BEAM_MOMENT) if by_moments else (f.VERTICAL, f.HORIZONTAL)))
        s.to_confirm(f.PLACING)
        s.to_confirm(wall_openings.LAYOUT)
        if not Q_D:
            for rule in rules:
                s.not_checked(rule, NO_SHEAR)
            return
        capacities = self._capacities()
        if not capacities:
            for rule in rules:
                s.not_checked(rule, _NO_BARS)
        T_d = self._greatest(f.diagonal_tension, lambda o: (o.across.size, o.along.size, self.g.span, Q_D))
        if capacities:
            s.require(f.DIAGONAL, T_d, capacities.diagonal)
        pier_moments = self._greatest(f.pier_moments, lambda o: (o.across.size, Q_D))
        beam_moments = self._greatest(f.beam_moments, lambda o: (o.along.size, self.storeys.height, self.g.span, Q_D))
        if not by_moments:
            self._tensions(Q_D, capacities)
        elif capacities:
            self._moments(pier_moments, beam_moments, capacities)

    def _area(self, bars: Bars, key: str, ja: str, en: str) -> Value:
        return self.s.calc(f.bar_area.named(key, ja=f"{ja}の断面積", en=f"Area of the {en}"), bars.count, bars.area)

    def _capacities(self) -> Capacities | None:
        s, m, f_t = self.s, self.wall.m, self.stress.opening
        if not (m.opening_vertical and m.opening_horizontal and f_t):
            return None
        a_v = self._area(m.opening_vertical, "a_v", "開口補強縦筋", "vertical opening bars")
        a_h = self._area(m.opening_horizontal, "a_h", "開口補強横筋", "horizontal opening bars")
        a_d = m.opening_diagonal and self._area(m.opening_diagonal, "a_d", "開口補強斜め筋", "diagonal bars")
        if a_d:
            diagonal = s.calc(f.diagonal_capacity, a_d, a_v, a_h, f_t)
        else:
            diagonal = s.calc(f.diagonal_capacity_of_edge_bars, a_v, a_h, f_t)

        def edge(key: str, label: Text, area: Value) -> Value:
            if a_d and m.count_diagonals:
                return s.calc(f.edge_capacity_with_diagonals.named(key, ja=label.ja, en=label.en), area, a_d, f_t)
            return s.calc(f.edge_capacity.named(key, ja=label.ja, en=label.en), area, f_t)

        along, across = (a_h, a_v) if self.wall.is_beam else (a_v, a_h)
        vertical, horizontal = edge("T_vA", self.labels[0], along), edge("T_hA", self.labels[1], across)
        return Capacities(diagonal, self._with_free_end(vertical), horizontal)

    def _with_free_end(self, vertical: Value) -> Value:
        """The commentary relies on a column's bars for the far edge of a pier. A bare end has only its own."""
        s, m = self.s, self.wall.m
        bars, f_t = (m.main_bars, self.stress.main) if m.wall_class and m.D else (m.end_bars, self.stress.end)
        # Without these bars, the rule on them is open already.
        if not (bars and f_t):
            return vertical
        area = self._area(bars, "a_e", "端部補強筋", "end bars")
        named = f.edge_capacity.named("T_eA", ja="端部補強筋の許容引張力", en="Allowable tension of the end bars")
        weaker = Result(f.edge_capacity.source, "T_vA_min", ja="両縁のうち小さい方", en="The weaker of the two edges")
        return s.least(weaker, [vertical, s.calc(named, area, f_t)])

    def _greatest(self, formula: Formula, arguments: Callable[[Opening], tuple[Value, ...]]) -> Value:
        """All openings have the same bars, so the one that asks the most of them is printed."""
        opening = max(self.wall.openings, key=lambda opening: formula.trial(*arguments(opening)))
        label = opening.place.label and Text("{o}で最大", "{o}, the greatest").format(o=opening.place.label)
        with self.s.scope("", label):
            return self.s.calc(formula, *arguments(opening))

    def _tensions(self, Q_D: Value, capacities: Capacities | None) -> None:
        s, g, up, t, f_t = self.s, self.g, self.storeys, self.wall.m.t, self.stress.wall
        openings = self.wall.openings
        N_h = s.adopt(wall_openings.IN_A_ROW, in_line([o.along for o in openings], [o.across for o in openings]))
        l_w, h_w = s.calc(f.pier_depths, g.overall, self.l_0), s.calc(f.beam_depths, up.height, up.h_0)
        T_v = self._greatest(f.vertical_tension, lambda o: (o.across.size, l_w, Q_D, t, N_h, self.p_v, f_t))
        T_h = self._greatest(
            f.horizontal_tension, lambda o: (o.along.size, h_w, up.height, g.span, Q_D, t, up.N_v, self.p_h, f_t)
        )
        T_v = s.calc(f.vertical_demand, T_v) if T_v.base < 0 else T_v
        T_h = s.calc(f.horizontal_demand, T_h) if T_h.base < 0 else T_h
        if capacities:
            s.require(f.VERTICAL, T_v, capacities.vertical)
            s.require(f.HORIZONTAL, T_h, capacities.horizontal)

    def _moments(self, pier_moments: Value, beam_moments: Value, capacities: Capacities) -> None:
        s, up, t = self.s, self.storeys, self.wall.m.t
        s.note(
            "せん断力は各部材の断面積に比例して分担され、反曲点は部材の中央にあるとする。軸力は無視する。",
            "The members share the shear by their areas and bend about their middles. Axial force is ignored.",
        )
        self._piers(pier_moments, capacities.vertical)
        depth = s.calc(f.mean_beam_depth, s.calc(f.beam_depths, up.height, up.h_0), up.N_v)
        with s.scope("", Text("開口上下部材", "above and below")):
            demand = s.calc(f.beam_moment, beam_moments, up.N_v)
            named = f.member_moment.named("M_BA", ja=f.member_moment.label.ja, en=f.member_moment.label.en)
            capacity = s.calc(named, capacities.horizontal, depth, t, self.p_h, self.stress.wall)
        s.require(f.BEAM_MOMENT, demand, capacity)

    def _piers(self, moments: Value, tension: Value) -> None:
        s, t = self.s, self.wall.m.t
        sizes = []
        with s.table("開口横部材の寸法", "Sizes of the piers"):
            for n, pier in enumerate(self._divide(), 1):
                scope = (f"pier.{n}", Text(f"開口横部材{n}", f"pier {n}"))
                with s.scope(*scope, tag=f"p{n}"):
                    length = summed(s, f.PIER_LENGTH, pier.strips)
                    depth = s.total(f.PIER_DEPTH, [length, *(column.profile.D for column in pier.columns)])
                    areas = [self.shear.columns[column.profile].A_c for column in pier.columns] or [const(0, mm2)]
                    sizes.append((scope, depth, s.calc(f.pier_area, t, length, summed(s, f.PIER_COLUMNS, areas))))
        total = s.total(f.PIER_AREAS, [area for _, _, area in sizes])
        with s.table("開口横部材の曲げ", "Bending of the piers"):
            for n, (scope, depth, area) in enumerate(sizes, 1):
                with s.scope(*scope, tag=f"p{n}"):
                    demand = s.calc(f.pier_moment, moments, area, total)
                    capacity = s.calc(f.member_moment, tension, depth, t, self.p_v, self.stress.wall)
                    s.require(f.PIER_MOMENT, demand, capacity)

    def _divide(self) -> list[Pier]:
        piers = [Pier([], [])]
        for part in self.wall.parts:
            if isinstance(part, Column):
                piers[-1].columns.append(part)
            else:
                first, *others = self.g.bays[part].strips
                piers[-1].strips.append(first)
                piers += [Pier([strip], []) for strip in others]
        return piers
