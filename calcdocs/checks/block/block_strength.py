"""`block_strength`: the second-level strength of all the walls of one storey and direction of a block (解4.3.1)."""

from collections import Counter
from typing import Annotated, NamedTuple

from calcdocs.calc import Check, Count, Text, Value, Worksheet
from calcdocs.calc.numbers import holds
from calcdocs.calc.tables import Column
from calcdocs.calc.units import kN, kN_m, mm
from calcdocs.checks.steps.seismic import storey
from calcdocs.checks.wall_type._models.interaction import Interaction
from calcdocs.standards.wall_type import EDITIONS, capacity, planning
from calcdocs.standards.wall_type import continuous_walls as walls

from . import _example, _listings
from ._fields import BEAM_MODEL, BUILDING, DIRECTION, NEW_OPENINGS, SENSES, STATE, WALL_MODEL, Tags, refusal
from ._layout import Building, Frame, Piece, building_of, key_of, size
from ._premises import check_joints, check_loads, check_models, check_rules
from ._second_level import Coupling, Factors, coupling, finish

_TAKEN = {
    "M_u": (Text("曲げ", "Bending"), kN_m),
    "positive.M_u": (Text("正曲げ", "Positive"), kN_m),
    "negative.M_u": (Text("負曲げ", "Negative"), kN_m),
    "Q_su": (Text("せん断", "Shear"), kN),
    "N": (Text("軸力", "Load"), kN),
    "l": (Text("壁長", "Length"), mm),
    "L": (Text("壁梁の内法", "Clear span"), mm),
}


class StrengthInputs(Factors):
    building: Annotated[str, BUILDING]
    state: Annotated[str, STATE]
    direction: Annotated[str, DIRECTION]
    storey: Annotated[Value, Count("階", "Storey", most=5, symbol="i")]


class Standing(NamedTuple):
    """Walls that are alike in one sense of loading."""

    wall: str
    moment: str
    """The key of its bending strength."""
    coupled: bool
    beam: str
    """At its tension end."""
    beside_beam: bool
    """On its own storey. It is `coupled` only if every floor above has that beam too."""


class Group(NamedTuple):
    """One wall, or those that a new opening leaves of one. These together count for no more than it did `uncut`."""

    walls: tuple[Standing, ...]
    uncut: Standing | None = None


class Sum(NamedTuple):
    """Of one sense of loading."""

    total: Value
    in_shear: bool
    overrated: list[str]


class Taken(dict[tuple[str, str], Value]):
    def __init__(self, s: Worksheet, wanted: list[tuple[str, str]]) -> None:
        tags = Tags("member", [member for member, _ in wanted])
        names = {"positive.M_u": "M_u_p", "negative.M_u": "M_u_n", "L": "l_s"}
        for member, key in dict.fromkeys(wanted):
            with tags.scope(s, member):
                self[member, key] = s.take(member, key, names.get(key, key))
        columns = {
            Column(title, 14, names.get(name, name), unit): {m: v for (m, key), v in self.items() if key == name}
            for name, (title, unit) in _TAKEN.items()
        }
        _listings.of_members(s, Text("壁と壁梁の諸元", "The walls and beams"), tags, columns)


