"""`steel_frame`: a rectangular or lattice steel frame set in an existing bay (2.3.13)."""

from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Annotated

from calcdocs.calc import Check, Choice, Count, Drawing, Number, Text, Value, Worksheet
from calcdocs.calc.units import mm, one
from calcdocs.materials.steel import Section, SectionField, SteelGrade, SteelGradeField
from calcdocs.standards.retrofit import EDITIONS, framed_steel
from calcdocs.standards.retrofit import steel_panels as std

from ..steps.steel import Properties, check_plates, grade_problems, standard_strength
from ._column_drawings import spread
from ._steel_bay import drawings, example
from ._steel_bay.bay import open_bay, stop
from ._steel_bay.ductility import column_modes, least_index
from ._steel_bay.inputs import BayFields, BayInputs
from ._steel_bay.strength import strength

AXES = {"strong": Text("強軸", "strong"), "weak": Text("弱軸", "weak")}


class _Posts(BayFields):
    post: Annotated[Section, SectionField("鉄骨柱", "Steel post", symbol="s")]
    grade: Annotated[SteelGrade, SteelGradeField("鉄骨柱の鋼種", "Steel of the posts")]
    axis: Annotated[str | None, Choice("構面内で曲げを受ける軸", "Axis bent in the frame's plane", AXES)] = None
    n_s: Annotated[Value, Count("鉄骨柱の本数", "Number of steel posts", least=2, most=30)]
    h_0: Annotated[Value, Number("鉄骨柱の内法寸法", "Clear height of a steel post", mm, 200, 10000)]
    phi_1: Annotated[
        Value,
        Number(
            "強度寄与係数（応力解析などによる）",
            "Contribution factor, by analysis",
            one,
            0.01,
            1,
            shown=Text("強度寄与係数（別途解析）", "Contribution factor, by analysis"),
        ),
    ]

    @property
    def bent_about(self) -> str:
        return "y" if self.axis == "weak" else "x"


class FrameInputs(BayInputs, _Posts):
    def problems(self) -> Iterator[tuple[str, Text]]:
        yield from super().problems()
        yield from grade_problems("grade", self.grade, self.post)
        yield from self.too_tall("h_0", self.h_0)
        if not (self.axis or self.post.symmetric):
            yield "axis", Text("この断面では必須です", "required for this section")


def procedure(m: FrameInputs, s: Worksheet) -> None:
    if not (bay := open_bay(m, s)):
        return
    s.heading("鉄骨フレームで決まる耐力", "Strength by the steel frame")
    post = Properties(s, m.post, m.grade)
    fits = s.require(framed_steel.BAY, s.calc(std.posts_width, m.n_s, post.depth(m.bent_about)), bay.L_in)
    if not (fits and (F_y := standard_strength(s, m.grade, m.post.thickest))):
        stop(s)
        return
    check_plates(s, m.post, F_y, bent=True)
    Q_s = s.calc(std.post_strength, s.calc(std.yield_moment, post.modulus(m.bent_about), F_y), m.h_0)
    s.require(std.FLEXURE_FIRST, Q_s, s.calc(std.post_shear_yield, post.shear_area(m.bent_about), F_y))
    left, right = bay.columns
    sQ_Bu = s.calc(std.frame_strength, left.Q_c, m.phi_1, m.n_s, Q_s, right.Q_c)
    s.to_confirm(std.CONTRIBUTION)
    s.to_confirm(std.RAILS)
    if outcome := strength(m, bay, sQ_Bu, "frame_yield", s):
        drift = "1/150" if bay.src else "1/250"
        s.note(
            f"耐力は層間変形角 {drift} における値であり、靭性指標はこの変形に対応する値とする。",
            f"The strength is that at a storey drift of {drift}, and F is the index of that drift.",
        )
        if "extremely_brittle" in column_modes(bay, s):
            s.not_checked(std.BRITTLE_COLUMN, Text("その耐力を算入している", "its strength is counted here"))
        outcome.report(s.adopt(std.FRAME_DUCTILITY, least_index(bay)), s)


def draw(m: FrameInputs, values: Mapping[str, Value]) -> list[Drawing]:
    caption = Text("立面（梁せい、横材と柱の割付けは模式）", "Elevation; the beams, rails and spacing are schematic")
    if not (bay := drawings.elevation(m, values, caption)):
        return [drawings.joint(m)]
    drawing, h_0 = bay.drawing, m.h_0.base
    depth = (m.post.B if m.axis == "weak" else m.post.H).base
    height = bay.top - bay.bottom
    tiers = max(int((height - depth) // (h_0 + depth)), 1)
    rail = (height - tiers * h_0) / (tiers + 1)
    drawing.rectangle((bay.left, bay.bottom), (bay.right, bay.top), fill="grey")
    posts = spread(bay.left, bay.right - depth, int(m.n_s.base))
    for start, end in pairwise(posts):
        for tier in range(tiers):
            low = bay.bottom + rail + tier * (h_0 + rail)
            drawing.rectangle((start + depth, low), (max(end, start + depth), low + h_0), fill="white")
    drawing.dimension(
        bay.bottom + rail, bay.bottom + rail + h_0, (posts[0] + depth + posts[1]) / 2, "h0", vertical=True
    )
    bay.name((bay.right - depth / 2, bay.top - rail - h_0 / 4), Text.same(f"{m.post.notation} ({m.grade.name})"))
    return [drawing, drawings.joint(m)]


CHECK = Check(
    name="steel_frame",
    title=Text("鉄骨フレーム", "Steel frame"),
    inputs=FrameInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example={
        "id": "SF1",
        "post": "H-300×300×10×15",
        "grade": "SN400B",
        "axis": "strong",
        "n_s": 4,
        "h_0": "2000 mm",
        "phi_1": 0.6,
        **example.BAY,
    },
    example_members=example.COLUMNS,
)
