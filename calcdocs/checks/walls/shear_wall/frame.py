"""Clauses 6, 7(6) and 7(7): the columns and beams round the panel, and the end zones of a wall without columns."""

from collections.abc import Mapping
from dataclasses import dataclass

from calcdocs.calc import Rule, Text, Value, Worksheet
from calcdocs.calc.numbers import holds
from calcdocs.materials.bars import Bars
from calcdocs.standards.aij_rc import wall_buckling, wall_flexure, wall_shear
from calcdocs.standards.aij_rc import wall_frame as f

from .._limits import screen
from .detailing import absent, recommend
from .geometry import Geometry
from .layout import Layout, Place, Profile
from .shear import Shear, ratio

UPPER = Place("beam", Text("上端の梁", "upper beam"), "G")
LOWER = Place("lower_beam", Text("下端の梁", "lower beam"), "F")
# A beam that is wider than the wall by less than this, in mm, has no room for bars outside it.
_SLIVER = 100


@dataclass(frozen=True)
class Beam:
    """A frame beam's depth, and its printed areas."""

    D: Value
    area: Value
    a_g: Value


def main_areas(wall: Layout, s: Worksheet) -> dict[Profile, Value]:
    areas = {}
    for profile in wall.profiles:
        if bars := profile.main_bars:
            with profile.place.on(s):
                areas[profile] = s.calc(wall_flexure.main_area, bars.count, bars.area)
    return areas


def longest_panel(g: Geometry) -> Value:
    return max((bay.clear for bay in g.bays.values()), key=lambda length: length.base)


