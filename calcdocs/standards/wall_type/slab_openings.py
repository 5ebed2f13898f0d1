"""5.5: an opening in a floor slab, with its planning rules, 3.3(5)."""

from typing import Annotated

from calcdocs.calc import Kind, Provision, Result, Rule, Text, const, formula
from calcdocs.calc.sources import Source
from calcdocs.calc.units import Area, Length, N_mm2, Ratio, Stress, Unit, mm
from calcdocs.standards.aij_rc import article, beams
from calcdocs.standards.plausibility import OWN_LIMIT

from . import REBUILT, WALL_TYPE, wall_openings

m2 = Unit("m**2")
FloorArea = Annotated[float, m2]

_SIZE, _PLACE, _BARS = (WALL_TYPE.clause(f"3.3(5){item}") for item in "①②④")
_OPENING = Source(WALL_TYPE, "解説表5.5.1", Text("解説表5.5.1", "commentary table 5.5.1"), WALL_TYPE.mark)
_ANALYSIS = WALL_TYPE.clause("4.2.2の4")

LOWEST_FLOOR = Rule(
    "lowest_floor",
    WALL_TYPE.clause("1.1"),
    Text("戸境床であること（1 階床は対象外）", "A floor between dwellings, not the ground floor"),
    Kind.SCOPE,
    ">=",
    2,
)
HIGHEST_FLOOR = Rule(
    "highest_floor",
    WALL_TYPE.clause("1.1"),
    Text("戸境床であること（屋根は対象外）", "A floor between dwellings, not the roof"),
    Kind.SCOPE,
    "<=",
)
OPENING_SHARE = Rule(
    "opening_share",
    _SIZE,
    Text("住戸に対する開口の割合", "Share of the dwelling that is opened"),
    Kind.DETAILING,
    "<=",
    0.5,
)
MARGIN = Rule(
    "margin",
    _PLACE,
    Text("開口までの残存幅", "From a wall or wall beam to the opening"),
    Kind.DETAILING,
    ">=",
)
BALCONY_MARGIN, OTHER_MARGIN = const(1000, mm), const(500, mm)
NEAR_MARGIN = Provision(
    "margin_under_1m",
    _PLACE,
    Text(
        "残存幅が 1 m 未満の辺は解説の 0.5 m によった。本文の「1 m 程度」に対し、"
        "壁梁の面外剛性とスラブ筋の定着に支障がないこと",
        "A margin under 1 m was passed on the commentary's 0.5 m, where the text asks for about 1 m: "
        "the wall beam's lateral stiffness and the bars' anchorage do not suffer",
    ),
)
CUT_BARS = Rule(
    "cut_bars", _BARS, Text("補強筋量が切断する鉄筋量以上", "Edge bars make up for the bars cut"), Kind.DETAILING, ">="
)
EDGE_BAR_SIZE = Rule(
    "edge_bar_size", _OPENING, Text("開口補強筋の最小径", "Smallest edge bar"), Kind.DETAILING, ">=", const(13, mm)
)
EDGE_ANCHORAGE = Rule(
    "edge_anchorage", _OPENING, Text("開口補強筋の定着長さ", "Anchorage of the edge bars"), Kind.DETAILING, ">="
)
THROUGH_ANCHORAGE = Rule(
    "through_anchorage",
    _OPENING,
    Text("隣接スラブ筋の定着長さ", "Anchorage of the next slab's bars"),
    Kind.DETAILING,
    ">=",
)
CUT_COUNT = Provision("cut_count", OWN_LIMIT, Text("切断する鉄筋の本数", "The number of bars cut"))
THROUGH_ROOM = Provision(
    "through_room",
    _OPENING,
    Text("隣接スラブ筋の定着が残存幅に納まること", "The next slab's bars anchor within the margins"),
)
# The slab is broken out this much beyond each edge, and the edge bars lie there.
BROKEN_OUT = const(300, mm)
EDGE_LENGTH = Result(_OPENING, "l_req", ja="所要の定着長さ（短い方）", en="Anchorage required, the shorter")
REMAINING = Provision(
    "remaining_slabs",
    WALL_TYPE.clause("5.5.2"),
    Text("残存スラブの応力と変形", "Forces and deflection of the remaining slabs"),
)
ALL_REMAINING = Provision(
    "all_remaining_slabs",
    WALL_TYPE.clause("5.5.2"),
    Text(
        "検討した残存スラブが、開口の四周の残存部分を代表していること",
        "The remaining slabs checked stand for all four sides of the opening",
    ),
)
DIAPHRAGM = Provision(
    "diaphragm", WALL_TYPE.clause("4.3.1"), Text("残存スラブの面内せん断", "In-plane shear in the remaining slab")
)
IN_PLANE = Provision(
    "in_plane_shear",
    WALL_TYPE.clause("4.3.1"),
    Text(
        "構面間のせん断力の伝達が必要な場合、残存スラブの面内せん断を検討すること（参考資料1）",
        "Where shear must pass between frames, the remaining slab is checked in its plane (reference 1)",
    ),
)
WORKMANSHIP = Provision(
    "opening_work",
    WALL_TYPE.clause("5.5.1"),
    Text(
        "支保工を設けて開口より大きく斫り、切断した丸鋼は 180° フックで補強筋に掛け、かぶり厚さを確保すること。"
        "補強用の小梁は短辺方向とし、端部を定着すること",
        "The slab is propped and broken back past the opening; cut round bars hook 180° round the edge bars, "
        "with cover; "
        "any added beam spans the short way and is anchored at its ends",
    ),
)
TORSION = Provision(
    "balcony_torsion",
    _OPENING,
    Text(
        "バルコニーを支持する壁梁のねじりを、必要に応じて検討すること",
        "The wall beam that carries the balcony is checked for torsion where needed",
    ),
)

