"""`src_column_base`: tension bars added beside an SRC column's base and set deep in the foundation beam (2.3.14)."""

from collections.abc import Iterator, Mapping
from typing import Annotated

from calcdocs.calc import Check, Count, Drawing, Flag, Inputs, Number, Text, Value, Worksheet
from calcdocs.calc.drawing import scale_to_fit
from calcdocs.calc.units import N_mm2, kN, mm
from calcdocs.materials.bars import Bars, BarsField
from calcdocs.standards.retrofit import EDITIONS, anchors, concrete, sanity
from calcdocs.standards.retrofit import column_bases as std

from ._column_drawings import callouts
from ._column_src import SrcIndex, entered
from ._concrete import concrete_factor, reduced_shear
from ._guards import guard

_MODE = Text("増設引張主筋の破壊形式", "Failure mode of the added bars")
_MODES = {
    "rupture": Text("主筋の破断", "rupture of the bars"),
    "cone": Text("コーン破壊", "cone failure"),
    "bond": Text("付着破壊", "bond failure"),
}


class BaseInputs(Inputs):
    Fc: Annotated[
        Value,
        Number(
            "基礎梁のコンクリートの診断採用強度",
            "Concrete strength of the foundation beam",
            N_mm2,
            3,
            60,
            Text("既存コンクリート", "Existing concrete"),
            symbol="sigma_B",
            shown=Text("基礎梁のコンクリート強度", "Concrete of the beam"),
        ),
    ]
    beam_depth: Annotated[Value, Number("基礎梁のせい", "Depth of the foundation beam", mm, 300, 6000, symbol="D_f")]
    bars: Annotated[
        Bars,
        BarsField(
            "増設引張主筋（列数-呼び名@ピッチ）",
            "Added bars (rows-size@pitch)",
            symbol="r",
            spaced=True,
            lone=True,
            shown=Text("増設引張主筋", "Added bars"),
        ),
    ]
    sets: Annotated[Value, Count("1 列あたりの本数", "Bars in each row", most=20, symbol="n_s")]
    sigma_u: Annotated[
        Value,
        Number(
            "増設引張主筋の引張強さ",
            "Tensile strength of the added bars",
            N_mm2,
            380,
            900,
            Text("増設引張主筋", "Added bars"),
        ),
    ]
    embedment: Annotated[Value, Number("埋込み深さ", "Embedment", mm, 100, 4000, symbol="l_a")]
    edge: Annotated[
        Value,
        Number(
            "基礎梁側面までのへりあき（小さい側）",
            "To the nearer side of the beam",
            mm,
            20,
            5000,
            symbol="c_a",
            shown=Text("へりあき", "Edge distance"),
        ),
    ]
    end_distance: Annotated[
        Value,
        Number(
            "端の主筋から梁方向の躯体端まで（小さい側）",
            "End bar to the nearer end of concrete",
            mm,
            20,
            20000,
            symbol="e",
            shown=Text("端あき", "End distance"),
        ),
    ]
    gauge: Annotated[
        Value | None, Number("ゲージ（2列の間隔）", "Gauge between two rows", mm, 20, 2000, symbol="g_a")
    ] = None
    anchorage: Annotated[
        Value | None, Number("増設袖壁への定着長さ", "Anchorage in the added wall", mm, 100, 10000, symbol="l_n")
    ] = None
    nut: Annotated[bool, Flag("主筋先端のナット", "Nut at the end of the bars", default=False)]
    N_t: Annotated[Value | None, Number("柱脚に作用する引張力", "Tension on the base", kN, 0, 50000)] = None
    T_0: Annotated[
        Value | None,
        entered("既存のアンカーボルトと柱主筋の破断耐力の和", "Rupture of the bolts and bars", kN, 0, 50000),
    ] = None
    F_SRC: SrcIndex = None

    def problems(self) -> Iterator[tuple[str, Text]]:
        rows, d = self.bars.count.base, self.bars.diameter.base
        if rows > 2:
            yield "bars", Text("1列または2列とします", "the bars stand in one row or two")
        if (rows == 2) != bool(self.gauge):
            yield "gauge", Text("2列配置のときに、そのときだけ入力します", "give it for two rows, and only then")
        if self.embedment.base >= self.beam_depth.base:
            yield "embedment", Text("基礎梁のせい以上になっています", "is not less than the beam's depth")
        for name in ("edge", "end_distance", "gauge", "embedment"):
            if (length := getattr(self, name)) and length.base <= d:
                yield name, Text("鉄筋径に対して小さすぎます", "too small for the bars' diameter")
        if bool(self.N_t) != bool(self.T_0):
            yield (
                "T_0" if self.N_t else "N_t",
                Text("N_t と T_0 は両方を入力します", "give both N_t and T_0, or neither"),
            )


