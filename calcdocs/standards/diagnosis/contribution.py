"""Strength contribution factors: the share of its strength that a member gives at the storey drift R_1."""

from calcdocs.calc import Formula, Provenance, formula
from calcdocs.calc.units import Force, Ratio

from . import topic

_FACTORS = topic("強度寄与係数", "strength contribution", Provenance.REFERENCED)


@formula(_FACTORS, ja="曲げ柱の強度寄与係数", en="Factor of a flexural column")
def flexural_factor(R_1: Ratio, R_my: Ratio) -> Ratio:
    alpha_m = min(0.3 + 0.7 * R_1 / R_my, 1)
    return alpha_m


@formula(_FACTORS, ja="せん断柱の強度寄与係数", en="Factor of a shear column")
def shear_factor(alpha_m: Ratio, Q_mu: Force, Q_su: Force) -> Ratio:
    alpha_s = min(alpha_m * Q_mu / Q_su, 1)
    return alpha_s


def _at(R_1: float, tag: str) -> tuple[float, Formula, Formula]:
    return (
        R_1,
        flexural_factor.named(f"alpha_m_{tag}", ja=f"1/{tag} 時の寄与係数", en=f"Contribution at 1/{tag}"),
        shear_factor.named(f"alpha_s_{tag}", ja=f"1/{tag} 時のせん断柱の寄与係数", en=f"Shear column at 1/{tag}"),
    )


# From F1 = 1.27 (1/150) on, every column that still stands gives its whole strength.
AT_DRIFTS = (_at(0.002, "500"), _at(0.004, "250"))
