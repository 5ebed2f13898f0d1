"""Reinforcing bars: their sizes, and notation such as `4-D32` and `2-9φ@200`."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from calcdocs.calc import Document, Provenance, Text, Value
from calcdocs.calc.errors import BadValueError
from calcdocs.calc.fields import Field
from calcdocs.calc.numbers import to_plain
from calcdocs.calc.quantities import normalise
from calcdocs.calc.records import Given, Lookup
from calcdocs.calc.sources import Source
from calcdocs.calc.symbols import symbol
from calcdocs.calc.units import Unit, mm, mm2, one

JIS_BARS = Document(
    key="jis_g3112",
    title=Text("JIS G 3112 鉄筋コンクリート用棒鋼", "JIS G 3112, Steel bars for concrete reinforcement"),
    short=Text.same("JIS G 3112"),
    publisher=Text("日本規格協会", "Japanese Standards Association"),
    edition=Text("版を特定しない", "no particular edition"),
    mark=Provenance.REFERENCED,
    note=Text("公称断面積と公称周長のみを用いる。", "Only the nominal areas and perimeters are used."),
)


@dataclass(frozen=True, slots=True)
class Size:
    """A bar size. The diameter is the number in its name; lengths are in mm."""

    diameter: float
    area: float
    perimeter: float | None = None
    source: Source | None = None


_JIS = Source(JIS_BARS, "公称寸法", Text("公称寸法", "nominal sizes"), JIS_BARS.mark)
SIZES = {
    f"D{diameter}": Size(diameter, area, perimeter, _JIS)
    for diameter, area, perimeter in (
        (6, 31.67, 20),
        (10, 71.33, 30),
        (13, 126.7, 40),
        (16, 198.6, 50),
        (19, 286.5, 60),
        (22, 387.1, 70),
        (25, 506.7, 80),
        (29, 642.4, 90),
        (32, 794.2, 100),
        (35, 956.6, 110),
        (38, 1140, 120),
        (41, 1340, 130),
        (51, 2027, 160),
    )
} | {
    # The standard's rule: the area of the circle to four digits.
    f"{d}φ": Size(d, float(f"{0.7854 * d**2:.4g}"), round(3.142 * d, 1), _JIS)
    for d in (6, 9, 12, 13, 16, 19, 22, 25, 28, 32)
}

_DECIMAL = r"\d{1,4}(?:\.\d{1,3})?"
_NOTATION = re.compile(
    rf"(?P<count>\d{{1,3}})-(?P<size>[A-Z]{{1,2}}(?P<diameter>{_DECIMAL})|\d{{1,2}}φ)"
    rf"(?:\((?P<area>{_DECIMAL})\))?(?:@(?P<pitch>{_DECIMAL}))?"
)
_NONE = ("なし", "無し", "NONE", "-")


@dataclass(frozen=True, slots=True)
class Bars:
    """Bars of one size. `area` and `perimeter` are those of one bar."""

    notation: str
    size: str
    count: Value
    diameter: Value
    area: Value
    _perimeter: Value | None
    _pitch: Value | None
    lookups: tuple[Lookup, ...]

    @property
    def perimeter(self) -> Value:
        assert self._perimeter, "the field must be declared with bonded=True"
        return self._perimeter

    @property
    def pitch(self) -> Value:
        assert self._pitch, "the field must be declared with spaced=True"
        return self._pitch

    @property
    def facts(self) -> tuple[Value, ...]:
        return tuple(v for v in (self.count, self.diameter, self.area, self._perimeter, self._pitch) if v)


@dataclass(frozen=True, kw_only=True)
class BarsField(Field):
    """`symbol` is the subscript of the count N, the diameter d_b, the area a_0, the perimeter ψ and the pitch s."""

    prefix: str = ""
    spaced: bool = False
    bonded: bool = False
    removable: bool = False
    """It may be written `なし`, which the check gets as None."""
    products: Mapping[str, Size] = field(default_factory=dict)

    @property
    def form(self) -> Text:
        if self.spaced:
            return Text("本数-呼び名@間隔（例：4-D13@100）", "count-size@pitch, as in 4-D13@100")
        return Text("本数-呼び名（例：4-D25）", "count-size, as in 4-D25")

    def read(self, name: str, raw: Any) -> Bars | None:
        written = re.sub("[ΦØ∅⌀]", "φ", re.sub(r"\s*([-@()ー])\s*", r"\1", normalise(str(raw))).upper())
        if self.removable and written in _NONE:
            return None
        match = _NOTATION.fullmatch(written.replace("ー", "-"))
        if not match or bool(match["pitch"]) != self.spaced or int(match["count"]) == 0:
            raise BadValueError(
                Text("「{v}」は「{f}」の形ではありません", "“{v}” is not {f}").format(v=raw, f=self.form)
            )
        size = self._size(match)
        if match["pitch"] and not size.diameter < float(match["pitch"]) <= 1000:
            text = Text(
                "「{v}」の間隔は鉄筋径を超え 1000 mm 以下とします",
                "the pitch of “{v}” must exceed the bar size and be at most 1000 mm",
            )
            raise BadValueError(text.format(v=raw))

        def fact(key: str, base: str, magnitude: float, unit: Unit) -> Value:
            return Value(f"{name}.{key}", symbol(base, self.prefix, (self.symbol,)), magnitude, unit, exact=True)

        tabled = [("a_0", size.area, mm2), ("psi", size.perimeter or 0, mm)]
        row = tuple(Value(key, symbol(key), magnitude, unit, exact=True) for key, magnitude, unit in tabled)
        return Bars(
            notation=match[0],
            size=match["size"],
            count=fact("count", "N", int(match["count"]), one),
            diameter=fact("diameter", "d_b", size.diameter, mm),
            area=fact("area", "a_0", size.area, mm2),
            _perimeter=fact("perimeter", "psi", size.perimeter, mm) if self.bonded and size.perimeter else None,
            _pitch=fact("pitch", "s", float(match["pitch"]), mm) if self.spaced else None,
            lookups=(Lookup(match["size"], size.source, row),) if size.source else (),
        )

    def _size(self, match: re.Match[str]) -> Size:
        sizes = {**SIZES, **self.products}
        name = match["size"]
        if name in sizes and not match["area"]:
            return sizes[name]
        if name not in sizes and match["area"] and match["diameter"] and not self.bonded:
            diameter, area = float(match["diameter"]), float(match["area"])
            circle = 0.7854 * diameter**2
            if not (diameter > 0 and 0.8 * circle <= area <= 1.1 * circle):
                text = Text(
                    "断面積 {a} mm² は径 {d} mm に合いません", "an area of {a} mm² does not suit a diameter of {d} mm"
                )
                raise BadValueError(text.format(a=to_plain(area), d=to_plain(diameter)))
            return Size(diameter, area)
        text = Text(
            "呼び名「{n}」は使えません。表にある呼び名（{known}）は断面積を付けずに、"
            "それ以外のせん断補強筋は 1 本の断面積 mm² を付けて 4-U12.6(125) のように書きます",
            "the size “{n}” cannot be used. Write a tabled size ({known}) without an area, "
            "and any other shear bar with the area of one bar in mm², as in 4-U12.6(125)",
        )
        raise BadValueError(text.format(n=name, known=", ".join(sizes)))

    def givens(self, name: str, value: Any, raw: Any) -> list[Given]:
        if value is None:
            return [Given(name, self.label, text=Text("なし", "none"), stored="none")]
        text = Text.same(value.notation)
        return [Given(name, self.label, text=text, stored=value.notation, facts=value.facts, lookups=value.lookups)]
