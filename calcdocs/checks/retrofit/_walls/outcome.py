"""From a wall's shear strength to its strength, failure mode and ductility, in each direction and as a whole."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from calcdocs.calc import Result, Text, Value, Worksheet
from calcdocs.calc.numbers import holds
from calcdocs.checks.steps.scope import in_scope
from calcdocs.standards.diagnosis import ductility
from calcdocs.standards.diagnosis import walls as std
from calcdocs.standards.retrofit import bays
from calcdocs.standards.retrofit import overturning as overturning_std
from calcdocs.standards.retrofit import walls as manual

from .. import _overturning as overturning
from .._bay_columns import doubt_flexure
from . import section
from .frame import Direction, Frame
from .section import Bending

_DIRECTION = Text("耐力が決まる加力方向", "Governing direction")


@dataclass(frozen=True)
class Strengths:
    """In one direction. `Q_mu_upper` is the flexural shear that F is judged by."""

    way: Direction
    Q_su: Value
    M_u: Value
    Q_mu: Value
    Q_mu_upper: Value
    Q_ru: Value | None


def strengths(
    frame: Frame,
    way: Direction,
    Q_su: Value,
    held: overturning.Restraint,
    bending: Bending,
    s: Worksheet,
    uncounted: Value | None = None,
) -> Strengths | None:
    """Flexure and uplift beside `Q_su`. `uncounted` is the bars' force with the anchors that `bending` omits."""
    m = frame.m
    s.heading("曲げ耐力", "Flexural strength")
    levers = section.inner_levers(way, s)
    x_w = section.panel_lever(way, frame, s) if not frame.bounded or (m.N_w and m.footing_depth) else None
    if not (M_u := section.moment(frame, way, bending, levers, x_w, s)):
        return None
    upper = Q_mu = overturning.flexural_shear(held, M_u, s)
    if uncounted and not m.M_u_SRC and Q_mu.base < Q_su.base:
        s.note(
            "靭性指標を過大にしないため、その算定にはアンカーの引張耐力を算入した曲げ耐力を用いる。",
            "So as not to overrate F, it is judged by the flexural strength with the anchors' tension.",
        )
        with s.scope("upper", Text("アンカーを算入", "with the anchors"), tag="U"):
            if not (M_upper := section.moment(frame, way, replace(bending, T_w=uncounted), levers, x_w, s)):
                return None
            upper = overturning.flexural_shear(held, M_upper, s)
    Q_ru = None
    if m.footing_depth or m.uplift_Q:
        s.heading("回転耐力", "Uplift")
        inner = [(column.N, lever) for column, lever in zip(filter(None, way.columns[1:-1]), levers, strict=True)]
        inner += [(m.N_w, x_w)] if m.N_w and x_w else []
        if not (Q_ru := overturning.uplift_shear(m, held, way.tension.N if way.tension else None, s, inner)):
            return None
    return Strengths(way, Q_su, M_u, Q_mu, upper, Q_ru)


Index = Callable[[Frame, Strengths, str, Worksheet], Value]
ShearAt = Callable[[Direction, Value], Value]
"""The shear strength in a direction at another shear span ratio."""


def index(frame: Frame, found: Strengths, mode: str, s: Worksheet) -> Value:
    usual = manual.SRC_F if frame.src else manual.SHEAR_F
    if frame.src and not frame.columns:
        return s.adopt(manual.PARTITION_INDEX, usual)
    if mode == "flexural" and frame.m.F_SRC:
        margin = Text("曲げ降伏が先行する", "it yields first"), Text("せん断破壊が先行しうる", "it may fail in shear")
        if not s.branch(found.Q_mu_upper, "<", found.Q_su, *margin):
            return s.adopt(manual.INDEX, usual)
        if holds(frame.m.F_SRC.base, ">", bays.GREATEST_SRC_F):
            s.not_checked(bays.SRC_INDEX, Text("F_SRC が 2.5 を超えている", "F_SRC exceeds 2.5"))
        return s.adopt(manual.SRC_INDEX, frame.m.F_SRC)
    if mode != "flexural" or frame.src:
        if frame.m.F_SRC:
            s.note(
                "曲げ降伏型でないため、入力した靭性指標は用いない。",
                "The wall is not flexural, so the F entered is not used.",
            )
        return s.adopt(manual.UPLIFT_INDEX if mode == "uplift" and not frame.src else manual.INDEX, usual)
    # A foundation that lifts soon after the wall yields adds no shear to it, so uplift does not lower the margin.
    if frame.bounded:
        F = F_0 = s.calc(ductility.wall_index, found.Q_su, found.Q_mu_upper)
    else:
        as_bounded = ductility.wall_index.named(
            "F_0", ja="両側柱付とした靭性指標", en="Ductility index with two columns"
        )
        F = s.calc(std.free_end_index, F_0 := s.calc(as_bounded, found.Q_su, found.Q_mu_upper))
    if F.exact or F_0.exact:
        most = ductility.WALL_F_MAX if frame.bounded else ductility.FREE_END_F_MAX
        in_scope(s, ductility.F_MIN, F)
        in_scope(s, ductility.F_MAX, F, most if found.Q_su.base >= found.Q_mu_upper.base else ductility.SHEAR_WALL_F)
    elif any(doubt.id == ductility.wall_index.id for doubt in F.doubts):
        s.to_confirm(std.UNCONFIRMED)
    return F


