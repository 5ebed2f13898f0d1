"""The fields of a wall with one new opening. Pier 1 is on its left and pier 2 on its right."""

from typing import Annotated

from calcdocs.calc import Choice, Count, Flag, Inputs, Number, Text, Value
from calcdocs.calc.units import N_mm2, kN, one
from calcdocs.checks.steps.ages import ERA_FIELD
from calcdocs.checks.steps.anchorage import form_field
from calcdocs.checks.steps.beam_inputs import (
    Problems,
    bar_depth,
    force,
    inside,
    length,
    main_bars,
    moment,
    needs,
    of_grade,
    stirrup_bars,
    strength,
    together,
    unused,
)
from calcdocs.materials.bars import Bars, BarsField
from calcdocs.materials.grades import Grade, GradeField
from calcdocs.standards.wall_type.beam_forces import kN_per_m, kN_per_m2
from calcdocs.standards.wall_type.foundation_beams import net_pressure

LOAD_SHAPES = {
    "uniform": Text("等分布", "uniform"),
    "peaked": Text("開口中央を頂点とする 45°分布", "falling at 45° from the opening's centre"),
}
FOUNDATIONS = {"spread": Text("直接基礎", "spread footing"), "piles": Text("杭基礎", "piles")}

_ANCHORS = ("anchor_l_e", "anchor_p", "anchor_f_t", "t_w")
_LINTEL = ("lintel_top", "dt_lintel", "w_s", "B_s", "n_s", "w_f")
_FOUNDATION_BARS = ("foundation_top", "foundation_bottom", "dt_foundation", "foundation_stirrups")


def stress(ja: str, en: str, symbol: str = "", *, shown: Text | None = None) -> Number:
    return Number(ja, en, N_mm2, 0.01, 3, symbol=symbol, shown=shown)


def _axial(ja: str, en: str) -> Number:
    return Number(f"{ja}の壁の軸力（圧縮が正）", f"Axial compression in the {en} pier", kN, 0, 10000)


class Piers(Inputs):
    era: Annotated[str, ERA_FIELD]
    storeys: Annotated[Value, Count("地上階数", "Storeys above ground", most=30, symbol="n_F")]
    storey: Annotated[Value, Count("開口を設ける階", "Storey of the opening", most=30, symbol="i")]
    t: Annotated[Value, length("壁厚", "Thickness of the wall", 100, 500)]
    l_w1: Annotated[Value, length("左側の耐力壁の長さ", "Length of the left pier", 100, 20000)]
    l_w2: Annotated[Value, length("右側の耐力壁の長さ", "Length of the right pier", 100, 20000)]
    h_0: Annotated[Value, length("開口の内法高さ", "Clear height of the opening", 200, 4000)]
    d_tw: Annotated[
        Value,
        length(
            "開口の縁から縦補強筋の芯までの距離",
            "Edge to the centre of the vertical bars",
            20,
            400,
            shown=Text("縦補強筋の縁距離", "Edge to the vertical bars"),
        ),
    ]
    tau: Annotated[
        Value | None,
        stress(
            "当該階の平均せん断応力度（省略時は規定値）",
            "Mean shear stress, if not the limit of the time",
            shown=Text("当該階の平均せん断応力度", "Mean shear stress"),
        ),
    ] = None
    y_0: Annotated[Value | None, Number("反曲点高さ比", "Height of the point of contraflexure", one, 0.2, 1)] = None
    cross_wall: Annotated[
        bool,
        Flag(
            "開口横の耐力壁に直交壁が取り付く",
            "A wall runs across each pier",
            default=False,
            shown=Text("開口横の壁に直交壁がある", "Each pier has a cross wall"),
        ),
    ]

    @property
    def on_top(self) -> bool:
        return self.storey.base == self.storeys.base

    @property
    def on_ground(self) -> bool:
        return self.storey.base == 1

    def pier_problems(self) -> Problems:
        if self.storey.base > self.storeys.base:
            yield "storey", Text("地上階数を超えています", "is above the top storey")
        if self.d_tw.base >= min(self.l_w1.base, self.l_w2.base) / 2:
            yield "d_tw", Text("壁の長さの 1/2 未満とします", "must be less than half a pier's length")


