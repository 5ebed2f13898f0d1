"""`masonry_wall`: a concrete block wall out of its plane, as it is or strengthened (2.6.4)."""

from collections.abc import Iterator, Mapping
from typing import Annotated

from calcdocs.calc import Check, Choice, Drawing, Inputs, Number, Text, Value, Worksheet, const
from calcdocs.calc.units import N_mm2, Unit, kN, mm
from calcdocs.checks.steps import allowable
from calcdocs.checks.steps.placing import check_pitch
from calcdocs.checks.steps.seismic import ZONE_FIELD
from calcdocs.materials.bars import Bars, BarsField
from calcdocs.materials.grades import Grade, GradeField
from calcdocs.standards.aij_rc import beams
from calcdocs.standards.retrofit import MANUAL
from calcdocs.standards.retrofit import non_structural as std

from ._parts import SHEET_FIELD, SHEET_STRESS_FIELD, arrow, only_with, sketch

_PLACES = {"storey": Text("一般階", "within a storey"), "roof": Text("屋上突出物", "projecting from the roof")}
_HEADS = {
    "anchored": Text("縦筋を定着", "bars anchored"),
    "fixed": Text("アングル材・振止め", "angles or stays"),
    "free": Text("支持なし", "free"),
}
_METHODS = {
    "none": Text("なし", "none"),
    "carbon": Text("炭素繊維", "carbon sheets"),
    "posts": Text("補強鉄骨", "steel posts"),
}
_LIGHTEST = const(7, std.kN_m3)
"""Below what a wall of the lightest hollow blocks weighs, over its whole thickness."""


class MasonryInputs(Inputs):
    place: Annotated[str, Choice("壁の位置", "Place", _PLACES)]
    Z: Annotated[Value | None, ZONE_FIELD] = None
    H: Annotated[Value, Number("壁の高さ", "Height", mm, 300, 8000)]
    t: Annotated[Value, Number("壁厚", "Thickness", mm, 80, 300)]
    w: Annotated[Value, Number("仕上げを含む壁の重量", "Weight with its finishes", std.kN_m2, 0.5, 10)]
    f_m: Annotated[
        Value, Number("組積体の短期許容圧縮応力度", "Short-term allowable stress of the masonry", N_mm2, 0.5, 15)
    ]
    head: Annotated[str, Choice("頂部の支持", "Support at the head", _HEADS)]
    h_s: Annotated[
        Value | None,
        Number(
            "振止めの高さ（省略時は頂部）",
            "Height of the stays; the head by default",
            mm,
            300,
            8000,
            shown=Text("振止めの高さ", "Height of the stays"),
        ),
    ] = None
    s_f: Annotated[Value | None, Number("留付け材の間隔", "Pitch of the fixings", mm, 100, 4000)] = None
    R_a: Annotated[
        Value | None,
        Number(
            "留付け材 1 箇所の短期許容耐力",
            "Short-term allowable load of one",
            kN,
            0.1,
            200,
            shown=Text("留付け材の短期許容耐力", "Allowable load of a fixing"),
        ),
    ] = None
    method: Annotated[str, Choice("壁版の補強", "Strengthening", _METHODS)]
    bars: Annotated[
        Bars | None,
        BarsField(
            "縦筋（補強鉄骨を用いる場合は横筋）",
            "Vertical bars; with posts, horizontal ones",
            symbol="t",
            spaced=True,
            lone=True,
            shown=Text("壁版の鉄筋", "Bars that span"),
        ),
    ] = None
    grade: Annotated[Grade | None, GradeField("鉄筋の種類", "Grade of the bars", symbol="sigma_y")] = None
    t_f: Annotated[Value | None, SHEET_FIELD] = None
    f_f: Annotated[Value | None, SHEET_STRESS_FIELD] = None
    s_p: Annotated[Value | None, Number("補強鉄骨の間隔", "Pitch of the posts", mm, 300, 6000)] = None
    Z_p: Annotated[Value | None, Number("補強鉄骨の断面係数", "Section modulus of one", Unit("cm**3"), 1, 3000)] = None
    f_b: Annotated[
        Value | None, Number("補強鉄骨の短期許容曲げ応力度", "Its short-term allowable bending stress", N_mm2, 30, 400)
    ] = None

    def problems(self) -> Iterator[tuple[str, Text]]:
        carbon = self.method == "carbon"
        if self.place == "roof" and not self.Z:
            yield "Z", Text("屋上突出物では必要です", "is needed on a roof")
        yield from only_with(self, ["s_f", "R_a"], self.head == "fixed", _HEADS["fixed"])
        yield from only_with(self, ["t_f", "f_f"], carbon, _METHODS["carbon"])
        yield from only_with(self, ["bars", "grade"], not carbon, Text("鉄筋で抵抗させる構造", "bars in tension"))
        yield from only_with(self, ["s_p", "Z_p", "f_b"], self.method == "posts", _METHODS["posts"])
        if self.h_s and (self.head != "fixed" or self.h_s.base > self.H.base):
            yield (
                "h_s",
                Text('head = "fixed" の場合に、H 以下の値を入力します', 'goes with head = "fixed", and is at most H'),
            )
        if self.bars and self.bars.count.magnitude != 1:
            yield "bars", Text("壁厚の中央の 1 段配筋とします", "the bars are one layer, in the middle of the wall")


