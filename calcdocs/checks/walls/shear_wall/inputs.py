"""The fields of a `shear_wall` member."""

# ruff: noqa: E741

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, TypeVar

from calcdocs.calc import Choice, Count, Flag, Inputs, MemberId, Number, Numbers, Text, Value
from calcdocs.calc.fields import Field
from calcdocs.calc.units import N_mm2, kN, kN_m, mm
from calcdocs.materials.bars import Bars, BarsField
from calcdocs.materials.grades import Grade, GradeField
from calcdocs.standards.aij_rc.wall_shear import ROUTE_FACTORS

FORMS = {
    "two_columns": Text("両側柱付き壁", "wall between columns"),
    "one_column": Text("片側柱付き壁", "wall with one column"),
    "no_columns": Text("柱型のない壁", "wall without columns"),
    "wing_walls": Text("袖壁付き柱", "column with wing walls"),
    "spandrel_beam": Text("腰壁・垂壁付き梁", "beam with spandrel or hanging walls"),
}
_CLASSES = {str(n): Text(f"第{n}種", f"class {n}") for n in range(1, 5)}
_ROUTES = {route: Text(f"ルート{route}", f"route {route}") for route in ROUTE_FACTORS}
_DIRECTIONS = {
    "both": Text("正負両方向", "both directions"),
    "positive": Text("正曲げ", "positive"),
    "negative": Text("負曲げ", "negative"),
}
_AXES = {
    "centre": Text("柱芯・梁芯・壁の中央", "centre of the column, beam or wall"),
    "centroid": Text("断面の図心", "centroid of the section"),
}
_BENDING = {"section": Text("平面保持解析", "plane sections"), "columns": Text("簡略法", "boundary columns alone")}
_OPENING_METHODS = {"tension": Text("縁張力", "edge tension"), "moment": Text("曲げモーメント", "moments")}


F = TypeVar("F", bound=Field)


def _shown(ja: str, en: str, field: F) -> F:
    return replace(field, shown=Text(ja, en))


def _side(ja: str, en: str, symbol: str = "") -> Number:
    return Number(ja, en, mm, 50, 5000, symbol=symbol)


def _length(ja: str, en: str, symbol: str = "") -> Number:
    return Number(ja, en, mm, 100, 30000, symbol=symbol)


def _shear(ja: str, en: str) -> Number:
    return Number(ja, en, kN, 0, 200000)


def _moment(ja: str, en: str, symbol: str = "") -> Number:
    return Number(ja, en, kN_m, 0, 5000000, symbol=symbol)


def _wall_bars(ja: str, en: str, tag: str) -> BarsField:
    return BarsField(ja, en, symbol=tag, spaced=True, mixed=True, lone=True)


def _ties(ja: str, en: str, tag: str) -> BarsField:
    return BarsField(ja, en, symbol=tag, spaced=True, legs=True)


def _edge_bars(ja: str, en: str, tag: str, removable: bool = False) -> BarsField:
    return BarsField(ja, en, symbol=tag, mixed=True, removable=removable)


def _face(ja: str, en: str, symbol: str) -> Count:
    label = f"{ja}の主筋のうち、壁に直交する 1 辺の本数", f"{en}: bars on a face across the wall"
    return Count(*label, least=2, symbol=symbol, shown=Text(f"{ja}の1辺の主筋本数", f"{en}: bars on a face"))


