"""Inputs that describe no real beam. A real beam outside the guideline's range is a verdict instead."""

from collections.abc import Iterator
from itertools import pairwise

from calcdocs.calc import Text

from .beam import LAYERS, Beam, Opening, Section
from .inputs import BeamInputs

Problems = Iterator[tuple[str, Text]]

_OPENING_FIELDS = ("H", "e", "edge_stirrups", "edge_sets", "edge_sets_A", "web_rings", "web_sheets", "buckling_bars")


def problems(m: BeamInputs) -> Problems:
    missing = list(_missing(m))
    yield from missing
    if missing:
        return
    beam = Beam(m)
    for section in beam.sections:
        yield from _section(m, section)
    yield from _transverse_bars(m)
    for opening in beam.openings:
        yield from _opening(m, opening)
    if any(a.base >= b.base for a, b in pairwise(m.mid_x)):
        yield "mid_x", Text("中央部開孔は左から順に並べます", "list the mid-span openings from left to right")


def _needed_by(name: str) -> Text:
    return Text("{n} を入力したときは必須です", "required when {n} is given").format(n=name)


def _missing(m: BeamInputs) -> Problems:
    for place in ("", "right", "mid"):
        for name in LAYERS:
            depth = m.at(place, f"dt_{name}") or (place == "mid" and m.at("right", f"dt_{name}"))
            if m.at(place, name) and not depth:
                yield f"dt_{name}", _needed_by(m.source(place, name))
    for place, prefix in (("", ""), ("right", "right_")):
        for name in LAYERS:
            if getattr(m, f"{prefix}cutoff_{name}") and not m.at(place, name):
                yield prefix + name, _needed_by(f"{prefix}cutoff_{name}")
    if m.slab_bars:
        yield from ((name, _needed_by("slab_bars")) for name in ("slab_grade", "dt_slab") if not getattr(m, name))
    elif m.slab_sides and m.slab_sides.magnitude:
        yield "slab_bars", _needed_by("slab_sides")
    # Otherwise the opening would be dropped without a word.
    for place, position in (("right", "right_A"), ("mid", "mid_x")):
        given = [f"{place}_{name}" for name in _OPENING_FIELDS if f"{place}_{name}" in m.model_fields_set]
        if given and not getattr(m, position):
            yield position, _needed_by(given[0])
    for name in ("mid_H", "mid_e"):
        if m.mid_x and len(getattr(m, name)) not in (0, 1, len(m.mid_x)):
            yield name, Text("1 個、または mid_x と同じ個数を入力します", "give one value, or as many as mid_x has")


def _section(m: BeamInputs, section: Section) -> Problems:
    place = section.place.key
    for name, layer in section.layers.items():
        count, diameter = layer.bars.count.magnitude, layer.bars.diameter.base
        if layer.outer and count < 2:
            yield (
                m.source(place, name),
                Text("1段目の主筋は 2 本以上必要です", "an outer layer needs at least two bars"),
            )
        if (count - 1) * diameter > m.b.base - 2 * m.d_cs.base:
            yield (
                m.source(place, name),
                Text("主筋が梁幅（b、d_cs）に納まりません", "the bars do not fit in the width (b, d_cs)"),
            )
        for field, distance in ((m.source(place, f"dt_{name}"), layer.dt), ("d_cs", m.d_cs)):
            if distance.base <= diameter / 2 + m.stirrups.diameter.base:
                yield (
                    field,
                    Text("主筋とあばら筋がコンクリートの外に出ます", "the bars and stirrups lie outside the concrete"),
                )
        if layer.cutoff and layer.cutoff.base >= m.L.base:
            yield (
                m.source(place, f"cutoff_{name}"),
                Text("内法スパン L より短くします", "must be shorter than the clear span L"),
            )
    for face in section.faces:
        for outer, inner in pairwise(face.layers):
            if inner.dt.base - outer.dt.base < (inner.bars.diameter.base + outer.bars.diameter.base) / 2:
                yield (
                    m.source(place, f"dt_{inner.name}"),
                    Text("2段筋は1段筋より内側に置きます", "layer 2 must lie inside layer 1"),
                )
    if section.top.layers[-1].dt.base + section.bottom.layers[-1].dt.base >= m.D.base:
        yield "D", Text("上端筋と下端筋が梁せいに納まりません", "the top and bottom bars do not fit in the depth")


def _transverse_bars(m: BeamInputs) -> Problems:
    for name in ("stirrups", "mid_stirrups", "edge_stirrups", "right_edge_stirrups", "mid_edge_stirrups"):
        if (bars := getattr(m, name)) and not 2 <= bars.count.magnitude < m.b.base / bars.diameter.base:
            yield (
                name,
                Text(
                    "足数は 2 本以上で、梁幅に納まる数とします",
                    "a set needs at least two legs, and they must fit in the width",
                ),
            )
    for name, bound in (("b_e", "b"), ("b_s", "b"), ("j_e", "D"), ("dt_slab", "D"), ("cover", "d_cs"), ("L_b", "D")):
        value, limit = getattr(m, name), getattr(m, bound).base
        if value and (value.base > limit or (value.base == limit and bound != "b")):
            yield name, Text("{b} に納まりません", "does not fit within {b}").format(b=bound)
    if m.b_s and m.b_s.base * (m.stirrups.count.magnitude - 1) < m.b.base - 2 * m.d_cs.base:
        yield (
            "b_s",
            Text("足を均等に配置したときの間隔より小さくはなりません", "cannot be less than with evenly spaced legs"),
        )


def _opening(m: BeamInputs, opening: Opening) -> Problems:
    place = opening.place.key.partition(".")[0]
    if m.edge_pitch and m.edge_pitch.base < opening.edge_stirrups.diameter.base:
        yield "edge_pitch", Text("孔際補強筋の径以上とします", "must be at least the size of the edge stirrups")
    radius, e = opening.H.base / 2, opening.e.base
    if not radius < opening.position.base < m.L.base - radius:
        field = "mid_x" if place == "mid" else m.source(place, "A")
        yield field, Text("開孔が柱面の外に出ます", "the opening reaches past a column face")
    reach = max(opening.section.top.outer.dt.base + e, opening.section.bottom.outer.dt.base - e)
    if radius + reach >= m.D.base / 2:
        text = Text(
            "開孔（{H}、{e}）が上下の主筋の間に納まりません",
            "the opening ({H}, {e}) does not fit between the top and bottom bars",
        )
        fields = {name: m.source(place, name) for name in ("H", "e")}
        yield fields["e" if e else "H"], text.format(**fields)
