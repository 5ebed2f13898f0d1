"""The guideline's flow (appendix 1), steps C to M. Step B is the inputs."""

from calcdocs.calc import Value, Worksheet
from calcdocs.standards.max_e import buckling_bars, flexure, opening_bars, shear

from . import forces, general_region, placing, scope
from .beam import Beam, Section
from .bond import BondCheck
from .forces import Mechanism, ShearSection
from .general_region import Stirrups
from .inputs import BeamInputs
from .openings import OpeningCheck


def procedure(m: BeamInputs, s: Worksheet) -> None:
    beam = Beam(m)

    s.heading("C. 内法スパン比、開孔の寸法・位置", "C. Clear span, and size and place of the openings")
    if len(beam.ends) > 1 or m.right_A or m.mid_x:
        s.note(
            "右端と中央部で入力のない諸元は、左端と同じとする。",
            "What is not given for the right end or mid-span is as at the left end.",
        )
    end_distances = scope.end_openings(beam, s)
    mid_distances = scope.mid_openings(beam, s)

    s.heading("D. 使用材料の組合せと材料強度", "D. Materials and their strengths")
    if not scope.permitted_materials(beam, s):
        s.note(
            "この鉄筋の上限強度は指針にないため、以降の計算は行わない。",
            "The guideline gives no upper strength for these bars, so nothing further is calculated.",
        )
        return
    strengths = scope.strengths(beam, s)

    s.heading("E・F. 曲げ終局時せん断力", "E, F. Shear at flexural yield")
    hinged = forces.mechanism(beam, strengths, s)

    s.heading("G. せん断応力度レベルの制限", "G. Limits on shear stress")
    levels = forces.stress_levels(beam, hinged.Q_mu, end_distances, s)

    s.heading("H. 一般部のせん断と付着", "H. Shear and bond in the general region")
    s.heading("せん断終局強度", "Shear strength", minor=True)
    truss = general_region.truss(beam, hinged.Q_mu, strengths.stirrups, s)
    s.heading("非ヒンジ領域のあばら筋", "Stirrups outside the hinge regions", minor=True)
    outside = general_region.outside_hinges(beam, truss, s)
    placing.check(beam, hinged, truss.stirrups, outside, s)
    lightest = min(truss.stirrups, outside, key=lambda stirrups: stirrups.p_w.base)
    s.heading(
        "せん断強度算定用の諸量と、開孔がないとした強度（参考）",
        "Section values for shear, and Arakawa's strength for reference",
        minor=True,
    )
    sections, suffices = {}, True
    for end in beam.ends:
        with end.place.on(s):
            section = sections[end] = forces.shear_section(beam, hinged.tension[end], hinged, s)
            suffices &= general_region.arakawa_suffices(
                beam, section, lightest.p_w, strengths.stirrups, truss.demand, s
            )
    s.to_confirm(shear.ORDINARY_SHEAR if suffices else shear.ORDINARY_SHEAR_SHORT)
    s.heading("付着", "Bond", minor=True)
    BondCheck(beam, hinged, truss, outside, strengths.main, s).run()

    openings = OpeningCheck(beam, strengths, s)
    for opening, level in zip(beam.end_openings, levels, strict=True):
        with opening.place.on(s):
            openings.at_end(opening, level, sections[opening.section], truss.stirrups, hinged.Q_mu)
    for provision in (
        buckling_bars.PLACING,
        opening_bars.COLUMN_SIDE,
        opening_bars.RING_DIRECTION,
        opening_bars.BARS_FIT,
    ):
        s.to_confirm(provision)
    if beam.mid_openings:
        _mid_span(openings, mid_distances, hinged, sections, outside)
    if not m.slab_bars:
        forces.doubt_slab(beam, hinged.Q_mu, s)


def _mid_span(
    openings: OpeningCheck,
    distances: list[Value],
    hinged: Mechanism,
    ends: dict[Section, ShearSection],
    stirrups: Stirrups,
) -> None:
    beam, s = openings.beam, openings.s
    s.heading("中央部開孔の検討", "Mid-span openings")
    demand = s.calc(flexure.mid_demand, beam.m.Q_L, hinged.Q_mu)
    section = None
    if not beam.unknown_at_mid_span():
        section = ends.get(beam.mid) or _mid_section(beam, hinged, s)
    for opening, D_i in zip(beam.mid_openings, distances, strict=True):
        with opening.place.on(s):
            s.heading("せん断終局強度と構造細則", "Shear strength and detailing", minor=True)
            openings.at_mid_span(opening, D_i, section, stirrups, hinged.Q_mu, demand)


def _mid_section(beam: Beam, hinged: Mechanism, s: Worksheet) -> ShearSection:
    with beam.mid.place.on(s):
        tension = {}
        for face in beam.mid.faces:
            with face.on(s):
                tension[face.name] = forces.tension_bars(beam, face, s)
        return forces.shear_section(beam, tension, hinged, s)
