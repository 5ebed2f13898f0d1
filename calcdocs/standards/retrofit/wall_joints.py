"""The anchors round a new panel and the bars round its opening, as the AP example designs them."""

from calcdocs.calc import Kind, Provision, Result, Rule, Text, formula
from calcdocs.calc.maths import ceil, floor, sqrt
from calcdocs.calc.units import Area, Force, Length, N, Ratio, Stress, mm2, one
from calcdocs.standards.aij_rc import opening_bars
from calcdocs.standards.diagnosis import column

from . import AP, MANUAL, anchors

_JOINT = AP.clause("(6)")
_BARS = AP.clause("(7)")
_BASE = AP.clause("参考(a)")

TOP_COUNT = Result(_JOINT, "n_j", ja="梁下面のアンカーの本数", en="Anchors under the beam", unit=one)
BASE_COUNT = Result(_BASE, "n_b", ja="脚部のアンカーの本数", en="Anchors at the base", unit=one)
TOP_LENGTH = Result(_JOINT, "Sigma_L_0", ja="梁下面の配置長さの和", en="Total length for anchors under the beam")
GAP = Result(_JOINT, "l_g", ja="接合面に達する開口の長さの和", en="Length of the openings that reach the joint")
DESIGN_SHEAR = Result(
    _JOINT,
    "Q_D",
    ja="メカニズム時耐力",
    en="Design shear of the joint: the wall's own strength",
)
GREATER_SHEAR = Result(
    _BARS,
    "Q_D0_max",
    ja="開口補強筋の設計用せん断力",
    en="Design shear of the opening bars, the greater way",
)

NO_SLIP = Rule(
    "joint_slip",
    _JOINT,
    Text("接合部のすべり耐力", "The joint does not slip first"),
    Kind.STRENGTH,
    "<=",
)
VERTICAL = Rule("opening_vertical", _BARS, Text("開口補強縦筋", "Vertical bars at the opening"), Kind.STRENGTH, "<=")
HORIZONTAL = Rule(
    "opening_horizontal", _BARS, Text("開口補強横筋", "Horizontal bars at the opening"), Kind.STRENGTH, "<="
)
DIAGONAL = Rule(
    "opening_diagonal",
    _BARS,
    Text("開口隅角部の補強筋", "Bars against diagonal tension at the opening"),
    Kind.STRENGTH,
    "<=",
)
OPENING_BARS = Provision("opening_bars", _BARS, Text("開口補強筋", "Bars round the opening"))
OPENING_ANCHORS = Provision(
    "opening_anchors",
    MANUAL.table("2.3-1"),
    Text(
        "開口補強筋は十分に定着し、既存躯体に達するものは引張用のアンカー（有効埋込み深さ 10da 以上）で接合すること",
        "The opening bars are fully anchored; any that reach the frame join it by tension anchors of 10 da or more",
    ),
)
OFF_CENTRE = Provision(
    "opening_position",
    _BARS,
    Text(
        "縁張力の式は壁板中央の開口に対するものである。偏在する開口では、その影響を見込むこと",
        "The edge tensions are those of a central opening; allow for this one being off centre",
    ),
)


@formula(_JOINT, ja="アンカーを配置する長さ", en="Length for anchors")
def row_length(l_prime: Length, e_a: Length) -> Length:
    L_0 = l_prime - 2 * e_a
    return L_0


@formula(_JOINT, ja="アンカーを配置する長さ", en="Length for anchors")
def interrupted_row_length(l_prime: Length, l_g: Length, n_0: Ratio, e_a: Length) -> Length:
    L_0 = l_prime - l_g - 2 * (n_0 + 1) * e_a
    return L_0


@formula(_JOINT, ja="アンカーの本数", en="Number of anchors")
def anchor_count(rows: Ratio, L_0: Length, s_a: Length) -> Ratio:
    n = rows * floor(L_0 / s_a)
    return n


