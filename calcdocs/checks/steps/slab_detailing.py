"""Article 18's rules on the thickness and the bars of a new slab."""

from calcdocs.calc import Flag, Text, Value, Worksheet
from calcdocs.standards.aij_rc import slabs

from .slab_inputs import PLATES, SlabInputs
from .slabs import Forces, at

DOUBLE_FIELD = Flag(
    "上端筋・下端筋とも全面に通す（ダブル配筋）",
    "Both layers run over the whole slab",
    default=False,
    shown=Text("全面ダブル配筋", "Both layers run throughout"),
)


def check_detailing(s: Worksheet, m: SlabInputs, acting: Forces, *, double: bool) -> None:
    s.heading("構造規定", "Detailing")
    t_min, s_max = _least_thickness(s, m, acting), s.calc(slabs.long_pitch, m.t)
    ratios, covers = {}, {}
    for axis in "xy":
        with s.scope(axis, _along(axis), tag=axis):
            if layers := [layer for key, layer in m.layers.items() if key[0] == axis]:
                ratios[axis] = _steel_ratio(s, m, axis, double)
                covers[axis] = s.calc(slabs.cover, layers[0][1], max((b.diameter for b, _ in layers), key=_size))

    s.require(slabs.LEAST_THICKNESS, m.t)
    if t_min:
        s.require(slabs.THICKNESS, m.t, t_min)
    else:
        s.to_confirm(slabs.UNTABLED)
    s.require_in(slabs.BAR_KIND, m.grade.family, slabs.DEFORMED_GRADES)
    s.require(slabs.BAR_SIZE, min((bars.least_diameter for bars, _ in m.layers.values()), key=_size))
    short = "y" if m.support in PLATES and m.l_y and m.l_y.base < m.l_x.base else "x"
    for key, (bars, _) in m.layers.items():
        # A cantilever's bottom bars are in no tension, but its bars along y are the distribution bars.
        if key in acting.moments or key[0] == "y":
            with at(s, key):
                s.require(slabs.PITCH, bars.pitch, slabs.SHORT_PITCH if key[0] == short else s_max)
    for axis in "xy":
        with s.scope(axis, _along(axis)):
            if axis in ratios:
                s.require(slabs.STEEL_RATIO, ratios[axis])
                s.require(slabs.COVER, covers[axis])
            else:
                s.not_checked(
                    slabs.STEEL_RATIO, Text("top_y、bottom_y の入力がない", "neither top_y nor bottom_y is given")
                )
    s.to_confirm(slabs.DETAILS)


def _size(value: Value) -> float:
    return value.base


def _along(axis: str) -> Text:
    return Text(f"{axis} 方向", f"along {axis}")


def _least_thickness(s: Worksheet, m: SlabInputs, acting: Forces) -> Value | None:
    if m.support == "four_edge" and acting.aspect:
        return s.calc(slabs.four_edge_thickness, acting.aspect, m.w_p, m.l_x)
    if m.support == "one_way":
        return s.calc(slabs.one_way_thickness, m.w_p, m.l_x)
    return s.calc(slabs.cantilever_thickness, m.l_x) if m.support == "cantilever" else None


def _steel_ratio(s: Worksheet, m: SlabInputs, axis: str, double: bool) -> Value:
    """Unless both layers run through, some section has only one of them."""
    layers = {key: (bars.area, bars.pitch) for key, (bars, _) in m.layers.items() if key[0] == axis}
    if m.support == "cantilever" and axis == "x" and not double:
        layers = {"x1": layers["x1"]}
    first, *others = layers.values()
    if not others:
        return s.calc(slabs.steel_ratio, *first, m.t)
    return s.calc(slabs.double_steel_ratio if double else slabs.lighter_steel_ratio, *first, *others[0], m.t)
