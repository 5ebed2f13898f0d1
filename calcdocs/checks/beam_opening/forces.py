"""Steps E to G: the shear at flexural yield, and the levels of shear stress that it causes."""

from dataclasses import dataclass

from calcdocs.calc import Text, Value, Worksheet, const
from calcdocs.calc.numbers import holds
from calcdocs.calc.records import Verdict
from calcdocs.calc.units import N_mm2, kN, mm, mm2
from calcdocs.standards.max_e import bond, flexure, opening_bars, shear

from .beam import Beam, Face, Section
from .scope import EdgeDistance, Strengths

# The slab of the guideline's first example: the area of 10-D10, the upper strength of SD295, and their depth.
_USUAL_SLAB = const(713.3, mm2), const(383.5, N_mm2), const(35, mm)
# Outside region I, the index required grows up to three times as fast as the shear.
_INDEX_GROWTH = 3


@dataclass(frozen=True)
class Tension:
    """The bars of one face, taken together."""

    a_t: Value
    d: Value


@dataclass(frozen=True)
class Mechanism:
    """The beam with a hinge at each end."""

    tension: dict[Section, dict[str, Tension]]
    moment_sum: Value
    Q_mu: Value


@dataclass(frozen=True)
class ShearSection:
    """What the empirical shear formulas take from a section."""

    p_t: Value
    j: Value
    M_Qd: Value


@dataclass(frozen=True)
class StressLevels:
    face: Value
    edge: Value
    within_limits: bool


def tension_bars(beam: Beam, face: Face, s: Worksheet) -> Tension:
    D, first = beam.m.D, face.outer
    if len(face.layers) == 1:
        a_t = s.calc(flexure.bar_area, first.bars.count, first.bars.area)
        return Tension(a_t, s.calc(flexure.effective_depth, D, first.dt))
    one, two = ((layer.bars.count, layer.bars.area) for layer in face.layers)
    a_t = s.calc(flexure.two_layer_area, *one, *two)
    return Tension(a_t, s.calc(flexure.two_layer_depth, D, *one, first.dt, *two, face.layers[1].dt, a_t))


def mechanism(beam: Beam, strengths: Strengths, s: Worksheet) -> Mechanism:
    m = beam.m
    slab = None
    if m.slab_bars and m.dt_slab and strengths.slab:
        a_s = s.calc(flexure.slab_area, m.slab_bars.count, m.slab_bars.area)
        slab = (a_s, strengths.slab, s.calc(flexure.slab_depth, m.D, m.dt_slab))
    tension: dict[Section, dict[str, Tension]] = {section: {} for section in beam.ends}
    moments = []
    with s.table("引張側ごとの曲げ終局モーメント", "Ultimate moment with each face in tension"):
        for section, face in beam.end_faces:
            with face.place.on(s):
                bars = tension[section][face.name] = tension_bars(beam, face, s)
                if slab and face is section.top:
                    moments.append(s.calc(flexure.ultimate_moment_with_slab, bars.a_t, strengths.main, bars.d, *slab))
                else:
                    moments.append(s.calc(flexure.ultimate_moment, bars.a_t, strengths.main, bars.d))
    total = s.calc(flexure.moment_sum if len(beam.ends) == 1 else flexure.greater_moment_sum, *moments)
    return Mechanism(tension, total, s.calc(flexure.yield_shear, total, m.L))


def doubt_slab(beam: Beam, Q_mu: Value, s: Worksheet) -> None:
    """Slab bars raise the design shear. Unless the beam says that it has none, a pass must have room for a usual slab.

    Call it after the last verdict.
    """
    m, (a_s, sigma, d_t) = beam.m, _USUAL_SLAB
    extra = flexure.ultimate_moment.trial(a_s, sigma, const(flexure.slab_depth.trial(m.D, d_t), mm)) / m.L.base
    raised = const((Q_mu.base + extra) / kN.factor, kN)
    growth = flexure.end_demand.trial(m.Q_L, raised) / flexure.end_demand.trial(m.Q_L, Q_mu) - 1
    verdicts = [entry for entry in s.entries if isinstance(entry, Verdict)]
    roomy = all(
        holds((v.ratio or 0) * (1 + growth * (_INDEX_GROWTH if v.rule is opening_bars.INDEX else 1)), "<=", 1)
        for v in verdicts
        if v.test.holds and v.rule not in (bond.BOND, bond.BOND_LENGTH)
    )
    if roomy or m.slab_sides or "slab_bars" in m.model_fields_set:
        s.to_confirm(flexure.NO_SLAB_BARS)
        return
    why = Text(
        "通常のスラブ筋（10-D10）があれば満足しないおそれがある。ない場合は slab_bars を「なし」とする",
        "the beam may fail with a usual slab (10-D10); give slab_bars, or none if it has none",
    )
    s.not_checked(flexure.NO_SLAB_BARS, why)


def stress_levels(beam: Beam, Q_mu: Value, distances: list[EdgeDistance], s: Worksheet) -> list[StressLevels]:
    """One for each end opening."""
    m = beam.m
    face = s.calc(flexure.face_stress, m.Q_L, Q_mu, m.b, m.D, m.Fc)
    face_passes = s.require(flexure.FACE_STRESS, face)
    levels = []
    for opening, distance in zip(beam.end_openings, distances, strict=True):
        with opening.place.on(s):
            limit = s.calc(flexure.relaxed_stress_limit, distance.D_e, m.D) if distance.relaxed else None
            edge = s.calc(flexure.edge_stress, m.Q_L, Q_mu, m.b, distance.D_e, m.Fc)
            edge_passes = s.require(flexure.RELAXED_EDGE_STRESS if limit else flexure.EDGE_STRESS, edge, limit)
        levels.append(StressLevels(face, edge, face_passes and edge_passes))
    return levels


def shear_section(beam: Beam, tension: dict[str, Tension], hinged: Mechanism, s: Worksheet) -> ShearSection:
    top, bottom = tension["top"], tension["bottom"]
    p_t = s.calc(shear.tension_ratio, top.a_t, top.d, bottom.a_t, bottom.d, beam.m.b)
    d = s.calc(shear.shear_depth, top.d, bottom.d)
    j = s.calc(shear.lever_arm, d)
    span = s.calc(shear.shear_span, hinged.moment_sum, beam.m.Q_L, hinged.Q_mu, d)
    return ShearSection(p_t, j, s.calc(shear.held_shear_span, span))
