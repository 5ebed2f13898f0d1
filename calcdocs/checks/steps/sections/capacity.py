"""What every analysis prints: the axial limit, the neutral axes, the forces of both directions, and the moments."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass, field, replace

from calcdocs.calc import Formula, Result, Rule, Text, Value, Worksheet, const
from calcdocs.calc.numbers import holds
from calcdocs.calc.units import mm
from calcdocs.mechanics.sections import Analysis
from calcdocs.standards.aij_rc import sections as f

from .figures import draw_state, plot_curve
from .geometry import Layer, Rectangle, Section

_SENSES = (
    (Text("正曲げ", "positive bending"), "positive", "+"),
    (Text("負曲げ", "negative bending"), "negative", "-"),
)


@dataclass(frozen=True)
class Capacity:
    """The moments that a section can take under its axial force. `positive` compresses the first edge."""

    positive: Value
    negative: Value
    """Also a positive number; the same value as `positive` where the section is symmetric."""
    axial: Value
    """The size of the axial force, and below it the capacity in its sense."""
    axial_limit: Value
    method: "Method"

    @property
    def least(self) -> Value:
        return min(self.positive, self.negative, key=lambda moment: moment.base)


class Direction:
    """The section as seen from its compressed edge. `key` and `tag` tell its steps from the other direction's."""

    def __init__(
        self, s: Worksheet, section: Section, mirrored: bool, sense: Text | None, key: str = "", tag: str = ""
    ) -> None:
        self.s, self.section, self.mirrored, self.sense, self.key, self.tag = s, section, mirrored, sense, key, tag
        order = slice(None, None, -1 if mirrored else 1)
        self.layers, self.rectangles = section.layers[order], section.rectangles[order]

    def scope(self) -> AbstractContextManager[None]:
        return self.s.scope(self.key, tag=self.tag)

    def row(self, key: str, tag: str) -> AbstractContextManager[None]:
        """A row of a table that both directions share."""
        return self.s.scope(f"{self.key}.{key}" if self.key else key, tag=tag)

    def distance(self, position: Value) -> float:
        """From the compressed edge, unprinted."""
        return self.section.depth.base - position.base if self.mirrored else position.base

    def depth(self, formula: Formula, position: Value) -> Value:
        return self.s.calc(formula, self.section.depth, position) if self.mirrored else position

    def near_face(self, rectangle: Rectangle) -> Value:
        return rectangle.end if self.mirrored else rectangle.start


@dataclass
class State:
    """One direction at its limit, with the forces and moments of its parts."""

    direction: Direction
    analysis: Analysis
    g: Value
    x_n: Value
    phi: Value
    bars: list[tuple[Value, Value]] = field(default_factory=list)
    blocks: list[tuple[Value, Value]] = field(default_factory=list)
    concrete: tuple[Value, Value] | None = None
    """In place of `blocks`, where the concrete is in one piece."""


