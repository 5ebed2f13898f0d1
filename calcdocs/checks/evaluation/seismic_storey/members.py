"""The rows of a storey's member list, read and printed."""

from collections.abc import Mapping
from contextlib import AbstractContextManager
from dataclasses import dataclass, replace

from calcdocs.calc import Text, Value, Worksheet, const
from calcdocs.calc.errors import BadValueError
from calcdocs.calc.numbers import holds
from calcdocs.calc.tables import Cell, Column, Table
from calcdocs.calc.units import kN
from calcdocs.checks.retrofit._columns import COLUMN_CHECKS
from calcdocs.standards.diagnosis import seismic_index as std

from .._stages import SIGNS, STAGES
from ..storey_member import COLUMNS, KINDS, RowInputs
from .tally import Rows, takers

SHARES = {"alpha_500": 0.8, "alpha_250": 1.0, "alpha_150": 1.27, "alpha_115": 1.6}
"""The keys of a member's own contribution factors, each with the F from which it holds."""
_ORIGINS = STAGES | {"existing": Text("既存", "existing")}
_COLUMNS = (
    Column(Text("符号（算定元）", "Id (computed as)"), 16),
    Column(Text("種別", "Kind"), 29),
    Column(Text("段階", "Stage"), 10),
    Column(Text("補強対象", "Replaces"), 10),
    Column(Text("本数", "No."), 7, "n"),
    Column(Text.same(""), 9, "Q_u", kN),
    Column(Text.same(""), 8, "F"),
    Column(Text.same(""), 9, "R_my"),
    Column(Text.same(""), 9, "Q_mu", kN),
    Column(Text("第2種", "2nd class"), 7),
)


@dataclass(frozen=True, eq=False)
class Item:
    """One row. `behaviour` says how its strength grows with the drift: column, wall, external or elastic."""

    id: str
    tag: str
    n: Value
    Q_u: Value
    F: Value
    behaviour: str
    kind: Text
    limit: Value | None
    """The F beyond which it, or a column within it, drops the floor: it is then a second-class prime element."""
    brittle: bool
    R_my: Value | None = None
    Q_mu: Value | None = None
    shares: tuple[Value | None, ...] = (None,) * len(SHARES)
    """Its own contribution factors, as in `SHARES`."""

    def scope(self, s: Worksheet) -> AbstractContextManager[None]:
        return s.scope(f"member.{self.id}", Text.same(self.id), tag=self.tag)


def read(rows: Rows, s: Worksheet) -> dict[str, Item] | None:
    """None if a member has no strength or no F, which is then an open item."""
    items, lacking = {}, []
    for number, (name, row) in enumerate(rows.items(), 1):
        tag = f"M{number}"
        if s.context.sheets[name].role == "reference":
            text = Text(
                "行 {r}: 部材リストの行は参考にできません。補強前の部材は stage で区別します",
                "row {r}: a row cannot be for reference; `stage` tells the existing members from the new",
            )
            raise BadValueError(text.format(r=name))
        with s.scope(f"member.{name}", Text.same(name), tag=tag):
            n = s.take_input(name, "count", "n") if row.count else const(1)
            item = _computed(name, tag, n, row, s) if row.member else _entered(name, tag, n, row, s)
        if item:
            items[name] = item
        else:
            lacking.append(str(row.member))
    if lacking:
        if items:
            tabulate(rows, items, s)
        why = Text("{m} の終局耐力または靭性指標が求まっていない", "{m} has no strength or no F")
        s.not_checked(std.MEMBERS, why.format(m=", ".join(lacking)))
        return None
    # F decides which members count at all.
    s.rest_on(*(item.F for item in items.values()))
    return items


