"""The fields of `wall_model`."""

# ruff: noqa: E741

from dataclasses import dataclass
from typing import Annotated, Any

from calcdocs.calc import Choice, Flag, Number, Numbers, Text, Value
from calcdocs.calc.units import kN, mm, one
from calcdocs.checks.steps.beam_inputs import Problems, length, main_bars, needs, of_grade, together, unused
from calcdocs.materials.bars import Bars, BarsField
from calcdocs.materials.grades import Grade, GradeField

from .common import ModelInputs, shown

PLACES = {"left": Text("左端", "left"), "middle": Text("中間", "middle"), "right": Text("右端", "right")}
TAGS = {"left": "L", "middle": "M", "right": "R"}
_KAPPA = {
    "section": Text("端部の直交壁を考慮して算定", "from the section, with the cross walls at its ends"),
    "rectangle": Text("長方形の値", "those of a rectangle"),
}


def _cross(place: str, ja: str, en: str) -> tuple[str, str]:
    return f"{PLACES[place].ja}の直交壁{ja}", f"{PLACES[place].en.capitalize()} cross wall: {en}"


def _thickness(place: str) -> Number:
    return length(*_cross(place, "の厚さ", "thickness"), 100, 500, f"t_{TAGS[place]}")


def _spans(place: str) -> Numbers:
    label = _cross(place, "に沿う隣の耐力壁までの内法（片側ごと）", "clear span to the next wall, for each side")
    return Numbers(
        *label, mm, 100, 30000, symbol=f"a_{TAGS[place]}", shown=Text(*_cross(place, "の内法スパン", "clear span"))
    )


def _reaches(place: str) -> Numbers:
    label = _cross(
        place, "の壁面から開口・端部までの長さ（片側ごと）", "length to an opening or its end, for each side"
    )
    return Numbers(*label, mm, 10, 30000, symbol=f"l_f{TAGS[place]}", shown=Text(*_cross(place, "の出", "projection")))


def _mesh(ja: str, en: str, tag: str) -> BarsField:
    return BarsField(ja, en, symbol=tag, spaced=True, lone=True, mixed=True)


def _flange_bars(place: str) -> BarsField:
    return _mesh(*_cross(place, "の縦筋", "vertical bars"), f"f{TAGS[place]}")


@dataclass(frozen=True)
class CrossWall:
    place: str
    t: Value
    sides: tuple[tuple[Value, Value], ...]
    """The clear span to the next wall, and the length that there is."""
    bars: Bars


@dataclass(frozen=True)
class End:
    place: str
    bars: Bars
    d_t: Value
    new: bool
    cross: CrossWall | None


