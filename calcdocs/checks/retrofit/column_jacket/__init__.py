"""`column_jacket`: a column wrapped in reinforced concrete, steel plate or carbon fibre (2.3.9)."""

from calcdocs.calc import Check, Text, Value, Worksheet, const
from calcdocs.standards.aij_rc import placing
from calcdocs.standards.retrofit import EDITIONS, columns, jacket_details, jackets, sanity

from .. import _column_src as src
from .._column_bars import sides_fit
from .._column_strength import remedied
from .._columns import existing_inputs, is_src, take_column, take_if_any
from .._concrete import concrete_factor
from .._guards import guard, guard_result
from .._jackets import Jacket, added_bars
from ..existing_column import EXAMPLE
from . import drawings
from .analysis import JacketedColumn
from .detailing import detailing
from .inputs import JacketInputs


def procedure(m: JacketInputs, s: Worksheet) -> None:
    steel_core = is_src(s, m.column)
    src.refuse_misfits(m, steel_core)
    c = take_column(s, m.column, N_seismic=m.N_seismic)
    take_if_any(s, m.column, "pQ_c")
    M_u = None if m.continuous else take_if_any(s, m.column, "M_u")
    s.figure(drawings.section(m, existing_inputs(s, m.column)))
    s.figure(drawings.elevation(m, c))
    detailing(m, s, c)
    k_r = concrete_factor(s, c.Fc)
    jacketed = JacketedColumn(s, c, Jacket(s, m))
    if m.main_bars_2 and m.tension_bars_2 and m.hoops_2:
        with s.scope("tension_bars_2", Text("増設主筋", "added bars")):
            added_bars(s, m.tension_bars_2, jacketed.b_2, m.hoops_2)
        sides_fit(s, m.main_bars_2, m.tension_bars_2, jacketed.D_2, m.hoops_2)
    elif (bars := m.main_bars_2) and m.hoops_2:
        # No face is given, so the fullest holds at least a quarter of them and a corner.
        face, width = const(bars.count.base // 4 + 1), max(jacketed.b_2, jacketed.D_2, key=lambda side: side.base)
        with s.scope("main_bars_2", Text("巻立て部の軸方向筋", "bars of the jacket")):
            sizes = bars.least_diameter, m.hoops_2.diameter
            guard_result(s, placing.LAYER_FITS, placing.layer_width, face, *sizes, limit=width)
    F = _src(m, jacketed, M_u, k_r) if steel_core else _rc(m, jacketed, M_u, k_r)
    if F and m.F_0:
        s.require(jackets.TARGET_INDEX, m.F_0, F)


def _rc(m: JacketInputs, jacketed: JacketedColumn, existing: Value | None, k_r: Value | None) -> Value | None:
    s = jacketed.s
    jacketed.axial()
    if not (M_u := jacketed.moment(existing)) or not (strength := jacketed.strength(M_u, k_r)):
        return None
    remedied(s, strength)
    if m.F_0:
        needed = s.calc(jackets.required_shear, s.calc(jackets.target_ductility, m.F_0), strength.Q_mu)
        s.require(jackets.TARGET_SHEAR, needed, strength.Q_su)
    elif strength.mode != "flexural":
        s.warn(jackets.SHEAR_FIRST)
    F = jacketed.index(strength)
    s.report(strength.Q_u, F, strength.Q_mu, strength.Q_su)
    return F


def _src(m: JacketInputs, jacketed: JacketedColumn, M_u: Value | None, k_r: Value | None) -> Value | None:
    s, c = jacketed.s, jacketed.c
    s.heading("終局強度（直接入力）", "Strengths, entered directly")
    s.to_confirm(jacket_details.SRC_JACKET)
    if m.M_u_SRC:
        M_u = s.adopt(columns.SRC_MOMENT, m.M_u_SRC)
        before = existing_inputs(s, m.column).M_u_SRC
        guard(s, sanity.SRC_MOMENT, M_u, const(before.magnitude, before.unit))
    if not (strength := src.strength(s, M_u, m.Q_su_SRC, c.h_0, jacketed.D_2, k_r)):
        return None
    remedied(s, strength)
    F = src.index(s, strength.mode, m.F_SRC, m.R_my_SRC, c.h_0, c.H_0)
    s.report(*filter(None, (strength.Q_u, F, strength.Q_mu, strength.Q_su)))
    return F


JACKET = {
    "id": "J1",
    "column": "C1",
    "method": "rc",
    "purpose": "axial",
    "t_c": "120 mm",
    "slit": "30 mm",
    "hoops_2": "2-D13@100",
    "main_bars_2": "8-D16",
    "sigma_wy2": "343 N/mm2",
}
COLUMN = EXAMPLE | {"check": "existing_column", "h_0": "2600 mm", "H_0": "2600 mm", "role": "reference"}

CHECK = Check(
    name="column_jacket",
    title=Text("柱の巻立て補強", "Column jacket"),
    inputs=JacketInputs,
    procedure=procedure,
    editions=EDITIONS,
    example=JACKET,
    example_members=[COLUMN],
)
