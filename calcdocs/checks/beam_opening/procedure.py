"""The guideline's flow (appendix 1), steps C to M. Step B is the inputs."""

import math

from calcdocs.calc import Value, Worksheet
from calcdocs.standards.max_e import buckling_bars, flexure, opening_bars, shear

from . import forces, general_region, placing, scope
from .beam import Beam, Opening, Section
from .bond import BondCheck
from .forces import Mechanism, ShearSection
from .general_region import Stirrups
from .inputs import BeamInputs
from .openings import Amounts, OpeningCheck


def procedure(m: BeamInputs, s: Worksheet) -> None:
    beam = Beam(m)

    s.heading("C. 開孔の寸法・位置", "C. Size and place of the openings")
    if len(beam.ends) > 1 or m.right_A or m.mid_x:
        s.note(
            "右端と中央部で入力のない諸元は、左端と同じとする。",
            "What is not given for the right end or mid-span is as at the left end.",
        )
    end_distances, mid_distances = scope.geometry_of(beam, s)

    s.heading("D. 使用材料", "D. Materials")
    if not scope.permitted_materials(beam, s):
        s.note(
            "この鉄筋の上限強度は指針にないため、以降の計算は行わない。",
            "The guideline gives no upper strength for these bars, so nothing further is calculated.",
        )
        return
    strengths = scope.strengths(beam, s)

    s.heading("E～G. 曲げ終局時せん断力", "E to G. Shear at flexural yield")
    hinged = forces.mechanism(beam, strengths, s)
    levels = forces.stress_levels(beam, hinged.Q_mu, end_distances, s)

    s.heading("H. 一般部のせん断", "H. Shear in the general region")
    truss = general_region.truss(beam, hinged.Q_mu, strengths.stirrups, s)
    outside = general_region.outside_hinges(beam, truss, s)
    placing.check(beam, hinged, truss.stirrups, outside, s)
    lightest = min(truss.stirrups, outside, key=lambda stirrups: stirrups.p_w.base)
    sections, suffices = {}, True
    for end in beam.ends:
        with end.place.on(s):
            section = sections[end] = forces.shear_section(beam, hinged.tension[end], hinged, s)
            suffices &= general_region.arakawa_suffices(
                beam, section, lightest.p_w, strengths.stirrups, truss.demand, s
            )
    s.to_confirm(shear.ORDINARY_SHEAR if suffices else shear.ORDINARY_SHEAR_SHORT)

    s.heading("H. 主筋の付着", "H. Bond")
    BondCheck(beam, hinged, truss, outside, strengths.main, s).run()

    s.heading("I・J. 開孔部の補強量とせん断", "I, J. Reinforcement and shear at the openings")
    check = OpeningCheck(beam, strengths, s)
    amounts, shears = check.amounts(), []
    ends = list(zip(beam.end_openings, levels, strict=True))
    with s.table("梁端部開孔の補強筋指標とせん断終局強度", "Index and shear strength of the end openings"):
        for opening, level in ends:
            with opening.place.on(s):
                shears.append(check.at_end(opening, amounts[opening], level, sections[opening.section], hinged.Q_mu))
    s.report(*max(shears, key=lambda found: found[1].base / found[0].base if found[0].base > 0 else math.inf))

    s.heading("K～M. 孔際補強筋と座屈補強筋", "K to M. Edge stirrups and buckling bars")
    with s.table("梁端部開孔の柱側の配筋と座屈補強筋", "Column side and buckling bars of the end openings"):
        for opening, level in ends:
            with opening.place.on(s):
                check.column_side(opening, amounts[opening])
                check.details(opening, amounts[opening], truss.stirrups)
                check.buckling(opening, amounts[opening], level)
    for provision in (
        buckling_bars.PLACING,
        opening_bars.COLUMN_SIDE,
        opening_bars.RING_DIRECTION,
        opening_bars.BARS_FIT,
    ):
        s.to_confirm(provision)
    if beam.mid_openings:
        _mid_span(check, amounts, mid_distances, hinged, sections, outside)
    if not m.slab_bars:
        forces.doubt_slab(beam, hinged.Q_mu, s)


def _mid_span(
    check: OpeningCheck,
    amounts: dict[Opening, Amounts],
    distances: list[Value],
    hinged: Mechanism,
    ends: dict[Section, ShearSection],
    stirrups: Stirrups,
) -> None:
    beam, s = check.beam, check.s
    s.heading("中央部開孔のせん断", "Shear at the mid-span openings")
    demand = s.calc(flexure.mid_demand, beam.m.Q_L, hinged.Q_mu)
    section = None
    if not beam.unknown_at_mid_span():
        section = ends.get(beam.mid) or _mid_section(beam, hinged, s)
    with s.table("中央部開孔のせん断終局強度", "Shear strength of the mid-span openings"):
        for opening, D_i in zip(beam.mid_openings, distances, strict=True):
            with opening.place.on(s):
                check.at_mid_span(opening, amounts[opening], D_i, section, hinged.Q_mu, demand)
                check.details(opening, amounts[opening], stirrups)


def _mid_section(beam: Beam, hinged: Mechanism, s: Worksheet) -> ShearSection:
    tension = {}
    for face in beam.mid.faces:
        with face.place.on(s):
            tension[face.name] = forces.tension_bars(beam, face, s)
    with beam.mid.place.on(s):
        return forces.shear_section(beam, tension, hinged, s)
