"""2.3.9: what each kind of jacket is suited to, and how it is detailed."""

from calcdocs.calc import Kind, ListRule, Provision, Rule, Text, const, formula
from calcdocs.calc.sources import Source
from calcdocs.calc.units import Length, mm

from . import MANUAL

_RC = MANUAL.clause("2.3.9(2)")
_RC_SIZES = MANUAL.table("2.3-4")
_STEEL = MANUAL.clause("2.3.9(3)")
_CARBON = MANUAL.clause("2.3.9(4)")

METHODS = {
    "rc": Text("RC巻立て", "RC jacket"),
    "steel": Text("鋼板巻立て", "steel jacket"),
    "carbon": Text("炭素繊維巻付け", "carbon fibre wrap"),
}
PURPOSES = {
    "ductility": Text("変形能力の改善", "ductility"),
    "flexure": Text("曲げ耐力の増大", "flexural strength"),
    "axial": Text("軸耐力の増大", "axial strength"),
}
SUITED = {"ductility": ("rc", "steel", "carbon"), "flexure": ("rc",), "axial": ("rc", "steel", "carbon")}

# The manual gives these as usual sizes, so a stouter jacket is no failure, only outside its experience.
USUAL_THICKNESS = const(150, mm)
USUAL_PLATE = const(12, mm)
USUAL_GAP = const(100, mm)  # the manual has about 30 mm; from here the mortar is as thick as an RC jacket
USUAL_SLIT = const(30, mm)
CONCRETE_THICKNESS = const(120, mm)


def _least(name: str, source: Source, ja: str, en: str, size: float) -> Rule:
    return Rule(name, source, Text(ja, en), Kind.DETAILING, ">=", const(size, mm))


def _most(name: str, source: Source, ja: str, en: str, size: float) -> Rule:
    return Rule(name, source, Text(ja, en), Kind.DETAILING, "<=", const(size, mm))


PURPOSE = ListRule(
    "purpose", MANUAL.table("2.3-3"), Text("補強目的に適した工法", "A method suited to the purpose"), Kind.DETAILING
)
THICKNESS = _least("jacket_thickness", _RC_SIZES, "巻立て厚さ", "Thickness of the jacket", 100)
SLIT_MIN = _least("slit_min", _RC_SIZES, "スリット幅の下限", "Least slit", 30)
SLIT_MAX = _most("slit_max", _RC_SIZES, "スリット幅の上限", "Greatest slit", 50)
NO_SLIT = _most("no_slit", _RC, "曲げ補強ではスリットを設けないこと", "No slit in a flexural retrofit", 0)
PLATE = _least("plate_thickness", _STEEL, "鋼板の厚さ", "Thickness of the plates", 6)
GAP = _least("mortar_gap", _STEEL, "柱と鋼板の隙間（図2.3-15）", "Gap to the plates (figure 2.3-15)", 30)
AXIAL_SLIT = _most(
    "slit_axial", _STEEL, "軸耐力補強のスリット幅（図2.3-14）", "Slit in an axial retrofit (figure 2.3-14)", 30
)
CORNER = Rule(
    "corner_radius", _STEEL, Text("鋼板の隅の曲げ半径", "Radius of the plates' corners"), Kind.DETAILING, ">="
)
LAP = _least("lap", _CARBON, "シートの重ね長さ（図2.3-16）", "Lap of the sheets (figure 2.3-16)", 200)