class Method(ABC):
    """One limit state. `limits` gives each steel's stress."""

    key: str
    prefix: str
    """The prescript that tells this analysis's symbols from another's."""
    title: Text
    result: Result
    axial_rule: Rule = f.AXIAL
    bending_rule: Rule = f.BENDING
    centred_rule: Rule = f.CENTRED

    def __init__(self, s: Worksheet, section: Section, axial: Value, limits: Mapping[str, Value]) -> None:
        self.s, self.section, self.axial, self.limits = s, section, axial, limits

    @property
    def basis(self) -> list[Value]:
        """What the neutral axis is found from, so that it carries their doubts."""
        section = self.section
        return [self.axial, section.centroid, section.bar_centroid, section.modulus, *self.limits.values()]

    @abstractmethod
    def analysis(self) -> Analysis: ...

    @abstractmethod
    def axial_limit(self, compressed: bool) -> Value: ...

    @abstractmethod
    def curvature(self, direction: Direction, x_n: Value) -> Value: ...

    @abstractmethod
    def bar_stress(self, layer: Layer, strain: Value) -> Value: ...

    @abstractmethod
    def reach(self, x_n: Value) -> Value:
        """How deep the concrete is stressed."""

    @abstractmethod
    def rectangle(
        self, width: Value, top: Value, bottom: Value, g: Value, x_n: Value, phi: Value
    ) -> tuple[Value, Value]:
        """The force and the moment of the compressed part of one rectangle."""

    def in_one_piece(self, state: State) -> tuple[Value, Value] | None:
        """The force and the moment of all of the compressed concrete, where it needs no dividing."""
        return None

    def neutral_axis(self, direction: Direction, analysis: Analysis, found: float) -> Value:
        how = Text("軸力の釣合いから収束計算", "by iteration on the axial equilibrium")
        return self.s.solved(f.NEUTRAL_AXIS, const(found, mm), how, self.basis)

    def run(self) -> Capacity | None:
        """None, with a failing verdict or an open item on the sheet, where the section has no capacity to give."""
        s, analysis = self.s, self.analysis()
        with s.scope(self.key, prefix=self.prefix):
            axial = self.axial if self.axial.base >= 0 else s.calc(f.tension, self.axial)
            limit = self.axial_limit(self.axial.base >= 0)
            beyond = Text("軸方向力だけで限界を超える", "the axial force alone is beyond the limit")
            carried = s.branch(axial, "<=", limit, None, beyond)
            if not carried:
                s.require(self.axial_rule, axial, limit)
        moments = self._directions(analysis) if carried else []
        if not moments:
            self.plot([0])
            return None
        return Capacity(moments[0], moments[-1], axial, limit, self)

    def plot(self, moments: Sequence[float], capacity: Sequence[float] = ()) -> None:
        self.s.figure(plot_curve(self.title, self.analysis(), self.section.edges, self.axial.base, moments, capacity))

    def _directions(self, analysis: Analysis) -> list[Value]:
        s, symmetric = self.s, analysis.section.symmetric
        senses = [(None, "", "")] if symmetric else _SENSES
        states: list[State] = []
        with s.scope(self.key, prefix=self.prefix):
            for mirrored, (sense, key, tag) in enumerate(senses):
                self._heading(sense, self.section.edges[mirrored])
                seen = replace(analysis, section=analysis.section.mirrored()) if mirrored else analysis
                if not (state := self._solve(Direction(s, self.section, bool(mirrored), sense, key, tag), seen)):
                    break
                states.append(state)
            if not symmetric:
                s.heading("正負の曲げの断面力", "Forces in both directions", minor=True)
            self._forces(states)
        moments = []
        for state in states:
            direction = state.direction
            with s.scope(self.key, prefix=self.prefix), direction.scope():
                parts = self._resultants(state)
                if parts is None:
                    return []
                reversed_moment = s.total(f.MOMENT, parts) if sum(part.base for part in parts) < 0 else None
            if reversed_moment:
                with s.scope(self.key):
                    s.require(self.centred_rule, reversed_moment)
                return []
            with s.scope(direction.key, direction.sense, tag=direction.tag):
                moments.append(s.total(self.result, parts))
        if len(states) < len(senses):
            return []
        self._draw(min(zip(moments, states, strict=True), key=lambda pair: pair[0].base)[1])
        return moments

    def _heading(self, sense: Text | None, edge: Text) -> None:
        if sense:
            text = Text("{s}（{e}が圧縮）の中立軸", "Neutral axis in {s}, with the {e} compressed")
            text = text.format(s=sense, e=edge)
        else:
            text = Text("中立軸と断面力（対称断面で正負は等しい）", "Neutral axis and forces; the section is symmetric")
        self.s.heading(text.ja, text.en, minor=True)

    def _draw(self, state: State) -> None:
        edge = self.section.edges[state.direction.mirrored]
        self.s.figure(draw_state(state.analysis, state.x_n.base, self.title, edge))

    def _solve(self, direction: Direction, analysis: Analysis) -> State | None:
        s, found = self.s, analysis.solve(self.axial.base)
        with direction.scope():
            if found is None:
                self._unbalanced()
                return None
            g = direction.depth(f.centroid_depth, self.section.centroid)
            x_n = self.neutral_axis(direction, analysis, found.neutral_axis)
            if x_n.base <= 0:
                s.note("中立軸は断面の外にあり、全断面が引張となる。", "All of the section is in tension.")
            elif x_n.base >= self.section.depth.base:
                s.note("中立軸は断面の外にあり、全断面が圧縮となる。", "All of the section is compressed.")
            return State(direction, analysis, g, x_n, self.curvature(direction, x_n))

    def _forces(self, states: Sequence[State]) -> None:
        s, divided = self.s, []
        with s.table("鉄筋のひずみ度と力（圧縮が正）", "Bar strains and forces; compression is positive"):
            for layer in sorted(self.section.layers, key=lambda layer: layer.number):
                for state in states:
                    direction = state.direction
                    with direction.row(f"bar.{layer.number}", str(layer.number)), s.scope("", tag=direction.tag):
                        d = direction.depth(f.bar_depth, layer.position)
                        stress = self.bar_stress(layer, s.calc(f.bar_strain, state.phi, state.x_n, d))
                        force = s.calc(f.bar_force, layer.area, stress)
                        state.bars.append((force, s.calc(f.bar_moment, force, state.g, d)))
        for state in states:
            with state.direction.scope():
                if whole := self.in_one_piece(state):
                    state.concrete = whole
                else:
                    divided.append((state, self.reach(state.x_n)))
        with s.table("コンクリートの圧縮力", "Compression in the concrete"):
            for state, reach in divided:
                self._blocks(state, reach, shared=len(divided) > 1)

    def _blocks(self, state: State, reach: Value, shared: bool) -> None:
        s, direction = self.s, state.direction
        for rectangle in direction.rectangles:
            face = direction.near_face(rectangle)
            if direction.distance(face) < reach.base:
                with direction.row(f"block.{rectangle.number}", f"r{rectangle.number}{direction.tag}"):
                    top = direction.depth(f.face_depth, face)
                    # Under one name in both directions, the rows share their equations.
                    if shared and not direction.mirrored:
                        top = s.adopt(f.FACE_DEPTH, top)
                    bottom = s.calc(f.compressed_end, top, rectangle.length, reach)
                    state.blocks.append(self.rectangle(rectangle.width, top, bottom, state.g, state.x_n, state.phi))

    def _resultants(self, state: State) -> tuple[Value, Value] | None:
        """The moments of the concrete and of the bars, if the forces balance."""
        s = self.s
        concrete_force, concrete_moment = state.concrete or (
            s.total(f.CONCRETE_FORCE, [force for force, _ in state.blocks]),
            s.total(f.CONCRETE_MOMENT, [moment for _, moment in state.blocks]),
        )
        compressed = s.total(f.COMPRESSED_BARS, [force for force, _ in state.bars if force.base > 0])
        stretched = s.total(f.STRETCHED_BARS, [force for force, _ in state.bars if force.base < 0])
        if not self._balanced((concrete_force, compressed, stretched)):
            self._unbalanced()
            return None
        return concrete_moment, s.total(f.BARS_MOMENT, [moment for _, moment in state.bars])

    def _balanced(self, sums: Sequence[Value]) -> bool:
        s, (low, high) = self.s, f.BALANCE
        eta = s.calc(f.balance_in_compression if self.axial.base >= 0 else f.balance_in_tension, *sums, self.axial)
        fails = Text("力が釣り合わない", "the forces do not balance")
        # Only the bound on the side of the error says anything.
        if holds(eta.base, "<=", 1):
            return s.branch(eta, ">=", low, None, fails)
        return s.branch(eta, "<=", high, None, fails)

    def _unbalanced(self) -> None:
        self.s.not_checked(f.EQUILIBRIUM, Text("中立軸の計算が収束しない", "the neutral axis did not converge"))


def judge(s: Worksheet, capacity: Capacity | None, moment: Value | None, reversible: bool = True) -> None:
    """The verdicts on the axial force and the moment, and the N–M curve. With no moment, only the curve.

    A `reversible` moment acts in both directions; otherwise its sign gives the direction.
    """
    if capacity is None:
        return
    method, reached = capacity.method, (capacity.positive.base, -capacity.negative.base)
    if moment is None:
        method.plot([], reached)
        return
    limit = capacity.least if reversible else capacity.positive if moment.base >= 0 else capacity.negative
    method.plot([moment.base, -moment.base] if reversible else [moment.base], reached)
    with s.scope(method.key):
        size = moment if moment.base >= 0 else s.calc(f.moment_size, moment)
        s.require(method.axial_rule, capacity.axial, capacity.axial_limit)
        s.require(method.bending_rule, size, limit)
