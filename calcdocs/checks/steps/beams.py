"""Allowable-stress design of a rectangular section. Each step is repeated inside a scope, such as `term` or `face`.

The formulas are in `standards.aij_rc.beams`, where a slab finds `lever_arm`, `required_steel` and `allowable_moment`.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass
from typing import Literal

from calcdocs.calc import Formula, Text, Value, Worksheet, const
from calcdocs.calc.numbers import holds
from calcdocs.materials.bars import Bars
from calcdocs.materials.grades import Grade
from calcdocs.standards.aij_rc import beams
from calcdocs.standards.aij_rc.allowable import CONCRETE_MAX
from calcdocs.standards.aij_rc.bar_limits import CORNER_BARS, MAIN_STEEL, STIRRUP_LEGS, STIRRUPS

from . import allowable, bar_limits
from .allowable import Term

Face = Literal["top", "bottom"]
FACES: tuple[Face, Face] = ("top", "bottom")
OTHER: dict[Face, Face] = {"top": "bottom", "bottom": "top"}
FACE_NAMES = {"top": Text("上端", "top"), "bottom": Text("下端", "bottom")}
_TERMS = {"long": (Text("長期", "long term"), "L"), "short": (Text("短期", "short term"), "S")}

Layer = tuple[Bars, Value]
"""Bars, and their distance from the nearer face."""


@dataclass(frozen=True)
class Stresses:
    term: Term
    f_c: Value
    f_s: Value
    f_t: Value
    wf_t: Value | None
    n: Value


@dataclass(frozen=True)
class Terms:
    long: Stresses
    short: Stresses

    def of(self, name: Term) -> Stresses:
        return self.long if name == "long" else self.short


@dataclass(frozen=True)
class Tension:
    """The bars of one face, taken together."""

    a_t: Value
    d: Value
    j: Value


@dataclass(frozen=True)
class Section:
    b: Value
    D: Value
    faces: dict[Face, Tension]
    p_w: Value | None = None

    @property
    def shallower(self) -> Tension:
        return min(self.faces.values(), key=lambda bars: bars.d.base)


@dataclass(frozen=True)
class AllowableMoment:
    M_A: Value
    """By the tension bars."""
    M_Ac: Value | None
    """By the concrete, where the section is above the balanced ratio."""


def term(s: Worksheet, name: Term) -> AbstractContextManager[None]:
    label, prefix = _TERMS[name]
    return s.scope(name, label, prefix=prefix)


def face(s: Worksheet, name: Face) -> AbstractContextManager[None]:
    return s.scope(name, FACE_NAMES[name], tag=name[0].upper())


def todays_stresses(
    s: Worksheet, F_c: Value, grade: Grade, bars: Iterable[Bars], *, stirrups: Grade | None = None
) -> Terms:
    s.require(CONCRETE_MAX, F_c)
    allowable.tabled_grade(s, grade)
    n = allowable.modular_ratio(s, F_c)
    thickest = max(bars, key=lambda group: group.diameter.base)

    def of(name: Term) -> Stresses:
        f_c, f_s = allowable.concrete_compression(s, F_c, name), allowable.concrete_shear(s, F_c, name)
        f_t = allowable.bar_tension(s, grade, name, thickest)
        return Stresses(name, f_c, f_s, f_t, allowable.shear_bar_tension(s, stirrups, name) if stirrups else None, n)

    return Terms(of("long"), of("short"))


def layers(*pairs: tuple[Bars | None, Value | None]) -> list[Layer]:
    """Those that are given."""
    return [(bars, d_t) for bars, d_t in pairs if bars and d_t]


def tension_bars(s: Worksheet, D: Value, given: Sequence[Layer]) -> Tension:
    """One layer or two."""
    (first, d_t1), *others = given
    if others:
        ((second, d_t2),) = others
        a_t = s.calc(beams.two_layer_area, first.count, first.area, second.count, second.area)
        d = s.calc(beams.two_layer_depth, D, first.count, first.area, d_t1, second.count, second.area, d_t2, a_t)
    else:
        a_t = s.calc(beams.bar_area, first.count, first.area)
        d = s.calc(beams.effective_depth, D, d_t1)
    return Tension(a_t, d, s.calc(beams.lever_arm, d))


def section(
    s: Worksheet,
    b: Value,
    D: Value,
    top: Sequence[Layer],
    bottom: Sequence[Layer],
    stirrups: Bars | None = None,
    *,
    strict: bool = False,
    known: Mapping[Face, Tension] | None = None,
) -> Section:
    """It also judges that the bars fit and are not next to none. `strict` is as in `place_layers`.

    `known` has the faces' `tension_bars`, where a table of several sections has printed them.
    """
    faces = {}
    for name, given in zip(FACES, (top, bottom), strict=True):
        if given:
            with face(s, name):
                faces[name] = bars = known[name] if known else tension_bars(s, D, given)
                bar_limits.tension_steel(s, MAIN_STEEL, bars.a_t, b, bars.d)
                place_layers(s, b, given, stirrups, strict=strict)
    if not stirrups:
        return Section(b, D, faces)
    p_w = stirrup_ratio(s, stirrups, b)
    with s.scope("stirrups", Text("あばら筋", "stirrups"), tag="w"):
        bar_limits.limit(s, STIRRUPS, p_w)
        bar_limits.spaced(s, stirrups, b)
        if strict:
            bar_limits.closed(s, b, STIRRUP_LEGS, stirrups.count)
    return Section(b, D, faces, p_w)


def place_layers(s: Worksheet, b: Value, given: Sequence[Layer], stirrups: Bars | None, *, strict: bool) -> None:
    """The verdicts that one face's bars do not fit.

    `strict` is for a new beam entered layer by layer, which must have today's cover and gaps. Otherwise the stirrups
    may lie in the cover, and a face's only entry may be two layers about their centroid.
    """
    for n, (bars, d_t) in enumerate(given, 1):
        with s.scope(str(n), Text(f"{n}段筋", f"layer {n}"), tag=str(n)):
            doubled = not strict and len(given) == 1 and bar_limits.layers_about(d_t, bars) > 1
            bar_limits.layer(s, bars.count, bars.diameter, b, stirrups if strict else None, two_layers=doubled)
    outer, d_t = given[0]
    if not strict:
        bar_limits.embedded(s, d_t, outer)
        return
    bar_limits.closed(s, b, CORNER_BARS, outer.count)
    if len(given) > 1:
        bar_limits.layer_gap(s, *given)


def stirrup_ratio(s: Worksheet, stirrups: Bars, b: Value) -> Value:
    return s.calc(beams.stirrup_ratio, stirrups.count, stirrups.area, b, stirrups.pitch)


def allowable_moment(s: Worksheet, beam: Section, side: Face, f: Stresses) -> AllowableMoment:
    """With `side` in tension. The concrete's limit is printed only where it is the lower: see `explain_concrete`."""
    bars = beam.faces[side]
    M_A = s.calc(beams.allowable_moment, bars.a_t, f.f_t, bars.j)
    return AllowableMoment(M_A, concrete_limit(s, beam, side, f, M_A))


