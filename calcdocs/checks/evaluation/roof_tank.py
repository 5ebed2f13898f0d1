"""`roof_tank`: the bolts, stand, anchors and plinth of a tank on a roof (2.6.2)."""

from collections.abc import Iterator, Mapping
from typing import Annotated

from calcdocs.calc import Check, Count, Drawing, Inputs, Number, Text, Value, Worksheet
from calcdocs.calc.units import N_mm2, kN, mm, mm2
from calcdocs.checks.steps.seismic import ZONE_FIELD
from calcdocs.standards.retrofit import MANUAL, anchors
from calcdocs.standards.retrofit import non_structural as std

from ._parts import FACTOR_FIELD, arrow, only_with, sketch

_ANCHORS = ("L_a", "n_a", "n_at", "T_a", "q_a")
_PLINTH = ("W_f", "H_f", "L_f", "T_f", "Q_f")
_COMBINED = anchors.interaction.named("r_a", ja="組合せ応力の比", en="Interaction of the anchor bolts")


class TankInputs(Inputs):
    Z: Annotated[Value, ZONE_FIELD]
    k: Annotated[Value, FACTOR_FIELD]
    W: Annotated[Value, Number("水槽の満水時重量", "Weight of the full tank", kN, 1, 2000)]
    h_G: Annotated[Value, Number("水槽底からの重心の高さ", "Height of its centre of gravity", mm, 100, 5000)]
    L_b: Annotated[
        Value,
        Number(
            "取付けボルトの列の間隔（短い方向）",
            "Span of its bolts, the short way",
            mm,
            200,
            10000,
            shown=Text("取付けボルトの列の間隔", "Span of its bolts"),
        ),
    ]
    n_b: Annotated[Value, Count("取付けボルトの総数", "Number of those bolts", least=2)]
    n_bt: Annotated[Value, Count("引張側の取付けボルトの数", "Those on the tension side")]
    A_b: Annotated[
        Value,
        Number(
            "取付けボルトのねじ部の断面積",
            "Threaded section of one",
            mm2,
            20,
            1500,
            shown=Text("取付けボルトの有効断面積", "Threaded section of one"),
        ),
    ]
    F_b: Annotated[Value, Number("取付けボルトの基準強度", "Their standard strength", N_mm2, 150, 900)]
    W_s: Annotated[Value | None, Number("架台の重量", "Weight of the stand", kN, 0.1, 500)] = None
    H_s: Annotated[Value | None, Number("架台の高さ", "Height of the stand", mm, 50, 15000)] = None
    Q_s: Annotated[
        Value | None, Number("架台の短期許容水平耐力", "Short-term allowable shear of the stand", kN, 1, 5000)
    ] = None
    L_a: Annotated[Value | None, Number("アンカーボルトの列の間隔", "Span of the anchor bolts", mm, 200, 15000)] = None
    n_a: Annotated[Value | None, Count("アンカーボルトの総数", "Number of anchor bolts", least=2)] = None
    n_at: Annotated[
        Value | None,
        Count(
            "引張側のアンカーボルトの数",
            "Anchor bolts on the tension side",
            shown=Text("引張側のアンカーの数", "Anchors in tension"),
        ),
    ] = None
    T_a: Annotated[
        Value | None,
        Number(
            "アンカーボルト 1 本の短期許容引張力",
            "Short-term allowable tension of one",
            kN,
            1,
            500,
            shown=Text("アンカーの短期許容引張力", "Allowable tension of one"),
        ),
    ] = None
    q_a: Annotated[
        Value | None,
        Number(
            "アンカーボルト 1 本の短期許容せん断力",
            "Short-term allowable shear of one",
            kN,
            1,
            500,
            shown=Text("アンカーの短期許容せん断力", "Allowable shear of one"),
        ),
    ] = None
    W_f: Annotated[Value | None, Number("基礎の重量", "Weight of the plinth", kN, 0.1, 2000)] = None
    H_f: Annotated[Value | None, Number("基礎の高さ", "Height of the plinth", mm, 50, 3000)] = None
    L_f: Annotated[Value | None, Number("基礎の支点間距離", "Span between the plinth's ties", mm, 200, 15000)] = None
    T_f: Annotated[
        Value | None,
        Number(
            "躯体への緊結の短期許容引張力（片側の和）",
            "Allowable tension of its ties on one side",
            kN,
            0,
            10000,
            shown=Text("緊結の許容引張力（片側）", "Tension of ties, one side"),
        ),
    ] = None
    Q_f: Annotated[
        Value | None,
        Number(
            "躯体への緊結の短期許容せん断力（全数）",
            "Allowable shear of all its ties",
            kN,
            0,
            10000,
            shown=Text("緊結の許容せん断力（全数）", "Shear of all ties"),
        ),
    ] = None

    def problems(self) -> Iterator[tuple[str, Text]]:
        for names, part in (
            (("W_s", "H_s"), Text("架台", "a stand")),
            (_ANCHORS, Text("アンカーボルト", "anchor bolts")),
            (_PLINTH, Text("基礎", "a plinth")),
        ):
            given = any(getattr(self, name) for name in names) or (names[0] == "W_s" and bool(self.Q_s))
            yield from only_with(self, names, given, part)
        for side, all_of in (("n_bt", self.n_b), ("n_at", self.n_a)):
            if all_of and (count := getattr(self, side)) and 2 * count.magnitude > all_of.magnitude:
                yield side, Text("総数の半分以下です", "is at most half of them all")


