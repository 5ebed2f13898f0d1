"""A wall or a steel bay against the columns that it names. Nothing is printed while they agree."""

from collections.abc import Mapping, Sequence

from calcdocs.calc import Text, Value, Worksheet
from calcdocs.calc.numbers import holds
from calcdocs.calc.rules import Status
from calcdocs.checks.steps.anchors import AnchorRow
from calcdocs.standards.retrofit import bays as std
from calcdocs.standards.retrofit.overturning import LOW_LOAD

from ._columns import confirm_jacket_bars, existing_inputs
from ._overturning import OverturningInputs


def check_columns(
    m: OverturningInputs, columns: Sequence[str], clear_height: Value, s: Worksheet, parts: Sequence[str] = ()
) -> None:
    """`parts` are the other members that it relies on."""
    heights = {column: existing_inputs(s, column).H_0.base for column in columns}
    if unlike := [
        f"{column}: H_0 = {H_0:g} mm"
        for column, H_0 in heights.items()
        if holds(abs(clear_height.base - H_0), ">", std.HEIGHT_TOLERANCE * H_0)
    ]:
        why = Text(
            "内法高さ {h} mm が柱の標準内法高さ（{c}）と異なる", "{h} mm is not the columns' standard height ({c})"
        )
        s.not_checked(std.CLEAR_HEIGHT, why.format(h=f"{clear_height.base:g}", c=", ".join(unlike)))
    if holds(m.load_heights[0].base, "<", clear_height.base):
        s.warn(LOW_LOAD)
    confirm_jacket_bars(s, *columns)
    _require_sound(s, [*columns, *parts])


def _require_sound(s: Worksheet, members: Sequence[str]) -> None:
    """A member that fails its own check may not have the strength that is taken from it."""
    if failing := [member for member in dict.fromkeys(members) if s.context.sheets[member].status is Status.NG]:
        s.not_checked(std.SOUND_PARTS, Text("{m} が NG である", "{m} is NG").format(m=", ".join(failing)))


def check_anchor_room(row: AnchorRow, columns: Mapping[str, tuple[Value, Value]], s: Worksheet) -> None:
    """The anchors are judged on the edge distance and embedment entered, so each column's b and D must hold them."""
    width = 2 * row.edge.base + (row.gauge.base if row.gauge else 0)
    if small := [name for name, (b, D) in columns.items() if holds(width, ">", b.base) or row.embedment.base >= D.base]:
        why = Text(
            "anchor_edge または anchor_embedment が柱 {id} の断面に納まらない",
            "anchor_edge or anchor_embedment does not fit in column {id}",
        )
        s.not_checked(std.ANCHORS_FIT, why.format(id=small[0]))


def doubt_flexure(s: Worksheet, columns: Sequence[str]) -> None:
    """For an F that rests on flexure coming first, which the bars of a jacket delay."""
    if any(s.has(column, "a_g2") for column in columns):
        why = Text(
            "増設主筋を無視した曲げ耐力で靭性指標を定めている", "F rests on a flexural strength that leaves them out"
        )
        s.not_checked(std.JACKET_BARS, why)


def outer_depth(s: Worksheet, column: str) -> Value | None:
    """That of a jacket, against which new work stands. Call it within the column's scope."""
    key = next((key for key in ("diameter", "D_2") if s.has(column, key)), None)
    return s.take(column, key, "D_out", "D_o") if key else None
