"""A pair of steel braces, whatever frames it: its fields, its strength, and the RC wall that is as stiff."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

from calcdocs.calc import Choice, Inputs, Number, Text, Value, Worksheet
from calcdocs.calc.units import mm
from calcdocs.materials.steel import Section, SectionField, SteelGrade, SteelGradeField
from calcdocs.standards import steel
from calcdocs.standards.retrofit import bays
from calcdocs.standards.retrofit import braces as std

from ..steps.steel import Properties, grade_problems, standard_strength

TYPES = {"K": Text("K型", "K (inverted V)"), "V": Text("V型", "V"), "X": Text("X型", "X")}
# Fillets add area but hardly any I_y, so they raise the slenderness; in rolled sizes by less than this.
_FILLET_EFFECT = 1.03


class BraceFields(Inputs):
    """Inherit these fields, and yield from `super().problems()`."""

    brace_type: Annotated[str, Choice("ブレースの形式", "Arrangement of the braces", TYPES)]
    brace: Annotated[Section, SectionField("ブレース材", "Brace", symbol="B")]
    grade: Annotated[SteelGrade, SteelGradeField("ブレース材の鋼種", "Steel of the braces")]
    l_kx: Annotated[
        Value | None, Number("強軸まわりの座屈長さ", "Buckling length about the strong axis", mm, 300, 20000)
    ] = None
    l_ky: Annotated[
        Value | None, Number("弱軸まわりの座屈長さ", "Buckling length about the weak axis", mm, 300, 20000)
    ] = None

    def problems(self) -> Iterator[tuple[str, Text]]:
        yield from super().problems()
        yield from grade_problems("grade", self.grade, self.brace)


@dataclass(frozen=True)
class Pair:
    """One brace in compression and one in tension. The strengths are horizontal."""

    theta: Value
    A_B: Value
    F_y: Value
    f_cr: Value
    Q_BC: Value
    Q_BT: Value
    Q_Bu: Value
    radii: tuple[Value, Value]
    Lambda: Value


def brace_pair(m: BraceFields, H: Value, L: Value, s: Worksheet) -> Pair | None:
    """The braces of a panel `H` high and `L` long; None where the steel has no standard strength."""
    if not (F_y := standard_strength(s, m.grade, m.brace.thickest)):
        return None
    theta = s.calc(std.full_span_angle if m.brace_type == "X" else std.half_span_angle, H, L)
    section = Properties(s, m.brace, m.grade, "A_B")
    l_B, i_x = s.calc(std.brace_length, H, theta), section.gyration_radius("x")
    i_y = i_x if m.brace.symmetric else section.gyration_radius("y")
    lamb = _slenderness(m, section, l_B, i_x, i_y, s)
    Lambda = s.calc(std.critical_slenderness, steel.YOUNG, F_y)
    stocky = s.branch(lamb, "<=", Lambda, Text("非弾性座屈の式による", "buckling is inelastic"), _ELASTIC)
    f_cr = s.calc(std.inelastic_buckling if stocky else std.elastic_buckling, lamb, Lambda, F_y)
    Q_BC = s.calc(std.compression_share, f_cr, section.A, theta)
    Q_BT = s.calc(std.tension_share, F_y, section.A, theta)
    return Pair(theta, section.A, F_y, f_cr, Q_BC, Q_BT, s.calc(std.pair_strength, Q_BC, Q_BT), (i_x, i_y), Lambda)


def pair_in_panel(m: BraceFields, pair: Pair, H: Value, L: Value, s: Worksheet) -> Value:
    """The strength of the same braces in another panel. Call it within a scope."""
    theta = s.calc(std.full_span_angle if m.brace_type == "X" else std.half_span_angle, H, L)
    f_cr, (i_x, i_y) = pair.f_cr, pair.radii
    if not (m.l_kx and m.l_ky):
        l_B = s.calc(std.brace_length, H, theta)
        lamb = s.calc(std.governing_slenderness, m.l_kx or l_B, i_x, m.l_ky or l_B, i_y)
        curve = std.inelastic_buckling if lamb.base <= pair.Lambda.base else std.elastic_buckling
        f_cr = s.calc(curve, lamb, pair.Lambda, pair.F_y)
    return s.calc(std.whole_pair, f_cr, pair.F_y, pair.A_B, theta)


_ELASTIC = Text("弾性座屈の式による", "buckling is elastic")


def _slenderness(m: BraceFields, section: Properties, l_B: Value, i_x: Value, i_y: Value, s: Worksheet) -> Value:
    if not (m.l_kx and m.l_ky):
        s.note(
            "座屈長さは、特記のない軸については節点間距離とする。",
            "A buckling length that is not given is the length between the nodes.",
        )
    shortest = min((l_k or l_B).base for l_k in (m.l_kx, m.l_ky))
    if shortest < bays.LEAST_BUCKLING_LENGTH * l_B.base:
        why = Text(
            "l_kx または l_ky が節点間距離の 1/5 より短い", "l_kx or l_ky is under a fifth of the brace's length"
        )
        s.not_checked(bays.BUCKLING_LENGTH, why)
    elif shortest < l_B.base:
        s.to_confirm(std.BUCKLING_LENGTH)
    if m.brace.symmetric and not (m.l_kx or m.l_ky):
        lamb = s.calc(std.slenderness, l_B, i_x)
    else:
        about_x = s.calc(std.strong_slenderness, m.l_kx or l_B, i_x)
        lamb = s.greatest(std.GREATEST_SLENDERNESS, [about_x, s.calc(std.weak_slenderness, m.l_ky or l_B, i_y)])
    passes = s.require(std.SLENDERNESS, lamb)
    if passes and section.fillets_unknown and lamb.base * _FILLET_EFFECT > std.SLENDERNESS_LIMIT:
        why = Text(
            "制限値に近いため、断面の末尾にフィレット半径を入力する",
            "it is near the limit, so write the fillet radius after the section",
        )
        s.not_checked(std.FILLETS, why)
    return lamb


def equivalent_thickness(pair: Pair, beta: Value, E_c: Value, L_0: Value, s: Worksheet) -> Value:
    G_c = s.calc(std.shear_modulus, E_c)
    return s.calc(std.equivalent_thickness, std.SHAPE_FACTOR, steel.YOUNG, pair.A_B, pair.theta, beta, G_c, L_0)
