"""`transverse_restraint`: the pin-ended column by which a cross wall and its beams hold a wall down (4.1.2.1 (3))."""

from collections.abc import Mapping, Sequence
from typing import Annotated

from calcdocs.calc import Check, Drawing, Inputs, MemberId, MemberIds, Text, Value, Worksheet
from calcdocs.checks.steps.beam_inputs import Problems
from calcdocs.standards.wall_type import EDITIONS
from calcdocs.standards.wall_type.member_models import restraint as f

from . import wall_beam_model, wall_model
from ._models import skeletons
from ._models.springs import has_springs


class RestraintInputs(Inputs):
    wall: Annotated[str, MemberId("直交壁", "The cross wall", ("wall_model",))]
    beams: Annotated[
        tuple[str, ...], MemberIds("直交方向の壁梁（片側ごと）", "The cross beam on each side", ("wall_beam_model",))
    ]

    def problems(self) -> Problems:
        if len(self.beams) > 2:
            yield "beams", Text("片側は 1 本、両側は 2 本とします", "takes one beam, or one on each side")


def procedure(m: RestraintInputs, s: Worksheet) -> None:
    s.to_confirm(f.COUNTED_ONCE)
    if stopped := [member for member in (m.wall, *m.beams) if not has_springs(s, member)]:
        s.not_checked(f.SPRING, Text("{m} のばねが算定されていない", "{m} has no springs").format(m=stopped[0]))
        return
    with s.scope("wall", Text("直交壁", "cross wall"), tag="w"):
        compression, tension, strength = (s.take(m.wall, key) for key in ("K_c", "K_t", "N_ut"))
    s.heading("剛性と引張終局耐力", "Stiffness and tensile strength")
    K_c, K_t = s.adopt(f.COMPRESSION, compression), s.adopt(f.TENSION, tension)
    shears = []
    for n, beam in enumerate(m.beams, 1):
        with s.scope(f"beam.{n}", Text.same(beam), tag=str(n)):
            shears.append(s.calc(f.beam_restraint, s.take(beam, "Q_mu"), s.take(beam, "Q_su")))
    N_ut = s.least(f.STRENGTH, [s.total(f.BEAMS, shears), strength])
    s.figure(skeletons.axial(s, K_c, K_t, N_ut))
    s.report(N_ut, K_t, K_c)


def draw(m: RestraintInputs, values: Mapping[str, Value]) -> Sequence[Drawing]:
    d = Drawing(Text("直交壁の曲げ戻しを表す柱", "The column that stands for the cross wall"), to_scale=False)
    d.rectangle((0, 0), (60, 26), "thin", "light")
    d.line((30, 0), (30, 26), pen="outline")
    for y in (0, 26):
        d.line((0, y), (60, y), pen="heavy")
    zigzag = [(2 * (-1) ** n, 9 + 1.6 * n) for n in range(6)]
    d.line((0, 0), (0, 8), *zigzag, (0, 18), (0, 26), pen="outline")
    for pin in (1.5, 24.5):
        d.circle((0, pin), 1, "outline", "white")
    d.label((45, 13), Text("拘束される耐力壁", "wall held down"))
    d.label((-4, 13), m.wall, "end")
    d.label((-4, 26), ", ".join(m.beams), "end")
    return [d]


CHECK = Check(
    name="transverse_restraint",
    title=Text("直交壁の曲げ戻しばね", "Restraint by a cross wall"),
    inputs=RestraintInputs,
    procedure=procedure,
    editions=EDITIONS,
    draw=draw,
    example={"id": "R1", "wall": "W1", "beams": "G1; G1"},
    example_members=[
        {"check": "wall_model", **wall_model.EXAMPLE},
        {"check": "wall_beam_model", **wall_beam_model.EXAMPLE},
    ],
)
