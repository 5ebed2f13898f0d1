"""The shear and flexural strength of a wall taken as one piece with its columns."""

from dataclasses import dataclass, replace

from calcdocs.calc import Formula, Text, Value, Worksheet, const
from calcdocs.calc.numbers import holds
from calcdocs.calc.units import kN, mm, mm2
from calcdocs.checks.steps.scope import in_scope
from calcdocs.standards.diagnosis import walls as std
from calcdocs.standards.retrofit import bays, overturning
from calcdocs.standards.retrofit import walls as manual

from .._column_src import entered_shear
from .._concrete import reduced_shear
from .frame import Direction, Frame
from .inputs import Panel


@dataclass(frozen=True)
class Web:
    """The panel as the monolithic formulas see it."""

    t: Value
    Fc: Value
    p_h: Value
    sigma_wy: Value


@dataclass(frozen=True)
class EndBars:
    """The vertical bars at an end without a column."""

    area: Value
    d_t: Value
    sigma_y: Value


@dataclass(frozen=True)
class Proportions:
    """What the shear formula takes from the frame, whatever the panel."""

    N: Value
    A_col: Value
    M_Ql: Value
    j: Value


@dataclass(frozen=True)
class ShearSection:
    web: Web
    proportions: Proportions
    b_e: Value
    p_se: Value
    sigma_0: Value

    def at(self, M_Ql: Value) -> "ShearSection":
        return replace(self, proportions=replace(self.proportions, M_Ql=M_Ql))


def bar_ratio(panel: Panel, s: Worksheet) -> Value:
    bars = panel.horizontal
    return s.calc(std.bar_ratio, bars.count, bars.area, panel.t, bars.pitch)


def proportions(frame: Frame, h_e: Value, s: Worksheet) -> Proportions | None:
    """None for a wall in tension."""
    m = frame.m
    N = s.total(std.AXIAL, [*(column.N for column in frame.columns), *([m.N_w] if m.N_w else [])])
    if not (s.branch(N, ">=", const(0, kN), None, None) or s.require(std.COMPRESSED, N)):
        return None
    A_col = s.sum_of(std.column_area, [(c.b, c.D) for c in frame.columns]) if frame.columns else const(0, mm2)
    M_Ql = s.calc(std.shear_span_ratio, m.shear_span or h_e, frame.length)
    lowest = const(min(h_e.base, overturning.inflection_height.trial(m.load_heights[-1])), mm)
    if m.shear_span and holds(M_Ql.base, "<", std.shear_span_ratio.trial(lowest, frame.length)):
        why = Text(
            "shear_span が、load_heights から定まる反曲点高さ {h} mm より短い",
            "shear_span is less than the {h} mm that load_heights gives",
        )
        s.not_checked(bays.SHEAR_SPAN, why.format(h=f"{lowest.base:.0f}"))
    if m.j:
        s.note(
            "応力中心間距離は、0.8l に代えて入力値 j を用いる。", "The lever arm is the j entered, in place of 0.8 l."
        )
        j = m.j
    elif frame.bounded:
        j = s.calc(std.lever_arm_between_columns, frame.length, frame.L)
    else:
        j = s.calc(std.lever_arm, frame.length)
    return Proportions(N, A_col, M_Ql, j)


def shear_section(frame: Frame, shape: Proportions, web: Web, s: Worksheet) -> ShearSection:
    b_e = s.calc(std.equivalent_thickness, shape.A_col, web.t, frame.clear, frame.length)
    p_se = s.calc(std.equivalent_bar_ratio, web.p_h, web.t, b_e)
    return ShearSection(web, shape, b_e, p_se, s.calc(std.axial_stress, shape.N, b_e, frame.length))


def solid_shear(
    frame: Frame, section: ShearSection, a_t: Value, k_r: Value | None, s: Worksheet, *, entered: bool = True
) -> Value:
    """`Q_w0`, before any factor for openings or joints. An SRC wall's is its `Q_su_SRC`, if `entered` allows."""
    if entered and frame.m.Q_su_SRC:
        return entered_shear(s, manual.SRC_SHEAR, "Q_w0", frame.m.Q_su_SRC, k_r)
    web, shape = section.web, section.proportions
    p_te = s.calc(std.tension_bar_ratio, a_t, section.b_e, frame.length)
    operands = (p_te, web.Fc, shape.M_Ql, section.p_se, web.sigma_wy, section.sigma_0, section.b_e, shape.j)
    return reduced_shear(s, k_r, std.solid_shear, *operands)


def base_length(frame: Frame, s: Worksheet) -> Value:
    doors = [opening.l_0 for opening in frame.m.openings if opening.at_base]
    return s.calc(std.base_length, frame.clear, s.total(std.BASE_GAP, doors)) if doors else frame.clear


