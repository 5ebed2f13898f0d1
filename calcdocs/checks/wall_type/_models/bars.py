"""Bars that could not be placed, or are too few for a reinforced member. Only a failing verdict is printed."""

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from calcdocs.calc import Rule, Text, Value, Worksheet, const
from calcdocs.calc.ledger import Context
from calcdocs.checks.steps.placing import check_layer, check_pitch
from calcdocs.materials.bars import Bars
from calcdocs.standards.aij_rc import placing
from calcdocs.standards.aij_rc.beams import stirrup_ratio
from calcdocs.standards.wall_type.member_models import steel as f

from .beam_inputs import BeamInputs
from .wall_inputs import WallInputs

Test = Callable[[Worksheet], bool]


def check_wall(m: WallInputs, s: Worksheet) -> None:
    meshes = [("vertical_bars", m.t), ("horizontal_bars", m.t)]
    for name, t in (*meshes, *((f"{wall.place}_flange_bars", wall.t) for wall in m.cross_walls)):
        with _of(s, m, name):
            _spaced(s, getattr(m, name), t, f.WALL_BARS)
    for name in ("end_bars", "left_bars", "right_bars", "left_new_bars", "right_new_bars"):
        if end := next((end for end in m.ends if end.bars is getattr(m, name)), None):
            # As many rows along the wall as can have their centre at d_t, and at least two.
            rows = max(2, math.floor(2 * end.d_t.base / placing.least_pitch.trial(end.bars.diameter)))
            with _of(s, m, name):
                _layer(s, end.bars, rows, end.cross.t if end.cross and end.cross.t.base > m.t.base else m.t)
                _size(s, end.bars, f.MAIN_BARS)


def check_beam(m: BeamInputs, s: Worksheet) -> None:
    parts = [("", m.b), *([("new_", m.new_b)] if m.new_b else [])]
    for prefix, width in parts:
        # What cutting leaves of the existing part may be anything, once a new part takes its place.
        carries, stirrups = prefix == parts[-1][0], getattr(m, f"{prefix}stirrups")
        for name in (f"{prefix}top_bars", f"{prefix}bottom_bars"):
            if bars := getattr(m, name):
                with _of(s, m, name):
                    _layer(s, bars, 2, width, stirrups)
                    if carries:
                        _size(s, bars, f.LINTEL_BARS if name == "bottom_bars" else f.MAIN_BARS)
        with _of(s, m, f"{prefix}stirrups"):
            if stirrups:
                _spaced(s, stirrups, width, f.STIRRUPS if carries else None)
            elif carries:
                s.require(f.STIRRUPS, s.adopt(f.NO_BARS, 0))
    if m.slab_bars and m.slab_t:
        with _of(s, m, "slab_bars"):
            _spaced(s, m.slab_bars, m.slab_t, None)


def counted_ratio(s: Worksheet, ratio: Value) -> Value:
    """Of the shear bars."""
    return s.least(f.COUNTED, [ratio, f.GREATEST_RATIO]) if ratio.base > f.GREATEST_RATIO else ratio


@contextmanager
def _of(s: Worksheet, m: WallInputs | BeamInputs, name: str) -> Iterator[None]:
    label: Text = next(spec.label for spec in type(m).model_fields[name].metadata if hasattr(spec, "label"))
    with s.scope(f"placing.{name}", label, tag=f"p{list(type(m).model_fields).index(name)}"):
        yield


def _if_failing(s: Worksheet, test: Test) -> None:
    if not test(Worksheet((), Context())):
        test(s)


def _layer(s: Worksheet, bars: Bars, rows: int, width: Value, ties: Bars | None = None) -> None:
    count = const(math.ceil(bars.count.base / rows))
    _if_failing(s, lambda on: check_layer(on, count, bars.diameter, width, ties))


def _size(s: Worksheet, bars: Bars, least: Rule) -> None:
    _if_failing(s, lambda on: on.require(least, bars.diameter))


def _spaced(s: Worksheet, bars: Bars, width: Value, least: Rule | None) -> None:
    _if_failing(s, lambda on: check_pitch(on, bars))
    if bars.count.base > 2:
        _layer(s, bars, 1, width)
    if least:
        _if_failing(s, lambda on: on.require(least, on.calc(stirrup_ratio, bars.count, bars.area, width, bars.pitch)))
