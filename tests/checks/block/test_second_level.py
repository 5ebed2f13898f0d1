import pytest

from .blocks import PLAIN, analysis, changed, refusal, run

WALL = {
    "id": "W", "check": "continuous_wall", "l": "1800 mm", "H": "13 m", "n_f": 5, "M_u": "950 kN*m",
    "Q_su": "480 kN", "coupled": True, "l_s": "1700 mm", "N_0": "310 kN", "N_e": "90 kN", "Z_0": 0.9,
}  # fmt: skip


def flexural(M_u, H, floors, N=0, length=0, l_s=1, alpha_b=1, Z_0=1):
    """(解4.3.1), in kN and m."""
    k = (2 * floors - 1) / (2 * floors) * 1.5 * alpha_b * 1.3 * 0.2
    return M_u / (2 * H / 3) + (min(k, 0.6) + min(0.9 * length / l_s * k, 0.6)) * N * Z_0


@pytest.mark.parametrize(
    ("changes", "Q_mu"),
    [
        ({}, flexural(950, 13, 5, 400, 1.8, 1.7, Z_0=0.9)),
        ({"l_s": None, "N_e": None}, flexural(950, 13, 5, 310, Z_0=0.9)),
        ({"n_sb": 5, "n_wb": 20}, flexural(950, 13, 5, 400, 1.8, 1.7, 1.25, 0.9)),
        ({"n_sb": 20, "n_wb": 20}, 950 / (26 / 3) + 1.2 * 400 * 0.9),
        ({"coupled": False, "l_s": None, "N_0": None, "N_e": None}, 950 / (26 / 3)),
    ],
)
def test_one_wall(changes, Q_mu):
    found = run([WALL | changes])["W"]
    assert found["Q_mu"] == pytest.approx(Q_mu)
    assert found["Q_u"] == pytest.approx(min(Q_mu, 480))
    assert found.says("mode") == ("flexural" if Q_mu < 480 else "shear")
    assert (found["F"], found.status) == (1, "COMPUTED")


def test_limits_of_one_wall():
    assert run([WALL | {"n_f": 6}])["W"].status == "OUT_OF_SCOPE"
    assert run([WALL | {"alpha_r": 1.2}])["W"].open["alpha_r"] == "to_confirm"
    assert "on its own" in refusal([WALL | {"coupled": False}])
    assert "more than the wall beams" in refusal([WALL | {"n_sb": 3, "n_wb": 2}])


def storey(members=PLAIN, **fields):
    return run([*members, analysis("strength", "S", Z_0=1, **fields)])["S"]


def test_a_storey_takes_its_beams_from_the_description():
    found = storey(direction="x", storey=1)
    leading, trailing = flexural(500, 7.8, 3, 200), flexural(500, 7.8, 3, 200, 2, 1.5)
    middle = min(flexural(1000, 7.8, 3, 300, 3, 1.5), 450)
    assert found["Q_u"] == pytest.approx(2 * (leading + middle + trailing))


def test_a_storey_takes_the_weaker_sense():
    right = flexural(150, 5.2, 2, 100) + min(flexural(2000, 5.2, 2, 400, 4.1, 0.9), 800)
    left = flexural(150, 5.2, 2, 100, 1, 0.9) + flexural(2000, 5.2, 2, 400)
    found = storey(changed(PLAIN, "A1", storey=[2, 3]), direction="y", storey=2)
    assert (found["positive.Sigma_Q_u"], found["negative.Sigma_Q_u"]) == pytest.approx((2 * right, 2 * left))
    assert found["Q_u"] == pytest.approx(2 * min(right, left))
    assert storey(direction="y", storey=2, state="before")["Q_u"] == pytest.approx(2 * flexural(4000, 5.2, 2))


def test_an_opening_with_no_beam_gives_no_help():
    found = storey(changed(PLAIN, "O1", beam=None), direction="x", storey=3)
    assert found["Q_u"] == pytest.approx(2 * (2 * flexural(500, 2.6, 1) + 450))


def test_limits_of_a_storey():
    assert storey(changed(PLAIN, "W1", M_u=None), direction="x", storey=1).status == "INCOMPLETE"
    hanging = changed(PLAIN, "Y1", storey_1="W1")
    assert storey(hanging, direction="x", storey=3).status == "OUT_OF_SCOPE"
    assert "no wall" in refusal([*PLAIN, analysis("strength", "S", Z_0=1, direction="x", storey=4)])
