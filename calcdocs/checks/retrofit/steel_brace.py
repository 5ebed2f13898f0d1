"""`steel_brace`: framed steel braces set in an existing bay (2.3.11), and their equivalent wall (2.2.11)."""

from collections.abc import Iterator, Mapping
from math import hypot
from typing import Annotated

from calcdocs.calc import Check, Drawing, Number, Text, Value, Worksheet
from calcdocs.calc.drawing import Point
from calcdocs.calc.units import mm, one
from calcdocs.standards.retrofit import EDITIONS, bays, braces, framed_steel

from ..steps.steel import check_plates
from ._braces import BraceFields, Pair, brace_pair, equivalent_thickness, pair_in_panel
from ._steel_bay import drawings, example
from ._steel_bay.bay import Bay, open_bay, stop
from ._steel_bay.ductility import ductility
from ._steel_bay.inputs import BayFields, BayInputs
from ._steel_bay.strength import strength

_UPPER = braces.frame_strength.named(
    "sQ_Bu_max", ja="ブレース降伏時の耐力の上限", en="Strength at brace yield, at most"
)


class _Panel(BraceFields, BayFields):
    L_s: Annotated[Value | None, Number("鉄骨枠の心々の長さ", "Steel frame, length on centres", mm, 800, 20000)] = None
    H_s: Annotated[Value | None, Number("鉄骨枠の心々の高さ", "Steel frame, height on centres", mm, 800, 10000)] = None


class BraceInputs(BayInputs, _Panel):
    beta: Annotated[
        Value | None,
        Number(
            "RC 壁に想定するせん断剛性低下率",
            "Stiffness reduction assumed for RC walls",
            one,
            0.05,
            1,
            shown=Text("RC 壁のせん断剛性低下率", "Stiffness reduction of RC walls"),
        ),
    ] = None
    alpha: Annotated[
        Value | None,
        Number(
            "架構のプロポーションによる係数",
            "Factor for the frame's proportions",
            one,
            1,
            5,
            shown=Text("架構の形状による係数", "Factor for the frame's proportions"),
        ),
    ] = None

    def problems(self) -> Iterator[tuple[str, Text]]:
        yield from super().problems()
        if bool(self.L_s) != bool(self.H_s):
            yield (
                "H_s" if self.L_s else "L_s",
                Text("L_s と H_s は両方を入力します", "give both L_s and H_s, or neither"),
            )
        yield from self.too_tall("H_s", self.H_s)
        if self.alpha and not self.beta:
            yield "beta", Text("alpha を入力したときは必須です", "required when alpha is given")


def procedure(m: BraceInputs, s: Worksheet) -> None:
    if not (bay := open_bay(m, s)):
        return
    s.heading("鉄骨ブレース降伏時の耐力", "Strength at brace yield")
    fits = s.require(framed_steel.BAY, m.L_s, bay.L_in) if m.L_s else True
    if not (fits and (pair := brace_pair(m, m.H_s or m.H, m.L_s or bay.L_0, s))):
        stop(s)
        return
    if m.L_s and m.H_s:
        depth = max(bay.L_in.base - m.L_s.base, m.H.base - 2 * m.h_j.base - m.H_s.base)
        if depth > 2 * m.brace.H.base:
            why = Text(
                "L_s と H_s によると、枠のせいが {d} mm（ブレースの 2 倍超）となる",
                "L_s and H_s leave a frame {d} mm deep, over twice the brace's depth",
            )
            s.not_checked(bays.FRAME_SIZE, why.format(d=f"{depth:.0f}"))
    s.to_confirm(braces.STEELWORK)
    check_plates(s, m.brace, pair.F_y)
    if not (pairs := [pair.Q_Bu] if m.L_s else _bounds(m, bay, pair, s)):
        stop(s)
        return
    left, right = bay.columns
    sQ_Bu = s.calc(braces.frame_strength, left.Q_c, pairs[0], right.Q_c)
    upper = s.calc(_UPPER, left.Q_c, pairs[1], right.Q_c) if len(pairs) > 1 else None
    if outcome := strength(m, bay, sQ_Bu, "brace_yield", s):
        _equivalent_wall(m, bay, pair, s)
        if m.beta:
            s.heading("靭性指標", "Ductility index")
        outcome.report(ductility(m, bay, outcome, s, follows_columns=True, upper=upper), s)


