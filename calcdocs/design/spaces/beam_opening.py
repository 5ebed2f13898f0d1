"""The guideline's loops O and P: the stirrups, and each opening's edge stirrups, web rings and buckling bars.

The grade of the stirrups rises (loop O) only if nothing passes with the one entered.
"""

from collections.abc import Iterator, Sequence

from calcdocs.calc import Text, Value
from calcdocs.checks.beam_opening.beam import Beam, EndOpening, Opening
from calcdocs.checks.beam_opening.inputs import BeamInputs
from calcdocs.materials.bars import SIZES, Bars
from calcdocs.materials.grades import Grade
from calcdocs.standards.max_e import buckling_bars, geometry, materials, products

from ..space import Row, Space, Subject, Variable
from ._bars import count, hoop_mass, ladder, mass, rows

_PITCHES = (75, 100, 125, 150, 175, 200)
_SETS, _SHEETS = (2, 3, 4), (2, 3, 4, 5)
_GRADES = ("SD345", materials.RING_GRADE)
_CAUTIONS = dict.fromkeys(
    ("stirrups", "mid_stirrups", "stirrup_grade"),
    Text(
        "あばら筋は MAX-E の判定だけで定めた。建物の構造計算（付録4）で必要な量を下回らないこと",
        "these stirrups meet the MAX-E verdicts alone; the building's own shear design (appendix 4) may need more",
    ),
)
_EDGE, _RINGS = ("edge_stirrups", "edge_sets", "edge_sets_A"), ("web_rings", "web_sheets")


def spaces(subject: Subject[BeamInputs]) -> Iterator[Space]:
    own = subject.m.stirrup_grade
    stronger = (subject.read("stirrup_grade", name) for name in _GRADES)
    for grade in (own, *(grade for grade in stronger if grade.yield_point.base > own.yield_point.base)):
        variables = list(_Variables(subject, grade))
        # Qsub stands in for bond, and sets that cannot fit within C1 are not counted.
        unsteady = ("*edge_ratio_max", "*side_legs")
        yield Space(variables, cautions=_CAUTIONS, branches=False, unsteady=unsteady, alternatives=("*bond*",))


class _Variables:
    def __init__(self, subject: Subject[BeamInputs], grade: Grade) -> None:
        self.subject, self.m, self.beam, self.grade = subject, subject.m, Beam(subject.m), grade
        self.changes_kind = grade.high_strength != self.m.stirrup_grade.high_strength
        # Every leg needs a main bar to hook round.
        self.most_legs = min(count(face.outer.bars) for section in self.beam.sections for face in section.faces)

    def __iter__(self) -> Iterator[Variable]:
        m = self.m
        yield self.subject.setting("stirrup_grade", self.grade.name)
        hinges = min(2 * geometry.hinge_length.trial(m.D), m.L.base) if m.mid_stirrups else m.L.base
        yield self._stirrups("stirrups", m.stirrups, hinges)
        if m.mid_stirrups:
            yield self._stirrups("mid_stirrups", m.mid_stirrups, m.L.base - hinges)
        yield from (self._edges(*group) for group in self._sharing(_EDGE))
        yield from (self._rings(*group) for group in self._sharing(_RINGS))
        for prefix, openings in self._sharing(("buckling_bars",)):
            yield self._buckling(prefix, [opening for opening in openings if isinstance(opening, EndOpening)])

    def _sharing(self, names: Sequence[str]) -> list[tuple[str, list[Opening]]]:
        """The openings by the prefix of their fields. Those with none of their own go on sharing the left end's."""
        groups: dict[str, list[Opening]] = {}
        for opening in (*self.beam.end_openings, *self.beam.mid_openings):
            place = opening.place.key.partition(".")[0]
            own = any(self.m.source(place, name) != name for name in names)
            groups.setdefault(f"{place}_" if own else "", []).append(opening)
        return list(groups.items())

    def _sizes(self, bars: Bars, regraded: bool) -> Sequence[str]:
        if regraded or bars.size in products.RING_BARS:
            return tuple(products.RING_BARS)
        if bars.size in SIZES:
            return materials.MILD_STIRRUP_SIZES
        # Of another maker's product, only the size entered is known.
        return (bars.notation.partition("-")[2].partition("@")[0],)

    def _legs(self, bars: Bars) -> range:
        return range(2, max(self.most_legs, count(bars)) + 1)

    def _unjudged(self, openings: Sequence[Opening]) -> bool:
        places = (f"{opening.place.key}.*" for opening in openings if not isinstance(opening, EndOpening))
        return self.subject.is_unchecked(*places)

    def _stirrups(self, name: str, own: Bars, length: float) -> Variable:
        m = self.m
        # An entered spacing of the legs holds for their number alone.
        notations = ladder([count(own)] if m.b_s else self._legs(own), self._sizes(own, self.changes_kind), _PITCHES)
        return self.subject.variable(
            rows(name, notations),
            lambda bars: hoop_mass(bars, m.b.base, m.D.base) * length / bars.pitch.base,
            entered=not self.changes_kind,
            floor=self.subject.is_unchecked("*bond*", "*truss*"),
        )

    def _edges(self, prefix: str, openings: Sequence[Opening]) -> Variable:
        m, first = self.m, openings[0]
        own = [first.edge_stirrups, first.edge_sets]
        if isinstance(first, EndOpening) and first.column_side_sets is not first.edge_sets:
            own.append(first.column_side_sets)
        regraded, ends = self.changes_kind and not m.edge_grade, sum(isinstance(o, EndOpening) for o in openings)
        options: list[Row] = [
            dict(zip((prefix + name for name in _EDGE[: len(own)]), (notation, sets, by_column), strict=False))
            for notation in ladder(self._legs(first.edge_stirrups), self._sizes(first.edge_stirrups, regraded))
            for sets in _SETS
            for by_column in (range(2, sets + 1) if len(own) == 3 else [sets])
        ]

        def weigh(bars: Bars, sets: Value, by_column: Value | None = None) -> float:
            total = sets.base * (2 * len(openings) - ends) + (by_column or sets).base * ends
            return total * hoop_mass(bars, m.b.base, m.D.base)

        return self.subject.variable(options, weigh, entered=not regraded and own, floor=self._unjudged(openings))

    def _rings(self, prefix: str, openings: Sequence[Opening]) -> Variable:
        diameters = [products.standard_diameter(opening.H.base) or max(products.RING_TYPES) for opening in openings]
        first, *others = (products.RING_TYPES[diameter] for diameter in diameters)
        types = [each for each in first if all(each in other for other in others)]
        options = [{f"{prefix}web_rings": each, f"{prefix}web_sheets": n} for each in types for n in _SHEETS]

        def weigh(rings: Bars, sheets: Value) -> float:
            # Squares, the first about 120 mm wider than the opening and each next 150 mm more, as in table 5.2.
            return sheets.base * sum(mass(rings, 4 * (H + 120 + 75 * (count(rings) - 1))) for H in diameters)

        own = openings[0].web_rings, openings[0].web_sheets
        return self.subject.variable(options, weigh, entered=own, floor=self._unjudged(openings))

    def _buckling(self, prefix: str, openings: Sequence[EndOpening]) -> Variable:
        m = self.m

        def weigh(bars: Bars) -> float:
            leg = m.L_b.base if m.L_b else buckling_bars.anchorage.trial(m.D, bars.diameter)
            return 4 * len(openings) * mass(bars, leg + m.b.base / 3)

        notations = ladder(range(2, self.most_legs + 3, 2), materials.BUCKLING_SIZES)
        return self.subject.variable(rows(f"{prefix}buckling_bars", notations), weigh)
