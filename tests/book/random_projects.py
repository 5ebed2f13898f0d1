"""Each check's starter with seeded changes to its fields, so that members fail, leave their scope or stop half-way."""

import random
import re

from calcdocs.calc import Provenance
from calcdocs.calc.errors import InputError
from calcdocs.calc.records import OpenItem, Step
from calcdocs.project import load_project

from ..support import write_project

_QUANTITY = re.compile(r"(-?[\d.]+) (\S+)")
_IN_KGF = {"kN": ("tf", 9.80665), "N/mm2": ("kgf/cm2", 0.0980665), "mm": ("cm", 10), "kN*m": ("tf*m", 9.80665)}
_FACTORS = (0, -1, 0.01, 0.2, 0.5, 0.75, 0.9, 1.0005, 1.25, 2, 5, 100)
IDS = ("a", "A", "2F C-1", "柱1", "G1.2", "長" * 30, "x" * 60, "1", "a_b", "C1'", "(1)", "a*b*", "A|B", "$1", "<i>")


def _changed(value, rng):
    factor = rng.choice((rng.choice(_FACTORS), rng.uniform(0.5, 1.6)))
    if isinstance(value, bool):
        return not value
    if isinstance(value, int | float):
        return type(value)(round(value * factor, 4))
    if isinstance(value, list):
        return [_changed(item, rng) if rng.random() < 0.5 else item for item in value]
    if not isinstance(value, str):
        return value
    if found := _QUANTITY.fullmatch(value):
        unit, size = _IN_KGF[found[2]] if found[2] in _IN_KGF and rng.random() < 0.3 else (found[2], 1)
        return f"{float(found[1]) * factor / size:.{rng.choice((2, 3, 5, 9))}g} {unit}"
    if "@" in value[1:]:
        return re.sub(r"(?<=@)\d+", rng.choice(("50", "75", "300")), value)
    return re.sub(r"^(\d+)-D\d+$", lambda bars: rng.choice((f"{bars[0]}+2-D16", f"{bars[1]}-D13")), value)


def _change(member, sheet, rng):
    kind, names = rng.random(), [name for name in member if name != "id"]
    recalled = [step.result for _, step in sheet.entries(Step) if step.formula.source.mark is not Provenance.SOURCE]
    unchecked = [item.id for _, item in sheet.entries(OpenItem) if item.not_checked]
    if kind < 0.25 and recalled:
        value = rng.choice(recalled)
        return {f"direct.{value.key}": f"{value.magnitude * rng.uniform(0.8, 1.1):.4g} {value.unit.name}".strip()}
    if kind < 0.35 and unchecked:
        return {f"checked_elsewhere.{rng.choice(unchecked)}": "別紙 | $1 による"}
    if kind < 0.4 or not names:
        return {"role": "reference"}
    name = rng.choice(names)
    return {name: None if kind < 0.45 else _changed(member[name], rng)}


def random_project(folder, check, seed, changes=8):
    """Two members of one check. A change that is refused is taken back."""
    rng = random.Random(f"{check.name}/{seed}")
    others = [
        {"check": one["check"], "member": [{name: value for name, value in one.items() if name != "check"}]}
        for one in check.example_members
    ]
    members = [dict(check.example)]
    options = {"detail": rng.choice(("full", "governing", "table")), "lang": rng.choice(("ja", "en"))}

    def load(members):
        chapters = (*others, {"check": check.name, "member": members})
        write_project(folder, *(chapter | {"detail": options["detail"]} for chapter in chapters))
        return load_project(folder, lang=options["lang"])

    project = load(members)
    for name in rng.sample(IDS, 1):
        try:
            project = load(tried := [*members, members[0] | {"id": name}])
            members = tried
        except InputError:
            continue
    for _ in range(changes):
        tried = [dict(member) for member in members]
        member = rng.choice(tried)
        member |= _change(member, project.sheets[member["id"]], rng)
        tried = [{name: value for name, value in member.items() if value is not None} for member in tried]
        try:
            project, members = load(tried), tried
        except InputError:
            continue
    load(members)
    return project
