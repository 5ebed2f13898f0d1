"""The limits of the year of construction, and the allowable stresses of existing and new parts, which are kept apart.

Call the stress functions of this module inside `with existing(s):`, and those of `allowable`, which are today's,
inside `with new(s):`. The keys are then `existing.f_t`, `new.f_t_L` and so on.
"""

from collections.abc import Iterable
from contextlib import AbstractContextManager

from calcdocs.calc import Choice, Text, Value, Worksheet, const
from calcdocs.materials.bars import Bars
from calcdocs.materials.grades import Grade
from calcdocs.standards.aij_rc.allowable import CONCRETE_MAX
from calcdocs.standards.wall_type import eras

from . import allowable as today
from .allowable import Term
from .beams import Stresses, Terms, todays_stresses

ERA_FIELD = Choice(
    "建設当時の設計規準", "Design rules at the time of construction", {key: era.name for key, era in eras.ERAS.items()}
)


def mean_shear_limit(s: Worksheet, era: str, storey: Value) -> Value:
    """τ0 of a storey, 1 to 5."""
    return s.calc(eras.mean_shear_limit, const(eras.ERAS[era].tau_0[int(storey.base) - 1], eras.kgf_cm2))


def existing(s: Worksheet) -> AbstractContextManager[None]:
    return s.scope("existing", Text("既存", "existing"), prefix="e")


def new(s: Worksheet) -> AbstractContextManager[None]:
    return s.scope("new", Text("新設", "new"), prefix="n")


def bar_tension(s: Worksheet, grade: Grade, term: Term = "short", bars: Bars | None = None) -> Value:
    plain = eras.PLAIN_ROUND_STEEL if grade.family.startswith("SR") else eras.PLAIN_STEEL
    if term == "long" and grade.yield_point.base > plain:
        return today.bar_tension(s, grade, term, bars)
    return s.calc(eras.long_tension if term == "long" else eras.short_tension, grade.yield_point, material=grade.name)


def shear_bar_tension(s: Worksheet, grade: Grade, term: Term = "short") -> Value:
    plain = grade.yield_point.base <= eras.PLAIN_STEEL
    if term == "short":
        rule = eras.short_shear_tension if plain else eras.capped_shear_tension
    elif plain:
        rule = eras.long_shear_tension
    else:
        return today.shear_bar_tension(s, grade, term)
    return s.calc(rule, grade.yield_point, material=grade.name)


def concrete_shear(s: Worksheet, F_c: Value, term: Term = "short") -> Value:
    if F_c.base > eras.PLAIN_CONCRETE:
        return today.concrete_shear(s, F_c, term)
    return s.calc(eras.long_shear if term == "long" else eras.short_shear, F_c, material=f"Fc{F_c.base:g}")


def existing_stresses(s: Worksheet, F_c: Value, grade: Grade, *, stirrups: Grade | None = None) -> Terms:
    """All that an existing beam needs, under the keys `existing.…`."""
    with existing(s):
        s.require(CONCRETE_MAX, F_c)
        today.tabled_grade(s, grade)
        n = today.modular_ratio(s, F_c)

        def of(term: Term) -> Stresses:
            f_c, f_s = today.concrete_compression(s, F_c, term), concrete_shear(s, F_c, term)
            f_t = bar_tension(s, grade, term)
            return Stresses(term, f_c, f_s, f_t, shear_bar_tension(s, stirrups, term) if stirrups else None, n)

        return Terms(of("long"), of("short"))


def new_stresses(
    s: Worksheet, F_c: Value, grade: Grade, bars: Iterable[Bars], *, stirrups: Grade | None = None
) -> Terms:
    """All that a new beam needs, under the keys `new.…`."""
    with new(s):
        return todays_stresses(s, F_c, grade, bars, stirrups=stirrups)
