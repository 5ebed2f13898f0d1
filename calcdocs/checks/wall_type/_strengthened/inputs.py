"""The fields of a beam that may have side beams. Those of `BeamSection` describe the existing beam."""

from typing import Annotated, ClassVar

from calcdocs.calc import Flag, Number, Text, Value
from calcdocs.calc.numbers import holds
from calcdocs.calc.units import N_mm2, Unit, one
from calcdocs.checks.steps.anchorage import form_field
from calcdocs.checks.steps.beam_inputs import (
    BeamSection,
    Problems,
    bar_depth,
    force,
    inside,
    length,
    main_bars,
    moment,
    needs,
    of_grade,
    stirrup_bars,
    strength,
    together,
)
from calcdocs.checks.steps.beams import Face, Layer, layers
from calcdocs.materials.bars import Bars
from calcdocs.materials.grades import Grade, GradeField
from calcdocs.standards.wall_type.beam_forces import kN_per_m2
from calcdocs.standards.wall_type.fasteners import BOLT_GRADE

from .bolts import DowelGradeField, DowelsField, is_bolt

SIDE_FIELDS = (
    "b_2", "D_2", "Fc_new", "new_grade", "side_top", "side_bottom", "dt_side_top", "dt_side_bottom", "side_stirrups",
    "side_stirrup_grade",
)  # fmt: skip
_DOWEL_FIELDS = ("rotation_dowels", "shear_dowels", "dowel_grade")


class StrengthenedBeam(BeamSection):
    IS_FOUNDATION: ClassVar[bool] = False

    Fc: Annotated[Value, strength("既存コンクリート", "Existing concrete", "F_c")]
    l_0: Annotated[Value, length("梁の内法長さ", "Clear span", 300, 12000)]

    b_2: Annotated[Value | None, length("増打ち梁の幅（片側）", "Width of one side beam", 60, 1000)] = None
    D_2: Annotated[Value | None, length("増打ち梁のせい", "Depth of the side beams", 150, 3000)] = None
    Fc_new: Annotated[Value | None, strength("新設コンクリート", "New concrete", "F_c2")] = None
    new_grade: Annotated[
        Grade | None, GradeField("増打ち梁の主筋の種類", "Grade of the side beams' bars", symbol="sigma_y2")
    ] = None
    side_bottom_grade: Annotated[
        Grade | None,
        GradeField(
            "同・下端筋の種類（異なる場合）",
            "Grade of their bottom bars, if another",
            symbol="sigma_y2_B",
            shown=Text("増打ち梁の下端筋の種類", "Grade of the new bottom bars"),
        ),
    ] = None
    side_top: Annotated[Bars | None, main_bars("増打ち梁の上端筋（片側）", "Top bars of one side beam", "sT")] = None
    side_bottom: Annotated[Bars | None, main_bars("増打ち梁の下端筋（片側）", "Bottom bars of one side beam", "sB")] = (
        None
    )
    dt_side_top: Annotated[Value | None, bar_depth("増打ち梁の上端筋", "side beam's top bars", "d_t_sT")] = None
    dt_side_bottom: Annotated[Value | None, bar_depth("増打ち梁の下端筋", "side beam's bottom bars", "d_t_sB")] = None
    side_stirrups: Annotated[
        Bars | None, stirrup_bars("増打ち梁の縦補強筋（片側）", "Stirrups of one side beam", "sw")
    ] = None
    side_stirrup_grade: Annotated[
        Grade | None, GradeField("増打ち梁の縦補強筋の種類", "Grade of the side beams' stirrups", symbol="sigma_wy2")
    ] = None

    l_j: Annotated[Value | None, length("増打ちする接合部の長さ", "Length of the joint that is cast", 200, 5000)] = None
    l_c: Annotated[
        Value | None, length("壁面から回転中心までの距離", "Face of the wall to the centre of rotation", 50, 2500)
    ] = None
    l_1: Annotated[
        Value | None,
        length("回転防止用接合筋群の中心間距離", "Distance between the dowels against rotation", 100, 5000),
    ] = None
    anchorage: Annotated[str | None, form_field("新設主筋の定着方法", "How the new bars are anchored")] = None
    l_a: Annotated[
        Value | None,
        length(
            "定着長さ（梁側の接合筋の中心から）",
            "Anchorage, from the dowel nearest the span",
            50,
            5000,
            shown=Text("梁側の接合筋からの定着長さ", "Anchorage from the first dowel"),
        ),
    ] = None
    confined: Annotated[bool, Flag("接合部の主筋を縦筋で拘束する", "The bars are tied within the joint", default=False)]
    rotation_dowels: Annotated[
        Bars | None, DowelsField("回転防止用接合筋（1 群）", "Dowels against rotation, one group of two", symbol="R")
    ] = None
    shear_dowels: Annotated[Bars | None, DowelsField("せん断抵抗用接合筋", "Dowels against shear", symbol="q")] = None
    dowel_grade: Annotated[
        Grade | None, DowelGradeField("接合筋の種類", "Grade of the dowels", symbol="s__sigma_y")
    ] = None
    phi_g: Annotated[Value | None, Number("群効果による低減係数", "Factor for the group effect", one, 0.1, 1)] = None
    E_c: Annotated[
        Value | None,
        Number("既存コンクリートのヤング係数", "Young's modulus of the existing concrete", N_mm2, 8000, 45000),
    ] = None

    M_L: Annotated[Value | None, moment("長期荷重時の端部曲げモーメント", "Long-term moment at the ends")] = None
    M_Lc: Annotated[
        Value | None,
        moment(
            "長期荷重時の中央部曲げモーメント",
            "Long-term moment at mid-span",
            shown=Text("長期の中央部曲げモーメント", "Long-term moment, mid-span"),
        ),
    ] = None
    Q_L: Annotated[Value | None, force("長期荷重時のせん断力", "Long-term shear")] = None
    M_E: Annotated[Value, moment("水平荷重時の端部曲げモーメント", "Seismic moment at the ends")]
    Q_E: Annotated[
        Value | None,
        force(
            "水平荷重時のせん断力（省略時は 2ME/l0）",
            "Seismic shear, if not 2 ME/l0",
            shown=Text("水平荷重時のせん断力", "Seismic shear"),
        ),
    ] = None

    def side_layers(self, face: Face) -> list[Layer]:
        return layers((self.side_top, self.dt_side_top) if face == "top" else (self.side_bottom, self.dt_side_bottom))

    def problems(self) -> Problems:
        yield from super().problems()
        yield from together(self, *SIDE_FIELDS)
        yield from together(self, "M_L", "Q_L")
        yield from needs(self, "M_Lc", "M_L")
        yield from together(self, "anchorage", "l_a")
        yield from together(self, *_DOWEL_FIELDS)
        yield from together(self, "l_j", "l_c", "l_1")
        for name in ("l_a", "rotation_dowels"):
            yield from needs(self, name, "l_j")
        for name in ("l_j", "side_bottom_grade"):
            yield from needs(self, name, "b_2")
        yield from of_grade(self, "new_grade", "side_top")
        yield from of_grade(self, "side_bottom_grade" if self.side_bottom_grade else "new_grade", "side_bottom")
        yield from of_grade(self, "side_stirrup_grade", "side_stirrups")
        yield from of_grade(self, "dowel_grade", "rotation_dowels", "shear_dowels")
        for name in ("rotation_dowels", "shear_dowels"):
            dowels, grade = getattr(self, name), self.dowel_grade
            if dowels and grade and is_bolt(dowels) != (grade.family == BOLT_GRADE):
                yield (
                    name,
                    Text(
                        "通しボルト（M）は SS400、鉄筋は鉄筋の種類とします", "bolts (M) are of SS400, and bars are not"
                    ),
                )
        if self.b_2 and self.D_2 and self.dt_side_top and self.dt_side_bottom:
            # A side beam's bars are given by their centroid, and may stand in two layers.
            yield from inside(self, "side_top", "dt_side_top", 2 * self.b_2.base)
            yield from inside(self, "side_bottom", "dt_side_bottom", 2 * self.b_2.base)
            if self.dt_side_top.base + self.dt_side_bottom.base >= self.D_2.base:
                yield "D_2", Text("上端筋と下端筋がせいに納まりません", "the top and bottom bars do not fit the depth")
            if holds(self.D_2.base, ">", self.D.base):
                yield "D_2", Text("増打ち梁のせいは既存梁のせい以下とします", "a side beam is no deeper than the beam")
        if self.l_j and self.l_c and self.l_1:
            first, last = self.l_c.base - self.l_1.base / 2, self.l_c.base + self.l_1.base / 2
            if first <= 0 or last >= self.l_j.base:
                yield "l_1", Text("接合筋が接合部の外に出ます", "the dowels lie outside the joint")
            elif self.l_a and first + self.l_a.base >= self.l_j.base:
                yield "l_a", Text("定着長さが接合部に納まりません", "the anchorage does not fit the joint")


