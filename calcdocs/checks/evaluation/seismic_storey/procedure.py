"""A storey through the stages of its retrofit. Only the last stage is judged."""

from collections.abc import Mapping, Sequence
from dataclasses import fields
from functools import cache

from calcdocs.calc import Text, Value, Worksheet
from calcdocs.calc.errors import BadValueError
from calcdocs.calc.numbers import holds
from calcdocs.checks.steps.scope import in_scope
from calcdocs.standards.diagnosis import seismic_index as std
from calcdocs.standards.retrofit import concrete, planning, targets

from .._stages import ORDER, SIGNS, STAGES, compare, in_sign, in_stage
from ..seismic_building import BuildingInputs, building_of
from ..storey_member import RowInputs
from . import contribution, index, members, prime, quoted, tally
from .agreement import require_agreement, require_loads
from .balance import require_balance
from .contribution import Group, index_of, level_of
from .coverage import require_counted, require_ductility_under_walls, under_walls
from .index import Basis, Case, Index
from .inputs import SUFFIXES, StoreyInputs
from .members import Item
from .needed import strength_needed
from .plots import strength_curves
from .search import choose
from .soundness import require_sound
from .tally import Rows
from .weaknesses import weaknesses

_RESULTS = {"F_u": std.F_U, "C_TU": std.C_TU, "E_0": std.E_0, "I_s": std.I_S, "C_TU_S_D": std.C_TU_S_D}

# Without the storey's number, so that storeys printed side by side share these rows.
_LABELS = {
    "Sigma_W": Text("支える重量", "Weight carried"),
    "k_s": Text("外力分布の補正係数", "Storey factor"),
}


