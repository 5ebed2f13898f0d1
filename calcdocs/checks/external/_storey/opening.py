"""The members that a storey names, and the scope of the method."""

from calcdocs.calc import Text, Value, Worksheet
from calcdocs.calc.fields import YES
from calcdocs.standards.retrofit import concrete
from calcdocs.standards.retrofit.external import joints
from calcdocs.standards.retrofit.external import planning as std

from .. import _connectors as connectors
from .._shared import answer, available, refuse, require_sound, same_length
from .inputs import StoreyInputs

_ABOVE = Text("上階", "storey above")


def from_above(m: StoreyInputs, s: Worksheet, key: str, name: str = "", label: Text | None = None) -> Value | None:
    if not m.above:
        return None
    with s.scope("above", _ABOVE, tag="up"):
        return s.take(m.above, key, name, label=label)


def begin(
    m: StoreyInputs, s: Worksheet, joint: tuple[str, ...], *parts: str, braced: bool, self_standing: bool = True
) -> bool:
    """Whether the calculation can go on.

    `joint` are the kinds of connector that this frame can be attached with, and `parts` its own beams or columns.
    """
    _agrees_with_above(m, s)
    for field in ("connector", "column_connector"):
        connectors.expect(s, field, getattr(m, field), *(joint if m.attached else ("cast", "indirect")))
    connectors.expect(s, "tie", m.tie, tension=True)
    needs = {m.above: "Q_u", m.connector: "q_u", m.column_connector: "q_u", m.floor: "T_A", m.base_floor: "T_A"}
    if not (available(s, needs) and available(s, {m.tie: "T_u"})):
        return False

    s.heading("適用範囲", "Scope")
    floors = (s.inputs_of(floor) for floor in (m.floor, m.base_floor) if floor)
    named = (
        m.connector,
        m.column_connector,
        m.tie,
        *(name for floor in floors for name in (floor.connector, floor.tie)),
    )
    require_sound(s, *named, m.floor, m.base_floor, *parts)
    weakest: str = min(filter(None, named), key=lambda member: s.inputs_of(member).sigma_B.base)
    sigma_B = s.take(weakest, "sigma_B")
    s.require(std.HEIGHT, m.building_height)
    s.require(concrete.CONCRETE_MIN, sigma_B)
    if m.building_storeys:
        s.require_in(std.COVERED, answer(braced and not m.hung), [YES])
        s.require(std.LOW_RISE, m.building_storeys)
        s.require(std.SOUND_CONCRETE, sigma_B)
    if not self_standing:
        s.require(std.LIGHT_FRAME, m.tier)
    weak = Text("低強度コンクリートの条件による", "the concrete is weak")
    if not s.branch(sigma_B, ">=", concrete.FULL_STRENGTH, None, weak):
        s.require_in(std.WEAK_CONCRETE, answer(self_standing), [YES])
        s.to_confirm(concrete.LOW_STRENGTH)
        s.to_confirm(std.WEAK_SLABS)
    for holds, provision in (
        (True, std.SITE),
        (True, std.NEW_MEMBERS),
        (True, joints.FALLING),
        (not m.strength_type_across, std.DUCTILE_ACROSS),
        (m.attached, std.SLITS),
        (not m.lowest, std.CONTINUES),
        (m.lowest and m.hung, joints.MID_STOREY),
    ):
        if holds:
            s.to_confirm(provision)
    return True


def same_span(m: StoreyInputs, s: Worksheet, L: Value) -> None:
    for field in ("above", "floor", "base_floor"):
        member = getattr(m, field)
        if member and not same_length(getattr(s.inputs_of(member), "L", L), L):
            raise refuse(field, "{id} とスパン L が一致しません", "the span L differs from that of {id}", id=member)


def _agrees_with_above(m: StoreyInputs, s: Worksheet) -> None:
    if not m.above:
        return
    other = s.inputs_of(m.above)
    if type(other) is not type(m):
        raise refuse("above", "{id} は同じ種類の部材とします", "{id} must be of the same check", id=m.above)
    if other.lowest:
        raise refuse("above", "{id} は最下層とされています", "{id} is said to be the lowest storey", id=m.above)
    if other.tier.base + 1 != m.tier.base:
        raise refuse("tier", "{id} の tier に 1 を加えた値とします", "must be one more than that of {id}", id=m.above)
    for field in ("mounting", "support", "basis"):
        if getattr(other, field) != getattr(m, field):
            raise refuse(field, "上階の {id} と一致しません", "differs from that of {id} above", id=m.above)
