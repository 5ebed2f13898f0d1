"""Service sleeves (5.8). The guideline leaves a beam's strength to article 22 of the AIJ standard."""

from calcdocs.calc import Kind, Provenance, Provision, Result, Rule, Text, const, formula
from calcdocs.calc.maths import sqrt
from calcdocs.calc.units import Force, Length, Ratio, Stress, mm, one
from calcdocs.standards.aij_rc import article, beams
from calcdocs.standards.max_e import MAX_E, opening_bars, shear

from . import REBUILT, WALL_TYPE

_METHOD = WALL_TYPE.clause("5.8.1")
_PLACE = WALL_TYPE.clause("5.8.1 解説")
_CHECKS = WALL_TYPE.table("5.8.1")
_GEOMETRY = WALL_TYPE.clause("5.8.1 解説", REBUILT)
_DERIVED = WALL_TYPE.table("5.8.1", REBUILT)
_RECALLED = article(22, mark=Provenance.RECALLED)

DIAMETER = Rule("diameter", _METHOD, Text("スリーブの径", "Diameter"), Kind.DETAILING, "<=", const(200, mm))
BEAM_END = Rule(
    "beam_end", _PLACE, Text("耐力壁側面からの距離", "Distance from the face of the wall"), Kind.DETAILING, ">="
)
WALL_END = Rule(
    "wall_end", _PLACE, Text("耐力壁の端面からの距離", "Distance from the end of the wall"), Kind.DETAILING, ">=",
    const(200, mm),
)  # fmt: skip
SPACING = Rule("spacing", _METHOD, Text("隣のスリーブとの中心間隔", "Distance to the next"), Kind.DETAILING, ">=")
DEPTH_RATIO = Rule(
    "depth_ratio", _CHECKS, Text("梁せいに対する孔径", "Diameter against the beam's depth"), Kind.SCOPE, "<="
)
MAIN_BAR_COVER = Rule(
    "main_bar_cover", _PLACE, Text("孔面から主筋までのかぶり厚さ", "Cover from the hole to the main bars"),
    Kind.DETAILING, ">=", beams.COVER.limit,
)  # fmt: skip
SHEAR = Rule("shear", _CHECKS, Text("孔周囲のせん断力", "Shear at the sleeve"), Kind.STRENGTH, "<=")
SAFETY = Rule(
    "ultimate_shear", _CHECKS, Text("孔周囲の大地震時の安全性", "Safety at the sleeve in a great earthquake"),
    Kind.STRENGTH, "<=",
)  # fmt: skip

ALONE = Provision(
    "spacing",
    _METHOD,
    Text(
        "隣のスリーブとの間隔の入力がない。同じ部材の近傍に他のスリーブがないこと",
        "No spacing was entered: no other sleeve is near in this member",
    ),
)
BOTH_SLEEVES = Provision(
    "both_sleeves", _METHOD, Text("2 つのスリーブを通る断面のせん断", "Shear on a section through both sleeves")
)
WORK = Provision(
    "sleeve_work",
    _METHOD,
    Text(
        "応力の小さい箇所に設け、既存鉄筋の位置を非破壊検査で確かめること。やむを得ず切断する鉄筋はフックまたは"
        "フレア溶接で処理して補強し、かぶり厚さを確保して無収縮モルタルで復旧すること",
        "It lies where stresses are low and the existing bars have been located. Any bar that must be cut is hooked "
        "or welded and made good, and cover is restored with non-shrink mortar",
    ),
)
WALL_STANDARD = Provision(
    "wall_standard",
    _CHECKS,
    Text(
        "縁張力と付加斜張力は 5.2.2 の式で算定した。指針が引用する壁式構造の計算規準 7.3 にも適合すること",
        "The tensions follow the formulas of 5.2.2: they also satisfy 7.3 of the wall-type standard, which 5.8 cites",
    ),
)
BEAM_ITSELF = Provision(
    "beam",
    _CHECKS,
    Text(
        "梁の一般部と孔位置の曲げ、およびスラブ筋の協力による大地震時せん断力の増大",
        "The beam away from the sleeve, its bending there, and the shear that slab bars add in a great earthquake",
    ),
)

SIDE = Result(_DERIVED, "l_0", ja="スリーブに外接する正方形の辺長", en="Side of the square round the sleeve")
RATIO = Result(_DERIVED, "p_s", ja="孔周囲の補強筋比", en="Ratio of the bars round the sleeve", unit=one)
LEAST_TENSION = Result(
    _DERIVED, "wf_t", symbol="w__f_t", ja="補強筋の許容引張応力度", en="The lesser allowable tension"
)


