"""2.3.10: the column's procedure, with no axial force and with the gravity shear set aside first."""

from calcdocs.calc import Text, Value, Worksheet, const
from calcdocs.calc.fields import NO, YES
from calcdocs.calc.units import N_mm2
from calcdocs.standards.diagnosis import column
from calcdocs.standards.retrofit import beam_jackets as rules
from calcdocs.standards.retrofit import concrete, jacket_details, jackets, sanity

from .. import _column_bars as bars
from .._column_ductility import Confinement, Hinge, index
from .._column_strength import Strength, failure, remedied
from .._columns import Hoops
from .._concrete import concrete_factor, reduced_shear
from .._jackets import Jacket, Web, added_bars, added_ratio, hoop_details, rc_details, shear_terms, usual_size
from .flexure import Face, faces
from .inputs import BeamJacketInputs

MODES = {
    "flexural": Text("曲げ梁", "flexural beam"),
    "shear": Text("せん断梁", "shear beam"),
    "extremely_brittle": Text("せん断梁（極脆性）", "extremely brittle beam"),
}
# A beam has no axial ratio, and q = 1.1 agrees with (2.3-9).
_CONFINEMENT = Confinement(0, 0, 1.1)


def procedure(m: BeamJacketInputs, s: Worksheet) -> None:
    jacket = Jacket(s, m)
    s.heading("断面と曲げ終局強度", "Section and flexural strength")
    k_r = concrete_factor(s, m.Fc)
    s.to_confirm(concrete.HEIGHT_OPEN)
    _detailing(m, s, jacket)
    b_2, D_2 = m.b, m.D
    if m.t_c:
        b_2, D_2 = s.calc(jackets.jacketed_width, m.b, m.t_c), s.calc(rules.jacketed_beam_depth, m.D, m.t_c)
    top, bottom = faces(m, s, b_2, D_2)
    _real_bars(m, s, b_2, top, bottom)
    M_u = s.greatest(rules.MAX_MOMENT, [top.M_u, bottom.M_u])
    Q_mu = s.calc(rules.beam_flexural_shear, top.M_u, bottom.M_u, m.L_0)

    s.heading("せん断終局強度", "Shear strength")
    s.note(
        "柱の式で軸方向力を 0 とする。引張鉄筋比は小さい側、有効せいは下端の既存主筋までとする。",
        "The column's formula applies, with no axial force, the lesser bar ratio and the existing bottom bars' depth.",
    )
    web = Web(b_2, D_2, m.Fc, Hoops(m.stirrups.count, m.stirrups.area, m.stirrups.pitch, m.sigma_wy))
    light, heavy = sorted((_ratio(s, web, "top", top), _ratio(s, web, "bottom", bottom)), key=lambda p_t: p_t.base)
    M_Qd = s.calc(rules.beam_span_ratio, M_u, Q_mu, bottom.d)
    p_w2 = None if m.method == "carbon" else added_ratio(s, jacket, b_2)
    formula, operands = shear_terms(s, jacket, web, p_w2, light, M_Qd, const(0, N_mm2))
    Q_su = reduced_shear(s, k_r, formula, *operands)
    if not s.require(rules.GRAVITY, m.Q_L, Q_su):
        s.note(
            "鉛直荷重だけでせん断耐力に達するため、以降の計算は行わない。",
            "Gravity alone exhausts it, so nothing further is calculated.",
        )
        return
    strength = failure(s, Q_mu, s.calc(rules.net_shear, Q_su, m.Q_L), m.L_0, D_2, MODES)
    remedied(s, strength)
    if m.F_0:
        mu = s.calc(jackets.target_ductility, m.F_0)
        s.require(jackets.TARGET_SHEAR, s.calc(rules.beam_required_shear, mu, Q_mu, m.Q_L), Q_su)
    else:
        s.require(rules.YIELDS, Q_mu, strength.Q_su)
    F = _index(m, s, web, heavy, max(top.a_t, bottom.a_t, key=lambda area: area.base), strength)
    if m.F_0:
        s.require(jackets.TARGET_INDEX, m.F_0, F)
    s.report(strength.Q_u, F, Q_mu, Q_su)


