"""The capacity design of the columns and of the beam-column joints (保証設計)."""

from dataclasses import dataclass

from calcdocs.calc import Text, Value, Worksheet
from calcdocs.standards.aij_rc import beams
from calcdocs.standards.diagnosis import column as column_std
from calcdocs.standards.retrofit.external import frames as std

from ...retrofit._column_strength import positive_shear
from .. import _bars
from .._storey.opening import from_above
from .inputs import FrameInputs
from .mechanism import PLACES, Beam, Mechanism, at, on_beam

_BARS = {"top": Text("上端筋の降伏力", "Top bars at yield"), "bottom": Text("下端筋の降伏力", "Bottom bars at yield")}


@dataclass(frozen=True)
class Shears:
    """The evaluation standard's shear strength of each kind of column, and what it was rated on."""

    p_t: Value
    p_w: Value
    d: Value
    Q_su: list[Value]


def columns(m: FrameInputs, x: Mechanism, s: Worksheet) -> Shears | None:
    s.heading("柱の保証設計", "Capacity design of the columns")
    p_g, slender = s.calc(std.main_bar_ratio, x.a_g, m.b, m.D), s.calc(std.width_ratio, x.h_0, m.b, m.D)
    p_w = s.calc(column_std.hoop_ratio, m.hoops.count, m.hoops.area, m.b, m.hoops.pitch)
    d = s.calc(column_std.effective_depth, m.D, m.d_t)
    j = s.calc(beams.lever_arm, d)
    p_td, p_t = s.calc(std.mean_tension_ratio, x.a_t, m.b, d), s.calc(column_std.tension_ratio, x.a_t, m.b, m.D)
    for rule, value in (
        (std.MAIN_RATIO, p_g),
        (std.HOOP_RATIO, p_w),
        (std.HOOP_PITCH, m.hoops.pitch),
        (std.SLENDER, slender),
    ):
        s.require(rule, value)
    _bars.face(s, m.tension_bars, m.b, m.d_t, m.hoops)
    _bars.sides(s, m.main_bars, m.tension_bars.count.base, m.D, m.hoops)
    _bars.spaced(s, "hoops", Text("帯筋", "hoops"), m.hoops, m.b)
    s.to_confirm(std.DETAILING)
    strengths = []
    with s.table("柱の曲げとせん断", "Flexure and shear of the columns"):
        for post in x.posts:
            with at(post.place, s):
                faces = [s.calc(std.face_moment, post.M_T, post.Q_c, x.upper.D)] if m.above else []
                faces += [] if m.lowest else [s.calc(std.foot_face_moment, post.M_B, post.Q_c, x.lower.D)]
                M_Qd = s.calc(std.mechanism_span_ratio, post.M_T, post.M_B, post.M_u, post.Q_c, d)
                rest = (m.Fc, M_Qd, p_w, m.sigma_wy, s.calc(std.mean_axial_stress, post.N, m.b, m.D, m.Fc), m.b)
                Q_mean = positive_shear(s, post.N, None, std.mean_shear, p_td, *rest, j)
                if not (
                    Q_mean and (Q_su := positive_shear(s, post.N, None, column_std.shear_strength, p_t, *rest, m.D))
                ):
                    return None
                Q_req = s.calc(std.column_shear_needed, post.Q_c)
                if faces:
                    s.require(std.STRONG_COLUMN, max(faces, key=lambda M: M.base), post.M_u)
                s.require(std.COLUMN_SHEAR, Q_req, Q_mean)
                strengths.append(Q_su)
    return Shears(p_t, p_w, d, strengths)


def panels(m: FrameInputs, x: Mechanism, s: Worksheet) -> Value:
    """The joints of the upper beam, whose width it gives, and those of the lowest if no footing encloses them."""
    s.heading("柱梁接合部の保証設計", "Capacity design of the beam-column joints")
    s.note(
        "梁は柱の片面に寄せ、直交梁による拘束は見込まない（φ = 0.85）。"
        "形状係数 κ は、十字形 1.0、ト形・T 形 0.7、L 形 0.4 とする。",
        "The beam is flush with one face of the column, and no transverse beam confines the joint (φ = 0.85). "
        "The shape factor κ is 1.0 for a cross, 0.7 for a T and 0.4 for an L.",
    )
    lowest = m.lowest and not s.inputs_of(x.lower.id).foundation
    weaker = min((x.upper, x.lower)[: 1 + lowest], key=lambda beam: s.inputs_of(beam.id).Fc.base)
    Fc = m.Fc
    # A joint is cast with its beams.
    if s.inputs_of(weaker.id).Fc.base < Fc.base:
        with on_beam(weaker.key, s):
            Fc = s.take(weaker.id, "Fc", symbol="F_c")
    F_j = s.calc(std.panel_stress, Fc)
    above = [
        from_above(m, s, f"{post.place}.Q_c", f"Q_c{PLACES[post.place][1]}", _shear_of(post.place)) for post in x.posts
    ]
    b_G = _level(m, x, x.upper, F_j, above, s)
    if lowest:
        _level(m, x, x.lower, F_j, [None] * len(above), s)
    return b_G


def _shear_of(place: str) -> Text:
    return Text("{p}のせん断力", "Shear of the {p}").format(p=PLACES[place][0])


def _level(m: FrameInputs, x: Mechanism, beam: Beam, F_j: Value, beyond: list[Value | None], s: Worksheet) -> Value:
    with on_beam(beam.key, s):
        T = {face: s.take(beam.id, f"{face}.T", f"T_{face[0]}", label=label) for face, label in _BARS.items()}
        b_j = s.calc(std.panel_width, b_G := s.take(beam.id, "b"), m.b, m.D)
    verdicts = []
    path, tag = f"{beam.key}_panel", "U" if beam.key == "upper" else "L"
    with s.scope(path, tag=tag):
        title = (
            Text("上の梁の接合部", "Joints of the upper beam")
            if beam.key == "upper"
            else Text("最下部の梁の接合部", "Joints of the lowest beam")
        )
        with s.table(title.ja, title.en):
            for post, other in zip(x.posts, beyond, strict=True):
                with at(post.place, s):
                    inner = post.place == "inner"
                    Q_cu = (
                        s.calc(std.mean_column_shear, post.Q_c, other)
                        if other
                        else s.calc(std.lone_column_shear, post.Q_c)
                    )
                    forces = (T[face] for face in PLACES[post.place][2])
                    V_j = s.calc(std.inner_panel_shear if inner else std.outer_panel_shear, *forces, Q_cu)
                    kappa = std.SHAPE_FACTORS[bool(other), inner]
                    V_req = s.calc(std.panel_shear_needed, V_j)
                    V_ju = s.calc(std.panel_strength, kappa, std.UNCONFINED, F_j, b_j, m.D if inner else m.l_dh)
                    verdicts.append((post.place, V_req, V_ju))
    with s.scope(path, None if beam.key == "upper" else Text("最下部の梁", "lowest beam"), tag=tag):
        for place, V_req, V_ju in verdicts:
            with at(place, s):
                s.require(std.PANEL_SHEAR, V_req, V_ju)
    return b_G
