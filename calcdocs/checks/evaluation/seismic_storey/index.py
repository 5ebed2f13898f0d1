"""E0 and Is of one stage under one sign of loading, as they are printed."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import pairwise

from calcdocs.calc import Text, Value, Worksheet
from calcdocs.calc.numbers import holds
from calcdocs.standards.diagnosis import seismic_index as std

from .contribution import Group, level_of
from .members import Item
from .search import Choice

_FORMULA = Text("保有性能基本指標が決まる式", "Formula that gives E0")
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
    basics: dict[float, Value] = field(default_factory=dict)
    indices: dict[float, Value] = field(default_factory=dict)
    """E0 and Is by the strength-dominant formula, at each F that is printed."""


def carried(case: Case, group: Group, s: Worksheet, below: float = float("inf")) -> Value:
    """The shear at a group's drift, of its own members and of the more ductile ones `below` some F."""
    items = [item for item in case.counts if level_of(group.F) <= level_of(item.F) < below]
    if any(item in group.factors for item in items):
        return s.sum_of(std.contributed, [(group.factors.get(i, 1), case.numbers[i], i.Q_u) for i in items])
    return s.sum_of(std.whole, [(case.numbers[item], item.Q_u) for item in items])


def evaluate(case: Case, groups: Mapping[float, Group], C_To: Value, s: Worksheet) -> Index:
    """`case.shears` may already hold those of an earlier stage with the same members."""
    basis, choice = case.basis, case.choice
    if prime := list(dict.fromkeys(item.limit for item in case.counts if item.limit)):
        s.least(std.F_LIMIT, prime)
        if any(level_of(item.F) > min(map(level_of, prime)) for item in case.counts):
            s.note("これを超える靭性指標は用いない。", "No greater F is used.")
    for F in choice.printed:
        if F not in case.shears:
            with groups[F].scope(s):
                case.shears[F] = carried(case, groups[F], s)
    C, C_T, E_0, level = {}, {}, case.basics, {}
    with s.table("靭性指標ごとの強度と構造耐震指標", "Strength and seismic index at each F"):
        for F in choice.printed:
            with groups[F].scope(s, labelled=False):
                C[F] = s.calc(std.strength_index, case.shears[F], basis.Sigma_W)
                C_T[F] = s.calc(std.cumulative_index, basis.k_s, C[F])
                E_0[F] = s.calc(std.strength_dominant, C_T[F], groups[F].F)
                case.indices[F] = s.calc(std.seismic_index, E_0[F], basis.S_D, basis.T)
                level[F] = s.calc(std.strength_level, C_T[F], basis.S_D)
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
            unused = Text("グループ {n} を終局限界とする値は採用しない", "group {n} is not taken as the ultimate limit")
            unused = unused.format(n=groups[F].number)
            s.branch(level[F], "<", C_To, unused, unused)
    candidates = [E_0[F] for F in choice.printed if F in choice.usable]
    if choice.root:
        candidates.append(_root(case, groups, C[choice.root[-1]], s))
    best = s.greatest(std.E_0, candidates)
    outcome = "ductility" if choice.by_root else "strength"
    s.conclude("formula", _FORMULA, outcome, _FORMULAS[outcome])
    F_u, C_TU = s.adopt(std.F_U, groups[choice.ultimate].F), s.adopt(std.C_TU, C_T[choice.ultimate])
    product = std.strength_level.named("C_TU_S_D", symbol="C_TU S_D", ja=std.C_TU_S_D.ja, en=std.C_TU_S_D.en)
    return Index(F_u, C_TU, best, s.calc(std.seismic_index, best, basis.S_D, basis.T), s.calc(product, C_TU, basis.S_D))


def _root(case: Case, groups: Mapping[float, Group], C_top: Value, s: Worksheet) -> Value:
    root, terms = case.choice.root, []
    for n, (F, above) in enumerate(pairwise(root), 1):
        label = Text("靭性型の第 {n} 群", "part {n} of the ductility-dominant formula").format(n=n)
        with s.scope(f"root.{n}", label, tag=f"R{n}"):
            terms += [s.calc(std.strength_index, carried(case, groups[F], s, above), case.basis.Sigma_W), groups[F].F]
    with s.scope("root", tag="R"):
        formula = std.two_groups if len(root) == 2 else std.three_groups
        return s.calc(formula, case.basis.k_s, *terms, C_top, groups[root[-1]].F)
