"""Which walls count, their quantity, thickness and mean shear stress, and whether that stress may be designed with."""

# ruff: noqa: E741

from collections import Counter
from dataclasses import dataclass, replace

from calcdocs.calc import Text, Value, Worksheet, const
from calcdocs.calc.numbers import holds
from calcdocs.calc.tables import Column
from calcdocs.calc.units import mm
from calcdocs.checks.steps.ages import mean_shear_limit
from calcdocs.checks.steps.facts import absent
from calcdocs.checks.steps.seismic import storey
from calcdocs.standards.wall_type import building, eras, planning

from .. import _listings
from .._fields import BEAM_MODEL, DIRECTIONS, STATES, Tags, direction, of_storey, state
from .._layout import Building, Frame, size
from .inputs import BuildingInputs

_COUNTS = Text("耐力壁に算入する", "it counts as a bearing wall")
_SIZES = (
    Column(Text("長さ", "Length"), 12, "l", mm),
    Column(Text("壁厚", "Thickness"), 12, "t", mm),
    Column(Text("高さ", "Height"), 12, "h_0", mm),
)
_FRAME = Text("フレーム解析による", "a frame analysis is needed")


@dataclass(frozen=True)
class Wall:
    l: Value
    t: Value
    h_0: Value
    r_w: Value
    l_n: Value
    """Without any small opening, as is `A_n`."""
    A_n: Value

    @property
    def is_long(self) -> bool:
        return holds(self.l.base, ">=", planning.MEAN_SHEAR_PIER.base)

    @property
    def counts(self) -> bool:
        return self.is_long and holds(self.r_w.base, ">=", planning.MEAN_SHEAR_RATIO)


class Walls(dict[str, Wall]):
    """Every wall of the building, each taken once however often it stands."""

    def __init__(self, s: Worksheet, b: Building) -> None:
        members = list(b.walls("before") | b.walls("after"))
        self.tags = Tags("wall", members)
        given = {}
        for member in members:
            with self.tags.scope(s, member):
                given[member] = s.take(member, "l"), s.take(member, "t"), s.take(member, "L", "h_0")
        columns = {column: {member: own[n] for member, own in given.items()} for n, column in enumerate(_SIZES)}
        _listings.of_members(s, Text("壁の寸法", "Sizes of the walls"), self.tags, columns)
        with s.table("壁の断面積と形状", "Area and proportion of each wall"):
            for member, (l, t, h_0) in given.items():
                with self.tags.row(s, member):
                    A_w = s.calc(building.wall_area, t, l)
                    self[member] = Wall(l, t, h_0, s.calc(building.wall_proportion, l, h_0), l, A_w)
        pierced = [member for member in members if s.has(member, "l_0")]
        for member in pierced:
            with self.tags.scope(s, member):
                wall = self[member]
                l_n = s.calc(building.net_length, wall.l, s.take(member, "l_0"))
                self[member] = replace(wall, l_n=l_n, A_n=s.calc(building.net_area, wall.t, l_n))
        if pierced:
            s.to_confirm(building.SMALL_OPENINGS)


