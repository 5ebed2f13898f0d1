"""2.3.4 to 2.3.6: infill walls, thickened walls and closed openings."""

from calcdocs.calc import Kind, ListRule, Provenance, Provision, Result, Rule, Text, const, formula
from calcdocs.calc.units import Force, Length, Ratio, Stress, ductility, mm

from . import AP, MANUAL, REBUILT, anchors

_FLEXURE = MANUAL.clause("2.3.4(2)")
_MECHANISMS = MANUAL.eq("2.3-4", REBUILT)
_CHANGES = MANUAL.table("-1")
_DETAILS = MANUAL.table("2.3-2")
_SRC = MANUAL.clause("2.3.4(4)")
_THICKENED = MANUAL.eq("2.3-6")
_CLOSING = MANUAL.clause("2.3.6")
_CLOSED = MANUAL.eq("2.3-7")
# The manual does not say how two unlike panels make one monolithic wall.
_LAYERED = MANUAL.eq("2.3-6", REBUILT)
_PATCHED = MANUAL.clause("2.3.6", REBUILT)
_USUAL_INDEX = MANUAL.clause("2.2.8")

# The storey drift at which walls reach their strength, and the margin from which a wall is fully flexural.
WALL_DRIFT = 1 / 250
FULL_MARGIN = 1.3
SHEAR_F, SRC_F = 1.0, 1.27
FULL_PHI, THICKENED_PHI = 1.0, 0.9
FULL_EMBEDMENT = 8
LEAST_THICKNESS = const(150, mm)

PHI = Result(_MECHANISMS, "phi_w", ja="耐力低減係数", en="Strength reduction factor", symbol="phi_w")
STRONGEST_OLD = Result(_DETAILS, "F_c_max", ja="既存部の最大の強度", en="Greatest strength of the existing concrete")
NARROWEST = Result(_MECHANISMS, "b_min", ja="柱幅（最小値）", en="Least width of the columns")
LAYERS = Result(_CLOSING, "n_layers", ja="既存壁の配筋の層数", en="Layers of bars in the existing wall", symbol="n_l")
PANELS = Result(
    _MECHANISMS, "Q_w", ja="壁板のせん断耐力の和", en="Total shear strength of the panels", symbol="Sigma_Q_prime_su"
)
COLUMN_SHARE = Result(
    _MECHANISMS, "Q_c", ja="柱の負担せん断力の和", en="Total shear of the columns", symbol="Sigma_alpha Q_c"
)
JOINT_COLUMNS = Result(_CHANGES, "Q_cj", ja="接合部破壊時の柱の負担", en="Shear of the columns when the joint slips")
SLIP_SHARE = Result(
    _MECHANISMS, "Q_cs", ja="接合部破壊時の中間柱の耐力", en="Strength of an inner column when the joint slips"
)
VERTICAL_FORCE = Result(
    _FLEXURE,
    "T_w",
    ja="壁縦筋が負担する引張力",
    en="Force of the vertical bars, up to the anchors' strength",
)
ADDED_FORCE = Result(
    _FLEXURE,
    "T_wa",
    ja="増打ち壁の縦筋が負担する引張力",
    en="Force of the added vertical bars, up to the anchors' strength",
)
BOTH_FORCES = Result(_FLEXURE, "T_w", ja="壁縦筋が負担する引張力", en="Force of the vertical bars")
SHEAR = Result(MANUAL.eq("2.3-4"), "Q_su", ja="せん断耐力", en="Shear strength")
SHEAR_2017 = Result(_CHANGES, "Q_su", ja="せん断耐力", en="Shear strength")
THICKENED_SHEAR = Result(_THICKENED, "Q_su", ja="せん断耐力", en="Shear strength")
THICKNESS = Result(_THICKENED, "t_e", ja="増打ち後の壁厚", en="Thickness after the addition")
LESSER_THICKNESS = Result(
    _PATCHED, "t_e", ja="一体壁とみなす壁厚（薄い方）", en="Thickness of the monolithic wall, the lesser"
)
LESSER_YIELD = Result(
    _PATCHED, "sigma_wy_e", ja="壁筋の降伏点強度（小さい方）", en="Yield strength of the wall bars, the lesser"
)
INDEX = Result(_USUAL_INDEX, "F", ja="靭性指標", en="Ductility index", unit=ductility)
UPLIFT_INDEX = Result(AP.clause("参考(b)"), "F", ja="靭性指標", en="Ductility index", unit=ductility)
CLOSED_INDEX = Result(_CLOSING, "F", ja="靭性指標", en="Ductility index", unit=ductility)
PARTITION_INDEX = Result(MANUAL.clause("2.2.2(4)"), "F", ja="靭性指標", en="Ductility index", unit=ductility)
SRC_INDEX = Result(
    _SRC,
    "F",
    ja="靭性指標（SRC の規準による直接入力）",
    en="Ductility index, entered from the SRC standard",
    unit=ductility,
)
SRC_MOMENT = Result(
    _SRC,
    "M_u",
    ja="曲げ終局モーメント（SRC の規準による直接入力）",
    en="Flexural strength, entered from the SRC standard",
)
SRC_SHEAR = Result(
    _SRC,
    "Q_w0",
    ja="無開口の一体壁のせん断耐力（SRC の規準による直接入力）",
    en="Solid wall's shear strength, entered from the SRC standard",
)

