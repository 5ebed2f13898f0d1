"""Forces entered for a beam that statics does not allow together, where the forces that it does allow would fail."""

from calcdocs.calc import Value, Worksheet, const
from calcdocs.calc.numbers import holds
from calcdocs.calc.units import N_mm
from calcdocs.standards.aij_rc import beams
from calcdocs.standards.wall_type import plausibility


def seismic_shear(s: Worksheet, Q_L: Value, n: float, M_E: Value, l_0: Value, Q_D: Value, Q_A: float) -> None:
    """A beam with M_E at one end and a pin at the other has a shear of M_E/l0. `n` is the factor on it."""
    if holds(Q_D.base, "<=", Q_A) and holds(Q_L.base + n * M_E.base / l_0.base, ">", Q_A):
        s.not_checked(plausibility.SEISMIC_SHEAR, plausibility.UNBALANCED)


def seismic_moment(s: Worksheet, M_E: Value, Q_E: Value, l_0: Value, greatest: float) -> None:
    """One end at least has half of Q_E l0. `greatest` is the most that M_E may be."""
    if holds(M_E.base, "<=", greatest) and holds(Q_E.base * l_0.base / 2, ">", greatest):
        s.not_checked(plausibility.SEISMIC_MOMENT, plausibility.SMALL_END_MOMENT)


def long_moment(s: Worksheet, alpha: Value, Q_L: Value, l_0: Value, d: Value, Q_A: Value) -> None:
    """However its ends are held, a uniformly loaded beam has a moment of Q_L l0/8 somewhere.

    All of `Q_A` is scaled with α, which is on the safe side.
    """
    if Q_L.base > 0 and holds(Q_L.base, "<=", Q_A.base):
        least = beams.shear_span_factor.trial(const(Q_L.base * l_0.base / 8, N_mm), Q_L, d)
        if holds(Q_L.base * alpha.base, ">", Q_A.base * least):
            s.not_checked(plausibility.GREATEST_MOMENT, plausibility.SMALL_MOMENT)
