"""The checks of 2.3.3, for an RC column with or without a jacket and for an SRC column."""

from copy import copy
from dataclasses import replace

from calcdocs.calc import Text, Value, Worksheet, const
from calcdocs.calc.units import kN, mm
from calcdocs.standards.diagnosis import column, ductility
from calcdocs.standards.retrofit import discontinued_walls as rules
from calcdocs.standards.retrofit import jacket_details, jackets, sanity

from .._column_ductility import axial_force, plain_index
from .._column_strength import Strength, failure, moment, shear
from .._columns import MODE, SRC_MODES, Column, existing_inputs, take_if_any
from .._guards import guard_result
from .._jackets import absent
from ..column_jacket.analysis import JacketedColumn, axial_limit
from .inputs import DiscontinuedInputs


def without_jacket(s: Worksheet, c: Column, k_r: Value | None) -> None:
    s.heading("軸力比の制限", "Limit on axial force")
    eta = s.calc(ductility.axial_ratio, axial_force(s, c), c.b, c.D, c.Fc)
    s.require(rules.AXIAL, eta, axial_limit(s, c.hoops.pitch))
    s.heading("曲げ終局強度とせん断終局強度", "Flexural and shear strengths")
    if not (M_u := moment(s, c)):
        return
    Q_mu = s.calc(column.flexural_shear, M_u, c.h_0)
    p_t, Q_su = shear(s, c, k_r)
    assert Q_su
    strength = failure(s, Q_mu, Q_su, c.h_0, c.D)
    if strength.mode == "extremely_brittle":
        s.not_checked(rules.UNJACKETED, Text("極脆性柱である", "it is extremely brittle"))
    elif strength.mode == "shear":
        s.warn(rules.UNJACKETED)
    s.report(eta, strength.Q_u, plain_index(s, c, p_t, strength, eta))


def with_jacket(jacketed: JacketedColumn, k_r: Value | None) -> None:
    s, m = jacketed.s, jacketed.m
    eta = jacketed.axial()
    _method(jacketed)
    if not m.continuous:
        s.require(rules.ENDS_FREE, eta)
    if m.method == "rc":
        _bars(jacketed)
    if not (M_u := jacketed.moment()) or not (strength := jacketed.strength(M_u, k_r)):
        return
    if not m.continuous:
        if s.require(rules.YIELDS, strength.Q_mu, strength.Q_su):
            _on_the_way(jacketed, strength, k_r)
    elif strength.mode != "flexural":
        s.warn(jackets.SHEAR_FIRST)
    s.report(jacketed.eta_2 or eta, strength.Q_u, jacketed.index(strength))


def _on_the_way(jacketed: JacketedColumn, strength: Strength, k_r: Value | None) -> None:
    """Past N_b more force lowers the moment, so a column that yields at the mechanism may have sheared before it."""
    s, c = jacketed.s, jacketed.c
    N_b = column.balance_force.trial(c.b, c.D, c.Fc)
    if c.N.base <= N_b:
        return
    Q_mu = 2 * column.moment.trial(c.a_t, c.sigma_y, c.D, const(N_b / 1e3, kN), c.b, c.Fc) / c.h_0.base
    # The term 0.1 σ0 · 0.8 b D is all that the shear strength can lose.
    if Q_mu <= strength.Q_su.base - 0.08 * (c.N.base - N_b):
        return
    with s.scope("peak", Text("曲げ終局強度が最大となる軸方向力", "at the greatest moment"), tag="P"):
        peak = copy(jacketed)
        peak.c = replace(c, N=s.calc(_PEAK_FORCE, c.b, c.D, c.Fc))
        M_u = peak.moment()
        found = M_u and peak.strength(M_u, k_r)
    assert found
    s.require(rules.YIELDS_ON_THE_WAY, found.Q_mu, found.Q_su)


_PEAK_FORCE = column.balance_force.named("N", ja="軸方向力", en="Axial force")


def _method(jacketed: JacketedColumn) -> None:
    s, names = jacketed.s, jacket_details.METHODS
    s.require_in(
        rules.METHOD, names[s.take_conclusion(jacketed.jacket.member, "method")], [names["rc"], names["steel"]]
    )


def _bars(jacketed: JacketedColumn) -> None:
    s, jacket = jacketed.s, jacketed.jacket
    s.require(rules.PITCH, jacket["hoops_2.pitch"])
    if jacketed.m.main_bars_2:
        least = const(rules.next_size(jacket["hoops_2.diameter"].base), mm)
        s.require(rules.BAR_SIZE, jacket["main_bars_2.least_diameter"], least)
    else:
        s.not_checked(rules.BAR_SIZE, absent("main_bars_2"))


