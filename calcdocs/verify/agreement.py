"""The proof of a result that is set beside a published figure."""

from .arithmetic import Amount, MismatchError, order
from .latex import Figure, figure, parse

# In percent: the last place of a printed difference, and what a value quoted to twelve digits leaves uncertain.
_PLACE, _NOISE = 0.01, 1e-6
# The program's value, the judged figure, their difference, its size and the tolerance.
ROW_VALUES = ("x", "x_0", "delta", "Delta", "t")


def bare_figure(latex: str) -> Figure:
    found = figure(parse(latex))
    if found.unit != Amount(1):
        raise MismatchError("a figure's unit is in the column of units")
    return found


def _is_rounded_up(printed: float, exact: float) -> bool:
    return (printed * exact >= 0 or abs(exact) < _NOISE) and -_NOISE <= abs(printed) - abs(exact) < _PLACE + _NOISE


def agrees(value: Amount, unit: Amount, published: str, difference: str, tolerance: str, by_last_digit: bool) -> bool:
    """Whether the difference is within the tolerance."""
    found = row_values(value, unit, published, difference, tolerance, by_last_digit)
    return order(found["Delta"], found["t"]) <= 0


def row_values(
    value: Amount, unit: Amount, published: str, difference: str, tolerance: str, by_last_digit: bool
) -> dict[str, Amount]:
    """Recompute the printed difference and tolerance, and give each value of `ROW_VALUES`."""
    judged = bare_figure(published)
    percent = 100 * ((value - judged.amount * unit) / unit).pure() / abs(judged.number)
    if not _is_rounded_up(bare_figure(difference).number, percent):
        raise MismatchError(f"the difference is printed as {difference}, but is {percent:.4f}")
    allowed = bare_figure(tolerance).number
    if by_last_digit:
        printed, allowed = allowed, 100 * judged.place / 2 / abs(judged.number)
        if not _is_rounded_up(printed, allowed):
            raise MismatchError(f"half of the last digit is {allowed:.4f} %")
    shares = (Amount(share / 100) for share in (percent, abs(percent), allowed))
    return dict(zip(ROW_VALUES, (value, judged.amount * unit, *shares), strict=True))
