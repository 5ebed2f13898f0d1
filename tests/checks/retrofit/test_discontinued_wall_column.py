"""`discontinued_wall_column`: 2.3.3."""

import pytest

from calcdocs.calc.errors import InputError

from . import column_reference as reference
from .column_support import CONTINUOUS, discontinued, jacket, run, src_column, tall

CORE = 600 * 600 * 18
AXIAL = {"purpose": "axial", "F_0": None}
SRC = src_column(h_0=2000, H_0=2000)
BOLTS = {"base": "bare", "A_s": 1800, "sigma_us": 400, "sigma_u": 380}


def test_a_bare_column_is_evaluated_at_the_mechanisms_force():
    mode, values = reference.column(tall(N=3000e3))
    del values["pQ_c"]
    assert reference.agrees(run(tall(), discontinued(column="C")), (mode, values))


@pytest.mark.parametrize(
    "member", [jacket("rc", **AXIAL), jacket("rc", **CONTINUOUS, **AXIAL), jacket("steel", **AXIAL)]
)
def test_so_is_a_jacketed_one(member):
    outcome = run(tall(), member, discontinued())
    assert reference.agrees(outcome, reference.jacket(tall(N=3000e3), member))
    assert outcome.status == "OK"


@pytest.mark.parametrize(
    ("hoops", "eta", "status"),
    [("2-9φ@200", 0.4, "OK"), ("2-9φ@200", 0.41, "NG"), ("2-9φ@100", 0.5, "OK"), ("2-9φ@100", 0.51, "NG")],
)
def test_the_limit_of_a_bare_column(hoops, eta, status):
    assert run(tall(hoops=hoops), discontinued(column="C", N_c=eta * CORE)).status == status


@pytest.mark.parametrize(
    ("eta", "member", "failing"),
    [
        (0.59, jacket("rc"), set()),
        (0.6, jacket("rc"), {"method_range"}),
        (0.65, jacket("rc", edition="2001"), {"method_range", "axial_slit"}),
        (0.65, jacket("steel", t=9, R=27), {"method_range", "axial"}),
        (0.5, jacket("steel", t=2), {"axial"}),
        (0.9, jacket("rc", **CONTINUOUS), set()),
        (1.0, jacket("rc", **CONTINUOUS), {"axial_jacket"}),
        (0.3, jacket("carbon"), {"method"}),
        (0.5, jacket("rc", hoops_2="2-D13@125"), {"hoop_pitch"}),
        (0.5, jacket("rc", main_bars_2="8-D13"), {"bar_size"}),
        (0.5, jacket("rc", main_bars_2="8-D10", hoops_2="2-9φ@100"), {"bar_size"}),
        (0.5, jacket("rc", main_bars_2="8-D13", hoops_2="2-D10@100"), set()),
    ],
)
def test_the_method_must_suit_the_axial_ratio(eta, member, failing):
    assert run(tall(), member, discontinued(N_c=eta * CORE)).failing() == failing


def test_a_jacket_must_make_the_column_yield_first():
    assert reference.jacket(tall(h_0=1100, N=0.4 * CORE), jacket("steel"))[0] != "flexural"
    assert run(tall(h_0=1100), jacket("steel"), discontinued(N_c=0.4 * CORE)).failing() == {"flexural_mode"}


def test_a_jacket_with_no_longitudinal_bars_is_not_checked():
    assert run(tall(), jacket("rc", main_bars_2=None), discontinued()).open["bar_size"] == "not_checked"


@pytest.mark.parametrize(("N_t", "status"), [(2500e3, "OK"), (2550e3, "NG")])
def test_rupture_at_a_bare_base(N_t, status):
    outcome = run(SRC, discontinued(column="C", N_t=N_t, eta_u_SRC=0.5, **BOLTS))
    assert [outcome["T_u"], outcome["reqT_u"]] == pytest.approx([16 * 380.1 * 380 + 1800 * 400, 1.2 * N_t])
    assert outcome.status == status


def test_added_bars_carry_tension_only_if_they_run_through():
    member = discontinued(N_t=500e3, sigma_u=380, sigma_u2=490)
    assert run(tall(), jacket("rc"), member)["T_u"] == pytest.approx(16 * 380.1 * 380)
    assert run(tall(), jacket("rc", **CONTINUOUS), member)["T_u"] == pytest.approx(16 * 380.1 * 380 + 8 * 286.5 * 490)


def test_an_src_column_needs_its_limit_and_its_tension():
    outcome = run(SRC, discontinued(column="C"))
    assert (outcome.status, outcome.open["axial"], outcome.open["tension"]) == ("INCOMPLETE", *["not_checked"] * 2)


@pytest.mark.parametrize(("web", "before"), [("full", 0.55), ("open", 0.5), (None, 0.5)])
def test_plates_raise_the_limit_of_an_src_column(web, before):
    plates = jacket("steel", t=4, Q_su_SRC=1300e3, F_SRC=2.4)
    outcome = run(SRC, plates, discontinued(N_c=5000e3, N_s_SRC=1000e3, N_t=0, steel_web=web))
    assert [outcome["eta"], outcome["eta_H"]] == pytest.approx(
        [4000e3 / CORE, before + (0.012 - 127.24 / 660 / 200) * 235 / 20]
    )
    assert (outcome.status, outcome.mode) == ("OK", "flexural")


def test_an_rc_jacket_on_an_src_column_is_rated_on_its_whole_section():
    wrap = jacket("rc", Q_su_SRC=1300e3, F_SRC=2.4)
    assert run(SRC, wrap, discontinued(N_t=0, eta_u_SRC=0.5))["eta"] == pytest.approx(3000e3 / (840 * 840 * 18))


@pytest.mark.parametrize(
    ("field", "changes"), [("N_c", {"N_c": 900e3}), ("eta_u_SRC", {"eta_u_SRC": 0.5}), ("base", {"A_s": 900})]
)
def test_bad_input_is_refused(field, changes):
    with pytest.raises(InputError, match=field):
        run(tall(), discontinued(column="C", **changes))
