"""Clause 2: the allowable moment by plane sections, and the commentary's short method for the boundary columns."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from calcdocs.calc import Formula, Text, Value, Worksheet, const
from calcdocs.calc.numbers import equal, holds
from calcdocs.calc.units import kN_m, mm
from calcdocs.checks.steps import sections
from calcdocs.checks.steps.sections import Block, Capacity, Row, Section, Spread
from calcdocs.standards.aij_rc import wall_flexure as f

from . import doubts
from .detailing import absent
from .geometry import Geometry
from .layout import ZERO, Column, Layout, Panel, Place, Profile
from .materials import Stresses

_NO_AXIS = Text(
    "図心が材軸からずれており、応力を求めた材軸の入力がない",
    "the centroid is off the centre, and moment_axis does not say where N acts",
)
_SENSES = {
    "positive": Place("positive", Text("正曲げ", "positive"), "+"),
    "negative": Place("negative", Text("負曲げ", "negative"), "-"),
}
_SIGNS = {"positive": 1, "negative": -1}
_SHIFTS = {"positive": f.positive_about_centroid, "negative": f.negative_about_centroid}


def bending(
    wall: Layout,
    g: Geometry,
    stress: Stresses,
    areas: Mapping[Profile, Value],
    M_D: Value | None,
    s: Worksheet,
    least_moment: float,
) -> None:
    """`areas` holds the main bars of each column that has them given. The shear implies `least_moment`, in N·mm."""
    m = wall.m
    s.to_confirm(f.OTHER_BENDING)
    missing = _missing(wall)
    if missing or not M_D:
        s.not_checked(f.BENDING, absent(*([] if M_D else ["M_E" if m.route else "M_D"]), *missing))
    implied = const(least_moment / kN_m.factor, kN_m) if M_D and holds(M_D.base, "<", least_moment) else None
    if m.bending_method != "columns" and not missing:
        _plane_sections(wall, g, stress, M_D, implied, s)
    if m.form == "two_columns" and areas:
        _columns_alone(wall, stress, areas, M_D if m.bending_method == "columns" else None, implied, s)


def _missing(wall: Layout) -> list[str]:
    m = wall.m
    missing = [] if m.N else ["N"]
    if m.bending_method == "columns":
        return missing + ([] if m.main_bars else ["main_bars"])
    if wall.is_beam:
        return missing + [name for name in ("d", "top_bars", "bottom_bars") if not getattr(m, name)]
    for profile in wall.profiles:
        prefix = profile.place.key and f"{profile.place.key}_"
        missing += [prefix + name for name in ("d", "main_bars", "face_bars") if not getattr(profile, name)]
    return missing


def _columns_alone(
    wall: Layout,
    stress: Stresses,
    areas: Mapping[Profile, Value],
    M_D: Value | None,
    implied: Value | None,
    s: Worksheet,
) -> None:
    m = wall.m
    assert stress.f_c
    assert stress.n
    assert stress.main
    judged = m.bending_method == "columns"
    if judged:
        s.heading("付帯柱の軸力（簡略法）", "Forces in the boundary columns (short method)", minor=True)
    else:
        s.heading("付帯柱の許容軸力（参考）", "Allowable forces in the boundary columns, for information", minor=True)
    forces, balanced = None, True
    if M_D and m.N:
        s.note(
            "壁板を無視し、軸方向力は両側の柱に等分する。曲げは両方向に作用するものとする。",
            "The panel is ignored and the columns share the axial force equally. The moment acts in both directions.",
        )
        forces = s.calc(f.column_compression, M_D, m.l[0], m.N), s.calc(f.column_tension, M_D, m.l[0], m.N)
        s.to_confirm(f.PANEL_STRESSES)
    for profile in dict.fromkeys((wall.columns[0].profile, wall.columns[-1].profile)):
        with profile.place.on(s):
            N_c = s.calc(f.allowable_compression, stress.f_c, profile.b, profile.D, stress.n, areas[profile])
            N_t = s.calc(f.allowable_tension, stress.main, areas[profile])
            if forces:
                s.require(f.COLUMN_COMPRESSION, forces[0], N_c)
                s.require(f.COLUMN_TENSION, forces[1], N_t)
            if forces and implied and m.N:
                pairs = ((f.column_compression, N_c), (f.column_tension, N_t))
                balanced &= all(holds(force.trial(implied, m.l[0], m.N), "<=", limit.base) for force, limit in pairs)
    if not balanced:
        doubts.moment_too_small(s)


@dataclass
class _Parts:
    """The section from its left edge, or from the top of a beam."""

    wall: Layout
    g: Geometry
    s: Worksheet
    blocks: list[Block] = field(default_factory=list)
    bars: list[Row | Spread] = field(default_factory=list)
    offsets: dict[Profile, tuple[Value, tuple[Value, Value] | None]] = field(default_factory=dict)

    def column(self, column: Column) -> None:
        m, profile, block = self.wall.m, column.profile, len(self.blocks)
        self.blocks.append(Block(column.label, profile.D, profile.b))
        if profile not in self.offsets:
            self.offsets[profile] = self._offsets(profile)
        d_t, middle = self.offsets[profile]

        def row(ja: str, en: str, offset: Value, count: Value, area: Value, from_end: bool = False) -> None:
            label = Text("{c} " + ja, "{c}, " + en).format(c=column.label)
            self.bars.append(Row(label, "main", block, offset, count, area, from_end))

        if m.top_bars and m.bottom_bars:
            row("上端筋", "top", d_t, m.top_bars.count, m.top_bars.area)
            row("下端筋", "bottom", d_t, m.bottom_bars.count, m.bottom_bars.area, True)
        elif profile.main_bars and profile.face_bars:
            row("左辺", "left face", d_t, profile.face_bars, profile.main_bars.area)
            if middle:
                row("中段", "middle", *middle, profile.main_bars.area)
            row("右辺", "right face", d_t, profile.face_bars, profile.main_bars.area, True)

    def _offsets(self, profile: Profile) -> tuple[Value, tuple[Value, Value] | None]:
        s, bars, face = self.s, profile.main_bars, profile.face_bars
        assert profile.d
        with profile.place.on(s):
            d_t = s.calc(f.bar_depth, profile.D, profile.d)
            if bars and face and bars.count.magnitude > 2 * face.magnitude:
                return d_t, (s.calc(f.half_depth, profile.D), s.calc(f.middle_bars, bars.count, face))
        return d_t, None

    def panel(self, panel: Panel) -> None:
        m, bay, bars = self.wall.m, self.g.bays[panel], self.wall.axial_bars
        order = slice(None, None, -1 if self.wall.is_beam else 1)
        strips, gaps = bay.strips[order], bay.gaps[order]
        first_free, last_free = [not panel.before, not panel.after][order]
        name = panel.place.label or Text("壁板", "panel")
        for n, strip in enumerate(strips):
            if n:
                self.blocks.append(Block(Text("開口", "opening"), gaps[n - 1], ZERO))
            if equal(strip.base + bay.clear.base, bay.clear.base):
                continue
            label = Text("{p}-{n}", "{p}-{n}").format(p=name, n=n + 1) if gaps else name
            block, margins = len(self.blocks), [ZERO, ZERO]
            self.blocks.append(Block(label, strip, m.t))
            for side, free in enumerate((first_free and n == 0, last_free and n == len(gaps))):
                if free and m.end_bars and m.end_dt:
                    margins[side] = m.end_dt
                    ends = Text("{p} 端部筋", "{p}, end bars").format(p=label)
                    self.bars.append(Row(ends, "end", block, m.end_dt, m.end_bars.count, m.end_bars.area, bool(side)))
            self.bars.append(Spread(label, "wall", block, bars.count, bars.area, bars.pitch, (margins[0], margins[1])))


def _plane_sections(
    wall: Layout, g: Geometry, stress: Stresses, M_D: Value | None, implied: Value | None, s: Worksheet
) -> None:
    m = wall.m
    assert m.N
    assert stress.f_c
    assert stress.n
    if wall.openings:
        s.note(
            "開口の投影長さの範囲のコンクリートと壁筋を除き、開口補強筋は算入しない。",
            "The concrete and wall bars within the openings' projections are left out, and so are the opening bars.",
        )
    parts = _Parts(wall, g, s)
    for part in reversed(wall.parts) if wall.is_beam else wall.parts:
        if isinstance(part, Column):
            parts.column(part)
        else:
            parts.panel(part)
    section = sections.describe(
        s, parts.blocks, parts.bars, sections.TOP_BOTTOM if wall.is_beam else sections.LEFT_RIGHT
    )
    s.figure(sections.draw_section(section))
    steels = {"main": stress.main, "wall": stress.wall, "end": stress.end}
    limits = {name: limit for name, limit in steels.items() if limit}
    capacity = sections.allowable_moment(s, section, m.N, stress.f_c, stress.n, limits)
    if not capacity:
        return
    s.report(*dict.fromkeys((capacity.positive, capacity.negative)))
    sides = {"positive": capacity.positive, "negative": capacity.negative}
    if implied and not holds(implied.base, "<=", sides.get(m.moment_direction or "", capacity.least).base):
        doubts.moment_too_small(s)
    axis, arguments = _centre(wall, g)
    eccentric = (
        m.N.base != 0 and m.moment_axis != "centroid" and not equal(axis.trial(*arguments), section.centroid.base)
    )
    if M_D and eccentric and not m.moment_axis:
        s.not_checked(f.BENDING, _NO_AXIS)
    elif M_D:
        _judge(wall, section, capacity, M_D, (axis, arguments) if eccentric else None, s)
        return
    sections.judge(s, capacity, None)


def _centre(wall: Layout, g: Geometry) -> tuple[Formula, tuple[Value, ...]]:
    """How to find the centre of the column, beam or wall from the section's first edge."""
    if wall.m.form == "no_columns":
        return f.axis_at_middle, (g.overall,)
    D = wall.columns[0].profile.D
    if wall.m.form == "two_columns":
        return f.axis_between_columns, (D, g.span)
    first = wall.m.spandrel or wall.m.left_wing
    return (f.axis_past_wall, (first, D)) if first else (f.axis_at_middle, (D,))


