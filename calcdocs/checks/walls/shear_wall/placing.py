"""That the bars of the panel and of its frame can be placed. A verdict is printed only where they cannot."""

from calcdocs.calc import Text, Value, Worksheet, const
from calcdocs.calc.numbers import ceil, equal
from calcdocs.calc.units import mm
from calcdocs.checks.steps import bar_limits
from calcdocs.materials.bars import Bars
from calcdocs.standards.aij_rc import wall_flexure
from calcdocs.standards.aij_rc.bar_limits import CORNER_BARS

from .detailing import DIAGONAL, HORIZONTAL, VERTICAL
from .frame import LOWER, UPPER
from .layout import Layout, Place, Profile
from .materials import END, OPENING

_TIES = Place("ties", Text("せん断補強筋", "ties"), "w")
_FACE = Place("face", Text("壁に直交する辺", "face across the wall"), "b")
_SIDE = Place("side", Text("壁に平行な辺", "face along the wall"), "D")
_TOP, _BOTTOM = Place("top", Text("上端筋", "top bars"), "T"), Place("bottom", Text("下端筋", "bottom bars"), "B")
# The bars at one edge of an opening stand in up to this many rows.
_OPENING_ROWS = 4


def check(wall: Layout, s: Worksheet) -> None:
    m = wall.m
    for place, bars in ((VERTICAL, m.vertical_bars), (HORIZONTAL, m.horizontal_bars)):
        with s.scope(place.key, place.label, tag=f"s{place.key[0]}"):
            bar_limits.spaced(s, bars, m.t)
    for profile in wall.profiles:
        with profile.place.on(s):
            _profile(wall, profile, s)
    for place, b, steel, ties in (
        (UPPER, m.beam_b, m.beam_bars, m.beam_stirrups),
        (LOWER, m.lower_beam_b, m.lower_beam_bars, m.lower_beam_stirrups),
    ):
        if b and steel and ties:
            with place.on(s):
                bar_limits.layer(s, _share(steel, 2), steel.diameter, b, ties, two_layers=True)
                bar_limits.closed(s, b, CORNER_BARS, const(steel.count.base // 2))
                with _TIES.on(s):
                    bar_limits.spaced(s, ties, b)
    if m.end_bars and m.end_dt:
        with END.on(s):
            rows = bar_limits.layers_about(m.end_dt, m.end_bars)
            bar_limits.layer(s, _share(m.end_bars, rows), m.end_bars.diameter, m.t)
            bar_limits.cover(s, m.end_dt, m.end_bars)
    if wall.openings:
        _openings(wall, s)


def _share(bars: Bars, rows: int) -> Value:
    """The bars in the fullest of so many rows."""
    return const(ceil(bars.count.base / rows))


def _profile(wall: Layout, profile: Profile, s: Worksheet) -> None:
    m, hoops = wall.m, profile.hoops
    with _TIES.on(s):
        bar_limits.spaced(s, hoops, profile.b)
    for place, face in ((_TOP, m.top_bars), (_BOTTOM, m.bottom_bars)):
        if face:
            with place.on(s):
                bar_limits.layer(s, face.count, face.diameter, profile.b, hoops, two_layers=True)
                bar_limits.closed(s, profile.b, CORNER_BARS, face.count)
    if (bars := profile.main_bars) and profile.face_bars:
        with _FACE.on(s):
            bar_limits.layer(s, profile.face_bars, bars.diameter, profile.b, hoops)
        with _SIDE.on(s):
            side = const(ceil(bars.count.base / 2) - profile.face_bars.base + 2)
            bar_limits.layer(s, side, bars.diameter, profile.D, hoops)
    elif bars:
        # However they are shared out, the longer face takes a quarter of them and a corner.
        longer = max(profile.b, profile.D, key=lambda length: length.base)
        bar_limits.layer(s, const(ceil(bars.count.base / 4) + 1), bars.diameter, longer, hoops)
    if profile.d and (outer := bars or m.top_bars):
        bar_limits.cover(s, const(wall_flexure.bar_depth.trial(profile.D, profile.d), mm), outer)


def _openings(wall: Layout, s: Worksheet) -> None:
    """At an edge that touches the frame, the frame's own bars may have been entered."""
    m = wall.m
    faces = [edge for column in wall.columns for edge in (column.start, column.end)]
    along = any(equal(edge, face) for o in wall.openings for edge in (o.along.start, o.along.end) for face in faces)
    across = any(o.across.start == 0 or equal(o.across.end, wall.clear_height.base) for o in wall.openings)
    by_column = _widest(m.t, *(profile.b for profile in wall.profiles if along))
    by_beam = _widest(m.t, m.beam_b, m.lower_beam_b) if across else m.t
    upright, level = (by_beam, by_column) if wall.is_beam else (by_column, by_beam)
    for place, bars, width in (
        (VERTICAL, m.opening_vertical, upright),
        (HORIZONTAL, m.opening_horizontal, level),
        (DIAGONAL, m.opening_diagonal, m.t),
    ):
        if bars:
            with OPENING.on(s), s.scope(place.key, place.label, tag=place.key[0]):
                bar_limits.layer(s, _share(bars, _OPENING_ROWS), bars.diameter, width)


def _widest(*widths: Value | None) -> Value:
    return max((width for width in widths if width), key=lambda width: width.base)
