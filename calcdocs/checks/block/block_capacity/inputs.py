"""The fields of a `block_capacity`: one state and direction of a block, pushed here or by another program."""

from typing import Annotated

from calcdocs.calc import Choice, Flag, Inputs, MemberId, MemberIds, Number, Numbers, Text, Value
from calcdocs.calc.units import kN, one

from .._fields import BEAM_MODEL, BUILDING, DIRECTION, STATE, WALL_MODEL, Ids, Problems, Values, named_once

COLLAPSES = {
    "any": Text("壁・壁梁のいずれでも生じる", "any wall or beam"),
    "walls": Text("壁では生じる", "any wall"),
    "none": Text("生じない", "none"),
}


class CapacityInputs(Inputs):
    building: Annotated[str, BUILDING]
    state: Annotated[str, STATE]
    direction: Annotated[str, DIRECTION]
    elastic: Annotated[
        str | None, MemberId("形状係数を求めた弾性解析", "Elastic analysis that gives Fes", ("block_elastic",))
    ] = None
    F_es: Annotated[Values, Numbers("形状係数（直接入力）", "Shape factor, entered", one, 1, 3)] = ()

    Q_L: Annotated[
        Value | None, Number("壁の長期せん断力（最大）", "Greatest long-term shear in a wall", kN, 0, 2000)
    ] = None
    local_collapse: Annotated[
        str | None,
        Choice(
            "せん断破壊に伴う局部崩壊（省略時は生じる）",
            "Whose failure brings a local collapse, if not any",
            COLLAPSES,
            shown=Text("せん断破壊に伴う局部崩壊", "Local collapse on shear failure"),
        ),
    ] = None
    critical: Annotated[
        Ids, MemberIds("ほかに局部崩壊を生じる部材", "Other members whose failure does so", (WALL_MODEL, BEAM_MODEL))
    ] = ()
    short_span: Annotated[
        Value | None,
        Number("短スパン壁梁の L/D の上限", "Greatest L/D of a short beam, if any", one, 1, 20,
               symbol="r_short"),
    ] = None  # fmt: skip
    R_u: Annotated[
        Value | None,
        Number(
            "保有水平耐力時の層間変形角の上限（省略時は 0.01）",
            "Greatest drift at which to read, if not 0.01",
            one,
            0.001,
            0.02,
            shown=Text("層間変形角の上限", "Greatest drift"),
        ),
    ] = None
    constant_axial: Annotated[
        bool | None, Flag("変動軸力による曲げ強度の低下を無視する", "Bending strength stays that at the long-term load")
    ] = None

    Q_u: Annotated[
        Values,
        Numbers(
            "保有水平耐力（他のプログラムによる）",
            "Capacity, from another program",
            kN,
            1,
            1e6,
            shown=Text("保有水平耐力（他プログラム）", "Capacity, from another program"),
        ),
    ] = ()
    D_s: Annotated[
        Values,
        Numbers(
            "構造特性係数（同）",
            "Structural factor, likewise",
            one,
            0.45,
            1,
            shown=Text("構造特性係数", "Structural factor"),
        ),
    ] = ()

    def problems(self) -> Problems:
        yield from named_once(critical=self.critical)
        if self.elastic and self.F_es:
            yield "F_es", Text("elastic と同時には指定できません", "cannot be given with elastic")
        if self.Q_u:
            for name in ("Q_L", "local_collapse", "critical", "short_span", "R_u", "constant_axial"):
                if getattr(self, name) not in (None, ()):
                    yield name, Text("Q_u を入力するときは用いません", "is not used when Q_u is entered")
            return
        if self.D_s:
            yield "D_s", Text("Q_u とともに入力します", "is entered only with Q_u")
        if not self.Q_L:
            yield "Q_L", Text("増分解析を行うときは必須です", "required for a pushover")
