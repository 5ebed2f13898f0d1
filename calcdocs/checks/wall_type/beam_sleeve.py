"""`beam_sleeve`: a service sleeve cored through an existing wall beam or foundation beam (5.8)."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated

from calcdocs.calc import Check, Drawing, Text, Value, Worksheet
from calcdocs.calc.drawing import scale_to_fit
from calcdocs.calc.numbers import holds
from calcdocs.checks.steps import ages, allowable, anchorage, bar_limits, beam_drawings
from calcdocs.checks.steps import beams as steps
from calcdocs.checks.steps.allowable import Term
from calcdocs.checks.steps.anchorage import form_field
from calcdocs.checks.steps.beam_inputs import (
    BeamSection,
    Problems,
    force,
    length,
    moment,
    needs,
    of_grade,
    strength,
    together,
)
from calcdocs.checks.steps.beams import FACES, Section
from calcdocs.materials.bars import Bars, BarsField
from calcdocs.materials.grades import Grade, GradeField
from calcdocs.standards.aij_rc import beams
from calcdocs.standards.aij_rc.bar_limits import STIRRUPS
from calcdocs.standards.max_e import geometry
from calcdocs.standards.wall_type import EDITIONS, dowels, plausibility, side_beams, sleeves

from . import _era, _placing, _statics
from ._opening.edge_bars import check_anchorage

_reach = geometry.longer_reach.named("C", ja="孔周囲の補強筋の有効範囲", en="Length over which the bars count")


class BeamSleeveInputs(BeamSection):
    Fc: Annotated[Value, strength("既存コンクリート", "Existing concrete", "F_c")]
    l_0: Annotated[Value, length("梁の内法長さ", "Clear span", 300, 12000)]
    H: Annotated[Value, length("スリーブの径", "Diameter of the sleeve", 10, 1000)]
    x: Annotated[
        Value,
        length(
            "近い側の壁面から孔の中心までの距離",
            "From the nearer wall to its centre",
            10,
            6000,
            shown=Text("壁面から孔の中心まで", "Wall to the sleeve's centre"),
        ),
    ]
    e: Annotated[
        Value,
        length(
            "梁せいの中央からの偏心（上が正）",
            "Its height above mid-depth",
            -1500,
            1500,
            shown=Text("孔の偏心（上が正）", "Height above mid-depth"),
        ),
    ]
    spacing: Annotated[
        Value | None, length("隣のスリーブとの中心間隔", "Distance to the next sleeve", 10, 12000, "s_H")
    ] = None
    edge_stirrups: Annotated[
        Bars | None,
        BarsField(
            "孔の片側で有効範囲内に残るあばら筋の全本数",
            "Stirrup legs left within reach on one side",
            symbol="v",
            removable=True,
            shown=Text("有効範囲内のあばら筋（片側）", "Stirrups in reach, one side"),
        ),
    ]
    diagonal_bars: Annotated[
        Bars | None, BarsField("孔の片側の 45°斜め補強筋", "New 45° bars on one side", symbol="d", removable=True)
    ] = None
    new_grade: Annotated[Grade | None, GradeField("斜め補強筋の種類", "Their grade", symbol="sigma_y2")] = None
    anchorage: Annotated[str | None, form_field("斜め補強筋の定着方法", "How they are anchored")] = None
    l_a: Annotated[Value | None, length("斜め補強筋の定着長さ", "Their anchorage", 50, 3000)] = None
    M_L: Annotated[
        Value,
        moment(
            "梁の長期荷重時の最大曲げモーメント",
            "The beam's greatest long-term moment",
            shown=Text("長期の最大曲げモーメント", "Greatest long-term moment"),
        ),
    ]
    Q_L: Annotated[Value, force("梁の長期荷重時の最大せん断力", "The beam's greatest long-term shear")]
    M_E: Annotated[Value, moment("水平荷重時の端部曲げモーメント", "Seismic moment at the ends")]
    Q_E: Annotated[Value, force("水平荷重時のせん断力", "Seismic shear")]

    def problems(self) -> Problems:
        yield from super().problems()
        yield from of_grade(self, "stirrup_grade", "edge_stirrups")
        yield from of_grade(self, "new_grade", "diagonal_bars")
        yield from needs(self, "diagonal_bars", "new_grade")
        yield from together(self, "anchorage", "l_a")
        yield from needs(self, "l_a", "diagonal_bars")
        if abs(self.e.base) + self.H.base / 2 >= self.D.base / 2:
            yield "H", Text("孔が梁せいに納まりません", "the sleeve does not fit the depth")
        if not self.H.base / 2 < self.x.base <= self.l_0.base / 2:
            yield "x", Text("孔の半径を超え、内法長さの 1/2 以下とします", "must be from its radius to half the span")
        if self.spacing and self.spacing.base <= self.H.base:
            yield "spacing", Text("孔が重なります", "the sleeves overlap")
        reach = _reach.trial(self.D, self.e, self.dt_top_1, self.dt_bottom_1) - self.H.base / 2
        sets = max(reach // self.stirrups.pitch.base + 1, 0)
        if self.edge_stirrups and self.edge_stirrups.count.base > sets * self.stirrups.count.base:
            text = Text(
                "あばら筋の間隔では、有効範囲にこの本数は入りません",
                "so many legs do not lie within reach at that pitch",
            )
            yield "edge_stirrups", text


@dataclass(frozen=True)
class Group:
    """Bars of one kind round the sleeve."""

    p: Value
    grade: Grade


def procedure(m: BeamSleeveInputs, s: Worksheet) -> None:
    s.heading("スリーブの大きさと位置", "Size and place of the sleeve")
    _place(m, s)
    s.heading("許容応力度", "Allowable stresses")
    terms: tuple[Term, Term] = ("long", "short")
    with ages.existing(s):
        allowable.tabled_grade(s, m.main_grade)
        f_s = [ages.concrete_shear(s, m.Fc, term) for term in terms]
        wf_t = [[ages.shear_bar_tension(s, m.stirrup_grade, term)] for term in terms]
    if m.diagonal_bars and m.new_grade:
        with ages.new(s):
            for term, found in zip(terms, wf_t, strict=True):
                found.append(allowable.shear_bar_tension(s, m.new_grade, term))
            f_t = allowable.bar_tension(s, m.new_grade)
        _era.new_bars(s, m.new_grade, [m.diagonal_bars])
        s.heading("斜め補強筋の定着", "Anchorage of the diagonal bars")
        check_anchorage(s, m.diagonal_bars.diameter, m.anchorage, m.l_a, f_t, anchorage.splitting_strength(s, m.Fc))

    s.heading("断面と孔周囲の補強筋", "The section, and the bars round the sleeve")
    beam = steps.section(s, m.b, m.D, m.layers("top"), m.layers("bottom"))
    with s.scope("stirrups", Text("あばら筋", "stirrups"), tag="w"):
        ties = m.stirrups
        bar_limits.computed_limit(s, STIRRUPS, beams.stirrup_ratio, ties.count, ties.area, m.b, ties.pitch)
        bar_limits.spaced(s, ties, m.b)
        _placing.guard(s, plausibility.OLD_STIRRUP_PITCH, ties.pitch, m.D)
    if m.edge_stirrups:
        _placing.guard(s, plausibility.EDGE_STIRRUPS, m.edge_stirrups.diameter, m.stirrups.diameter)
    _placing.bars_fit(s, [m.diagonal_bars], m.b, m.stirrups)
    groups = _groups(m, s)
    p_s = s.total(sleeves.RATIO, [group.p for group in groups])
    s.require(sleeves.LEAST_RATIO, p_s)
    s.heading("大地震時の安全性", "Safety in a great earthquake")
    moments = _ultimate(m, s, beam, groups, p_s)

    s.heading("孔周囲の許容せん断力", "Allowable shear at the sleeve")
    bars = beam.shallower
    for term, concrete, steel in zip(terms, f_s, wf_t, strict=True):
        with steps.term(s, term):
            M, Q, formula = m.M_L, m.Q_L, sleeves.sleeve_long_shear
            if term == "short":
                M, Q = s.calc(beams.moment_with_gravity, M, m.M_E), s.calc(beams.short_term_shear, Q, m.Q_E)
                formula = sleeves.sleeve_short_shear
            least = s.least(sleeves.LEAST_TENSION, steel) if len(steel) > 1 else steel[0]
            alpha = steps.shear_span_factor(s, M, Q, bars.d)
            Q_A = s.calc(formula, alpha, concrete, m.H, m.D, least, p_s, m.b, bars.j)
            s.require(sleeves.SHEAR, Q, Q_A)
            if term == "short":
                _statics.seismic_shear(s, m.Q_L, 1, m.M_E, m.l_0, Q, Q_A.base)
            else:
                _statics.long_moment(s, alpha, Q, m.l_0, bars.d, Q_A)
    s.to_confirm(sleeves.WORK)
    _beam_itself(m, s, moments)


def _beam_itself(m: BeamSleeveInputs, s: Worksheet, moments: list[Value]) -> None:
    """Too few main bars lower the shear at yield, and so would help the sleeve to pass."""
    weaker, stronger = sorted(M_u.base for M_u in moments)
    # M_L may be that at mid-span, so an end is sure of M_E only.
    if holds(max(m.M_L.base, m.M_E.base), ">", stronger) or holds(m.M_E.base - m.M_L.base, ">", weaker):
        why = Text("入力した曲げモーメントが梁の曲げ強度を超える", "the moments entered exceed its ultimate moments")
        s.not_checked(sleeves.BEAM_ITSELF, why)
    else:
        s.to_confirm(sleeves.BEAM_ITSELF)


def _place(m: BeamSleeveInputs, s: Worksheet) -> None:
    (top, d_T), (bottom, d_B) = (m.layers(face)[-1] for face in FACES)
    x_e, x_min = s.calc(sleeves.edge_distance, m.x, m.H), s.calc(sleeves.end_zone, m.D)
    H_max = s.calc(sleeves.greatest_diameter, m.D)
    cover = s.calc(sleeves.bar_cover, m.D, m.H, m.e, d_T, top.diameter, d_B, bottom.diameter)
    s.require(sleeves.DIAMETER, m.H)
    s.require(sleeves.DEPTH_RATIO, m.H, H_max)
    s.require(sleeves.BEAM_END, x_e, x_min)
    s.require(sleeves.MAIN_BAR_COVER, cover)
    if m.spacing:
        s.require(sleeves.SPACING, m.spacing, s.calc(sleeves.least_spacing, m.H))
    else:
        s.to_confirm(sleeves.ALONE)


def _groups(m: BeamSleeveInputs, s: Worksheet) -> list[Group]:
    C = s.calc(_reach, m.D, m.e, m.dt_top_1, m.dt_bottom_1)
    groups = []
    if bars := m.edge_stirrups:
        groups.append(Group(s.calc(sleeves.stirrup_ratio, bars.count, bars.area, m.b, C), m.stirrup_grade))
    if (bars := m.diagonal_bars) and m.new_grade:
        a_d = s.calc(sleeves.diagonal_area, bars.count, bars.area)
        groups.append(Group(s.calc(sleeves.diagonal_ratio, a_d, m.b, C), m.new_grade))
    return groups


def _ultimate(m: BeamSleeveInputs, s: Worksheet, beam: Section, groups: list[Group], p_s: Value) -> list[Value]:
    """It gives the ultimate moments of the two faces."""
    sigma_u, moments = s.calc(dowels.bar_strength, m.main_grade.yield_point), []
    for face in FACES:
        with steps.face(s, face):
            moments.append(s.calc(dowels.ultimate_moment, beam.faces[face].a_t, sigma_u, beam.faces[face].d))
    Q_u = s.calc(dowels.yield_shear, *moments, m.l_0)
    Q_Du = s.calc(sleeves.ultimate_demand, m.Q_L, Q_u)
    top, bottom = (beam.faces[face] for face in FACES)
    p_t = s.calc(side_beams.lighter_ratio, top.a_t, top.d, bottom.a_t, bottom.d, m.b)
    M_Qd = s.calc(side_beams.hinged_shear_span, *moments, Q_u, beam.shallower.d)
    p_sigma = s.sum_of(sleeves.bar_index, [(group.p, group.grade.yield_point) for group in groups])
    strongest = max((group.grade.yield_point for group in groups), key=lambda sigma: sigma.base, default=None)
    # The cap on the ratio holds for the stirrups and the diagonals together.
    if strongest and holds(sleeves.bar_index.trial(p_s, strongest), "<", p_sigma.base):
        with s.scope("capped", Text("補強筋比の合計の上限による", "at the cap on the whole ratio"), tag="u"):
            p_sigma = s.calc(sleeves.bar_index, p_s, strongest)
    Q_su = s.calc(sleeves.ultimate_strength, p_t, m.Fc, M_Qd, m.H, m.D, p_sigma, m.b, beam.shallower.j)
    s.require(sleeves.SAFETY, Q_Du, Q_su)
    s.report(Q_Du, Q_su)
    return moments


def draw(m: BeamSleeveInputs, values: Mapping[str, Value]) -> list[Drawing]:
    D, x, radius = m.D.base, m.x.base, m.H.base / 2
    y, end = D / 2 + m.e.base, x + D
    drawing = Drawing(Text("梁の側面とスリーブ", "Elevation at the sleeve"), scale_to_fit(end, D, 44, 30))
    gap = drawing.paper(4.5)
    drawing.rectangle((-gap, -gap / 2), (0, D + gap / 2), fill="grey")
    drawing.rectangle((0, 0), (end, D), fill="light")
    low, high = m.dt_bottom_1.base, D - m.dt_top_1.base
    for level in (low, high):
        drawing.line((0, level), (end, level), pen="bar")
    drawing.line((1.5 * D, 0), (1.5 * D, D), pen="dashed")
    drawing.circle((x, y), radius, fill="white")
    notes = [((x + radius, y), Text("スリーブ φ{h}", "Sleeve, {h} mm").format(h=f"{m.H.base:g}"))]
    if m.diagonal_bars:
        r = min(1.42 * (radius + 45), high - y, y - low)
        drawing.polygon((x - r, y), (x, y + r), (x + r, y), (x, y - r), pen="heavy")
        notes.append(
            ((x + r / 2, y + r / 2), Text("斜め補強筋 {n}", "Diagonal {n}").format(n=m.diagonal_bars.notation))
        )
    beam_drawings.callouts(drawing, end + gap, D, notes)
    drawing.dimension(0, 1.5 * D, D + gap, "1.5D")
    drawing.dimension(0, x, -1.5 * gap, "x")
    drawing.dimension(0, y, -1.6 * gap, vertical=True)
    drawing.dimension(0, D, -2.6 * gap, "D", vertical=True)
    return [drawing, beam_drawings.section(m)]


CHECK = Check(
    name="beam_sleeve",
    title=Text("梁のスリーブ", "A service sleeve in a beam"),
    inputs=BeamSleeveInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example={
        "id": "SL1",
        "b": "180 mm",
        "D": "650 mm",
        "l_0": "3600 mm",
        "Fc": "165 kgf/cm2",
        "main_grade": "SR235",
        "top_1": "2-19φ",
        "bottom_1": "2-16φ",
        "dt_top_1": "50 mm",
        "dt_bottom_1": "50 mm",
        "stirrups": "2-9φ@250",
        "stirrup_grade": "SR235",
        "H": "125 mm",
        "x": "1400 mm",
        "e": "0 mm",
        "edge_stirrups": "2-9φ",
        "diagonal_bars": "2-D13",
        "new_grade": "SD295A",
        "anchorage": "hooked",
        "l_a": "260 mm",
        "M_L": "18 kN*m",
        "Q_L": "28 kN",
        "M_E": "52 kN*m",
        "Q_E": "29 kN",
    },
)
