"""What the two checks of (解4.3.1) share: the building's factors, and a wall's shear at flexural yield."""

from dataclasses import dataclass
from typing import Annotated

from calcdocs.calc import Count, Inputs, Number, Text, Value, Worksheet
from calcdocs.calc.units import one
from calcdocs.standards.notifications.seismic import LEAST_ZONE_FACTOR
from calcdocs.standards.wall_type import continuous_walls as walls
from calcdocs.standards.wall_type.building import OLD_COEFFICIENT

from ._fields import Problems

MODE = Text("破壊形式", "Failure mode")
MODES = {"flexural": Text("曲げ降伏", "flexural yield"), "shear": Text("せん断破壊", "shear failure")}


class Factors(Inputs):
    Z_0: Annotated[
        Value, Number("設計時の地震地域係数", "Zone factor of the original design", one, LEAST_ZONE_FACTOR, 1.5)
    ]
    n_sb: Annotated[
        Value | None, Count("当該階より上の腰壁の総数", "Spandrels above this storey", least=0, most=2000)
    ] = None
    n_wb: Annotated[Value | None, Count("当該階より上の壁梁の総数", "Wall beams above this storey", most=2000)] = None
    alpha_r: Annotated[
        Value,
        Number(
            "係数 αr（指針に定義がない）",
            "The factor that the guideline leaves undefined",
            one,
            0.5,
            1.5,
            default=1.0,
            shown=Text("係数 αr", "Factor αr"),
        ),
    ]

    def problems(self) -> Problems:
        if (self.n_sb is None) != (self.n_wb is None):
            yield "n_wb" if self.n_sb else "n_sb", Text("n_sb と n_wb は両方を入力します", "give both n_sb and n_wb")
        elif self.n_sb and self.n_wb and self.n_sb.base > self.n_wb.base:
            yield "n_sb", Text("壁梁の総数を超えています", "is more than the wall beams")


@dataclass(frozen=True)
class Coupling:
    """What the beams add to every wall that they join."""

    m: Factors
    n_f: Value
    alpha_b: Value
    k_B: Value

    def flexural_shear(
        self, s: Worksheet, M_u: Value, H: Value, N: Value, tension: tuple[Value, Value] | None
    ) -> Value:
        """`tension` is the wall's length and the clear span of the beam at its tension end, if it has one."""
        if tension:
            k_s = s.calc(walls.shear_factor, *tension, self.n_f, self.alpha_b, self.m.alpha_r, OLD_COEFFICIENT)
        else:
            k_s = s.adopt(walls.NO_SHEAR_HELP, 0)
        return s.calc(walls.flexural_shear, M_u, H, self.k_B, k_s, N, self.m.Z_0)


def coupling(m: Factors, s: Worksheet, n_f: Value) -> Coupling:
    alpha_b = s.calc(walls.spandrel_factor, m.n_sb, m.n_wb) if m.n_sb and m.n_wb else s.adopt(walls.NO_SPANDRELS, 1)
    if m.alpha_r.base > 1:
        s.to_confirm(walls.UNDEFINED_FACTOR)
    return Coupling(m, n_f, alpha_b, s.calc(walls.bending_factor, n_f, alpha_b, m.alpha_r, OLD_COEFFICIENT))


def finish(s: Worksheet, Q_u: Value, mode: str) -> None:
    s.conclude("mode", MODE, mode, MODES[mode])
    s.report(Q_u, s.adopt(walls.PLAIN_INDEX, 1))
    for provision in (*walls.CONDITIONS, walls.AI_FACTOR):
        s.to_confirm(provision)
