"""E0 and Is of one stage under one sign of loading, as they are printed."""

from collections.abc import Mapping, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass, field, replace
from itertools import pairwise

from calcdocs.calc import Text, Value, Worksheet
from calcdocs.calc.numbers import holds
from calcdocs.standards.diagnosis import seismic_index as std

from .._stages import SIGNS, STAGES, in_sign, in_stage
from .contribution import Group, level_of
from .members import Item
from .search import Choice

_FORMULA = Text("E0 を決める式", "Formula that gives E0")
_PRODUCT = std.strength_level.named("C_TU_S_D", symbol="C_TU S_D", ja=std.C_TU_S_D.ja, en=std.C_TU_S_D.en)
_FORMULAS = {
    "strength": Text("強度型", "strength-dominant"),
    "ductility": Text("靭性型（二乗和平方根）", "ductility-dominant"),
}


@dataclass(frozen=True)
class Basis:
    """What turns a stage's shears into indices."""

    Sigma_W: Value
    k_s: Value
    S_D: Value
    T: Value

    def cumulative(self, shear: float) -> float:
        return self.k_s.base * shear / self.Sigma_W.base


@dataclass(frozen=True)
class Index:
    F_u: Value
    C_TU: Value
    E_0: Value
    I_s: Value
    C_TU_S_D: Value


@dataclass
class Case:
    stage: str
    sign: str
    basis: Basis
    counts: dict[Item, int]
    choice: Choice
    numbers: dict[Item, Value] = field(default_factory=dict)
    """`counts`, as they are printed."""
    shears: dict[float, Value] = field(default_factory=dict)
    strengths: dict[float, Value] = field(default_factory=dict)
    cumulatives: dict[float, Value] = field(default_factory=dict)
    levels: dict[float, Value] = field(default_factory=dict)
    """C, CT and CT SD at each F that is printed."""
    basics: dict[float, Value] = field(default_factory=dict)
    indices: dict[float, Value] = field(default_factory=dict)
    """E0 and Is by the strength-dominant formula, at each F that is printed."""

    def point(self, group: Group, s: Worksheet) -> AbstractContextManager[None]:
        """One tag for the stage, the sign and the group, so that the points of all stages share a table."""
        key = ".".join(filter(None, (self.stage, self.sign, "group", str(group.number))))
        label = STAGES[self.stage]
        if self.sign:
            label = Text("{a}・{b}", "{a}, {b}").format(a=label, b=SIGNS[self.sign])
        return s.scope(key, label, tag=f"{self.stage[0]}{self.sign[:1].upper()}{group.number}")


def carried(case: Case, group: Group, s: Worksheet, below: float = float("inf")) -> Value:
    """The shear at a group's drift, of its own members and of the more ductile ones `below` some F."""
    items = [item for item in case.counts if level_of(group.F) <= level_of(item.F) < below]
    if any(item in group.factors for item in items):
        return s.sum_of(std.contributed, [(group.factors.get(i, 1), case.numbers[i], i.Q_u) for i in items])
    return s.sum_of(std.whole, [(case.numbers[item], item.Q_u) for item in items])


def shears(case: Case, groups: Mapping[float, Group], s: Worksheet) -> None:
    """`case.shears` may already hold those of an earlier stage with the same members."""
    if prime := list(dict.fromkeys(item.limit for item in case.counts if item.limit)):
        with in_stage(s, case.stage), in_sign(s, case.sign):
            s.least(std.F_LIMIT, prime)
    for F in case.choice.printed:
        if F not in case.shears:
            with case.point(groups[F], s):
                case.shears[F] = carried(case, groups[F], s)


