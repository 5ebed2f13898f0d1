"""Step H, first part: shear in the beam away from its openings."""

from dataclasses import dataclass

from calcdocs.calc import Formula, Text, Value, Worksheet, const
from calcdocs.calc.units import mm
from calcdocs.materials.bars import Bars
from calcdocs.standards.max_e import flexure, shear

from .beam import Beam, Section
from .forces import ShearSection


@dataclass(frozen=True)
class Stirrups:
    bars: Bars
    a_w: Value
    p_w: Value


@dataclass(frozen=True)
class Truss:
    R_p: Value
    j_e: Value
    stirrups: Stirrups
    demand: Value


def _stirrups(bars: Bars, b: Value, s: Worksheet) -> Stirrups:
    a_w = s.calc(shear.stirrup_area, bars.count, bars.area)
    return Stirrups(bars, a_w, s.calc(shear.stirrup_ratio, a_w, b, bars.pitch))


def _inset(beam: Beam) -> tuple[Formula, tuple[Value, ...]]:
    """How to find the distance from a side face to the stirrups' centre."""
    m = beam.m
    if m.cover:
        return shear.stirrup_inset_by_cover, (m.cover, m.stirrups.diameter)
    corner = min((face.outer.bars.diameter for end in beam.ends for face in end.faces), key=lambda d: d.base)
    return shear.stirrup_inset_by_bars, (m.d_cs, corner, m.stirrups.diameter)


def _doubt_width(beam: Beam, b_e: Value, s: Worksheet) -> None:
    """An entered width cannot take credit for a slab on a side that has none."""
    m, (formula, arguments) = beam.m, _inset(beam)
    if m.slab_sides or not m.slab_bars:
        derived = shear.truss_width.trial(m.b, m.slab_sides or const(0), const(formula.trial(*arguments), mm))
        if b_e.base > derived + beam.left.top.outer.bars.diameter.base:
            why = Text(
                "入力した b_e がスラブの付く側面の数に比べて大きい", "b_e is too large for the sides with a slab"
            )
            s.not_checked(shear.TRUSS_WIDTH, why)


def _width(beam: Beam, s: Worksheet) -> Value:
    m, (formula, arguments) = beam.m, _inset(beam)
    inset = s.calc(formula, *arguments)
    if not m.slab_sides:
        s.note(
            "スラブの付く側面の数の入力がないため、有効幅にはスラブの効果を見込まない。",
            "The sides with a slab were not entered, so the effective width takes no credit for one.",
        )
    return s.calc(shear.truss_width, m.b, m.slab_sides or const(0), inset)


def _wrapped_bars(beam: Beam) -> tuple[Value, ...]:
    """The arguments of `truss_depth`, at the end where the outer bars are closest together."""

    def lost(section: Section) -> float:
        return sum(face.outer.dt.base - face.outer.bars.diameter.base / 2 for face in section.faces)

    top, bottom = (face.outer for face in max(beam.ends, key=lost).faces)
    diameters = (top.bars.diameter, bottom.bars.diameter, beam.m.stirrups.diameter)
    return beam.m.D, top.dt, bottom.dt, *diameters


def truss(beam: Beam, Q_mu: Value, sigma_wy: Value, s: Worksheet) -> Truss:
    m = beam.m
    R_p = s.calc(shear.plastic_rotation)
    mu = s.calc(shear.truss_angle, R_p)
    nu = s.calc(shear.concrete_effectiveness, R_p, m.Fc)
    b_e = m.b_e or _width(beam, s)
    if m.b_e:
        _doubt_width(beam, m.b_e, s)
    wrapped = _wrapped_bars(beam)
    j_e = m.j_e or s.calc(shear.truss_depth, *wrapped)
    # The guideline's own examples exceed the depth of stirrups that touch the bars, but by less than a bar.
    if m.j_e and j_e.base > shear.truss_depth.trial(*wrapped) + beam.left.top.outer.bars.diameter.base:
        s.not_checked(
            shear.TRUSS_DEPTH,
            Text("入力した j_e が主筋の位置に比べて大きい", "j_e is too large for the bars' positions"),
        )
    stirrups = _stirrups(m.stirrups, m.b, s)
    p_we = s.calc(shear.effective_stirrup_ratio, stirrups.a_w, b_e, m.stirrups.pitch)
    b_s = m.b_s or s.calc(shear.leg_spacing, b_e, m.stirrups.count)
    lamb = s.calc(shear.truss_effectiveness, m.stirrups.pitch, b_s, j_e)
    strengths = (
        s.calc(shear.truss_yield, mu, p_we, sigma_wy, b_e, j_e),
        s.calc(shear.truss_crushing, lamb, nu, m.Fc, p_we, sigma_wy, b_e, j_e),
        s.calc(shear.truss_bound, lamb, nu, m.Fc, b_e, j_e),
    )
    demand = s.calc(flexure.general_demand, m.Q_L, Q_mu)
    s.require(shear.GENERAL_SHEAR, s.calc(shear.general_strength, *strengths), demand)
    if m.stirrup_grade.high_strength:
        s.to_confirm(shear.MAKERS_FORMULA)
    return Truss(R_p, j_e, stirrups, demand)


def outside_hinges(beam: Beam, hinge: Truss, s: Worksheet) -> Stirrups:
    """Returns the stirrups outside the hinge regions."""
    m = beam.m
    least = s.calc(shear.reduced_stirrup_ratio, hinge.R_p, hinge.stirrups.p_w)
    s.calc(shear.reduced_stirrup_pitch, m.stirrups.pitch, hinge.R_p)
    if not m.mid_stirrups:
        return hinge.stirrups
    with s.scope("mid", Text("非ヒンジ領域", "outside the hinges"), tag="M"):
        mid = _stirrups(m.mid_stirrups, m.b, s)
    s.require(shear.NON_HINGE_STIRRUPS, mid.p_w, least)
    s.note(
        "以下の参考値と付着の検討には、ヒンジ領域と非ヒンジ領域のあばら筋のうち不利な方を用いる。",
        "The reference strength and bond take the less favourable of the stirrups inside and outside the hinges.",
    )
    return mid


def arakawa_suffices(
    beam: Beam, section: ShearSection, p_w: Value, sigma_wy: Value, demand: Value, s: Worksheet
) -> bool:
    """The comparison that the guideline's examples print. It is no verdict of the method."""
    m = beam.m
    strength = s.calc(shear.arakawa_strength, section.p_t, m.Fc, section.M_Qd, p_w, sigma_wy, m.b, section.j)
    return s.branch(
        strength,
        ">=",
        demand,
        None,
        Text(
            "判定外の要確認事項とする",
            "an item to confirm, though no verdict of the method",
        ),
    )