def procedure(m: MasonryInputs, s: Worksheet) -> None:
    s.heading("面外の検討（壁版は幅 1 m 当り）", "Out of plane, for a strip of wall 1 m wide")
    k_H = s.calc(std.roof_coefficient, 1.0, m.Z) if m.Z and m.place == "roof" else s.adopt(std.STOREY_COEFFICIENT, 0.5)
    s.to_confirm(std.BLOCK_SURVEY)
    if m.w.base < _LIGHTEST.base * m.t.base:
        why = Text("壁の重量が空洞ブロックの自重に満たない", "w is less than hollow blocks alone would weigh")
        s.not_checked(std.BLOCK_WEIGHT, why)
    if m.s_p and m.Z_p and m.f_b:
        with s.scope("post", Text("補強鉄骨", "post"), tag="P"):
            M = _upright_moment(m, s.calc(std.strip_load, k_H, m.w, m.s_p), s)
        s.require(std.POSTS, s.calc(std.post_stress, M, m.Z_p), m.f_b)
    p = s.calc(std.strip_load, k_H, m.w, std.STRIP)
    M = s.calc(std.span_moment, p, m.s_p) if m.s_p else _upright_moment(m, p, s)
    if m.bars and m.grade:
        allowable.tabled_grade(s, m.grade)
        d, stress = s.calc(std.middle_depth, m.t), allowable.bar_tension(s, m.grade)
        area = s.calc(std.strip_bars, m.bars.area, std.STRIP, m.bars.pitch)
        check_pitch(s, m.bars)
        s.require(std.BLOCK_STEEL, area)
    else:
        assert m.t_f
        assert m.f_f
        s.note(
            "シートは両面に全面貼りとし、鉄筋は見込まない。", "Sheets cover both faces, and the bars are not counted."
        )
        d, stress, area = m.t, m.f_f, s.calc(std.block_sheet_area, m.t_f, std.STRIP)
    j = s.calc(beams.lever_arm, d)
    s.require(std.BLOCK_BENDING, M, s.calc(beams.allowable_moment, area, stress, j))
    s.require(std.BLOCK_COMPRESSION, s.calc(std.face_stress, M, std.STRIP, d, j), m.f_m)
    if m.s_f and m.R_a:
        s.require(std.FIXINGS, s.calc(std.fixing_force, k_H, m.w, m.s_f, m.H, m.h_s or m.H), m.R_a)


def _upright_moment(m: MasonryInputs, p: Value, s: Worksheet) -> Value:
    if m.h_s:
        return s.calc(std.stayed_moment, p, m.H, m.h_s)
    return s.calc(std.free_moment if m.head == "free" else std.span_moment, p, m.H)


def draw(m: MasonryInputs, values: Mapping[str, Value]) -> list[Drawing]:
    H, t = m.H.base, m.t.base
    drawing = sketch(Text("断面", "Section"), t, 1.2 * H)
    reach = drawing.paper(10)
    drawing.rectangle((0, 0), (t, H), "heavy" if m.t_f else "outline", "light")
    drawing.line((-reach, 0), (t + reach, 0), pen="heavy")
    if m.head != "free":
        held = (m.h_s or m.H).base
        drawing.line((t if m.h_s else -reach, held), (t + reach, held), pen="heavy")
        drawing.label((t + 1.1 * reach, held), _HEADS[m.head], "start")
    wall = Text.same(f"t={t:g}").within(Text("両面に炭素繊維シート", "carbon sheets on both faces") if m.t_f else None)
    arrow(drawing, (0, H / 2), "kH w")
    drawing.leader((t, H / 4), (t + reach / 2, H / 4), wall)
    if m.h_s:
        drawing.dimension(0, m.h_s.base, -1.5 * reach, "hs", vertical=True)
    drawing.dimension(0, H, -(2.1 if m.h_s else 1.5) * reach, "H", vertical=True)
    return [drawing]


CHECK = Check(
    name="masonry_wall",
    title=Text("コンクリートブロック壁", "Concrete block wall"),
    inputs=MasonryInputs,
    procedure=procedure,
    editions={"2017": MANUAL},
    draw=draw,
    example={
        "id": "CB1", "place": "storey", "H": "2900 mm", "t": "150 mm", "w": "2.4 kN/m2", "f_m": "2.6 N/mm2",
        "head": "fixed", "s_f": "800 mm", "R_a": "5 kN", "method": "none", "bars": "D10@800", "grade": "SD295",
    },
)  # fmt: skip
