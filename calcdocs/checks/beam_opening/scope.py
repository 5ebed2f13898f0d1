"""Steps C and D: whether the guideline covers the beam, and the strengths of its materials."""

from dataclasses import dataclass

from calcdocs.calc import ListRule, Text, Value, Worksheet
from calcdocs.calc.numbers import holds
from calcdocs.materials.bars import Bars
from calcdocs.materials.grades import Grade
from calcdocs.standards.max_e import geometry, materials
from calcdocs.standards.max_e.products import RING_BARS

from .beam import MID, Beam, Opening

_END_LIMITS = geometry.greatest_diameter, geometry.least_position, geometry.least_edge_distance
_MID_LIMITS = (
    geometry.greatest_mid_diameter,
    geometry.least_mid_edge_distance,
    geometry.hinge_length,
    geometry.least_end_spacing,
)


@dataclass(frozen=True)
class EdgeDistance:
    D_e: Value
    relaxed: bool


@dataclass(frozen=True)
class Strengths:
    main: Value
    slab: Value | None
    stirrups: Value
    edge: Value
    rings: Value
    buckling: Value


def geometry_of(beam: Beam, s: Worksheet) -> tuple[list[EdgeDistance], list[Value]]:
    """The edge distances of the end openings, and of those at mid-span."""
    m = beam.m
    s.require(geometry.SPAN_RATIO, s.calc(geometry.span_ratio, m.L, m.D))
    end_limits = [s.calc(limit, m.D) for limit in _END_LIMITS]
    mid_limits = [s.calc(limit, m.D) for limit in _MID_LIMITS if beam.mid_openings]
    with s.table("各開孔の位置", "The place of each opening"):
        ends = [_end_opening(beam, opening, end_limits, s) for opening in beam.end_openings]
        following = zip(beam.mid_openings, (None, *m.mid_x), strict=False)
        mids = [_mid_opening(beam, opening, previous, mid_limits, s) for opening, previous in following]
    for provision in (
        geometry.ONE_CIRCLE,
        geometry.SECONDARY_WALLS,
        geometry.QUALIFIED_DESIGNER,
        geometry.DESIGN_CHANGE,
    ):
        s.to_confirm(provision)
    return ends, mids


def _end_opening(beam: Beam, opening: Opening, limits: list[Value], s: Worksheet) -> EdgeDistance:
    m, (H_max, A_min, usual_limit) = beam.m, limits
    with opening.place.on(s):
        D_e = s.calc(geometry.edge_distance, m.D, opening.H, opening.e)
        relaxed = not holds(D_e.base, ">=", usual_limit.base) and s.branch(
            D_e, "<", usual_limit, Text("へりあき寸法の緩和規定による", "the relaxed edge distance applies"), None
        )
        limit = s.calc(geometry.relaxed_edge_distance, m.D) if relaxed else usual_limit
        gap = _clearance(beam, opening, s)
        s.require(geometry.DIAMETER, opening.H, H_max)
        s.require(geometry.POSITION_MIN, opening.position, A_min)
        s.require(geometry.RELAXED_EDGE_DISTANCE if relaxed else geometry.EDGE_DISTANCE, D_e, limit)
        s.require(geometry.POSITION_MAX, opening.position, m.D)
        s.require(geometry.CLEAR_OF_BARS, gap)
    return EdgeDistance(D_e, relaxed)


def _mid_opening(beam: Beam, opening: Opening, previous: Value | None, limits: list[Value], s: Worksheet) -> Value:
    m, x, (H_max, D_min, hinge, least_spacing) = beam.m, opening.position, limits
    with opening.place.on(s):
        D_i = s.calc(geometry.mid_edge_distance, m.D, opening.H, opening.e)
        to_column = s.calc(geometry.distance_to_column, x, m.L)
        if m.right_A:
            to_end = s.calc(geometry.distance_to_end_openings, x, m.A, m.right_A, m.L)
        else:
            to_end = s.calc(geometry.distance_to_end_opening, x, m.A)
        to_previous = previous and s.calc(geometry.distance_to_previous, x, previous)
        gap = _clearance(beam, opening, s)
        s.require(geometry.MID_DIAMETER, opening.H, H_max)
        s.require(geometry.MID_EDGE_DISTANCE, D_i, D_min)
        s.require(geometry.OUTSIDE_HINGE, to_column, hinge)
        s.require(geometry.END_SPACING, to_end, least_spacing)
        if to_previous:
            s.require(geometry.MID_SPACING, to_previous, m.D)
        s.require(geometry.CLEAR_OF_BARS, gap)
    return D_i


def _clearance(beam: Beam, opening: Opening, s: Worksheet) -> Value:
    top, bottom = (face.layers[-1] for face in opening.section.faces)
    return s.calc(
        geometry.clearance, beam.m.D, opening.H, opening.e, top.dt, top.bars.diameter, bottom.dt, bottom.bars.diameter
    )


