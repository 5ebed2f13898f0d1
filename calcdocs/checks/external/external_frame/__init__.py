"""`external_frame`: one storey of an attached (2.4.6, 2.5.4) or added (2.4.8, 2.5.6) RC moment frame."""

from collections.abc import Mapping

from calcdocs.calc import Check, Drawing, Text, Value, Worksheet
from calcdocs.calc.drawing import scale_to_fit
from calcdocs.checks.steps.scope import in_scope
from calcdocs.standards.diagnosis import ductility
from calcdocs.standards.retrofit.external import EDITIONS
from calcdocs.standards.retrofit.external import frames as std
from calcdocs.standards.retrofit.external import joints as joint_std

from ...retrofit import _column_drawings as column_drawings
from .. import _examples
from .._shared import MODE, available, need, refuse, same_length, stop
from .._storey import agreement, drawings, foundation, joints, opening
from .._storey.inputs import Forces
from . import guarantee, second_level
from .inputs import FrameInputs
from .mechanism import Mechanism, beam_shear, lowest_beam_shear, mechanism, on_beam

MODES = {
    "flexural": Text("曲げ降伏型", "flexural yield"),
    "shear": Text("せん断破壊型", "shear failure"),
    "joint": Text("接合部破壊型", "joint failure"),
}


def procedure(m: FrameInputs, s: Worksheet) -> None:
    _agrees_with_beams(m, s)
    L = s.take(m.upper_beam, "L")
    opening.same_span(m, s, L)
    if not (
        opening.begin(m, s, ("frame",), *_beams(m), braced=False) and available(s, dict.fromkeys(_beams(m), "Q_se"))
    ):
        return
    if not all([s.require(rule, m.Fc) for rule in (std.CONCRETE_MIN, std.CONCRETE_MAX)]):  # noqa: C419
        stop(s)
        return
    upper = s.inputs_of(m.upper_beam)
    agreement.loads(m, s, m.N_L_inner)
    agreement.attached_to(m, s, min(s.inputs_of(beam).D.base for beam in _beams(m)), m.D.base, upper.b.base / 2)
    if not (x := mechanism(m, s)):
        return
    Q_G, N_EF, base_holds = x.lower.Q_G, x.N_E, True
    if not Q_G:
        Q_G, base_holds = lowest_beam_shear(x, L, s)
        N_EF = s.total(std.BASE_AXIAL, [x.N_E, Q_G])
    Q_DV = s.calc(joint_std.frame_column_shear, need(x.upper.Q_G), Q_G) if m.columns_joined else None
    if not (shears := guarantee.columns(m, x, s)):
        return
    b_G = guarantee.panels(m, x, s)
    forces = Forces(False, L, x.Q_f, Q_DV, N_EF, N_EF, m.D, (b_G, x.upper.D, L, m.b, m.D, x.h_0))
    joined = joints.check(m, forces, s)
    foundation.check(m, forces, joined, s)
    _rate(m, x, shears, joined, s, base_holds=base_holds)
    s.report(N_EF)


def _beams(m: FrameInputs) -> tuple[str, str]:
    return m.upper_beam, m.lower_beam


def _agrees_with_beams(m: FrameInputs, s: Worksheet) -> None:
    upper, lower = (s.inputs_of(beam) for beam in _beams(m))
    if not same_length(upper.L, lower.L):
        raise refuse("lower_beam", "上の梁とスパン L が一致しません", "its span L differs from the upper beam's")
    for field, beam in (("upper_beam", upper), *([("lower_beam", lower)] if m.lowest else [])):
        if not same_length(beam.D_c, m.D):
            raise refuse(field, "梁の D_c が柱のせい D と一致しません", "the beam's D_c is not the column's depth D")
    for field, beam, allowed in (("upper_beam", upper, False), ("lower_beam", lower, m.lowest and not m.hung)):
        if beam.foundation and not allowed:
            raise refuse(
                field,
                "基礎梁は、基礎に載る最下層の下の梁に限ります",
                "a foundation beam lies only under the ground storey",
            )
    other = s.inputs_of(m.above) if m.above else None
    if isinstance(other, FrameInputs) and (other.lower_beam, other.spans.base) != (m.upper_beam, m.spans.base):
        ja, en = (
            "{id} の lower_beam・spans が、この階の upper_beam・spans と一致しません",
            "the lower_beam and spans of {id} must be this storey's upper_beam and spans",
        )
        raise refuse("above", ja, en, id=m.above)
    # An attached frame's anchorage rule depends on the width of the member that the connector was detailed for.
    for field, connector, width in (
        ("connector", m.connector, upper.b),
        ("column_connector", m.column_connector or m.connector, m.b),
    ):
        detailed = getattr(s.inputs_of(connector), "b", None) if connector and m.attached else None
        if detailed and detailed.base < width.base - 0.5:
            raise refuse(
                field,
                "{id} の b が部材の幅より小さくなっています",
                "{id} is detailed for a narrower member (b)",
                id=connector,
            )