def src(m: DiscontinuedInputs, s: Worksheet, c: Column, jacketed: JacketedColumn | None) -> None:
    if jacketed:
        _method(jacketed)
    s.heading("軸力比の制限", "Limit on axial force")
    b, D = (jacketed.b_2, jacketed.D_2) if jacketed and jacketed.m.method == "rc" else (c.b, c.D)
    if m.N_s_SRC:
        if m.base == "embedded" and m.A_s and m.sigma_us:
            with s.scope("core", tag="s"):
                guard_result(s, sanity.STEEL_SHARE, rules.rupture, m.A_s, m.sigma_us, limit=m.N_s_SRC)
        eta = s.calc(rules.concrete_ratio, c.N, m.N_s_SRC, b, D, c.Fc)
    else:
        s.note("鉄骨の軸力負担は見込まない。", "The steel core is given no share of the axial force.")
        eta = s.calc(ductility.axial_ratio, c.N, b, D, c.Fc)
    if limit := _src_limit(m, s, jacketed):
        s.require(rules.SRC_AXIAL, eta, limit)
    s.to_confirm(rules.SRC_STRENGTHS)
    *_, Q_u, F = (take_if_any(s, m.column, key) for key in ("M_u", "Q_mu", "Q_su", "Q_u", "F"))
    if s.has(m.column, "mode"):
        mode = s.take_conclusion(m.column, "mode")
        s.conclude("mode", MODE, mode, SRC_MODES[mode])
    s.report(eta, *filter(None, (Q_u, F)))


def _src_limit(m: DiscontinuedInputs, s: Worksheet, jacketed: JacketedColumn | None) -> Value | None:
    if not (jacketed and jacketed.m.method == "steel"):
        if not m.eta_u_SRC:
            s.not_checked(rules.SRC_AXIAL, absent("eta_u_SRC"))
        return m.eta_u_SRC
    if m.eta_u_SRC:
        s.note(
            "鋼板巻立ての制限値は式(2.3-3) により、入力した制限値は用いない。",
            "Eq. (2.3-3) gives the limit with plates, so the one entered is not used.",
        )
    if not m.steel_web:
        s.note(
            "鉄骨の形式は特定せず、非充腹型とする。",
            "The steel core's form is not given, so it is taken as open.",
        )
    elif m.steel_web == "full":
        s.note("軸力比の制限値は、充腹型の値とする。", "The limit is that of a full-web core.")
    else:
        s.note("軸力比の制限値は、非充腹型の値とする。", "The limit is that of an open-web core.")
    before = s.adopt(rules.SRC_LIMIT, jackets.SRC_AXIAL_LIMITS[m.steel_web == "full"])
    return s.calc(rules.plated_limit, before, jacketed.confining_ratio(), jacketed.jacket["sigma_wy2"])


def tension(m: DiscontinuedInputs, s: Worksheet, c: Column, jacketed: JacketedColumn | None, steel_core: bool) -> None:
    """The manual asks this of SRC columns. An RC column gets it too where its tension is given."""
    if not m.N_t:
        # The wall's other column loses about as much as this one gains.
        likely = m.N_c.base - 2 * existing_inputs(s, m.column).N.base
        if steel_core or rules.required_rupture.trial(const(likely / 1e3, kN)) > c.a_g.base * c.sigma_y.base:
            s.not_checked(rules.TENSION, absent("N_t"))
        else:
            s.to_confirm(rules.RC_TENSION)
        return
    if not s.branch(m.N_t, ">", 0, None, Text("引張力は生じない", "there is no tension")):
        return
    if not m.sigma_u:
        s.not_checked(rules.TENSION, absent("sigma_u"))
        return
    steels = [(c.a_g, m.sigma_u)]
    if jacketed and jacketed.a_g2 and m.sigma_u2:
        steels.append((jacketed.a_g2, m.sigma_u2))
    elif jacketed and jacketed.m.main_bars_2:
        s.note(
            "巻立て部の軸方向筋は、スリットで途切れるか引張強さが不明であるため算入しない。",
            "The jacket's bars do not count: they stop at the slits, or their tensile strength is not given.",
        )
    if m.A_s and m.sigma_us:
        steels.append((m.A_s, m.sigma_us))
    s.require(rules.TENSION, s.calc(rules.required_rupture, m.N_t), s.sum_of(rules.rupture, steels))
