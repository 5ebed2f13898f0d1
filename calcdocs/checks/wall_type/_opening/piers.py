"""The piers beside an opening, by the mean shear stress method."""

from contextlib import AbstractContextManager
from dataclasses import dataclass

from calcdocs.calc import Text, Value, Worksheet, const
from calcdocs.calc.numbers import holds
from calcdocs.calc.units import N_mm2
from calcdocs.checks.steps import ages
from calcdocs.checks.wall_type import _era
from calcdocs.standards.wall_type import eras, opening_rules, wall_openings

from .inputs import Piers


@dataclass(frozen=True)
class Pier:
    key: str
    label: Text
    tag: str
    l_w: Value

    def on(self, s: Worksheet) -> AbstractContextManager[None]:
        return s.scope(self.key, self.label, tag=self.tag)


def piers_of(m: Piers) -> tuple[Pier, Pier]:
    return Pier("left", Text("左壁", "left pier"), "1", m.l_w1), Pier("right", Text("右壁", "right pier"), "2", m.l_w2)


def within_table(m: Piers, s: Worksheet) -> bool:
    """The scope verdict on the building's height, beyond which nothing is calculated."""
    if not s.require(opening_rules.STOREYS, m.storeys):
        return False
    if m.storeys.base < eras.STOREYS:
        s.to_confirm(eras.FEWER_STOREYS)
    return True


def check_shapes(m: Piers, s: Worksheet, *, mean_stress_method: bool = True) -> None:
    shapes = {}
    for pier in piers_of(m) if mean_stress_method else ():
        with pier.on(s):
            shapes[pier.key] = s.calc(wall_openings.proportion, pier.l_w, m.h_0)
    for pier in piers_of(m):
        with pier.on(s):
            s.require(opening_rules.PIER_LENGTH, pier.l_w)
            if shapes:
                s.require(opening_rules.PIER_SHAPE, shapes[pier.key])
                s.require(opening_rules.PIER_LEFT, pier.l_w)


def mean_stress(m: Piers, s: Worksheet, tau: Value | None) -> Value:
    """The stress that loads the piers. The limit of the time stands for it on the safe side, if 4.1.1 is met."""
    tau_0 = ages.mean_shear_limit(s, m.era, m.storey)
    limit, within = tau_0, Text("規定値以下である", "it is within the limit")
    # The guideline prints the limits in N/mm² too, and some of those are rounded up.
    if (
        tau
        and holds(tau.base, ">", tau_0.base)
        and holds(tau.base, "<=", printed := round(tau_0.base, eras.SI_DECIMALS))
    ):
        limit = const(printed, N_mm2)
        within = Text("規定値（指針の SI 換算値）以下である", "it is within the limit as the guideline rounds it in SI")
    if tau and not s.branch(tau, "<=", limit, within, Text("規定値を超えている", "it is over the limit")):
        s.not_checked(opening_rules.MEAN_SHEAR, Text("τ が規定値を超えている", "τ is over the limit"))
    else:
        s.to_confirm(opening_rules.MEAN_SHEAR)
    return tau or s.adopt(wall_openings.ASSUMED_STRESS, tau_0)


def shears(m: Piers, s: Worksheet, tau: Value) -> list[Value]:
    found = []
    for pier in piers_of(m):
        with pier.on(s):
            found.append(s.calc(wall_openings.pier_shear, m.t, pier.l_w, tau))
    return found


def contraflexure(m: Piers, s: Worksheet) -> Value:
    # A single storey has a beam at each end, and the usual 0.6 would lighten the upper one.
    lower = m.on_ground and not m.on_top
    usual = opening_rules.GROUND_CONTRAFLEXURE if lower else opening_rules.CONTRAFLEXURE
    return m.y_0 or s.adopt(wall_openings.INFLECTION, usual)


def least_end_bars(m: Piers, s: Worksheet) -> Value:
    thin = m.on_top and m.cross_wall and holds(m.t.base, "<", eras.THIN_WALL)
    # The relief is for the top storey of five; the rows below it are for heavier walls.
    return _era.least_end_bars(s, m.era, m.storey, m.h_0, thin_top_with_cross_wall=thin and m.storey.base == 5)


def check_end_bars(m: Piers, s: Worksheet, given: Value, tabled: Value) -> None:
    """Table 4.1 is for five storeys. It suffices for a lower building, but cannot fail one."""
    if m.storeys.base < eras.STOREYS and holds(given.base, "<", tabled.base):
        why = Text(
            "5 階建ての規定量を下回るため、この階数に対する規定との照合を要する",
            "they are fewer than five storeys need, so the rules for this height must be consulted",
        )
        s.not_checked(eras.END_BARS, why)
    else:
        s.require(eras.END_BARS, given, tabled)
