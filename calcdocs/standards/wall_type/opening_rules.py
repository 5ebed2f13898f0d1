"""What a new opening in a bearing wall must satisfy (5.2 to 5.4). The formulas are in `wall_openings`."""

from calcdocs.calc import Kind, Provision, Rule, Text, const
from calcdocs.calc.numbers import Relation
from calcdocs.calc.sources import Source
from calcdocs.calc.units import mm

from . import WALL_TYPE, scope

_MEAN = WALL_TYPE.clause("4.2.2の1")
_EXAMPLE = WALL_TYPE.clause("5.2.2 解説")
_BARS = WALL_TYPE.clause("5.2.2(1)")
_ANCHORAGE = WALL_TYPE.clause("5.2.2(2)")
_WINDOW = WALL_TYPE.clause("3.3(3)")
_DOORWAY = WALL_TYPE.clause("3.3(2)")

# The height of the point of contraflexure: the examples' value, and the one that they call usual on the ground.
CONTRAFLEXURE = 0.5
GROUND_CONTRAFLEXURE = 0.6
OPENING_RATIO = 0.4
USUAL_SILL = const(900, mm)


def _limit(id: str, source: Source, ja: str, en: str, kind: Kind, relation: Relation, millimetres: float) -> Rule:
    return Rule(id, source, Text(ja, en), kind, relation, const(millimetres, mm))


STOREYS = scope.STOREYS
DOORWAY_WIDTH = _limit("opening_width", _DOORWAY, "出入り口の内法長さ", "Width of the doorway", Kind.SCOPE, "<=", 2000)
WINDOW_WIDTH = _limit("opening_width", _WINDOW, "窓の内法長さ", "Width of the window", Kind.SCOPE, "<=", 1200)
WINDOW_HEIGHT = _limit("opening_height", _WINDOW, "窓の内法高さ", "Height of the window", Kind.SCOPE, "<=", 1000)
CROSS_WALL = _limit("cross_wall", _DOORWAY, "直交壁端からの距離", "Distance to a cross wall", Kind.DETAILING, ">=", 600)
PIER_LEFT = _limit("length", _EXAMPLE, "開口横に残る壁の長さ", "Wall left beside it", Kind.DETAILING, ">=", 600)
WALL_ABOVE = _limit("depth_above", _EXAMPLE, "開口上部に残る壁のせい", "Wall left above it", Kind.DETAILING, ">=", 450)
PIER_LENGTH = _limit("least_length", _MEAN, "耐力壁とする壁の長さ", "Length of a bearing wall", Kind.SCOPE, ">=", 450)
VERTICAL_SIZE = _limit("vertical_size", _DOORWAY, "縦補強筋の径", "Size of the vertical bars", Kind.DETAILING, ">=", 12)
HORIZONTAL_SIZE = _limit(
    "horizontal_size", _EXAMPLE, "横補強筋の径", "Size of the horizontal bars", Kind.DETAILING, ">=", 13
)
PIER_SHAPE = Rule(
    "proportion", _MEAN, Text("壁の形状", "Proportions for the mean shear stress method"),
    Kind.SCOPE, ">=", 0.3,
)  # fmt: skip
SMALL_OPENING = Rule(
    "opening_ratio", _EXAMPLE, Text("有開口耐力壁とする開口の大きさ", "Size of an opening in a single wall"),
    Kind.SCOPE, "<", OPENING_RATIO,
)  # fmt: skip
WALL_SHEAR = Rule(
    "wall_shear", WALL_TYPE.clause("4.2.3の2"), Text("耐力壁のせん断応力度", "Shear stress in the wall"),
    Kind.STRENGTH, "<=",
)  # fmt: skip
VERTICAL = Rule(
    "vertical_bars", WALL_TYPE.eq("解5.2.2"), Text("鉛直縁張力に対する縦補強筋", "Vertical bars for the edge tension"),
    Kind.STRENGTH, "<=",
)  # fmt: skip
HORIZONTAL = Rule(
    "horizontal_bars", WALL_TYPE.eq("解5.2.5"),
    Text("水平縁張力に対する横補強筋", "Horizontal bars for the edge tension"), Kind.STRENGTH, "<=",
)  # fmt: skip
DIAGONAL = Rule(
    "diagonal_tension", WALL_TYPE.eq("解5.2.7"), Text("付加斜張力", "Additional diagonal tension"), Kind.STRENGTH, "<="
)
ANCHORAGE = Rule("anchorage", _ANCHORAGE, Text("定着長さ", "Anchorage length"), Kind.DETAILING, ">=")
ANCHORAGE_ROOM = Rule(
    "anchorage_room",
    WALL_TYPE.clause("5.3.2 解説"),
    Text("定着が腰壁と壁梁に納まる", "The vertical bars' anchorage fits the spandrel and the beam"),
    Kind.DETAILING,
    "<=",
)
ROOF_ROOM = Rule(
    "anchorage_room",
    _ANCHORAGE,
    Text("定着が壁梁のせいに納まること", "The anchorage fits the beam"),
    Kind.DETAILING,
    "<",
)
PIER_ROOM = Rule(
    "anchorage_room",
    _ANCHORAGE,
    Text("定着が壁の長さに納まること", "The anchorage fits the piers"),
    Kind.DETAILING,
    "<",
)