class OpeningInputs(Piers):
    h: Annotated[Value, length("階高", "Storey height", 2000, 6000)]
    l_0: Annotated[Value, length("開口の内法長さ", "Clear length of the opening", 200, 6000)]
    a_c: Annotated[
        Value | None,
        length(
            "直交壁端から開口までの距離（小さい方）",
            "Least distance to a cross wall",
            0,
            20000,
            shown=Text("直交壁端から開口まで", "Distance to a cross wall"),
        ),
    ] = None
    opening_above: Annotated[
        bool | None,
        Flag(
            "直上階の同じ位置にも開口を設ける",
            "The storey above has an opening in the same place",
            shown=Text("直上階の同じ位置に開口", "An opening directly above"),
        ),
    ] = None
    Q_E: Annotated[
        Value | None,
        force(
            "この壁の水平荷重時せん断力（τ に代えて）",
            "This wall's shear, in place of τ",
            shown=Text("壁の水平荷重時せん断力", "The wall's seismic shear"),
        ),
    ] = None
    tau_above: Annotated[Value | None, stress("直上階の平均せん断応力度", "Mean shear stress above", "tau_up")] = None
    n_E: Annotated[
        Value,
        Number(
            "梁の水平荷重時せん断力の割増し係数",
            "Factor on a beam's seismic shear",
            one,
            1,
            4,
            default=1.5,
            shown=Text("梁のせん断力の割増し係数", "Factor on a beam's shear"),
        ),
    ]
    Fc: Annotated[Value, strength("既存コンクリート", "Existing concrete", "F_c")]
    Fc_new: Annotated[Value, strength("新設コンクリート", "New concrete", "F_c2")]
    existing_grade: Annotated[
        Grade | None, GradeField("既存鉄筋の種類", "Grade of existing bars", symbol="sigma_y")
    ] = None
    new_grade: Annotated[Grade, GradeField("補強筋の種類", "Grade of the new bars", symbol="sigma_y2")]

    vertical_bars: Annotated[Bars, BarsField("縦補強筋（片側）", "Vertical bars, each side", symbol="v")]
    horizontal_bars: Annotated[Bars, BarsField("横補強筋（1 辺）", "Horizontal bars, each edge", symbol="h")]
    diagonal_bars: Annotated[
        Bars | None, BarsField("斜め補強筋（1 隅）", "Diagonal bars, each corner", symbol="d", removable=True)
    ] = None
    vertical_anchorage: Annotated[
        str | None, form_field("縦補強筋の定着方法", "How the vertical bars are anchored")
    ] = None
    l_av: Annotated[Value | None, length("縦補強筋の定着長さ", "Anchorage of the vertical bars", 50, 3000)] = None
    horizontal_anchorage: Annotated[
        str | None, form_field("横・斜め補強筋の定着方法", "How the other bars are anchored")
    ] = None
    l_ah: Annotated[Value | None, length("横・斜め補強筋の定着長さ", "Anchorage of the other bars", 50, 3000)] = None
    l_lap: Annotated[Value | None, length("縦補強筋の重ね継手長さ", "Lap of the vertical bars", 50, 3000)] = None
    c_lap: Annotated[Value | None, length("継手部の最小かぶり厚さ", "Least cover at the lap", 10, 250)] = None
    a_lap: Annotated[
        Value | None,
        length(
            "継手どうしのあき（2 本以上の場合）",
            "Gap between the laps",
            10,
            500,
            shown=Text("継手どうしのあき", "Gap between the laps"),
        ),
    ] = None

    t_s: Annotated[Value | None, length("スラブ厚さ", "Thickness of the slab", 60, 400)] = None
    anchor_l_e: Annotated[
        Value | None,
        length(
            "縦補強筋とするアンカーの有効埋込み長さ",
            "Embedment, if they are anchors",
            50,
            1500,
            "l_ea",
            shown=Text("アンカーの有効埋込み長さ", "Embedment of the anchors"),
        ),
    ] = None
    anchor_p: Annotated[
        Value | None, length("両端のアンカーの中心間距離", "Distance between the outermost anchors", 0, 1500, "p")
    ] = None
    anchor_f_t: Annotated[
        Value | None,
        Number(
            "アンカーの短期許容引張応力度（強度指定）",
            "Certified short-term tension",
            N_mm2,
            20,
            490,
            symbol="f_ta",
            shown=Text("アンカーの短期許容引張応力度", "Certified short-term tension"),
        ),
    ] = None
    anchor_bond: Annotated[
        str | None,
        Choice(
            "付着強度信頼値の係数（省略時は 10）",
            "Factor of the bond strength, if not 10",
            {k: Text.same(k) for k in ("10", "15")},
            shown=Text("付着強度信頼値の係数", "Factor of the bond strength"),
        ),
    ] = None
    t_w: Annotated[
        Value | None, length("アンカーを打つ下階の壁・梁の幅", "Width of the wall or beam below", 100, 1000)
    ] = None
    N_w1: Annotated[Value | None, _axial("左側", "left")] = None
    N_w2: Annotated[Value | None, _axial("右側", "right")] = None

    lintel_top: Annotated[
        Bars | None, main_bars("開口上部の壁梁の上端筋（既存）", "Existing top bars over it", "GT")
    ] = None
    dt_lintel: Annotated[Value | None, bar_depth("壁梁の上下端筋", "bars of the beam over it", "d_t_G")] = None
    lintel_stirrups: Annotated[Bars | None, stirrup_bars("壁梁の縦筋（既存）", "Its existing stirrups", "Gw")] = None
    lintel_recast: Annotated[
        bool | None,
        Flag(
            "壁梁部分を新設コンクリートで打ち直す",
            "That beam is cast anew, in the new concrete",
            shown=Text("壁梁を打ち直す", "The lintel is cast anew"),
        ),
    ] = None
    w_s: Annotated[
        Value | None, Number("壁梁が支える床・屋根の荷重", "Load of the floor or roof", kN_per_m2, 0, 30)
    ] = None
    B_s: Annotated[Value | None, length("スラブの負担幅（片側）", "Width of slab carried, one side", 0, 6000)] = None
    n_s: Annotated[Value | None, Count("スラブの付く側面の数", "Sides with a slab", most=2)] = None
    load_shape: Annotated[
        str | None,
        Choice(
            "スラブ荷重の分布（省略時は等分布）",
            "Its shape, if not uniform",
            LOAD_SHAPES,
            shown=Text("スラブ荷重の分布", "Shape of the slab's load"),
        ),
    ] = None
    w_f: Annotated[Value | None, Number("壁の仕上げ荷重（両面の合計）", "Finishes on both faces", kN_per_m2, 0, 5)] = (
        None
    )
    shored: Annotated[
        bool | None,
        Flag(
            "施工中は壁梁とスラブを支保工で支持する",
            "Props carry it during the work",
            shown=Text("施工中は支保工で支持", "The lintel is propped"),
        ),
    ] = None
    c_work: Annotated[Value | None, length("開口の周囲を斫る幅", "Width broken out round the opening", 50, 1000)] = None
    work_bottom: Annotated[
        Bars | None, main_bars("斫り後に残る下端の横筋", "Bottom bars left during the work", "GB")
    ] = None
    d_work: Annotated[Value | None, length("斫り後の壁梁の有効せい", "Effective depth during the work", 40, 3000)] = (
        None
    )

    foundation: Annotated[str | None, Choice("基礎形式", "Foundation", FOUNDATIONS)] = None
    b_g: Annotated[Value | None, length("基礎梁の幅", "Width of the foundation beam", 100, 2000)] = None
    D_g: Annotated[Value | None, length("基礎梁のせい", "Depth of the foundation beam", 300, 4000)] = None
    h_g: Annotated[
        Value | None,
        length(
            "基礎梁上端から 1 階床までの立上り",
            "Upstand from it to the floor",
            0,
            3000,
            shown=Text("基礎梁から 1 階床までの立上り", "Upstand to the floor"),
        ),
    ] = None
    l_g: Annotated[
        Value | None,
        length(
            "基礎梁の有効スパン（省略時は l0+D/2）",
            "Its span, if not l0 + D/2",
            200,
            10000,
            shown=Text("基礎梁の有効スパン", "Span of the foundation beam"),
        ),
    ] = None
    foundation_top: Annotated[Bars | None, main_bars("基礎梁の上端筋", "Its top bars", "FT")] = None
    foundation_bottom: Annotated[Bars | None, main_bars("基礎梁の下端筋", "Its bottom bars", "FB")] = None
    dt_foundation: Annotated[Value | None, bar_depth("基礎梁の上下端筋", "foundation beam's bars", "d_t_F")] = None
    foundation_stirrups: Annotated[Bars | None, stirrup_bars("基礎梁の縦補強筋", "Its stirrups", "Fw")] = None
    f_e: Annotated[
        Value | None, Number("地盤の長期許容支持力度", "Long-term allowable bearing", kN_per_m2, 10, 1500)
    ] = None
    D_f: Annotated[Value | None, length("根入れ深さ", "Depth of the footing", 100, 6000)] = None
    B_f: Annotated[Value | None, length("基礎幅", "Width of the footing", 200, 6000)] = None
    q_E: Annotated[
        Value | None, Number("水平荷重時の接地圧の増分", "Seismic increase in the bearing pressure", kN_per_m2, 0, 1500)
    ] = None
    w_g: Annotated[
        Value | None,
        Number(
            "杭基礎の基礎梁に加わる自重以外の荷重",
            "Other load on a beam between piles",
            kN_per_m,
            0,
            1000,
            shown=Text("基礎梁の自重以外の荷重", "Other load on the beam"),
        ),
    ] = None
    M_p: Annotated[
        Value | None,
        moment(
            "杭頭反力による基礎梁の曲げモーメント",
            "Seismic moment from a pile",
            shown=Text("杭頭反力による曲げモーメント", "Seismic moment from a pile"),
        ),
    ] = None
    Q_p: Annotated[Value | None, force("杭頭反力による基礎梁のせん断力", "Seismic shear from a pile")] = None

    @property
    def sill(self) -> Value | None:
        """The height of the wall under the opening, if it is a window."""
        return None

    @property
    def has_lintel(self) -> bool:
        """Whether the wall over the opening is a beam of its own, and not part of the wall above."""
        return self.on_top or bool(self.opening_above)

    def problems(self) -> Problems:
        yield from self.pier_problems()
        if self.h_0.base + (self.sill.base if self.sill else 0) >= self.h.base:
            yield "h_0", Text("開口が階高に納まりません", "the opening does not fit the storey")
        if self.a_c and self.a_c.base > max(self.l_w1.base, self.l_w2.base):
            yield "a_c", Text("壁の長さを超えています", "is longer than either pier")
        if self.tau and self.Q_E:
            yield "Q_E", Text("tau と Q_E は一方だけを入力します", "enter tau or Q_E, not both")
        yield from of_grade(self, "new_grade", "vertical_bars", "horizontal_bars", "diagonal_bars")
        old = ("lintel_top", "lintel_stirrups", "work_bottom", "foundation_top", "foundation_bottom")
        yield from of_grade(self, "existing_grade", *old, "foundation_stirrups")
        yield from together(self, "vertical_anchorage", "l_av")
        yield from together(self, "horizontal_anchorage", "l_ah")
        yield from together(self, "l_lap", "c_lap")
        yield from needs(self, "a_lap", "l_lap")
        if self.vertical_bars.count.base > 1:
            yield from needs(self, "l_lap", "a_lap")
        if self.c_lap and 2 * self.c_lap.base + self.vertical_bars.diameter.base > self.t.base:
            yield "c_lap", Text("壁厚に納まりません", "does not fit the wall's thickness")
        for problems in (_anchor_problems, _lintel_problems, _foundation_problems):
            yield from problems(self)