THICK_ENOUGH = Rule("thickness", _DETAILS, Text("壁厚", "Thickness of the wall"), Kind.DETAILING, ">=", LEAST_THICKNESS)
STRONG_ENOUGH = Rule(
    "new_concrete", _DETAILS, Text("補強部のコンクリート強度", "Strength of the new concrete"), Kind.DETAILING, ">="
)
ALL_ROUND = ListRule("anchor_sides", _DETAILS, Text("壁板の周囲のアンカー配置", "Sides with anchors"), Kind.DETAILING)
SPLITTING = ListRule(
    "splitting_bars", _DETAILS, Text("接合面の割裂防止筋", "Bars against splitting at the joint"), Kind.DETAILING
)
EMBEDDED = Rule(
    "wall_anchor_embedment",
    MANUAL.clause("2.3.4(3)"),
    Text("アンカーの埋込み深さ", "Embedment of the anchors"),
    Kind.DETAILING,
    ">=",
)
REDUCED_PHI = Rule(
    "phi",
    _MECHANISMS,
    Text("全周に 8da 以上のアンカーがない場合の耐力低減係数", "Reduction factor without anchors of 8 da all round"),
    Kind.SCOPE,
    "<",
    FULL_PHI,
)
WITHIN_COLUMNS = Rule(
    "within_columns",
    _MECHANISMS,
    Text("壁厚が柱幅以下であること", "The wall is no thicker than its columns"),
    Kind.SCOPE,
    "<=",
)
DOUBLE_LAYER = Rule(
    "double_layer",
    _CLOSING,
    Text("アンカーで接合する既存壁の配筋の層数", "Layers of bars in a wall joined by anchors"),
    Kind.DETAILING,
    ">=",
    2,
)