def _judge(
    wall: Layout,
    section: Section,
    capacity: Capacity,
    M_D: Value,
    centre: tuple[Formula, tuple[Value, ...]] | None,
    s: Worksheet,
) -> None:
    """`centre` finds the axis of N, where that is off the centroid."""
    m = wall.m
    assert m.N
    senses = [sense for sense in _SENSES if m.moment_direction in (None, "both", sense)]
    # The curve comes first, to stand beside the drawing of the stresses.
    at = const(centre[0].trial(*centre[1]), mm) if centre else section.centroid
    points = [_SIGNS[sense] * _SHIFTS[sense].trial(M_D, m.N, section.centroid, at) for sense in senses]
    capacity.method.plot(points, (capacity.positive.base, -capacity.negative.base))
    x_N = centre and s.calc(centre[0], *centre[1])
    s.require(f.AXIAL, capacity.axial, capacity.axial_limit)
    for sense in senses:
        positive, demand = sense == "positive", M_D
        with _SENSES[sense].on(s):
            if x_N:
                demand = s.calc(_SHIFTS[sense], M_D, m.N, section.centroid, x_N)
                if demand.base < 0:
                    positive, demand = not positive, s.calc(f.reversed_moment, demand)
            s.require(f.BENDING, demand, capacity.positive if positive else capacity.negative)
