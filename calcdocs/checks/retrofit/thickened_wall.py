"""`thickened_wall`: a new layer cast against an existing wall and anchored to its frame (2.3.5)."""

from collections.abc import Mapping
from typing import Annotated

from calcdocs.calc import Check, Drawing, Number, Text, Value, Worksheet
from calcdocs.calc.units import one
from calcdocs.checks.steps.anchor_drawing import anchor_detail
from calcdocs.standards.diagnosis import walls as wall_std
from calcdocs.standards.retrofit import EDITIONS
from calcdocs.standards.retrofit import walls as std

from . import _overturning as overturning
from ._concrete import concrete_factor
from ._walls import bars, drawings, examples, joint, outcome, section
from ._walls.frame import Direction, Place, opening_factors, read_frame, side_by_side, wall_factor
from ._walls.inputs import Problems
from ._walls.new_work import AddedInputs, JoinedInputs
from ._walls.opening_bars import opening_bars

_OLD = Place("existing", Text("既存壁", "existing wall"), "E")
_NEW = Place("added", Text("増打ち壁", "added layer"), "A")


class ThickenedInputs(AddedInputs, JoinedInputs):
    phi: Annotated[
        Value | None,
        Number(
            "耐力低減係数（省略時 0.9）",
            "Reduction factor; 0.9 by default",
            one,
            0.9,
            1,
            shown=Text("耐力低減係数", "Reduction factor"),
        ),
    ] = None

    def problems(self) -> Problems:
        yield from super().problems()
        if self.monolithic_concrete == "panel":
            text = Text(
                "既存の壁板が残るため、補強部の強度は選べません",
                "the old panel remains, so the new one's strength cannot be chosen",
            )
            yield "monolithic_concrete", text


def procedure(m: ThickenedInputs, s: Worksheet) -> None:
    s.heading("適用範囲と形状", "Scope and shape")
    frame, old, new = read_frame(m, s), m.panel, m.new_panel
    concretes = [old.Fc, *(column.Fc for column in frame.columns), *([m.beam_Fc] if m.beam_Fc else [])]
    sigma_B = s.least(wall_std.EXISTING_CONCRETE, concretes)
    k_r = concrete_factor(s, sigma_B)
    factors = opening_factors(frame, s)
    t = s.total(std.THICKNESS, [old.t, new.t])
    if frame.src:
        s.to_confirm(std.SRC_VALUES)
    if s.edition == "2001":
        s.to_confirm(std.NOT_IN_2001)

    s.heading("構造細則", "Detailing")
    with _OLD.on(s):
        bars.check_old(old, s)
    with _NEW.on(s):
        bars.check_new(new, s, faces=1)
    row = joint.details(m, frame, t, concretes, s, all_round=False)
    if new.t.base < std.LEAST_THICKNESS.base:
        s.to_confirm(std.THIN_LAYER)
    if factors is None or not row:
        return
    full = joint.fully_anchored(m, row, s)
    if not (phi := joint.reduction(m.phi, std.THICKENED_PHI, full, s)):
        return
    anchors = joint.joint(m, frame, row, sigma_B, k_r, s)

    s.heading("外力と断面の諸量", "Loads and section")
    held = overturning.restraint(m, overturning.load_height(m, s), frame.L, s)
    overturning.uplift_items(m, s)
    if not (shape := section.proportions(frame, held.h_e, s)):
        return
    gamma, l_b = wall_factor(frame, factors, s), section.base_length(frame, s)
    with _OLD.on(s):
        p_old, T_old = section.bar_ratio(old, s), section.bar_force(old, l_b, s)
        before = section.shear_section(frame, shape, section.Web(old.t, sigma_B, p_old, old.sigma_wy), s)
    with _NEW.on(s):
        p_new, T_new = section.bar_ratio(new, s), section.bar_force(new, l_b, s)
    p_h = s.calc(std.combined_bar_ratio, p_old, old.t, p_new, new.t)
    sigma_wy = s.calc(std.combined_yield, p_old, old.t, old.sigma_wy, p_new, new.t, new.sigma_wy)
    Fc = joint.concrete(m, sigma_B, s)
    after = section.shear_section(frame, shape, section.Web(t, Fc, p_h, sigma_wy), s)
    T_w = s.total(std.BOTH_FORCES, [T_old, s.least(std.ADDED_FORCE, [T_new, anchors.T_j])])
    bending = section.Bending(T_w if m.anchor_tension else T_old, t, Fc)

    omitted = joint.omits_panel(full, s)
    panels = None
    if m.l_0 or not omitted:
        s.heading("増打ち壁板の耐力", "Strength of the added panel")
        panels = joint.panels(frame, new, p_new, factors, s)

    def mechanisms(way: Direction, M_Ql: Value) -> tuple[Value, Value, Value, Value | None]:
        """The old wall's strength, then the monolithic, the joint's and the panel's."""
        assert way.tension
        with _OLD.on(s):
            Q_w0 = section.solid_shear(frame, before.at(M_Ql), way.tension.a_g, k_r, s, entered=False)
            Q_old = s.calc(wall_std.shear_with_openings, gamma, Q_w0) if gamma else s.adopt(wall_std.SHEAR, Q_w0)
        whole = joint.monolithic(phi, gamma, section.solid_shear(frame, after.at(M_Ql), way.tension.a_g, k_r, s), s)
        slip = s.calc(std.thickened_joint, anchors.Q_j, Q_old)
        return Q_old, whole, slip, s.calc(std.thickened_panel, panels.Q_w, Q_old) if panels and not omitted else None

    def shear_at(way: Direction, M_Ql: Value) -> Value:
        return s.least(std.THICKENED_SHEAR, filter(None, mechanisms(way, M_Ql)[1:]))

    found, shears = [], []
    ways = frame.directions(s)
    with side_by_side(ways, s):
        for way in ways:
            with way.steps(s):
                Q_old, whole, slip, panel = mechanisms(way, shape.M_Ql)
                Q_su = joint.shear_strength(m, std.THICKENED_SHEAR, anchors, Q_old, whole, slip, panel, s)
                if not (
                    one_way := outcome.strengths(frame, way, Q_su, held, bending, s, None if m.anchor_tension else T_w)
                ):
                    return
                found.append(one_way)
                shears.append((way, Q_su, Q_old))
    if m.l_0 and panels:
        opening_bars(m, frame, panels, shears, s)
    if any(min(one.Q_mu.base, (one.Q_ru or one.Q_mu).base) < one.Q_su.base for one in found):
        s.to_confirm(std.LITTLE_GAIN)
    outcome.conclude(frame, found, held.h_e, shear_at, s)


def draw(m: ThickenedInputs, values: Mapping[str, Value]) -> list[Drawing]:
    old, new = Text("既存壁", "Existing wall"), Text("増打ち壁", "Added layer")
    layers = drawings.plan(m, values, [(old, m.panel, "grey"), (new, m.new_panel, "light")])
    return [drawings.elevation(m, values, "light"), layers, anchor_detail(m)]


CHECK = Check(
    name="thickened_wall",
    title=Text("増打ち壁", "Thickened wall"),
    inputs=ThickenedInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example={
        "id": "W1",
        **examples.FRAME,
        **examples.FOOTING,
        **examples.OLD_PANEL,
        **examples.ADDED_PANEL,
        **examples.JOINT,
    },
    example_members=examples.COLUMNS,
)
