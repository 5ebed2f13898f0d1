"""The AIJ standard's limits on any beam, which the guideline takes for granted. Only a broken one is printed."""

from calcdocs.calc import Text, Worksheet
from calcdocs.calc.numbers import holds
from calcdocs.checks.steps import bar_limits
from calcdocs.standards.aij_rc import bar_limits as limits
from calcdocs.standards.aij_rc import beams

from .beam import MID, Beam
from .forces import Mechanism
from .general_region import Stirrups


def check(beam: Beam, hinged: Mechanism, inside: Stirrups, outside: Stirrups, s: Worksheet) -> None:
    m = beam.m
    for section in beam.sections:
        for face in section.faces:
            for layer in face.layers:
                with layer.place.on(s):
                    bar_limits.layer(s, layer.bars.count, layer.bars.diameter, m.b, m.stirrups)
            with face.place.on(s):
                bar_limits.cover(s, face.outer.dt, face.outer.bars)
                if len(face.layers) > 1:
                    bar_limits.layer_gap(s, *((layer.bars, layer.dt) for layer in face.layers))
                if bars := hinged.tension.get(section, {}).get(face.name):
                    bar_limits.tension_steel(s, limits.MAIN_STEEL, bars.a_t, m.b, bars.d)
    _stirrups(beam, inside, s)
    if outside is not inside:
        with MID.on(s):
            _stirrups(beam, outside, s)
    for opening in beam.openings:
        with opening.place.on(s), s.scope("edge", Text("孔際補強筋", "edge stirrups"), tag="v"):
            bar_limits.layer(s, opening.edge_stirrups.count, opening.edge_stirrups.diameter, m.b)
            bar_limits.embedded(s, m.edge_offset, opening.edge_stirrups)
    for end in beam.end_openings:
        with end.place.on(s), s.scope("buckling", Text("座屈補強筋", "buckling bars"), tag="b"):
            bar_limits.layer(s, end.buckling_bars.count, end.buckling_bars.diameter, m.b)
    corners = (face.outer.bars for section in beam.sections for face in section.faces)
    with s.scope("side", Text("側面", "side face"), tag="s"):
        bar_limits.cover(s, m.d_cs, max(corners, key=lambda bars: bars.diameter.base))
        if m.cover:
            bar_limits.limit(s, beams.COVER, m.cover)


def _stirrups(beam: Beam, stirrups: Stirrups, s: Worksheet) -> None:
    bars, D = stirrups.bars, beam.m.D
    with s.scope("stirrups", tag="w"):
        bar_limits.spaced(s, bars, beam.m.b)
        bar_limits.limit(s, beams.STIRRUP_RATIO, stirrups.p_w)
        if not holds(bars.pitch.base, "<=", limits.widest_pitch.trial(D)):
            s.require(beams.STIRRUP_PITCH, bars.pitch, s.calc(limits.widest_pitch, D))
