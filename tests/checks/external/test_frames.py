"""External moment frames, against the mechanism worked out in plain floats and by virtual work."""

import pytest

from calcdocs.calc.records import OpenItem
from tests.weakening.walk import example

from .support import ADDED, D13, D25, GROUND, UPPER, arakawa, floor, run, starter, verdict

CHECK = "external_frame"
NO_INNER = {"N_L_inner": None, "n_inner": None}
T = 4 * D25 * 0.345
M_G = 0.9 * T * 0.73
Q_G = 2 * M_G / 5.2
M_NODE = M_G * 6 / 5.2


def column_moment(N):
    steel = 0.8 * 5 * D25 * 0.345 * 0.8
    return steel + (0.5 * N * 0.8 * (1 - N / 12000) if N >= 0 else 0.4 * N * 0.8)


def test_one_storey_on_a_foundation_beam():
    m = run(CHECK)
    loads = {"tension": 40 - Q_G, "compression": 40 + Q_G, "inner": 80}
    M_u = {place: column_moment(N) for place, N in loads.items()}
    # The end columns hinge at the foot only, and the inner one, under two beams, may hinge at both ends.
    Q = {place: (M_NODE + M_u[place]) / 2.9 for place in loads}
    Q["inner"] = min((2 * M_NODE + M_u["inner"]) / 2.9, 2 * M_u["inner"] / 2.5)
    assert (m["Q_u"], m.mode) == (pytest.approx(sum(Q.values())), "flexural")
    foot = {place: M_u[place] + 0.7 * Q[place] for place in loads}
    Q_GF = (foot["compression"] + foot["inner"] / 2) / 6
    assert (m["Q_DV"], m["N_EF"]) == pytest.approx(((Q_G + Q_GF) / 2, Q_G + Q_GF))
    assert verdict(m, "inner_joint.column_joint")[0] == pytest.approx(1.4 * (Q_G + Q_GF) / 4)
    for place, N in loads.items():
        rest = (30, M_u[place] / Q[place] / 0.73, 3 * D13 / 50e3, 295, N / 400)
        mean = arakawa(0.068, 500 * D25 / 365e3, *rest) * 500 * 0.73 * 7 / 8
        assert verdict(m, f"{place}.column_shear") == pytest.approx((1.25 * Q[place], mean))
        assert m[f"{place}.Q_su"] == pytest.approx(arakawa(0.053, 500 * D25 / 400e3, *rest) * 320)
    panel = 0.85 * 0.8 * 30**0.7 * 0.475
    assert verdict(m, "upper_panel.inner.panel_shear") == pytest.approx(
        (1.1 * (2 * T - Q["inner"] / 2), 0.7 * panel * 800)
    )
    assert verdict(m, "upper_panel.tension.panel_shear") == pytest.approx(
        (1.1 * (T - Q["tension"] / 2), 0.4 * panel * 650)
    )
    assert (m["alpha_500"], m["alpha_250"], m["p_g"], m["lamb_c"]) == pytest.approx((0.51, 0.72, 14 * D25 / 4000, 5))
    assert m["F"] == min(m["column.F"], m.others["EG1"]["F"])


def test_a_foundation_beam_that_yields_is_ng_and_gives_no_ductility():
    weak = starter("external_beam", id="FG1", foundation=True)
    m = run(CHECK, weak)
    at_yield = column_moment(40 + Q_G) + 0.4 * 2 * M_NODE / 3.6
    assert verdict(m, "compression.base_beam_moment") == pytest.approx((at_yield, M_NODE))
    assert (m.status, m["F"]) == ("NG", 0.8)
    meant = run(CHECK, weak | {"foundation": False})
    assert (meant.status, meant["Q_u"]) == ("OK", m["Q_u"])
    assert meant["F"] == min(meant["column.F"], meant.others["FG1"]["F"])


def three_storeys(**changes):
    top = starter(CHECK, id="F3", lower_beam="EG1", **UPPER, **changes)
    return run(CHECK, top, **UPPER, tier=2, above="F3", lower_beam="EG1", **changes)


def test_a_middle_storey_does_the_work_of_one_floor_of_beams():
    m = three_storeys()
    assert m["Q_u"] * 3.6 == pytest.approx(2 * 2 * M_NODE)
    assert m["N_E"] == pytest.approx(2 * Q_G)
    assert verdict(m, "inner.strong_column") == pytest.approx((M_NODE * 2.8 / 3.6, column_moment(80)))
    Q_cu = (m["inner.Q_c"] + m.others["F3"]["inner.Q_c"]) / 2
    assert verdict(m, "upper_panel.inner.panel_shear") == pytest.approx((1.1 * (2 * T - Q_cu), 0.68 * 30**0.7 * 380))


def test_a_weak_column_is_ng_and_limits_the_strength():
    m = three_storeys(tension_bars="2-D25")
    assert "inner.strong_column" in m.failed
    assert m["inner.Q_c"] == pytest.approx(2 * m["inner.M_u"] / 2.8)


def test_a_frame_that_shears_has_no_ductility():
    m = run(CHECK, hoops="2-D10@300", main_bars="20-D32", tension_bars="8-D32")
    least = min(m[f"{place}.Q_su"] / m[f"{place}.Q_c"] for place in ("tension", "compression", "inner"))
    assert (m.status, m.mode, m["F"]) == ("NG", "shear", 0.8)
    assert m["Q_u"] == pytest.approx(least * m["Q_f"])