def procedure(m: StoreyInputs, s: Worksheet) -> None:
    building = building_of(s, m.building, m.storey, steel=False)
    listed: dict[str, RowInputs] = {name: s.inputs_of(name) for name in m.members}
    rows = {name: row for name, row in listed.items() if row.place == m.place}
    everywhere = [row for row in listed.values() if row.building == m.building]
    stages = _stages(m, building, rows, everywhere)
    rows = {name: row for name, row in rows.items() if ORDER[row.stage] <= ORDER[stages[-1]]}
    signs = tuple(SIGNS) if any(row.sign for row in rows.values()) else ("",)
    standing = {(stage, sign): tally.standing(s, rows, stage, sign) for stage in stages for sign in signs}
    src = building.structure_of(m.number) != "RC"
    RI_s = s.take(m.building, "RI_s", symbol=targets.TARGET.symbol)
    C_To = s.take(m.building, building.strength_key(m.number), "C_To")

    s.heading("部材と強度寄与係数", "Members and contribution factors")
    if not (items := members.read(rows, s)):
        return
    traced = {name: quoted.traced(m, name, row, s) for name, row in listed.items()}
    items = prime.inherit(items, traced, s)
    members.tabulate(rows, items, s)
    items = {name: members.unshared(item, rows[name], s) for name, item in items.items()}
    _conditions(m, building, rows, items, stages, s)
    counted = [traced[name] for name in rows if any(name in standing[stages[-1], sign] for sign in signs)]
    below = require_sound(counted, [row for row in traced.values() if row.stands_at(stages[-1])], s)
    prime.require_support(items, rows, stages[-1], s)
    prime.require_brace_indices(items, rows, src, s)
    quoted.require_faithful({name: traced[name] for name in rows}, items, s)
    require_counted(m, traced, below, s)
    require_agreement(m, building, counted, [row for row in traced.values() if row.building == m.building], s)
    # The strength needed looks ahead to the retrofit's SD and T, even where an earlier stage is judged.
    ahead = m.F_r and "retrofitted" not in stages and (building.T_retrofitted or any(m.shape("retrofitted")))
    bases = _bases(m, building, [*stages, "retrofitted"] if ahead else stages, s)
    require_loads([(counts, bases[stage].Sigma_W.base) for (stage, _), counts in standing.items()], rows, s)

    indices = {level_of(F): index_of(F) for item in reversed(items.values()) for F in (item.limit, item.F) if F}
    factor = cache(lambda item, F: contribution.trial_factor(item, indices[F], src))
    cases = []
    for (stage, sign), numbers in standing.items():
        basis, counts = bases[stage], {items[name]: n for name, n in numbers.items()}
        least_shear = C_To.base / basis.S_D.base / basis.cumulative(1)
        cases.append(
            Case(stage, sign, basis, counts, choose(counts, factor, least_shear, std.YIELD_INDEX if src else 1))
        )
    unstrengthened = [stage for stage in stages if stage != "retrofitted"][-1]
    planned = [case for case in cases if case.stage == unstrengthened] if m.F_r else []

    s.note(
        "F の等しい部材をグループとし、第2種構造要素の F をその上限とする。係数を示さない部材は全耐力を負担する。"
        "添字 e、b、r は補強前、基本補強、補強後、P、N は正負、R は靭性型、続く数字はグループの番号を表す。",
        "Members of one F make a group, up to the F of a second-class prime element. One with no factor gives its "
        "whole strength. The subscripts e, b and r are the existing, basic and retrofitted stages, P and N the signs, "
        "R the ductility-dominant formula, and the number after them a group.",
    )
    groups = _groups(m, cases, planned, indices, src, s)

    s.heading("負担せん断力と強度指標", "Shears carried and strength indices")
    counts_printed = members.Counts(items, s)
    for case in cases:
        with in_stage(s, case.stage), in_sign(s, case.sign):
            left = counts_printed.of(tally.begun(rows, case.stage, case.sign))
        case.numbers = {item: left[item.id] for item in case.counts}
        case.shears = next((dict(c.shears) for c in cases if c.shears and c.numbers == case.numbers), {})
        index.shears(case, groups, s)
    index.points(cases, groups, s)
    if not all(case.choice.root for case in cases):
        least = "1.27" if src else "1.0"
        s.note(
            f"靭性型の式は、終局限界とするグループの下に F が {least} 以上のグループがある場合にだけ用いる。",
            f"The ductility-dominant formula needs a group with F of {least} or more below that of the ultimate limit.",
        )

    results, was_short = {}, False
    for stage in stages:
        with in_stage(s, stage):
            s.heading("構造耐震指標", "Seismic index")
            found = []
            for case in (case for case in cases if case.stage == stage):
                with in_sign(s, case.sign):
                    found.append(index.evaluate(case, groups, C_To, s, judged=stage == stages[-1] and not case.sign))
            results[stage] = found[0] if len(found) == 1 else _weaker(found, s)
            pairs = (results[stage].I_s, RI_s), (results[stage].C_TU_S_D, C_To)
            if stage != stages[-1]:
                was_short |= not compare(s, *pairs)
        if m.F_r and stage == unstrengthened:
            after = bases.get("retrofitted", bases[stage])
            strength_needed(m, planned, groups[level_of(m.F_r)], after, (RI_s, C_To), s)
            if all(holds(value.base, ">=", target.base) for value, target in pairs):
                s.note(
                    "この階は、補強部材を加えなくても目標を満たす。", "The storey meets its target with nothing added."
                )

    if m.F_r and stages[-1] == unstrengthened:
        s.heading("判定", "Verdicts")
    last = Index(**{name: s.adopt(result, getattr(results[stages[-1]], name)) for name, result in _RESULTS.items()})
    met = [s.require(targets.INDEX, last.I_s, RI_s), s.require(targets.STRENGTH, last.C_TU_S_D, C_To)]
    if building.staged and len(stages) > 1 and bases[stages[-1]].S_D is not bases["existing"].S_D:
        s.require(targets.SHAPE_KEPT, bases[stages[-1]].S_D, bases["existing"].S_D)
    left_standing = [item for item in items.values() if any(item in c.counts for c in cases if c.stage == stages[-1])]
    margin = min(last.I_s.base / RI_s.base, last.C_TU_S_D.base / C_To.base)
    require_balance(m, stages[-1], bases[stages[-1]].S_D, margin, s)
    checks = under_walls(m, counted, s)
    require_ductility_under_walls(checks, counted, last.F_u.base, margin, s)
    weaknesses(m, building, left_standing, checks, was_short=was_short or not all(met), s=s)
    place = Text("{i} 階 {d} 方向", "storey {i}, {d}").format(i=m.number, d=m.direction)
    # The curves show nothing new where a storey passes and the retrofit only adds to its weight.
    untouched = len(stages) > 1 and all(standing[stages[0], sign] == standing[stages[-1], sign] for sign in signs)
    for sign in () if untouched and all(met) else signs:
        s.figure(strength_curves([case for case in cases if case.sign == sign], RI_s, place))
    s.report(last.I_s, last.C_TU_S_D, last.F_u, *(results[stage].I_s for stage in stages[:-1][:1]))
    deciding = [item for case in cases if case.stage == stages[-1] for item in index.deciders(case)]
    s.decided_by(*dict.fromkeys(member for item in deciding if (member := rows[item.id].member)))


def _stages(m: StoreyInputs, building: BuildingInputs, rows: Rows, everywhere: Sequence[RowInputs]) -> list[str]:
    """Work on any storey retrofits them all, since its weight and its stiffness bear on the others."""
    present = {
        "existing": True,
        "basic": building.W_basic
        or any(m.shape("basic"))
        or any("basic" in (r.stage, r.removed) for r in rows.values()),
        "retrofitted": building.W_added
        or building.T_retrofitted
        or any(m.shape("retrofitted"))
        or any("retrofitted" in (row.stage, row.removed) for row in everywhere),
    }
    return [stage for stage in STAGES if present[stage] and ORDER[stage] <= ORDER[m.up_to or "retrofitted"]]