joint_strength = anchors.group_shear.named(
    "Q_j", ja="梁下面の接合材の耐力", en="Shear strength of the anchors under the beam", source=_JOINT
)


base_strength = joint_strength.named(
    "T_j", ja="脚部の引抜き耐力", en="Tensile strength of the anchors at the base", source=_BASE
)


@formula(_JOINT, ja="接合材に必要なせん断耐力", en="Shear strength that the anchors need")
def joint_demand(Q_D: Force, Q_cj: Force) -> Force:
    Q_j_req = max(Q_D - Q_cj, 0 * N)
    return Q_j_req


@formula(_JOINT, ja="アンカーの必要本数", en="Anchors needed")
def anchors_needed(Q_j_req: Force, q_a: Force) -> Ratio:
    n_req = ceil(Q_j_req / q_a)
    return n_req


@formula(_JOINT, ja="必要本数を配置できるピッチ", en="Pitch that gives the number needed")
def greatest_pitch(rows: Ratio, L_0: Length, n_req: Ratio) -> Length:
    s_a_max = L_0 / ceil(n_req / rows)
    return s_a_max


@formula(_BARS, ja="開口補強筋の設計用せん断力", en="Design shear of the opening bars")
def panel_shear(Q_su: Force, Q_c: Force) -> Force:
    Q_D0 = max(Q_su - Q_c, 0 * N)
    return Q_D0


@formula(_BARS, ja="このスパンが負担するせん断力", en="Share of this span")
def span_shear(Q_D0: Force, Q_w: Force, Sigma_Q_w: Force) -> Force:
    Q_D0s = Q_D0 * (Q_w / Sigma_Q_w)
    return Q_D0s


vertical_tension = opening_bars.plain_vertical_tension.named(
    "T_v", ja="開口隅角部の鉛直縁張力", en="Vertical edge tension", source=_BARS
)
horizontal_tension = opening_bars.plain_horizontal_tension.named(
    "T_h", ja="開口隅角部の水平縁張力", en="Horizontal edge tension", source=_BARS
)
diagonal_tension = opening_bars.diagonal_tension.named(
    "T_d", ja="開口隅角部の付加斜張力", en="Additional diagonal tension", source=_BARS
)


@formula(_BARS, ja="縦筋の必要断面積", en="Vertical bars needed")
def vertical_needed(T: Force, sigma_y: Stress) -> Area:
    a_v_req = T / sigma_y
    return a_v_req


horizontal_needed = vertical_needed.named("a_h_req", ja="横筋の必要断面積", en="Horizontal bars needed")
diagonal_needed = vertical_needed.named(
    "a_d_req", ja="付加斜張力に対する必要断面積", en="Bars needed for diagonal tension"
)


vertical_area = column.bar_area.named(
    "a_v", ja="開口補強縦筋の断面積", en="Area of the vertical opening bars", source=_BARS
)


horizontal_area = vertical_area.named("a_h", ja="開口補強横筋の断面積", en="Area of the horizontal opening bars")
diagonal_area = vertical_area.named("a_d", ja="開口補強斜め筋の断面積", en="Area of the diagonal opening bars")


@formula(_BARS, ja="壁筋1組分を除いた縦筋の断面積", en="Vertical opening bars, less one set of wall bars")
def vertical_surplus(a: Area, n: Ratio, a_0: Area) -> Area:
    a_v_prime = max(a - n * a_0, 0 * mm2)
    return a_v_prime


horizontal_surplus = vertical_surplus.named(
    "a_h_prime", ja="壁筋1組分を除いた横筋の断面積", en="Horizontal opening bars, less one set of wall bars"
)


@formula(_BARS, ja="付加斜張力に有効な断面積", en="Area that resists diagonal tension")
def effective_diagonal_area(a_v_prime: Area, a_h_prime: Area, a_d: Area) -> Area:
    a_de = (a_v_prime + a_h_prime) / sqrt(2) + a_d
    return a_de
