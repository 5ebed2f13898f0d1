"""The strengths of a column with added or thickened wing walls, its failure mode and F."""

from calcdocs.calc import Text, Value, Worksheet, const
from calcdocs.calc.errors import BadValueError
from calcdocs.calc.numbers import holds
from calcdocs.calc.units import mm
from calcdocs.checks.steps.scope import confirm_recalled, in_scope, stop_out_of_scope
from calcdocs.standards.diagnosis import column, ductility
from calcdocs.standards.diagnosis import wing_wall as as_one
from calcdocs.standards.retrofit import anchors as anchor_std
from calcdocs.standards.retrofit import columns, concrete, drift, sanity
from calcdocs.standards.retrofit import wing_walls as std

from ...steps import anchors
from .._column_ductility import CLOSE_PITCH
from .._column_src import refuse_src_fields
from .._columns import MODE, is_src
from .._concrete import concrete_factor
from .._guards import guard
from . import details, monolithic
from .inputs import WingWallInputs

MODES = {
    "flexural": Text("曲げ袖壁付柱", "flexural"),
    "shear": Text("せん断袖壁付柱", "shear"),
    "extremely_brittle": Text("極脆性袖壁付柱", "extremely brittle"),
}
_YIELDS = Text("曲げ降伏が先行する", "it yields first")
_WEAKER = Text("水平耐力は既存柱を下回る", "the lateral strength is below the existing column's")
_SHORT = Text("短柱である", "the column is short"), Text("短柱ではない", "the column is not short")
_BREAKS = Text("せん断破壊が先行する", "it fails in shear first")


def procedure(m: WingWallInputs, s: Worksheet) -> None:
    src = is_src(s, m.column)
    _refuse_unused(m, src, s.edition)
    b, D, Fc = s.take(m.column, "b"), s.take(m.column, "D"), s.take(m.column, "Fc", symbol="F_c")
    s.heading("袖壁の仕様", "Specification of the wing walls")
    k_r = concrete_factor(s, Fc)
    if not (wall := details.wall(m, b, D, Fc, src, s)):
        return stop_out_of_scope(s)
    s.to_confirm(std.BEAMS)
    _inflection(m, s)
    s.heading("接合用あと施工アンカー", "Joint anchors")
    joint = details.joint_anchors(m, s)
    joint_tension = None if src else anchors.tension(joint, Fc, s)
    s.heading("曲げ補強用あと施工アンカー", "Flexural anchors")
    with s.scope("end", details.FLEXURAL, tag="f"):
        end = details.end_anchors(m, s)
        end_tension = None if src else anchors.tension(end, Fc, s)
    if not s.has(m.column, "Q_u"):
        why = Text("柱 {id} の耐力が得られていない", "column {id} has no strength").format(id=m.column)
        return s.not_checked(std.STRENGTHS, why)
    if not (joint_tension and end_tension):
        return _src(m, D, k_r, s)

    n = _reduction(m, end_tension, s)
    s.heading("一体打ちとみなした曲げ終局耐力", "Flexural strength as one piece")
    N, d, a_g, a_t, sigma_y, p_w, sigma_wy = (
        s.take(m.column, key) for key in ("N", "d", "a_g", "a_t", "sigma_y", "p_w", "sigma_wy")
    )
    if not s.require(as_one.AXIAL_MIN, N):
        return stop_out_of_scope(s)
    F_c = Fc if m.thickened else s.least(std.CONCRETE, [Fc, m.Fc_w])
    L = s.calc(as_one.overall_depth, m.L_1, D, m.L_2)
    # An added wall's n stands for the pull-out of its anchors; a thickened wall counts the cone itself.
    T_ye = s.calc(as_one.end_force, end.rows, m.end_sets, end_tension.T_a if m.thickened else end_tension.steel)
    with s.scope("vertical", details.VERTICAL, tag="v"):
        q_v = _bars(m, wall.p_v, joint_tension.T_a, s)
    with s.scope("horizontal", details.HORIZONTAL, tag="h"):
        q_h = _bars(m, wall.p_h, joint_tension.steel, s)
    section = monolithic.Section(b, D, d, N, a_g, a_t, sigma_y, p_w, sigma_wy, F_c, wall.t_w, L, T_ye, q_v, q_h)
    if not (moments := monolithic.moments(m, section, s)):
        return stop_out_of_scope(s)
    return _rc(m, section, moments, n, k_r, s)


def _refuse_unused(m: WingWallInputs, src: bool, edition: str) -> None:
    """An input that this column and edition would ignore."""
    if not src:
        refuse_src_fields(m)
    if m.phi and not (src or (edition == "2001" and not m.thickened)):
        raise BadValueError(
            Text("phi: SRC 造か、2001年版の増設の場合だけ入力します", "phi: only for SRC, or an added wall in 2001")
        )
    if m.Q_su4 and (src or edition == "2001" or m.thickened):
        raise BadValueError(
            Text("Q_su4: 2017年版の RC 造の増設の場合だけ入力します", "Q_su4: only for an added RC wall in 2017")
        )


