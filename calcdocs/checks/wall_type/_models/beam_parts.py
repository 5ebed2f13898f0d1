"""The existing part of a wall beam and its new part, each a section of its own with its own strengths."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from calcdocs.calc import Text, Value, Worksheet, const
from calcdocs.calc.units import N_mm2
from calcdocs.checks.steps.sections import TOP_BOTTOM, Block, Row, Section, describe
from calcdocs.checks.steps.sections.geometry import Layer
from calcdocs.materials.bars import Bars
from calcdocs.standards.wall_type.member_models import beams as f

from .bars import counted_ratio
from .beam_inputs import BeamInputs
from .common import SENSES, Sense

TOP, BOTTOM = Text("上端筋", "top bars"), Text("下端筋", "bottom bars")
SLAB_BARS, SLAB, BEAM = Text("スラブ筋", "slab bars"), Text("スラブ", "slab"), Text("梁", "beam")
EXISTING, NEW = Text("既存部", "existing part"), Text("補強部", "new part")
_NEAR = Text("隣の梁までの距離で決まる", "the distance to the next beam governs")
_SHEAR = "せん断終局強度", "Shear strength"
_FAR = Text("スパンで決まる", "the span governs")


@dataclass(frozen=True)
class Slab:
    t: Value
    centre: Value
    stiff: Value
    strong: Value
    bars: Bars


@dataclass(frozen=True)
class BeamPart:
    """An unaltered beam is one part, with no `label`, and prints without a scope."""

    key: str
    label: Text | None
    b: Value
    D: Value
    Fc: Value
    section: Section
    stirrups: Bars | None
    sigma_wy: Value

    @contextmanager
    def scope(self, s: Worksheet) -> Iterator[None]:
        with _scope(s, self.key, self.label):
            yield

    def layers(self, *labels: Text) -> list[Layer]:
        return [layer for layer in self.section.layers if layer.label in labels]


@contextmanager
def _scope(s: Worksheet, key: str, label: Text | None) -> Iterator[None]:
    # The existing part has the symbols of an unaltered beam, so that both compute by the same printed equations.
    with s.scope(key, label, prefix="n" * (key == "new")) if label else s.scope(""):
        yield


def slab_widths(m: BeamInputs, s: Worksheet) -> Slab | None:
    if not (m.slab_t and m.slab_a and m.slab_bars and m.span):
        return None
    s.heading("スラブの協力幅と有効範囲", "Effective widths of the slab")
    simple = m.support == "simple"
    near, far = (f.simple_near_width, f.simple_far_width) if simple else (f.near_width, f.far_width)
    stiffs, strongs = [], []
    for n, a in enumerate(m.slab_a, 1):
        with s.scope(f"slab.{n}", Text("側 {n}", "side {n}").format(n=n) if m.slab_a[1:] else None, tag=str(n)):
            is_near = s.branch(s.calc(f.slab_ratio, a, m.span), "<", 1 if simple else 0.5, _NEAR, _FAR)
            stiffs.append(s.calc(near, a, m.span) if is_near else s.calc(far, m.span))
            strongs.append(s.calc(f.slab_width, a))
    stiff, strong = s.total(f.STIFF_WIDTH, stiffs), s.total(f.STRONG_WIDTH, strongs)
    return Slab(m.slab_t, s.calc(f.slab_middle, m.slab_t), stiff, strong, m.slab_bars)


def beam_parts(m: BeamInputs, s: Worksheet, slab: Slab | None) -> list[BeamPart]:
    label = EXISTING if m.new_b else None
    with _scope(s, "existing", label):
        s.heading("強度算定用の断面", "The section for strength")
        blocks, rows = [Block(BEAM, m.D, m.b)], [Row(TOP, "existing", None, m.d_t, m.top_bars.count, m.top_bars.area)]
        if slab:
            flange = Block(SLAB, slab.t, s.calc(f.strong_slab, m.b, slab.strong))
            blocks = [flange, Block(BEAM, s.calc(f.below_slab, m.D, slab.t), m.b)]
            count = s.calc(f.slab_bars, slab.bars.count, slab.strong, slab.bars.pitch)
            rows.append(Row(SLAB_BARS, "mesh", None, slab.centre, count, slab.bars.area))
        if bars := m.bottom_bars:
            rows.append(Row(BOTTOM, "bottom", len(blocks) - 1, m.bottom_d_t or m.d_t, bars.count, bars.area, True))
        section = describe(s, blocks, rows, TOP_BOTTOM)
    parts = [BeamPart("existing", label, m.b, m.D, m.Fc, section, m.stirrups, m.mesh.yield_point)]
    if m.new_b and m.new_D and m.Fc_new and m.new_d_t and m.new_top_bars and m.new_bottom_bars and m.new_grade:
        with _scope(s, "new", NEW):
            s.heading("強度算定用の断面", "The section for strength")
            rows = [
                Row(name, "new", 0, m.new_d_t, bars.count, bars.area, name == BOTTOM)
                for name, bars in ((TOP, m.new_top_bars), (BOTTOM, m.new_bottom_bars))
            ]
            section = describe(s, [Block(BEAM, m.new_D, m.new_b)], rows, TOP_BOTTOM)
        parts.append(BeamPart("new", NEW, m.new_b, m.new_D, m.Fc_new, section, m.new_stirrups, m.new_grade.yield_point))
    return parts


def shear_strengths(s: Worksheet, part: BeamPart, M_u: dict[Sense, Value], Q_mu: Value) -> dict[Sense, Value]:
    """For each sense in which the part has main bars in tension. The shear span is that of the whole beam."""
    strengths = {}
    with part.scope(s):
        b_e = s.calc(f.equivalent_width, part.section.area, part.D, part.b) if part.layers(SLAB_BARS) else part.b
        bars = part.stirrups
        p_we = counted_ratio(s, s.calc(f.stirrup_ratio, bars.count, bars.area, b_e, bars.pitch)) if bars else const(0)
        sigma_wy = part.sigma_wy if bars else const(0, N_mm2)
        for sense in SENSES:
            if not (layers := part.layers(BOTTOM) if sense.positive else part.layers(TOP, SLAB_BARS)):
                s.note(
                    "既存部には下端筋がないため、正曲げ側のせん断終局強度には算入しない。",
                    "The existing part has no bottom bars, so it adds no shear strength in positive bending.",
                )
                continue
            with s.table(*_SHEAR), sense.scope(s), s.scope("shear", tag="q"):
                if sense.positive:
                    a_t, d = layers[0].area, layers[0].position
                else:
                    a_t = s.total(f.TENSION_BARS, [layer.area for layer in layers])
                    moment = s.sum_of(f.bars_moment, [(layer.area, layer.position) for layer in layers])
                    d = s.calc(f.hogging_depth, part.D, moment, a_t)
                p_te, span = s.calc(f.tension_ratio, a_t, b_e, d), s.calc(f.shear_span, *M_u.values(), Q_mu, d)
                operands = p_te, part.Fc, span, p_we, sigma_wy, b_e, s.calc(f.lever_arm, d)
            with s.table(*_SHEAR), sense.scope(s):
                strengths[sense] = s.calc(f.sagging_shear if sense.positive else f.hogging_shear, *operands)
    return strengths
