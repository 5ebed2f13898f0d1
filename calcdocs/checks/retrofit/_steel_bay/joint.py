"""The mortar joint: its details (2.3.11(1)) and the strength of the bay when it slips (2.3-16)."""

from calcdocs.calc import Text, Value, Worksheet
from calcdocs.calc.fields import NO, YES
from calcdocs.calc.numbers import holds
from calcdocs.standards.aij_rc.placing import least_pitch
from calcdocs.standards.diagnosis import punching
from calcdocs.standards.retrofit import anchors as anchor_std
from calcdocs.standards.retrofit import bays
from calcdocs.standards.retrofit import framed_steel as std

from ...steps import anchors
from ...steps.placing import check_pitch
from .._bay_columns import check_anchor_room
from .._concrete import reduced_shear
from .bay import Bay, Column, on
from .inputs import MORTARS, BayInputs


def details(m: BayInputs, bay: Bay, s: Worksheet) -> anchors.AnchorRow:
    s.heading("モルタル接合部の構造詳細", "Details of the mortar joint")
    row = anchors.anchor_row(m, s)
    # The anchors lap with the studs instead of being anchored to table 2.3-1.
    anchors.detailing(row, "shear", s, anchorage=False)
    check_anchor_room(row, {column.id: (column.b, column.D) for column in bay.columns}, s)
    # Each row of studs has its gauge to itself.
    width = m.studs.rows.base * bays.STUD_GAUGE * m.studs.diameter.base
    if holds(width, ">", min(column.b.base for column in bay.columns)):
        why = Text(
            "スタッドの列に必要な幅 {b} mm が柱の幅を超える", "their rows need {b} mm, more than a column's width"
        )
        s.not_checked(bays.STUDS_FIT, why.format(b=f"{width:g}"))
    p_s = None
    if bars := m.splitting_bars:
        p_s = s.calc(std.splitting_ratio, bars.count, bars.area, m.h_j, bars.pitch)
    l_s_req = s.calc(std.stud_neck_needed, m.studs.diameter)
    if l_n := m.anchor_anchorage:
        l_n_req = s.calc(std.anchor_neck_needed, row.d)
        lap, lap_needed = s.calc(std.lap_length, l_n, m.stud_length, m.h_j), s.calc(std.lap_needed, l_n, m.stud_length)
        s.require(std.LAP, lap, lap_needed)
        s.require(std.ANCHOR_NECK, l_n, l_n_req)
    else:
        for rule in (std.LAP, std.ANCHOR_NECK):
            s.not_checked(rule, Text("anchor_anchorage の入力がない", "anchor_anchorage is not given"))
    s.require(std.STUD_NECK, m.stud_length, l_s_req)
    s.require_in(std.NUT, YES if row.nut else NO, [YES])
    s.require(std.ANCHOR_DIAMETER, row.d_a)
    s.require(std.ANCHOR_PITCH, row.pitch)
    s.require(std.STUD_DIAMETER, m.studs.diameter)
    s.require(std.STUD_PITCH, m.studs.pitch, row.pitch)
    s.require(std.JOINT_WIDTH_MIN, m.h_j)
    s.require(std.JOINT_WIDTH_MAX, m.h_j)
    s.require_in(std.MORTAR, MORTARS[m.mortar], [MORTARS["grout"], MORTARS["high_flow"]])
    if bars and p_s:
        s.require(std.SPLITTING, p_s)
        if holds(bars.pitch.base, "<", least_pitch.trial(bars.diameter)):
            check_pitch(s, bars)
    else:
        s.not_checked(std.SPLITTING, Text("splitting_bars の入力がない", "splitting_bars is not given"))
    if min(m.n_1.base / m.studs.rows.base, m.n_2.base / row.rows.base) < bay.L_in.base // std.GREATEST_PITCH:
        s.warn(std.SPARSE)
    s.to_confirm(std.JOINT_WORK)
    if any(column.src for column in bay.columns):
        s.to_confirm(anchor_std.ENCASED_STEEL)
        s.to_confirm(std.SRC_PUNCHING)
    return row


def failure_strength(m: BayInputs, bay: Bay, row: anchors.AnchorRow, s: Worksheet) -> Value:
    s.heading("接合部破壊時の耐力", "Strength at joint failure")
    Q_js = s.calc(std.stud_shear, m.n_1, m.sigma_max, s.calc(std.stud_area, m.studs.diameter))
    Q_ja = reduced_shear(s, bay.k_r, std.anchor_shear, m.n_2, anchors.shear(row, bay.sigma_B, s))
    s.least(std.JOINT_SHEAR, [Q_js, Q_ja])
    left, right = bay.columns
    strengths = []
    s.note(
        "柱頭のせん断スパンは、スタッド側（s）ですべる場合とアンカー側（a）ですべる場合のそれぞれの規定値とする。",
        "The shear span at the column's head is the manual's for slip along the studs (s) or the anchors (a).",
    )
    with s.table("すべり面ごとの耐力", "Strength along each plane of slip"):
        for key, label, tag, span, Q_j in (
            ("stud", Text("スタッド側", "along the studs"), "s", std.STUD_SHEAR_SPAN, Q_js),
            ("anchor", Text("アンカー側", "along the anchors"), "a", std.ANCHOR_SHEAR_SPAN, Q_ja),
        ):
            with s.scope(key, label, tag=tag):
                a = s.adopt(std.SLIP_SPAN, span)
                pQ_c1, pQ_c2 = (_punching(column, a, bay.k_r, s) for column in bay.columns)
                strengths.append(s.calc(std.slip_strength, pQ_c1, right.Q_c, pQ_c2, left.Q_c, Q_j))
    return s.least(std.JOINT_FAILURE, strengths)


def _punching(column: Column, a: Value, k_r: Value | None, s: Worksheet) -> Value:
    if column.src:
        return column.punching
    with on(column.side, s):
        k_min = s.calc(punching.span_factor, a, column.D)
        return reduced_shear(s, k_r, punching.punching_strength, k_min, column.punching, column.b, column.D)
