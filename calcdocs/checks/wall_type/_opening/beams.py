"""The beam over an opening and the foundation beam under one, which tie the piers together."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

from calcdocs.calc import Text, Value, Worksheet
from calcdocs.calc.numbers import holds
from calcdocs.checks.steps import bar_limits
from calcdocs.checks.steps import beams as steps
from calcdocs.checks.steps.beams import FACES, OTHER, Face, Section, Stresses, Tension, Terms
from calcdocs.checks.wall_type import _placing
from calcdocs.checks.wall_type._strengthened.design import Gravity, uniform_load, work_stage
from calcdocs.standards.aij_rc import beams
from calcdocs.standards.wall_type import (
    beam_forces,
    foundation_beams,
    opening_rules,
    plausibility,
    side_beams,
    wall_openings,
)

from .inputs import OpeningInputs
from .piers import Pier, piers_of

_NO_BARS = Text("配筋の入力がない", "its bars were not entered")


@dataclass(frozen=True)
class Frame:
    """What both beams take from the piers."""

    Q_w: list[Value]
    y_0: Value
    l_s: Value


def _seismic(m: OpeningInputs, s: Worksheet, frame: Frame, node: Callable[[Pier, Value], Value]) -> tuple[Value, Value]:
    """The beam's greater face moment, and its shear."""
    piers, nodes, faces = piers_of(m), [], []
    for pier, Q_w in zip(piers, frame.Q_w, strict=True):
        with pier.on(s):
            nodes.append(node(pier, Q_w))
    Q_E = s.calc(wall_openings.beam_shear, *nodes, frame.l_s)
    for pier, M_w in zip(piers, nodes, strict=True):
        with pier.on(s):
            faces.append(s.calc(wall_openings.face_moment, M_w, Q_E, pier.l_w))
    M_E = s.calc(wall_openings.beam_moment, *faces)
    s.report(M_E, Q_E)
    return M_E, Q_E


def _design(
    m: OpeningInputs,
    s: Worksheet,
    beam: Section,
    f: Mapping[Face, Terms],
    end: Face,
    gravity: Gravity,
    seismic: tuple[Value, Value],
) -> tuple[float, float]:
    """`end` is the face that gravity pulls at the ends. The stresses of the top face serve for shear.

    It gives how much more seismic moment, and seismic shear, the beam could take.
    """
    M_E, Q_E = seismic
    bars = beam.shallower
    assert gravity.M_Lc
    s.heading("断面の検討", "The section", minor=True)
    with steps.term(s, "short"):
        short = steps.short_term_moments(s, end, gravity.M_L, M_E)
    steps.check_moments(s, beam, {"long": {end: gravity.M_L, OTHER[end]: gravity.M_Lc}, "short": short}, f)
    with steps.term(s, "long"):
        alpha = steps.shear_span_factor(s, gravity.M_L, gravity.Q_L, bars.d)
        s.require(beams.SHEAR, gravity.Q_L, steps.allowable_shear(s, beam.b, bars.j, alpha, f["top"].long, beam.p_w))
    with steps.term(s, "short"):
        M_D = short[end]
        alpha = steps.shear_span_factor(s, M_D, s.calc(beams.short_term_shear, gravity.Q_L, Q_E), bars.d)
        Q_D = s.calc(beams.design_shear, gravity.Q_L, m.n_E, Q_E)
        Q_A = steps.allowable_shear(s, beam.b, bars.j, alpha, f["top"].short, beam.p_w)
        s.require(beams.SHEAR, Q_D, Q_A)
    spare = [
        beams.allowable_moment.trial(tension.a_t, f[face].short.f_t, tension.j)
        - (M_D.base if face == end else M_E.base - gravity.M_L.base)
        for face, tension in beam.faces.items()
    ]
    return min(spare), (Q_A.base - Q_D.base) / m.n_E.base


