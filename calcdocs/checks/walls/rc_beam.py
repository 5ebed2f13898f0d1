"""`rc_beam`: one section of a rectangular beam, by allowable stresses (AIJ articles 13, 15 and 17)."""

from collections.abc import Mapping
from typing import Annotated

from calcdocs.calc import Check, Choice, Drawing, Flag, Number, Provision, Text, Value, Worksheet, const
from calcdocs.calc.numbers import holds
from calcdocs.calc.units import one
from calcdocs.checks.steps import ages, anchorage, beam_drawings
from calcdocs.checks.steps import beams as steps
from calcdocs.checks.steps.beam_inputs import BeamSection, Problems, force, length, moment, together
from calcdocs.checks.steps.beams import FACE_NAMES, FACES, Face, Section, Stresses, Tension, Terms
from calcdocs.standards.aij_rc import AIJ_RC, beams
from calcdocs.standards.aij_rc.allowable import CONCRETE_MIN, LEAST_CONCRETE, NORMAL_CONCRETE
from calcdocs.standards.aij_rc.anchorage import ANCHORAGE

from ._limits import screen_quietly

_AGES = {"today": Text("現行", "today's"), "as_built": Text("建設当時（既存部材）", "of the year of construction")}
_ENDS = {**anchorage.FORMS, "continuous": Text("通し配筋", "the bars run on")}
_SEISMIC = Provision(
    "short", beams.BENDING.source, Text("水平荷重時の応力に対する短期の検討", "The short term, under lateral load")
)


class RcBeamInputs(BeamSection):
    stresses: Annotated[str, Choice("許容応力度", "Allowable stresses", _AGES, default="today")]
    tension_face: Annotated[Face, Choice("長期荷重時の引張側", "Face that gravity puts in tension", FACE_NAMES)]
    M_L: Annotated[Value, moment("長期荷重時の曲げモーメント", "Long-term moment")]
    Q_L: Annotated[Value, force("長期荷重時のせん断力", "Long-term shear")]
    M_E: Annotated[
        Value | None,
        moment(
            "水平荷重時の曲げモーメント（小梁は 0）",
            "Seismic moment; 0 if none",
            shown=Text("水平荷重時の曲げモーメント", "Seismic moment"),
        ),
    ] = None
    Q_E: Annotated[
        Value | None,
        force(
            "水平荷重時のせん断力（小梁は 0）",
            "Seismic shear; 0 if none",
            shown=Text("水平荷重時のせん断力", "Seismic shear"),
        ),
    ] = None
    M_L_max: Annotated[
        Value | None,
        moment(
            "梁全長での長期の最大曲げモーメント",
            "Greatest long-term moment along the beam",
            shown=Text("梁の長期の最大曲げモーメント", "Greatest long-term moment"),
        ),
    ] = None
    M_S_max: Annotated[
        Value | None,
        moment(
            "梁全長での短期の最大曲げモーメント",
            "Greatest short-term moment along the beam",
            shown=Text("梁の短期の最大曲げモーメント", "Greatest short-term moment"),
        ),
    ] = None
    n_E: Annotated[
        Value, Number("水平荷重時せん断力の割増し係数", "Factor on the seismic shear", one, 1.5, 4, default=2)
    ]
    shear_cracks: Annotated[
        bool, Flag("長期のせん断ひび割れを許容する", "Long-term shear cracks are accepted", default=False)
    ]
    anchorage: Annotated[str | None, Choice("主筋の定着方法", "How the main bars end", _ENDS)] = None
    l_a: Annotated[
        Value | None,
        length(
            "定着長さ（フック付きは投影長さ）",
            "Anchorage; if hooked, projected",
            50,
            5000,
            shown=Text("定着長さ（投影長さ）", "Projected anchorage"),
        ),
    ] = None
    confined: Annotated[bool, Flag("拘束領域に定着する", "Anchored in a confined core", default=False)]

    def problems(self) -> Problems:
        yield from super().problems()
        yield from together(self, "M_E", "Q_E")
        for name, here in (("M_L_max", self.M_L.base), ("M_S_max", self.M_L.base + (self.M_E.base if self.M_E else 0))):
            if (greatest := getattr(self, name)) and holds(greatest.base, "<", here):
                yield name, Text("この断面の曲げモーメント以上とします", "cannot be less than this section's moment")
        if (self.anchorage in anchorage.FORMS) != (self.l_a is not None):
            text = Text(
                "直線定着・フック付きの場合に限り、定着長さを入力します",
                "is given if, and only if, the bars are anchored",
            )
            yield "l_a", text


