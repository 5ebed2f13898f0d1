"""The strength, contribution and F of the braced storey (2.4.5(4)(h), 2.4.7(4)(g)), with any existing columns."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from calcdocs.calc import Text, Value, Worksheet
from calcdocs.standards.diagnosis import walls
from calcdocs.standards.retrofit import framed_steel, overturning
from calcdocs.standards.retrofit.external import braced as std
from calcdocs.standards.retrofit.external import planning

from ...retrofit._columns import is_src
from ...retrofit._steel_bay.strength import MODES
from .._shared import MODE, list_taken, need, stop
from .._storey.joints import Joints, slipped
from .._storey.opening import from_above
from .inputs import BraceInputs

_TAKEN = {
    "Q_c": Text("終局耐力", "Strength"),
    "b": Text("柱幅", "Width"),
    "D": Text("柱せい", "Depth"),
    "N": Text("軸方向力", "Axial load"),
    "sigma_y": Text("降伏点", "Yield"),
    "a_g": Text("主筋", "Main bars"),
    "F_c": Text("圧縮強度", "Concrete"),
}


@dataclass(frozen=True)
class Existing:
    """The existing columns: each one's strength, and the least that an end column resists."""

    shears: list[Value]
    T_u: Value
    N_u: Value
    T_y: Value


@contextmanager
def _on(m: BraceInputs, n: int, s: Worksheet) -> Iterator[str]:
    """Gives the column's tag. The ends are named as such, so that frames of any length share their equations."""
    ends = {1: (Text("左の既存柱", "left column"), "eL"), len(m.columns): (Text("右の既存柱", "right column"), "eR")}
    label, tag = ends.get(n, (Text(f"既存柱 {n}", f"existing column {n}"), f"e{n}"))
    with s.scope(f"existing.{n}", label, tag=tag):
        yield tag


def existing_columns(m: BraceInputs, s: Worksheet) -> Existing:
    s.heading("既存柱", "Existing columns")
    rows = {}
    for n, member in enumerate(m.columns, 1):
        with _on(m, n, s) as tag:
            own = {"Q_c": s.take(member, "Q_u", "Q_c")}
            if n in (1, len(m.columns)):
                own |= {key: s.take(member, key) for key in ("b", "D", "N", "sigma_y", "a_g")}
                own["F_c"] = s.take(member, "Fc", symbol="F_c")
        rows[tag] = member, own
    list_taken(s, Text("既存柱の諸元", "The existing columns"), _TAKEN, rows)
    shears, ends = [own["Q_c"] for _, own in rows.values()], []
    for n in (1, len(m.columns)):
        with _on(m, n, s) as tag:
            _, b, D, N, sigma_y, a_g, Fc = (rows[tag][1][name] for name in _TAKEN)
            T_u = s.calc(framed_steel.tension_resistance, N, sigma_y, a_g)
            N_u = s.calc(framed_steel.compression_resistance, Fc, b, D, sigma_y, a_g, N)
            ends.append((T_u, N_u, T_u if m.self_standing else s.calc(walls.chord_force, a_g, sigma_y)))
    T_u, N_u, T_y = (min(pair, key=lambda force: force.base) for pair in zip(*ends, strict=True))
    return Existing(shears, T_u, N_u, T_y)


def flexural_shear(
    m: BraceInputs, Q_f: Value, N_CA: Value, N_TA: Value, existing: Existing | None, s: Worksheet
) -> Value | None:
    s.heading("曲げ耐力", "Flexural strength")
    s.note(
        "外力分布は、各階のブレースが降伏するときの分布とする。",
        "The loads are distributed as when the braces of every storey yield.",
    )
    M_f = s.total(std.OVERTURNING, filter(None, (from_above(m, s, "M_f"), s.calc(std.storey_moment, Q_f, m.H))))
    h_e = s.calc(std.resultant_height, M_f, Q_f)
    T_R = s.total(std.TENSION_SIDE, [N_TA, m.N_L, *([existing.T_u] if existing else [])])
    N_uf = s.calc(std.compression_left, N_CA, m.N_L)
    N_R = s.total(std.COMPRESSION_SIDE, [N_uf, *([existing.N_u] if existing else [])])
    M_u = s.calc(std.braced_moment, T_R, N_R, m.spans, m.L)
    if M_u.base <= 0:
        s.require(std.BENDS, M_u)
        stop(s)
        return None
    return s.calc(overturning.free_flexural_shear, M_u, h_e)