def lintel(
    m: OpeningInputs, s: Worksheet, frame: Frame, tau: Value, D: Value, old: Terms | None, new: Terms | None
) -> None:
    s.heading("開口上部の壁梁", "The lintel over the opening")
    if m.opening_above:
        # The stress falls with height, so this storey's is safe for the one above.
        upper = m.tau_above or s.adopt(wall_openings.UPPER_STRESS, tau)
        D = s.calc(wall_openings.stacked_depth, m.h, m.h_0) if m.sill else D

    def node(pier: Pier, Q_w: Value) -> Value:
        if not m.opening_above:
            return s.calc(wall_openings.top_node_moment, Q_w, m.h_0, frame.y_0, D)
        Q_wa = s.calc(wall_openings.upper_shear, m.t, pier.l_w, upper)
        return s.calc(wall_openings.stacked_node_moment, Q_w, m.h_0, frame.y_0, D, Q_wa)

    with s.scope("lintel", Text("壁梁", "lintel"), prefix="G"):
        seismic = _seismic(m, s, frame, node)
        gravity = _lintel_load(m, s, m.l_0, D) if m.w_s else None
        if m.lintel_top and m.dt_lintel and gravity and old and new:
            top, bottom = [(m.lintel_top, m.dt_lintel)], [(m.horizontal_bars, m.dt_lintel)]
            beam = steps.section(s, m.t, D, top, bottom, m.lintel_stirrups)
            _placing.bars_fit(s, [m.work_bottom], m.t)
            bar_limits.cover(s, m.dt_lintel, m.horizontal_bars)
            _design(m, s, beam, _lintel_stresses(m, old, new), "top", gravity, seismic)
            # The guideline names no least ratio for the wall's own bars, and too few are not counted.
            if beam.p_w and holds(beam.p_w.base, ">=", beams.LEAST_STIRRUP_RATIO):
                assert m.lintel_stirrups
                s.require(beams.STIRRUP_RATIO, beam.p_w)
                _placing.guard(s, plausibility.OLD_STIRRUP_PITCH, m.lintel_stirrups.pitch, D)
            else:
                s.warn(opening_rules.LINTEL_STIRRUPS)
            _during_work(m, s, beam, old.long)
            return
    s.not_checked(opening_rules.LINTEL, _NO_BARS)


def _lintel_stresses(m: OpeningInputs, old: Terms, new: Terms) -> dict[Face, Terms]:
    """The top bars are the slab's, the bottom bars are new, and the concrete is new only if it is all cast again."""
    pairs = ((old.long, new.long), (old.short, new.short))
    top = [replace(was, f_s=now.f_s) if m.lintel_recast else was for was, now in pairs]
    return {"top": Terms(*top), "bottom": Terms(*(replace(was, f_t=now.f_t) for was, now in pairs))}


def _lintel_load(m: OpeningInputs, s: Worksheet, l_0: Value, D: Value) -> Gravity:
    assert m.w_s
    assert m.B_s
    assert m.n_s
    assert m.w_f
    assert m.t_s
    l_e = s.calc(beam_forces.effective_span, l_0, D)
    w_b = s.calc(beam_forces.lintel_weight, m.t, m.w_f, D, m.t_s)
    slab = (m.n_s, m.w_s, m.B_s)
    if m.load_shape != "peaked":
        w = s.calc(beam_forces.total_load, w_b, s.calc(beam_forces.uniform_slab_load, *slab))
        return uniform_load(s, w, l_e)
    w = s.calc(beam_forces.total_load, w_b, s.calc(beam_forces.base_load, *slab, l_e))
    load = (w, s.calc(beam_forces.peak_load, *slab, l_e), l_e)
    M_L, M_Lc = s.calc(beam_forces.peaked_end_moment, *load), s.calc(beam_forces.peaked_mid_moment, *load)
    return Gravity(M_L, M_Lc, s.calc(beam_forces.peaked_shear, *load))


def _during_work(m: OpeningInputs, s: Worksheet, beam: Section, f: Stresses) -> None:
    if m.shored:
        s.to_confirm(side_beams.BEAM_SHORED)
        return
    if not (m.c_work and m.work_bottom and m.d_work):
        s.not_checked(
            opening_rules.LINTEL_WORK, Text("斫り範囲も支保工も入力がない", "neither the cut nor props were entered")
        )
        return
    with work_stage(s):
        s.heading("斫り後の検討", "Once the concrete is broken out", minor=True)
        D = s.calc(
            beam_forces.twice_cut_depth if m.sill and m.opening_above else beam_forces.cut_depth, beam.D, m.c_work
        )
        gravity = _lintel_load(m, s, s.calc(beam_forces.widened, m.l_0, m.c_work), D)
        j = s.calc(beams.lever_arm, m.d_work)
        areas = (beam.faces["top"].a_t, s.calc(beams.bar_area, m.work_bottom.count, m.work_bottom.area))
        assert gravity.M_Lc
        for face, a_t, M in zip(FACES, areas, (gravity.M_L, gravity.M_Lc), strict=True):
            with steps.face(s, face):
                steps.check_moment(s, Section(m.t, D, {face: Tension(a_t, m.d_work, j)}), face, M, f)
        alpha = steps.shear_span_factor(s, gravity.M_L, gravity.Q_L, m.d_work)
        s.require(beams.SHEAR, gravity.Q_L, steps.allowable_shear(s, m.t, j, alpha, f))


