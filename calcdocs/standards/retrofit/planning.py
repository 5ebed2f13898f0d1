"""1.3 and 2.2: weaknesses, the strength needed, a first count of members, and their layout."""

from typing import Annotated

from calcdocs.calc import Kind, Provenance, Provision, Result, Rule, Text, formula
from calcdocs.calc.maths import ceil
from calcdocs.calc.units import Force, Length, N_mm2, Ratio, Unit, kN

from . import MANUAL

m2 = Unit("m**2")
Section = Annotated[float, m2]

_WEAK = MANUAL.clause("2.2.5")
_STAGED = MANUAL.clause("1.4.4")
_GAINS = MANUAL.table("2.2-2")
_LAYOUT = MANUAL.clause("2.2.10")

# The limits of the Enforcement Order, article 82-6. The manual names only the first, in 2.2.2(1).
ECCENTRICITY, STIFFNESS = 0.15, 0.6

PLANNED_INDEX = Result(MANUAL.clause("2.2.8"), "I_sF", ja="想定する F での Is", en="Is at the F planned for")
STAGED_ECCENTRICITY = Rule(
    "eccentricity",
    MANUAL.clause("1.4.4", Provenance.REFERENCED),
    Text("段階的耐震改修：偏心率", "Staged retrofit: eccentricity"),
    Kind.DETAILING,
    "<=",
    0.15,
)
STAGED_STIFFNESS = Rule(
    "stiffness",
    MANUAL.clause("1.4.4", Provenance.REFERENCED),
    Text("段階的耐震改修：剛性率", "Staged retrofit: stiffness ratio"),
    Kind.DETAILING,
    ">=",
    0.6,
)
STAGED_COLUMNS = Provision(
    "discontinued_walls",
    _STAGED,
    Text("段階的耐震改修：下階壁抜け柱", "Staged retrofit: columns under discontinued walls"),
)


def weakness(name: str, ja: str, en: str) -> Provision:
    text = Text("{what}が改善されていない。原則として改善すること", "Weakness left, to be mended as a rule: {what}")
    return Provision(name, _WEAK, text.format(what=Text(ja, en)))


ECCENTRIC = weakness("eccentricity", "過大な偏心", "excessive eccentricity")
SOFT = weakness("stiffness", "上下層の剛性の著しい不連続", "a sharp change of stiffness between storeys")
ECCENTRICITY_OPEN = Provision(
    "eccentricity", _WEAK, Text("過大な偏心が残らないこと", "No excessive eccentricity is left")
)
STIFFNESS_OPEN = Provision(
    "stiffness", _WEAK, Text("上下層の剛性の著しい不連続が残らないこと", "No sharp change of stiffness is left")
)
COLUMNS_OPEN = Provision(
    "discontinued_walls",
    MANUAL.clause("1.3.2"),
    Text(
        "軸力制限を超える下階壁抜け柱、下階ブレース抜け柱が残らないこと",
        "No column under a discontinued wall or brace is left beyond its axial limit",
    ),
)
BEYOND_LIMIT = Provision(
    "planned_ductility",
    MANUAL.clause("2.2.8"),
    Text(
        "必要補強耐力は、想定する F より先に壊れる第2種構造要素を解消することを前提とする",
        "The strength needed presumes that the second-class prime elements which fail before the planned F are mended",
    ),
)
PLANNED_STRENGTH = Provision(
    "planned_strength",
    MANUAL.clause("2.2.8"),
    Text("必要補強耐力を加えた後の CTU・SD", "CTU SD once the strength needed is added"),
)
NEW_SHAPE = Provision("S_D_retrofitted", MANUAL.clause("2.2.11"), Text("補強後の形状指標", "SD once retrofitted"))
ALL_STOREYS = Provision("all_storeys", MANUAL.clause("1.3.6"), Text("各階・各方向の判定", "Every storey and direction"))
MID_STOREYS = Provision(
    "mid_storeys", MANUAL.clause("2.5.2(1)"), Text("中間階補強の 3 条件", "The conditions for mid-storey strengthening")
)
REVIEW = Provision(
    "diagnosis_review",
    MANUAL.clause("2.2.2"),
    Text(
        "診断の内容（形状指標、袖壁付柱、標準梁下高さ、雑壁、経年指標）を見直し、現地調査で補強位置の状況を確かめたこと",
        "The diagnosis was reviewed (SD, wing walls, H0, partitions, T), and the site surveyed where the work goes",
    ),
)
NO_DRAWINGS = Provision(
    "no_drawings",
    MANUAL.clause("2.1(4)"),
    Text(
        "構造図がない場合：部材断面の調査が十分であり、梁の地震時の負担を大きく増やさない補強であること",
        "If there are no structural drawings: the sections were surveyed enough, and the beams take little more load",
    ),
)
LAYOUT = Provision(
    "layout",
    _LAYOUT,
    Text(
        "補強部材が下層で連続し、上層で極端に減らず、偏心を生じないこと。Is と CT の分布が高さ方向に一様であること",
        "The new members run on through the lower storeys, do not fall off sharply above, and cause no eccentricity; "
        "Is and CT are even over the height",
    ),
)
LOAD_PATH = Provision(
    "load_path",
    MANUAL.clause("1.3.4"),
    Text(
        "床スラブから補強部材へ地震力を、補強部材から基礎へ自重と変動軸力を伝達できること。補強後も法に適合すること",
        "The slabs can pass the shear to the new members, and those their weight and axial forces to the "
        "foundations; the building still complies with the law",
    ),
)
EFFECT = Provision(
    "third_level",
    MANUAL.clause("2.2.11"),
    Text(
        "梁や基礎で効果が決まる補強（柱の曲げ補強、回転壁・曲げ壁への増打ち、外側架構）は、第3次診断でも効果を確かめること",
        "Where beams or foundations govern (stronger columns, thickened walls that lift or yield, external frames), "
        "the third-level method confirms the gain",
    ),
)


@formula(MANUAL.eq("2.2-1", Provenance.RECALLED), ja="必要補強耐力", en="Strength needed", unit=kN)
def strength_needed(
    phi: Ratio, k_s: Ratio, RI_s: Ratio, I_s: Ratio, F: Ratio, S_D: Ratio, T: Ratio, Sigma_W: Force
) -> Force:
    Delta_Q = phi / k_s * max(RI_s - I_s, 0) / (F * S_D * T) * Sigma_W
    return Delta_Q


@formula(_GAINS, ja="鉄骨ブレースの必要数", en="Pairs of braces")
def braces(Delta_Q: Force) -> Ratio:
    n_B = ceil(Delta_Q / (2000 * kN))
    return n_B


@formula(_GAINS, ja="増設壁の必要断面積", en="Area of infill walls", unit=m2)
def wall_area(Delta_Q: Force) -> Section:
    A_W = Delta_Q / (2.2 * N_mm2)
    return A_W


@formula(_GAINS, ja="袖壁の必要断面積", en="Area of wing walls", unit=m2)
def wing_area(Delta_Q: Force) -> Section:
    A_S = Delta_Q / (1.2 * N_mm2)
    return A_S


@formula(_GAINS, ja="増設壁の必要枚数", en="Number of infill walls")
def walls(A_W: Section, t: Length, l_w: Length) -> Ratio:
    n_W = ceil(A_W / (t * l_w))
    return n_W


@formula(_GAINS, ja="外付け柱の必要本数", en="External columns")
def frame_columns(Delta_Q: Force, b: Length, D: Length) -> Ratio:
    n_C = 2 + ceil(max(Delta_Q / (b * D) - 2 * (0.8 * N_mm2), 0) / (1.5 * N_mm2))
    return n_C
