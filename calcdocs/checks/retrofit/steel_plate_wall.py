"""`steel_plate_wall`: a ribbed steel plate, with or without a window, set in an existing bay (2.3.12)."""

from collections.abc import Iterator, Mapping
from typing import Annotated

from calcdocs.calc import Check, Drawing, Number, Text, Value, Worksheet, const
from calcdocs.calc.units import mm
from calcdocs.materials.steel import Section, SectionField, SteelGrade, SteelGradeField
from calcdocs.standards.retrofit import EDITIONS, framed_steel
from calcdocs.standards.retrofit import steel_panels as std

from ..steps.steel import Properties, grade_problems, standard_strength
from ._column_drawings import BEAM
from ._steel_bay import drawings, example
from ._steel_bay.bay import Bay, open_bay, stop
from ._steel_bay.ductility import ductility
from ._steel_bay.inputs import BayFields, BayInputs
from ._steel_bay.strength import strength


class _Plate(BayFields):
    t_s: Annotated[Value, Number("鋼板の厚さ", "Thickness of the plate", mm, 2.3, 50)]
    grade: Annotated[SteelGrade, SteelGradeField("鋼板の鋼種", "Steel of the plate")]
    L_1: Annotated[
        Value,
        Number(
            "開口の左の鋼板の長さ（無開口では全長）",
            "Plate left of the window, or all of it",
            mm,
            200,
            20000,
            shown=Text("鋼板 1 の長さ", "Length of plate 1"),
        ),
    ]
    L_2: Annotated[
        Value | None,
        Number(
            "開口の右の鋼板の長さ",
            "Plate right of the window",
            mm,
            200,
            20000,
            shown=Text("鋼板 2 の長さ", "Length of plate 2"),
        ),
    ] = None
    h_0: Annotated[
        Value,
        Number(
            "開口の高さ（無開口では鋼板の高さ）",
            "Height of the window, or of a solid plate",
            mm,
            300,
            10000,
            shown=Text("開口または鋼板の高さ", "Height of the window or plate"),
        ),
    ]
    frame: Annotated[
        Section | None,
        SectionField(
            "縦枠材（周辺枠と開口枠の小さい方）",
            "Upright frame, the lighter",
            symbol="f",
            shown=Text("縦枠材", "Upright frame"),
        ),
    ] = None
    frame_grade: Annotated[SteelGrade | None, SteelGradeField("縦枠材の鋼種", "Steel of the frame")] = None


class PlateWallInputs(BayInputs, _Plate):
    def problems(self) -> Iterator[tuple[str, Text]]:
        yield from super().problems()
        yield from grade_problems("grade", self.grade, None)
        yield from self.too_tall("h_0", self.h_0)
        if self.frame and self.frame_grade:
            yield from grade_problems("frame_grade", self.frame_grade, self.frame)
        elif self.frame or self.frame_grade:
            text = Text("frame と frame_grade は両方を入力します", "give both frame and frame_grade, or neither")
            yield "frame_grade" if self.frame else "frame", text


def procedure(m: PlateWallInputs, s: Worksheet) -> None:
    if not (bay := open_bay(m, s)):
        return
    s.heading("鋼板のせん断降伏時の耐力", "Strength at plate yield")
    lengths = [m.L_1, *([m.L_2] if m.L_2 else [])]
    fits = s.require(framed_steel.BAY, s.total(std.PLATE_LENGTHS, lengths), bay.L_in)
    if not (fits and (sigma_y := standard_strength(s, m.grade, m.t_s))):
        stop(s)
        return
    shears = []
    for n, length in enumerate(lengths, 1):
        with s.scope(f"plate.{n}", _plate(n), tag=str(n)):
            shears.append(s.calc(std.plate_shear, m.t_s, length, sigma_y))
    left, right = bay.columns
    sQ_Bu = s.calc(std.plate_wall_strength, left.Q_c, s.total(std.PLATES, shears), right.Q_c)
    _edge_frames(m, bay, lengths, shears, s)
    s.to_confirm(std.RIBS)
    s.to_confirm(std.CONTINUOUS_FRAME)
    if outcome := strength(m, bay, sQ_Bu, "plate_yield", s):
        outcome.report(ductility(m, bay, outcome, s, follows_columns=False), s)


