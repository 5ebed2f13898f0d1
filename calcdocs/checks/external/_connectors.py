"""A connector that a member names: its strengths, and whether so many of it fit."""

from dataclasses import dataclass

from calcdocs.calc import Rule, Text, Value, Worksheet
from calcdocs.standards.retrofit.external import joints as std

from ._shared import at_least, refuse


@dataclass(frozen=True)
class Connector:
    """`rows` and `pitch` are None for a connector whose strength was entered."""

    q_u: Value
    rows: Value | None
    pitch: Value | None

    def fits(self, s: Worksheet, count: Value, length: Value, less: Value | None = None) -> None:
        """`less` is the width of the members at the ends, where `length` is between their centres."""
        if self.rows and self.pitch:
            length = s.calc(std.clear_length, length, less) if less else length
            s.require(std.FITS, s.calc(std.connector_length, count, self.rows, self.pitch), length)


def in_shear(s: Worksheet, member: str, tag: str, label: Text | None = None) -> Connector:
    anchors = s.has(member, "anchors.pitch")
    with s.scope(f"connector_{tag}", label, tag=tag):
        return Connector(
            s.take(member, "q_u"),
            s.take(member, "anchors.count", "N_a") if anchors else None,
            s.take(member, "anchors.pitch", "s_a") if anchors else None,
        )


def spread(s: Worksheet, member: str | None) -> float:
    """From the first row of a connector's anchors to the last."""
    m = s.inputs_of(member) if member else None
    gauge = getattr(m, "anchor_gauge", None)
    return float((m.anchors.count.base - 1) * gauge.base) if m and gauge else 0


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
