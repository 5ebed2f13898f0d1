"""What makes a member a real reinforced one. The manual takes it for granted; each limit can only lower a verdict.

The limits on an existing member are of scope, so that whatever takes its values is held back with it.
"""

from dataclasses import replace

from calcdocs.calc import Kind, Provenance, Provision, Rule, Text, const
from calcdocs.calc.numbers import Relation
from calcdocs.calc.units import N_mm2, mm, percent
from calcdocs.calc.values import Value
from calcdocs.standards.aij_rc import article, placing
from calcdocs.standards.diagnosis import topic
from calcdocs.standards.plausibility import OWN_LIMIT


def _range(name: str, ja: str, en: str, relation: Relation, limit: Value | float | None = None) -> Rule:
    return Rule(name, OWN_LIMIT, Text(ja, en), Kind.SCOPE, relation, limit, lowers_only=True)


def _detail(name: str, ja: str, en: str, relation: Relation, limit: Value | float) -> Rule:
    return Rule(name, OWN_LIMIT, Text(ja, en), Kind.DETAILING, relation, limit, lowers_only=True)


LAYER_FITS = replace(placing.LAYER_FITS, kind=Kind.SCOPE)
PITCH_FITS = replace(placing.PITCH_FITS, id="least_pitch", kind=Kind.SCOPE, relation="<=")
NEW_PITCH_FITS = replace(PITCH_FITS, kind=Kind.DETAILING)
TENSION_BARS = _range("ratio_min", "引張鉄筋比の下限", "Least tension bar ratio", ">=", const(0.1, percent))
SHEAR_BARS = _range("ratio_min", "せん断補強筋比の下限", "Least shear bar ratio", ">=", 0.0002)
SHEAR_PITCH = _range("pitch_max", "せん断補強筋の間隔の上限", "Greatest pitch of the shear bars", "<=")
WALL_LAYERS = _range("layers_max", "壁筋の段数の上限", "Most layers of wall bars", "<=", 2)
OLD_PITCH = const(300, mm)
"""The widest pitch of hoops that the building code has allowed."""
SIDE_BARS = Provision(
    "side_bars",
    topic("柱の曲げ", "column flexure"),
    Text(
        "曲げ終局強度に算入していない中間主筋が主筋の半分を超える。これを算入しても曲げ降伏が先行すること",
        "Over half of the main bars are side bars, which Mu leaves out; with them the column still yields first",
    ),
)

TOTAL_RATIO = replace(
    _detail("web_ratio_min", "補強後のせん断補強筋比", "Shear bar ratio with the jacket", ">=", 0.002),
    source=article(15, mark=Provenance.RECALLED),
)
HOOP_PITCH = _detail(
    "pitch_max", "巻立て部の帯筋間隔の上限", "Greatest pitch of the jacket's hoops", "<=", const(150, mm)
)
STIRRUP_PITCH = _detail(
    "pitch_max",
    "巻立て部のあばら筋間隔の上限",
    "Greatest pitch of the jacket's stirrups",
    "<=",
    const(250, mm),
)
STRAP_PITCH = _detail("strap_pitch_max", "帯板の間隔の上限", "Greatest pitch of the straps", "<=", const(300, mm))
MAIN_BAR = _detail("bar_size_min", "増設主筋の径の下限", "Least size of the added bars", ">=", const(13, mm))
WALL_BARS = _detail("bar_ratio", "壁筋比", "Wall bar ratio", ">=", 0.0025)
WALL_PITCH = _detail("pitch_max", "壁筋の間隔の上限", "Greatest pitch of the wall bars", "<=", const(300, mm))
NEW_CONCRETE = _detail(
    "new_concrete", "打設するコンクリートの強度", "Strength of the new concrete", ">=", const(18, N_mm2)
)
WING_FORCE = Provision(
    "seismic_force",
    OWN_LIMIT,
    Text("地震時の軸方向力の下での袖壁付柱の靭性指標", "F of the column with its walls under the seismic force"),
)

IN_BUILDING = _range("within_building", "建物の高さを超えないこと", "No higher than the building", "<=")
INFLECTION = _range(
    "inflection_min",
    "反曲点高さが柱の内法高さの 1/2 以上であること",
    "The inflection point is at half the clear height or above",
    "<=",
)
ANCHOR_ROOM = _range(
    "anchor_room",
    "アンカーのへりあきとゲージが部材の幅に納まること",
    "The anchors' edge distances and gauge fit in the member's width",
    "<=",
)
ANCHOR_DEPTH = _range("anchor_depth", "アンカーが柱を貫通しないこと", "The anchors end within the column", "<")
SRC_SHEAR = _range(
    "src_shear",
    "せん断終局強度がスリット設置前の値を超えないこと",
    "The slit does not raise the shear strength",
    "<=",
)
SRC_MOMENT = _range(
    "src_moment",
    "曲げ終局強度が補強前の値を下回らないこと",
    "The jacket does not lower the flexural strength",
    ">=",
)
STEEL_SHARE = _range(
    "steel_share",
    "鉄骨の負担軸力がその断面の耐力以下であること",
    "The steel core can carry its share",
    ">=",
)
