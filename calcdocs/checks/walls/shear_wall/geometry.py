"""The printed lengths: the panels, the projections of the openings, and the sums over the storeys above."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from calcdocs.calc import Inputs, Result, Text, Value, Worksheet, const
from calcdocs.calc.errors import BadValueError
from calcdocs.calc.numbers import holds
from calcdocs.standards.aij_rc import wall_openings as f

from .inputs import WallInputs
from .layout import ZERO, Extent, Layout, Opening, Panel, overlapping

_HEIGHT_ABOVE = Text("上階の高さの和", "Height of the storeys above")
_OPENINGS_ABOVE = Text("上階の開口高さの和", "Height of the openings above")
_COUNT_ABOVE = Text("上階の鉛直に並ぶ開口数", "Openings in a column above")


@dataclass
class Bay:
    """A panel's lengths. Its `strips` of wall alternate with the `gaps` that the openings project."""

    clear: Value
    span: Value
    strips: list[Value]
    gaps: list[Value] = field(default_factory=list)
    l_0: Value | None = None
    h_0: Value | None = None


@dataclass(frozen=True)
class Storeys:
    """From this storey up."""

    height: Value
    h_0: Value
    N_v: Value


@dataclass(frozen=True)
class Geometry:
    bays: dict[Panel, Bay]
    clear: Value
    span: Value
    overall: Value
    l_0: Value | None
    h_0: Value | None
    storeys: Storeys | None
    """None where no storey has an opening."""


def summed(s: Worksheet, result: Result, values: Sequence[Value]) -> Value:
    return values[0] if len(values) == 1 else s.total(result, values)


def measure(wall: Layout, s: Worksheet) -> Geometry:
    bays = {}
    with s.table("壁板の長さ", "Lengths of the panels"):
        for panel in wall.panels:
            with panel.place.on(s):
                clear, span = _lengths(wall, panel, s)
            bays[panel] = Bay(clear, span, [clear])
    clear = summed(s, f.CLEAR_LENGTHS, [bay.clear for bay in bays.values()])
    span = summed(s, f.SPANS, [bay.span for bay in bays.values()])
    overall = wall.m.L or s.total(f.OVERALL, [clear, *(column.profile.D for column in wall.columns)])
    l_0 = h_0 = None
    if wall.openings:
        l_0, h_0 = _openings(wall, bays, s)
    return Geometry(bays, clear, span, overall, l_0, h_0, _sums(wall, h_0, s))


def _lengths(wall: Layout, panel: Panel, s: Worksheet) -> tuple[Value, Value]:
    depths = [column.profile.D for column in (panel.before, panel.after) if column]
    if wall.winged:
        return panel.given, s.calc(f.wing_span, depths[0], panel.given, wall.m.t)
    if wall.m.form == "two_columns":
        return s.calc(f.clear_length, panel.given, *depths), panel.given
    if depths:
        return s.calc(f.length_between_zones, panel.given, *depths), s.calc(f.span_between_zones, panel.given, *depths)
    return panel.given, s.calc(f.plain_span, panel.given, wall.m.t)


def _openings(wall: Layout, bays: dict[Panel, Bay], s: Worksheet) -> tuple[Value, Value]:
    pierced = [panel for panel in wall.panels if wall.openings_in(panel)]
    start = None
    for index, panel in enumerate(wall.panels[: wall.panels.index(pierced[-1]) + 1]):
        bay, openings = bays[panel], wall.openings_in(panel)
        with panel.place.on(s):
            if not wall.m.x_0:
                bay.gaps = [openings[0].along.size]
                bay.strips = [s.calc(f.central_strip, bay.clear, bay.gaps[0])] * 2
                s.to_confirm(f.CENTRAL)
            elif start and panel.before:
                start = s.total(f.PANEL_START, [start, bays[wall.panels[index - 1]].clear, panel.before.profile.D])
            else:
                start = _origin(wall, panel, s)
            if start and openings:
                _strips(bay, openings, start, s)
            if openings and (len(wall.panels) == 1 or not wall.winged):
                bay.l_0, bay.h_0 = s.total(f.LENGTHS, bay.gaps), _heights(openings, s)
    first = bays[pierced[0]]
    if first.l_0 and first.h_0 and not pierced[0].place.key:
        return first.l_0, first.h_0
    lengths: list[Value] = []
    for bay in bays.values():
        lengths += [bay.l_0] if bay.l_0 else bay.gaps
    height = s.adopt(f.HEIGHTS, first.h_0) if first.h_0 and len(pierced) == 1 else _heights(wall.openings, s)
    return s.total(f.LENGTHS, lengths), height


