"""Which rows of the member list stand at a stage, and how many of each. No column may be counted twice."""

from collections import Counter
from collections.abc import Iterable, Mapping
from itertools import permutations

from calcdocs.calc import MemberId, Text, Worksheet
from calcdocs.calc.errors import BadValueError

from .._stages import ORDER, STAGES
from ..storey_member import COLUMNS, RowInputs

Rows = Mapping[str, RowInputs]
_ON_OLD_PANELS = ("thickened_wall", "closed_opening")


def included(s: Worksheet, member: str) -> list[str]:
    """The members whose strength is part of this one's: those that it names, unless its `includes` says otherwise."""
    inputs = s.inputs_of(member)
    if hasattr(inputs, "includes"):
        return list(inputs.includes())
    return [other for other in named(s, member) if _has_strength(s, other)]


def named(s: Worksheet, member: str) -> list[str]:
    """The members that this one's fields name."""
    inputs = s.inputs_of(member)
    found: list[str] = []
    for name, info in type(inputs).model_fields.items():
        if any(isinstance(extra, MemberId) for extra in info.metadata) and (ids := getattr(inputs, name)):
            # A block's rows name each member together with how it is placed.
            found += [str(getattr(one, "member", one)) for one in (ids if type(ids) is tuple else [ids])]
    return found


def with_parts(members: Iterable[str], s: Worksheet, skip: str = "") -> list[str]:
    """These members and all that they name, such as connectors, beams and floors."""
    found = list(dict.fromkeys(members))
    for member in found:
        skipped = getattr(s.inputs_of(member), skip, None)
        found += [part for part in dict.fromkeys(named(s, member)) if part not in found and part != skipped]
    return found


def _has_strength(s: Worksheet, member: str) -> bool:
    sheet = s.context.sheets[member]
    return any(key.rpartition(".")[2] == "Q_u" for key in sheet.quotable)


def roots(s: Worksheet, member: str) -> Counter[str]:
    """The existing columns in a member, through any slit or jacket. A member that includes none stands for itself."""
    return sum((roots(s, inner) for inner in included(s, member)), Counter[str]()) or Counter([member])


def held_by(s: Worksheet, name: str, row: RowInputs) -> Counter[str]:
    if not row.member:
        return Counter()
    held = roots(s, row.member)
    if row.shared_column:
        if row.shared_column not in included(s, row.member) or held.total() < 2:
            text = Text(
                "行 {r}: shared_column の {c} は、{m} が複数含む柱の一つではありません",
                "row {r}: the shared_column {c} is not one of several columns that {m} includes",
            )
            raise BadValueError(text.format(r=name, c=row.shared_column, m=row.member))
        held -= roots(s, row.shared_column)
    return held


def begun(rows: Rows, stage: str, sign: str) -> dict[str, RowInputs]:
    return {name: row for name, row in rows.items() if ORDER[row.stage] <= ORDER[stage] and row.sign in (None, sign)}


def takers(rows: Rows, name: str) -> dict[str, int]:
    """The rows that replace `name`, and how many of it one of each takes."""
    return {other: row.replaces.count(name) for other, row in rows.items() if name in row.replaces}


def count_of(row: RowInputs) -> int:
    return int(row.count.magnitude) if row.count else 1


def standing(s: Worksheet, rows: Rows, stage: str, sign: str) -> dict[str, int]:
    """How many of each row stand. A list that would count a column twice is refused."""
    rows = begun(rows, stage, sign)
    counts = {}
    for name, row in rows.items():
        taken = sum(k * count_of(rows[other]) for other, k in takers(rows, name).items())
        if taken > count_of(row):
            text = Text(
                "行 {r} は {n} 本ですが、{by} が {k} 本を置き換えています。隣り合う壁・ブレースが共有する柱は shared_column に書きます",  # noqa: E501
                "row {r} has {n}, but {by} replace {k}. Name a column that two bays share as one's shared_column",
            )
            raise BadValueError(text.format(r=name, n=count_of(row), k=taken, by=", ".join(takers(rows, name))))
        if taken < count_of(row) and not (row.removed and ORDER[row.removed] <= ORDER[stage]):
            counts[name] = count_of(row) - taken
    if not counts:
        text = Text(
            "members: この階・方向には{s}の部材がありません", "members: this storey and direction has none ({s})"
        )
        raise BadValueError(text.format(s=STAGES[stage]))
    _refuse_repeats(s, rows, counts)
    _refuse_kept_panels(s, rows)
    return counts


def _refuse_repeats(s: Worksheet, rows: Rows, counts: Mapping[str, int]) -> None:
    held = {name: held_by(s, name, row) for name, row in rows.items()}
    # What a row holds and has not taken over from a row that it replaces.
    own = {
        name: held[name] - sum((held[other] for other in row.replaces if other in rows), Counter[str]())
        for name, row in rows.items()
    }
    for a, b in permutations([name for name in counts if held[name]], 2):
        first, second = rows[a], rows[b]
        alike = (first.member, first.stage) == (second.member, second.stage) and first.count and second.count
        # A plain row is the stock that the others draw on, so it is they that must account for its columns.
        is_stock = set(held[a]) == {first.member} and set(held[b]) != {second.member}
        if (twice := own[a] & held[b]) and not alike and not is_stock:
            text = Text(
                "行 {a} と {b} が {c} を重ねて数えています。{c} の全本数を 1 行に挙げ、それを含む行の replaces にその行を書きます",  # noqa: E501
                "rows {a} and {b} both count {c}. List all of {c} in one row, and name that row in the `replaces` of "
                "each row that includes one",
            )
            raise BadValueError(text.format(a=a, b=b, c=next(iter(twice))))
    for name, row in rows.items():
        if row.member and row.stage != "existing" and included(s, row.member):
            entered = [rows[other] for other in row.replaces if other in rows and not rows[other].member]
            if all(other.kind in COLUMNS for other in entered) and own[name].total() > len(entered):
                text = Text(
                    "行 {r}: {m} の耐力は既存の {c} を含みます。それを数えていた行を本数分 replaces に書きます",
                    "row {r}: the strength of {m} includes the existing {c}. In `replaces`, name the row that "
                    "counted it before, once for each",
                )
                raise BadValueError(text.format(r=name, m=row.member, c=", ".join(own[name].elements())))


def _refuse_kept_panels(s: Worksheet, rows: Rows) -> None:
    """A wall that is thickened, closed or cast against another includes the old panel as well as its columns."""

    def check_of(row: RowInputs) -> str | None:
        return s.context.sheets[row.member].check if row.member else row.kind

    def on_old_panel(row: RowInputs) -> bool:
        inner = included(s, row.member) if row.member else []
        return check_of(row) in _ON_OLD_PANELS or any(s.context.sheets[one].check == "existing_wall" for one in inner)

    for name, row in rows.items():
        if row.stage != "existing" and on_old_panel(row):
            replaced = {check_of(rows[other]) for other in row.replaces if other in rows}
            # An opening too large for a wall leaves columns with wing walls.
            if not replaced & {"wall", "existing_wall", "wing_wall_column", *_ON_OLD_PANELS}:
                text = Text(
                    "行 {r}: {m} の耐力は既存の壁板を含みます。その壁の行を replaces に書きます",
                    "row {r}: the strength of {m} includes the old panel; name that wall's row in `replaces`",
                )
                raise BadValueError(text.format(r=name, m=row.member))