STOUT = Provision(
    "stout_jacket",
    MANUAL.clause("2.3.9"),
    Text(
        "マニュアルの標準的な範囲より厚い補強でも、既存部と一体に挙動すること",
        "A jacket thicker than the manual's usual ones still acts with the existing member",
    ),
)
WIDE_GAP = Provision(
    "wide_gap",
    _STEEL,
    Text(
        "柱と鋼板の隙間が 30 mm 程度より著しく大きい。充填モルタルを柱の断面に算入できること",
        "The gap to the plates is far above the usual 30 mm; the mortar in it can count as part of the section",
    ),
)
INNER_LEGS = Provision(
    "inner_legs",
    _RC,
    Text(
        "巻立て部のせん断補強筋を 1 組 3 本以上としている。そのすべてが巻立て部に納まるか、既存部を貫通して閉じること",
        "The jacket's shear bars have over two legs; each lies in the jacket, or passes through the member and closes",
    ),
)
THIN_FILL = Provision(
    "jacket_fill",
    _RC,
    Text(
        "巻立て部には既存コンクリート以上の強度の構造用モルタルまたはグラウトを充填し、横補強筋は溶接で閉じること",
        "The jacket is of mortar or grout as strong as the existing concrete, with its shear bars welded closed",
    ),
)
THICK_FILL = Provision(
    "jacket_fill",
    _RC,
    Text(
        "巻立て部には既存コンクリート以上の強度で流動性の高いコンクリートを打設し、溶接フープを用いること",
        "The jacket is of flowing concrete as strong as the existing, with welded hoops",
    ),
)
SPANDRELS = Provision(
    "spandrels",
    _RC,
    Text(
        "腰壁・垂壁が薄い場合は、その一部を撤去するか帯筋を貫通させて、壁の中まで柱を補強すること",
        "Where the spandrel walls are thin, they are cut back or pierced by hoops so that the jacket runs past them",
    ),
)
CONTINUITY = Provision(
    "continuity",
    _RC,
    Text(
        "増設主筋は上下階へ連続させるか、あと施工アンカーで補強したパネルゾーンに定着し、目荒しとシアー筋で既存部と一体化すること",
        "The added bars run on to the next storeys or are anchored in a strengthened joint, and the old faces are "
        "roughened and dowelled",
    ),
)
THIRD_LEVEL = Provision(
    "third_level",
    MANUAL.clause("2.2.11(1)"),
    Text(
        "大梁を補強せずに柱の曲げ耐力を増す場合は、補強部分の第3次診断で効果を確かめること",
        "Where the column gains flexural strength and the beams do not, a third-level evaluation shows the benefit",
    ),
)
ODD_SLIT = Provision(
    "slit_width",
    _STEEL,
    Text("鋼板端のスリット幅が 30 mm 程度とみなせること", "The slits at the plates' ends count as about 30 mm"),
)
UNSLIT = Provision(
    "unslit_plates",
    _STEEL,
    Text(
        "スリットのない端の曲げ耐力の増大を考慮したせん断設計",
        "Shear design for the flexural strength gained at an end with no slit",
    ),
)
PLATE_WORKS = Provision(
    "plate_works",
    _STEEL,
    Text(
        "鋼板は現場で一体に接合して隙間にモルタルを充填し、角形でははらみ出し防止ボルトなどでモルタルと一体化すること",
        "The plates are joined on site and the gap is filled with mortar; flat plates are bolted against bulging",
    ),
)
SHEET_WORKS = Provision(
    "sheet_works",
    _CARBON,
    Text(
        "シートは 3400 N/mm² 級の高強度タイプとし、隅を丸く整形してエポキシ樹脂で貼り、重ね位置を各面に分散すること",
        "The sheets are of the 3400 N/mm² high-strength type, epoxied over rounded corners, with staggered laps",
    ),
)
CARBON_AXIAL = Provision(
    "carbon_axial",
    MANUAL.table("2.3-3"),
    Text(
        "炭素繊維による軸耐力の補強は限られた範囲でのみ適する。高軸力下で急激に破壊するおそれを検討すること",
        "Carbon fibre suits an axial retrofit only within limits: under high compression it can fail suddenly",
    ),
)
SRC_JACKET = Provision(
    "src_jacket",
    MANUAL.clause("2.3.9"),
    Text(
        "SRC 柱の靭性指標に用いる鉄骨曲げ強度比は、曲げ補強では補強後の値とし、軸力比は SRC の規準により確かめること",
        "The steel's share of the moment in an SRC column's F is that after any flexural retrofit, and its axial ratio "
        "meets the SRC standard",
    ),
)


@formula(_STEEL, ja="鋼板の隅に必要な曲げ半径", en="Corner radius needed")
def least_radius(t: Length) -> Length:
    R_min = 3 * t
    return R_min
