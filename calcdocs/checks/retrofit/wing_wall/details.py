"""The specification of an added (2.3.7) or a thickened (2.3.8) wing wall, and its anchors."""

from dataclasses import dataclass

from calcdocs.calc import Text, Value, Worksheet, const
from calcdocs.calc.units import mm
from calcdocs.standards.aij_rc import placing
from calcdocs.standards.retrofit import anchors as anchor_std
from calcdocs.standards.retrofit import sanity
from calcdocs.standards.retrofit import wing_walls as std

from ...steps import anchors
from .._guards import guard, guard_result
from .inputs import WingWallInputs

FLEXURAL = Text("曲げ補強用", "flexural anchors")
VERTICAL, HORIZONTAL = Text("縦筋", "vertical bars"), Text("横筋", "horizontal bars")


@dataclass(frozen=True)
class Wall:
    """`t_w` is the whole thickness; the ratios are those of the new bars in the new concrete."""

    t_w: Value
    p_v: Value
    p_h: Value


def wall(m: WingWallInputs, b: Value, D: Value, Fc: Value, src: bool, s: Worksheet) -> Wall | None:
    """None where the wall is thicker than the column."""
    t_w = s.calc(std.total_thickness, m.t_1, m.t) if m.t_1 else m.t
    ratios = []
    for key, label, bars in (("vertical", VERTICAL, m.vertical_bars), ("horizontal", HORIZONTAL, m.horizontal_bars)):
        with s.scope(key, label, tag=key[0]):
            ratios.append(s.calc(std.bar_ratio, bars.count, bars.area, m.t, bars.pitch))
    p_a = None
    if s.edition == "2001" and not m.thickened:
        p_a = s.calc(std.anchor_ratio, m.anchors.count, m.anchor_area or m.anchors.area, m.t, m.anchors.pitch)
    if m.thickened:
        _thickened(m, t_w, None if src else Fc, s)
    else:
        _added(m, b, D, s)
    for key, label, bars, p in zip(
        ("vertical", "horizontal"), (VERTICAL, HORIZONTAL), (m.vertical_bars, m.horizontal_bars), ratios, strict=True
    ):
        with s.scope(key, label, tag=key[0]):
            s.require(std.THICKENED_DOUBLE if m.thickened else std.DOUBLE, bars.count)
            if m.thickened:
                s.require(std.BAR_RATIO, p)
            else:
                guard(s, sanity.WALL_BARS, p)
            guard(s, sanity.WALL_PITCH, bars.pitch)
            guard_result(s, sanity.NEW_PITCH_FITS, placing.least_pitch, bars.diameter, limit=bars.pitch)
            if p_a:
                s.require(std.JOINT_BARS, p_a, p)
    if (old := m.existing_bars) and m.t_1:
        with s.scope("existing_bars", Text("既存壁筋", "existing wall bars"), tag="x"):
            guard_result(s, sanity.PITCH_FITS, placing.least_pitch, old.least_diameter, limit=old.pitch)
            guard(s, sanity.WALL_LAYERS, old.count)
    _anchors_fit(m, b, D, s)
    s.to_confirm(std.WORKMANSHIP)
    return Wall(t_w, *ratios) if s.require(std.WITHIN_COLUMN, t_w, b) else None


def _anchors_fit(m: WingWallInputs, b: Value, D: Value, s: Worksheet) -> None:
    """The edge distances give the cones, so they must be ones that the column and the beams have."""
    guard(s, sanity.ANCHOR_DEPTH, m.anchor_embedment, D)
    narrowest = min(b, m.beam_width or b, key=lambda width: width.base)
    for key, label, edge, gauge, width in (
        ("joint", Text("接合用", "joint anchors"), m.anchor_edge, m.anchor_gauge, narrowest),
        ("end", FLEXURAL, m.end_edge, m.end_gauge, m.beam_width),
    ):
        if edge and width:
            with s.scope(key, label):
                guard(s, sanity.ANCHOR_ROOM, const(2 * edge.base + (gauge.base if gauge else 0), mm), width)


def _added(m: WingWallInputs, b: Value, D: Value, s: Worksheet) -> None:
    guard(s, sanity.NEW_CONCRETE, m.Fc_w)
    old = s.edition == "2001"
    L_min = s.calc(std.least_length_2001 if old else std.least_length, D)
    L_max = s.calc(std.greatest_length_2001, D) if old else None
    stout = old or m.work == "added_axial"
    s.require(std.THICKNESS, m.t, s.calc(std.least_thickness_stout if stout else std.least_thickness, b))
    for n, length in enumerate(m.wings, 1):
        with s.scope(f"wing.{n}", Text(f"袖壁 {n}", f"wing wall {n}")):
            s.require(std.LENGTH_MIN, length, L_min)
            if L_max:
                s.require(std.LENGTH_MAX, length, L_max)
    if m.symmetric:
        s.require(std.SYMMETRY, m.L_1, m.L_2)
    else:
        s.to_confirm(std.ASYMMETRY)
    if m.work == "added_axial":
        s.to_confirm(std.AXIAL_SUPPORT)


def _thickened(m: WingWallInputs, t_w: Value, Fc: Value | None, s: Worksheet) -> None:
    if Fc:
        s.require(std.NEW_CONCRETE, m.Fc_w, s.calc(std.concrete_needed, Fc))
    s.require(std.ADDED_THICKNESS, m.t)
    if m.beam_width:
        s.require(std.WITHIN_BEAM, t_w, m.beam_width)
    else:
        s.not_checked(std.WITHIN_BEAM, Text("beam_width の入力がない", "beam_width is not given"))
    if m.shear_keys:
        s.require(std.KEY_SIZE, m.shear_keys.diameter)
        s.require(std.KEY_PITCH, m.shear_keys.pitch)
    else:
        for rule in (std.KEY_SIZE, std.KEY_PITCH):
            s.not_checked(rule, Text("shear_keys の入力がない", "shear_keys is not given"))
    s.to_confirm(std.THICKENED_PLACE)


def joint_anchors(m: WingWallInputs, s: Worksheet) -> anchors.AnchorRow:
    row = anchors.anchor_row(m, s)
    anchors.detailing(row, std.THICKENED_SHEAR if m.thickened else "shear", s)
    return row


def end_anchors(m: WingWallInputs, s: Worksheet) -> anchors.AnchorRow:
    """Call this inside the scope of the flexural anchors, which are always bonded."""
    bars = m.end_anchors
    row = anchors.AnchorRow(
        bonded=True,
        nut=m.anchor_nut,
        rows=bars.count,
        pitch=bars.pitch,
        d=bars.diameter,
        d_a=bars.diameter,
        a_0=bars.area,
        a_e=bars.area,
        sigma_y=m.end_sigma_y,
        embedment=m.end_embedment,
        l_e=s.calc(anchor_std.effective_embedment, m.end_embedment, bars.diameter),
        anchorage=m.end_anchorage,
        edge=m.end_edge,
        gauge=m.end_gauge,
        E_c=m.Ec,
    )
    anchors.detailing(row, std.THICKENED_FLEXURE if m.thickened else "tension", s)
    return row
