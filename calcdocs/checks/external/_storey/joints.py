"""The joints between one storey of the frame and the building (2.4.3), by connectors or by a new floor."""

from dataclasses import dataclass

from calcdocs.calc import Text, Value, Worksheet
from calcdocs.standards.retrofit.external import foundations, planning
from calcdocs.standards.retrofit.external import joints as std

from .._bars import weight
from .._connectors import Connector, in_shear, shear_joint, tension_joint
from .._shared import entered, need
from . import agreement, new_floor
from .inputs import LEVELS, Forces, StoreyInputs
from .opening import from_above


@dataclass(frozen=True)
class Joints:
    """`gamma_j` is the least ratio of a horizontal joint's strength to its design shear."""

    gamma_j: Value
    beam: Connector | None
    column: Connector | None


def check(m: StoreyInputs, f: Forces, s: Worksheet) -> Joints:
    beam = in_shear(s, m.connector, "a") if m.connector else None
    column = in_shear(s, m.column_connector, "c", Text("柱", "column")) if m.column_connector else beam
    agreement.connectors(m, s, f.L)
    Q_above = from_above(m, s, "Q_f")
    levels = {"top": (m.floor, "n_beam")} | ({"base": (m.base_floor, "n_base")} if m.lowest else {})
    title = Text("梁接合部", "Beam joints") if m.attached else Text("床面架構と直交梁", "Floor and transverse beams")
    heading = title if m.lowest else title.within(LEVELS["top"])
    s.heading(heading.ja, heading.en)
    taken = new_floor.take({level: floor for level, (floor, _) in levels.items() if floor}, s)
    shears, margins = [], []
    with s.table(title.ja, title.en):
        for level, (_, field) in levels.items():
            with s.scope(level, LEVELS[level], tag=level):
                shears.append(Q_D := _design_shear(m, f.Q_f, Q_above if level == "top" else None, s))
                if m.attached:
                    assert beam
                    strengths = [_beam_joint(m, f, Q_D, field, beam, s)]
                else:
                    strengths = new_floor.check(m, f, Q_D, taken[level], s)
                margins.append(s.calc(std.joint_reserve, min(strengths, key=lambda Q: Q.base), Q_D))
    gamma_j = s.least(std.LEAST_MARGIN, margins)
    if Q_above and Q_above.base > f.Q_f.base:
        s.warn(planning.WEAKER_BELOW)
    if column:
        _column_joints(m, f, column, s)
    if m.attached:
        _ties(m, f, max(shears, key=lambda Q: Q.base), s)
    if m.attached and m.hung and m.lowest:
        assert column
        _transfer(m, f, column, s)
    return Joints(gamma_j, beam, column)


def _design_shear(m: StoreyInputs, Q_f: Value, Q_above: Value | None, s: Worksheet) -> Value:
    if not Q_above:
        return s.adopt(std.OUTER_SHEAR if m.outer_manual else std.END_SHEAR, Q_f)
    usual = s.branch(Q_f, ">=", Q_above, None, Text("上の階の耐力の方が大きい", "the upper storey is the stronger"))
    if m.outer_manual:
        return s.adopt(std.OUTER_SHEAR, Q_f) if usual else s.calc(std.returning_shear, Q_f, Q_above)
    return s.calc(std.middle_shear, *((Q_f, Q_above) if usual else (Q_above, Q_f)))


def _beam_joint(m: StoreyInputs, f: Forces, Q_D: Value, field: str, connector: Connector, s: Worksheet) -> Value:
    count = need(getattr(m, field))
    if f.D_c or not connector.pitch:
        connector.fits(s, field, count, f.L, f.D_c)
    else:
        entered(s, std.FITS, m, "D_c")
    n = s.calc(std.all_spans, m.spans, count)
    return shear_joint(s, std.OUTER_BEAM if m.outer_manual else std.BEAM, Q_D, n, connector.q_u, outer=m.outer_manual)


def _column_joints(m: StoreyInputs, f: Forces, connector: Connector, s: Worksheet) -> None:
    s.heading("柱接合部", "Column joints")
    shears = []
    for key, label, tag, field in (
        ("end_joint", Text("側柱", "end column"), "E", "n_column"),
        ("inner_joint", Text("中柱", "inner column"), "M", "n_inner"),
    ):
        if not (count := getattr(m, field)):
            continue
        with s.scope(key, label, tag=tag):
            Q_D = need(f.Q_DV)
            if key == "inner_joint":
                if f.braced:
                    s.note("中柱の左右のブレースは同じ耐力とする。", "The braces on both sides are equally strong.")
                Q_D = s.calc(std.inner_column_shear, Q_D, Q_D) if f.braced else s.calc(std.inner_frame_shear, Q_D)
            if m.D_L:
                Q_D = s.calc(std.hung_brace_shear if f.braced else std.hung_frame_shear, Q_D, m.D_L)
            shears.append(Q_D)
            # The panel zone is left to the column's connectors, so they have the whole height.
            connector.fits(s, field, count, m.H)
            shear_joint(s, std.COLUMN, Q_D, count, connector.q_u, outer=m.outer_manual)
    if m.D_L:
        if entered(s, std.WING, m, "Q_A_wing"):
            s.require(std.WING, shears[0], need(m.Q_A_wing))
        s.to_confirm(std.LONG_TERM)


def _ties(m: StoreyInputs, f: Forces, Q_D: Value, s: Worksheet) -> None:
    s.heading("面外地震用と偏心処理用のコネクター", "Ties for out-of-plane force and eccentricity")
    s.to_confirm(std.CLOSE)
    T_u = s.take(m.tie, "T_u", "T_u1") if m.tie else None
    if T_u:
        s.note(
            "マニュアルに算定式はない。"
            "面外地震力は 1.0G、偏心モーメントは部材両端の偶力として求め、余裕度 1.4 を見込む。",
            "The manual gives no formula. The out-of-plane force is 1.0 G, an eccentric moment is a couple between the "
            "member's ends, and the margin is 1.4.",
        )
    W = weight(s, m.W, *f.sizes) if m.W and f.sizes else m.W
    for rule, tag, names, formula, operands in (
        (std.OUT_OF_PLANE, "O", "tie W n_out", std.out_of_plane_force, (W,)),
        (std.BEAM_ECCENTRICITY, "G", "tie e n_beam_end", std.beam_end_tension, (Q_D, m.e, m.spans, f.L)),
        (std.COLUMN_ECCENTRICITY, "C", "tie e n_column_end", std.column_end_tension, (f.Q_DV, m.e, m.H)),
    ):
        if entered(s, rule, m, names):
            with s.scope(f"tie_{tag}", tag=tag):
                T_D = s.calc(formula, *map(need, operands))
                tension_joint(s, rule, T_D, getattr(m, names.split()[-1]), need(T_u))


def _transfer(m: StoreyInputs, f: Forces, connector: Connector, s: Worksheet) -> None:
    if entered(s, std.TRANSFER, m, "n_transfer"):
        s.heading("変動軸力の下層階への伝達", "Passing the axial force to the storeys below")
        N = s.total(foundations.FOOT_FORCE, [f.N_c, m.N_L])
        with s.scope("foot", tag="N"):
            shear_joint(s, std.TRANSFER, N, need(m.n_transfer), connector.q_u)


def slipped(joints: Joints, Q_f: Value, s: Worksheet) -> Value | None:
    """The frame's strength if a joint fails before it."""
    if s.branch(joints.gamma_j, ">=", 1, None, Text("接合部の破壊が先行する", "a joint fails first")):
        return None
    return s.calc(std.slipping_strength, joints.gamma_j, Q_f)
