"""The fields that every rectangular slab has. x runs along `l_x`, away from the first fixed edge."""

from collections.abc import Iterator
from typing import Annotated

from calcdocs.calc import Choice, Inputs, Number, Text, Value
from calcdocs.calc.units import Unit, mm
from calcdocs.materials.bars import Bars, BarsField
from calcdocs.materials.grades import Grade, GradeField
from calcdocs.mechanics.plates import Ends
from calcdocs.standards.aij_rc.modulus import kN_m3
from calcdocs.standards.aij_rc.slabs import kN_m2

kN_per_m = Unit("kN/m")

SUPPORTS = {
    "four_edge": Text("四辺固定", "four edges fixed"),
    "one_way": Text("両端固定一方向", "one way, both ends fixed"),
    "cantilever": Text("片持ち", "cantilever"),
    "three_edge": Text("3辺固定1辺自由", "three edges fixed, one free"),
    "two_edge": Text("2辺固定2辺自由", "two adjacent edges fixed, two free"),
}
# The edges at x = 0 and l_x, then those at y = 0 and l_y.
EDGES: dict[str, tuple[Ends, Ends]] = {
    "four_edge": (("fixed", "fixed"), ("fixed", "fixed")),
    "one_way": (("fixed", "fixed"), ("free", "free")),
    "cantilever": (("fixed", "free"), ("free", "free")),
    "three_edge": (("fixed", "free"), ("fixed", "fixed")),
    "two_edge": (("fixed", "free"), ("fixed", "free")),
}
PLATES = ("four_edge", "three_edge", "two_edge")
# The field that holds the tension bars of each design section.
LAYERS = {"x1": "top_x", "x2": "bottom_x", "y1": "top_y", "y2": "bottom_y"}

TIP_LOAD = Number("先端の線荷重（片持ちのみ）", "Line load at the tip, of a cantilever only", kN_per_m, 0, 100)


def support_field(*supports: str) -> Choice:
    return Choice("支持条件", "Supports", {key: SUPPORTS[key] for key in supports})


def _layer(ja: str, en: str, tag: str) -> BarsField:
    return BarsField(ja, en, symbol=tag, spaced=True, lone=True, mixed=True)


class SlabInputs(Inputs):
    support: Annotated[str, support_field(*SUPPORTS)]
    l_x: Annotated[
        Value,
        Number(
            "x 方向の内法長さ（短辺、または自由辺までの出）",
            "Clear length along x: the short span, or out to the free edge",
            mm,
            100,
            15000,
            shown=Text("x 方向の内法長さ", "Clear length along x"),
        ),
    ]
    l_y: Annotated[Value | None, Number("y 方向の内法長さ", "Clear length along y", mm, 100, 50000)] = None
    t: Annotated[Value, Number("スラブ厚さ", "Thickness", mm, 50, 600)]
    w_p: Annotated[Value, Number("仕上げ荷重と積載荷重の和", "Finishes and live load", kN_m2, 0, 100)]
    gamma: Annotated[
        Value,
        Number(
            "鉄筋コンクリートの単位体積重量",
            "Unit weight of the reinforced concrete",
            kN_m3,
            22,
            26,
            default="24 kN/m3",
        ),
    ]
    grade: Annotated[Grade, GradeField("スラブ筋の種類", "Grade of the slab bars", symbol="sigma_y")]
    top_x: Annotated[Bars, _layer("x 方向の上端筋", "Top bars along x", "Tx")]
    bottom_x: Annotated[Bars | None, _layer("x 方向の下端筋", "Bottom bars along x", "Bx")] = None
    top_y: Annotated[Bars | None, _layer("y 方向の上端筋", "Top bars along y", "Ty")] = None
    bottom_y: Annotated[Bars | None, _layer("y 方向の下端筋", "Bottom bars along y", "By")] = None
    dt_x: Annotated[
        Value,
        Number(
            "表面から x 方向の鉄筋芯までの距離",
            "Face to the centre of the x bars",
            mm,
            10,
            300,
            symbol="d_t_x",
            shown=Text("x 方向の鉄筋の縁距離", "Face to the x bars"),
        ),
    ]
    dt_y: Annotated[
        Value | None,
        Number(
            "表面から y 方向の鉄筋芯までの距離",
            "Face to the centre of the y bars",
            mm,
            10,
            300,
            symbol="d_t_y",
            shown=Text("y 方向の鉄筋の縁距離", "Face to the y bars"),
        ),
    ] = None

    @property
    def layers(self) -> dict[str, tuple[Bars, Value]]:
        """The bars that are given, with their distance from the face, by design section."""
        found = {key: (getattr(self, name), getattr(self, f"dt_{key[0]}")) for key, name in LAYERS.items()}
        return {key: layer for key, layer in found.items() if all(layer)}

    @property
    def tip_load(self) -> Value | None:
        load: Value | None = getattr(self, "P", None)
        return load

    def problems(self) -> Iterator[tuple[str, Text]]:
        if self.support in PLATES and not self.l_y:
            yield "l_y", Text("この支持条件では必須です", "required for these supports")
        if self.support == "four_edge" and self.l_y and self.l_y.base < self.l_x.base:
            yield "l_x", Text("四辺固定では短辺を l_x とします", "with four edges fixed, l_x is the short side")
        if (self.top_y or self.bottom_y) and not self.dt_y:
            yield "dt_y", Text("y 方向の鉄筋を入力したときは必須です", "required when there are bars along y")
        if self.tip_load and self.support != "cantilever":
            yield "P", Text("先端の線荷重は片持ちスラブでのみ扱えます", "only a cantilever can take a line load")
        for key, (bars, d_t) in self.layers.items():
            yield from self._layer_problems(key, bars, d_t)

    def _layer_problems(self, key: str, bars: Bars, d_t: Value) -> Iterator[tuple[str, Text]]:
        name = LAYERS[key]
        if bars.count.magnitude > 1 and "+" not in bars.notation:
            yield (
                name,
                Text(
                    "1 層の鉄筋を D10@200 のように書きます。上端と下端は別の項目です",
                    "write one layer, as in D10@200; top and bottom are separate fields",
                ),
            )
        if bars.size.endswith("φ") != self.grade.family.startswith("SR"):
            yield (
                name,
                Text(
                    "丸鋼（φ）は SR、異形鉄筋（D）は SD の種類とします",
                    "round bars (φ) are of an SR grade, and deformed bars of an SD grade",
                ),
            )
        if not bars.diameter.base / 2 < d_t.base < self.t.base - bars.diameter.base / 2:
            yield f"dt_{key[0]}", Text("鉄筋がスラブの中に納まりません", "the bars do not lie within the slab")
        elif key[1] == "2" and f"{key[0]}1" in self.layers and d_t.base > self.t.base / 2:
            yield f"dt_{key[0]}", Text("上端筋が下端筋より下になります", "the top bars would lie under the bottom bars")
