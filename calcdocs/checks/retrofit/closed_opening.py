"""`closed_opening`: an existing wall whose openings are filled with reinforced concrete (2.3.6)."""

from collections.abc import Mapping
from typing import Annotated

from calcdocs.calc import Check, Choice, Drawing, MemberId, Text, Value, Worksheet, const
from calcdocs.calc.numbers import holds
from calcdocs.calc.units import mm
from calcdocs.checks.steps import anchors
from calcdocs.standards.diagnosis import ductility
from calcdocs.standards.diagnosis import walls as wall_std
from calcdocs.standards.retrofit import EDITIONS
from calcdocs.standards.retrofit import wall_details as details
from calcdocs.standards.retrofit import walls as std

from . import _overturning as overturning
from ._concrete import concrete_factor
from ._walls import bars, drawings, examples, outcome, section
from ._walls.frame import Direction, Frame, Place, opening_factors, read_frame, side_by_side, wall_factor
from ._walls.inputs import Problems
from ._walls.new_work import AddedInputs

JOINTS = {"welded": Text("壁筋の溶接", "welded bars"), "anchors": Text("あと施工アンカー", "post-installed anchors")}
_OLD = Place("existing", Text("既存壁", "existing wall"), "E")
_NEW = Place("added", Text("閉塞部", "new panel"), "A")


class ClosedInputs(AddedInputs):
    joint: Annotated[str, Choice("既存壁との接合方法", "Joint with the existing wall", JOINTS)]
    anchor: Annotated[
        str | None,
        MemberId(
            "閉塞部の周囲のあと施工アンカー",
            "Anchors round the new panel",
            ("anchor",),
            shown=Text("閉塞部の周囲のアンカー", "Anchors round the new panel"),
        ),
    ] = None

    def problems(self) -> Problems:
        yield from super().problems()
        if not self.l_0:
            yield "l_0", Text("閉塞する開口を入力します", "give the opening that is closed")


def procedure(m: ClosedInputs, s: Worksheet) -> None:
    s.heading("適用範囲と形状", "Scope and shape")
    frame, old, new = read_frame(m, s, [m.anchor] if m.anchor else []), m.panel, m.new_panel
    concretes = [old.Fc, *(column.Fc for column in frame.columns)]
    sigma_B = s.least(wall_std.EXISTING_CONCRETE, concretes)
    k_r = concrete_factor(s, sigma_B)
    # No limit on the old opening: from the size that ends a shear wall, (2.3-7) gives 0.8 whatever γ is.
    gamma = wall_factor(frame, opening_factors(frame, s, limited=False) or [], s)
    assert gamma
    factor = s.calc(std.closing_factor, gamma)
    s.to_confirm(std.ALL_CLOSED)
    if frame.src:
        s.to_confirm(std.SRC_VALUES)
    if s.edition == "2001":
        s.to_confirm(std.NOT_IN_2001)

    s.heading("構造細則", "Detailing")
    s.require(std.STRONG_ENOUGH, new.Fc, s.greatest(std.STRONGEST_OLD, concretes))
    with _OLD.on(s):
        bars.check_old(old, s)
    with _NEW.on(s):
        bars.check_new(new, s)
    s.to_confirm(std.ROUGHENED)
    _joint(m, frame, s)

    s.heading("外力と断面の諸量", "Loads and section")
    held = overturning.restraint(m, overturning.load_height(m, s), frame.L, s)
    overturning.uplift_items(m, s)
    if not (shape := section.proportions(frame, held.h_e, s)):
        return
    with _OLD.on(s):
        p_old = section.bar_ratio(old, s)
    with _NEW.on(s):
        p_new = section.bar_ratio(new, s)
    t, Fc = s.least(std.LESSER_THICKNESS, [old.t, new.t]), s.least(wall_std.CONCRETE, [sigma_B, new.Fc])
    p_h = s.calc(std.lesser_bar_ratio, p_old, old.t, p_new, new.t, t)
    sigma_wy = s.least(std.LESSER_YIELD, [old.sigma_wy, new.sigma_wy])
    web = section.shear_section(frame, shape, section.Web(t, Fc, p_h, sigma_wy), s)
    T_old, T_all = section.bar_force(old, section.base_length(frame, s), s), None
    if doors := [opening.l_0 for opening in m.openings if opening.at_base]:
        with _NEW.on(s):
            T_new = section.bar_force(new, s.total(wall_std.BASE_GAP, doors), s)
        T_all = s.total(std.BOTH_FORCES, [T_old, T_new])
    bending = section.Bending(T_old, t, Fc)

    def shear_at(way: Direction, M_Ql: Value) -> Value:
        assert way.tension
        return s.calc(std.closed_shear, factor, section.solid_shear(frame, web.at(M_Ql), way.tension.a_g, k_r, s))

    found = []
    ways = frame.directions(s)
    with side_by_side(ways, s):
        for way in ways:
            with way.steps(s):
                if not (one := outcome.strengths(frame, way, shear_at(way, shape.M_Ql), held, bending, s, T_all)):
                    return
                found.append(one)
    outcome.conclude(frame, found, held.h_e, shear_at, s, _index)