def procedure(m: StrengthInputs, s: Worksheet) -> None:
    if not (b := building_of(s, m.building)):
        return
    number = int(m.storey.base)
    if not b.walls(m.state, m.direction, number):
        raise refusal("storey", "この階・方向に壁がありません", "this storey has no wall in that direction")
    if floating := [wall.member for frame in b.frames(m.state, m.direction) for wall in frame.floating()]:
        s.note(f"直下に壁のない壁：{', '.join(floating)}", f"Walls with no wall below: {', '.join(floating)}")
        s.require(walls.CONTINUOUS, s.adopt(walls.FLOATING, len(floating)))
        return
    check_rules(s, m.building, m.state)
    check_loads(s, m.building, b, m.state, m.direction, [number])
    check_joints(s, b, m.state, m.direction)
    check_models(s, b, m.state, m.direction, [number])
    if short := ", ".join(wall for wall in b.walls(m.state, m.direction, number) if not _is_bearing(s, wall)):
        s.note(
            f"長さが 450 mm 未満または高さの 0.3 倍未満の壁（{short}）は算入しない。",
            f"Walls shorter than 450 mm or 0.3 times their height do not count: {short}.",
        )
    senses = {sense: _groups(s, m, b, sense) for sense in SENSES}
    if senses["positive"] == senses["negative"]:
        s.note("正負の加力で耐力は等しい。", "Both senses of loading give the same strength.")
        del senses["negative"]
    everyone = [one for found in senses.values() for one in _walls(found)]
    wanted = [pair for one in everyone for pair in _needs(one)]
    if missing := [f"{member}.{key}" for member, key in dict.fromkeys(wanted) if not s.has(member, key)]:
        s.not_checked(walls.STOREY, Text("{k} がない", "there is no {k}").format(k=", ".join(missing)))
        return
    taken = Taken(s, wanted)
    H = s.total(walls.HEIGHT, _heights(s, m.building, b, number))
    beams, coupled = None, any(one.coupled for one in everyone)
    if any(one.beside_beam for one in everyone):
        beams = coupling(m, s, s.adopt(walls.FLOORS, len(b.storeys) - number + 1))
    if alone := ", ".join(dict.fromkeys(one.wall for one in everyone if one.beside_beam and not one.coupled)):
        s.note(
            f"壁梁が上の各階に続かない壁（{alone}）は独立連層耐力壁とし、kB を用いず、ks = 0 とする。",
            f"Walls whose beams do not recur on every floor above stand alone, without kB and with ks = 0: {alone}.",
        )
    if coupled and holds(m.Z_0.base, ">", b.m.Z.base):
        why = Text("Z_0 が {b} の Z = {Z:g} を超える", "Z_0 exceeds the Z of {b}, {Z:g}")
        s.not_checked(walls.ZONE, why.format(b=m.building, Z=b.m.Z.base))
    if coupled:
        _check_spandrels(m, s, b, number)
    found = []
    for sense, groups in senses.items():
        with s.scope(sense, SENSES[sense], prefix=sense[0]):
            found.append(_sum(s, groups, taken, H, beams))
    if overrated := [wall for one in found for wall in one.overrated]:
        why = Text(
            "{w} は、Mu/(Qmu・l) をシアスパン比とするとせん断終局強度が水平耐力を下回る。M_Ql を見直す必要がある",
            "with Mu/(Qmu l) as its shear span ratio, {w} is weaker in shear than it is rated; revise its M_Ql",
        )
        s.not_checked(capacity.SHEAR_SPAN, why.format(w=overrated[0]))
    Q_u = s.least(walls.STRENGTH, [one.total for one in found])
    finish(s, Q_u, "shear" if any(one.in_shear for one in found) else "flexural")


def _check_spandrels(m: StrengthInputs, s: Worksheet, b: Building, number: int) -> None:
    """The frames show no spandrels, but each needs an opening between walls on a storey above."""
    if not (m.n_sb and m.n_wb and m.n_sb.base):
        return
    rows = [(frame.copies, row) for frame in b.frames(m.state, m.direction) for row in frame.rows[number:]]
    gaps = [(copies, row, n) for copies, row in rows for n in range(1, len(row) - 1) if not row[n].is_wall]
    openings = sum(copies for copies, _, _ in gaps)
    beams = sum(copies for copies, row, n in gaps if _is_beam(s, row, n))
    if m.n_sb.base > openings or m.n_wb.base < beams:
        why = Text(
            "上階の構面の開口は {o} 箇所、壁梁は {g} 本であり、n_sb が多すぎるか n_wb が少なすぎる",
            "the storeys above have {o} openings and {g} beams, so n_sb is too many or n_wb too few",
        )
        s.not_checked(walls.SPANDRELS, why.format(o=openings, g=beams))


def _heights(s: Worksheet, member: str, b: Building, number: int) -> list[Value]:
    if len(b.m.h) == 1:
        return [s.take(member, "h")] * len(b.storeys[number - 1 :])
    heights = []
    for n in b.storeys[number - 1 :]:
        with storey(s, n):
            heights.append(s.take(member, key_of("h", b.m.h, n), "h"))
    return heights


def _is_bearing(s: Worksheet, wall: str) -> bool:
    least = max(planning.MEAN_SHEAR_PIER.base, planning.MEAN_SHEAR_RATIO * size(s, wall, "L"))
    return holds(size(s, wall, "l"), ">=", least)


def _is_beam(s: Worksheet, row: tuple[Piece, ...], n: int) -> bool:
    joins = 0 < n < len(row) - 1 and row[n - 1].is_wall and row[n + 1].is_wall
    return joins and (row[n].check == BEAM_MODEL or bool(s.inputs_of(row[n].member).beam))


