"""Random beams against the model-computed reference calculation."""

import itertools
import math
import random

import pytest

from tests.checks.max_e_reference import AREA, FACES, Reference, bars, with_units
from tests.support import beam, by_id, result_of

PLAIN = 200
BRANCHES = {
    *(f"region {region}" for region in ("I", "II", "III", "IV")),
    *("side splitting", "corner splitting"),
    *("25Fc caps stirrups", "25Fc caps rings", "1275 edge stirrups as 785", "pd capped at 2pv"),
    *("M/Qd below 1", "M/Qd between", "M/Qd above 3"),
    *("Q_su01 governs", "Q_su02 governs", "Q_su03 governs"),
    *("SD490 default", "SD490 maker"),
    *("relaxed edge distance", "above mid-depth", "below mid-depth", "stress level past its limit"),
    *("layer 1 cut off", "layer 2 cut off", "cut-off length unknown", "Qsub waives bond", "Qsub too small"),
    *("left top governs", "right top governs", "right-end opening", "mid-span opening", "mid-span bars unknown"),
    *("reduced mid stirrups", "b_e from cover", "b_e from d_cs", "j_e derived"),
    *("edge sets outside C1", "edge sets outside C2", "theta_b above 75"),
}


def section(rng):
    D, b, Fc = rng.randrange(650, 1201, 50), rng.randrange(400, 751, 50), rng.choice((21, 24, 27, 30, 36, 42, 48, 54))
    fields = {"b": b, "D": D, "L": round(D * rng.uniform(3.9, 10)), "Fc": Fc, "d_cs": rng.randint(60, 80)}
    fields["main_grade"] = rng.choice(("SD295A", "SD345", "SD390", "SD390", "SD490", "SD490"))
    if fields["main_grade"] == "SD490" and rng.random() < 0.5:
        fields["sigma_yu_SD490"] = rng.randint(540, 620)
    size = rng.choice((22, 25, 29, 32, 35, 38))
    for face in FACES:
        size = rng.choice((size, size, size, 25))
        count = rng.randint(3, min(6, b // 100))
        fields |= {f"{face}_1": f"{count}-D{size}", f"dt_{face}_1": rng.randint(60, 90)}
        if rng.random() < 0.55:
            fields |= {f"{face}_2": f"{rng.randint(2, count)}-D{size}", f"dt_{face}_2": fields[f"dt_{face}_1"] + 80}
    fields["slab_sides"] = rng.randint(0, 2)
    if fields["slab_sides"]:
        slab = f"{5 * fields['slab_sides']}-D{rng.choice((10, 13))}"
        fields |= {"slab_bars": slab, "slab_grade": rng.choice(("SD295A", "SD345")), "dt_slab": rng.randint(30, 50)}
    return fields


def along_the_span(rng, fields):
    """Cut-off bars, and a right end and a mid-span that differ from the left end."""
    name = rng.choice([name for name in ("top_1", "top_2", "top_2", "bottom_2") if name in fields])
    layer, more = bars(fields[name]), {}
    if rng.random() < 0.3:
        more[f"cutoff_{name}"] = round(fields["L"] * rng.uniform(0.3, 0.48))
    if rng.random() < 0.3:
        more[f"right_{name}"] = f"{layer.count + rng.choice((-1, 1))}-D{layer.size}"
        if rng.random() < 0.4:
            more["right_dt_top_1"] = fields["dt_top_1"] + 10
    if more and rng.random() < 0.6:
        more[f"mid_{name}"] = "なし" if name.endswith("2") else f"{layer.count - 1}-D{layer.size}"
    return more


def stirrups(rng, fields):
    strong = fields["Fc"] > 36 or (fields["Fc"] == 36 and rng.random() < 0.5)
    grade = rng.choice(("KSS785", "KH685", "SBPD1275") if strong else ("SD295A", "SD345"))
    hoop = f"{rng.choice((2, 3, 4, 4))}-{'S' if strong else 'D'}{rng.choice((10, 13, 13))}"
    pitch = rng.choice((100, 125, 150, 200))
    more = {"stirrup_grade": grade, "stirrups": f"{hoop}@{pitch}"}
    optional = {
        "mid_stirrups": f"{hoop}@{pitch + rng.choice((-25, 25, 25, 50))}",
        "cover": 40,
        "b_e": fields["b"] - rng.randint(0, 90),
        "j_e": fields["D"] - rng.randint(110, 140),
        "b_s": (fields["b"] - rng.randint(0, 100)) // (int(hoop[0]) - 1),
        "edge_pitch": rng.choice((50, 75, 100)),
        "edge_offset": rng.randint(45, 70),
        "L_b": round(fields["D"] * rng.uniform(0.69, 0.85)),
    }
    return more | {name: value for name, value in optional.items() if rng.random() < 0.3}


def hole(rng, D):
    """A diameter and an eccentricity, a few of them out of scope."""
    H = rng.choice([H for H in (100, 125, 150, 175, 200, 250, 300) if H <= D / 3.45][-4:])
    return H, rng.choice((0, 1, -1)) * round((D / 2 - H / 2 - D / 3.5) * rng.uniform(0.3, 1.03))


def openings(rng, fields):
    b, D, L = fields["b"], fields["D"], fields["L"]
    area, letter = b * (D / 2 - 50), "D" if fields["stirrup_grade"].startswith("SD") else "S"
    more = {"buckling_grade": rng.choice(("SD295A", "SD345"))}
    for end in ("", "right_")[: rng.choice((1, 1, 2))]:
        H, e = hole(rng, D)
        size, ring = rng.choice((13, 13, 16)), 13 if H < 200 else rng.choice((13, 16))
        # Sized to scatter about the bounds on pv and pd, so that verdicts fall on both sides.
        sized = {
            "edge_stirrups": f"4-{letter}{size}",
            "edge_sets": math.ceil(rng.uniform(0.004, 0.011) * area / (4 * AREA[size])),
            "web_rings": f"2-S{ring}",
            "web_sheets": math.ceil(rng.uniform(0.003, 0.012) * area / (2.83 * AREA[ring])),
            "buckling_bars": f"{rng.choice((4, 6, 6))}-D{rng.choice((13, 16, 19, 19))}",
        }
        place = {"H": H, "e": e, "A": round(D * rng.uniform(0.32, 1.01))}
        more |= {end + name: value for name, value in (place | sized).items()}
    if L > 6 * D and rng.random() < 0.5:
        first = round(more["A"] + D * rng.uniform(1.95, 2.6))
        more["mid_x"] = [first, first + round(D * rng.uniform(0.95, 1.5))][: 1 + (L > 8 * D)]
        holes = [hole(rng, D) for _ in more["mid_x"]]
        more |= {"mid_H": [H for H, _ in holes], "mid_e": [e // 3 for _, e in holes]}
        more |= {"mid_edge_sets": rng.choice((1, 2, 2, 3)), "mid_web_rings": "2-S10", "mid_web_sheets": 3}
    return more


def random_beam(seed):
    rng = random.Random(seed)
    fields = section(rng)
    for part in (along_the_span, stirrups, openings):
        fields |= part(rng, fields)
    # Q_L aims at a stress level, since few beams would reach regions II to IV by chance.
    Q_mu = Reference(fields | {"Q_L": 0}).values["Q_mu"]
    aim = rng.choice((0, rng.uniform(0.04, 0.072))) * fields["b"] * fields["D"] * fields["Fc"] / 1e3
    return fields | {"Q_L": round(max(aim - Q_mu, rng.uniform(20, 120)), 1)}


def rare_beams(branch, count=5):
    """Seeds past the plain sample for a branch that it seldom takes; the reference is quick enough to search with."""
    seeds = (seed for seed in range(PLAIN, 50 * PLAIN) if reaches(Reference(random_beam(seed)), branch))
    return list(itertools.islice(seeds, count))


def reaches(reference, branch):
    return branch in reference.branches and reference.status != "OUT_OF_SCOPE"


SEEDS = sorted({*range(PLAIN), *rare_beams("Qsub waives bond"), *rare_beams("region III")})


def values_of(result):
    return {key: entry["value"] for key, entry in result["values"].items()}


def statuses_of(result):
    return {name: verdict["status"] for name, verdict in by_id(result["verdicts"]).items()}


@pytest.mark.parametrize("seed", SEEDS)
def test_a_random_beam_agrees_with_the_reference(seed):
    fields = random_beam(seed)
    expected, result = Reference(fields), result_of(with_units(fields))
    values, statuses = values_of(result), statuses_of(result)
    assert {key: values.get(key) for key in expected.values} == pytest.approx(expected.values, rel=1e-9)
    assert {name: statuses.get(name) for name in expected.verdicts} == expected.verdicts
    assert {item["id"] for item in result["open_items"] if item["kind"] == "not_checked"} == expected.not_checked
    assert result["status"] == expected.status


@pytest.fixture(scope="module")
def sample():
    return [Reference(random_beam(seed)) for seed in SEEDS]


@pytest.mark.parametrize("branch", sorted(BRANCHES))
def test_the_sample_reaches_the_branch_in_scope(sample, branch):
    assert sum(reaches(each, branch) for each in sample) >= 5


def test_the_sample_has_every_status_and_no_unlisted_branch(sample):
    assert {each.status for each in sample} == {"OK", "NG", "INCOMPLETE", "OUT_OF_SCOPE"}
    assert set().union(*(each.branches for each in sample)) == BRANCHES


def converted(value, units):
    if isinstance(value, list):
        return [converted(each, units) for each in value]
    number, _, unit = str(value).partition(" ")
    return f"{float(number) / units[unit][1]!r} {units[unit][0]}" if unit in units else value


@pytest.mark.parametrize(
    "units",
    [
        {"mm": ("m", 1000), "N/mm2": ("MPa", 1), "kN": ("N", 0.001)},
        {"mm": ("cm", 10), "N/mm2": ("kgf/cm2", 0.0980665), "kN": ("tf", 9.80665)},
    ],
    ids=["metres", "gravitational"],
)
# 4G1 lies exactly on H = D/3.5 and 7G1 on Fc = 36, where the rounding of a conversion could turn a verdict.
@pytest.mark.parametrize("example", ["4G1", "7G1", 0, 1, 2, 3])
def test_the_units_of_the_input_never_change_a_result(example, units):
    fields = beam(example) if isinstance(example, str) else with_units(random_beam(example))
    expected, result = result_of(fields), result_of({name: converted(value, units) for name, value in fields.items()})
    assert values_of(result) == pytest.approx(values_of(expected), rel=1e-9)
    assert statuses_of(result) == statuses_of(expected)
    assert (result["status"], result["open_items"]) == (expected["status"], expected["open_items"])
