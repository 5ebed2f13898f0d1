"""`seismic_summary`: all storeys of a building side by side (総括表), and the verdict on the whole."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Annotated, Any

from calcdocs.calc import Check, Inputs, MemberId, Plot, Status, Text, Value, Worksheet
from calcdocs.calc.errors import BadValueError
from calcdocs.calc.fields import Gathered
from calcdocs.calc.records import Sheet
from calcdocs.calc.tables import Cell, Column, Quote, StatusOf, Table
from calcdocs.calc.units import kN, m
from calcdocs.standards.retrofit import MANUAL, planning, targets

from . import seismic_storey
from ._mid_storeys import require_conditions
from ._stages import DIRECTIONS, ORDER, STAGES, STYLES
from .seismic_building import BuildingInputs
from .storey_member import COLUMNS, KINDS, RowInputs

_BLANK = Text.same("")
_PLACE = Text("階・方向", "Storey")
_AS_IT_STANDS = Text("現状", "as it stands")
_SHORT_NAMES = {
    "slit_column": Text("スリット", "slits"),
    "column_jacket": Text("柱巻立て", "jackets"),
    "infill_wall": Text("増設壁", "infill walls"),
    "steel_brace": Text("ブレース", "braces"),
    "external_frame": Text("外側フレーム", "external frames"),
    "external_brace": Text("外側ブレース", "external braces"),
}


class SummaryInputs(Inputs):
    building: Annotated[str, MemberId("建物", "Building", ("seismic_building",))]
    storeys: Annotated[tuple[str, ...], Gathered("各階の評価", "The storeys", ("seismic_storey", "steel_storey"))] = ()
    mid_storeys: Annotated[tuple[str, ...], Gathered("中間階補強の条件", "Mid-storey conditions", ("mid_storey",))] = ()


@dataclass(frozen=True)
class _Storey:
    sheet: Sheet
    m: Any

    @property
    def key(self) -> str:
        return f"{self.m.direction}{self.m.number}"

    @property
    def name(self) -> str:
        return f"{self.m.number}{self.m.direction}"

    @property
    def stages(self) -> list[str]:
        return [stage for stage in STAGES if f"{stage}.I_s" in self.sheet.values]

    def quote(self, key: str) -> Quote | None:
        return Quote(self.sheet.id, key) if key in self.sheet.quotable else None

    def words(self, key: str) -> Text | None:
        return found.text if (found := self.sheet.conclusions.get(key)) else None

    def at(self, stage: str, name: str) -> str:
        """The key under `stage`, or under the stage before where that changed nothing."""
        reached = [one for one in self.stages if list(STAGES).index(one) <= list(STAGES).index(stage)]
        return f"{reached[-1] if reached else stage}.{name}"


def procedure(m: SummaryInputs, s: Worksheet) -> None:
    building: BuildingInputs = s.inputs_of(m.building)
    steel, storeys = building.structure == "S", _storeys(m, s)
    changed = [stage for stage in list(STAGES)[1:] if any(stage in storey.stages for storey in storeys)]
    _particulars(m.building, building, s)
    if changed:
        _before(storeys, steel, changed == ["basic", "retrofitted"], s)
    second = "q" if steel else "C_TU_S_D"
    found: dict[str, tuple[Value, Value]] = {}
    for storey in storeys:
        if storey.stages:
            with s.scope(storey.key, Text.same(storey.name), tag=storey.name):
                found[storey.key] = (
                    s.take(storey.sheet.id, "I_s"),
                    s.take(storey.sheet.id, second, symbol="q" if steel else "C_TU S_D"),
                )
    last = STAGES[changed[-1]] if changed else None
    _after(storeys, found, steel, last or _AS_IT_STANDS, s)
    _answer(m.building, building, storeys, last, s)

    s.heading("建物全体の判定", "The whole building")
    if found:
        _judge(m.building, building, storeys, found, s)
    if len({storey.m.number for storey in storeys if storey.stages}) > 1:
        for name, label in (("I_s", "Is"), ("q", "q") if steel else ("C_TU", "CTU")):
            s.figure(_profile(storeys, name, label, s.context.sheets[m.building].values["RI_s"]))
    missing = [f"{i}{d}" for d in DIRECTIONS for i in range(1, len(building.W) + 1) if f"{d}{i}" not in found]
    failing = [storey.sheet.id for storey in storeys if storey.sheet.status is Status.NG]
    early = [
        storey.sheet.id
        for storey in storeys
        if changed and not steel and ORDER[storey.m.up_to or "retrofitted"] < ORDER[changed[-1]]
    ]
    if missing:
        s.not_checked(planning.ALL_STOREYS, Text("{p} の評価がない", "{p} not evaluated").format(p=", ".join(missing)))
    elif failing:
        s.not_checked(planning.ALL_STOREYS, Text("{p} が NG である", "{p} is NG").format(p=", ".join(failing)))
    elif early:
        why = Text("{p} は up_to により最後の段階を評価していない", "up_to keeps {p} from the last stage")
        s.not_checked(planning.ALL_STOREYS, why.format(p=", ".join(early)))
    if not steel:
        rows = [row for storey in storeys for row in _standing(storey, s)]
        require_conditions(rows, m.mid_storeys, {tag: pair[1] for tag, pair in found.items()}, s)
    for provision in (planning.LAYOUT, planning.LOAD_PATH, planning.EFFECT) if changed and not steel else ():
        s.to_confirm(provision)


def _storeys(m: SummaryInputs, s: Worksheet) -> list[_Storey]:
    """From the top down, one direction after the other. One for reference gives way to one that counts."""
    places: dict[str, list[_Storey]] = {}
    for name in m.storeys:
        if (storey := _Storey(s.context.sheets[name], s.inputs_of(name))).m.building == m.building:
            places.setdefault(storey.key, []).append(storey)
    chosen = []
    for alike in places.values():
        counted = [storey for storey in alike if storey.sheet.role != "reference"] or alike
        if len(counted) > 1 or len(counted[0].sheet.parts) > 1:
            text = Text(
                "storeys: 階・方向ごとに、荷重ケースのない評価を 1 つだけ指定します（{s}）",
                "storeys: each storey and direction needs just one evaluation, without load cases ({s})",
            )
            raise BadValueError(text.format(s=", ".join(storey.sheet.id for storey in counted)))
        chosen.append(counted[0])
    if not chosen:
        raise BadValueError(Text("storeys: この建物の階の評価がありません", "storeys: no storey is of this building"))
    return sorted(chosen, key=lambda storey: (storey.m.direction, -storey.m.number))


def _standing(storey: _Storey, s: Worksheet) -> list[RowInputs]:
    rows: list[RowInputs] = [s.inputs_of(name) for name in storey.m.members]
    return [row for row in rows if row.place == storey.m.place and row.stands_at(storey.m.up_to or "retrofitted")]


def _table(caption: Text, columns: Sequence[Column], rows: Sequence[Sequence[Cell]], tags: Sequence[str] = ()) -> Table:
    used = [n for n in range(len(columns)) if any(row[n] for row in rows)]
    return Table(caption, tuple(columns[n] for n in used), tuple(tuple(r[n] for n in used) for r in rows), tuple(tags))


def _numbers(*symbols: str) -> list[Column]:
    return [Column(_BLANK, 10 if " " in name else 8, name) for name in symbols]


def _particulars(name: str, building: BuildingInputs, s: Worksheet) -> None:
    keys = {"Z": "Z", "R_t": "R_t", "T": "T", "T_retrofitted": "T_r", "I_so": "I_so", "RI_s": targets.TARGET.symbol}
    keys |= {"C_To": "C_To", "RC.C_To": "C_To_RC", "q_o": "q_o"}
    kind = Text("{s}、地上 {n} 階", "{s}, {n} storeys").format(
        s=targets.STRUCTURES[building.structure], n=len(building.W)
    )
    if building.RC_from:
        kind = kind.within(Text("{i} 階から RC造", "RC from storey {i}").format(i=int(building.RC_from.magnitude)))
    if building.staged:
        kind = kind.within(Text("段階的耐震改修", "staged retrofit"))
    columns = [Column(Text("構造・規模", "Structure"), 26), Column(_BLANK, 9, "H", m), *_numbers(*keys.values())]
    row = [kind, *(Quote(name, key) if s.has(name, key) else None for key in ("height", *keys))]
    caption = Text("総括表　{b}：建物と目標性能", "Summary of {b}: the building and its targets").format(b=name)
    s.tabulate(_table(caption, columns, [row]))


def _before(storeys: Sequence[_Storey], steel: bool, with_basic: bool, s: Worksheet) -> None:
    symbols = ("F", "F_es", "I_s", "q") if steel else ("F_u", "C_TU", "E_0", "S_D", "I_s", "C_TU S_D")
    columns = [
        Column(_PLACE, 10),
        Column(_BLANK, 9, "Q_u" if steel else "Sigma_W", kN),
        *_numbers(*symbols),
        Column(Text("目標との比較", "Against the target"), 14),
        Column(Text("基本補強", "Basic"), 9, "I_s"),
        Column(Text("必要補強耐力", "Needed"), 13, "Delta_Q", kN),
    ]
    rows = []
    for storey in storeys:
        keys = ["Q_u", "F", "F_es", "existing.I_s", "existing.q"]
        if not steel:
            keys = [f"existing.{name.replace(' ', '_')}" for name in ("Sigma_W", *symbols)]
            keys[keys.index("existing.S_D")] = storey.m.shape_key("existing")
        basic = storey.quote(storey.at("basic", "I_s")) if with_basic else None
        words = storey.words("existing.outcome")
        rows.append([Text.same(storey.name), *map(storey.quote, keys), words, basic, storey.quote("Delta_Q")])
    s.tabulate(
        _table(Text("補強前の耐震性能と必要補強耐力", "Before the retrofit, and the strength needed"), columns, rows)
    )
    if not steel and any(row[-1] for row in rows):
        s.note(
            "必要補強耐力は、補強で想定する靭性指標での強度型の Is による。この Is は表の値と異なることがある。",
            "The strength needed is from the strength-dominant Is at the F planned for, which may not be the table's.",
        )


def _after(
    storeys: Sequence[_Storey], found: dict[str, tuple[Value, Value]], steel: bool, stage: Text, s: Worksheet
) -> None:
    columns = [
        Column(Text("補強の内容", "Retrofit"), 42),
        *(
            [Column(_BLANK, 9, "Q_u", kN), *_numbers("F", "F_es", "I_s", "q"), Column(_BLANK, 11, "R_resp")]
            if steel
            else [
                *_numbers("F_u", "C_TU", "E_0", "S_D", "I_s"),
                Column(_BLANK, 12, "C_TU S_D"),
                Column(Text("構造上の弱点", "Weaknesses"), 16),
            ]
        ),
    ]
    rows = []
    for storey in storeys:
        if steel:
            keys = [name + "_retrofitted" * bool(storey.m.methods) for name in ("Q_u", "F", "F_es")]
            given = (given.text for given in storey.sheet.parts[0].givens if given.name == "methods")
            work, last = next(given, None), storey.quote("R_resp")
        else:
            keys = ["F_u", "C_TU", "E_0", storey.m.shape_key((storey.stages or ["existing"])[-1])]
        indices = found.get(storey.key, (None, None))
        ends: tuple[Cell, Cell] = (work, last) if steel else (_work(storey, s), storey.words("weaknesses"))
        rows.append([ends[0], *map(storey.quote, keys), *indices, ends[1]])
    caption = Text("耐震性能", "Performance").within(stage)
    s.tabulate(
        replace(_table(caption, columns, rows, [storey.name for storey in storeys]), tag_title=Text("階", "Storey"))
    )


def _answer(name: str, building: BuildingInputs, storeys: Sequence[_Storey], last: Text | None, s: Worksheet) -> None:
    """The table of the book's first page. `last` is the stage judged, if there is a retrofit."""
    steel, target = building.structure == "S", Text("目標", "Target")
    columns = [
        Column(_PLACE, 10),
        Column(last or _BLANK, 12, "I_s"),
        Column(target, 12, targets.TARGET.symbol),
        Column(last or _BLANK, 16, "q" if steel else "C_TU S_D"),
        Column(target, 12, "q_o" if steel else "C_To"),
        Column(Text("判定", "Status"), 10),
        Column(STAGES["existing"], 12, "I_s"),
    ]
    rows: list[list[Cell]] = [
        [
            Text.same(storey.name),
            storey.quote("I_s"),
            Quote(name, "RI_s"),
            storey.quote("q" if steel else "C_TU_S_D"),
            Quote(name, "q_o" if steel else building.strength_key(storey.m.number)),
            StatusOf(storey.sheet.id),
            storey.quote("existing.I_s") if last else None,
        ]
        for storey in storeys
    ]
    caption = Text("{b}の構造耐震指標と判定", "Seismic index and status of {b}").format(b=name)
    s.tabulate(replace(_table(caption, columns, rows), answer=True))
    if any(value.doubts for storey in storeys for value in storey.sheet.values.values() if value.key.endswith("I_s")):
        s.note("※ 未確認の式・値による。", "※ rests on an unconfirmed formula or value.")


