"""4.3.2.3: the class of each wall, of each storey's group of walls, and Ds."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass

from calcdocs.calc import Text, Value, Worksheet, const
from calcdocs.calc.numbers import holds
from calcdocs.calc.units import N
from calcdocs.checks.steps.seismic import storey
from calcdocs.standards.notifications.shape import WALL_TYPE_DS
from calcdocs.standards.wall_type import capacity

from .._fields import Tags
from .._layout import size
from .._model import Model, Slot, joined, listed
from .demands import FIRST, METHOD, Demands
from .reading import Outcome

_REST = "*"
_GROUP = Text("部材群の種別", "Class of the group of walls")


class Notes:
    """Each is printed once, though it holds for both senses of loading or for every storey."""

    def __init__(self, s: Worksheet) -> None:
        self._s = s
        self._printed: set[str] = set()

    def once(self, ja: str, en: str) -> None:
        if ja not in self._printed:
            self._printed.add(ja)
            self._s.note(ja, en)


@dataclass(frozen=True)
class Section:
    A_w: Value
    F_c: Value
    r: Value | None


class Sections(dict[str, Section]):
    """What the classes need of each wall. Walls of one concrete share its strength's row."""

    def __init__(self, s: Worksheet, building: str, model: Model) -> None:
        members = list(dict.fromkeys(slot.piece.member for slot, _ in model.walls()))
        self.tags = Tags("wall", members)
        concretes: dict[float, Value] = {}
        for member in members:
            with self.tags.scope(s, member):
                if (strength := size(s, member, "Fc")) not in concretes:
                    concretes[strength] = s.take(member, "Fc", symbol="F_c")
                r = s.take(member, "r") if s.has(member, "r") else None
                self[member] = Section(s.take(building, f"wall.{member}.A_w", "A_w"), concretes[strength], r)


def structural_factors(
    s: Worksheet,
    outcome: Outcome,
    demands: Demands,
    sections: Sections,
    Q_L: Value,
    basis: tuple[Value, ...],
    said: Notes,
) -> tuple[dict[int, Value], set[str]]:
    """Ds of each storey, from the top down, and the walls of classes WA to WC."""
    run = outcome.governing
    storeys = list(reversed(run.model.building.storeys))
    if outcome.collapse or not all(one.has_mechanism for one in outcome.judged):
        if outcome.collapse:
            text = Text(
                "{m} のせん断破壊で局部崩壊を生じるため、全階の部材群の種別を D とする。",
                "The shear failure of {m} brings a local collapse, so every storey's group is of class D.",
            ).format(m=outcome.collapse.name)
        else:
            text = Text(
                "崩壊メカニズムに達しないため、全階の部材群の種別を最も不利な D とする。",
                "No mechanism forms, so every storey's group takes the worst class, D.",
            )
        s.note(text.ja, text.en)
        return _factors(s, {n: _conclude(s, n, "D") for n in storeys}, said), set()
    said.once(
        "τu/Fc が 0.1 以下を WA、0.125 以下を WB、0.15 以下を WC とし、これを超える壁とせん断破壊する壁を WD とする。"
        "同じ階の同じ符号の壁は、WD の壁とその他の壁（符号に * を付す）に分け、それぞれ最も不利なもので代表する。"
        "WD を除く壁がすべて WA の階は、部材群の種別を A とする。",
        "A wall is WA up to τu/Fc = 0.1, WB to 0.125 and WC to 0.15; beyond that, or if it fails in shear, it is WD. "
        "The worst of a storey's walls of one id stands for them all; if it is WD, * marks those that are not. "
        "A storey whose walls are all WA, but for the WD, is of class A.",
    )
    if len(outcome.runs) > 1:
        said.once(
            "Qm は、初回（指針のモデルのまま）、最終回および耐力が最小の解析を通じた最大値であり、"
            "耐力が最小の解析のメカニズム図のせん断力より大きいことがある。"
            "耐力を低く見込んだことで Ds が小さくならないようにするためである。",
            "Qm is the greatest shear of the first run (the guideline's model), the last and that with the least "
            "capacity, so it may exceed the shear drawn at the mechanism. "
            "A lower capacity thus never earns a lower Ds.",
        )
    peaks, failing = demands.greatest, outcome.failed | demands.hidden
    _say_what_the_forces_change(s, demands, said)

    def is_brittle(slot: Slot) -> bool:
        return slot.id in failing or _is_beyond(peaks[slot.id].shear, sections[slot.piece.member], Q_L, "WC")

    forces = run.increments(run.end)
    alike: dict[int, dict[str, list[Slot]]] = defaultdict(lambda: defaultdict(list))
    for slot, _ in run.model.walls():
        alike[slot.storey][slot.piece.member].append(slot)
    # WD walls leave the shares, so to class a WC wall with them would improve its group.
    for walls in alike.values():
        for member, slots in list(walls.items()):
            rest = [slot for slot in slots if not is_brittle(slot)]
            if 0 < len(rest) < len(slots):
                walls[member], walls[member + _REST] = [slot for slot in slots if slot not in rest], rest
    rows: dict[int, dict[str, tuple[str, Value]]] = defaultdict(dict)
    with s.table("メカニズム時の壁のせん断応力度", "Shear stress in the walls at the mechanism"):
        for n in storeys:
            for k, (member, slots) in enumerate(alike[n].items(), 1):
                label = Text(f"{n} 階 {member}", f"{member}, storey {n}")
                with s.scope(f"storey.{n}.wall.{member}", label, tag=f"{n}F{k}"):
                    peak = max((peaks[slot.id] for slot in slots), key=lambda one: one.shear)
                    Q_m = s.solved(capacity.WALL_FORCE, const(peak.shear, N), peak.origin, basis)
                    fails = any(slot.id in failing for slot in slots)
                    name = _class_of(s, Q_m, Q_L, sections[slots[0].piece.member], fails)
                    total = const(round(sum(abs(forces[slot.id].shear) for slot in slots)), N)
                    rows[n][member] = name, s.solved(capacity.WALLS_FORCE, total, METHOD, basis)
    groups = {}
    for n in storeys:
        brittle = [slots[0] for member, slots in alike[n].items() if rows[n][member][0] == "WD"]
        groups[n] = _conclude(s, n, _group(s, n, rows[n], any(map(run.rules.collapses, brittle))))
    return _factors(s, groups, said), {slot.id for slot, _ in run.model.walls() if not is_brittle(slot)}


