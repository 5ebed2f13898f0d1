"""Whether the members that a storey counts can be relied on for the strengths that they state."""

from collections.abc import Sequence

from calcdocs.calc import Status, Text, Worksheet
from calcdocs.standards.diagnosis import seismic_index as std

from ..storey_member import RowInputs
from .tally import with_parts

_FRAMES = ("external_brace", "external_frame", "analysed_frame")


def require_sound(counted: Sequence[RowInputs], listed: Sequence[RowInputs], s: Worksheet) -> list[str]:
    """`listed` are the building's rows that stand at the same stage. Gives the lower storeys of its frames."""
    own = [row.member for row in counted if row.member]
    below: list[str] = []
    broken = [row.member for row in counted if row.member and not _reaches_ground(row, listed, below, s)]
    if broken:
        why = Text("{m} を最下層までたどれない", "{m} cannot be followed down to its lowest storey")
        s.not_checked(std.CONTINUOUS, why.format(m=", ".join(dict.fromkeys(broken))))
    sheets = s.context.sheets
    if failing := [
        member for member in with_parts([*own, *below], s) if not _holds(sheets[member].status, member in below)
    ]:
        s.not_checked(std.SOUND_MEMBERS, Text("{m} が適合していない", "{m} does not pass").format(m=", ".join(failing)))
    return below


def _holds(status: Status, below: bool) -> bool:
    """A value that is taken brings its own doubts along, but none is taken from the storeys below."""
    return status.passes if below else status is not Status.NG


def _reaches_ground(row: RowInputs, listed: Sequence[RowInputs], below: list[str], s: Worksheet) -> bool:
    """Only a frame's lowest storey checks its foundation, so each storey under `row` must list the next one down."""
    assert row.member
    check, m, storey = s.context.sheets[row.member].check, s.inputs_of(row.member), int(row.storey.magnitude)
    if check == "buttress":
        if m.storey.magnitude != storey:
            return False
        if storey == 1:
            return True
    elif check not in _FRAMES:
        return True
    elif m.lowest:
        return bool(m.hung) == (storey > 1)
    for other in listed:
        if other.member and other.place == (row.building, storey - 1, row.direction):
            under = s.inputs_of(other.member)
            field, wanted = ("rotation", m.rotation) if check == "buttress" else ("above", row.member)
            if getattr(under, field, None) == wanted:
                below.append(other.member)
                return _reaches_ground(other, listed, below, s)
    return False