def _work(storey: _Storey, s: Worksheet) -> Text | None:
    """How many members of each kind the retrofit adds. One given for each sign is counted once."""
    counts: Counter[Text] = Counter()
    for name in storey.m.members:
        row: RowInputs = s.inputs_of(name)
        if row.place == storey.m.place and row.stage in storey.stages[1:] and row.sign != "negative":
            sheet = s.context.sheets[row.member] if row.member else None
            kind = _SHORT_NAMES.get(sheet.check, sheet.title) if sheet else KINDS[str(row.kind)]
            if not sheet and row.replaces and row.kind in COLUMNS:
                kind = Text("柱の改修", "altered column")
            counts[kind] += int(row.count.magnitude) if row.count else 1
    ja, en = [f"{kind.ja}×{n}" for kind, n in counts.items()], [f"{kind.en} {n}" for kind, n in counts.items()]
    return Text("、".join(ja), ", ".join(en)) if counts else None


def _judge(
    name: str, building: BuildingInputs, storeys: Sequence[_Storey], found: dict[str, tuple[Value, Value]], s: Worksheet
) -> None:
    """The targets stand in the first table, and among the inputs too, since a verdict needs them on its own sheet."""
    I_s = s.least(targets.LEAST_INDEX, [pair[0] for pair in found.values()])
    s.require(targets.INDEX, I_s, s.take(name, "RI_s", symbol=targets.TARGET.symbol))
    s.report(I_s)
    steel = building.structure == "S"
    by_target: dict[str, list[Value]] = {}
    for storey in (storey for storey in storeys if storey.key in found):
        by_target.setdefault("q_o" if steel else building.strength_key(storey.m.number), []).append(
            found[storey.key][1]
        )
    for key, values in by_target.items():
        part, _, target = key.rpartition(".")
        with s.scope(part, Text("RC 造の階", "RC storeys") if part else None, tag=part):
            least = s.least(targets.LEAST_Q if steel else targets.LEAST_STRENGTH, values)
            s.require(targets.Q_INDEX if steel else targets.STRENGTH, least, s.take(name, key, target))
            s.report(least)


