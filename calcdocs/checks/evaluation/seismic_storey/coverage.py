"""Whether all that the project computes or lists for a storey is counted in one."""

from collections.abc import Iterator, Mapping

from calcdocs.calc import Text, Worksheet
from calcdocs.calc.numbers import holds
from calcdocs.standards.diagnosis import seismic_index as std

from ..storey_member import RowInputs
from .inputs import StoreyInputs
from .members import result_of
from .quoted import quotation
from .tally import with_parts

_UNDER_WALL = "discontinued_wall_column"


def require_counted(m: StoreyInputs, listed: Mapping[str, RowInputs], below: list[str], s: Worksheet) -> None:
    """Nothing says where a forgotten member stands, so it holds back every storey. `below` were examined here."""
    sheets = s.context.sheets
    placed = {name: row for name, row in listed.items() if name not in m.unplaced}
    quoted = (source.member for name in placed if (source := quotation(m, name, "F", s)))
    counted = set(with_parts([*(row.member for row in placed.values() if row.member), *quoted, *below], s))
    uncounted = [member for member in m.computed if member not in counted and sheets[member].check != _UNDER_WALL]
    left = [member for member in uncounted if sheets[member].role != "reference"]
    why = Text("{m} をどの階も算入していない", "no storey counts {m}")
    if left := [*left, *m.quoting, *_worse_cases(m, list(placed.values()), s)]:
        s.not_checked(std.ALL_MEMBERS, why.format(m=", ".join(left)))
    # New work for reference is an alternative that was not chosen, but what exists may stand all the same.
    elif old := [member for member in uncounted if sheets[member].check.startswith("existing_")]:
        s.warn(std.ALL_MEMBERS, why.format(m=", ".join(old)))
    if unread := [name for name in m.unplaced if listed[name].building == m.building]:
        why = Text("行 {r} の階・方向には評価がない", "no storey is evaluated for the rows {r}")
        s.warn(std.ALL_ROWS, why.format(r=", ".join(unread)))


def _worse_cases(m: StoreyInputs, placed: list[RowInputs], s: Worksheet) -> Iterator[str]:
    """The load cases of this storey's members that no row chooses, and that give less than all that are chosen."""
    for member in dict.fromkeys(row.member for row in placed if row.place == m.place and row.load_case):
        assert member
        rows = [row for row in placed if row.member == member]
        chosen = {row.load_case for row in rows}
        if None in chosen:  # a storey with load cases takes each in turn
            continue
        for case in (case for case in s.context.inputs[member] if case not in chosen):
            other = rows[0].model_copy(update={"load_case": case})
            if any(
                holds(_result(other, name, s), "<", min(_result(row, name, s) for row in rows)) for name in ("Q_u", "F")
            ):
                yield f"{member} ({case})"


def _result(row: RowInputs, name: str, s: Worksheet) -> float:
    return value.base if (value := result_of(row, name, s)) else 0


def under_walls(m: StoreyInputs, counted: list[RowInputs], s: Worksheet) -> list[str]:
    """The checks of columns under discontinued walls: those named, and those of a column that the storey counts."""
    columns = {row.member for row in counted}
    checks = (name for name in m.computed if s.context.sheets[name].check == _UNDER_WALL)
    return list(dict.fromkeys([*m.discontinued_columns, *(n for n in checks if s.inputs_of(n).column in columns)]))


def require_ductility_under_walls(
    checks: list[str], counted: list[RowInputs], F_u: float, margin: float, s: Worksheet
) -> None:
    """A row that names the column itself has its F at the long-term force, which the wall's force may lower."""
    lower = []
    for name in checks:
        found = [value.base for key, value in s.context.sheets[name].values.items() if key.rpartition(".")[2] == "F"]
        own = [_result(row, "F", s) for row in counted if row.member == s.inputs_of(name).column]
        if found and own and holds(min(found), "<", max(own)) and holds(margin * min(found), "<", F_u):
            lower.append(name)
    if lower and holds(margin, ">=", 1):
        why = Text(
            "{m} の靭性指標が、この階で算入した柱の値を下回る", "{m} has a lower F than its column is counted with here"
        )
        s.not_checked(std.UNDER_WALL_INDEX, why.format(m=", ".join(lower)))
