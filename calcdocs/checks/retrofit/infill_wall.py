"""`infill_wall`: a new wall cast into an open frame of one span or several (2.3.4)."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated

from calcdocs.calc import Check, Drawing, Number, Text, Value, Worksheet
from calcdocs.calc.units import one
from calcdocs.checks.steps.anchor_drawing import anchor_detail
from calcdocs.checks.steps.scope import confirm_recalled
from calcdocs.standards.diagnosis import contribution, ductility
from calcdocs.standards.diagnosis import walls as wall_std
from calcdocs.standards.retrofit import EDITIONS, wall_details
from calcdocs.standards.retrofit import walls as std

from . import _overturning as overturning
from ._concrete import concrete_factor
from ._guards import guard
from ._walls import bars, drawings, examples, joint, outcome, section
from ._walls.frame import Column, Direction, Frame, Place, opening_factors, read_frame, side_by_side, wall_factor
from ._walls.inputs import NEW, concrete_field, yield_field
from ._walls.new_work import JoinedInputs
from ._walls.opening_bars import opening_bars

_NEEDED = ("Q_mu", "Q_u", "pQ_c", "R_my")
_ALPHA = contribution.shear_factor.named("alpha", ja="変形による低減係数", en="Factor for the wall's drift")


class InfillInputs(JoinedInputs):
    Fc: Annotated[Value, concrete_field(NEW, "F_cw")]
    sigma_wy: Annotated[Value, yield_field(NEW, "sigma_wy")]
    phi: Annotated[
        Value | None,
        Number(
            "耐力低減係数（全周にアンカーがあれば省略時 1.0）",
            "Reduction factor; 1.0 by default with anchors all round",
            one,
            0.5,
            1,
            shown=Text("耐力低減係数", "Reduction factor"),
        ),
    ] = None


@dataclass(frozen=True)
class Share:
    """What a column carries: by punching, or at the wall's drift."""

    pQ_c: Value
    alpha_Q_c: Value


def procedure(m: InfillInputs, s: Worksheet) -> None:
    s.heading("適用範囲と形状", "Scope and shape")
    frame = read_frame(m, s, results=_NEEDED)
    old = [*(column.Fc for column in frame.columns), *([m.beam_Fc] if m.beam_Fc else [])]
    sigma_B = s.least(wall_std.EXISTING_CONCRETE, old)
    k_r = concrete_factor(s, sigma_B)
    factors = opening_factors(frame, s)
    if frame.src:
        s.to_confirm(std.SRC_VALUES)

    s.heading("構造細則", "Detailing")
    bars.check_new(m.panel, s)
    row = joint.details(m, frame, m.t, old, s, all_round=True)
    if factors is None or not row:
        return
    full = joint.fully_anchored(m, row, s)
    if not (phi := joint.reduction(m.phi, std.FULL_PHI, full, s)):
        return
    anchors = joint.joint(m, frame, row, sigma_B, k_r, s)

    s.heading("外力と断面の諸量", "Loads and section")
    held = overturning.restraint(m, overturning.load_height(m, s), frame.L, s)
    overturning.uplift_items(m, s)
    if not (shape := section.proportions(frame, held.h_e, s)):
        return
    gamma = wall_factor(frame, factors, s)
    p_h = section.bar_ratio(m.panel, s)
    Fc = joint.concrete(m, sigma_B, s)
    web = section.shear_section(frame, shape, section.Web(m.t, Fc, p_h, m.sigma_wy), s)
    T_w = s.least(std.VERTICAL_FORCE, [section.bar_force(m.panel, section.base_length(frame, s), s), anchors.T_j])
    bending = section.Bending(T_w if m.anchor_tension else None, m.t, m.Fc)

    s.heading("壁板と柱の耐力", "Strength of the panel and of the columns")
    omitted = joint.omits_panel(full, s)
    panels = joint.panels(frame, m.panel, p_h, factors, s) if m.l_0 or not omitted else None
    if not (shares := _shares(frame, s)):
        return
    Q_c = s.total(std.COLUMN_SHARE, [share.alpha_Q_c for share in shares.values()])
    panel = s.calc(std.panel_mechanism, panels.Q_w, Q_c) if panels and not omitted else None
    if s.edition == "2001" and m.middle_columns:
        s.to_confirm(std.SPANS_2001)

    slips: dict[Place, Value] = {}

    def monolithic(way: Direction, M_Ql: Value) -> Value:
        assert way.tension
        return joint.monolithic(phi, gamma, section.solid_shear(frame, web.at(M_Ql), way.tension.a_g, k_r, s), s)

    def shear_at(way: Direction, M_Ql: Value) -> Value:
        return s.least(result, filter(None, (monolithic(way, M_Ql), slips[way.place], panel)))

    found, result = [], std.SHEAR_2017 if omitted else std.SHEAR
    ways = frame.directions(s, lambda column: (shares[column].pQ_c.base, shares[column].alpha_Q_c.base))
    with side_by_side(ways, s):
        for way in ways:
            with way.steps(s):
                whole = monolithic(way, shape.M_Ql)
                Q_cj = _columns_at_slip(way, shares, s)
                slip = slips[way.place] = s.calc(std.joint_mechanism, anchors.Q_j, Q_cj)
                Q_su = joint.shear_strength(m, result, anchors, Q_cj, whole, slip, panel, s)
                if not (
                    one_way := outcome.strengths(frame, way, Q_su, held, bending, s, None if m.anchor_tension else T_w)
                ):
                    return
                found.append(one_way)
    if m.l_0 and panels:
        opening_bars(m, frame, panels, [(one_way.way, one_way.Q_su, Q_c) for one_way in found], s)
    outcome.conclude(frame, found, held.h_e, shear_at, s)


