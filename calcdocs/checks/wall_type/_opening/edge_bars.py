"""The new bars round an opening: the tensions that they carry, their anchorage, laps and bonded anchors."""

from calcdocs.calc import Text, Value, Worksheet, const
from calcdocs.calc.units import mm
from calcdocs.checks.steps import anchorage
from calcdocs.checks.wall_type import _anchors, _placing
from calcdocs.materials.bars import Bars
from calcdocs.standards.aij_rc import beams, opening_bars
from calcdocs.standards.aij_rc.anchorage import LAP
from calcdocs.standards.wall_type import opening_rules, plausibility, wall_openings

from .inputs import OpeningInputs

_AREAS = {
    "v": beams.bar_area.named("a_v", ja="縦補強筋の断面積", en="Area of the vertical bars"),
    "h": beams.bar_area.named("a_h", ja="横補強筋の断面積", en="Area of the horizontal bars"),
    "d": beams.bar_area.named("a_d", ja="斜め補強筋の断面積", en="Area of the diagonal bars"),
}
VERTICAL = ("vertical", Text("縦補強筋", "vertical bars"))
HORIZONTAL = ("horizontal", Text("横補強筋", "horizontal bars"))


def area(s: Worksheet, direction: str, bars: Bars) -> Value:
    return s.calc(_AREAS[direction], bars.count, bars.area)


def vertical_tension(s: Worksheet, h_0: Value, l_0: Value, L: Value, Q_D: Value, a_v: Value, f_t: Value) -> None:
    T_v = s.calc(wall_openings.vertical_tension, h_0, l_0, L, Q_D)
    s.require(opening_rules.VERTICAL, s.calc(wall_openings.vertical_steel, T_v, f_t), a_v)
    s.report(T_v)


def horizontal_tension(
    s: Worksheet, h_0: Value, l_0: Value, h: Value, L: Value, Q_D: Value, a_h: Value, f_t: Value
) -> None:
    T_h = s.calc(wall_openings.horizontal_tension, h_0, l_0, h, L, Q_D)
    s.require(opening_rules.HORIZONTAL, s.calc(wall_openings.horizontal_steel, T_h, f_t), a_h)
    s.report(T_h)


def diagonal_tension(s: Worksheet, T_d: Value, a_v: Value, a_h: Value, diagonals: Bars | None, f_t: Value) -> None:
    if diagonals:
        T_dA = s.calc(opening_bars.diagonal_capacity, area(s, "d", diagonals), a_v, a_h, f_t)
    else:
        T_dA = s.calc(wall_openings.edge_bar_capacity, a_v, a_h, f_t)
    s.require(opening_rules.DIAGONAL, T_d, T_dA)


def check_anchorage(s: Worksheet, d_b: Value, form: str | None, l_a: Value | None, f_t: Value, f_b: Value) -> None:
    """5.2.2(2): the specified length or the calculated one, unconfined and in the existing concrete."""
    hooked = form == "hooked"
    specified = s.calc(wall_openings.hooked_anchorage if hooked else wall_openings.straight_anchorage, d_b)
    calculated = anchorage.required_length(s, f_t, d_b, f_b, hooked=hooked, confined=False)
    needed = s.least(wall_openings.ANCHORAGE_LENGTH, [specified, calculated])
    if l_a:
        s.require(opening_rules.ANCHORAGE, l_a, needed)
    else:
        s.not_checked(opening_rules.ANCHORAGE, Text("定着長さの入力がない", "the anchorage was not entered"))


def thickest(*groups: Bars | None) -> Value:
    return max((bars.diameter for bars in groups if bars), key=lambda d_b: d_b.base)


def anchor_ends(m: OpeningInputs, s: Worksheet, f_t: Value, D: Value) -> None:
    s.heading("補強筋の定着と継手", "Anchorage and laps of the new bars")
    f_b = anchorage.splitting_strength(s, m.Fc)
    with s.scope(*VERTICAL, tag="v"):
        check_anchorage(s, m.vertical_bars.diameter, m.vertical_anchorage, m.l_av, f_t, f_b)
        if m.sill and m.l_av:
            s.require(opening_rules.ANCHORAGE_ROOM, m.l_av, s.least(wall_openings.ROOM, [m.sill, D]))
        elif m.on_top and m.l_av:
            s.require(opening_rules.ROOF_ROOM, m.l_av, D)
        if m.l_lap and m.c_lap:
            anchorage.check_lap(s, m.new_grade.yield_point, m.vertical_bars.diameter, m.l_lap, f_b, m.c_lap, m.a_lap)
        elif m.anchor_l_e:
            s.not_checked(LAP, Text("アンカー筋との継手長さの入力がない", "the lap with the anchors was not entered"))
    with s.scope(*HORIZONTAL, tag="h"):
        check_anchorage(s, thickest(m.horizontal_bars, m.diagonal_bars), m.horizontal_anchorage, m.l_ah, f_t, f_b)
        if m.l_ah:
            s.require(opening_rules.PIER_ROOM, m.l_ah, min(m.l_w1, m.l_w2, key=lambda l_w: l_w.base))
    if m.anchor_l_e and m.anchor_p and m.t_s and m.t_w:
        s.heading("あと施工アンカーの埋込み長さ", "Embedment of the bonded anchors")
        _placing.guard(s, plausibility.ANCHOR_SPREAD, m.anchor_p, const(max(m.t.base, 2 * m.d_tw.base), mm))
        A_c = _anchors.cone_area(s, m.vertical_bars.count, m.anchor_l_e, m.anchor_p, m.t_s, m.t_w)
        _anchors.check_yields_first(s, m.vertical_bars, m.new_grade, m.Fc, m.anchor_l_e, A_c, int(m.anchor_bond or 10))
        _anchors.check_solid_cone(s, m.vertical_bars, m.new_grade, m.Fc, m.anchor_l_e, m.anchor_p, m.t_s, m.t_w)
