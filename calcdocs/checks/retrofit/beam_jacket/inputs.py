"""The fields of a `beam_jacket`: the existing beam at its ends, then its jacket."""

from collections.abc import Iterator
from typing import Annotated

from calcdocs.calc import Choice, Flag, Inputs, Number, Text, Value
from calcdocs.calc.units import N_mm2, kN, mm
from calcdocs.materials.bars import Bars, BarsField
from calcdocs.standards.retrofit.beam_jackets import METHODS

from .._jackets import JacketFields, hoop_problems, misfits

_CONTINUOUS = Text("主筋を増設するRC巻立て（slit = 0）", "RC jacket with added bars (slit = 0)")
_RC = ("t_c", "slit", "hoops_2", "sigma_wy2", "closed")
_FIELDS = {
    "rc": (_RC, ()),
    "continuous": ((*_RC, "bottom_bars_2", "sigma_y2", "d_t2"), ("top_bars_2", "d_t2_top")),
    "steel": (("t", "sigma_wy2", "anchored"), ()),
    "carbon": (("sheet", "layers", "E_fd", "anchored"), ("lap",)),
}
_EVERY = tuple(dict.fromkeys(name for groups in _FIELDS.values() for group in groups for name in group))


def _yield(ja: str, en: str) -> Number:
    return Number(
        f"{ja}の降伏点強度", f"Yield strength of the {en}", N_mm2, 200, 600, Text(f"既存{ja}", f"Existing {en}")
    )


class _Beam(Inputs):
    b: Annotated[Value, Number("梁幅", "Beam width", mm, 150, 2000)]
    D: Annotated[Value, Number("梁せい", "Beam depth", mm, 250, 3000)]
    d_t: Annotated[Value, Number("縁から主筋重心までの距離", "Face to the main bars' centroid", mm, 20, 500)]
    L_0: Annotated[Value, Number("内法スパン", "Clear span", mm, 500, 20000)]
    Fc: Annotated[
        Value,
        Number(
            "コンクリートの診断採用強度",
            "Concrete strength adopted for evaluation",
            N_mm2,
            3,
            60,
            Text("既存コンクリート", "Existing concrete"),
            symbol="F_c",
        ),
    ]
    Q_L: Annotated[Value, Number("鉛直荷重によるせん断力", "Gravity shear", kN, 0, 10000)]
    top_bars: Annotated[Bars, BarsField("端部の上端筋", "Top bars at the ends", symbol="T", mixed=True)]
    bottom_bars: Annotated[Bars, BarsField("端部の下端筋", "Bottom bars at the ends", symbol="B", mixed=True)]
    slab_bars: Annotated[
        Bars | None,
        BarsField(
            "協力幅内のスラブ筋（ない場合は「なし」）",
            "Slab bars that act with the beam, or none",
            symbol="s",
            mixed=True,
            removable=True,
            shown=Text("協力幅内のスラブ筋", "Slab bars that act"),
        ),
    ]
    sigma_y: Annotated[Value, _yield("主筋", "main bars")]
    stirrups: Annotated[Bars, BarsField("あばら筋", "Stirrups", symbol="w", spaced=True, mixed=True, legs=True)]
    sigma_wy: Annotated[Value, _yield("あばら筋", "stirrups")]
    method: Annotated[str, Choice("補強工法", "Method", METHODS)]


class BeamJacketInputs(JacketFields, _Beam):
    closed: Annotated[bool | None, Flag("巻立てが 4 周で閉じている", "The jacket closes on all four sides")] = None
    anchored: Annotated[
        bool | None,
        Flag(
            "鋼板またはシート端を樹脂アンカーで固定する",
            "Resin anchors hold the plates or the sheets' ends",
            shown=Text("端部のアンカー固定", "Ends held by anchors"),
        ),
    ] = None
    bottom_bars_2: Annotated[Bars | None, BarsField("増設下端筋", "Added bottom bars", symbol="B2", mixed=True)] = None
    top_bars_2: Annotated[Bars | None, BarsField("増設上端筋", "Added top bars", symbol="T2", mixed=True)] = None
    d_t2_top: Annotated[
        Value | None,
        Number(
            "梁上端から増設上端筋重心までの距離",
            "Top face to the added top bars",
            mm,
            20,
            1000,
            symbol="d_t2_T",
            shown=Text("増設上端筋の重心位置", "Top face to added bars"),
        ),
    ] = None

    @property
    def continuous(self) -> bool:
        """An RC jacket that reaches the columns, with bars anchored in them."""
        return self.method == "rc" and self.slit is not None and self.slit.base == 0

    def problems(self) -> Iterator[tuple[str, Text]]:
        kind, what = ("continuous", _CONTINUOUS) if self.continuous else (self.method, METHODS[self.method])
        yield from misfits(self, what, *_FIELDS[kind], _EVERY)
        yield from hoop_problems(self)
        if bool(self.top_bars_2) != bool(self.d_t2_top):
            yield "d_t2_top", Text("top_bars_2 と併せて入力します", "goes together with top_bars_2")
        for name, most in (("d_t", self.D.base / 3), ("d_t2_top", self.D.base / 2)):
            if (depth := getattr(self, name)) and depth.base > most:
                yield name, Text("梁せいに対して大きすぎます", "is too great for the beam's depth")
        if self.d_t2 and self.t_c and self.d_t2.base >= self.t_c.base:
            yield "d_t2", Text("増設主筋が巻立て部の外にあります", "puts the added bars outside the jacket")
        if self.stirrups.count.base < 2:
            yield (
                "stirrups",
                Text("1 組の本数は 2 本以上です（例：2-9φ@200）", "a stirrup has two legs or more, as in 2-9φ@200"),
            )
        for name in ("top_bars", "bottom_bars"):
            bars = getattr(self, name)
            if bars.count.base < 2 or bars.count.base * bars.area.base > 0.05 * self.b.base * self.D.base:
                yield (
                    name,
                    Text(
                        "2 本以上で、梁断面の 5 % 以下とします", "must be two or more, and at most 5 % of the section"
                    ),
                )
