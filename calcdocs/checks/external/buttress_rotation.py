"""`buttress_rotation`: the loads on a buttress, and the rotation of its foundation (2.4-17 to 2.4-20)."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from itertools import accumulate
from typing import Annotated

from calcdocs.calc import Check, Choice, Drawing, Flag, Inputs, Number, Numbers, Text, Value, Worksheet
from calcdocs.calc.drawing import scale_to_fit
from calcdocs.calc.units import kN, kN_m, mm
from calcdocs.calc.units import m as metre
from calcdocs.standards.retrofit.external import EDITIONS, planning
from calcdocs.standards.retrofit.external import buttresses as std

from . import _examples
from ._shared import Problems, entered, need

DISTRIBUTIONS = {
    "triangular": Text("三角形分布", "triangular"),
    "required": Text("必要耐力分布", "as the strength required"),
}
# The building pulls the buttress, whose outer end then lifts, or pushes it.
WAYS = {"pulled": (Text("外端浮上り", "outer end lifts"), "o"), "pushed": (Text("内端浮上り", "inner end lifts"), "n")}


def _force(ja: str, en: str, symbol: str, least: float = 0, shown: Text | None = None) -> Number:
    return Number(ja, en, kN, least, 200000, symbol=symbol, shown=shown)


class RotationInputs(Inputs):
    building_height: Annotated[Value, Number("建物の高さ", "Height of the building", metre, 2, 200, symbol="H_b")]
    both_ends: Annotated[bool, Flag("両妻面に配置する", "Buttresses stand at both ends")]
    full_height: Annotated[bool, Flag("最上階まで連続する", "The buttress reaches the roof")]
    strength_type_across: Annotated[
        bool, Flag("直交架構が強度型である", "Across it, the building is of the strength type")
    ]
    storey_heights: Annotated[
        tuple[Value, ...], Numbers("階高（下の階から）", "Storey heights, going up", mm, 1800, 10000, symbol="H")
    ]
    footing_depth: Annotated[
        Value,
        Number("最下階の床から杭頭までの深さ", "From the lowest floor to the pile heads", mm, 0, 15000, symbol="h_f"),
    ]
    reqQ: Annotated[
        tuple[Value, ...],
        Numbers(
            "このバットレスの必要補強耐力（下の階から）",
            "Strength required of it, going up",
            kN,
            1,
            200000,
            shown=Text("必要補強耐力（下の階から）", "Strength required, going up"),
        ),
    ]
    distribution: Annotated[str, Choice("外力分布", "Distribution of the loads", DISTRIBUTIONS, default="triangular")]
    L: Annotated[
        Value,
        Number(
            "バットレスのスパン長（杭の芯間）",
            "Span between its piles",
            mm,
            1000,
            30000,
            shown=Text("杭の芯間距離", "Span between the piles"),
        ),
    ]
    R_U: Annotated[Value, _force("外端の杭の引抜き抵抗力", "Pull-out resistance at the outer end", "R_U")]
    N_L: Annotated[
        Value,
        _force(
            "外端の長期軸力（カウンターウェイトを含む）",
            "Long-term load there, with any counterweight",
            "N_L",
            1,
            shown=Text("外端の長期軸力", "Long-term load, outer end"),
        ),
    ]
    R_b: Annotated[Value | None, _force("外端の基礎の極限支持力", "Ultimate bearing, outer end", "R_b", 1)] = None
    R_U_inner: Annotated[Value, _force("内端の杭の引抜き抵抗力", "Pull-out resistance at the inner end", "R_UI")]
    N_L_inner: Annotated[
        Value,
        _force(
            "内端の長期軸力（直近の既存柱を含む）",
            "Long-term load there, with the existing column",
            "N_LI",
            1,
            shown=Text("内端の長期軸力", "Long-term load, inner end"),
        ),
    ]
    R_b_inner: Annotated[Value | None, _force("内端の基礎の極限支持力", "Ultimate bearing, inner end", "R_bI", 1)] = (
        None
    )
    pile_offset: Annotated[
        Value | None,
        Number(
            "リブの芯から杭までの基礎梁の長さ", "Length of foundation beam from rib to pile", mm, 0, 10000, symbol="a"
        ),
    ] = None
    Q_fu: Annotated[
        Value | None, _force("基礎梁の終局せん断耐力の和", "Shear strength of the foundation beams", "Q_fu", 1)
    ] = None
    M_fu: Annotated[Value | None, Number("基礎梁の終局曲げ耐力の和", "Their flexural strength", kN_m, 1, 500000)] = None

    def problems(self) -> Problems:
        if len(self.reqQ) != len(self.storey_heights):
            yield "reqQ", Text("storey_heights と同じ個数とします", "needs as many values as storey_heights")
        if sum(H.base for H in self.storey_heights) > self.building_height.base + 1000:
            yield "storey_heights", Text("合計が建物の高さを超えています", "add up to more than the building's height")


@contextmanager
def on_storey(n: int, s: Worksheet) -> Iterator[None]:
    with s.scope(f"storey.{n}", Text(f"{n}階", f"storey {n}"), tag=str(n)):
        yield


def procedure(m: RotationInputs, s: Worksheet) -> None:
    s.heading("適用範囲", "Scope")
    s.require(planning.HEIGHT, m.building_height)
    rises = [H.base for H in m.storey_heights]
    # Whatever the flag says, there is no room for a whole storey above a buttress that reaches the roof.
    stops_short = not m.full_height or m.building_height.base - sum(rises) >= max(rises)
    for holds, provision in (
        (True, planning.SITE),
        (not m.strength_type_across, planning.DUCTILE_ACROSS),
        (not m.both_ends, std.ONE_END),
        (stops_short, std.STOPS_SHORT),
        (True, std.HOLD_DOWN),
        (True, std.STOREYS),
    ):
        if holds:
            s.to_confirm(provision)
    s.heading("必要耐力時の外力分布", "Loads at the required strength")
    heights = [m.footing_depth]
    for n, H in enumerate(m.storey_heights, 1):
        with on_storey(n, s):
            heights.append(s.total(std.HEIGHT, [heights[-1], H]))
    loads = _loads(m, heights[1:], s)
    _storey_forces(m, loads, s)
    reqM = s.sum_of(std.rotation_needed, zip(loads, heights[1:], strict=True))

    reactions = []
    for way, R_U, N_L, bearing in (("pulled", m.R_U, m.N_L, "R_b_inner"), ("pushed", m.R_U_inner, m.N_L_inner, "R_b")):
        label, tag = WAYS[way]
        with s.scope(way, label, tag=tag):
            s.heading("基礎の回転耐力", "Strength at rotation")
            M_RU = s.calc(std.rotation_strength, R_U, N_L, m.L)
            reactions.append(s.total(std.REACTION, [R_U, m.N_L, m.N_L_inner]))
            s.require(std.ROTATION, reqM, M_RU)
            if entered(s, std.BEARING, m, bearing):
                s.require(std.BEARING, reactions[-1], getattr(m, bearing))
            s.report(M_RU)
            with s.table("回転時の外力とせん断力", "Loads and shears at rotation"):
                above: list[Value] = []
                for n, P in reversed(list(enumerate(loads, 1))):
                    with on_storey(n, s):
                        above = [s.total(std.ROTATION_SHEAR, [s.calc(std.load_at_rotation, P, M_RU, reqM), *above])]
    s.report(reqM)
    s.heading("基礎梁", "Foundation beams")
    Q_f = s.greatest(std.GREATEST_REACTION, reactions)
    if entered(s, std.BEAM_SHEAR, m, "Q_fu"):
        s.require(std.BEAM_SHEAR, Q_f, need(m.Q_fu))
    if entered(s, std.BEAM_MOMENT, m, "pile_offset M_fu"):
        s.require(std.BEAM_MOMENT, s.calc(std.pile_moment, Q_f, need(m.pile_offset)), need(m.M_fu))


def _loads(m: RotationInputs, heights: list[Value], s: Worksheet) -> list[Value]:
    loads = []
    if m.distribution == "required":
        with s.table("外力", "Loads"):
            for n, (own, above) in enumerate(zip(m.reqQ, (*m.reqQ[1:], None), strict=True), 1):
                with on_storey(n, s):
                    loads.append(s.calc(std.load_from_needs, own, above) if above else s.adopt(std.TOP_LOAD, own))
        return loads
    s.note(
        "三角形分布の大きさは、すべての階で必要補強耐力を満たす最小の値とする。",
        "The triangular load is the least that meets every storey's need.",
    )
    slopes = []
    with s.table("分布の傾き", "Slope of the load"):
        for n, reqQ in enumerate(m.reqQ, 1):
            with on_storey(n, s):
                slopes.append(s.calc(std.slope_needed, reqQ, s.total(std.HEIGHT_SUM, heights[n - 1 :])))
    k = s.greatest(std.SLOPE, slopes)
    with s.table("外力", "Loads"):
        for n, h in enumerate(heights, 1):
            with on_storey(n, s):
                loads.append(s.calc(std.triangular_load, k, h))
    return loads


def _storey_forces(m: RotationInputs, loads: list[Value], s: Worksheet) -> None:
    Q = M = None
    with s.table("層せん断力とモーメント", "Storey shears and moments"):
        for n in range(len(loads), 0, -1):
            with on_storey(n, s):
                H = m.storey_heights[n - 1]
                Q = s.total(std.SHEAR, filter(None, (loads[n - 1], Q)))
                M = s.calc(std.foot_moment, Q, H, M) if M else s.calc(std.top_moment, Q, H)


def draw(m: RotationInputs, values: Mapping[str, Value]) -> list[Drawing]:
    L, depth = m.L.base, m.footing_depth.base
    floors = [0.0, *accumulate(H.base for H in m.storey_heights)]
    caption = Text("立面と外力（壁の形は模式）", "Elevation and loads; the outline is schematic")
    drawing = Drawing(caption, scale_to_fit(2 * L, floors[-1] + depth, 60, 60))
    gap = drawing.paper(6)
    drawing.rectangle((-4 * gap, -depth), (0, floors[-1]), pen="thin", fill="light")
    drawing.label((-2 * gap, -depth / 2 + gap / 3), Text("既存建物", "Building"))
    drawing.rectangle((0, -depth), (L, floors[-1]))
    for n, y in enumerate(floors):
        drawing.line((0, y), (L, y), pen="outline")
        if n:
            drawing.dimension(floors[n - 1], y, L + gap, vertical=True)
            drawing.line((-gap / 4, y), (-1.5 * gap, y), pen="heavy")
            drawing.line((-gap, y + gap / 5), (-1.5 * gap, y), (-gap, y - gap / 5), pen="heavy")
            drawing.label((-2.5 * gap, y - gap / 3), f"P{n}")
    for x, end in ((0.0, Text("内端", "inner")), (L, Text("外端", "outer"))):
        drawing.rectangle((x - gap / 5, -depth - gap), (x + gap / 5, -depth), fill="grey")
        drawing.label((x + gap / 3, -depth - 0.6 * gap), end, "start")
    if depth:
        drawing.dimension(-depth, 0, L + 2 * gap, vertical=True)
    drawing.dimension(0, L, -depth - 2 * gap, "L")
    return [drawing]


CHECK = Check(
    name="buttress_rotation",
    title=Text("バットレスの回転耐力", "Rotation of a buttress"),
    inputs=RotationInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example=_examples.starter(_examples.ROTATION),
)
