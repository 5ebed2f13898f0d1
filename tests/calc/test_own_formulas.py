"""What an engineer writes in a formula is read as it was meant, or refused with the mend."""

import math

import pytest

from calcdocs.calc import FormulaError, Kind, Rule, Text, Value, Worksheet, const, from_handcalc
from calcdocs.calc.errors import InputError
from calcdocs.calc.units import N_mm2, Unit, deg, kN, mm, mm2, one, percent
from calcdocs.calc.worksheet import Context
from calcdocs.project import load_project

from ..own_checks import NOTES
from ..own_projects import own_project, post, posts
from .bodies import make

DEGREES = "Annotated[float, deg]"


@pytest.mark.parametrize(
    ("body", "takes", "returns", "empirical", "mend"),
    [
        ("x = tan(45 - a / 2) ** 2", "Angle", "Ratio", False, r"\(45 \* deg\)"),
        ("x = tan(45 - a / 2) ** 2", "Ratio", "Ratio", False, r"\(45 \* deg\)"),
        ("b = 45\nx = tan(b - a / 2)", "Angle", "Ratio", False, r"\(45 \* deg\)"),
        ("x = a * sin(30)", "Ratio", "Ratio", False, r"\(30 \* deg\)"),
        ("x = min(a, 40)", "Angle", "Angle", False, r"\(40 \* deg\)"),
        ("x = (1 - a / 90) ** 2", "Angle", "Ratio", False, r"\(90 \* deg\)"),
        ("x = sin(a * pi / 180)", DEGREES, "Ratio", False, "leave the conversion out"),
        ("b = pi / 180 * a\nx = sin(b)", "Angle", "Ratio", False, "leave the conversion out"),
        ("x = sin(0.01745 * a)", "Angle", "Ratio", False, "leave the conversion out"),
        ("x = atan(a) * 180 / pi", "Ratio", DEGREES, False, "leave the conversion out"),
        ("x = sin(a)", DEGREES, "Ratio", True, r"sin\(radians"),
        ("x = tan(45 - a / 2) ** 2", DEGREES, "Ratio", True, r"tan\(radians"),
        ("x = tan(1.4 * a)", DEGREES, "Ratio", True, r"tan\(radians"),
        ("x = atan(a)", "Ratio", DEGREES, True, "degrees"),
        ("x = 100 * a", "Ratio", "Percent", False, "factor 100"),
        ("x = a / 100", "Percent", "Ratio", False, "division by 100"),
        ("x = min(a, 1.2)", "Percent", "Percent", False, r"\(1.2 \* percent\)"),
        ("x = 1 - 0.01 * a", DEGREES, "Ratio", False, "number of degrees"),
        ("x = exp(0.17 * a)", DEGREES, "Ratio", False, "number of degrees"),
        ("x = sqrt(20 * a) + 15", "Ratio", "Angle", False, r"\(15 \* deg\)"),
        ("x = radians(sqrt(20 * a) + 15)", "Ratio", DEGREES, True, "declared in degrees"),
        ("k = pi / 180\nx = sin(k * a)", "Angle", "Ratio", False, "leave the conversion out"),
        ("x = tan(1.4 * a / 57.3)", "Angle", "Ratio", False, "leave the conversion out"),
        ("x = sin(a * (1 * deg))", "Angle", "Ratio", False, "leave the conversion out"),
        ("b = k * a\nx = tan(b * pi / 180)", "Angle, k: Ratio", "Ratio", False, "leave the conversion out"),
        ("x = 1 - atan(k) / a", f"{DEGREES}, k: Ratio", "Ratio", True, "divided by each other"),
        ("b = 100 * a\nx = min(b, 1.2)", "Ratio", "Percent", False, "factor 100"),
        ("x = min(a, 1.2)", "Ratio", "Percent", False, r"\(1.2 \* percent\)"),
        ("x = 0.01 * a", "Percent", "Ratio", False, "division by 100"),
        ("x = 0.068 * a**0.23", "Percent", "Ratio", False, r"\(100 \* a\)"),
        ("x = a * f / 1000", "Area, f: Stress", "Annotated[float, kN]", False, "division by 1000"),
    ],
)
def test_what_would_be_misread_is_refused(body, takes, returns, empirical, mend):
    with pytest.raises(FormulaError, match=mend):
        make(body, f"a: {takes}", returns, empirical=empirical)


@pytest.mark.parametrize(
    ("body", "takes", "empirical", "expected"),
    [
        ("x = tan((45 * deg) - a / 2) ** 2", "Angle", False, 1 / 3),
        ("x = tan(pi / 4 - a / 2) ** 2", DEGREES, False, 1 / 3),
        ("x = tan(radians(45) - a / 2) ** 2", "Angle", False, 1 / 3),
        ("x = sin(radians(a))", DEGREES, False, 0.5),
        ("x = sin(radians(a))", DEGREES, True, 0.5),
        ("x = sin(a * pi / 180)", DEGREES, True, 0.5),
        ("x = tan(radians(45 - a / 2)) ** 2", DEGREES, True, 1 / 3),
        ("x = (1 - a / 90) ** 2", DEGREES, True, 4 / 9),
        ("x = (1 - degrees(a) / 90) ** 2", "Angle", False, 4 / 9),
        ("k = pi / 180\nx = sin(k * a)", DEGREES, True, 0.5),
        ("x = 5.14 - 2 * a", "Angle", False, 5.14 - math.pi / 3),
        ("x = 2 + pi - 2 * a", "Angle", False, 2 + 2 * math.pi / 3),
        ("x = min(250 * a, 3.2)", "Angle", False, 3.2),
        ("x = 1 - 0.01 * degrees(a)", "Angle", False, 0.7),
    ],
)
def test_thirty_degrees(body, takes, empirical, expected):
    assert make(body, f"a: {takes}", empirical=empirical).trial(const(30, deg)) == pytest.approx(expected)