def procedure(m: RcBeamInputs, s: Worksheet) -> None:
    s.heading("許容応力度", "Allowable stresses")
    main = [bars for face in FACES for bars, _ in m.layers(face)]
    if m.stresses == "as_built":
        f = ages.existing_stresses(s, m.Fc, m.main_grade, stirrups=m.stirrup_grade)
    else:
        screen_quietly(s, CONCRETE_MIN, m.Fc, LEAST_CONCRETE)
        f = steps.todays_stresses(s, m.Fc, m.main_grade, main, stirrups=m.stirrup_grade)
    s.heading("断面の諸量", "The section")
    beam = steps.section(s, m.b, m.D, m.layers("top"), m.layers("bottom"), m.stirrups, strict=m.stresses == "today")
    steps.explain_concrete(s)

    s.heading("長期荷重時の検討", "Long term")
    with steps.term(s, "long"):
        required = steps.check_moment(s, beam, m.tension_face, m.M_L, f.long)
        bars = beam.faces[m.tension_face]
        s.require(beams.LEAST_STEEL, bars.a_t, s.calc(beams.least_steel, m.b, bars.d, required))
        greatest = _greatest(m.M_L_max)
        alpha = steps.shear_span_factor(s, greatest or m.M_L, m.Q_L, bars.d)
        Q_A = steps.allowable_shear(s, m.b, bars.j, alpha, f.long, beam.p_w if m.shear_cracks else None)
        if s.require(beams.SHEAR, m.Q_L, Q_A) and not greatest:
            _doubt_alpha(m, s, m.Q_L, Q_A, alpha, f.long, bars)
    if not (m.M_E and m.Q_E):
        s.not_checked(_SEISMIC, Text("M_E と Q_E の入力がない", "M_E and Q_E were not entered"))
    elif m.M_E.base or m.Q_E.base:
        s.heading("短期荷重時の検討", "Short term")
        with steps.term(s, "short"):
            _short_term(m, s, beam, f, m.M_E, m.Q_E)

    s.heading("定着と構造規定", "Anchorage and detailing")
    _anchorage(m, s, f)
    _detailing(m, s, beam)
    for provision in (beams.BOND, beams.SERVICE, NORMAL_CONCRETE):
        s.to_confirm(provision)


def _short_term(m: RcBeamInputs, s: Worksheet, beam: Section, f: Terms, M_E: Value, Q_E: Value) -> None:
    demands = steps.short_term_moments(s, m.tension_face, m.M_L, M_E)
    for face, M in demands.items():
        with steps.face(s, face):
            steps.check_moment(s, beam, face, M, f.short)
    M_D, bars = demands[m.tension_face], beam.shallower
    greatest = _greatest(m.M_S_max and m.M_L_max, m.M_S_max)
    alpha = steps.shear_span_factor(s, greatest or M_D, s.calc(beams.short_term_shear, m.Q_L, Q_E), bars.d)
    Q_D = s.calc(beams.design_shear, m.Q_L, m.n_E, Q_E)
    Q_A = steps.allowable_shear(s, m.b, bars.j, alpha, f.short, beam.p_w)
    if s.require(beams.SHEAR, Q_D, Q_A) and not greatest:
        _doubt_alpha(m, s, Q_D, Q_A, alpha, f.short, bars)
    if M_E.base and not Q_E.base:
        why = Text("M_E があるのに Q_E が 0 である", "there is a seismic moment, but Q_E is 0")
        s.not_checked(beams.SEISMIC_SHEAR, why)
    s.report(M_D, Q_D)


