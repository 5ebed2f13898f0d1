"""Article 19, clause 7: the panel and its bars, and the details that the commentary recommends for wing walls."""

from calcdocs.calc import Kind, ListRule, Provision, Rule, Text, Value, const, formula
from calcdocs.calc.numbers import Relation
from calcdocs.calc.sources import Source
from calcdocs.calc.units import Length, Ratio, mm, mm2, percent

from . import ARTICLE_19
from .wall_flexure import main_area

_THICKNESS, _RATIOS, _LAYERS, _BARS, _EDGES, _OPENINGS, _WINGS = (
    ARTICLE_19.clause(f"7({n})") for n in (1, 2, 3, 4, 5, 8, 9)
)
_ADVICE = ARTICLE_19.clause("解説7(9)")

DEFORMED_GRADES = ("SD295", "SD295A", "SD295B", "SD345", "SD390", "SD490")
THICK_WALL = const(200, mm)


def detail(
    name: str, source: Source, ja: str, en: str, relation: Relation = ">=", limit: Value | float | None = None
) -> Rule:
    return Rule(name, source, Text(ja, en), Kind.DETAILING, relation, limit)


THICKNESS = detail("thickness", _THICKNESS, "壁板の厚さ", "Thickness", ">=", const(120, mm))
SLENDERNESS = detail("slenderness", _THICKNESS, "壁板の厚さと内法高さ", "Thickness for the clear height")
RATIO = detail("ratio", _RATIOS, "壁筋比", "Wall bar ratio", ">=", const(0.25, percent))
BALANCE = detail("bar_balance", _RATIOS, "縦横の壁筋比の比", "Ratio between the two directions", ">=", 0.5)
DOUBLE = detail("double_layer", _LAYERS, "複筋配置", "Two layers", ">=", 2)
SIZE = detail("size", _BARS, "壁筋の径", "Size of the wall bars", ">=", const(10, mm))
PITCH = detail("pitch", _BARS, "壁筋の間隔", "Pitch of the wall bars", "<=", const(300, mm))
STAGGERED_PITCH = detail("pitch", _BARS, "千鳥配筋の片面の間隔", "Pitch on each face, staggered", "<=", const(450, mm))
DEFORMED = ListRule("deformed", _BARS, Text("異形鉄筋であること", "Deformed bars"), Kind.DETAILING)
EDGE_DEFORMED = ListRule("deformed", _EDGES, DEFORMED.label, Kind.DETAILING)
EDGE_SIZE = detail("size", _EDGES, "補強筋の径", "Size of the edge bars")
END_BARS = Provision("end_bars", _EDGES, Text("壁端部の補強筋", "Bars at the free end"))
OPENING_BARS = Provision("opening_bars", _EDGES, Text("開口周囲の補強筋", "Bars round the opening"))
HOOPS_BY_OPENING = detail(
    "hoops_by_opening", _OPENINGS, "開口に近接する柱の帯筋比", "Hoops beside an opening", ">=", const(0.4, percent)
)
DUCTILE_FRAME = Provision(
    "ductile_frame",
    _OPENINGS,
    Text(
        "開口のある壁板の周辺の梁と柱は、靱性を確保できるよう設計すること（開口に近接する柱には副帯筋を用いるなど）",
        "The beams and columns round a panel with openings are ductile, as by cross-ties in a column beside one",
    ),
)

WING_DOUBLE = detail("double_layer", _WINGS, "複配筋", "Two layers", ">=", 2)
WING_ANCHORAGE = Provision(
    "wing_anchorage",
    _WINGS,
    Text(
        "壁筋は、柱（梁）を通し配筋とするかその拘束域内に定着し、"
        "壁端部は 40d 以上の U 字型、閉鎖型または 135° フックとすること",
        "The wall bars run through the column or beam or are anchored in its core, "
        "and end in U-bars of 40d, closed ties or 135° hooks",
    ),
)
WING_THICKNESS = detail("wing_thickness", _ADVICE, "壁厚（推奨）", "Thickness, as recommended")
WING_END_AREA = detail(
    "wing_end_area",
    _ADVICE,
    "壁端部の補強筋量（推奨 2-D16 以上）",
    "End bars, recommended 2-D16",
    ">=",
    const(397.2, mm2),
)


@formula(_THICKNESS, ja="内法高さによる最小壁厚", en="Least thickness for the clear height")
def least_thickness(h_prime: Length) -> Length:
    t_min = h_prime / 30
    return t_min


@formula(_RATIOS, ja="縦横の壁筋比の比", en="Smaller wall bar ratio over the larger", symbol="p_min/p_max")
def bar_balance(p_sv: Ratio, p_sh: Ratio) -> Ratio:
    p_ratio = min(p_sv, p_sh) / max(p_sv, p_sh)
    return p_ratio


@formula(_EDGES, ja="補強筋の最小径", en="Least size of the bars at openings and free ends")
def least_edge_bar(d_sv: Length, d_sh: Length) -> Length:
    d_b_min = max(13 * mm, d_sv, d_sh)
    return d_b_min


@formula(_ADVICE, ja="推奨される壁厚", en="Recommended thickness")
def wing_thickness(b: Length) -> Length:
    t_rec = max(150 * mm, b / 4)
    return t_rec


end_area = main_area.named("a_te", ja="端部補強筋の断面積", en="Area of the end bars", source=_ADVICE)
