"""Weakening never improves a result: seeded walks in which every step makes a member worse.

A family's test names, for each check, the ways to weaken it and the results that must not rise. What mechanics lets
rise is listed there with its reason.
"""

import random
import re
from functools import cache

from calcdocs.calc.errors import InputError
from calcdocs.project import load_project
from calcdocs.project.variants import Variants

from ..support import ROOT


def scaled(least, most):
    """A way that multiplies a number, or each of a list."""

    def way(value, rng):
        factor = rng.uniform(least, most)
        items = value if isinstance(value, tuple) else (value,)
        written = [f"{item.magnitude * factor:.5g} {item.unit.name}".strip() for item in items]
        return written if isinstance(value, tuple) else written[0]

    return way


lower, higher = scaled(0.7, 0.98), scaled(1.02, 1.4)


def one_less(count, _):
    return int(count.magnitude) - 1


def fewer(bars, _):
    return re.sub(r"^\d+", lambda count: str(int(count[0]) - 1), bars.notation)


def wider(bars, rng):
    return re.sub(r"(?<=@)[\d.]+", lambda pitch: f"{float(pitch[0]) + rng.choice((25, 50, 100)):g}", bars.notation)


@cache
def example(name):
    return load_project(ROOT / "projects" / name)


def improvements(project, member_id, ways, capacities=(), *, excused=(), seed=0, steps=12):
    """What got better on one walk, in the member or in any that rests on it.

    Args:
        ways: By field, a function from its value and a `Random` to a worse value, as it would be typed.
        capacities: The keys of results that must not rise.
        excused: Pairs of a field and a key, or of a field and "status", that may improve.
    """
    rng, copy, found, taken = random.Random(f"{member_id}/{seed}"), Variants(project), [], 0
    for _ in range(steps):
        inputs = next(iter(copy.members[member_id].inputs.values()))
        tied = copy.tied_fields(member_id)
        name = rng.choice([name for name in ways if getattr(inputs, name) is not None and name not in tied])
        written, before = ways[name](getattr(inputs, name), rng), dict(copy.members)
        try:
            copy.adopt(member_id, {name: written})
        except InputError:  # refused, which is no improvement
            continue
        taken += 1
        for key, member in copy.members.items():
            if member is not before[key]:
                gains = _gains(before[key].sheet, member.sheet, capacities)
                found += [f"{name} = {written}: {key} {gain}" for what, gain in gains if (name, what) not in excused]
    assert taken, f"every weakening of {member_id} was refused"
    return found


def _gains(old, new, capacities):
    if new.status.passes and not old.status.passes:
        yield "status", f"goes from {old.status} to {new.status}"
    # A member that is out of scope is computed only for reference.
    for key in capacities if new.status != "OUT_OF_SCOPE" else ():
        if key in old.values and key in new.values:
            was, now = old.values[key].base, new.values[key].base
            if now > was + 1e-9 * abs(was):
                yield key, f"{key} rises from {was:.6g} to {now:.6g}"