def _entered(name: str, tag: str, n: Value, row: RowInputs, s: Worksheet) -> Item:
    assert row.kind
    Q_u, F = s.take_input(name, "Q_u"), s.take_input(name, "F")
    R_my, Q_mu = (s.take_input(name, field) if getattr(row, field) else None for field in ("R_my", "Q_mu"))
    behaviour = "column" if row.kind in COLUMNS[:3] else "external" if row.kind == "external" else "wall"
    # Only an extremely brittle column, alone or within a wall, gives an F below 1.0.
    brittle = row.kind == "brittle_column" or (row.kind in (*COLUMNS, "wall") and holds(F.base, "<", 1))
    limit = _limit(row, F, by_default=brittle or row.kind in COLUMNS)
    return Item(name, tag, n, Q_u, F, behaviour, KINDS[row.kind], limit, brittle, R_my, Q_mu)


def _limit(row: RowInputs, F: Value, *, by_default: bool) -> Value | None:
    return F if (by_default if row.second_class is None else row.second_class) else None


def is_prime(s: Worksheet, member: str) -> bool:
    """Whether a computed member is second-class by default: a column, with wing walls or a wall on one side or not."""
    inputs = s.inputs_of(member)
    one_column = bool(getattr(inputs, "left_column", None)) != bool(getattr(inputs, "right_column", None))
    return one_column or s.context.sheets[member].check in (*COLUMN_CHECKS, "wing_wall")


def key_of(s: Worksheet, row: RowInputs, member: str, name: str) -> str | None:
    """The key of a member's result under the row's load case, storey and sign, as far as it tells them apart."""
    storey, case = f"storey.{int(row.storey.magnitude)}.", row.load_case or s.context.case
    sheet = s.context.sheets[member]
    keys = (
        f"{a}{b}{name}"
        for a in ((f"{case}.", "") if case else ("",))
        for b in (f"{storey}{row.sign}.", f"{row.sign}.{storey}", storey, f"{row.sign}.", "")
    )
    return next((key for key in keys if key in sheet.quotable or key in sheet.conclusions), None)


def result_of(row: RowInputs, name: str, s: Worksheet) -> Value | None:
    """A result of the row's member, to choose by and not to print."""
    assert row.member
    key = key_of(s, row, row.member, name)
    return s.context.sheets[row.member].quotable[key][1] if key else None


def _computed(name: str, tag: str, n: Value, row: RowInputs, s: Worksheet) -> Item | None:
    assert row.member
    member, sheet = row.member, s.context.sheets[row.member]
    cases = [part.case for part in sheet.parts if part.case]
    if (row.load_case or cases) and (row.load_case or s.context.case) not in cases:
        text = Text(
            "行 {r}: load_case に {m} の荷重ケース（{c}）を書きます", "row {r}: load_case must be a case of {m} ({c})"
        )
        raise BadValueError(text.format(r=name, m=member, c=", ".join(cases) or Text("なし", "it has none")))
    keys = {key: key_of(s, row, member, key) for key in ("Q_u", "F", "mode", "R_my", "Q_mu", *SHARES)}
    if not (keys["Q_u"] and keys["F"] and keys["mode"]):
        if sheet.status.passes or sheet.check in ("beam_jacket", "anchor", "storey_member"):
            raise _carries_nothing(name, member)
        return None
    if sheet.check == "beam_jacket":
        raise _carries_nothing(name, member)

    def take(key: str) -> Value | None:
        return s.take(member, found, key) if (found := keys[key]) else None

    Q_u, F, mode = s.take(member, keys["Q_u"], "Q_u"), s.take(member, keys["F"], "F"), sheet.conclusions[keys["mode"]]
    s.rest_on(replace(F, doubts=mode.doubts))
    plain = sheet.check in COLUMN_CHECKS or bool(keys["R_my"])
    brittle = mode.outcome == "extremely_brittle"
    R_my = None if brittle else take("R_my")
    return Item(
        name, tag, n, Q_u, F,
        "column" if plain else "elastic" if sheet.check == "steel_frame" else "wall",
        mode.text if sheet.check == "existing_column" else sheet.title.within(mode.text),
        _limit(row, F, by_default=plain or brittle or is_prime(s, member)),
        brittle, R_my, take("Q_mu") if R_my and mode.outcome == "shear" else None,
        tuple(map(take, SHARES)),
    )  # fmt: skip


