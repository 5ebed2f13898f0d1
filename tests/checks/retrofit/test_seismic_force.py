"""A column's seismic axial force limits its drift, and leaves its strengths as they are."""

import pytest

from calcdocs.calc.errors import InputError

from .column_support import discontinued, jacket, run, run_all, slit, src_column, tall

SQUASH = 600 * 600 * 18


def ductile(**changes):
    return tall(
        **{"h_0": 3000, "H_0": 3000, "main_bars": "8-22φ", "tension_bars": "3-22φ", "hoops": "2-13φ@100"} | changes
    )


def test_it_lowers_F_alone():
    before, after = run_all(ductile(), ductile(id="D", N_seismic=0.375 * SQUASH))
    # Half-way from 0.25 to 0.5 the limit is the geometric mean of 1/30 and 1/250, and so μ = √3.
    assert after["cR_max"] == pytest.approx((30 * 250) ** -0.5)
    assert (before["F"], after["F"]) == pytest.approx((3.2, 1.926), abs=1e-3)
    assert all(after[key] == before[key] for key in ("M_u", "Q_su", "Q_u", "pQ_c"))


def test_it_never_relieves_the_long_term_force():
    assert run(ductile(N=0.375 * SQUASH, N_seismic=0))["eta"] == pytest.approx(0.375)


@pytest.mark.parametrize("retrofit", [[slit()], [jacket("steel")], [slit(), jacket("rc", column="S")]])
def test_a_retrofit_takes_its_columns_unless_it_has_its_own(retrofit):
    column = ductile(h_0=2100, N_seismic=0.3 * SQUASH)
    assert run(column, *retrofit)["eta"] == pytest.approx(0.3)
    assert run(column, retrofit[0] | {"N_seismic": 0.45 * SQUASH}, *retrofit[1:])["eta"] == pytest.approx(0.45)


def test_the_axial_limits_are_judged_at_it():
    column = ductile(N_seismic=0.65 * SQUASH)
    assert "axial_slit" in run(column, jacket("rc")).failing()
    assert "axial" in run(column, discontinued(column="C", N_c=1500e3)).failing()


@pytest.mark.parametrize("members", [[src_column(N_seismic=2e6)], [src_column(), slit(N_seismic=2e6)]])
def test_an_src_column_would_ignore_it_and_so_refuses_it(members):
    with pytest.raises(InputError, match="N_seismic"):
        run(*members)
