"""2.3.10: beams, which the manual designs as it does columns. Here is what a beam needs besides."""

from calcdocs.calc import Kind, ListRule, Provenance, Provision, Result, Rule, Text, const, formula
from calcdocs.calc.units import Area, Force, Length, Moment, Ratio, Stress, mm, percent
from calcdocs.standards.diagnosis import column, topic

from . import MANUAL, REBUILT

_DETAILS = MANUAL.clause("2.3.10(1)")
# These follow from statics and from the column's formulas.
_DESIGN = MANUAL.clause("2.3.10(2)", REBUILT)
_FLEXURE = topic("梁の曲げ", "beam flexure", Provenance.REFERENCED)

METHODS = {
    "rc": Text("RC巻立て", "RC jacket"),
    "steel": Text("鋼板接着", "bonded steel plates"),
    "carbon": Text("炭素繊維巻付け", "carbon fibre wrap"),
}

CLOSED = ListRule(
    "four_sides",
    _DETAILS,
    Text("RC巻立てが 4 周で閉じていること", "The RC jacket closes on all four sides"),
    Kind.SCOPE,
)
ANCHORED = ListRule(
    "anchored",
    _DETAILS,
    Text("鋼板・シートの樹脂アンカーによる固定", "Plates or sheet ends are held by resin anchors"),
    Kind.SCOPE,
)
SLIT = Rule(
    "slit",
    _DETAILS,
    Text("せん断補強での柱際のスリット", "A slit at the columns in a shear retrofit"),
    Kind.DETAILING,
    ">=",
    const(30, mm),
)
YIELDS = Rule("flexural_mode", _DESIGN, Text("曲げ降伏の先行", "Flexural yield comes first"), Kind.STRENGTH, "<=")
UNDER_REINFORCED = Rule(
    "tension_ratio",
    _FLEXURE,
    Text("曲げ終局強度式の引張鉄筋比", "Bar ratio for the flexural formula"),
    Kind.SCOPE,
    "<",
    const(2, percent),
)
GRAVITY = Rule("gravity_shear", _DESIGN, Text("鉛直荷重によるせん断力", "Gravity shear"), Kind.STRENGTH, "<")

MAX_MOMENT = Result(_DESIGN, "M_u", ja="曲げ終局強度（大きい方）", en="The greater flexural strength")

RC_WORKS = Provision(
    "beam_works",
    _DETAILS,
    Text(
        "U 字形の補強筋をスラブ上の鋼板に溶接して閉じ、"
        "既存コンクリート以上の強度のコンクリートまたはモルタルを打設すること",
        "The U bars are welded to a plate over the slab, and the jacket is as strong as the existing concrete",
    ),
)
BAR_ANCHORAGE = Provision(
    "bar_anchorage",
    _DETAILS,
    Text(
        "増設主筋を、降伏強度を発揮できるよう柱に定着すること",
        "The added bars are anchored in the columns for their yield strength",
    ),
)
PLATE_WORKS = Provision(
    "beam_works",
    _DETAILS,
    Text(
        "鋼板は両側面に 5 mm 程度の隙間をとって固定し、エポキシ樹脂を注入して一体化すること",
        "The plates stand about 5 mm off both sides and are bonded by injected epoxy",
    ),
)
THIN_PLATE = Provision(
    "plate_thickness",
    _DETAILS,
    Text(
        "鋼板が柱の鋼板巻立ての 6 mm より薄い。降伏する前に、はく離や座屈を生じないこと",
        "The plates are thinner than the 6 mm of a column's jacket; they neither peel nor buckle before they yield",
    ),
)
NO_LAP = Provision(
    "lap",
    _DETAILS,
    Text(
        "シートに繊維方向の継手がないこと（ある場合は lap に重ね長さを入力する）",
        "The sheets have no splice along their fibres; if they have, give its length as lap",
    ),
)
OPEN_SECTION = Provision(
    "open_jacket",
    _DETAILS,
    Text(
        "閉鎖形でない鋼板・シートを柱の式で評価している。接着とアンカーがその引張力を伝達できること",
        "Plates or sheets that do not close are rated by the column's formula; bond and anchors can carry their force",
    ),
)


@formula(_DESIGN, ja="補強後のせい", en="Depth after the retrofit")
def jacketed_beam_depth(D: Length, t: Length) -> Length:
    D_2 = D + t
    return D_2


@formula(_FLEXURE, ja="曲げ終局強度", en="Flexural strength")
def beam_moment(a_t: Area, sigma_y: Stress, d: Length) -> Moment:
    M_u = 0.9 * a_t * sigma_y * d
    return M_u


flexural_ratio = column.tension_ratio.named(
    "p_m", ja="曲げに対する引張鉄筋比", en="Tension bar ratio in flexure", source=_FLEXURE
)


@formula(_DESIGN, ja="曲げ終局時せん断力", en="Seismic shear at flexural strength")
def beam_flexural_shear(M_top: Moment, M_bottom: Moment, L_0: Length) -> Force:
    Q_mu = (M_top + M_bottom) / L_0
    return Q_mu


@formula(_DESIGN, ja="せん断スパン比", en="Shear span ratio", symbol="M/Qd")
def beam_span_ratio(M_u: Moment, Q_mu: Force, d: Length) -> Ratio:
    M_Qd = min(max(M_u / (Q_mu * d), 1), 3)
    return M_Qd


@formula(_DESIGN, ja="有効なせん断耐力", en="Shear strength left for the earthquake")
def net_shear(Q_su: Force, Q_L: Force) -> Force:
    Q_se = Q_su - Q_L
    return Q_se


@formula(_DESIGN, ja="必要せん断耐力", en="Shear strength needed")
def beam_required_shear(mu: Ratio, Q_mu: Force, Q_L: Force) -> Force:
    reqQ_su = (mu / 10 + 1) * Q_mu + Q_L
    return reqQ_su


slab_area = column.bar_area.named("a_s", ja="スラブ筋の断面積", en="Area of the slab bars", source=_FLEXURE)
added_depth = column.effective_depth.named("d_2", ja="増設筋の有効せい", en="Depth to the added bars", source=_DESIGN)
