"""Where the side beams meet the wall: the anchorage of their bars, and the dowels that carry their strength."""

from dataclasses import dataclass

from calcdocs.calc import Text, Value, Worksheet, const
from calcdocs.calc.numbers import holds
from calcdocs.checks.steps import anchorage
from calcdocs.checks.steps import beams as steps
from calcdocs.checks.steps.beams import FACES, Face
from calcdocs.checks.wall_type import _era, _placing
from calcdocs.materials.bars import Bars
from calcdocs.standards.aij_rc import modulus
from calcdocs.standards.aij_rc.anchorage import ANCHORAGE
from calcdocs.standards.wall_type import dowels, fasteners, plausibility, side_beams

from . import bolts
from .inputs import StrengthenedBeam
from .parts import Part

# Reinforced concrete weighs 24 kN/m³ throughout the guideline, and (4.1.2.11) takes 1 less.
_PLAIN_WEIGHT = const(23, modulus.kN_m3)
_HEAVY_WEIGHT = const(24, modulus.kN_m3)


@dataclass(frozen=True)
class Hinged:
    """A part with a hinge at each end."""

    sigma_u: dict[Face, Value]
    M_u: dict[Face, Value]
    Q_u: Value


@dataclass(frozen=True)
class Mechanism:
    existing: Hinged
    side: Hinged
    Q_M: Value


def hinged(s: Worksheet, part: Part, l_0: Value) -> Hinged:
    sigma_u, M_u = {}, {}
    with part.on(s):
        one_grade = part.grades["top"] is part.grades["bottom"]
        shared = s.calc(dowels.bar_strength, part.grades["top"].yield_point) if one_grade else None
        for face in FACES:
            with steps.face(s, face):
                bars = part.section.faces[face]
                sigma_u[face] = shared or s.calc(dowels.bar_strength, part.grades[face].yield_point)
                M_u[face] = s.calc(dowels.ultimate_moment, bars.a_t, sigma_u[face], bars.d)
        return Hinged(sigma_u, M_u, s.calc(dowels.yield_shear, M_u["top"], M_u["bottom"], l_0))


def check(m: StrengthenedBeam, s: Worksheet, existing: Part, side: Part, Q_L: Value, Q_A1: Value) -> Mechanism:
    """`Q_A1` is the existing beam's short-term allowable shear, which stands for its strength on the safe side."""
    s.heading("曲げ強度とメカニズム時のせん断力", "Ultimate moments, and the shear of the mechanism")
    with s.table("曲げ強度", "Ultimate moments"):
        old, new = hinged(s, existing, m.l_0), hinged(s, side, m.l_0)
    mechanism = Mechanism(old, new, s.calc(dowels.mechanism_shear, Q_L, old.Q_u, new.Q_u))
    s.heading("接合部の定着と接合筋", "Anchorage and dowels in the joint")
    _anchorage(m, s, side, new)
    _dowels(m, s, mechanism, Q_A1)
    s.to_confirm(dowels.OTHER_BARS)
    s.to_confirm(side_beams.SPAN_DOWELS)
    return mechanism


def _anchorage(m: StrengthenedBeam, s: Worksheet, side: Part, new: Hinged) -> None:
    hooked = m.anchorage == "hooked"
    face = max(FACES, key=lambda face: new.sigma_u[face].base * side.bars[face].diameter.base)
    f_b = anchorage.splitting_strength(s, side.F_c)
    l_ab = anchorage.required_length(
        s, new.sigma_u[face], side.bars[face].diameter, f_b, hooked=hooked, confined=m.confined
    )
    if not m.l_a:
        s.not_checked(ANCHORAGE, Text("定着長さの入力がない", "the anchorage was not entered"))
        return
    s.require(ANCHORAGE, m.l_a, l_ab)
    if hooked:
        thickest = max((bars.diameter for bars in side.bars.values()), key=lambda d_b: d_b.base)
        s.require(dowels.STRAIGHT_PART, m.l_a, s.calc(dowels.least_straight_part, thickest))


def _dowels(m: StrengthenedBeam, s: Worksheet, mechanism: Mechanism, Q_A1: Value) -> None:
    if not (m.rotation_dowels and m.shear_dowels and m.dowel_grade and m.l_c and m.l_1):
        s.not_checked(dowels.DOWELS, Text("接合筋の入力がない", "no dowels were entered"))
        return
    new, sigma_y = mechanism.side, bolts.yield_point(s, m.dowel_grade)
    E_c = m.E_c or s.calc(modulus.young_modulus, _PLAIN_WEIGHT, m.Fc)

    bearing: list[Value] = []
    demands = []

    def strength(bars: Bars) -> Value:
        a_s = bolts.area(s, bars)
        by_steel = s.calc(dowels.steel_strength, sigma_y, a_s)
        by_bearing = s.calc(dowels.bearing_strength, m.Fc, E_c, a_s)
        bearing.append(by_bearing)
        if m.phi_g:
            return s.calc(dowels.grouped_strength, m.phi_g, by_steel, by_bearing)
        return s.least(dowels.STRENGTH, [by_steel, by_bearing])

    M_u = s.calc(dowels.centre_moment, new.M_u["top"], new.M_u["bottom"], new.Q_u, m.l_c)
    Q_DR = s.calc(dowels.rotation_shear, M_u, m.rotation_dowels.count, m.l_1)
    Q_sa = strength(m.rotation_dowels)
    s.require(dowels.ROTATION, Q_DR, Q_sa)
    demands.append(Q_DR.base / bearing[-1].base)
    s.report(Q_DR, Q_sa)
    # The guideline's table takes what the existing beam leaves, and its example the side beam's own shear.
    Q_Dq = s.greatest(dowels.SHEAR_DEMAND, [new.Q_u, s.calc(dowels.remaining_shear, mechanism.Q_M, Q_A1)])
    if m.shear_dowels.size != m.rotation_dowels.size:
        with s.scope("shear_dowels", Text("せん断抵抗用", "against shear"), tag="q"):
            Q_sa = strength(m.shear_dowels)
    s.require(dowels.SHEAR, Q_Dq, s.calc(dowels.all_dowels, m.shear_dowels.count, Q_sa))
    demands.append(Q_Dq.base / (m.shear_dowels.count.base * bearing[-1].base))
    _entered_modulus(m, s, max(demands) / (m.phi_g.base if m.phi_g else 1))
    with s.scope("dowels", Text("接合筋", "dowels")):
        assert m.D_2
        _placing.bars_fit(s, (m.rotation_dowels, m.shear_dowels), m.D_2)
        if bolts.is_bolt(m.rotation_dowels):
            s.require_in(fasteners.BOLTS, m.dowel_grade.family, [fasteners.BOLT_GRADE])
        else:
            _era.new_bars(s, m.dowel_grade, [m.rotation_dowels, m.shear_dowels], foundation=m.IS_FOUNDATION)
    if not m.phi_g:
        s.to_confirm(dowels.GROUP_EFFECT)


def _entered_modulus(m: StrengthenedBeam, s: Worksheet, ratio: float) -> None:
    """`ratio` is the dowels' worst by bearing, whose strength goes as the root of the modulus."""
    usual = modulus.young_modulus.trial(_HEAVY_WEIGHT, m.Fc)
    if m.E_c and holds(ratio, "<=", 1) and holds(ratio**2 * m.E_c.base, ">", usual):
        why = Text(
            "E_c が設計基準強度から求まる値より大きく、その値では接合筋の強度が不足する",
            "E_c is more than the concrete's strength gives, and on that value the dowels fail",
        )
        s.not_checked(plausibility.MODULUS, why)
