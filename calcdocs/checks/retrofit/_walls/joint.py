"""A new panel in an old frame: its details, its anchors, its own strength, and the mechanism that governs."""

import math
from dataclasses import dataclass

from calcdocs.calc import Result, Text, Value, Worksheet, const
from calcdocs.calc.numbers import floor, holds
from calcdocs.checks.steps import anchors
from calcdocs.standards.diagnosis import walls as wall_std
from calcdocs.standards.retrofit import anchors as anchor_std
from calcdocs.standards.retrofit import bays, wall_details
from calcdocs.standards.retrofit import wall_joints as std
from calcdocs.standards.retrofit import walls as manual

from .._bay_columns import check_anchor_room
from .bars import check_anchors
from .frame import Frame, Span, refusal
from .inputs import Opening, Panel
from .new_work import SIDES, SPLITTING, AddedInputs, JoinedInputs

MECHANISM = Text("せん断耐力を決める機構", "Governing shear mechanism")
MECHANISMS = {
    "monolithic": Text("一体壁としてのせん断破壊", "shear as a monolithic wall"),
    "panel": Text("壁板の破壊", "failure of the panel"),
    "joint": Text("接合部のすべり破壊", "slip of the joint"),
}


@dataclass(frozen=True)
class Joint:
    """`T_j` is the tensile strength of the anchors at the base, and `L_0` the length of the row under the beam."""

    rows: Value
    q_a: Value
    L_0: Value
    Q_j: Value
    T_j: Value


@dataclass(frozen=True)
class Panels:
    each: tuple[Value, ...]
    Q_w: Value


def details(
    m: JoinedInputs, frame: Frame, thickness: Value, old: list[Value], s: Worksheet, *, all_round: bool
) -> anchors.AnchorRow | None:
    """Table 2.3-2 against the `old` concrete strengths. None where the anchors are outside their formulas' range."""
    narrowest = s.least(manual.NARROWEST, [column.b for column in frame.columns])
    strongest = s.greatest(manual.STRONGEST_OLD, old)
    s.require(manual.WITHIN_COLUMNS, thickness, narrowest)
    s.require(manual.THICK_ENOUGH, thickness)
    s.require(manual.STRONG_ENOUGH, m.new_panel.Fc, strongest)
    if all_round:
        s.require_in(manual.ALL_ROUND, SIDES[m.anchor_sides], [SIDES["all"]])
    if m.splitting_bars:
        s.require_in(manual.SPLITTING, SPLITTING[m.splitting_bars], [SPLITTING["spiral"], SPLITTING["ties"]])
    else:
        s.not_checked(manual.SPLITTING, Text("splitting_bars の入力がない", "splitting_bars is not given"))
    s.to_confirm(manual.ROUGHENED)
    s.to_confirm(manual.TRANSFER)
    row = anchors.anchor_row(m, s)
    in_range = anchors.detailing(row, "tension" if m.anchor_tension else "shear", s)
    check_anchors(row, s)
    if _fit_panel(m, row, s) and m.anchor_sides == "all":
        check_anchor_room(row, {c.id: (c.b, c.D) for c in frame.columns}, s)
    if not row.bonded:
        s.require(manual.EMBEDDED, row.embedment, s.calc(manual.least_embedment, manual.FULL_EMBEDMENT, row.d))
    if frame.src:
        s.to_confirm(anchor_std.ENCASED_STEEL)
    if not in_range:
        s.note(
            "埋込みが浅く耐力式を適用できないため、耐力は算定しない。", "The embedment is too short for the formulas."
        )
    return row if in_range else None


def _fit_panel(m: JoinedInputs, row: anchors.AnchorRow, s: Worksheet) -> bool:
    """The anchors need cover on each face that is not cast against an old panel."""
    faces = 1 if isinstance(m, AddedInputs) else 2
    width = (row.gauge.base if row.gauge else 0) + row.d.base + faces * wall_details.COVER.base
    if holds(width, "<=", m.new_panel.t.base):
        return True
    why = Text("アンカー筋とかぶりに {t} mm の壁厚が必要である", "with their cover they need a wall of {t} mm")
    s.not_checked(bays.ANCHORS_FIT, why.format(t=f"{width:g}"))
    return False


