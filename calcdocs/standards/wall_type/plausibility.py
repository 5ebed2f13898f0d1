"""What a member must be for the guideline's formulas to describe it. The guideline gives none of these limits.

They are the program's own, and can only lower a verdict.
"""

from calcdocs.calc import Kind, Provision, Rule, Text, const
from calcdocs.calc.numbers import Relation
from calcdocs.calc.units import m, mm
from calcdocs.calc.values import Value
from calcdocs.standards.plausibility import OWN_LIMIT

from . import WALL_TYPE


def _limit(id: str, ja: str, en: str, kind: Kind, relation: Relation, limit: Value | float | None = None) -> Rule:
    return Rule(id, OWN_LIMIT, Text(ja, en), kind, relation, limit, lowers_only=True)


# No slab that was built to a standard has fewer bars than one layer at this pitch.
WIDEST_SLAB_PITCH = 300
# A long-term allowable force is no more than this share of the strength at failure.
ALLOWABLE_SHARE = 0.5
# Short-term allowable loads on the ground are at most this many times the long-term ones.
SHORT_TERM_FACTOR = 2
# Article 17 gives no straight anchorage shorter than these, in mm and in diameters, for the guideline's materials.
SHORTEST_ANCHORAGE, SHORTEST_DIAMETERS = 300, 15

OLD_STIRRUP_PITCH = _limit(
    "widest_stirrups", "既存のあばら筋の間隔が梁せい以下", "Existing stirrups no further apart than the depth",
    Kind.SCOPE, "<=",
)  # fmt: skip
EDGE_STIRRUPS = _limit(
    "edge_stirrup_size", "孔際のあばら筋の径が梁のあばら筋の径以下",
    "The stirrups by the sleeve are no thicker than the beam's", Kind.SCOPE, "<=",
)  # fmt: skip
SLEEVE_BAR_SIZE = _limit(
    "sleeve_bar_size", "補強筋の最小径", "Smallest new bar", Kind.DETAILING, ">=",
    const(10, mm),
)  # fmt: skip
ANCHOR_SPREAD = _limit(
    "anchor_spread", "アンカー筋の間隔が壁厚と縦補強筋の位置に納まること",
    "The anchors lie within the wall's thickness, or about the vertical bars' centre", Kind.DETAILING, "<=",
)  # fmt: skip
HEIGHT = _limit(
    "height", "壁式構造の建物の高さ", "Height of a wall-type building",
    Kind.SCOPE, "<=", const(20, m),
)  # fmt: skip

SEISMIC_SHEAR = Provision(
    "seismic_shear",
    OWN_LIMIT,
    Text("水平荷重時のせん断力と端部曲げモーメントの釣合い", "The seismic shear balances the moment at the ends"),
)
UNBALANCED = Text(
    "Q_E が M_E/l0 より小さく、M_E/l0 とすると許容せん断力を超える",
    "Q_E is less than M_E/l0, under which the beam fails in shear",
)
SEISMIC_MOMENT = Provision("seismic_moment", OWN_LIMIT, SEISMIC_SHEAR.label)
SMALL_END_MOMENT = Text(
    "M_E が Q_E·l0/2 より小さく、Q_E·l0/2 とすると許容曲げモーメントを超える",
    "M_E is less than Q_E l0/2, under which the beam fails in bending",
)
GREATEST_MOMENT = Provision(
    "greatest_moment",
    OWN_LIMIT,
    Text("α の算定に用いる梁の最大曲げモーメント", "The beam's greatest moment, which gives α"),
)
SMALL_MOMENT = Text(
    "等分布荷重の場合の下限 Q_L·l0/8 より小さく、その値による α ではせん断力を満たさないおそれがある",
    "it is less than the Q_L l0/8 that any uniform load gives, and on that α the shear may fail",
)
MODULUS = Provision(
    "modulus", WALL_TYPE.eq("4.1.2.11"), Text("既存コンクリートのヤング係数", "The existing concrete's modulus")
)
CONTRAFLEXURE = Provision(
    "contraflexure",
    WALL_TYPE.clause("5.2.2 解説"),
    Text(
        "入力した反曲点高さ比は 0.5 の場合より梁の応力を小さくする。応力解析による値であること",
        "The point of contraflexure entered loads the beam less than one at mid-height: it comes from an analysis",
    ),
)
LIGHT_FLOOR = Provision(
    "light_floor",
    WALL_TYPE.clause("5.5.2"),
    Text(
        "仕上げ荷重と積載荷重の和が検討例の 1.8 kN/m² を下回る。実況に応じた値であること",
        "Finishes and live load come to less than the example's 1.8 kN/m²: that suits the floor's real use",
    ),
)
USUAL_FLOOR_LOAD = 0.0018  # N/mm²
SHORT_TERM = Provision(
    "allowable_bearing",
    OWN_LIMIT,
    Text("短期許容支持力の入力値", "The short-term allowable bearing entered"),
)
OVER_TWICE = Text(
    "長期の値の 2 倍を超えており、2 倍とすると満たさない", "it is over twice the long-term value, on which this fails"
)
CALCULATED_ANCHORAGE = Provision(
    "calculated_anchorage",
    OWN_LIMIT,
    Text("計算による必要定着長さの入力値", "The calculated anchorage entered"),
)
