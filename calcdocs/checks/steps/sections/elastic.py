"""The cracked elastic section: the allowable moment and the yield moment."""

from collections.abc import Mapping

from calcdocs.calc import Text, Value, Worksheet
from calcdocs.calc.numbers import equal
from calcdocs.mechanics.sections import Analysis, Elastic
from calcdocs.standards.aij_rc import sections as f

from .capacity import Capacity, Direction, Method, State
from .geometry import Layer, Section

# Nearer the edge than this share of the depth, the root of the quadratic is lost in rounding.
_SHALLOWEST = 1e-3
_GOVERNS = Text("耐力を決める材料", "Governed by")
_SENSES = {
    "tension": Text("鉄筋 {n}（{label}）の引張", "bars {n} ({label}) in tension"),
    "compression": Text("鉄筋 {n}（{label}）の圧縮", "bars {n} ({label}) in compression"),
}
_CONCRETE = Text("圧縮縁のコンクリート", "the concrete at the compressed edge")


def allowable_moment(
    s: Worksheet, section: Section, axial: Value, f_c: Value, n: Value, f_t: Mapping[str, Value]
) -> Capacity | None:
    """`M_A`, or `positive.M_A` and `negative.M_A`. `f_t` holds each steel's allowable stress."""
    s.note(
        "平面保持を仮定し、コンクリートの引張を無視して、圧縮縁か鉄筋が許容応力度に達するときの図心まわりのモーメントを求める。",
        "Plane sections stay plane and the concrete takes no tension. The moment, about the centroid of the concrete, "
        "is that at which the compressed edge or a bar first reaches its allowable stress.",
    )
    return _Allowable(s, section, axial, f_t, f_c, n).run()


def yield_moment(
    s: Worksheet, section: Section, axial: Value, F_c: Value, n: Value, sigma_y: Mapping[str, Value]
) -> Capacity | None:
    """`M_y`, or `positive.M_y` and `negative.M_y`. `sigma_y` holds each steel's yield point."""
    s.note(
        "平面保持を仮定し、コンクリートは引張を負担しない弾性体とする。最初の鉄筋が降伏点に達するときの、"
        "コンクリート断面の図心まわりのモーメントを求める。圧縮縁が先にコンクリート強度に達する場合は、そのときの値とする。",
        "Plane sections stay plane, and the concrete is elastic and takes no tension. The moment, about the centroid "
        "of the concrete, is that at which the first bar yields, or at which the compressed edge reaches the "
        "concrete's strength if that comes first.",
    )
    return _Yield(s, section, axial, sigma_y, F_c, n).run()


