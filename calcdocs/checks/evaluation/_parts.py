"""Fields and figures that the non-structural parts of 2.6 share."""

from collections.abc import Iterable, Iterator

from calcdocs.calc import Drawing, Inputs, Number, Text
from calcdocs.calc.drawing import scale_to_fit
from calcdocs.calc.units import N_mm2, mm, one

FACTOR_FIELD = Number(
    "Z に乗じる震度（規定の最低値は 1.0）",
    "Coefficient that Z multiplies; 1.0 is the least",
    one,
    1,
    3,
    default=1,
    shown=Text("Z に乗じる震度", "Coefficient on Z"),
)
CONCRETE_FIELD = Number("コンクリートの強度", "Strength of the concrete", N_mm2, 5, 60, symbol="F_c")
SHEET_FIELD = Number(
    "炭素繊維シートの設計厚さ（片面の全層）",
    "Design thickness of the carbon sheets on one face",
    mm,
    0.05,
    2,
    shown=Text("シートの厚さ（片面）", "Sheets on one face"),
)
SHEET_STRESS_FIELD = Number(
    "炭素繊維シートの短期許容引張応力度",
    "Their short-term allowable stress",
    N_mm2,
    100,
    2300,
    shown=Text("シートの短期許容応力度", "Allowable stress of sheets"),
)


def only_with(m: Inputs, names: Iterable[str], wanted: bool, case: Text) -> Iterator[tuple[str, Text]]:
    """Fields that are needed in one case and mean nothing otherwise."""
    for name in names:
        if bool(getattr(m, name)) != wanted:
            yield name, Text("{c}の場合に、その場合だけ入力します", "give it with {c}, and only then").format(c=case)


def sketch(caption: Text, width: float, height: float, paper_height: float = 36) -> Drawing:
    return Drawing(caption, scale_to_fit(width, height, 58, paper_height))


def arrow(drawing: Drawing, tip: tuple[float, float], name: str, *, down: bool = False) -> None:
    """A force that points at `tip`, from the left or from above."""
    (x, y), shaft, head = tip, drawing.paper(9), drawing.paper(2)
    if down:
        drawing.line((x, y + shaft), tip)
        drawing.polygon(tip, (x - head / 3, y + head), (x + head / 3, y + head), pen="thin", fill="black")
        drawing.label((x + head / 2, y + shaft * 0.8), name, "start")
    else:
        drawing.line((x - shaft, y), tip)
        drawing.polygon(tip, (x - head, y + head / 3), (x - head, y - head / 3), pen="thin", fill="black")
        drawing.label((x - shaft * 0.6, y + head * 1.2), name)