def _origin(wall: Layout, panel: Panel, s: Worksheet) -> Value:
    if panel.before and wall.m.form == "no_columns":
        return panel.before.profile.D
    if panel.before and not wall.is_beam:
        return s.calc(f.start_at_face, panel.before.profile.D)
    if panel.after and not panel.before:
        return s.calc(
            f.start_of_hanging_wall if wall.is_beam else f.start_of_left_wing, panel.after.profile.D, panel.given
        )
    return s.adopt(f.PANEL_START, ZERO)


def _strips(bay: Bay, openings: Sequence[Opening], start: Value, s: Worksheet) -> None:
    runs = overlapping(opening.along for opening in openings)
    bay.gaps = _projections(runs, "l_p", Text("重なる開口の投影長さ", "Projected length of overlapping openings"), s)
    edges = [(run[0].position or ZERO, gap) for run, gap in zip(runs, bay.gaps, strict=True)]
    bay.strips = []
    for n in range(len(edges) + 1):
        with s.scope(f"strip.{n + 1}", tag=str(n + 1)):
            if n == 0:
                bay.strips.append(s.calc(f.first_strip, edges[0][0], start))
            elif n < len(edges):
                bay.strips.append(s.calc(f.middle_strip, edges[n][0], *edges[n - 1]))
            else:
                bay.strips.append(s.calc(f.last_strip, start, bay.clear, *edges[-1]))


def _heights(openings: Sequence[Opening], s: Worksheet) -> Value:
    runs = overlapping(opening.across for opening in openings)
    label = Text("重なる開口の投影高さ", "Projected height of overlapping openings")
    return s.total(f.HEIGHTS, _projections(runs, "h_p", label, s))


def _projections(runs: Sequence[Sequence[Extent]], key: str, label: Text, s: Worksheet) -> list[Value]:
    sizes = []
    for n, run in enumerate(runs, 1):
        first, last = run[0], max(run, key=lambda extent: extent.end)
        if holds(last.start, "<=", first.start) or not (first.position and last.position):
            sizes.append(last.size)
            continue
        with s.scope(f"group.{n}", tag=f"g{n}"):
            named = f.projection.named(key, ja=label.ja, en=label.en)
            sizes.append(s.calc(named, last.position, last.size, first.position))
    return sizes


def in_line(one_way: Sequence[Extent], other_way: Sequence[Extent]) -> int:
    """How many openings stand in line: apart in projection, or met by one cut. The larger count is the safer."""
    met = (
        sum(holds(e.start, "<=", cut.start) and holds(cut.start, "<", e.end) for e in other_way) for cut in other_way
    )
    return max(len(overlapping(one_way)), *met)


def storeys(m: WallInputs, s: Worksheet) -> Iterator[Layout]:
    """This storey and those above it, to draw."""
    yield Layout(m)
    if m.above and isinstance(upper := s.inputs_of(m.above), WallInputs):
        yield from storeys(upper, s)


def _continues(wall: Layout, upper: Inputs) -> bool:
    """A set-back storey would add its whole height to r3, and exempt a beam that it only partly stands on."""
    if not isinstance(upper, WallInputs) or upper.form != wall.m.form:
        return False
    own, other = (sum(panel.given.base for panel in each.panels) for each in (wall, Layout(upper)))
    return holds(other, ">=", own)


def _sums(wall: Layout, h_0: Value | None, s: Worksheet) -> Storeys | None:
    above = wall.m.above
    heights, counts = [], []
    if h_0:
        heights.append(h_0)
        counts.append(const(in_line([o.across for o in wall.openings], [o.along for o in wall.openings])))
    if above and not _continues(wall, s.inputs_of(above)):
        text = Text(
            "above: 「{m}」は形式が異なるか長さが短いため、連層耐震壁の上階とはみなせません",
            "above: “{m}” is of another form or shorter, so it does not continue this wall",
        )
        raise BadValueError(text.format(m=above))
    if above and not wall.is_wall:
        s.note(
            "上階までの和は連層耐震壁の規定であり、袖壁付き柱の開口低減率は当該階だけで算定する。",
            "Sums over the storeys are for walls. A column with wing walls takes its own storey's factors.",
        )
    if not (above and wall.is_wall):
        return Storeys(wall.height, h_0, s.total(f.IN_A_COLUMN, counts)) if h_0 else None
    upper = s.take(above, "Sigma_h" if s.has(above, "Sigma_h") else "h", "Sigma_h_U", label=_HEIGHT_ABOVE)
    height = s.total(f.STOREY_HEIGHTS, [wall.height, upper])
    if s.has(above, "N_v"):
        key = "Sigma_h_0_all" if s.has(above, "Sigma_h_0_all") else "Sigma_h_0"
        heights.append(s.take(above, key, "Sigma_h_0_U", label=_OPENINGS_ABOVE))
        counts.append(s.take(above, "N_v", "N_v_U", label=_COUNT_ABOVE))
    if not heights:
        return None
    return Storeys(height, s.total(f.ALL_HEIGHTS, heights), s.total(f.IN_A_COLUMN, counts))
