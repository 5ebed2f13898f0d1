"""2.4.10: walls cast against the outside of a frame, which the manual gives for reference only."""

from calcdocs.calc import Kind, ListRule, Result, Text, const, formula
from calcdocs.calc.units import Force, Length, Ratio, ductility, mm

from .. import MANUAL, concrete
from . import detail, item, scope, statics

_STRENGTH = MANUAL.eq("2.4-23")
_DESIGN = MANUAL.clause("2.4.10(2)")
_PANEL = MANUAL.table("2.3-2")

LAST_RESORT = ListRule(
    "last_resort",
    MANUAL.clause("2.4.10(1)"),
    Text(
        "壁を既存フーチングなどで拘束でき、他に補強方法がないこと", "The wall is confined, and no other method serves"
    ),
    Kind.SCOPE,
)
# Below this, 2.4.1(3) allows only work that stands by itself.
EXISTING_CONCRETE = scope(
    "concrete_min",
    MANUAL.clause("2.4.1(3)"),
    "既存コンクリートの強度",
    "Existing concrete",
    ">=",
    concrete.FULL_STRENGTH,
)
FOUR_SIDES = ListRule(
    "four_sides", _DESIGN, Text("シアーキーを四周に配置", "Anchors on all four sides"), Kind.DETAILING
)
EMBEDMENT = detail("embedment", _DESIGN, "シアーキーの埋込み深さ", "Embedment of the anchors", ">=")
THICKNESS = detail("thickness", _PANEL, "壁厚", "Thickness of the wall", ">=", const(150, mm))
CONCRETE = detail("concrete", _PANEL, "壁のコンクリート強度", "Concrete of the wall, against the existing", ">=")

EXISTING = Result(_STRENGTH, "Q_e", ja="既存部材の終局耐力の和", en="Strength of the existing members")
STRENGTH = Result(statics("2.4.10(2)"), "Q_u", ja="終局耐力", en="Ultimate strength")
INDEX = Result(statics("2.4.10(2)"), "F", ja="靭性指標", en="Ductility index", unit=ductility)

CONCRETING = item(
    "wall_concrete",
    "2.4.10(2)",
    "シアーキーを密に配し、界面を目荒しして、ブリーディングが 0 の高流動コンクリートを打設すること",
    "The anchors are close, the faces are roughened, and the concrete is high-flow with no bleeding",
)
OVERTURNING = item(
    "overturning",
    "2.4.10(2)",
    "曲げ降伏と基礎の浮上りが先行しないこと",
    "Neither flexure nor uplift comes before shear",
)


@formula(_STRENGTH, ja="既存骨組の耐力", en="Strength of the existing frame")
def existing_share(alpha: Ratio, Q_e: Force) -> Force:
    Q_su0 = alpha * Q_e
    return Q_su0


@formula(_STRENGTH, ja="水平接合部のシアーキーの耐力", en="Strength of the horizontal joint")
def key_strength(n: Ratio, q_u: Force) -> Force:
    Q_j = 0.7 * n * q_u
    return Q_j


@formula(_STRENGTH, ja="外付け壁で補強された架構の耐力", en="Strength with the attached wall")
def attached_wall_strength(Q_su0: Force, Q_j: Force, Q_w: Force) -> Force:
    Q_su = Q_su0 + min(Q_j, Q_w)
    return Q_su


@formula(_DESIGN, ja="必要な埋込み深さ", en="Embedment required")
def key_embedment(d: Length) -> Length:
    l_a_min = 13 * d
    return l_a_min
