"""Whether a storey's computed members are those of this storey of this building. Agreement prints nothing."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

from calcdocs.calc import Provision, Text, Worksheet
from calcdocs.calc.numbers import holds
from calcdocs.standards.diagnosis import seismic_index as std
from calcdocs.standards.retrofit import targets

from ..seismic_building import BuildingInputs
from ..storey_member import RowInputs
from .inputs import StoreyInputs
from .tally import Rows, held_by, roots, with_parts

# The field that holds the strength of the existing concrete, by check.
_CONCRETE = {
    **dict.fromkeys(("existing_column", "existing_wall", "thickened_wall", "closed_opening"), "Fc"),
    **dict.fromkeys(("external_connector", "proved_connector"), "sigma_B"),
}
_LOWEST_STOREY = 2000
_HEIGHT_SLACK = 1.1
"""A member's height may be measured from a foundation beam, below the ground."""
_LOADS = 0.5, 1.2
"""Axial forces over the weight. Bearing walls may take a share, and the seismic live load is below the columns'."""


def require_agreement(
    m: StoreyInputs, building: BuildingInputs, counted: Sequence[RowInputs], listed: Sequence[RowInputs], s: Worksheet
) -> None:
    """`counted` are the storey's rows, and `listed` all of the building's."""
    parts = {name: s.inputs_of(name) for name in _parts(counted, s)}
    sigma_B = building.concrete_of(m.number).base
    stronger = [name for name, part in parts.items() if holds(_concrete(name, part, s), ">", sigma_B)]
    if stronger:
        why = Text("{m} の強度がこの階の診断採用強度を超える", "the concrete of {m} is stronger than this storey's")
        s.not_checked(targets.SAME_CONCRETE, why.format(m=", ".join(stronger)))
    _report(std.SAME_BUILDING, [*_other_building(m, building, parts, s)], s)
    _report(std.SAME_STOREY, [*_other_storey(m, counted, listed, s), *_heights(m, building, parts, listed, s)], s)


def _parts(rows: Sequence[RowInputs], s: Worksheet) -> list[str]:
    return with_parts((row.member for row in rows if row.member), s, skip="above")


def _report(provision: Provision, faults: list[Text], s: Worksheet) -> None:
    if faults:
        s.not_checked(provision, Text("。".join(f.ja for f in faults), "; ".join(f.en for f in faults)))


def _concrete(name: str, part: Any, s: Worksheet) -> float:
    check = s.context.sheets[name].check
    if check not in _CONCRETE or (check == "existing_wall" and (part.left_column or part.right_column)):
        return 0  # such a wall is rated on its columns' concrete, if that is weaker
    return float(max(getattr(case, _CONCRETE[check]).base for case in s.context.inputs[name].values()))


def _base(part: Any, field: str) -> float:
    """A field's number, or the greatest of its list; zero without it."""
    value = getattr(part, field, None) or ()
    return max((getattr(one, "base", 0) for one in (value if isinstance(value, tuple) else (value,))), default=0)


def _other_building(
    m: StoreyInputs, building: BuildingInputs, parts: Mapping[str, Any], s: Worksheet
) -> Iterator[Text]:
    """A member that was given a taller building or a greater Z than this one is on the safe side."""
    rc, n = building.structure_of(m.number) == "RC", len(building.W)
    differing: dict[Text, Callable[[Any], bool]] = {
        Text("建物の高さ", "height"): lambda p: 0 < 1.02 * _base(p, "building_height") < building.height.base,
        Text("階数", "number of storeys"): lambda p: (
            _base(p, "building_storeys") not in (0, n) or len(getattr(p, "storey_heights", None) or ()) > n
        ),
        Text("地震地域係数", "zone factor"): lambda p: 0 < _base(p, "Z") < building.Z.base,
        Text("構造種別", "structure"): lambda p: rc and getattr(p, "structure", None) == "SRC",
    }
    for what, differs in differing.items():
        if names := [name for name, part in parts.items() if differs(part)]:
            text = Text("{m} の{w}が建物の入力と異なる", "{m} and the building differ in {w}")
            yield text.format(m=", ".join(names), w=what)


