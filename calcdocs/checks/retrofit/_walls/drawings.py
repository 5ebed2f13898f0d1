"""A wall's elevation and horizontal section. Grey is old concrete, and the lighter tone new."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise

from calcdocs.calc import Drawing, Text, Value
from calcdocs.calc.drawing import Fill, scale_to_fit
from calcdocs.calc.numbers import to_plain

from .inputs import Panel, WallInputs
from .new_work import JoinedInputs


@dataclass(frozen=True)
class _Post:
    name: str
    x: float
    b: float
    D: float


def _posts(m: WallInputs, values: Mapping[str, Value]) -> list[_Post]:
    keys = ["left", *(f"middle.{n}" for n in range(1, len(m.L))), "right"]
    ids = (m.left_column, *m.middle_columns, m.right_column)
    return [
        _Post(name, x, values[f"{key}.b"].base, values[f"{key}.D"].base) if name else _Post("", x, 0, 0)
        for name, key, x in zip(ids, keys, m.stations, strict=True)
    ]


def _sheet(caption: Text, m: WallInputs, posts: list[_Post]) -> Drawing:
    width = posts[-1].x + (posts[0].D + posts[-1].D) / 2
    return Drawing(caption, scale_to_fit(width, 2 * m.H.base - m.h_clear.base, 66, 38))


def _describe(part: Text, panel: Panel) -> Text:
    return Text.same("{p} t={t}").format(p=part, t=to_plain(panel.t.base))


def elevation(m: WallInputs, values: Mapping[str, Value], fill: Fill, hole: Fill = "white") -> Drawing:
    posts = _posts(m, values)
    caption = Text("立面（薄色は補強部）", "Elevation; new work is light")
    if isinstance(m, JoinedInputs):
        caption = Text("立面（アンカーは模式）", "Elevation; the anchors are schematic")
    drawing = _sheet(caption if "light" in (fill, hole) else Text("立面", "Elevation"), m, posts)
    gap, clear, H = drawing.paper(4.5), m.h_clear.base, m.H.base
    start, end, beam = -posts[0].D / 2, posts[-1].x + posts[-1].D / 2, max(H - clear, drawing.paper(2))
    for y in (-beam, clear):
        drawing.rectangle((start - gap / 2, y), (end + gap / 2, y + beam), fill="grey")
    for left, right in pairwise(posts):
        faces = (left.x + left.D / 2, right.x - right.D / 2)
        drawing.rectangle((faces[0], 0), (faces[1], clear), fill=fill)
        if isinstance(m, JoinedInputs):
            _anchors(drawing, m, *faces)
        if left.name or right.name:
            drawing.dimension(*faces, -beam - gap)
        drawing.dimension(left.x, right.x, -beam - 2 * gap, "L")
    for post in (post for post in posts if post.name):
        drawing.rectangle((post.x - post.D / 2, 0), (post.x + post.D / 2, clear), fill="grey")
        drawing.line((post.x, -beam - 2 * gap), (post.x, clear + beam + gap / 2), pen="centre")
        drawing.label((post.x, clear + beam + 0.9 * gap), post.name)
    if isinstance(m, JoinedInputs) and m.anchor_sides == "all":
        for left, right in pairwise(posts):
            _column_anchors(drawing, m, left.x + left.D / 2, 1)
            _column_anchors(drawing, m, right.x - right.D / 2, -1)
    for n, x_0 in enumerate(m.x_0):
        drawing.dimension(0, x_0.base, clear + beam + (1.5 + n) * gap, "x0")
    for o in m.openings:
        top = o.y + o.h_0.base
        drawing.rectangle((o.left, o.y), (o.right, top), fill=hole)
        if hole == "white":
            drawing.line((o.left, o.y), (o.right, top))
            drawing.line((o.left, top), (o.right, o.y))
        drawing.dimension(o.left, o.right, top - gap if clear - top < gap else top + 0.3 * gap)
        drawing.dimension(o.y, top, o.left - 0.4 * gap, vertical=True)
        if o.y:
            drawing.dimension(0, o.y, o.right + gap, vertical=True)
    drawing.dimension(0, clear, start - gap, "hc", vertical=True)
    drawing.dimension(0, H, start - 2 * gap, "H", vertical=True)
    return drawing


def _places(m: JoinedInputs, start: float, end: float) -> list[float]:
    pitch = m.anchors.pitch.base
    count = max(int((end - start - 2 * m.anchor_end.base) / pitch + 1e-6), 0)
    first = (start + end - count * pitch) / 2
    return [first + n * pitch for n in range(count + 1)]


def _anchors(drawing: Drawing, m: JoinedInputs, start: float, end: float) -> None:
    clear, depth = m.h_clear.base, m.anchor_embedment.base
    for x in _places(m, start, end):
        beside = [o for o in m.openings if o.left <= x <= o.right]
        if not any(o.at_base for o in beside):
            drawing.line((x, -depth), (x, depth))
        if not any(o.at_top for o in beside):
            drawing.line((x, clear + depth), (x, clear - depth))


def _column_anchors(drawing: Drawing, m: JoinedInputs, face: float, inward: int) -> None:
    for y in _places(m, 0, m.h_clear.base):
        drawing.line((face - inward * m.anchor_embedment.base, y), (face + inward * m.anchor_embedment.base, y))


def plan(
    m: WallInputs,
    values: Mapping[str, Value],
    layers: list[tuple[Text, Panel, Fill]],
    plug: tuple[Text, Panel] | None = None,
) -> Drawing:
    """`layers` lie one on another through the thickness, and a `plug` fills the openings."""
    posts = _posts(m, values)
    drawing = _sheet(Text("水平断面（模式）", "Horizontal section, schematic"), m, posts)
    gap, total = drawing.paper(4.5), sum(panel.t.base for _, panel, _ in layers)
    for left, right in pairwise(posts):
        y = -total / 2
        for _, panel, fill in layers:
            drawing.rectangle((left.x + left.D / 2, y), (right.x - right.D / 2, y + panel.t.base), fill=fill)
            y += panel.t.base
    for o in m.openings:
        half = plug[1].t.base / 2 if plug else total / 2
        drawing.rectangle((o.left, -total / 2), (o.right, total / 2), "thin", "white")
        if plug:
            drawing.rectangle((o.left, -half), (o.right, half), fill="light")
    width = max(total, *(post.b for post in posts))
    for post in (post for post in posts if post.name):
        drawing.rectangle((post.x - post.D / 2, -post.b / 2), (post.x + post.D / 2, post.b / 2), fill="grey")
        drawing.label((post.x, width / 2 + gap / 2), post.name)
    start, end = -posts[0].D / 2, posts[-1].x + posts[-1].D / 2
    drawing.dimension(start, end, -width / 2 - gap, "l")
    notes = [_describe(part, panel) for part, panel, _ in layers] + ([_describe(*plug)] if plug else [])
    for n, text in enumerate(notes):
        drawing.label(((start + end) / 2, -width / 2 - (1.8 + 0.75 * n) * gap), text)
    return drawing