def _inflection(m: WingWallInputs, s: Worksheet) -> None:
    """Too low a point overrates the strength, and too high a one the ductility."""
    existing = s.inputs_of(m.column)
    guard(s, sanity.INFLECTION, const(existing.h_0.base / 2, mm), m.h_cw0)
    if existing.building_height:
        guard(s, sanity.IN_BUILDING, m.h_cw0, const(existing.building_height.base, mm))


def _reduction(m: WingWallInputs, end: anchors.Tension, s: Worksheet) -> Value:
    if m.thickened:
        return s.adopt(std.NO_REDUCTION, 1)
    if m.phi:
        s.require(std.FACTOR_2001, m.phi)
        return s.adopt(std.REDUCTION, m.phi)
    if s.edition == "2001":
        s.note("低減係数は、2001年版の値とする。", "The factor is that of the 2001 edition.")
        return s.adopt(std.REDUCTION, 0.8)
    sound = s.branch(
        end.cone,
        ">=",
        s.calc(std.cone_needed, end.steel),
        Text("低減係数を 0.9 とする", "the factor is 0.9"),
        Text("低減係数を 0.8 とする", "the factor is 0.8"),
    )
    return s.adopt(std.REDUCTION, 0.9 if sound else 0.8)


def _bars(m: WingWallInputs, p: Value, T_a: Value, s: Worksheet) -> Value:
    q = s.calc(std.anchored_bars, p, m.t, m.sigma_sy, m.anchors.count, T_a, m.anchors.pitch)
    if not ((bars := m.existing_bars) and m.existing_sigma_y):
        return q
    return s.calc(std.with_existing_bars, q, bars.count, bars.area, m.existing_sigma_y, bars.pitch)


def _rc(
    m: WingWallInputs, c: monolithic.Section, moments: list[Value], n: Value, k_r: Value | None, s: Worksheet
) -> None:
    s.heading("曲げ終局耐力", "Flexural strength")
    M_u = s.calc(std.reduced_moment, n, moments[0] if m.symmetric else s.least(as_one.WEAKER_MOMENT, moments))
    Q_mu = strongest = s.calc(as_one.flexural_shear, M_u, m.h_cw0)
    if not m.symmetric:
        s.note(
            "耐力は弱い方の加力方向、破壊形式と靭性指標は強い方の加力方向による。",
            "The strength is that of the weaker direction; the mode and F are those of the stronger.",
        )
        M_u0 = s.greatest(as_one.STRONGER_MOMENT, moments)
        with s.scope("stronger", Text("強い方", "stronger way"), tag="max"):
            strongest = s.calc(as_one.flexural_shear, s.calc(std.reduced_moment, n, M_u0), m.h_cw0)

    s.heading("せん断終局強度", "Shear strength")
    Q_su = _shear(m, c, n, k_r, s)
    Q_u = _strength(m, Q_mu, Q_su, s)
    h_0 = s.take(m.column, "h_0")
    if s.edition == "2001" and holds(h_0.base, ">", as_one.SHORT_BY_DEPTH * c.D.base):
        ratio = s.calc(as_one.height_ratio, h_0, s.take(m.column, "H_0"))
        is_short = s.branch(ratio, "<=", as_one.SHORT_BY_HEIGHT, *_SHORT)
    else:
        is_short = _is_short(h_0, c.D, s)
    yields = s.branch(Q_su, ">=", strongest, _YIELDS, _BREAKS)
    mode = "flexural" if yields else "extremely_brittle" if is_short else "shear"
    s.conclude("mode", MODE, mode, MODES[mode])
    F = (
        s.adopt(as_one.SHORT_DUCTILITY, 1.0 if yields else 0.8)
        if is_short
        else s.calc(as_one.wing_index, Q_su, strongest)
    )
    if "F" in s.entered_directly:
        in_scope(s, ductility.F_MIN, F)
        in_scope(s, as_one.F_MAX, F, as_one.F_LIMITS[mode])
    _seismic_force(m, c, F, s)
    confirm_recalled(s, as_one.UNCONFIRMED, F)
    if mode == "extremely_brittle":
        s.warn(columns.BRITTLE)
    s.report(Q_u, F, Q_mu, Q_su)


def _seismic_force(m: WingWallInputs, c: monolithic.Section, F: Value, s: Worksheet) -> None:
    """F has no term for the axial force, so it is doubted where the bare column could not reach its drift."""
    old = s.inputs_of(m.column)
    cases = s.context.inputs[m.column]
    forces = [case.N_seismic for case in ([old] if s.context.case in cases else cases.values()) if case.N_seismic]
    if not forces or holds(F.base, "<=", 1):
        return
    eta = const(ductility.axial_ratio.trial(max(forces, key=lambda N: N.base), c.b, c.D, old.Fc))
    ratios = (0.25, 0.5) if old.hoops.pitch.base <= CLOSE_PITCH.base else (0.2, 0.4)
    reached = ductility.axial_drift_limit.trial(eta, *map(const, ratios))
    if holds(reached, "<", drift.limit_drift.trial(F, *map(const, drift.interval(F.base)))):
        why = Text(
            "柱の断面による軸力比が {e} で、この靭性指標の変形角に達しない",
            "on the column alone the axial ratio is {e}, too high for the drift of this F",
        )
        s.not_checked(sanity.WING_FORCE, why.format(e=f"{eta.base:.2f}"))