def _rate(
    m: FrameInputs, x: Mechanism, shears: guarantee.Shears, joined: joints.Joints, s: Worksheet, *, base_holds: bool
) -> None:
    s.heading("終局耐力、破壊形式と強度寄与係数", "Strength, failure mode and contribution")
    s.note(
        "耐力は補強架構だけの値であり、既存架構の耐力に加算する。",
        "The strength is the new frame's alone, and adds to that of the existing frame.",
    )
    pairs = [(Q_su, post.Q_c) for Q_su, post in zip(shears.Q_su, x.posts, strict=True)]
    hinged = [beam for beam in (x.upper, x.lower) if not s.inputs_of(beam.id).foundation]
    for beam in hinged:
        with on_beam(beam.key, s):
            if s.take_conclusion(beam.id, "mode") != "flexural":
                pairs.append((s.take(beam.id, "Q_se"), beam.Q_G or beam_shear(beam.id, s)))
    gamma_s = s.calc(std.least_shear_margin, *min(pairs, key=lambda pair: pair[0].base / pair[1].base))
    yields = s.branch(gamma_s, ">=", 1, None, MODES["shear"])
    Q_fs = None if yields else s.calc(std.sheared_strength, gamma_s, x.Q_f)
    Q_fj = joints.slipped(joined, x.Q_f, s)
    limits = {mode: Q for mode, Q in (("shear", Q_fs), ("joint", Q_fj)) if Q} or {"flexural": x.Q_f}
    mode = min(limits, key=lambda name: limits[name].base)
    s.conclude("mode", MODE, mode, MODES[mode])
    s.report(s.least(std.STRENGTH, limits.values()))
    R_my = s.calc(std.frame_yield_drift)
    for R_1, factor in std.CONTRIBUTIONS:
        s.calc(factor, R_1, R_my)
    if mode != "flexural":
        s.note(
            "せん断破壊または接合部の破壊が先行するため、靭性を見込まない。",
            "A brittle failure comes first, so no ductility is counted.",
        )
        s.report(s.adopt(std.SHEAR_INDEX, 0.8))
    elif not base_holds:
        s.note(
            "基礎梁が柱脚より先に耐力に達するため、靭性を見込まない。",
            "The foundation beam gives way before the columns' feet, so no ductility is counted.",
        )
        s.report(s.adopt(std.SHEAR_INDEX, 0.8))
    elif strength := second_level.classed(m, x, shears, s):
        if "F" in s.context.direct:
            s.report(F := s.adopt(std.INDEX, 1))
            in_scope(s, ductility.F_MIN, F)
            in_scope(s, ductility.F_MAX, F, second_level.GREATEST_INDEX.get(strength.mode))
            return
        indices = [second_level.column_index(m, x, shears, strength, s)]
        for beam in hinged:
            with on_beam(beam.key, s):
                indices.append(s.take(beam.id, "F"))
        s.report(s.least(std.INDEX, indices))


def draw(m: FrameInputs, values: Mapping[str, Value]) -> list[Drawing]:
    b, D, H, d_t = m.b.base, m.D.base, m.H.base, m.d_t.base
    section = Drawing(Text("柱断面（D 方向に加力）", "Column, loaded along D"), scale_to_fit(b, D, 18, 27))
    gap, x, y = section.paper(4), b / 2 - min(d_t, b / 4), D / 2 - d_t
    column_drawings.box(section, b, D)
    counts = (int(bars.count.base) for bars in (m.main_bars, m.tension_bars))
    column_drawings.cage(section, x, y, next(counts), next(counts), m.main_bars.diameter.base, int(m.hoops.count.base))
    labels = [
        ((x, y), Text("主筋 {n}", "Bars {n}").format(n=m.main_bars.notation)),
        ((x + 18, y / 8), Text("帯筋 {n}", "Hoops {n}").format(n=m.hoops.notation)),
    ]
    column_drawings.callouts(section, b / 2 + gap, D / 2, labels)
    section.dimension(-b / 2, b / 2, -D / 2 - gap, "b")
    section.dimension(-D / 2, D / 2, -b / 2 - gap, "D", vertical=True)
    if "lower.D" not in values:
        return [section, drawings.mounting(m)]
    L = values["L"].base
    frame, spans = drawings.elevation(m, L, D, values["upper.D"].base, values["lower.D"].base)
    upper, lower = (values[key].base / 2 + frame.paper(2.2) for key in ("upper.D", "lower.D"))
    frame.label((L / 2, H - upper), m.upper_beam)
    frame.label(((spans - 0.5) * L, lower), m.lower_beam)
    return [frame, section, drawings.mounting(m)]


CHECK = Check(
    name="external_frame",
    title=Text("外側フレーム", "External moment frame"),
    inputs=FrameInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example=_examples.starter(_examples.FRAME),
    example_members=_examples.FRAME_MEMBERS,
)