class WallInputs(ModelInputs):
    l: Annotated[
        Value,
        shown(
            length("耐力壁の全長（直交壁の厚さを含む）", "Overall length, cross walls included", 200, 30000),
            "壁の全長",
            "Overall length",
        ),
    ]
    t: Annotated[Value, length("壁厚", "Thickness", 100, 500)]
    L: Annotated[Value, length("部材長さ（剛域端の間）", "Length between the rigid zones", 300, 8000)]
    h: Annotated[Value, length("階高", "Storey height", 1500, 8000)]
    coupled: Annotated[
        bool,
        Flag(
            "開口（壁梁）に隣接する",
            "An opening, with its beam, adjoins the wall",
            shown=Text("開口に隣接する", "Beside an opening"),
        ),
    ]
    N: Annotated[
        Value,
        Number(
            "長期軸力（直交壁の負担分を含む）",
            "Long-term axial force, with the cross walls'",
            kN,
            0,
            50000,
            shown=Text("長期軸力", "Long-term axial force"),
        ),
    ]
    M_Ql: Annotated[Value, Number("シアスパン比", "Shear span ratio", one, 0.05, 30, symbol="M/Ql")]

    end_bars: Annotated[Bars | None, main_bars("端部曲げ補強筋（片側）", "Bars at each end", "e")] = None
    left_bars: Annotated[
        Bars | None,
        shown(
            main_bars("左端の曲げ補強筋（異なる場合）", "Bars at the left end, if others", "L"),
            "左端の曲げ補強筋",
            "Bars at the left end",
        ),
    ] = None
    right_bars: Annotated[
        Bars | None,
        shown(
            main_bars("右端の曲げ補強筋（異なる場合）", "Bars at the right end, if others", "R"),
            "右端の曲げ補強筋",
            "Bars at the right end",
        ),
    ] = None
    d_t: Annotated[
        Value,
        shown(
            length("壁端から端部曲げ補強筋の重心まで", "From an end to the centre of its bars", 20, 500),
            "端部筋の重心位置",
            "Depth of the end bars",
        ),
    ]
    grade: Annotated[Grade, GradeField("既存鉄筋の種類", "Grade of the existing bars", symbol="sigma_y")]
    vertical_bars: Annotated[Bars, _mesh("縦筋", "Vertical bars", "v")]
    horizontal_bars: Annotated[Bars, _mesh("横筋", "Horizontal bars", "h")]
    mesh_grade: Annotated[
        Grade | None,
        GradeField(
            "縦筋・横筋の種類（異なる場合）",
            "Grade of the vertical and horizontal bars, if another",
            symbol="sigma_wy",
            shown=Text("縦筋・横筋の種類", "Grade of the wall bars"),
        ),
    ] = None

    left_new_bars: Annotated[
        Bars | None,
        shown(
            main_bars("左端の開口補強筋（アンカーを含む）", "New bars or anchors at a strengthened left end", "nL"),
            "左端の開口補強筋",
            "New bars, left end",
        ),
    ] = None
    right_new_bars: Annotated[
        Bars | None,
        shown(
            main_bars("右端の開口補強筋（アンカーを含む）", "New bars or anchors at a strengthened right end", "nR"),
            "右端の開口補強筋",
            "New bars, right end",
        ),
    ] = None
    new_grade: Annotated[Grade | None, GradeField("開口補強筋の種類", "Grade of the new bars", symbol="sigma_y2")] = (
        None
    )
    new_d_t: Annotated[
        Value | None,
        shown(
            length(
                "壁端から開口補強筋の重心まで（異なる場合）",
                "From the end to the new bars, if not d_t",
                20,
                500,
                "d_t2",
            ),
            "開口補強筋の重心位置",
            "Depth of the new bars",
        ),
    ] = None

    left_t: Annotated[Value | None, _thickness("left")] = None
    left_a: Annotated[tuple[Value, ...] | None, _spans("left")] = None
    left_l_f: Annotated[tuple[Value, ...] | None, _reaches("left")] = None
    left_flange_bars: Annotated[Bars | None, _flange_bars("left")] = None
    middle_x: Annotated[
        Value | None,
        shown(
            length(
                "左端から中間の直交壁の芯まで", "From the left end to the middle cross wall's centre", 100, 30000, "x_M"
            ),
            "中間の直交壁の位置",
            "Middle cross wall: position",
        ),
    ] = None
    middle_t: Annotated[Value | None, _thickness("middle")] = None
    middle_a: Annotated[tuple[Value, ...] | None, _spans("middle")] = None
    middle_l_f: Annotated[tuple[Value, ...] | None, _reaches("middle")] = None
    middle_flange_bars: Annotated[Bars | None, _flange_bars("middle")] = None
    right_t: Annotated[Value | None, _thickness("right")] = None
    right_a: Annotated[tuple[Value, ...] | None, _spans("right")] = None
    right_l_f: Annotated[tuple[Value, ...] | None, _reaches("right")] = None
    right_flange_bars: Annotated[Bars | None, _flange_bars("right")] = None
    kappa: Annotated[str, Choice("せん断形状係数", "Shape factors", _KAPPA, default="section")]

    l_0: Annotated[Value | None, length("小開口の長さ", "Length of a small opening", 50, 10000)] = None
    h_0: Annotated[Value | None, length("小開口の高さ", "Height of a small opening", 50, 5000)] = None

    def cross_wall(self, place: str) -> CrossWall | None:
        t, spans, reaches, bars = self._cross_fields(place)
        return CrossWall(place, t, tuple(zip(spans, reaches, strict=True)), bars) if t else None

    @property
    def cross_walls(self) -> list[CrossWall]:
        return [wall for place in PLACES if (wall := self.cross_wall(place))]

    @property
    def ends(self) -> tuple[End, End]:
        return self._end("left"), self._end("right")

    @property
    def mesh(self) -> Grade:
        return self.mesh_grade or self.grade

    def _cross_fields(self, place: str) -> list[Any]:
        return [getattr(self, name) for name in _cross_names(place)]

    def _end(self, place: str) -> End:
        new = getattr(self, f"{place}_new_bars")
        bars = new or getattr(self, f"{place}_bars") or self.end_bars
        assert bars, "an end without bars is refused"
        return End(place, bars, (new and self.new_d_t) or self.d_t, bool(new), self.cross_wall(place))

    def problems(self) -> Problems:
        missing = list(self._missing())
        yield from missing
        yield from of_grade(self, "grade", "end_bars", "left_bars", "right_bars")
        yield from of_grade(self, "new_grade", "left_new_bars", "right_new_bars")
        meshes = ("vertical_bars", "horizontal_bars", *(f"{place}_flange_bars" for place in PLACES))
        yield from of_grade(self, "mesh_grade" if self.mesh_grade else "grade", *meshes)
        if not missing:
            yield from self._misfits()

    def _missing(self) -> Problems:
        yield from together(self, "l_0", "h_0")
        yield from together(self, "middle_x", "middle_t")
        for place in PLACES:
            yield from together(self, *_cross_names(place))
            _, spans, reaches, _ = self._cross_fields(place)
            if spans and reaches and not len(spans) == len(reaches) <= 2:
                text = Text(
                    "{a} と同じ個数（L 形は 1、T 形は 2）とします",
                    "needs as many values as {a}: one for an L, two for a T",
                )
                yield f"{place}_l_f", text.format(a=f"{place}_a")
        shared = False
        for place in ("left", "right"):
            yield from needs(self, f"{place}_new_bars", "new_grade")
            if getattr(self, f"{place}_new_bars"):
                cut = Text("新設開口側の端部には入力できません", "cannot be given for an end at a new opening")
                yield from unused(self, cut, f"{place}_bars", f"{place}_t")
            elif not getattr(self, f"{place}_bars"):
                shared = True
        if shared and not self.end_bars:
            yield "end_bars", Text("端部曲げ補強筋が必要です", "is needed for each end that has no bars of its own")
        if not (self.left_new_bars or self.right_new_bars):
            yield from unused(self, Text("開口補強筋がないため使われません", "is unused without new bars"), "new_d_t")

    def _misfits(self) -> Problems:
        l, ends = self.l.base, self.ends
        if self.L.base > self.h.base:
            yield "L", Text("階高 h を超えています", "exceeds the storey height h")
        for name in ("d_t", "new_d_t"):
            if any(end.d_t is getattr(self, name) and 2 * end.d_t.base >= l for end in ends):
                yield name, Text("壁の長さの 1/2 未満とします", "must be less than half of the wall's length")
        for name in ("end_bars", "left_bars", "right_bars", "left_new_bars", "right_new_bars"):
            # They lie within twice their centre's distance from the end, and each takes at least its own square.
            for end in (end for end in ends if end.bars is getattr(self, name)):
                if end.bars.count.base * end.bars.least_diameter.base**2 >= 2 * end.d_t.base * self.t.base:
                    yield name, Text("鉄筋が壁の端部に納まりません", "the bars do not fit the end of the wall")
                    break
        left, right = (end.cross.t.base if end.cross else 0 for end in ends)
        if left + right >= l:
            yield "l", Text("直交壁の厚さの和より長くします", "must exceed the cross walls' thicknesses together")
        if self.middle_x and self.middle_t:
            half = self.middle_t.base / 2
            if not left + half < self.middle_x.base < l - right - half:
                yield "middle_x", Text("中間の直交壁が壁板の中にありません", "puts the cross wall outside the panel")
        for wall in self.cross_walls:
            if any(reach.base > span.base for span, reach in wall.sides):
                yield (
                    f"{wall.place}_l_f",
                    Text("隣の耐力壁までの内法を超えています", "exceeds the clear span to the next wall"),
                )
        if self.l_0 and self.l_0.base >= l - left - right:
            yield "l_0", Text("壁板の長さ未満とします", "must be less than the panel's length")
        if self.h_0 and self.h_0.base >= self.L.base:
            text = Text(
                "部材長さ L 未満とします。壁を分ける開口は、2 枚の壁と壁梁にします",
                "must be less than L; an opening that parts the wall makes two walls and a beam",
            )
            yield "h_0", text


def _cross_names(place: str) -> tuple[str, ...]:
    return tuple(f"{place}_{name}" for name in ("t", "a", "l_f", "flange_bars"))
