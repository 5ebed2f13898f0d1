"""The proof of a row that sets a result beside a published figure."""

from collections.abc import Callable

from ..agreement import agrees, bare_figure
from ..arithmetic import Amount, MismatchError
from ..latex import Figure, read_unit
from ..markdown import maths
from ..statuses import only
from .markup import links, spans, without_spans
from .members import Verdict, status_in


def prove_agreement(cells: list[str], line: int, source: Callable[[str], tuple[str, Amount]]) -> Verdict:
    number, member, label, symbol, unit_cell, published, recomputed, computed, difference, tolerance, status = cells
    unit = Amount(1) if unit_cell == "—" else read_unit(only(maths(unit_cell)))
    ((text, anchor),) = links(computed, "quote")
    name, value = source(anchor)
    shown = bare_figure(only(maths(text)))
    if maths(symbol) != [name] or not Figure(shown.number, shown.place, unit).rounds(value):
        raise MismatchError(f"{text} is not the value that it is quoted from")
    judged = recomputed if spans(published, "erratum") else published
    figures = (only(maths(cell)) for cell in (judged, difference, tolerance))
    holds = agrees(value, unit, next(figures), next(figures), next(figures), bool(spans(tolerance, "digit")))
    return Verdict(
        line, f"No.{number} {member} {without_spans(label)}", "detailing", holds, False, "", status_in(status)
    )
