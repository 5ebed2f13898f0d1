"""`expansion_joint`: the gap between two buildings (2.6.1)."""

from collections.abc import Iterator, Mapping
from typing import Annotated

from calcdocs.calc import Check, Drawing, Flag, Inputs, Number, Text, Value, Worksheet
from calcdocs.calc.units import m as metre
from calcdocs.calc.units import mm, one
from calcdocs.standards.retrofit import MANUAL, drift
from calcdocs.standards.retrofit import non_structural as std


class JointInputs(Inputs):
    h: Annotated[
        Value,
        Number(
            "ジョイント最上部の地盤面からの高さ",
            "Height of the joint's top above ground",
            metre,
            1,
            100,
            shown=Text("ジョイント最上部の高さ", "Height of the joint"),
        ),
    ]
    e: Annotated[Value, Number("構造体の離間寸法", "Gap between the structures", mm, 1, 2000)]
    widened: Annotated[bool | None, Flag("躯体を切断して拡幅する", "The structure is cut back to widen it")] = None
    F_1: Annotated[
        Value | None, Number("一方の建物で採用した靭性指標", "F adopted for one building", one, 0.8, 3.2)
    ] = None
    F_2: Annotated[Value | None, Number("他方の建物で採用した靭性指標", "F adopted for the other", one, 0.8, 3.2)] = (
        None
    )

    def problems(self) -> Iterator[tuple[str, Text]]:
        if bool(self.F_1) != bool(self.F_2):
            yield "F_2" if self.F_1 else "F_1", Text("F_1 と F_2 は両方を入力します", "F_1 and F_2 go together")


def procedure(m: JointInputs, s: Worksheet) -> None:
    s.heading("離間寸法", "Gap")
    e_min = s.calc(std.least_gap, m.h)
    s.require(std.GAP, m.e, e_min)
    s.report(e_min)
    if m.widened is not False:
        s.to_confirm(std.CUT_EDGES)
    if m.F_1 and m.F_2:
        drifts = []
        for n, F in enumerate((m.F_1, m.F_2), 1):
            with s.scope(str(n), Text("建物 {n}", "building {n}").format(n=n), tag=str(n)):
                drifts.append(s.calc(drift.limit_drift, F, *drift.interval(F.magnitude)))
        clear, wider = (
            Text("両棟は衝突しない", "the two do not meet"),
            Text("さらに広げることが望ましい", "wider is better"),
        )
        if s.branch(m.e, ">=", s.calc(std.closure, *drifts, m.h), clear, wider):
            return
    s.to_confirm(std.WIDER_GAP)


def draw(m: JointInputs, values: Mapping[str, Value]) -> list[Drawing]:
    drawing = Drawing(
        Text("立面（模式、単位 mm）", "Elevation; schematic, in mm"), max(round(m.h.base / 25), 1), to_scale=False
    )
    h, width, gap = m.h.base, drawing.paper(30), drawing.paper(3)
    drawing.rectangle((-width, 0), (0, h), fill="light")
    drawing.rectangle((gap, 0), (gap + width, h), fill="light")
    for n, x in enumerate((-width / 2, gap + width / 2), 1):
        drawing.label((x, h / 2), Text("建物 {n}", "Building {n}").format(n=n))
    drawing.line((-width - gap, 0), (width + 2 * gap, 0), pen="heavy")
    drawing.leader((gap / 2, h), (4 * gap, h + gap), f"e={m.e.base:g}")
    drawing.dimension(0, h, -width - 2 * gap, "h", vertical=True)
    return [drawing]


CHECK = Check(
    name="expansion_joint",
    title=Text("エキスパンションジョイント", "Expansion joint"),
    inputs=JointInputs,
    procedure=procedure,
    editions={"2017": MANUAL},
    draw=draw,
    example={"id": "EJ1", "h": "11.4 m", "e": "150 mm", "widened": True, "F_1": 1.0, "F_2": 1.27},
)
