"""The fields of the walls. Positions are measured from the left column's centre, or from the left end without one."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate, combinations
from typing import Annotated

from calcdocs.calc import Choice, Inputs, MemberId, MemberIds, Number, Numbers, Text, Value
from calcdocs.calc.numbers import holds
from calcdocs.calc.units import N_mm2, kN, kN_m, mm, one
from calcdocs.materials.bars import Bars, BarsField
from calcdocs.standards.retrofit import wall_details

from .._column_src import entered
from .._columns import COLUMN_CHECKS
from .._overturning import OverturningInputs
from ..existing_column.inputs import STRUCTURES

Problems = Iterator[tuple[str, Text]]

DIRECTIONS = {
    "both": Text("正負両方向", "both ways"),
    "positive": Text("正加力（左端が引張側）", "positive: the left end in tension"),
    "negative": Text("負加力（右端が引張側）", "negative: the right end in tension"),
}
EXISTING, NEW = Text("既存", "Existing"), Text("補強部", "New")


def concrete_field(part: Text, symbol: str) -> Number:
    material = Text(f"{part.ja}コンクリート", f"{part.en} concrete")
    return Number(
        f"{part.ja}の壁板のコンクリート強度",
        f"{part.en} panel's concrete strength",
        N_mm2,
        3,
        80,
        material,
        symbol=symbol,
        shown=Text(f"{part.ja}のコンクリート強度", f"{part.en} concrete"),
    )


def yield_field(part: Text, symbol: str) -> Number:
    material = Text(f"{part.ja}の壁筋", f"{part.en} wall bars")
    return Number(
        f"{part.ja}の壁筋の降伏点強度", f"{part.en} wall bars' yield strength", N_mm2, 200, 600, material, symbol=symbol
    )


def bars_field(ja: str, en: str, symbol: str) -> BarsField:
    return BarsField(ja, en, symbol=symbol, spaced=True, mixed=True, lone=True)


def needed_by(name: str) -> Text:
    return Text("{n} を入力したときは必須です", "required when {n} is given").format(n=name)


@dataclass(frozen=True)
class Opening:
    """`x` is its centre, and `span` the index of the span that it lies in.

    It is `at_base` or `at_top` too where it leaves a strip there that is too shallow to anchor a bar.
    """

    l_0: Value
    h_0: Value
    x: float
    y: float
    span: int
    at_base: bool
    at_top: bool

    @property
    def left(self) -> float:
        return self.x - self.l_0.base / 2

    @property
    def right(self) -> float:
        return self.x + self.l_0.base / 2


@dataclass(frozen=True)
class Panel:
    """One layer of wall, old or new."""

    t: Value
    Fc: Value
    vertical: Bars
    horizontal: Bars
    sigma_wy: Value

    def problems(self, prefix: str = "") -> Problems:
        for name, bars in (("vertical_bars", self.vertical), ("horizontal_bars", self.horizontal)):
            if bars.count.base > 4 or bars.count.base * bars.area.base > 0.04 * self.t.base * bars.pitch.base:
                yield (
                    prefix + name,
                    Text(
                        "壁厚に対して多すぎます（4 層、4 % まで）",
                        "too many for the thickness: at most 4 layers and 4 %",
                    ),
                )


class Shape(Inputs):
    """Apart from `WallInputs` only so that these fields are printed before those of the loads."""

    structure: Annotated[
        str | None,
        Choice(
            "構造種別（省略時は柱による）",
            "Structure; by default that of the columns",
            STRUCTURES,
            shown=Text("構造種別", "Structure"),
        ),
    ] = None
    left_column: Annotated[str | None, MemberId("左端の柱", "Column at the left end", COLUMN_CHECKS)] = None
    middle_columns: Annotated[
        tuple[str, ...], MemberIds("中間の柱（左から）", "Inner columns, from the left", COLUMN_CHECKS)
    ] = ()
    right_column: Annotated[str | None, MemberId("右端の柱", "Column at the right end", COLUMN_CHECKS)] = None
    direction: Annotated[str, Choice("加力方向", "Direction of the load", DIRECTIONS, default="both")]
    L: Annotated[
        tuple[Value, ...],
        Numbers(
            "スパン長（柱の中心間。柱のない側は壁端まで）",
            "Span between column centres, or to a free end",
            mm,
            450,
            20000,
            shown=Text("スパン長（柱心または壁端）", "Span, to column centres or ends"),
        ),
    ]
    l_clear: Annotated[
        tuple[Value, ...],
        Numbers(
            "壁板の内法長さ（柱を巻き立てた場合など）",
            "Clear length of the panel, as beside a jacket",
            mm,
            300,
            20000,
            symbol="l_c",
            shown=Text("壁板の内法長さ", "Clear length of the panel"),
        ),
    ] = ()
    H: Annotated[Value, Number("階高", "Storey height", mm, 1500, 12000)]
    h_clear: Annotated[Value, Number("壁板の内法高さ", "Clear height of the panel", mm, 1000, 12000, symbol="h_c")]
    t: Annotated[Value, Number("壁厚", "Thickness of the panel", mm, 60, 1000)]
    Fc: Annotated[Value, concrete_field(EXISTING, "F_cw")]
    vertical_bars: Annotated[Bars, bars_field("壁縦筋", "Vertical wall bars", "v")]
    horizontal_bars: Annotated[Bars, bars_field("壁横筋", "Horizontal wall bars", "h")]
    sigma_wy: Annotated[Value, yield_field(EXISTING, "sigma_wy")]
    N_w: Annotated[
        Value | None,
        Number(
            "壁板の軸力（柱の軸力に含めない分）",
            "Axial force on the panel, apart from the columns'",
            kN,
            0,
            50000,
            shown=Text("壁板の軸力", "Axial force on the panel"),
        ),
    ] = None
    l_0: Annotated[tuple[Value, ...], Numbers("開口の長さ", "Length of each opening", mm, 50, 20000)] = ()
    h_0: Annotated[tuple[Value, ...], Numbers("開口の高さ", "Height of each opening", mm, 50, 12000)] = ()
    x_0: Annotated[
        tuple[Value, ...],
        Numbers(
            "左端の柱の中心から開口中心までの距離",
            "From the left column's centre to each opening's",
            mm,
            0,
            100000,
            shown=Text("左柱の心から開口中心まで", "Left column to opening, on centres"),
        ),
    ] = ()
    y_0: Annotated[
        tuple[Value, ...],
        Numbers(
            "壁脚から開口下端までの高さ",
            "Height of each sill above the base",
            mm,
            0,
            12000,
            shown=Text("開口下端の高さ", "Height of the sill"),
        ),
    ] = ()


class WallInputs(OverturningInputs, Shape):
    shear_span: Annotated[
        Value | None,
        Number(
            "せん断スパン M/Q（省略時は外力の合力の高さ）",
            "Shear span M/Q; by default the height of the resultant",
            mm,
            500,
            60000,
            symbol="a",
            shown=Text("せん断スパン", "Shear span"),
        ),
    ] = None
    j: Annotated[
        Value | None,
        Number(
            "応力中心間距離（0.8l に代えて用いる値）",
            "Lever arm, in place of 0.8 l",
            mm,
            300,
            100000,
            shown=Text("応力中心間距離", "Lever arm"),
        ),
    ] = None
    M_u_SRC: Annotated[Value | None, entered("曲げ終局モーメント", "Flexural strength", kN_m, 1, 5000000)] = None
    Q_su_SRC: Annotated[
        Value | None,
        entered("低減前の無開口一体壁のせん断耐力", "Solid wall's shear strength before reductions", kN, 1, 200000),
    ] = None
    F_SRC: Annotated[Value | None, entered("曲げ壁の靭性指標", "Ductility index of a flexural wall", one, 1, 3.5)] = (
        None
    )

    @property
    def panel(self) -> Panel:
        return Panel(self.t, self.Fc, self.vertical_bars, self.horizontal_bars, self.sigma_wy)

    @property
    def least_strip(self) -> float:
        """The depth of panel between an opening and a beam in which the bars that cross the joint are anchored."""
        return wall_details.BAR_ANCHORAGE * self.vertical_bars.diameter.base

    @property
    def stations(self) -> list[float]:
        """Where the spans begin and end."""
        return [0.0, *accumulate(span.base for span in self.L)]

    @property
    def openings(self) -> list[Opening]:
        centres = [x.base for x in self.x_0] or [self.L[0].base / 2] * len(self.l_0)
        return [
            Opening(
                l_0, h_0, x, y.base, sum(x > station for station in self.stations[1:-1]),
                at_base=holds(y.base, "<", self.least_strip),
                at_top=holds(self.h_clear.base - y.base - h_0.base, "<", self.least_strip),
            )
            for l_0, h_0, x, y in zip(self.l_0, self.h_0, centres, self.y_0, strict=True)
        ]  # fmt: skip

    def needs_both_columns(self) -> bool:
        return True

    def problems(self) -> Problems:
        yield from super().problems()
        yield from self.panel.problems()
        if self.needs_both_columns() or self.middle_columns:
            both = Text("この壁では両端の柱が必須です", "this wall needs a column at each end")
            yield from ((name, both) for name in ("left_column", "right_column") if not getattr(self, name))
        if len(self.L) != len(self.middle_columns) + 1:
            yield (
                "L",
                Text(
                    "スパンの数は middle_columns の数より 1 多くします",
                    "give one span more than there are middle_columns",
                ),
            )
        if self.l_clear and len(self.l_clear) != len(self.L):
            yield "l_clear", Text("L と同じ数の値が必要です", "needs as many values as L has")
        if self.h_clear.base > self.H.base:
            yield "h_clear", Text("階高 H を超えています", "exceeds the storey height H")
        if self.load_heights[0].base < self.h_clear.base / 2:
            yield (
                "load_heights",
                Text("壁板の内法高さの 1/2 より低くなっています", "is below half the panel's clear height"),
            )
        if self.shear_span and holds(self.shear_span.base, ">", self.load_heights[-1].base):
            yield "shear_span", Text("最も高い水平力の位置を超えています", "exceeds the height of the highest load")
        yield from self._opening_problems()

    def _opening_problems(self) -> Problems:
        count = max(len(self.l_0), len(self.h_0), len(self.y_0), len(self.x_0))
        placed = self.x_0 or count > 1 or len(self.L) > 1
        names = ("l_0", "h_0", "y_0", *(["x_0"] if placed else []))
        if short := [name for name in names if len(getattr(self, name)) != count]:
            text = Text("開口ごとの値（{n} 個）が必要です", "needs a value for each opening ({n})").format(n=count)
            yield from ((name, text) for name in short)
            return
        if any(holds(o.y + o.h_0.base, ">", self.h_clear.base) for o in self.openings):
            yield "h_0", Text("開口の上端が内法高さ h_clear を超えています", "an opening rises above h_clear")
        for a, b in combinations(self.openings, 2):
            if min(a.right, b.right) > max(a.left, b.left) and min(a.y + a.h_0.base, b.y + b.h_0.base) > max(a.y, b.y):
                yield "x_0", Text("開口が重なっています", "two openings overlap")
                return
