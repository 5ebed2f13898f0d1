"""The pushover in both senses, as the book prints it."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from calcdocs.calc import Text, Value, Worksheet, const
from calcdocs.calc.numbers import holds
from calcdocs.calc.tables import Column, Table
from calcdocs.calc.units import N
from calcdocs.checks.steps.seismic import storey
from calcdocs.standards.wall_type import building, capacity

from .. import _balance
from .._fields import SENSES, refusal
from .._layout import SLACK, Building, beam_depth, size
from .._listings import STOREY
from .._model import Model, Slot, can_analyse, joined, lateral_forces, listed
from .._premises import check_heads, check_joints, check_loads, check_models, check_restraints
from . import figures, models
from .classes import Notes, Sections, first_run_decides, structural_factors
from .demands import FIRST, METHOD, Demand, Demands
from .inputs import CapacityInputs
from .margins import check_spans, least_margin
from .reading import TOLERANCE, NotConvergedError, Outcome, Rules, Run, push

USUAL_DRIFT_LIMIT = 0.01
_LIMITS = {
    "mechanism": Text("崩壊メカニズムの形成", "the mechanism"),
    "wall_shear": Text("最初の耐力壁のせん断破壊（{m}）", "the first shear failure of a wall ({m})"),
    "local_collapse": Text("局部崩壊を伴うせん断破壊（{m}）", "a shear failure with local collapse ({m})"),
    "drift_limit": Text("層間変形角の上限 1/{R:.0f}", "the drift limit of 1/{R:.0f}"),
}
_NO_PROPS = Text(
    "直交壁の曲げ戻しばねは、引張となるものだけを見込む。指針の圧縮側の弾性ばねを残すと、壁がこれを支点に回転し、"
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
    s.heading("解析モデル", "The model")
    sections, basis, found = Sections(s, m.building, model), (model.basis, *Q_ud), []
    models.show(s, model, sections.tags, {member: section.A_w for member, section in sections.items()})
    if len(outcomes) == 1:
        s.note(
            "どの構面も左右対称であり、負加力は省略する。", "Every frame is symmetric, so negative loading is left out."
        )
    models.name_decider(s, min((outcome.governing for outcome in outcomes.values()), key=lambda run: run.factor))
    assert m.Q_L
    ductile: list[Demand] = []
    said = Notes(s)
    for sense, outcome in outcomes.items():
        with s.scope(sense, SENSES[sense], prefix=sense[0]):
            Q_u = _capacity(s, outcome, sense, Q_ud, heights, said)
            if first_run_decides(demands[sense], sections, m.Q_L):
                _first_run(s, outcome.runs[0], sense, Q_ud, heights, said)
            s.heading("耐力壁の種別と構造特性係数", "Classes of the walls, and the structural factor")
            D_s, yielding = structural_factors(s, outcome, demands[sense], sections, m.Q_L, basis, said)
        found.append((Q_u, D_s))
        ductile += [one for one in demands[sense].everyone if one.slot.id in yielding]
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


def _capacity(
    s: Worksheet, outcome: Outcome, sense: str, Q_ud: list[Value], heights: list[Value], said: Notes
) -> dict[int, Value]:
    run, sign = outcome.governing, _SIGNS[sense]
    s.heading("保有水平耐力", "Lateral capacity")
    _history(s, outcome, said)
    at, reason, slot = run.reading
    text = _LIMITS[reason].format(m=slot.name if slot else "", R=1 / run.rules.drift_limit)
    s.conclude("limit", Text("保有水平耐力を定める時点", "The capacity is read at"), reason, text)
    Q_u = _state(s, run, at, sign, Q_ud, heights)
    s.heading("メカニズム時の状態", "At the mechanism")
    said.once(figures.LEGEND.ja, figures.LEGEND.en)
    if run.kept and at < run.end:
        said.once(
            "曲げ終局強度の低減率は保有水平耐力時の ΔN で定め、その後は変えない。このため、図の M は図の ΔN による"
            "低減値を上回ることがある。この状態は壁の種別にだけ用い、保有水平耐力には用いない。",
            "The shares of bending strength are fixed by ΔN at the capacity. So an M drawn here may exceed what the "
            "ΔN drawn would leave. This state only classes the walls, and does not give the capacity.",
        )
    s.figure(figures.curves(run, SENSES[sense]))
    for frame in run.model.frames:
        s.figure(figures.hinges(run, frame, sign, SENSES[sense]))
    if at < run.end:
        with s.scope("mechanism", tag="m"):
            _state(s, run, run.end, sign, Q_ud, heights)
    return Q_u


def _first_run(s: Worksheet, run: Run, sense: str, Q_ud: list[Value], heights: list[Value], said: Notes) -> None:
    s.heading("初回の解析のメカニズム時の状態", "At the mechanism of the first run")
    said.once(
        "指針のモデルのままの解析である。保有水平耐力には用いず、壁の種別とせん断余裕度に用いる。",
        "This is the guideline's model as it stands. It serves the classes and the margin in shear, not the capacity.",
    )
    with s.scope("first", tag="0"):
        _state(s, run, run.end, _SIGNS[sense], Q_ud, heights, FIRST)
    case = Text("{s}・初回", "{s}, first run").format(s=SENSES[sense])
    for frame in run.model.frames:
        s.figure(figures.hinges(run, frame, _SIGNS[sense], case))


def _history(s: Worksheet, outcome: Outcome, said: Notes) -> None:
    run = outcome.governing
    texts = []
    if len(outcome.runs) > 1:
        text = Text(
            "短スパン壁梁のせん断破壊、曲げ戻しばねの圧縮、変動軸力による曲げ終局強度の低下を、生じるたびに反映して"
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
            "保有水平耐力時に圧縮軸力が減る壁は、曲げ終局強度を Mu (N + ΔN + Nut)/(N + Nut) 以下に"
            "（収束の許容差は Mu の {t:g} %）、圧縮軸力が過大な壁はその軸力での値に低減する。"
            "N は長期軸力、ΔN は変動軸力（圧縮が正）である。",
            "A wall that has lost compression at the capacity keeps at most Mu (N + ΔN + Nut)/(N + Nut), to within "
            "{t:g} % of Mu, and one compressed too far its Mu at that force. N is the long-term load, and ΔN the "
            "added compression.",
        )
        texts.append(text.format(t=100 * TOLERANCE))
    if outcome.failed:
        text = Text("メカニズムまでにせん断破壊する部材：{m}。", "These fail in shear before the mechanism: {m}.")
        texts.append(text.format(m=listed(sorted(outcome.failed.values(), key=lambda slot: slot.id))))
    for text in texts:
        said.once(text.ja, text.en)
    if run.kept:
        s.tabulate(_shares_kept(run))


def _shares_kept(run: Run) -> Table:
    least: dict[int, dict[str, dict[str, float]]] = defaultdict(lambda: defaultdict(dict))
    for name, share in run.kept.items():
        slot = run.model.slots[name]
        walls = least[slot.storey][slot.frame.id]
        walls[slot.piece.member] = min(share, walls.get(slot.piece.member, 1))

    def cell(walls: dict[str, float]) -> Text | None:
        return joined(Text.same(f"{member}: {p:.2f}") for member, p in sorted(walls.items())) if walls else None

    frames = [frame.id for frame in run.model.frames if any(frame.id in own for own in least.values())]
    return Table(
        Text(
            "曲げ終局強度の低減率（増分解析による。同じ符号の壁の最小値）",
            "Share of the bending strength kept, by pushover: the least of the walls of each id",
        ),
        (Column(STOREY, 8), *(Column(Text.same(frame), 50) for frame in frames)),
        tuple((Text.same(f"{n}F"), *(cell(least[n][frame]) for frame in frames)) for n in sorted(least, reverse=True)),
    )


def _state(
    s: Worksheet, run: Run, at: float, sign: int, Q_ud: list[Value], heights: list[Value], method: Text = METHOD
) -> dict[int, Value]:
    factor = s.solved(capacity.LOAD_FACTOR, run.step(at).factor, method, (run.model.basis, *Q_ud))
    shears = {}
    with _balance.table(s):
        for n in reversed(run.model.building.storeys):
            with storey(s, n):
                shears[n] = s.calc(capacity.reached_shear, factor, Q_ud[n - 1])
    upwards = [shears[n] for n in sorted(shears)]
    _balance.show(s, run.model, run.increments(at), upwards, heights, method, sign)
    return shears


def _crushing(s: Worksheet, everyone: Sequence[Demand], basis: tuple[Value, ...]) -> None:
    """The axial springs never crush, so the walls must be shown not to."""
    worst = max(everyone, key=lambda one: one.axial / size(s, one.slot.piece.member, "N_uc"))
    slot = worst.slot
    s.heading(f"軸力比が最大の壁（{slot.name.ja}）", f"The most compressed wall ({slot.name.en})")
    with s.scope("", slot.name):
        N_max = s.solved(capacity.COMPRESSION, const(worst.axial, N), worst.origin, basis)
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
