"""The frames of one direction as a structure for the solver (4.1.2.1), and its forces by frame and by member."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import astuple, dataclass, replace

from calcdocs.calc import Text, Value, Worksheet, const
from calcdocs.checks.wall_type._models.interaction import Interaction
from calcdocs.checks.wall_type._models.springs import has_springs, springs_of
from calcdocs.mechanics import frames
from calcdocs.mechanics.frames import Axial, Branch, Forces, Trilinear
from calcdocs.standards.wall_type import building

from ._layout import Building, Frame, Piece, size


@dataclass(frozen=True)
class Slot:
    """A wall or a beam in its place. It stands for every copy of its frame."""

    frame: Frame
    storey: int
    number: int
    """In its row, from 1."""
    piece: Piece
    x: float = 0
    """A wall's centroid."""
    clear: tuple[float, float] = (0, 0)
    """The foot and head of a wall between its rigid zones, over its floor."""

    @property
    def id(self) -> str:
        return repr((self.frame.id, self.storey, self.number))

    @property
    def name(self) -> Text:
        text = Text("{f}・{n} 階の {m}", "{m} of {f}, storey {n}")
        return text.format(f=self.frame.id, n=self.storey, m=self.piece.member)

    def sense(self, moment: float) -> int:
        """The sign that a moment of the analysis has in the wall's own model."""
        return 1 if (moment > 0) != self.piece.mirrored else -1


def listed(slots: Iterable[Slot]) -> Text:
    return joined(dict.fromkeys(slot.name for slot in slots))


def joined(texts: Iterable[Text]) -> Text:
    texts = list(texts)
    return Text("、".join(text.ja for text in texts), "; ".join(text.en for text in texts))


def can_analyse(s: Worksheet, b: Building, state: str, axis: str) -> bool:
    """Whether the frames can be modelled. If not, the sheet says why."""
    if axis not in b.axes:
        s.not_checked(building.ANALYSIS, Text("この方向の構面の入力がない", "no frame runs this way"))
        return False
    pieces = [piece for _, _, piece in b.pieces(state, axis)]
    if plain := list(dict.fromkeys(piece.member for piece in pieces if piece.is_wall and not piece.is_model)):
        why = Text("部材モデルのない壁がある（{w}）", "some walls have no member model ({w})")
        s.not_checked(building.ANALYSIS, why.format(w=", ".join(plain)))
        return False
    restraints = [name for f in b.frames(state, axis) for name in (*f.m.left_restraints, *f.m.right_restraints)]
    models = dict.fromkeys([*(piece.member for piece in pieces if piece.is_model), *restraints])
    if stopped := [member for member in models if not has_springs(s, member)]:
        why = Text("ばねが求まっていない部材がある（{w}）", "some members gave no springs ({w})")
        s.not_checked(building.ANALYSIS, why.format(w=", ".join(stopped)))
        return False
    if floating := [wall.member for frame in b.frames(state, axis) for wall in frame.floating()]:
        s.note(f"直下に壁のない壁：{', '.join(floating)}", f"Walls with no wall below: {', '.join(floating)}")
        return s.require(building.CONTINUOUS, s.adopt(building.FLOATING, len(floating)))
    return True


def _times(spring: Trilinear, stiffness: float, strength: float) -> Trilinear:
    def scaled(branch: Branch | None) -> Branch | None:
        return branch and Branch(branch.crack * strength, branch.strength * strength, branch.ratio)

    return Trilinear(spring.stiffness * stiffness, scaled(spring.positive), scaled(spring.negative))


def _axial(spring: Axial, copies: int, load: float = 0) -> Axial:
    return Axial(spring.compression * copies, spring.tension * copies, spring.strength * copies, load * copies)