def check(m: BuildingInputs, s: Worksheet, b: Building, shears: dict[str, list[Value]]) -> None:
    s.heading("耐力壁に算入する壁", "The walls that count")
    s.note(
        "長さが 450 mm 以上で、同一の実長を有する部分の高さの 0.3 倍以上の壁を算入する。"
        "新設開口の上の階の壁は全長を有効とする。",
        "A wall counts if it is at least 450 mm long and 0.3 times its height. One over a new opening counts in full.",
    )
    walls = Walls(s, b)
    _say_which_are_short(s, walls)
    ignored = _between_doorways(s, b, walls)
    s.heading("建設当時の規定値", "The rules of the time")
    L_0 = s.adopt(building.ERA_QUANTITY, const(eras.ERAS[m.era].wall_quantity, building.cm_m2))
    limits = {}
    with s.table("平均せん断応力度の規定値", "Mean shear stress allowed"):
        for n in reversed(b.storeys):
            with storey(s, n):
                # τ0 grows with the floors carried, so a lower block takes the table's upper storeys.
                limits[n] = mean_shear_limit(s, m.era, const(n + eras.STOREYS - len(b.storeys)))
    _concrete(m, s, b, walls)
    _thickness(m, s, b, walls)
    for axis, name in DIRECTIONS.items():
        if axis not in b.axes:
            with direction(s, axis):
                s.not_checked(building.WALL_QUANTITY, Text("この方向の構面の入力がない", "no frame runs this way"))
            continue
        s.heading(f"{name.ja}の壁量と平均せん断応力度", f"Wall quantity and mean shear stress, {name.en}")
        with state(s, "before"), direction(s, axis):
            _stresses(m, s, {n: _counted(b, walls, "before", axis, n) for n in b.storeys}, walls, shears["before"])
        with state(s, "after"), direction(s, axis):
            counted = {n: _counted(b, walls, "after", axis, n) - ignored.get((axis, n), Counter()) for n in b.storeys}
            quantities, stresses = _stresses(m, s, counted, walls, shears["after"])
            for n, L_w in quantities.items():
                with storey(s, n):
                    s.require(building.WALL_QUANTITY, L_w, L_0)
                    if n in stresses:
                        s.require(building.MEAN_SHEAR, stresses[n], limits[n])
                    else:
                        s.not_checked(building.MEAN_SHEAR, Text("算入できる壁がない", "no wall counts"))
            s.heading("平均せん断応力度法の適用", "Whether the mean shear stress method applies", minor=True)
            _method(s, b, axis, walls, min(quantities.values(), key=lambda L_w: L_w.base), L_0)


def _say_which_are_short(s: Worksheet, walls: Walls) -> None:
    for member, wall in walls.items():
        if not wall.counts:
            out = Text("{w} は耐力壁に算入しない", "{w} does not count").format(w=member)
            if wall.is_long:
                s.branch(wall.r_w, ">=", planning.MEAN_SHEAR_RATIO, _COUNTS, out)
            else:
                s.branch(wall.l, ">=", planning.MEAN_SHEAR_PIER, _COUNTS, out)


def _between_doorways(s: Worksheet, b: Building, walls: Walls) -> dict[tuple[str, int], Counter[str]]:
    """3.3(2)②: the walls, by direction and storey, that are too short to count between two new doorways."""
    ignored: dict[tuple[str, int], Counter[str]] = {}
    found = 0
    for frame in b.frames("after"):
        for number, row in enumerate(frame.rows, 1):
            for n in range(2, len(row) - 2):
                if not (row[n].is_wall and all(_is_new(b, frame, number, k, "doorway") for k in (n - 1, n + 1))):
                    continue
                found += 1
                label = Text("{f}・{n} 階の {w}", "{w} of {f}, storey {n}").format(
                    f=frame.id, n=number, w=row[n].member
                )
                with s.scope(f"between.{found}", label, tag=f"d{found}"):
                    beside = dict.fromkeys(walls[row[k].member].h_0 for k in (n - 2, n, n + 2) if row[k].is_wall)
                    needed = s.calc(building.between_doorways, s.greatest(building.TALLER_DOORWAY, beside))
                    out = Text("開口の間の壁は算入しない", "the wall between the doorways does not count")
                    if not s.branch(walls[row[n].member].l, ">=", needed, _COUNTS, out):
                        ignored.setdefault((frame.m.direction, number), Counter())[row[n].member] += frame.copies
    return ignored


def _is_new(b: Building, frame: Frame, storey: int, n: int, kind: str) -> bool:
    piece = frame.row(storey)[n]
    return not piece.is_wall and bool(piece.alteration) and b.alterations[piece.alteration].kind == kind


def _counted(b: Building, walls: Walls, name: str, axis: str, number: int) -> Counter[str]:
    return Counter({member: n for member, n in b.walls(name, axis, number).items() if walls[member].counts})


def _concrete(m: BuildingInputs, s: Worksheet, b: Building, walls: Walls) -> None:
    weakest = min(b.walls("after"), key=lambda member: size(s, member, "Fc"))
    asked = s.adopt(building.ERA_CONCRETE, const(eras.ERAS[m.era].F_c, eras.kgf_cm2))
    s.require(
        building.CONCRETE,
        s.take(weakest, "Fc", symbol="F_c", label=Text("壁の Fc の最小値", "Least Fc of the walls")),
        asked,
    )


def _thickness(m: BuildingInputs, s: Worksheet, b: Building, walls: Walls) -> None:
    if not m.t_0:
        absent(s, building.THICKNESS, "t_0")
        return
    for n in reversed(b.storeys):
        if counted := _counted(b, walls, "after", "", n):
            with storey(s, n):
                thinnest = min((walls[member].t for member in counted), key=lambda t: t.base)
                s.require(building.THICKNESS, thinnest, of_storey(m.t_0, n))