def permitted_materials(beam: Beam, s: Worksheet) -> bool:
    """Returns whether the guideline gives an upper strength for the bars, without which nothing can follow."""
    m = beam.m
    s.require(materials.CONCRETE_MIN, m.Fc)
    s.require(materials.CONCRETE_MAX, m.Fc)
    tabled = _grade(materials.MAIN_GRADE, m.main_grade, materials.MAIN_GRADES, s)
    for size in dict.fromkeys(layer.bars.size for section in beam.sections for layer in section.layers.values()):
        with s.scope(size):
            s.require_in(materials.MAIN_SIZE, size, materials.MAIN_SIZES)
    if m.slab_bars and m.slab_grade:
        tabled &= _grade(materials.SLAB_GRADE, m.slab_grade, materials.MAIN_GRADES, s)

    with s.scope("stirrups", Text("あばら筋", "stirrups")):
        _transverse_grade(m.stirrup_grade, m.Fc, s)
        _transverse_size(m.stirrups, m.stirrup_grade, s)
    if m.mid_stirrups:
        with s.scope("mid.stirrups", Text("非ヒンジ領域のあばら筋", "stirrups outside the hinges")):
            _transverse_size(m.mid_stirrups, m.stirrup_grade, s)
    edge = Text("孔際補強筋", "edge stirrups")
    if m.edge_grade:
        with s.scope("edge", edge):
            _transverse_grade(m.edge_grade, m.Fc, s)
    for place, opening in [(o.place, o) for o in beam.end_openings] + [(MID, o) for o in beam.mid_openings[:1]]:
        with place.on(s):
            with s.scope("edge", edge):
                _transverse_size(opening.edge_stirrups, m.edge_grade or m.stirrup_grade, s)
            s.require_in(materials.RING_SIZE, opening.web_rings.size, RING_BARS)
    _grade(materials.BUCKLING_GRADE, m.buckling_grade, materials.MILD_GRADES, s)
    for end in beam.end_openings:
        with end.place.on(s):
            s.require_in(materials.BUCKLING_SIZE, end.buckling_bars.size, materials.BUCKLING_SIZES)
    s.to_confirm(materials.NORMAL_CONCRETE)
    s.to_confirm(materials.CERTIFIED_BARS)
    return tabled


def _grade(rule: ListRule, grade: Grade, allowed: tuple[str, ...], s: Worksheet) -> bool:
    return s.require_in(rule, grade.family, materials.listed_for(grade.family, allowed))


def _transverse_grade(grade: Grade, F_c: Value, s: Worksheet) -> None:
    _grade(materials.STIRRUP_GRADE, grade, materials.STIRRUP_GRADES, s)
    s.require(materials.HIGH_CONCRETE if grade.high_strength else materials.MILD_CONCRETE, F_c)


def _transverse_size(bars: Bars, grade: Grade, s: Worksheet) -> None:
    if grade.high_strength:
        s.require(materials.HIGH_SIZE_MIN, bars.diameter)
        s.require(materials.HIGH_SIZE_MAX, bars.diameter)
    else:
        s.require_in(materials.MILD_SIZE, bars.size, materials.MILD_STIRRUP_SIZES)


def strengths(beam: Beam, s: Worksheet) -> Strengths:
    m = beam.m

    def upper(grade: Grade) -> Value:
        if grade.family == "SD490" and m.sigma_yu_SD490:
            return s.calc(materials.upper_strength_by_maker, m.sigma_yu_SD490, material=grade.name)
        if grade.family == "SD490":
            rule = materials.upper_strength_sd490
        elif grade.family in materials.SD295:
            rule = materials.upper_strength_sd295
        else:
            rule = materials.upper_strength_sd345_sd390
        return s.calc(rule, grade.yield_point, material=grade.name)

    with s.scope("", Text("主筋", "main bars")):
        main = upper(m.main_grade)
    slab_grade = m.slab_grade if m.slab_bars else None
    with s.scope("slab", Text("スラブ筋", "slab bars"), tag="s"):
        slab = upper(slab_grade) if slab_grade else None
    if any(grade and grade.family == "SD490" for grade in (m.main_grade, slab_grade)):
        s.to_confirm(materials.MAKERS_UPPER_STRENGTH)
    edge = m.edge_grade or m.stirrup_grade
    edge_rule = materials.edge_strength_1275 if edge.family == "1275" else materials.edge_strength
    return Strengths(
        main,
        slab,
        s.calc(materials.stirrup_strength, m.stirrup_grade.yield_point, m.Fc, material=m.stirrup_grade.name),
        s.calc(edge_rule, edge.yield_point, m.Fc, material=edge.name),
        s.calc(materials.ring_strength, m.Fc, material=materials.RING_GRADE),
        s.calc(materials.buckling_strength, m.buckling_grade.yield_point),
    )