def procedure(m: BaseInputs, s: Worksheet) -> None:
    s.heading("適用範囲と構造詳細", "Scope and details")
    k_r = concrete_factor(s, m.Fc)
    s.to_confirm(concrete.HEIGHT_OPEN)
    d_a = m.bars.diameter
    l_e = s.calc(anchors.effective_embedment, m.embedment, d_a)
    _details(m, l_e, s)

    s.heading("コーン状破壊面の投影面積", "Projected area of the cone")
    n = s.calc(std.bar_count, m.bars.count, m.sets)
    A_c = _cone_area(m, n, s.calc(anchors.cone_radius, s.calc(anchors.cone_diameter, l_e, d_a)), s)

    s.heading("増設引張主筋と柱脚の耐力", "Strength of the added bars and the base")
    T_r = s.calc(std.rupture, n, m.bars.area, m.sigma_u)
    T_c = reduced_shear(s, k_r, std.cone_strength, m.Fc, A_c)
    T_b = s.calc(std.bond_strength, n, s.calc(anchors.tension_by_bond, m.Fc, d_a, l_e))
    T_add = s.least(std.ADDED_STRENGTH, [T_r, T_c, T_b])
    mode = "rupture"
    if not s.branch(T_r, "<=", T_add, _MODES[mode], Text("主筋は破断に至らない", "the bars do not reach rupture")):
        mode = "cone" if s.branch(T_c, "<=", T_b, _MODES["cone"], _MODES["bond"]) else "bond"
    s.conclude("mode", _MODE, mode, _MODES[mode])
    results = [T_add]
    s.require(std.CONE, T_r, T_c)
    s.require(std.BOND, T_r, T_b)
    if m.N_t and m.T_0:
        results.append(T_u := s.calc(std.base_strength, m.T_0, T_add))
        s.require(std.TENSION, s.calc(std.tension_needed, m.N_t), T_u)
    if m.F_SRC:
        results.append(s.adopt(std.DUCTILITY, m.F_SRC))
    s.report(*results)
    s.to_confirm(std.PERFORMANCE)
    s.to_confirm(std.TRANSFER)


def _details(m: BaseInputs, l_e: Value, s: Worksheet) -> None:
    use, d = anchors.USES["tension"], m.bars.diameter
    rules = [
        (anchors.EMBEDMENT, l_e, s.calc(anchors.least_embedment, use.effective, d)),
        (anchors.EDGE, m.edge, s.calc(anchors.least_edge, anchors.EDGE_DIAMETERS, d)),
    ]
    if m.sets.base > 1:
        rules.append((anchors.PITCH, m.bars.pitch, s.calc(anchors.least_pitch, anchors.PITCH_DIAMETERS, d)))
    if m.gauge:
        rules.append((anchors.GAUGE, m.gauge, s.calc(anchors.least_gauge, anchors.GAUGE_DIAMETERS, d)))
    if m.anchorage:
        needed = s.calc(anchors.least_anchorage, use.with_nut if m.nut else use.without_nut, d)
        rules.append((anchors.ANCHORAGE, m.anchorage, needed))
    else:
        s.not_checked(anchors.ANCHORAGE, Text("anchorage の入力がない", "anchorage is not given"))
    for rule, value, limit in rules:
        s.require(rule, value, limit)
    guard(s, sanity.MAIN_BAR, d)
    for provision in (anchors.PRODUCT, anchors.PLACING, anchors.ENCASED_STEEL):
        s.to_confirm(provision)


