"""The manual's details for each kind of column jacket."""

from calcdocs.calc import Text, Value, Worksheet
from calcdocs.standards.retrofit import jacket_details as rules
from calcdocs.standards.retrofit import jackets, sanity

from .._columns import Column
from .._guards import guard
from .._jackets import Jacket, absent, hoop_details, plate_details, rc_details
from .inputs import JacketInputs


def detailing(m: JacketInputs, s: Worksheet, c: Column) -> None:
    s.heading("工法と補強後の断面", "Method and section after the retrofit")
    s.conclude("method", Text("補強工法", "Method"), m.method, rules.METHODS[m.method])
    s.require_in(rules.PURPOSE, rules.METHODS[m.method], [rules.METHODS[key] for key in rules.SUITED[m.purpose]])
    {"rc": _rc, "steel": _steel, "carbon": _carbon}[m.method](m, s, c)
    if c.h_0.base < c.H_0.base:
        s.to_confirm(rules.SPANDRELS)


def _rc(m: JacketInputs, s: Worksheet, c: Column) -> None:
    jacket = Jacket(s, m)
    rc_details(s, jacket["t_c"])
    assert m.hoops_2
    hoop_details(s, m.hoops_2, sanity.HOOP_PITCH, c.b)
    concrete, mortar = (
        Text("コンクリートを打設する", "the jacket is of concrete"),
        Text("モルタルを充填する", "the jacket is of mortar"),
    )
    thick = s.branch(jacket["t_c"], ">=", rules.CONCRETE_THICKNESS, concrete, mortar)
    s.to_confirm(rules.THICK_FILL if thick else rules.THIN_FILL)
    if m.purpose == "flexure":
        s.require(rules.NO_SLIT, jacket["slit"])
    if m.continuous:
        s.to_confirm(rules.CONTINUITY)
        s.to_confirm(rules.THIRD_LEVEL)
    else:
        s.require(rules.SLIT_MIN, jacket["slit"])
        s.require(rules.SLIT_MAX, jacket["slit"])


def _steel(m: JacketInputs, s: Worksheet, c: Column) -> None:
    jacket = Jacket(s, m)
    plate_details(s, jacket["t"])
    s.require(rules.GAP, gap := m.gap or s.calc(jackets.corner_gap, jacket["diameter"], c.b, c.D))
    if gap.base > rules.USUAL_GAP.base:
        s.warn(rules.WIDE_GAP)
    if m.strap_pitch:
        guard(s, sanity.STRAP_PITCH, m.strap_pitch)
    if m.R:
        s.require(rules.CORNER, m.R, s.calc(rules.least_radius, jacket["t"]))
    elif m.shape == "square":
        s.not_checked(rules.CORNER, absent("R"))
    s.to_confirm(rules.PLATE_WORKS)
    _plate_ends(m, s, [slit for slit in (m.slit, m.slit_base) if slit])


def _plate_ends(m: JacketInputs, s: Worksheet, slits: list[Value]) -> None:
    if m.purpose == "axial":
        s.require(rules.AXIAL_SLIT, max(slits, key=lambda slit: slit.base))
    elif any(slit.base and slit.base != rules.USUAL_SLIT.base for slit in slits):
        s.warn(rules.ODD_SLIT)
    if all(slit.base for slit in slits):
        return
    # Figure 2.3-14 lets an axial retrofit go without slits; one for ductility must allow for the stronger end.
    if m.purpose == "axial" and not m.F_0:
        s.to_confirm(rules.UNSLIT)
    else:
        s.not_checked(rules.UNSLIT, Text("その算定式はマニュアルにない", "the manual gives no formula for it"))


def _carbon(m: JacketInputs, s: Worksheet, c: Column) -> None:
    if m.lap:
        s.require(rules.LAP, m.lap)
    else:
        s.not_checked(rules.LAP, absent("lap"))
    s.to_confirm(rules.SHEET_WORKS)
    if m.purpose == "axial":
        s.to_confirm(rules.CARBON_AXIAL)