def points(cases: Sequence[Case], groups: Mapping[float, Group], s: Worksheet) -> None:
    with s.table("各グループを終局限界とした強度型の指標", "Strength-dominant indices at each group's limit"):
        for case in cases:
            basis = case.basis
            for F in case.choice.printed:
                with case.point(groups[F], s):
                    case.strengths[F] = s.calc(std.strength_index, case.shears[F], basis.Sigma_W)
                    C_T = case.cumulatives[F] = s.calc(std.cumulative_index, basis.k_s, case.strengths[F])
                    case.basics[F] = s.calc(std.strength_dominant, C_T, groups[F].F)
                    case.indices[F] = s.calc(std.seismic_index, case.basics[F], basis.S_D, basis.T)
                    case.levels[F] = s.calc(std.strength_level, C_T, basis.S_D)


def deciders(case: Case) -> list[Item]:
    """The row that carries most at the F of the ultimate limit, and the prime element that bars a greater F."""
    at_limit = [item for item in case.counts if level_of(item.F) == case.choice.ultimate]
    found = sorted(at_limit, key=lambda item: case.counts[item] * item.Q_u.base)[-1:]
    limits = {item: level_of(item.limit) for item in case.counts if item.limit}
    if limits and min(limits.values()) < max(case.choice.shears):
        found.append(min(limits, key=limits.__getitem__))
    return found


def evaluate(case: Case, groups: Mapping[float, Group], C_To: Value, s: Worksheet, *, judged: bool) -> Index:
    """Only the case that is `judged` works out again what the table of points already shows."""
    basis, choice = case.basis, case.choice
    C, C_T, E_0, level = case.strengths, case.cumulatives, case.basics, case.levels
    if set(choice.usable) - set(choice.printed):
        s.note(
            "表にない靭性指標による値は、採用する値を超えない。",
            "No F left out of the table gives more than is adopted.",
        )
    if len(choice.printed) > 1 and holds(level[choice.ultimate].base, "<", C_To.base):
        s.note(
            "CTU・SD の目標値を満たす点がないため、累積強度指標が最大の点を終局限界とする。",
            "No point meets the target for CTU SD, so that of the greatest CT is the ultimate limit.",
        )
    for F in choice.printed:
        if F not in choice.usable:
            unused = Text("{g} は強度型・靭性型とも終局限界としない", "{g} is the ultimate limit in neither formula")
            unused = unused.format(g=groups[F].tag)
            s.branch(level[F], "<", C_To, unused, unused)
    candidates = [E_0[F] for F in choice.printed if F in choice.usable]
    if choice.root:
        candidates.append(_root(case, groups, C[choice.root[-1]], s))
    best = s.greatest(std.E_0, candidates)
    outcome = "ductility" if choice.by_root else "strength"
    F_u, C_TU = s.adopt(std.F_U, groups[choice.ultimate].F), s.adopt(std.C_TU, C_T[choice.ultimate])
    if judged or choice.by_root:
        I_s = s.calc(std.seismic_index, best, basis.S_D, basis.T)
    else:
        tabled = case.indices[choice.strength]
        I_s = s.adopt(std.I_S, replace(tabled, doubts=tabled.doubts | best.doubts))
    product = s.calc(_PRODUCT, C_TU, basis.S_D) if judged else s.adopt(std.C_TU_S_D, level[choice.ultimate])
    s.conclude("formula", _FORMULA, outcome, _FORMULAS[outcome])
    return Index(F_u, C_TU, best, I_s, product)


def _root(case: Case, groups: Mapping[float, Group], C_top: Value, s: Worksheet) -> Value:
    root, terms = case.choice.root, []
    for n, (F, above) in enumerate(pairwise(root), 1):
        label = Text("{a} 以上 {b} 未満", "{a} to below {b}").format(a=groups[F].tag, b=groups[above].tag)
        with s.scope(f"root.{n}", label, tag=f"R{groups[F].number}"):
            terms += [s.calc(std.strength_index, carried(case, groups[F], s, above), case.basis.Sigma_W), groups[F].F]
    with s.scope("root", tag="R"):
        formula = std.two_groups if len(root) == 2 else std.three_groups
        return s.calc(formula, case.basis.k_s, *terms, C_top, groups[root[-1]].F)