def _at_inflection(frame: Frame, one: Strengths, h_e: Value, h_F: Value, shear_at: ShearAt, s: Worksheet) -> Strengths:
    """The strengths that F is judged by. A shear strength that rests on an entered value stays as it is."""
    Q_su, Q_mu = one.Q_su, s.calc(overturning_std.shear_at_inflection, one.Q_mu_upper, h_e, h_F)
    before, after = (std.shear_span_ratio.trial(h, frame.length) for h in (frame.m.shear_span or h_e, h_F))
    if after < before and not (frame.m.Q_su_SRC or s.context.direct.keys() - {"F", "positive.F", "negative.F"}):
        with s.scope("inflection", Text("靭性指標の判定用", "for F"), tag="F"):
            Q_su = shear_at(one.way, s.calc(std.shear_span_ratio, h_F, frame.length))
    return replace(one, Q_su=Q_su, Q_mu_upper=Q_mu)


def conclude(
    frame: Frame, found: Sequence[Strengths], h_e: Value, shear_at: ShearAt, s: Worksheet, index_of: Index = index
) -> None:
    """The results. Of two directions the weaker gives the strength and the mode, and the less ductile gives F."""
    s.heading("終局耐力、破壊形式と靭性指標", "Strength, failure mode and ductility")
    outcomes = []
    for one in found:
        with one.way.place.on(s):
            Q_u, mode = overturning.governing(one.Q_su, one.Q_mu, one.Q_ru, s)
            s.conclude("mode", overturning.MODE, mode, overturning.MODES[mode])
            outcomes.append((one, Q_u, mode))
    bends = any(mode == "flexural" for _, _, mode in outcomes) and (not frame.src or frame.m.F_SRC)
    h_F = overturning.ductility_height(frame.m, h_e, frame.m.h_clear, s, frame.m.shear_span) if bends else None
    indices = []
    for one, _, mode in outcomes:
        with one.way.place.on(s):
            judged = _at_inflection(frame, one, h_e, h_F, shear_at, s) if h_F and mode == "flexural" else one
            indices.append(index_of(frame, judged, mode, s))
    if min(F.base for F in indices) > (manual.SRC_F if frame.src else manual.SHEAR_F):
        doubt_flexure(s, [column.id for column in frame.columns])
    if len(found) == 1:
        one, Q_u, _ = outcomes[0]
        s.report(Q_u, indices[0], one.Q_su, one.Q_mu)
        return

    positive = s.branch(
        outcomes[0][1],
        "<=",
        outcomes[1][1],
        Text("正加力で決まる", "the positive direction governs"),
        Text("負加力で決まる", "the negative direction governs"),
    )
    one, Q_u, mode = outcomes[0 if positive else 1]
    assert one.way.place.label
    s.conclude("governing_direction", _DIRECTION, one.way.place.key, one.way.place.label)
    s.conclude("mode", overturning.MODE, mode, overturning.MODES[mode])
    source = overturning_std.STRENGTH.source
    adopted = {
        key: s.adopt(Result(source, key, ja=ja, en=en), value)
        for key, ja, en, value in (
            ("M_u", "曲げ終局モーメント", "Flexural strength", one.M_u),
            ("Q_mu", "曲げ終局時のせん断力", "Shear at flexural yield", one.Q_mu),
            ("Q_su", "せん断耐力", "Shear strength", one.Q_su),
            ("Q_ru", "回転耐力", "Shear at uplift", one.Q_ru),
        )
        if value
    }
    Q_u = s.least(overturning_std.STRENGTH, [outcome[1] for outcome in outcomes])
    s.report(Q_u, s.least(manual.INDEX, indices), adopted["Q_su"], adopted["Q_mu"])
