"""The fields of one storey of a buttress."""

from typing import Annotated

from calcdocs.calc import Count, Inputs, MemberId, Number, Text, Value
from calcdocs.calc.units import N_mm2, kN, mm, mm2, one
from calcdocs.materials.bars import Bars, BarsField
from calcdocs.materials.grades import Grade, GradeField

from .._shared import CONNECTORS, SLAB_EDGE, Problems


class ButtressInputs(Inputs):
    rotation: Annotated[str, MemberId("基礎の回転耐力", "Its rotation", ("buttress_rotation",))]
    storey: Annotated[Value, Count("バットレスの下から数えた層", "Which storey, from its foot", most=20, symbol="i")]
    walls: Annotated[Value, Count("同じ壁板の枚数", "Number of like walls", most=2, symbol="n_w")]
    L_top: Annotated[
        Value,
        Number(
            "壁の上端の長さ（リブの芯間）",
            "Length at the top, between the ribs' centres",
            mm,
            600,
            30000,
            symbol="L_wT",
        ),
    ]
    L_bottom: Annotated[
        Value, Number("壁の下端の長さ（リブの芯間）", "Length at the bottom", mm, 600, 30000, symbol="L_wB")
    ]
    t: Annotated[Value, Number("壁厚", "Thickness of the wall", mm, 100, 1000)]
    Fc: Annotated[
        Value,
        Number(
            "コンクリートの設計基準強度",
            "Concrete",
            N_mm2,
            18,
            60,
            Text("新設コンクリート", "New concrete"),
            symbol="F_c",
        ),
    ]
    wall_bars: Annotated[
        Bars, BarsField("壁筋（縦横とも）", "Wall bars, each way", symbol="w", spaced=True, lone=True, mixed=True)
    ]
    wall_grade: Annotated[
        Grade, GradeField("壁筋・スラブ筋の種類", "Grade of the wall and slab bars", symbol="sigma_wy")
    ]
    b: Annotated[Value, Number("リブの幅（面外方向）", "Width of a rib, out of plane", mm, 150, 2000)]
    D: Annotated[Value, Number("リブのせい（面内方向）", "Depth of a rib, in plane", mm, 150, 2000)]
    d_t: Annotated[Value, Number("リブの縁から主筋重心までの距離", "From a rib's face to its bars", mm, 30, 200)]
    rib_bars: Annotated[Bars, BarsField("リブの全主筋", "All main bars of a rib", symbol="g", mixed=True)]
    rib_face_bars: Annotated[
        Bars, BarsField("リブの面外曲げの引張鉄筋", "Those in tension out of plane", symbol="t", mixed=True)
    ]
    grade: Annotated[Grade, GradeField("主筋・曲げ補強筋の種類", "Grade of the rib and chord bars", symbol="sigma_y")]
    N: Annotated[Value, Number("壁 1 枚の長期軸力", "Long-term load of one wall", kN, 0, 100000)]
    A_i: Annotated[
        Value, Number("地震力の高さ方向の分布係数", "Distribution factor of the storey", one, 1, 5, symbol="A_i")
    ]
    W_rib: Annotated[
        Value, Number("先端リブの負担重量 ΣW", "Weight ΣW that the end rib carries", kN, 1, 20000, symbol="Sigma_W")
    ]
    connector: Annotated[str, MemberId("壁板のシアーコネクター", "Shear connector of the wall", CONNECTORS)]
    n_wall: Annotated[
        Value,
        Count(
            "壁板のコネクター本数（1 枚・1 層）",
            "Connectors of one wall, in this storey",
            most=500,
            symbol="n_C",
            shown=Text("壁板のコネクター本数／枚", "Connectors of one wall"),
        ),
    ]
    B: Annotated[
        Value,
        Number(
            "床スラブの長さ（バットレス柱心間距離）",
            "Length of the slab along the building",
            mm,
            1000,
            30000,
            shown=Text("床スラブの長さ", "Length of the slab"),
        ),
    ]
    t_s: Annotated[Value, Number("床スラブの厚さ", "Thickness of the slab", mm, 80, 1000)]
    t_edge: Annotated[Value | None, SLAB_EDGE] = None
    l_s: Annotated[Value, Number("床スラブの出（既存面から）", "Its depth, out from the building", mm, 500, 30000)]
    slab_bars: Annotated[
        Bars,
        BarsField(
            "スラブ筋（少ない方向）", "Slab bars, the lighter way", symbol="s", spaced=True, lone=True, mixed=True
        ),
    ]
    chord_bars: Annotated[
        Bars, BarsField("床スラブの曲げ補強筋（各縁）", "Chord bars at each edge of the slab", symbol="c", mixed=True)
    ]
    d_ts: Annotated[
        Value,
        Number(
            "スラブの縁から曲げ補強筋までの距離",
            "From the slab's edge to those bars",
            mm,
            30,
            1000,
            shown=Text("曲げ補強筋の縁距離", "Edge distance of those bars"),
        ),
    ]
    tie: Annotated[str, MemberId("床スラブの引張用コネクター", "Tension connector of the slab", CONNECTORS)]
    n_slab: Annotated[Value, Count("床スラブのコネクター本数", "Connectors of the slab", most=500, symbol="n_S")]
    a_floor: Annotated[
        Value | None,
        Number(
            "既存のスラブ筋と梁主筋の断面積", "Area of the existing slab and beam bars", mm2, 50, 200000, symbol="a_f"
        ),
    ] = None
    sigma_y_floor: Annotated[
        Value | None,
        Number(
            "既存床面の鉄筋の降伏点強度",
            "Yield strength of those bars",
            N_mm2,
            200,
            550,
            Text("既存鉄筋", "Existing bars"),
            symbol="sigma_yf",
        ),
    ] = None

    def includes(self) -> tuple[str, ...]:
        return ()

    def problems(self) -> Problems:
        if self.L_top.base > self.L_bottom.base:
            yield "L_top", Text("下端の長さ L_bottom 以下とします", "must not exceed L_bottom")
        if self.L_top.base <= self.D.base:
            yield "L_top", Text("リブの間に壁板がありません", "leaves no panel between the ribs")
        if self.t.base > self.b.base:
            yield "t", Text("リブの幅 b 以下とします", "must not exceed the rib's width b")
        for name, cover, depth in (("d_t", self.d_t, self.b), ("d_ts", self.d_ts, self.l_s)):
            if 2 * cover.base >= depth.base:
                yield name, Text("部材のせいの半分未満とします", "must be less than half the member's depth")
        if self.l_s.base > self.L_top.base + self.D.base:
            yield "l_s", Text("壁の上端の全長を超えています", "reaches beyond the top of the wall")
        face, whole = (bars.count.base * bars.area.base for bars in (self.rib_face_bars, self.rib_bars))
        if 2 * face > whole * (1 + 1e-9):
            yield "rib_face_bars", Text("全主筋の半分以下とします", "must be at most half of all the bars")
