"""Clauses 3 and 4: the allowable shear, and its reduction for openings."""

from dataclasses import dataclass

from calcdocs.calc import Formula, Result, Text, Value, Worksheet, const
from calcdocs.calc.numbers import holds
from calcdocs.materials.bars import Bars
from calcdocs.standards.aij_rc import wall_detailing, wall_openings
from calcdocs.standards.aij_rc import wall_shear as f
from calcdocs.standards.notifications import openings as notification

from .._limits import screen
from .geometry import Geometry, summed
from .layout import Column, Layout, Place, Profile
from .materials import Stresses

NO_SHEAR = Text("せん断力の入力がない", "no shear is given")


@dataclass(frozen=True)
class ColumnValues:
    A_c: Value
    j: Value
    p_w: Value
    counted: Value


@dataclass(frozen=True)
class Shear:
    p_sv: Value
    p_sh: Value
    columns: dict[Profile, ColumnValues]
    Q_A: Value


def ratio(s: Worksheet, formula: Formula, bars: Bars, width: Value) -> Value:
    return s.calc(formula, bars.count, bars.area, width, bars.pitch)


def allowable_shear(wall: Layout, g: Geometry, stress: Stresses, s: Worksheet) -> Shear:
    m = wall.m
    p_sv, p_sh = ratio(s, f.vertical_ratio, m.vertical_bars, m.t), ratio(s, f.horizontal_ratio, m.horizontal_bars, m.t)
    p_s = s.calc(f.counted_wall_ratio, p_sv, p_sh)
    if wall.winged and holds(p_s.base, ">", f.TESTED_WING_RATIO.base):
        s.to_confirm(f.HEAVY_WING_BARS)
    Q_w = s.calc(f.panel_shear, p_s, m.t, g.clear, stress.wall)
    if not wall.columns:
        Q_1 = s.calc(f.concrete_shear_of_panel, m.t, g.clear, stress.f_s)
        return Shear(p_sv, p_sh, {}, s.calc(f.allowable_shear, Q_1, s.calc(f.reinforced_shear_of_panel, Q_w)))

    columns = {profile: _column_values(profile, s) for profile in wall.profiles}
    with s.table("柱が負担する許容せん断力", "Allowable shear of the columns"):
        shears = _column_shears(wall, g, columns, stress, s)
    areas = summed(s, f.COLUMN_AREAS, [columns[column.profile].A_c for column in wall.columns])
    Q_1 = s.calc(f.concrete_shear, m.t, g.clear, areas, stress.f_s)
    Q_2 = s.calc(f.reinforced_shear, Q_w, summed(s, f.COLUMN_SHEARS, shears))
    return Shear(p_sv, p_sh, columns, s.calc(f.allowable_shear, Q_1, Q_2))


def _column_values(profile: Profile, s: Worksheet) -> ColumnValues:
    with profile.place.on(s):
        area = s.calc(f.column_area, profile.b, profile.D)
        j = s.calc(f.lever_arm, profile.d) if profile.d else s.calc(f.lever_arm_from_depth, profile.D)
        p_w = ratio(s, f.hoop_ratio, profile.hoops, profile.b)
        return ColumnValues(area, j, p_w, s.calc(f.counted_hoop_ratio, p_w))


def _nearest_strip(column: Column, g: Geometry) -> Value | None:
    """The least wall between the column and an opening. A wing's free end is the edge of one."""
    pierced = [(panel, bay) for panel, bay in g.bays.items() if bay.gaps or not (panel.before and panel.after)]
    strips = [bay.strips[0] for panel, bay in pierced if panel.before is column]
    strips += [bay.strips[-1] for panel, bay in pierced if panel.after is column]
    return min(strips, key=lambda strip: strip.base, default=None)


