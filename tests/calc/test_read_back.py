"""Seeded random expressions, printed and then read back by `verify`, against Python's own evaluation."""

import math
import random

import pytest

from calcdocs.calc import DomainError, FormulaError, Value
from calcdocs.calc.symbols import symbol
from calcdocs.calc.units import Unit
from calcdocs.verify.arithmetic import Amount, MismatchError
from calcdocs.verify.lines import prove_equation

from .bodies import make

# Each argument's name, annotation, power of length, and the units that it may come in with their sizes in mm.
LENGTHS = {"mm": 1, "m": 1000, "cm": 10}
ARGUMENTS = {
    "a": ("Ratio", 0),
    "wQ_su": ("Ratio", 0),
    "lamb_prime": ("Ratio", 0),
    "d_t": ("Length", 1),
    "L": ("Length", 1),
}
SIGNATURE = ", ".join(f"{name}: {kind}" for name, (kind, _) in ARGUMENTS.items())


def expression(rng, depth, power):
    """Random arithmetic whose dimension is length to `power`, 0 or 1."""
    if depth == 0 or rng.random() < 0.12:
        constant = rng.choice(["2", "0.85", "3.5", "1e-05", "33500"])
        names = [name for name, (_, p) in ARGUMENTS.items() if p == power]
        return rng.choice([*names, *names, f"({constant} * mm)" if power else rng.choice([constant, "pi"])])

    def sub(p=power):
        return expression(rng, depth - 1, p)

    forms = [
        lambda: f"({sub()} + {sub()})",
        lambda: f"({sub()} - {sub()})",
        lambda: f"({sub()} * {sub(0)})",
        lambda: f"({sub(0)} * {sub()})",
        lambda: f"({sub()} / {sub(0)})",
        lambda: f"(-{sub()})",
        lambda: f"{rng.choice(['min', 'max'])}({sub()}, {sub()})",
        lambda: f"abs({sub()})",
        lambda: f"sqrt({sub()} ** 2 + {sub()} ** 2)",
    ]
    if power == 0:
        forms += [
            lambda: f"({sub(1)} / {sub(1)})",
            lambda: f"({sub()} ** {rng.choice(['2', '0.23', '(1 / 3)', '-1', 'a'])})",
            lambda: f"{rng.choice(['sqrt', 'atan', 'log', 'log10', 'floor', 'ceil'])}({sub()})",
            lambda: f"{rng.choice(['sin', 'cos', 'tan', 'exp', 'asin', 'acos'])}(atan({sub()}) / 2)",
        ]
    return rng.choice(forms)()


@pytest.mark.parametrize("seed", range(8))
def test_what_is_printed_is_what_python_computes(seed):
    rng = random.Random(seed)
    proved = broken = 0
    for _ in range(75):
        power = rng.randint(0, 1)
        text = expression(rng, rng.randint(1, 5), power)
        values, plain, known = {}, {}, {}
        for name, (_, p) in ARGUMENTS.items():
            magnitude = rng.choice([1, 1, -1]) * round(10 ** rng.uniform(-2.5, 3), rng.choice([3, 12]))
            unit = rng.choice(list(LENGTHS)) if p else ""
            values[name] = Value(name, symbol(name), magnitude, Unit(unit))
            plain[name] = magnitude * LENGTHS.get(unit, 1)
            known[symbol(name)] = Amount(plain[name], (0, p, 0))
        try:
            sample = make(f"x = {text}", SIGNATURE, "Length" if power else "Ratio")
            (equation,) = sample.apply(values, lambda key, name: (key, symbol(name)))
        except DomainError:
            continue
        except FormulaError as error:
            if "would be taken in radians" not in str(error):
                raise
            continue
        latex = equation.latex()
        expected = eval(text, {**vars(math), "mm": 1}, plain)
        _, read_back = prove_equation(latex, known)
        # A difference below the tolerance counts as zero, which Python's own subtraction does not know.
        assert read_back.size == pytest.approx(expected, rel=1e-6, abs=1e-6), text
        assert equation.result.base == pytest.approx(read_back.size, rel=1e-7), text
        with pytest.raises(MismatchError):
            prove_equation(_with_another_result(latex), known)
        proved += 1
        broken += r"\quad" in latex
    assert proved >= 50
    assert broken >= 3


def _with_another_result(latex):
    """`latex` with the first digit of its result changed."""
    head, _, result = latex.rpartition("= ")
    at = next(index for index, character in enumerate(result) if character.isdigit())
    changed = f"= {result[:at]}{int(result[at]) % 9 + 1}{result[at + 1 :]}"
    return head + changed if "=" in head else latex + " " + changed
