"""The procedure of `wall_model`."""

from collections.abc import Mapping

from calcdocs.calc import Text, Value, Worksheet
from calcdocs.checks.steps.scope import in_scope
from calcdocs.checks.steps.sections import Section, ultimate_moment
from calcdocs.standards.notifications import openings
from calcdocs.standards.wall_type.member_models import elastic, skeleton
from calcdocs.standards.wall_type.member_models import walls as f

from .._era import new_bars
from . import skeletons
from .bars import check_wall, counted_ratio
from .common import SENSES, both_senses, section_modulus
from .skeletons import Curve
from .wall_inputs import WallInputs
from .wall_section import WallSection, wall_section, yield_stresses
from .wall_stiffness import axial_stiffness, bending_section, shape
from .wall_yield import stretched_end, yield_ratios


def procedure(m: WallInputs, s: Worksheet) -> None:
    s.to_confirm(skeleton.MODEL_ONLY)
    s.to_confirm(f.ASSUMED_FORCES)
    if m.new_grade and (added := [end.bars for end in m.ends if end.new]):
        s.to_confirm(skeleton.ANCHORS_YIELD)
        s.heading("開口補強筋の材料", "The new bars")
        new_bars(s, m.new_grade, added)
    check_wall(m, s)
    r_1 = r = None
    if m.l_0 and m.h_0:
        s.heading("小開口による低減率", "Factors for the small opening")
        s.to_confirm(f.OPENING_BARS)
        r_0 = s.calc(openings.opening_ratio, m.h_0, m.l_0, m.h, m.l)
        if not in_scope(s, openings.LIMIT, r_0):
            return
        r_1, r = s.calc(openings.stiffness_factor, r_0), s.calc(f.opening_factor, r_0, m.l_0, m.l, m.h_0, m.h)

    wall = wall_section(m, s)
    section = wall.section
    s.adopt(f.AXIS, section.centroid)
    s.heading("材料定数と初期剛性", "Material constants, and initial stiffness")
    E_c = s.calc(elastic.young_modulus, s.calc(elastic.plain_weight, m.gamma), m.Fc)
    n, G = s.calc(elastic.modular_ratio, section.modulus, E_c), s.calc(elastic.shear_modulus, E_c)
    sigma_y = yield_stresses(m, s)
    whole = bending_section(m, s, wall, n)
    s.calc(elastic.rigidity, E_c, whole.inertia)
    K_f = s.calc(elastic.double_curvature if m.coupled else elastic.single_curvature, E_c, whole.inertia, m.L)
    K_c, K_t = axial_stiffness(m, s, wall, whole.area, n, E_c)
    s.heading("せん断ばねの初期剛性", "Initial stiffness in shear")
    kappa = shape(m, s, wall)
    operands = G, kappa.area, kappa.energy, m.L
    K_s = s.calc(f.pierced_stiffness, r_1, *operands) if r_1 else s.calc(elastic.shear_stiffness, *operands)

    s.heading("ひび割れ強度と軸強度", "Cracking, and axial strength")
    sigma_0, sigma_t = s.calc(f.axial_stress, m.N, section.area), s.calc(elastic.rupture_modulus, m.Fc)
    M_c = {}
    for sense in SENSES:
        with sense.scope(s):
            M_c[sense] = s.calc(f.cracking_moment, section_modulus(s, sense, whole, m.l), sigma_t, sigma_0)
    tau = s.calc(f.cracking_stress, s.calc(elastic.tensile_strength, m.Fc), sigma_0)
    Q_c = s.calc(f.solid_cracking if r else f.cracking_shear, tau, m.t, m.l, kappa.stress)
    Q_c = s.calc(f.pierced_cracking, r, Q_c) if r else Q_c
    N_ut = _tensile_strength(s, section, sigma_y)
    N_uc = s.calc(f.compression_strength, section.area, m.Fc, N_ut)
    if m.N.base > N_uc.base:
        s.require(f.COMPRESSION, m.N, N_uc)
        return
    s.heading("曲げ終局強度", "Ultimate moment")
    if not (capacity := ultimate_moment(s, section, m.N, m.Fc, sigma_y)):
        return
    M_u = both_senses(s, capacity)
    s.heading("曲げ剛性低下率", "Stiffness ratio in bending")
    if not (alpha_y := yield_ratios(m, s, section, sigma_y, n, E_c, whole.inertia)):
        return
    s.heading("せん断終局強度とせん断剛性低下率", "Shear strength, and its stiffness ratio")
    Q_su, bars = _shear_strength(m, s, wall, sigma_0, r), m.horizontal_bars
    beta = s.calc(f.shear_ratio, s.calc(f.web_ratio, bars.count, bars.area, m.t, bars.pitch), m.mesh.yield_point, m.Fc)

    s.heading("骨格曲線", "Skeleton curves")
    curves = {sense: Curve(M_c[sense], M_u[sense], alpha_y[sense]) for sense in SENSES}
    for plot in (
        skeletons.bending(s, K_f, curves, Text("左端の圧縮", "compression at the left end")),
        skeletons.shear(s, K_s, Curve(Q_c, Q_su, beta)),
        skeletons.axial(s, K_c, K_t, N_ut),
    ):
        s.figure(plot)
    s.report(Q_su, *M_u.values())


def _tensile_strength(s: Worksheet, section: Section, sigma_y: Mapping[str, Value]) -> Value:
    used = {sigma_y[layer.steel] for layer in section.layers}
    if len(used) == 1:
        return s.calc(f.one_steel_tension, section.bar_area, *used)
    forces = []
    with s.table("鉄筋が降伏するときの力", "The bars' forces at yield"):
        for layer in section.layers:
            with s.scope(f"tension.{layer.number}", layer.label, tag=str(layer.number)):
                forces.append(s.calc(f.bar_strength, layer.area, sigma_y[layer.steel]))
    return s.total(f.TENSION, forces)


def _shear_strength(m: WallInputs, s: Worksheet, wall: WallSection, sigma_0: Value, r: Value | None) -> Value:
    bars = m.horizontal_bars
    t_e = s.calc(f.equivalent_thickness, wall.section.area, m.l, m.t)
    p_wh, span = s.calc(f.equivalent_web_ratio, bars.count, bars.area, t_e, bars.pitch), s.calc(f.held_span, m.M_Ql)
    p_wh, strengths = counted_ratio(s, p_wh), []
    for sense in SENSES:
        end = stretched_end(m, sense)
        with s.table("せん断終局強度", "Shear strength"), sense.scope(s):
            a_t = s.total(f.TENSION_BARS, [layer.area for layer in wall.tension_bars(end)])
            if end.cross:
                d = s.calc(f.flanged_depth, m.l, end.d_t, end.cross.t)
            else:
                d = s.calc(f.plain_wall_depth, m.l, end.d_t)
            p_te, j = s.calc(f.tension_ratio, a_t, t_e, d), s.calc(f.lever_arm, d)
            operands = p_te, m.Fc, span, p_wh, m.mesh.yield_point, sigma_0, t_e, j
            solid = s.calc(f.solid_strength if r else f.wall_shear_strength, *operands)
            strengths.append(s.calc(f.pierced_shear, r, solid) if r else solid)
    return s.least(skeleton.SHEAR_STRENGTH, strengths)
