"""The joint between the new slab and the existing walls: bent bars, or anchors in tension and in shear."""

import math
from collections.abc import Mapping

from calcdocs.calc import Text, Value, Worksheet, const
from calcdocs.calc.numbers import holds
from calcdocs.calc.units import N_mm2, mm2
from calcdocs.checks.steps import ages, anchorage
from calcdocs.checks.steps import allowable as today
from calcdocs.checks.steps.beams import Tension
from calcdocs.checks.steps.facts import absent
from calcdocs.checks.steps.slabs import Forces, at
from calcdocs.materials.bars import Bars
from calcdocs.standards.aij_rc import placing
from calcdocs.standards.aij_rc.anchorage import ANCHORAGE
from calcdocs.standards.wall_type import bonded_anchors, plausibility
from calcdocs.standards.wall_type import slab_replacement as rules

from .inputs import ReplacementInputs


def bent_bars(m: ReplacementInputs, s: Worksheet, acting: Forces) -> None:
    tops = [bars for key, (bars, _) in m.layers.items() if key.endswith("1") and key in acting.moments]
    with ages.new(s):
        f_t = today.bar_tension(s, m.grade)
    d_b = max((bars.diameter for bars in tops), key=lambda diameter: diameter.base)
    f_b = anchorage.splitting_strength(s, m.Fc)
    required = anchorage.required_length(s, f_t, d_b, f_b, hooked=True, confined=False, seismic=False)
    if m.l_a:
        s.require(ANCHORAGE, m.l_a, required)
    else:
        absent(s, ANCHORAGE, "l_a")
    s.to_confirm(rules.BOTTOM_ANCHORAGE)


def anchors(
    m: ReplacementInputs, s: Worksheet, acting: Forces, sections: Mapping[str, Tension], f_t: Value, W: Value
) -> None:
    s.require(rules.SHORT_SPAN, m.l_x)
    if m.support == "four_edge":
        s.require(rules.LONG_SPAN, m.l_y)
    s.note(
        "引張力に抵抗するアンカー筋は、上端筋と同じ径・種類・間隔とする。許容耐力は製品の強度指定による入力値である。",
        "The tension anchors are of the top bars' size, grade and pitch. Their allowable forces are inputs, "
        "from the product's certificate.",
    )
    with s.table("アンカー筋の引張力", "Tension in the anchors"):
        for key in (key for key in acting.moments if key.endswith("1")):
            with at(s, key):
                if key in sections:
                    bars = m.layers[key][0]
                    T = s.calc(rules.anchor_tension, acting.moments[key], sections[key].j, bars.pitch, acting.B)
                    _tension(m, s, bars, T, f_t)
                else:
                    absent(s, rules.ANCHOR_TENSION, "top_y")
    if m.Q_a:
        s.calc(rules.shear_anchors, W, m.Q_a)
    if m.Q_a and m.n_q:
        if s.require(rules.ANCHOR_SHEAR, W, s.calc(rules.anchors_shear, m.n_q, m.Q_a)):
            _credible_shear(m, s, W, m.n_q, m.Q_a, f_t)
    else:
        absent(s, rules.ANCHOR_SHEAR, "n_q" if m.Q_a else "Q_a")
    s.to_confirm(bonded_anchors.PRODUCT)
    s.to_confirm(rules.REDUNDANCY)


def _tension(m: ReplacementInputs, s: Worksheet, bars: Bars, T: Value, f_t: Value) -> None:
    T_m = s.calc(rules.steel_tension, f_t, bars.area)
    share = _cone_share(s, bars, m.l_e, m.c_a) if m.l_e and m.c_a else None
    if bars.mixed:
        s.not_checked(rules.ANCHOR_TENSION, Text("上端筋の径が混用されている", "the top bars are of mixed sizes"))
    elif share and m.T_c0 and m.T_b:
        s.require(rules.ANCHOR_TENSION, T, s.least(rules.T_A, [T_m, s.calc(rules.cone_tension, share, m.T_c0), m.T_b]))
        _credible_tension(m, s, bars, T, share)
    else:
        absent(s, rules.ANCHOR_TENSION, *(name for name in ("l_e", "c_a", "T_c0", "T_b") if not getattr(m, name)))


def _credible_shear(m: ReplacementInputs, s: Worksheet, W: Value, n_q: Value, Q_a: Value, f_t: Value) -> None:
    """The anchors are taken to be of the thickest slab bars, in one row as close as bars can stand."""
    bars = max((bars for bars, _ in m.layers.values()), key=lambda bars: bars.diameter.base)
    edges = 2 * (m.l_y.base + (m.l_x.base if m.support == "four_edge" else 0))
    count = min(n_q.base, edges // placing.least_pitch.trial(bars.diameter))
    if holds(W.base, ">", count * min(Q_a.base, f_t.base * bars.area.base)):
        why = Text(
            "本数が支持辺に納まらないか、Q_a がスラブ筋と同径の鉄筋の許容引張力を超える",
            "so many do not fit the edges, or Q_a is more than the allowable tension of a slab bar",
        )
        s.not_checked(rules.SHEAR_VALUES, why)


def _credible_tension(m: ReplacementInputs, s: Worksheet, bars: Bars, T: Value, share: Value) -> None:
    """The certificate's forces are inputs, and do not fall with the embedment as a real anchor's do."""
    assert m.l_e
    assert m.T_c0
    assert m.T_b
    lone = const(math.pi * m.l_e.base * (m.l_e.base + bars.diameter.base), mm2)
    tau_a = const(bonded_anchors.bond_stress.trial(const(15), m.Fc), N_mm2)
    cone = share.base * bonded_anchors.cone_strength.trial(m.Fc, lone)
    failure = min(cone, bonded_anchors.bond_strength.trial(tau_a, bars.diameter, m.l_e))
    if holds(T.base, ">", plausibility.ALLOWABLE_SHARE * failure) and T.base <= min(
        share.base * m.T_c0.base, m.T_b.base
    ):
        why = Text(
            "引張力が、この埋込み長さと既存コンクリートによる破壊強度（5.2）の 1/2 を超える",
            "the tension is over half the strength at failure (5.2) of this embedment in this concrete",
        )
        s.not_checked(rules.TENSION_VALUES, why)


def _cone_share(s: Worksheet, bars: Bars, l_e: Value, c_a: Value) -> Value:
    R, a = s.calc(rules.cone_radius, l_e, bars.diameter), bars.pitch
    if not s.branch(
        c_a,
        ">=",
        R,
        None,
        Text("コーンは躯体の縁で欠ける", "the edge cuts the cone"),
    ):
        a = s.calc(rules.counted_width, a, R)
        S_1 = s.calc(rules.edge_row_area, a, R, s.calc(rules.cone_overlap, R, a), c_a)
    elif s.branch(
        a,
        "<",
        s.calc(rules.cone_diameter, R),
        Text("隣のコーンと重なる", "neighbouring cones overlap"),
        Text("隣のコーンと重ならない", "the cones stand apart"),
    ):
        S_1 = s.calc(rules.row_area, a, R, s.calc(rules.cone_overlap, R, a))
    else:
        return s.adopt(rules.WHOLE_CONE, 1)
    return s.calc(rules.cone_share, S_1, l_e, bars.diameter)
