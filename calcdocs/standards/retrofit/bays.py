"""What a wall or a steel bay must share with the frame that it stands in."""

from calcdocs.calc import Provision, Text
from calcdocs.standards.plausibility import OWN_LIMIT

# The beams on the two sides of a column may differ in depth by this share of its height.
HEIGHT_TOLERANCE = 0.05
# In diameters: how close studs are taken to stand, across their rows and along them.
STUD_GAUGE, STUD_PITCH = 5, 7.5
# That of an SRC braced bay in overall flexure (table 2.3-8), which a wall is not expected to exceed.
GREATEST_SRC_F = 2.5
# As a share of a brace's length: less than a stiffener at its middle and fixed ends give.
LEAST_BUCKLING_LENGTH = 0.2


def _agreement(name: str, ja: str, en: str) -> Provision:
    return Provision(name, OWN_LIMIT, Text(ja, en))


CLEAR_HEIGHT = _agreement("clear_height", "付帯柱との内法高さの整合", "The clear height agrees with the columns'")
STOREY_HEIGHT = _agreement("storey_height", "開口周比に用いる階高の整合", "The storey height of the opening ratio")
CLEAR_LENGTH = _agreement("clear_length", "巻き立てた柱との内法長さの整合", "The clear length beside a jacket")
FRAME_SIZE = _agreement("frame_size", "鉄骨枠の寸法と架構の内法の整合", "The steel frame fills the bay")
SHEAR_SPAN = _agreement("shear_span", "せん断スパンと外力の高さの整合", "The shear span agrees with the loads")
ANCHORS_FIT = _agreement("anchors_fit", "アンカーの納まり", "The anchors have room")
STUDS_FIT = _agreement("studs_fit", "頭付きスタッドの納まり", "The studs have room")
BUCKLING_LENGTH = _agreement(
    "short_buckling_length", "座屈長さとブレースの長さの整合", "The buckling length suits the brace"
)
SRC_INDEX = _agreement("src_index", "SRC 造の壁に入力した靭性指標", "The F entered for an SRC wall")
SOUND_PARTS = _agreement("sound_parts", "参照する部材の耐力の前提", "The members named have their strengths")
JACKET_BARS = _agreement(
    "jacket_bars_index", "巻立て部の増設主筋を算入した靭性指標", "F with the bars added in a column's jacket"
)
