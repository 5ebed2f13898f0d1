"""`bearing_pressure`: the pressure under a rectangular footing, or a length of strip footing, after the work (4.4)."""

from collections.abc import Mapping
from typing import Annotated

from calcdocs.calc import Check, Drawing, Inputs, Number, Text, Value, Worksheet
from calcdocs.calc.drawing import scale_to_fit
from calcdocs.calc.numbers import holds
from calcdocs.calc.units import kN, kN_m, mm
from calcdocs.checks.steps.beams import term
from calcdocs.checks.steps.facts import Problems, absent, needs
from calcdocs.standards.aij_rc.modulus import kN_m3
from calcdocs.standards.aij_rc.slabs import kN_m2
from calcdocs.standards.wall_type import EDITIONS, foundations, plausibility

_CASES = {
    "long": (Text("長期", "long term"), "L"),
    "short": (Text("短期", "short term"), "S"),
    "relieved": (Text("短期・軸力減", "short term, less axial force"), "T"),
}


class FootingInputs(Inputs):
    B: Annotated[Value, Number("基礎の幅", "Width of the footing", mm, 200, 30000)]
    L: Annotated[
        Value,
        Number("基礎の長さ（モーメントの方向）", "Length of the footing, in the plane of the moment", mm, 200, 100000),
    ]
    D_f: Annotated[Value, Number("根入れ深さ", "Depth of the base", mm, 100, 10000)]
    gamma_f: Annotated[
        Value,
        Number(
            "基礎と埋戻し土の平均単位体積重量",
            "Mean unit weight of the footing and the soil on it",
            kN_m3,
            14,
            25,
            default="20 kN/m3",
            shown=Text("基礎と土の単位体積重量", "Unit weight, footing and soil"),
        ),
    ]
    f_e_L: Annotated[Value, Number("地盤の長期許容支持力度", "Long-term allowable bearing pressure", kN_m2, 10, 2000)]
    f_e_S: Annotated[
        Value | None, Number("地盤の短期許容支持力度", "Short-term allowable bearing pressure", kN_m2, 10, 4000)
    ] = None
    N_L: Annotated[Value, Number("改造後の長期軸方向力", "Long-term axial force after the work", kN, 0, 200000)]
    M_L: Annotated[
        Value,
        Number(
            "基礎底面の図心まわりの長期曲げモーメント",
            "Long-term moment about the centre of the base",
            kN_m,
            0,
            1000000,
            shown=Text("基礎底面の長期曲げモーメント", "Long-term moment at the base"),
        ),
    ]
    N_E: Annotated[Value | None, Number("地震時の変動軸力", "Seismic change in axial force", kN, 0, 200000)] = None
    M_E: Annotated[
        Value | None, Number("基礎底面の地震時曲げモーメント", "Seismic moment at the base", kN_m, 0, 1000000)
    ] = None

    def problems(self) -> Problems:
        if self.N_E or self.M_E:
            yield from needs("N_E / M_E", N_E=self.N_E, M_E=self.M_E)


def procedure(m: FootingInputs, s: Worksheet) -> None:
    s.heading("接地圧", "Bearing pressure")
    N_0 = s.calc(foundations.dead_load, m.N_L, s.calc(foundations.footing_weight, m.gamma_f, m.D_f, m.B, m.L))
    cases = {"long": (N_0, m.M_L, m.f_e_L)}
    if m.N_E and m.M_E and m.f_e_S:
        M = s.calc(foundations.short_moment, m.M_L, m.M_E)
        with s.scope("short", _CASES["short"][0], prefix="S"):
            cases["short"] = (s.calc(foundations.pressed, N_0, m.N_E), M, m.f_e_S)
        # Less axial force puts the resultant nearer the edge, which can govern.
        with s.scope("relieved", _CASES["relieved"][0], prefix="T"):
            if m.N_E.base > 0 and s.require(foundations.BEARS, m.N_E, N_0):
                cases["relieved"] = (s.calc(foundations.relieved, N_0, m.N_E), M, m.f_e_S)
    else:
        with term(s, "short"):
            absent(s, foundations.PRESSURE, *(name for name in ("N_E", "M_E", "f_e_S") if not getattr(m, name)))
    with s.table("荷重状態ごとの接地圧", "Pressure in each state"):
        for key, forces in cases.items():
            label, tag = _CASES[key]
            with s.scope(key, label, tag=tag):
                _pressure(m, s, *forces)
    s.to_confirm(foundations.MEMBERS)
    s.to_confirm(foundations.GROUND)


