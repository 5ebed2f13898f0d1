"""The fields of one storey of external braces."""

from typing import Annotated

from calcdocs.calc import Count, Flag, MemberIds, Number, Text, Value
from calcdocs.calc.units import N_mm2, kN_m, mm, one
from calcdocs.materials.bars import Bars, BarsField
from calcdocs.materials.steel import Section, SectionField, SteelGrade, SteelGradeField

from ...retrofit._braces import BraceFields
from ...retrofit._columns import COLUMN_CHECKS
from ...steps.steel import grade_problems
from .._shared import Problems, only_when
from .._storey.inputs import PlaceFields, StoreyInputs


class _Span(PlaceFields):
    L: Annotated[Value, Number("スパン（柱の芯間）", "Span between the column centres", mm, 1500, 20000)]
    columns: Annotated[
        tuple[str, ...],
        MemberIds(
            "ブレースが取り付く既存柱（左から）",
            "Existing columns behind the braces, from the left",
            COLUMN_CHECKS,
            shown=Text("既存柱（左から）", "Existing columns, from the left"),
        ),
    ] = ()
    self_standing: Annotated[bool, Flag("自立型とする", "The frame is self-standing", default=True)]


class _Frame(BraceFields, _Span):
    beam_steel: Annotated[
        Section,
        SectionField(
            "梁の鉄骨（H 形は面内が強軸）",
            "Steel of the beams; an H bends about its strong axis",
            symbol="G",
            shown=Text("梁の鉄骨", "Steel of the beams"),
        ),
    ]
    column_steel: Annotated[Section, SectionField("柱の鉄骨", "Steel of the columns", symbol="C")]
    frame_grade: Annotated[SteelGrade, SteelGradeField("柱・梁の鋼種", "Grade of the beams and columns")]
    b: Annotated[Value | None, Number("SRC 柱の幅", "Width of an SRC column", mm, 200, 2500)] = None
    D: Annotated[Value | None, Number("SRC 柱のせい", "Depth of an SRC column", mm, 200, 2500)] = None
    Fc: Annotated[
        Value | None,
        Number(
            "SRC 柱の設計基準強度",
            "Its concrete",
            N_mm2,
            18,
            60,
            Text("新設コンクリート", "New concrete"),
            symbol="F_c",
        ),
    ] = None
    main_bars: Annotated[Bars | None, BarsField("SRC 柱の全主筋", "All its main bars", symbol="r", mixed=True)] = None
    sigma_y: Annotated[
        Value | None,
        Number(
            "SRC 柱主筋の降伏点強度",
            "Yield strength of its bars",
            N_mm2,
            200,
            550,
            Text("主筋", "Main bars"),
            symbol="sigma_yr",
        ),
    ] = None
    M_L: Annotated[Value | None, Number("梁の長期曲げモーメント", "Long-term moment of the beam", kN_m, 0, 5000)] = None
    n_crossing: Annotated[
        Value | None,
        Count("⑥ブレース交差部のコネクター本数", "⑥ Connectors where the braces meet", most=200, symbol="n_X"),
    ] = None
    phi_08: Annotated[
        Value | None,
        Number(
            "増分解析による強度寄与係数（F = 0.8）",
            "Contribution at F = 0.8, by pushover",
            one,
            0.01,
            1,
            symbol="phi_a",
            shown=Text("強度寄与係数（F = 0.8）", "Contribution at F = 0.8"),
        ),
    ] = None
    phi_10: Annotated[
        Value | None,
        Number(
            "増分解析による強度寄与係数（F = 1.0）",
            "Contribution at F = 1.0, by pushover",
            one,
            0.01,
            1,
            symbol="phi_b",
            shown=Text("強度寄与係数（F = 1.0）", "Contribution at F = 1.0"),
        ),
    ] = None


class BraceInputs(StoreyInputs, _Frame):
    def includes(self) -> tuple[str, ...]:
        return self.columns

    def problems(self) -> Problems:
        yield from super().problems()
        yield from grade_problems("frame_grade", self.frame_grade, self.beam_steel)
        yield from grade_problems("frame_grade", self.frame_grade, self.column_steel)
        meets = self.brace_type != "X"
        yield from only_when(self, self.attached, Text("外付けの", "the braces are attached"), "columns")
        yield from only_when(
            self, self.attached and meets, Text("外付けの K 型・V 型の", "K or V braces are attached"), "", "n_crossing"
        )
        yield from only_when(self, not self.attached, Text("架構の増設の", "the frame is added"), "M_L")
        yield from only_when(
            self, bool(self.b), Text("SRC 柱（b を入力）の", "the column is SRC (b is given)"), "D Fc main_bars sigma_y"
        )
        yield from only_when(self, bool(self.phi_08), Text("phi_08 がある", "phi_08 is given"), "phi_10")
        if self.phi_08 and self.phi_10 and self.phi_08.base > self.phi_10.base:
            yield "phi_08", Text("phi_10 以下とします", "must not exceed phi_10")
        if self.columns and len(self.columns) != self.spans.base + 1:
            yield "columns", Text("スパン数より 1 本多く並べます", "list one more column than there are spans")
        if not self.self_standing and (self.hung or not self.attached):
            yield (
                "self_standing",
                Text(
                    "非自立型は、基礎に達する外付けブレースに限ります",
                    "only attached braces that reach the ground may lean",
                ),
            )
        steel = sorted((self.column_steel.H.base, self.column_steel.B.base))
        if self.b and self.D and any(a <= b for a, b in zip(sorted((self.b.base, self.D.base)), steel, strict=True)):
            yield "b", Text("鉄骨が柱の断面に納まりません", "the steel does not fit in the column")