VERTICAL_MOTION = 1.6
K_V = Result(_ANALYSIS, "k_v", ja="上下動を考慮した割増し係数", en="Factor for vertical shaking")
FIXITY = Provision(
    "fixity",
    _ANALYSIS,
    Text(
        "壁式構造のスラブ端部は固定度が高くないため十分な余裕をもたせ、上端筋が引張を受ける範囲に配筋されていること",
        "Slab edges in wall-type buildings are far from fixed: the margin is ample, "
        "and the top bars reach as far as the hogging does",
    ),
)
VIBRATION = Provision(
    "vibration",
    _ANALYSIS,
    Text(
        "残存スラブ先端の振動とひび割れを必要に応じて確認し、支障があれば小梁や支柱を設けること",
        "Vibration of the free edge and cracking are checked where needed, and a beam or a post added if they do harm",
    ),
)
SOUND = Provision(
    "sound",
    WALL_TYPE.clause("4.2.3"),
    Text("戸境床の遮音性を必要に応じて確認すること", "Sound insulation between dwellings is checked where needed"),
)


@formula(_SIZE, ja="開口の面積", en="Area of the opening", unit=m2)
def opening_area(a: Length, b: Length) -> FloorArea:
    A_0 = a * b
    return A_0


@formula(_SIZE, ja="開口の面積の割合", en="Share that is opened")
def opening_share(A_0: FloorArea, A_d: FloorArea) -> Ratio:
    r_A = A_0 / A_d
    return r_A


@formula(WALL_TYPE.clause("3.3(5)②", REBUILT), ja="反対側の残存幅", en="Margin on the far side")
def far_margin(L: Length, x: Length, a: Length) -> Length:
    x_2 = L - x - a
    return x_2


far_margin_y = far_margin.named(
    "y_2", ja="反対側の残存幅（張り間方向）", en="Margin on the far side, across the building"
)
far_margin_x = far_margin.named(
    "x_2", ja="反対側の残存幅（けた行方向）", en="Margin on the far side, along the building"
)


cut_area = beams.bar_area.named("a_cut", ja="切断する鉄筋の断面積", en="Area of the bars cut", source=_BARS)


@formula(
    WALL_TYPE.clause("3.3(5)④", REBUILT),
    ja="補強筋の断面積（両側の上下）",
    en="Area of the edge bars, top and bottom on both sides",
)
def edge_area(N: Ratio, a_0: Area) -> Area:
    a_e = 4 * N * a_0
    return a_e


ruled_anchorage = wall_openings.straight_anchorage.named(
    "L_2", ja="仕様規定による定着長さ", en="Anchorage by rule", source=_OPENING
)


@formula(
    article(6),
    ja="丸鋼の長期許容付着応力度",
    en="Long-term allowable bond of round bars, other than top bars",
)
def round_bond(F_c: Stress) -> Stress:
    """A slab has too little concrete under any bar for it to count as a top bar."""
    f_a_L = min(0.06 * F_c, 1.35 * N_mm2)
    return f_a_L


@formula(_OPENING, ja="丸鋼のフック付き必要投影定着長さ", en="Hooked anchorage that a round bar needs")
def round_anchorage(f_t_L: Stress, d_b: Length, f_a_L: Stress) -> Length:
    l_dh = 2 / 3 * (f_t_L * d_b / (4 * f_a_L))
    return l_dh
