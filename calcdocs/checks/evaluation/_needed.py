"""The strength that a storey lacks (2.2-1), and a first count of members by table 2.2-2."""

from collections.abc import Iterator
from typing import Annotated

from calcdocs.calc import Inputs, Number, Text, Value, Worksheet
from calcdocs.calc.units import mm, one
from calcdocs.standards.retrofit import planning

MARGIN_FIELD = Number(
    "重量増などに対する割増係数（省略時 1.2）",
    "Allowance for added weight; 1.2 by default",
    one,
    1.1,
    1.5,
    shown=Text("必要耐力の割増係数", "Allowance for added weight"),
)
_PAIRS = (("wall_t", "wall_l"), ("frame_b", "frame_D"))


class SizingInputs(Inputs):
    phi: Annotated[Value | None, MARGIN_FIELD] = None
    wall_t: Annotated[
        Value | None,
        Number(
            "想定する増設壁の厚さ",
            "Thickness of the infill walls in mind",
            mm,
            150,
            600,
            symbol="t_w",
            shown=Text("想定する増設壁の厚さ", "Thickness of infill walls"),
        ),
    ] = None
    wall_l: Annotated[
        Value | None,
        Number(
            "想定する増設壁の内法長さ",
            "Their clear length",
            mm,
            1000,
            15000,
            symbol="l_w",
            shown=Text("想定する増設壁の長さ", "Length of infill walls"),
        ),
    ] = None
    frame_b: Annotated[
        Value | None, Number("想定する外付けフレームの柱幅", "Width of the external columns in mind", mm, 200, 2000, symbol="b_c", shown=Text("想定する外付け柱の幅", "Width of external columns"))  # noqa: E501
    ] = None  # fmt: skip
    frame_D: Annotated[
        Value | None,
        Number(
            "想定する外付けフレームの柱せい",
            "Their depth",
            mm,
            200,
            2000,
            symbol="D_c",
            shown=Text("想定する外付け柱のせい", "Depth of external columns"),
        ),
    ] = None

    def problems(self) -> Iterator[tuple[str, Text]]:
        for pair in _PAIRS:
            for given, needed in (pair, pair[::-1]):
                if getattr(self, given) and not getattr(self, needed):
                    yield needed, Text("{g} とともに入力します", "is needed with {g}").format(g=given)


def falls_short(s: Worksheet, I_s: Value, RI_s: Value) -> bool:
    return s.branch(
        I_s,
        "<",
        RI_s,
        None,
        Text("耐力は不足しない", "no strength is lacking"),
    )


def first_count(m: SizingInputs, Delta_Q: Value, s: Worksheet) -> None:
    s.note(
        "以下は、それぞれの工法だけで補う場合の概算である。",
        "Each figure below is a first estimate, for that method alone.",
    )
    s.calc(planning.braces, Delta_Q)
    A_W = s.calc(planning.wall_area, Delta_Q)
    if m.wall_t and m.wall_l:
        s.calc(planning.walls, A_W, m.wall_t, m.wall_l)
    s.calc(planning.wing_area, Delta_Q)
    if m.frame_b and m.frame_D:
        s.calc(planning.frame_columns, Delta_Q, m.frame_b, m.frame_D)