COLUMN_VALUES = Provision("column_values", _MECHANISMS, Text("柱の耐力", "Strengths of the columns"))
ROUGHENED = Provision(
    "roughening",
    _DETAILS,
    Text("既存部と補強部の界面を目荒しすること", "The old surface is roughened where the new work meets it"),
)
DOOR_JOINT = Provision(
    "base_joint",
    _MECHANISMS,
    Text(
        "接合部の耐力は梁下面による。脚部のアンカーはこれより少ないので、脚部のすべりを確かめること",
        "The joint's strength is that under the beam; the base has fewer anchors, so its slip is to be examined",
    ),
)
SPANS_2001 = Provision(
    "several_spans",
    _CHANGES,
    Text(
        "2001年版には連スパンの規定がないため、パンチング耐力は加力側の端の柱にだけ用いている",
        "The 2001 edition has no rule for several spans, so only the first column is given its punching strength",
    ),
)
NOT_IN_2001 = Provision(
    "edition_2001",
    _CHANGES,
    Text(
        "2001年版にはこの補強のせん断耐力式がないため、補強設計マニュアルの式を準用している",
        "The 2001 edition has no shear formula for this retrofit, so the manual's is applied",
    ),
)
TRANSFER = Provision(
    "force_transfer",
    MANUAL.clause("2.2.10"),
    Text(
        "床スラブと上下階の架構が、補強壁の負担する地震力を伝達できること",
        "The floor slabs and the frames above and below can pass on the force that this wall takes",
    ),
)
LITTLE_GAIN = Provision(
    "effect_of_thickening",
    MANUAL.clause("2.2.10"),
    Text(
        "曲げまたは浮上りで耐力が決まる壁への増打ちは、補強効果が得られない可能性が高い。効果を確かめること",
        "Thickening a wall that bends or rocks first is likely to gain little; make sure that it serves",
    ),
)
THIN_LAYER = Provision(
    "added_thickness",
    MANUAL.clause("2.3.5"),
    Text(
        "増打ち厚さが増設壁の最小壁厚 150 mm 未満である。耐震改修設計指針の規定を満たし、確実に打設できること",
        "The layer is thinner than an infill wall's 150 mm; it meets the retrofit guideline and can be cast soundly",
    ),
)
SRC_VALUES = Provision(
    "src_values",
    _SRC,
    Text(
        "SRC造として直接入力した値が、内蔵鉄骨を考慮して SRC 耐震診断基準により算定されていること",
        "The values entered for SRC were worked out by the SRC standard, with the encased steel",
    ),
)
WELDED = Provision(
    "welded_bars",
    _CLOSING,
    Text(
        "閉塞部の壁筋を既存壁の壁筋と溶接して、全強を伝達できること",
        "The new bars are welded to the old ones for their full strength",
    ),
)
CLOSING_ANCHORS = Provision(
    "closing_anchors", _CLOSING, Text("閉塞部の周囲のあと施工アンカー", "Anchors round the new panel")
)
CLOSING_TRANSFER = Provision(
    "closing_transfer",
    _CLOSING,
    Text(
        "閉塞部の周囲のアンカーが、閉塞部の壁筋の力を伝達できること",
        "The anchors round the closed opening can pass on the force of its bars",
    ),
)
ALL_CLOSED = Provision(
    "no_other_opening",
    _CLOSING,
    Text("入力した開口をすべて閉塞し、壁に開口が残らないこと", "Every opening entered is closed, and no other remains"),
)


full_embedment = anchors.least_embedment.named(
    "l_a_full", ja="耐力を低減しない埋込み深さ", en="Embedment that needs no reduction", source=_MECHANISMS
)


least_embedment = full_embedment.named(
    "l_a_min", ja="必要な埋込み深さ", en="Embedment required", source=EMBEDDED.source
)


@formula(_MECHANISMS, ja="一体壁とみなした耐力", en="Strength as a monolithic wall")
def monolithic(phi: Ratio, gamma: Ratio, Q_w0: Force) -> Force:
    wQ_su0 = phi * gamma * Q_w0
    return wQ_su0


@formula(_MECHANISMS, ja="一体壁とみなした耐力", en="Strength as a monolithic wall")
def solid_monolithic(phi: Ratio, Q_w0: Force) -> Force:
    wQ_su0 = phi * Q_w0
    return wQ_su0


@formula(
    MANUAL.eq("2.3-4", Provenance.RECALLED),
    ja="壁板の算定用の壁筋比",
    en="Bar ratio: the lesser way, up to 1.2 %",
    lowers_only=True,
)
def panel_bar_ratio(p_h: Ratio, p_v: Ratio) -> Ratio:
    p_w = min(p_h, p_v, 0.012)
    return p_w


