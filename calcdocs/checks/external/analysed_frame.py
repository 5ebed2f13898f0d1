"""`analysed_frame`: one storey of an external frame whose forces come from a pushover of it alone (table 2.4-3)."""

from collections.abc import Mapping
from itertools import pairwise
from typing import Annotated

from calcdocs.calc import Check, Choice, Drawing, Number, Numbers, Text, Value, Worksheet
from calcdocs.calc.units import kN, mm, one
from calcdocs.standards.retrofit.external import EDITIONS
from calcdocs.standards.retrofit.external import joints as joint_std
from calcdocs.standards.retrofit.external import planning as std

from . import _examples
from ._shared import MODE, Problems, need, only_when
from ._storey import agreement, drawings, foundation, joints, opening
from ._storey.inputs import Forces, PlaceFields, StoreyInputs

KINDS = {"frame": Text("ラーメン", "moment frame"), "braced": Text("ブレース架構", "braced frame")}
MODES = {"analysed": Text("荷重増分解析による", "as analysed"), "joint": Text("接合部破壊型", "joint failure")}
_INDICES = list(std.DRIFTS)


def _force(ja: str, en: str, symbol: str = "", shown: Text | None = None) -> Number:
    return Number(ja, en, kN, 1, 200000, symbol=symbol, shown=shown)


class _Analysis(PlaceFields):
    kind: Annotated[str, Choice("架構の種類", "Kind of frame", KINDS)]
    L: Annotated[Value, Number("スパン（柱の芯間）", "Span between the column centres", mm, 1500, 20000)]
    D_c: Annotated[
        Value | None, Number("柱のせい（面内方向）", "Depth of the columns, in the frame's plane", mm, 100, 3000)
    ] = None
    F: Annotated[
        Value,
        Number(
            "この階で採用する F 値（表2.4-3 の値）",
            "F adopted in this storey, one of table 2.4-3",
            one,
            0.8,
            2,
            shown=Text("採用する F 値", "F adopted"),
        ),
    ]
    Q_R: Annotated[
        tuple[Value, ...],
        Numbers(
            "R = 1/500 から採用する F 値までの負担せん断力",
            "Shear at each drift from 1/500 up to that F",
            kN,
            1,
            200000,
            shown=Text("各変形角の負担せん断力", "Shear at each drift from 1/500"),
        ),
    ]
    Q_f: Annotated[
        Value,
        _force(
            "メカニズム時のせん断力（保有水平耐力）",
            "Shear at the mechanism",
            shown=Text("保有水平耐力", "Shear at the mechanism"),
        ),
    ]
    N_E: Annotated[
        Value,
        _force(
            "メカニズム時の側柱脚部の変動軸力",
            "Axial force at an end column's foot at the mechanism",
            shown=Text("側柱脚部の変動軸力", "Axial force of an end column"),
        ),
    ]
    Q_G_upper: Annotated[Value | None, _force("上の梁のメカニズム時せん断力", "Shear of the upper beam", "Q_GU")] = None
    Q_G_lower: Annotated[Value | None, _force("下の梁のメカニズム時せん断力", "Shear of the lower beam", "Q_GL")] = None
    V_B: Annotated[
        Value | None, _force("ブレース 1 層分の鉛直方向せん断力", "Vertical shear of one storey's braces")
    ] = None


class AnalysedInputs(StoreyInputs, _Analysis):
    def problems(self) -> Problems:
        yield from super().problems()
        braced = self.kind == "braced"
        for holds, when, names in (
            (not braced, Text("ラーメンの", "it is a moment frame"), "Q_G_upper Q_G_lower"),
            (braced, Text("ブレース架構の", "it is braced"), "V_B"),
        ):
            # Only the columns' joints use these.
            yield from only_when(self, holds, when, *((names, "") if self.columns_joined else ("", names)))
        yield from only_when(self, self.attached, Text("外付けの", "the frame is attached"), "", "D_c")
        if braced and self.attached:
            yield (
                "kind",
                Text("外付けブレースは external_brace で扱います", "attached braces are checked by external_brace"),
            )
        if self.F.base not in std.DRIFTS:
            yield "F", Text("0.8、1.0、1.27、1.6、2.0 のいずれかとします", "must be 0.8, 1.0, 1.27, 1.6 or 2.0")
        elif len(self.Q_R) != (count := _INDICES.index(self.F.base) + 1):
            yield "Q_R", Text("この F 値では {n} 個の値が必要です", "this F needs {n} values").format(n=count)
        if any(a.base > b.base for a, b in pairwise((*self.Q_R, self.Q_f))):
            yield "Q_R", Text("変形とともに減らず、Q_f 以下の値とします", "must not fall with drift, nor exceed Q_f")