def test_mid_storey_added_frame_of_one_span():
    hung = {"support": "mid_storey", "connector": "J3", "n_column": 24, "D_L": "50 kN", "Q_A_wing": "900 kN"}
    single = {"spans": 1, "N_L_inner": None, "n_inner": None, "lower_beam": "EG1"}
    m = run(CHECK, *floor(), **{**ADDED, **GROUND, **hung, **single})
    assert m["Q_u"] == pytest.approx(4 * M_NODE / 3.6)
    assert m["end_joint.Q_DV2"] == pytest.approx(Q_G + 100)


@pytest.mark.parametrize("changes", [{"N_L": "20000 kN", "N_F": "20000 kN"}, {"Fc": "70 N/mm2"}])
def test_outside_the_formulas(changes):
    m = run(CHECK, **changes)
    assert m.status == "OUT_OF_SCOPE"
    assert "Q_u" not in m


def test_an_analysed_frame_needs_its_columns_depth_and_an_added_one_no_column_shears():
    assert "top.connectors_fit" in run("analysed_frame", D_c=None).unchecked
    added = run("analysed_frame", *floor(), **ADDED, D_c=None, Q_G_upper=None, Q_G_lower=None)
    assert (added["Q_u"], "Q_DV" in added) == (640, False)


def test_an_entered_index():
    assert run(CHECK, **{"direct.F": 1.6})["F"] == 1.6
    assert run(CHECK, **{"direct.F": 5}).status == "OUT_OF_SCOPE"


@pytest.mark.parametrize(
    ("F", "count", "drift"), [(0.8, 1, 500), (1.0, 2, 250), (1.27, 3, 150), (1.6, 4, 115), (2, 5, 80)]
)
def test_table_2_4_3(F, count, drift):
    shears = [200, 400, 600, 700, 750][:count]
    m = run("analysed_frame", F=F, Q_R=[f"{Q} kN" for Q in shears])
    assert (m["R"], m["Q_u"], m["alpha_500"]) == pytest.approx((1 / drift, shears[-1], 200 / shears[-1]))
    assert m["top.Q_D"] == 760


def test_f_is_the_second_levels():
    """Columns 600 x 800 and 2,000 clear, with 6-D29 in tension. At beam yield their margin would give 3.2."""
    m = example("apartment-external-frame").members["EF2"].sheet
    a_t, N = 6 * 642.4, 575e3
    Q_mu = 2 * (0.8 * a_t * 390 * 800 + 0.5 * N * 800 * (1 - N / (480e3 * 36))) / 2000
    Q_su = arakawa(0.053, a_t / 4800, 36, 1000 / 730, 4 * D13 / 60e3, 295, N / 480e3) * 600 * 640
    mu = 150 * (1 / 250 + 1 / 150) / 2 * (1 + 10 * (Q_su / Q_mu - 1))
    assert m.values["F"].base == pytest.approx((2 * mu - 1) ** 0.5 / (0.75 * (1 + 0.05 * mu)))
    assert m.values["F"].base == pytest.approx(1.61, abs=0.005)
    assert m.values["column.eta"].base == pytest.approx((375e3 + m.values["N_E"].base) / (480e3 * 36))
    assert [item.id for _, item in m.entries(OpenItem) if item.warning] == ["shear_at_mechanism"]


def test_a_short_column_that_the_beams_protect_is_still_extremely_brittle():
    short = {"H": "2400 mm", "lower_beam": "EG1", "hoops": "2-D13@100", "tension_bars": "7-D25", "spans": 1}
    m = run(CHECK, **short, **NO_INNER)
    assert run(CHECK, **short, **NO_INNER, **{"direct.F": 1.27}).status == "OUT_OF_SCOPE"
    Q_mu = 2 * (column_moment(40) + 0.8 * 2 * D25 * 0.345 * 0.8) / 1.6
    assert m["second.end.Q_su"] < m["second.end.Q_mu"] == pytest.approx(Q_mu)
    assert (m.mode, m["F"]) == ("flexural", 0.8)


def test_a_joint_has_the_weaker_of_its_concretes():
    m = run(CHECK, starter("external_beam", Fc="21 N/mm2"))
    assert m["F_j"] == pytest.approx(0.8 * 21**0.7)


def test_a_frame_weighs_at_least_its_concrete():
    own = 24 * (0.45 * 0.8 * 6 + 0.5 * 0.8 * 2.5)
    assert verdict(run(CHECK, W="1 kN"), "tie_O.out_of_plane")[0] == pytest.approx(1.4 * own)
    assert verdict(run("external_floor", W="1 kN"), "beam_tension")[0] == pytest.approx(24 * (0.4 + 1.2) * 1.2)


def test_an_analysed_frame_balances_its_shear():
    top = starter("analysed_frame", id="UP", **UPPER)
    m = run("analysed_frame", top, tier=2, above="UP", N_E="1 kN", Q_G_upper="1 kN", Q_G_lower="1 kN")
    assert verdict(m, "uplift")[0] == pytest.approx(0.7 * 760 * (3.6 + 1.8) / 6)
    assert verdict(m, "end_joint.column_joint")[0] == pytest.approx(1.4 * 760 * 1.8 / 6)
