"""The fields of one storey of an external RC frame."""

from typing import Annotated

from calcdocs.calc import MemberId, Number, Text, Value
from calcdocs.calc.units import N_mm2, kN, mm
from calcdocs.materials.bars import Bars, BarsField

from .._shared import Problems, only_when
from .._storey.inputs import PlaceFields, StoreyInputs


class _Frame(PlaceFields):
    N_L_inner: Annotated[
        Value | None, Number("中柱の長期軸力", "Long-term load of an inner column", kN, 0, 200000, symbol="N_LI")
    ] = None
    upper_beam: Annotated[str, MemberId("上の梁", "Upper beam", ("external_beam",))]
    lower_beam: Annotated[str, MemberId("下の梁", "Lower beam", ("external_beam",))]
    b: Annotated[Value, Number("柱の幅", "Width of the columns", mm, 150, 2500)]
    D: Annotated[Value, Number("柱のせい（面内方向）", "Their depth, in the frame's plane", mm, 200, 3000)]
    d_t: Annotated[Value, Number("引張縁から主筋重心までの距離", "From the face to the bars' centre", mm, 30, 300)]
    Fc: Annotated[
        Value,
        Number(
            "コンクリートの設計基準強度",
            "Concrete",
            N_mm2,
            10,
            80,
            Text("新設コンクリート", "New concrete"),
            symbol="F_c",
        ),
    ]
    main_bars: Annotated[Bars, BarsField("柱の全主筋", "All main bars of a column", symbol="g", mixed=True)]
    tension_bars: Annotated[Bars, BarsField("柱の引張鉄筋", "Those on the tension face", symbol="t", mixed=True)]
    sigma_y: Annotated[
        Value, Number("主筋の降伏点強度", "Yield strength of the main bars", N_mm2, 200, 550, Text("主筋", "Main bars"))
    ]
    hoops: Annotated[Bars, BarsField("帯筋", "Hoops", symbol="w", spaced=True, legs=True)]
    sigma_wy: Annotated[
        Value, Number("帯筋の降伏点強度", "Yield strength of the hoops", N_mm2, 200, 490, Text("帯筋", "Hoops"))
    ]
    l_dh: Annotated[
        Value,
        Number(
            "側柱での梁主筋の水平投影定着長さ",
            "Projected anchorage of the beam bars in an end column",
            mm,
            100,
            3000,
            shown=Text("梁主筋の水平投影定着長さ", "Anchorage of the beam bars"),
        ),
    ]


class FrameInputs(StoreyInputs, _Frame):
    def problems(self) -> Problems:
        yield from super().problems()
        yield from only_when(self, self.spans.base > 1, Text("2 スパン以上の", "there are several spans"), "N_L_inner")
        if 2 * self.d_t.base >= self.D.base:
            yield "d_t", Text("せいの半分未満とします", "must be less than half the depth")
        if self.l_dh.base >= self.D.base:
            yield "l_dh", Text("柱のせい D 未満とします", "must be less than the column's depth D")
        face, whole = (bars.count.base * bars.area.base for bars in (self.tension_bars, self.main_bars))
        if 2 * face > whole * (1 + 1e-9) or self.tension_bars.count.base < 2:
            yield (
                "tension_bars",
                Text("2 本以上で、全主筋の半分以下とします", "must be two or more, and at most half of all the bars"),
            )
