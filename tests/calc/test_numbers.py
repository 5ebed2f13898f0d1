import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcdocs.calc import Value
from calcdocs.calc.equation import Comparison
from calcdocs.calc.errors import BadValueError
from calcdocs.calc.numbers import ceil, holds, ratio_text, rounded, to_latex
from calcdocs.calc.quantities import read_quantity
from calcdocs.calc.units import N_mm2, deg, kN, kN_m, mm, mm2, one, percent
from calcdocs.verify.arithmetic import Amount
from calcdocs.verify.lines import prove_comparison


@pytest.mark.parametrize(
    ("number", "printed"),
    [
        (600.0, "600"),
        (477.853, "477.9"),
        (2.6745, "2.675"),
        (-2.6745, "-2.675"),
        (123456.7, "123457"),
        (9999.7, "10000"),
        (0.00237, "0.00237"),
        (-0.0, "0"),
        (1.11e8, r"1.11{\times}10^{8}"),
        (0.00001234567, r"1.235{\times}10^{-5}"),
    ],
)
def test_a_result_has_four_digits_and_no_trailing_zeros(number, printed):
    assert to_latex(rounded(number)) == printed


@pytest.mark.parametrize(
    ("ratio", "printed"),
    [(0.9191, "0.92"), (0.9827, "0.99"), (1.0, "1.00"), (1.0000001, "1.01"), (0.07 / 0.1, "0.70"), (0.55, "0.55")],
)
def test_a_ratio_is_rounded_up(ratio, printed):
    assert ratio_text(ratio) == printed


def test_a_value_on_a_limit_is_on_it_whatever_the_floats_say():
    limit = 0.7 / 3.5 * 1000
    assert limit < 200
    assert holds(200, "<=", limit)
    assert not holds(limit, "<", 200)
    assert not holds(200.000001, "<=", limit)
    assert ceil(0.1 * 3 * 10) == 3


def test_a_narrow_failure_shows_the_digits_that_make_it_one():
    comparison = Comparison(Value("Q", "Q", 732.704, kN), "<=", Value("R", "R", 732.69, kN))
    assert comparison.numbers_latex(with_ratio=True) == r"732.7\,\mathrm{kN} > 732.69\,\mathrm{kN}"


@settings(derandomize=True, max_examples=300, deadline=None, database=None)
@given(
    st.floats(1e-3, 1e6),
    st.integers(1, 150),
    st.sampled_from([0, 1e-12, 1e-8, -1e-8, 1e-4, -3e-3]),
    st.sampled_from(["<", "<=", ">=", ">"]),
)
def test_a_comparison_read_back_has_the_same_outcome_and_ratio(right, percentage, offset, relation):
    left = right * percentage / 100 * (1 + offset)
    comparison = Comparison(Value("a", "a", left, one), relation, Value("b", "b", right, one))
    outcome = prove_comparison(
        comparison.symbols_latex(), comparison.numbers_latex(with_ratio=True), {"a": Amount(left), "b": Amount(right)}
    )
    on_limit = percentage == 100 and abs(offset) < 1e-9
    assert outcome.holds == ("=" in relation if on_limit else (left < right) == ("<" in relation))
    assert outcome.ratio == outcome.printed_ratio == ratio_text(comparison.ratio)


@pytest.mark.parametrize(
    ("written", "unit", "magnitude"),
    [
        ("600 mm", mm, 600),
        ("0.7m", mm, 700),
        ("６００㎜", mm, 600),
        ("−33 mm", mm, -33),
        ("1,006 kN", kN, 1006),
        ("10 tf", kN, 98.0665),
        ("24 N/mm2", N_mm2, 24),
        ("24 N/mm²", N_mm2, 24),
        ("24 N/㎟", N_mm2, 24),
        ("24 N / mm^2", N_mm2, 24),
        ("24 N/mm**2", N_mm2, 24),
        ("24 MPa", N_mm2, 24),
        ("210 kg/cm2", N_mm2, 20.593965),
        ("1.267 cm2", mm2, 126.7),
        ("5 kN・m", kN_m, 5),
        ("5 kNm", kN_m, 5),
        ("2 t·m", kN_m, 19.6133),
        ("1.2e6 N*mm", kN_m, 1.2),
        ("75°", deg, 75),
        ("1.2 %", percent, 1.2),
        ("1.2%", one, 0.012),
        (3, one, 3),
    ],
)
def test_quantities_as_people_write_them(written, unit, magnitude):
    assert read_quantity(written, unit) == magnitude


@pytest.mark.parametrize(
    ("written", "unit"),
    [
        *(
            (text, mm)
            for text in (600, "600", "600 kN", "mm", "", "1,5 m", "0,600 m", "6 00 mm", "nan mm", "1e999 mm", "10³ mm")
        ),
        *((text, mm) for text in ("600 mm**9**9**9", "600 inch", "600 Mm", "600 mm; 700 mm", "3+4 mm", ["600 mm"])),
        (True, one),
        (75, deg),
        (1.2, percent),
        ("75 deg", one),
    ],
)
def test_a_quantity_is_never_guessed(written, unit):
    with pytest.raises(BadValueError):
        read_quantity(written, unit)
