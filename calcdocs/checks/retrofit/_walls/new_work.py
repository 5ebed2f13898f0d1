"""The fields of a new panel, and of the anchors and bars that go with it."""

from typing import Annotated

from calcdocs.calc import Choice, Flag, Number, Numbers, Text, Value
from calcdocs.calc.units import N_mm2, mm, one
from calcdocs.checks.steps.anchors import AnchorInputs
from calcdocs.materials.bars import Bars, BarsField
from calcdocs.standards.retrofit.anchors import USES

from .._concrete import BeamConcrete
from .inputs import NEW, Panel, Problems, Shape, WallInputs, bars_field, concrete_field, needed_by, yield_field

CONCRETES = {
    "least": Text("既存部と補強部の小さい方", "the lesser of the old and the new"),
    "panel": Text("補強部の強度", "that of the new panel"),
}
SPLITTING = {
    "spiral": Text("スパイラル筋", "spiral"),
    "ties": Text("幅止め筋等", "ties or the like"),
    "none": Text("なし", "none"),
}
SIDES = {"all": Text("4周", "all four"), "beams": Text("上下の梁のみ", "the beams only")}


def _opening_bars(ja: str, en: str, symbol: str) -> BarsField:
    return BarsField(ja, en, symbol=symbol, mixed=True)


class JoinedInputs(AnchorInputs, WallInputs):
    """A wall with a new panel that anchors join to the frame."""

    beam_Fc: BeamConcrete = None
    monolithic_concrete: Annotated[
        str,
        Choice(
            "一体壁の算定に用いるコンクリート強度",
            "Concrete strength of the monolithic wall",
            CONCRETES,
            default="least",
            shown=Text("一体壁のコンクリート強度", "Concrete of the monolithic wall"),
        ),
    ]
    anchor_sides: Annotated[str, Choice("アンカーを配置する面", "Sides with anchors", SIDES)]
    anchor_end: Annotated[
        Value, Number("アンカーのはしあき", "From the panel's end to the first anchor", mm, 20, 1000, symbol="e_a")
    ]
    anchor_tension: Annotated[
        bool,
        Flag(
            "アンカーの引張耐力を曲げ終局モーメントに算入する",
            "The anchors' tension counts in the flexural strength",
            shown=Text("アンカーを曲げ耐力に算入", "Anchors count in flexure"),
        ),
    ]
    anchors_top: Annotated[
        tuple[Value, ...],
        Numbers(
            "梁下面のアンカーの本数（スパンごと）",
            "Anchors under the beam, by span",
            one,
            1,
            500,
            symbol="n_top",
            shown=Text("梁下面のアンカーの本数", "Anchors under the beam"),
        ),
    ] = ()
    anchors_base: Annotated[
        tuple[Value, ...],
        Numbers(
            "脚部のアンカーの本数（スパンごと）",
            "Anchors at the base, by span",
            one,
            1,
            500,
            symbol="n_base",
            shown=Text("脚部のアンカーの本数", "Anchors at the base"),
        ),
    ] = ()
    no_slip: Annotated[
        bool,
        Flag(
            "接合部のすべり破壊を先行させない設計とする",
            "The joint is designed not to slip first",
            default=False,
            shown=Text("接合部をすべらせない設計", "Joint designed not to slip"),
        ),
    ]
    splitting_bars: Annotated[str | None, Choice("割裂防止筋", "Bars against splitting", SPLITTING)] = None
    opening_vertical: Annotated[
        Bars | None, _opening_bars("開口補強縦筋（片側）", "Vertical bars on each side of an opening", "ov")
    ] = None
    opening_horizontal: Annotated[
        Bars | None, _opening_bars("開口補強横筋（片側）", "Horizontal bars above and below it", "oh")
    ] = None
    opening_diagonal: Annotated[
        Bars | None, _opening_bars("開口補強斜め筋（1隅）", "Diagonal bars at each corner", "od")
    ] = None
    opening_sigma_y: Annotated[
        Value | None,
        Number(
            "開口補強筋の降伏点強度",
            "Yield strength of the opening bars",
            N_mm2,
            200,
            600,
            Text("開口補強筋", "Opening bars"),
            symbol="sigma_yo",
        ),
    ] = None

    @property
    def new_panel(self) -> Panel:
        return self.panel

    @property
    def least_strip(self) -> float:
        use = USES["tension" if self.anchor_tension else "shear"]
        return (use.with_nut if self.anchor_nut else use.without_nut) * self.anchors.diameter.base

    def problems(self) -> Problems:
        yield from super().problems()
        for name in ("anchors_top", "anchors_base"):
            counts = getattr(self, name)
            if counts and (len(counts) != len(self.L) or any(count.base % 1 for count in counts)):
                yield name, Text("スパンごとに整数で入力します", "give a whole number for each span")
        if self.anchor_embedment.base >= self.H.base - self.h_clear.base:
            yield (
                "anchor_embedment",
                Text("梁せい（H − h_clear）に納まりません", "does not fit in the beam's depth, H − h_clear"),
            )
        gauge = self.anchor_gauge.base if self.anchor_gauge else 0
        if gauge + self.anchors.diameter.base >= self.new_panel.t.base:
            yield (
                "anchor_gauge",
                Text("アンカーが壁厚に納まりません", "the anchors do not fit in the panel's thickness"),
            )
        names = ("opening_vertical", "opening_horizontal", "opening_sigma_y")
        if given := [name for name in (*names, "opening_diagonal") if getattr(self, name)]:
            yield from ((name, needed_by(given[0])) for name in (*names, "l_0") if not getattr(self, name))


class _AddedPanel(Shape):
    added_t: Annotated[Value, Number("補強部の壁厚", "Thickness of the new panel", mm, 60, 1000, symbol="t_n")]
    added_Fc: Annotated[Value, concrete_field(NEW, "F_cn")]
    added_vertical_bars: Annotated[Bars, bars_field("補強部の壁縦筋", "New vertical bars", "vn")]
    added_horizontal_bars: Annotated[Bars, bars_field("補強部の壁横筋", "New horizontal bars", "hn")]
    added_sigma_wy: Annotated[Value, yield_field(NEW, "sigma_wy_n")]


class AddedInputs(WallInputs, _AddedPanel):
    """An existing wall, and the new concrete that is added to it."""

    @property
    def new_panel(self) -> Panel:
        return Panel(
            self.added_t, self.added_Fc, self.added_vertical_bars, self.added_horizontal_bars, self.added_sigma_wy
        )

    def problems(self) -> Problems:
        yield from super().problems()
        yield from self.new_panel.problems("added_")
