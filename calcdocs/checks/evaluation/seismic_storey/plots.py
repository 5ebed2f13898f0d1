"""The CT–F curve of each stage, against the target's."""

from collections.abc import Sequence

from calcdocs.calc import Plot, Text, Value
from calcdocs.calc.numbers import to_plain

from .._stages import SIGNS, STAGES, STYLES
from .index import Case

_RIGHT = 3.6


def strength_curves(cases: Sequence[Case], RI_s: Value, place: Text) -> Plot:
    """The cases are those of one sign. The target's curve is for the last stage's SD and T."""
    last = cases[-1]
    caption = Text("{p}の CT–F 関係", "CT against F, {p}").format(p=place).within(SIGNS.get(last.sign))
    if last.choice.by_root:
        caption = Text("{c}。Is は靭性型の式で決まる", "{c}; Is comes from the ductility-dominant formula").format(
            c=caption
        )
    plot = Plot(caption, Text("靭性指標 F", "Ductility index F"), Text.same("CT"), (82, 46) if last.sign else (120, 42))
    for case in cases:
        points, start = [], 0.0
        for F, shear in case.choice.shears.items():
            points += [(start, case.basis.cumulative(shear)), (F, case.basis.cumulative(shear))]
            start = F
        plot.line([*points, (start, 0)], STAGES[case.stage], STYLES[case.stage])
    plot.points(
        [(case.choice.ultimate, case.basis.cumulative(case.choice.shears[case.choice.ultimate])) for case in cases],
        Text("終局限界", "ultimate limit"),
    )
    needed = RI_s.base / (last.basis.S_D.base * last.basis.T.base)
    plot.line(
        [(F := 0.7 + (_RIGHT - 0.7) * n / 40, needed / F) for n in range(41)],
        Text("目標 Is = {v}", "target, Is = {v}").format(v=to_plain(RI_s.magnitude, 3)),
        "chain",
    )
    plot.x_range = 0, _RIGHT
    return plot