def _column_shears(
    wall: Layout, g: Geometry, columns: dict[Profile, ColumnValues], stress: Stresses, s: Worksheet
) -> list[Value]:
    assert stress.hoops
    unconfined = wall.winged or wall.m.wall_class == "3"
    if wall.m.form == "one_column":
        s.note(
            "片側柱付き壁は、袖壁付き柱として扱う。", "A wall with one column is taken as a column with a wing wall."
        )
    if wall.m.wall_class == "3":
        s.note(
            "第3種の端部は通常の付帯柱とみなさない。",
            "The end zones of class 3 are not taken as ordinary boundary columns.",
        )
    situations = [(column.profile, None if wall.is_beam else _nearest_strip(column, g)) for column in wall.columns]
    alike = len(set(situations)) == 1
    shears: list[Value] = []
    for n, (column, (profile, strip)) in enumerate(zip(wall.columns, situations, strict=True), 1):
        if alike and shears:
            shears.append(shears[0])
            continue
        own = columns[profile]
        with (Place() if alike else Place(f"column.{n}", column.label, str(n))).on(s):
            beside = strip is not None and s.branch(
                strip,
                "<=",
                wall_openings.SHORT_WING,
                Text("{c}は「開口に近接する柱」に該当する", "{c}: beside an opening").format(c=_name(column, alike)),
                Text("{c}は「開口に近接する柱」に該当しない", "{c}: clear of the openings").format(
                    c=_name(column, alike)
                ),
            )
            alpha = s.calc(f.concrete_factor, f.ALPHA_ALONE if unconfined or beside else f.ALPHA_FRAMED)
            shears.append(s.calc(f.column_shear, profile.b, own.j, alpha, stress.f_s, stress.hoops, own.counted))
            if beside:
                s.require(wall_detailing.HOOPS_BY_OPENING, own.p_w)
    return shears


def _name(column: Column, alike: bool) -> Text:
    return Text("柱", "columns") if alike else column.label


def opening_factor(wall: Layout, g: Geometry, s: Worksheet) -> Value | None:
    """r, or None where the openings are too large for it. Some storey must have an opening."""
    o, storeys = wall_openings, g.storeys
    assert storeys
    if wall.m.above and wall.is_wall:
        s.to_confirm(o.STOREYS)
    if not (g.l_0 and g.h_0):
        s.note(
            "当該階に開口はなく、上階の開口による r3 のみを考慮する。",
            "This storey has no opening, so only r3 applies, for those above.",
        )
        return s.adopt(o.FACTOR, s.calc(o.height_factor, storeys.h_0, storeys.height))
    r_1 = s.calc(o.length_factor, g.l_0, g.span)
    r_2 = s.calc(o.area_factor, g.h_0, g.l_0, wall.height, g.span)
    r_3 = s.calc(o.height_factor, storeys.h_0, storeys.height)
    if wall.winged or len(wall.panels) == 1:
        small = s.require(o.WING_LIMIT if wall.winged else o.WALL_LIMIT, r_2)
    else:
        small = True
        for panel, bay in g.bays.items():
            if bay.l_0 and bay.h_0:
                with panel.place.on(s):
                    small &= s.require(o.WALL_LIMIT, s.calc(o.area_factor, bay.h_0, bay.l_0, wall.height, bay.span))
    return s.calc(o.opening_factor, r_1, r_2, r_3) if small else None


def _pierced(wall: Layout, g: Geometry) -> list[tuple[Place, Value, Value, Value]]:
    """Each span that has openings, with their projected length and height, and its own length."""
    if wall.winged:
        panels = [(Place(), g.l_0, g.h_0, g.span)]
    else:
        panels = [(panel.place, bay.l_0, bay.h_0, bay.span) for panel, bay in g.bays.items()]
    return [(place, l_0, h_0, span) for place, l_0, h_0, span in panels if l_0 and h_0]


def _tallest(wall: Layout) -> Value:
    return max((opening.across.size for opening in wall.openings), key=lambda size: size.base)


