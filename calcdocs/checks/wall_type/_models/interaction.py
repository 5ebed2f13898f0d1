"""A wall model's strengths under other forces than those entered. In N and mm; nothing here is printed."""

from functools import cached_property

from calcdocs.calc import Value, Worksheet, const
from calcdocs.calc.ledger import Context
from calcdocs.calc.units import N_mm2
from calcdocs.mechanics.sections import Ultimate
from calcdocs.standards.wall_type.member_models import walls as f

from .springs import SENSES
from .wall_section import wall_section, yield_stresses


class Interaction:
    def __init__(self, s: Worksheet, member: str) -> None:
        self._m, self._values = s.inputs_of(member), s.context.sheets[member].quotable

    def _value(self, key: str) -> Value:
        return self._values[key][1]

    @property
    def long_term_load(self) -> float:
        return float(self._m.N.base)

    @property
    def web_key(self) -> str:
        """That of the ratio of horizontal bars that counts."""
        return "p_max" if "p_max" in self._values else "p_wh"

    @cached_property
    def _analyses(self) -> dict[int, Ultimate]:
        scratch = Worksheet((), Context())
        section = wall_section(self._m, scratch).section.model(yield_stresses(self._m, scratch))
        keys = ("section.E_s", "ultimate.sigma_av", "ultimate.beta_1", "ultimate.epsilon_cu")
        constants = [self._value(key).base for key in keys]
        return {1: Ultimate(section, *constants), -1: Ultimate(section.mirrored(), *constants)}

    @cached_property
    def _summits(self) -> dict[int, tuple[float, float]]:
        """The axial force at which each sense's moment is greatest, and that moment."""
        return {sign: max(one.curve(), key=lambda point: point[1]) for sign, one in self._analyses.items()}

    def moment(self, sign: int, axial: float) -> float:
        state = self._analyses[sign].solve(axial)
        return max(state.moment, 0) if state else 0

    def greatest_moment(self, sign: int, axial: float) -> float:
        """On the way from the long-term load up to this compression."""
        summit, moment = self._summits[sign]
        return moment if self.long_term_load <= summit <= axial else self.moment(sign, axial)

    def is_past_summit(self, sign: int, axial: float) -> bool:
        """Whether more compression lowers the moment."""
        return axial > self._summits[sign][0]

    def shear(self, axial: float, span: float) -> tuple[float, str]:
        """(4.1.2.34) in the weaker sense, and that sense. The ratio M/(Ql) is never taken below that entered."""
        held = const(f.held_span.trial(const(max(span, self._m.M_Ql.base))))
        sigma_0 = const(axial / self._value("section.A").base, N_mm2)
        shared = (
            self._value("Fc"),
            held,
            self._value(self.web_key),
            self._m.mesh.yield_point,
            sigma_0,
            self._value("t_e"),
        )
        solid, sense = min(
            (f.wall_shear_strength.trial(self._value(f"{one}.p_te"), *shared, self._value(f"{one}.j")), one)
            for one in SENSES
        )
        return solid * (self._value("r").base if "r" in self._values else 1), sense
