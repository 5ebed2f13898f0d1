import pytest

from calcdocs.checks.block import _example

from .blocks import PLAIN, analysis, changed, run


def test_the_starter_block_passes_from_end_to_end():
    found = run([*_example.MODELLED, *_example.ANALYSES, _example.COMPARISON])
    assert {name: one.status for name, one in found.items() if one.status not in ("OK", "COMPUTED")} == {}
    assert found["D1"]["y.storey.1.R_lim"] == 0.005


def test_the_piers_of_a_doorway_under_a_whole_wall_have_their_factors_but_gain_nothing():
    found = run([*PLAIN, analysis("strength", "S", direction="y", storey=2, Z_0=1)])["S"]
    assert (found["n_f"], found["alpha_b"], found["positive.wall.1.k_s"]) == (2, 1, 0)
    assert found["k_B"] == pytest.approx(3 / 4 * 1.5 * 1.3 * 0.2)
    assert found["positive.wall.1.Q_mu"] == pytest.approx(150 / (2 / 3 * found["H"] / 1000))


def test_the_second_level_feeds_the_seismic_index_and_that_the_comparison():
    strengths = [analysis("strength", state, state, direction="y", storey=2, Z_0=1) for state in ("before", "after")]
    whole = {
        "id": "E", "check": "seismic_building", "structure": "RC", "height": "@B.H", "Fc": "18 N/mm2", "Z": 1, "T": 1,
        "W": "700 kN; 700 kN; 500 kN", "distribution": "Ai",
    }  # fmt: skip
    place = {"building": "E", "storey": 2, "direction": "Y"}
    rows = [
        {"id": f"r-{state}", "check": "storey_member", "kind": "wall", "Q_u": f"@{state}.Q_u", "F": f"@{state}.F"}
        | place
        | stage
        for state, stage in (("before", {"removed": "retrofitted"}), ("after", {"stage": "retrofitted"}))
    ]
    index = {"id": "I", "check": "seismic_storey", "S_D": 1, **place}
    comparison = {"id": "D", "check": "block_comparison", "building": "B", "evaluations": "I"}
    found = run([*changed(PLAIN, "A1", Delta_W="0 kN"), *strengths, whole, *rows, index, comparison])
    I_s = found["after"]["Q_u"] / found["B"]["after.storey.2.Q_i"]
    assert found["I"]["retrofitted.I_s"] == pytest.approx(I_s)
    assert found["D"].entry["inputs"]["y.storey.2.I_s_after"]["value"] == pytest.approx(I_s)
    assert found["D"].open["y.index"] == "not_checked"  # the other storeys
