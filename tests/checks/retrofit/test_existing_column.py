"""`existing_column` against the reference, at its limits, and on bad input."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcdocs.calc.errors import InputError
from calcdocs.calc.units import kN
from calcdocs.standards.diagnosis import ductility

from . import column_reference as reference
from .column_support import column, run, run_all, src_column, tall

CLOSE = {"hoops": "2-13φ@100"}
LIGHT = {"main_bars": "8-19φ", "tension_bars": "3-19φ"}
CASES = {
    "AP": column(),
    "extremely brittle": column(h_0=1200),
    "short, yet flexural": column(h_0=1200, N=0, **LIGHT, **CLOSE),
    "span ratio below 1": column(h_0=800),
    "shear column beyond 1/250": column(h_0=2000, H_0=2000),
    "flexural, short of 1/150": column(h_0=2400, H_0=3300),
    "flexural, close hoops": tall(**CLOSE),
    "F of 3.2": column(h_0=3600, H_0=3600, N=300e3, **LIGHT, **CLOSE),
    "bars buckle": column(h_0=3600, H_0=3600, N=300e3, **LIGHT),
    "drift limited by axial force": column(h_0=3600, H_0=3600, N=2300e3, **LIGHT, **CLOSE),
    "heavy bars": tall(main_bars="20-25φ", tension_bars="8-25φ", hoops="4-13φ@50", N=0),
    "high shear stress": column(h_0=1300, H_0=1300, Fc=13.5, hoops="4-13φ@50", N=1900e3),
    "high compression": tall(N=4500e3),
    "tension": tall(N=-700e3),
    "low clamping stress": tall(N=-500e3, Fc=27),
    "weak concrete": column(Fc=11),
    "mixed sizes, deep bars": tall(b=450, D=700, d_t=75, main_bars="4-22φ+8-19φ", tension_bars="2-22φ+2-19φ"),
}


@pytest.mark.parametrize("name", CASES)
def test_it_agrees_with_the_reference(name):
    outcome = run(CASES[name])
    assert reference.agrees(outcome, reference.column(CASES[name]))
    assert outcome.status == "COMPUTED"


def test_the_cases_reach_every_mode_and_drift_limit():
    outcomes = [reference.column(member) for member in CASES.values()]
    assert {mode for mode, _ in outcomes} == {"flexural", "shear", "extremely_brittle"}
    assert {round(1 / values["cR_max"]) for _, values in outcomes} > {30, 50, 250}


def test_recalled_formulas_leave_an_item_to_confirm_and_nothing_unchecked():
    outcome = run(column(), confirmed=[])
    assert outcome.status == "COMPUTED"
    assert outcome.open == {"building_height": "to_confirm", "F_recalled": "to_confirm"}
    assert "F_recalled" not in run(column()).open


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"Fc": 9.9}, "concrete_min"),
        ({"building_height": 45100}, "building_height"),
        ({"N": 600 * 600 * 18 + 16 * 380.1 * 294}, "axial_max"),
        ({"N": -1800e3}, "axial_min"),
        ({"N": -2 * 5 * 380.1 * 294}, "tension_max"),
        (
            {
                "b": 400,
                "D": 400,
                "main_bars": "20-D25",
                "tension_bars": "10-D25",
                "sigma_y": 490,
                "N": -4900e3,
                "d_t": 90,
            },
            "shear_positive",
        ),
    ],
)
def test_out_of_scope(changes, rule):
    outcome = run(tall(**changes))
    assert (outcome.status, outcome.failing("OUT_OF_SCOPE")) == ("OUT_OF_SCOPE", {rule})
    assert all(outcome.values.get(key, 1) > 0 for key in ("M_u", "Q_mu", "Q_su", "Q_u", "pQ_c"))


def test_weak_concrete_is_reduced_from_10_up_to_13_5():
    lowest, full = run(column(Fc=10)), run(column(Fc=13.5))
    assert (lowest.status, lowest["k_r"]) == ("COMPUTED", pytest.approx(0.804))
    assert lowest["Q_su"] == pytest.approx(0.804 * lowest["Q_su_0"])
    assert "low_strength_concrete" in lowest.open
    assert "k_r" not in full.values


@pytest.mark.parametrize(
    ("field", "boundary", "key", "tolerance"),
    [
        ("N", 0, "M_u", 1e-6),
        ("N", 2592e3, "M_u", 1e-6),
        ("Fc", 13.5, "Q_su", 1e-6),
        # The two formulas for τ0 have rounded coefficients.
        ("N", (0.33 * 18 - 2.75) * 600 * 600 - 16 * 380.1 * 294, "pQ_c", 0.01),
    ],
)
def test_branches_meet(field, boundary, key, tolerance):
    step = 1e-7 * max(abs(boundary), 1)
    below, above = run_all(tall(**{field: boundary - step}), tall(id="D", **{field: boundary + step}))
    assert below[key] == pytest.approx(above[key], rel=tolerance)


def test_the_formulas_for_F_meet_and_pass_through_the_manuals_table():
    assert ductility.index_before_yield(1 / 150).m == pytest.approx(ductility.index_from_ductility(1).m, abs=2e-4)
    # Table 3.3-1, which gives F to one decimal place.
    for drift, F in ((80, 2.0), (50, 2.6), (30, 3.2)):
        assert ductility.index_from_ductility(150 / drift).m == pytest.approx(F, abs=0.05)


@pytest.mark.parametrize(("Q_su", "F"), [(800, 1), (1000, 1), (1150, 1.5), (1300, 2), (2000, 2)])
def test_the_F_of_a_wall(Q_su, F):
    assert ductility.wall_index(Q_su * kN, 1000 * kN).m == pytest.approx(F)


@settings(max_examples=20, derandomize=True, deadline=None)
@given(st.integers(-400, 5000), st.integers(700, 3000), st.integers(10, 30), st.integers(3, 7), st.integers(60, 300))
def test_more_steel_never_weakens(N, h_0, Fc, count, pitch):
    def member(name, count, pitch):
        bars = {"main_bars": f"{4 * count - 4}-22φ", "tension_bars": f"{count}-22φ", "hoops": f"2-13φ@{pitch}"}
        return column(id=name, N=N * 1e3 * Fc / 30, h_0=h_0, Fc=Fc, **bars)

    members = member("A", count, pitch), member("B", count + 1, pitch), member("C", count, pitch - 10)
    base, *stronger = run_all(*members)
    assert reference.agrees(base, reference.column(members[0]))
    for outcome in stronger:
        assert all(outcome[key] >= base[key] for key in ("M_u", "Q_su", "Q_u", "pQ_c"))


def test_units_never_change_a_result():
    other = {"b": "60 cm", "D": "0.6 m", "h_0": "1.5 m", "Fc": f"{18 / 0.0980665!r} kgf/cm2", "sigma_y": "294 MPa"}
    assert run(column(N=f"{1006 / 9.80665!r} tf", **other)).values == pytest.approx(run(column()).values)


def test_F_can_be_entered_within_its_range():
    assert run(tall(**{"direct.F": 1.8}))["F"] == 1.8
    assert run(tall(**{"direct.F": 18})).failing("OUT_OF_SCOPE") == {"F_max"}


@pytest.mark.parametrize(
    ("changes", "mode", "F"),
    [
        ({"h_0": 1200}, "extremely_brittle", 1.0),
        ({}, "shear", 1.27),
        ({"F_SRC": 1.2}, "shear", 1.2),
        ({"F_SRC": 2.5}, "shear", 1.27),
        ({"h_0": 3000, "F_SRC": 2.5}, "flexural", 2.5),
    ],
)
def test_an_src_column_is_classed_by_the_manual(changes, mode, F):
    member = src_column(**changes)
    outcome = run(member)
    assert (outcome.status, outcome.mode, outcome["F"]) == ("COMPUTED", mode, F)
    assert outcome["Q_u"] == pytest.approx(min(800e3, 2 * 900e6 / member["h_0"]))


def test_a_flexural_src_column_needs_its_F_and_weak_concrete_reduces_what_is_entered():
    outcome = run(src_column(h_0=3000, Fc=12, pQ_c_SRC=2000e3))
    assert (outcome.status, outcome.open["src_index"]) == ("INCOMPLETE", "not_checked")
    assert "F" not in outcome.values
    assert [outcome["Q_su"], outcome["pQ_c"]] == pytest.approx([0.916 * 800e3, 0.916 * 2000e3])


@pytest.mark.parametrize(
    ("field", "changes"),
    [
        ("h_0", {"h_0": 3100}),
        ("Fc", {"Fc": 180}),
        ("sigma_y", {"sigma_y": 3000}),
        ("d_t", {"d_t": 300}),
        ("tension_bars", {"tension_bars": "9-22φ"}),
        ("tension_bars", {"tension_bars": "1-22φ"}),
        ("tension_bars", {"tension_bars": "4-25φ"}),
        ("main_bars", {"main_bars": "100-22φ"}),
        ("hoops", {"hoops": "1-9φ@200"}),
        ("F_SRC", {"F_SRC": 2}),
        ("M_u_SRC", {"structure": "SRC", "Q_su_SRC": 800e3}),
    ],
)
def test_bad_input_is_refused(field, changes):
    with pytest.raises(InputError) as refusal:
        run(column(**changes))
    assert [problem.field for problem in refusal.value.problems] == [field]
