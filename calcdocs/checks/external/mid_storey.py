"""`mid_storey`: the conditions on which an external frame may stop above the ground (2.5.2)."""

from collections.abc import Mapping
from typing import Annotated

from calcdocs.calc import Check, Choice, Drawing, Inputs, MemberId, Number, Numbers, Text, Value, Worksheet
from calcdocs.calc.units import kN, mm2, one
from calcdocs.standards.retrofit.external import EDITIONS
from calcdocs.standards.retrofit.external import mid_storey as std

from ..retrofit._columns import existing_inputs
from ..steps import allowable
from . import _examples
from ._shared import STOREYS, Problems, at_least, available, entered, need, only_when, refuse, require_sound, result_of

PATHS = {
    "bond": Text("固着力（あと施工アンカー）", "bond, with anchors"),
    "prestressed": Text("PC 鋼棒", "prestressed bars"),
    "welded": Text("溶接接合", "welded bars"),
}


def _force(ja: str, en: str, symbol: str = "", least: float = 1, shown: Text | None = None) -> Number:
    return Number(ja, en, kN, least, 500000, symbol=symbol, shown=shown)


class MidStoreyInputs(Inputs):
    frame: Annotated[str, MemberId("補強架構の最下層", "Lowest storey of the frame", STOREYS)]
    C_upper: Annotated[
        tuple[Value, ...],
        Numbers(
            "補強した階の CTU·SD（下の階から）",
            "CTU·SD of the strengthened storeys, going up",
            one,
            0.01,
            5,
            symbol="C_U",
        ),
    ]
    C_lower: Annotated[
        tuple[Value, ...],
        Numbers(
            "下層部の CTU·SD（直下の階から下へ）", "CTU·SD of the storeys below, going down", one, 0.01, 5, symbol="C_L"
        ),
    ]
    Q_existing: Annotated[
        Value,
        _force(
            "補強最下層の既存架構の保有水平耐力",
            "Strength of the existing frame behind that storey",
            "Q_ex",
            shown=Text("既存架構の保有水平耐力", "Strength of the existing frame"),
        ),
    ]
    Q_lower: Annotated[Value, _force("直下の階の同じ架構の保有水平耐力", "Strength of the same frame just below")]
    Q_diverted: Annotated[
        Value | None,
        _force("隣接架構へ伝達できる水平力", "Shear that can be passed to the neighbouring frames", "Q_dv"),
    ] = None
    N_0: Annotated[
        Value,
        _force(
            "支持する既存柱の長期軸力（補強前）",
            "Long-term load of the supporting column, before",
            least=0,
            shown=Text("支持柱の補強前の長期軸力", "Load of the support, before"),
        ),
    ]
    N_R: Annotated[Value | None, _force("支持する既存柱の圧縮支持能力", "Its capacity in compression")] = None
    T_R: Annotated[Value | None, _force("支持する既存柱の引張支持能力", "Its capacity in tension", least=0)] = None
    N_F: Annotated[
        Value | None, _force("既存基礎の常時軸力（補強後）", "Long-term load on the foundation, afterwards")
    ] = None
    R_u: Annotated[Value | None, _force("既存基礎の極限支持力", "Its ultimate bearing capacity")] = None
    weight_path: Annotated[str, Choice("自重の伝達方法", "What carries the frame's weight", PATHS)]
    W: Annotated[Value | None, _force("接合面が支える補強架構の重量", "Weight of the frame on the joint's face")] = None
    A_j: Annotated[Value | None, Number("重量を支える接合面の面積", "Area of that face", mm2, 10000, 1e9)] = None

    def problems(self) -> Problems:
        yield from only_when(
            self, self.weight_path == "bond", Text("固着力による", "bond carries the weight"), "", "W A_j"
        )
        if self.N_F and self.N_F.base < self.N_0.base:
            yield "N_F", Text("柱の長期軸力 N_0 を含む値とします", "must include the column's load N_0")