def fully_anchored(m: JoinedInputs, row: anchors.AnchorRow, s: Worksheet) -> bool:
    """Whether anchors of 8 da run all round, on which φ = 1 and the omission of the panel mechanism depend."""
    if m.anchor_sides != "all":
        s.note(f"アンカーは{SIDES[m.anchor_sides].ja}に配置する。", f"The anchors are in {SIDES[m.anchor_sides].en}.")
        return False
    return s.branch(
        row.embedment,
        ">=",
        s.calc(manual.full_embedment, manual.FULL_EMBEDMENT, row.d_a),
        Text("全周に所要の埋込み深さのアンカーがある", "anchors of full depth run all round"),
        Text("全周のアンカーは所要の埋込み深さに満たない", "the anchors all round are short of the full depth"),
    )


def reduction(phi: Value | None, usual: float, full: bool, s: Worksheet) -> Value | None:
    """φ: as entered, or `usual`. Only a `full` set of anchors allows 1.0; None where no value can be taken."""
    if not (phi or full or usual < manual.FULL_PHI):
        s.not_checked(manual.REDUCED_PHI, Text("phi の入力がない", "phi is not given"))
        return None
    value = s.adopt(manual.PHI, phi or usual)
    return value if full or s.require(manual.REDUCED_PHI, value) else None


def joint(
    m: JoinedInputs, frame: Frame, row: anchors.AnchorRow, sigma_B: Value, k_r: Value | None, s: Worksheet
) -> Joint:
    s.heading("アンカーと接合面の耐力", "Strength of the anchors and the joints")
    q_a = anchors.shear(row, sigma_B, s)
    if k_r:
        q_a = s.calc(anchor_std.reduced_shear_strength, k_r, q_a)
    T_a = anchors.tension(row, sigma_B, s).T_a
    lengths, top, base = [], [], []
    with s.table("アンカーの本数", "Number of anchors"):
        for index, span in enumerate(frame.spans):
            with span.place.on(s):
                with s.scope("top", Text("梁下面", "under the beam"), tag="T"):
                    L_0, count = _row(m, span, [o for o in span.openings if o.at_top], "anchors_top", index, s)
                lengths.append(L_0)
                top.append(count)
                with s.scope("base", Text("脚部", "at the base"), tag="B"):
                    base.append(_row(m, span, [o for o in span.openings if o.at_base], "anchors_base", index, s)[1])
    L_0 = s.total(std.TOP_LENGTH, lengths) if len(lengths) > 1 else lengths[0]
    n_j, n_b = s.total(std.TOP_COUNT, top), s.total(std.BASE_COUNT, base)
    if not m.anchor_tension:
        s.note(
            "アンカーの引張耐力は、終局耐力には算入しない。",
            "The anchors' tension does not count towards the ultimate strength.",
        )
    if n_b.base < n_j.base:
        s.to_confirm(manual.DOOR_JOINT)
    return Joint(row.rows, q_a, L_0, s.calc(std.joint_strength, n_j, q_a), s.calc(std.base_strength, n_b, T_a))


def _row(m: JoinedInputs, span: Span, gaps: list[Opening], field: str, index: int, s: Worksheet) -> tuple[Value, Value]:
    # A strip that is too shallow for its anchors is a fault of design, not of input, so it is never refused.
    through = [
        o for o in gaps if (o.y == 0 if field == "anchors_base" else holds(o.y + o.h_0.base, ">=", m.h_clear.base))
    ]
    shallow = Text(
        "開口と梁の間の壁にアンカー筋を定着できない", "the wall between an opening and the beam cannot anchor them"
    )
    if gaps != through and sum(o.l_0.base for o in gaps) + 2 * (len(gaps) + 1) * m.anchor_end.base >= span.clear.base:
        s.not_checked(bays.ANCHORS_FIT, shallow)
        gaps = through
    if gaps:
        l_g = s.total(std.GAP, [opening.l_0 for opening in gaps])
        L_0 = s.calc(std.interrupted_row_length, span.clear, l_g, len(gaps), m.anchor_end)
    else:
        L_0 = s.calc(std.row_length, span.clear, m.anchor_end)
    if L_0.base <= 0:
        raise refusal("anchor_end", "アンカーを配置する長さが残りません", "leaves no length for anchors")
    if not (entered := getattr(m, field)):
        return L_0, s.calc(std.anchor_count, m.anchors.count, L_0, m.anchors.pitch)
    # A row has one anchor more than it has pitches, in each of its stretches.
    most = math.trunc(m.anchors.count.base * (floor(L_0.base / m.anchors.pitch.base) + len(gaps) + 1))
    if entered[index].base > most and gaps != through:
        s.not_checked(bays.ANCHORS_FIT, shallow)
    elif entered[index].base > most:
        raise refusal(field, f"このピッチで配置できるのは {most} 本までです", f"at most {most} fit at this pitch")
    sparsest = (m.anchors.count, L_0, wall_details.GREATEST_PITCH)
    if entered[index].base < std.anchor_count.trial(*sparsest):
        s.require(wall_details.ANCHOR_COUNT, entered[index], s.calc(std.anchor_count, *sparsest))
    return L_0, entered[index]


