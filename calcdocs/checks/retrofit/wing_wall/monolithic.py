"""The strengths of the column and its wing walls as if they were cast as one."""

from dataclasses import dataclass

from calcdocs.calc import Text, Value, Worksheet, const
from calcdocs.calc.units import kN
from calcdocs.standards.diagnosis import column
from calcdocs.standards.diagnosis import wing_wall as std

from .._concrete import reduced_shear
from .inputs import WingWallInputs

_IN_COLUMN = Text("圧縮域は柱に及ぶ", "the zone reaches into the column")


@dataclass(frozen=True)
class Section:
    """`T_ye` is the force of one wall's end bars, and `q_v` and `q_h` that of the wall bars per length."""

    b: Value
    D: Value
    d: Value
    N: Value
    a_g: Value
    a_t: Value
    sigma_y: Value
    p_w: Value
    sigma_wy: Value
    F_c: Value
    t: Value
    L: Value
    T_ye: Value
    q_v: Value
    q_h: Value


def moments(m: WingWallInputs, c: Section, s: Worksheet) -> list[Value] | None:
    """M_u0 in each direction that differs; None outside the range of axial force."""
    s.note(
        "完全塑性理論により、位置は圧縮縁から測る。圧縮域の鉄筋は無視し、引張鉄筋は圧縮縁から遠い順に、圧縮域がその位置に達するまで降伏させる。",
        "By plastic theory, with positions from the compression edge. Bars in compression are neglected; those in "
        "tension yield in turn from the far edge, until the compression zone reaches them.",
    )
    sigma_c = s.calc(std.block_stress, c.F_c)
    T_yt, T_ym = s.calc(std.face_force, c.a_t, c.sigma_y), s.calc(std.middle_force, c.a_g, c.a_t, c.sigma_y)
    found = []
    ways = (
        ("positive", "p", Text("袖壁 1 側が引張", "side 1 in tension"), (m.L_2, m.L_1)),
        ("negative", "n", Text("袖壁 1 側が圧縮", "side 1 in compression"), (m.L_1, m.L_2)),
    )
    # Equal walls keep the first way's symbols, so that they share its printed equations.
    for key, tag, label, wings in ways[:1] if m.symmetric else ways:
        s.heading(label.ja, label.en.capitalize(), minor=True)
        with s.scope("" if m.symmetric else key, None if m.symmetric else label, prefix=tag):
            if not (moment := _moment(m, c, wings, sigma_c, T_yt, T_ym, s)):
                return None
        found.append(moment)
    return found


def _moment(
    m: WingWallInputs, c: Section, wings: tuple[Value, Value], sigma_c: Value, T_yt: Value, T_ym: Value, s: Worksheet
) -> Value | None:
    L_c, L_t = wings
    x_m = s.calc(std.centre_position, L_c, c.D)
    if not s.require(std.AXIAL_MAX, c.N, s.calc(std.greatest_axial_force, sigma_c, c.t, x_m, c.b, L_c, c.D)):
        return None
    groups = []
    if L_t.base:
        l_v = s.calc(std.web_length, L_t, m.end_offset)
        groups += [
            (Text("曲げ補強筋", "end bars"), c.T_ye, s.calc(std.end_position, c.L, m.end_offset)),
            (
                Text("袖壁の縦筋", "wall bars"),
                s.calc(std.web_force, c.q_v, l_v),
                s.calc(std.web_position, L_c, c.D, l_v),
            ),
        ]
    groups += [
        (Text("柱の引張側主筋", "column, far bars"), T_yt, s.calc(std.far_position, L_c, c.d)),
        (Text("柱の中間主筋", "column, middle bars"), T_ym, x_m),
        (Text("柱の圧縮側主筋", "column, near bars"), T_yt, s.calc(std.near_position, L_c, c.D, c.d)),
    ]
    P, rows = c.N, []
    with s.table("鉄筋の引張力", "Tension in the bars"):
        for n, (label, T_y, x) in enumerate(groups, 1):
            with s.scope(f"bars.{n}", label, tag=str(n)):
                T = s.calc(std.bar_tension, T_y, s.calc(std.compression_up_to, sigma_c, c.t, x, c.b, L_c, c.D), P)
                P = s.calc(std.running_compression, P, T)
            rows.append((T, x))
            # Once a group has not yielded, the compression zone has reached it and all that follow.
            if T.base < T_y.base * (1 - 1e-9):
                break
    if L_t.base:
        P_max = s.calc(std.zone_limit, sigma_c, c.t, s.calc(std.far_face, L_c, c.D), c.b, L_c, c.D)
        if not s.require(std.ZONE, P, P_max):
            return None
    A_cc, A_w = s.calc(std.compression_area, P, sigma_c), s.calc(std.wing_area, c.t, L_c)
    if s.branch(A_cc, "<=", A_w, Text("圧縮域は袖壁内にある", "the zone is in the wall"), _IN_COLUMN):
        L_cc = s.calc(std.centroid_in_wall, A_cc, c.t)
    else:
        L_cc = s.calc(std.centroid_in_column, A_cc, A_w, L_c, c.b)
    return s.calc(std.plastic_moment, s.sum_of(std.bar_moment, rows), c.N, x_m, P, L_cc)


