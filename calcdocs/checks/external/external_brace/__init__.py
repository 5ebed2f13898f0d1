"""`external_brace`: one storey of attached braces (2.4.5, 2.5.3) or of an added braced frame (2.4.7, 2.5.5)."""

from collections.abc import Mapping

from calcdocs.calc import Check, Drawing, Text, Value, Worksheet
from calcdocs.calc.records import Step
from calcdocs.standards.retrofit.external import EDITIONS
from calcdocs.standards.retrofit.external import braced as std
from calcdocs.standards.retrofit.external import joints as joint_std

from ...retrofit._braces import brace_pair
from ...retrofit._column_drawings import callouts
from ...retrofit._columns import existing_inputs
from ...steps.steel import check_plates
from .. import _examples
from .._connectors import room, shear_joint
from .._shared import at_least, available, entered, need, refuse, same_concrete, stop
from .._storey import agreement, drawings, foundation, joints, opening
from .._storey.inputs import Forces
from . import members, strength
from .inputs import BraceInputs


def procedure(m: BraceInputs, s: Worksheet) -> None:
    opening.same_span(m, s, m.L)
    if m.above and s.inputs_of(m.above).self_standing != m.self_standing:
        raise refuse("self_standing", "上階の {id} と一致しません", "differs from that of {id} above", id=m.above)
    same_concrete(
        s, "column_connector" if m.column_connector else "connector", m.column_connector or m.connector, m.columns
    )
    if not opening.begin(m, s, ("indirect",), *m.columns, braced=True, self_standing=m.self_standing):
        return
    if not available(s, dict.fromkeys(m.columns, "Q_u")):
        return
    _agrees(m, s)
    s.heading("ブレース", "Braces")
    if not (pair := brace_pair(m, m.H, m.L, s)):
        stop(s)
        return
    if m.attached:
        lamb = next(step.result for step in s.entries if isinstance(step, Step) and step.result.key == "lamb")
        s.require(std.CLASS_BB, lamb, s.calc(std.class_bb_limit, pair.F_y))
    check_plates(s, m.brace, pair.F_y, quiet=True)
    s.to_confirm(std.STEELWORK)
    Q_f = s.calc(std.braced_strength, m.spans, pair.Q_Bu)
    vertical = members.vertical_forces(m, pair, s)
    Q_DV = s.adopt(joint_std.OUTER_COLUMN_SHEAR, vertical.V_1) if m.columns_joined else None
    if not (members.beam(m, pair, vertical, s) and (capacities := members.column(m, vertical, s))):
        stop(s)
        return
    existing = strength.existing_columns(m, s) if m.attached else None

    forces = Forces(True, m.L, Q_f, Q_DV, vertical.N_c, vertical.N_t, m.D or m.column_steel.H)
    joined = joints.check(m, forces, s)
    if joined.beam and m.attached and vertical.V_u and entered(s, joint_std.CROSSING, m, "n_crossing"):
        s.heading("ブレース交差部のコネクター", "Connectors where the braces meet")
        with s.scope("crossing", tag="X"):
            shear_joint(s, joint_std.CROSSING, vertical.V_u, need(m.n_crossing), joined.beam.q_u, outer=m.outer_manual)
    leaning = (existing.N_u, existing.T_y) if existing and not m.self_standing else None
    foot = foundation.check(m, forces, joined, s, leaning)
    # A column gives no more than its foot can pass on.
    N_CA, N_TA = (min(filter(None, both), key=lambda N: N.base) for both in zip(capacities, foot, strict=True))
    if Q_mu := strength.flexural_shear(m, Q_f, N_CA, N_TA, existing, s):
        strength.rate(m, Q_f, Q_mu, joined, existing, s)
        s.report(vertical.N_c)


def _agrees(m: BraceInputs, s: Worksheet) -> None:
    agreement.loads(m, s)
    agreement.attached_to(m, s, m.beam_steel.H.base, max((m.D or m.column_steel.H).base, m.column_steel.B.base))
    room(s, "n_crossing", m.connector, m.n_crossing, m.L.base / 2)
    if not (columns := [existing_inputs(s, member) for member in m.columns]):
        return
    ja, en = "が既存柱の標準内法高さより小さい", "is less than the clear height of a column behind"
    at_least(s, "H", m.H.base, max(column.H_0.base for column in columns), ja, en)
    ja, en = "（{id}）のコンクリート強度が既存柱の値を超える", "({id}) is rated on stronger concrete than the columns'"
    for field, member in (("connector", m.connector), ("tie", m.tie)):
        if member:
            Fc = min(column.Fc.base for column in columns)
            at_least(s, field, Fc, s.inputs_of(member).sigma_B.base, ja, en, id=member)


def draw(m: BraceInputs, values: Mapping[str, Value]) -> list[Drawing]:
    L, H, beam = m.L.base, m.H.base, m.beam_steel.H.base
    column = (m.D or m.column_steel.H).base
    drawing, spans = drawings.elevation(m, L, column, beam, beam, "grey")
    ends = {
        "K": ((0, 0, 0.5, 1), (1, 0, 0.5, 1)),
        "V": ((0, 1, 0.5, 0), (1, 1, 0.5, 0)),
        "X": ((0, 0, 1, 1), (1, 0, 0, 1)),
    }[m.brace_type]
    for n in range(spans):
        for x_0, y_0, x_1, y_1 in ends:
            drawing.line(((n + x_0) * L, y_0 * H), ((n + x_1) * L, y_1 * H), pen="heavy")
    x_0, y_0, x_1, y_1 = ends[1]
    brace = ((spans - 1 + 0.7 * x_0 + 0.3 * x_1) * L, (0.7 * y_0 + 0.3 * y_1) * H)
    labels = [
        (((spans - 0.1) * L, H), Text("梁 {n}", "Beam {n}").format(n=m.beam_steel.notation)),
        ((spans * L, H / 2), Text("柱 {n}", "Column {n}").format(n=("SRC " if m.b else "") + m.column_steel.notation)),
        (brace, Text("ブレース {n}", "Brace {n}").format(n=m.brace.notation)),
    ]
    callouts(drawing, spans * L + column / 2 + drawing.paper(4), H, labels)
    return [drawing, drawings.mounting(m)]


CHECK = Check(
    name="external_brace",
    title=Text("外側ブレース", "External braces"),
    inputs=BraceInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example=_examples.starter(_examples.BRACE),
    example_members=_examples.BRACE_MEMBERS,
)
