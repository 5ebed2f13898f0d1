"""The two kinds of part, each with its own stresses and its own section."""

from contextlib import AbstractContextManager
from dataclasses import dataclass, replace

from calcdocs.calc import Text, Value, Worksheet
from calcdocs.calc.numbers import holds
from calcdocs.checks.steps import ages, allowable, bar_limits
from calcdocs.checks.steps import beams as steps
from calcdocs.checks.steps.allowable import Term
from calcdocs.checks.steps.beams import FACE_NAMES, FACES, Face, Section, Stresses, Tension, Terms
from calcdocs.checks.wall_type import _era, _placing
from calcdocs.materials.bars import Bars
from calcdocs.materials.grades import Grade
from calcdocs.standards.aij_rc import beams
from calcdocs.standards.wall_type import plausibility

from .inputs import StrengthenedBeam


@dataclass(frozen=True)
class Part:
    key: str
    label: Text
    tag: str
    section: Section
    F_c: Value
    stresses: dict[Face, Terms]
    grades: dict[Face, Grade]
    bars: dict[Face, Bars]
    """The outer layer of each face."""
    stirrup_grade: Grade

    def on(self, s: Worksheet) -> AbstractContextManager[None]:
        return s.scope(self.key, self.label, tag=self.tag)

    def f(self, term: Term, face: Face = "top") -> Stresses:
        return self.stresses[face].of(term)


_EXISTING = ("existing", Text("既存梁", "existing beam"), "1")
_SIDE = ("side", Text("増打ち梁", "one side beam"), "2")


def describe(m: StrengthenedBeam, s: Worksheet) -> tuple[Part, Part | None]:
    """The materials and the sections of the existing beam, and of one side beam if there are any."""
    s.heading("許容応力度", "Allowable stresses")
    old = ages.existing_stresses(s, m.Fc, m.main_grade, stirrups=m.stirrup_grade)
    new = _new_materials(m, s) if m.b_2 else None

    s.heading("断面の諸量", "The sections")
    faces = _tension_bars(m, s)
    steps.explain_concrete(s)
    key, label, tag = _EXISTING
    with s.scope(key, label, tag=tag):
        section = steps.section(s, m.b, m.D, m.layers("top"), m.layers("bottom"), m.stirrups, known=faces[key])
        _placing.guard(s, plausibility.OLD_STIRRUP_PITCH, m.stirrups.pitch, m.D)
    outer: dict[Face, Bars] = {"top": m.top_1, "bottom": m.bottom_1}
    stresses, grades = dict.fromkeys(FACES, old), dict.fromkeys(FACES, m.main_grade)
    existing = Part(*_EXISTING, section, m.Fc, stresses, grades, outer, m.stirrup_grade)
    return existing, _side(m, s, new, faces["side"]) if new else None


def _tension_bars(m: StrengthenedBeam, s: Worksheet) -> dict[str, dict[Face, Tension]]:
    """Both faces of each part, as the rows of one table."""
    parts = [(_EXISTING, m.D, m.layers), *([(_SIDE, m.D_2, m.side_layers)] if m.D_2 else [])]
    found: dict[str, dict[Face, Tension]] = {}
    with s.table("引張鉄筋と有効せい", "Tension bars and effective depths"):
        for (key, label, tag), D, layers in parts:
            for face in FACES:
                place = Text("{p}・{f}", "{p}, {f}").format(p=label, f=FACE_NAMES[face])
                with s.scope(f"{key}.{face}", place, tag=f"{tag},{face[0].upper()}"):
                    found.setdefault(key, {})[face] = steps.tension_bars(s, D, layers(face))
    return found


def _new_materials(m: StrengthenedBeam, s: Worksheet) -> dict[Face, Terms]:
    assert m.Fc_new
    assert m.new_grade
    assert m.side_top
    assert m.side_bottom
    assert m.side_stirrups
    assert m.side_stirrup_grade
    main = (m.side_top, m.side_bottom)
    top = bottom = ages.new_stresses(s, m.Fc_new, m.new_grade, main, stirrups=m.side_stirrup_grade)
    if m.side_bottom_grade:
        with ages.new(s), steps.face(s, "bottom"):
            long, short = (
                replace(f, f_t=allowable.bar_tension(s, m.side_bottom_grade, f.term, m.side_bottom))
                for f in (top.long, top.short)
            )
            bottom = Terms(long, short)
        with steps.face(s, "bottom"):
            _era.new_bars(s, m.side_bottom_grade, [m.side_bottom], foundation=m.IS_FOUNDATION)
    _era.new_concrete(s, m.Fc_new, m.Fc)
    _era.new_bars(s, m.new_grade, main, foundation=m.IS_FOUNDATION)
    with s.scope("stirrups", Text("縦補強筋", "stirrups")):
        _era.new_bars(s, m.side_stirrup_grade, [m.side_stirrups], foundation=m.IS_FOUNDATION)
    return {"top": top, "bottom": bottom}


def _side(m: StrengthenedBeam, s: Worksheet, stresses: dict[Face, Terms], faces: dict[Face, Tension]) -> Part:
    assert m.b_2
    assert m.D_2
    assert m.Fc_new
    assert m.new_grade
    assert m.side_top
    assert m.side_bottom
    assert m.dt_side_bottom
    assert m.side_stirrups
    assert m.side_stirrup_grade
    key, label, tag = _SIDE
    with s.scope(key, label, tag=tag):
        top, bottom = map(m.side_layers, FACES)
        section = steps.section(s, m.b_2, m.D_2, top, bottom, m.side_stirrups, known=faces)
        assert section.p_w
        s.require(beams.STIRRUP_RATIO, section.p_w)
        if holds(m.side_stirrups.pitch.base, ">", beams.greatest_pitch.trial(m.D)):
            s.require(beams.STIRRUP_PITCH, m.side_stirrups.pitch, s.calc(beams.greatest_pitch, m.D))
        main = (m.side_top, m.side_bottom)
        bar_limits.limit(s, beams.MAIN_BAR_SIZE, min((bars.least_diameter for bars in main), key=lambda d_b: d_b.base))
        _placing.bars_fit(s, main, m.b_2, m.side_stirrups)
        # The slab covers the top of a side beam.
        bar_limits.computed_limit(
            s, beams.COVER, beams.cover, m.dt_side_bottom, m.side_bottom.diameter, m.side_stirrups.diameter
        )
    grades: dict[Face, Grade] = {"top": m.new_grade, "bottom": m.side_bottom_grade or m.new_grade}
    bars: dict[Face, Bars] = {"top": m.side_top, "bottom": m.side_bottom}
    return Part(*_SIDE, section, m.Fc_new, stresses, grades, bars, m.side_stirrup_grade)
