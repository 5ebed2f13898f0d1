"""Structural steel: sections such as `H-200×204×12×12`, grades, and headed studs."""

import re
from dataclasses import dataclass
from typing import Any, Literal

from calcdocs.calc import Text, Value
from calcdocs.calc.errors import BadValueError
from calcdocs.calc.fields import Field
from calcdocs.calc.quantities import normalise
from calcdocs.calc.records import Given
from calcdocs.calc.symbols import symbol
from calcdocs.calc.units import Unit, mm, one

Shape = Literal["H", "box", "pipe"]

# What may be written before the numbers, and the mark that is printed for it.
_MARKS = {
    **dict.fromkeys(("H", "RH"), "H"),
    "BH": "BH",
    **dict.fromkeys(("□", "口", "ロ", "BOX"), "□"),
    **dict.fromkeys(("○", "◯", "〇", "Φ", "Ø", "∅", "⌀", "P", "PIPE"), "○"),
}
_SHAPES: dict[str, Shape] = {"H": "H", "BH": "H", "□": "box", "○": "pipe"}
_DIMENSIONS = {"H": ("H", "B", "t_w", "t_f"), "box": ("H", "B", "t"), "pipe": ("D", "t")}
_NUMBER = r"\d{1,4}(?:\.\d{1,2})?"
_SECTION = re.compile(rf"(?P<mark>[^\d-]+)-?(?P<numbers>{_NUMBER}(?:X{_NUMBER})+)(?:[X,(]?R=?(?P<r>{_NUMBER})\)?)?")


def _compact(raw: Any) -> str:
    return re.sub(r"\s", "", normalise(str(raw))).upper().replace("ー", "-")


@dataclass(frozen=True, slots=True)
class Section:
    """A section by its dimensions. A tube's one thickness is both `t_w` and `t_f`; a pipe's diameter is `H` and `B`."""

    notation: str
    shape: Shape
    H: Value
    B: Value
    t_w: Value
    t_f: Value
    r: Value | None
    """The fillet radius of an H-section, or the outer corner radius of a square tube, if it was written."""

    @property
    def welded(self) -> bool:
        return self.notation.startswith("BH")

    @property
    def symmetric(self) -> bool:
        """It is alike about both axes."""
        return self.shape != "H" and self.H.magnitude == self.B.magnitude

    @property
    def thickest(self) -> Value:
        return max(self.t_f, self.t_w, key=lambda t: t.magnitude)

    @property
    def sizes(self) -> tuple[float, ...]:
        return self.H.magnitude, self.B.magnitude, self.t_w.magnitude, self.t_f.magnitude

    @property
    def facts(self) -> tuple[Value, ...]:
        return tuple(dict.fromkeys(v for v in (self.H, self.B, self.t_w, self.t_f, self.r) if v))


@dataclass(frozen=True)
class SectionField(Field):
    """`symbol` is the subscript of the dimensions. A radius may follow them, as a last number or as `r13`."""

    @property
    def form(self) -> Text:
        text = Text("{e} など（末尾に ×r を付けられる）", "a section such as {e}, with an optional last ×r")
        return text.format(e="H-200×204×12×12, □-200×200×9, ○-216.3×8.2")

    def read(self, name: str, raw: Any) -> Section:
        match = _SECTION.fullmatch(re.sub("[×*✕]", "X", _compact(raw)))
        unreadable = BadValueError(
            Text("鋼材の断面「{v}」は読めません（{f}）", "“{v}” is not {f}").format(v=raw, f=self.form)
        )
        if not match or match["mark"] not in _MARKS:
            raise unreadable
        mark = _MARKS[match["mark"]]
        shape = _SHAPES[mark]
        numbers = [float(n) for n in (*match["numbers"].split("X"), match["r"]) if n]
        names = _DIMENSIONS[shape]
        if len(match["numbers"].split("X")) < len(names) or len(numbers) > len(names) + (mark in ("H", "□")):
            raise unreadable
        facts = {
            key: Value(f"{name}.{key}", symbol(key, "", (self.symbol,)), number, mm, exact=True)
            for key, number in zip((*names, "r"), numbers, strict=False)
        }
        H, B = (facts.get(key) or facts["D"] for key in ("H", "B"))
        t_w, t_f = (facts.get(key) or facts["t"] for key in ("t_w", "t_f"))
        section = Section(f"{mark}-{'×'.join(f'{n:g}' for n in numbers)}", shape, H, B, t_w, t_f, facts.get("r"))
        if not _is_real(section):
            text = Text(
                "「{v}」の寸法では断面が成り立ちません（せい×幅×板厚の順。角形鋼管は長辺が先）",
                "“{v}” is no real section; give depth, width and thicknesses in that order, a tube's longer side first",
            )
            raise BadValueError(text.format(v=raw))
        return section

    def givens(self, name: str, value: Any, raw: Any) -> list[Given]:
        return [Given(name, self.printed, text=Text.same(value.notation), stored=value.notation, facts=value.facts)]


