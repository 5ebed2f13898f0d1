"""What the jackets of columns and beams share: their fields, their shear strength, and the target F."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from operator import attrgetter
from typing import Annotated, Any

from calcdocs.calc import Choice, Count, Formula, Inputs, Number, Rule, Text, Value, Worksheet, const
from calcdocs.calc.units import N_mm2, mm, one
from calcdocs.checks.steps.notations import take_part
from calcdocs.materials.bars import Bars, BarsField
from calcdocs.standards.aij_rc import placing
from calcdocs.standards.diagnosis import column
from calcdocs.standards.retrofit import jacket_details, jackets, sanity

from ._columns import Hoops
from ._guards import guard, guard_result

SHEETS = {weight: Text(f"目付量 {weight} g/m²", f"{weight} g/m²") for weight in jackets.SHEETS}
_SYMBOLS = {
    "hoops_2.count": "N_w2",
    "hoops_2.area": "a_0_w2",
    "hoops_2.pitch": "s_w2",
    "hoops_2.diameter": "d_b_w2",
    "main_bars_2.count": "N_g2",
    "main_bars_2.area": "a_0_g2",
    "main_bars_2.diameter": "d_b_g2",
    "main_bars_2.least_diameter": "d_b_g2",
    "tension_bars_2.count": "N_t2",
    "tension_bars_2.area": "a_0_t2",
    "slit": "w_s",
    "layers": "n_f",
    "diameter": "D_c",
    "gap": "t_m",
    "strap_width": "w_p",
    "strap_pitch": "x_p",
}


class JacketFields(Inputs):
    F_0: Annotated[Value | None, Number("補強後に必要な靭性指標", "Ductility index needed", one, 1, 3.2)] = None
    t_c: Annotated[Value | None, Number("RC巻立ての厚さ", "Thickness of an RC jacket", mm, 20, 600)] = None
    slit: Annotated[
        Value | None,
        Number(
            "巻立て端のスリット幅（なしは 0）",
            "Slit at the jacket's ends; 0 for none",
            mm,
            0,
            300,
            symbol="w_s",
            shown=Text("巻立て端のスリット幅", "Slit at the ends"),
        ),
    ] = None
    hoops_2: Annotated[
        Bars | None,
        BarsField("巻立て部のせん断補強筋", "Shear bars of the jacket", symbol="w2", spaced=True, legs=True),
    ] = None
    t: Annotated[Value | None, Number("鋼板の厚さ", "Thickness of the plates", mm, 1, 40)] = None
    sigma_wy2: Annotated[
        Value | None,
        Number(
            "補強部のせん断補強筋・鋼板の降伏点強度",
            "Yield strength of the jacket's shear bars or plates",
            N_mm2,
            200,
            600,
            Text("補強部のせん断補強材", "Jacket's shear steel"),
            shown=Text("補強材の降伏点強度", "Yield of the shear steel"),
        ),
    ] = None
    sigma_y2: Annotated[
        Value | None,
        Number(
            "増設主筋の降伏点強度",
            "Yield strength of the added bars",
            N_mm2,
            200,
            600,
            Text("増設主筋", "Added main bars"),
        ),
    ] = None
    d_t2: Annotated[
        Value | None,
        Number(
            "補強後の引張縁から鉄筋重心までの距離",
            "New face to the tension bars' centroid",
            mm,
            20,
            700,
            shown=Text("補強後の鉄筋重心位置", "New face to tension bars"),
        ),
    ] = None
    sheet: Annotated[str | None, Choice("炭素繊維シート", "Carbon fibre sheet", SHEETS)] = None
    layers: Annotated[Value | None, Count("シートの層数", "Layers of sheet", most=10, symbol="n_f")] = None
    E_fd: Annotated[
        Value | None, Number("シートの規格ヤング係数", "Specified modulus of the sheet", N_mm2, 150000, 300000)
    ] = None
    lap: Annotated[Value | None, Number("シートの重ね長さ", "Lap of the sheets", mm, 0, 3000, symbol="l_f")] = None


def misfits(
    m: Inputs, what: Text, needed: Iterable[str], allowed: Iterable[str], every: Iterable[str]
) -> Iterator[tuple[str, Text]]:
    """Of the fields `every`, those that `what` needs and lacks, and those that it would ignore."""
    needed = tuple(needed)
    for name in every:
        given = getattr(m, name) is not None
        if name in needed and not given:
            yield name, Text("{w}では入力が必要です", "is needed for: {w}").format(w=what)
        elif given and name not in (*needed, *allowed):
            yield name, Text("{w}では入力しません", "does not apply to: {w}").format(w=what)


def hoop_problems(m: JacketFields) -> Iterator[tuple[str, Text]]:
    if m.hoops_2 and m.hoops_2.count.base < 2:
        yield (
            "hoops_2",
            Text("1 組の本数は 2 本以上です（例：2-D13@100）", "a hoop has two legs or more, as in 2-D13@100"),
        )


class Jacket:
    """The numbers of a jacket, by field: the sheet's own inputs, or those of `member`, each taken once."""

    def __init__(self, s: Worksheet, m: Any, member: str = "") -> None:
        self.s, self.m, self.member = s, m, member
        self._taken: dict[str, Value] = {}

    def __getitem__(self, name: str) -> Value:
        value: Value = attrgetter(name)(self.m)
        if not self.member:
            return value
        if value.key not in self._taken:
            symbol = _SYMBOLS.get(name, name)
            self._taken[value.key] = take_part(self.s, self.member, value.key, symbol if "." in name else name, symbol)
        return self._taken[value.key]

    @property
    def hoops(self) -> Hoops:
        return Hoops(self["hoops_2.count"], self["hoops_2.area"], self["hoops_2.pitch"], self["sigma_wy2"])