def _cone_area(m: BaseInputs, n: Value, r: Value, s: Worksheet) -> Value:
    s.note(
        "各主筋の円の和集合を、基礎梁の側面と端部で切った面積とする。両側とも小さい側のへりあきと端あきを用いる。",
        "The area is the union of the bars' circles, cut at the sides and ends of the beam; the nearer side and the "
        "nearer end stand for both.",
    )
    half_pitch = s.calc(std.half_pitch, m.bars.pitch)
    strips = [("outer", Text("列の外側", "outside the rows"), "o", m.edge)]
    if m.gauge:
        strips.append(("inner", Text("列の間", "between the rows"), "i", s.calc(anchors.half_gauge, m.gauge)))
    areas = []
    with s.table(
        "列の片側ごとの投影面積（p は主筋間、e は両端）", "Area on each side of a row; p is between bars, e the ends"
    ):
        for key, label, tag, width in strips:
            with s.scope(key, label, tag=tag):
                y_1 = s.calc(std.cone_width, r, width)
                with s.scope("between", Text("主筋間", "between bars"), tag="p"):
                    between = _share(r, half_pitch, width, y_1, s)
                with s.scope("ends", Text("両端", "the two ends"), tag="e"):
                    ends = _share(r, m.end_distance, width, y_1, s)
                areas.append(s.calc(std.row_area, m.sets, between, ends))
    return s.calc(std.group_area, s.total(std.ROWS_AREA, areas), n, m.bars.diameter)


def _share(r: Value, x: Value, c: Value, y_1: Value, s: Worksheet) -> Value:
    y_0 = s.calc(std.covered_width, r, x, c)
    if y_0.base == y_1.base:
        return s.calc(std.covered_rectangle, x, y_0)
    return s.calc(std.clipped_circle, r, x, y_0, y_1)


def draw(m: BaseInputs, values: Mapping[str, Value]) -> list[Drawing]:
    d, pitch, depth, D_f = m.bars.diameter.base, m.bars.pitch.base, m.embedment.base, m.beam_depth.base
    places = [n * pitch for n in range(int(m.sets.base))]
    l_e = depth - d
    start, end = -min(m.end_distance.base, l_e + 300), places[-1] + l_e + 300
    top = (m.anchorage.base if m.anchorage else 30 * d) + 150
    width = 2 * m.edge.base + (m.gauge.base if m.gauge else 0)
    scale = scale_to_fit(end - start, top + D_f, 45, 42)
    caption = Text("断面（既存柱は省略。増設袖壁は模式）", "Section; the column is left out and the wall is schematic")
    section, plan = (
        Drawing(caption, scale),
        Drawing(Text("伏図（基礎梁の有効な幅）", "Plan of the width that counts"), scale),
    )
    gap = section.paper(4.5)
    section.rectangle((start, -D_f), (end, 0), fill="light")
    section.rectangle((max(start, -150), 0), (places[-1] + 150, top), fill="grey")
    reach = min(l_e, -start)
    section.line((-reach, reach - l_e), (0, -l_e), (places[-1], -l_e), (places[-1] + l_e, 0), pen="dashed")
    plan.rectangle((start, -width / 2), (end, width / 2), fill="light")
    for x in places:
        section.line((x, -depth), (x, top - 150), pen="heavy")
        for y in {m.edge.base - width / 2, width / 2 - m.edge.base}:
            plan.circle((x, y), max(d / 2, plan.paper(0.5)), "thin", "black")
    labels = [
        ((places[-1], top / 2), Text("増設引張主筋 {n}", "Added bars {n}").format(n=m.bars.notation)),
        ((places[-1] + l_e / 2, -l_e / 2), Text("コーン状破壊面", "Failure cone")),
        ((end - 150, -0.8 * D_f), Text("既存基礎梁", "Foundation beam")),
    ]
    callouts(section, end + gap, top, labels)
    section.dimension(-depth, 0, start - gap, "la", vertical=True)
    section.dimension(-D_f, 0, start - 2 * gap, "Df", vertical=True)
    if m.anchorage:
        section.dimension(0, m.anchorage.base, start - gap, "ln", vertical=True)
    plan.dimension(-width / 2, m.edge.base - width / 2, start - gap, vertical=True)
    plan.dimension(-width / 2, width / 2, start - 2 * gap, vertical=True)
    if start == -m.end_distance.base:
        plan.dimension(start, 0, -width / 2 - gap, "e")
    if len(places) > 1:
        plan.dimension(0, pitch, width / 2 + gap / 2)
    return [section, plan]


CHECK = Check(
    name="src_column_base",
    title=Text("SRC 柱の柱脚補強", "Strengthened base of an SRC column"),
    inputs=BaseInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example={
        "id": "CB1",
        "Fc": "21 N/mm2",
        "beam_depth": "1800 mm",
        "bars": "2-D22@200",
        "sets": 2,
        "sigma_u": "490 N/mm2",
        "embedment": "800 mm",
        "edge": "225 mm",
        "end_distance": "950 mm",
        "gauge": "150 mm",
        "anchorage": "900 mm",
        "N_t": "2100 kN",
        "T_0": "1950 kN",
    },
)
