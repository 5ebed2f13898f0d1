"""Chapter 2: the permitted materials and the strengths to calculate with."""

from calcdocs.calc import Kind, ListRule, Provision, Rule, Text, const, formula
from calcdocs.calc.units import N_mm2, Stress, mm

from . import LEGIBLE, MAX_E

_KINDS = MAX_E.table("2.2.1", LEGIBLE)
_STRENGTHS = MAX_E.table("2.2.2", LEGIBLE)
_CONCRETE = MAX_E.clause("2.1", LEGIBLE)
_COMMENTARY = MAX_E.clause("2.2 解説", LEGIBLE)

# SD295 is the present name of SD295A.
SD295 = ("SD295A", "SD295B", "SD295")
MAIN_GRADES = (*SD295, "SD345", "SD390", "SD490")
MILD_GRADES = (*SD295, "SD345")
STIRRUP_GRADES = (*MILD_GRADES, "685", "785", "1275")
MAIN_SIZES = ("D13", "D16", "D19", "D22", "D25", "D29", "D32", "D35", "D38", "D41")
MILD_STIRRUP_SIZES = ("D10", "D13", "D16")
BUCKLING_SIZES = ("D10", "D13", "D16", "D19")
RING_GRADE = "KSS785"


def listed_for(family: str, grades: tuple[str, ...]) -> tuple[str, ...]:
    """The grades, with the three names of SD295 as one: that of `family`, if it is among them."""
    name = family if family in SD295 else "SD295"
    return tuple(dict.fromkeys(name if grade in SD295 else grade for grade in grades))


CONCRETE_MIN = Rule(
    "concrete_min",
    _CONCRETE,
    Text("コンクリート強度の下限", "Least concrete strength"),
    Kind.SCOPE,
    ">=",
    const(21, N_mm2),
)
CONCRETE_MAX = Rule(
    "concrete_max",
    _CONCRETE,
    Text("コンクリート強度の上限", "Greatest concrete strength"),
    Kind.SCOPE,
    "<=",
    const(54, N_mm2),
)
MAIN_GRADE = ListRule("main_grade", _KINDS, Text("主筋の種類", "Grade of the main bars"), Kind.SCOPE)
MAIN_SIZE = ListRule("main_size", _KINDS, Text("主筋の径", "Size of the main bars"), Kind.SCOPE)
SLAB_GRADE = ListRule("slab_grade", _STRENGTHS, Text("スラブ筋の種類", "Grade of the slab bars"), Kind.SCOPE)
STIRRUP_GRADE = ListRule("grade", _KINDS, Text("種類", "Grade"), Kind.SCOPE)
MILD_SIZE = ListRule("size", _KINDS, Text("径", "Size"), Kind.SCOPE)
MILD_CONCRETE = Rule(
    "concrete",
    _KINDS,
    Text("Fc の範囲", "Concrete with mild transverse bars"),
    Kind.SCOPE,
    "<=",
    const(36, N_mm2),
)
HIGH_CONCRETE = Rule(
    "concrete",
    _KINDS,
    Text("Fc の範囲", "Concrete with high-strength transverse bars"),
    Kind.SCOPE,
    ">=",
    const(36, N_mm2),
)
HIGH_SIZE_MIN = Rule(
    "size_min",
    _KINDS,
    Text("径の下限", "Least size"),
    Kind.SCOPE,
    ">=",
    const(6, mm),
)
HIGH_SIZE_MAX = Rule(
    "size_max",
    _KINDS,
    Text("径の上限", "Greatest size"),
    Kind.SCOPE,
    "<=",
    const(16, mm),
)
RING_SIZE = ListRule("ring_size", _KINDS, Text("開孔補強筋の径", "Size of the web rings"), Kind.SCOPE)
BUCKLING_GRADE = ListRule("buckling_grade", _KINDS, Text("座屈補強筋の種類", "Grade of the buckling bars"), Kind.SCOPE)
BUCKLING_SIZE = ListRule("buckling_size", _KINDS, Text("座屈補強筋の径", "Size of the buckling bars"), Kind.SCOPE)
EDGE_FORM = ListRule(
    "edge_form",
    _COMMENTARY,
    Text("孔際補強筋の形状", "Form of the edge stirrups"),
    Kind.DETAILING,
)

