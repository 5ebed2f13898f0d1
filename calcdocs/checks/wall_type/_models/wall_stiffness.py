"""A wall's initial stiffnesses, with its shape factors."""

from dataclasses import dataclass

from calcdocs.calc import Text, Value, Worksheet
from calcdocs.standards.wall_type.member_models import elastic, walls
from calcdocs.standards.wall_type.member_models import shape_factors as f

from .common import Part, Steel, Uncracked, uncracked
from .wall_inputs import PLACES, TAGS, WallInputs
from .wall_section import Flange, WallSection, cross_label


@dataclass(frozen=True)
class Shape:
    area: Value
    energy: Value
    stress: Value


def bending_section(m: WallInputs, s: Worksheet, wall: WallSection, n: Value) -> Uncracked:
    parts = [Part("wall", Text("耐力壁", "wall"), m.t, m.l, s.calc(elastic.middle_of, m.l))]
    parts += [Part(p, cross_label(p), flange.stiff, flange.wall.t, flange.centre) for p, flange in wall.flanges.items()]
    bars = [Steel(layer.label, layer.area, layer.position) for layer in map(wall.end_bars, m.ends)]
    return uncracked(s, parts, bars, n, elastic.equivalent_inertia)


def axial_stiffness(
    m: WallInputs, s: Worksheet, wall: WallSection, area: Value, n: Value, E_c: Value
) -> tuple[Value, Value]:
    """In compression and in tension."""
    bars = s.total(walls.END_BARS, [wall.end_bars(end).area for end in m.ends])
    K_c = s.calc(walls.compression_stiffness, E_c, s.calc(walls.equivalent_area, area, n, bars), m.L)
    return K_c, s.calc(walls.tension_stiffness, wall.section.modulus, wall.section.bar_area, m.L)


def shape(m: WallInputs, s: Worksheet, wall: WallSection) -> Shape:
    """A cross wall in the middle lies near the neutral axis, and is left out."""
    flanges = [flange for place, flange in wall.flanges.items() if place != "middle"]
    if m.kappa == "rectangle" or not flanges:
        area = s.calc(f.web_area, m.t, m.l)
        return Shape(area, s.adopt(f.PLAIN_ENERGY, f.RECTANGLE_ENERGY), s.adopt(f.PLAIN_STRESS, f.RECTANGLE_STRESS))
    B, D = _idealised(m, s, flanges)
    l_w = s.calc(f.panel_length, m.l, len(flanges), D)
    area = s.calc(f.flanged_area, m.t, l_w, len(flanges), B, D)
    if len(flanges) == 2:
        energy = s.calc(f.two_flange_energy, s.calc(f.two_alpha, B, m.t), s.calc(f.two_beta, D, l_w))
        u, v = s.calc(f.panel_share, l_w, m.l), s.calc(f.thinness, m.t, B)
        return Shape(area, energy, s.calc(f.two_flange_stress, u, v))
    ratios = s.calc(f.one_alpha, m.t, B), s.calc(f.one_beta, l_w, D)
    e_1, k_d = s.calc(f.eccentricity, *ratios), s.calc(f.denominator, *ratios)
    energy = s.calc(f.one_flange_energy, *ratios, e_1, k_d)
    within = Text("図心は直交壁の中にある", "the centroid lies in the cross wall")
    in_flange = s.branch(e_1, "<", 0.5, within, Text("図心は壁板の中にある", "the centroid lies in the panel"))
    return Shape(area, energy, s.calc(f.stress_in_flange if in_flange else f.stress_in_panel, *ratios, e_1, k_d))


def _idealised(m: WallInputs, s: Worksheet, flanges: list[Flange]) -> tuple[Value, Value]:
    """The length and the thickness of the cross wall; the formulas for two take them to be alike."""
    sizes = []
    for flange in flanges:
        place = flange.wall.place
        with s.scope(place, PLACES[place], tag=TAGS[place]):
            sizes.append((s.calc(f.flange_length, m.t, flange.stiff), flange.wall.t))
    if len({(B.base, D.base) for B, D in sizes}) == 1:
        return sizes[0]
    return s.calc(f.mean_length, *sizes[0], *sizes[1]), s.calc(f.mean_thickness, sizes[0][1], sizes[1][1])