def foundation(m: OpeningInputs, s: Worksheet, frame: Frame, old: Terms | None) -> None:
    s.to_confirm(foundation_beams.BEARING)
    if not (m.b_g and m.D_g and m.h_g):
        s.not_checked(foundation_beams.FOUNDATION, Text("基礎の入力がない", "the foundation was not entered"))
        return
    s.heading("開口下の基礎梁", "The foundation beam under the opening")
    D = m.D_g
    h_g = s.total(foundation_beams.RISE, [m.h_g, m.sill]) if m.sill else m.h_g
    with s.scope("foundation", Text("基礎梁", "foundation beam"), prefix="F"):
        M_E, Q_E = _seismic(
            m, s, frame, lambda _, Q_w: s.calc(wall_openings.base_node_moment, Q_w, m.h_0, frame.y_0, h_g, D)
        )
        l_e = m.l_g or s.calc(beam_forces.effective_span, m.l_0, D)
        if m.f_e and m.D_f and m.B_f:
            w = s.calc(foundation_beams.ground_reaction, s.calc(foundation_beams.net_pressure, m.f_e, m.D_f), m.B_f)
        else:
            w = s.calc(foundation_beams.own_weight, m.b_g, D, m.t, h_g)
            w = s.calc(beam_forces.total_load, w, m.w_g) if m.w_g else w
        gravity = uniform_load(s, w, l_e)
        if reactions := _reactions(m, s, l_e):
            M_E = s.total(foundation_beams.SEISMIC_MOMENT, [M_E, reactions[0]])
            Q_E = s.total(foundation_beams.SEISMIC_SHEAR, [Q_E, reactions[1]])
        spare = None
        if old and m.foundation_top and m.foundation_stirrups:
            top, bottom = (steps.layers((bars, m.dt_foundation)) for bars in (m.foundation_top, m.foundation_bottom))
            beam = steps.section(s, m.b_g, D, top, bottom, m.foundation_stirrups)
            end: Face = "bottom" if m.foundation == "spread" else "top"
            _placing.guard(s, plausibility.OLD_STIRRUP_PITCH, m.foundation_stirrups.pitch, D)
            spare = _design(m, s, beam, dict.fromkeys(FACES, old), end, gravity, (M_E, Q_E))
        if not reactions:
            _no_reactions(m, s, l_e, spare)
    if not spare:
        s.not_checked(foundation_beams.FOUNDATION, _NO_BARS)


def _reactions(m: OpeningInputs, s: Worksheet, l_e: Value) -> tuple[Value, Value] | None:
    """What the ground or a pile adds to the beam's seismic moment and shear."""
    if m.q_E and m.B_f:
        load = (m.q_E, m.B_f, l_e)
        return s.calc(foundation_beams.pressure_moment, *load), s.calc(foundation_beams.pressure_shear, *load)
    return (m.M_p, m.Q_p) if m.M_p and m.Q_p else None


def _no_reactions(m: OpeningInputs, s: Worksheet, l_e: Value, spare: tuple[float, float] | None) -> None:
    if m.foundation == "piles":
        s.to_confirm(foundation_beams.NO_PILE)
    elif m.sill:  # 5.3 asks for it; the example of 5.2 does without.
        s.not_checked(foundation_beams.SEISMIC_PRESSURE, Text("q_E の入力がない", "q_E was not entered"))
    elif spare and min(spare) >= 0 and _overloads(m, l_e, spare):
        why = Text(
            "q_E の入力がなく、接地圧が短期許容支持力度に達すると基礎梁の耐力が不足する",
            "q_E was not entered, and the beam fails if the pressure reaches the short-term allowable bearing",
        )
        s.not_checked(foundation_beams.SEISMIC_PRESSURE, why)
    else:
        s.to_confirm(foundation_beams.NO_SEISMIC_PRESSURE)


def _overloads(m: OpeningInputs, l_e: Value, spare: tuple[float, float]) -> bool:
    """The ground may take twice as much in the short term, so an earthquake adds no more than `f_e`."""
    assert m.f_e
    assert m.B_f
    added = (foundation_beams.pressure_moment, foundation_beams.pressure_shear)
    return any(formula.trial(m.f_e, m.B_f, l_e) > left for formula, left in zip(added, spare, strict=True))