def wing_shear(m: WingWallInputs, c: Section, k_r: Value | None, s: Worksheet) -> Value:
    s.heading("袖壁式", "Wing wall formula", minor=True)
    if not m.symmetric:
        s.note("短い方の袖壁を圧縮側とする。", "The shorter wing wall is taken to be in compression.")
    b_e = s.calc(std.equivalent_width, c.b, c.D, c.t, c.L)
    d_e = s.calc(std.wing_depth, min(m.L_1, m.L_2, key=lambda length: length.base), c.d)
    with s.scope("equivalent"):
        p_t = s.calc(std.equivalent_tension_ratio, c.a_t, b_e, d_e)
        M_Qd = s.calc(std.equivalent_span_ratio, m.h_cw0, d_e, 1, 2)
    hoops = s.calc(std.equivalent_hoops, c.p_w, c.sigma_wy, c.b, c.q_h, b_e)
    sigma_0 = s.calc(std.wing_axial_stress, c.N, b_e, d_e)
    return reduced_shear(s, k_r, std.wing_shear, p_t, c.F_c, M_Qd, hoops, sigma_0, b_e, d_e)


def divided_shear(m: WingWallInputs, c: Section, k_r: Value | None, s: Worksheet) -> Value:
    s.heading("分割累加式", "Sum of the parts", minor=True)
    s.note(
        "壁横筋は柱を貫通しないため、柱の帯筋は柱要素に算入しない。",
        "The wall bars do not pass through the column, so its hoops are not counted in the column part.",
    )
    a_tw = s.calc(std.end_area, m.end_anchors.count, m.end_sets, m.end_anchors.area)
    with s.scope("wall_part", Text("壁要素", "wall part"), prefix="w"):
        d = s.calc(std.part_depth, c.L)
        p_t = s.calc(column.tension_ratio, a_tw, c.t, d)
        M_Qd = s.calc(std.wing_span_ratio, m.h_cw0, d, 0.5, 2)
        Q_suw = s.calc(std.wall_part_shear, p_t, c.F_c, M_Qd, c.q_h, c.t, d)
    b_ce = s.calc(std.column_part_width, c.b, c.t)
    if not b_ce.base:
        return reduced_shear(s, k_r, std.divided_shear, Q_suw, const(0, kN), c.N)
    with s.scope("column_part", Text("柱要素", "column part"), prefix="c"):
        d = s.calc(std.part_depth, c.D)
        p_t = s.calc(column.tension_ratio, c.a_t, b_ce, d)
        Q_suc = s.calc(std.column_part_shear, p_t, c.F_c, s.calc(std.wing_span_ratio, m.h_cw0, d, 1, 3), b_ce, d)
    return reduced_shear(s, k_r, std.divided_shear, Q_suw, Q_suc, c.N)
