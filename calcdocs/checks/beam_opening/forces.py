"""Steps E to G: the shear at flexural yield, and the levels of shear stress that it causes."""

from dataclasses import dataclass

from calcdocs.calc import Value, Worksheet
from calcdocs.standards.max_e import flexure, shear

from .beam import Beam, Face, Section
from .scope import EdgeDistance, Strengths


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
    else:
        s.to_confirm(flexure.NO_SLAB_BARS)
    tension: dict[Section, dict[str, Tension]] = {}
    moments = []
    for section in beam.ends:
        tension[section] = {}
        for face in section.faces:
            with section.place.on(s), face.on(s):
                bars = tension[section][face.name] = tension_bars(beam, face, s)
                if slab and face is section.top:
                    moments.append(s.calc(flexure.ultimate_moment_with_slab, bars.a_t, strengths.main, bars.d, *slab))
                else:
                    moments.append(s.calc(flexure.ultimate_moment, bars.a_t, strengths.main, bars.d))
    total = s.calc(flexure.moment_sum if len(beam.ends) == 1 else flexure.greater_moment_sum, *moments)
    return Mechanism(tension, total, s.calc(flexure.yield_shear, total, m.L))


def stress_levels(beam: Beam, Q_mu: Value, distances: list[EdgeDistance], s: Worksheet) -> list[StressLevels]:
    """One for each end opening."""
    m = beam.m
    face = s.calc(flexure.face_stress, m.Q_L, Q_mu, m.b, m.D, m.Fc)
    found = []
    for opening, distance in zip(beam.end_openings, distances, strict=True):
        with opening.place.on(s):
            edge = s.calc(flexure.edge_stress, m.Q_L, Q_mu, m.b, distance.D_e, m.Fc)
            found.append((edge, s.calc(flexure.relaxed_stress_limit, distance.D_e, m.D) if distance.relaxed else None))
    face_passes = s.require(flexure.FACE_STRESS, face)
    levels = []
    for opening, (edge, limit) in zip(beam.end_openings, found, strict=True):
        with opening.place.on(s):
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
