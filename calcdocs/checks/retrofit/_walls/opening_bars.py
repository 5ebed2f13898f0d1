"""The bars round the openings of a new panel."""

from collections.abc import Sequence

from calcdocs.calc import Text, Value, Worksheet, const
from calcdocs.calc.units import mm2
from calcdocs.standards.retrofit import wall_joints as std

from .bars import check_beside_opening
from .frame import Direction, Frame, Span
from .joint import Panels
from .new_work import JoinedInputs

# How far from the middle of its span, as a share of it, an opening still counts as central.
_CENTRAL = 0.05


def opening_bars(
    m: JoinedInputs, frame: Frame, panels: Panels, shears: Sequence[tuple[Direction, Value, Value]], s: Worksheet
) -> None:
    """`shears` holds each direction's shear strength, and the part of it that the new panel does not carry."""
    s.heading("開口補強筋", "Bars round the openings")
    demands = []
    for way, Q_su, others in shears:
        with way.place.on(s):
            demands.append(s.calc(std.panel_shear, Q_su, others))
    Q_D = s.greatest(std.GREATER_SHEAR, demands) if len(demands) > 1 else demands[0]
    for span, Q_w in zip(frame.spans, panels.each, strict=True):
        with span.place.on(s):
            if len(span.openings) > 1:
                why = Text(
                    "縁張力の式は 1 スパンに 1 つの開口に対するものである", "the formulas are for one opening in a span"
                )
                s.not_checked(std.OPENING_BARS, why)
            elif span.openings:
                _one(m, span, s.calc(std.span_shear, Q_D, Q_w, panels.Q_w) if len(frame.spans) > 1 else Q_D, s)
    s.to_confirm(std.OPENING_ANCHORS)


def _one(m: JoinedInputs, span: Span, Q_D: Value, s: Worksheet) -> None:
    opening, panel = span.openings[0], m.new_panel
    if abs(opening.x - m.stations[opening.span] - span.L.base / 2) > _CENTRAL * span.L.base:
        s.to_confirm(std.OFF_CENTRE)
    T_v = s.calc(std.vertical_tension, opening.h_0, opening.l_0, span.L, Q_D)
    T_h = s.calc(std.horizontal_tension, opening.h_0, opening.l_0, m.H, span.L, Q_D)
    T_d = s.calc(std.diagonal_tension, opening.h_0, opening.l_0, span.L, Q_D)
    vertical, horizontal, diagonal, sigma_y = (
        m.opening_vertical,
        m.opening_horizontal,
        m.opening_diagonal,
        m.opening_sigma_y,
    )
    if not (vertical and horizontal and sigma_y):
        s.not_checked(
            std.OPENING_BARS,
            Text(
                "opening_vertical、opening_horizontal の入力がない",
                "opening_vertical and opening_horizontal are not given",
            ),
        )
        return
    a_v = s.calc(std.vertical_area, vertical.count, vertical.area)
    a_h = s.calc(std.horizontal_area, horizontal.count, horizontal.area)
    a_de = s.calc(
        std.effective_diagonal_area,
        s.calc(std.vertical_surplus, a_v, panel.vertical.count, panel.vertical.area),
        s.calc(std.horizontal_surplus, a_h, panel.horizontal.count, panel.horizontal.area),
        s.calc(std.diagonal_area, diagonal.count, diagonal.area) if diagonal else const(0, mm2),
    )
    s.require(std.VERTICAL, s.calc(std.vertical_needed, T_v, sigma_y), a_v)
    s.require(std.HORIZONTAL, s.calc(std.horizontal_needed, T_h, sigma_y), a_h)
    s.require(std.DIAGONAL, s.calc(std.diagonal_needed, T_d, sigma_y), a_de)
    beside = [opening.left - span.start, span.end - opening.right]
    above_and_below = [opening.y, m.h_clear.base - opening.y - opening.h_0.base]
    for rule, bars, strips in (
        (std.VERTICAL, vertical, beside),
        (std.HORIZONTAL, horizontal, above_and_below),
        (std.DIAGONAL, diagonal, []),
    ):
        if bars:
            with s.scope(rule.id, rule.label, tag=rule.id.removeprefix("opening_")[0]):
                check_beside_opening(panel, bars, strips, s)