def _anchor_problems(m: OpeningInputs) -> Problems:
    yield from together(m, *_ANCHORS)
    yield from together(m, "N_w1", "N_w2")
    yield from needs(m, "anchor_l_e", "t_s")
    for name in ("anchor_bond", "N_w1"):
        yield from needs(m, name, "anchor_l_e")
    count, d_a = m.vertical_bars.count.base, m.vertical_bars.diameter.base
    if m.anchor_p and (m.anchor_p.base > 0 if count == 1 else m.anchor_p.base <= (count - 1) * d_a):
        yield "anchor_p", Text("本数に合いません（1 本の場合は 0）", "does not suit the count; it is 0 for one anchor")


def _lintel_problems(m: OpeningInputs) -> Problems:
    if m.on_top and m.opening_above:
        yield "opening_above", Text("最上階に直上階はありません", "the top storey has none above it")
    if not m.on_top and m.opening_above is None:
        yield "opening_above", Text("最上階以外では必要です", "is needed below the top storey")
    if not m.opening_above:
        yield from unused(
            m, Text("直上階に開口がある場合に入力します", "is for an opening with another above"), "tau_above"
        )
    work = ("c_work", "work_bottom", "d_work")
    extras = ("lintel_stirrups", "lintel_recast", "load_shape", "shored", *work)
    if not m.has_lintel:
        why = Text("最上階か、直上階にも開口がある場合に入力します", "is for the top storey, or stacked openings")
        yield from unused(m, why, *_LINTEL, *extras)
        return
    yield from together(m, "lintel_top", "dt_lintel")
    yield from together(m, "w_s", "B_s", "n_s", "w_f")
    yield from needs(m, "w_s", "t_s")
    yield from needs(m, "lintel_top", "w_s", "existing_grade")
    yield from together(m, *work)
    yield from needs(m, "work_bottom", "lintel_top")
    yield from needs(m, "lintel_stirrups", "lintel_top")
    yield from inside(m, "lintel_top", "dt_lintel", 2 * m.t.base)
    D = m.h.base - m.h_0.base - (m.sill.base if m.sill and m.on_top else 0)
    if m.dt_lintel and 2 * m.dt_lintel.base >= D:
        yield "dt_lintel", Text("鉄筋が壁梁のせいに納まりません", "the bars do not fit the beam's depth")
    if m.c_work and m.d_work and m.d_work.base >= D - m.c_work.base * (2 if m.sill and m.opening_above else 1):
        yield "d_work", Text("斫り後の壁梁のせい未満とします", "must be less than the depth that is left")


