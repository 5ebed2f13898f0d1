"""The strengths and the failure mode of an RC column, for each check that stands for one."""

from dataclasses import dataclass

from calcdocs.calc import Formula, Text, Value, Worksheet
from calcdocs.checks.steps.scope import in_scope
from calcdocs.standards.diagnosis import column, ductility, punching
from calcdocs.standards.retrofit import columns

from ._columns import MODE, MODES, Column
from ._concrete import reduced_shear

_HIGH = Text("高軸力の範囲の式による", "the formula for high compression applies")


@dataclass(frozen=True, slots=True)
class Strength:
    Q_mu: Value
    Q_su: Value
    Q_u: Value
    h_0_D: Value
    mode: str


def stop(s: Worksheet) -> None:
    s.note(
        "軸方向力が強度式の範囲を外れるため、以降の計算は行わない。",
        "The axial force is outside the range of the strength formulas, so nothing further is calculated.",
    )


def in_compression(s: Worksheet, N: Value) -> bool:
    return s.branch(N, ">=", 0, None, Text("引張軸力の式による", "the formula for tension applies"))


def is_ordinary(s: Worksheet, N: Value, N_b: Value) -> bool:
    return s.branch(
        N, "<=", N_b, Text("釣合い軸力以下の式による", "the formula up to the balance point applies"), _HIGH
    )


def moment(s: Worksheet, c: Column) -> Value | None:
    """`M_u` by the formula for the column's range of axial force; None beyond them all."""
    if not in_compression(s, c.N):
        if in_scope(s, column.AXIAL_MIN, c.N, s.calc(column.tension_load, c.a_g, c.sigma_y)) and in_scope(
            s, column.TENSION_MAX, c.N, s.calc(column.tension_limit, c.a_t, c.sigma_y)
        ):
            return s.calc(column.moment_in_tension, c.a_t, c.sigma_y, c.D, c.N)
    elif is_ordinary(s, c.N, N_b := s.calc(column.balance_force, c.b, c.D, c.Fc)):
        return s.calc(column.moment, c.a_t, c.sigma_y, c.D, c.N, c.b, c.Fc)
    elif in_scope(s, column.AXIAL_MAX, c.N, N_max := s.calc(column.squash_load, c.b, c.D, c.Fc, c.a_g, c.sigma_y)):
        return s.calc(column.moment_in_high_compression, c.a_t, c.sigma_y, c.D, c.N, c.b, c.Fc, N_max, N_b)
    stop(s)
    return None


def shear(s: Worksheet, c: Column, k_r: Value | None) -> tuple[Value, Value | None]:
    """`p_t` and `Q_su` of the existing section."""
    p_t = s.calc(column.tension_ratio, c.a_t, c.b, c.D)
    M_Qd = s.calc(column.shear_span_ratio, c.h_0, s.calc(column.effective_depth, c.D, c.d_t))
    p_w = s.calc(column.hoop_ratio, c.hoops.count, c.hoops.area, c.b, c.hoops.pitch)
    sigma_0 = s.calc(column.axial_stress, c.N, c.b, c.D)
    operands = (p_t, c.Fc, M_Qd, p_w, c.hoops.sigma_wy, sigma_0, c.b, c.D)
    return p_t, positive_shear(s, c.N, k_r, column.shear_strength, *operands)


def positive_shear(s: Worksheet, N: Value, k_r: Value | None, strength: Formula, *operands: Value) -> Value | None:
    """The shear strength, unless tension leaves its formula none."""
    if N.base < 0 and strength.trial(*operands) <= 0:
        value = strength.named("V_su", ja="せん断終局強度式の値", en="Value of the shear formula")
        s.require(column.SHEAR_LEFT, s.calc(value, *operands))
        stop(s)
        return None
    return reduced_shear(s, k_r, strength, *operands)


def punch(s: Worksheet, c: Column, k_r: Value | None) -> Value:
    """`pQ_c` against an infill wall, on the column's own width."""
    s.heading("パンチングシア耐力", "Punching shear strength")
    k_min = s.calc(punching.span_factor, s.calc(punching.shear_span, c.D), c.D)
    sigma = s.calc(punching.clamping_stress, c.a_g, c.sigma_y, c.N, c.b, c.D)
    low = s.branch(
        sigma,
        "<=",
        s.calc(punching.stress_boundary, c.Fc),
        Text("拘束応力度が小さい範囲の式による", "the formula for a low clamping stress applies"),
        Text("拘束応力度が大きい範囲の式による", "the formula for a high clamping stress applies"),
    )
    tau_0 = s.calc(punching.low_stress_strength if low else punching.high_stress_strength, c.Fc, sigma)
    return reduced_shear(s, k_r, punching.punching_strength, k_min, tau_0, c.b, c.D)


def slenderness(s: Worksheet, h_0: Value, D: Value) -> Value:
    """`h_0_D`, in the symbols of what it divides: a slit column's h0', a beam's L0 or a jacket's D2."""
    beam, ratio = h_0.symbol.startswith("L"), ductility.slenderness
    length = "L_0" if beam else "h_0_prime" if "'" in h_0.symbol else "h_0"
    depth = "D_2" if D.symbol.startswith("D_{2") else "D"
    label = Text("内法長さと梁せいの比", "Clear length over depth") if beam else ratio.label
    return s.calc(ratio.named(ratio.key, ja=label.ja, en=label.en, symbol=f"{length}/{depth}"), h_0, D)


def failure(s: Worksheet, Q_mu: Value, Q_su: Value, h_0: Value, D: Value, names: dict[str, Text] = MODES) -> Strength:
    """`Q_u`, and the conclusion `mode`."""
    s.heading("終局耐力と破壊形式", "Strength and failure mode")
    Q_u = s.calc(column.strength, Q_mu, Q_su)
    h_0_D = slenderness(s, h_0, D)
    yields, breaks = (
        Text("曲げ降伏が先行する", "it yields first"),
        Text("せん断破壊が先行する", "it fails in shear first"),
    )
    if s.branch(Q_su, ">=", Q_mu, yields, breaks):
        mode = "flexural"
    elif s.branch(h_0_D, ">", 2, names["shear"], names["extremely_brittle"]):
        mode = "shear"
    else:
        mode = "extremely_brittle"
    s.conclude("mode", MODE, mode, names[mode])
    return Strength(Q_mu, Q_su, Q_u, h_0_D, mode)


def remedied(s: Worksheet, strength: Strength) -> None:
    """The verdict that a retrofit which leaves a shear failure has not left it extremely brittle."""
    if strength.mode != "flexural":
        s.require(columns.REMEDIED, strength.h_0_D)
