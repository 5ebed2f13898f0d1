"""The procedure of `wall_beam_model`."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from calcdocs.calc import Text, Value, Worksheet, const
from calcdocs.calc.units import kN
from calcdocs.checks.steps.sections import ultimate_moment
from calcdocs.standards.wall_type.member_models import beams as f
from calcdocs.standards.wall_type.member_models import elastic, skeleton

from .._era import new_bars, new_concrete
from . import skeletons
from .bars import check_beam
from .beam_inputs import BeamInputs
from .beam_parts import (
    BEAM,
    BOTTOM,
    NEW,
    SLAB,
    SLAB_BARS,
    TOP,
    BeamPart,
    Slab,
    beam_parts,
    shear_strengths,
    slab_widths,
)
from .common import SENSES, Part, Sense, Steel, Uncracked, both_senses, section_modulus, steel_strengths, uncracked
from .skeletons import Curve


@dataclass(frozen=True)
class _Whole:
    """Both parts as one section of the existing concrete."""

    b: Value
    D: Value
    web_area: Value
    section: Uncracked
    bars: Mapping[Sense, Sequence[Steel]]
    """Those in tension."""


def procedure(m: BeamInputs, s: Worksheet) -> None:
    s.to_confirm(skeleton.MODEL_ONLY)
    if m.Fc_new and m.new_grade:
        s.to_confirm(skeleton.ANCHORS_YIELD)
        s.heading("補強部の材料", "Materials of the new part")
        new_concrete(s, m.Fc_new, m.Fc)
        bars = filter(None, (m.new_top_bars, m.new_bottom_bars, m.new_stirrups))
        new_bars(s, m.new_grade, bars, foundation=bool(m.foundation))
    elif not m.bottom_bars:
        s.require(f.BOTTOM_BARS, s.total(f.TENSION_BARS, []))
        return
    check_beam(m, s)
    slab = slab_widths(m, s)
    parts = beam_parts(m, s, slab)
    s.heading("材料定数と初期剛性", "Material constants, and initial stiffness")
    gamma_c = s.calc(elastic.plain_weight, m.gamma)
    E_c = s.calc(f.young_modulus, gamma_c, m.Fc)
    E_c2 = s.calc(f.new_modulus, gamma_c, m.Fc_new) if m.Fc_new else None
    n, G = s.calc(elastic.modular_ratio, parts[0].section.modulus, E_c), s.calc(elastic.shear_modulus, E_c)
    grades = {"existing": m.grade, "bottom": m.bottom_grade or m.grade, "mesh": m.mesh, "new": m.new_grade}
    sigma_y = steel_strengths(s, m.k_y, grades)
    whole = _whole(m, s, slab, parts, n, E_c, E_c2)
    s.calc(elastic.rigidity, E_c, whole.section.inertia)
    K_f = s.calc(f.bending_stiffness, E_c, whole.section.inertia, m.L)
    kappa = s.adopt(f.KAPPA, f.TEE if slab else f.RECTANGLE)
    K_s = s.calc(f.shear_stiffness, G, whole.web_area, kappa, m.L)

    s.heading("ひび割れ強度", "Cracking")
    sigma_t, M_c = s.calc(f.rupture_modulus, m.Fc), {}
    for sense in SENSES:
        with sense.scope(s):
            M_c[sense] = s.calc(f.beam_cracking_moment, sigma_t, section_modulus(s, sense, whole.section, whole.D))
    Q_c = s.calc(f.cracking_shear, s.calc(f.cracking_stress, m.Fc), whole.b, whole.D, kappa)
    s.heading("曲げ剛性低下率", "Stiffness ratio in bending")
    alpha_y = _yield_ratios(m, s, slab, whole, n)
    if not (M_u := _ultimate_moments(s, parts, sigma_y)):
        return

    s.heading("せん断終局強度とせん断剛性低下率", "Shear strength, and its stiffness ratio")
    Q_mu = s.calc(f.hinged_shear, *M_u.values(), m.L)
    strengths = [shear_strengths(s, part, M_u, Q_mu) for part in parts]
    both = []
    for sense in SENSES:
        terms = [found[sense] for found in strengths if sense in found]
        with sense.scope(s):
            both.append(s.total(f.SHEAR_STRENGTH, terms) if parts[1:] else terms[0])
    Q_su = s.least(skeleton.SHEAR_STRENGTH, both)
    gamma_cr = s.calc(f.cracking_strain, Q_c, G, whole.web_area)
    beta = s.calc(f.beam_shear_ratio, Q_su, s.calc(f.ultimate_strain, gamma_cr), Q_c, gamma_cr)

    s.heading("骨格曲線", "Skeleton curves")
    curves = {sense: Curve(M_c[sense], M_u[sense], alpha_y[sense]) for sense in SENSES}
    for plot in (
        skeletons.bending(s, K_f, curves, Text("下端の引張", "tension at the bottom")),
        skeletons.shear(s, K_s, Curve(Q_c, Q_su, beta)),
    ):
        s.figure(plot)
    s.report(Q_su, *M_u.values())


def _whole(
    m: BeamInputs, s: Worksheet, slab: Slab | None, parts: list[BeamPart], n: Value, E_c: Value, E_c2: Value | None
) -> _Whole:
    pieces = [Part("beam", BEAM, m.b, m.D, s.calc(elastic.middle_of, m.D))]
    bars = {
        sense: [Steel(face, layer.area, layer.position) for layer in parts[0].layers(face)]
        for sense, face in zip(SENSES, (BOTTOM, TOP), strict=True)
    }
    if slab:
        pieces.append(Part("slab", SLAB, slab.stiff, slab.t, slab.centre))
        area = s.calc(f.slab_steel, slab.bars.count, slab.bars.area, slab.stiff, slab.bars.pitch)
        bars[SENSES[1]].append(Steel(SLAB_BARS, area, slab.centre))
    if E_c2 and m.new_top:
        new = parts[1]
        D = s.calc(f.overall_depth, m.D, m.new_top, new.D)
        width = s.calc(f.transformed_width, new.b, E_c2, E_c)
        pieces.append(Part("new", NEW, width, new.D, s.calc(f.new_centre, m.new_top, new.D)))
        for sense, face in zip(SENSES, (BOTTOM, TOP), strict=True):
            (layer,), label = new.layers(face), face.within(NEW)
            with s.scope(f"new.{sense.key}", label, tag="b2" if sense.positive else "t2"):
                bars[sense].append(Steel(label, layer.area, s.calc(f.lowered, m.new_top, layer.position)))
    else:
        D = s.adopt(f.DEPTH, m.D)
    section = uncracked(s, pieces, [steel for group in bars.values() for steel in group], n, f.equivalent_inertia)
    web = s.total(f.WEB_AREA, [area for key, area in section.areas.items() if key != "slab"])
    return _Whole(s.calc(f.mean_width, web, D), D, web, section, bars) if E_c2 else _Whole(m.b, m.D, web, section, bars)


def _yield_ratios(m: BeamInputs, s: Worksheet, slab: Slab | None, whole: _Whole, n: Value) -> dict[Sense, Value]:
    s.note("剛床を仮定するため、壁梁の軸力比は 0 とする。", "The floors are rigid, so a beam's axial ratio is zero.")
    span, ratios = s.calc(f.span_ratio, m.L, whole.D), {}
    for sense, bars in whole.bars.items():
        with sense.scope(s):
            a_t = s.total(f.TENSION_BARS, [steel.area for steel in bars])
            moment = s.sum_of(f.bars_moment, [(steel.area, steel.position) for steel in bars])
            d = (
                s.calc(f.sagging_depth, moment, a_t)
                if sense.positive
                else s.calc(f.hogging_depth, whole.D, moment, a_t)
            )
            if slab and not sense.positive:
                p_t = s.calc(f.hogging_ratio, a_t, whole.b, whole.D)
                inertias = s.calc(f.rectangle_inertia, whole.b, whole.D), whole.section.plain_inertia
                ratios[sense] = s.calc(f.hogging_yield_ratio, n, p_t, span, 0, d, whole.D, *inertias)
            else:
                width = s.calc(f.flange_width, whole.b, slab.stiff) if slab else whole.b
                p_t = s.calc(f.gross_ratio, a_t, width, whole.D)
                ratios[sense] = s.calc(f.beam_yield_ratio, n, p_t, span, 0, d, whole.D)
    return ratios


def _ultimate_moments(s: Worksheet, parts: list[BeamPart], sigma_y: Mapping[str, Value]) -> dict[Sense, Value] | None:
    capacities = []
    for part in parts:
        with part.scope(s):
            s.heading("曲げ終局強度", "Ultimate moment")
            if not (capacity := ultimate_moment(s, part.section, const(0, kN), part.Fc, sigma_y)):
                return None
        capacities.append(capacity)
    if len(parts) == 1:
        return both_senses(s, capacities[0])
    s.heading("補強後の曲げ終局強度", "Ultimate moment of the strengthened beam")
    moments = {}
    for sense in SENSES:
        with sense.scope(s):
            moments[sense] = s.total(f.ULTIMATE_MOMENT, map(sense.of, capacities))
    return moments