class _Cracked(Method):
    def __init__(
        self, s: Worksheet, section: Section, axial: Value, limits: Mapping[str, Value], f_c: Value, n: Value
    ) -> None:
        super().__init__(s, section, axial, limits)
        self.f_c, self.n = f_c, n

    def analysis(self) -> Analysis:
        return Elastic(self.section.model(self.limits), self.section.modulus.base, self.n.base, self.f_c.base)

    def axial_limit(self, compressed: bool) -> Value:
        s, section = self.s, self.section
        used = list(dict.fromkeys(self.limits[layer.steel] for layer in section.layers))
        f_t = used[0] if len(used) == 1 else s.least(f.LEAST_LIMIT, used)
        if compressed:
            return s.calc(f.elastic_compression, self.f_c, f_t, self.n, section.area, section.bar_area)
        return s.calc(f.elastic_tension, f_t, section.bar_area)

    def neutral_axis(self, direction: Direction, analysis: Analysis, found: float) -> Value:
        """In the cases of figure 19-1 it is the root of a quadratic, so that no iteration has to be trusted."""
        s, section = self.s, self.section
        first, *others = direction.rectangles
        outer = max(self._farthest(direction, found), key=lambda layer: self._use(direction, layer, found))
        by_concrete = found / (self.n.base * self.f_c.base) >= self._use(direction, outer, found)
        by_tension = not by_concrete and direction.distance(outer.position) > found
        in_first = _SHALLOWEST * section.depth.base < found <= first.length.base
        in_second = (
            bool(others)
            and equal(direction.distance(direction.near_face(others[0])), first.length.base)
            and 0 < found - first.length.base <= others[0].length.base
        )
        if not ((in_first and by_concrete) or ((in_first or in_second) and by_tension)):
            return super().neutral_axis(direction, analysis, found)
        d_g = direction.depth(f.bars_depth, section.bar_centroid)
        if by_concrete:
            return s.calc(f.neutral_axis_in_wing, first.width, self.n, self.axial, self.f_c, section.bar_area, d_g)
        d_w1, a_w2 = direction.depth(f.outer_depth, outer.position), s.calc(f.other_area, section.bar_area, outer.area)
        d_w2 = s.calc(f.other_depth, section.bar_area, d_g, outer.area, d_w1, a_w2) if a_w2.base else d_w1
        rest = self.n, self.axial, self.limits[outer.steel], outer.area, d_w1, a_w2, d_w2
        if in_first:
            return s.calc(f.neutral_axis_in_column, first.width, *rest)
        return s.calc(f.neutral_axis_past_column, first.width, first.length, others[0].width, *rest)

    def curvature(self, direction: Direction, x_n: Value) -> Value:
        """The least that brings the concrete, or the farthest bars of any steel, to the limit."""
        s, E_s = self.s, self.section.modulus
        found: list[tuple[Value, str, Text]] = []
        if x_n.base > 0:
            found.append((s.calc(f.concrete_curvature, self.n, self.f_c, E_s, x_n), "concrete", _CONCRETE))
        for layer in self._farthest(direction, x_n.base):
            if equal(direction.distance(layer.position), x_n.base):
                continue
            with s.scope(f"limit.{layer.number}", tag=str(layer.number)):
                limit = self.limits[layer.steel]
                if direction.mirrored:
                    phi = s.calc(f.mirrored_bar_curvature, limit, E_s, self.section.depth, layer.position, x_n)
                else:
                    phi = s.calc(f.bar_curvature, limit, E_s, layer.position, x_n)
            sense = "tension" if direction.distance(layer.position) > x_n.base else "compression"
            found.append((phi, f"bars_in_{sense}", _SENSES[sense].format(n=layer.number, label=layer.label)))
        phi = s.least(f.CURVATURE, [phi for phi, _, _ in found])
        _, outcome, text = min(found, key=lambda candidate: candidate[0].base)
        s.conclude("governs", _GOVERNS.within(direction.sense), outcome, text)
        return phi

    def bar_stress(self, layer: Layer, strain: Value) -> Value:
        return self.s.calc(f.elastic_stress, self.section.modulus, strain)

    def reach(self, x_n: Value) -> Value:
        return x_n

    def in_one_piece(self, state: State) -> tuple[Value, Value] | None:
        s, first, g, x_n, phi = self.s, state.direction.rectangles[0], state.g, state.x_n, state.phi
        if not 0 < x_n.base <= first.length.base:
            return None
        stress = s.calc(f.edge_stress, self.section.modulus, self.n, phi, x_n)
        force = s.calc(f.triangle_force, first.width, x_n, stress)
        return force, s.calc(f.triangle_moment, force, g, x_n)

    def rectangle(
        self, width: Value, top: Value, bottom: Value, g: Value, x_n: Value, phi: Value
    ) -> tuple[Value, Value]:
        s, slope = self.s, (self.section.modulus, self.n, phi, x_n)
        stresses = s.calc(f.concrete_stress, *slope, top), s.calc(f.end_stress, *slope, bottom)
        force = s.calc(f.trapezium_force, width, top, bottom, *stresses)
        return force, s.calc(f.trapezium_moment, force, g, top, bottom, *stresses)

    def _use(self, direction: Direction, layer: Layer, x_n: float) -> float:
        return abs(direction.distance(layer.position) - x_n) / self.limits[layer.steel].base

    def _farthest(self, direction: Direction, x_n: float) -> list[Layer]:
        """For each distinct limit, the bars farthest from the axis."""
        by_limit: dict[float, list[Layer]] = {}
        for layer in direction.layers:
            by_limit.setdefault(self.limits[layer.steel].base, []).append(layer)
        return [max(layers, key=lambda layer: self._use(direction, layer, x_n)) for layers in by_limit.values()]


class _Allowable(_Cracked):
    key, prefix, result = "allowable", "", f.M_A
    title = Text("許容曲げモーメント時", "at the allowable moment")


class _Yield(_Cracked):
    key, prefix, result = "yield", "y", f.M_Y
    title = Text("降伏曲げモーメント時", "at the yield moment")