def _joint(m: ClosedInputs, frame: Frame, s: Worksheet) -> None:
    if m.joint == "welded":
        s.to_confirm(std.WELDED)
    else:
        s.require(std.DOUBLE_LAYER, s.least(std.LAYERS, [m.vertical_bars.count, m.horizontal_bars.count]))
    if m.anchor:
        s.to_confirm(std.CLOSING_TRANSFER)
        row = anchors.taken_row(m.anchor, s)
        anchors.detailing(row, s.inputs_of(m.anchor).use, s)
        bars.check_anchors(row, s)
        if m.joint == "anchors":
            s.require(
                details.HOLDS_ANCHORS, s.calc(details.thickness_for_anchors, row.d_a, row.gauge or const(0, mm)), m.t
            )
    elif m.joint == "anchors" or _reaches_frame(m, frame):
        s.not_checked(std.CLOSING_ANCHORS, Text("anchor の入力がない", "anchor is not given"))


def _reaches_frame(m: ClosedInputs, frame: Frame) -> bool:
    """Or leaves a strip beside it that is too narrow to anchor the bars welded there."""
    return any(
        o.at_base or o.at_top or holds(min(o.left - span.start, span.end - o.right), "<", m.least_strip)
        for span in frame.spans
        for o in span.openings
    )


def _index(frame: Frame, found: outcome.Strengths, mode: str, s: Worksheet) -> Value:
    if mode == "flexural" and s.branch(
        s.calc(ductility.shear_margin, found.Q_su, found.Q_mu_upper),
        "<",
        std.FULL_MARGIN,
        Text("せん断余裕度が小さいため、靭性は期待しない", "the shear margin is small, so no ductility is counted on"),
        Text("増設壁に準じて靭性指標を求める", "F is found as for an infill wall"),
    ):
        return s.adopt(std.CLOSED_INDEX, std.SRC_F if frame.src else std.SHEAR_F)
    return outcome.index(frame, found, mode, s)


def draw(m: ClosedInputs, values: Mapping[str, Value]) -> list[Drawing]:
    plug = (Text("閉塞部", "New panel"), m.new_panel)
    layers = drawings.plan(m, values, [(Text("既存壁", "Existing wall"), m.panel, "grey")], plug)
    return [drawings.elevation(m, values, "grey", "light"), layers]


CHECK = Check(
    name="closed_opening",
    title=Text("開口閉塞壁", "Wall with a closed opening"),
    inputs=ClosedInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example={
        "id": "W1",
        **examples.FRAME,
        **examples.FOOTING,
        **examples.OLD_PANEL,
        **examples.WINDOW,
        **examples.ADDED_PANEL,
        "added_t": "150 mm",
        "joint": "welded",
    },
    example_members=examples.COLUMNS,
)
