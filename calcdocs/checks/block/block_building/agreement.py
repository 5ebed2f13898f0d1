"""The building's own numbers against its frames. Nothing is printed unless they disagree."""

from calcdocs.calc import Text, Worksheet
from calcdocs.standards.wall_type import building, eras

from .._fields import of_storey
from .._layout import CONCRETE, SLACK, Building, size
from .inputs import BuildingInputs

_THINNEST_SLAB = 100  # mm
_NEARLY = 0.9


def check(m: BuildingInputs, s: Worksheet, b: Building) -> None:
    _height(m, s, b)
    _weights(m, s, b)
    if left_out := [name for name in m.others if name not in m.alterations and _belongs(m, s, name)]:
        why = Text(
            "この住棟の構面の改造箇所 {a} が alterations にない", "{a} alters a frame of this block but is not listed"
        )
        s.not_checked(building.LEFT_OUT, why.format(a=", ".join(left_out)))
    if len(b.axes) == 2:
        _centre(m, s, b)
        _floor_area(m, s, b)


def _belongs(m: BuildingInputs, s: Worksheet, alteration: str) -> bool:
    return s.inputs_of(alteration).frame in m.frames and s.context.sheets[alteration].role != "reference"


def _height(m: BuildingInputs, s: Worksheet, b: Building) -> None:
    if m.H.base - sum(b.heights) > max(b.heights):
        why = Text(
            "建築物の高さ H が、階高の合計 {h:g} m より 1 層分以上高い",
            "H is more than a storey above the {h:g} m of the storeys together",
        )
        s.not_checked(building.HEIGHTS, why.format(h=sum(b.heights) / 1e3))


def _weights(m: BuildingInputs, s: Worksheet, b: Building) -> None:
    for n in b.storeys:
        walls = sum(b.wall_weight(s, "after", k) for k in (n, n + 1) if k in b.storeys) / 2
        bare = walls + CONCRETE * _THINNEST_SLAB * of_storey(m.A_f, n).base
        if of_storey(m.W_0, n).base + (min(of_storey(m.Delta_W, n).base, 0) if m.Delta_W else 0) < bare:
            why = Text(
                "{n} 階の重量が、壁と厚さ {t} mm のスラブの自重 {W:.0f} kN より小さい",
                "storey {n} weighs less than the {W:.0f} kN of its walls and a {t} mm slab",
            )
            s.not_checked(building.WEIGHTS, why.format(n=n, t=_THINNEST_SLAB, W=bare / 1e3))
            return


def _lines(b: Building, axis: str, storey: int = 1) -> list[float]:
    """The coordinates, along an axis, of the frames that cross it."""
    frames = (frame for frame in b.frames("before") if frame.m.direction != axis and frame.row(storey))
    return [position.base for frame in frames for position in frame.m.position]


def _centre(m: BuildingInputs, s: Worksheet, b: Building) -> None:
    for axis, centres in (("x", m.x_g), ("y", m.y_g)):
        edges = [*b.extent(axis), *_lines(b, axis)]
        if any(not min(edges) + SLACK < centre.base < max(edges) - SLACK for centre in centres):
            why = Text(
                "{d}_g が壁のある範囲（{a:g}～{b:g} m）の内側にない", "{d}_g is not inside the walls, {a:g} to {b:g} m"
            )
            s.not_checked(building.CENTRE, why.format(d=axis, a=min(edges) / 1e3, b=max(edges) / 1e3))
            return


def _floor_area(m: BuildingInputs, s: Worksheet, b: Building) -> None:
    """A plan need not be a rectangle, so this matters only where the rectangle would lack its wall quantity."""
    needed = eras.ERAS[m.era].wall_quantity * building.cm_m2.factor
    for n in b.storeys:
        x, y = (_lines(b, axis, n) for axis in "xy")
        box, A_f = (max(x) - min(x)) * (max(y) - min(y)), of_storey(m.A_f, n).base
        length = min(sum(k * size(s, wall, "l") for wall, k in b.walls("after", axis, n).items()) for axis in "xy")
        if A_f < _NEARLY * box and needed * A_f <= length < needed * box:
            why = Text(
                "{n} 階の A_f が外周の構面で囲まれる面積 {A:.0f} m² より小さく、その面積では壁量が不足する",
                "the A_f of storey {n} is less than the {A:.0f} m² inside its outer frames, for which it lacks walls",
            )
            s.not_checked(building.FLOOR_AREA, why.format(n=n, A=box / 1e6))
            return