def _bounds(m: BraceInputs, bay: Bay, pair: Pair, s: Worksheet) -> list[Value]:
    """The lesser and the greater strength of braces whose frame is not dimensioned. Empty without room."""
    s.note(
        "鉄骨枠の寸法は特定せず、架構の内法と、ブレースと同じせいの枠の心々の両方で算定し、"
        "耐力には小さい方を、靭性指標の判定には大きい方を用いる。",
        "The steel frame's size is not given, so the braces are rated both on the bay's clear size and on the centres "
        "of a frame as deep as they are. The lesser gives the strength, and F is judged by the greater.",
    )
    with s.scope("frame", Text("枠の心々", "on the frame's centres"), tag="f"):
        H_s = s.calc(braces.frame_height, m.H, m.h_j, m.brace.H)
        L_s = s.calc(braces.frame_length, bay.L_0, m.h_j, m.brace.H)
        if (shorter := min(H_s, L_s, key=lambda side: side.base)).base <= 0:
            s.require(braces.ROOM, shorter)
            return []
        return sorted([pair.Q_Bu, pair_in_panel(m, pair, H_s, L_s, s)], key=lambda Q: Q.base)


def _equivalent_wall(m: BraceInputs, bay: Bay, pair: Pair, s: Worksheet) -> None:
    if not m.beta:
        return
    s.heading("等価剛性 RC 壁への置換", "Equivalent RC wall")
    if m.beta.base < braces.USUAL_BETA:
        s.to_confirm(braces.LOW_BETA)
    t_e = equivalent_thickness(pair, m.beta, m.Ec, bay.L_0, s)
    left, right = bay.columns
    A_c = s.calc(braces.column_area, left.b, left.D, right.b, right.D)
    s.calc(braces.frame_thickness, t_e, bay.L_0, A_c, m.alpha or braces.USUAL_ALPHA, m.L)


def draw(m: BraceInputs, values: Mapping[str, Value]) -> list[Drawing]:
    caption = Text("立面（梁せいと鉄骨枠の見付けは模式）", "Elevation; the beams and the frame's depth are schematic")
    if not (bay := drawings.elevation(m, values, caption)):
        return [drawings.joint(m)]
    depth = min(m.brace.H.base, (bay.right - bay.left) / 6, (bay.top - bay.bottom) / 6)
    bay.frame(depth)
    left, right, bottom, top = bay.left + depth, bay.right - depth, bay.bottom + depth, bay.top - depth
    middle = (left + right) / 2
    ends = {
        "K": [((left, bottom), (middle, top)), ((right, bottom), (middle, top))],
        "V": [((left, top), (middle, bottom)), ((right, top), (middle, bottom))],
        "X": [((left, bottom), (right, top)), ((right, bottom), (left, top))],
    }[m.brace_type]
    for start, end in ends:
        _member(bay.drawing, start, end, depth)
    (x_0, y_0), (x_1, y_1) = ends[1]
    x, y = 0.85 * x_0 + 0.15 * x_1, 0.85 * y_0 + 0.15 * y_1
    bay.name((x, y), Text.same(f"{m.brace.notation} ({m.grade.name})"))
    joint = bay.bottom / 2 if y_0 > y_1 else bay.top + bay.bottom / 2
    bay.name((x, joint), Text("モルタル接合部", "Mortar joint"))
    return [bay.drawing, drawings.joint(m)]


def _member(drawing: Drawing, start: Point, end: Point, depth: float) -> None:
    (x_0, y_0), (x_1, y_1) = start, end
    scale = depth / 2 / hypot(x_1 - x_0, y_1 - y_0)
    dx, dy = (y_0 - y_1) * scale, (x_1 - x_0) * scale
    drawing.polygon((x_0 + dx, y_0 + dy), (x_1 + dx, y_1 + dy), (x_1 - dx, y_1 - dy), (x_0 - dx, y_0 - dy), fill="grey")


CHECK = Check(
    name="steel_brace",
    title=Text("枠付き鉄骨ブレース", "Framed steel braces"),
    inputs=BraceInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example={
        "id": "BR1",
        "brace_type": "K",
        "brace": "H-175×175×7.5×11",
        "grade": "SN400B",
        "l_ky": "2050 mm",
        **example.BAY,
        "beta": 1.0,
    },
    example_members=example.COLUMNS,
)
