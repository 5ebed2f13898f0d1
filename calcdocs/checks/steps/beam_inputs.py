"""The fields of a rectangular beam's section, and what they share with the fields of other members."""

from collections.abc import Iterator
from typing import Annotated, Any

from calcdocs.calc import Inputs, Number, Text, Value
from calcdocs.calc.units import N_mm2, kN, kN_m, mm
from calcdocs.materials.bars import Bars, BarsField
from calcdocs.materials.grades import Grade, GradeField

from .beams import Face, Layer, layers

Problems = Iterator[tuple[str, Text]]


def length(
    ja: str,
    en: str,
    least: float,
    most: float,
    symbol: str = "",
    default: str | None = None,
    *,
    shown: Text | None = None,
) -> Number:
    return Number(ja, en, mm, least, most, symbol=symbol, default=default, shown=shown)


def moment(ja: str, en: str, symbol: str = "", *, shown: Text | None = None) -> Number:
    return Number(ja, en, kN_m, 0, 50000, symbol=symbol, shown=shown)


def force(ja: str, en: str, symbol: str = "", *, shown: Text | None = None) -> Number:
    return Number(ja, en, kN, 0, 50000, symbol=symbol, shown=shown)


def strength(ja: str, en: str, symbol: str) -> Number:
    return Number(
        f"{ja}の設計基準強度", f"Specified strength of the {en.lower()}", N_mm2, 9, 80, Text(ja, en), symbol=symbol
    )


def main_bars(ja: str, en: str, tag: str) -> BarsField:
    return BarsField(ja, en, symbol=tag, mixed=True)


def second_layer(ja: str, en: str, tag: str) -> BarsField:
    return BarsField(ja, en, symbol=tag, mixed=True, removable=True)


def stirrup_bars(ja: str, en: str, tag: str) -> BarsField:
    return BarsField(ja, en, symbol=tag, spaced=True, legs=True, mixed=True)


def bar_depth(ja: str, en: str, symbol: str) -> Number:
    shown = Text(f"{ja}の縁距離", f"Face to {en}")
    return length(f"{ja}の縁から芯までの距離", f"Face to the centre of the {en}", 10, 1500, symbol, shown=shown)


def needs(m: Any, trigger: str, *names: str) -> Problems:
    """The fields that must be given once `trigger` is."""
    if getattr(m, trigger) is not None:
        text = Text("{a} を入力した場合は必要です", "is needed when {a} is given").format(a=trigger)
        yield from ((name, text) for name in names if getattr(m, name) is None)


def together(m: Any, *names: str) -> Problems:
    """Fields of which all are given, or none."""
    if given := next((name for name in names if getattr(m, name) is not None), None):
        yield from needs(m, given, *names)


def unused(m: Any, why: Text, *names: str) -> Problems:
    """Fields that would be printed and then ignored."""
    yield from ((name, why) for name in names if getattr(m, name) is not None)


def of_grade(m: Any, grade_name: str, *names: str) -> Problems:
    """Round bars are of an SR grade, and deformed ones are not."""
    grade = getattr(m, grade_name)
    for name in names:
        if grade and (bars := getattr(m, name)) and bars.size.endswith("φ") != grade.family.startswith("SR"):
            text = Text("{b} は {g} の鉄筋ではありません（丸鋼は SR、異形は SD）", "{b} is not a bar of {g}")
            yield name, text.format(b=bars.notation, g=grade.name)


def inside(m: Any, bars_name: str, depth_name: str, width: float) -> Problems:
    """A layer lies within the concrete."""
    bars, d_t = getattr(m, bars_name), getattr(m, depth_name)
    if bars and d_t and d_t.base <= bars.diameter.base / 2:
        yield depth_name, Text("鉄筋が断面の外に出ます", "the bars stand out of the section")
    if bars and bars.count.base * bars.least_diameter.base >= width:
        yield bars_name, Text("鉄筋が幅に納まりません", "the bars do not fit the width")


class BeamSection(Inputs):
    b: Annotated[Value, length("梁幅", "Beam width", 100, 3000)]
    D: Annotated[Value, length("梁せい", "Beam depth", 150, 5000)]
    Fc: Annotated[Value, strength("コンクリート", "Concrete", "F_c")]
    main_grade: Annotated[Grade, GradeField("主筋の種類", "Grade of the main bars", symbol="sigma_y")]
    top_1: Annotated[Bars, main_bars("上端1段筋", "Top bars, layer 1", "T1")]
    top_2: Annotated[Bars | None, second_layer("上端2段筋", "Top bars, layer 2", "T2")] = None
    bottom_1: Annotated[Bars, main_bars("下端1段筋", "Bottom bars, layer 1", "B1")]
    bottom_2: Annotated[Bars | None, second_layer("下端2段筋", "Bottom bars, layer 2", "B2")] = None
    dt_top_1: Annotated[Value, bar_depth("上端1段筋", "top layer 1", "d_t_T1")]
    dt_top_2: Annotated[Value | None, bar_depth("上端2段筋", "top layer 2", "d_t_T2")] = None
    dt_bottom_1: Annotated[Value, bar_depth("下端1段筋", "bottom layer 1", "d_t_B1")]
    dt_bottom_2: Annotated[Value | None, bar_depth("下端2段筋", "bottom layer 2", "d_t_B2")] = None
    stirrups: Annotated[Bars, stirrup_bars("あばら筋（縦補強筋）", "Stirrups", "w")]
    stirrup_grade: Annotated[Grade, GradeField("あばら筋の種類", "Grade of the stirrups", symbol="sigma_wy")]

    def layers(self, face: Face) -> list[Layer]:
        if face == "top":
            return layers((self.top_1, self.dt_top_1), (self.top_2, self.dt_top_2))
        return layers((self.bottom_1, self.dt_bottom_1), (self.bottom_2, self.dt_bottom_2))

    def problems(self) -> Problems:
        yield from of_grade(self, "main_grade", "top_1", "top_2", "bottom_1", "bottom_2")
        yield from of_grade(self, "stirrup_grade", "stirrups")
        faces: tuple[Face, Face] = ("top", "bottom")
        for face in faces:
            yield from needs(self, f"{face}_2", f"dt_{face}_2")
            for n in (1, 2):
                yield from inside(self, f"{face}_{n}", f"dt_{face}_{n}", self.b.base)
            first, *second = self.layers(face)
            if second and second[0][1].base <= first[1].base:
                yield f"dt_{face}_2", Text("2段筋は1段筋より内側とします", "layer 2 must lie inside layer 1")
        if sum(self.layers(face)[-1][1].base for face in faces) >= self.D.base:
            yield "D", Text("上端筋と下端筋が梁せいに納まりません", "the top and bottom bars do not fit the depth")