def _carries_nothing(name: str, member: str) -> BadValueError:
    text = Text(
        "行 {r}: {m} は、この階の層せん断力を負担する部材（Q_u、F、mode をもつ部材）ではありません",
        "row {r}: {m} carries no shear in this storey: that needs Q_u, F and mode",
    )
    return BadValueError(text.format(r=name, m=member))


def unshared(item: Item, row: RowInputs, s: Worksheet) -> Item:
    if not row.shared_column:
        return item
    with item.scope(s):
        key = key_of(s, row, row.shared_column, "Q_u") or "Q_u"
        Q_n = s.calc(std.unshared, item.Q_u, s.take(row.shared_column, key, "Q_c"))
    if Q_n.base <= 0:
        text = Text("行 {r}: 共有する柱を除くと耐力が残りません", "row {r}: nothing is left without the shared column")
        raise BadValueError(text.format(r=item.id))
    return replace(item, Q_u=Q_n)


def tabulate(rows: Rows, items: Mapping[str, Item], s: Worksheet) -> None:
    lines: list[tuple[Cell, ...]] = []
    for name, item in items.items():
        row = rows[name]
        title = Text.same(name).within(Text.same(row.member) if row.member else None)
        if remark := s.context.sheets[name].remark:
            title = Text("{t} {r}", "{t} {r}").format(t=title, r=remark)
        stage = _ORIGINS[row.stage].within(SIGNS.get(row.sign or ""))
        if row.removed:
            stage = Text("{a}（{b}で撤去）", "{a}; removed when {b}").format(a=stage, b=STAGES[row.removed])
        replaced = ", ".join(
            items[other].tag + (f"×{k}" if (k := row.replaces.count(other)) > 1 else "")
            for other in dict.fromkeys(row.replaces)
            if other in items
        )
        lines.append((
            title, item.kind, stage, Text.same(replaced) if replaced else None, item.n if row.count else Text.same("1"),
            item.Q_u, item.F, item.R_my, item.Q_mu, _class(item),
        ))  # fmt: skip
    used = [n for n in range(len(_COLUMNS)) if any(line[n] for line in lines)]
    caption = Text("部材リスト（耐力は 1 本当り）", "Member list; strengths are those of one member")
    cells = tuple(tuple(line[n] for n in used) for line in lines)
    s.tabulate(Table(caption, tuple(_COLUMNS[n] for n in used), cells, tuple(item.tag for item in items.values())))


def _class(item: Item) -> Text:
    if not item.limit:
        return Text("否", "no")
    return Text("該当", "yes") if item.limit is item.F else Text("既存柱", "old column")


class Counts:
    """The number of each row that stands, printed when it changes."""

    def __init__(self, items: Mapping[str, Item], s: Worksheet) -> None:
        self._items, self._s = items, s
        self._known: dict[tuple[str, ...], Value] = {}

    def of(self, rows: Rows) -> dict[str, Value]:
        """`rows` are those that have been added so far."""
        s, found = self._s, {}
        changes = {name: takers(rows, name) for name in rows}
        taken = {}
        for name, by in changes.items():
            if by and (name, *by) not in self._known:
                terms = [(k, self._items[other].n) for other, k in by.items()]
                with self._items[name].scope(s):
                    taken[name] = terms[0][1] if len(terms) == terms[0][0] == 1 else s.sum_of(std.replaced, terms)
        with s.table("無補強で残る本数", "Numbers left"):
            for name, by in changes.items():
                if name in taken:
                    with self._items[name].scope(s):
                        self._known[name, *by] = s.calc(std.remaining, self._items[name].n, taken[name])
                found[name] = self._known[name, *by] if by else self._items[name].n
        return found