def _is_short(h_0: Value, D: Value, s: Worksheet) -> bool:
    return s.branch(s.calc(ductility.slenderness, h_0, D), "<=", as_one.SHORT_BY_DEPTH, *_SHORT)


def _shear(m: WingWallInputs, c: monolithic.Section, n: Value, k_r: Value | None, s: Worksheet) -> Value:
    Q_su1, Q_su3 = monolithic.wing_shear(m, c, k_r, s), s.take(m.column, "Q_su", "Q_su3")
    if s.edition == "2001":
        return s.calc(std.reduced_shear, n, s.greatest(std.MONOLITHIC_SHEAR, [Q_su1, Q_su3]))
    Q_su2 = monolithic.divided_shear(m, c, k_r, s)
    s.heading("各式の最大値", "The greatest of the formulas", minor=True)
    if not (m.Q_su4 or m.thickened):
        s.note(
            "袖壁と柱が分離して挙動するときの耐力は算定せず、最大値の候補に含めない。",
            "The strength with the walls apart from the column is not given, and so is not among the candidates.",
        )
    reduced = [s.calc(std.reduced_wing_shear, n, Q_su1), s.calc(std.reduced_divided_shear, n, Q_su2)]
    return s.greatest(std.SHEAR_STRENGTH, [*reduced, Q_su3, *([m.Q_su4] if m.Q_su4 else [])])


def _strength(m: WingWallInputs, Q_mu: Value, Q_su: Value, s: Worksheet) -> Value:
    s.heading("終局耐力、破壊形式と靭性指標", "Strength, failure mode and ductility")
    s.note(
        "耐力は既存柱を含む。層の耐力にこの柱を重ねて加えない。",
        "The strength includes the existing column; do not add it to the storey again.",
    )
    Q_u = s.calc(column.strength, Q_mu, Q_su)
    Q_c = s.take(m.column, "Q_u", "Q_c")
    if m.work == "added_axial" and holds(Q_u.base, "<", Q_c.base):
        # Such a wall is there for the axial force, so less lateral strength does not defeat it.
        s.branch(Q_c, ">", Q_u, _WEAKER, _WEAKER)
        s.warn(std.NO_GAIN)
        if Q_u.doubts:
            s.not_checked(std.STRENGTHS, Text("未照合の式による", "it rests on recalled formulas"))
    else:
        s.require(std.GAIN, Q_c, Q_u)
    return Q_u


def _src(m: WingWallInputs, D: Value, k_r: Value | None, s: Worksheet) -> None:
    work = "thickened" if m.thickened else "added"
    s.heading("終局耐力（一体とみなした値は直接入力）", "Strengths, from those entered for one piece")
    s.to_confirm(anchor_std.ENCASED_STEEL)
    s.to_confirm(std.SRC_DETAILS[work])
    if not (m.M_u_SRC and m.Q_su_SRC):
        missing = "Q_su_SRC" if m.M_u_SRC else "M_u_SRC"
        s.not_checked(std.STRENGTHS, Text(f"{missing} の入力がない", f"{missing} is not given"))
        return
    least = std.SRC_FACTOR[work]
    if m.phi:
        s.require(least, m.phi)
    assert least.limit is not None
    n = s.adopt(std.SRC_REDUCTION[work], m.phi or least.limit)
    M_u = s.calc(std.reduced_moment, n, m.M_u_SRC)
    Q_mu = s.calc(as_one.flexural_shear, M_u, m.h_cw0)
    Q_su0 = m.Q_su_SRC
    if k_r:
        Q_su0 = s.calc(concrete.reduced.named("Q_su0", ja="低減後の耐力", en="Reduced strength"), k_r, Q_su0)
    Q_su = s.calc(std.reduced_shear, n, Q_su0)
    results = [_strength(m, Q_mu, Q_su, s)]
    mode = "flexural" if s.branch(Q_su, ">=", Q_mu, _YIELDS, _BREAKS) else "shear"
    if mode == "shear" and _is_short(s.take(m.column, "h_0"), D, s):
        mode = "extremely_brittle"
    s.conclude("mode", MODE, mode, (MODES | {"extremely_brittle": Text("脆性袖壁付柱", "brittle")})[mode])
    if mode == "extremely_brittle":
        s.warn(columns.BRITTLE)
        results.append(s.adopt(columns.INDEX, columns.SRC_BRITTLE_F))
    elif m.F_SRC and mode == "shear":
        results.append(s.least(std.SRC_DUCTILITY[work], [m.F_SRC, columns.SRC_SHEAR_F]))
    elif m.F_SRC:
        results.append(s.adopt(std.SRC_DUCTILITY[work], m.F_SRC))
        guard(s, as_one.F_MAX, m.F_SRC, as_one.SRC_F_LIMIT)
    else:
        s.not_checked(std.SRC_INDEX, Text("F_SRC の入力がない", "F_SRC is not given"))
    s.report(*results, Q_mu, Q_su)
