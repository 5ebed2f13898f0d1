"""Steps C and D: whether the guideline covers the beam, and the strengths of its materials."""

from dataclasses import dataclass

from calcdocs.calc import Text, Value, Worksheet
from calcdocs.calc.numbers import holds
from calcdocs.materials.bars import Bars
from calcdocs.materials.grades import Grade
from calcdocs.standards.max_e import geometry, materials
from calcdocs.standards.max_e.products import RING_BARS

from .beam import MID, Beam, Opening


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


def end_openings(beam: Beam, s: Worksheet) -> list[EdgeDistance]:
    m = beam.m
    span_ratio = s.calc(geometry.span_ratio, m.L, m.D)
    H_max = s.calc(geometry.greatest_diameter, m.D)
    A_min = s.calc(geometry.least_position, m.D)
    usual_limit = s.calc(geometry.least_edge_distance, m.D)
    distances = []
    for opening in beam.end_openings:
        with opening.place.on(s):
            D_e = s.calc(geometry.edge_distance, m.D, opening.H, opening.e)
            relaxed = not holds(D_e.base, ">=", usual_limit.base) and s.branch(
                D_e,
                "<",
                usual_limit,
                Text("へりあき寸法の緩和規定による", "the relaxed edge distance applies"),
                Text("緩和規定は用いない", "no relaxation is needed"),
            )
            limit = s.calc(geometry.relaxed_edge_distance, m.D) if relaxed else usual_limit
            gap = _clearance(beam, opening, s)
        if opening is beam.end_openings[0]:
            s.require(geometry.SPAN_RATIO, span_ratio)
        with opening.place.on(s):
            s.require(geometry.DIAMETER, opening.H, H_max)
            s.require(geometry.POSITION_MIN, opening.position, A_min)
            s.require(geometry.POSITION_MAX, opening.position, m.D)
            s.require(geometry.RELAXED_EDGE_DISTANCE if relaxed else geometry.EDGE_DISTANCE, D_e, limit)
            s.require(geometry.CLEAR_OF_BARS, gap)
        distances.append(EdgeDistance(D_e, relaxed))
    for provision in (
        geometry.ONE_CIRCLE,
        geometry.SECONDARY_WALLS,
        geometry.QUALIFIED_DESIGNER,
        geometry.DESIGN_CHANGE,
    ):
        s.to_confirm(provision)
    return distances


def mid_openings(beam: Beam, s: Worksheet) -> list[Value]:
    """Returns the edge distance of each."""
    m = beam.m
    if not beam.mid_openings:
        return []
    s.heading("中央部開孔", "Mid-span openings", minor=True)
    H_max = s.calc(geometry.greatest_mid_diameter, m.D)
    D_min = s.calc(geometry.least_mid_edge_distance, m.D)
    hinge = s.calc(geometry.hinge_length, m.D)
    least_spacing = s.calc(geometry.least_end_spacing, m.D)
    distances = []
    for opening, previous in zip(beam.mid_openings, (None, *m.mid_x), strict=False):
        x = opening.position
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
        distances.append(D_i)
    return distances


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
    tabled = s.require_in(materials.MAIN_GRADE, m.main_grade.family, materials.MAIN_GRADES)
    for size in dict.fromkeys(layer.bars.size for section in beam.sections for layer in section.layers.values()):
        with s.scope(size):
            s.require_in(materials.MAIN_SIZE, size, materials.MAIN_SIZES)
    if m.slab_bars and m.slab_grade:
        tabled &= s.require_in(materials.SLAB_GRADE, m.slab_grade.family, materials.MAIN_GRADES)

    with s.scope("stirrups", Text("あばら筋", "stirrups")):
        _transverse_grade(m.stirrup_grade, m.Fc, s)
        _transverse_size(m.stirrups, m.stirrup_grade, s)
    if m.mid_stirrups:
        with s.scope("mid.stirrups", Text("非ヒンジ領域", "outside the hinges")):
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
    s.require_in(materials.BUCKLING_GRADE, m.buckling_grade.family, materials.MILD_GRADES)
    for end in beam.end_openings:
        with end.place.on(s):
            s.require_in(materials.BUCKLING_SIZE, end.buckling_bars.size, materials.BUCKLING_SIZES)
    s.to_confirm(materials.NORMAL_CONCRETE)
    s.to_confirm(materials.CERTIFIED_BARS)
    return tabled


def _transverse_grade(grade: Grade, F_c: Value, s: Worksheet) -> None:
    s.require_in(materials.STIRRUP_GRADE, grade.family, materials.STIRRUP_GRADES)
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
        s.calc(materials.buckling_strength, m.buckling_grade.yield_point, material=m.buckling_grade.name),
    )
