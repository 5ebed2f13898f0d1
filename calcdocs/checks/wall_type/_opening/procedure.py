"""The order of the checks of 5.2.2, which 5.3.2 follows too.

Where a beam ties the piers (on the top and ground storeys, and between stacked openings), they are members of a frame.
Elsewhere the wall is one member with an opening, and the edge tensions size the bars.
"""

from collections.abc import Sequence
from dataclasses import replace

from calcdocs.calc import Rule, Text, Value, Worksheet, const
from calcdocs.checks.steps import ages, allowable, bar_limits
from calcdocs.checks.steps import beams as steps
from calcdocs.checks.steps.beams import Section, Stresses, Tension, Terms
from calcdocs.checks.wall_type import _anchors, _era, _placing
from calcdocs.standards.aij_rc import beams as rc_beams
from calcdocs.standards.aij_rc.allowable import CONCRETE_MAX
from calcdocs.standards.wall_type import bonded_anchors, eras, opening_rules, plausibility, wall_openings

from . import beams, edge_bars, piers
from .inputs import OpeningInputs


def run(m: OpeningInputs, s: Worksheet, limits: Sequence[tuple[Rule, Value]]) -> None:
    """`limits` are those on the size of this kind of opening."""
    s.heading("適用条件と材料", "Conditions and materials")
    if not piers.within_table(m, s):
        return
    D = _conditions(m, s, limits)
    wall, old, new = _stresses(m, s)
    f_tv = s.least(wall_openings.ANCHOR_STRESS, [wall.f_t, m.anchor_f_t]) if m.anchor_f_t else wall.f_t

    s.heading("耐力壁の負担せん断力（平均せん断応力度法）", "Shear in the piers, by the mean shear stress")
    given = s.calc(wall_openings.mean_stress, m.Q_E, m.t, m.l_w1, m.l_w2) if m.Q_E else m.tau
    tau = piers.mean_stress(m, s, given)
    Q_w = piers.shears(m, s, tau)
    s.require(opening_rules.WALL_SHEAR, tau, wall.f_s)

    s.heading("開口際の縦補強筋", "Vertical bars beside the opening")
    a_v = edge_bars.area(s, "v", m.vertical_bars)
    a_t0 = piers.least_end_bars(m, s)
    piers.check_end_bars(m, s, a_v, s.calc(eras.corrected_end_bars, a_t0, f_tv))
    frame = None
    if m.has_lintel or m.on_ground:
        steps.explain_concrete(s)
        y_0 = piers.contraflexure(m, s)
        # With a beam at each end, what one is spared the other takes.
        if m.has_lintel != m.on_ground and (0.5 - y_0.base) * (1 if m.on_ground else -1) > 0:
            s.warn(plausibility.CONTRAFLEXURE)
        _pier_moments(m, s, Q_w, y_0, a_v, replace(wall, f_t=f_tv))
        frame = beams.Frame(Q_w, y_0, s.calc(wall_openings.centre_span, m.l_w1, m.l_0, m.l_w2))
    # A doorway under a beam has no other horizontal edge; a window always has its sill.
    if m.sill or not m.has_lintel:
        _edge_tensions(m, s, Q_w, a_v, wall.f_t, f_tv, vertical=frame is None)
    edge_bars.anchor_ends(m, s, wall.f_t, D)

    if frame:
        if m.has_lintel:
            beams.lintel(m, s, frame, tau, D, old, new)
        if m.on_ground:
            beams.foundation(m, s, frame, old)
    for provision in (opening_rules.PLANNING, opening_rules.FAR_ENDS, opening_rules.CUT_WALL_BARS):
        s.to_confirm(provision)


def _conditions(m: OpeningInputs, s: Worksheet, limits: Sequence[tuple[Rule, Value]]) -> Value:
    """It gives the depth of the wall above the opening."""
    if m.sill:
        D = s.calc(wall_openings.depth_above_window, m.h, m.sill, m.h_0)
    else:
        D = s.calc(wall_openings.depth_above, m.h, m.h_0)
    piers.check_shapes(m, s)
    for rule, value in (*limits, (opening_rules.WALL_ABOVE, D)):
        s.require(rule, value)
    if m.a_c:
        s.require(opening_rules.CROSS_WALL, m.a_c)
    else:
        s.not_checked(opening_rules.CROSS_WALL, Text("a_c の入力がない", "a_c was not entered"))
    if m.has_lintel or m.on_ground:
        s.require(eras.SHEAR_FACTOR, m.n_E, eras.ERAS[m.era].n)
    return D