def concrete_limit(s: Worksheet, beam: Section, side: Face, f: Stresses, M_A: Value) -> Value | None:
    """The allowable moment by the concrete, if it is below `M_A`."""
    return None if holds(concrete_trial(beam, side, f), ">=", M_A.base) else concrete_moment(s, beam, side, f)


def concrete_moment(s: Worksheet, beam: Section, side: Face, f: Stresses) -> Value:
    return _concrete_moment(s.calc, beam, side, f)


def concrete_trial(beam: Section, side: Face, f: Stresses) -> float:
    return _concrete_moment(_unprinted, beam, side, f).base


def explain_concrete(s: Worksheet) -> None:
    s.note(
        "圧縮縁で決まる許容曲げモーメントは、釣合い鉄筋比を超える場合に示す。",
        "The allowable moment by the concrete is shown only above the balanced ratio.",
    )


def _unprinted(formula: Formula, *values: Value) -> Value:
    return const(formula.trial(*values) / formula.returns.factor, formula.returns)


def _concrete_moment(calc: Callable[..., Value], beam: Section, side: Face, f: Stresses) -> Value:
    bars, other, b = beam.faces[side], beam.faces.get(OTHER[side]), beam.b
    if other and beam.D.base - other.d.base < beams.neutral_axis.trial(f.n, bars.a_t, b, bars.d):
        steel = (f.n, bars.a_t, other.a_t, b, bars.d, beam.D, other.d)
        x_n = calc(beams.doubly_neutral_axis, *steel)
        return calc(beams.doubly_concrete_moment, f.f_c, calc(beams.cracked_inertia, *steel, x_n), x_n)
    return calc(beams.concrete_moment, f.f_c, b, calc(beams.neutral_axis, f.n, bars.a_t, b, bars.d), bars.d)


