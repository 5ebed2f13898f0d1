"""Limits on a wall's bars and anchors that the manual leaves to its parent guideline. They can only lower a verdict."""

from calcdocs.calc import Kind, Provenance, Provision, Rule, Text, Value, const, formula
from calcdocs.calc.numbers import Relation
from calcdocs.calc.units import Area, Length, Percent, Ratio, mm, percent
from calcdocs.standards.plausibility import OWN_LIMIT

from . import MANUAL

_NEW = MANUAL.clause("2.3.4(3)", Provenance.RECALLED)
_LAYOUT = MANUAL.table("2.3-2")

LEAST_OLD_RATIO = const(0.1, percent)
COVER = const(30, mm)
GREATEST_PITCH = const(300, mm)
# How far from an opening its bars still serve it.
OPENING_ZONE = const(500, mm)
# In diameters: a strip between an opening and a beam that is shallower than this anchors no wall bar.
BAR_ANCHORAGE = 30


def _detail(name: str, ja: str, en: str, relation: Relation, limit: Value | None = None) -> Rule:
    return Rule(name, _NEW, Text(ja, en), Kind.DETAILING, relation, limit, lowers_only=True)


RATIO = _detail("bar_ratio", "補強部の壁筋比", "Ratio of the new wall bars", ">=", const(0.25, percent))
PITCH = _detail("bar_pitch", "補強部の壁筋の間隔", "Pitch of the new wall bars", "<=", GREATEST_PITCH)
LAYERS_FIT = _detail("layers_fit", "壁筋が壁厚に納まること", "The wall bars fit the thickness", "<=")
ANCHOR_DIAMETER = _detail("anchor_diameter", "アンカー筋の径", "Size of the anchor bars", ">=", const(13, mm))
ANCHOR_PITCH = _detail("anchor_pitch_max", "アンカーのピッチの上限", "Greatest anchor pitch", "<=", GREATEST_PITCH)
ANCHOR_COUNT = _detail("anchor_count", "ピッチの上限によるアンカーの本数", "Anchors at the greatest pitch", ">=")
REINFORCED = Rule(
    "bar_ratio",
    OWN_LIMIT,
    Text("鉄筋コンクリート壁とみなせる壁筋比", "Bar ratio of a reinforced wall"),
    Kind.SCOPE,
    ">=",
    LEAST_OLD_RATIO,
    lowers_only=True,
)
ENTERED_OPENING = Rule(
    "entered_opening_ratio",
    OWN_LIMIT,
    Text(
        "直接入力した開口周比が開口の面積による値以上であること", "The opening ratio entered is at least that by area"
    ),
    Kind.SCOPE,
    ">=",
    lowers_only=True,
)
ENTERED_SHARE = Rule(
    "entered_share",
    OWN_LIMIT,
    Text("柱の負担せん断力がその耐力以下であること", "A column carries no more than its strength"),
    Kind.SCOPE,
    "<=",
    lowers_only=True,
)
HOLDS_ANCHORS = Rule(
    "holds_anchors",
    _LAYOUT,
    Text("アンカーを打つ既存壁の厚さ", "The old panel gives the anchors their edge distance"),
    Kind.DETAILING,
    "<=",
)
UNDIVIDED = Provision(
    "opening_strip", OWN_LIMIT, Text("開口が壁を上下の梁の間で分断しないこと", "No opening runs from beam to beam")
)


@formula(_NEW, ja="壁筋比（縦横の小さい方）", en="Bar ratio, the lesser way", lowers_only=True)
def lesser_ratio(n_v: Ratio, a_v: Area, s_v: Length, n_h: Ratio, a_h: Area, s_h: Length, t: Length) -> Percent:
    p_min = min(n_v * a_v / s_v, n_h * a_h / s_h) / t
    return p_min


@formula(_NEW, ja="壁筋が納まる最小の壁厚", en="Least thickness that holds the bars", lowers_only=True)
def thickness_for_bars(n_v: Ratio, d_v: Length, n_h: Ratio, d_h: Length, n_c: Ratio, c: Length) -> Length:
    """Layers 25 mm apart, under the cover `c` on `n_c` faces."""
    t_req = n_v * d_v + n_h * d_h + (max(n_v, n_h) - 1) * (25 * mm) + n_c * c
    return t_req


@formula(_LAYOUT, ja="アンカーのへりあきに必要な壁厚", en="Thickness that the anchors' edge distance needs")
def thickness_for_anchors(d_a: Length, g_a: Length) -> Length:
    t_a = 2 * 2.5 * d_a + g_a
    return t_a
