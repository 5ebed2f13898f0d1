"""`block_comparison`: the block after its alteration against the block before it, by table 3.1.3."""

from collections.abc import Callable, Iterator, Mapping
from itertools import product
from typing import Annotated, Any, NamedTuple

from calcdocs.calc import Check, Formula, Inputs, MemberIds, Numbers, Rule, Text, Value, Worksheet
from calcdocs.calc.tables import Cell, Column, Quote, StatusOf, Table
from calcdocs.calc.units import kN, one
from calcdocs.checks.steps.seismic import storey
from calcdocs.standards.notifications import shape
from calcdocs.standards.wall_type import EDITIONS, danger

from . import _example, _listings
from ._fields import BUILDING, DIRECTIONS, STATES, Ids, Problems, Values, direction, named_once, refusal, weakest
from ._layout import Building, building_of, size

Pair = tuple[Value, Value]
"""Before and after."""
Finder = Callable[[int], Pair | None]

_STAGES = {"before": "existing", "after": "retrofitted"}
_ENTERED = ("I_s0_x", "I_s_x", "I_s0_y", "I_s_y")
_ANSWER = (
    Column(Text("方向", "Direction"), 14),
    Column(Text("状態", "State"), 10),
    Column(_listings.STOREY, 8),
    Column(Text("保有", "Capacity"), 15, "Q_u", kN),
    Column(Text("構造特性係数", "Factor"), 20, "D_s"),
    Column(Text("必要", "Required"), 15, "Q_un", kN),
    Column(Text("比", "Ratio"), 15, "Q_u/Q_un"),
    Column(Text("判定", "Status"), 13),
)


class _Measure(NamedTuple):
    rule: Rule
    limit: Formula
    name: str
    """Of its symbol; none for values that are entered here."""
    pairs: dict[int, Pair]
    legal: Mapping[int, Value | float] | None = None


def _indices(axis: str, state: str) -> Numbers:
    name = DIRECTIONS[axis]
    ja, en = f"{STATES[state].ja}の Is（{name.ja}、直接入力）", f"Is {STATES[state].en}, {name.en}, entered"
    return Numbers(ja, en, one, 0.01, 10)


class ComparisonInputs(Inputs):
    building: Annotated[str, BUILDING]
    elastic: Annotated[
        Ids, MemberIds("改造前後の弾性解析", "Elastic analyses, before and after", ("block_elastic",))
    ] = ()
    capacities: Annotated[
        Ids, MemberIds("改造前後の保有水平耐力", "Lateral capacities, before and after", ("block_capacity",))
    ] = ()
    evaluations: Annotated[Ids, MemberIds("各階の耐震診断", "Evaluations of the storeys", ("seismic_storey",))] = ()
    I_s0_x: Annotated[Values, _indices("x", "before")] = ()
    I_s_x: Annotated[Values, _indices("x", "after")] = ()
    I_s0_y: Annotated[Values, _indices("y", "before")] = ()
    I_s_y: Annotated[Values, _indices("y", "after")] = ()

    def problems(self) -> Problems:
        yield from named_once(elastic=self.elastic, capacities=self.capacities, evaluations=self.evaluations)
        for axis in DIRECTIONS:
            if len(getattr(self, f"I_s0_{axis}")) != len(getattr(self, f"I_s_{axis}")):
                yield f"I_s_{axis}", Text("改造前と同じ個数を並べます", "needs as many values as before the work")
        if self.evaluations and any(getattr(self, name) for name in _ENTERED):
            yield "evaluations", Text("Is の直接入力と同時には指定できません", "cannot be given with entered indices")


