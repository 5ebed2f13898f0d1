"""The pushover in both senses, as the book prints it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from calcdocs.calc import Text, Value, Worksheet, const
from calcdocs.calc.numbers import holds
from calcdocs.calc.units import N
from calcdocs.checks.steps.seismic import storey
from calcdocs.standards.wall_type import building, capacity

from .. import _balance
from .._fields import SENSES, refusal
from .._layout import SLACK, Building, beam_depth, size
from .._model import Model, Slot, can_analyse, joined, lateral_forces, listed
from .._premises import check_heads, check_joints, check_loads, check_models, check_restraints
from . import figures
from .classes import METHOD, Sections, structural_factors
from .demands import Demand, Demands
from .inputs import CapacityInputs
from .margins import check_spans, least_margin
from .reading import NotConvergedError, Outcome, Rules, Run, push

USUAL_DRIFT_LIMIT = 0.01
_LIMITS = {
    "mechanism": Text("崩壊メカニズムの形成", "the mechanism"),
    "wall_shear": Text("最初の耐力壁のせん断破壊（{m}）", "the first shear failure of a wall ({m})"),
    "local_collapse": Text("局部崩壊を伴うせん断破壊（{m}）", "a shear failure with local collapse ({m})"),
    "drift_limit": Text("層間変形角の上限 1/{R:.0f}", "the drift limit of 1/{R:.0f}"),
}
_NO_PROPS = Text(
    "直交壁の曲げ戻しを表す柱は、引張となるものだけを見込む。指針の圧縮側の弾性ばねを残すと、壁がこれを支点に回転し、"
    "曲げ終局強度に含まれる軸力と縦筋の効果を二重に数えるためである。",
    "Only the restraints in tension count. On the guideline's elastic spring in compression a wall would rock, and so "
    "resist a second time with the load and bars that its bending strength already includes.",
)
_SIGNS = {"positive": 1, "negative": -1}


@dataclass(frozen=True)
class Found:
    """By storey, in one sense of loading."""

    Q_u: dict[int, Value]
    D_s: dict[int, Value]
    thin: Text | None = None
    """Why a wall that is classed as yielding, in either sense, may fail in shear instead."""


def analyse(m: CapacityInputs, s: Worksheet, b: Building, Q_ud: list[Value], heights: list[Value]) -> list[Found]:
    """What each sense gives; nothing if the frames cannot be analysed."""
    if not can_analyse(s, b, m.state, m.direction):
        return []
    model = Model(s, b, m.state, m.direction)
    rules = _rules(m, s, model)
    check_loads(s, m.building, b, m.state, m.direction, b.storeys)
    check_joints(s, b, m.state, m.direction)
    check_models(s, b, m.state, m.direction, b.storeys)
    check_restraints(s, b, m.state, m.direction, model.restraints.values())
    check_heads(s, (slot for slot, _ in model.walls()))
    signs = {"positive": 1} if model.is_symmetric() else _SIGNS
    try:
        outcomes = {sense: push(model, lateral_forces(Q_ud, sign), rules) for sense, sign in signs.items()}
        demands = {sense: Demands(outcomes[sense], lateral_forces(Q_ud, sign)) for sense, sign in signs.items()}
    except NotConvergedError as error:
        s.not_checked(building.ANALYSIS, error.reason)
        return []
    s.note(
        "各構面を剛床でつなぎ、Ai 分布の水平力を漸増する。"
        "壁と壁梁は曲げとせん断のトリリニアばねを、壁は長期軸力から始まる軸ばねをもつ。",
        "The frames, tied by rigid floors, are pushed by forces of the Ai distribution. Walls and beams have trilinear "
        "springs in bending and shear, and each wall an axial spring that starts from its long-term load.",
    )
    if len(outcomes) == 1:
        s.note(
            "どの構面も左右対称であり、負加力は省略する。", "Every frame is symmetric, so negative loading is left out."
        )
    assert m.Q_L
    sections, basis, found = Sections(s, m.building, model), (model.basis, *Q_ud), []
    ductile: list[Demand] = []
    for sense, outcome in outcomes.items():
        with s.scope(sense, SENSES[sense], prefix=sense[0]):
            Q_u = _capacity(s, outcome, sense, Q_ud, heights)
            s.heading("耐力壁の種別と構造特性係数", "Classes of the walls, and the structural factor")
            D_s, yielding = structural_factors(s, outcome, demands[sense], sections, m.Q_L, basis)
        found.append((Q_u, D_s))
        ductile += [one for one in demands[sense].settled if one.slot.id in yielding]
    thin = least_margin(s, ductile, m.Q_L, basis)
    _crushing(s, [one for asked in demands.values() for one in asked.everyone], basis)
    check_spans(s, list(outcomes.values()))
    _open_items(m, s, model, [slot for outcome in outcomes.values() for slot in outcome.failed.values()])
    return [Found(Q_u, D_s, thin) for Q_u, D_s in found]


def _rules(m: CapacityInputs, s: Worksheet, model: Model) -> Rules:
    standing = {piece.member for _, _, piece in model.building.pieces(m.state, m.direction)}
    if strangers := [member for member in m.critical if member not in standing]:
        raise refusal(
            "critical", "{w} はこの状態・方向の架構にありません", "{w} is not in these frames", w=strangers[0]
        )

    def collapses(slot: Slot) -> bool:
        whose = m.local_collapse or "any"
        return whose == "any" or (whose == "walls" and slot.piece.is_wall) or slot.piece.member in m.critical

    def is_short(slot: Slot) -> bool:
        return not m.short_span or holds(slot.piece.length / beam_depth(s, slot.piece.member), "<=", m.short_span.base)

    return Rules(collapses, is_short, m.R_u.base if m.R_u else USUAL_DRIFT_LIMIT, not m.constant_axial)


def _capacity(s: Worksheet, outcome: Outcome, sense: str, Q_ud: list[Value], heights: list[Value]) -> dict[int, Value]:
    run, sign = outcome.governing, _SIGNS[sense]
    s.heading("保有水平耐力", "Lateral capacity")
    _history(s, outcome)
    s.figure(figures.curves(run, SENSES[sense]))
    at, reason, slot = run.reading
    text = _LIMITS[reason].format(m=slot.name if slot else "", R=1 / run.rules.drift_limit)
    s.conclude("limit", Text("保有水平耐力を定める時点", "The capacity is read at"), reason, text)
    Q_u = _state(s, run, at, sign, Q_ud, heights)
    s.heading("メカニズム時の状態", "At the mechanism")
    for frame in run.model.frames:
        s.figure(figures.hinges(run, frame, sign, SENSES[sense]))
    if at < run.end:
        with s.scope("mechanism", tag="m"):
            _state(s, run, run.end, sign, Q_ud, heights)
    else:
        s.note("釣合いは保有水平耐力の時点と同じである。", "The equilibrium is that shown for the capacity.")
    return Q_u


def _history(s: Worksheet, outcome: Outcome) -> None:
    run = outcome.governing
    texts = []
    if len(outcome.runs) > 1:
        text = Text(
            "短スパン壁梁のせん断破壊、直交壁の柱の圧縮、変動軸力による曲げ終局強度の低下を、生じるたびに反映して"
            "解析を {n} 回行い、耐力が最小のものを示す。",
            "Each run allows for any short beams failed in shear, restraints in compression and bending strength lost "
            "with compression in the run before. Of {n} runs, that with the least capacity is shown.",
        )
        texts.append(text.format(n=len(outcome.runs)))
    if run.dropped_beams:
        text = Text("せん断破壊する短スパン壁梁（{m}）は無視する。", "Short beams that fail in shear are ignored: {m}.")
        texts.append(text.format(m=listed(run.dropped_beams.values())))
    if run.dropped & run.model.restraints.keys():
        texts.append(_NO_PROPS)
    if run.kept:
        text = Text(
            "圧縮軸力が減る壁は、曲げ終局強度を Mu (N + Nut)/(NL + Nut) 以下に、"
            "圧縮軸力が過大な壁はその軸力での値に低減する。"
            "低減率（同じ階・同じ符号の壁の最小値）は次のとおりである。",
            "A wall that loses compression keeps at most Mu (N + Nut)/(NL + Nut), and one compressed too far its "
            "Mu at that force. The least shares kept follow.",
        )
        texts += [text, *_shares_kept(run)]
    if outcome.failed:
        text = Text("メカニズムまでにせん断破壊する部材：{m}。", "These fail in shear before the mechanism: {m}.")
        texts.append(text.format(m=listed(sorted(outcome.failed.values(), key=lambda slot: slot.id))))
    for text in texts:
        s.note(text.ja, text.en)


def _shares_kept(run: Run) -> Iterator[Text]:
    """A line for each frame."""
    for frame in run.model.frames:
        least: dict[tuple[int, str], float] = {}
        for name, share in run.kept.items():
            if (slot := run.model.slots[name]).frame.id == frame.id:
                wall = slot.storey, slot.piece.member
                least[wall] = min(share, least.get(wall, 1))
        if least:
            one = Text("{n} 階 {m}（{p:.2f}）", "storey {n}, {m} ({p:.2f})")
            shares = (one.format(n=n, m=member, p=share) for (n, member), share in sorted(least.items()))
            yield Text("構面 {f}：{m}", "Frame {f}: {m}").format(f=frame.id, m=joined(shares))


def _state(s: Worksheet, run: Run, at: float, sign: int, Q_ud: list[Value], heights: list[Value]) -> dict[int, Value]:
    factor = s.solved(capacity.LOAD_FACTOR, run.step(at).factor, METHOD, (run.model.basis, *Q_ud))
    shears = {}
    with s.table("層せん断力", "Storey shears"):
        for n in reversed(run.model.building.storeys):
            with storey(s, n):
                shears[n] = s.calc(capacity.reached_shear, factor, Q_ud[n - 1])
    upwards = [shears[n] for n in sorted(shears)]
    _balance.show(s, run.model, run.increments(at), upwards, heights, METHOD, sign)
    return shears


def _crushing(s: Worksheet, everyone: Sequence[Demand], basis: tuple[Value, ...]) -> None:
    """The axial springs never crush, so the walls must be shown not to."""
    worst = max(everyone, key=lambda one: one.axial / size(s, one.slot.piece.member, "N_uc"))
    slot = worst.slot
    s.heading("壁の圧縮軸力", "Compression in the walls")
    with s.scope("", slot.name):
        N_max = s.solved(capacity.COMPRESSION, const(worst.axial, N), METHOD, basis)
        s.require(capacity.CRUSHING, N_max, s.take(slot.piece.member, "N_uc"))


def _may_lack_spandrel(model: Model, slot: Slot) -> bool:
    change = model.building.alterations.get(slot.piece.alteration)
    return not slot.frame.m.h_head or (change is not None and change.kind in ("doorway", "spandrel_removal"))


def _open_items(m: CapacityInputs, s: Worksheet, model: Model, failed: Sequence[Slot]) -> None:
    items = [building.FIXED_BASE, building.RIGID_FLOORS, capacity.ASSUMED_FORCES]
    if m.direction == "y" and not all(frame.m.left_restraints and frame.m.right_restraints for frame in model.frames):
        items.append(building.NO_RESTRAINT)
    if raised := [slot for slot, _ in model.walls() if slot.clear[0] > SLACK and _may_lack_spandrel(model, slot)]:
        s.warn(capacity.RIGID_FEET, listed(raised))
    if m.constant_axial:
        items.append(capacity.CONSTANT_MOMENT)
    if m.local_collapse not in (None, "any"):
        items.append(capacity.NO_COLLAPSE)
    if any(not slot.piece.is_wall for slot in failed):
        items.append(capacity.SHORT_BEAMS)
    if any(slot.piece.alteration for slot in failed):
        items.append(capacity.ALTERED_FIRST)
    for item in items:
        s.to_confirm(item)
