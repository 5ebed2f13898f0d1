"""Structural steel: its constants, and the properties of a section from its dimensions."""

from typing import Annotated

from calcdocs.calc import Document, Kind, Provenance, Provision, Result, Rule, Text, const, formula
from calcdocs.calc.maths import pi, sqrt
from calcdocs.calc.sources import Source
from calcdocs.calc.units import Area, Length, N_mm2, Ratio, Stress, Unit, mm
from calcdocs.standards.plausibility import OWN_LIMIT

Inertia = Annotated[float, Unit("mm**4")]
Modulus = Annotated[float, Unit("mm**3")]

STEEL_STRENGTHS = Document(
    key="notification_2464",
    title=Text(
        "平成12年建設省告示第2464号（鋼材等の基準強度）", "Notification 2464 of 2000, standard strengths of steel"
    ),
    short=Text("告示2464号", "Notification 2464"),
    publisher=Text("建設省", "Ministry of Construction"),
    edition=Text("版を特定しない", "no particular edition"),
    mark=Provenance.REFERENCED,
    note=Text(
        "BCR・BCP は大臣認定による値。JIS 規格品の 1.1 倍の割増しは行わない。",
        "BCR and BCP have their certified values. The factor 1.1 for JIS products is not applied.",
    ),
)
JIS_SECTIONS = Document(
    key="jis_sections",
    title=Text("JIS G 3192・G 3444・G 3466（H形鋼と鋼管）", "JIS G 3192, G 3444 and G 3466, H-sections and tubes"),
    short=Text("JIS 形鋼・鋼管", "JIS sections"),
    publisher=Text("日本規格協会", "Japanese Standards Association"),
    edition=Text("版を特定しない", "no particular edition"),
    mark=Provenance.RECONSTRUCTED,
    note=Text(
        "断面性能は表から引かず、断面寸法から算定する。",
        "Section properties are computed from the dimensions, not read from the tables.",
    ),
)

STEEL_DESIGN = Document(
    key="aij_steel",
    title=Text("鋼構造設計規準", "Design Standard for Steel Structures"),
    short=Text("鋼構造設計規準", "AIJ steel standard"),
    publisher=Text("日本建築学会", "Architectural Institute of Japan"),
    edition=Text("2005年版", "2005"),
    mark=Provenance.RECALLED,
    note=Text(
        "原典は参照しておらず、幅厚比の制限だけを用いる。", "Not consulted itself; only its limits on plates are used."
    ),
)

_PLATES = Source(STEEL_DESIGN, "幅厚比", Text("幅厚比", "width over thickness"), Provenance.RECALLED)
_STRENGTH = Source(STEEL_STRENGTHS, "基準強度", Text("基準強度", "standard strength"), Provenance.REFERENCED)
_GEOMETRY = Source(JIS_SECTIONS, "断面性能", Text("断面性能", "section properties"), Provenance.RECONSTRUCTED)
_FILLETS = Source(JIS_SECTIONS, "フィレット半径", Text("フィレット半径", "fillet radii"), Provenance.REFERENCED)
_CORNERS = Source(JIS_SECTIONS, "角部の半径", Text("角部の半径", "corner radii"), Provenance.RECALLED)

YOUNG = const(205000, N_mm2)
THIN = const(40, mm)
THICK = const(100, mm)
THICKNESS = Rule(
    "steel_thickness",
    _STRENGTH,
    Text("基準強度が定められた板厚", "Thickness for which the standard strength is given"),
    Kind.SCOPE,
    "<=",
)
JIS_FACTOR = 1.1
ENTERED_STRENGTH = Provision(
    "entered_strength",
    OWN_LIMIT,
    Text("直接入力した基準強度と鋼種の整合", "The strength entered agrees with the grade"),
)
# The limit on an H-section's web, in units of √(E/F).
COMPRESSED_WEB, BENT_WEB = 1.6, 2.4
STOCKY = Rule(
    "width_thickness",
    _PLATES,
    Text("降伏前に局部座屈しない幅厚比", "The plates do not buckle before they yield"),
    Kind.SCOPE,
    "<=",
    1,
    lowers_only=True,
)
# The manual's F, which would clash with the ductility index.
STANDARD_STRENGTH = Result(_STRENGTH, "F_y", ja="鋼材の基準強度", en="Standard strength of the steel")
FILLET_RADIUS = Result(_FILLETS, "r", ja="フィレット半径", en="Fillet radius")