def bar_force(panel: Panel, l_b: Value, s: Worksheet) -> Value:
    bars = panel.vertical
    return s.calc(std.wall_bar_force, bars.count, bars.area, l_b, bars.pitch, panel.sigma_wy)


def inner_levers(way: Direction, s: Worksheet) -> list[Value]:
    """The distance of each inner column from the compression end."""
    levers = []
    for index, column in enumerate(way.columns[1:-1], 1):
        assert column
        with column.place.on(s):
            levers.append(s.total(std.LEVER, [span.L for span in way.spans[index:]]))
    return levers


@dataclass(frozen=True)
class Bending:
    """What the flexural strength takes beyond the frame. `T_w` is None where no wall bar counts."""

    T_w: Value | None
    t: Value
    Fc: Value
    end_bars: EndBars | None = None


def panel_lever(way: Direction, frame: Frame, s: Worksheet) -> Value:
    if frame.bounded:
        return s.calc(std.middle_lever, frame.L)
    return s.calc(std.panel_lever, way.compression.D if way.compression else const(0, mm), frame.clear)


def moment(
    frame: Frame, way: Direction, bending: Bending, levers: list[Value], x_w: Value | None, s: Worksheet
) -> Value | None:
    """`M_u`, or None out of scope. `x_w` is the panel's lever, which a wall with a free end needs."""
    m, zero = frame.m, const(0, kN)
    if m.M_u_SRC:
        return s.adopt(manual.SRC_MOMENT, m.M_u_SRC)
    pulled, pushed, ends = way.tension, way.compression, bending.end_bars
    if pulled:
        T_t = s.calc(std.chord_force, pulled.a_g, pulled.sigma_y)
    else:
        assert ends
        T_t = s.calc(std.chord_force, ends.area, ends.sigma_y)
    loads = [*(column.N for column in (pulled, pushed) if column), *([m.N_w] if m.N_w else [])]
    forces = [T_t, *([bending.T_w] if bending.T_w else []), *loads]
    T_w = bending.T_w or zero
    if frame.bounded:
        formula, operands = std.moment, [T_t, T_w, s.total(std.END_AXIAL, loads), frame.L]
        if inner := _inner_forces(way, s):
            formula = std.moment_of_spans
            operands.append(s.sum_of(std.inner_column_moment, zip(inner, levers, strict=True)))
            forces += inner
    else:
        assert ends
        assert x_w
        l_t = frame.L if pulled else s.calc(std.end_bar_lever, frame.L, ends.d_t)
        formula, operands = std.moment_with_free_end, [T_t, pulled.N if pulled else zero, l_t, T_w, m.N_w or zero, x_w]
    M_u = _with_compression(way, bending, formula, operands, s.total(std.COMPRESSION, forces), s)
    # Printed only where it fails: a moment in the ordinary range needs no remark.
    return M_u if M_u and (M_u.base > 0 or s.require(std.BENDS, M_u)) else None


def _inner_forces(way: Direction, s: Worksheet) -> list[Value]:
    forces = []
    for column in filter(None, way.columns[1:-1]):
        with column.place.on(s):
            forces.append(s.calc(std.inner_column_force, column.a_g, column.sigma_y, column.N))
    return forces


def _with_compression(
    way: Direction, bending: Bending, formula: Formula, operands: list[Value], C: Value, s: Worksheet
) -> Value | None:
    """The formula has the compression at the column's centre; what the column cannot take moves into the panel."""
    C_w, D_c = C, const(0, mm)
    if column := way.compression:
        N_max = s.calc(std.column_capacity, column.b, column.D, column.Fc, column.a_g, column.sigma_y)
        if s.branch(
            C,
            "<=",
            N_max,
            Text("圧縮合力は圧縮側柱が負担する", "the compression column takes it all"),
            Text("圧縮側柱の耐力を超える分は壁板が負担する", "the panel takes what the column cannot"),
        ):
            return s.calc(formula, *operands)
        C_w, D_c = s.calc(std.panel_compression, C, N_max), column.D
    label = Text("圧縮端まわりのモーメント", "Moment about the compression end")
    M_u0 = s.calc(replace(formula, key="M_u0", symbol="M_u0", label=label), *operands)
    x_n = s.calc(std.compression_zone, C_w, bending.Fc, bending.t)
    if not in_scope(s, std.COMPRESSION_ZONE, x_n, s.calc(std.longest_compression_zone, way.spans[-1].clear)):
        return None
    return s.calc(std.moment_with_panel_compression, M_u0, C_w, D_c, x_n)