def procedure(m: TankInputs, s: Worksheet) -> None:
    s.heading("設計用震度と水槽の取付けボルト", "Seismic coefficients and the tank's bolts")
    k_H = s.calc(std.coefficient, m.k, m.Z)
    k_V = s.calc(std.vertical_coefficient, k_H)
    s.to_confirm(std.TANK_SURVEY)

    with s.scope("tank", tag="1"):
        W, Q = m.W, s.calc(std.inertia, k_H, m.W)
        M = s.calc(std.overturning, Q, m.h_G)
        T, q = s.calc(std.bolt_tension, M, k_V, W, m.L_b, m.n_bt), s.calc(std.bolt_shear, Q, m.n_b)
        sigma = s.calc(std.bolt_stress, T, q, m.A_b)
    s.require(std.TANK_BOLTS, sigma, m.F_b)

    def below(weight: Value, height: Value) -> tuple[Value, Value, Value]:
        total = s.total(std.WEIGHT, [W, weight])
        return total, s.calc(std.inertia, k_H, total), s.calc(std.lower_overturning, M, Q, k_H, weight, height)

    absent = Text("{f} の入力がない", "{f} is not given")
    if m.W_s and m.H_s:
        s.heading("架台", "Stand")
        with s.scope("stand", tag="2"):
            W, Q, M = below(m.W_s, m.H_s)
        if m.Q_s:
            s.require(std.STAND, Q, m.Q_s)
        else:
            s.not_checked(std.STAND, absent.format(f="Q_s"))
    if m.L_a and m.n_a and m.n_at and m.T_a and m.q_a:
        s.heading("アンカーボルト", "Anchor bolts")
        with s.scope("anchor", tag="3"):
            T, q = s.calc(std.bolt_tension, M, k_V, W, m.L_a, m.n_at), s.calc(std.bolt_shear, Q, m.n_a)
        s.require(std.ANCHOR_BOLTS, s.calc(_COMBINED, T, m.T_a, q, m.q_a, anchors.USUAL_EXPONENT), 1)
    else:
        s.not_checked(std.ANCHOR_BOLTS, absent.format(f=", ".join(_ANCHORS)))
    if m.W_f and m.H_f and m.L_f and m.T_f and m.Q_f:
        s.heading("基礎", "Plinth")
        with s.scope("plinth", tag="4"):
            W, Q, M = below(m.W_f, m.H_f)
        s.note("基礎底面の摩擦は見込まない。", "Friction under the plinth is not counted.")
        s.require(std.OVERTURNING, M, s.calc(std.restoring_moment, k_V, W, m.T_f, m.L_f))
        s.require(std.SLIDING, Q, m.Q_f)
    else:
        for rule in (std.OVERTURNING, std.SLIDING):
            s.not_checked(rule, absent.format(f=", ".join(_PLINTH)))


def draw(m: TankInputs, values: Mapping[str, Value]) -> list[Drawing]:
    plinth, stand = (part.base if part else 0 for part in (m.H_f, m.H_s))
    top, foot, base = (span.base / 2 for span in (m.L_b, m.L_a or m.L_b, m.L_f or m.L_a or m.L_b))
    floor, reach = plinth + stand, max(top, foot, base)
    drawing = sketch(
        Text("立面（水槽の形は模式）", "Elevation; the tank's shape is schematic"),
        2 * reach,
        floor + 2 * m.h_G.base,
        55,
    )
    step = drawing.paper(6)
    drawing.rectangle((-top, floor), (top, floor + 2 * m.h_G.base))
    drawing.circle((0, floor + m.h_G.base), drawing.paper(0.8), fill="black")
    arrow(drawing, (-drawing.paper(1), floor + m.h_G.base), "kH W")
    drawing.dimension(-top, top, floor + 2 * m.h_G.base + step / 2, "Lb")
    drawing.dimension(floor, floor + m.h_G.base, -reach - step, "hG", vertical=True)
    drawing.label((0, floor + m.h_G.base / 3), Text("水槽", "Tank"))
    if stand:
        drawing.label((-reach - step / 3, plinth + stand / 2), Text("架台", "Stand"), "end")
        drawing.polygon((-foot, plinth), (-top, floor), (top, floor), (foot, plinth))
        drawing.line((-foot, plinth), (top, floor))
        drawing.line((foot, plinth), (-top, floor))
        drawing.dimension(plinth, floor, reach + 1.5 * step, "Hs", vertical=True)
    if plinth:
        drawing.rectangle((-base, 0), (base, plinth), fill="light")
        drawing.label((0, plinth / 2), Text("基礎", "Base"))
        drawing.dimension(-base, base, -step, "Lf")
    drawing.line((-reach - step / 2, 0), (reach + step / 2, 0), pen="heavy")
    return [drawing]


CHECK = Check(
    name="roof_tank",
    title=Text("高架水槽", "Roof tank"),
    inputs=TankInputs,
    procedure=procedure,
    editions={"2017": MANUAL},
    draw=draw,
    example={
        "id": "T1", "Z": 1.0, "W": "66 kN", "h_G": "800 mm", "L_b": "2000 mm", "n_b": 12, "n_bt": 4,
        "A_b": "157 mm2", "F_b": "235 N/mm2", "W_s": "8 kN", "H_s": "1500 mm", "Q_s": "120 kN", "L_a": "2000 mm",
        "n_a": 8, "n_at": 4, "T_a": "30 kN", "q_a": "24 kN", "W_f": "20 kN", "H_f": "500 mm", "L_f": "2400 mm",
        "T_f": "120 kN", "Q_f": "190 kN",
    },
)  # fmt: skip
