"""Article 19 from the shape of the member to its details."""

from calcdocs.calc import Worksheet
from calcdocs.standards.aij_rc import wall_openings, wall_shear

from . import detailing, doubts, frame, materials, piloti, placing, shear
from .bending import bending
from .geometry import measure, storeys
from .inputs import WallInputs
from .layout import Layout
from .opening_bars import OpeningBars
from .storeys_drawing import draw_storeys


def procedure(m: WallInputs, s: Worksheet) -> None:
    wall = Layout(m)

    # First, so that the storey below finds these sums even if this one is out of scope.
    s.heading("形状と材料", "Geometry and materials")
    if wall.is_beam:
        s.note(
            "梁では、規準の長さをせい方向、高さを材軸方向に読み替える。鉛直縁張力は横筋が、水平縁張力は縦筋が負担する。",
            "In a beam, the standard's lengths run up its depth and its heights along its axis. "
            "So horizontal bars carry the vertical edge tension, and vertical bars the horizontal one.",
        )
    g = measure(wall, s)
    doubts.heights(wall, s)
    doubts.mullions(wall, s)
    if m.above and wall.is_wall:
        s.figure(draw_storeys(list(storeys(m, s))))

    if not materials.in_scope(wall, s):
        s.note(
            "この材料の許容応力度は規準にないため、以降の検討は行わない。",
            "The standard has no allowable stress for these materials, so nothing further is checked.",
        )
        return
    stress = materials.allowable_stresses(wall, s)
    forces = materials.design_forces(wall, s)

    s.heading("許容せん断力", "Allowable shear")
    solid = shear.allowable_shear(wall, g, stress, s)
    rule, capacity, r = wall_shear.SHEAR, solid.Q_A, None
    if g.storeys:
        s.heading("開口による低減", "Reduction for openings")
        r = shear.opening_factor(wall, g, s)
        if r is None:
            s.note(
                "開口が大きく開口低減率は適用できないため、以降の検討は行わない。骨組としてモデル化すること。",
                "The openings are too large for the factors, so nothing further is checked. Model it as a frame.",
            )
            s.to_confirm(wall_openings.FRAME_MODEL)
            return
        rule, capacity = wall_openings.SHEAR, s.calc(wall_openings.reduced_shear, r, solid.Q_A)
    s.report(capacity)
    if forces.Q_D:
        s.require(rule, forces.Q_D, capacity)
    else:
        s.not_checked(rule, shear.NO_SHEAR)
    if wall.openings:
        if m.notification_594:
            s.heading("告示第594号による開口の検討", "Openings by Notification 594")
            if wall.is_beam:
                s.note(
                    "告示の規定は耐力壁のものであり、梁には適用しない。",
                    "Its rule is for bearing walls, not for beams.",
                )
            else:
                shear.by_notification(wall, g, solid.Q_A, forces.Q_D, s)
        elif not wall.is_beam and "notification_594" not in m.model_fields_set:
            shear.doubt_notification(wall, g, solid.Q_A, forces.Q_D, s)
        s.heading("開口補強", "Opening bars")
        OpeningBars(wall, g, stress, solid, s).run(forces.Q_D)

    s.heading("曲げ", "Bending")
    areas = frame.main_areas(wall, s)
    bending(wall, g, stress, areas, forces.M_D, s, doubts.least_moment(wall, forces.Q_D))

    s.heading("構造規定", "Detailing")
    detailing.panel(wall, solid, s)
    placing.check(wall, s)
    detailing.edges(wall, s)
    if wall.winged:
        detailing.wings(wall, s)
    lower = frame.Frame(wall, g, solid, areas, s).run()
    if m.piloti:
        s.heading("下階が柱となる最下層の枠梁", "The lowest beam, above the piloti")
        piloti.lowest_beam(wall, g, lower, solid, areas, stress.main, forces.Q_D, s)

    shear.ultimate_shear(wall, g, r, s)