class Frame:
    def __init__(self, wall: Layout, g: Geometry, shear: Shear, areas: Mapping[Profile, Value], s: Worksheet) -> None:
        self.wall, self.g, self.shear, self.areas, self.s = wall, g, shear, areas, s
        self.least_area: Value | None = None
        self.least_side: Value | None = None

    def run(self) -> Beam | None:
        """Returns the lower beam, if it is given."""
        s, wall, m = self.s, self.wall, self.wall.m
        s.to_confirm(f.OTHER_RULES)
        # Class 4 has no frame to size, unless it has a beam.
        if wall.is_wall and (wall.columns or m.beam_b):
            self._recommended()
        if wall.is_beam:
            self._spandrel_beam()
        else:
            self._columns()
        if m.wall_class:
            self._wall_class(m.wall_class)
        if not wall.is_wall:
            return None
        if m.above:
            s.note(
                "上端の梁は連層耐震壁の中間階の梁であり、推奨断面と主筋比の規定は適用しない。",
                "The upper beam lies between two walls, so the section and bar ratio recommended do not apply.",
            )
        upper = self._beam(UPPER, m.beam_b, m.beam_D, m.beam_bars, m.beam_stirrups, inner=bool(m.above))
        if not upper:
            with UPPER.on(s):
                if m.wall_class == "4":
                    s.to_confirm(f.BEAM)
                else:
                    s.not_checked(f.BEAM, absent("beam_b", "beam_D", "beam_bars", "beam_stirrups"))
        lower = self._beam(LOWER, m.lower_beam_b, m.lower_beam_D, m.lower_beam_bars, m.lower_beam_stirrups)
        if not m.piloti:
            s.to_confirm(f.NOT_ON_COLUMNS if lower else f.LOWER_BEAM)
        return lower

    def _recommended(self) -> None:
        s, m, b = self.s, self.wall.m, wall_buckling
        # In several spans, the longest panel asks the most of the frame.
        side = s.calc(f.short_side, self.wall.clear_height, longest_panel(self.g))
        self.least_area = s.calc(f.frame_area, side, m.t)
        if m.form != "no_columns":
            self.least_side = s.calc(f.frame_width, side, m.t)
        if m.form == "two_columns":
            limit = s.calc(b.least_thickness_ratio, b.WALL_BAR_STRESS, b.COLUMN_STRESS, b.MODULUS)
            s.require(b.BUCKLING, s.calc(b.thickness_ratio, m.t, side), limit)

    def _section(self, b: Value, D: Value, area: Value) -> None:
        if self.least_area and self.least_side:
            side = self.s.calc(f.least_side, b, D)
            recommend(self.s, f.AREA, area, self.least_area)
            recommend(self.s, f.WIDTH, side, self.least_side)

    def _columns(self) -> None:
        s = self.s
        for profile, own in self.shear.columns.items():
            with profile.place.on(s):
                bars = profile.main_bars
                p_g = bars and s.calc(f.main_ratio, self.areas[profile], own.A_c)
                if bars:
                    screen(s, f.COLUMN_SIZE, bars.diameter, f.LEAST_MAIN)
                screen(s, f.TIE_SIZE, profile.hoops.diameter, f.LEAST_TIE)
                self._section(profile.b, profile.D, own.A_c)
                if bars and p_g:
                    s.require(f.COLUMN_RATIO, p_g)
                    s.require(f.COLUMN_COUNT, bars.count)
                else:
                    s.not_checked(f.COLUMN_BARS, absent("main_bars"))
                s.require(f.TIE_RATIO, own.p_w)
                if self.wall.m.wall_class:
                    s.require(f.ZONE_PITCH, profile.hoops.pitch)
                else:
                    self._pitch(f.HOOP_PITCH, profile.hoops, None, f.WIDEST_HOOPS)

    def _pitch(self, rule: Rule, ties: Bars, limit: Value | None, widest: float) -> None:
        """Article 15 lets larger bars stand further apart. That is not at hand, so it neither passes nor fails them."""
        if ties.diameter.base > f.USUAL_TIE and holds(ties.pitch.base, "<=", widest):
            recommend(self.s, rule, ties.pitch, limit, f.RELAXATION)
        else:
            self.s.require(rule, ties.pitch, limit)

    def _stirrups(self, stirrups: Bars, D: Value, p_w: Value, pitch: Value) -> None:
        self.s.require(f.TIE_RATIO, p_w)
        self._pitch(f.STIRRUP_PITCH, stirrups, pitch, min(D.base / 2, f.WIDEST_STIRRUPS))

    def _spandrel_beam(self) -> None:
        s, m, profile = self.s, self.wall.m, self.wall.profiles[0]
        screen(s, f.TIE_SIZE, profile.hoops.diameter, f.LEAST_TIE)
        self._stirrups(profile.hoops, profile.D, self.shear.columns[profile].p_w, s.calc(f.stirrup_pitch, profile.D))
        if m.top_bars and m.bottom_bars:
            s.require(f.MAIN_SIZE, min(m.top_bars.least_diameter, m.bottom_bars.least_diameter, key=lambda d: d.base))
        else:
            s.not_checked(f.BEAM_BARS, absent("top_bars", "bottom_bars"))

    def _beam(
        self, place: Place, b: Value | None, D: Value | None, bars: Bars | None, ties: Bars | None, inner: bool = False
    ) -> Beam | None:
        if not (b and D and bars and ties):
            return None
        s = self.s
        with place.on(s):
            area, a_g = s.calc(f.beam_area, b, D), s.calc(f.beam_bar_area, bars.count, bars.area)
            p_w, pitch = ratio(s, wall_shear.hoop_ratio, ties, b), s.calc(f.stirrup_pitch, D)
            screen(s, f.TIE_SIZE, ties.diameter, f.LEAST_TIE)
            if inner:
                self._inner_beam(b, a_g)
            else:
                p_g = s.calc(f.main_ratio, a_g, area)
                # Above a piloti, a larger section replaces the recommended one.
                if not (place is LOWER and self.wall.m.piloti):
                    self._section(b, D, area)
                recommend(s, f.BEAM_RATIO, p_g)
            self._stirrups(ties, D, p_w, pitch)
            s.require(f.MAIN_SIZE, bars.least_diameter)
        return Beam(D, area, a_g)

    def _inner_beam(self, b: Value, a_g: Value) -> None:
        s, m = self.s, self.wall.m
        omitted, kept = (
            Text("梁型を省略している", "the beam lies within the wall"),
            Text("梁型がある", "the beam stands out"),
        )
        assert self.least_area
        if s.branch(b, "<=", m.t, omitted, kept):
            recommend(s, f.HIDDEN_BEAM_BARS, a_g, s.calc(f.hidden_beam_bars, self.least_area))
            layers = min(m.vertical_bars.count, m.horizontal_bars.count, key=lambda count: count.base)
            s.require(f.HIDDEN_BEAM_LAYERS, layers)
            s.to_confirm(f.HIDDEN_BEAM)
        elif b.base < m.t.base + _SLIVER and not holds(a_g.base, ">=", f.hidden_beam_bars.trial(self.least_area)):
            why = Text(
                "梁型の出がわずかで、梁型を省略した場合の主筋量を満たさない",
                "the beam barely stands out, and lacks the bars of one that lies within the wall",
            )
            s.not_checked(f.HIDDEN_BEAM_BARS, why)

    def _wall_class(self, name: str) -> None:
        s, m = self.s, self.wall.m
        s.to_confirm(f.NO_COLUMNS)
        s.to_confirm(f.CLASS_ROLES[name])
        for zone, own in self.shear.columns.items():
            s.require(f.ZONE_WIDTH, m.t, s.calc(f.zone_width, self.wall.clear_height))
            if name == "3":
                s.require(f.ZONE_LENGTH, zone.D, m.t)
            else:
                s.require(f.ZONE_AREA, own.A_c, self.least_area)
            if name != "1":
                continue
            s.require(f.CLASS_1_THICKNESS, m.t)
            s.require(f.CLASS_1_HOOPS, own.p_w, s.calc(f.zone_hoop_ratio, m.t))
            if m.cross_ties:
                s.require(f.CROSS_TIE_SIZE, m.cross_ties.diameter, zone.hoops.diameter)
                s.require(f.CROSS_TIE_SPACING, m.cross_ties.pitch, m.t)
            else:
                s.not_checked(f.CROSS_TIES, absent("cross_ties"))