def _say_what_the_forces_change(s: Worksheet, demands: Demands, said: Notes) -> None:
    if demands.raised:
        said.once(
            "圧縮軸力が増えて曲げ降伏する壁の Mu と Qsu をその軸力での値に上げた解析も行い、Qm と破壊形式に反映する。"
            "両端が降伏する壁の Qm は、その Mu による両端曲げ降伏時のせん断力以上とする。",
            "A further run counts for Qm and the failure mode. In it, walls that yield under added compression have "
            "Mu and Qsu at that force. Qm of one that yields at both ends is at least the shear of those two moments.",
        )
    if demands.hidden:
        text = Text(
            "解析による軸力とシアスパン比のもとでせん断破壊する壁：{m}。",
            "These walls fail in shear under the analysed axial force and shear span: {m}.",
        ).format(m=listed(demands.hidden.values()))
        s.note(text.ja, text.en)


def first_run_decides(demands: Demands, sections: Sections, Q_L: Value) -> bool:
    """Whether a wall is worse than WA by a shear that only the first run reaches, or fails in that run."""
    failing = (one for one in demands.everyone if one.origin == FIRST and one.fails and not one.as_modelled)
    return any(one.slot.id in demands.hidden for one in failing) or any(
        one.origin == FIRST and _is_beyond(one.shear, sections[one.slot.piece.member], Q_L, "WA")
        for one in demands.greatest.values()
    )


def _is_beyond(peak: float, section: Section, Q_L: Value, name: str) -> bool:
    """For sorting only: `_class_of` prints the class."""
    area = section.A_w.base * (section.r.base if section.r else 1)
    return holds((peak + Q_L.base) / area / section.F_c.base, ">", capacity.WALL_CLASSES[name])


def _class_of(s: Worksheet, Q_m: Value, Q_L: Value, section: Section, fails: bool) -> str:
    if section.r:
        tau_u = s.calc(capacity.pierced_mechanism_stress, Q_m, Q_L, section.r, section.A_w)
    else:
        tau_u = s.calc(capacity.mechanism_stress, Q_m, Q_L, section.A_w)
    ratio = s.calc(capacity.stress_ratio, tau_u, section.F_c)
    within = (name for name, limit in capacity.WALL_CLASSES.items() if holds(ratio.base, "<=", limit))
    return "WD" if fails else next(within, "WD")


def _group(s: Worksheet, n: int, rows: Mapping[str, tuple[str, Value]], collapses: bool) -> str:
    with storey(s, n):
        names = ", ".join(f"{member}: {name}" for member, (name, _) in rows.items())
        s.conclude("wall_classes", Text("壁の種別", "Classes of the walls"), names, Text.same(names))
        bearing = {name for name, Q_w in rows.values() if name != "WD" and Q_w.base > 0}
        if collapses:
            s.note("WD の壁を取り除くと局部崩壊を生じる。", "Without its WD walls the storey would collapse locally.")
            return "D"
        if not bearing:
            s.note("水平力を負担する壁がすべて WD である。", "Every wall that bears any shear is WD.")
            return "D"
        if bearing == {"WA"}:
            return "A"
        sums = [
            s.total(result, [Q_w for found, Q_w in rows.values() if found == name])
            for name, result in capacity.OF_CLASS.items()
        ]
        gamma_A, gamma_C = s.calc(capacity.share_of_a, *sums), s.calc(capacity.share_of_c, *sums)
        A, B, C = (Text(f"種別 {name} である", f"the class is {name}") for name in "ABC")
        if s.branch(gamma_C, ">=", capacity.C_GROUP_SHARE, C, Text("種別 C ではない", "the class is not C")):
            return "C"
        few = s.branch(
            gamma_C, "<=", capacity.GREATEST_C_SHARE, Text("γC は種別 A の条件を満たす", "γC allows class A"), B
        )
        return "A" if few and s.branch(gamma_A, ">=", capacity.LEAST_A_SHARE, A, B) else "B"


def _conclude(s: Worksheet, n: int, group: str) -> str:
    with storey(s, n):
        s.conclude("group", _GROUP, group, Text.same(group))
    return group


def _factors(s: Worksheet, groups: Mapping[int, str], said: Notes) -> dict[int, Value]:
    rows = joined(Text.same(f"{group}: {D_s:.2f}") for group, D_s in WALL_TYPE_DS.items())
    text = Text("部材群の種別に応じた Ds は、{r} である。", "By the class of the group, Ds is {r}.").format(r=rows)
    said.once(text.ja, text.en)
    factors = {}
    with s.table("構造特性係数", "Structural factors"):
        for n, group in groups.items():
            with storey(s, n):
                factors[n] = s.adopt(capacity.STRUCTURAL_FACTOR, WALL_TYPE_DS[group])
    return factors