def check_moment(s: Worksheet, beam: Section, side: Face, M: Value, f: Stresses) -> Value:
    """The verdict on a moment that puts `side` in tension. It gives the steel required."""
    required = s.calc(beams.required_steel, M, f.f_t, beam.faces[side].j)
    allowed = allowable_moment(s, beam, side, f)
    s.require(beams.BENDING, M, allowed.M_A)
    if allowed.M_Ac:
        s.require(beams.COMPRESSION, M, allowed.M_Ac)
    return required


def _short_term_moment(s: Worksheet, M_L: Value, M_E: Value, *, with_gravity: bool) -> Value | None:
    """The design moment of the face that gravity puts in tension, or of the other; None if that sees no tension."""
    if with_gravity:
        return s.calc(beams.moment_with_gravity, M_L, M_E)
    if holds(M_E.base, "<=", M_L.base):
        none = Text("この側に引張は生じない", "this face sees no tension")
        s.branch(M_E, "<=", M_L, none, None)
        return None
    return s.calc(beams.moment_against_gravity, M_L, M_E)


def shear_span_factor(s: Worksheet, M: Value, Q: Value, d: Value) -> Value:
    return s.calc(beams.shear_span_factor, M, Q, d) if Q.base > 0 else const(1)


def counted_stirrups(s: Worksheet, p_w: Value, name: Term) -> Value | None:
    """The stirrup ratio that an allowable shear may use: none below the least, and no more than the cap."""
    least, cap = beams.LEAST_STIRRUP_RATIO, beams.STIRRUP_CAPS[name]
    if holds(p_w.base, "<", least):
        s.branch(p_w, "<", least, Text("補強筋の効果は見込まない", "the shear bars are not counted"), None)
        return None
    if holds(p_w.base, ">", cap):
        s.branch(p_w, ">", cap, Text("補強筋比は上限値とする", "the ratio is held at its cap"), None)
        return const(cap)
    return p_w


def allowable_shear(s: Worksheet, b: Value, j: Value, alpha: Value, f: Stresses, p_w: Value | None = None) -> Value:
    """Without `p_w`, that of the concrete alone."""
    if p_w and f.wf_t and (counted := counted_stirrups(s, p_w, f.term)):
        return s.calc(beams.allowable_shear, alpha, f.f_s, f.wf_t, counted, b, j)
    return s.calc(beams.concrete_shear, alpha, f.f_s, b, j)


def short_term_moments(s: Worksheet, gravity: Face, M_L: Value, M_E: Value) -> dict[Face, Value]:
    """The design moment of each face that a reversing moment pulls. `gravity` is the face that M_L pulls."""
    found = {}
    for side in FACES:
        with face(s, side):
            if M_D := _short_term_moment(s, M_L, M_E, with_gravity=side == gravity):
                found[side] = M_D
    return found


def check_moments(
    s: Worksheet, beam: Section, demands: Mapping[Term, Mapping[Face, Value]], f: Mapping[Face, Terms]
) -> None:
    """Bending, in a table with a row for each term and face."""
    with s.table("曲げの検討", "Bending"):
        for name, moments in demands.items():
            label, tag = _TERMS[name]
            for side, M in moments.items():
                place = Text("{t}・{f}", "{t}, {f}").format(t=label, f=FACE_NAMES[side])
                with s.scope(f"{name}.{side}", place, tag=tag + side[0].upper()):
                    check_moment(s, beam, side, M, f[side].of(name))
