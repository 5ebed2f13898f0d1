"""`existing_wall`: a wall as it stands, with two boundary columns, one or none."""

from collections.abc import Mapping
from typing import Annotated

from calcdocs.calc import Check, Drawing, Number, Text, Value, Worksheet
from calcdocs.calc.units import N_mm2, mm
from calcdocs.materials.bars import Bars, BarsField
from calcdocs.standards.diagnosis import walls as std
from calcdocs.standards.retrofit import EDITIONS, concrete
from calcdocs.standards.retrofit import walls as manual

from . import _overturning as overturning
from ._concrete import concrete_factor
from ._walls import bars, drawings, examples, outcome, section
from ._walls.frame import Direction, opening_factors, read_frame, refusal, side_by_side, wall_factor
from ._walls.inputs import EXISTING, Problems, WallInputs

_END_FIELDS = ("end_bars", "end_dt", "end_sigma_y")


class ExistingWallInputs(WallInputs):
    end_bars: Annotated[
        Bars | None,
        BarsField(
            "柱のない端部の縦筋（片側）",
            "Vertical bars at an end without a column",
            symbol="e",
            mixed=True,
            shown=Text("端部縦筋（片側）", "Vertical bars at a free end"),
        ),
    ] = None
    end_dt: Annotated[
        Value | None,
        Number(
            "壁端から端部縦筋の重心までの距離",
            "From that end to their centroid",
            mm,
            20,
            1500,
            symbol="d_t",
            shown=Text("壁端から端部縦筋の重心まで", "From the end to their centroid"),
        ),
    ] = None
    end_sigma_y: Annotated[
        Value | None,
        Number("端部縦筋の降伏点強度", "Yield strength of the end bars", N_mm2, 200, 600, symbol="sigma_ye"),
    ] = None

    def needs_both_columns(self) -> bool:
        return False

    def problems(self) -> Problems:
        yield from super().problems()
        bounded = bool(self.left_column and self.right_column)
        text = Text(
            "柱のない端部がある壁で、その場合だけ入力します", "give it for a wall with a free end, and only then"
        )
        yield from ((name, text) for name in _END_FIELDS if bool(getattr(self, name)) == bounded)
        if not (self.left_column or self.right_column or self.N_w):
            yield "N_w", Text("柱のない壁では必須です", "required for a wall without columns")
        if self.end_dt and self.end_dt.base > self.L[0].base / 4:
            yield "end_dt", Text("壁の長さの 1/4 を超えています", "is more than a quarter of the wall's length")
        if (
            self.end_bars
            and self.end_dt
            and self.end_bars.count.base * self.end_bars.area.base > 0.2 * self.t.base * self.end_dt.base
        ):
            yield (
                "end_bars",
                Text(
                    "端部の断面（t × 2 end_dt）の 10 % を超えています",
                    "take more than 10 % of the end zone, t × 2 end_dt",
                ),
            )


def procedure(m: ExistingWallInputs, s: Worksheet) -> None:
    s.heading("適用範囲と形状", "Scope and shape")
    frame = read_frame(m, s)
    if frame.src and frame.columns:
        if not m.Q_su_SRC:
            raise refusal(
                "Q_su_SRC", "SRC 柱に付く既存壁では必須です", "required for an existing wall with SRC columns"
            )
        s.to_confirm(manual.SRC_VALUES)
    if not frame.columns:
        s.to_confirm(concrete.HEIGHT_OPEN)
    elif not frame.bounded:
        s.to_confirm(std.LONG_WING)
    sigma_B = s.least(std.EXISTING_CONCRETE, [m.Fc, *(column.Fc for column in frame.columns)])
    k_r = concrete_factor(s, sigma_B, verdict=False)
    bars.check_old(m.panel, s)
    if (factors := opening_factors(frame, s)) is None:
        return
    gamma = wall_factor(frame, factors, s)

    s.heading("外力と断面の諸量", "Loads and section")
    held = overturning.restraint(m, overturning.load_height(m, s), frame.L, s)
    if m.footing_depth or m.uplift_Q:
        overturning.uplift_items(m, s)
    else:
        s.to_confirm(std.ROTATION)
    if not (shape := section.proportions(frame, held.h_e, s)):
        return
    web = section.shear_section(frame, shape, section.Web(m.t, sigma_B, section.bar_ratio(m.panel, s), m.sigma_wy), s)
    ends = None
    if m.end_bars and m.end_dt and m.end_sigma_y:
        ends = section.EndBars(s.calc(std.end_bar_area, m.end_bars.count, m.end_bars.area), m.end_dt, m.end_sigma_y)
    bending = section.Bending(section.bar_force(m.panel, section.base_length(frame, s), s), m.t, m.Fc, ends)

    def shear_at(way: Direction, M_Ql: Value) -> Value:
        a_t = way.tension.a_g if way.tension else ends and ends.area
        assert a_t
        Q_w0 = section.solid_shear(frame, web.at(M_Ql), a_t, k_r, s)
        return s.calc(std.shear_with_openings, gamma, Q_w0) if gamma else s.adopt(std.SHEAR, Q_w0)

    found = []
    ways = frame.directions(s)
    with side_by_side(ways, s):
        for way in ways:
            with way.steps(s):
                if not (one := outcome.strengths(frame, way, shear_at(way, shape.M_Ql), held, bending, s)):
                    return
                found.append(one)
    outcome.conclude(frame, found, held.h_e, shear_at, s)


def draw(m: ExistingWallInputs, values: Mapping[str, Value]) -> list[Drawing]:
    return [drawings.elevation(m, values, "grey"), drawings.plan(m, values, [(EXISTING, m.panel, "grey")])]


CHECK = Check(
    name="existing_wall",
    title=Text("既存壁", "Existing wall"),
    inputs=ExistingWallInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example={"id": "W1", **examples.FRAME, **examples.OLD_PANEL, **examples.WINDOW},
    example_members=examples.COLUMNS,
)
