"""The beams and columns round the braces."""

from dataclasses import dataclass

from calcdocs.calc import Formula, Text, Value, Worksheet, const
from calcdocs.calc.units import kN
from calcdocs.standards import steel
from calcdocs.standards.diagnosis import column as column_std
from calcdocs.standards.retrofit import braces
from calcdocs.standards.retrofit.external import braced as std
from calcdocs.standards.retrofit.external import reinforcement

from ...retrofit._braces import Pair
from ...retrofit._guards import guard
from ...steps.steel import Properties, check_plates, standard_strength
from .. import _bars
from .._shared import need
from .._storey.opening import from_above
from .inputs import BraceInputs


@dataclass(frozen=True)
class Vertical:
    """`V_1` is one storey's axial force, `V_u` the unbalanced force, and `N_c`, `N_t` are those of all the storeys."""

    V_T: Value
    V_1: Value
    V_u: Value | None
    N_c: Value
    N_t: Value


def vertical_forces(m: BraceInputs, pair: Pair, s: Worksheet) -> Vertical:
    s.heading("変動軸力", "Axial force in the end columns")
    V_T = s.calc(std.tension_lift, pair.F_y, pair.A_B, pair.theta)
    V_C = s.calc(std.compression_lift, pair.f_cr, pair.A_B, pair.theta)
    pushes, pulls, V_u = V_T, V_C, None
    if m.brace_type == "X":
        s.note(
            "X 型では、圧縮と引張の両方のブレースの鉛直成分が各柱に加わる。",
            "Under X braces each column takes the vertical force of both.",
        )
        pushes = pulls = s.total(std.CROSSED, [V_T, V_C])
    else:
        V_u = s.calc(std.unbalanced_force, V_T, V_C)
    N_Cu = s.total(std.PUSHING, filter(None, (from_above(m, s, "N_Cu"), pushes)))
    N_Tu = s.total(std.PULLING, filter(None, (from_above(m, s, "N_Tu"), pulls)))
    N_E = s.greatest(std.SELF_STANDING, [N_Cu, N_Tu])
    return Vertical(V_T, pushes, V_u, N_E, N_E if m.attached else s.calc(std.balanced_tension, N_Cu, N_Tu))


def beam(m: BraceInputs, pair: Pair, vertical: Vertical, s: Worksheet) -> bool:
    """Only the steel counts, encased or not."""
    s.heading("梁", "Beams")
    N_b = s.greatest(std.BEAM_FORCE, filter(None, (pair.Q_BT, from_above(m, s, "Q_BT"))))
    with s.scope("beam", Text("梁", "beam"), tag="G"):
        if not (F := standard_strength(s, m.frame_grade, m.beam_steel.thickest)):
            return False
        check_plates(s, m.beam_steel, F, bent=True, quiet=True)
        section = Properties(s, m.beam_steel, m.frame_grade)
        if m.attached:
            s.require(std.BEAM_AXIAL, N_b, s.calc(std.squash, F, section.A))
        else:
            M_b = s.calc(std.unbalanced_moment, vertical.V_u or const(0, kN), m.L, need(m.M_L))
            s.require(std.BEAM_STRESS, s.calc(std.beam_edge_stress, N_b, section.A, M_b, section.modulus("x")), F)
    return True


def column(m: BraceInputs, vertical: Vertical, s: Worksheet) -> tuple[Value, Value] | None:
    """The verdicts on an end column, and its capacities in compression and tension."""
    s.heading("柱", "Columns")
    with s.scope("column", Text("柱", "column"), tag="C"):
        if not (F := standard_strength(s, m.frame_grade, m.column_steel.thickest)):
            return None
        section = Properties(s, m.column_steel, m.frame_grade)
        A = section.A
        if not (bars := m.main_bars):
            f_cr = _buckling_stress(m, section, F, s)
            _width_class(m, F, s)
        else:
            a_g = s.calc(column_std.bar_area, bars.count, bars.area)
            guard(s, reinforcement.CORNER_BARS, bars.count)
            # A quarter of the bars, and one for the corner, lie on each face of a square.
            _bars.sides(s, bars, bars.count.base // 4 + 1, max(need(m.b), need(m.D), key=lambda side: side.base))
    if bars:
        N_CA = s.calc(std.encased_compression, need(m.Fc), need(m.b), need(m.D), F, A)
        N_TA = s.calc(std.encased_tension, F, A, need(m.sigma_y), a_g)
    else:
        N_CA, N_TA = s.calc(std.steel_compression, f_cr, A), s.calc(std.steel_tension, F, A)
    N_c, N_t = vertical.N_c, vertical.N_t
    if not m.self_standing:
        s.note(
            "非自立型の柱枠は、1 層分の変動軸力に対して設計する。",
            "A column that is not self-standing carries one storey's force.",
        )
        N_c = N_t = vertical.V_1
    N_CD = s.total(std.DESIGN_COMPRESSION, [N_c, m.N_L])
    # The building may hold up an attached frame's weight, which then does not relieve the tension.
    N_TD = s.adopt(std.DESIGN_TENSION, N_t) if m.attached else s.calc(std.net_tension, N_t, m.N_L)
    s.require(std.COMPRESSION, N_CD, N_CA)
    s.require(std.TENSION, N_TD, N_TA)
    if not (bars or m.attached or m.hung):
        s.to_confirm(std.STEEL_COLUMNS)
    return N_CA, N_TA


def _buckling_stress(m: BraceInputs, section: Properties, F: Value, s: Worksheet) -> Value:
    s.note(
        "S 造の柱は、階高を座屈長さとする弱軸まわりの座屈を考慮する。",
        "A steel column buckles about its weak axis over the storey height.",
    )
    radii = [section.gyration_radius("x" if m.column_steel.symmetric else "y")]
    if m.column_steel.shape == "H" and m.column_steel.B.base > m.column_steel.H.base:
        radii.append(section.gyration_radius("x"))
    lamb = s.calc(braces.slenderness, m.H, min(radii, key=lambda i: i.base))
    Lambda = s.calc(braces.critical_slenderness, steel.YOUNG, F)
    inelastic = Text("非弾性座屈の式による", "buckling is inelastic")
    stocky = s.branch(lamb, "<=", Lambda, inelastic, Text("弾性座屈の式による", "buckling is elastic"))
    return s.calc(braces.inelastic_buckling if stocky else braces.elastic_buckling, lamb, Lambda, F)


def _width_class(m: BraceInputs, F: Value, s: Worksheet) -> None:
    c = m.column_steel
    parts: list[tuple[str, Text, Formula, tuple[Value, ...], float]]
    if c.shape == "H":
        parts = [
            ("flange", Text("フランジ", "flange"), std.flange_ratio, (c.B, c.t_f), std.FLANGE_FB),
            ("web", Text("ウェブ", "web"), std.web_ratio, (c.H, c.t_f, c.t_w), std.WEB_FB),
        ]
    else:
        parts = [
            (
                "tube",
                Text("鋼管", "tube"),
                std.plate_ratio,
                (c.H, c.t_w),
                std.PIPE_FB if c.shape == "pipe" else std.BOX_FB,
            )
        ]
    for key, label, ratio, operands, k in parts:
        with s.scope(key, label, tag=key[0]):
            limit = std.pipe_limit if c.shape == "pipe" else std.plate_limit
            s.require(std.CLASS_FB, s.calc(ratio, *operands), s.calc(limit, k, F))
