"""The foundation beam under a new opening on the ground storey: 5.2.2(4) and 5.3.2(2)."""

from calcdocs.calc import Provision, Result, Text, formula
from calcdocs.calc.units import Force, ForcePerLength, Length, Moment, kN

from . import REBUILT, WALL_TYPE
from .beam_forces import Pressure, kN_per_m, kN_per_m2, kN_per_m3

_CLAUSE = WALL_TYPE.clause("5.2.2(4)")
_EXAMPLE = WALL_TYPE.clause("5.2.2 解説")
_WINDOW = WALL_TYPE.clause("5.3.2 解説")

FOUNDATION = Provision("foundation", _CLAUSE, Text("開口下の基礎梁", "The foundation beam under the opening"))
SEISMIC_PRESSURE = Provision(
    "seismic_pressure",
    _WINDOW,
    Text("水平荷重時の地反力による基礎梁の応力", "Forces in the foundation beam from the ground's seismic reaction"),
)
NO_SEISMIC_PRESSURE = Provision(
    "seismic_pressure",
    _CLAUSE,
    Text(
        "水平荷重時の地反力の増分の入力がない。開口の位置ではこれを無視できること",
        "No seismic increase in the ground's reaction was entered: it is negligible under the opening",
    ),
)
NO_PILE = Provision(
    "pile_forces",
    _CLAUSE,
    Text(
        "杭頭反力による応力の入力がない。開口下とその近傍に杭がないこと",
        "No forces from a pile were entered: there is none under or near the opening",
    ),
)
BEARING = Provision(
    "bearing",
    WALL_TYPE.clause("4.4"),
    Text(
        "改造後の接地圧と基礎スラブ、または杭の支持力", "The bearing pressure and the footing, or the piles' capacity"
    ),
)

RISE = Result(_WINDOW, "h_gs", ja="基礎梁上端から開口下端までの高さ", en="From the foundation beam to the sill")
SEISMIC_MOMENT = Result(_CLAUSE, "M_Et", ja="反力を加えた曲げモーメント", en="Seismic moment, with the reactions")
SEISMIC_SHEAR = Result(_CLAUSE, "Q_Et", ja="反力を加えたせん断力", en="Seismic shear, with the reactions", unit=kN)


@formula(_EXAMPLE, ja="有効長期許容支持力度", en="Net allowable bearing pressure", unit=kN_per_m2)
def net_pressure(f_e: Pressure, D_f: Length) -> Pressure:
    f_e_prime = f_e - (20 * kN_per_m3) * D_f
    return f_e_prime


@formula(_EXAMPLE, ja="接地圧による等分布反力", en="Uniform reaction of the ground", unit=kN_per_m)
def ground_reaction(f_e_prime: Pressure, B: Length) -> ForcePerLength:
    w = f_e_prime * B
    return w


@formula(
    WALL_TYPE.clause("5.2.2 解説", REBUILT), ja="基礎梁と立上り壁の自重", en="Weight of the beam and its upstand",
    unit=kN_per_m,
)  # fmt: skip
def own_weight(b: Length, D: Length, t: Length, h_g: Length) -> ForcePerLength:
    w_b = (24 * kN_per_m3) * (b * D + t * h_g)
    return w_b


@formula(
    WALL_TYPE.clause("5.3.2 解説", REBUILT),
    ja="地反力の増分による曲げ",
    en="Moment from the ground's seismic reaction",
)
def pressure_moment(q_E: Pressure, B: Length, l_e: Length) -> Moment:
    M_q = q_E * B * l_e**2 / 12
    return M_q


@formula(
    WALL_TYPE.clause("5.3.2 解説", REBUILT),
    ja="地反力の増分によるせん断力",
    en="Shear from the ground's seismic reaction",
)
def pressure_shear(q_E: Pressure, B: Length, l_e: Length) -> Force:
    Q_q = q_E * B * l_e / 2
    return Q_q