def _shares(frame: Frame, s: Worksheet) -> dict[Column, Share] | None:
    if missing := [f"{c.id}.{key}" for c in frame.columns for key in _NEEDED if key not in c.results]:
        names = ", ".join(dict.fromkeys(missing))
        s.not_checked(std.COLUMN_VALUES, Text(f"{names} が得られていない", f"there is no {names}"))
        return None
    taken, shares = {column: [column.results[key] for key in _NEEDED] for column in frame.columns}, {}
    with s.table("層間変形角 1/250 で柱が負担するせん断力", "Shear of the columns at a storey drift of 1/250"):
        for column, (Q_mu, Q_u, pQ_c, R_my) in taken.items():
            with column.place.on(s):
                alpha = s.calc(_ALPHA, s.calc(contribution.flexural_factor, std.WALL_DRIFT, R_my), Q_mu, Q_u)
                shares[column] = Share(pQ_c, s.calc(std.column_share, alpha, Q_u))
    for column, (_, Q_u, *_) in taken.items():
        with column.place.on(s):
            guard(s, wall_details.ENTERED_SHARE, shares[column].alpha_Q_c, Q_u)
    confirm_recalled(s, ductility.UNCONFIRMED_COLUMNS, *(share.alpha_Q_c for share in shares.values()))
    return shares


def _columns_at_slip(way: Direction, shares: Mapping[Column, Share], s: Worksheet) -> Value:
    """A column on the loaded side of a panel is punched through; the last one bends away from it."""
    first, *inner, last = filter(None, way.columns)
    terms = [shares[first].pQ_c]
    for column in inner:
        share = shares[column]
        with column.place.on(s):
            terms.append(s.least(std.SLIP_SHARE, [share.pQ_c, share.alpha_Q_c]) if s.edition == "2001" else share.pQ_c)
    return s.total(std.JOINT_COLUMNS, [*terms, shares[last].alpha_Q_c])


def draw(m: InfillInputs, values: Mapping[str, Value]) -> list[Drawing]:
    layers = drawings.plan(m, values, [(Text("増設壁", "Infill wall"), m.panel, "light")])
    return [drawings.elevation(m, values, "light"), layers, anchor_detail(m)]


CHECK = Check(
    name="infill_wall",
    title=Text("増設壁", "Infill wall"),
    inputs=InfillInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example={"id": "W1", **examples.FRAME, **examples.FOOTING, **examples.NEW_PANEL, **examples.JOINT},
    example_members=examples.COLUMNS,
)
