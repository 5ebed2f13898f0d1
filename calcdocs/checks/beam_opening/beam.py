"""A member's flat fields as the sections and openings that they describe."""

from contextlib import AbstractContextManager
from dataclasses import dataclass

from calcdocs.calc import Text, Value, Worksheet
from calcdocs.materials.bars import Bars

from .inputs import BeamInputs

LAYERS = ("top_1", "top_2", "bottom_1", "bottom_2")


@dataclass(frozen=True)
class Place:
    """A part of the beam for which steps are repeated. Its tag is their subscript, and names their row in a table."""

    key: str = ""
    label: Text | None = None
    tag: str = ""

    def on(self, sheet: Worksheet) -> AbstractContextManager[None]:
        return sheet.scope(self.key, self.label, tag=self.tag)

    def part(self, key: str, label: Text, tag: str) -> "Place":
        """A face or a layer of this section."""
        if self.label:
            label = Text("{a}・{b}", "{a}, {b}").format(a=self.label, b=label)
        return Place(f"{self.key}.{key}" if self.key else key, label, self.tag + tag)


LEFT = Place("", Text("左端", "left end"), "L")
RIGHT = Place("right", Text("右端", "right end"), "R")
MID = Place("mid", Text("中央部", "mid-span"), "M")
_FACES = {"top": Text("上端", "top"), "bottom": Text("下端", "bottom")}


@dataclass(frozen=True)
class Layer:
    name: str
    place: Place
    bars: Bars
    dt: Value
    cutoff: Value | None

    @property
    def outer(self) -> bool:
        return self.name.endswith("1")


@dataclass(frozen=True)
class Face:
    name: str
    place: Place
    layers: tuple[Layer, ...]

    @property
    def outer(self) -> Layer:
        return self.layers[0]


@dataclass(frozen=True)
class Section:
    place: Place
    top: Face
    bottom: Face

    @property
    def faces(self) -> tuple[Face, Face]:
        return self.top, self.bottom

    @property
    def layers(self) -> dict[str, Layer]:
        return {layer.name: layer for face in self.faces for layer in face.layers}


@dataclass(frozen=True)
class Opening:
    """`position` runs from its own column face for an end opening, and from the left one at mid-span."""

    place: Place
    section: Section
    position: Value
    H: Value
    e: Value
    edge_stirrups: Bars
    edge_sets: Value
    web_rings: Bars
    web_sheets: Value


@dataclass(frozen=True)
class EndOpening(Opening):
    column_side_sets: Value
    buckling_bars: Bars


class Beam:
    def __init__(self, m: BeamInputs) -> None:
        self.m = m
        differs = any(f"right_{kind}{name}" in m.model_fields_set for name in LAYERS for kind in ("", "dt_", "cutoff_"))
        # The left section takes no tag, so that it shares its equations with a beam whose ends are alike.
        self.left = self._section(Place(label=LEFT.label if differs else None))
        self.right = self._section(RIGHT) if differs else self.left
        self.ends = (self.left, self.right) if differs else (self.left,)
        self.mid = self._section(MID) if any(f"mid_{name}" in m.model_fields_set for name in LAYERS) else self.left
        self.end_openings = [self._end_opening(LEFT if m.right_A or m.mid_x else Place(), self.left)]
        if m.right_A:
            self.end_openings.append(self._end_opening(RIGHT, self.right))
        self.mid_openings = [self._mid_opening(index) for index in range(len(m.mid_x))]

    @property
    def sections(self) -> tuple[Section, ...]:
        return self.ends if self.mid is self.left else (*self.ends, self.mid)

    @property
    def openings(self) -> tuple[Opening, ...]:
        return *self.end_openings, *self.mid_openings

    @property
    def end_faces(self) -> list[tuple[Section, Face]]:
        return [(section, face) for section in self.ends for face in section.faces]

    def runs_through(self, section: Section, layer: Layer) -> bool:
        """Whether every bar of an end's layer reaches the other end."""
        other = (self.right if section is self.left else self.left).layers.get(layer.name)
        if layer.cutoff or not other or other.bars.size != layer.bars.size:
            return False
        count = layer.bars.count.magnitude
        middle = self.mid.layers.get(layer.name)
        if self.mid is not self.left and not (
            middle and middle.bars.size == layer.bars.size and middle.bars.count.magnitude >= count
        ):
            return False
        # Where the other end has a cut-off, at least one of its bars stops short.
        return other.bars.count.magnitude - bool(other.cutoff) >= count

    def unknown_at_mid_span(self) -> list[str]:
        """The fields that must say which bars are left at mid-span, because not all of them run through."""
        stopping = {
            name for end in self.ends for name, layer in end.layers.items() if not self.runs_through(end, layer)
        }
        return [f"mid_{name}" for name in LAYERS if name in stopping and f"mid_{name}" not in self.m.model_fields_set]

    def _section(self, place: Place) -> Section:
        m = self.m
        layers = []
        for name in LAYERS:
            if bars := m.at(place.key, name):
                # The left end's cut-off says nothing about other bars.
                own_bars = m.source(place.key, name) != name
                cutoff = (
                    getattr(m, f"{place.key}_cutoff_{name}", None) if own_bars else m.at(place.key, f"cutoff_{name}")
                )
                dt = m.at(place.key, f"dt_{name}") or m.at("right", f"dt_{name}")
                face, n = name.split("_")
                label = Text("{f}{n}段筋", "{f} layer {n}").format(f=_FACES[face], n=n)
                layers.append(Layer(name, place.part(f"{face}.{n}", label, face[0].upper() + n), bars, dt, cutoff))
        top, bottom = (
            Face(face, place.part(face, label, face[0].upper()), tuple(x for x in layers if x.name.startswith(face)))
            for face, label in _FACES.items()
        )
        return Section(place, top, bottom)

    def _end_opening(self, place: Place, section: Section) -> EndOpening:
        m = self.m
        names = ("A", "H", "e", "edge_stirrups", "edge_sets", "web_rings", "web_sheets")
        A, H, e, stirrups, sets, rings, sheets = (m.at(place.key, name) for name in names)
        column_side = m.at(place.key, "edge_sets_A")
        if place is RIGHT and m.right_edge_sets and not m.right_edge_sets_A:
            column_side = None
        buckling = m.at(place.key, "buckling_bars")
        return EndOpening(place, section, A, H, e, stirrups, sets, rings, sheets, column_side or sets, buckling)

    def _mid_opening(self, index: int) -> Opening:
        m, n = self.m, index + 1
        place = Place(f"mid.{n}", Text(f"中央{n}", f"mid-span {n}"), f"M{n}")
        H, e = (values[index % len(values)] if values else left for values, left in ((m.mid_H, m.H), (m.mid_e, m.e)))
        stirrups, sets, rings, sheets = (
            m.at("mid", name) for name in ("edge_stirrups", "edge_sets", "web_rings", "web_sheets")
        )
        return Opening(place, self.mid, m.mid_x[index], H, e, stirrups, sets, rings, sheets)
