"""Figure 4.1.2.7: the corners of the springs' skeleton curves, and what every model leaves to the engineer."""

from calcdocs.calc import Provision, Text, formula
from calcdocs.calc.units import Force, ForcePerLength, Length, Moment, Ratio

from . import CLAUSE, IMPLIED, result

SHEAR_STRENGTH = result(IMPLIED, "Q_su", "せん断ばねの終局強度", "Strength of the shear spring, the lesser")
ULTIMATE_MOMENT = result(IMPLIED, "M_u", "曲げ終局モーメント", "Ultimate moment")

MODEL_ONLY = Provision(
    "model_only",
    CLAUSE,
    Text(
        "解析モデルのばねの算定であり、部材の安全性の判定ではない。鉄筋が降伏するまで定着・継手が破壊しないことを前提とする",
        "These are springs for an analysis, not a verdict on the member; anchorages and laps are taken to hold until "
        "the bars yield",
    ),
)
ANCHORS_YIELD = Provision(
    "anchors_yield",
    CLAUSE,
    Text(
        "補強部が既存部と一体であり、あと施工アンカーは付着破壊・コーン破壊に先立って降伏すること（4.3.2.1(4)）",
        "The new part acts with the existing one, and any anchor yields before its bond or cone fails (4.3.2.1(4))",
    ),
)


@formula(IMPLIED, ja="ひび割れ回転角", en="Rotation at cracking, in radians")
def cracking_rotation(M_c: Moment, K_f: Moment) -> Ratio:
    theta_c = M_c / K_f
    return theta_c


@formula(IMPLIED, ja="終局回転角", en="Rotation at the ultimate moment, in radians")
def yield_rotation(M_u: Moment, alpha_y: Ratio, K_f: Moment) -> Ratio:
    theta_y = M_u / (min(alpha_y, 1) * K_f)
    return theta_y


@formula(IMPLIED, ja="せん断ひび割れ時の変位", en="Displacement at shear cracking")
def cracking_slip(Q_c: Force, K_s: ForcePerLength) -> Length:
    delta_c = Q_c / K_s
    return delta_c


@formula(IMPLIED, ja="せん断終局時の変位", en="Displacement at the shear strength")
def ultimate_slip(Q_su: Force, beta_s: Ratio, K_s: ForcePerLength) -> Length:
    delta_u = Q_su / (min(beta_s, 1) * K_s)
    return delta_u


uncracked_rotation = cracking_rotation.named(
    "theta_y", ja="終局回転角（Mc ≧ Mu のため弾性）", en="Ultimate rotation, elastic as Mc ≥ Mu"
)
uncracked_slip = cracking_slip.named(
    "delta_u", ja="終局変位（Qc ≧ Qsu のため弾性）", en="Ultimate displacement, elastic as Qc ≥ Qsu"
)
yield_stretch = cracking_slip.named("delta_t", ja="引張降伏時の伸び", en="Extension at tensile yield")
