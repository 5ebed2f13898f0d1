"""The corners of each spring's skeleton, and its plot."""

from collections.abc import Mapping
from dataclasses import dataclass

from calcdocs.calc import Formula, Plot, Text, Value, Worksheet
from calcdocs.calc.drawing import Point
from calcdocs.standards.wall_type.member_models import skeleton as f

from .common import Sense

_SIZE = (54, 44)  # three abreast
_BILINEAR = Text(
    "ひび割れ強度が終局強度以上であるため、終局強度まで弾性のバイリニアとする",
    "cracking is not below the strength, so the spring is elastic up to that strength",
)
# The flat branch is drawn this far beyond the last corner.
_TAIL = 1.5


@dataclass(frozen=True)
class Curve:
    crack: Value
    strength: Value
    ratio: Value


def bending(s: Worksheet, K_f: Value, curves: Mapping[Sense, Curve], positive: Text) -> Plot:
    sides = []
    for sense, curve in curves.items():
        with sense.scope(s):
            corners = _corners(s, K_f, curve, f.cracking_rotation, f.yield_rotation, f.uncracked_rotation)
        sides.append([(rotation * 1e3, moment / 1e6) for rotation, moment in corners])
    plot = Plot(
        Text("曲げばね（{p}が正）", "Bending spring; {p} is positive").format(p=positive),
        Text("θ（1/1000 rad）", "θ (1/1000 rad)"),
        Text("M（kN·m）", "M (kN·m)"),
        _SIZE,
    )
    return _drawn(plot, *sides)


def shear(s: Worksheet, K_s: Value, curve: Curve) -> Plot:
    corners = _corners(s, K_s, curve, f.cracking_slip, f.ultimate_slip, f.uncracked_slip)
    side = [(slip, force / 1e3) for slip, force in corners]
    caption = Text("せん断ばね", "Shear spring")
    return _drawn(Plot(caption, Text("δ（mm）", "δ (mm)"), Text("Q（kN）", "Q (kN)"), _SIZE), side, side)


def axial(s: Worksheet, K_c: Value, K_t: Value, N_ut: Value) -> Plot:
    stretch, force = s.calc(f.yield_stretch, N_ut, K_t).base, N_ut.base / 1e3
    plot = Plot(
        Text("軸ばね（圧縮が正）", "Axial spring; compression is positive"),
        Text("δ（mm）", "δ (mm)"),
        Text("N（kN）", "N (kN)"),
        _SIZE,
    )
    plot.line([(-_TAIL * stretch, -force), (-stretch, -force), (0, 0), (2 * N_ut.base / K_c.base, 2 * force)])
    plot.points([(-stretch, -force)])
    return plot


def _corners(s: Worksheet, K: Value, curve: Curve, first: Formula, second: Formula, only: Formula) -> list[Point]:
    if not s.branch(curve.crack, "<", curve.strength, None, _BILINEAR):
        return [(s.calc(only, curve.strength, K).base, curve.strength.base)]
    return [
        (s.calc(first, curve.crack, K).base, curve.crack.base),
        (s.calc(second, curve.strength, curve.ratio, K).base, curve.strength.base),
    ]


def _drawn(plot: Plot, positive: list[Point], negative: list[Point]) -> Plot:
    end = _TAIL * max(positive[-1][0], negative[-1][0])
    behind = [(-x, -y) for x, y in reversed(negative)]
    plot.line([(-end, behind[0][1]), *behind, (0, 0), *positive, (end, positive[-1][1])])
    plot.points([*behind, *positive])
    return plot
