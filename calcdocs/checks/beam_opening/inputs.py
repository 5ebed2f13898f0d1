"""The fields of a `beam_opening` member. The left end is the one that always has an opening."""

from collections.abc import Iterator
from typing import Annotated, Any

from calcdocs.calc import Choice, Count, Inputs, Number, Numbers, Text, Value
from calcdocs.calc.units import N_mm2, kN, mm
from calcdocs.materials.bars import Bars, BarsField
from calcdocs.materials.grades import Grade, GradeField
from calcdocs.standards.max_e.products import RING_BARS

EDGE_FORMS = {
    "welded": Text("溶接閉鎖型", "welded closed"),
    "hooked": Text("135°フック", "135° hooks"),
    "cap_tie": Text("キャップタイ", "cap ties"),
}


def _layer(ja: str, en: str, tag: str) -> BarsField:
    return BarsField(ja, en, symbol=tag, bonded=True, removable=tag.endswith("2"))


def _shear_bars(ja: str, en: str, tag: str, **more: Any) -> BarsField:
    return BarsField(ja, en, symbol=tag, products=RING_BARS, legs=True, **more)


def _depth(ja: str, en: str, symbol: str) -> Number:
    shown = Text(f"{ja}の位置", f"Depth of the {en}")
    return Number(
        f"{ja}の縁から芯までの距離", f"Face to the centre of the {en}", mm, 10, 1000, symbol=symbol, shown=shown
    )


def _cutoff(ja: str, en: str, symbol: str) -> Number:
    label, shown = f"Cut-off length of the {en}", Text(f"{ja}のカットオフ", f"Cut-off of the {en}")
    return Number(f"{ja}の柱面からのカットオフ長さ", label, mm, 100, 30000, symbol=symbol, shown=shown)