def panels(frame: Frame, panel: Panel, p_h: Value, factors: list[Value | None], s: Worksheet) -> Panels:
    bars = panel.vertical
    p_v = s.calc(wall_std.vertical_bar_ratio, bars.count, bars.area, panel.t, bars.pitch)
    p_w = s.calc(manual.panel_bar_ratio, p_h, p_v)
    each = []
    for span, gamma in zip(frame.spans, factors, strict=True):
        with span.place.on(s):
            shape = (p_w, panel.sigma_wy, panel.t, span.clear, gamma or const(1))
            each.append(
                s.calc(
                    manual.panel,
                    s.calc(manual.panel_by_bars, *shape),
                    s.calc(manual.panel_by_concrete, panel.Fc, *shape),
                )
            )
    return Panels(tuple(each), s.total(manual.PANELS, each) if len(each) > 1 else each[0])


def omits_panel(full: bool, s: Worksheet) -> bool:
    if omitted := full and s.edition != "2001":
        s.note(
            "4周にあと施工アンカーを打設するため、2017年版により壁板破壊時の耐力は検討しない。",
            "With anchors on all four sides, the 2017 edition does not examine the failure of the panel.",
        )
    return omitted


def shear_strength(
    m: JoinedInputs,
    result: Result,
    row: Joint,
    Q_rest: Value,
    monolithic: Value,
    slip: Value,
    panel: Value | None,
    s: Worksheet,
) -> Value:
    """The least mechanism, after the anchors that would keep the joint from it. `Q_rest` is `slip` less the anchors."""
    Q_D = s.least(std.DESIGN_SHEAR, [monolithic, *([panel] if panel else [])])
    n_req = s.calc(std.anchors_needed, s.calc(std.joint_demand, Q_D, Q_rest), row.q_a)
    if n_req.base:
        s.calc(std.greatest_pitch, row.rows, row.L_0, n_req)
    if m.no_slip:
        s.require(std.NO_SLIP, Q_D, slip)
    Q_su = s.least(result, [monolithic, slip, *([panel] if panel else [])])
    if s.branch(
        slip,
        "<",
        Q_D,
        Text("接合部が先にすべる", "the joint slips first"),
        None,
    ):
        mechanism = "joint"
    elif panel and s.branch(
        panel,
        "<",
        monolithic,
        Text("壁板破壊で決まる", "the panel governs"),
        Text("一体壁の耐力で決まる", "the monolithic strength governs"),
    ):
        mechanism = "panel"
    else:
        mechanism = "monolithic"
    s.conclude("mechanism", MECHANISM, mechanism, MECHANISMS[mechanism])
    return Q_su


def monolithic(phi: Value, gamma: Value | None, Q_w0: Value, s: Worksheet) -> Value:
    return s.calc(manual.monolithic, phi, gamma, Q_w0) if gamma else s.calc(manual.solid_monolithic, phi, Q_w0)


def concrete(m: JoinedInputs, sigma_B: Value, s: Worksheet) -> Value:
    """The concrete strength of the monolithic wall."""
    new = m.new_panel.Fc
    return s.least(wall_std.CONCRETE, [new] if m.monolithic_concrete == "panel" else [sigma_B, new])
