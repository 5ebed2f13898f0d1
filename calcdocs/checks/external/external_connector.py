"""`external_connector`: anchors between external work and the building, with their details and strengths."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Annotated

from calcdocs.calc import Check, Choice, Drawing, Flag, Inputs, Number, Text, Value, Worksheet, const
from calcdocs.calc.drawing import scale_to_fit
from calcdocs.calc.fields import YES
from calcdocs.calc.units import N_mm2, mm
from calcdocs.materials.bars import Bars, BarsField
from calcdocs.materials.steel import Studs, StudsField
from calcdocs.standards.retrofit import anchors as anchor_std
from calcdocs.standards.retrofit import framed_steel
from calcdocs.standards.retrofit.external import EDITIONS
from calcdocs.standards.retrofit.external import connectors as std

from ..retrofit._column_drawings import callouts
from ..retrofit._concrete import concrete_factor
from ..steps import anchors
from . import _bars, _examples
from ._shared import Problems, answer, entered, need, only_when, stop

JOINTS = {
    "indirect": Text("間接接合（グラウトとスタッド）", "indirect with grout and studs"),
    "frame": Text("外付け RC フレームへの定着", "cast into an attached RC frame"),
    "cast": Text("床スラブ・直交梁・壁への定着", "cast into a slab or beam or wall"),
    "direct": Text("直接接合", "direct through the steel"),
}
USES = {"shear": Text("せん断用", "shear"), "tension": Text("引張用", "tension")}
_MOST_ROWS = 4


class _Kind(Inputs):
    joint: Annotated[str, Choice("接合方法", "Kind of joint", JOINTS)]
    use: Annotated[str, Choice("用途", "Use", USES)]
    sigma_B: Annotated[
        Value,
        Number(
            "既存コンクリートの強度", "Existing concrete", N_mm2, 5, 60, Text("既存コンクリート", "Existing concrete")
        ),
    ]
    encased_steel: Annotated[bool, Flag("既存部材が SRC 造", "The existing member is SRC", default=False)]


class ConnectorInputs(anchors.AnchorInputs, _Kind):
    h_j: Annotated[Value | None, Number("グラウト部の厚さ", "Thickness of the grout", mm, 50, 600)] = None
    studs: Annotated[Studs | None, StudsField("頭付きスタッド", "Headed studs", symbol="s")] = None
    stud_length: Annotated[
        Value | None, Number("スタッドの首下長さ", "Length of a stud under its head", mm, 30, 400, symbol="l_s")
    ] = None
    sigma_max: Annotated[
        Value | None,
        Number(
            "スタッドの引張強度（通常 400）",
            "Tensile strength of the studs, usually 400",
            N_mm2,
            300,
            550,
            shown=Text("スタッドの引張強度", "Tensile strength of the studs"),
        ),
    ] = None
    splitting_bars: Annotated[
        Bars | None,
        BarsField(
            "割裂防止筋（スパイラル筋は 2 本）",
            "Bars against splitting; a spiral has 2 legs",
            symbol="p",
            spaced=True,
            legs=True,
            shown=Text("割裂防止筋", "Bars against splitting"),
        ),
    ] = None
    b: Annotated[
        Value | None,
        Number(
            "補強部材の幅（既存面からの出）",
            "Width of the new member, out from the face",
            mm,
            100,
            2000,
            shown=Text("補強部材の幅", "Width of the new member"),
        ),
    ] = None
    D_j: Annotated[
        Value | None, Number("接合面のせい（列と直角方向）", "Depth of the face, across the rows", mm, 100, 3000)
    ] = None

    def takes_tension(self) -> bool:
        return self.use == "tension"

    def problems(self) -> Problems:
        rows = self.anchors.count.base
        # More than two rows are sound in shear; the cone in tension is worked out for two at most.
        many = self.use == "shear" and 2 < rows <= _MOST_ROWS
        layout = self.model_copy(update={"anchors": replace(self.anchors, count=const(2))}) if many else self
        yield from anchors.AnchorInputs.problems(layout)
        indirect = Text("間接接合の", "the joint is indirect")
        yield from only_when(
            self, self.joint == "indirect", indirect, "h_j studs stud_length sigma_max", "splitting_bars"
        )
        yield from only_when(self, self.joint == "frame", Text("joint = frame の", "joint = frame"), "b D_j")
        for name, length, room in (
            ("stud_length", self.stud_length, self.h_j),
            ("anchor_anchorage", self.anchor_anchorage, self.h_j or self.b),
        ):
            if length and room and length.base >= room.base:
                yield (
                    name,
                    Text("グラウト部または補強部材に納まりません", "does not fit in the grout or the new member"),
                )
        spread = (rows - 1) * (self.anchor_gauge.base if self.anchor_gauge else 0)
        if self.D_j and self.D_j.base < spread + 2 * self.anchor_edge.base - 1e-6:
            yield (
                "D_j",
                Text("アンカーの列と両側のへりあきが納まりません", "too small for the rows and both edge distances"),
            )


def procedure(m: ConnectorInputs, s: Worksheet) -> None:
    s.heading("適用範囲と構造詳細", "Scope and detailing")
    k_r = concrete_factor(s, m.sigma_B)
    s.require_in(std.RELIABLE, JOINTS[m.joint], [text for key, text in JOINTS.items() if key != "direct"])
    row = anchors.anchor_row(m, s)
    # 2.4.2(5)(e) asks this depth of every anchor, whatever its type.
    if not row.bonded:
        s.require(std.DEPTH, row.l_e, s.calc(anchor_std.least_embedment, 12, row.d_a))
    if not anchors.detailing(row, f"external_{m.use}", s, anchorage=m.joint == "cast"):
        stop(s)
        return
    s.to_confirm(std.SURFACE)
    if m.encased_steel:
        s.to_confirm(anchor_std.ENCASED_STEEL)
    if m.joint == "indirect":
        _indirect(m, row, s)
    elif m.joint == "frame":
        _frame(m, row, s)
    elif m.joint == "cast":
        s.to_confirm(std.SPLITTING)

    s.heading("せん断耐力", "Shear strength")
    q_a = anchors.shear(row, m.sigma_B, s)
    limits = [s.calc(anchor_std.reduced_shear_strength, k_r, q_a) if k_r else q_a]
    if studs := m.studs:
        a_s = s.calc(framed_steel.stud_area, studs.diameter)
        limits.append(
            s.calc(std.studs_per_anchor, need(m.sigma_max), a_s, studs.rows, studs.pitch, row.rows, row.pitch)
        )
    s.report(s.least(std.SHEAR, limits))
    if m.takes_tension():
        s.heading("引張耐力", "Tensile strength")
        s.report(s.adopt(std.TENSION, anchors.tension(row, m.sigma_B, s).T_a))


def _indirect(m: ConnectorInputs, row: anchors.AnchorRow, s: Worksheet) -> None:
    s.note(
        "間接接合部の仕様は、枠付き鉄骨ブレースの接合部に準じる。",
        "The indirect joint is detailed as that of framed braces.",
    )
    assert m.studs
    h_j, l_s = need(m.h_j), need(m.stud_length)
    if entered(s, framed_steel.SPLITTING, m, "splitting_bars") and (bars := m.splitting_bars):
        s.require(framed_steel.SPLITTING, s.calc(framed_steel.splitting_ratio, bars.count, bars.area, h_j, bars.pitch))
        _bars.spaced(s, "splitting", Text("割裂防止筋", "bars against splitting"), bars, None)
    stud_neck = s.calc(framed_steel.stud_neck_needed, m.studs.diameter)
    if entered(s, framed_steel.LAP, m, "anchor_anchorage") and (l_n := m.anchor_anchorage):
        neck = s.calc(framed_steel.anchor_neck_needed, row.d)
        lap = s.calc(framed_steel.lap_length, l_n, l_s, h_j)
        s.require(framed_steel.LAP, lap, s.calc(framed_steel.lap_needed, l_n, l_s))
        s.require(framed_steel.ANCHOR_NECK, l_n, neck)
    s.require(framed_steel.STUD_NECK, l_s, stud_neck)
    s.require_in(framed_steel.NUT, answer(row.nut), [YES])
    s.require(framed_steel.ANCHOR_DIAMETER, row.d_a)
    s.require(framed_steel.ANCHOR_PITCH, row.pitch)
    s.require(framed_steel.STUD_DIAMETER, m.studs.diameter)
    s.require(framed_steel.STUD_PITCH, m.studs.pitch, row.pitch)
    s.to_confirm(std.GROUT)
    if m.takes_tension():
        s.to_confirm(std.STUD_TENSION)


def _frame(m: ConnectorInputs, row: anchors.AnchorRow, s: Worksheet) -> None:
    far = s.calc(std.far_edge, need(m.D_j), row.edge, row.rows, row.gauge or const(0, mm))
    l_n_min = s.calc(std.frame_anchorage, row.d, need(m.b))
    if entered(s, std.ANCHORAGE, m, "anchor_anchorage"):
        s.require(std.ANCHORAGE, need(row.anchorage), l_n_min)
    s.require(std.PITCH_MAX, row.pitch)
    if row.gauge:
        s.require(std.GAUGE_MAX, row.gauge)
    s.require(std.EDGE_MIN, row.edge)
    s.require(std.EDGE_MAX, far)
    s.to_confirm(std.FLOWING_CONCRETE)
    if m.takes_tension():
        s.to_confirm(std.SHORT_TIE)


def draw(m: ConnectorInputs, values: Mapping[str, Value]) -> list[Drawing]:
    """A section across the joint, whose face is at x = 0 with the building on the left."""
    d, depth, edge = m.anchors.diameter.base, m.anchor_embedment.base, m.anchor_edge.base
    gauge = m.anchor_gauge.base if m.anchor_gauge else 0.0
    rows = [edge + n * gauge for n in range(int(m.anchors.count.base))]
    height = m.D_j.base if m.D_j else rows[-1] + edge
    reach = m.anchor_anchorage.base if m.anchor_anchorage else 6 * d
    out = room.base if (room := m.h_j or m.b) else reach + 80
    drawing = Drawing(Text("接合部の断面", "Section of the joint"), scale_to_fit(depth + 80 + out, height, 48, 36))
    gap = drawing.paper(5)
    drawing.rectangle((-depth - 80, 0), (0, height), pen="thin", fill="light")
    drawing.rectangle((0, 0), (out, height))
    drawing.label((-depth / 2 - 40, height + gap / 2), Text("既存", "Existing"))
    drawing.label((out / 2, height + gap / 2), Text("グラウト", "Grout") if m.h_j else Text("新設", "New"))
    for y in rows:
        drawing.rectangle((-depth, y - d / 2), (reach, y + d / 2), "thin", "black")
        if m.anchor_nut:
            drawing.rectangle((reach - 0.6 * d, y - d), (reach, y + d), "thin", "black")
    labels = [((reach / 2, rows[-1]), Text("アンカー {n}", "Anchors {n}").format(n=m.anchors.notation))]
    if m.studs and m.stud_length:
        drawing.rectangle((out, 0), (out + 16, height), fill="grey")
        size, head = m.studs.diameter.base, out - m.stud_length.base
        for y in rows:
            drawing.rectangle((head, y - 2.5 * d - size / 2), (out, y - 2.5 * d + size / 2), "thin", "grey")
            drawing.rectangle((head - 8, y - 2.5 * d - size), (head, y - 2.5 * d + size), "thin", "grey")
        labels.append(((out - 10, rows[0] - 2.5 * d), Text("スタッド {n}", "Studs {n}").format(n=m.studs.notation)))
    callouts(drawing, out + gap, height, labels)
    drawing.dimension(-depth, 0, -gap, "la")
    if m.anchor_anchorage:
        drawing.dimension(0, reach, -gap, "ln")
    if room:
        drawing.dimension(0, out, -2 * gap, "hj" if m.h_j else "b")
    for low, high in zip([0, *rows], [*rows, height], strict=True):
        drawing.dimension(low, high, -depth - 80 - gap / 2, vertical=True)
    return [drawing]


CHECK = Check(
    name="external_connector",
    title=Text("シアーコネクター", "Connector"),
    inputs=ConnectorInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example=_examples.starter(_examples.INDIRECT),
)
