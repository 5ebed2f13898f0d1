"""Overall flexure and uplift of a wall or braced frame with the beams around it, as the AP example works them."""

from calcdocs.calc import Kind, Provision, Result, Rule, Text, formula
from calcdocs.calc.units import Force, Length, Moment, Ratio, mm
from calcdocs.standards.diagnosis import topic

from . import AP, MANUAL

_FLEXURE = AP.clause("参考(a)")
_UPLIFT = AP.clause("参考(b)")
_INFLECTION = topic("壁の反曲点高さ", "inflection height of walls")

LOAD_SUM = Result(_FLEXURE, "Sigma_p", ja="外力の比の和", en="Sum of the load ratios")
LOAD_HEIGHT = Result(_FLEXURE, "h_e", ja="外力の合力の高さ", en="Height of the resultant load")
BEAM_MOMENTS = Result(_FLEXURE, "Sigma_M_b", ja="境界梁の端部モーメントの和", en="Sum of the boundary beams' moments")
BEAM_SHEARS = Result(
    _FLEXURE, "Sigma_Q_b", ja="引張側境界梁のせん断力の和", en="Sum of the tension-side boundary beams' shears"
)
TRANSVERSE_SHEARS = Result(_FLEXURE, "Sigma_Q_y", ja="直交梁のせん断力の和", en="Sum of the transverse beams' shears")
BEAM_MOMENTS_R = Result(
    _UPLIFT,
    "Sigma_M_b_r",
    ja="境界梁と基礎梁のモーメント",
    en="Boundary beams' moments, with the foundation's",
)
BEAM_SHEARS_R = Result(
    _UPLIFT, "Sigma_Q_b_r", ja="境界梁と基礎梁のせん断力", en="Boundary beams' shears, with the foundation's"
)
TRANSVERSE_SHEARS_R = Result(
    _UPLIFT, "Sigma_Q_y_r", ja="直交梁と直交基礎梁のせん断力", en="Transverse beams' shears, with the foundation's"
)
HOLD_DOWN = Result(
    _UPLIFT,
    "N_F",
    ja="浮上り抵抗力",
    en="Resistance to uplift: axial load, footing and piles",
)
ENTERED_UPLIFT = Result(_UPLIFT, "Q_ru", ja="回転耐力（直接入力）", en="Shear at uplift, as entered")
STRENGTH = Result(_UPLIFT, "Q_u", ja="終局耐力", en="Ultimate strength")

DUCTILITY_HEIGHT = Result(
    _FLEXURE, "h_F", ja="靭性指標を判定する反曲点高さ", en="Inflection height at which F is judged"
)

STANDS = Rule(
    "uplift_resistance",
    _UPLIFT,
    Text("回転抵抗モーメントが正であること", "The resisting moment is positive"),
    Kind.SCOPE,
    ">",
    0,
)
UPLIFT = Provision("uplift", MANUAL.clause("2.2.10"), Text("基礎の浮上り（回転耐力）", "Uplift of the foundation"))
LOW_LOAD = Provision(
    "load_height",
    _INFLECTION,
    Text(
        "水平力の作用位置が梁下より低く、曲げ耐力と回転耐力を過大に評価するおそれがある。"
        "1 層だけの壁や架構では、その階の高さとすること",
        "The load acts below the beam's soffit, which may overrate flexure and uplift; for a wall or frame of one "
        "storey it acts at the storey's height",
    ),
)
ONE_HEIGHT = Provision(
    "inflection_height",
    _INFLECTION,
    Text(
        "靭性指標は入力した高さで判定している。これが連層する高さの 1/2 を超える場合は、各階の高さを入力すること",
        "F is judged at the one height entered; if that is over half the continuous height, enter each floor's",
    ),
)
BEARING = Provision(
    "bearing",
    MANUAL.clause("1.3.4"),
    Text(
        "回転耐力は引張側の浮上りだけによる。圧縮側の基礎が自重と変動軸力を支持できること",
        "The rotation strength is that of uplift alone; the foundation on the compression side carries the weight and "
        "the overturning force",
    ),
)


@formula(_FLEXURE, ja="外力の比と高さの積の和", en="Sum of load ratio times height", symbol="Sigma_p h", unit=mm)
def load_moment(p: Ratio, h: Length) -> Length:
    Sigma_ph = p * h
    return Sigma_ph


@formula(_FLEXURE, ja="外力の合力の高さ", en="Height of the resultant load")
def load_height(Sigma_ph: Length, Sigma_p: Ratio) -> Length:
    h_e = Sigma_ph / Sigma_p
    return h_e


@formula(_FLEXURE, ja="境界梁の曲げ戻しモーメント", en="Restoring moment of the boundary beams")
def beam_restraint(Sigma_M_b: Moment, Sigma_Q_b: Force, L: Length) -> Moment:
    Sigma_M_x = Sigma_M_b + Sigma_Q_b * L
    return Sigma_M_x


beam_restraint_at_uplift = beam_restraint.named(
    "Sigma_M_x_r",
    ja="基礎梁を含む曲げ戻し",
    en="Restoring moment, with the foundation beams",
    source=_UPLIFT,
)


@formula(_FLEXURE, ja="曲げ終局時のせん断力", en="Shear at flexural yield")
def free_flexural_shear(M_u: Moment, h_e: Length) -> Force:
    Q_mu = M_u / h_e
    return Q_mu


@formula(_FLEXURE, ja="全体曲げ耐力", en="Shear at flexural yield, with the beams")
def flexural_shear(M_u: Moment, Sigma_M_x: Moment, Sigma_Q_y: Force, L: Length, h_e: Length) -> Force:
    Q_mu = (M_u + Sigma_M_x + Sigma_Q_y * L) / h_e
    return Q_mu


@formula(_INFLECTION, ja="第2次診断の反曲点高さ", en="Inflection height of the second level", lowers_only=True)
def inflection_height(h_w: Length) -> Length:
    h_w0 = h_w / 2
    return h_w0


@formula(_FLEXURE, ja="判定用の曲げ終局時せん断力", en="Shear at flexural yield, at that height")
def shear_at_inflection(Q_mu: Force, h_e: Length, h_F: Length) -> Force:
    Q_mu_F = Q_mu * h_e / h_F
    return Q_mu_F


@formula(_UPLIFT, ja="中間の鉛直荷重による抵抗モーメント", en="Resisting moment of the loads between the ends")
def inner_load_moment(N: Force, x: Length) -> Moment:
    M_N = N * x
    return M_N


@formula(_UPLIFT, ja="回転抵抗モーメント", en="Moment resisting rotation")
def uplift_moment(Sigma_M_x: Moment, Sigma_Q_y: Force, N_F: Force, L: Length) -> Moment:
    M_ru = Sigma_M_x + (Sigma_Q_y + N_F) * L
    return M_ru


@formula(_UPLIFT, ja="回転抵抗モーメント", en="Moment resisting rotation")
def uplift_moment_with_inner_loads(Sigma_M_x: Moment, Sigma_Q_y: Force, N_F: Force, L: Length, M_N: Moment) -> Moment:
    M_ru = Sigma_M_x + (Sigma_Q_y + N_F) * L + M_N
    return M_ru


@formula(_UPLIFT, ja="回転耐力", en="Shear at uplift")
def uplift_shear(M_ru: Moment, h_e: Length, h_f: Length) -> Force:
    Q_ru = M_ru / (h_e + h_f)
    return Q_ru
