"""The wall bars and the opening bars. A single layer becomes double only if nothing else passes."""

from collections.abc import Iterator

from calcdocs.calc import Text
from calcdocs.checks.walls.shear_wall.inputs import WallInputs
from calcdocs.checks.walls.shear_wall.layout import Layout
from calcdocs.checks.walls.shear_wall.shear import NO_SHEAR

from ..space import NONE, CannotDesignError, Space, Subject
from . import _bars

_PITCHES = (100, 125, 150, 175, 200, 250, 300)
_STAGGERED = (350, 400, 450)
_CAUTIONS = dict.fromkeys(
    ("vertical_bars", "horizontal_bars"),
    Text(
        "壁筋を変えるため、保有水平耐力、面外曲げ、ひび割れ制御など、本検討の範囲外の計算を見直すこと",
        "the wall bars change, so review what is not checked here: ultimate strength, out-of-plane bending, cracking",
    ),
)


def spaces(subject: Subject[WallInputs]) -> Iterator[Space]:
    if subject.is_unchecked("shear"):
        raise CannotDesignError(NO_SHEAR)
    m, wall = subject.m, Layout(subject.m)
    area = wall.clear_height.base * sum(panel.length for panel in wall.panels)
    pitches = _PITCHES + (_STAGGERED if m.staggered else ())
    no_bending = subject.is_unchecked("bending", "*equilibrium")
    bending = "horizontal_bars" if wall.is_beam else "vertical_bars"
    own = {name: _bars.count(getattr(m, name)) for name in ("vertical_bars", "horizontal_bars")}
    doubled = {name: max(layers, 2) for name, layers in own.items()}
    for layers in (own,) if own == doubled else (own, doubled):
        variables = [
            _bars.mesh(
                subject,
                name,
                _bars.ladder([count], _bars.WALL_SIZES, pitches),
                area,
                entered=count == own[name],
                floor=no_bending and name == bending,
            )
            for name, count in layers.items()
        ]
        if wall.openings:
            variables += _bars.opening_bars(subject, max(layers.values()), [NONE])
            variables.append(subject.setting("opening_grade", (m.opening_grade or m.wall_grade).name))
        # The section's strips and its neutral axis's case follow from the wall bars, and a row's bars from their count.
        unsteady = ("*bending", "*axial*", "*layer_fits")
        yield Space(variables, cautions=_CAUTIONS, branches=False, unsteady=unsteady, untraced=("*tension", "*moment"))