def _plate(n: int) -> Text:
    return Text(f"鋼板 {n}", f"plate {n}")


def _edge_frames(m: PlateWallInputs, bay: Bay, lengths: list[Value], shears: list[Value], s: Worksheet) -> None:
    if not (m.frame and m.frame_grade):
        s.not_checked(std.EDGE_FRAME, Text("frame の入力がない", "frame is not given"))
        return
    s.heading("周辺枠", "Edge frames")
    s.note(
        "鋼板を、反曲点が開口高さの中央にある線材とみなし、曲げモーメントは両縁の縦枠材の軸力だけで負担する。",
        "Each plate is a line member with no moment at mid-height; its two upright frames carry the moment.",
    )
    with s.scope("frame", Text("縦枠材", "frame"), tag="f"):
        if not (F_y := standard_strength(s, m.frame_grade, m.frame.thickest)):
            return
        A_f = Properties(s, m.frame, m.frame_grade).A
    # A plate that fills the bay has no window, so its height is the frame's whatever was entered.
    rim, height = 2 * m.frame.H.base, m.h_0
    if not m.L_2 and m.L_1.base >= bay.L_in.base - rim and (inside := m.H.base - 2 * m.h_j.base - rim) > m.h_0.base:
        s.note(
            "鋼板に開口がないため、その高さは枠の内法高さとする。",
            "The plate is solid, so its height is that inside the frame.",
        )
        height = const(inside, mm)
    for n, (length, Q_s) in enumerate(zip(lengths, shears, strict=True), 1):
        with s.scope(f"plate.{n}", _plate(n), tag=str(n)):
            s.require(std.EDGE_FRAME, s.calc(std.plate_moment, Q_s, height), s.calc(std.edge_moment, A_f, F_y, length))


def draw(m: PlateWallInputs, values: Mapping[str, Value]) -> list[Drawing]:
    caption = Text("立面（梁せいは模式。補強リブは省略）", "Elevation; the beams are schematic and the ribs left out")
    if not (bay := drawings.elevation(m, values, caption)):
        return [drawings.joint(m)]
    drawing, middle, h_0 = bay.drawing, m.H.base / 2, m.h_0.base
    drawing.rectangle((bay.left, bay.bottom), (bay.right, bay.top), pen="heavy", fill="grey")
    start, end = bay.left + m.L_1.base, bay.right - (m.L_2.base if m.L_2 else 0)
    if start < end:
        drawing.rectangle((start, middle - h_0 / 2), (end, middle + h_0 / 2), pen="heavy", fill="white")
    drawing.dimension(middle - h_0 / 2, middle + h_0 / 2, min(start + end, 2 * bay.right) / 2, "h0", vertical=True)
    above = m.H.base + BEAM + drawing.paper(2)
    drawing.dimension(bay.left, start, above, "L1")
    if m.L_2:
        drawing.dimension(end, bay.right, above, "L2")
    plate = Text.same(f"PL-{m.t_s.base:g} ({m.grade.name})")
    bay.name(((end + bay.right) / 2, (middle + h_0 / 2 + bay.top) / 2), plate)
    if m.frame:
        bay.name(((end + bay.right) / 2, bay.bottom), Text("枠 {n}", "Frame {n}").format(n=m.frame.notation))
    return [drawing, drawings.joint(m)]


CHECK = Check(
    name="steel_plate_wall",
    title=Text("鋼板壁", "Steel plate wall"),
    inputs=PlateWallInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example={
        "id": "SP1",
        "t_s": "6 mm",
        "grade": "SN400B",
        "L_1": "1200 mm",
        "L_2": "1200 mm",
        "h_0": "1400 mm",
        "frame": "H-150×150×7×10",
        "frame_grade": "SN400B",
        **example.BAY,
    },
    example_members=example.COLUMNS,
)
