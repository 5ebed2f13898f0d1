"""The fields of an `existing_column`. The load acts along D."""

from collections.abc import Iterator
from typing import Annotated

from calcdocs.calc import Choice, Inputs, Number, Text, Value
from calcdocs.calc.numbers import holds
from calcdocs.calc.units import N_mm2, kN, m, mm
from calcdocs.materials.bars import Bars, BarsField

from .._column_src import ONLY_RC, ONLY_SRC, SrcDrift, SrcIndex, SrcMoment, SrcPunching, SrcShear, src_fields
from .._columns import SeismicForce

STRUCTURES = {"RC": Text("RC造", "RC"), "SRC": Text("SRC造", "SRC")}


class ColumnInputs(Inputs):
    structure: Annotated[str, Choice("構造種別", "Structure", STRUCTURES, default="RC")]
    b: Annotated[Value, Number("柱幅", "Column width", mm, 150, 3000)]
    D: Annotated[
        Value,
        Number(
            "柱せい（加力方向）", "Column depth, along the load", mm, 150, 3000, shown=Text("柱せい", "Column depth")
        ),
    ]
    d_t: Annotated[
        Value,
        Number(
            "引張縁から引張鉄筋重心までの距離",
            "Face to the tension bars' centroid",
            mm,
            20,
            500,
            default="50 mm",
            shown=Text("引張鉄筋の重心位置", "Face to tension bars"),
        ),
    ]
    h_0: Annotated[Value, Number("柱の内法高さ", "Clear height", mm, 200, 15000)]
    H_0: Annotated[
        Value,
        Number(
            "標準内法高さ（床から梁下まで）",
            "Standard clear height, floor to soffit",
            mm,
            500,
            15000,
            shown=Text("標準内法高さ", "Standard clear height"),
        ),
    ]
    Fc: Annotated[
        Value,
        Number(
            "コンクリートの診断採用強度",
            "Concrete strength adopted for evaluation",
            N_mm2,
            3,
            60,
            Text("既存コンクリート", "Existing concrete"),
            symbol="F_c",
            shown=Text("コンクリート強度", "Concrete strength"),
        ),
    ]
    N: Annotated[
        Value,
        Number(
            "軸方向力（圧縮を正）",
            "Axial force, compression positive",
            kN,
            -50000,
            100000,
            shown=Text("軸方向力（圧縮が正）", "Axial compression"),
        ),
    ]
    N_seismic: SeismicForce = None
    main_bars: Annotated[Bars, BarsField("主筋（全数）", "All main bars", symbol="g", mixed=True)]
    tension_bars: Annotated[Bars, BarsField("引張鉄筋（片側）", "Bars on the tension face", symbol="t", mixed=True)]
    sigma_y: Annotated[
        Value,
        Number(
            "主筋の降伏点強度",
            "Yield strength of the main bars",
            N_mm2,
            200,
            600,
            Text("既存主筋", "Existing main bars"),
            shown=Text("主筋の降伏点強度", "Yield of main bars"),
        ),
    ]
    hoops: Annotated[Bars, BarsField("帯筋", "Hoops", symbol="w", spaced=True, mixed=True, legs=True)]
    sigma_wy: Annotated[
        Value,
        Number(
            "帯筋の降伏点強度",
            "Yield strength of the hoops",
            N_mm2,
            200,
            600,
            Text("既存帯筋", "Existing hoops"),
            shown=Text("帯筋の降伏点強度", "Yield of hoops"),
        ),
    ]
    building_height: Annotated[Value | None, Number("建物の高さ", "Height of the building", m, 2, 300, symbol="H")] = (
        None
    )
    M_u_SRC: SrcMoment = None
    Q_su_SRC: SrcShear = None
    pQ_c_SRC: SrcPunching = None
    R_my_SRC: SrcDrift = None
    F_SRC: SrcIndex = None

    def problems(self) -> Iterator[tuple[str, Text]]:
        if holds(self.h_0.base, ">", self.H_0.base):
            yield (
                "h_0",
                Text(
                    "標準内法高さ H_0 を超えています。標準より長い柱では H_0 を h_0 と同じ値にします",
                    "exceeds H_0; for a column longer than the standard, give H_0 the value of h_0",
                ),
            )
        if self.d_t.base > self.D.base / 3:
            yield "d_t", Text("柱せいの 1/3 を超えています", "is more than a third of the depth")
        yield from self._bar_problems()
        if self.structure == "RC":
            yield from ((name, ONLY_SRC) for name in src_fields(self))
        else:
            if self.N_seismic:
                yield "N_seismic", ONLY_RC
            needed = Text("SRC 柱では入力が必要です", "is needed for an SRC column")
            yield from ((name, needed) for name in ("M_u_SRC", "Q_su_SRC") if getattr(self, name) is None)

    def _bar_problems(self) -> Iterator[tuple[str, Text]]:
        every, face = self.main_bars, self.tension_bars
        a_g, a_t = (bars.count.base * bars.area.base for bars in (every, face))
        if face.count.base < 2:
            yield "tension_bars", Text("隅の主筋を含めて 2 本以上とします", "must be two or more, with the corner bars")
        elif 2 * face.count.base > every.count.base or holds(2 * a_t, ">", a_g):
            yield (
                "tension_bars",
                Text(
                    "主筋全体の半分を超えています。非対称の配筋では少ない側を入力します",
                    "is more than half of all main bars; of unequal faces, give the lighter",
                ),
            )
        elif not set(face.sizes) <= set(every.sizes):
            yield "tension_bars", Text("main_bars にない径があります", "has a size that main_bars does not")
        elif face.count.base * face.least_diameter.base >= self.b.base:
            yield "tension_bars", Text("柱幅に納まりません", "do not fit in the column's width")
        if a_g > 0.1 * self.b.base * self.D.base:
            yield "main_bars", Text("断面積が柱断面の 10 % を超えています", "take more than 10 % of the section")
        if self.hoops.count.base < 2:
            yield (
                "hoops",
                Text("1 組の本数は 2 本以上です（例：2-9φ@200）", "a hoop has two legs or more, as in 2-9φ@200"),
            )
