"""The fields of `wall_beam_model`."""

from typing import Annotated

from calcdocs.calc import Choice, Flag, Numbers, Text, Value
from calcdocs.calc.units import mm
from calcdocs.checks.steps.beam_inputs import (
    Problems,
    bar_depth,
    inside,
    length,
    main_bars,
    of_grade,
    stirrup_bars,
    strength,
    together,
    unused,
)
from calcdocs.materials.bars import Bars, BarsField
from calcdocs.materials.grades import Grade, GradeField

from .common import ModelInputs, shown

_SPANS = {"continuous": Text("ラーメン材・連続梁", "in a frame, or continuous"), "simple": Text("単純梁", "simple")}
_NEW = (
    "new_b",
    "new_D",
    "new_top",
    "Fc_new",
    "new_top_bars",
    "new_bottom_bars",
    "new_d_t",
    "new_stirrups",
    "new_grade",
)


class BeamInputs(ModelInputs):
    b: Annotated[Value, length("既存部の梁幅", "Width of the existing beam", 100, 1000)]
    D: Annotated[
        Value,
        shown(
            length("既存部の梁せい（残存部）", "Depth of the existing beam, after any cutting", 120, 3000),
            "既存部の梁せい",
            "Depth of the existing beam",
        ),
    ]
    L: Annotated[Value, length("内法長さ", "Clear span", 200, 12000)]
    top_bars: Annotated[Bars, main_bars("上端筋", "Top bars", "t")]
    bottom_bars: Annotated[
        Bars | None,
        BarsField(
            "下端筋（切断するものを除く）",
            "Bottom bars; none if they are cut off",
            symbol="b",
            mixed=True,
            removable=True,
            shown=Text("下端筋", "Bottom bars"),
        ),
    ]
    d_t: Annotated[Value, bar_depth("主筋", "main bars", "d_t")]
    bottom_d_t: Annotated[
        Value | None,
        shown(
            bar_depth("下端筋（異なる場合）", "bottom bars, if not d_t", "d_tb"),
            "下端筋の重心位置",
            "Depth of the bottom bars",
        ),
    ] = None
    stirrups: Annotated[
        Bars | None,
        BarsField(
            "あばら筋（定着を失うものを除く）",
            "Stirrups; none if cutting leaves them unanchored",
            symbol="w",
            spaced=True,
            legs=True,
            mixed=True,
            removable=True,
            shown=Text("あばら筋", "Stirrups"),
        ),
    ]
    grade: Annotated[Grade, GradeField("既存鉄筋の種類", "Grade of the existing bars", symbol="sigma_y")]
    bottom_grade: Annotated[
        Grade | None,
        GradeField(
            "下端筋の種類（異なる場合）",
            "Grade of the bottom bars, if another",
            symbol="sigma_yb",
            shown=Text("下端筋の種類", "Grade of the bottom bars"),
        ),
    ] = None
    mesh_grade: Annotated[
        Grade | None,
        GradeField(
            "あばら筋・スラブ筋の種類（異なる場合）",
            "Grade of the stirrups and slab bars, if another",
            symbol="sigma_wy",
            shown=Text("あばら筋・スラブ筋の種類", "Grade of stirrups and slab bars"),
        ),
    ] = None

    slab_t: Annotated[Value | None, length("スラブ厚", "Thickness of the slab", 60, 400, "t_s")] = None
    slab_a: Annotated[
        tuple[Value, ...] | None,
        Numbers(
            "隣の梁までの内法（片側ごと。片持ちは出の 2 倍）",
            "Clear width to the next beam, for each side; twice a cantilever's",
            mm,
            100,
            20000,
            symbol="a",
            shown=Text("隣の梁までの内法", "Clear width to the next beam"),
        ),
    ] = None
    slab_bars: Annotated[
        Bars | None,
        BarsField("梁に平行なスラブ筋", "Slab bars along the beam", symbol="s", spaced=True, lone=True, mixed=True),
    ] = None
    span: Annotated[Value | None, length("協力幅算定用のスパン", "Span for the effective width", 200, 20000, "l")] = (
        None
    )
    support: Annotated[
        str, Choice("協力幅算定上の支持条件", "Support, for the effective width", _SPANS, default="continuous")
    ]

    new_b: Annotated[
        Value | None, length("補強部の幅（両側の合計）", "Width of the new part, both sides together", 60, 1500, "b_2")
    ] = None
    new_D: Annotated[Value | None, length("補強部のせい", "Depth of the new part", 100, 3000, "D_2")] = None
    new_top: Annotated[
        Value | None,
        shown(
            length("梁上端から補強部の上端まで", "From the top of the beam to that of the new part", 0, 3000, "e_2"),
            "補強部上端の下がり",
            "Drop of the new part",
        ),
    ] = None
    Fc_new: Annotated[Value | None, strength("補強部コンクリート", "New concrete", "F_c2")] = None
    new_top_bars: Annotated[Bars | None, main_bars("補強部の上端筋（合計）", "New top bars, in all", "t2")] = None
    new_bottom_bars: Annotated[Bars | None, main_bars("補強部の下端筋（合計）", "New bottom bars, in all", "b2")] = None
    new_d_t: Annotated[Value | None, bar_depth("補強部の主筋", "new main bars", "d_t2")] = None
    new_stirrups: Annotated[Bars | None, stirrup_bars("補強部のあばら筋（合計）", "New stirrups, all legs", "w2")] = (
        None
    )
    new_grade: Annotated[Grade | None, GradeField("補強部の鉄筋の種類", "Grade of the new bars", symbol="sigma_y2")] = (
        None
    )
    foundation: Annotated[
        bool | None,
        Flag(
            "基礎梁である（新設鉄筋は D25 まで）",
            "A foundation beam, whose new bars may be D25",
            shown=Text("基礎梁", "Foundation beam"),
        ),
    ] = None

    @property
    def mesh(self) -> Grade:
        return self.mesh_grade or self.grade

    def problems(self) -> Problems:
        yield from together(self, "slab_t", "slab_a", "slab_bars")
        yield from together(self, *_NEW)
        yield from of_grade(self, "grade", "top_bars")
        yield from of_grade(self, "bottom_grade" if self.bottom_grade else "grade", "bottom_bars")
        yield from of_grade(self, "mesh_grade" if self.mesh_grade else "grade", "stirrups", "slab_bars")
        yield from of_grade(self, "new_grade", "new_top_bars", "new_bottom_bars", "new_stirrups")
        yield from inside(self, "top_bars", "d_t", self.b.base)
        yield from inside(self, "bottom_bars", "bottom_d_t" if self.bottom_d_t else "d_t", self.b.base)
        if self.new_b:
            for name in ("new_top_bars", "new_bottom_bars"):
                yield from inside(self, name, "new_d_t", self.new_b.base)
        if not self.bottom_bars:
            yield from unused(
                self,
                Text("下端筋がないため使われません", "is unused without bottom bars"),
                "bottom_d_t",
                "bottom_grade",
            )
        if self.slab_t and not self.span:
            yield "span", Text("スラブの協力幅の算定に必要です", "is needed for the slab's effective width")
        if self.span and self.span.base < self.L.base:
            yield "span", Text("内法長さ L 以上とします", "must be at least the clear span L")
        if self.slab_a and len(self.slab_a) > 2:
            yield (
                "slab_a",
                Text("片側スラブは 1 個、両側は 2 個とします", "takes one value for a slab on one side, or two"),
            )
        if self.slab_t and self.slab_t.base >= self.D.base:
            yield "slab_t", Text("梁せい D 未満とします", "must be less than the depth D")
        below = (self.bottom_d_t or self.d_t).base if self.bottom_bars else 0
        if self.d_t.base + below >= self.D.base:
            yield "d_t", Text("主筋が梁せい D に収まりません", "the bars do not fit in the depth D")
        if self.new_D and self.new_d_t and 2 * self.new_d_t.base >= self.new_D.base:
            yield "new_d_t", Text("補強部のせいの 1/2 未満とします", "must be less than half of the new part's depth")
        if self.new_top and self.new_top.base > self.D.base:
            yield "new_top", Text("補強部が既存部から離れています", "leaves a gap under the existing beam")
        if self.new_top and self.slab_t and self.new_top.base < self.slab_t.base:
            yield (
                "new_top",
                Text(
                    "補強部がスラブと重なります。スラブ下の部分を入力します",
                    "overlaps the slab; give the part below it",
                ),
            )