def _is_real(section: Section) -> bool:
    H, B, t_w, t_f = section.sizes
    r = section.r.magnitude if section.r else 0
    if not (min(H, B) >= 40 and max(H, B) <= 1500 and min(t_w, t_f) >= 1.6):
        return False
    if section.shape == "H":
        return 2 * (t_f + r) < H and t_w + 2 * r < B
    if B > H:  # a tube is named by its longer side first, which makes x its strong axis
        return False
    # A fourth number no greater than the wall would be a second thickness, not an outer radius.
    return 2 * max(t_w, r) < min(H, B) and (r == 0 or r > t_w)


# The standard strength F in N/mm², up to 40 mm thick and from there to 100 mm.
_STRENGTHS: dict[str, tuple[float, float | None]] = {
    **dict.fromkeys(("SS400", "SM400", "SN400"), (235, 215)),
    **dict.fromkeys(("SM490", "SN490"), (325, 295)),
    **dict.fromkeys(("STK400", "STKN400", "STKR400", "BCP235"), (235, None)),
    **dict.fromkeys(("STK490", "STKN490", "STKR490", "BCP325"), (325, None)),
    "BCR295": (295, None),
}


@dataclass(frozen=True, slots=True)
class SteelGrade:
    name: str
    family: str
    thin: float
    """F up to 40 mm thick, in N/mm²."""
    thick: float | None
    """F from 40 to 100 mm thick; None for a tube, which is tabled to 40 mm only."""

    @property
    def only_for(self) -> Shape | None:
        """The one shape that this grade is made in."""
        if self.family.startswith(("STKR", "BC")):
            return "box"
        return "pipe" if self.family.startswith("STK") else None


@dataclass(frozen=True)
class SteelGradeField(Field):
    @property
    def form(self) -> Text:
        text = Text("{g}（末尾の A・B・C などは付けてよい）", "{g}, with or without a class such as B")
        return text.format(g=", ".join(_STRENGTHS))

    def read(self, name: str, raw: Any) -> SteelGrade:
        written = _compact(raw)
        family = re.sub(r"(?<=\d)(Y?[AB]|[CW])$", "", written)
        if family not in _STRENGTHS:
            text = Text("鋼材の種類「{v}」は読めません（{f}）", "“{v}” is not a known steel grade ({f})")
            raise BadValueError(text.format(v=raw, f=self.form))
        return SteelGrade(written, family, *_STRENGTHS[family])

    def givens(self, name: str, value: Any, raw: Any) -> list[Given]:
        return [Given(name, self.printed, text=Text.same(value.name), stored=value.name)]


_STUD_DIAMETERS = (10, 13, 16, 19, 22, 25)
_STUDS = re.compile(rf"(?:(?P<rows>[1-4])-)?(?:Φ(?P<after>\d\d)|(?P<before>\d\d)Φ)-?@(?P<pitch>{_NUMBER})")


@dataclass(frozen=True, slots=True)
class Studs:
    notation: str
    rows: Value
    diameter: Value
    pitch: Value


@dataclass(frozen=True)
class StudsField(Field):
    """Headed studs in rows. `symbol` is the subscript of the rows N, the shank diameter d and the pitch s."""

    @property
    def form(self) -> Text:
        return Text("列数-軸径φ@間隔（例：2-16φ@150、19φ@200）", "rows-diameterφ@pitch, as in 2-16φ@150 or 19φ@200")

    def read(self, name: str, raw: Any) -> Studs:
        match = _STUDS.fullmatch(re.sub("[Ø∅⌀]", "Φ", _compact(raw)))
        if not match:
            raise BadValueError(
                Text("「{v}」は「{f}」の形ではありません", "“{v}” is not {f}").format(v=raw, f=self.form)
            )
        rows, diameter, pitch = int(match["rows"] or 1), int(match["after"] or match["before"]), float(match["pitch"])
        if diameter not in _STUD_DIAMETERS or not 2 * diameter < pitch <= 1000:
            text = Text(
                "「{v}」：軸径は {d} のいずれか、間隔は軸径の 2 倍を超え 1000 mm 以下とします",
                "“{v}”: the diameter must be one of {d}, and the pitch over twice that and at most 1000 mm",
            )
            raise BadValueError(text.format(v=raw, d=", ".join(map(str, _STUD_DIAMETERS))))

        def fact(key: str, base: str, magnitude: float, unit: Unit) -> Value:
            return Value(f"{name}.{key}", symbol(base, "", (self.symbol,)), magnitude, unit, exact=True)

        return Studs(
            f"{rows}-{diameter}φ@{pitch:g}",
            fact("count", "N", rows, one),
            fact("diameter", "d", diameter, mm),
            fact("pitch", "s", pitch, mm),
        )

    def givens(self, name: str, value: Any, raw: Any) -> list[Given]:
        facts = (value.rows, value.diameter, value.pitch)
        return [Given(name, self.printed, text=Text.same(value.notation), stored=value.notation, facts=facts)]