def procedure(m: ComparisonInputs, s: Worksheet) -> None:
    if not (b := building_of(s, m.building)):
        return
    for name in _ENTERED:
        if len(getattr(m, name)) not in (0, len(b.storeys)):
            raise refusal(
                name, "1 階から順に {n} 個の値を並べます", "give {n} values, from storey 1 up", n=len(b.storeys)
            )
    elastic = _sorted(s, m, "elastic", lambda other: other.state)
    capacities = _sorted(s, m, "capacities", lambda other: (other.state, other.direction))
    evaluations = _sorted(s, m, "evaluations", lambda other: (other.direction.lower(), int(other.storey.base)))
    s.note(
        "各項目とも、改造前より悪化しないか、規定の範囲内であればよい。添字 b は改造前、a は改造後を表す。",
        "Each measure must be no worse than before, or within its limit. The subscript b is before, and a after.",
    )
    tau_0 = {}
    for n in b.storeys:
        with storey(s, n):
            tau_0[n] = s.take(m.building, f"storey.{n}.tau_0", "tau_0", label=Text("τ の規定値", "τ allowed"))
    _answer(s, b, capacities)
    for axis, way in DIRECTIONS.items():
        s.heading(way.ja, way.en.capitalize())
        with direction(s, axis):
            stresses = _finder(s, dict.fromkeys(STATES, m.building), "{state}." + axis + ".storey.{n}.tau", "tau")
            pushed = {state: capacities.get((state, axis), "") for state in STATES}
            measures = [
                _Measure(danger.STRESS, danger.stress_limit, "tau", _pairs(s, b, stresses), tau_0),
                *_great_earthquake(m, s, b, axis, pushed, evaluations),
            ]
            for rule, limit, key, legal in (
                (danger.DRIFT, danger.drift_limit, "R", shape.GREATEST_DRIFT),
                (danger.STIFFNESS, danger.stiffness_limit, "R_s", shape.LEAST_STIFFNESS_RATIO),
                (danger.ECCENTRICITY, danger.eccentricity_limit, "R_e", shape.GREATEST_ECCENTRICITY),
            ):
                pairs = _pairs(s, b, _finder(s, elastic, axis + ".storey.{n}." + key, key))
                measures.append(_Measure(rule, limit, key, pairs, dict.fromkeys(b.storeys, legal)))
            _list(s, axis, measures)
            _judge(s, b, measures)
    s.to_confirm(danger.MEMBER_STRESSES)
    s.to_confirm(danger.AUTHORITY)


def _sorted(s: Worksheet, m: ComparisonInputs, field: str, key: Callable[[Any], Any]) -> dict[Any, str]:
    found: dict[Any, str] = {}
    for member in getattr(m, field):
        other = s.inputs_of(member)
        if field != "evaluations" and other.building != m.building:
            raise refusal(field, "{m} は別の住棟のものです", "{m} is of another building", m=member)
        if found.setdefault(key(other), member) != member:
            raise refusal(
                field,
                "{a} と {m} は同じものを検討しています",
                "{a} and {m} cover the same",
                a=found[key(other)],
                m=member,
            )
    return found


def _finder(s: Worksheet, members: dict[str, str], key: str, name: str) -> Finder:
    """Takes a storey's value before and after, if both are there."""

    def find(n: int) -> Pair | None:
        keys = {state: key.format(state=state, stage=_STAGES[state], n=n) for state in STATES}
        if not all(members.get(state) and s.has(members[state], keys[state]) for state in STATES):
            return None
        before, after = (
            s.take(members[state], keys[state], f"{name}_{state}", f"{name}_{state[0]}") for state in STATES
        )
        return before, after

    return find


def _pairs(s: Worksheet, b: Building, find: Finder) -> dict[int, Pair]:
    pairs = {}
    for n in reversed(b.storeys):
        with storey(s, n):
            if pair := find(n):
                pairs[n] = pair
    return pairs


def _answer(s: Worksheet, b: Building, capacities: dict[Any, str]) -> None:
    rows: list[tuple[Cell, ...]] = []
    for axis, state in product(DIRECTIONS, STATES):
        if (member := capacities.get((state, axis))) and s.has(member, "r_u"):
            n = weakest({n: size(s, member, f"storey.{n}.r_u") for n in b.storeys})
            quotes = (Quote(member, f"storey.{n}.{key}") for key in ("Q_u", "D_s", "Q_un", "r_u"))
            rows.append((DIRECTIONS[axis], STATES[state], Text.same(f"{n}F"), *quotes, StatusOf(member)))
    if rows:
        caption = Text(
            "改造前後の保有水平耐力（Qu/Qun が最小の階。同値のときは最下階）",
            "Capacity before and after, on the weakest storey (the lowest, if they tie)",
        )
        s.tabulate(Table(caption, _ANSWER, tuple(rows), answer=True))