def procedure(m: AnalysedInputs, s: Worksheet) -> None:
    braced = m.kind == "braced"
    opening.same_span(m, s, m.L)
    if not opening.begin(m, s, ("frame", "indirect"), braced=braced):
        return
    s.to_confirm(std.ANALYSIS)
    agreement.loads(m, s)
    agreement.attached_to(m, s, m.H.base, m.D_c.base if m.D_c else m.L.base)
    Q_DV, N_E = _balanced(m, _column_shear(m, s) if m.columns_joined else None, s)
    forces = Forces(braced, m.L, m.Q_f, Q_DV, N_E, N_E, m.D_c)
    joined = joints.check(m, forces, s)
    foundation.check(m, forces, joined, s)

    s.heading("補強架構の耐力", "Strength of the frame")
    s.calc(std.tabled_drift, std.DRIFTS[m.F.base])
    Q_fj = joints.slipped(joined, m.Q_f, s)
    mode = "joint" if Q_fj else "analysed"
    s.conclude("mode", MODE, mode, MODES[mode])
    if Q_fj:
        # The joint's failure ends the curve that the analysis gave, so nothing feeds the evaluation.
        s.not_checked(std.SOURCE_MISSING, MODES["joint"])
        return
    Q_u = s.adopt(std.ANALYSED_STRENGTH, m.Q_R[-1])
    s.calc(std.analysed_factor, m.Q_R[0], Q_u)
    s.calc(std.analysed_factor_250, m.Q_R[min(1, len(m.Q_R) - 1)], Q_u)
    for factor, Q_R in zip((std.analysed_factor_150, std.analysed_factor_115), m.Q_R[2:-1], strict=False):
        s.calc(factor, Q_R, Q_u)
    s.report(Q_u, m.F)


def _column_shear(m: AnalysedInputs, s: Worksheet) -> Value:
    s.heading("柱接合部の設計用せん断力", "Design shear of the column joints")
    if m.kind == "braced":
        return s.adopt(joint_std.OUTER_COLUMN_SHEAR, need(m.V_B))
    return s.calc(joint_std.frame_column_shear, need(m.Q_G_upper), need(m.Q_G_lower))


def _balanced(m: AnalysedInputs, Q_DV: Value | None, s: Worksheet) -> tuple[Value | None, Value]:
    """The columns' joints and the foundations take no less than balances the shears entered."""
    s.heading("変動軸力の釣合い", "Equilibrium of the axial force")
    V_b = s.calc(std.balancing_force, m.Q_f, m.H, m.spans, m.L)
    N_Eb = s.total(std.BALANCED_AXIAL, filter(None, (*(opening.from_above(m, s, key) for key in ("N_Eb", "V_b")), V_b)))
    N_E, understated = m.N_E, False
    if N_E.base < N_Eb.base:
        N_E, understated = s.greatest(std.GREATER_AXIAL, [N_E, N_Eb]), True
    if Q_DV and Q_DV.base < V_b.base:
        Q_DV, understated = s.greatest(std.GREATER_SHEAR, [Q_DV, V_b]), True
    if understated:
        s.warn(std.UNDERSTATED)
    return Q_DV, N_E


def draw(m: AnalysedInputs, values: Mapping[str, Value]) -> list[Drawing]:
    L, H = m.L.base, m.H.base
    drawing, spans = drawings.elevation(m, L, H / 8, H / 8, H / 8, "grey")
    for n in range(spans if m.kind == "braced" else 0):
        drawing.line((n * L, 0), ((n + 0.5) * L, H), ((n + 1) * L, 0), pen="heavy")
    drawing.leader(
        (spans * L, H / 2), (spans * L + drawing.paper(6), H / 2), Text("部材は模式", "Members are schematic")
    )
    return [drawing, drawings.mounting(m)]


CHECK = Check(
    name="analysed_frame",
    title=Text("増分解析による外側架構", "External frame by pushover"),
    inputs=AnalysedInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example=_examples.starter(_examples.ANALYSED),
    example_members=(_examples.INDIRECT, _examples.PRESTRESSED),
)
