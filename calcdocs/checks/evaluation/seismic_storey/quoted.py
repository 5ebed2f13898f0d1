"""Entered rows that quote a computed member's strength. They answer for that member as a row that names it does."""

from collections.abc import Mapping

from calcdocs.calc import Text, Worksheet
from calcdocs.calc.numbers import holds
from calcdocs.calc.records import Reference
from calcdocs.standards.diagnosis import seismic_index as std

from ..storey_member import RowInputs
from .contribution import level_of
from .inputs import StoreyInputs
from .members import Item, is_prime, result_of


def quotation(m: StoreyInputs, name: str, field: str, s: Worksheet) -> Reference | None:
    """What a row's field quotes of a computed member."""
    givens = (given for part in s.context.sheets[name].parts for given in part.givens if given.name == field)
    return next((given.reference for given in givens if given.reference and given.reference.member in m.computed), None)


def traced(m: StoreyInputs, name: str, row: RowInputs, s: Worksheet) -> RowInputs:
    """The row as if it named the member, and the load case, whose strength it quotes."""
    if not (source := quotation(m, name, "Q_u", s)):
        return row
    case = next((case for case in s.context.inputs[source.member] if source.key.startswith(f"{case}.")), None)
    return row.model_copy(update={"member": source.member, "load_case": case})


def require_faithful(rows: Mapping[str, RowInputs], items: Mapping[str, Item], s: Worksheet) -> None:
    """`rows` are traced, and so have both a kind and a member where they quote one."""
    if better := [name for name, row in rows.items() if row.kind and _overstates(row, items[name], s)]:
        why = Text(
            "行 {r} の耐力、靭性指標または種別が、引用した部材より有利である",
            "the strength, F or kind of {r} is better than that of the member quoted",
        )
        s.not_checked(std.SAME_MEMBER, why.format(r=", ".join(better)))


def _overstates(row: RowInputs, item: Item, s: Worksheet) -> bool:
    if not row.member:
        return False
    Q_u, F = result_of(row, "Q_u", s), result_of(row, "F", s)
    if not (Q_u and F and row.Q_u):
        return True
    unlimited = is_prime(s, row.member) and not item.limit and row.second_class is None
    # F may be typed as it is printed, to two decimals.
    return unlimited or holds(row.Q_u.base, ">", Q_u.base) or round(level_of(item.F), 2) > round(level_of(F), 2)