def _list(s: Worksheet, axis: str, measures: list[_Measure]) -> None:
    columns = {}
    for measure in measures:
        for at, state in enumerate(STATES):
            if measure.name and (values := {n: pair[at] for n, pair in measure.pairs.items()}):
                unit = next(iter(values.values())).unit
                columns[Column(STATES[state], 12, f"{measure.name}_{state[0]}_{axis}", unit)] = values
    _listings.of_storeys(s, Text("改造前後の値", "Before and after"), columns)


def _judge(s: Worksheet, b: Building, measures: list[_Measure]) -> None:
    limits = {}
    with s.table("改造後の判定基準値", "The limits after the work"):
        for measure in measures:
            for n, (before, _) in measure.pairs.items():
                with storey(s, n):
                    limits[measure.rule.id, n] = s.calc(
                        measure.limit, before, *([measure.legal[n]] if measure.legal else [])
                    )
    for measure in measures:
        for n, (_, after) in measure.pairs.items():
            with storey(s, n):
                # A strength verdict reads demand ≤ capacity, and here the limit is the demand.
                limit = limits[measure.rule.id, n]
                s.require(measure.rule, *((after, limit) if measure.legal else (limit, after)))
        if missing := ", ".join(str(n) for n in b.storeys if n not in measure.pairs):
            why = Text("{n} 階の改造前後の値がない", "no values before and after for storeys {n}")
            s.not_checked(measure.rule, why.format(n=missing))


def _great_earthquake(
    m: ComparisonInputs, s: Worksheet, b: Building, axis: str, capacities: dict[str, str], evaluations: dict[Any, str]
) -> Iterator[_Measure]:
    """Either measure is enough for the table. Whichever is given is judged."""
    before, after = getattr(m, f"I_s0_{axis}"), getattr(m, f"I_s_{axis}")
    evaluated = any(key[0] == axis for key in evaluations)

    def index(n: int) -> Pair | None:
        if after:
            return before[n - 1], after[n - 1]
        return _finder(s, dict.fromkeys(STATES, evaluations.get((axis, n), "")), "{stage}.I_s", "I_s")(n)

    if any(capacities.values()):
        pairs = _pairs(s, b, _finder(s, capacities, "storey.{n}.r_u", "r_u"))
        yield _Measure(danger.CAPACITY, danger.capacity_limit, "r_u", pairs)
        _same_terms(s, capacities)
    if after or evaluated:
        yield _Measure(danger.INDEX, danger.index_limit, "" if after else "I_s", _pairs(s, b, index))
    elif not any(capacities.values()):
        s.not_checked(
            danger.GREAT_EARTHQUAKE, Text("保有水平耐力も Is も入力がない", "there is neither a capacity nor an Is")
        )


def _same_terms(s: Worksheet, capacities: dict[str, str]) -> None:
    """A shortfall passes if it is no worse than before, so harsher terms for the state before would excuse it."""
    if not all(member and s.has(member, "r_u") for member in capacities.values()):
        return
    before, after = (s.inputs_of(capacities[state]) for state in STATES)

    def terms(m: Any) -> dict[str, object]:
        numbers = {name: value.base if (value := getattr(m, name)) else 0 for name in ("Q_L", "short_span", "R_u")}
        given = {name: bool(getattr(m, name)) for name in ("Q_u", "D_s", "F_es", "critical", "constant_axial")}
        return {**numbers, **given, "local_collapse": m.local_collapse or "any"}

    differing = [name for name, value in terms(before).items() if value != terms(after)[name]]
    if differing and size(s, capacities["after"], "r_u") < 1:
        why = Text("改造前後で {k} の指定が異なる", "{k} is given differently before and after")
        s.not_checked(danger.SAME_TERMS, why.format(k=", ".join(differing)))


CHECK = Check(
    name="block_comparison",
    title=Text("改造前後の比較", "Before and after the alteration"),
    inputs=ComparisonInputs,
    procedure=procedure,
    editions=EDITIONS,
    noun=Text("検討ケース", "Case"),
    example=_example.fields(_example.COMPARISON),
    example_members=[*_example.MODELLED, *_example.ANALYSES],
)