class WallInputs(Inputs):
    form: Annotated[str, Choice("部材の形式", "Form of the member", FORMS, default="two_columns")]
    wall_class: Annotated[str | None, Choice("柱型のない壁の種別", "Class of a wall without columns", _CLASSES)] = None
    t: Annotated[Value, Number("壁厚", "Wall thickness", mm, 50, 2000)]
    l: Annotated[
        tuple[Value, ...],
        _shown(
            "柱中心間距離",
            "Span between columns",
            Numbers("柱中心間距離（左のスパンから）", "Spans between column centres, from the left", mm, 500, 30000),
        ),
    ] = ()
    l_clear: Annotated[
        Value | None, _length("片側柱付き壁の壁板の長さ", "Panel of a wall with one column", "l_prime")
    ] = None
    L: Annotated[Value | None, _length("柱型のない壁の全長", "Length of a wall without columns")] = None
    left_wing: Annotated[Value | None, _length("左の袖壁の長さ", "Length of the left wing wall", "l_prime_L")] = None
    right_wing: Annotated[Value | None, _length("右の袖壁の長さ", "Length of the right wing wall", "l_prime_R")] = None
    spandrel: Annotated[Value | None, _length("腰壁の高さ", "Height of the spandrel wall", "l_prime_S")] = None
    hanging: Annotated[Value | None, _length("垂壁の高さ", "Height of the hanging wall", "l_prime_H")] = None
    h: Annotated[Value | None, Number("梁中心間距離", "Height between beam centres", mm, 500, 20000)] = None
    h_clear: Annotated[Value | None, Number("壁板の内法高さ", "Clear height", mm, 300, 20000, symbol="h_prime")] = None
    above: Annotated[
        str | None, MemberId("連層耐震壁の直上階の壁", "The wall on the storey above", ("shear_wall",))
    ] = None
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

    vertical_bars: Annotated[Bars, _wall_bars("壁縦筋", "Vertical wall bars", "sv")]
    horizontal_bars: Annotated[Bars, _wall_bars("壁横筋", "Horizontal wall bars", "sh")]
    staggered: Annotated[
        bool,
        _shown(
            "千鳥配筋",
            "Staggered layers",
            Flag("千鳥配筋（間隔は片面の値）", "Staggered layers; the pitch is that on each face"),
        ),
    ] = False
    wall_grade: Annotated[Grade, GradeField("壁筋の種類", "Grade of the wall bars", symbol="sigma_y_s")]
    end_bars: Annotated[
        Bars | None,
        _shown("端部補強筋", "End bars", _edge_bars("柱型のない壁端部の補強筋", "Bars at each free end", "e")),
    ] = None
    end_dt: Annotated[
        Value | None,
        _shown(
            "壁端から端部補強筋まで",
            "Free end to its bars",
            Number(
                "壁端から端部補強筋の重心までの距離", "Free end to its bars' centroid", mm, 20, 1000, symbol="d_t_e"
            ),
        ),
    ] = None
    end_grade: Annotated[Grade | None, GradeField("端部補強筋の種類", "Grade of the end bars", symbol="sigma_y_e")] = (
        None
    )

    b: Annotated[
        Value | None,
        _shown("柱（梁）の幅", "Column or beam: width", _side("柱（梁）の幅", "Width of the column or beam")),
    ] = None
    D: Annotated[
        Value | None,
        _shown(
            "柱（梁）のせい",
            "Column or beam: depth",
            _side("柱（梁、想定柱型）のせい", "Depth of the column, beam or end zone"),
        ),
    ] = None
    d: Annotated[
        Value | None,
        _shown("柱（梁）の有効せい", "Effective depth", _side("柱（梁、想定柱型）の有効せい", "Its effective depth")),
    ] = None
    hoops: Annotated[
        Bars | None,
        _shown(
            "帯筋・あばら筋", "Hoops or stirrups", _ties("帯筋（梁ではあばら筋）", "Hoops, or the beam's stirrups", "w")
        ),
    ] = None
    hoop_grade: Annotated[
        Grade | None, GradeField("帯筋・あばら筋の種類", "Grade of the hoops", symbol="sigma_y_w")
    ] = None
    cross_ties: Annotated[
        Bars | None,
        _shown(
            "想定柱型の短辺方向のタイ",
            "Cross-ties of an end zone",
            BarsField(
                "想定柱型の短辺方向のタイ（間隔は壁の長さ方向）",
                "Cross-ties of an end zone, spaced along the wall",
                symbol="x",
                spaced=True,
                lone=True,
            ),
        ),
    ] = None
    main_bars: Annotated[Bars | None, BarsField("柱の全主筋", "All main bars of a column", symbol="g")] = None
    face_bars: Annotated[Value | None, _face("柱", "Column", "n_t")] = None
    top_bars: Annotated[
        Bars | None,
        _shown("梁の上端筋", "Top bars", _edge_bars("腰壁・垂壁付き梁の上端筋", "Top bars of a spandrel beam", "gT")),
    ] = None
    bottom_bars: Annotated[
        Bars | None,
        _shown("梁の下端筋", "Bottom bars", _edge_bars("腰壁・垂壁付き梁の下端筋", "Its bottom bars", "gB")),
    ] = None
    main_grade: Annotated[Grade | None, GradeField("主筋の種類", "Grade of the main bars", symbol="sigma_y_g")] = None

    right_b: Annotated[Value | None, _side("右端の柱の幅", "Right column: width", "b_R")] = None
    right_D: Annotated[Value | None, _side("右端の柱のせい", "Right column: depth", "D_R")] = None
    right_d: Annotated[Value | None, _side("右端の柱の有効せい", "Right column: effective depth", "d_R")] = None
    right_hoops: Annotated[Bars | None, _ties("右端の柱の帯筋", "Right column: hoops", "wR")] = None
    right_main_bars: Annotated[Bars | None, BarsField("右端の柱の全主筋", "Right column: main bars", symbol="gR")] = (
        None
    )
    right_face_bars: Annotated[Value | None, _face("右端の柱", "Right column", "n_t_R")] = None
    mid_b: Annotated[Value | None, _side("中柱の幅", "Inner columns: width", "b_M")] = None
    mid_D: Annotated[Value | None, _side("中柱のせい", "Inner columns: depth", "D_M")] = None
    mid_d: Annotated[Value | None, _side("中柱の有効せい", "Inner columns: effective depth", "d_M")] = None
    mid_hoops: Annotated[Bars | None, _ties("中柱の帯筋", "Inner columns: hoops", "wM")] = None
    mid_main_bars: Annotated[Bars | None, BarsField("中柱の全主筋", "Inner columns: main bars", symbol="gM")] = None
    mid_face_bars: Annotated[Value | None, _face("中柱", "Inner columns", "n_t_M")] = None

    beam_b: Annotated[Value | None, _side("上端の梁の幅", "Upper beam: width", "b_G")] = None
    beam_D: Annotated[Value | None, _side("上端の梁のせい", "Upper beam: depth", "D_G")] = None
    beam_bars: Annotated[Bars | None, _edge_bars("上端の梁の全主筋", "Upper beam: all main bars", "gG")] = None
    beam_stirrups: Annotated[Bars | None, _ties("上端の梁のあばら筋", "Upper beam: stirrups", "wG")] = None
    lower_beam_b: Annotated[Value | None, _side("下端の梁の幅", "Lower beam: width", "b_F")] = None
    lower_beam_D: Annotated[Value | None, _side("下端の梁のせい", "Lower beam: depth", "D_F")] = None
    lower_beam_bars: Annotated[Bars | None, _edge_bars("下端の梁の全主筋", "Lower beam: all main bars", "gF")] = None
    lower_beam_stirrups: Annotated[Bars | None, _ties("下端の梁のあばら筋", "Lower beam: stirrups", "wF")] = None

    piloti: Annotated[bool, Flag("下階が柱となる（ピロティ）", "The wall stands on columns (piloti)")] = False
    piloti_b: Annotated[Value | None, _side("下階の柱の幅", "Column below: width", "b_P")] = None
    piloti_D: Annotated[Value | None, _side("下階の柱のせい", "Column below: depth", "D_P")] = None
    piloti_bars: Annotated[Bars | None, _edge_bars("下階の柱の全主筋", "Column below: main bars", "gP")] = None
    piloti_M_column: Annotated[
        Value | None, _moment("下階の柱の柱頭の曲げ強度", "Column below: strength at its head", "M_u_P")
    ] = None
    piloti_M_beam: Annotated[Value | None, _moment("下端の梁の曲げ強度", "Lower beam: flexural strength", "M_u_F")] = (
        None
    )
    piloti_M_foot: Annotated[
        Value | None, _moment("付帯柱の柱脚の曲げ強度", "Boundary column: strength at its foot", "M_u_C")
    ] = None

    l_0: Annotated[tuple[Value, ...], Numbers("開口の長さ", "Length of each opening", mm, 10, 30000)] = ()
    h_0: Annotated[tuple[Value, ...], Numbers("開口の高さ", "Height of each opening", mm, 10, 20000)] = ()
    x_0: Annotated[
        tuple[Value, ...],
        _shown(
            "開口の左縁の位置",
            "Left edge of the opening",
            Numbers(
                "左端の柱芯（柱型がなければ壁の左端）から開口の左縁まで",
                "Left column's centre, or the wall's left end, to each opening",
                mm,
                -35000,
                200000,
            ),
        ),
    ] = ()
    y_0: Annotated[
        tuple[Value, ...],
        _shown(
            "開口の下縁の高さ",
            "Height of the sill",
            Numbers("下の梁の天端から開口の下縁まで", "Top of the lower beam to each sill", mm, -35000, 30000),
        ),
    ] = ()
    opening_vertical: Annotated[
        Bars | None,
        _shown(
            "開口補強縦筋（片側）",
            "Opening: vertical bars",
            _edge_bars("開口補強縦筋（片側）", "Vertical bars at each side of an opening", "ov"),
        ),
    ] = None
    opening_horizontal: Annotated[
        Bars | None,
        _shown(
            "開口補強横筋（片側）",
            "Opening: horizontal bars",
            _edge_bars("開口補強横筋（片側）", "Horizontal bars at each edge of an opening", "oh"),
        ),
    ] = None
    opening_diagonal: Annotated[
        Bars | None,
        _shown(
            "開口補強斜め筋（1隅）",
            "Opening: diagonal bars",
            _edge_bars("開口補強斜め筋（1 隅）", "Diagonal bars at each corner", "od", True),
        ),
    ] = None
    opening_grade: Annotated[
        Grade | None, GradeField("開口補強筋の種類", "Grade of the opening bars", symbol="sigma_y_o")
    ] = None
    opening_method: Annotated[
        str | None,
        _shown(
            "開口周辺の曲げの検討方法",
            "Method round openings",
            Choice(
                "開口周辺の曲げの検討方法（省略時は縁張力）",
                "Method for bending round openings; tension if omitted",
                _OPENING_METHODS,
            ),
        ),
    ] = None
    count_diagonals: Annotated[
        bool,
        _shown(
            "斜め筋の曲げへの算入",
            "Diagonal bars in bending",
            Flag("斜め筋を開口周辺の曲げに算入する", "Count the diagonal bars in that bending"),
        ),
    ] = False
    notification_594: Annotated[
        bool,
        _shown(
            "告示第594号の適用",
            "Notification 594 applies",
            Flag("告示第594号の開口の規定を適用する", "Notification 594 applies to the openings"),
        ),
    ] = False

    Q_D: Annotated[
        Value | None,
        _shown(
            "設計用せん断力", "Design shear", _shear("設計用せん断力（割増し後）", "Design shear, already factored")
        ),
    ] = None
    M_D: Annotated[
        Value | None,
        _shown(
            "設計用曲げモーメント",
            "Design moment",
            _moment("設計用曲げモーメント（割増し後）", "Design moment, already factored"),
        ),
    ] = None
    route: Annotated[str | None, Choice("計算ルート", "Calculation route", _ROUTES)] = None
    Q_L: Annotated[Value | None, _shear("長期せん断力", "Long-term shear")] = None
    Q_E: Annotated[Value | None, _shear("地震時せん断力", "Seismic shear")] = None
    M_L: Annotated[Value | None, _moment("長期曲げモーメント", "Long-term moment")] = None
    M_E: Annotated[Value | None, _moment("地震時曲げモーメント", "Seismic moment")] = None
    N: Annotated[
        Value | None,
        _shown(
            "短期軸方向力（圧縮が正）",
            "Axial compression",
            Number("短期軸方向力（圧縮を正）", "Short-term axial force, compression positive", kN, -200000, 500000),
        ),
    ] = None
    moment_direction: Annotated[
        str | None,
        _shown(
            "曲げの向き",
            "Direction of bending",
            Choice(
                "曲げの向き（正は左縁・上縁が圧縮。省略時は両方向）",
                "Direction of bending; positive compresses the left or top; both if omitted",
                _DIRECTIONS,
            ),
        ),
    ] = None
    moment_axis: Annotated[str | None, Choice("応力を求めた材軸", "Axis that N and M refer to", _AXES)] = None
    bending_method: Annotated[
        str | None,
        _shown(
            "曲げの検討方法",
            "Method for bending",
            Choice("曲げの検討方法（省略時は平面保持解析）", "Method for bending; plane sections if omitted", _BENDING),
        ),
    ] = None

    def problems(self) -> Iterator[tuple[str, Text]]:
        from .problems import problems  # it needs this class

        return problems(self)
