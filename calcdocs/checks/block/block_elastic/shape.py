"""Drift angle, stiffness ratio, eccentricity and Fes, from the elastic analysis of both directions."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from calcdocs.calc import Text, Value, Worksheet, const
from calcdocs.calc.units import mm
from calcdocs.checks.steps.seismic import storey
from calcdocs.standards.notifications import shape
from calcdocs.standards.wall_type import building

from .. import _balance
from .._fields import DIRECTIONS, Tags, direction
from .._layout import Building, key_of
from .._model import Model

METHOD = Text("弾性フレーム解析による", "by elastic frame analysis")
ByStorey = dict[int, Value]


@dataclass(frozen=True)
class Response:
    model: Model
    shears: _balance.Shears
    delta: ByStorey
    F_s: ByStorey


def drifts(
    s: Worksheet,
    model: Model,
    angles: Sequence[float],
    loads: Sequence[Value],
    shears: _balance.Shears,
    heights: Sequence[Value],
) -> Response:
    delta, inverse, F_s, main = {}, {}, {}, []
    with s.table("層間変形角", "Drift angles"):
        for n in reversed(model.building.storeys):
            with storey(s, n):
                h = heights[n - 1]
                delta[n] = s.solved(building.DRIFT, const(angles[n - 1] * h.base, mm), METHOD, (model.basis, *loads))
                main.append(s.calc(shape.drift_angle, delta[n], h))
                inverse[n] = s.calc(shape.inverse_drift, h, delta[n])
    total = s.total(shape.SUM_OF_INVERSES, inverse.values())
    with s.table("剛性率", "Stiffness ratios"):
        for n, r_s in inverse.items():
            with storey(s, n):
                F_s[n] = s.calc(shape.stiffness_factor, s.calc(shape.stiffness_ratio, r_s, total, len(inverse)))
    s.report(max(main, key=lambda R: R.base))
    return Response(model, shears, delta, F_s)


def eccentricity(
    s: Worksheet, b: Building, responses: Mapping[str, Response], loads: list[Value], weights: Mapping[str, list[Value]]
) -> None:
    """`weights` has the storeys' centres of weight, as `x_g` and `y_g`."""
    s.heading("偏心率と形状係数", "Eccentricity and the shape factor")
    if len(responses) < len(DIRECTIONS):
        s.not_checked(building.ECCENTRICITY, Text("両方向の解析結果がない", "both directions must be analysed"))
        return
    if not b.m.x_g:
        s.not_checked(building.ECCENTRICITY, Text("住棟に x_g、y_g の入力がない", "the building has no x_g and y_g"))
        return
    s.note(
        "構面の水平剛性は、そのせん断力を層間変位で除した値とする。p は構面に直交する方向の座標である。",
        "A frame's stiffness is its shear over the storey's drift. p is the coordinate across the frames.",
    )
    centres, torsion = {}, {}
    for axis, response in responses.items():
        with direction(s, axis):
            centres[axis], torsion[axis] = _stiffness(s, response)
    K_R = {}
    with s.table("ねじり剛性", "Torsional stiffness"):
        for n in reversed(b.storeys):
            with storey(s, n):
                K_R[n] = s.total(shape.TORSION, [torsion[axis][n] for axis in responses])
    # In N·mm/rad; no storey that resists torsion at all is near it.
    if min(stiffness.base for stiffness in K_R.values()) < 1:
        s.not_checked(building.ECCENTRICITY, Text("ねじり剛性のない階がある", "a storey has no torsional stiffness"))
        return
    for axis, response in responses.items():
        weight = weights["y_g" if axis == "x" else "x_g"]
        factors = []
        with direction(s, axis), s.table("偏心率と形状係数", "Eccentricity and the shape factor"):
            for n in K_R:
                with storey(s, n):
                    K = s.calc(shape.storey_stiffness, loads[n - 1], response.delta[n])
                    R_e = s.calc(
                        shape.eccentricity, weight[n - 1], centres[axis][n], s.calc(shape.elastic_radius, K_R[n], K)
                    )
                    factors.append(s.calc(shape.shape_factor, response.F_s[n], s.calc(shape.eccentricity_factor, R_e)))
        s.report(max(factors, key=lambda F_es: F_es.base))


def _stiffness(s: Worksheet, response: Response) -> tuple[ByStorey, ByStorey]:
    frames = response.model.frames
    tags, places = Tags("frame", [frame.id for frame in frames]), []
    for frame in frames:
        for k in range(1, frame.copies + 1):
            with tags.scope(s, frame.id), s.scope(str(k), tag=str(k) * (frame.copies > 1)):
                places.append((frame, s.take(frame.id, key_of("position", frame.m.position, k), "p")))
    centres, torsion = {}, {}
    with s.table("剛心とねじり剛性", "Centre of stiffness, and torsional stiffness"):
        for n, delta in response.delta.items():
            with storey(s, n):
                shears = [(response.shears.frames[frame.id, n], p) for frame, p in places if frame.row(n)]
                # Over their own sum, not the load: else the shears' rounding makes a symmetric plan eccentric.
                total = response.shears.totals[n]
                centres[n] = s.sum_of(shape.stiffness_centre, [(Q, p, total) for Q, p in shears])
                torsion[n] = s.sum_of(shape.frame_torsion, [(Q, delta, p, centres[n]) for Q, p in shears])
    return centres, torsion
