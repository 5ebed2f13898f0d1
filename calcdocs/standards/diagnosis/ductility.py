"""Drift angles, and the ductility index F of columns and walls."""

from calcdocs.calc import Kind, Provenance, Provision, Result, Rule, Text, const, formula
from calcdocs.calc.maths import sqrt
from calcdocs.calc.units import Drift, Ductility, Force, Length, Ratio, Stress, percent
from calcdocs.standards.retrofit import MANUAL

from . import topic

_DRIFT = topic("柱の変形角", "column drift")
_DRIFT_AS_IN_AP = topic("柱の変形角", "column drift", Provenance.RECONSTRUCTED)
_LIMIT = topic("柱の変形角の上限", "limits on column drift")
_COLUMN = topic("柱の靭性指標", "ductility of columns")
# The retrofit manual's garbled eq. (2.3-9) and its table 3.3-1 fix these.
_COLUMN_AS_QUOTED = topic("柱の靭性指標", "ductility of columns", Provenance.RECONSTRUCTED)
_WALL = topic("壁の靭性指標", "ductility of walls")

_INDEX = topic("靭性指標", "ductility index", Provenance.REFERENCED)
F_MIN = Rule("F_min", _INDEX, Text("直接入力した靭性指標の下限", "Least F that can be entered"), Kind.SCOPE, ">=", 0.8)
F_MAX = Rule(
    "F_max", _INDEX, Text("直接入力した靭性指標の上限", "Greatest F that can be entered"), Kind.SCOPE, "<=", 3.2
)
UNCONFIRMED = Provision(
    "F_recalled",
    _COLUMN,
    Text(
        "変形角、強度寄与係数および靭性指標のうち、未照合の式による値を原典と照合すること",
        "Drifts, contribution factors and F that rest on recalled formulas agree with the standard itself",
    ),
)
UNCONFIRMED_COLUMNS = Provision(
    "columns_recalled",
    _COLUMN,
    Text(
        "柱から引用した変形角・靭性指標は未照合の式による。その式を原典と照合すること",
        "The drift or F taken from the columns rests on recalled formulas; they agree with the standard itself",
    ),
)

SHEAR_F_MAX = 1.27
# Of a wall at the second level: with a column at each end, with a free end, and failing in shear.
WALL_F_MAX, FREE_END_F_MAX, SHEAR_WALL_F = 2.0, 1.5, 1.0
HEAVY_BARS = const(1, percent)
AXIAL_FORCE = Result(_LIMIT, "N_eta", ja="軸力比に用いる軸力", en="Axial force for the axial ratio", lowers_only=True)
DRIFT_LIMIT = Result(_LIMIT, "cR_max", ja="柱の変形角の上限", en="Limit on the column's drift", lowers_only=True)


@formula(_DRIFT_AS_IN_AP, ja="内法高さと柱せいの比", en="Clear height over depth", symbol="h_0/D")
def slenderness(h_0: Length, D: Length) -> Ratio:
    h_0_D = h_0 / D
    return h_0_D


@formula(_DRIFT_AS_IN_AP, ja="せん断余裕度", en="Shear margin", symbol="Q_su/Q_mu")
def shear_margin(Q_su: Force, Q_mu: Force) -> Ratio:
    shear_margin = Q_su / Q_mu
    return shear_margin


@formula(MANUAL.clause("2.3.9(3)"), ja="軸力比", en="Axial force ratio")
def axial_ratio(N: Force, b: Length, D: Length, F_c: Stress) -> Ratio:
    eta = N / (b * D * F_c)
    return eta


@formula(_LIMIT, ja="軸力による変形角上限", en="Drift limit by axial force", lowers_only=True)
def axial_drift_limit(eta: Ratio, eta_L: Ratio, eta_H: Ratio) -> Drift:
    n_prime = min(max((eta - eta_L) / (eta_H - eta_L), 0), 1)
    cR_max_n = 1 / 30 * (30 / 250) ** n_prime
    return cR_max_n


