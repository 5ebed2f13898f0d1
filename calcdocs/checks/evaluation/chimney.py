"""`chimney`: a rectangular RC chimney that stands free above a roof, bare or wrapped (2.6.3)."""

from collections.abc import Iterator, Mapping
from typing import Annotated

from calcdocs.calc import Check, Choice, Drawing, Inputs, Number, Text, Value, Worksheet
from calcdocs.calc.numbers import holds
from calcdocs.calc.units import mm
from calcdocs.checks.steps import allowable
from calcdocs.checks.steps.placing import check_layer
from calcdocs.checks.steps.scope import in_scope
from calcdocs.checks.steps.seismic import ZONE_FIELD
from calcdocs.materials.bars import Bars, BarsField
from calcdocs.materials.grades import Grade, GradeField
from calcdocs.standards.aij_rc import beams
from calcdocs.standards.retrofit import MANUAL
from calcdocs.standards.retrofit import non_structural as std

from ._parts import CONCRETE_FIELD, FACTOR_FIELD, SHEET_FIELD, SHEET_STRESS_FIELD, arrow, only_with, sketch

_JACKETS = {
    "none": Text("なし", "none"),
    "rc": Text("RC巻立て", "RC jacket"),
    "carbon": Text("炭素繊維", "carbon sheets"),
}
_DOUBLE = 150
"""A wall this thick has room for two layers of bars."""


class ChimneyInputs(Inputs):
    Z: Annotated[Value, ZONE_FIELD]
    k: Annotated[Value, FACTOR_FIELD]
    H: Annotated[Value, Number("支持点からの高さ", "Height above its support", mm, 500, 30000)]
    B: Annotated[Value, Number("既存部の外形の幅", "Outer width of the existing shaft", mm, 300, 5000)]
    D: Annotated[
        Value,
        Number(
            "既存部の外形のせい（加力方向）",
            "Its outer depth, along the load",
            mm,
            300,
            5000,
            shown=Text("既存部の外形のせい", "Its outer depth"),
        ),
    ]
    t: Annotated[Value, Number("既存部の壁厚", "Thickness of its walls", mm, 80, 600)]
    w: Annotated[Value, Number("ライニングと仕上げの重量", "Weight of the lining and finishes", std.kN_per_m, 0, 50)]
    jacket: Annotated[str, Choice("補強", "Strengthening", _JACKETS)]
    t_j: Annotated[Value | None, Number("巻立て厚さ", "Thickness of the jacket", mm, 60, 400)] = None
    Fc: Annotated[Value, CONCRETE_FIELD]
    bars: Annotated[
        Bars | None,
        BarsField(
            "引張側の一面の縦筋（巻立てではその鉄筋）",
            "Vertical bars in one wall, or in the jacket's",
            symbol="t",
            shown=Text("引張側の縦筋", "Bars on the tension side"),
        ),
    ] = None
    grade: Annotated[Grade | None, GradeField("縦筋の種類", "Their grade", symbol="sigma_y")] = None
    t_f: Annotated[Value | None, SHEET_FIELD] = None
    f_f: Annotated[Value | None, SHEET_STRESS_FIELD] = None

    def problems(self) -> Iterator[tuple[str, Text]]:
        carbon = self.jacket == "carbon"
        yield from only_with(self, ["t_j"], self.jacket == "rc", _JACKETS["rc"])
        yield from only_with(self, ["t_f", "f_f"], carbon, _JACKETS["carbon"])
        yield from only_with(self, ["bars", "grade"], not carbon, Text("鉄筋で抵抗させる構造", "bars in tension"))
        if 2 * self.t.base >= min(self.B.base, self.D.base):
            yield "t", Text("煙道が残りません", "leaves no flue")


