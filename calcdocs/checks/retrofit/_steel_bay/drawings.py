"""The bay in elevation, with the origin at the foot of the left column's face, and its joint in detail."""

from collections.abc import Mapping
from dataclasses import dataclass

from calcdocs.calc import Drawing, Text, Value
from calcdocs.calc.drawing import Point, scale_to_fit

from .._column_drawings import BEAM, callouts
from .inputs import BayInputs


@dataclass(frozen=True)
class Elevation:
    """The steel's outer edge runs from (`left`, `bottom`) to (`right`, `top`)."""

    drawing: Drawing
    left: float
    bottom: float
    right: float
    top: float

    def name(self, target: Point, text: Text) -> None:
        """A label on the nearer beam, with a line to what it names."""
        (x, y), height = target, self.top + self.bottom
        level = height + BEAM / 2 if y > height / 2 else -BEAM / 2
        self.drawing.line(target, (x, level), (x - self.drawing.paper(1.5), level))
        self.drawing.label((x - self.drawing.paper(2), level), text, "end")

    def frame(self, depth: float) -> None:
        self.drawing.rectangle((self.left, self.bottom), (self.right, self.top), fill="grey")
        inner = (self.left + depth, self.bottom + depth), (self.right - depth, self.top - depth)
        self.drawing.rectangle(*inner, fill="white")


def elevation(m: BayInputs, values: Mapping[str, Value], caption: Text) -> Elevation | None:
    """None where the bay was not reached."""
    if "L_in" not in values or values["L_in"].base <= 0:
        return None
    D_1, D_2 = (values.get(f"{side}.D_out", values[f"{side}.D"]).base for side in ("left", "right"))
    L_0, H, h_j = values["L_0"].base, m.H.base, m.h_j.base
    drawing = Drawing(caption, scale_to_fit(L_0 + D_1 + D_2, H + 2 * BEAM, 76, 44))
    gap = drawing.paper(4.5)
    drawing.rectangle((0, -BEAM), (L_0, H + BEAM), pen="thin", fill="light")
    for member, start, end in ((m.left_column, -D_1, 0.0), (m.right_column, L_0, L_0 + D_2)):
        drawing.rectangle((start, -BEAM), (end, H + BEAM), fill="light")
        drawing.label(((start + end) / 2, H + BEAM + gap / 2), member)
    drawing.rectangle((0, 0), (L_0, H), fill="white")
    drawing.dimension(0, L_0, -BEAM - gap, "L0")
    drawing.dimension(-D_1 / 2, L_0 + D_2 / 2, -BEAM - 2 * gap, "L")
    drawing.dimension(0, H, -D_1 - gap / 2, "H", vertical=True)
    return Elevation(drawing, h_j, h_j, L_0 - h_j, H - h_j)


def joint(m: BayInputs) -> Drawing:
    """Along the underside of the beam, which is at y = 0."""
    h_j, pitch, depth, stud = m.h_j.base, m.anchors.pitch.base, m.anchor_embedment.base, m.stud_length.base
    length, top = 3 * pitch, depth + 60
    drawing = Drawing(
        Text("モルタル接合部（梁下）", "Mortar joint under the beam"), scale_to_fit(length, top + h_j, 36, 36)
    )
    drawing.rectangle((0, 0), (length, top), pen="thin", fill="light")
    drawing.rectangle((0, -h_j - 16), (length, -h_j), fill="grey")
    neck = m.anchor_anchorage.base if m.anchor_anchorage else h_j / 2

    def connector(x: float, foot: float, head: float, size: float, headed: bool) -> None:
        drawing.rectangle((x - size / 2, foot), (x + size / 2, head), pen="thin", fill="black")
        if headed:
            drawing.rectangle((x - size, head), (x + size, head + (8 if head > foot else -8)), pen="thin", fill="black")

    for n in range(3):
        connector((n + 0.25) * pitch, depth, -neck, m.anchors.diameter.base, m.anchor_nut)
    places = [x for n in range(30) if (x := 0.75 * pitch + n * m.studs.pitch.base) < length]
    for x in places:
        connector(x, -h_j, stud - h_j, m.studs.diameter.base, True)
    gap = drawing.paper(4.5)
    labels = [
        ((2.25 * pitch, depth / 2), Text("アンカー {n}", "Anchors {n}").format(n=m.anchors.notation)),
        ((places[-1], stud / 4 - h_j), Text("スタッド {n}", "Studs {n}").format(n=m.studs.notation)),
        ((length, -h_j - 8), Text("鉄骨枠", "Steel frame")),
    ]
    if m.splitting_bars:
        drawing.line(*((length * n / 24, -h_j * (0.25 + n % 2 / 2)) for n in range(25)), pen="thin")
        labels.append(((length, -h_j / 4), Text("割裂防止筋 {n}", "Splitting {n}").format(n=m.splitting_bars.notation)))
    callouts(drawing, length + gap, top, labels)
    drawing.dimension(0, depth, -gap, vertical=True)
    drawing.dimension(-h_j, stud - h_j, -gap, vertical=True)
    if m.anchor_anchorage:
        drawing.dimension(-neck, 0, -2 * gap, vertical=True)
    drawing.dimension(-h_j, 0, -3 * gap, "hj", vertical=True)
    drawing.dimension(0.25 * pitch, 1.25 * pitch, top + gap / 2)
    return drawing