def _real_bars(m: BeamJacketInputs, s: Worksheet, b_2: Value, top: Face, bottom: Face) -> None:
    for key, label, tag, face in (
        ("top_bars", Text("上端筋", "top bars"), "U", top),
        ("bottom_bars", Text("下端筋", "bottom bars"), "L", bottom),
    ):
        old, new = getattr(m, key), getattr(m, f"{key}_2")
        with s.scope(key, label, tag=tag):
            bars.face_fits(s, old.count, old.least_diameter, m.b, m.stirrups)
            bars.enough_bars(s, face.a_t, m.b, m.D)
        if new and m.hoops_2:
            with s.scope(f"{key}_2", Text("増設{bars}", "added {bars}").format(bars=label), tag=f"{tag}2"):
                added_bars(s, new, b_2, m.hoops_2)
    with s.scope("stirrups", Text("あばら筋", "stirrups"), tag="S"):
        bars.shear_bars(s, m.stirrups, m.b, m.D)


def _ratio(s: Worksheet, web: Web, key: str, face: Face) -> Value:
    with s.scope(key, Text("上端", "top") if key == "top" else Text("下端", "bottom"), tag=key[0].upper()):
        if face.a_t2:
            return s.calc(_JOINT_RATIO, face.a_t, face.a_t2, web.b, web.D)
        return s.calc(column.tension_ratio, face.a_t, web.b, web.D)


_JOINT_RATIO = jackets.joint_tension_ratio.named("p_t", ja="引張鉄筋比", en="Tension bar ratio")


def _index(m: BeamJacketInputs, s: Worksheet, web: Web, p_t: Value, a_t: Value, strength: Strength) -> Value:
    s.heading("変形角と靭性指標", "Drift and ductility")
    s.note(
        "内法スパンを内法高さとする、軸方向力のない柱として求める。",
        "The beam is taken as a column with no axial force, whose clear height is its span.",
    )
    every = filter(None, (m.top_bars, m.bottom_bars, m.top_bars_2, m.bottom_bars_2))
    d_b = min((bars.least_diameter for bars in every), key=lambda size: size.base)
    # Plates and sheets do not close round a beam, so they do not hold its bars against buckling.
    pitch = (m.hoops_2 or m.stirrups).pitch
    b, D = web.b, web.D
    if m.t_c and not m.continuous:
        s.note(
            "引張鉄筋比とせん断応力度は、ヒンジが生じるスリット部の既存断面による。",
            "The bar ratio and the shear stress are those of the existing section at the slits, where it hinges.",
        )
        b, D, p_t = m.b, m.D, s.calc(column.tension_ratio, a_t, m.b, m.D)
    hinge = Hinge(m.L_0, m.L_0, b, D, m.Fc, p_t, None, _CONFINEMENT, pitch, d_b)
    return index(s, hinge, strength, factors=False)


def _detailing(m: BeamJacketInputs, s: Worksheet, jacket: Jacket) -> None:
    if m.method == "rc":
        s.require_in(rules.CLOSED, YES if m.closed else NO, [YES])
        rc_details(s, jacket["t_c"])
        assert m.hoops_2
        hoop_details(s, m.hoops_2, sanity.STIRRUP_PITCH, m.b)
        if m.continuous:
            s.to_confirm(rules.BAR_ANCHORAGE)
        else:
            s.require(rules.SLIT, jacket["slit"])
            s.require(jacket_details.SLIT_MAX, jacket["slit"])
        s.to_confirm(rules.RC_WORKS)
        return
    s.require_in(rules.ANCHORED, YES if m.anchored else NO, [YES])
    s.to_confirm(rules.OPEN_SECTION)
    if m.t:
        _bonded_plates(s, m.t)
        s.to_confirm(rules.PLATE_WORKS)
        return
    s.to_confirm(jacket_details.SHEET_WORKS)
    if m.lap:
        s.require(jacket_details.LAP, m.lap)
    else:
        s.to_confirm(rules.NO_LAP)


def _bonded_plates(s: Worksheet, t: Value) -> None:
    """The manual's 6 to 12 mm are for a column's mortar-filled jacket, so a thinner bonded plate is no failure."""
    thin = Text("柱の鋼板巻立てより薄い", "thinner than a column's")
    assert jacket_details.PLATE.limit
    if not s.branch(t, ">=", jacket_details.PLATE.limit, None, thin):
        s.warn(rules.THIN_PLATE)
    usual_size(s, t, jacket_details.USUAL_PLATE)
