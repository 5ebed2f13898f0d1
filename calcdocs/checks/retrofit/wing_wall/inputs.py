"""The fields of a `wing_wall`. The fields that start with `anchor` are the joint anchors, to the column and beams."""

from collections.abc import Iterator
from typing import Annotated

from calcdocs.calc import Choice, Count, Inputs, MemberId, Number, Text, Value
from calcdocs.calc.numbers import equal
from calcdocs.calc.units import N_mm2, kN, mm, one
from calcdocs.materials.bars import Bars, BarsField

from ...steps.anchors import AnchorInputs
from .._column_src import SrcIndex, SrcMoment, SrcShear

WORKS = {
    "added": Text("増設", "added"),
    "added_axial": Text("増設（軸力補強）", "added, for axial force"),
    "thickened": Text("増打ち", "thickened"),
}
_THICKENED = ("t_1", "beam_width", "shear_keys", "existing_bars", "existing_sigma_y")


def _strength(ja: str, en: str, symbol: str) -> Number:
    return Number(
        f"{ja}の降伏点強度", f"Yield strength of the {en}", N_mm2, 200, 600, Text(ja, en.capitalize()), symbol=symbol
    )


def _end(ja: str, en: str, symbol: str, most: float = 3000) -> Number:
    return Number(f"曲げ補強用アンカーの{ja}", f"Flexural anchors, {en}", mm, 20, most, symbol=symbol)


class _Wall(Inputs):
    column: Annotated[str, MemberId("既存柱", "Existing column", ("existing_column",))]
    work: Annotated[str, Choice("袖壁の補強方法", "Kind of work", WORKS)]
    L_1: Annotated[Value, Number("袖壁 1 の長さ", "Length of wing wall 1", mm, 100, 4000)]
    L_2: Annotated[
        Value,
        Number(
            "袖壁 2 の長さ（片側袖壁は 0）",
            "Length of wing wall 2; 0 if none",
            mm,
            0,
            4000,
            shown=Text("袖壁 2 の長さ", "Length of wing wall 2"),
        ),
    ]
    t: Annotated[Value, Number("増設・増打ちする壁の厚さ", "Thickness added", mm, 60, 1000)]
    h_cw0: Annotated[Value, Number("反曲点高さ", "Height of the inflection point", mm, 300, 30000)]
    Fc_w: Annotated[
        Value,
        Number(
            "袖壁のコンクリートの設計基準強度",
            "Specified strength of the new concrete",
            N_mm2,
            12,
            80,
            Text("補強部コンクリート", "New concrete"),
            symbol="F_cw",
            shown=Text("袖壁の設計基準強度", "New concrete strength"),
        ),
    ]
    vertical_bars: Annotated[Bars, BarsField("縦筋", "Vertical bars", symbol="v", spaced=True, mixed=True)]
    horizontal_bars: Annotated[Bars, BarsField("横筋", "Horizontal bars", symbol="h", spaced=True, mixed=True)]
    sigma_sy: Annotated[Value, _strength("壁筋", "wall bars", "sigma_sy")]

    t_1: Annotated[Value | None, Number("既存袖壁の厚さ", "Thickness of the existing wall", mm, 60, 1000)] = None
    beam_width: Annotated[Value | None, Number("既存梁の幅", "Width of the beams", mm, 150, 2000, symbol="b_g")] = None
    shear_keys: Annotated[Bars | None, BarsField("シアーキー", "Shear keys", symbol="k", spaced=True, lone=True)] = None
    existing_bars: Annotated[
        Bars | None,
        BarsField(
            "既存袖壁の壁筋（縦横の少ない方）",
            "Existing wall's bars, the lighter way",
            symbol="x",
            spaced=True,
            mixed=True,
            shown=Text("既存袖壁の壁筋", "Bars of the existing wall"),
        ),
    ] = None
    existing_sigma_y: Annotated[Value | None, _strength("既存壁筋", "existing wall bars", "sigma_xy")] = None

    end_anchors: Annotated[
        Bars,
        BarsField(
            "曲げ補強用アンカー（列数-呼び名@ピッチ）",
            "Flexural anchors (rows-size@pitch)",
            symbol="f",
            spaced=True,
            lone=True,
            shown=Text("曲げ補強用アンカー", "Flexural anchors"),
        ),
    ]
    end_sets: Annotated[
        Value,
        Count(
            "曲げ補強用アンカーの 1 列あたりの本数",
            "Flexural anchors in a row",
            most=10,
            symbol="n_f",
            shown=Text("曲げ補強用の 1 列の本数", "Flexural anchors in a row"),
        ),
    ]
    end_sigma_y: Annotated[Value, _strength("曲げ補強用アンカー", "flexural anchors", "sigma_yf")]
    end_offset: Annotated[Value, _end("重心から袖壁先端までの距離", "centroid to the wall's tip", "d_f", 2000)]
    end_embedment: Annotated[Value, _end("埋込み深さ", "embedment", "l_af")]
    end_anchorage: Annotated[Value, _end("壁板への定着長さ", "anchorage in the wall", "l_nf")]
    end_edge: Annotated[Value, _end("へりあき", "edge distance", "c_af")]
    end_gauge: Annotated[Value | None, _end("ゲージ", "gauge", "g_af")] = None