def _other_storey(
    m: StoreyInputs, counted: Sequence[RowInputs], listed: Sequence[RowInputs], s: Worksheet
) -> Iterator[Text]:
    """A column has the axial force of one storey, unless it has a load case for each."""

    def columns(rows: Sequence[RowInputs]) -> list[tuple[str, str | None]]:
        found = ((root, row.load_case) for row in rows if row.member for root in roots(s, row.member))
        return [pair for pair in found if s.context.sheets[pair[0]].check == "existing_column"]

    elsewhere = set(columns([row for row in listed if row.storey.magnitude != m.number]))
    if twice := [pair[0] for pair in columns(counted) if pair in elsewhere]:
        text = Text("{m} を他の階でも算入している", "{m} is also counted in another storey")
        yield text.format(m=", ".join(dict.fromkeys(twice)))


def _height(part: Any) -> float:
    """The least that its storey can measure. An external frame's lowest storey starts at its own foundation."""
    if getattr(part, "lowest", False):
        return 0
    return max(_base(part, field) for field in ("H", "H_0", "h_clear"))


def _heights(
    m: StoreyInputs, building: BuildingInputs, parts: Mapping[str, Any], listed: Sequence[RowInputs], s: Worksheet
) -> Iterator[Text]:
    storeys = []
    for i in range(1, len(building.W) + 1):
        members = _parts([row for row in listed if row.storey.magnitude == i], s)
        storeys.append(max([_LOWEST_STOREY, *(_height(s.inputs_of(name)) for name in members)]))
    room, under = _HEIGHT_SLACK * building.height.base, sum(storeys[: m.number - 1])
    if parts and sum(storeys) > room:
        text = Text(
            "各階の部材の高さの和 {h} m が建物の高さを超える",
            "the storeys' members add up to {h} m, above the building",
        )
        yield text.format(h=f"{sum(storeys) / 1000:.1f}")
    # Only a wall's `H` is that of the storey.
    floors = [_base(part, "H") for part in parts.values() if _base(part, "H") and _base(part, "h_clear")]
    ceiling = _HEIGHT_SLACK * min(floors, default=room)
    if floors and (tall := [name for name, part in parts.items() if _height(part) > ceiling]):
        text = Text("{m} の高さが、この階の壁の階高を超える", "{m} is taller than the storey height of the walls here")
        yield text.format(m=", ".join(tall))
    if high := [name for name, part in parts.items() if under + _base(part, "load_heights") > room > sum(storeys)]:
        text = Text("{m} の水平力の作用位置が建物より高い", "{m} is loaded above the building's roof")
        yield text.format(m=", ".join(high))
    if low := [
        name
        for name, part in parts.items()
        if getattr(part, "footing_depth", None) and _base(part, "footing_depth") < under
    ]:
        text = Text("{m} は基礎の上に立つ部材として計算している", "{m} was computed as standing on its footing")
        yield text.format(m=", ".join(low))


def require_loads(standing: Sequence[tuple[Mapping[str, int], float]], rows: Rows, s: Worksheet) -> None:
    """For each stage and sign, the numbers of the rows that stand and the weight that they carry, in N."""
    for counts, weight in standing:
        forces = {name: _axial_force(name, rows[name], s) for name in counts}
        share = sum(counts[name] * (N or 0) for name, N in forces.items()) / weight
        if holds(share, ">", _LOADS[1]) or (None not in forces.values() and holds(share, "<", _LOADS[0])):
            why = Text(
                "部材の軸力の和が、この階が支える重量の {r} 倍である",
                "the members' axial forces add up to {r} times the weight that the storey carries",
            )
            s.not_checked(std.SAME_WEIGHT, why.format(r=f"{share:.2f}"))
            return


def _axial_force(name: str, row: RowInputs, s: Worksheet) -> float | None:
    """None for a row that does not say what it carries."""

    def force(member: str, field: str) -> float:
        return _base(s.context.inputs[member].get(row.load_case or "") or s.inputs_of(member), field)

    held = held_by(s, name, row).items()
    columns = [n * force(member, "N") for member, n in held if s.context.sheets[member].check == "existing_column"]
    panel = force(row.member, "N_w") if row.member else 0
    return sum(columns) + panel if columns or panel else None