class BeamInputs(Inputs):
    b: Annotated[Value, Number("梁幅", "Beam width", mm, 100, 3000)]
    D: Annotated[Value, Number("梁せい", "Beam depth", mm, 200, 5000)]
    L: Annotated[Value, Number("内法スパン", "Clear span", mm, 500, 30000)]
    Fc: Annotated[
        Value,
        Number(
            "コンクリートの設計基準強度",
            "Specified concrete strength",
            N_mm2,
            5,
            200,
            Text("コンクリート", "Concrete"),
            symbol="F_c",
        ),
    ]
    Q_L: Annotated[
        Value,
        Number(
            "鉛直荷重によるせん断力（両端の大きい方）",
            "Gravity shear, at the end where it is larger",
            kN,
            0,
            50000,
            shown=Text("鉛直荷重によるせん断力", "Gravity shear"),
        ),
    ]

    main_grade: Annotated[Grade, GradeField("主筋の種類", "Grade of the main bars", symbol="sigma_y")]
    sigma_yu_SD490: Annotated[
        Value | None,
        Number(
            "SD490 の上限強度（メーカー管理値）",
            "Maker's upper strength for SD490",
            N_mm2,
            490,
            800,
            shown=Text("SD490 のメーカー管理値", "Maker's upper strength for SD490"),
        ),
    ] = None
    top_1: Annotated[Bars, _layer("上端1段筋", "Top bars, layer 1", "T1")]
    top_2: Annotated[Bars | None, _layer("上端2段筋", "Top bars, layer 2", "T2")] = None
    bottom_1: Annotated[Bars, _layer("下端1段筋", "Bottom bars, layer 1", "B1")]
    bottom_2: Annotated[Bars | None, _layer("下端2段筋", "Bottom bars, layer 2", "B2")] = None
    dt_top_1: Annotated[Value, _depth("上端1段筋", "top layer 1", "d_t_T1")]
    dt_top_2: Annotated[Value | None, _depth("上端2段筋", "top layer 2", "d_t_T2")] = None
    dt_bottom_1: Annotated[Value, _depth("下端1段筋", "bottom layer 1", "d_t_B1")]
    dt_bottom_2: Annotated[Value | None, _depth("下端2段筋", "bottom layer 2", "d_t_B2")] = None
    d_cs: Annotated[
        Value, Number("側面から隅の主筋芯までの距離", "Side face to the centre of the corner bar", mm, 10, 500)
    ]
    cutoff_top_1: Annotated[Value | None, _cutoff("上端1段筋", "top layer 1", "L_d_T1")] = None
    cutoff_top_2: Annotated[Value | None, _cutoff("上端2段筋", "top layer 2", "L_d_T2")] = None
    cutoff_bottom_1: Annotated[Value | None, _cutoff("下端1段筋", "bottom layer 1", "L_d_B1")] = None
    cutoff_bottom_2: Annotated[Value | None, _cutoff("下端2段筋", "bottom layer 2", "L_d_B2")] = None

    slab_bars: Annotated[
        Bars | None,
        BarsField(
            "スラブ筋（片側各 1 m 以内）", "Slab bars within 1 m of each side", symbol="s", removable=True, mixed=True
        ),
    ] = None
    slab_grade: Annotated[Grade | None, GradeField("スラブ筋の種類", "Grade of the slab bars", symbol="sigma_y_s")] = (
        None
    )
    dt_slab: Annotated[
        Value | None,
        Number("梁上端からスラブ筋芯までの距離", "Top face to the slab bars", mm, 10, 1000, symbol="d_t_s"),
    ] = None
    slab_sides: Annotated[
        Value | None, Count("スラブの付く側面の数", "Sides with a slab", least=0, most=2, symbol="n_s")
    ] = None

    stirrups: Annotated[Bars, _shear_bars("あばら筋", "Stirrups", "w", spaced=True)]
    mid_stirrups: Annotated[
        Bars | None, _shear_bars("非ヒンジ領域のあばら筋", "Stirrups outside the hinge regions", "w,M", spaced=True)
    ] = None
    stirrup_grade: Annotated[Grade, GradeField("あばら筋の種類", "Grade of the stirrups", symbol="sigma_y_w")]
    cover: Annotated[
        Value | None, Number("あばら筋の側面のかぶり厚さ", "Side cover to the stirrups", mm, 10, 300, symbol="t_c")
    ] = None
    b_e: Annotated[Value | None, Number("トラス機構の有効幅", "Effective width of the truss", mm, 50, 3000)] = None
    j_e: Annotated[
        Value | None, Number("梁せい方向のあばら筋芯々間距離", "Depth between the stirrups' centres", mm, 100, 5000)
    ] = None
    b_s: Annotated[
        Value | None, Number("あばら筋の断面方向の最大間隔", "Greatest spacing of the stirrups' legs", mm, 20, 3000)
    ] = None

    H: Annotated[Value, Number("開孔径", "Opening diameter", mm, 10, 2000)]
    A: Annotated[Value, Number("柱面から開孔中心までの距離", "Column face to the opening's centre", mm, 10, 30000)]
    e: Annotated[
        Value,
        Number(
            "開孔中心の偏心距離（梁せい中央から上を正）",
            "Opening's centre above mid-depth",
            mm,
            -2000,
            2000,
            default="0 mm",
            shown=Text("開孔の偏心距離（上が正）", "Eccentricity, upwards"),
        ),
    ]
    edge_stirrups: Annotated[Bars, _shear_bars("孔際補強筋（1組）", "Edge stirrups, one set", "v")]
    edge_sets: Annotated[
        Value, Count("孔際補強筋の組数（開孔の片側）", "Sets of edge stirrups on each side", symbol="n_v")
    ]
    edge_sets_A: Annotated[
        Value | None, Count("柱側の孔際補強筋の組数", "Sets of edge stirrups on the column side", symbol="n_vA")
    ] = None
    edge_grade: Annotated[
        Grade | None, GradeField("孔際補強筋の種類", "Grade of the edge stirrups", symbol="sigma_y_v")
    ] = None
    edge_form: Annotated[str | None, Choice("孔際補強筋の形状", "Form of the edge stirrups", EDGE_FORMS)] = None
    edge_offset: Annotated[
        Value,
        Number(
            "開孔縁から直近の孔際補強筋芯までの距離",
            "Opening's edge to the nearest edge stirrup",
            mm,
            10,
            300,
            symbol="c",
            default="50 mm",
            shown=Text("開孔縁から孔際補強筋芯まで", "Opening to the first edge stirrup"),
        ),
    ]
    edge_pitch: Annotated[
        Value | None, Number("孔際補強筋の間隔", "Pitch of the edge stirrups", mm, 10, 500, symbol="s_v")
    ] = None
    web_rings: Annotated[Bars, _shear_bars("開孔補強筋（1枚の環状鉄筋）", "Web rings of one sheet", "d")]
    web_sheets: Annotated[Value, Count("開孔補強筋の枚数", "Sheets of web rings", symbol="n_d")]
    buckling_bars: Annotated[Bars, BarsField("座屈補強筋（1組の脚部）", "Buckling bars, legs of one set", symbol="b")]
    buckling_grade: Annotated[Grade, GradeField("座屈補強筋の種類", "Grade of the buckling bars", symbol="sigma_y_b")]
    L_b: Annotated[
        Value | None, Number("座屈補強筋の脚部の長さ", "Straight length of the buckling bars' legs", mm, 50, 5000)
    ] = None

    right_top_1: Annotated[Bars | None, _layer("右端 上端1段筋", "Right end: top bars, layer 1", "RT1")] = None
    right_top_2: Annotated[Bars | None, _layer("右端 上端2段筋", "Right end: top bars, layer 2", "RT2")] = None
    right_bottom_1: Annotated[Bars | None, _layer("右端 下端1段筋", "Right end: bottom bars, layer 1", "RB1")] = None
    right_bottom_2: Annotated[Bars | None, _layer("右端 下端2段筋", "Right end: bottom bars, layer 2", "RB2")] = None
    right_dt_top_1: Annotated[Value | None, _depth("右端 上端1段筋", "right top layer 1", "d_t_RT1")] = None
    right_dt_top_2: Annotated[Value | None, _depth("右端 上端2段筋", "right top layer 2", "d_t_RT2")] = None
    right_dt_bottom_1: Annotated[Value | None, _depth("右端 下端1段筋", "right bottom layer 1", "d_t_RB1")] = None
    right_dt_bottom_2: Annotated[Value | None, _depth("右端 下端2段筋", "right bottom layer 2", "d_t_RB2")] = None
    right_cutoff_top_1: Annotated[Value | None, _cutoff("右端 上端1段筋", "right top layer 1", "L_d_RT1")] = None
    right_cutoff_top_2: Annotated[Value | None, _cutoff("右端 上端2段筋", "right top layer 2", "L_d_RT2")] = None
    right_cutoff_bottom_1: Annotated[Value | None, _cutoff("右端 下端1段筋", "right bottom layer 1", "L_d_RB1")] = None
    right_cutoff_bottom_2: Annotated[Value | None, _cutoff("右端 下端2段筋", "right bottom layer 2", "L_d_RB2")] = None

    right_A: Annotated[
        Value | None,
        Number(
            "右端 柱面から開孔中心までの距離",
            "Right end: column face to the opening's centre",
            mm,
            10,
            30000,
            symbol="A_R",
            shown=Text("右端 柱面から開孔中心まで", "Right end: from the column"),
        ),
    ] = None
    right_H: Annotated[
        Value | None, Number("右端 開孔径", "Right end: opening diameter", mm, 10, 2000, symbol="H_R")
    ] = None
    right_e: Annotated[
        Value | None,
        Number("右端 開孔中心の偏心距離", "Right end: opening's centre above mid-depth", mm, -2000, 2000, symbol="e_R"),
    ] = None
    right_edge_stirrups: Annotated[
        Bars | None, _shear_bars("右端 孔際補強筋（1組）", "Right end: edge stirrups, one set", "v,R")
    ] = None
    right_edge_sets: Annotated[
        Value | None, Count("右端 孔際補強筋の組数", "Right end: sets of edge stirrups on each side", symbol="n_v_R")
    ] = None
    right_edge_sets_A: Annotated[
        Value | None, Count("右端 柱側の孔際補強筋の組数", "Right end: sets on the column side", symbol="n_vA_R")
    ] = None
    right_web_rings: Annotated[
        Bars | None, _shear_bars("右端 開孔補強筋（1枚の環状鉄筋）", "Right end: web rings of one sheet", "d,R")
    ] = None
    right_web_sheets: Annotated[
        Value | None, Count("右端 開孔補強筋の枚数", "Right end: sheets of web rings", symbol="n_d_R")
    ] = None
    right_buckling_bars: Annotated[
        Bars | None, BarsField("右端 座屈補強筋（1組の脚部）", "Right end: buckling bars", symbol="b,R")
    ] = None

    mid_x: Annotated[
        tuple[Value, ...],
        Numbers(
            "左の柱面から中央部開孔の中心までの距離",
            "Left column face to a mid-span opening's centre",
            mm,
            10,
            30000,
            symbol="x_M",
            shown=Text("中央部 開孔位置（左の柱面から）", "Mid-span: from the left column"),
        ),
    ] = ()
    mid_H: Annotated[
        tuple[Value, ...], Numbers("中央部 開孔径", "Mid-span: opening diameter", mm, 10, 2000, symbol="H_M")
    ] = ()
    mid_e: Annotated[
        tuple[Value, ...],
        Numbers(
            "中央部 開孔中心の偏心距離", "Mid-span: opening's centre above mid-depth", mm, -2000, 2000, symbol="e_M"
        ),
    ] = ()
    mid_edge_stirrups: Annotated[
        Bars | None, _shear_bars("中央部 孔際補強筋（1組）", "Mid-span: edge stirrups, one set", "v,M")
    ] = None
    mid_edge_sets: Annotated[
        Value | None, Count("中央部 孔際補強筋の組数", "Mid-span: sets of edge stirrups on each side", symbol="n_v_M")
    ] = None
    mid_web_rings: Annotated[
        Bars | None, _shear_bars("中央部 開孔補強筋（1枚の環状鉄筋）", "Mid-span: web rings of one sheet", "d,M")
    ] = None
    mid_web_sheets: Annotated[
        Value | None, Count("中央部 開孔補強筋の枚数", "Mid-span: sheets of web rings", symbol="n_d_M")
    ] = None
    mid_top_1: Annotated[Bars | None, _layer("中央部 上端1段筋", "Mid-span: top bars, layer 1", "MT1")] = None
    mid_top_2: Annotated[Bars | None, _layer("中央部 上端2段筋", "Mid-span: top bars, layer 2", "MT2")] = None
    mid_bottom_1: Annotated[Bars | None, _layer("中央部 下端1段筋", "Mid-span: bottom bars, layer 1", "MB1")] = None
    mid_bottom_2: Annotated[Bars | None, _layer("中央部 下端2段筋", "Mid-span: bottom bars, layer 2", "MB2")] = None

    def source(self, place: str, name: str) -> str:
        """The field that gives `name` at `place` (`right`, `mid`, or empty): its own if given, else the left end's."""
        return f"{place}_{name}" if f"{place}_{name}" in self.model_fields_set else name

    def at(self, place: str, name: str) -> Any:
        return getattr(self, self.source(place, name))

    def problems(self) -> Iterator[tuple[str, Text]]:
        from .problems import problems  # it needs this class

        return problems(self)
