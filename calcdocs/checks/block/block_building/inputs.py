"""The fields of a `block_building`. A list by storey runs from storey 1 up, and one value stands for all."""

from typing import Annotated

from calcdocs.calc import Inputs, MemberIds, Number, Numbers, Text, Value, Worksheet
from calcdocs.calc.fields import Gathered
from calcdocs.calc.units import kN, m, mm, one
from calcdocs.checks.steps.ages import ERA_FIELD
from calcdocs.checks.steps.facts import STOREYS, storey_lists
from calcdocs.standards.notifications.seismic import LEAST_ZONE_FACTOR
from calcdocs.standards.wall_type.building import OLD_COEFFICIENT, m2

from .._fields import STATES, Ids, Problems, Values, named_once, of_storey, refusal
from .._layout import SLACK, Building, size


def _centre(axis: str) -> Numbers:
    return Numbers(
        f"各階が支える重量の重心の {axis} 座標",
        f"Centre of the weight that each storey carries, {axis}",
        m,
        -500,
        500,
        shown=Text(f"重心の {axis} 座標", f"Centre of weight, {axis}"),
    )


class BuildingInputs(Inputs):
    era: Annotated[str, ERA_FIELD]
    storeys: Annotated[Value, STOREYS]
    H: Annotated[Value, Number("建築物の高さ", "Height of the building", m, 2, 200)]
    h: Annotated[Values, Numbers("階高", "Storey height", mm, 2000, 6000)]
    A_f: Annotated[Values, Numbers("壁量算定用床面積", "Floor area for the wall quantity", m2, 5, 5000)]
    W_0: Annotated[Values, Numbers("改造前の地震力算定用重量", "Seismic weight before the work", kN, 50, 200000)]
    Delta_W: Annotated[
        Values,
        Numbers(
            "改造箇所以外の重量の増減（仕上げ等）",
            "Other weight gained, such as finishes",
            kN,
            -5000,
            5000,
            shown=Text("仕上げ等の重量の増減", "Other weight gained"),
        ),
    ] = ()
    k: Annotated[
        Values,
        Numbers("建設当時の水平震度（新耐震は C0）", "Seismic coefficient of the time, or C0", one, 0.05, 0.6,
                default=OLD_COEFFICIENT, shown=Text("建設当時の水平震度", "Seismic coefficient of the time")),
    ]  # fmt: skip
    Z: Annotated[Value, Number("地震地域係数", "Seismic zone factor", one, LEAST_ZONE_FACTOR, 1.5, default=1.0)]
    t_0: Annotated[Values, Numbers("建設当時の壁厚の規定値", "Wall thickness asked for at the time", mm, 120, 400)] = ()
    x_g: Annotated[Values, _centre("x")] = ()
    y_g: Annotated[Values, _centre("y")] = ()
    frames: Annotated[Ids, MemberIds("構面", "Frames", ("block_frame",))]
    alterations: Annotated[Ids, MemberIds("改造箇所", "Alterations", ("block_alteration",))] = ()
    others: Annotated[
        Ids,
        Gathered(
            "算入漏れを調べる改造箇所", "Alterations searched for any left out", ("block_alteration",), whole=True
        ),
    ] = ()

    def problems(self) -> Problems:
        lists = {name: getattr(self, name) for name in ("h", "A_f", "W_0", "Delta_W", "k", "t_0", "x_g", "y_g")}
        yield from named_once(frames=self.frames, alterations=self.alterations)
        if misfits := list(storey_lists(self.storeys, **lists)):
            yield from misfits
            return
        storeys = range(1, int(self.storeys.base) + 1)
        if self.H.base < sum(of_storey(self.h, n).base for n in storeys) - SLACK:
            yield "H", Text("階高の合計より低くなっています", "is less than the storeys' heights together")
        # A dwelling's floor with its walls weighs some 10 kN/m²; this catches tonnes typed as kN.
        if not all(3e-3 <= of_storey(self.W_0, n).base / of_storey(self.A_f, n).base <= 40e-3 for n in storeys):
            yield "W_0", Text("床面積当り 3～40 kN/m² の範囲にありません", "is not from 3 to 40 kN/m² of floor")
        if bool(self.x_g) != bool(self.y_g):
            yield "y_g" if self.x_g else "x_g", Text("x_g と y_g は両方を入力します", "give both x_g and y_g")


def check_parts(m: BuildingInputs, s: Worksheet) -> Building:
    """The building, unless its frames and alterations cannot be one."""
    for name in m.alterations:
        if (frame := s.inputs_of(name).frame) not in m.frames:
            ja, en = "{a} の構面 {f} がこの住棟にありません", "the frame {f} of {a} is not in this building"
            raise refusal("alterations", ja, en, a=name, f=frame)
    b = Building(s, m)
    for frame in b.frames("before"):
        if len(frame.rows) > len(b.storeys):
            raise refusal(
                "frames", "構面 {f} の階数が地上階数を超えます", "the frame {f} has too many storeys", f=frame.id
            )
    for axis in b.axes:
        if bare := [storey for storey in b.storeys if not b.walls("before", axis, storey)]:
            raise refusal(
                "frames", "{n} 階の {d} 方向に壁がありません", "storey {n} has no wall in {d}", n=bare[0], d=axis
            )
    _no_wall_twice(b)
    for state in STATES:
        for _, storey, piece in b.pieces(state):
            if piece.is_wall and size(s, piece.member, "L") > b.heights[storey - 1] + SLACK:
                ja, en = "壁 {w} の高さ L が {n} 階の階高を超えます", "the wall {w} is higher, L, than storey {n}"
                raise refusal("h", ja, en, w=piece.member, n=storey)
    return b


def _no_wall_twice(b: Building) -> None:
    """Two frames in one plane may follow one another, but not overlap."""
    frames = b.frames("before")
    for n, first in enumerate(frames):
        for second in frames[:n]:
            gaps = (abs(p.base - q.base) for p in first.m.position for q in second.m.position)
            if (
                first.m.direction == second.m.direction
                and min(gaps) <= SLACK
                and any(one.overlaps(other) for one in first.walls(1) for other in second.walls(1))
            ):
                ja, en = "構面 {a} と {b} の壁が同じ位置にあります", "the frames {a} and {b} have walls in one place"
                raise refusal("frames", ja, en, a=second.id, b=first.id)