def _stresses(m: OpeningInputs, s: Worksheet) -> tuple[Stresses, Terms | None, Terms | None]:
    """Those of the wall, with old concrete and new bars; and the old and the new in full, if a beam needs them."""
    bars = [group for group in (m.vertical_bars, m.horizontal_bars, m.diagonal_bars) if group]
    old = new = None
    if m.existing_grade and (m.lintel_top or m.foundation_top):
        stirrups = m.existing_grade if m.lintel_stirrups or m.foundation_stirrups else None
        old = ages.existing_stresses(s, m.Fc, m.existing_grade, stirrups=stirrups)
        n, f_c, f_s = old.short.n, old.short.f_c, old.short.f_s
    else:
        with ages.existing(s):
            s.require(CONCRETE_MAX, m.Fc)
            n, f_c = allowable.modular_ratio(s, m.Fc), allowable.concrete_compression(s, m.Fc)
            f_s = ages.concrete_shear(s, m.Fc)
    if m.lintel_top:
        new = ages.new_stresses(s, m.Fc_new, m.new_grade, bars)
        f_t = new.short.f_t
    else:
        with ages.new(s):
            f_t = allowable.bar_tension(s, m.new_grade)
    _era.new_concrete(s, m.Fc_new, m.Fc)
    _era.new_bars(s, m.new_grade, bars)
    s.require(opening_rules.VERTICAL_SIZE, m.vertical_bars.diameter)
    s.require(opening_rules.HORIZONTAL_SIZE, m.horizontal_bars.diameter)
    _placing.bars_fit(s, bars, m.t)
    with s.scope(*edge_bars.VERTICAL, tag="v"):
        bar_limits.cover(s, m.d_tw, m.vertical_bars)
    return Stresses("short", f_c, f_s, f_t, None, n), old, new


def _pier_moments(m: OpeningInputs, s: Worksheet, Q_w: list[Value], y_0: Value, a_v: Value, f: Stresses) -> None:
    both, found = piers.piers_of(m), []
    with s.table("耐力壁の曲げ", "Bending of the piers"):
        for pier, shear in zip(both, Q_w, strict=True):
            with pier.on(s):
                M = s.calc(wall_openings.pier_moment, shear, m.h_0, y_0)
                d = s.calc(rc_beams.effective_depth, pier.l_w, m.d_tw)
                bars = Tension(a_v, d, s.calc(rc_beams.lever_arm, d))
                steps.check_moment(s, Section(m.t, pier.l_w, {"top": bars}), "top", M, f)
                found.append((M, d))
    if not m.anchor_l_e:
        return
    with s.table("アンカー位置の許容曲げモーメント", "Allowable moments at the anchors"):
        for pier, (M, d), N in zip(both, found, (m.N_w1, m.N_w2), strict=True):
            with pier.on(s), s.scope("anchor", Text("アンカー", "at the anchors"), prefix="a"):
                if not N:
                    s.not_checked(bonded_anchors.SECTION, Text("軸力の入力がない", "no axial force was entered"))
                elif M_A := _anchors.pier_moment(s, m.t, pier.l_w, d, a_v, N, f.f_t, f):
                    s.require(bonded_anchors.SECTION, M, M_A)


def _edge_tensions(
    m: OpeningInputs, s: Worksheet, Q_w: list[Value], a_v: Value, f_t: Value, f_tv: Value, *, vertical: bool
) -> None:
    s.heading("開口隅角部の縁張力と付加斜張力", "Edge and diagonal tensions at the corners")
    L = s.calc(wall_openings.wall_length, m.l_w1, m.l_0, m.l_w2)
    ratios = [s.calc(wall_openings.length_ratio, m.l_0, L), s.calc(wall_openings.area_ratio, m.h_0, m.l_0, m.h, L)]
    r = s.greatest(wall_openings.RATIO, ratios)
    if vertical:
        s.require(opening_rules.SMALL_OPENING, r)
    elif not s.branch(
        r,
        "<",
        const(opening_rules.OPENING_RATIO),
        None,
        Text("縁張力の式は適用できない", "the formulas for edge tension do not apply"),
    ):
        why = Text("開口が大きく、応力解析による検討を要する", "the opening is large, and needs an analysis")
        s.not_checked(opening_rules.HORIZONTAL, why)
        return
    Q_D = s.calc(wall_openings.design_shear, m.Q_E or s.calc(wall_openings.wall_shear, *Q_w))
    if vertical:
        edge_bars.vertical_tension(s, m.h_0, m.l_0, L, Q_D, a_v, f_tv)
    a_h = edge_bars.area(s, "h", m.horizontal_bars)
    edge_bars.horizontal_tension(s, m.h_0, m.l_0, m.h, L, Q_D, a_h, f_t)
    T_d = s.calc(wall_openings.diagonal_tension, m.h_0, m.l_0, L, Q_D)
    edge_bars.diagonal_tension(s, T_d, a_v, a_h, m.diagonal_bars, f_tv)
