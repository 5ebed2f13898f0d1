"""Bending and shear of the strengthened beam: during the work, in the long term and in the short term."""

from collections.abc import Mapping
from contextlib import AbstractContextManager
from dataclasses import dataclass

from calcdocs.calc import Text, Value, Worksheet, const
from calcdocs.calc.numbers import holds
from calcdocs.checks.steps import beams as steps
from calcdocs.checks.steps.allowable import Term
from calcdocs.checks.steps.beams import FACES, OTHER, Face, Section, Tension
from calcdocs.checks.wall_type import _statics
from calcdocs.standards.aij_rc import beams
from calcdocs.standards.wall_type import beam_forces, side_beams

from .inputs import StrengthenedBeam, WallBeam
from .parts import Part

# Both stand in one row of a table, whose equations show no place.
_ALLOWABLE = {
    "existing": beams.allowable_moment.named("M_A", ja="既存梁の許容曲げ", en="Allowable, existing beam"),
    "side": beams.allowable_moment.named("M_A", ja="増打ち梁の許容曲げ", en="Allowable, one side beam"),
}


@dataclass(frozen=True)
class Gravity:
    M_L: Value
    M_Lc: Value | None
    Q_L: Value


@dataclass(frozen=True)
class Beam:
    existing: Part
    side: Part | None
    end_face: Face
    """The face that gravity puts in tension at the ends."""
    counted: tuple[Face, ...] = FACES
    """The faces at which the existing bars count in bending."""


@dataclass(frozen=True)
class Moments:
    """The allowable moments of one face by its bars. The existing beam has none where it does not count."""

    existing: Value | None
    side: Value
    whole: Value


def uniform_load(s: Worksheet, w: Value, l_e: Value) -> Gravity:
    M_L, M_Lc = s.calc(beam_forces.end_moment, w, l_e), s.calc(beam_forces.mid_moment, w, l_e)
    return Gravity(M_L, M_Lc, s.calc(beam_forces.end_shear, w, l_e))


def floor_load(m: WallBeam, s: Worksheet) -> Gravity:
    if m.M_L and m.Q_L:
        return Gravity(m.M_L, m.M_Lc, m.Q_L)
    assert m.A_s
    assert m.w_f
    l_e = s.calc(beam_forces.effective_span, m.l_0, m.D)
    if m.b_2 and m.D_2:
        w_b = s.calc(beam_forces.strengthened_weight, m.b, m.D, m.b_2, m.D_2, m.w_f)
    else:
        w_b = s.calc(beam_forces.loaded_weight, m.b, m.D, m.w_f)
    w_s = s.calc(beam_forces.slab_load, m.t_s, m.w_f, m.A_s, l_e)
    return uniform_load(s, s.calc(beam_forces.total_load, w_b, w_s), l_e)


def seismic_shear(m: StrengthenedBeam, s: Worksheet) -> Value:
    return m.Q_E or s.calc(beam_forces.seismic_shear, m.M_E, m.l_0)


def shear_factor(s: Worksheet, M: Value, M_Lc: Value | None, Q: Value, d: Value) -> Value:
    """α, which belongs to the member's greatest moment: `M` at an end, or that at mid-span."""
    if not M_Lc:
        s.note("中央部の曲げモーメントの入力がないため、α = 1 とする。", "With no moment at mid-span entered, α is 1.")
        return const(1)
    return steps.shear_span_factor(s, M_Lc if M_Lc.base > M.base else M, Q, d)


def check_balance(m: StrengthenedBeam, s: Worksheet, beam: Beam, gravity: Gravity, Q_D: Value, Q_A: float) -> None:
    """That the seismic forces entered agree. `Q_A` is the most that the design shear `Q_D` may be."""
    if not m.Q_E:
        return
    _statics.seismic_shear(s, gravity.Q_L, side_beams.SEISMIC_SHEAR_FACTOR, m.M_E, m.l_0, Q_D, Q_A)
    left = []
    for face in FACES:
        parts = ((beam.existing, int(face in beam.counted)), (beam.side, 2))
        M_A = sum(n * _allowable_trial(part, face) for part, n in parts if part)
        left.append(M_A + gravity.M_L.base * (-1 if face == beam.end_face else 1))
    _statics.seismic_moment(s, m.M_E, m.Q_E, m.l_0, min(left))


def _allowable_trial(part: Part, face: Face) -> float:
    bars = part.section.faces[face]
    return beams.allowable_moment.trial(bars.a_t, part.f("short", face).f_t, bars.j)


def during_work(m: WallBeam, s: Worksheet, existing: Part, D: Value, top: Tension | None, p_w: Value | None) -> None:
    """The beam that is left carries its own weight. `top` is its top bars, if it is cut to another depth `D`."""
    l_e = s.calc(beam_forces.effective_span, m.l_0, D)
    forces = uniform_load(s, s.calc(beam_forces.beam_weight, m.b, D), l_e)
    faces = existing.section.faces
    section = Section(m.b, D, {"top": top}) if top else existing.section
    f = existing.f("long")
    with steps.face(s, "top"):
        steps.check_moment(s, section, "top", forces.M_L, f)
    assert forces.M_Lc
    with steps.face(s, "bottom"):
        steps.check_moment(s, existing.section, "bottom", forces.M_Lc, f)
    bars = top or faces["top"]
    alpha = steps.shear_span_factor(s, forces.M_L, forces.Q_L, bars.d)
    s.require(beams.SHEAR, forces.Q_L, steps.allowable_shear(s, m.b, bars.j, alpha, f, p_w))
    s.to_confirm(side_beams.SLAB_SHORED)


