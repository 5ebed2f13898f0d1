"""Notification 594, part 1, item 3: a bearing wall with an opening."""

# ruff: noqa: E741

from calcdocs.calc import Kind, Provenance, Provision, Result, Rule, Text, formula
from calcdocs.calc.maths import sqrt
from calcdocs.calc.sources import Source
from calcdocs.calc.units import Force, Length, Ratio

from . import NOTIFICATION_594

_ITEM = Source(NOTIFICATION_594, "第1第三号", Text("第1第三号", "part 1, item 3"), Provenance.REFERENCED)
_RECALLED = Source(NOTIFICATION_594, _ITEM.clause, _ITEM.place, Provenance.RECALLED)

GREATEST_RATIO = 0.4
LIMIT = Rule(
    "opening_limit",
    _ITEM,
    Text("耐力壁とする開口周比", "Opening ratio of a bearing wall"),
    Kind.SCOPE,
    "<=",
    GREATEST_RATIO,
)
FULL_HEIGHT = Rule(
    "full_height",
    _RECALLED,
    Text("開口が上下の梁に達しないこと", "No opening runs from floor to beam, parting the wall"),
    Kind.SCOPE,
    "<",
)
PARTING_HEIGHT = Result(
    _RECALLED,
    "h_0_lim",
    ja="一の壁とする開口高さの限度",
    en="Height of an opening that parts the wall",
    lowers_only=True,
)
SHEAR = Rule(
    "shear", _ITEM, Text("せん断（告示の低減率による）", "Shear with the notification's factor"), Kind.STRENGTH, "<="
)
APPLIES = Provision(
    "notification_594", _ITEM, Text("告示第594号の開口の規定の適用", "Whether Notification 594 applies to the openings")
)
STIFFNESS = Provision(
    "stiffness",
    _ITEM,
    Text(
        "応力解析で、壁のせん断剛性を告示の低減率により低減していること",
        "The analysis reduced the wall's shear stiffness by the notification's factor",
    ),
)


@formula(_ITEM, ja="開口周比", en="Opening ratio")
def opening_ratio(h_0: Length, l_0: Length, h: Length, l: Length) -> Ratio:
    r_0 = sqrt(h_0 * l_0 / (h * l))
    return r_0


@formula(_ITEM, ja="せん断剛性の低減率", en="Factor on the shear stiffness")
def stiffness_factor(r_0: Ratio) -> Ratio:
    r_1 = 1 - 1.25 * r_0
    return r_1


@formula(_ITEM, ja="せん断耐力の低減率", en="Factor on the shear strength")
def strength_factor(r_0: Ratio, l_0: Length, l: Length, h_0: Length, h: Length) -> Ratio:
    r_2 = 1 - max(r_0, l_0 / l, h_0 / h)
    return r_2


@formula(_ITEM, ja="低減後の許容せん断力", en="Allowable shear with the notification's factor")
def reduced_shear(r_2: Ratio, Q_A: Force) -> Force:
    Q_AO = r_2 * Q_A
    return Q_AO