def procedure(m: ChimneyInputs, s: Worksheet) -> None:
    s.heading("地震力と脚部の断面", "Seismic load and section at the foot")
    in_scope(s, std.CONCRETE_MIN, m.Fc)
    B, D, t = m.B, m.D, m.t_j or m.t
    if m.t_j:
        s.note("巻立て部だけで全体の地震力に抵抗させる。", "The jacket alone resists the load of the whole.")
        B = s.calc(std.jacketed.named("B_2", ja="巻立て後の幅", en="Width with the jacket"), m.B, m.t_j)
        D = s.calc(std.jacketed, m.D, m.t_j)
    W = s.calc(std.chimney_weight, std.CONCRETE_WEIGHT, B, D, m.B, m.D, m.t, m.w, m.H)
    k_H = s.calc(std.chimney_coefficient, m.k, m.Z)
    Q = s.calc(std.chimney_shear, k_H, W)
    M = s.calc(std.chimney_moment, Q, m.H)

    s.note("自重による圧縮は、引張側の検定に見込まない。", "Its weight is not counted on to relieve the tension side.")
    j = s.calc(std.box_lever, D, t)
    if m.bars and m.grade:
        allowable.tabled_grade(s, m.grade)
        area, stress = s.calc(beams.bar_area, m.bars.count, m.bars.area), allowable.bar_tension(s, m.grade)
        check_layer(s, m.bars.count, m.bars.diameter, B, two_layers=t.base >= _DOUBLE)
        s.require(std.CHIMNEY_STEEL, s.calc(std.chimney_ratio, area, B, t))
    else:
        assert m.t_f
        assert m.f_f
        s.note("既存の鉄筋は見込まない。", "The existing bars are not counted.")
        area, stress = s.calc(std.sheet_area, m.t_f, B), m.f_f
    s.require(std.CHIMNEY_BENDING, M, M_A := s.calc(beams.allowable_moment, area, stress, j))
    f_c = allowable.concrete_compression(s, m.Fc)
    s.require(std.CHIMNEY_COMPRESSION, s.calc(std.wall_compression, M, j, W, B, t), f_c)
    Q_A = s.calc(std.box_shear, allowable.concrete_shear(s, m.Fc), t, j)
    s.require(std.CHIMNEY_SHEAR, Q, Q_A)
    # Loaded along a shorter side it has the same forces on a shorter lever, with the same bars or wider sheets.
    shorter = j.base / std.box_lever.trial(B, t)
    bending = M.base / M_A.base * (B.base / D.base if m.t_f else 1)
    if shorter > 1 and holds(shorter * max(bending, Q.base / Q_A.base), ">", 1):
        why = Text("短辺方向の加力では、同じ配筋で耐力が不足する", "along its shorter side the same walls fall short")
        s.not_checked(std.CHIMNEY_ACROSS, why)
    s.to_confirm(std.CHIMNEY_BASE)


def draw(m: ChimneyInputs, values: Mapping[str, Value]) -> list[Drawing]:
    B, D, t, t_j = m.B.base, m.D.base, m.t.base, m.t_j.base if m.t_j else 0
    caption = Text("脚部の断面（高さ {h}）", "Section at the foot of a shaft {h} high").format(h=f"{m.H.base:g}")
    drawing = sketch(caption, D + 2 * t_j, 1.2 * (B + 2 * t_j))
    if t_j:
        drawing.rectangle((-t_j, -t_j), (D + t_j, B + t_j), fill="grey")
        drawing.leader((D + t_j / 2, B), (D + t_j + drawing.paper(6), B), f"tj={t_j:g}")
    drawing.rectangle((0, 0), (D, B), "heavy" if m.t_f else "outline", "light")
    drawing.rectangle((t, t), (D - t, B - t), fill="white")
    drawing.leader((D - t / 2, B / 2), (D + t_j + drawing.paper(6), B / 2), f"t={t:g}")
    drawing.dimension(0, D, -t_j - drawing.paper(6), "D")
    drawing.dimension(0, B, -t_j - drawing.paper(4), "B", vertical=True)
    arrow(drawing, (-t_j - drawing.paper(10), B / 2), "Q")
    return [drawing]


CHECK = Check(
    name="chimney",
    title=Text("煙突", "Chimney"),
    inputs=ChimneyInputs,
    procedure=procedure,
    editions={"2017": MANUAL},
    draw=draw,
    example={
        "id": "CH1", "Z": 1.0, "H": "4500 mm", "B": "900 mm", "D": "900 mm", "t": "150 mm", "w": "1.5 kN/m",
        "jacket": "rc", "t_j": "120 mm", "Fc": "24 N/mm2", "bars": "6-D16", "grade": "SD295",
    },
)  # fmt: skip