def _stresses(
    m: BuildingInputs, s: Worksheet, counted: dict[int, Counter[str]], walls: Walls, shears: list[Value]
) -> tuple[dict[int, Value], dict[int, Value]]:
    sums, quantities, stresses = {}, {}, {}
    for n in reversed(counted):
        with storey(s, n):
            sums[n] = (
                s.sum_of(building.counted_length, [(count, walls[w].l_n) for w, count in counted[n].items()]),
                s.sum_of(building.counted_area, [(count, walls[w].A_n) for w, count in counted[n].items()]),
            )
    with s.table("壁量と平均せん断応力度", "Wall quantity and mean shear stress"):
        for n, (length, area) in sums.items():
            with storey(s, n):
                quantities[n] = s.calc(building.wall_quantity, length, of_storey(m.A_f, n))
                if counted[n]:
                    stresses[n] = s.calc(building.mean_shear_stress, shears[n - 1], area)
    return quantities, stresses


def _method(s: Worksheet, b: Building, axis: str, walls: Walls, quantity: Value, L_0: Value) -> None:
    """4.2.2 and its commentary, and 3.3(4)② for the walls beside a doorway in a facade."""
    standing = [walls[member] for member in b.walls("after", axis)]
    shortest, slenderest = min(standing, key=lambda w: w.l.base).l, min(standing, key=lambda w: w.r_w.base).r_w
    piers = [
        walls[frame.row(number)[k].member].l
        for frame in b.frames("after", axis)
        for number, row in enumerate(frame.rows, 1)
        for n in range(len(row))
        if _is_new(b, frame, number, n, "spandrel_removal") or (axis == "x" and _is_new(b, frame, number, n, "doorway"))
        for k in (n - 1, n + 1)
        if 0 <= k < len(row) and row[k].is_wall
    ]
    tests = [
        (shortest, planning.MEAN_SHEAR_PIER, Text("最も短い壁も長さを満たす", "even the shortest wall is long enough")),
        (
            slenderest,
            const(planning.MEAN_SHEAR_RATIO),
            Text("どの壁もせん断変形が卓越する", "shear governs every wall"),
        ),
        (quantity, L_0, Text("どの階も規定壁量を満たす", "every storey has its wall quantity")),
    ]
    if piers:
        enough = Text("出入り口の横の壁も十分に長い", "the walls beside the doorways are long enough")
        tests.append((min(piers, key=lambda l: l.base), building.DOORWAY_PIER, enough))
    allowed = all(s.branch(found, ">=", limit, then, _FRAME) for found, limit, then in tests) and _beams(s, b, axis)
    mean = Text("平均せん断応力度法によってよい", "the mean shear stress method may be used")
    label = Text("水平荷重時の応力解析", "Lateral analysis")
    s.conclude("analysis", label, "mean_shear" if allowed else "frame", mean if allowed else _FRAME)
    if not allowed:
        s.to_confirm(planning.FRAME_ANALYSIS)
    elif any(piece.alteration and not piece.is_wall for _, _, piece in b.pieces("after", axis)):
        s.to_confirm(building.SIMILAR_BEAMS)


def _beams(s: Worksheet, b: Building, axis: str) -> bool:
    """Whether no beam that replaces another is softer. Only beams with models can be compared."""
    pairs = dict.fromkeys(
        (old.member, new.member)
        for frame, number, new in b.pieces("after", axis)
        for old in b.frame("before", frame.id).row(number)
        if old.check == new.check == BEAM_MODEL and old.member != new.member and old.overlaps(new)
    )
    kept = Text("壁梁の剛性は低下しない", "the beam is no softer")
    for n, pair in enumerate(pairs, 1):
        if not all(s.has(member, "K_f") for member in pair):
            return False
        with s.scope(f"beam.{n}", Text.same(" → ".join(pair)), tag=f"g{n}"):
            before, after = (
                s.take(member, "K_f", f"K_{name}", f"K_{name[0]}") for member, name in zip(pair, STATES, strict=True)
            )
            if not s.branch(s.calc(building.beam_stiffness_ratio, after, before), ">=", 1, kept, _FRAME):
                return False
    return True
