"""The member models that a pushover rests on: where each stands, its strengths, and which one decides."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping

from calcdocs.calc import Text, Value, Worksheet
from calcdocs.calc.tables import Cell, Column, Quote, Table
from calcdocs.calc.units import kN, kN_m
from calcdocs.standards.wall_type.building import m2

from .. import _listings
from .._fields import Tags
from .._model import Model, Slot, joined
from .reading import Run

_PLACES = Column(Text("構面×数", "Frame × number"), 26)
_FLEXURAL = {
    "positive.M_u": Column(Text("正曲げ", "Positive"), 14, "M_u", kN_m),
    "negative.M_u": Column(Text("負曲げ", "Negative"), 14, "M_u", kN_m),
    "Q_su": Column(Text("せん断", "Shear"), 13, "Q_su", kN),
}
_AXIAL = {"N_ut": Column(Text("引張", "Tension"), 13, "N_ut", kN)}
_LOAD = {"N": Column(Text("長期軸力", "Load"), 13, "N", kN)}
_AREA = Column(Text("断面積", "Area"), 14, "A_w", m2)


def show(s: Worksheet, model: Model, tags: Tags, areas: Mapping[str, Value]) -> None:
    s.note(
        "各構面を剛床でつなぎ、Ai 分布の水平力を漸増する。壁と壁梁は曲げとせん断のトリリニアばね"
        "（ひび割れ強度が終局強度以上のものはバイリニア）を、壁は長期軸力から始まる軸ばねをもつ。"
        "軸組図の符号が部材モデルであり、ばねの剛性と強度は下表の参照先で算定する。",
        "The frames, tied by rigid floors, are pushed by forces of the Ai distribution. Walls and beams have trilinear "
        "springs in bending and shear (bilinear if they would crack no sooner than they fail), "
        "and each wall an axial spring that starts from its long-term load. "
        "Each id in the elevations is a member model, whose springs are worked out where these tables refer.",
    )
    walls = _places(slot for slot, _ in model.walls())
    quotes = {
        column: {member: Quote(member, key) for member in walls} for key, column in (_LOAD | _FLEXURAL | _AXIAL).items()
    }
    caption = Text("耐力壁の部材モデルと終局強度", "The walls' models and their strengths")
    _listings.of_members(s, caption, tags, {_PLACES: walls, **quotes, _AREA: areas})
    beams = _places(slot for slot in model.slots.values() if not slot.piece.is_wall)
    _quote(s, Text("壁梁の部材モデルと終局強度", "The beams' models and their strengths"), beams, _FLEXURAL)
    restraints = _places(model.restraints.values())
    _quote(s, Text("直交壁の曲げ戻しばね", "Restraints by the cross walls"), restraints, _AXIAL)


def _quote(s: Worksheet, caption: Text, places: Mapping[str, Text], columns: Mapping[str, Column]) -> None:
    rows: list[tuple[Cell, ...]] = [
        (Text.same(name), at, *(Quote(name, key) for key in columns)) for name, at in places.items()
    ]
    if rows:
        s.tabulate(Table(caption, (Column(_listings.ID, 9), _PLACES, *columns.values()), tuple(rows)))


def _places(slots: Iterable[Slot]) -> dict[str, Text]:
    """How many of each model stand in all the frames of each id."""
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for slot in slots:
        counts[slot.piece.member][slot.frame.id] += slot.frame.copies
    return {member: joined(Text.same(f"{frame}×{n}") for frame, n in own.items()) for member, own in counts.items()}


def name_decider(s: Worksheet, run: Run) -> None:
    """The member whose failure ends the push, or else the model that carries most of the base shear."""
    at, _, failed = run.reading
    if failed:
        member = failed.piece.member
        text = Text("{m} のせん断終局強度が保有水平耐力を決める。", "The shear strength of {m} decides the capacity.")
    else:
        shears: dict[str, float] = defaultdict(float)
        for slot, _ in run.model.walls():
            if slot.storey == 1:
                shears[slot.piece.member] += abs(run.increments(at)[slot.id].shear)
        member = max(shears, key=shears.__getitem__)
        text = Text(
            "保有水平耐力時に 1 階のせん断力を最も多く負担する部材モデルは {m} である。",
            "At the capacity, the model that carries most of the base shear is {m}.",
        )
    text = text.format(m=member)
    s.note(text.ja, text.en)
    s.decided_by(member)
