"""`existing_column`: the strength, failure mode and ductility of a column as it stands."""

from collections.abc import Mapping

from calcdocs.calc import Check, Drawing, Text, Value, Worksheet
from calcdocs.calc.numbers import holds
from calcdocs.checks.steps.scope import in_scope
from calcdocs.standards.diagnosis import column
from calcdocs.standards.retrofit import EDITIONS, columns, concrete, sanity

from .. import _column_bars as bars
from .. import _column_drawings as drawings
from .. import _column_src as src
from .._column_ductility import plain_index
from .._column_strength import Strength, failure, moment, punch, shear
from .._columns import Column, Hoops
from .._concrete import concrete_factor
from .._guards import guard
from .inputs import ColumnInputs

_COVER = 30  # mm

EXAMPLE = {
    "id": "C1",
    "b": "600 mm",
    "D": "600 mm",
    "h_0": "1500 mm",
    "H_0": "3000 mm",
    "Fc": "18 N/mm2",
    "N": "1006 kN",
    "main_bars": "16-22φ",
    "tension_bars": "5-22φ",
    "sigma_y": "294 N/mm2",
    "hoops": "2-9φ@200",
    "sigma_wy": "294 N/mm2",
}


def procedure(m: ColumnInputs, s: Worksheet) -> None:
    s.heading("断面と曲げ終局強度", "Section and flexural strength")
    if m.building_height:
        in_scope(s, concrete.HEIGHT, m.building_height)
        guard(s, sanity.IN_BUILDING, m.H_0, m.building_height)
    else:
        s.to_confirm(concrete.HEIGHT_OPEN)
    k_r = concrete_factor(s, m.Fc, verdict=False)
    a_g = s.calc(column.bar_area, m.main_bars.count, m.main_bars.area)
    a_t = s.calc(column.tension_area, m.tension_bars.count, m.tension_bars.area)
    _real_bars(m, s, a_t)
    hoops = Hoops(m.hoops.count, m.hoops.area, m.hoops.pitch, m.sigma_wy)
    d_b = m.main_bars.least_diameter
    c = Column(m.b, m.D, m.d_t, m.Fc, m.sigma_y, a_g, a_t, d_b, hoops, m.H_0, m.h_0, m.N, m.N_seismic)
    strength = _src(m, s, k_r) if m.structure == "SRC" else _rc(c, s, k_r)
    if strength and strength.mode == "extremely_brittle":
        s.warn(columns.BRITTLE)
    elif strength and strength.mode == "flexural" and m.structure == "RC" and holds(a_g.base, ">", 4 * a_t.base):
        s.warn(sanity.SIDE_BARS)


def _real_bars(m: ColumnInputs, s: Worksheet, a_t: Value) -> None:
    face = m.tension_bars
    with s.scope("tension_bars", Text("引張鉄筋", "tension bars"), tag="T"):
        # A second layer needs a centroid that lies behind the first.
        deep = m.d_t.base >= _COVER + m.hoops.diameter.base + face.least_diameter.base
        bars.face_fits(s, face.count, face.least_diameter, m.b, m.hoops, two_layers=deep or m.structure == "SRC")
        if m.structure == "RC":
            bars.enough_bars(s, a_t, m.b, m.D)
    bars.sides_fit(s, m.main_bars, face, m.D, m.hoops)
    with s.scope("hoops", Text("帯筋", "hoops"), tag="H"):
        bars.shear_bars(s, m.hoops, m.b, m.D)


def _rc(c: Column, s: Worksheet, k_r: Value | None) -> Strength | None:
    if not (M_u := moment(s, c)):
        return None
    Q_mu = s.calc(column.flexural_shear, M_u, c.h_0)
    s.heading("せん断終局強度", "Shear strength")
    p_t, Q_su = shear(s, c, k_r)
    if not Q_su:
        return None
    punch(s, c, k_r)
    strength = failure(s, Q_mu, Q_su, c.h_0, c.D)
    s.report(strength.Q_u, plain_index(s, c, p_t, strength), Q_mu, Q_su)
    return strength


def _src(m: ColumnInputs, s: Worksheet, k_r: Value | None) -> Strength | None:
    assert m.M_u_SRC
    M_u = s.adopt(columns.SRC_MOMENT, m.M_u_SRC)
    if m.pQ_c_SRC:
        src.entered_shear(s, columns.SRC_PUNCHING, "pQ_c", m.pQ_c_SRC, k_r)
    strength = src.strength(s, M_u, m.Q_su_SRC, m.h_0, m.D, k_r)
    assert strength
    F = src.index(s, strength.mode, m.F_SRC, m.R_my_SRC, m.h_0, m.H_0)
    s.report(*filter(None, (strength.Q_u, F, strength.Q_mu, strength.Q_su)))
    return strength


def draw(m: ColumnInputs, values: Mapping[str, Value]) -> list[Drawing]:
    caption = Text("立面", "Elevation")
    elevation, reach = drawings.storey(caption, m.D.base, m.H_0.base)
    drawings.spandrels(elevation, m.D.base, reach, m.H_0.base - m.h_0.base)
    drawings.heights(elevation, reach, m.H_0.base, ("h0", m.h_0.base))
    return [drawings.section(m), elevation]


CHECK = Check(
    name="existing_column",
    title=Text("既存柱", "Existing column"),
    inputs=ColumnInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example=EXAMPLE,
)
