"""The connectors, the slab and the end rib of one storey of a buttress (2.4.9(4)(a)(vi))."""

from calcdocs.calc import Text, Value, Worksheet
from calcdocs.standards.aij_rc import beams, slabs
from calcdocs.standards.retrofit.external import buttresses as std
from calcdocs.standards.retrofit.external import floors, joints

from ...steps import allowable
from ...steps.placing import check_layer
from .. import _bars
from .._connectors import depth_needed, entered_room, fit_slab, in_shear, layout, shear_joint, tension_joint
from .._shared import at_least, entered, need
from .inputs import ButtressInputs


def wall_joint(m: ButtressInputs, Q_D: Value, H: Value, s: Worksheet) -> None:
    s.heading("壁板のシアーコネクター", "Connectors of the wall")
    Q_v = s.calc(std.vertical_shear, Q_D, H, s.calc(std.mean_length, m.L_top, m.L_bottom))
    connector = in_shear(s, m.connector, "a")
    connector.fits(s, "n_wall", m.n_wall, H)
    ja, en = "（{id}）の列が壁板にもリブにも納まらない", "({id}) is in rows that fit neither the panel nor a rib"
    at_least(s, "connector", max(m.t.base, m.b.base), depth_needed(s, m.connector), ja, en, id=m.connector)
    shear_joint(s, std.WALL_JOINT, Q_v, s.calc(std.all_walls, m.walls, m.n_wall), connector.q_u)


def slab(m: ButtressInputs, P_D: Value, P_t: Value, f_t: Value, s: Worksheet) -> None:
    """`P_t` is the load in the direction that pulls the slab from the building."""
    s.heading("床スラブとそのシアーコネクター", "The slab and its connectors")
    with s.scope("slab", Text("床スラブ", "slab"), tag="S"):
        if s.has(m.tie, "anchors.pitch"):
            rows, pitch = layout(s, m.tie)
            clear = s.calc(joints.clear_length, m.B, m.b)
            s.require(joints.FITS, s.calc(joints.connector_length, m.n_slab, rows, pitch), clear)
        else:
            entered_room(s, "n_slab", m.n_slab, m.B.base - m.b.base)
        tension_joint(s, std.SLAB_JOINT, P_t, m.n_slab, s.take(m.tie, "T_u"))
        w = s.calc(std.slab_load, P_D, m.B)
        Q_o, M_o = s.calc(std.slab_end_shear, w, m.B), s.calc(std.slab_span_moment, w, m.B)
        a_t = s.calc(beams.bar_area, m.chord_bars.count, m.chord_bars.area)
        M_A = s.calc(
            beams.allowable_moment, a_t, f_t, s.calc(beams.lever_arm, s.calc(beams.effective_depth, m.l_s, m.d_ts))
        )
        tau_s, tau_max = s.calc(floors.slab_stress, Q_o, m.t_s, m.l_s), s.calc(floors.slab_stress_limit, m.Fc)
        p_s = s.calc(floors.slab_bar_ratio, m.slab_bars.count, m.slab_bars.area, m.t_s, m.slab_bars.pitch)
        Q_s = s.calc(floors.slab_bar_strength, p_s, m.wall_grade.yield_point, m.t_s, m.l_s)
        s.require(std.SLAB_BENDING, M_o, M_A)
        s.require(floors.THICKNESS, tau_s, tau_max)
        s.require(floors.BARS, Q_o, Q_s)
        s.require(slabs.STEEL_RATIO, p_s)
        band = s.calc(std.chord_width, m.d_ts)
        check_layer(s, m.chord_bars.count, m.chord_bars.diameter, band, two_layers=True)
        fit_slab(s, m.tie, m.t_edge or m.t_s)
    _bars.mesh(s, "slab_bars", Text("スラブ筋", "slab bars"), m.slab_bars, m.t_s, slab=True)
    if entered(s, std.FLOOR, m, "a_floor sigma_y_floor"):
        s.require(std.FLOOR, P_t, s.calc(std.floor_yield, need(m.a_floor), need(m.sigma_y_floor)))


def rib(m: ButtressInputs, H: Value, f_t: Value, s: Worksheet) -> None:
    s.heading("先端リブの直交方向地震力", "The end rib, for the earthquake across the wall")
    f_s = allowable.concrete_shear(s, m.Fc)
    Q_r = s.calc(std.rib_force, m.A_i, m.W_rib)
    M_r = s.calc(std.rib_moment, Q_r, H)
    with s.scope("rib", Text("先端リブ", "end rib"), tag="R"):
        a_t = s.calc(beams.bar_area, m.rib_face_bars.count, m.rib_face_bars.area)
        j = s.calc(beams.lever_arm, s.calc(beams.effective_depth, m.b, m.d_t))
        M_A, Q_A = s.calc(beams.allowable_moment, a_t, f_t, j), s.calc(beams.concrete_shear, 1, f_s, m.D, j)
    s.require(std.RIB_BENDING, M_r, M_A)
    s.require(std.RIB_SHEAR, Q_r, Q_A)
    with s.scope("rib", Text("リブ", "rib"), tag="R"):
        _bars.face(s, m.rib_face_bars, m.D, m.d_t)
        _bars.sides(s, m.rib_bars, m.rib_face_bars.count.base, m.b)
