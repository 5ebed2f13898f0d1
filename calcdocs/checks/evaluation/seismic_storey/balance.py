"""Whether SD allows for the eccentricity and the stiffness ratio that the storey states."""

from calcdocs.calc import Text, Value, Worksheet
from calcdocs.calc.numbers import holds
from calcdocs.standards.diagnosis import seismic_index as std
from calcdocs.standards.notifications import shape

from .inputs import StoreyInputs

_ROUNDING = 0.02
"""Re, Rs and Fes may each be entered to two decimals."""
_SATURATED = 0.3
"""Fe rises no further, so beyond this Re it bounds nothing."""
_ECCENTRIC, _UNEVEN = 0.8, 0.9
"""The grades that the evaluation standard gives to a large eccentricity and to a moderate change of stiffness."""


def require_balance(m: StoreyInputs, stage: str, S_D: Value, margin: float, s: Worksheet) -> None:
    """`margin` is the lesser of Is and CTU SD over its target. Below 1 the storey fails on any reading."""
    F_e = shape.eccentricity_factor.trial(m.R_e) if m.R_e else 1
    F_s = shape.stiffness_factor.trial(m.R_s) if m.R_s else 1
    if F_es := m.shape(m.shape_stage(stage))[1]:
        if F_es.base < F_e * F_s - _ROUNDING:
            why = Text("偏心率と剛性率による Fes は {f} である", "Re and Rs give Fes = {f}")
            s.not_checked(std.SAME_SHAPE, why.format(f=f"{F_e * F_s:.2f}"))
        return
    if holds(margin, "<", 1):
        return
    fails_by_Fes = holds(margin, "<", F_e * F_s)
    if not m.R_e and holds(S_D.base, "<=", _ECCENTRIC):
        why = Text("形状指標が 0.8 以下で、偏心率の入力がない", "SD is 0.8 or less, and Re is not given")
        s.not_checked(std.EXCEPTION, why)
    elif m.R_e and (holds(m.R_e.base, ">", _SATURATED) or (holds(F_e, ">", 1) and fails_by_Fes)):
        s.not_checked(
            std.EXCEPTION, Text("偏心率が大きく、形状指標が Fes によらない", "Re is large, and SD is not from Fes")
        )
    if holds(F_s, ">", 1) and fails_by_Fes and holds(S_D.base, ">", _UNEVEN):
        why = Text(
            "剛性率が 0.6 未満であるが形状指標が 0.9 を超え、Fes によれば目標を満たさない",
            "Rs is below 0.6 yet SD is above 0.9, and by Fes the storey falls short",
        )
        s.not_checked(std.SAME_SHAPE, why)