@formula(_LIMIT, ja="せん断応力度レベル", en="Shear stress level", symbol="tau_u/F_c", lowers_only=True)
def stress_level(Q_u: Force, b: Length, D: Length, F_c: Stress) -> Ratio:
    tau_u_Fc = Q_u / (b * 0.8 * D * F_c)
    return tau_u_Fc


@formula(_LIMIT, ja="帯筋間隔と主筋径の比", en="Hoop pitch over bar size", symbol="s/d_b", lowers_only=True)
def buckling_ratio(s: Length, d_b: Length) -> Ratio:
    s_db = s / d_b
    return s_db


@formula(_LIMIT, ja="柱の変形角の上限", en="Limit on the column's drift", lowers_only=True)
def brittle_drift_limit() -> Drift:
    cR_max = 1 / 250
    return cR_max


@formula(_LIMIT, ja="柱の変形角の上限", en="Limit on the column's drift", lowers_only=True)
def buckling_drift_limit(cR_max_n: Ratio) -> Drift:
    cR_max = min(cR_max_n, 1 / 50)
    return cR_max


@formula(_LIMIT, ja="梁の変形角の上限", en="Drift limit with no axial force", lowers_only=True)
def unloaded_drift_limit() -> Drift:
    cR_max_n = 1 / 30
    return cR_max_n


@formula(_DRIFT, ja="柱の曲げ降伏変形角", en="Column's drift at flexural yield")
def column_yield_drift(h_0_D: Ratio, cR_max: Ratio) -> Drift:
    cR_my = min(1 / 250 + (1 / 150 - 1 / 250) * max(h_0_D - 2, 0), 1 / 150, cR_max)
    return cR_my


@formula(_DRIFT_AS_IN_AP, ja="曲げ降伏層間変形角", en="Storey drift at flexural yield")
def yield_drift(h_0: Length, H_0: Length, cR_my: Ratio) -> Drift:
    R_my = max(h_0 / H_0 * cR_my, 1 / 250)
    return R_my


@formula(_DRIFT, ja="せん断破壊層間変形角", en="Storey drift at shear failure")
def shear_drift(margin: Ratio, R_my: Ratio) -> Drift:
    R_su = max((margin - 0.3) / 0.7 * R_my, 1 / 250)
    return R_su


@formula(_DRIFT, ja="柱の塑性変形角", en="Column's plastic drift")
def plastic_drift(margin: Ratio, q: Ratio, cR_my: Ratio) -> Drift:
    cR_mp = max(10 * (margin - q) * cR_my, 0)
    return cR_mp


@formula(_DRIFT, ja="曲げ終局層間変形角", en="Storey drift at the flexural limit")
def ultimate_drift(h_0: Length, H_0: Length, cR_my: Ratio, cR_mp: Ratio, cR_max: Ratio) -> Drift:
    R_mu = max(h_0 / H_0 * min(cR_my + cR_mp, cR_max), 1 / 250)
    return R_mu


@formula(_COLUMN_AS_QUOTED, ja="靭性指標", en="Ductility index", enterable=True)
def index_before_yield(R_u: Ratio) -> Ductility:
    """For a drift from 1/250 to 1/150: R_su of a shear column, R_mu of a flexural one."""
    F = 1 + 0.27 * ((R_u - 1 / 250) / (1 / 150 - 1 / 250))
    return F


@formula(_COLUMN_AS_QUOTED, ja="塑性率", en="Ductility factor", enterable=True)
def ductility_factor(R_mu: Ratio) -> Ratio:
    mu = 150 * R_mu
    return mu


@formula(_COLUMN_AS_QUOTED, ja="靭性指標", en="Ductility index", enterable=True)
def index_from_ductility(mu: Ratio) -> Ductility:
    F = min(sqrt(2 * mu - 1) / (0.75 * (1 + 0.05 * mu)), 3.2)
    return F


@formula(_WALL, ja="靭性指標", en="Ductility index")
def wall_index(Q_su: Force, Q_mu: Force) -> Ductility:
    F = min(max(1 + (Q_su / Q_mu - 1) / 0.3, 1), 2)
    return F
