"""The fields of a `discontinued_wall_column`."""

from collections.abc import Iterator
from typing import Annotated

from calcdocs.calc import Choice, Inputs, MemberId, Number, Text, Value
from calcdocs.calc.units import N_mm2, kN, mm2, one

from .._column_src import entered
from .._columns import COLUMN_CHECKS

WEBS = {"full": Text("充腹型", "full web"), "open": Text("非充腹型", "open web")}
BASES = {"embedded": Text("埋込み柱脚", "embedded"), "bare": Text("非埋込み柱脚", "not embedded")}
SRC_ONLY = ("steel_web", "N_s_SRC", "eta_u_SRC", "base", "A_s", "sigma_us")


def _tensile(ja: str, en: str) -> Number:
    return Number(f"{ja}の引張強さ", f"Tensile strength of the {en}", N_mm2, 300, 1200)


class DiscontinuedInputs(Inputs):
    column: Annotated[
        str, MemberId("柱（補強する場合は補強後）", "The column, with its jacket if it has one", COLUMN_CHECKS)
    ]
    N_c: Annotated[
        Value,
        Number(
            "メカニズム時の圧縮軸力（長期軸力を含む）",
            "Compression at the mechanism, gravity included",
            kN,
            1,
            100000,
            shown=Text("メカニズム時の圧縮軸力", "Compression at mechanism"),
        ),
    ]
    N_t: Annotated[
        Value | None,
        Number(
            "メカニズム時の引張軸力（生じなければ 0）",
            "Tension at the mechanism; 0 for none",
            kN,
            0,
            100000,
            shown=Text("メカニズム時の引張軸力", "Tension at mechanism"),
        ),
    ] = None
    sigma_u: Annotated[Value | None, _tensile("既存主筋", "existing main bars")] = None
    sigma_u2: Annotated[Value | None, _tensile("増設主筋", "added main bars")] = None
    steel_web: Annotated[str | None, Choice("内蔵鉄骨の形式", "Form of the steel core", WEBS)] = None
    N_s_SRC: Annotated[Value | None, entered("鉄骨が負担する圧縮軸力", "Compression on the steel", kN, 0, 100000)] = (
        None
    )
    eta_u_SRC: Annotated[Value | None, entered("軸力比の制限値", "Limit on the axial ratio", one, 0.2, 0.7)] = None
    base: Annotated[str | None, Choice("柱脚の形式", "Column base", BASES)] = None
    A_s: Annotated[
        Value | None,
        Number(
            "鉄骨（非埋込み柱脚ではアンカーボルト）の全断面積",
            "Area of the steel core, or of a bare base's bolts",
            mm2,
            100,
            200000,
            shown=Text("鉄骨・ボルトの断面積", "Area of core or bolts"),
        ),
    ] = None
    sigma_us: Annotated[Value | None, _tensile("鉄骨またはアンカーボルト", "steel core or bolts")] = None

    def problems(self) -> Iterator[tuple[str, Text]]:
        steel = ("base", "A_s", "sigma_us")
        if any(getattr(self, name) for name in steel):
            together = Text("base、A_s、sigma_us は併せて入力します", "base, A_s and sigma_us go together")
            yield from ((name, together) for name in steel if not getattr(self, name))
        if self.N_s_SRC and self.N_s_SRC.base >= self.N_c.base:
            yield "N_s_SRC", Text("圧縮軸力 N_c 以上になっています", "is not less than N_c")