@formula(_MECHANISMS, ja="壁筋で決まる壁板の耐力", en="Panel's shear strength by its bars", symbol="Q_prime_su1")
def panel_by_bars(p_w: Ratio, sigma_wy: Stress, t: Length, l_prime: Length, gamma: Ratio) -> Force:
    Q_w1 = p_w * sigma_wy * t * l_prime * gamma
    return Q_w1


@formula(
    _MECHANISMS,
    ja="コンクリートを含む耐力",
    en="Panel's shear strength by concrete and bars",
    symbol="Q_prime_su2",
)
def panel_by_concrete(F_cw: Stress, p_w: Ratio, sigma_wy: Stress, t: Length, l_prime: Length, gamma: Ratio) -> Force:
    Q_w2 = (F_cw / 20 + 0.5 * p_w * sigma_wy) * t * l_prime * gamma
    return Q_w2


@formula(_MECHANISMS, ja="壁板のせん断耐力", en="Shear strength of the panel", symbol="Q_prime_su")
def panel(Q_w1: Force, Q_w2: Force) -> Force:
    Q_w = max(Q_w1, Q_w2)
    return Q_w


@formula(_MECHANISMS, ja="壁の変形時の柱の負担", en="Column's shear at the wall's drift", symbol="alpha Q_c")
def column_share(alpha: Ratio, Q_c: Force) -> Force:
    alpha_Q_c = alpha * Q_c
    return alpha_Q_c


@formula(_MECHANISMS, ja="壁板破壊時の耐力", en="Strength when the panel fails")
def panel_mechanism(Q_w: Force, Q_c: Force) -> Force:
    wQ_su2 = Q_w + Q_c
    return wQ_su2


@formula(_MECHANISMS, ja="接合部破壊時の耐力", en="Strength when the joint slips")
def joint_mechanism(Q_j: Force, Q_cj: Force) -> Force:
    wQ_su1 = Q_j + Q_cj
    return wQ_su1


thickened_panel = panel_mechanism.named(
    "wQ_su2", ja="壁板破壊時の耐力", en="Strength when the panel fails", source=_THICKENED
)
thickened_joint = joint_mechanism.named(
    "wQ_su1", ja="接合部破壊時の耐力", en="Strength when the joint slips", source=_THICKENED
)


@formula(_LAYERED, ja="増打ち後の壁横筋比", en="Ratio of horizontal bars after the addition")
def combined_bar_ratio(p_1: Ratio, t_1: Length, p_2: Ratio, t_2: Length) -> Ratio:
    p_h_e = (p_1 * t_1 + p_2 * t_2) / (t_1 + t_2)
    return p_h_e


@formula(_LAYERED, ja="壁横筋の平均降伏点強度", en="Mean yield strength of the horizontal bars")
def combined_yield(p_1: Ratio, t_1: Length, sigma_1: Stress, p_2: Ratio, t_2: Length, sigma_2: Stress) -> Stress:
    sigma_wy_e = (p_1 * t_1 * sigma_1 + p_2 * t_2 * sigma_2) / (p_1 * t_1 + p_2 * t_2)
    return sigma_wy_e


@formula(_PATCHED, ja="一体壁とみなす壁横筋比（少ない方）", en="Ratio of horizontal bars, by the lighter part")
def lesser_bar_ratio(p_1: Ratio, t_1: Length, p_2: Ratio, t_2: Length, t_e: Length) -> Ratio:
    p_h_e = min(p_1 * t_1, p_2 * t_2) / t_e
    return p_h_e


@formula(_CLOSED, ja="開口閉塞による低減係数", en="Factor for a closed opening")
def closing_factor(gamma: Ratio) -> Ratio:
    gamma_prime = max(0.8, (1 + gamma) / 2)
    return gamma_prime


@formula(_CLOSED, ja="せん断耐力", en="Shear strength")
def closed_shear(gamma_prime: Ratio, Q_su0: Force) -> Force:
    Q_su = gamma_prime * Q_su0
    return Q_su
