"""Overall flexure and uplift of a wall or a braced frame, with its boundary and transverse beams.

h_e = load_height(m, s)                            # m is an OverturningInputs
held = restraint(m, h_e, L, s)
Q_mu = flexural_shear(held, M_u, s)
Q_ru = uplift_shear(m, held, N_t, s)               # None without its inputs: then call `uplift_items`
uplift_items(m, s)                                 # once a member
Q_u, mode = governing(Q_su, Q_mu, Q_ru, s)         # then s.conclude("mode", MODE, mode, MODES[mode])
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Annotated

from calcdocs.calc import Inputs, Number, Numbers, Result, Text, Value, Worksheet, const
from calcdocs.calc.numbers import holds
from calcdocs.calc.units import Unit, kN, kN_m, mm, one
from calcdocs.standards.retrofit import overturning as std

MODE = Text("破壊形式", "Failure mode")
MODES = {
    "shear": Text("せん断破壊型", "shear"),
    "flexural": Text("曲げ降伏型", "flexural"),
    "uplift": Text("基礎回転型", "uplift"),
}
_FLEXURE = Text("曲げ降伏で決まる", "flexure governs")
_BY_FLOOR = ("load_ratios", "beam_M_left", "beam_M_right", "beam_Q", "transverse_Q")
_AT_FOOTING = ("N_footing", "R_pile", "footing_M_left", "footing_M_right", "footing_Q", "footing_transverse_Q")


def _floors(ja: str, en: str, unit: Unit, symbol: str) -> Numbers:
    return Numbers(f"{ja}（各階）", f"{en}, by floor", unit, 0, 20000, symbol=symbol, shown=Text(ja, en))


def _footing(ja: str, en: str, unit: Unit, symbol: str) -> Number:
    return Number(ja, en, unit, 0, 50000, symbol=symbol)


class OverturningInputs(Inputs):
    """Inherit these fields, and yield from `super().problems()`. The lists run up the floors above the base."""

    load_heights: Annotated[
        tuple[Value, ...],
        Numbers(
            "脚部から水平力の作用位置までの高さ（各階）",
            "Height of each load above the base",
            mm,
            500,
            60000,
            symbol="h_p",
            shown=Text("脚部からの水平力の高さ", "Height of each load"),
        ),
    ]
    load_ratios: Annotated[
        tuple[Value, ...],
        Numbers(
            "水平力の比（各階）",
            "Ratio of each load",
            one,
            0.001,
            100000,
            symbol="p",
            shown=Text("水平力の比", "Ratio of each load"),
        ),
    ] = ()
    beam_M_left: Annotated[
        tuple[Value, ...], _floors("左側境界梁の端部モーメント", "End moment of the left boundary beam", kN_m, "M_bL")
    ] = ()
    beam_M_right: Annotated[
        tuple[Value, ...], _floors("右側境界梁の端部モーメント", "End moment of the right boundary beam", kN_m, "M_bR")
    ] = ()
    beam_Q: Annotated[
        tuple[Value, ...], _floors("引張側境界梁のせん断力", "Shear of the tension-side boundary beam", kN, "Q_b")
    ] = ()
    transverse_Q: Annotated[
        tuple[Value, ...], _floors("引張側直交梁のせん断力", "Shear of the tension-side transverse beams", kN, "Q_y")
    ] = ()
    footing_depth: Annotated[
        Value | None,
        Number(
            "脚部から基礎底面までの深さ",
            "Depth from the base to the footing's underside",
            mm,
            0,
            15000,
            symbol="h_f",
            shown=Text("脚部からの基礎底面の深さ", "Depth of the footing's underside"),
        ),
    ] = None
    N_footing: Annotated[
        Value | None, _footing("引張側の基礎の重量", "Weight of the tension-side footing", kN, "W_f")
    ] = None
    R_pile: Annotated[
        Value | None, _footing("引張側の杭の引抜き抵抗力", "Pull-out resistance of its piles", kN, "R_p")
    ] = None
    footing_M_left: Annotated[
        Value | None, _footing("左側基礎梁の端部モーメント", "End moment of the left foundation beam", kN_m, "M_fL")
    ] = None
    footing_M_right: Annotated[
        Value | None, _footing("右側基礎梁の端部モーメント", "End moment of the right foundation beam", kN_m, "M_fR")
    ] = None
    footing_Q: Annotated[
        Value | None, _footing("引張側基礎梁のせん断力", "Shear of the tension-side foundation beam", kN, "Q_f")
    ] = None
    footing_transverse_Q: Annotated[
        Value | None, _footing("引張側直交基礎梁のせん断力", "Shear of the transverse foundation beams", kN, "Q_fy")
    ] = None
    uplift_Q: Annotated[
        Value | None,
        Number(
            "別途算定した回転耐力（直接入力）",
            "Shear at uplift, worked out elsewhere",
            kN,
            1,
            200000,
            symbol="Q_ru_in",
            shown=Text("別途算定した回転耐力", "Shear at uplift, as entered"),
        ),
    ] = None

    def problems(self) -> Iterator[tuple[str, Text]]:
        yield from super().problems()
        floors = len(self.load_heights)
        if any(a.base >= b.base for a, b in zip(self.load_heights, self.load_heights[1:], strict=False)):
            yield (
                "load_heights",
                Text("下の階から順に、脚部からの高さを並べます", "list heights above the base, going up"),
            )
        for name in _BY_FLOOR:
            count = len(getattr(self, name))
            if count != floors and (count or (name == "load_ratios" and floors > 1)):
                text = Text("load_heights と同じ {n} 個の値が必要です", "needs {n} values, as load_heights has")
                yield name, text.format(n=floors)
        if self.footing_depth and self.uplift_Q:
            yield "uplift_Q", Text("footing_depth とは同時に入力できません", "give this or footing_depth, not both")
        if not self.footing_depth and (given := [name for name in _AT_FOOTING if getattr(self, name)]):
            yield "footing_depth", Text("{n} を入力したときは必須です", "required when {n} is given").format(n=given[0])


@dataclass(frozen=True)
class Restraint:
    """The beams above the base. `L` is the lever of their shears, and `M_x` is None where there are no beams."""

    h_e: Value
    L: Value
    M_b: Value | None
    Q_b: Value | None
    Q_y: Value | None
    M_x: Value | None


def _sum(s: Worksheet, result: Result, *values: Value | None) -> Value | None:
    given = [value for value in values if value]
    return s.total(result, given) if given else None


def load_height(m: OverturningInputs, s: Worksheet) -> Value:
    if len(m.load_heights) == 1:
        return s.adopt(std.LOAD_HEIGHT, m.load_heights[0])
    moment = s.sum_of(std.load_moment, list(zip(m.load_ratios, m.load_heights, strict=True)))
    return s.calc(std.load_height, moment, s.total(std.LOAD_SUM, m.load_ratios))


def ductility_height(
    m: OverturningInputs, h_e: Value, clear_height: Value, s: Worksheet, shear_span: Value | None = None
) -> Value | None:
    """The height at which a flexural member's F is judged, if it is below the resultant's.

    The higher the load, the less shear flexure allows: the safe side for the strength, and the unsafe one for F.
    """
    top, lower = m.load_heights[-1], [shear_span] if shear_span and holds(shear_span.base, "<", h_e.base) else []
    if len(m.load_heights) > 1 and holds(std.inflection_height.trial(top), "<", h_e.base):
        lower.append(s.calc(std.inflection_height, top))
    if not lower:
        if len(m.load_heights) == 1 and h_e.base > 2 * clear_height.base:
            s.warn(std.ONE_HEIGHT)
        return None
    s.note(
        "靭性指標を過大にしないため、外力の合力より低い反曲点高さで判定する。",
        "So as not to overrate F, it is judged at an inflection height below the resultant.",
    )
    return s.least(std.DUCTILITY_HEIGHT, lower) if len(lower) > 1 else lower[0]


def restraint(m: OverturningInputs, h_e: Value, L: Value, s: Worksheet) -> Restraint:
    M_b = _sum(s, std.BEAM_MOMENTS, *m.beam_M_left, *m.beam_M_right)
    Q_b = _sum(s, std.BEAM_SHEARS, *m.beam_Q)
    M_x = s.calc(std.beam_restraint, M_b or const(0, kN_m), Q_b or const(0, kN), L) if M_b or Q_b else None
    return Restraint(h_e, L, M_b, Q_b, _sum(s, std.TRANSVERSE_SHEARS, *m.transverse_Q), M_x)


def flexural_shear(held: Restraint, M_u: Value, s: Worksheet) -> Value:
    if not (held.M_x or held.Q_y):
        return s.calc(std.free_flexural_shear, M_u, held.h_e)
    return s.calc(std.flexural_shear, M_u, held.M_x or const(0, kN_m), held.Q_y or const(0, kN), held.L, held.h_e)


def uplift_shear(
    m: OverturningInputs, held: Restraint, N_t: Value | None, s: Worksheet, inner: Sequence[tuple[Value, Value]] = ()
) -> Value | None:
    """The storey shear at which the tension end, under its load `N_t`, lifts.

    `inner` are further loads with their distances from the compression end. A frame that cannot stand is out of scope,
    and gives None, as one without the inputs does.
    """
    if m.uplift_Q:
        return s.adopt(std.ENTERED_UPLIFT, m.uplift_Q)
    if not m.footing_depth:
        return None
    M_b = _sum(s, std.BEAM_MOMENTS_R, held.M_b, m.footing_M_left, m.footing_M_right)
    Q_b = _sum(s, std.BEAM_SHEARS_R, held.Q_b, m.footing_Q)
    M_x = const(0, kN_m)
    if M_b or Q_b:
        M_x = s.calc(std.beam_restraint_at_uplift, M_b or M_x, Q_b or const(0, kN), held.L)
    Q_y = _sum(s, std.TRANSVERSE_SHEARS_R, held.Q_y, m.footing_transverse_Q) or const(0, kN)
    N_F = _sum(s, std.HOLD_DOWN, N_t, m.N_footing, m.R_pile) or const(0, kN)
    if inner:
        M_N = s.sum_of(std.inner_load_moment, inner)
        M_ru = s.calc(std.uplift_moment_with_inner_loads, M_x, Q_y, N_F, held.L, M_N)
    else:
        M_ru = s.calc(std.uplift_moment, M_x, Q_y, N_F, held.L)
    stands = s.branch(M_ru, ">", const(0, kN_m), None, None) or s.require(std.STANDS, M_ru)
    return s.calc(std.uplift_shear, M_ru, held.h_e, m.footing_depth) if stands else None


def uplift_items(m: OverturningInputs, s: Worksheet) -> None:
    """What the uplift calculation leaves open, or that it was not made."""
    if m.footing_depth or m.uplift_Q:
        s.to_confirm(std.BEARING)
    else:
        s.not_checked(
            std.UPLIFT, Text("footing_depth も uplift_Q も入力がない", "neither footing_depth nor uplift_Q is given")
        )


def governing(
    Q_su: Value, Q_mu: Value, Q_ru: Value | None, s: Worksheet, result: Result = std.STRENGTH
) -> tuple[Value, str]:
    """`Q_u` and its mode. A tie goes to the mode with the lower ductility."""
    Q_u = s.least(result, [Q_su, Q_mu, *([Q_ru] if Q_ru else [])])
    rival = Q_ru if Q_ru and Q_ru.base < Q_mu.base else Q_mu
    if s.branch(
        Q_su,
        "<=",
        rival,
        Text("せん断耐力で決まる", "shear governs"),
        None if Q_ru else _FLEXURE,
    ):
        return Q_u, "shear"
    if Q_ru and s.branch(Q_ru, "<=", Q_mu, Text("基礎の浮上りで決まる", "uplift governs"), _FLEXURE):
        return Q_u, "uplift"
    return Q_u, "flexural"
