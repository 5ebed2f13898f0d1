"""The least of the steel's, the joint's and the flexural strength."""

from dataclasses import dataclass

from calcdocs.calc import Text, Value, Worksheet, const
from calcdocs.calc.units import kN
from calcdocs.standards.retrofit import framed_steel as std
from calcdocs.standards.retrofit import overturning as overturning_std

from .. import _overturning as overturning
from . import joint
from .bay import Bay, Column, on, stop
from .inputs import BayInputs

MODES = {
    "brace_yield": Text("ブレース降伏型", "brace yield"),
    "plate_yield": Text("鋼板せん断降伏型", "plate yield"),
    "frame_yield": Text("鉄骨フレーム曲げ型", "steel frame"),
    "joint": Text("接合部破壊型", "joint failure"),
    "flexural": Text("全体曲げ降伏型", "overall flexure"),
    "uplift": overturning.MODES["uplift"],
}


@dataclass(frozen=True)
class Outcome:
    mode: str
    sQ_Bu: Value
    sQ_Bj: Value
    Q_mu: Value
    Q_ru: Value | None
    Q_u: Value
    h_e: Value

    def report(self, F: Value, s: Worksheet) -> None:
        s.report(self.Q_u, F, self.sQ_Bu, self.sQ_Bj)


def strength(m: BayInputs, bay: Bay, sQ_Bu: Value, own_mode: str, s: Worksheet) -> Outcome | None:
    """`own_mode` is the mode where the steel governs."""
    sQ_Bj = joint.failure_strength(m, bay, joint.details(m, bay, s), s)
    s.heading("曲げ耐力", "Flexural strength")
    if not (M_u := _moment(m, bay, s)):
        stop(s)
        return None
    held = overturning.restraint(m, overturning.load_height(m, s), m.L, s)
    Q_mu = overturning.flexural_shear(held, M_u, s)
    Q_ru = None
    if m.footing_depth or m.uplift_Q:
        s.heading("回転耐力", "Strength at uplift")
        N_t = s.least(std.LIGHTER_LOAD, [column.N for column in bay.columns]) if m.footing_depth else None
        if not (Q_ru := overturning.uplift_shear(m, held, N_t, s)):
            stop(s)
            return None
        s.to_confirm(overturning_std.BEARING)
    else:
        s.to_confirm(std.UPLIFT)

    s.heading("終局耐力、破壊形式と靭性指標", "Strength, failure mode and ductility")
    s.note(
        "耐力は両側の柱を含む。層の耐力にこれらの柱を重ねて加えない。",
        "The strength includes both columns; do not add them to the storey again.",
    )
    Q_su = s.least(std.SHEAR_STRENGTH, [sQ_Bu, sQ_Bj])
    Q_u, mode = overturning.governing(Q_su, Q_mu, Q_ru, s, std.STRENGTH)
    if mode == "shear":
        slips = s.branch(sQ_Bj, "<=", sQ_Bu, MODES["joint"], MODES[own_mode])
        mode = "joint" if slips else own_mode
    s.conclude("mode", overturning.MODE, mode, MODES[mode])
    return Outcome(mode, sQ_Bu, sQ_Bj, Q_mu, Q_ru, Q_u, held.h_e)


def _moment(m: BayInputs, bay: Bay, s: Worksheet) -> Value | None:
    (T_1, N_1), (T_2, N_2) = (_resistances(m, column, s) for column in bay.columns)
    stands = True
    for column, T_u, N_u in zip(bay.columns, (T_1, T_2), (N_1, N_2), strict=True):
        with on(column.side, s):
            stands &= s.require(std.COMPRESSION_LEFT, N_u)
            if column.N.base < 0:
                stands &= s.require(std.TENSION_LEFT, T_u)
    return s.calc(std.frame_moment, T_1, N_2, T_2, N_1, m.L) if stands else None


def _resistances(m: BayInputs, c: Column, s: Worksheet) -> tuple[Value, Value]:
    with on(c.side, s):
        if not (m.sT_y or m.sN_y):
            T_u = s.calc(std.tension_resistance, c.N, c.sigma_y, c.A_g)
            return T_u, s.calc(std.compression_resistance, c.Fc, c.b, c.D, c.sigma_y, c.A_g, c.N)
        T_u = s.calc(std.src_tension_resistance, c.N, c.sigma_y, c.A_g, m.sT_y or const(0, kN))
        sN_y = m.sN_y or const(0, kN)
        return T_u, s.calc(std.src_compression_resistance, c.Fc, c.b, c.D, c.sigma_y, c.A_g, c.N, sN_y)