# By H × B × t_w × t_f, in mm.
FILLET_RADII = {
    tuple(map(float, name.split("x"))): radius
    for radius, names in {
        8: "100x100x6x8 125x125x6.5x9 148x100x6x9 150x150x7x10 194x150x6x9 200x100x5.5x8 250x125x6x9",
        13: "175x175x7.5x11 200x200x8x12 200x204x12x12 244x175x7x11 250x250x9x14 250x255x14x14 294x200x8x12 "
        "300x150x6.5x9 300x300x10x15 300x305x15x15 340x250x9x14 350x175x7x11 350x350x12x19 390x300x10x16 "
        "400x200x8x13 440x300x11x18 450x200x9x14 488x300x11x18 500x200x10x16 588x300x12x20 600x200x11x17",
        22: "400x400x13x21 400x408x21x21 414x405x18x28 428x407x20x35 458x417x30x50 498x432x45x70",
    }.items()
    for name in names.split()
}
# The outer corner radius over the wall thickness. A tube of any other grade takes the roundest, that of BCP.
CORNER_FACTORS = {"STKR400": 2.0, "STKR490": 2.0, "BCR295": 2.5}
ROUNDEST_CORNER = 3.5


@formula(_CORNERS, ja="角部の外側半径", en="Outer corner radius", lowers_only=True)
def corner_radius(k: Ratio, t: Length, H: Length, B: Length) -> Length:
    r = min(k * t, H / 2, B / 2)
    return r


@formula(_GEOMETRY, ja="断面積", en="Area")
def h_area(H: Length, B: Length, t_w: Length, t_f: Length, r: Length) -> Area:
    A = 2 * B * t_f + (H - 2 * t_f) * t_w + (4 - pi) * r**2
    return A


# A fillet has the area (1 − π/4) r², its centroid 0.2234 r from the corner, and 0.0075 r⁴ about that centroid.
@formula(_GEOMETRY, ja="強軸のフィレットの寄与", en="Second moment of the fillets, strong axis")
def fillets_strong_inertia(H: Length, t_f: Length, r: Length) -> Inertia:
    I_xr = (4 - pi) * r**2 * (H / 2 - t_f - 0.2234 * r) ** 2 + 0.03 * r**4
    return I_xr


@formula(_GEOMETRY, ja="弱軸のフィレットの寄与", en="Second moment of the fillets, weak axis")
def fillets_weak_inertia(t_w: Length, r: Length) -> Inertia:
    I_yr = (4 - pi) * r**2 * (t_w / 2 + 0.2234 * r) ** 2 + 0.03 * r**4
    return I_yr


@formula(_GEOMETRY, ja="強軸断面二次モーメント", en="Second moment about the strong axis")
def h_strong_inertia(H: Length, B: Length, t_w: Length, t_f: Length, I_xr: Inertia) -> Inertia:
    I_x = (B * H**3 - (B - t_w) * (H - 2 * t_f) ** 3) / 12 + I_xr
    return I_x


@formula(_GEOMETRY, ja="弱軸断面二次モーメント", en="Second moment about the weak axis")
def h_weak_inertia(H: Length, B: Length, t_w: Length, t_f: Length, I_yr: Inertia) -> Inertia:
    I_y = (2 * t_f * B**3 + (H - 2 * t_f) * t_w**3) / 12 + I_yr
    return I_y


@formula(_GEOMETRY, ja="角部の内側半径", en="Inner corner radius")
def inner_radius(r: Length, t: Length) -> Length:
    r_i = r - min(t, r)
    return r_i


