"""Small checks of a project's own, for the parts of the contract that `beam_opening` does not use."""

from typing import Annotated

from calcdocs.calc import (
    Check,
    Document,
    Inputs,
    Kind,
    MemberId,
    Number,
    Provenance,
    Provision,
    Rule,
    Text,
    Value,
    formula,
)
from calcdocs.calc.maths import sqrt
from calcdocs.calc.units import Force, Length, N_mm2, Stress, kN, mm

NOTES = Document(
    key="notes",
    title=Text("試験用の規準", "Test rules"),
    short=Text("試験規準", "Rules"),
    publisher=Text.same("calcdocs"),
    edition=Text("第1版", "first"),
    mark=Provenance.SOURCE,
)
SIZE = Rule("size", NOTES.clause("1"), Text("寸法", "Size"), Kind.SCOPE, "<=")
STRENGTH = Rule("strength", NOTES.clause("2"), Text("耐力", "Strength"), Kind.STRENGTH, "<=")
BUCKLING = Provision("buckling", NOTES.clause("3"), Text("座屈", "Buckling"))


@formula(NOTES.eq("1", Provenance.REFERENCED), ja="圧縮耐力", en="Squash load")
def squash(b: Length, F_c: Stress) -> Force:
    A_c = b**2
    N_u = A_c * F_c
    return N_u


@formula(NOTES.eq("2", Provenance.RECALLED), ja="せん断耐力", en="Shear strength", empirical=True)
def shear(b: Length, F_c: Stress) -> Force:
    Q_u = 0.2 * sqrt(F_c - 10) * b**2
    return Q_u


@formula(NOTES.eq("3", Provenance.RECALLED), ja="上限", en="Capped load", lowers_only=True)
def capped(N_u: Force) -> Force:
    N_a = min(N_u, 9000 * kN)
    return N_a


@formula(NOTES.eq("4"), ja="合計", en="Total")
def total(N_1: Force, N_2: Force) -> Force:
    N_sum = N_1 + N_2
    return N_sum


@formula(NOTES.eq("5"), ja="寸法の上限", en="Greatest size")
def greatest() -> Length:
    b_max = 1000 * mm
    return b_max


class Post(Inputs):
    b: Annotated[Value, Number("幅", "Width", mm, 10, 5000)]
    F_c: Annotated[Value, Number("強度", "Strength", N_mm2, 1, 100)]
    N: Annotated[Value | None, Number("軸力", "Load", kN, -1e6, 1e6)] = None
    Q: Annotated[Value | None, Number("せん断力", "Shear", kN, 0, 1e6)] = None
    h: Annotated[Value | None, Number("高さ", "Height", mm, 1, 1e5)] = None


def post(m, s):
    s.heading("圧縮", "Compression")
    N_a = s.calc(capped, s.calc(squash, m.b, m.F_c))
    if m.N:
        s.require(SIZE, m.b, s.calc(greatest))
        s.require(STRENGTH, m.N, N_a)
        if not m.h:
            s.not_checked(BUCKLING, Text("高さの入力がない", "no height is given"))
    if m.Q:
        s.heading("せん断", "Shear")
        with s.scope("shear", Text("せん断", "shear")):
            s.require(STRENGTH, m.Q, s.calc(shear, m.b, m.F_c))


class Pair(Inputs):
    left: Annotated[str, MemberId("左の柱", "Left post", ("post",))]
    other: Annotated[Value, Number("他方の耐力", "Other strength", kN, 0, 1e6)]
    N: Annotated[Value | None, Number("軸力", "Load", kN, 0, 1e6)] = None


def pair(m, s):
    N_sum = s.calc(total, s.take(m.left, "N_u", "L__N_u"), m.other)
    if m.N:
        s.require(STRENGTH, m.N, N_sum)


POST = Check(name="post", title=Text("柱", "Post"), inputs=Post, procedure=post, editions={"1": NOTES})
PAIR = Check(name="pair", title=Text("一対の柱", "Pair"), inputs=Pair, procedure=pair, editions={"1": NOTES})
