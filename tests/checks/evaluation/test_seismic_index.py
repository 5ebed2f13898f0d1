"""Is of small buildings, each worked out apart from the code."""

import random
from math import sqrt

import pytest

from .reference import seismic_index
from .support import CONFIRMED, book, building, evaluated, row, run, storey

approx = pytest.approx
SAFE = {"second_class": False}


def test_walls_govern_by_the_strength_dominant_formula():
    # (6000 + 0.72 x 2000)/10000 at F = 1.0.
    found = evaluated(row("W", "wall", 3000, 1, count=2), row("C", "flexural_column", 200, 1.5, count=10), S_D=0.9)
    assert [found["values"][key] for key in ("E_0", "F_u", "I_s", "C_TU_S_D")] == approx([0.744, 1, 0.6696, 0.6696])
    assert (found["status"], found["conclusions"]["existing.formula"]) == ("OK", "strength")
    assert found["ratio"] == approx(0.6 / 0.6696)


def test_ductile_columns_govern_alone():
    found = evaluated(row("C", "flexural_column", 350, 3.2, count=10), of=building(T=0.9))
    assert (found["values"]["I_s"], found["values"]["C_TU"]) == approx((0.35 * 3.2 * 0.9, 0.35))


def test_two_groups_govern_by_the_root_formula():
    found = evaluated(row("W", "wall", 4000, 1), row("C", "flexural_column", 3200, 2.6))
    assert found["values"]["I_s"] == approx(sqrt(0.4**2 + (0.32 * 2.6) ** 2))
    assert (found["values"]["F_u"], found["values"]["C_TU"]) == approx((2.6, 0.32))
    assert found["conclusions"]["existing.formula"] == "ductility"


def test_four_indices_make_three_groups():
    rows = [row("W", "wall", 1000, 1), row("V", "brace", 1900, 2), row("D", "brace", 100, 2.1)]
    found = evaluated(*rows, row("C", "flexural_column", 3500, 3.2))
    assert found["values"]["E_0"] == approx(sqrt(0.1**2 + (0.2 * 2) ** 2 + (0.35 * 3.2) ** 2))


def test_a_brittle_prime_element_holds_the_storey_to_its_own_drift():
    shear = row("V", "shear_column", 2000, 1.1, R_my=0.005, Q_mu=2200)
    others = [row("W", "wall", 3000, 1), shear, row("C", "flexural_column", 2000, 2.6)]
    found = evaluated(row("E", "brittle_column", 1000, 0.8), *others)
    C = (1000 + 0.65 * 3000 + (0.3 + 0.7 * 0.002 / 0.005) * 2200 + 0.51 * 2000) / 10000
    assert (found["values"]["I_s"], found["values"]["existing.F_lim"]) == approx((0.8 * C, 0.8))
    assert (found["status"], found["conclusions"]["weaknesses"]) == ("NG", "brittle_columns")
    # Where its load can be carried without it, it counts for nothing at F = 1.0.
    found = evaluated(row("E", "brittle_column", 1000, 0.8, **SAFE), *others)
    assert found["values"]["I_s"] == approx((3000 + 0.86 * 2200 + 0.72 * 2000) / 10000)
    assert found["open_items"]["second_class"] == "to_confirm"


def test_a_point_too_weak_for_CTU_SD_is_not_the_ultimate_limit():
    found = evaluated(row("W", "wall", 3000, 1), row("C", "flexural_column", 2500, 3.2))
    assert (found["values"]["I_s"], found["values"]["F_u"]) == approx((0.3 + 0.72 * 0.25, 1))
    assert found["verdicts"] == {"I_s": "NG", "C_TU_S_D": "OK"}
    alone = evaluated(row("C", "flexural_column", 2500, 3.2))
    assert (alone["values"]["I_s"], alone["verdicts"]) == (approx(0.8), {"I_s": "OK", "C_TU_S_D": "NG"})


def test_a_storey_exactly_on_both_targets_passes():
    assert evaluated(row("C", "flexural_column", 3000, 2))["status"] == "OK"


