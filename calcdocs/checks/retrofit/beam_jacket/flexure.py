"""The flexural strength of a jacketed beam at each face."""

from dataclasses import dataclass

from calcdocs.calc import Text, Value, Worksheet
from calcdocs.materials.bars import Bars
from calcdocs.standards.diagnosis import column
from calcdocs.standards.retrofit import beam_jackets, jackets

from .inputs import BeamJacketInputs


@dataclass(frozen=True, slots=True)
class Face:
    """`a_t` leaves out the slab bars: they raise the shear that the beam must carry, and not its shear strength."""

    M_u: Value
    a_t: Value
    a_t2: Value | None
    d: Value


def faces(m: BeamJacketInputs, s: Worksheet, b_2: Value, D_2: Value) -> tuple[Face, Face]:
    # Only a jacket that reaches the columns deepens the section at the hinges.
    b = b_2 if m.continuous else m.b
    with s.scope("top", Text("上端", "top"), tag="T"):
        top = _face(m, s, b, (m.top_bars, D_2 if m.continuous else m.D), (m.top_bars_2, D_2, m.d_t2_top), m.slab_bars)
    with s.scope("bottom", Text("下端", "bottom"), tag="B"):
        bottom = _face(m, s, b, (m.bottom_bars, m.D), (m.bottom_bars_2, D_2, m.d_t2), None)
    return top, bottom


def _face(
    m: BeamJacketInputs,
    s: Worksheet,
    b: Value,
    existing: tuple[Bars, Value],
    added: tuple[Bars | None, Value, Value | None],
    slab: Bars | None,
) -> Face:
    bars, D = existing
    a_t, d = s.calc(column.tension_area, bars.count, bars.area), s.calc(column.effective_depth, D, m.d_t)
    layers = [(a_t, m.sigma_y, d)]
    if slab:
        layers.append((s.calc(beam_jackets.slab_area, slab.count, slab.area), m.sigma_y, d))
    new, D_2, d_t2 = added
    a_t2 = None
    if new and d_t2 and m.sigma_y2:
        a_t2 = s.calc(jackets.added_tension_area, new.count, new.area)
        layers.append((a_t2, m.sigma_y2, s.calc(beam_jackets.added_depth, D_2, d_t2)))
    ratio = s.sum_of(beam_jackets.flexural_ratio, [(area, b, depth) for area, _, depth in layers])
    s.require(beam_jackets.UNDER_REINFORCED, ratio)
    return Face(s.sum_of(beam_jackets.beam_moment, layers), a_t, a_t2, d)