def _profile(storeys: Sequence[_Storey], name: str, label: str, RI_s: Value) -> Plot:
    numbers = sorted({storey.m.number for storey in storeys})
    plot = Plot(
        Text("{v} の高さ方向の分布", "{v} over the height").format(v=label),
        Text.same(label),
        Text("階", "Storey"),
        (82, min(38 + 4 * len(numbers), 90)),
        [(n, Text.same(str(n))) for n in numbers],
    )
    reach = 0.0
    for direction in DIRECTIONS:
        own = [storey for storey in storeys if storey.m.direction == direction and storey.stages]
        for stage in (stage for stage in STAGES if any(stage in storey.stages for storey in own)):
            points = [(storey.sheet.values[storey.at(stage, name)].base, storey.m.number) for storey in own]
            plot.line(points, Text("{d} {s}", "{d}, {s}").format(d=direction, s=STAGES[stage]), STYLES[stage], True)
            reach = max(reach, *(x for x, _ in points))
    low, high = numbers[0] - 0.3, numbers[-1] + 0.3
    if name == "I_s":
        plot.line([(RI_s.base, low), (RI_s.base, high)], Text("目標", "target"), "chain")
    # The axis starts at zero, and leaves room for the legend.
    plot.x_range = 0, 1.6 * max(reach, RI_s.base)
    return plot


CHECK = Check(
    name="seismic_summary",
    title=Text("耐震性能の総括表", "Summary of seismic performance"),
    noun=Text("建物", "Building"),
    inputs=SummaryInputs,
    procedure=procedure,
    editions={"2017": MANUAL},
    example={"id": "B1-all", "building": "B1"},
    example_members=[*seismic_storey.EXAMPLE_MEMBERS, {"check": "seismic_storey", **seismic_storey.EXAMPLE}],
)