class WingWallInputs(AnchorInputs, _Wall):
    phi: Annotated[
        Value | None,
        Number(
            "耐力の低減係数（SRC 造、2001年版）",
            "Reduction factor, for SRC or the 2001 edition",
            one,
            0.5,
            1,
            shown=Text("耐力の低減係数", "Reduction factor"),
        ),
    ] = None
    Q_su4: Annotated[
        Value | None,
        Number(
            "袖壁と柱が分離して挙動するときの耐力（直接入力）",
            "Strength with the walls apart, as entered",
            kN,
            1,
            50000,
            shown=Text("袖壁が分離したときの耐力", "Strength with walls apart"),
        ),
    ] = None
    M_u_SRC: SrcMoment = None
    Q_su_SRC: SrcShear = None
    F_SRC: SrcIndex = None

    @property
    def thickened(self) -> bool:
        return self.work == "thickened"

    @property
    def symmetric(self) -> bool:
        return equal(self.L_1.base, self.L_2.base)

    @property
    def wings(self) -> tuple[Value, ...]:
        return (self.L_1, self.L_2) if self.L_2.base else (self.L_1,)

    def problems(self) -> Iterator[tuple[str, Text]]:
        yield from super().problems()
        if self.thickened:
            if not self.t_1:
                yield "t_1", Text("増打ちでは必須です", "required for a thickened wall")
            if bool(self.existing_bars) != bool(self.existing_sigma_y):
                text = Text("existing_bars と existing_sigma_y は両方を入力します", "give the bars with their strength")
                yield "existing_sigma_y", text
        else:
            only = Text("増打ちの場合だけ入力します", "is only for a thickened wall")
            yield from ((name, only) for name in _THICKENED if getattr(self, name))
        for name in ("vertical_bars", "horizontal_bars", "end_anchors"):
            if getattr(self, name).count.base > 2:
                yield name, Text("1列または2列とします", "must be in one layer or two")
        if self.anchor_anchorage and self.anchor_anchorage.base >= min(wing.base for wing in self.wings):
            yield "anchor_anchorage", Text("袖壁の長さに納まりません", "does not fit in the wing wall's length")
        yield from self._end_problems()

    def _end_problems(self) -> Iterator[tuple[str, Text]]:
        bars, offset = self.end_anchors, self.end_offset.base
        d = bars.diameter.base
        if (bars.count.base == 2) != bool(self.end_gauge):
            yield "end_gauge", Text("2列配置のときに、そのときだけ入力します", "give it for two rows, and only then")
        for name in ("end_embedment", "end_edge", "end_gauge"):
            if (length := getattr(self, name)) and length.base <= d:
                yield name, Text("アンカーの径に対して小さすぎます", "too small for the anchor's diameter")
        for name, gauge, size in (
            ("end_gauge", self.end_gauge, d),
            ("anchor_gauge", self.anchor_gauge, self.anchors.diameter.base),
        ):
            if gauge and gauge.base + size >= self.t.base:
                yield name, Text("壁の厚さ t に納まりません", "does not fit in the thickness t")
        if 2 * offset <= (self.end_sets.base - 1) * bars.pitch.base + d:
            yield "end_offset", Text("アンカーが袖壁の先端からはみ出します", "puts an anchor beyond the wall's tip")
        if 2 * offset > min(wing.base for wing in self.wings):
            yield "end_offset", Text("袖壁長さの半分を超えています", "is more than half a wing wall's length")
