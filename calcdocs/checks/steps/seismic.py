"""Z, Rt and Ai, and the seismic shear of each storey. Keys are `T`, `R_t`, `storey.3.A_i` and so on."""

from collections.abc import Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass

from calcdocs.calc import Choice, Number, Text, Value, Worksheet
from calcdocs.calc.units import N, one
from calcdocs.standards.notifications import seismic

ZONE_FIELD = Number("地震地域係数", "Seismic zone factor", one, seismic.LEAST_ZONE_FACTOR, 1.5)
SOIL_FIELD = Choice("地盤種別", "Class of soil", seismic.SOILS)


@dataclass(frozen=True)
class StoreyShear:
    Sigma_W: Value
    A_i: Value
    C_i: Value
    Q_i: Value


def storey(s: Worksheet, number: int) -> AbstractContextManager[None]:
    return s.scope(f"storey.{number}", Text(f"{number} 階", f"storey {number}"), tag=f"{number}F")


def period(s: Worksheet, height: Value, steel_share: Value | float = 0) -> Value:
    return s.calc(seismic.period, height, steel_share)


def vibration_factor(s: Worksheet, T: Value, soil: str | None) -> Value:
    """Rt. Where the class of soil is not known it is 1, which no class exceeds."""
    if soil is None:
        s.note(
            "地盤種別を特定せず、振動特性係数は上限の値とする。",
            "With no class of soil, Rt takes its greatest value.",
        )
        return s.adopt(seismic.R_T, 1)
    T_c = s.adopt(seismic.T_C, seismic.SOIL_PERIODS[soil])
    if s.branch(
        T, "<", T_c, Text("低減しない", "there is no reduction"), Text("周期に応じて低減する", "the factor falls")
    ):
        return s.adopt(seismic.R_T, 1)
    ratio = s.calc(seismic.period_ratio, T, T_c)
    falling = s.branch(
        ratio,
        "<",
        2,
        Text("放物線の式による", "the parabola applies"),
        Text("双曲線の式による", "the hyperbola applies"),
    )
    return s.calc(seismic.falling_vibration_factor if falling else seismic.long_vibration_factor, T, T_c)


def storey_shears(
    s: Worksheet, weights: Sequence[Value], T: Value, Z: Value, R_t: Value, C_0: Value
) -> list[StoreyShear]:
    """From storey 1 up, as are `weights`: each storey's own, as a force or on unit floor area."""
    forces = weights[0].unit.dimension == N.dimension
    share = seismic.weight_ratio if forces else seismic.unit_weight_ratio
    shear = seismic.storey_shear if forces else seismic.unit_storey_shear
    W = s.total(seismic.WHOLE, weights)
    carried: dict[int, Value] = {}
    for n in range(len(weights), 0, -1):
        with storey(s, n):
            carried[n] = s.total(seismic.CARRIED, [term for term in (carried.get(n + 1), weights[n - 1]) if term])
    shears = []
    with s.table("各階の地震層せん断力", "Seismic shear of each storey"):
        for n, Sigma_W in carried.items():
            with storey(s, n):
                A_i = s.calc(seismic.distribution_factor, s.calc(share, Sigma_W, W), T)
                C_i = s.calc(seismic.shear_coefficient, Z, R_t, A_i, C_0)
                shears.append(StoreyShear(Sigma_W, A_i, C_i, s.calc(shear, C_i, Sigma_W)))
    return shears[::-1]