@pytest.mark.parametrize(
    ("distribution", "factor"),
    [("linear", 4 / 5), ("Ai", 1 / (1 + (1 / sqrt(0.6) - 0.6) * 0.48 / 1.72))],
)
def test_the_storey_factor(distribution, factor):
    three = building(height="12 m", W="4000 kN; 3500 kN; 2500 kN", distribution=distribution)
    found = evaluated(row("W", "wall", 4500, 1, storey=2), of=three, storey=2)
    assert found["values"]["I_s"] == approx(factor * 0.75)


def test_the_weaker_sign_governs():
    signed = [row("P", "wall", 5000, 1, sign="positive"), row("N", "wall", 3500, 1, sign="negative")]
    values = evaluated(row("W", "wall", 2000, 1), *signed)["values"]
    assert [values[key] for key in ("existing.positive.I_s", "existing.negative.I_s", "I_s")] == approx(
        [0.7, 0.55, 0.55]
    )


def test_an_src_storey_reads_its_indices_one_step_up():
    rows = [row("E", "brittle_column", 2000, 1), row("W", "wall", 3000, 1.27), row("C", "flexural_column", 1000, 3.5)]
    found = evaluated(*rows, of=building(structure="SRC_lattice"))
    assert found["values"]["I_s"] == approx(0.2 + 0.65 * 0.3 + 0.51 * 0.1)
    assert found["inputs"]["C_To"]["value"] == approx(0.28)
    assert evaluated(rows[2])["status"] == "OUT_OF_SCOPE"


def test_SD_from_Fes():
    found = evaluated(row("W", "wall", 8000, 1), S_D=None, F_es=1.25, S_D_0=0.95)
    assert found["values"]["I_s"] == approx(0.8 * 0.95 / 1.25)


def test_no_verdict_passes_on_an_unconfirmed_formula():
    rows = (row("W", "wall", 4000, 1), row("C", "flexural_column", 3200, 2.6))
    for name in ("diagnosis.whole", "diagnosis.two_groups"):
        found = run(building(), *rows, storey(), confirmed=[other for other in CONFIRMED if other != name])
        assert found["S"]["verdicts"]["I_s"] == "INCOMPLETE"


def random_rows(seed, count):
    rng, rows = random.Random(seed), []
    for _ in range(count):
        kind = rng.choice(["flexural_column"] * 3 + ["shear_column", "wall", "brace", "external", "brittle_column"])
        most = {"flexural_column": 3.2, "shear_column": 1.27}.get(kind, 2)
        F = 0.8 if kind == "brittle_column" else rng.choice([1, round(rng.uniform(1, most), 2), most])
        one = {"kind": kind, "F": F, "Q_u": rng.randint(100, 6000 // count + 200), "count": rng.randint(1, 5)}
        if kind in ("flexural_column", "shear_column") and rng.random() < 0.6:
            one["R_my"] = round(rng.uniform(0.004, 0.0066), 4)
            one |= {"Q_mu": one["Q_u"] + rng.randint(0, 90)} if kind == "shear_column" else {}
        rows.append(one | {"second_class": rng.random() < 0.5 / count})
    return rows


@pytest.mark.parametrize("seed", range(14))
def test_any_list_agrees_with_trying_every_grouping(seed):
    rows = random_rows(seed, 2 + seed % 14)
    values = evaluated(*(row(f"r{n}", **one) for n, one in enumerate(rows)), of=building(T=0.95), S_D=0.9)["values"]
    assert (values["I_s"], values["C_TU_S_D"]) == approx(seismic_index(rows, 10000, 1, 0.9, 0.95))


@pytest.mark.parametrize("lang", ["ja", "en"])
def test_a_long_list_is_printed_and_proved(tmp_path, lang):
    rows = [row(f"r{n}", **one) for n, one in enumerate(random_rows(3, 24))]
    text = book(tmp_path, building(), *rows, storey(F_r=1.13), lang=lang)
    assert '<span class="tag">M24</span> | r23 |' in text