class WallBeam(StrengthenedBeam):
    """A wall beam under a floor, whose long-term forces come from its loads or are entered."""

    t_s: Annotated[Value, length("スラブ厚さ", "Thickness of the slab", 60, 400)]
    A_s: Annotated[
        Value | None, Number("スラブの負担面積（両側の合計）", "Area of slab carried", Unit("m**2"), 0, 100)
    ] = None
    w_f: Annotated[
        Value | None, Number("仕上げ荷重と積載荷重の和", "Finishes and live load together", kN_per_m2, 0, 30)
    ] = None
    shored: Annotated[
        bool,
        Flag(
            "施工中は壁梁の自重も支保工で支持する",
            "Props carry the beam's own weight too",
            default=False,
            shown=Text("施工中は壁梁も支保工で支持", "The beam is propped"),
        ),
    ]

    def problems(self) -> Problems:
        yield from super().problems()
        yield from together(self, "A_s", "w_f")
        if (self.A_s is None) == (self.M_L is None):
            text = Text(
                "長期の荷重（A_s、w_f）か応力（M_L、M_Lc、Q_L）の一方を入力します",
                "enter either the long-term loads (A_s, w_f) or the forces (M_L, M_Lc, Q_L)",
            )
            yield "A_s", text
        if self.D_2 and holds(self.D_2.base + self.t_s.base, ">", self.D.base):
            yield (
                "D_2",
                Text("増打ち梁がスラブ下に納まりません（D − t_s 以下）", "must be at most D − t_s, under the slab"),
            )
