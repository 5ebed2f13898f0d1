from typing import Annotated

from calcdocs.calc import Check, Document, Inputs, Kind, Number, Provenance, Rule, Text, Value, formula
from calcdocs.calc.units import ForcePerLength, Length, Moment, N_mm2, Stress, Unit, mm

title, office, year = Text("所内設計要領", "Office design notes"), Text("設計部", "Design group"), Text.same("2026")
NOTES = Document(key="notes", title=title, short=title, publisher=office, edition=year, mark=Provenance.SOURCE)
BENDING = Rule("bending", NOTES.clause("2.1"), Text("曲げ応力度", "Bending stress"), Kind.STRENGTH, "<=")


@formula(NOTES.eq("1"), ja="中央の曲げモーメント", en="Moment at mid-span")
def moment(w: ForcePerLength, L: Length) -> Moment:
    M = w * L**2 / 8
    return M


@formula(NOTES.eq("2"), ja="曲げ応力度", en="Bending stress")
def stress(M: Moment, b: Length, D: Length) -> Stress:
    sigma_b = 6 * M / (b * D**2)
    return sigma_b


class Beam(Inputs):
    b: Annotated[Value, Number("梁幅", "Width", mm, 30, 500)]
    D: Annotated[Value, Number("梁せい", "Depth", mm, 60, 1500)]
    L: Annotated[Value, Number("スパン", "Span", mm, 500, 15000)]
    w: Annotated[Value, Number("等分布荷重", "Uniform load", Unit("kN/m"), 0, 200)]
    f_b: Annotated[Value, Number("許容曲げ応力度", "Allowable bending stress", N_mm2, 1, 50)]


def procedure(m, s):
    M = s.calc(moment, m.w, m.L)
    s.require(BENDING, s.calc(stress, M, m.b, m.D), m.f_b)


name = Text("単純梁の曲げ", "Simple beam in bending")
CHECK = Check(name="simple_beam", title=name, inputs=Beam, procedure=procedure, editions={"2026": NOTES})
