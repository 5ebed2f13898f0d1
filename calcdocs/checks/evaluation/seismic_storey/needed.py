"""The strength that a storey needs at the F planned for (2.2.8)."""

from collections.abc import Sequence

from calcdocs.calc import Text, Value, Worksheet
from calcdocs.calc.numbers import holds
from calcdocs.standards.diagnosis import seismic_index as std
from calcdocs.standards.retrofit import planning

from .._needed import falls_short, first_count
from .._stages import in_sign
from . import index
from .contribution import Group, level_of
from .index import Basis, Case
from .inputs import StoreyInputs

_RESHAPED = std.seismic_index.named("I_sFr", ja="補強後の SD、T による Is", en="Is with the new SD and T")


def strength_needed(
    m: StoreyInputs, cases: Sequence[Case], group: Group, after: Basis, targets: tuple[Value, Value], s: Worksheet
) -> None:
    """`cases` are those before any strength is added, and `after` holds the SD and T that the target is met with."""
    assert m.F_r
    s.heading("必要補強耐力", "Strength needed")
    s.note(
        "補強で想定する靭性指標 Fr を終局限界とした強度型の Is について、目標に対する不足を求める。",
        "The shortfall is that of the strength-dominant Is with the planned Fr as the ultimate limit.",
    )
    F, basis, (RI_s, C_To) = level_of(m.F_r), cases[0].basis, targets
    for case in cases:
        if F not in case.indices:
            with s.scope("plan", tag="D"), in_sign(s, case.sign):
                C = s.calc(std.strength_index, index.carried(case, group, s), basis.Sigma_W)
                case.basics[F] = s.calc(std.strength_dominant, s.calc(std.cumulative_index, basis.k_s, C), m.F_r)
                case.indices[F] = s.calc(std.seismic_index, case.basics[F], basis.S_D, basis.T)
    if any(item.limit and level_of(item.limit) < F for case in cases for item in case.counts):
        s.to_confirm(planning.BEYOND_LIMIT)
    I_s, S_D, T = s.least(planning.PLANNED_INDEX, [case.indices[F] for case in cases]), basis.S_D, basis.T
    E_0 = min((case.basics[F] for case in cases), key=lambda value: value.base)
    if (after.S_D.base, after.T.base) != (S_D.base, T.base):
        S_D, T = after.S_D, after.T
        I_s = s.calc(_RESHAPED, E_0, S_D, T)
    short = falls_short(s, I_s, RI_s)
    Delta_Q = s.calc(planning.strength_needed, m.phi or 1.2, basis.k_s, RI_s, I_s, m.F_r, S_D, T, basis.Sigma_W)
    if holds(max(RI_s.base, I_s.base) / (F * T.base), "<", C_To.base):
        s.warn(planning.PLANNED_STRENGTH, Text("この F では目標値に達しない", "at this F it stays below its target"))
    if short:
        first_count(m, Delta_Q, s)