def test_an_angle_given_for_a_number_of_degrees_is_refused():
    sine = make("x = sin(a * pi / 180)", "a: Ratio")
    assert sine.trial(const(30)) == pytest.approx(0.5)
    with pytest.raises(FormulaError, match="leave the conversion out"):
        sine.trial(const(30, deg))


@pytest.mark.parametrize("body", ["x = tan(a)", "x = tan(2 * a / 3)", "b = pi / 4 - a / 2\nx = tan(b) ** 2"])
@pytest.mark.parametrize("degrees", [5, 32.5])
def test_a_number_of_degrees_is_no_angle(body, degrees):
    with pytest.raises(FormulaError, match="taken in radians"):
        make(body, "a: Ratio").trial(const(degrees))


def test_a_plain_number_may_be_radians():
    assert make("x = tan(a)", "a: Ratio").trial(const(math.pi / 4)) == pytest.approx(1)
    assert make("x = exp(-a) * cos(a)", "a: Ratio").trial(const(3)) == pytest.approx(-0.0493, abs=5e-5)


def test_a_percentage_given_for_a_ratio():
    assert make("x = 0.7 + 30 * a", "a: Percent").trial(const(0.8, percent)) == pytest.approx(0.94)
    with pytest.raises(FormulaError, match="division by 100"):
        make("x = a / 100", "a: Ratio").trial(const(0.8, percent))


def test_a_bare_number_is_no_percentage():
    root, sheet = make("x = sqrt(a)", "a: Percent", empirical=True), Worksheet([], Context())
    for call in (lambda: root(0.8), lambda: sheet.calc(root, 0.8)):
        with pytest.raises(FormulaError, match="argument a"):
            call()
    assert sheet.calc(root, const(0.8, percent)).magnitude == pytest.approx(math.sqrt(0.8))


@pytest.mark.parametrize(("unit", "limit"), [(percent, 0.2), (deg, 45)])
def test_a_bare_limit_is_no_percentage_or_angle(unit, limit):
    rule = Rule("most", NOTES.clause("1"), Text.same("Most"), Kind.DETAILING, "<=", limit)
    with pytest.raises(FormulaError, match="const"):
        Worksheet([], Context()).require(rule, Value("a", "a", 1, unit))


def test_the_declared_units_are_printed():
    load = make("w_1 = 1.2 * q\nx = 1.5 * w_1", "q: Stress", 'Annotated[float, Unit("kN/m**2")]')
    inertia = make("x = b * D**3 / 12", "b: Length, D: Length", 'Annotated[float, Unit("cm**4")]')
    sheet = Worksheet([], Context())
    sheet.calc(load, const(8.6, Unit("kN/m**2")))
    found = [(step.result.magnitude, step.result.unit.name) for step in sheet.entries]
    assert found == [(pytest.approx(10.32), "kN/m**2"), (pytest.approx(15.48), "kN/m**2")]
    assert inertia.latex(100 * mm, 120 * mm).endswith(r"= 1440\,\mathrm{cm^{4}}")


def test_a_named_constant_is_printed_once_and_used():
    outer = {"phi": 0.9, "F_y": 350 * N_mm2}
    tension = make("x = phi * A * F_y", "A: Area", "Force", outer=outer)
    sheet = Worksheet([], Context())
    sheet.calc(tension, const(1000, mm2))
    sheet.calc(tension.named("y", ja="別", en="Other"), const(2000, mm2))
    found = {step.result.key: (step.result.magnitude, step.result.unit) for step in sheet.entries}
    assert found == {"phi": (0.9, one), "F_y": (350, N_mm2), "x": (315, kN), "y": (630, kN)}


def beside(folder, limit):
    own_project(folder, posts(post(N="1 kN", h="1 m")))
    text = (folder / "checks.py").read_text("utf-8").replace("b_max = 1000 * mm", "b_max = MOST")
    (folder / "checks.py").write_text("from office.limits import MOST\n" + text, "utf-8")
    (folder / "office").mkdir(exist_ok=True)
    (folder / "office" / "limits.py").write_text(f"from calcdocs.calc.units import mm\nMOST = {limit} * mm\n", "utf-8")
    return folder


def test_a_module_beside_the_file_is_imported_anew_and_hashed(tmp_path):
    wide, narrow = (load_project(beside(tmp_path, limit), trust=True) for limit in (900, 200))
    assert (wide.status, narrow.status) == ("OK", "OUT_OF_SCOPE")
    assert wide.folder.digest() != narrow.folder.digest()
    assert not list(tmp_path.rglob("__pycache__"))


def test_a_module_that_links_outside_the_folder_is_refused(tmp_path):
    folder = beside(tmp_path / "project", 900)
    (folder / "office" / "limits.py").rename(tmp_path / "limits.py")
    (folder / "office" / "limits.py").symlink_to(tmp_path / "limits.py")
    with pytest.raises(InputError, match="フォルダの外"):
        load_project(folder, trust=True)


F_y = 350 * N_mm2


def test_a_constant_with_a_unit_shows_that_a_function_takes_quantities():
    def tension(A):
        T = A * F_y
        return T

    made = from_handcalc(tension, NOTES.eq("1"), ja="引張", en="Tension", takes={"A": Unit("cm**2")}, gives=kN)
    assert made(1000 * mm2).m_as("kN") == pytest.approx(350)
