"""`continuous_wall`: the second-level strength of one wall on one storey, loaded one way (解4.3.1)."""

# ruff: noqa: E741

from typing import Annotated

from calcdocs.calc import Check, Count, Drawing, Flag, Number, Text, Value, Worksheet
from calcdocs.calc.drawing import scale_to_fit
from calcdocs.calc.units import kN, kN_m
from calcdocs.checks.steps.beam_inputs import length
from calcdocs.checks.steps.scope import in_scope
from calcdocs.standards.wall_type import EDITIONS, scope
from calcdocs.standards.wall_type import continuous_walls as walls

from ._fields import Problems
from ._second_level import Factors, coupling, finish


class ContinuousInputs(Factors):
    l: Annotated[Value, length("耐力壁の全長", "Overall length of the wall", 300, 30000)]
    H: Annotated[Value, length("壁脚から建物頂部までの高さ", "From the foot of the wall to the roof", 2000, 100000)]
    n_f: Annotated[Value, Count("当該階が支持する床数", "Floors that the storey carries", most=30)]
    M_u: Annotated[Value, Number("壁脚の曲げ終局強度", "Bending strength at the foot", kN_m, 0.1, 200000)]
    Q_su: Annotated[Value, Number("せん断終局強度", "Shear strength", kN, 1, 50000)]
    coupled: Annotated[
        bool, Flag("同一構面の耐力壁と各階の壁梁でつながる", "Beams on every floor join it to other walls")
    ]
    l_s: Annotated[
        Value | None, length("曲げ引張側の壁梁の内法長さ", "Clear span of the beams at its tension end", 200, 15000)
    ] = None
    N_0: Annotated[Value | None, Number("耐力壁の負担軸力", "Load on the wall", kN, 0, 20000)] = None
    N_e: Annotated[
        Value | None, Number("直交壁の負担軸力（この壁の分）", "Its share of the cross walls' load", kN, 0, 20000)
    ] = None

    def problems(self) -> Problems:
        yield from super().problems()
        if not 2000 <= self.H.base / self.n_f.base <= 6000:
            yield "H", Text("床数 n_f と合いません（1 層 2～6 m）", "does not suit n_f floors of 2 to 6 m each")
        if self.coupled and not self.N_0:
            yield "N_0", Text("coupled のときは必須です", "required when coupled")
        for name in () if self.coupled else ("l_s", "N_0", "N_e", "n_sb"):
            if getattr(self, name):
                yield name, Text("独立連層耐力壁では用いません", "is not used for a wall on its own")


def procedure(m: ContinuousInputs, s: Worksheet) -> None:
    in_scope(s, scope.STOREYS, m.n_f)
    if m.N_0:
        N = s.calc(walls.carried_load, m.N_0, m.N_e) if m.N_e else m.N_0
        Q_mu = coupling(m, s, m.n_f).flexural_shear(s, m.M_u, m.H, N, (m.l, m.l_s) if m.l_s else None)
    else:
        Q_mu = s.calc(walls.lone_flexural_shear, m.M_u, m.H)
    yields = s.branch(
        Q_mu, "<", m.Q_su, Text("曲げ降伏が先行する", "it yields first"), Text("せん断で決まる", "shear governs")
    )
    finish(s, s.least(walls.STRENGTH, [Q_mu, m.Q_su]), "flexural" if yields else "shear")


def draw(m: ContinuousInputs, values: object) -> list[Drawing]:
    l, H, span = m.l.base, m.H.base, m.l_s.base if m.l_s else 0
    d = Drawing(
        Text("立面（左端が曲げ引張側）", "The wall, with its tension end on the left"),
        scale_to_fit(l + span, H, 50, 45),
    )
    d.rectangle((0, 0), (l, H), fill="light")
    for floor in range(1, int(m.n_f.base) + 1):
        level = H * floor / m.n_f.base
        d.line((0, level), (l, level))
        if m.coupled:
            ends = (-span, 0) if span else (l, l + d.paper(8))
            d.rectangle((ends[0], level - d.paper(1.5)), (ends[1], level), fill="grey")
    d.dimension(0, l, -d.paper(7), "l")
    if span:
        d.dimension(-span, 0, -d.paper(13), "ls")
    d.dimension(0, H, l + d.paper(16), "H", vertical=True)
    return [d]


CHECK = Check(
    name="continuous_wall",
    title=Text("連層耐力壁の 2 次診断用耐力", "Second-level strength of a continuous wall"),
    inputs=ContinuousInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example={
        "id": "W1", "l": "1800 mm", "H": "13 m", "n_f": 5, "M_u": "950 kN*m", "Q_su": "480 kN", "coupled": True,
        "l_s": "1700 mm", "N_0": "310 kN", "N_e": "90 kN", "Z_0": 1.0,
    },
)  # fmt: skip
