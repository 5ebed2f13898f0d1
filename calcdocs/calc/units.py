"""Units: pint defines them, and the arithmetic runs on magnitudes in N, mm and s."""

import json
import re
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import Annotated, Any, Literal

from .cache import remembered, stamp
from .errors import FormulaError

# Powers of force, length and time.
Dimension = tuple[float, float, float]
NO_DIMENSION: Dimension = (0, 0, 0)

# `calcdocs.verify` keeps its own list of these; a unit must be in both to be printed.
NAMES = frozenset("mm cm m N kN MN kgf tf Pa kPa MPa GPa s rad".split())
_SIGNS = {"": ("", ""), "%": (r"\,\%", "%"), "deg": (r"^{\circ}", "°")}
_FACTOR = r"[A-Za-z]+(?:\*\*-?[1-9])?"
_PRODUCT = rf"{_FACTOR}(?:\*{_FACTOR}){{0,3}}"
_UNIT = re.compile(rf"{_PRODUCT}(?:/{_FACTOR})?")
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@cache
def registry() -> Any:
    """The pint registry, built on first use because it is slow to build."""
    import pint

    return pint.UnitRegistry()


@cache
def _measure(name: str) -> tuple[Dimension, float]:
    """Kept on disk, since a run that knows its units need not import pint at all."""
    dimension, factor = json.loads(remembered((stamp("pint", __name__), name), lambda: _ask_pint(name).encode()))
    return tuple(dimension), factor


def _ask_pint(name: str) -> str:
    quantity = registry().Quantity(1.0, name)
    mass, length, time = (quantity.dimensionality[f"[{base}]"] for base in ("mass", "length", "time"))
    dimension = (mass, length - mass, time + 2 * mass)
    factor = quantity.m_as("N**{} * mm**{} * s**{}".format(*dimension))
    return json.dumps((dimension, float(f"{factor:.15g}")))


def is_unit(name: str) -> bool:
    """Whether `name` is a unit that can be printed, such as `kN*m` or `N/mm**2`."""
    return name in _SIGNS or bool(_UNIT.fullmatch(name) and NAMES.issuperset(re.findall("[A-Za-z]+", name)))


@dataclass(frozen=True)
class Unit:
    """A unit by its pint name. It prints in the order written, and `24 * N_mm2` is a pint quantity."""

    name: str
    style: Literal["", "drift", "ductility", "index"] = field(default="", compare=False)
    """How a pure number is printed: as 1/217, to two decimals, or to three and never rounded up."""

    def __post_init__(self) -> None:
        if not is_unit(self.name):
            raise FormulaError(f"cannot print the unit {self.name!r}; build it from {', '.join(sorted(NAMES))}")

    def __rmul__(self, magnitude: float) -> Any:
        return registry().Quantity(magnitude, self.name)

    @cached_property
    def dimension(self) -> Dimension:
        return _measure(self.name)[0]

    @cached_property
    def factor(self) -> float:
        """One of this unit in N, mm, s and rad."""
        return _measure(self.name)[1]

    @property
    def is_angle(self) -> bool:
        return self.name in ("deg", "rad")

    @cached_property
    def latex(self) -> str:
        """The LaTeX that follows a number."""
        if self.name in _SIGNS:
            return _SIGNS[self.name][0]
        return r"\,\mathrm{" + re.sub(r"\*\*(-?\d)", r"^{\1}", self.name).replace("*", r"{\cdot}") + "}"

    @cached_property
    def text(self) -> str:
        if self.name in _SIGNS:
            return _SIGNS[self.name][1]
        return re.sub(r"\*\*(-?\d)", lambda m: m[1].translate(_SUPERSCRIPTS), self.name).replace("*", "·")


one = Unit("")
drift = Unit("", "drift")
ductility = Unit("", "ductility")
index = Unit("", "index")
percent = Unit("%")
deg = Unit("deg")
rad = Unit("rad")
mm = Unit("mm")
mm2 = Unit("mm**2")
m = Unit("m")
N = Unit("N")
kN = Unit("kN")
N_mm = Unit("N*mm")
kN_m = Unit("kN*m")
N_mm2 = Unit("N/mm**2")
N_per_mm = Unit("N/mm")

# The types of a formula's arguments. An empirical formula holds in exactly these units.
Ratio = Annotated[float, one]
# Equal annotations are one object, and a style does not make a unit unequal, so each also carries its name.
Drift = Annotated[float, drift, "drift"]
Ductility = Annotated[float, ductility, "ductility"]
Index = Annotated[float, index, "index"]
Percent = Annotated[float, percent]
Angle = Annotated[float, rad]
Length = Annotated[float, mm]
Area = Annotated[float, mm2]
Force = Annotated[float, N]
Moment = Annotated[float, N_mm]
Stress = Annotated[float, N_mm2]
ForcePerLength = Annotated[float, N_per_mm]


def usual_unit(dimension: Dimension) -> Unit:
    """The unit that a result of this dimension is printed in unless its formula names one."""
    for unit in (one, kN, kN_m, N_mm2, N_per_mm):
        if unit.dimension == dimension:
            return unit
    powers = zip(("N", "mm", "s"), dimension, strict=True)
    return Unit("*".join(name if power == 1 else f"{name}**{power:g}" for name, power in powers if power))


def printed_unit(declared: Unit) -> Unit:
    """The declared unit itself. N and N·mm only say what a formula holds in, and kgf and tf give way to SI."""
    if declared in (N, N_mm) or re.search(r"kgf|tf", declared.name):
        return usual_unit(declared.dimension)
    return declared