MEAN_SHEAR = Provision(
    "mean_shear_stress",
    WALL_TYPE.clause("4.1.1(1)"),
    Text(
        "改造後の各階の壁量と平均せん断応力度が、建設当時の規定値を満たすこと",
        "After the alteration each storey's wall quantity and mean shear stress meet the rules of the time",
    ),
)
PLANNING = Provision(
    "planning",
    _DOORWAY,
    Text(
        "他の開口との位置関係が 3.3 の構造規定を満たし、壁梁・基礎梁の剛性が改造前と同等であること",
        "The opening's place among the others meets 3.3, and the beams are about as stiff as before",
    ),
)
FAR_ENDS = Provision(
    "far_ends",
    _BARS,
    Text(
        "開口と反対側の壁端部では、既存の端部曲げ補強筋・交差部縦補強筋が逆向きの曲げモーメントを負担できること",
        "At the ends away from the opening, the existing end bars carry the moment of the opposite direction",
    ),
)
CUT_WALL_BARS = Provision(
    "cut_wall_bars",
    WALL_TYPE.clause("5.2.1の2"),
    Text(
        "開口より 300 mm 程度大きく斫り、切断した壁筋は 180°フックで補強筋にかぎ掛けするか、"
        "フレア溶接で閉鎖形とすること",
        "About 300 mm more is broken out all round, and the cut wall bars are hooked 180° round the new bars or "
        "closed by flare welds",
    ),
)
THRESHOLD = Provision(
    "threshold",
    WALL_TYPE.clause("5.2.1の2(5)"),
    Text(
        "開口下端で切断する縦筋は、スラブ上端筋を露出させずにスラブ内へ 40d 以上折曲げ定着するか、"
        "D13 以上の横補強筋を拘束して閉鎖すること",
        "The bars cut at the threshold are bent 40d into the slab without baring its top bars, or closed round a "
        "horizontal bar of D13 or more",
    ),
)
LOW_SILL = Provision(
    "sill",
    ANCHORAGE_ROOM.source,
    Text("腰壁が目安の 900 mm 程度より低くてよいこと", "A spandrel lower than the usual 900 mm or so is acceptable"),
)
LINTEL = Provision("lintel", WALL_TYPE.clause("5.2.2(3)"), Text("開口上部の壁梁の断面", "The beam over the opening"))
LINTEL_WORK = Provision("work", _EXAMPLE, Text("斫り後の壁梁", "The beam once the concrete is broken out"))
LINTEL_STIRRUPS = Provision(
    "stirrups",
    _DOORWAY,
    Text(
        "せん断力はコンクリートのみで検討した。壁梁として所要の縦筋を配置すること",
        "Shear was checked on the concrete alone: the beam has the stirrups that a wall beam needs",
    ),
)
SPANDREL = Provision(
    "spandrel",
    WALL_TYPE.clause("5.4.1"),
    Text(
        "開口際の既存の端部縦補強筋を切断しないこと。切断する斜め補強筋はかぶり厚さを確保し、廊下は構造上別棟とすること。"
        "開口上部の壁梁は、改造後の応力に対して別の部材として検討すること",
        "The existing end bars are not cut, any diagonal bars that are cut have their cover, and the corridor is "
        "a separate structure. The beam over the doorway is checked as another member, under the altered forces",
    ),
)
PATCH = Provision(
    "new_concrete",
    WALL_TYPE.clause("5.4.1の2(5)"),
    Text(
        "追加筋を包むコンクリートは、21 N/mm² 以上かつ既存躯体の強度以上で、充填性に優れたものとすること",
        "The concrete round the added bars flows well, and is of at least 21 N/mm² and the existing strength",
    ),
)
