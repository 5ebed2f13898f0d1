"""What no reinforced member of any age falls below. These limits can only lower a verdict."""

from calcdocs.calc import Kind, Rule, Text, Value, const
from calcdocs.calc.units import mm, percent
from calcdocs.standards.plausibility import OWN_LIMIT

from . import beams, placing, wall_flexure, wall_frame, wall_shear


def _least(name: str, ja: str, en: str, limit: Value | float) -> Rule:
    return Rule(name, OWN_LIMIT, Text(ja, en), Kind.DETAILING, ">=", limit, lowers_only=True)


# Far below any edition's minimum, so that ordinary old detailing meets them.
_FLOOR = const(0.05, percent)
MAIN_STEEL = _least("reinforced", "鉄筋コンクリート部材とみなす鉄筋比", "Enough steel to be reinforced", _FLOOR)
STIRRUPS = _least("tied", "せん断補強とみなすあばら筋比", "Enough stirrups to be reinforced", _FLOOR)
# The widest pitch in the slabs of the alteration guideline's example.
SLAB_PITCH = Rule(
    "widest_pitch",
    OWN_LIMIT,
    Text("鉄筋コンクリート造スラブとみなす鉄筋間隔", "Bars close enough to reinforce a slab"),
    Kind.DETAILING,
    "<=",
    const(600, mm),
    lowers_only=True,
)
# Each is 10 mm short of the law's cover, which a surveyed member may lack.
EMBEDDED = _least("embedded", "鉄筋が有効とみなせるかぶり厚さ", "Enough cover for the bars to act", const(10, mm))
EMBEDDED_IN_BEAM = _least(EMBEDDED.id, EMBEDDED.label.ja, EMBEDDED.label.en, const(20, mm))
# A new beam that is wider than this, in mm, has a closed stirrup with a bar in each corner.
SINGLE_BAR_WIDTH = 200
CORNER_BARS = _least("corner_bars", "隅の主筋の本数", "A bar in each corner", 2)
STIRRUP_LEGS = _least("legs", "あばら筋の 1 組の本数", "Legs of a stirrup", 2)

_SPACING = placing.PITCH_FITS.source
LAYER_GAP = Rule(
    "layer_gap",
    _SPACING,
    Text("1段筋と2段筋の間隔", "Distance between the layers"),
    Kind.DETAILING,
    ">=",
    lowers_only=True,
)
LEAST_COVER = const(30, mm)
COVER = Rule(
    "bar_cover",
    _SPACING,
    Text("主筋のかぶり厚さ", "Cover to the main bars"),
    Kind.DETAILING,
    ">=",
    LEAST_COVER,
    lowers_only=True,
)

steel_ratio = wall_frame.main_ratio.named("p_0", ja="鉄筋比", en="Steel ratio", source=beams.BENDING.source)
area = wall_shear.column_area.named("A_0", ja="有効断面積", en="Effective area", source=beams.BENDING.source)
layer_distance = beams.effective_depth.named(
    "s_12", ja="1段筋と2段筋の芯々間距離", en="Distance between the centres of the layers"
)
embedment = beams.cover.named("c_e", ja="鉄筋のかぶり厚さ", en="Cover to the bars")
bar_cover = beams.cover.named("c_g", ja=COVER.label.ja, en=COVER.label.en)
widest_pitch = wall_flexure.half_depth.named(
    "s_max", ja="あばら筋間隔の上限", en="Greatest pitch of the stirrups", source=beams.STIRRUP_PITCH.source
)
