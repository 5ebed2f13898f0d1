"""The fields of a `column_jacket`. Which of them apply follows from `method`."""

from collections.abc import Iterator
from typing import Annotated

from calcdocs.calc import Choice, Inputs, MemberId, Number, Text, Value
from calcdocs.calc.numbers import holds
from calcdocs.calc.units import mm
from calcdocs.materials.bars import Bars, BarsField
from calcdocs.standards.retrofit.jacket_details import METHODS, PURPOSES

from .._column_src import SrcDrift, SrcIndex, SrcMoment, SrcShear
from .._columns import SeismicForce
from .._jackets import JacketFields, hoop_problems, misfits

SHAPES = {
    "square": Text("角形鋼板", "rectangular plates"),
    "circular": Text("円形鋼板", "circular tube"),
    "straps": Text("帯板", "straps"),
}
_CONTINUOUS = Text("スリットのないRC巻立て", "RC jacket with no slits")
_ADDED_BARS = ("main_bars_2", "tension_bars_2", "sigma_y2", "d_t2")
_RC = ("t_c", "slit", "hoops_2", "sigma_wy2")
_STEEL = ("shape", "t", "sigma_wy2", "slit")
_CARBON = ("sheet", "layers", "E_fd")
# The fields that each kind of jacket needs, and those that it may have.
_FIELDS = {
    "rc": (_RC, ("main_bars_2", "d_t2")),
    "continuous": ((*_RC, *_ADDED_BARS), ()),
    "steel": (_STEEL, ("slit_base", "d_t2", "gap", "R", "diameter", "strap_width", "strap_pitch")),
    "square": ((*_STEEL, "gap"), ("slit_base", "d_t2", "R")),
    "circular": ((*_STEEL, "diameter"), ("slit_base", "d_t2")),
    "straps": ((*_STEEL, "gap", "strap_width", "strap_pitch"), ("slit_base", "d_t2")),
    "carbon": (_CARBON, ("lap",)),
}
_EVERY = tuple(dict.fromkeys(name for groups in _FIELDS.values() for group in groups for name in group))


class _Choices(Inputs):
    column: Annotated[str, MemberId("補強する柱", "Column to jacket", ("existing_column", "slit_column"))]
    method: Annotated[str, Choice("補強工法", "Method", METHODS)]
    purpose: Annotated[str, Choice("補強目的", "Purpose", PURPOSES)]


class JacketInputs(JacketFields, _Choices):
    main_bars_2: Annotated[
        Bars | None, BarsField("巻立て部の軸方向筋（全数）", "All bars along the jacket", symbol="g2", mixed=True)
    ] = None
    tension_bars_2: Annotated[
        Bars | None, BarsField("増設する引張鉄筋（片側）", "Added bars on the tension face", symbol="t2", mixed=True)
    ] = None
    shape: Annotated[str | None, Choice("鋼板の形状", "Form of the steel jacket", SHAPES)] = None
    gap: Annotated[
        Value | None, Number("柱と鋼板の隙間", "Gap between column and plates", mm, 0, 200, symbol="t_m")
    ] = None
    R: Annotated[Value | None, Number("鋼板の隅の曲げ半径", "Radius of the plates' corners", mm, 0, 500)] = None
    slit_base: Annotated[
        Value | None,
        Number(
            "柱脚のスリット幅（柱頭と異なる場合）",
            "Slit at the foot, if not as at the head",
            mm,
            0,
            300,
            symbol="w_sb",
            shown=Text("柱脚のスリット幅", "Slit at the foot"),
        ),
    ] = None
    diameter: Annotated[
        Value | None, Number("円形鋼板の内径", "Inner diameter of the tube", mm, 200, 5000, symbol="D_c")
    ] = None
    strap_width: Annotated[Value | None, Number("帯板の幅", "Width of a strap", mm, 20, 1000, symbol="w_p")] = None
    strap_pitch: Annotated[Value | None, Number("帯板の間隔", "Pitch of the straps", mm, 20, 1000, symbol="x_p")] = None
    N_seismic: SeismicForce = None
    M_u_SRC: SrcMoment = None
    Q_su_SRC: SrcShear = None
    R_my_SRC: SrcDrift = None
    F_SRC: SrcIndex = None

    @property
    def continuous(self) -> bool:
        """An RC jacket that runs through the joints, and so adds to the flexural and axial strengths."""
        return self.method == "rc" and self.slit is not None and self.slit.base == 0

    def problems(self) -> Iterator[tuple[str, Text]]:
        kind, what = self.method, METHODS[self.method]
        if self.continuous:
            kind, what = "continuous", _CONTINUOUS
        elif self.method == "steel" and self.shape:
            kind, what = self.shape, SHAPES[self.shape]
        yield from misfits(self, what, *_FIELDS[kind], _EVERY)
        yield from hoop_problems(self)
        if self.purpose == "ductility" and not self.F_0:
            yield "F_0", Text("変形能力の改善では目標の靭性指標が必要です", "is needed where the purpose is ductility")
        if self.M_u_SRC and not self.continuous:
            yield (
                "M_u_SRC",
                Text(
                    "曲げ終局強度は既存柱の値を用いるため、入力しません",
                    "is not used: the column keeps its flexural strength",
                ),
            )
        if self.strap_width and self.strap_pitch and holds(self.strap_width.base, ">", self.strap_pitch.base):
            yield "strap_width", Text("帯板の間隔を超えています", "exceeds the pitch of the straps")
        if self.continuous and self.d_t2 and self.t_c and self.d_t2.base >= self.t_c.base:
            yield "d_t2", Text("増設主筋が巻立て部の外にあります", "puts the added bars outside the jacket")
        every, face = self.main_bars_2, self.tension_bars_2
        if every and every.count.base < 4:
            yield "main_bars_2", Text("四隅の 4 本以上とします", "must be four or more, with the corner bars")
        if every and face:
            a_g, a_t = (bars.count.base * bars.area.base for bars in (every, face))
            if face.count.base < 2 or 2 * face.count.base > every.count.base or holds(2 * a_t, ">", a_g):
                yield (
                    "tension_bars_2",
                    Text(
                        "2 本以上で、軸方向筋全体の半分以下とします",
                        "must be two or more, and at most half of all added bars",
                    ),
                )