def _standing(s: Worksheet, b: Building, frame: Frame, number: int, sense: str) -> dict[Piece, Standing]:
    def beam(n: int) -> str:
        """kB and ks stand for a beam at every floor. A wall over the opening is none, nor does cutting it add one."""
        row, *above = (frame.row(level) for level in b.storeys[number - 1 :])
        if not _is_beam(s, row, n):
            return ""
        is_new = b.is_cut(frame, number, row[n])
        bridged = (
            any(
                row[n].overlaps(piece) and _is_beam(s, upper, k) and (is_new or not b.is_cut(frame, level, piece))
                for k, piece in enumerate(upper)
            )
            for level, upper in enumerate(above, number + 1)
        )
        return row[n].member if all(bridged) else ""

    found = {}
    for n, wall in enumerate(frame.row(number)):
        if wall.is_wall and _is_bearing(s, wall.member):
            left, right = beam(n - 1), beam(n + 1)
            # Pushed to the right, a foot compresses its right edge: a negative moment, unless it is mirrored.
            face = "negative" if (sense == "positive") != wall.mirrored else "positive"
            moment = f"{face}.M_u" if wall.is_model else "M_u"
            found[wall] = Standing(
                wall.member,
                moment,
                bool(left or right),
                left if sense == "positive" else right,
                _is_beam(s, frame.row(number), n - 1) or _is_beam(s, frame.row(number), n + 1),
            )
    return found


def _groups(s: Worksheet, m: StrengthInputs, b: Building, sense: str) -> Counter[Group]:
    found: Counter[Group] = Counter()
    number = int(m.storey.base)
    for frame in b.frames(m.state, m.direction):
        standing = _standing(s, b, frame, number, sense)
        for old, whole in _standing(s, b, b.frame("before", frame.id), number, sense).items():
            left = [wall for wall in standing if wall.overlaps(old)]
            if not any(wall.alteration and b.alterations[wall.alteration].kind in NEW_OPENINGS for wall in left):
                continue
            # Walls that gain nothing from beams need no bound, so the old wall's strengths may then be left out.
            if any(standing[wall].coupled for wall in left) or all(s.has(*pair) for pair in _needs(whole)):
                found[Group(tuple(standing.pop(wall) for wall in left), whole)] += frame.copies
        for one in standing.values():
            found[Group((one,))] += frame.copies
    return found


def _walls(groups: Counter[Group]) -> list[Standing]:
    return list(dict.fromkeys(one for group in groups for one in (*group.walls, group.uncut) if one))


def _needs(one: Standing) -> list[tuple[str, str]]:
    keys = [one.moment, "Q_su", *["N"] * one.coupled, *["l"] * bool(one.beam)]
    return [*((one.wall, key) for key in keys), *[(one.beam, "L")] * bool(one.beam)]


def _sum(s: Worksheet, groups: Counter[Group], taken: Taken, H: Value, beams: Coupling | None) -> Sum:
    strengths, in_shear, overrated = {}, False, []
    with s.table("各壁の水平耐力", "Strength of each wall"):
        for n, one in enumerate(_walls(groups), 1):
            with s.scope(f"wall.{n}", Text.same(one.wall), tag=f"w{n}"):
                M_u, Q_su = taken[one.wall, one.moment], taken[one.wall, "Q_su"]
                if beams and one.coupled:
                    tension = (taken[one.wall, "l"], taken[one.beam, "L"]) if one.beam else None
                    Q_mu = beams.flexural_shear(s, M_u, H, taken[one.wall, "N"], tension)
                else:
                    if one.beside_beam:
                        s.adopt(walls.NO_SHEAR_HELP, 0)
                    Q_mu = s.calc(walls.lone_flexural_shear, M_u, H)
                strengths[one] = s.calc(walls.wall_strength, Q_mu, Q_su)
            if any(one in group.walls for group in groups):
                in_shear |= Q_su.base <= Q_mu.base
                overrated += [one.wall] * _is_overrated(s, one.wall, M_u.base / Q_mu.base, strengths[one].base)
    rows = []
    for n, (group, count) in enumerate(groups.items(), 1):
        Q_u = strengths[group.walls[0]]
        if group.uncut:
            with s.scope(f"cut.{n}", Text.same(group.uncut.wall), tag=f"c{n}"):
                left = s.total(walls.LEFT, [strengths[one] for one in group.walls])
                Q_u = s.least(walls.CUT, [left, strengths[group.uncut]])
        rows.append((count, Q_u))
    return Sum(s.sum_of(walls.storey_strength, rows), in_shear, overrated)


def _is_overrated(s: Worksheet, wall: str, inflection: float, Q_u: float) -> bool:
    """Whether a model's M_Ql hides a shear failure."""
    if s.context.sheets[wall].check != WALL_MODEL:
        return False
    return holds(Q_u, ">", Interaction(s, wall).shear(size(s, wall, "N"), inflection / size(s, wall, "l"))[0])


CHECK = Check(
    name="block_strength",
    title=Text("階の 2 次診断用耐力", "Second-level strength of a storey of a block"),
    inputs=StrengthInputs,
    procedure=procedure,
    editions=EDITIONS,
    noun=Text("検討ケース", "Case"),
    example={"id": "S1", "building": "B1", "state": "after", "direction": "y", "storey": 1, "Z_0": 1.0},
    example_members=[*_example.PARTS, _example.BUILDING],
)
