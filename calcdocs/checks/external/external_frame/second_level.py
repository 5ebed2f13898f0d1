"""The columns' F. The strength is the third level's, but 2.2.11(1)② takes ductility from the second."""

from dataclasses import replace

from calcdocs.calc import Text, Value, Worksheet
from calcdocs.standards.diagnosis import column, ductility
from calcdocs.standards.retrofit import columns
from calcdocs.standards.retrofit.external import frames as std

from ...retrofit._column_ductility import Hinge, hoop_confinement, index
from ...retrofit._column_strength import Strength, failure, moment
from .guarantee import Shears
from .inputs import FrameInputs
from .mechanism import PLACES, Mechanism

GREATEST_INDEX = {"shear": ductility.SHEAR_F_MAX, "extremely_brittle": columns.BRITTLE_F}
_COLUMNS = Text("柱", "columns")
_END = Text("側柱・長期軸力", "end column, long-term load")


def classed(m: FrameInputs, x: Mechanism, shears: Shears, s: Worksheet) -> Strength | None:
    """The column with the least shear margin."""
    s.heading("第 2 次診断による柱の靭性", "Ductility of the columns at the second level")
    s.note(
        "2.2.11(1)② により、柱の F は長期軸力のもとで柱頭・柱脚が降伏するものとして、せん断余裕度が最小の柱で求める。"
        "変形角の上限には、メカニズム時の最大の軸力を用いる。",
        "By 2.2.11(1)②, the columns' F is that of the least shear margin, with both ends yielding under the long-term "
        "load. The drift limit takes the greatest axial force at the mechanism.",
    )
    _, pushed, *inner = x.posts
    with s.scope("second.end", _END, tag="L"):
        if not (M_u := moment(s, replace(pushed.section, N=m.N_L))):
            return None
    loads = [("end", _END, "L", m.N_L, M_u)]
    loads += [(post.place, PLACES[post.place][0], f"L{PLACES[post.place][1]}", post.N, post.M_u) for post in inner]
    loads.append(
        (pushed.place, Text("圧縮側柱・メカニズム時", "compression column, mechanism"), "E", pushed.N, pushed.M_u)
    )
    with s.scope("second", tag="L"):
        M_Qd = s.calc(column.shear_span_ratio, x.h_0, shears.d)
    pairs = []
    with s.table("両端降伏時のせん断力とせん断終局強度", "Shear with both ends yielding, and shear strength"):
        for key, label, tag, N, M_u in loads:
            with s.scope(f"second.{key}", label, tag=tag):
                Q_mu, sigma_0 = s.calc(column.flexural_shear, M_u, x.h_0), s.calc(column.axial_stress, N, m.b, m.D)
                operands = (shears.p_t, m.Fc, M_Qd, shears.p_w, m.sigma_wy, sigma_0, m.b, m.D)
                pairs.append((Q_mu, s.calc(column.shear_strength, *operands)))
    *long_term, (Q_mu, Q_su) = pairs
    if Q_su.base < Q_mu.base:
        s.warn(std.SHEARS_WHEN_PUSHED)
    weakest = min(long_term, key=lambda pair: pair[1].base / pair[0].base)
    with s.scope("column", _COLUMNS, tag="C"):
        return failure(s, *weakest, x.h_0, m.D)


def column_index(m: FrameInputs, x: Mechanism, shears: Shears, strength: Strength, s: Worksheet) -> Value:
    N = max((post.N for post in x.posts), key=lambda force: force.base)
    with s.scope("column", _COLUMNS, tag="C"):
        eta = s.calc(ductility.axial_ratio, N, m.b, m.D, m.Fc)
        confinement, d_b = hoop_confinement(s, m.hoops.pitch), m.main_bars.least_diameter
        hinge = Hinge(x.h_0, x.h_0, m.b, m.D, m.Fc, shears.p_t, eta, confinement, m.hoops.pitch, d_b)
        return index(s, hinge, strength, factors=False)
