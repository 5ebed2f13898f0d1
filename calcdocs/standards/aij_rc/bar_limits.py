"""What no reinforced member of any age falls below. These limits can only lower a verdict."""

from calcdocs.calc import Kind, Provenance, Rule, Text, const
from calcdocs.calc.units import mm, percent

from . import article, beams, placing, wall_flexure, wall_frame, wall_shear


def _least(name: str, number: int, ja: str, en: str, share: float) -> Rule:
    source = article(number, mark=Provenance.RECALLED)
    return Rule(name, source, Text(ja, en), Kind.DETAILING, ">=", const(share, percent), lowers_only=True)


# Far below any edition's minimum, so that ordinary old detailing meets them.
MAIN_STEEL = _least("reinforced", 13, "鉄筋コンクリート部材とみなす鉄筋比", "Enough steel to be reinforced", 0.05)
STIRRUPS = _least("tied", 15, "せん断補強とみなすあばら筋比", "Enough stirrups to be reinforced", 0.05)
SLAB_STEEL = _least("reinforced", 18, MAIN_STEEL.label.ja, MAIN_STEEL.label.en, 0.1)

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
bar_cover = beams.cover.named("c_g", ja=COVER.label.ja, en=COVER.label.en)
widest_pitch = wall_flexure.half_depth.named(
    "s_max", ja="あばら筋間隔の上限", en="Greatest pitch of the stirrups", source=beams.STIRRUP_PITCH.source
)
