"""A substitution is bare numbers of one system of units, which a calculator takes as they stand."""

import pytest

from calcdocs.calc import Value
from calcdocs.calc.equation import Comparison
from calcdocs.calc.keyed import compared, worked
from calcdocs.calc.units import Unit, drift, index, one, percent
from calcdocs.calc.values import const

from .bodies import make

KGF = 'Annotated[float, Unit("kgf/cm**2")]'


def printed(body, signature, returns, *given, **options):
    formula = make(body, signature, returns, **options)
    values = [Value(name, name, x, Unit(unit)) for name, (x, unit) in zip(formula.parameters, given, strict=True)]
    latex = worked(formula.run(values, lambda key, name: (key, name))[-1], 999).latex
    for written, plain in ((r"{\times}10^", "e"), (r"\times", "×"), (r"\,\mathrm", " "), (r"{\cdot}", "·"), ("\\", "")):
        latex = latex.replace(written, plain)
    return latex.replace("{", "").replace("}", "").split(" = ", 2)[2]


def test_forces_and_lengths_come_in_one_system():
    assert (
        printed("x = 2 * M / h", "M: Moment, h: Length", "Force", (300, "kN*m"), (1500, "mm"))
        == "frac2 × 3001.5 = 400 kN"
    )
    stress = printed(
        "x = P / (b * D)", "P: Force, b: Length, D: Length", "Stress", (720, "kN"), (600, "mm"), (0.6, "m")
    )
    assert stress == "frac720e3600 × 0.6e3 = 2 N/mm^2"


def test_a_result_in_another_unit_shows_its_conversion():
    assert (
        printed("x = f * A", "f: Stress, A: Area", "Force", (295, "N/mm**2"), (400, "mm**2"))
        == "295 × 400 = 118e3 N = 118 kN"
    )
    found = printed("x = 1.8 * sqrt(F)", f"F: {KGF}", KGF, (20.593965, "N/mm**2"), empirical=True)
    assert found == "1.8 × sqrt210 = 26.08 kgf/cm^2 = 2.558 N/mm^2"


def test_a_percentage_is_put_in_as_a_ratio():
    assert printed("x = p - 0.002", "p: Ratio", "Percent", (0.362, "%")) == "0.00362 - 0.002 = 0.00162 = 0.162,%"


def test_a_drift_is_a_fraction_and_an_index_has_two_decimals():
    assert printed("x = a / 2", "a: Ratio", "Drift", (0.009216, "")) == "0.009216 / 2 = 0.004608 = 1/217"
    assert printed("x = a / 2", "a: Ratio", "Ductility", (2, "")) == "2 / 2 = 1.00"


def test_equal_values_are_not_substituted():
    assert printed("x = min(a, b)", "a: Length, b: Length", "Length", (600, "mm"), (600, "mm")) == "600 mm"


def test_no_number_has_more_than_seven_digits():
    found = printed("x = a - b", "a: Ratio, b: Ratio", "Ratio", (1.234567891, ""), (1.234567, ""))
    assert found.startswith("1.234568 - 1.234567 = 8.91")


@pytest.mark.parametrize(
    ("left", "right", "expected"),
    [
        (Value("p", "p", 0.362, percent), const(0.002), r"p = 0.362\,\% \geqq 0.2\,\%"),
        (Value("I", "I", 0.59996, index), Value("J", "J", 0.6, index), "I = 0.59996 < J = 0.60"),
        (Value("R", "R", 1 / 217.3, drift), const(1 / 250, one), r"R = 1/217 \geqq 1/250"),
    ],
)
def test_both_sides_of_a_comparison_are_printed_alike(left, right, expected):
    assert compared(Comparison(left, ">=", right)).latex == expected
