"""4.3.1: the second-level strength of a wall that runs through the storeys, with the help of its beams."""

# ruff: noqa: E741

from calcdocs.calc import Kind, Provision, Result, Rule, Text, formula
from calcdocs.calc.units import Force, Length, Moment, Ratio, ductility, kN, mm, one

from ..plausibility import OWN_LIMIT
from . import REBUILT, WALL_TYPE

_EQUATION, _CLAUSE = WALL_TYPE.eq("解4.3.1"), WALL_TYPE.clause("4.3.1")

HEIGHT = Result(_EQUATION, "H", ja="頂部までの高さ", en="From the foot of the wall to the roof", unit=mm)
FLOORS = Result(_EQUATION, "n_f", ja="当該階が支持する床数", en="Floors that the storey carries", unit=one)
NO_SHEAR_HELP = Result(_EQUATION, "k_s", ja="壁梁のせん断力による係数", en="Factor for the beams' shears", unit=one)
NO_SPANDRELS = Result(_EQUATION, "alpha_b", ja="腰壁の効果による強度増加率", en="Gain from spandrels", unit=one)
STRENGTH = Result(_CLAUSE, "Q_u", ja="水平耐力", en="Lateral strength", unit=kN)
_BOUND = WALL_TYPE.clause("4.3.1(2)", REBUILT)
LEFT = Result(
    _BOUND, "Q_r", ja="新設開口の両側の壁の水平耐力の和", en="Strength of the walls beside the new opening", unit=kN
)
CUT = Result(
    _BOUND, "Q_u", ja="水平耐力（開口を設ける前の値以下）", en="Strength, at most that before the opening", unit=kN
)
PLAIN_INDEX = Result(
    _CLAUSE, "F", ja="靭性指標（壁の下限値）", en="Ductility index, the least for a wall", unit=ductility
)

FLOATING = Result(_CLAUSE, "n_0", ja="直下に壁のない壁の数", en="Walls with no wall below them", unit=one)

CONTINUOUS = Rule(
    "continuous_walls", _CLAUSE, Text("直下に壁のない壁の数", "Walls with no wall below them"), Kind.SCOPE, "<=", 0
)
STOREY = Provision("storey_strength", _CLAUSE, Text("階の水平耐力", "Strength of the storey"))
ZONE = Provision("zone_factor", _EQUATION, Text("設計時の地震地域係数", "Zone factor of the original design"))
SPANDRELS = Provision(
    "spandrels", OWN_LIMIT, Text("腰壁・壁梁の数と構面の整合", "Spandrels and beams against the frames")
)
UNDEFINED_FACTOR = Provision(
    "alpha_r",
    _EQUATION,
    Text(
        "1 を超える αr が、準拠する耐震診断指針の定義によること",
        "An αr above 1 is as the evaluation guideline defines it",
    ),
)
CONDITIONS = (
    Provision(
        "regular_building",
        _CLAUSE,
        Text(
            "建物形状が整形で、耐力壁が上下に連続して釣合いよく配置されていること",
            "The building is regular, and its walls run through the storeys and are evenly placed",
        ),
    ),
    Provision(
        "diagnosis_strengths",
        _CLAUSE,
        Text(
            "コンクリート強度がコア調査で裏付けられ、Mu・Qsu と靭性指標が準拠する耐震診断指針に照らして過大でないこと",
            "Cores bear out the concrete's strength, and Mu, Qsu and F are no greater than the evaluation guideline's",
        ),
    ),
    Provision(
        "ground",
        _CLAUSE,
        Text(
            "液状化やがけ崩れなど、地盤の地震時の安定性を別途検討していること",
            "The ground's stability in an earthquake, liquefaction and landslides included, is checked apart",
        ),
    ),
)
AI_FACTOR = Provision(
    "ai_factor",
    _CLAUSE,
    Text("E0 指標の外力分布による補正係数を 1/Ai としていること", "The storey factor of E0 is 1/Ai"),
)


@formula(_EQUATION, ja="腰壁の効果による強度増加率", en="Gain from spandrels")
def spandrel_factor(n_sb: Ratio, n_wb: Ratio) -> Ratio:
    alpha_b = 1 + n_sb / n_wb
    return alpha_b


@formula(_EQUATION, ja="壁梁の曲げ戻しによる係数", en="Factor for the beams' moments")
def bending_factor(n_f: Ratio, alpha_b: Ratio, alpha_r: Ratio, k_0: Ratio) -> Ratio:
    """1.5 is αs, for the slab's bars, and 1.3 is αl, for the bars that were rounded up."""
    k_B = min((2 * n_f - 1) / (2 * n_f) * 1.5 * alpha_b * 1.3 * alpha_r * k_0, 0.6)
    return k_B


@formula(_EQUATION, ja="壁梁のせん断力による係数", en="Factor for the beams' shears")
def shear_factor(l: Length, l_s: Length, n_f: Ratio, alpha_b: Ratio, alpha_r: Ratio, k_0: Ratio) -> Ratio:
    k_s = min(0.9 * l / l_s * ((2 * n_f - 1) / (2 * n_f)) * 1.5 * alpha_b * 1.3 * alpha_r * k_0, 0.6)
    return k_s


@formula(_EQUATION, ja="壁と直交壁の負担軸力", en="Load on the wall and its cross walls")
def carried_load(N_0: Force, N_e: Force) -> Force:
    N = N_0 + N_e
    return N


@formula(_EQUATION, ja="曲げ降伏時のせん断力", en="Shear at flexural yield")
def flexural_shear(M_u: Moment, H: Length, k_B: Ratio, k_s: Ratio, N: Force, Z_0: Ratio) -> Force:
    Q_mu = M_u / (2 / 3 * H) + (k_B + k_s) * N * Z_0
    return Q_mu


@formula(_EQUATION, ja="曲げ降伏時せん断力（独立壁）", en="Shear at flexural yield, of a wall on its own")
def lone_flexural_shear(M_u: Moment, H: Length) -> Force:
    Q_mu = M_u / (2 / 3 * H)
    return Q_mu


@formula(_CLAUSE, ja="壁の水平耐力", en="Strength of the wall")
def wall_strength(Q_mu: Force, Q_su: Force) -> Force:
    Q_u = min(Q_mu, Q_su)
    return Q_u


@formula(_CLAUSE, ja="壁の水平耐力の和", en="Strength of all the walls")
def storey_strength(n: Ratio, Q_u: Force) -> Force:
    Sigma_Q_u = n * Q_u
    return Sigma_Q_u