def _greatest(*moments: Value | None) -> Value | None:
    """The short term includes the long. A beam under shear has a moment somewhere, so 0 tells nothing."""
    return max((M for M in moments if M and M.base), key=lambda M: M.base, default=None)


def _doubt_alpha(m: RcBeamInputs, s: Worksheet, Q: Value, Q_A: Value, alpha: Value, f: Stresses, bars: Tension) -> None:
    """α belongs to the member's greatest moment, which one section does not show. A pass must not need it."""
    gain = beams.concrete_shear.trial(const(alpha.base - 1), f.f_s, m.b, bars.j)
    if not holds(Q.base, "<=", Q_A.base - gain):
        why = Text(
            "α = 1 ではせん断を満足せず、梁全長での最大曲げモーメント（{f}）の入力がない",
            "the shear fails with α = 1, and the greatest moment along the beam ({f}) is not given",
        )
        s.not_checked(beams.SHEAR_SPAN, why.format(f="M_L_max" if f.term == "long" else "M_S_max"))


def _anchorage(m: RcBeamInputs, s: Worksheet, f: Terms) -> None:
    if m.anchorage is None:
        s.not_checked(ANCHORAGE, Text("定着方法の入力がない", "how the bars end was not entered"))
    elif m.l_a and m.main_grade.family.startswith("SR"):
        s.not_checked(ANCHORAGE, Text("17条の式は異形鉄筋に限る", "the formula of article 17 is for deformed bars"))
    elif m.l_a:
        d_b = max((bars.diameter for face in FACES for bars, _ in m.layers(face)), key=lambda d: d.base)
        f_b, hooked = anchorage.splitting_strength(s, m.Fc), m.anchorage == "hooked"
        s.require(
            ANCHORAGE, m.l_a, anchorage.required_length(s, f.short.f_t, d_b, f_b, hooked=hooked, confined=m.confined)
        )


def _detailing(m: RcBeamInputs, s: Worksheet, beam: Section) -> None:
    assert beam.p_w
    s_max = s.calc(beams.greatest_pitch, m.D)
    bars, d_t = min((m.layers(face)[0] for face in FACES), key=lambda layer: layer[1].base - layer[0].diameter.base / 2)
    cover = s.calc(beams.cover, d_t, bars.diameter, m.stirrups.diameter)
    s.require(beams.STIRRUP_RATIO, beam.p_w)
    s.require(beams.STIRRUP_PITCH, m.stirrups.pitch, s_max)
    sizes = (bars.least_diameter for face in FACES for bars, _ in m.layers(face))
    s.require(beams.MAIN_BAR_SIZE, min(sizes, key=lambda d: d.base))
    s.require(beams.COVER, cover)


def draw(m: RcBeamInputs, values: Mapping[str, Value]) -> list[Drawing]:
    return [beam_drawings.section(m)]


CHECK = Check(
    name="rc_beam",
    title=Text("RC 梁の断面算定", "Reinforced concrete beam section"),
    inputs=RcBeamInputs,
    procedure=procedure,
    editions={"general": AIJ_RC},
    draw=draw,
    example={
        "id": "G1",
        "b": "350 mm",
        "D": "650 mm",
        "Fc": "24 N/mm2",
        "main_grade": "SD345",
        "top_1": "4-D22",
        "bottom_1": "3-D22",
        "dt_top_1": "65 mm",
        "dt_bottom_1": "65 mm",
        "stirrups": "2-D10@150",
        "stirrup_grade": "SD295",
        "tension_face": "top",
        "M_L": "95 kN*m",
        "Q_L": "85 kN",
        "M_E": "140 kN*m",
        "Q_E": "52 kN",
        "anchorage": "hooked",
        "l_a": "450 mm",
        "confined": True,
    },
)
