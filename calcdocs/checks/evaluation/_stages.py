"""The stages of a retrofit, and the signs of loading."""

from contextlib import AbstractContextManager

from calcdocs.calc import Choice, Text, Value, Worksheet
from calcdocs.calc.plots import Style

STAGES = {
    "existing": Text("補強前", "existing"),
    "basic": Text("基本補強", "basic retrofit"),
    "retrofitted": Text("補強後", "retrofitted"),
}
ORDER = {stage: n for n, stage in enumerate(STAGES)}
STYLES: dict[str, Style] = {"existing": "dotted", "basic": "dashed", "retrofitted": "solid"}
SIGNS = {"positive": Text("正加力", "positive"), "negative": Text("負加力", "negative")}
DIRECTIONS = {"X": Text.same("X"), "Y": Text.same("Y")}
DIRECTION_FIELD = Choice("方向", "Direction", DIRECTIONS)

_MEETS = Text("目標性能との比較", "Against the target")
_OUTCOMES = {"meets": Text("目標を満たす", "meets the target"), "short": Text("要補強", "falls short")}
_REACHED = Text("目標値以上である", "it reaches the target")
_SHORT = Text("目標値を下回る", "it falls short")


def in_stage(s: Worksheet, stage: str) -> AbstractContextManager[None]:
    return s.scope(stage, STAGES[stage], tag=stage[0])


def in_sign(s: Worksheet, sign: str) -> AbstractContextManager[None]:
    """With no sign, the two are alike and nothing is qualified."""
    return s.scope(sign, SIGNS.get(sign), tag=sign[:1].upper())


def compare(s: Worksheet, *pairs: tuple[Value, Value]) -> bool:
    """Whether each value reaches its target. A stage that the retrofit leaves behind gets this, and no verdict."""
    reached = [s.branch(value, ">=", target, _REACHED, _SHORT) for value, target in pairs]
    meets = all(reached)
    outcome = "meets" if meets else "short"
    s.conclude("outcome", _MEETS, outcome, _OUTCOMES[outcome])
    return meets