def rate(m: BraceInputs, Q_f: Value, Q_mu: Value, joints: Joints, existing: Existing | None, s: Worksheet) -> None:
    s.heading("終局耐力と靭性指標", "Strength and ductility")
    if existing:
        s.note(
            "耐力は既存柱を含む。層の耐力にこれらの柱を重ねて加えない。",
            "The strength includes the existing columns; do not add them to the storey again.",
        )
    else:
        s.note("周辺の柱・梁の負担力は無視する。", "The shear in the frame's own columns and beams is neglected.")
    if not m.hung:
        s.note(
            "第 2 次診断で評価し、基礎は最下層で検討するため、2.4.5(4)(h) により回転耐力の算定は省略する。",
            "The evaluation is of the second level and the lowest storey checks the foundations, "
            "so 2.4.5(4)(h) lets the strength at rotation be left out.",
        )
    Q_fj = slipped(joints, Q_f, s)
    Q_su = s.total(std.SHEAR, [Q_fj or Q_f, *(existing.shears if existing else [])])
    Q_u = s.least(std.STRENGTH, [Q_su, Q_mu])
    mode = "joint" if Q_fj else "brace_yield"
    if not s.branch(Q_su, "<=", Q_mu, MODES[mode], MODES["flexural"]):
        mode = "flexural"
    s.conclude("mode", MODE, mode, MODES[mode])
    _contribution(m, s)
    s.report(Q_u, _ductility(m, mode, joints.gamma_j, s), Q_f)


def _contribution(m: BraceInputs, s: Worksheet) -> None:
    factors: tuple[Value | float, Value | float] = planning.BRACE_FACTORS
    if m.phi_08:
        factors = m.phi_08, need(m.phi_10)
    elif not (m.attached or m.main_bars):
        s.not_checked(std.FACTORS, Text("phi_08 と phi_10 の入力がない", "phi_08 and phi_10 are not given"))
    s.adopt(planning.FACTOR_500, factors[0])
    s.adopt(planning.FACTOR_250, factors[1])
    if m.phi_10 and m.phi_10.base < 1:
        s.adopt(planning.FACTOR_150, m.phi_10)


def _ductility(m: BraceInputs, mode: str, gamma_j: Value, s: Worksheet) -> Value:
    """Table 2.3-8. An added frame has no existing columns, and takes the table's lowest value for its mode."""
    src = bool(m.columns) and all(is_src(s, member) for member in m.columns)
    modes = set()
    # The table names no column for overall flexure, but braces outside a brittle one do not save it.
    for n, member in enumerate(m.columns if mode != "joint" else (), 1):
        with _on(m, n, s):
            modes.add(s.take_conclusion(member, "mode"))
    if "extremely_brittle" in modes:
        s.note("付帯柱が極脆性柱（脆性柱）の場合の値とする。", "The value for an extremely brittle column applies.")
    if mode == "joint" or "extremely_brittle" in modes:
        return s.adopt(framed_steel.DUCTILITY, 1.27 if src else 1.0)
    lacking = Text("接合部の余力が足りず、F を 1.5 とする", "the joint lacks its margin, and F is 1.5")
    if not s.branch(
        gamma_j, ">=", framed_steel.MARGIN_NEEDED, Text("接合部に余力がある", "the joint has its margin"), lacking
    ):
        return s.adopt(framed_steel.DUCTILITY, 1.5)
    if mode == "flexural":
        return s.adopt(framed_steel.DUCTILITY, 2.5 if src else 2.0)
    if (src or modes == {"flexural"}) and all(s.has(member, "F") for member in m.columns):
        indices = []
        for n, member in enumerate(m.columns, 1):
            with _on(m, n, s):
                indices.append(s.take(member, "F"))
        return s.calc(framed_steel.index_from_columns, *sorted(indices, key=lambda F: F.base)[:2])
    return s.adopt(framed_steel.DUCTILITY, 2.0)
