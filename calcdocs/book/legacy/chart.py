"""The chart of ratios."""

from collections.abc import Sequence

from calcdocs.calc import Drawing, Status, Text
from calcdocs.calc.drawing import Fill
from calcdocs.calc.numbers import ratio_text
from calcdocs.calc.records import Sheet

from ..markdown.markup import shortened
from ..pages.words import STATUS

CHART_ROWS = 30


def ratio_chart(sheets: Sequence[Sheet]) -> Drawing | None:
    """A bar for each member, or for those with the largest ratios. Only a member that is OK has a pale bar."""
    rated = [(sheet, sheet.ratio) for sheet in sheets if sheet.ratio is not None]
    if not rated:
        return None
    caption = Text("部材ごとの最大検定比", "The largest ratio of each member")
    if len(rated) > CHART_ROWS:
        rated = sorted(rated, key=lambda row: -row[1])[:CHART_ROWS]
        caption = caption.within(Text("上位 {n} 部材", "the highest {n}").format(n=CHART_ROWS))
    # A ratio far past the limit would squeeze the rest; its bar is cut short and its figure tells the truth.
    ticks = min(max(6, int(max(ratio for _, ratio in rated) * 5) + 1), 10)
    unit, bottom = 550 / ticks, -5.0 * len(rated)
    chart = Drawing(caption)
    for tick in range(ticks + 1):
        x = tick * unit / 5
        chart.line((x, bottom - 1), (x, bottom if tick not in (0, 5) else 1), pen="dashed" if tick == 5 else "thin")
        chart.label((x, bottom - 3.2), f"{tick / 5:.1f}")
    chart.line((0, bottom), (110, bottom))
    for row, (sheet, ratio) in enumerate(rated):
        y = -5.0 * row - 2.2
        fill: Fill = "grey" if sheet.status is Status.OK else "black"
        chart.rectangle((0, y - 1.5), (min(max(ratio, 0) * unit, 110), y + 1.5), "thin", fill)
        chart.label((-2, y), shortened(sheet.id, 15), "end")
        status = STATUS[sheet.status].within(Text("参考", "ref.") if sheet.role == "reference" else None)
        chart.label((112, y), Text("{r}　{s}", "{r}  {s}").format(r=ratio_text(ratio), s=status), "start")
    return chart
