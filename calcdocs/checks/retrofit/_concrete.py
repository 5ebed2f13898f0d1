"""The manual's rule on weak existing concrete (2.1), which every member that relies on that concrete follows."""

from dataclasses import replace
from typing import Annotated

from calcdocs.calc import Formula, Number, Text, Value, Worksheet
from calcdocs.calc.units import N_mm2
from calcdocs.checks.steps.scope import in_scope
from calcdocs.standards.retrofit import concrete

BeamConcrete = Annotated[
    Value | None,
    Number(
        "梁のコンクリート強度（柱より低い場合）",
        "Concrete strength of the beams, if below the columns'",
        N_mm2,
        3,
        60,
        symbol="F_cb",
        shown=Text("梁のコンクリート強度", "Concrete of the beams"),
    ),
]


def concrete_factor(s: Worksheet, Fc: Value, *, verdict: bool = True) -> Value | None:
    """The verdict on the existing concrete, and `k_r` if it is below 13.5 N/mm². Below 10 it is out of scope.

    A column's `Q_su`, `Q_u` and `pQ_c` already hold its own `k_r`. A member that is only computed, and
    so must not read as OK, passes `verdict=False` and gets the verdict only where it fails.
    """
    if verdict:
        s.require(concrete.CONCRETE_MIN, Fc)
    if s.branch(
        Fc,
        ">=",
        concrete.FULL_STRENGTH,
        None,
        Text("低強度コンクリートとして、せん断耐力を低減する", "the concrete is weak, and shear strengths are reduced"),
    ):
        return None
    if not verdict:
        in_scope(s, concrete.CONCRETE_MIN, Fc)
    s.warn(concrete.LOW_STRENGTH)
    return s.calc(concrete.shear_reduction, Fc)


def reduced_shear(s: Worksheet, k_r: Value | None, strength: Formula, *args: Value | float) -> Value:
    """A shear strength under its formula's own key, times `k_r` if there is one; before that it is `<key>_0`."""
    if k_r is None:
        return s.calc(strength, *args)
    ja, en = strength.label.ja, strength.label.en
    before = replace(
        strength,
        key=f"{strength.key}_0",
        symbol=f"{strength.symbol}_0",
        label=Text(f"{ja}（低減前）", f"{en}, before reduction"),
    )
    after = concrete.reduced.named(strength.key, symbol=strength.symbol, ja=ja, en=en)
    return s.calc(after, k_r, s.calc(before, *args))
