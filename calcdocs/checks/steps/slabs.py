"""A rectangular slab under long-term load: forces, sections and deflection, on a strip 1 m wide."""

from collections.abc import Mapping
from contextlib import AbstractContextManager
from dataclasses import dataclass

from calcdocs.calc import Text, Value, Worksheet
from calcdocs.calc.numbers import holds
from calcdocs.mechanics import plates
from calcdocs.standards.aij_rc import beams, modulus, slabs
from calcdocs.standards.aij_rc.allowable import CONCRETE_MAX, NORMAL_CONCRETE
from calcdocs.standards.aij_rc.bar_limits import EMBEDDED, MAIN_STEEL, SLAB_PITCH
from calcdocs.standards.notifications import deflection

from . import allowable, bar_limits
from .beams import AllowableMoment, Section, Stresses, Tension, allowable_moment
from .slab_inputs import EDGES, LAYERS, PLATES, SlabInputs


@dataclass(frozen=True)
class Forces:
    B: Value
    w: Value
    aspect: Value | None
    moments: Mapping[str, Value]
    """Magnitudes, by design section."""
    Q: Value


def at(s: Worksheet, key: str) -> AbstractContextManager[None]:
    return s.scope(key, slabs.SECTIONS[key], tag=key)


def solved_plate(support: str, aspect: float) -> plates.Plate:
    return plates.solve(*EDGES[support], round(aspect, 9))


def todays_stresses(s: Worksheet, m: SlabInputs, F_c: Value) -> Stresses:
    s.require(CONCRETE_MAX, F_c)
    allowable.tabled_grade(s, m.grade)
    s.to_confirm(NORMAL_CONCRETE)
    thickest = max((bars for bars, _ in m.layers.values()), key=lambda bars: bars.diameter.base)
    f_c, f_s = allowable.concrete_compression(s, F_c, "long"), allowable.concrete_shear(s, F_c, "long")
    f_t = allowable.bar_tension(s, m.grade, "long", thickest)
    return Stresses("long", f_c, f_s, f_t, None, allowable.modular_ratio(s, F_c))


def forces(s: Worksheet, m: SlabInputs) -> Forces | None:
    """None for a plate too long to solve, which is then out of scope."""
    s.heading("荷重と応力", "Load and forces")
    s.to_confirm(slabs.MODEL)
    B, w = s.adopt(slabs.STRIP, slabs.STRIP_WIDTH), s.calc(slabs.load, m.w_p, m.gamma, m.t)
    if m.support not in PLATES:
        return _strip(s, m, B, w)
    assert m.l_y
    aspect = s.calc(slabs.aspect, m.l_y, m.l_x)
    if not s.require(slabs.ASPECT, aspect if aspect.base >= 1 else s.calc(slabs.slenderness, aspect)):
        s.note(
            "この辺長比では、片持ちまたは一方向スラブとして検討する。",
            "A slab this long is to be checked as a cantilever or as spanning one way.",
        )
        return None
    if m.support == "four_edge":
        w_x = s.calc(slabs.short_span_load, m.l_x, m.l_y, w)
        moments = {
            "x1": s.calc(slabs.short_end_moment, w_x, B, m.l_x),
            "x2": s.calc(slabs.short_mid_moment, w_x, B, m.l_x),
            "y1": s.calc(slabs.long_end_moment, w, B, m.l_x),
            "y2": s.calc(slabs.long_mid_moment, w, B, m.l_x),
        }
        return Forces(B, w, aspect, moments, s.calc(slabs.span_shear, w, B, m.l_x))
    s.note(
        "係数は、等分布荷重を受ける弾性薄板（ポアソン比 0）の、板全体での最大値である。固定辺が自由辺と交わる隅では、"
        "短辺の 1/10 の幅の平均値をとる。",
        "Each coefficient is the greatest over a thin elastic plate with a Poisson's ratio of 0. Where a fixed edge "
        "meets a free one, "
        "it is the mean over a tenth of the shorter side.",
    )
    found = solved_plate(m.support, aspect.base).coefficients
    moments = {}
    for key, result in slabs.MOMENT_COEFFICIENTS.items():
        k = s.solved(result, _to_chart(getattr(found, f"M_{key}")), slabs.PLATE_METHOD, of=[aspect])
        moments[key] = s.calc(slabs.PLATE_MOMENTS[key], k, w, B, m.l_x)
    shear = slabs.three_edge_shear if m.support == "three_edge" else slabs.two_edge_shear
    return Forces(B, w, aspect, moments, s.calc(shear, w, B, m.l_x, m.l_y))


def _to_chart(coefficient: float) -> float:
    """Four digits: no more have converged, and so the book is the same on every machine."""
    return float(f"{coefficient:.4g}")


def _strip(s: Worksheet, m: SlabInputs, B: Value, w: Value) -> Forces:
    if m.support == "one_way":
        end, mid = s.calc(slabs.one_way_end_moment, w, B, m.l_x), s.calc(slabs.one_way_mid_moment, w, B, m.l_x)
        return Forces(B, w, None, {"x1": end, "x2": mid}, s.calc(slabs.span_shear, w, B, m.l_x))
    if P := m.tip_load:
        M = s.calc(slabs.loaded_cantilever_moment, w, P, B, m.l_x)
        return Forces(B, w, None, {"x1": M}, s.calc(slabs.loaded_cantilever_shear, w, P, B, m.l_x))
    M = s.calc(slabs.cantilever_moment, w, B, m.l_x)
    return Forces(B, w, None, {"x1": M}, s.calc(slabs.cantilever_shear, w, B, m.l_x))


