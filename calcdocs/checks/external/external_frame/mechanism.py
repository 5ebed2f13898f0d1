"""The beam-yield mechanism of one storey, by sharing each node's moment between its columns (節点振分け法)."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from calcdocs.calc import Text, Value, Worksheet
from calcdocs.standards.diagnosis import column as column_std
from calcdocs.standards.retrofit.external import frames as std

from ...retrofit._column_strength import moment
from ...retrofit._columns import Column, Hoops
from .._shared import need, refuse
from .._storey.opening import from_above
from .inputs import FrameInputs

# With each column, the faces of its beams that are in tension at the node.
PLACES = {
    "tension": (Text("引張側柱", "tension column"), "1", ("bottom",)),
    "compression": (Text("圧縮側柱", "compression column"), "2", ("top",)),
    "inner": (Text("中柱", "inner column"), "3", ("top", "bottom")),
}


@contextmanager
def at(place: str, s: Worksheet) -> Iterator[None]:
    label, tag, _ = PLACES[place]
    with s.scope(place, label, tag=tag):
        yield


@dataclass(frozen=True)
class Beam:
    id: str
    key: str
    D: Value
    Q_G: Value | None
    M_n: dict[str, Value]


@dataclass(frozen=True)
class Post:
    """One kind of column at the mechanism."""

    place: str
    section: Column
    N: Value
    M_u: Value
    M_T: Value
    M_B: Value
    Q_c: Value


@dataclass(frozen=True)
class Mechanism:
    upper: Beam
    lower: Beam
    h_0: Value
    a_g: Value
    a_t: Value
    N_E: Value
    posts: list[Post]
    Q_f: Value


@contextmanager
def on_beam(key: str, s: Worksheet) -> Iterator[None]:
    label, tag = (Text("上の梁", "upper beam"), "GU") if key == "upper" else (Text("下の梁", "lower beam"), "GL")
    with s.scope(key, label, tag=tag):
        yield


def _beam(member: str, key: str, s: Worksheet, *, yields: bool) -> Beam:
    with on_beam(key, s):
        M_n = {face: s.take(member, f"{face}.M_n", f"M_n{face[0]}") for face in ("top", "bottom")}
        return Beam(member, key, s.take(member, "D"), beam_shear(member, s) if yields else None, M_n)


def beam_shear(member: str, s: Worksheet) -> Value:
    return s.take(member, "Q_mu", "Q", label=Text("降伏時せん断力", "Shear at yield"))


def mechanism(m: FrameInputs, s: Worksheet) -> Mechanism | None:
    s.heading("梁降伏時のメカニズム", "The mechanism at beam yield")
    s.note(
        "梁の節点モーメントを上下の柱に 1/2 ずつ振り分ける。最上部と最下部では全量を 1 本の柱が負担し、"
        "柱の降伏を許容する。せん断力の添字は、柱頭・柱脚の順に降伏する部材（G：梁、C：柱）を表す。",
        "Each node's moment goes half to either column. At the frame's top and foot one column takes it all, and may "
        "yield. A shear's subscript names what yields at the head and at the foot: G the beams, C the column.",
    )
    upper, lower = _beam(m.upper_beam, "upper", s, yields=True), _beam(m.lower_beam, "lower", s, yields=not m.lowest)
    if upper.D.base + lower.D.base >= 2 * m.H.base:
        raise refuse("H", "上下の梁せいに対して小さすぎます", "leaves no height between the beams")
    h_0 = s.calc(std.column_clear_height, m.H, upper.D, lower.D)
    a_g = s.calc(column_std.bar_area, m.main_bars.count, m.main_bars.area)
    a_t = s.calc(column_std.tension_area, m.tension_bars.count, m.tension_bars.area)
    N_E = s.total(std.AXIAL, filter(None, (from_above(m, s, "N_E"), upper.Q_G)))
    hoops = Hoops(m.hoops.count, m.hoops.area, m.hoops.pitch, m.sigma_wy)
    shares = {place: _shares(m, place, upper, lower, s) for place in list(PLACES)[: 3 if m.N_L_inner else 2]}
    d_b, posts = m.main_bars.least_diameter, []
    with s.table("柱の曲げ終局強度とせん断力", "Flexural strength and shear of the columns"):
        for place, (M_T, M_B) in shares.items():
            with at(place, s):
                N = _axial(m, place, N_E, s)
                section = Column(m.b, m.D, m.d_t, m.Fc, m.sigma_y, a_g, a_t, d_b, hoops, h_0, h_0, N)
                if not (M_u := moment(s, section)):
                    return None
                Q_c = s.calc(std.mechanism_shear, M_T, M_B, M_u, m.H, upper.D, lower.D, h_0)
                posts.append(Post(place, section, N, M_u, M_T, M_B, Q_c))
    first, second, *inside = (post.Q_c for post in posts)
    Q_f = (
        s.calc(std.spans_strength, first, second, m.spans, *inside)
        if inside
        else s.calc(std.bay_strength, first, second)
    )
    return Mechanism(upper, lower, h_0, a_g, a_t, N_E, posts, Q_f)


def _shares(m: FrameInputs, place: str, upper: Beam, lower: Beam, s: Worksheet) -> tuple[Value, Value]:
    """The node moments at a column's head and foot."""
    inner, faces = place == "inner", PLACES[place][2]
    head, foot = (std.inner_share, std.inner_foot_share) if inner else (std.outer_share, std.outer_foot_share)
    with at(place, s):
        return (
            s.calc(head, 0.5 if m.above else 1, *(upper.M_n[face] for face in faces)),
            s.calc(foot, 1 if m.lowest else 0.5, *(lower.M_n[face] for face in faces)),
        )


def _axial(m: FrameInputs, place: str, N_E: Value, s: Worksheet) -> Value:
    if place == "tension":
        return s.calc(std.lifted_axial, m.N_L, N_E)
    return s.total(std.COLUMN_AXIAL, [m.N_L, N_E] if place == "compression" else [need(m.N_L_inner)])


def lowest_beam_shear(x: Mechanism, L: Value, s: Worksheet) -> tuple[Value, bool]:
    """The lowest beam gets no more moment than the columns' feet can give it.

    Also gives False for a foundation beam that yields or shears, since it has no ductility of its own on record.
    """
    s.heading("最下部の梁の応力", "Forces in the lowest beam", minor=True)
    at_yield, moments = [], []
    with s.table("柱脚のモーメント", "Moments at the feet"):
        for post in x.posts:
            with at(post.place, s):
                at_yield.append(s.calc(std.foot_yield_moment, post.M_u, post.Q_c, x.lower.D))
                moments.append(s.calc(std.base_moment, post.M_B, at_yield[-1]))
    Q_G = s.calc(std.end_span_shear if len(moments) == 3 else std.base_beam_shear, *moments, L)
    if not s.inputs_of(x.lower.id).foundation:
        return Q_G, True
    holds = [s.require(std.BASE_BEAM, Q_G, s.take(x.lower.id, "Q_se", symbol="Q_se_F"))]
    for post, M_Fy in zip(x.posts, at_yield, strict=True):
        with at(post.place, s):
            holds.append(s.require(std.BASE_BEAM_HOLDS, M_Fy, post.M_B))
    return Q_G, all(holds)
