"""`buttress`: one storey of a buttress, with its strength (2.4-16), connectors, slab and end rib."""

from collections.abc import Callable, Mapping

from calcdocs.calc import Check, Drawing, Text, Value, Worksheet
from calcdocs.calc.drawing import scale_to_fit
from calcdocs.checks.steps.scope import in_scope
from calcdocs.standards.aij_rc import wall_detailing
from calcdocs.standards.aij_rc.allowable import TABLED_GRADES
from calcdocs.standards.diagnosis import column, ductility, walls
from calcdocs.standards.retrofit import concrete, overturning
from calcdocs.standards.retrofit.external import EDITIONS, braced, frames, planning
from calcdocs.standards.retrofit.external import buttresses as std

from ...retrofit._column_drawings import callouts
from ...retrofit._overturning import MODES
from ...steps import allowable
from .. import _bars, _examples
from .. import _connectors as connectors
from .._shared import MODE, at_least, available, refuse, require_sound, stop
from ..buttress_rotation import WAYS
from . import details
from .inputs import ButtressInputs

_Rating = Callable[[Value], tuple[Value, Value]]


def procedure(m: ButtressInputs, s: Worksheet) -> None:
    whole, n = s.inputs_of(m.rotation), int(m.storey.base)
    if n > len(whole.storey_heights):
        raise refuse("storey", "{id} の層数を超えています", "{id} has fewer storeys", id=m.rotation)
    connectors.expect(s, "connector", m.connector, "cast")
    connectors.expect(s, "tie", m.tie, "cast", tension=True)
    if not (available(s, {m.rotation: "Q_f", m.connector: "q_u"}) and available(s, {m.tie: "T_u"})):
        return
    require_sound(s, m.rotation, m.connector, m.tie)
    s.heading("適用範囲", "Scope")
    if not (allowable.tabled_grade(s, m.grade) and s.require_in(std.WALL_GRADE, m.wall_grade.family, TABLED_GRADES)):
        stop(s)
        return
    ja, en = "の全壁板の和が {id} の長期軸力の和を超える", "of all the walls exceeds the long-term loads of {id}"
    at_least(s, "N", whole.N_L.base + whole.N_L_inner.base, m.walls.base * m.N.base, ja, en, id=m.rotation)
    if n == 1 and whole.pile_offset:
        ja, en = (
            "と両側の杭までの長さの和が {id} のスパン長に足りない",
            "and the reach to a pile on each side fall short of the span of {id}",
        )
        at_least(s, "L_bottom", m.L_bottom.base + 2 * whole.pile_offset.base, whole.L.base, ja, en, id=m.rotation)
    s.to_confirm(planning.NEW_MEMBERS)
    s.to_confirm(std.DETAILS)
    if min(s.inputs_of(member).sigma_B.base for member in (m.connector, m.tie)) < concrete.FULL_STRENGTH.base:
        s.to_confirm(planning.WEAK_SLABS)
    H, reqQ = (
        s.take(m.rotation, whole.storey_heights[n - 1].key, "H", label=Text("階高", "Storey height")),
        s.take(
            m.rotation,
            whole.reqQ[n - 1].key,
            "reqQ",
            label=Text("この階の必要補強耐力", "Strength needed in this storey"),
        ),
    )
    M, Q = (s.take(m.rotation, f"storey.{n}.{key}", key) for key in ("M", "Q"))
    s.heading("壁板のせん断強度", "Shear strength of the wall")
    if not (wall := _wall(m, h_e := s.calc(braced.resultant_height, M, Q), s)):
        stop(s)
        return
    Q_su, Q_mu, rated_at = wall

    s.heading("終局耐力とメカニズム時の外力", "Strength, and the loads at the mechanism")
    strengths, loads, rotations = {}, {}, []
    with s.table("加力方向ごとの値", "In each direction"):
        for way, (label, tag) in WAYS.items():
            with s.scope(way, label, tag=tag):
                Q_Ru, P_R = (
                    s.take(m.rotation, f"{way}.storey.{n}.{key}", name)
                    for key, name in (("Q_Ru", "Q_Ru"), ("P_D", "P_R"))
                )
                strengths[way] = s.least(std.STRENGTH, [Q_su, Q_mu, Q_Ru])
                loads[way] = s.calc(std.load_at_mechanism, P_R, strengths[way], Q_Ru)
                rotations.append(Q_Ru)
    Q_u, Q_D = s.least(std.WEAKER, strengths.values()), s.greatest(std.DESIGN_SHEAR, strengths.values())
    P_D = s.greatest(std.DESIGN_LOAD, loads.values())
    s.require(std.NEEDED, reqQ, Q_u)
    details.wall_joint(m, Q_D, H, s)
    f_t = allowable.bar_tension(s, m.grade)
    # Where a storey needs less than the one above, its load is reversed, and the other direction pulls the slab.
    details.slab(m, P_D, loads["pulled" if P_R.base >= 0 else "pushed"], f_t, s)
    details.rib(m, H, f_t, s)
    s.report(Q_u)
    if _mode(Q_su, Q_mu, Q_D, min(rotations, key=lambda Q_Ru: Q_Ru.base), s) == "shear":
        s.report(s.adopt(std.SHEAR_INDEX, 1.0))
    else:
        _ductility(*(_at_inflection(m, h_e, rated_at, s) or (Q_su, Q_mu)), s)
    s.report(Q_su, Q_mu)


