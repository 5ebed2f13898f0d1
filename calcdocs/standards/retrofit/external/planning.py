"""2.4.1 and 2.4.2: the scope of external strengthening, its planning, and what it gives to the evaluation."""

from calcdocs.calc import Kind, ListRule, Provision, Result, Text, const, formula
from calcdocs.calc.units import Drift, Force, Length, N_mm2, Ratio, m
from calcdocs.standards.plausibility import OWN_LIMIT

from .. import MANUAL
from . import detail, item, scope, statics

_COMPARED = MANUAL.table("2.4-1")
_DRIFTS = MANUAL.table("2.4-3")
_BALANCE = statics("2.4.6(4)(g)")
_STANDING = MANUAL.clause("2.4.2(2)(c)")
_FACTORS = MANUAL.clause("2.4.5(4)(h)")

HEIGHT = scope("building_height", MANUAL.clause("2.4.1(2)"), "建物の高さ", "Height of the building", "<=", const(45, m))
LOW_RISE = scope("low_rise", _COMPARED, "建物の階数", "Storeys under the external retrofit manual", "<=", 5)
SOUND_CONCRETE = scope(
    "sound_concrete",
    _COMPARED,
    "既存コンクリートの強度",
    "Existing concrete under the external retrofit manual",
    ">=",
    const(18, N_mm2),
)
COVERED = ListRule(
    "external_manual",
    _COMPARED,
    Text(
        "基礎に達するブレース",
        "The external retrofit manual covers it: braces to the ground",
    ),
    Kind.SCOPE,
)
WEAK_CONCRETE = ListRule(
    "weak_concrete",
    MANUAL.clause("2.4.1(3)"),
    Text("低強度コンクリートの建物では自立型とすること", "On weak concrete the frame is self-standing"),
    Kind.SCOPE,
)
LIGHT_FRAME = detail(
    "light_frame", _STANDING, "非自立型の層数", "Storeys of a frame that is not self-standing", "<=", 3
)

WEAK_SLABS = item(
    "weak_slabs",
    "2.4.1(3)",
    "低強度コンクリートの既存床スラブが地震力を補強架構へ伝達できること",
    "The existing slabs of weak concrete carry the seismic force to the new frame",
)
SITE = item(
    "planning",
    "2.4.2(1)",
    "美観・使用性・法適合性（床面積、敷地境界）に配慮し、形状指標を低下させず、CT が階方向に一様となる配置であること。"
    "形状指標は補強架構と既存建物を一体として算定し、補強による重量の増加を見込むこと",
    "The layout respects appearance, use and the law (floor area, site boundary), does not lower SD, and keeps CT even "
    "over the height; SD takes frame and building as one, and the added weight is counted",
)
DUCTILE_ACROSS = item(
    "transverse_frame",
    "2.4.2(3)",
    "直交架構が強度型でない。既存架構と補強架構の接続部の強度を増すなど、慎重に設計すること",
    "The building is not of the strength type across the frame, so the connections need added strength and care",
)
NEW_MEMBERS = item(
    "new_members",
    "2.4.2(4)",
    "新設部材は一般的な RC・SRC・S 造（または実験で確かめた仕様）で、現行法の仕様規定を満たし、保有耐力接合であること。"
    "増築の形態となるものは長期・短期の許容応力度を満たすこと",
    "New members are ordinary RC, SRC or steel (or proved by test), meet today's detailing rules and have "
    "full-strength connections; those that extend the building meet long- and short-term allowable stresses",
)
CONTINUES = item(
    "storey_below",
    "2.4.2(2)(d)",
    "補強架構が下階へ連続し、下階の補強架構をこの階の応力を含めて検討していること",
    "The frame goes on in the storey below, which is checked with this one as its storey above",
)
WEAKER_BELOW = item(
    "weaker_than_above",
    "2.4.7(2)",
    "補強架構の耐力が上階より小さく、水平力が既存建物に戻る。その伝達先が損傷しないこと",
    "The frame is weaker than in the storey above, so force returns to the building; what receives it stays sound",
)
SLITS = item(
    "brittle_columns",
    "2.4.5(3)(d)",
    "建物の極脆性柱・脆性柱は、耐震スリットなどで F を 1.0（SRC 造は 1.27）以上に改善すること",
    "The building's extremely brittle columns are slit, or otherwise brought to F = 1.0 (1.27 for SRC)",
)
AGREEMENT = Provision("agrees", OWN_LIMIT, Text("入力値の整合", "The inputs agree"))
SOURCE_MISSING = item("source_member", "2.4.2(4)", "補強架構の検討", "The check of this member")
SOUND_PARTS = item("sound_parts", "2.4.2(4)", "この部材が用いる部材の適合", "The members that this one relies on")