def _foundation_problems(m: OpeningInputs) -> Problems:
    spread, piles = ("f_e", "D_f", "B_f"), ("w_g", "M_p", "Q_p")
    if not m.on_ground:
        why = Text("1 階の場合に入力します", "is for the ground storey")
        yield from unused(m, why, "foundation", "b_g", "D_g", "h_g", "l_g", *_FOUNDATION_BARS, *spread, "q_E", *piles)
        return
    yield from together(m, "foundation", "b_g", "D_g", "h_g")
    yield from together(m, *_FOUNDATION_BARS)
    yield from needs(m, "foundation_top", "foundation", "existing_grade")
    if m.foundation == "spread":
        yield from needs(m, "foundation", *spread)
        yield from unused(m, Text("杭基礎の場合に入力します", "is for piles"), *piles)
    else:
        yield from together(m, "M_p", "Q_p")
        yield from unused(m, Text("直接基礎の場合に入力します", "is for a spread footing"), *spread, "q_E")
    if m.f_e and m.D_f and net_pressure.trial(m.f_e, m.D_f) <= 0:
        yield "f_e", Text("基礎と埋戻し土の重量を支持できません", "does not carry even the footing and its backfill")
    if m.l_g and m.l_g.base < m.l_0.base:
        yield "l_g", Text("開口の内法長さ以上とします", "must be at least the opening's length")
    if m.D_g and m.b_g and m.dt_foundation:
        for name in ("foundation_top", "foundation_bottom"):
            yield from inside(m, name, "dt_foundation", 2 * m.b_g.base)
        if 2 * m.dt_foundation.base >= m.D_g.base:
            yield "dt_foundation", Text("鉄筋が基礎梁のせいに納まりません", "the bars do not fit the beam's depth")