def _wall(m: ButtressInputs, h_e: Value, s: Worksheet) -> tuple[Value, Value, _Rating] | None:
    """`Q_su` and `Q_mu`, and how to find them for another height of the load."""
    s.note(
        "せん断強度は上端の断面、曲げ強度は下端の断面による。",
        "Shear is rated on the top section, and flexure on the bottom one.",
    )
    bars, sigma_y, sigma_wy = m.wall_bars, m.grade.yield_point, m.wall_grade.yield_point
    a_g = s.calc(column.bar_area, m.rib_bars.count, m.rib_bars.area)
    length, clear = s.calc(walls.overall_length, m.L_top, m.D, m.D), s.calc(walls.clear_length, m.L_top, m.D, m.D)
    b_e = s.calc(walls.equivalent_thickness, s.sum_of(walls.column_area, [(m.b, m.D)] * 2), m.t, clear, length)
    p_h = s.calc(walls.bar_ratio, bars.count, bars.area, m.t, bars.pitch)
    p_g = s.calc(frames.main_bar_ratio, a_g, m.b, m.D)
    s.require(wall_detailing.RATIO, p_h)
    s.require(std.RIB_RATIO, p_g)
    _bars.mesh(s, "wall", Text("壁筋", "wall bars"), bars, m.t)
    p_te = s.calc(walls.tension_bar_ratio, a_g, b_e, length)
    operands = (
        s.calc(walls.equivalent_bar_ratio, p_h, m.t, b_e),
        sigma_wy,
        s.calc(walls.axial_stress, m.N, b_e, length),
        b_e,
        s.calc(walls.lever_arm_between_columns, length, m.L_top),
    )

    def shear(height: Value) -> Value:
        M_Ql = s.calc(walls.shear_span_ratio, height, length)
        return s.calc(std.walls_shear, m.walls, s.calc(walls.solid_shear, p_te, m.Fc, M_Ql, *operands))

    Q_su = shear(h_e)
    s.heading("壁板の曲げ強度", "Flexural strength of the wall")
    with s.scope("bottom", Text("下端", "bottom"), tag="B"):
        clear = s.calc(walls.clear_length, m.L_bottom, m.D, m.D)
    T_t = s.calc(walls.chord_force, a_g, sigma_y)
    T_w = s.calc(walls.wall_bar_force, bars.count, bars.area, clear, bars.pitch, sigma_wy)
    C = s.total(walls.COMPRESSION, [T_t, T_w, m.N])
    if not in_scope(s, std.RIB_HOLDS, C, s.calc(walls.column_capacity, m.b, m.D, m.Fc, a_g, sigma_y)):
        return None
    M_u = s.calc(walls.moment, T_t, T_w, m.N, m.L_bottom)

    def flexure(height: Value) -> Value:
        return s.calc(std.walls_flexural_shear, m.walls, M_u, height)

    return Q_su, flexure(h_e), lambda height: (shear(height), flexure(height))


def _mode(Q_su: Value, Q_mu: Value, Q_D: Value, Q_Ru: Value, s: Worksheet) -> str:
    s.heading("破壊形式と靭性指標", "Failure mode and ductility")
    either = Text("少なくとも一方の向きでせん断破壊する", "it fails in shear in one direction at least")
    if s.branch(
        Q_su, "<=", Q_D, either, Text("どちらの向きでもせん断破壊しない", "it fails in shear in neither direction")
    ):
        mode = "shear"
    else:
        mode = "uplift" if s.branch(Q_Ru, "<=", Q_mu, MODES["uplift"], MODES["flexural"]) else "flexural"
    s.conclude("mode", MODE, mode, MODES[mode])
    return mode