class Model:
    """Walls that overlap across a floor share one rigid joint there. So a doorway under a whole wall has no beam."""

    def __init__(self, s: Worksheet, b: Building, state: str, axis: str) -> None:
        self.building, self.frames = b, b.frames(state, axis)
        self.slots: dict[str, Slot] = {}
        self.restraints: dict[str, Slot] = {}
        self._nodes: list[frames.Node] = []
        self._members: list[frames.Member] = []
        self._used: dict[str, None] = {}
        for frame in self.frames:
            joints = self._joints(frame)
            for storey in range(1, len(frame.rows) + 1):
                self._add_row(s, frame, storey, joints)
                self._add_restraints(s, frame, storey, joints)
        self.sections = {member: Interaction(s, member) for member in b.walls(state, axis)}
        doubts = [found.doubts for member in self._used for found in springs_of(s, member).values]
        self.basis: Value = replace(const(0), doubts=frozenset().union(*doubts))
        """Carries whatever is in doubt about the springs."""

    def _joints(self, frame: Frame) -> dict[tuple[int, Piece], str]:
        """The node of each wall on the floors under and over it."""
        joints: dict[tuple[int, Piece], str] = {}
        for level in range(len(frame.rows) + 1):
            reach: Piece | None = None
            for wall in sorted(frame.walls(level) + frame.walls(level + 1), key=lambda wall: wall.start):
                if not (reach and reach.overlaps(wall)):
                    name = repr((frame.id, level, len(self._nodes)))
                    self._nodes.append(
                        frames.Node(name, (wall.start + wall.end) / 2, level, "free" if level else "fixed")
                    )
                    reach = wall
                reach = max(reach, wall, key=lambda piece: piece.end)
                joints[level, wall] = self._nodes[-1].id
        return joints

    def _add_row(self, s: Worksheet, frame: Frame, storey: int, joints: Mapping[tuple[int, Piece], str]) -> None:
        row, n = frame.row(storey), frame.copies
        for k, piece in enumerate(row):
            if not piece.is_model:
                continue
            springs, slot = springs_of(s, piece.member), Slot(frame, storey, k + 1, piece)
            member: frames.Member
            if piece.is_wall:
                springs, x_g = springs.mirrored() if piece.mirrored else springs, size(s, piece.member, "x_g")
                clear = self.building.clear_part(s, frame, storey, k)
                slot = replace(slot, x=piece.end - x_g if piece.mirrored else piece.start + x_g, clear=clear)
                load = size(s, piece.member, "N")
                member = frames.Wall(
                    slot.id, joints[storey - 1, piece], joints[storey, piece], slot.x, springs.EI * n,
                    _times(springs.bending, n, n), _times(springs.shear, n, n), _axial(springs.axial, n, load),
                    (clear[0], self.building.heights[storey - 1] - clear[1]),
                )  # fmt: skip
            else:
                left, right = joints[storey, row[k - 1]], joints[storey, row[k + 1]]
                if left == right:
                    continue
                bending, shear = _times(springs.bending, n, n), _times(springs.shear, n, n)
                member = frames.Beam(slot.id, left, right, piece.start, piece.end, springs.EI * n, bending, shear)
            self.slots[slot.id] = slot
            self._members.append(member)
            self._used[piece.member] = None

    def _add_restraints(self, s: Worksheet, frame: Frame, storey: int, joints: Mapping[tuple[int, Piece], str]) -> None:
        walls = frame.walls(storey)
        ends = (
            (frame.m.left_restraints, walls[0], walls[0].start),
            (frame.m.right_restraints, walls[-1], walls[-1].end),
        )
        for side, (members, wall, x) in enumerate(ends):
            if members:
                name = members[storey - 1 if len(members) > 1 else 0]
                slot, axial = Slot(frame, storey, -side, replace(wall, member=name), x), springs_of(s, name).axial
                self.restraints[slot.id] = slot
                self._used[name] = None
                below, above = joints[storey - 1, wall], joints[storey, wall]
                self._members.append(frames.Restraint(slot.id, below, above, x, _axial(axial, frame.copies)))

    def structure(
        self,
        dropped: Collection[str] = (),
        kept: Mapping[str, float] | None = None,
        shear: Mapping[str, float] | None = None,
    ) -> frames.Structure:
        """Without the `dropped` members. `kept` and `shear` scale some walls' bending and shear strengths."""
        members = [
            replace(m, bending=_times(m.bending, 1, kept[m.id]), shear=_times(m.shear, 1, (shear or {}).get(m.id, 1)))
            if kept and isinstance(m, frames.Wall) and m.id in kept
            else m
            for m in self._members
            if m.id not in dropped
        ]
        return frames.Structure(self.building.heights, self._nodes, members)

    def walls(self) -> Iterator[tuple[Slot, frames.Wall]]:
        yield from ((self.slots[m.id], m) for m in self._members if isinstance(m, frames.Wall))

    def is_symmetric(self) -> bool:
        """Whether each frame is its own mirror image, so that both senses of loading give the same."""

        def marks(slot: Slot, member: frames.Member, sign: int) -> tuple[object, ...]:
            ends = min(row[0].start for row in slot.frame.rows) + max(row[-1].end for row in slot.frame.rows)
            x = (member.x_left + member.x_right) / 2 if isinstance(member, frames.Beam) else member.x
            springs = (
                [member.bending.branch(sign), member.bending.branch(-sign)] if isinstance(member, frames.Wall) else []
            )
            numbers = [f"{number:.5g}" for branch in springs if branch for number in astuple(branch)]
            return slot.frame.id, slot.storey, slot.piece.member, round(sign * (x - ends / 2)), slot.clear, *numbers

        slots = self.slots | self.restraints
        first, second = (Counter(marks(slots[m.id], m, sign) for m in self._members) for sign in (1, -1))
        return first == second

    def frame_shear(self, forces: Mapping[str, Forces], frame: Frame, storey: int) -> float:
        walls = (slot for slot, _ in self.walls() if slot.frame is frame and slot.storey == storey)
        return sum(forces[slot.id].shear for slot in walls) / frame.copies

    def frame_moment(self, forces: Mapping[str, Forces], frame: Frame) -> float:
        """What the feet of one frame resist: their moments at ground level, and the couple of their axial forces."""
        feet = [slot for slot, _ in self.walls()] + list(self.restraints.values())
        return sum(
            forces[slot.id].axial * slot.x - forces[slot.id].start + forces[slot.id].shear * slot.clear[0]
            for slot in feet
            if slot.frame is frame and slot.storey == 1 and slot.id in forces
        ) / frame.copies  # fmt: skip


def lateral_forces(shears: list[Value], sign: int = 1) -> list[float]:
    """On each floor, from the storeys' shears."""
    return [sign * (Q.base - above) for Q, above in zip(shears, [*(Q.base for Q in shears[1:]), 0], strict=True)]


def increments(analysis: frames.Analysis, at: float) -> dict[str, Forces]:
    """What the lateral load adds to the members' forces. `at` may lie between two steps, where all is linear."""
    step, part = int(at), at % 1
    rest, low, high = analysis.forces(0), analysis.forces(step), analysis.forces(step + (part > 0))

    def between(member: str, name: str) -> float:
        first, second = getattr(low[member], name), getattr(high[member], name)
        return float(first + part * (second - first) - getattr(rest[member], name))

    return {member: Forces(*(between(member, name) for name in ("axial", "shear", "start", "end"))) for member in low}
