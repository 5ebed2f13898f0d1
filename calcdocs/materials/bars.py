"""Reinforcing bars: their sizes, and notation such as `4-D32` and `2-9φ@200`."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from string import ascii_uppercase
from typing import Any

from calcdocs.calc import Document, Provenance, Text, Value
from calcdocs.calc.errors import BadValueError
from calcdocs.calc.fields import Field
from calcdocs.calc.numbers import to_plain
from calcdocs.calc.records import Given, Lookup
from calcdocs.calc.sources import Source
from calcdocs.calc.symbols import symbol
from calcdocs.calc.units import Unit, mm, mm2, one

from .notation import Notation, is_none, parse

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


@dataclass(frozen=True, slots=True)
class Bars:
    """`area` and `perimeter` are those of one bar: the mean, where sizes are mixed. `size` is then the largest."""

    notation: str
    size: str
    count: Value
    diameter: Value
    area: Value
    _perimeter: Value | None
    _pitch: Value | None
    lookups: tuple[Lookup, ...]
    sizes: tuple[str, ...] = ()
    """Every size, as they are written."""
    _least_diameter: Value | None = None
    _groups: tuple[Value, ...] = ()
    """The numbers of each size, from which a reader can work out the total and the means."""

    @property
    def perimeter(self) -> Value:
        assert self._perimeter, "the field must be declared with bonded=True"
        return self._perimeter

    @property
    def pitch(self) -> Value:
        assert self._pitch, "the field must be declared with spaced=True"
        return self._pitch

    @property
    def least_diameter(self) -> Value:
        return self._least_diameter or self.diameter

    @property
    def mixed(self) -> bool:
        return len(self.sizes) > 1

    @property
    def facts(self) -> tuple[Value, ...]:
        whole = (self.count, self.diameter, self._least_diameter, self.area, self._perimeter, self._pitch)
        return self._groups + tuple(v for v in whole if v)


def _refusal(ja: str, en: str, raw: object, **fields: object) -> BadValueError:
    return BadValueError(Text(ja, en).format(v=raw, **fields))


@dataclass(frozen=True, kw_only=True)
class BarsField(Field):
    """`symbol` is the subscript of the count N, the diameter d_b, the area a_0, the perimeter ψ and the pitch s."""

    prefix: str = ""
    spaced: bool = False
    bonded: bool = False
    removable: bool = False
    """It may be written `なし`, which the check gets as None."""
    mixed: bool = False
    """It also takes several sizes: `2-16φ+2-19φ`, and if spaced, `2-D10D13@200` for sizes that alternate."""
    lone: bool = False
    """The count of spaced bars may be left out, and is then 1."""
    legs: bool = False
    """The count is that of the legs of hoops or stirrups, of which ダブル could mean two or four."""
    products: Mapping[str, Size] = field(default_factory=dict)

    @property
    def form(self) -> Text:
        if self.spaced:
            examples = ["D10@200", "2-D13@200"] if self.lone else ["4-D13@100"]
            text = Text("本数-呼び名@間隔（例：{ja}）", "count-size@pitch, as in {en}")
        else:
            examples, text = ["4-D25"], Text("本数-呼び名（例：{ja}）", "count-size, as in {en}")
        if self.mixed:
            examples.append("2-D10D13@200" if self.spaced else "2-D22+2-D19")
        return text.format(ja="、".join(examples), en=" or ".join(examples))

    def read(self, name: str, raw: Any) -> Bars | None:
        if self.removable and is_none(raw):
            return None
        written = parse(raw)
        counts = self._counts(written, raw) if written else []
        if not written or bool(written.pitch) != self.spaced or not all(counts):
            raise _refusal("「{v}」は「{f}」の形ではありません", "“{v}” is not {f}", raw, f=self.form)
        terms = list(zip(counts, written.terms, strict=True))
        # Two sizes that alternate weigh alike in the mean.
        groups = [(count, size, self._size(size, term.area)) for count, term in terms for size in term.sizes]
        if len(groups) > 1:
            self._check_mixture(written, raw)
        _, largest_name, largest = max(groups, key=lambda group: (group[2].diameter, group[2].area))
        if written.pitch and not largest.diameter < float(written.pitch) <= 1000:
            raise _refusal(
                "「{v}」の間隔は鉄筋径を超え 1000 mm 以下とします",
                "the pitch of “{v}” must exceed the bar size and be at most 1000 mm",
                raw,
            )

        def fact(key: str, base: str, magnitude: float, unit: Unit, *tags: str, exact: bool = True) -> Value:
            return Value(f"{name}.{key}", symbol(base, self.prefix, (self.symbol, *tags)), magnitude, unit, exact)

        def mean(key: str, base: str, unit: Unit) -> Value:
            if len(groups) == 1:
                return fact(key, base, getattr(largest, key), unit)
            total = sum(count * getattr(size, key) for count, _, size in groups)
            return fact(key, base, total / sum(count for count, _, _ in groups), unit, exact=False)

        bonded = self.bonded and all(size.perimeter for _, _, size in groups)
        parts = []
        for n, (count, _, size) in enumerate(groups if len(groups) > 1 else (), 1):
            parts += [fact(f"{n}.count", "N", count, one, str(n))] if len(terms) > 1 else []
            parts += [fact(f"{n}.area", "a_0", size.area, mm2, str(n))]
            parts += [fact(f"{n}.perimeter", "psi", size.perimeter or 0, mm, str(n))] if bonded else []
        least = min(size.diameter for _, _, size in groups)
        notation = "+".join(f"{n}-{''.join(term.sizes)}{term.area and f'({term.area})'}" for n, term in terms)
        return Bars(
            notation=notation + (written.pitch and f"@{written.pitch}"),
            size=largest_name,
            count=fact("count", "N", sum(counts), one),
            diameter=fact("diameter", "d_b", largest.diameter, mm),
            area=mean("area", "a_0", mm2),
            _perimeter=mean("perimeter", "psi", mm) if bonded else None,
            _pitch=fact("pitch", "s", float(written.pitch), mm) if self.spaced else None,
            lookups=tuple({n: _lookup(n, size, size.source) for _, n, size in groups if size.source}.values()),
            sizes=tuple(size for _, size, _ in groups),
            _least_diameter=fact("least_diameter", "d_b", least, mm, "min") if parts else None,
            _groups=tuple(parts),
        )

    def _counts(self, written: Notation, raw: object) -> list[int]:
        """The count of each term; 0 where it is not known."""
        first, *others = written.terms
        if written.layers is None:
            if others or first.count is not None or not (self.spaced and written.pitch):
                return [term.count or 0 for term in written.terms]
            if self.lone:
                return [1]
            raise _refusal(
                "「{v}」には 1 組の本数がありません（{f}）",
                "“{v}” lacks the number of bars in a set ({f})",
                raw,
                f=self.form,
            )
        if self.legs or others or first.count is not None:
            raise _refusal(
                "「{v}」は 1 組の本数が一つに決まりません。ダブル・シングルを付けず、本数で書きます（{f}）",
                "“{v}” leaves the number of bars in a set open; write that number, without ダブル or シングル ({f})",
                raw,
                f=self.form,
            )
        return [written.layers if self.spaced else 0]

    def _check_mixture(self, written: Notation, raw: object) -> None:
        if not self.mixed:
            raise _refusal(
                "「{v}」：この鉄筋は 1 本ごとの径と断面積を計算に用いるため、径の混用は扱えません（{f}）",
                "“{v}”: the method uses the size and area of each of these bars, so sizes cannot be mixed ({f})",
                raw,
                f=self.form,
            )
        if any(len(term.sizes) > 1 for term in written.terms) and (len(written.terms) > 1 or not self.spaced):
            raise _refusal(
                "「{v}」は径ごとの本数が分かりません。2-D22+2-D19 のように書きます",
                "“{v}” does not say how many bars are of each size; write it as in 2-D22+2-D19",
                raw,
            )
        if len({size.endswith("φ") for term in written.terms for size in term.sizes}) > 1:
            raise _refusal(
                "「{v}」：丸鋼と異形鉄筋は種類（強度）が異なるため、混用は扱えません",
                "“{v}”: round and deformed bars differ in grade, so they cannot be mixed",
                raw,
            )

    def _size(self, name: str, written_area: str) -> Size:
        sizes = {**SIZES, **self.products}
        if name in sizes and not written_area:
            return sizes[name]
        if name not in sizes and written_area and not name.endswith("φ") and not self.bonded:
            diameter, area = float(name.lstrip(ascii_uppercase)), float(written_area)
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
            return [Given(name, self.printed, text=Text("なし", "none"), stored="none")]
        note = None
        if "+" in value.notation:
            note = Text("本数は合計、断面積は本数による加重平均", "total count; area averaged over all bars")
        elif value.mixed:
            note = Text("交互配筋、断面積は 2 種の平均", "sizes alternate; the area is their mean")
        text, facts = Text.same(value.notation), value.facts
        return [
            Given(name, self.printed, text=text, stored=value.notation, facts=facts, lookups=value.lookups, note=note)
        ]


def _lookup(name: str, size: Size, source: Source) -> Lookup:
    tabled = [("a_0", size.area, mm2), ("psi", size.perimeter or 0, mm)]
    return Lookup(
        name, source, tuple(Value(key, symbol(key), number, unit, exact=True) for key, number, unit in tabled)
    )
