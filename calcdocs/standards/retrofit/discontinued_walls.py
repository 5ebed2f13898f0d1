"""2.3.3: columns under a shear wall that stops above them."""

from calcdocs.calc import Kind, ListRule, Provision, Result, Rule, Text, const, formula
from calcdocs.calc.units import Area, Force, Length, Ratio, Stress, mm

from . import MANUAL, REBUILT, jackets

_PLAN = MANUAL.clause("2.3.3(1)")
_RC = MANUAL.clause("2.3.3(2)")
_SRC = MANUAL.clause("2.3.3(3)")

HIGH_RATIO = 0.6
# The thinnest bar of each size class: 9φ and D10 are one size, as are 12φ, 13φ and D13.
_SIZE_CLASSES = (9, 12, 16, 19, 22, 25, 28, 32, 35, 38, 41, 51)


def next_size(diameter: float) -> float:
    return next((size for size in _SIZE_CLASSES if size > diameter + 1), diameter + 1)


AXIAL = Rule("axial", MANUAL.eq("2.3-3"), Text("軸力比", "Axial ratio"), Kind.STRENGTH, "<=")
SRC_AXIAL = Rule("axial", _SRC, Text("軸力比", "Axial ratio"), Kind.STRENGTH, "<=")
METHOD = ListRule("method", _PLAN, Text("下階壁抜け柱の補強工法", "Method for a column under a wall"), Kind.DETAILING)
ENDS_FREE = Rule(
    "method_range",
    _RC,
    Text("柱の内法部分だけを巻き立てる場合の軸力比", "Axial ratio for a jacket that stops short of the joints"),
    Kind.DETAILING,
    "<",
    HIGH_RATIO,
)
YIELDS = Rule("flexural_mode", _RC, Text("曲げ降伏の先行", "Flexural yield comes first"), Kind.STRENGTH, "<=")
PITCH = Rule(
    "hoop_pitch", _RC, Text("巻立て部の帯筋間隔", "Pitch of the jacket's hoops"), Kind.DETAILING, "<=", const(100, mm)
)
BAR_SIZE = Rule(
    "bar_size",
    _RC,
    Text("帯筋より 1 サイズ以上太い軸方向筋", "Longitudinal bars a size above the hoops"),
    Kind.DETAILING,
    ">=",
)
YIELDS_ON_THE_WAY = Rule(
    "flexural_mode_peak",
    MANUAL.clause("2.3.3(2)", REBUILT),
    Text(
        "曲げ終局強度が最大となる軸方向力での曲げ降伏の先行",
        "Flexural yield comes first at the force of the greatest moment",
    ),
    Kind.STRENGTH,
    "<=",
)
TENSION = Rule("tension", _SRC, Text("引張破断耐力", "Strength at tensile rupture"), Kind.STRENGTH, "<=")

SRC_LIMIT = Result(_SRC, "eta_H0", ja="補強前の軸力比の制限値", en="Axial limit before the retrofit")

FORCES = Provision(
    "mechanism_forces",
    _PLAN,
    Text(
        "入力した軸方向力が上階の壁のメカニズム時の値であり、そこに至る途中の軸方向力でもせん断破壊が先行しないこと",
        "The axial forces are those at the mechanism of the wall above, and no lesser force brings on a shear failure",
    ),
)
PLAN = Provision(
    "plan",
    _PLAN,
    Text(
        "耐震壁の増設による壁抜けの解消を先に検討し、柱の変形能力を下げる片側への増打ちは用いないこと",
        "Adding a wall below was considered first, and the column is not thickened on its outer face alone",
    ),
)
UNJACKETED = Provision(
    "unjacketed",
    _RC,
    Text(
        "補強しない柱がせん断破壊型である。せん断破壊後も軸力を保持できることを耐震診断基準により確かめること",
        "The column has no jacket and fails in shear; by the evaluation standard it then still carries its load",
    ),
)
RC_TENSION = Provision(
    "tension",
    _SRC,
    Text(
        "メカニズム時の引張軸力で主筋が破断しないこと（N_t を入力すれば SRC 柱の規定に準じて検定する）",
        "Tension at the mechanism does not rupture the bars; give N_t to check it as for an SRC column",
    ),
)
SRC_STRENGTHS = Provision(
    "src_strengths",
    _SRC,
    Text(
        "SRC 柱の耐力と靭性指標は参照先の部材の値である。メカニズム時の軸方向力に対して見直すこと",
        "An SRC column's strength and F are those of the member named; review them for the force at the mechanism",
    ),
)


@formula(MANUAL.clause("2.3.3(3)", REBUILT), ja="コンクリート部分の軸力比", en="Axial ratio of the concrete")
def concrete_ratio(N: Force, N_s: Force, b: Length, D: Length, F_c: Stress) -> Ratio:
    eta = (N - N_s) / (b * D * F_c)
    return eta


@formula(_SRC, ja="引張破断耐力", en="Strength at tensile rupture")
def rupture(a: Area, sigma_u: Stress) -> Force:
    T_u = a * sigma_u
    return T_u


@formula(_SRC, ja="必要な引張破断耐力", en="Rupture strength needed")
def required_rupture(N_t: Force) -> Force:
    reqT_u = 1.2 * N_t
    return reqT_u


plated_limit = jackets.plated_axial_limit.named(
    "eta_H", ja="補強後の軸力比の制限値", en="Axial limit after the retrofit", source=MANUAL.eq("2.3-3")
)
