"""The fields of the bay, and of its mortar joint."""

from collections.abc import Iterator
from typing import Annotated

from calcdocs.calc import Choice, Count, Inputs, MemberId, Number, Text, Value
from calcdocs.calc.units import N_mm2, kN, mm
from calcdocs.materials.bars import Bars, BarsField
from calcdocs.materials.steel import Studs, StudsField

from ...steps.anchors import AnchorInputs
from .._columns import COLUMN_CHECKS
from .._concrete import BeamConcrete
from .._overturning import OverturningInputs

MORTARS = {
    "grout": Text("膨張性グラウトモルタル", "expansive grout"),
    "high_flow": Text("高流動モルタル", "high-flow mortar"),
    "other": Text("その他", "other"),
}


class BayFields(Inputs):
    left_column: Annotated[str, MemberId("左側の柱", "Left column", COLUMN_CHECKS)]
    right_column: Annotated[str, MemberId("右側の柱", "Right column", COLUMN_CHECKS)]
    L: Annotated[Value, Number("柱の中心間距離", "Span between the column centres", mm, 1500, 20000)]
    H: Annotated[
        Value,
        Number(
            "架構の内法高さ（上下の梁の間）",
            "Clear height between the beams",
            mm,
            1200,
            10000,
            shown=Text("架構の内法高さ", "Clear height of the bay"),
        ),
    ]


class JointFields(Inputs):
    mortar: Annotated[str, Choice("接合部のモルタル", "Mortar of the joint", MORTARS)]
    h_j: Annotated[Value, Number("モルタル接合部のせい", "Depth of the mortar joint", mm, 50, 500)]
    studs: Annotated[Studs, StudsField("頭付きスタッド", "Headed studs", symbol="s")]
    stud_length: Annotated[
        Value, Number("スタッドの首下長さ", "Length of a stud under its head", mm, 30, 400, symbol="l_s")
    ]
    sigma_max: Annotated[
        Value,
        Number(
            "頭付きスタッドの引張強度",
            "Tensile strength of the studs",
            N_mm2,
            300,
            550,
            Text("頭付きスタッド", "Headed studs"),
            default="400 N/mm2",
        ),
    ]
    n_1: Annotated[
        Value,
        Count(
            "梁下の頭付きスタッドの本数",
            "Number of studs under the beam",
            most=500,
            shown=Text("梁下のスタッドの本数", "Studs under the beam"),
        ),
    ]
    n_2: Annotated[
        Value,
        Count(
            "梁下のあと施工アンカーの本数",
            "Number of anchors under the beam",
            most=500,
            shown=Text("梁下のアンカーの本数", "Anchors under the beam"),
        ),
    ]
    splitting_bars: Annotated[
        Bars | None,
        BarsField(
            "割裂防止筋（スパイラル筋は 2 本）",
            "Bars against splitting; a spiral has 2 legs",
            symbol="p",
            spaced=True,
            legs=True,
            shown=Text("割裂防止筋", "Bars against splitting"),
        ),
    ] = None


class BayInputs(OverturningInputs, AnchorInputs, JointFields, BayFields):
    """Inherit from this, then from the steel's own fields, then from `BayFields`, which is the order of printing."""

    beam_Fc: BeamConcrete = None
    sT_y: Annotated[
        Value | None,
        Number(
            "SRC 柱の内蔵鉄骨の引張降伏耐力（直接入力）",
            "Encased steel, yield in tension, as entered",
            kN,
            0,
            50000,
            shown=Text("内蔵鉄骨の引張降伏耐力", "Encased steel, yield in tension"),
        ),
    ] = None
    sN_y: Annotated[
        Value | None,
        Number(
            "SRC 柱の内蔵鉄骨の圧縮降伏耐力（直接入力）",
            "Encased steel, yield in compression, as entered",
            kN,
            0,
            50000,
            shown=Text("内蔵鉄骨の圧縮降伏耐力", "Encased steel, yield in compression"),
        ),
    ] = None

    def problems(self) -> Iterator[tuple[str, Text]]:
        yield from super().problems()
        for name, length in (("stud_length", self.stud_length), ("anchor_anchorage", self.anchor_anchorage)):
            if length and length.base >= self.h_j.base:
                yield name, Text("モルタル接合部のせい h_j に納まりません", "does not fit in the joint's depth h_j")
        if self.load_heights[0].base < self.H.base / 2:
            yield "load_heights", Text("内法高さ H の 1/2 より低くなっています", "is below half the clear height H")
        for name, count, rows in (("n_1", self.n_1, self.studs.rows), ("n_2", self.n_2, self.anchors.count)):
            if count.base < rows.base:
                yield name, Text("列数より少なくなっています", "is fewer than the rows")

    def too_tall(self, name: str, height: Value | None) -> Iterator[tuple[str, Text]]:
        if height and height.base > self.H.base - 2 * self.h_j.base + 1e-6:
            yield (
                name,
                Text("上下のモルタル接合部の間（H − 2 h_j）に納まりません", "exceeds H − 2 h_j, between the joints"),
            )