def work_stage(s: Worksheet) -> AbstractContextManager[None]:
    return s.scope("work", Text("施工時", "during the work"), prefix="W")


def allowable(s: Worksheet, part: Part, face: Face, term: Term) -> Value:
    """By the part's bars."""
    bars = part.section.faces[face]
    with s.scope(part.key, tag=part.tag):
        return s.calc(_ALLOWABLE[part.key], bars.a_t, part.f(term, face).f_t, bars.j)


def _concrete_limit(
    s: Worksheet, existing: Part | None, side: Part, face: Face, term: Term, M_A: Value
) -> Value | None:
    """The parts are one beam (5.4.2(2)), so the bars of each may draw on the concrete of all."""
    parts = [(part, count) for part, count in ((existing, 1), (side, 2)) if part]
    if holds(sum(n * steps.concrete_trial(part.section, face, part.f(term)) for part, n in parts), ">=", M_A.base):
        return None
    found = []
    for part, _ in parts:
        with part.on(s):
            found.append(steps.concrete_moment(s, part.section, face, part.f(term)))
    return s.calc(side_beams.joint_concrete_moment if existing else side_beams.side_concrete_moment, *found)


def bending(s: Worksheet, beam: Beam, demands: Mapping[Face, Value], term: Term) -> dict[Face, Moments]:
    """The verdict on each face that has a demand."""
    existing, side = beam.existing, beam.side
    if not side:
        for face, M in demands.items():
            with steps.face(s, face):
                steps.check_moment(s, existing.section, face, M, existing.f(term))
        return {}
    found = {}
    with s.table("許容曲げモーメント", "Allowable moments"):
        for face, M in demands.items():
            with steps.face(s, face):
                found[face] = _by_bars(s, existing if face in beam.counted else None, side, face, M, term)
    for face, M in demands.items():
        with steps.face(s, face):
            M_A = found[face].whole
            s.require(beams.BENDING, M, M_A)
            if M_Ac := _concrete_limit(s, existing if face in beam.counted else None, side, face, term, M_A):
                s.require(beams.COMPRESSION, M, M_Ac)
    return found


def _by_bars(s: Worksheet, existing: Part | None, side: Part, face: Face, M: Value, term: Term) -> Moments:
    old = allowable(s, existing, face, term) if existing else None
    f_t, j = side.f(term, face).f_t, side.section.faces[face].j
    if old:
        s.calc(side_beams.added_steel, M, old, f_t, j)
    else:
        s.calc(side_beams.sole_steel, M, f_t, j)
    new = allowable(s, side, face, term)
    return Moments(old, new, s.calc(side_beams.joint_moment, old, new) if old else s.calc(side_beams.side_moment, new))


def long_bending(s: Worksheet, beam: Beam, gravity: Gravity) -> None:
    demands = {beam.end_face: gravity.M_L}
    if gravity.M_Lc:
        demands[OTHER[beam.end_face]] = gravity.M_Lc
    else:
        s.not_checked(side_beams.MID_SPAN, Text("M_Lc の入力がない", "M_Lc was not entered"))
    bending(s, beam, demands, "long")


def shared_shear(s: Worksheet, beam: Beam, term: Term, alpha: Value, Q_D: Value) -> tuple[Value, Value]:
    """The parts resist the shear together (5.4.2(2)). It gives the allowable shears of the existing beam and of all."""
    found = []
    for part in filter(None, (beam.existing, beam.side)):
        with part.on(s):
            section = part.section
            found.append(steps.allowable_shear(s, section.b, section.shallower.j, alpha, part.f(term), section.p_w))
    Q_A = s.calc(side_beams.joint_shear, *found) if beam.side else found[0]
    s.require(beams.SHEAR, Q_D, Q_A)
    if term == "short":
        s.report(Q_D)
    return found[0], Q_A


def both_terms(m: StrengthenedBeam, s: Worksheet, beam: Beam, gravity: Gravity) -> Value:
    """The design of 5.4 and 5.7. It gives the existing beam's short-term allowable shear."""
    d = beam.existing.section.shallower.d
    with steps.term(s, "long"):
        long_bending(s, beam, gravity)
        alpha = shear_factor(s, gravity.M_L, gravity.M_Lc, gravity.Q_L, d)
        _, Q_A = shared_shear(s, beam, "long", alpha, gravity.Q_L)
        _statics.long_moment(s, alpha, gravity.Q_L, m.l_0, d, Q_A)
    s.heading("短期荷重時の検討", "Short term")
    Q_E = seismic_shear(m, s)
    with steps.term(s, "short"):
        demands = steps.short_term_moments(s, beam.end_face, gravity.M_L, m.M_E)
        bending(s, beam, demands, "short")
        s.report(M_D := demands[beam.end_face])
        Q_S = s.calc(beams.short_term_shear, gravity.Q_L, Q_E)
        Q_D = s.calc(beams.design_shear, gravity.Q_L, side_beams.SEISMIC_SHEAR_FACTOR, Q_E)
        Q_A1, Q_A = shared_shear(s, beam, "short", shear_factor(s, M_D, gravity.M_Lc, Q_S, d), Q_D)
        check_balance(m, s, beam, gravity, Q_D, Q_A.base)
    return Q_A1
