"""The rules of the year of construction: table 4.1, and the allowable stresses of existing parts (4.2.1).

As in `aij_rc.allowable`, a short-term stress has the plain symbol and a long-term one the subscript L.
"""

from dataclasses import dataclass

from calcdocs.calc import Kind, Provenance, Provision, Rule, Text, formula
from calcdocs.calc.sources import Source
from calcdocs.calc.units import Area, N_mm2, Stress, Unit
from calcdocs.standards.aij_rc import article, beams

from . import REBUILT, WALL_TYPE

kgf_cm2 = Unit("kgf/cm**2")
TABLE = Source(WALL_TYPE, "解説表4.1", Text("解説表4.1", "commentary table 4.1"), WALL_TYPE.mark)
# The guideline does not table the old stresses; these are what its examples substitute.
_STRESSES = WALL_TYPE.clause("4.2.1の4", REBUILT)
_OLD_CAPS = article(6, mark=Provenance.RECALLED)

EndBars = tuple[int, int]
"""A count and a diameter of round bars."""


@dataclass(frozen=True)
class Era:
    """One column of table 4.1, which is for five storeys. Each tuple runs from storey 1 to storey 5."""

    name: Text
    F_c: float
    """In kgf/cm², as is `tau_0`."""
    n: float
    """The factor on a wall beam's seismic shear."""
    tau_0: tuple[float, ...]
    tall_end_bars: tuple[EndBars, ...]
    """Beside an opening more than 1.0 m high."""
    low_end_bars: tuple[EndBars, ...]
    wall_quantity: float = 15
    """In cm/m²."""


_TAU = (4.00, 3.56, 3.33, 2.22, 1.33)
_TALL_1965 = ((2, 19), (2, 16), (2, 16), (2, 13), (2, 13))
_LOW_1965 = ((2, 16), (2, 13), (2, 13), (1, 13), (1, 13))
_TALL_1970 = ((2, 19), (2, 16), (2, 16), (2, 16), (1, 16))
# From 1970 the table has storey 4 in two rows; the heavier is taken.
_LOW_1970 = ((2, 16), (2, 13), (2, 13), (2, 13), (1, 13))

ERAS = {
    "1959": Era(
        Text("昭和34年実施要領", "rules of 1959"),
        150,
        1.0,
        (3.56, 3.56, 3.42, 2.67, 1.66),
        ((2, 16), (2, 16), (2, 16), (2, 12), (2, 12)),
        ((2, 12), (2, 12), (2, 12), (1, 12), (1, 12)),
    ),
    "1965": Era(Text("昭和40年通達", "circular of 1965"), 165, 1.0, _TAU, _TALL_1965, _LOW_1965),
    "1969": Era(Text("昭和44年設計要領", "design manual of 1969"), 180, 1.0, _TAU, _TALL_1965, _LOW_1965),
    "1970": Era(Text("昭和45年改訂案", "revision of 1970"), 180, 1.5, _TAU, _TALL_1970, _LOW_1970),
    "1983": Era(Text("昭和58年設計要領", "design manual of 1983"), 180, 1.5, _TAU, _TALL_1970, _LOW_1970),
}
STOREYS = 5
SI_DECIMALS = 3
"""Those to which 5.2.2 prints τ0 in N/mm²."""
LOW_OPENING = 1000
"""In mm: the greatest height of an opening that takes the lighter end bars."""
THIN_WALL = 180
"""In mm: a top-storey wall thinner than this, with a wall across it, needs one bar where the table has two."""

END_BARS = Rule(
    "era_end_bars",
    TABLE,
    Text("当時の端部曲げ補強筋量", "End bars that the rules of the time ask for"),
    Kind.DETAILING,
    ">=",
)
SHEAR_FACTOR = Rule(
    "era_shear_factor",
    TABLE,
    Text("当時のせん断力の割増し係数", "Shear factor at least that of the time"),
    Kind.DETAILING,
    ">=",
)
FEWER_STOREYS = Provision(
    "era_table",
    TABLE,
    Text(
        "解説表4.1 は 5 階建ての規定であり、同じ階の値を準用した。この階数に対する建設当時の規定も満たすこと",
        "Table 4.1 is for five storeys and was read at the same storey: the rules of the time for this height are met",
    ),
)


@formula(TABLE, ja="建設当時の規定値", en="Mean shear stress allowed at the time")
def mean_shear_limit(tau_table: Stress) -> Stress:
    tau_0 = tau_table
    return tau_0


tabled_end_bars = beams.bar_area.named("a_t0", ja="建設当時の規定量", en="End bars asked for at the time", source=TABLE)


@formula(WALL_TYPE.eq("解5.2.1"), ja="鋼種で補正した規定量", en="End bars asked for, corrected for the grade")
def corrected_end_bars(a_t0: Area, f_t: Stress) -> Area:
    a_t0_prime = a_t0 * (235 * N_mm2) / f_t
    return a_t0_prime


@formula(_STRESSES, ja="鉄筋の短期許容引張応力度", en="Short-term allowable tension of bars")
def short_tension(sigma_y: Stress) -> Stress:
    f_t = sigma_y
    return f_t


@formula(_STRESSES, ja="鉄筋の長期許容引張応力度", en="Long-term allowable tension of bars")
def long_tension(sigma_y: Stress) -> Stress:
    f_t_L = sigma_y / 1.5
    return f_t_L


@formula(_STRESSES, ja="コンクリートの長期許容せん断応力度", en="Long-term allowable shear stress of concrete")
def long_shear(F_c: Stress) -> Stress:
    f_s_L = F_c / 30
    return f_s_L


@formula(_STRESSES, ja="コンクリートの短期許容せん断応力度", en="Short-term allowable shear stress of concrete")
def short_shear(F_c: Stress) -> Stress:
    f_s = 1.5 * F_c / 30
    return f_s


@formula(
    _OLD_CAPS,
    ja="せん断補強用の短期許容引張応力度",
    en="Short-term allowable tension of shear bars",
    symbol="w__f_t",
    lowers_only=True,
)
def capped_shear_tension(sigma_y: Stress) -> Stress:
    wf_t = min(sigma_y, 295 * N_mm2)
    return wf_t


short_shear_tension = short_tension.named(
    "wf_t", symbol="w__f_t", ja="せん断補強用の短期許容引張応力度", en="Short-term allowable tension of shear bars"
)
long_shear_tension = long_tension.named(
    "wf_t_L", symbol="w__f_t_L", ja="せん断補強用の長期許容引張応力度", en="Long-term allowable tension of shear bars"
)
# The examples' fractions hold for the materials of the time. Above these they would exceed even today's stresses.
PLAIN_CONCRETE = 21
PLAIN_STEEL = 295
PLAIN_ROUND_STEEL = 235
