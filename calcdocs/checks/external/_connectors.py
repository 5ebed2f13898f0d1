"""A connector that a member names: its strengths, and whether so many of it fit."""

from dataclasses import dataclass
from math import ceil

from calcdocs.calc import Rule, Text, Value, Worksheet, const
from calcdocs.calc.numbers import holds
from calcdocs.calc.units import mm
from calcdocs.standards.retrofit import bays, wall_details
from calcdocs.standards.retrofit.external import floors
from calcdocs.standards.retrofit.external import joints as std

from ._shared import at_least, refuse

# A connector whose strength is entered has no layout, and is taken to stand no closer than this.
ENTERED_ROWS, ENTERED_PITCH = 2, 100


@dataclass(frozen=True)
class Connector:
    """`rows` and `pitch` are None for a connector whose strength was entered."""

    q_u: Value
    rows: Value | None
    pitch: Value | None

    def fits(self, s: Worksheet, field: str, count: Value, length: Value, less: Value | None = None) -> None:
        """`less` is the width of the members at the ends, where `length` is between their centres."""
        if self.rows and self.pitch:
            length = s.calc(std.clear_length, length, less) if less else length
            s.require(std.FITS, s.calc(std.connector_length, count, self.rows, self.pitch), length)
        else:
            entered_room(s, field, count, length.base - (less.base if less else 0))


def entered_room(s: Worksheet, field: str, count: Value, length: float, rows: float = ENTERED_ROWS) -> None:
    ja, en = "の本数 {n} は、間隔 {p} mm でも納まらない", "({n}) cannot fit, even {p} mm apart"
    needed = (ceil(count.base / rows) - 1) * ENTERED_PITCH
    at_least(s, field, length, needed, ja, en, n=f"{count.base:g}", p=ENTERED_PITCH)


def in_shear(s: Worksheet, member: str, tag: str, label: Text | None = None) -> Connector:
    anchors = s.has(member, "anchors.pitch")
    with s.scope(f"connector_{tag}", label, tag=tag):
        return Connector(
            s.take(member, "q_u", label=Text("1 本のせん断耐力", "Shear strength of one")),
            *(layout(s, member) if anchors else (None, None)),
        )


def layout(s: Worksheet, member: str) -> tuple[Value, Value]:
    """The rows and the pitch of a connector's anchors."""
    return (
        s.take(member, "anchors.count", "N_a", label=Text("アンカーの列数", "Rows of anchors")),
        s.take(member, "anchors.pitch", "s_a", label=Text("アンカーのピッチ", "Pitch of the anchors")),
    )


def spread(s: Worksheet, member: str | None) -> float:
    """From the first row of a connector's anchors, or of its studs, to the last."""
    m = s.inputs_of(member) if member else None
    gauge, studs = getattr(m, "anchor_gauge", None), getattr(m, "studs", None)
    of_anchors = (m.anchors.count.base - 1) * gauge.base if m and gauge else 0
    return float(max(of_anchors, (studs.rows.base - 1) * bays.STUD_GAUGE * studs.diameter.base if studs else 0))


def depth_needed(s: Worksheet, member: str) -> float:
    """Of the concrete that anchors are cast into: their rows, and an edge distance on each side."""
    anchors = getattr(s.inputs_of(member), "anchors", None)
    return wall_details.thickness_for_anchors.trial(anchors.diameter, const(spread(s, member), mm)) if anchors else 0


def fit_slab(s: Worksheet, member: str, t: Value) -> None:
    """`t` is the slab's thickness at the building."""
    if holds(needed := depth_needed(s, member), ">", t.base):
        why = Text(
            "{id} の列とへりあきに {t} mm が必要である。縁を増し厚する場合は t_edge を入力する",
            "the rows and edge distances of {id} need {t} mm; give t_edge if the edge is thickened",
        )
        s.not_checked(floors.THICKENED_EDGE, why.format(id=member, t=f"{needed:g}"))


def room(s: Worksheet, field: str, member: str | None, count: Value | None, length: float) -> None:
    """For the few connectors of one place, which only a slip makes too many."""
    if member and count and (anchors := getattr(s.inputs_of(member), "anchors", None)):
        needed = std.connector_length.trial(count, anchors.count, anchors.pitch)
        at_least(
            s,
            field,
            length,
            needed,
            "の本数は {id} のピッチでは納まらない",
            "does not fit at the pitch of {id}",
            id=member,
        )
    elif member and count:
        entered_room(s, field, count, length)


def expect(s: Worksheet, field: str, member: str | None, *joints: str, tension: bool = False) -> None:
    """Refuse a connector that was detailed for another place, since each place has its own rules."""
    if not member:
        return
    m = s.inputs_of(member)
    if (joint := getattr(m, "joint", None)) and joints and joint not in (*joints, "direct"):
        ja, en = "{id} は joint = {j} のコネクターとします", "{id} must be a connector with joint = {j}"
        raise refuse(field, ja, en, id=member, j=" / ".join(joints))
    if tension and not m.takes_tension():
        ja, en = (
            "{id} は引張用（use = tension、または T の入力）とします",
            "{id} must be for tension (use = tension, or T given)",
        )
        raise refuse(field, ja, en, id=member)


def shear_joint(s: Worksheet, rule: Rule, Q_D: Value, count: Value, q_u: Value, *, outer: bool = False) -> Value:
    """The verdict with the margin 1.4, or under the external retrofit manual with the strength reduced to 0.7."""
    Q_ju = s.calc(std.reduced_row_strength if outer else std.row_strength, count, q_u)
    s.require(rule, Q_D if outer else s.calc(std.shear_needed, std.MARGIN, Q_D), Q_ju)
    return Q_ju


def tension_joint(s: Worksheet, rule: Rule, T_D: Value, count: Value, T_u: Value) -> None:
    s.require(rule, s.calc(std.tension_needed, std.MARGIN, T_D), s.calc(std.tie_strength, count, T_u))