@dataclass(frozen=True, slots=True)
class Web:
    """The section that carries shear, and the existing member's concrete and shear bars."""

    b: Value
    D: Value
    Fc: Value
    hoops: Hoops
    p_w: Value | None = None
    """The ratio of those bars on this section, if it is on the sheet already."""


def added_ratio(s: Worksheet, jacket: Jacket, b_2: Value) -> Value:
    """`p_w2` of hoops or of whole plates."""
    if jacket.m.method == "rc":
        hoops = jacket.hoops
        return s.calc(jackets.added_web_ratio, hoops.count, hoops.area, b_2, hoops.pitch)
    return s.calc(jackets.plate_ratio, jacket["t"], b_2)


def shear_terms(
    s: Worksheet, jacket: Jacket, web: Web, p_w2: Value | None, p_t: Value, M_Qd: Value, sigma_0: Value
) -> tuple[Formula, tuple[Value, ...]]:
    """The jacket's formula for `Q_su`, and its arguments. Carbon fibre has no `p_w2`."""
    hoops = web.hoops
    if p_w2 is None:
        p_w = s.calc(column.hoop_ratio, hoops.count, hoops.area, web.b, hoops.pitch)
        t_f = s.adopt(jackets.SHEET_THICKNESS, jackets.SHEETS[jacket.m.sheet])
        p_wf = s.calc(jackets.sheet_ratio, jacket["layers"], t_f, web.b)
        sigma_f = s.adopt(jackets.SHEET_TENSILE, jackets.SHEET_STRENGTH)
        sigma_fd = s.calc(jackets.sheet_strength, jacket["E_fd"], sigma_f)
        amount = s.calc(jackets.wrapped_web, p_w, hoops.sigma_wy, p_wf, sigma_fd)
        return jackets.wrapped_shear, (p_t, web.Fc, M_Qd, amount, sigma_0, web.b, web.D)
    p_w = web.p_w or s.calc(jackets.web_ratio, hoops.count, hoops.area, web.b, hoops.pitch)
    old, new = _counted(s, (p_w, hoops.sigma_wy), (p_w2, jacket["sigma_wy2"]))
    formula = jackets.rc_jacket_shear if jacket.m.method == "rc" else jackets.steel_jacket_shear
    return formula, (p_t, web.Fc, M_Qd, old, hoops.sigma_wy, new, jacket["sigma_wy2"], sigma_0, web.b, web.D)


def _counted(s: Worksheet, old: tuple[Value, Value], new: tuple[Value, Value]) -> tuple[Value, Value]:
    """The two ratios within their joint cap. The stronger steel fills it first, or more of the other would weaken."""
    total = s.calc(jackets.total_ratio, old[0], new[0])
    guard(s, sanity.TOTAL_RATIO, total)
    if s.branch(
        total,
        "<=",
        jackets.WEB_CAP,
        Text("全量を算入する", "all of it counts"),
        Text("合計 0.012 までを算入する", "it counts up to a total of 0.012"),
    ):
        return old[0], new[0]
    existing, added = (
        Text("既存のせん断補強筋から算入する", "the existing bars count first"),
        Text("補強部から算入する", "the jacket counts first"),
    )
    if s.branch(old[1], ">=", new[1], existing, added):
        p_w = s.calc(_OLD[jackets.first_share.id], old[0])
        return p_w, s.calc(_NEW[jackets.remaining_share.id], p_w)
    p_w2 = s.calc(_NEW[jackets.first_share.id], new[0])
    return s.calc(_OLD[jackets.remaining_share.id], p_w2), p_w2


def _shares(key: str, ja: str, en: str) -> Mapping[str, Formula]:
    return {share.id: share.named(key, ja=ja, en=en) for share in (jackets.first_share, jackets.remaining_share)}


_OLD = _shares("p_we", "算入する既存筋の比", "Ratio counted of the existing bars")
_NEW = _shares("p_w2e", "算入する補強材の比", "Ratio counted of the jacket")


def rc_details(s: Worksheet, t_c: Value) -> None:
    s.require(jacket_details.THICKNESS, t_c)
    usual_size(s, t_c, jacket_details.USUAL_THICKNESS)


def hoop_details(s: Worksheet, hoops: Bars, widest: Rule, b: Value) -> None:
    with s.scope("hoops_2"):
        guard(s, widest, hoops.pitch)
        guard_result(s, sanity.NEW_PITCH_FITS, placing.least_pitch, hoops.diameter, limit=hoops.pitch)
        if hoops.count.base > 2:
            inner = const(hoops.count.base - 2)
            guard_result(s, placing.LAYER_FITS, placing.layer_width, inner, hoops.diameter, const(0, mm), limit=b)
    if hoops.count.base > 2:
        s.warn(jacket_details.INNER_LEGS)


def added_bars(s: Worksheet, bars: Bars, width: Value, hoops: Bars) -> None:
    """One face of the bars that a jacket adds to the flexural strength. Call it inside a scope."""
    guard(s, sanity.MAIN_BAR, bars.least_diameter)
    guard_result(s, placing.LAYER_FITS, placing.layer_width, bars.count, bars.diameter, hoops.diameter, limit=width)


def plate_details(s: Worksheet, t: Value) -> None:
    s.require(jacket_details.PLATE, t)
    usual_size(s, t, jacket_details.USUAL_PLATE)


def usual_size(s: Worksheet, size: Value, usual: Value) -> None:
    if not s.branch(size, "<=", usual, None, Text("標準より厚い", "thicker than usual")):
        s.warn(jacket_details.STOUT)


def absent(name: str) -> Text:
    return Text(f"{name} の入力がない", f"{name} is not given")
