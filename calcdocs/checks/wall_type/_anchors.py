"""The guideline's bonded anchors (5.2.1 to 5.2.8), set through a slab into the wall below."""

from calcdocs.calc import Text, Value, Worksheet, const
from calcdocs.calc.numbers import holds
from calcdocs.calc.units import mm2
from calcdocs.checks.steps.beams import Stresses
from calcdocs.materials.bars import Bars
from calcdocs.materials.grades import Grade
from calcdocs.standards.wall_type import bonded_anchors as anchors

_WHOLE = Text("式(5.2.6)による", "eq. (5.2.6) applies")


def cone_area(s: Worksheet, count: Value, l_e: Value, p: Value, t_s: Value, t_w: Value) -> Value:
    """Ac of one of `count` anchors, the outermost of which are `p` apart."""
    r_c, c_w = s.calc(anchors.radius_under_slab, l_e, t_s), s.calc(anchors.half_wall, t_w)
    total = None
    if s.branch(r_c, ">", c_w, Text("コーンは下階の壁面に達する", "the cone reaches the faces of the wall"), _WHOLE):
        l_c = s.calc(anchors.reach, r_c, s.calc(anchors.wall_angle, c_w, r_c))
        c_p = s.calc(anchors.half_pitch, p)
        if s.branch(l_c, ">", c_p, Text("式(5.2.7)による", "eq. (5.2.7) applies"), _WHOLE):
            total = s.calc(anchors.clipped_area, l_e, p, l_c, c_p, r_c, c_w)
    return s.calc(anchors.area_of_one, total or s.calc(anchors.whole_area, l_e, p), count, l_e)


def check_yields_first(
    s: Worksheet, bars: Bars, grade: Grade, sigma_B: Value, l_e: Value, A_c: Value, bond_factor: Value | float = 10
) -> Value:
    """The verdicts that an anchor yields before its cone or its bond fails. It gives the strength of one, Tmc."""
    T_mu = s.calc(anchors.steel_strength, grade.yield_point, bars.area)
    T_cc = s.calc(anchors.cone_strength, sigma_B, A_c)
    T_cb = s.calc(anchors.bond_strength, s.calc(anchors.bond_stress, bond_factor, sigma_B), bars.diameter, l_e)
    T_mc = s.calc(anchors.tensile_strength, T_mu, T_cc, T_cb)
    s.require(anchors.BEFORE_CONE, T_mu, T_cc)
    s.require(anchors.BEFORE_BOND, T_mu, T_cb)
    s.to_confirm(anchors.PRODUCT)
    return T_mc


def check_solid_cone(
    s: Worksheet, bars: Bars, grade: Grade, sigma_B: Value, l_e: Value, p: Value, t_s: Value, t_w: Value
) -> None:
    """(5.2.7) takes off less than the part of the cone that misses the wall. Say so where that would matter."""
    if l_e.base - t_s.base <= t_w.base / 2:
        return
    geometry = (l_e, p, t_s, t_w)
    share = const(anchors.solid_area.trial(*geometry) / bars.count.base, mm2)
    if holds(
        anchors.cone_strength.trial(sigma_B, share), "<", anchors.steel_strength.trial(grade.yield_point, bars.area)
    ):
        with s.scope("solid", Text("壁厚の外を除く場合", "without what misses the wall"), tag="s"):
            A_c = s.calc(anchors.area_of_one, s.calc(anchors.solid_area, *geometry), bars.count, l_e)
            s.calc(anchors.cone_strength, sigma_B, A_c)
        s.warn(anchors.SOLID_CONE)


def pier_moment(
    s: Worksheet, t: Value, l_w: Value, d: Value, a_t: Value, N: Value, f_t: Value, f: Stresses
) -> Value | None:
    """(5.2.1): the moment at which the anchors reach `f_t`, or the concrete `f.f_c` if that comes first.

    None, and out of scope, where the axial force leaves the anchors in no tension.
    """
    x_n = s.calc(anchors.axis_by_anchors, f.n, a_t, N, f_t, t, d)
    sigma_c = s.calc(anchors.edge_stress, f_t, f.n, x_n, d)
    by_anchors = Text("アンカー筋で決まる", "the anchors govern")
    if s.branch(sigma_c, "<=", f.f_c, by_anchors, Text("圧縮縁で決まる", "the concrete governs")):
        return s.calc(anchors.section_moment, a_t, f_t, d, sigma_c, t, x_n, N, l_w)
    x_n = s.calc(anchors.axis_by_concrete, f.n, a_t, N, f.f_c, t, d)
    if not s.require(anchors.IN_TENSION, x_n, d):
        return None
    sigma_st = s.calc(anchors.anchor_stress, f.f_c, f.n, x_n, d)
    return s.calc(anchors.section_moment, a_t, sigma_st, d, f.f_c, t, x_n, N, l_w)