def procedure(m: MidStoreyInputs, s: Worksheet) -> None:
    frame = s.inputs_of(m.frame)
    if not (frame.hung and frame.lowest):
        ja, en = (
            "{id} は support = mid_storey の最下層とします",
            "{id} must be the lowest storey, with support = mid_storey",
        )
        raise refuse("frame", ja, en, id=m.frame)
    if len(m.C_upper) != frame.tier.base:
        raise refuse(
            "C_upper", "補強した {n} 層分の値を並べます", "needs the {n} strengthened storeys", n=f"{frame.tier.base:g}"
        )
    if not available(s, {m.frame: "Q_u"}):
        return
    require_sound(s, m.frame)
    if columns := getattr(frame, "columns", ()):
        shears = (result_of(s, m.frame, f"existing.{n}.Q_c", otherwise=0) for n in range(1, len(columns) + 1))
        ja, en = "が {id} の既存柱の耐力の和より小さい", "is less than the columns behind {id} give"
        at_least(s, "Q_existing", m.Q_existing.base, sum(shears), ja, en, id=m.frame)
        ja, en = "が直上の既存柱の長期軸力より小さい", "is less than the load of the column above it"
        at_least(s, "N_0", m.N_0.base, min(existing_inputs(s, columns[n]).N.base for n in (0, -1)), ja, en)
    s.to_confirm(std.LAST_CHOICE)
    s.heading("条件①：建物の強度", "Condition ①: strength of the storeys")
    next_needed = s.calc(std.next_storey_needed, m.C_upper[0])
    all_needed = s.calc(std.lower_storeys_needed, s.greatest(std.STRONGEST, m.C_upper))
    weakest = s.least(std.WEAKEST, m.C_lower)
    s.require(std.NEXT_STOREY, next_needed, m.C_lower[0])
    s.require(std.ALL_STOREYS, all_needed, weakest)

    s.heading("条件②：架構の保有水平耐力", "Condition ②: strength of the frame")
    Q_upper = s.total(std.UPPER_FRAME, [m.Q_existing, s.take(m.frame, "Q_f")])
    Q_req = s.calc(std.lower_frame_needed, Q_upper)
    direct, diverted = (
        Text("同じ架構で伝達できる", "the same frame takes it"),
        Text("隣接架構への伝達を設計する", "the shear must be diverted"),
    )
    if m.Q_diverted and not s.branch(Q_req, "<=", m.Q_lower, direct, diverted):
        s.require(std.DIVERTED, s.calc(std.diverted_shear, Q_upper, m.Q_lower), m.Q_diverted)
    else:
        s.require(std.FRAME, Q_req, m.Q_lower)

    s.heading("条件③：支持する柱と既存基礎", "Condition ③: the supporting column, and the foundation")
    N_E, N_L = s.take(m.frame, "N_EF" if s.has(m.frame, "N_EF") else "N_E", "N_E"), s.take(m.frame, "N_L")
    N_c, N_t = s.total(std.COLUMN_FORCE, [m.N_0, N_L, N_E]), s.calc(std.support_tension, N_E, m.N_0, N_L)
    for rule, force, name in ((std.COMPRESSION, N_c, "N_R"), (std.TENSION, N_t, "T_R")):
        if entered(s, rule, m, name):
            s.require(rule, force, getattr(m, name))
    s.to_confirm(std.SUPPORT)
    if entered(s, std.BEARING, m, "N_F R_u"):
        s.require(std.BEARING, s.total(std.FOUNDATION_FORCE, [need(m.N_F), N_E]), need(m.R_u))
    s.report(Q_upper, N_c)

    s.to_confirm(std.WEIGHT_PATHS[m.weight_path])
    if m.weight_path == "bond" and entered(s, std.BOND, m, "W A_j"):
        s.heading("自重の伝達", "Carrying the frame's weight")
        f_s = allowable.concrete_shear(s, s.take(m.frame, "sigma_B"), "long")
        s.require(std.BOND, s.calc(std.bond_stress, need(m.W), need(m.A_j)), f_s)


def draw(m: MidStoreyInputs, values: Mapping[str, Value]) -> list[Drawing]:
    drawing = Drawing(
        Text("補強する階と各階の CTU·SD（模式図）", "The strengthened storeys, and CTU·SD of each"), to_scale=False
    )
    storeys = [*reversed(m.C_lower), *m.C_upper]
    step, longest = min(7, 50 / len(storeys)), max(C.base for C in storeys)
    for n, C in enumerate(storeys):
        y, upper = n * step, n >= len(m.C_lower)
        drawing.rectangle((0, y), (28, y + step), pen="thin", fill="light")
        if upper:
            drawing.rectangle((28, y), (32, y + step), fill="grey")
        end = 48 + 26 * C.base / longest
        drawing.rectangle((48, y + 0.2 * step), (end, y + 0.8 * step), "thin", "grey" if upper else "white")
        drawing.label((end + 1, y + step / 2), f"{C.base:.2f}", "start")
    drawing.line((28, 0), (28, len(m.C_lower) * step), pen="heavy")
    drawing.label((33, (len(m.C_lower) + 0.5) * step), m.frame, "start")
    drawing.label((29, step / 2), Text("支持する柱", "Support"), "start")
    drawing.label((61, len(storeys) * step + 3), "CTU·SD")
    return [drawing]


CHECK = Check(
    name="mid_storey",
    title=Text("中間階補強の条件", "Conditions for mid-storey strengthening"),
    inputs=MidStoreyInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example=_examples.starter(_examples.MID_STOREY),
    example_members=(*_examples.BRACE_MEMBERS, _examples.HUNG_BRACE),
)