FACTOR_500 = Result(_FACTORS, "alpha_500", ja="強度寄与係数（F = 0.8）", en="Contribution at F = 0.8", symbol="phi_08")
FACTOR_250 = Result(
    _FACTORS, "alpha_250", ja="強度寄与係数（F ≧ 1.0）", en="Contribution from F = 1.0", symbol="phi_10"
)
FACTOR_150 = Result(
    statics("2.4.7(4)(g)"),
    "alpha_150",
    ja="強度寄与係数（F ≧ 1.27、F = 1.0 の値のままとする）",
    en="Contribution from F = 1.27, held at that of F = 1.0",
    symbol="phi_127",
)
BRACE_FACTORS = (0.7, 1.0)

# Table 2.4-3: F, and the inverse of its storey drift.
DRIFTS = {0.8: 500, 1.0: 250, 1.27: 150, 1.6: 115, 2.0: 80}
ANALYSED_STRENGTH = Result(
    _DRIFTS, "Q_u", ja="採用する F 値に応じた負担せん断力", en="Shear at the drift of the F adopted"
)
ANALYSIS = item(
    "pushover",
    "2.4.6(4)(g)",
    "入力値は補強架構のみを取り出した弾塑性荷重増分解析の結果であり、"
    "部材の断面検定、保証設計および靭性の確認を別に行っていること",
    "The forces entered come from a pushover of the frame alone, whose members' sections, capacity design and "
    "ductility are checked elsewhere",
)
UNDERSTATED = item(
    "axial_force",
    "2.4.6(4)(g)",
    "入力した変動軸力または鉛直方向せん断力が、Qf との釣合いから求まる値より小さい。釣合いによる値で検討している",
    "An axial force or vertical shear entered is less than equilibrium with Qf gives, and that is used instead",
)
GREATER_AXIAL = Result(_BALANCE, "N_EF", ja="検討に用いる変動軸力", en="Axial force used")
GREATER_SHEAR = Result(_BALANCE, "Q_DVe", ja="検討に用いる柱接合部のせん断力", en="Shear used for the column joints")
BALANCED_AXIAL = Result(_BALANCE, "N_Eb", ja="釣合いによる変動軸力", en="Axial force by equilibrium")


@formula(_BALANCE, ja="釣合いによる 1 層分の変動軸力", en="One storey's axial force by equilibrium")
def balancing_force(Q_f: Force, H: Length, n_s: Ratio, L: Length) -> Force:
    """From the moment above the columns' mid-height. The moment below it reaches the next storey down."""
    V_b = Q_f * H / (2 * n_s * L)
    return V_b


@formula(_DRIFTS, ja="F 値に応じた層間変形角", en="Storey drift for that F")
def tabled_drift(n_R: Ratio) -> Drift:
    R = 1 / n_R
    return R


@formula(statics("2.4.6(4)(g)"), ja="強度寄与係数（F = 0.8）", en="Contribution at F = 0.8", symbol="phi_08")
def analysed_factor(Q_R: Force, Q_u: Force) -> Ratio:
    alpha_500 = min(Q_R / Q_u, 1)
    return alpha_500


analysed_factor_250 = analysed_factor.named(
    "alpha_250", ja="強度寄与係数（F = 1.0）", en="Contribution at F = 1.0", symbol="phi_10"
)
analysed_factor_150 = analysed_factor.named(
    "alpha_150", ja="強度寄与係数（F = 1.27）", en="Contribution at F = 1.27", symbol="phi_127"
)
analysed_factor_115 = analysed_factor.named(
    "alpha_115", ja="強度寄与係数（F = 1.6）", en="Contribution at F = 1.6", symbol="phi_16"
)