def doubt_notification(wall: Layout, g: Geometry, Q_A: Value, Q_D: Value | None, s: Worksheet) -> None:
    """For a wall that does not say whether the notification applies. That matters only if it would fail there."""
    n = notification
    passes = holds(_tallest(wall).base, n.FULL_HEIGHT.relation, wall.clear_height.base)
    for _, l_0, h_0, span in _pierced(wall, g):
        r_0 = n.opening_ratio.trial(h_0, l_0, wall.height, span)
        capacity = n.reduced_shear.trial(const(n.strength_factor.trial(const(r_0), l_0, span, h_0, wall.height)), Q_A)
        passes &= holds(r_0, "<=", n.GREATEST_RATIO) and holds(Q_D.base if Q_D else 0, "<=", capacity)
    if not passes:
        why = Text(
            "適用すると満足せず、適用の有無の入力がない",
            "the wall would fail under it, and notification_594 does not say whether it applies",
        )
        s.not_checked(n.APPLIES, why)


def by_notification(wall: Layout, g: Geometry, Q_A: Value, Q_D: Value | None, s: Worksheet) -> None:
    """Span by span, each with its projected openings; the least factor serves for the whole wall."""
    n = notification
    factors, bearing = [], True
    with s.scope("notification", prefix="N"):
        with s.table("スパンごとの低減率", "Factors of each span"):
            for place, l_0, h_0, span in _pierced(wall, g):
                with place.on(s):
                    r_0 = s.calc(n.opening_ratio, h_0, l_0, wall.height, span)
                    bearing &= s.require(n.LIMIT, r_0)
                    s.calc(n.stiffness_factor, r_0)
                    factors.append(s.calc(n.strength_factor, r_0, l_0, span, h_0, wall.height))
        bearing &= screen(s, n.FULL_HEIGHT, _tallest(wall), n.PARTING_HEIGHT, wall.clear_height)
        if not bearing:
            return
        least = Result(n.LIMIT.source, "r_2", ja="せん断耐力の低減率の最小値", en="Least factor on the shear strength")
        capacity = s.calc(n.reduced_shear, factors[0] if len(factors) == 1 else s.least(least, factors), Q_A)
        s.to_confirm(n.STIFFNESS)
        if Q_D:
            s.require(n.SHEAR, Q_D, capacity)
        else:
            s.not_checked(n.SHEAR, NO_SHEAR)


def ultimate_shear(wall: Layout, g: Geometry, r: Value | None, s: Worksheet) -> None:
    """For information, and only for a wall between columns: no verdict rests on it."""
    m = wall.m
    if m.form != "two_columns":
        return
    # The route's factors differ for shear and moment, so the span is that of the forces as analysed.
    M, Q = m.M_E or m.M_D, m.Q_E or m.Q_D
    ends = [bars for column in (wall.columns[0], wall.columns[-1]) if (bars := column.profile.main_bars)]
    if not (M and Q and Q.base > 0 and m.N and m.N.base >= 0 and ends):
        return
    s.heading("せん断終局強度（参考）", "Ultimate shear, for information")
    s.note(
        "判定には用いない。実験値の平均に対応する式であり、応力中心距離は両端の柱の中心間距離とする。",
        "No verdict rests on it. It fits the mean of the tests; the lever arm runs between the end columns' centres.",
    )
    areas = {}
    for profile in wall.profiles:
        with profile.place.on(s):
            areas[profile] = s.calc(f.effective_column_area, profile.b, profile.D)
    total = s.total(f.EFFECTIVE_AREAS, [areas[column.profile] for column in wall.columns])
    b_e = s.calc(f.equivalent_thickness, m.t, g.clear, total, g.overall)
    bars = min(ends, key=lambda bars: bars.count.magnitude * bars.area.base)
    p_te = s.calc(f.equivalent_main_ratio, bars.count, bars.area, b_e, g.overall)
    p_se = ratio(s, f.equivalent_shear_ratio, m.horizontal_bars, b_e)
    sigma_0, span = s.calc(f.axial_stress, m.N, b_e, g.span), s.calc(f.shear_span_ratio, M, Q, g.span)
    s.calc(f.ultimate_shear, r or 1, p_te, m.Fc, span, p_se, m.wall_grade.yield_point, sigma_0, b_e, g.span)
