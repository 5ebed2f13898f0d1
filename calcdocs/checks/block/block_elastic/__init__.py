"""`block_elastic`: the frame analysis of 4.2.2, for the members' seismic forces and for drift, Rs, Re and Fes."""

from typing import Annotated

from calcdocs.calc import Check, Inputs, MemberIds, Text, Value, Worksheet
from calcdocs.calc.tables import Column
from calcdocs.calc.units import kN
from calcdocs.calc.units import m as metre
from calcdocs.checks.steps.seismic import storey
from calcdocs.mechanics import frames
from calcdocs.standards.wall_type import EDITIONS, building

from .. import _balance, _example, _listings
from .._fields import BUILDING, DIRECTIONS, STATE, Ids, Problems, direction, named_once, refusal
from .._layout import building_of
from .._model import Model, can_analyse, increments, lateral_forces
from .._premises import check_joints
from . import members, shape


class ElasticInputs(Inputs):
    building: Annotated[str, BUILDING]
    state: Annotated[str, STATE]
    frames: Annotated[
        Ids, MemberIds("全部材の応力を示す構面", "Frames whose every member's forces are printed", ("block_frame",))
    ] = ()

    def problems(self) -> Problems:
        yield from named_once(frames=self.frames)


def procedure(m: ElasticInputs, s: Worksheet) -> None:
    if not (b := building_of(s, m.building)):
        return
    if strangers := [frame for frame in m.frames if frame not in b.m.frames]:
        raise refusal(
            "frames", "構面 {f} はこの住棟にありません", "the frame {f} is not in this building", f=strangers[0]
        )
    s.note(
        "剛域をもつ線材で各構面をモデル化し、剛床でつないで初期剛性により解く。"
        "壁は重心位置の 1 本柱とし、1 階の壁脚を固定とする。",
        "Each frame is a grid of bars with rigid zones, at their initial stiffness, and the floors are rigid. "
        "A wall is one column at its centroid, fixed at the foot of storey 1.",
    )
    heights = _balance.take_list(s, m.building, b, "h")
    great = _balance.take_by_storey(s, m.building, b, m.state + ".storey.{}.Q_i", "Q_ud")
    centres = {name: _balance.take_list(s, m.building, b, name) if b.m.x_g else [] for name in ("x_g", "y_g")}
    era: list[Value] = []
    if m.frames or any(piece.alteration for _, _, piece in b.pieces(m.state)):
        with s.scope("era", prefix="e"):
            era = _balance.take_by_storey(s, m.building, b, m.state + ".storey.{}.Q_E", "Q_E")
    columns = {
        _balance.HEIGHTS: heights,
        _balance.GREAT_SHEARS: great,
        Column(Text("建設当時", "Of the time"), 16, "e__Q_E", kN): era,
        **{Column(Text("重心", "Centre"), 12, name, metre): values for name, values in centres.items()},
    }
    caption = Text("各階の地震力", "Seismic shear of each storey")
    _listings.of_storeys(s, caption, {column: _listings.upwards(values) for column, values in columns.items()})
    s.heading("層間変形角を求める地震力（Ai 分布、C0 = 0.2）", "The forces for drift: the Ai distribution at C0 = 0.2")
    moderate: list[Value] = []
    with s.table("地震層せん断力", "Storey shears"):
        for n in reversed(b.storeys):
            with storey(s, n):
                moderate.insert(0, s.calc(building.drift_shear, great[n - 1]))
    models, responses = {}, {}
    for axis in DIRECTIONS:
        with direction(s, axis):
            s.heading("層間変形角と剛性率", "Drift and stiffness ratio")
            if not can_analyse(s, b, m.state, axis):
                continue
            check_joints(s, b, m.state, axis)
            model = Model(s, b, m.state, axis)
            analysis = frames.elastic(model.structure(), lateral_forces(moderate))
            if not analysis.converged:
                s.not_checked(building.ANALYSIS, analysis.reason)
                continue
            models[axis] = model
            shears = _balance.show(s, model, increments(analysis, 1), moderate, heights, shape.METHOD)
            responses[axis] = shape.drifts(s, model, analysis.steps[1].drifts, moderate, shears, heights)
    shape.eccentricity(s, b, responses, moderate, centres)
    members.show(s, b, m.frames, models, era, heights)
    s.to_confirm(building.FIXED_BASE)
    s.to_confirm(building.RIGID_FLOORS)


CHECK = Check(
    name="block_elastic",
    title=Text("住棟の弾性フレーム解析", "Elastic frame analysis of a block"),
    inputs=ElasticInputs,
    procedure=procedure,
    editions=EDITIONS,
    noun=Text("解析ケース", "Analysis"),
    example=_example.fields(_example.ELASTIC),
    example_members=_example.MODELLED,
)