@formula(_PLACE, ja="スリーブを設けない梁端部の長さ", en="Length at the beam's end that takes no sleeve")
def end_zone(D: Length) -> Length:
    x_min = 1.5 * D
    return x_min


@formula(_GEOMETRY, ja="スリーブの縁までの距離", en="Distance to the edge of the sleeve")
def edge_distance(x: Length, H: Length) -> Length:
    x_e = x - H / 2
    return x_e


@formula(_RECALLED, ja="孔径の上限", en="Greatest diameter", lowers_only=True)
def greatest_diameter(D: Length) -> Length:
    H_max = D / 3
    return H_max


@formula(_RECALLED, ja="中心間隔の下限", en="Least spacing", lowers_only=True)
def least_spacing(H: Length) -> Length:
    s_min = 3 * H
    return s_min


@formula(_CHECKS, ja="スリーブに内接する正方形の辺長", en="Side of the square inscribed in the sleeve")
def inscribed_side(H: Length) -> Length:
    l_0 = H / sqrt(2)
    return l_0


@formula(_GEOMETRY, ja="孔面から主筋表面までの距離", en="From the hole to the main bars")
def bar_cover(D: Length, H: Length, e: Length, d_T: Length, d_bT: Length, d_B: Length, d_bB: Length) -> Length:
    c_H = min(D / 2 - e - d_T - d_bT / 2, D / 2 + e - d_B - d_bB / 2) - H / 2
    return c_H


stirrup_ratio = beams.stirrup_ratio.named(
    "p_v", ja="孔際のあばら筋比", en="Ratio of the stirrups beside the sleeve", source=MAX_E.eq("1.2.2")
)


diagonal_area = beams.bar_area.named("a_d", ja="斜め補強筋の断面積", en="Area of the diagonal bars")
diagonal_ratio = opening_bars.ring_ratio.named("p_d", ja="斜め補強筋比", en="Ratio of the diagonal bars")


@formula(_RECALLED, ja="孔周囲の長期許容せん断力", en="Long-term allowable shear at the sleeve")
def sleeve_long_shear(
    alpha: Ratio, f_s: Stress, H: Length, D: Length, wf_t: Stress, p_s: Ratio, b: Length, j: Length
) -> Force:
    Q_A0 = (alpha * f_s * (1 - H / D) + 0.5 * wf_t * (min(max(p_s, 0.002), 0.006) - 0.002)) * b * j
    return Q_A0


@formula(_RECALLED, ja="孔周囲の短期許容せん断力", en="Short-term allowable shear at the sleeve")
def sleeve_short_shear(
    alpha: Ratio, f_s: Stress, H: Length, D: Length, wf_t: Stress, p_s: Ratio, b: Length, j: Length
) -> Force:
    Q_A0 = (2 / 3 * alpha * f_s * (1 - H / D) + 0.5 * wf_t * (min(max(p_s, 0.002), 0.012) - 0.002)) * b * j
    return Q_A0


LEAST_RATIO = Rule(
    "least_ratio", beams.STIRRUP_RATIO.source, Text(RATIO.ja, RATIO.en), Kind.DETAILING, ">=",
    beams.LEAST_STIRRUP_RATIO,
)  # fmt: skip


@formula(
    MAX_E.eq("3.3.15"), ja="補強筋比と降伏点の積", en="Ratio of the bars times their yield point", symbol="p sigma_y"
)
def bar_index(p: Ratio, sigma_y: Stress) -> Stress:
    p_sigma = min(p, 0.012) * sigma_y
    return p_sigma


ultimate_demand = beams.short_term_shear.named(
    "Q_Du", ja="大地震時の設計用せん断力", en="Design shear in a great earthquake", source=_DERIVED
)


ultimate_strength = shear.mid_opening_strength.named(
    "Q_su0", ja="孔周囲のせん断終局強度", en="Ultimate shear at the sleeve (modified Hirosawa)"
)


@formula(WALL_TYPE.clause("5.8.2(2)", REBUILT), ja="孔の位置のせん断応力度", en="Shear stress beside the sleeve")
def net_stress(Q_E: Force, t: Length, l_w: Length, H: Length) -> Stress:
    tau_H = Q_E / (t * (l_w - H))
    return tau_H