def _pressure(m: FootingInputs, s: Worksheet, N: Value, M: Value, f_e: Value) -> None:
    alpha: Value | float = 1
    if M.base > 0:
        e_L = s.calc(foundations.eccentricity, M, N, m.L)
        k_e = s.calc(foundations.kern_ratio, e_L)
        if s.branch(
            k_e,
            "<=",
            1,
            Text("底面の全体が接地する", "the whole base bears"),
            Text("底面の一部が浮き上がる", "part of the base lifts"),
        ):
            alpha = s.calc(foundations.trapezium_factor, k_e)
        elif s.require(foundations.STANDS, e_L):
            alpha = s.calc(foundations.triangle_factor, e_L)
        else:
            return
    sigma = s.calc(foundations.pressure, alpha, N, m.B, m.L)
    passes = s.require(foundations.PRESSURE, sigma, f_e)
    if passes and holds(sigma.base, ">", plausibility.SHORT_TERM_FACTOR * m.f_e_L.base):
        s.not_checked(plausibility.SHORT_TERM, plausibility.OVER_TWICE)
    s.report(sigma)


def draw(m: FootingInputs, values: Mapping[str, Value]) -> list[Drawing]:
    L, D_f = m.L.base, m.D_f.base
    caption = Text(
        "基礎と接地圧の分布（実線は長期、破線は短期）",
        "The footing and its pressure: long term solid, short term dashed",
    )
    drawing = Drawing(caption, scale_to_fit(L, D_f, 50, 18))
    gap = drawing.paper(4.5)
    drawing.rectangle((0, 0), (L, D_f), fill="light")
    drawing.line((-gap, D_f), (L + gap, D_f))
    drawing.label((L + 1.2 * gap, D_f), f"GL  B={m.B.base:g}", "start")
    drawing.dimension(0, L, D_f + gap / 2, "L")
    drawing.dimension(0, D_f, -1.5 * gap, "Df", vertical=True)
    peaks = {key: values[f"{key}.sigma"] for key in ("long", "short") if f"{key}.sigma" in values}
    for row, (key, sigma) in enumerate(peaks.items()):
        depth = 3 * gap * sigma.base / max(peak.base for peak in peaks.values())
        e_L = values[f"{key}.e_L"].base if f"{key}.e_L" in values else 0
        heel = (0, -depth * (1 - 6 * e_L) / (1 + 6 * e_L)) if e_L <= 1 / 6 else (L - 3 * L * (0.5 - e_L), 0)
        drawing.line((heel[0], 0), heel, (L, -depth), (L, 0), pen="dashed" if row else "outline")
        drawing.label((L + gap / 3, -gap * (1.2 + 1.5 * row)), f"{sigma.magnitude:.0f} kN/m²", "start")
    return [drawing]


CHECK = Check(
    name="bearing_pressure",
    title=Text("直接基礎の接地圧", "Bearing pressure under a footing"),
    inputs=FootingInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example={
        "id": "F1",
        "B": "1200 mm",
        "L": "6500 mm",
        "D_f": "1000 mm",
        "f_e_L": "150 kN/m2",
        "f_e_S": "300 kN/m2",
        "N_L": "900 kN",
        "M_L": "0 kN*m",
        "N_E": "0 kN",
        "M_E": "1000 kN*m",
    },
)
