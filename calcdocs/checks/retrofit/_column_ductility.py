"""Drifts, contribution factors and F of an RC column. They rest on recalled formulas, so they come last on a sheet."""

from dataclasses import dataclass, replace

from calcdocs.calc import Result, Text, Value, Worksheet, const
from calcdocs.calc.units import mm
from calcdocs.checks.steps.scope import confirm_recalled, in_scope
from calcdocs.standards.diagnosis import contribution, ductility, wing_wall
from calcdocs.standards.retrofit import columns

from ._column_strength import Strength
from ._columns import Column
from ._guards import guard

CLOSE_PITCH = const(100, mm)
_TO_250 = Text("変形角の上限は 1/250", "the drift is limited to 1/250")
_TO_50 = Text("変形角の上限は 1/50 以下", "the drift is limited to 1/50")
_NO_BUCKLING = Text("主筋の座屈による制限はない", "buckling of the bars sets no limit")
_BRITTLE_INDEX = replace(columns.INDEX, ja="極脆性柱の靭性指標", en="F, extremely brittle column")


@dataclass(frozen=True, slots=True)
class Confinement:
    """The axial ratios between which the drift limit falls from 1/30 to 1/250, and the shear margin q."""

    eta_L: Value | float
    eta_H: Value | float
    q: float


@dataclass(frozen=True, slots=True)
class Hinge:
    """What a member's drift depends on. A beam has no `eta`, and a continuous jacket no `pitch`."""

    h_0: Value
    H_0: Value
    b: Value
    D: Value
    Fc: Value
    p_t: Value
    eta: Value | None
    confinement: Confinement
    pitch: Value | None
    d_b: Value
    drift_limit: Result = ductility.DRIFT_LIMIT
    winged: bool = False


def is_close(s: Worksheet, pitch: Value, then: Text, otherwise: Text) -> bool:
    return s.branch(pitch, "<=", CLOSE_PITCH, then, otherwise)


def hoop_confinement(s: Worksheet, pitch: Value) -> Confinement:
    close, wide = Confinement(0.25, 0.5, 1.0), Confinement(0.2, 0.4, 1.1)
    words = Text(
        "軸力比の区間は {a}～{b}、基準のせん断余裕度は {q}",
        "the drift falls over axial ratios of {a} to {b}, and the shear margin needed is {q}",
    )
    then, otherwise = (words.format(a=one.eta_L, b=one.eta_H, q=one.q) for one in (close, wide))
    return close if is_close(s, pitch, then, otherwise) else wide


def axial_force(s: Worksheet, c: Column) -> Value:
    """The force that the column's axial ratio is taken at."""
    return s.greatest(ductility.AXIAL_FORCE, [c.N, c.N_seismic]) if c.N_seismic else c.N


def plain_index(s: Worksheet, c: Column, p_t: Value, strength: Strength, eta: Value | None = None) -> Value:
    """F of a column with no jacket."""
    s.heading("変形角と靭性指標", "Drift and ductility")
    eta = eta or s.calc(ductility.axial_ratio, axial_force(s, c), c.b, c.D, c.Fc)
    confinement = hoop_confinement(s, c.hoops.pitch)
    hinge = Hinge(c.h_0, c.H_0, c.b, c.D, c.Fc, p_t, eta, confinement, c.hoops.pitch, c.d_b, winged=c.winged)
    return index(s, hinge, strength)


def index(s: Worksheet, hinge: Hinge, strength: Strength, *, factors: bool = True) -> Value:
    """`R_my`, the contribution factors, and F."""
    cR_max = _drift_limit(s, hinge, strength)
    cR_my = s.calc(ductility.column_yield_drift, strength.h_0_D, cR_max)
    R_my = s.calc(ductility.yield_drift, hinge.h_0, hinge.H_0, cR_my)
    if factors and strength.mode != "extremely_brittle":
        _factors(s, strength, R_my)
    most = ductility.SHEAR_F_MAX if strength.mode == "shear" else None
    if strength.mode == "extremely_brittle":
        F = s.adopt(_BRITTLE_INDEX, columns.BRITTLE_F)
    elif hinge.winged:
        s.note(
            "袖壁が残るため、独立柱としての靭性は見込まない。",
            "A wing wall stays, so the bare column's ductility is not counted.",
        )
        F = s.adopt(wing_wall.SHORT_DUCTILITY, 1.0)
        guard(s, ductility.F_MIN, F)
        guard(s, wing_wall.F_MAX, F, wing_wall.F_LIMITS["flexural"])
    elif "F" in s.context.direct:
        # No branch is taken on the way to an entered F, so no verdict on it rests on a recalled formula.
        F = s.calc(ductility.index_from_ductility)
        in_scope(s, ductility.F_MIN, F)
        in_scope(s, ductility.F_MAX, F, most)
    else:
        margin = s.calc(ductility.shear_margin, strength.Q_su, strength.Q_mu)
        if strength.mode == "shear":
            F = s.calc(ductility.index_before_yield, s.calc(ductility.shear_drift, margin, R_my))
        else:
            cR_mp = s.calc(ductility.plastic_drift, margin, hinge.confinement.q, cR_my)
            F = _flexural_index(s, s.calc(ductility.ultimate_drift, hinge.h_0, hinge.H_0, cR_my, cR_mp, cR_max))
        if s.entered_directly:  # a drift that is entered can leave the formulas' range
            guard(s, ductility.F_MAX, F, most)
    confirm_recalled(s, ductility.UNCONFIRMED, F, R_my)
    return F


def _drift_limit(s: Worksheet, hinge: Hinge, strength: Strength) -> Value:
    def level() -> Value:
        return s.calc(ductility.stress_level, strength.Q_u, hinge.b, hinge.D, hinge.Fc)

    if (
        s.branch(strength.h_0_D, "<=", 2, _TO_250, None)
        or s.branch(hinge.p_t, ">", ductility.HEAVY_BARS, _TO_250, None)
        or s.branch(level(), ">", 0.2, _TO_250, Text("せん断応力度による制限はない", "the shear stress sets no limit"))
    ):
        return s.calc(ductility.brittle_drift_limit)
    if hinge.eta is None:
        by_force = s.calc(ductility.unloaded_drift_limit)
    else:
        by_force = s.calc(ductility.axial_drift_limit, hinge.eta, hinge.confinement.eta_L, hinge.confinement.eta_H)
    if hinge.pitch and s.branch(s.calc(ductility.buckling_ratio, hinge.pitch, hinge.d_b), ">", 8, _TO_50, _NO_BUCKLING):
        return s.calc(ductility.buckling_drift_limit, by_force)
    return s.adopt(hinge.drift_limit, by_force)


def _factors(s: Worksheet, strength: Strength, R_my: Value) -> None:
    for R_1, flexural, shear in contribution.AT_DRIFTS:
        alpha_m = s.calc(flexural, R_1, R_my)
        if strength.mode == "shear":
            s.calc(shear, alpha_m, strength.Q_mu, strength.Q_su)


def _flexural_index(s: Worksheet, R_mu: Value) -> Value:
    mu = s.calc(ductility.ductility_factor, R_mu)
    if s.branch(mu, ">=", 1, None, Text("層間変形角 1/150 に達しない", "it does not reach a storey drift of 1/150")):
        return s.calc(ductility.index_from_ductility, mu)
    return s.calc(ductility.index_before_yield, R_mu)
