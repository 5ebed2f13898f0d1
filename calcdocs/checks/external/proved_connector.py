"""`proved_connector`: a prestressed, base-plate or welded joint (table 2.4-2), whose strength is entered."""

from collections.abc import Mapping
from typing import Annotated

from calcdocs.calc import Check, Choice, Drawing, Inputs, Number, Text, Value, Worksheet
from calcdocs.calc.units import N_mm2, kN
from calcdocs.standards.retrofit.external import EDITIONS
from calcdocs.standards.retrofit.external import connectors as std

from ..retrofit._concrete import concrete_factor
from . import _examples

METHODS = {
    "prestressed": Text("圧着接合", "prestressed"),
    "base_plate": Text("ベースプレート接合", "base plate"),
    "welded": Text("溶接接合", "welded"),
}


class ProvedInputs(Inputs):
    method: Annotated[str, Choice("接合方法", "Kind of joint", METHODS)]
    sigma_B: Annotated[
        Value,
        Number(
            "既存コンクリートの強度", "Existing concrete", N_mm2, 5, 60, Text("既存コンクリート", "Existing concrete")
        ),
    ]
    q: Annotated[Value, Number("1 本の終局せん断耐力（直接入力）", "Shear strength of one, as entered", kN, 1, 3000)]
    T: Annotated[
        Value | None, Number("1 本の終局引張耐力（直接入力）", "Tensile strength of one, as entered", kN, 1, 3000)
    ] = None

    def takes_tension(self) -> bool:
        return self.T is not None


def procedure(m: ProvedInputs, s: Worksheet) -> None:
    s.heading("コネクターの耐力（直接入力）", "Strengths of the connector, as entered")
    k_r = concrete_factor(s, m.sigma_B, verdict=False)
    s.to_confirm(std.PROVED)
    s.to_confirm(std.CAUTIONS[m.method])
    s.to_confirm(std.SURFACE)
    s.report(s.calc(std.weak_connector, k_r, m.q) if k_r else s.adopt(std.SHEAR, m.q))
    if m.T:
        s.report(s.adopt(std.TENSION, m.T))


def draw(m: ProvedInputs, values: Mapping[str, Value]) -> list[Drawing]:
    drawing = Drawing(Text("接合部の模式図", "Diagram of the joint"), to_scale=False)
    drawing.rectangle((0, 0), (24, 26), fill="light")
    drawing.rectangle((24, 0), (44, 26))
    drawing.label((12, 29), Text("既存", "Existing"))
    drawing.label((34, 29), Text("補強", "New"))
    through = m.method != "welded"
    for y in (7, 19):
        ends = (-2, 46) if through else (21, 40)
        drawing.line((ends[0], y), (ends[1], y), pen="heavy")
        for x in (-0.6, 44.6) if through else (21,):
            drawing.line((x, y - 2.5), (x, y + 2.5), pen="heavy")
    drawing.leader((36, 19), (50, 23), METHODS[m.method])
    return [drawing]


CHECK = Check(
    name="proved_connector",
    title=Text("接合材（耐力入力）", "Connector of entered strength"),
    inputs=ProvedInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example=_examples.starter(_examples.PRESTRESSED),
)