@formula(_GEOMETRY, ja="断面積", en="Area")
def box_area(H: Length, B: Length, t: Length, r: Length, r_i: Length) -> Area:
    A = 2 * t * (H + B - 2 * t) - (4 - pi) * (r**2 - r_i**2)
    return A


@formula(_GEOMETRY, ja="外側の丸みによる減少", en="Second moment lost at the outer corners")
def outer_corners_inertia(H: Length, r: Length) -> Inertia:
    I_ro = (4 - pi) * r**2 * (H / 2 - 0.2234 * r) ** 2 + 0.03 * r**4
    return I_ro


inner_corners_inertia = fillets_strong_inertia.named(
    "I_ri", ja="内側の丸みによる増加", en="Second moment gained at the inner corners"
)


@formula(_GEOMETRY, ja="断面二次モーメント", en="Second moment of area")
def box_inertia(H: Length, B: Length, t: Length, I_ro: Inertia, I_ri: Inertia) -> Inertia:
    """About the axis parallel to B."""
    I = (B * H**3 - (B - 2 * t) * (H - 2 * t) ** 3) / 12 - I_ro + I_ri  # noqa: E741
    return I


@formula(_GEOMETRY, ja="断面積", en="Area")
def pipe_area(D: Length, t: Length) -> Area:
    A = pi * t * (D - t)
    return A


@formula(_GEOMETRY, ja="断面二次モーメント", en="Second moment of area")
def pipe_inertia(D: Length, t: Length) -> Inertia:
    I = pi * (D**4 - (D - 2 * t) ** 4) / 64  # noqa: E741
    return I


@formula(_GEOMETRY, ja="断面二次半径", en="Radius of gyration")
def gyration_radius(I_x: Inertia, A: Area) -> Length:
    i = sqrt(I_x / A)
    return i


@formula(_GEOMETRY, ja="断面係数", en="Section modulus")
def section_modulus(I_x: Inertia, H: Length) -> Modulus:
    Z = 2 * I_x / H
    return Z


@formula(_GEOMETRY, ja="せん断を負担する断面積", en="Area that carries shear")
def web_area(n: Ratio, H: Length, t_f: Length, t_w: Length) -> Area:
    A_w = n * (H - 2 * t_f) * t_w
    return A_w


@formula(_GEOMETRY, ja="せん断を負担する断面積", en="Area that carries shear")
def flange_shear_area(B: Length, t_f: Length) -> Area:
    """Two rectangles, each with a peak stress 1.5 times its mean."""
    A_w = 2 * B * t_f / 1.5
    return A_w


@formula(_GEOMETRY, ja="せん断を負担する断面積", en="Area that carries shear")
def pipe_shear_area(D: Length, t: Length) -> Area:
    A_w = pi * t * (D - t) / 2
    return A_w


@formula(_PLATES, ja="幅厚比の制限値に対する比", en="Width over thickness, against its limit", lowers_only=True)
def h_plates(H: Length, B: Length, t_w: Length, t_f: Length, F: Stress, E: Stress, k_w: Ratio) -> Ratio:
    r_bt = max(B / (2 * 0.53 * t_f), (H - 2 * t_f) / (k_w * t_w)) * sqrt(F / E)
    return r_bt


@formula(_PLATES, ja="幅厚比の制限値に対する比", en="Width over thickness, against its limit", lowers_only=True)
def box_plates(H: Length, t: Length, F: Stress, E: Stress) -> Ratio:
    r_bt = (H - 2 * t) / (1.6 * t) * sqrt(F / E)
    return r_bt


@formula(_PLATES, ja="径厚比の制限値に対する比", en="Diameter over thickness, against its limit", lowers_only=True)
def pipe_plates(D: Length, t: Length, F: Stress, E: Stress) -> Ratio:
    r_bt = D * F / (0.114 * t * E)
    return r_bt
