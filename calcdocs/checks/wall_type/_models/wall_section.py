"""A wall's cross walls, and the section that gives its strengths."""

from collections.abc import Mapping
from dataclasses import dataclass

from calcdocs.calc import Text, Value, Worksheet, const
from calcdocs.calc.numbers import holds
from calcdocs.calc.units import mm
from calcdocs.checks.steps.sections import Block, Row, Section, Spread, describe
from calcdocs.checks.steps.sections.geometry import Layer
from calcdocs.standards.wall_type.member_models import walls as f

from .common import steel_strengths
from .wall_inputs import PLACES, TAGS, CrossWall, End, WallInputs

ZERO = const(0, mm)
PANEL = Text("壁板", "panel")
_VERTICAL = Text("縦筋", "vertical bars")


@dataclass(frozen=True)
class Flange:
    """What counts of a cross wall: `stiff` beyond the wall's faces for stiffness, and `length` in all for strength."""

    wall: CrossWall
    centre: Value
    stiff: Value
    length: Value
    count: Value


@dataclass(frozen=True)
class WallSection:
    section: Section
    flanges: Mapping[str, Flange]

    def end_bars(self, end: End) -> Layer:
        return self._layer(_end_label(end))

    def tension_bars(self, end: End) -> list[Layer]:
        return [self.end_bars(end), *([self._layer(_flange_label(end.place))] if end.cross else [])]

    def _layer(self, label: Text) -> Layer:
        return next(layer for layer in self.section.layers if layer.label == label)


def cross_label(place: str) -> Text:
    return Text("{p}の直交壁", "{p} cross wall").format(p=PLACES[place])


def _end_label(end: End) -> Text:
    text = Text("{p}の開口補強筋", "new bars, {p}") if end.new else Text("{p}の曲げ補強筋", "end bars, {p}")
    return text.format(p=PLACES[end.place])


def _flange_label(place: str) -> Text:
    return Text("{p}の直交壁の縦筋", "bars of the {p} cross wall").format(p=PLACES[place])


def end_steel(end: End) -> str:
    return "new" if end.new else "existing"


def yield_stresses(m: WallInputs, s: Worksheet) -> dict[str, Value]:
    new_grade = m.new_grade if any(end.new for end in m.ends) else None
    return steel_strengths(s, m.k_y, {"existing": m.grade, "mesh": m.mesh, "new": new_grade})


def wall_section(m: WallInputs, s: Worksheet) -> WallSection:
    flanges = _flanges(m, s) if m.cross_walls else {}
    s.heading("強度算定用の断面", "The section for strength")
    blocks = _blocks(m, s, flanges)
    last = len(blocks) - 1
    rows = [
        Row(_end_label(end), end_steel(end), block, end.d_t, end.bars.count, end.bars.area, from_end=bool(n))
        for n, (end, block) in enumerate(zip(m.ends, (0, last), strict=True))
    ]
    rows += [
        Row(_flange_label(place), "mesh", None, flange.centre, flange.count, flange.wall.bars.area)
        for place, flange in flanges.items()
    ]
    return WallSection(describe(s, blocks, [*rows, *_spreads(m, s, blocks)]), flanges)


def _flanges(m: WallInputs, s: Worksheet) -> dict[str, Flange]:
    s.heading("直交壁の協力幅と有効範囲", "Effective widths of the cross walls")
    s.note(
        "協力幅の基準長さは、壁梁が取り付く壁（開口に隣接する壁）では階高、独立壁では階高の 2 倍とする。",
        "The effective width rests on the storey height for a wall with a beam, and on twice that for a lone wall.",
    )
    widths: dict[str, list[tuple[Value, Value]]] = {}
    with s.table("片側ごとの協力幅（剛性用）と有効範囲（強度用）", "Each side's width for stiffness and for strength"):
        for wall in m.cross_walls:
            for n, (span, reach) in enumerate(wall.sides, 1):
                with s.scope(f"{wall.place}.{n}", PLACES[wall.place], tag=f"{TAGS[wall.place]}{n}"):
                    stiff = s.calc(f.coupled_width if m.coupled else f.lone_width, m.h, span, reach)
                    widths.setdefault(wall.place, []).append((stiff, s.calc(f.strength_width, wall.t, span, reach)))
    flanges = {}
    for wall in m.cross_walls:
        with s.scope(wall.place, PLACES[wall.place], tag=TAGS[wall.place]):
            stiffs, strongs = zip(*widths[wall.place], strict=True)
            stiff = s.total(f.STIFF_WIDTH, stiffs) if stiffs[1:] else stiffs[0]
            strong = s.total(f.STRONG_WIDTH, strongs) if strongs[1:] else strongs[0]
            length = s.calc(f.strong_flange, m.t, strong)
            count = s.calc(f.flange_bars, wall.bars.count, strong, wall.bars.pitch)
            flanges[wall.place] = Flange(wall, _centre(m, s, wall), stiff, length, count)
    return flanges


def _centre(m: WallInputs, s: Worksheet, wall: CrossWall) -> Value:
    if wall.place == "middle":
        assert m.middle_x
        return m.middle_x
    return s.calc(f.left_centre, wall.t) if wall.place == "left" else s.calc(f.right_centre, m.l, wall.t)


def _blocks(m: WallInputs, s: Worksheet, flanges: Mapping[str, Flange]) -> list[Block]:
    def cross(place: str) -> list[Block]:
        flange = flanges.get(place)
        return [Block(cross_label(place), flange.wall.t, flange.length)] if flange else []

    left, right = (end.cross.t if end.cross else ZERO for end in m.ends)
    if middle := flanges.get("middle"):
        first = s.calc(f.left_panel, middle.centre, middle.wall.t, left)
        second = s.calc(f.right_panel, m.l, middle.centre, middle.wall.t, right)
        inner = [Block(PANEL, first, m.t), *cross("middle"), Block(PANEL, second, m.t)]
    elif len(flanges) == 2:
        inner = [Block(PANEL, s.calc(f.whole_panel, m.l, left, right), m.t)]
    else:
        inner = [Block(PANEL, s.calc(f.end_panel, m.l, left if left.base else right) if flanges else m.l, m.t)]
    return [*cross("left"), *inner, *cross("right")]


def _spreads(m: WallInputs, s: Worksheet, blocks: list[Block]) -> list[Spread]:
    """The vertical bars begin one pitch from the end bars, so their spread begins half a pitch from them."""
    bars, margins = m.vertical_bars, []
    for end in m.ends:
        with s.scope(end.place, PLACES[end.place], tag=TAGS[end.place]):
            margins.append(s.calc(f.bar_margin, end.d_t, bars.pitch, end.cross.t if end.cross else ZERO))
    panels = [n for n, block in enumerate(blocks) if block.label == PANEL]
    spreads = []
    for n in panels:
        start, end_margin = margins[0] if n == panels[0] else ZERO, margins[1] if n == panels[-1] else ZERO
        if holds(start.base + end_margin.base, "<", blocks[n].length.base):
            spreads.append(Spread(_VERTICAL, "mesh", n, bars.count, bars.area, bars.pitch, (start, end_margin)))
    return spreads
