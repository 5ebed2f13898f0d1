"""Article 82-6 of the Enforcement Order and Notification 1792: stiffness ratio, eccentricity, Fes and Ds."""

from calcdocs.calc import Document, Provenance, Result, Text, formula
from calcdocs.calc.maths import sqrt
from calcdocs.calc.sources import Source
from calcdocs.calc.units import Drift, Force, ForcePerLength, Length, Moment, Ratio, Unit, m, one

from . import NOTIFICATION_594

NOTIFICATION_1792 = Document(
    key="notification_1792",
    title=Text(
        "建築基準法施行令第82条の6および昭和55年建設省告示第1792号（Ds 及び Fes を算出する方法）",
        "Enforcement Order, article 82-6, and Ministry of Construction Notification No. 1792 of 1980 (Ds and Fes)",
    ),
    short=Text("昭55建告1792号", "Notification 1792"),
    publisher=Text("建設省", "Ministry of Construction"),
    edition=Text("昭和55年11月27日", "27 November 1980"),
    mark=Provenance.REFERENCED,
)
_SHAPE = Source(NOTIFICATION_1792, "第7", Text("第7", "part 7"), NOTIFICATION_1792.mark)
_ORDER = Source(NOTIFICATION_1792, "令82条の6", Text("（令82条の6）", "(Order, art. 82-6)"), NOTIFICATION_1792.mark)
_TORSION = Source(NOTIFICATION_594, "第5", Text("第5", "part 5"), NOTIFICATION_594.mark)

kN_per_mm, MN_m = Unit("kN/mm"), Unit("MN*m")

GREATEST_DRIFT, LEAST_STIFFNESS_RATIO, GREATEST_ECCENTRICITY = 0.005, 0.6, 0.15
WALL_TYPE_DS = {"A": 0.45, "B": 0.5, "C": 0.55, "D": 0.55}
"""By the class of a storey's group of walls."""

SUM_OF_INVERSES = Result(_ORDER, "Sigma_r_s", ja="層間変形角の逆数の和", en="Sum of the inverse drifts", unit=one)
TORSION = Result(_TORSION, "K_R", ja="剛心まわりのねじり剛性", en="Torsional stiffness", unit=MN_m)


@formula(_ORDER, ja="層間変形角", en="Drift angle")
def drift_angle(delta: Length, h: Length) -> Drift:
    R = delta / h
    return R


@formula(_ORDER, ja="層間変形角の逆数", en="Inverse of the drift angle")
def inverse_drift(h: Length, delta: Length) -> Ratio:
    r_s = h / delta
    return r_s


@formula(_ORDER, ja="剛性率", en="Stiffness ratio")
def stiffness_ratio(r_s: Ratio, Sigma_r_s: Ratio, n_F: Ratio) -> Ratio:
    R_s = r_s / (Sigma_r_s / n_F)
    return R_s


@formula(_TORSION, ja="層の水平剛性", en="Lateral stiffness of the storey", unit=kN_per_mm)
def storey_stiffness(Q: Force, delta: Length) -> ForcePerLength:
    K = Q / delta
    return K


@formula(_ORDER, ja="剛心の位置", en="Centre of stiffness", unit=m)
def stiffness_centre(Q_f: Force, p: Length, Q: Force) -> Length:
    """One frame's term. Frames share the storey's drift, so their stiffnesses are as their shears."""
    p_s = Q_f * p / Q
    return p_s


@formula(_TORSION, ja="この方向の構面によるねじり剛性", en="Torsional stiffness from these frames", unit=MN_m)
def frame_torsion(Q_f: Force, delta: Length, p: Length, p_s: Length) -> Moment:
    K_R = Q_f * (p - p_s) ** 2 / delta
    return K_R


@formula(_ORDER, ja="弾力半径", en="Elastic radius", unit=m)
def elastic_radius(K_R: Moment, K: ForcePerLength) -> Length:
    r_e = sqrt(K_R / K)
    return r_e


@formula(_ORDER, ja="偏心率", en="Eccentricity ratio")
def eccentricity(p_g: Length, p_s: Length, r_e: Length) -> Ratio:
    R_e = abs(p_g - p_s) / r_e
    return R_e


@formula(_SHAPE, ja="剛性率による割増し係数", en="Factor for the stiffness ratio")
def stiffness_factor(R_s: Ratio) -> Ratio:
    F_s = max(2 - R_s / 0.6, 1)
    return F_s


@formula(_SHAPE, ja="偏心率による割増し係数", en="Factor for eccentricity")
def eccentricity_factor(R_e: Ratio) -> Ratio:
    F_e = min(max(1 + 0.5 * (R_e - 0.15) / 0.15, 1), 1.5)
    return F_e


@formula(_SHAPE, ja="形状係数", en="Shape factor")
def shape_factor(F_s: Ratio, F_e: Ratio) -> Ratio:
    F_es = F_s * F_e
    return F_es