def _at_inflection(m: ButtressInputs, h_e: Value, rated_at: _Rating, s: Worksheet) -> tuple[Value, Value] | None:
    """The strengths at the second level's inflection, if that is the lower: the shear margin falls with the height."""
    heights = s.inputs_of(m.rotation).storey_heights[int(m.storey.base) - 1 :]
    if len(heights) == 1 or sum(H.base for H in heights) / 2 >= h_e.base:
        return None
    with s.scope("second", Text("第 2 次診断", "second level"), tag="II"):
        h_w = s.total(std.WALL_HEIGHT, [s.take(m.rotation, H.key, f"H_{n}") for n, H in enumerate(heights, 1)])
        return rated_at(s.calc(overturning.inflection_height, h_w))


def _ductility(Q_su: Value, Q_mu: Value, s: Worksheet) -> None:
    s.note(
        "2.4.9(4)(a) により、F は両側柱付壁としての壁板の値とする。"
        "基礎の回転にも靭性を期待できる（2.4.9(2)）が、杭の引抜き抵抗力は想定を上回り得るため、回転による割増しは行わない。",
        "By 2.4.9(4)(a), F is the panel's own, as a wall with a column at each end. "
        "Rotation is ductile too (2.4.9(2)), but piles may hold more than is assumed, so it does not raise F.",
    )
    s.report(F := s.calc(ductility.wall_index, Q_su, Q_mu))
    if "F" in s.context.direct:
        in_scope(s, ductility.F_MIN, F)
        in_scope(s, ductility.F_MAX, F, ductility.WALL_F_MAX if Q_su.base >= Q_mu.base else ductility.SHEAR_WALL_F)
    elif F.doubts:
        s.to_confirm(walls.UNCONFIRMED)


def draw(m: ButtressInputs, values: Mapping[str, Value]) -> list[Drawing]:
    top, bottom, D, b, B, l_s = (value.base for value in (m.L_top, m.L_bottom, m.D, m.b, m.B, m.l_s))
    plan = Drawing(
        Text("平面（この階の上端）", "Plan at the top of this storey"), scale_to_fit(top + D + 800, B + b, 45, 36)
    )
    gap = plan.paper(4)
    plan.rectangle((-D / 2 - 800, -b), (-D / 2, B + b), pen="thin", fill="light")
    plan.label((-D / 2 - 400, B / 2), Text("既存建物", "Building"), upright=True)
    plan.rectangle((-D / 2, 0), (l_s - D / 2, B), pen="thin")
    places = (0, B) if m.walls.base == 2 else (B / 2,)
    for y in places:
        plan.rectangle((0, y - m.t.base / 2), (top, y + m.t.base / 2), fill="grey")
        for x in (0, top):
            plan.rectangle((x - D / 2, y - b / 2), (x + D / 2, y + b / 2), fill="grey")
    labels = [
        (
            (top, places[-1]),
            Text("リブ {b}×{D} {n}", "Rib {b}×{D} {n}").format(b=f"{b:g}", D=f"{D:g}", n=m.rib_bars.notation),
        ),
        (
            (top / 2, places[0]),
            Text("壁板 t={t} {n}", "Wall t={t} {n}").format(t=f"{m.t.base:g}", n=m.wall_bars.notation),
        ),
        (
            (l_s / 2, 0.7 * B),
            Text("床スラブ t={t} {n}", "Slab t={t} {n}").format(t=f"{m.t_s.base:g}", n=m.slab_bars.notation),
        ),
    ]
    callouts(plan, top + D / 2 + gap, B + b, labels)
    plan.dimension(0, B, -D / 2 - 800 - gap, "B", vertical=True)
    plan.dimension(-D / 2, l_s - D / 2, -b - gap, "ls")
    if "H" not in values:
        return [plan]
    H = values["H"].base
    side = Drawing(Text("立面（この階）", "Elevation of this storey"), scale_to_fit(bottom + D + 800, H, 60, 36))
    gap = side.paper(6)
    side.rectangle((-D / 2 - 800, 0), (-D / 2, H), pen="thin", fill="light")
    side.label((-D / 2 - 400, H / 2), Text("既存建物", "Building"), upright=True)
    side.label((top / 2, H / 2), Text("壁板", "Wall"))
    side.polygon((0, 0), (bottom, 0), (top, H), (0, H))
    for low, high in ((0, 0), (bottom, top)):
        side.polygon((low - D / 2, 0), (low + D / 2, 0), (high + D / 2, H), (high - D / 2, H), fill="grey")
    side.dimension(0, bottom, -gap, "LwB")
    side.dimension(0, top, H + gap / 2, "LwT")
    side.dimension(0, H, -D / 2 - 800 - gap, "H", vertical=True)
    return [side, plan]


CHECK = Check(
    name="buttress",
    title=Text("バットレス", "Buttress"),
    inputs=ButtressInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example=_examples.starter(_examples.BUTTRESS),
    example_members=(_examples.ROTATION, _examples.CAST, _examples.SLAB_TIE),
)
