"""`column_jacket`: 2.3.9."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcdocs.book import build
from calcdocs.calc.errors import InputError
from calcdocs.checks.retrofit._columns import COLUMN_CHECKS
from calcdocs.project import load_project
from calcdocs.standards.retrofit import jackets
from tests.support import results_of

from . import column_reference as reference
from .column_support import CONTINUOUS, Outcome, column, jacket, run, run_all, slit, src_column, tall, write

CIRCULAR = {"shape": "circular", "diameter": 920, "gap": None, "R": None}
STRAPS = {"shape": "straps", "strap_width": 100, "strap_pitch": 300, "R": None}
AXIAL = {"purpose": "axial", "F_0": None}
CASES = {
    "rc": (tall(), jacket("rc")),
    "rc, depth entered": (tall(), jacket("rc", d_t2=50, hoops_2="2-D10@200")),
    "rc, capped": (tall(), jacket("rc", hoops_2="4-D16@50")),
    "rc, loaded": (tall(N=2500e3), jacket("rc")),
    "rc, loaded, 2001": (tall(N=2500e3), jacket("rc", edition="2001")),
    "rc, in tension": (tall(N=-400e3), jacket("rc")),
    "rc, weak concrete": (tall(Fc=11), jacket("rc")),
    "rc, continuous": (tall(), jacket("rc", **CONTINUOUS)),
    "rc, continuous, high compression": (tall(N=5800e3), jacket("rc", **CONTINUOUS)),
    "steel": (tall(N=2500e3), jacket("steel")),
    "steel, stronger than the hoops": (tall(hoops="2-9φ@100"), jacket("steel", t=12, R=36, sigma_wy2=325)),
    "steel, circular": (tall(), jacket("steel", **CIRCULAR)),
    "steel, straps": (tall(), jacket("steel", **STRAPS)),
    "steel, short": (column(h_0=1000), jacket("steel")),
    "carbon": (tall(), jacket("carbon", sheet="200", layers=1)),
    "carbon, capped": (tall(N=3200e3), jacket("carbon", layers=10, E_fd=280000)),
}


@pytest.mark.parametrize("name", CASES)
def test_it_agrees_with_the_reference(name):
    assert reference.agrees(run(*CASES[name]), reference.jacket(*CASES[name]))


@pytest.mark.parametrize("F", [1.27, 1.5, 2.0, 2.6, 3.2])
def test_the_target_ductility_inverts_the_formula_for_F(F):
    assert reference.index_of(jackets.target_ductility(F).m) == pytest.approx(F)


def test_the_strength_needed_gives_just_the_target_F():
    existing, wrap = tall(N=300e3, h_0=2000, H_0=2000), {"sheet": "200", "layers": 1}
    F = run(existing, jacket("carbon", **wrap))["F"]
    outcome = run(existing, jacket("carbon", F_0=F, **wrap))
    assert 1.27 < F < 3.2
    assert outcome["reqQ_su"] == pytest.approx(outcome["Q_su"])
    assert run(existing, jacket("carbon", F_0=F + 0.01, **wrap)).failing() == {"target_shear", "target_F"}


def test_shear_strength_alone_does_not_give_the_target_under_high_compression():
    assert run(tall(N=2500e3), jacket("carbon", layers=6)).failing() == {"target_F"}


def test_the_target_F_waits_for_confirmation_unless_F_is_entered():
    outcome = run(tall(), jacket("rc"), confirmed=[])
    assert (outcome.failing("INCOMPLETE"), outcome.verdicts["target_shear"]) == ({"target_F"}, "OK")
    assert run(tall(), jacket("rc", **{"direct.F": 2.5}), confirmed=[]).status == "OK"


@pytest.mark.parametrize("name", ["steel, circular", "rc, continuous, high compression"])
def test_what_goes_beyond_the_manual_waits_for_confirmation(name):
    existing, member = CASES[name]
    member = {key: value for key, value in member.items() if key != "F_0"} | {"purpose": "axial"}
    assert run(existing, member, confirmed=[]).status == "INCOMPLETE"
    assert run(existing, member).status == "OK"


@pytest.mark.parametrize(
    ("eta", "member", "failing"),
    [
        (0.6, jacket("rc", **AXIAL), set()),
        (0.61, jacket("rc", **AXIAL), {"axial_slit"}),
        (0.61, jacket("rc", edition="2001", **AXIAL), set()),
        (0.98, jacket("rc", **CONTINUOUS, **AXIAL), set()),
        (0.99, jacket("rc", **CONTINUOUS, **AXIAL), {"axial_jacket"}),
        # 0.4 + (0.012 − 127.24/(660 × 200)) × 235/20 = 0.5297, however thick the plates.
        (0.529, jacket("steel", **AXIAL), set()),
        (0.53, jacket("steel", **AXIAL), {"axial"}),
        (0.53, jacket("steel", t=12, R=36, **AXIAL), {"axial"}),
        (0.4, jacket("carbon", **AXIAL), set()),
        (0.41, jacket("carbon", **AXIAL), {"axial"}),
    ],
)
def test_axial_limits(eta, member, failing):
    assert run(tall(N=eta * 600 * 600 * 18), member).failing() == failing


@pytest.mark.parametrize(
    ("member", "failing"),
    [
        (jacket("rc", t_c=99), {"jacket_thickness"}),
        (jacket("rc", slit=29), {"slit_min"}),
        (jacket("rc", slit=51), {"slit_max"}),
        (jacket("rc", purpose="flexure"), {"no_slit"}),
        (jacket("rc", purpose="flexure", F_0=None, **CONTINUOUS), set()),
        (jacket("steel", purpose="flexure"), {"purpose"}),
        (jacket("carbon", purpose="flexure"), {"purpose"}),
        (jacket("steel", t=4.5), {"plate_thickness"}),
        (jacket("steel", gap=29), {"mortar_gap"}),
        (jacket("steel", **CIRCULAR | {"diameter": 905}), {"mortar_gap"}),
        (jacket("steel", R=17), {"corner_radius"}),
        (jacket("steel", slit_base=40, **AXIAL), {"slit_axial"}),
        (jacket("carbon", lap=199), {"lap"}),
    ],
)
def test_detailing(member, failing):
    assert run(tall(), member).failing() == failing


@pytest.mark.parametrize(
    ("member", "item", "kind"),
    [
        (jacket("steel", R=None), "corner_radius", "not_checked"),
        (jacket("steel", slit_base=0), "unslit_plates", "not_checked"),
        (jacket("steel", slit=0, **AXIAL), "unslit_plates", "to_confirm"),
        (jacket("steel", slit=45), "slit_width", "to_confirm"),
        (jacket("carbon", lap=None), "lap", "not_checked"),
        (jacket("carbon", **AXIAL), "carbon_axial", "to_confirm"),
        (jacket("rc", t_c=200), "stout_jacket", "to_confirm"),
        (jacket("rc", **CONTINUOUS), "third_level", "to_confirm"),
    ],
)
def test_open_items(member, item, kind):
    assert run(tall(), member).open[item] == kind


def test_a_continuous_jacket_in_tension_is_out_of_scope():
    outcome = run(tall(N=-100e3), jacket("rc", **CONTINUOUS))
    assert outcome.status == outcome.verdicts["compression"] == "OUT_OF_SCOPE"
    assert "M_u" not in outcome.values


def test_a_jacket_on_a_slit_column_has_its_height():
    outcome = run(column(), slit(), jacket("carbon", column="S"))
    assert reference.agrees(outcome, reference.jacket(column(h_0=2400), jacket("carbon")))


def test_an_src_column_keeps_its_moment_and_needs_the_rest():
    existing = src_column(h_0=2000, H_0=2000)
    assert run(existing, jacket("steel")).status == "INCOMPLETE"
    outcome = run(existing, jacket("steel", Q_su_SRC=1300e3, F_SRC=2.4))
    assert (outcome.status, outcome.mode, outcome["Q_u"], outcome["F"]) == ("OK", "flexural", pytest.approx(900e3), 2.4)
    assert run(existing, jacket("rc", Q_su_SRC=1300e3, **CONTINUOUS)).open["src_strength"] == "not_checked"


def test_every_kind_of_column_can_be_quoted_alike(tmp_path):
    members = [column(), slit(), jacket("steel", column="S"), jacket("rc", id="K", **CONTINUOUS)]
    project = load_project(write(tmp_path, members))
    sheets = [member.sheet for chapter in project.chapters for member in chapter.members]
    assert {sheet.check for sheet in sheets} == set(COLUMN_CHECKS)
    for sheet in sheets:
        assert sheet.quotable.keys() >= set("b D Fc N sigma_y h_0 H_0 a_g a_t M_u Q_mu Q_su Q_u pQ_c F R_my".split())
    assert [sheet.quotable["h_0"][1].base for sheet in sheets] == [1500, 2400, 2400, 1500]


def test_a_jacket_follows_the_load_cases_of_its_column(tmp_path):
    forces = {"push": 2900e3, "pull": -200e3}
    path = write(tmp_path, [tall(), jacket("steel")]) / "project.toml"
    head, existing, wrap = path.read_text("utf-8").split("[[chapter]]")
    for case, N in forces.items():
        existing += f'[[chapter.case]]\nid = "C"\ncase = "{case}"\nN = "{N} N"\n'
    path.write_text("[[chapter]]".join((head, existing, wrap)), "utf-8")
    with pytest.raises(InputError, match=r"ケース|load case"):
        load_project(tmp_path)
    wrap += "".join(f'[[chapter.case]]\nid = "J"\ncase = "{case}"\n' for case in forces)
    path.write_text("[[chapter]]".join((head, existing, wrap)), "utf-8")
    build(load_project(tmp_path), tmp_path / "out", ["md"])
    outcome = Outcome(results_of(tmp_path)["members"][1])
    for case, N in forces.items():
        expected = reference.jacket(tall(N=N), jacket("steel"))[1]
        for key in ("Q_mu", "Q_su", "F"):
            assert outcome[f"{case}.{key}"] == pytest.approx(expected[key])


@settings(max_examples=5, derandomize=True, deadline=None)
@given(st.sampled_from([235, 294, 390]), st.integers(50, 250), st.integers(2, 9), st.integers(0, 4000))
def test_more_steel_never_weakens(sigma_wy2, pitch, t, N):
    def strengths(pitch, t):
        steel = {"sigma_wy2": sigma_wy2}
        wraps = [jacket("steel", t=t, **steel), jacket("carbon", id="K", layers=t)]
        wraps.append(jacket("rc", id="L", hoops_2=f"{t}-D13@100", **steel))
        return [outcome["Q_su"] for outcome in run_all(tall(N=N * 1e3, hoops=f"2-13φ@{pitch}"), *wraps)]

    base = strengths(pitch, t)
    for stronger in (strengths(pitch - 10, t), strengths(pitch, t + 1)):
        assert all(after >= before * (1 - 1e-12) for before, after in zip(base, stronger, strict=True))


def test_the_ranges_of_a_continuous_jackets_moment_meet():
    below, above = (run(tall(N=0.4 * 840 * 840 * 18 + step), jacket("rc", **CONTINUOUS)) for step in (-1, 1))
    assert "N_max" in above.values.keys() - below.values.keys()
    assert below["M_u"] == pytest.approx(above["M_u"], rel=1e-6)
    assert below.open["flexure_range"] == "to_confirm"


def test_units_never_change_a_result():
    other = jacket("steel", t="0.6 cm", gap="0.03 m", slit="3 cm", sigma_wy2=f"{235 / 0.0980665!r} kgf/cm2")
    first, second = run(tall(), other), run(tall(), jacket("steel"))
    assert (first.values, first.open) == (pytest.approx(second.values), second.open)


@pytest.mark.parametrize(
    ("field", "member"),
    [
        ("F_0", jacket("rc", F_0=None)),
        ("F_0", jacket("rc", F_0=3.3)),
        ("t_c", jacket("rc", t_c=None)),
        ("layers", jacket("rc", layers=2)),
        ("tension_bars_2", jacket("rc", tension_bars_2="3-D16")),
        ("sigma_y2", jacket("rc", **CONTINUOUS | {"sigma_y2": None})),
        ("d_t2", jacket("rc", **CONTINUOUS | {"d_t2": 130})),
        ("d_t2", jacket("steel", d_t2=400)),
        ("shape", jacket("steel", shape=None)),
        ("diameter", jacket("steel", **CIRCULAR | {"diameter": 800})),
        ("strap_width", jacket("steel", **STRAPS | {"strap_width": 400})),
        ("F_SRC", jacket("carbon", F_SRC=2)),
    ],
)
def test_bad_input_is_refused(field, member):
    with pytest.raises(InputError, match=field):
        run(tall(), member)
