"""The walls' shear strengths under the analysed forces: a failure that the springs hid, and the least margin."""

from collections.abc import Sequence

from calcdocs.calc import Text, Value, Worksheet, const
from calcdocs.calc.numbers import holds
from calcdocs.calc.units import N, N_mm2
from calcdocs.checks.wall_type._models.interaction import Interaction
from calcdocs.standards.notifications.shape import WALL_TYPE_DS
from calcdocs.standards.wall_type import capacity
from calcdocs.standards.wall_type.member_models import walls

from .demands import Demand, overrated
from .reading import Outcome

_HIDDEN = Text(
    "{m} は、解析による M/(Ql) = {r:.2f}、軸力 {N:.0f} kN ではせん断力が終局強度を超える。"
    "M_Ql または補強を見直す必要がある",
    "with the analysis's M/(Ql) of {r:.2f} and axial force of {N:.0f} kN, the shear of {m} exceeds its strength; "
    "revise its M_Ql or strengthen it",
)
_AT_LEAST = Text("初回の増分解析による。長期軸力以上", "by the first pushover, at least the long-term load")
_ENTERED = Text("部材モデルの入力値", "as entered for the model")
_THIN = Text(
    "{m} は {r:.2f} で、{k:g} を下回る。せん断破壊すると Ds が大きくなる",
    "{m} has {r:.2f}, less than {k:g}; if it fails in shear, Ds is greater",
)


def check_spans(s: Worksheet, outcomes: Sequence[Outcome]) -> None:
    if found := [one for outcome in outcomes for one in overrated(outcome)]:
        worst = min(found, key=lambda one: one.strength / one.shear)
        s.not_checked(capacity.SHEAR_SPAN, _HIDDEN.format(m=worst.slot.name, r=worst.span, N=worst.axial / 1e3))


def least_margin(s: Worksheet, ductile: Sequence[Demand], Q_L: Value, basis: tuple[Value, ...]) -> Text | None:
    """Prints the wall of classes WA to WC that is nearest to failing in shear. Gives a reason if it is too near."""
    if not (loaded := [one for one in ductile if one.shear >= 1]):
        return None
    worst = min(loaded, key=lambda one: (one.strength - Q_L.base) / one.shear)
    member, m = worst.slot.piece.member, s.inputs_of(worst.slot.piece.member)
    name = worst.slot.name
    s.heading(f"せん断余裕度が最小の壁（{name.ja}）", f"The wall with the least margin in shear ({name.en})")
    text = Text(
        "種別の判定に用いたすべての解析を通じた最小値である。{k:g} を下回る場合は注意とし、"
        "さらに全階を Ds = {D:g} とすると必要保有水平耐力を満たさなくなる場合は未検討とする。",
        "The least over all the runs that class the walls. Under {k:g} it is a warning, and not checked if the "
        "storeys would then fail with Ds = {D:g}.",
    ).format(k=capacity.LEAST_SHEAR_MARGIN, D=max(WALL_TYPE_DS.values()))
    s.note(text.ja, text.en)
    entered = worst.as_modelled
    if entered:
        s.note(
            "初回の解析は長期軸力時の強度によるため、軸力は長期軸力を下限とし、シアスパン比は入力値とする。",
            "The first run has the strengths of the long-term load, so the axial force is at least that load, "
            "and the shear span is that entered.",
        )
    with s.scope("margin", name, tag="s"):
        Q_m = s.solved(capacity.WALL_FORCE, const(worst.shear, N), worst.origin, basis)
        axial = s.solved(capacity.AXIAL_FORCE, const(worst.axial, N), _AT_LEAST if entered else worst.origin, basis)
        span = s.solved(capacity.SPAN_RATIO, max(worst.span, m.M_Ql.base), _ENTERED if entered else worst.origin, basis)
        Q_su = s.calc(
            walls.solid_strength if m.l_0 else walls.wall_shear_strength,
            p_te=s.take(member, f"{worst.sense}.p_te", "p_te"),
            F_c=s.take(member, "Fc", symbol="F_c"),
            M_Ql=s.calc(walls.held_span, span),
            p_wh=s.take(member, Interaction(s, member).web_key, "p_wh"),
            sigma_wh=s.adopt(capacity.MESH_YIELD, const(m.mesh.yield_point.base, N_mm2)),
            sigma_0=s.calc(walls.axial_stress, axial, s.take(member, "section.A", "A")),
            t_e=s.take(member, "t_e"),
            j=s.take(member, f"{worst.sense}.j", "j"),
        )
        Q_su = s.calc(walls.pierced_shear, s.take(member, "r"), Q_su) if m.l_0 else Q_su
        margin = s.calc(capacity.shear_margin, Q_su, Q_L, Q_m)
    if holds(margin.base, ">=", capacity.LEAST_SHEAR_MARGIN):
        return None
    return _THIN.format(m=worst.slot.name, r=margin.base, k=capacity.LEAST_SHEAR_MARGIN)