EDGE_FORM_OPEN = Provision(
    "edge_form",
    _COMMENTARY,
    Text(
        "785級以上の孔際補強筋は、中子筋も原則として溶接閉鎖型または135°フック付きとし、キャップタイを併用しないこと",
        "Edge stirrups of class 785 and up, inner legs too, are welded closed or have 135° hooks, and no cap ties",
    ),
)
NORMAL_CONCRETE = Provision(
    "normal_concrete",
    _CONCRETE,
    Text("コンクリートは JASS 5 による普通コンクリートであること", "The concrete is normal-weight concrete to JASS 5"),
)
CERTIFIED_BARS = Provision(
    "certified_bars",
    MAX_E.clause("2.2", LEGIBLE),
    Text(
        "開孔補強筋は MAXウエブレンE とし、高強度鉄筋は大臣認定品（1275級はウルボンまたはリバーボン1275）であること",
        "The web rings are MAX Webren E, and high-strength bars are certified products "
        "(class 1275: Ulbon or Riverbon 1275)",
    ),
)
MAKERS_UPPER_STRENGTH = Provision(
    "sd490_upper_strength",
    _STRENGTHS,
    Text(
        "計算に用いた SD490 の上限強度が、使用するメーカーの管理値以上であること",
        "The upper strength taken for SD490 is no less than its maker's control value",
    ),
)


@formula(_STRENGTHS, ja="上限強度算定用強度", en="Upper strength")
def upper_strength_sd295(sigma_y: Stress) -> Stress:
    sigma_yu = 1.30 * sigma_y
    return sigma_yu


@formula(_STRENGTHS, ja="上限強度算定用強度", en="Upper strength")
def upper_strength_sd345_sd390(sigma_y: Stress) -> Stress:
    sigma_yu = 1.25 * sigma_y
    return sigma_yu


@formula(_COMMENTARY, ja="一般的な値による上限強度", en="Upper strength, usual value")
def upper_strength_sd490(sigma_y: Stress) -> Stress:
    sigma_yu = 1.15 * sigma_y
    return sigma_yu


@formula(_STRENGTHS, ja="メーカー管理値による上限強度", en="Upper strength, maker's value")
def upper_strength_by_maker(sigma_yu_SD490: Stress) -> Stress:
    sigma_yu = sigma_yu_SD490
    return sigma_yu


@formula(MAX_E.clause("2.2(2)", LEGIBLE), ja="あばら筋の計算用降伏強度", en="Design yield strength of the stirrups")
def stirrup_strength(sigma_y: Stress, F_c: Stress) -> Stress:
    sigma_wy = min(sigma_y, 25 * F_c)
    return sigma_wy


edge_strength = stirrup_strength.named(
    "sigma_vy", ja="孔際補強筋の計算用降伏強度", en="Design yield strength of the edge stirrups"
)


@formula(_STRENGTHS, ja="孔際補強筋の計算用降伏強度", en="Design yield strength of class 1275 edge stirrups")
def edge_strength_1275(sigma_y: Stress, F_c: Stress) -> Stress:
    sigma_vy = min(sigma_y, 785 * N_mm2, 25 * F_c)
    return sigma_vy


@formula(MAX_E.clause("2.2(2)", LEGIBLE), ja="開孔補強筋の計算用降伏強度", en="Design yield strength of the web rings")
def ring_strength(F_c: Stress) -> Stress:
    sigma_dy = min(785 * N_mm2, 25 * F_c)
    return sigma_dy


@formula(_STRENGTHS, ja="座屈補強筋の降伏強度", en="Yield strength of the buckling bars")
def buckling_strength(sigma_y: Stress) -> Stress:
    sigma_by = sigma_y
    return sigma_by
