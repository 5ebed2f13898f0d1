"""Articles 5 and 6: the modular ratio, and the allowable stresses of normal-weight concrete and of bars.

A short-term stress has the plain symbol and a long-term one the subscript L.
"""

from calcdocs.calc import Kind, ListRule, Provenance, Provision, Result, Rule, Text, const, formula
from calcdocs.calc.units import N_mm2, Ratio, Stress, mm

from . import article

_STRESSES = article(6)
_RATIO = article(5)

# The modular ratio up to each strength.
MODULAR_RATIOS = ((27, 15), (36, 13), (48, 11), (60, 9))
# From this size up, bars of SD345 and above have the long-term stress of SD295.
THICK_BAR = const(29, mm)
TABLED_GRADES = ("SR235", "SR295", "SD295", "SD295A", "SD295B", "SD345", "SD390", "SD490")

CONCRETE_MAX = Rule(
    "concrete_max",
    _RATIO,
    Text("コンクリート強度の上限", "Greatest concrete strength"),
    Kind.SCOPE,
    "<=",
    const(MODULAR_RATIOS[-1][0], N_mm2),
)
CONCRETE_MIN = Rule(
    "concrete_min",
    article(3, mark=Provenance.RECALLED),
    Text("コンクリート強度の下限", "Least concrete strength"),
    Kind.SCOPE,
    ">=",
    const(18, N_mm2),
)
LEAST_CONCRETE = Result(
    CONCRETE_MIN.source, "F_c_min", ja=CONCRETE_MIN.label.ja, en=CONCRETE_MIN.label.en, lowers_only=True
)
GRADE = ListRule("grade", _STRESSES, Text("鉄筋の種類", "Grade with allowable stresses"), Kind.SCOPE)
NORMAL_CONCRETE = Provision(
    "normal_concrete",
    _STRESSES,
    Text(
        "普通コンクリートであること（軽量コンクリートは許容せん断応力度が小さい）",
        "The concrete is of normal weight; lightweight concrete has a lower allowable shear stress",
    ),
)


def tabled_ratio(F_c: float) -> int:
    """The modular ratio at this strength. Past the table, which `CONCRETE_MAX` refuses, its last."""
    return next((n for most, n in MODULAR_RATIOS if F_c <= most), MODULAR_RATIOS[-1][1])


def tabled_long_tension(deformed: bool, sigma_y: float, diameter: float) -> int:
    if not deformed:
        return 155
    return 215 if sigma_y >= 345 and diameter < THICK_BAR.magnitude else 195


def tabled_long_shear_tension(sigma_y: float) -> int:
    return 195 if sigma_y >= 295 else 155


@formula(_RATIO, ja="ヤング係数比", en="Modular ratio")
def modular_ratio(n_table: Ratio) -> Ratio:
    n = n_table
    return n


@formula(_STRESSES, ja="コンクリートの長期許容圧縮応力度", en="Long-term allowable compression of concrete")
def long_compression(F_c: Stress) -> Stress:
    f_c_L = F_c / 3
    return f_c_L


@formula(_STRESSES, ja="コンクリートの短期許容圧縮応力度", en="Short-term allowable compression of concrete")
def short_compression(F_c: Stress) -> Stress:
    f_c = 2 * F_c / 3
    return f_c


@formula(_STRESSES, ja="コンクリートの長期許容せん断応力度", en="Long-term allowable shear stress of concrete")
def long_shear(F_c: Stress) -> Stress:
    f_s_L = min(F_c / 30, 0.49 * N_mm2 + F_c / 100)
    return f_s_L


@formula(_STRESSES, ja="コンクリートの短期許容せん断応力度", en="Short-term allowable shear stress of concrete")
def short_shear(F_c: Stress) -> Stress:
    f_s = 1.5 * min(F_c / 30, 0.49 * N_mm2 + F_c / 100)
    return f_s


@formula(_STRESSES, ja="鉄筋の長期許容引張応力度", en="Long-term allowable tension of bars")
def long_tension(f_table: Stress) -> Stress:
    f_t_L = f_table
    return f_t_L


@formula(_STRESSES, ja="鉄筋の短期許容引張応力度", en="Short-term allowable tension of bars")
def short_tension(sigma_y: Stress) -> Stress:
    f_t = sigma_y
    return f_t


long_shear_tension = long_tension.named(
    "wf_t_L", symbol="w__f_t_L", ja="せん断補強用の長期許容引張応力度", en="Long-term allowable tension of shear bars"
)


@formula(
    _STRESSES, ja="せん断補強用の短期許容引張応力度", en="Short-term allowable tension of shear bars", symbol="w__f_t"
)
def short_shear_tension(sigma_y: Stress) -> Stress:
    wf_t = min(sigma_y, 390 * N_mm2)
    return wf_t