def check_sections(
    s: Worksheet, m: SlabInputs, acting: Forces, f: Stresses, factor: Value | None = None
) -> dict[str, Tension]:
    """Bending at each design section, then shear. It gives the sections whose bars are known."""
    s.heading("断面の検討", "Sections")
    given = [key for key in acting.moments if key in m.layers]
    sections, demands, allowed = {}, {}, {}
    with s.table("必要鉄筋量と許容曲げモーメント", "Steel required and allowable moments"):
        for key in given:
            with at(s, key):
                M, (bars, d_t) = acting.moments[key], m.layers[key]
                demands[key] = s.calc(slabs.raised_moment, factor, M) if factor else M
                d = s.calc(beams.effective_depth, m.t, d_t)
                j = s.calc(beams.lever_arm, d)
                s.calc(beams.required_steel, demands[key], f.f_t, j)
                sections[key] = Tension(s.calc(slabs.strip_steel, bars.area, acting.B, bars.pitch), d, j)
                allowed[key] = allowable_moment(s, Section(acting.B, m.t, {"top": sections[key]}), "top", f)
    for key in acting.moments:
        with at(s, key):
            if key not in given:
                s.not_checked(beams.BENDING, Text("{n} の入力がない", "no input for {n}").format(n=LAYERS[key]))
                continue
            s.require(beams.BENDING, demands[key], allowed[key].M_A)
            if by_concrete := allowed[key].M_Ac:
                s.require(beams.COMPRESSION, demands[key], by_concrete)
            bar_limits.tension_steel(s, MAIN_STEEL, sections[key].a_t, acting.B, sections[key].d)
            bar_limits.limit(s, SLAB_PITCH, m.layers[key][0].pitch)
            _crossing(s, m, key, demands[key], allowed[key])
    for key, (bars, d_t) in m.layers.items():
        with at(s, key):
            bar_limits.pitch(s, bars)
            bar_limits.embedded(s, d_t, bars, EMBEDDED)
    Q_D = s.calc(slabs.raised_shear, factor, acting.Q) if factor else acting.Q
    j = min((section.j for key, section in sections.items() if key.endswith("1")), key=lambda j: j.base)
    s.require(beams.SHEAR, Q_D, s.calc(beams.concrete_shear, 1, f.f_s, acting.B, j))
    return sections


def _crossing(s: Worksheet, m: SlabInputs, key: str, M: Value, allowed: AllowableMoment) -> None:
    """Bars that cross cannot share a depth. That matters if the inner ones would fail where they must really lie."""
    if not (other := m.layers.get({"x": "y", "y": "x"}[key[0]] + key[1])):
        return
    (bars, d_t), (crossed, d_o) = m.layers[key], other
    inner = d_t.base > d_o.base or (d_t.base == d_o.base and key[0] == "y")
    real = d_o.base + (bars.least_diameter.base + crossed.least_diameter.base) / 2
    share, M_A = (m.t.base - real) / (m.t.base - d_t.base), allowed.M_A.base
    if inner and holds(M.base, "<=", M_A) and not holds(M.base, "<=", share * M_A):
        why = Text(
            "dt_x と dt_y の差が鉄筋径より小さく、内側の鉄筋を実際の位置に置くと曲げを満足しない",
            "dt_x and dt_y differ by less than a bar, and the inner bars would fail in bending where they must lie",
        )
        s.not_checked(slabs.CROSSING, why)


def check_deflection(s: Worksheet, m: SlabInputs, acting: Forces, F_c: Value) -> Value:
    """It gives the elastic deflection."""
    s.heading("たわみの検討", "Deflection")
    E_c = s.calc(modulus.young_modulus, s.calc(modulus.plain_weight, m.gamma), F_c)
    span = m.l_x
    if acting.aspect and m.l_y:
        found = solved_plate(m.support, acting.aspect.base).coefficients
        k = s.solved(slabs.DEFLECTION_COEFFICIENT, _to_chart(found.delta), slabs.PLATE_METHOD, of=[acting.aspect])
        delta = s.calc(slabs.plate_deflection, k, acting.w, m.l_x, E_c, m.t)
        span = min(m.l_x, m.l_y, key=lambda side: side.base)
    else:
        section = (acting.B, m.l_x, E_c, s.calc(slabs.inertia, acting.B, m.t))
        if m.tip_load:
            delta = s.calc(slabs.loaded_cantilever_deflection, acting.w, m.tip_load, *section)
        else:
            rule = slabs.one_way_deflection if m.support == "one_way" else slabs.cantilever_deflection
            delta = s.calc(rule, acting.w, *section)
    s.require(
        deflection.DEFLECTION, s.calc(deflection.slab_deflection, delta), s.calc(deflection.deflection_limit, span)
    )
    return delta