def _conditions(
    m: StoreyInputs,
    building: BuildingInputs,
    rows: Rows,
    items: Mapping[str, Item],
    stages: Sequence[str],
    s: Worksheet,
) -> None:
    if building.structure_of(m.number) == "RC":
        for item in items.values():
            if rows[item.id].kind == "brittle_column" and holds(item.F.magnitude, ">", 0.8):
                text = Text(
                    "行 {r}: RC 造の極脆性柱の F は 0.8 です", "row {r}: an extremely brittle RC column has F = 0.8"
                )
                raise BadValueError(text.format(r=item.id))
        if holds((F := max((item.F for item in items.values()), key=level_of)).magnitude, ">", 3.2):
            in_scope(s, std.F_MAX, F)
    else:
        s.to_confirm(std.SRC)
    for kind, (rule, in_rc, in_src) in std.ENTERED_F_MAX.items():
        most = in_rc if building.structure_of(m.number) == "RC" else in_src
        entered = [item.F for item in items.values() if rows[item.id].kind == kind]
        if entered and holds((F := max(entered, key=level_of)).magnitude, ">", most):
            s.require(rule, F, most)
    if any(row.second_class is False for row in rows.values()):
        s.to_confirm(std.SECOND_CLASS)
    if any(not row.member for row in rows.values()):
        s.to_confirm(std.ENTERED)
        if holds(building.concrete_of(m.number).base, "<", concrete.FULL_STRENGTH.base) and not building.k_r_included:
            s.not_checked(
                targets.WEAK_CONCRETE, Text("建物の k_r_included が「はい」でない", "k_r_included is not true")
            )
    # Slits and jackets change neither weight nor balance much, but walls and braces do at whatever stage they come.
    stage = stages[-1]
    added = [
        row.stage
        for name, row in rows.items()
        if row.stage == "retrofitted" or (row.stage == "basic" and items[name].behaviour != "column")
    ]
    if stage == "retrofitted" or added:
        field = "W_added" if stage == "retrofitted" else "W_basic"
        if not getattr(building, field):
            s.not_checked(
                targets.ADDED_WEIGHT, Text("建物に {f} の入力がない", "the building has no {f}").format(f=field)
            )
    if any(ORDER[m.shape_stage(stage)] < ORDER[one] for one in added):
        why = Text("S_D{s} も F_es{s} もない", "neither S_D{s} nor F_es{s} is given")
        s.not_checked(planning.NEW_SHAPE, why.format(s=SUFFIXES[stage]))


def _bases(m: StoreyInputs, building: BuildingInputs, stages: Sequence[str], s: Worksheet) -> dict[str, Basis]:
    """What a stage does not give is that of the stage before."""
    taken: dict[str, Value] = {}

    def take(stage: str, key: str, name: str) -> Value:
        if key not in taken:
            varies = key.startswith(stage)
            with s.scope(stage if varies else "", tag=stage[0] if varies else ""):
                label = _LABELS[name].within(STAGES[stage] if varies else None) if name in _LABELS else None
                taken[key] = s.take(m.building, key, name, "T_r" if name == "T_retrofitted" else "", label)
        return taken[key]

    bases: dict[str, Basis] = {}
    S_D = None
    for stage in stages:
        given, F_es = m.shape(stage)
        with in_stage(s, stage):
            S_D = s.calc(std.shape_index, m.S_D_0, F_es) if F_es and m.S_D_0 else given or S_D
        assert S_D
        T = "T_retrofitted" if stage == "retrofitted" and building.T_retrofitted else "T"
        Sigma_W, k_s = (take(stage, building.key(stage, m.number, name), name) for name in ("Sigma_W", "k_s"))
        bases[stage] = Basis(Sigma_W, k_s, S_D, take(stage, T, T))
    return bases


def _groups(
    m: StoreyInputs,
    cases: Sequence[Case],
    planned: Sequence[Case],
    indices: Mapping[float, Value],
    src: bool,
    s: Worksheet,
) -> dict[float, Group]:
    beside: dict[float, dict[Item, int]] = {}
    for case in cases:
        for F in case.choice.printed:
            beside.setdefault(F, {}).update(case.counts)
    if m.F_r:
        indices = {level_of(m.F_r): index_of(m.F_r), **indices}
        for case in planned:
            beside.setdefault(level_of(m.F_r), {}).update(case.counts)
    in_order = ((indices[F], sorted(beside[F], key=lambda item: int(item.tag[1:]))) for F in sorted(beside))
    return contribution.groups(in_order, src, s)


def _weaker(found: Sequence[Index], s: Worksheet) -> Index:
    """Is and CTU SD are each the lesser of the two signs'; the rest goes with that Is."""
    lower = min(found, key=lambda one: one.I_s.base)
    values = {}
    for name in (field.name for field in fields(Index)):
        terms = [getattr(one, name) for one in (found if name in ("I_s", "C_TU_S_D") else [lower])]
        values[name] = s.least(_RESULTS[name], terms)
    return Index(**values)
